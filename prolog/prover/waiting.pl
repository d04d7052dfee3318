:- module(pad_waiting,
          [ guarded_axioms/2,           % +Grammar, -Axioms
            in_advance/2,               % +Waivable, :Goal
            proved/4,                   % +Axioms, +Goal, +Others, -Goals
            settled/3,                  % +Axioms, +Goals, -Open
            decided/5,                  % +Axioms, :Unknown, +Term, +Goals, -Open
            exhausted/3,                % +Axioms, +Goals, -Suspended
            reads_input/1               % ?Goal
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module('../grammar/loader').
:- use_module('../grammar/primitives', [current_waivers/1]).
:- use_module('../grammar/recursion').
:- use_module(delays, [taken_apart/3]).
:- set_prolog_flag(optimise, true).

/** <module> Conditions that wait, and the order in which they are proved

Prolog proves a condition from the axioms as they are written, but a goal inside
it is suspended while its proof might not end, or its answer is not yet known:

  | a recursive principle | until its tree has a node                             |
  | any other recursion   | until what it takes apart is there, a list to its end |
  | dif/2                 | until its terms are equal, or never can be            |
  | word/5, lexical/3     | until there is an input                               |
  | waived/2              | until the reading is built, if it may succeed         |

So every condition has finitely many solutions, and they can be counted. One with
none fails the node, one with a single solution is proved at once, and the others
are held for as long as possible (the Andorra principle).

Suspended goals are handed back in a list. Unlike those of freeze/2 they can be
stored with a constituent, and none can be lost before the end of the proof.
*/

:- meta_predicate
    in_advance(+, 0),
    decided(+, 2, +, +, -).

%!  guarded_axioms(+Grammar, -Axioms) is det.
%
%   Axioms is a module with the axioms of Grammar, and a guard before each
%   predicate that may have to wait.

guarded_axioms(Grammar, Axioms) :-
    atom_concat(Grammar, '_guarded', Axioms),
    (   current_predicate(Axioms:'$waits'/1)
    ->  true
    ;   findall(Clause, guarded_clause(Grammar, Clause), Clauses),
        sig_atomic(( set_module(Axioms:base(system)),
                     forall(member(Clause, Clauses), assertz(Axioms:Clause)),
                     add_import_module(Axioms, Grammar, start)
                   ))
    ).

guarded_clause(Grammar, Clause) :-
    grammar_axioms(Grammar, Stated),
    call_graph(Stated, Graph),
    findall(Goal-Wait, recursion_waits(Grammar, Stated, Graph, Goal, Wait), Recursions),
    (   primitive_waits(Goal, Wait, Proof),
        guard(Goal, Wait, Proof, Clause)
    ;   member(Goal-Wait, Recursions),
        unguarded(Goal, Proof),
        guard(Goal, Wait, Proof, Guard),
        with_shortcut(Grammar, Stated, Guard, Clause)
    ;   member(Head-Goals, Stated),
        (   \+ \+ memberchk(Head-_, Recursions)
        ->  unguarded(Head, Own)
        ;   Own = Head
        ),
        (   Goals == []
        ->  Clause = Own
        ;   comma_list(Body, Goals),
            Clause = (Own :- Body)
        )
    ).

guard(Goal, Wait, _, ('$waits'(Goal) :- Wait)).
guard(Goal, Wait, Proof, (Goal :- ( Wait -> pad_waiting:suspend(Goal) ; Proof ))).

unguarded(Goal, Unguarded) :-
    Goal =.. [Name|Arguments],
    atom_concat(Name, ' unguarded', Own),
    Unguarded =.. [Own|Arguments].

%   Most goals only look through a list that is all there, and need no guard on the way.

with_shortcut(Grammar, Stated, (Goal :- Guarded), (Goal :- ( is_list(List) -> Grammar:Goal ; Guarded ))) :-
    indicator(Goal, Predicate),
    taken_apart(Stated, Predicate, [Position|_]),
    functor(Goal, Name, Arity),
    functor(Head, Name, Arity),
    forall(member(Head-Goals, Stated),
           ( Goals == [] ; Goals = [_], taken_apart([Head-Goals], Predicate, [Position|_]) )),
    !,
    arg(Position, Goal, List).
with_shortcut(_, _, Clause, Clause).

primitive_waits(dif(One, Other), \+ ?=(One, Other), One \== Other).
primitive_waits(Goal, nb_current(pad_in_advance, waivable(_)), pad_primitives:Goal) :-
    reads_input(Goal).
primitive_waits(waived(Name, _), pad_waiting:may_be_waived(Name), fail).
primitive_waits(enforced(Name), pad_waiting:undecided(Name), pad_primitives:enforced(Name)).

%!  reads_input(?Goal) is nondet.

reads_input(word(_, _, _, _, _)).
reads_input(lexical(_, _, _)).

recursion_waits(Grammar, Stated, Graph, Goal, Wait) :-
    recursive(Graph, Name/Arity),
    functor(Goal, Name, Arity),
    (   declared(Grammar, recursion(Name/Arity, [Position|_]))
    ->  arg(Position, Goal, Tree),
        Wait = var(Tree)
    ;   taken_apart(Stated, Name/Arity, Positions),
        maplist(unfinished_argument(Goal), Positions, [First|Others]),
        comma_list(Wait, [First|Others])
    ).

unfinished_argument(Goal, Position, pad_waiting:unfinished(Argument)) :-
    arg(Position, Goal, Argument).

:- public suspend/1, unfinished/1, may_be_waived/1, undecided/1.

suspend(Goal) :-
    b_getval(pad_suspended, Goals),
    b_setval(pad_suspended, [Goal|Goals]).

unfinished(Term) :-
    (   var(Term)
    ->  true
    ;   Term = [_|Rest],
        unfinished(Rest)
    ).

may_be_waived(Name) :-
    (   nb_current(pad_in_advance, waivable(Names))
    ->  true
    ;   current_waivers(Names)
    ),
    \+ \+ memberchk(Name, Names).

undecided(Name) :-
    nb_current(pad_in_advance, waivable(Names)),
    \+ \+ memberchk(Name, Names).

%!  in_advance(+Waivable, :Goal) is nondet.
%
%   Prove Goal for any input, and whichever of the Waivable constraints are waived.

in_advance(Waivable, Goal) :-
    b_setval(pad_in_advance, waivable(Waivable)),
    call(Goal),
    b_setval(pad_in_advance, no).

%!  proved(+Axioms, +Goal, +Others, -Goals) is nondet.
%
%   Goal holds if the goals that its proof suspends do. Goals are those, and the Others.

proved(Axioms, Goal, Others, Goals) :-
    b_setval(pad_suspended, Others),
    call(Axioms:Goal),
    b_getval(pad_suspended, Goals).

%!  settled(+Axioms, +Goals, -Open) is semidet.
%
%   Prove all of Goals that leave no choice. Each that is Open is suspended, or has
%   several solutions.

settled(Axioms, Goals, Open) :-
    round(Goals, Axioms, Held, nothing_held, Outcome),
    (   Outcome == again
    ->  settled(Axioms, Held, Open)
    ;   Open = Held
    ).

round([], _, [], Outcome, Outcome).
round([Goal|Goals], Axioms, Held, SoFar, Outcome) :-
    (   Axioms:'$waits'(Goal)
    ->  Choice = open
    ;   attempted(Axioms, Goal, Goals, Rest, Choice)
    ),
    (   Choice == open
    ->  Held = [Goal|Others],
        after_holding(SoFar, Now),
        round(Goals, Axioms, Others, Now, Outcome)
    ;   after_proving(SoFar, Now),
        round(Rest, Axioms, Held, Now, Outcome)
    ).

%   A goal that was held is tried again if another was proved after it.

after_holding(nothing_held, held).
after_holding(held, held).
after_holding(again, again).

after_proving(nothing_held, nothing_held).
after_proving(held, again).
after_proving(again, again).

attempted(Axioms, Goal, Others, Goals, Choice) :-
    Solutions = solutions(0),
    (   \+ ( proved(Axioms, Goal, [], _), second(Solutions) )
    ->  Solutions = solutions(1),
        once(proved(Axioms, Goal, Others, Goals)),
        Choice = none
    ;   Choice = open
    ).

second(Solutions) :-
    (   Solutions = solutions(1)
    ->  true
    ;   nb_setarg(1, Solutions, 1),
        fail
    ).

%!  decided(+Axioms, :Unknown, +Term, +Goals, -Open) is nondet.
%
%   As settled/3, but choose a solution of each goal that could tell more of Term.
%   call(Unknown, Term, Variables) gives the variables of a term that matter.

decided(Axioms, Unknown, Term, Goals, Open) :-
    call(Unknown, Term, Variables),
    choices(Goals, Axioms, Unknown, Variables, Held),
    settled(Axioms, Held, Settled),
    call(Unknown, Variables, Left),
    (   member(Goal, Settled),
        bears_on(Left, Axioms, Goal)
    ->  decided(Axioms, Unknown, Left, Settled, Open)
    ;   Open = Settled
    ).

choices([], _, _, _, []).
choices([Goal|Goals], Axioms, Unknown, Variables, Held) :-
    (   bears_on(Variables, Axioms, Goal)
    ->  proved(Axioms, Goal, Goals, Rest),
        call(Unknown, Variables, Left),
        choices(Rest, Axioms, Unknown, Left, Held)
    ;   Held = [Goal|Others],
        choices(Goals, Axioms, Unknown, Variables, Others)
    ).

bears_on(Term, Axioms, Goal) :-
    shares(Term, Goal),
    \+ Axioms:'$waits'(Goal).

%!  exhausted(+Axioms, +Goals, -Suspended) is nondet.
%
%   Prove all of Goals that need not wait, making each choice only when nothing
%   else is left to do.

exhausted(Axioms, Goals, Suspended) :-
    settled(Axioms, Goals, Open),
    (   first_ready(Open, Axioms, Goal, Others)
    ->  proved(Axioms, Goal, Others, Rest),
        exhausted(Axioms, Rest, Suspended)
    ;   Suspended = Open
    ).

first_ready([Goal|Goals], Axioms, Ready, Others) :-
    (   Axioms:'$waits'(Goal)
    ->  Others = [Goal|Rest],
        first_ready(Goals, Axioms, Ready, Rest)
    ;   Ready = Goal,
        Others = Goals
    ).
