:- module(gb_theta, [theta/1]).         % ?DStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').
:- use_module('../vocabulary/typology').
:- use_module(heavy_shift, [may_wait/1]).

/** <module> Theta theory

Each argument bears one theta role, and each role is borne by one argument, at
D-structure. A head discharges its internal roles on its complements and its external
role on its specifier. The passive absorbs the external role, and only then may a "by"
phrase take it.

Source: Chomsky (1981); Jaeggli (1986)

Good: The roof seems to leak.
Starred (theta-criterion): The roof seems that it leaks.
Good: The parcel was sent by Tom.
Starred (theta-criterion): The parcel vanished by Tom.

A phrase carries the part of its head's grid that is still open. Its subject is an
argument, or one of:

  | none           | no role: the position is absent, or holds the expletive "it" |
  | there          | no role: the position holds the expletive "there"            |
  | implicit(Role) | absorbed by the passive, and open to a "by" phrase           |
  | closed         | an auxiliary, which has no such position                     |
  | elided         | unknown                                                      |
  | expletive(It)  | the phrase is itself an expletive                            |

An adjunct of V' is marked with how it is construed: `none`, `oblique` in a passive,
`result`, `depictive` of an object (as the purpose of an unaccusative is), or
extraposed(From) the subject or the object. A PredP before IP may be a `fronted` VP.
*/

%!  theta(?DStructure) is nondet.

theta(DS) :-
    theta(DS, _, _).

theta(head(Category, Word), Subject, Complements) :-
    feature(subject, Word, Lexical),
    feature(inflection, Word, Inflection),
    feature(complements, Word, Complements),
    voiced(Category, Inflection, Lexical, Subject).
theta(bar(Label, Daughter), Subject, Complements) :-
    theta(Daughter, Subject0, Complements0),
    projected(Label, Subject0, Complements0, Subject, Complements).
theta(node(_, Relation, Marks, Head, Sister), Subject, Complements) :-
    theta(Head, Subject0, Complements0),
    theta(Sister, Status, Left),
    mark(argument, Marks, Argument),
    scrambled(Relation, Marks, Complements0, Ordered),
    internal_role(Relation, Ordered, Argument, Own),
    inherited(Left, Relation, Marks, Own, Complements),
    external_role(Relation, Marks, Subject0, Status, Subject),
    bears_role(Relation, Status).
theta(vacant(_), vacant, []).

% Passive morphology absorbs the external role.
voiced(v, none, Subject, Subject).
voiced(v, finite(_), Subject, Subject).
voiced(v, passive, arg(R, O, K, C, P), implicit(arg(R, O, K, C, P))).
voiced(v, passive, none, implicit(arg(agent, [], none, none, none))) :-
    waived('theta-criterion', nothing_to_absorb).
voiced(Category, _, Subject, Subject) :-
    dif(Category, v).

projected(x(_, 1), Subject, Complements, Subject, Complements).
projected(x(Category, 2), Subject0, Complements, Subject, []) :-
    saturated(Category, Complements),
    without_specifier(Category, Subject0, Subject).
projected(x(a, 2), Subject, [arg(Role, Options, _, _, _)], Subject, [Argument]) :-
    left_behind(Role, Option, Argument),
    among(Option, Options).

% A fronted adjective may leave its complement to the copula: "How proud is she of him?"
inherited([], _, _, Complements, Complements).
inherited([Argument], Relation, Marks, [], [Argument]) :-
    left_behind(_, _, Argument),
    mark(content, Marks, Content),
    among(Relation-Content, [complement(pred, a)-trace, complement(v, pred)-phrase]).

% Its controller is `stranded`: the subject of the adjective.
left_behind(Role, Option, arg(Role, [Option], none, none, stranded)) :-
    parameter(periphery, yes),
    among(Option, [p:_, c(declarative):that, c(declarative):null, c(declarative):to, c(interrogative):any]).

saturated(_, []).
saturated(Category, [Argument|_]) :-
    argument(options, Argument, [Option:_|_]),
    among(Category-Option, [v-_, a-_, p-d]),
    waived('theta-criterion', missing_complement).

% An adjective's external role is left for Pred to assign.
without_specifier(a, Subject, Subject).
without_specifier(d, Subject, Subject) :-
    among(Subject, [none, expletive(_)]).
without_specifier(v, Subject, none) :-
    among(Subject, [none, closed, implicit(_)]).
