:- module(gb_markedness, [strain_in_words/3]).  % +Strained, +Natural, -Violation
:- use_module(library(lists), [append/2, last/2, list_to_set/2, subtract/3]).
:- use_module('../principles/preference', [preference/6]).
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/marked_options').
:- use_module('../vocabulary/signals').
:- use_module('../vocabulary/structure').
:- use_module(explanations, [violation/3]).
:- use_module(parts, [places/2, subtree/2]).
:- use_module(reasons, [category_name/2]).

/** <module> What a strained reading takes, in words
*/

%!  strain_in_words(+Strained, +Natural, -Violation) is semidet.
%
%   Violation names the marked options of the S-structure Strained that Natural lacks,
%   which may be `none`. Fails if Strained has no marked option.

strain_in_words(Strained, Natural, Violation) :-
    options(Strained, Natural, Own),
    options(Natural, Strained, Shared),
    subtract(Own, Shared, Extra),
    ( Extra == [] -> Named = Own ; Named = Extra ),
    joined(Named, Message),
    violation(markedness, ["it reads only with "|Message], Violation).

options(SS, Other, Options) :-
    findall(Option, ( subtree(SS, Tree), marked(Tree, Other, Option) ), Found),
    list_to_set(Found, Options).

marked(head(Category, word(Place, Lexeme), _), Other, [tokens([Place]), Text]) :-
    feature(entry, silent(Lexeme), entry(_, use(Points, _, _, _, _))),
    Points > 0,
    (   Category == d,
        feature(complements, silent(Lexeme), [])
    ->  Name = "a pronoun"
    ;   category_name(Category, Name)
    ),
    (   subtree(Other, head(Category, word(Place, _), _))
    ->  format(string(Text), " in a rare use as ~w", [Name])
    ;   format(string(Text), " as ~w", [Name])
    ).
marked(head(_, silent(Lexeme), _), _, [Text]) :-
    feature(entry, silent(Lexeme), marked(_, Name)),
    atom_string(Name, Text).
marked(Node, _, Option) :-
    Node = node(Label, Relation, Marks, Head, Sister),
    mark(origin, Marks, Origin),
    mark(argument, Marks, Argument),
    once(position(Origin, Relation, Argument, Position)),
    (   parted(Head, Sister, Before)
    ->  (   Position = marked(_, Name),
            quoted(Name, Sister, Option)
        ;   once(bond(Relation, Points)),
            Points > 0,
            once(preference(Node, _, _, _, Commas, _)),
            Commas < 2,
            Option = ["the comma after ", tokens([Before]), " ignored"]
        )
    ;   ( Position = marked(_, Name) ; Position = set_off(_, Name) ),
        ( Label == x(n, 0) -> quoted(Name, Node, Option) ; quoted(Name, Sister, Option) )
    ).
marked(node(_, Relation, _, Head, Sister), _, Option) :-
    once(garden_paths(Relation, Paths)),
    among(Path, Paths),
    Path \== compound,
    measures(Head, OfHead),
    measures(Sister, OfSister),
    once(leads(Path, OfHead, OfSister, Met)),
    Met > 0,
    garden_path(Path, _, Name),
    atom_string(Name, Text),
    (   Path == silent_comp
    ->  places(Sister, [First|_]),
        Option = [Text, " ", tokens([First])]
    ;   Option = [Text]
    ).
marked(Clause, _, [Text]) :-
    compound(Clause),
    arg(1, Clause, x(c(root), 2)),
    measures(Clause, measures(_, End, Signal)),
    clash(Signal, End, Text).

measures(Tree, measures(Length, End, Signal)) :-
    once(preference(Tree, _, Length, End, _, Signal)).

clash(Signal, End, Text) :-
    (   has(question, Signal)
    ->  among(Mark-Text, [ stop-"a question that ends in a full stop",
                           exclamation-"a question that ends in an exclamation mark"
                         ]),
        has(Mark, End)
    ;   has(query, End),
        Text = "a statement that ends in a question mark"
    ).

has(Cue, Bits) :-
    cue(Cue, Bits, Present),
    Present =:= 1.

parted(Head, Sister, Before) :-
    measures(Head, measures(_, HeadEnd, _)),
    measures(Sister, measures(_, SisterEnd, _)),
    has(comma, min(HeadEnd, SisterEnd)),
    ( HeadEnd < SisterEnd -> places(Head, Places) ; places(Sister, Places) ),
    last(Places, Before).

quoted(Name, Phrase, Option) :-
    places(Phrase, Places),
    (   Places == []
    ->  atom_string(Name, Text),
        Option = [Text]
    ;   format(string(Text), " as ~w", [Name]),
        Option = [tokens(Places), Text]
    ).

joined([Only], Only).
joined([First, Second|Options], Message) :-
    joined([Second|Options], Rest),
    ( Options == [] -> Link = " and " ; Link = ", " ),
    append([First, [Link], Rest], Message).
