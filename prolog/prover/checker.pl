:- module(pad_checker,
          [ confirmed_readings/3,       % +Id, +Limit, -Fields
            confirmed/3                 % +Grammar, +PF, +Derivation
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module('../constraints/screening', [recovered/4]).
:- use_module('../grammar/loader').
:- use_module('../server/search', [planned_readings/4]).
:- use_module('../server/session', [search_plan/2]).

/** <module> The axioms as a proof checker

Finding trees by plain resolution takes too long, but checking them takes no search:
each principle walks a tree that is already there. So the axioms as written can be
asked about every reading that any strategy finds.

This module is itself a strategy, which runs another and passes on what is confirmed.
*/

:- public solve/3.

%!  confirmed_readings(+Id, +Limit, -Fields) is det.
%
%   As readings/3, but of those derivations alone that the axioms confirm.

confirmed_readings(Id, Limit, Fields) :-
    search_plan(Id, plan(Grammar, Strategy, Program, Order, Attempts)),
    Checking = checking(Grammar, Strategy, Program),
    planned_readings(Id, plan(Grammar, pad_checker, Checking, Order, Attempts), Limit, Fields).

solve(checking(Grammar, Strategy, Program), PF, Derivation) :-
    Derivation = derivation(_, _, _, _),
    call(Strategy:solve(Program, PF, Derivation)),
    confirmed(Grammar, PF, Derivation).

%!  confirmed(+Grammar, +PF, +Derivation) is semidet.
%
%   Plain resolution proves parse/2 of PF and the trees of Derivation. A level that was
%   not built is got from the next. The proof may not add to the reading: an index
%   that was left free where the axioms bind it is a mistake too.

confirmed(Grammar, PF, derivation(DS, SS, LF, _)) :-
    meaning(Grammar, LF, Claimed),
    top(Grammar, PF, derivation(DS, SS, LF, _), Goals),
    \+ \+ ( recovered(Grammar, s_structure, SS, LF),
            recovered(Grammar, d_structure, DS, SS),
            forall(member(Goal, Goals), holds(Grammar, Goal)),  % spares most refutations a search
            maplist(holds(Grammar), Goals),
            meaning(Grammar, LF, Claimed)
          ).

holds(Grammar, Goal) :-
    call(Grammar:Goal).

meaning(Grammar, LF, Meaning) :-
    findall(Shown-Scope-Roles,
            once(interface(Grammar, reading(derivation(_, _, LF, _), reading(_, _, Shown, Scope, Roles)))),
            [Meaning]).
