:- module(pad_recursion,
          [ call_graph/2,               % +Axioms, -Graph
            grammar_graph/2,            % +Grammar, -Graph
            reaches/3,                  % +Graph, +Predicate, ?Reached
            recursive/2,                % +Graph, ?Predicate
            arrives/4,                  % +Axioms, +Goal, +Variable, -Arrival
            grammar_axioms/2,           % +Grammar, -Axioms
            indicator/2,                % +Goal, -Predicate
            shares/2,                   % +Term, +Term
            occurs_in/2                 % +Variable, +Term
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(library(ordsets), [ord_union/3, ord_subtract/3]).
:- use_module(modules, [primitive/1]).

/** <module> How a set of axioms recurses

Axioms are given as a list of Head-Goals, and a predicate as Name/Arity.
*/

%!  grammar_axioms(+Grammar, -Axioms) is det.

grammar_axioms(Grammar, Axioms) :-
    findall(Head-Goals, Grammar:pad_axiom(Head, Goals, _, _), Axioms).

%!  grammar_graph(+Grammar, -Graph) is det.
%
%   Graph is the call graph of a loaded Grammar.

grammar_graph(Grammar, Graph) :-
    grammar_axioms(Grammar, Axioms),
    call_graph(Axioms, Graph).

%!  call_graph(+Axioms, -Graph) is det.
%
%   Graph pairs each predicate with all that it calls, directly or not.

call_graph(Axioms, Graph) :-
    findall(Caller-Called,
            ( member(Head-Goals, Axioms),
              member(Goal, Goals),
              \+ primitive(Goal),
              indicator(Head, Caller),
              indicator(Goal, Called)
            ),
            Calls),
    findall(Caller-Direct, setof(Called, member(Caller-Called, Calls), Direct), Edges),
    findall(Caller-All,
            ( member(Caller-Direct, Edges), closure(Direct, Edges, Direct, All) ),
            Graph).

closure([], _, All, All).
closure([Predicate|Agenda], Edges, Seen, All) :-
    (   memberchk(Predicate-Direct, Edges)
    ->  ord_subtract(Direct, Seen, New),
        ord_union(Seen, New, Seen1),
        ord_union(Agenda, New, Agenda1),
        closure(Agenda1, Edges, Seen1, All)
    ;   closure(Agenda, Edges, Seen, All)
    ).

%!  reaches(+Graph, +Predicate, ?Reached) is nondet.
%
%   Reached is Predicate, or one that its proofs may call.

reaches(Graph, Predicate, Reached) :-
    (   memberchk(Predicate-Called, Graph)
    ->  ord_union([Predicate], Called, All)
    ;   All = [Predicate]
    ),
    member(Reached, All).

%!  recursive(+Graph, ?Predicate) is nondet.

recursive(Graph, Predicate) :-
    member(Predicate-Called, Graph),
    memberchk(Predicate, Called).

%!  arrives(+Axioms, +Goal, +Variable, -Arrival) is nondet.
%
%   The proof of Goal hands Variable, whole, to an argument of some predicate.
%   Arrival is Predicate-Position.

arrives(Axioms, Goal, Variable, Arrival) :-
    findall(Place, handed(Goal, Variable, Place), Places),
    arrivals(Places, Axioms, [], Arrivals),
    member(Arrival, Arrivals).

arrivals([], _, Arrivals, Arrivals).
arrivals([Place|Places], Axioms, Seen, Arrivals) :-
    (   memberchk(Place, Seen)
    ->  arrivals(Places, Axioms, Seen, Arrivals)
    ;   Place = Name/Arity-Position,
        functor(Head, Name, Arity),
        findall(Next,
                ( member(Head-Goals, Axioms),
                  arg(Position, Head, Variable),
                  var(Variable),
                  member(Goal, Goals),
                  handed(Goal, Variable, Next)
                ),
                Agenda, Places),
        arrivals(Agenda, Axioms, [Place|Seen], Arrivals)
    ).

handed(Goal, Variable, Predicate-Position) :-
    compound(Goal),
    arg(Position, Goal, Argument),
    Argument == Variable,
    indicator(Goal, Predicate).

%!  indicator(+Goal, -Predicate) is det.

indicator(Goal, Name/Arity) :-
    functor(Goal, Name, Arity).

%!  shares(+Term, +Term) is semidet.
%
%   The two terms have a variable in common.

shares(One, Other) :-
    term_variables(One, Left),
    term_variables(Other, Right),
    term_variables(Left-Right, Either),
    length(Left, InLeft),
    length(Right, InRight),
    length(Either, InEither),
    InEither < InLeft + InRight.

%!  occurs_in(+Variable, +Term) is semidet.

occurs_in(Variable, Term) :-
    term_variables(Term, Variables),
    member(Other, Variables),
    Other == Variable,
    !.
