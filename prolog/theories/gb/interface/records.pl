:- module(gb_records, [entry_record/3]).        % +Entry, -Category, -Lexeme
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module('../../../grammar/primitives', [parameter/2]).
:- use_module(grids).
:- use_module('../vocabulary/lexeme').
:- use_module(features).
:- use_module(forces).
:- use_module(forms).
:- use_module(usage).

/** <module> From lexical entries to lexemes

These are the lexicon's redundancy rules: what follows for a word from its
category and features. The features are listed in docs/theory.md. This is ordinary
Prolog, outside the axioms, and runs once for each word.
*/

%!  entry_record(+Entry, -Category, -Lexeme) is nondet.

entry_record(entry(Number, Lemma, Listed, Features, Frame), Category, Lexeme) :-
    \+ ( memberchk(core=yes, Features), parameter(periphery, yes) ),
    use(Listed, Lemma, Features, Frame, Category, Specific),
    ending(Listed, Features, Ending),
    scope_features(Listed, Features, Scope),
    general(Features, General),
    sound(Features, Sound),
    usage(Number, Lemma, Features, Specific, Entry),
    append([[entry=Entry], Specific, Ending, Scope, General, [sound=Sound]], Description),
    described_once(Description, Lexeme).

% As described/2, which is pure and so too slow for every new word. The first value of a feature stands.
described_once([], Lexeme) :-
    undescribed(Lexeme).
described_once([Name=Value|Description], Lexeme) :-
    described_once(Description, Lexeme),
    ( place(Name, Place) -> setarg(Place, Lexeme, Value) ; true ).

term_expansion(fields, [undescribed(Lexeme)|Places]) :-
    once(described([], Lexeme)),
    functor(Lexeme, Functor, Fields),
    functor(Numbered, Functor, Fields),
    findall(place(Name, Place), ( arg(Place, Numbered, here), feature(Name, silent(Numbered), Value), Value == here ), Places).

fields.

sound(Features, sound(Edge, Need)) :-
    value(onset, Features, _, Onset),
    value(leans, Features, no, Leans),
    ( Leans == suffix -> Edge = suffix ; Edge = word(Onset) ),
    (   memberchk(before=Next, Features)
    ->  Need = before(Next)
    ;   ( Leans == clitic -> Need = clitic ; Need = none )
    ).

general(Features, Description) :-
    findall(Name=Value, general(Features, Name, Value), Description).

general(Features, operator, wh(unpiped)) :-
    memberchk(piped=no, Features).
general(Features, operator, wh(Use)) :-
    memberchk(wh=Use, Features).
general(Features, aspect, Aspect) :-
    memberchk(aspect=Aspect, Features).
general(Features, aspect, tenseless) :-
    memberchk(clause=Clause, Features),
    memberchk(Clause, [to, purpose]).
general(Features, tense, Tense) :-
    ( memberchk(form=Tense, Features) ; memberchk(tense=Tense, Features) ),
    memberchk(Tense, [present, past]).
general(Features, raising, Raising) :-
    memberchk(raising=Raising, Features).
general(Features, operator, clitic) :-
    memberchk(clitic=object, Features).
general(Features, governor, clitic) :-
    memberchk(clitic=subject, Features).
general(Features, polarity, needs(Strength)) :-
    memberchk(needs=Strength, Features).
general(Features, polarity, licenses(Force)) :-
    memberchk(licenses=Force, Features).
general(Features, operator, negative) :-
    memberchk(inverts=yes, Features).
general(Features, degree, degree(than)) :-
    memberchk(degree=comparative, Features).
general(Features, polarity, licenses(negative)) :-
    memberchk(degree=superlative, Features).
general(Features, degree, degree(Word)) :-
    memberchk(calls=Word, Features).
general(Features, degree, correlate(Word)) :-
    memberchk(answers=Word, Features).
general(Features, definiteness, pronominal) :-
    memberchk(type=pronoun, Features).
general(Features, definiteness, superlative) :-
    memberchk(degree=superlative, Features).
general(Features, definiteness, superlative) :-
    memberchk(definite=only, Features).
