:- module(gb_definiteness, [definiteness/1]).   % ?SStructure
:- use_module('../../grammar/primitives').
:- use_module(lexeme).
:- use_module(structure).

/** <module> The definiteness effect

The associate of "there" has partitive Case, which only an indefinite can bear.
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
    partitive(Relation, Marks, OfSister),
    determined(Relation, OfHead, OfSister, Definiteness).
definiteness(trace(_, _, _), indefinite).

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

partitive(complement(v, d), Marks, Definiteness) :-
    mark(argument, Marks, Argument),
    argument(case, Argument, Case),
    bears(Case, Definiteness).
partitive(Relation, _, _) :-
    dif(Relation, complement(v, d)).

bears(partitive, indefinite).
bears(partitive, definite) :-
    waived(definiteness, definite_associate).
bears(Case, _) :-
    among(Case, [none, acc, dat, gen, nom]).
