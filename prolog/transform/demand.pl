:- module(pad_demand,
          [ deriver/4,                  % +Grammar, +Waivable, +First, -Deriver
            demanded_start/3,           % +Deriver, -Start, -Root
            demanded_version/5,         % +Deriver, +Name-Key, -Version, -Callees, -Masks
            new_conditions/3            % +Deriver, -Clauses, -Next
          ]).
:- use_module(library(apply), [maplist/3, maplist/4]).
:- use_module(library(assoc), [list_to_assoc/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../grammar/loader').
:- use_module(arguments).
:- use_module(conditions).
:- use_module(fusion).
:- use_module(residue).
:- use_module(rules).
:- use_module(versions).

/** <module> Deriving one version at a time

This is derive.pl without the steps that need the whole program: nothing is
inlined, pruned or narrowed. The name and the arguments of a version follow from its
key alone, so a rule can call one that has not been derived, and another process can
go on where this one stopped.
*/

%!  deriver(+Grammar, +Waivable, +First, -Deriver) is det.
%
%   The conditions that Deriver defines are numbered from First.

deriver(Grammar, Waivable, First, deriver(Specialiser, Maker, Store, shapes(Roles, Keys, Carriers, Masks), Start)) :-
    evaluator(Grammar, Waivable, Evaluator),
    fused(Grammar, coarse, Fused),
    Fused = fused(Start, Roles, _),
    specialiser(Grammar, Evaluator, Fused, Specialiser),
    residue_store(Evaluator, First, Store),
    rule_maker(Grammar, Roles, Store, Maker),
    selector(Roles, [static, store], Keys),
    findall(Name, declared(Grammar, carrier(Name/1)), Carriers),
    trie_new(Masks).

%!  demanded_start(+Deriver, -Start, -Root) is det.
%
%   Start is as for derive/4. Root is the Name-Key of the version that it calls.

demanded_start(Deriver, Start, Name-Key) :-
    Deriver = deriver(Specialiser, Maker, _, _, Shared),
    copy_term(Shared, Stated),
    arg(3, Stated, Call),
    version_key(Specialiser, Call, Key),
    named(Deriver, Key, Name),
    final_start(Maker, Name, Stated, Start).

%!  demanded_version(+Deriver, +Wanted, -Version, -Callees, -Masks) is det.
%
%   Version is as for derive/4. Wanted and each of its Callees is a Name-Key. Masks
%   are as for marked/2, and say that all but trees and measures is needed.

demanded_version(Deriver, Name-Key, Version, Callees, Masks) :-
    Deriver = deriver(Specialiser, Maker, _, shapes(_, _, _, Known), _),
    named(Deriver, Key, Name),
    version_clauses(Specialiser, Key, Keyed),
    named_clauses(Keyed, Deriver, Clauses, Called),
    sort(1, @<, [Name-Key|Called], Callees),
    final_version(Maker, version(Name, Key, Clauses), Version),
    findall(Callee-Flags, ( member(Callee-_, Callees), trie_lookup(Known, Callee, Flags) ), Pairs),
    list_to_assoc(Pairs, Masks).

named_clauses([], _, [], []).
named_clauses([clause(Head, Keyed, Conditions)|Stated], Deriver, [clause(Head, Calls, Conditions)|Clauses], Called) :-
    maplist(named_call(Deriver), Keyed, Calls, Own),
    append(Own, Later, Called),
    named_clauses(Stated, Deriver, Clauses, Later).

named_call(Deriver, Key-Call, Name-Call, Name-Key) :-
    named(Deriver, Key, Name).

named(deriver(_, Maker, _, shapes(Roles, Keys, Carriers, Known), _), Key, Name) :-
    (   trie_lookup(Known, key(Key), Name)
    ->  true
    ;   variant_sha1(Key, Digest),
        sub_atom(Digest, 0, 12, _, Short),
        atom_concat(parse_, Short, Name),
        picked(Keys, Pattern, Key),
        add_form(Maker, Name, Name, Pattern),
        findall(Flags, flags(Maker, Roles, Carriers, Name, Flags), [Flags]),
        trie_insert(Known, Name, Flags),
        trie_insert(Known, key(Key), Name)
    ).

flags(Maker, Roles, Carriers, Name, InFlags-OutFlags) :-
    form(Maker, Name, Pattern, goal(_, _, _, In, Out)),
    Pattern =.. [_|Arguments],
    with_role(Roles, [tree, measure], Arguments, Built),
    with_role(Roles, [store], Arguments, Stores),
    moved_trees(Stores, Carriers, Moved, []),
    bind_all(Built-Moved, spare),
    bind_all(In-Out, needed),
    maplist(flag_of, In, InFlags),
    maplist(flag_of, Out, OutFlags).

flag_of(spare, _).
flag_of(needed, needed).

moved_trees(Term, Carriers, Trees, Rest) :-
    (   \+ compound(Term)
    ->  Trees = Rest
    ;   Term =.. [Name, Tree, _],
        memberchk(Name, Carriers)
    ->  Trees = [Tree|Rest]
    ;   Term =.. [_|Arguments],
        all_moved_trees(Arguments, Carriers, Trees, Rest)
    ).

all_moved_trees([], _, Trees, Trees).
all_moved_trees([Term|Terms], Carriers, Trees, Rest) :-
    moved_trees(Term, Carriers, Trees, Later),
    all_moved_trees(Terms, Carriers, Later, Rest).

%!  new_conditions(+Deriver, -Clauses, -Next) is det.
%
%   Clauses define the conditions met since the last call. Next is the first free number.

new_conditions(deriver(_, _, Store, _, _), Clauses, Next) :-
    residual_clauses(Store, Clauses),
    next_residue(Store, Next).
