:- module(pad_extension, [read_extension/2]).   % +File, -Description
:- use_module(library(apply), [maplist/3, partition/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(amendment).
:- use_module(language).
:- use_module(modules).
:- use_module(namespace, [defines/2, defined_in/2]).
:- use_module(recursion, [indicator/2]).
:- use_module(shadowing).
:- use_module(source).
:- autoload(released, [base_for_format_1/5]).
:- autoload('../constraints/statement', [tree_constraints/6]).

/** <module> A user's grammar file

The file begins with its format and the built-in grammar that it extends. Then
come statements and axioms, in any order:

    format(2).
    extends(classic).
    parameter(head, last).
    lexicon('words.lex').
    principle(economy(SS), "Nothing moves twice").
    economy(SS) :- ...
    constraint('no-trace', "nothing moves").
    breaks('no-trace', s_structure, X) :- trace(X).

Format 2 brought breaks/3, and may amend and call only those predicates that the
theory declares `amendable` or `usable`. For format 1, see released.pl.
*/

newest_format(2).

%!  read_extension(+File, -Description) is det.
%
%   Description is that of the grammar in File, in the form of read_language/2.

read_extension(File, grammar(Theory, Stated, lexicon(Folder, Lexicons), [File|Files])) :-
    source_terms(File, pad_syntax, Terms),
    heading(Terms, File, Format, Name, Body),
    read_language(Name, Today),
    partition(is_statement, Body, Said, Others),
    forall(member(Statement, Said), well_formed(Statement)),
    forall(member(Other, Others), in_its_place(Other)),
    contents(Format, Name, Today, Said, Others, Chosen, Statements, Axioms, OnTrees),
    shadowed(Format, Said, Axioms, Chosen, grammar(Base, Inherited, lexicon(Folder, _), Files)),
    findall(stated(Parameter, Value, Where),
            member(term(parameter(Parameter, Value), _, Where), Statements),
            Own),
    findall(stated(Parameter, Value, Where),
            ( member(stated(Parameter, Value, Where), Inherited),
              \+ memberchk(stated(Parameter, _, _), Own)
            ),
            Stated, Own),
    findall(Path,
            ( member(term(lexicon(Given), _, Where), Statements), beside(Given, Where, Path) ),
            Lexicons),
    amended(Base, Statements, Axioms, theory(TheoryName, Clauses, Amended, Interface)),
    append(Amended, OnTrees, Declarations),
    Theory = theory(TheoryName, Clauses, Declarations, Interface).

contents(1, Name, Today, Statements, Terms, Base, Statements, Axioms, []) :-
    forall(( member(term((breaks(_, _, _) :- _), _, Where), Terms),
             \+ memberchk(term(principle(_, _), _, _), Statements),
             \+ ( member(Amends, [replaces(_), adds_to(_)]), memberchk(term(Amends, _, _), Statements) )
           ),
           mistake(Where, "breaks/3 needs `format(2).` at the top of the file", [])),
    maplist(horn_clause, Terms, Axioms),
    base_for_format_1(Name, Statements, Axioms, Today, Base).
contents(2, _, Today, Said, Terms, Today, Statements, Axioms, OnTrees) :-
    Today = grammar(Theory, _, _, _),
    Theory = theory(_, _, Declarations, _),
    tree_constraints(Said, Terms, Declarations, Statements, Others, OnTrees),
    maplist(horn_clause, Others, Axioms),
    defines(Axioms, Own),
    forall(member(Statement, Statements), may_amend(Statement, Own, Theory)),
    forall(member(Axiom, Axioms), may_call(Axiom, Own, Theory)).

may_amend(term(Statement, _, Where), Own, theory(_, Clauses, Declarations, _)) :-
    (   arg(1, Statement, Predicate),
        nonvar(Predicate),
        Predicate = _/_,
        (   memberchk(Statement, [replaces(_), adds_to(_)])
        ->  true
        ;   \+ memberchk(Predicate, Own),
            defined_in(Clauses, Predicate)
        ),
        \+ open_to_files([amendable], Declarations, Predicate)
    ->  open_ones([amendable], Declarations, Text),
        mistake(Where, "a grammar file cannot amend ~q; it can amend ~w", [Predicate, Text])
    ;   true
    ).

may_call(clause(_, Goals, _, Where), Own, theory(_, Clauses, Declarations, _)) :-
    (   member(Goal, Goals),
        indicator(Goal, Predicate),
        \+ memberchk(Predicate, Own),
        defined_in(Clauses, Predicate),
        \+ open_to_files([amendable, usable], Declarations, Predicate)
    ->  open_ones([amendable, usable], Declarations, Text),
        mistake(Where, "~q is internal to the theory; an axiom can call ~w", [Predicate, Text])
    ;   true
    ).

open_to_files(Kinds, Declarations, Predicate) :-
    member(Kind, Kinds),
    Fact =.. [Kind, Stated],
    member(Fact, Declarations),
    copy_term(Stated, Predicate).

open_ones(Kinds, Declarations, Text) :-
    findall(Predicate, open_to_files(Kinds, Declarations, Predicate), Predicates),
    listed(Predicates, Text).

heading(Terms, File, Format, Name, Body) :-
    newest_format(Newest),
    (   Terms = [term(format(Format), _, Where)|Rest],
        integer(Format),
        Format >= 1
    ->  (   Format =< Newest
        ->  true
        ;   mistake(Where, "this grammar has format ~d, and this PAD reads formats up to ~d: \c
                            upgrade PAD", [Format, Newest])
        )
    ;   ( Terms = [term(_, _, Where)|_] -> true ; Where = File:1 ),
        mistake(Where, "a grammar file must begin with `format(1).` or `format(~d).`", [Newest])
    ),
    grammar_names(Names),
    listed(Names, Text),
    (   Rest = [term(extends(Name), _, There)|Body]
    ->  (   atom(Name),
            memberchk(Name, Names)
        ->  true
        ;   mistake(There, "a grammar extends one of ~w", [Text])
        )
    ;   mistake(Where, "`extends(Name).` must follow the format, with one of ~w", [Text])
    ).

%   statement(?Template, ?Usage): each argument of Template is the type of that argument.

statement(parameter(name, name), "parameter(name, value)").
statement(lexicon(text), "lexicon('file.lex')").
statement(principle(goal, text), "principle(name(SS), \"Description\")").
statement(replaces(predicate), "replaces(name/arity)").
statement(adds_to(predicate), "adds_to(name/arity)").
statement(constraint(name, text), "constraint(name, \"Description\")").
statement(soft(name), "soft(constraint)").
statement(parameter_values(name, list(name), text),
          "parameter_values(name, [value, value], \"Description\")").
statement(recursion(predicate, list(count)), "recursion(name/arity, [position])").
statement(late(predicate), "late(name/arity)").
statement(delay(predicate, level), "delay(name/arity, Level), with d_structure, \c
                                    s_structure, lf, end or none").
statement(size_bound(any, number, count), "size_bound(Node, PerWord, Extra)").
statement(static(predicate, count), "static(name/arity, position)").
statement(skeleton(predicate), "skeleton(name/arity)").
statement(inherited(predicate, count), "inherited(name/arity, position)").
statement(carrier(predicate), "carrier(name/arity)").
statement(opaque(predicate), "opaque(name/arity)").
statement(measure(predicate, count), "measure(name/arity, position)").
statement(string(predicate, count, count), "string(name/arity, from, to)").

is_statement(term(Term, _, _)) :-
    template(Term, _, _).

template(Term, Template, Usage) :-
    functor(Term, Name, Arity),
    functor(Template, Name, Arity),
    statement(Template, Usage).

well_formed(term(Term, _, Where)) :-
    template(Term, Template, Usage),
    (   forall(arg(Position, Template, Type), ( arg(Position, Term, Value), of_type(Type, Value) ))
    ->  true
    ;   mistake(Where, "write this as ~w. A name begins with a small letter, or stands in \c
                        single quotes, as it must if it has a hyphen", [Usage])
    ).

of_type(any, _).
of_type(name, Name) :- atom(Name).
of_type(text, Text) :- ( atom(Text) ; string(Text) ).
of_type(goal, Goal) :- compound(Goal), Goal \= _/_.
of_type(count, Count) :- integer(Count), Count >= 0.
of_type(number, Number) :- number(Number), Number >= 0.
of_type(predicate, Name/Arity) :- atom(Name), of_type(count, Arity).
of_type(level, Level) :- atom(Level), memberchk(Level, [d_structure, s_structure, lf, end, none]).
of_type(list(Type), List) :-
    is_list(List),
    List \== [],
    forall(member(Item, List), of_type(Type, Item)).

in_its_place(term(Term, _, Where)) :-
    (   Term = (:- _)
    ->  Cause = "a grammar file has no directives"
    ;   memberchk(Term, [format(_), extends(_)])
    ->  Cause = "the format and the grammar to extend are given once, at the top"
    ),
    mistake(Where, "~w", [Cause]).
in_its_place(_).

beside(Given, File:Line, Path) :-
    file_directory_name(File, Folder),
    (   is_absolute_file_name(Given)
    ->  atom_string(Path, Given)
    ;   atomic_list_concat([Folder, Given], /, Path)
    ),
    (   exists_file(Path)
    ->  true
    ;   mistake(File:Line, "there is no lexicon file ~w", [Path])
    ).
