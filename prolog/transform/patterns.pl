:- module(pad_patterns, [narrowed/5]).  % +Evaluator, +Roles, +Versions, -Narrowed, -Patterns
:- use_module(library(apply), [maplist/2, maplist/3, maplist/4]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(conditions).
:- use_module(versions).

/** <module> What every answer of a version has in common

Most attributes are constant in most versions: a PP has no tense, and a VP no
Case. The most specific pattern that covers every answer of each version is found
as a least fixed point. Unifying the patterns with the calls decides many more
conditions, and only the variables of a pattern need be arguments.

Trees, measures and string positions are left out of the patterns.
*/

%!  narrowed(+Evaluator, +Roles, +Versions, -Narrowed, -Patterns) is det.
%
%   Patterns is a trie from the number of each version to its pattern.

narrowed(Evaluator, Roles, Versions, Narrowed, Patterns) :-
    trie_new(Patterns),
    trie_new(Changed),
    reverse(Versions, BottomUp),
    Context = context(Evaluator, Roles, Patterns, Changed),
    fixed_point(BottomUp, Context, 1),
    maplist(specialised(Context), Versions, Specialised),
    pruned(Specialised, Narrowed).

fixed_point(Versions, Context, Round) :-
    forall(( member(version(Number, _, Clauses), Versions),
             member(Clause, Clauses),
             is_stale(Clause, Context, Round)
           ),
           ignore(widened(Context, Round, Number, Clause))),
    (   arg(4, Context, Changed),
        trie_gen(Changed, _, Round)
    ->  Next is Round + 1,
        fixed_point(Versions, Context, Next)
    ;   true
    ).

is_stale(_, _, 1) :-
    !.
is_stale(clause(_, Calls, _), context(_, _, _, Changed), Round) :-
    member(Number-_, Calls),
    trie_lookup(Changed, Number, When),
    When >= Round - 1,
    !.

widened(context(Evaluator, Roles, Patterns, Changed), Round, Number, clause(Head, Calls, Conditions)) :-
    maplist(answered(Patterns), Calls),
    acyclic_term(Head-Calls),
    Head =.. [Name|Arguments],
    maplist(attribute, Roles, Arguments, Attributes),
    Answer =.. [Name|Attributes],
    (   trie_lookup(Patterns, Number, Old)
    ->  \+ subsumes_term(Old, Answer),
        simplified(Evaluator, Conditions, _),
        acyclic_term(Answer),
        \+ subsumes_term(Old, Answer),
        generalisation(Old, Answer, New)
    ;   simplified(Evaluator, Conditions, _),
        New = Answer
    ),
    trie_update(Patterns, Number, New),
    trie_update(Changed, Number, Round).

answered(Patterns, Number-Goal) :-
    trie_lookup(Patterns, Number, Pattern),
    Goal = Pattern.

attribute(Role, Argument, Attribute) :-
    (   memberchk(Role, [tree, measure, from, to])
    ->  true
    ;   Attribute = Argument
    ).

specialised(context(Evaluator, _, Patterns, _), version(Number, Key, Stated), version(Number, Key, Clauses)) :-
    findall(clause(Head, Calls, Conditions),
            ( member(clause(Head, Calls, Conditions0), Stated),
              maplist(answered(Patterns), Calls),
              simplified(Evaluator, Conditions0, Conditions),
              answered(Patterns, Number-Head)
            ),
            Clauses).
