:- module(pad_shapes,
          [ node_daughters/3,           % +Grammar, -Node, -Daughters
            tree_argument/3             % +Grammar, ?Goal, -Tree
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../grammar/loader').
:- use_module('../grammar/recursion').

/** <module> The shapes of a theory's nodes

They are read off the axioms: a daughter is an argument of a node that some
principle recurses into.
*/

%!  node_daughters(+Grammar, -Node, -Daughters) is nondet.
%
%   Node is the most general node of one shape, and Daughters are some of its arguments.

node_daughters(Grammar, Node, Daughters) :-
    findall(Shape, ( tree_clause(Grammar, Seen, _), indicator(Seen, Shape) ), Found),
    sort(Found, Shapes),
    member(Name/Arity, Shapes),
    functor(Node, Name, Arity),
    findall(Position, daughter_position(Grammar, Node, Position), Listed),
    sort(Listed, Positions),
    maplist(argument_of(Node), Positions, Daughters).

argument_of(Term, Position, Argument) :-
    arg(Position, Term, Argument).

daughter_position(Grammar, Node, Position) :-
    compound(Node),
    tree_clause(Grammar, Node, Goals),
    member(Goal, Goals),
    tree_argument(Grammar, Goal, Daughter),
    var(Daughter),
    arg(Position, Node, Argument),
    occurs_in(Daughter, Argument).

tree_clause(Grammar, Node, Goals) :-
    tree_argument(Grammar, Head, Tree),
    axiom(Grammar, Head, Goals),
    nonvar(Tree),
    Node = Tree.

%!  tree_argument(+Grammar, ?Goal, -Tree) is nondet.
%
%   Goal calls a predicate that recurses over its argument Tree.

tree_argument(Grammar, Goal, Tree) :-
    declared(Grammar, recursion(Name/Arity, Positions)),
    functor(Goal, Name, Arity),
    member(Position, Positions),
    arg(Position, Goal, Tree).
