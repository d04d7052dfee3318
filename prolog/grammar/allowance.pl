:- module(pad_allowance,
          [ with_allowance/4,           % +Breaches, +Prices, +Tariff, :Goal
            is_limited/0,
            lift_allowance/0,
            afford/2,                   % +Constraint, ?Reason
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

A Tariff has a Constraint-rate(Share, Mildest, Price, Exceptions) for each constraint on
trial. Share is how many halves of a breach one waiver counts for, Mildest the fewest
points that a breach can cost, and Exceptions a list of Reason-Price. What is spent is one
integer: the shares in its lowest byte, and above them those of the dear breaches.
*/

:- meta_predicate with_allowance(+, +, +, 0).

:- multifile user:exception/3.

user:exception(undefined_global_variable, pad_allowance, retry) :-
    nb_setval(pad_allowance, allowance(0, _, none{})).
user:exception(undefined_global_variable, pad_spent, retry) :-
    nb_setval(pad_spent, 0).

%!  with_allowance(+Breaches, +Prices, +Tariff, :Goal) is nondet.
%
%   Prove Goal with at most so many Breaches. Prices is prices(Dear, Dearest): one of
%   them must cost fewer points than Dear, and none more than Dearest. Both may be `inf`.

with_allowance(Breaches, Prices, Tariff, Goal) :-
    b_getval(pad_allowance, Before),
    Most is 2 * (Breaches + (max(0, Breaches - 1) << 8)),
    ( Tariff == [] -> Tag = none ; Tag = tariff ),
    dict_pairs(Rates, Tag, Tariff),
    b_setval(pad_allowance, allowance(Most, Prices, Rates)),
    b_setval(pad_spent, 0),
    call(Goal),
    b_setval(pad_allowance, Before),
    b_setval(pad_spent, 0).

%!  is_limited is semidet.
%
%   Some waiver can spend the allowance.

is_limited :-
    b_getval(pad_allowance, allowance(_, _, Rates)),
    is_dict(Rates, tariff).

%!  lift_allowance is det.
%
%   The allowance is there to bound the chart. A tree that is built from the chart, and
%   the late principles, have their waivers priced but not counted.

lift_allowance :-
    b_setval(pad_spent, lifted).

%!  afford(+Constraint, ?Reason) is semidet.
%
%   One more breach of Constraint is within the allowance, and is now spent.

afford(Constraint, Reason) :-
    b_getval(pad_allowance, allowance(Most, Prices, Tariff)),
    (   get_dict(Constraint, Tariff, rate(Share, Mildest, _, _)),
        Share > 0
    ->  b_getval(pad_spent, Before),
        ( Before == lifted -> true ; (Before /\ 255) + Share =< Most /\ 255 ),
        (   ( Share == 1 ; var(Reason) )
        ->  Points = Mildest
        ;   price(Constraint, Reason, Price),
            Points is Price // 1_000_000_000_000
        ),
        Prices = prices(Dear, Dearest),
        ( Before == lifted -> true ; Points =< Dearest ),
        ( Points < Dear -> Spent = Share ; Spent is Share + (Share << 8) ),
        spend(Spent)
    ;   true
    ).

%!  price(+Constraint, ?Reason, -Price) is det.
%
%   Price is added to the cost of a proof that has this breach. For a constraint
%   that is not on trial it is less than a point of strain and more than any
%   difference of attachment.

price(Constraint, Reason, Price) :-
    b_getval(pad_allowance, allowance(_, _, Tariff)),
    (   get_dict(Constraint, Tariff, rate(_, _, Usual, Exceptions))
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
    (   Before == lifted
    ->  true
    ;   Spent is Before + More,
        b_getval(pad_allowance, allowance(Most, _, _)),
        Spent /\ 255 =< Most /\ 255,
        Spent =< Most,
        b_setval(pad_spent, Spent)
    ).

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
    Spent /\ 255 =< Other /\ 255,
    Spent =< Other.
