:- module(chart, []).
:- use_module('../chart/forest').
:- use_module('../chart/tables').
:- use_module('../transform/cache').
:- use_module('../transform/direction').
:- use_module('../transform/programs').
:- autoload('../chart/compile', [chart_clauses/3, recogniser/2]).
:- autoload('../transform/listing', [list_program/1]).

/** <module> The fused clauses without their trees, tabled

The recogniser fills a chart in polynomial time. Trees are then built for one
derivation at a time, the cheapest first, by running the full clauses along it.
*/

:- public levels/1, prepare/3, solve/3, best_first/0, show_program/1.

levels([d_structure, s_structure, lf]).

best_first.

prepare(Grammar, Options, chart(Module, Grammar, Waivable)) :-
    waivable(Grammar, Options, Waivable),
    derived_module(Grammar, chart(Waivable), compiled(Grammar, Waivable), Module).

compiled(Grammar, Waivable, Module, Clauses) :-
    fused_program(Grammar, apart, Waivable, Program),
    chart_clauses(Program, Module, Clauses).

solve(chart(Module, Grammar, _), PF, Derivation) :-
    in_direction(Grammar, PF, Read, charted(Module, Read, Derivation)).

charted(Module, PF, Derivation) :-
    input_masks(Module, Masks),
    Module:width(Width),
    new_chart(Masks, Width, Chart),
    Module:recognised(PF, Chart, Items),
    proof(Items, Module, Proof),
    Module:finished(Proof, PF, Derivation).

show_program(chart(_, Grammar, Waivable)) :-
    fused_program(Grammar, apart, Waivable, Program),
    recogniser(Program, Recogniser),
    list_program(Recogniser).
