:- module(gb_weak_crossover, [weak_crossover/1]).       % ?LF
:- use_module('../vocabulary/indices').
:- use_module('../vocabulary/operators').
:- use_module('../vocabulary/pronouns').
:- use_module('../vocabulary/structure').

/** <module> Weak crossover

A variable is not the antecedent of a pronoun to its left (the Leftness Condition). A
variable is the trace of a question word, or what a quantifier leaves at LF.

Source: Chomsky (1976)

Good: Who_i admires his_i mother?
Starred (weak-crossover): Who_i does his_i mother admire?
Good: His_i mother admires Tom_i.
Starred (weak-crossover): Her_i mother admires every girl_i.

The trace of a topic or of a relative pronoun is exempt (Lasnik and Stowell 1991). A
phrase passes up its pronouns and the referents of its variables. A node is handed
those of the nearest phrase that has moved over it, which stand at the trace.
*/

%!  weak_crossover(?LF) is nondet.

weak_crossover(LF) :-
    concerns([typed], LF, Answer),
    none_crossed(Answer, LF).

none_crossed(no, _).
none_crossed(yes, LF) :-
    leftness(LF, found([], []), _).

leftness(head(Category, Word, _), _, found(Pronouns, [])) :-
    nominal(Category, Word, Nominal),
    pronoun(Nominal, head(Category, Word), Pronouns).
leftness(bar(_, Daughter), Moved, Found) :-
    leftness(Daughter, Moved, Found).
leftness(node(_, Relation, Marks, Head, Sister), Moved, found(Pronouns, Variables)) :-
    leftness(Sister, Moved, InSister),
    mark(origin, Marks, Origin),
    mark(index, Marks, index(Referent, _, _)),
    placed(Sister, Origin, Referent, InSister, Moved, Below, found(OfSister, BySister)),
    leftness(Head, Below, found(OfHead, ByHead)),
    exposed(OfSister, Relation, Sister, Exposed),
    mark(side, Marks, Side),
    uncrossed(Side, OfHead-ByHead, Exposed-BySister),
    joined(OfSister, OfHead, Pronouns),
    joined(BySister, ByHead, Variables).
leftness(trace(_, Kind, _), Moved, Found) :-
    among(Kind-Found, [a-found([], []), a_bar-Moved]).
leftness(raised(_, _, _, Scope), Moved, Found) :-
    leftness(Scope, Moved, Found).
leftness(variable(Phrase), Moved, Found) :-
    leftness(Phrase, Moved, Found).
leftness(vacated(Phrase), Moved, Found) :-
    leftness(Phrase, Moved, Found).

pronoun(pronoun(Referent), Head, [pronoun(Referent, Head)]).
pronoun(Nominal, _, []) :-
    among(Nominal, [none, name(_), participant(_), dependent(_)]).

%   placed(+Sister, +Origin, +Referent, +Inside, +Moved, -Below, -Here)

placed(variable(_), _, Referent, found(Pronouns, Variables), Moved, Moved, found(Pronouns, [Referent|Variables])).
placed(vacated(_), _, Referent, found(Pronouns, Variables), Moved, Moved, found(Pronouns, [Referent|Variables])).
placed(trace(_, _, _), Origin, _, Inside, Moved, Moved, Here) :-
    among(Origin-Here, [base-Inside, moved(a, _)-Inside, moved(a_bar, _)-found([], [])]).
placed(head(_, _, _), _, _, Inside, Moved, Moved, Inside).
placed(bar(Label, Daughter), Origin, _, Inside, Moved, Below, Here) :-
    phrase_placed(Origin, bar(Label, Daughter), Inside, Moved, Below, Here).
placed(node(Label, Relation, Marks, Head, Sister), Origin, _, Inside, Moved, Below, Here) :-
    phrase_placed(Origin, node(Label, Relation, Marks, Head, Sister), Inside, Moved, Below, Here).
placed(raised(_, _, _, Scope), Origin, _, Inside, Moved, Below, Here) :-
    phrase_placed(Origin, Scope, Inside, Moved, Below, Here).

phrase_placed(base, _, Inside, Moved, Moved, Inside).
phrase_placed(moved(a, _), _, Inside, Moved, Moved, Inside).
phrase_placed(moved(a_bar, _), Phrase, found(Pronouns, _), _, found(Pronouns, Referents), found([], [])) :-
    question_words(Phrase, Referents).

uncrossed(left, _-Variables, Pronouns-_) :-
    to_the_left(Pronouns, Variables).
uncrossed(right, Pronouns-_, _-Variables) :-
    to_the_left(Pronouns, Variables).

to_the_left([], _).
to_the_left([pronoun(Referent, Head)|Pronouns], Variables) :-
    disjoint(Referent, Variables, 'weak-crossover', crossed_pronoun(Head)),
    to_the_left(Pronouns, Variables).
