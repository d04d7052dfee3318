:- module(pad_diagnosis,
          [ diagnose/5,                 % +Grammar, +Disabled, +PF, -Violations, -Tree
            diagnose_refused/5          % +Grammar, +Disabled, +PF, -Violations, -Tree
          ]).
:- reexport(diagnosis/nearest, [prepare_diagnosis/1, with_cut_offs/2]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2, subset/2]).
:- use_module(diagnosis/fragments, [whole_phrase/4]).
:- use_module(diagnosis/nearest, [cheapest/5, likelier/5, nearest/4, within/6]).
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
    (   cheapest(Grammar, Disabled, breaches(0, 0), PF, Soft)
    ->  (   cheapest(Grammar, Disabled, none, PF, Reading)
        ->  true
        ;   Reading = Soft
        ),
        strained(Grammar, Disabled, PF, Reading, Violations, Tree)
    ;   diagnose_refused(Grammar, Disabled, PF, Violations, Tree)
    ).

%!  diagnose_refused(+Grammar, +Disabled, +PF, -Violations, -Tree) is det.
%
%   As diagnose/5, where the axioms are known to give PF no reading, not even an odd one.

diagnose_refused(Grammar, Disabled, PF, Violations, Tree) :-
    (   refused(Grammar, Disabled, PF, Violations, Tree)
    ->  true
    ;   Violations = [],
        Tree = none
    ).

%   To say a plain phrase alone is about as bad as one breach, so an analysis with two
%   is not named. Beside one with one, the first message mentions the phrase.

refused(Grammar, Disabled, PF, Violations, Tree) :-
    least_breach(Grammar, Breach),
    Plain is Breach - 1,
    (   whole_phrase(Grammar, Disabled, Plain, phrase(Label, other))
    ->  natural_limit(Grammar, Limit),
        within(Grammar, Disabled, 1, Limit, PF, Analysis),
        explained(Grammar, Analysis, [violation(Constraint, Words, Message)|Others], Tree),
        Violations = [violation(Constraint, Words, [phrase(Label)|Message])|Others]
    ;   nearest(Grammar, Disabled, PF, Analysis),
        explained(Grammar, Analysis, Violations, Tree)
    ).

strained(Grammar, Disabled, PF, Reading, Violations, Tree) :-
    Reading = analysis(Points, Strained, _),
    (   suspect(Grammar, Disabled, Points),
        (   likelier(Grammar, Disabled, PF, Points, Shown),
            Shown = analysis(_, Natural, _)
        ;   natural_limit(Grammar, Limit),
            Points > Limit,
            Shown = Reading,
            Natural = none
        ),
        interface(Grammar, markedness(Strained, Natural, Markedness))
    ->  explained(Grammar, Shown, Breaches, Tree),
        append(Breaches, [Markedness], Violations)
    ;   explained(Grammar, Reading, Violations, Tree)
    ).

%   Beside a breach that rules the sentence out, a soft one is not worth a mention.

explained(Grammar, analysis(_, SS, All), Violations, Tree) :-
    exclude(soft(Grammar), All, Hard),
    ( Hard == [] -> Blames = All ; Blames = Hard ),
    interface(Grammar, violations(SS, Blames, Listed, Tree)),
    list_to_set(Listed, Distinct),
    exclude(repeats(Distinct), Distinct, Apart),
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

repeats(Violations, violation(Constraint, Words, Message)) :-
    member(violation(Constraint, Fewer, Other), Violations),
    subset(Fewer, Words),
    ( Fewer == Words -> Other @< Message ; true ),
    !.
