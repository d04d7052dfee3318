:- module(gb_comparison, [comparison/1]).       % ?DStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> Comparison

A phrase with "than", the "as" of equatives and a result clause each modify a phrase
that holds the matching degree word: "taller than Bill", "too old to run", "bought more
books than Bill". The degree rises as far as the predicate, and there a correlate may
wait for one in the subject: "more people came than left".

Source: Bresnan (1973); Chomsky (1977)

Good: Ann is taller than Tom.
Starred (comparison): Ann is tall than Tom.
*/

%!  comparison(?DStructure) is nondet.

comparison(DS) :-
    comparison(DS, _).

comparison(head(_, Word), Degree) :-
    feature(degree, Word, Degree).
comparison(bar(Label, Daughter), Degree) :-
    comparison(Daughter, Degree),
    settled(Label, Degree).
comparison(node(_, Relation, Marks, Head, Sister), Degree) :-
    comparison(Head, OfHead),
    mark(argument, Marks, Argument),
    called_for(Relation, Argument, OfHead),
    comparison(Sister, Inside),
    detached(Argument, Inside, OfSister),
    mark(content, Marks, Content),
    graded(Relation, Content, OfHead, OfSister, Degree).
comparison(vacant(_), none).

graded(Relation, Content, OfHead, OfSister, Degree) :-
    compared(Relation, OfHead, OfSister, Inner),
    fronted(Relation-Content, Inner, Degree).
% "So loudly did he snore that we woke": the trace of an adjunct comes last.
graded(adjunct(after, x(v, 1), adv), trace, awaits(Word), degree(Word), none).

% "How much taller is Ann than Tom?"
fronted(complement(pred, a)-trace, Inner, Degree) :-
    among(Inner-Degree, [none-none, beyond(Word)-degree(Word)]).
fronted(Position, Degree, Degree) :-
    dif(Position, complement(pred, a)-trace).

settled(Label, _) :-
    dif(Label, x(v, 2)).
settled(x(v, 2), Degree) :-
    awaits_nothing(Degree).

awaits_nothing(_) :-
    parameter(periphery, no).
awaits_nothing(Degree) :-
    parameter(periphery, yes),
    among(Degree, [none, degree(_), beyond(_)]).

% "Ran so fast that he fell".
called_for(adjunct(after, x(v, 1), c(declarative)), Argument, Degree) :-
    among(Argument-Degree, [none-_, depictive-_, extraposed(_)-_, result-degree(that), result-degree(to)]).
called_for(adjunct(after, x(v, 1), c(declarative)), result, none) :-
    parameter(periphery, yes).
called_for(adjunct(after, x(a, 2), Sister), _, Degree) :-
    among(Sister-Degree, [p-_, c(_)-degree(_), adv-_]).
called_for(Relation, _, _) :-
    dif(Relation, adjunct(after, x(v, 1), c(declarative))),
    other_host(Relation).

% An extraposed clause answers no degree word.
detached(extraposed(_), _, none).
detached(Argument, Degree, Degree) :-
    among(Argument, [none, oblique, result, depictive, fronted, arg(_, _, _, _, _)]).

other_host(adjunct(Side, Label, _)) :-
    dif(Side-Label, after-x(a, 2)).
other_host(Relation) :-
    among(Relation, [complement(_, _), specifier(_, _), conjunct(_), coordinator(_)]).

compared(adjunct(after, x(a, 2), Sister), degree(Word), correlate(Word), none) :-
    dif(Sister, adv).
compared(adjunct(after, x(d, 2), p), degree(Word), correlate(Word), none).
compared(adjunct(after, x(Category, _), p), Degree, correlate(Word), none) :-
    among(Category, [a, v]),
    dif(Degree, degree(Word)),
    waived(comparison, no_degree(Word)).
% *"Too tall that he cannot enter".
compared(adjunct(after, x(a, 2), c(declarative)), degree(Own), correlate(Word), none) :-
    dif(Own, Word),
    waived(comparison, no_degree(Word)).
