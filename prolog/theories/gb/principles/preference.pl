:- module(gb_preference,
          [ preference/2,               % ?SStructure, ?Cost
            preference/6                % ?SStructure, ?Cost, ?Length, ?End, ?Commas, ?Signal
          ]).
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/marked_options').
:- use_module('../vocabulary/structure').

/** <module> Which reading comes first

Preference rules nothing out. It gives each structure a cost, as an arithmetic
expression, and the cheapest reading comes first.

Source: Kimball (1973); Frazier and Fodor (1978)

Good: The horse raced past the barn fell.

Strain counts first, at 10^12 a point. It comes from a rare use of a word, from the
options of marked_options.pl, and from going against the punctuation. Where strain
is equal, an argument is preferred to an adjunct, a low attachment to a high one,
and a word's first entries to its later ones.

A phrase is also measured by what these costs depend on. The chart ranks the proofs of a
phrase by cost alone, so two that no other principle tells apart should measure the same.

  | Length | how many words it has                                                |
  | End    | 16 times the place of its last word, plus 1 if a comma follows that  |
  |        | word, 2 for a full stop, 4 for `?` and 8 for `!`; 0 if it is silent  |
  | Commas | how many commas are in it or at its end                              |
  | Signal | 1 if it has the form of a question, 2 if it opens with a word that   |
  |        | would be taken for a complementiser, and 4 if it names a time        |
*/

%!  preference(?SStructure, ?Cost) is nondet.
%!  preference(?SStructure, ?Cost, ?Length, ?End, ?Commas, ?Signal) is nondet.

preference(SS, Cost) :-
    preference(SS, Cost, _, _, _, _).

preference(head(_, Word, Motion), Points * 1000000000000 + Weight, Length,
           Heard * (16 * Place + 16) + Mark, Commas, Signal) :-
    use(Word, Points, Weight, Length, Signal),
    punctuated(Motion, Word, Heard, Place, Mark, Commas).
preference(bar(Label, Daughter), Cost + Clash, Length, End, Commas, Signal) :-
    preference(Daughter, Cost, Length, End, Commas, Signal),
    listed([x(c(root), 2)-bare], Label, inner, Root),
    clash(Root, End, Signal, Clash).
preference(node(_, Relation, Marks, Head, Sister),
           HeadCost + SisterCost + Optional * Weight + Height * HeadLength + Timeless * (SisterSignal >> 2)
           + Strain + Clash,
           HeadLength + SisterLength, End, Commas, Signal) :-
    preference(Head, HeadCost, HeadLength, HeadEnd, HeadCommas, HeadSignal),
    preference(Sister, SisterCost, SisterLength, SisterEnd, SisterCommas, SisterSignal),
    End = max(HeadEnd, SisterEnd),
    Commas = HeadCommas + SisterCommas,
    Signal = (ByHead /\ HeadSignal) \/ (BySister /\ SisterSignal),
    Parted = min(HeadEnd, SisterEnd) /\ 1,
    Strain = ( Points + Parted * (Bond * max(0, 2 - Commas) - Relief)
             + Misleading * (SisterSignal >> 1 /\ 1) * max(0, 1 - HeadEnd)
             ) * 1000000000000,
    mark(origin, Marks, Origin),
    mark(argument, Marks, Argument),
    position(Origin, Relation, Argument, Option),
    option(Option, Points, Relief, Weight),
    optional(Relation, Argument, Optional),
    height(Relation, Height),
    bond(Relation, Bond),
    garden_path(Relation, Misleading),
    timeless(Relation, Timeless),
    signalled(Relation, ByHead, BySister, Root),
    clash(Root, End, Signal, Clash).
preference(trace(_, _, _), 0, 0, 0, 0, 0).

use(word(Place, Lexeme), Points, Weight, 1, Signal) :-
    feature(entry, word(Place, Lexeme), entry(_, use(Points, Weight, Signal, _, _))).
use(silent(Lexeme), Points, Weight, 0, Signal) :-
    feature(entry, silent(Lexeme), Option),
    feature(operator, silent(Lexeme), Operator),
    option(Option, Points, _, Weight),
    listed([comp(inverted)-1], Operator, 0, Signal).

% Punctuation goes with a word where it is pronounced.
punctuated(stays, word(Place, Lexeme), 1, Position, Mark, Commas) :-
    followed(word(Place, Lexeme), Position, Mark, Commas).
punctuated(hosts(_, Word), _, 1, Position, Mark, Commas) :-
    followed(Word, Position, Mark, Commas).
punctuated(stays, silent(_), 0, 0, 0, 0).
punctuated(leaves(_, _), _, 0, 0, 0, 0).
punctuated(passes(_, _), _, 0, 0, 0, 0).

followed(word(at(Token, Position, Index), Lexeme), Position, Mark, Commas) :-
    feature(entry, word(at(Token, Position, Index), Lexeme), entry(_, use(_, _, _, Mark, Commas))).

% A root clause meets the final mark: "Yesterday did Tom leave." is no question.
clash(inner, _, _, 0).
clash(Root, End, Signal,
      ( Stop * (Signal /\ End >> 1 /\ 1) + Query * (\Signal /\ End >> 2 /\ 1)
      + Exclamation * (Signal /\ End >> 3 /\ 1)
      ) * 1000000000000) :-
    against_marks(Root, Stop, Query, Exclamation).

% Comp types its clause, or at the root the phrase before it does: "Never have I lied".
signalled(specifier(Category, _), ByHead, BySister, Root) :-
    listed([c(root)-(0/3/opened), i-(1/3/inner), d-(3/3/inner), pred-(3/1/inner)], Category, 3/0/inner,
           ByHead/BySister/Root).
signalled(complement(Category, Sister), 7, BySister, inner) :-
    listed([p-7, d-7, q-5], Category, 1, Passed),
    in_situ(Sister, Passed, BySister).
signalled(adjunct(Side, _, Sister), 7, BySister, inner) :-
    listed([before-3], Side, 1, Passed),
    in_situ(Sister, Passed, BySister).
signalled(conjunct(_), 3, 0, inner).
% "Ann left, but I forget why" ends in no echo question.
signalled(coordinator(Category), 3, 0, Clause) :-
    listed([i-joined], Category, inner, Clause).

% A question word in situ makes an echo question, unless an indirect question holds it.
in_situ(Sister, Passed, Mask) :-
    parameter(wh_movement, Moves),
    listed([no-0], Moves, Passed, Echoed),
    listed([c(interrogative)-0, par-0], Sister, Echoed, Mask).

% A "by" phrase stands where adjuncts do, but is an argument.
optional(adjunct(after, x(v, 1), p), Argument, Optional) :-
    among(Argument-Optional, [none-1, oblique-1, extraposed(_)-1, arg(_, _, _, _, _)-0]).
optional(Relation, _, 1) :-
    dif(Relation, adjunct(after, x(v, 1), p)).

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
