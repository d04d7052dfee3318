:- module(pad_naming,
          [ with_names/2,               % +Grammar, -Named
            suggest_name/3,             % +Owner, +Name, ?Term
            borrow_name/2,              % +Model, ?Term
            name_variables/1,           % ?Term
            print_clause/3              % +Indent, +Head, +Goals
          ]).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).

/** <module> Variables that keep their authors' names through a transformation

A name is an attribute of its variable, so it survives copying and unification. Where
two named variables are unified, the name that was given first is kept.
*/

:- public suggested/2.

%!  with_names(+Grammar, -Named) is det.
%
%   Named is Grammar, but the variables of each axiom that it gives out have their names.

with_names(Grammar, Named) :-
    atom_concat(Grammar, '_named', Named),
    (   current_predicate(Named:pad_axiom/4)
    ->  true
    ;   assertz(( Named:pad_axiom(Head, Goals, Names, Where) :-
                      Grammar:pad_axiom(Head, Goals, Names, Where),
                      pad_naming:suggested(Head, Names)
                )),
        add_import_module(Named, Grammar, start)
    ).

suggested(Head, Names) :-
    functor(Head, Owner, _),
    maplist(suggested_by(Owner), Names).

suggested_by(Owner, Written=Term) :-
    ( atom_concat('_', Name, Written) -> true ; Name = Written ),
    suggest_name(Owner, Name, Term).

%!  suggest_name(+Owner, +Name, ?Term) is det.
%
%   Term gets this Name from the predicate Owner, if it is a variable that has none yet.

suggest_name(Owner, Name, Term) :-
    (   var(Term),
        \+ get_attr(Term, pad_naming, _)
    ->  flag(pad_names, Time, Time + 1),
        put_attr(Term, pad_naming, name(Time, Owner, Name))
    ;   true
    ).

%!  borrow_name(+Model, ?Term) is det.
%
%   As suggest_name/3, with the name of the variable Model.

borrow_name(Model, Term) :-
    get_attr(Model, pad_naming, name(_, Owner, Name)),
    suggest_name(Owner, Name, Term).

attr_unify_hook(Name, Other) :-
    (   var(Other),
        \+ ( get_attr(Other, pad_naming, Earlier), Earlier @< Name )
    ->  put_attr(Other, pad_naming, Name)
    ;   true
    ).

%!  name_variables(?Term) is det.
%
%   Bind each variable of Term to its name, for printing. A name that two predicates
%   use is led by the predicate's, and one that would still repeat is numbered.

name_variables(Term) :-
    term_singletons(Term, Singletons),
    maplist(=('$VAR'('_')), Singletons),
    term_variables(Term, Variables),
    maplist(suggest_name('', 'X'), Variables),
    maplist(naming, Variables, Namings),
    msort(Namings, InOrder),
    foldl(named(InOrder), InOrder, [], _).

naming(Variable, Name-Variable) :-
    get_attr(Variable, pad_naming, Name).

named(All, name(_, Owner, Name)-Variable, Taken, [Unique|Taken]) :-
    (   member(name(_, Other, Name)-_, All),
        Other \== Owner
    ->  capitalised(Owner, Prefix),
        atom_concat(Prefix, Name, Full)
    ;   Full = Name
    ),
    once(( ( Unique = Full ; between(2, inf, Number), atom_concat(Full, Number, Unique) ),
           \+ memberchk(Unique, Taken)
         )),
    Variable = '$VAR'(Unique).

capitalised(Name, Capitalised) :-
    atomic_list_concat(Words, '_', Name),
    maplist(with_capital, Words, Parts),
    atomic_list_concat(Parts, Capitalised).

with_capital(Word, Capitalised) :-
    (   sub_atom(Word, 0, 1, _, First)
    ->  sub_atom(Word, 1, _, 0, Rest),
        upcase_atom(First, Capital),
        atom_concat(Capital, Rest, Capitalised)
    ;   Capitalised = Word
    ).

%!  print_clause(+Indent, +Head, +Goals) is det.
%
%   Print a goal a line, or on as few lines as its arguments fit. Each line starts with
%   the text Indent.

print_clause(Indent, Head, Goals) :-
    \+ \+ ( name_variables(Head-Goals),
            print_goal(Indent, Head),
            (   Goals == []
            ->  format(".~n")
            ;   format(" :-~n"),
                string_concat(Indent, "    ", Deeper),
                print_goals(Deeper, Goals)
            )
          ).

print_goals(Indent, [Goal|Goals]) :-
    print_goal(Indent, Goal),
    (   Goals == []
    ->  format(".~n")
    ;   format(",~n"),
        print_goals(Indent, Goals)
    ).

print_goal(Indent, Goal) :-
    (   Goal = (Left = Right)
    ->  maplist(text, [Left, Right], [One, Other]),
        format("~s~s = ~s", [Indent, One, Other])
    ;   Goal =.. [Name, First|Arguments]
    ->  text(First, Text),
        format(string(Line), "~s~q(~s", [Indent, Name, Text]),
        foldl(filled(Indent), Arguments, Line, Last),
        format("~s)", [Last])
    ;   format("~s~q", [Indent, Goal])
    ).

filled(Indent, Argument, Line, Longer) :-
    text(Argument, Text),
    format(string(Joined), "~s, ~s", [Line, Text]),
    (   string_length(Joined, Length),
        Length =< 96
    ->  Longer = Joined
    ;   format("~s,~n", [Line]),
        format(string(Longer), "~s      ~s", [Indent, Text])
    ).

text(Term, Text) :-
    format(string(Text), "~W", [Term, [numbervars(true), quoted(true), priority(999), spacing(next_argument)]]).
