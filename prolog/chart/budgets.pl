:- module(pad_budgets,
          [ budgets/1,                  % -Budgets
            strain_floor/2,             % +Grammar, -Points
            has_tolls/1,                % +Grammar
            with_budget/3,              % +Grammar, +Budget, :Goal
            with_ceiling/2,             % +Ceiling, :Goal
            ceiling/1                   % -Points
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../grammar/loader').
:- use_module('../grammar/primitives').
:- set_prolog_flag(optimise, true).

/** <module> Searching with only so much strain to spend

Most of a chart is rare senses and marked constructions, which most sentences do not
need. No proof has less strain than the input's floor, that of its cheapest senses. One
that has at most a Budget more has no use for a sense that costs more than that beyond its
word's cheapest, nor for a rule with a higher toll. A theory's interface may define:

  | entry_strain(Record, Points) | a proof has this strain at least, for each use of the word |
  | relieves(Record)             | unless the input has such a word, no node costs less than  |
  |                              | if its daughters and its word measured nothing             |
*/

:- meta_predicate
    with_budget(+, +, 0),
    with_ceiling(+, 0).

%!  budgets(-Budgets) is det.
%
%   These are tried in turn before a search with none, and each has a finished program.

budgets([0, 2]).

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
    (   defines(Grammar, entry_strain/2),
        input_token(_, _, Some, _),
        word_costs(Grammar, Some, costs(Own, _, _)),
        Own > 0
    ->  input_end(End),
        Places is End + 1,
        functor(Floors, floors, Places),
        nb_setarg(1, Floors, 0),
        forall(input_token(From, To, Key, _), passed(Grammar, Floors, From, To, Key)),
        arg(Places, Floors, Last),
        ( var(Last) -> Points = 0 ; Points = Last )
    ;   Points = 0
    ).

passed(Grammar, Floors, From, To, Key) :-
    First is From + 1,
    Last is To + 1,
    arg(First, Floors, Before),
    arg(Last, Floors, Known),
    word_costs(Grammar, Key, costs(Least, _, _)),
    (   nonvar(Before),
        After is Before + Least,
        ( var(Known) ; After < Known )
    ->  nb_setarg(Last, Floors, After)
    ;   true
    ).

defines(Grammar, Predicate) :-
    Grammar:pad_interface(Module),
    current_predicate(Module:Predicate).

%!  has_tolls(+Grammar) is semidet.
%
%   No rule adds less than its toll to a proof of this input.

has_tolls(Grammar) :-
    defines(Grammar, relieves/1),
    \+ ( input_token(_, _, Key, _), word_costs(Grammar, Key, costs(_, _, relieves)) ).

word_costs(_, Key, Costs) :-
    word_note(Key, costs, Known),
    !,
    Costs = Known.
word_costs(Grammar, Key, Costs) :-
    findall(Points, ( sense(Key, _, Record), interface(Grammar, entry_strain(Record, Points)) ), All),
    sort(All, Sorted),
    ( Sorted = [Least|Dearer] -> true ; Least-Dearer = 0-[] ),
    (   defines(Grammar, relieves/1),
        sense(Key, _, Own),
        interface(Grammar, relieves(Own))
    ->  Effect = relieves
    ;   Effect = none
    ),
    note_word(Key, costs, costs(Least, Dearer, Effect)),
    Costs = costs(Least, Dearer, Effect).

%!  with_budget(+Grammar, +Budget, :Goal) is nondet.
%
%   Prove Goal of the input without the senses that cost more than Budget beyond the
%   cheapest of their word. Budget may be `inf`.

with_budget(Grammar, Budget, Goal) :-
    (   Budget \== inf,
        defines(Grammar, entry_strain/2)
    ->  findall(Key-Kept, ( input_token(_, _, Key, _), thinned(Grammar, Budget, Key, Kept) ), Renamed),
        with_keys(Renamed, Goal)
    ;   call(Goal)
    ).

% Fails if the word keeps all its senses.
thinned(Grammar, Budget, Key, Kept) :-
    word_costs(Grammar, Key, costs(Least, Dearer, _)),
    member(Refused, Dearer),
    Refused > Least + Budget,
    !,
    (   word_note(Key, below(Refused), Known)
    ->  Kept = Known
    ;   findall(Category-Record,
                ( sense(Key, Category, Record), interface(Grammar, entry_strain(Record, Points)), Points < Refused ),
                Senses),
        store_senses(Senses, Kept),
        note_word(Key, below(Refused), Kept)
    ).
