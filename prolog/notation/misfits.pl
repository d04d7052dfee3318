:- module(pad_misfits,
          [ typed_diagnosis/5           % +Grammar, +Disabled, :Diagnose, -Violations, -Tree
          ]).
:- use_module(library(apply), [foldl/5, include/3, maplist/4]).
:- use_module(library(lists), [append/2, append/3, list_to_set/2, member/2, numlist/3]).
:- use_module('../diagnosis/nearest', [cheapest/5]).
:- use_module('../strain', [natural_limit/2]).
:- use_module('../grammar/primitives').
:- use_module(indices).
:- use_module(matching).
:- use_module(nodes).
:- use_module(typed).

/** <module> Why a typed structure is bad

Either it is a structure of the theory that breaks a constraint, or it is no
structure of these words. Enough waivers would build nearly any bracketing, and
their blame would be no help. So if the words are fine and no reading has the
brackets, a constraint is blamed only where a trace is concerned, or where one breach
is no less likely than the reading. Otherwise the
constraint `notation` says which items are wrong, and the tree is the right one.
*/

:- meta_predicate typed_diagnosis(+, +, 2, -, -).

most_misfits(3).

%!  typed_diagnosis(+Grammar, +Disabled, :Diagnose, -Violations, -Tree) is det.
%
%   As call(Diagnose, Violations, Tree), which explains whatever is typed at the time.

typed_diagnosis(Grammar, Disabled, Diagnose, Violations, Tree) :-
    typed_structure(_, Items),
    Search = reading(Grammar, Disabled),
    with_items([], call(Diagnose, OfWords, Plain)),
    Blame = blamed(Diagnose, Plain, Violations, Tree),
    kept(Items, is_bracket, Brackets),
    (   call(Search, Brackets, Fitting)
    ->  (   blamed(Diagnose, Fitting, Violations, Tree)
        ->  true
        ;   misfits(Search, Items, Fitting, Violations, Tree)
        )
    ;   \+ memberchk(violation(markedness, _, _), OfWords),
        cheapest(Grammar, Disabled, 0, [], Points, Good)
    ->  (   (   item(Items, empty(_, _, _))
            ->  call(Blame),
                forall(subtree(Tree, Part), concerns_trace(Part))
            ;   cheapest(Grammar, Disabled, 1, Items, Fewer, _),
                Fewer =< Points,
                call(Blame)
            )
        ->  true
        ;   misfits(Search, Items, Good, Violations, Tree)
        )
    ;   call(Blame)
    ->  true
    ;   Plain == none
    ->  Violations-Tree = []-none
    ;   misfits(no_reading, Items, Plain, Misfits, Tree),
        append(OfWords, Misfits, Violations)
    ).

%   Two breaches are no explanation if they also take the words for other words.

blamed(Diagnose, Like, Violations, Tree) :-
    with_heads_as_in(Like, call(Diagnose, Violations, Tree)),
    Tree \== none,
    (   ( Violations = [_] ; Like == none )
    ->  true
    ;   word_labels(Tree, Labels),
        word_labels(Like, Labels)
    ).

word_labels(Tree, Labels) :-
    findall(Label, ( subtree(Tree, t(Label, Marks, _)), memberchk(word(_, _), Marks) ), Labels).

reading(Grammar, Disabled, Items, Tree) :-
    cheapest(Grammar, Disabled, 0, Items, _, Tree).

cheapest(Grammar, Disabled, Breaches, Items, Points, Tree) :-
    natural_limit(Grammar, Limit),
    input_end(End),
    with_items(Items, cheapest(Grammar, Disabled, breaches(Breaches, Limit), 0-End, analysis(Points, SS, _))),
    printed(Grammar, SS, Tree).

no_reading(_, _) :-
    fail.

is_bracket(_, bracket(Label, _, From, To, Inner), bracket(Label, none, From, To, Inner)) :-
    From < To.

concerns_trace(Tree) :-
    Tree = t(_, Marks, _),
    (   memberchk(violation(_), Marks)
    ->  subtree(Tree, t(_, Below, _)),
        memberchk(movement('A-bar'), Below)
    ;   true
    ).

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
        marked(Marked, Right, Tree, 0, _)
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
    sub_atom(Label, Before, 1, 0, 'P'),
    Before > 0.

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

marked(Numbers, t(Label, Marks0, Children0), t(Label, Marks, Children), Number, Next) :-
    (   memberchk(Number, Numbers),
        \+ memberchk(violation(_), Marks0)
    ->  Marks = [violation(notation)|Marks0]
    ;   Marks = Marks0
    ),
    First is Number + 1,
    foldl(marked(Numbers), Children0, Children, First, Next).
