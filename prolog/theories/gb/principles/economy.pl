:- module(gb_economy, [economy/1]).     % ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').
:- use_module(attachment).

/** <module> Economy of representation

Two structures that differ only in where silent material stands, or in the order
of attachments that cannot be heard, are one reading. Economy keeps one of them.

A phrase tells its mother whether it is coordinated, and its shape:

  | plain, silent, gone | its head is overt, silent, or has moved away           |
  | fronted             | an adjunct precedes its head                           |
  | final               | a clause follows the verb, and no complement can       |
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
