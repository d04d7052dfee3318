:- module(pad_screening,
          [ screened/5,                 % +Grammar, +Strategy0, +Program0, -Strategy, -Program
            obeys/2,                    % +Grammar, +Derivation
            breaches/4,                 % +Grammar, +Spared, +Derivation, -Breaches
            recovered/4,                % +Grammar, +Level, ?Tree, +Next
            surface/3                   % +Grammar, +Derivation, -Tree
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../grammar/loader').
:- use_module('../grammar/primitives', [current_waivers/1, input_end/1, with_grammar/2]).
:- use_module('../grammar/recursion', [occurs_in/2]).
:- use_module('../server/deadline', [on_timeout/1]).
:- use_module(relations, [with_tree/2]).
:- autoload('../prover/backwards', [from_lf/3, lowered/3]).

/** <module> Applying a file's constraints to finished trees

This module is itself a strategy, which runs another and passes on the derivations
that break nothing. So no strategy need know of these constraints. Where a strategy
has erased a level that a constraint speaks of, the axioms give it back from the LF.
*/

:- public solve/3.

:- dynamic compiled/2.                  % Grammar, Module

%!  screened(+Grammar, +Strategy0, +Program0, -Strategy, -Program) is det.
%
%   Strategy and Program search as the given ones do, under Grammar's constraints on trees.

screened(Grammar, Strategy, Program, pad_screening, screened(Grammar, Strategy, Program)).

solve(screened(Grammar, Strategy, Program), PF, Derivation) :-
    Derivation = derivation(_, _, _, _),
    call(Strategy:solve(Program, PF, Derivation)),
    obeys(Grammar, Derivation).

%!  obeys(+Grammar, +Derivation) is semidet.
%
%   Derivation breaks none of Grammar's constraints on trees, unless it is waived.

obeys(Grammar, Derivation) :-
    current_waivers(Waived),
    \+ breach(Grammar, Waived, Derivation, _).

%!  breaches(+Grammar, +Spared, +Derivation, -Breaches) is det.
%
%   Breaches has a breach(Constraint, Level, Tree, Node) for each Node that breaks a
%   constraint not among Spared. Tree is that Level as it is printed. In place of
%   a Derivation there may be printed(Trees), with a Level-Tree for some levels.

breaches(Grammar, Spared, Derivation, Breaches) :-
    findall(Breach, breach(Grammar, Spared, Derivation, Breach), All),
    sort(All, Breaches).

breach(Grammar, Spared, Derivation, breach(Name, Level, Tree, Node)) :-
    findall(At, ( declared(Grammar, aside(breaks(Of, At, _, _))), \+ memberchk(Of, Spared) ), Found),
    sort(Found, Levels),
    Levels \== [],
    printed(Grammar, Levels, Derivation, Trees),
    module_for(Grammar, Module),
    member(Level, Levels),
    memberchk(Level-Tree, Trees),
    Tree \== none,
    declared(Grammar, aside(constraint(Name, _))),
    \+ memberchk(Name, Spared),
    catch(with_grammar(Grammar, with_tree(Tree, call(Module:breaks(Name, Level, Node)))),
          error(resource_error(_), _),
          runaway(Name)).

%   A condition that never ends uses up the time or the stack, whichever the machine
%   reaches first. Neither gives a judgement, and the message says which it was.

runaway(Name) :-
    format(string(Text), "The constraint `~w` ran out of stack space first: \c
                          its condition may call itself without end.", [Name]),
    on_timeout(=(Text)),
    throw(time_limit_exceeded).

%!  surface(+Grammar, +Derivation, -Tree) is det.
%
%   Tree is the S-structure of Derivation, as it is printed.

surface(Grammar, Derivation, Tree) :-
    printed(Grammar, [s_structure], Derivation, [_, _-Tree, _]).

printed(_, _, printed(Trees), Trees).
printed(Grammar, Levels, derivation(DS, SS, LF, _), [d_structure-D, s_structure-S, lf-L]) :-
    (   ( Levels == [lf] -> true ; recovered(Grammar, s_structure, SS, LF) ),
        ( memberchk(d_structure, Levels) -> recovered(Grammar, d_structure, DS, SS), Deep = DS ; true ),
        interface(Grammar, reading(derivation(Deep, SS, LF, _), reading(D, S, L, _, _)))
    ->  true
    ;   throw(pad_error(grammar, "a constraint needs a level that this strategy does not build"))
    ).

%!  recovered(+Grammar, +Level, ?Tree, +Next) is nondet.
%
%   The principle that relates Tree to the Next level is proved backwards.

recovered(_, _, Tree, _) :-
    nonvar(Tree),
    !.
recovered(Grammar, s_structure, SS, LF) :-
    (   declared(Grammar, lowers(_, _))
    ->  lowered(Grammar, LF, SS)
    ;   input_end(End),
        from_lf(Grammar, 0-End, derivation(_, SS, LF, _))
    ).
recovered(Grammar, d_structure, Tree, Next) :-
    top(Grammar, _, derivation(DS, SS, _, _), Goals),
    once(( member(Goal, Goals), occurs_in(DS, Goal), occurs_in(SS, Goal) )),
    DS-SS = Tree-Next,
    call(Grammar:Goal).

module_for(Grammar, Module) :-
    (   compiled(Grammar, Module)
    ->  true
    ;   atom_concat(Grammar, '_on_trees', Module),
        sig_atomic(( forall(clause_of(Grammar, Clause), assertz(Module:Clause)),
                     assertz(compiled(Grammar, Module))
                   ))
    ).

clause_of(Grammar, (Head :- Body)) :-
    (   declared(Grammar, aside(breaks(Name, Level, Node, Stated))),
        Head = breaks(Name, Level, Node)
    ;   declared(Grammar, aside(helper(Own, Stated))),
        goal(own(Own), Head)
    ),
    goal(Stated, Body).

%   A user's predicate is renamed, so that it can have the name of one of Prolog's.

goal(relation(Goal), pad_relations:Goal) :-
    !.
goal(own(Goal), Renamed) :-
    !,
    Goal =.. [Name|Arguments],
    atom_concat('own ', Name, Own),
    Renamed =.. [Own|Arguments].
goal(Stated, Goal) :-
    Stated =.. [Name|Parts],
    (   memberchk(Name, [',', ;, ->, \+, forall])
    ->  maplist(goal, Parts, Goals),
        Goal =.. [Name|Goals]
    ;   Goal = Stated
    ).
