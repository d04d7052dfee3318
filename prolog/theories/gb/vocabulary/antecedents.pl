:- module(gb_antecedents,
          [ offered/3,                  % ?Name, ?Offer, ?Value
            no_offer/1,                 % ?Offer
            head_offer/3,               % ?Category, ?Word, ?Offer
            offer/5,                    % ?Relation, ?Content, ?OfHead, ?OfSister, ?Offer
            supplies/3                  % ?Auxiliary, ?Offer, ?Answer
          ]).
:- use_module(lexeme).
:- use_module(structure).

/** <module> What a predicate offers to an ellipsis as its antecedent

  | auxiliary | the name of its highest auxiliary, or `do` if it has only a main verb |
  | tense     | that word's tense                                                    |
  | sign      | `positive` or `negative`; echo(Sign) after "so" or "neither"          |
  | verbal    | whether it holds an active main verb                                 |
  | copular   | whether it holds "be" or a small clause                              |
  | objects   | the overt objects or predicates of its verb: `none`, `one` or `two`;  |
  |           | `oblique` if it has only a PP or an adverb                           |
*/

%!  offered(?Name, ?Offer, ?Value) is nondet.

offered(auxiliary, offer(first(Name, _), _, _, _, _), Name).
offered(tense,     offer(first(_, Tense), _, _, _, _), Tense).
offered(sign,      offer(_, Sign, _, _, _), Sign).
offered(verbal,    offer(_, _, Answer, _, _), Answer).
offered(copular,   offer(_, _, _, Answer, _), Answer).
offered(objects,   offer(_, _, _, _, Number), Number).

%!  no_offer(?Offer) is det.

no_offer(offer(first(none, none), positive, no, no, none)).

%!  head_offer(?Category, ?Word, ?Offer) is nondet.

head_offer(v, Word, offer(first(Name, Tense), Sign, Verbal, Copular, none)) :-
    feature(name, Word, Name),
    feature(tense, Word, Tense),
    sign(Word, Sign),
    feature(inflection, Word, Inflection),
    either(Inflection, passive, no, yes, Active),
    among(Name-Verbal-Copular, [do-Active-no, be-no-yes, none-yes-yes]).
head_offer(v, Word, offer(first(Name, Tense), Sign, no, no, none)) :-
    feature(name, Word, Name),
    outside(Name, [do, be, none]),
    feature(tense, Word, Tense),
    sign(Word, Sign).
head_offer(i, Word, offer(first(Name, Tense), Sign, no, no, none)) :-
    feature(name, Word, Name),
    feature(tense, Word, Tense),
    sign(Word, Sign).
head_offer(Category, Word, offer(first(Name, none), positive, no, no, none)) :-
    among(Category, [pred, par]),
    feature(name, Word, Name).
head_offer(Category, Word, offer(first(none, none), Sign, no, no, none)) :-
    among(Category, [d, adv]),
    feature(operator, Word, Operator),
    feature(name, Word, Name),
    either(Operator, negative, negative, positive, Own),
    either(Name, positive, echo(positive), Own, Plain),
    either(Name, negative, echo(negative), Plain, Sign).
head_offer(Category, _, Offer) :-
    outside(Category, [v, i, pred, par, d, adv]),
    no_offer(Offer).

sign(Word, Sign) :-
    feature(polarity, Word, Polarity),
    either(Polarity, licenses(negative), negative, positive, Sign).

%!  offer(?Relation, ?Content, ?OfHead, ?OfSister, ?Offer) is nondet.

offer(complement(Category, Sister), _, offer(Own, OwnSign, OwnVerb, OwnCopula, _),
      offer(Lower, LowerSign, LowerVerb, LowerCopula, Objects),
      offer(Name, Sign, Verbal, Copular, Objects)) :-
    among(Category-Sister, [i-v, v-v, pred-v, c(_)-_, v-i, v-c(_), p-i]),
    either(Own, first(none, none), Lower, Own, Name),
    signed(Category, OwnSign, LowerSign, Sign),
    either(OwnVerb, yes, yes, LowerVerb, Verbal),
    either(OwnCopula, yes, yes, LowerCopula, Copular).
