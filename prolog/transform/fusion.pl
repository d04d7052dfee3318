:- module(pad_fusion,
          [ fused/3,                    % +Grammar, +Late, -Fused
            fused_definition/5          % +Grammar, +Late, -Head, -Roles, -Goals
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, include/3, maplist/3, maplist/4, partition/4]).
:- use_module(library(lists), [append/2, member/2, nth1/3, select/3]).
:- use_module(library(occurs), [contains_var/2]).
:- use_module(library(terms), [mapsubterms/3]).
:- use_module('../grammar/loader').

/** <module> Unfold and fold: all the principles in one predicate

Define a predicate as the conjunction of the recursive principles. Unfold the
skeleton, the principle that relates the two trees, which instantiates the top
node of both. Unfold every other principle on that node. Then fold the goals on
each daughter back into the new predicate.

A moved phrase has no goals of the first level at its landing site, as it is not
there. They are proved there all the same, with new attributes, which ride in the
store beside the phrase and are unified with those that its trace is asked for.

A principle that does not visit each daughter once cannot be folded. It is left
whole, to run on the finished tree.
*/

%!  fused(+Grammar, +Late, -Fused) is det.
%
%   Fused is fused(Start, Roles, Clauses). If Late is `folded`, the goals that
%   the theory declares late are fused too; if it is `apart` they are not. Nor are they
%   if it is `coarse`, and then the arguments declared `fine` are not static.
%
%   Start is start(PF, Derivation, Call, Goals), and a clause is clause(Head,
%   Calls, Conditions). Roles says of each argument of the fused predicate what it
%   is: from, to, tree, measure, static, store, inherited or synthesised.

fused(Grammar, Late, fused(start(PF, Derivation, Call, Others), Roles, Clauses)) :-
    defined(Grammar, Late, start(PF, Derivation, Call, Others), Roles, Template),
    findall(Clause, fused_clause(Grammar, Template, Clause), Clauses).

%!  fused_definition(+Grammar, +Late, -Head, -Roles, -Goals) is det.
%
%   The fused predicate is defined by Head :- Goals, before anything is unfolded.

fused_definition(Grammar, Late, Head, Roles, Goals) :-
    defined(Grammar, Late, _, Roles, template(Head, Goals, _)).

defined(Grammar, Late, start(PF, Derivation, Call, Others), Roles, Template) :-
    top(Grammar, PF, Derivation, Goals),
    Derivation = derivation(DS, SS, _, _),
    foldl(entered(Grammar, Late, DS-SS), Goals, Entered, []),
    partition(is_recursion, Entered, Wrapped, Others),
    maplist(arg(1), Wrapped, Recursions),
    template(Grammar, Recursions, DS-SS, Template, Stated),
    maplist(settled_role(Late), Stated, Roles),
    copy_term(Template, template(Call, Recursions, _)).

is_recursion('$recursion'(_)).

settled_role(Late, Stated, Role) :-
    (   Stated == fine
    ->  ( Late == coarse -> Role = inherited ; Role = static )
    ;   Role = Stated
    ).

% The goals of parse/2 are unfolded as far as their recursive predicates.
entered(Grammar, Late, Levels, Goal, Entered, Rest) :-
    (   Late \== folded,
        declares(Grammar, late, Goal)
    ->  Entered = [Goal|Rest]
    ;   tree_arguments(Grammar, Goal, [Tree|_])
    ->  (   foldable(Grammar, Goal, Tree, Levels)
        ->  Entered = ['$recursion'(Goal)|Rest]
        ;   Entered = [Goal|Rest]
        )
    ;   findall(Goal-Body, axiom(Grammar, Goal, Body), [Instance-Body]),
        \+ \+ ( Goal = Instance, Levels = DS-SS, var(DS), var(SS) )
    ->  Goal = Instance,
        foldl(entered(Grammar, Late, Levels), Body, Entered, Rest)
    ;   Entered = [Goal|Rest]
    ).

declares(Grammar, Property, Goal) :-
    functor(Goal, Name, Arity),
    Fact =.. [Property, Name/Arity],
    once(declared(Grammar, Fact)).

