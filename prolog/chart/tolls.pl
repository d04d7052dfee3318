:- module(pad_tolls,
          [ toll_book/1,                % -Book
            enter_conditions/2,         % +Book, +Clauses
            rule_toll/5,                % +Book, +Start, +Roles, +Rule, -Toll
            toll_free/3                 % +Root, +Versions, -Free
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [include/3, maplist/2]).
:- use_module(library(lists), [last/2, member/2, reverse/2]).
:- use_module('../strain', [strain/2]).
:- use_module('../transform/arguments').
:- use_module(replay, [rule_cost/4]).
:- set_prolog_flag(optimise, true).

/** <module> The least strain that a rule adds

A rule's toll is its cost when its daughters and words measure nothing, under the
cheapest solution of the conditions that give the other numbers. budgets.pl says when
that is a lower bound. Otherwise its relieved toll is one: the least that it can cost
whatever they measure, by interval arithmetic.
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

%!  rule_toll(+Book, +Start, +Roles, +Rule, -Toll) is det.
%
%   Toll is toll(Relieved, Full), in points.

rule_toll(Book, Start, Roles, Rule, Toll) :-
    rule_cost(Start, Roles, Rule, Cost),
    Rule = rule(_, Steps),
    include(is_test, Steps, All),
    sharing(Cost, All, Giving),
    sharing(Giving, All, Tests),
    (   trie_lookup(Book, Cost-Tests, Toll)
    ->  true
    ;   call_with_inference_limit(least(Book, Tests, Cost, Toll), 40_000, Outcome),
        Outcome \== inference_limit_exceeded
    ->  trie_insert(Book, Cost-Tests, Toll)
    ;   least(Book, [], Cost, Toll),
        trie_insert(Book, Cost-Tests, Toll)
    ).

is_test(test(_)).

least(Book, Tests, Cost, toll(Relieved, Full)) :-
    aggregate_all(min(Own), ( maplist(may_hold(Book), Tests), bind_all(Cost, 0), strain(Cost, Own) ), Least),
    Full is max(0, Least),
    (   Full =:= 0
    ->  Relieved = 0
    ;   aggregate_all(min(Own), ( maplist(may_hold(Book), Tests), range(Cost, Low-_), strain(Low, Own) ), Lowest),
        Relieved is max(0, min(Full, Lowest))
    ).

%   The value of an expression is in this range, if its variables are between 0 and Vast.

range(Expression, Range) :-
    vast(Vast),
    (   var(Expression)
    ->  Range = 0-Vast
    ;   ground(Expression)
    ->  Value is Expression,
        Range = Value-Value
    ;   Expression =.. [Operator, Left, Right],
        range(Left, OfLeft),
        range(Right, OfRight),
        joined(Operator, OfLeft, OfRight, Range)
    ->  true
    ;   Low is -Vast,
        Range = Low-Vast
    ).

vast(1_000_000_000).

joined(Operator, A-B, C-D, Low-High) :-
    (   memberchk(Operator, [+, -, *, min, max])
    ->  findall(Value, ( member(X, [A, B]), member(Y, [C, D]), Sum =.. [Operator, X, Y], Value is Sum ), Values),
        msort(Values, [Low|Others]),
        last([Low|Others], High)
    ;   Operator == (/\), C >= 0
    ->  Low-High = 0-D
    ;   Operator == (>>), A >= 0, C >= 0
    ->  Low-High = 0-B
    ).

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

%!  toll_free(+Root, +Versions, -Free) is det.
%
%   Free has the rules of Versions that a proof of Root can use without paying a toll. A
%   version is Name-Rules here, and a rule is tag(_, _, Toll)-rule(_, Steps).

toll_free(Root, Versions, Free) :-
    trie_new(Proved),
    trie_new(Reached),
    reverse(Versions, BottomUp),
    gathered(Proved, proved(BottomUp, Proved)),
    trie_insert(Reached, Root, true),
    gathered(Reached, reached(Versions, Proved, Reached)),
    findall(Name-Kept,
            ( member(Name-Rules, Versions), trie_lookup(Reached, Name, _), include(is_free(Proved), Rules, Kept) ),
            Free),
    maplist(trie_destroy, [Proved, Reached]).

gathered(Names, Goal) :-
    (   aggregate_all(count, ( call(Goal, Name), \+ trie_lookup(Names, Name, _), trie_insert(Names, Name, true) ), 0)
    ->  true
    ;   gathered(Names, Goal)
    ).

proved(Versions, Proved, Name) :-
    member(Name-Rules, Versions),
    \+ trie_lookup(Proved, Name, _),
    once(( member(Rule, Rules), is_free(Proved, Rule) )).

reached(Versions, Proved, Reached, Callee) :-
    member(Name-Rules, Versions),
    trie_lookup(Reached, Name, _),
    member(Rule, Rules),
    is_free(Proved, Rule),
    callee(Rule, Callee).

is_free(Proved, Rule) :-
    Rule = tag(_, _, toll(0, _))-_,
    forall(callee(Rule, Name), trie_lookup(Proved, Name, _)).

callee(_-rule(_, Steps), Name) :-
    member(call(goal(Name, _, _, _, _)), Steps).
