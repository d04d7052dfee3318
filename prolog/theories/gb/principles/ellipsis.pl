:- module(gb_ellipsis, [ellipsis/1]).   % ?SStructure
:- use_module('../vocabulary/structure').

/** <module> The antecedent of an elided VP

An elided VP follows its antecedent, in the sentence or in the discourse. So it
is not inside a subject or a fronted phrase, where its antecedent would be still
to come, nor inside a noun's modifier, where the antecedent would contain it.
*/

%!  ellipsis(?SStructure) is nondet.

ellipsis(SS) :-
    ellipsis(SS, _).

ellipsis(head(_, _, _), whole).
ellipsis(bar(_, Daughter), State) :-
    ellipsis(Daughter, State).
ellipsis(node(_, Relation, Marks, Head, Sister), State) :-
    ellipsis(Sister, OfSister),
    mark(origin, Marks, Origin),
    recoverable(Relation, Origin, OfSister),
    ellipsis(Head, OfHead),
    mark(content, Marks, Content),
    last(Relation, OfHead),
    elision(Relation, Content, OfHead, OfSister, State).
ellipsis(trace(_, _, _), whole).

recoverable(specifier(_, _), _, whole).
recoverable(adjunct(_, _, _), moved(_, _), whole).
recoverable(adjunct(_, x(Category, _), _), base, whole) :-
    among(Category, [n, d]).
recoverable(adjunct(_, x(Category, _), _), base, _) :-
    among(Category, [c(_), i, pred, v, q, a, p, adv]).
recoverable(Relation, _, _) :-
    among(Relation, [complement(_, _), conjunct(_), coordinator(_)]).

% No modifier of a higher verb follows the gap: *"expects John to [e] like herself".
last(adjunct(after, x(v, 1), Category), whole) :-
    among(Category, [p, adv]).
last(Relation, _) :-
    dif(Relation, adjunct(after, x(v, 1), p)),
    dif(Relation, adjunct(after, x(v, 1), adv)).

elision(complement(_, v), empty(ellipsis), _, _, elided).
elision(Relation, Content, OfHead, OfSister, State) :-
    dif(Relation-Content, complement(i, v)-empty(ellipsis)),
    dif(Relation-Content, complement(v, v)-empty(ellipsis)),
    either(OfHead, OfSister, State).

either(whole, State, State).
either(elided, _, elided).
