:- module(gb1_theory, [parse/2]).       % ?PF, ?LF
:- use_module('../../grammar/primitives').

/** <module> The axioms that grammar files of format 1 were written against

Such a file may amend or call any predicate of `gb` by name. These are the axioms
that it knew, in one namespace and without their comments. Never edit them: the
living theory is in ../gb, and grammar/released.pl chooses between the two.
*/

% theory
parse(PF, LF) :- x_bar(DS), theta(DS), subcategorization(DS), comparison(DS), move_alpha(DS, SS),
    empty_categories(SS), ellipsis(SS), epp(SS), head_movement(SS), ecp(SS), wh_criterion(SS), economy(SS),
    case_filter(SS), agreement(SS), definiteness(SS), control(SS), anaphors(SS), polarity(SS), selection(DS),
    preference(SS, _Cost), phonology(PF, SS), lf_movement(SS, LF), disjoint_reference(LF).

% agreement
agreement(SS) :- agreement(SS, _, _).
agreement(head(Category, Word, _), Index, Agr) :- feature(index, Word, Index),
    feature(inflection, Word, Inflection), feature(type, Word, Type),
    inflected(Category, Inflection, Type, Index, Agr).
agreement(bar(Label, Daughter), Index, Agr) :- agreement(Daughter, Index, Lower), checked(Label, Lower, Agr).
agreement(node(_, Relation, Marks, Head, Sister), Index, Agr) :- mark(own, Marks, Own),
    mark(index, Marks, OfSister), agreement(Head, Own, HeadAgr), agreement(Sister, OfSister, SisterAgr),
    concord(Relation, Marks, Own, OfSister, Index),
    subject_agreement(Relation, HeadAgr, SisterAgr, OfSister, Agr).
agreement(trace(_, _, Chain), Index, none) :- chain(index, Chain, Index).
inflected(Category, finite(phi(Third, Person, Number, _, _)), _, _, agr(Third, Person, Number, _)) :-
    among(Category, [v, i]).
inflected(Category, Inflection, Type, _, _) :- among(Category, [v, i]),
    among(Inflection, [none, passive, finite(invariant)]), dif(Type, participle).
inflected(v, _, participle, index(_, phi(_, _, Number, Gender, _), _), agr(_, _, Number, Gender)).
inflected(Category, _, _, _, none) :- among(Category, [c(_), pred, d, q, n, a, p, adv, prt, neg, conj]).
checked(x(i, 2), _, none).
checked(Label, Agr, Agr) :- dif(Label, x(i, 2)).
subject_agreement(complement(i, v), Agr, Agr, _, Agr).
subject_agreement(complement(v, v), Agr, Participle, _, Agr) :- same_phi(participle, Agr, Participle).
subject_agreement(conjunct(i), First, Second, _, First) :- same_phi(subject_verb, First, Second).
subject_agreement(specifier(i, d), Agr, _, index(_, phi(Third, Person, Number, Gender, _), _), none) :-
    same_phi(subject_verb, Agr, agr(Third, Person, Number, Gender)).
subject_agreement(Relation, Agr, _, _, Agr) :- dif(Relation, complement(i, v)),
    dif(Relation, complement(v, v)), dif(Relation, conjunct(i)), dif(Relation, specifier(i, d)).
concord(complement(Category, Sister), _, Index, OfSister, Index) :- among(Category-Sister, [d-n, d-d, q-n]),
    agrees(determiner_noun, Index, OfSister).
concord(complement(d, Sister), _, Index, _, Index) :- Index=index(_, _, kind(no, no, no)),
    among(Sister, [pred, c(declarative), c(interrogative)]).
concord(complement(Category, Sister), _, Index, Index, Index) :-
    among(Category-Sister, [p-d, pred-a, c(declarative)-i, d-q, d-c(relative)]).
concord(complement(Category, Sister), _, Index, _, Index) :- among(Category, [p, pred, c(_)]),
    dif(Category-Sister, p-d), dif(Category-Sister, pred-a), dif(Category-Sister, c(declarative)-i).
concord(complement(v, d), Marks, Index, OfSister, Index) :- mark(argument, Marks, Argument),
    argument(case, Argument, Case), associate(Case, Index, OfSister).
concord(complement(Category, Sister), _, Index, _, Index) :- among(Category, [v, i, a, n]),
    dif(Category-Sister, v-d).
concord(specifier(v, _), _, Index, Index, Index). concord(specifier(i, _), _, _, Index, Index).
concord(specifier(pred, _), _, Own, Index, Index) :- agrees(predicate, Own, Index).
concord(specifier(Category, _), _, Index, _, Index) :- among(Category, [c(_), d]).
concord(adjunct(_, x(n, _), a), _, Index, index(_, OfSister, _), Index) :- Index=index(_, Phi, _),
    same_phi(adjective_noun, Phi, OfSister).
concord(adjunct(before, x(v, _), adv), _, Index, OfSister, Index) :- agrees(floating, Index, OfSister).
concord(adjunct(Side, x(Category, _), Sister), _, Index, _, Index) :- dif(Category-Sister, n-a),
    dif(Side-Category-Sister, before-v-adv).
concord(coordinator(d), _, index(_, _, Kind), index(_, Phi, _), index(_, Phi, Kind)).
concord(coordinator(Category), _, Index, _, Index) :- dif(Category, d).
concord(conjunct(d), _, _, Index, Index).
concord(conjunct(n), _, index(_, phi(_, _, _, _, Bare), Kind), index(_, phi(_, _, _, _, Bare), _), index(_, phi(_, 3, _, _, Bare), Kind)).
concord(conjunct(Category), _, Index, Index, Index) :- among(Category, [v, a, c(relative)]).
concord(conjunct(Category), _, Index, _, Index) :-
    among(Category, [i, p, adv, c(root), c(declarative), c(interrogative), c(cleft)]).
associate(partitive, index(_, Phi, _), index(_, Phi, _)).
associate(agreeing(Phi), _, index(_, OfObject, _)) :- same_phi(participle, Phi, OfObject).
associate(Case, _, _) :- among(Case, [none, acc, dat, gen, nom]).
agrees(Reason, index(Referent, First, Kind), index(Referent, Second, Kind)) :-
    same_phi(Reason, First, Second).
same_phi(_, Phi, Phi) :- enforced(agreement).
same_phi(Reason, _, _) :- waived(agreement, Reason).

% lexeme
feature(Name, word(_, Lexeme), Value) :- field(Name, Lexeme, Value).
feature(Name, silent(Lexeme), Value) :- field(Name, Lexeme, Value).
field(entry, lexeme(X, _, _, _, _, _, _, _, _, _, _, _, _, _), X).
field(type, lexeme(_, X, _, _, _, _, _, _, _, _, _, _, _, _), X).
field(forms, lexeme(_, _, X, _, _, _, _, _, _, _, _, _, _, _), X).
field(subject, lexeme(_, _, _, X, _, _, _, _, _, _, _, _, _, _), X).
field(complements, lexeme(_, _, _, _, X, _, _, _, _, _, _, _, _, _), X).
field(index, lexeme(_, _, _, _, _, X, _, _, _, _, _, _, _, _), X).
field(case, lexeme(_, _, _, _, _, _, X, _, _, _, _, _, _, _), X).
field(inflection, lexeme(_, _, _, _, _, _, _, X, _, _, _, _, _, _), X).
field(operator, lexeme(_, _, _, _, _, _, _, _, X, _, _, _, _, _), X).
field(force, lexeme(_, _, _, _, _, _, _, _, _, X, _, _, _, _), X).
field(polarity, lexeme(_, _, _, _, _, _, _, _, _, _, X, _, _, _), X).
field(degree, lexeme(_, _, _, _, _, _, _, _, _, _, _, X, _, _), X).
field(definiteness, lexeme(_, _, _, _, _, _, _, _, _, _, _, _, X, _), X).
field(governor, lexeme(_, _, _, _, _, _, _, _, _, _, _, _, _, X), X).
described(Features, Lexeme) :- defaults(Defaults), completed(Defaults, Features, Lexeme).
defaults([entry=entry(none, 0), type=functional, forms=[any], subject=none, complements=[], index=index(_, _, _), case=lacks, inflection=none, operator=none, force=none, polarity=plain, degree=none, definiteness=definite, governor=weak]).
completed([], _, _).
completed([Name=Default|Defaults], Features, Lexeme) :- stated(Features, Name, Default, Value),
    field(Name, Lexeme, Value), completed(Defaults, Features, Lexeme).
stated([], _, Default, Default). stated([Name=Value|_], Name, _, Value).
stated([Other=_|Features], Name, Default, Value) :- dif(Name, Other), stated(Features, Name, Default, Value).

% structure
mark(origin, marks(Origin, _, _, _, _, _, _), Origin).
mark(content, marks(_, Content, _, _, _, _, _), Content).
mark(argument, marks(_, _, Argument, _, _, _, _), Argument). mark(own, marks(_, _, _, Index, _, _, _), Index).
mark(index, marks(_, _, _, _, Index, _, _), Index). mark(case, marks(_, _, _, _, _, Case, _), Case).
mark(side, marks(_, _, _, _, _, _, Side), Side).
chain(identity, chain(Identity, _, _, _, _, _), Identity). chain(index, chain(_, Index, _, _, _, _), Index).
chain(case, chain(_, _, Case, _, _, _), Case). chain(anaphor, chain(_, _, _, Need, _, _), Need).
chain(landing, chain(_, _, _, _, Landing, _), Landing). chain(label, chain(_, _, _, _, _, Label), Label).
argument(role, arg(Role, _, _, _, _), Role). argument(options, arg(_, Options, _, _, _), Options).
argument(kind, arg(_, _, Kind, _, _), Kind). argument(case, arg(_, _, _, Case, _), Case).
argument(controller, arg(_, _, _, _, Controller), Controller).
dependent(complement(_, _)). dependent(specifier(_, _)). dependent(adjunct(_, _, _)).
coordination(conjunct(_)). coordination(coordinator(_)).
c_commands(complement(_, _), head). c_commands(adjunct(after, _, _), head).
c_commands(adjunct(before, _, _), sister). c_commands(specifier(_, _), sister).
governs(complement(Category, Sister), Category, Sister).
among(Item, [Item|_]).
among(Item, [_, Next|Items]) :- among(Item, [Next|Items]).
taken(Item, [Item|Rest], Rest).
taken(Item, [First, Next|Items], [First|Rest]) :- taken(Item, [Next|Items], Rest).

% anaphors
anaphors(SS) :- anaphors(SS, none, _).
anaphors(head(Category, Word, _), Need, none) :- nominal(Category, Word, Need).
anaphors(bar(_, Daughter), Need, none) :- anaphors(Daughter, Need, _).
anaphors(node(_, Relation, Marks, Head, Sister), Need, Object) :- anaphors(Sister, Inside, _),
    mark(origin, Marks, Origin), reconstructed(Origin, Inside, OfSister), anaphors(Head, OfHead, Earlier),
    mark(index, Marks, Index), bound(Relation, Index, Earlier, OfHead, OfSister, Need),
    last_object(Relation, Index, Earlier, Object).
anaphors(trace(_, _, Chain), Need, none) :- chain(anaphor, Chain, Need).
nominal(Category, word(at(_, Position, Typed), Lexeme), Need) :- among(Category, [d, n]),
    Word=word(_, Lexeme), feature(type, Word, Type), feature(index, Word, Index), Index=index(Referent, _, _),
    referent(Typed, Type, Position, Referent), need(Category, Type, Index, Need).
nominal(Category, word(_, _), none) :- among(Category, [c(_), i, pred, v, q, a, p, adv, prt, neg, conj]).
nominal(_, silent(_), none).
referent(none, Type, Position, Referent) :- untyped(Type, Position, Referent).
referent(Typed, _, _, typed(Typed)) :- dif(Typed, none).
untyped(common, Position, word(Position)). untyped(name(_), Position, word(Position)). untyped(title, _, _).
untyped(pronoun, Position, word(Position)). untyped(indefinite_pronoun, Position, word(Position)).
untyped(participant(Role), _, Role). untyped(anaphor, _, _). untyped(nominative_anaphor, _, _).
untyped(functional, _, _).
need(n, _, _, none).
need(d, Type, _, none) :- among(Type, [functional, pronoun, participant(_), indefinite_pronoun]).
need(d, anaphor, Index, needs(Index)).
need(d, anaphor, _, none) :- waived('binding-a', unbound_anaphor).
need(d, nominative_anaphor, _, none) :- waived('binding-a', nominative_anaphor).
reconstructed(base, Need, Need).
reconstructed(moved(a, Chain), Need, Need) :- chain(anaphor, Chain, none).
reconstructed(moved(a_bar, Chain), Need, none) :- chain(anaphor, Chain, Need).
bound(specifier(Category, d), Subject, _, OfHead, Need, Need) :- among(Category, [i, pred, v, d]),
    met(OfHead, Subject).
bound(Relation, _, Object, OfHead, OfSister, Need) :- c_commands(Relation, head),
    offered(OfSister, Object, Left), both(OfHead, Left, Need).
bound(Relation, _, _, OfHead, OfSister, Need) :-
    among(Relation, [specifier(c(_), _), adjunct(before, _, _), conjunct(_), coordinator(_)]),
    both(OfHead, OfSister, Need).
met(none, _). met(needs(index(Referent, Phi, _)), index(Referent, Phi, _)).
offered(Need, _, Need).
offered(needs(Index), object(Binder), none) :- met(needs(Index), Binder).
both(none, Need, Need).
both(needs(Index), Other, needs(Index)) :- met(Other, Index).
last_object(complement(v, Sister), Index, _, object(Index)) :- among(Sister, [d, p]).
last_object(complement(v, Sister), _, Object, Object) :- among(Sister, [v, i, pred, prt, adv, c(_)]).
last_object(complement(Category, _), _, _, none) :- dif(Category, v).
last_object(adjunct(after, _, _), _, Object, Object).
last_object(Relation, _, _, none) :-
    among(Relation, [adjunct(before, _, _), specifier(_, _), conjunct(_), coordinator(_)]).

% case_filter
case_filter(SS) :- case_filter(SS, neutral).
case_filter(head(Category, Word, _), Status) :- head_status(Category, Word, Status).
case_filter(bar(Label, Daughter), Status) :- case_filter(Daughter, Lower),
    gb_case_filter_completed(Label, Lower, Status).
case_filter(node(_, Relation, Marks, Head, Sister), Status) :- case_filter(Sister, OfSister),
    mark(origin, Marks, Origin), chain_case(Origin, OfSister), case_filter(Head, OfHead),
    mark(case, Marks, Case), case_marking(Relation, Marks, OfHead, OfSister, Case, Status).
case_filter(trace(_, _, Chain), Status) :- chain(case, Chain, Status).
head_status(v, Word, Status) :- feature(inflection, Word, Inflection), feature(subject, Word, Subject),
    burzio(Inflection, Subject, Status).
head_status(Category, Word, Status) :- among(Category, [c(_), i, d, p, n, a]), feature(case, Word, Status).
head_status(Category, _, lacks) :- among(Category, [pred, q, adv, prt, neg, conj]).
burzio(passive, _, absorbs).
burzio(none, Subject, Status) :- active(Subject, Status).
burzio(finite(_), Subject, Status) :- active(Subject, Status).
active(arg(_, _, _, _, _), assigns(acc)). active(there, assigns(acc)).
active(Subject, lacks) :- among(Subject, [none, closed, elided]).
chain_case(base, _).
chain_case(moved(a, Chain), _) :- chain(case, Chain, caseless).
chain_case(moved(a_bar, Chain), Status) :- chain(case, Chain, Status).
gb_case_filter_completed(x(_, 1), Status, Status). gb_case_filter_completed(x(d, 2), Status, Status).
gb_case_filter_completed(x(p, 2), stranded, stranded).
gb_case_filter_completed(x(p, 2), Status, neutral) :- among(Status, [assigns(_), lacks, neutral]).
gb_case_filter_completed(x(v, 2), Status, neutral) :- among(Status, [assigns(_), lacks, remote]).
gb_case_filter_completed(x(v, 2), absorbs, neutral) :- waived('theta-criterion', intransitive_passive).
gb_case_filter_completed(x(Category, 2), _, neutral) :- among(Category, [c(_), i, adv, prt, neg]).
gb_case_filter_completed(x(Category, 2), Lower, Status) :- among(Category, [q, n, a]),
    among(Lower-Status, [lacks-neutral, neutral-neutral, remote-neutral, assigns(_)-neutral, declined(Case, Declension)-declined(Case, Declension)]).
