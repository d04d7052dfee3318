:- module(pad_tables,
          [ new_chart/6,                % +Module, :Reach, +Purse, +Versions, -Chart, -Caller
            items/9,                    % +Chart, +Caller, +Slot, +Version, +From, +Mask, +Key, +Balance, -Items
            item/9,                     % +Items, +From, +Next, -Item, -To, -Mask, -Answer, +Balance0, -Balance
            heard/8,                    % +Chart, ?Category, ?Record, ?Place, +From, ?To, +Balance0, -Balance
            pay/5,                      % +Chart, +Relieved, +Full, +Balance0, -Balance
            grow/4,                     % +Next, +Rules, +Chart, +Table
            spanning/4,                 % +Items, +To, +Answer, -Spanning
            add_item/6,                 % +Table, +Chart, +To, +Answer, +Edge, +Balance
            open_ended/1,               % +Chart
            furthest/2,                 % +Chart, -Place
            mask_at/3,                  % +Chart, +Place, -Mask
            mask_after/3                % +Chart, +Place, -Mask
          ]).
:- use_module(library(lists), [append/3, max_member/2, member/2]).
:- use_module('../grammar/allowance').
:- use_module('../grammar/primitives', [input_end/1, sense/3]).
:- use_module('../transform/programs', [word_mask/3]).
:- use_module('../notation/typed', [typed_spans/1, uncrossed/3]).
:- set_prolog_flag(optimise, true).

/** <module> The chart

There is a table for each version, starting place and variant of inherited
arguments. It holds an item(Serial, To, Answer, Edges, Ranking) for each distinct
answer, with an edge for each way of proving it: edge(Rule, Daughters, Locals).
Ranking is 0 until the forest ranks it.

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

A call is asked(Hash, Key, Tables), with a table for each balance that no earlier one covered.
A table is table(Version, Items, Filling, Depth, From, Low, Read, Members, Balance, Ends):

  | Items   | a list of found(To, Mask, Answer, Cost, Item); newest first while it is   |
  |         | filled, and then cheapest first                                           |
  | Filling | is bound while the table is being filled, by a call at this Depth         |
  | Low     | the least depth of an unfinished table that it needs, `none` or `stale`   |
  | Read    | its items when it was first read unfinished, or `unread`                  |
  | Members | the tables that it called and that wait for the same one                  |
  | Balance | what its first caller had left; it serves any that has no more            |
  | Ends    | once it has an item, a term with a list of those that end at each place   |
*/

%!  new_chart(+Module, :Reach, +Purse, +Versions, -Chart, -Caller) is det.
%
%   Chart is empty. At each place of the input, the first variant of each of so many
%   Versions has a slot, and the other variants are hashed into as many more. Module has
%   the rules. Reach is called with the name of a version before each of its tables is
%   made, unless it is `none`, when Module has lookahead. Purse is as for purse/3, and
%   Caller stands for the root's mother.

new_chart(Module, Reach, purse(Balance, Tolls, Offers), Versions,
          chart(Slots, Width, Masks, Module, 0, Reach, Typed, words(Words, Cheapest, Tolls, Later)),
          table(root, [], _, 0, 0, none, unread, [], Balance, none)) :-
    typed_spans(Typed),
    ( Reach == none -> Classes = Module ; Classes = none ),
    input_end(End),
    by_place(0, End, Offers, Classes, Lists, Wide, Narrow),
    Words =.. [words|Lists],
    Masks =.. [masks|Wide],
    Cheapest =.. [masks|Narrow],
    after_each(Wide, After, _),
    Later =.. [masks|After],
    Width is 2 * Versions,
    Size is (End + 1) * Width,
    functor(Slots, slots, Size).

% A place has a mask for all its senses, and a narrower one for those that cost nothing.
by_place(Place, End, Offers, Classes, [Here|Lists], [Wide|Wides], [Narrow|Narrows]) :-
    starting(Offers, Place, Classes, Here, Later, Wide, Narrow),
    (   Place == End
    ->  Lists-Wides-Narrows = []-[]-[]
    ;   Next is Place + 1,
        by_place(Next, End, Later, Classes, Lists, Wides, Narrows)
    ).

after_each([], [], 0).
after_each([Mask|Masks], [After|Afters], All) :-
    after_each(Masks, Afters, After),
    All is Mask \/ After.

