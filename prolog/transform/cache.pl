:- module(pad_cache,
          [ derived_module/4,           % +Grammar, +Recipe, :Compiler, -Module
            cached/4,                   % +Grammar, +Recipe, :Maker, -Term
            waivable/3                  % +Grammar, +Options, -Names
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(library(dif), []).
:- autoload(library(pairs), [group_pairs_by_key/2, map_list_to_pairs/3]).
:- autoload(library(filesex), [make_directory_path/1]).
:- use_module('../grammar/loader').
:- use_module('../grammar/primitives').

/** <module> Deriving once

What is derived is kept in the folder that the flag `pad_cache` names, under a
digest of the grammar, the recipe, the deriving code and the Prolog version. A
file starts with the digest of its contents, so a damaged one is derived again. It
is written under another name and renamed, so no reader sees half of it. A
predicate is compiled when it is first called, since a sentence needs few of them.
The oldest files go when the folder passes a gigabyte.
*/

:- meta_predicate
    derived_module(+, +, 2, -),
    cached(+, +, 1, -).

:- multifile user:exception/3.

:- dynamic
    waiting/4,                          % Name, Arity, Module, Bytes
    installed/1,                        % Module
    code_digest/1.

%!  waivable(+Grammar, +Options, -Names) is det.
%
%   Names are the constraints that a program for these Options can waive: the
%   soft ones alone, or else all, so that two programs serve every choice.

waivable(Grammar, Options, Names) :-
    (   memberchk(waivable(Asked), Options),
        member(Name, Asked),
        \+ declared(Grammar, soft(Name))
    ->  findall(Constraint, declared(Grammar, constraint(Constraint, _)), Names)
    ;   findall(Constraint, declared(Grammar, soft(Constraint)), Names)
    ).

%!  derived_module(+Grammar, +Recipe, :Compiler, -Module) is det.
%
%   Module holds the clauses that call(Compiler, Module, Clauses) gives.

derived_module(Grammar, Recipe, Compiler, Module) :-
    digest(Grammar, Recipe, Digest),
    atom_concat(derived_, Digest, Module),
    (   installed(Module)
    ->  true
    ;   cached(Grammar, Recipe, packed(call(Compiler, Module)), Packs),
        sig_atomic(install(Module, Packs))
    ).

packed(Compiler, Packs) :-
    call(Compiler, Clauses),
    map_list_to_pairs(defines, Clauses, Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(pack(Name, Arity, Bytes),
            ( member(Name/Arity-Group, Groups), fast_term_serialized(Group, Bytes) ),
            Packs).

defines(Clause, Name/Arity) :-
    ( Clause = (Head :- _) -> true ; Head = Clause ),
    functor(Head, Name, Arity).

install(Module, Packs) :-
    set_module(Module:base(system)),
    forall(member(Primitive, [waived/2, enforced/1, word/5, lexical/3]),
           Module:import(pad_primitives:Primitive)),
    Module:import(dif:dif/2),
    (   memberchk(pack(class_bit, 3, _), Packs)
    ->  true
    ;   dynamic(Module:class_bit/3)
    ),
    forall(member(pack(Name, Arity, Bytes), Packs), assertz(waiting(Name, Arity, Module, Bytes))),
    assertz(installed(Module)).

user:exception(undefined_predicate, Module:Name/Arity, retry) :-
    installed(Module),
    sig_atomic(compiled(Module, Name, Arity)).

compiled(Module, Name, Arity) :-
    retract(waiting(Name, Arity, Module, Bytes)),
    !,
    fast_term_serialized(Clauses, Bytes),
    current_prolog_flag(optimise, Before),
    setup_call_cleanup(set_prolog_flag(optimise, true),
                       forall(member(Clause, Clauses), assertz(Module:Clause)),
                       set_prolog_flag(optimise, Before)),
    compile_predicates([Module:Name/Arity]).

%!  cached(+Grammar, +Recipe, :Maker, -Term) is det.
%
%   Term is what call(Maker, Term) gives, now or in an earlier run.

cached(Grammar, Recipe, Maker, Term) :-
    current_prolog_flag(pad_cache, Folder),
    (   Folder == ''
    ->  once(call(Maker, Term))
    ;   digest(Grammar, Recipe, Digest),
        format(atom(File), '~w/derived-~w.bin', [Folder, Digest]),
        (   catch(stored(File, Stored), error(_, _), fail)
        ->  Term = Stored
        ;   once(call(Maker, Term)),
            catch(( store(File, Term), evict(Folder) ), error(_, _), true)
        )
    ).

digest(Grammar, Recipe, Digest) :-
    grammar_hash(Grammar, Hash),
    deriving_code(Code),
    current_prolog_flag(version, Version),
    current_prolog_flag(arch, Architecture),
    variant_sha1(Hash-Recipe-Code-Version-Architecture, Digest).

deriving_code(Digest) :-
    code_digest(Digest),
    !.
deriving_code(Digest) :-
    module_property(pad_cache, file(Own)),
    file_directory_name(Own, Here),
    findall(Name-Text,
            ( member(Folder, ['.', '../chart', '../control']),
              atomic_list_concat([Here, Folder], /, Path),
              directory_files(Path, Listed),
              msort(Listed, Names),
              member(Name, Names),
              file_name_extension(_, pl, Name),
              atomic_list_concat([Path, Name], /, File),
              bytes(File, Text)
            ),
            Sources),
    variant_sha1(Sources, Digest),
    assertz(code_digest(Digest)).

bytes(File, Bytes) :-
    setup_call_cleanup(open(File, read, In, [type(binary)]), read_string(In, _, Bytes), close(In)).

% A program takes megabytes, and each edit of a theory makes another.
evict(Folder) :-
    directory_files(Folder, Names),
    findall(Time-File,
            ( member(Name, Names),
              sub_atom(Name, 0, _, _, 'derived-'),
              atomic_list_concat([Folder, Name], /, File),
              time_file(File, Time)
            ),
            Files),
    sort(0, @>=, Files, NewestFirst),
    evict(NewestFirst, 1_000_000_000).

evict([], _).
evict([_-File|Older], Room) :-
    size_file(File, Size),
    Left is Room - Size,
    ( Left < 0 -> delete_file(File) ; true ),
    evict(Older, Left).

checksum(File, Bytes, Check) :-
    file_base_name(File, Name),
    variant_sha1(Name-Bytes, Check).

stored(File, Term) :-
    exists_file(File),
    bytes(File, Contents),
    sub_atom(Contents, 0, 40, _, Check),
    sub_string(Contents, 40, _, 0, Bytes),
    checksum(File, Bytes, Check),
    fast_term_serialized(Term, Bytes).

store(File, Term) :-
    fast_term_serialized(Term, Bytes),
    checksum(File, Bytes, Check),
    current_prolog_flag(pid, Process),
    format(atom(Partial), '~w.~d', [File, Process]),
    file_directory_name(File, Folder),
    (   exists_directory(Folder)
    ->  true
    ;   make_directory_path(Folder)
    ),
    call_cleanup(( setup_call_cleanup(open(Partial, write, Out, [type(binary)]),
                                      format(Out, '~w~s', [Check, Bytes]),
                                      close(Out)),
                   rename_file(Partial, File)
                 ),
                 ( exists_file(Partial) -> delete_file(Partial) ; true )).
