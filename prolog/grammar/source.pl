:- module(pad_source,
          [ source_terms/3,             % +File, +Syntax, -Terms
            open_source/2,              % +File, -Stream
            mistake/3,                  % +Where, +Format, +Arguments
            refuse/2,                   % +Format, +Arguments
            listed/2                    % +Names, -Text
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2]).

/** <module> Reading a grammar's files

Grammars are read as terms and never consulted. Each term keeps its file and
line, so that a mistake can be shown where it was made.
*/

%!  source_terms(+File, +Syntax, -Terms) is det.
%
%   Terms has a term(Term, VariableNames, File:Line) for each term of File.
%   Operators are read from, and declared in, the module Syntax.

source_terms(File, Syntax, Terms) :-
    (   exists_file(File),
        access_file(File, read)
    ->  true
    ;   mistake(File, "there is no such file, or it cannot be read", [])
    ),
    setup_call_cleanup(
        open_source(File, In),
        catch(stream_terms(In, File, Syntax, Terms),
              error(syntax_error(What), Context),
              unreadable(File, What, Context)),
        close(In)).

%!  open_source(+File, -Stream) is det.
%
%   Stream reads a user's Prolog file. A carriage return alone ends a line too:
%   otherwise a comment would swallow the rest of the file.

open_source(File, Stream) :-
    setup_call_cleanup(
        open(File, read, In, [encoding(utf8), bom(true)]),
        read_string(In, _, Text),
        close(In)),
    foldl(with_line_feeds, ['\r\n', '\r'], Text, Plain),
    open_string(Plain, Stream),
    set_stream(Stream, file_name(File)).

with_line_feeds(End, Text, Plain) :-
    atomic_list_concat(Lines, End, Text),
    atomic_list_concat(Lines, '\n', Plain).

stream_terms(In, File, Syntax, Terms) :-
    read_term(In, Term, [module(Syntax), variable_names(Names), term_position(Position)]),
    (   Term == end_of_file
    ->  Terms = []
    ;   stream_position_data(line_count, Position, Line),
        (   callable(Term)
        ->  true
        ;   mistake(File:Line, "this is neither a fact nor a clause", [])
        ),
        forall(declares_operator(Term, Priority, Type, Name),
               catch(op(Priority, Type, Syntax:Name), error(_, _),
                     mistake(File:Line, "this operator cannot be declared", []))),
        Terms = [term(Term, Names, File:Line)|Rest],
        stream_terms(In, File, Syntax, Rest)
    ).

declares_operator((:- op(Priority, Type, Name)), Priority, Type, Name).
declares_operator((:- module(_, Exports)), Priority, Type, Name) :-
    is_list(Exports),
    member(op(Priority, Type, Name), Exports).

unreadable(File, What, Context) :-
    (   ( Context = stream(_, Line, _, _) ; Context = file(_, Line, _, _) )
    ->  Where = File:Line
    ;   Where = File
    ),
    functor(What, Name, _),
    atomic_list_concat(Words, '_', Name),
    atomic_list_concat(Words, ' ', Cause),
    mistake(Where, "syntax error: ~w", [Cause]).

%!  mistake(+Where, +Format, +Arguments) is det.
%
%   Throw the error for a mistake in a grammar. Where is File or File:Line.

mistake(Where, Format, Arguments) :-
    format(string(Cause), Format, Arguments),
    (   Where = File:Line
    ->  format(string(Message), "~w:~w: ~w", [File, Line, Cause])
    ;   format(string(Message), "~w: ~w", [Where, Cause])
    ),
    throw(pad_error(grammar, Message)).

%!  refuse(+Format, +Arguments) is det.
%
%   Throw the error for a wrong name or value in a request.

refuse(Format, Arguments) :-
    format(string(Message), Format, Arguments),
    throw(pad_error(input, Message)).

%!  listed(+Names, -Text) is det.
%
%   Text shows Names with commas between them.

listed(Names, Text) :-
    findall(Shown, ( member(Name, Names), format(atom(Shown), "~w", [Name]) ), All),
    atomic_list_concat(All, ', ', Text).
