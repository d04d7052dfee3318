:- module(pad_loader,
          [ load_grammar/3,             % +NameOrFile, +Settings, -Grammar
            axiom/3,                    % +Grammar, ?Head, -Goals
            axiom_source/5,             % +Grammar, ?Head, -Goals, -VariableNames, -Where
            top/4,                      % +Grammar, -PF, -Derivation, -Goals
            declared/2,                 % +Grammar, ?Fact
            declared_anywhere/2,        % +Grammar, ?Fact
            grammar_hash/2,             % +Grammar, -Hex
            grammar_theory/2,           % +Grammar, -Name
            grammar_lexicon/3           % +Grammar, -Folder, -ExtraFiles
          ]).
:- use_module(library(lists), [member/2]).
:- reexport(primitives, [interface/2]).
:- reexport(language, [grammar_names/1]).
:- reexport(modules, [primitive/1]).
:- use_module(language, [read_language/2, parameter_settings/4]).
:- use_module(namespace, [defines/2]).
:- use_module(source).
:- autoload(extension, [read_extension/2]).

/** <module> Loading a grammar

A loaded grammar is a module that holds a theory's axioms and one language's
parameter/2 facts, so that `Grammar:Goal` proves Goal by plain resolution. It
holds the axioms as data too, for the provers that interpret or transform them.
*/

:- create_prolog_flag(pad_cache, '', [type(atom), keep(true)]).

:- multifile prolog:message//1.

prolog:message(pad_progress(Text)) --> ['~w'-[Text]].
prolog:message(pad_error(_, Text)) --> ['~w'-[Text]].

:- dynamic
    described/3,                        % Source, Stamps, Description
    loaded/3.                           % Source, Settings, Grammar

%!  load_grammar(+NameOrFile, +Settings, -Grammar) is det.
%
%   Grammar is a built-in grammar or a user's, with the parameters changed as
%   in Settings, a list of Name=Value. It is read again only if a file changed.
%
%   @throws pad_error(grammar, Message) for a mistake in a file.
%   @throws pad_error(input, Message) for a wrong name or value in the call.

load_grammar(NameOrFile, Settings, Grammar) :-
    atom_string(Given, NameOrFile),
    source(Given, Source),
    forget_if_changed(Source),
    (   loaded(Source, Settings, Loaded)
    ->  true
    ;   description(Source, Description),
        install(Description, Settings, Loaded),
        assertz(loaded(Source, Settings, Loaded))
    ),
    Grammar = Loaded.

source(Given, Source) :-
    (   described(language(Given), _, _)
    ->  Source = language(Given)
    ;   grammar_names(Names),
        (   memberchk(Given, Names)
        ->  Source = language(Given)
        ;   exists_file(Given)
        ->  absolute_file_name(Given, File),
            Source = file(File)
        ;   listed(Names, Text),
            refuse("there is no grammar `~w`; give the path of a grammar file, or one of ~w",
                   [Given, Text])
        )
    ).

forget_if_changed(Source) :-
    (   described(Source, Stamps, _),
        member(File-Stamp, Stamps),
        \+ stamp(File, Stamp)
    ->  retractall(described(Source, _, _)),
        retractall(loaded(Source, _, _))
    ;   true
    ).

stamp(File, Time-Size) :-
    exists_file(File),
    time_file(File, Time),
    size_file(File, Size).

description(Source, Description) :-
    described(Source, _, Description),
    !.
description(Source, Description) :-
    read_description(Source, Description),
    Description = grammar(_, _, _, Files),
    findall(File-Stamp, ( member(File, Files), stamp(File, Stamp) ), Stamps),
    assertz(described(Source, Stamps, Description)).

read_description(language(Name), Description) :-
    read_language(Name, Description).
read_description(file(File), Description) :-
    read_extension(File, Description).

