:- module(classic_x_bar, [x_bar/1]).    % ?DStructure
:- use_module('../../grammar/primitives').

/** <module> X-bar theory

A phrase is a specifier and an X', and an X' is a head and its complement, each
pair in the order that the language chooses. Noun phrases are single words.
*/

%!  x_bar(?DStructure) is nondet.
%
%   DStructure is a projection of Infl.

x_bar(DS) :-
    x_bar(x(i, 2), DS).

x_bar(Label, branch(Label, Left, Right)) :-
    daughters(Label, LeftLabel, RightLabel),
    x_bar(LeftLabel, Left),
    x_bar(RightLabel, Right).
x_bar(Label, stem(Label, Daughter)) :-
    only_daughter(Label, DaughterLabel),
    x_bar(DaughterLabel, Daughter).
x_bar(Label, leaf(Label, Record, Place)) :-
    terminal(Label, Category),
    lexical(Category, Record, Place).
x_bar(x(n, 2), vacant(x(n, 2))).

daughters(x(Category, 2), Left, Right) :-
    specifier(Category, Specifier),
    parameter(specifier, Side),
    placed(Side, Specifier, x(Category, 1), Left, Right).
daughters(x(Category, 1), Left, Right) :-
    complement(Category, Complement),
    parameter(head, Side),
    placed(Side, x(Category, 0), Complement, Left, Right).

placed(first, Node, Sister, Node, Sister).
placed(last, Node, Sister, Sister, Node).

specifier(i, x(n, 2)).

complement(i, x(v, 2)).
complement(v, x(n, 2)).
complement(v, x(i, 2)).

only_daughter(x(v, 2), x(v, 1)).
only_daughter(x(v, 1), x(v, 0)).

terminal(x(i, 0), i).
terminal(x(v, 0), v).
terminal(x(n, 2), n).
