:- module(gb_comparison, [comparison/1]).       % ?DStructure
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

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
comparison(node(_, Relation, Marks, Head, Sister), Degree) :-
    comparison(Head, OfHead),
    mark(argument, Marks, Argument),
    called_for(Relation, Argument, OfHead),
    comparison(Sister, OfSister),
    compared(Relation, OfHead, OfSister, Degree).
comparison(vacant(_), none).

% "Ran so fast that he fell".
called_for(adjunct(after, x(v, 1), c(_)), Argument, Degree) :-
    among(Argument-Degree, [none-_, result-degree(that), result-degree(to)]).
called_for(adjunct(after, x(a, 2), Sister), _, Degree) :-
    among(Sister-Degree, [p-degree(_), c(_)-degree(_), adv-_]).
called_for(Relation, _, _) :-
    dif(Relation, adjunct(after, x(v, 1), c(declarative))),
    other_host(Relation).

other_host(adjunct(Side, Label, _)) :-
    dif(Side-Label, after-x(a, 2)).
other_host(Relation) :-
    among(Relation, [complement(_, _), specifier(_, _), conjunct(_), coordinator(_)]).

compared(adjunct(after, x(a, 2), Sister), degree(Word), correlate(Word), none) :-
    dif(Sister, adv).
compared(adjunct(after, x(a, 2), adv), none, Degree, Degree).
compared(adjunct(after, x(v, 1), Sister), degree(Word), correlate(Word), none) :-
    among(Sister, [p, c(_)]).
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
compared(adjunct(after, x(v, 1), c(_)), Degree, none, Degree).
compared(adjunct(after, x(v, 1), pred), Degree, _, Degree).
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
transparent(v, pred).
transparent(pred, d).

opaque(Category, Sister) :-
    among(Category, [v, p, d, q]),
    among(Sister, [v, i, prt, c(_)]).
opaque(Category, pred) :-
    among(Category, [p, d]).
opaque(pred, Sister) :-
    dif(Sister, d).
opaque(Category, _) :-
    among(Category, [c(_), i, a, n]).

risen(Degree, none, Degree).
risen(none, degree(Word), degree(Word)).
risen(degree(Word), degree(_), degree(Word)).
risen(correlate(Word), degree(_), correlate(Word)).
