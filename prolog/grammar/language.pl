:- module(pad_language,
          [ grammar_names/1,            % -Names
            read_language/2,            % +Name, -Description
            read_theory/3,              % +Name, -Theory, -Files
            home/2,                     % +Parts, -Path
            parameter_settings/4        % +Declarations, +Stated, +Settings, -Parameters
          ]).
:- use_module(library(lists), [member/2, append/3]).
:- use_module(modules).
:- use_module(namespace).
:- use_module(source).

/** <module> The built-in grammars

A grammar is described by grammar(Theory, Stated, Lexicon, Files):

  - Theory is theory(Name, Clauses, Declarations, InterfaceFile).
  - Stated has a stated(Name, Value, Where) for each parameter that is set.
  - Lexicon is lexicon(Folder, ExtraFiles).
  - Files are the sources of all this.
*/

%!  home(+Parts, -Path) is det.
%
%   Path has these Parts, under the folder of the Prolog sources.

home(Parts, Path) :-
    module_property(pad_language, file(File)),
    file_directory_name(File, Here),
    file_directory_name(Here, Home),
    atomic_list_concat([Home|Parts], /, Path).

%!  grammar_names(-Names) is det.
%
%   Names are the built-in grammars, in order.

grammar_names(Names) :-
    home([languages], Folder),
    directory_files(Folder, All),
    findall(Name,
            ( member(Name, All),
              home([languages, Name, 'parameters.pl'], File),
              exists_file(File)
            ),
            Found),
    sort(Found, Names).

%!  read_language(+Name, -Description) is det.
%
%   Description is that of the built-in grammar Name.

read_language(Name, grammar(Theory, Stated, lexicon(Folder, []), [File|Files])) :-
    home([languages, Name], Folder),
    home([languages, Name, 'parameters.pl'], File),
    source_terms(File, pad_syntax, Terms),
    forall(( member(term(Term, _, Where), Terms),
             \+ ( ground(Term), memberchk(Term, [theory(_), parameter(_, _)]) )
           ),
           mistake(Where, "expected theory(Name) or parameter(Name, Value)", [])),
    findall(stated(Parameter, Value, Where),
            member(term(parameter(Parameter, Value), _, Where), Terms),
            Stated),
    (   memberchk(term(theory(TheoryName), _, _), Terms)
    ->  read_theory(TheoryName, Theory, Files)
    ;   mistake(File:1, "no theory(Name) is given", [])
    ).

%!  read_theory(+Name, -Theory, -Files) is det.
%
%   Theory is read from the Files in the folder Name of the theories.

read_theory(Name, theory(Name, Clauses, Declarations, Interface), [Declared|Files]) :-
    home([theories, Name, 'theory.pl'], Top),
    home([theories, Name, 'declarations.pl'], Declared),
    home([theories, Name, 'interface.pl'], Interface),
    read_modules(Top, pad_syntax, Modules),
    flat_axioms(Modules, Clauses),
    source_terms(Declared, pad_syntax, Terms),
    findall(Fact, ( member(term(Fact, _, _), Terms), Fact \= (:- _) ), Declarations),
    findall(File, member(module(File, _, _, _, _), Modules), Files).

%!  parameter_settings(+Declarations, +Stated, +Settings, -Parameters) is det.
%
%   Parameters has a Name=Value for each declared parameter: that of Settings,
%   else those that the grammar states, else the first of its values.

parameter_settings(Declarations, Stated, Settings, Parameters) :-
    forall(( member(stated(Name, Value, Where), Stated),
             wrong_setting(Declarations, Name, Value, Format, Arguments)
           ),
           mistake(Where, Format, Arguments)),
    forall(( member(Name=Value, Settings),
             wrong_setting(Declarations, Name, Value, Format, Arguments)
           ),
           refuse(Format, Arguments)),
    findall(Name=Value,
            ( member(parameter_values(Name, [Default|_], _), Declarations),
              (   append(_, [Name=Value|Later], Settings),
                  \+ memberchk(Name=_, Later)
              ->  true
              ;   member(stated(Name, Value, _), Stated)
              *-> true
              ;   Value = Default
              )
            ),
            Parameters).

wrong_setting(Declarations, Name, Value, Format, Arguments) :-
    (   memberchk(parameter_values(Name, Values, _), Declarations)
    ->  \+ memberchk(Value, Values),
        listed(Values, Text),
        Format = "the parameter `~w` has no value `~w`; its values are ~w",
        Arguments = [Name, Value, Text]
    ;   findall(Known, member(parameter_values(Known, _, _), Declarations), Names),
        listed(Names, Text),
        Format = "there is no parameter `~w`; the parameters are ~w",
        Arguments = [Name, Text]
    ).
