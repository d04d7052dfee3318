:- module(gb_pronouns,
          [ nominal/3,                  % ?Category, ?Word, ?Nominal
            disjoint/4,                 % ?Referent, +Others, +Constraint, ?Reason
            exposed/4,                  % +Pronouns, ?Relation, ?Sister, ?Exposed
            question_words/2            % ?Phrase, ?Referents
          ]).
:- use_module('../../../grammar/primitives').
:- use_module(categories).
:- use_module(lexeme).
:- use_module(operators).
:- use_module(structure).

/** <module> Pronouns, names and their referents, as the binding theory sees them
*/

%!  nominal(?Category, ?Word, ?Nominal) is nondet.
%
%   Only a typed index, or the speaker or addressee, can be another's referent. So a word is:
%
%     | pronoun(Referent)     | a pronoun with a typed index               |
%     | participant(Referent) | "I" or "you"                               |
%     | name(Referent)        | any other nominal with a typed index       |
%     | dependent(Referent)   | an anaphor or PRO, which takes its referent |
%     | none                  |                                            |

nominal(Category, word(at(_, _, Typed), Lexeme), Nominal) :-
    Word = word(_, Lexeme),
    feature(type, Word, Type),
    feature(index, Word, index(Referent, _, _)),
    class(Type, Class),
    feature(complements, Word, Complements),
    borne(Typed, Category, Complements, Borne),
    indexed(Class, Borne, Category, Referent, Nominal).
nominal(_, silent(Lexeme), Nominal) :-
    feature(type, silent(Lexeme), Type),
    silent_nominal(Type, Lexeme, Nominal).

silent_nominal(functional, _, none).
silent_nominal('PRO', Lexeme, dependent(Referent)) :-
    feature(index, silent(Lexeme), index(Referent, _, _)).
silent_nominal(Type, _, none) :-
    dif(Type, functional),
    dif(Type, 'PRO').

class(pronoun, pronoun).
class(participant(_), participant).
class(anaphor, anaphor).
class(nominative_anaphor, anaphor).
class(functional, other).
class(Type, other) :-
    outside(Type, [ functional, pronoun, anaphor, nominative_anaphor, participant(speaker),
              participant(speakers), participant(addressee)
            ]).

% In "[the old man]_i" the noun bears the index, and its determiner does not too.
borne(Typed, _, _, Typed) :-
    dif(Typed, in(bracket)).
borne(in(bracket), n, _, in(bracket)).
borne(in(bracket), Category, Complements, Borne) :-
    dif(Category, n),
    among(Complements-Borne, [[]-in(bracket), [_|_]-none]).

indexed(participant, _, _, Referent, participant(Referent)).
indexed(anaphor, _, _, Referent, dependent(Referent)).
indexed(pronoun, none, _, _, none).
indexed(pronoun, Typed, _, Referent, pronoun(Referent)) :-
    dif(Typed, none).
indexed(other, none, _, _, none).
indexed(other, Typed, Category, Referent, Nominal) :-
    dif(Typed, none),
    named(Category, Referent, Nominal).

named(Category, Referent, name(Referent)) :-
    among(Category, [d, q, n]).
named(Category, _, none) :-
    outside(Category, [d, q, n]).

%!  disjoint(?Referent, +Others, +Constraint, ?Reason) is nondet.
%
%   Referent is none of the Others, or else Constraint is waived.

disjoint(Referent, Others, _, _) :-
    outside(Referent, Others).
disjoint(Referent, [Other|Others], Constraint, Reason) :-
    waived(Constraint, Reason),
    one_of([Other|Others], Referent).

one_of([Referent|_], Referent).
one_of([Other|Others], Referent) :-
    dif(Other, Referent),
    one_of(Others, Referent).

%!  exposed(+Pronouns, ?Relation, ?Sister, ?Exposed) is nondet.
%
%   Exposed has the Pronouns of a Sister, unless it is a subject and one itself. Then it
%   c-commands the rest of its clause, which is a matter for Principle C.

exposed([], _, _, []).
exposed([Pronoun|Pronouns], Relation, Sister, Exposed) :-
    is_subject(Relation, Subject),
    lone_word(Sister, Lone),
    among(Subject-Lone-Exposed, [yes-yes-[], yes-no-[Pronoun|Pronouns], no-_-[Pronoun|Pronouns]]).

is_subject(specifier(Category, _), yes) :-
    among(Category, [i, pred]).
is_subject(specifier(Category, _), no) :-
    outside(Category, [i, pred]).
is_subject(Relation, no) :-
    among(Relation, [complement(_, _), adjunct(_, _, _), conjunct(_), coordinator(_)]).

lone_word(head(_, _, _), yes).
lone_word(bar(_, Daughter), Answer) :-
    lone_word(Daughter, Answer).
lone_word(Tree, no) :-
    among(Tree, [node(_, _, _, _, _), trace(_, _, _), raised(_, _, _, _), variable(_), vacated(_)]).

%!  question_words(?Phrase, ?Referents) is nondet.
%
%   Referents are those of the question words in a fronted Phrase, outside its clauses.

question_words(head(_, Word, _), Referents) :-
    feature(force, Word, Force),
    feature(index, Word, index(Referent, _, _)),
    questioning(Force, Referent, Referents).
question_words(bar(_, Daughter), Referents) :-
    question_words(Daughter, Referents).
question_words(node(x(Category, _), _, _, Head, Sister), Referents) :-
    major(Category, Major),
    daughters_ask(Major, Head, Sister, Referents).
question_words(Tree, []) :-
    among(Tree, [trace(_, _, _), raised(_, _, _, _), variable(_), vacated(_)]).

daughters_ask(c, _, _, []).
daughters_ask(Major, Head, Sister, Referents) :-
    dif(Major, c),
    question_words(Head, OfHead),
    question_words(Sister, OfSister),
    joined(OfHead, OfSister, Referents).

questioning(Force, Referent, [Referent]) :-
    among(Force, [wh, linked]).
questioning(Force, _, []) :-
    outside(Force, [wh, linked]).
