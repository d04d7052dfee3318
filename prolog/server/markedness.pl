:- module(pad_markedness,
          [ while_natural/3,            % +Id, ?Cost, :Goal
            natural_derivations/3,      % +Id, +Derivations, -Natural
            final_status/4              % +Id, +Status0, ?Cost, -Status
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [include/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../chart/budgets', [with_ceiling/2]).
:- use_module('../grammar/primitives').
:- use_module('../strain').
:- use_module(session).
:- autoload('../diagnosis/nearest', [likelier/5]).
:- set_prolog_flag(optimise, true).

/** <module> Strained readings

A reading is strained, and is not listed, if another has less strain by the theory's
margin. The sentence is odd if an analysis that pays for a breach still has less
strain than its best reading, or if that passes the theory's limit.

Only costs are compared, and the analysis with a breach always comes
from the chart, so every strategy gives the same answer.
*/

:- meta_predicate while_natural(+, ?, 0).

%!  while_natural(+Id, ?Cost, :Goal) is nondet.
%
%   Prove Goal, whose solutions come cheapest first, until its Cost is a strained one.

while_natural(Id, Cost, Goal) :-
    (   session_margin(Id, Margin)
    ->  Ceiling = ceiling(inf),
        with_ceiling(Ceiling, Goal),
        strain(Cost, Points),
        arg(1, Ceiling, Most),
        (   Most == inf
        ->  Natural is Points + Margin - 1,
            nb_setarg(1, Ceiling, Natural)
        ;   Points > Most
        ->  !,
            fail
        ;   true
        )
    ;   call(Goal)
    ).

%!  natural_derivations(+Id, +Derivations, -Natural) is det.
%
%   Natural are the Derivations, in any order, that none of the others strains.

natural_derivations(Id, Derivations, Natural) :-
    (   session_margin(Id, Margin),
        aggregate_all(min(Points),
                      ( member(derivation(_, _, _, Cost), Derivations), strain(Cost, Points) ),
                      Least)
    ->  Strained is Least + Margin,
        include(below(Strained), Derivations, Natural)
    ;   Natural = Derivations
    ).

below(Strained, derivation(_, _, _, Cost)) :-
    strain(Cost, Points),
    Points < Strained.

session_margin(Id, Margin) :-
    session(Id, Grammar, Disabled),
    margin(Grammar, Disabled, Margin).

%!  final_status(+Id, +Status0, ?Cost, -Status) is det.
%
%   The input would have Status0 but for markedness, and its cheapest reading has Cost.

final_status(Id, Status0, Cost, Status) :-
    (   Status0 == grammatical,
        session(Id, Grammar, Disabled),
        strain(Cost, Points),
        suspect(Grammar, Disabled, Points),
        (   natural_limit(Grammar, Limit),
            Points > Limit
        ;   input_end(End),
            likelier(Grammar, Disabled, 0-End, Points, _)
        )
    ->  Status = odd
    ;   Status = Status0
    ).
