:- module(pad_schedule, [scheduled/4]). % +Head, +Calls, +Conditions, -Steps
:- use_module(library(apply), [exclude/3, maplist/2, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, member/2, select/3]).

/** <module> The order of a clause's goals

Daughters and words are taken in the order of the string. Each condition runs as
early as it can: once the daughters whose answers it reads are done, and so are the
earlier conditions that it shares an unknown with. So a head rules out a
complement before the complement is parsed. The clauses are pure, and any order
gives the same answers.
*/

%!  scheduled(+Head, +Calls, +Conditions, -Steps) is det.

scheduled(goal(_, From, _, In, _), Calls, Conditions, Steps) :-
    partition(is_word, Conditions, Words, Tests0),
    exclude(implied(Words), Tests0, Tests),
    append(Words, Calls, Readers),
    left_to_right(Readers, From, Ordered),
    term_variables(In, Known),
    interleaved(Ordered, Tests, Known, Steps).

is_word(word(_, _, _, _, _)).

implied(Words, test(lexical(Category, Record, Place))) :-
    member(word(C, R, P, _, _), Words),
    C-R-P == Category-Record-Place.

left_to_right([], _, []).
left_to_right([Reader|Readers], Here, [Next|Ordered]) :-
    (   select(Next, [Reader|Readers], Later),
        reads(Next, From, To, _),
        From == Here
    ->  left_to_right(Later, To, Ordered)
    ;   throw(pad_error(grammar, "the daughters of a node do not spell out one string"))
    ).

reads(call(goal(_, From, To, _, Out)), From, To, Out).
reads(word(Category, Record, Place, From, To), From, To, Category-Record-Place).

interleaved([], Tests, _, Tests).
interleaved([Reader|Readers], Tests, Known0, Steps) :-
    maplist(answer, [Reader|Readers], Answers),
    ready(Tests, Known0, Answers, Known1, Waiting, Steps, [Reader|Later]),
    term_variables(Known1-Reader, Known),
    interleaved(Readers, Waiting, Known, Later).

answer(Reader, Answer) :-
    reads(Reader, _, _, Answer).

ready([], Known, _, Known, [], Steps, Steps).
ready([Test|Tests], Known0, Awaited, Known, Waiting, Steps, Later) :-
    (   awaits(Test, Known0, Awaited)
    ->  Waiting = [Test|Others],
        ready(Tests, Known0, Test-Awaited, Known, Others, Steps, Later)
    ;   Steps = [Test|Rest],
        term_variables(Known0-Test, Known1),
        ready(Tests, Known1, Awaited, Known, Waiting, Rest, Later)
    ).

awaits(Test, Known, Awaited) :-
    \+ \+ ( maplist(=(known), Known),
            term_variables(Test, Unknown),
            term_variables(Awaited, Coming),
            maplist(=(awaited), Coming),
            member(Variable, Unknown),
            Variable == awaited
          ).
