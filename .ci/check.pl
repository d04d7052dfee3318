/*  Load every Prolog source of the project, and run SWI-Prolog's check/0 over them.

        swipl --on-error=status --on-warning=status -g check_sources -t halt .ci/check.pl
*/

:- set_prolog_flag(encoding, utf8).
:- use_module(library(check), [check/0]).
:- use_module(library(filesex), [directory_member/3]).

:- prolog_load_context(directory, Here),
   absolute_file_name('../prolog', Home, [relative_to(Here)]),
   assertz(user:file_search_path(pad, Home)).

%   A file of facts is no module, so each is loaded into a module named after it.

check_sources :-
    findall(File,
            ( member(Place, ['.', '../examples']),
              absolute_file_name(pad(Place), Folder, [file_type(directory)]),
              directory_member(Folder, File, [recursive(true), extensions([pl])])
            ),
            Files),
    Files \== [],
    forall(member(File, Files), load_files(File:File, [if(not_loaded), imports([])])),
    check.
