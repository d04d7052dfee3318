:- module(classic_interface,
          [ entry_record/3,             % +Entry, -Category, -Record
            reading/2,                  % +Derivation, -Reading
            violations/4,               % +SStructure, +Blames, -Violations, -Tree
            node_label/2                % +Node, -Name
          ]).
:- use_module(library(apply), [maplist/3, maplist/4, partition/4]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module(library(occurs), [sub_term/2]).

/** <module> The classic theory's view of the lexicon, and the user's view of its trees

This is ordinary Prolog, outside the axioms.
*/

%!  entry_record(+Entry, -Category, -Record) is semidet.
%
%   Record is what the principles see of a lexical Entry. It fails for an entry
%   that the fragment has no place for.

entry_record(entry(Number, _, Listed, Features, Frame), Category,
             record(Number, Theta, Case, Force)) :-
    category(Listed, Category),
    properties(Category, Features, Frame, Theta, Case),
    (   memberchk(force=Name, Features)
    ->  Force = quantifier(Name)
    ;   Force = none
    ).

category(i, i).
category(v, v).
category(n, n).
category(d, n).
category(name, n).

properties(n, _, _, argument(nominal), rec).
properties(i, Features, _, infl(Tense, Form), Case) :-
    memberchk(takes=Form, Features),
    (   memberchk(finite=no, Features)
    ->  Tense = infinitival, Case = 0
    ;   Tense = finite, Case = ass
    ).
properties(v, Features, frame(Subject, Complements), verb(Form, External, Internal), Case) :-
    memberchk(form=Form, Features),
    role(Subject, Listed),
    (   Complements = [Complement]
    ->  role(Complement, Internal)
    ;   Complements = [],
        Internal = none
    ),
    external_role(Form, Listed, External),
    (   External = role(_, _),          % Burzio's generalisation
        Internal = role(_, Kind),
        Kind \== clause(finite)
    ->  Case = ass
    ;   Case = 0
    ).

external_role(base, Role, Role).
external_role(en, role(Name, _), absorbed(Name)).       % by the participle's suffix

role(none, none).
role(arg(Name, Category, Forms, _, _, _), role(Name, Kind)) :-
    (   category(Category, n)
    ->  Kind = nominal
    ;   memberchk(Category, [i, c]),
        (   memberchk(to, Forms)
        ->  Kind = clause(infinitival)
        ;   Kind = clause(finite)
        )
    ).

%!  reading(+Derivation, -Reading) is det.
%
%   Reading is reading(DSTree, SSTree, LFTree, Scope, Roles) for Derivation.

reading(derivation(DS, SS, LF, _), reading(DSTree, SSTree, LFTree, Scope, Roles)) :-
    scope(LF, Raised, Nucleus),
    findall(Word, member(_-at(_, Word, _), Raised), Scope),
    findall(Place, node(Nucleus, none, trace(_), Place), Moved),
    findall(Place,
            (   member(_-Place, Raised)
            ;   node(Nucleus, none, leaf(_, _, Place), _),
                memberchk(Place, Moved)
            ),
            Indexed),
    shown(DS, [], DSTree),
    findall(Place, ( member(Place, Indexed), memberchk(Place, Moved) ), Chains),
    shown(SS, Chains, SSTree),
    shown(LF, Indexed, LFTree),
    findall(Role, borne(Nucleus, Role), Roles).

scope(raised(Record, Place, LF), [Record-Place|Raised], Nucleus) :-
    !,
    scope(LF, Raised, Nucleus).
scope(Nucleus, [], Nucleus).

%   node(+Tree, +Subject0, ?Node, -Subject): Subject is the place of the nearest
%   overt subject above Node, which is the antecedent if Node is a trace.

node(Node, Subject, Node, Subject).
node(Tree, Subject0, Node, Subject) :-
    nearest_subject(Tree, Subject0, Subject1),
    daughter(Tree, Daughter),
    node(Daughter, Subject1, Node, Subject).

daughter(branch(_, Left, _), Left).
daughter(branch(_, _, Right), Right).
daughter(stem(_, Daughter), Daughter).

nearest_subject(Tree, Outer, Subject) :-
    (   Tree = branch(x(i, 2), _, _),
        daughter(Tree, Daughter),
        overt(Daughter, Place)
    ->  Subject = Place
    ;   Subject = Outer
    ).

overt(leaf(x(n, 2), _, Place), Place).
overt(variable(_, Place), Place).

shown(Tree, Indexed, Shown) :-
    (   var(Tree)
    ->  Shown = none
    ;   tree(Tree, [], none, Indexed, Shown)
    ).

%   tree(+Node, +Marks, +Subject, +Indexed, -Shown): Marks come from Node's position.

tree(raised(Record, Place, Scope), _, Subject, Indexed, t('IP', [], [Operator, Shown])) :-
    Record = record(_, _, _, quantifier(Force)),
    tree(leaf(x(n, 2), Record, Place), [force(Force)], Subject, Indexed, Operator),
    tree(Scope, [], Subject, Indexed, Shown).
tree(branch(Label, Left, Right), Given, Outer, Indexed, t(Name, Marks, [First, Second])) :-
    label(Label, Name),
    Node = branch(Label, Left, Right),
    nearest_subject(Node, Outer, Subject),
    partition(is_case, Given, Case, Marks),     % a clause hands its Case to its subject
    position_marks(Node, Left, Case, OfLeft),
    position_marks(Node, Right, Case, OfRight),
    tree(Left, OfLeft, Subject, Indexed, First),
    tree(Right, OfRight, Subject, Indexed, Second).
tree(stem(Label, Daughter), Marks, Subject, Indexed, t(Name, Marks, [Shown])) :-
    label(Label, Name),
    tree(Daughter, [], Subject, Indexed, Shown).
tree(leaf(Label, record(Entry, Theta, _, _), Place), Given, _, Indexed,
     t(Name, [word(Token, Entry)|Marks], [])) :-
    label(Label, Name),
    Place = at(Token, _, _),
    chain(Place, Indexed, Chain),
    (   Theta = verb(_, absorbed(Role), _)
    ->  Marks = [role(Role)]
    ;   append(Chain, Given, Marks)
    ).
tree(vacant(Label), _, _, _, t(Name, [empty(e)], [])) :-
    label(Label, Name).
tree(trace(Label), Given, Subject, Indexed, t(Name, [empty(t), movement('A')|Marks], [])) :-
    label(Label, Name),
    chain(Subject, Indexed, Chain),
    append(Chain, Given, Marks).
tree(variable(Label, Place), Given, _, Indexed,
     t(Name, [empty(t), movement('A-bar')|Marks], [])) :-
    label(Label, Name),
    chain(Place, Indexed, Chain),
    append(Chain, Given, Marks).

is_case(case(_)).

position_marks(Mother, Daughter, Handed, Marks) :-
    (   arg(1, Daughter, x(_, 2))
    ->  findall(Mark, position_mark(Mother, Handed, Mark), Marks)
    ;   Marks = []
    ).

position_mark(Mother, _, Mark) :-
    Mother = branch(x(v, 1), _, _),
    daughter(Mother, leaf(x(v, 0), record(_, verb(_, _, role(Name, _)), Case, _), _)),
    (   Mark = role(Name)
    ;   Case == ass,
        Mark = case(accusative)
    ).
position_mark(Mother, Handed, Mark) :-
    Mother = branch(x(i, 2), _, _),
    (   main_verb(Mother, _, verb(_, role(Name, _), _), _),
        Mark = role(Name)
    ;   daughter(Mother, Predicate),
        daughter(Predicate, leaf(x(i, 0), record(_, _, ass, _), _)),
        Mark = case(nominative)
    ;   member(Mark, Handed)
    ).

chain(Place, Indexed, Marks) :-
    (   nth1(Number, Indexed, Place)
    ->  Marks = [index(Number), chain(Number)]
    ;   Marks = []
    ).

%!  node_label(+Node, -Name) is semidet.
%
%   Name is the label of a Node that may be unfinished, if that is known yet.

node_label(Node, Name) :-
    arg(1, Node, Label),
    ground(Label),
    label(Label, Name).

label(x(Category, Bar), Name) :-
    upcase_atom(Category, Head),
    bar_suffix(Bar, Suffix),
    atom_concat(Head, Suffix, Name).

bar_suffix(0, '').
bar_suffix(1, '\'').
bar_suffix(2, 'P').

borne(Nucleus, role(Name, Predicate, Argument)) :-
    Clause = branch(x(i, 2), _, _),
    node(Nucleus, none, Clause, Outer),
    nearest_subject(Clause, Outer, Subject),
    main_verb(Clause, Bar, verb(_, External, Internal), at(_, Predicate, _)),
    (   External = role(Name, _),
        Subject = at(_, Argument, _)
    ;   Internal = role(Name, _),
        daughter(Bar, Complement),
        lexical_head(Complement, Subject, at(_, Argument, _))
    ).

main_verb(Clause, Bar, Theta, Place) :-
    daughter(Clause, Predicate),
    daughter(Predicate, stem(x(v, 2), Bar)),
    daughter(Bar, leaf(x(v, 0), record(_, Theta, _, _), Place)).

lexical_head(trace(_), Subject, Subject).
lexical_head(Phrase, _, Place) :-
    overt(Phrase, Place).
lexical_head(Clause, _, Place) :-
    main_verb(Clause, _, _, Place).

%!  violations(+SStructure, +Blames, -Violations, -Tree) is det.
%
%   Each blame(Constraint, Reason, Node) is put into words, and marked on Tree.
%   The words at fault are those that Reason mentions, or else those of Node.

violations(SS, Blames, Violations, Tree) :-
    maplist(explained(SS), Blames, Violations, Faults),
    reading(derivation(_, SS, SS, _), reading(_, Plain, _, _, _)),
    marked(Faults, Plain, Tree).

explained(SS, blame(Constraint, Reason, Node), violation(Constraint, Words, [words(Words), Text]),
          Constraint-Places) :-
    once(( member(Source, [Reason, Node, SS]), setof(Place, place(Source, Place), Places) )),
    setof(Word, Token^Index^member(at(Token, Word, Index), Places), Words),
    (   nonvar(Reason),
        complaint(Reason, Text)
    ->  true
    ;   format(string(Text), " breaks ~w", [Constraint])
    ).

place(Term, Place) :-
    sub_term(Place, Term),
    ground(Place),
    Place = at(_, _, _).

complaint(caseless(_), " has no Case: no assigner stands where it could give it one").
complaint(unassigned(_), " assigns Case, but no noun phrase stands where it could receive it").

marked(Faults, t(Label, Marks0, Children0), t(Label, Marks, Children)) :-
    (   memberchk(word(Token, _), Marks0),
        member(Constraint-Places, Faults),
        memberchk(at(Token, _, _), Places)
    ->  Marks = [violation(Constraint)|Marks0]
    ;   Marks = Marks0
    ),
    maplist(marked(Faults), Children0, Children).
