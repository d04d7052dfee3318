:- module(pad_nodes,
          [ tree_nodes/3,               % +Tree, +Spans, -Nodes
            node/3,                     % ?Field, +Node, ?Value
            before_relative/4,          % +Node, +Later, +Place, -Part
            subtree/2,                  % +Tree, -Part
            marked/4,                   % +Numbers, +Constraint, +Tree0, -Tree
            inside/2                    % +Node, +Scope
          ]).
:- use_module(library(apply), [foldl/5]).
:- use_module(library(lists), [member/2]).
:- use_module(labels, [label_parts/3, of_kind/2]).
:- set_prolog_flag(optimise, true).

/** <module> The nodes of a printed tree, with where each one stands

A place counts half words: 2N is the gap before word N, and an odd place lies
inside a word. Leaves are counted too, empty ones included, since places alone
do not tell `[left t]` from `[left] t`.
*/

%!  node(?Field, +Node, ?Value) is nondet.
%
%     | number | in the order mother first, left to right                          |
%     | places | From-To                                                           |
%     | leaves | First-After                                                       |
%     | labels | its label, and then any other that it answers to                  |
%     | tree   | t(Label, Marks, Children)                                         |
%     | index  | Index-Leaves of the nearest node with one, itself or above; `none` |

node(number, node(X, _, _, _, _, _), X).
node(places, node(_, X, _, _, _, _), X).
node(leaves, node(_, _, X, _, _, _), X).
node(labels, node(_, _, _, X, _, _), X).
node(tree,   node(_, _, _, _, X, _), X).
node(index,  node(_, _, _, _, _, X), X).

%!  inside(+Node, +Scope) is semidet.
%
%   Scope is Node, or dominates it.

inside(node(Number, _, _-After, _, _, _), node(Top, _, _-End, _, _, _)) :-
    Number >= Top,
    After =< End.

%!  before_relative(+Node, +Later, +Place, -Part) is nondet.
%
%   Part is Node up to Place, where it holds a clause whose operator has its index.
%   That clause is among the Later nodes.

before_relative(Node, Later, Place, node(Number, From-Place, First-Next, Labels, Tree, Index-(First-Next))) :-
    Node = node(Number, From-_, First-_, Labels, Tree, Index-Leaves),
    node(leaves, Node, Leaves),
    member(Clause, Later),
    Clause = node(_, Place-_, Next-_, _, t(Label, _, [Operator, _]), _),
    label_parts(Label, Category, 2),
    of_kind(Category, comp),
    inside(Clause, Node),
    subtree(Operator, t(_, Marks, _)),
    memberchk(index(Index), Marks).

%!  subtree(+Tree, -Part) is multi.

subtree(Tree, Tree).
subtree(t(_, _, Children), Part) :-
    member(Child, Children),
    subtree(Child, Part).

%!  marked(+Numbers, +Constraint, +Tree0, -Tree) is det.
%
%   In Tree the nodes with these Numbers, from 0, break Constraint, unless they break another.

marked(Numbers, Constraint, Tree0, Tree) :-
    marked(Numbers, Constraint, Tree0, Tree, 0, _).

marked(Numbers, Constraint, t(Label, Marks0, Children0), t(Label, Marks, Children), Number, Next) :-
    (   memberchk(Number, Numbers),
        \+ memberchk(violation(_), Marks0)
    ->  Marks = [violation(Constraint)|Marks0]
    ;   Marks = Marks0
    ),
    First is Number + 1,
    foldl(marked(Numbers, Constraint), Children0, Children, First, Next).

%!  tree_nodes(+Tree, +Spans, -Nodes) is det.
%
%   Nodes are those of Tree, mothers first. Argument N+1 of Spans is the From-To
%   of token N.

tree_nodes(Tree, Spans, Nodes) :-
    phrase(nodes(Tree, none, Tree-Spans, none, at(0, 0, 0), _), Nodes).

nodes(Tree, Mother, Root-Spans, Above, at(Number, From, First), End) -->
    { Tree = t(Label, Marks, Children),
      End = at(_, To, After),
      ( own_index(Marks, Root, Index) -> Nearest = Index-(First-After) ; Nearest = Above ),
      Next is Number + 1,
      findall(Other, other_label(Tree, Mother, Other), Others)
    },
    [node(Number, From-To, First-After, [Label|Others], Tree, Nearest)],
    (   { Children == [] }
    ->  { leaf_end(Marks, Spans, From, To),
          After is First + 1,
          End = at(Next, _, _)
        }
    ;   daughters(Children, Tree, Root-Spans, Nearest, at(Next, From, First), End)
    ).

daughters([], _, _, _, End, End) -->
    [].
daughters([Tree|Trees], Mother, Whole, Above, Start, End) -->
    nodes(Tree, Mother, Whole, Above, Start, Middle),
    daughters(Trees, Mother, Whole, Above, Middle, End).

% A trace has the index of its chain, even where none is printed on it.
own_index(Marks, Root, Index) :-
    (   memberchk(index(Index), Marks)
    ;   memberchk(chain(Chain), Marks),
        subtree(Root, t(_, Others, _)),
        memberchk(chain(Chain), Others),
        memberchk(index(Index), Others)
    ).

leaf_end(Marks, Spans, From, To) :-
    (   memberchk(word(Token, _), Marks)
    ->  Slot is Token + 1,
        arg(Slot, Spans, _-To)
    ;   To = From
    ).

% Short head movement is often left out of a drawing: "John [VP is happy]".
other_label(t(_, _, Children), _, Label) :-
    ( Children = [t(_, Marks, []), Sister] ; Children = [Sister, t(_, Marks, [])] ),
    memberchk(word(_, _), Marks),
    memberchk(chain(Chain), Marks),
    once(( subtree(Sister, t(_, OfTrace, [])),
           memberchk(movement(head), OfTrace),
           memberchk(chain(Chain), OfTrace)
         )),
    Sister = t(Label, _, _).
% Many draw an adjunct beside the whole phrase: "John [VP left] yesterday".
other_label(Tree, t(Bar, _, Children), Phrase) :-
    Tree = t(Bar, _, _),
    atom_concat(Category, '\'', Bar),
    member(t(Label, Marks, _), Children),
    Label \== Bar,
    \+ memberchk(role(_), Marks),
    atom_concat(Category, 'P', Phrase).
