:- module(gb_ecp, [ecp/1]).             % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/government').
:- use_module('../vocabulary/structure').
:- use_module(case_filter, [case_governor/1]).
:- use_module(control, [governed_pro/2]).

/** <module> The Empty Category Principle

A trace is properly governed. A complement is properly governed by its verb, and a
subject by the head above its clause, unless that is a complementiser such as "that".

Source: Chomsky (1981)

Good: Who do you believe broke the vase?
Starred (ecp): Who do you believe that has broken the vase?

The governor of a subject is handed down to it (government.pl). What that means for
an overt subject is the Case Filter's business, and for PRO control theory's.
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
    extracted(Relation, Marks, OfSister).
ecp(trace(_, a, _), _, weak).
ecp(trace(_, a_bar, _), _, variable).

permitted(Relation, Content, _, Governor) :-
    licensed(Relation, Content, Governor).
permitted(specifier(i, _), empty('PRO'), Case, Governor) :-
    governed_pro(Governor, Case).

licensed(specifier(Category, _), Content, Governor) :-
    among(Category, [i, pred]),
    subject(Content, Governor).
% *"Whose did you read t book?"
licensed(specifier(d, _), trace, _) :-
    waived(ecp, left_branch).
licensed(specifier(d, _), phrase, _).
licensed(specifier(Category, _), _, _) :-
    among(Category, [c(_), v, par]).
licensed(complement(p, _), trace, _) :-
    stranded.
licensed(complement(p, _), Content, _) :-
    among(Content, [phrase, clausal]).
licensed(complement(Category, _), _, _) :-
    dif(Category, p).
licensed(adjunct(_, _, _), _, _).
licensed(Relation, _, _) :-
    coordination(Relation).

stranded :-
    parameter(preposition_stranding, yes).
stranded :-
    parameter(preposition_stranding, no),
    waived(ecp, stranded).

subject(trace, proper).
% Where subjects may follow the verb, the verb governs the place they leave.
subject(trace, weak) :-
    parameter(null_subject, yes).
subject(trace, weak) :-
    parameter(null_subject, no),
    waived(ecp, ungoverned_trace).
subject(Content, Governor) :-
    among(Content, [phrase, clausal]),
    case_governor(Governor).
subject(empty('PRO'), none).
subject(empty(pro), Governor) :-
    among(Governor, [proper, weak]).
subject(empty(addressee), addressee).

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
    among(Sister, [weak, none]).
object(first_object, variable) :-
    waived(ecp, first_object).
