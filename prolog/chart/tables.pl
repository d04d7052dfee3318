:- module(pad_tables,
          [ new_chart/6,                % +Module, :Reach, +Masks, +Versions, -Chart, -Caller
            items/8,                    % +Chart, +Caller, +Slot, +Version, +From, +Mask, +Key, -Items
            item/7,                     % +Items, +From, +Next, -Item, -To, -Mask, -Answer
            grow/4,                     % +Next, +Rules, +Chart, +Table
            spanning/4,                 % +Items, +To, +Answer, -Spanning
            add_item/5,                 % +Table, +Chart, +To, +Answer, +Edge
            furthest/2,                 % +Chart, -Place
            mask_at/3                   % +Chart, +Place, -Mask
          ]).
:- use_module(library(lists), [append/3, max_member/2, member/2]).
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
being filled. If that table then gains items, those that depend on it are filled
again, until nothing is new.

A rule binds an item's answer in place, and its failure restores it. Only an item
with no word can be needed twice in one proof, so only such an answer is copied.

The chart is an ordinary term, changed without trailing, and goes when the proof
does. SWI-Prolog's own tabling keeps no edges, and a table of it costs more to set
up and abolish than most of these cost to fill.

A table is table(Key, Items, Filling, Depth, From, Low, Read, Members, Base):

  | Items   | `none`, or found(To, Mask, Answer, Spent, Item, Least, Most, Older)       |
  |         | where Least and Most bound the ends of this item and the Older ones       |
  | Filling | is bound while the table is being filled, by a call at this Depth         |
  | Low     | the least depth of an unfinished table that it needs, `none` or `stale`   |
  | Read    | its items when it was first read unfinished, or `unread`                  |
  | Members | the tables that it called and that wait for the same one                  |
  | Base    | what its first caller had spent; it serves any that has spent as much     |
*/

%!  new_chart(+Module, :Reach, +Masks, +Versions, -Chart, -Caller) is det.
%
%   Chart is empty. At each place of an input with these Masks, the first variant of each
%   of so many Versions has a slot, and the other variants are hashed into as many more.
%   Module has the rules. Reach is `none`, or is called with the name of a version
%   before each of its tables is made. Caller stands for the root's mother.

new_chart(Module, Reach, Masks, Versions, chart(Slots, Width, Masks, Module, 0, Reach, Typed, Limited),
          table(root, none, _, 0, 0, none, unread, [], 0)) :-
    typed_spans(Typed),
    ( is_limited -> Limited = true ; Limited = false ),
    functor(Masks, _, Places),
    Width is 2 * Versions,
    Size is Places * Width,
    functor(Slots, slots, Size).

%!  furthest(+Chart, -Place) is det.
%
%   Place is the last at which a phrase was looked for, or at which one ends.

furthest(Chart, Place) :-
    arg(1, Chart, Slots),
    findall(Last,
            ( arg(_, Slots, Tables),
              nonvar(Tables),
              member(Table, Tables),
              ( arg(2, Table, found(_, _, _, _, _, _, Last, _)) -> true ; arg(5, Table, Last) )
            ),
            Places),
    max_member(Place, [0|Places]).

%!  mask_at(+Chart, +Place, -Mask) is det.

mask_at(chart(_, _, Masks, _, _, _, _, _), Place, Mask) :-
    Slot is Place + 1,
    arg(Slot, Masks, Mask).

%!  items(+Chart, +Caller, +Slot, +Version, +From, +Mask, +Key, -Items) is det.
%
%   Items are those of the table for this call, which a rule of the table Caller makes.