without_specifier(v, arg(_, _, _, _, _), none) :-
    waived('theta-criterion', missing_subject).
without_specifier(Category, _, none) :-
    among(Category, [c(_), i, pred, q, n, p, adv, prt, neg]).
without_specifier(par, none, none).

internal_role(complement(_, _), [Argument|Rest], Argument, Rest).
% "Talked about John to Mary".
internal_role(complement(v, Sister), [First, Second|Rest], Argument, [First|Left]) :-
    taken(Argument, [Second|Rest], Left),
    may_overtake(Sister, First).
% *"The clerk handed to the customer".
internal_role(complement(v, p), [Object, Second|Rest], Second, Rest) :-
    argument(options, Object, [d:_|_]),
    waived('theta-criterion', missing_complement).
internal_role(complement(Category, Sister), [], arg(none, [Sister:Form], none, none, none), []) :-
    among(Category-Sister-Form-Reason, [ v-d-overt-extra_complement, a-d-overt-extra_complement,
                                         v-d-light-extra_pronoun, v-c(declarative)-that-extra_clause
                                       ]),
    waived('theta-criterion', Reason).
internal_role(specifier(Category, _), Complements, _, []) :-
    saturated(Category, Complements).
internal_role(specifier(pred, _), [Argument], _, [Argument]) :-
    parameter(periphery, yes).
internal_role(adjunct(after, x(v, 1), _), Complements, _, Complements) :-
    may_wait(Complements).
internal_role(adjunct(Side, Label, _), Complements, _, Complements) :-
    dif(Side-Label, after-x(v, 1)).
internal_role(conjunct(_), [], none, []).
internal_role(coordinator(_), [], none, []).

may_overtake(p, First) :-
    argument_order(fixed),
    argument(options, First, [p:_|_]).

% Where arguments scramble, one overtakes another that is heard on the same side.
scrambled(_, _, Complements, Complements).
scrambled(complement(v, Sister), Marks, [First, Second|Rest], [Argument, overtaken(Side, First)|Left]) :-
    argument_order(free),
    mark(side, Marks, Side),
    argument(options, First, [Category:_|_]),
    among(Category, [d, p, c(_)]),
    among(Sister, [d, p, c(_)]),
    taken(Argument, [Second|Rest], Left).
scrambled(complement(v, _), Marks, [overtaken(Side, Argument)|Rest], [Argument|Rest]) :-
    argument_order(free),
    mark(side, Marks, Side),
    mark(content, Marks, phrase).

%   external_role(?Relation, ?Marks, ?Subject0, ?SisterStatus, ?Subject)

external_role(complement(pred, Sister), _, _, Status, Subject) :-
    predicated(Sister, Status, Subject).
external_role(complement(Category, _), _, Subject, _, Subject) :-
    dif(Category, pred).
external_role(specifier(Category, _), Marks, Subject, vacant, none) :-
    mark(origin, Marks, moved(_, _)),
    mark(argument, Marks, none),
    landing_site(Category, Subject).
external_role(specifier(Category, Sister), Marks, Subject, Status, none) :-
    mark(origin, Marks, base),
    mark(argument, Marks, Argument),
    either(Sister, a, none, Status, Nominal),
    specified(Category, Subject, Nominal, Argument).
% *"It tried [PRO to rain]".
external_role(specifier(Category, d), Marks, Subject, none, none) :-
    among(Category, [v, pred]),
    among(Subject, [none, implicit(_)]),
    mark(origin, Marks, base),
    mark(argument, Marks, none),
    mark(index, Marks, index(_, phi(yes, 3, sg, n, _), kind(_, _, no, literal(pronoun)))),
    waived('theta-criterion', silent_expletive).
external_role(adjunct(after, x(v, 1), Sister), Marks, Subject0, _, Subject) :-
    mark(argument, Marks, Argument),
    verb_modifier(Sister, Subject0, Argument, Subject).
external_role(adjunct(Side, Label, _), Marks, Subject, _, Subject) :-
    dif(Side-Label, after-x(v, 1)),
    mark(argument, Marks, none).
external_role(adjunct(before, x(i, 2), pred), Marks, Subject, _, Subject) :-
    parameter(periphery, yes),
    mark(argument, Marks, fronted).
external_role(conjunct(Category), _, Subject, Status, Subject) :-
    like_subjects(Category, Subject, Status).
