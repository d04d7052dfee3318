:- module(pad_recogniser,
          [ leaf_at/4,                  % +Kind, +From, ?To, -Outline
            laid_out/4,                 % +Place, -Lead, -First, -Layouts
            forget_spans/0
          ]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module(outlines).

/** <module> Where the input has room for each kind of phrase

The outlines are a context-free grammar that admits all that the axioms do, and
more. A tabled recogniser for it tells the interpreter where not to look.
*/

:- dynamic distinct_kinds/2.

:- table laid_out/4, spans/3, leaves/4.

%!  leaf_at(+Kind, +From, ?To, -Outline) is nondet.
%
%   A phrase of Kind with no daughters might span From-To, by this Outline.

leaf_at(Kind, From, To, Outline) :-
    has_leaf(Kind),
    leaves(Kind, Start, End, Outline),
    From-To = Start-End.

leaves(Kind, From, To, Outline) :-
    leaf_span(Kind, From, To, Outline).

%!  laid_out(+Place, -Lead, -First, -Layouts) is nondet.
%
%   A phrase might fill Place, a place(Kind, From, To), with the daughter that is read
%   first in the place First. Layouts has a layout(Outline, Places, Position) for each
%   such way: the places of all the daughters, and which of them that is.

laid_out(Place, Lead, First, Layouts) :-
    findall(Start-Layout, layout(Place, Start, Layout), All),
    keysort(All, Sorted),
    group_pairs_by_key(Sorted, Groups),
    member((Lead-First)-Layouts, Groups).

layout(place(Kind, From, To), Lead-Begun, layout(Outline, Places, Position)) :-
    opening(Kind, First, Opening),
    spans(First, From, Middle),
    Middle =< To,
    continuation(Opening, Others, Outline),
    placed(Others, Middle, To, Later),
    has_whole_rule(Outline),
    Places = [place(First, From, Middle)|Later],
    leads(Outline, Position, Lead),
    nth1(Position, Places, Begun).

placed([], Here, Here, []).
placed([Kind|Kinds], From, To, [place(Kind, From, Middle)|Places]) :-
    spans(Kind, From, Middle),
    placed(Kinds, Middle, To, Places).

spans(Kind, From, To) :-
    leaf_at(Kind, From, To, _).
spans(Kind, From, To) :-
    opening(Kind, First, Opening),
    spans(First, From, Middle),
    later_kinds(Opening, Others),
    placed(Others, Middle, To, _).

% Many outlines differ only in what the recogniser does not see.
later_kinds(Opening, Others) :-
    (   distinct_kinds(Opening, Known)
    ->  true
    ;   findall(Kinds, continuation(Opening, Kinds, _), All),
        sort(All, Known),
        assertz(distinct_kinds(Opening, Known))
    ),
    member(Others, Known).

%!  forget_spans is det.
%
%   Make way for another input, or other waivers.

forget_spans :-
    abolish_module_tables(pad_recogniser).
