:- module(gb_heavy_shift,
          [ heavy_shift/1,              % ?SStructure
            may_wait/1                  % ?Complements
          ]).
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').
:- use_module('../vocabulary/typology').

/** <module> Heavy shift

A complement is nearer to its verb than an adjunct is, and what is light comes before
what is heavy. Only a PP, a clause with an overt Comp, or a heavy noun phrase shifts
to the right. A weak pronoun, or a clause with no Comp, leans on the word that
selects it.

Source: Ross (1967); Stowell (1981)

Good: Ann gave to Tom the book that she had written.
Starred (heavy-shift): Ann gave to Tom the book.
Good: Ann showed it to the teacher.
Starred (heavy-shift): Ann showed the teacher it.

A noun phrase is `light`, `plain`, `attributed` with one modifier, or heavy(By) with a
`phrase` or a `clause`. A V' is `plain`, `occupied` by a full object, `laden` if that holds a clause, `distant` after an
adjunct, `clausal` after a clause, `stressed` after an emphatic reflexive, `closed` after
a stranded adjunct, or `stranding` if a shifted phrase has left a preposition in it.
*/

%!  heavy_shift(?SStructure) is nondet.

heavy_shift(SS) :-
    heavy_shift(SS, _).

heavy_shift(head(Category, Word, _), Weight) :-
    head_weight(Word, Category, Weight).
heavy_shift(bar(Label, Daughter), Weight) :-
    heavy_shift(Daughter, Lower),
    either(Label, x(v, 2), plain, Lower, Weight).
heavy_shift(node(_, Relation, Marks, Head, Sister), Weight) :-
    heavy_shift(Head, Host),
    lightened(Relation, Host, OfHead),
    heavy_shift(Sister, OfSister),
    mark(origin, Marks, Origin),
    in_place(Relation, Origin, OfHead, OfSister),
    mark(content, Marks, Content),
    weight(Relation, Content, OfHead, OfSister, Weight).
heavy_shift(trace(_, _, _), plain).

head_weight(word(_, Lexeme), d, Weight) :-
    feature(forms, word(_, Lexeme), [d(Class, _)]),
    either(Class, light, light, plain, Weight).
head_weight(word(_, _), Category, plain) :-
    dif(Category, d).
head_weight(silent(_), Category, Weight) :-
    among(Category-Weight, [ c(_)-light, n-light, i-plain, pred-plain, v-plain, d-plain, par-plain ]).

%!  may_wait(?Complements) is nondet.
%
%   A verb may take an adjunct while these Complements are still to come.

may_wait([]).
may_wait([overtaken(_, _)|_]).
may_wait([Next|_]) :-
    argument(options, Next, [Category:_|_]),
    shifting(Category).

shifting(Category) :-
    among(Category, [d, p, i, adv, c(_)]).
shifting(Category) :-
    among(Category, [v, pred, prt]),
    waived('heavy-shift', late_complement).

% *"Called the man who had written to her up".
lightened(Relation, Host, Weight) :-
    dif(Relation, complement(v, prt)),
    either(Host, laden, occupied, Host, Weight).
lightened(complement(v, prt), Weight, Weight) :-
    dif(Weight, laden).
lightened(complement(v, prt), laden, occupied) :-
    waived('heavy-shift', late_particle).

%   in_place(?Relation, ?Origin, ?Host, ?Sister)

in_place(complement(v, Category), _, Host, Sister) :-
    follows(Category, Host, Sister).
in_place(adjunct(after, x(v, 1), d), moved(_, _), Host, Shifted) :-
    leaves_no_preposition(Host),
    shifts(Shifted).
% *"Helen asked Tom to leave herself".
in_place(adjunct(after, x(v, 1), d), base, Host, Adjunct) :-
    adjoins(Host, Adjunct).
% A clause comes last, unless a comma follows it.
in_place(adjunct(after, x(v, 1), Predicate), base, Host, _) :-
    among(Predicate, [pred, a]),
    predicated(Host).
