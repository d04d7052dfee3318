:- module(gb_freezing, [freezing/1]).   % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/structure').

/** <module> The Freezing Principle

A PP that stands beyond a clause or an adjunct has been displaced, and nothing is
extracted from a displaced phrase.

Source: Wexler and Culicover (1980)

Good: Who did you talk to yesterday?
Starred (freezing): Who did you talk yesterday to?

A V' or an NP is `open` until it has such a dependent, and then `frozen`. After an
adverb it is `modified`, which displaces only a complement. A PP whose object has moved
is `stranding`.
*/

%!  freezing(?SStructure) is nondet.

freezing(SS) :-
    freezing(SS, _).

freezing(head(_, _, _), open).
freezing(bar(_, Daughter), State) :-
    freezing(Daughter, State).
freezing(node(_, Relation, Marks, Head, Sister), State) :-
    freezing(Head, OfHead),
    freezing(Sister, OfSister),
    extracted(Relation, OfHead, OfSister),
    mark(content, Marks, Content),
    state(Relation, Content, OfHead, State).
freezing(trace(_, _, _), open).

extracted(Relation, Host, Sister) :-
    among(Relation, [complement(v, p), adjunct(after, x(v, 1), p), adjunct(after, x(n, 2), p)]),
    thawed(Relation, Host, Sister).
extracted(Relation, _, _) :-
    outside(Relation, [complement(v, p), adjunct(after, x(v, 1), p), adjunct(after, x(n, 2), p)]).

thawed(_, open, _).
thawed(adjunct(_, _, _), modified, stranding).  % "What did you work so hard for?"
thawed(_, Host, open) :-
    among(Host, [modified, frozen]).
thawed(Relation, Host, stranding) :-
    among(Relation-Host, [complement(_, _)-modified, _-frozen]),
    waived(freezing, frozen).

state(complement(p, _), Content, _, State) :-
    either(Content, trace, stranding, open, State).
state(complement(v, c(_)), _, _, frozen).
state(complement(v, Sister), _, State, State) :-
    among(Sister, [d, p, v, i, pred, prt, adv, par]).
state(complement(Category, _), _, _, open) :-
    outside(Category, [p, v]).
state(adjunct(after, x(v, 1), adv), _, Host, State) :-
    either(Host, frozen, frozen, modified, State).
state(adjunct(after, x(Category, _), Sister), _, _, State) :-
    dif(Category-Sister, v-adv),
    among(Category-State, [v-frozen, n-frozen, c(_)-open, i-open, d-open, a-open]).
state(adjunct(before, x(Category, _), _), _, Host, State) :-
    either(Category, p, Host, open, State).
state(specifier(_, _), _, _, open).
state(Relation, _, _, open) :-
    coordination(Relation).
