:- module(pad2, []).
:- use_module(library(lists), [member/2]).
:- use_module('../grammar/source', [refuse/2]).
:- use_module('../prover/coroutine').
:- use_module('../prover/delays').
:- use_module('../prover/steps', [coroutined/3, marked/3]).
:- autoload('../prover/remembering', [looked_ahead/3, remembering/3]).
:- autoload('../prover/listing', [list_axioms/2]).

/** <module> PAD2: co-routining

The same axioms as PAD1's, under a meta-interpreter that delays each principle
until a node of its level exists. The principle that reads the input is not
delayed. Each node that it proposes wakes the others, and so is checked by all
of them before the next is built.

The options delay([Principle:Level, ...]) and memory(YesOrNo) override the theory's
declarations. With a memory each constituent is found once: see remembering.pl.
*/

:- public levels/1, options/1, prepare/3, solve/3, show_program/1.

levels([d_structure, s_structure, lf]).

options([delay, memory]).

prepare(Grammar, Options, pad2(Grammar, Delays, Program)) :-
    (   memberchk(delay(Given), Options)
    ->  ( is_list(Given) -> Chosen = Given ; Chosen = [Given] )
    ;   Chosen = []
    ),
    principle_delays(Grammar, Chosen, Delays),
    interpreter(Options, Grammar, Delays, Interpreter),
    (   Interpreter = remembering(_, _, _, _),
        memberchk(waivable(Waivable), Options)
    ->  looked_ahead(Interpreter, Waivable, Program)
    ;   Program = Interpreter
    ).

interpreter(Options, Grammar, Delays, Program) :-
    (   \+ memberchk(memory(_), Options)
    ->  coroutined(Grammar, Delays, Program)
    ;   memory(Options, yes)
    ->  remembering(Grammar, Delays, Program)
    ;   memory(Options, no)
    ->  marked(Grammar, Delays, Program)
    ;   refuse("the option `memory` is `yes` or `no`", [])
    ).

memory(Options, Value) :-
    memberchk(memory(Given), Options),
    memberchk(Given, [Value, [Value]]).

solve(pad2(_, _, Program), PF, Derivation) :-
    prove(Program, PF, Derivation).

show_program(pad2(Grammar, Delays, _)) :-
    format("% Principle~t~26|Delayed on~n"),
    forall(member(Name/_-Level, Delays), format("% ~w~t~26|~w~n", [Name, Level])),
    nl,
    list_axioms(Grammar, []).
