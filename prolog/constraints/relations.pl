:- module(pad_relations,
          [ with_tree/2,                % +Tree, :Goal
            node/1,                     % ?Node
            label/2,                    % ?Node, ?Label
            word/2,                     % ?Node, ?Word
            feature/3,                  % ?Node, ?Name, ?Value
            overt/1,                    % ?Node
            trace/1,                    % ?Node
            empty/2,                    % ?Node, ?Kind
            a_position/1,               % ?Node
            case/2,                     % ?Node, ?Case
            role/2,                     % ?Node, ?Role
            dominates/2,                % ?Node, ?Below
            mother/2,                   % ?Mother, ?Daughter
            sisters/2,                  % ?Node, ?Sister
            precedes/2,                 % ?Node, ?Later
            head_of/2,                  % ?Head, ?Projection
            c_commands/2,               % ?Node, ?Other
            m_commands/2,               % ?Node, ?Other
            governs/2,                  % ?Head, ?Phrase
            coindexed/2,                % ?Node, ?Other
            binds/2,                    % ?Binder, ?Bound
            antecedent/2                % ?Antecedent, ?Node
          ]).
:- reexport(library(lists), [member/2]).
:- reexport('../grammar/primitives', [parameter/2]).
:- use_module(library(apply), [foldl/5]).
:- use_module(library(lists), [last/2]).
:- use_module('../grammar/primitives', [input_token/4, word_note/3]).
:- use_module('../notation/labels', [label_parts/3, of_kind/2]).

/** <module> A textbook's relations, on the tree as it is printed

These see only labels, brackets and marks, and ask the theory only the kind of a
category. So they share no code with the attributes by which the axioms encode them.
A constraint may call all that is exported here, but for with_tree/2.

A node is its number, counting mothers before daughters and left to right. So it
dominates just the nodes after it, up to its last descendant.
*/

:- meta_predicate with_tree(+, 0).

%!  with_tree(+Tree, :Goal) is nondet.
%
%   Prove Goal of Tree, which is t(Label, Marks, Children).

with_tree(Tree, Goal) :-
    numbered(0, Tree, _, 0-Rows, _-[]),
    Table =.. [nodes|Rows],
    b_setval(pad_tree, Table),
    call(Goal).

numbered(Mother, t(Label, Marks, Children), Node,
         Before-[row(Label, Marks, Mother, Daughters, Last)|Rows], Last-Rest) :-
    Node is Before + 1,
    foldl(numbered(Node), Children, Daughters, Node-Rows, Last-Rest).

row(Node, Row) :-
    ( var(Node) -> true ; integer(Node), Node > 0 ),
    b_getval(pad_tree, Table),
    arg(Node, Table, Row).

mark(Node, Mark) :-
    row(Node, row(_, Marks, _, _, _)),
    memberchk(Mark, Marks).

projection(Node, Category, Bar) :-
    label(Node, Label),
    label_parts(Label, Category, Bar).

%!  node(?Node) is nondet.
%!  label(?Node, ?Label) is nondet.
%!  case(?Node, ?Case) is nondet.
%!  role(?Node, ?Role) is nondet.
%
%   Case and Role are those that Node receives where it stands.

node(Node) :-
    row(Node, _).

label(Node, Label) :-
    row(Node, row(Label, _, _, _, _)).

case(Node, Case) :-
    mark(Node, case(Case)).

role(Node, Role) :-
    mark(Node, role(Role)).

%!  word(?Node, ?Word) is nondet.
%
%   Node is a terminal that is spelt Word, in capitals or not.

word(Node, Word) :-
    listed(Node, _, Entries),
    memberchk(text(Text), Entries),
    downcase_atom(Text, Lower),
    (   var(Word)
    ->  Word = Lower
    ;   atomic(Word),
        downcase_atom(Word, Lower)
    ).

listed(Node, Number, Entries) :-
    mark(Node, word(Token, Number)),
    once(( input_token(_, _, Key, at(Token, _, _)), word_note(Key, entries, Entries) )).

%!  feature(?Node, ?Name, ?Value) is nondet.
%
%   The lexical entry of Node's head has this feature, `lemma` or `category`, or
%   a `theta` role to give. The trace of a head has those of the word that moved,
%   and a silent D its noun's.

feature(Node, Name, Value) :-
    node(Node),
    speaks_for(Node, Word),
    listed(Word, Number, Entries),
    memberchk(entry(Number, Lemma, Category, Features, Frame), Entries),
    (   member(Name=Stated, [lemma=Lemma, category=Category|Features])
    ;   Name = theta,
        Frame = frame(Subject, Complements),
        member(arg(Stated, _, _, _, _, _), [Subject|Complements]),
        Stated \== none
    ),
    ( is_list(Stated) -> member(One, Stated) ; One = Stated ),
    ( number(Value) -> atom_number(One, Value) ; Value = One ).

speaks_for(Node, Word) :-
    lowest(Node, Head),
    (   mark(Head, movement(head))
    ->  antecedent(Higher, Head),
        speaks_for(Higher, Word)
    ;   projection(Head, Category, 0),
        of_kind(Category, determiner),
        mark(Head, empty(_))
    ->  sisters(Head, Complement),
        speaks_for(Complement, Word)
    ;   Word = Head
    ).

%!  overt(?Node) is nondet.
%!  trace(?Node) is nondet.
%!  empty(?Node, ?Kind) is nondet.
%
%   An empty node is printed as Kind, or has only such a node under it.

overt(Node) :-
    row(Node, row(_, _, _, _, Last)),
    once(( between(Node, Last, Terminal), mark(Terminal, word(_, _)) )).

trace(Node) :-
    mark(Node, empty(t)).

