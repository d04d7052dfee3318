:- module(pad_schedule, [scheduled/4]). % +Head, +Calls, +Conditions, -Steps
:- use_module(library(lists), [append/3, member/2, select/3]).
:- use_module(library(pairs), [pairs_keys_values/3, pairs_values/2]).
:- use_module(arguments).
:- set_prolog_flag(optimise, true).

/** <module> The order of a clause's goals

Daughters and words are taken in the order of the string. Each condition runs as
early as it can: once the daughters whose answers it reads are done, and so are the
earlier conditions that it shares an unknown with. So a head rules out a
complement before the complement is parsed. The clauses are pure, and any order
gives the same answers.
*/

%!  scheduled(+Head, +Calls, +Conditions, -Steps) is det.

scheduled(goal(_, From, _, In, _), Calls, Conditions, Steps) :-
    words_and_tests(Conditions, Words, Stated),
    unimplied(Words, Stated, Tests),
    append(Words, Calls, Readers),
    left_to_right(Readers, From, Ordered),
    findall(Stages, stages(In, Ordered, Tests, Stages), [Stages]),
    append(Ordered, Tests, All),
    pairs_keys_values(Pairs, Stages, All),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Steps).

words_and_tests([], [], []).
words_and_tests([Condition|Conditions], Words, Tests) :-
    (   Condition = word(_, _, _, _, _)
    ->  Words = [Condition|Later],
        words_and_tests(Conditions, Later, Tests)
    ;   Tests = [Condition|Later],
        words_and_tests(Conditions, Words, Later)
    ).

% A word that has been read is somewhere in the input.
unimplied([], Tests, Tests).
unimplied([Word|Words], Stated, Tests) :-
    (   select(test(lexical(Category, Record, Place)), Stated, Others),
        member(word(C, R, P, _, _), [Word|Words]),
        C-R-P == Category-Record-Place
    ->  unimplied([Word|Words], Others, Tests)
    ;   Tests = Stated
    ).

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

%   Each variable is bound to the stage at which it is known: 0 if it is inherited,
%   and N if the Nth reader gives it. A test runs at the latest stage of its variables.

stages(In, Readers, Tests, Stages) :-
    variable_lists(Tests, Lists),
    bind_all(In, 0),
    reader_stages(Readers, 1, Stages, Later),
    test_stages(Lists, Later).

variable_lists([], []).
variable_lists([Test|Tests], [Variables|Lists]) :-
    term_variables(Test, Variables),
    variable_lists(Tests, Lists).

reader_stages([], _, Stages, Stages).
reader_stages([Reader|Readers], Stage, [Stage|Stages], Later) :-
    reads(Reader, _, _, Answer),
    bind_all(Answer, Stage),
    Next is Stage + 1,
    reader_stages(Readers, Next, Stages, Later).

test_stages([], []).
test_stages([Variables|Lists], [Stage|Stages]) :-
    sort(0, @>, [0|Variables], [Stage|_]),
    bind_all(Variables, Stage),
    test_stages(Lists, Stages).
