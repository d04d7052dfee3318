:- module(gb_coordination, [coordinated/1]).    % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> Coordination

A comma stands for a conjunction only if a later one is spoken, and a correlative goes
with its own conjunction. Some conjunctions join noun phrases only after their
correlative.

Source: Ross (1967); Larson (1985)

Good: Both Ann and Tom laughed.
Starred (coordination): Both Ann or Tom laughed.

That conjuncts are alike is in X-bar theory. A phrase is `single`, joined(Conjunction),
or awaiting(Conjunction) if it still needs a correlative.
*/

%!  coordinated(?SStructure) is nondet.

coordinated(SS) :-
    coordinated(SS, _).

coordinated(head(Category, Word, _), Status) :-
    head_status(Category, Word, Status).
coordinated(bar(_, Daughter), Status) :-
    coordinated(Daughter, Status).
coordinated(node(_, Relation, _, Head, Sister), Status) :-
    coordinated(Head, OfHead),
    coordinated(Sister, OfSister),
    joined(Relation, OfHead, OfSister, Status).
coordinated(trace(_, _, _), single).

head_status(conj, Word, joins(Type, Name)) :-
    feature(type, Word, Type),
    feature(name, Word, Name).
head_status(adv, Word, Status) :-
    feature(type, Word, Type),
    feature(name, Word, Name),
    either(Type, correlative, calls(Name), single, Status).
head_status(Category, _, single) :-
    outside(Category, [conj, adv]).

joined(coordinator(Category), Conjunct, joins(Type, Name), Status) :-
    conjunction(Type, Category, Name, Conjunct, Status).
joined(conjunct(_), _, Status, Status).
joined(adjunct(before, _, adv), Host, calls(Name), single) :-
    correlated(Host, Name).
joined(adjunct(before, _, adv), Host, Adverb, single) :-
    settled(Host),
    settled(Adverb).
joined(adjunct(Side, _, Sister), _, Adjunct, single) :-
    dif(Side-Sister, before-adv),
    settled(Adjunct).
joined(Relation, _, Sister, single) :-
    among(Relation, [complement(_, _), specifier(_, _)]),
    settled(Sister).

conjunction(Type, _, Name, _, joined(Name)) :-
    among(Type, [functional, paratactic]).
conjunction(paired, Category, Name, _, Status) :-
    either(Category, d, awaiting(Name), joined(Name), Status).
conjunction(comma, _, _, List, List) :-
    among(List, [joined(_), awaiting(_)]).
conjunction(comma, _, _, single, single) :-
    waived(coordination, no_conjunction).

correlated(Host, Name) :-
    among(Host, [joined(Name), awaiting(Name)]).
correlated(Host, Name) :-
    among(Host, [joined(Other), awaiting(Other)]),
    dif(Other, Name),
    waived(coordination, wrong_conjunction).

settled(single).
settled(joined(_)).
settled(awaiting(_)) :-
    waived(coordination, no_correlative).
