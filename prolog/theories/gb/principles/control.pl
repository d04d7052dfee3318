:- module(gb_control, [control/1]).     % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module(agreement).
:- use_module('../vocabulary/structure').

/** <module> Control and predication

PRO and relative operators take their reference from outside their clause, whose
index is theirs. In a complement the head names the controller, its subject or
its object. An adjunct clause is predicated of the phrase it modifies. (That PRO
is ungoverned is stated with the ECP.) A V' passes up its last object, and a
gerund or its PP the PRO that is still open.
*/

%!  control(?SStructure) is nondet.

control(SS) :-
    control(SS, _).

control(head(_, _, _), none).
control(bar(_, Daughter), Open) :-
    control(Daughter, Below),
    still_open(Below, Open).
control(node(_, Relation, Marks, Head, Sister), Object) :-
    control(Head, Earlier),
    control(Sister, Inside),
    mark(own, Marks, Own),
    mark(index, Marks, Index),
    controlled(Relation, Marks, Own, Earlier, Index, Last),
    gerund(Relation, Marks, Inside, Last, Object).
control(trace(_, _, _), none).

still_open(pro(Index), pro(Index)).
still_open(object(_), none).
still_open(none, none).

% The subject controls a gerund in an adjunct: "Ann left without [PRO paying]".
gerund(specifier(pred, d), Marks, _, _, pro(Index)) :-
    mark(content, Marks, empty('PRO')),
    mark(index, Marks, Index).
gerund(specifier(pred, d), Marks, _, Last, Last) :-
    mark(content, Marks, Content),
    among(Content, [phrase, trace]).
gerund(Relation, _, Inside, _, Open) :-
    among(Relation, [complement(d, pred), complement(p, d), complement(p, pred)]),
    still_open(Inside, Open).
gerund(adjunct(after, x(v, 1), p), Marks, Inside, Last, Last) :-
    mark(own, Marks, Own),
    among(Inside, [none, pro(Own)]).
gerund(Relation, _, _, Last, Last) :-
    dif(Relation, specifier(pred, d)),
    dif(Relation, complement(d, pred)),
    dif(Relation, complement(p, d)),
    dif(Relation, complement(p, pred)),
    dif(Relation, adjunct(after, x(v, 1), p)).

controlled(complement(Category, Sister), Marks, Own, _, Index, object(Index)) :-
    among(Category, [v, a]),
    among(Sister, [d, p]),
    mark(argument, Marks, Argument),
    argument(controller, Argument, Status),
    among(Status-Index, [none-_, first_object-_, promoted-Own]).
controlled(complement(Category, Sister), Marks, Own, Object, Index, Object) :-
    among(Category, [v, a]),
    among(Sister, [c(_), pred]),
    mark(argument, Marks, Argument),
    argument(controller, Argument, Controller),
    controller(Controller, Own, Object, Index).
controlled(complement(Category, Sister), _, _, Object, _, Object) :-
    among(Category, [v, a]),
    among(Sister, [v, i, prt, adv]).
controlled(complement(Category, _), _, _, _, _, none) :-
    among(Category, [c(_), i, pred, d, q, n, p]).
controlled(adjunct(after, x(v, 1), c(_)), Marks, Own, Object, Index, Object) :-
    mark(argument, Marks, Argument),
    among(Argument-Index, [none-Own, result-_]).        % "John left [PRO to see Mary]"
controlled(adjunct(after, Label, Sister), _, Own, Object, Index, Object) :-
    predication(Label, Sister, Own, Index).
controlled(Relation, _, _, _, _, none) :-
    among(Relation, [adjunct(before, _, _), specifier(_, _), conjunct(_), coordinator(_)]).

controller(none, _, _, _).
controller(subject, Index, _, Index).
controller(object, _, object(Index), Index).
% Where the object comes later, or is understood, PRO is arbitrary.
controller(object, _, none, _).
controller(Controller, _, _, _) :-
    among(Controller, [subject, object]),
    waived(control, wrong_controller).

predication(x(Category, 2), Sister, Own, Index) :-
    among(Category, [n, d]),
    among(Sister, [c(relative), pred]),
    agrees(relative, Own, Index).
predication(x(a, 2), c(relative), Index, Index).        % "too heavy [Op PRO to lift t]"
predication(x(a, 2), c(declarative), _, _).
predication(Label, d, _, _) :-
    among(Label, [x(v, 1), x(n, 2)]).
predication(x(v, 1), pred, Index, Index).
predication(_, Sister, _, _) :-
    among(Sister, [p, adv, a]).
