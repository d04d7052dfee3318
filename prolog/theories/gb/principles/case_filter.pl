:- module(gb_case_filter,
          [ case_filter/1,              % ?SStructure
            case_governor/1             % ?Governor
          ]).
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> The Case Filter

Every overt noun phrase has Case, and shows the right one. Finite Infl and a possessive
D assign it to their specifier, and other heads to what they govern. A verb assigns it
only if it has an external role (Burzio's generalisation), and only next to itself.

Source: Rouveret and Vergnaud (1980); Chomsky (1981); Stowell (1981)

Good: We believe him to be honest.
Starred (case-filter): It seems the baby to be asleep.

  | bears(Case), genitive | a noun phrase, or an infinitive with it as subject  |
  | null, caseless        | likewise for PRO, and for the trace of an A-chain   |
  | assigns(Case)         | a head that can assign Case                         |
  | lacks, remote         | one that cannot, or is no longer adjacent           |
  | absorbs               | a passive verb, which has yet to withhold a Case    |
  | stranded              | a PP whose object has moved for Case                |
  | declined(Case, Declension) | a noun or adjective with an ending for Case    |
  | neutral               |                                                     |
*/

%!  case_filter(?SStructure) is nondet.

case_filter(SS) :-
    case_filter(SS, neutral).

case_filter(head(Category, Word, _), Status) :-
    head_status(Category, Word, Status).
case_filter(bar(Label, Daughter), Status) :-
    case_filter(Daughter, Lower),
    completed(Label, Lower, Status).
case_filter(node(_, Relation, Marks, Head, Sister), Status) :-
    case_filter(Sister, OfSister),
    mark(origin, Marks, Origin),
    chain_case(Origin, OfSister),
    case_filter(Head, OfHead),
    mark(case, Marks, Case),
    case_marking(Relation, Marks, OfHead, OfSister, Case, Status).
case_filter(trace(_, _, Chain), Status) :-
    chain(case, Chain, Status).

%!  case_governor(?Governor) is nondet.
%
%   An overt subject may stand under this Governor.

case_governor(Governor) :-
    among(Governor, [proper, weak]).
case_governor(none) :-
    waived('case-filter', ungoverned_subject).

head_status(v, Word, Status) :-
    feature(inflection, Word, Inflection),
    feature(subject, Word, Subject),
    burzio(Inflection, Subject, Status).
head_status(Category, Word, Status) :-
    among(Category, [c(_), i, d, p, n, a]),
    feature(case, Word, Status).
head_status(Category, _, lacks) :-
    among(Category, [pred, q, adv, prt, neg, conj, par]).

burzio(passive, _, absorbs).
burzio(none, Subject, Status) :-
    active(Subject, Status).
burzio(finite(_), Subject, Status) :-
    active(Subject, Status).

active(arg(_, _, _, _, _), assigns(acc)).
active(there, assigns(acc)).
active(Subject, lacks) :-
    among(Subject, [none, closed, elided]).

% An A-chain has Case at its head, and an A-bar chain at its foot.
chain_case(base, _).
chain_case(moved(a, Chain), _) :-
    chain(case, Chain, caseless).
chain_case(moved(a_bar, Chain), Status) :-
    chain(case, Chain, Status).

completed(x(_, 1), Status, Status).
completed(x(d, 2), Status, Status).
completed(x(p, 2), stranded, stranded).
completed(x(p, 2), Status, neutral) :-
    among(Status, [assigns(_), lacks, neutral]).
completed(x(v, 2), Status, neutral) :-
    among(Status, [assigns(_), lacks, remote]).
completed(x(v, 2), absorbs, neutral) :-
    waived('theta-criterion', intransitive_passive).
completed(x(Category, 2), _, neutral) :-
    among(Category, [c(_), i, adv, prt, neg, par]).
completed(x(Category, 2), Lower, Status) :-
    among(Category, [q, n, a]),
    among(Lower-Status, [ lacks-neutral, neutral-neutral, remote-neutral, assigns(_)-neutral,
                          declined(Case, Declension)-declined(Case, Declension)
                        ]).

%   case_marking(?Relation, ?Marks, ?Head, ?Sister, ?Case, ?Mother)

case_marking(Relation, Marks, Head, Sister, Case, Status) :-
    governs(Relation, Category, SisterCategory),
    among(Category, [v, a]),
    mark(argument, Marks, Argument),
    argument(case, Argument, Inherent),
    lexically_governed(SisterCategory, Inherent, Head, Sister, Case, Status).
case_marking(complement(p, d), _, _, caseless, none, stranded).
case_marking(complement(p, _), _, Head, Sister, Case, neutral) :-
    governed(Head, Sister, Case).
case_marking(complement(c(_), _), _, Head, Sister, Case, neutral) :-
    under_comp(Head, Sister, Case).
case_marking(complement(d, pred), _, Status, Sister, Case, Status) :-
    governed(assigns(acc), Sister, Case).
case_marking(complement(d, d), _, Status, Status, none, Status).
case_marking(complement(d, c(_)), _, Status, _, none, Status).
case_marking(complement(d, Sister), Marks, Status, Noun, none, Status) :-
    among(Sister, [n, q]),
    mark(argument, Marks, Argument),
    argument(case, Argument, Asked),
    determined(Noun, Asked, Status).
case_marking(complement(q, _), _, _, Status, none, Status).
case_marking(complement(pred, d), _, _, bears(Borne), none, lacks) :-
    parameter(predicate_case, Case),
    predicate_shows(Case, Borne).
case_marking(complement(pred, Sister), _, _, Predicate, none, lacks) :-
    dif(Sister, d),
    among(Predicate, [neutral, null]).
case_marking(complement(par, Category), _, _, Aside, none, lacks) :-
    either(Category, pred, acc, _, Case),
    among(Aside, [neutral, null, bears(Case)]).
case_marking(complement(Category, _), _, Status, _, none, Status) :-
    among(Category, [i, n]).
case_marking(specifier(i, _), _, assigns(Case), Sister, case(Case), neutral) :-
    governed(assigns(Case), Sister, _).
% A chain that ends here has left its CP, which is the matter of locality.pl.
case_marking(specifier(i, _), _, assigns(nom), caseless, case(nom), neutral).
case_marking(specifier(Category, _), _, lacks, Status, outside(Status), Status) :-
    among(Category, [i, pred]),
    among(Status, [bears(_), null, caseless]).
case_marking(specifier(d, a), Marks, Status, neutral, none, Status) :-
    mark(argument, Marks, Argument),
    argument(case, Argument, degree).
case_marking(specifier(d, d), Marks, Status, Sister, case(gen), Status) :-
    mark(argument, Marks, Argument),
    argument(case, Argument, Case),
    among(Case-Sister, [gen-genitive, possessive-bears(possessive)]).
% *"Which did you read t book?" A trace here is the matter of the ECP.
case_marking(specifier(d, d), Marks, Status, bears(_), none, Status) :-
    mark(content, Marks, trace),
    mark(argument, Marks, Argument),
    argument(case, Argument, gen),
    mark(own, Marks, index(_, Phi, _)),
    mark(index, Marks, index(_, Phi, kind(_, _, _, literal(common)))).
% The subject cannot stay inside VP, where nothing assigns it Case.
case_marking(specifier(v, _), Marks, Head, caseless, none, Status) :-
    mark(content, Marks, trace),
    completed(x(v, 2), Head, Status).
case_marking(Relation, _, _, _, none, neutral) :-
    among(Relation, [specifier(c(_), _), specifier(par, n)]).
% A dislocated phrase and the subject of an absolute have a default Case.
case_marking(specifier(par, Category), _, _, bears(Borne), none, neutral) :-
    among(Category, [d, pred]),
    shows(Borne, acc).
case_marking(adjunct(after, x(v, 1), Category), _, Head, Sister, none, Status) :-
    adverbial(Category, Sister),
    interrupted(Head, Status).
% "This bed was slept in".
case_marking(adjunct(after, x(v, 1), p), Marks, absorbs, stranded, none, remote) :-
    mark(argument, Marks, oblique).
case_marking(adjunct(Side, Label, Category), _, Status, Sister, none, Status) :-
    dif(Side-Label, after-x(v, 1)),
    dif(Label-Category, x(n, 1)-a),
    dif(Label-Category, x(n, 2)-d),
    adverbial(Category, Sister).
case_marking(adjunct(before, x(n, 1), a), _, Status, Adjective, none, Status) :-
    attributed(Adjective, Status).
case_marking(adjunct(after, x(n, 2), d), _, Status, bears(gen), case(gen), Status) :-
    parameter(postnominal_genitives, yes).
% A noun phrase of time has Case of its own: "the party last week".
case_marking(adjunct(after, x(n, 2), d), Marks, Status, bears(_), none, Status) :-
    parameter(periphery, yes),
    mark(index, Marks, index(word(_), _, kind(_, _, yes, literal(common)))).
% *"The destruction the city".
case_marking(adjunct(after, x(n, 2), d), _, Status, bears(_), none, Status) :-
    waived('case-filter', no_case).
case_marking(conjunct(Category), _, First, Second, none, First) :-
    like_case(Category, First, Second).
case_marking(coordinator(_), _, Status, _, none, Status).

% A Comp with no Case to give does not govern, so case_governor/1 has judged the subject.
under_comp(assigns(Assigned), Subject, Case) :-
    governed(assigns(Assigned), Subject, Case).
under_comp(lacks, Subject, none) :-
    among(Subject, [neutral, null, bears(_)]).

% A noun shows the Case of its determiner, which may ask for more: "dem alten Mann".
determined(neutral, _, _).
determined(declined(Shown, Declension), none, bears(Case)) :-
    in_concord(declined(Shown, Declension), declined(Case, strong)).
determined(declined(Shown, Declension), declined(Case, Asked), _) :-
    in_concord(declined(Shown, Declension), declined(Case, Asked)).

attributed(neutral, _).
attributed(declined(Case, Declension), Noun) :-
    in_concord(declined(Case, Declension), Noun).

in_concord(Ending, Ending) :-
    enforced('case-filter').
in_concord(_, _) :-
    waived('case-filter', wrong_ending).

predicate_shows(any, _).
predicate_shows(Case, Borne) :-
    among(Case, [nom, obl]),
    shows(Borne, Case).

adverbial(d, bears(_)).
adverbial(pred, null).
adverbial(p, neutral).
adverbial(Category, _) :-
    among(Category, [c(_), q, n, a, adv, neg, par]).

like_case(_, Status, Status).
like_case(d, bears(First), bears(Second)) :-
    among(First-Second, [nom-acc, acc-nom]),
    waived('case-filter', wrong_case).

lexically_governed(prt, _, Status, _, none, Status).
% "It seems so".
lexically_governed(d, none, Status, neutral, none, Status).
lexically_governed(c(_), _, absorbs, _, none, remote).
lexically_governed(c(_), _, Head, _, none, Status) :-
    among(Head-Status, [assigns(_)-remote, lacks-lacks, remote-remote]).
lexically_governed(p, _, absorbs, stranded, none, remote).
lexically_governed(Category, _, Head, neutral, none, Status) :-
    among(Category, [p, v, adv, i, par]),
    interrupted(Head, Status).
lexically_governed(Category, _, Head, null, none, Status) :-
    among(Category, [d, i, pred]),
    interrupted(Head, Status).
% The passive withholds one Case: "Mary was given t a book".
lexically_governed(Category, none, Head, caseless, none, assigns(acc)) :-
    among(Category, [d, i, pred]),
    among(Head, [absorbs, lacks]).
% *"It seems Tom to have left".
lexically_governed(i, none, lacks, bears(_), none, lacks) :-
    waived('case-filter', unraised_subject).
lexically_governed(Category, none, Head, bears(Borne), Case, Status) :-
    among(Category, [d, i, pred]),
    dif(Category-Head, i-lacks),
    governed(Head, bears(Borne), Case),
    among(Head-Status, [assigns(C)-assigns(C), absorbs-assigns(acc), lacks-lacks, remote-remote]).
% The associate of "there" need not be next to its verb.
lexically_governed(d, partitive, Status, bears(Borne), Case, Status) :-
    either(Status, remote, assigns(acc), Status, Verb),
    governed(Verb, bears(Borne), Case).
lexically_governed(d, agreeing(_), Status, bears(Borne), Case, Status) :-
    governed(Status, bears(Borne), Case).
lexically_governed(d, Case, Status, bears(Borne), case(Case), Status) :-
    among(Case, [acc, dat, gen, nom]),
    shows(Borne, Case).

governed(_, neutral, none).
governed(_, null, none).
governed(assigns(Case), bears(Borne), case(Case)) :-
    shows(Borne, Case).
governed(Head, bears(_), none) :-
    among(Head-Reason, [lacks-no_case, absorbs-passive_case, remote-not_adjacent]),
    waived('case-filter', Reason).

shows(Case, Case) :-
    enforced('case-filter').
shows(_, _) :-
    waived('case-filter', wrong_case).

% Nothing stands between a verb and its object: *"reads often books".
interrupted(assigns(_), remote) :-
    parameter(case_adjacency, yes).
interrupted(assigns(Case), assigns(Case)) :-
    parameter(case_adjacency, no).
interrupted(lacks, lacks).
interrupted(remote, remote).
interrupted(absorbs, absorbs).
