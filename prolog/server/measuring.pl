:- module(pad_measuring,
          [ forget_tables/2,            % +Grammar, -Done
            prolog_version/2            % +Grammar, -Version
          ]).

/** <module> What a benchmark asks of a worker between searches
*/

%!  forget_tables(+Grammar, -Done) is det.
%
%   No table holds an answer any more.

forget_tables(_, done) :-
    abolish_all_tables.

%!  prolog_version(+Grammar, -Version) is det.
%
%   Version is the list of this SWI-Prolog's major, minor and patch numbers.

prolog_version(_, [Major, Minor, Patch]) :-
    current_prolog_flag(version_data, swi(Major, Minor, Patch, _)).
