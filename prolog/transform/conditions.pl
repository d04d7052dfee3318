:- module(pad_conditions,
          [ evaluator/3,                % +Grammar, +Waivable, -Evaluator
            simplified/3,               % +Evaluator, +Goals, -Residue
            case/3,                     % +Evaluator, ?Goal, -Body
            cases/3,                    % +Evaluator, +Goal, -Cases
            may_waive/2,                % +Evaluator, +Goal
            replaced/4,                 % +Goals, +Goal, +Body, -Unfolded
            basic/1,                    % +Goal
            generalisation/3            % +Term, +Term, -General
          ]).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(terms), [term_size/2]).
:- use_module('../grammar/loader').
:- set_prolog_flag(optimise, true).

/** <module> Partial evaluation of conditions

A condition is any goal of a fused clause that is not a call on a daughter. Its
cases are the clauses that can match it, each simplified in turn. A condition with
no case kills its clause, one with a single case is unfolded, and one with several
stays, bound to whatever its cases have in common. Parameters are known here, and
so is which constraints can never be waived.

Cases are remembered by variant. A recursive goal is unfolded only while it shrinks.
*/

%!  evaluator(+Grammar, +Waivable, -Evaluator) is det.

evaluator(Grammar, Waivable, evaluator(Grammar, Waivable, Summaries, Cases)) :-
    trie_new(Summaries),
    trie_new(Cases).

%!  basic(+Goal) is semidet.
%
%   Goal is a primitive that only a run can decide.

basic(Goal) :-
    primitive(Goal),
    Goal \= parameter(_, _).

%!  simplified(+Evaluator, +Goals, -Residue) is semidet.
%
%   Residue is equivalent to Goals, whose variables may get bound. Fails if they must.

simplified(Evaluator, Goals, Residue) :-
    simplified(Goals, Evaluator, [], Residue).

simplified(Goals, Evaluator, Ancestors, Residue) :-
    pass(Goals, Evaluator, Ancestors, Kept, nothing_kept, State),
    (   State == again
    ->  simplified(Kept, Evaluator, Ancestors, Residue)
    ;   Residue = Kept
    ).

% A binding calls for another pass only if it may affect a goal already kept.
pass([], _, _, [], State, State).
pass([Goal|Goals], Evaluator, Ancestors, Kept, State0, State) :-
    Evaluator = evaluator(_, _, Summaries, _),
    (   trie_lookup(Summaries, Goal, Summary)
    ->  true
    ;   acyclic_term(Goal),             % the occurs check: no finite tree fits otherwise
        summary(Goal, Evaluator, Ancestors, Summary)
    ),
    (   ( Summary == open ; integer(Summary) )
    ->  Kept = [Goal|Rest],
        Next = Goals,
        ( State0 == again -> State1 = again ; State1 = kept )
    ;   Summary == holds
    ->  Kept = Rest,
        Next = Goals,
        State1 = State0
    ;   Summary = unfolds(Goal, Body)
    ->  Kept = Rest,
        append(Body, Goals, Next),
        ( State0 == nothing_kept -> State1 = State0 ; State1 = again )
    ;   Summary = narrows(Goal, _),
        Kept = [Goal|Rest],
        Next = Goals,
        ( State0 == nothing_kept -> State1 = kept ; State1 = again )
    ),
    pass(Next, Evaluator, Ancestors, Rest, State1, State).

summary(_ = _, _, _, unfolds(Same = Same, [])) :-
    !.
summary(dif(Left, Right), _, _, Summary) :-
    !,
    Left \== Right,
    (   Left \= Right
    ->  Summary = holds
    ;   Summary = open
    ).
summary(waived(Constraint, _), evaluator(_, Waivable, _, _), _, open) :-
    !,
    \+ \+ memberchk(Constraint, Waivable).
summary(enforced(Constraint), evaluator(_, Waivable, _, _), _, Summary) :-
    !,
    (   \+ memberchk(Constraint, Waivable)
    ->  Summary = holds
    ;   Summary = open
    ).
