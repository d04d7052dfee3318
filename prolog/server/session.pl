:- module(pad_session,
          [ open_session/7,             % +Id, +Grammar, +Settings, +Disabled, +Strategy, +Options, -Description
            session/3,                  % ?Id, ?Grammar, ?Disabled
            prepare_search/2,           % +Id, -Levels
            finish_search/1,            % +Id
            search_plan/2,              % ?Id, ?Plan
            prepare_blame/1,            % +Id
            on_trees_too/4,             % +Id, :Diagnose, -Violations, -Tree
            program_text/3,             % +Id, +Detail, -Text
            module_of/2,                % +File, -Module
            call_in/2,                  % +Module, +Goal
            message_text/2              % +Message, -Text
          ]).
:- use_module(library(lists), [member/2, append/3]).
:- use_module('../grammar/loader').
:- use_module('../grammar/source', [open_source/2, mistake/3, refuse/2, listed/2]).
:- autoload('../constraints/blame', [blamed/5]).
:- autoload('../constraints/screening', [screened/5]).

/** <module> Sessions: a grammar under a strategy

A session is what one Python `Parser` has asked for. Opening it reads and checks
the grammar and the strategy; preparing it derives the strategy's program.
*/

:- meta_predicate on_trees_too(+, 2, -, -).

:- dynamic
    session/3,
    search_plan/2,
    chosen/3,                           % Id, Strategy, Options
    own_program/2,                      % Id, Program
    prepared/4,                         % Grammar, Strategy, Options, Program
    strategy_read/3,                    % File, Digest, Module
    loading/0,
    load_error/2.                       % Where, Text

:- multifile
    user:file_search_path/2,
    user:message_hook/3.

user:file_search_path(pad, Home) :-
    home(Home).

user:message_hook(Message, error, _) :-
    loading,
    error_place(Message, Where, Cause),
    message_text(Cause, Text),
    assertz(load_error(Where, Text)).

error_place(error(syntax_error(What), file(File, Line, _, _)), File:Line, Cause) :-
    !,
    Cause = error(syntax_error(What), _).
error_place(Message, File:Line, Message) :-
    source_location(File, Line).

home(Home) :-
    module_property(pad_session, file(File)),
    file_directory_name(File, Here),
    file_directory_name(Here, Home).

%!  session(?Id, ?Grammar, ?Disabled) is nondet.
%
%   The session Id proves from the loaded Grammar with the Disabled constraints waived.

%!  open_session(+Id, +Grammar, +Settings, +Disabled, +Strategy, +Options, -Description) is det.
%
%   Strategy is built_in(File), user(File) or `none`. Description is
%   grammar(Theory, LexiconFolder, LexiconFiles, Principles, Constraints, Parameters).

open_session(Id, Name, Settings, Disabled, Source, Options, Description) :-
    load_grammar(Name, Settings, Grammar),
    findall(Constraint, declared_anywhere(Grammar, constraint(Constraint, _)), Constraints),
    forall(( member(Constraint, Disabled), Constraint \== notation ),
           known(constraint, Constraint, Constraints)),
    strategy(Source, Strategy),
    (   Strategy \== none,
        defines(Strategy, options/1)
    ->  call_in(Strategy, options(Names))
    ;   Names = []
    ),
    forall(( member(Option, Options), functor(Option, Key, _) ), known(option, Key, Names)),
    description(Grammar, Description),
    assertz(chosen(Id, Strategy, Options)),
    assertz(session(Id, Grammar, Disabled)).

known(Kind, Name, Names) :-
    (   memberchk(Name, Names)
    ->  true
    ;   Names == []
    ->  refuse("there is no ~w `~w`; none can be given here", [Kind, Name])
    ;   listed(Names, Text),
        refuse("there is no ~w `~w`; the ~ws are ~w", [Kind, Name, Kind, Text])
    ).

description(Grammar, grammar(Theory, Folder, Files, Principles, Constraints, Parameters)) :-
    grammar_theory(Grammar, Theory),
    grammar_lexicon(Grammar, Folder, Files),
    findall([Name, Text], declared(Grammar, principle(Name/_, Text)), Principles),
    findall([Name, Text], declared_anywhere(Grammar, constraint(Name, Text)), Constraints),
    findall([Name, Value, Values, Text],
            ( declared(Grammar, parameter_values(Name, Values, Text)),
              Grammar:parameter(Name, Value)
            ),
            Parameters).

strategy(none, none).
strategy(built_in(File), Module) :-
    module_of(File, Module).
strategy(user(File), Module) :-
    setup_call_cleanup(open(File, read, In, [type(binary)]),
                       read_string(In, _, Bytes),
                       close(In)),
    variant_sha1(File-Bytes, Digest),
    (   strategy_read(File, Digest, Module)
    ->  true
    ;   read_strategy(File, Digest, Module),
        assertz(strategy_read(File, Digest, Module))
    ).

%   Each version of a user's file gets a module of its own, whatever name it gives
%   itself, so that an edited copy of a strategy disturbs no other.

