:- module(pad_chart_compile,
          [ whole_packs/3,              % +Grammar, +Program, -Packs
            clause_packs/2,             % +Clauses, -Packs
            start_packs/3,              % +Start, +Root, -Packs
            version_packs/6,            % +Book, +Start, +Version, +Masks, -Recognising, -Replaying
            recogniser/2                % +Program, -Recogniser
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/2, maplist/3]).
:- use_module(library(assoc), [assoc_to_values/2, empty_assoc/1, get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [append/2, append/3, member/2, nth1/3]).
:- use_module(library(pairs), [map_list_to_pairs/3, pairs_keys_values/3, pairs_values/2]).
:- use_module('../transform/arguments').
:- use_module('../transform/erasure').
:- use_module('../transform/factoring').
:- use_module('../transform/lookahead').
:- use_module('../transform/packs').
:- use_module('../progress').
:- use_module(replay).
:- use_module(tolls).
:- set_prolog_flag(optimise, true).

/** <module> Compiling a fused program for the chart

The recogniser has no trees and no measures. Each of its rules ends by adding an
edge, whose locals are the price of the waivers it used and the numbers that its
measures need. A balance goes from step to step, and pays as allowance.pl says.

A version is compiled in a context(Lookahead, Access), which is what is known
of the others. In a whole program, one without daughters is called and the rest have
a slot each. A version that is compiled alone finds the others' slots by hashing their
names, and has no lookahead.
*/

hashed_slots(2039).

%!  recogniser(+Program, -Recogniser) is det.

recogniser(program(start(PF, _, Goal, _), Versions, Conditions), Recogniser) :-
    erased(program(start(PF, recognised, Goal, []), Versions, Conditions), [], Recogniser).

%!  whole_packs(+Grammar, +Program, -Packs) is det.
%
%   Packs define width/1, class_bit/3, recognised/5 and the predicates of replay.pl. A
%   version that needs no toll has a second recogniser, which toll_free/2 names.

whole_packs(Grammar, program(Start, Versions, Conditions), Packs) :-
    Start = start(_, _, Root, _),
    lookahead(Versions, Lookahead),
    category_bits(Lookahead, Bits),
    foldl(rules_reading_locals, Versions, Reading, []),
    needed([rule(goal(start, _, _, [], []), [call(Root)])|Reading], Versions, Masks),
    findall(Name-direct, ( member(Version, Versions), is_leaf(Root, Version, Name) ), Leaves),
    list_to_assoc(Leaves, Direct),
    toll_book(Grammar, Book),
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
    foldl(slot(Direct), Bare, Slots, 0, Width),
    recognisers(Lookahead, Slots, Bare, Whole),
    arg(1, Top, First),
    toll_free(First, Bare, Free),
    free_packs(Lookahead, Slots, Free, Frugal),
    list_to_assoc(Slots, Access),
    start_clauses(context(Lookahead, Access), Width, Top, Starting),
    Versions = [version(_, _, Roles, _)|_],
    finishing_clauses(Start, Roles, Masks, Finishing),
    append([Bits, Finishing, Conditions, Starting], Shared),
    clause_packs(Shared, Common),
    append(Builders, Building),
    distinct_packs(Building, Distinct),
    append([Common, Frugal, Whole, Distinct], Packs).

%!  clause_packs(+Clauses, -Packs) is det.

clause_packs(Clauses, Packs) :-
    maplist(quickened, Clauses, Quick),
    packs(Quick, Packs).

is_leaf(Root, version(Name, _, _, Rules), Name) :-
    \+ arg(1, Root, Name),
    \+ ( member(rule(_, Steps), Rules), memberchk(call(_), Steps) ).

free_packs(Whole, Slots, Versions, Packs) :-
    maplist(untagged, Versions, Plain),
    narrower(Whole, Plain, Lookahead),
    findall(Name-(Own-How), ( member(Name-(_-How), Slots), atom_concat(Name, '_free', Own) ), Renamed),
    findall(toll_free(Name, Own), ( member(Name-_, Versions), memberchk(Name-(Own-_), Renamed) ), Facts),
    packs(Facts, Naming),
    recognisers(Lookahead, Renamed, Versions, Recognising),
    append(Naming, Recognising, Packs).

recognisers(Lookahead, Slots, Versions, Packs) :-
    list_to_assoc(Slots, Access),
    Context = context(Lookahead, Access),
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

slot(Direct, Name-_, Name-(Name-How), Count0, Count) :-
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

start_clauses(Context, Width, Top, [width(Width), (Head :- Body)]) :-
    Top = goal(_, From, To, _, _),
    answer(Top, Answer),
    fetch(Context, Top, Mask, Chart-Caller, Balance, Items, Fetch),
    Head = recognised(From-To, Chart, Caller, Balance, Spanning),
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

% The cheaper rules come first, so that a table is first asked for with the most to spend.
recognising(Context, Name-Rules, Packs) :-
    map_list_to_pairs(toll, Rules, Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Ordered),
    factored(Ordered, Seeds, Growths),
    access(Context, Name, Own, How),
    findall(Clause, version_clause(Context, How, Name-Own, Seeds, Growths, Clause), Clauses),
    packs(Clauses, Packs).

toll(tag(_, _, Toll)-_, Toll).

key(Name, In, Key) :-
    Key =.. [Name|In].

version_clause(_, How, _-Own, [], _, (Head :- fail)) :-
    How \== direct,
    functor(Head, Own, 6).
version_clause(Context, How, Name-Own, Seeds, _, Clause) :-
    nth1(Number, Seeds, Seed),
    (   How == direct
    ->  leaf_clause(Seed, Context, Own, Clause)
    ;   seed_clause(Seed, Context, Name-Own, Number, Clause)
    ).
version_clause(Context, _, _-Own, _, [Growth|Growths], Clause) :-
    atom_concat(Own, '_grow', Grow),
    (   continuations(Context, [Growth|Growths], Next),
        Head =.. [Own, _, _, _, Chart, Table, _],
        Clause = (Head :- grow(Next, Grow, Chart, Table))
    ;   member(Rule, [Growth|Growths]),
        continuing_clause(Context, Grow, [], [], Rule, Clause)
    ).

leaf_clause(alone(Tag-rule(Goal, Steps)), Context, Own, (Head :- Body)) :-
    Goal = goal(_, From, To, _, _),
    answer(Goal, Answer),
    Head =.. [Own, From, To, Answer, Item, Chart, Opening, Closing],
    paying(Tag, Chart, Opening, Paid, Goals, Later),
    body(Steps, Context, Chart-_, unknown, Tag, [], Edge, Paid-Left, Later, [Item = leaf(To, Edge), Closing = Left]),
    conjunction(Goals, Body).

seed_clause(alone(Rule), Context, Name-Own, _, (Head :- Body)) :-
    Rule = _-rule(goal(_, From, _, In, _), _),
    Head =.. [Own, Mask, Given, From, Chart, Table, Balance],
    key(Name, In, Key),
    rest_of_rule(Context, Rule, Chart-Table, Mask, Balance, [Given = Key], [], Body).
seed_clause(shared(In, Callee, CallIn, Rules), Context, Name-Own, Number, Clause) :-
    atomic_list_concat([Own, after, Number], '_', After),
    Rules = [Cheapest-rule(_, [call(goal(_, _, _, _, Out0))|_])|_],
    (   Head =.. [Own, Mask, Given, From, Chart, Table, Balance],
        key(Name, In, Key),
        length(Out0, Length),
        length(Out, Length),
        Call = goal(Callee, From, To, CallIn, Out),
        continuations(Context, Rules, Next),
        daughter(Context, Call, Chart-Table, Mask, Next, Item, Then, Answer, Balance-Left, First),
        Continue =.. [After, Then, Answer, To, Item, Chart, Table, Left, Given],
        Cheapest = tag(_, _, toll(Least, _)),
        paying(tag(_, _, toll(Least, Least)), Chart, Balance, _, Goals, [Given = Key, First, Continue]),
        guarded(Context, [call(Call)], Mask, Guarded, Goals),
        conjunction(Guarded, Body),
        Clause = (Head :- Body)
    ;   member(Rule, Rules),
        Rule = _-rule(goal(_, _, _, OwnIn, _), _),
        key(Name, OwnIn, Key),
        continuing_clause(Context, After, [Given], [Given = Key], Rule, Clause)
    ).

% The rest of a rule, once its first daughter is found.
continuing_clause(Context, Name, Extra, Matches, Tag-rule(Goal, [call(First)|Steps]), (Head :- Body)) :-
    First = goal(_, _, Middle, _, _),
    Head =.. [Name, Mask, Found, Middle, Item, Chart, Table, Balance|Extra],
    answer(First, Expected),
    rest_of_rule(Context, Tag-rule(Goal, Steps), Chart-Table, Mask, Balance, [Found = Expected|Matches], [Item], Body).

rest_of_rule(Context, Tag-rule(Goal, Steps), Chart-Table, Mask, Balance, Matches, Earlier, Body) :-
    Goal = goal(_, _, To, _, _),
    answer(Goal, Answer),
    guarded(Context, Steps, Mask, Guarded, Paying),
    paying(Tag, Chart, Balance, Paid, Paying, Matching),
    append(Matches, Goals, Matching),
    body(Steps, Context, Chart-Table, Mask, Tag, Earlier, Edge, Paid-Left, Goals,
         [add_item(Table, Chart, To, Answer, Edge, Left)]),
    conjunction(Guarded, Body).

paying(tag(_, _, toll(Relieved, Full)), Chart, Balance0, Balance, Paying, Goals) :-
    (   Full =:= 0
    ->  Balance = Balance0,
        Paying = Goals
    ;   Paying = [pay(Chart, Relieved, Full, Balance0, Balance)|Goals]
    ).

opening(context(Lookahead, _), Steps, Mask) :-
    ( Lookahead == none -> Mask = 1 ; first_mask(Lookahead, Steps, Mask) ).

continuations(Context, Rules, Mask) :-
    foldl(continuation(Context), Rules, 0, Mask).

continuation(Context, _-rule(_, [_|Steps]), Mask0, Mask) :-
    opening(Context, Steps, First),
    Mask is Mask0 \/ First.

guarded(Context, Steps, Mask, Guarded, Goals) :-
    opening(Context, Steps, First),
    (   First /\ 1 =:= 1
    ->  Guarded = Goals
    ;   Guarded = [Mask /\ First =\= 0|Goals]
    ).

body(Steps, Context, Where, Mask, tag(Rule, Numbers, _), Earlier, edge(Rule, Items, Locals), Balance0-Balance,
     Goals, Last) :-
    append(Earlier, Later, Items),
    steps(Steps, Context, Where, Mask, Later, 0-Balance0, Waivers-Balance, Goals, Last),
    Locals =.. [locals, Waivers|Numbers].

%   Where is Chart-Table. Mask is the variable that holds the mask of the current
%   place, or `unknown`. An account is the price of the rule's waivers and the balance.

steps([], _, _, _, [], Account, Account, Goals, Goals).
steps([Step|Steps], Context, Where, Mask0, Items0, Waivers0-Balance0, Account, Goals0, Last) :-
    Where = Chart-_,
    (   Step = test(Goal)
    ->  Goals0 = [Quick|Goals],
        quickened(Goal, Quick),
        steps(Steps, Context, Where, Mask0, Items0, Waivers0-Balance0, Account, Goals, Last)
    ;   Step = waiver(Goal)
    ->  Goals0 = [waiving(Balance0, Log), Goal|Tests],
        tests(Steps, Later, Tests, [waivers_since(Log, Waivers0, Waivers, Balance)|Goals]),
        steps(Later, Context, Where, Mask0, Items0, Waivers-Balance, Account, Goals, Last)
    ;   Step = call(Call)
    ->  (   Mask0 == unknown
        ->  arg(2, Call, From),
            Goals0 = [mask_at(Chart, From, Mask), Daughter|Goals]
        ;   Mask = Mask0,
            Goals0 = [Daughter|Goals]
        ),
        Items0 = [Item|Items],
        opening(Context, Steps, Next),
        answer(Call, Answer),
        daughter(Context, Call, Where, Mask, Next, Item, Then, Answer, Balance0-Balance, Daughter),
        steps(Steps, Context, Where, Then, Items, Waivers0-Balance, Account, Goals, Last)
    ;   Step = word(Category, Record, Place, From, To),
        Goals0 = [heard(Chart, Category, Record, Place, From, To, Balance0, Balance)|Goals],
        steps(Steps, Context, Where, unknown, Items0, Waivers0-Balance, Account, Goals, Last)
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

daughter(Context, Call, Where, Mask, Next, Item, Then, Answer, Balance0-Balance, Goal) :-
    Call = goal(Name, From, To, _, _),
    (   fetch(Context, Call, Mask, Where, Balance0, Items, Fetch)
    ->  (   var(Answer)
        ->  Goal = (Fetch, item(Items, From, Next, Item, To, Then, Answer, Balance0, Balance))
        ;   Goal = (Fetch, item(Items, From, Next, Item, To, Then, Stored, Balance0, Balance), Stored = Answer)
        )
    ;   answer(Call, Asked),
        Where = Chart-_,
        access(Context, Name, Own, _),
        Direct =.. [Own, From, To, Answer, Item, Chart, Balance0, Balance],
        Found = (Direct, mask_at(Chart, To, Then), Then /\ Next =\= 0),
        (   var(Answer)
        ->  Goal = (Answer = Asked, Found)
        ;   Goal = Found
        )
    ).

fetch(Context, goal(Name, From, _, In, _), Mask, Chart-Table, Balance, Items,
      items(Chart, Table, Slot, Name, From, Mask, Key, Balance, Items)) :-
    access(Context, Name, _, Slot),
    Slot \== direct,
    key(Name, In, Key).
