:- module(pad_tiers,
          [ tiered/3,                   % +Grammar, +Waivable, -Program
            count_search/1,             % +Program
            finish_now/1,               % +Program
            filled/6,                   % +Program, +Budget, +PF, -Module, -Chart, -Items
            use_tier/3                  % +Grammar, +Tier, -Before
          ]).
:- use_module(library(lists), [member/2, subset/2]).
:- use_module('../grammar/loader').
:- use_module('../grammar/primitives', [current_waivers/1]).
:- use_module('../cache').
:- use_module('../transform/packs').
:- use_module('../transform/programs').
:- use_module('../progress').
:- use_module(budgets, [purse/3]).
:- use_module(forest, []).
:- use_module(growing).
:- use_module(tables).
:- autoload('../transform/derive', [derive/4]).
:- autoload(compile, [whole_packs/3]).
:- set_prolog_flag(optimise, true).

/** <module> Which program fills the chart

The finer a program, the faster it searches and the longer it takes to derive. Each
answers until the work warrants the next, and all have the same proofs.

  | growing  | is derived a version at a time, as sentences reach them              |
  | coarse   | is whole, but has no versions for the arguments declared `fine`      |
  | finished | has them all, and can waive either the soft constraints or every one |

The first two serve every choice of waivers. A search that costs the growing program
about what the coarse one's derivation would starts again in that.
*/

:- dynamic installed/1.                 % Module

% Someone who flips a switch after every sentence never gains by a whole derivation. So the
% playground's workers are `interactive`: they use a whole program only if it is there.
:- initialization(first_tier).          % which a saved state runs again

first_tier :-
    ( getenv('PAD_INTERACTIVE', _) -> Tier = interactive ; Tier = either ),
    create_prolog_flag(pad_tier, Tier, [type(atom)]).

% After this many searches, enough are likely to follow.
corpus(coarse, 10).
corpus(finished, 200).

% The inferences that the growing program may spend in all its searches, and in one.
patience(25_000_000, 10_000_000).

%!  use_tier(+Grammar, +Tier, -Before) is det.
%
%   From now on the `finished`, the `coarse` or the `growing` program answers, or `either`.
%   This is for tests, which ask it of a worker.

use_tier(_, Tier, Before) :-
    current_prolog_flag(pad_tier, Before),
    set_prolog_flag(pad_tier, Tier).

%!  tiered(+Grammar, +Waivable, -Program) is det.
%
%   Program can waive these constraints. Nothing is derived yet.

tiered(Grammar, Waivable, tiers(Grammar, Finished, Coarse, Growing, Use)) :-
    whole(Grammar, chart(Waivable), Finished),
    whole(Grammar, coarse, Coarse),
    module_name(Grammar, growing, Growing),
    (   member(Name, Waivable),
        \+ declared(Grammar, soft(Name))
    ->  waivable(Grammar, [], Soft),
        tiered(Grammar, Soft, Plain),
        Use = waiving(Plain)
    ;   Use = plain
    ),
    ignore(( loaded(Grammar, Finished) ; loaded(Grammar, Coarse) )).

whole(Grammar, Recipe, Recipe-Module) :-
    module_name(Grammar, Recipe, Module).

%!  finish_now(+Program) is det.
%
%   No later search with Program derives or compiles anything.

finish_now(tiers(Grammar, Finished, _, _, _)) :-
    ready(Grammar, Finished, Module),
    unpack_all(Module).

%!  count_search(+Program) is det.
%
%   A search with Program begins, which may fill several charts.

count_search(Program) :-
    Program = tiers(_, _-Module, _, _, Use),
    flag(Module, Searches, Searches + 1),
    (   Use == plain,
        corpus(Tier, Searches),
        ( installed(Module) ; Tier == finished, current_prolog_flag(pad_tier, either) )
    ->  off_the_clock(finish_now(Program))
    ;   true
    ).

%!  filled(+Program, +Budget, +PF, -Module, -Chart, -Items) is det.
%
%   Items are the roots that span PF in Chart, which the rules in Module have filled.
%   Proofs that need more than Budget, which may be `inf`, need not be there. If PF has
%   no end, Chart also has the beginnings of those that the input does not finish.

filled(tiers(_, _, _, _, waiving(Plain)), Budget, PF, Module, Chart, Items) :-
    Plain = tiers(_, chart(Soft)-Finished, _, _, _),
    installed(Finished),
    current_waivers(Waivers),
    subset(Waivers, Soft),
    !,
    filled(Plain, Budget, PF, Module, Chart, Items).
filled(Program, Budget, PF, Module, Chart, Items) :-
    Program = tiers(Grammar, Finished, Coarse, Growing, _),
    current_prolog_flag(pad_tier, Policy),
    tier(Policy, Program, Tier),
    purse(Grammar, Budget, Purse),
    (   Tier == growing,
        grown(Grammar, Growing, Policy, Purse, PF, Chart, Found)
    ->  Module = Growing,
        Items = Found
    ;   ( Tier == finished -> ready(Grammar, Finished, Module) ; ready(Grammar, Coarse, Module) ),
        recognised(Module, none, Purse, PF, Chart, Items)
    ).

