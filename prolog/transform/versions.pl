:- module(pad_versions,
          [ versions/4,                 % +Grammar, +Evaluator, +Fused, -Versions
            with_role/4,                % +Roles, +Wanted, +Goal, -Arguments
            pruned/2                    % +Versions, -Useful
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/2, maplist/3]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, list_to_assoc/2, put_assoc/4]).
:- use_module(library(lists), [append/3, intersection/3, member/2]).
:- use_module('../grammar/loader').
:- use_module('../grammar/recursion', [shares/2]).
:- use_module(conditions).

/** <module> One version of the fused predicate for each kind of call

The fused predicate is specialised on its static arguments and on the shape of
its store. In each clause, conditions are unfolded until that much is known of
every daughter, and so is the order of the daughters in the string. The other
conditions stay as calls, so that clauses do not multiply.

A version is version(Number, Key, Clauses), with 0 for the root, and a clause is
clause(Head, Calls, Conditions), where each call is Number-Goal.
*/

%!  versions(+Grammar, +Evaluator, +Fused, -Versions) is det.

versions(Grammar, Evaluator, fused(start(_, _, Call, _), Roles, Clauses), Versions) :-
    findall(Functor, opaque(Grammar, Functor), Opaque),
    trie_new(Numbers),
    Context = context(Evaluator, Roles, Opaque, Numbers-Schemata),
    % What follows from the first static argument is worked out once, for all versions.
    ( append(Before, [static|After], Roles) -> append(Before, [label|After], Labelled) ; Labelled = Roles ),
    findall(Schema,
            ( member(Clause, Clauses),
              decided(context(Evaluator, Labelled, Opaque, _), [label, from, to], Clause, Schema)
            ),
            Schemata),
    numbered(Context, Call, _),
    explored(0, Context, Schemata, Found),
    pruned(Found, Versions).

opaque(Grammar, Functor) :-
    declared(Grammar, opaque(Functor)).
opaque(Grammar, Name/2) :-
    declared(Grammar, carrier(Name/1)).
opaque(Grammar, carrier(Name)) :-
    declared(Grammar, carrier(Name/1)).

%!  with_role(+Roles, +Wanted, +Goal, -Arguments) is det.
%
%   Arguments are those of the fused Goal that have one of the Wanted roles.

with_role(Roles, Wanted, Goal, Arguments) :-
    Goal =.. [_|All],
    chosen(Roles, All, Wanted, Arguments).

chosen([], [], _, []).
chosen([Role|Roles], [Argument|All], Wanted, Arguments) :-
    (   memberchk(Role, Wanted)
    ->  Arguments = [Argument|Rest]
    ;   Arguments = Rest
    ),
    chosen(Roles, All, Wanted, Rest).

decided(Context, Wanted, clause(Head, Calls, Conditions0), clause(Head, Calls, Conditions)) :-
    Context = context(Evaluator, Roles, Opaque, _),
    maplist(with_role(Roles, Wanted), Calls, OfDaughters),
    intersection(Wanted, [store, from, to], Given),
    with_role(Roles, Given, Head, OfMother),
    settled(Conditions0, OfMother-OfDaughters, Opaque, Evaluator, Conditions).

settled(Conditions0, Control, Opaque, Evaluator, Conditions) :-
    simplified(Evaluator, Conditions0, Simple),
    shape(Opaque, Control, Shape),
    carried(Opaque, Control, Trees, []),
    term_variables(Shape-Trees, Variables),
    (   member(Preference, [deciding, finite]),
        append(Before, [Condition|After], Simple),
        \+ basic(Condition),
        shares(Condition, Variables),
        cases(Evaluator, Condition, Cases),
        worth_unfolding(Preference, Condition, Cases, Variables)
    ->  case(Evaluator, Condition, Body),
        append(Body, After, Rest),
        append(Before, Rest, Conditions1),
        settled(Conditions1, Control, Opaque, Evaluator, Conditions)
    ;   Conditions = Simple
    ).

% No condition is left to choose between moved trees, or they could not be erased.
carried(Opaque, Term, Trees0, Trees) :-
    (   \+ compound(Term)
    ->  Trees0 = Trees
    ;   compound_name_arguments(Term, Name, Arguments),
        (   memberchk(carrier(Name), Opaque),
            Arguments = [Tree, _]
        ->  Trees0 = [Tree|Trees]
        ;   foldl(carried(Opaque), Arguments, Trees0, Trees)
        )
    ).

% Best is a condition whose every case decides something. A recursive one never ends.
worth_unfolding(deciding, Condition, Cases, Variables) :-
    worth_unfolding(finite, Condition, Cases, Variables),
    \+ ( member(Condition-_, Cases), maplist(var, Variables) ).
