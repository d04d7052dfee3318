:- module(pad_erasure,
          [ needed/3,                   % +Rules, +Versions, -Masks
            erased_goal/3,              % +Masks, +Goal, -Erased
            erased_rule/3,              % +Masks, +Rule, -Erased
            erased/3                    % +Program, +Wanted, -Erased
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [append/3, member/2]).

/** <module> Erasing the arguments that nothing reads

In a rule, a value comes from an inherited argument of the head or from an answer
of a daughter, and goes to the other arguments. An argument can be erased if,
wherever its value arrives, it arrives in a variable of its own that no condition
reads and that goes only to arguments that are erased too. Then no unification on
it can fail, and the answers stay the same.
*/

%!  erased(+Program, +Wanted, -Erased) is det.
%
%   Erased computes just the variables of Wanted, a part of Program's derivation.

erased(program(start(PF, Derivation, Goal, Steps), Versions, Conditions), Wanted,
       program(start(PF, Derivation, Erased, Steps), Fewer, Conditions)) :-
    findall(Rule, ( member(version(_, _, _, Rules), Versions), member(Rule, Rules) ), All),
    needed([rule(goal(start, _, _, [], []), [call(Goal), test(Wanted)|Steps])|All], Versions, Masks),
    erased_goal(Masks, Goal, Erased),
    maplist(erased_version(Masks), Versions, Fewer).

erased_version(Masks, version(Name, Key, Roles, Rules), version(Name, Key, Kept, Erased)) :-
    get_assoc(Name, Masks, _-Mask),
    masked(Mask, Roles, Kept),
    maplist(erased_rule(Masks), Rules, Erased).

%!  erased_rule(+Masks, +Rule, -Erased) is det.

erased_rule(Masks, rule(Head0, Steps0), rule(Head, Steps)) :-
    erased_goal(Masks, Head0, Head),
    maplist(erased_step(Masks), Steps0, Steps).

erased_step(Masks, Step, Erased) :-
    (   Step = call(Goal)
    ->  erased_goal(Masks, Goal, Shorter),
        Erased = call(Shorter)
    ;   Erased = Step
    ).

%!  erased_goal(+Masks, +Goal, -Erased) is det.

erased_goal(Masks, goal(Name, From, To, In0, Out0), goal(Name, From, To, In, Out)) :-
    get_assoc(Name, Masks, InMask-OutMask),
    masked(InMask, In0, In),
    masked(OutMask, Out0, Out).

masked([], [], []).
masked([Flag|Mask], [Argument|Arguments], Kept) :-
    (   Flag == needed
    ->  Kept = [Argument|Rest]
    ;   Kept = Rest
    ),
    masked(Mask, Arguments, Rest).

%!  needed(+Rules, +Versions, -Masks) is det.
%
%   Masks says which arguments of each version the Rules need.

needed(Rules, Versions, Masks) :-
    maplist(unmarked, Versions, Pairs),
    list_to_assoc([start-([]-[])|Pairs], Masks),
    copy_term(Rules, Copies),
    foldl(flows(Masks), Copies, Flows, []),
    spread(Flows).

unmarked(version(Name, _, Roles, Rules), Name-(InMask-OutMask)) :-
    (   Rules = [rule(goal(_, _, _, In, _), _)|_]
    ->  maplist(unknown, In, InMask)
    ;   InMask = []
    ),
    maplist(unknown, Roles, OutMask).

unknown(_, _).

% Each variable that has a source is bound to source(Flag), with the flag of
% that argument. A flow is Flag-Term: if Flag is needed, so are the sources in Term.

flows(Masks, rule(goal(Name, _, _, In, Out), Steps), Flows0, Flows) :-
    get_assoc(Name, Masks, InMask-OutMask),
    foldl(step_arguments(Masks), Steps, Sources-Sinks, []-[]),
    paired(InMask, In, AllSources, Sources),
    paired(OutMask, Out, AllSinks, Sinks),
    maplist(with_variables, AllSinks, Reached),
    maplist(with_variables, AllSources, Arrivals),
    sourced(AllSources),
    foldl(fresh_arrival, Arrivals, Checked, Flows),
    append(Reached, Checked, Flows0).

step_arguments(Masks, call(goal(Name, _, _, In, Out)), Sources0-Sinks0, Sources-Sinks) :-
    !,
    get_assoc(Name, Masks, InMask-OutMask),
    paired(OutMask, Out, Sources0, Sources),
    paired(InMask, In, Sinks0, Sinks).
step_arguments(_, Step, Sources-[needed-Step|Sinks], Sources-Sinks).

paired([], [], Pairs, Pairs).
paired([Flag|Mask], [Argument|Arguments], [Flag-Argument|Pairs], Rest) :-
    paired(Mask, Arguments, Pairs, Rest).

with_variables(Flag-Term, Flag-Variables) :-
    term_variables(Term, Variables).

sourced([]).
sourced([Flag-Argument|Sources]) :-
    (   var(Argument)
    ->  Argument = '$source'(Flag)
    ;   Flag = needed
    ),
    sourced(Sources).

% Where an answer meets a term or another answer, all that it meets is needed.
fresh_arrival(Flag-Variables, Flows0, Flows) :-
    (   Flag == needed
    ->  Flows0 = [needed-Variables|Flows]
    ;   Flows0 = Flows
    ).

spread(Flows) :-
    spread(Flows, Waiting, idle, State),
    (   State == idle
    ->  true
    ;   spread(Waiting)
    ).

spread([], [], State, State).
spread([Flag-Variables|Flows], Waiting, State0, State) :-
    (   Flag == needed
    ->  marked(Variables),
        spread(Flows, Waiting, busy, State)
    ;   Variables == []
    ->  spread(Flows, Waiting, State0, State)
    ;   Waiting = [Flag-Variables|Rest],
        spread(Flows, Rest, State0, State)
    ).

marked([]).
marked([Variable|Variables]) :-
    (   nonvar(Variable)
    ->  Variable = '$source'(needed)
    ;   true
    ),
    marked(Variables).
