:- module(pad_arguments,
          [ with_role/4,                % +Roles, +Wanted, +Arguments, -Chosen
            selector/3,                 % +Roles, +Wanted, -Selector
            picked/3,                   % +Selector, ?Goal, ?Arguments
            masked/3,                   % +Mask, +Arguments, -Kept
            sharing/3,                  % +Term, +Goals, -Sharing
            is_call/1,                  % +Step
            conjunction/2,              % +Goals, -Body
            bind_all/2                  % ?Term, +Value
          ]).
:- set_prolog_flag(optimise, true).

/** <module> Choosing among the arguments of a goal

A fused goal has dozens of arguments, and a program thousands of goals. So the
steps of a derivation choose arguments by one unification where they can.
*/

%!  with_role(+Roles, +Wanted, +Arguments, -Chosen) is det.
%
%   Chosen are the Arguments that have one of the Wanted roles.

with_role([], _, _, []).
with_role([Role|Roles], Wanted, [Argument|Arguments], Chosen) :-
    (   memberchk(Role, Wanted)
    ->  Chosen = [Argument|Rest]
    ;   Chosen = Rest
    ),
    with_role(Roles, Wanted, Arguments, Rest).

%!  selector(+Roles, +Wanted, -Selector) is det.
%!  picked(+Selector, ?Goal, ?Arguments) is semidet.
%
%   Arguments are those of the fused Goal that have one of the Wanted roles.

selector(Roles, Wanted, Goal-Chosen) :-
    length(Roles, Arity),
    length(Arguments, Arity),
    Goal =.. [phrase|Arguments],
    with_role(Roles, Wanted, Arguments, Chosen).

picked(Selector, Goal, Arguments) :-
    copy_term(Selector, Goal-Arguments).

%!  masked(+Mask, +Arguments, -Kept) is det.
%
%   Mask has a flag for each of Arguments, which is `needed` for those in Kept.

masked([], [], []).
masked([Flag|Mask], [Argument|Arguments], Kept) :-
    (   Flag == needed
    ->  Kept = [Argument|Rest]
    ;   Kept = Rest
    ),
    masked(Mask, Arguments, Rest).

%!  sharing(+Term, +Goals, -Sharing) is det.
%
%   Sharing are the Goals that have a variable of Term. A copy of those variables
%   alone leaves the others as they were.

sharing(Term, Goals, Sharing) :-
    term_variables(Term, Variables),
    (   Variables == []
    ->  Sharing = []
    ;   copy_term(Variables, Goals, _, Copies),
        changed(Goals, Copies, Sharing)
    ).

changed([], [], []).
changed([Goal|Goals], [Copy|Copies], Changed) :-
    ( Goal == Copy -> Changed = Rest ; Changed = [Goal|Rest] ),
    changed(Goals, Copies, Rest).

%!  is_call(+Step) is semidet.

is_call(call(_)).

%!  conjunction(+Goals, -Body) is det.

conjunction([Goal|Goals], Body) :-
    (   Goals == []
    ->  Body = Goal
    ;   Body = (Goal, Rest),
        conjunction(Goals, Rest)
    ).

%!  bind_all(?Term, +Value) is det.
%
%   Bind every variable of Term to Value.

bind_all(Term, Value) :-
    Endless = [Value|Endless],
    term_variables(Term, Endless, _).
