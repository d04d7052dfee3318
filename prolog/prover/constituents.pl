:- module(pad_constituents,
          [ constituents/5              % +Memory, +Starts, -Start, -Suspended, -Waivers
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/4, partition/4]).
:- use_module(library(lists), [append/3, member/2, nth1/4]).
:- use_module(library(terms), [mapargs/3]).
:- use_module('../grammar/loader').
:- use_module('../grammar/recursion', [occurs_in/2]).
:- use_module(lockstep).
:- use_module(outlines).
:- use_module(recogniser).
:- use_module(waiting).
:- set_prolog_flag(optimise, true).

/** <module> Finding each constituent once

A phrase is sought only where the recogniser has room for it. After each daughter is
read, the conditions that leave no choice are proved, and after the last all the others.

An item is the search for a kind of phrase in one span, with one store. An answer
to it is the phrase's attributes, with the goals still suspended inside it. Proofs
that agree in these are one answer, and their trees are put together at the end.

A phrase may begin with one of its own kind. So an edge, a phrase of which some
daughters are read, may have to wait for an item that is unfinished. It goes on
with each answer as that is found (Earley deduction).
*/

:- thread_local
    unfinished/1,                       % Item, the newest first
    awaits/3,                           % Item, Shared, Edge
    answer/4,                           % Item, Shared, Suspended, Answer
    proof/6.                            % Answer, Phrase, Shared, Suspended, Daughters, Waivers

%!  constituents(+Memory, +Starts, -Start, -Suspended, -Waivers) is nondet.
%
%   Start is an instance of one of Starts, each a Root-Context, which share one search. The
%   team's goals hold of the phrase Root if the Suspended goals do, and the waived/2 goals
%   in Waivers.

constituents(Memory, Starts, Start, Suspended, Waivers) :-
    remembered(Memory, Team, Axioms, _),
    Team = team(Grammar, _),
    findall(Functor-Position, declared(Grammar, weakened(Functor, Position)), Weakened),
    setup_call_cleanup(
        trie_new(Known),
        findall(Root-Context-Waiting-Used,
                ( member(Root-Context, Starts),
                  whole(Memory, Root, search(Axioms, Team, Known, Weakened), Waiting, Used)
                ),
                Proofs),
        forget(Known)),
    member(Start-Suspended-Waivers, Proofs).

whole(Memory, Root, Search, Suspended, Waivers) :-
    phrase_kind(Memory, Root, Kind),
    part(span, Root, From-To),
    part(store, Root, Store),
    part(attributes, Root, Attributes),
    sought(place(Kind, From, To), Store, [], Search, Item, []),
    answer(Item, Attributes-[], Suspended, Answer),
    built(read(Answer, Root, Attributes-[], Suspended), Waivers, []).

forget(Known) :-
    trie_destroy(Known),
    forget_spans,
    retractall(unfinished(_)),
    retractall(awaits(_, _, _)),
    retractall(answer(_, _, _, _)),
    retractall(proof(_, _, _, _, _, _)).

%   Inside are those of the Moved phrases whose traces the item is to contain, each
%   with the goals that were proved of it. The answers to an item are instances of
%   Attributes-Inside, which is called Shared below.

sought(Place, Store, Moved, Search, Item, Inside) :-
    Search = search(_, _, Known, _),
    include(is_in(Store), Moved, Inside),
    Call = call(Place, Store, Inside),
    (   trie_lookup(Known, Call, Item)
    ->  true
    ;   flag(pad_items, Item, Item + 1),
        trie_insert(Known, Call, Item),
        seek(Item, Call, Search)
    ).

is_in(Store, Tree-_) :-
    occurs_in(Tree, Store).

weakened([], Term, Term) :-
    !.
weakened(Weakened, Term, Passed) :-
    (   ( var(Term) ; ground(Term) )
    ->  Passed = Term
    ;   functor(Term, Name, Arity),
        memberchk(Name/Arity-Position, Weakened)
    ->  Term =.. [Name|Arguments],
        nth1(Position, Arguments, _, Kept),
        nth1(Position, Fewer, _, Kept),
        Passed =.. [Name|Fewer]
    ;   mapargs(weakened(Weakened), Term, Passed)
    ).

%   An item is finished, and the newer ones with it, unless it waits for an older one.