tree_arguments(Grammar, Goal, Trees) :-
    functor(Goal, Name, Arity),
    once(declared(Grammar, recursion(Name/Arity, Positions))),
    maplist(argument_of(Goal), Positions, Trees).

argument_of(Term, Position, Argument) :-
    arg(Position, Term, Argument).

foldable(Grammar, Goal, _, _) :-
    declares(Grammar, skeleton, Goal),
    !.
foldable(Grammar, Goal, Tree, DS-SS) :-
    (   Tree == DS
    ->  Level = 1
    ;   Tree == SS,
        Level = 2
    ),
    functor(Goal, Name, Arity),
    forall(( skeleton_clause(Grammar, Trees, Daughters),
             nth1(Level, Trees, Node),
             nonvar(Node),
             findall(N, ( nth1(N, Daughters, Pair), nth1(Level, Pair, D), contains_var(D, Node) ), Ns),
             functor(Head, Name, Arity),
             tree_arguments(Grammar, Head, [Node|_]),
             expanded(Grammar, Head, Body)
           ),
           visits_once(Ns, Level, Daughters, Grammar, Name/Arity, Body)).

% A principle is unfolded for as long as its tree is instantiated.
expanded(Grammar, Goal, Goals) :-
    (   tree_arguments(Grammar, Goal, [Tree|_]),
        nonvar(Tree)
    ->  term_variables(Tree, Before),
        axiom(Grammar, Goal, Body),
        maplist(expanded_within(Grammar, Tree, Before), Body, Lists),
        append(Lists, Goals)
    ;   Goals = [Goal]
    ).

% Only parts that the skeleton gave the node are entered, so unfolding ends.
expanded_within(Grammar, Tree, Unknown, Goal, Goals) :-
    (   tree_arguments(Grammar, Goal, [Part|_]),
        Part \== Tree,
        contains_var(Part, Tree),
        \+ contains_var(Part, Unknown)
    ->  expanded(Grammar, Goal, Goals)
    ;   Goals = [Goal]
    ).

skeleton_clause(Grammar, Trees, Daughters) :-
    declared(Grammar, skeleton(Name/Arity)),
    functor(Head, Name, Arity),
    axiom(Grammar, Head, Body),
    tree_arguments(Grammar, Head, Trees),
    include(calls(Name/Arity), Body, Calls),
    maplist(tree_arguments(Grammar), Calls, Daughters).

calls(Name/Arity, Goal) :-
    functor(Goal, Name, Arity).

visits_once([], _, _, Grammar, _, Body) :-
    \+ ( member(Goal, Body), tree_arguments(Grammar, Goal, _) ).
visits_once([N|Ns], Level, Daughters, Grammar, Predicate, Body) :-
    nth1(N, Daughters, Pair),
    nth1(Level, Pair, Daughter),
    var(Daughter),
    partition(contains_var(Daughter), Body, [Visit], Others),
    calls(Predicate, Visit),
    tree_arguments(Grammar, Visit, [Visited|_]),
    Visited == Daughter,
    visits_once(Ns, Level, Daughters, Grammar, Predicate, Others).

%   template(Head, Goals, Carried): Head is defined as Goals. Its first two
%   arguments are the trees, and Carried holds the attributes of the first.

template(Grammar, Recursions, Levels, template(Head, Goals, Carried), [tree, tree|Roles]) :-
    maplist(general_goal(Grammar, Levels, DS-SS), Recursions, Goals, Lists),
    append(Lists, Attributes),
    findall(Role, member(attribute(Role, _, _), Attributes), Roles),
    maplist(arg(3), Attributes, Arguments),
    Head =.. [phrase, DS, SS|Arguments],
    include(of_first_level, Attributes, Moving),
    maplist(arg(3), Moving, Values),
    Carried =.. [attributes|Values].

of_first_level(attribute(_, first, _)).

