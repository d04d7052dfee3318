:- module(pad_fragments,
          [ fragments/2,                % +Grammar, -Answer
            whole_phrase/4              % +Grammar, +Disabled, +Most, -Phrase
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../chart/budgets', [strain_floor/2, without_rare/3]).
:- use_module('../chart/tables', [furthest/2]).
:- use_module('../chart/tiers', [filled/6]).
:- use_module('../control/chart', []).
:- use_module('../grammar/loader').
:- use_module('../grammar/primitives').
:- use_module('../notation/typed', [typed_structure/2]).
:- use_module('../strain').
:- use_module('../transform/direction').
:- use_module(nearest, [waiving_program/2]).

/** <module> The phrases of a string that is no sentence

The input is cut from the left into the longest phrases that parse. A theory says
how to tell a phrase, by probe/1 and probed/3 in its interface: the
words are parsed as a sentence, with and without one more word, the probe.
*/

:- meta_predicate with_soft_waived(+, +, 0).

% A longer stretch is not tried as a phrase, unless it is the whole input.
longest(16).

%!  fragments(+Grammar, -Answer) is det.
%
%   Answer is fragments(Phrases, Stuck). Each of Phrases is phrase(Label, From, To),
%   between two nodes of the input. No analysis that starts at the first word takes
%   in the word at the node Stuck, which is `none` if there is no such word.

fragments(Grammar, fragments(Phrases, Stuck)) :-
    (   has_probe(Grammar)
    ->  current_waivers(Disabled),
        input_end(End),
        least_breach(Grammar, Rare),
        without_rare(Grammar, Rare, pieces(Grammar-Disabled, 0, End, Phrases)),
        without_rare(Grammar, Rare, stuck(Grammar, Disabled, End, Stuck))
    ;   Phrases = [],
        Stuck = none
    ),
    !.

%!  whole_phrase(+Grammar, +Disabled, +Most, -Phrase) is semidet.
%
%   The whole input is a Phrase, as the theory describes it, with at Most so many points of strain.

whole_phrase(Grammar, Disabled, Most, Phrase) :-
    has_probe(Grammar),
    strain_floor(Grammar, Floor),
    Spare is Most - Floor,
    Spare >= 0,
    input_end(End),
    without_rare(Grammar, Spare, spanned(Grammar-Disabled, 0, End, Found, Cost)),
    strain(Cost, Points),
    Points =< Most,
    Phrase = Found.

has_probe(Grammar) :-
    \+ typed_structure(_, _),
    Grammar:pad_interface(Module),
    current_predicate(Module:probe/1).

pieces(_, End, End, []) :-
    !.
pieces(Context, From, End, Phrases) :-
    longest(Most),
    (   ( From == 0, To = End
        ; Bound is min(End, From + Most), furthest_end(Context, From, From, Bound, Last), down(Last, From, To)
        ),
        spanned(Context, From, To, phrase(Label, _), Cost),
        natural(Context, Cost)
    ->  Phrases = [phrase(Label, From, To)|Later]
    ;   aggregate_all(max(Next), input_token(From, Next, _, _), To),
        Phrases = Later
    ),
    pieces(Context, To, End, Later).

% A phrase is not worth more strain than two breaches.
natural(Grammar-_, Cost) :-
    strain(Cost, Points),
    least_breach(Grammar, Breach),
    Points < 2 * Breach.

down(High, Low, Number) :-
    Steps is High - Low - 1,
    between(0, Steps, Step),
    Number is High - Step.

%   No words from From to a node after Last parse at all. It is found by halving.

furthest_end(_, _, Last, Last, Last) :-
    !.
furthest_end(Context, From, Low, High, Last) :-
    Middle is (Low + High + 1) // 2,
    (   \+ \+ analysis(Context, From, Middle-High, _)
    ->  furthest_end(Context, From, Middle, High, Last)
    ;   Below is Middle - 1,
        furthest_end(Context, From, Low, Below, Last)
    ).

spanned(Grammar-Disabled, From, To, Phrase, Cost) :-
    findall(Found-Value,
            once(( limit(12, analysis(Grammar-Disabled, From, To-To, SS)),
                   interface(Grammar, probed(SS, Found, Expression)),
                   Value is Expression
                 )),
            [Phrase-Cost]).

%   SS is of the words from the node From to any node between Low and High.

analysis(Grammar-Disabled, From, Low-High, SS) :-
    findall(token(Start, Stop, Key, Place),
            ( input_token(First, Last, Key, Place),
              First >= From,
              Last =< High,
              Start is First - From + 1,
              ( Last < High, Stop is Last - From + 1 ; Last >= Low, Stop is High - From + 1 )
            ),
            Words),
    Words \== [],
    Final is High - From + 1,
    direction(Grammar, Direction),
    probe_key(Grammar, Probe),
    findall(Token, probed(Direction, Probe, Words, Final, Token), Tokens),
    sort(1, @=<, Tokens, Sorted),
    memberchk(token(_, Final, _, _), Sorted),
    waiving_program(Grammar, Program),
    with_input(Sorted,
               with_soft_waived(Grammar, Disabled, chart:solve(Program, 0-Final, derivation(_, SS, _, _)))).

%   The probe stands where a head is read first, and may be stepped over.

probed(forwards, Probe, Words, _, Token) :-
    (   Token = token(0, 1, Probe, at(-1, -1, none))
    ;   member(Token, Words)
    ;   member(token(1, To, Key, Place), Words),
        Token = token(0, To, Key, Place)
    ).
probed(backwards, Probe, Words, Final, Token) :-
    (   Last is Final - 1,
        Token = token(Last, Final, Probe, at(-1, -1, none))
    ;   member(token(Start, Stop, Key, Place), Words),
        From is Start - 1,
        ( To is Stop - 1 ; Stop == Final, To = Final ),
        Token = token(From, To, Key, Place)
    ).

probe_key(Grammar, probe(Grammar)) :-
    (   sense(probe(Grammar), _, _)
    ->  true
    ;   findall(Entry, interface(Grammar, probe(Entry)), Entries),
        define_word(Grammar, probe(Grammar), Entries)
    ).

stuck(Grammar, Disabled, End, Stuck) :-
    (   direction(Grammar, forwards),
        waiving_program(Grammar, chart(Tiers, _, _)),
        with_soft_waived(Grammar, Disabled, filled(Tiers, inf, 0-_, _, Chart, _)),
        furthest(Chart, Place),
        Place < End
    ->  Stuck = Place
    ;   Stuck = none
    ).

with_soft_waived(Grammar, Disabled, Goal) :-
    findall(Name, declared(Grammar, soft(Name)), Waived, Disabled),
    with_waivers(Waived, Goal).
