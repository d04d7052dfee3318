:- module(gb_sandhi, [sandhi/1]).       % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> Contraction and allomorphy

Rules of PF see the variables that A-bar movement leaves, but not PRO or the trace of
an A-chain. So an auxiliary does not contract before a variable or an ellipsis, and
"to" does not contract with a verb across a variable. An article has the form that
the next sound calls for.

Source: King (1970); Lightfoot (1976)

Good: I wonder who he is.
Starred (contraction): I wonder who he's.
Good: Who do you wanna see?
Starred (contraction): Who do you wanna arrive?
Good: An apple fell.
Starred (allomorphy): A apple fell.

A phrase passes up how it begins: with `nothing`, a `gap`, a `suffix` or word(Onset).
It also passes up what its head asks of the words that follow.
*/

%!  sandhi(?SStructure) is nondet.

sandhi(SS) :-
    sandhi(SS, _, _).

sandhi(head(_, Word, Motion), Edge, Need) :-
    heard(Motion, Word, Edge, Need).
sandhi(bar(_, Daughter), Edge, Need) :-
    sandhi(Daughter, Edge, Need).
sandhi(node(Label, Relation, Marks, Head, Sister), Edge, Need) :-
    sandhi(Head, HeadEdge, HeadNeed),
    sandhi(Sister, SisterEdge, _),
    mark(side, Marks, Side),
    met(Relation, Side, HeadNeed, SisterEdge, Need),
    begins(Relation, Side, HeadEdge, SisterEdge, First),
    passed(Label, First, Edge).
sandhi(trace(_, Kind, _), Edge, none) :-
    among(Kind-Edge, [a-nothing, a_bar-gap]).

heard(stays, word(_, Lexeme), Edge, Need) :-
    feature(sound, word(_, Lexeme), sound(Edge, Need)).
heard(hosts(_, Guest), _, Edge, Need) :-
    feature(sound, Guest, sound(Edge, Need)).
heard(stays, silent(Lexeme), Edge, none) :-
    feature(type, silent(Lexeme), Type),
    either(Type, ellipsis, gap, nothing, Edge).
heard(leaves(_, _), _, nothing, none).
heard(passes(_, _), _, nothing, none).

%   met(?Relation, ?Side, ?Need, ?SisterEdge, ?Left)

met(_, _, none, _, none).
met(complement(_, _), right, before(Onset), word(Next), none) :-
    sounds(Onset, Next).
met(complement(_, _), Side, before(_), Edge, none) :-
    among(Side-Edge, [left-_, right-nothing, right-gap]).
met(complement(_, _), _, clitic, Edge, Left) :-
    among(Edge-Left, [word(_)-none, suffix-none, gap-stranded, nothing-stranded]).
% "Here's the book": a subject that comes last gives the auxiliary its support.
met(specifier(i, _), right, stranded, _, none).
met(specifier(i, _), left, stranded, _, none) :-
    waived(contraction, before_gap).
met(Relation, _, stranded, _, stranded) :-
    dif(Relation, specifier(i, d)).

sounds(Onset, Onset) :-
    enforced(allomorphy).
sounds(_, _) :-
    waived(allomorphy, wrong_article).

% A trace in Comp is no variable.
begins(Relation, left, Head, gap, Head) :-
    Relation = specifier(c(_), _).
begins(specifier(c(_), _), Side, Head, Sister, Edge) :-
    dif(Side-Sister, left-gap),
    in_order(Side, Head, Sister, Edge).
begins(specifier(Category, _), Side, Head, Sister, Edge) :-
    among(Category, [i, pred, v, d, par]),
    in_order(Side, Head, Sister, Edge).
begins(Relation, Side, Head, Sister, Edge) :-
    among(Relation, [complement(_, _), adjunct(_, _, _), conjunct(_), coordinator(_)]),
    in_order(Side, Head, Sister, Edge).

in_order(left, Head, Sister, Edge) :-
    first(Sister, Head, Edge).
in_order(right, Head, Sister, Edge) :-
    first(Head, Sister, Edge).

first(nothing, Edge, Edge).
first(word(Onset), _, word(Onset)).
first(suffix, _, suffix).
first(gap, Next, gap) :-
    among(Next, [nothing, gap, word(_)]).
first(gap, suffix, gap) :-
    waived(contraction, across_trace).

% Only what can follow an article need remember its first sound.
passed(x(Category, _), Edge, Edge) :-
    among(Category, [q, n, a, adv]).
passed(x(Category, _), First, Edge) :-
    outside(Category, [q, n, a, adv]),
    among(First-Edge, [word(_)-word(consonant), nothing-nothing, gap-gap, suffix-suffix]).
