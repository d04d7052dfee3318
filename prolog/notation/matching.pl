:- module(pad_matching,
          [ fits/3,                     % +Items, +Nodes, -Fits
            fit/3,                      % +Item, +Nodes, -Fit
            arranged/4,                 % +Fits, +Nodes, +Names, -Traces
            labelled/3                  % +Typed, +Node, +Nodes
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(labels, [synonym/2]).
:- use_module(nodes).
:- set_prolog_flag(optimise, true).

/** <module> Whether a printed tree has the structure that was typed

An item is bracket(Label, Name, From, To, Items) or empty(Symbol, Name, At). A
Label is label(Atom), `any` or `antecedent`, and the Name of an index is `none` or name(Atom).
Each item must be a node of the tree, with the same nesting and order. The tree
may have more.

The nodes that an item could be are found from the bottom up. Sisters are then
placed from left to right, each on the node that ends first, which leaves most
room for the rest. So only indices make a search.
*/

%!  fits(+Items, +Nodes, -Fits) is semidet.
%
%   Each of Items could be some of Nodes, taken by itself.

fits([], _, []).
fits([Item|Items], Nodes, [Fit|Fits]) :-
    fit(Item, Nodes, Fit),
    fits(Items, Nodes, Fits).

%!  fit(+Item, +Nodes, -Fit) is semidet.
%
%   Fit is fit(Item, Candidates, Inner), with the fits of what Item holds.

fit(Item, Nodes, fit(Item, [Node|Others], Inner)) :-
    (   Item = bracket(_, _, _, _, Items)
    ->  fits(Items, Nodes, Inner)
    ;   Inner = []
    ),
    candidates(Nodes, Item, Inner, Nodes, [Node|Others]).

candidates([], _, _, _, []).
candidates([Node|Later], Item, Inner, Nodes, Candidates) :-
    (   could_be(Item, Inner, Node, Nodes)
    ->  Candidates = [Node|Rest]
    ;   Item = bracket(antecedent, _, From, To, _),
        node(places, Node, From-_),
        before_relative(Node, Later, To, Part),
        could_be(Item, Inner, Part, Nodes)
    ->  Candidates = [Part|Rest]
    ;   Candidates = Rest
    ),
    candidates(Later, Item, Inner, Nodes, Rest).

could_be(bracket(Label, Name, From, To, Items), Inner, Node, Nodes) :-
    node(places, Node, From-To),
    labelled(Label, Node, Nodes),
    node(leaves, Node, First-_),
    placed(Inner, bracket(Label, Name, From, To, Items)-Node, First).
could_be(empty(Symbol, _, At), _, Node, _) :-
    node(places, Node, At-At),
    node(tree, Node, t(_, Marks, [])),
    memberchk(empty(Printed), Marks),
    stands_for(Symbol, Printed).

stands_for(Symbol, Symbol).
stands_for(any, _).
stands_for(null, Printed) :-
    Printed \== t.

%!  labelled(+Typed, +Node, +Nodes) is semidet.
%
%   Node, one of Nodes, answers to the label that was Typed. Like all that tries a
%   label, this runs inside with_grammar/2.

labelled(any, _, _).
labelled(antecedent, _, _).
labelled(label(Typed), Node, Nodes) :-
    ( Label = Typed ; synonym(Typed, Label) ),
    (   node(labels, Node, Labels),
        memberchk(Label, Labels)
    ;   moved_from(Node, Nodes, Label)
    ),
    !.

moved_from(Node, Nodes, Label) :-
    node(tree, Node, t(_, Marks, [])),
    memberchk(chain(Chain), Marks),
    member(Trace, Nodes),
    node(tree, Trace, t(Label, OfTrace, [])),
    memberchk(chain(Chain), OfTrace).

placed([], _, _).
placed([Fit|Fits], Scope, Cursor) :-
    earliest_end(Fit, Scope, Cursor, Next),
    placed(Fits, Scope, Next).

earliest_end(Fit, Scope, Cursor, End) :-
    findall(After, available(Fit, Scope, Cursor, _, After), Ends),
    sort(Ends, [End|_]).

%   Two brackets are one node only if their labels differ: "[vP [VP left]]".

available(fit(Item, Candidates, _), Outer-Top, Cursor, Node, After) :-
    member(Node, Candidates),
    node(leaves, Node, First-After),
    First >= Cursor,
    inside(Node, Top),
    \+ ( same_term(Node, Top),
         Outer = bracket(label(Label), _, _, _, _),
         Item = bracket(label(Label), _, _, _, _)
       ).

%!  arranged(+Fits, +Nodes, +Names, -Traces) is nondet.
%
%   The items of Fits stand in order in the tree of Nodes. Names is
%   names(Typed, Referents), with a Name-index(Referent, Use) for each typed index
%   and an Index-Referent for each printed one. An item unifies the two referents.
%   A trace only inherits one, so Traces lists its Name-Referent, to compare later.

arranged(Fits, [Root|_], Names, Traces) :-
    phrase(arranged(Fits, root-Root, 0, Names), Traces).

arranged([], _, _, _) -->
    [].
arranged([Fit|Fits], Scope, Cursor, Names) -->
    (   { has_index(Fit) }
    ->  { available(Fit, Scope, Cursor, Node, Next),
          Fit = fit(Item, _, Inner),
          node(leaves, Node, First-_)
        },
        bears(Item, Node, Names),
        arranged(Inner, Item-Node, First, Names)
    ;   { earliest_end(Fit, Scope, Cursor, Next) }
    ),
    arranged(Fits, Scope, Next, Names).

has_index(fit(Item, _, Inner)) :-
    (   arg(2, Item, name(_))
    ->  true
    ;   member(Fit, Inner),
        has_index(Fit)
    ->  true
    ).

bears(Item, Node, names(Typed, Referents)) -->
    (   { arg(2, Item, name(Name)) }
    ->  { memberchk(Name-index(Wanted, Use), Typed),
          node(leaves, Node, Leaves)
        },
        (   { node(index, Node, Index-Indexed),
              ( Indexed == Leaves ; Use == antecedent, Item = bracket(_, _, From, To, _), From < To )
            }
        ->  { memberchk(Index-Referent, Referents) },
            refers(Node, Name, Wanted, Referent)
        ;   { Use \== antecedent }
        )
    ;   []
    ).

refers(Node, Name, Wanted, Referent) -->
    (   { node(tree, Node, t(_, Marks, [])),
          memberchk(empty(t), Marks)
        }
    ->  { \+ Wanted \= Referent },
        [Name-Referent]
    ;   { Wanted = Referent }
    ).
