:- module(gb_operators,
          [ head_force/5,               % ?Motion, ?Category, ?Word, ?Force, ?Items
            force/4,                    % ?OfHead, ?OfSister, ?Relation, ?Force
            position/5,                 % ?Relation, ?Marks, ?OfHead, ?OfSister, ?Position
            asking/3,                   % ?Force, ?Items, ?Comp
            holds/3,                    % +Items, +Kind, ?Answer
            joined/3                    % ?List, ?Rest, ?Whole
          ]).
:- use_module(categories).
:- use_module(lexeme).
:- use_module(structure).

/** <module> Operators, and the positions that matter to their scope

The force of a phrase is that of its head:

  | quantifier(Force, Head) | a quantifier                                           |
  | asks(Head)              | a question word                                        |
  | fixed(Site)             | a negation or a modal, which has scope where it stands |
  | inherited               | whatever its complement is: the D of "three dogs"      |
  | none                    |                                                        |

What is still open in a phrase is a list of items:

  | quantifier(Trait, Block)       | operators that raise together; see polarity_scope.pl |
  | question(Place, Head, Operator) | a question word in situ; see lf_ecp.pl              |
  | list(Operator)                 | a universal on its way over a question word          |
  | gap(Category)                  | an A-bar trace                                       |
  | need                           | a negative polarity item                             |

An operator is operator(Force, Marks, Phrase, Sister), where Sister is what stands in its position.
*/

%!  head_force(?Motion, ?Category, ?Word, ?Force, ?Items) is nondet.
%
%   An auxiliary has its force in Infl, whether it began there or passes through.

head_force(stays, Category, Word, Force, Items) :-
    feature(force, Word, Lexical),
    lexical_force(Lexical, head(Category, Word), Force),
    feature(polarity, Word, Polarity),
    needs(Polarity, Items).
head_force(hosts(_, Guest), Category, _, Force, []) :-
    in_infl(Category, Guest, plain, Force).
head_force(passes(_, Guest), Category, _, Force, []) :-
    in_infl(Category, Guest, inverted, Force).
head_force(leaves(_, _), Category, Word, Force, []) :-
    in_infl(Category, Word, inverted, Force).

lexical_force(none, _, none).
lexical_force(inherited, _, inherited).
lexical_force(wh, Head, asks(Head)).
lexical_force(linked, Head, asks(Head)).
lexical_force(quantifier(Force), Head, quantifier(Force, Head)).
lexical_force(positive(Force), Head, quantifier(Force, Head)).
lexical_force(fixed(Site), _, fixed(Site)).

needs(plain, []).
needs(licenses(_), []).
needs(needs(averse), []).
needs(needs(Strength), [need]) :-
    dif(Strength, averse).

in_infl(i, Word, Order, Force) :-
    feature(force, Word, Lexical),
    auxiliary_force(Lexical, Order, Force).
in_infl(Category, _, _, none) :-
    dif(Category, i).

auxiliary_force(fixed(Site), plain, fixed(Site)).
auxiliary_force(fixed(Site), inverted, fixed(inverted(Site))).
auxiliary_force(Lexical, _, none) :-
    among(Lexical, [none, inherited, wh, linked, quantifier(_), positive(_)]).

%!  force(?OfHead, ?OfSister, ?Relation, ?Force) is nondet.

force(none, OfSister, Relation, Force) :-
    modified(OfSister, Relation, none, Force).
force(quantifier(Kind, Head), OfSister, Relation, Force) :-
    modified(OfSister, Relation, quantifier(Kind, Head), Force).
force(asks(Head), _, _, asks(Head)).
force(inherited, Force, _, Force).
force(fixed(_), _, complement(_, _), none).
force(fixed(Site), _, Relation, fixed(Site)) :-
    among(Relation, [adjunct(_, _, _), specifier(_, _), conjunct(_), coordinator(_)]).

% "How many books", "how often".
modified(none, _, Force, Force).
modified(inherited, _, Force, Force).
modified(fixed(_), _, Force, Force).
modified(quantifier(_, _), _, Force, Force).
modified(asks(Head), Relation, Own, Force) :-
    degree_word(Relation, Answer),
    among(Answer-Force, [yes-asks(Head), no-Own]).

degree_word(adjunct(before, x(Category, _), _), yes) :-
    among(Category, [q, a, adv]).
degree_word(adjunct(before, x(Category, _), _), no) :-
    none_of([q, a, adv], Category).
degree_word(Relation, no) :-
    among(Relation, [adjunct(after, _, _), complement(_, _), specifier(_, _), conjunct(_), coordinator(_)]).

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
    none_of([p, v, a, n], Category).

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
    none_of([c(root), c(interrogative), c(declarative), v, a], Category).

selected(v, yes).
selected(a, yes).
selected(Category, no) :-
    none_of([v, a], Category).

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

%!  asking(?Force, ?Items, ?Comp) is nondet.
%
%   A fronted phrase leaves Comp `filled` if it is or holds a question word, else `empty`.

asking(asks(_), _, filled).
asking(Force, Items, Comp) :-
    among(Force, [none, inherited, fixed(_), quantifier(_, _)]),
    holds(Items, question, Answer),
    among(Answer-Comp, [yes-filled, no-empty]).

%!  holds(+Items, +Kind, ?Answer) is nondet.
%
%   Answer is `yes` if one of the Items is of this Kind, and else `no`.

holds([], _, no).
holds([Item|_], Kind, yes) :-
    kind(Item, Kind).
holds([Item|Items], Kind, Answer) :-
    kind(Item, Other),
    dif(Other, Kind),
    holds(Items, Kind, Answer).

kind(quantifier(_, _), quantifier).
kind(question(_, _, _), question).
kind(list(_), list).
kind(gap(_), gap).
kind(need, need).

%!  joined(?List, ?Rest, ?Whole) is nondet.

joined([], List, List).
joined([Item|Items], List, [Item|Rest]) :-
    joined(Items, List, Rest).