case_marking(Relation, Marks, Head, Sister, Case, Status) :- governs(Relation, Category, SisterCategory),
    among(Category, [v, a]), mark(argument, Marks, Argument), argument(case, Argument, Inherent),
    lexically_governed(SisterCategory, Inherent, Head, Sister, Case, Status).
case_marking(complement(p, d), _, _, caseless, none, stranded).
case_marking(complement(p, _), _, Head, Sister, Case, neutral) :- governed(Head, Sister, Case).
case_marking(complement(c(_), _), _, Head, Sister, Case, neutral) :- governed(Head, Sister, Case).
case_marking(complement(d, pred), _, Status, Sister, Case, Status) :- governed(assigns(acc), Sister, Case).
case_marking(complement(d, d), _, Status, Status, none, Status).
case_marking(complement(d, c(_)), _, Status, _, none, Status).
case_marking(complement(d, Sister), Marks, Status, Noun, none, Status) :- among(Sister, [n, q]),
    mark(argument, Marks, Argument), argument(case, Argument, Asked), determined(Noun, Asked, Status).
case_marking(complement(q, _), _, _, Status, none, Status).
case_marking(complement(pred, d), _, _, bears(Borne), none, lacks) :- parameter(predicate_case, Case),
    predicate_shows(Case, Borne).
case_marking(complement(pred, Sister), _, _, neutral, none, lacks) :- dif(Sister, d).
case_marking(complement(Category, _), _, Status, _, none, Status) :- among(Category, [i, n]).
case_marking(specifier(i, _), _, assigns(Case), Sister, case(Case), neutral) :-
    governed(assigns(Case), Sister, _).
case_marking(specifier(Category, _), _, lacks, Status, outside(Status), Status) :- among(Category, [i, pred]),
    among(Status, [bears(_), null, caseless]).
case_marking(specifier(d, _), Marks, Status, Sister, case(gen), Status) :- mark(argument, Marks, Argument),
    argument(case, Argument, Case), among(Case-Sister, [gen-genitive, possessive-bears(possessive)]).
case_marking(specifier(v, _), Marks, Head, caseless, none, Status) :- mark(content, Marks, trace),
    gb_case_filter_completed(x(v, 2), Head, Status).
case_marking(specifier(c(_), _), _, _, _, none, neutral).
case_marking(adjunct(after, x(v, 1), Category), _, Head, Sister, none, Status) :- adverbial(Category, Sister),
    interrupted(Head, Status).
case_marking(adjunct(Side, Label, Category), _, Status, Sister, none, Status) :-
    dif(Side-Label, after-x(v, 1)), dif(Label-Category, x(n, 1)-a), dif(Label-Category, x(n, 2)-d),
    adverbial(Category, Sister).
case_marking(adjunct(before, x(n, 1), a), _, Status, Adjective, none, Status) :-
    attributed(Adjective, Status).
case_marking(adjunct(after, x(n, 2), d), _, Status, bears(gen), case(gen), Status) :-
    parameter(postnominal_genitives, yes).
case_marking(adjunct(after, x(n, 2), d), _, Status, bears(_), none, Status) :- waived('case-filter', no_case).
case_marking(conjunct(Category), _, First, Second, none, First) :- like_case(Category, First, Second).
case_marking(coordinator(_), _, Status, _, none, Status).
determined(neutral, _, _).
determined(declined(Shown, Declension), none, bears(Case)) :-
    in_concord(declined(Shown, Declension), declined(Case, strong)).
determined(declined(Shown, Declension), declined(Case, Asked), _) :-
    in_concord(declined(Shown, Declension), declined(Case, Asked)).
attributed(neutral, _).
attributed(declined(Case, Declension), Noun) :- in_concord(declined(Case, Declension), Noun).
in_concord(Ending, Ending) :- enforced('case-filter').
in_concord(_, _) :- waived('case-filter', wrong_ending).
predicate_shows(any, _).
predicate_shows(Case, Borne) :- among(Case, [nom, obl]), shows(Borne, Case).
adverbial(d, bears(_)). adverbial(pred, null).
adverbial(Category, _) :- among(Category, [c(_), p, n, a, adv, neg]).
like_case(_, Status, Status).
like_case(d, bears(First), bears(Second)) :- among(First-Second, [nom-acc, acc-nom]),
    waived('case-filter', wrong_case).
lexically_governed(prt, _, Status, _, none, Status). lexically_governed(c(_), _, absorbs, _, none, remote).
lexically_governed(c(_), _, Head, _, none, Status) :-
    among(Head-Status, [assigns(_)-remote, lacks-lacks, remote-remote]).
lexically_governed(p, _, absorbs, stranded, none, remote).
lexically_governed(Category, _, Head, neutral, none, Status) :- among(Category, [p, v, adv, i]),
    interrupted(Head, Status).
lexically_governed(Category, _, Head, null, none, Status) :- among(Category, [d, i, pred]),
    interrupted(Head, Status).
lexically_governed(Category, none, Head, caseless, none, assigns(acc)) :- among(Category, [d, i, pred]),
    among(Head, [absorbs, lacks]).
lexically_governed(Category, none, Head, bears(Borne), Case, Status) :- among(Category, [d, i, pred]),
    governed(Head, bears(Borne), Case),
    among(Head-Status, [assigns(C)-assigns(C), absorbs-assigns(acc), lacks-lacks, remote-remote]).
lexically_governed(d, partitive, Status, bears(Borne), Case, Status) :- governed(Status, bears(Borne), Case).
lexically_governed(d, agreeing(_), Status, bears(Borne), Case, Status) :-
    governed(Status, bears(Borne), Case).
lexically_governed(d, Case, Status, bears(Borne), case(Case), Status) :- among(Case, [acc, dat, gen, nom]),
    shows(Borne, Case).
governed(_, neutral, none). governed(_, null, none).
governed(assigns(Case), bears(Borne), case(Case)) :- shows(Borne, Case).
governed(Head, bears(_), none) :-
    among(Head-Reason, [lacks-no_case, absorbs-passive_case, remote-not_adjacent]),
    waived('case-filter', Reason).
shows(Case, Case) :- enforced('case-filter').
shows(_, _) :- waived('case-filter', wrong_case).
interrupted(assigns(_), remote) :- parameter(case_adjacency, yes).
interrupted(assigns(Case), assigns(Case)) :- parameter(case_adjacency, no).
interrupted(lacks, lacks). interrupted(remote, remote). interrupted(absorbs, absorbs).

% comparison
comparison(DS) :- comparison(DS, _).
comparison(head(_, Word), Degree) :- feature(degree, Word, Degree).
comparison(bar(_, Daughter), Degree) :- comparison(Daughter, Degree).
comparison(node(_, Relation, Marks, Head, Sister), Degree) :- comparison(Head, OfHead),
    mark(argument, Marks, Argument), called_for(Relation, Argument, OfHead), comparison(Sister, OfSister),
    compared(Relation, OfHead, OfSister, Degree).
comparison(vacant(_), none).
called_for(adjunct(after, x(v, 1), c(_)), Argument, Degree) :-
    among(Argument-Degree, [none-_, result-degree(that), result-degree(to)]).
called_for(adjunct(after, x(a, 2), Sister), _, Degree) :-
    among(Sister-Degree, [p-degree(_), c(_)-degree(_), adv-_]).
called_for(Relation, _, _) :- dif(Relation, adjunct(after, x(v, 1), c(declarative))), other_host(Relation).
other_host(adjunct(Side, Label, _)) :- dif(Side-Label, after-x(a, 2)).
other_host(Relation) :- among(Relation, [complement(_, _), specifier(_, _), conjunct(_), coordinator(_)]).
compared(adjunct(after, x(a, 2), Sister), degree(Word), correlate(Word), none) :- dif(Sister, adv).
compared(adjunct(after, x(a, 2), adv), none, Degree, Degree).
compared(adjunct(after, x(v, 1), Sister), degree(Word), correlate(Word), none) :- among(Sister, [p, c(_)]).
compared(adjunct(after, x(v, 1), Sister), OfHead, OfSister, Degree) :- among(Sister, [p, adv, d]),
    risen(OfHead, OfSister, Degree).
compared(adjunct(before, x(Category, _), _), OfHead, OfSister, Degree) :- among(Category, [a, adv, q, n]),
    risen(OfHead, OfSister, Degree).
compared(complement(Category, Sister), OfHead, OfSister, Degree) :- transparent(Category, Sister),
    risen(OfHead, OfSister, Degree).
compared(complement(Category, Sister), Degree, _, Degree) :- opaque(Category, Sister).
compared(adjunct(after, x(v, 1), c(_)), Degree, none, Degree).
compared(adjunct(after, x(v, 1), pred), Degree, _, Degree).
compared(adjunct(after, x(Category, 2), _), Degree, _, Degree) :- among(Category, [n, d, i]).
compared(adjunct(before, x(Category, _), _), Degree, _, Degree) :- among(Category, [c(_), i, pred, v, d, p]).
compared(specifier(_, _), Degree, _, Degree).
compared(Relation, Degree, _, Degree) :- coordination(Relation).
transparent(Category, Sister) :- among(Category, [v, p, d, q]), among(Sister, [d, p, q, n, adv]).
transparent(v, pred). transparent(pred, d).
opaque(Category, Sister) :- among(Category, [v, p, d, q]), among(Sister, [v, i, prt, c(_)]).
opaque(Category, pred) :- among(Category, [p, d]).
opaque(pred, Sister) :- dif(Sister, d).
opaque(Category, _) :- among(Category, [c(_), i, a, n]).
risen(Degree, none, Degree). risen(none, degree(Word), degree(Word)).
risen(degree(Word), degree(_), degree(Word)). risen(correlate(Word), degree(_), correlate(Word)).

% control
control(SS) :- control(SS, _).
control(head(_, _, _), none).
control(bar(_, Daughter), Open) :- control(Daughter, Below), still_open(Below, Open).
control(node(_, Relation, Marks, Head, Sister), Object) :- control(Head, Earlier), control(Sister, Inside),
    mark(own, Marks, Own), mark(index, Marks, Index), controlled(Relation, Marks, Own, Earlier, Index, Last),
    gerund(Relation, Marks, Inside, Last, Object).
control(trace(_, _, _), none).
still_open(pro(Index), pro(Index)). still_open(object(_), none). still_open(none, none).
gerund(specifier(pred, d), Marks, _, _, pro(Index)) :- mark(content, Marks, empty('PRO')),
    mark(index, Marks, Index).
gerund(specifier(pred, d), Marks, _, Last, Last) :- mark(content, Marks, Content),
    among(Content, [phrase, trace]).
gerund(Relation, _, Inside, _, Open) :-
    among(Relation, [complement(d, pred), complement(p, d), complement(p, pred)]), still_open(Inside, Open).
gerund(adjunct(after, x(v, 1), p), Marks, Inside, Last, Last) :- mark(own, Marks, Own),
    among(Inside, [none, pro(Own)]).
gerund(Relation, _, _, Last, Last) :- dif(Relation, specifier(pred, d)), dif(Relation, complement(d, pred)),
    dif(Relation, complement(p, d)), dif(Relation, complement(p, pred)),
    dif(Relation, adjunct(after, x(v, 1), p)).
controlled(complement(Category, Sister), Marks, Own, _, Index, object(Index)) :- among(Category, [v, a]),
    among(Sister, [d, p]), mark(argument, Marks, Argument), argument(controller, Argument, Status),
    among(Status-Index, [none-_, first_object-_, promoted-Own]).
controlled(complement(Category, Sister), Marks, Own, Object, Index, Object) :- among(Category, [v, a]),
    among(Sister, [c(_), pred]), mark(argument, Marks, Argument), argument(controller, Argument, Controller),
    controller(Controller, Own, Object, Index).
controlled(complement(Category, Sister), _, _, Object, _, Object) :- among(Category, [v, a]),
    among(Sister, [v, i, prt, adv]).
controlled(complement(Category, _), _, _, _, _, none) :- among(Category, [c(_), i, pred, d, q, n, p]).
controlled(adjunct(after, x(v, 1), c(_)), Marks, Own, Object, Index, Object) :-
    mark(argument, Marks, Argument), among(Argument-Index, [none-Own, result-_]).
controlled(adjunct(after, Label, Sister), _, Own, Object, Index, Object) :-
    predication(Label, Sister, Own, Index).
controlled(Relation, _, _, _, _, none) :-
    among(Relation, [adjunct(before, _, _), specifier(_, _), conjunct(_), coordinator(_)]).
controller(none, _, _, _). controller(subject, Index, _, Index). controller(object, _, object(Index), Index).
controller(object, _, none, _).
controller(Controller, _, _, _) :- among(Controller, [subject, object]), waived(control, wrong_controller).
predication(x(Category, 2), Sister, Own, Index) :- among(Category, [n, d]),
    among(Sister, [c(relative), pred]), agrees(relative, Own, Index).
predication(x(a, 2), c(relative), Index, Index). predication(x(a, 2), c(declarative), _, _).
predication(Label, d, _, _) :- among(Label, [x(v, 1), x(n, 2)]).
predication(x(v, 1), pred, Index, Index).
predication(_, Sister, _, _) :- among(Sister, [p, adv, a]).

% definiteness
definiteness(SS) :- definiteness(SS, _).
definiteness(head(Category, Word, _), Definiteness) :- lexically(Category, Word, Definiteness).
definiteness(bar(_, Daughter), Definiteness) :- definiteness(Daughter, Definiteness).
definiteness(node(_, Relation, Marks, Head, Sister), Definiteness) :- definiteness(Head, OfHead),
    definiteness(Sister, OfSister), position(Relation, Marks, OfSister),
    determined(Relation, OfHead, OfSister, Definiteness).
definiteness(trace(_, _, _), variable).
lexically(Category, Word, Definiteness) :- among(Category, [d, q, n]),
    feature(definiteness, Word, Definiteness).
lexically(Category, _, indefinite) :- among(Category, [c(_), i, pred, v, a, p, adv, prt, neg, conj]).
determined(complement(d, _), inherited, Definiteness, Definiteness).
determined(complement(d, _), definite, _, definite). determined(complement(d, _), indefinite, _, indefinite).
determined(specifier(d, _), _, Definiteness, Definiteness).
determined(Relation, Definiteness, _, Definiteness) :- other_than_determiner(Relation).
other_than_determiner(complement(Category, _)) :- dif(Category, d).
other_than_determiner(specifier(Category, _)) :- dif(Category, d).
other_than_determiner(adjunct(_, _, _)).
other_than_determiner(Relation) :- coordination(Relation).
position(complement(v, d), Marks, Definiteness) :- mark(argument, Marks, Argument),
    argument(case, Argument, Case), bears(Case, Definiteness).
position(complement(pred, d), Marks, Definiteness) :-
    mark(own, Marks, index(_, phi(_, _, OfSubject, _, _), _)),
    mark(index, Marks, index(_, phi(_, _, Number, _, _), _)), predicates(Definiteness, Number, OfSubject).
position(Relation, _, _) :- dif(Relation, complement(v, d)), dif(Relation, complement(pred, d)).
predicates(definite, _, _). predicates(variable, _, _). predicates(indefinite, sg, _).
predicates(indefinite, pl, pl).
bears(partitive, indefinite). bears(partitive, variable).
bears(partitive, definite) :- waived(definiteness, definite_associate).
bears(Case, _) :- among(Case, [none, agreeing(_), acc, dat, gen, nom]).

