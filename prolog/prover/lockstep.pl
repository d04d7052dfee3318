:- module(pad_lockstep,
          [ in_step/3,                  % +Grammar, +Walks, -Team
            joined/5,                   % +Team, +Goals, +Trees, -Phrase, -Others
            outlined/4,                 % +Team, +Phrase, -Daughters, -Conditions
            moved_into/2,               % +Mother, +Daughter
            filled_in/5,                % +Team, +Phrase, +Daughters, -Conditions, -Landed
            deep_goals/3,               % +Team, +Phrase, -Deep
            met/5,                      % +Team, +Moved, +Phrase, +Goals, -Others
            part/3                      % ?Name, ?Phrase, ?Value
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/3, maplist/4, partition/4]).
:- use_module(library(lists), [append/3, member/2, select/3]).
:- use_module(library(solution_sequences), [distinct/2]).
:- use_module('../grammar/loader').
:- use_module('../grammar/recursion').
:- use_module('../grammar/source', [refuse/2]).
:- use_module(shapes).

/** <module> One step of resolution, taken by all the principles together

The principles that visit every node once form a team. A phrase stands for one
goal of each. The skeleton, which relates the two trees, takes the first step and
so makes a node. The others then take one step on that node. Their new goals are
those of the daughters, and conditions.

The step is taken in two parts. The principles that have a static argument, move
phrases or read the input give the outline of a node. The rest fill it in.

A moved phrase is not in D-structure where it lands, so nothing there asks the
principles of D-structure of it. They are proved all the same, since they will be
asked at its trace. The goals that wait there are then met by unification, so two
traces of one phrase must ask the same of it.
*/

%!  part(?Name, ?Phrase, ?Value) is nondet.
%
%   The arguments of the team's goals, sorted by what they are for.
%
%     | span       | From-To                                              |
%     | static     | those that are static, and the store                 |
%     | store      | the things that have moved out of it                 |
%     | attributes | all that the conditions of its mother can test       |
%     | structure  | its trees, and numbers that rule nothing out         |

part(span,       phrase(Span, _, _), Span).
part(static,     phrase(_, Static-_, _), Static).
part(store,      phrase(_, (_-Store)-_, _), Store).
part(attributes, phrase(_, Attributes, _), Attributes).
part(structure,  phrase(_, _, Structure), Structure).

%!  in_step(+Grammar, +Walks, -Team) is det.
%
%   Team has those of Walks that can keep in step. Each is a Level-Predicate, for a
%   predicate that walks `d_structure` or `s_structure`.
%
%   @throws pad_error(input, Message) if none moves phrases, or none reads the input.