general(Features, definiteness, ordinal) :-
    memberchk(ordinal=yes, Features).
general(Features, definiteness, article) :-
    memberchk(definite=article, Features).
general(Features, definiteness, indefinite) :-
    memberchk(definite=no, Features).

%   use(+Listed, +Lemma, +Features, +Frame, -Category, -Description)

use(v, Lemma, Features, Frame, v, Description) :-
    memberchk(form=Form, Features),
    verb_grid(Features, Frame, Subject, Listed),
    verb_type(Features, Type, Index, Listed, Unmarked),
    (   memberchk(marker=Marker, Features)      % "zu lesen"
    ->  Active = [arg(none, [prt:Marker], none, none, none)|Unmarked]
    ;   Active = Unmarked
    ),
    verb_form(Form, Type, Features, Subject, Forms, Inflection),
    ( Inflection == passive -> passive_grid(Active, Complements) ; Complements = Active ),
    ( Type == auxiliary -> Name = Lemma ; Name = do ),
    (   memberchk(negative=yes, Features)
    ->  Polarity = [polarity=licenses(restrictor)]
    ;   Form-Name == present-do,
        \+ memberchk(licenses=_, Features)
    ->  Polarity = [polarity=licenses(generic)]
    ;   Polarity = []
    ),
    once(aspect(Features, Subject, Complements, Aspect)),
    Description = [ type=Type, index=Index, forms=Forms, inflection=Inflection, subject=Subject,
                    complements=Complements, name=Name, aspect=Aspect
                  | Polarity
                  ].
use(v, _, Features, Frame, v,
    [ type=main, forms=Forms, inflection=Inflection, subject=there, complements=Complements, name=do, strain=2 ]) :-
    parameter(periphery, yes),
    presenting_grid(Frame, Complements),
    memberchk(form=Form, Features),
    verb_form(Form, main, Features, there, Forms, Inflection).
% A participle is also an adjective before a noun: "the stolen car", "a sleeping dog".
use(v, _, Features, frame(Subject, Complements), a,
    [ type=participial, forms=[attributive], subject=arg(theme, [], none, none, none), strain=1 ]) :-
    \+ memberchk(auxiliary=_, Features),
    \+ memberchk(passive=only, Features),
    memberchk(form=Form, Features),
    participle(Form, Features, Subject, Complements).
% One that names a feeling is an adjective anywhere: "more impressed than intimidated".
use(v, _, Features, frame(arg(theme, _, _, _, _, _), [arg(experiencer, d, [], _, _, _)]), a,
    [ type=positive, forms=[predicative], subject=arg(experiencer, [], animate, none, none), strain=3 ]) :-
    parameter(periphery, yes),
    memberchk(form=en, Features).
% A form in -ing names a treatment: "the car needs washing".
use(v, _, Features, frame(Subject, Complements), n,
    [ type=common, forms=[bare], definiteness=indefinite,
      index=index(_, phi(yes, 3, sg, n, yes), kind(no, no, no, idiom(treatment)))
    ]) :-
    parameter(periphery, yes),
    memberchk(form=ing, Features),
    participle(en, [], Subject, Complements).
% It is also an ordinary noun: "the closing of the door".
use(v, _, Features, frame(Subject, Complements), n,
    [ type=common, forms=[determined], definiteness=indefinite, strain=3,
      index=index(_, phi(yes, 3, sg, n, no), kind(no, no, no, literal(common)))
    ]) :-
    memberchk(form=ing, Features),
    \+ memberchk(auxiliary=_, Features),
    ( participle(ing, Features, Subject, Complements) ; participle(en, [], Subject, Complements) ),
    !.
% A modal is a verb with no form that another could select: *"he can can go".
use(i, Lemma, Features, _, v, [type=auxiliary, forms=[], subject=closed, name=Lemma|Grid]) :-
    memberchk(licenses=modal, Features),
    takes(Features, Grid).
