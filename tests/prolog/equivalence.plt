:- use_module(library(plunit)).
:- use_module(fragment).

%   outcome(+Parsers, +Longest, -Outcome): for each string, unless all refuse it.

outcome(Parsers, Longest, Outcome) :-
    vocabulary(Vocabulary),
    between(1, Longest, Length),
    length(Words, Length),
    maplist(among(Vocabulary), Words),
    findall(LFs-Strategy,
            ( member(Strategy-Program, Parsers), lfs(Strategy-Program, Words, LFs) ),
            Results),
    pairs_keys(Results, Answers),
    (   sort(Answers, [Agreed])
    ->  length(Agreed, Readings),
        Readings > 0,
        Outcome = Words-Readings
    ;   Outcome = disagree(Words, Results)
    ).

among(Vocabulary, Word) :-
    member(Word, Vocabulary).

:- begin_tests(equivalence).

test(every_string_of_up_to_five_words,
     Outcomes == [ [somebody, be, love]-1,
                   [somebody, '-s', love, somebody]-2,
                   [somebody, '-s', seem, be, love]-1
                 ]) :-
    parsers([], Parsers),
    assertion(length(Parsers, 7)),
    findall(Outcome, outcome(Parsers, 5, Outcome), Outcomes).

:- end_tests(equivalence).
