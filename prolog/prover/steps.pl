:- module(pad_steps,
          [ coroutined/3,               % +Grammar, +Delays, -Program
            marked/3,                   % +Grammar, +Delays, -Program
            rule/3                      % ?Head, +Key, -Steps
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2, nth1/4]).
:- use_module('../grammar/loader').
:- use_module('../grammar/recursion').
:- use_module(delays).
:- use_module(principles).
:- use_module(size_bound).
:- autoload(remembering, [remembering/3]).

/** <module> The axioms, with each goal marked by when it is selected

A body is a chain of steps. Each holds the Next, and `done` ends them.

  | now(Goal, Next)           | nothing in its proof waits, so Prolog proves it   |
  | resolve(Goal, Next)       | resolve it against the marked axioms              |
  | on(Tree, Goal, Next)      | as soon as Tree is instantiated (freeze/2)        |
  | on_any(Terms, Goal, Next) | as soon as one of Terms is                        |
  | constituent(Goal, Next)   | read a constituent, then make its checks          |
  | check(Step, Later, Next)  | when that is complete; Later are the other checks |
  | last(Goal, Next)          | when the trees are complete                       |

A goal that only one axiom matches has no choice to put off, and never waits. A
clause that reads a word does so before it wakes the others with its node.
*/

%!  rule(?Head, +Key, -Steps) is nondet.
%
%   The program named Key proves Head by taking Steps.

:- dynamic rule/3.

%!  coroutined(+Grammar, +Delays, -Program) is det.
%
%   Program is Grammar under the Delays of principle_delays/3. It has a memory if the
%   theory declares remembers(constituents), and the Delays let the input lead.

coroutined(Grammar, Delays, Program) :-
    (   declared(Grammar, remembers(constituents)),
        input_leads(Grammar, Delays)
    ->  remembering(Grammar, Delays, Program)
    ;   marked(Grammar, Delays, Program)
    ).

input_leads(Grammar, Delays) :-
    grammar_graph(Grammar, Graph),
    declared(Grammar, string(Reader, _, _)),
    member(Reading-none, Delays),
    reaches(Graph, Reading, Reader),
    declared(Grammar, skeleton(Skeleton)),
    \+ ( member(Moving-end, Delays), reaches(Graph, Moving, Skeleton) ),
    !.

%!  marked(+Grammar, +Delays, -Program) is det.
%
%   As coroutined/3, but Program has no memory.

marked(Grammar, Delays, coroutined(Key, Bound, proof(PF, Derivation, Steps))) :-
    variant_sha1(Grammar-Delays, Key),
    predicate_delays(Grammar, Delays, Waits),
    grammar_graph(Grammar, Graph),
    findall(Predicate,
            ( member(Waiting-_, Waits),
              ( Predicate = Waiting ; member(Predicate-Called, Graph), memberchk(Waiting, Called) )
            ),
            Interpreted),
    retractall(rule(_, Key, _)),
    forall(( axiom(Grammar, Stated, Body), word_first(Grammar, Waits, Stated-Body, Head-Goals) ),
           (   foldl(step(Grammar, Waits, Interpreted, Head-Goals), Goals, Chain, done),
               assertz(rule(Head, Key, Chain))
           )),
    top(Grammar, PF, Derivation, Principles),
    foldl(principle_step(Grammar, Delays, Derivation), Principles, Steps, done),
    size_bound(Grammar, Bound).

word_first(Grammar, Waits, Stated-Body, Head-[Word, Tree = Node|Others]) :-
    indicator(Stated, Predicate),
    memberchk(Predicate-nothing, Waits),
    Body = [Word|Others],
    Word = word(_, _, _, _, _),
    declared(Grammar, recursion(Predicate, [Position|_])),
    !,
    Stated =.. [Name|Arguments0],
    nth1(Position, Arguments0, Node, Rest),
    nth1(Position, Arguments, Tree, Rest),
    Head =.. [Name|Arguments].
word_first(_, _, Clause, Clause).

step(Grammar, Waits, Interpreted, Clause, Goal, Step, Next) :-
    (   relates_daughters(Grammar, Clause, Goal)
    ->  Step = check(Plain, After, Next)
    ;   Step = Plain,
        After = Next
    ),
    indicator(Goal, Predicate),
    (   memberchk(Predicate-Wait, Waits),
        findall(choice, axiom(Grammar, Goal, _), [_, _|_])
    ->  waiting(Wait, Goal, After, Plain)
    ;   memberchk(Predicate, Interpreted)
    ->  Plain = resolve(Goal, After)
    ;   Plain = now(Grammar:Goal, After)
    ).

waiting(nothing, Goal, Next, constituent(Goal, Next)).
waiting(tree(Position), Goal, Next, on(Tree, Goal, Next)) :-
    arg(Position, Goal, Tree).
waiting(any(Positions), Goal, Next, on_any(Terms, Goal, Next)) :-
    maplist(argument_of(Goal), Positions, Terms).

argument_of(Goal, Position, Argument) :-
    arg(Position, Goal, Argument).

principle_step(Grammar, Delays, Derivation, Goal, Step, Next) :-
    indicator(Goal, Predicate),
    memberchk(Predicate-Level, Delays),
    (   primitive(Goal)
    ->  Step = now(Grammar:Goal, Next)
    ;   level(Level, Derivation, Tree)
    ->  Step = on(Tree, Goal, Next)
    ;   Level == end
    ->  Step = last(Goal, Next)
    ;   Step = resolve(Goal, Next)
    ).
