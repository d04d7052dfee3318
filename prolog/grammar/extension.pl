:- module(pad_extension, [read_extension/2]).   % +File, -Description
:- use_module(library(apply), [maplist/3, partition/4]).
:- use_module(library(lists), [member/2]).
:- use_module(amendment).
:- use_module(language).
:- use_module(modules).
:- use_module(source).

/** <module> A user's grammar file

The file begins with its format and the built-in grammar that it extends. Then
come statements and axioms, in any order:

    format(1).
    extends(classic).
    parameter(head, last).
    lexicon('words.lex').
    principle(economy(SS), "Nothing moves twice").
    economy(SS) :- ...
*/

newest_format(1).

%!  read_extension(+File, -Description) is det.
%
%   Description is that of the grammar in File, in the form of read_language/2.

read_extension(File, grammar(Theory, Stated, lexicon(Folder, Lexicons), [File|Files])) :-
    source_terms(File, pad_syntax, Terms),
    heading(Terms, File, Name, Body),
    read_language(Name, grammar(Base, Inherited, lexicon(Folder, _), Files)),
    partition(is_statement, Body, Statements, Others),
    forall(member(Statement, Statements), well_formed(Statement)),
    maplist(own_axiom, Others, Axioms),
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
    amended(Base, Statements, Axioms, Theory).

heading(Terms, File, Name, Body) :-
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
        mistake(Where, "a grammar file must begin with `format(~d).`", [Newest])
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

own_axiom(term(Term, _, Where), _) :-
    (   Term = (:- _)
    ->  Cause = "a grammar file has no directives; its axioms can call all of the theory's"
    ;   memberchk(Term, [format(_), extends(_)])
    ->  Cause = "the format and the grammar to extend are given once, at the top"
    ),
    mistake(Where, "~w", [Cause]).
own_axiom(Term, Clause) :-
    horn_clause(Term, Clause).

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
