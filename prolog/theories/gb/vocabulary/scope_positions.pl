:- module(gb_scope_positions, [position/5]).    % ?Relation, ?Marks, ?OfHead, ?OfSister, ?Position
:- use_module(categories).
:- use_module(structure).

/** <module> The positions that matter to scope

OfHead and OfSister are forces, as in operators.pl. A relation that is not named
here is `other`: operators pass through it, and none raises from it.
*/

%!  position(?Relation, ?Marks, ?OfHead, ?OfSister, ?Position) is nondet.
%
%   What the sister is, for the purposes of scope:
%
%     | argument(Place)               | an operator here raises                         |
%     | oblique(Place)                | likewise, under a preposition                   |
%     | subject(Place, Origin, Force) | likewise, or it lowers                          |
%     | site(Site)                    | under a modal or negative head, or an infinitive |
%     | operator(Site)                | a negation of the head                          |
%     | bound(Bound)                  | a clause that no quantifier leaves              |
%     | conjunct(Bound)               | nor does one leave the other conjunct           |
%     | periphery                     | an adjunct of a whole clause                    |
%     | fronted(Comp)                 | moved to an A-bar position                      |
%     | other                         |                                                 |

position(complement(Category, Sister), Marks, OfHead, OfSister, Position) :-
    major(Sister, Major),
    complement(Major, Category, Marks, OfHead, OfSister, Position).
position(specifier(Category, _), Marks, _, OfSister, Position) :-
    major(Category, Major),
    specifier(Major, Marks, OfSister, Position).
position(adjunct(_, Label, Sister), Marks, _, OfSister, Position) :-
    mark(origin, Marks, Origin),
    adjunct(Origin, Label, Sister, OfSister, Position).
position(conjunct(Category), _, _, _, Position) :-
    conjunct(Category, Position).
position(coordinator(Category), _, _, _, Position) :-
    conjunct(Category, Position).

conjunct(Category, Position) :-
    major(Category, Major),
    among(Major-Position, [ c-conjunct(island), i-conjunct(clause), v-conjunct(clause), pred-conjunct(clause),
                            d-other, p-other, adv-other, other-other
                          ]).

complement(d, Category, Marks, _, OfSister, Position) :-
    object(Category, Marks, OfSister, Position).
complement(v, Category, _, OfHead, _, Position) :-
    verb_phrase(OfHead, Category, Position).
complement(i, Category, _, _, _, Position) :-
    over_clause(Category, Position).
complement(c, Category, _, _, _, Position) :-
    selected(Category, Answer),
    among(Answer-Position, [yes-other, no-bound(island)]).
complement(pred, Category, Marks, _, _, Position) :-
    selected(Category, Answer),
    small_clause(Answer, Marks, Position).
complement(p, _, _, _, OfSister, Position) :-
    question_word(OfSister, object, Position).
complement(adv, _, _, _, OfSister, Position) :-
    question_word(OfSister, adjunct, Position).
complement(other, _, _, _, _, other).

object(p, _, _, oblique(object)).
object(v, Marks, Force, argument(Place)) :-
    verbs_object(Force, Marks, Place).
object(a, _, _, argument(object)).
object(n, _, _, argument(object)).
object(Category, _, _, other) :-
    outside(Category, [p, v, a, n]).

verbs_object(quantifier(_, _), Marks, Place) :-
    mark(argument, Marks, Argument),
    argument(case, Argument, Case),
    partitive(Case, Place).
verbs_object(Force, _, object) :-
    among(Force, [none, inherited, fixed(_), asks(_)]).

partitive(partitive, associate).
partitive(Case, object) :-
    dif(Case, partitive).

verb_phrase(fixed(Site), i, site(Site)).
verb_phrase(fixed(_), Category, other) :-
    dif(Category, i).
verb_phrase(Force, _, other) :-
    among(Force, [none, inherited, asks(_), quantifier(_, _)]).

over_clause(Category, bound(question)) :-
    among(Category, [c(root), c(interrogative)]).
over_clause(Category, site(infinitive)) :-
    among(Category, [c(declarative), v, a]).
over_clause(Category, bound(clause)) :-
    outside(Category, [c(root), c(interrogative), c(declarative), v, a]).

selected(v, yes).
selected(a, yes).
selected(Category, no) :-
    outside(Category, [v, a]).

% A gerund whose subject is controlled is like an infinitive.
small_clause(yes, Marks, Position) :-
    mark(argument, Marks, Argument),
    argument(controller, Argument, Controller),
    controlled(Controller, Position).
small_clause(no, _, bound(clause)).

controlled(none, other).
controlled(Controller, site(infinitive)) :-
    dif(Controller, none).

question_word(asks(_), Place, argument(Place)).
question_word(Force, _, other) :-
    among(Force, [none, inherited, fixed(_), quantifier(_, _)]).

% A clause is finite if its Infl gives Case to its subject.
specifier(i, Marks, Force, subject(Place, Origin, Force)) :-
    mark(origin, Marks, Origin),
    mark(case, Marks, Case),
    among(Case-Place, [case(_)-finite_subject, outside(_)-infinitival_subject]).
specifier(c, Marks, _, Position) :-
    mark(content, Marks, Content),
    in_comp(Content, Position).
specifier(Major, Marks, Force, subject(object, Origin, Force)) :-
    among(Major, [v, pred, d]),
    mark(origin, Marks, Origin).
specifier(Major, _, _, other) :-
    among(Major, [p, adv, other]).

in_comp(trace, other).
in_comp(Content, fronted(_)) :-
    dif(Content, trace).

adjunct(moved(_, _), _, _, _, fronted(_)).
adjunct(base, x(Category, Bar), Sister, OfSister, Position) :-
    major(Category, Host),
    layer(Host, Bar, Layer),
    major(Sister, Major),
    modifier(Major, Layer, OfSister, Position).

layer(c, _, clause).
layer(i, 2, clause).
layer(i, Bar, predicate) :-
    dif(Bar, 2).
layer(v, _, predicate).
layer(pred, _, predicate).
layer(Major, _, phrase) :-
    among(Major, [d, p, adv, other]).

modifier(c, _, _, bound(island)).
modifier(Major, _, _, bound(clause)) :-
    among(Major, [pred, i, v]).
modifier(d, Layer, _, Position) :-
    among(Layer-Position, [clause-periphery, predicate-argument(object), phrase-other]).
modifier(p, Layer, Force, Position) :-
    adverbial(Layer, Force, object, Position).
modifier(Major, Layer, Force, Position) :-
    among(Major, [adv, other]),
    adverbial(Layer, Force, adjunct, Position).

adverbial(clause, _, _, periphery).
adverbial(phrase, _, _, other).
adverbial(predicate, fixed(Site), _, operator(Site)).
adverbial(predicate, asks(_), Place, argument(Place)).
adverbial(predicate, Force, _, other) :-
    among(Force, [none, inherited, quantifier(_, _)]).
