:- module(gb_polarity, [polarity/1]).   % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> Polarity

A polarity item is c-commanded by a licenser: a negative, a question or a conditional.
"Any" also has a free-choice use, under a modal, as the subject of a generic, or with a
clause that restricts it.

Source: Klima (1964); Ladusaw (1979); LeGrand (1975); Linebarger (1987); Pesetsky (1987); Ernst (2009)

Good: Nobody has ever complained.
Starred (polarity): Ann has ever complained.
Good: I doubt that Tom has ever complained.
Starred (polarity): I doubt that every boy has ever complained.

A phrase passes up the strongest need still open in it, and its own force as a licenser.

  | unlinked | "who the hell" | stands in Comp, and in an indirect question is strict |
  | irrealis | "he were"  | needs a conditional or a wish                        |
  | strict   | "ever"     | needs a negative or a question                       |
  | weak     | "any"      | a modal will do, giving the free-choice reading      |
  | averse   | "at least" | a positive item: it resists a negative quantifier    |
  | asserted | "probably" | speaks for the speaker, and so resists a conditional |

The forces are `negative`, `quantifier` (a negative one), `modal`, `restrictor`, which
licenses within its own complement alone ("before"), `generic`, which licenses only its
subject, and `restricted`, which licenses only its determiner. Two are restrictors with
a further effect: `conditional`, and `universal`, which must not come between an item
and its licenser.
*/

%!  polarity(?SStructure) is nondet.

polarity(SS) :-
    polarity(SS, Need, _),
    among(Need, [none, averse, asserted]).

polarity(head(Category, Word, Motion), Need, Force) :-
    heard(Motion, Category, Word, Heard),
    feature(polarity, Heard, Polarity),
    sensitive(Polarity, Category, Need, Force).
polarity(bar(_, Daughter), Need, Force) :-
    polarity(Daughter, Need, Force).
polarity(node(_, Relation, _, Head, Sister), Need, Force) :-
    polarity(Head, HeadNeed, HeadForce),
    polarity(Sister, Inside, SisterForce),
    fronted(Relation, Inside, SisterNeed),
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
    among(Category, [d, p, adv, i]).
sensitive(needs(irrealis), v, irrealis, none).
sensitive(needs(Need), Category, none, none) :-
    among(Category, [d, p, adv, i]),
    waived(polarity, unlicensed(Need)).

% "Who the hell left?", "I don't know who the hell left", but *"Who saw who the hell?"
fronted(specifier(c(Force), _), unlinked, Need) :-
    either(Force, root, none, strict, Need).
fronted(_, Need, Need) :-
    dif(Need, unlinked).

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
    reach(Relation, Force, Reach),
    licensed(SisterNeed, Reach, Left),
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

% A universal is a restrictor to its own noun, and intervenes anywhere else.
reach(complement(d, _), Force, Reach) :-
    either(Force, universal, restrictor, Force, Reach).
reach(adjunct(after, x(d, 2), _), Force, Reach) :-
    either(Force, universal, restrictor, Force, Reach).
reach(Relation, Force, Force) :-
    among(Relation, [complement(Category, _), adjunct(_, x(Category, _), _)]),
    dif(Category, d).

licensed(none, _, none).
licensed(asserted, Force, asserted) :-
    dif(Force, conditional).
licensed(Need, conditional, Left) :-
    among(Need-Left, [weak-none, strict-none, irrealis-none, averse-averse]).
licensed(irrealis, Force, irrealis) :-
    dif(Force, conditional).
licensed(averse, universal, averse).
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
    among(Need, [weak, strict, irrealis, averse, asserted]),
    beyond_complement(Force, Outer),
    licensed(Need, Outer, Left).

beyond_complement(restrictor, none).
beyond_complement(conditional, none).
beyond_complement(Force, Force) :-
    among(Force, [none, generic, restricted, modal, negative, quantifier, universal]).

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
    among(Force, [none, negative, quantifier, restrictor, conditional, universal]).
modal_subject(Need, _, Need) :-
    among(Need, [none, strict, averse, asserted]).

clause_bound(complement(c(Force), _), Need, Open) :-
    either(Force, root, averse, none, Averse),
    among(Need-Open, [none-none, averse-Averse, asserted-none, weak-weak, strict-strict, irrealis-irrealis]).
clause_bound(complement(Category, _), Need, Need) :-
    among(Category, [i, pred, v, d, q, n, a, p, par]).
clause_bound(adjunct(_, _, _), Need, Need).

stronger(none, Need, Need).
stronger(Need, none, Need) :-
    dif(Need, none).
stronger(Need, Need, Need) :-
    dif(Need, none).
stronger(First, Second, First) :-
    outranks(First, Second).
stronger(First, Second, Second) :-
    outranks(Second, First).

outranks(Need, Lower) :-
    among(Need-Lowers, [ averse-[asserted], weak-[averse, asserted], strict-[weak, averse, asserted],
                         irrealis-[strict, weak, averse, asserted]
                       ]),
    among(Lower, Lowers).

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
    either(Sister, pred, c(relative), Sister, Modifier),
    either(Label-Modifier-Host, x(n, 2)-c(relative)-none, restricted, Host, Force).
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
    among(Local, [restrictor, conditional, restricted]).
lent(universal, Own, Force) :-
    either(Own, none, universal, Own, Force).
lent(negative, _, negative).
lent(quantifier, _, quantifier).
