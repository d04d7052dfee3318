:- use_module(pad(server/deadline)).

%   Newer plunit takes time_limit_exceeded for the end of its own time
%   limit, so no test lets that exception out.

outcome(Goal, Outcome) :-
    catch(( Goal -> Outcome = proved ; Outcome = failed ), time_limit_exceeded, Outcome = timeout).

:- dynamic defined_late/0.
:- multifile user:exception/3.

user:exception(undefined_predicate, slow_to_load/0, retry) :-
    sleep(0.1),
    assertz(defined_late),
    assertz(user:slow_to_load).

:- begin_tests(deadline).

test(ends_a_search) :-
    outcome(within(0.02, (repeat, fail)), timeout).

test(an_earlier_alarm_spares_a_later_search) :-
    within(0.05, true),
    outcome(within(60, sleep(0.1)), proved).

test(an_earlier_alarm_does_not_delay_a_later_limit) :-
    within(600, true),
    outcome(within(0.02, (repeat, fail)), timeout).

test(rings_again_if_the_search_catches_it) :-
    outcome(within(0.02, ( catch((repeat, fail), _, true), repeat, fail )), timeout).

test(is_silent_after_a_failure) :-
    outcome(within(0.02, fail), failed),
    outcome(sleep(0.05), proved).

test(lets_an_autoload_finish_and_then_ends_the_search) :-
    atom_string(Unloaded, "slow_to_load"),
    outcome(within(0.02, (user:Unloaded, repeat, fail)), timeout),
    defined_late.

:- end_tests(deadline).