summary(Goal, _, _, open) :-
    basic(Goal),
    !.
summary(Goal, Evaluator, Ancestors, Summary) :-
    functor(Goal, Name, Arity),
    term_size(Goal, Size),
    (   memberchk(Name/Arity-Before, Ancestors),
        Size >= Before
    ->  Summary = open
    ;   Evaluator = evaluator(_, _, Summaries, Known),
        findall(Goal-Body, resolved(Goal, Evaluator, [Name/Arity-Size|Ancestors], Body), Found),
        distinct_variants(Found, Cases),
        summarised(Cases, Goal, Known, Summary),
        trie_update(Summaries, Goal, Summary)
    ).

known_cases(evaluator(_, _, Summaries, Known), Goal, Cases) :-
    trie_lookup(Summaries, Goal, Summary),
    summary_cases(Summary, Goal, Known, Cases).

summary_cases(fails, _, _, []) :-
    !.
summary_cases(holds, Goal, _, [Copy-[]]) :-
    !,
    copy_term(Goal, Copy).
summary_cases(unfolds(Instance, Body), _, _, [Instance-Body]) :-
    !.
summary_cases(Summary, _, Known, Cases) :-
    ( Summary = narrows(_, Number) -> true ; Number = Summary ),
    trie_lookup(Known, Number, Cases).

resolved(parameter(Name, Value), evaluator(Grammar, _, _, _), _, []) :-
    !,
    Grammar:parameter(Name, Value).
resolved(Goal, Evaluator, Ancestors, Body) :-
    arg(1, Evaluator, Grammar),
    Ancestors = [Name/Arity-Size|Above],
    axiom(Grammar, Goal, Goals),
    (   Goals = [Again],                % the next step along a list is not worth remembering
        functor(Again, Name, Arity),
        term_size(Again, Smaller),
        Smaller < Size
    ->  resolved(Again, Evaluator, [Name/Arity-Smaller|Above], Body)
    ;   simplified(Goals, Evaluator, Ancestors, Residue),
        flattened(Residue, Evaluator, Ancestors, Body)
    ),
    acyclic_term(Goal).

% A lone choice is merged into its caller's cases, which multiplies nothing.
flattened(Residue, Evaluator, Ancestors, Body) :-
    Residue \== [],
    exclude(basic, Residue, [Only]),
    known_cases(Evaluator, Only, Cases),
    \+ ( member(_-Goals, Cases), member(Goal, Goals), \+ basic(Goal) ),
    !,
    member(Only-Inner, Cases),
    replaced(Residue, Only, Inner, Expanded),
    simplified(Expanded, Evaluator, Ancestors, Body).
flattened(Body, _, _, Body).

%!  replaced(+Goals, +Goal, +Body, -Unfolded) is det.
%
%   Unfolded is Goals with Body in place of Goal.

replaced([Goal|Goals], Old, New, Replaced) :-
    (   Goal == Old
    ->  append(New, Goals, Replaced)
    ;   Replaced = [Goal|Rest],
        replaced(Goals, Old, New, Rest)
    ).

distinct_variants(Cases, Distinct) :-
    ( Cases = [_, _|_] -> unseen(Cases, [], Distinct) ; Distinct = Cases ).

unseen([], _, []).
unseen([Case|Cases], Seen, Distinct) :-
    variant_hash(Case, Hash),
    (   memberchk(Hash-_, Seen),
        member(Hash-Other, Seen),
        Other =@= Case
    ->  unseen(Cases, Seen, Distinct)
    ;   Distinct = [Case|Rest],
        unseen(Cases, [Hash-Case|Seen], Rest)
    ).

