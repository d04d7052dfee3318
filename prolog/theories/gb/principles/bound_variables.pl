:- module(gb_bound_variables, [bound_variables/1]).     % ?LF
:- use_module('../vocabulary/indices').
:- use_module('../vocabulary/operators').
:- use_module('../vocabulary/pronouns').
:- use_module('../vocabulary/structure').

/** <module> Pronouns as bound variables

A pronoun that has the index of a quantifier or a question word is in its scope at LF.

Source: Higginbotham (1980)

Good: Every girl_i admires her_i mother.
Starred (bound-variable): Every girl_i laughed, and she_i left.

An indefinite also introduces a referent that later pronouns may pick up, unless it has
taken scope under a negation, a modal or an infinitive (Karttunen 1976). An anaphor or
PRO likewise keeps its antecedent from such narrow scope: "A student seems to himself to
be clever" has one reading. A fronted phrase is read at its trace.

A phrase passes up its pronouns, and the operators whose scope ends within it. The
pronouns of one daughter are bound by no operator of the other. A node is handed the
pronouns of the nearest phrase that has moved over it.
*/

%!  bound_variables(?LF) is nondet.

bound_variables(LF) :-
    concerns([typed, narrow], LF, Answer),
    all_in_scope(Answer, LF).

all_in_scope(no, _).
all_in_scope(yes, LF) :-
    in_scope(LF, [], _, _).

in_scope(head(Category, Word, _), _, Pronouns, []) :-
    nominal(Category, Word, Nominal),
    bindable(Nominal, head(Category, Word), Pronouns).
in_scope(bar(_, Daughter), Moved, Pronouns, Operators) :-
    in_scope(Daughter, Moved, Pronouns, Operators).
in_scope(node(_, Relation, Marks, Head, Sister), Moved, Pronouns, Operators) :-
    in_scope(Sister, Moved, InSister, OfSister),
    mark(origin, Marks, Origin),
    fronted(Origin, Sister, InSister, Moved, Below, Here, Asked),
    in_scope(Head, Below, InHead, OfHead),
    exposed(Here, Relation, Sister, Exposed),
    unbound(Exposed, OfHead),
    unbound(InHead, OfSister),
    joined(Here, InHead, Pronouns),
    joined(OfSister, OfHead, Inner),
    joined(Asked, Inner, Operators).
in_scope(raised(Force, Marks, Phrase, Scope), Moved, Pronouns, Operators) :-
    in_scope(Phrase, Moved, InPhrase, OfPhrase),
    in_scope(Scope, Moved, InScope, OfScope),
    unbound(InPhrase, OfScope),
    unbound(InScope, OfPhrase),
    mark(index, Marks, index(Referent, _, _)),
    joined(InPhrase, InScope, Pronouns),
    joined(OfPhrase, OfScope, Inner),
    binder(Force, Referent, Inner, Operators).
in_scope(trace(_, Kind, _), Moved, Pronouns, []) :-
    among(Kind-Pronouns, [a-[], a_bar-Moved]).
in_scope(variable(_), _, [], []).
in_scope(vacated(_), _, [], []).

bindable(none, _, []).
bindable(name(_), _, []).
bindable(participant(_), _, []).
bindable(pronoun(Referent), Head, [pronoun(Referent, Head)]).
bindable(dependent(Referent), Head, [dependent(Referent, Head)]).

%   fronted(+Origin, +Sister, +Pronouns, +Moved, -Below, -Here, -Operators)

fronted(base, _, Pronouns, Moved, Moved, Pronouns, []).
fronted(moved(a, _), _, Pronouns, Moved, Moved, Pronouns, []).
fronted(moved(a_bar, _), trace(_, _, _), _, Moved, Moved, [], []).
fronted(moved(a_bar, _), Phrase, Pronouns, _, Pronouns, [], Operators) :-
    among(Phrase, [bar(_, _), node(_, _, _, _, _), raised(_, _, _, _)]),
    question_words(Phrase, Referents),
    wide(Referents, Operators).

wide([], []).
wide([Referent|Referents], [wide(Referent)|Operators]) :-
    wide(Referents, Operators).

binder(wide(existential), _, Operators, Operators).
binder(wide(Force), Referent, Operators, [wide(Referent)|Operators]) :-
    dif(Force, existential).
binder(narrow(_), Referent, Operators, [narrow(Referent)|Operators]).

unbound([], _).
unbound([Pronoun|Pronouns], Operators) :-
    beyond(Operators, Pronoun),
    unbound(Pronouns, Operators).

beyond([], _).
beyond([Operator|Operators], Pronoun) :-
    not_its_binder(Pronoun, Operator),
    beyond(Operators, Pronoun).

not_its_binder(pronoun(Referent, Head), Operator) :-
    among(Operator, [wide(Binder), narrow(Binder)]),
    disjoint(Referent, [Binder], 'bound-variable', outside_scope(Head)).
not_its_binder(dependent(_, _), wide(_)).
not_its_binder(dependent(Referent, Head), narrow(Binder)) :-
    disjoint(Referent, [Binder], 'bound-variable', outside_scope(Head)).
