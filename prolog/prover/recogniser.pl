:- module(pad_recogniser,
          [ leaf_at/4,                  % +Kind, +From, ?To, -Outline
            laid_out/4,                 % +Place, -Opening, -First, -Layouts
            forget_spans/0
          ]).
:- use_module(outlines).

/** <module> Where the input has room for each kind of phrase

The outlines are a context-free grammar that admits all that the axioms do, and
more. A tabled recogniser for it tells the interpreter where not to look.
*/

:- table laid_out/4, spans/3, leaves/4.

%!  leaf_at(+Kind, +From, ?To, -Outline) is nondet.
%
%   A phrase of Kind with no daughters might span From-To, by this Outline.

leaf_at(Kind, From, To, Outline) :-
    leaves(Kind, Start, End, Outline),
    From-To = Start-End.

leaves(Kind, From, To, Outline) :-
    leaf_span(Kind, From, To, Outline).

%!  laid_out(+Place, -Opening, -First, -Layouts) is nondet.
%
%   A phrase might fill Place, a place(Kind, From, To), with its first daughter in
%   the place First. Layouts has an Outline-Places for each way to go on from there.

laid_out(place(Kind, From, To), Opening, place(First, From, Middle), Layouts) :-
    opening(Kind, First, Opening),
    spans(First, From, Middle),
    Middle =< To,
    findall(Outline-Places,
            ( continuation(Opening, Others, Outline),
              placed(Others, Middle, To, Places),
              once(whole_rule(Outline, _))
            ),
            Layouts),
    Layouts \== [].

placed([], Here, Here, []).
placed([Kind|Kinds], From, To, [place(Kind, From, Middle)|Places]) :-
    spans(Kind, From, Middle),
    placed(Kinds, Middle, To, Places).

spans(Kind, From, To) :-
    leaf_at(Kind, From, To, _).
spans(Kind, From, To) :-
    opening(Kind, First, Opening),
    spans(First, From, Middle),
    continuation(Opening, Others, _),
    placed(Others, Middle, To, _).

%!  forget_spans is det.
%
%   Make way for another input, or other waivers.

forget_spans :-
    abolish_module_tables(pad_recogniser).
