:- module(gb_locality,
          [ head_path/4,                % ?Relation, ?Store, ?ToHead, ?ToSister
            from_subject/3,             % ?Store, ?ToHead, ?ToSubject
            a_path/4,                   % ?Relation, ?Store, ?ToHead, ?ToSister
            a_bar_path/4,               % ?Relation, ?Store, ?ToHead, ?ToSister
            a_position/1,               % ?Relation
            extractable/1,              % ?Relation
            shiftable/1,                % ?Relation
            across_the_board/3,         % ?Store, ?ToFirst, ?ToSecond
            from_specifier/3,           % ?Store, ?ToHead, ?ToSpecifier
            passes_over/3,              % ?Relation, ?A, ?ABar
            leaves_subject/1,           % ?Chain
            leaves_clause/1,            % ?Chain
            without_escape_hatch/2      % ?Label, ?Store
          ]).
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/structure').
:- use_module('../vocabulary/typology').

/** <module> Subjacency and the Head Movement Constraint

Movement is local. A head moves to the next head, and a noun phrase to the next
subject position. An operator leaves a clause through its Comp, and leaves no
question, complex noun phrase, subject, adjunct clause or single conjunct. What moves
to the right stays in its clause.

Source: Ross (1967); Chomsky (1973, 1986); Travis (1984); Rizzi (1990)

Good: What did Ann buy and Tom cook?
Starred (subjacency): What do you wonder who devoured?
Good: Which paper did you file without devouring?
Starred (subjacency): Which paper did you sneeze without devouring?

Each kind of movement has one slot in the store, so that like does not cross like
(relativized minimality). A slot goes on into a complement that its head governs;
every other phrase is a barrier. A parasitic gap is let into a gerund or a subject by
a real gap, which is in the sister of that barrier and so does not c-command it.
*/

%!  head_path(?Relation, ?Store, ?ToHead, ?ToSister) is nondet.
%
%   A head moves to the head that governs its phrase: V to I, and I to C.

head_path(Relation, Head, Head, stays) :-
    own_head(Relation, Head).
head_path(Relation, stays, hosts(Moved, Word), leaves(Moved, Word)) :-
    governs(Relation, Host, _),
    among(Host-Moved, [i-v, c(root)-v, c(root)-i]),
    Word = word(_, _).
% "Had he known".
head_path(complement(c(declarative), i), stays, hosts(Moved, Word), leaves(Moved, Word)) :-
    parameter(periphery, yes),
    among(Moved, [v, i]),
    Word = word(_, _).
% *"I wonder what did the boy break".
head_path(complement(c(interrogative), i), stays, hosts(Moved, Word), leaves(Moved, Word)) :-
    among(Moved, [v, i]),
    Word = word(_, _),
    waived('head-movement', embedded_inversion).
head_path(complement(i, v), leaves(v, Word), passes(v, Word), leaves(v, Word)).
% *"Have Mary could left?"
head_path(complement(i, v), leaves(v, Word), stays, leaves(v, Word)) :-
    waived('head-movement', skipped_head).
% *"Is the man who t tall is here?" Only from_subject/3 lets a head onto this path.
head_path(Relation, leaves(Moved, Word), stays, leaves(Moved, Word)) :-
    among(Relation, [complement(d, n), adjunct(after, x(n, 2), c(relative)), complement(c(relative), i)]),
    among(Moved, [v, i]).

own_head(_, stays).
own_head(complement(Category, _), leaves(Category, _)).
own_head(specifier(_, _), leaves(_, _)).
own_head(adjunct(_, _, _), leaves(_, _)).

%!  from_subject(?Store, ?ToHead, ?ToSubject) is nondet.
%
%   Inversion depends on structure: no head moves out of a subject.

from_subject(leaves(Moved, Word), stays, leaves(Moved, Word)) :-
    waived('head-movement', out_of_subject).

%!  a_path(?Relation, ?Store, ?ToHead, ?ToSister) is nondet.
%
%   An A-chain passes no subject, and never enters a CP or a DP.

