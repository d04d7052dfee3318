:- module(gb_selection, [selection/1]). % ?DStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/structure').
:- use_module(agreement, [same_phi/3]).

/** <module> Semantic selection

An argument is of the kind that its role asks for. A breach leaves a sentence well
formed but odd.

Source: Chomsky (1965)

Good: The thunder frightened the horse.
Starred (selection): The horse frightened the thunder.

Other positions select too, and there a breach is more than odd. An idiom chunk bears
only the role of its own idiom. The sense of a preposition goes with the kind of its
object. A noun phrase that is no argument modifies only as a time, a measure, a
vocative or an emphatic reflexive: "left last week", *"left the station" as an adjunct.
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
    fits(Relation, Origin, Marks).
selected(vacant(_)).

fits(_, moved(_, _), _).
fits(Relation, base, Marks) :-
    among(Relation, [ complement(v, d), complement(v, p), complement(a, d), complement(a, p),
                      specifier(v, d), specifier(pred, d), adjunct(after, x(v, 1), p)
                    ]),
    mark(argument, Marks, Argument),
    mark(index, Marks, index(_, Phi, Kind)),
    satisfies(Argument, Kind),
    counted(Argument, Phi).
fits(complement(p, d), base, Marks) :-
    mark(argument, Marks, Argument),
    argument(kind, Argument, Asked),
    mark(index, Marks, index(_, _, Kind)),
    of_kind(Asked, Kind).
fits(Relation, base, Marks) :-
    mark(index, Marks, Index),
    nominal_use(Relation, Index).
fits(adjunct(after, x(Category, _), d), base, Marks) :-
    among(Category, [d, v]),
    mark(content, Marks, phrase),
    mark(own, Marks, index(_, Phi, _)),
    mark(index, Marks, index(_, Own, kind(_, _, _, idiom(emphatic)))),
    same_phi(emphatic, Phi, Own).
% "Felix the cat".
fits(adjunct(after, x(d, 2), d), base, Marks) :-
    mark(content, Marks, phrase),
    mark(own, Marks, index(_, phi(_, _, sg, Gender, _), kind(yes(_), _, _, literal(name)))),
    mark(index, Marks, index(_, phi(_, _, sg, Gender, no), kind(yes(_), _, _, literal(common)))).
fits(adjunct(Side, Label, Sister), base, _) :-
    outside(Sister, [d, q]),
    dif(Side-Label-Sister, after-x(v, 1)-p).
fits(complement(Category, Sister), base, _) :-
    among(Category, [v, a]),
    among(Sister, [v, i, pred, prt, adv, par, c(_)]).
fits(complement(Category, Sister), base, _) :-
    among(Category, [c(_), i, pred, d, q, n, p, par]),
    outside(Category-Sister, [p-d, pred-d, par-n]).
fits(Relation, base, _) :-
    among(Relation, [specifier(d, a), specifier(c(_), _), specifier(par, pred), conjunct(_), coordinator(_)]).

%   nominal_use(?Relation, ?Index): a noun phrase with no role.

nominal_use(adjunct(_, x(Category, _), d), index(word(_), _, kind(_, _, yes, literal(_)))) :-
    among(Category, [i, v]).
nominal_use(adjunct(_, _, q), index(_, _, kind(_, _, _, idiom(measure)))).
nominal_use(Relation, index(_, _, kind(_, _, _, literal(_)))) :-
    among(Relation, [adjunct(_, x(n, _), d), specifier(d, d), specifier(par, d)]).
nominal_use(complement(pred, d), index(_, _, kind(_, _, _, Sense))) :-
    among(Sense, [literal(_), idiom(office)]).
nominal_use(Relation, index(_, _, Kind)) :-
    among(Relation, [specifier(par, n), complement(par, n)]),
    among(Kind, [kind(yes(_), yes, _, literal(name)), kind(_, _, _, idiom(vocative))]).

satisfies(Argument, _) :-
    among(Argument, [none, oblique, extraposed(_)]).
satisfies(arg(_, _, Asked, _, _), Kind) :-
    of_kind(Asked, Kind).
satisfies(arg(_, _, Asked, _, _), Kind) :-
    clash(Asked, Kind, Reason),
    waived(selection, Reason).
% *"Advantage hoped to be taken of John".
satisfies(arg(_, _, Asked, _, _), kind(_, _, _, idiom(chunk(Name)))) :-
    dif(Asked, idiom(chunk(Name))),
    waived('theta-criterion', idiom_chunk).

% "They kissed", "the committee met".
counted(Argument, _) :-
    among(Argument, [none, oblique, extraposed(_)]).
counted(arg(_, _, Asked, _, _), _) :-
    dif(Asked, plural).
counted(arg(_, _, plural, _, _), phi(_, _, Number, Gender, _)) :-
    among(Number-Gender, [pl-_, sg-n]).
counted(arg(_, _, plural, _, _), phi(_, _, sg, sexed(_), _)) :-
    waived(selection, not_plural).

of_kind(plural, kind(_, _, _, literal(_))).
of_kind(none, kind(_, _, _, literal(_))).
of_kind(animate, kind(yes(_), _, _, literal(_))).
of_kind(human, kind(yes(human), _, _, literal(_))).
of_kind(creature, kind(yes(_), yes, _, literal(_))).
of_kind(inanimate, kind(no, _, _, literal(_))).
of_kind(abstract, kind(no, no, _, literal(_))).
of_kind(concrete, kind(_, yes, _, literal(_))).
of_kind(thing, kind(no, yes, _, literal(_))).
of_kind(institution, kind(yes(_), no, _, literal(_))).
of_kind(Use, kind(_, _, _, idiom(Use))) :-
    among(Use, [measure, emphatic, office]).
of_kind(time, kind(_, _, yes, literal(_))).
of_kind(idiom(Name), kind(_, _, _, idiom(Name))).

clash(Asked, kind(no, _, _, literal(_)), not_animate) :-
    among(Asked, [animate, human, creature]).
clash(human, kind(yes(animal), _, _, literal(_)), not_human).
clash(inanimate, kind(yes(_), _, _, literal(_)), not_inanimate).
clash(creature, kind(yes(_), no, _, literal(_)), not_concrete).
clash(abstract, kind(_, yes, _, literal(_)), not_abstract).
clash(concrete, kind(_, no, _, literal(_)), not_concrete).
