:- module(pad_shadowing, [shadowed/5]). % +Format, +Statements, +Axioms, +Base0, -Base
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(namespace).
:- use_module(recursion).

/** <module> A user's names come first

A theory gains predicates, constraints and parameters, and no new name may break
a file that already uses it. So where the file has a name of the theory's, the
theory's is renamed, with the theory's name before it, and keeps its effect.
*/

%!  shadowed(+Format, +Statements, +Axioms, +Base0, -Base) is det.
%
%   Base is the description Base0 with none of the names that a file defines.
%   Format 1 restated a constraint or a parameter by declaring it again, so its
%   files shadow only predicates, and released.pl spares them the newer names.

shadowed(Format, Statements, Axioms, Base0, Base) :-
    (   hidden(Format, Statements, Axioms, Base0, Name)
    ->  renamed(Name, Base0, Base1),
        shadowed(Format, Statements, Axioms, Base1, Base)
    ;   Base = Base0
    ).

hidden(Format, Statements, Axioms, grammar(theory(_, Clauses, _, _), _, _, _), predicate(Predicate)) :-
    defines(Axioms, Own),
    member(Predicate, Own),
    Predicate \== parse/2,
    defined_in(Clauses, Predicate),
    \+ memberchk(term(replaces(Predicate), _, _), Statements),
    \+ memberchk(term(adds_to(Predicate), _, _), Statements),
    ( Format > 1 -> true ; still_called(Predicate, Own, Statements, Axioms, Clauses) ).
hidden(Format, Statements, _, grammar(theory(_, _, Declarations, _), _, _, _), Name) :-
    Format > 1,
    member(term(Statement, _, _), Statements),
    memberchk(Statement-Fact-Name,
              [ constraint(N, _)-constraint(N, _)-constraint(N),
                parameter_values(N, _, _)-parameter_values(N, _, _)-parameter(N)
              ]),
    memberchk(Fact, Declarations).

%   Format 1 could restate a principle under its old inner names, which then kept
%   their declarations. Those have no callers left in the theory.

still_called(Predicate, Own, Statements, Axioms, Clauses) :-
    findall(Head-Goals,
            ( member(clause(Head, Goals, _, _), Clauses),
              indicator(Head, Defined),
              ( memberchk(Defined, Own) -> memberchk(term(adds_to(Defined), _, _), Statements) ; true )
            ),
            Kept),
    findall(Head-Goals, member(clause(Head, Goals, _, _), Axioms), All, Kept),
    call_graph(All, Graph),
    member(Head-Goals, Kept),
    member(Goal, Goals),
    indicator(Goal, Predicate),
    indicator(Head, Caller),
    member(Root, [parse/2|Own]),
    reaches(Graph, Root, Caller),
    !.

renamed(Name, grammar(theory(Theory, Clauses0, Declarations0, Interface), Stated0, Lexicon, Files),
        grammar(theory(Theory, Clauses, Declarations, Interface), Stated, Lexicon, Files)) :-
    ( Name = predicate(Old/_) -> true ; arg(1, Name, Old) ),
    atomic_list_concat([Theory, ':', Old], New),
    findall(clause(Head, Goals, Names, Where),
            ( member(clause(Head0, Goals0, Names, Where), Clauses0),
              foldl(goal(Name, New), [Head0|Goals0], [Head|Goals], [])
            ),
            Clauses),
    maplist(fact(Name, New), Declarations0, Declarations),
    maplist(fact(Name, New), Stated0, Stated).

%   A goal whose constraint is a variable makes two clauses, one for each case.

goal(predicate(Old/Arity), New, Goal, [Renamed|Goals], Goals) :-
    functor(Goal, Old, Arity),
    !,
    Goal =.. [_|Arguments],
    Renamed =.. [New|Arguments].
goal(Name, New, Goal, Goals, Rest) :-
    Goal =.. [Primitive, Given|Arguments],
    length(Arguments, More),
    memberchk(Name-Primitive-More,
              [constraint(Old)-waived-1, constraint(Old)-enforced-0, parameter(Old)-parameter-1]),
    \+ Given \= Old,
    !,
    Renamed =.. [Primitive, New|Arguments],
    (   Given = Old,
        Goals = [Renamed|Rest]
    ;   var(Given),
        Goals = [dif(Given, Old), Goal|Rest]
    ).
goal(_, _, Goal, [Goal|Goals], Goals).

fact(Name, New, Fact0, Fact) :-
    (   Fact0 =.. [Kind, Subject|Arguments],
        subject(Name, New, Kind, Subject, Renamed)
    ->  Fact =.. [Kind, Renamed|Arguments]
    ;   Fact = Fact0
    ).

subject(predicate(Old/Arity), New, Kind, Subject, New/Arity) :-
    Subject == Old/Arity,
    \+ memberchk(Kind, [carrier, opaque, weakened]).
subject(constraint(Old), New, Kind, Subject, New) :-
    Subject == Old,
    \+ of_parameter(Kind).
subject(parameter(Old), New, Kind, Subject, New) :-
    Subject == Old,
    of_parameter(Kind).

of_parameter(parameter_values).
of_parameter(right_to_left).
of_parameter(stated).
