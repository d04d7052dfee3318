:- use_module(pad(server/deadline)).

:- begin_tests(deadline).

test(ends_a_search, throws(time_limit_exceeded)) :-
    within(0.02, (repeat, fail)).

test(an_earlier_alarm_spares_a_later_search) :-
    within(0.05, true),
    within(60, sleep(0.1)).

test(an_earlier_alarm_does_not_delay_a_later_limit, throws(time_limit_exceeded)) :-
    within(600, true),
    within(0.02, (repeat, fail)).

test(rings_again_if_the_search_catches_it, throws(time_limit_exceeded)) :-
    within(0.02, ( catch((repeat, fail), _, true), repeat, fail )).

test(is_silent_after_a_failure) :-
    \+ within(0.02, fail),
    sleep(0.05).

:- end_tests(deadline).
