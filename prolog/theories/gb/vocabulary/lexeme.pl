:- module(gb_lexeme,
          [ feature/3,                  % ?Name, ?Word, ?Value
            defaults/1,                 % ?Features
            described/2                 % +Features, -Lexeme
          ]).

/** <module> What the principles know of a word

  | entry        | its cost: see usage.pl, and marked_options.pl for a silent head |
  | type         | its subclass: pronoun, anaphor, auxiliary, common, ...         |
  | forms        | the forms under which it can be selected                       |
  | subject      | its external argument, or none, closed or there                |
  | complements  | its internal arguments                                         |
  | index        | index(Referent, Phi, Kind)                                     |
  | case         | bears(Case), genitive, null, assigns(Case), lacks or neutral   |
  | inflection   | finite(Phi or invariant), passive, none                        |
  | operator     | wh(Use), null, negative, comp(Requirement) or none             |
  | force        | its force as a quantifier, or none                             |
  | polarity     | needs(Strength), licenses(Force) or plain                      |
  | degree       | degree(Word), correlate(Word) or none                          |
  | definiteness | definite, pronominal, indefinite, or `inherited` from its noun |
  | governor     | how it governs the subject of its complement; see government.pl |
  | name         | what an ellipsis or a correlative must match: be, do, and, ... |
  | sound        | sound(Edge, Need); see sandhi.pl                               |
  | raising      | `free`, or `inverted` or `conditional` of some auxiliaries     |
  | aspect       | the kind of event or state that it names; see aspect.pl        |
  | tense        | `present`, `past` or none                                      |

Phi is phi(ThirdSingular, Person, Number, Gender, Bare), where a Bare noun needs
no determiner. Kind is kind(Animate, Concrete, Adverbial, Sense). The first three are
`yes` or `no`, but what is animate is yes(human) or yes(animal), and the expletive
"there" has `there` for Adverbial. Sense is
literal(Class) for a common noun, a name or a pronoun, or idiom(Name) for what stands
only where it is asked for by Name.
*/

%!  feature(?Name, ?Word, ?Value) is nondet.

feature(Name, word(_, Lexeme), Value) :-
    field(Name, Lexeme, Value).
feature(Name, silent(Lexeme), Value) :-
    field(Name, Lexeme, Value).

field(entry,        lexeme(X, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _), X).
field(type,         lexeme(_, X, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _), X).
field(forms,        lexeme(_, _, X, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _), X).
field(subject,      lexeme(_, _, _, X, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _), X).
field(complements,  lexeme(_, _, _, _, X, _, _, _, _, _, _, _, _, _, _, _, _, _, _), X).
field(index,        lexeme(_, _, _, _, _, X, _, _, _, _, _, _, _, _, _, _, _, _, _), X).
field(case,         lexeme(_, _, _, _, _, _, X, _, _, _, _, _, _, _, _, _, _, _, _), X).
field(inflection,   lexeme(_, _, _, _, _, _, _, X, _, _, _, _, _, _, _, _, _, _, _), X).
field(operator,     lexeme(_, _, _, _, _, _, _, _, X, _, _, _, _, _, _, _, _, _, _), X).
field(force,        lexeme(_, _, _, _, _, _, _, _, _, X, _, _, _, _, _, _, _, _, _), X).
field(polarity,     lexeme(_, _, _, _, _, _, _, _, _, _, X, _, _, _, _, _, _, _, _), X).
field(degree,       lexeme(_, _, _, _, _, _, _, _, _, _, _, X, _, _, _, _, _, _, _), X).
field(definiteness, lexeme(_, _, _, _, _, _, _, _, _, _, _, _, X, _, _, _, _, _, _), X).
field(governor,     lexeme(_, _, _, _, _, _, _, _, _, _, _, _, _, X, _, _, _, _, _), X).
field(name,         lexeme(_, _, _, _, _, _, _, _, _, _, _, _, _, _, X, _, _, _, _), X).
field(sound,        lexeme(_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, X, _, _, _), X).
field(raising,      lexeme(_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, X, _, _), X).
field(aspect,       lexeme(_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, X, _), X).
field(tense,        lexeme(_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, X), X).

%!  described(+Features, -Lexeme) is nondet.
%
%   Lexeme has these features, a list of Name=Value, and defaults for the rest.

described(Features, Lexeme) :-
    defaults(Defaults),
    completed(Defaults, Features, Lexeme).

%!  defaults(?Features) is det.

defaults([ entry=entry(none, 0), type=functional, forms=[any], subject=none, complements=[],
           index=index(_, _, _), case=lacks, inflection=none, operator=none, force=none,
           polarity=plain, degree=none, definiteness=definite, governor=weak,
           name=none, sound=sound(word(_), none), raising=free, aspect=other, tense=none
         ]).

completed([], _, _).
completed([Name=Default|Defaults], Features, Lexeme) :-
    stated(Features, Name, Default, Value),
    field(Name, Lexeme, Value),
    completed(Defaults, Features, Lexeme).

stated([], _, Default, Default).
stated([Name=Value|_], Name, _, Value).
stated([Other=_|Features], Name, Default, Value) :-
    dif(Name, Other),
    stated(Features, Name, Default, Value).