install(grammar(Theory, Stated, Lexicon, _), Settings, Grammar) :-
    Theory = theory(TheoryName, Clauses, Declarations, InterfaceFile),
    parameter_settings(Declarations, Stated, Settings, Parameters),
    findall(Head-Goals, member(clause(Head, Goals, _, _), Clauses), Axioms),
    findall(Fact, ( member(Fact, Declarations), Fact \= aside(_) ), ForControl),
    variant_sha1(Axioms-ForControl-Parameters, Hash),
    variant_sha1(Hash-Declarations-Lexicon, Identity),
    sub_atom(Identity, 0, 12, _, Short),
    atom_concat(grammar_, Short, Grammar),
    (   current_predicate(Grammar:pad_hash/1)
    ->  true
    ;   use_module(InterfaceFile, []),
        module_property(Interface, file(InterfaceFile)),
        sig_atomic(( install_axioms(Grammar, Clauses),
                     forall(member(Name=Value, Parameters), assertz(Grammar:parameter(Name, Value))),
                     forall(member(Fact, Declarations), assertz(Grammar:pad_declared(Fact))),
                     assertz(Grammar:pad_interface(Interface)),
                     assertz(Grammar:pad_theory(TheoryName)),
                     assertz(Grammar:pad_lexicon(Lexicon)),
                     assertz(Grammar:pad_hash(Hash))
                   ))
    ).

install_axioms(Grammar, Clauses) :-
    set_module(Grammar:base(system)),
    forall(member(Primitive, [waived/2, enforced/1, word/5, lexical/3]),
           Grammar:import(pad_primitives:Primitive)),
    defines(Clauses, Predicates),
    dynamic(Grammar:[parameter/2, pad_declared/1|Predicates]),
    forall(member(clause(Head, Goals, Names, Where), Clauses),
           (   conjunction(Goals, Body),
               assertz(Grammar:(Head :- Body)),
               assertz(Grammar:pad_axiom(Head, Goals, Names, Where))
           )).

conjunction([], true).
conjunction([Goal|Goals], Body) :-
    (   Goals == []
    ->  Body = Goal
    ;   Body = (Goal, Rest),
        conjunction(Goals, Rest)
    ).

%!  axiom(+Grammar, ?Head, -Goals) is nondet.
%
%   Grammar has the axiom that Head holds if the list of Goals does.

axiom(Grammar, Head, Goals) :-
    Grammar:pad_axiom(Head, Goals, _, _).

%!  axiom_source(+Grammar, ?Head, -Goals, -VariableNames, -Where) is nondet.
%
%   As axiom/3, with the Name=Variable pairs and the File:Line of its text.

axiom_source(Grammar, Head, Goals, Names, Where) :-
    Grammar:pad_axiom(Head, Goals, Names, Where).

%!  top(+Grammar, -PF, -Derivation, -Goals) is det.
%
%   Goals are the principles that parse/2 asks of PF and of Derivation, which
%   is derivation(DS, SS, LF, Cost). Cost is 0 in a theory that states none.

top(Grammar, PF, derivation(DS, SS, LF, Cost), Goals) :-
    once(Grammar:pad_axiom(parse(PF, LF), Goals, Names, _)),
    ignore(memberchk('DS'=DS, Names)),
    ignore(memberchk('SS'=SS, Names)),
    (   ( memberchk('_Cost'=Stated, Names) ; memberchk('Cost'=Stated, Names) )
    ->  Cost = Stated
    ;   Cost = 0
    ).

%!  declared(+Grammar, ?Fact) is nondet.
%
%   Fact is among the declarations that control may read about the axioms.

declared(Grammar, Fact) :-
    Grammar:pad_declared(Fact).

%!  declared_anywhere(+Grammar, ?Fact) is nondet.
%
%   Fact is declared of the axioms, or of the constraints on finished trees.

declared_anywhere(Grammar, Fact) :-
    (   declared(Grammar, Fact)
    ;   declared(Grammar, aside(Fact)),
        \+ declared(Grammar, Fact)
    ).

%!  grammar_hash(+Grammar, -Hex) is det.
%
%   Hex is a digest of the axioms, the declarations and the parameter values. It
%   leaves out each aside(Fact), which no derivation may read.

grammar_hash(Grammar, Hex) :-
    Grammar:pad_hash(Hex).

%!  grammar_theory(+Grammar, -Name) is det.
%
%   Name is the built-in theory that Grammar has, or extends.

grammar_theory(Grammar, Name) :-
    Grammar:pad_theory(Name).

%!  grammar_lexicon(+Grammar, -Folder, -ExtraFiles) is det.
%
%   Grammar's words are those of the language in Folder and of ExtraFiles.

grammar_lexicon(Grammar, Folder, ExtraFiles) :-
    Grammar:pad_lexicon(lexicon(Folder, ExtraFiles)).
