:- module(gb_definiteness, [definiteness/1]).   % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> The definiteness effect

The associate of "there" has partitive Case, which only an indefinite can bear. An
indefinite predicate is true of what it counts: *"John is doctors".
*/

%!  definiteness(?SStructure) is nondet.

definiteness(SS) :-
    definiteness(SS, _).

definiteness(head(Category, Word, _), Definiteness) :-
    lexically(Category, Word, Definiteness).
definiteness(bar(_, Daughter), Definiteness) :-
    definiteness(Daughter, Definiteness).
definiteness(node(_, Relation, Marks, Head, Sister), Definiteness) :-
    definiteness(Head, OfHead),
    definiteness(Sister, OfSister),
    position(Relation, Marks, OfSister),
    determined(Relation, OfHead, OfSister, Definiteness).
definiteness(trace(_, _, _), variable).

lexically(Category, Word, Definiteness) :-
    among(Category, [d, q, n]),
    feature(definiteness, Word, Definiteness).
lexically(Category, _, indefinite) :-
    among(Category, [c(_), i, pred, v, a, p, adv, prt, neg, conj]).

determined(complement(d, _), inherited, Definiteness, Definiteness).
determined(complement(d, _), definite, _, definite).
determined(complement(d, _), indefinite, _, indefinite).
determined(specifier(d, _), _, Definiteness, Definiteness).     % "a man's hat"
determined(Relation, Definiteness, _, Definiteness) :-
    other_than_determiner(Relation).

other_than_determiner(complement(Category, _)) :-
    dif(Category, d).
other_than_determiner(specifier(Category, _)) :-
    dif(Category, d).
other_than_determiner(adjunct(_, _, _)).
other_than_determiner(Relation) :-
    coordination(Relation).

position(complement(v, d), Marks, Definiteness) :-
    mark(argument, Marks, Argument),
    argument(case, Argument, Case),
    bears(Case, Definiteness).
position(complement(pred, d), Marks, Definiteness) :-
    mark(own, Marks, index(_, phi(_, _, OfSubject, _, _), _)),
    mark(index, Marks, index(_, phi(_, _, Number, _, _), _)),
    predicates(Definiteness, Number, OfSubject).
position(Relation, _, _) :-
    dif(Relation, complement(v, d)),
    dif(Relation, complement(pred, d)).

predicates(definite, _, _).
predicates(variable, _, _).
predicates(indefinite, sg, _).
predicates(indefinite, pl, pl).

bears(partitive, indefinite).
bears(partitive, variable).
bears(partitive, definite) :-
    waived(definiteness, definite_associate).
bears(Case, _) :-
    among(Case, [none, agreeing(_), acc, dat, gen, nom]).
