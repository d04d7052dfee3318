:- module(pad_tolls,
          [ toll_book/2,                % +Grammar, -Book
            enter_conditions/2,         % +Book, +Clauses
            rule_toll/5,                % +Book, +Start, +Roles, +Rule, -Toll
            toll_free/3                 % +Root, +Versions, -Free
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [foldl/4, include/3, maplist/2]).
:- use_module(library(lists), [last/2, member/2, nth1/3, reverse/2]).
:- use_module('../grammar/loader', [declared/2]).
:- use_module('../strain', [strain/2]).
:- use_module('../transform/arguments').
:- use_module(replay, [rule_cost/5]).
:- set_prolog_flag(optimise, true).

/** <module> The least strain that a rule adds

A rule's relieved toll is the least that it can cost whatever its daughters and words
measure, by interval arithmetic, under the cheapest solution of the conditions that give
the other numbers. For its full toll, the measures that are declared `relief` are 0.
budgets.pl says when that is a lower bound.
*/

%!  toll_book(+Grammar, -Book) is det.
%!  enter_conditions(+Book, +Clauses) is det.
%
%   Book has the Clauses of the conditions, and the tolls that are worked out from them.

toll_book(Grammar, Book) :-
    findall(Predicate-Position, declared(Grammar, measure(Predicate, Position)), Measures),
    findall(Nth, ( nth1(Nth, Measures, Predicate-Position), declared(Grammar, relief(Predicate, Position)) ), Relief),
    trie_new(Book),
    trie_insert(Book, relief(measures), Relief).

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
    rule_cost(Start, Roles, Rule, Cost, Given),
    trie_lookup(Book, relief(measures), Places),
    foldl(chosen(Places), Given, Relief, []),
    Rule = rule(_, Steps),
    include(is_test, Steps, All),
    sharing(Cost, All, Giving),
    sharing(Giving, All, Tests),
    (   trie_lookup(Book, Cost-Relief-Tests, Toll)
    ->  true
    ;   call_with_inference_limit(least(Book, Tests, Cost, Relief, Toll), 200_000, Outcome),
        Outcome \== inference_limit_exceeded
    ->  trie_insert(Book, Cost-Relief-Tests, Toll)
    ;   least(Book, [], Cost, Relief, Toll),
        trie_insert(Book, Cost-Relief-Tests, Toll)
    ).

is_test(test(_)).

chosen(Places, Measures, Chosen, Rest) :-
    foldl(at_place(Measures), Places, Chosen, Rest).

at_place(Measures, Place, [Measure|Rest], Rest) :-
    nth1(Place, Measures, Measure).

% Most rules are seen to be free by one evaluation.
least(Book, Tests, Cost, Relief, toll(Relieved, Full)) :-
    (   \+ \+ ( maplist(may_hold(Book), Tests), bind_all(Cost, 0), strain(Cost, 0) )
    ->  Relieved-Full = 0-0
    ;   lowest(Book, Tests, Cost, [], Relieved),
        lowest(Book, Tests, Cost, Relief, Full)
    ).

lowest(Book, Tests, Cost, Zero, Points) :-
    aggregate_all(min(Own),
                  ( maplist(may_hold(Book), Tests), bind_all(Zero, 0), range(Cost, Low-_), strain(Low, Own) ),
                  Least),
    Points is max(0, Least).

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