items(Chart, Caller, Offset, Version, From, Mask, Key, Items) :-
    Chart = chart(Slots, Width, _, _, _, Reach, _, Limited),
    ( Limited == true -> spent(Base) ; Base = 0 ),
    First is From * Width + Offset,
    arg(First, Slots, Earlier),
    (   var(Earlier)
    ->  Slot = First
    ;   Earlier = [Newest|_],
        Newest = table(Only, _, _, _, _, _, _, _, Paid),
        Only =@= Key
    ->  Slot = First,
        Tables = Earlier,
        ( Paid == 0 -> Table = Newest ; true )
    ;   variant_hash(Key, Hash),
        Slot is From * Width + Width - Hash mod (Width >> 1),
        arg(Slot, Slots, Tables)
    ),
    (   (   nonvar(Table)
        ;   nonvar(Tables),
            known(Tables, Key, Base, Table)
        )
    ->  Table = table(_, Found, Filling, _, _, Low, _, _, _),
        (   var(Filling),
            Low == none
        ->  Items = Found
        ;   unfinished(Table, Chart, Caller, Version, Mask, Key),
            arg(2, Table, Items)
        )
    ;   ( Reach == none -> true ; call(Reach, Version) ),
        ( atom(Key) -> Own = Key ; duplicate_term(Key, Own) ),
        Caller = table(_, _, _, Above, _, _, _, _, _),
        Depth is Above + 1,
        Table = table(Own, none, _, Depth, From, none, unread, [], Base),
        (   var(Tables)
        ->  nb_linkarg(Slot, Slots, [Table])
        ;   nb_linkarg(Slot, Slots, [Table|Tables])
        ),
        fill(Table, Chart, Caller, Version, Mask, Key, Items)
    ).

known([Table|Tables], Key, Spent, Found) :-
    Table = table(Own, _, _, _, _, _, _, _, Base),
    (   Own =@= Key,
        ( Base == 0 -> true ; no_more_than(Base, Spent) )
    ->  Found = Table
    ;   known(Tables, Key, Spent, Found)
    ).

fill(Table, Chart, _, Version, Mask, Key, _) :-
    Table = table(_, _, filling, _, From, _, _, _, Base),
    Chart = chart(_, _, _, Module, _, _, _, Limited),
    ( Limited == true -> start_spending(Base) ; true ),
    call(Module:Version, Mask, Key, From, Chart, Table).
fill(Table, Chart, Caller, Version, Mask, Key, Items) :-
    Table = table(_, Found, _, _, _, Low, _, _, _),
    (   Low == none
    ->  Items = Found
    ;   in_cycle(Table, Chart, Caller, Version, Mask, Key),
        arg(2, Table, Items)
    ).

unfinished(Table, Chart, Caller, Version, Mask, Key) :-
    Table = table(_, Found, Filling, Depth, _, Low, Read, _, _),
    (   nonvar(Filling)
    ->  ( Read == unread -> nb_linkarg(7, Table, Found) ; true ),
        needs(Caller, Depth)
    ;   Low == stale
    ->  arg(4, Caller, Above),
        Below is Above + 1,
        nb_setarg(4, Table, Below),
        nb_setarg(6, Table, none),
        fill(Table, Chart, Caller, Version, Mask, Key, _)
    ;   needs(Caller, Low)
    ).

needs(Table, Depth) :-
    arg(6, Table, Low),
    (   integer(Low),
        Low =< Depth
    ->  true
    ;   nb_setarg(6, Table, Depth)
    ).

% The highest table of a cycle decides whether it goes round again.
in_cycle(Table, Chart, Caller, Version, Mask, Key) :-
    Table = table(_, _, _, Depth, _, Low, _, Members, _),
    nb_setarg(8, Table, []),
    (   Low < Depth
    ->  forall(member(Member, Members), nb_setarg(6, Member, Low)),
        needs(Caller, Low),
        arg(8, Caller, Others),
        append([Table|Members], Others, All),
        nb_linkarg(8, Caller, All)
    ;   member(table(_, Found, _, _, _, _, Read, _, _), [Table|Members]),
        Read \== unread,
        \+ same_term(Read, Found)
    ->  settle(Members, stale),
        settle([Table], none),
        fill(Table, Chart, Caller, Version, Mask, Key, _)
    ;   settle([Table|Members], none)
    ).

settle(Tables, Low) :-
    forall(member(Table, Tables), ( nb_setarg(6, Table, Low), nb_setarg(7, Table, unread) )).

%!  grow(+Next, +Rules, +Chart, +Table) is failure.
%
%   Apply the left-recursive Rules to each item of Table, old or new, that ends at a
%   place whose mask meets Next.

