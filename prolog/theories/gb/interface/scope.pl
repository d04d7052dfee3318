:- module(gb_scope, [in_place//4]).     % +Relation, +Marks, +Head, +Sister
:- use_module('../vocabulary/lexeme').
:- set_prolog_flag(optimise, true).

/** <module> The operators that take scope without LF-movement

They are negation and modals, fronted operators, and a predicate whose infinitive a
quantifier can take scope within or over. The notes are those of interpretation.pl.
*/

%!  in_place(+Relation, +Marks, +Head, +Sister)// is det.
%
%   Note the operator, if any, whose scope is one daughter of this node.

in_place(Relation, Marks, Head, Sister) -->
    (   { operator(Relation, Marks, Head, Sister, Note) }
    ->  [Note]
    ;   []
    ).

operator(complement(i, _), _, head(_, Own, Motion), _, scope(Position)) :-
    ( Motion == stays -> Word = Own ; arg(2, Motion, Word) ),
    fixed(Word, Position).
operator(complement(Category, Of), Marks, Head, Sister, Note) :-
    ( Category == v ; Category == a ),
    infinitive(Of, Marks, Sister, Clause),
    head_word(Head, word(at(_, Position, _), _)),
    (   quantified(Clause)
    ->  Note = scope(Position)
    ;   subject(Clause, _, trace(_, a, chain(Identity, _, _, _, _, _))),
        Note = raising(Position, Identity)
    ).
operator(adjunct(_, _, Of), Marks, _, Sister, scope(Position)) :-
    (   arg(1, Marks, base)
    ->  ( Of == neg ; Of == adv ),
        head_word(Sister, Word),
        fixed(Word, Position)
    ;   fronted(Sister, Position)
    ).
operator(specifier(c(Force), _), _, _, Sister, scope(Position)) :-
    Force \== relative,
    fronted(Sister, Position).

fixed(Word, Position) :-
    Word = word(at(_, Position, _), _),
    feature(force, Word, fixed(_)).

fronted(Phrase, First) :-
    leaf(Phrase, _, Word),
    feature(force, Word, Force),
    Force \== none,
    Force \== inherited,
    !,
    findall(Position, leaf(Phrase, Position, _), Positions),
    sort(Positions, [First|_]).

% The words of a phrase, outside its clauses.
leaf(head(_, Word, _), Position, Word) :-
    Word = word(at(_, Position, _), _).
leaf(bar(_, Daughter), Position, Word) :-
    leaf(Daughter, Position, Word).
leaf(node(x(Category, _), _, _, Head, Sister), Position, Word) :-
    Category \= c(_),
    Category \== i,
    ( leaf(Head, Position, Word) ; leaf(Sister, Position, Word) ).

head_word(head(_, Word, _), Word).
head_word(bar(_, Daughter), Word) :-
    head_word(Daughter, Word).
head_word(node(_, _, _, Head, _), Word) :-
    head_word(Head, Word).

infinitive(i, _, Clause, Clause) :-
    nonfinite(Clause).
infinitive(c(declarative), _, Phrase, Clause) :-
    clause_of(Phrase, Clause),
    nonfinite(Clause).
infinitive(pred, Marks, Clause, Clause) :-
    arg(3, Marks, arg(_, _, _, _, Controller)),
    Controller \== none.

clause_of(bar(_, Daughter), Clause) :-
    clause_of(Daughter, Clause).
clause_of(node(_, Relation, _, Head, Sister), Clause) :-
    ( Relation = complement(_, _) -> Clause = Sister ; clause_of(Head, Clause) ).

nonfinite(Clause) :-
    subject(Clause, Marks, _),
    arg(6, Marks, Case),
    Case \= case(_).

subject(raised(_, _, _, Scope), Marks, Subject) :-
    subject(Scope, Marks, Subject).
subject(node(_, Relation, Own, Head, Sister), Marks, Subject) :-
    (   Relation = specifier(_, _)
    ->  Marks = Own,
        Subject = Sister
    ;   subject(Head, Marks, Subject)
    ).

% A quantifier has landed in the clause, or has left it.
quantified(raised(narrow(_), _, _, _)).
quantified(variable(_)).
quantified(bar(_, Daughter)) :-
    quantified(Daughter).
quantified(node(_, _, _, Head, Sister)) :-
    ( quantified(Head) ; quantified(Sister) ).
