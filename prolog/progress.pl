:- module(pad_progress,
          [ off_the_clock/1,            % :Goal
            refund_since/1,             % +Time
            clock/1,                    % -Time
            time_off/1,                 % -Seconds
            is_stopped/0,
            announce/1,                 % +Text
            working/1,                  % +Stage
            working/3                   % +Stage, +Done, +Total
          ]).

/** <module> The time that deriving takes

A search may have to derive part of its program. That time is not counted against
the search's limit, and the user is told what it is for.
*/

:- meta_predicate off_the_clock(0).

:- dynamic
    refunded/1,                         % Seconds
    stopped_at/1,                       % Time
    last_report/1.                      % Time

refunded(0).

%!  off_the_clock(:Goal) is semidet.
%
%   Prove Goal once, while the clock stands still.

off_the_clock(Goal) :-
    (   is_stopped
    ->  once(Goal)
    ;   setup_call_cleanup(( clock(Time), assertz(stopped_at(Time)) ),
                           once(Goal),
                           ( set_clock(Time), retractall(stopped_at(_)) ))
    ).

%!  refund_since(+Time) is det.
%
%   Put the clock back to Time, as the work done since then was thrown away.

refund_since(Time) :-
    sig_atomic(set_clock(Time)).

set_clock(Time) :-
    get_time(Now),
    Seconds is Now - Time,
    retractall(refunded(_)),
    assertz(refunded(Seconds)).

%!  clock(-Time) is det.
%!  time_off(-Seconds) is det.
%
%   Time is the real time, less the Seconds that this process has spent off the clock.

clock(Time) :-
    (   stopped_at(Stopped)
    ->  Time = Stopped
    ;   get_time(Now),
        time_off(Seconds),
        Time is Now - Seconds
    ).

time_off(Seconds) :-
    once(refunded(Seconds)).

%!  is_stopped is semidet.

is_stopped :-
    \+ \+ stopped_at(_).

%!  announce(+Text) is det.
%
%   Tell the user what the wait is for.

announce(Text) :-
    print_message(informational, pad_progress(Text)).

%!  working(+Stage) is det.
%
%   Report that a Stage begins, whose steps are not counted. An empty one ends the last.

working(Stage) :-
    print_message(silent, pad_working(Stage)).

%!  working(+Stage, +Done, +Total) is det.
%
%   Report, a few times a second, how far a Stage has got. Total may be `unknown`.

working(Stage, Done, Total) :-
    get_time(Now),
    (   last_report(Last),
        Now - Last < 0.2
    ->  true
    ;   retractall(last_report(_)),
        assertz(last_report(Now)),
        (   Total == unknown
        ->  format(string(Text), "~w: ~d", [Stage, Done])
        ;   format(string(Text), "~w: ~d of ~d", [Stage, Done, Total])
        ),
        working(Text)
    ).