% A relative with nothing in Comp follows an overt noun, and no other clause.
in_place(adjunct(after, x(n, 2), c(relative)), base, Host, Clause) :-
    in_contact(Host, Clause).
% *"I wonder which book that he read".
in_place(specifier(c(interrogative), _), base, _, Remnant) :-
    sluiced(Remnant).
in_place(Relation, base, _, _) :-
    outside(Relation, [ adjunct(after, x(n, 2), c(relative)), adjunct(after, x(v, 1), d),
                        adjunct(after, x(v, 1), pred), adjunct(after, x(v, 1), a)
                      ]),
    among(Relation, [ adjunct(_, _, _), specifier(v, _), specifier(pred, _), specifier(d, _),
                      specifier(par, _), conjunct(_), coordinator(_)
                    ]).
in_place(Relation, moved(_, _), _, _) :-
    dif(Relation, adjunct(after, x(v, 1), d)).
in_place(complement(Category, _), _, _, _) :-
    dif(Category, v).

% An object that is not next to its verb is left to the Case Filter.
follows(Category, _, _) :-
    among(Category, [p, v, i, pred, prt, adv, par]).
follows(d, Host, Object) :-
    dif(Host-Object, occupied-light),
    dif(Host, clausal).
follows(d, clausal, _) :-
    argument_order(free).
follows(d, clausal, _) :-
    argument_order(fixed),
    waived('heavy-shift', object_after_clause).
follows(d, occupied, light) :-
    waived('heavy-shift', late_pronoun).
follows(c(_), Host, Clause) :-
    dif(Host-Clause, distant-light).
follows(c(_), distant, light) :-
    waived('heavy-shift', late_bare_clause).

adjoins(Host, Adjunct) :-
    dif(Host-Adjunct, clausal-light).
adjoins(clausal, light) :-
    waived('heavy-shift', late_pronoun).

predicated(Host) :-
    dif(Host, clausal).
predicated(clausal) :-
    waived('heavy-shift', predicate_after_clause).

leaves_no_preposition(Host) :-
    outside(Host, [stranding, closed]).
leaves_no_preposition(Host) :-
    among(Host, [stranding, closed]),
    waived('heavy-shift', shifted_from_preposition).

shifts(heavy(_)).
shifts(Weight) :-
    among(Weight, [light, plain, attributed]),
    waived('heavy-shift', light_shifted).

in_contact(_, plain).
in_contact(Host, light) :-
    among(Host, [plain, attributed, heavy(adjectives), heavy(phrase)]).
in_contact(Host, light) :-
    among(Host, [light, heavy(clause)]),
    waived('heavy-shift', late_bare_clause).

sluiced(Remnant) :-
    dif(Remnant, heavy(clause)).
sluiced(heavy(clause)) :-
    waived(ellipsis, heavy_remnant).

%   weight(?Relation, ?Content, ?Head, ?Sister, ?Mother)

weight(complement(v, Category), Content, Host, Sister, Weight) :-
    filling(Category, Content, Sister, Filling),
    filled(Host, Filling, Weight).
weight(complement(p, _), Content, _, _, Weight) :-
    either(Content, trace, stranding, plain, Weight).
weight(complement(c(_), _), _, Comp, Clause, Weight) :-
    either(Comp, light, Clause, plain, Weight).
weight(complement(Category, Sister), _, _, Noun, Weight) :-
    among(Category, [d, q]),
    determined(Sister, Noun, Weight).
weight(complement(n, Sister), _, _, _, heavy(By)) :-
    size(Sister, By).
weight(complement(pred, Sister), _, _, Predicate, Weight) :-
    among(Sister-Weight, [v-clausal, c(_)-clausal, pred-clausal, a-Predicate, d-plain, p-plain]).
weight(complement(a, Sister), _, _, _, Weight) :-
    among(Sister-Weight, [c(_)-clausal, i-clausal, d-plain, p-plain]).
weight(complement(Category, _), _, _, _, plain) :-
    among(Category, [i, par]).
