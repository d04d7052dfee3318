:- module(pad_misfits,
          [ misfits/5,                  % :Search, +Items, +First, -Violations, -Tree
            brackets_alone/2            % +Items, -Brackets
          ]).
:- use_module(library(apply), [include/3, maplist/4]).
:- use_module(library(lists), [append/2, append/3, list_to_set/2, member/2, numlist/3]).
:- use_module(indices).
:- use_module(labels, [label_parts/3]).
:- use_module(matching).
:- use_module(nodes).
:- use_module(typed).

/** <module> Which typed bracket or empty category is wrong, in words
*/

:- meta_predicate misfits(2, +, +, -, -).

most_misfits(3).

%!  brackets_alone(+Items, -Brackets) is det.
%
%   Brackets are Items without their indices and empty categories.

brackets_alone(Items, Brackets) :-
    kept(Items, is_bracket, Brackets).

is_bracket(_, bracket(Label, _, From, To, Inner), bracket(Label, none, From, To, Inner)) :-
    From < To.

%   kept(+Items, :Keep, -Kept): Kept has what call(Keep, Number, Item, As) makes of each
%   item. They are numbered from the inside out. What a dropped bracket held stays.

kept(Items, Keep, Kept) :-
    kept(Items, Keep, Kept, 0, _).

kept([], _, [], Count, Count).
kept([Item|Items], Keep, Kept, Count0, Count) :-
    (   Item = bracket(Label, Name, From, To, Inner)
    ->  kept(Inner, Keep, Inside, Count0, Before),
        Offered = bracket(Label, Name, From, To, Inside)
    ;   Offered-Inside-Before = Item-[]-Count0
    ),
    Number is Before + 1,
    ( call(Keep, Number, Offered, As) -> Kept = [As|Rest] ; append(Inside, Rest, Kept) ),
    kept(Items, Keep, Rest, Number, Count).

inside_out([]) -->
    [].
inside_out([Item|Items]) -->
    ( { Item = bracket(_, _, _, _, Inner) } -> inside_out(Inner) ; [] ),
    [Item],
    inside_out(Items).

%!  misfits(:Search, +Items, +First, -Violations, -Tree) is det.
%
%   Violations name the first few wrong Items, and are marked on Tree, which has the
%   rest. The search starts from the tree First, and call(Search, Some, Other) gives
%   another that has Some items.
%
%   The items are taken one at a time. If the tree so far lacks one, a reading is
%   sought that has it and those before it. If there is none, the item is wrong.

misfits(Search, Items, First, Violations, Tree) :-
    phrase(inside_out(Items), Ordered),
    most_misfits(Most),
    wrong_items(Ordered, 1, Search-Items, [], Most, First, Right, Wrong),
    typed_structure(Spans, _),
    tree_nodes(Right, Spans, Nodes),
    (   Wrong == []
    ->  wrong_indices(Items, Violations),
        Tree = Right
    ;   maplist(misfit(Nodes), Wrong, Found, Marked),
        list_to_set(Found, Violations),
        marked(Marked, notation, Right, Tree)
    ).

wrong_items([], _, _, _, _, Tree, Tree, []).
wrong_items([Item|Later], Number, Task, Accepted, Left, Tree0, Tree, Wrong) :-
    Next is Number + 1,
    (   accepted(Task, [Number-whole|Accepted], Tree0, Tree1)
    ->  wrong_items(Later, Next, Task, [Number-whole|Accepted], Left, Tree1, Tree, Wrong)
    ;   Wrong = [Item|Others],
        (   Item = bracket(label(_), _, _, _, _),
            accepted(Task, [Number-unlabelled|Accepted], Tree0, Tree1)
        ->  Kept = [Number-unlabelled|Accepted]
        ;   Kept-Tree1 = Accepted-Tree0
        ),
        Fewer is Left - 1,
        ( Fewer == 0 -> Rest = [] ; Rest = Later ),
        wrong_items(Rest, Next, Task, Kept, Fewer, Tree1, Tree, Others)
    ).

accepted(Search-Items, Numbers, Tree0, Tree) :-
    kept(Items, among(Numbers), Tried),
    ( has(Tree0, Tried) -> Tree = Tree0 ; call(Search, Tried, Tree) ).

among(Numbers, Number, empty(Symbol, _, At), empty(Symbol, none, At)) :-
    memberchk(Number-_, Numbers).
among(Numbers, Number, bracket(Typed, _, From, To, Inner), bracket(Label, none, From, To, Inner)) :-
    memberchk(Number-How, Numbers),
    ( How == whole -> Label = Typed ; Label = any ).

