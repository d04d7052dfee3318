:- module(pad3, []).
:- use_module('../transform/programs').

/** <module> PAD3: the principles fused into one predicate

Unfold/fold merges all but the late principles, so that one pass from left to
right builds both structures. The late ones then run on the finished tree.
*/

:- public levels/1, prepare/3, solve/3, show_program/1, show_specialised/1.

levels([d_structure, s_structure, lf]).

prepare(Grammar, Options, Program) :-
    levels(Levels),
    prepare_descent(Grammar, apart, Levels, Options, Program).

solve(Program, PF, Derivation) :-
    descend(Program, PF, Derivation).

show_program(Program) :-
    show_fused(Program).

show_specialised(Program) :-
    show_descent(Program).
