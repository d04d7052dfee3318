:- module(gb_parts,
          [ part/4,                     % +Name, +SStructure, +Node, -Quoted
            places/2,                   % +Tree, -Places
            subtree/2                   % +Tree, ?Subtree
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [last/2, list_to_set/2, member/2, nth1/3]).
:- use_module('../../../grammar/primitives', [lexical/3]).
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').
:- use_module(reasons, [form_name/2]).

/** <module> The parts of a tree that a reason can name

Each is found from the node at which the waiver was used.

  | whole      | its words                                                      |
  | maximal    | the words of the largest phrase that it heads                  |
  | head       | the word that heads it, wherever that is pronounced            |
  | rest       | the words of its head daughter                                 |
  | sister     | the dependent's words, or its antecedent's if it is a trace    |
  | subject    | the subject of the sister, or the sister if it has none        |
  | inner_head | the head of the sister, where that is IP                       |
  | infl       | the word that shows its tense and agreement                    |
  | tense      | the same, where the sister is its subject                      |
  | associate  | the noun phrase for which its subject, "there", stands         |
  | operator   | the phrase that has moved out of it                            |
  | before     | the word before its head daughter                              |
  | takes      | what its head asks for in place of the sister, described       |
  | selector   | the word that takes it as a complement                         |
  | modal      | its head, if that is a modal                                   |
  | passiveless | its head, if that is the passive of a verb that has none      |
  | supporter  | its selector, if that is "do" and its head an auxiliary        |
  | expected   | what is asked for there, described                             |
  | frames     | no text: the user is shown the listed frames of its head       |
*/

%!  part(+Name, +SStructure, +Node, -Quoted) is nondet.
%
%   Quoted is a string, tokens(Places), or frames(Place).

part(takes, _, Node, Text) :-
    Node = node(_, complement(_, Category), _, _, Sister),
    (   asks_for(Node, Category:_)
    ->  once(on_spine(Sister, head(p, Word, _))),
        feature(forms, Word, Forms),
        \+ ( asks_for(Node, p:Form), memberchk(Form, Forms) ),
        described(Node, p:_, Text)
    ;   described(Node, _, Text)
    ).
part(expected, SS, Node, Text) :-
    selecting(SS, Node, Selecting),
    Selecting = node(_, complement(_, Category), _, _, _),
    described(Selecting, Category:_, Text).
part(frames, SS, Node, Frames) :-
    (   phrase_part(head, SS, Node, [Place])
    ->  Frames = frames(Place)
    ;   Frames = ""
    ).
part(Name, SS, Node, tokens([Place|Places])) :-
    phrase_part(Name, SS, Node, Found),
    Found = [Place|Places].

phrase_part(whole, SS, Node, Places) :-
    heard(SS, Node, Places).
phrase_part(maximal, SS, Node, Places) :-
    once(( subtree(SS, Phrase), heads(Node, Phrase) )),
    places(Phrase, Places).
phrase_part(head, _, Node, [Place]) :-
    once(( on_spine(Node, Head), Head = head(_, Word, Motion) )),
    ( Motion = hosts(_, word(Place, _)) ; Word = word(Place, _) ).
phrase_part(sister, SS, node(_, _, _, _, Sister), Places) :-
    heard(SS, Sister, Places).
phrase_part(rest, _, node(_, _, _, Head, _), Places) :-
    places(Head, Places).
phrase_part(subject, SS, node(_, Relation, _, _, Sister), Places) :-
    (   Relation = complement(_, Category),
        memberchk(Category, [i, pred]),
        on_spine(Sister, node(_, specifier(_, _), _, _, Subject))
    ->  heard(SS, Subject, Places)
    ;   heard(SS, Sister, Places)
    ).
phrase_part(inner_head, SS, node(_, complement(_, i), _, _, Sister), Places) :-
    phrase_part(head, SS, Sister, Places).
phrase_part(infl, SS, Node, Places) :-
    (   phrase_part(head, SS, Node, Places)
    ;   on_spine(Node, node(_, complement(i, v), _, _, Verb)),
        phrase_part(head, SS, Verb, Places)
    ).
phrase_part(tense, SS, Node, Places) :-
    Node = node(_, specifier(i, d), _, _, _),
    phrase_part(infl, SS, Node, Places).
phrase_part(associate, SS, node(_, specifier(i, d), Subject, Predicate, _), Places) :-
    mark(index, Subject, index(_, _, kind(_, _, Adverbial, _))),
    Adverbial == there,
    once(( subtree(Predicate, node(_, complement(v, d), Marks, _, Associate)),
           mark(argument, Marks, Argument),
           argument(case, Argument, partitive)
         )),
    heard(SS, Associate, Places).
phrase_part(operator, SS, Node, Places) :-
    subtree(Node, Trace),
    Trace = trace(_, a_bar, _),
    heard(SS, Trace, Places),
    places(Node, Inside),
    \+ ( member(Place, Places), memberchk(Place, Inside) ).
phrase_part(before, SS, node(_, _, _, Head, _), [Before]) :-
    places(Head, [First|_]),
    places(SS, All),
    findall(Place, ( member(Place, All), Place @< First ), Earlier),
    last(Earlier, Before).
phrase_part(modal, _, head(v, word(Place, Lexeme), _), [Place]) :-
    feature(forms, silent(Lexeme), []),
    feature(type, silent(Lexeme), auxiliary).
phrase_part(passiveless, _, head(v, word(Place, Lexeme), _), [Place]) :-
    feature(forms, silent(Lexeme), []),
    feature(inflection, silent(Lexeme), passive).
phrase_part(supporter, SS, Node, Places) :-
    Node = head(v, Word, _),
    feature(forms, Word, [base, copular]),
    selecting(SS, Node, node(_, complement(i, v), _, _, _)),
    phrase_part(selector, SS, Node, Places).
phrase_part(selector, SS, Node, Places) :-
    selecting(SS, Node, Selecting),
    Selecting = node(_, complement(Category, _), _, _, _),
    (   Category == pred
    ->  phrase_part(selector, SS, Selecting, Places)
    ;   once(( on_spine(Selecting, Head), Head = head(_, Word, _) )),
        Word = word(Place, _),
        Places = [Place]
    ).

selecting(SS, Node, Selecting) :-
    subtree(SS, Selecting),
    Selecting = node(_, complement(_, _), _, _, Sister),
    heads(Node, Sister),
    !.

% Each conjunct heads a coordination.
heads(Node, Phrase) :-
    on_spine(Phrase, Inner),
    (   Inner == Node
    ->  true
    ;   Inner = node(_, conjunct(_), _, _, Conjunct),
        heads(Node, Conjunct)
    ).

% A longer list than three is better shown as frames.
described(Node, Option, Text) :-
    findall(Name, ( asks_for(Node, Option), once(form_name(Option, Name)) ), Found),
    list_to_set(Found, Names),
    length(Names, Count),
    between(1, 3, Count),
    Names = [First|Others],
    foldl(alternative, Others, First, Text).

% "A phrase with `on` or `upon`".
alternative(Name, Before, Text) :-
    (   sub_string(Name, Length, _, _, "`"),
        sub_string(Name, 0, Length, _, Opening),
        sub_string(Before, 0, _, _, Opening),
        sub_string(Before, _, 1, 0, "`")
    ->  sub_string(Name, Length, _, 0, Last)
    ;   Last = Name
    ),
    format(string(Text), "~w or ~w", [Before, Last]).

%   Some entry of the head of Node, in the same category, takes this Category:Form there.

asks_for(Node, Option) :-
    once(on_spine(Node, head(Category, Word, _))),
    (   Word = word(Place, _)
    ->  lexical(Category, Lexeme, Place)
    ;   Word = silent(Lexeme)
    ),
    feature(complements, silent(Lexeme), Complements),
    aggregate_all(count, on_spine(Node, node(_, complement(_, _), _, _, _)), Position),
    nth1(Position, Complements, Argument),
    argument(options, Argument, Options),
    member(Option, Options).

heard(SS, Tree, Places) :-
    (   Tree = trace(_, _, Chain)
    ->  chain(identity, Chain, Identity),
        once(( subtree(SS, node(_, _, Marks, _, Moved)),
               Moved \= trace(_, _, _),
               mark(origin, Marks, moved(_, Own)),
               chain(identity, Own, Same),
               Same == Identity
             )),
        places(Moved, Places)
    ;   places(Tree, Places)
    ).

%!  places(+Tree, -Places) is det.
%
%   Places has an at(Token, Word, Index) for each token pronounced in Tree, in order.

places(Tree, Places) :-
    findall(Place,
            ( subtree(Tree, head(_, Word, Motion)),
              ( Motion = hosts(_, word(Place, _)) ; Motion == stays, Word = word(Place, _) )
            ),
            Found),
    sort(Found, Places).

%!  subtree(+Tree, ?Subtree) is nondet.

subtree(Tree, Tree).
subtree(bar(_, Daughter), Tree) :-
    subtree(Daughter, Tree).
subtree(node(_, _, _, Head, Sister), Tree) :-
    ( subtree(Head, Tree) ; subtree(Sister, Tree) ).

on_spine(Tree, Tree).
on_spine(bar(_, Daughter), Tree) :-
    on_spine(Daughter, Tree).
on_spine(node(_, _, _, Head, _), Tree) :-
    on_spine(Head, Tree).