% disjoint_reference
disjoint_reference(LF) :- free(LF, binders([], [], []), _).
free(head(Category, Word, _), Binders, []) :- free_word(Word, Category, Binders).
free(bar(_, Daughter), Binders, []) :- free(Daughter, Binders, _).
free(node(_, Relation, Marks, Head, Sister), Binders, Objects) :- mark(origin, Marks, Origin),
    mark(index, Marks, index(Referent, _, _)),
    above_head(Relation, Origin, Sister, Referent, Binders, AboveHead), free(Head, AboveHead, Earlier),
    above_sister(Relation, Referent, Earlier, Binders, AboveSister, Objects), free(Sister, AboveSister, _).
free(trace(Label, Kind, Chain), binders(_, BelowOperator, _), []) :-
    free_trace(Kind, Label, Chain, BelowOperator).
free(raised(_, _, _, Scope), Binders, []) :- free(Scope, Binders, _).
free(variable(Phrase), Binders, []) :- free(Phrase, Binders, _).
above_head(specifier(Category, _), _, Sister, Referent, Binders, AboveHead) :-
    below_specifier(Category, Sister, Referent, Binders, AboveHead).
above_head(adjunct(_, _, _), Origin, _, _, Binders, AboveHead) :- below_adjunct(Origin, Binders, AboveHead).
above_head(complement(_, _), _, _, _, Binders, Binders). above_head(conjunct(_), _, _, _, Binders, Binders).
above_head(coordinator(_), _, _, _, Binders, Binders).
below_specifier(c(_), Sister, _, binders(_, Some, All), binders([], Below, All)) :-
    below_comp(Sister, Some, Below).
below_specifier(d, _, _, Binders, Binders).
below_specifier(i, _, Referent, Binders, Below) :- below_subject(Referent, Binders, Below).
below_specifier(pred, _, Referent, Binders, Below) :- below_subject(Referent, Binders, Below).
below_specifier(v, _, _, Binders, Binders).
below_comp(trace(_, _, _), Binders, Binders). below_comp(bar(_, _), _, []).
below_comp(node(_, _, _, _, _), _, []).
below_subject(Referent, binders(_, Some, All), binders([Referent], [Referent|Some], [Referent|All])).
below_adjunct(base, Binders, Binders).
below_adjunct(moved(_, _), binders(Local, _, All), binders(Local, [], All)).
above_sister(complement(Category, Sister), Referent, Earlier, Binders, Above, Objects) :-
    with_objects(Earlier, Binders, Wider), in_complement(Category, Wider, Above),
    object(Sister, Referent, Earlier, Objects).
above_sister(specifier(Category, _), _, _, Binders, Above, []) :- in_specifier(Category, Binders, Above).
above_sister(adjunct(_, _, _), _, Objects, binders(_, Some, All), binders([], Some, All), Objects).
above_sister(conjunct(_), _, _, Binders, Binders, []).
above_sister(coordinator(_), _, _, Binders, Binders, []).
with_objects([], Binders, Binders).
with_objects([Object|_], binders(Local, Some, All), binders([Object|Local], [Object|Some], [Object|All])).
object(d, Referent, _, [Referent]).
object(Category, _, Objects, Objects) :- other_than_noun_phrase(Category).
other_than_noun_phrase(c(_)). other_than_noun_phrase(i). other_than_noun_phrase(pred).
other_than_noun_phrase(v). other_than_noun_phrase(q). other_than_noun_phrase(n). other_than_noun_phrase(a).
other_than_noun_phrase(p). other_than_noun_phrase(adv). other_than_noun_phrase(prt).
in_complement(c(_), binders(_, Some, All), binders([], Some, All)).
in_complement(d, binders(_, Some, All), binders([], Some, All)). in_complement(pred, Binders, Binders).
in_complement(i, Binders, Binders). in_complement(v, Binders, Binders). in_complement(a, Binders, Binders).
in_complement(p, Binders, Binders). in_complement(q, Binders, Binders). in_complement(n, Binders, Binders).
in_specifier(c(_), binders(_, _, All), binders([], [], All)).
in_specifier(d, binders(_, Some, All), binders([], Some, All)). in_specifier(i, Binders, Binders).
in_specifier(pred, Binders, Binders). in_specifier(v, Binders, Binders).
free_word(silent(_), _, _).
free_word(word(Place, Lexeme), Category, Binders) :- Word=word(Place, Lexeme), feature(type, Word, Type),
    feature(index, Word, index(Referent, _, _)), Place=at(_, _, Typed),
    free_referent(Typed, Type, Referent, head(Category, Word), Binders).
free_referent(none, participant(_), Referent, Head, binders(Local, _, _)) :-
    disjoint(Referent, Local, 'binding-b', bound_pronoun(Head)).
free_referent(none, Type, _, _, _) :- dif(Type, participant(speaker)), dif(Type, participant(speakers)),
    dif(Type, participant(addressee)).
free_referent(Typed, Type, Referent, Head, Binders) :- dif(Typed, none),
    free_typed(Type, Referent, Head, Binders).
free_typed(Type, Referent, Head, binders(Local, _, _)) :- among(Type, [pronoun, participant(_)]),
    disjoint(Referent, Local, 'binding-b', bound_pronoun(Head)).
free_typed(Type, Referent, Head, binders(_, _, All)) :- among(Type, [common, name(_), indefinite_pronoun]),
    disjoint(Referent, All, 'binding-c', bound_name(Head)).
free_typed(Type, _, _, _) :-
    among(Type, [anaphor, nominative_anaphor, functional, title, main, auxiliary, to, positive, comparative, superlative, numeral, vague]).
free_trace(a, _, _, _).
free_trace(a_bar, x(Category, Bar), Chain, Binders) :- chain(anaphor, Chain, Need),
    chain(index, Chain, index(Referent, _, _)),
    free_variable(Category, Need, Referent, trace(x(Category, Bar), a_bar, Chain), Binders).
free_variable(d, none, Referent, Trace, Binders) :-
    disjoint(Referent, Binders, 'binding-c', crossover(Trace)).
free_variable(d, needs(_), _, _, _).
free_variable(Category, _, _, _, _) :- other_than_noun_phrase(Category).
disjoint(Referent, Binders, _, _) :- apart(Binders, Referent).
disjoint(Referent, Binders, Principle, Reason) :- waived(Principle, Reason), bound_by(Binders, Referent).
apart([], _).
apart([Binder|Binders], Referent) :- dif(Binder, Referent), apart(Binders, Referent).
bound_by([Referent|_], Referent).
bound_by([Binder|Binders], Referent) :- dif(Binder, Referent), bound_by(Binders, Referent).

% economy
economy(SS) :- economy(SS, _, _).
economy(head(Category, Word, Motion), Shape, single) :- head_shape(Motion, Word, Category, Shape).
economy(bar(Label, Daughter), Shape, Number) :- economy(Daughter, Lower, Number),
    bar_shape(Label, Lower, Shape).
economy(node(_, Relation, Marks, Head, Sister), Shape, Number) :- economy(Head, OfHead, HeadNumber),
    mark(content, Marks, Content), open_to(Relation, Content, OfHead),
    economy(Sister, OfSister, SisterNumber), mark(origin, Marks, Origin),
    shape(Relation, Origin, Content, OfHead, OfSister, Shape),
    joined(Relation, OfHead, HeadNumber, OfSister, SisterNumber, Number).
economy(trace(_, _, Chain), trace(Landing), single) :- chain(landing, Chain, Landing).
head_shape(stays, word(Place, Lexeme), Category, Shape) :- feature(type, word(Place, Lexeme), Type),
    word_shape(Category, Type, Shape).
head_shape(stays, silent(_), _, silent). head_shape(hosts(_, _), _, _, plain).
head_shape(leaves(_, _), _, _, gone). head_shape(passes(_, _), _, _, gone).
word_shape(a, _, light). word_shape(p, _, light). word_shape(conj, comma, comma).
word_shape(conj, functional, plain). word_shape(adv, correlative, correlative).
word_shape(adv, Type, plain) :- among(Type, [positive, comparative, superlative, functional]).
word_shape(Category, _, plain) :- among(Category, [c(_), i, pred, v, d, q, n, prt, neg]).
bar_shape(x(i, 2), _, subjectless).
bar_shape(Label, Shape, Shape) :- dif(Label, x(i, 2)).
shape(complement(v, Sister), _, Content, Head, Complement, Shape) :- after_verb(Sister, Head, Complement),
    complemented(Content, Sister, Head, Complement, Shape).
shape(complement(a, _), _, _, _, _, plain).
shape(complement(p, _), _, Content, _, _, Shape) :- among(Content-Shape, [phrase-plain, trace-stranding]).
shape(complement(p, _), _, clausal, _, Object, plain) :- among(Object, [plain, absolute]).
shape(complement(pred, a), _, _, _, Complement, Shape) :- weight(Complement, Shape).
shape(complement(pred, v), _, _, _, _, verbal).
shape(complement(pred, p), _, Content, _, _, Shape) :- among(Content-Shape, [phrase-locative, trace-plain]).
shape(complement(pred, Sister), _, _, _, _, plain) :- among(Sister, [d, c(_)]).
shape(complement(c(Force), _), _, _, Comp, Clause, Shape) :- above_clause(Clause, Force, Comp),
    comp_shape(Comp, Clause, Shape).
shape(complement(Category, _), _, _, Shape, _, Shape) :- among(Category, [i, n]).
shape(complement(Category, Sister), _, Content, _, OfSister, Shape) :- among(Category, [d, q]),
    nominal_shape(Sister, Content, OfSister, Shape).
shape(specifier(i, _), _, clausal, _, Subject, Shape) :-
    among(Subject-Shape, [sentential-topic, absolute-topic, plain-subject]).
shape(specifier(i, _), _, phrase, _, Subject, Shape) :-
    among(Subject-Shape, [plain-subject, modified-subject, elliptical-reduced]).
shape(specifier(i, _), _, Content, _, _, Shape) :-
    among(Content-Shape, [empty(pro)-understood, empty(addressee)-understood, empty('PRO')-subjectless, trace-subjectless]).
shape(specifier(c(_), _), _, phrase, _, _, plain).
shape(specifier(c(_), _), _, Content, Shape, _, Shape) :- dif(Content, phrase).
shape(specifier(pred, _), _, Content, Shape, _, Shape) :- dif(Content, phrase).
shape(specifier(pred, _), _, phrase, Predicate, Subject, Shape) :- among(Subject, [plain, modified]),
    among(Predicate-Shape, [verbal-absolute, plain-plain, light-light, locative-locative, fronted-fronted]).
shape(specifier(v, _), _, _, _, _, plain).
shape(specifier(d, _), _, _, Shape, Possessor, Shape) :- among(Possessor, [plain, modified, trace(_)]).
shape(adjunct(before, x(c(_), 2), _), _, _, plain, plain, plain).
shape(adjunct(before, x(i, 2), _), base, _, Shape, _, topic) :- among(Shape, [subject, reduced, topic]).
shape(adjunct(before, x(i, 2), _), base, _, understood, Adjunct, understood) :- verb_first(yes),
    parameter(null_subject, Null), among(Null-Adjunct, [_-plain, yes-light]).
shape(adjunct(before, x(i, 2), _), moved(_, _), phrase, topic, _, topic) :- parameter(scrambling, free).
shape(adjunct(after, x(i, 2), _), _, _, _, _, subjectless).
shape(adjunct(before, x(i, 2), _), moved(_, _), phrase, subject, Topic, topic) :-
    among(Topic, [plain, light, modified]).
shape(adjunct(before, x(i, 1), Sister), _, phrase, Infl, _, Shape) :- before_infl(Sister, Infl, Shape).
shape(adjunct(before, x(pred, 1), _), _, _, Shape, _, fronted) :-
    among(Shape, [plain, light, locative, fronted]).
shape(adjunct(before, x(v, 2), _), _, _, _, _, fronted).
shape(adjunct(before, x(Category, _), _), _, _, Shape, _, Shape) :- among(Category, [a, adv, q, n, p]),
    among(Shape, [plain, light, elliptical, stranding]).
shape(adjunct(before, x(d, 2), _), _, _, Shape, _, Shape) :- among(Shape, [plain, elliptical]).
shape(adjunct(after, x(v, 1), _), _, trace, _, trace(operator), closed).
shape(adjunct(after, x(v, 1), Sister), _, phrase, Host, Adjunct, Shape) :- unfrozen(Sister, Host, Adjunct),
    place(Sister, Place), among(Place-Shape, [fixed-modified, free-modified, extraposed-closed]).
shape(adjunct(after, x(a, 2), _), _, _, _, _, modified).
shape(adjunct(after, x(n, 2), pred), _, _, Host, Sister, closed) :- among(Host, [plain, modified]),
    among(Sister, [plain, verbal, fronted]).
shape(adjunct(after, x(n, 2), c(_)), _, _, Host, Clause, modified) :-
    among(Host-Clause, [_-plain, _-subjectless, plain-silent]).
shape(adjunct(after, x(n, 2), Sister), _, _, Host, Adjunct, modified) :- unfrozen(Sister, Host, Adjunct),
    among(Sister, [p, a, d]).
shape(adjunct(after, x(d, 2), _), _, _, _, _, modified). shape(conjunct(c(_)), _, _, Shape, plain, Shape).
shape(conjunct(i), _, _, First, Second, First) :-
    among(First-Second, [subject-subject, subject-understood, understood-subject, subject-topic, topic-subject, topic-topic, subject-reduced, reduced-subject, reduced-reduced, plain-plain, plain-silent, silent-plain, silent-silent, negated-plain, plain-negated, negated-negated]).
shape(conjunct(a), _, _, First, _, Shape) :- weight(First, Shape).
shape(conjunct(Category), _, _, _, _, plain) :- among(Category, [v, d, n, p, adv]).
shape(coordinator(_), _, _, Shape, _, Shape).
above_clause(topic, root, silent). above_clause(topic, declarative, plain).
above_clause(topic, root, plain) :- parameter(verb_second, yes).
above_clause(topic, _, _) :- parameter(scrambling, free).
above_clause(Clause, _, _) :- among(Clause, [subject, reduced, understood, subjectless]).
before_infl(adv, plain, plain).
before_infl(neg, plain, plain) :- parameter(object_clitics, no).
before_infl(Sister, Infl, Shape) :- parameter(object_clitics, yes), among(Infl, [plain, silent]),
    among(Sister-Shape, [d-plain, p-plain, neg-negated]).
comp_shape(plain, _, plain). comp_shape(silent, subjectless, subjectless).
comp_shape(silent, Clause, silent) :- among(Clause, [subject, reduced, understood, topic]).
nominal_shape(n, empty(ellipsis), Noun, Shape) :- among(Noun-Shape, [silent-elliptical, modified-plain]).
nominal_shape(Sister, phrase, _, plain) :- among(Sister, [n, d, c(relative)]).
nominal_shape(q, _, Shape, Shape).
nominal_shape(pred, _, Gerund, Shape) :- among(Gerund-Shape, [verbal-plain, absolute-absolute]).
nominal_shape(c(declarative), _, _, sentential). nominal_shape(c(interrogative), _, _, absolute).
weight(light, light). weight(plain, plain). weight(modified, plain). weight(trace(_), plain).
joined(conjunct(_), _, _, _, _, coordinated). joined(coordinator(_), _, _, plain, _, single).
joined(coordinator(_), _, coordinated, comma, _, single).
joined(adjunct(before, _, adv), _, coordinated, correlative, _, single).
joined(adjunct(before, _, adv), _, _, plain, _, single).
joined(adjunct(before, _, Sister), _, _, _, _, single) :- dif(Sister, adv).
joined(adjunct(after, _, _), _, _, _, _, single). joined(specifier(_, _), _, _, _, _, single).
joined(complement(d, n), silent, _, _, single, single). joined(complement(d, n), plain, _, _, _, single).
joined(complement(Category, Sister), _, _, _, _, single) :- dif(Category-Sister, d-n).

