:- module(pad_versions,
          [ specialiser/4,              % +Grammar, +Evaluator, +Fused, -Specialiser
            version_key/3,              % +Specialiser, +Call, -Key
            version_clauses/3,          % +Specialiser, +Key, -Clauses
            versions/3                  % +Specialiser, +Root, -Versions
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../grammar/loader').
:- use_module('../grammar/recursion', [shares/2]).
:- use_module(arguments).
:- use_module(conditions).
:- use_module(fillers).
:- use_module('../progress').
:- set_prolog_flag(optimise, true).

/** <module> One version of the fused predicate for each kind of call

The fused predicate is specialised on its static arguments and on the shape of
its store, which are the Key of a version. In each clause, conditions are unfolded
until that much is known of every daughter, and so is the order of the daughters in
the string. The other conditions stay as calls, so that clauses do not multiply.

What follows from the first static argument, the label, is worked out once for all
the versions that share it. A version needs no other to be made first.
*/

%!  specialiser(+Grammar, +Evaluator, +Fused, -Specialiser) is det.

specialiser(Grammar, Evaluator, fused(_, Roles, Fused),
            specialiser(Evaluator, Opaque, Keys, stage(Labels, ByLabel), ByKey, Clauses, Known)) :-
    with_fillers(Grammar, Fused, Clauses),
    findall(Functor-Kind, opaque(Grammar, Functor, Kind), Opaque),
    (   append(Before, [static|After], Roles)
    ->  append(Before, [label|After], Labelled)
    ;   Labelled = Roles
    ),
    selector(Labelled, [label], Labels),
    selector(Roles, [static, store], Keys),
    steering(Labelled, [from, to], [label, from, to], ByLabel),
    steering(Roles, [store, from, to], [static, store, from, to], ByKey),
    trie_new(Known).

opaque(Grammar, Name/2, carrier) :-
    declared(Grammar, carrier(Name/1)).
opaque(Grammar, Functor, opaque) :-
    declared(Grammar, opaque(Functor)).

steering(Roles, OfMother, OfDaughters, steering(Mother, Daughter)) :-
    selector(Roles, OfMother, Mother),
    selector(Roles, OfDaughters, Daughter).

%!  version_clauses(+Specialiser, +Key, -Clauses) is det.
%
%   Each of Clauses is clause(Head, Calls, Conditions), and a call is Key-Goal.

version_clauses(Specialiser, Key, Clauses) :-
    clauses(Specialiser, Key, keyed(Specialiser), Clauses).

keyed(Specialiser, Call, Key-Call) :-
    version_key(Specialiser, Call, Key).

clauses(Specialiser, Key, Naming, Clauses) :-
    Specialiser = specialiser(_, _, Keys, _, ByKey, _, _),
    picked(Keys, Head, Key),
    schemata(Specialiser, Head, Schemata),
    findall(clause(Head, Named, Conditions),
            ( member(clause(Head, Calls, Stated), Schemata),
              decided(Specialiser, ByKey, Head, Calls, Stated, Conditions),
              maplist(Naming, Calls, Named)
            ),
            Clauses).

% A call with no label would need the work of all labels, though the rest of it rules most out.
schemata(Specialiser, Call, Schemata) :-
    Specialiser = specialiser(_, _, _, stage(Labels, _), _, _, Known),
    picked(Labels, Call, Label),
    (   Label = [Open],
        var(Open)
    ->  schemata_of(Specialiser, Call, Schemata)
    ;   trie_lookup(Known, label(Label), Schemata)
    ->  true
    ;   picked(Labels, Head, Label),
        schemata_of(Specialiser, Head, Schemata),
        trie_insert(Known, label(Label), Schemata)
    ).

schemata_of(Specialiser, Head, Schemata) :-
    Specialiser = specialiser(_, _, _, stage(_, ByLabel), _, Clauses, _),
    findall(clause(Head, Calls, Conditions),
            ( member(clause(Head, Calls, Stated), Clauses),
              decided(Specialiser, ByLabel, Head, Calls, Stated, Conditions)
            ),
            Schemata).

decided(specialiser(Evaluator, Opaque, _, _, _, _, _), steering(Mother, Daughter), Head, Calls, Stated, Conditions) :-
    simplified(Evaluator, Stated, Simple),
    picked(Mother, Head, OfMother),
    maplist(picked(Daughter), Calls, OfDaughters),
    settled(Simple, [OfMother|OfDaughters], Opaque, Evaluator, Conditions).

settled(Simple, Control, Opaque, Evaluator, Conditions) :-
    undecided(Control, Opaque, Found, []),
    term_variables(Found, Variables),
    (   sharing(Variables, Simple, Sharing),
        exclude(basic, Sharing, Candidates),
        member(Preference, [deciding, finite]),
        member(Condition, Candidates),
        cases(Evaluator, Condition, Cases),
        worth_unfolding(Preference, Condition, Cases, Variables)
    ->  member(Condition-Body, Cases),
        replaced(Simple, Condition, Body, Unfolded),
        simplified(Evaluator, Unfolded, Simpler),
        settled(Simpler, Variables, Opaque, Evaluator, Conditions)
    ;   Conditions = Simple
    ).

%   The variables outside opaque terms. Moved trees count too: no condition is left
%   to choose between them, or they could not be erased.

undecided(Term, Opaque, Variables, Rest) :-
    (   var(Term)
    ->  Variables = [Term|Rest]
    ;   Term = [First|Others]
    ->  undecided(First, Opaque, Variables, Later),
        undecided(Others, Opaque, Later, Rest)
    ;   ground(Term)
    ->  Variables = Rest
    ;   compound_name_arity(Term, Name, Arity),
        memberchk(Name/Arity-Kind, Opaque)
    ->  (   Kind == carrier
        ->  arg(1, Term, Tree),
            Variables = [Tree|Rest]
        ;   Variables = Rest
        )
    ;   compound_name_arguments(Term, _, Arguments),
        undecided(Arguments, Opaque, Variables, Rest)
    ).

% Best is a condition whose every case decides something. A recursive one never ends.
worth_unfolding(deciding, Condition, Cases, Variables) :-
    \+ ( member(Condition-_, Cases), maplist(var, Variables) ),
    worth_unfolding(finite, Condition, Cases, Variables).
worth_unfolding(finite, Condition, Cases, Variables) :-
    \+ \+ ( copy_term(Variables, Before),
            member(Condition-Goals, Cases),
            ( Variables \=@= Before ; shares(Goals, Variables) )
          ),
    functor(Condition, Name, Arity),
    \+ ( member(_-Body, Cases), member(Goal, Body), functor(Goal, Name, Arity) ).

shape(Term, Opaque, Shape) :-
    (   \+ compound(Term)
    ->  Shape = Term
    ;   Term = [First|Others]
    ->  Shape = [Own|Shapes],
        shape(First, Opaque, Own),
        shape(Others, Opaque, Shapes)
    ;   compound_name_arity(Term, Name, Arity),
        memberchk(Name/Arity-_, Opaque)
    ->  compound_name_arity(Shape, Name, Arity)
    ;   compound_name_arguments(Term, Name, Arguments),
        shape(Arguments, Opaque, Shapes),
        compound_name_arguments(Shape, Name, Shapes)
    ).

%!  version_key(+Specialiser, +Call, -Key) is det.
%
%   Key is that of the version that serves Call, and shares no variable with it.

version_key(Specialiser, Call, Key) :-
    Specialiser = specialiser(_, Opaque, Keys, _, _, _, Known),
    picked(Keys, Call, Arguments),
    (   trie_lookup(Known, call(Arguments), Key)
    ->  true
    ;   shape(Arguments, Opaque, Asked),
        implied(Asked, Specialiser, Found),
        copy_term(Found, Key),
        trie_insert(Known, call(Arguments), Key)
    ).

% A static argument that the call leaves open may be the same in every clause that fits.
implied(Asked, Specialiser, Key) :-
    Specialiser = specialiser(Evaluator, Opaque, Keys, _, _, _, _),
    (   \+ maplist(nonvar, Asked),
        picked(Keys, Head, Asked),
        schemata(Specialiser, Head, Schemata),
        findall(Fitting,
                ( member(clause(Head, _, Conditions), Schemata),
                  simplified(Evaluator, Conditions, _),
                  shape(Asked, Opaque, Fitting)
                ),
                [First|Others])
    ->  foldl(generalisation, Others, First, Key)
    ;   Key = Asked
    ).

%!  versions(+Specialiser, +Root, -Versions) is det.
%
%   Versions are all that the call Root can reach. Each is version(Number, Key,
%   Clauses), from 0 for the root, and the calls in Clauses are Number-Goal.

versions(Specialiser, Root, Versions) :-
    setup_call_cleanup(trie_new(Numbers),
                       ( numbered(Specialiser, Numbers, Root, _),
                         explored(0, Specialiser, Numbers, Versions)
                       ),
                       trie_destroy(Numbers)).

numbered(Specialiser, Numbers, Call, Number-Call) :-
    version_key(Specialiser, Call, Key),
    (   trie_lookup(Numbers, key(Key), Number)
    ->  true
    ;   trie_property(Numbers, value_count(Entries)),
        Number is Entries // 2,
        trie_insert(Numbers, key(Key), Number),
        trie_insert(Numbers, Number, Key)
    ).

explored(Number, Specialiser, Numbers, Versions) :-
    (   trie_lookup(Numbers, Number, Key)
    ->  working("specialising the fused predicate", Number, unknown),
        clauses(Specialiser, Key, numbered(Specialiser, Numbers), Clauses),
        Versions = [version(Number, Key, Clauses)|Later],
        Next is Number + 1,
        explored(Next, Specialiser, Numbers, Later)
    ;   Versions = []
    ).
