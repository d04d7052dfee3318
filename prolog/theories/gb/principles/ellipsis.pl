:- module(gb_ellipsis, [ellipsis/1]).   % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/antecedents').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> Identity in ellipsis

What is elided is recovered from a parallel antecedent. The predicate of a main clause
may find one in the discourse. Anywhere else the sentence itself must hold it: a verb
for "do", and a predicate of "be" for "be". A gapped verb has the objects of the one
that it repeats. A tag repeats its clause's auxiliary, and a fronted VP its own.

Source: Sag (1976); Hankamer and Sag (1976)

Good: Tom is as tall as Ann is.
Starred (ellipsis): Tom is as tall as Ann does.
Good: Ann has left, hasn't she?
Starred (ellipsis): Ann has left, doesn't she?

A phrase passes up what it offers as an antecedent (antecedents.pl), and its state:

  | whole                    | nothing in it is still to be recovered              |
  | elided(Auxiliary, Where) | Where is `discourse`, or `sentence`                 |
  | gapped                   | its verb is silent                                  |
  | tag(Auxiliary, Offer)    |                                                     |
*/

%!  ellipsis(?SStructure) is nondet.

ellipsis(SS) :-
    ellipsis(SS, State, _),
    among(State, [whole, elided(_, discourse)]).

ellipsis(head(Category, Word, _), State, Offer) :-
    head_state(Category, Word, State),
    head_offer(Category, Word, Offer).
ellipsis(bar(_, Daughter), State, Offer) :-
    ellipsis(Daughter, State, Offer).
ellipsis(node(_, Relation, Marks, Head, Sister), State, Offer) :-
    ellipsis(Head, OfHead, HeadOffer),
    ellipsis(Sister, OfSister, SisterOffer),
    final(Relation, OfHead, SisterOffer),
    mark(content, Marks, Content),
    recovered(Relation, Content, OfHead-HeadOffer, OfSister-SisterOffer, State),
    offer(Relation, Content, HeadOffer, SisterOffer, Offer).
ellipsis(trace(_, _, _), whole, Offer) :-
    no_offer(Offer).

head_state(v, Word, State) :-
    feature(type, Word, Type),
    feature(forms, Word, Forms),
    silence(Type, Forms, State).
% "Do so".
head_state(d, Word, State) :-
    feature(name, Word, Name),
    pro_form(Name, State).
head_state(c(interrogative), Word, State) :-
    feature(type, Word, Type),
    either(Type, sluice, elided(none, discourse), whole, State).
head_state(Category, _, whole) :-
    outside(Category, [v, d, c(interrogative)]).

% A verb that is missing after an auxiliary is elided: "read everything that she could".
silence(gapped, [Form], State) :-
    among(Form-State, [gapped-gapped, shell-gapped, remnant-elided(do, sentence), emptied-elided(do, sentence)]).
silence(Type, _, whole) :-
    dif(Type, gapped).

pro_form(do, State) :-
    elided(so, State).
pro_form(Name, whole) :-
    dif(Name, do).

elided(Auxiliary, elided(Auxiliary, discourse)).
elided(_, whole) :-
    waived(ellipsis, no_antecedent).

% A gap ends its VP: only a finite clause modifies a higher verb after it.
final(adjunct(after, x(v, 1), Sister), Host, Offer) :-
    offered(auxiliary, Offer, Auxiliary),
    ending(Host, Place),
    beyond(Place, Sister, Auxiliary).
final(adjunct(Side, Label, _), _, _) :-
    dif(Side-Label, after-x(v, 1)).
final(Relation, _, _) :-
    among(Relation, [complement(_, _), specifier(_, _), conjunct(_), coordinator(_)]).

ending(Host, free) :-
    among(Host, [whole, gapped]).
ending(elided(Auxiliary, _), Place) :-
    either(Auxiliary, so, free, gap, Place).

beyond(free, _, _).
beyond(gap, Sister, _) :-
    among(Sister, [adv, par]).
beyond(gap, p, Auxiliary) :-
    dif(Auxiliary, none).
beyond(gap, Sister, Auxiliary) :-
    among(Sister-Auxiliary, [p-none, d-_, a-_, pred-_, c(_)-_]),
    waived(ellipsis, modifier_after_gap).

%   recovered(?Relation, ?Content, ?Head, ?Sister, ?State)

recovered(complement(_, v), empty(ellipsis), _-Offer, _, State) :-
    offered(auxiliary, Offer, Auxiliary),
    elided(Auxiliary, State).
recovered(complement(Category, Sister), Content, Head-Offer, OfSister-SisterOffer, State) :-
    dif(Sister-Content, v-empty(ellipsis)),
    complemented(Category, Sister, Head-Offer, OfSister-SisterOffer, State).
recovered(Relation, _, Head-Offer, OfSister-SisterOffer, State) :-
    among(Relation, [adjunct(after, _, _), conjunct(_)]),
    after(OfSister, SisterOffer, Offer, Left),
    echoed(Relation, Offer, SisterOffer),
    both(Head, Left, State).
recovered(adjunct(before, Label, Sister), _, Head-_, OfSister-Offer, State) :-
    offered(auxiliary, Offer, Name),
    before(Label-Sister-Name, Offer, Head, Left),
    fronted(Label, OfSister, Own),
    both(Left, Own, State).
recovered(specifier(Category, _), Content, Head-Offer, OfSister-_, State) :-
    enclosed(OfSister, Inside),
    anticipated(Category-Content, Inside, Offer, Own),
    both(Head, Own, State).
recovered(coordinator(_), _, State-_, _, State).

complemented(par, _, _-Offer, Clause-ClauseOffer, State) :-
    offered(auxiliary, Offer, Name),
    aside(Name, Clause, ClauseOffer, State).
