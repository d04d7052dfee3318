:- module(gb_control,
          [ control/1,                  % ?SStructure
            governed_pro/2              % ?Governor, ?Case
          ]).
:- use_module('../../../grammar/primitives').
:- use_module(agreement).
:- use_module('../vocabulary/structure').

/** <module> Control and predication

PRO is ungoverned, and takes its reference from a controller. In a complement the
head names that, as its subject or its object. A clause that modifies is predicated of
a phrase that c-commands it, and so are a depictive and an extraposed clause.

Source: Chomsky (1981); Williams (1980); Culicover and Rochemont (1990)

Good: We hope to be honest.
Starred (control): We believe to be honest.
Good: Tom told Ann where to hide herself.

An extraposed phrase is generated where it is heard, and construed with an internal
argument of its own verb. So it cannot leave its clause (the right roof).

A V' passes up objects(Promoted, Last): the index of an object that has become the
subject, and of its last object. A clause passes up pro(Index) while its PRO is open.
*/

%!  control(?SStructure) is nondet.

control(SS) :-
    control(SS, _).

control(head(Category, _, _), Open) :-
    among(Category, [v, a]),
    Open = objects(none, none).
control(head(Category, _, _), none) :-
    outside(Category, [v, a]).
control(bar(Label, Daughter), Open) :-
    control(Daughter, Below),
    projected(Label, Below, Open).
control(node(_, Relation, Marks, Head, Sister), Open) :-
    control(Head, OfHead),
    control(Sister, OfSister),
    mark(own, Marks, Own),
    mark(index, Marks, Index),
    controlled(Relation, Marks, Own, OfHead, Index, OfSister),
    mark(content, Marks, Content),
    passed(Relation, Content, Index, OfHead, OfSister, Open).
control(trace(_, Kind, _), trace(Kind)).

projected(x(Category, 2), _, none) :-
    among(Category, [v, a]).
projected(Label, Open, Open) :-
    outside(Label, [x(v, 2), x(a, 2)]).

%!  governed_pro(?Governor, ?Case) is nondet.
%
%   PRO has a Governor, against the PRO theorem. Where Infl has a Case to give, a
%   silent subject is rather a missing one.

governed_pro(Governor, Case) :-
    among(Governor, [proper, weak]),
    among(Case-Constraint-Reason, [outside(_)-control-governed_pro, case(_)-epp-no_subject]),
    waived(Constraint, Reason).

%   passed(?Relation, ?Content, ?Index, ?Head, ?Sister, ?Mother)

passed(specifier(Category, d), Content, Index, Predicate, _, Open) :-
    among(Category, [i, pred]),
    subject(Content, Predicate, Index, Open).
passed(complement(pred, _), Content, _, _, _, Open) :-
    either(Content, trace, fronted, none, Open).
passed(complement(Category, Sister), _, _, _, Inside, Open) :-
    transparent(Complements),
    among(Category-Sister, Complements),
    still_open(Inside, Open).
passed(complement(Category, Sister), _, Index, Objects, OfSister, Open) :-
    among(Category, [v, a]),
    object(Sister, OfSister, Index, Objects, Open).
passed(complement(Category, Sister), _, _, _, _, none) :-
    among(Category, [c(_), i, d, q, n, p, par]),
    transparent(Complements),
    outside(Category-Sister, Complements).
passed(specifier(c(_), _), _, _, Open, _, Open).
passed(specifier(Category, _), _, _, _, _, none) :-
    among(Category, [v, d, par]).
passed(Relation, _, _, Open, _, Open) :-
    among(Relation, [adjunct(_, _, _), conjunct(_), coordinator(_)]).

% A controller reaches a PRO through these heads.
transparent([d-pred, p-d, p-pred, c(interrogative)-i, c(declarative)-i, par-pred]).

subject(empty('PRO'), _, Index, pro(Index)).
subject(trace, Predicate, Index, Open) :-
    either(Predicate, fronted, stranded(Index), none, Open).
