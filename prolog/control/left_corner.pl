:- module(left_corner, []).
:- use_module('../transform/direction').
:- use_module('../transform/programs').
:- autoload(library(listing), [portray_clause/1]).
:- autoload(library(lists), [member/2]).
:- autoload('../transform/corners', [corner_clauses/2]).
:- autoload('../transform/listing', [list_fused/3]).

/** <module> The fused clauses, bottom-up with top-down prediction

The clauses are PAD3's. A phrase is built upwards from its first word, and only
as something that can begin the phrase that is awaited. Phrases are remembered
but not packed, so the cost grows with ambiguity, exponentially at worst.
*/

:- public levels/1, prepare/3, solve/3, show_program/1, show_specialised/1.

levels([d_structure, s_structure, lf]).

prepare(Grammar, Options, left_corner(Module, Grammar, Waivable)) :-
    waivable(Grammar, Options, Waivable),
    derived_module(Grammar, left_corner(Waivable), compiled(Grammar, Waivable), Module).

compiled(Grammar, Waivable, _, Clauses) :-
    fused_program(Grammar, apart, Waivable, Program),
    corner_clauses(Program, Clauses).

solve(left_corner(Module, Grammar, _), PF, Derivation) :-
    in_direction(Grammar, PF, Read, climbed(Module, Read, Derivation)).

climbed(Module, PF, Derivation) :-
    input_masks(Module, Masks),
    Module:width(Width),
    functor(Masks, _, Places),
    Slots is Places * Width,
    functor(Memory, memory, Slots),
    Module:solve(input(Masks, Memory), PF, Derivation).

show_program(left_corner(_, Grammar, _)) :-
    levels(Levels),
    list_fused(Grammar, apart, Levels).

show_specialised(left_corner(Module, Grammar, Waivable)) :-
    compiled(Grammar, Waivable, Module, Clauses),
    forall(member(Clause, Clauses), portray_clause(Clause)).