general_goal(Grammar, Stated-_, DS-SS, Recursion, Goal, Attributes) :-
    functor(Recursion, Name, Arity),
    functor(Goal, Name, Arity),
    tree_arguments(Grammar, Recursion, [Tree|_]),
    tree_arguments(Grammar, Goal, Trees),
    (   declares(Grammar, skeleton, Goal)
    ->  Trees = [DS, SS], Level = both
    ;   Tree == Stated
    ->  Trees = [DS|_], Level = first
    ;   Trees = [SS|_], Level = second
    ),
    findall(Position, ( arg(Position, Goal, A), A \== DS, A \== SS ), Positions),
    maplist(attribute(Grammar, Goal, Level), Positions, Attributes).

attribute(Grammar, Goal, Level, Position, attribute(Role, Level, Argument)) :-
    arg(Position, Goal, Argument),
    functor(Goal, Name, Arity),
    once(role(Grammar, Name/Arity, Position, Role)).

role(Grammar, Predicate, Position, from) :-
    declared(Grammar, string(Predicate, Position, _)).
role(Grammar, Predicate, Position, to) :-
    declared(Grammar, string(Predicate, _, Position)).
role(Grammar, Predicate, Position, tree) :-
    declared(Grammar, recursion(Predicate, Positions)),
    memberchk(Position, Positions).
role(Grammar, Predicate, Position, measure) :-
    declared(Grammar, measure(Predicate, Position)).
role(Grammar, Predicate, Position, inherited) :-
    declared(Grammar, unversioned(Predicate, Position)).
role(Grammar, Predicate, Position, fine) :-
    declared(Grammar, fine(Predicate, Position)).
role(Grammar, Predicate, Position, static) :-
    declared(Grammar, static(Predicate, Position)).
role(Grammar, Predicate, Position, store) :-
    declared(Grammar, inherited(Predicate, Position)),
    declared(Grammar, skeleton(Predicate)).
role(Grammar, Predicate, Position, inherited) :-
    declared(Grammar, inherited(Predicate, Position)).
role(_, _, _, synthesised).

fused_clause(Grammar, Template, clause(Head, Calls, Conditions)) :-
    copy_term(Template, template(Head0, Goals, Carried)),
    include(declares(Grammar, skeleton), Goals, [Skeleton]),
    axiom(Grammar, Skeleton, SkeletonBody),
    maplist(unfolded(Grammar, Skeleton, SkeletonBody), Goals, Bodies),
    append(Bodies, Body),
    partition(is_visit(Grammar), Body, Visits, Conditions0),
    partition(declares(Grammar, skeleton), Visits, Daughters, Others),
    foldl(folded(Grammar, Template), Daughters, Folds, Others, []),
    maplist(arg(1), Folds, Calls0),
    declared(Grammar, carrier(Carrier/1)),
    mapsubterms(carrying(Carrier, [Head0-Carried|Folds]),
                Head0-Calls0-Conditions0, Head-Calls-Conditions).

is_visit(Grammar, Goal) :-
    tree_arguments(Grammar, Goal, _).

unfolded(Grammar, Skeleton, SkeletonBody, Goal, Body) :-
    tree_arguments(Grammar, Goal, [Tree|_]),
    (   Goal == Skeleton
    ->  Body = SkeletonBody
    ;   var(Tree)                       % a trace: proved where the phrase landed
    ->  Body = []
    ;   expanded(Grammar, Goal, Body)
    ).

folded(Grammar, Template, Daughter, Call-Carried, Visits0, Visits) :-
    copy_term(Template, template(Call, Goals, Carried)),
    partition(declares(Grammar, skeleton), Goals, [Daughter], Others),
    foldl(matched(Grammar), Others, Visits0, Visits).

matched(Grammar, Goal, Visits0, Visits) :-
    tree_arguments(Grammar, Goal, [Tree|_]),
    (   select(Visit, Visits0, Others),
        tree_arguments(Grammar, Visit, [Visited|_]),
        Visited == Tree,
        Visit = Goal
    ->  Visits = Others
    ;   Visits = Visits0
    ).

carrying(Carrier, Nodes, Term, Carrying) :-
    compound(Term),
    compound_name_arguments(Term, Carrier, [Tree]),
    member(Node-Carried, Nodes),
    arg(1, Node, Own),
    Own == Tree,
    !,
    Carrying =.. [Carrier, Tree, Carried].
