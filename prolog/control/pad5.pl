:- module(pad5, []).
:- use_module('../transform/programs').

/** <module> PAD5: LF straight from the string

The late principle that reads S-structure is fused too. Then no goal reads either
structure, and both are erased.
*/

:- public levels/1, prepare/3, solve/3, show_program/1, show_specialised/1.

levels([lf]).

prepare(Grammar, Options, Program) :-
    levels(Levels),
    prepare_descent(Grammar, folded, Levels, Options, Program).

solve(Program, PF, Derivation) :-
    descend(Program, PF, Derivation).

show_program(Program) :-
    show_fused(Program).

show_specialised(Program) :-
    show_descent(Program).