% "Too big a house".
compared(specifier(d, a), _, degree(Word), degree(Word)).
compared(adjunct(after, x(a, 2), adv), none, Degree, Degree).
compared(adjunct(after, x(v, 1), Sister), degree(Word), correlate(Word), none) :-
    among(Sister, [p, c(_)]).
compared(adjunct(after, x(v, 1), Sister), none, correlate(Word), awaits(Word)) :-
    parameter(periphery, yes),
    among(Sister-Word, [p-than, p-as, c(declarative)-that]).
compared(adjunct(after, x(v, 1), Sister), OfHead, OfSister, Degree) :-
    among(Sister, [p, adv, d]),
    passed(OfHead, Host),
    risen(Host, OfSister, Degree).
compared(adjunct(before, x(Category, _), _), OfHead, OfSister, Degree) :-
    among(Category, [a, adv, q, n]),
    risen(OfHead, OfSister, Degree).
compared(complement(Category, Sister), OfHead, OfSister, Degree) :-
    transparent(Category, Sister),
    dif(Sister, d),
    risen(OfHead, OfSister, Degree).
compared(complement(Category, d), OfHead, OfSister, Degree) :-
    transparent(Category, d),
    either(OfHead, none, OfSister, OfHead, Degree).
% A predicate's standard is in its AP, unless an adjunct has come between: "happier now than ever".
compared(complement(pred, a), _, Inside, Degree) :-
    parameter(periphery, yes),
    among(Inside-Degree, [none-none, degree(Word)-beyond(Word)]).
compared(complement(pred, a), Degree, _, Degree) :-
    parameter(periphery, no).
compared(complement(Category, Sister), Degree, _, Degree) :-
    opaque(Category, Sister).
compared(adjunct(after, x(v, 1), c(_)), Degree, none, Degree).
compared(adjunct(after, x(v, 1), Sister), Degree, _, Degree) :-
    among(Sister, [pred, a, par]).
compared(adjunct(after, x(Category, _), Sister), Degree, _, Degree) :-
    among(Category, [c(_), n, d, i]),
    dif(Category-Sister, d-p).
compared(adjunct(after, x(d, 2), p), Degree, Modifier, Degree) :-
    among(Modifier, [none, degree(_)]).
compared(adjunct(before, x(Category, _), _), Degree, _, Degree) :-
    among(Category, [c(_), i, pred, v, d, p]).
compared(specifier(v, d), awaits(Word), degree(Word), none) :-
    parameter(periphery, yes).
compared(specifier(v, d), Degree, _, Degree) :-
    awaits_nothing(Degree).
compared(specifier(pred, d), Predicate, Subject, Degree) :-
    parameter(periphery, yes),
    either(Predicate, none, Subject, Predicate, Degree).
compared(specifier(pred, d), Degree, _, Degree) :-
    parameter(periphery, no).
compared(specifier(Category, Sister), Degree, _, Degree) :-
    outside(Category-Sister, [d-a, v-d, pred-d]).
compared(Relation, Degree, _, Degree) :-
    coordination(Relation).

transparent(Category, Sister) :-
    among(Category, [v, p, d, q]),
    among(Sister, [d, p, q, n, adv]).
transparent(v, pred).
transparent(pred, d).

opaque(Category, Sister) :-
    among(Category, [v, p, d, q]),
    among(Sister, [v, i, prt, a, par, c(_)]).
opaque(Category, pred) :-
    among(Category, [p, d]).
opaque(pred, Sister) :-
    outside(Sister, [d, a]).
opaque(Category, _) :-
    among(Category, [c(_), i, a, n, par]).

passed(Degree, Degree) :-
    parameter(periphery, no).
passed(Before, After) :-
    parameter(periphery, yes),
    among(Before-After, [ beyond(Word)-degree(Word), none-none, degree(Word)-degree(Word),
                          awaits(Word)-awaits(Word)
                        ]).

risen(Degree, none, Degree).
risen(Degree, beyond(Word), Risen) :-
    parameter(periphery, yes),
    either(Degree, none, beyond(Word), Degree, Risen).
risen(none, degree(Word), degree(Word)).
risen(degree(Word), degree(_), degree(Word)).
risen(correlate(Word), degree(_), correlate(Word)).
