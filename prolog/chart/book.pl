:- module(pad_book,
          [ new_book/1,                 % -Book
            enter_conditions/2,         % +Book, +Clauses
            is_condition/2,             % +Book, +Goal
            condition_clause/3,         % +Book, ?Goal, -Body
            solved/3,                   % +Book, ?Goal, -Left
            noted/4                     % +Book, +Question, ?Answer, :Goal
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, member/2]).
:- set_prolog_flag(optimise, true).

/** <module> The conditions of a program, for its compiler to consult

A book has the clauses of the conditions, and what has been worked out from them.
*/

:- meta_predicate noted(+, +, ?, 0).

%!  new_book(-Book) is det.
%!  enter_conditions(+Book, +Clauses) is det.

new_book(Book) :-
    trie_new(Book).

enter_conditions(Book, Clauses) :-
    forall(( member(Clause, Clauses),
             ( Clause = (Head :- Body) -> true ; Head-Body = Clause-true ),
             functor(Head, Name, _),
             ( trie_lookup(Book, Name, Earlier) -> true ; Earlier = [] ),
             ( Body == fail -> All = Earlier ; append(Earlier, [Head-Body], All) )
           ),
           trie_update(Book, Name, All)).

%!  noted(+Book, +Question, ?Answer, :Goal) is det.
%
%   Goal gives the Answer to a Question that Book has not been asked before.

noted(Book, Question, Answer, Goal) :-
    (   trie_lookup(Book, Question, Known)
    ->  Answer = Known
    ;   once(Goal),
        trie_insert(Book, Question, Answer)
    ).

%!  is_condition(+Book, +Goal) is semidet.

is_condition(Book, Goal) :-
    functor(Goal, Name, _),
    noted(Book, defines(Name), Answer, ( trie_lookup(Book, Name, _) -> Answer = yes ; Answer = no )),
    Answer == yes.

%!  condition_clause(+Book, ?Goal, -Body) is nondet.
%
%   Goal holds if Body does. A primitive that only a run can decide is its own Body.

condition_clause(Book, Goal, Body) :-
    (   Goal = dif(Left, Right)
    ->  Left \== Right,
        ( Left \= Right -> Body = true ; Body = Goal )
    ;   functor(Goal, Name, _),
        trie_lookup(Book, Name, Clauses)
    ->  member(Goal-Body, Clauses),
        \+ ( Body = dif(Left, Right), Left == Right )
    ;   Body = Goal
    ).

%!  solved(+Book, ?Goal, -Left) is nondet.
%
%   Goal holds if the primitives that are Left do. The search may not end.

solved(Book, Goal, Left) :-
    primitives(Goal, Book, Met, []),
    foldl(undecided(Book), Met, Left, []).

primitives(Goal, Book, Met, Rest) :-
    (   Goal == true
    ->  Met = Rest
    ;   Goal = (First, Second)
    ->  primitives(First, Book, Met, Later),
        primitives(Second, Book, Later, Rest)
    ;   condition_clause(Book, Goal, Body),
        ( Body == Goal -> Met = [Goal|Rest] ; primitives(Body, Book, Met, Rest) )
    ).

% A later goal may have decided a primitive.
undecided(Book, Goal, Left, Rest) :-
    condition_clause(Book, Goal, Body),
    ( Body == true -> Left = Rest ; Left = [Goal|Rest] ).
