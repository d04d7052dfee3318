:- module(pad_size_bound,
          [ size_bound/2,               % +Grammar, -Bound
            within_bound/4              % +Bound, +PF, +Trees, :Goal
          ]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module('../grammar/loader').
:- use_module(shapes).

/** <module> Bounding a proof by the size of its trees

Axioms that admit infinitely many trees need not terminate under resolution.
A theory may declare size_bound(Node, PerWord, Extra): a structure of N words has
at most PerWord * N + Extra nodes that match Node. Each tree is watched as the
proof instantiates it, and the proof fails at the first node too many.

If no declaration covers every kind of node, the limit is raised for ever, one
node at a time. That finds each proof once and never ends, so that the caller
sees a timeout rather than a wrong "no".
*/

:- meta_predicate within_bound(+, +, +, 0).

:- dynamic shape/4.                     % Node, Grammar, Counters, Daughters

%!  size_bound(+Grammar, -Bound) is det.
%
%   Bound is what within_bound/4 needs to know of Grammar's trees.

size_bound(Grammar, bound(Grammar, Limits)) :-
    findall(Node-limit(PerWord, Extra),
            declared(Grammar, size_bound(Node, PerWord, Extra)),
            Declared),
    (   member(Any-_, Declared),
        var(Any)
    ->  Rules = Declared
    ;   Rules = [_-rising|Declared]
    ),
    findall(Limit, member(_-Limit, Rules), Limits),
    retractall(shape(_, Grammar, _, _)),
    forall(node_daughters(Grammar, Node, Daughters),
           (   findall(Counter, nth1(Counter, Rules, Node-_), Counters),
               assertz(shape(Node, Grammar, Counters, Daughters))
           )).

%!  within_bound(+Bound, +PF, +Trees, :Goal) is nondet.
%
%   Prove Goal, with each of Trees no larger than the words of PF allow.

within_bound(bound(Grammar, Limits), From-To, Trees, Goal) :-
    Words is To - From,
    (   Limits = [rising|Declared]
    ->  between(1, inf, Size),
        allowances(Declared, Words, Others),
        watched(Trees, Grammar, [Size|Others], Budgets),
        call(Goal),
        once(( member(Budget, Budgets), arg(1, Budget, 0) ))
    ;   allowances(Limits, Words, Allowances),
        watched(Trees, Grammar, Allowances, _),
        call(Goal)
    ).

allowances([], _, []).
allowances([limit(PerWord, Extra)|Limits], Words, [Nodes|Allowances]) :-
    Nodes is floor(PerWord * Words + Extra),
    allowances(Limits, Words, Allowances).

watched([], _, _, []).
watched([Tree|Trees], Grammar, Allowances, [Budget|Budgets]) :-
    Budget =.. [budget|Allowances],
    watch([Tree], Grammar, Budget),
    watched(Trees, Grammar, Allowances, Budgets).

watch([], _, _).
watch([Tree|Trees], Grammar, Budget) :-
    freeze(Tree, grown(Tree, Grammar, Budget)),
    watch(Trees, Grammar, Budget).

grown(Node, Grammar, Budget) :-
    (   shape(Node, Grammar, Counters, Daughters)
    ->  spend(Counters, Budget),
        watch(Daughters, Grammar, Budget)
    ;   true
    ).

spend([], _).
spend([Counter|Counters], Budget) :-
    arg(Counter, Budget, Nodes),
    succ(Left, Nodes),
    setarg(Counter, Budget, Left),
    spend(Counters, Budget).