worth_unfolding(finite, Condition, Cases, Variables) :-
    \+ \+ ( copy_term(Variables, Before),
            member(Condition-Goals, Cases),
            ( Variables \=@= Before ; shares(Goals, Variables) )
          ),
    functor(Condition, Name, Arity),
    \+ ( member(_-Body, Cases), member(Goal, Body), functor(Goal, Name, Arity) ).

shape(Opaque, Term, Shape) :-
    (   compound(Term)
    ->  compound_name_arity(Term, Name, Arity),
        (   memberchk(Name/Arity, Opaque)
        ->  compound_name_arity(Shape, Name, Arity)
        ;   compound_name_arguments(Term, Name, Arguments),
            maplist(shape(Opaque), Arguments, Shapes),
            compound_name_arguments(Shape, Name, Shapes)
        )
    ;   Shape = Term
    ).

numbered(context(_, Roles, Opaque, Numbers-Schemata), Call, Number-Call) :-
    with_role(Roles, [static, store], Call, Arguments),
    shape(Opaque, Arguments, Asked),
    (   trie_lookup(Numbers, key(Asked), Known)
    ->  Number = Known
    ;   implied(Asked, Roles, Opaque, Schemata, Key),
        (   trie_lookup(Numbers, key(Key), Known)
        ->  Number = Known
        ;   ( trie_lookup(Numbers, count, Number) -> true ; Number = 0 ),
            Count is Number + 1,
            trie_update(Numbers, count, Count),
            trie_update(Numbers, key(Key), Number),
            trie_insert(Numbers, Number, Key)
        ),
        trie_update(Numbers, key(Asked), Number)
    ).

% A static argument that the call leaves open may be the same in every clause that fits.
implied(Asked, Roles, Opaque, Schemata, Key) :-
    (   include(var, Asked, [_|_]),
        findall(Fitting,
                ( member(clause(Head, _, _), Schemata),
                  with_role(Roles, [static, store], Head, Asked),
                  shape(Opaque, Asked, Fitting)
                ),
                [First|Others])
    ->  foldl(generalisation, Others, First, Key)
    ;   Key = Asked
    ).

explored(Number, Context, Schemata, Versions) :-
    Context = context(_, Roles, _, Numbers-_),
    (   trie_lookup(Numbers, Number, Key)
    ->  length(Roles, Arity),
        functor(Head, phrase, Arity),
        with_role(Roles, [static, store], Head, Key),
        findall(clause(Head, Numbered, Conditions),
                ( member(clause(Head, Calls, Stated), Schemata),
                  decided(Context, [static, store, from, to], clause(Head, Calls, Stated),
                          clause(_, _, Conditions)),
                  maplist(numbered(Context), Calls, Numbered)
                ),
                Clauses),
        Versions = [version(Number, Key, Clauses)|Later],
        Next is Number + 1,
        explored(Next, Context, Schemata, Later)
    ;   Versions = []
    ).

%!  pruned(+Versions, -Useful) is det.
%
%   Keep the clauses that can finish, of the versions that the root can reach.

pruned(Versions, Useful) :-
    empty_assoc(None),
    productive(Versions, None, Productive),
    maplist(finishing(Productive), Versions, Pairs),
    list_to_assoc(Pairs, ByNumber),
    reached([0], ByNumber, None, Reached),
    include(is_in(Reached), Pairs, Kept),
    maplist(arg(2), Kept, Useful).

productive(Versions, Known0, Known) :-
    foldl(newly_productive, Versions, Known0-same, Known1-State),
    (   State == same
    ->  Known = Known1
    ;   productive(Versions, Known1, Known)
    ).

newly_productive(version(Number, _, Clauses), Known0-State0, Known-State) :-
    (   \+ get_assoc(Number, Known0, _),
        member(Clause, Clauses),
        finishes(Known0, Clause)
    ->  put_assoc(Number, Known0, true, Known),
        State = grown
    ;   Known-State = Known0-State0
    ).

finishes(Productive, clause(_, Calls, _)) :-
    \+ ( member(Call, Calls), \+ is_in(Productive, Call) ).

is_in(Set, Number-_) :-
    get_assoc(Number, Set, _).

finishing(Productive, version(Number, Key, Clauses), Number-version(Number, Key, Kept)) :-
    include(finishes(Productive), Clauses, Kept).

reached([], _, Reached, Reached).
reached([Number|Agenda], ByNumber, Reached0, Reached) :-
    (   get_assoc(Number, Reached0, _)
    ->  reached(Agenda, ByNumber, Reached0, Reached)
    ;   put_assoc(Number, Reached0, true, Reached1),
        get_assoc(Number, ByNumber, version(_, _, Clauses)),
        findall(Callee, ( member(clause(_, Calls, _), Clauses), member(Callee-_, Calls) ), Next, Agenda),
        reached(Next, ByNumber, Reached1, Reached)
    ).
