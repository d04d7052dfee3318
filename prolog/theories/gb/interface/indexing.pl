:- module(gb_indexing,
          [ open_indices/3,             % +SStructure, -Tree, -Referents
            typed_index/2,              % +Name, ?Referent
            indices_agree/1             % +LF
          ]).
:- use_module(library(lists), [nth1/3]).
:- use_module(library(terms), [mapsubterms/3]).
:- use_module('../principles/coreference').
:- use_module('../vocabulary/lexeme').
:- use_module(display).
:- use_module(interpretation).

/** <module> Indices that are typed on a bracket or an empty category

The axioms leave some referents open: those of pro, of a PRO with no controller,
and of the words in a bracket with an index. Principles B and C have already said
what each must differ from, so giving it an index afterwards tests them.
*/

%!  open_indices(+SStructure, -Tree, -Referents) is det.
%
%   Tree shows SStructure with an index wherever a referent is still open.
%   Referents pairs each printed index with its referent, which may be unbound.

open_indices(SS, Tree, Referents) :-
    phrase(referents(SS), All),
    term_variables(All, Open),
    copy_term_nat(SS-Open, Copy-Placeholders),
    numbered(Placeholders, 1),
    interpretation(Copy, Indices, _, _),
    displayed(Copy, Indices, [], Tree),
    originals(Indices, Open, Referents).

referents(Tree) -->
    (   { Tree = node(_, _, Marks, Head, Sister) }
    ->  { arg(5, Marks, index(Referent, _, _)) },
        [Referent],
        referents(Head),
        referents(Sister)
    ;   { Tree = bar(_, Daughter) }
    ->  referents(Daughter)
    ;   []
    ).

numbered([], _).
numbered([typed(open(Number))|Placeholders], Number) :-
    Next is Number + 1,
    numbered(Placeholders, Next).

originals([], _, []).
originals([Key-Index|Indices], Open, Referents) :-
    (   Key = chain(_)
    ->  Referents = Rest
    ;   Key = typed(open(Number))
    ->  nth1(Number, Open, Referent),
        Referents = [Index-Referent|Rest]
    ;   Referents = [Index-Key|Rest]
    ),
    originals(Indices, Open, Rest).

%!  typed_index(+Name, ?Referent) is semidet.
%
%   Referent can have the index Name: it is open, and takes it, or has no other.

typed_index(Name, Referent) :-
    (   Referent \= typed(_)
    ->  true
    ;   Referent = typed(Name)
    ).

%!  indices_agree(+LF) is nondet.
%
%   The phrases that brackets have coindexed agree, as if their words bore the index.

indices_agree(LF) :-
    mapsubterms(with_index, LF, Indexed),
    coreference(Indexed).

with_index(word(Place, Lexeme), word(at(Token, Position, Index), Lexeme)) :-
    nonvar(Place),
    Place = at(Token, Position, Typed),
    Word = word(Place, Lexeme),
    (   Typed == in(bracket),
        feature(index, Word, index(Referent, _, _)),
        subsumes_term(typed(_), Referent),
        \+ ( feature(type, Word, functional), feature(complements, Word, [_|_]) )
    ->  Referent = typed(Index)
    ;   Index = Typed
    ).
