:- module(gb_agreement,
          [ agreement/1,                % ?SStructure
            same_phi/3,                 % +Reason, ?Features, ?Features
            agrees/3                    % +Reason, ?Index, ?Index
          ]).
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> Agreement

Finite inflection agrees with its subject in person and number, a determiner with its
noun, and a predicate, an apposition or a tag with what it is said of.

Source: Chomsky (1981)

Good: The keys to the cabinet are lost.
Starred (agreement): The goats devours the roses.

A phrase has the index of its head, with its person, number and gender. A predicate or
a clause has the index of its subject, and a PP that of its object, so that other
principles can reach them.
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
    set_apart(Relation, SisterAgr, Own, OfSister),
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
inflected(par, _, Type, _, Type).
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

% "Tom, a doctor", "Ann has left, hasn't she?"
set_apart(adjunct(after, _, par), Type, Host, Aside) :-
    aside(Type, Host, Aside).
set_apart(adjunct(after, _, Sister), _, _, _) :-
    dif(Sister, par).
set_apart(Relation, _, _, _) :-
    among(Relation, [complement(_, _), specifier(_, _), adjunct(before, _, _), conjunct(_), coordinator(_)]).

aside(apposition, index(_, phi(_, _, Number, Gender, _), kind(Animate, _, _, _)),
      index(_, phi(_, _, OfNumber, OfGender, _), kind(Animate, _, _, literal(Class)))) :-
    among(Class, [common, name, clause]),
    same_phi(apposition, Number-Gender, OfNumber-OfGender).
% "Paris, France".
aside(apposition, index(_, _, kind(no, yes, _, literal(name))), index(_, _, kind(yes(_), no, _, literal(name)))).
aside(tag, index(_, phi(_, Person, Number, Gender, _), kind(_, _, Adverbial, _)),
      index(_, phi(_, OfPerson, OfNumber, OfGender, _), kind(_, _, OfAdverbial, literal(pronoun)))) :-
    either(Adverbial, yes, no, Adverbial, Locative),
    same_phi(tag, Person-Number-Gender-Locative, OfPerson-OfNumber-OfGender-OfAdverbial).
% "Everyone left, didn't they?"
aside(tag, index(_, phi(_, 3, sg, _, _), kind(yes(human), _, _, literal(common))),
      index(_, phi(_, 3, pl, _, _), kind(_, _, no, literal(pronoun)))).
aside(tag, _, index(_, _, kind(_, _, _, literal(Class)))) :-
    among(Class, [common, name]),
    waived(ellipsis, tag_without_pronoun).
aside(Type, _, _) :-
    outside(Type, [apposition, tag]).

%   concord(?Relation, ?Marks, ?Head, ?Sister, ?Mother)

concord(complement(Category, Sister), _, Index, OfSister, Index) :-
    among(Category-Sister, [d-n, d-d, q-n]),
    agrees(determiner_noun, Index, OfSister).
% "We linguists": the pronoun is a determiner, and gives the person.
concord(complement(d, n), Marks, Index, index(Referent, phi(no, 3, pl, _, _), Kind), Index) :-
    parameter(periphery, yes),
    mark(argument, Marks, Argument),
    argument(case, Argument, apposed),
    Index = index(Referent, _, Kind).
% "Two miles is far".
concord(complement(q, n), Marks, Index, index(Referent, phi(_, _, pl, _, _), kind(_, _, _, idiom(measure))), Index) :-
    parameter(periphery, yes),
    mark(argument, Marks, Argument),
    argument(case, Argument, amount),
    Index = index(Referent, _, _).
concord(complement(d, Sister), _, Index, _, Index) :-
    Index = index(_, _, kind(no, no, no, _)),
    among(Sister, [pred, c(declarative), c(interrogative)]).
concord(complement(Category, Sister), _, Index, Index, Index) :-
    among(Category-Sister, [p-d, pred-a, c(declarative)-i, c(root)-i, d-q, par-_]).
% "What I think is irrelevant", "what Ann did was leave".
concord(complement(d, c(relative)), _, Index, index(Referent, Phi, kind(Animate, Concrete, Adverbial, Inner)), Index) :-
    Index = index(Referent, Phi, kind(Animate, Concrete, Adverbial, Outer)),
    among(Outer-Inner, [literal(_)-_, idiom(Name)-idiom(Name)]).
concord(complement(Category, Sister), _, Index, _, Index) :-
    among(Category, [p, pred, c(_)]),
    outside(Category-Sister, [p-d, pred-a, c(declarative)-i, c(root)-i]).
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
concord(specifier(par, _), _, Index, Index, Index).
concord(adjunct(_, x(n, _), a), _, Index, index(_, OfSister, _), Index) :-
    Index = index(_, Phi, _),
    same_phi(adjective_noun, Phi, OfSister).
% A floating quantifier agrees with the subject: "they have all left".
concord(adjunct(_, x(v, _), adv), _, Index, index(_, OfSister, Kind), Index) :-
    Index = index(_, Phi, Kind),
    same_phi(floating, Phi, OfSister).
% "My friend Bob".
concord(adjunct(after, x(n, _), n), _, Index, index(_, phi(_, _, Number, Gender, _), kind(Animate, _, _, _)), Index) :-
    Index = index(_, phi(_, _, Number, Gender, _), kind(Animate, _, _, _)).
concord(adjunct(Side, x(Category, _), Sister), _, Index, _, Index) :-
    dif(Category-Sister, n-a),
    dif(Side-Category-Sister, after-n-n),
    dif(Category-Sister, v-adv).
% The conjunction sets the number: "John and Mary are".
concord(coordinator(d), _, index(_, phi(_, Person, Last, _, _), Kind), index(_, Conjunction, _),
        index(_, phi(Third, Person, Number, _, _), Kind)) :-
    Conjunction = phi(Third, _, Number, _, _),
    among(Last-Third-Number, [sg-_-_, pl-no-pl]).
concord(coordinator(Category), _, Index, _, Index) :-
    dif(Category, d).
concord(conjunct(d), _, index(_, phi(_, First, _, _, _), kind(_, _, _, Sense)),
        index(Referent, phi(Third, Second, Number, _, _), Kind),
        index(Referent, phi(Third, Person, Number, _, _), Kind)) :-
    among(Sense-Kind, [literal(_)-kind(_, _, _, literal(_)), idiom(Name)-kind(_, _, _, idiom(Name))]),
    resolved(First, Second, Third, Person).
% "My friend and colleague" is one or two.
concord(conjunct(n), _, index(_, phi(_, _, First, _, Bare), Kind), index(_, phi(_, _, Second, _, Bare), _),
        index(_, phi(_, 3, Number, _, Bare), Kind)) :-
    either(First-Second, pl-pl, pl, _, Number).
concord(conjunct(Category), _, Index, Index, Index) :-
    among(Category, [v, pred, a, c(relative)]).
concord(conjunct(Category), _, Index, _, Index) :-
    among(Category, [i, p, adv, c(root), c(declarative), c(interrogative), c(cleft)]).

% "You and I" is "we", but "I or Tom" agrees as its nearer part does.
resolved(First, 3, yes, 3) :-
    among(First, [1, 2]).
resolved(First, Second, _, Person) :-
    among(First-Second-Person, [3-Person-Person, 1-_-1, 2-1-1, 2-2-2, 2-3-2]).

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

%!  same_phi(+Reason, ?Features, ?Features) is nondet.

same_phi(_, Phi, Phi) :-
    enforced(agreement).
same_phi(Reason, _, _) :-
    waived(agreement, Reason).