% As a finite verb it would take an infinitive with no "to", and there is no such clause.
use(i, Lemma, Features, _, v,
    [ type=auxiliary, forms=[finite], inflection=finite(invariant), subject=none, name=Lemma,
      complements=[arg(proposition, [i:bare], none, none, none)]
    ]) :-
    memberchk(licenses=modal, Features),
    parameter(infinitive_marker, yes).
use(i, Lemma, Features, _, i, [type=Type, forms=Forms, inflection=Inflection, case=Case, name=Name|Grid]) :-
    values(clause, Features, finite, Forms),
    ( Forms == [imperative] -> Name = mood ; Name = Lemma ),
    takes(Features, Grid),
    (   memberchk(to, Forms)
    ->  Type = to, Inflection = none, Case = lacks
    ;   memberchk(purpose, Forms)
    ->  Type = to, Inflection = none, Case = lacks
    ;   memberchk(finite, Forms)
    ->  Type = auxiliary, Inflection = finite(Phi), Case = assigns(nom),
        verb_phi(Features, Phi)
    ;   Type = auxiliary, Inflection = none,
        ( Forms == [imperative] -> Case = assigns(voc) ; Case = assigns(nom) )
    ).
use(c, Lemma, Features, _, c(Force), [forms=Forms, index=Index, operator=comp(Comp), governor=Governor, case=Case|Grid]) :-
    ( memberchk(person=_, Features) -> nominal_index(Features, Index) ; Index = index(_, _, _) ),
    value(clause, Features, declarative, Force),
    (   memberchk(named=yes, Features)
    ->  Forms = [named(Lemma)]
    ;   values(as, Features, Lemma, Stated),
        ( Force-Stated == relative-[finite] -> Forms = [finite, overt] ; Forms = Stated )
    ),
    value(comp, Features, none, Comp),
    value(governor, Features, weak, Governor),
    ( memberchk(assigns=Assigned, Features) -> Case = assigns(Assigned) ; Case = lacks ),
    takes(Features, Grid).
use(pred, Lemma, Features, _, pred, [forms=[Form]|Grid]) :-
    value(as, Features, Lemma, Form),
    takes(Features, Grid).
% A comma that takes nothing after it sets apart what precedes, its specifier.
use(par, _, Features, _, par, [type=Form, forms=[Form], name=Form, subject=Subject, governor=Governor|Grid]) :-
    memberchk(as=Form, Features),
    value(governor, Features, none, Governor),
    ( memberchk(takes=_, Features) -> Subject = none ; Subject = arg(none, [], none, none, none) ),
    takes(Features, Grid).
use(d, Lemma, Features, _, d,
    [type=Type, forms=[d(Weight, Article)], index=Index, case=Case, subject=Subject, name=Name|Grid]) :-
    value(type, Features, determiner, Class),
    nominal_index(Features, Index),
    Index = index(_, _, Kind),
    ( memberchk(takes=_, Features) -> true ; untimed(Features, Kind) ),
    determiner_sense(Class, Features, Kind),
    value(repeats, Features, none, Name),
    determiner(Class, Lemma, Index, Listed, Usual, Subject),
    ( Class == anaphor, memberchk(clitic=object, Features) -> Weight = reflexive ; Weight = Usual ),
    (   memberchk(article=yes, Features)
    ->  Article = article
    ;   ( Class == anaphor -> Article = anaphor ; Article = bare )
    ),
    choice(case, Features, Shown),
    (   Listed-Shown == anaphor-nom
    ->  Type = nominative_anaphor
    ;   ( Class == operator, memberchk(wh=question, Features) -> Type = interrogative ; Type = Listed )
    ),
    (   memberchk(possessor=yes, Features)
    ->  Case = genitive
    ;   ( Shown == none -> Case = neutral ; Case = bears(Shown) )
    ),
    takes(Features, Plain),
    declining(Features, Shown, Plain, Stated),
    (   Class == possessive
    ->  Grid = [governor=none|Stated]
    ;   Grid = Stated
    ).