external_role(coordinator(_), _, Subject, _, Subject).

predicated(a, Subject, Subject).
predicated(v, _, closed).
predicated(Category, _, arg(theme, [], none, none, none)) :-
    among(Category, [d, p]).
predicated(c(_), _, arg(theme, [], inanimate, none, none)).
% "What Ann did was [PRO devour the roses]".
predicated(pred, _, arg(theme, [], idiom(deed), none, none)).

landing_site(pred, Subject) :-
    among(Subject, [none, closed]).
landing_site(Category, _) :-
    dif(Category, pred).

specified(Category, Subject, Status, Argument) :-
    among(Category, [v, pred, d]),
    subject_role(Subject, Status, Argument).
specified(Category, _, none, none) :-
    among(Category, [c(_), par]).

subject_role(arg(R, O, K, C, P), none, arg(R, O, K, C, P)).
subject_role(none, expletive(it), none).
subject_role(implicit(_), expletive(it), none).
subject_role(there, expletive(there), none).
subject_role(elided, Status, none) :-
    among(Status, [none, expletive(_)]).
subject_role(arg(_, _, _, _, _), expletive(_), none) :-
    waived('theta-criterion', expletive_with_role).
subject_role(Subject, expletive(there), none) :-
    among(Subject, [none, implicit(_)]),
    waived('theta-criterion', no_associate).
subject_role(Subject, none, none) :-
    among(Subject, [none, implicit(_)]),
    waived('theta-criterion', subject_without_role).

% A "by" phrase takes over the absorbed role. A purpose clause needs a controller.
verb_modifier(p, implicit(arg(Role, _, Kind, _, _)), arg(Role, [p:agentive], Kind, none, none), none).
verb_modifier(p, implicit(Role), oblique, implicit(Role)).
verb_modifier(p, Subject, none, Subject) :-
    among(Subject, [arg(_, _, _, _, _), none, there, elided]).
verb_modifier(p, Subject, arg(agent, [p:agentive], none, none, none), Subject) :-
    among(Subject-Reason, [arg(_, _, _, _, _)-agent_without_passive, none-agent_of_change]),
    waived('theta-criterion', Reason).
verb_modifier(c(declarative), Subject, none, Subject) :-
    among(Subject, [arg(_, _, _, _, subject), implicit(arg(_, _, _, _, subject))]).
% "Woke up to find it gone": the controller has been promoted.
verb_modifier(c(declarative), none, depictive, none) :-
    parameter(periphery, yes).
verb_modifier(c(declarative), Subject, result, Subject) :-
    among(Subject, [arg(_, _, _, _, _), implicit(_), none, there]).
verb_modifier(Sister, Subject, none, Subject) :-
    among(Sister, [adv, d, par]),
    among(Subject, [arg(_, _, _, _, _), implicit(_), none, there, elided]).
verb_modifier(Sister, Subject, none, Subject) :-
    among(Sister, [pred, a]),
    Subject = arg(_, _, _, _, _).
% "Came home crying", "was arrested carrying a gun".
verb_modifier(pred, Subject, depictive, Subject) :-
    among(Subject, [none, implicit(_)]).
verb_modifier(Sister, Subject, Argument, Subject) :-
    parameter(periphery, yes),
    among(Sister-Argument, [a-depictive, p-extraposed(_), c(_)-extraposed(_)]),
    among(Subject, [arg(_, _, _, _, _), implicit(_), none, there]).

like_subjects(d, none, none).
like_subjects(a, arg(_, _, _, _, _), arg(_, _, _, _, _)).
like_subjects(a, none, none).
like_subjects(pred, First, Second) :-
    among(First-Second, [arg(_, _, _, _, _)-arg(_, _, _, _, _), none-none]).
like_subjects(Category, _, _) :-
    among(Category, [c(_), i, v, n, p, adv]).

% Outside a subject position, a noun phrase is no expletive.
bears_role(complement(_, d), none).
bears_role(complement(v, d), expletive(there)) :-
    waived('theta-criterion', expletive_object).
bears_role(complement(_, Sister), _) :-
    dif(Sister, d).
bears_role(adjunct(_, _, d), Status) :-
    among(Status, [none, vacant]).
bears_role(adjunct(_, _, Sister), _) :-
    dif(Sister, d).
bears_role(specifier(_, _), _).
bears_role(Relation, _) :-
    coordination(Relation).
