:- module(gb_preference,
          [ preference/2,               % ?SStructure, ?Cost
            preference/6                % ?SStructure, ?Cost, ?Length, ?End, ?Commas, ?Signal
          ]).
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/marked_options').
:- use_module('../vocabulary/signals').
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

  | Length | how many words it has                                    |
  | End    | the place of its last word, and the cues there, as bits  |
  | Commas | how many commas are in it or at its end                  |
  | Signal | the cues that it passes up, as bits; see signals.pl      |
*/

%!  preference(?SStructure, ?Cost) is nondet.
%!  preference(?SStructure, ?Cost, ?Length, ?End, ?Commas, ?Signal) is nondet.

preference(SS, Cost) :-
    preference(SS, Cost, _, _, _, _).

preference(head(_, Word, Motion), Points * 1000000000000 + Weight, Length, End, Commas, Signal) :-
    use(Word, Points, Weight, Length, Signal),
    punctuated(Motion, Word, End, Commas).
preference(bar(Label, Daughter), Cost + Clash, Length, End, Commas, Signal) :-
    preference(Daughter, Cost, Length, End, Commas, Signal),
    listed([x(c(root), 2)-bare], Label, inner, Root),
    clash(Root, End, Signal, Clash).
preference(node(_, Relation, Marks, Head, Sister),
           HeadCost + SisterCost + Optional * Weight + Height * HeadLength + Misplaced + Strain + Clash,
           HeadLength + SisterLength, End, Commas, Signal) :-
    preference(Head, HeadCost, HeadLength, HeadEnd, HeadCommas, HeadSignal),
    preference(Sister, SisterCost, SisterLength, SisterEnd, SisterCommas, SisterSignal),
    End = max(HeadEnd, SisterEnd),
    Commas = HeadCommas + SisterCommas,
    Strain = (Points + Parted * (Bond * max(0, 2 - Commas) - Relief) + Misled) * 1000000000000,
    cue(comma, min(HeadEnd, SisterEnd), Parted),
    mark(origin, Marks, Origin),
    mark(argument, Marks, Argument),
    position(Origin, Relation, Argument, Option),
    option(Option, Points, Relief, Weight),
    optional(Relation, Argument, Optional),
    height(Relation, Height),
    bond(Relation, Bond),
    garden_paths(Relation, Paths),
    misled(Paths, measures(HeadLength, HeadEnd, HeadSignal), measures(SisterLength, SisterEnd, SisterSignal), Misled),
    unexpected(Relation, Cues),
    misplaced(Cues, SisterSignal, Misplaced),
    signalled(Relation, HeadSignal, SisterSignal, Signal),
    rooted(Relation, Root),
    clash(Root, End, Signal, Clash).
preference(trace(_, _, _), 0, 0, 0, 0, 0).

% A word that opens a sentence is the more strained, the later it comes.
use(word(at(Token, Position, Index), Lexeme), Points + 3 * Opens * min(Position, 4), Weight, 1, Signal) :-
    feature(entry, word(at(Token, Position, Index), Lexeme), entry(_, use(Points, Weight, Signal, _, _))),
    cue(opening, Signal, Opens).
use(silent(Lexeme), Points, Weight, 0, Signal) :-
    feature(entry, silent(Lexeme), Option),
    feature(operator, silent(Lexeme), Operator),
    option(Option, Points, _, Weight),
    feature(type, silent(Lexeme), Type),
    listed([comp(inverted)-[question], comp(null)-[restrictive]], Operator, [], ByComp),
    either(Type, addressee, [command], ByComp, Cues),
    bits(Cues, Signal).

% Punctuation goes with a word where it is pronounced.
punctuated(stays, word(Place, Lexeme), End, Commas) :-
    followed(word(Place, Lexeme), End, Commas).
punctuated(hosts(_, Word), _, End, Commas) :-
    followed(Word, End, Commas).
punctuated(stays, silent(_), 0, 0).
punctuated(leaves(_, _), _, 0, 0).
punctuated(passes(_, _), _, 0, 0).

followed(word(at(Token, Position, Index), Lexeme), 128 * Position + 128 + Cues, Commas) :-
    feature(entry, word(at(Token, Position, Index), Lexeme), entry(_, use(_, _, _, Cues, Commas))).

misplaced([], _, 0).
misplaced([Cue|Cues], Signal, 2500 * Present + Further) :-
    cue(Cue, Signal, Present),
    misplaced(Cues, Signal, Further).

misled([], _, _, 0).
misled([Path|Paths], Head, Sister, Points * Met + Further) :-
    garden_path(Path, Points, _),
    leads(Path, Head, Sister, Met),
    misled(Paths, Head, Sister, Further).

% A root clause meets the final mark: "Yesterday did Tom leave." is no question.
clash(inner, _, _, 0).
clash(Root, End, Signal,
      ( Asks * (Stop * Stopped + Exclamation * Exclaimed) + (1 - Asks) * Query * Queried
      + Calm * Urges * (1 - Exclaimed)
      ) * 1000000000000) :-
    against_marks(Root, Stop, Query, Exclamation),
    calm_command(Calm),
    cue(question, Signal, Asks),
    cue(urgent, Signal, Urges),
    cue(stop, End, Stopped),
    cue(query, End, Queried),
    cue(exclamation, End, Exclaimed).

rooted(specifier(Category, _), Root) :-
    either(Category, c(root), opened, inner, Root).
rooted(coordinator(Category), Root) :-
    either(Category, i, joined, inner, Root).
rooted(Relation, inner) :-
    among(Relation, [complement(_, _), adjunct(_, _, _), conjunct(_)]).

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
