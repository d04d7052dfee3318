:- module(pad_program_listing, [list_program/1]).       % +Program
:- use_module(library(apply), [maplist/3]).
:- use_module(library(listing), [portray_clause/1]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module(library(prolog_code), [comma_list/2]).

/** <module> Printing a derived program as Horn clauses
*/

%!  list_program(+Program) is det.

list_program(program(start(PF, Derivation, Goal, Steps), Versions, Conditions)) :-
    format("% The arguments of each parse_ predicate are two places in the string, what it~n"),
    format("% inherits, the trees that it builds, and the attributes that it returns.~n~n"),
    list_clause(parse(PF, Derivation), [call(Goal)|Steps]),
    forall(member(Version, Versions), list_version(Version)),
    format("~n% The conditions that are left to run time.~n~n"),
    forall(member(Clause, Conditions), portray_clause(Clause)).

list_version(version(_, Key, _, Rules)) :-
    \+ \+ ( term_variables(Key, Variables),
            maplist(anonymous, Variables, Variables),
            format("~n% For ~W~n~n", [Key, [numbervars(true), quoted(true), spacing(next_argument)]])
          ),
    forall(member(rule(Goal, Steps), Rules),
           ( step_goal(call(Goal), Head), list_clause(Head, Steps) )).

anonymous(_, '$VAR'('_')).

list_clause(Head, []) :-
    !,
    portray_clause(Head).
list_clause(Head, Steps) :-
    maplist(step_goal, Steps, Goals),
    comma_list(Body, Goals),
    portray_clause((Head :- Body)).

step_goal(call(goal(Name, From, To, In, Out)), Goal) :-
    append([[Name, From, To], In, Out], Parts),
    Goal =.. Parts.
step_goal(word(Category, Record, Place, From, To), word(Category, Record, Place, From, To)).
step_goal(test(Goal), Goal).
step_goal(waiver(Goal), Goal).
