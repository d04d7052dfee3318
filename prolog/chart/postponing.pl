:- module(pad_postponing, [postponed/2]).       % +Rule, -Lazy
:- use_module(library(lists), [append/3]).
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
    lazy(Steps, In-Unused, Lazy).

lazy(Steps, Known, Lazy) :-
    (   append(Conditions, [call(Call)|Others], Steps)
    ->  Call = goal(_, _, _, Asked, _),
        sorted_out(Conditions, Known, Asked, _, Now, Later),
        append(Later, Others, Left),
        append(Now, [call(Call)|Rest], Lazy),
        lazy(Left, Known-Now-Call, Rest)
    ;   Lazy = Steps
    ).

% Needed has the variables of the daughter's call, and the new ones of the conditions that stay.
sorted_out([], _, Asked, Asked, [], []).
sorted_out([Step|Steps], Known, Asked, Needed, Now, Later) :-
    term_variables(Known, Old),
    term_variables(Old-Step, All),
    append(Old, Results, All),
    sorted_out(Steps, All, Asked, Wanted, Now0, Later0),
    (   Step = test(_),
        Results \== [],
        sharing(Asked, [Step], []),
        sharing(Results, [Wanted], [])
    ->  Needed-Now-Later = Wanted-Now0-[Step|Later0]
    ;   Needed-Now-Later = (Step-Wanted)-[Step|Now0]-Later0
    ).
