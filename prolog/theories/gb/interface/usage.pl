:- module(gb_usage,
          [ usage/5,                    % +Number, +Lemma, +Features, +Description, -Entry
            readable/2,                 % +Entries, -Compared
            entry_strain/2,             % +Lexeme, -Points
            relieves/1                  % +Lexeme
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/signals', [bits/2, cue/3]).

/** <module> What it costs to use an entry

The lexicon says how rare a use of a word is, and the text what punctuation follows
the word. Both are put in the terms of preference.pl.
*/

%!  usage(+Number, +Lemma, +Features, +Description, -Entry) is det.
%
%   Entry is the `entry` feature of the lexeme that has this Description, and comes
%   from a word's entry of this Number.

usage(Number, Lemma, Features, Description, entry(Number, use(Points, Weight, Signal, End, Commas))) :-
    rarity(Features, Rarity),
    aggregate_all(sum(Some), strain(Features, Some), Other),
    ( memberchk(strain=Derivation, Description) -> true ; Derivation = 0 ),
    Points is max(0, Rarity - 1) + Other + Derivation,
    ( memberchk(guessed=yes, Features) -> Guess = 3000 ; Guess = 0 ),
    Weight is Number + 300 * min(1, Rarity) + Guess,
    append(Description, Features, Known),
    all_bits(signal(Known), Signal),
    all_bits(at_end(Features), End),
    ( ( memberchk(followed=comma, Features) ; Lemma == (',') ) -> Commas = 1 ; Commas = 0 ).

all_bits(Test, Bits) :-
    findall(Cue, call(Test, Cue), Cues),
    bits(Cues, Expression),
    !,
    Bits is Expression.

signal(Features, Cue) :-
    member(Name=Value, Features),
    atom(Value),
    signals(Name, Value, Cue).

signals(wh, question, question).
signals(like, complementiser, complementiser).
signals(like, verb, verb).
signals(kind, time, time).
signals(temporal, yes, time).
signals(attaches, high, adverbial).
signals(case, voc, urgent).
signals(comp, null, restrictive).
signals(type, common, common).
signals(type, paratactic, parataxis).
signals(opens, yes, opening).

at_end(Features, Mark) :-
    memberchk(followed=Mark, Features),
    memberchk(Mark, [comma, stop, query, exclamation]).
at_end(Features, infl) :-
    memberchk(like=infl, Features).
at_end(Features, comp) :-
    memberchk(like=complementiser, Features).
at_end(Features, auxiliary) :-
    memberchk(auxiliary=_, Features).

%!  readable(+Entries, -Compared) is det.
%
%   Compared are the Entries of one word, each with what the others show about it.

readable(Entries, Compared) :-
    maplist(compared(Entries), Entries, Compared).

compared(Entries, Entry, Compared) :-
    (   Entry = entry(Number, Lemma, Category, Features, Frame)
    ->  findall(Feature, beside(Category, Features, Entries, Feature), All, Features),
        Compared = entry(Number, Lemma, Category, All, Frame)
    ;   Compared = Entry
    ).

% A guess is marked only where the lexicon has something better.
beside(_, Features, Entries, word=listed) :-
    memberchk(guessed=yes, Features),
    once(( member(entry(_, _, _, Other, _), Entries), \+ memberchk(guessed=yes, Other) )).
beside(d, Features, Entries, like=complementiser) :-
    \+ memberchk(takes=_, Features),
    once(( member(entry(_, _, c, Other, _), Entries), \+ memberchk(clause=_, Other) )).
beside(p, _, Entries, like=infl) :-
    memberchk(entry(_, _, i, _, _), Entries).
beside(n, Features, Entries, like=verb) :-
    \+ memberchk(bare=yes, Features),
    ( memberchk(count=yes, Features) -> Most = 8 ; Most = 5 ),
    once(( member(entry(_, _, v, Other, _), Entries), memberchk(form=base, Other), rarity(Other, Rarity), Rarity < Most )).

%!  entry_strain(+Lexeme, -Points) is det.

entry_strain(Lexeme, Points) :-
    once(feature(entry, word(_, Lexeme), entry(_, use(Points, _, _, _, _)))).

%!  relieves(+Lexeme) is semidet.
%
%   A comma follows the word. Nothing else in preference.pl takes strain away.

relieves(Lexeme) :-
    once(feature(entry, word(_, Lexeme), entry(_, use(_, _, _, End, _)))),
    cue(comma, End, Present),
    Present =:= 1.

rarity(Features, Rarity) :-
    (   memberchk(rarity=Stated, Features),
        atom(Stated),
        atom_number(Stated, Number),
        integer(Number)
    ->  Rarity is max(0, min(Number, 20))
    ;   Rarity = 0
    ).

strain(Features, 2) :-
    memberchk(guessed=yes, Features),
    memberchk(word=listed, Features).
strain(Features, 2) :-
    memberchk(rare=yes, Features).
strain(Features, Points) :-
    memberchk(valency=Stated, Features),
    memberchk(Stated-Points, [unusual-1, rare-2]).
strain(Features, 1) :-
    memberchk(source=wordnet, Features).