use(q, _, Features, _, q, [type=Type, index=Index, definiteness=indefinite|Grid]) :-
    value(type, Features, numeral, Type),
    nominal_index(Features, Index),
    Index = index(_, phi(_, _, Number, _, Bare), Kind),
    ( Number == pl -> Bare = yes ; true ),      % *"three boy and girl"
    determiner_sense(determiner, Features, Kind),
    value(takes, Features, ['n.determined', 'ellipsis.n'], Names),
    takes([takes=Names], Grid).
% A measure is one amount: "two miles is far".
use(q, _, Features, _, q,
    [ type=numeral, definiteness=indefinite, strain=3, complements=[arg(none, [n:determined], none, amount, none)],
      index=index(_, phi(yes, 3, sg, n, yes), kind(no, no, no, literal(common)))
    ]) :-
    parameter(periphery, yes),
    memberchk(type=numeral, Features),
    memberchk(number=pl, Features).
% A number measures a difference: "five more laps".
use(q, _, Features, _, adv, [type=functional, forms=[quantity(comparative)], strain=1]) :-
    parameter(periphery, yes),
    memberchk(type=numeral, Features).
% A number is said of someone as an age: "Tom is eleven".
use(q, _, Features, _, a, [type=functional, forms=[predicative], subject=arg(theme, [], animate, none, none), strain=3]) :-
    parameter(periphery, yes),
    memberchk(type=numeral, Features).
use(n, _, Features, Frame, n, [type=common, forms=Forms, index=Index, definiteness=indefinite, complements=Complements]) :-
    noun_index(Features, Index),
    (   Frame = frame(_, Arguments)
    ->  maplist(grid_argument, Arguments, Complements)
    ;   Complements = []
    ),
    (   memberchk(article=yes, Features)
    ->  Forms = [determined]
    ;   Complements == [],
        Index = index(_, _, kind(_, _, _, literal(_))),
        memberchk(number=sg, Features)
    ->  Forms = [bare, determined, stem(_)]
    ;   Forms = [bare, determined]
    ).
% "The sports page".
use(n, _, Features, none, n, [type=common, forms=[stem(_)]]) :-
    memberchk(compounding=yes, Features).
use(n, _, Features, _, n, [type=title, forms=[stem(_)]]) :-
    memberchk(title=yes, Features),
    memberchk(number=sg, Features).
use(name, _, Features, _, n, [type=name(Class), forms=Forms, index=index(_, Phi, Kind)]) :-
    name_class(Features, Class),
    value(number, Features, sg, Number),
    untimed(Features, Kind),
    kind(Features, Kind, Gender),
    sense(Features, name, Kind),
    ( memberchk(guessed=yes, Features) -> true ; Bare = yes ),      % it may be a count noun
    phi(3, Number, Gender, Bare, Phi),
    (   memberchk(article=yes, Features)
    ->  Forms = [determined]
    ;   ( Class == place ; memberchk(guessed=yes, Features) ; memberchk(article=optional, Features) )
    ->  Forms = [bare, named, stem(_)]
    ;   Forms = [bare, stem(_)]
    ).
% A name is also a common noun, for one of its bearers: "this John Smith", "the Ann that I knew".
use(name, _, Features, _, n, [type=bearer, forms=Forms, index=Index, definiteness=Definiteness, strain=Strain]) :-
    parameter(periphery, yes),
    \+ memberchk(article=_, Features),
    name_class(Features, Class),
    (   ( Class == place ; memberchk(guessed=yes, Features) )
    ->  Forms = [determined], Definiteness = indefinite, Strain = 5, Count = both
    ;   Forms = [named, stem(_)], Definiteness = unique, Strain = 3, Count = yes
    ),
    noun_index([count=Count|Features], Index).
% A superlative or an ordinal can do without its noun: "the fastest", "the first".
use(a, _, Features, Frame, n,
    [ type=common, forms=[substantive], strain=3,
      index=index(_, phi(_, 3, _, _, no), kind(_, _, no, literal(common)))
    ]) :-
    parameter(periphery, yes),
    adjective_grid(Frame, Subject, []),
    adjective_forms(Features, Subject, [], [postdeterminer|_]).
