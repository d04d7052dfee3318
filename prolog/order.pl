:- module(pad_order,
          [ with_ties_broken/1,         % :Goal
            ties_are_broken/0,
            structure_key/3,            % +Grammar, +Derivation, -Key
            with_price/4,               % +Grammar, +Waivers, +Derivation, -Priced
            in_order/4                  % +Grammar, +Waivers, +Derivations, -Ordered
          ]).
:- use_module(grammar/allowance, [price/3]).
:- use_module(grammar/loader).
:- use_module(grammar/primitives).
:- use_module(grammar/recursion, [occurs_in/2]).
:- autoload(library(apply), [foldl/4, include/3, maplist/2, maplist/3]).
:- autoload(library(assoc), [get_assoc/3, ord_list_to_assoc/2]).
:- autoload(library(lists), [append/2, nth1/3]).
:- autoload(library(pairs), [group_pairs_by_key/2, map_list_to_pairs/3, pairs_values/2]).
:- autoload('constraints/screening', [recovered/4]).

/** <module> The order of readings, which is the same under every strategy

  1. The cheaper S-structure comes first. Each waiver in it adds to its cost.
  2. Of two that cost the same, the one whose printed tree is first in the standard order.
  3. The LFs of one S-structure come as the late principles give them.

So a strategy that finds the cheapest first need only look at the S-structures that
tie, and at one LF of each. The derivations of any other are sorted here.
*/

:- meta_predicate with_ties_broken(0).

%!  with_ties_broken(:Goal) is nondet.
%!  ties_are_broken is semidet.
%
%   Within Goal the order of equal costs matters, as it does not to a verdict.

with_ties_broken(Goal) :-
    b_setval(pad_ties, broken),
    call(Goal),
    b_setval(pad_ties, left).

ties_are_broken :-
    nb_current(pad_ties, broken).

%!  structure_key(+Grammar, +Derivation, -Key) is det.
%
%   Key orders the S-structure of Derivation among those of its cost.

structure_key(Grammar, derivation(_, SS, LF, _), Key) :-
    findall(Tree, once(( recovered(Grammar, s_structure, SS, LF), printed(Grammar, SS, Tree) )), Key).

printed(Grammar, Tree, Printed-Roles) :-
    once(interface(Grammar, reading(derivation(_, _, Tree, _), reading(_, _, Printed, _, Roles)))).

%!  with_price(+Grammar, +Waivers, +Derivation, -Priced) is det.
%
%   Derivation has just been proved with these Waivers. In Priced its cost is a number,
%   which includes the waivers that were used before the late principles.

with_price(Grammar, Waivers, derivation(DS, SS, LF, Stated), derivation(DS, SS, LF, Cost)) :-
    waiver_log(Log),
    ( var(Stated) -> Own = 0 ; Own = Stated ),
    (   Log == []
    ->  Cost is Own
    ;   findall(Used,
                once(( recovered(Grammar, s_structure, SS, LF),
                       logical_form(Grammar, Waivers, SS, LF),
                       waiver_log(Used)
                     )),
                Logs),
        append(Logs, Late),
        foldl(add_price, Log, 0, All),
        foldl(add_price, Late, 0, Excused),
        Cost is Own + All - Excused
    ).

add_price(Constraint-Reason, Sum0, Sum) :-
    price(Constraint, Reason, Price),
    Sum is Sum0 + Price.

logical_form(Grammar, Waivers, SS, LF) :-
    top(Grammar, _, derivation(_, Surface, Logical, _), Goals),
    include(occurs_in(Logical), Goals, Late),
    Surface-Logical = SS-LF,
    with_waivers(Waivers, maplist(holds(Grammar), Late)).

holds(Grammar, Goal) :-
    call(Grammar:Goal).

%!  in_order(+Grammar, +Waivers, +Derivations, -Ordered) is det.
%
%   Ordered has the Derivations of with_price/4 in the order of their readings.

in_order(Grammar, Waivers, Derivations, Ordered) :-
    sorted_by(arg(4), sorted_by(structure_key(Grammar), as_given(Grammar, Waivers)), Derivations, Ordered).

%   Those that have one Key are put in order by Tied.

sorted_by(Key, Tied, Items, Sorted) :-
    map_list_to_pairs(Key, Items, Pairs),
    keysort(Pairs, InOrder),
    group_pairs_by_key(InOrder, Groups),
    pairs_values(Groups, Ties),
    maplist(untied(Tied), Ties, Lists),
    append(Lists, Sorted).

untied(Tied, Items, Sorted) :-
    (   Items = [_]
    ->  Sorted = Items
    ;   call(Tied, Items, Sorted)
    ).

as_given(Grammar, Waivers, Derivations, Ordered) :-
    Derivations = [derivation(_, SS, Some, _)|_],
    findall(Printed,
            ( once(recovered(Grammar, s_structure, SS, Some)),
              logical_form(Grammar, Waivers, SS, LF),
              printed(Grammar, LF, Printed)
            ),
            Given),
    findall(Printed-Place, nth1(Place, Given, Printed), Pairs),
    sort(1, @<, Pairs, Firsts),
    ord_list_to_assoc(Firsts, Places),
    sorted_by(place(Grammar, Places), =, Derivations, Ordered).

place(Grammar, Places, derivation(_, _, LF, _), Place) :-
    findall(Tree, printed(Grammar, LF, Tree), Trees),
    (   Trees = [Printed],
        get_assoc(Printed, Places, Found)
    ->  Place = Found
    ;   Place = Trees
    ).
