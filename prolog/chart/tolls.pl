:- module(pad_tolls,
          [ rule_toll/5,                % +Book, +Start, +Roles, +Rule, -Toll
            toll_book/2,                % +Grammar, -Book
            usable/4                    % +Kind, +Root, +Versions, -Usable
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [convlist/3, exclude/3, foldl/4, include/3, maplist/2]).
:- use_module(library(lists), [last/2, member/2, nth1/3, reverse/2]).
:- use_module('../grammar/loader', [declared/2]).
:- use_module('../strain', [strain/2]).
:- use_module('../transform/arguments').
:- use_module(book).
:- use_module(replay, [rule_cost/5]).
:- set_prolog_flag(optimise, true).

/** <module> The least strain that a rule adds

A rule's relieved toll is the least that it can cost whatever its daughters and words
measure, by interval arithmetic, under the cheapest solution of the conditions that give
the other numbers. For its full toll, the measures that are declared `relief` are 0.
budgets.pl says when that is a lower bound.
*/

%!  toll_book(+Grammar, -Book) is det.
%
%   Book is as in book.pl, and has no conditions yet.

toll_book(Grammar, Book) :-
    findall(Predicate-Position, declared(Grammar, measure(Predicate, Position)), Measures),
    findall(Nth, ( nth1(Nth, Measures, Predicate-Position), declared(Grammar, relief(Predicate, Position)) ), Relief),
    new_book(Book),
    noted(Book, relief(measures), Relief, true).

%!  rule_toll(+Book, +Start, +Roles, +Rule, -Toll) is det.
%
%   Toll is toll(Relieved, Full), in points.

rule_toll(Book, Start, Roles, Rule, Toll) :-
    rule_cost(Start, Roles, Rule, Cost, Given),
    noted(Book, relief(measures), Places, fail),
    foldl(chosen(Places), Given, Relief, []),
    Rule = rule(_, Steps),
    convlist(condition, Steps, All),
    sharing(Cost, All, Giving),
    sharing(Giving, All, Tests),
    sharing(Tests, All, Touching),
    exclude(is_among(Tests), Touching, Around),
    noted(Book, toll(Cost, Relief, Tests, Around), Toll,
          (   call_with_inference_limit(least(may_hold(Book, Tests, Around), Cost, Relief, Toll), 200_000, Outcome),
              Outcome \== inference_limit_exceeded
          ;   least(true, Cost, Relief, Toll)
          )).

condition(test(Goal), Goal).

is_among(Goals, Goal) :-
    member(Other, Goals),
    Other == Goal.

chosen(Places, Measures, Chosen, Rest) :-
    foldl(at_place(Measures), Places, Chosen, Rest).

at_place(Measures, Place, [Measure|Rest], Rest) :-
    nth1(Place, Measures, Measure).

% Most rules are seen to be free by one evaluation.
least(Conditions, Cost, Relief, toll(Relieved, Full)) :-
    (   \+ \+ ( call(Conditions), bind_all(Cost, 0), strain(Cost, 0) )
    ->  Relieved-Full = 0-0
    ;   lowest(Conditions, Cost, [], Relieved),
        lowest(Conditions, Cost, Relief, Full)
    ).

lowest(Conditions, Cost, Zero, Points) :-
    aggregate_all(min(Own), ( call(Conditions), bind_all(Zero, 0), range(Cost, Low-_), strain(Low, Own) ), Least),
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

% The Tests are solved, and some clause fits each of those Around them. A primitive is taken to hold.
may_hold(Book, Tests, Around) :-
    conjunction([true|Tests], All),
    solved(Book, All, Left),
    forall(member(Goal, Around),
           ( condition_clause(Book, Goal, _), \+ ( member(dif(One, Other), Left), One == Other ) )).

%!  usable(+Kind, +Root, +Versions, -Usable) is det.
%
%   Usable has the rules of Versions that a proof of Root can use: `any` such rule, or those
%   that are `toll_free`. A version is Name-Rules here, as in clauses.pl.

usable(Kind, Root, Versions, Usable) :-
    trie_new(Proved),
    trie_new(Reached),
    reverse(Versions, BottomUp),
    gathered(Proved, proved(BottomUp, Kind-Proved)),
    trie_insert(Reached, Root, true),
    gathered(Reached, reached(Versions, Kind-Proved, Reached)),
    foldl(kept(Kind-Proved, Reached), Versions, Usable, []),
    maplist(trie_destroy, [Proved, Reached]).

kept(Proofs, Reached, Name-Rules, Usable, Rest) :-
    (   trie_lookup(Reached, Name, _)
    ->  include(is_usable(Proofs), Rules, Kept),
        Usable = [Name-Kept|Rest]
    ;   Usable = Rest
    ).

gathered(Names, Goal) :-
    (   aggregate_all(count, ( call(Goal, Name), \+ trie_lookup(Names, Name, _), trie_insert(Names, Name, true) ), 0)
    ->  true
    ;   gathered(Names, Goal)
    ).

proved(Versions, Kind-Proved, Name) :-
    member(Name-Rules, Versions),
    \+ trie_lookup(Proved, Name, _),
    once(( member(Rule, Rules), is_usable(Kind-Proved, Rule) )).

reached(Versions, Proofs, Reached, Callee) :-
    member(Name-Rules, Versions),
    trie_lookup(Reached, Name, _),
    member(Rule, Rules),
    is_usable(Proofs, Rule),
    callee(Rule, Callee).

is_usable(Kind-Proved, Rule) :-
    ( Kind == toll_free -> Rule = tag(toll(0, _), _, _, _)-_ ; true ),
    forall(callee(Rule, Name), trie_lookup(Proved, Name, _)).

callee(_-rule(_, Steps), Name) :-
    member(call(goal(Name, _, _, _, _)), Steps).