in_step(Grammar, Walks, team(Grammar, goals(Phrase, [Skeleton|Outline], Detail))) :-
    findall(Level-Predicate,
            distinct(Predicate, ( member(Level-Predicate, Walks), keeps_step(Grammar, Predicate) )),
            Members),
    maplist(general_goal(Grammar, DS-SS), Members, Generals),
    (   select(Skeleton, Generals, Others),
        indicator(Skeleton, Moves),
        declared(Grammar, skeleton(Moves)),
        member(Reader, Others),
        role(Grammar, Reader, from, From),
        role(Grammar, Reader, to, To)
    ->  partition(outlines(Grammar), Others, Outline, Detail)
    ;   refuse("constituents can be remembered only if the skeleton and the principle that \c
                reads the input visit each node once; set the option memory=no", [])
    ),
    maplist(with_role(Grammar, Generals), [static, store, attribute, measure],
            [Static, Store, Attributes, Measures]),
    Phrase = phrase(From-To, (Static-Store)-Attributes, trees(DS, SS)-Measures).

keeps_step(Grammar, Predicate) :-
    declared(Grammar, skeleton(Predicate)),
    !.
keeps_step(Grammar, Name/Arity) :-
    functor(Head, Name, Arity),
    walked(Grammar, Head, Node),
    forall(( node_daughters(Grammar, Node, Daughters),
             axiom(Grammar, Head, Body),
             member(Daughter, Daughters)
           ),
           ( var(Daughter), visit(Grammar, Head, Daughter, Body, _, _) )).

walked(Grammar, Goal, Tree) :-
    functor(Goal, Name, Arity),
    once(declared(Grammar, recursion(Name/Arity, [Position|_]))),
    arg(Position, Goal, Tree).

%   Visit is the first of Goals that walks Tree by the same predicate as Like.

visit(Grammar, Like, Tree, Goals, Visit, Others) :-
    functor(Like, Name, Arity),
    select(Visit, Goals, Others),
    functor(Visit, Name, Arity),
    walked(Grammar, Visit, Walked),
    Walked == Tree,
    !.

general_goal(Grammar, DS-SS, Level-Name/Arity, Goal) :-
    functor(Goal, Name, Arity),
    (   declared(Grammar, skeleton(Name/Arity))
    ->  once(declared(Grammar, recursion(Name/Arity, [Deep, Surface]))),
        arg(Deep, Goal, DS),
        arg(Surface, Goal, SS)
    ;   Level == d_structure
    ->  walked(Grammar, Goal, DS)
    ;   walked(Grammar, Goal, SS)
    ).

outlines(Grammar, Goal) :-
    once(( role(Grammar, Goal, static, _) ; role(Grammar, Goal, from, _) )).

with_role(Grammar, Goals, Role, Term) :-
    findall(Goals-Argument, ( member(Goal, Goals), role(Grammar, Goal, Role, Argument) ), Pairs),
    maplist(own_argument(Goals), Pairs, Arguments),
    compound_name_arguments(Term, Role, Arguments).

own_argument(Goals, Goals-Argument, Argument).

role(Grammar, Goal, Role, Argument) :-
    indicator(Goal, Predicate),
    arg(Position, Goal, Argument),
    once(position_role(Grammar, Predicate, Position, Found)),
    Role = Found.

position_role(Grammar, Predicate, Position, tree) :-
    declared(Grammar, recursion(Predicate, [First|Others])),
    (   Position = First
    ;   declared(Grammar, skeleton(Predicate)),
        Others = [Position]
    ).
position_role(Grammar, Predicate, Position, from) :-
    declared(Grammar, string(Predicate, Position, _)).
position_role(Grammar, Predicate, Position, to) :-
    declared(Grammar, string(Predicate, _, Position)).
position_role(Grammar, Predicate, Position, measure) :-
    declared(Grammar, measure(Predicate, Position)).
position_role(Grammar, Predicate, Position, static) :-
    declared(Grammar, static(Predicate, Position)).
position_role(Grammar, Predicate, Position, store) :-
    declared(Grammar, skeleton(Predicate)),
    declared(Grammar, inherited(Predicate, Position)).
position_role(_, _, _, attribute).

%!  joined(+Team, +Goals, +Trees, -Phrase, -Others) is det.
%
%   Phrase stands for the team's goals on Trees, a DS-SS. Others are the rest of Goals.

joined(team(Grammar, Template), Goals, DS-SS, Phrase, Others) :-
    copy_term(Template, goals(Phrase, Outline, Detail)),
    part(structure, Phrase, trees(DS, SS)-_),
    append(Outline, Detail, Own),
    foldl(asked(Grammar), Own, Goals, Others).

asked(Grammar, Goal, Goals, Others) :-
    walked(Grammar, Goal, Tree),
    (   visit(Grammar, Goal, Tree, Goals, Visit, Rest)
    ->  Goal = Visit,
        Others = Rest
    ;   Others = Goals
    ).

%!  outlined(+Team, +Phrase, -Daughters, -Conditions) is nondet.
%
%   The principles that give the outline hold of Phrase if they hold of its
%   Daughters, and the Conditions do.

outlined(team(Grammar, Template), Phrase, Daughters, Conditions) :-
    copy_term(Template, goals(Phrase, [Skeleton|Outline], _)),
    axiom(Grammar, Skeleton, Body),
    functor(Skeleton, Name, Arity),
    partition(calls(Name/Arity), Body, Visits, Own),
    maplist(daughter(Template), Visits, Daughters, Lower),
    stepped(Outline, Lower, Grammar, Others),
    append(Own, Others, Conditions).

%!  moved_into(+Mother, +Daughter) is semidet.
%
%   Daughter is no part of Mother at D-structure.

moved_into(Mother, Daughter) :-
    part(structure, Mother, trees(Whole, _)-_),
    part(structure, Daughter, trees(Tree, _)-_),
    \+ occurs_in(Tree, Whole).

calls(Name/Arity, Goal) :-
    functor(Goal, Name, Arity).

daughter(Template, Skeleton, Phrase, Outline) :-
    copy_term(Template, goals(Phrase, [Skeleton|Outline], _)).

%!  filled_in(+Team, +Phrase, +Daughters, -Conditions, -Landed) is nondet.
%
%   The other principles hold of an outlined Phrase if they hold of its Daughters,
%   and the Conditions do. Landed has the deep_goals/3 of each daughter that
%   has moved here.

filled_in(team(Grammar, Template), Phrase, Daughters, Conditions, Landed) :-
    copy_term(Template, goals(Phrase, _, Detail)),
    maplist(detail(Template), Daughters, Lower),
    stepped(Detail, Lower, Grammar, Conditions),
    include(moved_into(Phrase), Daughters, Moved),
    maplist(deep_goals(team(Grammar, Template)), Moved, Landed).

detail(Template, Phrase, Detail) :-
    copy_term(Template, goals(Phrase, _, Detail)).

%!  deep_goals(+Team, +Phrase, -Deep) is det.
%
%   Deep is Tree-Goals: the D-structure of Phrase, and the goals on that alone.

deep_goals(team(Grammar, Template), Phrase, DS-Goals) :-
    part(structure, Phrase, trees(DS, _)-_),
    copy_term(Template, goals(Phrase, [_|Outline], Detail)),
    append(Outline, Detail, All),
    include(walks(Grammar, DS), All, Goals).

walks(Grammar, Tree, Goal) :-
    walked(Grammar, Goal, Walked),
    Walked == Tree.

%   Lower has the goals of each daughter, in the order of the mother's. At a trace
%   D-structure has no node yet, so the goals on it wait as conditions.

stepped([], _, _, []).
stepped([Goal|Goals], Lower, Grammar, Conditions) :-
    maplist(first_rest, Lower, Visits, Later),
    walked(Grammar, Goal, Tree),
    (   var(Tree)
    ->  Own = [Goal]
    ;   axiom(Grammar, Goal, Body),
        foldl(asked(Grammar), Visits, Body, Own)
    ),
    append(Own, Others, Conditions),
    stepped(Goals, Later, Grammar, Others).

first_rest([First|Rest], First, Rest).

%!  met(+Team, +Moved, +Phrase, +Goals, -Others) is semidet.
%
%   If Phrase is the trace of one of Moved, a list like that of filled_in/5, those of
%   Goals that wait for its D-structure are met by the ones proved where it landed.

met(team(Grammar, _), Moved, Phrase, Goals, Others) :-
    part(structure, Phrase, trees(DS, _)-_),
    (   var(DS),
        member(Tree-Proved, Moved),
        Tree == DS
    ->  foldl(asked(Grammar), Proved, Goals, Others)
    ;   Others = Goals
    ).
