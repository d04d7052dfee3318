:- module(classic_move_alpha, [move_alpha/2]).  % ?DStructure, ?SStructure
:- use_module('../../grammar/primitives').

/** <module> Move-alpha

S-structure is D-structure with each vacant subject position filled by something
moved from within its sister. As in the paper, only a lexical item moves, and
only if the language moves its category.

The store, handed down the tree, says what a node owes: [] for nothing,
[moved(Tree)] for the trace of Tree, and `passing` for a position that a moved
item has passed through. A node also tells its mother whether it is a word.
*/

%!  move_alpha(?DStructure, ?SStructure) is nondet.

move_alpha(DS, SS) :-
    move_alpha(DS, SS, [], _).

move_alpha(leaf(Label, Record, Place), leaf(Label, Record, Place), [], word(Label)).
move_alpha(stem(Label, D), stem(Label, S), Store, phrase) :-
    move_alpha(D, S, Store, _).
move_alpha(branch(Label, D1, D2), branch(Label, S1, S2), Store, phrase) :-
    handed_down(Label, Store, Store1, Store2),
    move_alpha(D1, S1, Store1, _),
    move_alpha(D2, S2, Store2, _).
% A landing site: "harry be loved t".
move_alpha(branch(x(i, 2), vacant(Site), D2), branch(x(i, 2), S1, S2), Store, phrase) :-
    moves(Site),
    stored(moved(D1), Store, Store2),
    move_alpha(D2, S2, Store2, _),
    move_alpha(D1, S1, [], word(Site)).
% The same on the right: "t loved be harry".
move_alpha(branch(x(i, 2), D1, vacant(Site)), branch(x(i, 2), S1, S2), Store, phrase) :-
    moves(Site),
    stored(moved(D2), Store, Store1),
    move_alpha(D1, S1, Store1, _),
    move_alpha(D2, S2, [], word(Site)).
% The first trace in "harry -s seem t to be believed t to sleep".
move_alpha(vacant(Site), trace(Site), passing, empty).
move_alpha(D, trace(Label), Store, empty) :-
    moves(Label),
    stored(moved(D), [], Store).

moves(x(n, 2)) :-
    parameter(moves, np).

stored(Item, [], [Item]).

handed_down(_, [], [], []).
handed_down(_, [Item], [Item], []).
handed_down(_, [Item], [], [Item]).
handed_down(x(i, 2), [Item], [Item], passing).
handed_down(x(i, 2), [Item], passing, [Item]).
