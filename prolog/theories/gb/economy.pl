:- module(gb_economy, [economy/1]).     % ?SStructure
:- use_module('../../grammar/primitives').
:- use_module(lexeme).
:- use_module(structure).

/** <module> Economy of representation

Two structures that differ only in where silent material stands, or in the order
of attachments that cannot be heard, are one reading. Economy keeps one of them.

A phrase tells its mother whether it is coordinated, and its shape:

  | plain, silent, gone | its head is overt, silent, or has moved away           |
  | fronted             | an adjunct precedes its head                           |
  | oblique             | a PP or a small clause follows the verb                |
  | elliptical, sentential | a DP with an elided noun, or one that is a CP       |
  | modified, closed    | an adjunct, or the trace of one, follows its head      |
  | light               | an A or P with nothing after it, or such an A's PredP  |
  | topic               | an IP with something in front of its subject position  |
  | reduced             | an IP whose subject is elliptical, and bears no topic  |
  | stranding           | a PP whose object has moved                            |
  | locative            | a PredP over a PP                                      |
  | absolute            | a gerund with an overt subject, or a question as a DP  |
  | verbal              | a Pred' over a VP                                      |
  | subject, understood, subjectless | an IP: its subject is overt, pro, or neither |
  | comma, correlative  | these words: "A, B and C", "either A or B"             |
  | trace(Landing)      |                                                        |
*/

%!  economy(?SStructure) is nondet.

economy(SS) :-
    economy(SS, _, _).

economy(head(Category, Word, Motion), Shape, single) :-
    head_shape(Motion, Word, Category, Shape).
economy(bar(Label, Daughter), Shape, Number) :-
    economy(Daughter, Lower, Number),
    bar_shape(Label, Lower, Shape).
economy(node(_, Relation, Marks, Head, Sister), Shape, Number) :-
    economy(Head, OfHead, HeadNumber),
    mark(content, Marks, Content),
    open_to(Relation, Content, OfHead),
    economy(Sister, OfSister, SisterNumber),
    mark(origin, Marks, Origin),
    shape(Relation, Origin, Content, OfHead, OfSister, Shape),
    joined(Relation, OfHead, HeadNumber, OfSister, SisterNumber, Number).
economy(trace(_, _, Chain), trace(Landing), single) :-
    chain(landing, Chain, Landing).

head_shape(stays, word(Place, Lexeme), Category, Shape) :-
    feature(type, word(Place, Lexeme), Type),
    word_shape(Category, Type, Shape).
head_shape(stays, silent(_), _, silent).
head_shape(hosts(_, _), _, _, plain).
head_shape(leaves(_, _), _, _, gone).
head_shape(passes(_, _), _, _, gone).

word_shape(a, _, light).
word_shape(p, _, light).
word_shape(conj, comma, comma).
word_shape(conj, functional, plain).
word_shape(adv, correlative, correlative).
word_shape(adv, Type, plain) :-
    among(Type, [positive, comparative, superlative, functional]).
word_shape(Category, _, plain) :-
    among(Category, [c(_), i, pred, v, d, q, n, prt, neg]).

bar_shape(x(i, 2), _, subjectless).
bar_shape(Label, Shape, Shape) :-
    dif(Label, x(i, 2)).

% Traces of complements come before all adjuncts, and traces of adjuncts after.
open_to(complement(v, _), _, Shape) :-
    among(Shape, [plain, gone, silent, oblique]).
open_to(complement(v, Sister), phrase, modified) :-
    extraposes(Sister).
open_to(adjunct(after, x(v, 1), Sister), _, Shape) :-
    dif(Sister, pred),
    among(Shape, [plain, silent, oblique, modified]).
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

verb_first(Answer) :-
    parameter(head_first, First),
    parameter(verb_final, Final),
    among(First-Final-Answer, [yes-no-yes, yes-yes-no, no-_-no]).

% Silent complements come before free ones, and extraposed clauses after all else.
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

%   shape(?Relation, ?Origin, ?Content, ?Head, ?Sister, ?Mother)

% "Has often left": the adverb goes with the higher verb.
shape(complement(v, Sister), _, Content, Head, Complement, Shape) :-
    after_verb(Sister, Head, Complement),
    complemented(Content, Sister, Head, Complement, Shape).
shape(complement(a, _), _, _, _, _, plain).
% *"Talked about that John left".
shape(complement(p, _), _, Content, _, _, Shape) :-
    among(Content-Shape, [phrase-plain, trace-stranding]).
shape(complement(p, _), _, clausal, _, Object, plain) :-
    among(Object, [plain, absolute]).
shape(complement(pred, a), _, _, _, Complement, Shape) :-
    weight(Complement, Shape).
shape(complement(pred, v), _, _, _, _, verbal).
shape(complement(pred, p), _, Content, _, _, Shape) :-
    among(Content-Shape, [phrase-locative, trace-plain]).
