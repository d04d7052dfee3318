:- module(gb_move_alpha, [move_alpha/2]).       % ?DStructure, ?SStructure
:- use_module('../../../grammar/primitives').
:- use_module(locality).
:- use_module('../vocabulary/structure').
:- use_module(x_bar).

/** <module> Move-alpha

Move anything anywhere, and leave a trace. S-structure is D-structure with each vacant
position filled from within its sister, and with heads raised to the heads above them.
The other principles rule out what goes too far.

Source: Chomsky (1981)

Good: Which book was Tom given?

A store is handed down the tree, with what a phrase owes:

  | store(Head, A, ABar) | to contain these traces. A and ABar are lists of links |
  | gap(Kind, Link)      | to be the trace of Link                                |

A link is link(moved(Tree), Chain). In place of a list, ABar may be rightward(Link) for
a phrase that lands on the right, or parasitic(Link) on the way to a second gap. Head
is `stays`, or one of leaves(Category, Word), hosts(Category, Word) and passes(Category,
Word): the head is the origin of that word, where it ends, or a step on its way. Where
the store may go is the matter of locality.pl.
*/

%!  move_alpha(?DStructure, ?SStructure) is nondet.

move_alpha(DS, SS) :-
    move_alpha(DS, SS, x(c(root), 2), store(stays, [], [])).

move_alpha(head(Category, Word), head(Category, Word, Motion), x(Category, Bar), store(Motion, [], [])) :-
    among(Bar, [0, stem]),
    motion(Motion, Category, Word).
move_alpha(bar(Label, D), bar(Label, S), Label, store(Head, A, ABar)) :-
    projects(Label, Lower),
    without_escape_hatch(Label, ABar),
    move_alpha(D, S, Lower, store(Head, A, ABar)).
move_alpha(node(Label, Relation, Marks, D1, D2), node(Label, Relation, Marks, S1, S2), Label, Store) :-
    daughters(Label, Relation, HeadLabel, SisterLabel),
    mark(origin, Marks, base),
    base_position(Relation),
    mark(content, Marks, Content),
    handed_down(Relation, Content, Store, HeadStore, SisterStore),
    move_alpha(D1, S1, HeadLabel, HeadStore),
    move_alpha(D2, S2, SisterLabel, SisterStore).
move_alpha(node(Label, Relation, Marks, D1, vacant(Site)), node(Label, Relation, Marks, S1, S2), Label, Store) :-
    daughters(Label, Relation, HeadLabel, Site),
    mark(content, Marks, Content),
    landing_site(Relation, Content, Kind, Chain),
    mark(origin, Marks, moved(Kind, Chain)),
    mark(index, Marks, Index),
    chain(index, Chain, Index),
    chain(label, Chain, Site),
    arrives(Content, Kind, Chain, Store, Rest, SisterStore),
    stored(Relation, Kind, link(moved(D2), Chain), Rest, HeadStore),
    move_alpha(D1, S1, HeadLabel, HeadStore),
    move_alpha(D2, S2, Site, SisterStore).
move_alpha(D, trace(Label, Kind, Chain), Label, gap(Kind, link(moved(D), Chain))) :-
    chain(label, Chain, Label).

motion(stays, _, _).
motion(leaves(Category, Word), Category, Word).
motion(hosts(_, _), _, _).
motion(passes(_, _), _, _).

base_position(complement(_, _)).
base_position(adjunct(_, _, _)).
base_position(specifier(Category, _)) :-
    among(Category, [v, pred, d, par]).
% "Someone left, but I forget who".
base_position(specifier(c(interrogative), _)) :-
    parameter(periphery, yes).
base_position(Relation) :-
    coordination(Relation).

landing_site(specifier(Category, d), _, a, Chain) :-
    among(Category, [i, pred]),
    chain(landing, Chain, subject).
landing_site(specifier(c(_), _), trace, a_bar, _).
landing_site(specifier(c(_), _), Content, a_bar, Chain) :-
    among(Content, [phrase, empty(_)]),
    chain(landing, Chain, operator).
% "This book, Mary likes".
landing_site(adjunct(before, x(i, 2), Category), phrase, a_bar, Chain) :-
    parameter(scrambling, Scrambling),
    among(Scrambling, [topics, free]),
    among(Category, [d, p, a]),
    chain(landing, Chain, topic).
