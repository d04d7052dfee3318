:- module(pad_narration,
          [ narrated/4,                 % :Search, +Limit, -Steps, -End
            is_listening/0,
            quietly/1,                  % :Goal
            deeper/1,                   % :Goal
            note/3,                     % +Principle, +Event, +Parts
            reject/2,                   % +Principle, +Parts
            or_rejected/3,              % :Goal, +Principle, +Parts
            owner/3,                    % +Grammar, +Predicate, -Principle
            sole_owner/3                % +Grammar, +Name, -Principle
          ]).
:- use_module('../grammar/loader').
:- use_module('../grammar/recursion').

/** <module> The steps of a trace, and whose they are
*/

:- meta_predicate
    narrated(0, +, -, -),
    quietly(0),
    deeper(0),
    or_rejected(0, +, +).

:- thread_local step/3.                 % Principle, Event, Parts

:- dynamic graph/2.                     % Grammar, Graph

%!  narrated(:Search, +Limit, -Steps, -End) is det.
%
%   Steps are what Search notes, each a step(Principle, Event, Parts). End is `finished`,
%   `timeout`, or `cut` after Limit steps.

narrated(Search, Limit, Steps, End) :-
    retractall(step(_, _, _)),
    flag(pad_steps_left, _, Limit),
    nb_setval(pad_rejected, none),
    b_setval(pad_depth, 0),
    b_setval(pad_listening, true),
    catch(( call(Search), End = finished ), Stop, stopped(Stop, End)),
    b_setval(pad_listening, false),
    findall(step(Principle, Event, Parts), retract(step(Principle, Event, Parts)), Steps).

stopped(enough_steps, cut) :- !.
stopped(time_limit_exceeded, timeout) :- !.
stopped(Error, _) :- throw(Error).

%!  is_listening is semidet.
%!  quietly(:Goal) is nondet.
%!  deeper(:Goal) is nondet.
%
%   Nothing listens within a Goal that is proved quietly. The steps of one that is proved
%   deeper are indented.

is_listening :-
    nb_current(pad_listening, true).

quietly(Goal) :-
    b_getval(pad_listening, Before),
    b_setval(pad_listening, false),
    call(Goal),
    b_setval(pad_listening, Before).

deeper(Goal) :-
    b_getval(pad_depth, Depth),
    Deeper is Depth + 1,
    b_setval(pad_depth, Deeper),
    call(Goal),
    b_setval(pad_depth, Depth).

%!  note(+Principle, +Event, +Parts) is det.

note(Principle, Event, Parts) :-
    flag(pad_steps_left, Left, Left - 1),
    b_getval(pad_depth, Depth),
    (   Left =< 0
    ->  throw(enough_steps)
    ;   Depth == 0
    ->  assertz(step(Principle, Event, Parts))
    ;   format(string(Indent), "~t~*|", [Depth]),
        assertz(step(Principle, Event, [Indent|Parts]))
    ).

%!  reject(+Principle, +Parts) is failure.
%
%   Note that Principle rejects, unless that would only repeat the last step.

reject(Principle, Parts) :-
    flag(pad_steps_left, Left, Left),
    \+ nb_current(pad_rejected, rejected(Left, Principle, Parts)),
    note(Principle, rejects, Parts),
    Now is Left - 1,
    nb_setval(pad_rejected, rejected(Now, Principle, Parts)),
    fail.

%!  or_rejected(:Goal, +Principle, +Parts) is nondet.
%
%   If Goal fails then Principle rejects, unless another has: a goal that fails because
%   one that it woke has failed is not to blame.

or_rejected(Goal, Principle, Parts) :-
    flag(pad_steps_left, Before, Before),
    (   call(Goal)
    *-> true
    ;   flag(pad_steps_left, Before, Before),
        note(Principle, rejects, Parts),
        fail
    ).

%!  owner(+Grammar, +Predicate, -Principle) is semidet.
%!  sole_owner(+Grammar, +Name, -Principle) is semidet.
%
%   Principle is the first that calls Predicate, or the only one that calls any of this Name.

owner(Grammar, Predicate, Principle) :-
    once(calls(Grammar, Principle, Predicate)).

sole_owner(Grammar, Name, Principle) :-
    setof(Owner, Arity^calls(Grammar, Owner, Name/Arity), [Principle]).

calls(Grammar, Principle, Predicate) :-
    (   graph(Grammar, Graph)
    ->  true
    ;   grammar_graph(Grammar, Graph),
        assertz(graph(Grammar, Graph))
    ),
    declared(Grammar, principle(Principle/Arity, _)),
    reaches(Graph, Principle/Arity, Predicate).
