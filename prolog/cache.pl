:- module(pad_cache,
          [ module_name/3,              % +Grammar, +Recipe, -Module
            cached/4,                   % +Grammar, +Recipe, :Maker, -Term
            from_cache/3,               % +Grammar, +Recipe, -Term
            to_cache/3,                 % +Grammar, +Recipe, +Term
            compressed/2,               % +Term, -Zipped
            expanded/2,                 % +Zipped, -Term
            deriving_source/1           % -File
          ]).
:- use_module(library(lists), [member/2]).
:- autoload(library(filesex), [make_directory_path/1]).
:- autoload(library(memfile), [free_memory_file/1, memory_file_to_string/3, new_memory_file/1, open_memory_file/4]).
:- autoload(library(zlib), [zopen/3]).
:- use_module(grammar/loader).

/** <module> Working things out once

What a strategy works out from the axioms is kept in the folder that the flag `pad_cache` names, under a
digest of the grammar, the recipe, the deriving code and the Prolog version. A
file starts with the digest of its contents, so a damaged one is derived again. It
is written under another name and renamed, so no reader sees half of it. The oldest
files go when they pass 200 MB together.
*/

:- meta_predicate cached(+, +, 1, -).

:- dynamic code_digest/1.

%!  module_name(+Grammar, +Recipe, -Module) is det.

module_name(Grammar, Recipe, Module) :-
    digest(Grammar, Recipe, Digest),
    atom_concat(derived_, Digest, Module).

%!  cached(+Grammar, +Recipe, :Maker, -Term) is det.
%
%   Term is what call(Maker, Term) gives, now or in an earlier run.

cached(Grammar, Recipe, Maker, Term) :-
    (   from_cache(Grammar, Recipe, Zipped)
    ->  expanded(Zipped, Term)
    ;   once(call(Maker, Term)),
        compressed(Term, Zipped),
        to_cache(Grammar, Recipe, Zipped)
    ).

%!  compressed(+Term, -Zipped) is det.
%!  expanded(+Zipped, -Term) is det.

compressed(Term, zipped(Size, Bytes)) :-
    setup_call_cleanup(
        new_memory_file(File),
        ( open_memory_file(File, write, Out, [encoding(octet)]),
          setup_call_cleanup(zopen(Out, Zip, [format(deflate), level(1)]),
                             ( fast_write(Zip, Term), byte_count(Zip, Size) ),
                             close(Zip)),
          memory_file_to_string(File, Bytes, octet)
        ),
        free_memory_file(File)).

expanded(zipped(Size, Bytes), Term) :-
    open_string(Bytes, In),
    setup_call_cleanup(zopen(In, Zip, [format(deflate)]),
                       ( set_stream(Zip, type(binary)), peek_string(Zip, Size, Serialised) ),
                       close(Zip)),
    fast_term_serialized(Term, Serialised).

%!  from_cache(+Grammar, +Recipe, -Term) is semidet.
%!  to_cache(+Grammar, +Recipe, +Term) is det.
%
%   A cache that cannot be read is empty, and one that cannot be written stays as it is.

from_cache(Grammar, Recipe, Term) :-
    cache_file(Grammar, Recipe, File),
    catch(stored(File, Term), error(_, _), fail).

to_cache(Grammar, Recipe, Term) :-
    (   cache_file(Grammar, Recipe, File)
    ->  file_directory_name(File, Folder),
        catch(( store(File, Term), evict(Folder) ), error(_, _), true)
    ;   true
    ).

cache_file(Grammar, Recipe, File) :-
    current_prolog_flag(pad_cache, Folder),
    Folder \== '',
    digest(Grammar, Recipe, Digest),
    format(atom(File), '~w/derived-~w.bin', [Folder, Digest]).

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
    findall(Text, ( deriving_source(File), bytes(File, Text) ), Sources),
    variant_sha1(Sources, Digest),
    assertz(code_digest(Digest)).

%!  deriving_source(-File) is nondet.
%
%   A change to File makes every cached program stale.

deriving_source(File) :-
    module_property(pad_cache, file(Own)),
    file_directory_name(Own, Home),
    member(Folder, ["", "/transform", "/chart", "/control", "/grammar", "/notation", "/prover"]),
    atom_concat(Home, Folder, Path),
    directory_files(Path, Listed),
    msort(Listed, Names),
    member(Name, Names),
    file_name_extension(_, pl, Name),
    atomic_list_concat([Path, Name], /, File).

bytes(File, Bytes) :-
    size_file(File, Size),              % peeking is many times quicker than reading
    setup_call_cleanup(open(File, read, In, [type(binary)]), peek_string(In, Size, Bytes), close(In)).

% Each edit of a theory makes another program.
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
    evict(NewestFirst, 200_000_000).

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
                                      ( write(Out, Check), fast_write(Out, Term) ),
                                      close(Out)),
                   rename_file(Partial, File)
                 ),
                 ( exists_file(Partial) -> delete_file(Partial) ; true )).
