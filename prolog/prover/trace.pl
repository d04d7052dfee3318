:- module(pad_trace, [traced/4]).       % +Grammar, +Session, +Limit, -Trace
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module(library(prolog_wrap), [unwrap_predicate/2, wrap_predicate/4]).
:- use_module('../grammar/loader').
:- use_module('../grammar/primitives').
:- use_module('../grammar/recursion').
:- use_module(plan).
:- use_module(shapes).
:- use_module(steps, []).

/** <module> Watching a strategy search

No strategy is changed for this. While one runs, wrappers listen wherever a
principle can be seen at work: at the goals of parse/2, at the meta-interpreter's
rules, at the conditions that principles put on a node, and at the input. Inside
a principle that is proved whole, they keep quiet.
*/

:- thread_local
    step/3,                             % Principle, Event, Parts
    shape/2,                            % Node, Daughters
    walks/2.                            % Predicate, Principle

%!  traced(+Grammar, +Session, +Limit, -Trace) is det.
%
%   Trace is trace(Steps, End) for the search of the input in Session. End is
%   `finished`, `timeout`, or `cut` after Limit steps. A step is
%   step(Principle, Event, Parts), each part a text or word(TokenNumber).

traced(Grammar, Session, Limit, trace(Steps, End)) :-
    session_program(Session, Strategy, Program),
    flag(pad_steps_left, _, Limit),
    b_setval(pad_listening, true),
    findall(Listener,
            ( listener(Grammar, Listener) ; residue_listener(Grammar, Program, Listener) ),
            Listeners),
    setup_call_cleanup(
        listen(Grammar, Listeners),
        ( catch(( search(Grammar, Strategy, Program), End = finished ), Stop, stopped(Stop, End)),
          findall(step(Principle, Event, Parts), step(Principle, Event, Parts), Steps)
        ),
        stop_listening(Listeners)).

stopped(enough_steps, cut) :- !.
stopped(time_limit_exceeded, timeout) :- !.
stopped(Error, _) :- throw(Error).

search(Grammar, Strategy, Program) :-
    input_end(End),
    Derivation = derivation(_, _, _, _),
    forall(call(Strategy:solve(Program, 0-End, Derivation)),
           (   once(interface(Grammar, reading(Derivation, reading(_, _, LF, _, _)))),
               phrase(finished_tree(LF), Parts),
               note(parse, proves, Parts)
           )).

listen(Grammar, Listeners) :-
    forall(node_daughters(Grammar, Node, Daughters), assertz(shape(Node, Daughters))),
    grammar_graph(Grammar, Graph),
    forall(( declared(Grammar, recursion(Predicate, _)),
             owner(Grammar, Graph, Predicate, Principle)
           ),
           assertz(walks(Predicate, Principle))),
    forall(member(listener(Head, Call, Listener), Listeners),
           wrap_predicate(Head, pad_trace, Call, pad_trace:heard(Listener, Call))).

stop_listening(Listeners) :-
    forall(member(listener(Head, _, _), Listeners), ignore(unwrap_predicate(Head, pad_trace))),
    retractall(step(_, _, _)),
    retractall(shape(_, _)),
    retractall(walks(_, _)).

owner(Grammar, Graph, Predicate, Name) :-
    once(( declared(Grammar, principle(Name/Arity, _)), reaches(Graph, Name/Arity, Predicate) )).

listener(Grammar, listener(Grammar:Goal, _, principle(Grammar, Goal))) :-
    declared(Grammar, principle(Name/Arity, _)),
    functor(Goal, Name, Arity).
listener(Grammar, listener(pad_steps:rule(Goal, _, _), _, rule(Grammar, Goal))).
listener(Grammar, listener(Grammar:Goal, _, condition(Principle, Name))) :-
    grammar_graph(Grammar, Graph),
    setof(Walker, condition(Grammar, Walker, Name/Arity), [First|_]),
    owner(Grammar, Graph, First, Principle),
    functor(Goal, Name, Arity).
listener(Grammar, listener(pad_primitives:word(Category, _, Place, _, _), _,
                           word(Principle, Category, Place))) :-
    grammar_graph(Grammar, Graph),
    once(declared(Grammar, string(Reader, _, _))),
    owner(Grammar, Graph, Reader, Principle).

%   What is left of a principle in a derived program is its conditions, each named
%   after its axiom and numbered. One that several principles share is passed over.

