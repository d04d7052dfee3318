:- module(pad_unfolding,
          [ unfoldable/3,               % +Root, +Versions, -Names
            unfolded/4                  % +Book, +Inner, +Rule, -Unfolded
          ]).
:- use_module(library(apply), [foldl/4, maplist/3, partition/4]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../transform/arguments', [is_call/1]).
:- use_module('../transform/schedule').
:- use_module(book).
:- set_prolog_flag(optimise, true).

/** <module> Unfolding a version into the recognisers that call it

A table serves all its callers, so it cannot know what one of them will reject: every
kind of C' is parsed before the specifier is seen to fit only one. A version with few
callers gains little from a table. So its rules are put in place of each call, and the
conditions of both nodes are scheduled together. Most pairs of rules fail there and then.

The edge of the inner node is kept, in an item of its own that no table holds.
*/

% A version that is called from more rules than this keeps its table.
most_calls(12).

%!  unfoldable(+Root, +Versions, -Names) is det.
%
%   None of the versions with these Names reads a word itself, or calls one of them.

unfoldable(Root, Versions, Names) :-
    findall(Callee-Name, ( member(Version, Versions), calls(Version, Name, Callee) ), Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    list_to_assoc(Groups, Callers),
    reverse(Versions, BottomUp),
    foldl(chosen(Root, Callers), BottomUp, [], Names).

calls(version(Name, _, _, Rules), Name, Callee) :-
    member(rule(_, Steps), Rules),
    member(call(goal(Callee, _, _, _, _)), Steps).

chosen(Root, Callers, Version, Names0, Names) :-
    Version = version(Name, _, _, Rules),
    (   Name \== Root,
        get_assoc(Name, Callers, Own),
        length(Own, Calls),
        most_calls(Most),
        Calls =< Most,
        once(calls(Version, _, _)),
        \+ ( member(rule(_, Steps), Rules), memberchk(word(_, _, _, _, _), Steps) ),
        \+ ( ( member(Other, Own) ; calls(Version, _, Other) ), memberchk(Other, [Name|Names0]) )
    ->  Names = [Name|Names0]
    ;   Names = Names0
    ).

%!  unfolded(+Book, +Inner, +Rule, -Unfolded) is nondet.
%
%   Unfolded is a case of Rule with no call of the versions in Inner, which maps names
%   to rules. All are as in clauses.pl, and Book is as in book.pl.

unfolded(Book, Inner, Rule, New) :-
    Rule = tag(Toll0, Items0, Prices0, Edge)-rule(Goal, Steps0),
    (   member(call(goal(Name, _, _, _, _)), Steps0),
        get_assoc(Name, Inner, _)
    ->  spliced(Steps0, Items0, Inner, Toll0-Prices0, Toll-Prices, Items, Spliced),
        acyclic_term(Spliced),
        partition(is_call, Spliced, Calls, Stated),
        simplified(Stated, Book, Conditions),
        scheduled(Goal, Calls, Conditions, Steps),
        New = tag(Toll, Items, Prices, Edge)-rule(Goal, Steps)
    ;   New = Rule
    ).

spliced([], [], _, Account, Account, [], []).
spliced([Step|Steps], Items0, Inner, Account0, Account, Items, Spliced) :-
    (   Step = call(Call)
    ->  Items0 = [Item|Later],
        Call = goal(Name, _, To, _, _),
        (   get_assoc(Name, Inner, Rules)
        ->  member(Rule, Rules),
            copy_term(Rule, tag(toll(Relieved, Full), Own, [Price], Edge)-rule(Call, Body)),
            Item = item(0, To, unfolded, [Edge], 0),
            Account0 = toll(Relieved0, Full0)-Prices0,
            length(Prices0, Node),
            maplist(of_node(Node), Body, Owned),
            append(Prices0, [Price], Prices),
            Relieved1 is Relieved0 + Relieved,
            Full1 is Full0 + Full,
            Account1 = toll(Relieved1, Full1)-Prices
        ;   Own-Owned-Account1 = [Item]-[Step]-Account0
        )
    ;   Later-Own-Owned-Account1 = Items0-[]-[Step]-Account0
    ),
    append(Own, MoreItems, Items),
    append(Owned, More, Spliced),
    spliced(Steps, Later, Inner, Account1, Account, MoreItems, More).

of_node(Node, Step, Owned) :-
    ( Step = waiver(Goal) -> Owned = waiver(Node, Goal) ; Owned = Step ).

%   A condition that no clause fits kills its rule, and one that only a fact fits is done with.

simplified(Steps, Book, Simple) :-
    undecided(Steps, Book, Left),
    ( Left == Steps -> Simple = Left ; simplified(Left, Book, Simple) ).

undecided([], _, []).
undecided([Step|Steps], Book, Left) :-
    (   ( Step = test(Goal) ; Step = waiver(Goal) ; Step = waiver(_, Goal) ),
        findall(Goal-Body, condition_clause(Book, Goal, Body), Cases),
        Cases \= [_, _|_]
    ->  Cases = [Instance-Body],
        (   Body == true
        ->  unify_with_occurs_check(Goal, Instance),
            Left = Rest
        ;   Left = [Step|Rest]
        )
    ;   Left = [Step|Rest]
    ),
    undecided(Steps, Book, Rest).
