:- module(gb_anaphors, [anaphors/1]).   % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> Indexing, and Principle A

Every overt nominal has a referent of its own, unless an index is typed on it.
An anaphor has none, and is bound in its governing category: its need rises until
a phrase that c-commands it meets it, and no higher than the nearest subject. A
phrase that has moved to an A-bar position is bound where its trace is.
*/

%!  anaphors(?SStructure) is nondet.

anaphors(SS) :-
    anaphors(SS, none, _).

anaphors(head(Category, Word, _), Need, none) :-
    nominal(Category, Word, Need).
anaphors(bar(_, Daughter), Need, none) :-
    anaphors(Daughter, Need, _).
anaphors(node(_, Relation, Marks, Head, Sister), Need, Object) :-
    anaphors(Sister, Inside, _),
    mark(origin, Marks, Origin),
    reconstructed(Origin, Inside, OfSister),
    anaphors(Head, OfHead, Earlier),
    mark(index, Marks, Index),
    bound(Relation, Index, Earlier, OfHead, OfSister, Need),
    last_object(Relation, Index, Earlier, Object).
anaphors(trace(_, _, Chain), Need, none) :-
    chain(anaphor, Chain, Need).

nominal(Category, word(at(_, Position, Typed), Lexeme), Need) :-
    among(Category, [d, n]),
    Word = word(_, Lexeme),
    feature(type, Word, Type),
    feature(index, Word, Index),
    Index = index(Referent, _, _),
    referent(Typed, Type, Position, Referent),
    need(Category, Type, Index, Need).
nominal(Category, word(_, _), none) :-
    among(Category, [c(_), i, pred, v, q, a, p, adv, prt, neg, conj]).
nominal(_, silent(_), none).

referent(none, Type, Position, Referent) :-
    untyped(Type, Position, Referent).
referent(Typed, _, _, typed(Typed)) :-
    dif(Typed, none).

untyped(common, Position, word(Position)).
untyped(name(_), Position, word(Position)).
untyped(title, _, _).
untyped(pronoun, Position, word(Position)).
untyped(indefinite_pronoun, Position, word(Position)).
untyped(participant(Role), _, Role).
untyped(anaphor, _, _).
untyped(nominative_anaphor, _, _).
untyped(functional, _, _).

need(n, _, _, none).
need(d, Type, _, none) :-
    among(Type, [functional, pronoun, participant(_), indefinite_pronoun]).
need(d, anaphor, Index, needs(Index)).
need(d, anaphor, _, none) :-
    waived('binding-a', unbound_anaphor).
% As the subject of a finite clause it has no antecedent in its governing category.
need(d, nominative_anaphor, _, none) :-
    waived('binding-a', nominative_anaphor).

reconstructed(base, Need, Need).
reconstructed(moved(a, Chain), Need, Need) :-
    chain(anaphor, Chain, none).
reconstructed(moved(a_bar, Chain), Need, none) :-
    chain(anaphor, Chain, Need).

%   bound(?Relation, ?SisterIndex, ?Object, ?HeadNeed, ?SisterNeed, ?Need)

bound(specifier(Category, d), Subject, _, OfHead, Need, Need) :-
    among(Category, [i, pred, v, d]),
    met(OfHead, Subject).
% "Mary showed John himself".
bound(Relation, _, Object, OfHead, OfSister, Need) :-
    c_commands(Relation, head),
    offered(OfSister, Object, Left),
    both(OfHead, Left, Need).
bound(Relation, _, _, OfHead, OfSister, Need) :-
    among(Relation, [specifier(c(_), _), adjunct(before, _, _), conjunct(_), coordinator(_)]),
    both(OfHead, OfSister, Need).

met(none, _).
met(needs(index(Referent, Phi, _)), index(Referent, Phi, _)).

offered(Need, _, Need).
offered(needs(Index), object(Binder), none) :-
    met(needs(Index), Binder).

both(none, Need, Need).
both(needs(Index), Other, needs(Index)) :-
    met(Other, Index).

last_object(complement(v, Sister), Index, _, object(Index)) :-
    among(Sister, [d, p]).
last_object(complement(v, Sister), _, Object, Object) :-
    among(Sister, [v, i, pred, prt, adv, c(_)]).
last_object(complement(Category, _), _, _, none) :-
    dif(Category, v).
last_object(adjunct(after, _, _), _, Object, Object).
last_object(Relation, _, _, none) :-
    among(Relation, [adjunct(before, _, _), specifier(_, _), conjunct(_), coordinator(_)]).
