:- module(gb_signals,
          [ bits/2,                     % +Cues, -Bits
            cue/3,                      % +Cue, ?Bits, -Present
            signalled/4,                % ?Relation, ?OfHead, ?OfSister, ?Signal
            leads/4                     % ?Path, ?Head, ?Sister, ?Met
          ]).
:- use_module('../../../grammar/primitives').
:- use_module(marked_options, [listed/4]).
:- use_module(structure).

/** <module> The cues that a hearer goes by

Cues only order readings, so they are kept as the bits of a number, which the chart
can leave out. A phrase passes these up in its Signal:

  | question       | it has the form of a question                                   |
  | complementiser | it opens with a word that would be taken for one                |
  | time           | it names a time                                                 |
  | adverbial      | its preposition sooner goes with a verb than with a noun        |
  | urgent         | it is the third-person subject of a command                     |
  | restrictive    | it is a relative clause with no relative pronoun                |
  | clause         | it is a V' or an object that holds a clause                     |
  | common         | it is a common noun                                             |
  | verb           | its noun would be taken for a bare infinitive                   |
  | command        | it is a clause whose subject is the silent addressee            |
  | parataxis      | it follows a conjunction of whole sentences, such as "so"       |
  | opening        | it is a word that opens a sentence, as "but" does               |

Its End tells whether a `comma`, `stop`, `query` or `exclamation` mark follows its last
word, and whether that word is an `auxiliary`, a preposition that looks like `infl`,
or a pronoun that looks like `comp`.
*/

%   bit(?Cue, ?Place)

bit(question, 0).
bit(complementiser, 1).
bit(time, 2).
bit(urgent, 3).
bit(restrictive, 4).
bit(clause, 5).
bit(common, 6).
bit(verb, 7).
bit(command, 8).
bit(parataxis, 9).
bit(opening, 10).
bit(adverbial, 11).
bit(comma, 0).
bit(stop, 1).
bit(query, 2).
bit(exclamation, 3).
bit(auxiliary, 4).
bit(infl, 5).
bit(comp, 6).

%!  bits(+Cues, -Bits) is det.
%!  cue(+Cue, ?Bits, -Present) is det.
%
%   Bits and Present are arithmetic expressions, and Present is 1 or 0.

bits([], 0).
bits([Cue|Cues], 1 << Place \/ Bits) :-
    bit(Cue, Place),
    bits(Cues, Bits).

cue(Cue, Bits, Bits >> Place /\ 1) :-
    bit(Cue, Place).

%!  signalled(?Relation, ?OfHead, ?OfSister, ?Signal) is nondet.

signalled(Relation, OfHead, OfSister, (ByHead /\ OfHead) \/ (BySister /\ OfSister) \/ Own) :-
    passed(Relation, HeadCues, SisterCues),
    bits(HeadCues, ByHead),
    bits(SisterCues, BySister),
    raised(Relation, Cues),
    bits(Cues, Own).

raised(complement(Category, Sister), Cues) :-
    listed([v-c(declarative)-[clause], v-c(interrogative)-[clause]], Category-Sister, [], Cues).
raised(adjunct(_, x(Category, _), Sister), Cues) :-
    either(Category-Sister, n-c(relative), [clause], [], Cues).
raised(Relation, []) :-
    among(Relation, [specifier(_, _), conjunct(_), coordinator(_)]).

% Comp types its clause, or at the root the phrase before it does: "Never have I lied".
passed(specifier(Category, _), OfHead, OfSister) :-
    Both = [question, complementiser],
    listed([ c(root)-([]/Both), c(relative)-([restrictive]/[]), i-([question]/[urgent, command|Both]), d-(Both/Both),
             pred-(Both/[question])
           ], Category, Both/[], OfHead/OfSister).
passed(complement(Category, Sister), [question, complementiser, time, adverbial, restrictive, clause], OfSister) :-
    listed([ p-[question, complementiser, time], d-[question, complementiser, time, verb, clause],
             q-[question, time, clause], v-[question, clause], c(root)-[question, urgent, command]
           ], Category, [question], Passed),
    in_situ(Sister, Passed, OfSister).
passed(adjunct(Side, _, Sister), [question, complementiser, time, urgent, command, clause, common], OfSister) :-
    either(Side, before, [question, complementiser], [question], Passed),
    in_situ(Sister, Passed, OfSister).
passed(conjunct(_), [question, complementiser, urgent, command], []).
% "Ann left, but I forget why" ends in no echo question.
passed(coordinator(_), [question, complementiser, command], [parataxis]).

% A question word in situ makes an echo question, unless an indirect question holds it.
in_situ(Sister, Passed, Cues) :-
    parameter(wh_movement, Moves),
    either(Moves, no, [], Passed, Echoed),
    listed([c(interrogative)-[], par-[]], Sister, Echoed, Cues).

%!  leads(?Path, ?Head, ?Sister, ?Met) is nondet.
%
%   Met is 1 if sisters with these measures(Length, End, Signal) lead a hearer down a
%   garden Path of marked_options.pl, and otherwise 0.

leads(silent_comp, measures(_, End, _), measures(_, _, Signal), Misleads * max(0, 1 - End)) :-
    cue(complementiser, Signal, Misleads).
leads(verbal_noun, measures(_, End, _), measures(Length, _, Signal), Infl * Verb * max(0, 2 - Length)) :-
    cue(infl, End, Infl),
    cue(verb, Signal, Verb).
leads(late_command, measures(_, End, OfHead), measures(_, _, OfSister),
      Commands * (1 - Before) * (1 - Parted) * (1 - Apart)) :-
    cue(parataxis, OfSister, Apart),
    cue(command, OfSister, Commands),
    cue(command, OfHead, Before),
    cue(comma, End, Parted).
leads(object_that, measures(_, End, _), measures(_, _, _), Misleads) :-
    cue(comp, End, Misleads).
leads(compound, measures(_, _, OfHead), measures(_, _, OfSister), Common) :-
    cue(common, OfHead \/ OfSister, Common).
leads(parted_compound, measures(_, _, _), measures(_, End, _), Parted) :-
    cue(comma, End, Parted).
leads(parted_relative, measures(_, End, _), measures(_, _, Signal), Parted * Restricts) :-
    cue(comma, End, Parted),
    cue(restrictive, Signal, Restricts).
leads(past_clause, measures(_, End, OfHead), measures(Length, _, OfSister),
      Holds * (1 - Parted) * (1 - Timed) * min(1, Length)) :-
    cue(clause, OfHead, Holds),
    cue(comma, End, Parted),
    cue(time, OfSister, Timed).
leads(stranded_in_subject, measures(_, _, _), measures(_, End, _), Strands * (1 - Parted)) :-
    cue(auxiliary, End, Strands),
    cue(comma, End, Parted).
leads(stranded_in_host, measures(HostLength, End, _), measures(Length, _, _),
      Strands * (1 - Parted) * min(1, max(0, HostLength - 1)) * min(1, Length)) :-
    cue(auxiliary, End, Strands),
    cue(comma, End, Parted).
