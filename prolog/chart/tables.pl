:- module(pad_tables,
          [ new_chart/3,                % +Masks, +Width, -Chart
            items/8,                    % +Chart, +Version, +From, +Mask, +Key, :Seeds, +Growth, -Items
            item/7,                     % +Items, +Chart, +Next, -Item, -To, -Mask, -Answer
            spanning/4,                 % +Items, +To, +Answer, -Spanning
            add_item/5,                 % +Table, +Chart, +To, +Answer, +Edge
            mask_at/3                   % +Chart, +Place, -Mask
          ]).
:- use_module('../grammar/allowance').
:- use_module('../notation/typed', [typed_spans/1, uncrossed/3]).
:- set_prolog_flag(optimise, true).

/** <module> The chart

There is a table for each version, starting place and variant of inherited
arguments. It holds an item(Serial, To, Answer, Edges, Ranking) for each distinct
answer, with an edge for each way of proving it: edge(Rule, Daughters, Locals).
Until the forest ranks it, Ranking is what the item has spent of the allowance of waivers.

A table is filled by a failure-driven loop when it is first asked for, and then
its items are grown by the left-recursive rules. A call at a later place always
finds its table complete. One at the same place may meet a table that is still
being filled; if that table then gains items, the tables of that place are filled
again, until nothing is new.

The chart is an ordinary term, changed without trailing, and goes when the proof
does. SWI-Prolog's own tabling keeps no edges, and a table of it costs more to set
up and abolish than most of these cost to fill.
*/

%!  new_chart(+Masks, +Width, -Chart) is det.
%
%   Chart is empty, for Width versions over an input with these Masks.

new_chart(Masks, Width, chart(Slots, Width, Masks, Rounds, 0, Busy, Typed)) :-
    typed_spans(Typed),
    functor(Masks, _, Places),
    Size is Places * Width,
    functor(Slots, slots, Size),
    duplicate_term(Masks, Rounds),
    duplicate_term(Masks, Busy).

%!  mask_at(+Chart, +Place, -Mask) is det.

mask_at(chart(_, _, Masks, _, _, _, _), Place, Mask) :-
    Slot is Place + 1,
    arg(Slot, Masks, Mask).

%!  items(+Chart, +Version, +From, +Mask, +Key, :Seeds, +Growth, -Items) is det.
%
%   Items are those of the table for this call. Seeds proves the rules that are
%   not left-recursive; Growth is `none`, or growth(Next, Rules) for the others.

items(Chart, Version, From, Mask, Key, Seeds, Growth, Items) :-
    Chart = chart(Slots, Width, _, Rounds, _, _, _),
    Slot is From * Width + Version,
    arg(Slot, Slots, Tables),
    (   var(Tables)
    ->  duplicate_term(table(Key, [], filling, unread, From), Table),
        nb_linkarg(Slot, Slots, [Table]),
        fill(Table, Chart, From, Mask, Key, Seeds, Growth)
    ;   known(Tables, Key, Table)
    ->  Table = table(_, Found, State, Read, _),
        Place is From + 1,
        (   arg(Place, Rounds, State)
        ->  true
        ;   State \== filling
        ->  nb_setarg(3, Table, filling),
            fill(Table, Chart, From, Mask, Key, Seeds, Growth)
        ;   Read == unread
        ->  nb_linkarg(4, Table, Found)
        ;   true
        )
    ;   duplicate_term(table(Key, [], filling, unread, From), Table),
        nb_linkarg(Slot, Slots, [Table|Tables]),
        fill(Table, Chart, From, Mask, Key, Seeds, Growth)
    ),
    arg(2, Table, Items).

known([Table|Tables], Key, Found) :-
    arg(1, Table, Own),
    (   Own =@= Key
    ->  Found = Table
    ;   known(Tables, Key, Found)
    ).

