:- module(gb_phonology, [phonology/2]).  % ?PF, ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/structure').

/** <module> Phonology

PF is the yield of S-structure, in the order that the parameters give. A moved
head is pronounced where it ends.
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
    parameter(head_first, no).
after_head(Category, Sister, Side) :-
    parameter(head_first, yes),
    parameter(verb_final, VerbFinal),
    verb_side(VerbFinal, Category, Sister, Side).

% Clauses follow even a final verb: "dass er sagt, dass ...".
verb_side(no, _, _, right).
verb_side(yes, v, c(_), right).
verb_side(yes, v, Sister, left) :-
    among(Sister, [d, p, v, i, pred, prt, adv]).
verb_side(yes, Category, _, right) :-
    dif(Category, v).

specifier_side(_, _, left) :-
    parameter(specifier_first, yes).
specifier_side(_, _, right) :-
    parameter(specifier_first, no).
% Free inversion: "ha telefonato Gianni".
specifier_side(i, phrase, right) :-
    parameter(specifier_first, yes),
    parameter(head_first, yes),
    parameter(null_subject, yes).
% Stylistic inversion, which only some Comps license: "que mange Jean".
specifier_side(i, phrase, right) :-
    parameter(specifier_first, yes),
    parameter(null_subject, no),
    parameter(inversion, pronouns).
