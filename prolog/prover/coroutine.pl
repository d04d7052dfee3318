:- module(pad_coroutine,
          [ prove/3                     % +Program, +PF, -Derivation
          ]).
:- use_module(library(lists), [last/2]).
:- use_module(size_bound).
:- use_module(steps, [rule/3]).
:- autoload(remembering, [prove_remembering/3]).

/** <module> A meta-interpreter that delays goals

It runs the axioms as steps.pl has marked them. Delaying changes the order of a
proof, never what is proved. So every suspended goal is also put on an agenda,
and one that nothing has woken is resolved in the end all the same.

The interpreter's state is state(Key, OnTrees, Checks, Last, OnTerms). Key names
the rules. Checks are the steps due when the constituent being read is complete.
The others are agendas of Resumed-Goal, newest first.
*/

%!  prove(+Program, +PF, -Derivation) is nondet.
%
%   Derivation is a derivation of PF, under a Program of coroutined/3.

prove(remembering(Axioms, Team, Waivable, Proof), PF, Derivation) :-
    prove_remembering(remembering(Axioms, Team, Waivable, Proof), PF, Derivation).
prove(coroutined(Key, Bound, Proof), PF, Derivation) :-
    copy_term(Proof, proof(PF, Derivation, Steps)),
    Derivation = derivation(DS, SS, _, _),
    State = state(Key, [], done, [], []),
    suspend_first(Steps, State, Rest),
    within_bound(Bound, PF, [SS], ( take(Rest, State), finish(State, Bound-PF-DS) )).

%   The principles that wait are woken before the bound is, being likelier to fail.

suspend_first(on(Tree, Goal, Next), State, Rest) :-
    !,
    take(on(Tree, Goal, done), State),
    suspend_first(Next, State, Rest).
suspend_first(Rest, _, Rest).

take(done, _).
take(now(Goal, Next), State) :-
    call(Goal),
    take(Next, State).
take(resolve(Goal, Next), State) :-
    resolve(_, Goal, State),
    take(Next, State).
take(on(Tree, Goal, Next), State) :-
    (   var(Tree)
    ->  State = state(_, Agenda, _, _, _),
        setarg(2, State, [Resumed-Goal|Agenda]),
        freeze(Tree, resolve(Resumed, Goal, State))
    ;   resolve(_, Goal, State)
    ),
    take(Next, State).
take(on_any(Terms, Goal, Next), State) :-
    (   freeze_each(Terms, resolve(Resumed, Goal, State))
    ->  State = state(_, _, _, _, Agenda),
        setarg(5, State, [Resumed-Goal|Agenda])
    ;   resolve(_, Goal, State)
    ),
    take(Next, State).
take(constituent(Goal, Next), State) :-
    State = state(Key, _, Outer, _, _),
    setarg(3, State, done),
    rule(Goal, Key, Steps),
    take(Steps, State),
    checks(State),
    setarg(3, State, Outer),
    take(Next, State).
take(check(Step, Later, Next), State) :-
    State = state(_, _, Later, _, _),
    setarg(3, State, Step),
    take(Next, State).
take(last(Goal, Next), State) :-
    State = state(_, _, _, Agenda, _),
    setarg(4, State, [_-Goal|Agenda]),
    take(Next, State).

resolve(Resumed, Goal, State) :-
    (   var(Resumed)
    ->  Resumed = resumed,
        State = state(Key, _, _, _, _),
        rule(Goal, Key, Steps),
        take(Steps, State)
    ;   true
    ).

freeze_each([], _).
freeze_each([Term|Terms], Goal) :-
    var(Term),
    freeze(Term, Goal),
    freeze_each(Terms, Goal).

checks(State) :-
    State = state(_, _, Checks, _, _),
    (   Checks == done
    ->  true
    ;   setarg(3, State, done),
        take(Checks, State),
        checks(State)
    ).

%   D-structure has so far grown only with S-structure. A goal that is forced
%   could make it grow on its own, so from then on it is bounded too.

finish(State, Unbounded) :-
    (   oldest(2, State, Resumed-Goal)
    ->  (   Unbounded = Bound-PF-DS
        ->  within_bound(Bound, PF, [DS], ( resolve(Resumed, Goal, State), finish(State, bounded) ))
        ;   resolve(Resumed, Goal, State),
            finish(State, bounded)
        )
    ;   \+ arg(3, State, done)
    ->  checks(State),
        finish(State, Unbounded)
    ;   ( oldest(4, State, Resumed-Goal) ; oldest(5, State, Resumed-Goal) )
    ->  resolve(Resumed, Goal, State),
        finish(State, Unbounded)
    ;   true
    ).

oldest(Slot, State, Oldest) :-
    arg(Slot, State, Agenda),
    suspended(Agenda, Suspended),
    last(Suspended, Oldest),
    setarg(Slot, State, Suspended).

suspended([], []).
suspended([Resumed-Goal|Agenda], Suspended) :-
    (   var(Resumed)
    ->  Suspended = [Resumed-Goal|Rest]
    ;   Suspended = Rest
    ),
    suspended(Agenda, Rest).
