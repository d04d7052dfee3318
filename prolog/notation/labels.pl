:- module(pad_labels,
          [ label_parts/3,              % +Label, -Category, -Bar
            of_kind/2,                  % +Category, +Kind
            synonym/2                   % +Typed, -Label
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../grammar/language', [home/2]).
:- use_module('../grammar/loader', [grammar_theory/2]).

/** <module> What the labels of a printed tree mean

A label is a category and a bar level. All else is for the theory to say, in its
labels.pl. That is the theory of the enclosing with_grammar/2.

  - category(Category, Kind), where Kind is `lexical`, `clausal`, `comp` or `determiner`.
  - category_name(Name, Category): another name for it, at any bar level.
  - phrase_name(Name, Label): another name for that one label.
*/

:- dynamic labels_of/2.                 % Theory, Module

%!  label_parts(+Label, -Category, -Bar) is det.
%
%   Label is that of a head (0), of an intermediate projection (1) or of a phrase (2).

label_parts(Label, Category, Bar) :-
    (   atom_concat(Stem, '\'', Label)
    ->  Category-Bar = Stem-1
    ;   atom_concat(Stem, 'P', Label),
        Stem \== ''
    ->  Category-Bar = Stem-2
    ;   Category-Bar = Label-0
    ).

%!  of_kind(+Category, +Kind) is semidet.

of_kind(Category, Kind) :-
    once(stated(category(Category, Kind))).

%!  synonym(+Typed, -Label) is nondet.
%
%   A node that is printed with Label may be Typed so.

synonym(Typed, Label) :-
    stated(phrase_name(Typed, Label)).
synonym(Typed, Label) :-
    member(Bar, ['', '\'', 'P']),
    atom_concat(Name, Bar, Typed),
    stated(category_name(Name, Category)),
    atom_concat(Category, Bar, Label).

stated(Fact) :-
    b_getval(pad_grammar, Grammar),
    grammar_theory(Grammar, Theory),
    (   labels_of(Theory, Module)
    ->  true
    ;   home([theories, Theory, 'labels.pl'], File),
        sig_atomic(( use_module(File, []),
                     module_property(Module, file(File)),
                     assertz(labels_of(Theory, Module))
                   ))
    ),
    call(Module:Fact).