% Several cases are kept apart from their summary, under a number, as they are seldom read.
summarised([], _, _, fails).
summarised([First-Body|Others], Goal, Known, Summary) :-
    (   Others \== []
    ->  trie_property(Known, value_count(Number)),
        trie_insert(Known, Number, [First-Body|Others]),
        term_variables(Goal, Listed),
        Variables =.. [values|Listed],
        findall(Variables, member(Goal-_, [First-Body|Others]), [Values|More]),
        (   widened(More, Variables, Values, General)
        ->  copy_term(Variables-Goal, General-Narrower),
            Summary = narrows(Narrower, Number)
        ;   Summary = Number
        )
    ;   Body == [],
        First =@= Goal
    ->  Summary = holds
    ;   Summary = unfolds(First, Body)
    ).

% Fails as soon as the cases are seen to say nothing of the Variables.
widened(Instances, Variables, General0, General) :-
    General0 \=@= Variables,
    (   Instances = [Instance|Others]
    ->  (   subsumes_term(General0, Instance)
        ->  General1 = General0
        ;   generalisation(General0, Instance, General1)
        ),
        widened(Others, Variables, General1, General)
    ;   General = General0
    ).

%!  cases(+Evaluator, +Goal, -Cases) is det.
%
%   Cases is a list of Instance-Body, and together they define Goal.

cases(Evaluator, Goal, Cases) :-
    (   known_cases(Evaluator, Goal, Found)
    ->  true
    ;   ignore(summary(Goal, Evaluator, [], _)),
        known_cases(Evaluator, Goal, Found)
    ),
    Cases = Found.

%!  case(+Evaluator, ?Goal, -Body) is nondet.
%
%   Unfold Goal by one of its cases.

case(Evaluator, Goal, Body) :-
    cases(Evaluator, Goal, Cases),
    member(Goal-Body, Cases).

%!  may_waive(+Evaluator, +Goal) is semidet.
%
%   Some proof of Goal may use a waiver.

may_waive(Evaluator, Goal) :-
    setup_call_cleanup(trie_new(Seen),
                       once(reaches_waiver(Goal, Evaluator, Seen, [])),
                       trie_destroy(Seen)).

reaches_waiver(waived(_, _), _, _, _).
reaches_waiver(Goal, Evaluator, Seen, Above) :-
    \+ basic(Goal),
    functor(Goal, Name, Arity),
    term_size(Goal, Size),
    (   memberchk(Name/Arity-Before, Above),
        Size >= Before
    ->  functor(Call, Name, Arity)
    ;   Call = Goal
    ),
    trie_insert(Seen, Call),
    cases(Evaluator, Call, Cases),
    member(_-Body, Cases),
    member(Inner, Body),
    reaches_waiver(Inner, Evaluator, Seen, [Name/Arity-Size|Above]).

%!  generalisation(+Term, +Term, -General) is det.
%
%   General is the most specific term of which both are instances, in new variables.

generalisation(Left, Right, General) :-
    generalisation(Left, Right, General, [], _).

generalisation(Left, Right, General, Pairs0, Pairs) :-
    (   atomic(Left),
        Left == Right
    ->  General = Left,
        Pairs = Pairs0
    ;   compound(Left),
        compound(Right),
        compound_name_arity(Left, Name, Arity),
        compound_name_arity(Right, Name, Arity)
    ->  compound_name_arity(General, Name, Arity),
        general_arguments(Arity, Left, Right, General, Pairs0, Pairs)
    ;   paired(Pairs0, Left-Right, General)
    ->  Pairs = Pairs0
    ;   Pairs = [Left-Right-General|Pairs0]
    ).

general_arguments(0, _, _, _, Pairs, Pairs) :-
    !.
general_arguments(N, Left, Right, General, Pairs0, Pairs) :-
    arg(N, Left, L),
    arg(N, Right, R),
    arg(N, General, G),
    generalisation(L, R, G, Pairs0, Pairs1),
    Next is N - 1,
    general_arguments(Next, Left, Right, General, Pairs1, Pairs).

paired([Seen-Variable|Pairs], Pair, General) :-
    (   Seen == Pair
    ->  General = Variable
    ;   paired(Pairs, Pair, General)
    ).
