:- module(gb_marked_options,
          [ position/4,                 % ?Origin, ?Relation, ?Argument, ?Option
            option/4,                   % ?Option, ?Points, ?Relief, ?Weight
            bond/2,                     % ?Relation, ?Points
            garden_path/3,              % ?Path, ?Points, ?Name
            garden_paths/2,             % ?Relation, ?Paths
            unexpected/2,               % ?Relation, ?Cues
            against_marks/4,            % ?Clause, ?Stop, ?Query, ?Exclamation
            calm_command/1,             % ?Points
            listed/4                    % +Table, ?Key, ?Default, ?Value
          ]).
:- use_module('../../../grammar/primitives').
:- use_module(structure).

/** <module> The options that a speaker needs a reason to take

A point of strain says that an option is about half as likely as the plain one.
Each position, and each silent head, is one of these:

  | entry(none, Weight)   | a plain silent head; Weight only orders readings      |
  | plain(Weight)         | a plain position                                      |
  | marked(Points, Name)  | Name completes "it reads only with ..."               |
  | set_off(Points, Name) | marked, but a comma beside it takes off up to 5 points |

A position that is not listed is plain, unless a phrase has moved to adjoin there.
*/

%!  position(?Origin, ?Relation, ?Argument, ?Option) is nondet.

position(base, adjunct(Side, Label, Sister), Argument, Option) :-
    listed([ adv - plain(500),
             neg - plain(500),
             q - marked(1, 'a measure phrase'),
             a - plain(500),
             d - marked(2, 'a noun phrase as a modifier'),
             pred - marked(2, 'a participle or predicate as a modifier'),
             c(declarative) - marked(1, 'a clause as a modifier')
           ], Sister, plain(1000), ByCategory),
    listed([ before-x(c(root), 2) - set_off(3, 'a modifier before the whole clause'),
             before-x(n, 0) - marked(1, 'a compound')
           ], Side-Label, ByCategory, ByPlace),
    listed([ adjunct(before, x(i, 2), pred) - set_off(6, 'a participle or predicate before the subject'),
             adjunct(after, x(v, 1), a) - marked(2, 'a predicate as a modifier'),
             adjunct(before, x(v, 2), adv) - plain(600),
             adjunct(after, x(n, 2), d) - marked(3, 'a noun phrase as a modifier'),
             adjunct(after, x(d, 2), d) - marked(3, 'a noun phrase as a modifier'),
             adjunct(after, x(n, 1), n) - marked(2, 'a name in apposition'),
             adjunct(after, x(d, 2), par) - marked(3, 'an apposition'),
             adjunct(after, x(v, 1), par) - plain(500),
             adjunct(after, x(c(root), 2), par) - plain(3000),
             adjunct(before, x(a, 2), n) - marked(4, 'the first part of a compound adjective'),
             adjunct(before, x(c(root), 2), par) - marked(1, 'a phrase set apart from the clause'),
             adjunct(before, x(c(root), 2), c(declarative)) - plain(0)
           ], adjunct(Side, Label, Sister), ByPlace, ByRelation),
    listed([ fronted - marked(3, 'a fronted verb phrase'),
             extraposed(subject) - marked(3, 'a phrase away from its noun'),
             extraposed(object) - marked(3, 'a phrase away from its noun')
           ], Argument, ByRelation, Option).
position(moved(_, _), adjunct(Side, Label, _), _, Option) :-
    parameter(scrambling, Scrambling),
    listed([free - plain(2500)], Scrambling, set_off(4, 'a topic'), Fronted),
    listed([ before-x(i, 2) - Fronted,
             before-x(i, 1) - plain(2500)
           ], Side-Label, marked(3, 'a phrase out of its usual place'), Option).
position(_, complement(_, _), _, plain(0)).
position(_, specifier(_, _), _, plain(0)).
position(_, conjunct(_), _, plain(500)).
position(_, coordinator(_), _, plain(0)).

%!  option(?Option, ?Points, ?Relief, ?Weight) is nondet.
%
%   Option has these Points of strain, less Relief beside a comma.

option(entry(none, Weight), 0, 0, Weight).
option(plain(Weight), 0, 0, Weight).
option(marked(Points, _), Points, 0, 1000).
option(set_off(Points, _), Points, min(Points, 5), 2500).

%!  bond(?Relation, ?Points) is nondet.
%
%   A lone comma between these sisters has this strain. A pair of commas has none:
%   "Tom, who was tired, left".