empty(Node, Kind) :-
    row(Node, row(_, Marks, _, Daughters, _)),
    (   Daughters = [Only]
    ->  empty(Only, Kind)
    ;   memberchk(empty(Kind), Marks)
    ).

%!  a_position(?Node) is nondet.
%
%   Node is a phrase that has a role or Case where it stands, or a complement of a
%   lexical head, or a specifier other than Comp's.

a_position(Node) :-
    projection(Node, _, 2),
    mother(Mother, Node),
    head_daughter(Mother, Sister),
    Sister \== Node,
    projection(Mother, Category, Above),
    projection(Sister, _, Below),
    once((   role(Node, _)
         ;   case(Node, _)
         ;   Below == 0, of_kind(Category, lexical)
         ;   Above-Below == 2-1, \+ of_kind(Category, comp)
         )).

%!  mother(?Mother, ?Daughter) is nondet.
%!  dominates(?Node, ?Below) is nondet.
%!  sisters(?Node, ?Sister) is nondet.
%!  precedes(?Node, ?Later) is nondet.
%
%   None holds between a node and itself, and a node does not precede its parts.

mother(Mother, Daughter) :-
    (   nonvar(Daughter)
    ->  row(Daughter, row(_, _, Mother, _, _)),
        Mother > 0
    ;   row(Mother, row(_, _, _, Daughters, _)),
        member(Daughter, Daughters)
    ).

dominates(Node, Below) :-
    (   var(Node),
        nonvar(Below)
    ->  mother(Mother, Below),                  % the nearest first
        ( Node = Mother ; dominates(Node, Mother) )
    ;   row(Node, row(_, _, _, _, Last)),
        First is Node + 1,
        ( var(Below) -> true ; integer(Below) ),
        between(First, Last, Below)
    ).

sisters(Node, Sister) :-
    mother(Mother, Node),
    mother(Mother, Sister),
    Sister \== Node.

precedes(Node, Later) :-
    row(Node, row(_, _, _, _, Last)),
    node(Later),
    Later > Last.

%!  head_of(?Head, ?Projection) is nondet.
%
%   Projection is an X' or an XP of the terminal Head.

head_of(Head, Projection) :-
    node(Projection),
    lowest(Projection, Head),
    Head \== Projection.

lowest(Node, Terminal) :-
    (   head_daughter(Node, Daughter)
    ->  lowest(Daughter, Terminal)
    ;   Terminal = Node
    ).

%   It has its mother's category and the fewest bars, and comes last in a compound.

head_daughter(Mother, Daughter) :-
    projection(Mother, Category, _),
    findall(Rank-Node, ( mother(Mother, Node), projection(Node, Category, Bar), Rank is -Bar ), Pairs),
    msort(Pairs, Sorted),
    last(Sorted, _-Daughter).

%!  c_commands(?Node, ?Other) is nondet.
%!  m_commands(?Node, ?Other) is nondet.
%
%   Neither dominates the other, and the first branching node above Node, or the
%   first phrase, dominates Other.

c_commands(Node, Other) :-
    node(Node),
    once(( dominates(Above, Node), row(Above, row(_, _, _, [_, _|_], _)) )),
    commands(Above, Node, Other).

m_commands(Node, Other) :-
    node(Node),
    once(( dominates(Above, Node), projection(Above, _, 2) )),
    commands(Above, Node, Other).

commands(Above, Node, Other) :-
    dominates(Above, Other),
    Other \== Node,
    \+ dominates(Node, Other),
    \+ dominates(Other, Node).

%!  governs(?Head, ?Phrase) is nondet.
%
%   Head m-commands Phrase, and no other phrase comes between them. IP and a small
%   clause are no barriers to their subjects, except for a silent Comp. A clause's
%   own head governs its subject only if it is finite Infl.

governs(Head, Phrase) :-
    projection(Head, Category, 0),
    row(Head, row(_, _, _, [], _)),
    m_commands(Head, Phrase),
    projection(Phrase, _, 2),
    mother(Mother, Phrase),
    (   dominates(Mother, Head)
    ->  ( subject_of(Phrase, Mother) -> case(Phrase, nominative) ; true )
    ;   subject_of(Phrase, Mother),
        \+ ( of_kind(Category, comp), \+ overt(Head) ),
        outermost(Mother, Clause),
        mother(Above, Clause),
        projection(Above, Category, 1),
        dominates(Above, Head)
    ).

subject_of(Phrase, Clause) :-
    projection(Clause, Category, 2),
    of_kind(Category, clausal),
    sisters(Phrase, Sister),
    projection(Sister, _, 1).

outermost(Segment, Phrase) :-
    (   mother(Mother, Segment),
        head_daughter(Mother, Segment)
    ->  outermost(Mother, Phrase)
    ;   Phrase = Segment
    ).

%!  coindexed(?Node, ?Other) is nondet.
%!  binds(?Binder, ?Bound) is nondet.
%!  antecedent(?Antecedent, ?Node) is nondet.
%
%   The antecedent of a trace is the next member of its chain, and that of any other
%   node its nearest binder.

coindexed(Node, Other) :-
    mark(Node, index(Index)),
    mark(Other, index(Index)),
    Other \== Node.

binds(Binder, Bound) :-
    coindexed(Binder, Bound),
    c_commands(Binder, Bound).

antecedent(Antecedent, Node) :-
    node(Node),
    (   trace(Node),
        mark(Node, chain(Chain))
    ->  Link = chain(Chain)
    ;   mark(Node, index(Index)),
        Link = index(Index)
    ),
    once(( dominates(Above, Node), mark(Nearest, Link), dominates(Above, Nearest), c_commands(Nearest, Node) )),
    Antecedent = Nearest.
