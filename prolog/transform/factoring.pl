:- module(pad_factoring, [factored/3]). % +Rules, -Seeds, -Growths
:- use_module(library(apply), [maplist/3, partition/4]).
:- use_module(library(lists), [append/3]).
:- use_module('../grammar/recursion', [shares/2]).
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
    maplist(with_opening, Others, Opened),
    grouped(Opened, Seeds).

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

with_opening(Rule, Opening-Rule) :-
    (   opening(Rule, Opening)
    ->  true
    ;   Opening = none
    ).

grouped([], []).
grouped([Opening-Rule|Rules], [Seed|Seeds]) :-
    (   Opening = opening(In, Name, CallIn),
        alike(Rules, Opening, [Alike|More], Others)
    ->  Seed = shared(In, Name, CallIn, [Rule, Alike|More])
    ;   Seed = alone(Rule),
        Others = Rules
    ),
    grouped(Others, Seeds).

alike([], _, [], []).
alike([Own-Rule|Rules], Opening, Alike, Others) :-
    (   Own =@= Opening
    ->  Alike = [Rule|More],
        alike(Rules, Opening, More, Others)
    ;   Others = [Own-Rule|More],
        alike(Rules, Opening, Alike, More)
    ).

opening(_-rule(goal(_, _, _, In, _), [call(goal(Name, _, _, CallIn, _))|_]),
        opening(General, Name, Passed)) :-
    length(In, Length),
    length(General, Length),
    passed(CallIn, In, General, Passed).

passed([], _, _, []).
passed([Argument|Arguments], In, General, [Passed|Others]) :-
    (   atomic(Argument)
    ->  Passed = Argument
    ;   inherited(In, General, Argument, Same)
    ->  Passed = Same
    ;   \+ shares(Argument, In),
        copy_term(Argument, Passed)
    ),
    passed(Arguments, In, General, Others).

inherited([Own|In], [Variable|General], Argument, Same) :-
    (   Own == Argument
    ->  Same = Variable
    ;   inherited(In, General, Argument, Same)
    ).