% attachment
open_to(complement(v, _), _, Shape) :- among(Shape, [plain, gone, silent, oblique]).
open_to(complement(v, Sister), phrase, modified) :- extraposes(Sister).
open_to(adjunct(after, x(v, 1), Sister), _, Shape) :- dif(Sister, pred),
    among(Shape, [plain, silent, oblique, modified, final]).
open_to(adjunct(after, x(v, 1), Sister), Content, gone) :- follows_trace(Sister, Content).
open_to(Relation, phrase, closed) :- among(Relation, [complement(v, c(_)), adjunct(after, x(v, 1), c(_))]),
    place(c(_), extraposed).
open_to(adjunct(after, x(v, 1), pred), _, Shape) :- among(Shape, [oblique, modified]).
open_to(complement(Category, _), _, _) :- dif(Category, v).
open_to(adjunct(after, Label, _), _, _) :- dif(Label, x(v, 1)).
open_to(Relation, _, _) :-
    among(Relation, [adjunct(before, _, _), specifier(_, _), conjunct(_), coordinator(_)]).
extraposes(Category) :- among(Category, [p, c(_), i, adv]).
extraposes(d) :- parameter(case_adjacency, no).
extraposes(Category) :- parameter(case_adjacency, no), verb_first(yes), among(Category, [v, pred, prt]).
extraposes(d) :- parameter(case_adjacency, yes).
follows_trace(Sister, _) :- among(Sister, [d, p, c(_)]).
follows_trace(adv, trace).
follows_trace(adv, phrase) :- verb_first(no).
verb_first(Answer) :- parameter(head_first, First), parameter(verb_final, Final),
    among(First-Final-Answer, [yes-no-yes, yes-yes-no, no-_-no]).
place(Sister, fixed) :- among(Sister, [v, i, pred, prt, adv]).
place(Sister, Place) :- among(Sister, [d, p]), parameter(scrambling, Scrambling),
    among(Scrambling-Place, [no-fixed, topics-fixed, free-free]).
place(c(_), Place) :- parameter(verb_final, no), parameter(scrambling, Scrambling),
    among(Scrambling-Place, [no-fixed, topics-fixed, free-free]).
place(c(_), extraposed) :- parameter(verb_final, yes).
after_verb(Sister, Verb, Complement) :- among(Sister, [v, pred]), adverb_site(Verb, Complement).
after_verb(c(_), Verb, Clause) :- among(Verb-Clause, [_-plain, _-subjectless, plain-silent, gone-silent]).
after_verb(i, _, Clause) :- among(Clause, [subject, reduced, understood, subjectless]).
after_verb(Sister, _, _) :- among(Sister, [d, p, prt, adv]).
adverb_site(gone, Complement) :-
    among(Complement, [plain, silent, gone, light, verbal, locative, oblique, modified, final, closed]).
adverb_site(gone, absolute) :- parameter(verb_second, yes).
adverb_site(Verb, _) :- among(Verb, [plain, oblique, modified]).
complemented(Content, _, gone, _, gone) :- among(Content, [trace, empty(pro)]).
complemented(Content, Sister, Verb, Complement, Shape) :-
    among(Content, [trace, empty(pro), empty(ellipsis)]), among(Verb, [plain, oblique]),
    verb_shape(Verb, Sister, Complement, Shape).
complemented(empty(ellipsis), _, gone, _, plain).
complemented(phrase, Sister, Verb, Complement, Shape) :- place(Sister, fixed),
    verb_shape(Verb, Sister, Complement, Shape).
complemented(phrase, Sister, _, _, Shape) :- place(Sister, Place),
    among(Place-Shape, [free-modified, extraposed-closed]).
verb_shape(_, c(_), _, final).
verb_shape(Verb, Sister, _, Verb) :- among(Verb, [modified, oblique]),
    among(Sister, [d, p, v, i, pred, prt, adv]).
verb_shape(Verb, Sister, Complement, Shape) :- among(Verb, [plain, gone]),
    complement_shape(Sister, Complement, Shape).
complement_shape(p, _, oblique). complement_shape(pred, locative, oblique).
complement_shape(pred, Complement, plain) :- among(Complement, [plain, light, verbal, fronted, absolute]).
complement_shape(Sister, _, plain) :- among(Sister, [d, v, i, prt, adv]).
unfrozen(p, Host, stranding) :- among(Host, [plain, gone, silent, oblique]).
unfrozen(p, _, Adjunct) :- among(Adjunct, [plain, light]).
unfrozen(Category, _, _) :- dif(Category, p).

% ecp
ecp(SS) :- ecp(SS, none, _).
ecp(head(Category, Word, _), _, Power) :- power(Category, Word, Power).
ecp(bar(_, Daughter), _, Power) :- ecp(Daughter, none, Power).
ecp(node(_, Relation, Marks, Head, Sister), Governor, Power) :- mark(content, Marks, Content),
    mark(case, Marks, Case), permitted(Relation, Content, Case, Governor),
    over_head(Relation, Governor, OverHead), ecp(Head, OverHead, Power),
    over_sister(Relation, Marks, Governor, Power, OverSister), ecp(Sister, OverSister, OfSister),
    extracted(Relation, Marks, OfSister), mark(side, Marks, Side),
    placed(Relation, Content, Side, OfSister, Governor).
ecp(trace(_, a, _), _, weak). ecp(trace(_, a_bar, _), _, variable).
power(Category, _, proper) :- among(Category, [v, a]).
power(Category, Word, Power) :- among(Category, [c(_), d, p]), feature(governor, Word, Power).
power(Category, _, weak) :- among(Category, [i, pred, q, n, adv, prt, neg, conj]).
over_head(complement(_, _), _, none). over_head(specifier(_, _), _, none).
over_head(adjunct(_, _, _), Governor, Governor).
over_head(Relation, Governor, Governor) :- coordination(Relation).
over_sister(Relation, Marks, _, Power, Governor) :- governs(Relation, Category, Sister),
    among(Sister, [i, pred]), mark(argument, Marks, Argument), argument(controller, Argument, Controller),
    governor(Category, Governor), unless_controlled(Controller, Power, Governor).
over_sister(Relation, _, _, _, none) :- governs(Relation, _, Sister),
    among(Sister, [c(_), v, d, q, n, a, p, adv, prt]).
over_sister(conjunct(_), _, Governor, _, Governor).
over_sister(Relation, _, _, _, none) :- among(Relation, [specifier(_, _), adjunct(_, _, _), coordinator(_)]).
governor(c(root), Governor) :- among(Governor, [weak, proper, agreeing, addressee]).
governor(c(root), pronominal) :- parameter(inversion, pronouns).
governor(c(Force), postposing) :- parameter(inversion, Inversion), parameter(null_subject, Null),
    among(Force-Inversion-Null, [root-no-yes, root-pronouns-_, relative-pronouns-no]).
governor(c(Force), agreeing) :- parameter(null_complementizer, no), among(Force, [declarative, relative]).
governor(c(Force), Governor) :- dif(Force, root), among(Governor, [weak, proper, none]).
governor(Category, Governor) :-
    among(Category-Governor, [v-proper, v-none, a-proper, d-open, d-none, p-weak, p-none]).
extracted(complement(v, d), Marks, Sister) :- mark(argument, Marks, Argument),
    argument(controller, Argument, Place), object(Place, Sister).
extracted(Relation, _, _) :- dif(Relation, complement(v, d)).
object(none, _). object(promoted, _).
object(first_object, Sister) :- among(Sister, [weak, open, none, clitic]).
object(first_object, variable) :- waived(ecp, first_object).
unless_controlled(none, Power, Power). unless_controlled(subject, _, none).
unless_controlled(object, _, none).
permitted(Relation, Content, _, Governor) :- licensed(Relation, Content, Governor).
permitted(specifier(i, _), empty('PRO'), Case, Governor) :- among(Governor, [proper, weak]),
    among(Case-Constraint-Reason, [outside(_)-control-governed_pro, case(_)-epp-no_subject]),
    waived(Constraint, Reason).
licensed(specifier(Category, _), Content, Governor) :- among(Category, [i, pred]), subject(Content, Governor).
licensed(specifier(d, _), trace, _) :- waived(ecp, left_branch).
licensed(specifier(d, _), phrase, _).
licensed(specifier(Category, _), _, _) :- among(Category, [c(_), v]).
licensed(complement(p, _), trace, _) :- stranded.
licensed(complement(Category, _), Content, _) :- filled_or_lexical(Category, Content).
licensed(adjunct(_, _, _), _, _).
licensed(Relation, _, _) :- coordination(Relation).
filled_or_lexical(p, Content) :- among(Content, [phrase, clausal]).
filled_or_lexical(Category, _) :- dif(Category, p).
stranded :- parameter(preposition_stranding, yes).
stranded :- parameter(preposition_stranding, no), waived(ecp, stranded).
subject(trace, proper). subject(trace, agreeing).
subject(trace, weak) :- parameter(null_subject, yes).
subject(trace, weak) :- parameter(null_subject, no), waived(ecp, ungoverned_trace).
subject(Content, Governor) :- among(Content, [phrase, clausal]), overt_subject(Governor).
subject(empty('PRO'), none). subject(empty('PRO'), open).
subject(empty(pro), Governor) :- among(Governor, [proper, weak, postposing]).
subject(empty(addressee), addressee).
overt_subject(proper). overt_subject(weak). overt_subject(open). overt_subject(pronominal).
overt_subject(postposing).
overt_subject(none) :- waived('case-filter', ungoverned_subject).
overt_subject(agreeing) :- waived('head-movement', no_inversion).
placed(Relation, _, _, _, _) :- dif(Relation, specifier(i, d)).
placed(specifier(i, d), Content, _, _, _) :- among(Content, [trace, empty(_)]).
placed(specifier(i, d), Content, Side, Power, Governor) :- among(Content, [phrase, clausal]),
    parameter(specifier_first, First),
    among(First-Side-Place, [yes-left-usual, no-right-usual, yes-right-last]),
    subject_place(Place, Governor, Power).
subject_place(usual, Governor, _) :- among(Governor, [proper, weak, open, none, agreeing, addressee]).
subject_place(usual, pronominal, clitic).
subject_place(usual, pronominal, _) :- waived('head-movement', inverted_over_noun).
subject_place(usual, postposing, _) :- waived('wh-criterion', subject_intervenes).
subject_place(last, _, _) :- parameter(null_subject, yes).
subject_place(last, postposing, weak) :- parameter(null_subject, no).
subject_place(last, weak, weak) :- parameter(null_subject, no), waived('case-filter', postverbal_subject).

% ellipsis
ellipsis(SS) :- ellipsis(SS, _).
ellipsis(head(_, _, _), whole).
ellipsis(bar(_, Daughter), State) :- ellipsis(Daughter, State).
ellipsis(node(_, Relation, Marks, Head, Sister), State) :- ellipsis(Sister, OfSister),
    mark(origin, Marks, Origin), recoverable(Relation, Origin, OfSister), ellipsis(Head, OfHead),
    mark(content, Marks, Content), last(Relation, OfHead),
    elision(Relation, Content, OfHead, OfSister, State).
ellipsis(trace(_, _, _), whole).
recoverable(specifier(_, _), _, whole). recoverable(adjunct(_, _, _), moved(_, _), whole).
recoverable(adjunct(_, x(Category, _), _), base, whole) :- among(Category, [n, d]).
recoverable(adjunct(_, x(Category, _), _), base, _) :- among(Category, [c(_), i, pred, v, q, a, p, adv]).
recoverable(Relation, _, _) :- among(Relation, [complement(_, _), conjunct(_), coordinator(_)]).
last(adjunct(after, x(v, 1), Category), whole) :- among(Category, [p, adv]).
last(Relation, _) :- dif(Relation, adjunct(after, x(v, 1), p)), dif(Relation, adjunct(after, x(v, 1), adv)).
elision(complement(_, v), empty(ellipsis), _, _, elided).
elision(Relation, Content, OfHead, OfSister, State) :-
    dif(Relation-Content, complement(i, v)-empty(ellipsis)),
    dif(Relation-Content, complement(v, v)-empty(ellipsis)), either(OfHead, OfSister, State).
either(whole, State, State). either(elided, _, elided).

% empty_categories
empty_categories(SS) :- empty_categories(SS, phrase).
empty_categories(head(_, Word, Motion), Content) :- headed(Content, Word), hosting(Motion, Content).
empty_categories(bar(Label, Daughter), Content) :- unbranched(Label, Content, Below),
    empty_categories(Daughter, Below).
empty_categories(node(_, Relation, Marks, Head, Sister), Content) :- mark(content, Marks, OfSister),
    head_content(Content, Relation, OfHead), sister_content(OfSister, Relation, OfHead),
    empty_categories(Head, OfHead), empty_categories(Sister, OfSister).
empty_categories(trace(_, _, _), Content) :- among(Content, [trace, phrase]).
headed(phrase, word(_, _)).
headed(null(Type), silent(Lexeme)) :- feature(type, silent(Lexeme), Type).
headed(empty(Type), silent(Lexeme)) :- feature(type, silent(Lexeme), Type).
hosting(stays, _). hosting(leaves(_, _), phrase). hosting(hosts(_, _), null(_)).
hosting(passes(_, _), null(_)).
unbranched(x(c(interrogative), 2), phrase, headed).
unbranched(x(Category, 2), Content, Content) :- dif(Category, c(interrogative)),
    among(Content, [phrase, clausal, empty(_)]).
unbranched(x(_, 1), Content, Content) :- among(Content, [phrase, empty(_)]).
head_content(phrase, complement(_, _), phrase).
head_content(phrase, complement(Category, _), null(Type)) :-
    among(Category-Type, [c(_)-functional, i-tense, i-functional, pred-functional, d-functional]).
head_content(phrase, specifier(d, _), possessed). head_content(phrase, specifier(c(relative), _), abstracted).
head_content(phrase, specifier(Category, _), phrase) :- dif(Category, d).
head_content(abstracted, complement(_, _), Content) :- among(Content, [phrase, null(abstracting)]).
head_content(phrase, adjunct(_, _, _), phrase).
head_content(phrase, Relation, phrase) :- coordination(Relation).
head_content(headed, complement(_, _), phrase).
head_content(possessed, complement(d, _), Content) :- among(Content, [phrase, null(possessive)]).
head_content(clausal, complement(d, _), null(clausal)).
head_content(clausal, Relation, clausal) :- coordination(Relation).
head_content(empty(ellipsis), Relation, empty(ellipsis)) :-
    among(Relation, [specifier(v, _), adjunct(_, x(v, _), adv), adjunct(_, x(v, _), neg), adjunct(after, x(n, 2), p), adjunct(after, x(n, 2), c(_))]).
sister_content(trace, _, OfHead) :- dif(OfHead, abstracted).
sister_content(phrase, Relation, OfHead) :- dif(OfHead, abstracted),
    dif(Relation-OfHead, conjunct(d)-clausal).
sister_content(clausal, Relation, _) :- among(Relation, [specifier(i, d), complement(p, d)]).
sister_content(clausal, conjunct(d), clausal).
sister_content(empty(ellipsis), Relation, phrase) :- governs(Relation, Category, Sister),
    among(Category-Sister, [i-v, v-v, d-n, q-n]).
sister_content(empty('PRO'), specifier(Category, d), _) :- among(Category, [i, pred]).
sister_content(empty(addressee), specifier(i, d), _).
sister_content(empty(pro), specifier(i, d), _) :- parameter(null_subject, yes).
sister_content(empty(pro), complement(v, d), _) :- parameter(null_object, yes).
sister_content(empty('Op'), specifier(c(relative), d), abstracted).

% epp
epp(SS) :- has_subjects(SS).
has_subjects(head(_, _, _)).
has_subjects(bar(Label, Daughter)) :- needs_no_specifier(Label), has_subjects(Daughter).
has_subjects(node(_, _, _, Head, Sister)) :- has_subjects(Head), has_subjects(Sister).
has_subjects(trace(_, _, _)).
needs_no_specifier(x(_, 1)).
needs_no_specifier(x(Category, 2)) :- among(Category, [c(_), v, d, q, n, a, p, adv, prt, neg]).
needs_no_specifier(x(i, 2)) :- waived(epp, no_subject).

