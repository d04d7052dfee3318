:- module(pad_growing,
          [ open_growing/3,             % +Grammar, +Module, +Meter
            reach/3,                    % +Grammar-Module, +Meter, +Version
            save_growing/2,             % +Grammar, +Module
            rest_growing/1              % +Module
          ]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../grammar/loader').
:- use_module('../cache').
:- use_module('../transform/packs').
:- use_module('../progress').
:- autoload('../transform/demand', [deriver/4, demanded_start/3, demanded_version/5, new_conditions/3]).
:- autoload(compile, [clause_packs/2, start_packs/3, version_packs/6]).
:- autoload(book, [enter_conditions/2]).
:- autoload(tolls, [toll_book/2]).
:- set_prolog_flag(optimise, true).

/** <module> The chart's program, derived as sentences reach its versions

What a search has derived is added to the cache when it ends. The transformer is
loaded only if a search reaches a version that is not there. Each addition is a
file that is named after the one before. So if two processes add to the cache at once,
the later one's file stands, and only what was derived after it is read after it.

A Meter is meter(Start, Left): the search may go on for Left inferences from the
count Start, which is moved on by what derivation takes.
*/

:- dynamic
    opened/2,                           % Module, the first free number for a condition
    made/2,                             % Version, Module
    owed/3,                             % Version, Module, Key
    saved/2,                            % Module, the digest of its last file
    unsaved/2,                          % Module, a fact of made/2 or owed/3
    unsaved/3,                          % Module, the recogniser's packs, the builder's
    deriving_since/2.                   % Module, the time off the clock, or `told`

%!  open_growing(+Grammar, +Module, +Meter) is det.
%
%   Module has the start of the program, and all of it that the cache has.
%
%   @throws pad_outgrown if the program cannot be derived in parts.

open_growing(_, Module, _) :-
    opened(Module, _),
    !.
open_growing(Grammar, Module, Meter) :-
    unmetered(Meter, first_part(Grammar, Module)).

first_part(Grammar, Module) :-
    recalled(Grammar, Module, start),
    opened(Module, _),
    !.
first_part(Grammar, Module) :-
    tools(Grammar, Module, 0, tools(Deriver, Book, Start, Root)),
    demanded_version(Deriver, Root, Version, _, Masks),
    add_conditions(Module, Deriver, Book),
    start_packs(Start, Version-Masks, Packs),
    added(Module, Packs, []),
    Root = Name-Key,
    noted(Module, owed(Name, Module, Key)).

recalled(Grammar, Module, Before) :-
    (   from_cache(Grammar, growing(Before), part(Digest, Next, Crates, Facts))
    ->  add_crates(Module, Crates),
        forall(member(Fact, Facts), assertz(Fact)),
        retractall(opened(Module, _)),
        assertz(opened(Module, Next)),
        recalled(Grammar, Module, Digest)
    ;   retractall(saved(Module, _)),
        assertz(saved(Module, Before))
    ).

noted(Module, Fact) :-
    assertz(Fact),
    assertz(unsaved(Module, Fact)).

tools(Grammar, Module, First, Tools) :-
    (   nb_current(Module, Tools),
        Tools \== resting
    ->  true
    ;   findall(Name, declared(Grammar, constraint(Name, _)), Names),
        deriver(Grammar, Names, First, Deriver),
        demanded_start(Deriver, Start, Root),
        toll_book(Grammar, Book),
        nb_setval(Module, tools(Deriver, Book, Start, Root)),
        nb_getval(Module, Tools)
    ).

add_conditions(Module, Deriver, Book) :-
    new_conditions(Deriver, Clauses, Next),
    enter_conditions(Book, Clauses),
    clause_packs(Clauses, Packs),
    added(Module, Packs, []),
    retractall(opened(Module, _)),
    assertz(opened(Module, Next)).

added(Module, Packs, Replaying) :-
    add_packs(Module, Packs),
    add_packs(Module, Replaying),
    assertz(unsaved(Module, Packs, Replaying)).

unmetered(Meter, Goal) :-
    statistics(inferences, Before),
    (   off_the_clock(\+ \+ Goal)
    ->  statistics(inferences, After),
        arg(1, Meter, Start),
        Later is Start + After - Before,
        nb_setarg(1, Meter, Later)
    ;   throw(pad_outgrown)
    ).

%!  reach(+Program, +Meter, +Version) is det.
%
%   The Program, which is Grammar-Module, has the rules of Version.
%
%   @throws pad_outgrown if it cannot have them, or if Meter has run out.

reach(Grammar-Module, Meter, Name) :-
    (   made(Name, Module)
    ->  Meter = meter(Start, Left),
        statistics(inferences, Now),
        ( Now - Start > Left -> throw(pad_outgrown) ; true )
    ;   unmetered(Meter, make(Grammar, Module, Name))
    ).

make(Grammar, Module, Name) :-
    report(Module),
    once(opened(Module, First)),
    tools(Grammar, Module, First, tools(Deriver, Book, Start, _)),
    once(owed(Name, Module, Key)),
    demanded_version(Deriver, Name-Key, Version, Callees, Masks),
    add_conditions(Module, Deriver, Book),
    version_packs(Book, Start, Version, Masks, Packs, Replaying),
    added(Module, Packs, Replaying),
    forall(( member(Callee-Own, Callees), \+ owed(Callee, Module, _) ), noted(Module, owed(Callee, Module, Own))),
    noted(Module, made(Name, Module)).

% Less than a second's wait needs no explanation.
report(Module) :-
    time_off(Now),
    (   deriving_since(Module, Since)
    ->  (   Since \== told,
            Now - Since > 0.7
        ->  announce("deriving the part of the parser that this sentence needs"),
            retractall(deriving_since(Module, _)),
            assertz(deriving_since(Module, told))
        ;   true
        )
    ;   assertz(deriving_since(Module, Now))
    ),
    flag(pad_growing_steps, Count, Count + 1),
    working("deriving kinds of phrase", Count, unknown).

%!  rest_growing(+Module) is det.
%
%   Free what the transformer remembers for Module. It is worked out again at need.

rest_growing(Module) :-
    nb_setval(Module, resting).

%!  save_growing(+Grammar, +Module) is det.
%
%   The cache has all that Module has.

save_growing(Grammar, Module) :-
    (   unsaved(Module, _, _)
    ->  off_the_clock(\+ \+ save(Grammar, Module)),
        working("")
    ;   true
    ).

save(Grammar, Module) :-
    ( deriving_since(Module, told) -> true ; retractall(deriving_since(Module, _)) ),
    findall(Pack,
            (   ( unsaved(Module, Packs, _) ; retract(unsaved(Module, _, Packs)) ),
                member(Pack, Packs)
            ),
            New),
    distinct_packs(New, Distinct),
    crates(Distinct, Added),
    sig_atomic(repack(Module, Added)),
    findall(Fact, retract(unsaved(Module, Fact)), Facts),
    once(opened(Module, Next)),
    once(retract(saved(Module, Before))),
    variant_sha1(Before-Next-Added-Facts, Digest),
    assertz(saved(Module, Digest)),
    to_cache(Grammar, growing(Before), part(Digest, Next, Added, Facts)).
