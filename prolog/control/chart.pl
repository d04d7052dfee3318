:- module(chart, []).
:- autoload(library(apply), [include/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module('../chart/budgets').
:- use_module('../chart/forest').
:- use_module('../chart/sifting').
:- use_module('../chart/tiers').
:- use_module('../grammar/loader', [declared/2]).
:- use_module('../grammar/primitives', [current_waivers/1]).
:- use_module('../order').
:- use_module('../transform/direction').
:- use_module('../transform/programs').
:- autoload('../chart/compile', [recogniser/2]).
:- autoload('../transform/listing', [list_fused/3, list_program/2]).

/** <module> The fused clauses without their trees, tabled

The recogniser fills a chart in polynomial time. Trees are then built for one
derivation at a time, the cheapest first, by running the full clauses along it.
*/

:- public levels/1, prepare/3, finish/1, solve/3, solve/4, best_first/0, show_program/1, show_specialised/1.

levels([d_structure, s_structure, lf]).

best_first.

prepare(Grammar, Options, chart(Tiers, Grammar, Waivable)) :-
    waivable(Grammar, Options, Waivable),
    tiered(Grammar, Waivable, Tiers).

finish(chart(Tiers, _, _)) :-
    finish_now(Tiers).

solve(Program, PF, Derivation) :-
    solve(Program, any, PF, Derivation).

%   With a number as the Budget, the derivations that need more may be left out.

solve(chart(Tiers, Grammar, _), Budget, PF, Derivation) :-
    count_search(Tiers),
    sifted(Grammar, in_direction(Grammar, PF, Read, charted(Tiers, Grammar, Budget, Read, Derivation))).

charted(Tiers, Grammar, Budget, PF, Derivation) :-
    strain_floor(Grammar, Floor),
    ( has_budgets(Grammar), \+ is_last_resort(Grammar) -> budgets(Budgets) ; Budgets = [] ),
    Search = search(Tiers, Grammar, PF, Floor),
    (   Budget == any
    ->  deepened(Budgets, Search, -1, Derivation)
    ;   ceiling(Ceiling),
        filled(Tiers, Budget, PF, Module, _, Items),
        within(Search, Module-Items, -1, Ceiling, Derivation)
    ).

% These are tried in turn before a search with none.
budgets([0, 2, 4]).

% Every soft constraint is waived only when a search has failed, and this one will likely fail too.
is_last_resort(Grammar) :-
    current_waivers(Waivers),
    Waivers \== [],
    once(declared(Grammar, soft(_))),
    forall(declared(Grammar, soft(Name)), memberchk(Name, Waivers)).

%   The proofs with up to Given points of strain have been given already.

deepened(Budgets, Search, Given, Derivation) :-
    Search = search(Tiers, _, PF, Floor),
    ceiling(Ceiling),
    Ceiling > Given,
    Ceiling >= Floor,
    (   Budgets = [Budget|Larger],
        Most is Floor + Budget,
        Most < Ceiling
    ->  filled(Tiers, Budget, PF, Module, _, Items),
        ( least_strain(Items, Module, Least) -> true ; Least = Most ),
        (   Least > Most
        ->  Enough is Least - Floor,
            in_place_of_next(Larger, Enough, Next),
            deepened(Next, Search, Most, Derivation)
        ;   within(Search, Module-Items, Given, Most, Derivation)
        ;   deepened(Larger, Search, Most, Derivation)
        )
    ;   ( Ceiling == inf -> Budget = inf ; Budget is Ceiling - Floor ),
        filled(Tiers, Budget, PF, Module, _, Items),
        within(Search, Module-Items, Given, Ceiling, Derivation)
    ).

% A proof may have more strain than it has paid for. The cheapest of all needs no larger budget than that.
in_place_of_next(Budgets, Enough, [Enough|Larger]) :-
    ( Budgets = [_|Later] -> include(<(Enough), Later, Larger) ; Larger = [] ).

within(search(_, Grammar, PF, _), Module-Items, Given, Most, Derivation) :-
    (   ties_are_broken
    ->  tied_proofs(Items, Module, Given-Most, Proofs),
        in_turn(Proofs, Grammar, Module, PF, Proof)
    ;   proof(Items, Module, Given-Most, Proof)
    ),
    Module:finished(Proof, PF, Derivation).

in_turn([Proof], _, _, _, Proof) :-
    !.
in_turn(Proofs, Grammar, Module, PF, Proof) :-
    Derivation = derivation(_, _, _, _),
    findall(Key-Number,
            ( nth1(Number, Proofs, Tied),
              once(Module:finished(Tied, PF, Derivation)),
              structure_key(Grammar, Derivation, Key)
            ),
            Pairs),
    keysort(Pairs, Sorted),
    member(_-Next, Sorted),
    nth1(Next, Proofs, Proof).

show_program(chart(_, Grammar, _)) :-
    levels(Levels),
    list_fused(Grammar, apart, Levels).

show_specialised(chart(_, Grammar, Waivable)) :-
    fused_program(Grammar, apart, Waivable, Program),
    recogniser(Program, Recogniser),
    list_program(Grammar, Recogniser).