% head_movement
head_movement(SS) :- head_movement(SS, _).
head_movement(head(Category, Word, Motion), Tense) :- placed(Motion, Category, Word, Tense).
head_movement(bar(_, Daughter), Tense) :- head_movement(Daughter, Tense).
head_movement(node(_, Relation, _, Head, Sister), Tense) :- head_movement(Head, Tense),
    head_movement(Sister, _), unblocked(Relation, Tense), second(Relation).
head_movement(trace(_, _, _), free).
placed(stays, v, Word, Tense) :- feature(inflection, Word, Inflection), feature(type, Word, Type),
    in_situ(Inflection, Type, Tense).
placed(stays, c(_), Word, free) :- feature(operator, Word, comp(Requirement)),
    among(Requirement, [none, question, closed, filled, relative, null, focus]).
placed(stays, Category, _, free) :- among(Category, [i, pred, d, q, n, a, p, adv, prt, neg, conj]).
placed(leaves(_, _), _, _, free).
placed(passes(_, _), i, Word, free) :- feature(type, Word, tense).
placed(hosts(v, Verb), i, Word, free) :- feature(type, Word, tense), raises(Verb).
placed(hosts(Moved, Guest), c(_), Word, free) :- feature(operator, Word, comp(Requirement)),
    among(Requirement, [inverted, topic]), inverts(Moved, Guest).
in_situ(none, _, free). in_situ(passive, _, free).
in_situ(finite(_), Type, lowered) :- parameter(verb_raising, Raising), lowering(Raising, Type).
lowering(none, _). lowering(auxiliaries, main).
lowering(Raising, Type) :- raising(Raising, Type), waived('head-movement', must_raise).
raising(all, _). raising(auxiliaries, auxiliary).
raises(Verb) :- feature(inflection, Verb, finite(_)), feature(type, Verb, Type),
    parameter(verb_raising, Raising), raising(Raising, Type).
raises(Verb) :- feature(inflection, Verb, finite(_)), feature(type, Verb, main),
    parameter(verb_raising, auxiliaries), waived('head-movement', cannot_raise).
inverts(i, Infl) :- feature(inflection, Infl, finite(_)).
inverts(v, Verb) :- parameter(verb_second, yes), feature(inflection, Verb, finite(_)).
inverts(v, Verb) :- parameter(verb_second, no), raises(Verb).
inverts(v, Verb) :- feature(inflection, Verb, none), feature(type, Verb, auxiliary),
    waived('head-movement', cannot_raise).
unblocked(Relation, _) :- dif(Relation, adjunct(before, x(v, 2), neg)).
unblocked(adjunct(before, x(v, 2), neg), free).
unblocked(adjunct(before, x(v, 2), neg), lowered) :- parameter(verb_raising, none).
unblocked(adjunct(before, x(v, 2), neg), lowered) :- waived('head-movement', negation_blocks).
second(_) :- parameter(verb_second, no).
second(Relation) :- parameter(verb_second, yes), dif(Relation, adjunct(before, x(c(root), 2), p)),
    dif(Relation, adjunct(before, x(c(root), 2), adv)).
second(adjunct(before, x(c(root), 2), _)) :- parameter(verb_second, yes), waived('head-movement', verb_third).

% lf_movement
lf_movement(SS, LF) :- lf_movement(SS, LF, _, Pending), stay(Pending).
lf_movement(head(Category, Word, Motion), head(Category, Word, Motion), Force, pending([], [])) :-
    feature(force, Word, Force).
lf_movement(bar(Label, S), LF, Force, Pending) :- lf_movement(S, Daughter, Force, Inside),
    questioned(Label, Inside, bar(Label, Daughter), LF, Pending).
lf_movement(node(Label, Relation, Marks, S1, S2), LF, Force, Pending) :-
    lf_movement(S1, Head, HeadForce, InHead), lf_movement(S2, Phrase, SisterForce, InSister),
    force(HeadForce, SisterForce, Force), gb_lf_movement_position(Relation, Marks, Position),
    leaves(Position, SisterForce, Marks, Phrase, InSister, Sister, FromSister), mark(side, Marks, Side),
    in_order(Side, InHead, FromSister, Inside),
    landed(Relation, Marks, Inside, node(Label, Relation, Marks, Head, Sister), LF, Pending).
lf_movement(trace(Label, Kind, Chain), trace(Label, Kind, Chain), none, pending([], [])).
force(none, _, none). force(wh, _, wh). force(quantifier(Force), _, quantifier(Force)).
force(inherited, Force, Force).
gb_lf_movement_position(complement(Category, Sister), _, Position) :-
    complement_position(Sister, Category, Position).
gb_lf_movement_position(specifier(Category, _), _, Position) :- specifier_position(Category, Position).
gb_lf_movement_position(adjunct(_, _, _), Marks, Position) :- mark(origin, Marks, Origin),
    adjunct_position(Origin, Position).
gb_lf_movement_position(conjunct(_), _, other). gb_lf_movement_position(coordinator(_), _, other).
complement_position(d, Category, Position) :-
    among(Category-Position, [v-argument, p-argument, a-argument, pred-other, d-other]).
complement_position(i, Category, Position) :-
    among(Category-Position, [c(root)-clause, c(declarative)-other, c(interrogative)-clause, c(relative)-clause, c(cleft)-clause, v-other, a-other, p-other]).
complement_position(c(_), _, other). complement_position(pred, _, other). complement_position(v, _, other).
complement_position(q, _, other). complement_position(n, _, other). complement_position(a, _, other).
complement_position(p, _, other). complement_position(adv, _, other). complement_position(prt, _, other).
specifier_position(c(_), fronted). specifier_position(i, argument). specifier_position(pred, argument).
specifier_position(d, argument). specifier_position(v, other).
adjunct_position(base, other). adjunct_position(moved(_, _), fronted).
leaves(other, _, _, Phrase, Pending, Phrase, Pending).
leaves(fronted, _, _, Phrase, Inside, Phrase, pending([], [])) :- stay(Inside).
leaves(clause, _, _, Clause, pending(Blocks, Questions), LF, pending([], Questions)) :-
    scoped(Blocks, Clause, LF).
leaves(argument, Force, Marks, Phrase, Inside, Place, Pending) :-
    argument_leaves(Force, Marks, Phrase, Inside, Place, Pending).
argument_leaves(none, _, Phrase, Pending, Phrase, Pending).
argument_leaves(wh, Marks, Phrase, Inside, Place, pending([], [operator(wh, Marks, Phrase, Place)])) :-
    stay(Inside).
argument_leaves(quantifier(Force), Marks, Phrase, pending(Inner, Questions), Place, pending([Block], Questions)) :-
    nested(Inner, operator(Force, Marks, Phrase, Place), Block).
nested([], Operator, [Operator]).
nested([First|Others], operator(Force, Marks, Phrase, Place), [operator(Force, Marks, Scope, Place)]) :-
    scoped([First|Others], Phrase, Scope).
nested([First|Others], Operator, Block) :- ordered([First|Others], [Operator], Block).
in_order(left, pending(Q2, W2), pending(Q1, W1), pending(Quantifiers, Questions)) :-
    joined(Q1, Q2, Quantifiers), joined(W1, W2, Questions).
in_order(right, pending(Q1, W1), pending(Q2, W2), pending(Quantifiers, Questions)) :-
    joined(Q1, Q2, Quantifiers), joined(W1, W2, Questions).
landed(specifier(Category, _), Marks, Inside, Tree, LF, Pending) :- mark(case, Marks, Case),
    landed_at(Category, Case, Inside, Tree, LF, Pending).
landed(complement(_, _), _, Pending, Tree, Tree, Pending).
landed(adjunct(_, _, _), _, Pending, Tree, Tree, Pending).
landed(conjunct(_), _, Pending, Tree, Tree, Pending). landed(coordinator(_), _, Pending, Tree, Tree, Pending).
landed_at(i, case(_), pending(Blocks, Questions), Tree, LF, pending([], Questions)) :-
    scoped(Blocks, Tree, LF).
landed_at(i, outside(_), Pending, Tree, Tree, Pending).
landed_at(c(_), _, Inside, node(Label, Relation, Marks, Head, Operator), node(Label, Relation, Marks, Scope, Operator), Pending) :-
    questioned(Label, Inside, Head, Scope, Pending).
landed_at(pred, _, Pending, Tree, Tree, Pending). landed_at(v, _, Pending, Tree, Tree, Pending).
landed_at(d, _, Pending, Tree, Tree, Pending).
questioned(Label, pending(Blocks, Questions), Tree, LF, pending(Blocks, Left)) :-
    questions_land(Questions, Label, Tree, LF, Left).
questions_land([], _, Tree, Tree, []).
questions_land([First|Others], x(c(Force), 2), Tree, LF, []) :- among(Force, [root, interrogative]),
    adjoined([First|Others], Tree, LF).
questions_land([First|Others], Label, Tree, Tree, [First|Others]) :- dif(Label, x(c(root), 2)),
    dif(Label, x(c(interrogative), 2)).
scoped(Blocks, Tree, LF) :- ordered(Blocks, [], Operators), adjoined(Operators, Tree, LF).
ordered([], Last, Last).
ordered([First|Others], Last, Operators) :- taken(Block, [First|Others], Narrower),
    joined(Block, Rest, Operators), ordered(Narrower, Last, Rest).
adjoined([], Tree, Tree).
adjoined([operator(Force, Marks, Phrase, variable(Phrase))|Narrower], Tree, raised(Force, Marks, Phrase, Scope)) :-
    adjoined(Narrower, Tree, Scope).
stay(pending(Blocks, Questions)) :- all_stay([Questions|Blocks]).
all_stay([]).
all_stay([Block|Blocks]) :- block_stays(Block), all_stay(Blocks).
block_stays([]).
block_stays([operator(_, _, Phrase, Phrase)|Operators]) :- block_stays(Operators).
joined([], List, List).
joined([Item|Items], List, [Item|Rest]) :- joined(Items, List, Rest).

% move_alpha
move_alpha(DS, SS) :- move_alpha(DS, SS, x(c(root), 2), store(stays, [], [])).
move_alpha(head(Category, Word), head(Category, Word, Motion), x(Category, _), store(Motion, [], [])) :-
    motion(Motion, Category, Word).
move_alpha(bar(Label, D), bar(Label, S), Label, store(Head, A, ABar)) :- projects(Label, Lower),
    without_escape_hatch(Label, ABar), move_alpha(D, S, Lower, store(Head, A, ABar)).
move_alpha(node(Label, Relation, Marks, D1, D2), node(Label, Relation, Marks, S1, S2), Label, Store) :-
    daughters(Label, Relation, HeadLabel, SisterLabel), mark(origin, Marks, base), base_position(Relation),
    mark(content, Marks, Content), handed_down(Relation, Content, Store, HeadStore, SisterStore),
    move_alpha(D1, S1, HeadLabel, HeadStore), move_alpha(D2, S2, SisterLabel, SisterStore).
move_alpha(node(Label, Relation, Marks, D1, vacant(Site)), node(Label, Relation, Marks, S1, S2), Label, Store) :-
    daughters(Label, Relation, HeadLabel, Site), landing_site(Relation, Kind, Chain),
    mark(origin, Marks, moved(Kind, Chain)), mark(content, Marks, Content), mark(index, Marks, Index),
    chain(index, Chain, Index), chain(label, Chain, Site),
    arrives(Content, Kind, Chain, Store, Rest, SisterStore),
    stored(Relation, Kind, link(moved(D2), Chain), Rest, HeadStore), move_alpha(D1, S1, HeadLabel, HeadStore),
    move_alpha(D2, S2, Site, SisterStore).
move_alpha(D, trace(Label, Kind, Chain), Label, gap(Kind, link(moved(D), Chain))) :-
    chain(label, Chain, Label).
motion(stays, _, _). motion(leaves(Category, Word), Category, Word). motion(hosts(_, _), _, _).
motion(passes(_, _), _, _).
base_position(complement(_, _)). base_position(adjunct(_, _, _)).
base_position(specifier(Category, _)) :- among(Category, [v, pred, d]).
base_position(Relation) :- coordination(Relation).
landing_site(specifier(Category, d), a, Chain) :- among(Category, [i, pred]), chain(landing, Chain, subject).
landing_site(specifier(c(_), _), a_bar, _).
landing_site(adjunct(before, x(i, 2), Category), a_bar, Chain) :- parameter(scrambling, Scrambling),
    among(Scrambling, [topics, free]), among(Category, [d, p, a]), chain(landing, Chain, topic).
landing_site(adjunct(before, x(i, 1), Category), a_bar, Chain) :- parameter(object_clitics, yes),
    among(Category, [d, p]), chain(landing, Chain, clitic).
arrives(Content, _, _, store(Head, A, ABar), store(Head, A, Rest), store(stays, [], Inside)) :-
    filled(Content), from_specifier(ABar, Rest, Inside).
arrives(trace, a, Chain, store(Head, [Link], ABar), store(Head, [], ABar), gap(a, Link)) :-
    Link=link(_, Chain).
arrives(trace, a, Chain, store(Head, A, ABar), store(Head, A, Rest), gap(a_bar, Link)) :-
    one_link(Link, ABar, Rest), Link=link(_, Higher), leaves_subject(Higher),
    chain(identity, Higher, Identity), chain(identity, Chain, Identity).
arrives(trace, a_bar, Chain, store(Head, A, [Link]), store(Head, A, []), gap(a_bar, Link)) :-
    Link=link(_, Chain), leaves_clause(Chain).
stored(_, a, Link, store(Head, [], ABar), store(Head, [Link], ABar)).
stored(Relation, a_bar, Link, store(Head, A, ABar), store(Head, A, [Link|ABar])) :-
    passes_over(Relation, A, ABar).
one_link(Link, [Link], []). one_link(Link, [Link, Other], [Other]). one_link(Link, [Other, Link], [Other]).
filled(phrase). filled(clausal). filled(empty(_)).
handed_down(Relation, Content, store(Head, A, ABar), store(Head1, A1, ABar1), store(Head2, A2, ABar2)) :-
    dependent(Relation), filled(Content), head_path(Relation, Head, Head1, Head2),
    a_path(Relation, A, A1, A2), a_bar_path(Relation, ABar, ABar1, ABar2).
handed_down(Relation, trace, store(Head, [Link], ABar), store(Head, [], ABar), gap(a, Link)) :-
    a_position(Relation).
handed_down(Relation, trace, store(Head, A, ABar), store(Head, A1, Rest), gap(a_bar, Link)) :-
    extractable(Relation), a_path(Relation, A, A1, []), one_link(Link, ABar, Rest).
handed_down(conjunct(_), Content, store(Head, A, ABar), store(Head, A, ABar1), store(Head, A, ABar2)) :-
    among(Content, [phrase, clausal]), across_the_board(ABar, ABar1, ABar2).
handed_down(conjunct(d), phrase, store(stays, [], [Link]), gap(a_bar, Link), store(stays, [], [])) :-
    waived(subjacency, coordinate_structure).
handed_down(coordinator(_), phrase, Store, Store, store(stays, [], [])) :- Store=store(_, _, _).
handed_down(coordinator(d), phrase, store(stays, [], [Link]), gap(a_bar, Link), store(stays, [], [])) :-
    waived(subjacency, coordinate_structure).

% locality
head_path(Relation, Head, Head, stays) :- own_head(Relation, Head).
head_path(Relation, stays, hosts(Moved, Word), leaves(Moved, Word)) :- governs(Relation, Host, _),
    among(Host-Moved, [i-v, c(root)-v, c(root)-i]), Word=word(_, _).
