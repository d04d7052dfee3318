:- module(pad_program_listing,
          [ list_fused/3,               % +Grammar, +Late, +Levels
            list_program/2              % +Grammar, +Program
          ]).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3, maplist/4]).
:- use_module(library(lists), [append/2, append/3, clumped/2, last/2, member/2, nth1/4]).
:- use_module(library(pairs), [transpose_pairs/2]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module(library(terms), [mapsubterms/3]).
:- use_module('../grammar/loader').
:- use_module('../grammar/recursion', [shares/2]).
:- use_module('../prover/phrases', [version_label/3]).
:- use_module(fusion).
:- use_module(naming).

/** <module> Printing the fused predicate, and the program that is specialised from it
*/

%!  list_fused(+Grammar, +Late, +Levels) is det.
%
%   Print what fused/3 makes of Grammar, under the name `p` that Johnson gives it and
%   with the axioms' variable names. A tree that is not among Levels is left out, unless
%   a condition reads it.

list_fused(Grammar, Late, Levels) :-
    with_names(Grammar, Named),
    fused(Named, Late, fused(start(PF, derivation(_, _, LF, _), Root, After), _, Fused)),
    fused_definition(Grammar, Late, Head, _, Principles),
    Head =.. [_, DS, SS|_],
    maplist(suggest_name(''), ['DS', 'SS'], [DS, SS]),
    maplist(name_arguments(Grammar), Principles),
    Stated = [clause(parse(PF, LF), [Root], After)|Fused],
    maplist(name_calls(Head), Stated),
    foldl(without(Grammar, Levels), [s_structure-2, d_structure-1],
          [clause(Head, [], [])|Stated], [clause(Defined, _, _)|Clauses]),
    format("% The principles that walk the trees are fused into one predicate. It is defined as~n%~n"),
    \+ \+ ( name_variables(Head-Head-Principles),
            as_p(Defined, P),
            print_clause("%   ", P, Principles)
          ),
    format("%~n% Each is then unfolded on one node, and the goals on each daughter are folded back.~n"),
    forall(member(clause(Own, Calls, Conditions), Clauses),
           (   maplist(as_p, [Own|Calls], [Shown|Recursions]),
               (   Own = parse(_, _)
               ->  append(Recursions, Conditions, Goals)
               ;   append(Conditions, Recursions, Goals)
               ),
               nl,
               print_clause("", Shown, Goals)
           )),
    format("~n% The conditions are the axioms' own. --specialised shows the program that runs.~n").

as_p(Goal, Shown) :-
    (   Goal =.. [phrase|Arguments]
    ->  Shown =.. [p|Arguments]
    ;   Shown = Goal
    ).

%   An argument is called what most of its predicate's clauses call it.

name_arguments(Grammar, Goal) :-
    Goal =.. [Predicate|Arguments],
    foldl(name_argument(Grammar, Goal, Predicate), Arguments, 1, _).

name_argument(Grammar, Goal, Predicate, Argument, Position, Next) :-
    functor(Goal, Predicate, Arity),
    functor(Head, Predicate, Arity),
    findall(Name,
            ( axiom_source(Grammar, Head, _, Names, _),
              arg(Position, Head, Variable),
              member(Name=Named, Names),
              Named == Variable
            ),
            Found),
    msort(Found, Sorted),
    clumped(Sorted, Counts),
    transpose_pairs(Counts, ByCount),
    ( last(ByCount, _-Commonest) -> true ; Commonest = 'Attribute' ),
    suggest_name(Predicate, Commonest, Argument),
    Next is Position + 1.

%   What no axiom has named is called after its place in the definition.

name_calls(Definition, clause(Head, Calls, _)) :-
    maplist(name_like(Definition), [Head|Calls]).

name_like(Definition, Goal) :-
    (   Definition =.. [Name|Models],
        Goal =.. [Name|Arguments]
    ->  maplist(borrow_name, Models, Arguments)
    ;   true
    ).

without(Grammar, Levels, Level-Position, Clauses, Erased) :-
    (   \+ memberchk(Level, Levels),
        maplist(without_tree(Grammar, Position), Clauses, Fewer)
    ->  Erased = Fewer
    ;   Erased = Clauses
    ).

without_tree(Grammar, Position, Stated, clause(Head, Calls, Conditions)) :-
    (   Position == 1
    ->  mapsubterms(unloaded(Grammar), Stated, Clause)
    ;   Clause = Stated
    ),
    Clause = clause(Whole, Daughters, Conditions),
    without_argument(Position, Whole, Head, _),
    maplist(without_argument(Position), Daughters, Calls, Trees),
    \+ shares(Trees, Head-Calls-Conditions).

unloaded(Grammar, Carrier, Unloaded) :-
    compound(Carrier),
    Carrier =.. [Name, _, Attributes],
    nonvar(Attributes),
    functor(Attributes, attributes, _),
    declared(Grammar, carrier(Name/1)),
    Unloaded =.. [Name, Attributes].

without_argument(Position, Goal, Shorter, Argument) :-
    (   Goal =.. [phrase|Arguments]
    ->  nth1(Position, Arguments, Argument, Others),
        Shorter =.. [phrase|Others]
    ;   Shorter = Goal
    ).

%!  list_program(+Grammar, +Program) is det.
%
%   Print a Program of derive/4. Its variables are named after what they are for.

list_program(Grammar, program(start(PF, Derivation, Goal, Steps), Versions, Conditions)) :-
    format("% There is a version of the fused predicate for each kind of phrase. Its arguments are~n"),
    format("% two places in the string, what it inherits, its trees, and its attributes.~n~n"),
    \+ \+ ( Derivation = derivation(DS, SS, LF, Cost),
            maplist(suggest_name(''), ['DS', 'SS', 'LF', 'Cost'], [DS, SS, LF, Cost]),
            list_rule(Versions, parse(PF, Derivation), [], [call(Goal)|Steps])
          ),
    forall(member(Version, Versions), list_version(Grammar, Versions, Version)),
    format("~n% The conditions that are left to run time.~n~n"),
    forall(member(Clause, Conditions), list_condition(Clause)).

list_version(Grammar, Versions, Version) :-
    Version = version(_, Key, _, Rules),
    version_label(Grammar, Version, Label),
    \+ \+ ( term_variables(Key, Variables),
            maplist(=('$VAR'('_')), Variables),
            format("~n% ~w: ~W~n~n", [Label, Key, [numbervars(true), quoted(true), spacing(next_argument)]])
          ),
    forall(member(rule(Goal, Steps), Rules),
           ( step_goal(call(Goal), Head), list_rule(Versions, Head, [call(Goal)], Steps) )).

list_rule(Versions, Head, Own, Steps) :-
    maplist(name_step(Versions, 'To'), Own),
    (   Head = parse(From-To, _)
    ->  maplist(suggest_name(''), ['From', 'To'], [From, To])
    ;   true
    ),
    maplist(name_step(Versions, 'Middle'), Steps),
    maplist(step_goal, Steps, Goals),
    print_clause("", Head, Goals).

name_step(Versions, End, Step) :-
    (   Step = call(goal(Name, From, To, In, Out))
    ->  maplist(suggest_name(''), ['From', End], [From, To]),
        name_all('Moved', In),
        memberchk(version(Name, _, Roles, _), Versions),
        foldl(name_output, Out, Roles, _)
    ;   Step = word(_, Record, Place, _, To)
    ->  maplist(suggest_name(''), ['Record', 'Place', End], [Record, Place, To]),
        name_all('Feature', Record)
    ;   true
    ).

name_output(Argument, Roles, Later) :-
    ( Roles = [Role|Later] -> true ; Role = attribute, Later = [] ),
    memberchk(Role-Name, [tree-'Tree', measure-'Cost', attribute-'Attribute']),
    suggest_name('', Name, Argument).

name_all(Name, Term) :-
    term_variables(Term, Variables),
    maplist(suggest_name('', Name), Variables).

list_condition(Clause) :-
    (   Clause = (Head :- Body)
    ->  comma_list(Body, Goals)
    ;   Head = Clause,
        Goals = []
    ),
    print_clause("", Head, Goals).

step_goal(call(goal(Name, From, To, In, Out)), Goal) :-
    append([[Name, From, To], In, Out], Parts),
    Goal =.. Parts.
step_goal(word(Category, Record, Place, From, To), word(Category, Record, Place, From, To)).
step_goal(test(Goal), Goal).
step_goal(waiver(Goal), Goal).
