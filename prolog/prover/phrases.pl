:- module(pad_phrases,
          [ node_name/3,                % +Grammar, ?Node, -Name
            is_node/3,                  % +Grammar, ?Node, -Daughters
            version_label/3,            % +Grammar, +Version, -Label
            kind_label/4,               % +Grammar, +Nodes, +Store, -Label
            word_at//1,                 % +From
            words_between//2,           % +From, +To
            partial_tree//2,            % +Grammar, ?Node
            finished_tree//1            % +Tree
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module('../grammar/loader').
:- use_module('../grammar/primitives', [input_token/4]).
:- use_module(shapes).

/** <module> Phrases in a reader's terms

A description is a list of parts, each a text or word(TokenNumber). Labels come from
the node_label/2 of the theory's interface, and no raw term is ever shown.
*/

:- dynamic shape/3.                     % Grammar, Node, Daughters

%!  node_name(+Grammar, ?Node, -Name) is semidet.
%
%   Name is the label of Node, if enough of it is known.

node_name(Grammar, Node, Name) :-
    compound(Node),
    Grammar:pad_interface(Interface),
    current_predicate(Interface:node_label/2),
    findall(Label, once(interface(Grammar, node_label(Node, Label))), [Name]).

%!  is_node(+Grammar, ?Node, -Daughters) is semidet.

is_node(Grammar, Node, Daughters) :-
    nonvar(Node),
    (   shape(Grammar, _, _)
    ->  true
    ;   findall(shape(Grammar, Shape, Below), node_daughters(Grammar, Shape, Below), Shapes),
        sig_atomic(forall(member(Fact, Shapes), assertz(Fact)))
    ),
    once(shape(Grammar, Node, Daughters)).

%!  version_label(+Grammar, +Version, -Label) is det.
%!  kind_label(+Grammar, +Nodes, +Store, -Label) is det.
%
%   Label names the phrases of a derived Version, or those like Nodes with this Store.

version_label(Grammar, version(_, Key, _, Rules), Label) :-
    findall(Node,
            ( member(rule(goal(_, _, _, _, Out), _), Rules), member(Node, Out), is_node(Grammar, Node, _) ),
            Nodes),
    kind_label(Grammar, Nodes, Key, Label).

kind_label(Grammar, Nodes, Store, Label) :-
    (   member(Node, Nodes),
        node_name(Grammar, Node, Name)
    ->  true
    ;   Name = 'a phrase'
    ),
    aggregate_all(count, moved_phrase(Grammar, Store), Count),
    (   Count == 0
    ->  Label = Name
    ;   Count == 1
    ->  format(atom(Label), "~w with a trace", [Name])
    ;   format(atom(Label), "~w with ~d traces", [Name, Count])
    ).

moved_phrase(Grammar, Store) :-
    declared(Grammar, carrier(Carrier/1)),
    sub_term(Moved, Store),
    compound(Moved),
    functor(Moved, Carrier, _).

%!  word_at(+From)// is det.

word_at(From) -->
    (   { longest_first(From, _, Token) }
    ->  [" at `", word(Token), "`"]
    ;   [" at the end"]
    ).

%!  words_between(+From, +To)// is det.
%
%   The words of the input between two of its nodes, in quotes.

words_between(From, To) -->
    { once(path(From, To, Tokens)), msort(Tokens, [First|Others]) },
    !,
    ["`", word(First)],
    spaced(Others),
    ["`"].
words_between(_, _) -->
    ["no words"].

path(Here, Here, []).
path(From, To, [Token|Tokens]) :-
    longest_first(From, Next, Token),
    Next =< To,
    path(Next, To, Tokens).

longest_first(From, To, Token) :-
    findall(End-Number, input_token(From, End, _, at(Number, _, _)), Tokens),
    sort(1, @>=, Tokens, Sorted),
    member(To-Token, Sorted).

spaced([]) --> [].
spaced([Token|Tokens]) -->
    [" ", word(Token)],
    spaced(Tokens).

%!  partial_tree(+Grammar, ?Node)// is det.
%
%   Node in brackets, with `_` for a daughter still to come and `?` for an unknown label.

partial_tree(Grammar, Node) -->
    (   { is_node(Grammar, Node, Daughters) }
    ->  { ( node_name(Grammar, Node, Label) -> true ; Label = "?" ) },
        ["[", Label],
        contents(Daughters, Grammar, Node),
        ["]"]
    ;   ["_"]
    ).

contents([], _, Node) -->
    (   { sub_term(Place, Node), nonvar(Place), Place = at(Token, _, _), integer(Token) }
    ->  [" ", word(Token)]
    ;   { functor(Node, Kind, _) },
        [" (", Kind, ")"]
    ).
contents([Node|Nodes], Grammar, _) -->
    partial_trees([Node|Nodes], Grammar).

partial_trees([], _) --> [].
partial_trees([Node|Nodes], Grammar) -->
    [" "],
    partial_tree(Grammar, Node),
    partial_trees(Nodes, Grammar).

%!  finished_tree(+Tree)// is det.
%
%   A Tree of the theory's reading/2, in brackets.

finished_tree(t(Label, Marks, Children)) -->
    ["[", Label],
    ( { memberchk(index(Index), Marks) } -> ["_", Index] ; [] ),
    (   { memberchk(word(Token, _), Marks) }
    ->  [" ", word(Token)]
    ;   { memberchk(empty(Text), Marks) }
    ->  [" ", Text]
    ;   finished_trees(Children)
    ),
    ["]"].

finished_trees([]) --> [].
finished_trees([Tree|Trees]) -->
    [" "],
    finished_tree(Tree),
    finished_trees(Trees).
