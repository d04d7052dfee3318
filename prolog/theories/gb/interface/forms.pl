:- module(gb_forms,
          [ verb_form/6,                % +Listed, +Type, +Features, +Subject, -Forms, -Inflection
            adjective_forms/4,          % +Features, +Subject, +Complements, -Forms
            adverb_form/2,              % +Class, -Form
            preposition_form/3          % +Class, +Lemma, -Form
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(features).

/** <module> The forms under which a word can be selected
*/

%!  verb_form(+Listed, +Type, +Features, +Subject, -Forms, -Inflection) is nondet.

verb_form(base, main, _, _, [base, bare], none).
verb_form(base, auxiliary, _, _, [base, copular], none).
verb_form(infinitive, _, _, _, [infinitive], none).
verb_form(imperative, _, _, _, [base], none).
verb_form(Tense, _, Features, _, [finite], finite(Phi)) :-
    memberchk(Tense, [present, past, future, finite]),
    \+ memberchk(passive=only, Features),
    verb_phi(Features, Phi).
verb_form(finite, _, Features, _, [finite], passive) :-
    memberchk(passive=only, Features).
verb_form(subjunctive, _, Features, _, [subjunctive], finite(Phi)) :-
    verb_phi(Features, Phi).
verb_form(Form, _, _, _, [Form], none) :-
    memberchk(Form, [bare, gerund]).
verb_form(ing, _, _, _, [ing], none).
verb_form(en, _, Features, _, [Form], none) :-
    \+ memberchk(passive=only, Features),
    ( memberchk(perfect=be, Features) -> Form = en_be ; Form = en ).
verb_form(en, Type, Features, Subject, [passive], passive) :-
    Type \== auxiliary,
    \+ memberchk(passive=no, Features),
    Subject \== there.
% Nothing selects the passive of "resemble", which is there to be blamed.
verb_form(en, main, Features, arg(Role, _, _, _, _), [], passive) :-
    memberchk(Role, [theme, location]),
    memberchk(passive=no, Features).

%!  adjective_forms(+Features, +Subject, +Complements, -Forms) is det.

adjective_forms(Features, Subject, Complements, Forms) :-
    (   Complements == [],
        Subject = arg(_, _, _, _, _)
    ->  values(use, Features, [attributive, predicative], Uses),
        (   ( memberchk(degree=superlative, Features) ; memberchk(ordinal=yes, Features) )
        ->  Forms = [postdeterminer|Uses]
        ;   Forms = Uses
        )
    ;   Subject = arg(_, _, _, _, _)
    ->  Forms = [predicative, attributive]
    ;   Forms = [predicative]
    ).

%!  adverb_form(+Class, -Form) is nondet.

adverb_form(manner, Form) :-
    member(Form, [preverbal, postverbal, initial, manner]).
adverb_form(flat, Form) :-                     % "works hard", *"hard works"
    member(Form, [postverbal, manner, low]).
adverb_form(frequency, Form) :-
    member(Form, [preverbal, medial, postverbal, circumstance, initial]).
adverb_form(sentence, Form) :-
    member(Form, [preverbal, medial, initial, postverbal, circumstance]).
adverb_form(time, Form) :-
    member(Form, [preverbal, medial, postverbal, circumstance, initial]).
adverb_form(place, Form) :-
    member(Form, [postverbal, circumstance, initial]).
adverb_form(postverbal, Form) :-
    member(Form, [postverbal, circumstance]).
adverb_form(degree, Form) :-
    member(Form, [degree(_), quantity(numeral)]).
adverb_form(intensifier, Form) :-
    member(Form, [degree(positive), quantity(vague)]).
adverb_form(differential, Form) :-
    member(Form, [degree(comparative), quantity(comparative)]).
adverb_form(numeral, quantity(_)).
adverb_form(correlative, Form) :-
    member(Form, [focus, initial, preverbal, medial, prepositional, degree(_)]).
adverb_form(preverbal, Form) :-
    member(Form, [preverbal, medial]).
adverb_form(interjection, Form) :-
    member(Form, [initial, final]).
adverb_form(Form, Form) :-
    memberchk(Form, [initial, final, focus, prepositional, enough, extent]).

%!  preposition_form(+Class, +Lemma, -Form) is nondet.

preposition_form(selected, Lemma, Lemma).
preposition_form(place, _, Form) :-
    member(Form, [place, modifier, oblique, nominal, predicative]).
preposition_form(path, _, path).
preposition_form(modifier, _, Form) :-
    member(Form, [modifier, oblique]).
preposition_form(active, _, modifier).
preposition_form(location, _, place).
preposition_form(Form, _, Form) :-
    memberchk(Form, [nominal, directional, predicative, agentive, oblique, standard, extraposed, detached]).
