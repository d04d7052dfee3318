:- module(gb_subcategorization, [subcategorization/1]).         % ?DStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').
:- use_module('../vocabulary/typology').
:- use_module(empty_categories, [unrecoverable/5]).

/** <module> Subcategorization

A head selects the category and form of each of its complements, and they are present
at every level (the Projection Principle). A place of adjunction likewise asks for a
form of its modifier.

Source: Chomsky (1965, 1981)

Good: The children have eaten.
Starred (subcategorization): The children have eating.

The form that is asked of a phrase is handed down to its head, and the head's type
comes back up.
*/

%!  subcategorization(?DStructure) is nondet.

subcategorization(DS) :-
    subcategorization(DS, any, _).

subcategorization(head(Category, Word), Form, Type) :-
    feature(forms, Word, Forms),
    feature(type, Word, Type),
    form(Category, Asked, Form),
    has_form(Word, Category, Forms, Asked).
subcategorization(bar(Label, Daughter), Form, Type) :-
    has_forms(Label, Form),
    subcategorization(Daughter, Form, Type).
subcategorization(node(Label, Relation, Marks, Head, Sister), Form, Type) :-
    has_forms(Label, Form),
    subcategorization(Head, Form, Type),
    sister_form(Relation, Marks, Form, Type, Asked),
    repeated(Label, Relation, Asked),
    handed(Relation, Asked, SisterForm),
    subcategorization(Sister, SisterForm, SisterType),
    sister_type(Relation, Type, SisterType).
subcategorization(vacant(_), _, _).

%   form(?Category, ?Asked, ?Form): clauses and verbs have a closed set of forms,
%   and the lexicon names those of other heads.

form(c(root), any, any).
form(Category, Form, Form) :-
    parameter(periphery, yes),
    among(Category-Form, [ c(root)-tag, c(root)-embedded, c(declarative)-conditional, c(declarative)-correlative,
                           c(declarative)-concessive,
                           c(relative)-comment, c(relative)-overt,
                           i-gapped, i-shell, v-gapped, v-shell, v-remnant, v-emptied,
                           pred-deed, pred-due,
                           par-apposition, par-vocative, par-address, par-tag, par-comment, par-supplement,
                           par-quotation, par-interruption, par-dislocation, par-afterthought, par-absolute
                         ]).
form(c(declarative), Form, Form) :-
    among(Form, [that, null, subjunctive, for, to, purpose]).
form(c(declarative), named(Word), lexical(named(Word))) :-     % "essayer de"
    parameter(infinitive_marker, no).
form(c(interrogative), Form, lexical(Form)).
form(c(relative), Form, Form) :-
    among(Form, [finite, appositive, free, to]).
form(c(cleft), any, any).
form(i, Form, Form) :-
    among(Form, [finite, subjunctive, imperative, to, purpose]).
form(pred, Form, Form) :-
    among(Form, [a, d, p, c, as, base, ing, passive]).
form(v, Form, Form) :-
    among(Form, [finite, ing, passive]).
form(v, Form, lexical(Form)) :-
    outside(Form, [finite, ing, passive, subjunctive, gapped, shell, remnant, emptied]).
form(v, subjunctive, subjunctive) :-
    parameter(subjunctive_mood, yes).
form(Category, Form, lexical(Form)) :-
    among(Category, [d, q, n, a, p, adv, prt, neg, conj]).

has_forms(x(Category, _), lexical(_)) :-
    among(Category, [d, q, n, a, p, adv, prt, neg]).
has_forms(x(Category, _), _) :-
    among(Category, [c(_), i, pred, v, par]).

% A final auxiliary is read after its VP, whose form is left open till then.
handed(complement(v, v), Asked, Form) :-
    headedness(mixed),
    among(Asked-Form, [ing-ing, passive-passive, Other-lexical(Other)]).
