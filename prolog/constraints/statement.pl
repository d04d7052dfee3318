:- module(pad_statement, [tree_constraints/6]).
                                        % +Said, +Terms, +Declarations, -Statements, -Axioms, -Facts
:- use_module(library(apply), [exclude/3, include/3, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(occurs), [occurrences_of_var/3, sub_term/2]).
:- use_module('../grammar/recursion', [indicator/2, occurs_in/2]).
:- use_module('../grammar/source').
:- use_module(relations, []).

/** <module> Reading the constraints that a file states on finished trees

The clauses of breaks/3, and those that they call, are no axioms: they may use
negation, and no parser is derived from them. They are checked here and declared
aside(Fact), where no digest sees them. A Fact is constraint(Name, Text), soft(Name),
breaks(Name, Level, Node, Body), stated(Name, Where) or helper(Head, Body). In a Body,
each goal is relation(Goal), own(Goal), or a control construct or test of Prolog's.
*/

%!  tree_constraints(+Said, +Terms, +Declarations, -Statements, -Axioms, -Facts) is det.
%
%   Of the statements Said and the other Terms of a file, Statements and Axioms
%   are those that amend the theory, whose Declarations are given. Facts are the rest.

tree_constraints(Said, Terms, Declarations, Statements, Axioms, Facts) :-
    forall(member(Term, Terms), well_headed(Term)),
    findall(Predicate, ( member(Term, Terms), defining(Term, Predicate) ), Own),
    reached([breaks/3], Terms, [], OnTrees),
    findall(Root, ( member(term(Statement, _, _), Said), axiom_root(Statement, Root) ), Roots),
    reached(Roots, Terms, [], InProofs),
    partition(defining_one_of(OnTrees), Terms, Clauses, Unrelated),
    forall(member(Term, Unrelated), in_use(Term, InProofs)),
    include(defining_one_of(InProofs), Terms, Axioms),
    findall(Statement, member(term(Statement, _, _), Said), Known, Declarations),
    maplist(checked(Said, Known, Own), Clauses, Checked),
    include(about_trees(Checked), Said, About),
    exclude(only_about_trees(About, Axioms), Said, Statements),
    findall(aside(Fact),
            (   member(term(Fact, _, _), About)
            ;   member(Fact, Checked)
            ;   member(Clause, Clauses),
                parts(Clause, breaks(Name, _, _), _),
                arg(3, Clause, Where),
                Fact = stated(Name, Where)
            ),
            Facts).

parts(term(Term, _, _), Head, Body) :-
    (   Term = (Head :- Body)
    ->  true
    ;   Head = Term,
        Body = true
    ).

well_headed(Term) :-
    parts(Term, Head, _),
    arg(3, Term, Where),
    (   \+ callable(Head)
    ->  mistake(Where, "a clause must begin with the name of a predicate", [])
    ;   functor(Head, breaks, Arity),
        Arity =\= 3
    ->  mistake(Where, "write this as breaks(name, Level, Node)", [])
    ;   true
    ).

defining(Term, Predicate) :-
    parts(Term, Head, _),
    indicator(Head, Predicate).

defining_one_of(Predicates, Term) :-
    defining(Term, Predicate),
    memberchk(Predicate, Predicates).

axiom_root(principle(Goal, _), Predicate) :-
    indicator(Goal, Predicate).
axiom_root(replaces(Predicate), Predicate).
axiom_root(adds_to(Predicate), Predicate).

reached([], _, Reached, Reached).
reached([Predicate|Agenda], Terms, Seen, Reached) :-
    (   memberchk(Predicate, Seen)
    ->  reached(Agenda, Terms, Seen, Reached)
    ;   findall(Called,
                ( member(Term, Terms), defining(Term, Predicate), parts(Term, _, Body), calls(Body, Called) ),
                Next, Agenda),
        reached(Next, Terms, [Predicate|Seen], Reached)
    ).

calls(Goal, Predicate) :-
    callable(Goal),
    (   connective(Goal)
    ->  arg(_, Goal, Part),
        calls(Part, Predicate)
    ;   indicator(Goal, Predicate)
    ).

connective((_, _)).
connective((_ ; _)).
connective((_ -> _)).
connective(\+ _).
connective(forall(_, _)).

test(true).
test(fail).
test(false).
test(_ = _).
test(_ \= _).
test(_ == _).
test(_ \== _).
test(dif(_, _)).

in_use(Term, InProofs) :-
    (   defining_one_of(InProofs, Term)
    ->  true
    ;   defining(Term, Predicate),
        arg(3, Term, Where),
        mistake(Where, "nothing calls ~q. A constraint is stated by breaks/3, a principle by \c
                        principle/2, and a change to the theory by replaces/1 or adds_to/1", [Predicate])
    ).

about_trees(Checked, term(Statement, _, _)) :-
    memberchk(Statement, [constraint(Name, _), soft(Name)]),
    \+ \+ memberchk(breaks(Name, _, _, _), Checked).

only_about_trees(About, Axioms, Statement) :-
    memberchk(Statement, About),
    arg(1, Statement, Fact),
    arg(1, Fact, Name),
    \+ ( member(term(Axiom, _, _), Axioms), sub_term(Part, Axiom), subsumes_term(waived(Name, _), Part) ).

checked(Said, Known, Own, Term, Fact) :-
    parts(Term, Head, Stated),
    Term = term(_, Names, Where),
    body(context(Term, Known, Own), Stated, Body),
    (   Head = breaks(Name, Level, Node)
    ->  (   atom(Name),
            memberchk(term(constraint(Name, _), _, _), Said)
        ->  true
        ;   atom(Name)
        ->  mistake(Where, "declare the constraint with constraint(~q, \"Description\")", [Name])
        ;   mistake(Where, "a constraint's name begins with a small letter, or stands in single \c
                            quotes, as it must if it has a hyphen", [])
        ),
        (   atom(Level),
            memberchk(Level, [d_structure, s_structure, lf])
        ->  true
        ;   mistake(Where, "the level is d_structure, s_structure or lf", [])
        ),
        (   nonvar(Node)
        ->  mistake(Where, "the last argument of breaks/3 is a variable, for the node at fault", [])
        ;   occurs_in(Node, Body)
        ->  Fact = breaks(Name, Level, Node, (relation(node(Node)), Body))
        ;   member(Named=Variable, Names),
            Variable == Node,
            \+ sub_atom(Named, 0, _, _, '_')
        ->  mistake(Where, "the condition says nothing of ~w, the node at fault; \c
                            write _ to blame the whole tree", [Named])
        ;   Fact = breaks(Name, Level, Node, (relation(node(Node)), \+ relation(mother(_, Node)), Body))
        )
    ;   Fact = helper(Head, Body)
    ).

body(Context, Goal, Body) :-
    Context = context(Term, Known, Own),
    Term = term(_, _, Where),
    (   \+ callable(Goal)
    ->  mistake(Where, "a goal must name a predicate", [])
    ;   connective(Goal)
    ->  Goal =.. [Name|Parts],
        maplist(body(Context), Parts, Bodies),
        Body =.. [Name|Bodies]
    ;   Goal = breaks(_, _, _)
    ->  mistake(Where, "breaks/3 cannot be called: give the condition a name of its own", [])
    ;   test(Goal)
    ->  Body = Goal
    ;   indicator(Goal, Predicate),
        memberchk(Predicate, Own)
    ->  Body = own(Goal)
    ;   relations(Relations),
        indicator(Goal, Name/Arity),
        (   memberchk(Name/Arity, Relations)
        ->  Goal =.. [Name|Given],
            maplist(unquoted, Given, Arguments),
            Relation =.. [Name|Arguments],
            sensible(Relation, Term, Known),
            Body = relation(Relation)
        ;   append(Own, Relations, All),
            memberchk(Name/Other, All)
        ->  mistake(Where, "there is no ~q, but there is ~q", [Name/Arity, Name/Other])
        ;   listed(Relations, Text),
            mistake(Where, "a constraint cannot call ~q. It can call this file's predicates, and ~w",
                    [Name/Arity, Text])
        )
    ).

relations(Relations) :-
    module_property(pad_relations, exports(Exported)),
    exclude(==(with_tree/2), Exported, Unsorted),
    sort(Unsorted, Relations).

unquoted(Given, Value) :-
    ( string(Given) -> atom_string(Value, Given) ; Value = Given ).

%   A goal that could never fail, or never hold, is a slip.

sensible(label(_, Label), term(Clause, Names, Where), _) :-
    var(Label),
    occurrences_of_var(Label, Clause, 1),
    member(Name=Variable, Names),
    Variable == Label,
    \+ sub_atom(Name, 0, _, _, '_'),
    !,
    mistake(Where, "~w is a variable, and matches every label: write '~w'", [Name, Name]).
sensible(label(_, Label), term(_, _, Where), _) :-
    nonvar(Label),
    \+ ( atom(Label), sub_atom(Label, 0, 1, _, First), char_type(First, upper(_)) ),
    !,
    mistake(Where, "no node has the label ~q: write it as it is printed, such as 'DP'", [Label]).
sensible(parameter(Name, Value), term(_, _, Where), Known) :-
    \+ ( member(parameter_values(Name, Values, _), Known), memberchk(Value, Values) ),
    !,
    mistake(Where, "there is no parameter `~w` with the value `~w`", [Name, Value]).
sensible(_, _, _).
