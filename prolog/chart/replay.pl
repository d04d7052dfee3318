:- module(pad_replay,
          [ finishing_clauses/4,        % +Start, +Roles, +Masks, -Clauses
            tagged_rules/5,             % +Start, +Roles, +Rules, -Tagged, -Clauses
            build_clause/5,             % +Roles, +Masks, +Untabled, +Tagged, -Clause
            rule_locals/3,              % +Roles, +Rule, -Locals
            rule_cost/5,                % +Start, +Roles, +Rule, -Cost, -Given
            answer/2                    % +Goal, -Answer
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, foldl/6, maplist/3, maplist/4]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3]).
:- use_module(library(lists), [append/3, nth1/3]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../transform/arguments').
:- use_module('../transform/erasure').
:- set_prolog_flag(optimise, true).

/** <module> Compiling the measures and the tree builder

An edge names its rule as rule(Measure, Number). Measure is a predicate that gives
the measures of the edge from those of its daughters, and many rules share it. The
builder of a version has a clause for each Number: the rule with its trees. It takes
its daughters' answers from the chart and proves its own conditions before it builds
anything below, so that building a tree meets no dead end.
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

rule_locals(Roles, Rule, Locals) :-
    measures(Roles, Rule, Own, Given),
    locals(Own, Given, Locals).

locals(Own, Given, Locals) :-
    term_variables(Given, Known),
    term_variables(Known-Own, All),
    append(Known, Locals, All).

measures(Roles, rule(Head, Steps), Own, Given) :-
    built_roles(Roles, Built),
    built(Built, measure, Head, Own),
    daughter_measures(Steps, Built, Given).

% Trees and measures come first, in every version alike.
built_roles(Roles, Built) :-
    (   Roles = [Role|Later],
        Role \== attribute
    ->  Built = [Role|Rest],
        built_roles(Later, Rest)
    ;   Built = []
    ).

built(Built, Role, goal(_, _, _, _, Out), Arguments) :-
    with_role(Built, [Role], Out, Arguments).

daughter_measures([], _, []).
daughter_measures([Step|Steps], Built, Measures) :-
    (   Step = call(Goal)
    ->  built(Built, measure, Goal, Own),
        Measures = [Own|Rest]
    ;   Measures = Rest
    ),
    daughter_measures(Steps, Built, Rest).

%!  rule_cost(+Start, +Roles, +Rule, -Cost, -Given) is det.
%
%   Cost is the expression for that measure of Rule by which proofs are ranked.
%   Given has the measures of each daughter.

rule_cost(Start, Roles, Rule, Cost, Given) :-
    ranking(Start, Roles, Ranking),
    measures(Roles, Rule, Own, Given),
    ( nth1(Ranking, Own, Measure) -> Cost = Measure ; Cost = 0 ).

ranking(start(_, derivation(_, _, _, Cost), Root, _), Roles, Ranking) :-
    built_roles(Roles, Built),
    built(Built, measure, Root, Measures),
    (   nth1(Ranking, Measures, Measure),
        Measure == Cost
    ->  true
    ;   Ranking = 0
    ).

%!  finishing_clauses(+Start, +Roles, +Masks, -Clauses) is det.
%
%   Clauses define finished(Proof, PF, Derivation) and measured/5. Masks are the recogniser's.

finishing_clauses(start(PF, Derivation, Root, Steps), Roles, Masks,
                  [ (finished(proof(_, Total, _, [Proof], _, _, _), PF, Derivation) :- Body),
                    measured(0, _, [proof(Rank, Same, _, _, _, _, _)], Same, Rank),
                    (measured(rule(Name, _), Locals, Proofs, Measure, Own) :- call(Name, Locals, Proofs, Measure, Own))
                  ]) :-
    built_roles(Roles, Built),
    built(Built, measure, Root, Measures),
    Total =.. [measure, _|Measures],
    empty_assoc(Untabled),
    Context = context(Built, Masks, Untabled),
    daughter_steps(Root, Context, Proof, Found, Rest, After),
    build_steps(Steps, Context, _, [], 0, _, After, [], [], []),
    conjunction([Found|Rest], Body).

%!  tagged_rules(+Start, +Roles, +Rules, -Tagged, -Clauses) is det.
%
%   Tagged has a tag(rule(Measure, Number), Locals)-Rule for each of the Rules of a
%   version, and Clauses define their Measures.

tagged_rules(Start, Roles, Rules, Tagged, Clauses) :-
    ranking(Start, Roles, Ranking),
    foldl(tagged_rule(Roles, Ranking), Rules, Tagged, Named, 1, _),
    sort(1, @<, Named, Distinct),
    maplist(measure_clause(Ranking), Distinct, Defined),
    pairs_values(Defined, Clauses).

tagged_rule(Roles, Ranking, Rule, tag(rule(Name, Number), Locals)-Rule, Name-sum(Locals, Own, Given), Number, Next) :-
    measures(Roles, Rule, Own, Given),
    locals(Own, Given, Locals),
    ( nth1(Ranking, Own, Cost) -> has_one_shape(Rule, Cost, Given) ; true ),
    variant_sha1(Ranking-Locals-Own-Given, Digest),
    sub_atom(Digest, 0, 12, _, Short),
    atom_concat(measure_, Short, Name),
    Next is Number + 1.

% The recogniser runs the conditions, and has no measures to give them.
has_one_shape(rule(_, Steps), Cost, Given) :-
    exclude(is_call, Steps, Conditions),
    sharing(Given, Conditions, Reading),
    (   sharing(Cost, Reading, [Step|_])
    ->  arg(1, Step, Condition),
        functor(Condition, Name, _),
        format(string(Message),
               "the chart cannot rank by a cost that a condition (~w) builds from a daughter's measure; \c
                let the condition choose a number, and multiply the measure by that",
               [Name]),
        throw(pad_error(grammar, Message))
    ;   true
    ).

measure_clause(Ranking, Name-sum(Numbers, Expressions, Given), Name-(Head :- Body)) :-
    Head =.. [Name, Locals, Proofs, Measure, Rank],
    Locals =.. [locals, Own|Numbers],
    maplist(daughter_proof, Given, Counts, Proofs),
    foldl(plus_term, Counts, Own, Sum),
    maplist(evaluation, [Sum|Expressions], [Waivers|Values], Evaluations),
    Measure =.. [measure, Waivers|Values],
    ( nth1(Ranking, Values, Cost) -> true ; Cost = 0 ),
    append(Evaluations, [Rank is Waivers + Cost], Goals),
    exclude(==(true), Goals, Needed),
    conjunction(Needed, Body).

daughter_proof(Values, Waivers, proof(_, Measure, _, _, _, _, _)) :-
    Measure =.. [measure, Waivers|Values].

plus_term(Term, Sum, Sum + Term).

evaluation(Expression, Value, Goal) :-
    (   compound(Expression)
    ->  Goal = (Value is Expression)
    ;   Value = Expression,
        Goal = true
    ).

%!  build_clause(+Roles, +Masks, +Untabled, +Tagged, -Clause) is det.
%
%   Clause is the builder's for a tagged rule. Untabled maps the name of each version that has
%   no table to `leaf` or `unfolded`. The chart lacks their answers, so the mother's conditions
%   wait for their builders, and an unfolded one hands back the goal that builds what is below.

build_clause(Roles, Masks, Untabled, tag(rule(_, Number), Numbers)-rule(Head, Steps), (Build :- Body)) :-
    Locals =.. [locals, Waivers|Numbers],
    built_roles(Roles, Built),
    build_steps(Steps, context(Built, Masks, Untabled), Node, Proofs, 0, Used, Goals, Counted, Daughters, []),
    ( Daughters == [] -> Below = true ; conjunction(Daughters, Below) ),
    Head = goal(Name, From, To, In, Out),
    ( get_assoc(Name, Untabled, unfolded) -> Extra-Last = [Later]-(Later = Below) ; Extra-Last = []-Below ),
    (   Used == 0
    ->  Counted = [Last],
        Mother = Head,
        All = Goals
    ;   Counted = [Used == Waivers, Last],
        % The blamed node must be the very term that is in the tree, and no copy of it.
        Out = [Deep, Surface|Rest],
        Mother = goal(Name, From, To, In, [Deep, Node|Rest]),
        All = [Node = Surface|Goals]
    ),
    conjunction(All, Body),
    builder(Built, Mother, Number, Locals, Proofs, Extra, Build).

builder(Built, goal(Version, From, To, In, Out), Number, Locals, Proofs, Extra, Goal) :-
    without_measures(Built, Out, Rest),
    answer(goal(Version, From, To, In, Rest), Arguments),
    atom_concat(Version, '_built', Name),
    Goal =.. [Name, Number, Locals, Proofs, From, To, Arguments|Extra].

without_measures([], Out, Out).
without_measures([Role|Roles], [Argument|Out], Kept) :-
    ( Role == measure -> Kept = Rest ; Kept = [Argument|Rest] ),
    without_measures(Roles, Out, Rest).

%   The goals that settle the node come first, and those that build Below it last.

build_steps([], _, _, [], Used, Used, Goals, Goals, Below, Below).
build_steps([Step|Steps], Context, Node, Proofs0, Used0, Used, [Goal|Goals], Last, Below0, Below) :-
    (   Step = call(Call)
    ->  Proofs0 = [Proof|Proofs],
        Used1 = Used0,
        daughter_steps(Call, Context, Proof, Goal, Below0, Below1)
    ;   Proofs0 = Proofs,
        Below0 = Below1,
        own_step(Step, Node, Used0, Used1, Goal)
    ),
    build_steps(Steps, Context, Node, Proofs, Used1, Used, Goals, Last, Below1, Below).

daughter_steps(Call, context(Built, Masks, Untabled), Proof, Goal, Below0, Below) :-
    Call = goal(Name, _, To, _, _),
    ( get_assoc(Name, Untabled, How) -> true ; How = tabled ),
    ( How == unfolded -> Extra = [Later] ; Extra = [] ),
    builder(Built, Call, Number, Locals, Daughters, Extra, Build),
    Edge = edge(rule(_, Number), _, Locals),
    (   How == leaf
    ->  Goal = (Proof = proof(_, _, Edge, Daughters, leaf(To, _), _, _), Build),
        Below0 = Below
    ;   How == unfolded
    ->  Goal = (Proof = proof(_, _, Edge, Daughters, _, _, _), Build),
        Below0 = [call(Later)|Below]
    ;   erased_goal(Masks, Call, Recognised),
        answer(Recognised, Answer),
        Goal = ( Proof = proof(_, _, Edge, Daughters, item(_, To, Stored, _, _), _, _),
                 copy_term(Stored, Copy),
                 Copy = Answer
               ),
        Below0 = [Build|Below]
    ).

own_step(word(C, R, P, F, T), _, Used, Used, word(C, R, P, F, T)).
own_step(test(Goal), _, Used, Used, Goal).
own_step(waiver(Goal), Node, Used0, Used, (waiver_log(Log), Goal, blame_since(Log, Node, Used0, Used))).
