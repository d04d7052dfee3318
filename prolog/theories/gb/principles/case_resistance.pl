:- module(gb_case_resistance, [case_resistance/1]).     % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> The Case Resistance Principle

A declarative clause cannot stay where Case is assigned. So it is not the object of a
preposition, nor a subject that a verb governs. A finite one is a subject only in a
main clause, where it can stand as a topic does.

Source: Stowell (1981); Koster (1978)

Good: That John left surprised you.
Starred (case-resistance): Did that John left surprise you?

A clause, a DP that is one, and an IP with one as its subject are `tensed` or
`infinitival`. An indirect question is a `question`, and may follow a preposition. So may a
gerund with an overt subject, which counts as one.
*/

%!  case_resistance(?SStructure) is nondet.

case_resistance(SS) :-
    case_resistance(SS, _).

case_resistance(head(Category, Word, Motion), Status) :-
    head_status(Category, Word, Motion, Status).
case_resistance(bar(_, Daughter), Status) :-
    case_resistance(Daughter, Status).
case_resistance(node(_, Relation, Marks, Head, Sister), Status) :-
    case_resistance(Head, OfHead),
    case_resistance(Sister, OfSister),
    mark(content, Marks, Content),
    either(Relation-Content, specifier(pred, d)-phrase, question, OfHead, Own),
    resisted(Relation, Own, OfSister, Status).
case_resistance(trace(_, _, _), none).

head_status(c(declarative), Word, _, Status) :-
    feature(complements, Word, [Clause]),
    argument(options, Clause, [_:Form|_]),
    among(Form-Status, [finite-tensed, embedded-tensed, subjunctive-tensed, to-infinitival, purpose-infinitival]).
head_status(c(interrogative), _, _, question).
head_status(c(root), _, Motion, Status) :-
    among(Motion-Status, [stays-main, hosts(_, _)-inverted]).
head_status(Category, _, _, none) :-
    among(Category, [c(relative), c(cleft), i, pred, v, d, q, n, a, p, adv, prt, neg, conj, par]).

resisted(complement(d, Sister), _, Clause, Status) :-
    among(Sister-Status, [c(declarative)-Clause, c(interrogative)-Clause, pred-Clause]).
resisted(specifier(i, _), _, Subject, Subject).
resisted(complement(c(Force), _), Comp, Subject, Status) :-
    under_comp(Subject, Comp),
    either(Force, root, none, Comp, Status).
% *"I believe that he left to be odd".
resisted(complement(Category, i), _, Subject, none) :-
    among(Category, [v, a, p]),
    governed(Subject).
% *"We talked about that he left".
resisted(complement(p, d), _, Object, none) :-
    governed_object(Object).
resisted(complement(Category, Sister), _, _, none) :-
    among(Category, [i, pred, v, d, q, n, a, p, par]),
    outside(Category-Sister, [d-c(declarative), d-c(interrogative), d-pred, v-i, a-i, p-i, p-d]).
resisted(specifier(Category, _), Status, _, Status) :-
    dif(Category, i).
resisted(Relation, Status, _, Status) :-
    among(Relation, [adjunct(_, _, _), conjunct(_), coordinator(_)]).

under_comp(none, _).
under_comp(tensed, main).
under_comp(tensed, Comp) :-
    dif(Comp, main),
    waived('case-resistance', embedded_sentential_subject).
under_comp(Subject, Comp) :-
    among(Subject, [infinitival, question]),
    among(Comp, [main, tensed, question]).
under_comp(Subject, Comp) :-
    among(Subject, [infinitival, question]),
    among(Comp, [inverted, infinitival, none]),
    waived('case-resistance', embedded_sentential_subject).

governed(Subject) :-
    among(Subject, [none, question]).
governed(Subject) :-
    among(Subject, [tensed, infinitival]),
    waived('case-resistance', embedded_sentential_subject).

governed_object(Object) :-
    among(Object, [none, question]).
governed_object(Object) :-
    among(Object, [tensed, infinitival]),
    waived('case-resistance', clause_after_preposition).
