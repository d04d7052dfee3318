:- module(gb_ecp, [ecp/1]).             % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> The Empty Category Principle, and the PRO theorem

A trace is properly governed, and PRO is not governed at all. A complement is
governed by its head. A subject is governed by the head above its clause, which
is handed down to it as one of:

  | proper    | a verb or adjective, or a Comp that lets a trace follow      |
  | weak      | "that", "for", a preposition, an inverted auxiliary          |
  | agreeing  | a Comp that asks a question by agreement with the subject    |
  | pronominal | an inverted verb that only a subject clitic may follow      |
  | postposing | a Comp whose operator needs the subject silent or last      |
  | addressee | the Comp of an imperative                                    |
  | open      | the D of a gerund, which may govern or not                   |
  | none      |                                                              |
*/

%!  ecp(?SStructure) is nondet.

ecp(SS) :-
    ecp(SS, none, _).

ecp(head(Category, Word, _), _, Power) :-
    power(Category, Word, Power).
ecp(bar(_, Daughter), _, Power) :-
    ecp(Daughter, none, Power).
ecp(node(_, Relation, Marks, Head, Sister), Governor, Power) :-
    mark(content, Marks, Content),
    mark(case, Marks, Case),
    permitted(Relation, Content, Case, Governor),
    over_head(Relation, Governor, OverHead),
    ecp(Head, OverHead, Power),
    over_sister(Relation, Marks, Governor, Power, OverSister),
    ecp(Sister, OverSister, OfSister),
    extracted(Relation, Marks, OfSister),
    mark(side, Marks, Side),
    placed(Relation, Content, Side, OfSister, Governor).
ecp(trace(_, a, _), _, weak).
ecp(trace(_, a_bar, _), _, variable).

power(Category, _, proper) :-
    among(Category, [v, a]).
power(Category, Word, Power) :-
    among(Category, [c(_), d, p]),
    feature(governor, Word, Power).
power(Category, _, weak) :-
    among(Category, [i, pred, q, n, adv, prt, neg, conj]).

over_head(complement(_, _), _, none).
over_head(specifier(_, _), _, none).
over_head(adjunct(_, _, _), Governor, Governor).
over_head(Relation, Governor, Governor) :-
    coordination(Relation).

over_sister(Relation, Marks, _, Power, Governor) :-
    governs(Relation, Category, Sister),
    among(Sister, [i, pred]),
    mark(argument, Marks, Argument),
    argument(controller, Argument, Controller),
    governor(Category, Governor),
    unless_controlled(Controller, Power, Governor).
over_sister(Relation, _, _, _, none) :-
    governs(Relation, _, Sister),
    among(Sister, [c(_), v, d, q, n, a, p, adv, prt]).
over_sister(conjunct(_), _, Governor, _, Governor).
over_sister(Relation, _, _, _, none) :-
    among(Relation, [specifier(_, _), adjunct(_, _, _), coordinator(_)]).

governor(c(root), Governor) :-
    among(Governor, [weak, proper, agreeing, addressee]).
governor(c(root), pronominal) :-
    parameter(inversion, pronouns).
governor(c(Force), postposing) :-
    parameter(inversion, Inversion),
    parameter(null_subject, Null),
    among(Force-Inversion-Null, [root-no-yes, root-pronouns-_, relative-pronouns-no]).
governor(c(Force), agreeing) :-                 % "l'homme qui dort"
    parameter(null_complementizer, no),
    among(Force, [declarative, relative]).
governor(c(Force), Governor) :-
    dif(Force, root),
    among(Governor, [weak, proper, none]).
governor(Category, Governor) :-
    among(Category-Governor, [v-proper, v-none, a-proper, d-open, d-none, p-weak, p-none]).

% The first of two objects is like the subject of a small clause whose head, being
% silent, governs no variable: *"What did you sell t a car?"
extracted(complement(v, d), Marks, Sister) :-
    mark(argument, Marks, Argument),
    argument(controller, Argument, Place),
    object(Place, Sister).