% Only the first table of a place to be asked for starts another round.
fill(Table, Chart, From, Mask, Key, Seeds, Growth) :-
    Place is From + 1,
    Chart = chart(_, _, _, Rounds, _, Busy, _),
    arg(Place, Busy, Before),
    (   integer(Before)
    ->  nb_setarg(Place, Busy, settled)
    ;   true
    ),
    \+ ( start_spending(0), call(Seeds, Mask, Key, From, Chart, Table) ),
    grow(Growth, [], Chart, Table),
    Table = table(_, Items, _, Read, _),
    (   Read == unread
    ->  true
    ;   nb_setarg(4, Table, unread),
        (   same_term(Read, Items)
        ->  true
        ;   nb_setarg(Place, Busy, stale)
        )
    ),
    arg(Place, Rounds, Round),
    (   integer(Before)
    ->  arg(Place, Busy, After),
        nb_setarg(Place, Busy, Before),
        (   After == stale
        ->  Next is Round + 1,
            nb_setarg(Place, Rounds, Next),
            fill(Table, Chart, From, Mask, Key, Seeds, Growth)
        ;   nb_setarg(3, Table, Round)
        )
    ;   nb_setarg(3, Table, Round)
    ).

grow(none, _, _, _).
grow(growth(Next, Rules), Done, Chart, Table) :-
    arg(2, Table, Items),
    (   same_term(Items, Done)
    ->  true
    ;   grow_each(Items, Done, Next, Rules, Chart, Table),
        grow(growth(Next, Rules), Items, Chart, Table)
    ).

grow_each([Item|Items], Done, Next, Rules, Chart, Table) :-
    Item = item(_, To, Stored, _, Spent),
    arg(3, Chart, Masks),
    Slot is To + 1,
    arg(Slot, Masks, Mask),
    \+ ( Mask /\ Next =\= 0,
         start_spending(Spent),
         copy_term(Stored, Answer),
         call(Rules, Mask, Answer, To, Item, Chart, Table)
       ),
    (   same_term(Items, Done)
    ->  true
    ;   grow_each(Items, Done, Next, Rules, Chart, Table)
    ).

%!  item(+Items, +Chart, +Next, -Item, -To, -Mask, -Answer) is nondet.
%
%   Item is one of Items, and ends at a place whose Mask meets the mask Next.

item([First|Items], Chart, Next, Item, To, Mask, Answer) :-
    (   First = item(_, To, Stored, _, Spent),
        arg(3, Chart, Masks),
        Slot is To + 1,
        arg(Slot, Masks, Mask),
        Mask /\ Next =\= 0,
        ( Spent == 0 -> true ; spend(Spent) ),
        Item = First,
        copy_term(Stored, Answer)
    ;   item(Items, Chart, Next, Item, To, Mask, Answer)
    ).

%!  spanning(+Items, +To, +Answer, -Spanning) is det.
%
%   Spanning are the Items that end at To and can give Answer.

spanning([], _, _, []).
spanning([Item|Items], To, Answer, Spanning) :-
    (   \+ Item \= item(_, To, Answer, _, _)
    ->  Spanning = [Item|Rest]
    ;   Spanning = Rest
    ),
    spanning(Items, To, Answer, Rest).

%!  add_item(+Table, +Chart, +To, +Answer, +Edge) is failure.
%
%   Record a proof in Table, and fail into the search for the next.

add_item(Table, Chart, To, Answer, Edge) :-
    arg(2, Table, Items),
    spent(Spent),
    (   packed(Items, To, Answer, Spent, Item)
    ->  arg(4, Item, Edges),
        nb_linkarg(4, Item, [Edge|Edges])
    ;   arg(7, Chart, Typed),
        ( Typed == none -> true ; arg(5, Table, From), uncrossed(Typed, From, To) ),
        arg(5, Chart, Last),
        Serial is Last + 1,
        nb_setarg(5, Chart, Serial),
        duplicate_term(Answer, Stored),
        nb_linkarg(2, Table, [item(Serial, To, Stored, [Edge], Spent)|Items])
    ),
    fail.

packed([Item|Items], To, Answer, Spent, Found) :-
    (   Item = item(_, To, Stored, _, Least),
        Stored =@= Answer,
        ( Least == 0 -> true ; no_more_than(Least, Spent) )
    ->  Found = Item
    ;   packed(Items, To, Answer, Spent, Found)
    ).