shape(complement(pred, Sister), _, _, _, _, plain) :-
    among(Sister, [d, c(_)]).
shape(complement(c(Force), _), _, _, Comp, Clause, Shape) :-
    above_clause(Clause, Force, Comp),
    comp_shape(Comp, Clause, Shape).
shape(complement(Category, _), _, _, Shape, _, Shape) :-
    among(Category, [i, n]).
shape(complement(Category, Sister), _, Content, _, OfSister, Shape) :-
    among(Category, [d, q]),
    nominal_shape(Sister, Content, OfSister, Shape).
% A sentential subject stands where a topic can: *"Did that John left surprise you?"
shape(specifier(i, _), _, clausal, _, Subject, Shape) :-
    among(Subject-Shape, [sentential-topic, absolute-topic, plain-subject]).
shape(specifier(i, _), _, phrase, _, Subject, Shape) :-
    among(Subject-Shape, [plain-subject, modified-subject, elliptical-reduced]).
shape(specifier(i, _), _, Content, _, _, Shape) :-
    among(Content-Shape, [ empty(pro)-understood,
                           empty(addressee)-understood, empty('PRO')-subjectless,
                           trace-subjectless
                         ]).
shape(specifier(c(_), _), _, phrase, _, _, plain).
shape(specifier(c(_), _), _, Content, Shape, _, Shape) :-
    dif(Content, phrase).
shape(specifier(pred, _), _, Content, Shape, _, Shape) :-
    dif(Content, phrase).
shape(specifier(pred, _), _, phrase, Predicate, Subject, Shape) :-
    among(Subject, [plain, modified]),
    among(Predicate-Shape, [verbal-absolute, plain-plain, light-light, locative-locative, fronted-fronted]).
shape(specifier(v, _), _, _, _, _, plain).
shape(specifier(d, _), _, _, Shape, Possessor, Shape) :-
    among(Possessor, [plain, modified, trace(_)]).
shape(adjunct(before, x(c(_), 2), _), _, _, plain, plain, plain).
shape(adjunct(before, x(i, 2), _), base, _, Shape, _, topic) :-
    among(Shape, [subject, reduced, topic]).
shape(adjunct(before, x(i, 2), _), base, _, understood, Adjunct, understood) :-
    verb_first(yes),
    parameter(null_subject, Null),
    among(Null-Adjunct, [_-plain, yes-light]).
shape(adjunct(before, x(i, 2), _), moved(_, _), phrase, topic, _, topic) :-
    parameter(scrambling, free).
shape(adjunct(after, x(i, 2), _), _, _, _, _, subjectless).
shape(adjunct(before, x(i, 2), _), moved(_, _), phrase, subject, Topic, topic) :-
    among(Topic, [plain, light, modified]).
shape(adjunct(before, x(i, 1), Sister), _, phrase, Infl, _, Shape) :-
    before_infl(Sister, Infl, Shape).
shape(adjunct(before, x(pred, 1), _), _, _, Shape, _, fronted) :-
    among(Shape, [plain, light, locative, fronted]).
shape(adjunct(before, x(v, 2), _), _, _, _, _, fronted).
shape(adjunct(before, x(Category, _), _), _, _, Shape, _, Shape) :-
    among(Category, [a, adv, q, n, p]),
    among(Shape, [plain, light, elliptical, stranding]).
shape(adjunct(before, x(d, 2), _), _, _, Shape, _, Shape) :-
    among(Shape, [plain, elliptical]).
% A fronted adjunct is generated in front, unless it is an operator.
shape(adjunct(after, x(v, 1), _), _, trace, _, trace(operator), closed).
shape(adjunct(after, x(v, 1), Sister), _, phrase, Host, Adjunct, Shape) :-
    unfrozen(Sister, Host, Adjunct),
    after_gap(Sister, Host, Adjunct),
    place(Sister, Place),
    among(Place-Shape, [fixed-modified, free-modified, extraposed-closed]).
shape(adjunct(after, x(a, 2), _), _, _, _, _, modified).
% A lone adjective precedes its noun: *"a man proud", "a man proud of it".
shape(adjunct(after, x(n, 2), pred), _, _, Host, Sister, closed) :-
    among(Host, [plain, modified]),
    among(Sister, [plain, verbal, fronted]).
% A relative with nothing in Comp stands right after an overt noun.
shape(adjunct(after, x(n, 2), c(_)), _, _, Host, Clause, modified) :-
    among(Host-Clause, [_-plain, _-subjectless, plain-silent]).
shape(adjunct(after, x(n, 2), Sister), _, _, Host, Adjunct, modified) :-
    unfrozen(Sister, Host, Adjunct),
    among(Sister, [p, a, d]).