extracted(Relation, _, _) :-
    dif(Relation, complement(v, d)).

object(none, _).
object(promoted, _).
object(first_object, Sister) :-
    among(Sister, [weak, open, none, clitic]).
object(first_object, variable) :-
    waived(ecp, first_object).

% A verb of control does not govern into its small clause: "enjoy [PRO swimming]".
unless_controlled(none, Power, Power).
unless_controlled(subject, _, none).
unless_controlled(object, _, none).

permitted(Relation, Content, _, Governor) :-
    licensed(Relation, Content, Governor).
% Where Infl has a Case to give, a silent subject is a missing one.
permitted(specifier(i, _), empty('PRO'), Case, Governor) :-
    among(Governor, [proper, weak]),
    among(Case-Constraint-Reason, [outside(_)-control-governed_pro, case(_)-epp-no_subject]),
    waived(Constraint, Reason).

licensed(specifier(Category, _), Content, Governor) :-
    among(Category, [i, pred]),
    subject(Content, Governor).
licensed(specifier(d, _), trace, _) :-
    waived(ecp, left_branch).
licensed(specifier(d, _), phrase, _).
licensed(specifier(Category, _), _, _) :-
    among(Category, [c(_), v]).
licensed(complement(p, _), trace, _) :-
    stranded.
licensed(complement(Category, _), Content, _) :-
    filled_or_lexical(Category, Content).
licensed(adjunct(_, _, _), _, _).
licensed(Relation, _, _) :-
    coordination(Relation).

filled_or_lexical(p, Content) :-
    among(Content, [phrase, clausal]).
filled_or_lexical(Category, _) :-
    dif(Category, p).

stranded :-
    parameter(preposition_stranding, yes).
stranded :-
    parameter(preposition_stranding, no),
    waived(ecp, stranded).

subject(trace, proper).
subject(trace, agreeing).
% Where subjects may follow the verb, the verb governs the place they leave.
subject(trace, weak) :-
    parameter(null_subject, yes).
subject(trace, weak) :-
    parameter(null_subject, no),
    waived(ecp, ungoverned_trace).
subject(Content, Governor) :-
    among(Content, [phrase, clausal]),
    overt_subject(Governor).
subject(empty('PRO'), none).
subject(empty('PRO'), open).
subject(empty(pro), Governor) :-
    among(Governor, [proper, weak, postposing]).
subject(empty(addressee), addressee).

overt_subject(proper).
overt_subject(weak).
overt_subject(open).
overt_subject(pronominal).
overt_subject(postposing).
overt_subject(none) :-
    waived('case-filter', ungoverned_subject).
overt_subject(agreeing) :-
    waived('head-movement', no_inversion).

%   placed(?Relation, ?Content, ?Side, ?Power, ?Governor): where an overt subject stands.

placed(Relation, _, _, _, _) :-
    dif(Relation, specifier(i, d)).
placed(specifier(i, d), Content, _, _, _) :-
    among(Content, [trace, empty(_)]).
placed(specifier(i, d), Content, Side, Power, Governor) :-
    among(Content, [phrase, clausal]),
    parameter(specifier_first, First),
    among(First-Side-Place, [yes-left-usual, no-right-usual, yes-right-last]),
    subject_place(Place, Governor, Power).

subject_place(usual, Governor, _) :-
    among(Governor, [proper, weak, open, none, agreeing, addressee]).
subject_place(usual, pronominal, clitic).
subject_place(usual, pronominal, _) :-
    waived('head-movement', inverted_over_noun).
subject_place(usual, postposing, _) :-
    waived('wh-criterion', subject_intervenes).
subject_place(last, _, _) :-
    parameter(null_subject, yes).
subject_place(last, postposing, weak) :-
    parameter(null_subject, no).
subject_place(last, weak, weak) :-
    parameter(null_subject, no),
    waived('case-filter', postverbal_subject).
