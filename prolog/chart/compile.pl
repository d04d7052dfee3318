:- module(pad_chart_compile,
          [ chart_clauses/3,            % +Program, +Module, -Clauses
            recogniser/2                % +Program, -Recogniser
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, foldl/6, maplist/3]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [append/2, member/2, nth1/3]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module('../transform/erasure').
:- use_module('../transform/factoring').
:- use_module('../transform/lookahead').
:- use_module(replay).

/** <module> Compiling a fused program for the chart

The recogniser has no trees and no measures. Each of its rules ends by adding an
edge, whose locals are the number of waivers it used and the numbers that its
measures need. A version without daughters is called, and the others are tabled.
*/

%!  recogniser(+Program, -Recogniser) is det.

recogniser(program(start(PF, _, Goal, _), Versions, Conditions), Recogniser) :-
    erased(program(start(PF, recognised, Goal, []), Versions, Conditions), [], Recogniser).

%!  chart_clauses(+Program, +Module, -Clauses) is det.
%
%   Clauses define, in Module, width/1, recognised/3 and those of replay_clauses/6.

chart_clauses(program(Start, Versions, Conditions), Module, Clauses) :-
    Start = start(From-To, _, Root, _),
    lookahead(Versions, Lookahead),
    category_bits(Lookahead, Bits),
    foldl(numbered_rules, Versions, ByVersion, 1, _),
    append(ByVersion, Rules),
    maplist(reading_locals, Rules, Reading),
    needed([rule(goal(start, _, _, [], []), [call(Root)])|Reading], Versions, Masks),
    maplist(planned(Masks), ByVersion, Plans),
    foldl(access(Lookahead, Module, Root), Versions, Plans, Pairs, 0, Width),
    list_to_assoc(Pairs, Access),
    Context = context(Lookahead, Access),
    findall(Clause,
            ( nth1(N, Versions, version(Name, _, _, _)),
              nth1(N, Plans, Plan),
              version_clause(Context, Name, Plan, Clause)
            ),
            Recognising),
    erased_goal(Masks, Root, Erased),
    answer(Erased, Answer),
    fetch(Context, Erased, Mask, Chart, Items, Fetch),
    Top = ( recognised(From-To, Chart, Spanning) :-
                pad_tables:mask_at(Chart, From, Mask), Fetch,
                pad_tables:spanning(Items, To, Answer, Spanning) ),
    findall(Name, member(Name-direct, Pairs), Leaves),
    replay_clauses(Start, Versions, Rules, Masks, Leaves, Replaying),
    append([[width(Width), Top], Bits, Recognising, Replaying, Conditions], Clauses).

numbered_rules(version(_, _, Roles, Rules), Numbered, First, Next) :-
    foldl(numbered_rule(Roles), Rules, Numbered, First, Next).

numbered_rule(Roles, Rule, tag(Number, Locals)-Rule, Number, Next) :-
    rule_locals(Roles, Rule, Locals),
    Next is Number + 1.

reading_locals(tag(_, Locals)-rule(Head, Steps), rule(Head, [test(Locals)|Steps])).

planned(Masks, Rules, plan(Seeds, Growths)) :-
    maplist(erased_tagged(Masks), Rules, Erased),
    factored(Erased, Seeds, Growths).

erased_tagged(Masks, Tag-Rule, Tag-Erased) :-
    erased_rule(Masks, Rule, Erased).

access(Lookahead, Module, Root, version(Name, _, _, Rules), plan(_, Growths), Name-Access, Count0, Count) :-
    (   \+ arg(1, Root, Name),
        \+ ( member(rule(_, Steps), Rules), memberchk(call(_), Steps) )
    ->  Access = direct,
        Count = Count0
    ;   Count is Count0 + 1,
        (   Growths == []
        ->  Growth = none
        ;   continuations(Lookahead, Growths, Next),
            atom_concat(Name, '_grow', Grow),
            Growth = growth(Next, Module:Grow)
        ),
        Access = tabled(Count, Module:Name, Growth)
    ).

continuations(Lookahead, Rules, Mask) :-
    foldl(continuation(Lookahead), Rules, 0, Mask).

continuation(Lookahead, _-rule(_, [_|Steps]), Mask0, Mask) :-
    first_mask(Lookahead, Steps, First),
    Mask is Mask0 \/ First.

key(In, Key) :-
    Key =.. [key|In].

version_clause(context(_, Access), Name, plan([], _), (Head :- fail)) :-
    get_assoc(Name, Access, tabled(_, _, _)),
    Head =.. [Name, _, _, _, _, _].
version_clause(Context, Name, plan(Seeds, _), Clause) :-
    nth1(Number, Seeds, Seed),
    arg(2, Context, Access),
    get_assoc(Name, Access, How),
    seed_clause(Seed, How, Context, Name-Number, Clause).
version_clause(Context, Name, plan(_, Growths), Clause) :-
    atom_concat(Name, '_grow', Grow),
    member(Rule, Growths),
    continuing_clause(Context, Grow, [], [], Rule, Clause).

seed_clause(alone(Tag-rule(Goal, Steps)), direct, Context, Name-_, (Head :- Body)) :-
    Goal = goal(_, From, To, _, _),
    answer(Goal, Answer),
    Head =.. [Name, From, To, Answer, Item],
    body(Steps, Context, _, unknown, Tag, Edge, Goals, [Item = leaf(To, Edge)]),
    comma_list(Body, Goals).
seed_clause(alone(Tag-rule(Goal, Steps)), tabled(_, _, _), Context, Name-_, (Head :- Body)) :-
    Goal = goal(_, From, To, In, _),
    Head =.. [Name, Mask, Given, From, Chart, Table],
    key(In, Key),
    answer(Goal, Answer),
    guard(Context, Steps, Mask, Guard),
    body(Steps, Context, Chart, Mask, Tag, Edge, Goals,
         [pad_tables:add_item(Table, Chart, To, Answer, Edge)]),
    comma_list(Body, [Guard, Given = Key|Goals]).
seed_clause(shared(In, Callee, CallIn, Rules), _, Context, Name-Number, Clause) :-
    format(atom(After), '~w_after_~d', [Name, Number]),
    Rules = [_-rule(_, [call(goal(_, _, _, _, Out0))|_])|_],
    (   Head =.. [Name, Mask, Given, From, Chart, Table],
        key(In, Key),
        length(Out0, Length),
        length(Out, Length),
        Call = goal(Callee, From, To, CallIn, Out),
        guard(Context, [call(Call)], Mask, Guard),
        arg(1, Context, Lookahead),
        continuations(Lookahead, Rules, Next),
        daughter(Context, Call, Chart, Mask, Next, Item, Then, Answer, First),
        Continue =.. [After, Then, Answer, To, Item, Chart, Table, Given],
        Clause = (Head :- Guard, Given = Key, First, Continue)
    ;   member(Rule, Rules),
        Rule = _-rule(goal(_, _, _, Own, _), _),
        key(Own, Key),
        continuing_clause(Context, After, [Given], [Given = Key], Rule, Clause)
    ).

% The rest of a rule, once its first daughter is found.
continuing_clause(Context, Name, Extra, Matches, Tag-rule(Goal, [call(First)|Steps]), (Head :- Body)) :-
    First = goal(_, _, Middle, _, _),
    Goal = goal(_, _, To, _, _),
    Head =.. [Name, Mask, Found, Middle, Item, Chart, Table|Extra],
    answer(First, Expected),
    answer(Goal, Answer),
    guard(Context, Steps, Mask, Guard),
    Tag = tag(Number, Numbers),
    steps(Steps, Context, Chart, Mask, Items, 0, Waivers, Goals,
          [pad_tables:add_item(Table, Chart, To, Answer, edge(Number, [Item|Items], Locals))]),
    Locals =.. [locals, Waivers|Numbers],
    append([[Guard, Found = Expected], Matches, Goals], All),
    comma_list(Body, All).

guard(context(Lookahead, _), Steps, Mask, Mask /\ First =\= 0) :-
    first_mask(Lookahead, Steps, First).

body(Steps, Context, Chart, Mask, tag(Number, Numbers), edge(Number, Items, Locals), Goals, Last) :-
    steps(Steps, Context, Chart, Mask, Items, 0, Waivers, Goals, Last),
    Locals =.. [locals, Waivers|Numbers].

%   Mask is the variable that holds the mask of the current place, or `unknown`.

steps([], _, _, _, [], Waivers, Waivers, Goals, Goals).
steps([test(Goal)|Steps], Context, Chart, Mask, Items, Waivers0, Waivers, [Goal|Goals], Last) :-
    steps(Steps, Context, Chart, Mask, Items, Waivers0, Waivers, Goals, Last).
steps([waiver(Goal)|Steps], Context, Chart, Mask, Items, Waivers0, Waivers,
      [pad_primitives:waiver_log(Log), Goal, pad_forest:waivers_since(Log, Waivers0, Waivers1)|Goals], Last) :-
    steps(Steps, Context, Chart, Mask, Items, Waivers1, Waivers, Goals, Last).
steps([word(C, R, P, F, T)|Steps], Context, Chart, _, Items, Waivers0, Waivers, [word(C, R, P, F, T)|Goals], Last) :-
    steps(Steps, Context, Chart, unknown, Items, Waivers0, Waivers, Goals, Last).
steps([call(Call)|Steps], Context, Chart, Mask0, [Item|Items], Waivers0, Waivers, Goals0, Last) :-
    (   Mask0 == unknown
    ->  arg(2, Call, From),
        Goals0 = [pad_tables:mask_at(Chart, From, Mask), Daughter|Goals]
    ;   Mask = Mask0,
        Goals0 = [Daughter|Goals]
    ),
    arg(1, Context, Lookahead),
    first_mask(Lookahead, Steps, Next),
    answer(Call, Answer),
    daughter(Context, Call, Chart, Mask, Next, Item, Then, Answer, Daughter),
    steps(Steps, Context, Chart, Then, Items, Waivers0, Waivers, Goals, Last).

daughter(Context, Call, Chart, Mask, Next, Item, Then, Answer, Goal) :-
    Call = goal(Name, From, To, _, _),
    (   fetch(Context, Call, Mask, Chart, Items, Fetch)
    ->  Goal = (Fetch, pad_tables:item(Items, Chart, Next, Item, To, Then, Answer))
    ;   answer(Call, Asked),
        Direct =.. [Name, From, To, Answer, Item],
        Found = (Direct, pad_tables:mask_at(Chart, To, Then), Then /\ Next =\= 0),
        (   var(Answer)
        ->  Goal = (Answer = Asked, Found)
        ;   Goal = Found
        )
    ).

fetch(context(_, Access), goal(Name, From, _, In, _), Mask, Chart, Items,
      pad_tables:items(Chart, Version, From, Mask, Key, Seeds, Growth, Items)) :-
    get_assoc(Name, Access, tabled(Version, Seeds, Growth)),
    key(In, Key).