seek(Item, Call, Search) :-
    asserta(unfinished(Item)),
    flag(pad_oldest_awaited, Before, Item),
    forall(begun(Item, Call, Search, Edge), advance(Edge, Search)),
    flag(pad_oldest_awaited, Oldest, min(Before, Oldest)),
    (   Oldest == Item
    ->  once(( retract(unfinished(Newest)), Newest == Item ))
    ;   true
    ).

begun(Item, call(Place, Store, Inside), Search,
      edge(mother(Item, Phrase, Attributes-Inside, Moved), Unread, [], Conditions)) :-
    promising(Place, Store, Inside, Search, layout(Outline, Places, First)),
    whole_rule(Outline, rule(Phrase, Daughters, Landed, Conditions)),
    Place = place(_, From, To),
    part(span, Phrase, From-To),
    part(store, Phrase, Store),
    part(attributes, Phrase, Attributes),
    append(Landed, Inside, Moved),
    maplist(unread, Places, Daughters, FromTheLeft),
    in_turn(First, FromTheLeft, Unread).

in_turn(none, [], []) :-
    !.
in_turn(Position, Daughters, [First|Others]) :-
    nth1(Position, Daughters, First, Others).

promising(place(Kind, From, To), _, _, _, layout(Outline, [], none)) :-
    leaf_at(Kind, From, To, Outline).
promising(Place, Store, Inside, Search, Layout) :-
    laid_out(Place, Lead, First, Layouts),
    \+ \+ ( hands_down(Lead, Store, FirstStore),
            sought(First, FirstStore, Inside, Search, Item, _),
            ( unfinished(Item) ; answer(Item, _, _, _) )
          ),
    member(Layout, Layouts).

unread(Place, Daughter, Place-Daughter) :-
    Place = place(_, From, To),
    part(span, Daughter, From-To).

advance(edge(Mother, Unread, Read, Conditions), Search) :-
    Search = search(Axioms, Team, _, Weakened),
    Mother = mother(_, Phrase, _, Moved),
    (   Unread == []
    ->  forall(( met(Team, Moved, Phrase, Conditions, Open), exhausted(Axioms, Open, Suspended) ),
               found(Mother, Read, Suspended, Search))
    ;   Read == []                      % nothing is known yet but what was passed in
    ->  read_next(edge(Mother, Unread, Read, Conditions), [], Search)
    ;   settled(Axioms, Conditions, Open)
    ->  read_next(edge(Mother, Unread, Read, Open), Weakened, Search)
    ;   true
    ).

read_next(edge(Mother, [Place-Daughter|Unread], Read, Conditions), Weakened, Search) :-
    Mother = mother(_, _, _, Moved),
    part(store, Daughter, Store),
    weakened(Weakened, Store, Passed),
    sought(Place, Passed, Moved, Search, Item, Inside),
    part(attributes, Daughter, Attributes),
    Shared = Attributes-Inside,
    Edge = edge(Mother, Unread, [read(_, Daughter, Shared, _)|Read], Conditions),
    (   unfinished(Item)
    ->  flag(pad_oldest_awaited, Oldest, min(Oldest, Item)),
        assertz(awaits(Item, Shared, Edge))
    ;   true
    ),
    forall(answer(Item, Shared, Suspended, Answer), resume(Edge, Suspended, Answer, Search)).

resume(edge(Mother, Unread, Read, Conditions), Suspended, Answer, Search) :-
    Read = [read(Answer, _, _, Suspended)|_],
    append(Suspended, Conditions, All),
    advance(edge(Mother, Unread, Read, All), Search).

found(mother(Item, Phrase, Shared, _), Read, Waiting, Search) :-
    Search = search(_, _, Known, _),
    partition(is_waiver, Waiting, Waivers, Suspended),
    (   trie_lookup(Known, answer(Item, Shared, Suspended), Answer)
    ->  assertz(proof(Answer, Phrase, Shared, Suspended, Read, Waivers))
    ;   flag(pad_answers, Answer, Answer + 1),
        trie_insert(Known, answer(Item, Shared, Suspended), Answer),
        assertz(proof(Answer, Phrase, Shared, Suspended, Read, Waivers)),
        assertz(answer(Item, Shared, Suspended, Answer)),
        forall(awaits(Item, Shared, Edge), resume(Edge, Suspended, Answer, Search))
    ).

is_waiver(waived(_, _)).

built(read(Answer, Phrase, Shared, Suspended), Waivers, Rest) :-
    proof(Answer, Phrase, Shared, Suspended, Read, Own),
    append(Own, Below, Waivers),
    foldl(built, Read, Below, Rest).