residue_listener(Grammar, screened(_, _, Program), Listener) :-
    residue_listener(Grammar, Program, Listener).
residue_listener(Grammar, Program, listener(Module:Goal, _, residue(Principle, Stem))) :-
    compound(Program),
    arg(_, Program, Module),
    atom(Module),
    sub_atom(Module, 0, _, _, derived_),
    grammar_graph(Grammar, Graph),
    setof(Axiom-Owner,
          Own^Text^Any^( declared(Grammar, principle(Owner/Own, Text)),
                         reaches(Graph, Owner/Own, Axiom/Any)
                       ),
          Pairs),
    group_pairs_by_key(Pairs, Owners),
    current_predicate(Module:Name/Arity),
    atomic_list_concat(Parts, '_', Name),
    once(append(Words, [Suffix], Parts)),
    atom_number(Suffix, _),
    atomic_list_concat(Words, '_', Stem),
    memberchk(Stem-[Principle], Owners),
    functor(Goal, Name, Arity).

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
    (   nb_current(pad_listening, true)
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
            is_node(Tree)
        ->  note_tree(Principle, generates, Grammar, Tree)
        ;   note(Principle, holds, [])
        )
    ;   note(Principle, rejects, []),
        fail
    ).
report(rule(Grammar, Goal), Call) :-
    indicator(Goal, Predicate),
    (   walks(Predicate, Principle)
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
report(residue(Principle, Name), Call) :-
    or_rejected(quietly(Call), Principle, ["by ", Name]),
    note(Principle, accepts, ["by ", Name]).
report(word(Principle, Category, Place), Call) :-
    call(Call),
    arg(1, Place, Token),
    format(string(As), " as ~w", [Category]),
    note(Principle, reads, [word(Token), As]).

quietly(Call) :-
    b_setval(pad_listening, false),
    call(Call),
    b_setval(pad_listening, true).

%   A goal that fails because one that it woke has failed is not to blame.

or_rejected(Call, Principle, Parts) :-
    flag(pad_steps_left, Before, Before),
    (   call(Call)
    *-> true
    ;   flag(pad_steps_left, Before, Before),
        note(Principle, rejects, Parts),
        fail
    ).

note(Principle, Event, Parts) :-
    flag(pad_steps_left, Left, Left - 1),
    (   Left > 0
    ->  assertz(step(Principle, Event, Parts))
    ;   throw(enough_steps)
    ).

note_tree(Principle, Event, Grammar, Tree) :-
    copy_term_nat(Tree, Plain),
    phrase(partial_tree(Plain, Grammar), Parts),
    note(Principle, Event, Parts).

is_node(Tree) :-
    nonvar(Tree),
    functor(Tree, Name, Arity),
    functor(Node, Name, Arity),
    shape(Node, _).

partial_tree(Node, _) -->
    { \+ is_node(Node) },
    !,
    ["_"].
partial_tree(Node, Grammar) -->
    { once(shape(Node, Daughters)),
      (   Grammar:pad_interface(Interface),
          current_predicate(Interface:node_label/2),
          interface(Grammar, node_label(Node, Label))
      ->  true
      ;   arg(1, Node, Stated),
          ground(Stated)
      ->  format(string(Label), "~w", [Stated])
      ;   Label = "?"
      )
    },
    ["[", Label],
    (   { Daughters \== [] }
    ->  partial_trees(Daughters, Grammar)
    ;   { sub_term(Place, Node), nonvar(Place), Place = at(Token, _, _), integer(Token) }
    ->  [" ", word(Token)]
    ;   { functor(Node, Kind, _) },
        [" (", Kind, ")"]
    ),
    ["]"].

partial_trees([], _) --> [].
partial_trees([Node|Nodes], Grammar) -->
    [" "],
    partial_tree(Node, Grammar),
    partial_trees(Nodes, Grammar).

finished_tree(t(Label, Marks, Children)) -->
    ["[", Label],
    ( { memberchk(index(Index), Marks) } -> ["_", Index] ; [] ),
    (   { memberchk(word(Token, _), Marks) }
    ->  [" ", word(Token)]
    ;   { memberchk(empty(Text), Marks) }
    ->  [" ", Text]
    ;   finished_trees(Children)
    ),
    ["]"].

finished_trees([]) --> [].
finished_trees([Tree|Trees]) -->
    [" "],
    finished_tree(Tree),
    finished_trees(Trees).
