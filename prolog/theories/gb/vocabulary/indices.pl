:- module(gb_indices, [concerns/3]).    % +Kinds, ?LF, ?Answer
:- use_module(lexeme).
:- use_module(structure).

/** <module> Whether an LF has anything for a principle of binding to judge

Most have not, and one light walk then spares the principle its own. The kinds are:

  | typed       | a word with a typed index      |
  | participant | "I" or "you"                   |
  | a_bar       | the trace of an operator       |
  | narrow      | a quantifier with narrow scope |
*/

%!  concerns(+Kinds, ?LF, ?Answer) is nondet.
%
%   Answer is `yes` if LF has something of one of the Kinds, and else `no`.

concerns(Kinds, LF, Answer) :-
    kinds(LF, Found, []),
    overlap(Found, Kinds, Answer).

overlap([], _, no).
overlap([Kind|_], Kinds, yes) :-
    among(Kind, Kinds).
overlap([Kind|Found], Kinds, Answer) :-
    outside(Kind, Kinds),
    overlap(Found, Kinds, Answer).

kinds(head(Category, Word, _), Found, Rest) :-
    word_kinds(Word, Category, Found, Rest).
kinds(bar(_, Daughter), Found, Rest) :-
    kinds(Daughter, Found, Rest).
kinds(node(_, _, _, Head, Sister), Found, Rest) :-
    kinds(Head, Found, Later),
    kinds(Sister, Later, Rest).
kinds(trace(_, a, _), Rest, Rest).
kinds(trace(_, a_bar, _), [a_bar|Rest], Rest).
kinds(raised(Height, _, Phrase, Scope), Found, Rest) :-
    height(Height, Found, Inside),
    kinds(Phrase, Inside, Later),
    kinds(Scope, Later, Rest).
kinds(variable(_), Rest, Rest).
kinds(vacated(_), Rest, Rest).

height(wide(_), Rest, Rest).
height(narrow(_), [narrow|Rest], Rest).

word_kinds(silent(_), _, Rest, Rest).
word_kinds(word(at(_, _, none), Lexeme), Category, Found, Rest) :-
    untyped(Category, word(_, Lexeme), Found, Rest).
word_kinds(word(at(_, _, Typed), _), _, [typed|Rest], Rest) :-
    dif(Typed, none).

untyped(d, Word, Found, Rest) :-
    feature(type, Word, Type),
    person(Type, Found, Rest).
untyped(Category, _, Rest, Rest) :-
    dif(Category, d).

person(participant(_), [participant|Rest], Rest).
person(Type, Rest, Rest) :-
    outside(Type, [participant(speaker), participant(speakers), participant(addressee)]).
