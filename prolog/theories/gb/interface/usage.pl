:- module(gb_usage, [usage/5]).         % +Number, +Lemma, +Features, +Description, -Entry
:- use_module(library(aggregate), [aggregate_all/3]).

/** <module> What it costs to use an entry

The lexicon says how rare a use of a word is, and the text what punctuation follows
the word. Both are put in the terms of preference.pl.
*/

%!  usage(+Number, +Lemma, +Features, +Description, -Entry) is det.
%
%   Entry is the `entry` feature of the lexeme that has this Description, and comes
%   from a word's entry of this Number.

usage(Number, Lemma, Features, Description, entry(Number, use(Points, Weight, Asks, Mark, Commas))) :-
    rarity(Features, Rarity),
    aggregate_all(sum(Some), strain(Features, Some), Other),
    Points is max(0, Rarity - 1) + Other,
    ( memberchk(derived=Derived, Description) -> true ; Derived = 0 ),
    Weight is Number + 300 * min(1, Rarity) + Derived,
    ( memberchk(wh=question, Features) -> Asks = 1 ; Asks = 0 ),
    ( memberchk(followed=Name, Features), mark(Name, Mark) -> true ; Mark = 0 ),
    ( ( Mark == 1 ; Lemma == (',') ) -> Commas = 1 ; Commas = 0 ).

rarity(Features, Rarity) :-
    (   memberchk(rarity=Stated, Features),
        atom(Stated),
        atom_number(Stated, Number),
        integer(Number)
    ->  Rarity is max(0, min(Number, 20))
    ;   Rarity = 0
    ).

strain(Features, 2) :-
    memberchk(guessed=yes, Features).
strain(Features, 2) :-
    memberchk(rare=yes, Features).
strain(Features, 1) :-
    memberchk(source=wordnet, Features).

mark(comma, 1).
mark(stop, 2).
mark(query, 4).
