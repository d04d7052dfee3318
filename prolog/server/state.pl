:- module(pad_state, [save_state/1]).   % +File
:- use_module('../grammar/loader', [grammar_theory/2, load_grammar/3]).
:- use_module(session, []).
:- autoload(library(lists), [member/2]).
:- autoload(library(qsave), [qsave_program/2]).

/** <module> A worker that is ready to parse, as a saved state

Loading the engine and checking the theory take longer than a short sentence does. So
the first worker saves itself when it has done that, and the others start from there.
*/

%!  save_state(+File) is semidet.
%
%   File is this process, with all that the default grammar and strategy load. Fails if a
%   source has a mistake, which every worker must then find and report for itself.

save_state(File) :-
    catch(( load_grammar(english, [], Grammar),
            forall(wanted(Grammar, Source), use_module(Source, [])),
            statistics(errors, 0),
            statistics(warnings, 0),
            qsave_program(File, [autoload(false), class(development), goal(true), init_file(none)])
          ),
          _,
          fail).

wanted(_, library(Library)) :-
    member(Library, [dif, heaps, memfile, zlib]).
wanted(_, pad(Source)) :-
    member(Source, [control/chart, diagnosis, transform/demand, chart/compile]).
wanted(Grammar, File) :-
    grammar_theory(Grammar, Theory),
    absolute_file_name(pad(theories/Theory/interface), Folder, [file_type(directory), file_errors(fail)]),
    directory_files(Folder, Names),
    member(Name, Names),
    file_name_extension(_, pl, Name),
    atomic_list_concat([Folder, Name], /, File).