subject(Content, _, _, none) :-
    among(Content, [phrase, clausal, empty(pro), empty(addressee)]).

still_open(pro(Index), pro(Index)).
still_open(Other, none) :-
    among(Other, [none, stranded(_), trace(_)]).

object(Category, trace(Kind), Index, objects(Promoted, _), objects(Subject, Last)) :-
    among(Category, [d, p]),
    among(Kind-Subject-Last, [a-argument(Index)-trace(Index), a_bar-Promoted-trace(Index)]).
object(Category, Other, Index, objects(Promoted, _), objects(Promoted, phrase(Index))) :-
    among(Category, [d, p]),
    among(Other, [none, pro(_)]).
object(pred, stranded(Index), _, objects(_, Last), objects(stranded(Index), Last)).
object(pred, Other, _, Objects, Objects) :-
    among(Other, [none, pro(_)]).
object(Category, _, _, Objects, Objects) :-
    among(Category, [c(_), v, i, prt, adv, par]).

%   controlled(?Relation, ?Marks, ?Own, ?Objects, ?Index, ?Inside)

controlled(complement(Category, Sister), Marks, Own, _, Index, _) :-
    among(Category, [v, a]),
    among(Sister, [d, p]),
    mark(argument, Marks, Argument),
    argument(controller, Argument, Status),
    among(Status-Index, [none-_, first_object-_, stranded-_, promoted-Own]).
controlled(complement(Category, Sister), Marks, Own, objects(_, Object), Index, _) :-
    among(Category, [v, a]),
    among(Sister, [c(declarative), c(relative), c(cleft), pred]),
    mark(argument, Marks, Argument),
    argument(controller, Argument, Controller),
    controller(Controller, Own, Object, Index).
% "How eager is Ann [PRO to wash herself]?"
controlled(complement(v, c(declarative)), Marks, _, objects(stranded(Subject), _), _, Inside) :-
    mark(argument, Marks, Argument),
    argument(controller, Argument, stranded),
    among(Inside, [none, pro(Subject)]).
% An overt subject is not controlled. Where nothing gives it Case, that is its fault.
controlled(complement(Category, c(declarative)), Marks, _, _, _, none) :-
    among(Category, [v, a]),
    mark(argument, Marks, Argument),
    argument(controller, Argument, subject).
% "Told Ann where PRO to hide". With no object, or after "ask", PRO may be arbitrary.
controlled(complement(Category, c(interrogative)), Marks, _, objects(_, Object), _, Inside) :-
    among(Category, [v, a]),
    mark(argument, Marks, Argument),
    argument(controller, Argument, Controller),
    asked(Inside, Controller, Object).
controlled(complement(Category, Sister), _, _, _, _, _) :-
    among(Category, [v, a]),
    among(Sister, [v, i, prt, adv, par]).
controlled(complement(Category, _), _, _, _, _, _) :-
    among(Category, [c(_), i, pred, d, q, n, p, par]).
controlled(adjunct(after, x(v, 1), Sister), Marks, Own, Objects, Index, Inside) :-
    mark(argument, Marks, Argument),
    host(Argument, Sister, Own, Objects, Host),
    modifier(Sister, Argument, Host, Index, Inside),
    stresses(Sister, Objects, Index).
controlled(adjunct(after, x(Category, 2), Sister), _, Own, _, Index, _) :-
    predication(Category, Sister, Own, Index).
% "PRO having eaten, the guests left".
controlled(adjunct(before, x(i, 2), pred), _, Index, _, _, pro(Index)).
controlled(adjunct(Side, Label, Sister), _, _, _, _, _) :-
    among(Side-Label, [before-_, after-x(n, 1)]),
    dif(Side-Label-Sister, before-x(i, 2)-pred).
controlled(Relation, _, _, _, _, _) :-
    among(Relation, [specifier(_, _), conjunct(_), coordinator(_)]).

