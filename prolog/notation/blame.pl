:- module(pad_typed_blame,
          [ typed_diagnosis/5           % +Grammar, +Disabled, :Diagnose, -Violations, -Tree
          ]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../diagnosis/nearest', [cheapest/5]).
:- use_module('../strain', [natural_limit/2]).
:- use_module('../grammar/primitives').
:- use_module(indices).
:- use_module(misfits).
:- use_module(nodes).
:- use_module(typed).

/** <module> Why a typed structure is bad

Either it is a structure of the theory that breaks a constraint, or it is no
structure of these words. Enough waivers would build nearly any bracketing, and
their blame would be no help. So if the words are fine and no reading has the
brackets, a constraint is blamed only where a trace is concerned, or where one breach
is no less likely than the reading. Otherwise the
constraint `notation` says which items are wrong, and the tree is the right one.
*/

:- meta_predicate typed_diagnosis(+, +, 2, -, -).

%!  typed_diagnosis(+Grammar, +Disabled, :Diagnose, -Violations, -Tree) is det.
%
%   As call(Diagnose, Violations, Tree), which explains whatever is typed at the time.

typed_diagnosis(Grammar, Disabled, Diagnose, Violations, Tree) :-
    typed_structure(_, Items),
    (   reading(Grammar, Disabled, Items, _)
    ->  call(Diagnose, Violations, Tree)
    ;   with_grammar(Grammar, refused(Grammar, Disabled, Diagnose, Items, Violations, Tree))
    ).

refused(Grammar, Disabled, Diagnose, Items, Violations, Tree) :-
    Search = reading(Grammar, Disabled),
    with_items([], call(Diagnose, OfWords, Plain)),
    Blame = blamed(Diagnose, Plain, Violations, Tree),
    brackets_alone(Items, Brackets),
    (   call(Search, Brackets, Fitting)
    ->  (   ( OfWords == [] -> Like = Fitting ; Like = Plain ),
            blamed(Diagnose, Like, Violations, Tree)
        ->  true
        ;   misfits(Search, Items, Fitting, Violations, Tree)
        )
    ;   \+ memberchk(violation(markedness, _, _), OfWords),
        cheapest(Grammar, Disabled, 0, [], Points, Good)
    ->  (   (   item(Items, empty(_, _, _))
            ->  call(Blame),
                forall(subtree(Tree, Part), concerns_trace(Part))
            ;   cheapest(Grammar, Disabled, 1, Items, Fewer, _),
                Fewer =< Points,
                call(Blame)
            )
        ->  true
        ;   misfits(Search, Items, Good, Violations, Tree)
        )
    ;   call(Blame)
    ->  true
    ;   Plain == none
    ->  Violations-Tree = []-none
    ;   misfits(no_reading, Items, Plain, Misfits, Tree),
        append(OfWords, Misfits, Violations)
    ).

%   Only so many trees are tried. Ambiguity far from the typed gaps would use them up,
%   so at first it is settled as in the tree Like. Two breaches are no explanation if
%   they also take the words for other words than Like does.

blamed(Diagnose, Like, [Violation], Tree) :-
    Like \== none,
    phrases_without_gaps(Like, Phrases),
    with_phrases(Phrases, diagnosed(Diagnose, Like, Violations, Tree)),
    Violations = [Violation],
    !.
blamed(Diagnose, Like, Violations, Tree) :-
    diagnosed(Diagnose, Like, Violations, Tree),
    Tree \== none,
    (   ( Violations = [_] ; Like == none )
    ->  true
    ;   word_labels(Tree, Labels),
        word_labels(Like, Labels)
    ).

diagnosed(Diagnose, Like, Violations, Tree) :-
    call(Diagnose, Breaches, Nearest),
    (   member(violation(_, Words, _), Breaches),
        moved_head(Nearest, Word),
        memberchk(Word, Words),
        \+ moved_head(Like, Word)
    ->  with_heads_as_in(Like, call(Diagnose, Violations, Tree))
    ;   Violations-Tree = Breaches-Nearest
    ).

moved_head(Tree, Word) :-
    subtree(Tree, t(_, Marks, [])),
    memberchk(chain(_), Marks),
    memberchk(word(Token, _), Marks),
    input_token(_, _, _, at(Token, Word, _)).

phrases_without_gaps(Tree, Phrases) :-
    typed_structure(Spans, Items),
    tree_nodes(Tree, Spans, Nodes),
    findall(From-To,
            ( member(Node, Nodes),
              node(places, Node, From-To),
              \+ ( item(Items, empty(_, _, At)), From =< At, At =< To )
            ),
            Phrases).

word_labels(Tree, Labels) :-
    findall(Label, ( subtree(Tree, t(Label, Marks, _)), memberchk(word(_, _), Marks) ), Labels).

reading(Grammar, Disabled, Items, Tree) :-
    cheapest(Grammar, Disabled, 0, Items, _, Tree).

cheapest(Grammar, Disabled, Breaches, Items, Points, Tree) :-
    natural_limit(Grammar, Limit),
    input_end(End),
    with_items(Items, cheapest(Grammar, Disabled, breaches(Breaches, Limit), 0-End, analysis(Points, SS, _))),
    printed(Grammar, SS, Tree).

no_reading(_, _) :-
    fail.

concerns_trace(Tree) :-
    Tree = t(_, Marks, _),
    (   memberchk(violation(_), Marks)
    ->  subtree(Tree, t(_, Below, _)),
        memberchk(movement('A-bar'), Below)
    ;   true
    ).