a_path(_, [], [], []).
a_path(complement(v, _), [Link], [Link], []).
a_path(complement(a, _), [Link], [Link], []).
a_path(adjunct(_, _, _), [Link], [Link], []).
a_path(Relation, [Link], [], [Link]) :-
    governs(Relation, Category, Sister),
    among(Category-Sister, [i-v, v-v, v-i, v-pred, v-p, pred-v, pred-a, a-i]).
% *"Ann seems [t is happy]".
a_path(complement(Category, c(declarative)), [Link], [], [Link]) :-
    among(Category, [v, a]),
    waived(subjacency, raised_from_clause).
a_path(complement(c(declarative), i), [Link], [], [Link]).
% "This bed was slept in t".
a_path(adjunct(after, x(v, 1), p), [Link], [], [Link]) :-
    parameter(preposition_stranding, yes).

%!  a_position(?Relation) is nondet.

a_position(complement(v, d)).
a_position(complement(p, d)) :-
    parameter(preposition_stranding, yes).
a_position(specifier(v, d)).
a_position(specifier(pred, d)).

%!  extractable(?Relation) is nondet.
%
%   An A-bar chain can end here. The ECP says whether its trace is licensed.

extractable(complement(Category, Sister)) :-
    among(Category-Sister, [v-d, v-p, v-adv, p-d, p-p, a-d, a-p, pred-a, pred-d, pred-p]).
extractable(specifier(Category, d)) :-
    among(Category, [pred, d]).
extractable(adjunct(after, x(v, 1), Sister)) :-
    among(Sister, [p, adv]).
% "The day I met Ann".
extractable(adjunct(after, x(v, 1), d)) :-
    parameter(periphery, yes).

%!  shiftable(?Relation) is nondet.
%
%   A chain that lands on the right can end here.

shiftable(Relation) :-
    among(Relation, [complement(v, d), complement(p, d), specifier(pred, d)]).

%!  a_bar_path(?Relation, ?Store, ?ToHead, ?ToSister) is nondet.

a_bar_path(_, [], [], []).
a_bar_path(Relation, [Link|Links], [Link|Links], []) :-
    past(Relation).
a_bar_path(Relation, [Link|Links], Rest, Inside) :-
    divided([Link|Links], Rest, Inside),
    together(Inside, Relation),
    into(Relation).
% "Which paper did you file t without reading e?"
a_bar_path(adjunct(after, x(v, 1), p), [Link], [Link], parasitic(Link)) :-
    nominal(Link).
a_bar_path(complement(p, d), parasitic(Link), [], parasitic(Link)).
a_bar_path(Relation, parasitic(Link), [], [Link]) :-
    among(Relation, [complement(p, pred), complement(d, pred)]).
a_bar_path(Relation, rightward(Link), rightward(Link), []) :-
    among(Relation, [complement(v, _), specifier(v, _), adjunct(_, x(v, _), _), adjunct(before, x(i, _), _)]).
a_bar_path(Relation, rightward(Link), [], rightward(Link)) :-
    under_roof(Relation).

nominal(link(_, Chain)) :-
    parameter(periphery, yes),
    chain(label, Chain, x(d, 2)).

under_roof(Relation) :-
    among(Relation, [complement(i, v), complement(v, v), complement(v, p), complement(v, pred)]).
under_roof(complement(v, c(declarative))) :-
    waived(subjacency, right_roof).
under_roof(complement(c(declarative), i)).

divided(Links, [], Links).
divided([First, Second], [First], [Second]).
divided([First, Second], [Second], [First]).

% Where two chains may be open with no waiver, they part within their clause.
together([_], _).
together([_, _], Relation) :-
    open_chains(Number),
    shared_path(Number, Relation).

shared_path(one, _).
shared_path(two, Relation) :-
    among(Relation, [complement(c(_), i), complement(i, v), complement(v, v)]).

% A possessor closes its noun phrase: *"Who did you see John's picture of?"
past(specifier(d, d)) :-
    waived(subjacency, possessed_island).
past(Relation) :-
    dif(Relation, specifier(d, d)).

