:- module(pad_fillers, [with_fillers/3]).       % +Grammar, +Clauses, -Narrowed
:- use_module(library(apply), [foldl/4, include/3, maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(terms), [foldsubterms/4, term_subsumer/3]).
:- use_module('../grammar/loader').

/** <module> What can fill a trace

A trace is asked for the attributes of its position, and gets those of a phrase that
landed somewhere. Whatever all such phrases have in common can be said of the trace in
advance. If only noun phrases move, no version but a noun phrase's then has a trace.
*/

%!  with_fillers(+Grammar, +Clauses, -Narrowed) is det.
%
%   Narrowed are the Clauses of fused/3, in which each carrier holds what all do.

with_fillers(Grammar, Clauses, Narrowed) :-
    findall(Attributes, filler(Grammar, Clauses, Attributes), Fillers),
    (   Fillers = [First|Others]
    ->  foldl(term_subsumer, Others, First, Common),
        copy_term(Clauses, Copies),
        include(narrowed(Grammar, Common), Copies, Narrowed)
    ;   Narrowed = Clauses
    ).

%   Some clause may prove a phrase where it lands, with these Attributes.

filler(Grammar, Clauses, Attributes) :-
    member(Clause, Clauses),
    copy_term(Clause, Landing),
    carried(Grammar, Landing, Loads),
    member(Tree-Attributes, Loads),
    Landing = clause(_, Calls, _),
    member(Call, Calls),
    arg(1, Call, Own),
    Own == Tree,
    member(clause(Call, _, _), Clauses).

narrowed(Grammar, Common, Clause) :-
    carried(Grammar, Clause, Loads),
    maplist(has(Common), Loads).

has(Common, _-Attributes) :-
    copy_term(Common, Attributes).

carried(Grammar, Clause, Loads) :-
    foldsubterms(load(Grammar), Clause, Loads, []).

load(Grammar, Carrier, [Tree-Attributes|Loads], Loads) :-
    compound(Carrier),
    Carrier =.. [Name, Tree, Attributes],
    nonvar(Attributes),
    functor(Attributes, attributes, _),
    declared(Grammar, carrier(Name/1)).
