:- module(gb_lf_ecp, [properly_governed/4]).    % ?Place, ?Head, ?Comp, ?Later
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/operators').
:- use_module('../vocabulary/structure').

/** <module> The ECP at LF

The trace that a question word leaves at LF is properly governed too. An object is
governed by its head. A subject or an adjunct needs its antecedent to govern it from
Comp, which only the first operator there can do. So it is the one that moves first.

Source: Aoun, Hornstein and Sportiche (1981); Huang (1982)

Good: Who bought what?
Starred (ecp): What did who buy?
Good: Who left when?
Starred (ecp): Who left why?

Of two objects, likewise, the superior one moves (Chomsky 1973): *"What did you
persuade who to buy?" A "which" phrase is linked to the discourse, and is bound by a
filled Comp with no regard to government (Pesetsky 1987). Where all question words
move at LF, or arguments scramble, no order among them is fixed.
*/

%!  properly_governed(?Place, ?Head, ?Comp, ?Later) is nondet.
%
%   The question word Head may raise from Place to a Comp that is `filled` by another,
%   or `empty`. Later has the items that follow it there; see operators.pl.

properly_governed(distant, _, filled, _).
properly_governed(Place, _, _, _) :-
    parameter(wh_movement, no),
    dif(Place, distant).
properly_governed(Place, Head, Comp, Later) :-
    parameter(wh_movement, yes),
    governed(Comp, Place, Head, Later).

% An echo question: "You saw who?" Its subject would have gone to Comp.
governed(empty, object, _, _).
governed(empty, adjunct, _, _).
governed(empty, Place, Head, _) :-
    among(Place, [finite_subject, infinitival_subject]),
    waived(ecp, subject_in_situ(Head)).
governed(filled, adjunct, Head, _) :-
    waived(ecp, adjunct_in_situ(Head)).
governed(filled, Place, Head, Later) :-
    among(Place, [object, infinitival_subject, finite_subject]),
    Head = head(_, Word),
    feature(force, Word, Force),
    parameter(scrambling, Scrambling),
    second(Force, Scrambling, Place, Head, Later).

second(linked, _, _, _, _).
second(wh, free, _, _, _).
second(wh, Scrambling, Place, Head, Later) :-
    dif(Scrambling, free),
    inferior(Place, Head, Later).

inferior(finite_subject, Head, _) :-
    waived(ecp, subject_in_situ(Head)).
inferior(infinitival_subject, _, Later) :-
    holds(Later, gap, no).
inferior(infinitival_subject, Head, Later) :-
    waived(ecp, superiority(Head)),
    holds(Later, gap, yes).
inferior(object, Head, Later) :-
    over_no_object(Later, Head).

over_no_object([], _).
over_no_object([gap(d)|_], Head) :-
    waived(ecp, superiority(Head)).
over_no_object([Item|Items], Head) :-
    dif(Item, gap(d)),
    over_no_object(Items, Head).
