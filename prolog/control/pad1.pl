:- module(pad1, []).
:- use_module(library(apply), [maplist/3]).
:- use_module('../grammar/loader').
:- use_module('../grammar/recursion', [indicator/2]).
:- use_module('../prover/principles').
:- use_module('../prover/size_bound').
:- autoload('../prover/listing', [list_axioms/2]).

/** <module> PAD1: generate and test

Prolog itself proves the axioms, by SLD resolution, one principle after the
other. The first generates trees and the others test them. Only the bound on
the size of a tree is added, so that the search ends.

The option order(Names) puts the named principles first.
*/

:- public levels/1, options/1, prepare/3, solve/3, show_program/1.

levels([d_structure, s_structure, lf]).

options([order]).

prepare(Grammar, Options, pad1(Grammar, Bound, proof(PF, Derivation, Ordered))) :-
    top(Grammar, PF, Derivation, Goals),
    (   memberchk(order(Order), Options)
    ->  ( is_list(Order) -> Names = Order ; Names = [Order] ),
        in_order(Names, Goals, Ordered)
    ;   Ordered = Goals
    ),
    size_bound(Grammar, Bound).

solve(pad1(Grammar, Bound, Proof), PF, Derivation) :-
    copy_term(Proof, proof(PF, Derivation, Goals)),
    Derivation = derivation(DS, SS, _, _),
    within_bound(Bound, PF, [DS, SS], resolve(Goals, Grammar)).

resolve([], _).
resolve([Goal|Goals], Grammar) :-
    call(Grammar:Goal),
    resolve(Goals, Grammar).

show_program(pad1(Grammar, _, proof(_, _, Goals))) :-
    maplist(indicator, Goals, Order),
    list_axioms(Grammar, Order).
