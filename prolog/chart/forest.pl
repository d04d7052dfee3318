:- module(pad_forest,
          [ proof/4,                    % +Items, +Module, +Range, -Proof
            tied_proofs/4,              % +Items, +Module, +Range, -Proofs
            least_strain/3,             % +Items, +Module, -Points
            waiving/2,                  % +Balance, -Log
            waivers_since/4,            % +Log, +Count0, -Count, -Balance
            blame_since/4,              % +Log, +Node, +Count0, -Count
            with_blame/2                % :Goal, -Blames
          ]).
:- use_module('../grammar/allowance').
:- use_module('../grammar/primitives').
:- use_module('../strain', [strain/2]).
:- autoload(library(heaps), [add_to_heap/4, get_from_heap/4, list_to_heap/2]).
:- set_prolog_flag(optimise, true).

/** <module> The proofs in a chart, the cheapest first

The best proof of each item is found once. Its later proofs form a lazy stream:
the next one is among the other edges, or has a daughter's next proof in place of
one in the last. So the first few readings cost little, however many there are.

A proof is proof(Rank, Measure, Edge, Daughters, Item, Free, Next). Only daughters
from position Free on may be advanced, so that no combination is made twice.
Rank is the theory's cost, plus the price of the waivers that the proof uses.
*/

:- meta_predicate with_blame(0, -).

%!  proof(+Items, +Module, +Range, -Proof) is nondet.
%
%   Proof is one of a root item among Items. Module defines measured/5. Range is
%   Above-Most, and bounds the points of strain in its rank.

proof(Items, Module, Above-Most, Proof) :-
    first_above(Items, Module, Above, First),
    stream(First, Module, Most, Proof),
    lift_allowance.

%!  tied_proofs(+Items, +Module, +Range, -Proofs) is nondet.
%
%   As proof/4, but Proofs are all those of one rank.

tied_proofs(Items, Module, Above-Most, Proofs) :-
    first_above(Items, Module, Above, First),
    ties(First, Module, Most, Proofs).

%!  least_strain(+Items, +Module, -Points) is semidet.
%
%   The cheapest proof of a root item among Items has so many Points.

least_strain(Items, Module, Points) :-
    cheapest(Items, Module, proof(Rank, _, _, _, _, _, _)),
    strain(Rank, Points).

cheapest([Item|Items], Module, Best) :-
    root_edges([Item|Items], Edges),
    best(item(0, _, _, Edges, 0), Module, Best).

first_above(Items, Module, Above, First) :-
    cheapest(Items, Module, Best),
    skipped(Best, Module, Above, First).

skipped(Proof, Module, Above, First) :-
    (   at_most(Above, Proof)
    ->  following(Proof, Module, Next),
        skipped(Next, Module, Above, First)
    ;   First = Proof
    ).

at_most(Most, proof(Rank, _, _, _, _, _, _)) :-
    strain(Rank, Points),
    Points =< Most.

ties(First, Module, Most, Proofs) :-
    at_most(Most, First),
    same_rank(First, Module, Tied, Next),
    (   Proofs = Tied,
        lift_allowance
    ;   ties(Next, Module, Most, Proofs)
    ).

same_rank(Proof, Module, [Proof|Tied], Dearer) :-
    following(Proof, Module, Next),
    (   Next \== none,
        arg(1, Proof, Rank),
        arg(1, Next, Rank)
    ->  same_rank(Next, Module, Tied, Dearer)
    ;   Tied = [],
        Dearer = Next
    ).

root_edges([], []).
root_edges([Item|Items], [edge(0, [Item], locals(0))|Edges]) :-
    root_edges(Items, Edges).

stream(First, Module, Most, Proof) :-
    at_most(Most, First),
    (   Proof = First
    ;   once(following(First, Module, Next)),
        stream(Next, Module, Most, Proof)
    ).

best(leaf(To, Edge), Module, proof(Rank, Measure, Edge, [], leaf(To, Edge), 1, none)) :-
    Edge = edge(Rule, _, Locals),
    Module:measured(Rule, Locals, [], Measure, Rank).
best(Item, Module, Proof) :-
    Item = item(_, _, _, Edges, Ranking),
    (   integer(Ranking)
    ->  setarg(5, Item, ranking),
        (   Edges = [Edge]
        ->  candidate(Edge, Item, Module, Proof),
            Others = []
        ;   sort(Edges, Distinct),
            candidates(Distinct, Item, Module, Candidates),
            keysort(Candidates, [_-Proof|Others])
        ),
        setarg(5, Item, ranked(Proof, Others))
    ;   Ranking = ranked(Proof, _)
    ->  true
    ;   throw(pad_error(grammar, "the theory gives a phrase infinitely many structures"))
    ).

