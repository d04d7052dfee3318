:- module(pad_nearest,
          [ prepare_diagnosis/1,        % +Grammar
            waiving_program/2,          % +Grammar, -Program
            cheapest/5,                 % +Grammar, +Disabled, +Allowance, +PF, -Analysis
            within/6,                   % +Grammar, +Disabled, +Breaches, +Limit, +PF, -Analysis
            nearest/4,                  % +Grammar, +Disabled, +PF, -Analysis
            likelier/5                  % +Grammar, +Disabled, +PF, +Points, -Analysis
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [exclude/3, foldl/4, foldl/5]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../chart/forest', [with_blame/2]).
:- use_module('../control/chart', []).
:- use_module('../grammar/allowance').
:- use_module('../grammar/loader').
:- use_module('../grammar/primitives').
:- use_module('../notation/typed').
:- use_module('../strain').
:- use_module('../transform/progress', [off_the_clock/1]).
:- use_module(entries).

/** <module> The cheapest analysis, when a waiver has a price

Every constraint is on trial at once: a proof may keep it at one node and pay to
waive it at another. The chart is filled under an allowance of breaches, and gives
up its proofs cheapest first. One breach is allowed at first, and two only if two
could be cheaper than what that found.

An Analysis is analysis(Points, SStructure, Blames). Points is its strain, with that
of the breaches.
*/

:- dynamic prepared/2.                  % Grammar, Program

% Late principles and ties are settled among this many of the cheapest trees.
% A typed structure is sought among more.
most_trees(Most) :-
    ( typed_structure(_, _) -> Most = 300 ; Most = 32 ).

% Two breaches make a chart several times as large as one, and in a long string they
% are seldom the right story. So any two are tried up to this many words, and
% two of the cheapest constraints a little further.
pairs(any, 6).
pairs(cheapest, 10).

% What a later place in the order of blame adds to a price: far less than an adjunct.
blame_step(20).

%!  prepare_diagnosis(+Grammar) is det.
%
%   Derive or load the program in which every constraint can be waived.

prepare_diagnosis(Grammar) :-
    prepared(Grammar, _),
    !.
prepare_diagnosis(Grammar) :-
    findall(Name, declared(Grammar, constraint(Name, _)), Names),
    chart:prepare(Grammar, [waivable(Names)], Program),
    assertz(prepared(Grammar, Program)).

%!  waiving_program(+Grammar, -Program) is det.

waiving_program(Grammar, Program) :-
    (   prepared(Grammar, Program)
    ->  true
    ;   off_the_clock(prepare_diagnosis(Grammar)),
        prepared(Grammar, Program)
    ).

%!  nearest(+Grammar, +Disabled, +PF, -Analysis) is semidet.
%
%   Analysis is the cheapest with at most two breaches, and is natural enough to name.

nearest(Grammar, Disabled, PF, Analysis) :-
    natural_limit(Grammar, Limit),
    (   within(Grammar, Disabled, 1, Limit, PF, One),
        One = analysis(Strain, _, _)
    ->  Fewer is Strain - 1,
        (   within(Grammar, Disabled, 2, Fewer, PF, Two)
        ->  Analysis = Two
        ;   Analysis = One
        )
    ;   within(Grammar, Disabled, 2, Limit, PF, Analysis)
    ).

%!  likelier(+Grammar, +Disabled, +PF, +Points, -Analysis) is semidet.
%
%   Analysis has at most one breach, and yet fewer Points.

likelier(Grammar, Disabled, PF, Points, Analysis) :-
    Limit is Points - 1,
    within(Grammar, Disabled, 1, Limit, PF, Analysis),
    Analysis = analysis(_, _, Blames),
    findall(Name, ( member(blame(Name, _, _), Blames), \+ declared(Grammar, soft(Name)) ), Names),
    sort(Names, Broken),
    ( Broken = [_] -> true ; Broken == [], Blames \== [] ).

%!  within(+Grammar, +Disabled, +Breaches, +Limit, +PF, -Analysis) is semidet.
%
%   Analysis is the cheapest with at most so many Breaches, and has at most Limit points.
%   It is known that none with fewer breaches has so few points.

within(Grammar, Disabled, Breaches, Limit, PF, Analysis) :-
    mildest_breach(Grammar, _, Mildest),
    least_breach(Grammar, Least),
    Spare is Limit - Mildest - (Breaches - 1) * Least,
    Spare >= 0,
    input_end(Words),
    (   Breaches < 2
    ->  Dearest is Spare + Mildest
    ;   pairs(Reach, Most),
        Words =< Most
    ->  ( Reach == any -> Dearest is Spare + Mildest ; Dearest = Least )
    ),
    with_entries_up_to(Grammar, Spare,
                       cheapest(Grammar, Disabled, breaches(Breaches, Dearest), PF, Analysis)),
    Analysis = analysis(Points, _, _),
    Points =< Limit.

%!  cheapest(+Grammar, +Disabled, +Allowance, +PF, -Analysis) is semidet.
%
%   Analysis is the cheapest under an Allowance of `none`, or of breaches(Count, Points):
%   so many breaches that cost at most Points each, and any number of soft ones.

cheapest(Grammar, Disabled, Allowance, PF, analysis(Points, SS, Blames)) :-
    waiving_program(Grammar, Program),
    (   Allowance = breaches(Count, Dearest)
    ->  Allowed is 2 * Count,
        tariff(Grammar, Disabled, Dearest, Tariff)
    ;   Allowed = 0, Tariff = []
    ),
    findall(Name, member(Name-_, Tariff), OnTrial),
    append(OnTrial, Disabled, Waived),
    findall(Found,
            with_allowance(Allowed, Tariff,
                           with_trial(Waived, OnTrial, contender(Grammar-Program, Disabled, PF, Found))),
            Contenders),
    keysort(Contenders, [_-found(Points, SS, Blames)|_]).

%   A tree's price in the chart lacks the breaches of late principles, so the search
%   goes on until that price alone is more than the least whole price.

contender(Grammar-Program, Disabled, PF, (Whole-Shape)-found(Points, SS, Blames)) :-
    most_trees(Most),
    Least = least(inf),
    limit(Most, with_blame(chart:solve(Program, PF, derivation(_, SS, LF, Stated)), Proved)),
    ( var(Stated) -> Cost = 0 ; Cost is Stated ),
    foldl(priced, Proved, Cost-Cost, Early-Price),
    arg(1, Least, Before),
    (   Early > Before
    ->  !,
        fail
    ;   Price =< Before
    ),
    with_blame(as_typed(Grammar, derivation(_, SS, LF, _)), OfIndices),
    foldl(priced, OfIndices, Early-Price, _-Whole),
    Whole =< Before,
    append(OfIndices, Proved, Newest),
    nb_setarg(1, Least, Whole),
    reverse(Newest, All),
    exclude(blames(Disabled), All, Blames),
    copy_term(SS-Blames, Shape, _),
    numbervars(Shape, 0, _),
    counted(Blames, Grammar, Counted),
    foldl(priced, Counted, Cost-Cost, _-Paid),
    strain(Paid, Points).

priced(blame(Constraint, Reason, Node), Early0-Whole0, Early-Whole) :-
    price(Constraint, Reason, Price),
    Whole is Whole0 + Price,
    ( var(Node) -> Early = Early0 ; Early is Early0 + Price ).

counted([], _, []).
counted([Blame|Blames], Grammar, [Blame|Counted]) :-
    arg(1, Blame, Constraint),
    (   declared(Grammar, counts_once(Constraint))
    ->  exclude(blames([Constraint]), Blames, Others)
    ;   Others = Blames
    ),
    counted(Others, Grammar, Counted).

blames(Constraints, blame(Constraint, _, _)) :-
    memberchk(Constraint, Constraints).

%   The rates are as allowance.pl describes them. A breach has two shares, but only
%   one if a single slip may break its constraint twice. A reason with a cost of its
%   own comes last in the order of blame.

tariff(Grammar, Disabled, Dearest, Tariff) :-
    findall(Name,
            ( declared(Grammar, constraint(Name, _)),
              \+ memberchk(Name, Disabled),
              ( declared(Grammar, soft(Name)) -> true ; mildest_breach(Grammar, Name, Points), Points =< Dearest )
            ),
            Names),
    foldl(rate(Grammar), Names, Tariff, 0, _).

rate(Grammar, Name, Name-rate(Share, Price, Exceptions), Place, Next) :-
    (   declared(Grammar, soft(Name))
    ->  Share = 0
    ;   declared(Grammar, counts_once(Name))
    ->  Share = 1
    ;   Share = 2
    ),
    breach_cost(Grammar, Name, Points),
    in_order(Place, Points, Price),
    aggregate_all(count, declared(Grammar, constraint(_, _)), Last),
    findall(Reason-Own,
            ( declared(Grammar, breach_cost(Name, Reason, Some)), in_order(Last, Some, Own) ),
            Exceptions),
    Next is Place + 1.

in_order(Place, Points, Price) :-
    point(Point),
    blame_step(Step),
    Price is Points * Point + Place * Step.
