:- module(pad_sifting, [sifted/2]).     % +Grammar, :Goal
:- use_module(library(lists), [append/3, member/2, nth0/3]).
:- use_module('../grammar/loader').
:- use_module('../grammar/primitives').
:- set_prolog_flag(optimise, true).

/** <module> Dropping the senses that the rest of the input cannot satisfy

A verb may have dozens of frames, and most ask for a word that the input lacks. A
theory's interface may say so, with two predicates that must follow from its axioms:

  | wants(Record, Options, Bond)       | some word of the input supplies one of Options |
  | supplies(Category, Record, Option) | this word does                                 |

If Bond is `answerable`, the sense stays while constraints are on trial, so that the lack
can be blamed. If it is `idiomatic`, the sense is no analysis of the word without what
it wants, and goes unless the word has no other. Nothing goes if a constraint is disabled.

What is left of a word is stored under a key of its own, once for each set of unmet wants.
*/

:- meta_predicate sifted(+, 0).

%!  sifted(+Grammar, :Goal) is nondet.
%
%   Prove Goal of the input without the senses that no proof from Grammar can use.

sifted(Grammar, Goal) :-
    (   Grammar:pad_interface(Module),
        current_predicate(Module:wants/3),
        strictness(Grammar, Strictness)
    ->  findall(Key, input_token(_, _, Key, _), Keys),
        trade(Keys, Grammar, Wanting, Supplied),
        remainders(Wanting, Grammar, Strictness, Supplied, Renamed),
        with_keys(Renamed, Goal)
    ;   call(Goal)
    ).

strictness(Grammar, Strictness) :-
    current_waivers(Waivers),
    on_trial(OnTrial),
    \+ ( member(Name, Waivers), \+ memberchk(Name, OnTrial), \+ declared(Grammar, soft(Name)) ),
    ( OnTrial == [] -> Strictness = strict ; Strictness = lenient ).

trade([], _, [], []).
trade([Key|Keys], Grammar, Wanting, Supplied) :-
    (   word_note(Key, trade, Wants-Supplies)
    ->  true
    ;   distinct(Want, ( sense(Key, _, Record), want(Grammar, Record, Want) ), Wants),
        distinct(Option, ( sense(Key, Category, Own), interface(Grammar, supplies(Category, Own, Option)) ), Supplies),
        note_word(Key, trade, Wants-Supplies)
    ),
    ( Wants == [] -> Wanting = Others ; Wanting = [Key-Wants|Others] ),
    append(Supplies, More, Supplied),
    trade(Keys, Grammar, Others, More).

distinct(Template, Goal, Set) :-
    findall(Template, Goal, Bag),
    sort(Bag, Set).

want(Grammar, Record, Bond-Options) :-
    interface(Grammar, wants(Record, Options, Bond)),
    ground(Options).

remainders([], _, _, _, []).
remainders([Key-Wants|Wanting], Grammar, Strictness, Supplied, Renamed) :-
    unmet(Wants, Strictness, Supplied, 1, 0, Unmet),
    (   Unmet =:= 0
    ->  Renamed = Others
    ;   word_note(Key, without(Unmet), Left)
    ->  Renamed = [Key-Left|Others]
    ;   remainder(Grammar, Key, Wants, Unmet, Left),
        note_word(Key, without(Unmet), Left),
        Renamed = [Key-Left|Others]
    ),
    remainders(Wanting, Grammar, Strictness, Supplied, Others).

% Unmet has a bit for each of a word's wants, in their order.
unmet([], _, _, _, Unmet, Unmet).
unmet([Bond-Options|Wants], Strictness, Supplied, Bit, Unmet0, Unmet) :-
    (   (   Bond == answerable,
            Strictness == lenient
        ;   member(Option, Options),
            \+ \+ memberchk(Option, Supplied)
        )
    ->  Unmet1 = Unmet0
    ;   Unmet1 is Unmet0 \/ Bit
    ),
    Next is Bit << 1,
    unmet(Wants, Strictness, Supplied, Next, Unmet1, Unmet).

remainder(Grammar, Key, Wants, Unmet, Left) :-
    findall(Want, ( nth0(Place, Wants, Want), getbit(Unmet, Place) =:= 1 ), Lacking),
    findall(Category-Record,
            ( sense(Key, Category, Record),
              \+ ( want(Grammar, Record, Want), memberchk(Want, Lacking) )
            ),
            Senses),
    (   Senses == []
    ->  Left = Key
    ;   store_senses(Senses, Left)
    ).
