:- module(pad_diagnosis,
          [ prepare_diagnosis/1,        % +Grammar
            diagnose/5                  % +Grammar, +Disabled, +PF, -Violations, -Tree
          ]).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [append/2, append/3, list_to_set/2, member/2, reverse/2]).
:- use_module(chart/forest, [with_blame/2]).
:- use_module(control/chart, []).
:- use_module(grammar/loader).
:- use_module(grammar/primitives).

/** <module> Why a sentence is bad

The sentence is parsed again with constraints waived: the soft ones, then each
other one besides, then each pair. The first size of set that lets it parse is the
answer. Among sets of that size the analysis with the fewest breaches wins, then
the one that the theory prefers by far, and then the set that the theory declares first.
*/

:- dynamic prepared/2.                  % Grammar, Program

% Analyses whose costs differ by less than this are equally natural.
noticeable_cost(900).

%!  prepare_diagnosis(+Grammar) is det.
%
%   Derive or load the program in which every constraint can be waived.

prepare_diagnosis(Grammar) :-
    prepared(Grammar, _),
    !.
prepare_diagnosis(Grammar) :-
    findall(Name, declared(Grammar, constraint(Name, _)), Names),
    chart:prepare(Grammar, [waivable(Names)], Program),
    assertz(prepared(Grammar, Program)).

%!  diagnose(+Grammar, +Disabled, +PF, -Violations, -Tree) is det.
%
%   Violations has a violation(Constraint, Words, Message) for each breach in the
%   nearest analysis of PF, whose S-structure is Tree. If no small waiver helps,
%   there are none, and Tree is `none`. The Disabled constraints are not blamed.

diagnose(Grammar, Disabled, PF, Violations, Tree) :-
    prepare_diagnosis(Grammar),
    prepared(Grammar, Program),
    findall(Name, ( declared(Grammar, soft(Name)), \+ memberchk(Name, Disabled) ), Soft),
    findall(Name,
            ( declared(Grammar, constraint(Name, _)),
              \+ memberchk(Name, Soft),
              \+ memberchk(Name, Disabled)
            ),
            Hard),
    (   member(Size, [0, 1, 2]),
        findall(Analysis,
                ( subset_of(Size, Hard, Set), analysis(Grammar-Program, Disabled, Soft, Set, PF, Analysis) ),
                [First|Others])
    ->  nearest([First|Others], analysis(_, _, SS, Blames)),
        interface(Grammar, violations(SS, Blames, Listed, Tree)),
        list_to_set(Listed, Violations)
    ;   Violations = [],
        Tree = none
    ).

subset_of(0, _, []).
subset_of(Size, Names, [Name|Set]) :-
    Size > 0,
    Smaller is Size - 1,
    append(_, [Name|Later], Names),
    subset_of(Smaller, Later, Set).

analysis(Grammar-Program, Disabled, Soft, Set, PF, analysis(Breaches, Cost, SS, Blames)) :-
    append([Set, Soft], OnTrial),
    append(OnTrial, Disabled, Waived),
    once(with_trial(Waived, OnTrial,
                    with_blame(chart:solve(Program, PF, derivation(_, SS, _, Stated)), Newest))),
    Cost is Stated,
    reverse(Newest, All),
    exclude(blames(Disabled), All, Breaking),
    counted(Breaking, Grammar, Counted),
    length(Counted, Breaches),
    (   Set == []
    ->  Blames = Counted
    ;   exclude(blames(Soft), Counted, Blames)
    ).

counted([], _, []).
counted([Blame|Blames], Grammar, [Blame|Counted]) :-
    arg(1, Blame, Constraint),
    (   declared(Grammar, counts_once(Constraint))
    ->  exclude(blames([Constraint]), Blames, Others)
    ;   Others = Blames
    ),
    counted(Others, Grammar, Counted).

blames(Constraints, blame(Constraint, _, _)) :-
    memberchk(Constraint, Constraints).

nearest(Analyses, Nearest) :-
    least_costs(Analyses, Fewest, Least),
    noticeable_cost(Margin),
    member(Nearest, Analyses),
    Nearest = analysis(Fewest, Cost, _, _),
    Cost < Least + Margin,
    !.

least_costs(Analyses, Fewest, Least) :-
    findall(Breaches-Cost, member(analysis(Breaches, Cost, _, _), Analyses), Pairs),
    msort(Pairs, [Fewest-Least|_]).
