:- module(gb_features,
          [ value/4,                    % +Name, +Features, ?Default, -Value
            values/4,                   % +Name, +Features, +Default, -Values
            choice/3,                   % +Name, +Features, -Value
            verb_phi/2,                 % +Features, -Phi
            nominal_index/2,            % +Features, -Index
            untimed/2,                  % +Features, -Kind
            sense/3,                    % +Features, +Class, -Kind
            idiom/2,                    % +Name, -Sense
            noun_index/2,               % +Features, -Index
            phi/5,                      % ?Person, ?Number, ?Gender, ?Bare, -Phi
            kind/3,                     % +Features, -Kind, -Gender
            gender/2                    % ?Stated, -Gender
          ]).
:- use_module(library(lists), [member/2]).

/** <module> The features of a lexical entry, and the index that they give it
*/

%!  value(+Name, +Features, ?Default, -Value) is det.

value(Name, Features, Default, Value) :-
    (   memberchk(Name=Stated, Features)
    ->  Value = Stated
    ;   Value = Default
    ).

%!  values(+Name, +Features, +Default, -Values) is det.

values(Name, Features, Default, Values) :-
    value(Name, Features, Default, Value),
    (   is_list(Value)
    ->  Values = Value
    ;   Values = [Value]
    ).

%!  choice(+Name, +Features, -Value) is nondet.
%
%   A feature with several values gives a lexeme for each; one that is not stated is open.

choice(Name, Features, Value) :-
    (   memberchk(Name=_, Features)
    ->  values(Name, Features, [], Values),
        member(Value, Values)
    ;   true
    ).

%!  verb_phi(+Features, -Phi) is nondet.

verb_phi(Features, Phi) :-
    (   memberchk(agreement=plain, Features)
    ->  Phi = phi(no, _, _, _, _)
    ;   \+ memberchk(person=_, Features),
        \+ memberchk(number=_, Features)
    ->  Phi = invariant
    ;   choice(person, Features, Person),
        choice(number, Features, Number),
        choice(gender, Features, Stated),
        gender(Stated, Gender),
        phi(Person, Number, Gender, _, Phi)
    ).

%!  nominal_index(+Features, -Index) is nondet.

nominal_index(Features, index(_, Phi, Kind)) :-
    choice(person, Features, Person),
    choice(number, Features, Number),
    value(bare, Features, _, Bare),
    kind(Features, Kind, Gender),
    phi(Person, Number, Gender, Bare, Phi).

%!  untimed(+Features, -Kind) is det.
%
%   What is not known to name a time does not, unless it stands for another word.

untimed(Features, Kind) :-
    (   memberchk(type=expletive, Features)
    ->  value(adverbial, Features, no, Adverbial),
        Kind = kind(_, _, Adverbial, literal(pronoun))
    ;   ( memberchk(kind=_, Features) ; memberchk(wh=relative, Features) )
    ->  true
    ;   Kind = kind(_, _, no, _)
    ).

%!  sense(+Features, +Class, -Kind) is nondet.
%
%   A nominal of this Class is literal, unless it is listed as part of an idiom. Some nouns
%   have a further use in a position that asks for it.

sense(Features, Class, kind(_, _, _, Sense)) :-
    (   memberchk(idiom=Name, Features)
    ->  idiom(Name, Sense)
    ;   Sense = literal(Class)
    ;   member(Use, [measure, office, vocative]),
        memberchk(Use=yes, Features),
        Sense = idiom(Use)
    ).

%!  idiom(+Name, -Sense) is det.
%
%   Any name that the theory does not use is that of a chunk: "take advantage".

idiom(Name, idiom(Use)) :-
    (   memberchk(Name, [measure, office, vocative, emphatic, deed, proposition, treatment])
    ->  Use = Name
    ;   Use = chunk(Name)
    ).

%!  noun_index(+Features, -Index) is nondet.

noun_index(Features, index(_, Phi, Kind)) :-
    untimed(Features, Kind),
    sense(Features, common, Kind),
    arg(4, Kind, Sense),
    value(number, Features, sg, Stated),
    ( is_list(Stated) -> true ; Number = Stated ),
    value(count, Features, yes, Count),
    (   ( Number == pl ; Count == no ; Sense == idiom(office) )
    ->  Bare = yes
    ;   ( Count == both ; Sense = idiom(chunk(_)) ; memberchk(bare=yes, Features) ; var(Number) )
    ->  true
    ;   Bare = no
    ),
    kind(Features, Kind, Gender),
    phi(3, Number, Gender, Bare, Phi).

%!  phi(?Person, ?Number, ?Gender, ?Bare, -Phi) is det.

phi(Stated, Number, Gender, Bare, phi(ThirdSingular, Person, Number, Gender, Bare)) :-
    ( atom(Stated) -> atom_number(Stated, Person) ; Person = Stated ),
    (   Person == 3,
        Number == sg
    ->  ThirdSingular = yes
    ;   ( Number == pl ; Person == 1 ; Person == 2 )
    ->  ThirdSingular = no
    ;   true
    ).

%!  kind(+Features, -Kind, -Gender) is nondet.
%
%   Where gender is not stated, a person is "he" or "she", an animal anything, and a thing "it".

kind(Features, Kind, Gender) :-
    value(kind, Features, unknown, Class),
    (   kind_gender(Class, Kind, Natural)
    ->  true
    ;   true
    ),
    ( memberchk(concrete=no, Features) -> Kind = kind(_, no, _, _) ; true ),
    (   memberchk(gender=_, Features)
    ->  choice(gender, Features, Stated),
        gender(Stated, Gender)
    ;   Gender = Natural
    ).

kind_gender(person, kind(yes(human), yes, no, _), sexed(_)).
kind_gender(animate, kind(yes(_), _, no, _), _).
kind_gender(animal, kind(yes(animal), yes, no, _), _).
kind_gender(group, kind(yes(human), _, no, _), n).
kind_gender(inanimate, kind(no, _, no, _), n).
kind_gender(thing, kind(no, yes, no, _), n).
kind_gender(place, kind(no, yes, no, _), n).
kind_gender(substance, kind(no, yes, no, _), n).
kind_gender(abstract, kind(no, no, no, _), n).
kind_gender(event, kind(no, no, no, _), n).
kind_gender(adverbial, kind(no, _, yes, _), n).
kind_gender(time, kind(no, no, yes, _), n).

%!  gender(?Stated, -Gender) is det.

gender(Stated, Gender) :-
    (   var(Stated)
    ->  true
    ;   Stated == n
    ->  Gender = n
    ;   Gender = sexed(Stated)
    ).
