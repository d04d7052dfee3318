:- module(gb_resumption, [resumption/1]).       % ?LF
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> Resumption

A dislocated phrase is set apart from a main clause, and has not moved. It has no role
of its own, so a pronoun in that clause must stand for it. It may be inside an island.

Source: Ross (1967); Chomsky (1977)

Good: That film, I know a man who hated it.
Starred (theta-criterion): That film, the critics laughed.
*/

%!  resumption(?LF) is nondet.

resumption(bar(_, _)).
resumption(raised(_, _, _, Scope)) :-
    resumption(Scope).
resumption(node(_, Relation, Marks, Head, Sister)) :-
    at_root(Relation, Marks, Head, Sister).

at_root(specifier(_, _), _, _, _).
at_root(adjunct(_, _, Category), Marks, Clause, Adjunct) :-
    dislocated(Category, Adjunct, Answer),
    mark(index, Marks, Index),
    resumed(Answer, Index, Adjunct, Clause),
    resumption(Clause).
at_root(conjunct(_), _, First, Second) :-
    resumption(First),
    resumption(Second).
at_root(coordinator(_), _, Clause, _) :-
    resumption(Clause).

dislocated(Category, _, no) :-
    dif(Category, par).
dislocated(par, Aside, Answer) :-
    among(Aside, [node(_, Relation, _, _, _), bar(_, node(_, Relation, _, _, _))]),
    among(Relation, [specifier(par, Category), complement(par, Category)]),
    either(Category, d, yes, no, Answer).

resumed(no, _, _, _).
resumed(yes, index(_, phi(_, Person, Number, Gender, _), _), _, Clause) :-
    has_pronoun(Clause, phi(_, Person, Number, Gender, _)).
resumed(yes, _, Phrase, _) :-
    waived('theta-criterion', unresumed(Phrase)).

has_pronoun(head(d, word(Place, Lexeme), _), Phi) :-
    feature(type, word(Place, Lexeme), Type),
    among(Type, [pronoun, participant(_)]),
    feature(index, word(Place, Lexeme), index(_, Phi, _)).
has_pronoun(bar(_, Daughter), Phi) :-
    has_pronoun(Daughter, Phi).
has_pronoun(node(_, _, _, Head, Sister), Phi) :-
    among(Daughter, [Head, Sister]),
    has_pronoun(Daughter, Phi).
has_pronoun(raised(_, _, Phrase, Scope), Phi) :-
    among(Daughter, [Phrase, Scope]),
    has_pronoun(Daughter, Phi).
