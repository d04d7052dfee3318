:- module(gb_wh_criterion, [wh_criterion/1]).   % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> The wh-criterion

A Comp and the operator in its specifier match, and are not both overt. An operator
that is fronted is in Comp.

Source: Rizzi (1991); Chomsky and Lasnik (1977)

Good: I wonder what the goat devoured.
Starred (wh-criterion): I wonder what that the goat devoured.
Good: What a fool he is!
Starred (wh-criterion): What a fool is he!

An operator makes the phrase around it an operator too, if it is a possessor, a degree
word or the object of a preposition (pied-piping). A root CP that is a question is
`asked`. A Comp is comp(Requirement), where its specifier holds:

  | none, conditional | no operator, though a trace may pass through          |
  | question          | a question word                                       |
  | inverted          | a question word, a negative phrase, or nothing        |
  | closed            | nothing: "whether" fills Comp by itself               |
  | filled            | nothing: "that" in a question                         |
  | relative, null    | a relative pronoun, or an empty operator              |
  | piped             | a relative pronoun with its preposition               |
  | focus             | the focus of a cleft                                  |
  | topic, locative   | any phrase under verb second; a place, before a verb  |
  | exclamative       | "what a fool", "how tall"                             |
  | correlative       | "the more", in each of two clauses                    |
  | concessive        | "whatever", "however hard", in an adverbial clause    |
*/

%!  wh_criterion(?SStructure) is nondet.

wh_criterion(SS) :-
    wh_criterion(SS, Operator),
    among(Operator, [none, asked]).

wh_criterion(head(_, Word, _), Operator) :-
    feature(operator, Word, Lexical),
    feature(index, Word, Index),
    indexed(Lexical, Index, Operator).
wh_criterion(bar(Label, Daughter), Operator) :-
    wh_criterion(Daughter, OfHead),
    without_operator(Label, OfHead, Operator).
wh_criterion(node(_, Relation, Marks, Head, Sister), Operator) :-
    wh_criterion(Head, OfHead),
    wh_criterion(Sister, OfSister),
    mark(content, Marks, Content),
    stands_in(Relation, Content, OfSister),
    combined(Relation, Marks, OfHead, OfSister, Operator).
wh_criterion(trace(_, _, _), none).

indexed(none, _, none).
indexed(negative, _, negative).
indexed(clitic, _, clitic).
indexed(comp(Requirement), _, comp(Requirement)).
indexed(wh(Use), _, Use) :-
    among(Use, [question, exclamative, correlative, concessive]).
indexed(wh(relative), Index, relative(Index)).
indexed(wh(unpiped), Index, unpiped(Index)).
indexed(null, Index, null(Index)).

without_operator(x(_, 1), Operator, Operator).
without_operator(x(Category, 2), Operator, Operator) :-
    among(Category, [i, pred, v, d, q, n, a, p, adv, prt, neg, par]).
without_operator(x(c(_), 2), comp(inverted), asked).
without_operator(x(c(_), 2), comp(Requirement), none) :-
    satisfied_alone(Requirement).

satisfied_alone(none).
satisfied_alone(conditional).
satisfied_alone(closed).
satisfied_alone(question) :-
    waived('wh-criterion', no_operator).

% What may stand in a position, whatever the head.
stands_in(specifier(c(Force), _), Content, Operator) :-
    fronted(Force, Content, Operator).
% "Never have I seen it".
stands_in(specifier(c(root), Category), phrase, negative) :-
    among(Category, [adv, p, d]),
    parameter(verb_second, no).
% "Into the room walked a stranger".
stands_in(specifier(c(root), Category), phrase, none) :-
    parameter(periphery, yes),
    parameter(verb_second, no),
    among(Category, [p, a]).
% "Tall though he is".
stands_in(specifier(c(declarative), a), phrase, none) :-
    parameter(periphery, yes).
stands_in(Relation, _, asked) :-
    among(Relation, [complement(par, c(root)), conjunct(c(root))]).
stands_in(specifier(i, _), _, Operator) :-
    among(Operator, [none, negative, question]).
stands_in(Relation, _, _) :-
    pied_pipes(Relation).
stands_in(Relation, _, Operator) :-
    leaves_in_situ(Relation),
    among(Operator, [none, negative, question]),
    dif(Relation-Operator, adjunct(after, x(d, 2), p)-negative).
stands_in(Relation, _, relative(_)) :-
    carries_relative(Relation).
% A clitic adjoins to Infl, and no other argument does.
stands_in(Relation, _, clitic) :-
    cliticizes(Relation).
stands_in(complement(v, _), _, clitic) :-
    parameter(object_clitics, yes),
    waived('head-movement', unmoved_clitic).
% An operator that is fronted goes to Comp: *"Who John saw" as a topic.
stands_in(Relation, _, none) :-
    stands_in_front(Relation).
stands_in(Relation, _, negative) :-
    stands_in_front(Relation),
    Relation = adjunct(_, Label, _),
    among(Label, [x(i, 1), x(pred, 1), x(v, 2)]).
stands_in(adjunct(before, x(i, 2), _), _, negative) :-
    waived('head-movement', negative_uninverted).
stands_in(Relation, _, question) :-
    stands_in_front(Relation),
    parameter(wh_movement, no).

fronted(Force, trace, _) :-
    among(Force, [declarative, interrogative]).
fronted(cleft, trace, _) :-                     % "Who is it that Ann likes?"
    parameter(periphery, yes).
