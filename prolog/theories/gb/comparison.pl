:- module(gb_comparison, [comparison/1]).       % ?DStructure
:- use_module(lexeme).
:- use_module(structure).

/** <module> Degree words and their correlates

A phrase with "than", the "as" of equatives and a result clause each modify a
phrase that holds the matching degree word: "taller than Bill", "too old to run",
"bought more books than Bill". The degree rises as far as the predicate.
*/

%!  comparison(?DStructure) is nondet.

comparison(DS) :-
    comparison(DS, _).

comparison(head(_, Word), Degree) :-
    feature(degree, Word, Degree).
comparison(bar(_, Daughter), Degree) :-
    comparison(Daughter, Degree).
comparison(node(_, Relation, _, Head, Sister), Degree) :-
    comparison(Head, OfHead),
    comparison(Sister, OfSister),
    compared(Relation, OfHead, OfSister, Degree).
comparison(vacant(_), none).

compared(adjunct(after, x(a, 2), Sister), degree(Word), correlate(Word), none) :-
    dif(Sister, adv).
compared(adjunct(after, x(a, 2), adv), none, Degree, Degree).
compared(adjunct(after, x(v, 1), p), degree(Word), correlate(Word), none).
compared(adjunct(after, x(v, 1), Sister), OfHead, OfSister, Degree) :-
    among(Sister, [p, adv, d]),
    risen(OfHead, OfSister, Degree).
compared(adjunct(before, x(Category, _), _), OfHead, OfSister, Degree) :-
    among(Category, [a, adv, q, n]),
    risen(OfHead, OfSister, Degree).
compared(complement(Category, Sister), OfHead, OfSister, Degree) :-
    transparent(Category, Sister),
    risen(OfHead, OfSister, Degree).
compared(complement(Category, Sister), Degree, _, Degree) :-
    opaque(Category, Sister).
compared(adjunct(after, x(v, 1), Sister), Degree, _, Degree) :-
    among(Sister, [c(_), pred]).
compared(adjunct(after, x(Category, 2), _), Degree, _, Degree) :-
    among(Category, [n, d, i]).
compared(adjunct(before, x(Category, _), _), Degree, _, Degree) :-
    among(Category, [c(_), i, pred, v, d, p]).
compared(specifier(_, _), Degree, _, Degree).
compared(Relation, Degree, _, Degree) :-
    coordination(Relation).

transparent(Category, Sister) :-
    among(Category, [v, p, d, q]),
    among(Sister, [d, p, q, n, adv]).

opaque(Category, Sister) :-
    among(Category, [v, p, d, q]),
    among(Sister, [v, i, pred, prt, c(_)]).
opaque(Category, _) :-
    among(Category, [c(_), i, pred, a, n]).

risen(Degree, none, Degree).
risen(none, degree(Word), degree(Word)).
risen(degree(Word), degree(_), degree(Word)).
risen(correlate(Word), degree(_), correlate(Word)).
