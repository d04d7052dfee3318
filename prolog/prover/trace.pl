:- module(pad_trace, [traced/4]).       % +Grammar, +Session, +Limit, -Trace
:- use_module(library(lists), [member/2]).
:- use_module(library(prolog_wrap), [unwrap_predicate/2, wrap_predicate/4]).
:- use_module('../grammar/loader').
:- use_module('../grammar/primitives').
:- use_module('../grammar/recursion').
:- use_module(constituents, []).
:- use_module(lockstep, [part/3]).
:- use_module(narration).
:- use_module(outlines, [kind_nodes/2]).
:- use_module(phrases).
:- use_module(plan).
:- use_module(shapes).
:- use_module(steps, []).
:- autoload('../transform/commentary', [with_commentary/2]).

/** <module> Watching a strategy search

While one runs, wrappers listen wherever a principle can be seen at work: at the goals of
parse/2, at the steps of the two interpreters, at the conditions that principles put on a
node, and at the input. Inside a principle that is proved whole, they keep quiet. A
top-down derived program is run with a commentary.
*/

%!  traced(+Grammar, +Session, +Limit, -Trace) is det.
%
%   Trace is trace(Steps, End), as narrated/4 gives them, for the search of the input in
%   Session. Each part of a step is a text or word(TokenNumber).

traced(Grammar, Session, Limit, trace(Steps, End)) :-
    session_program(Session, Strategy, Plain),
    commented(Plain, Program),
    findall(Listener, listener(Grammar, Listener), Listeners),
    setup_call_cleanup(
        forall(member(listener(Head, Call, Listener), Listeners),
               wrap_predicate(Head, pad_trace, Call, pad_trace:heard(Listener, Call))),
        narrated(search(Grammar, Strategy, Program), Limit, Steps, End),
        forall(member(listener(Head, _, _), Listeners), ignore(unwrap_predicate(Head, pad_trace)))).

commented(Plain, Program) :-
    (   subsumes_term(screened(_, _, _), Plain)
    ->  Plain = screened(Grammar, Strategy, Inner),
        commented(Inner, Commented),
        Program = screened(Grammar, Strategy, Commented)
    ;   subsumes_term(descent(_, recipe(_, _, _, _)), Plain)
    ->  with_commentary(Plain, Program)
    ;   Program = Plain
    ).

search(Grammar, Strategy, Program) :-
    input_end(End),
    Derivation = derivation(_, _, _, _),
    forall(call(Strategy:solve(Program, 0-End, Derivation)),
           (   once(interface(Grammar, reading(Derivation, reading(_, _, LF, _, _)))),
               phrase(finished_tree(LF), Parts),
               note(parse, proves, Parts)
           )).

listener(Grammar, listener(Grammar:Goal, _, principle(Grammar, Goal))) :-
    declared(Grammar, principle(Name/Arity, _)),
    functor(Goal, Name, Arity).
listener(Grammar, listener(pad_steps:rule(Goal, _, _), _, rule(Grammar, Goal))).
listener(Grammar, listener(Grammar:Goal, _, condition(Principle, Name))) :-
    setof(Condition, Walker^condition(Grammar, Walker, Condition), Conditions),
    member(Name/Arity, Conditions),
    sole_owner(Grammar, Name, Principle),
    functor(Goal, Name, Arity).
listener(Grammar, listener(pad_primitives:word(Category, _, Place, _, _), _,
                           word(Principle, Category, Place))) :-
    once(declared(Grammar, string(Reader, _, _))),
    owner(Grammar, Reader, Principle).
listener(Grammar, listener(pad_constituents:seek(_, Call, _), _, item(Grammar, Call))).
listener(Grammar, listener(pad_constituents:found(Mother, _, _, _), _, answer(Grammar, Mother))).
listener(Grammar, listener(pad_waiting:attempted(_, Goal, _, _, _), _, attempt(Grammar, Goal))).
listener(_, listener(pad_outlines:Goal, _, unheard)) :-
    member(Goal, [expand(_), leaf_span(_, _, _, _), whole_rule(_, _)]).

condition(Grammar, Name/Arity, Condition) :-
    declared(Grammar, recursion(Name/Arity, _)),
    functor(Head, Name, Arity),
    findall(Called,
            ( axiom(Grammar, Head, Goals),
              member(Goal, Goals),
              \+ primitive(Goal),
              indicator(Goal, Called)
            ),
            All),
    member(Condition, All),
    \+ declared(Grammar, recursion(Condition, _)),
    \+ declared(Grammar, principle(Condition, _)).

:- public heard/2.

heard(Listener, Call) :-
    (   is_listening
    ->  report(Listener, Call)
    ;   call(Call)
    ).

report(principle(Grammar, Goal), Call) :-
    functor(Goal, Principle, _),
    findall(Position, ( arg(Position, Goal, Argument), var(Argument) ), Open),
    (   quietly(Call)
    *-> (   Open == []
        ->  note(Principle, accepts, [])
        ;   member(Position, Open),
            arg(Position, Goal, Tree),
            is_node(Grammar, Tree, _)
        ->  note_tree(Principle, generates, Grammar, Tree)
        ;   note(Principle, holds, [])
        )
    ;   note(Principle, rejects, []),
        fail
    ).
report(rule(Grammar, Goal), Call) :-
    indicator(Goal, Predicate),
    (   declared(Grammar, recursion(Predicate, _)),
        owner(Grammar, Predicate, Principle)
    ->  (   tree_argument(Grammar, Goal, Tree),
            nonvar(Tree)
        ->  note_tree(Principle, checks, Grammar, Tree)
        ;   note(Principle, proposes, ["a node"])
        ),
        or_rejected(Call, Principle, [])
    ;   call(Call)
    ).
report(condition(Principle, Name), Call) :-
    or_rejected(quietly(Call), Principle, ["by ", Name]).
report(word(Principle, Category, Place), Call) :-
    call(Call),
    arg(1, Place, Token),
    functor(Category, Name, _),
    note(Principle, reads, [word(Token), " as ", Name]).
report(item(Grammar, call(place(Kind, From, To), Store, _)), Call) :-
    quietly(kind_nodes(Kind, Nodes)),
    note_phrase(tries, Grammar, Nodes, Store, From-To),
    deeper(Call).
report(answer(Grammar, mother(_, Phrase, _, _)), Call) :-
    part(structure, Phrase, trees(_, SS)-_),
    part(store, Phrase, Store),
    part(span, Phrase, Span),
    note_phrase(finds, Grammar, [SS], Store, Span),
    call(Call).
report(attempt(Grammar, Goal), Call) :-
    (   quietly(Call)
    ->  true
    ;   functor(Goal, Name, _),
        sole_owner(Grammar, Name, Principle),
        reject(Principle, ["by ", Name])
    ).
report(unheard, Call) :-
    quietly(Call).

note_tree(Principle, Event, Grammar, Tree) :-
    copy_term_nat(Tree, Plain),
    phrase(partial_tree(Grammar, Plain), Parts),
    note(Principle, Event, Parts).

note_phrase(Event, Grammar, Nodes, Store, From-To) :-
    kind_label(Grammar, Nodes, Store, Label),
    phrase(words_between(From, To), Words),
    note(parse, Event, [Label, ": "|Words]).
