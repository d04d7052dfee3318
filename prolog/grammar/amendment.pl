:- module(pad_amendment, [amended/4]).  % +Theory0, +Statements, +Axioms, -Theory
:- use_module(library(apply), [exclude/3, foldl/4, include/3, maplist/2]).
:- use_module(library(lists), [append/2, append/3, list_to_set/2, member/2, select/4]).
:- use_module(modules, [primitive/1]).
:- use_module(namespace).
:- use_module(recursion).
:- use_module(source).

/** <module> A theory with a user's principles

The user's axioms join the theory's, replacing those that the user says they
replace. Axioms that parse/2 then no longer reaches are dropped, and so is what
was declared of them. How the new axioms recurse is worked out from where the
levels of representation arrive in them.
*/

%!  amended(+Theory0, +Statements, +Axioms, -Theory) is det.
%
%   Theory is Theory0 as a grammar file's Statements and Axioms change it.

amended(theory(Name, Base, Inherited, Interface), Statements, Own,
        theory(Name, Clauses, Declarations, Interface)) :-
    defines(Base, Old),
    defines(Own, New),
    forall(member(Statement, Statements), names_an_axiom(Statement, Old, New)),
    exclude(superseded(New, Statements), Base, Kept),
    append(Kept, Own, Joined),
    foldl(with_principle(Inherited), Statements, Joined, All),
    forall(member(Clause, All), calls_defined(Clause, Old, New)),
    graph(All, _, WholeGraph),
    (   Own == []                       % so that the derived parsers are the theory's own
    ->  Clauses = All
    ;   include(reached(WholeGraph), All, Clauses)
    ),
    forall(member(Clause, Own), in_use(Clause, Clauses, Name, Old, Statements)),
    graph(Clauses, Axioms, Graph),
    findall(Fact, own_declaration(Statements, Fact), Stated),
    (   Own-Stated == []-[]
    ->  Lasting = Inherited
    ;   include(still_true(Clauses, Graph, New, Inherited, Stated), Inherited, Lasting)
    ),
    findall(Fact, inferred(Clauses, Axioms, Graph, New, Stated, Fact), Inferred),
    append([Lasting, Stated, Inferred], Declarations),
    forall(member(Clause, Own), hypotheses_declared(Clause, Declarations)),
    forall(member(Statement, Statements), fits(Statement, Declarations)).

graph(Clauses, Axioms, Graph) :-
    findall(Head-Goals, member(clause(Head, Goals, _, _), Clauses), Axioms),
    call_graph(Axioms, Graph).

reached(Graph, clause(Head, _, _, _)) :-
    indicator(Head, Predicate),
    once(reaches(Graph, parse/2, Predicate)).

states(Statements, Statement) :-
    memberchk(term(Statement, _, _), Statements).

superseded(New, Statements, clause(Head, _, _, _)) :-
    indicator(Head, Predicate),
    memberchk(Predicate, New),
    \+ states(Statements, adds_to(Predicate)).

%   A new principle is a goal of parse/2. It stands before the late ones, to be
%   fused with the rest, unless it needs the LF that they make.

with_principle(Declarations, term(principle(Stated, _), Names, Where), Clauses0, Clauses) :-
    !,
    once(select(clause(parse(PF, LF), Goals0, Levels, There), Clauses0,
                clause(parse(PF, LF), Goals, Levels, There), Clauses)),
    copy_term(Stated-Names, Goal-Own),
    maplist(level_named(Levels, Where), Own),
    indicator(Goal, Predicate),
    (   member(Other, Goals0),
        indicator(Other, Predicate)
    ->  mistake(Where, "~q is a principle already; say replaces(~q) to restate it",
                [Predicate, Predicate])
    ;   \+ memberchk(clause(Goal, _, _, _), Clauses)
    ->  mistake(Where, "no axiom defines the principle ~q", [Predicate])
    ;   true
    ),
    (   \+ memberchk('LF'=_, Own),
        append(Early, [First|Late], Goals0),
        indicator(First, Next),
        memberchk(late(Next), Declarations)
    ->  append(Early, [Goal, First|Late], Goals)
    ;   append(Goals0, [Goal], Goals)
    ).
with_principle(_, _, Clauses, Clauses).

level_named(Levels, Where, Name=Variable) :-
    (   memberchk(Name, ['DS', 'SS', 'LF']),
        memberchk(Name=Variable, Levels)
    ->  true
    ;   mistake(Where, "a principle applies to DS, SS or LF, and ~w is none of them", [Name])
    ).

own_declaration(Statements, Fact) :-
    member(term(Statement, Names, _), Statements),
    (   Statement = principle(Goal, Text)
    ->  indicator(Goal, Predicate),
        (   Fact = principle(Predicate, Text)
        ;   memberchk('LF'=_, Names),
            \+ states(Statements, late(Predicate)),
            Fact = late(Predicate)
        )
    ;   \+ memberchk(Statement, [parameter(_, _), lexicon(_), replaces(_), adds_to(_)]),
        Fact = Statement
    ).

%   still_true(..., +Fact): a declaration of the theory outlives the amendment.

