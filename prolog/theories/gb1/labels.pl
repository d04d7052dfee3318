:- module(gb1_labels, []).
:- reexport('../gb/labels').

/** <module> The frozen axioms' trees are printed with the labels of gb
*/