controller(none, _, _, _).
controller(subject, Index, _, Index).
controller(object, _, Object, Index) :-
    among(Object, [phrase(Index), trace(Index)]).
% Where the object comes later, or is understood, PRO is arbitrary.
controller(object, _, none, _).
% Visser's generalisation: *"Ann was promised to leave".
controller(implicit, _, _, _) :-
    waived(control, implicit_controller).
controller(Controller, _, _, _) :-
    among(Controller, [subject, object]),
    waived(control, wrong_controller).

asked(none, _, _).
asked(pro(Index), Controller, Object) :-
    either(Controller, subject, none, object, Chosen),
    controller(Chosen, _, Object, Index).

%   host(?Argument, ?Category, ?Subject, ?Objects, ?Host): what an adjunct of V' is said of.

host(Argument, _, Own, _, Own) :-
    among(Argument, [none, oblique, result, arg(_, _, _, _, _)]).
host(depictive, pred, _, objects(Promoted, _), Subject) :-
    among(Promoted, [none, argument(Subject)]).
% Only what is animate has a purpose: *"The ship sank to collect the insurance".
host(depictive, c(declarative), _, objects(argument(Subject), _), Subject) :-
    Subject = index(_, _, kind(Animate, _, _, _)),
    intends(Animate).
host(depictive, a, _, objects(Promoted, Last), Object) :-
    among(Promoted-Last, [argument(Object)-_, none-phrase(Object), none-trace(Object)]).
host(extraposed(From), Category, _, objects(Promoted, Last), Noun) :-
    among(Category-From-Promoted-Last, [_-subject-argument(Noun)-_, _-object-_-phrase(Noun), p-object-none-trace(Noun)]),
    Noun = index(_, _, Kind),
    among(Category-Kind, [ c(relative)-kind(_, _, _, literal(common)), p-kind(_, _, _, literal(common)),
                           c(declarative)-kind(no, no, no, literal(common)),
                           c(interrogative)-kind(no, no, no, literal(common))
                         ]).
% "How likely is it that Tom will win?"
host(extraposed(subject), Category, _, objects(stranded(It), _), It) :-
    among(Category, [c(declarative), c(interrogative)]),
    It = index(_, phi(yes, 3, sg, n, _), kind(_, _, _, literal(pronoun))).
host(extraposed(subject), c(relative), _, objects(none, none), _) :-
    waived(subjacency, right_roof).

intends(yes(_)).
intends(no) :-
    waived(selection, no_intention).

% "Ann left without [PRO paying]".
modifier(Category, _, Host, _, Inside) :-
    among(Category, [p, par]),
    among(Inside, [none, trace(_), pro(Host)]).
% "John left [PRO to see Mary]", "John arrived [PRO drunk]".
modifier(c(declarative), Argument, Host, _, pro(Index)) :-
    among(Argument-Index, [none-Host, depictive-Host, result-_, extraposed(_)-_]).
modifier(c(declarative), _, _, _, none).
modifier(Category, _, Index, Index, _) :-
    among(Category, [pred, a]).
modifier(c(relative), _, Host, Index, _) :-
    agrees(relative, Host, Index).
modifier(Category, _, _, _, _) :-
    among(Category, [adv, d, c(interrogative)]).

% "Wrote the letter herself": next to its verb, a reflexive is heard as the object.
stresses(d, Objects, index(_, _, kind(_, _, _, Sense))) :-
    among(Sense-Objects, [literal(_)-_, idiom(emphatic)-objects(none, phrase(_))]).
stresses(Category, _, _) :-
    dif(Category, d).

predication(Category, Sister, Own, Index) :-
    among(Category, [n, d]),
    among(Sister, [c(relative), pred]),
    agrees(relative, Own, Index).
predication(a, c(relative), Index, Index).      % "too heavy [Op PRO to lift t]"
predication(a, c(declarative), _, _).
predication(_, Sister, _, _) :-
    among(Sister, [p, adv, a, d, par]).