% "Jean le voit".
landing_site(adjunct(before, x(i, 1), Category), phrase, a_bar, Chain) :-
    parameter(object_clitics, yes),
    among(Category, [d, p]),
    chain(landing, Chain, clitic).

% "Gave t to Tom [the book that she wrote]", "John bought t and Mary ate t [the apples]".
landing_site(adjunct(after, Label, d), phrase, a_bar, Chain) :-
    parameter(periphery, yes),
    rightward_site(Label),
    chain(landing, Chain, shifted),
    chain(case, Chain, bears(_)).

rightward_site(x(v, 1)).
% Only what conjuncts share rises further, so there is a conjunction.
rightward_site(x(i, 2)) :-
    lexical(conj, _, _).

% What lands is a phrase, or the trace of one that moves on.
arrives(Content, _, _, store(Head, A, ABar), store(Head, A, Rest), store(stays, [], Inside)) :-
    filled(Content),
    from_specifier(ABar, Rest, Inside).
arrives(phrase, a, _, store(Head, [], []), store(Rest, [], []), store(Inside, [], [])) :-
    from_subject(Head, Rest, Inside).
arrives(trace, a, Chain, store(Head, [Link], ABar), store(Head, [], ABar), gap(a, Link)) :-
    Link = link(_, Chain).
arrives(trace, a, Chain, store(Head, A, ABar), store(Head, A, Rest), gap(a_bar, Link)) :-
    one_link(Link, ABar, Rest),
    Link = link(_, Higher),
    leaves_subject(Higher),
    chain(identity, Higher, Identity),
    chain(identity, Chain, Identity).
arrives(trace, a_bar, Chain, store(Head, A, [Link]), store(Head, A, []), gap(a_bar, Link)) :-
    Link = link(_, Chain),
    leaves_clause(Chain).

stored(_, a, Link, store(Head, [], ABar), store(Head, [Link], ABar)).
stored(Relation, a_bar, Link, store(Head, A, ABar), store(Head, A, [Link|ABar])) :-
    passes_over(Relation, A, ABar).
stored(adjunct(after, _, _), a_bar, Link, store(stays, [], []), store(stays, [], rightward(Link))).

one_link(Link, [Link], []).
one_link(Link, [Link, Other], [Other]).
one_link(Link, [Other, Link], [Other]).

filled(phrase).
filled(clausal).
filled(empty(_)).

handed_down(Relation, Content, store(Head, A, ABar), store(Head1, A1, ABar1), store(Head2, A2, ABar2)) :-
    dependent(Relation),
    filled(Content),
    head_path(Relation, Head, Head1, Head2),
    a_path(Relation, A, A1, A2),
    a_bar_path(Relation, ABar, ABar1, ABar2).
handed_down(Relation, trace, store(Head, [Link], ABar), store(Head, [], ABar), gap(a, Link)) :-
    a_position(Relation).
handed_down(Relation, trace, store(Head, A, ABar), store(Head, A1, Rest), gap(a_bar, Link)) :-
    extractable(Relation),
    a_path(Relation, A, A1, []),
    one_link(Link, ABar, Rest).
handed_down(Relation, trace, store(Head, [], rightward(Link)), store(Head, [], []), gap(a_bar, Link)) :-
    shiftable(Relation).
handed_down(conjunct(_), Content, store(Head, A, ABar), store(Head, A, ABar1), store(Head, A, ABar2)) :-
    among(Content, [phrase, clausal]),
    across_the_board(ABar, ABar1, ABar2).
handed_down(conjunct(i), gapped, store(stays, A, []), store(stays, A, []), store(stays, A, [])).
handed_down(conjunct(d), phrase, store(stays, [], [Link]), gap(a_bar, Link), store(stays, [], [])) :-
    waived(subjacency, coordinate_structure).
handed_down(coordinator(_), phrase, Store, Store, store(stays, [], [])) :-
    Store = store(_, _, _).
% *"What did Mary buy a book and?"
handed_down(coordinator(d), phrase, store(stays, [], [Link]), gap(a_bar, Link), store(stays, [], [])) :-
    waived(subjacency, coordinate_structure).
