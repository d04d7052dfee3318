:- module(pad_chart_compile,
          [ whole_packs/2,              % +Program, -Packs
            start_packs/3,              % +Start, +Root, -Packs
            version_packs/5,            % +Start, +Version, +Masks, -Recognising, -Replaying
            recogniser/2                % +Program, -Recogniser
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/2, maplist/3]).
:- use_module(library(assoc), [assoc_to_values/2, get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [append/2, append/3, member/2, nth1/3]).
:- use_module('../transform/arguments').
:- use_module('../transform/erasure').
:- use_module('../transform/factoring').
:- use_module('../transform/lookahead').
:- use_module('../transform/packs').
:- use_module('../transform/progress').
:- use_module(replay).
:- set_prolog_flag(optimise, true).

/** <module> Compiling a fused program for the chart

The recogniser has no trees and no measures. Each of its rules ends by adding an
edge, whose locals are the price of the waivers it used and the numbers that its
measures need.

A version is compiled in a context(Lookahead, Access, Masks), which is what is known
of the others. In a whole program, one without daughters is called and the rest have
a slot each. A version that is compiled alone has no lookahead, and finds the others'
slots by hashing their names.
*/

hashed_slots(251).

%!  recogniser(+Program, -Recogniser) is det.

recogniser(program(start(PF, _, Goal, _), Versions, Conditions), Recogniser) :-
    erased(program(start(PF, recognised, Goal, []), Versions, Conditions), [], Recogniser).

%!  whole_packs(+Program, -Packs) is det.
%
%   Packs define width/1, class_bit/3, recognised/4 and the predicates of replay.pl.

whole_packs(program(Start, Versions, Conditions), Packs) :-
    Start = start(_, _, Root, _),
    lookahead(Versions, Lookahead),
    category_bits(Lookahead, Bits),
    foldl(rules_reading_locals, Versions, Reading, []),
    needed([rule(goal(start, _, _, [], []), [call(Root)])|Reading], Versions, Masks),
    foldl(slot(Root), Versions, Pairs, 0, Width),
    list_to_assoc(Pairs, Access),
    Context = context(Lookahead, Access, Masks),
    Versions = [version(_, _, Roles, _)|_],
    start_clauses(Context, Start, Roles, Starting),
    length(Versions, Total),
    findall(Recognising-Replaying,
            ( nth1(Done, Versions, Version),
              working("compiling for the chart", Done, Total),
              compiled(Context, Start, Version, Recognising, Replaying)
            ),
            Compiled),
    append([[width(Width)], Bits, Starting, Conditions], Shared),
    packs(Shared, Common),
    pairs_packs(Compiled, Recognisers, Builders),
    distinct_packs(Builders, Distinct),
    append([Common, Recognisers, Distinct], Packs).

pairs_packs([], [], []).
pairs_packs([Recognising-Replaying|Compiled], Recognisers, Builders) :-
    append(Recognising, MoreRecognisers, Recognisers),
    append(Replaying, MoreBuilders, Builders),
    pairs_packs(Compiled, MoreRecognisers, MoreBuilders).

rules_reading_locals(version(_, _, Roles, Rules), Reading, Rest) :-
    foldl(reading_locals(Roles), Rules, Reading, Rest).

reading_locals(Roles, Rule, [rule(Head, [test(Locals)|Steps])|Rest], Rest) :-
    Rule = rule(Head, Steps),
    rule_locals(Roles, Rule, Locals).

slot(Root, version(Name, _, _, Rules), Name-Access, Count0, Count) :-
    (   \+ arg(1, Root, Name),
        \+ ( member(rule(_, Steps), Rules), memberchk(call(_), Steps) )
    ->  Access = direct,
        Count = Count0
    ;   Count is Count0 + 1,
        Access = Count
    ).

%!  start_packs(+Start, +Root, -Packs) is det.
%!  version_packs(+Start, +Version, +Masks, -Recognising, -Replaying) is semidet.
%
%   These are the packs of one part of a program. Root is the Version-Masks that Start
%   calls. A version cannot be compiled alone if it needs more than Masks say.

start_packs(Start, version(_, _, Roles, _)-Masks, Packs) :-
    start_clauses(context(none, hashed, Masks), Start, Roles, Starting),
    hashed_slots(Width),
    packs([width(Width), (class_bit(_, _, _) :- fail)|Starting], Packs).

version_packs(Start, Version, Masks, Recognising, Replaying) :-
    assoc_to_values(Masks, Flags),
    term_variables(Flags, Spare),
    rules_reading_locals(Version, Reading, []),
    marked(Reading, Masks),
    maplist(var, Spare),
    compiled(context(none, hashed, Masks), Start, Version, Recognising, Replaying).

access(context(_, Access, _), Name, How) :-
    (   Access == hashed
    ->  hashed_slots(Width),
        term_hash(Name, Hash),
        How is Hash mod Width + 1
    ;   get_assoc(Name, Access, How)
    ).

start_clauses(Context, Start, Roles, [Top|Finishing]) :-
    Start = start(From-To, _, Root, _),
    Context = context(_, _, Masks),
    erased_goal(Masks, Root, Erased),
    answer(Erased, Answer),
    fetch(Context, Erased, Mask, Chart-Caller, Items, Fetch),
    Top = ( recognised(From-To, Chart, Caller, Spanning) :-
                mask_at(Chart, From, Mask), Fetch, spanning(Items, To, Answer, Spanning) ),
    finishing_clauses(Start, Roles, Masks, Finishing).

compiled(Context, Start, version(Name, _, Roles, Rules), Recognising, Replaying) :-
    Context = context(_, _, Masks),
    tagged_rules(Start, Roles, Rules, Tagged, Measuring),
    maplist(erased_tagged(Masks), Tagged, Erased),
    factored(Erased, Seeds, Growths),
    access(Context, Name, How),
    findall(Clause, version_clause(Context, How, Name, Seeds, Growths, Clause), Clauses),
    packs(Clauses, Recognising),
    maplist(build_clause(Roles, Masks, is_direct(Context)), Tagged, Building),
    append(Measuring, Building, Replays),
    packs(Replays, Replaying).

is_direct(Context, Name) :-
    access(Context, Name, direct).

erased_tagged(Masks, Tag-Rule, Tag-Erased) :-
    erased_rule(Masks, Rule, Erased).

key(Name, In, Key) :-
    Key =.. [Name|In].

version_clause(_, How, Name, [], _, (Head :- fail)) :-
    How \== direct,
    Head =.. [Name, _, _, _, _, _].
version_clause(Context, How, Name, Seeds, _, Clause) :-
    nth1(Number, Seeds, Seed),
    (   How == direct
    ->  leaf_clause(Seed, Context, Clause)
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

leaf_clause(alone(Tag-rule(Goal, Steps)), Context, (Head :- Body)) :-
    Goal = goal(Name, From, To, _, _),
    answer(Goal, Answer),
    Head =.. [Name, From, To, Answer, Item],
    body(Steps, Context, _, unknown, Tag, [], Edge, Goals, [Item = leaf(To, Edge)]),
    conjunction(Goals, Body).

seed_clause(alone(Tag-rule(Goal, Steps)), Context, Name-_, (Head :- Body)) :-
    Goal = goal(_, From, To, In, _),
    Head =.. [Name, Mask, Given, From, Chart, Table],
    key(Name, In, Key),
    answer(Goal, Answer),
    guarded(Context, Steps, Mask, Guarded, [Given = Key|Goals]),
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
        guarded(Context, [call(Call)], Mask, Guarded, [Given = Key, First, Continue]),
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
    guarded(Context, Steps, Mask, Guarded, [Found = Expected|Matching]),
    append(Matches, Goals, Matching),
    body(Steps, Context, Chart-Table, Mask, Tag, [Item], Edge, Goals, [add_item(Table, Chart, To, Answer, Edge)]),
    conjunction(Guarded, Body).

opening(context(Lookahead, _, _), Steps, Mask) :-
    (   Lookahead == none
    ->  Mask = 1
    ;   first_mask(Lookahead, Steps, Mask)
    ).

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

body(Steps, Context, Where, Mask, tag(Rule, Numbers), Earlier, edge(Rule, Items, Locals), Goals, Last) :-
    append(Earlier, Later, Items),
    steps(Steps, Context, Where, Mask, Later, 0, Waivers, Goals, Last),
    Locals =.. [locals, Waivers|Numbers].

%   Where is Chart-Table. Mask is the variable that holds the mask of the current
%   place, or `unknown`.

steps([], _, _, _, [], Waivers, Waivers, Goals, Goals).
steps([Step|Steps], Context, Where, Mask0, Items0, Waivers0, Waivers, Goals0, Last) :-
    (   Step = test(Goal)
    ->  Goals0 = [Goal|Goals],
        steps(Steps, Context, Where, Mask0, Items0, Waivers0, Waivers, Goals, Last)
    ;   Step = waiver(Goal)
    ->  Goals0 = [waiver_log(Log), Goal, waivers_since(Log, Waivers0, Waivers1)|Goals],
        steps(Steps, Context, Where, Mask0, Items0, Waivers1, Waivers, Goals, Last)
    ;   Step = call(Call)
    ->  (   Mask0 == unknown
        ->  arg(2, Call, From),
            Where = Chart-_,
            Goals0 = [mask_at(Chart, From, Mask), Daughter|Goals]
        ;   Mask = Mask0,
            Goals0 = [Daughter|Goals]
        ),
        Items0 = [Item|Items],
        opening(Context, Steps, Next),
        answer(Call, Answer),
        daughter(Context, Call, Where, Mask, Next, Item, Then, Answer, Daughter),
        steps(Steps, Context, Where, Then, Items, Waivers0, Waivers, Goals, Last)
    ;   Goals0 = [Step|Goals],
        steps(Steps, Context, Where, unknown, Items0, Waivers0, Waivers, Goals, Last)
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
        Direct =.. [Name, From, To, Answer, Item],
        Found = (Direct, mask_at(Chart, To, Then), Then /\ Next =\= 0),
        (   var(Answer)
        ->  Goal = (Answer = Asked, Found)
        ;   Goal = Found
        )
    ).

fetch(Context, goal(Name, From, _, In, _), Mask, Chart-Table, Items,
      items(Chart, Table, Slot, Name, From, Mask, Key, Items)) :-
    access(Context, Name, Slot),
    Slot \== direct,
    key(Name, In, Key).