shape(adjunct(after, x(d, 2), _), _, _, _, _, modified).
% Clauses are joined at the lowest level that holds all their words.
shape(conjunct(c(_)), _, _, Shape, plain, Shape).
shape(conjunct(i), _, _, First, Second, First) :-
    among(First-Second, [ subject-subject, subject-understood, understood-subject,
                          subject-topic, topic-subject, topic-topic,
                          subject-reduced, reduced-subject, reduced-reduced,
                          plain-plain, plain-silent, silent-plain, silent-silent,
                          negated-plain, plain-negated, negated-negated
                        ]).
shape(conjunct(a), _, _, First, _, Shape) :-
    weight(First, Shape).
shape(conjunct(Category), _, _, _, _, plain) :-
    among(Category, [v, d, n, p, adv]).
shape(coordinator(_), _, _, Shape, _, Shape).

% A topic follows an overt "that", or begins a statement.
above_clause(topic, root, silent).
above_clause(topic, declarative, plain).
above_clause(topic, root, plain) :-
    parameter(verb_second, yes).
above_clause(topic, _, _) :-
    parameter(scrambling, free).
above_clause(Clause, _, _) :-
    among(Clause, [subject, reduced, understood, subjectless]).

% Clitics follow negation, and lean on a silent Infl too: "ne pas le voir".
before_infl(adv, plain, plain).
before_infl(neg, plain, plain) :-
    parameter(object_clitics, no).
before_infl(Sister, Infl, Shape) :-
    parameter(object_clitics, yes),
    among(Infl, [plain, silent]),
    among(Sister-Shape, [d-plain, p-plain, neg-negated]).

comp_shape(plain, _, plain).
comp_shape(silent, subjectless, subjectless).
comp_shape(silent, Clause, silent) :-
    among(Clause, [subject, reduced, understood, topic]).

nominal_shape(n, empty(ellipsis), Noun, Shape) :-
    among(Noun-Shape, [silent-elliptical, modified-plain]).
nominal_shape(Sister, phrase, _, plain) :-
    among(Sister, [n, d, c(relative)]).
nominal_shape(q, _, Shape, Shape).
nominal_shape(pred, _, Gerund, Shape) :-
    among(Gerund-Shape, [verbal-plain, absolute-absolute]).
nominal_shape(c(declarative), _, _, sentential).
nominal_shape(c(interrogative), _, _, absolute).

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
    among(Complement, [plain, silent, gone, light, verbal, locative, oblique, modified, closed]).
adverb_site(gone, absolute) :-
    parameter(verb_second, yes).
adverb_site(Verb, _) :-
    among(Verb, [plain, oblique, modified]).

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

verb_shape(modified, _, _, modified).
verb_shape(oblique, _, _, oblique).
verb_shape(Verb, Sister, Complement, Shape) :-
    among(Verb, [plain, gone]),
    complement_shape(Sister, Complement, Shape).

complement_shape(p, _, oblique).
complement_shape(pred, locative, oblique).
complement_shape(pred, Complement, plain) :-
    among(Complement, [plain, light, verbal, fronted, absolute]).
complement_shape(Sister, _, plain) :-
    among(Sister, [d, v, i, prt, adv]).
complement_shape(c(_), _, modified).

% What stands beyond a clause or another adjunct is frozen for extraction.
unfrozen(p, Host, stranding) :-
    among(Host, [plain, gone, silent, oblique]).
unfrozen(p, _, Adjunct) :-
    among(Adjunct, [plain, light]).
unfrozen(Category, _, _) :-
    dif(Category, p).

% An elided verb has a one-word PP at most: "will tomorrow", not "will [e] like Mary".
after_gap(p, silent, light).
after_gap(p, Host, _) :-
    among(Host, [plain, gone, oblique, modified]).
after_gap(Category, _, _) :-
    dif(Category, p).

weight(light, light).
weight(plain, plain).
weight(modified, plain).
weight(trace(_), plain).

%   joined(?Relation, ?Head, ?HeadNumber, ?Sister, ?SisterNumber, ?Number)

joined(conjunct(_), _, _, _, _, coordinated).
joined(coordinator(_), _, _, plain, _, single).
joined(coordinator(_), _, coordinated, comma, _, single).
joined(adjunct(before, _, adv), _, coordinated, correlative, _, single).
joined(adjunct(before, _, adv), _, _, plain, _, single).
joined(adjunct(before, _, Sister), _, _, _, _, single) :-
    dif(Sister, adv).
joined(adjunct(after, _, _), _, _, _, _, single).
joined(specifier(_, _), _, _, _, _, single).
% "Cats and dogs" joins two DPs.
joined(complement(d, n), silent, _, _, single, single).
joined(complement(d, n), plain, _, _, _, single).
joined(complement(Category, Sister), _, _, _, _, single) :-
    dif(Category-Sister, d-n).
