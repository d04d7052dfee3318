:- module(pad_deadline,
          [ within/2,                   % +Seconds, :Goal
            on_timeout/1,               % :Report
            how_far/1                   % -Texts
          ]).
:- use_module(library(time), [alarm_at/4, remove_alarm/1]).
:- use_module('../progress', [clock/1, is_stopped/0, time_off/1]).

/** <module> Time limits that cost almost nothing

call_with_time_limit/2 wakes the timer thread twice a call, which shows in a
parse that takes under a millisecond. Here one alarm serves many searches: it
is left set when a search ends, and if it rings before the deadline of the
search then under way, it is set again. Deadlines are by a clock that stands
still while a search derives part of its program.
*/

:- meta_predicate
    within(+, 0),
    on_timeout(1).

:- dynamic alarm_set/2.                 % Time, Alarm

:- at_halt(clear_alarm).                % library(time) can hang if it halts with an alarm set

%!  within(+Seconds, :Goal) is semidet.
%
%   Prove Goal once. Seconds is a number or `none`.
%
%   @throws time_limit_exceeded if the proof takes longer.

within(none, Goal) :-
    !,
    once(Goal).
within(Seconds, Goal) :-
    nb_setval(pad_report, none),
    get_time(Now),
    time_off(Off),
    Due is Now + Seconds,
    Deadline is Due - Off,
    b_setval(pad_deadline, Deadline),
    (   alarm_set(Time, _),
        Time =< Due
    ->  true
    ;   sig_atomic(set_alarm(Due))
    ),
    once(Goal),
    b_setval(pad_deadline, none).

%!  on_timeout(:Report) is det.
%!  how_far(-Texts) is det.
%
%   If this search runs out of time, call(Report, Text) can say how far it got. Texts
%   has what the last search has to say, if anything.

on_timeout(Report) :-
    nb_setval(pad_report, report(Report)).

how_far(Texts) :-
    findall(Text, ( nb_current(pad_report, report(Report)), once(call(Report, Text)) ), Texts).

set_alarm(Time) :-
    clear_alarm,
    alarm_at(Time, ring, Alarm, []),
    assertz(alarm_set(Time, Alarm)).

clear_alarm :-
    forall(retract(alarm_set(_, Alarm)), remove_alarm(Alarm)).

ring :-
    get_time(Now),
    (   nb_current(pad_deadline, Deadline),
        number(Deadline)
    ->  clock(Time),
        (   ( Time < Deadline ; is_stopped )
        ->  Due is Now + max(0.002, Deadline - Time),
            set_alarm(Due)
        ;   resolving_a_predicate
        ->  Soon is Now + 0.002,
            set_alarm(Soon)
        ;   Again is Now + 0.1,         % in case the search catches the exception
            set_alarm(Again),
            throw(time_limit_exceeded)
        )
    ;   clear_alarm
    ).

%   On a predicate's first call, SWI-Prolog may be in its hook for undefined
%   procedures, perhaps loading a library. It would drop an exception from
%   there, or turn it into "Unknown procedure", so the time limit waits.

resolving_a_predicate :-
    prolog_current_frame(Frame),
    prolog_frame_attribute(Frame, parent_goal, system:'$undefined_procedure'(_, _, _, _)).
