:- module(pad_direction,
          [ direction/2,                % +Grammar, -Direction
            in_direction/4              % +Grammar, +PF, -Read, :Goal
          ]).
:- use_module('../grammar/loader').
:- use_module('../grammar/primitives').

/** <module> Which way a derived program reads

A head rules out most of what could stand beside it, but only if it is read first.
So a theory may declare right_to_left(Parameter, Value). Under that setting its
programs are derived with the two ends of each span exchanged, and run on the mirror
image of the input. The trees are the same.
*/

:- meta_predicate in_direction(+, +, -, 0).

%!  direction(+Grammar, -Direction) is det.
%
%   Direction is `forwards` or `backwards`.

direction(Grammar, Direction) :-
    (   declared(Grammar, right_to_left(Name, Value)),
        Grammar:parameter(Name, Value)
    ->  Direction = backwards
    ;   Direction = forwards
    ).

%!  in_direction(+Grammar, +PF, -Read, :Goal) is nondet.
%
%   Prove Goal of the input as the programs of Grammar read it, where PF is Read.

in_direction(Grammar, PF, Read, Goal) :-
    (   direction(Grammar, backwards)
    ->  input_end(End),
        PF = From-To,
        First is End - To,
        Last is End - From,
        Read = First-Last,
        mirrored(Goal)
    ;   Read = PF,
        call(Goal)
    ).
