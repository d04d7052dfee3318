:- module(gb_polarity_scope,
          [ trait/4,                    % ?Place, ?Head, ?Inside, ?Trait
            may_stay/4,                 % ?Trait, ?Site, ?Context, ?Below
            may_rise/3,                 % ?Trait, ?Site, ?Context
            may_outscope/2,             % ?Trait, ?Other
            may_link/2,                 % ?Inner, ?Head
            may_lower/4,                % ?Trait, ?Highest, ?Site, ?Items
            may_stay_high/2,            % ?Order, ?Trait
            still_needed/3,             % ?Site, ?Items, ?Rest
            beyond_quantifier/3         % ?Inside, ?Trait, ?Items
          ]).
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/operators').
:- use_module('../vocabulary/structure').

/** <module> Polarity and definiteness at LF

A negative polarity item stays in the scope of its licenser. A positive one does not
take scope just under a negation. The associate of "there" takes scope where it stands.

Source: Ladusaw (1979); Milsark (1974)

Good: John didn't read any book.
Good: There seems to be a unicorn.

These rule out readings, never a sentence, since some order always satisfies them.
Waiving `polarity` or `definiteness` lets the other readings in. LF-movement asks
before each step that it takes, so that no LF is built only to be refused. It asks of
a quantifier's trait:

  | needs(Head)     | it is a negative polarity item, or holds one |
  | positive(Head)  | "someone"                                    |
  | associate(Head) | the associate of "there"                     |
  | licenser(Head)  | "nobody", "few"                              |
  | plain           |                                              |
*/

%!  trait(?Place, ?Head, ?Inside, ?Trait) is nondet.

trait(associate, Head, _, associate(Head)).
trait(Place, head(Category, Word), Inside, Trait) :-
    dif(Place, associate),
    feature(polarity, Word, Polarity),
    polar(Polarity, head(Category, Word), Inside, Trait).

polar(licenses(Force), Head, _, licenser(Head)) :-
    among(Force, [negative, quantifier]).
polar(licenses(Force), _, _, plain) :-
    among(Force, [restrictor, conditional, universal, modal]).
polar(Polarity, Head, Inside, Trait) :-
    among(Polarity, [plain, needs(_)]),
    holds(Inside, need, Answer),
    sensitive(Answer, Head, Trait).

sensitive(yes, Head, needs(Head)).
sensitive(no, head(Category, Word), Trait) :-
    feature(force, Word, Force),
    among(Force-Trait, [quantifier(_)-plain, positive(_)-positive(head(Category, Word))]).

%!  beyond_quantifier(?Inside, ?Trait, ?Items) is nondet.
%
%   A quantifier passes on the polarity items in it, unless it licenses them.

beyond_quantifier([], _, []).
beyond_quantifier([need|Inside], Trait, Items) :-
    among(Trait-Items, [needs(_)-[need|Rest], associate(_)-[need|Rest], licenser(_)-Rest, plain-Rest]),
    beyond_quantifier(Inside, Trait, Rest).
beyond_quantifier([Item|Inside], Trait, [Item|Items]) :-
    dif(Item, need),
    beyond_quantifier(Inside, Trait, Items).

%!  still_needed(?Site, ?Items, ?Rest) is nondet.

still_needed(negative, Items, Items).
still_needed(Site, [need|Items], Items) :-
    dif(Site, negative).

%!  may_stay(?Trait, ?Site, ?Context, ?Below) is nondet.
%
%   A quantifier may land at Site. What follows it is `licensed` if it is a licenser.

may_stay(plain, _, Context, Context).
may_stay(needs(_), _, Context, Context).
may_stay(associate(_), _, Context, Context).
may_stay(licenser(_), _, _, licensed).
may_stay(positive(Head), Site, Context, Context) :-
    unnegated(Site, Head).

unnegated(Site, _) :-
    dif(Site, negative).
unnegated(negative, Head) :-
    waived(polarity, negated_positive(Head)).

%!  may_rise(?Trait, ?Site, ?Context) is nondet.
%
%   A quantifier may pass over Site, and over those before it that have landed there.

may_rise(plain, _, _).
may_rise(positive(_), _, _).
may_rise(licenser(_), _, _).
may_rise(needs(_), infinitive, free).
may_rise(needs(Head), Site, Context) :-
    waived(polarity, outscopes_licenser(Head)),
    dif(Site-Context, infinitive-free).
may_rise(associate(Head), _, _) :-
    waived(definiteness, wide_associate(Head)).

%!  may_outscope(?Trait, ?Other) is nondet.
%
%   A quantifier may take scope over another that comes before it.

may_outscope(Trait, _) :-
    among(Trait, [plain, positive(_), licenser(_), associate(_)]).
may_outscope(needs(_), Other) :-
    among(Other, [plain, positive(_), needs(_), associate(_)]).
may_outscope(needs(Head), licenser(_)) :-
    waived(polarity, outscopes_licenser(Head)).

%!  may_link(?Inner, ?Head) is nondet.
%
%   The quantifiers inside a phrase may take scope over it: not in "every picture of anyone".

may_link([], _).
may_link([quantifier(Trait, _)|Inner], head(Category, Word)) :-
    feature(polarity, Word, Polarity),
    among(Polarity-Host, [plain-plain, needs(_)-plain, licenses(_)-licenser(_)]),
    may_outscope(Trait, Host),
    may_link(Inner, head(Category, Word)).

%!  may_lower(?Trait, ?Highest, ?Site, ?Items) is nondet.
%
%   A subject may be lowered to Site, below the Highest one and the Items of its predicate.
%   "Any" is lowered only under an inverted auxiliary, for elsewhere its licenser is above it.

may_lower(plain, _, _, _).
may_lower(positive(Head), _, Site, _) :-
    unnegated(Site, Head).
may_lower(needs(_), inverted(_), _, _).
may_lower(licenser(_), _, _, Items) :-
    holds(Items, need, no).
may_lower(licenser(Head), _, _, Items) :-
    waived(polarity, lowered_licenser(Head)),
    holds(Items, need, yes).

%!  may_stay_high(?Order, ?Trait) is nondet.
%
%   A subject may take scope over its auxiliary, which is `plain` or `inverted`.

may_stay_high(plain, _).
may_stay_high(inverted, Trait) :-
    among(Trait, [plain, positive(_), licenser(_)]).
may_stay_high(inverted, needs(Head)) :-
    waived(polarity, outscopes_licenser(Head)).
