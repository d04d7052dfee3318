:- module(pad_pruning, [pruned/2]).     % +Versions, -Useful
:- use_module(library(apply), [include/3]).
:- use_module(library(lists), [last/2, member/2, reverse/2]).
:- set_prolog_flag(optimise, true).

/** <module> Dropping the clauses that no proof can use

Versions are as versions/3 gives them, in the order of their numbers. A set of
them is a term with an argument for each, which is bound for the members.
*/

%!  pruned(+Versions, -Useful) is det.
%
%   Keep the clauses that can finish, of the versions that the root can reach.

pruned(Versions, Useful) :-
    last(Versions, version(Last, _, _)),
    Size is Last + 1,
    functor(Productive, set, Size),
    reverse(Versions, BottomUp),
    productive(BottomUp, Productive),
    functor(Finishing, set, Size),
    finishing(Versions, Productive, Finishing),
    functor(Reached, set, Size),
    reached([0-_], Finishing, Reached),
    term_members(1, Reached, Useful).

productive(Versions, Productive) :-
    unproductive(Versions, Productive, Left),
    (   Left == Versions
    ->  true
    ;   productive(Left, Productive)
    ).

unproductive([], _, []).
unproductive([Version|Versions], Productive, Left) :-
    Version = version(Number, _, Clauses),
    (   member(Clause, Clauses),
        finishes(Productive, Clause)
    ->  element(Number, Productive, true),
        Left = Rest
    ;   Left = [Version|Rest]
    ),
    unproductive(Versions, Productive, Rest).

finishes(Productive, clause(_, Calls, _)) :-
    all_in(Calls, Productive).

all_in([], _).
all_in([Number-_|Calls], Set) :-
    element(Number, Set, Member),
    nonvar(Member),
    all_in(Calls, Set).

element(Number, Set, Member) :-
    Slot is Number + 1,
    arg(Slot, Set, Member).

finishing([], _, _).
finishing([version(Number, Key, Clauses)|Versions], Productive, Finishing) :-
    include(finishes(Productive), Clauses, Kept),
    element(Number, Finishing, version(Number, Key, Kept)),
    finishing(Versions, Productive, Finishing).

reached([], _, _).
reached([Number-_|Calls], Finishing, Reached) :-
    element(Number, Reached, Version),
    (   var(Version)
    ->  element(Number, Finishing, Version),
        Version = version(_, _, Clauses),
        reached_from(Clauses, Finishing, Reached)
    ;   true
    ),
    reached(Calls, Finishing, Reached).

reached_from([], _, _).
reached_from([clause(_, Calls, _)|Clauses], Finishing, Reached) :-
    reached(Calls, Finishing, Reached),
    reached_from(Clauses, Finishing, Reached).

term_members(Slot, Set, Members) :-
    (   arg(Slot, Set, Member)
    ->  ( var(Member) -> Members = Rest ; Members = [Member|Rest] ),
        Next is Slot + 1,
        term_members(Next, Set, Rest)
    ;   Members = []
    ).
