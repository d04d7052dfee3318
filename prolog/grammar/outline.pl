:- module(pad_outline,
          [ outline/3,                  % +Grammar, +Name, -Parts
            frozen_because/2            % +Grammar, -Why
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(loader).
:- use_module(recursion).

/** <module> Where a grammar states a principle or a constraint

All of this is computed from the axioms, so it cannot fall behind them.
*/

%!  frozen_because(+Grammar, -Why) is det.
%
%   Why says what makes Grammar run on frozen axioms, or is `none`.

frozen_because(Grammar, Why) :-
    ( declared(Grammar, aside(frozen(Why))) -> true ; Why = none ).

%!  outline(+Grammar, +Name, -Parts) is det.
%
%   Parts has a [File, Lines, Parameters] for each file that states Name. Lines are
%   those of the clauses that waive the constraint Name, or else begin the principle
%   Name. Parameters are read by the principle, or by those clauses of the file that
%   serve the same principle as the waivers.

outline(Grammar, Name, Parts) :-
    grammar_graph(Grammar, Graph),
    (   declared_anywhere(Grammar, constraint(Name, _))
    ->  findall([File, Lines, Parameters],
                ( setof(Line, waiver(Grammar, Name, File:Line), Lines),
                  findall(Root, serves(Grammar, Graph, File, Lines, Root), Roots),
                  read_by(Grammar, Graph, Roots, InAxioms),
                  findall(Parameter, read_on_trees(Grammar, Name, Parameter), All, InAxioms),
                  sort(All, Parameters)
                ),
                Parts)
    ;   findall([File, Lines, Parameters],
                ( declared(Grammar, principle(Name/Arity, _)),
                  setof(Line, defined_at(Grammar, Name/Arity, File:Line), Lines),
                  read_by(Grammar, Graph, [Name/Arity], Parameters)
                ),
                Parts)
    ).

defined_at(Grammar, Predicate, Where) :-
    axiom_source(Grammar, Head, _, _, Where),
    indicator(Head, Predicate).

serves(Grammar, Graph, File, Lines, Predicate) :-
    findall(Waiving, ( member(Line, Lines), defined_at(Grammar, Waiving, File:Line) ), Waivers),
    declared(Grammar, principle(Principle, _)),
    once(( member(Waiver, Waivers), reaches(Graph, Principle, Waiver) )),
    reaches(Graph, Principle, Predicate),
    once(defined_at(Grammar, Predicate, File:_)).

%   A clause may name the constraint itself, or hand its name to one that waives it.

waiver(Grammar, Name, Where) :-
    declared(Grammar, aside(stated(Name, Where))).
waiver(Grammar, Name, Where) :-
    axiom_source(Grammar, _, Goals, _, Where),
    member(Goal, Goals),
    (   Goal = waived(Constraint, _)
    ->  ( Constraint == Name -> true ; var(Constraint), mentions(Goals, Name) )
    ;   mentions(Goal, Name),
        axiom(Grammar, Goal, Inner),
        member(waived(Constraint, _), Inner),
        Constraint == Name
    ).

mentions(Term, Name) :-
    once(( sub_term(Part, Term), Part == Name )).

read_by(Grammar, Graph, Roots, Parameters) :-
    findall(Reached, ( member(Root, Roots), reaches(Graph, Root, Reached) ), Found),
    sort(Found, Predicates),
    findall(Parameter,
            ( member(Name/Arity, Predicates),
              functor(Head, Name, Arity),
              axiom(Grammar, Head, Goals),
              member(parameter(Parameter, _), Goals),
              atom(Parameter)
            ),
            All),
    sort(All, Parameters).

read_on_trees(Grammar, Name, Parameter) :-
    findall(Body, declared(Grammar, aside(breaks(Name, _, _, Body))), Bodies),
    called(Bodies, Grammar, [], relation(parameter(Parameter, _))),
    atom(Parameter).

called(Term, Grammar, Seen, Goal) :-
    findall(Part, ( sub_term(Part, Term), compound(Part), memberchk(Part, [own(_), relation(_)]) ), Parts),
    findall(Predicate,
            ( member(own(Own), Parts), callable(Own), indicator(Own, Predicate), \+ memberchk(Predicate, Seen) ),
            New),
    (   member(Goal, Parts)
    ;   New \== [],
        findall(Body,
                ( declared(Grammar, aside(helper(Head, Body))), indicator(Head, Predicate), memberchk(Predicate, New) ),
                Bodies),
        findall(Predicate, member(Predicate, New), All, Seen),
        called(Bodies, Grammar, All, Goal)
    ).
