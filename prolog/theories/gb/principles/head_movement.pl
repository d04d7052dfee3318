:- module(gb_head_movement, [head_movement/1]). % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> Head movement

A finite verb raises to Infl if the language raises its class of verbs, and otherwise
gets its tense where it stands, which negation blocks. A Comp that attracts Infl must
get it. Do-support follows: "do" is the one overt Infl that is left where a main verb
can neither raise nor stay.

Source: Chomsky (1957); Pollock (1989)

Good: Peter has not smoked.
Starred (head-movement): Peter smokes not.
*/

%!  head_movement(?SStructure) is nondet.

head_movement(SS) :-
    head_movement(SS, _).

head_movement(head(Category, Word, Motion), Tense) :-
    placed(Motion, Category, Word, Tense).
head_movement(bar(_, Daughter), Tense) :-
    head_movement(Daughter, Tense).
head_movement(node(_, Relation, _, Head, Sister), Tense) :-
    head_movement(Head, OfHead),
    head_movement(Sister, _),
    unblocked(Relation, OfHead),
    clustered(Relation, OfHead, Tense),
    second(Relation).
head_movement(trace(_, _, _), free).

placed(stays, v, Word, Tense) :-
    feature(inflection, Word, Inflection),
    feature(type, Word, Type),
    in_situ(Inflection, Type, Tense).
placed(stays, c(_), Word, free) :-
    feature(operator, Word, comp(Requirement)),
    among(Requirement, [ none, question, closed, filled, relative, piped, null, focus, locative,
                         exclamative, correlative, concessive
                       ]).
placed(stays, Category, _, free) :-
    among(Category, [i, pred, d, q, n, a, p, adv, prt, neg, conj, par]).
placed(leaves(_, _), _, _, free).
placed(passes(_, _), i, Word, free) :-
    feature(type, Word, tense).
placed(hosts(v, Verb), i, Word, free) :-
    feature(type, Word, tense),
    raises(Verb),
    uninverted(Verb).
placed(hosts(Moved, Guest), c(_), Word, free) :-
    feature(operator, Word, comp(Requirement)),
    among(Requirement, [inverted, topic]),
    inverts(Moved, Guest).
placed(hosts(Moved, Guest), c(interrogative), _, free) :-
    inverts(Moved, Guest).
% "Had he known", "should it rain".
placed(hosts(_, Guest), c(_), Word, free) :-
    feature(operator, Word, comp(conditional)),
    feature(raising, Guest, conditional).

% "Aren't I?", but *"I aren't".
uninverted(Verb) :-
    feature(raising, Verb, Raising),
    among(Raising, [free, conditional]).
uninverted(Verb) :-
    feature(raising, Verb, inverted),
    waived(agreement, inverted_form).

in_situ(none, _, free).
in_situ(passive, _, free).
in_situ(finite(_), Type, lowered) :-
    parameter(verb_raising, Raising),
    lowering(Raising, Type).

lowering(none, _).
lowering(auxiliaries, main).
lowering(Raising, Type) :-
    raising(Raising, Type),
    waived('head-movement', must_raise).

raising(all, _).
raising(auxiliaries, auxiliary).

raises(Verb) :-
    feature(inflection, Verb, finite(_)),
    feature(type, Verb, Type),
    parameter(verb_raising, Raising),
    raising(Raising, Type).
raises(Verb) :-
    feature(inflection, Verb, finite(_)),
    feature(type, Verb, main),
    parameter(verb_raising, auxiliaries),
    waived('head-movement', cannot_raise).

inverts(i, Infl) :-
    feature(inflection, Infl, finite(_)).
inverts(v, Verb) :-
    parameter(verb_second, yes),
    feature(inflection, Verb, finite(_)).
inverts(v, Verb) :-
    parameter(verb_second, no),
    raises(Verb).
inverts(v, Verb) :-
    feature(inflection, Verb, none),
    feature(type, Verb, auxiliary),
    waived('head-movement', cannot_raise).

unblocked(Relation, _) :-
    dif(Relation, adjunct(before, x(v, 2), neg)).
unblocked(adjunct(before, x(v, 2), neg), free).
unblocked(adjunct(before, x(v, 2), neg), lowered) :-
    parameter(verb_raising, none).
unblocked(adjunct(before, x(v, 2), neg), lowered) :-
    waived('head-movement', negation_blocks).

% Clitics adjoin to Infl before negation does: "ne le voit pas".
clustered(adjunct(before, x(i, 1), neg), _, negated).
clustered(adjunct(before, x(i, 1), Clitic), Infl, free) :-
    among(Clitic, [d, p]),
    below_negation(Infl).
clustered(adjunct(before, x(i, 1), Sister), Tense, Tense) :-
    among(Sister, [adv, par]).
clustered(specifier(Category, _), Tense, Passed) :-
    either(Category, v, Tense, free, Passed).
clustered(Relation, Tense, Tense) :-
    among(Relation, [complement(_, _), adjunct(after, _, _), conjunct(_), coordinator(_)]).
clustered(adjunct(before, Label, _), Tense, Tense) :-
    dif(Label, x(i, 1)).

below_negation(free).
below_negation(negated) :-
    waived('head-movement', clitic_before_negation).

% Under verb second nothing adjoins to the root: *"Gestern Hans hat geschlafen".
second(_) :-
    parameter(verb_second, no).
second(Relation) :-
    parameter(verb_second, yes),
    dif(Relation, adjunct(before, x(c(root), 2), p)),
    dif(Relation, adjunct(before, x(c(root), 2), adv)).
second(adjunct(before, x(c(root), 2), _)) :-
    parameter(verb_second, yes),
    waived('head-movement', verb_third).
