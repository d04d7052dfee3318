:- module(pad4, []).
:- use_module('../transform/programs').

/** <module> PAD4: PAD3 without D-structure

No goal of the fused program reads D-structure, so its argument is erased. What
the principles say of that level still holds.
*/

:- public levels/1, prepare/3, solve/3, show_program/1, show_specialised/1.

levels([s_structure, lf]).

prepare(Grammar, Options, Program) :-
    levels(Levels),
    prepare_descent(Grammar, apart, Levels, Options, Program).

solve(Program, PF, Derivation) :-
    descend(Program, PF, Derivation).

show_program(Program) :-
    show_fused(Program).

show_specialised(Program) :-
    show_descent(Program).
