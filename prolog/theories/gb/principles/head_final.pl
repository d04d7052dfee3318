:- module(gb_head_final, [head_final/1]).       % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> The Head-Final Filter

A modifier before a noun ends in its head. Only one that does not may follow the
noun instead, as a reduced relative.

Source: Williams (1982)

Good: A man proud of his son arrived.
Starred (head-final): A man proud arrived.
Good: A proud man arrived.
Starred (head-final): A proud of his son man arrived.

An AP, and a PredP over one, is `final`, `extended`, or `free` to stand on either side.
One that is `headed` by a degree word such as "so" or "too" precedes the article.
*/

%!  head_final(?SStructure) is nondet.

head_final(SS) :-
    head_final(SS, _).

head_final(head(adv, Word, _), Form) :-
    feature(degree, Word, Degree),
    among(Degree-Form, [ none-free, degree(than)-free, degree(that)-headed, degree(to)-headed,
                         degree(as)-headed, degree(how)-headed
                       ]).
head_final(head(Category, _, _), Form) :-
    dif(Category, adv),
    either(Category, a, final, free, Form).
head_final(bar(_, Daughter), Form) :-
    head_final(Daughter, Form).
head_final(node(_, Relation, _, Head, Sister), Form) :-
    head_final(Head, OfHead),
    head_final(Sister, OfSister),
    modifies(Relation, OfSister),
    grown(Relation, OfHead, OfSister, Form).
head_final(trace(_, _, _), free).

modifies(adjunct(before, x(n, 1), a), Form) :-
    prenominal(Form).
modifies(specifier(d, a), Form) :-
    either(Form, headed, final, Form, Inner),
    prenominal(Inner).
modifies(adjunct(after, x(n, 2), pred), Form) :-
    postnominal(Form).
modifies(Relation, _) :-
    outside(Relation, [adjunct(before, x(n, 1), a), specifier(d, a), adjunct(after, x(n, 2), pred)]).

prenominal(final).
prenominal(free).
prenominal(extended) :-
    waived('head-final', extended_prenominal).
prenominal(headed) :-
    parameter(postnominal_adjectives, yes).
prenominal(headed) :-
    parameter(postnominal_adjectives, no),
    waived('head-final', degree_inside).

postnominal(headed).                            % "a man so proud"
postnominal(extended).
postnominal(free).
postnominal(final) :-
    waived('head-final', lone_postnominal).

grown(complement(a, _), _, _, extended).
grown(complement(pred, a), _, Form, Form).
grown(complement(Category, Sister), _, _, free) :-
    dif(Category, a),
    dif(Category-Sister, pred-a).
% "A tall enough man", "a tower ten feet tall".
grown(adjunct(before, x(a, 2), adv), Host, Adverb, Form) :-
    either(Host, headed, final, Host, Inner),   % "an all too common fault"
    either(Host-Adverb, final-headed, headed, Inner, Form).
grown(adjunct(Side, x(a, 2), Sister), _, _, Form) :-
    among(Side-Sister-Form, [ before-q-extended, before-n-final, after-adv-free, after-p-extended,
                              after-c(_)-extended
                            ]).
grown(adjunct(_, x(Category, _), _), _, _, free) :-
    dif(Category, a).
grown(specifier(_, _), Form, _, Form).
grown(conjunct(_), _, Last, Form) :-
    either(Last, extended, extended, free, Form).
grown(coordinator(_), Form, _, Form).
