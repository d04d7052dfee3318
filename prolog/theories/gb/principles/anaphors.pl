:- module(gb_anaphors, [anaphors/1]).   % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> Indexing, and Principle A

An anaphor is bound in its governing category: a phrase with its index c-commands it,
no higher than the nearest subject. A phrase that has moved to an A-bar position is
bound where its trace is, or in any Comp that it has passed.

Source: Chomsky (1981); Barss (1986)

Good: Which picture of himself did Tom sell?
Starred (binding-a): Tom thinks that Ann admires himself.

The subject of a verb such as "worry" begins below its experiencer, which so binds an
anaphor inside it (Belletti and Rizzi 1988).

Good: Rumors about himself upset the bishop.

Every overt noun phrase has a referent of its own, unless an index is typed on one of
its heads: the noun, a determiner, a numeral or a part of a name. An anaphor has none,
and its need rises until a binder meets it. From a trace it may first be carried,
unmet, to a Comp.
*/

%!  anaphors(?SStructure) is nondet.

anaphors(SS) :-
    anaphors(SS, none, _, _).

anaphors(head(Category, Word, _), Need, none, Naming) :-
    nominal(Category, Word, Need, Naming).
anaphors(bar(_, Daughter), Need, none, Naming) :-
    anaphors(Daughter, Need, _, Naming).
anaphors(node(_, Relation, Marks, Head, Sister), Need, Object, Naming) :-
    anaphors(Sister, Inside, _, SisterNaming),
    mark(origin, Marks, Origin),
    reconstructed(Origin, Inside, OfSister),
    anaphors(Head, OfHead, Earlier, HeadNaming),
    mark(own, Marks, index(Own, _, _)),
    mark(index, Marks, Index),
    Index = index(Referent, _, _),
    indexed(Relation, HeadNaming, Own, SisterNaming, Referent, Naming),
    bound(Relation, Index, Earlier, OfHead, OfSister, Need),
    mark(argument, Marks, Argument),
    last_object(Relation, Argument, Index, Earlier, Object).
anaphors(trace(_, _, Chain), Need, none, phrase(none)) :-
    chain(anaphor, Chain, Need).
anaphors(trace(_, a_bar, Chain), carried(Index), none, phrase(none)) :-
    parameter(periphery, yes),
    chain(anaphor, Chain, needs(Index)).

nominal(Category, word(at(_, Position, Typed), Lexeme), Need, Naming) :-
    among(Category, [d, q, n]),
    Word = word(_, Lexeme),
    feature(type, Word, Type),
    feature(index, Word, Index),
    Index = index(Referent, _, _),
    referent(Typed, Category, Type, Position, Referent, Source),
    naming(Category, Type, Source, Naming),
    need(Category, Type, Index, Need).
nominal(Category, word(_, _), none, phrase(none)) :-
    among(Category, [c(_), i, pred, v, a, p, adv, prt, neg, conj, par]).
nominal(_, silent(_), none, phrase(none)).

%   referent(?Typed, ?Category, ?Type, ?Position, ?Referent, ?Source)
%
%   Source is `typed`, noun(Position) for a noun that will give the phrase a referent
%   unless one is typed, or `none`. Inside a bracket with an index the referent is
%   left open, for the bracket to settle.

referent(none, d, Type, Position, Referent, none) :-
    untyped(Type, Position, Referent).
referent(none, q, _, _, _, none).
referent(none, n, title, _, _, none).
referent(none, n, Type, Position, _, noun(Position)) :-
    dif(Type, title).
referent(in(bracket), _, _, _, _, none).
referent(Typed, _, _, _, typed(Typed), typed) :-
    dif(Typed, none),
    dif(Typed, in(bracket)).

untyped(pronoun, Position, word(Position)).
untyped(indefinite_pronoun, Position, word(Position)).
untyped(participant(Role), _, Role).
untyped(anaphor, _, _).
untyped(nominative_anaphor, _, _).
untyped(functional, _, _).
untyped(interrogative, _, _).

naming(n, Type, Source, name(Source)) :-
    among(Type, [name(_), title]).
naming(n, Type, Source, phrase(Source)) :-
    among(Type, [common, bearer]).
naming(Category, _, Source, phrase(Source)) :-
    among(Category, [d, q]).

%   indexed(?Relation, ?HeadNaming, ?HeadReferent, ?SisterNaming, ?SisterReferent, ?Naming)

% "Every_i girl": the heads of one noun phrase.
indexed(complement(Category, Sister), phrase(OfHead), _, SisterNaming, _, phrase(Source)) :-
    among(Category-Sister, [d-n, d-d, d-q, q-n]),
    source(SisterNaming, OfSister),
    prevails(OfHead, OfSister, Source).
