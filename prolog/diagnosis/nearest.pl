:- module(pad_nearest,
          [ prepare_diagnosis/1,        % +Grammar
            with_cut_offs/2,            % :Goal, -CutOffs
            waiving_program/2,          % +Grammar, -Program
            cheapest/5,                 % +Grammar, +Disabled, +Allowance, +PF, -Analysis
            within/6,                   % +Grammar, +Disabled, +Breaches, +Limit, +PF, -Analysis
            nearest/4,                  % +Grammar, +Disabled, +PF, -Analysis
            likelier/5                  % +Grammar, +Disabled, +PF, +Points, -Analysis
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [exclude/3, foldl/4, foldl/5]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(library(solution_sequences), [call_nth/2]).
:- use_module('../chart/budgets').
:- use_module('../chart/forest', [with_blame/2]).
:- use_module('../control/chart', []).
:- use_module('../grammar/allowance').
:- use_module('../grammar/loader').
:- use_module('../grammar/primitives').
:- use_module('../notation/typed').
:- use_module('../strain').
:- use_module('../progress', [off_the_clock/1]).

/** <module> The cheapest analysis, when a waiver has a price

Every constraint is on trial at once: a proof may keep it at one node and pay to
waive it at another. The chart is filled under an allowance of breaches, and gives
up its proofs cheapest first. One breach is allowed at first, and two only if two
could be cheaper than what that found.

An Analysis is analysis(Points, SStructure, Blames). Points is its strain, with that
of the breaches.
*/

:- meta_predicate with_cut_offs(0, -).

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

%!  with_cut_offs(:Goal, -CutOffs) is semidet.
%
%   CutOffs say where the searches of Goal stopped short: after trees(Most), or with some
%   or all pairs of breaches untried in more than so many words, pairs(Which, Words).

with_cut_offs(Goal, CutOffs) :-
    nb_setval(pad_cut_offs, []),
    once(Goal),
    nb_getval(pad_cut_offs, Noted),
    sort(Noted, CutOffs).

cut_off(Where) :-
    ( nb_current(pad_cut_offs, Noted), \+ memberchk(Where, Noted) -> nb_setval(pad_cut_offs, [Where|Noted]) ; true ).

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

within(Grammar, Disabled, Breaches, Limit, PF, analysis(Points, SS, Blames)) :-
    mildest_breach(Grammar, _, Mildest),
    least_breach(Grammar, Least),
    strain_floor(Grammar, Floor),
    Others is Floor + (Breaches - 1) * Least,
    Others + Mildest =< Limit,
    Affordable is Limit - Others,
    dearest(Breaches, Affordable, Least, Dearest),
    findall(Budget, ( has_budgets(Grammar), member(Spare, [1, 3]), Budget is Breaches * Least + Spare ), Budgets),
    deepened(Budgets, search(Grammar, Disabled, Breaches, PF), Dearest, Floor, Limit, found(Points, SS, Blames)),
    Points =< Limit.

%   Breaches and other strain share a budget. The best that it gives is the best of all if
%   it is within the budget, and otherwise bounds the next. One near the limit is not worth trying.

deepened(Budgets, Search, Dearest, Floor, Limit, Best) :-
    (   Budgets = [Most|Larger],
        Floor + Most + 3 < Limit
    ->  true
    ;   Most is Limit - Floor
    ),
    contenders(Search, Dearest, Most, Limit, Contenders),
    (   keysort(Contenders, [(Whole-_)-Found|_])
    ->  strain(Whole, Points),
        Lower is min(Points, Limit)
    ;   Lower = Limit
    ),
    (   Lower =< Floor + Most
    ->  nonvar(Found),
        Best = Found
    ;   deepened(Larger, Search, Dearest, Floor, Lower, Best)
    ).

dearest(Breaches, Affordable, Least, Dearest) :-
    input_end(Words),
    pairs(any, Short),
    pairs(cheapest, Long),
    (   ( Breaches < 2 ; Words =< Short )
    ->  Dearest = Affordable
    ;   Words =< Long
    ->  Dearest = Least,
        ( Affordable > Least -> cut_off(pairs(some, Short)) ; true )
    ;   cut_off(pairs(all, Long)),
        fail
    ).

%!  cheapest(+Grammar, +Disabled, +Allowance, +PF, -Analysis) is semidet.
%
%   Analysis is the cheapest under an Allowance of `none`, or of breaches(Count, Points):
%   so many breaches that cost at most Points each, and any number of soft ones.

cheapest(Grammar, Disabled, Allowance, PF, analysis(Points, SS, Blames)) :-
    ( Allowance = breaches(Count, Dearest) -> true ; Count-Dearest = 0-none ),
    contenders(search(Grammar, Disabled, Count, PF), Dearest, any, inf, Contenders),
    keysort(Contenders, [_-found(Points, SS, Blames)|_]).

%   No breach costs more than Dearest, the chart has a Budget, and the whole has a Limit.

contenders(search(Grammar, Disabled, Count, PF), Dearest, Budget, Limit, Contenders) :-
    waiving_program(Grammar, Program),
    ( Dearest == none -> Tariff = [] ; tariff(Grammar, Disabled, Dearest, Tariff) ),
    findall(Name, member(Name-_, Tariff), OnTrial),
    append(OnTrial, Disabled, Waived),
    least_breach(Grammar, Least),       % a breach that counts once may be twice in a rank
    ( Limit == inf -> Highest = inf ; Highest is Limit + Count * max(Dearest, Least) ),
    Ceiling = ceiling(Highest),
    deposited(Budget, Count, Tariff, Deposit, Left),
    Solve = with_ceiling(Ceiling, chart:solve(Program, Left, PF, derivation(_, SS, LF, Stated))),
    findall(Found,
            with_allowance(Count, Deposit-Dearest, Tariff,
                           with_trial(Waived, OnTrial,
                                      contender(Grammar, Disabled, Ceiling, Solve, SS-LF-Stated, Found))),
            Contenders).

%   A search with a budget is for analyses that have all their breaches, so the least that
%   those can cost is paid before the first word.

deposited(Budget, Count, Tariff, Deposit, Left) :-
    (   Budget \== any,
        aggregate_all(min(Mildest), member(_-rate(_, Mildest, _, _), Tariff), Deposit)
    ->  Left is max(0, Budget - Count * Deposit)
    ;   Deposit-Left = 0-Budget
    ).

%   A tree's price in the chart lacks the breaches of late principles, so the search
%   goes on until that price alone is more than the least whole price.

contender(Grammar, Disabled, Ceiling, Solve, SS-LF-Stated, (Whole-Shape)-found(Points, SS, Blames)) :-
    most_trees(Most),
    Least = least(inf),
    call_nth(with_blame(Solve, Proved), Nth),
    ( var(Stated) -> Cost = 0 ; Cost is Stated ),
    foldl(priced, Proved, Cost-Cost, Early-Price),
    arg(1, Least, Before),
    (   Early > Before
    ->  !,
        fail
    ;   Nth > Most
    ->  !,
        ( Early < Before -> cut_off(trees(Most)) ; true ),
        fail
    ;   Price =< Before
    ),
    with_blame(as_typed(Grammar, derivation(_, SS, LF, _)), OfIndices),
    foldl(priced, OfIndices, Early-Price, _-Whole),
    Whole =< Before,
    append(OfIndices, Proved, Newest),
    nb_setarg(1, Least, Whole),
    strain(Whole, Enough),
    nb_setarg(1, Ceiling, Enough),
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

%   The rates are as allowance.pl describes them. A reason with a cost of its
%   own comes last in the order of blame.

tariff(Grammar, Disabled, Dearest, Tariff) :-
    findall(Name,
            ( declared(Grammar, constraint(Name, _)),
              \+ memberchk(Name, Disabled),
              ( declared(Grammar, soft(Name)) -> true ; mildest_breach(Grammar, Name, Points), Points =< Dearest )
            ),
            Names),
    foldl(rate(Grammar), Names, Tariff, 0, _).

rate(Grammar, Name, Name-rate(Kind-Paid, Mildest, Price, Exceptions), Place, Next) :-
    ( declared(Grammar, soft(Name)) -> Kind = soft ; Kind = hard ),
    ( declared(Grammar, counts_once(Name)) -> Paid = once ; Paid = each ),
    breach_cost(Grammar, Name, Points),
    ( mildest_breach(Grammar, Name, Mildest) -> true ; Mildest = Points ),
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
