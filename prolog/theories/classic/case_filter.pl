:- module(classic_case_filter, [case_filter/1]).        % ?SStructure
:- use_module('../../grammar/primitives').

/** <module> The Case Filter

Every node of an S-structure assigns Case (`ass`), receives it (`rec`) or is
neutral (0). A word has the property that the lexicon gives it, a trace is
neutral, and assigners and receivers pair off as sisters.
*/

%!  case_filter(?SStructure) is nondet.

case_filter(SS) :-
    case_filter(0, SS).

case_filter(Mother, branch(Label, Left, Right)) :-
    case_sisters(Label, Mother, OfLeft, OfRight),
    case_filter(OfLeft, Left),
    case_filter(OfRight, Right).
case_filter(0, stem(_, Daughter)) :-
    case_filter(0, Daughter).
case_filter(Property, leaf(_, record(_, _, Lexical, _), Place)) :-
    case_property(Lexical, Property, Place).
case_filter(0, trace(_)).

case_sisters(_, 0, 0, 0).
% A head assigns Case in the direction that the language chooses: "love harry".
case_sisters(x(v, 1), 0, ass, rec) :-
    parameter(case, rightward).
case_sisters(x(v, 1), 0, rec, ass) :-
    parameter(case, leftward).
% Infl' assigns Case to the subject if Infl is an assigner.
case_sisters(x(i, 1), ass, Left, Right) :-
    either_order(ass, 0, Left, Right).
case_sisters(x(i, 2), 0, Left, Right) :-
    either_order(rec, ass, Left, Right).
% Otherwise the subject needs Case from outside: "believe [harry to sleep]".
case_sisters(x(i, 2), rec, Left, Right) :-
    either_order(rec, 0, Left, Right).

either_order(One, Other, One, Other).
either_order(One, Other, Other, One).

case_property(Property, Property, _).
case_property(rec, 0, Place) :-
    waived('case-filter', caseless(Place)).
case_property(ass, 0, Place) :-
    waived('case-filter', unassigned(Place)).
