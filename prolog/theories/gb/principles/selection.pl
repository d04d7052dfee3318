:- module(gb_selection, [selection/1]). % ?DStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/structure').

/** <module> Semantic selection

An argument is of the kind that its role asks for. A breach leaves a sentence
well formed but odd. A noun phrase that is no argument modifies only if it names
a time, and that cannot be waived: "left last week", *"left the station" as an adjunct.
*/

%!  selection(?DStructure) is nondet.

selection(DS) :-
    selected(DS).

selected(head(_, _)).
selected(bar(_, Daughter)) :-
    selected(Daughter).
selected(node(_, Relation, Marks, Head, Sister)) :-
    selected(Head),
    selected(Sister),
    mark(origin, Marks, Origin),
    mark(argument, Marks, Argument),
    mark(index, Marks, Index),
    fits(Relation, Origin, Argument, Index).
selected(vacant(_)).

fits(Relation, base, Argument, Index) :-
    among(Relation, [ complement(v, d), complement(v, p), complement(a, d), complement(a, p),
                      complement(p, d), specifier(v, d), specifier(pred, d),
                      adjunct(after, x(v, 1), p)
                    ]),
    satisfies(Argument, Index).
fits(adjunct(_, x(Category, _), d), base, _, index(word(_), _, kind(_, _, yes))) :-
    among(Category, [i, v]).
fits(adjunct(_, x(n, _), d), base, _, _).
fits(adjunct(Side, Label, Sister), base, _, _) :-
    dif(Sister, d),
    dif(Side-Label-Sister, after-x(v, 1)-p).
fits(complement(Category, Sister), base, _, _) :-
    among(Category, [v, a]),
    among(Sister, [v, i, pred, prt, adv, c(_)]).
fits(complement(p, Sister), base, _, _) :-
    dif(Sister, d).
fits(complement(Category, _), base, _, _) :-
    among(Category, [c(_), i, pred, d, q, n]).
fits(Relation, base, _, _) :-
    among(Relation, [specifier(d, _), conjunct(_), coordinator(_)]).
fits(_, moved(_, _), _, _).

satisfies(none, _).
satisfies(oblique, _).
satisfies(arg(_, _, Asked, _, _), index(_, _, Kind)) :-
    of_kind(Asked, Kind).

of_kind(none, _).
of_kind(animate, kind(yes(_), _, _)).
of_kind(human, kind(yes(human), _, _)).
of_kind(creature, kind(yes(_), yes, _)).
of_kind(inanimate, kind(no, _, _)).
of_kind(abstract, kind(no, no, _)).
of_kind(concrete, kind(_, yes, _)).
of_kind(time, kind(_, _, yes)).
of_kind(animate, kind(no, _, _)) :-
    waived(selection, not_animate).
of_kind(human, kind(no, _, _)) :-
    waived(selection, not_animate).
of_kind(human, kind(yes(animal), _, _)) :-
    waived(selection, not_human).
of_kind(inanimate, kind(yes(_), _, _)) :-
    waived(selection, not_inanimate).
of_kind(creature, kind(no, _, _)) :-
    waived(selection, not_animate).
of_kind(creature, kind(yes(_), no, _)) :-
    waived(selection, not_concrete).
of_kind(abstract, kind(_, yes, _)) :-
    waived(selection, not_abstract).
of_kind(concrete, kind(_, no, _)) :-
    waived(selection, not_concrete).
