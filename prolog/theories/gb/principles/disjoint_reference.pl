:- module(gb_disjoint_reference, [disjoint_reference/1]).       % ?LF
:- use_module('../vocabulary/categories').
:- use_module('../vocabulary/indices').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/operators').
:- use_module('../vocabulary/pronouns').
:- use_module('../vocabulary/structure').

/** <module> Principles B and C

A pronoun is free in its governing category, and a name is free everywhere. A
variable is free below its operator (strong crossover).

Source: Chomsky (1981)

Good: Ann_i said that Tom admires her_i.
Starred (binding-b): Ann_i admires her_i.
Good: Her_i mother admires Ann_i.
Starred (binding-c): She_i admires Ann_i.
Good: Which picture that Tom_i painted did he_i sell?
Starred (binding-c): Which picture of Tom_i did he_i sell?

A phrase that has moved to an A-bar position is reconstructed: its possessor and its
arguments count as standing at its trace too. Its adjuncts do not, since they may be
added after it has moved (Lebeaux 1988). A preposition of place is a predicate, and
its phrase a governing category: "Tom_i saw a snake near him_i".

A node is handed binders(Local, BelowOperator, All, Moved): the referents of the
A-positions that c-command it, and the nominals in the nearest phrase that has moved
over it. A V' passes up its objects. A raised quantifier stands where its variable is.
*/

%!  disjoint_reference(?LF) is nondet.

disjoint_reference(LF) :-
    concerns([typed, participant, a_bar], LF, Answer),
    all_free(Answer, LF).

all_free(no, _).
all_free(yes, LF) :-
    free(LF, binders([], [], [], []), _).

free(head(Category, Word, _), Binders, []) :-
    nominal(Category, Word, Nominal),
    free_nominal(Nominal, head(Category, Word), Binders).
free(bar(_, Daughter), Binders, []) :-
    free(Daughter, Binders, _).
free(node(_, Relation, Marks, Head, Sister), Binders, Objects) :-
    mark(origin, Marks, Origin),
    mark(index, Marks, index(Referent, _, _)),
    above_head(Relation, Origin, Sister, Referent, Binders, AboveHead),
    free(Head, AboveHead, Earlier),
    above_sister(Relation, Marks, Sister, Earlier, Binders, AboveSister, Objects),
    free(Sister, AboveSister, _).
free(trace(Label, Kind, Chain), Binders, []) :-
    free_trace(Kind, Label, Chain, Binders).
free(raised(_, _, _, Scope), Binders, Objects) :-
    free(Scope, Binders, Objects).
free(variable(Phrase), Binders, []) :-
    free(Phrase, Binders, _).
free(vacated(Phrase), Binders, []) :-
    free(Phrase, Binders, _).

above_head(specifier(Category, _), _, Sister, Referent, Binders, AboveHead) :-
    major(Category, Major),
    below_specifier(Major, Sister, Referent, Binders, AboveHead).
above_head(adjunct(_, _, _), Origin, Sister, _, Binders, AboveHead) :-
    below_adjunct(Origin, Sister, Binders, AboveHead).
above_head(complement(_, _), _, _, _, Binders, Binders).
above_head(conjunct(_), _, _, _, Binders, Binders).
above_head(coordinator(_), _, _, _, Binders, Binders).

below_specifier(c, trace(_, _, _), _, binders(_, Some, All, Moved), binders([], Some, All, Moved)).
below_specifier(c, Sister, _, binders(_, _, All, _), binders([], [], All, Moved)) :-
    among(Sister, [bar(_, _), node(_, _, _, _, _), raised(_, _, _, _)]),
    reconstructed(Sister, own, Moved).
below_specifier(Major, _, Referent, binders(_, Some, All, Moved),
                binders([Referent], [Referent|Some], [Referent|All], Moved)) :-
    among(Major, [i, pred]).
below_specifier(Major, _, _, Binders, Binders) :-
    among(Major, [v, d, p, adv, other]).

below_adjunct(base, _, Binders, Binders).
below_adjunct(moved(_, _), Sister, binders(Local, _, All, _), binders(Local, [], All, Moved)) :-
    reconstructed(Sister, own, Moved).

above_sister(complement(Category, Of), Marks, Sister, Earlier, Binders, Above, Objects) :-
    with_objects(Earlier, Binders, Wider),
    major(Of, Major),
    in_complement(Category, Major, Marks, Sister, Wider, Above),
    mark(index, Marks, index(Referent, _, _)),
    object(Major, Referent, Earlier, Objects).
