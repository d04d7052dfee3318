:- module(pad_residue,
          [ residue_store/2,            % +Evaluator, -Store
            residual_step/3,            % +Store, +Goal, -Step
            residual_clauses/2          % +Store, -Clauses
          ]).
:- use_module(library(apply), [maplist/3, maplist/4]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module(library(terms), [term_size/2]).
:- use_module(conditions).

/** <module> The conditions that are left to run time

Each condition that stays in a derived clause gets a predicate of its own, defined
by its cases, whose arguments are just the variables that some case constrains.
Conditions that are variants share their predicate.
*/

%!  residue_store(+Evaluator, -Store) is det.

residue_store(Evaluator, store(Evaluator, Calls, Definitions)) :-
    trie_new(Calls),
    trie_new(Definitions).

%!  residual_step(+Store, +Goal, -Step) is det.
%
%   Step is Goal itself if it reads a word, waiver(Call) if its proof may use a
%   waiver, and otherwise test(Call).

residual_step(_, word(C, R, P, F, T), word(C, R, P, F, T)) :-
    !.
residual_step(Store, Goal, Step) :-
    residual_call(Store, [], Goal, Call),
    arg(1, Store, Evaluator),
    (   may_waive(Evaluator, Goal)
    ->  Step = waiver(Call)
    ;   Step = test(Call)
    ).

residual_call(_, _, Goal, Goal) :-
    basic(Goal),
    !.
residual_call(store(_, Calls, _), _, Goal, Call) :-
    trie_lookup(Calls, Goal, Known),
    !,
    (   Known = open(Goal, Call)
    ->  trie_update(Calls, Goal, recursive(Goal, Call))
    ;   arg(1, Known, Goal),
        arg(2, Known, Call)
    ).
residual_call(Store, Ancestors, Goal, Call) :-
    functor(Goal, Name, Arity),
    term_size(Goal, Size),
    functor(General, Name, Arity),
    (   memberchk(Name/Arity-Before, Ancestors),
        Size >= Before,
        General \=@= Goal
    ->  residual_call(Store, [], General, Call),
        General = Goal
    ;   defined(Store, [Name/Arity-Size|Ancestors], Goal, Call)
    ).

defined(Store, Ancestors, Goal, Call) :-
    Store = store(Evaluator, Calls, Definitions),
    functor(Goal, Stem, _),
    trie_property(Calls, value_count(Number)),
    format(atom(Name), '~w_~d', [Stem, Number]),
    term_variables(Goal, Variables),
    Whole =.. [Name|Variables],
    trie_insert(Calls, Goal, open(Goal, Whole)),
    cases(Evaluator, Goal, Cases),
    maplist(case_row(Store, Ancestors, Goal-Variables), Cases, Rows),
    (   trie_lookup(Calls, Goal, recursive(_, _))
    ->  maplist(kept, Variables, Mask)
    ;   maplist(dropped, Variables, Nothing),
        constrained(Rows, Nothing, Mask)
    ),
    masked(Name, Mask, Variables, Call),
    trie_update(Calls, Goal, defined(Goal, Call)),
    (   Rows == []
    ->  Clauses = [(Call :- fail)]
    ;   maplist(row_clause(Name, Mask), Rows, Clauses)
    ),
    trie_insert(Definitions, Number, Clauses).

kept(_, keep).

dropped(_, drop).

case_row(Store, Ancestors, Template, Instance-Goals, Arguments-Body) :-
    copy_term(Template, Instance-Arguments),
    maplist(residual_call(Store, Ancestors), Goals, Body).

constrained([], Mask, Mask).
constrained([Row|Rows], Mask0, Mask) :-
    term_singletons(Row, Singletons),
    Row = Arguments-_,
    maplist(constrains(Singletons), Arguments, Mask0, Mask1),
    constrained(Rows, Mask1, Mask).

constrains(Singletons, Argument, Before, After) :-
    (   member(Singleton, Singletons),
        Singleton == Argument
    ->  After = Before
    ;   After = keep
    ).

masked(Name, Mask, Arguments, Goal) :-
    kept_arguments(Mask, Arguments, Kept),
    Goal =.. [Name|Kept].

kept_arguments([], [], []).
kept_arguments([keep|Mask], [Argument|Arguments], [Argument|Kept]) :-
    kept_arguments(Mask, Arguments, Kept).
kept_arguments([drop|Mask], [_|Arguments], Kept) :-
    kept_arguments(Mask, Arguments, Kept).

row_clause(Name, Mask, Arguments-Goals, Clause) :-
    masked(Name, Mask, Arguments, Head),
    (   Goals == []
    ->  Clause = Head
    ;   comma_list(Body, Goals),
        Clause = (Head :- Body)
    ).

%!  residual_clauses(+Store, -Clauses) is det.
%
%   Clauses define every call that residual_step/3 has given.

residual_clauses(store(_, _, Definitions), Clauses) :-
    findall(Number-Defining, trie_gen(Definitions, Number, Defining), Found),
    keysort(Found, Sorted),
    pairs_values(Sorted, Groups),
    findall(Clause, ( member(Group, Groups), member(Clause, Group) ), Clauses).
