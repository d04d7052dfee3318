:- module(gb_economy, [economy/1]).     % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').
:- use_module('../vocabulary/typology').

/** <module> Economy of representation

Structures that differ only in what cannot be heard are one reading, and economy keeps
one of them. It rules out no string. Silent complements attach first and silent
adjuncts last; nothing moves in vain; an adverb between two heads goes with the
higher; and phrases are joined at the lowest level that holds all their words.

Source: Chomsky (1986, 1991)

Good: Who has often laughed and sung?

A phrase passes up whether it is coordinated, and the last thing to attach:

  | overt, silent, gone | nothing but complements, to a head of that kind           |
  | object              | an overt DP or PP complement                              |
  | vacated             | the trace of a phrase that has moved to the right         |
  | fronted, modified   | an adjunct before the head, or after it                   |
  | joined              | a second predicate, to one with a silent head             |
  | closed              | the trace of an adjunct, or a clause beyond a final verb  |
  | understood(Subject) | the silent subject of an IP, or of a CP with a silent Comp |
*/

%!  economy(?SStructure) is nondet.

economy(SS) :-
    economy(SS, _, _).

economy(head(Category, Word, Motion), Shape, single) :-
    head_shape(Motion, Word, Category, Shape).
economy(bar(_, Daughter), Shape, Number) :-
    economy(Daughter, Shape, Number).
economy(node(Label, Relation, Marks, Head, Sister), Shape, Number) :-
    economy(Head, OfHead, HeadNumber),
    mark(content, Marks, Content),
    open_to(Relation, Content, OfHead),
    economy(Sister, OfSister, SisterNumber),
    shape(Relation, Label, Marks, OfHead, OfSister, Shape),
    mark(origin, Marks, Origin),
    joined(Relation, Origin, OfHead, HeadNumber, SisterNumber, Number).
economy(trace(_, _, Chain), trace(Landing), single) :-
    chain(landing, Chain, Landing).

head_shape(stays, word(_, Lexeme), conj, Shape) :-
    feature(type, word(_, Lexeme), Type),
    either(Type, paratactic, paratactic, overt, Shape).
head_shape(stays, word(_, _), Category, overt) :-
    dif(Category, conj).
head_shape(stays, silent(Lexeme), _, Shape) :-
    feature(type, silent(Lexeme), Type),
    either(Type, possessive, overt, silent, Shape).
head_shape(hosts(_, _), _, _, overt).
head_shape(leaves(_, _), _, _, gone).
head_shape(passes(_, _), _, _, gone).

%   open_to(?Relation, ?Content, ?Host): the order of attachment.

open_to(complement(v, _), _, Host) :-
    among(Host, [overt, silent, gone, object, vacated]).
open_to(complement(v, _), phrase, modified).
open_to(adjunct(after, x(v, 1), _), _, Host) :-
    among(Host, [overt, silent, object, vacated, modified]).
% "Parle souvent": an adverb right after a raised verb precedes the VP.
open_to(adjunct(after, x(v, 1), Sister), Content, gone) :-
    verb_first(First),
    dif(First-Sister-Content, yes-adv-phrase).
open_to(Relation, phrase, closed) :-
    among(Relation, [complement(v, c(_)), adjunct(after, x(v, 1), c(_))]),
    headedness(mixed).
open_to(Relation, _, Host) :-
    among(Relation, [complement(n, _), adjunct(after, x(n, 1), _)]),
    dif(Host, fronted).
open_to(adjunct(before, Label, Sister), _, Host) :-
    precedes(Label, Sister, Host).
open_to(complement(Category, _), _, _) :-
    outside(Category, [v, n]).
open_to(adjunct(after, x(_, 2), _), _, _).
open_to(Relation, _, _) :-
    among(Relation, [specifier(_, _), conjunct(_), coordinator(_)]).

% What precedes a silent head could as well be inside its complement.
precedes(x(c(_), 2), Sister, Host) :-
    among(Sister-Host, [_-overt, par-silent, par-understood(_)]).
precedes(x(i, 2), _, Host) :-
    verb_first(First),
    dif(First-Host, no-understood(pro)).
precedes(x(i, 1), Sister, Host) :-
    parameter(object_clitics, Clitics),
    among(Clitics-Sister-Host, [_-_-overt, no-adv-joined, yes-_-silent, yes-_-joined]).
precedes(x(pred, 1), _, Host) :-
    dif(Host, verbal).
precedes(x(v, 2), _, _).
precedes(x(Category, _), _, Host) :-
    among(Category, [d, q, n, a, p, adv]),
    dif(Host, modified).

%   shape(?Relation, ?Label, ?Marks, ?Head, ?Sister, ?Mother)

shape(complement(v, Sister), _, Marks, Verb, Complement, Shape) :-
    mark(content, Marks, Content),
    complemented(Content, Sister, Verb, Complement, Shape).
shape(complement(c(_), _), _, _, Comp, Clause, Shape) :-
    comp_shape(Comp, Clause, Shape).
shape(complement(i, _), _, _, Shape, _, Shape).
shape(complement(pred, Sister), _, _, _, _, Shape) :-
    either(Sister, v, verbal, overt, Shape).
shape(complement(Category, _), _, _, _, _, overt) :-
    among(Category, [d, q, n, a, p, par]).
shape(specifier(i, _), _, Marks, _, _, Shape) :-
    mark(content, Marks, Content),
    among(Content-Shape, [ phrase-subject, clausal-subject, trace-understood(trace),
                           empty(Type)-understood(Type)
                         ]).
