:- module(pad_server,
          [ serve/0
          ]).
:- use_module('../grammar/loader', [load_grammar/3]).
:- use_module('../grammar/primitives').
:- use_module('../notation/typed').
:- use_module(deadline).
:- use_module(search).
:- use_module(session).
:- autoload('../notation/blame', [typed_diagnosis/5]).

/** <module> The worker's side of the engine

A request is one term on standard input. It is matched against answer/2 as
data, and is never called. A reply is one line of terms in canonical syntax,
set apart by tabs, so that Python can leave unread those that it does not need.
The first term is `ok`, `timeout` or `error`. Any number of `note` and `working`
lines may come before it, to tell the user what is taking time and how far it has got.
*/

:- multifile user:message_hook/3.

user:message_hook(pad_progress(Text), _, _) :-
    stream_property(_, alias(pad_replies)),
    reply([note, Text]).
user:message_hook(pad_working(Text), _, _) :-
    stream_property(_, alias(pad_replies)),
    reply([working, Text]).

%!  serve is det.
%
%   Answer requests until the input ends. Whatever else is printed, as by a
%   user's strategy, goes to standard error.

serve :-
    set_prolog_gc_thread(false),        % a worker takes one core
    take_streams,
    reply([ok]),
    repeat,
    catch(next_reply(Reply), Error, error_reply(Error, Reply)),
    (   Reply == end_of_file
    ->  !
    ;   reply(Reply),
        swept,
        fail
    ).

% Backtracking frees nothing that lies below a term that a search has stored for good. Once that
% is swept, while Python reads the reply, the next search runs in memory that the processor has
% cached. Large stacks take long to grow, so they are kept until a request has had no need of them.
swept :-
    statistics(inferences, Now),
    flag(pad_swept, Before, Now),
    statistics(globalused, Used),
    flag(pad_live, Live, Live),
    (   Used > 2 * Live
    ->  garbage_collect,
        statistics(globalused, Left),
        flag(pad_live, _, Left)
    ;   true
    ),
    statistics(stack, Bytes),
    ( Bytes > 40_000_000, Now - Before < 100_000 -> garbage_collect, trim_stacks ; true ).

take_streams :-
    prompt(_, ''),
    stream_property(In, alias(user_input)),
    stream_property(Out, alias(user_output)),
    stream_property(Error, alias(user_error)),
    forall(( Stream = In ; Stream = Out ),
           ( set_stream(Stream, encoding(utf8)),
             set_stream(Stream, newline(posix)),
             set_stream(Stream, record_position(false))
           )),
    set_stream(In, alias(pad_requests)),
    set_stream(Out, alias(pad_replies)),
    set_stream(Out, buffer(full)),
    set_stream(Out, buffer_size(65536)),
    set_stream(Error, alias(user_output)),
    set_output(Error),
    open_string("", Nothing),
    set_stream(Nothing, alias(user_input)),
    set_input(Nothing).

next_reply(Reply) :-
    peek_char(pad_requests, _),         % so that an idle alarm rings here, not in mid-read
    read_term(pad_requests, Request, [module(pad_server)]),
    (   Request == end_of_file
    ->  Reply = end_of_file
    ;   Request = foresee(Grammar, Cache, Search)
    ->  set_prolog_flag(pad_cache, Cache),
        catch(ignore(\+ \+ foresee(Grammar, Search)), _, true),
        next_reply(Reply)
    ;   answer(Request, Fields)
    ->  Reply = [ok|Fields]
    ;   functor(Request, Name, _),
        format(string(Message), "the request `~w` failed", [Name]),
        throw(pad_error(engine, Message))
    ).

% This has no reply. It loads what a session will need, while Python loads the lexicon.
% Every chart begins with the phrases that are predicted before any word is read.
foresee(Name, Search) :-
    load_grammar(Name, [], Grammar),
    Search == true,
    in_module('control/chart.pl', prepare(Grammar, [], Program)),
    with_input([], with_waivers([], in_module('control/chart.pl', solve(Program, 0, 0-0, _)))).

answer(cache(Folder), []) :-
    set_prolog_flag(pad_cache, Folder).
answer(open(Id, Grammar, Settings, Disabled, Strategy, Options), [Description]) :-
    open_session(Id, Grammar, Settings, Disabled, Strategy, Options, Description).
