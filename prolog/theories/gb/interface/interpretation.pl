:- module(gb_interpretation,
          [ interpretation/4,           % +Tree, -Indices, -Scope, -Roles
            words_of/2                  % +Tree, -Positions
          ]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(scope).
:- autoload(parts, [subtree/2]).
:- set_prolog_flag(optimise, true).

/** <module> Reading indices, scope and roles off a tree

One walk from left to right notes what it meets:

  | index(Key)            | a position with that index                              |
  | shown(Key)            | likewise, where the index is printed even if alone      |
  | stands(Key, Heads)    | the chain or referent Key is that of these heads        |
  | role(Name, By, Heads) | a role, its assigners and its bearers                   |
  | scope(Position)       | the first word of an operator                           |
  | raising(Position, Key) | a predicate that is one too, if the chain Key is an operator's |
  | operator(Key)         | the chain Key is an operator's                          |

A head is the position of a word, or key(Key) for what is found elsewhere.
*/

%!  interpretation(+Tree, -Indices, -Scope, -Roles) is det.
%
%   Indices pairs each referent or moved head that is worth an index with its
%   number, and each chain with its own. It binds the variables that name them.

interpretation(Tree, Indices, Scope, Roles) :-
    walk(Tree, _, Notes, []),
    sorted_out(Notes, Keys, Antecedents, Assigned, Scoping),
    scope(Scoping, Scoping, Scope),
    term_variables(Keys-Antecedents, Unnamed),
    named(Unnamed, 1),
    numbered(Keys, 1, 1, [], Indices),
    findall(role(Name, Predicate, Argument),
            ( member(role(Name, Assigners, Bearers), Assigned),
              bearer(Assigners, Antecedents, [], Predicate),
              bearer(Bearers, Antecedents, [], Argument)
            ),
            Found),
    sort(Found, Distinct),
    in_string_order(Distinct, Roles).

scope([], _, []).
scope([Note|Notes], All, Scope) :-
    (   (   Note = scope(Position)
        ;   Note = raising(Position, Chain),
            member(operator(Other), All),
            Other == Chain
        )
    ->  Scope = [Position|Rest]
    ;   Scope = Rest
    ),
    scope(Notes, All, Rest).

in_string_order(Roles, Ordered) :-
    sort(3, @=<, Roles, ByArgument),
    sort(2, @=<, ByArgument, Ordered).

sorted_out([], [], [], [], []).
sorted_out([Note|Notes], Keys, Antecedents, Roles, Scope) :-
    noted(Note, Keys, Antecedents, Roles, Scope, Keys1, Antecedents1, Roles1, Scope1),
    sorted_out(Notes, Keys1, Antecedents1, Roles1, Scope1).

noted(index(Key), [index(Key)|K], A, R, S, K, A, R, S).
noted(shown(Key), [shown(Key)|K], A, R, S, K, A, R, S).
noted(chain(Key), [chain(Key)|K], A, R, S, K, A, R, S).
noted(stands(Key, Heads), K, [Key-Heads|A], R, S, K, A, R, S).
noted(role(Name, By, To), K, A, [role(Name, By, To)|R], S, K, A, R, S).
noted(scope(Position), K, A, R, [scope(Position)|S], K, A, R, S).
noted(raising(Position, Chain), K, A, R, [raising(Position, Chain)|S], K, A, R, S).
noted(operator(Chain), K, A, R, [operator(Chain)|S], K, A, R, S).

named([], _).
named([Variable|Variables], Number) :-
    del_attrs(Variable),
    Variable = unnamed(Number),
    Next is Number + 1,
    named(Variables, Next).

numbered([], _, _, Indices, Indices).
numbered([Note|Notes], Index, Chain, Known, Indices) :-
    arg(1, Note, Key),
    (   Note = chain(_)
    ->  (   memberchk(Note-_, Known)
        ->  numbered(Notes, Index, Chain, Known, Indices)
        ;   Next is Chain + 1,
            numbered(Notes, Index, Next, [Note-Chain|Known], Indices)
        )
    ;   \+ memberchk(Key-_, Known),
        (   Note = shown(_)
        ;   Key = typed(_)
        ;   memberchk(shown(Key), Notes)
        ;   memberchk(Note, Notes)
        )
    ->  Next is Index + 1,
        numbered(Notes, Next, Chain, [Key-Index|Known], Indices)
    ;   numbered(Notes, Index, Chain, Known, Indices)
    ).

bearer(Heads, Antecedents, Seen, Position) :-
    member(Head, Heads),
    (   integer(Head)
    ->  Position = Head
    ;   Head = key(Key),
        \+ memberchk(Key, Seen),
        memberchk(Key-Higher, Antecedents),
        bearer(Higher, Antecedents, [Key|Seen], Position)
    ).

%   walk(+Tree, -Heads)// gives the words that lexically head Tree.

walk(head(Category, Word, Motion), Heads) -->
    moving(Motion),
    { lexical_head(Word, Category, Heads) }.
walk(bar(_, Daughter), Heads) -->
    walk(Daughter, Heads).
walk(node(Label, Relation, Marks, Head, Sister), Heads) -->
    { Marks = marks(Origin, _, Argument, _, index(Referent, _, _), _, Side) },
    in_place(Relation, Marks, Head, Sister),
    (   { Side == left }
    ->  sister(Relation, Origin, Referent, Sister, OfSister),
        walk(Head, OfHead)
    ;   walk(Head, OfHead),
        sister(Relation, Origin, Referent, Sister, OfSister)
    ),
    { assigners(Argument, Head, OfHead, Assigners) },
    assigned(Argument, Relation, Assigners, OfSister),
    predicated(Label, Relation, Marks, OfHead),
    { heads(Relation, Head, OfHead, OfSister, Heads) }.
walk(trace(_, _, chain(Identity, _, _, _, _, _)), [key(chain(Identity))]) -->
    [].
walk(raised(_, Marks, Phrase, Scope), Heads) -->
    { Marks = marks(Origin, _, _, _, index(Referent, _, _), _, _),
      words_of(Phrase, [First|_]),
      ( Origin = moved(_, chain(Identity, _, _, _, _, _)) -> true ; Identity = Referent )
    },
    [scope(First), operator(Identity), shown(Referent), chain(Identity), stands(raised(First), Own)],
    walk(Phrase, Own),
    walk(Scope, Heads).
walk(variable(Phrase), [key(raised(First))]) -->
    { words_of(Phrase, [First|_]) }.
walk(vacated(Phrase), Heads) -->
    walk(variable(Phrase), Heads).

moving(stays) --> [].
moving(leaves(_, word(at(Token, _, _), _))) --> [shown(head(Token)), chain(head(Token))].
moving(hosts(_, word(at(Token, _, _), _))) --> [shown(head(Token)), chain(head(Token))].
moving(passes(_, _)) --> [].

lexical_head(word(at(_, Position, _), Lexeme), Category, Heads) :-
    (   Category == d,
        arg(9, Lexeme, wh(relative))
    ->  arg(6, Lexeme, index(Referent, _, _)),
        Heads = [key(Referent)]
    ;   Heads = [Position]
    ).
lexical_head(silent(Lexeme), Category, Heads) :-
    (   Category == d,
        arg(5, Lexeme, [])
    ->  arg(6, Lexeme, index(Referent, _, _)),
        Heads = [key(Referent)]
    ;   Heads = []
    ).

sister(Relation, Origin, Referent, Sister, Heads) -->
    (   { Origin = moved(_, chain(Identity, _, _, _, _, _)) }
    ->  [shown(Referent), chain(Identity)],
        (   { Sister = trace(_, _, _) }
        ->  []
        ;   [stands(chain(Identity), Heads)]
        )
    ;   { arg(_, Relation, d), Relation \= complement(d, _), Sister \= trace(_, _, _),
          Relation \= conjunct(_), Relation \= coordinator(_)
        }
    ->  [index(Referent)]
    ;   []
    ),
    walk(Sister, Heads),
    referring(Relation, Referent, Heads).

% An overt noun phrase is what PRO and operators with its referent stand for.
referring(Relation, Referent, Heads) -->
    (   { ( Relation = specifier(_, d) ; Relation = complement(_, d) ),
          Heads = [First|_],
          ( integer(First) ; First = key(raised(_)) )
        }
    ->  [stands(Referent, Heads)]
    ;   []
    ).

predicated(x(Category, _), adjunct(after, _, Sister), marks(_, _, _, index(Referent, _, _), _, _, _), Heads) -->
    { ( Category == n ; Category == d ),
      ( Sister = c(_) ; Sister == pred )
    },
    !,
    [index(Referent), stands(Referent, Heads)].
predicated(_, _, _, _) -->
    [].

% What a fronted adjective leaves behind has its role from that adjective.
assigners(Argument, Head, OfHead, Assigners) :-
    (   subsumes_term(arg(_, _, _, _, stranded), Argument),
        subtree(Head, trace(x(a, 2), _, chain(Identity, _, _, _, _, _)))
    ->  Assigners = [key(chain(Identity))]
    ;   Assigners = OfHead
    ).

assigned(Argument, Relation, Assigners, Bearers) -->
    (   { nonvar(Argument),
          Argument = arg(Name, _, _, _, _),
          Name \== none,
          Relation \= specifier(d, _)
        }
    ->  [role(Name, Assigners, Bearers)]
    ;   []
    ).

heads(complement(Category, Sister), Head, OfHead, OfSister, Heads) :-
    (   OfSister \== [],
        extends(Category, Sister, Head)
    ->  Heads = OfSister
    ;   Heads = OfHead
    ).
heads(conjunct(_), _, OfHead, OfSister, Heads) :-
    append(OfHead, OfSister, Heads).
heads(specifier(_, _), _, Heads, _, Heads).
heads(adjunct(_, _, _), _, Heads, _, Heads).
heads(coordinator(_), _, Heads, _, Heads).

% A functional head, a preposition and an auxiliary leave the lexical head below them.
extends(c(_), _, _).
extends(i, _, _).
extends(pred, _, _).
extends(d, Sister, Head) :-
    ( Sister == c(relative) -> Head = head(_, silent(_), _) ; true ).
extends(q, _, _).
extends(p, _, _).
extends(v, v, _).

%!  words_of(+Tree, -Positions) is det.
%
%   Positions are those of the typed words pronounced in Tree, in order.

words_of(Tree, Positions) :-
    pronounced(Tree, Found, []),
    sort(Found, Positions).

pronounced(head(_, Word, Motion)) -->
    (   { Motion = hosts(_, word(at(_, Position, _), _)) }
    ->  [Position]
    ;   { Motion == stays, Word = word(at(_, Position, _), _) }
    ->  [Position]
    ;   []
    ).
pronounced(bar(_, Daughter)) -->
    pronounced(Daughter).
pronounced(node(_, _, _, Head, Sister)) -->
    pronounced(Head),
    pronounced(Sister).
pronounced(trace(_, _, _)) -->
    [].
pronounced(raised(_, _, _, Scope)) -->
    pronounced(Scope).
pronounced(variable(Phrase)) -->
    pronounced(Phrase).
pronounced(vacated(Phrase)) -->
    pronounced(Phrase).
