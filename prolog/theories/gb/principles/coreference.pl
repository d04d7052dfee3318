:- module(gb_coreference, [coreference/1]).     % ?LF
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/indices').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> Agreement under coindexing

Phrases with one index agree in person, number and gender.

Source: Chomsky (1981)

Good: The girls_i think that they_i won.
Starred (agreement): The girls_i think that he_i won.

A singular quantifier or question word may bind a plural: "Everyone_i thinks that they_i won".
Only a typed index is checked here, since an anaphor or PRO agrees by taking its antecedent's.
*/

%!  coreference(?LF) is nondet.

coreference(LF) :-
    concerns([typed], LF, Answer),
    all_agree(Answer, LF).

all_agree(no, _).
all_agree(yes, LF) :-
    coindexed(LF, referring, [], _).

% Each nominal is compared with those before it.
coindexed(head(_, silent(_), _), _, Seen, Seen).
coindexed(head(_, word(at(_, _, Typed), _), _), _, Seen, Seen) :-
    among(Typed, [none, in(bracket)]).
coindexed(head(Category, word(at(Token, Position, Typed), Lexeme), _), Use, Seen, Known) :-
    dif(Typed, none),
    dif(Typed, in(bracket)),
    typed(Category, word(at(Token, Position, Typed), Lexeme), Use, Seen, Known).
coindexed(bar(_, Daughter), Use, Seen, Known) :-
    coindexed(Daughter, Use, Seen, Known).
coindexed(node(_, Relation, Marks, Head, Sister), Use, Seen, Known) :-
    use(Use, Relation, OfSister),
    mark(side, Marks, Side),
    in_order(Side, Head-Use, Sister-OfSister, First-OfFirst, Second-OfSecond),
    coindexed(First, OfFirst, Seen, Earlier),
    coindexed(Second, OfSecond, Earlier, Known).
coindexed(trace(_, _, _), _, Seen, Seen).
coindexed(raised(_, _, _, Scope), Use, Seen, Known) :-
    coindexed(Scope, Use, Seen, Known).
coindexed(variable(Phrase), _, Seen, Known) :-
    coindexed(Phrase, quantified, Seen, Known).
coindexed(vacated(Phrase), _, Seen, Known) :-
    coindexed(Phrase, quantified, Seen, Known).

in_order(left, Head, Sister, Sister, Head).
in_order(right, Head, Sister, Head, Sister).

use(referring, _, referring).
use(quantified, complement(_, _), quantified).
use(quantified, Relation, referring) :-
    among(Relation, [specifier(_, _), adjunct(_, _, _), conjunct(_), coordinator(_)]).

typed(Category, Word, Use, Seen, [Typed-Features|Seen]) :-
    among(Category, [d, q, n]),
    Word = word(at(_, _, Typed), _),
    feature(index, Word, index(_, phi(_, Person, Number, Gender, _), _)),
    feature(force, Word, Force),
    counted(Use, Force, Number, Counted),
    Features = features(Person, Counted, Gender),
    agreeing(Seen, Typed, Features, head(Category, Word)).
typed(Category, _, _, Seen, Seen) :-
    outside(Category, [d, q, n]).

counted(referring, none, Number, Number).
counted(Use, Force, Number, Counted) :-
    dif(Use-Force, referring-none),
    variable_number(Number, Counted).

% The number is left open only where it could be singular.
variable_number(sg, _).
variable_number(Number, Number) :-
    dif(Number, sg).

agreeing([], _, _, _).
agreeing([Other-_|Seen], Typed, Features, Head) :-
    dif(Other, Typed),
    agreeing(Seen, Typed, Features, Head).
agreeing([Typed-Features|Seen], Typed, Features, Head) :-
    enforced(agreement),
    agreeing(Seen, Typed, Features, Head).
agreeing([Typed-_|_], Typed, _, Head) :-
    waived(agreement, coindexed(Head)).