shape(specifier(Category, _), _, Marks, Host, _, Shape) :-
    among(Category, [c(_), pred]),
    mark(content, Marks, Content),
    either(Content, phrase, overt, Host, Shape).
shape(specifier(Category, _), _, _, _, _, overt) :-
    among(Category, [v, d, par]).
shape(adjunct(before, x(Category, _), _), _, _, Host, _, Shape) :-
    among(Category, [v, pred, n]),
    either(Host, joined, overt, fronted, Shape).
shape(adjunct(before, x(Category, Bar), _), _, _, _, _, overt) :-
    among(x(Category, Bar), [x(c(_), 2), x(i, 1), x(d, 2), x(q, 2), x(a, 2), x(p, 2), x(adv, 2)]).
shape(adjunct(_, x(i, 2), _), _, _, Shape, _, Shape).
shape(adjunct(after, x(v, 1), Sister), _, Marks, Host, Adjunct, Shape) :-
    mark(content, Marks, Content),
    mark(origin, Marks, Origin),
    mark(argument, Marks, Argument),
    audible(Origin, Argument-Content, Host),
    adjoined(Content, Sister, Adjunct, Shape).
shape(adjunct(after, x(n, 1), _), _, _, _, _, overt).
shape(adjunct(after, x(Category, 2), _), _, _, _, _, modified) :-
    dif(Category, i).
shape(conjunct(Category), Label, _, First, Second, Shape) :-
    conjoined(Category, Label, First, Second, Shape).
shape(coordinator(_), _, _, Conjunct, Conjunction, Shape) :-
    either(Conjunction, paratactic, overt, Conjunct, Shape).

complemented(trace, _, _, trace(shifted), vacated).
complemented(trace, _, Verb, trace(Landing), Verb) :-
    unshifted(Landing).
complemented(empty(pro), _, Verb, _, Verb).
complemented(empty(ellipsis), _, _, _, overt).
complemented(phrase, Sister, Verb, Complement, Shape) :-
    dif(Verb-Complement, gone-fronted),
    place(Sister, Place),
    placed(Place, Sister, Verb, Shape).

placed(fixed, Sister, Verb, Shape) :-
    among(Sister-Last, [ d-object, p-object, c(_)-overt, v-overt, i-overt, pred-overt, prt-overt,
                         adv-overt, par-overt
                       ]),
    either(Verb, modified, modified, Last, Shape).
placed(free, _, _, modified).
placed(extraposed, _, _, closed).

% Silent complements come before free ones, and extraposed clauses after all else.
place(Sister, fixed) :-
    among(Sister, [v, i, pred, a, prt, adv, par]).
place(Sister, Place) :-
    among(Sister, [d, p]),
    argument_order(Place).
place(c(_), Place) :-
    headedness(Order),
    argument_order(Usual),
    either(Order, mixed, extraposed, Usual, Place).

% A phrase on the right has passed something.
audible(moved(_, _), _, Host) :-
    dif(Host, vacated).
audible(base, Adjunct, Host) :-
    dif(Adjunct-Host, extraposed(object)-phrase-object).

% A fronted adjunct is generated in front, unless it is an operator.
adjoined(trace, _, trace(operator), closed).
adjoined(phrase, Sister, _, Shape) :-
    place(Sister, Place),
    either(Place, extraposed, closed, modified, Shape).

comp_shape(overt, _, overt).
comp_shape(silent, Clause, Shape) :-
    either(Clause, understood(addressee), Clause, silent, Shape).

% "[Sit down] and [I will explain]" has two silent Comps only because they differ.
conjoined(c(Force), _, First, Second, First) :-
    among(Force-First-Second, [ _-_-overt, root-_-modified, root-silent-understood(_),
                                root-understood(_)-silent, root-overt-silent,
                                root-overt-understood(_), root-modified-silent
                              ]).
conjoined(i, x(i, 2), First, Second, First) :-
    among(First-Second, [subject-subject, subject-understood(_), understood(_)-subject]).
conjoined(i, x(i, 1), First, Second, Shape) :-
    among(First-Shape, [overt-overt, silent-joined]),
    among(Second, [overt, silent, joined]).
conjoined(pred, _, _, _, joined).
conjoined(Category, _, _, _, overt) :-
    among(Category, [v, d, n, a, p, adv]).

%   joined(?Relation, ?Origin, ?Head, ?HeadNumber, ?SisterNumber, ?Number)

joined(conjunct(_), _, _, _, _, coordinated).
% "Cats and dogs" joins two DPs.
joined(complement(d, n), _, Determiner, _, Number, single) :-
    among(Determiner-Number, [silent-single, overt-_]).
% Only a phrase that several conjuncts share need rise as far as IP.
joined(adjunct(after, x(i, 2), d), moved(_, _), _, coordinated, _, single).
joined(complement(_, v), _, _, _, Number, Number).
joined(specifier(Category, _), _, _, Number, _, Passed) :-
    either(Category, i, Number, single, Passed).
joined(complement(Category, Sister), _, _, _, _, single) :-
    dif(Sister, v),
    dif(Category-Sister, d-n).
joined(adjunct(Side, Label, Sister), _, _, _, _, single) :-
    dif(Side-Label-Sister, after-x(i, 2)-d).
joined(coordinator(_), _, _, _, _, single).
