:- module(pad_recogniser,
          [ laid_out/5,                 % +Kind, +From, +To, -Outline, -Places
            forget_spans/0
          ]).
:- use_module(outlines).

/** <module> Where the input has room for each kind of phrase

The outlines are a context-free grammar that admits all that the axioms do, and
more. A tabled recogniser for it tells the interpreter where not to look.
*/

:- table laid_out/5, spans/3, leaf/3.

%!  laid_out(+Kind, +From, +To, -Outline, -Places) is nondet.
%
%   A phrase of Kind might span the input From-To by this Outline. Places has a
%   place(Kind, From, To) for each of its daughters.

laid_out(Kind, From, To, Outline, Places) :-
    expansion(Kind, Daughters, Outline),
    (   Daughters == []
    ->  once(leaf_at(Kind, From, To)),
        Places = []
    ;   placed(Daughters, From, To, Places)
    ).

placed([], Here, Here, []).
placed([Kind|Kinds], From, To, [place(Kind, From, Middle)|Places]) :-
    spans(Kind, From, Middle),
    Middle =< To,
    placed(Kinds, Middle, To, Places).

spans(Kind, From, To) :-
    leaf_at(Kind, From, To).
spans(Kind, From, To) :-
    expansion(Kind, [First|Others], _),
    in_a_row([First|Others], From, To).

in_a_row([], Here, Here).
in_a_row([Kind|Kinds], From, To) :-
    spans(Kind, From, Middle),
    in_a_row(Kinds, Middle, To).

%   The leaves of a kind are found once for the whole input.

leaf_at(Kind, From, To) :-
    leaf(Kind, Start, End),
    From-To = Start-End.

leaf(Kind, From, To) :-
    leaf_span(Kind, From, To).

%!  forget_spans is det.
%
%   Make way for another input, or other waivers.

forget_spans :-
    abolish_module_tables(pad_recogniser).
