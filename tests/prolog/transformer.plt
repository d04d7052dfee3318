:- use_module(library(plunit)).
:- use_module(pad(chart/postponing)).
:- use_module(pad(chart/replay)).
:- use_module(pad(grammar/loader)).
:- use_module(pad(transform/conditions)).
:- use_module(pad(transform/derive)).
:- use_module(pad(transform/erasure)).
:- use_module(pad(transform/fusion)).
:- use_module(pad(transform/lookahead)).

classic(Settings, Late, Program) :-
    load_grammar(classic, Settings, Grammar),
    derive(Grammar, Late, [], Program).

residue(Settings, Waivable, Goals, Residue) :-
    load_grammar(classic, Settings, Grammar),
    evaluator(Grammar, Waivable, Evaluator),
    simplified(Evaluator, Goals, Residue).

%   kept(+Program, +Wanted, -Shapes): the nodes that the rules still build.

kept(Program, Wanted, Shapes) :-
    erased(Program, Wanted, program(_, Versions, _)),
    findall(Name,
            ( member(version(_, _, _, Rules), Versions),
              member(rule(goal(_, _, _, _, Out), _), Rules),
              sub_term(Node, Out),
              compound(Node),
              compound_name_arity(Node, Name, _),
              memberchk(Name, [branch, trace, vacant])
            ),
            All),
    sort(All, Shapes).

%   The label that X-bar theory gives the place of a trace.

trace_site(Versions, Site) :-
    member(version(_, [Label|_], _, Rules), Versions),
    member(rule(goal(_, _, _, _, [_, Node|_]), _), Rules),
    nonvar(Node),
    (   Node = trace(_)
    ->  Site = Label
    ;   Node = branch(Label, Left, _),
        nonvar(Left),
        Left = trace(_),
        Label = x(Category, 1)
    ->  Site = x(Category, 0)
    ;   Node = branch(x(i, 2), Subject, _),
        subsumes_term(trace(_), Subject),
        Site = x(n, 2)
    ).

:- begin_tests(fusion).

test(only_late_principles_stay_outside, forall(member(Name, [classic, english]))) :-
    load_grammar(Name, [], Grammar),
    fused(Grammar, apart, fused(start(_, _, _, Outside), _, _)),
    forall(( member(Goal, Outside), functor(Goal, Functor, Arity) ),
           assertion(\+ declared(Grammar, recursion(Functor/Arity, _)))),
    forall(declared(Grammar, late(Functor/Arity)),
           assertion(( functor(Goal, Functor, Arity), memberchk(Goal, Outside) ))).

test(folding_the_late_principle_leaves_no_walk_of_a_tree, Outside = [scoped(_, _, _)]) :-
    load_grammar(classic, [], Grammar),
    fused(Grammar, folded, fused(start(_, _, _, Outside), _, _)).

:- end_tests(fusion).

:- begin_tests(conditions).

test(a_parameter_decides_a_condition, Left-Right-Residue == x(v, 2)-x(i, 0)-[]) :-
    residue([head=last], [], [daughters(x(i, 1), Left, Right)], Residue).

test(a_condition_with_no_case_fails, fail) :-
    residue([moves=none], [], [moves(_)], _).

test(a_choice_stays_with_what_its_cases_share, Left-Bar-Count == x(v, 0)-2-1) :-
    residue([], [], [daughters(x(v, 1), Left, x(_, Bar))], Residue),
    length(Residue, Count).

test(a_waiver_that_no_call_may_use_is_dropped, Property == rec) :-
    residue([], [], [case_property(rec, Property, _)], []).

test(a_waiver_that_a_call_may_use_is_kept) :-
    residue([], ['case-filter'], [case_property(rec, Property, _)], [_]),
    var(Property).

test(generalisation_keeps_what_is_shared, General =@= f(X, X, c, _)) :-
    generalisation(f(a, a, c, a), f(b, b, c, d), General).

:- end_tests(conditions).

:- begin_tests(patterns).

test(a_trace_stands_only_where_a_phrase_that_can_move_does, Sites == [x(n, 2)]) :-
    classic([], apart, program(_, Versions, _)),
    findall(Site, trace_site(Versions, Site), Found),
    sort(Found, Sites).

