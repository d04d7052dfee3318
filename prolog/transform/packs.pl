:- module(pad_packs,
          [ packs/2,                    % +Clauses, -Packs
            distinct_packs/2,           % +Packs, -Distinct
            crates/2,                   % +Packs, -Crates
            open_module/1,              % +Module
            add_packs/2,                % +Module, +Packs
            add_crates/2,               % +Module, +Crates
            repack/2,                   % +Module, +Crates
            unpack_all/1                % +Module
          ]).
:- use_module(library(lists), [member/2]).
:- autoload(library(apply), [include/3, maplist/3]).
:- autoload(library(pairs), [group_pairs_by_key/2, map_list_to_pairs/3]).
:- use_module('../cache').
:- use_module('../grammar/primitives', []).
:- use_module('../progress').

/** <module> Derived clauses, kept packed until they are called

A sentence needs few of a program's thousands of predicates. So each is a pack of
bytes, which is compiled when it is first called. For the cache, neighbouring packs
are compressed together in a crate, which is opened when one of them is wanted.
*/

:- multifile user:exception/3.

:- dynamic
    pack/4,                             % Name, Arity, Module, Bytes or the number of a crate
    crate/3.                            % Number, Module, Bytes

% Smaller crates compress less well, and larger ones take over a millisecond to open.
crate_bytes(100_000).

%!  packs(+Clauses, -Packs) is det.
%
%   Each clause is serialised alone. Its variables are then numbered as in the clauses
%   that are like it, and a crate compresses to a third of the size.

packs(Clauses, Packs) :-
    map_list_to_pairs(defines, Clauses, Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(pack(Name, Arity, Bytes),
            ( member(Name/Arity-Group, Groups),
              maplist(fast_term_serialized, Group, Each),
              fast_term_serialized(Each, Bytes)
            ),
            Packs).

defines(Clause, Name/Arity) :-
    ( Clause = (Head :- _) -> true ; Head = Clause ),
    functor(Head, Name, Arity).

%!  distinct_packs(+Packs, -Distinct) is det.
%
%   Distinct has the first pack of each name, and keeps their order.

distinct_packs(Packs, Distinct) :-
    setup_call_cleanup(trie_new(Seen), include(is_new(Seen), Packs, Distinct), trie_destroy(Seen)).

is_new(Seen, pack(Name, Arity, _)) :-
    trie_insert(Seen, Name/Arity).

%!  crates(+Packs, -Crates) is det.

crates([], []).
crates([Pack|Packs], [crate(Labels, Bytes)|Crates]) :-
    crate_bytes(Room),
    filled([Pack|Packs], Room, Inside, Labels, Left),
    compressed(Inside, Bytes),
    crates(Left, Crates).

filled([Pack|Packs], Room, [Pack|Inside], [Name/Arity|Labels], Left) :-
    Room > 0,
    !,
    Pack = pack(Name, Arity, Bytes),
    string_length(Bytes, Size),
    Rest is Room - Size,
    filled(Packs, Rest, Inside, Labels, Left).
filled(Left, _, [], [], Left).

%!  open_module(+Module) is det.
%
%   Module can call the primitives, and sees nothing of the user's.

open_module(Module) :-
    set_module(Module:base(system)),
    forall(member(Primitive, [waived/2, enforced/1, word/5, lexical/3]),
           Module:import(pad_primitives:Primitive)),
    Module:use_module(library(dif), [dif/2]).

%!  add_packs(+Module, +Packs) is det.
%!  add_crates(+Module, +Crates) is det.
%
%   Module has these predicates from now on. One that it has already stays as it is.

add_packs(Module, Packs) :-
    forall(member(pack(Name, Arity, Bytes), Packs), assertz(pack(Name, Arity, Module, Bytes))).

add_crates(Module, Crates) :-
    (   Crates == []
    ->  true
    ;   use_module(library(zlib), [])   % now, rather than within a search's time limit
    ),
    forall(member(crate(Labels, Bytes), Crates),
           ( flag(pad_crates, Number, Number + 1),
             assertz(crate(Number, Module, Bytes)),
             forall(member(Name/Arity, Labels), assertz(pack(Name, Arity, Module, Number)))
           )).

%!  repack(+Module, +Crates) is det.
%
%   Crates take the place of the packs in them, which Module has loose.

repack(Module, Crates) :-
    forall(( member(crate(Labels, _), Crates), member(Name/Arity, Labels) ),
           retractall(pack(Name, Arity, Module, _))),
    add_crates(Module, Crates).

user:exception(undefined_predicate, Module:Name/Arity, retry) :-
    pack(Name, Arity, Module, _),
    !,
    sig_atomic(off_the_clock(unpack(Module, Name, Arity))).

%!  unpack_all(+Module) is det.
%
%   No later call in Module has to wait for its predicate.

unpack_all(Module) :-
    findall(Name/Arity, pack(Name, Arity, Module, _), Packed),
    forall(member(Name/Arity, Packed), sig_atomic(ignore(unpack(Module, Name, Arity)))).

unpack(Module, Name, Arity) :-
    once(pack(Name, Arity, Module, Packed)),
    (   integer(Packed)
    ->  open_crate(Packed),
        unpack(Module, Name, Arity)
    ;   retractall(pack(Name, Arity, Module, _)),
        (   current_predicate(Module:Name/Arity)
        ->  true
        ;   fast_term_serialized(Clauses, Packed),
            compile(Module, Name/Arity, Clauses)
        )
    ).

open_crate(Number) :-
    retract(crate(Number, Module, Bytes)),
    !,
    expanded(Bytes, Packs),
    forall(member(pack(Name, Arity, _), Packs), retractall(pack(Name, Arity, Module, Number))),
    add_packs(Module, Packs).

compile(Module, Predicate, Clauses) :-
    current_prolog_flag(optimise, Before),
    setup_call_cleanup(set_prolog_flag(optimise, true),
                       forall(member(Bytes, Clauses), ( fast_term_serialized(Clause, Bytes), assertz(Module:Clause) )),
                       set_prolog_flag(optimise, Before)),
    compile_predicates([Module:Predicate]).
