:- module(pad_descent, [descent_clauses/2]).    % +Program, -Clauses
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2, min_list/2, same_length/2]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module(arguments).
:- use_module(factoring).
:- use_module(lookahead).

/** <module> Running a fused program top-down, by backtracking

Each version becomes a predicate with two more arguments: the masks of the input,
and the last place that the call may reach if the phrases still pending are to get
the fewest words they can have. A left-recursive call owes its sisters' words, so
it has less room than its caller and the recursion ends. Nothing is remembered
between calls, so the search is exponential.
*/

%!  descent_clauses(+Program, -Clauses) is det.
%
%   Clauses define solve(Masks, PF, Derivation).

descent_clauses(program(start(From-To, Derivation, Goal, Steps), Versions, Conditions), Clauses) :-
    lookahead(Versions, Lookahead),
    category_bits(Lookahead, Bits),
    Goal = goal(Name, From, To, In, Out),
    predicate(Name, [From, To, To, Masks], In, Out, Root),
    maplist(arg(1), Steps, After),
    conjunction([Root|After], Body),
    foldl(version_clauses(Lookahead), Versions, Compiled, []),
    append([[(solve(Masks, From-To, Derivation) :- Body)], Bits, Compiled, Conditions], Clauses).

predicate(Name, Control, In, Out, Goal) :-
    append([Control, In, Out], Arguments),
    Goal =.. [Name|Arguments].

version_clauses(_, version(Name, _, _, []), [(Head :- fail)|Clauses], Clauses) :-
    !,
    predicate(Name, [_, _, _, _], [], [], Head).
version_clauses(Lookahead, version(Name, _, _, Rules), Clauses, Rest) :-
    pairs_keys_values(Tagged, _, Rules),
    factored(Tagged, Seeds, Growths),
    findall(Clause, version_clause(Lookahead, Name, Seeds, Growths, Clause), Clauses, Rest).

version_clause(Lookahead, Name, Seeds, [], Clause) :-
    seed_clause(Lookahead, Name, Seeds, Clause).
version_clause(Lookahead, Name, Seeds, [Growth|Growths], Clause) :-
    atom_concat(Name, '_seed', Seed),
    atom_concat(Name, '_grow', Grow),
    (   growing_clause(Name, Seed, Grow, Growth, Clause)
    ;   seed_clause(Lookahead, Seed, Seeds, Clause)
    ;   member(_-Rule, [Growth|Growths]),
        growth_clause(Lookahead, Grow, Rule, Clause)
    ).

growing_clause(Name, Seed, Grow, _-rule(goal(_, _, _, In0, Out0), _), Clause) :-
    same_length(In0, In),
    same_length(Out0, Out),
    same_length(Out0, Found),
    Answer =.. [answer|Out],
    (   predicate(Name, [From, To, Limit, Masks], In, Out, Head),
        predicate(Seed, [From, Middle, Limit, Masks], In, Found, First),
        predicate(Grow, [Mask, Middle, To, Limit, Masks, Answer], In, Found, Then),
        mask_at(Middle, Masks, Mask, Look),
        Clause = (Head :- First, Look, Then)
    ;   predicate(Grow, [_, To, To, _, _, Answer], In, Out, Clause)
    ).

growth_clause(Lookahead, Grow, rule(goal(_, _, To, In, Out), [call(goal(_, _, Middle, _, Found))|Steps]),
              (Head :- Body)) :-
    predicate(Grow, [Mask, Middle, End, Limit, Masks, Answer], In, Found, Head),
    predicate(Grow, [Next, To, End, Limit, Masks, Answer], In, Out, Again),
    mask_at(To, Masks, Next, Look),
    guard(Lookahead, Steps, Mask, Guard),
    body(Steps, Lookahead, Limit, Masks, Goals, [Look, Again]),
    conjunction([Guard|Goals], Body).

