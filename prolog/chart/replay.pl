:- module(pad_replay,
          [ replay_clauses/6,           % +Start, +Versions, +Rules, +Masks, +Leaves, -Clauses
            rule_locals/3,              % +Roles, +Rule, -Locals
            answer/2                    % +Goal, -Answer
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, include/3, maplist/3, maplist/4]).
:- use_module(library(lists), [append/2, append/3, member/2, nth1/3]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module('../transform/arguments').
:- use_module('../transform/erasure').

/** <module> Compiling the measures and the tree builder

Each rule gets two more clauses. measured/5 gives the measures of an edge from
those of its daughters. The builder is the rule with its trees. It takes its daughters'
answers from the chart and proves its own conditions before it builds anything
below, so that building a tree meets no dead end.
*/

%!  answer(+Goal, -Answer) is det.
%
%   Answer holds all the arguments of Goal but its places.

answer(goal(_, _, _, In, Out), Answer) :-
    append(In, Out, Arguments),
    Answer =.. [answer|Arguments].

%!  rule_locals(+Roles, +Rule, -Locals) is det.
%
%   Locals are the variables in the measures of Rule that are not its daughters'.

rule_locals(Roles, rule(Head, Steps), Locals) :-
    built(Roles, measure, Head, Own),
    daughter_measures(Roles, Steps, Measures),
    term_variables(Measures, Given),
    term_variables(Given-Own, All),
    append(Given, Locals, All).

% Trees and measures come first, in every version alike.
built(Roles, Role, goal(_, _, _, _, Out), Arguments) :-
    (   append(Built, [attribute|_], Roles)
    ->  true
    ;   Built = Roles
    ),
    with_role(Built, [Role], Out, Arguments).

daughter_measures(Roles, Steps, Measures) :-
    include(is_call, Steps, Calls),
    maplist(arg(1), Calls, Goals),
    maplist(built(Roles, measure), Goals, Measures).

is_call(call(_)).

%!  replay_clauses(+Start, +Versions, +Rules, +Masks, +Leaves, -Clauses) is det.
%
%   Clauses define measured/5, and finished(Proof, PF, Derivation). Rules are
%   tagged with their numbers and locals, Masks are the recogniser's, and Leaves
%   name the versions that are not tabled.

replay_clauses(start(PF, Derivation, Root, Steps), Versions, Rules, Recognising, Leaves, Clauses) :-
    Versions = [version(_, _, Roles, _)|_],
    Derivation = derivation(DS, SS, LF, Cost),
    built(Roles, measure, Root, Measures),
    (   nth1(Ranking, Measures, Measure),
        Measure == Cost
    ->  true
    ;   Ranking = 0
    ),
    pairs_values(Rules, Plain),
    needed([rule(goal(start, _, _, [], []), [call(Root), test(DS-SS-LF)|Steps])|Plain], Versions, Building),
    Masks = masks(Recognising, Building, Leaves),
    findall(Clause, ( member(Rule, Rules), measure_clause(Roles, Ranking, Rule, Clause) ), Measuring),
    findall(Clause, ( member(Rule, Rules), build_clause(Roles, Masks, Rule, Clause) ), Built),
    Total =.. [measure, _|Measures],
    daughter_steps(Root, Masks, Proof, Found, Rest, After),
    build_steps(Steps, Masks, _, [], 0, _, After, [], [], []),
    comma_list(Body, [Found|Rest]),
    append([ [ (finished(proof(_, Total, _, [Proof], _, _, _), PF, Derivation) :- Body),
               measured(0, _, [proof(Rank, Same, _, _, _, _, _)], Same, Rank)
             ],
             Measuring, Built
           ], Clauses).

measure_clause(Roles, Ranking, tag(Number, Numbers)-rule(Head, Steps),
               (measured(Number, Locals, Proofs, Measure, Rank) :- Body)) :-
    Locals =.. [locals, Own|Numbers],
    built(Roles, measure, Head, Expressions),
    daughter_measures(Roles, Steps, Given),
    maplist(daughter_proof, Given, Counts, Proofs),
    foldl(plus_term, Counts, Own, Sum),
    maplist(evaluation, [Sum|Expressions], [Waivers|Values], Evaluations),
    Measure =.. [measure, Waivers|Values],
    ( nth1(Ranking, Values, Cost) -> true ; Cost = 0 ),
    append(Evaluations, [Rank is Waivers + Cost], Goals),
    exclude(==(true), Goals, Needed),
    comma_list(Body, Needed).

daughter_proof(Values, Waivers, proof(_, Measure, _, _, _, _, _)) :-
    Measure =.. [measure, Waivers|Values].

plus_term(Term, Sum, Sum + Term).

evaluation(Expression, Value, Goal) :-
    (   compound(Expression)
    ->  Goal = (Value is Expression)
    ;   Value = Expression,
        Goal = true
    ).

build_clause(Roles, Masks, tag(Number, Numbers)-rule(Head, Steps), Clause) :-
    Head = goal(Name, From, To, _, _),
    Locals =.. [locals, Waivers|Numbers],
    Masks = masks(_, Building, _),
    erased_goal(Building, Head, Full),
    answer(Full, Arguments),
    built(Roles, tree, Head, [_, Node|_]),
    build_steps(Steps, Masks, Node, Proofs, 0, Used, Goals, Counted, Below, [true]),
    (   Used == 0
    ->  Counted = Below
    ;   Counted = [Used == Waivers|Below]
    ),
    comma_list(Body, Goals),
    builder(Name, [Number, Locals, Proofs, From, To, Arguments], Build),
    Clause = (Build :- Body).

builder(Version, Arguments, Goal) :-
    atom_concat(Version, '_built', Name),
    Goal =.. [Name|Arguments].

%   The goals that settle the node come first, and those that build Below it last.

build_steps([], _, _, [], Used, Used, Goals, Goals, Below, Below).
build_steps([Step|Steps], Masks, Node, Proofs0, Used0, Used, [Goal|Goals], Last, Below0, Below) :-
    (   Step = call(Call)
    ->  Proofs0 = [Proof|Proofs],
        Used1 = Used0,
        daughter_steps(Call, Masks, Proof, Goal, Below0, Below1)
    ;   Proofs0-Below0 = Proofs-Below1,
        own_step(Step, Node, Used0, Used1, Goal)
    ),
    build_steps(Steps, Masks, Node, Proofs, Used1, Used, Goals, Last, Below1, Below).

daughter_steps(Call, masks(Recognising, Building, Leaves), Proof, Goal, Below0, Below) :-
    Call = goal(Name, From, To, _, _),
    erased_goal(Building, Call, Full),
    answer(Full, Arguments),
    builder(Name, [Number, Locals, Daughters, From, To, Arguments], Build),
    Edge = edge(Number, _, Locals),
    (   memberchk(Name, Leaves)
    ->  Goal = (Proof = proof(_, _, Edge, Daughters, leaf(To, _), _, _), Build),
        Below0 = Below
    ;   erased_goal(Recognising, Call, Recognised),
        answer(Recognised, Answer),
        Goal = ( Proof = proof(_, _, Edge, Daughters, item(_, To, Stored, _, _), _, _),
                 copy_term(Stored, Copy),
                 Copy = Answer
               ),
        Below0 = [Build|Below]
    ).

own_step(word(C, R, P, F, T), _, Used, Used, word(C, R, P, F, T)).
own_step(test(Goal), _, Used, Used, Goal).
own_step(waiver(Goal), Node, Used0, Used,
         (pad_primitives:waiver_log(Log), Goal, pad_forest:blame_since(Log, Node, Used0, Used))).
