:- module(pad_chart_compile,
          [ whole_packs/3,              % +Grammar, +Program, -Packs
            clause_packs/2,             % +Clauses, -Packs
            start_packs/3,              % +Start, +Root, -Packs
            version_packs/6,            % +Book, +Start, +Version, +Masks, -Recognising, -Replaying
            recogniser/2                % +Program, -Recogniser
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/2, maplist/3, partition/4]).
:- use_module(library(assoc), [assoc_to_values/2, empty_assoc/1, get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [append/2, append/3, member/2, nth1/3]).
:- use_module(library(pairs), [pairs_keys_values/3, pairs_values/2]).
:- use_module('../transform/erasure').
:- use_module('../transform/lookahead').
:- use_module('../transform/packs').
:- use_module('../progress').
:- use_module(book).
:- use_module(clauses).
:- use_module(replay).
:- use_module(shortcuts).
:- use_module(tolls).
:- autoload(postponing, [postponed/2]).
:- autoload(unfolding, [unfoldable/3, unfolded/4]).
:- set_prolog_flag(optimise, true).

/** <module> Compiling a fused program for the chart

Each version gets a recogniser, which has no trees and no measures, and a builder, which
has the trees. In a whole program some versions have no table: a `leaf`, which has no
daughters, is called, and others are `unfolded`.
*/

%!  recogniser(+Program, -Recogniser) is det.

recogniser(program(start(PF, _, Goal, _), Versions, Conditions), Recogniser) :-
    erased(program(start(PF, recognised, Goal, []), Versions, Conditions), [], Recogniser).

%!  whole_packs(+Grammar, +Program, -Packs) is det.
%
%   Packs define width/1, class_bit/3, recognised/5 and the predicates of replay.pl. A
%   version that needs no toll has a second recogniser, which toll_free/2 names.

whole_packs(Grammar, program(Start, Versions, Conditions), Packs) :-
    Start = start(_, _, Root, _),
    arg(1, Root, First),
    foldl(rules_reading_locals, Versions, Reading, []),
    needed([rule(goal(start, _, _, [], []), [call(Root)])|Reading], Versions, Masks),
    untabled(First, Versions, Untabled),
    toll_book(Grammar, Book),
    enter_conditions(Book, Conditions),
    length(Versions, Total),
    findall(Erased-Replaying,
            ( nth1(Done, Versions, Version),
              working("compiling for the chart", Done, Total),
              split(Book, Untabled, Masks, Start, Version, Erased, Replaying)
            ),
            Pairs),
    pairs_keys_values(Pairs, Apart, Builders),
    partition(is_unfolded(Untabled), Apart, Unfolding, Staying),
    list_to_assoc(Unfolding, Inner),
    maplist(unfolded_version(Book, Inner), Staying, Merged),
    usable(any, First, Merged, Bare),
    maplist(untagged, Bare, Plain),
    lookahead(Plain, Lookahead),
    category_bits(Lookahead, Bits),
    erased_goal(Masks, Root, Top),
    foldl(slot(Untabled), Bare, Slots, 0, Width),
    recognisers(Book, Lookahead, Slots, Bare, Whole),
    usable(toll_free, First, Bare, Free),
    free_packs(Book, Lookahead, Slots, Free, Frugal),
    list_to_assoc(Slots, Access),
    start_clauses(context(Lookahead, Access), Width, Top, Starting),
    Versions = [version(_, _, Roles, _)|_],
    finishing_clauses(Start, Roles, Masks, Finishing),
    append([Bits, Finishing, Conditions, Starting], Shared),
    clause_packs(Shared, Common),
    append(Builders, Building),
    distinct_packs(Building, Distinct),
    append([Common, Frugal, Whole, Distinct], Packs).

untabled(Root, Versions, Untabled) :-
    unfoldable(Root, Versions, Names),
    findall(Name-How,
            (   member(Name, Names),
                How = unfolded
            ;   member(version(Name, _, _, Rules), Versions),
                Name \== Root,
                \+ ( member(rule(_, Steps), Rules), memberchk(call(_), Steps) ),
                How = leaf
            ),
            Pairs),
    list_to_assoc(Pairs, Untabled).

is_unfolded(Untabled, Name-_) :-
    get_assoc(Name, Untabled, unfolded).

unfolded_version(Book, Inner, Name-Rules, Name-Unfolded) :-
    findall(Lazy, ( member(Rule, Rules), unfolded(Book, Inner, Rule, Eager), postponed(Eager, Lazy) ), Unfolded).

%!  clause_packs(+Clauses, -Packs) is det.

clause_packs(Clauses, Packs) :-
    maplist(quickened, Clauses, Quick),
    packs(Quick, Packs).

free_packs(Book, Whole, Slots, Versions, Packs) :-
    maplist(untagged, Versions, Plain),
    narrower(Whole, Plain, Lookahead),
    findall(Name-(Own-How), ( member(Name-(_-How), Slots), atom_concat(Name, '_free', Own) ), Renamed),
    findall(toll_free(Name, Own), ( member(Name-_, Versions), memberchk(Name-(Own-_), Renamed) ), Facts),
    packs(Facts, Naming),
    recognisers(Book, Lookahead, Renamed, Versions, Recognising),
    append(Naming, Recognising, Packs).

recognisers(Book, Lookahead, Slots, Versions, Packs) :-
    list_to_assoc(Slots, Access),
    Context = context(Lookahead, Access),
    length(Versions, Total),
    findall(Pack,
            ( nth1(Done, Versions, Version),
              working("compiling for the chart", Done, Total),
              recognising(Context, Version, Clauses),
              maplist(with_shortcuts(Book), Clauses, Quick),
              packs(Quick, Own),
              member(Pack, Own)
            ),
            Packs).

untagged(Name-Tagged, version(Name, _, _, Rules)) :-
    pairs_values(Tagged, Rules).

rules_reading_locals(version(_, _, Roles, Rules), Reading, Rest) :-
    foldl(reading_locals(Roles), Rules, Reading, Rest).

reading_locals(Roles, Rule, [rule(Head, [test(Locals)|Steps])|Rest], Rest) :-
    Rule = rule(Head, Steps),
    rule_locals(Roles, Rule, Locals).

slot(Untabled, Name-_, Name-(Name-How), Count0, Count) :-
    (   get_assoc(Name, Untabled, How)
    ->  Count = Count0
    ;   Count is Count0 + 1,
        How = Count
    ).

%!  start_packs(+Start, +Root, -Packs) is det.
%!  version_packs(+Book, +Start, +Version, +Masks, -Recognising, -Replaying) is semidet.
%
%   These are the packs of one part of a program. Root is the Version-Masks that Start
%   calls. A version cannot be compiled alone if it needs more than Masks say. Book is as
%   for rule_toll/5.

start_packs(Start, version(_, _, Roles, _)-Masks, Packs) :-
    arg(3, Start, Root),
    erased_goal(Masks, Root, Top),
    hashed_slots(Width),
    start_clauses(context(none, hashed), Width, Top, Starting),
    finishing_clauses(Start, Roles, Masks, Finishing),
    append([(toll_free(_, _) :- fail)|Starting], Finishing, Clauses),
    packs(Clauses, Packs).

version_packs(Book, Start, Version, Masks, Recognising, Replaying) :-
    assoc_to_values(Masks, Flags),
    term_variables(Flags, Spare),
    rules_reading_locals(Version, Reading, []),
    marked(Reading, Masks),
    maplist(var, Spare),
    empty_assoc(Untabled),
    split(Book, Untabled, Masks, Start, Version, Erased, Replaying),
    recognising(context(none, hashed), Erased, Clauses),
    clause_packs(Clauses, Recognising).

%   A version has rules for the recogniser, as in clauses.pl, and a builder.

split(Book, Untabled, Masks, Start, version(Name, _, Roles, Rules), Name-Erased, Replaying) :-
    tagged_rules(Start, Roles, Rules, Tagged, Measuring),
    maplist(erased_tagged(Book, Masks, Start, Roles), Tagged, Erased),
    maplist(build_clause(Roles, Masks, Untabled), Tagged, Building),
    append(Measuring, Building, Replays),
    packs(Replays, Replaying).

erased_tagged(Book, Masks, Start, Roles, tag(Number, Numbers)-Rule, tag(Toll, Items, [Price], Edge)-Erased) :-
    rule_toll(Book, Start, Roles, Rule, Toll),
    erased_rule(Masks, Rule, Erased),
    findall(_, ( arg(2, Erased, Steps), member(call(_), Steps) ), Items),
    Locals =.. [locals, Price|Numbers],
    Edge = edge(Number, Items, Locals).
