:- module(gb_attachment,
          [ open_to/3,                  % ?Relation, ?Content, ?Shape
            verb_first/1,               % ?Answer
            place/2,                    % ?Category, ?Place
            after_verb/3,               % ?Category, ?Verb, ?Complement
            complemented/5,             % ?Content, ?Category, ?Verb, ?Complement, ?Shape
            unfrozen/3                  % ?Category, ?Host, ?Adjunct
          ]).
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/structure').

/** <module> The order in which a head takes its dependents

This is the part of economy that speaks of V', in the shapes of economy.pl.
*/

%!  open_to(?Relation, ?Content, ?Shape) is nondet.
%
%   Traces of complements come before all adjuncts, and traces of adjuncts after.

open_to(complement(v, _), _, Shape) :-
    among(Shape, [plain, gone, silent, oblique]).
open_to(complement(v, Sister), phrase, modified) :-
    extraposes(Sister).
open_to(adjunct(after, x(v, 1), Sister), _, Shape) :-
    dif(Sister, pred),
    among(Shape, [plain, silent, oblique, modified, final]).
open_to(adjunct(after, x(v, 1), Sister), Content, gone) :-
    follows_trace(Sister, Content).
open_to(Relation, phrase, closed) :-
    among(Relation, [complement(v, c(_)), adjunct(after, x(v, 1), c(_))]),
    place(c(_), extraposed).
% "Sat in the garden reading".
open_to(adjunct(after, x(v, 1), pred), _, Shape) :-
    among(Shape, [oblique, modified]).
open_to(complement(Category, _), _, _) :-
    dif(Category, v).
open_to(adjunct(after, Label, _), _, _) :-
    dif(Label, x(v, 1)).
open_to(Relation, _, _) :-
    among(Relation, [adjunct(before, _, _), specifier(_, _), conjunct(_), coordinator(_)]).

extraposes(Category) :-
    among(Category, [p, c(_), i, adv]).
extraposes(d) :-
    parameter(case_adjacency, no).
% A final verb forms a cluster with its particle, predicate or lower verb.
extraposes(Category) :-
    parameter(case_adjacency, no),
    verb_first(yes),
    among(Category, [v, pred, prt]).
% Left to the Case Filter.
extraposes(d) :-
    parameter(case_adjacency, yes).

% "Parle souvent": an adverb right after a raised verb precedes the VP.
follows_trace(Sister, _) :-
    among(Sister, [d, p, c(_)]).
follows_trace(adv, trace).
follows_trace(adv, phrase) :-
    verb_first(no).

%!  verb_first(?Answer) is nondet.

verb_first(Answer) :-
    parameter(head_first, First),
    parameter(verb_final, Final),
    among(First-Final-Answer, [yes-no-yes, yes-yes-no, no-_-no]).

%!  place(?Category, ?Place) is nondet.
%
%   Silent complements come before free ones, and extraposed clauses after all else.

place(Sister, fixed) :-
    among(Sister, [v, i, pred, prt, adv]).
place(Sister, Place) :-
    among(Sister, [d, p]),
    parameter(scrambling, Scrambling),
    among(Scrambling-Place, [no-fixed, topics-fixed, free-free]).
place(c(_), Place) :-
    parameter(verb_final, no),
    parameter(scrambling, Scrambling),
    among(Scrambling-Place, [no-fixed, topics-fixed, free-free]).
place(c(_), extraposed) :-
    parameter(verb_final, yes).

%!  after_verb(?Category, ?Verb, ?Complement) is nondet.

after_verb(Sister, Verb, Complement) :-
    among(Sister, [v, pred]),
    adverb_site(Verb, Complement).
% A clause with a subject and no "that" is next to its verb or the verb's object.
after_verb(c(_), Verb, Clause) :-
    among(Verb-Clause, [_-plain, _-subjectless, plain-silent, gone-silent]).
after_verb(i, _, Clause) :-
    among(Clause, [subject, reduced, understood, subjectless]).
after_verb(Sister, _, _) :-
    among(Sister, [d, p, prt, adv]).

adverb_site(gone, Complement) :-
    among(Complement, [plain, silent, gone, light, verbal, locative, oblique, modified, final, closed]).
adverb_site(gone, absolute) :-
    parameter(verb_second, yes).
adverb_site(Verb, _) :-
    among(Verb, [plain, oblique, modified]).

%!  complemented(?Content, ?Category, ?Verb, ?Complement, ?Shape) is nondet.

complemented(Content, _, gone, _, gone) :-
    among(Content, [trace, empty(pro)]).
complemented(Content, Sister, Verb, Complement, Shape) :-
    among(Content, [trace, empty(pro), empty(ellipsis)]),
    among(Verb, [plain, oblique]),
    verb_shape(Verb, Sister, Complement, Shape).
complemented(empty(ellipsis), _, gone, _, plain).
complemented(phrase, Sister, Verb, Complement, Shape) :-
    place(Sister, fixed),
    verb_shape(Verb, Sister, Complement, Shape).
complemented(phrase, Sister, _, _, Shape) :-
    place(Sister, Place),
    among(Place-Shape, [free-modified, extraposed-closed]).

verb_shape(_, c(_), _, final).
verb_shape(Verb, Sister, _, Verb) :-
    among(Verb, [modified, oblique]),
    among(Sister, [d, p, v, i, pred, prt, adv]).
verb_shape(Verb, Sister, Complement, Shape) :-
    among(Verb, [plain, gone]),
    complement_shape(Sister, Complement, Shape).

complement_shape(p, _, oblique).
complement_shape(pred, locative, oblique).
complement_shape(pred, Complement, plain) :-
    among(Complement, [plain, light, verbal, fronted, absolute]).
complement_shape(Sister, _, plain) :-
    among(Sister, [d, v, i, prt, adv]).

%!  unfrozen(?Category, ?Host, ?Adjunct) is nondet.
%
%   What stands beyond a clause or another adjunct is frozen for extraction.

unfrozen(p, Host, stranding) :-
    among(Host, [plain, gone, silent, oblique]).
unfrozen(p, _, Adjunct) :-
    among(Adjunct, [plain, light]).
unfrozen(Category, _, _) :-
    dif(Category, p).
