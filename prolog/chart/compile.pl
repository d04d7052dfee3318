:- module(pad_chart_compile,
          [ whole_packs/2,              % +Program, -Packs
            clause_packs/2,             % +Clauses, -Packs
            start_packs/3,              % +Start, +Root, -Packs
            version_packs/6,            % +Book, +Start, +Version, +Masks, -Recognising, -Replaying
            recogniser/2                % +Program, -Recogniser
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/2, maplist/3, maplist/4]).
:- use_module(library(assoc), [assoc_to_values/2, empty_assoc/1, get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [append/2, append/3, member/2, nth1/3]).
:- use_module(library(pairs), [pairs_keys_values/3, pairs_values/2]).
:- use_module('../transform/arguments').
:- use_module('../transform/erasure').
:- use_module('../transform/factoring').
:- use_module('../transform/lookahead').
:- use_module('../transform/packs').
:- use_module('../progress').
:- use_module(budgets, [budgets/1]).
:- use_module(replay).
:- use_module(tolls).
:- set_prolog_flag(optimise, true).

/** <module> Compiling a fused program for the chart

The recogniser has no trees and no measures. Each of its rules ends by adding an
edge, whose locals are the price of the waivers it used and the numbers that its
measures need.

A version is compiled in a context(Lookahead, Access), which is what is known
of the others. In a whole program, one without daughters is called and the rest have
a slot each. A version that is compiled alone finds the others' slots by hashing their
names. It has no lookahead, so the bits of a mask say instead which tolls can be paid.
*/

hashed_slots(2039).

%!  recogniser(+Program, -Recogniser) is det.

recogniser(program(start(PF, _, Goal, _), Versions, Conditions), Recogniser) :-
    erased(program(start(PF, recognised, Goal, []), Versions, Conditions), [], Recogniser).

%!  whole_packs(+Program, -Packs) is det.
%
%   Packs define width/2, class_bit/3, recognised/5 and the predicates of replay.pl.
%   There is a recogniser for each of the budgets and for `inf`, and they share a builder.

whole_packs(program(Start, Versions, Conditions), Packs) :-
    Start = start(_, _, Root, _),
    lookahead(Versions, Lookahead),
    category_bits(Lookahead, Bits),
    foldl(rules_reading_locals, Versions, Reading, []),
    needed([rule(goal(start, _, _, [], []), [call(Root)])|Reading], Versions, Masks),
    findall(Name-direct, ( member(Version, Versions), is_leaf(Root, Version, Name) ), Leaves),
    list_to_assoc(Leaves, Direct),
    toll_book(Book),
    enter_conditions(Book, Conditions),
    length(Versions, Total),
    findall(Erased-Replaying,
            ( nth1(Done, Versions, Version),
              working("compiling for the chart", Done, Total),
              split(Book, Direct, Masks, Start, Version, Erased, Replaying)
            ),
            Pairs),
    pairs_keys_values(Pairs, Bare, Builders),
    erased_goal(Masks, Root, Top),
    budgets(Budgets),
    append(Budgets, [inf], All),
    maplist(budget_packs(Lookahead, Direct, Top, Bare), All, Starts, Recognisers),
    Versions = [version(_, _, Roles, _)|_],
    finishing_clauses(Start, Roles, Masks, Finishing),
    append([Bits, Finishing, Conditions|Starts], Shared),
    clause_packs(Shared, Common),
    append(Builders, Building),
    distinct_packs(Building, Distinct),
    append([Common|Recognisers], Recognising),
    append(Recognising, Distinct, Packs).

%!  clause_packs(+Clauses, -Packs) is det.

clause_packs(Clauses, Packs) :-
    maplist(quickened, Clauses, Quick),
    packs(Quick, Packs).

is_leaf(Root, version(Name, _, _, Rules), Name) :-
    \+ arg(1, Root, Name),
    \+ ( member(rule(_, Steps), Rules), memberchk(call(_), Steps) ).

budget_packs(Whole, Direct, Top, All, Budget, Starting, Packs) :-
    arg(1, Top, Root),
    (   Budget == inf
    ->  Versions = All,
        Lookahead = Whole
    ;   within_budget(Budget, Root, All, Versions),
        maplist(untagged, Versions, Plain),
        narrower(Whole, Plain, Lookahead)
    ),
    foldl(slot(Direct, Budget), Versions, Pairs, 0, Width),
    list_to_assoc(Pairs, Access),
    Context = context(Lookahead, Access),
    start_clauses(Context, Budget, Width, Top, Starting),
    length(Versions, Total),
    findall(Pack,
            ( nth1(Done, Versions, Version),
              working("compiling for the chart", Done, Total),
              recognising(Context, Version, Own),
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

slot(Direct, Budget, Name-_, Name-(Own-How), Count0, Count) :-
    ( Budget == inf -> Own = Name ; atomic_list_concat([Name, within, Budget], '_', Own) ),
    (   get_assoc(Name, Direct, How)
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
    start_clauses(context(none, hashed), _, Width, Top, Starting),
    finishing_clauses(Start, Roles, Masks, Finishing),
    append(Starting, Finishing, Clauses),
    packs(Clauses, Packs).

version_packs(Book, Start, Version, Masks, Recognising, Replaying) :-
    assoc_to_values(Masks, Flags),
    term_variables(Flags, Spare),
    rules_reading_locals(Version, Reading, []),
    marked(Reading, Masks),
    maplist(var, Spare),
    empty_assoc(Direct),
    split(Book, Direct, Masks, Start, Version, Erased, Replaying),
    recognising(context(none, hashed), Erased, Recognising).

access(context(_, Access), Name, Own, How) :-
    (   Access == hashed
    ->  hashed_slots(Width),
        term_hash(Name, Hash),
        Own = Name,
        How is Hash mod Width + 1
    ;   get_assoc(Name, Access, Own-How)
    ).

start_clauses(Context, Budget, Width, Top, [width(Budget, Width), (Head :- Body)]) :-
    Top = goal(_, From, To, _, _),
    answer(Top, Answer),
    fetch(Context, Top, Mask, Chart-Caller, Items, Fetch),
    Head = recognised(Budget, From-To, Chart, Caller, Spanning),
    Body = ( mask_at(Chart, From, Mask), Fetch, spanning(Items, To, Answer, Spanning) ).

%   A version has rules for the recogniser, each a tag(Rule, Numbers, Toll)-Erased, and a builder.

split(Book, Direct, Masks, Start, version(Name, _, Roles, Rules), Name-Erased, Replaying) :-
    tagged_rules(Start, Roles, Rules, Tagged, Measuring),
    maplist(erased_tagged(Book, Masks, Start, Roles), Tagged, Erased),
    maplist(build_clause(Roles, Masks, is_direct(Direct)), Tagged, Building),
    append(Measuring, Building, Replays),
    packs(Replays, Replaying).

is_direct(Direct, Name) :-
    get_assoc(Name, Direct, _).

erased_tagged(Book, Masks, Start, Roles, tag(Number, Numbers)-Rule, tag(Number, Numbers, Toll)-Erased) :-
    rule_toll(Book, Start, Roles, Rule, Toll),
    erased_rule(Masks, Rule, Erased).

recognising(Context, Name-Rules, Packs) :-
    factored(Rules, Seeds, Growths),
    access(Context, Name, Own, How),
    findall(Clause, version_clause(Context, How, Own, Seeds, Growths, Clause), Clauses),
    packs(Clauses, Packs).

key(Name, In, Key) :-
    Key =.. [Name|In].

version_clause(_, How, Name, [], _, (Head :- fail)) :-
    How \== direct,
    Head =.. [Name, _, _, _, _, _].
version_clause(Context, How, Name, Seeds, _, Clause) :-
    nth1(Number, Seeds, Seed),
    (   How == direct
    ->  leaf_clause(Seed, Context, Name, Clause)
    ;   seed_clause(Seed, Context, Name-Number, Clause)
    ).
version_clause(Context, _, Name, _, [Growth|Growths], Clause) :-
    atom_concat(Name, '_grow', Grow),
    (   continuations(Context, [Growth|Growths], Next),
        Head =.. [Name, _, _, _, Chart, Table],
        Clause = (Head :- grow(Next, Grow, Chart, Table))
    ;   member(Rule, [Growth|Growths]),
        continuing_clause(Context, Grow, [], [], Rule, Clause)
    ).

leaf_clause(alone(Tag-rule(Goal, Steps)), Context, Name, (Head :- Body)) :-
    Goal = goal(_, From, To, _, _),
    answer(Goal, Answer),
    Head =.. [Name, From, To, Answer, Item],
    body(Steps, Context, _, unknown, Tag, [], Edge, Goals, [Item = leaf(To, Edge)]),
    conjunction(Goals, Body).

seed_clause(alone(Tag-rule(Goal, Steps)), Context, Name-_, (Head :- Body)) :-
    Goal = goal(_, From, To, In, _),
    Head =.. [Name, Mask, Given, From, Chart, Table],
    key(Name, In, Key),
    answer(Goal, Answer),
    guarded(Context, Tag, Steps, Mask, Guarded, [Given = Key|Goals]),
    body(Steps, Context, Chart-Table, Mask, Tag, [], Edge, Goals, [add_item(Table, Chart, To, Answer, Edge)]),
    conjunction(Guarded, Body).
seed_clause(shared(In, Callee, CallIn, Rules), Context, Name-Number, Clause) :-
    atomic_list_concat([Name, after, Number], '_', After),
    Rules = [_-rule(_, [call(goal(_, _, _, _, Out0))|_])|_],
    (   Head =.. [Name, Mask, Given, From, Chart, Table],
        key(Name, In, Key),
        length(Out0, Length),
        length(Out, Length),
        Call = goal(Callee, From, To, CallIn, Out),
        continuations(Context, Rules, Next),
        daughter(Context, Call, Chart-Table, Mask, Next, Item, Then, Answer, First),
        Continue =.. [After, Then, Answer, To, Item, Chart, Table, Given],
        aggregate_all(min(Toll), member(tag(_, _, Toll)-_, Rules), Least),
        guarded(Context, tag(_, _, Least), [call(Call)], Mask, Guarded, [Given = Key, First, Continue]),
        conjunction(Guarded, Body),
        Clause = (Head :- Body)
    ;   member(Rule, Rules),
        Rule = _-rule(goal(_, _, _, Own, _), _),
        key(Name, Own, Key),
        continuing_clause(Context, After, [Given], [Given = Key], Rule, Clause)
    ).

% The rest of a rule, once its first daughter is found.
continuing_clause(Context, Name, Extra, Matches, Tag-rule(Goal, [call(First)|Steps]), (Head :- Body)) :-
    First = goal(_, _, Middle, _, _),
    Goal = goal(_, _, To, _, _),
    Head =.. [Name, Mask, Found, Middle, Item, Chart, Table|Extra],
    answer(First, Expected),
    answer(Goal, Answer),
    guarded(Context, Tag, Steps, Mask, Guarded, [Found = Expected|Matching]),
    append(Matches, Goals, Matching),
    body(Steps, Context, Chart-Table, Mask, Tag, [Item], Edge, Goals, [add_item(Table, Chart, To, Answer, Edge)]),
    conjunction(Guarded, Body).

opening(context(Lookahead, _), tag(_, _, Toll), Steps, Mask) :-
    (   Lookahead == none
    ->  Mask is 1 << min(Toll, 50)
    ;   first_mask(Lookahead, Steps, Mask)
    ).

continuations(Context, Rules, Mask) :-
    foldl(continuation(Context), Rules, 0, Mask).

continuation(Context, Tag-rule(_, [_|Steps]), Mask0, Mask) :-
    opening(Context, Tag, Steps, First),
    Mask is Mask0 \/ First.

guarded(Context, Tag, Steps, Mask, Guarded, Goals) :-
    opening(Context, Tag, Steps, First),
    (   First /\ 1 =:= 1
    ->  Guarded = Goals
    ;   Guarded = [Mask /\ First =\= 0|Goals]
    ).

body(Steps, Context, Where, Mask, tag(Rule, Numbers, _), Earlier, edge(Rule, Items, Locals), Goals, Last) :-
    append(Earlier, Later, Items),
    steps(Steps, Context, Where, Mask, Later, 0, Waivers, Goals, Last),
    Locals =.. [locals, Waivers|Numbers].

%   Where is Chart-Table. Mask is the variable that holds the mask of the current
%   place, or `unknown`.

steps([], _, _, _, [], Waivers, Waivers, Goals, Goals).
steps([Step|Steps], Context, Where, Mask0, Items0, Waivers0, Waivers, Goals0, Last) :-
    (   Step = test(Goal)
    ->  Goals0 = [Quick|Goals],
        quickened(Goal, Quick),
        steps(Steps, Context, Where, Mask0, Items0, Waivers0, Waivers, Goals, Last)
    ;   Step = waiver(Goal)
    ->  Goals0 = [waiver_log(Log), Goal|Tests],
        tests(Steps, Later, Tests, [waivers_since(Log, Waivers0, Waivers1)|Goals]),
        steps(Later, Context, Where, Mask0, Items0, Waivers1, Waivers, Goals, Last)
    ;   Step = call(Call)
    ->  (   Mask0 == unknown
        ->  arg(2, Call, From),
            Where = Chart-_,
            Goals0 = [mask_at(Chart, From, Mask), Daughter|Goals]
        ;   Mask = Mask0,
            Goals0 = [Daughter|Goals]
        ),
        Items0 = [Item|Items],
        opening(Context, tag(_, _, 0), Steps, Next),
        answer(Call, Answer),
        daughter(Context, Call, Where, Mask, Next, Item, Then, Answer, Daughter),
        steps(Steps, Context, Where, Then, Items, Waivers0, Waivers, Goals, Last)
    ;   Goals0 = [Step|Goals],
        steps(Steps, Context, Where, unknown, Items0, Waivers0, Waivers, Goals, Last)
    ).

% The waivers of the tests in a row are counted together.
tests(Steps, Later, Goals, Rest) :-
    (   Steps = [Step|Others],
        ( Step = test(Goal) ; Step = waiver(Goal) )
    ->  quickened(Goal, Quick),
        Goals = [Quick|More],
        tests(Others, Later, More, Rest)
    ;   Later = Steps,
        Goals = Rest
    ).

% Most of what dif/2 is asked needs no call.
quickened(Goal, Quick) :-
    (   Goal = (Head :- Body)
    ->  Quick = (Head :- Own),
        quickened(Body, Own)
    ;   Goal = (First, Second)
    ->  Quick = (One, Other),
        quickened(First, One),
        quickened(Second, Other)
    ;   ( Goal = dif(Term, Constant) ; Goal = dif(Constant, Term) ),
        atomic(Constant),
        var(Term)
    ->  Quick = ( var(Term) -> Goal ; Term \== Constant )
    ;   Quick = Goal
    ).

daughter(Context, Call, Where, Mask, Next, Item, Then, Answer, Goal) :-
    Call = goal(Name, From, To, _, _),
    (   fetch(Context, Call, Mask, Where, Items, Fetch)
    ->  (   var(Answer)
        ->  Goal = (Fetch, item(Items, From, Next, Item, To, Then, Answer))
        ;   Goal = (Fetch, item(Items, From, Next, Item, To, Then, Stored), Stored = Answer)
        )
    ;   answer(Call, Asked),
        Where = Chart-_,
        access(Context, Name, Own, _),
        Direct =.. [Own, From, To, Answer, Item],
        Found = (Direct, mask_at(Chart, To, Then), Then /\ Next =\= 0),
        (   var(Answer)
        ->  Goal = (Answer = Asked, Found)
        ;   Goal = Found
        )
    ).

fetch(Context, goal(Name, From, _, In, _), Mask, Chart-Table, Items,
      items(Chart, Table, Slot, Own, From, Mask, Key, Items)) :-
    access(Context, Name, Own, Slot),
    Slot \== direct,
    key(Own, In, Key).
