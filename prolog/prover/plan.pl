:- module(pad_plan,
          [ session_program/3,          % +Session, -Strategy, -Program
            session_waivers/2           % +Session, -Waivers
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../server/session').

/** <module> The strategy of a server's session, for questions that search with it
*/

%!  session_program(+Session, -Strategy, -Program) is det.
%
%   Session searches by Strategy:solve/3 with Program.

session_program(Session, Strategy, Program) :-
    plan(Session, plan(_, Strategy, Program, _, _)).

%!  session_waivers(+Session, -Waivers) is multi.
%
%   Session tries a sentence with these Waivers, the fewest first.

session_waivers(Session, Waivers) :-
    plan(Session, plan(_, _, _, _, Attempts)),
    member(_-Waivers, Attempts).

plan(Session, Plan) :-
    (   search_plan(Session, _)
    ->  true
    ;   prepare_search(Session, _)
    ),
    once(search_plan(Session, Plan)).
