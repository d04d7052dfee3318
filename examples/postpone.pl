:- module(postpone, []).
:- use_module(pad(grammar/loader)).
:- use_module(pad(prover/coroutine)).
:- use_module(pad(prover/delays)).
:- use_module(pad(prover/steps)).

/** <module> A strategy of your own: leave one principle to the end

Johnson suggests that a principle such as binding could be applied after all
the others. This strategy co-routines the rest, as PAD2 does, and applies the
chosen principle only to finished trees. By default it chooses the last one that
has S-structure alone as its argument.

    pad parse --grammar classic --strategy examples/postpone.pl \
        --option principle=theta "Harry is loved."
*/

:- public levels/1, options/1, prepare/3, solve/3.

levels([d_structure, s_structure, lf]).

options([principle]).

prepare(Grammar, Options, Program) :-
    chosen(Grammar, Options, Names),
    findall(Name:end, member(Name, Names), Chosen),
    principle_delays(Grammar, Chosen, Delays),
    coroutined(Grammar, Delays, Program).

chosen(_, Options, Names) :-
    memberchk(principle(Given), Options),
    !,
    flatten([Given], Names).
chosen(Grammar, _, [Name]) :-
    top(Grammar, _, derivation(_, SS, _, _), Goals),
    findall(Filter, ( member(Goal, Goals), Goal =.. [Filter, Tree], Tree == SS ), Filters),
    last(Filters, Name).

solve(Program, PF, Derivation) :-
    prove(Program, PF, Derivation).