handed(complement(v, v), Asked, Form) :-
    headedness(Order),
    dif(Order, mixed),
    among(Form, [ing, passive, lexical(_), finite, subjunctive]),
    form(v, Asked, Form).
handed(complement(Category, Sister), Asked, Form) :-
    dif(Category-Sister, v-v),
    may_ask(Category, Sister, Asked),
    form(Sister, Asked, Form).
handed(specifier(_, Sister), Asked, Form) :-
    either(Sister, pred, Asked, lexical(Asked), Form).
handed(adjunct(_, _, Sister), Asked, Form) :-
    form(Sister, Asked, Form).
handed(conjunct(_), Form, Form).
handed(coordinator(_), Asked, lexical(Asked)).

% Only Comp takes every kind of clause, and only a verb every small clause.
may_ask(c(root), i, Form) :-
    among(Form, [finite, imperative]).
% *"My brother very tall".
may_ask(c(root), i, gapped) :-
    waived('empty-categories', verbless).
% *"John to fix the computer".
may_ask(c(root), i, to) :-
    waived(subcategorization, infinitival_root).
may_ask(p, i, gapped) :-
    waived(ellipsis, subordinate_gap).
may_ask(c(declarative), i, Form) :-
    among(Form, [finite, subjunctive, to, purpose]).
may_ask(c(Force), i, Form) :-
    among(Force, [interrogative, relative, cleft]),
    among(Form, [finite, to]).
may_ask(Category, i, subjunctive) :-             % "avant qu'il parte"
    parameter(subjunctive_mood, yes),
    among(Category, [p, c(interrogative)]).
may_ask(Category, Sister, Form) :-
    among(Category-Sister-Form, [ v-i-to, a-i-to, p-i-finite, d-pred-ing, pred-pred-base ]).
may_ask(Category, pred, Form) :-
    among(Category-Forms, [ v-[a, d, p, c, as, base, ing, passive, deed], p-[a, p, base, ing, passive],
                            par-[a, ing, passive]
                          ]),
    among(Form, Forms).
may_ask(Category, c(Force), Form) :-
    among(Category, [v, a, n, d, pred, p]),
    dif(Force, root),
    outside(Force-Form, [ declarative-conditional, declarative-correlative, declarative-concessive,
                          relative-comment, relative-overt
                        ]).
% "She swore that never again would she go".
may_ask(Category, c(root), embedded) :-
    among(Category, [c(declarative), p]).
may_ask(p, c(relative), comment).                % "as we know"
may_ask(par, c(Force), Form) :-
    among(Force-Form, [ root-any, root-tag, relative-comment, declarative-conditional, declarative-correlative,
                        declarative-concessive
                      ]).
may_ask(v, par, quotation).
may_ask(_, Sister, _) :-
    among(Sister, [v, d, q, n, a, p, adv, prt]).

% A gapped verb leaves a subject and a complement, or else two complements.
repeated(Label, conjunct(i), Form) :-
    outside(Label-Form, [x(i, 1)-gapped, x(i, 2)-shell]).
% The subject of a participle comes from inside it: "is at home and cooking".
repeated(x(pred, Bar), conjunct(pred), Form) :-
    among(Bar-Forms, [1-[a, d, p], 2-[ing, passive]]),
    among(Form, Forms).
repeated(_, Relation, _) :-
    outside(Relation, [conjunct(i), conjunct(pred)]).

has_form(silent(_), _, Forms, Form) :-
    among(Form, Forms).
has_form(word(_, _), Category, Forms, Form) :-
    among(Category, [i, pred, d, q, n, a, adv, prt, neg, conj, par]),
    among(Form, Forms).
has_form(word(_, _), Category, Forms, Form) :-
    among(Category, [v, p, c(_)]),
    enforced(subcategorization),
    among(Form, Forms).
has_form(word(_, _), Category, Forms, Form) :-
    among(Category, [v, p, c(_)]),
    outside(Forms-Form, [[passive]-finite, []-finite]),
    waived(subcategorization, wrong_form).