starting(Offers, Place, Classes, Here, Later, Wide, Narrow) :-
    (   Offers = [Offer|Others],
        Offer = offer(Place, Points, _, Key, _)
    ->  Here = [Offer|More],
        starting(Others, Place, Classes, More, Later, Wide0, Narrow0),
        ( Classes == none -> Bits = 0 ; word_mask(Classes, Key, Bits) ),
        Wide is Wide0 \/ Bits,
        ( Points == 0 -> Narrow is Narrow0 \/ Bits ; Narrow = Narrow0 )
    ;   Here = [],
        Later = Offers,
        Wide = 1,
        Narrow = 1
    ).

%!  heard(+Chart, ?Category, ?Record, ?Place, +From, ?To, +Balance0, -Balance) is nondet.
%
%   As word/5, for a sense that the balance can pay for.

heard(chart(_, _, _, _, _, _, _, words(Words, _, _, _)), Category, Record, Place, From, To, Balance0, Balance) :-
    Slot is From + 1,
    arg(Slot, Words, Offers),
    offered(Offers, Key, Place, To, Balance0, Balance),
    sense(Key, Category, Record).

offered([offer(_, Points, End, Own, At)|Offers], Key, Place, To, Balance0, Balance) :-
    ( Points == 0 -> Left = Balance0 ; spend(Points, Balance0, Left) ),
    (   Key = Own, Place = At, To = End, Balance = Left
    ;   offered(Offers, Key, Place, To, Balance0, Balance)
    ).

%!  pay(+Chart, +Relieved, +Full, +Balance0, -Balance) is semidet.
%
%   Pay the toll of a rule.

pay(chart(_, _, _, _, _, _, _, words(_, _, Tolls, _)), Relieved, Full, Balance0, Balance) :-
    (   Tolls == full
    ->  spend(Full, Balance0, Balance)
    ;   Tolls == relieved
    ->  spend(Relieved, Balance0, Balance)
    ;   Balance = Balance0
    ).

%!  open_ended(+Chart) is det.
%
%   Chart will begin a phrase even if the input lacks the words that would finish it.

open_ended(chart(_, _, _, _, _, _, _, words(_, _, _, Masks))) :-
    forall(arg(Slot, Masks, _), nb_setarg(Slot, Masks, -1)).

%!  furthest(+Chart, -Place) is det.
%
%   Place is the last at which a phrase was looked for, or at which one ends.

furthest(Chart, Place) :-
    arg(1, Chart, Slots),
    findall(Last,
            ( arg(_, Slots, Calls),
              nonvar(Calls),
              member(asked(_, _, Tables), Calls),
              member(Table, Tables),
              ( arg(5, Table, Last) ; arg(2, Table, Items), member(found(Last, _, _, _, _), Items) )
            ),
            Places),
    max_member(Place, [0|Places]).

%!  mask_at(+Chart, +Place, -Mask) is det.
%!  mask_after(+Chart, +Place, -Mask) is det.
%
%   Mask has the bits of the words that start at Place, or anywhere after it.

mask_at(chart(_, _, Masks, _, _, _, _, _), Place, Mask) :-
    Slot is Place + 1,
    arg(Slot, Masks, Mask).

mask_after(chart(_, _, _, _, _, _, _, words(_, _, _, Masks)), Place, Mask) :-
    Slot is Place + 1,
    arg(Slot, Masks, Mask).

%!  items(+Chart, +Caller, +Slot, +Version, +From, +Mask, +Key, +Balance, -Items) is det.
%
%   Items are those of the table for this call, which a rule of the table Caller makes.

items(Chart, Caller, Offset, Version, From, Mask, Key, Balance, Items) :-
    Chart = chart(Slots, Width, _, _, _, Reach, _, _),
    First is From * Width + Offset,
    arg(First, Slots, Earlier),
    (   var(Earlier)
    ->  Slot = First,
        Calls = []
    ;   Earlier = [Only],
        Only = asked(_, Own, _),
        ( Own == Key -> true ; Own =@= Key )
    ->  Asked = Only
    ;   variant_hash(Key, Hash),
        Slot is From * Width + Width - Hash mod (Width >> 1),
        arg(Slot, Slots, Listed),
        ( var(Listed) -> Calls = [] ; Calls = Listed, ( alike(Calls, Hash, Key, Asked) -> true ; true ) )
    ),
    (   nonvar(Asked),
        Asked = asked(_, _, [Newest|Older]),
        ( Newest = table(_, _, _, _, _, _, _, _, Balance, _) -> Table = Newest ; serving([Newest|Older], Balance, Table) )
    ->  Table = table(_, Found, Filling, _, _, Low, _, _, _, _),
        (   var(Filling),
            Low == none
        ->  Items = Found
        ;   unfinished(Table, Chart, Caller, Version, Mask, Key),
            arg(2, Table, Items)
        )
    ;   ( Reach == none -> true ; call(Reach, Version) ),
        Caller = table(_, _, _, Above, _, _, _, _, _, _),
        Depth is Above + 1,
        Table = table(Version, [], _, Depth, From, none, unread, [], Balance, none),
        (   var(Asked)
        ->  ( atom(Key) -> Copy = Key ; duplicate_term(Key, Copy) ),
            ( var(Hash) -> Mark = 0 ; Mark = Hash ),
            nb_linkarg(Slot, Slots, [asked(Mark, Copy, [Table])|Calls])
        ;   Asked = asked(_, _, Tables),
            nb_linkarg(3, Asked, [Table|Tables])
        ),
        fill(Table, Chart, Caller, Version, Mask, Key, Items)
    ).

