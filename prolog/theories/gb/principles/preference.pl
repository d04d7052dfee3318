:- module(gb_preference, [preference/2]).       % ?SStructure, ?Cost
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> Which reading comes first

Preference rules nothing out. It gives each structure a cost, as an arithmetic
expression, and the cheapest reading comes first:

  - an argument costs nothing, and an adjunct much;
  - a phrase attached on the right costs more the longer its host, so that it attaches low;
  - a guessed word, an ellipsis and a topic cost most;
  - a word's later entries cost a little more than its first.
*/

%!  preference(?SStructure, ?Cost) is nondet.

preference(SS, Cost) :-
    preference(SS, Cost, _).

preference(head(_, Word, _), Weight, Length) :-
    feature(entry, Word, entry(_, Weight)),
    heard(Word, Length).
preference(bar(_, Daughter), Cost, Length) :-
    preference(Daughter, Cost, Length).
preference(node(_, Relation, Marks, Head, Sister),
           Weight + Height * HeadLength + HeadCost + SisterCost, HeadLength + SisterLength) :-
    preference(Head, HeadCost, HeadLength),
    preference(Sister, SisterCost, SisterLength),
    mark(origin, Marks, Origin),
    mark(argument, Marks, Argument),
    weight(Relation, Origin, Argument, Weight),
    height(Relation, Height).
preference(trace(_, _, _), 0, 0).

heard(word(_, _), 1).
heard(silent(_), 0).

weight(complement(_, _), _, _, 0).
weight(specifier(_, _), _, _, 0).
weight(conjunct(_), _, _, 500).
weight(coordinator(_), _, _, 0).
weight(adjunct(_, _, _), moved(_, _), _, 2500).
weight(adjunct(after, x(v, 1), p), base, Argument, Weight) :-
    among(Argument-Weight, [none-1000, oblique-1000, arg(_, _, _, _, _)-0]).
weight(adjunct(before, x(c(root), 2), _), base, _, 2500).
weight(adjunct(Side, Label, Sister), base, _, Weight) :-
    dif(Label, x(c(root), 2)),
    dif(Side-Label-Sister, after-x(v, 1)-p),
    among(Sister-Weight, [ p-1000, adv-500, neg-500, a-500, n-1200, d-1500, pred-2000,
                           c(relative)-1000, c(declarative)-1800
                         ]).

height(adjunct(after, _, _), 50).
height(conjunct(_), 50).
height(Relation, 0) :-
    among(Relation, [complement(_, _), specifier(_, _), coordinator(_)]).
height(adjunct(before, Label, _), 0) :-
    dif(Label, x(v, 2)).
% "Ne peut pas venir": what follows a raised verb modifies that verb first.
height(adjunct(before, x(v, 2), _), Height) :-
    parameter(verb_raising, Raising),
    among(Raising-Height, [none-0, auxiliaries-0, all-(-10)]).
