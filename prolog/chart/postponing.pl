:- module(pad_postponing, [postponed/2]).       % +Rule, -Lazy
:- use_module(library(apply), [maplist/2, maplist/3, maplist/5]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module('../transform/arguments').
:- set_prolog_flag(optimise, true).

/** <module> Working out an attribute only when a daughter has been found

Most tables are empty. A condition that works out an attribute seldom fails, so it
waits for the next daughter, unless that daughter or a check before it needs the result.
*/

%!  postponed(+Rule, -Lazy) is det.
%
%   Both are as in clauses.pl.

postponed(Tag-rule(Goal, Steps), Tag-rule(Goal, Lazy)) :-
    Goal = goal(_, _, _, In, _),
    term_singletons(Tag-Goal-Steps, Unused),
    maplist(term_variables, Steps, Variables),
    findall(Flags, ( bind_all(In-Unused, old), maplist(novelty, Variables, Flags) ), [Novelties]),
    maplist(entry, Steps, Variables, Novelties, Entries),
    lazy(Entries, Lazy).

novelty(Variables, Flags) :-
    maplist(flag_of, Variables, Flags),
    bind_all(Variables, old).

flag_of(Variable, Flag) :-
    ( var(Variable) -> Flag = needed ; Flag = old ).

% The Results of a step are the variables that occur in it first.
entry(Step, Variables, Novelty, Step-uses(Variables, Results)) :-
    masked(Novelty, Variables, Results).

lazy(Entries, Lazy) :-
    (   append(Conditions, [call(Call)-_|Others], Entries)
    ->  Call = goal(_, _, _, Asked, _),
        findall(Times, ( bind_all(Asked, asked), timed(Conditions, Times) ), [Times]),
        sorted_out(Times, Conditions, Lazy, [call(Call)|Rest], Left, Others),
        lazy(Left, Rest)
    ;   pairs_keys(Entries, Lazy)
    ).

timed([], []).
timed([Step-uses(Variables, Results)|Conditions], [Time|Times]) :-
    timed(Conditions, Times),
    (   Step = test(_),
        Results \== [],
        maplist(var, Results),
        \+ ( member(Variable, Variables), Variable == asked )
    ->  Time = later
    ;   Time = now,
        bind_all(Variables, read)
    ).

sorted_out([], [], Now, Now, Later, Later).
sorted_out([Time|Times], [Entry|Entries], Now0, Now, Later0, Later) :-
    (   Time == now
    ->  Entry = Step-_,
        Now0-Later0 = [Step|Now1]-Later1
    ;   Now0-Later0 = Now1-[Entry|Later1]
    ),
    sorted_out(Times, Entries, Now1, Now, Later1, Later).