complemented(v, Sister, Head-Offer, Complement-_, State) :-
    among(Sister, [d, p, pred, adv, prt]),
    offer(complement(v, Sister), trace, Offer, _, Whole),
    within(Complement, Whole, Left),
    both(Head, Left, State).
complemented(v, Sister, Head-_, Left-_, State) :-
    among(Sister, [c(_), i, v, par]),
    both(Head, Left, State).
complemented(Category, _, _, State-_, State) :-
    among(Category, [i, pred, a]).
complemented(c(Force), _, _, Clause-Offer, State) :-
    either(Clause, gapped, whole, Clause, State),
    offered(sign, Offer, Sign),
    maximal(c(Force)-State-Sign).
% *"John ate an apple because Mary a pear" has been blamed where it was selected.
complemented(p, _, _, Object-_, State) :-
    either(Object, gapped, whole, Object, State).
complemented(Category, _, _, Noun-_, State) :-
    among(Category, [d, q, n]),
    enclosed(Noun, State).

% A question that could be sluiced leaves no auxiliary, unless that is in contrast (Merchant 2008):
% *"Ann read a play, but I forget which play she could".
maximal(Clause) :-
    dif(Clause, c(interrogative)-elided(do, sentence)-positive).
maximal(c(interrogative)-elided(do, sentence)-positive) :-
    waived(ellipsis, not_maximal).

aside(tag, elided(Auxiliary, discourse), Offer, tag(Auxiliary, Offer)).
aside(Name, State, _, State) :-
    dif(Name, tag).

% "Read everything that Tom did", "is as tall as Ann is".
within(elided(Auxiliary, sentence), Offer, State) :-
    matched(Auxiliary, Offer, State).
within(State, _, State) :-
    among(State, [whole, gapped, elided(_, discourse)]).

% "Anyone who wants to can come". A finite auxiliary there would be heard with the main verb.
anticipated(i-phrase, elided(to, sentence), Offer, State) :-
    matched(to, Offer, State).
anticipated(Position, State, _, State) :-
    dif(Position-State, i-phrase-elided(to, sentence)).

after(whole, _, _, whole).
after(elided(Auxiliary, _), _, Antecedent, State) :-
    matched(Auxiliary, Antecedent, State).
after(gapped, Gap, Antecedent, whole) :-
    offered(copular, Gap, Copula),
    offered(copular, Antecedent, Supplied),
    dif(Copula-Supplied, yes-no),
    offered(objects, Gap, Remnants),
    offered(objects, Antecedent, Objects),
    parallel(Remnants, Objects).
after(tag(Auxiliary, Tag), _, Clause, whole) :-
    offered(auxiliary, Clause, Own),
    offered(tense, Clause, Tense),
    offered(tense, Tag, OfTag),
    repeats(Auxiliary-OfTag, Own-Tense),
    offered(sign, Tag, Sign),
    offered(sign, Clause, Polarity),
    reverses(Sign, Polarity).

% "Ann left, and so did Tom", but *"Ann left, and neither did Tom".
echoed(conjunct(c(root)), First, Second) :-
    offered(sign, First, Sign),
    offered(sign, Second, Echo),
    echoes(Echo, Sign).
echoed(Relation, _, _) :-
    dif(Relation, conjunct(c(root))).

echoes(Echo, Sign) :-
    among(Echo-Sign, [positive-_, negative-_, echo(Same)-Same, echo(Same)-echo(Same)]).
echoes(echo(Echoed), Sign) :-
    among(Echoed-Sign, [positive-negative, negative-positive]),
    waived(polarity, wrong_echo).

matched(Auxiliary, Antecedent, State) :-
    supplies(Auxiliary, Antecedent, Answer),
    among(Answer-State, [yes-whole, no-elided(Auxiliary, sentence)]).

parallel(Remnants, Objects) :-
    among(Remnants-Objects, [oblique-oblique, oblique-one, oblique-two, one-one, two-two]).
parallel(oblique, none) :-
    waived(ellipsis, unmatched_gap).
parallel(Remnants, Objects) :-
    among(Remnants, [one, two]),
    dif(Remnants, Objects),
    waived(ellipsis, unmatched_gap).

repeats(Auxiliary, Auxiliary).
% "Sit down, won't you?"
repeats(Auxiliary-_, mood-_) :-
    outside(Auxiliary, [mood, do, be, have]).
repeats(Auxiliary, Own) :-
    outside(Own, [Auxiliary, mood-none]),
    waived(ellipsis, wrong_tag).

reverses(positive, _).
reverses(negative, positive).
reverses(negative, negative) :-
    waived(ellipsis, negative_tag).

% "Leave she did": a VP in front is the antecedent of the one that is missing.
before(x(i, 2)-pred-base, _, elided(Auxiliary, discourse), whole) :-
    outside(Auxiliary, [be, have]).
before(Position, Antecedent, Host, State) :-
    dif(Position, x(i, 2)-pred-base),
    within(Host, Antecedent, State).

% "If you can, come".
fronted(x(Category, _), State, State) :-
    among(Category, [c(_), i]).
fronted(x(Category, _), State, Enclosed) :-
    among(Category, [pred, v, d, q, n, a, p, adv]),
    enclosed(State, Enclosed).

enclosed(whole, whole).
enclosed(elided(Auxiliary, _), elided(Auxiliary, sentence)).

both(whole, State, State).
both(gapped, _, gapped).
both(elided(Auxiliary, sentence), _, elided(Auxiliary, sentence)).
both(elided(Auxiliary, discourse), Other, State) :-
    among(Other-State, [ whole-elided(Auxiliary, discourse), elided(_, discourse)-elided(Auxiliary, discourse),
                         elided(Own, sentence)-elided(Own, sentence)
                       ]).