candidates([], _, _, []).
candidates([Edge|Edges], Item, Module, [Rank-Proof|Candidates]) :-
    candidate(Edge, Item, Module, Proof),
    arg(1, Proof, Rank),
    candidates(Edges, Item, Module, Candidates).

candidate(Edge, Item, Module, proof(Rank, Measure, Edge, Proofs, Item, 1, unknown)) :-
    Edge = edge(Rule, Daughters, Locals),
    all_best(Daughters, Module, Proofs),
    Module:measured(Rule, Locals, Proofs, Measure, Rank).

all_best([], _, []).
all_best([Item|Items], Module, [Proof|Proofs]) :-
    best(Item, Module, Proof),
    !,
    all_best(Items, Module, Proofs).

following(Proof, Module, Next) :-
    Proof = proof(_, _, Edge, Daughters, Item, Free, Known),
    (   Known \== unknown
    ->  Next = Known
    ;   advanced(Daughters, 1, Free, Module, Choices),
        arg(5, Item, ranked(Best, Waiting)),
        (   Choices == [],
            Waiting == []
        ->  Next = none
        ;   ( is_list(Waiting) -> list_to_heap(Waiting, Heap0) ; Heap0 = Waiting ),
            queued(Choices, Edge, Item, Module, Heap0, Heap1),
            (   get_from_heap(Heap1, _, Next, Heap)
            ->  setarg(5, Item, ranked(Best, Heap))
            ;   Next = none
            )
        ),
        setarg(7, Proof, Next)
    ).

% Each choice is Position-Daughters, with the daughter at Position advanced.
advanced([], _, _, _, []).
advanced([Proof|Proofs], Position, Free, Module, Choices) :-
    (   Position >= Free,
        following(Proof, Module, Next)
    ->  ( Next == none -> Choices = Rest ; Choices = [Position-[Next|Proofs]|Rest] )
    ;   Choices = Rest
    ),
    After is Position + 1,
    advanced(Proofs, After, Free, Module, Later),
    behind(Later, Proof, Rest).

behind([], _, []).
behind([Position-Proofs|Later], Proof, [Position-[Proof|Proofs]|Choices]) :-
    behind(Later, Proof, Choices).

queued([], _, _, _, Heap, Heap).
queued([Free-Proofs|Choices], Edge, Item, Module, Heap0, Heap) :-
    Edge = edge(Rule, _, Locals),
    Module:measured(Rule, Locals, Proofs, Measure, Rank),
    add_to_heap(Heap0, Rank, proof(Rank, Measure, Edge, Proofs, Item, Free, unknown), Heap1),
    queued(Choices, Edge, Item, Module, Heap1, Heap).

%!  waiving(+Balance, -Log) is det.
%!  waivers_since(+Log, +Count0, -Count, -Balance) is det.
%
%   These stand around conditions that may use waivers, which are paid for from the
%   Balance. Count adds their price to Count0.

waiving(Balance, Log) :-
    b_setval(pad_balance, Balance),
    b_getval(pad_waivers_used, Log).

waivers_since(Log, Count0, Count, Balance) :-
    b_getval(pad_balance, Balance),
    b_getval(pad_waivers_used, Now),
    priced(Now, Log, Count0, Count).

priced(Now, Log, Count0, Count) :-
    (   same_term(Now, Log)
    ->  Count = Count0
    ;   Now = [Constraint-Reason|Earlier],
        price(Constraint, Reason, Price),
        Count1 is Count0 + Price,
        priced(Earlier, Log, Count1, Count)
    ).

%!  blame_since(+Log, +Node, +Count0, -Count) is det.
%
%   Count adds to Count0 the price of the waivers used since waiver_log/1 gave Log, and
%   they are put down to Node.

blame_since(Log, Node, Count0, Count) :-
    waiver_log(Now),
    blamed(Now, Log, Node, Count0, Count).

blamed(Now, Log, Node, Count0, Count) :-
    (   same_term(Now, Log)
    ->  Count = Count0
    ;   Now = [Constraint-Reason|Earlier],
        (   nb_current(pad_blames, blames(Blames))
        ->  b_setval(pad_blames, blames([blame(Constraint, Reason, Node)|Blames]))
        ;   true
        ),
        price(Constraint, Reason, Price),
        Count1 is Count0 + Price,
        blamed(Earlier, Log, Node, Count1, Count)
    ).

%!  with_blame(:Goal, -Blames) is nondet.
%
%   Blames has a blame(Constraint, Reason, Node) for each waiver that a proof from
%   the chart used within Goal. Node is unbound for a waiver in a late principle.

with_blame(Goal, Blames) :-
    b_setval(pad_blames, blames([])),
    call(Goal),
    b_getval(pad_blames, blames(Blames)).