% *"The asleep child", *"The king is former".
has_form(word(_, _), a, [Other], Form) :-
    among(Form-Other, [attributive-predicative, predicative-attributive]),
    waived(subcategorization, wrong_use).
% *"The window broken by Tom".
has_form(word(_, _), v, [passive], finite) :-
    waived(subcategorization, bare_passive).

sister_form(complement(Category, Sister), Marks, _, Type, Form) :-
    mark(argument, Marks, Argument),
    argument(role, Argument, Role),
    own_complement(Category-Sister, Type-Role),
    argument(options, Argument, Options),
    mark(content, Marks, Content),
    selects(Content, Category, Options, Sister, Form).
sister_form(complement(c(root), i), Marks, any, _, Form) :-
    among(Form, [to, gapped]),
    mark(argument, Marks, arg(_, [i:finite], _, _, _)).
sister_form(complement(p, i), Marks, _, _, gapped) :-
    mark(argument, Marks, Argument),
    argument(options, Argument, Options),
    among(i:finite, Options).
sister_form(specifier(Category, Sister), _, _, _, _) :-
    dif(Category, par),
    dif(Category-Sister, d-a).
sister_form(specifier(d, a), _, _, _, predicative).     % "too big a house"
sister_form(specifier(par, n), _, address, _, bare).    % "Tom, come here"
sister_form(specifier(par, d), _, dislocation, _, _).   % "Me, I like beer"
sister_form(specifier(par, pred), _, absolute, _, Form) :-
    reduced(Form).                                      % "The work being done, we left"
sister_form(adjunct(_, _, _), Marks, _, _, _) :-
    mark(origin, Marks, moved(_, _)).
sister_form(adjunct(after, x(v, 1), p), Marks, _, _, Form) :-
    mark(origin, Marks, base),
    mark(argument, Marks, Argument),
    verbal_preposition(Argument, Form).
% "Weil es regnet, bleibt er".
sister_form(adjunct(after, x(v, 1), p), Marks, _, _, extraposed) :-
    headedness(mixed),
    mark(origin, Marks, base),
    mark(content, Marks, trace),
    mark(argument, Marks, Argument),
    among(Argument, [none, oblique]).
sister_form(adjunct(after, x(v, 1), c(declarative)), Marks, _, _, Form) :-
    mark(origin, Marks, base),
    mark(argument, Marks, Argument),
    among(Argument-Form, [ none-purpose, depictive-purpose, result-that, result-to, result-for,
                           extraposed(subject)-that
                         ]).
% "How important is it to win?"
sister_form(adjunct(after, x(v, 1), c(declarative)), Marks, _, auxiliary, Form) :-
    mark(origin, Marks, base),
    mark(argument, Marks, extraposed(subject)),
    among(Form, [to, for]).
% "I can't see how she could".
sister_form(adjunct(after, x(v, 1), adv), Marks, _, ellipsis, manner) :-
    mark(origin, Marks, base),
    mark(content, Marks, trace).
% A path goes best with a noun that names no mere object: "a trip to Rome".
sister_form(adjunct(after, x(n, 2), p), Marks, _, common, directional) :-
    parameter(periphery, yes),
    mark(origin, Marks, base),
    mark(own, Marks, index(_, _, kind(_, no, _, _))).
sister_form(adjunct(before, x(i, 2), pred), Marks, _, _, Form) :-
    mark(origin, Marks, base),
    mark(argument, Marks, none),
    reduced(Form).
sister_form(adjunct(before, x(i, 2), pred), Marks, finite, _, base) :-
    mark(origin, Marks, base),
    mark(argument, Marks, fronted).
sister_form(adjunct(Side, Label, Sister), Marks, HostForm, Type, Form) :-
    mark(origin, Marks, base),
    modifies(Label, Side, Sister, HostForm, Type, Form).
