:- module(pad_derive, [derive/4]).      % +Grammar, +Late, +Waivable, -Program
:- use_module(library(apply), [include/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module('../grammar/loader').
:- use_module(arguments).
:- use_module(conditions).
:- use_module(direction).
:- use_module(fusion).
:- use_module(inlining).
:- use_module(patterns).
:- use_module(pruning).
:- use_module(residue).
:- use_module(schedule).
:- use_module(versions).

/** <module> From the axioms to the fused program

The steps are fusion, specialisation into versions, inlining, narrowing to
patterns, and scheduling. Each keeps the answers of parse/2, and none knows what
any principle says. The result is program(Start, Versions, Conditions):

  | Start      | start(PF, derivation(DS, SS, LF, Cost), Goal, Steps), the Steps to run after Goal |
  | a version  | version(Name, Key, Roles, Rules); Key is its static arguments and store           |
  | a rule     | rule(Goal, Steps)                                                                 |
  | a goal     | goal(Name, From, To, In, Out): lists of inherited and of other arguments          |
  | Roles      | for each of Out: tree (DS first, then SS), measure or attribute                   |
  | a step     | call(Goal), word(Category, Record, Place, From, To), test(G) or waiver(G)         |
  | Conditions | the clauses that define each G, over the primitives                               |

Calls and words come in the order of the string. A test is sure to end only after
the steps before it, but does not depend on In being bound.
*/

%!  derive(+Grammar, +Late, +Waivable, -Program) is det.
%
%   Program proves what Grammar does, so long as no constraint outside Waivable
%   is waived. Late is `apart` or `folded`, as for fused/3.

derive(Grammar, Late, Waivable, program(Start, Versions, Conditions)) :-
    evaluator(Grammar, Waivable, Evaluator),
    fused(Grammar, Late, Fused),
    Fused = fused(start(PF, Derivation, Call, After), Roles, _),
    specialiser(Grammar, Evaluator, Fused, Specialiser),
    versions(Specialiser, Call, Reachable),
    pruned(Reachable, Specialised),
    inlined(Evaluator, Roles, Specialised, Inlined),
    narrowed(Evaluator, Roles, Inlined, Narrowed, Patterns),
    trie_new(Forms),
    findall(Functor-Position, declared(Grammar, weakened(Functor, Position)), Weakened),
    direction(Grammar, Direction),
    maplist(oriented_role(Direction), Roles, Oriented),
    forall(member(Version, Narrowed), add_form(Oriented, Weakened, Patterns, Forms, Version)),
    residue_store(Evaluator, Store),
    (   flat(Forms, 0-Call, call(Goal)),
        Narrowed = [version(0, _, [_|_])|_]
    ->  maplist(residual_step(Store), After, Steps),
        oriented(Direction, PF, Read),
        Start = start(Read, Derivation, Goal, Steps),
        maplist(final_version(Direction, Roles, Forms, Store), Narrowed, Versions)
    ;   % The grammar has no sentence.
        Start = start(PF, Derivation, goal(nothing, From, To, [], []), []),
        PF = From-To,
        Versions = [version(nothing, [], [], [])]
    ),
    residual_clauses(Store, Conditions).

add_form(Roles, Weakened, Patterns, Forms, version(Number, Key, _)) :-
    (   trie_lookup(Patterns, Number, Pattern)
    ->  Pattern =.. [_|Arguments],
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
        version_name(Key, Number, Name),
        trie_insert(Forms, Number, Pattern-goal(Name, From, To, In, Out))
    ;   true
    ).

% What is declared weakened is not passed in, but unified with each answer, so that
% calls that differ only there share a table.
weakened(Weakened, Term, Passed) :-
    (   compound(Term)
    ->  compound_name_arguments(Term, Name, Arguments),
        length(Arguments, Arity),
        findall(Position, ( between(1, Arity, Position), \+ memberchk(Name/Arity-Position, Weakened) ), Kept),
        maplist(argument_at(Term), Kept, Parts),
        maplist(weakened(Weakened), Parts, Passed)
    ;   Passed = Term
    ).

argument_at(Term, Position, Argument) :-
    arg(Position, Term, Argument).

oriented(forwards, Span, Span).
oriented(backwards, From-To, To-From).

oriented_word(Direction, Step, Oriented) :-
    (   Step = word(Category, Record, Place, From, To)
    ->  oriented(Direction, From-To, First-Last),
        Oriented = word(Category, Record, Place, First, Last)
    ;   Oriented = Step
    ).

oriented_role(Direction, Role, Oriented) :-
    oriented(Direction, from-to, First-Last),
    (   memberchk(Role-End, [from-First, to-Last])
    ->  Oriented = End
    ;   Oriented = Role
    ).

version_name(Key, Number, Name) :-
    include(ground, Key, Static),
    findall(Part, ( sub_term(Part, Static), atomic(Part), Part \== [] ), Parts),
    (   Parts = [First, Second|_]
    ->  format(atom(Name), 'parse_~w~w_~d', [First, Second, Number])
    ;   format(atom(Name), 'parse_~d', [Number])
    ).

flat(Forms, Number-Call, call(Goal)) :-
    trie_lookup(Forms, Number, Form),
    Form = Call-Goal.

final_version(Direction, Roles, Forms, Store, version(Number, Key, Clauses), version(Name, Key, OutRoles, Rules)) :-
    trie_lookup(Forms, Number, _-goal(Name, _, _, _, Out)),
    include(==(tree), Roles, Trees),
    include(==(measure), Roles, Measures),
    append(Trees, Measures, Built),
    out_roles(Out, Built, OutRoles),
    maplist(final_rule(Direction, Forms, Store, Number), Clauses, Rules).

out_roles([], _, []).
out_roles([_|Out], Built, [Role|Roles]) :-
    (   Built = [Role|Rest]
    ->  true
    ;   Role = attribute,
        Rest = []
    ),
    out_roles(Out, Rest, Roles).

final_rule(Direction, Forms, Store, Number, clause(Head, Numbered, Conditions), rule(Goal, Steps)) :-
    flat(Forms, Number-Head, call(Goal)),
    maplist(flat(Forms), Numbered, Calls),
    maplist(residual_step(Store), Conditions, Residual),
    maplist(oriented_word(Direction), Residual, Tests),
    scheduled(Goal, Calls, Tests, Steps).
