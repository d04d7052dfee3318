:- module(gb_empty_categories,
          [ empty_categories/1,         % ?SStructure
            unrecoverable/5             % ?Content, ?Category, ?Options, ?Sister, ?Form
          ]).
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> Recoverability

A silent head or an empty phrase stands only where something identifies it. An elided
phrase is governed by an overt head of the right kind. A silent Comp is governed by
the word that selects its clause, so a clause that is a subject keeps "that".

Source: Chomsky (1981); Stowell (1981); Lobeck (1995)

Good: That he has resigned surprised us.
Starred (empty-categories): He has resigned surprised us.
Good: Ann bought these.
Starred (empty-categories): Ann bought every.

A position says what may stand in it, and that is handed down to its head:

  | phrase      | an ordinary phrase; if it is a head, an overt one            |
  | null        | a silent functional head, with a complement                  |
  | clausal     | a clause that serves as a noun phrase, under a silent D      |
  | abstracted  | the C' beside an empty operator                              |
  | possessed   | the D' beside a possessor                                    |
  | empty(Type) | PRO, pro, the addressee, an empty operator, or an ellipsis   |
  | gapped      | a conjunct whose verb is silent                              |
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
    mark(origin, Marks, Origin),
    head_content(Content, Relation, Usual),
    sluiced(Relation, Origin, Usual, OfHead),
    sister_content(OfSister, Relation, OfHead),
    empty_categories(Head, OfHead),
    either(OfSister, gapped, phrase, OfSister, InSister),
    empty_categories(Sister, InSister).
empty_categories(trace(_, _, _), Content) :-
    among(Content, [trace, phrase]).

%!  unrecoverable(?Content, ?Category, ?Options, ?Sister, ?Form) is nondet.
%
%   A head with these Options has a silent complement that it does not license.

unrecoverable(empty(ellipsis), d, [n:determined|_], n, elided) :-
    waived('empty-categories', unlicensed_ellipsis).
unrecoverable(phrase, d, Options, c(declarative), null) :-
    parameter(null_complementizer, yes),
    among(c(declarative):that, Options),
    waived('empty-categories', null_complementizer).

% A question word that has not moved is all that is left of its clause.
sluiced(specifier(c(_), _), base, _, empty(sluice)).
sluiced(specifier(c(_), _), moved(_, _), Content, Content).
sluiced(specifier(Category, _), _, Content, Content) :-
    among(Category, [i, pred, v, d, par]).
sluiced(Relation, _, Content, Content) :-
    among(Relation, [complement(_, _), adjunct(_, _, _), conjunct(_), coordinator(_)]).

headed(phrase, word(_, _)).
headed(phrase, silent(Lexeme)) :-
    feature(type, silent(Lexeme), gapped).
headed(null(Type), silent(Lexeme)) :-
    feature(type, silent(Lexeme), Type).
headed(empty(Type), silent(Lexeme)) :-
    feature(type, silent(Lexeme), Type).

% Only a silent head has room for another.
hosting(stays, _).
hosting(leaves(_, _), phrase).
hosting(hosts(_, _), null(_)).
hosting(passes(_, _), null(_)).

unbranched(x(_, 2), Content, Content) :-
    among(Content, [phrase, clausal, empty(_)]).
unbranched(x(_, 1), Content, Content) :-
    among(Content, [phrase, empty(_)]).

head_content(phrase, complement(_, _), phrase).
head_content(phrase, complement(Category, _), null(Type)) :-
    among(Category-Type, [ c(_)-functional, i-tense, i-functional, pred-functional, d-functional,
                           par-tag, par-vocative
                         ]).
head_content(phrase, specifier(d, _), possessed).
head_content(phrase, specifier(c(relative), _), abstracted).
head_content(phrase, specifier(Category, _), phrase) :-
    dif(Category, d).
head_content(abstracted, complement(_, _), Content) :-
    among(Content, [phrase, null(abstracting)]).
head_content(phrase, adjunct(_, _, _), phrase).
head_content(phrase, Relation, phrase) :-
    coordination(Relation).
head_content(possessed, complement(d, _), Content) :-
    among(Content, [phrase, null(possessive)]).
head_content(clausal, complement(d, _), null(clausal)).
head_content(clausal, Relation, clausal) :-
    coordination(Relation).
% "John will [not e tomorrow]", "three [e of them]".
head_content(empty(ellipsis), Relation, empty(ellipsis)) :-
    among(Relation, [ specifier(v, _), complement(n, p), adjunct(_, x(v, _), adv), adjunct(_, x(v, _), neg),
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
% *"Ann likes tea and to swim".
sister_content(clausal, conjunct(d), phrase) :-
    waived(coordination, unlike_conjuncts).
sister_content(gapped, conjunct(i), phrase) :-
    parameter(periphery, yes).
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
