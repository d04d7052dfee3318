:- module(gb_definiteness, [definiteness/1]).   % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> The definiteness effect

The associate of expletive "there" is indefinite: it has partitive Case, which only an
indefinite can bear.

Source: Milsark (1974); Belletti (1988)

Good: There arrived a stranger.
Starred (definiteness): There arrived the stranger.

A name is definite by itself, so it takes "the" only if a modifier restricts it. A
superlative picks out one referent, so its noun phrase is definite.

Good: The Ann that I knew has left.
Starred (definiteness): The Ann has left.

A predicate nominal is like that associate in naming a property (Postal 1994). So it is
not the variable of a relative pronoun or of an infinitive's operator, and it is a
pronoun only in an equation, whose subject is no variable. If it is overt, it has the
number of its subject, unless it spells out something abstract or identifies a thing: "the
price is ten dollars", but *"Tom is those doctors".
*/

%!  definiteness(?SStructure) is nondet.

definiteness(SS) :-
    definiteness(SS, _).

definiteness(head(Category, Word, _), Definiteness) :-
    lexically(Category, Word, Definiteness).
definiteness(bar(_, Daughter), Definiteness) :-
    definiteness(Daughter, Definiteness).
definiteness(node(_, Relation, Marks, Head, Sister), Definiteness) :-
    definiteness(Head, OfHead),
    definiteness(Sister, OfSister),
    position(Relation, Marks, OfSister),
    mark(content, Marks, Content),
    determined(Relation, Content, OfHead, OfSister, Definiteness).
definiteness(trace(_, _, _), variable).

lexically(Category, Word, Definiteness) :-
    among(Category, [d, q, n]),
    feature(definiteness, Word, Definiteness).
lexically(Category, Word, Definiteness) :-
    among(Category, [a, adv, c(relative)]),
    feature(definiteness, Word, Stated),
    either(Stated, definite, indefinite, Stated, Definiteness).
lexically(Category, _, indefinite) :-
    among(Category, [c(root), c(declarative), c(interrogative), c(cleft), i, pred, v, p, prt, neg, conj, par]).

%   A name is `unique` until it is restricted, and a compound that it begins is `eponymous`
%   and needs an article: "the Nixon tapes". "The" is the `article`. A `superlative` or an
%   `ordinal` lets its noun take a `ranking` clause, an infinitive whose gap is its subject.
%   A clause passes up predicate(Kind) if its predicate is a `pronoun`, or the `gap` of a
%   finite clause or an `infinitive`. Any other clause is `indefinite`.

determined(complement(d, Sister), _, Own, Noun, Definiteness) :-
    either(Sister-Own-Noun, n-inherited-superlative, indefinite, Noun, Inner),      % "best wishes"
    determines(Own, Inner, Definiteness).
determined(complement(q, n), _, Own, Noun, Definiteness) :-
    ranked(Own, Noun, Definiteness).
determined(specifier(d, _), _, _, Possessor, Definiteness) :-          % "a man's hat"
    either(Possessor, pronominal, definite, Possessor, Definiteness).
determined(complement(pred, d), _, _, Predicate, Status) :-
    among(Predicate-Status, [ pronominal-predicate(pronoun), variable-predicate(gap),
                              definite-indefinite, indefinite-indefinite
                            ]).
determined(complement(Category, Sister), _, _, Status, Status) :-
    among(Category-Sister, [v-pred, v-v, i-v]).
determined(specifier(i, _), Content, Predicate, _, Status) :-
    subject_of(Predicate, Content, Status).
determined(complement(c(Force), _), _, Comp, Clause, Status) :-
    under_comp(Clause, Force, Inner),
    either(Comp, ranking, ranking, Inner, Status).
determined(specifier(c(Force), _), Content, Clause, _, indefinite) :-
    bound_by(Clause, Force-Content).
determined(specifier(c(relative), _), _, ranking, _, ranking).
determined(complement(Category, Sister), _, Status, _, Status) :-
    among(Category, [pred, v, n, a, p, par]),
    outside(Category-Sister, [pred-d, v-pred, v-v]).
determined(specifier(Category, _), _, Status, _, Status) :-
    among(Category, [pred, v, par]).
determined(adjunct(Side, Label, _), _, Host, Modifier, Status) :-
    modified(Side-Label, Host, Modifier, Status).
determined(conjunct(_), _, First, _, Status) :-
    either(First, pronominal, definite, First, Status).
determined(coordinator(_), _, Status, _, Status).

determines(inherited, Noun, Status) :-
    outside(Noun, [superlative, eponymous]),
    either(Noun, ordinal, indefinite, Noun, Status).
determines(article, Noun, definite) :-
    dif(Noun, unique).
determines(article, unique, definite) :-
    waived(definiteness, determined_name).
