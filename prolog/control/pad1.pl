:- module(pad1, []).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module('../grammar/loader').
:- use_module('../grammar/recursion', [indicator/2, occurs_in/2]).
:- use_module('../prover/principles').
:- use_module('../prover/size_bound').
:- use_module('../server/deadline', [on_timeout/1]).
:- autoload('../prover/listing', [list_axioms/2]).

/** <module> PAD1: generate and test

Prolog itself proves the axioms, by SLD resolution, one principle after the
other. The first generates trees and the others test them. Only the bound on
the size of a tree is added, so that the search ends. If time runs out first, it
says how many D-structures it tried.

The option order(Names) puts the named principles first.
*/

:- public levels/1, options/1, prepare/3, solve/3, show_program/1.

levels([d_structure, s_structure, lf]).

options([order]).

prepare(Grammar, Options, pad1(Grammar, Bound, proof(PF, Derivation, Generators, Tests))) :-
    top(Grammar, PF, Derivation, Goals),
    (   memberchk(order(Order), Options)
    ->  ( is_list(Order) -> Names = Order ; Names = [Order] ),
        in_order(Names, Goals, Ordered)
    ;   Ordered = Goals
    ),
    arg(1, Derivation, DS),
    generators(Ordered, DS, Generators, Tests),
    size_bound(Grammar, Bound).

generators([], _, [], []).
generators([Goal|Goals], DS, [Goal|Generators], Tests) :-
    (   occurs_in(DS, Goal)
    ->  Generators = [],
        Tests = Goals
    ;   generators(Goals, DS, Generators, Tests)
    ).

solve(pad1(Grammar, Bound, Proof), PF, Derivation) :-
    copy_term(Proof, proof(PF, Derivation, Generators, Tests)),
    Derivation = derivation(DS, SS, _, _),
    nb_setval(pad1_tried, tried(0, 0)),
    nb_getval(pad1_tried, Tried),
    on_timeout(progress),
    within_bound(Bound, PF, [DS, SS], Gauge,
                 ( resolve(Generators, Grammar), count(Gauge, Tried), resolve(Tests, Grammar) )).

count(Gauge, Tried) :-
    (   newly_grown(Gauge, Nodes)
    ->  Tried = tried(Before, Largest),
        succ(Before, Count),
        nb_setarg(1, Tried, Count),
        ( Nodes > Largest -> nb_setarg(2, Tried, Nodes) ; true )
    ;   true
    ).

progress(Text) :-
    nb_getval(pad1_tried, tried(Count, Largest)),
    (   Count == 0
    ->  Text = "It had not completed one D-structure."
    ;   ( Count == 1 -> Plural = "" ; Plural = "s" ),
        format(string(Text), "It tried ~D D-structure~s, of up to ~D nodes.", [Count, Plural, Largest])
    ).

resolve([], _).
resolve([Goal|Goals], Grammar) :-
    call(Grammar:Goal),
    resolve(Goals, Grammar).

show_program(pad1(Grammar, _, proof(_, _, Generators, Tests))) :-
    append(Generators, Tests, Goals),
    maplist(indicator, Goals, Order),
    list_axioms(Grammar, Order).