weight(specifier(i, _), Content, _, _, Weight) :-
    among(Content-Weight, [ phrase-light, clausal-light, empty(pro)-light, trace-plain,
                            empty('PRO')-plain, empty(addressee)-plain
                          ]).
weight(specifier(c(_), _), Content, Clause, _, Weight) :-
    either(Content, phrase, plain, Clause, Weight).
weight(specifier(Category, _), _, Weight, _, Weight) :-
    among(Category, [d, pred]).
weight(specifier(Category, _), _, _, _, plain) :-
    among(Category, [v, par]).
weight(adjunct(after, x(v, 1), d), _, _, light, stressed).
weight(adjunct(after, x(v, 1), p), _, Host, stranding, Weight) :-
    among(Host-Weight, [ plain-closed, occupied-closed, distant-closed, clausal-clausal, stranding-closed,
                         stressed-stressed
                       ]).
weight(adjunct(after, x(v, 1), Sister), _, Host, Adjunct, Weight) :-
    outside(Sister-Adjunct, [d-light, p-stranding]),
    among(Host-Weight, [ plain-distant, occupied-distant, distant-distant, clausal-clausal,
                         stranding-stranding, stressed-stressed, closed-closed
                       ]).
weight(adjunct(after, x(Category, _), Sister), _, Host, Adjunct, heavy(By)) :-
    among(Category, [n, d]),
    size(Sister, Size),
    either(Adjunct, stranding, clause, Size, Own),
    either(Host, heavy(clause), clause, Own, By).
weight(adjunct(before, x(n, 1), _), _, Noun, Adjective, Weight) :-
    either(Noun-Adjective, plain-plain, attributed, heavy(adjectives), Weight).
weight(adjunct(before, x(a, 2), _), _, _, _, attributed).
weight(adjunct(before, x(d, 2), _), _, Host, _, Weight) :-
    either(Host, light, plain, Host, Weight).
weight(adjunct(before, Label, _), _, Weight, _, Weight) :-
    outside(Label, [x(n, 1), x(a, 2), x(d, 2)]).
weight(adjunct(after, x(Category, 2), _), _, Weight, _, Weight) :-
    among(Category, [c(_), i, a]).
weight(conjunct(Category), _, First, _, Weight) :-
    among(Category-Weight, [ d-heavy(phrase), n-attributed, c(_)-First, i-First, v-plain, pred-plain,
                             a-plain, p-plain, adv-plain
                           ]).
weight(coordinator(_), _, Weight, _, Weight).

filling(d, Content, Object, Filling) :-
    argument_order(Order),
    either(Order-Content-Object, fixed-phrase-light, plain, Full, Filling),
    either(Object, heavy(clause), laden, occupied, Overt),
    either(Order-Content, fixed-phrase, Overt, plain, Full).
filling(p, _, Weight, Weight).
filling(Category, _, _, clausal) :-
    among(Category, [c(_), i, par]).
filling(pred, _, Predicate, Filling) :-
    either(Predicate, clausal, clausal, plain, Filling).
filling(Category, _, _, plain) :-
    among(Category, [v, prt, adv]).

filled(plain, Weight, Weight).
filled(occupied, Filling, Weight) :-
    either(Filling, plain, occupied, Filling, Weight).
filled(distant, Filling, Weight) :-
    either(Filling, clausal, clausal, distant, Weight).
filled(clausal, _, clausal).
% *"Tom tried himself to win".
filled(stressed, _, clausal) :-
    waived('heavy-shift', complement_after_emphatic).
% *"Who would you prefer [for t] [to drive]?"
filled(closed, _, clausal) :-
    waived('heavy-shift', complement_after_stranded).
filled(stranding, _, stranding).

determined(Sister, Noun, Weight) :-
    among(Sister, [n, q, d]),
    either(Noun, light, plain, Noun, Weight).
determined(Sister, _, heavy(clause)) :-
    among(Sister, [pred, c(_)]).

size(Sister, By) :-
    among(Sister-By, [c(_)-clause, pred-clause, par-clause, p-phrase, d-phrase, a-phrase, n-adjectives]).
