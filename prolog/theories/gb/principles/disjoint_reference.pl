:- module(gb_disjoint_reference, [disjoint_reference/1]).       % ?LF
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> Principles B and C

A pronoun is free in its governing category, and a name or a noun is free
everywhere. A variable is free below its operator (strong crossover). The
referents of the A-positions that c-command a node are handed down to it, as
binders(Local, BelowOperator, All), and a V' passes up those of its objects. A
raised quantifier counts as standing where its variable is.
*/

%!  disjoint_reference(?LF) is nondet.

disjoint_reference(LF) :-
    free(LF, binders([], [], []), _).

free(head(Category, Word, _), Binders, []) :-
    free_word(Word, Category, Binders).
free(bar(_, Daughter), Binders, []) :-
    free(Daughter, Binders, _).
free(node(_, Relation, Marks, Head, Sister), Binders, Objects) :-
    mark(origin, Marks, Origin),
    mark(index, Marks, index(Referent, _, _)),
    above_head(Relation, Origin, Sister, Referent, Binders, AboveHead),
    free(Head, AboveHead, Earlier),
    above_sister(Relation, Referent, Earlier, Binders, AboveSister, Objects),
    free(Sister, AboveSister, _).
free(trace(Label, Kind, Chain), binders(_, BelowOperator, _), []) :-
    free_trace(Kind, Label, Chain, BelowOperator).
free(raised(_, _, _, Scope), Binders, []) :-
    free(Scope, Binders, _).
free(variable(Phrase), Binders, []) :-
    free(Phrase, Binders, _).

above_head(specifier(Category, _), _, Sister, Referent, Binders, AboveHead) :-
    below_specifier(Category, Sister, Referent, Binders, AboveHead).
above_head(adjunct(_, _, _), Origin, _, _, Binders, AboveHead) :-
    below_adjunct(Origin, Binders, AboveHead).
above_head(complement(_, _), _, _, _, Binders, Binders).
above_head(conjunct(_), _, _, _, Binders, Binders).
above_head(coordinator(_), _, _, _, Binders, Binders).

below_specifier(c(_), Sister, _, binders(_, Some, All), binders([], Below, All)) :-
    below_comp(Sister, Some, Below).
below_specifier(d, _, _, Binders, Binders).
below_specifier(i, _, Referent, Binders, Below) :-
    below_subject(Referent, Binders, Below).
below_specifier(pred, _, Referent, Binders, Below) :-
    below_subject(Referent, Binders, Below).
below_specifier(v, _, _, Binders, Binders).

below_comp(trace(_, _, _), Binders, Binders).
below_comp(bar(_, _), _, []).
below_comp(node(_, _, _, _, _), _, []).

below_subject(Referent, binders(_, Some, All), binders([Referent], [Referent|Some], [Referent|All])).

below_adjunct(base, Binders, Binders).
below_adjunct(moved(_, _), binders(Local, _, All), binders(Local, [], All)).

above_sister(complement(Category, Sister), Referent, Earlier, Binders, Above, Objects) :-
    with_objects(Earlier, Binders, Wider),
    in_complement(Category, Wider, Above),
    object(Sister, Referent, Earlier, Objects).
above_sister(specifier(Category, _), _, _, Binders, Above, []) :-
    in_specifier(Category, Binders, Above).
above_sister(adjunct(_, _, _), _, Objects, binders(_, Some, All), binders([], Some, All), Objects).
above_sister(conjunct(_), _, _, Binders, Binders, []).
above_sister(coordinator(_), _, _, Binders, Binders, []).

with_objects([], Binders, Binders).
with_objects([Object|_], binders(Local, Some, All), binders([Object|Local], [Object|Some], [Object|All])).

object(d, Referent, _, [Referent]).
object(Category, _, Objects, Objects) :-
    other_than_noun_phrase(Category).

other_than_noun_phrase(c(_)).
other_than_noun_phrase(i).
other_than_noun_phrase(pred).
other_than_noun_phrase(v).
other_than_noun_phrase(q).
other_than_noun_phrase(n).
other_than_noun_phrase(a).
other_than_noun_phrase(p).
other_than_noun_phrase(adv).
other_than_noun_phrase(prt).

% A CP and a noun phrase are governing categories, and "John is John" is no breach.
in_complement(c(_), binders(_, Some, All), binders([], Some, All)).
in_complement(d, binders(_, Some, All), binders([], Some, All)).
in_complement(pred, Binders, Binders).
in_complement(i, Binders, Binders).
in_complement(v, Binders, Binders).
in_complement(a, Binders, Binders).
in_complement(p, Binders, Binders).
in_complement(q, Binders, Binders).
in_complement(n, Binders, Binders).

in_specifier(c(_), binders(_, _, All), binders([], [], All)).
in_specifier(d, binders(_, Some, All), binders([], Some, All)).
in_specifier(i, Binders, Binders).
in_specifier(pred, Binders, Binders).
in_specifier(v, Binders, Binders).

free_word(silent(_), _, _).
free_word(word(Place, Lexeme), Category, Binders) :-
    Word = word(Place, Lexeme),
    feature(type, Word, Type),
    feature(index, Word, index(Referent, _, _)),
    Place = at(_, _, Typed),
    free_referent(Typed, Type, Referent, head(Category, Word), Binders).

% Only a typed index, or the speaker or addressee, can be another's referent.
free_referent(none, participant(_), Referent, Head, binders(Local, _, _)) :-
    disjoint(Referent, Local, 'binding-b', bound_pronoun(Head)).
free_referent(none, Type, _, _, _) :-
    dif(Type, participant(speaker)),
    dif(Type, participant(speakers)),
    dif(Type, participant(addressee)).
free_referent(Typed, Type, Referent, Head, Binders) :-
    dif(Typed, none),
    free_typed(Type, Referent, Head, Binders).

free_typed(Type, Referent, Head, binders(Local, _, _)) :-
    among(Type, [pronoun, participant(_)]),
    disjoint(Referent, Local, 'binding-b', bound_pronoun(Head)).
free_typed(Type, Referent, Head, binders(_, _, All)) :-
    among(Type, [common, name(_), indefinite_pronoun]),
    disjoint(Referent, All, 'binding-c', bound_name(Head)).
free_typed(Type, _, _, _) :-
    among(Type, [ anaphor, nominative_anaphor, functional, title, main, auxiliary, to, positive, comparative,
                  superlative, numeral, vague
                ]).

free_trace(a, _, _, _).
free_trace(a_bar, x(Category, Bar), Chain, Binders) :-
    chain(anaphor, Chain, Need),
    chain(index, Chain, index(Referent, _, _)),
    free_variable(Category, Need, Referent, trace(x(Category, Bar), a_bar, Chain), Binders).

free_variable(d, none, Referent, Trace, Binders) :-
    disjoint(Referent, Binders, 'binding-c', crossover(Trace)).
free_variable(d, needs(_), _, _, _).
free_variable(Category, _, _, _, _) :-
    other_than_noun_phrase(Category).

disjoint(Referent, Binders, _, _) :-
    apart(Binders, Referent).
disjoint(Referent, Binders, Principle, Reason) :-
    waived(Principle, Reason),
    bound_by(Binders, Referent).

apart([], _).
apart([Binder|Binders], Referent) :-
    dif(Binder, Referent),
    apart(Binders, Referent).

bound_by([Referent|_], Referent).
bound_by([Binder|Binders], Referent) :-
    dif(Binder, Referent),
    bound_by(Binders, Referent).