use(a, _, Features, Frame, a, [type=Type, forms=Forms, index=index(_, Phi, _), subject=Subject, complements=Complements]) :-
    value(degree, Features, positive, Degree),
    ( Type = Degree ; Degree == positive, memberchk(measured=yes, Features), Type = measured ),
    adjective_grid(Frame, Subject, Complements),
    adjective_forms(Features, Subject, Complements, Forms),
    choice(number, Features, Number),
    choice(gender, Features, Stated),
    gender(Stated, Gender),
    Phi = phi(_, _, Number, Gender, _).
use(adv, _, Features, _, adv, [type=Type, forms=Forms, index=Index, name=Name|Negative]) :-
    value(pairs, Features, none, Name),
    (   memberchk(floats=yes, Features)
    ->  Index = index(_, phi(_, _, pl, _, _), kind(_, _, no, _)), Own = [floating]
    ;   Index = index(_, _, _), Own = []
    ),
    values(type, Features, manner, Classes),
    findall(Form, ( member(Class, Classes), adverb_form(Class, Form) ), Found, Own),
    sort(Found, Forms),
    ( memberchk(correlative, Classes) -> Type = correlative ; value(degree, Features, positive, Type) ),
    (   memberchk(negative=yes, Features)
    ->  Negative = [polarity=licenses(negative), operator=negative]
    ;   Negative = []
    ).
use(p, Lemma, Features, _, p, [forms=Forms, index=index(_, _, Stands), case=Case, governor=Governor, complements=Complements]) :-
    value(governor, Features, weak, Governor),
    ( memberchk(wh=relative, Features) -> Stands = kind(no, _, _, _) ; true ),
    values(type, Features, [], Classes),
    value(as, Features, Lemma, Name),
    findall(Form, ( member(Class, Classes), preposition_form(Class, Name, Form) ), Found),
    sort(Found, Forms),
    takes(Features, [complements=Plain]),
    (   memberchk(kind=Kind, Features),
        Plain = [arg(Role, Options, _, _, _)]
    ->  Complements = [arg(Role, Options, Kind, none, none)]
    ;   Complements = Plain
    ),
    values(assigns, Features, acc, Cases),
    member(Assigned, Cases),
    Case = assigns(Assigned).
use(prt, Lemma, _, _, prt, [forms=[Lemma]]).
use(neg, _, Features, _, neg, [forms=[Form]|Force]) :-
    (   memberchk(clitic=yes, Features)
    ->  Form = clitic, Force = []
    ;   Form = any, Force = [polarity=licenses(negative)]
    ).
use(conj, Lemma, Features, _, conj, [type=Type, forms=Forms, index=index(_, Phi, _), name=Lemma]) :-
    value(type, Features, functional, Type),
    ( Type == paratactic -> Forms = [sentence] ; Forms = [sentence, phrase] ),
    (   memberchk(number=Number, Features)
    ->  phi(_, Number, _, _, Phi)
    ;   true
    ).

% Nouns and adjectives may show Case, and adjectives a declension too.
ending(Listed, Features, [case=declined(Case, Declension)]) :-
    memberchk(Listed, [n, name, a]),
    memberchk(case=_, Features),
    !,
    choice(case, Features, Case),
    choice(declension, Features, Declension).
ending(_, _, []).

% A determiner may ask for weak endings, and a Case particle for a noun with none.
declining(Features, Shown, [complements=[arg(Role, Options, Kind, none, Controller)]],
          [complements=[arg(Role, Options, Kind, Asked, Controller)]]) :-
    (   memberchk(particle=yes, Features)
    ->  Asked = declined(obl, _)
    ;   memberchk(declension=Declension, Features)
    ->  Asked = declined(Shown, Declension)
    ;   memberchk(type=personal, Features)
    ->  Asked = apposed
    ),
    !.
declining(_, _, Grid, Grid).

% Any determiner of a noun may stand before a name that takes one, unless it says `named=no`.
takes(Features, [complements=Complements]) :-
    values(takes, Features, [], Stated),
    (   memberchk('n.determined', Stated),
        \+ memberchk(named=no, Features)
    ->  append(Stated, ['n.named'], Names)
    ;   Names = Stated
    ),
    functional_grid(Names, Complements).

