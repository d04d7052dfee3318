:- module(pad_search,
          [ status/2,                   % +Id, -Status
            logical_forms/3,            % +Id, +Limit, -Fields
            first_reading/2,            % +Id, -Fields
            readings/3,                 % +Id, +Limit, -Fields
            planned_readings/4,         % +Id, +Plan, +Limit, -Fields
            measured_readings/4         % +Id, +Limit, +Seconds, -Fields
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../grammar/primitives').
:- use_module('../notation/typed').
:- use_module('../order').
:- use_module('../strain').
:- use_module('../progress', [clock/1]).
:- use_module(deadline).
:- use_module(markedness).
:- use_module(session).
:- set_prolog_flag(optimise, true).

/** <module> From a strategy's proofs to an ordered list of readings

All of this runs inside with_input/2. A sentence is tried with the disabled
constraints waived, and only if that fails with the soft ones waived too.
*/

%!  status(+Id, -Status) is det.
%
%   The input is `grammatical`, `odd` or `ungrammatical` in the session Id.

status(Id, Status) :-
    search_plan(Id, Plan),
    arg(5, Plan, Attempts),
    (   member(Attempted-Waivers, Attempts),
        deciding_cost(Id, Plan, Waivers, Cost)
    ->  final_status(Id, Attempted, Cost, Status)
    ;   Status = ungrammatical
    ).

%   Cost is that of the cheapest derivation, or of any that is too plain to be strained.

deciding_cost(Id, Plan, Waivers, Cost) :-
    Plan = plan(Grammar, Strategy, Program, Order, _),
    session(Id, _, Disabled),
    (   \+ margin(Grammar, Disabled, _),
        \+ typed_structure(_, _),
        current_predicate(Strategy:recognise/2)
    ->  input_end(End),
        with_waivers(Waivers, Strategy:recognise(Program, 0-End))
    ;   Least = least(none),
        (   proved(Plan, Waivers, derivation(_, _, _, Stated)),
            (   Order == best_first
            ;   strain(Stated, Points),
                \+ suspect(Grammar, Disabled, Points)
            ;   Value is Stated,
                arg(1, Least, Before),
                Value @< Before,
                nb_setarg(1, Least, Value),
                fail
            )
        ->  Cost = Stated
        ;   arg(1, Least, Cost),
            Cost \== none
        )
    ).

proved(plan(Grammar, Strategy, Program, _, _), Waivers, Derivation) :-
    input_end(End),
    with_waivers(Waivers, Strategy:solve(Program, 0-End, Derivation)),
    as_typed(Grammar, Derivation).

%!  readings(+Id, +Limit, -Fields) is det.
%!  planned_readings(+Id, +Plan, +Limit, -Fields) is det.
%
%   Fields are the status, `complete` or `cut`, and then the LF, S-structure,
%   D-structure, scope and roles of each reading. Limit is a number or `none`.

readings(Id, Limit, Fields) :-
    search_plan(Id, Plan),
    planned_readings(Id, Plan, Limit, Fields).

planned_readings(Id, Plan, Limit, Fields) :-
    search(Id, Plan, Limit, Status, Found),
    reading_fields(Id, Plan, Limit, Status, Found, Fields).

%!  logical_forms(+Id, +Limit, -Fields) is det.
%
%   As readings/3, but each S-structure and D-structure is `none`.

logical_forms(Id, Limit, Fields) :-
    b_setval(pad_levels, lf),
    readings(Id, Limit, Fields),
    b_setval(pad_levels, all).

%!  first_reading(+Id, -Fields) is det.
%
%   As logical_forms/3 with a limit of 1, for a strategy that is best first. Fields begin
%   with `open` for a status that would take another search, and for whether there are more.

first_reading(Id, Fields) :-
    search_plan(Id, Plan),
    arg(1, Plan, Grammar),
    b_setval(pad_levels, lf),
    search(Id, Plan, 0, Attempted, readings(Readings)),
    b_setval(pad_levels, all),
    (   Readings = [First]
    ->  arg(1, First, Cost),
        session(Id, Grammar, Disabled),
        strain(Cost, Points),
        ( Attempted == grammatical, suspect(Grammar, Disabled, Points) -> Status = open ; Status = Attempted ),
        Fields = [Status, open|Rest],
        fields(Readings, Rest)
    ;   Fields = [Attempted, complete]
    ).

%   Found has every derivation or, where the search can stop early, the readings
%   up to one past the limit.

search(Id, Plan, Limit, Status, Found) :-
    Plan = plan(Grammar, _, _, Order, Attempts),
    Derivation = derivation(_, _, _, Cost),
    (   member(Status-Waivers, Attempts),
        (   Order == best_first
        ->  Goal = while_natural(Id, Cost, with_ties_broken(proved(Plan, Waivers, Derivation)))
        ;   Goal = ( proved(Plan, Waivers, Proved), with_price(Grammar, Waivers, Proved, Derivation) ),
            Proved = derivation(_, _, _, _)
        ),
        (   Order == best_first,
            Limit \== none
        ->  distinct_readings(Limit, Grammar, Derivation, Goal, Items),
            Found = readings(Items)
        ;   findall(Derivation, Goal, All),
            natural_derivations(Id, All, Items),
            Found = derivations(Waivers, Items)
        ),
        Items \== []
    ->  true
    ;   Status = ungrammatical,
        Found = readings([])
    ).

reading_fields(Id, plan(Grammar, _, _, Order, _), Limit, Attempted, Found, [Status, End|Fields]) :-
    ordered(Found, Order, Grammar, Readings),
    (   Readings = [Cheapest|_]
    ->  arg(1, Cheapest, Cost),
        final_status(Id, Attempted, Cost, Status)
    ;   Status = Attempted
    ),
    first(Readings, Limit, Kept, End),
    fields(Kept, Fields).

ordered(readings(Readings), _, _, Readings).
ordered(derivations(Waivers, Derivations), Order, Grammar, Readings) :-
    (   Order == best_first
    ->  Ordered = Derivations
    ;   in_order(Grammar, Waivers, Derivations, Ordered)
    ),
    interpreted(Ordered, Grammar, Ranked),
    setup_call_cleanup(
        trie_new(Seen),
        findall(Reading, ( member(Reading, Ranked), unseen(Seen, Reading) ), Readings),
        trie_destroy(Seen)).

distinct_readings(0, Grammar, Derivation, Goal, Readings) :-
    !,
    findall(Reading, ( once(Goal), interpreted([Derivation], Grammar, [Reading]) ), Readings).
distinct_readings(Limit, Grammar, Derivation, Goal, Readings) :-
    setup_call_cleanup(
        trie_new(Seen),
        findall(Reading,
                one_more_than(Limit, ( Goal,
                                       interpreted([Derivation], Grammar, [Reading]),
                                       unseen(Seen, Reading)
                                     )),
                Readings),
        trie_destroy(Seen)).

one_more_than(Limit, Goal) :-
    Count = count(0),
    call(Goal),
    arg(1, Count, Before),
    (   Before == Limit
    ->  !
    ;   Now is Before + 1,
        nb_setarg(1, Count, Now)
    ).

%   Two entries of a word that give the same LF and roles make one reading.

unseen(Seen, ranked(_, _, LF, _, _, Roles)) :-
    without_entries(LF, Bare),
    variant_sha1(Bare-Roles, Digest),
    trie_insert(Seen, Digest).

without_entries(none, none).
without_entries(t(Label, Marks, Children), t(Label, BareMarks, BareChildren)) :-
    marks_without_entries(Marks, BareMarks),
    trees_without_entries(Children, BareChildren).

trees_without_entries([], []).
trees_without_entries([Tree|Trees], [Bare|Rest]) :-
    without_entries(Tree, Bare),
    trees_without_entries(Trees, Rest).

marks_without_entries([], []).
marks_without_entries([Mark|Marks], [Bare|Rest]) :-
    (   Mark = word(Token, _)
    ->  Bare = word(Token)
    ;   Bare = Mark
    ),
    marks_without_entries(Marks, Rest).

first([], _, [], complete).
first([Item|Items], Limit, Kept, End) :-
    (   Limit == none
    ->  Kept = [Item|Items],
        End = complete
    ;   Limit == 0
    ->  Kept = [],
        End = cut
    ;   Left is Limit - 1,
        Kept = [Item|Rest],
        first(Items, Left, Rest, End)
    ).

interpreted([], _, []).
interpreted([Derivation|Derivations], Grammar, [ranked(Rank, Scope, LF, SS, DS, Roles)|Readings]) :-
    (   nb_current(pad_levels, lf)
    ->  Derivation = derivation(_, _, Logical, _),
        Wanted = derivation(_, _, Logical, _)
    ;   Wanted = Derivation
    ),
    (   interface(Grammar, reading(Wanted, reading(DS, SS, LF, Scope, Roles)))
    ->  true
    ;   throw(pad_error(grammar, "the theory's reading/2 cannot read a derivation that was proved"))
    ),
    arg(4, Derivation, Cost),
    (   var(Cost)
    ->  Rank = 0
    ;   Rank is Cost
    ),
    interpreted(Derivations, Grammar, Readings).

fields([], []).
fields([ranked(_, Scope, LF, SS, DS, Roles)|Readings], [LF, SS, DS, Scope, Roles|Fields]) :-
    fields(Readings, Fields).

%!  measured_readings(+Id, +Limit, +Seconds, -Fields) is det.
%
%   Fields are cost(Seconds, Inferences, Bytes), and then either those of
%   readings/3 or `timeout` and those of how_far/1. The cost is that of the proofs alone.
%
%   Bytes is what the stacks grew to from their least size, plus the growth of the
%   tables. That growing, and the indexes that a first call builds, would be much of
%   the time of a short search, so a short search is timed on a second pass.

measured_readings(Id, Limit, Seconds, [cost(Time, Inferences, Bytes)|Fields]) :-
    search_plan(Id, Plan),
    abolish_all_tables,
    garbage_collect,
    trim_stacks,
    statistics(table_space_used, Before),
    pass(Id, Plan, Limit, Seconds, First),
    statistics(table_space_used, After),
    statistics(local, Local),
    statistics(global, Global),
    statistics(trail, Trail),
    Bytes is Local + Global + Trail + max(0, After - Before),
    (   First = pass(Brief, _, found(_, _)),
        Brief < 0.05
    ->  abolish_all_tables,
        pass(Id, Plan, Limit, Seconds, pass(Time, Inferences, Outcome))
    ;   First = pass(Time, Inferences, Outcome)
    ),
    (   Outcome = found(Status, Found),
        in_time(Seconds, reading_fields(Id, Plan, Limit, Status, Found, Fields))
    ->  true
    ;   how_far(Progress),
        Fields = [timeout|Progress]
    ).

pass(Id, Plan, Limit, Seconds, pass(Time, Inferences, Outcome)) :-
    statistics(inferences, Before),
    clock(Start),
    (   in_time(Seconds, search(Id, Plan, Limit, Status, Found))
    ->  Outcome = found(Status, Found)
    ;   Outcome = timeout
    ),
    clock(Stop),
    statistics(inferences, After),
    Time is Stop - Start,
    Inferences is After - Before.

in_time(Seconds, Goal) :-
    catch(within(Seconds, Goal), time_limit_exceeded, fail).
