:- module(pad,
          [ parse/2,                    % +Sentence, -LF
            parse/3,                    % +Sentence, -LF, +Options
            derivation/3                % +Sentence, -Derivation, +Options
          ]).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [append/3, member/2, nth0/3]).
:- use_module(library(option), [option/3]).
:- use_module(library(process), [process_create/3, process_wait/2]).
:- use_module(library(solution_sequences), [distinct/2]).
:- use_module(constraints/screening, [obeys/2]).
:- use_module(grammar/loader).
:- use_module(grammar/primitives).
:- use_module(grammar/source).

/** <module> PAD from the Prolog top level

    $ swipl prolog/pad.pl
    ?- parse([everybody, -s, love, somebody], LF).
    ?- parse("Who left?", LF, [grammar(english), strategy(chart)]).

All proofs are made in this process. Only the words are looked up by PAD's
Python lexicon: set PAD_PYTHON if that is not importable by `python3`.
*/

:- dynamic prepared/4.                  % Grammar, Strategy, Options, Program

%!  parse(+Sentence, -LF) is nondet.
%!  parse(+Sentence, -LF, +Options) is nondet.
%
%   LF is a logical form of Sentence, a text or a list of words. The Options are
%   grammar(NameOrFile), by default `classic`; strategy(Name), by default `pad2`;
%   parameters([Name=Value, ...]); disable(Constraints); and the strategy's own.

parse(Sentence, LF) :-
    parse(Sentence, LF, []).

parse(Sentence, LF, Options) :-
    distinct(LF, derivation(Sentence, derivation(_, _, LF, _), Options)).

%!  derivation(+Sentence, -Derivation, +Options) is nondet.
%
%   Derivation is derivation(DS, SS, LF, Cost). A level that the strategy does
%   not build is left unbound.

derivation(Sentence, Derivation, Options) :-
    option(grammar(Name), Options, classic),
    option(parameters(Settings), Options, []),
    option(disable(Disabled), Options, []),
    option(strategy(StrategyName), Options, pad2),
    load_grammar(Name, Settings, Grammar),
    findall(Constraint, declared_anywhere(Grammar, constraint(Constraint, _)), Constraints),
    forall(member(Constraint, Disabled), known(constraint, Constraint, Constraints)),
    strategy(StrategyName, Strategy),
    exclude(general_option, Options, Own),
    findall(Waivable, ( member(Waivable, Disabled), declared(Grammar, constraint(Waivable, _)) ), InAxioms),
    program(Grammar, Strategy, [waivable(InAxioms)|Own], Program),
    looked_up(Grammar, Sentence, End, Tokens),
    Derivation = derivation(_, _, _, _),
    with_input(Tokens, with_waivers(Disabled, ( Strategy:solve(Program, 0-End, Derivation),
                                                obeys(Grammar, Derivation)
                                              ))).

general_option(Option) :-
    memberchk(Option, [grammar(_), parameters(_), disable(_), strategy(_)]).

known(Kind, Name, Names) :-
    (   memberchk(Name, Names)
    ->  true
    ;   listed(Names, Text),
        refuse("there is no ~w `~w`; choose from ~w", [Kind, Name, Text])
    ).

home(Home) :-
    module_property(pad, file(File)),
    file_directory_name(File, Home).

strategy(Given, Module) :-
    format(atom(Typed), "~w", [Given]),
    atomic_list_concat(Parts, -, Typed),
    atomic_list_concat(Parts, '_', Name),
    home(Home),
    atom_concat(Home, '/control', Folder),
    directory_files(Folder, Files),
    setof(Base, File^( member(File, Files), file_name_extension(Base, pl, File) ), Names),
    known(strategy, Name, Names),
    atomic_list_concat([Folder, /, Name, '.pl'], Path),
    use_module(Path, []),
    module_property(Module, file(Path)).

program(Grammar, Strategy, Options, Program) :-
    (   prepared(Grammar, Strategy, Options, Program)
    ->  true
    ;   once(Strategy:prepare(Grammar, Options, Program)),
        assertz(prepared(Grammar, Strategy, Options, Program))
    ).

looked_up(Grammar, Sentence, End, Tokens) :-
    (   is_list(Sentence)
    ->  with_output_to(string(Typed), forall(member(Word, Sentence), format("~w ", [Word])))
    ;   Typed = Sentence
    ),
    normalize_space(string(Text), Typed),
    lexicon_reply(Grammar, Text, sentence(Words, _, End, Numbered, Senses)),
    flag(pad_next_key, First, First + 1000000),
    forall(( member(Number-Entries, Senses), Key is First + Number ),
           (   memberchk(token(_, _, Number, at(_, Position, _)), Numbered),
               nth0(Position, Words, Word),
               define_word(Grammar, Key, [text(Word)|Entries])
           )),
    findall(token(From, To, Key, Place),
            ( member(token(From, To, Number, Place), Numbered), Key is First + Number ),
            Tokens).

lexicon_reply(Grammar, Text, Reply) :-
    grammar_lexicon(Grammar, Folder, Files),
    findall(Part, ( member(File, Files), member(Part, ['--extra', File]) ), Extra),
    append(['-X', utf8, '-m', 'pad.lexicon'|Extra], ['--prolog', Folder], Arguments),
    python(Python),
    home(Home),
    file_directory_name(Home, Above),
    process_create(Python, Arguments,
                   [ cwd(Above), process(Process),
                     stdin(pipe(In, [encoding(utf8)])),
                     stdout(pipe(Out, [encoding(utf8)])),
                     stderr(pipe(Errors, [encoding(utf8)]))
                   ]),
    call_cleanup(
        ( catch(( format(In, "~w~n", [Text]), close(In) ), error(io_error(_, _), _), true),
          read_term(Out, Term, []),
          read_string(Errors, _, Complaint)
        ),
        ( close(Out), close(Errors), process_wait(Process, _) )),
    (   Term = sentence(_, _, _, _, _)
    ->  Reply = Term
    ;   Complaint == ""
    ->  refuse("there is no sentence to parse", [])
    ;   refuse("~w", [Complaint])
    ).

python(Python) :-
    (   getenv('PAD_PYTHON', Python)
    ->  true
    ;   member(Name, [python3, python]),
        absolute_file_name(path(Name), Python, [access(execute), file_errors(fail)])
    ->  true
    ;   refuse("words are looked up in Python, and none was found: set PAD_PYTHON", [])
    ).