answer(prepare(Id, search), [Levels]) :-
    prepare_search(Id, Levels).
answer(prepare(Id, diagnosis), []) :-
    session(Id, Grammar, _),
    prepare_blame(Id),
    in_module('diagnosis.pl', prepare_diagnosis(Grammar)).
answer(prepare(Id, finished), []) :-
    finish_search(Id).
answer(forget_words, []) :-
    forget_words.
answer(program(Id, Detail), [Text]) :-
    program_text(Id, Detail, Text).
answer(input(Id, NewWords, Tokens, Seconds, Question), Fields) :-
    session(Id, Grammar, Disabled),
    define_words(NewWords, Grammar),
    with_input(Tokens, question(Question, Id, Grammar, Disabled, Seconds, Fields)).

define_words([], _).
define_words([Key-Entries|Words], Grammar) :-
    define_word(Grammar, Key, Entries),
    define_words(Words, Grammar).

question(typed(Spans, Items, Question), Id, Grammar, Disabled, Seconds, Fields) :-
    (   memberchk(notation, Disabled)
    ->  question(Question, Id, Grammar, Disabled, Seconds, Fields)
    ;   with_notation(Spans, Items, question(Question, Id, Grammar, Disabled, Seconds, Fields))
    ).
question(parse(Limit), Id, _, _, Seconds, Fields) :-
    within(Seconds, readings(Id, Limit, Fields)).
question(confirm(Limit), Id, _, _, Seconds, Fields) :-
    module_of('prover/checker.pl', Module),
    within(Seconds, call_in(Module, confirmed_readings(Id, Limit, Fields))).
question(logical_forms(Limit), Id, _, _, Seconds, Fields) :-
    within(Seconds, logical_forms(Id, Limit, Fields)).
question(first_reading, Id, _, _, Seconds, Fields) :-
    within(Seconds, first_reading(Id, Fields)).
question(judge, Id, _, _, Seconds, [Status]) :-
    within(Seconds, status(Id, Status)).
question(run(Limit), Id, _, _, Seconds, Fields) :-
    measured_readings(Id, Limit, Seconds, Fields).
question(diagnose(Known), Id, Grammar, Disabled, Seconds, [Violations, Tree, CutOffs]) :-
    input_end(End),
    module_of('diagnosis.pl', Module),
    (   Known == refused
    ->  Diagnose = Module:diagnose_refused(Grammar, Disabled, 0-End)
    ;   Diagnose = Module:diagnose(Grammar, Disabled, 0-End)
    ),
    Explain = on_trees_too(Id, Diagnose),
    (   typed_structure(_, _)
    ->  Goal = typed_diagnosis(Grammar, Disabled, Explain, Violations, Tree)
    ;   Goal = call(Explain, Violations, Tree)
    ),
    within(Seconds, call_in(Module, with_cut_offs(pad_server:Goal, CutOffs))).
question(ask(File, Name, Arguments), _, Grammar, Disabled, Seconds, [Plain]) :-
    module_of(File, Module),
    append([Name, Grammar|Arguments], [Answer], Parts),
    Goal =.. Parts,
    within(Seconds, with_waivers(Disabled, call_in(Module, Goal))),
    without_dicts(Answer, Plain).

in_module(File, Goal) :-
    module_of(File, Module),
    call_in(Module, Goal).

without_dicts(Term, Plain) :-
    (   is_dict(Term)
    ->  dict_pairs(Term, _, Pairs),
        without_dicts(Pairs, PlainPairs),
        Plain = dict(PlainPairs)
    ;   compound(Term)
    ->  mapargs(without_dicts, Term, Plain)
    ;   Plain = Term
    ).

error_reply(time_limit_exceeded, [timeout|Progress]) :-
    !,
    how_far(Progress).
error_reply(pad_error(Kind, Message), [error, Kind, Message]) :-
    !.
error_reply(error(resource_error(Resource), _), [error, memory, Resource]) :-
    !.
error_reply(Error, [error, engine, Message]) :-
    message_text(Error, Message).

reply([Field|Fields]) :-
    write_term(pad_replies, Field,
               [quoted(true), ignore_ops(true), attributes(ignore), cycles(false)]),
    (   Fields == []
    ->  nl(pad_replies),
        flush_output(pad_replies)
    ;   put_char(pad_replies, '\t'),
        reply(Fields)
    ).