% "Ann_i Smith" is one name, but "a Smith_i supporter" is somebody else.
indexed(adjunct(before, x(n, 0), n), name(OfHead), Referent, name(OfSister), Referent, name(Source)) :-
    prevails(OfHead, OfSister, Source).
indexed(adjunct(before, x(n, 0), n), Naming, _, SisterNaming, Referent, Naming) :-
    among(Naming-SisterNaming, [phrase(_)-_, name(_)-phrase(_)]),
    complete(SisterNaming, Referent).
indexed(Relation, HeadNaming, Own, SisterNaming, Referent, phrase(none)) :-
    coordination(Relation),
    complete(HeadNaming, Own),
    complete(SisterNaming, Referent).
indexed(Relation, Naming, _, SisterNaming, Referent, Naming) :-
    dependent(Relation),
    dif(Relation, complement(d, n)),
    dif(Relation, complement(d, d)),
    dif(Relation, complement(d, q)),
    dif(Relation, complement(q, n)),
    dif(Relation, adjunct(before, x(n, 0), n)),
    complete(SisterNaming, Referent).

source(phrase(Source), Source).
source(name(Source), Source).

prevails(typed, _, typed).
prevails(none, Source, Source).
prevails(noun(_), typed, typed).
prevails(noun(Position), none, noun(Position)).
prevails(noun(Position), noun(_), noun(Position)).

complete(Naming, Referent) :-
    source(Naming, Source),
    given(Source, Referent).

given(noun(Position), word(Position)).
given(typed, _).
given(none, _).

need(n, _, _, none).
need(q, _, _, none).
need(d, Type, _, none) :-
    among(Type, [functional, interrogative, pronoun, participant(_), indefinite_pronoun]).
need(d, anaphor, Index, needs(Index)).
need(d, anaphor, _, none) :-
    waived('binding-a', unbound_anaphor).
% As the subject of a finite clause it has no antecedent in its governing category.
need(d, nominative_anaphor, _, none) :-
    waived('binding-a', nominative_anaphor).

reconstructed(base, Need, Need).
reconstructed(moved(a, Chain), Need, Need) :-
    chain(anaphor, Chain, none).
reconstructed(moved(a, Chain), needs(Index), none) :-
    parameter(periphery, yes),
    chain(anaphor, Chain, lowered(Index)).
reconstructed(moved(a_bar, Chain), Need, none) :-
    among(Need, [none, needs(_)]),
    chain(anaphor, Chain, Need).

%   bound(?Relation, ?SisterIndex, ?Object, ?HeadNeed, ?SisterNeed, ?Need)

bound(specifier(Category, d), Subject, _, OfHead, Need, Need) :-
    among(Category, [i, pred, v, d]),
    among(Need, [none, needs(_), carried(_)]),
    met(OfHead, Subject).
bound(specifier(v, d), _, object(experiencer, Binder), none, lowered(Index), none) :-
    parameter(periphery, yes),
    met(needs(Index), Binder).
bound(specifier(Category, d), _, _, carried(Index), none, carried(Index)) :-
    parameter(periphery, yes),
    among(Category, [i, pred, v]).
% "Tom wonders which picture of himself Ann likes".
bound(specifier(c(_), _), _, _, carried(Index), none, needs(Index)) :-
    parameter(periphery, yes).
% "Mary showed John himself".
bound(Relation, _, Object, OfHead, OfSister, Need) :-
    c_commands(Relation, head),
    offered(OfSister, Object, Left),
    both(OfHead, Left, Need).
bound(Relation, _, _, OfHead, OfSister, Need) :-
    among(Relation, [ specifier(c(_), _), specifier(d, a), specifier(par, _), adjunct(before, _, _),
                      conjunct(_), coordinator(_)
                    ]),
    both(OfHead, OfSister, Need).

met(none, _).
met(needs(index(Referent, Phi, _)), index(Referent, Phi, _)).

offered(Need, _, Need).
offered(needs(Index), object(_, Binder), none) :-
    met(needs(Index), Binder).

both(none, Need, Need).
both(carried(Index), none, carried(Index)) :-
    parameter(periphery, yes).
both(needs(Index), Other, needs(Index)) :-
    met(Other, Index).

last_object(complement(v, Sister), Argument, Index, _, object(Kind, Index)) :-
    among(Sister, [d, p]),
    argument(role, Argument, Role),
    either(Role, experiencer, experiencer, other, Kind).
last_object(complement(v, Sister), _, _, Object, Object) :-
    among(Sister, [v, i, pred, prt, adv, par, c(_)]).
last_object(complement(Category, _), _, _, _, none) :-
    dif(Category, v).
last_object(adjunct(after, _, _), _, _, Object, Object).
last_object(Relation, _, _, _, none) :-
    among(Relation, [adjunct(before, _, _), specifier(_, _), conjunct(_), coordinator(_)]).
