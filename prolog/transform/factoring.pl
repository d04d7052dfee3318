:- module(pad_factoring, [factored/3]). % +Rules, -Seeds, -Growths
:- use_module(library(apply), [maplist/3, partition/4]).
:- use_module(library(lists), [append/3]).
:- use_module(conditions, [generalisation/3]).
:- set_prolog_flag(optimise, true).

/** <module> Rules that begin alike

Rules of a version that begin with the same call share it. A rule that begins
with the version itself, given the same inherited arguments, grows a phrase that
has been found. That removes most left recursion.
*/

%!  factored(+Rules, -Seeds, -Growths) is det.
%
%   Rules is a list of Tag-Rule. A seed is alone(Tag-Rule), or shared(In, Name,
%   CallIn, Rules): given In, each of Rules begins by calling Name with CallIn.
%   The first step of each growth is the call of the version itself.

factored(Rules, Seeds, Growths) :-
    partition(grows, Rules, Recursive, Others),
    maplist(call_first, Recursive, Growths),
    grouped(Others, Seeds).

grows(_-rule(goal(Name, _, _, In, _), Steps)) :-
    first_reader(Steps, _, call(goal(Name, _, _, CallIn, _)), _),
    CallIn == In.

first_reader(Steps, Before, Reader, After) :-
    append(Before, [Step|After], Steps),
    ( Step = call(_) ; Step = word(_, _, _, _, _) ),
    !,
    Reader = Step.

call_first(Tag-rule(Head, Steps), Tag-rule(Head, [Call|Later])) :-
    first_reader(Steps, Before, Call, After),
    append(Before, After, Later).

grouped([], []).
grouped([Rule|Rules], [Seed|Seeds]) :-
    (   opening(Rule, Own),
        alike(Rules, Own, opening(In, Name, CallIn), [Alike|More], Others)
    ->  Seed = shared(In, Name, CallIn, [Rule, Alike|More])
    ;   Seed = alone(Rule),
        Others = Rules
    ),
    grouped(Others, Seeds).

opening(_-rule(goal(_, _, _, In, _), [call(goal(Name, _, _, CallIn, _))|_]), Opening) :-
    copy_term(opening(In, Name, CallIn), Opening).

alike([], Opening, Opening, [], []).
alike([Rule|Rules], Opening0, Opening, Alike, Others) :-
    (   arg(2, Opening0, Name),
        Rule = _-rule(_, [call(goal(Name, _, _, _, _))|_]),
        opening(Rule, Own),
        generalisation(Opening0, Own, Both),
        serves(Both, Opening0),
        serves(Both, Own)
    ->  Alike = [Rule|More],
        alike(Rules, Both, Opening, More, Others)
    ;   Others = [Rule|More],
        alike(Rules, Opening0, Opening, Alike, More)
    ).

% Given what the rule is given, the general opening makes the very call that the rule does.
serves(General, Own) :-
    \+ \+ ( copy_term(General-Own, Shared-Copy),
            arg(1, Shared, In),
            arg(1, Copy, In),
            Shared =@= Own
          ).
