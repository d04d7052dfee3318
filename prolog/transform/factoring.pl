:- module(pad_factoring, [factored/3]). % +Rules, -Seeds, -Growths
:- use_module(library(apply), [maplist/3, partition/4]).
:- use_module(library(lists), [append/3, nth1/3]).
:- use_module('../grammar/recursion', [occurs_in/2, shares/2]).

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
    (   opening(Rule, Opening),
        partition(opens(Opening), Rules, [Alike|More], Others)
    ->  Opening = opening(In, Name, CallIn),
        Seed = shared(In, Name, CallIn, [Rule, Alike|More])
    ;   Seed = alone(Rule),
        Others = Rules
    ),
    grouped(Others, Seeds).

opens(Opening, Rule) :-
    opening(Rule, Own),
    Own =@= Opening.

opening(_-rule(goal(_, _, _, In, _), [call(goal(Name, _, _, CallIn, _))|_]),
        opening(General, Name, Passed)) :-
    length(In, Length),
    length(General, Length),
    maplist(passed(In, General), CallIn, Passed).

passed(In, General, Argument, Passed) :-
    (   nonvar(Argument),
        \+ shares(Argument, In)
    ->  copy_term(Argument, Passed)
    ;   nth1(Position, In, Inherited),
        Inherited == Argument
    ->  nth1(Position, General, Passed)
    ;   var(Argument),
        \+ occurs_in(Argument, In)
    ).