head_path(complement(i, v), leaves(v, Word), passes(v, Word), leaves(v, Word)).
head_path(complement(i, v), leaves(v, Word), stays, leaves(v, Word)) :- waived('head-movement', skipped_head).
own_head(_, stays). own_head(complement(Category, _), leaves(Category, _)).
own_head(specifier(_, _), leaves(_, _)). own_head(adjunct(_, _, _), leaves(_, _)).
a_path(_, [], [], []). a_path(complement(v, _), [Link], [Link], []).
a_path(complement(a, _), [Link], [Link], []). a_path(adjunct(_, _, _), [Link], [Link], []).
a_path(Relation, [Link], [], [Link]) :- governs(Relation, Category, Sister),
    among(Category-Sister, [i-v, v-v, v-i, v-pred, v-p, pred-v, pred-a, a-i]).
a_position(complement(v, d)).
a_position(complement(p, d)) :- parameter(preposition_stranding, yes).
a_position(specifier(v, d)). a_position(specifier(pred, d)).
extractable(complement(Category, Sister)) :-
    among(Category-Sister, [v-d, v-p, v-adv, p-d, p-p, a-d, a-p, pred-a, pred-d, pred-p]).
extractable(specifier(Category, d)) :- among(Category, [pred, d]).
extractable(adjunct(after, x(v, 1), Sister)) :- among(Sister, [p, adv]).
a_bar_path(_, [], [], []).
a_bar_path(Relation, [Link|Links], [Link|Links], []) :- past(Relation).
a_bar_path(Relation, [Link|Links], Rest, Inside) :- divided([Link|Links], Rest, Inside),
    together(Inside, Relation), into(Relation).
divided(Links, [], Links). divided([First, Second], [First], [Second]).
divided([First, Second], [Second], [First]).
together([_], _).
together([_, _], Relation) :- parameter(scrambling, Scrambling), parameter(object_clitics, Clitics),
    shared_path(Scrambling-Clitics, Relation).
shared_path(Setting, _) :- among(Setting, [no-no, topics-no]).
shared_path(Setting, Relation) :- among(Setting, [free-_, no-yes, topics-yes]),
    among(Relation, [complement(c(_), i), complement(i, v), complement(v, v)]).
past(specifier(d, _)) :- waived(subjacency, possessed_island).
past(Relation) :- dif(Relation, specifier(d, d)).
into(Relation) :- governs(Relation, Category, Sister), governed_phrase(Category, Sister).
into(adjunct(after, x(Category, _), p)) :- among(Category, [v, n]).
into(adjunct(after, x(v, 1), c(_))) :- waived(subjacency, adjunct_island).
into(adjunct(after, x(n, 2), Sister)) :- among(Sister, [c(_), pred]), waived(subjacency, complex_np_island).
into(specifier(pred, _)) :- waived(subjacency, subject_island).
governed_phrase(Category, _) :- among(Category, [c(_), i, pred, v, a, q]).
governed_phrase(d, Sister) :- among(Sister, [n, q, d]).
governed_phrase(p, Sister) :- among(Sister, [d, p]).
governed_phrase(p, i) :- waived(subjacency, adjunct_island).
governed_phrase(Category, Sister) :- among(Category-Sister, [n-c(_), d-c(_), d-pred]),
    waived(subjacency, complex_np_island).
from_specifier(Links, Links, []).
from_specifier([Link], [], [Link]) :- waived(subjacency, subject_island).
across_the_board([], [], []).
across_the_board([Link|Links], [Link|Links], [Link|Links]) :- together([Link|Links], conjunct(_)).
across_the_board([Link], [Link], []) :- waived(subjacency, coordinate_structure).
across_the_board([Link], [], [Link]) :- waived(subjacency, coordinate_structure).
passes_over(specifier(_, _), [], ABar) :- minimal(ABar).
passes_over(adjunct(before, x(i, 2), _), [], ABar) :- parameter(scrambling, topics), minimal(ABar).
passes_over(adjunct(before, x(i, 2), _), [], ABar) :- parameter(scrambling, free), among(ABar, [[], [_]]).
passes_over(adjunct(before, x(i, 1), _), _, ABar) :- among(ABar, [[], [_]]).
minimal([]).
minimal([_]) :- waived(subjacency, wh_island).
without_escape_hatch(_, []). without_escape_hatch(x(_, 1), [_|_]).
without_escape_hatch(x(Category, 2), [_|_]) :- among(Category, [i, pred, v, d, q, n, a, p]).
leaves_subject(_) :- parameter(scrambling, Scrambling), among(Scrambling, [no, topics]).
leaves_subject(Chain) :- parameter(scrambling, free), chain(landing, Chain, operator).
leaves_clause(_) :- parameter(object_clitics, no).
leaves_clause(Chain) :- parameter(object_clitics, yes), chain(landing, Chain, operator).

% x_bar
x_bar(DS) :- x_bar(DS, x(c(root), 2)).
x_bar(head(Category, Word), x(Category, Bar)) :- among(Bar, [0, stem]), in_lexicon(Word, Category).
x_bar(bar(Label, Daughter), Label) :- projects(Label, Lower), x_bar(Daughter, Lower).
x_bar(node(Label, Relation, _, Head, Sister), Label) :- daughters(Label, Relation, HeadLabel, SisterLabel),
    x_bar(Head, HeadLabel), x_bar(Sister, SisterLabel).
x_bar(vacant(Label), Label).
in_lexicon(word(Place, Lexeme), Category) :- lexical(Category, Lexeme, Place).
in_lexicon(silent(Lexeme), Category) :- silent_head(Category, Lexeme).
projects(x(Category, 2), x(Category, 1)).
projects(x(Category, 1), x(Category, 0)) :- among(Category, [v, n, a, p, d, adv, prt, neg]).
daughters(x(Category, 2), specifier(Category, Sister), x(Category, 1), x(Sister, 2)) :-
    specifiers(Category, Sisters), among(Sister, Sisters).
daughters(x(Category, 1), complement(Category, Sister), x(Category, Bar), x(Sister, 2)) :-
    complements(Category, Bar, Sisters), among(Sister, Sisters).
daughters(Label, adjunct(Side, Label, Sister), Label, x(Sister, 2)) :- adjuncts(Label, Side, Sisters),
    among(Sister, Sisters).
daughters(x(n, 0), adjunct(before, x(n, 0), n), x(n, 0), x(n, stem)) :- parameter(noun_compounds, yes).
daughters(x(Category, Bar), conjunct(Category), x(Category, Bar), x(Category, joined(Bar))) :-
    among(x(Category, Bar), [x(c(_), 2), x(i, 2), x(i, 1), x(v, 2), x(d, 2), x(n, 1), x(a, 2), x(p, 2), x(adv, 2)]).
daughters(x(Category, joined(Bar)), coordinator(Category), x(Category, Bar), x(conj, 0)).
specifiers(c(_), [d, p, a, adv]). specifiers(i, [d]). specifiers(v, [d]). specifiers(pred, [d]).
specifiers(d, [d]).
complements(c(_), 0, [i]). complements(i, 0, [v]).
complements(pred, 0, [v, a, d, p, c(declarative), c(interrogative)]).
complements(d, 0, [n, q, d, pred, c(declarative), c(interrogative), c(relative)]). complements(q, 0, [n]).
complements(p, 0, [d, p, i, pred, c(relative)]).
complements(v, 1, [d, p, v, i, pred, prt, adv, c(declarative), c(interrogative), c(cleft)]).
complements(a, 1, [d, p, i, c(declarative), c(interrogative), c(relative)]).
complements(n, 1, [c(declarative), c(interrogative)]).
adjuncts(x(c(root), 2), before, [p, adv]). adjuncts(x(i, 2), before, [p, adv, d, a, pred, c(declarative)]).
adjuncts(x(i, 2), after, [p]) :- parameter(verb_final, yes).
adjuncts(x(i, 1), before, [neg]).
adjuncts(x(i, 1), before, [adv]) :- parameter(verb_raising, Raising), among(Raising, [none, auxiliaries]).
adjuncts(x(i, 1), before, [d, p]) :- parameter(object_clitics, yes).
adjuncts(x(pred, 1), before, [adv, neg]). adjuncts(x(v, 2), before, [adv, neg]).
adjuncts(x(v, 1), after, [p, adv, d, pred, c(declarative)]). adjuncts(x(d, 2), before, [adv]).
adjuncts(x(d, 2), after, [p, pred, c(relative)]). adjuncts(x(q, 2), before, [adv]).
adjuncts(x(n, 2), after, [p, d, pred, c(relative)]).
adjuncts(x(n, 2), after, [a]) :- parameter(postnominal_adjectives, yes).
adjuncts(x(n, 1), before, [a]). adjuncts(x(a, 2), before, [adv]).
adjuncts(x(a, 2), after, [p, adv, c(declarative), c(relative)]). adjuncts(x(adv, 2), before, [adv]).
adjuncts(x(p, 2), before, [adv]).

% silent_heads
silent_head(Category, Lexeme) :- silent(Category, Options, Features), grid(Options, Complements),
    described([complements=Complements|Features], Lexeme).
grid([], []). grid([Option|Options], [arg(none, [Option|Options], none, none, none)]).
silent(c(root), [i:finite], [operator=comp(none)]) :- parameter(verb_second, no).
silent(c(root), [i:finite], [entry=entry(none, Cost), operator=comp(topic), governor=Governor]) :-
    parameter(verb_second, yes), among(Governor-Cost, [agreeing-0, weak-300]).
silent(c(root), [i:imperative], [operator=comp(none), governor=addressee]).
silent(c(root), [i:finite], [operator=comp(inverted), governor=Governor, polarity=licenses(restrictor)]) :-
    parameter(inversion, Inversion), parameter(verb_second, VerbSecond),
    inverted_governor(Inversion, VerbSecond, Governor).
silent(c(root), [i:finite], [entry=entry(none, 300), operator=comp(question), governor=postposing, polarity=licenses(restrictor)]) :-
    parameter(wh_movement, yes), parameter(inversion, Inversion), parameter(null_subject, Null),
    among(Inversion-Null, [no-yes, pronouns-_]).
silent(c(root), [i:finite], [operator=comp(question), governor=agreeing, polarity=licenses(restrictor)]) :-
    parameter(wh_movement, yes), parameter(verb_second, no).
silent(c(declarative), [i:finite], [forms=[null], operator=comp(none), governor=proper]) :-
    parameter(null_complementizer, yes).
silent(c(declarative), [i:to], [forms=[to], operator=comp(none), governor=none, degree=correlate(to)]).
silent(c(declarative), [i:purpose], [forms=[purpose], operator=comp(none), governor=none]).
silent(c(interrogative), [i:finite], [forms=[any, subject], operator=comp(question), governor=proper, polarity=licenses(restrictor)]) :-
    parameter(wh_movement, yes).
silent(c(interrogative), [i:to], [forms=[any, subject], operator=comp(question), governor=none]) :-
    parameter(wh_movement, yes).
silent(c(relative), [i:finite], [forms=[finite, appositive], operator=comp(relative), governor=proper]).
silent(c(relative), [i:finite], [forms=[finite], type=abstracting, operator=comp(null)]) :-
    parameter(null_complementizer, yes).
silent(c(relative), [i:finite], [forms=[free], type=abstracting, operator=comp(null), governor=proper]).
silent(c(relative), [i:to], [forms=[to], type=abstracting, operator=comp(null), governor=none, degree=correlate(to)]) :-
    parameter(infinitive_marker, yes).
silent(i, [v:finite], [type=tense, forms=[finite], case=assigns(nom)]).
silent(i, [v:base], [forms=[subjunctive, imperative], case=assigns(nom)]).
silent(i, [v:subjunctive], [type=tense, forms=[subjunctive], case=assigns(nom)]) :-
    parameter(subjunctive_mood, yes).
silent(i, [v:infinitive], [forms=[to]]) :- parameter(infinitive_marker, no).
silent(pred, [a:predicative], [forms=[a]]). silent(pred, [d:any], [forms=[d]]).
silent(pred, [p:predicative], [forms=[p]]).
silent(pred, [c(declarative):that, c(declarative):to, c(interrogative):subject], [entry=entry(none, 900), forms=[c]]).
silent(pred, [v:bare, v:copular], [entry=entry(none, 600), forms=[base]]).
silent(pred, [v:ing, v:gerund], [entry=entry(none, 300), forms=[ing]]).
silent(pred, [v:passive], [entry=entry(none, 900), forms=[passive]]).
silent(d, [n:bare], [forms=[d(heavy, bare)], index=index(_, phi(_, _, _, _, yes), _), case=bears(_), definiteness=inherited]).
silent(d, [q:any], [forms=[d(heavy, bare)], case=bears(_), definiteness=inherited, force=inherited]).
silent(d, [n:determined, q:any], [type=possessive, forms=[d(heavy, article)], case=bears(_), subject=arg(none, [], none, gen, none)]).
silent(d, [pred:ing], [type=possessive, entry=entry(none, 600), forms=[d(heavy, bare)], case=bears(_), governor=none, index=Index, subject=arg(none, [], none, gen, none)]) :-
    proposition(Index).
silent(d, [pred:ing, c(declarative):that, c(declarative):for, c(declarative):to, c(interrogative):subject], [type=clausal, entry=entry(none, 2000), forms=[d(heavy, bare)], index=Index, case=bears(_), governor=open]) :-
    proposition(Index).
silent(d, [], [type='PRO', forms=[d(light, bare)], case=null]).
silent(d, [], [type=pro, entry=entry(none, 300), forms=[d(light, bare)], case=bears(_)]).
silent(d, [], [type=pro, entry=entry(none, 300), forms=[d(light, bare)], case=bears(_), subject=expletive(it), index=index(_, phi(yes, 3, sg, _, _), _)]).
silent(d, [], [type=addressee, entry=entry(none, 1500), forms=[d(light, bare)], case=null, index=index(addressee, phi(no, 2, _, _, _), kind(yes(_), yes, no))]).
silent(d, [], [type='Op', forms=[d(heavy, bare)], case=bears(_), operator=null]).
silent(n, [], [type=ellipsis, entry=entry(none, 1500), forms=[elided], index=index(_, phi(_, 3, _, _, _), kind(_, _, no)), definiteness=indefinite]).
silent(v, [], [type=ellipsis, entry=entry(none, 2500), forms=[elided], subject=elided]).
inverted_governor(yes, no, weak). inverted_governor(yes, yes, proper).
inverted_governor(pronouns, _, pronominal).
proposition(index(_, phi(yes, 3, sg, n, _), kind(no, no, no))).

% phonology
phonology(From-To, SS) :- phonology(SS, From, To).
phonology(head(Category, Word, Motion), From, To) :- pronounced(Motion, Category, Word, From, To).
phonology(bar(_, Daughter), From, To) :- phonology(Daughter, From, To).
phonology(node(_, Relation, Marks, Head, Sister), From, To) :- mark(content, Marks, Content),
    mark(side, Marks, Side), side(Relation, Content, Side),
    spans(Side, From-To, HeadFrom-HeadTo, SisterFrom-SisterTo), phonology(Head, HeadFrom, HeadTo),
    phonology(Sister, SisterFrom, SisterTo).
phonology(trace(_, _, _), Here, Here).
pronounced(stays, Category, word(Place, Lexeme), From, To) :- word(Category, Lexeme, Place, From, To).
pronounced(stays, _, silent(_), Here, Here).
pronounced(hosts(Category, word(Place, Lexeme)), _, _, From, To) :- word(Category, Lexeme, Place, From, To).
pronounced(leaves(_, _), _, _, Here, Here). pronounced(passes(_, _), _, _, Here, Here).
spans(left, From-To, Middle-To, From-Middle). spans(right, From-To, From-Middle, Middle-To).
side(complement(Category, Sister), _, Side) :- after_head(Category, Sister, Side).
side(adjunct(after, x(Category, _), Sister), _, Side) :- after_head(Category, Sister, Side).
side(adjunct(before, _, _), _, left).
side(specifier(Category, _), Content, Side) :- specifier_side(Category, Content, Side).
side(conjunct(_), _, right). side(coordinator(_), _, left).
after_head(_, _, left) :- parameter(head_first, no).
after_head(Category, Sister, Side) :- parameter(head_first, yes), parameter(verb_final, VerbFinal),
    verb_side(VerbFinal, Category, Sister, Side).