has(Tree, Items) :-
    typed_structure(Spans, _),
    tree_nodes(Tree, Spans, Nodes),
    fits(Items, Nodes, Fits),
    arranged(Fits, Nodes, names([], []), _),
    !.

wrong_indices(Items, [violation(notation, [], ["no analysis has the indices as they are typed: ", Listed])]) :-
    findall(Name, ( item(Items, Item), arg(2, Item, name(Name)) ), All),
    list_to_set(All, Names),
    atomic_list_concat(Names, ', ', Text),
    atom_string(Text, Listed).

%   misfit(+Nodes, +Item, -Violation, -Number): Number is that of the node to mark, if any.

misfit(Nodes, empty(Symbol, _, At), violation(notation, Words, Message), none) :-
    symbol_name(Symbol, Name),
    place(At, Words, Place),
    (   fit(empty(Symbol, none, At), Nodes, _)
    ->  append([["the ", Name], Place, [" is out of order, or on the wrong side of a bracket"]], Message)
    ;   member(Other, ['PRO', t, 'Op', pro]),
        fit(empty(Other, none, At), Nodes, _)
    ->  ( Other == t -> Instead = "a trace" ; Instead = Other ),
        append([["no ", Name, " stands"], Place, [", but ", Instead, " does"]], Message)
    ;   Message = ["no ", Name, " stands"|Place]
    ).
misfit(Nodes, bracket(Label, _, From, To, _), violation(notation, Words, Message), Number) :-
    include(spans(From-To), Nodes, Same),
    (   From == To
    ->  place(From, Words, Place),
        ( Label = label(Name) -> true ; Name = "phrase" ),
        Message = ["no empty ", Name, " stands"|Place],
        Number = none
    ;   words(From-To, Words),
        wrong_bracket(Same, Label, From-To, Nodes, Node, Reason),
        Message = [words(Words)|Reason],
        node(number, Node, Number)
    ).

wrong_bracket([], _, Span, Nodes, Node, [" is not a constituent: it cuts across ", Name, words(Words)]) :-
    findall((Length-Rank)-Crossed,
            ( member(Crossed, Nodes), crosses(Span, Crossed, Length), rank(Crossed, Rank) ),
            Ranked),
    keysort(Ranked, [_-Node|_]),
    !,
    node(labels, Node, [Label|_]),
    format(string(Name), "the ~w ", [Label]),
    node(places, Node, Places),
    words(Places, Words).
wrong_bracket([], _, _, [Root|_], Root, [" is not a constituent"]).
wrong_bracket([Top|Lower], Typed, _, Nodes, Top, Reason) :-
    (   Typed = label(Label),
        \+ ( member(Node, [Top|Lower]), labelled(Typed, Node, Nodes) )
    ->  findall(Own, ( member(Node, [Top|Lower]), node(labels, Node, [Own|_]) ), All),
        include(is_phrase, All, Phrases),
        ( Phrases == [] -> list_to_set(All, Labels) ; list_to_set(Phrases, Labels) ),
        atomic_list_concat(Labels, ' or ', Listed),
        format(string(Text), " is a constituent, but its label is ~w, not ~w", [Listed, Label]),
        Reason = [Text]
    ;   Reason = [" is a constituent, but does not hold just what is typed inside it"]
    ).

spans(Span, Node) :-
    node(places, Node, Span).

crosses(From-To, Node, Length) :-
    node(places, Node, Start-Stop),
    ( Start < From, From < Stop, Stop < To ; From < Start, Start < To, To < Stop ),
    Length is Stop - Start.

%   Of nodes with the same words, the lowest whole phrase is the one to name.

rank(Node, Bar-Depth) :-
    node(labels, Node, [Label|_]),
    ( is_phrase(Label) -> Bar = 0 ; Bar = 1 ),
    node(number, Node, Number),
    Depth is -Number.

is_phrase(Label) :-
    label_parts(Label, _, 2).

symbol_name(t, "trace") :- !.
symbol_name(any, "empty category") :- !.
symbol_name(null, "silent word") :- !.
symbol_name(Symbol, Symbol).

place(At, [Word], [Side, words([Word])]) :-
    (   At == 0
    ->  Side = " before ", Word = 0
    ;   Side = " after ", Word is At // 2 - 1
    ).

words(From-To, Words) :-
    First is From // 2,
    Last is (To - 1) // 2,
    numlist(First, Last, Words).