alike([Call|Calls], Hash, Key, Asked) :-
    Call = asked(Mark, Own, _),
    ( Mark == Hash, Own =@= Key -> Asked = Call ; alike(Calls, Hash, Key, Asked) ).

serving([Table|Tables], Balance, Found) :-
    Table = table(_, _, _, _, _, _, _, _, Had, _),
    ( Had >= Balance, covers(Had, Balance) -> Found = Table ; serving(Tables, Balance, Found) ).

% With no points left, a version may have fewer rules, and so a sharper lookahead.
fill(Table, Chart, _, Version, Mask, Key, _) :-
    Table = table(_, _, filling, _, From, _, _, _, Balance, _),
    Chart = chart(_, _, _, Module, _, _, _, words(_, Cheapest, _, _)),
    (   has_no_points(Balance)
    ->  ( Module:toll_free(Version, Own) -> true ; Own = Version ),
        Slot is From + 1,
        arg(Slot, Cheapest, Narrow),
        call(Module:Own, Narrow, Key, From, Chart, Table, Balance)
    ;   call(Module:Version, Mask, Key, From, Chart, Table, Balance)
    ).
fill(Table, Chart, Caller, Version, Mask, Key, Items) :-
    Table = table(_, Found, _, _, _, Low, _, _, _, _),
    (   Low \== none
    ->  in_cycle(Table, Chart, Caller, Version, Mask, Key),
        arg(2, Table, Items)
    ;   Found = [_, _|_]
    ->  cheapest_first(Table),
        arg(2, Table, Items)
    ;   Items = Found
    ).

% What follows a cheap item has more to spend, and its tables serve what follows a dear one.
cheapest_first(Table) :-
    arg(2, Table, Items),
    sort(4, @=<, Items, Sorted),
    nb_linkarg(2, Table, Sorted).

unfinished(Table, Chart, Caller, Version, Mask, Key) :-
    Table = table(_, Found, Filling, Depth, _, Low, Read, _, _, _),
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
    Table = table(_, _, _, Depth, _, Low, _, Members, _, _),
    nb_setarg(8, Table, []),
    (   Low < Depth
    ->  forall(member(Member, Members), nb_setarg(6, Member, Low)),
        needs(Caller, Low),
        arg(8, Caller, Others),
        append([Table|Members], Others, All),
        nb_linkarg(8, Caller, All)
    ;   member(table(_, Found, _, _, _, _, Read, _, _, _), [Table|Members]),
        Read \== unread,
        \+ same_term(Read, Found)
    ->  settle(Members, stale),
        settle([Table], none),
        fill(Table, Chart, Caller, Version, Mask, Key, _)
    ;   settle([Table|Members], none),
        forall(member(Member, [Table|Members]), cheapest_first(Member))
    ).

settle(Tables, Low) :-
    forall(member(Table, Tables), ( nb_setarg(6, Table, Low), nb_setarg(7, Table, unread) )).

%!  grow(+Next, +Rules, +Chart, +Table) is failure.
%
%   Apply the left-recursive Rules to each item of Table, old or new, that ends at a
%   place whose mask meets Next.

grow(Next, Rules, Chart, Table) :-
    Table = table(_, Items, _, _, _, _, _, _, _, _),
    Items \== [],
    arg(4, Chart, Module),
    grow(Items, [], Next, Module:Rules, Chart, Table).

grow(Items, Done, Next, Rules, Chart, Table) :-
    newer(Items, Done, Next, New),
    sort(4, @=<, New, Sorted),
    (   grow_each(Sorted, Rules, Chart, Table)
    ;   arg(2, Table, Now),
        \+ same_term(Now, Items),
        grow(Now, Items, Next, Rules, Chart, Table)
    ).