determines(Own, Noun, Own) :-
    among(Own, [definite, pronominal]),
    dif(Noun, eponymous).
determines(indefinite, Noun, indefinite) :-
    dif(Noun, superlative).
determines(Own, superlative, indefinite) :-
    among(Own, [inherited, indefinite]),
    waived(definiteness, indefinite_superlative).

modified(Position, Host, Modifier, Status) :-
    among(Position, [before-x(n, 1), before-x(a, 2), before-x(q, 2)]),
    ranked(Host, Modifier, Status).
modified(before-x(n, 0), Host, Modifier, Status) :-
    either(Modifier, unique, eponymous, Host, Status).
modified(after-x(n, 2), Host, Modifier, Status) :-
    dif(Modifier, ranking),
    either(Host, unique, indefinite, Host, Status).
% "The first man to arrive", but *"a man to arrive".
modified(after-x(n, 2), Host, ranking, Host) :-
    among(Host, [superlative, ordinal]).
modified(Position, Host, Modifier, Status) :-
    outside(Position, [before-x(n, 0), before-x(n, 1), before-x(a, 2), before-x(q, 2), after-x(n, 2)]),
    dif(Modifier, ranking),
    either(Host, pronominal, definite, Host, Status).

ranked(_, Rank, Rank) :-
    among(Rank, [superlative, ordinal]).
ranked(Host, Modifier, Status) :-
    outside(Modifier, [superlative, ordinal]),
    either(Host, unique, indefinite, Host, Status).

subject_of(indefinite, _, indefinite).
subject_of(predicate(gap), Content, predicate(Kind)) :-
    either(Content, empty('PRO'), infinitive, gap, Kind).
subject_of(predicate(pronoun), Content, indefinite) :-
    dif(Content, trace).
subject_of(predicate(pronoun), trace, predicate(pronoun)).

under_comp(indefinite, _, indefinite).
under_comp(predicate(gap), _, predicate(gap)).
under_comp(predicate(infinitive), Force, indefinite) :-
    dif(Force, relative).
under_comp(predicate(infinitive), relative, indefinite) :-
    waived(definiteness, relativized_predicate).
% *"I asked what time was it".
under_comp(predicate(pronoun), _, indefinite) :-
    waived(definiteness, pronoun_as_predicate).

bound_by(indefinite, _).
bound_by(predicate(gap), Operator) :-
    dif(Operator, relative-phrase).
bound_by(predicate(gap), relative-phrase) :-
    waived(definiteness, relativized_predicate).

position(complement(v, d), Marks, Definiteness) :-
    mark(argument, Marks, Argument),
    argument(case, Argument, Case),
    bears(Case, Definiteness).
position(complement(pred, d), Marks, Definiteness) :-
    mark(own, Marks, Subject),
    mark(index, Marks, index(_, phi(_, _, Number, Gender, _), _)),
    predicates(Definiteness, Number, Subject),
    one_person(Definiteness, Number-Gender, Subject).
position(complement(a, c(relative)), _, Clause) :-
    dif(Clause, ranking).
% "Felix the cat", *"Felix a cat".
position(adjunct(after, x(d, 2), d), _, definite).
position(Relation, _, _) :-
    outside(Relation, [ complement(v, d), complement(pred, d), complement(a, c(relative)),
                        adjunct(after, x(d, 2), d)
                      ]).

predicates(variable, _, _).
predicates(pronominal, _, _).
predicates(Definiteness, Number, index(_, phi(_, _, OfSubject, Gender, _), kind(_, Concrete, _, _))) :-
    among(Definiteness, [definite, indefinite]),
    among(Definiteness-Number-OfSubject-Gender-Concrete,
          [_-sg-_-_-_, _-pl-pl-_-_, definite-pl-sg-n-_, indefinite-pl-sg-n-no]).
predicates(Definiteness, pl, index(_, phi(_, _, sg, Gender, _), _)) :-
    among(Definiteness-Gender, [definite-sexed(_), indefinite-_]),
    waived(agreement, plural_predicate).

% *"The managers are an employee", but "the managers are a team".
one_person(Definiteness, _, _) :-
    dif(Definiteness, indefinite).
one_person(indefinite, Predicate, index(_, phi(_, Person, Number, _, _), _)) :-
    among(Predicate-Person-Number, [pl-_-_-_, sg-n-_-_, sg-sexed(_)-_-sg, sg-sexed(_)-2-pl]).
one_person(indefinite, sg-sexed(_), index(_, phi(_, _, pl, _, _), _)) :-
    waived(agreement, singular_predicate).

bears(partitive, indefinite).
bears(partitive, variable).
bears(partitive, Definite) :-
    among(Definite, [definite, pronominal]),
    waived(definiteness, definite_associate).
bears(Case, _) :-
    among(Case, [none, agreeing(_), acc, dat, gen, nom]).
