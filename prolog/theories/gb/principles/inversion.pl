:- module(gb_inversion, [inversion/1]).         % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/government').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').
:- use_module('../vocabulary/typology').

/** <module> Inversion

A subject stands in the specifier of IP, on the side that the language gives to
specifiers. It follows its VP only where the language allows that freely, or where
the Comp above it asks for it. In English a fronted locative or quotation does, if
the verb has no object and no "do", and the subject is no pronoun.

Source: Kayne and Pollock (1978); Rizzi (1982); Rochemont and Culicover (1990)

Good: Into the room walked a stranger.
Starred (inversion): Into the room did walk a stranger.

A Comp hands down one of these orders:

  | usual      | wherever the language puts subjects                        |
  | vacated    | the subject is the operator itself: "Who left?"            |
  | pronominal | only a clitic follows the inverted verb: "Vient-il?"       |
  | postposed  | silent or last: "Que mange Jean?"                          |
  | presented  | last, in locative and quotative inversion                  |

A phrase passes up whether it is a `clitic`, a `loaded` predicate, a `command`, or `plain`.
*/

%!  inversion(?SStructure) is nondet.

inversion(SS) :-
    inversion(SS, usual, _).

inversion(head(Category, Word, _), _, Status) :-
    head_status(Category, Word, Status).
inversion(bar(Label, Daughter), _, Status) :-
    inversion(Daughter, usual, Lower),
    projected(Label, Lower, Status).
inversion(node(_, Relation, Marks, Head, Sister), Order, Status) :-
    mark(content, Marks, Content),
    mark(side, Marks, Side),
    placed(Relation, Content, Side, Order),
    handed(Relation, Order, ToHead, ToSister),
    inversion(Head, ToHead, OfHead),
    asked(Relation, OfHead, ToSister),
    inversion(Sister, ToSister, OfSister),
    inverted(Relation, Content, Side, Order, OfHead, OfSister),
    status(Relation, Content, OfHead, OfSister, Status).
inversion(trace(_, _, _), _, plain).

head_status(c(_), Word, asks(Order)) :-
    subject_order(Word, Order).
head_status(Category, Word, Status) :-
    among(Category, [d, p]),
    feature(governor, Word, Governor),
    either(Governor, clitic, clitic, plain, Status).
head_status(i, Word, Status) :-
    feature(name, Word, Name),
    either(Name, do, loaded, plain, Status).
head_status(Category, _, plain) :-
    among(Category, [pred, v, q, n, a, adv, prt, neg, conj, par]).

projected(x(c(_), 2), _, plain).
projected(x(Category, Bar), Status, Status) :-
    among(Category, [i, pred, v, d, q, n, a, p, adv, prt, neg, par]),
    among(Bar, [1, 2]).
projected(x(c(_), 1), Status, Status).

handed(complement(c(Force), i), _, usual, Order) :-
    order(Force, Order).
handed(complement(c(_), c(_)), _, usual, usual).
handed(complement(Category, _), _, usual, usual) :-
    among(Category, [i, pred, v, d, q, n, a, p, par]).
handed(specifier(_, _), _, usual, usual).
handed(adjunct(_, _, _), Order, Order, usual).
handed(conjunct(_), Order, Order, Order).
handed(coordinator(_), Order, Order, usual).

order(_, usual).
order(root, vacated).
order(Force, vacated) :-                        % "l'homme qui dort"
    parameter(null_complementizer, no),
    among(Force, [declarative, relative]).
order(relative, vacated) :-                     % "the first man to arrive"
    parameter(periphery, yes),
    parameter(null_complementizer, yes).
order(root, pronominal) :-
    parameter(inversion, pronouns).
order(Force, postposed) :-
    postverbal_subject(Freedom),
    among(Force-Freedom, [root-free, root-triggered, relative-triggered]).
order(Force, presented) :-
    parameter(periphery, yes),
    among(Force, [root, relative]).

asked(complement(c(_), _), asks(Order), Order).
asked(complement(Category, _), _, _) :-
    among(Category, [i, pred, v, d, q, n, a, p, par]).
