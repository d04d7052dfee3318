:- module(pad_patterns, [narrowed/5]).  % +Evaluator, +Roles, +Versions, -Narrowed, -Patterns
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(arguments).
:- use_module(conditions).
:- use_module('../progress').
:- use_module(pruning).
:- set_prolog_flag(optimise, true).

/** <module> What every use of a version has in common

Most attributes are constant in most versions: a PP has no tense, and a VP no
Case. The most specific pattern that covers every answer of each version is found
as a least fixed point, from the words upwards. Another, from the root downwards,
covers every call of it: if only noun phrases move, no
trace stands in Infl's place. Unifying the patterns with the calls decides many
more conditions, and only the variables of a pattern need be arguments.

Trees, measures and string positions are left out of the patterns.
*/

%!  narrowed(+Evaluator, +Roles, +Versions, -Narrowed, -Patterns) is det.
%
%   Patterns is a trie from the number of each version to its pattern.

narrowed(Evaluator, Roles, Versions, Narrowed, Patterns) :-
    selector(Roles, [static, store, inherited, synthesised], Attributes),
    trie_new(Patterns0),
    reverse(Versions, BottomUp),
    fixed_point(BottomUp, answers(Evaluator, Attributes, Patterns0)),
    trie_new(Asked),
    picked(Attributes, Root, _),
    trie_insert(Asked, 0, Root),
    fixed_point(Versions, calls(Attributes, Patterns0, Asked)),
    forall(member(version(Number, _, _), Versions), met(Number, Asked, Patterns0)),
    maplist(specialised(Evaluator, Patterns0), Versions, Specialised),
    pruned(Specialised, Fewer),
    (   much_unasked(Versions, Asked)
    ->  narrowed(Evaluator, Roles, Fewer, Narrowed, Patterns)
    ;   Narrowed-Patterns = Fewer-Patterns0
    ),
    trie_destroy(Asked).

% Where many clauses give what no call asks for, the others' answers have more in common.
much_unasked(Versions, Asked) :-
    aggregate_all(count, ( member(version(_, _, Clauses), Versions), member(_, Clauses) ), All),
    aggregate_all(count,
                  ( member(version(Number, _, Clauses), Versions),
                    trie_lookup(Asked, Number, Call),
                    member(clause(Head, _, _), Clauses),
                    Head \= Call
                  ),
                  Unasked),
    Unasked * 20 > All.

%   Clock counts the changes, and has when each pattern last changed and when each
%   version was last visited.

fixed_point(Versions, Analysis) :-
    setup_call_cleanup(trie_new(Times), rounds(Versions, Analysis, times(0, Times)), trie_destroy(Times)).

rounds(Versions, Analysis, Clock) :-
    arg(1, Clock, Before),
    forall(member(version(Number, _, Clauses), Versions), visit(Analysis, Number, Clauses, Clock)),
    (   arg(1, Clock, Before)
    ->  true
    ;   rounds(Versions, Analysis, Clock)
    ).

visit(Analysis, Number, Clauses, Clock) :-
    Clock = times(Now, Times),
    working("finding what answers share", Now, unknown),
    (   trie_lookup(Times, visited(Number), Last)
    ->  true
    ;   Last = -1
    ),
    trie_update(Times, visited(Number), Now),
    \+ ( widening(Analysis, Number, Clauses, Last, Times, Changed),
         arg(1, Clock, Time),
         Next is Time + 1,
         nb_setarg(1, Clock, Next),
         trie_update(Times, Changed, Next),
         fail
       ).

changed_since(Last, Times, Number) :-
    trie_lookup(Times, Number, When),
    When > Last.

widening(answers(Evaluator, Attributes, Patterns), Number, Clauses, Last, Times, Number) :-
    member(clause(Head, Calls, Conditions), Clauses),
    (   Last < 0
    ->  true
    ;   member(Callee-_, Calls),
        changed_since(Last, Times, Callee)
    ->  true
    ),
    maplist(fits(Patterns), Calls),
    acyclic_term(Head-Calls),
    part(Attributes, Head, Answer),
    \+ covers(Patterns, Number, Answer),
    simplified(Evaluator, Conditions, _),
    acyclic_term(Answer),
    widened(Patterns, Number, Answer).
widening(calls(Attributes, Patterns, Asked), Number, Clauses, Last, Times, Callee) :-
    (   Last < 0
    ->  true
    ;   changed_since(Last, Times, Number)
    ),
    trie_lookup(Asked, Number, Head),
    member(clause(Head, Calls, _), Clauses),
    maplist(fits(Patterns), Calls),
    acyclic_term(Calls),
    member(Callee-Call, Calls),
    part(Attributes, Call, Wanted),
    widened(Asked, Callee, Wanted).

part(Selector, Goal, Part) :-
    picked(Selector, Goal, Arguments),
    picked(Selector, Part, Arguments).

fits(Patterns, Number-Goal) :-
    trie_lookup(Patterns, Number, Pattern),
    Goal = Pattern.

covers(Patterns, Number, Goal) :-
    trie_lookup(Patterns, Number, Pattern),
    subsumes_term(Pattern, Goal).

% Fails if the pattern covers Goal already.
widened(Patterns, Number, Goal) :-
    (   trie_lookup(Patterns, Number, Old)
    ->  \+ subsumes_term(Old, Goal),
        generalisation(Old, Goal, New)
    ;   New = Goal
    ),
    trie_update(Patterns, Number, New).

met(Number, Asked, Patterns) :-
    (   trie_lookup(Patterns, Number, Pattern)
    ->  (   trie_lookup(Asked, Number, Call),
            unify_with_occurs_check(Pattern, Call)
        ->  trie_update(Patterns, Number, Pattern)
        ;   trie_delete(Patterns, Number, _)
        )
    ;   true
    ).

specialised(Evaluator, Patterns, version(Number, Key, Stated), version(Number, Key, Clauses)) :-
    findall(clause(Head, Calls, Conditions),
            ( trie_lookup(Patterns, Number, Head),
              member(clause(Head, Calls, Conditions0), Stated),
              maplist(fits(Patterns), Calls),
              simplified(Evaluator, Conditions0, Conditions)
            ),
            Clauses).