offer(complement(v, Sister), Content, offer(Name, OfVerb, Verbal, Own, Before), offer(_, OfSister, _, _, _),
      offer(Name, Sign, Verbal, Copular, Objects)) :-
    among(Sister-Copular, [d-Own, pred-yes]),
    either(Sister-Content, d-phrase, OfSister, positive, OfObject),     % "has no money"
    signed(i, OfObject, OfVerb, Sign),
    among(Before-More, [none-one, oblique-one, one-two, two-two]),
    either(Content, phrase, More, Before, Objects).
offer(complement(v, Sister), _, Offer, _, Offer) :-
    among(Sister, [prt, par]).
offer(Relation, _, offer(Name, Sign, Verbal, Copular, Before), _, offer(Name, Sign, Verbal, Copular, Objects)) :-
    among(Relation, [complement(v, p), complement(v, adv), adjunct(after, x(v, 1), _)]),
    either(Before, none, oblique, Before, Objects).
offer(complement(pred, Sister), _, _, _, Offer) :-
    dif(Sister, v),
    no_offer(Offer).
offer(complement(d, _), _, Offer, _, Offer).
offer(complement(Category, Sister), _, _, _, Offer) :-
    among(Category, [q, n, a, p, par]),
    dif(Category-Sister, p-i),
    no_offer(Offer).
offer(adjunct(_, x(Category, _), neg), _, offer(Name, _, Verbal, Copular, Objects), _,
      offer(Name, negative, Verbal, Copular, Objects)) :-
    among(Category, [i, v, pred]).
% "Nobody left", "never left".
offer(Relation, _, offer(Name, Own, Verbal, Copular, Objects), offer(_, OfSister, _, _, _),
      offer(Name, Sign, Verbal, Copular, Objects)) :-
    among(Relation, [specifier(i, d), adjunct(before, x(v, 2), adv), adjunct(before, x(i, 1), adv)]),
    signed(i, OfSister, Own, Sign).
offer(adjunct(Side, Label, Sister), _, Offer, _, Offer) :-
    dif(Side-Label, after-x(v, 1)),
    dif(Sister, neg),
    outside(Label-Sister, [x(v, 2)-adv, x(i, 1)-adv]).
offer(specifier(c(root), adv), _, offer(Name, Own, Verbal, Copular, Objects), offer(_, OfSister, _, _, _),
      offer(Name, Sign, Verbal, Copular, Objects)) :-
    among(OfSister-Sign, [positive-Own, negative-negative, echo(Echoed)-echo(Echoed)]).
offer(specifier(Category, Sister), _, Offer, _, Offer) :-
    outside(Category, [i, par]),
    dif(Category-Sister, c(root)-adv).
offer(specifier(par, _), _, _, _, Offer) :-
    no_offer(Offer).
offer(Relation, _, Offer, _, Offer) :-
    coordination(Relation).

signed(v, Sign, _, Sign).
signed(Category, Own, Lower, Sign) :-
    dif(Category, v),
    either(Own, negative, negative, Lower, Sign).

%!  supplies(?Auxiliary, ?Offer, ?Answer) is nondet.
%
%   Answer is `yes` if Offer holds what is missing after Auxiliary, and else `no`.

supplies(Auxiliary, Offer, Answer) :-
    among(Auxiliary, [do, so]),
    offered(verbal, Offer, Answer).
supplies(be, Offer, Answer) :-
    offered(copular, Offer, Answer).
supplies(Auxiliary, offer(_, _, Verbal, Copular, _), Answer) :-
    outside(Auxiliary, [do, so, be]),
    either(Verbal, yes, yes, Copular, Answer).
