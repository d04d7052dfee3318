:- module(pad_backwards,
          [ pfs/4,                      % +Grammar, +Session, +Outline, -Orders
            from_lf/3,                  % +Grammar, +PF, ?Derivation
            lowered/3                   % +Grammar, +LF, -SStructure
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [member/2, nth1/3, nth1/4]).
:- use_module(library(terms), [mapargs/3]).
:- use_module('../constraints/screening', [obeys/2]).
:- use_module('../grammar/loader').
:- use_module('../grammar/primitives').
:- use_module('../grammar/recursion').
:- use_module(coroutine).
:- use_module(delays).
:- use_module(plan).
:- use_module(steps, [coroutined/3]).

/** <module> From an LF to its PFs

The axioms are proved with the LF given, of a lattice that has each of its words
at every position. The meta-interpreter needs only other delays for that: the
principles that mention LF wait for it, and the one that reads the input waits
for S-structure like the rest.

A theory whose LF-movement would have to guess much in that direction declares
lowers(Node, Lowered). Rewriting the LF by those facts proposes the S-structure,
and plain resolution checks it, beginning with the way down to D-structure.
*/

%!  pfs(+Grammar, +Session, +Outline, -Orders) is det.
%
%   Orders has a list of token numbers for each PF of the input's LF that has
%   this Outline: a [Label, Daughters, Index, Word] for each node, mothers
%   first, with 0 for no index and -1 for no word. It is [] if there is no such LF.

pfs(Grammar, Session, Outline, Orders) :-
    (   session_waivers(Session, Waivers),
        with_waivers(Waivers, outlined(Grammar, Session, Outline, LF, Tokens))
    ->  findall(Key-Place,
                ( member(Token, Tokens), Place = at(Token, _, _), input_token(_, _, Key, Place) ),
                Words),
        length(Tokens, End),
        findall(Order,
                in_any_order(Words, with_waivers(Waivers, order(Grammar, End, LF, Order))),
                Found),
        sort(Found, Orders)
    ;   Orders = []
    ).

outlined(Grammar, Session, Outline, LF, Tokens) :-
    session_program(Session, Strategy, Program),
    input_end(End),
    Derivation = derivation(_, _, Proved, _),
    call(Strategy:solve(Program, 0-End, Derivation)),
    once(interface(Grammar, reading(Derivation, reading(_, _, Tree, _, _)))),
    findall(Row, ( node(Tree, Node), row(Node, Row) ), Outline),
    copy_term_nat(Proved, LF),
    spoken(Tree, Tokens).

node(Tree, Tree).
node(t(_, _, Children), Node) :-
    member(Child, Children),
    node(Child, Node).

row(t(Label, Marks, Children), [Name, Daughters, Index, Word]) :-
    atom_string(Name, Label),
    length(Children, Daughters),
    ( memberchk(index(Index), Marks) -> true ; Index = 0 ),
    (   memberchk(word(Token, _), Marks)
    ->  once(input_token(_, _, _, at(Token, Word, _)))
    ;   Word = -1
    ).

spoken(Tree, Tokens) :-
    findall(Token, ( node(Tree, t(_, Marks, _)), memberchk(word(Token, _), Marks) ), Tokens).

backwards(Grammar, Program) :-
    top(Grammar, _, derivation(_, _, LF, _), Goals),
    principle_delays(Grammar, [], Forwards),
    findall(Predicate-Level,
            ( member(Goal, Goals),
              indicator(Goal, Predicate),
              (   occurs_in(LF, Goal)
              ->  Level = lf
              ;   memberchk(Predicate-none, Forwards)
              ->  Level = s_structure
              ;   memberchk(Predicate-Level, Forwards)
              )
            ),
            Delays),
    coroutined(Grammar, Delays, Program).

order(Grammar, End, LF, Order) :-
    Derivation = derivation(_, _, LF, _),
    from_lf(Grammar, 0-End, Derivation),
    obeys(Grammar, Derivation),
    once(interface(Grammar, reading(Derivation, reading(_, Tree, _, _, _)))),
    spoken(Tree, Order).

%!  from_lf(+Grammar, +PF, ?Derivation) is nondet.
%
%   The axioms prove Derivation, of which only the LF is given.

from_lf(Grammar, PF, Derivation) :-
    Derivation = derivation(_, SS, LF, _),
    (   declared(Grammar, lowers(_, _))
    ->  lowered(Grammar, LF, SS),
        checked(Grammar, PF, Derivation)
    ;   backwards(Grammar, Program),
        prove(Program, PF, Derivation)
    ).

checked(Grammar, PF, Derivation) :-
    top(Grammar, PF, Derivation, Goals),
    top(Grammar, _, derivation(DS, SS, _, _), Open),
    once(( nth1(Position, Open, Goal), occurs_in(DS, Goal), occurs_in(SS, Goal) )),
    nth1(Position, Goals, Relation, Others),
    maplist(holds(Grammar), [Relation|Others]).

holds(Grammar, Goal) :-
    call(Grammar:Goal).

%!  lowered(+Grammar, +LF, -SStructure) is det.
%
%   SStructure is LF, rewritten by the theory's lowers/2.

lowered(Grammar, Term, Lowered) :-
    (   \+ compound(Term)
    ->  Lowered = Term
    ;   declared(Grammar, lowers(Term, Inside))
    ->  lowered(Grammar, Inside, Lowered)
    ;   mapargs(lowered(Grammar), Term, Lowered)
    ).