% A participle with a gender agrees with the subject, unless object=moved.
verb_type(Features, main, index(_, _, _), [Object|Rest], [Moved|Rest]) :-
    memberchk(object=moved, Features),
    !,
    Object = arg(Role, [d:_], Kind, none, Controller),
    Moved = arg(Role, [d:moved], Kind, agreeing(Phi), Controller),
    verb_phi(Features, Phi).
verb_type(Features, participle, index(_, Phi, _), Listed, Complements) :-
    memberchk(form=en, Features),
    memberchk(gender=_, Features),
    !,
    verb_phi(Features, Phi),
    (   memberchk(object=reflexive, Features)
    ->  Listed = [arg(Role, [d:_], Kind, none, Controller)|Rest],
        Complements = [arg(Role, [d:reflexive], Kind, none, Controller)|Rest]
    ;   Complements = Listed
    ).
verb_type(Features, Type, index(_, _, _), Complements, Complements) :-
    (   memberchk(auxiliary=_, Features)
    ->  Type = auxiliary
    ;   Type = main
    ).

aspect(Features, _, _, Aspect) :-
    memberchk(form=ing, Features),
    member(Feature-Aspect, [(stative=yes)-stative, (auxiliary=copula)-conduct]),
    memberchk(Feature, Features).
aspect(Features, _, _, Aspect) :-
    memberchk(aspect=Aspect, Features).
aspect(_, arg(agent, _, _, _, _), [arg(_, [d:_], _, _, _)|_], deed).
% Before an infinitive, "appear" is heard as a raising verb, and not as a change with a purpose.
aspect(Features, none, [arg(theme, [d:_], _, _, _)|Later], change) :-
    \+ memberchk(auxiliary=_, Features),
    \+ ( Later == [], memberchk(raises=yes, Features) ).
aspect(_, _, _, other).

participle(en, Features, arg(_, _, _, _, _, _), [arg(_, d, [], _, _, _)]) :-
    \+ memberchk(passive=no, Features).
participle(ing, _, arg(_, d, _, _, _, _), []).
participle(ing, _, none, [arg(theme, d, [], _, _, _)]).

% A determiner has the sense of its noun, and an operator that of what it stands for.
determiner_sense(Class, Features, Kind) :-
    (   memberchk(idiom=_, Features)
    ->  sense(Features, none, Kind)
    ;   ( memberchk(takes=_, Features) ; memberchk(wh=relative, Features) ; memberchk(Class, [determiner, expletive]) )
    ->  true
    ;   ( Class == indefinite -> sense(Features, common, Kind) ; sense(Features, pronoun, Kind) )
    ).

determiner(degree, _, _, functional, heavy, arg(none, [], none, degree, none)).
determiner(determiner, _, _, functional, heavy, none).
determiner(personal, _, _, functional, heavy, none).
determiner(possessive, _, _, functional, heavy, arg(none, [], none, possessive, none)).
determiner(expletive, Lemma, _, functional, light, expletive(Which)) :-
    ( Lemma == there -> Which = there ; Which = it ).
determiner(anaphor, _, _, anaphor, heavy, none).
determiner(indefinite, _, _, indefinite_pronoun, heavy, none).
determiner(emphatic, _, _, functional, light, none).
determiner(operator, _, _, functional, heavy, none).
determiner(strong, _, _, pronoun, heavy, none).
determiner(pronoun, _, index(_, phi(_, Person, Number, _, _), _), Type, light, none) :-
    (   Person == 2
    ->  Type = participant(addressee)
    ;   Person == 1
    ->  ( Number == sg -> Type = participant(speaker) ; Type = participant(speakers) )
    ;   Type = pronoun
    ).

name_class(Features, Class) :-
    value(kind, Features, person, Kind),
    (   \+ memberchk(Kind, [person, animal])
    ->  Class = place
    ;   memberchk(gender=_, Features)
    ->  Class = given
    ;   Class = family
    ).
