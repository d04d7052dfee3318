:- module(pad_budgets,
          [ strain_floor/2,             % +Grammar, -Points
            has_budgets/1,              % +Grammar
            purse/3,                    % +Grammar, +Budget, -Purse
            without_rare/3,             % +Grammar, +Points, :Goal
            with_ceiling/2,             % +Ceiling, :Goal
            ceiling/1                   % -Points
          ]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../grammar/allowance', [opening_balance/2]).
:- use_module('../grammar/primitives').
:- set_prolog_flag(optimise, true).

/** <module> Searching with only so much strain to spend

Most of a chart is rare senses and marked constructions, which most sentences do not
need. No proof has less strain than the input's floor, that of its cheapest senses. A
search has a budget beyond that, from which it pays for each dearer sense, for the toll of
each rule and for each breach. A theory's interface may define:

  | entry_strain(Record, Points) | a proof has this strain at least, for each use of the word |
  | relieves(Record)             | unless the input has such a word, no node costs less than  |
  |                              | it can if the measures declared `relief` are 0 below it    |

If it defines the second, no measure may be negative.
*/

:- meta_predicate
    without_rare(+, +, 0),
    with_ceiling(+, 0).

%!  with_ceiling(+Ceiling, :Goal) is nondet.
%!  ceiling(-Points) is det.
%
%   Goal has no use for a proof with more strain than Points. Ceiling is ceiling(Points),
%   and Goal may lower it with nb_setarg/3.

with_ceiling(Ceiling, Goal) :-
    b_setval(pad_ceiling, Ceiling),
    call(Goal),
    b_setval(pad_ceiling, none).

ceiling(Points) :-
    ( nb_current(pad_ceiling, ceiling(Most)) -> Points = Most ; Points = inf ).

%!  strain_floor(+Grammar, -Points) is det.
%
%   No way through the input has senses with fewer Points.

strain_floor(Grammar, Points) :-
    (   floors(Grammar, Floors),
        functor(Floors, _, Places),
        arg(Places, Floors, Last),
        nonvar(Last)
    ->  Points = Last
    ;   Points = 0
    ).

% Floors has the least strain of the senses up to each place. Fails if all are 0.
floors(Grammar, Floors) :-
    input_token(_, _, Some, _),
    word_costs(Grammar, Some, costs([Own-_|_], _)),
    Own > 0,
    !,
    input_end(End),
    Places is End + 1,
    functor(Floors, floors, Places),
    nb_setarg(1, Floors, 0),
    forall(input_token(From, To, Key, _), passed(Grammar, Floors, From, To, Key)).

passed(Grammar, Floors, From, To, Key) :-
    First is From + 1,
    Last is To + 1,
    arg(First, Floors, Before),
    arg(Last, Floors, Known),
    (   nonvar(Before),
        word_costs(Grammar, Key, costs([Least-_|_], _)),
        After is Before + Least,
        ( var(Known) ; After < Known )
    ->  nb_setarg(Last, Floors, After)
    ;   true
    ).

defines(Grammar, Predicate) :-
    Grammar:pad_interface(Module),
    current_predicate(Module:Predicate).

%!  has_budgets(+Grammar) is semidet.
%
%   A budget can leave something out.

has_budgets(Grammar) :-
    defines(Grammar, relieves/1).

%   Classes has a Points-Key for the senses of each strain, the cheapest first.

word_costs(_, Key, Costs) :-
    word_note(Key, costs, Known),
    !,
    Costs = Known.
word_costs(Grammar, Key, Costs) :-
    findall(Points-(Category-Record), ( sense(Key, Category, Record), sense_strain(Grammar, Record, Points) ), All),
    keysort(All, Sorted),
    group_pairs_by_key(Sorted, Groups),
    (   Groups = [Only-_]
    ->  Classes = [Only-Key]
    ;   findall(Points-Own, ( member(Points-Senses, Groups), store_senses(Senses, Own) ), Classes)
    ),
    (   defines(Grammar, relieves/1),
        member(_-(_-Record), All),
        interface(Grammar, relieves(Record))
    ->  Effect = relieves
    ;   Effect = none
    ),
    note_word(Key, costs, costs(Classes, Effect)),
    Costs = costs(Classes, Effect).

sense_strain(Grammar, Record, Points) :-
    ( defines(Grammar, entry_strain/2) -> interface(Grammar, entry_strain(Record, Points)) ; Points = 0 ).

%!  purse(+Grammar, +Budget, -Purse) is det.
%
%   Purse is purse(Balance, Tolls, Offers), for a search of the input with a Budget that may
%   be `inf`. Tolls are `full`, `relieved` or `zero`. Offers has an offer(From, Points, To,
%   Key, Place) for the senses of each token that cost so many Points, in that order.

purse(Grammar, Budget, purse(Balance, Tolls, Offers)) :-
    opening_balance(Budget, Balance),
    (   Budget > 100
    ->  Tolls = zero,
        findall(offer(From, 0, To, Key, Place), input_token(From, To, Key, Place), Offers)
    ;   ( floors(Grammar, Floors) -> true ; Floors = none ),
        findall(Offer, offer(Grammar, Floors, Budget, Offer), Unsorted),
        msort(Unsorted, Offers),
        (   \+ has_budgets(Grammar)
        ->  Tolls = zero
        ;   input_token(_, _, Key, _),
            word_costs(Grammar, Key, costs(_, relieves))
        ->  Tolls = relieved
        ;   Tolls = full
        )
    ).

% Along any way through the input, these Points add up to its strain less the floor.
offer(Grammar, Floors, Budget, offer(From, Points, To, Own, Place)) :-
    input_token(From, To, Key, Place),
    word_costs(Grammar, Key, costs(Classes, _)),
    (   Floors == none
    ->  Rise = 0
    ;   First is From + 1,
        Last is To + 1,
        arg(First, Floors, Before),
        arg(Last, Floors, After),
        ground(Before-After),
        Rise is After - Before
    ),
    member(Strain-Own, Classes),
    Points is Strain - Rise,
    Points =< Budget.

%!  without_rare(+Grammar, +Points, :Goal) is nondet.
%
%   Prove Goal of the input without the senses that cost more than Points beyond the
%   cheapest of their word.

without_rare(Grammar, Points, Goal) :-
    findall(Key-Kept, ( input_token(_, _, Key, _), thinned(Grammar, Points, Key, Kept) ), Renamed),
    with_keys(Renamed, Goal).

% Fails if the word keeps all its senses.
thinned(Grammar, Points, Key, Kept) :-
    word_costs(Grammar, Key, costs([Least-Cheapest|Dearer], _)),
    append(Others, [Refused-_|_], Dearer),
    Refused > Least + Points,
    !,
    (   word_note(Key, below(Refused), Known)
    ->  Kept = Known
    ;   findall(Category-Record, ( member(_-Own, [Least-Cheapest|Others]), sense(Own, Category, Record) ), Senses),
        store_senses(Senses, Kept),
        note_word(Key, below(Refused), Kept)
    ).
