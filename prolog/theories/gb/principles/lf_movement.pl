:- module(gb_lf_movement, [lf_movement/2]).     % ?SStructure, ?LF
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> LF-movement

Quantifiers adjoin to their finite clause, in any order, the surface order first.
Question words in situ adjoin to their question. A quantifier inside another
takes scope within it, or just over it (inverse linking).

A phrase passes up its force and the operators in it that have yet to land, as
pending(Quantifiers, Questions). An operator is operator(Force, Marks, Phrase,
Place), where Place is what stands in its position. Quantifiers come in blocks
that raise together.
*/

%!  lf_movement(?SStructure, ?LF) is nondet.

lf_movement(SS, LF) :-
    lf_movement(SS, LF, _, Pending),
    stay(Pending).

lf_movement(head(Category, Word, Motion), head(Category, Word, Motion), Force, pending([], [])) :-
    feature(force, Word, Force).
lf_movement(bar(Label, S), LF, Force, Pending) :-
    lf_movement(S, Daughter, Force, Inside),
    questioned(Label, Inside, bar(Label, Daughter), LF, Pending).
lf_movement(node(Label, Relation, Marks, S1, S2), LF, Force, Pending) :-
    lf_movement(S1, Head, HeadForce, InHead),
    lf_movement(S2, Phrase, SisterForce, InSister),
    force(HeadForce, SisterForce, Force),
    position(Relation, Marks, Position),
    leaves(Position, SisterForce, Marks, Phrase, InSister, Sister, FromSister),
    mark(side, Marks, Side),
    in_order(Side, InHead, FromSister, Inside),
    landed(Relation, Marks, Inside, node(Label, Relation, Marks, Head, Sister), LF, Pending).
lf_movement(trace(Label, Kind, Chain), trace(Label, Kind, Chain), none, pending([], [])).

force(none, _, none).
force(wh, _, wh).
force(quantifier(Force), _, quantifier(Force)).
force(inherited, Force, Force).

position(complement(Category, Sister), _, Position) :-
    complement_position(Sister, Category, Position).
position(specifier(Category, _), _, Position) :-
    specifier_position(Category, Position).
position(adjunct(_, _, _), Marks, Position) :-
    mark(origin, Marks, Origin),
    adjunct_position(Origin, Position).
position(conjunct(_), _, other).
position(coordinator(_), _, other).

complement_position(d, Category, Position) :-
    among(Category-Position, [v-argument, p-argument, a-argument, pred-other, d-other]).
complement_position(i, Category, Position) :-
    among(Category-Position, [ c(root)-clause, c(declarative)-other, c(interrogative)-clause,
                               c(relative)-clause, c(cleft)-clause, v-other, a-other, p-other
                             ]).
complement_position(c(_), _, other).
complement_position(pred, _, other).
complement_position(v, _, other).
complement_position(q, _, other).
complement_position(n, _, other).
complement_position(a, _, other).
complement_position(p, _, other).
complement_position(adv, _, other).
complement_position(prt, _, other).

specifier_position(c(_), fronted).
specifier_position(i, argument).
specifier_position(pred, argument).
specifier_position(d, argument).
specifier_position(v, other).

adjunct_position(base, other).
adjunct_position(moved(_, _), fronted).

%   leaves(+Position, +Force, +Marks, +Phrase, +Inside, -Place, -Pending)

leaves(other, _, _, Phrase, Pending, Phrase, Pending).
leaves(fronted, _, _, Phrase, Inside, Phrase, pending([], [])) :-
    stay(Inside).
leaves(clause, _, _, Clause, pending(Blocks, Questions), LF, pending([], Questions)) :-
    scoped(Blocks, Clause, LF).
leaves(argument, Force, Marks, Phrase, Inside, Place, Pending) :-
    argument_leaves(Force, Marks, Phrase, Inside, Place, Pending).

