:- module(gb_typology,
          [ headedness/1,               % ?Order
            verb_first/1,               % ?Answer
            argument_order/1,           % ?Order
            postverbal_subject/1,       % ?Freedom
            open_chains/1               % ?Number
          ]).
:- use_module('../../../grammar/primitives').
:- use_module(structure).

/** <module> What several parameters decide together

Each of these is one choice that a language makes, and the principles ask for it
here. The parameters behind it can still be set one by one.
*/

%!  headedness(?Order) is nondet.
%
%   Heads are `initial`, `final`, or `mixed`: initial except for verbs.

headedness(final) :-
    parameter(head_first, no).
headedness(Order) :-
    parameter(head_first, yes),
    parameter(verb_final, Final),
    among(Final-Order, [no-initial, yes-mixed]).

%!  verb_first(?Answer) is nondet.

verb_first(Answer) :-
    headedness(Order),
    among(Order-Answer, [initial-yes, mixed-no, final-no]).

%!  argument_order(?Order) is nondet.
%
%   The arguments of a verb are in a `fixed` or a `free` order.

argument_order(Order) :-
    parameter(scrambling, Scrambling),
    among(Scrambling-Order, [no-fixed, topics-fixed, free-free]).

%!  postverbal_subject(?Freedom) is nondet.
%
%   A subject may follow its VP at will (`free`), after an operator (`triggered`),
%   or only in the `stylistic` inversions of the periphery.

postverbal_subject(free) :-
    parameter(null_subject, yes).
postverbal_subject(triggered) :-
    parameter(null_subject, no),
    parameter(inversion, pronouns).
postverbal_subject(stylistic) :-
    parameter(null_subject, no),
    parameter(inversion, Inversion),
    among(Inversion, [yes, no]),
    parameter(periphery, yes).

%!  open_chains(?Number) is nondet.
%
%   A clause may hold `one` A-bar chain, or `two` where phrases scramble or cliticize.

open_chains(Number) :-
    argument_order(Order),
    parameter(object_clitics, Clitics),
    among(Order-Clitics-Number, [fixed-no-one, fixed-yes-two, free-_-two]).