seed_clause(Lookahead, Name, Seeds, (Head :- Body)) :-
    member(Seed, Seeds),
    (   Seed = alone(_-rule(goal(_, From, To, In, Out), Steps))
    ->  predicate(Name, [From, To, Limit, Masks], In, Out, Head),
        mask_at(From, Masks, Mask, Look),
        guard(Lookahead, Steps, Mask, Guard),
        body(Steps, Lookahead, Limit, Masks, Goals, []),
        conjunction([Look, Guard|Goals], Body)
    ;   shared_clause(Lookahead, Name, Seed, Head, Body)
    ).

% The rules that share a first call are the branches of one disjunction after it.
shared_clause(Lookahead, Name, shared(In, Callee, CallIn, Rules), Head, (Look, Guard, First, Then, Branches)) :-
    Rules = [_-rule(goal(_, _, _, _, Out0), [call(goal(_, _, _, _, Found0))|_])|_],
    same_length(Out0, Out),
    same_length(Found0, Found),
    predicate(Name, [From, To, Limit, Masks], In, Out, Head),
    findall(Words, ( member(_-rule(_, [_|Steps]), Rules), least_words(Lookahead, Steps, Words) ), Owed),
    min_list(Owed, Least),
    Call = goal(Callee, From, Middle, CallIn, Found),
    mask_at(From, Masks, Opening, Look),
    guard(Lookahead, [call(Call)], Opening, Guard),
    bounded_call(Lookahead, Call, Least, Limit, Masks, First),
    mask_at(Middle, Masks, Mask, Then),
    maplist(branch(Lookahead, goal(_, From, To, In, Out)-Call, Mask, Limit, Masks), Rules, Bodies),
    disjunction(Bodies, Branches).

branch(Lookahead, General, Mask, Limit, Masks, _-rule(Head, [call(Call)|Steps]), Body) :-
    guard(Lookahead, Steps, Mask, Guard),
    General = goal(_, From, To, In, Out)-goal(_, _, Middle, CallIn, Found),
    Head = goal(_, OwnFrom, OwnTo, OwnIn, OwnOut),
    Call = goal(_, _, OwnMiddle, OwnCallIn, OwnFound),
    append([[From, Middle, To], In, CallIn, Found, Out], Shared),
    append([[OwnFrom, OwnMiddle, OwnTo], OwnIn, OwnCallIn, OwnFound, OwnOut], Own),
    term_variables(Shared, Fixed),
    equations(Shared, Own, Fixed, Goals, Later),
    body(Steps, Lookahead, Limit, Masks, Later, []),
    conjunction([Guard|Goals], Body).

equations([], [], _, Goals, Goals).
equations([Shared|More], [Own|Others], Fixed, Goals, Later) :-
    (   Own == Shared
    ->  Goals = Rest
    ;   var(Own),
        \+ ( member(Variable, Fixed), Variable == Own )
    ->  Own = Shared,
        Goals = Rest
    ;   Goals = [Shared = Own|Rest]
    ),
    equations(More, Others, Fixed, Rest, Later).

disjunction([Body], Body) :-
    !.
disjunction([Body|Bodies], (Body ; Others)) :-
    disjunction(Bodies, Others).

mask_at(Place, Masks, Mask, (Slot is Place + 1, arg(Slot, Masks, Mask))).

guard(Lookahead, Steps, Mask, Mask /\ First =\= 0) :-
    first_mask(Lookahead, Steps, First).

body([], _, _, _, Goals, Goals).
body([Step|Steps], Lookahead, Limit, Masks, [Goal|Goals], Later) :-
    (   Step = call(Call)
    ->  least_words(Lookahead, Steps, Owed),
        bounded_call(Lookahead, Call, Owed, Limit, Masks, Goal)
    ;   Step = word(_, _, _, _, _)
    ->  Goal = Step
    ;   arg(1, Step, Goal)
    ),
    body(Steps, Lookahead, Limit, Masks, Goals, Later).

bounded_call(Lookahead, Call, Owed, Limit, Masks, (Room is Limit - Owed, From + Words =< Room, Goal)) :-
    Call = goal(Name, From, To, In, Out),
    least_words(Lookahead, [call(Call)], Words),
    predicate(Name, [From, To, Room, Masks], In, Out, Goal).