argument_leaves(none, _, Phrase, Pending, Phrase, Pending).
argument_leaves(wh, Marks, Phrase, Inside, Place, pending([], [operator(wh, Marks, Phrase, Place)])) :-
    stay(Inside).
argument_leaves(quantifier(Force), Marks, Phrase, pending(Inner, Questions), Place,
                pending([Block], Questions)) :-
    nested(Inner, operator(Force, Marks, Phrase, Place), Block).

nested([], Operator, [Operator]).
nested([First|Others], operator(Force, Marks, Phrase, Place), [operator(Force, Marks, Scope, Place)]) :-
    scoped([First|Others], Phrase, Scope).
nested([First|Others], Operator, Block) :-
    ordered([First|Others], [Operator], Block).

in_order(left, pending(Q2, W2), pending(Q1, W1), pending(Quantifiers, Questions)) :-
    joined(Q1, Q2, Quantifiers),
    joined(W1, W2, Questions).
in_order(right, pending(Q1, W1), pending(Q2, W2), pending(Quantifiers, Questions)) :-
    joined(Q1, Q2, Quantifiers),
    joined(W1, W2, Questions).

landed(specifier(Category, _), Marks, Inside, Tree, LF, Pending) :-
    mark(case, Marks, Case),
    landed_at(Category, Case, Inside, Tree, LF, Pending).
landed(complement(_, _), _, Pending, Tree, Tree, Pending).
landed(adjunct(_, _, _), _, Pending, Tree, Tree, Pending).
landed(conjunct(_), _, Pending, Tree, Tree, Pending).
landed(coordinator(_), _, Pending, Tree, Tree, Pending).

% A clause is finite if its Infl gives Case to its subject.
landed_at(i, case(_), pending(Blocks, Questions), Tree, LF, pending([], Questions)) :-
    scoped(Blocks, Tree, LF).
landed_at(i, outside(_), Pending, Tree, Tree, Pending).
landed_at(c(_), _, Inside, node(Label, Relation, Marks, Head, Operator),
          node(Label, Relation, Marks, Scope, Operator), Pending) :-
    questioned(Label, Inside, Head, Scope, Pending).
landed_at(pred, _, Pending, Tree, Tree, Pending).
landed_at(v, _, Pending, Tree, Tree, Pending).
landed_at(d, _, Pending, Tree, Tree, Pending).

questioned(Label, pending(Blocks, Questions), Tree, LF, pending(Blocks, Left)) :-
    questions_land(Questions, Label, Tree, LF, Left).

questions_land([], _, Tree, Tree, []).
questions_land([First|Others], x(c(Force), 2), Tree, LF, []) :-
    among(Force, [root, interrogative]),
    adjoined([First|Others], Tree, LF).
questions_land([First|Others], Label, Tree, Tree, [First|Others]) :-
    dif(Label, x(c(root), 2)),
    dif(Label, x(c(interrogative), 2)).

scoped(Blocks, Tree, LF) :-
    ordered(Blocks, [], Operators),
    adjoined(Operators, Tree, LF).

ordered([], Last, Last).
ordered([First|Others], Last, Operators) :-
    taken(Block, [First|Others], Narrower),
    joined(Block, Rest, Operators),
    ordered(Narrower, Last, Rest).

adjoined([], Tree, Tree).
adjoined([operator(Force, Marks, Phrase, variable(Phrase))|Narrower], Tree,
         raised(Force, Marks, Phrase, Scope)) :-
    adjoined(Narrower, Tree, Scope).

stay(pending(Blocks, Questions)) :-
    all_stay([Questions|Blocks]).

all_stay([]).
all_stay([Block|Blocks]) :-
    block_stays(Block),
    all_stay(Blocks).

block_stays([]).
block_stays([operator(_, _, Phrase, Phrase)|Operators]) :-
    block_stays(Operators).

joined([], List, List).
joined([Item|Items], List, [Item|Rest]) :-
    joined(Items, List, Rest).
