:- module(pad_remembering,
          [ remembering/3,              % +Grammar, +Delays, -Program
            looked_ahead/3,             % +Program, +Waivable, -Ready
            prove_remembering/3         % +Program, +PF, -Derivation
          ]).
:- use_module(library(apply), [foldl/4, maplist/2, partition/4]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(library(ordsets), [ord_union/3]).
:- use_module('../grammar/loader').
:- use_module('../grammar/primitives', [current_waivers/1]).
:- use_module('../grammar/recursion', [indicator/2]).
:- use_module(constituents).
:- use_module(lockstep).
:- use_module(outlines).
:- use_module(shapes).
:- use_module(waiting).

/** <module> Co-routining with a memory

Plain co-routining proves a constituent again in every context that it is tried in.
With silent heads and movement there are too many of those. This interpreter also
resolves the axioms as they are written, a node at a time, but it remembers:

  | lockstep.pl     | the principles take each step together                     |
  | waiting.pl      | a condition is proved when it leaves no choice, or at last |
  | outlines.pl     | the steps that do not depend on the input are taken once   |
  | recogniser.pl   | a phrase is sought only where there is room for it         |
  | constituents.pl | and only once                                              |

A principle that is late, delayed to the end, or does not visit every node is
proved of the finished trees. Then each goal that is still suspended is forced.
*/

%!  remembering(+Grammar, +Delays, -Program) is det.
%
%   Program is Grammar under the Delays of principle_delays/3.

remembering(Grammar, Delays, remembering(Axioms, Team, Soft, proof(PF, Derivation, Early, Late))) :-
    guarded_axioms(Grammar, Axioms),
    top(Grammar, PF, Derivation, Goals),
    partition(comes_last(Grammar, Delays), Goals, Late, Early),
    findall(Walk, walk(Grammar, Axioms, Early, Derivation, Walk), Walks),
    in_step(Grammar, Walks, Team),
    findall(Name, declared(Grammar, soft(Name)), Names),
    sort(Names, Soft).

comes_last(Grammar, Delays, Goal) :-
    indicator(Goal, Predicate),
    once(( declared(Grammar, late(Predicate)) ; memberchk(Predicate-end, Delays) )).

%   Every proof of Principle waits for a level by one recursive predicate.

walk(Grammar, Axioms, Principles, derivation(DS, SS, _, _), Level-Predicate) :-
    member(Principle, Principles),
    findall(DS-SS-Waiting, in_advance([], proved(Axioms, Principle, [], Waiting)), [DS-SS-Waiting]),
    member(Goal, Waiting),
    once(tree_argument(Grammar, Goal, Tree)),
    member(Level-Whole, [d_structure-DS, s_structure-SS]),
    Tree == Whole,
    indicator(Goal, Predicate).

%!  looked_ahead(+Program, +Waivable, -Ready) is det.
%
%   Ready is Program, with every outline remembered that a proof may need if it
%   waives no constraints but the Waivable ones.

looked_ahead(remembering(Axioms, Team, Soft, Proof), Waivable, Ready) :-
    allowing(Soft, Waivable, Allowed),
    Ready = remembering(Axioms, Team, Allowed, Proof),
    memory(Team, Axioms, Allowed, Memory),
    memorised(Memory, from_the_root(Ready, Memory)).

from_the_root(Ready, Memory) :-
    arg(3, Ready, Allowed),
    findall(Kind,
            ( in_advance(Allowed, sentence(Ready, _, _, Root, _, _)), phrase_kind(Memory, Root, Kind) ),
            Roots),
    foreseen(Memory, Roots).

allowing(Allowed, Waivers, All) :-
    sort(Waivers, More),
    ord_union(Allowed, More, All).

sentence(remembering(Axioms, Team, _, Proof), PF, Derivation, Root, Others, Late) :-
    copy_term(Proof, proof(PF, Derivation, Early, Late)),
    Derivation = derivation(DS, SS, _, _),
    foldl(proved(Axioms), Early, [], Waiting),
    reverse(Waiting, InOrder),
    joined(Team, InOrder, DS-SS, Root, Others).

%!  prove_remembering(+Program, +PF, -Derivation) is nondet.
%
%   Derivation is a derivation of PF.

prove_remembering(Program, PF, Derivation) :-
    Program = remembering(Axioms, Team, Allowed, _),
    Team = team(Grammar, _),
    current_waivers(Waivers),
    allowing(Allowed, Waivers, Waivable),
    memory(Team, Axioms, Waivable, Memory),
    Context = context(PF, Derivation, Others, Late),
    findall(Root-Context, sentence(Program, PF, Derivation, Root, Others, Late), Starts),
    constituents(Memory, Starts, _-Context, Suspended, Used),
    maplist(resolved(Grammar), Used),
    append(Suspended, Others, Waiting),
    exhausted(Axioms, Waiting, Left),
    maplist(resolved(Grammar), Late),
    maplist(resolved(Grammar), Left).

resolved(Grammar, Goal) :-
    call(Grammar:Goal).
