:- module(gb_agreement,
          [ agreement/1,                % ?SStructure
            agrees/3                    % +Reason, ?Index, ?Index
          ]).
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> Agreement, and the percolation of indices

A phrase has the index of its head, with its person, number and gender. A
determiner agrees with its noun, an adjective with what it is said of, and
finite inflection with the subject. A predicate or a clause has the index of its
subject, and a PP that of its object, so that other principles can reach them.
*/

%!  agreement(?SStructure) is nondet.

agreement(SS) :-
    agreement(SS, _, _).

agreement(head(Category, Word, _), Index, Agr) :-
    feature(index, Word, Index),
    feature(inflection, Word, Inflection),
    feature(type, Word, Type),
    inflected(Category, Inflection, Type, Index, Agr).
agreement(bar(Label, Daughter), Index, Agr) :-
    agreement(Daughter, Index, Lower),
    checked(Label, Lower, Agr).
agreement(node(_, Relation, Marks, Head, Sister), Index, Agr) :-
    mark(own, Marks, Own),
    mark(index, Marks, OfSister),
    agreement(Head, Own, HeadAgr),
    agreement(Sister, OfSister, SisterAgr),
    concord(Relation, Marks, Own, OfSister, Index),
    subject_agreement(Relation, HeadAgr, SisterAgr, OfSister, Agr).
agreement(trace(_, _, Chain), Index, none) :-
    chain(index, Chain, Index).

inflected(Category, finite(phi(Third, Person, Number, _, _)), _, _, agr(Third, Person, Number, _)) :-
    among(Category, [v, i]).
inflected(Category, Inflection, Type, _, _) :-
    among(Category, [v, i]),
    among(Inflection, [none, passive, finite(invariant)]),
    dif(Type, participle).
% "Marie est partie".
inflected(v, _, participle, index(_, phi(_, _, Number, Gender, _), _), agr(_, _, Number, Gender)).
inflected(Category, _, _, _, none) :-
    among(Category, [c(_), pred, d, q, n, a, p, adv, prt, neg, conj]).

checked(x(i, 2), _, none).
checked(Label, Agr, Agr) :-
    dif(Label, x(i, 2)).

subject_agreement(complement(i, v), Agr, Agr, _, Agr).
subject_agreement(complement(v, v), Agr, Participle, _, Agr) :-
    same_phi(participle, Agr, Participle).
subject_agreement(conjunct(i), First, Second, _, First) :-
    same_phi(subject_verb, First, Second).
subject_agreement(specifier(i, d), Agr, _, index(_, phi(Third, Person, Number, Gender, _), _), none) :-
    same_phi(subject_verb, Agr, agr(Third, Person, Number, Gender)).
subject_agreement(Relation, Agr, _, _, Agr) :-
    dif(Relation, complement(i, v)),
    dif(Relation, complement(v, v)),
    dif(Relation, conjunct(i)),
    dif(Relation, specifier(i, d)).

%   concord(?Relation, ?Marks, ?Head, ?Sister, ?Mother)

concord(complement(Category, Sister), _, Index, OfSister, Index) :-
    among(Category-Sister, [d-n, d-d, q-n]),
    agrees(determiner_noun, Index, OfSister).
concord(complement(d, Sister), _, Index, _, Index) :-
    Index = index(_, _, kind(no, no, no)),
    among(Sister, [pred, c(declarative), c(interrogative)]).
concord(complement(Category, Sister), _, Index, Index, Index) :-
    among(Category-Sister, [p-d, pred-a, c(declarative)-i, d-q, d-c(relative)]).
concord(complement(Category, Sister), _, Index, _, Index) :-
    among(Category, [p, pred, c(_)]),
    dif(Category-Sister, p-d),
    dif(Category-Sister, pred-a),
    dif(Category-Sister, c(declarative)-i).
concord(complement(v, d), Marks, Index, OfSister, Index) :-
    mark(argument, Marks, Argument),
    argument(case, Argument, Case),
    associate(Case, Index, OfSister).
concord(complement(Category, Sister), _, Index, _, Index) :-
    among(Category, [v, i, a, n]),
    dif(Category-Sister, v-d).
concord(specifier(v, _), _, Index, Index, Index).
concord(specifier(i, _), _, _, Index, Index).
concord(specifier(pred, _), _, Own, Index, Index) :-
    agrees(predicate, Own, Index).
concord(specifier(Category, _), _, Index, _, Index) :-
    among(Category, [c(_), d]).
concord(adjunct(_, x(n, _), a), _, Index, index(_, OfSister, _), Index) :-
    Index = index(_, Phi, _),
    same_phi(adjective_noun, Phi, OfSister).
% A floating quantifier agrees with the subject: "they have all left".
concord(adjunct(before, x(v, _), adv), _, Index, OfSister, Index) :-
    agrees(floating, Index, OfSister).
concord(adjunct(Side, x(Category, _), Sister), _, Index, _, Index) :-
    dif(Category-Sister, n-a),
    dif(Side-Category-Sister, before-v-adv).
% The conjunction sets the number: "John and Mary are".
concord(coordinator(d), _, index(_, _, Kind), index(_, Phi, _), index(_, Phi, Kind)).
concord(coordinator(Category), _, Index, _, Index) :-
    dif(Category, d).
concord(conjunct(d), _, _, Index, Index).
concord(conjunct(n), _, index(_, phi(_, _, _, _, Bare), Kind), index(_, phi(_, _, _, _, Bare), _),
        index(_, phi(_, 3, _, _, Bare), Kind)).
concord(conjunct(Category), _, Index, Index, Index) :-
    among(Category, [v, a, c(relative)]).
concord(conjunct(Category), _, Index, _, Index) :-
    among(Category, [i, p, adv, c(root), c(declarative), c(interrogative), c(cleft)]).

% The expletive "there" takes the features of its associate: "there are problems".
associate(partitive, index(_, Phi, _), index(_, Phi, _)).
% A participle may agree with an object that has moved past it: "l'ha vista".
associate(agreeing(Phi), _, index(_, OfObject, _)) :-
    same_phi(participle, Phi, OfObject).
associate(Case, _, _) :-
    among(Case, [none, acc, dat, gen, nom]).

%!  agrees(+Reason, ?Index, ?Index) is nondet.
%
%   Two phrases have one referent, and so the same features.

agrees(Reason, index(Referent, First, Kind), index(Referent, Second, Kind)) :-
    same_phi(Reason, First, Second).

same_phi(_, Phi, Phi) :-
    enforced(agreement).
same_phi(Reason, _, _) :-
    waived(agreement, Reason).
