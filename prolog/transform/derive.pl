:- module(pad_derive, [derive/4]).      % +Grammar, +Late, +Waivable, -Program
:- use_module(library(apply), [foldl/5, include/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(conditions).
:- use_module(fusion).
:- use_module(inlining).
:- use_module(patterns).
:- use_module('../progress').
:- use_module(pruning).
:- use_module(residue).
:- use_module(rules).
:- use_module(versions).

/** <module> From the axioms to the fused program

The steps are fusion, specialisation into versions, inlining, narrowing to
patterns, and scheduling. Each keeps the answers of parse/2, and none knows what
any principle says. The result is program(Start, Versions, Conditions):

  | Start      | start(PF, derivation(DS, SS, LF, Cost), Goal, Steps), the Steps to run after Goal |
  | a version  | version(Name, Key, Roles, Rules); Key is its static arguments and store           |
  | a rule     | rule(Goal, Steps)                                                                 |
  | a goal     | goal(Name, From, To, In, Out): lists of inherited and of other arguments          |
  | Roles      | for each of Out: tree (DS first, then SS), measure or attribute                   |
  | a step     | call(Goal), word(Category, Record, Place, From, To), test(G) or waiver(G)         |
  | Conditions | the clauses that define each G, over the primitives                               |

Calls and words come in the order of the string. A test is sure to end only after
the steps before it, but does not depend on In being bound.
*/

%!  derive(+Grammar, +Late, +Waivable, -Program) is det.
%
%   Program proves what Grammar does, so long as no constraint outside Waivable
%   is waived. Late is as for fused/3.

derive(Grammar, Late, Waivable, program(Start, Versions, Conditions)) :-
    evaluator(Grammar, Waivable, Evaluator),
    fused(Grammar, Late, Fused),
    Fused = fused(Stated, Roles, _),
    Stated = start(PF, Derivation, Call, _),
    specialiser(Grammar, Evaluator, Fused, Specialiser),
    versions(Specialiser, Call, Reachable),
    pruned(Reachable, Specialised),
    inlined(Evaluator, Roles, Specialised, Inlined),
    narrowed(Evaluator, Roles, Inlined, Narrowed, Patterns),
    residue_store(Evaluator, 0, Store),
    rule_maker(Grammar, Roles, Store, Maker),
    forall(( member(version(Number, Key, _), Narrowed), trie_lookup(Patterns, Number, Pattern) ),
           ( version_name(Key, Number, Name), add_form(Maker, Number, Name, Pattern) )),
    (   Narrowed = [version(0, _, [_|_])|_],
        final_start(Maker, 0, Stated, Start)
    ->  length(Narrowed, Total),
        foldl(finished(Maker, Total), Narrowed, Versions, 0, _)
    ;   % The grammar has no sentence.
        Start = start(PF, Derivation, goal(nothing, From, To, [], []), []),
        PF = From-To,
        Versions = [version(nothing, [], [], [])]
    ),
    residual_clauses(Store, Conditions).

finished(Maker, Total, Version, Final, Done, Next) :-
    working("scheduling the conditions", Done, Total),
    final_version(Maker, Version, Final),
    Next is Done + 1.

version_name(Key, Number, Name) :-
    include(ground, Key, Static),
    findall(Part, ( sub_term(Part, Static), atomic(Part), Part \== [] ), Parts),
    (   Parts = [First, Second|_]
    ->  format(atom(Name), 'parse_~w~w_~d', [First, Second, Number])
    ;   format(atom(Name), 'parse_~d', [Number])
    ).