:- end_tests(patterns).

:- begin_tests(erasure).

test(all_levels_are_built_if_wanted, Shapes == [branch, trace, vacant]) :-
    classic([], apart, Program),
    Program = program(start(_, Derivation, _, _), _, _),
    kept(Program, Derivation, Shapes).

test(d_structure_goes_if_nothing_reads_it, Shapes == [branch, trace]) :-
    classic([], apart, Program),
    Program = program(start(_, derivation(_, SS, LF, _), _, _), _, _),
    kept(Program, SS-LF, Shapes).

test(s_structure_stays_while_a_late_principle_reads_it, Shapes == [branch, trace]) :-
    classic([], apart, Program),
    kept(Program, nothing, Shapes).

test(with_the_late_principle_folded_lf_is_the_only_tree, Trees == 1) :-
    classic([], folded, Program),
    Program = program(start(_, derivation(_, _, LF, _), _, _), _, _),
    erased(Program, LF, program(_, [version(_, _, Roles, _)|_], _)),
    aggregate_all(count, member(tree, Roles), Trees).

:- end_tests(erasure).

%   s -> gap np v | s adv;  np -> n | d n;  gap -> nothing.

toy(Lookahead) :-
    findall(version(Name, [], [], Rules),
            ( member(Name-Bodies, [ s-[[gap, np, [v]], [s, [adv]]], np-[[[n]], [[d], [n]]], gap-[[]] ]),
              findall(rule(goal(Name, _, _, [], []), Steps),
                      ( member(Body, Bodies), maplist(toy_step, Body, Steps) ),
                      Rules)
            ),
            Versions),
    lookahead(Versions, Lookahead).

toy_step([Category], word(Category, _, _, _, _)) :-
    !.
toy_step(Name, call(goal(Name, _, _, [], []))).

:- begin_tests(lookahead).

test(fewest_words, Counts == [2, 1, 0]) :-
    toy(Lookahead),
    findall(Words,
            ( member(Name, [s, np, gap]), toy_step(Name, Step), least_words(Lookahead, [Step], Words) ),
            Counts).

test(first_words_show_through_an_empty_phrase, Found == [d, n]) :-
    toy(Lookahead),
    toy_step(s, Step),
    first_mask(Lookahead, [Step], Mask),
    category_bits(Lookahead, Bits),
    setof(Category, R^Bit^Body^( member((class_bit(Category, R, Bit) :- Body), Bits), Mask /\ Bit =\= 0 ), Found).

test(later_steps_need_their_own_first_words, Found == [v]) :-
    toy(Lookahead),
    maplist(toy_step, [gap, np, gap, [v]], Steps),
    later_masks(Lookahead, Steps, [Mask]),
    category_bits(Lookahead, Bits),
    setof(Category, R^Bit^Body^( member((class_bit(Category, R, Bit) :- Body), Bits), Mask /\ Bit =\= 0 ), Found).

:- end_tests(lookahead).

:- begin_tests(chart_rules).

test(only_what_no_check_or_call_needs_waits_for_the_daughter, Order == [key, input, check, call, result]) :-
    Steps = [ test(result(Given, Result)), test(key(Given, Key)), test(input(Given, Input)), test(check(Input)),
              call(goal(np, From, To, [Key], []))
            ],
    postponed(tag-rule(goal(s, From, To, [Given], [Result]), Steps), _-rule(_, Lazy)),
    findall(Name, ( member(Step, Lazy), ( Step = test(Goal) -> functor(Goal, Name, _) ; Name = call ) ), Order).

test(a_cost_that_a_condition_builds_from_a_measure_is_refused, throws(pad_error(grammar, _))) :-
    Start = start(_, derivation(_, _, _, Total), goal(s, _, _, [], [Total]), []),
    Rule = rule(goal(s, From, To, [], [Cost]), [call(goal(np, From, To, [], [Below])), test(shaped(Below, Cost))]),
    tagged_rules(Start, [measure], [Rule], _, _).

:- end_tests(chart_rules).
