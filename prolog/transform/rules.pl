:- module(pad_rules,
          [ rule_maker/4,               % +Grammar, +Roles, +Store, -Maker
            add_form/4,                 % +Maker, +Id, +Name, +Pattern
            form/4,                     % +Maker, +Id, -Pattern, -Goal
            final_start/4,              % +Maker, +Id, +Stated, -Start
            final_version/3             % +Maker, +Version, -Final
          ]).
:- use_module(library(apply), [include/3, maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module('../grammar/loader').
:- use_module(arguments).
:- use_module(direction).
:- use_module(residue).
:- use_module(schedule).
:- set_prolog_flag(optimise, true).

/** <module> From specialised clauses to the rules of a program

Each version has a form: a pattern that all its uses fit, and a flat goal whose
arguments are the variables of that pattern. Rules are as derive.pl describes them.
*/

%!  rule_maker(+Grammar, +Roles, +Store, -Maker) is det.
%
%   The conditions of the rules that Maker makes are defined in the residue Store.

rule_maker(Grammar, Roles, Store, maker(Direction, Oriented, Weakened, Store, Forms)) :-
    direction(Grammar, Direction),
    maplist(oriented_role(Direction), Roles, Oriented),
    findall(Functor-Position, declared(Grammar, weakened(Functor, Position)), Weakened),
    trie_new(Forms).

%!  add_form(+Maker, +Id, +Name, +Pattern) is det.
%!  form(+Maker, +Id, -Pattern, -Goal) is semidet.

add_form(maker(_, Roles, Weakened, _, Forms), Id, Name, Pattern) :-
    Pattern =.. [_|Arguments],
    with_role(Roles, [from], Arguments, [From]),
    with_role(Roles, [to], Arguments, [To]),
    with_role(Roles, [static, store, inherited], Arguments, Given),
    with_role(Roles, [tree], Arguments, Trees),
    with_role(Roles, [measure], Arguments, Measures),
    weakened(Weakened, Given, Passed),
    term_variables(Passed, In),
    append(Trees, Measures, Built),
    append(In, [From, To|Built], Listed),
    term_variables(Listed-Pattern, All),
    append(Listed, Attributes, All),
    append(Built, Attributes, Out),
    trie_insert(Forms, Id, Pattern-goal(Name, From, To, In, Out)).

form(maker(_, _, _, _, Forms), Id, Pattern, Goal) :-
    trie_lookup(Forms, Id, Form),
    Form = Pattern-Goal.

% What is declared weakened is not passed in, but unified with each answer, so that
% calls that differ only there share a table.
weakened(Weakened, Term, Passed) :-
    (   compound(Term)
    ->  compound_name_arguments(Term, Name, Arguments),
        functor(Term, Name, Arity),
        passed(Arguments, 1, Name/Arity, Weakened, Passed)
    ;   Passed = Term
    ).

passed([], _, _, _, []).
passed([Argument|Arguments], Position, Functor, Weakened, [Part|Parts]) :-
    (   memberchk(Functor-Position, Weakened)
    ->  Part = []
    ;   weakened(Weakened, Argument, Part)
    ),
    Next is Position + 1,
    passed(Arguments, Next, Functor, Weakened, Parts).

oriented(forwards, Span, Span).
oriented(backwards, From-To, To-From).

oriented_role(Direction, Role, Oriented) :-
    oriented(Direction, from-to, First-Last),
    (   memberchk(Role-End, [from-First, to-Last])
    ->  Oriented = End
    ;   Oriented = Role
    ).

%!  final_start(+Maker, +Id, +Stated, -Start) is semidet.
%
%   Start is the fused program's Stated one, whose call is of the version Id.

final_start(Maker, Id, start(PF, Derivation, Call, After), start(Read, Derivation, Goal, Steps)) :-
    Maker = maker(Direction, _, _, Store, _),
    form(Maker, Id, Call, Goal),
    maplist(residual_step(Store), After, Steps),
    oriented(Direction, PF, Read).

%!  final_version(+Maker, +Version, -Final) is det.
%
%   Version and those that it calls have their forms.

final_version(Maker, version(Id, Key, Clauses), version(Name, Key, OutRoles, Rules)) :-
    form(Maker, Id, _, goal(Name, _, _, _, Out)),
    arg(2, Maker, Roles),
    include(==(tree), Roles, Trees),
    include(==(measure), Roles, Measures),
    append(Trees, Measures, Built),
    out_roles(Out, Built, OutRoles),
    maplist(final_rule(Maker, Id), Clauses, Rules).

out_roles([], _, []).
out_roles([_|Out], Built, [Role|Roles]) :-
    (   Built = [Role|Rest]
    ->  true
    ;   Role = attribute,
        Rest = []
    ),
    out_roles(Out, Rest, Roles).

final_rule(Maker, Id, clause(Head, Named, Conditions), rule(Goal, Steps)) :-
    Maker = maker(Direction, _, _, Store, _),
    form(Maker, Id, Head, Goal),
    calls(Named, Maker, Calls),
    tests(Conditions, Store, Direction, Tests),
    scheduled(Goal, Calls, Tests, Steps).

calls([], _, []).
calls([Id-Call|Named], Maker, [call(Goal)|Calls]) :-
    form(Maker, Id, Call, Goal),
    calls(Named, Maker, Calls).

tests([], _, _, []).
tests([Condition|Conditions], Store, Direction, [Test|Tests]) :-
    residual_step(Store, Condition, Step),
    (   Step = word(Category, Record, Place, From, To)
    ->  oriented(Direction, From-To, First-Last),
        Test = word(Category, Record, Place, First, Last)
    ;   Test = Step
    ),
    tests(Conditions, Store, Direction, Tests).