bond(complement(_, Sister), Points) :-
    listed([c(declarative)-1, c(interrogative)-1], Sister, 4, Points).  % "Ann said, we won"
bond(specifier(_, _), 4).
bond(adjunct(_, _, _), 0).
bond(conjunct(Category), Points) :-
    either(Category, d, 1, 0, Points).          % "read Ann's book, and Tom read mine"
bond(coordinator(_), 0).

%!  garden_path(?Path, ?Points, ?Name) is nondet.
%
%   A hearer takes each word into the phrase that is still open, if it fits (late
%   closure), and closes a phrase at a comma. Structures that go against this are strained.

% "Who do you think [that] won?", with "that" as the winner.
garden_path(silent_comp, 2, 'a silent complementiser before').
% "It is going to rain", with a preposition.
garden_path(verbal_noun, 3, 'a noun where a verb is expected').
% "She opened the door and sit down".
garden_path(late_command, 3, 'a command joined to a statement').
% "Told [that] she was ill".
garden_path(object_that, 3, 'an object that looks like the complementiser of the next clause').
garden_path(compound, 1, 'a noun that modifies another').
garden_path(parted_compound, 6, 'a comma inside a compound').
garden_path(parted_relative, 6, 'a comma before a restrictive relative clause').
% "Said [that Tom complained] about the noise".
garden_path(past_clause, 2, 'a phrase that belongs to a higher verb than the last').
% "[The man that he is] smiling", "knows [what it is] doing nothing".
garden_path(stranded_in_subject, 2, 'a gap after an auxiliary, before a predicate').
garden_path(stranded_in_host, 3, 'a gap after an auxiliary, before a predicate').

%!  garden_paths(?Relation, ?Paths) is nondet.

garden_paths(complement(Category, Sister), Paths) :-
    listed([ c(declarative)-i-[silent_comp], p-d-[verbal_noun], v-c(declarative)-[object_that]
           ], Category-Sister, [], Paths).
garden_paths(specifier(Category, _), Paths) :-
    listed([i-[stranded_in_subject], pred-[stranded_in_subject]], Category, [], Paths).
garden_paths(adjunct(Side, x(Category, _), Sister), Paths) :-
    listed([ after-v-p-[past_clause], after-v-pred-[past_clause, stranded_in_host],
             after-v-a-[past_clause, stranded_in_host], after-n-pred-[stranded_in_host],
             after-d-pred-[stranded_in_host], after-n-c(relative)-[parted_relative],
             after-d-c(relative)-[parted_relative], before-n-n-[compound, parted_compound]
           ], Side-Category-Sister, [], Paths).
garden_paths(conjunct(Category), Paths) :-
    either(Category, c(root), [late_command], [], Paths).
garden_paths(coordinator(_), []).

%!  unexpected(?Relation, ?Cues) is nondet.
%
%   A sister with one of these Cues of signals.pl is sooner heard elsewhere. A time or an
%   instrument modifies a verb: "left on Monday", "ate the peach with a fork". A question word
%   opens a clause before it stays in situ: "learn how to swim".

unexpected(Relation, Cues) :-
    listed([ adjunct(after, x(n, 2), p)-[time, adverbial, question], complement(v, d)-[time, question],
             adjunct(after, x(v, 1), adv)-[question], adjunct(after, x(v, 1), p)-[question]
           ], Relation, [], Cues).

%!  against_marks(?Clause, ?Stop, ?Query, ?Exclamation) is nondet.
%
%   The strain of a question that ends in a full stop, of a statement that ends in a
%   question mark, and of a question that ends in an exclamation mark. A root Clause is
%   `bare`, or `opened` by a phrase in Comp, which says more than the mark does. A later
%   conjunct is `joined`.

against_marks(bare, 7, Query, 2) :-             % "Gianni viene?" has no other form
    parameter(inversion, Inversion),
    listed([yes-3], Inversion, 1, Query).
against_marks(opened, 3, 3, 2).
against_marks(joined, 4, 0, 0).

%!  calm_command(?Points) is det.
%
%   The strain of "Everybody leave" without an exclamation mark.

calm_command(2).

%!  listed(+Table, ?Key, ?Default, ?Value) is nondet.
%
%   Value is the first for Key in Table, a list of Key-Value, or else Default.

listed([], _, Default, Default).
listed([Key-Value|_], Key, _, Value).
listed([Other-_|Table], Key, Default, Value) :-
    dif(Key, Other),
    listed(Table, Key, Default, Value).
