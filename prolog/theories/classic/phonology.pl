:- module(classic_phonology, [phonology/2]).    % ?PF, ?SStructure
:- use_module('../../grammar/primitives').

/** <module> Phonology

PF is the yield of S-structure: its words from left to right. A trace is silent.
*/

%!  phonology(?PF, ?SStructure) is nondet.
%
%   PF is From-To, two nodes of the input.

phonology(From-To, SS) :-
    phonology(SS, From, To).

phonology(branch(_, Left, Right), From, To) :-
    phonology(Left, From, Middle),
    phonology(Right, Middle, To).
phonology(stem(_, Daughter), From, To) :-
    phonology(Daughter, From, To).
phonology(leaf(x(Category, _), Record, Place), From, To) :-
    word(Category, Record, Place, From, To).
phonology(trace(_), Here, Here).
