:- module(pad_principles,
          [ named_principle/3,          % +Goals, +Name, -Goal
            in_order/3,                 % +Names, +Goals, -Ordered
            level/3                     % ?Level, +Derivation, -Tree
          ]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2]).
:- use_module('../grammar/source').

/** <module> The goals of parse/2, as a user names them
*/

%!  named_principle(+Goals, +Name, -Goal) is det.
%
%   Goal is the one of Goals that Name names. A hyphen counts as an underscore.
%
%   @throws pad_error(input, Message) with the right names, if there is none.

named_principle(Goals, Name, Goal) :-
    (   atomic(Name),
        atomic_list_concat(Parts, -, Name),
        atomic_list_concat(Parts, '_', Functor),
        member(Goal, Goals),
        functor(Goal, Functor, _)
    ->  true
    ;   findall(Known, ( member(Other, Goals), functor(Other, Known, _) ), Names),
        listed(Names, Text),
        refuse("there is no principle `~w`; the principles are ~w", [Name, Text])
    ).

%!  in_order(+Names, +Goals, -Ordered) is det.
%
%   Ordered has the Goals that Names name, in that order, and then the others.

in_order(Names, Goals, Ordered) :-
    maplist(named_principle(Goals), Names, Named),
    list_to_set(Named, First),
    exclude(among(First), Goals, Others),
    append(First, Others, Ordered).

among(Goals, Goal) :-
    member(Other, Goals),
    Other == Goal,
    !.

%!  level(?Level, +Derivation, -Tree) is nondet.
%
%   Tree is that Level of Derivation.

level(d_structure, derivation(DS, _, _, _), DS).
level(s_structure, derivation(_, SS, _, _), SS).
level(lf, derivation(_, _, LF, _), LF).