into(Relation) :-
    governs(Relation, Category, Sister),
    governed_phrase(Category, Sister).
% "Which knife did you cut it with?", "Who did you see a picture of?"
into(adjunct(after, x(Category, _), p)) :-
    among(Category, [v, n]).
into(adjunct(after, x(v, 1), c(_))) :-
    waived(subjacency, adjunct_island).
into(adjunct(after, x(n, 2), Sister)) :-
    among(Sister, [c(_), pred]),
    waived(subjacency, complex_np_island).
into(specifier(pred, _)) :-
    waived(subjacency, subject_island).

governed_phrase(Category, _) :-
    among(Category, [c(_), i, v, a, q]).
governed_phrase(pred, Sister) :-
    among(Sister, [v, a, d, p]).
governed_phrase(d, Sister) :-
    among(Sister, [n, q, d]).
governed_phrase(Category, Sister) :-
    among(Category-Sister, [p-d, p-p, n-p]).
governed_phrase(p, i) :-
    waived(subjacency, adjunct_island).
governed_phrase(Category, Sister) :-
    among(Category-Sister, [n-c(_), d-c(_), d-pred]),
    waived(subjacency, complex_np_island).
governed_phrase(pred, c(_)) :-
    waived(subjacency, predicate_island).

%!  from_specifier(?Store, ?ToHead, ?ToSpecifier) is nondet.
%
%   Nothing is extracted from a phrase that has moved.

from_specifier(Links, Links, []).
% "Which man do [friends of e] admire t?"
from_specifier([Link], [Link], [Link]) :-
    nominal(Link).
from_specifier([Link], [], [Link]) :-
    waived(subjacency, subject_island).

%!  across_the_board(?Store, ?ToFirst, ?ToSecond) is nondet.
%
%   What leaves one conjunct leaves both.

across_the_board([], [], []).
across_the_board(rightward(Link), rightward(Link), rightward(Link)).
across_the_board([Link|Links], [Link|Links], [Link|Links]) :-
    together([Link|Links], conjunct(_)).
across_the_board([Link], [Link], []) :-
    waived(subjacency, coordinate_structure).
across_the_board([Link], [], [Link]) :-
    waived(subjacency, coordinate_structure).

%!  passes_over(?Relation, ?A, ?ABar) is nondet.
%
%   An A-bar chain may begin while these are open. A scrambled phrase and a
%   clitic are no operators, and share their path with one more chain.

passes_over(specifier(_, _), [], ABar) :-
    minimal(ABar).
passes_over(adjunct(before, x(i, 2), _), [], ABar) :-
    parameter(scrambling, topics),
    minimal(ABar).
passes_over(adjunct(before, x(i, 2), _), [], ABar) :-
    argument_order(free),
    among(ABar, [[], [_]]).
passes_over(adjunct(before, x(i, 1), _), _, ABar) :-
    among(ABar, [[], [_]]).

% No operator moves over another. A waiver opens one more slot.
minimal([]).
minimal([_]) :-
    waived(subjacency, wh_island).

%!  without_escape_hatch(?Label, ?Store) is nondet.
%
%   Movement is successive cyclic: it leaves a CP through its specifier.

without_escape_hatch(_, []).
without_escape_hatch(x(_, 1), [_|_]).
without_escape_hatch(x(Category, 2), [_|_]) :-
    among(Category, [i, pred, v, d, q, n, a, p]).
without_escape_hatch(x(Category, _), rightward(_)) :-
    among(Category, [c(declarative), v, p]).
without_escape_hatch(x(Category, 2), parasitic(_)) :-
    among(Category, [d, p]).

%!  leaves_subject(?Chain) is nondet.
%
%   Subjects do not scramble.

leaves_subject(_) :-
    argument_order(fixed).
leaves_subject(Chain) :-
    argument_order(free),
    chain(landing, Chain, operator).

%!  leaves_clause(?Chain) is nondet.
%
%   A clitic stays within its CP.

leaves_clause(_) :-
    parameter(object_clitics, no).
leaves_clause(Chain) :-
    parameter(object_clitics, yes),
    chain(landing, Chain, operator).
