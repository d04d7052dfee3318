:- module(pad_erasure,
          [ needed/3,                   % +Rules, +Versions, -Masks
            marked/2,                   % +Rules, ?Masks
            erased_goal/3,              % +Masks, +Goal, -Erased
            erased_rule/3,              % +Masks, +Rule, -Erased
            erased/3                    % +Program, +Wanted, -Erased
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [member/2]).
:- use_module(arguments).
:- set_prolog_flag(optimise, true).

/** <module> Erasing the arguments that nothing reads

In a rule, a value comes from an inherited argument of the head or from an answer
of a daughter, and goes to the other arguments. An argument can be erased if,
wherever its value arrives, it arrives in a variable of its own that no condition
reads and that goes only to arguments that are erased too. Then no unification on
it can fail, and the answers stay the same.
*/

%!  erased(+Program, +Wanted, -Erased) is det.
%
%   Erased computes just the variables of Wanted, a part of Program's derivation.

erased(program(start(PF, Derivation, Goal, Steps), Versions, Conditions), Wanted,
       program(start(PF, Derivation, Erased, Steps), Fewer, Conditions)) :-
    findall(Rule, ( member(version(_, _, _, Rules), Versions), member(Rule, Rules) ), All),
    needed([rule(goal(start, _, _, [], []), [call(Goal), test(Wanted)|Steps])|All], Versions, Masks),
    erased_goal(Masks, Goal, Erased),
    maplist(erased_version(Masks), Versions, Fewer).

erased_version(Masks, version(Name, Key, Roles, Rules), version(Name, Key, Kept, Erased)) :-
    get_assoc(Name, Masks, _-Mask),
    masked(Mask, Roles, Kept),
    maplist(erased_rule(Masks), Rules, Erased).

%!  erased_rule(+Masks, +Rule, -Erased) is det.

erased_rule(Masks, rule(Head0, Steps0), rule(Head, Steps)) :-
    erased_goal(Masks, Head0, Head),
    maplist(erased_step(Masks), Steps0, Steps).

erased_step(Masks, Step, Erased) :-
    (   Step = call(Goal)
    ->  erased_goal(Masks, Goal, Shorter),
        Erased = call(Shorter)
    ;   Erased = Step
    ).

%!  erased_goal(+Masks, +Goal, -Erased) is det.

erased_goal(Masks, goal(Name, From, To, In0, Out0), goal(Name, From, To, In, Out)) :-
    get_assoc(Name, Masks, InMask-OutMask),
    masked(InMask, In0, In),
    masked(OutMask, Out0, Out).

%!  needed(+Rules, +Versions, -Masks) is det.
%
%   Masks says which arguments of each version the Rules need.

needed(Rules, Versions, Masks) :-
    maplist(unmarked, Versions, Pairs),
    list_to_assoc([start-([]-[])|Pairs], Masks),
    marked(Rules, Masks).

%!  marked(+Rules, ?Masks) is det.
%
%   Masks maps the name of each version to InFlags-OutFlags. The flags of the
%   arguments that Rules need are bound to `needed`.

marked(Rules, Masks) :-
    flows(Rules, Masks, Flows),
    spread(Flows).

unmarked(version(Name, _, Roles, Rules), Name-(InMask-OutMask)) :-
    (   Rules = [rule(goal(_, _, _, In, _), _)|_]
    ->  maplist(unknown, In, InMask)
    ;   InMask = []
    ),
    maplist(unknown, Roles, OutMask).

unknown(_, _).

%   Each variable that has a source is bound to a term with the flag of that
%   argument, so that binding the variables of a term marks all its sources. A flow
%   is Flag-Term: if Flag is needed, so are the sources in Term.

flows([], _, []).
flows([Rule|Rules], Masks, Flows) :-
    copy_term(Rule, rule(goal(Name, _, _, In, Out), Steps)),
    get_assoc(Name, Masks, InMask-OutMask),
    sourced(InMask, In, Read, Later),
    step_sources(Steps, Masks, Later, Sinks),
    bind_all(Read, needed),
    sinks([OutMask-Out|Sinks], Flows, Rest),
    flows(Rules, Masks, Rest).

step_sources([], _, [], []).
step_sources([Step|Steps], Masks, Read, Sinks) :-
    (   Step = call(goal(Name, _, _, In, Out))
    ->  get_assoc(Name, Masks, InMask-OutMask),
        sourced(OutMask, Out, Read, Later),
        Sinks = [InMask-In|Others]
    ;   Read = [Step|Later],
        Sinks = Others
    ),
    step_sources(Steps, Masks, Later, Others).

% Where an answer meets a term or another answer, all that it meets is read.
sourced([], [], Read, Read).
sourced([Flag|Mask], [Argument|Arguments], Read, Later) :-
    (   var(Argument)
    ->  Argument = '$source'(Flag),
        Rest = Read
    ;   Flag = needed,
        Read = [Argument|Rest]
    ),
    sourced(Mask, Arguments, Rest, Later).

sinks([], Flows, Flows).
sinks([Mask-Arguments|Sinks], Flows, Later) :-
    sunk(Mask, Arguments, Needed, Flows, Rest),
    bind_all(Needed, needed),
    sinks(Sinks, Rest, Later).

sunk([], [], [], Flows, Flows).
sunk([Flag|Mask], [Argument|Arguments], Needed, Flows, Later) :-
    (   Flag == needed
    ->  Needed = [Argument|More],
        Flows = Rest
    ;   Needed = More,
        (   compound(Argument)
        ->  Flows = [Flag-Argument|Rest]
        ;   Flows = Rest
        )
    ),
    sunk(Mask, Arguments, More, Rest, Later).

spread(Flows) :-
    spread(Flows, Waiting, idle, State),
    (   State == idle
    ->  true
    ;   spread(Waiting)
    ).

spread([], [], State, State).
spread([Flow|Flows], Waiting, State0, State) :-
    Flow = Flag-Term,
    (   Flag == needed
    ->  bind_all(Term, needed),
        spread(Flows, Waiting, busy, State)
    ;   Waiting = [Flow|Rest],
        spread(Flows, Rest, State0, State)
    ).
