:- module(pad_blame, [blamed/5]).       % +Plan, +Disabled, :Diagnose, -Violations, -Tree
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [foldl/5]).
:- use_module(library(lists), [append/3, last/2, list_to_set/2, member/2, nth1/3]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../grammar/loader').
:- use_module('../grammar/primitives', [input_end/1, input_token/4, with_waivers/2]).
:- use_module('../notation/nodes', [marked/4, subtree/2]).
:- use_module('../notation/typed', [as_typed/2]).
:- use_module(relations, [antecedent/2, dominates/2, label/2, overt/1, trace/1, with_tree/2]).
:- use_module(screening).

/** <module> Blaming a constraint on trees

If the axioms prove a sentence, then only the constraints on trees can have ruled
it out. Its nearest analysis is the proof that breaks them least. Otherwise they
are tried on the S-structure that diagnosis finds nearest.
*/

:- meta_predicate blamed(+, +, 2, -, -).

% How many proofs are compared, of a sentence that may have very many.
most_compared(200).

%!  blamed(+Plan, +Disabled, :Diagnose, -Violations, -Tree) is det.
%
%   Violations are marked on Tree, the nearest S-structure of the input under a
%   session's Plan. call(Diagnose, Violations, Tree) finds those of the axioms.

blamed(Plan, Disabled, Diagnose, Violations, Tree) :-
    arg(1, Plan, Grammar),
    proofs(Plan, Disabled, Proofs, Cut),
    (   Proofs = [_-([First|Others]-Plain)|_]
    ->  OfAxioms-Breaches-Caveat = []-[First|Others]-Cut
    ;   call(Diagnose, Found, Nearest),
        (   Found == [],                % what is left is strained beside what breaks one
            memberchk(_-([First|Others]-Plain), Proofs)
        ->  OfAxioms-Breaches-Caveat = []-[First|Others]-Cut
        ;   OfAxioms-Plain-Caveat = Found-Nearest-[],
            breaches(Grammar, Disabled, printed([s_structure-Plain]), Breaches)
        )
    ),
    foldl(violation(Grammar, Caveat), Breaches, OnTrees, Plain, Tree),
    append(OfAxioms, OnTrees, All),
    list_to_set(All, Violations).

%   Proofs has a Rank-(Breaches-Tree) for each, the fewest breaches first. If some
%   were left out, Cut has the words that say so.

proofs(plan(Grammar, _, screened(_, Strategy, Program), _, Attempts), Disabled, Proofs, Cut) :-
    input_end(End),
    most_compared(Most),
    Enough is Most + 1,
    last(Attempts, _-Waivers),
    Derivation = derivation(_, _, _, _),
    findall(Rank-(Breaches-Tree),
            with_waivers(Waivers,
                         ( limit(Enough, ( call(Strategy:solve(Program, 0-End, Derivation)),
                                           as_typed(Grammar, Derivation)
                                         )),
                           breaches(Grammar, Disabled, Derivation, Breaches),
                           rank(Grammar, Breaches, Rank),
                           surface(Grammar, Derivation, Tree)
                         )),
            All),
    (   length(Compared, Most),
        append(Compared, [_], All)
    ->  format(string(Text), " (in the nearest of the first ~d analyses; no more were compared)", [Most]),
        Cut = [Text]
    ;   Compared-Cut = All-[]
    ),
    keysort(Compared, Proofs).

rank(Grammar, Breaches, Rank) :-
    aggregate_all(sum(Weight),
                  ( member(breach(Name, _, _, _), Breaches),
                    ( declared(Grammar, aside(soft(Name))) -> Weight = 1 ; Weight = 1000 )
                  ),
                  Rank).

violation(Grammar, Caveat, breach(Name, Level, Printed, Node), violation(Name, Words, Message),
          Tree0, Tree) :-
    once(with_tree(Printed, named(Printed, Node, Words, Subject))),
    once(declared(Grammar, aside(constraint(Name, Text)))),
    format(string(Rule), " breaks the rule that ~w", [Text]),
    append(Subject, [Rule|Caveat], Message),
    (   Level == s_structure
    ->  Place = Node
    ;   at_node(Printed, Node, Part),
        counterpart(Part, Tree0, Place)
    ),
    Number is Place - 1,
    marked([Number], Name, Tree0, Tree).

named(Tree, Node, Words, Subject) :-
    (   overt(Node)
    ->  Subject = [words(Words)],
        Heard = Node
    ;   trace(Node),
        chain_head(Node, Heard)
    ->  Subject = ["the trace of ", words(Words)]
    ;   label(Node, Label),
        dominates(Heard, Node),
        overt(Heard)
    ->  format(string(Text), "the empty ~w in ", [Label]),
        Subject = [Text, words(Words)]
    ),
    at_node(Tree, Heard, Phrase),
    words(Phrase, Words).

chain_head(Trace, Head) :-
    antecedent(Higher, Trace),
    ( trace(Higher) -> chain_head(Higher, Head) ; overt(Higher), Head = Higher ).

at_node(Tree, Node, Subtree) :-
    findall(Part, subtree(Tree, Part), Parts),
    nth1(Node, Parts, Subtree).

words(Tree, Words) :-
    findall(Word,
            ( subtree(Tree, t(_, Marks, _)),
              memberchk(word(Token, _), Marks),
              input_token(_, _, _, at(Token, Word, _))
            ),
            All),
    sort(All, Words).

%   What a node of another level is at S-structure: the lowest node with its label
%   and its words, or else with its words. An empty one is the first with its label,
%   its index, and its role or Case. Failing all that it is the root.

counterpart(Part, Tree, Place) :-
    words(Part, Words),
    arg(1, Part, Label),
    (   Words \== [],
        member(Like, [t(Label, _, _), _]),
        aggregate_all(max(Node), ( at_node(Tree, Node, Like), words(Like, Words) ), Lowest)
    ->  Place = Lowest
    ;   Part = t(_, Marks, _),
        member(Mark, [role(_), case(_), index(_)]),
        memberchk(Mark, Marks),
        at_node(Tree, Node, t(Label, Others, _)),
        memberchk(Mark, Others),
        forall(memberchk(index(Index), Marks), memberchk(index(Index), Others))
    ->  Place = Node
    ;   Place = 1
    ).
