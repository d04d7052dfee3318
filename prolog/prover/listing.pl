:- module(pad_listing, [list_axioms/2]).        % +Grammar, +Order
:- use_module(library(listing), [portray_clause/3]).
:- use_module(library(lists), [select/3]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module('../grammar/loader').
:- use_module('../grammar/recursion').

/** <module> Printing the axioms, under their authors' variable names
*/

%!  list_axioms(+Grammar, +Order) is det.
%
%   Print Grammar's axioms. Order lists the goals of parse/2 as Name/Arity.

list_axioms(Grammar, Order) :-
    forall(axiom_source(Grammar, Head, Stated, Names, _),
           (   (   Head = parse(_, _)
               ->  ordered(Order, Stated, Goals)
               ;   Goals = Stated
               ),
               list_clause(Head, Goals, Names)
           )).

ordered([], Goals, Goals).
ordered([Predicate|Order], Stated, [Goal|Goals]) :-
    select(Goal, Stated, Others),
    indicator(Goal, Predicate),
    !,
    ordered(Order, Others, Goals).

list_clause(Head, Goals, Names) :-
    (   Goals == []
    ->  Clause = Head
    ;   comma_list(Body, Goals),
        Clause = (Head :- Body)
    ),
    portray_clause(current_output, Clause, [variable_names(Names)]).
