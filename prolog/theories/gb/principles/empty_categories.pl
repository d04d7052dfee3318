:- module(gb_empty_categories, [empty_categories/1]).   % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> Where silence is recoverable

A position says what may stand in it, and that is handed down to its head:

  | phrase      | an ordinary phrase; if it is a head, an overt one            |
  | null        | a silent functional head, with a complement                  |
  | clausal     | a clause that serves as a noun phrase, under a silent D      |
  | headed      | an X' whose head must be overt                               |
  | abstracted  | the C' beside an empty operator                              |
  | possessed   | the D' beside a possessor                                    |
  | empty(Type) | PRO, pro, the addressee, an empty operator, or an ellipsis   |
  | trace       |                                                              |
*/

%!  empty_categories(?SStructure) is nondet.

empty_categories(SS) :-
    empty_categories(SS, phrase).

empty_categories(head(_, Word, Motion), Content) :-
    headed(Content, Word),
    hosting(Motion, Content).
empty_categories(bar(Label, Daughter), Content) :-
    unbranched(Label, Content, Below),
    empty_categories(Daughter, Below).
empty_categories(node(_, Relation, Marks, Head, Sister), Content) :-
    mark(content, Marks, OfSister),
    head_content(Content, Relation, OfHead),
    sister_content(OfSister, Relation, OfHead),
    empty_categories(Head, OfHead),
    empty_categories(Sister, OfSister).
empty_categories(trace(_, _, _), Content) :-
    among(Content, [trace, phrase]).

headed(phrase, word(_, _)).
headed(null(Type), silent(Lexeme)) :-
    feature(type, silent(Lexeme), Type).
headed(empty(Type), silent(Lexeme)) :-
    feature(type, silent(Lexeme), Type).

% Only a silent head has room for another.
hosting(stays, _).
hosting(leaves(_, _), phrase).
hosting(hosts(_, _), null(_)).
hosting(passes(_, _), null(_)).

% A question with no operator has an overt Comp.
unbranched(x(c(interrogative), 2), phrase, headed).
unbranched(x(Category, 2), Content, Content) :-
    dif(Category, c(interrogative)),
    among(Content, [phrase, clausal, empty(_)]).
unbranched(x(_, 1), Content, Content) :-
    among(Content, [phrase, empty(_)]).

head_content(phrase, complement(_, _), phrase).
head_content(phrase, complement(Category, _), null(Type)) :-
    among(Category-Type, [c(_)-functional, i-tense, i-functional, pred-functional, d-functional]).
head_content(phrase, specifier(d, _), possessed).
head_content(phrase, specifier(c(relative), _), abstracted).
head_content(phrase, specifier(Category, _), phrase) :-
    dif(Category, d).
head_content(abstracted, complement(_, _), Content) :-
    among(Content, [phrase, null(abstracting)]).
head_content(phrase, adjunct(_, _, _), phrase).
head_content(phrase, Relation, phrase) :-
    coordination(Relation).
head_content(headed, complement(_, _), phrase).
head_content(possessed, complement(d, _), Content) :-
    among(Content, [phrase, null(possessive)]).
head_content(clausal, complement(d, _), null(clausal)).
head_content(clausal, Relation, clausal) :-
    coordination(Relation).
% "John will [not e tomorrow]", "three [e of them]".
head_content(empty(ellipsis), Relation, empty(ellipsis)) :-
    among(Relation, [ specifier(v, _), adjunct(_, x(v, _), adv), adjunct(_, x(v, _), neg),
                      adjunct(after, x(n, 2), p), adjunct(after, x(n, 2), c(_))
                    ]).

sister_content(trace, _, OfHead) :-
    dif(OfHead, abstracted).
sister_content(phrase, Relation, OfHead) :-
    dif(OfHead, abstracted),
    dif(Relation-OfHead, conjunct(d)-clausal).
sister_content(clausal, Relation, _) :-
    among(Relation, [specifier(i, d), complement(p, d)]).
sister_content(clausal, conjunct(d), clausal).
% An ellipsis is governed by an overt head.
sister_content(empty(ellipsis), Relation, phrase) :-
    governs(Relation, Category, Sister),
    among(Category-Sister, [i-v, v-v, d-n, q-n]).
sister_content(empty('PRO'), specifier(Category, d), _) :-
    among(Category, [i, pred]).
sister_content(empty(addressee), specifier(i, d), _).
sister_content(empty(pro), specifier(i, d), _) :-
    parameter(null_subject, yes).
sister_content(empty(pro), complement(v, d), _) :-
    parameter(null_object, yes).
sister_content(empty('Op'), specifier(c(relative), d), abstracted).