tier(Policy, tiers(_, _-Finished, _-Coarse, _, Use), Tier) :-
    (   Policy \== either,
        Policy \== interactive
    ->  Tier = Policy
    ;   ( installed(Finished) ; is_warranted(Policy, Finished, finished) )
    ->  Tier = finished
    ;   ( installed(Coarse) ; Use == plain, is_warranted(Policy, Finished, coarse) )
    ->  Tier = coarse
    ;   Tier = growing
    ).

is_warranted(either, Counter, Tier) :-
    flag(Counter, Searches, Searches),
    corpus(Tier, Many),
    Searches > Many.

recognised(Module, Reach, Purse, PF, Chart, Items) :-
    once(Module:width(Width)),
    new_chart(Module, Reach, Purse, Width, Chart, Caller),
    ( ground(PF) -> true ; open_ended(Chart) ),
    arg(1, Purse, Balance),
    once(Module:recognised(PF, Chart, Caller, Balance, Items)).

% Fails if the search passes the limit, or meets a version that cannot be compiled alone.
grown(Grammar, Module, Policy, Purse, PF, Chart, Items) :-
    clock(Start),
    patience(InAll, Longest),
    spent(Grammar, Module, Spent),
    ( Policy \== either -> Left = inf ; Left is min(Longest, InAll - Spent) ),
    statistics(inferences, Now),
    Meter = meter(Now, Left),
    (   catch(( linked(Module),
                open_growing(Grammar, Module, Meter),
                recognised(Module, pad_tiers:reach(Grammar-Module, Meter), Purse, PF, Chart, Items)
              ),
              pad_outgrown,
              fail)
    ->  statistics(inferences, After),
        arg(1, Meter, Before),
        ( Policy == either -> spend_more(Grammar, Module, Spent, After - Before) ; true ),
        save_growing(Grammar, Module)
    ;   refund_since(Start),
        fail
    ).

% The searches of earlier processes count too, or a shell's commands would never warrant more.
spent(Grammar, Module, Spent) :-
    flag(Module, Own, Own),
    ( Own =:= 0, from_cache(Grammar, spent, Earlier) -> Spent = Earlier ; Spent = Own ).

spend_more(Grammar, Module, Spent, More) :-
    Total is Spent + More,
    flag(Module, _, Total),
    ( Total // 1_000_000 > Spent // 1_000_000 -> to_cache(Grammar, spent, Total) ; true ).

ready(Grammar, Recipe-Module, Module) :-
    (   installed(Module)
    ->  true
    ;   off_the_clock(( loaded(Grammar, Recipe-Module) ; derived(Grammar, Recipe, Module) ))
    ).

derived(Grammar, Recipe, Module) :-
    module_name(Grammar, growing, Growing),
    rest_growing(Growing),
    garbage_collect,
    garbage_collect_atoms,
    with_room(( whole_program(Recipe, Grammar, Program),
                whole_packs(Grammar, Program, Packs),
                crates(Packs, Crates),
                to_cache(Grammar, Recipe, Crates),
                install(Module, Crates)
              )),
    garbage_collect_atoms,
    trim_heap.

% The limit on the stacks is meant for searches, and a large program comes near it. Collecting
% garbage more often takes a third off the peak.
with_room(Goal) :-
    current_prolog_flag(stack_limit, Limit),
    once(prolog_stack_property(global, factor(Factor))),
    Room is 2 * Limit,
    setup_call_cleanup(stacks(Room, 1), \+ \+ Goal, ( garbage_collect, trim_stacks, stacks(Limit, Factor) )).

stacks(Limit, Factor) :-
    set_prolog_flag(stack_limit, Limit),
    set_prolog_stack(global, factor(Factor)).

% The other strategies share the plain program, so it is worth keeping.
whole_program(chart(Waivable), Grammar, Program) :-
    (   waivable(Grammar, [], Waivable)
    ->  fused_program(Grammar, apart, Waivable, Program)
    ;   announce("deriving the parser that waives constraints, once for this grammar"),
        derive(Grammar, apart, Waivable, Program)
    ).
whole_program(coarse, Grammar, Program) :-
    announce("deriving a quicker parser, once for this grammar"),
    findall(Name, declared(Grammar, constraint(Name, _)), Names),
    derive(Grammar, coarse, Names, Program).

loaded(Grammar, Recipe-Module) :-
    (   installed(Module)
    ->  true
    ;   from_cache(Grammar, Recipe, Crates),
        install(Module, Crates)
    ).

install(Module, Crates) :-
    sig_atomic(( linked(Module), add_crates(Module, Crates), assertz(installed(Module)) )).

linked(Module) :-
    (   current_predicate(Module:waiver_log/1)
    ->  true
    ;   open_module(Module),
        forall(member(Predicate, [ items/9, item/9, heard/8, pay/5, grow/4, spanning/4, add_item/6, mask_at/3,
                                   mask_after/3
                                 ]),
               Module:import(pad_tables:Predicate)),
        forall(member(Predicate, [waiving/2, waivers_since/4, blame_since/4]), Module:import(pad_forest:Predicate)),
        Module:import(pad_primitives:waiver_log/1)
    ).
