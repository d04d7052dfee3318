:- module(gb_forces, [scope_features/3]).       % +Category, +Features, -Description
:- use_module(library(lists), [member/2]).
:- use_module(features).

/** <module> What a word's entry says of its scope and its binding

A word's force is one of:

  | quantifier(Force) | it raises at LF                                     |
  | positive(Force)   | so does "someone", but not to just under a negation |
  | wh, linked        | a question word; "which" is linked to the discourse |
  | fixed(Site)       | a `negative` or a `modal`, which stays in place     |
  | inherited         | that of its complement                              |
*/

%!  scope_features(+Category, +Features, -Description) is det.

scope_features(Category, Features, Description) :-
    (   force(Category, Features, Force)
    ->  Description = [force=Force|Rest]
    ;   Description = Rest
    ),
    (   Category == p,
        preposition_type(Features, Type)
    ->  Rest = [type=Type]
    ;   Rest = []
    ).

force(_, Features, inherited) :-
    memberchk(particle=yes, Features).
force(_, Features, Force) :-
    memberchk(wh=question, Features),
    ( memberchk(linked=yes, Features) -> Force = linked ; Force = wh ).
force(Category, Features, fixed(negative)) :-
    negates(Category, Features).
force(i, Features, fixed(modal)) :-
    memberchk(licenses=modal, Features),
    \+ memberchk(future=yes, Features).
force(_, Features, Force) :-
    memberchk(force=Name, Features),
    ( memberchk(positive=yes, Features) -> Force = positive(Name) ; Force = quantifier(Name) ).

negates(neg, Features) :-
    ( memberchk(clitic=yes, Features) -> memberchk(licenses=negative, Features) ; true ).
negates(adv, Features) :-
    ( memberchk(negative=yes, Features) ; memberchk(means=not, Features) ).
negates(Category, Features) :-
    memberchk(Category, [i, v]),
    memberchk(licenses=negative, Features).

preposition_type(Features, Type) :-
    (   memberchk(locative=Stated, Features)
    ->  memberchk(Stated-Type, [yes-locative, object-comitative])
    ;   values(type, Features, [], Classes),
        member(Class, Classes),
        memberchk(Class, [place, path]),
        Type = locative
    ).
