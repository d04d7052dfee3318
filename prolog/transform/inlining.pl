:- module(pad_inlining, [inlined/4]).   % +Evaluator, +Roles, +Versions, -Fewer
:- use_module(library(apply), [maplist/3, partition/4]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../grammar/recursion', [shares/2]).
:- use_module(arguments).
:- use_module(conditions).
:- use_module(pruning).
:- set_prolog_flag(optimise, true).

/** <module> Unfolding the versions that are not worth a call

A version that reads nothing of the input, such as a trace or a silent head, is
evaluated to a few facts and unfolded into its callers, where most combinations
then fail for good. So is a version whose one clause has one daughter. A clause
that may use a waiver keeps its own node, so that the blame falls on that node.
*/

%!  inlined(+Evaluator, +Roles, +Versions, -Fewer) is det.

inlined(Evaluator, Roles, Versions, Fewer) :-
    selector(Roles, [static, store, inherited], Inherited),
    maplist(enumerated(Evaluator, Inherited), Versions, Enumerated),
    pruned(Enumerated, Useful),
    unfolded_small(Evaluator, Useful, Fewer).

enumerated(Evaluator, Inherited, version(Number, Key, Stated), version(Number, Key, Clauses)) :-
    rewritten(Stated, is_leaf, enumeration(Evaluator, Inherited), Clauses).

is_leaf(clause(_, [], _)).

enumeration(Evaluator, Inherited, clause(Head, [], Conditions), clause(Head, [], Left)) :-
    picked(Inherited, Head, Given),
    generated(Conditions, Given, Evaluator, Left),
    (   reads_input(Left)
    ->  true
    ;   \+ \+ may_hold(Left, Evaluator, 12)
    ).

%   Conditions that each have cases may have none together. A silent head that is
%   kept so would let its phrase begin with any word, and blind the lookahead.

may_hold(Conditions, Evaluator, Depth) :-
    (   Depth > 0,
        member(Condition, Conditions),
        \+ basic(Condition)
    ->  case(Evaluator, Condition, Body),
        replaced(Conditions, Condition, Body, Unfolded),
        simplified(Evaluator, Unfolded, Simple),
        Less is Depth - 1,
        may_hold(Simple, Evaluator, Less)
    ;   true
    ).

% Each clause that Applies gives way to all that Rewrite makes of it.
rewritten([], _, _, []).
rewritten([Clause|Stated], Applies, Rewrite, Clauses) :-
    (   call(Applies, Clause)
    ->  findall(New, call(Rewrite, Clause, New), Clauses, Rest)
    ;   Clauses = [Clause|Rest]
    ),
    rewritten(Stated, Applies, Rewrite, Rest).

unfolded_small(Evaluator, Versions, Fewer) :-
    findall(Number-Clauses,
            ( member(version(Number, _, Clauses), Versions),
              Number > 0,
              small(Evaluator, Clauses)
            ),
            Pairs),
    (   Pairs == []
    ->  Fewer = Versions
    ;   list_to_assoc(Pairs, Small),
        maplist(expanded(Evaluator, Small), Versions, Expanded),
        pruned(Expanded, Useful),
        unfolded_small(Evaluator, Useful, Fewer)
    ).

small(Evaluator, Clauses) :-
    (   Clauses = [clause(_, [_], _)]
    ->  true
    ;   \+ ( member(clause(_, Calls, Conditions), Clauses),
             ( Calls \== [] ; reads_input(Conditions) )
           )
    ),
    \+ ( member(clause(_, _, Conditions), Clauses),
         member(Condition, Conditions),
         may_waive(Evaluator, Condition)
       ).

reads_input(Conditions) :-
    (   memberchk(word(_, _, _, _, _), Conditions)
    ->  true
    ;   memberchk(lexical(_, _, _), Conditions)
    ).

% The first condition that depends on nothing given is a mere list of alternatives.
generated(Conditions, Given, Evaluator, Left) :-
    (   Conditions = [First|Others],
        \+ basic(First),
        \+ shares(First, Given)
    ->  case(Evaluator, First, Body),
        append(Body, Others, Unfolded),
        simplified(Evaluator, Unfolded, Simple),
        generated(Simple, Given, Evaluator, Left)
    ;   Left = Conditions
    ).

expanded(Evaluator, Small, version(Number, Key, Stated), version(Number, Key, Clauses)) :-
    rewritten(Stated, calls_small(Small), expansion(Evaluator, Small), Clauses).

calls_small(Small, clause(_, Calls, _)) :-
    member(Call, Calls),
    is_small(Small, Call).

expansion(Evaluator, Small, clause(Head, Calls0, Conditions0), clause(Head, Calls, Conditions)) :-
    partition(is_small(Small), Calls0, Unfolding, Staying),
    unfolded(Unfolding, Small, Staying, Calls, Conditions0, Conditions1),
    simplified(Evaluator, Conditions1, Conditions).

is_small(Small, Number-_) :-
    get_assoc(Number, Small, _).

unfolded([], _, Calls, Calls, Conditions, Conditions).
unfolded([Number-Goal|Unfolding], Small, Calls0, Calls, Conditions0, Conditions) :-
    get_assoc(Number, Small, Clauses),
    member(Clause, Clauses),
    copy_term(Clause, clause(Goal, Inner, Own)),
    append(Calls0, Inner, Calls1),
    append(Own, Conditions0, Conditions1),
    unfolded(Unfolding, Small, Calls1, Calls, Conditions1, Conditions).
