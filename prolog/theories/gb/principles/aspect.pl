:- module(gb_aspect, [aspect/1]).       % ?DStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> Aspect

A predicate names a state or an event, and what goes with it may select one. An infinitive
under "try" or of purpose lies ahead, so it is no perfect. One under "believe" holds at
the time, so it is no single deed. A state has no progressive, and only someone who can
act is "being rude" or does a thing deliberately. A breach leaves a sentence odd.

Source: Vendler (1957); Stowell (1982); Martin (2001)

Good: Ann claimed to have left.
Starred (selection): Ann refused to have left.
Good: The ship was sunk deliberately.
Starred (selection): The ship sank deliberately.

A phrase has the aspect of its head, and an infinitive that of its verb:

  | deed, change         | a verb with an agent and an object; one with no external role |
  | perfect, progressive | the auxiliaries "have" and "be"                               |
  | stative, conduct     | the form in -ing of a verb such as "know"; of the copula      |
  | volitional           | an adverb such as "deliberately"                              |
  | musing, means        | a verb such as "wonder", which is done in no way; "how"       |
  | gradient             | "much", which measures no deed                                |
  | tenseless            | "to"                                                          |
  | other                |                                                               |

With its complement, `change` or `conduct` gains an argument: whether its subject is animate.
*/

%!  aspect(?DStructure) is nondet.

aspect(DS) :-
    aspect(DS, _).

aspect(head(Category, Word), Aspect) :-
    among(Category, [v, i, adv]),
    feature(aspect, Word, Aspect).
aspect(head(Category, _), other) :-
    outside(Category, [v, i, adv]).
aspect(bar(_, Daughter), Aspect) :-
    aspect(Daughter, Aspect).
aspect(node(_, Relation, Marks, Head, Sister), Aspect) :-
    aspect(Head, OfHead),
    aspect(Sister, OfSister),
    suits(Relation, Marks, OfHead, OfSister),
    mark(index, Marks, index(_, _, kind(Animate, _, _, _))),
    projected(Relation, Animate, OfHead, OfSister, Aspect).
aspect(vacant(_), other).

projected(complement(i, v), _, Infl, Verb, Aspect) :-
    either(Infl, tenseless, Verb, other, Aspect).
projected(complement(c(Force), _), _, _, Clause, Aspect) :-
    either(Force, declarative, Clause, other, Aspect).
% The subject of these verbs comes from their complement.
projected(complement(v, _), Animate, Verb, _, Aspect) :-
    among(Verb-Aspect, [change-change(Animate), conduct-conduct(Animate)]).
projected(complement(v, _), _, Aspect, _, Aspect) :-
    outside(Aspect, [change, conduct]).
projected(complement(Category, _), _, _, _, other) :-
    among(Category, [pred, d, q, n, a, p, par]).
projected(Relation, _, Aspect, _, Aspect) :-
    among(Relation, [specifier(_, _), adjunct(_, _, _), conjunct(_), coordinator(_)]).

suits(Relation, Marks, _, Clause) :-
    among(Relation, [complement(v, i), complement(v, c(declarative))]),
    mark(argument, Marks, Argument),
    argument(kind, Argument, Kind),
    infinitive(Kind, Clause).
suits(adjunct(after, x(v, 1), c(declarative)), Marks, Verb, Clause) :-
    mark(argument, Marks, Argument),
    either(Argument, depictive, change(_), _, Verb),
    infinitive(action, Clause).
suits(complement(v, v), _, Auxiliary, Verb) :-
    under_auxiliary(Auxiliary, Verb).
suits(Relation, _, Verb, Adverb) :-
    among(Relation, [adjunct(after, x(v, 1), adv), adjunct(before, x(v, 2), adv)]),
    modified(Adverb, Verb).
suits(Relation, _, _, _) :-
    outside(Relation, [ complement(v, i), complement(v, c(declarative)), complement(v, v),
                        adjunct(after, x(v, 1), c(declarative)), adjunct(after, x(v, 1), adv),
                        adjunct(before, x(v, 2), adv)
                      ]).

infinitive(Kind, Aspect) :-
    outside(Kind-Aspect, [action-perfect, state-deed]).
infinitive(Kind, Aspect) :-
    among(Kind-Aspect-Reason, [action-perfect-not_ahead, state-deed-not_state]),
    waived(selection, Reason).

under_auxiliary(Auxiliary, _) :-
    dif(Auxiliary, progressive).
under_auxiliary(progressive, Verb) :-
    among(Verb, [deed, change(_), perfect, progressive, musing, other]).
under_auxiliary(progressive, stative) :-
    waived(selection, progressive_state).
under_auxiliary(progressive, conduct(Animate)) :-
    acts(Animate).

modified(other, _).
modified(volitional, Verb) :-
    among(Verb, [deed, perfect, progressive, stative, conduct(_), musing, other]).
modified(gradient, Verb) :-
    among(Verb, [perfect, progressive, stative, other]).
modified(gradient, deed) :-
    waived(selection, graded_deed).
% So "how" belongs to the lower verb in *"How do you wonder who fixed it?"
modified(means, Verb) :-
    dif(Verb, musing).
modified(volitional, change(Animate)) :-
    acts(Animate).

acts(yes(_)).
acts(no) :-
    waived(selection, no_actor).