fronted(Force, phrase, question) :-
    among(Force, [root, interrogative]),
    parameter(wh_movement, yes).
fronted(root, phrase, Operator) :-
    parameter(verb_second, yes),
    among(Operator, [none, negative]).
fronted(Force, phrase, Operator) :-
    parameter(periphery, yes),
    among(Force-Operator, [ root-exclamative, root-correlative, declarative-correlative,
                           declarative-concessive
                         ]).
fronted(relative, phrase, Operator) :-
    among(Operator, [relative(_), unpiped(_), question]).
fronted(relative, empty('Op'), null(_)).
fronted(cleft, phrase, none).

pied_pipes(complement(p, d)).
pied_pipes(complement(d, q)).
pied_pipes(specifier(d, _)).
pied_pipes(adjunct(before, x(Category, 2), adv)) :-
    among(Category, [a, adv, q, p]).
pied_pipes(adjunct(before, _, q)).

% "Some of which", "the cover of which".
carries_relative(Relation) :-
    parameter(periphery, yes),
    among(Relation, [complement(n, p), adjunct(after, x(n, 2), p), complement(d, n), complement(q, n)]).

leaves_in_situ(complement(Category, Sister)) :-
    dif(Category-Sister, p-d),
    dif(Category-Sister, d-q).
leaves_in_situ(specifier(Category, _)) :-
    among(Category, [v, pred, par]).
leaves_in_situ(adjunct(after, _, _)).
leaves_in_situ(conjunct(_)).
leaves_in_situ(coordinator(_)).

stands_in_front(adjunct(before, x(Category, _), Sister)) :-
    among(Category, [c(_), pred, v, d, n]),
    dif(Sister, q).
stands_in_front(adjunct(before, x(q, 2), a)).
stands_in_front(adjunct(before, x(a, 2), n)).
stands_in_front(adjunct(before, x(i, 2), _)).
stands_in_front(adjunct(before, x(i, 1), Sister)) :-
    among(Sister, [adv, neg, par]).

cliticizes(adjunct(before, x(i, 1), Sister)) :-
    among(Sister, [d, p]).

combined(specifier(c(Force), Category), Marks, comp(Listed), Operator, Type) :-
    either(Listed-Category, piped-p, relative, Listed, Requirement),
    mark(content, Marks, Content),
    mark(own, Marks, Index),
    matches(Content, Requirement, Operator, Index),
    typed(Force, Operator, Type).
% "[The more you eat], [the fatter you get]".
combined(adjunct(before, x(c(root), 2), c(declarative)), _, Clause, none, Type) :-
    among(Clause-Type, [unpaired-none, asked-asked]).
combined(conjunct(c(root)), _, First, Second, First) :-
    alike(First, Second).
combined(Relation, _, OfHead, OfSister, Operator) :-
    pied_pipes(Relation),
    percolated(OfHead, OfSister, Operator).
combined(Relation, _, Operator, Sister, Operator) :-
    leaves_in_situ(Relation),
    dif(Relation, conjunct(c(root))),
    among(Sister, [none, negative, question, clitic, asked]).
combined(Relation, _, Head, relative(Index), relative(Index)) :-
    carries_relative(Relation),
    among(Head, [none, negative]).
combined(Relation, _, Operator, _, Operator) :-
    stands_in_front(Relation),
    dif(Relation, adjunct(before, x(c(root), 2), c(declarative))).
combined(Relation, _, Operator, _, Operator) :-
    cliticizes(Relation).
combined(specifier(i, _), _, Operator, _, Operator).

typed(root, Operator, Type) :-
    among(Operator-Type, [ question-asked, correlative-unpaired, none-none, negative-none,
                           exclamative-none
                         ]).
typed(Force, _, none) :-
    dif(Force, root).

% *"What did you buy and Mary sold it?"
alike(none, _).
alike(asked, asked).
alike(asked, none) :-
    waived(coordination, question_and_statement).

percolated(none, Operator, Operator) :-
    among(Operator, [none, negative, question, exclamative, correlative, concessive, relative(_)]).
percolated(Operator, none, Operator) :-
    among(Operator, [negative, question, exclamative, correlative, concessive, relative(_)]).
% *"The man with who she left".
percolated(none, unpiped(Index), relative(Index)) :-
    waived('wh-criterion', unpiped).

matches(trace, none, _, _).
matches(trace, focus, _, _).
matches(trace, closed, _, _) :-
    waived(subjacency, wh_island).
matches(phrase, question, question, _).
matches(phrase, inverted, question, _).
matches(phrase, inverted, negative, _) :-
    parameter(verb_second, no).
matches(phrase, topic, Operator, _) :-
    among(Operator, [none, negative]).
matches(phrase, relative, Operator, Index) :-
    among(Operator, [relative(Index), unpiped(Index)]).
matches(phrase, Requirement, Operator, _) :-
    among(Requirement-Operator, [ focus-none, locative-none, exclamative-exclamative,
                                  correlative-correlative, concessive-concessive
                                ]).
% *"The book what I read".
matches(phrase, relative, question, _) :-
    waived('wh-criterion', question_for_relative).
matches(phrase, inverted, exclamative, _) :-
    waived('wh-criterion', inverted_exclamative).
matches(empty('Op'), null, null(Index), Index).
matches(phrase, Requirement, Operator, _) :-
    among(Requirement-Operator, [ filled-question, closed-question, null-relative(_), null-unpiped(_),
                                  piped-relative(_)
                                ]),
    waived('wh-criterion', doubly_filled).
