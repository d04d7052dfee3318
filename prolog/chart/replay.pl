:- module(pad_replay,
          [ replay_clauses/5,           % +Start, +Versions, +Rules, +Masks, -Clauses
            rule_locals/3,              % +Roles, +Rule, -Locals
            answer/2                    % +Goal, -Answer
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, include/3, maplist/3, maplist/4]).
:- use_module(library(lists), [append/2, append/3, member/2, nth1/3]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module('../transform/erasure').

/** <module> Compiling the measures and the tree builder

Each rule gets two more clauses. measured/5 gives the measures of an edge from
those of its daughters. built/7 is the rule with its trees, in which each daughter
follows the proof that the chart has for it, and each answer is the one that the
recogniser found. So building a tree meets no dead end.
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
    with_role(Roles, measure, Head, Own),
    daughter_measures(Roles, Steps, Measures),
    term_variables(Measures, Given),
    term_variables(Given-Own, All),
    append(Given, Locals, All).

% Trees and measures come first, in every version alike.
with_role([], _, _, []).
with_role([Role|Roles], Wanted, goal(_, _, _, _, Out), Arguments) :-
    (   Role == attribute
    ->  Arguments = []
    ;   Out = [Argument|Later],
        ( Role == Wanted -> Arguments = [Argument|Rest] ; Arguments = Rest ),
        with_role(Roles, Wanted, goal(_, _, _, _, Later), Rest)
    ).

daughter_measures(Roles, Steps, Measures) :-
    include(is_call, Steps, Calls),
    maplist(arg(1), Calls, Goals),
    maplist(with_role(Roles, measure), Goals, Measures).

is_call(call(_)).

%!  replay_clauses(+Start, +Versions, +Rules, +Masks, -Clauses) is det.
%
%   Clauses define measured/5, and finished(Proof, PF, Derivation). Rules are
%   tagged with their numbers and locals, and Masks are the recogniser's.

replay_clauses(start(PF, Derivation, Root, Steps), Versions, Rules, Recognising, Clauses) :-
    Versions = [version(_, _, Roles, _)|_],
    Derivation = derivation(DS, SS, LF, Cost),
    with_role(Roles, measure, Root, Measures),
    (   nth1(Ranking, Measures, Measure),
        Measure == Cost
    ->  true
    ;   Ranking = 0
    ),
    maplist(untagged, Rules, Plain),
    needed([rule(goal(start, _, _, [], []), [call(Root), test(DS-SS-LF)|Steps])|Plain], Versions, Building),
    findall(Clause, ( member(Rule, Rules), measure_clause(Roles, Ranking, Rule, Clause) ), Measuring),
    findall(Clause, ( member(Rule, Rules), build_clause(Roles, Recognising, Building, Rule, Clause) ), Built),
    Total =.. [measure, _|Measures],
    build_steps([call(Root)|Steps], Building, _, [Proof], 0, _, Goals, []),
    comma_list(Body, Goals),
    append([ [ (finished(proof(_, Total, _, [Proof], _, _, _), PF, Derivation) :- Body),
               (replayed(Next, From, To, Arguments) :-
                    pad_forest:proof_step(Next, Number, Locals, Daughters, To, Answer),
                    built(Number, Locals, Daughters, From, To, Answer, Arguments)),
               measured(0, _, [proof(Rank, Same, _, _, _, _, _)], Same, Rank)
             ],
             Measuring, Built
           ], Clauses).

untagged(_-Rule, Rule).

measure_clause(Roles, Ranking, tag(Number, Numbers)-rule(Head, Steps),
               (measured(Number, Locals, Proofs, Measure, Rank) :- Body)) :-
    Locals =.. [locals, Own|Numbers],
    with_role(Roles, measure, Head, Expressions),
    daughter_measures(Roles, Steps, Given),
    maplist(daughter_proof, Given, Counts, Proofs),
    foldl(plus_term, Counts, Own, Sum),
    maplist(evaluation, [Sum|Expressions], [Waivers|Values], Evaluations),
    Measure =.. [measure, Waivers|Values],
    ( nth1(Ranking, Values, Cost) -> true ; Cost = 0 ),
    append(Evaluations, [Rank is Waivers * 1_000_000_000_000 + Cost], Goals),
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

build_clause(Roles, Recognising, Building, tag(Number, Numbers)-rule(Head, Steps), Clause) :-
    Head = goal(_, From, To, _, _),
    Locals =.. [locals, Waivers|Numbers],
    erased_goal(Recognising, Head, Recognised),
    answer(Recognised, Answer),
    erased_goal(Building, Head, Full),
    answer(Full, Arguments),
    with_role(Roles, tree, Head, [_, Node|_]),
    build_steps(Steps, Building, Node, Proofs, 0, Used, Goals, Last),
    (   Used == 0
    ->  Last = [true]
    ;   Last = [Used == Waivers]
    ),
    comma_list(Body, Goals),
    Clause = (built(Number, Locals, Proofs, From, To, Answer, Arguments) :- Body).

build_steps([], _, _, [], Used, Used, Goals, Goals).
build_steps([Step|Steps], Masks, Node, Proofs0, Used0, Used, [Goal|Goals], Last) :-
    build_step(Step, Masks, Node, Proofs0, Proofs, Used0, Used1, Goal),
    build_steps(Steps, Masks, Node, Proofs, Used1, Used, Goals, Last).

build_step(call(Call), Masks, _, [Proof|Proofs], Proofs, Used, Used, replayed(Proof, From, To, Arguments)) :-
    Call = goal(_, From, To, _, _),
    erased_goal(Masks, Call, Full),
    answer(Full, Arguments).
build_step(word(C, R, P, F, T), _, _, Proofs, Proofs, Used, Used, word(C, R, P, F, T)).
build_step(test(Goal), _, _, Proofs, Proofs, Used, Used, Goal).
build_step(waiver(Goal), _, Node, Proofs, Proofs, Used0, Used,
           (pad_primitives:waiver_log(Log), Goal, pad_forest:blame_since(Log, Node, Used0, Used))).