above_sister(specifier(Category, _), _, _, _, Binders, Above, []) :-
    major(Category, Major),
    in_specifier(Major, Binders, Above).
above_sister(adjunct(_, Label, Of), _, Sister, Objects, Binders, Above, Objects) :-
    in_adjunct(Of, Label, Sister, Objects, Binders, Above).
% The first of two noun phrases binds the second: *"Tom_i and he_i".
above_sister(conjunct(d), Marks, _, _, binders(Local, Some, All, Moved), binders([First|Local], Some, All, Moved), []) :-
    mark(own, Marks, index(First, _, _)).
above_sister(conjunct(Category), _, _, _, Binders, Binders, []) :-
    dif(Category, d).
above_sister(coordinator(_), _, _, _, Binders, Binders, []).

with_objects([], Binders, Binders).
with_objects([Object], binders(Local, Some, All, Moved), binders([Object|Local], [Object|Some], [Object|All], Moved)).

object(d, Referent, _, [Referent]).
object(Major, _, Objects, Objects) :-
    dif(Major, d).

% A CP, a noun phrase and an adjunct clause are governing categories.
in_complement(v, p, Marks, Sister, Binders, Above) :-
    mark(argument, Marks, Argument),
    argument(role, Argument, Role),
    in_oblique(Role, Sister, Binders, Above).
in_complement(Category, Major, _, _, Binders, Above) :-
    dif(Category-Major, v-p),
    major(Category, Head),
    governed(Head, Major, Binders, Above).

governed(c, _, Binders, Above) :-
    beyond_category(Binders, Above).
governed(d, _, Binders, Above) :-
    beyond_category(Binders, Above).
governed(p, Major, Binders, Above) :-
    among(Major, [i, pred]),
    beyond_category(Binders, Above).
governed(p, Major, Binders, Binders) :-
    outside(Major, [i, pred]).
governed(Head, _, Binders, Binders) :-
    among(Head, [i, v, pred, adv, other]).

beyond_category(binders(_, Some, All, Moved), binders([], Some, All, Moved)).

in_oblique(location, Phrase, Binders, Above) :-
    locative(Phrase, Answer),
    in_preposition(Answer, [], Binders, Above).
in_oblique(Role, _, Binders, Binders) :-
    dif(Role, location).

% "The doctors talked about them".
in_adjunct(p, x(v, 1), Phrase, Objects, Binders, Above) :-
    locative(Phrase, Answer),
    in_preposition(Answer, Objects, Binders, Above).
in_adjunct(Category, Label, _, _, Binders, Above) :-
    dif(Category-Label, p-x(v, 1)),
    beyond_category(Binders, Above).

in_preposition(no, _, Binders, Binders).
in_preposition(yes, _, Binders, Above) :-
    beyond_category(Binders, Above).
% "With" locates only an object: "Tom_i took it with him_i", *"Tom_i argued with him_i".
in_preposition(object, [], Binders, Binders).
in_preposition(object, [_], Binders, Above) :-
    beyond_category(Binders, Above).

locative(head(_, Word, _), Answer) :-
    feature(type, Word, Type),
    place(Type, Answer).
locative(bar(_, Daughter), Answer) :-
    locative(Daughter, Answer).
locative(node(_, _, _, Head, _), Answer) :-
    locative(Head, Answer).
locative(Tree, no) :-
    among(Tree, [trace(_, _, _), raised(_, _, _, _), variable(_)]).

place(locative, yes).
place(comitative, object).
place(Type, no) :-
    outside(Type, [locative, comitative]).

in_specifier(c, binders(_, _, All, Moved), binders([], [], All, Moved)).
in_specifier(d, Binders, Above) :-
    beyond_category(Binders, Above).
in_specifier(Major, Binders, Binders) :-
    among(Major, [i, v, pred, p, adv, other]).

free_nominal(none, _, _).
free_nominal(dependent(_), _, _).
free_nominal(pronoun(Referent), Head, binders(Local, _, _, _)) :-
    disjoint(Referent, Local, 'binding-b', bound_pronoun(Head)).
free_nominal(participant(Referent), Head, binders(Local, _, _, _)) :-
    disjoint(Referent, Local, 'binding-b', bound_pronoun(Head)).
