:- module(pad_tolls,
          [ toll_book/1,                % -Book
            enter_conditions/2,         % +Book, +Clauses
            rule_toll/5,                % +Book, +Start, +Roles, +Rule, -Points
            within_budget/4             % +Budget, +Root, +Versions, -Affordable
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [foldl/4, include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module('../strain', [strain/2]).
:- use_module('../transform/arguments').
:- use_module(replay, [rule_cost/4]).
:- set_prolog_flag(optimise, true).

/** <module> The least strain that a rule adds

A rule's toll is its cost when its daughters and words measure nothing, under the
cheapest solution of the conditions that give the other numbers. budgets.pl says when
that is a lower bound. A search with a budget has no use for a rule with a higher toll,
nor for the versions that only such rules call.
*/

%!  toll_book(-Book) is det.
%!  enter_conditions(+Book, +Clauses) is det.
%
%   Book has the Clauses of the conditions, and the tolls that are worked out from them.

toll_book(Book) :-
    trie_new(Book).

enter_conditions(Book, Clauses) :-
    forall(( member(Clause, Clauses),
             ( Clause = (Head :- Body) -> true ; Head-Body = Clause-true ),
             functor(Head, Name, _),
             ( trie_lookup(Book, Name, Others) -> true ; Others = [] )
           ),
           trie_update(Book, Name, [Head-Body|Others])).

%!  rule_toll(+Book, +Start, +Roles, +Rule, -Points) is det.

rule_toll(Book, Start, Roles, Rule, Points) :-
    rule_cost(Start, Roles, Rule, Cost),
    Rule = rule(_, Steps),
    include(is_test, Steps, All),
    sharing(Cost, All, Giving),
    sharing(Giving, All, Tests),
    (   trie_lookup(Book, Cost-Tests, Points)
    ->  true
    ;   call_with_inference_limit(least(Book, Tests, Cost, Points), 20_000, Outcome),
        Outcome \== inference_limit_exceeded
    ->  trie_insert(Book, Cost-Tests, Points)
    ;   least(Book, [], Cost, Points),
        trie_insert(Book, Cost-Tests, Points)
    ).

is_test(test(_)).

least(Book, Tests, Cost, Points) :-
    aggregate_all(min(Own), ( maplist(may_hold(Book), Tests), bind_all(Cost, 0), strain(Cost, Own) ), Least),
    Points is max(0, Least).

% A primitive, which only a run can decide, is taken to hold.
may_hold(Book, Goal) :-
    (   Goal = test(Test)
    ->  may_hold(Book, Test)
    ;   Goal = (First, Second)
    ->  may_hold(Book, First),
        may_hold(Book, Second)
    ;   Goal = dif(Left, Right)
    ->  Left \== Right
    ;   functor(Goal, Name, _),
        trie_lookup(Book, Name, Clauses)
    ->  member(Goal-Body, Clauses),
        may_hold(Book, Body)
    ;   true
    ).

%!  within_budget(+Budget, +Root, +Versions, -Affordable) is det.
%
%   Affordable has the rules of Versions that a proof of Root can use if its tolls come to
%   at most Budget. A version is Name-Rules here, and a rule is tag(_, _, Toll)-rule(_, Steps).

within_budget(Budget, Root, Versions, Affordable) :-
    trie_new(Inside),
    trie_new(Outside),
    reverse(Versions, BottomUp),
    lowered(Inside, inside(BottomUp, Inside)),
    trie_insert(Outside, Root, 0),
    lowered(Outside, outside(Versions, Budget, Inside, Outside)),
    foldl(affordable(Budget, Inside, Outside), Versions, Affordable, []),
    maplist(trie_destroy, [Inside, Outside]).

%   Least has the least Points of each Name that call(Bound, Name, Points) can give.

lowered(Least, Bound) :-
    (   aggregate_all(count,
                      ( call(Bound, Name, Points),
                        \+ ( trie_lookup(Least, Name, Known), Known =< Points ),
                        trie_update(Least, Name, Points)
                      ),
                      0)
    ->  true
    ;   lowered(Least, Bound)
    ).

inside(Versions, Inside, Name, Points) :-
    member(Name-Rules, Versions),
    \+ trie_lookup(Inside, Name, 0),
    member(Rule, Rules),
    whole_toll(Inside, Rule, Points).

outside(Versions, Budget, Inside, Outside, Callee, Points) :-
    member(Name-Rules, Versions),
    trie_lookup(Outside, Name, Around),
    member(Rule, Rules),
    fits(Inside, Budget - Around, Rule),
    whole_toll(Inside, Rule, Whole),
    Rule = _-rule(_, Steps),
    member(call(goal(Callee, _, _, _, _)), Steps),
    trie_lookup(Inside, Callee, Own),
    Points is Around + Whole - Own.

whole_toll(Inside, tag(_, _, Toll)-rule(_, Steps), Points) :-
    foldl(step_toll(Inside), Steps, Toll, Points).

step_toll(Inside, Step, Before, Points) :-
    (   Step = call(goal(Name, _, _, _, _))
    ->  trie_lookup(Inside, Name, Own),
        Points is Before + Own
    ;   Points = Before
    ).

fits(Inside, Left, Rule) :-
    whole_toll(Inside, Rule, Points),
    Points =< Left.

affordable(Budget, Inside, Outside, Name-Rules, Affordable, Rest) :-
    (   trie_lookup(Outside, Name, Around)
    ->  include(fits(Inside, Budget - Around), Rules, Kept),
        Affordable = [Name-Kept|Rest]
    ;   Affordable = Rest
    ).
