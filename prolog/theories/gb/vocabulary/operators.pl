:- module(gb_operators,
          [ head_force/5,               % ?Motion, ?Category, ?Word, ?Force, ?Items
            force/4,                    % ?OfHead, ?OfSister, ?Relation, ?Force
            asking/3,                   % ?Force, ?Items, ?Comp
            holds/3,                    % +Items, +Kind, ?Answer
            joined/3                    % ?List, ?Rest, ?Whole
          ]).
:- use_module(lexeme).
:- use_module(structure).

/** <module> Operators, and what they leave open in a phrase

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
    outside(Category, [q, a, adv]).
degree_word(Relation, no) :-
    among(Relation, [adjunct(after, _, _), complement(_, _), specifier(_, _), conjunct(_), coordinator(_)]).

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
