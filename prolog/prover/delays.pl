:- module(pad_delays,
          [ principle_delays/3,         % +Grammar, +Chosen, -Delays
            predicate_delays/3,         % +Grammar, +Delays, -Waits
            taken_apart/3,              % +Axioms, +Predicate, -Positions
            relates_daughters/3         % +Grammar, +Clause, +Goal
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module('../grammar/loader').
:- use_module('../grammar/recursion').
:- use_module('../grammar/source').
:- use_module(principles).

/** <module> What waits for what

A principle is delayed on a level of representation, on `end` or on `none`.
From that follows the argument that each of its recursive predicates waits for.
A recursive condition that walks no tree waits for whatever it takes apart.
A condition with several cases waits until the daughters have been read:
otherwise every principle would guess at every node, and the guesses multiply.
*/

%!  principle_delays(+Grammar, +Chosen, -Delays) is det.
%
%   Delays has a Predicate-Level for each goal of parse/2: the level in Chosen, a
%   list of Name:Level, else the declared one. Failing both, the principle that
%   reads the input is not delayed, and any other waits for S-structure if it
%   mentions that, and otherwise for the level that it does mention.

principle_delays(Grammar, Chosen, Delays) :-
    top(Grammar, PF, Derivation, Goals),
    maplist(chosen_delay(Goals, Derivation), Chosen, Given),
    findall(Predicate-Level,
            ( member(Goal, Goals),
              indicator(Goal, Predicate),
              once(( member(Predicate-Level, Given)
                   ; declared(Grammar, delay(Predicate, Level))
                   ; default_level(Goal, PF, Derivation, Level)
                   ))
            ),
            Delays).

default_level(Goal, PF, _, none) :-
    term_variables(PF, Variables),
    member(Variable, Variables),
    occurs_in(Variable, Goal).
default_level(Goal, _, Derivation, Level) :-
    member(Level, [s_structure, d_structure, lf]),
    mentions(Goal, Derivation, Level).
default_level(_, _, _, end).

mentions(Goal, Derivation, Level) :-
    level(Level, Derivation, Tree),
    occurs_in(Tree, Goal).

chosen_delay(Goals, Derivation, Choice, Predicate-Level) :-
    (   Choice = Name:Given
    ->  true
    ;   refuse("a delay is written PRINCIPLE:LEVEL, which `~w` is not", [Choice])
    ),
    named_principle(Goals, Name, Goal),
    indicator(Goal, Predicate),
    findall(Known, mentions(Goal, Derivation, Known), Levels, [end, none]),
    (   level_name(Given, Level),
        memberchk(Level, Levels)
    ->  true
    ;   listed(Levels, Text),
        refuse("`~w` cannot be delayed on `~w`; choose from ~w", [Name, Given, Text])
    ).

level_name(Level, Level).
level_name(ds, d_structure).
level_name(ss, s_structure).
level_name('d-structure', d_structure).
level_name('s-structure', s_structure).

%!  predicate_delays(+Grammar, +Delays, -Waits) is det.
%
%   Waits pairs predicates with tree(Position), if they wait for a node of a
%   tree, with any(Positions), if they wait for one of several arguments, and
%   with `nothing`, if they walk a tree without waiting.

predicate_delays(Grammar, Delays, Waits) :-
    grammar_axioms(Grammar, Axioms),
    call_graph(Axioms, Graph),
    findall(Predicate-Wait,
            ( declared(Grammar, recursion(Predicate, Positions)),
              once(( member(Principle-Level, Delays), reaches(Graph, Principle, Predicate) )),
              (   Level == none
              ->  Wait = nothing
              ;   once(awaited(Grammar, Axioms, Principle-Level, Predicate-Positions, Position)),
                  Wait = tree(Position)
              )
            ),
            Trees),
    findall(Predicate-any(Positions),
            ( recursive(Graph, Predicate),
              \+ declared(Grammar, recursion(Predicate, _)),
              taken_apart(Axioms, Predicate, Positions),
              Positions \== []
            ),
            Conditions),
    append(Trees, Conditions, Waits).

awaited(_, _, _-lf, _-[_, Output], Output).
awaited(Grammar, Axioms, Principle-Delay, Predicate-Positions, Position) :-
    top(Grammar, _, Derivation, Goals),
    member(Goal, Goals),
    indicator(Goal, Principle),
    member(Level, [Delay, s_structure]),
    level(Level, Derivation, Tree),
    arrives(Axioms, Goal, Tree, Predicate-Position),
    memberchk(Position, Positions).
awaited(_, _, _, _-[Position|_], Position).

%!  taken_apart(+Axioms, +Predicate, -Positions) is det.
%
%   Positions are the arguments that some clause of Predicate takes apart, and
%   of which it hands a part to a call of itself.

taken_apart(Axioms, Name/Arity, Positions) :-
    functor(Head, Name, Arity),
    functor(Call, Name, Arity),
    findall(Position,
            ( member(Head-Goals, Axioms),
              member(Call, Goals),
              between(1, Arity, Position),
              arg(Position, Head, Whole),
              arg(Position, Call, Part),
              proper_part(Part, Whole)
            ),
            Found),
    sort(Found, Positions).

proper_part(Part, Whole) :-
    compound(Whole),
    arg(_, Whole, Argument),
    sub_term(Term, Argument),
    Term == Part,
    !.

%!  relates_daughters(+Grammar, +Clause, +Goal) is semidet.
%
%   In Clause, a Head-Goals of a recursive principle, Goal is a condition with
%   several cases on the daughters' attributes. The principles that fix the
%   categories, the movements and the order have none: they keep the search
%   among well-formed trees, and must choose before the daughters are read.

relates_daughters(Grammar, Head-Goals, Goal) :-
    indicator(Head, Principle),
    declared(Grammar, recursion(Principle, _)),
    \+ declared(Grammar, static(Principle, _)),
    \+ declared(Grammar, skeleton(Principle)),
    \+ declared(Grammar, string(Principle, _, _)),
    indicator(Goal, Condition),
    \+ declared(Grammar, recursion(Condition, _)),
    once(( member(Daughter, Goals), indicator(Daughter, Principle) )),
    has_cases(Grammar, [], Condition).

has_cases(Grammar, Callers, Name/Arity) :-
    \+ memberchk(Name/Arity, Callers),
    functor(Head, Name, Arity),
    findall(Goals, axiom(Grammar, Head, Goals), [Body|Others]),
    (   Others \== []
    ->  true
    ;   member(Goal, Body),
        indicator(Goal, Called),
        has_cases(Grammar, [Name/Arity|Callers], Called)
    ->  true
    ).
