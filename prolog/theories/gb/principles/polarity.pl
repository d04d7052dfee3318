:- module(gb_polarity, [polarity/1]).   % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> Polarity

A polarity item is c-commanded by a licenser: a negative, a question or a conditional.
"Any" also has a free-choice use, under a modal, as the subject of a generic, or with a
clause that restricts it.

Source: Klima (1964); Ladusaw (1979); LeGrand (1975)

Good: Nobody has ever complained.
Starred (polarity): Ann has ever complained.

A phrase passes up the strongest need still open in it, and its own force as a licenser.

  | strict | "ever"     | needs a negative or a question                       |
  | weak   | "any"      | a modal will do, giving the free-choice reading      |
  | averse | "at least" | a positive item: it resists a negative quantifier    |

The forces are `negative`, `quantifier` (a negative one), `modal`, `restrictor`, which
licenses within its own complement alone ("if", "every"), `generic`, which licenses
only its subject, and `restricted`, which licenses only its determiner.
*/

%!  polarity(?SStructure) is nondet.

polarity(SS) :-
    polarity(SS, none, _).

polarity(head(Category, Word, Motion), Need, Force) :-
    heard(Motion, Category, Word, Heard),
    feature(polarity, Heard, Polarity),
    sensitive(Polarity, Category, Need, Force).
polarity(bar(_, Daughter), Need, Force) :-
    polarity(Daughter, Need, Force).
polarity(node(_, Relation, _, Head, Sister), Need, Force) :-
    polarity(Head, HeadNeed, HeadForce),
    polarity(Sister, SisterNeed, SisterForce),
    subtriggered(Relation, SisterForce, HeadNeed, Open),
    in_scope(Relation, Open-HeadForce, SisterNeed-SisterForce, Need),
    force(Relation, HeadForce, SisterForce, Force).
polarity(trace(_, _, _), none, none).

% A negative auxiliary takes its force along to Infl.
heard(hosts(_, Guest), i, _, Guest).
heard(hosts(_, _), c(_), Word, Word).
heard(Motion, _, Word, Word) :-
    among(Motion, [stays, leaves(_, _), passes(_, _)]).

sensitive(plain, _, none, none).
sensitive(licenses(Force), _, none, Force).
sensitive(needs(Need), Category, Need, none) :-
    among(Category, [d, p, adv]).
sensitive(needs(Need), Category, none, none) :-
    among(Category, [d, p, adv]),
    waived(polarity, unlicensed(Need)).

% "Anyone who smokes", "any student who smokes".
subtriggered(Relation, Force, Need, Open) :-
    restriction(Relation, Force, Answer),
    either(Answer-Need, yes-weak, none, Need, Open).

restriction(adjunct(after, x(d, 2), Sister), _, Answer) :-
    among(Sister-Answer, [c(_)-yes, pred-yes, p-no, d-no, par-no]).
restriction(complement(d, n), Force, Answer) :-
    either(Force, restricted, yes, no, Answer).
restriction(adjunct(Side, Label, _), _, no) :-
    dif(Side-Label, after-x(d, 2)).
restriction(Relation, _, no) :-
    among(Relation, [complement(_, _), specifier(_, _), conjunct(_), coordinator(_)]),
    dif(Relation, complement(d, n)).

in_scope(Relation, HeadNeed-Force, SisterNeed-_, Need) :-
    c_commands(Relation, head),
    licensed(SisterNeed, Force, Left),
    clause_bound(Relation, Left, Open),
    stronger(HeadNeed, Open, Need).
in_scope(Relation, HeadNeed-HeadForce, SisterNeed-Force, Need) :-
    c_commands(Relation, sister),
    licensed_outside(HeadNeed, Force, Left),
    free_choice(Relation, HeadForce, SisterNeed, Open),
    stronger(Left, Open, Need).
in_scope(Relation, HeadNeed-_, SisterNeed-_, Need) :-
    coordination(Relation),
    stronger(HeadNeed, SisterNeed, Need).

licensed(none, _, none).
licensed(weak, Force, Need) :-
    among(Force-Need, [ none-weak, generic-weak, restricted-weak, modal-none, negative-none,
                        quantifier-none, restrictor-none
                      ]).
licensed(strict, Force, Need) :-
    among(Force-Need, [ none-strict, generic-strict, restricted-strict, modal-strict, negative-none,
                        quantifier-none, restrictor-none
                      ]).
licensed(averse, Force, averse) :-
    among(Force, [none, generic, restricted, modal, negative, restrictor]).

licensed_outside(none, _, none).
licensed_outside(Need, Force, Left) :-
    among(Need, [weak, strict, averse]),
    beyond_complement(Force, Outer),
    licensed(Need, Outer, Left).

beyond_complement(restrictor, none).
beyond_complement(Force, Force) :-
    among(Force, [none, generic, restricted, modal, negative, quantifier]).

% "Anyone can leave".
free_choice(specifier(i, _), Force, Need, Left) :-
    modal_subject(Need, Force, Left).
% A topic is outside the scope of what is above its clause.
free_choice(adjunct(before, x(i, 2), d), _, none, none).
free_choice(Relation, _, Need, Need) :-
    outside(Relation, [specifier(i, d), adjunct(before, x(i, 2), d)]).

modal_subject(weak, Force, none) :-
    among(Force, [modal, generic]).
modal_subject(weak, Force, weak) :-
    among(Force, [none, negative, quantifier, restrictor]).
modal_subject(Need, _, Need) :-
    among(Need, [none, strict, averse]).

clause_bound(complement(c(_), _), Need, Open) :-
    among(Need-Open, [none-none, averse-none, weak-weak, strict-strict]).
clause_bound(complement(Category, _), Need, Need) :-
    among(Category, [i, pred, v, d, q, n, a, p, par]).
clause_bound(adjunct(_, _, _), Need, Need).

stronger(none, Need, Need).
stronger(averse, Other, Need) :-
    among(Other-Need, [none-averse, averse-averse, weak-weak, strict-strict]).
stronger(weak, Other, Need) :-
    among(Other-Need, [none-weak, averse-weak, weak-weak, strict-strict]).
stronger(strict, _, strict).

force(Relation, OfHead, OfSister, Force) :-
    lends_force(Relation),
    lent(OfSister, OfHead, Force).
force(specifier(Category, _), OfHead, _, Force) :-
    dif(Category, d),
    either(Category-OfHead, v-generic, generic, none, Force).
force(complement(i, v), Infl, Verb, Force) :-
    either(Infl-Verb, none-generic, generic, Infl, Force).
force(complement(Category, Sister), Force, _, Force) :-
    outside(Category-Sister, [v-d, v-p, p-d, d-q, i-v]).
force(adjunct(after, Label, Sister), Host, _, Force) :-
    either(Label-Sister-Host, x(n, 2)-c(relative)-none, restricted, Host, Force).
force(adjunct(before, x(Category, _), _), Force, _, Force) :-
    among(Category, [c(_), i, pred, v, q, a, adv]).
force(Relation, Force, _, Force) :-
    coordination(Relation).

% "Gave nobody anything", "only John ever", "the best film I ever saw".
lends_force(Relation) :-
    among(Relation, [ complement(v, d), complement(v, p), complement(p, d), complement(d, q),
                      specifier(d, _), adjunct(before, x(d, _), _), adjunct(before, x(p, _), _),
                      adjunct(before, x(n, _), _)
                    ]).

lent(none, Force, Force).
lent(Local, Force, Force) :-
    among(Local, [restrictor, restricted]).
lent(negative, _, negative).
lent(quantifier, _, quantifier).
