:- module(pad_namespace,
          [ flat_axioms/2,              % +Modules, -Clauses
            defines/2,                  % +Clauses, -Predicates
            defined_in/2,               % +Clauses, +Predicate
            undefined_call/2            % +Goal, +Where
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(modules).
:- use_module(source).

/** <module> One namespace for all of a theory's axioms

Provers and transformers see a single program. A predicate keeps its name
unless that is taken, by an exported predicate, an earlier private one or ISO
Prolog. It then gets its module's name as a prefix.
*/

:- thread_local
    flat_name/4,                        % Name, Arity, File, FlatName
    visible/4.                          % Name, Arity, File, FlatName

%!  flat_axioms(+Modules, -Clauses) is det.
%
%   Clauses are those of Modules, with every call resolved.

flat_axioms(Modules, Clauses) :-
    call_cleanup(
        ( name_predicates(Modules),
          forall(member(Module, Modules), note_visible(Module, Modules)),
          findall(Flat,
                  ( member(module(File, _, _, _, Own), Modules),
                    member(Clause, Own),
                    flat_clause(File, Clause, Flat)
                  ),
                  Clauses)
        ),
        ( retractall(flat_name(_, _, _, _)),
          retractall(visible(_, _, _, _))
        )).

%!  defines(+Clauses, -Predicates) is det.
%
%   Predicates is the ordered set of each Name/Arity that Clauses define.

defines(Clauses, Predicates) :-
    findall(Name/Arity,
            ( member(clause(Head, _, _, _), Clauses), functor(Head, Name, Arity) ),
            All),
    sort(All, Predicates).

%!  defined_in(+Clauses, +Predicate) is semidet.

defined_in(Clauses, Name/Arity) :-
    functor(Head, Name, Arity),
    \+ \+ memberchk(clause(Head, _, _, _), Clauses).

name_predicates(Modules) :-
    findall(Rank-defined(Name, Arity, File, Module),
            ( member(module(File, Module, Exports, _, Clauses), Modules),
              defines(Clauses, Predicates),
              member(Name/Arity, Predicates),
              ( memberchk(Name/Arity, Exports) -> Rank = 1 ; Rank = 2 )
            ),
            Ranked),
    keysort(Ranked, ExportedFirst),
    forall(member(_-defined(Name, Arity, File, Module), ExportedFirst),
           (   (   taken(Name, Arity)
               ->  atomic_list_concat([Module, Name], '_', Flat)
               ;   Flat = Name
               ),
               assertz(flat_name(Name, Arity, File, Flat)),
               assertz(visible(Name, Arity, File, Flat))
           )).

taken(Name, Arity) :-
    flat_name(Name, Arity, _, _).
taken(Name, Arity) :-
    current_predicate(system:Name/Arity),
    functor(Head, Name, Arity),
    predicate_property(system:Head, iso).

note_visible(module(File, _, _, Uses, _), Modules) :-
    forall(( member(Use, Uses), imports(Use, Modules, [], Name/Arity, Flat) ),
           assertz(visible(Name, Arity, File, Flat))).

imports(use(File, Imports, _, _), Modules, Seen, Name/Arity, Flat) :-
    \+ memberchk(File, Seen),
    memberchk(module(File, _, Exports, Uses, _), Modules),
    (   member(Name/Arity, Exports),
        (   flat_name(Name, Arity, File, Flat)
        ->  true
        ;   member(Use, Uses),
            imports(Use, Modules, [File|Seen], Name/Arity, Flat)
        )
    ;   member(Use, Uses),
        arg(3, Use, reexported),
        imports(Use, Modules, [File|Seen], Name/Arity, Flat)
    ),
    (   is_list(Imports)
    ->  memberchk(Name/Arity, Imports)
    ;   true
    ).

flat_clause(File, clause(Head0, Goals0, Names, Where), clause(Head, Goals, Names, Where)) :-
    flat_goals([Head0|Goals0], File, Where, [Head|Goals]).

flat_goals([], _, _, []).
flat_goals([Goal0|Goals0], File, Where, [Goal|Goals]) :-
    functor(Goal0, Name, Arity),
    (   visible(Name, Arity, File, Flat)
    ->  (   Flat == Name
        ->  Goal = Goal0
        ;   Goal0 =.. [_|Arguments],
            Goal =.. [Flat|Arguments]
        )
    ;   primitive(Goal0)
    ->  Goal = Goal0
    ;   undefined_call(Goal0, Where)
    ),
    flat_goals(Goals0, File, Where, Goals).

%!  undefined_call(+Goal, +Where) is det.
%
%   Throw the error for a Goal that is neither an axiom's nor a primitive.

undefined_call(Goal, Where) :-
    functor(Goal, Name, Arity),
    (   current_predicate(system:Name/Arity)
    ->  mistake(Where, "impure clause: an axiom may not use the built-in ~q", [Name/Arity])
    ;   mistake(Where, "~q is called here, but no axiom in reach defines it", [Name/Arity])
    ).
