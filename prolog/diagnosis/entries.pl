:- module(pad_entries, [with_entries_up_to/3]).         % +Grammar, +Points, :Goal
:- use_module(library(lists), [member/2, min_member/2]).
:- use_module('../grammar/loader').
:- use_module('../grammar/primitives').

/** <module> Leaving out the entries that a search cannot afford

Most entries of a common word are rare ones, and under waivers each of them starts
many phrases. An analysis that may have only so much strain has no use for them.
*/

:- meta_predicate with_entries_up_to(+, +, 0).

%!  with_entries_up_to(+Grammar, +Points, :Goal) is nondet.
%
%   Prove Goal with each word's cheapest entries, and those of at most these Points.

with_entries_up_to(Grammar, _, Goal) :-
    \+ declared(Grammar, strain_margin(_)),
    !,
    call(Goal).
with_entries_up_to(Grammar, Points, Goal) :-
    findall(token(From, To, Kept, Place),
            ( input_token(From, To, Key, Place), thinned(Grammar, Points, Key, Kept) ),
            Tokens),
    with_input(Tokens, Goal).

thinned(_, Points, Key, Kept) :-
    word_note(Key, thinned(Points), Kept),
    !.
thinned(Grammar, Points, Key, Kept) :-
    findall(Own-(Category-Record),
            ( sense(Key, Category, Record), interface(Grammar, entry_strain(Record, Own)) ),
            Senses),
    (   min_member(Least-_, Senses),
        Most is max(Least, Points),
        member(Above-_, Senses),
        Above > Most
    ->  format(atom(Kept), '~w/~d', [Key, Most]),
        (   sense(Kept, _, _)
        ->  true
        ;   forall(( member(Own-(Category-Record), Senses), Own =< Most ),
                   assertz(pad_primitives:sense(Kept, Category, Record)))
        )
    ;   Kept = Key
    ),
    note_word(Key, thinned(Points), Kept).
