:- module(gb_phonology, [phonology/2]).  % ?PF, ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/structure').
:- use_module('../vocabulary/typology').

/** <module> Phonology

PF is the yield of S-structure, in the order that the parameters give. A moved phrase
or head is pronounced where it ends.

Source: Chomsky (1981); Johnson (1988)

Good: Has Ann left?
*/

%!  phonology(?PF, ?SStructure) is nondet.
%
%   PF is From-To, two nodes of the input.

phonology(From-To, SS) :-
    phonology(SS, From, To).

phonology(head(Category, Word, Motion), From, To) :-
    pronounced(Motion, Category, Word, From, To).
phonology(bar(_, Daughter), From, To) :-
    phonology(Daughter, From, To).
phonology(node(_, Relation, Marks, Head, Sister), From, To) :-
    mark(content, Marks, Content),
    mark(side, Marks, Side),
    side(Relation, Content, Side),
    spans(Side, From-To, HeadFrom-HeadTo, SisterFrom-SisterTo),
    phonology(Head, HeadFrom, HeadTo),
    phonology(Sister, SisterFrom, SisterTo).
phonology(trace(_, _, _), Here, Here).

pronounced(stays, Category, word(Place, Lexeme), From, To) :-
    word(Category, Lexeme, Place, From, To).
pronounced(stays, _, silent(_), Here, Here).
pronounced(hosts(Category, word(Place, Lexeme)), _, _, From, To) :-
    word(Category, Lexeme, Place, From, To).
pronounced(leaves(_, _), _, _, Here, Here).
pronounced(passes(_, _), _, _, Here, Here).

spans(left, From-To, Middle-To, From-Middle).
spans(right, From-To, From-Middle, Middle-To).

side(complement(Category, Sister), _, Side) :-
    after_head(Category, Sister, Side).
side(adjunct(after, x(Category, _), Sister), _, Side) :-
    after_head(Category, Sister, Side).
side(adjunct(before, _, _), _, left).
side(specifier(Category, _), Content, Side) :-
    specifier_side(Category, Content, Side).
side(conjunct(_), _, right).
side(coordinator(_), _, left).

after_head(_, _, left) :-
    headedness(final).
after_head(_, _, right) :-
    headedness(initial).
after_head(Category, Sister, Side) :-
    headedness(mixed),
    verb_side(Category, Sister, Side).

% Clauses follow even a final verb: "dass er sagt, dass ...".
verb_side(v, Sister, right) :-
    among(Sister, [c(_), par]).
verb_side(v, Sister, left) :-
    among(Sister, [d, p, v, i, pred, prt, adv]).
verb_side(Category, _, right) :-
    dif(Category, v).

specifier_side(_, _, left) :-
    parameter(specifier_first, yes).
specifier_side(_, _, right) :-
    parameter(specifier_first, no).
% "Ha telefonato Gianni", where inversion.pl allows it.
specifier_side(i, phrase, right) :-
    parameter(specifier_first, yes),
    parameter(head_first, yes),
    postverbal_subject(_).
