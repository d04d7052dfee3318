:- module(pad_residue,
          [ residue_store/3,            % +Evaluator, +First, -Store
            next_residue/2,             % +Store, -Number
            residual_step/3,            % +Store, +Goal, -Step
            residual_clauses/2          % +Store, -Clauses
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2, same_length/2]).
:- use_module(library(terms), [term_size/2]).
:- use_module(arguments).
:- use_module(conditions).
:- set_prolog_flag(optimise, true).

/** <module> The conditions that are left to run time

Each condition that stays in a derived clause gets a predicate of its own, defined
by its cases, whose arguments are just the variables that some case constrains.
Conditions that are variants share their predicate.
*/

%!  residue_store(+Evaluator, +First, -Store) is det.
%!  next_residue(+Store, -Number) is det.
%
%   The predicates are told apart by numbers, which start from First.

residue_store(Evaluator, First, store(Evaluator, Calls, Definitions, Steps)) :-
    trie_new(Steps),
    trie_new(Calls),
    trie_new(Definitions),
    trie_insert(Definitions, next, First),
    trie_insert(Definitions, given, First).

next_residue(store(_, _, Definitions, _), Number) :-
    trie_lookup(Definitions, next, Number).

%!  residual_step(+Store, +Goal, -Step) is det.
%
%   Step is Goal itself if it reads a word, waiver(Call) if its proof may use a
%   waiver, and otherwise test(Call).

residual_step(Store, Goal, Step) :-
    Store = store(Evaluator, _, _, Steps),
    (   trie_lookup(Steps, Goal, Known)
    ->  Known = Goal-Step
    ;   Goal = word(_, _, _, _, _)
    ->  Step = Goal
    ;   residual_call(Store, [], Goal, Call),
        (   may_waive(Evaluator, Goal)
        ->  Step = waiver(Call)
        ;   Step = test(Call)
        ),
        trie_insert(Steps, Goal, Goal-Step)
    ).

residual_call(_, _, Goal, Goal) :-
    basic(Goal),
    !.
residual_call(store(_, Calls, _, _), _, Goal, Call) :-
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
    Store = store(Evaluator, Calls, Definitions, _),
    functor(Goal, Stem, _),
    next_residue(Store, Number),
    Next is Number + 1,
    trie_update(Definitions, next, Next),
    format(atom(Name), '~w_~d', [Stem, Number]),
    term_variables(Goal, Variables),
    Whole =.. [Name|Variables],
    trie_insert(Calls, Goal, open(Goal, Whole)),
    cases(Evaluator, Goal, Cases),
    maplist(case_row(Store, Ancestors, Goal-Variables), Cases, Rows),
    same_length(Variables, Mask),
    (   trie_lookup(Calls, Goal, recursive(_, _))
    ->  bind_all(Mask, needed)
    ;   constrained(Rows, Mask)
    ),
    masked_goal(Name, Mask, Variables, Call),
    trie_update(Calls, Goal, defined(Goal, Call)),
    (   Rows == []
    ->  Clauses = [(Call :- fail)]
    ;   maplist(row_clause(Name, Mask), Rows, Clauses)
    ),
    trie_insert(Definitions, Number, Clauses).

case_row(Store, Ancestors, Template, Instance-Goals, Arguments-Body) :-
    copy_term(Template, Instance-Arguments),
    maplist(residual_call(Store, Ancestors), Goals, Body).

constrained([], _).
constrained([Row|Rows], Mask) :-
    term_singletons(Row, Singletons),
    Row = Arguments-_,
    constrains(Arguments, Singletons, Mask),
    constrained(Rows, Mask).

constrains([], _, []).
constrains([Argument|Arguments], Singletons, [Flag|Mask]) :-
    (   var(Flag),
        var(Argument),
        member(Singleton, Singletons),
        Singleton == Argument
    ->  true
    ;   Flag = needed
    ),
    constrains(Arguments, Singletons, Mask).

masked_goal(Name, Mask, Arguments, Goal) :-
    masked(Mask, Arguments, Kept),
    Goal =.. [Name|Kept].

row_clause(Name, Mask, Arguments-Goals, Clause) :-
    masked_goal(Name, Mask, Arguments, Head),
    (   Goals == []
    ->  Clause = Head
    ;   conjunction(Goals, Body),
        Clause = (Head :- Body)
    ).

%!  residual_clauses(+Store, -Clauses) is det.
%
%   Clauses define the calls that residual_step/3 has made up since this was last asked.

residual_clauses(Store, Clauses) :-
    Store = store(_, _, Definitions, _),
    trie_lookup(Definitions, given, First),
    next_residue(Store, Next),
    Last is Next - 1,
    findall(Clause,
            ( between(First, Last, Number),
              trie_lookup(Definitions, Number, Defining),
              member(Clause, Defining)
            ),
            Clauses),
    trie_update(Definitions, given, Next).