free_nominal(name(Referent), Head, binders(_, _, All, _)) :-
    disjoint(Referent, All, 'binding-c', bound_name(Head)).

free_trace(a, _, _, _).
free_trace(a_bar, x(Category, Bar), Chain, binders(Local, Some, _, Moved)) :-
    chain(anaphor, Chain, Need),
    chain(index, Chain, index(Referent, _, _)),
    free_variable(Category, Need, Referent, trace(x(Category, Bar), a_bar, Chain), Some),
    free_at_trace(Moved, Local, Some).

free_variable(d, none, Referent, Trace, Binders) :-
    disjoint(Referent, Binders, 'binding-c', crossover(Trace)).
free_variable(d, Need, _, _, _) :-
    dif(Need, none).
free_variable(Category, _, _, _, _) :-
    dif(Category, d).

free_at_trace([], _, _).
free_at_trace([moved(Nominal, Head, Depth)|Moved], Local, Some) :-
    at_trace(Nominal, Depth, Head, Local, Some),
    free_at_trace(Moved, Local, Some).

at_trace(name(Referent), _, Head, _, Binders) :-
    disjoint(Referent, Binders, 'binding-c', reconstructed_name(Head)).
at_trace(pronoun(Referent), argument, Head, Local, _) :-
    disjoint(Referent, Local, 'binding-b', bound_pronoun(Head)).
at_trace(pronoun(_), embedded, _, _, _).

%   reconstructed(+Phrase, +Depth, -Moved): the nominals that go back to its trace. Depth is
%   `own` for the phrase itself, `argument` for what its head takes, and else `embedded`.

reconstructed(head(Category, Word, _), Depth, Moved) :-
    nominal(Category, Word, Nominal),
    goes_back(Nominal, Depth, head(Category, Word), Moved).
reconstructed(bar(_, Daughter), Depth, Moved) :-
    reconstructed(Daughter, Depth, Moved).
reconstructed(node(_, Relation, _, Head, Sister), Depth, Moved) :-
    reconstructed(Head, Depth, OfHead),
    depth(Relation, Sister, Depth, Deeper),
    sister_goes_back(Deeper, Sister, OfSister),
    joined(OfHead, OfSister, Moved).
reconstructed(raised(_, _, _, Scope), Depth, Moved) :-
    reconstructed(Scope, Depth, Moved).
reconstructed(Tree, Depth, Moved) :-
    among(Tree, [variable(Phrase), vacated(Phrase)]),
    reconstructed(Phrase, Depth, Moved).
reconstructed(trace(_, _, _), _, []).

sister_goes_back(adjunct, _, []).
sister_goes_back(Depth, Sister, Moved) :-
    dif(Depth, adjunct),
    reconstructed(Sister, Depth, Moved).

goes_back(Nominal, Depth, Head, [moved(Nominal, Head, Depth)]) :-
    among(Nominal, [name(_), pronoun(_)]),
    dif(Depth, own).
goes_back(Nominal, own, _, []) :-
    among(Nominal, [name(_), pronoun(_)]).
goes_back(Nominal, _, _, []) :-
    among(Nominal, [none, dependent(_), participant(_)]).

depth(complement(Category, Of), _, Depth, Deeper) :-
    major(Category, Head),
    major(Of, Major),
    complement_depth(Head, Category, Major, Depth, Deeper).
depth(specifier(_, _), _, _, embedded).
depth(adjunct(_, _, p), Phrase, _, Depth) :-
    locative(Phrase, Answer),
    among(Answer-Depth, [yes-adjunct, object-adjunct, no-embedded]).
depth(adjunct(_, _, Category), _, _, adjunct) :-
    dif(Category, p).
depth(Relation, _, _, embedded) :-
    coordination(Relation).

complement_depth(d, _, _, Depth, Depth).
complement_depth(other, q, _, Depth, Depth).
complement_depth(p, _, Major, _, adjunct) :-
    among(Major, [i, pred, c]).
complement_depth(Head, Category, Major, Depth, Deeper) :-
    among(Head, [p, v, other]),
    dif(Category, q),
    outside(Major, [i, pred, c]),
    among(Depth-Deeper, [own-argument, argument-argument, embedded-embedded]).
complement_depth(Head, _, Major, _, embedded) :-
    among(Head, [v, other]),
    among(Major, [i, pred, c]).
complement_depth(Head, _, _, _, embedded) :-
    among(Head, [c, i, pred, adv]).
