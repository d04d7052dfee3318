:- module(pad_allowance,
          [ with_allowance/4,           % +Breaches, +Prices, +Tariff, :Goal
            opening_balance/2,          % +Points, -Balance
            spend/3,                    % +Cost, +Balance0, -Balance
            covers/2,                   % +Balance, +Other
            has_no_points/1,            % +Balance
            lift_allowance/0,
            afford/2,                   % +Constraint, ?Reason
            price/3                     % +Constraint, ?Reason, -Price
          ]).
:- set_prolog_flag(optimise, true).

/** <module> What a proof may spend on strain and on waivers

With every constraint waived and no limit, almost any words make a phrase. So a
search has an allowance of breaches and of points, and each proof carries its balance.

A Tariff has a Constraint-rate(Kind-Paid, Mildest, Price, Exceptions) for each constraint on
trial. Kind is `hard`, or `soft` if its breaches take points but are not counted. They are Paid
for `each`, or `once` if two may come of one slip, and are then half a breach each. Mildest is the
fewest points that a breach can cost, and Exceptions a list of Reason-Price.

A balance is one integer, and a cost is the difference of two. The top bit of a field is set
if it is overdrawn. While conditions run, the balance is in the global variable `pad_balance`.

  | bits 0 to 7    | the points that are left                                              |
  | bits 8 to 11   | the halves of breaches that are left                                  |
  | each four more | down from zero, the breaches of a constraint that is paid for once    |
*/

:- meta_predicate with_allowance(+, +, +, 0).

:- multifile user:exception/3.

user:exception(undefined_global_variable, pad_allowance, retry) :-
    nb_setval(pad_allowance, allowance(0, 0-inf, rates{}, [])).

%!  with_allowance(+Breaches, +Prices, +Tariff, :Goal) is nondet.
%
%   Prove Goal with at most so many Breaches, none of more than Dearest points. Prices is
%   Deposit-Dearest. The Deposit for a breach has been paid already, and no breach costs less.

with_allowance(Breaches, Deposit-Dearest, Tariff, Goal) :-
    b_getval(pad_allowance, Before),
    charges(Tariff, Deposit, 0x1000, Charges, Deferred),
    dict_pairs(Rates, rates, Charges),
    b_setval(pad_allowance, allowance(Breaches, Deposit-Dearest, Rates, Deferred)),
    lift_allowance,
    call(Goal),
    b_setval(pad_allowance, Before).

% Deferred has the Field-Points of each constraint that is paid for once.
charges([], _, _, [], []).
charges([Name-rate(Kind-Paid, Mildest, Price, Exceptions)|Tariff], Deposit, Field,
        [Name-rate(Charge, Mildest, Price, Exceptions)|Charges], Deferred) :-
    Owed is min(Mildest - Deposit, 0x7f),
    ( Kind == hard -> Half = 0x100 ; Half = 0 ),
    (   Paid == once
    ->  Charge is Field + Half,
        Deferred = [Field-Owed|Later],
        Next is Field << 4
    ;   ( Kind == hard -> Charge = priced ; Charge = Owed ),
        Deferred = Later,
        Next = Field
    ),
    charges(Tariff, Deposit, Next, Charges, Later).

%!  opening_balance(+Points, -Balance) is det.
%
%   Balance has the breaches of the allowance and these Points, which may be `inf`.

opening_balance(Points, Balance) :-
    b_getval(pad_allowance, allowance(Breaches, _, _, _)),
    Balance is Breaches * 0x200 + min(Points, 0x7f).

%!  spend(+Cost, +Balance0, -Balance) is semidet.

spend(Cost, Balance0, Balance) :-
    Balance is Balance0 - Cost,
    Balance /\ 0x880 =:= 0,
    ( Balance >= 0 -> true ; spare(Balance, Points), Points >= 0 ).

spare(Balance, Points) :-
    b_getval(pad_allowance, allowance(_, _, _, Deferred)),
    Used is (Balance /\ 0xfff) - Balance,
    Left is Balance /\ 0x7f,
    less_deferred(Deferred, Used, Left, Points).

less_deferred([], _, Points, Points).
less_deferred([Field-Owed|Deferred], Used, Points0, Points) :-
    ( Used /\ (Field * 15) =:= 0 -> Points1 = Points0 ; Points1 is Points0 - Owed ),
    less_deferred(Deferred, Used, Points1, Points).

%!  has_no_points(+Balance) is semidet.

has_no_points(Balance) :-
    ( Balance >= 0 -> Balance /\ 0x7f =:= 0 ; spare(Balance, 0) ).

%!  covers(+Balance, +Other) is semidet.
%
%   Whatever Other can afford, Balance can. Of two costs, Balance is no less in any way.

covers(Balance, Other) :-
    Balance >= Other,
    (Balance - Other) /\ 0x88888888888880 =:= 0.

%!  lift_allowance is det.
%
%   The allowance is there to bound the chart. A tree that is built from the chart, and
%   the late principles, have their waivers priced but not counted.

lift_allowance :-
    b_setval(pad_balance, lifted).

%!  afford(+Constraint, ?Reason) is semidet.
%
%   One more breach of Constraint is within the balance, and is now taken from it.

afford(Constraint, Reason) :-
    b_getval(pad_allowance, allowance(_, Deposit-Dearest, Rates, _)),
    (   get_dict(Constraint, Rates, rate(Charge, Mildest, Usual, Exceptions)),
        b_getval(pad_balance, Before),
        Before \== lifted
    ->  (   Charge == priced
        ->  Before /\ 0x600 =\= 0,
            (   var(Reason)
            ->  Points = Mildest
            ;   ( memberchk(Reason-Price, Exceptions) -> true ; Price = Usual ),
                Points is Price // 1_000_000_000_000
            ),
            Points =< Dearest,
            Cost is 0x200 + min(Points - Deposit, 0x7f)
        ;   Cost = Charge
        ),
        spend(Cost, Before, After),
        b_setval(pad_balance, After)
    ;   true
    ).

%!  price(+Constraint, ?Reason, -Price) is det.
%
%   Price is added to the cost of a proof that has this breach. For a constraint
%   that is not on trial it is less than a point of strain and more than any
%   difference of attachment.

price(Constraint, Reason, Price) :-
    b_getval(pad_allowance, allowance(_, _, Rates, _)),
    (   get_dict(Constraint, Rates, rate(_, _, Usual, Exceptions))
    ->  (   nonvar(Reason),
            memberchk(Reason-Own, Exceptions)
        ->  Price = Own
        ;   Price = Usual
        )
    ;   Price = 1_000_000_000
    ).