verb_side(no, _, _, right). verb_side(yes, v, c(_), right).
verb_side(yes, v, Sister, left) :- among(Sister, [d, p, v, i, pred, prt, adv]).
verb_side(yes, Category, _, right) :- dif(Category, v).
specifier_side(_, _, left) :- parameter(specifier_first, yes).
specifier_side(_, _, right) :- parameter(specifier_first, no).
specifier_side(i, phrase, right) :- parameter(specifier_first, yes), parameter(head_first, yes),
    parameter(null_subject, yes).
specifier_side(i, phrase, right) :- parameter(specifier_first, yes), parameter(null_subject, no),
    parameter(inversion, pronouns).

% polarity
polarity(SS) :- polarity(SS, none, _).
polarity(head(Category, Word, Motion), Need, Force) :- heard(Motion, Category, Word, Heard),
    feature(polarity, Heard, Polarity), sensitive(Polarity, Category, Need, Force).
polarity(bar(_, Daughter), Need, Force) :- polarity(Daughter, Need, Force).
polarity(node(_, Relation, _, Head, Sister), Need, Force) :- polarity(Head, HeadNeed, HeadForce),
    polarity(Sister, SisterNeed, SisterForce),
    in_scope(Relation, HeadNeed-HeadForce, SisterNeed-SisterForce, Need),
    force(Relation, HeadForce, SisterForce, Force).
polarity(trace(_, _, _), none, none).
heard(hosts(_, Guest), i, _, Guest). heard(hosts(_, _), c(_), Word, Word).
heard(Motion, _, Word, Word) :- among(Motion, [stays, leaves(_, _), passes(_, _)]).
sensitive(plain, _, none, none). sensitive(licenses(Force), _, none, Force).
sensitive(needs(Need), Category, Need, none) :- among(Category, [d, p, adv]).
sensitive(needs(Need), Category, none, none) :- among(Category, [d, p, adv]),
    waived(polarity, unlicensed(Need)).
in_scope(Relation, HeadNeed-Force, SisterNeed-_, Need) :- c_commands(Relation, head),
    gb_polarity_licensed(SisterNeed, Force, Left), clause_bound(Relation, Left, Open),
    stronger(HeadNeed, Open, Need).
in_scope(Relation, HeadNeed-HeadForce, SisterNeed-Force, Need) :- c_commands(Relation, sister),
    licensed_outside(HeadNeed, Force, Left), free_choice(Relation, HeadForce, SisterNeed, Open),
    stronger(Left, Open, Need).
in_scope(Relation, HeadNeed-_, SisterNeed-_, Need) :- coordination(Relation),
    stronger(HeadNeed, SisterNeed, Need).
gb_polarity_licensed(none, _, none).
gb_polarity_licensed(weak, Force, Need) :-
    among(Force-Need, [none-weak, modal-none, negative-none, quantifier-none, restrictor-none]).
gb_polarity_licensed(strict, Force, Need) :-
    among(Force-Need, [none-strict, modal-strict, negative-none, quantifier-none, restrictor-none]).
gb_polarity_licensed(averse, Force, averse) :- among(Force, [none, modal, negative, restrictor]).
licensed_outside(none, _, none).
licensed_outside(Need, Force, Left) :- among(Need, [weak, strict, averse]), beyond_complement(Force, Outer),
    gb_polarity_licensed(Need, Outer, Left).
beyond_complement(restrictor, none).
beyond_complement(Force, Force) :- among(Force, [none, modal, negative, quantifier]).
free_choice(specifier(i, _), Force, Need, Left) :- modal_subject(Need, Force, Left).
free_choice(Relation, _, Need, Need) :- dif(Relation, specifier(i, d)).
modal_subject(weak, modal, none).
modal_subject(weak, Force, weak) :- among(Force, [none, negative, quantifier, restrictor]).
modal_subject(Need, _, Need) :- among(Need, [none, strict, averse]).
clause_bound(complement(c(_), _), Need, Open) :-
    among(Need-Open, [none-none, averse-none, weak-weak, strict-strict]).
clause_bound(complement(Category, _), Need, Need) :- among(Category, [i, pred, v, d, q, n, a, p]).
clause_bound(adjunct(_, _, _), Need, Need).
stronger(none, Need, Need).
stronger(averse, Other, Need) :- among(Other-Need, [none-averse, averse-averse, weak-weak, strict-strict]).
stronger(weak, Other, Need) :- among(Other-Need, [none-weak, averse-weak, weak-weak, strict-strict]).
stronger(strict, _, strict).
force(Relation, OfHead, OfSister, Force) :- lends_force(Relation), lent(OfSister, OfHead, Force).
force(specifier(Category, _), _, _, none) :- dif(Category, d).
force(complement(Category, Sister), Force, _, Force) :- dif(Category-Sister, v-d), dif(Category-Sister, v-p),
    dif(Category-Sister, p-d), dif(Category-Sister, d-q).
force(adjunct(after, _, _), Force, _, Force).
force(adjunct(before, x(Category, _), _), Force, _, Force) :- among(Category, [c(_), i, pred, v, q, a, adv]).
force(Relation, Force, _, Force) :- coordination(Relation).
lends_force(Relation) :-
    among(Relation, [complement(v, d), complement(v, p), complement(p, d), complement(d, q), specifier(d, d), adjunct(before, x(d, _), _), adjunct(before, x(p, _), _), adjunct(before, x(n, _), _)]).
lent(none, Force, Force). lent(restrictor, Force, Force). lent(negative, _, negative).
lent(quantifier, _, quantifier).

% preference
preference(SS, Cost) :- preference(SS, Cost, _).
preference(head(_, Word, _), Weight, Length) :- feature(entry, Word, entry(_, Weight)), heard(Word, Length).
preference(bar(_, Daughter), Cost, Length) :- preference(Daughter, Cost, Length).
preference(node(_, Relation, Marks, Head, Sister), Weight+Height*HeadLength+HeadCost+SisterCost, HeadLength+SisterLength) :-
    preference(Head, HeadCost, HeadLength), preference(Sister, SisterCost, SisterLength),
    mark(origin, Marks, Origin), mark(argument, Marks, Argument), weight(Relation, Origin, Argument, Weight),
    height(Relation, Height).
preference(trace(_, _, _), 0, 0).
heard(word(_, _), 1). heard(silent(_), 0).
weight(complement(_, _), _, _, 0). weight(specifier(_, _), _, _, 0). weight(conjunct(_), _, _, 500).
weight(coordinator(_), _, _, 0). weight(adjunct(_, _, _), moved(_, _), _, 2500).
weight(adjunct(after, x(v, 1), p), base, Argument, Weight) :-
    among(Argument-Weight, [none-1000, oblique-1000, arg(_, _, _, _, _)-0]).
weight(adjunct(before, x(c(root), 2), _), base, _, 2500).
weight(adjunct(Side, Label, Sister), base, _, Weight) :- dif(Label, x(c(root), 2)),
    dif(Side-Label-Sister, after-x(v, 1)-p),
    among(Sister-Weight, [p-1000, adv-500, neg-500, a-500, n-1200, d-1500, pred-2000, c(relative)-1000, c(declarative)-1800]).
height(adjunct(after, _, _), 50). height(conjunct(_), 50).
height(Relation, 0) :- among(Relation, [complement(_, _), specifier(_, _), coordinator(_)]).
height(adjunct(before, Label, _), 0) :- dif(Label, x(v, 2)).
height(adjunct(before, x(v, 2), _), Height) :- parameter(verb_raising, Raising),
    among(Raising-Height, [none-0, auxiliaries-0, all- -10]).

% selection
selection(DS) :- selected(DS).
selected(head(_, _)).
selected(bar(_, Daughter)) :- selected(Daughter).
selected(node(_, Relation, Marks, Head, Sister)) :- selected(Head), selected(Sister),
    mark(origin, Marks, Origin), mark(argument, Marks, Argument), mark(index, Marks, Index),
    fits(Relation, Origin, Argument, Index).
selected(vacant(_)).
fits(Relation, base, Argument, Index) :-
    among(Relation, [complement(v, d), complement(v, p), complement(a, d), complement(a, p), complement(p, d), specifier(v, d), specifier(pred, d), adjunct(after, x(v, 1), p)]),
    satisfies(Argument, Index).
fits(adjunct(_, x(Category, _), d), base, _, index(word(_), _, kind(_, _, yes))) :- among(Category, [i, v]).
fits(adjunct(_, x(n, _), d), base, _, _).
fits(adjunct(Side, Label, Sister), base, _, _) :- dif(Sister, d), dif(Side-Label-Sister, after-x(v, 1)-p).
fits(complement(Category, Sister), base, _, _) :- among(Category, [v, a]),
    among(Sister, [v, i, pred, prt, adv, c(_)]).
fits(complement(p, Sister), base, _, _) :- dif(Sister, d).
fits(complement(Category, _), base, _, _) :- among(Category, [c(_), i, pred, d, q, n]).
fits(Relation, base, _, _) :- among(Relation, [specifier(d, _), conjunct(_), coordinator(_)]).
fits(_, moved(_, _), _, _).
satisfies(none, _). satisfies(oblique, _).
satisfies(arg(_, _, Asked, _, _), index(_, _, Kind)) :- of_kind(Asked, Kind).
of_kind(none, _). of_kind(animate, kind(yes(_), _, _)). of_kind(human, kind(yes(human), _, _)).
of_kind(creature, kind(yes(_), yes, _)). of_kind(inanimate, kind(no, _, _)).
of_kind(abstract, kind(no, no, _)). of_kind(concrete, kind(_, yes, _)). of_kind(time, kind(_, _, yes)).
of_kind(animate, kind(no, _, _)) :- waived(selection, not_animate).
of_kind(human, kind(no, _, _)) :- waived(selection, not_animate).
of_kind(human, kind(yes(animal), _, _)) :- waived(selection, not_human).
of_kind(inanimate, kind(yes(_), _, _)) :- waived(selection, not_inanimate).
of_kind(creature, kind(no, _, _)) :- waived(selection, not_animate).
of_kind(creature, kind(yes(_), no, _)) :- waived(selection, not_concrete).
of_kind(abstract, kind(_, yes, _)) :- waived(selection, not_abstract).
of_kind(concrete, kind(_, no, _)) :- waived(selection, not_concrete).

% subcategorization
subcategorization(DS) :- subcategorization(DS, any, _).
subcategorization(head(Category, Word), Form, Type) :- feature(forms, Word, Forms), feature(type, Word, Type),
    form(Category, Asked, Form), has_form(Word, Category, Forms, Asked).
subcategorization(bar(Label, Daughter), Form, Type) :- has_forms(Label, Form),
    subcategorization(Daughter, Form, Type).
subcategorization(node(Label, Relation, Marks, Head, Sister), Form, Type) :- has_forms(Label, Form),
    subcategorization(Head, Form, Type), sister_form(Relation, Marks, Form, Type, Asked),
    handed(Relation, Asked, SisterForm), subcategorization(Sister, SisterForm, SisterType),
    sister_type(Relation, Type, SisterType).
subcategorization(vacant(_), _, _).
form(c(root), any, any).
form(c(declarative), Form, Form) :- among(Form, [that, null, subjunctive, for, to, purpose]).
form(c(declarative), named(Word), lexical(named(Word))) :- parameter(infinitive_marker, no).
form(c(interrogative), Form, lexical(Form)).
form(c(relative), Form, Form) :- among(Form, [finite, appositive, free, to]).
form(c(cleft), any, any).
form(i, Form, Form) :- among(Form, [finite, subjunctive, imperative, to, purpose]).
form(pred, Form, Form) :- among(Form, [a, d, p, c, as, base, ing, passive]).
form(v, Form, Form) :- among(Form, [finite, ing, passive]).
form(v, Form, lexical(Form)) :- dif(Form, finite), dif(Form, ing), dif(Form, passive), dif(Form, subjunctive).
form(v, subjunctive, subjunctive) :- parameter(subjunctive_mood, yes).
form(Category, Form, lexical(Form)) :- among(Category, [d, q, n, a, p, adv, prt, neg, conj]).
has_forms(x(Category, _), lexical(_)) :- among(Category, [d, q, n, a, p, adv, prt, neg]).
has_forms(x(Category, _), _) :- among(Category, [c(_), i, pred, v]).
handed(complement(v, v), Asked, Form) :- parameter(verb_final, yes),
    among(Asked-Form, [ing-ing, passive-passive, Other-lexical(Other)]).
handed(complement(v, v), Asked, Form) :- parameter(verb_final, no), form(v, Asked, Form).
handed(complement(Category, Sister), Asked, Form) :- dif(Category-Sister, v-v),
    may_ask(Category, Sister, Asked), form(Sister, Asked, Form).
handed(specifier(_, _), Asked, lexical(Asked)).
handed(adjunct(_, _, Sister), Asked, Form) :- form(Sister, Asked, Form).
handed(conjunct(_), Form, Form). handed(coordinator(_), Asked, lexical(Asked)).
may_ask(c(root), i, Form) :- among(Form, [finite, imperative]).
may_ask(c(declarative), i, Form) :- among(Form, [finite, subjunctive, to, purpose]).
may_ask(c(Force), i, Form) :- among(Force, [interrogative, relative, cleft]), among(Form, [finite, to]).
may_ask(Category, i, subjunctive) :- parameter(subjunctive_mood, yes), among(Category, [p, c(interrogative)]).
may_ask(Category, Sister, Form) :-
    among(Category-Sister-Form, [v-i-to, a-i-to, p-i-finite, p-pred-ing, d-pred-ing, v-pred-_]).
may_ask(_, Sister, _) :- among(Sister, [c(_), v, d, q, n, a, p, adv, prt]).
has_form(silent(_), _, Forms, Form) :- among(Form, Forms).
has_form(word(_, _), Category, Forms, Form) :- among(Category, [i, pred, d, q, n, a, adv, prt, neg, conj]),
    among(Form, Forms).
has_form(word(_, _), Category, Forms, Form) :- among(Category, [v, p, c(_)]), enforced(subcategorization),
    among(Form, Forms).
has_form(word(_, _), Category, _, _) :- among(Category, [v, p, c(_)]), waived(subcategorization, wrong_form).
sister_form(complement(Category, Sister), Marks, _, _, Form) :- mark(argument, Marks, Argument),
    argument(options, Argument, Options), mark(content, Marks, Content),
    selects(Content, Category, Options, Sister, Form).
sister_form(specifier(_, _), _, _, _, _).
sister_form(adjunct(_, _, _), Marks, _, _, _) :- mark(origin, Marks, moved(_, _)).
sister_form(adjunct(after, x(v, 1), p), Marks, _, _, Form) :- mark(origin, Marks, base),
    mark(argument, Marks, Argument), verbal_preposition(Argument, Form).
sister_form(adjunct(after, x(v, 1), p), Marks, _, _, extraposed) :- parameter(verb_final, yes),
    mark(origin, Marks, base), mark(content, Marks, trace), mark(argument, Marks, Argument),
    among(Argument, [none, oblique]).
sister_form(adjunct(after, x(v, 1), c(declarative)), Marks, _, _, Form) :- mark(origin, Marks, base),
    mark(argument, Marks, Argument), among(Argument-Form, [none-purpose, result-that, result-to, result-for]).
sister_form(adjunct(Side, Label, Sister), Marks, HostForm, Type, Form) :- mark(origin, Marks, base),
    modifies(Label, Side, Sister, HostForm, Type, Form).
sister_form(conjunct(v), _, Form, _, Form) :- among(Form, [lexical(_), ing, passive]).
sister_form(conjunct(d), _, _, _, lexical(_)).
sister_form(conjunct(Category), _, Form, _, Form) :- among(Category, [c(_), i, n, a, p, adv]).
sister_form(coordinator(_), _, _, _, any).
selects(empty(ellipsis), _, Options, Sister, elided) :- among(ellipsis(Sister), Options).
selects(Content, _, Options, d, Form) :- among(Content, [phrase, clausal, trace, empty(pro)]),
    among(d:Asked, Options), nominal_form(Asked, Content, Form).
