:- module(gb_epp, [epp/1]).             % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/structure').

/** <module> The Extended Projection Principle

Every clause has a subject: IP and PredP have a specifier.

Source: Chomsky (1982)

Good: It seems that the roof leaks.
Starred (epp): Seems that the roof leaks.
*/

%!  epp(?SStructure) is nondet.

epp(SS) :-
    has_subjects(SS).

has_subjects(head(_, _, _)).
has_subjects(bar(Label, Daughter)) :-
    needs_no_specifier(Label),
    has_subjects(Daughter).
has_subjects(node(_, _, _, Head, Sister)) :-
    has_subjects(Head),
    has_subjects(Sister).
has_subjects(trace(_, _, _)).

needs_no_specifier(x(_, 1)).
needs_no_specifier(x(Category, 2)) :-
    among(Category, [c(_), v, d, q, n, a, p, adv, prt, neg, par]).
needs_no_specifier(x(i, 2)) :-
    waived(epp, no_subject).
