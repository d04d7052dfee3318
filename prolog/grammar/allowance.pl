:- module(pad_allowance,
          [ with_allowance/3,           % +Shares, +Tariff, :Goal
            is_limited/0,
            lift_allowance/0,
            afford/1,                   % +Constraint
            price/3,                    % +Constraint, ?Reason, -Price
            spent/1,                    % -Spent
            spent_since/2,              % +Before, -More
            spend/1,                    % +Spent
            start_spending/1,           % +Spent
            no_more_than/2              % +Spent, +Other
          ]).
:- set_prolog_flag(optimise, true).

/** <module> How many waivers a proof may use, and what each costs

With every constraint waived and no limit, almost any words make a phrase. So a
search has an allowance, and a chart item records what it has spent of it.

A Tariff has a Constraint-rate(Share, Price, Exceptions) for each constraint on
trial. Share is what one breach takes of the allowance, and
Exceptions is a list of Reason-Price.
*/

:- meta_predicate with_allowance(+, +, 0).

:- multifile user:exception/3.

user:exception(undefined_global_variable, pad_allowance, retry) :-
    nb_setval(pad_allowance, allowance(0, [])).
user:exception(undefined_global_variable, pad_spent, retry) :-
    nb_setval(pad_spent, 0).

%!  with_allowance(+Shares, +Tariff, :Goal) is nondet.
%
%   Prove Goal with waivers that take at most this many Shares.

with_allowance(Shares, Tariff, Goal) :-
    b_getval(pad_allowance, Before),
    b_setval(pad_allowance, allowance(Shares, Tariff)),
    b_setval(pad_spent, 0),
    call(Goal),
    b_setval(pad_allowance, Before),
    b_setval(pad_spent, 0).

%!  is_limited is semidet.
%
%   Some waiver can spend the allowance.

is_limited :-
    b_getval(pad_allowance, allowance(_, [_|_])).

%!  lift_allowance is det.
%
%   The allowance is there to bound the chart. A tree that is built from the chart, and
%   the late principles, have their waivers priced but not counted.

lift_allowance :-
    current_prolog_flag(min_tagged_integer, Credit),
    b_setval(pad_spent, Credit).

%!  afford(+Constraint) is semidet.
%
%   One more breach of Constraint is within the allowance, and is now spent.

afford(Constraint) :-
    b_getval(pad_allowance, allowance(_, Tariff)),
    (   memberchk(Constraint-rate(Share, _, _), Tariff)
    ->  spend(Share)
    ;   true
    ).

%!  price(+Constraint, ?Reason, -Price) is det.
%
%   Price is added to the cost of a proof that has this breach. For a constraint
%   that is not on trial it is less than a point of strain and more than any
%   difference of attachment.

price(Constraint, Reason, Price) :-
    b_getval(pad_allowance, allowance(_, Tariff)),
    (   memberchk(Constraint-rate(_, Usual, Exceptions), Tariff)
    ->  (   nonvar(Reason),
            memberchk(Reason-Own, Exceptions)
        ->  Price = Own
        ;   Price = Usual
        )
    ;   Price = 1_000_000_000
    ).

%!  spent(-Spent) is det.
%!  start_spending(+Spent) is det.
%!  spend(+More) is semidet.
%
%   Spent is what the phrase being proved has used so far.

spent(Spent) :-
    b_getval(pad_spent, Spent).

start_spending(Spent) :-
    b_setval(pad_spent, Spent).

spend(More) :-
    b_getval(pad_spent, Before),
    Spent is Before + More,
    b_getval(pad_allowance, allowance(Shares, _)),
    Spent =< Shares,
    b_setval(pad_spent, Spent).

%!  spent_since(+Before, -More) is det.
%
%   To spend More after Before comes to what has been spent.

spent_since(Before, More) :-
    b_getval(pad_spent, Spent),
    More is Spent - Before.

%!  no_more_than(+Spent, +Other) is semidet.
%
%   Whatever can be afforded after Other can be afforded after Spent.

no_more_than(Spent, Other) :-
    Spent =< Other.
