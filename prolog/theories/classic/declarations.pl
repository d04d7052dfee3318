% What control may know about the classic theory. Nothing here is an axiom.

principle(x_bar/1, "X-bar theory: every phrase is the projection of a head").
principle(theta/1, "Theta theory: one role for each argument, one argument for each role").
principle(move_alpha/2, "Move-alpha: S-structure is D-structure with its vacant positions filled").
principle(case_filter/1, "The Case Filter: every overt noun phrase receives Case").
principle(phonology/2, "Phonology: PF is the yield of S-structure").
principle(lf_movement/2, "LF-movement: quantifiers adjoin to the sentence, in any order").

constraint('case-filter', "every overt noun phrase receives Case, and every assigner assigns it").

parameter_values(head, [first, last], "where a head stands in X'").
parameter_values(specifier, [first, last], "where a specifier stands in its phrase").
parameter_values(moves, [np, none], "the category that Move-alpha applies to").
parameter_values(case, [rightward, leftward], "the direction in which a head assigns Case").

% The fragment is the paper's and does not change, so a grammar file may amend all of it.

amendable(_).

% How the principles recurse, for the transformer.

recursion(x_bar/2, [2]).
recursion(theta/2, [2]).
recursion(move_alpha/4, [1, 2]).
recursion(case_filter/2, [2]).
recursion(phonology/3, [1]).
recursion(lf_movement/4, [1, 2]).

skeleton(move_alpha/4).
inherited(move_alpha/4, 3).
carrier(moved/1).
static(x_bar/2, 1).
string(phonology/3, 2, 3).
late(lf_movement/2).

% The control strategy of PAD2: Figure 6 of the paper.

delay(x_bar/1, d_structure).
delay(theta/1, d_structure).
delay(move_alpha/2, s_structure).
delay(case_filter/1, s_structure).
delay(phonology/2, none).
delay(lf_movement/2, s_structure).

% size_bound(Node, PerWord, Extra): a structure of N words has at most
% PerWord * N + Extra such nodes. No word brings more than four: itself, two
% projections and an empty position. A clause has at least two words, at most one
% trace and three branching nodes, and, unless it is the lowest, one stem.

size_bound(_, 4, 0).
size_bound(leaf(_, _, _), 1, 0).
size_bound(branch(_, _, _), 1.5, 0).
size_bound(stem(_, _), 0.5, 1).
size_bound(trace(_), 0.5, 0).