% Finite verbs are joined along with their Infl.
sister_form(conjunct(v), _, Form, _, Form) :-
    among(Form, [lexical(_), ing, passive]).
sister_form(conjunct(d), _, _, _, lexical(_)).
sister_form(conjunct(Category), _, Form, _, Form) :-
    among(Category, [c(_), n, a, p, adv]).
sister_form(conjunct(adv), _, lexical(postverbal), _, lexical(modifier)).
sister_form(conjunct(i), Marks, Form, _, Form) :-
    mark(content, Marks, phrase).
sister_form(conjunct(i), Marks, First, _, Form) :-
    mark(content, Marks, gapped),
    among(First, [finite, gapped, shell]),
    among(Form, [gapped, shell]).
% "A lawyer and proud of it": like predicates are joined lower down.
sister_form(conjunct(pred), _, First, _, Second) :-
    among(First, [a, d, p]),
    among(Second, [a, d, p, ing, passive]),
    dif(First, Second).
sister_form(coordinator(Category), _, _, _, Form) :-
    either(Category, c(root), sentence, phrase, Form).

% An argument too many is never laid to an auxiliary, but to the predicate under it.
own_complement(Relation, _) :-
    outside(Relation, [v-d, v-c(declarative)]).
own_complement(Relation, Head) :-
    among(Relation, [v-d, v-c(declarative)]),
    dif(Head, auxiliary-none).

selects(empty(ellipsis), Category, Options, Sister, Form) :-
    among(ellipsis(Sister), Options),
    either(Category, q, counted, elided, Form).
selects(Content, Category, Options, Sister, Form) :-
    unrecoverable(Content, Category, Options, Sister, Form).
selects(Content, _, Options, d, Form) :-
    among(Content, [phrase, clausal, trace, empty(pro)]),
    among(d:Asked, Options),
    nominal_form(Asked, Content, Form).
selects(Content, _, Options, Sister, Form) :-
    among(Content, [phrase, trace]),
    dif(Sister, d),
    among(Sister:Form, Options).
selects(phrase, Category, _, Sister, Form) :-
    among(Category, [v, a]),
    among(Sister:Form, [ d:_, p:modifier, p:of, i:to, c(interrogative):any,
                         c(declarative):that, c(declarative):to, c(declarative):for
                       ]),
    waived(subcategorization, wrong_category).
% *"Despite he was tired", *"although his tiredness".
selects(phrase, p, [Listed], Sister, Form) :-
    among(Listed-(Sister:Form), [(d:_)-(i:finite), (i:finite)-(d:_)]),
    waived(subcategorization, wrong_category).
% *"Ann wondered that Tom left": a clause, but of the wrong type.
selects(phrase, v, Options, c(Force), Form) :-
    among(Force-Form-Asked, [declarative-that-interrogative, interrogative-any-declarative]),
    among(c(Asked):_, Options),
    waived(subcategorization, wrong_clause).
% *"Ann made him to leave", *"Ann must to leave".
selects(phrase, v, Options, i, to) :-
    among(Bare, [pred:base, i:bare]),
    among(Bare, Options),
    waived(subcategorization, marked_infinitive).
% *"Ann wants leave", *"Ann was made leave".
selects(phrase, v, Options, pred, base) :-
    among(Marked, [c(declarative):to, i:to]),
    among(Marked, Options),
    waived(subcategorization, unmarked_infinitive).
% *"Ann decided selling the farm".
selects(phrase, v, Options, pred, ing) :-
    among(c(declarative):to, Options),
    waived(subcategorization, gerund_for_infinitive).
% *"The my uncle".
selects(phrase, d, [n:determined|_], d, d(heavy, article)) :-
    waived(subcategorization, two_determiners).

nominal_form(any, _, _).
nominal_form(unmoved, Content, _) :-            % *"What did you leave during?"
    among(Content, [phrase, clausal]).
