:- module(pad_shortcuts,
          [ with_shortcuts/3,           % +Book, +Clause, -Quick
            quickened/2                 % +Clause, -Quick
          ]).
:- use_module(library(apply), [foldl/5, maplist/2, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module(library(pairs), [pairs_keys_values/3, pairs_values/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../transform/arguments').
:- use_module(book).
:- set_prolog_flag(optimise, true).

/** <module> Answering a condition without calling it

Most conditions are mostly asked about the plainest value of some attribute, which their
first clauses name. If the condition then has one solution, a comparison and that solution
go before the call.
*/

%!  with_shortcuts(+Book, +Clause, -Quick) is det.

with_shortcuts(Book, (Head :- Body), (Head :- Quick)) :-
    copy_term(Head-Body, Given-Marks),
    bind_all(Given, known),
    shortened(Body, Marks, Book, Quick).

% Marks is a copy of Goal, in which each variable is bound once it has occurred.
shortened(Goal, Marks, Book, Quick) :-
    (   Goal = (First, Second)
    ->  Marks = (OfFirst, OfSecond),
        Quick = (One, Other),
        shortened(First, OfFirst, Book, One),
        shortened(Second, OfSecond, Book, Other)
    ;   (   is_condition(Book, Goal)
        ->  noted(Book, shortcut(Goal, Marks), Goal-Quick, ( shortcut(Book, Goal, Marks, Quick) ; Quick = Goal ))
        ;   quickened(Goal, Quick)
        ),
        bind_all(Marks, known)
    ).

shortcut(Book, Goal, Marks, Quick) :-
    term_variables(Goal, Variables),
    copy_term(Goal-Variables, Marks-Seen),
    pairs_keys_values(Pairs, Seen, Variables),
    partition(is_known, Pairs, Old, New),
    maplist(pairs_values, [Old, New], [Inputs, Outputs]),
    append(Inputs, Outputs, Ordered),
    findall(Guess, guess(Book, Goal, Inputs, Guess), Guesses),
    member(Guess, [[]|Guesses]),
    only_solution(Book, Goal, Inputs, Guess, Ordered, Values),
    foldl(binding(Inputs, Guess), Ordered, Values, []-Bindings, _-[true]),
    conjunction(Bindings, Then),
    (   Guess == []
    ->  Quick = Then
    ;   maplist(is_guessed(Inputs), Guess, Comparisons),
        conjunction(Comparisons, If),
        Quick = ( If -> Then ; Goal )
    ).

is_known(Seen-_) :-
    nonvar(Seen).

% A guess has a Place-Value for one of the Inputs that a clause fixes, or for all.
guess(Book, Goal, Inputs, Guess) :-
    limit(2, condition_clause(Book, Goal, _)),
    findall(Place-Value, ( nth1(Place, Inputs, Value), atomic(Value) ), Fixed),
    ( member(One, Fixed), Guess = [One] ; Fixed = [_, _|_], Guess = Fixed ).

only_solution(Book, Goal, Inputs, Guess, Variables, Values) :-
    call_with_inference_limit(
        findall(Variables-Left, limit(2, ( maplist(guessed(Inputs), Guess), solved(Book, Goal, Left) )), Solutions),
        2000, Outcome),
    Outcome \== inference_limit_exceeded,
    Solutions = [Values-[]].

guessed(Inputs, Place-Value) :-
    nth1(Place, Inputs, Value).

is_guessed(Inputs, Place-Value, Input == Value) :-
    nth1(Place, Inputs, Input).

% Named has the variables of the goal that stand for one of the solution's.
binding(Inputs, Guess, Variable, Value, Named0-Goals, Named-Rest) :-
    (   var(Value),
        sharing(Value, [Named0], [])
    ->  Value = Variable,
        Named-Goals = [Variable|Named0]-Rest
    ;   member(Place-_, Guess),
        nth1(Place, Inputs, Input),
        Input == Variable
    ->  Named-Goals = Named0-Rest
    ;   Named-Goals = [Value|Named0]-[Variable = Value|Rest]
    ).

%!  quickened(+Clause, -Quick) is det.
%
%   Most of what dif/2 is asked needs no call.

quickened(Goal, Quick) :-
    (   Goal = (Head :- Body)
    ->  Quick = (Head :- Own),
        quickened(Body, Own)
    ;   Goal = (First, Second)
    ->  Quick = (One, Other),
        quickened(First, One),
        quickened(Second, Other)
    ;   ( Goal = dif(Term, Constant) ; Goal = dif(Constant, Term) ),
        atomic(Constant),
        var(Term)
    ->  Quick = ( var(Term) -> Goal ; Term \== Constant )
    ;   Goal = dif(Left, Right)
    ->  Quick = ( Left \= Right -> true ; Goal )
    ;   Quick = Goal
    ).