read_strategy(File, Digest, Module) :-
    atom_concat(strategy_, Digest, Module),
    atomic_list_concat([File, Digest], #, Source),
    retractall(load_error(_, _)),
    setup_call_cleanup(
        ( open_source(File, In), assertz(loading) ),
        load_files(Module:Source, [stream(In), module(Module)]),
        ( retractall(loading), close(In) )),
    (   load_error(_:Line, Text)
    ->  mistake(File:Line, "~w", [Text])
    ;   member(Needed, [levels/1, prepare/3, solve/3]),
        \+ defines(Module, Needed)
    ->  mistake(File, "a strategy must define ~w", [Needed])
    ;   true
    ).

defines(Module, Name/Arity) :-
    current_predicate(Module:Name/Arity).

%!  search_plan(?Id, ?Plan) is nondet.
%
%   The session Id is prepared. Plan is plan(Grammar, Strategy, Program, Order,
%   Attempts): Order is `best_first` or `unordered`, and Attempts has a
%   Status-Waivers for each search to try in turn.

%!  prepare_search(+Id, -Levels) is det.
%
%   Derive or load the program of the session Id, which builds these Levels.

prepare_search(Id, Levels) :-
    session(Id, Grammar, Disabled),
    chosen(Id, Strategy, Options),
    findall(Name, ( declared_anywhere(Grammar, soft(Name)), \+ memberchk(Name, Disabled) ), Soft),
    append(Disabled, Soft, Unsorted),
    sort(Unsorted, Waivable),
    findall(Name, ( member(Name, Waivable), declared(Grammar, constraint(Name, _)) ), InAxioms),
    program(Grammar, Strategy, [waivable(InAxioms)|Options], Bare),
    assertz(own_program(Id, Bare)),
    (   declared(Grammar, aside(breaks(_, _, _, _)))
    ->  screened(Grammar, Strategy, Bare, Searcher, Program)
    ;   Searcher-Program = Strategy-Bare
    ),
    (   Soft == []
    ->  Attempts = [grammatical-Disabled]
    ;   Attempts = [grammatical-Disabled, odd-Waivable]
    ),
    (   defines(Strategy, best_first/0)
    ->  Order = best_first
    ;   Order = unordered
    ),
    call_in(Strategy, levels(Levels)),
    assertz(search_plan(Id, plan(Grammar, Searcher, Program, Order, Attempts))).

program(Grammar, Strategy, Options, Program) :-
    (   prepared(Grammar, Strategy, Options, Program)
    ->  true
    ;   call_in(Strategy, prepare(Grammar, Options, Program))
    ->  assertz(prepared(Grammar, Strategy, Options, Program))
    ;   throw(pad_error(grammar, "the strategy's prepare/3 failed for this grammar"))
    ).

%!  prepare_blame(+Id) is det.
%!  on_trees_too(+Id, :Diagnose, -Violations, -Tree) is det.
%
%   As call(Diagnose, Violations, Tree), with the breaches of any constraints on
%   trees. Those are sought in the proofs of the session's own search.

prepare_blame(Id) :-
    (   session(Id, Grammar, _),
        declared(Grammar, aside(breaks(_, _, _, _))),
        \+ search_plan(Id, _)
    ->  prepare_search(Id, _)
    ;   true
    ).

on_trees_too(Id, Diagnose, Violations, Tree) :-
    (   session(Id, Grammar, Disabled),
        declared(Grammar, aside(breaks(_, _, _, _))),
        search_plan(Id, Plan)
    ->  blamed(Plan, Disabled, Diagnose, Violations, Tree)
    ;   call(Diagnose, Violations, Tree)
    ).

%!  finish_search(+Id) is det.
%
%   The prepared session Id has nothing left to derive as it searches, and can be timed.

finish_search(Id) :-
    chosen(Id, Strategy, _),
    forall(( defines(Strategy, finish/1), own_program(Id, Program) ),
           call_in(Strategy, finish(Program))).

%!  program_text(+Id, +Detail, -Text) is det.
%
%   Text shows the program of the prepared session Id. Detail is `plain` or `specialised`.

program_text(Id, Detail, Text) :-
    chosen(Id, Strategy, _),
    own_program(Id, Program),
    (   Detail == specialised,
        defines(Strategy, show_specialised/1)
    ->  with_output_to(string(Text), call_in(Strategy, show_specialised(Program)))
    ;   defines(Strategy, show_program/1)
    ->  with_output_to(string(Text), call_in(Strategy, show_program(Program)))
    ;   refuse("this strategy has no program to show", [])
    ).

%!  module_of(+File, -Module) is det.
%
%   Module is loaded from File, a path under the folder of the Prolog sources.

module_of(File, Module) :-
    home(Home),
    atomic_list_concat([Home, File], /, Path),
    (   source_file_property(Path, module(Loaded))
    ->  Module = Loaded
    ;   use_module(Path, []),
        source_file_property(Path, module(Module))
    ).

%!  call_in(+Module, +Goal) is nondet.
%
%   Prove Goal in a Module that was loaded on demand.

call_in(Module, Goal) :-
    call(Module:Goal).

%!  message_text(+Message, -Text) is det.
%
%   Text is what SWI-Prolog would print for Message.

message_text(Message, Text) :-
    phrase(prolog:translate_message(Message), Lines),
    with_output_to(string(Printed), print_message_lines(current_output, '', Lines)),
    normalize_space(string(Text), Printed).