nominal_form(overt, Content, _) :-
    among(Content, [phrase, trace]).
nominal_form(moved, trace, _).                  % "la pomme que Jean a mangee"
nominal_form(reflexive, trace, d(reflexive, _)).
nominal_form(heavy, phrase, d(heavy, _)).       % "picked up the book", *"picked up it"
nominal_form(heavy, phrase, d(light, _)) :-
    waived('heavy-shift', late_pronoun).
nominal_form(light, phrase, d(light, _)).
nominal_form(anaphor, phrase, d(_, anaphor)).   % "behaved himself"
nominal_form(article, phrase, d(_, article)).   % "all the books"

verbal_preposition(none, modifier).
verbal_preposition(oblique, oblique).
verbal_preposition(extraposed(_), detached).
verbal_preposition(arg(_, [p:Form], _, _, _), Form).

%   modifies(?HostLabel, ?Side, ?Category, ?HostForm, ?HostType, ?Form)

modifies(x(Clause, 2), before, p, _, _, modifier) :-
    among(Clause, [c(root), i]).
modifies(x(Clause, 2), before, adv, _, _, initial) :-
    among(Clause, [c(root), i]).
modifies(x(i, 2), before, d, _, _, _).
modifies(x(i, 2), after, p, _, _, extraposed).
modifies(x(i, 2), before, c(declarative), _, _, Form) :-
    among(Form, [purpose, conditional]).
% The Comp of a concessive clause is silent, so there is a word such as "whatever".
modifies(x(i, 2), before, c(declarative), _, _, concessive) :-
    among(Category, [d, adv]),
    lexical(Category, Lexeme, Place),
    feature(operator, word(Place, Lexeme), wh(concessive)).
modifies(x(c(root), 2), before, c(declarative), _, _, Form) :-
    among(Form, [correlative, conditional]).
modifies(x(c(root), 2), after, adv, any, _, final).
modifies(x(c(root), 2), Side, par, any, _, Form) :-
    among(Side-Form, [before-dislocation, before-absolute, after-afterthought]).
modifies(Label, Side, par, _, _, Form) :-
    among(Label-Side-Form, [ x(c(root), 2)-before-address, x(c(root), 2)-after-vocative,
                             x(c(root), 2)-after-tag, x(c(root), 2)-after-comment,
                             x(i, 1)-before-comment, x(v, 2)-before-comment, x(i, 1)-before-interruption,
                             x(v, 2)-before-interruption, x(v, 1)-after-supplement, x(d, 2)-after-apposition
                           ]).
modifies(x(i, 1), before, adv, _, _, medial).
modifies(x(pred, 1), before, adv, _, _, preverbal).
modifies(x(v, 2), before, adv, _, Type, Form) :-
    either(Type, ellipsis, medial, preverbal, Form).
modifies(x(i, 1), before, neg, _, to, any).
modifies(x(i, 1), before, neg, finite, auxiliary, any) :-       % *"Ann not could leave"
    waived('head-movement', negation_over_infl).
modifies(x(i, 1), before, neg, _, _, clitic).
modifies(Label, before, neg, _, _, any) :-
    among(Label, [x(pred, 1), x(v, 2)]).
% An adverb of manner is elided with its verb: *"Ann did quickly".
modifies(x(v, 1), after, adv, _, Type, Form) :-
    either(Type, ellipsis, circumstance, postverbal, Form).
modifies(x(v, 1), after, adv, _, ellipsis, manner) :-
    waived(ellipsis, manner_after_gap).
modifies(x(v, 1), after, adv, _, main, floating) :-     % *"The men have arrived all"
    waived(subcategorization, stranded_quantifier).
modifies(x(v, 2), before, adv, _, main, degree(positive)) :-    % *"very likes it"
    waived(subcategorization, degree_of_verb).
