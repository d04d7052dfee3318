:- module(pad_released, [base_for_format_1/5]). % +Name, +Statements, +Axioms, +Today, -Base
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(language).
:- use_module(modules, [primitive/1]).
:- use_module(namespace).
:- use_module(recursion).
:- use_module(source).

/** <module> The theory that a file of format 1 runs on

Format 1 opened every predicate of a theory to a grammar file. A theory that has
changed since then keeps its axioms of that time, frozen, in a folder with its name
and `1`. A file runs on those unless it is sure to mean the same on today's, which
is found by comparing the two: all it may know of the theory is the shapes of the
nodes, predicates that have not changed, and names that are still declared.
*/

%!  base_for_format_1(+Name, +Statements, +Axioms, +Today, -Base) is det.
%
%   Base describes the built-in grammar Name as a file with these Statements and
%   Axioms needs it. Today is its description now. A frozen one declares
%   aside(frozen(Why)).

base_for_format_1(Name, Statements, Axioms, Today, Base) :-
    (   frozen_language(Name, Today, Frozen),
        leans_on(Frozen, Today, Statements, Axioms, _:Line, Format, Arguments)
    ->  format(string(Cause), Format, Arguments),
        format(string(Why), "line ~d ~w", [Line, Cause]),
        Frozen = grammar(theory(Theory, Clauses, Declarations, Interface), Stated, Lexicon, Files),
        Base = grammar(theory(Theory, Clauses, [aside(frozen(Why))|Declarations], Interface),
                       Stated, Lexicon, Files)
    ;   Base = Today
    ).

frozen_language(Name, grammar(theory(Theory, _, _, _), _, Lexicon, _),
                grammar(theory(Theory, Clauses, Declarations, Interface), Stated, Lexicon, Files)) :-
    atom_concat(Theory, 1, Folder),
    home([theories, Folder, 'parameters.pl'], File),
    exists_file(File),
    source_terms(File, pad_syntax, Languages),
    memberchk(term(language(Name, Values), _, Where), Languages),
    findall(stated(Parameter, Value, Where), member(Parameter=Value, Values), Stated),
    read_theory(Folder, theory(_, Clauses, Declarations, Interface), Files).

leans_on(grammar(Then, _, _, _), grammar(Now, _, _, _), Statements, Axioms, Where, Format, Arguments) :-
    defines(Axioms, Own),
    (   member(term(Statement, _, Where), Statements),
        stated_of(Statement, Own, Then, Now, Format, Arguments)
    ;   member(clause(_, Goals, _, Where), Axioms),
        member(Goal, Goals),
        asked_of(Goal, Own, Then, Now, Format, Arguments)
    ;   member(term(principle(_, _), Names, Where), Statements),
        ( memberchk('LF'=_, Names) -> Walker = recursion(_, _) ; Walker = skeleton(_) ),
        shapes(Then, Walker, Shapes),
        \+ shapes(Now, Walker, Shapes),
        Format-Arguments = "is about trees that have other shapes today"-[]
    ;   Axioms \== [],
        inner_terms(Then, Inner),
        member(clause(Head, Goals, _, Where), Axioms),
        mentions([Head|Goals], Term),
        memberchk(Term, Inner),
        Format = "looks inside the nodes, at ~q",
        ( Term = Atom/0 -> Arguments = [Atom] ; Arguments = [Term] )
    ).

stated_of(Statement, _, _, _, "amends ~q", [Predicate]) :-
    memberchk(Statement, [replaces(Predicate), adds_to(Predicate)]).
stated_of(Statement, Own, _, _, "declares how ~q is run", [Subject]) :-
    arg(1, Statement, Subject),
    nonvar(Subject),
    Subject = _/_,
    \+ memberchk(Subject, Own).
stated_of(size_bound(_, _, _), _, _, _, "bounds the size of trees", []).
stated_of(parameter(Name, Value), _, Then, Now, "sets ~q to ~q", [Name, Value]) :-
    has_value(Then, Name, Value),
    \+ has_value(Now, Name, Value).
stated_of(soft(Name), _, Then, Now, "names the constraint ~q", [Name]) :-
    declares(Then, constraint(Name, _)),
    \+ declares(Now, constraint(Name, _)).
stated_of(Statement, _, Then, Now, "declares ~q, as the theory does", [Name]) :-
    memberchk(Statement-Fact, [ constraint(Name, _)-constraint(Name, _),
                                parameter_values(Name, _, _)-parameter_values(Name, _, _)
                              ]),
    ( declares(Then, Fact) ; declares(Now, Fact) ).

asked_of(Goal, Own, theory(_, Then, _, _), theory(_, Now, _, _), "calls ~q, which has changed", [Predicate]) :-
    \+ primitive(Goal),
    indicator(Goal, Predicate),
    \+ memberchk(Predicate, Own),
    \+ unchanged([Predicate], [], Then, Now).

declares(theory(_, _, Declarations, _), Fact) :-
    memberchk(Fact, Declarations).

has_value(Theory, Name, Value) :-
    declares(Theory, parameter_values(Name, Values, _)),
    memberchk(Value, Values).

unchanged([], _, _, _).
unchanged([Predicate|Agenda], Seen, Then, Now) :-
    (   memberchk(Predicate, Seen)
    ->  unchanged(Agenda, Seen, Then, Now)
    ;   definition(Then, Predicate, Old),
        definition(Now, Predicate, New),
        Old =@= New,
        findall(Called,
                ( member(_-Goals, Old), member(Goal, Goals), \+ primitive(Goal), indicator(Goal, Called) ),
                Next, Agenda),
        unchanged(Next, [Predicate|Seen], Then, Now)
    ).

definition(Clauses, Name/Arity, Axioms) :-
    functor(Head, Name, Arity),
    findall(Head-Goals, member(clause(Head, Goals, _, _), Clauses), Axioms).

%   Inner is all that the frozen axioms mention, but for lists and the shapes of the
%   nodes.

inner_terms(Then, Inner) :-
    Then = theory(_, Clauses, _, _),
    shapes(Then, recursion(_, _), Shapes),
    Settled = ['[|]'/2, []/0|Shapes],
    setof(Term,
          Head^Goals^Names^Where^( member(clause(Head, Goals, Names, Where), Clauses),
                                   mentions([Head|Goals], Term),
                                   \+ memberchk(Term, Settled)
                                 ),
          Inner).

%   Shapes are the nodes that are walked by the predicates declared as Walker.

shapes(theory(_, Clauses, Declarations, _), Walker, Shapes) :-
    findall(Shape,
            ( member(Walker, Declarations),
              arg(1, Walker, Name/Arity),
              memberchk(recursion(Name/Arity, Positions), Declarations),
              functor(Head, Name, Arity),
              member(clause(Head, _, _, _), Clauses),
              member(Position, Positions),
              arg(Position, Head, Node),
              compound(Node),
              indicator(Node, Shape)
            ),
            Found),
    sort(Found, Shapes).

mentions(Goals, Name/Arity) :-
    member(Goal, Goals),
    compound(Goal),
    arg(_, Goal, Argument),
    sub_term(Term, Argument),
    nonvar(Term),
    \+ number(Term),
    functor(Term, Name, Arity).