still_true(Clauses, Graph, New, Inherited, Stated, Fact) :-
    \+ ( member(Own, Stated), restates(Own, Fact) ),
    (   Fact = size_bound(_, _, _)
    ->  \+ ( member(Shaping, [static(Principle, _), skeleton(Principle), string(Principle, _, _)]),
             ( member(Shaping, Inherited) ; member(Shaping, Stated) ),
             ( \+ defined_in(Clauses, Principle)
             ; reaches(Graph, Principle, Changed), memberchk(Changed, New)
             )
           )
    ;   Fact = recursion(Predicate, _),
        memberchk(Predicate, New)
    ->  fail
    ;   \+ memberchk(Fact, [carrier(_), opaque(_)]),
        compound(Fact),
        arg(1, Fact, Subject),
        nonvar(Subject),
        Subject = _/_
    ->  defined_in(Clauses, Subject)
    ;   true
    ).

restates(Own, Fact) :-
    functor(Own, Name, Arity),
    functor(Fact, Name, Arity),
    (   Name == size_bound
    ->  true
    ;   arg(1, Own, Subject),
        arg(1, Fact, Subject)
    ).

inferred(Clauses, Axioms, Graph, New, Stated, recursion(Predicate, Positions)) :-
    member(Predicate, New),
    once(recursive(Graph, Predicate)),
    \+ memberchk(recursion(Predicate, _), Stated),
    memberchk(clause(parse(_, _), Goals, Levels, _), Clauses),
    findall(Position,
            ( member(Level, ['DS', 'SS', 'LF']),
              memberchk(Level=Tree, Levels),
              member(Goal, Goals),
              arrives(Axioms, Goal, Tree, Predicate-Position)
            ),
            Found),
    list_to_set(Found, Positions),
    Positions \== [].

%   The mistakes.

names_an_axiom(term(Statement, _, Where), Old, New) :-
    (   \+ memberchk(Statement, [replaces(_), adds_to(_)])
    ->  true
    ;   arg(1, Statement, Predicate),
        (   \+ memberchk(Predicate, Old)
        ->  Predicate = Name/_,
            (   memberchk(Name/Arity, Old)
            ->  mistake(Where, "the theory has no ~q, but it has ~q", [Predicate, Name/Arity])
            ;   mistake(Where, "the theory has no ~q; `pad show --strategy pad1` lists its axioms",
                        [Predicate])
            )
        ;   \+ memberchk(Predicate, New)
        ->  mistake(Where, "this file has no clause for ~q", [Predicate])
        ;   true
        )
    ).

calls_defined(clause(Head, Goals, _, Where), Old, New) :-
    (   indicator(Head, Name/Arity),
        current_predicate(system:Name/Arity),
        predicate_property(system:Head, iso)
    ->  mistake(Where, "~q is built into Prolog: choose another name", [Name/Arity])
    ;   member(Goal, Goals),
        \+ primitive(Goal),
        indicator(Goal, Predicate),
        \+ memberchk(Predicate, Old),
        \+ memberchk(Predicate, New)
    ->  undefined_call(Goal, Where)
    ;   true
    ).

in_use(clause(Head, _, _, Where), Clauses, Theory, Old, Statements) :-
    indicator(Head, Name/Arity),
    Predicate = Name/Arity,
    (   Predicate == parse/2,
        \+ states(Statements, replaces(Predicate)),
        \+ states(Statements, adds_to(Predicate))
    ->  mistake(Where, "the theory defines parse/2 already: choose another name", [])
    ;   defined_in(Clauses, Predicate)
    ->  true
    ;   atomic_list_concat([Theory, ':', Name], Shadowed),
        memberchk(Shadowed/Arity, Old)
    ->  mistake(Where, "nothing calls this file's ~q. To change the theory's, say replaces(~q) \c
                        or adds_to(~q)", [Predicate, Predicate, Predicate])
    ;   mistake(Where, "nothing calls ~q. If it is a principle, state it with \c
                        principle(name(SS), \"Description\")", [Predicate])
    ).

hypotheses_declared(clause(_, Goals, _, Where), Declarations) :-
    forall(( member(Goal, Goals), ( Goal = waived(Name, _) ; Goal = enforced(Name) ), nonvar(Name) ),
           declared_constraint(Name, Where, Declarations)),
    forall(( member(parameter(Name, Value), Goals), nonvar(Name) ),
           (   memberchk(parameter_values(Name, Values, _), Declarations)
           ->  (   memberchk(Value, Values)
               ->  true
               ;   listed(Values, Text),
                   mistake(Where, "the values of `~w` are ~w", [Name, Text])
               )
           ;   mistake(Where, "declare the parameter with parameter_values(~q, [...], \c
                               \"Description\")", [Name])
           )).

declared_constraint(Name, Where, Declarations) :-
    (   memberchk(constraint(Name, _), Declarations)
    ->  true
    ;   mistake(Where, "declare the constraint with constraint(~q, \"Description\")", [Name])
    ).

fits(term(soft(Name), _, Where), Declarations) :-
    !,
    declared_constraint(Name, Where, Declarations).
fits(term(Statement, _, Where), Declarations) :-
    memberchk(Statement, [late(Predicate), delay(Predicate, _)]),
    \+ memberchk(principle(Predicate, _), Declarations),
    !,
    mistake(Where, "~q is not a principle", [Predicate]).
fits(term(recursion(_/Arity, Positions), _, Where), _) :-
    member(Position, Positions),
    \+ between(1, Arity, Position),
    !,
    mistake(Where, "there is no argument ~d among ~d", [Position, Arity]).
fits(_, _).
