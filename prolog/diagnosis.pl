:- module(pad_diagnosis,
          [ diagnose/5                  % +Grammar, +Disabled, +PF, -Violations, -Tree
          ]).
:- reexport(diagnosis/nearest, [prepare_diagnosis/1]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2, subset/2]).
:- use_module(diagnosis/nearest, [cheapest/5, likelier/5, nearest/4]).
:- use_module(grammar/loader).
:- use_module(strain).

/** <module> Why a sentence is bad

A sentence with a reading is odd if that reading is strained, and otherwise if it
needs a soft constraint waived. One with no reading is explained by the breaches of
its nearest analysis.
*/

%!  diagnose(+Grammar, +Disabled, +PF, -Violations, -Tree) is det.
%
%   Violations has a violation(Constraint, Words, Message) for each breach in the
%   nearest analysis of PF, whose S-structure is Tree. If no analysis is near,
%   there are none, and Tree is `none`. The Disabled constraints are not blamed.

diagnose(Grammar, Disabled, PF, Violations, Tree) :-
    (   cheapest(Grammar, Disabled, 0, PF, Soft)
    ->  (   cheapest(Grammar, Disabled, none, PF, Reading)
        ->  strained(Grammar, Disabled, PF, Reading, Violations, Tree)
        ;   explained(Grammar, Soft, Violations, Tree)
        )
    ;   nearest(Grammar, Disabled, PF, Analysis)
    ->  explained(Grammar, Analysis, Violations, Tree)
    ;   Violations = [],
        Tree = none
    ).

strained(Grammar, Disabled, PF, Reading, Violations, Tree) :-
    Reading = analysis(Points, _, Strained, _),
    (   suspect(Grammar, Disabled, Points),
        likelier(Grammar, Disabled, PF, Points, Likelier)
    ->  Likelier = analysis(_, _, Natural, _),
        interface(Grammar, markedness(Strained, Natural, Markedness)),
        explained(Grammar, Likelier, Breaches, Tree),
        append(Breaches, [Markedness], Violations)
    ;   explained(Grammar, Reading, Violations, Tree)
    ).

%   Beside a breach that rules the sentence out, a soft one is not worth a mention.

explained(Grammar, analysis(_, _, SS, All), Violations, Tree) :-
    exclude(soft(Grammar), All, Hard),
    ( Hard == [] -> Blames = All ; Blames = Hard ),
    interface(Grammar, violations(SS, Blames, Listed, Tree)),
    list_to_set(Listed, Distinct),
    exclude(repeats(Grammar, Distinct), Distinct, Apart),
    maplist(stated(Grammar), Apart, Violations).

%   A reason that has no wording of its own ends in the statement of its constraint.

stated(Grammar, violation(Constraint, Words, Parts), violation(Constraint, Words, Message)) :-
    (   append(Start, [statement], Parts),
        declared(Grammar, constraint(Constraint, Statement))
    ->  append(Start, [", by which ", Statement], Message)
    ;   Message = Parts
    ).

soft(Grammar, blame(Constraint, _, _)) :-
    declared(Grammar, soft(Constraint)).

%   One slip may break a constraint at several nodes. The smallest phrase is named.

repeats(Grammar, Violations, violation(Constraint, Words, Message)) :-
    declared(Grammar, counts_once(Constraint)),
    member(violation(Constraint, Fewer, Other), Violations),
    subset(Fewer, Words),
    ( Fewer == Words -> Other @< Message ; true ),
    !.
