:- module(pad_typed,
          [ with_notation/3,            % +Spans, +Items, :Goal
            with_items/2,               % +Items, :Goal
            with_phrases/2,             % +Phrases, :Goal
            typed_structure/2,          % -Spans, -Items
            as_typed/2,                 % +Grammar, +Derivation
            typed_spans/1,              % -Spans
            uncrossed/3                 % +Spans, +From, +To
          ]).
:- autoload(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../grammar/primitives').
:- autoload(indices, [bears_out/4]).
:- set_prolog_flag(optimise, true).

/** <module> The structure that was typed with the input

Brackets and empty categories are hypotheses about the input, like its words. They
are tested on each finished derivation, so they hold under every strategy. The chart
also leaves out any phrase that crosses a bracket. In a binary tree that is enough
to make the bracket a constituent, so a bracket saves work.

Items are described in matching.pl, and places in nodes.pl.
*/

:- meta_predicate
    with_notation(+, +, 0),
    with_items(+, 0),
    with_phrases(+, 0).

%!  with_notation(+Spans, +Items, :Goal) is nondet.
%
%   Prove Goal of the input with these Items typed. Spans lists the places of each
%   token. A word inside a bracket that has an index, and with none of its own, gets
%   the index in(bracket).

with_notation(Spans, Written, Goal) :-
    maplist(as_meant, Written, Items),
    Array =.. [spans|Spans],
    findall(token(From, To, Key, at(Number, Word, Index)),
            ( input_token(From, To, Key, at(Number, Word, Own)),
              index(Own, Word, Items, Index)
            ),
            Tokens),
    b_setval(pad_typed, typed(Array, Items)),
    with_input(Tokens, Goal),
    b_setval(pad_typed, none).

%   In "[the man]_i who_i left" the bracket is there to carry the index, and does not
%   say where the relative clause is attached.

as_meant(empty(Symbol, Name, At), empty(Symbol, Name, At)).
as_meant(bracket(Written, Name, From, To, Inner), bracket(Label, Name, From, To, Items)) :-
    ( Written == any, Name \== none -> Label = antecedent ; Label = Written ),
    maplist(as_meant, Inner, Items).

index(Own, Word, Items, Index) :-
    (   Own == none,
        bracket(Items, bracket(_, name(_), From, To, _)),
        From =< 2 * Word,
        2 * Word < To
    ->  Index = in(bracket)
    ;   Index = Own
    ).

bracket(Items, Bracket) :-
    member(Item, Items),
    Item = bracket(_, _, _, _, Inner),
    ( Bracket = Item ; bracket(Inner, Bracket) ).

%!  with_items(+Items, :Goal) is nondet.
%
%   Within with_notation/3, prove Goal as if only Items had been typed.

with_items(Items, Goal) :-
    b_getval(pad_typed, Before),
    Before = typed(Spans, _),
    b_setval(pad_typed, typed(Spans, Items)),
    call(Goal),
    b_setval(pad_typed, Before).

%!  with_phrases(+Phrases, :Goal) is nondet.
%
%   Prove Goal with the chart crossing none of Phrases, a list of places From-To.

with_phrases(Phrases, Goal) :-
    b_setval(pad_phrases, Phrases),
    call(Goal),
    b_setval(pad_phrases, []).

%!  typed_structure(-Spans, -Items) is semidet.
%
%   Some Items were typed. Argument N+1 of Spans has the places of token N.

typed_structure(Spans, [Item|Items]) :-
    nb_current(pad_typed, typed(Spans, [Item|Items])).

%!  as_typed(+Grammar, +Derivation) is semidet.
%
%   Derivation has whatever structure was typed, and now has its indices.

as_typed(Grammar, Derivation) :-
    (   typed_structure(Spans, Items)
    ->  bears_out(Grammar, Derivation, Spans, Items)
    ;   true
    ).

%!  typed_spans(-Spans) is det.
%
%   Spans is `none`, or what uncrossed/3 needs to know of the input as it is now read.

typed_spans(Typed) :-
    (   typed_structure(Spans, Items)
    ->  input_end(End),
        Nodes is End + 1,
        functor(Places, places, Nodes),
        ( input_token(0, _, _, at(0, _, _)) -> Direction = forwards ; Direction = backwards ),
        forall(input_token(From, To, _, at(Token, _, _)),
               token_places(Direction, From, To, Token, Spans, Places)),
        ( nb_current(pad_phrases, Phrases) -> true ; Phrases = [] ),
        findall(Span, ( bracket(Items, Bracket), span(Bracket, Span) ), All, Phrases),
        sort(All, Brackets),
        Typed = spans(Places, Brackets)
    ;   Typed = none
    ).

span(bracket(Label, _, From, To, _), Span) :-
    ( Label == antecedent -> Span = open(From-To) ; Span = From-To ).

token_places(Direction, From, To, Token, Spans, Places) :-
    Slot is Token + 1,
    arg(Slot, Spans, Start-Stop),
    ( Direction == forwards -> First is From + 1, Last is To + 1 ; First is To + 1, Last is From + 1 ),
    nb_setarg(First, Places, Start),
    nb_setarg(Last, Places, Stop).

%!  uncrossed(+Spans, +From, +To) is semidet.
%
%   A phrase between these nodes of the input crosses no typed bracket.

uncrossed(spans(Places, Brackets), From, To) :-
    First is From + 1,
    Last is To + 1,
    arg(First, Places, One),
    arg(Last, Places, Other),
    Start is min(One, Other),
    Stop is max(One, Other),
    \+ ( member(Bracket, Brackets), crosses(Bracket, Start, Stop) ).

crosses(open(Left-Right), Start, Stop) :-
    Start < Left, Left < Stop, Stop < Right.
crosses(Left-Right, Start, Stop) :-
    ( Start < Left, Left < Stop, Stop < Right ; Left < Start, Start < Right, Right < Stop ).
