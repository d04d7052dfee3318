:- module(pad_modules,
          [ read_modules/3,             % +File, +Syntax, -Modules
            horn_clause/2,              % +SourceTerm, -Clause
            primitive/1                 % ?Goal
          ]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(source).

/** <module> A theory's modules, as pure Horn clauses

A module is read as module(File, Name, Exports, Uses, Clauses). Uses has a
use(File, Imports, Kind, Where) for each module that it loads, and Clauses a
clause(Head, Goals, VariableNames, Where) for each axiom.
*/

%!  primitive(?Goal) is nondet.
%
%   Axioms may call Goal without defining it.

primitive(_ = _).
primitive(dif(_, _)).
primitive(parameter(_, _)).
primitive(waived(_, _)).
primitive(enforced(_)).
primitive(word(_, _, _, _, _)).
primitive(lexical(_, _, _)).

%!  read_modules(+File, +Syntax, -Modules) is det.
%
%   Modules are the module in File, and then all that it loads.

read_modules(File, Syntax, Modules) :-
    read_module(File, Syntax, [], Newest),
    reverse(Newest, Modules).

read_module(File, _, Modules, Modules) :-
    memberchk(module(File, _, _, _, _), Modules),
    !.
read_module(File, Syntax, Modules0, Modules) :-
    catch(source_terms(File, Syntax, Terms), pad_error(Kind, Message), true),
    (   nonvar(Terms)
    ->  true
    ;   imported_operators(File, Syntax)
    ->  source_terms(File, Syntax, Terms)
    ;   throw(pad_error(Kind, Message))
    ),
    (   Terms = [term((:- module(Name, Exports)), _, _)|Body],
        atom(Name),
        is_list(Exports)
    ->  true
    ;   mistake(File:1, "a theory's file must begin with `:- module(Name, Exports).`", [])
    ),
    module_body(Body, Uses, Clauses),
    read_uses(Uses, Syntax, [module(File, Name, Exports, Uses, Clauses)|Modules0], Modules).

%   A file that could not be read may use an operator that a neighbour exports.

imported_operators(File, Syntax) :-
    file_directory_name(File, Folder),
    directory_files(Folder, Names),
    forall(( member(Name, Names),
             file_name_extension(_, pl, Name),
             atomic_list_concat([Folder, Name], /, Neighbour)
           ),
           catch(source_terms(Neighbour, Syntax, _), pad_error(_, _), true)).

read_uses([], _, Modules, Modules).
read_uses([use(File, _, _, _)|Uses], Syntax, Modules0, Modules) :-
    read_module(File, Syntax, Modules0, Modules1),
    read_uses(Uses, Syntax, Modules1, Modules).

module_body([], [], []).
module_body([term((:- Directive), _, Where)|Terms], Uses, Clauses) :-
    !,
    directive(Directive, Where, Uses, Uses1),
    module_body(Terms, Uses1, Clauses).
module_body([Term|Terms], Uses, [Clause|Clauses]) :-
    horn_clause(Term, Clause),
    module_body(Terms, Uses, Clauses).

directive(Directive, Where, Uses, Rest) :-
    nonvar(Directive),
    loads(Directive, Path, Imports, Kind),
    !,
    (   names_primitives(Path)
    ->  Uses = Rest
    ;   Path = library(_)
    ->  mistake(Where, "axioms may not load ~q: define what they need as Horn clauses", [Path])
    ;   Where = From:_,
        catch(absolute_file_name(Path, File,
                                 [relative_to(From), file_type(prolog), access(read)]),
              error(_, _), fail)
    ->  Uses = [use(File, Imports, Kind, Where)|Rest]
    ;   mistake(Where, "there is no module file ~q", [Path])
    ).
directive(Directive, _, Uses, Uses) :-
    nonvar(Directive),
    harmless(Directive),
    !.
directive(Directive, Where, _, _) :-
    mistake(Where, "the directive ~q has no place among axioms", [Directive]).

loads(use_module(Path), Path, all, private).
loads(use_module(Path, Imports), Path, Imports, private).
loads(reexport(Path), Path, all, reexported).
loads(reexport(Path, Imports), Path, Imports, reexported).

names_primitives(Path) :-
    (   atom(Path)
    ->  file_base_name(Path, Base),
        file_name_extension(primitives, _, Base)
    ;   Path == library(dif)
    ->  true
    ;   nonvar(Path),
        Path = _/Last,
        Last == primitives
    ).

harmless(discontiguous(_)).
harmless(public(_)).
harmless(encoding(utf8)).
harmless(op(_, _, _)).

%!  horn_clause(+SourceTerm, -Clause) is det.
%
%   Clause is the axiom that a term of a file states. An impure one is a mistake.

horn_clause(term(Term, Names, Where), clause(Head, Goals, Names, Where)) :-
    (   Term = (Head :- Body)
    ->  conjuncts(Body, Where, Goals, [])
    ;   Head = Term,
        Goals = []
    ),
    (   callable(Head),
        \+ impure(Head, _),
        \+ no_head(Head)
    ->  true
    ;   mistake(Where, "an axiom must be a Horn clause, `Head :- Goal, Goal.` or `Head.`", [])
    ),
    (   \+ \+ primitive(Head)
    ->  functor(Head, Name, Arity),
        mistake(Where, "~q is a primitive, and no axiom can define it", [Name/Arity])
    ;   true
    ).

no_head((_ --> _)).
no_head((_ => _)).
no_head((_, _)).
no_head((:- _)).
no_head((?- _)).
no_head([_|_]).

conjuncts(Goal, Where, _, _) :-
    \+ callable(Goal),
    !,
    mistake(Where, "impure clause: a goal must name a predicate", []).
conjuncts((First, Second), Where, Goals, Rest) :-
    !,
    conjuncts(First, Where, Goals, Goals1),
    conjuncts(Second, Where, Goals1, Rest).
conjuncts(true, _, Goals, Goals) :-
    !.
conjuncts(Goal, Where, _, _) :-
    impure(Goal, What),
    !,
    mistake(Where, "impure clause: an axiom may not use ~w", [What]).
conjuncts(Goal, _, [Goal|Goals], Goals).

impure(!, "the cut").
impure(\+ _, "negation; dif/2 says that two terms differ").
impure(_ \= _, "\\=; dif/2 says that two terms differ").
impure(_ \== _, "\\==; dif/2 says that two terms differ").
impure((_ ; _), "`;`: write a clause for each case").
impure((_ -> _), "if-then-else").
impure((_ *-> _), "if-then-else").
impure(_:_, "a module qualifier").