modifies(x(v, 2), before, adv, passive, _, low).        % "was well built"
modifies(x(v, 1), after, d, _, _, _).
modifies(x(v, 1), after, pred, _, _, ing).
modifies(x(v, 1), after, a, _, _, transient).           % "arrived drunk"
modifies(x(v, 1), after, a, _, main, predicative) :-    % *"sings beautiful"
    waived(subcategorization, adjective_for_adverb).
modifies(x(v, 1), after, c(relative), _, _, overt).
modifies(x(v, 1), after, c(interrogative), _, _, subject).
modifies(x(d, 2), after, p, _, interrogative, Form) :-  % "who on the team"
    among(Form, [place, of, about, from]).
modifies(x(d, 2), after, d, _, _, _).                   % "Ann herself"
modifies(x(d, 2), after, p, _, _, standard).            % "more men than women"
modifies(x(q, 2), before, a, _, numeral, postdeterminer).
modifies(x(n, 1), after, n, lexical(determined), common, bare).   % "the planet Mars"
modifies(x(Category, 2), before, q, _, Type, any) :-
    among(Category-Type, [a-comparative, a-measured, adv-comparative, p-_]).
modifies(x(d, 2), before, adv, _, _, focus).
modifies(x(q, 2), before, adv, _, Type, quantity(Type)).
modifies(x(n, 1), before, a, _, Type, attributive) :-
    among(Type, [common, bearer, name(place)]).
modifies(x(n, 0), before, n, _, _, stem(_)).
modifies(x(a, 2), before, n, lexical(attributive), participial, stem(_)).
modifies(x(n, 2), after, Sister, _, Type, Form) :-
    among(Type, [common, bearer, ellipsis]),
    restricts(Sister, Form).
modifies(x(n, 2), after, c(relative), _, name(_), appositive).
modifies(x(d, 2), after, Sister, _, indefinite_pronoun, Form) :-    % "someone who left"
    restricts(Sister, Form).
modifies(x(Graded, 2), before, adv, _, Type, degree(Type)) :-
    dif(Type, participial),
    among(Graded, [a, adv]).
% *"More taller", *"very taller".
modifies(x(a, 2), before, adv, _, Type, degree(positive)) :-
    among(Type, [comparative, superlative]),
    waived(comparison, graded_twice).
modifies(x(a, 2), before, adv, lexical(Use), Type, Form) :-
    among(Use-Type-Form, [ attributive-positive-preverbal,          % "a newly built house"
                           attributive-participial-preverbal, attributive-participial-degree(positive),
                           attributive-comparative-medial, predicative-positive-extent
                         ]).
modifies(x(a, 2), after, Sister, _, _, Form) :-
    among(Sister:Form, [ p:standard, adv:enough, c(relative):to,
                         c(declarative):to, c(declarative):for, c(declarative):that
                       ]).
modifies(x(p, 2), before, adv, _, _, prepositional).

restricts(p, nominal).
restricts(a, postnominal).
restricts(c(relative), Form) :-
    among(Form, [finite, to]).
restricts(d, d(heavy, _)).
restricts(pred, due).                                   % "a problem to be solved"
restricts(pred, Form) :-
    reduced(Form).

% A predicate with no verb of its own to support it.
reduced(Form) :-
    headedness(Order),
    dif(Order, mixed),
    among(Form, [ing, passive, a]).

% A name is compounded only of names and titles.
sister_type(adjunct(before, x(n, 0), n), Type, SisterType) :-
    among(Type-SisterType, [ common-common, common-name(place), common-name(family),
                             common-bearer, name(_)-name(_), name(_)-title, bearer-name(_)
                           ]).
sister_type(adjunct(after, x(n, 1), n), _, name(_)).
sister_type(adjunct(before, x(a, 2), n), _, common).
sister_type(Relation, _, _) :-
    outside(Relation, [adjunct(before, x(n, 0), n), adjunct(after, x(n, 1), n), adjunct(before, x(a, 2), n)]).