asked(Relation, _, _) :-
    among(Relation, [specifier(_, _), adjunct(_, _, _), conjunct(_), coordinator(_)]).

placed(Relation, _, _, _) :-
    dif(Relation, specifier(i, d)).
placed(specifier(i, d), Content, _, Order) :-
    among(Content-Order, [trace-usual, trace-vacated, empty(_)-usual, empty(pro)-postposed]).
placed(specifier(i, d), Content, Side, Order) :-
    among(Content, [phrase, clausal]),
    place(Side, Place),
    subject_place(Place, Order).

place(Side, Place) :-
    parameter(specifier_first, First),
    among(First-Side-Place, [yes-left-usual, no-right-usual, yes-right-last]).

subject_place(usual, Order) :-
    among(Order, [usual, pronominal]).
subject_place(usual, vacated) :-
    waived('head-movement', no_inversion).
subject_place(usual, postposed) :-
    waived('wh-criterion', subject_intervenes).
subject_place(last, Order) :-
    among(Order, [postposed, presented]).
subject_place(last, usual) :-
    postverbal_subject(free).
subject_place(last, usual) :-
    postverbal_subject(triggered),
    waived('case-filter', postverbal_subject).

%   inverted(?Relation, ?Content, ?Side, ?Order, ?Head, ?Sister)

inverted(specifier(i, d), _, Side, usual, _, Subject) :-
    among(Side-Subject, [left-_, right-plain]).
inverted(specifier(i, d), _, right, usual, _, clitic) :-
    parameter(specifier_first, no).
inverted(specifier(i, d), _, _, vacated, _, _).
inverted(specifier(i, d), _, _, pronominal, _, clitic).
inverted(specifier(i, d), _, _, pronominal, _, plain) :-
    waived('head-movement', inverted_over_noun).
inverted(specifier(i, d), _, Side, postposed, _, Subject) :-
    among(Side-Subject, [left-_, right-plain]).
inverted(specifier(i, d), _, _, presented, Predicate, Subject) :-
    presents(Predicate),
    presented(Subject).
% Unstressed "there" is the expletive: it inverts nothing, and begins no command.
inverted(specifier(c(root), p), _, _, _, asks(Order), Pivot) :-
    dif(Order-Pivot, presented-clitic).
inverted(specifier(c(root), p), _, _, _, asks(presented), clitic) :-
    waived(inversion, no_presentation).
inverted(adjunct(before, x(i, 2), p), _, _, _, Clause, Place) :-
    dif(Clause-Place, command-clitic).
inverted(Relation, _, _, _, _, _) :-
    outside(Relation, [specifier(i, d), specifier(c(root), p), adjunct(before, x(i, 2), p)]).

presents(plain).
presents(loaded) :-
    waived(inversion, loaded_predicate).

presented(plain).
presented(clitic) :-
    waived(inversion, inverted_pronoun).

status(complement(v, Sister), Content, Verb, Complement, Status) :-
    loads(Sister, Content, Complement, Load),
    either(Load, loaded, loaded, Verb, Status).
status(complement(i, v), _, Infl, Predicate, Status) :-
    either(Infl, loaded, loaded, Predicate, Status).
status(complement(Category, _), _, Status, _, Status) :-
    among(Category, [c(_), pred, d, q, n, a, p, par]).
status(specifier(v, _), _, Status, _, Status).
status(specifier(Category, _), Content, _, _, Status) :-
    dif(Category, v),
    either(Content, empty(addressee), command, plain, Status).
status(adjunct(_, x(Category, _), _), _, Status, _, Status) :-
    among(Category, [i, v]).
status(adjunct(_, x(Category, _), _), _, _, _, plain) :-
    outside(Category, [i, v]).
status(conjunct(Category), _, First, _, Status) :-
    either(Category, d, plain, First, Status).
status(coordinator(_), _, Status, _, Status).

loads(Sister, Content, _, Load) :-
    among(Sister, [d, c(_), i]),
    either(Content, phrase, loaded, plain, Load).
loads(v, _, Load, Load).
loads(Sister, _, _, plain) :-
    among(Sister, [p, pred, prt, adv, par]).
