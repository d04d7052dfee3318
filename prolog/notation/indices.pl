:- module(pad_indices,
          [ bears_out/4,                % +Grammar, +Derivation, +Spans, +Items
            printed/3,                  % +Grammar, +SStructure, -Tree
            with_heads_as_in/2,         % +Tree, :Goal
            item/2                      % +Items, -Item
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, same_length/2]).
:- use_module('../chart/forest', [blame_since/4]).
:- use_module('../constraints/screening', [recovered/4]).
:- use_module('../grammar/primitives').
:- use_module(matching).
:- use_module(nodes).

/** <module> A derivation against typed structure and its indices

Phrases with one typed index have one referent, and those with different ones have
different referents. A theory that leaves some referents open says so by defining
open_indices/3, typed_index/2 and indices_agree/1 in its interface. For any other,
a printed index is its own referent.
*/

:- meta_predicate with_heads_as_in(+, 0).

%!  bears_out(+Grammar, +Derivation, +Spans, +Items) is semidet.
%
%   The S-structure of Derivation has these Items. Its open referents take their indices.

bears_out(Grammar, derivation(_, Built, LF, _), Spans, Items) :-
    ( var(Built) -> once(recovered(Grammar, s_structure, SS, LF)) ; SS = Built ),
    names(Items, Typed),
    (   Typed \== [],
        defines(Grammar, open_indices/3)
    ->  interface(Grammar, open_indices(SS, Tree, Referents))
    ;   printed(Grammar, SS, Tree),
        findall(Index-Index, ( subtree(Tree, t(_, Marks, _)), memberchk(index(Index), Marks) ), Referents)
    ),
    few_head_traces(Tree),
    tree_nodes(Tree, Spans, Nodes),
    with_grammar(Grammar, fits(Items, Nodes, Fits)),
    antecedents(Nodes, Typed, Referents),
    arranged(Fits, Nodes, names(Typed, Referents), Traces),
    maplist(inherited(Typed, Items), Traces),
    distinct(Typed),
    maplist(named(Grammar), Typed),
    agreeing(Grammar, LF),
    !.

%!  printed(+Grammar, +SStructure, -Tree) is det.
%
%   Tree shows SStructure, which is left as it was.

printed(Grammar, SS, Tree) :-
    copy_term_nat(SS, Copy),
    once(interface(Grammar, violations(Copy, [], _, Tree))).

%!  with_heads_as_in(+Tree, :Goal) is nondet.
%
%   Prove Goal of derivations that move no more heads than Tree does, if it is not
%   `none`. A head that moves unheard, with all before it, would supply any trace.

with_heads_as_in(Tree, Goal) :-
    ( Tree == none -> Most = inf ; head_traces(Tree, Most) ),
    b_setval(pad_head_traces, Most),
    call(Goal),
    b_setval(pad_head_traces, inf).

few_head_traces(Tree) :-
    (   nb_current(pad_head_traces, Most),
        integer(Most)
    ->  head_traces(Tree, Count),
        Count =< Most
    ;   true
    ).

head_traces(Tree, Count) :-
    aggregate_all(count, ( subtree(Tree, t(_, Marks, _)), memberchk(movement(head), Marks) ), Count).

defines(Grammar, Indicator) :-
    Grammar:pad_interface(Module),
    current_predicate(Module:Indicator).

%!  item(+Items, -Item) is nondet.
%
%   Item is one of Items, or is inside one.

item(Items, Item) :-
    member(Outer, Items),
    (   Item = Outer
    ;   Outer = bracket(_, _, _, _, Inner),
        item(Inner, Item)
    ).

%   An index that a gap shares with a word or a phrase names its antecedent. Any
%   other may stand where the tree prints none, as on a clause, and then says nothing.

names(Items, Typed) :-
    findall(Name, ( item(Items, Item), arg(2, Item, name(Name)) ), All),
    (   All == []
    ->  Typed = []
    ;   findall(Name, ( input_token(_, _, _, at(_, _, Name)), atom(Name), Name \== none ), Every, All),
        sort(Every, Names),
        maplist(use(Items), Names, Typed)
    ).

use(Items, Name, Name-index(_, Use)) :-
    (   item(Items, empty(Symbol, name(Name), _)),
        Symbol \== null,
        overt_bearer(Items, Name)
    ->  Use = antecedent
    ;   Use = other
    ).

overt_bearer(Items, Name) :-
    (   input_token(_, _, _, at(_, _, Name))
    ;   item(Items, bracket(_, name(Name), From, To, _)),
        From < To
    ),
    !.

%   A word's index is that of the smallest phrase that has one: "which_i book".
%   The axioms have seen to those that no empty category shares.

antecedents([], _, _).
antecedents([Node|Later], Typed, Referents) :-
    (   node(tree, Node, t(_, Marks, [])),
        memberchk(word(Token, _), Marks),
        input_token(_, _, _, at(Token, _, Name)),
        memberchk(Name-index(Referent, antecedent), Typed)
    ->  node(index, Node, Index-_),
        memberchk(Index-Own, Referents),
        Referent = Own
    ;   true
    ),
    antecedents(Later, Typed, Referents).

inherited(Typed, Items, Name-Referent) :-
    memberchk(Name-index(Wanted, _), Typed),
    (   overt_bearer(Items, Name)
    ->  Wanted == Referent
    ;   Wanted = Referent
    ).

distinct(Typed) :-
    maplist(referent, Typed, Referents),
    sort(Referents, Distinct),
    same_length(Typed, Distinct).

referent(_-index(Referent, _), Referent).

named(Grammar, Name-index(Referent, _)) :-
    (   defines(Grammar, typed_index/2)
    ->  interface(Grammar, typed_index(Name, Referent))
    ;   true
    ).

agreeing(Grammar, LF) :-
    (   input_token(_, _, _, at(_, _, in(bracket))),
        defines(Grammar, indices_agree/1)
    ->  waiver_log(Log),
        interface(Grammar, indices_agree(LF)),
        blame_since(Log, _, 0, _)
    ;   true
    ).
