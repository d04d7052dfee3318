:- module(pad_size_bound,
          [ size_bound/2,               % +Grammar, -Bound
            within_bound/4,             % +Bound, +PF, +Trees, :Goal
            within_bound/5,             % +Bound, +PF, +Trees, -Gauge, :Goal
            newly_grown/2               % +Gauge, -Nodes
          ]).
:- use_module(library(lists), [member/2, nth1/3, select/3]).
:- use_module('../grammar/loader').
:- use_module(shapes).
:- set_prolog_flag(optimise, true).

/** <module> Bounding a proof by the size of its trees

Axioms that admit infinitely many trees need not terminate under resolution.
A theory may declare size_bound(Node, PerWord, Extra): a structure of N words has
at most PerWord * N + Extra nodes that match Node or, if Node is `path`, that lie on
any one path from its root. Each tree is watched as the proof instantiates it, and
the proof fails at the first node too many.

If no declaration covers every kind of node, the limit on all nodes is raised one at
a time, until no tree reaches it. That finds each proof once, the smallest first. With
no bound on paths either it may never end, so the caller sees a timeout rather than a
wrong "no".
*/

:- meta_predicate
    within_bound(+, +, +, 0),
    within_bound(+, +, +, -, 0).

:- dynamic shape/4.                     % Node, Grammar, Counters, Daughters

%!  size_bound(+Grammar, -Bound) is det.
%
%   Bound is what within_bound/4 needs to know of Grammar's trees.

size_bound(Grammar, bound(Grammar, Path, Limits)) :-
    findall(Node-limit(PerWord, Extra),
            ( declared(Grammar, size_bound(Node, PerWord, Extra)), Node \== path ),
            Declared),
    (   select(Any-All, Declared, Others),
        var(Any)
    ->  Rules = [Any-All|Others]
    ;   Rules = [_-rising|Declared]
    ),
    (   declared(Grammar, size_bound(Along, PerWord, Extra)),
        Along == path
    ->  Path = limit(PerWord, Extra)
    ;   Path = none
    ),
    findall(Limit, member(_-Limit, Rules), Limits),
    retractall(shape(_, Grammar, _, _)),
    forall(node_daughters(Grammar, Node, Daughters),
           (   findall(Counter, nth1(Counter, Rules, Node-_), Counters),
               assertz(shape(Node, Grammar, Counters, Daughters))
           )).

%!  within_bound(+Bound, +PF, +Trees, :Goal) is nondet.
%!  within_bound(+Bound, +PF, +Trees, -Gauge, :Goal) is nondet.
%
%   Prove Goal, with each of Trees no larger than the words of PF allow. Goal may
%   read the Gauge with newly_grown/2.

within_bound(Bound, PF, Trees, Goal) :-
    within_bound(Bound, PF, Trees, _, Goal).

within_bound(bound(Grammar, Path, [All|Declared]), From-To, Trees, gauge(All, Size, Budgets), Goal) :-
    Words is To - From,
    allowances([Path|Declared], Words, [Depth|Others]),
    (   All == rising
    ->  round(1, Size, Round),
        watched(Trees, Depth, Grammar, Round, [Size|Others], Budgets),
        call(Goal),
        once(( member(Budget, Budgets), arg(1, Budget, 0) ))
    ;   allowances([All], Words, [Size]),
        watched(Trees, Depth, Grammar, none, [Size|Others], Budgets),
        call(Goal)
    ).

round(First, Size, Round) :-
    Last = round(roomy),
    (   Size = First,
        Round = Last
    ;   Last = round(filled),
        Next is First + 1,
        round(Next, Size, Round)
    ).

%!  newly_grown(+Gauge, -Nodes) is semidet.
%
%   The first tree has so many Nodes, and was not met under a lower limit.

newly_grown(gauge(All, Size, [Budget|_]), Nodes) :-
    arg(1, Budget, Left),
    (   All == rising
    ->  Left == 0
    ;   true
    ),
    Nodes is Size - Left.

allowances([], _, []).
allowances([Limit|Limits], Words, [Nodes|Allowances]) :-
    (   Limit = limit(PerWord, Extra)
    ->  Nodes is floor(PerWord * Words + Extra)
    ;   Nodes is inf
    ),
    allowances(Limits, Words, Allowances).

watched([], _, _, _, _, []).
watched([Tree|Trees], Depth, Grammar, Round, Allowances, [Budget|Budgets]) :-
    Budget =.. [budget|Allowances],
    watch([Tree], Depth, watch(Grammar, Round, Budget)),
    watched(Trees, Depth, Grammar, Round, Allowances, Budgets).

watch([], _, _).
watch([Tree|Trees], Depth, Watch) :-
    freeze(Tree, grown(Tree, Depth, Watch)),
    watch(Trees, Depth, Watch).

grown(Node, Depth, Watch) :-
    Watch = watch(Grammar, Round, Budget),
    (   shape(Node, Grammar, Counters, Daughters)
    ->  Depth > 0,
        spend(Counters, Budget),
        (   Round \== none,
            arg(1, Budget, 0)
        ->  nb_setarg(1, Round, filled)
        ;   true
        ),
        ( integer(Depth) -> Below is Depth - 1 ; Below = Depth ),
        watch(Daughters, Below, Watch)
    ;   true
    ).

spend([], _).
spend([Counter|Counters], Budget) :-
    arg(Counter, Budget, Nodes),
    succ(Left, Nodes),
    setarg(Counter, Budget, Left),
    spend(Counters, Budget).