grow(Next, Rules, Chart, Table) :-
    Table = table(_, Items, _, _, _, _, _, _, _),
    Items \== none,
    arg(4, Chart, Module),
    grow(Items, none, Next, Module:Rules, Chart, Table).

grow(Items, Done, Next, Rules, Chart, Table) :-
    (   grow_each(Items, Done, Next, Rules, Chart, Table)
    ;   arg(2, Table, Now),
        \+ same_term(Now, Items),
        grow(Now, Items, Next, Rules, Chart, Table)
    ).

grow_each(found(To, Mask, Stored, Spent, Item, _, _, Older), Done, Next, Rules, Chart, Table) :-
    (   Mask /\ Next =\= 0,
        Table = table(_, _, _, _, From, _, _, _, Base),
        ( Chart = chart(_, _, _, _, _, _, _, true) -> start_spending(Base), spend(Spent) ; true ),
        ( To == From -> copy_term(Stored, Answer) ; Answer = Stored ),
        call(Rules, Mask, Answer, To, Item, Chart, Table)
    ;   \+ same_term(Older, Done),
        grow_each(Older, Done, Next, Rules, Chart, Table)
    ).

%!  item(+Items, +From, +Next, -Item, -To, -Mask, -Answer) is nondet.
%
%   Item is one of Items, which start at From, and ends at a place whose Mask meets Next.

item(found(End, Here, Stored, Spent, Own, _, _, Older), From, Next, Item, To, Mask, Answer) :-
    (   Here /\ Next =\= 0,
        To = End,
        ( End == From -> copy_term(Stored, Answer) ; Answer = Stored ),
        ( Spent == 0 -> true ; spend(Spent) ),
        Mask = Here,
        Item = Own
    ;   item(Older, From, Next, Item, To, Mask, Answer)
    ).

%!  spanning(+Items, +To, +Answer, -Spanning) is det.
%
%   Spanning are the Items that end at To and can give Answer.

spanning(none, _, _, []).
spanning(found(End, _, Stored, _, Item, _, _, Older), To, Answer, Spanning) :-
    (   \+ End-Stored \= To-Answer
    ->  Spanning = [Item|Rest]
    ;   Spanning = Rest
    ),
    spanning(Older, To, Answer, Rest).

%!  add_item(+Table, +Chart, +To, +Answer, +Edge) is failure.
%
%   Record a proof in Table, and fail into the search for the next.

add_item(Table, Chart, To, Answer, Edge) :-
    Table = table(_, Items, _, _, From, _, _, _, Base),
    Chart = chart(_, _, Masks, _, Last, _, Typed, Limited),
    ( Limited == true -> spent_since(Base, Spent) ; Spent = 0 ),
    (   packed(Items, To, Answer, Spent, Edge, Item)
    ->  arg(4, Item, Edges),
        nb_linkarg(4, Item, [Edge|Edges])
    ;   ( Typed == none -> true ; uncrossed(Typed, From, To) ),
        Serial is Last + 1,
        nb_setarg(5, Chart, Serial),
        duplicate_term(Answer, Stored),
        Slot is To + 1,
        arg(Slot, Masks, Mask),
        (   Items = found(_, _, _, _, _, Earliest, Latest, _)
        ->  Least is min(To, Earliest),
            Most is max(To, Latest)
        ;   Least = To,
            Most = To
        ),
        nb_linkarg(2, Table, found(To, Mask, Stored, Spent, item(Serial, To, Stored, [Edge], Spent), Least, Most, Items))
    ),
    fail.

% The answer of one of the edge's own daughters is bound just now, and is no guide.
packed(found(End, _, Stored, Cheapest, Item, Least, Most, Older), To, Answer, Spent, Edge, Found) :-
    To >= Least,
    To =< Most,
    (   End == To,
        Stored =@= Answer,
        ( Cheapest == 0 -> true ; no_more_than(Cheapest, Spent) ),
        Edge = edge(_, Daughters, _),
        none_is(Daughters, Item)
    ->  Found = Item
    ;   packed(Older, To, Answer, Spent, Edge, Found)
    ).

none_is([], _).
none_is([Daughter|Daughters], Item) :-
    \+ same_term(Daughter, Item),
    none_is(Daughters, Item).
