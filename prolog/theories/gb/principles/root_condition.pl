:- module(gb_root_condition, [root_condition/1]).       % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').
:- use_module('../vocabulary/typology').

/** <module> The root condition

Topicalization belongs to main statements, and to clauses that "that" embeds like
them. An adjunct may stand before the subject of other clauses too, but not between
that subject and an inverted auxiliary or a head that gives it Case.

Source: Emonds (1976); Hooper and Thompson (1973)

Good: Ann said that this book, Tom admires.
Starred (root-condition): Ann wonders whether this book, Tom admires.

The head above an IP says whether it is `open` to both, `framing` if it takes only an
adjunct, or `closed`. The IP passes up whether its subject is overt.
*/

%!  root_condition(?SStructure) is nondet.

root_condition(SS) :-
    root_condition(SS, closed, _).

root_condition(head(Category, Word, Motion), _, Status) :-
    head_status(Category, Word, Motion, Status).
root_condition(bar(Label, Daughter), _, Status) :-
    root_condition(Daughter, closed, _),
    either(Label, x(i, 2), vacant, none, Status).
root_condition(node(_, Relation, Marks, Head, Sister), Context, Status) :-
    mark(origin, Marks, Origin),
    admitted(Relation, Origin, Context, ToHead),
    root_condition(Head, ToHead, OfHead),
    mark(content, Marks, Content),
    either(Content, gapped, closed, Context, Shared),
    embedded(Relation, Shared, OfHead, ToSister),
    root_condition(Sister, ToSister, _),
    crossed(Relation, Origin, Content, OfHead, Status).
root_condition(trace(_, _, _), _, none).

head_status(c(_), _, hosts(_, _), Status) :-
    parameter(verb_second, Second),
    among(Second-Status, [yes-open, no-closed]).
head_status(c(Force), silent(Lexeme), stays, Status) :-
    feature(operator, silent(Lexeme), comp(Requirement)),
    feature(governor, silent(Lexeme), Governor),
    silent_comp(Force, Requirement, Governor, Status).
head_status(c(Force), word(_, Lexeme), stays, Status) :-
    feature(case, word(_, Lexeme), Case),
    either(Force, declarative, open, framing, Caseless),
    among(Case-Status, [assigns(_)-closed, lacks-Caseless]).
head_status(Category, _, _, none) :-
    among(Category, [i, pred, v, d, q, n, a, p, adv, prt, neg, conj, par]).

silent_comp(root, Requirement, Governor, Status) :-
    either(Requirement-Governor, none-weak, open, framing, Status).
silent_comp(Force, Requirement, Governor, Status) :-
    dif(Force, root),
    either(Requirement, concessive, null, Requirement, Kind),
    either(Kind, null, closed, framing, Finite),
    either(Governor, none, closed, Finite, Status).

%   admitted(?Relation, ?Origin, ?Context, ?Below): what may precede the subject.

admitted(adjunct(before, x(i, 2), _), base, Context, Context) :-
    among(Context, [open, framing]).
admitted(adjunct(before, x(i, 2), _), moved(_, _), open, Below) :-
    argument_order(Order),
    parameter(periphery, Strict),               % *"On her parents for money Ann relied"
    among(Order-Strict-Below, [fixed-yes-closed, fixed-no-framing, free-_-open]).
admitted(adjunct(before, x(i, 2), _), Origin, Context, Context) :-
    among(Origin-Context, [base-closed, moved(_, _)-closed, moved(_, _)-framing]),
    waived('root-condition', embedded_topic).
admitted(Relation, _, Context, Context) :-
    among(Relation, [adjunct(after, x(i, 2), _), conjunct(i), coordinator(i)]).
admitted(adjunct(_, Label, _), _, _, closed) :-
    dif(Label, x(i, 2)).
admitted(Relation, _, _, closed) :-
    among(Relation, [complement(_, _), specifier(_, _)]).
admitted(Relation, _, _, closed) :-
    among(Relation, [conjunct(Category), coordinator(Category)]),
    dif(Category, i).

% Scrambling is no root phenomenon.
embedded(complement(_, i), _, _, open) :-
    argument_order(free).
embedded(complement(c(_), i), _, Status, Status) :-
    argument_order(fixed),
    among(Status, [open, framing, closed]).
embedded(complement(Category, i), _, _, Context) :-
    argument_order(fixed),
    among(Category-Context, [v-closed, a-closed, p-framing]).
embedded(complement(_, Sister), _, _, closed) :-
    dif(Sister, i).
embedded(conjunct(_), Context, _, Context).
embedded(Relation, _, _, closed) :-
    among(Relation, [specifier(_, _), adjunct(_, _, _), coordinator(_)]).

% What is fronted crosses a subject, or is an adjunct before one that is understood.
crossed(specifier(i, _), _, Content, _, Status) :-
    among(Content-Status, [ phrase-subject, clausal-subject, empty(pro)-understood,
                            empty(addressee)-understood, empty('PRO')-vacant, trace-vacant
                          ]).
crossed(adjunct(before, x(i, 2), _), Origin, phrase, Host, Host) :-
    among(Origin-Host, [_-subject, base-understood]).
crossed(adjunct(before, x(i, 2), _), Origin, phrase, Host, Host) :-
    among(Origin-Host, [base-vacant, moved(_, _)-understood]),
    argument_order(fixed),
    waived('root-condition', no_subject_crossed).
crossed(Relation, _, _, Status, Status) :-
    among(Relation, [adjunct(after, x(i, 2), _), conjunct(i), coordinator(i)]).
crossed(adjunct(_, Label, _), _, _, _, none) :-
    dif(Label, x(i, 2)).
crossed(complement(_, _), _, _, _, none).
crossed(Relation, _, _, _, none) :-
    among(Relation, [specifier(Category, _), conjunct(Category), coordinator(Category)]),
    dif(Category, i).