newer(Items, Done, Next, New) :-
    (   same_term(Items, Done)
    ->  New = []
    ;   Items = [Found|Older],
        Found = found(_, Mask, _, _, _),
        ( Mask /\ Next =:= 0 -> New = Rest ; New = [Found|Rest] ),
        newer(Older, Done, Next, Rest)
    ).

grow_each([found(To, Mask, Stored, Cost, Item)|Others], Rules, Chart, Table) :-
    (   Mask \== 0,
        Table = table(_, _, _, _, From, _, _, _, Had, _),
        Balance is Had - Cost,
        ( To == From -> copy_term(Stored, Answer) ; Answer = Stored ),
        call(Rules, Mask, Answer, To, Item, Chart, Table, Balance)
    ;   grow_each(Others, Rules, Chart, Table)
    ).

%!  item(+Items, +From, +Next, -Item, -To, -Mask, -Answer, +Balance0, -Balance) is nondet.
%
%   Item is one of Items, which start at From, and ends at a place whose Mask meets Next.

item([found(End, Here, Stored, Cost, Own)|Older], From, Next, Item, To, Mask, Answer, Balance0, Balance) :-
    (   Here /\ Next =\= 0,
        To = End,
        ( Cost == 0 -> Balance = Balance0 ; spend(Cost, Balance0, Balance) ),
        ( End == From -> copy_term(Stored, Answer) ; Answer = Stored ),
        Mask = Here,
        Item = Own
    ;   item(Older, From, Next, Item, To, Mask, Answer, Balance0, Balance)
    ).

%!  spanning(+Items, +To, +Answer, -Spanning) is det.
%
%   Spanning are the Items that end at To and can give Answer.

spanning([], _, _, []).
spanning([found(End, Mask, Stored, _, Item)|Older], To, Answer, Spanning) :-
    (   Mask \== 0,
        \+ End-Stored \= To-Answer
    ->  Spanning = [Item|Rest]
    ;   Spanning = Rest
    ),
    spanning(Older, To, Answer, Rest).

%!  add_item(+Table, +Chart, +To, +Answer, +Edge, +Balance) is failure.
%
%   Record a proof in Table, and fail into the search for the next. If it is cheaper than
%   the others of its item, the item is found anew, and is hidden where it was.

add_item(Table, Chart, To, Answer, Edge, Balance) :-
    Table = table(_, Items, _, _, From, _, _, _, Had, Known),
    Chart = chart(_, _, Masks, _, Last, _, Typed, _),
    Cost is Had - Balance,
    (   Items == []
    ->  functor(Masks, _, Places),
        Size is Places - From,
        functor(Ends, ends, Size),
        nb_linkarg(10, Table, Ends)
    ;   Ends = Known
    ),
    Length is To - From + 1,
    arg(Length, Ends, Listed),
    ( var(Listed) -> Rivals = [] ; Rivals = Listed ),
    (   Rivals \== [],
        packed(Rivals, Answer, Cost, Edge, Found)
    ->  Found = found(_, _, Stored, Before, Item),
        arg(4, Item, Edges),
        nb_linkarg(4, Item, [Edge|Edges]),
        Cost < Before,
        nb_setarg(2, Found, 0)
    ;   ( Typed == none -> true ; uncrossed(Typed, From, To) ),
        Serial is Last + 1,
        nb_setarg(5, Chart, Serial),
        duplicate_term(Answer, Stored),
        Item = item(Serial, To, Stored, [Edge], 0)
    ),
    Slot is To + 1,
    arg(Slot, Masks, Mask),
    New = found(To, Mask, Stored, Cost, Item),
    nb_linkarg(Length, Ends, [New|Rivals]),
    nb_linkarg(2, Table, [New|Items]),
    fail.

% The answer of one of the edge's own daughters is bound just now, and is no guide.
packed([Newest|Older], Answer, Cost, Edge, Found) :-
    Newest = found(_, Mask, Stored, Before, Item),
    (   Stored =@= Answer,
        Mask \== 0,
        ( Cost == Before -> true ; covers(Cost, Before) -> true ; covers(Before, Cost) ),
        Edge = edge(_, Daughters, _),
        none_is(Daughters, Item)
    ->  Found = Newest
    ;   packed(Older, Answer, Cost, Edge, Found)
    ).

none_is([], _).
none_is([Daughter|Daughters], Item) :-
    (   Daughter = item(0, _, _, [edge(_, Lower, _)], _)
    ->  none_is(Lower, Item)
    ;   \+ same_term(Daughter, Item)
    ),
    none_is(Daughters, Item).