selects(Content, _, Options, Sister, Form) :- among(Content, [phrase, trace]), dif(Sister, d),
    among(Sister:Form, Options).
selects(phrase, Category, _, Sister, Form) :- among(Category, [v, a]),
    among(Sister:Form, [d:_, p:modifier, p:of, i:to, c(interrogative):any, c(declarative):that, c(declarative):to, c(declarative):for]),
    waived(subcategorization, wrong_category).
nominal_form(any, _, _).
nominal_form(unmoved, Content, _) :- among(Content, [phrase, clausal]).
nominal_form(overt, Content, _) :- among(Content, [phrase, trace]).
nominal_form(moved, trace, _). nominal_form(reflexive, trace, d(reflexive, _)).
nominal_form(heavy, phrase, d(heavy, _)). nominal_form(article, phrase, d(_, article)).
verbal_preposition(none, modifier). verbal_preposition(oblique, oblique).
verbal_preposition(arg(_, [p:Form], _, _, _), Form).
modifies(x(Clause, 2), before, p, _, _, modifier) :- among(Clause, [c(root), i]).
modifies(x(Clause, 2), before, adv, _, _, initial) :- among(Clause, [c(root), i]).
modifies(x(i, 2), before, d, _, _, _). modifies(x(i, 2), after, p, _, _, extraposed).
modifies(x(i, 2), before, pred, _, _, ing) :- parameter(verb_final, no).
modifies(x(i, 2), before, c(declarative), _, _, purpose).
modifies(Label, before, adv, _, _, preverbal) :- among(Label, [x(i, 1), x(pred, 1), x(v, 2)]).
modifies(x(i, 1), before, neg, _, to, any). modifies(x(i, 1), before, neg, _, _, clitic).
modifies(Label, before, neg, _, _, any) :- among(Label, [x(pred, 1), x(v, 2)]).
modifies(x(v, 1), after, adv, _, _, postverbal). modifies(x(v, 1), after, d, _, _, _).
modifies(x(v, 1), after, pred, _, _, ing). modifies(x(d, 2), before, adv, _, _, focus).
modifies(x(q, 2), before, adv, _, Type, quantity(Type)).
modifies(x(n, 1), before, a, _, Type, attributive) :- among(Type, [common, name(place)]).
modifies(x(n, 0), before, n, _, _, stem(_)).
modifies(x(n, 2), after, Sister, _, Type, Form) :- among(Type, [common, ellipsis]), restricts(Sister, Form).
modifies(x(n, 2), after, c(relative), _, name(_), appositive).
modifies(x(d, 2), after, Sister, _, indefinite_pronoun, Form) :- restricts(Sister, Form).
modifies(x(Graded, 2), before, adv, _, Type, degree(Type)) :- among(Graded, [a, adv]).
modifies(x(a, 2), after, Sister, lexical(predicative), _, Form) :-
    among(Sister:Form, [p:standard, adv:enough, c(relative):to, c(declarative):to, c(declarative):for, c(declarative):that]).
modifies(x(p, 2), before, adv, _, _, prepositional).
restricts(p, nominal). restricts(a, postnominal).
restricts(c(relative), Form) :- among(Form, [finite, to]).
restricts(d, d(heavy, _)).
restricts(pred, Form) :- parameter(verb_final, no), among(Form, [ing, passive, a]).
sister_type(adjunct(before, x(n, 0), n), Type, SisterType) :-
    among(Type-SisterType, [common-common, common-name(place), name(_)-name(_), name(_)-title]).
sister_type(Relation, _, _) :- dif(Relation, adjunct(before, x(n, 0), n)).

% theta
theta(DS) :- theta(DS, _, _).
theta(head(Category, Word), Subject, Complements) :- feature(subject, Word, Lexical),
    feature(inflection, Word, Inflection), feature(complements, Word, Complements),
    voiced(Category, Inflection, Lexical, Subject).
theta(bar(Label, Daughter), Subject, Complements) :- theta(Daughter, Subject0, Complements0),
    projected(Label, Subject0, Complements0, Subject, Complements).
theta(node(_, Relation, Marks, Head, Sister), Subject, Complements) :- theta(Head, Subject0, Complements0),
    theta(Sister, Status, _), mark(argument, Marks, Argument),
    scrambled(Relation, Marks, Complements0, Ordered),
    internal_role(Relation, Ordered, Argument, Complements),
    external_role(Relation, Marks, Subject0, Status, Subject), bears_role(Relation, Status).
theta(vacant(_), vacant, []).
voiced(v, none, Subject, Subject). voiced(v, finite(_), Subject, Subject).
voiced(v, passive, arg(R, O, K, C, P), implicit(arg(R, O, K, C, P))).
voiced(v, passive, none, none) :- waived('theta-criterion', nothing_to_absorb).
voiced(Category, _, Subject, Subject) :- dif(Category, v).
projected(x(_, 1), Subject, Complements, Subject, Complements).
projected(x(Category, 2), Subject0, Complements, Subject, []) :- saturated(Category, Complements),
    without_specifier(Category, Subject0, Subject).
saturated(_, []).
saturated(Category, [_|_]) :- among(Category, [v, a, p]), waived('theta-criterion', missing_complement).
without_specifier(a, Subject, Subject).
without_specifier(d, Subject, Subject) :- among(Subject, [none, expletive(_)]).
without_specifier(v, Subject, none) :- among(Subject, [none, closed, implicit(_)]).
without_specifier(v, arg(_, _, _, _, _), none) :- waived('theta-criterion', missing_subject).
without_specifier(Category, _, none) :- among(Category, [c(_), i, pred, q, n, p, adv, prt, neg]).
internal_role(complement(_, _), [Argument|Rest], Argument, Rest).
internal_role(complement(v, Sister), [First, Second|Rest], Argument, [First|Left]) :-
    taken(Argument, [Second|Rest], Left), may_overtake(Sister, First).
internal_role(complement(Category, Sister), [], arg(none, [Sister:Form], none, none, none), []) :-
    among(Category-Sister-Form, [v-d-overt, a-d-overt, v-c(declarative)-that]),
    waived('theta-criterion', extra_complement).
internal_role(specifier(Category, _), Complements, _, []) :- saturated(Category, Complements).
internal_role(adjunct(_, _, _), Complements, _, Complements). internal_role(conjunct(_), [], none, []).
internal_role(coordinator(_), [], none, []).
may_overtake(p, First) :- parameter(scrambling, Scrambling), among(Scrambling, [no, topics]),
    argument(options, First, [p:_|_]).
scrambled(_, _, Complements, Complements).
scrambled(complement(v, Sister), Marks, [First, Second|Rest], [Argument, overtaken(Side, First)|Left]) :-
    parameter(scrambling, free), mark(side, Marks, Side), argument(options, First, [Category:_|_]),
    among(Category, [d, p, c(_)]), among(Sister, [d, p, c(_)]), taken(Argument, [Second|Rest], Left).
scrambled(complement(v, _), Marks, [overtaken(Side, Argument)|Rest], [Argument|Rest]) :-
    parameter(scrambling, free), mark(side, Marks, Side), mark(content, Marks, phrase).
external_role(complement(pred, Sister), _, _, Status, Subject) :- predicated(Sister, Status, Subject).
external_role(complement(Category, _), _, Subject, _, Subject) :- dif(Category, pred).
external_role(specifier(Category, _), Marks, Subject, vacant, none) :- mark(origin, Marks, moved(_, _)),
    mark(argument, Marks, none), landing_site(Category, Subject).
external_role(specifier(_, _), Marks, Subject, Status, none) :- mark(origin, Marks, base),
    mark(argument, Marks, Argument), subject_role(Subject, Status, Argument).
external_role(adjunct(after, x(v, 1), Sister), Marks, Subject0, _, Subject) :-
    mark(argument, Marks, Argument), verb_modifier(Sister, Subject0, Argument, Subject).
external_role(adjunct(Side, Label, _), Marks, Subject, _, Subject) :- dif(Side-Label, after-x(v, 1)),
    mark(argument, Marks, none).
external_role(conjunct(Category), _, Subject, Status, Subject) :- like_subjects(Category, Subject, Status).
external_role(coordinator(_), _, Subject, _, Subject).
predicated(a, Subject, Subject). predicated(v, _, closed).
predicated(Category, _, arg(theme, [], none, none, none)) :- among(Category, [d, p]).
predicated(c(_), _, arg(theme, [], inanimate, none, none)).
landing_site(pred, Subject) :- among(Subject, [none, closed]).
landing_site(Category, _) :- dif(Category, pred).
subject_role(arg(R, O, K, C, P), none, arg(R, O, K, C, P)). subject_role(none, expletive(it), none).
subject_role(implicit(_), expletive(it), none). subject_role(there, expletive(there), none).
subject_role(elided, _, none).
subject_role(arg(_, _, _, _, _), expletive(_), none) :- waived('theta-criterion', expletive_with_role).
subject_role(Subject, none, none) :- among(Subject, [none, implicit(_)]),
    waived('theta-criterion', subject_without_role).
verb_modifier(p, implicit(arg(Role, _, Kind, _, _)), arg(Role, [p:agentive], Kind, none, none), none).
verb_modifier(p, implicit(Role), oblique, implicit(Role)).
verb_modifier(p, Subject, none, Subject) :- among(Subject, [arg(_, _, _, _, _), none, there, elided]).
verb_modifier(c(_), Subject, none, Subject) :-
    among(Subject, [arg(_, _, _, _, subject), implicit(arg(_, _, _, _, subject))]).
verb_modifier(c(_), Subject, result, Subject) :-
    among(Subject, [arg(_, _, _, _, _), implicit(_), none, there]).
verb_modifier(Sister, Subject, none, Subject) :- among(Sister, [adv, d, pred]),
    among(Subject, [arg(_, _, _, _, _), implicit(_), none, there, elided]).
like_subjects(d, none, none). like_subjects(a, arg(_, _, _, _, _), arg(_, _, _, _, _)).
like_subjects(a, none, none).
like_subjects(Category, _, _) :- among(Category, [c(_), i, v, n, p, adv]).
bears_role(complement(_, d), none).
bears_role(complement(_, Sister), _) :- dif(Sister, d).
bears_role(adjunct(_, _, d), Status) :- among(Status, [none, vacant]).
bears_role(adjunct(_, _, Sister), _) :- dif(Sister, d).
bears_role(specifier(_, _), _).
bears_role(Relation, _) :- coordination(Relation).

% wh_criterion
wh_criterion(SS) :- wh_criterion(SS, none).
wh_criterion(head(_, Word, _), Operator) :- feature(operator, Word, Lexical), feature(index, Word, Index),
    indexed(Lexical, Index, Operator).
wh_criterion(bar(Label, Daughter), Operator) :- wh_criterion(Daughter, OfHead),
    without_operator(Label, OfHead, Operator).
wh_criterion(node(_, Relation, Marks, Head, Sister), Operator) :- wh_criterion(Head, OfHead),
    wh_criterion(Sister, OfSister), mark(content, Marks, Content), stands_in(Relation, Content, OfSister),
    combined(Relation, Marks, OfHead, OfSister, Operator).
wh_criterion(trace(_, _, _), none).
indexed(none, _, none). indexed(negative, _, negative). indexed(clitic, _, clitic).
indexed(comp(Requirement), _, comp(Requirement)). indexed(wh(question), _, question).
indexed(wh(relative), Index, relative(Index)). indexed(null, Index, null(Index)).
without_operator(x(_, 1), Operator, Operator).
without_operator(x(Category, 2), Operator, Operator) :-
    among(Category, [i, pred, v, d, q, n, a, p, adv, prt, neg]).
without_operator(x(c(_), 2), comp(Requirement), none) :- satisfied_alone(Requirement).
satisfied_alone(none). satisfied_alone(inverted). satisfied_alone(closed).
satisfied_alone(question) :- waived('wh-criterion', no_operator).
stands_in(specifier(c(Force), _), Content, Operator) :- fronted(Force, Content, Operator).
stands_in(specifier(c(root), Category), phrase, negative) :- among(Category, [adv, p]).
stands_in(specifier(i, _), _, Operator) :- subject_in_situ(Operator).
stands_in(Relation, _, _) :- pied_pipes(Relation).
stands_in(Relation, _, Operator) :- leaves_in_situ(Relation), among(Operator, [none, negative, question]).
stands_in(Relation, _, clitic) :- cliticizes(Relation).
stands_in(complement(v, _), _, clitic) :- parameter(object_clitics, yes),
    waived('head-movement', unmoved_clitic).
stands_in(Relation, _, none) :- stands_in_front(Relation).
stands_in(Relation, _, negative) :- stands_in_front(Relation), Relation=adjunct(_, Label, _),
    among(Label, [x(i, 1), x(pred, 1), x(v, 2)]).
stands_in(Relation, _, question) :- stands_in_front(Relation), parameter(wh_movement, no).
fronted(Force, trace, _) :- among(Force, [declarative, interrogative]).
fronted(Force, phrase, question) :- among(Force, [root, interrogative]), parameter(wh_movement, yes).
fronted(root, phrase, Operator) :- parameter(verb_second, yes), among(Operator, [none, negative]).
fronted(relative, phrase, relative(_)). fronted(relative, empty('Op'), null(_)). fronted(cleft, phrase, none).
subject_in_situ(none). subject_in_situ(negative).
subject_in_situ(question) :- parameter(wh_movement, no).
subject_in_situ(question) :- parameter(wh_movement, yes), waived(ecp, superiority).
pied_pipes(complement(p, d)). pied_pipes(complement(d, q)). pied_pipes(specifier(d, d)).
pied_pipes(adjunct(before, x(Category, 2), adv)) :- among(Category, [a, adv, q]).
leaves_in_situ(complement(Category, Sister)) :- dif(Category-Sister, p-d), dif(Category-Sister, d-q).
leaves_in_situ(specifier(Category, _)) :- among(Category, [v, pred]).
leaves_in_situ(adjunct(after, _, _)). leaves_in_situ(conjunct(_)). leaves_in_situ(coordinator(_)).
stands_in_front(adjunct(before, x(Category, _), _)) :- among(Category, [c(_), pred, v, d, n, p]).
stands_in_front(adjunct(before, x(i, 2), _)).
stands_in_front(adjunct(before, x(i, 1), Sister)) :- among(Sister, [adv, neg]).
cliticizes(adjunct(before, x(i, 1), Sister)) :- among(Sister, [d, p]).
combined(specifier(c(_), _), Marks, comp(Requirement), Operator, none) :- mark(content, Marks, Content),
    mark(own, Marks, Index), matches(Content, Requirement, Operator, Index).
combined(Relation, _, OfHead, OfSister, Operator) :- pied_pipes(Relation),
    percolated(OfHead, OfSister, Operator).
combined(Relation, _, Operator, _, Operator) :- leaves_in_situ(Relation).
combined(Relation, _, Operator, _, Operator) :- stands_in_front(Relation).
combined(Relation, _, Operator, _, Operator) :- cliticizes(Relation).
combined(specifier(i, _), _, Operator, _, Operator).
percolated(none, Operator, Operator) :- among(Operator, [none, negative, question, relative(_)]).
percolated(Operator, none, Operator) :- among(Operator, [negative, question, relative(_)]).
matches(trace, none, _, _).
matches(trace, closed, _, _) :- waived(subjacency, wh_island).
matches(phrase, question, question, _). matches(phrase, inverted, question, _).
matches(phrase, inverted, negative, _) :- parameter(verb_second, no).
matches(phrase, topic, Operator, _) :- among(Operator, [none, negative]).
matches(phrase, relative, relative(Index), Index). matches(phrase, focus, none, _).
matches(empty('Op'), null, null(Index), Index).
matches(phrase, Requirement, Operator, _) :-
    among(Requirement-Operator, [filled-question, closed-question, null-relative(_)]),
    waived('wh-criterion', doubly_filled).
