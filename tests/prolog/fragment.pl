:- module(fragment,
          [ strategy/1,                 % ?Strategy
            vocabulary/1,               % -Words
            parsers/2,                  % +Settings, -Parsers
            lfs/3                       % +Parser, +Words, -LFs
          ]).
:- use_module(pad(grammar/loader)).
:- use_module(pad(grammar/primitives)).

/** <module> Every strategy over five words of the classic theory

`love` and `be` are ambiguous, so that few words make many constructions.
*/

strategy(Strategy) :-
    absolute_file_name(pad(control), Folder, [file_type(directory)]),
    directory_member(Folder, File, [extensions([pl])]),
    use_module(File, []),
    module_property(Strategy, file(File)).

vocabulary([somebody, '-s', be, love, seem]).

entry(somebody, d, [force=existential], none).
entry('-s', i, [takes=base], none).
entry(be, i, [takes=en, finite=Finite], none) :-
    member(Finite, [yes, no]).
entry(love, v, [form=Form], frame(Agent, [Theme])) :-
    member(Form, [base, en]),
    Agent = arg(agent, d, [], none, none, none),
    Theme = arg(theme, d, [], none, none, none).
entry(seem, v, [form=base], frame(none, [arg(proposition, i, [to], none, none, none)])).

%!  parsers(+Settings, -Parsers) is det.
%
%   Parsers has a Strategy-Program for each built-in strategy.

parsers(Settings, Parsers) :-
    load_grammar(classic, Settings, Grammar),
    vocabulary(Words),
    forall(nth0(Key, Words, Word),
           (   findall(Category-Features-Frame, entry(Word, Category, Features, Frame), Senses),
               findall(entry(Number, Word, Category, Features, Frame),
                       nth0(Number, Senses, Category-Features-Frame),
                       Entries),
               define_word(Grammar, Key, Entries)
           )),
    findall(Strategy-Program,
            ( strategy(Strategy), Strategy:prepare(Grammar, [waivable([])], Program) ),
            Parsers).

%!  lfs(+Parser, +Words, -LFs) is det.
%
%   LFs are sorted, and one that is proved twice stands twice.

lfs(Strategy-Program, Words, LFs) :-
    vocabulary(Vocabulary),
    findall(token(From, To, Key, at(From, From, none)),
            ( nth0(From, Words, Word), To is From + 1, nth0(Key, Vocabulary, Word) ),
            Tokens),
    length(Words, End),
    findall(LF,
            with_input(Tokens, Strategy:solve(Program, 0-End, derivation(_, _, LF, _))),
            Found),
    msort(Found, LFs).
