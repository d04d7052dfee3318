:- module(gb_explanations, [explained/4]).      % +SStructure, +Blame, -Violation, -Marked
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [last/2, member/2]).
:- use_module(interpretation, [words_of/2]).

/** <module> Violations in words

Each waiver in the axioms gives a reason, and the prover says at which node it was
used. A reason's message names parts of that node:

  | whole    | its words                                                  |
  | head     | the word that heads it, wherever that is pronounced        |
  | sister   | the dependent's words, or its antecedent's if it is a trace |
  | subject  | the subject of the sister, or the sister if it has none    |
  | infl     | the word that shows its tense and agreement                |
  | operator | the phrase that has moved out of it                        |
  | before   | the word before its head daughter                          |
*/

%!  explained(+SStructure, +Blame, -Violation, -Marked) is det.
%
%   Marked is Subtree-Constraint, for the part of SStructure at fault.

explained(SS, blame(Constraint, Reason, Where), violation(Constraint, Words, Message), Marked-Constraint) :-
    node_of(Reason, Where, SS, Node),
    (   nonvar(Reason),
        message(Reason, Template),
        maplist(filled(SS, Node), Template, Message)
    ->  true
    ;   once(( member(Part, [Node, SS]), words_of(Part, Whole), Whole \== [] )),
        format(string(Text), " breaks ~w", [Constraint]),
        Message = [words(Whole), Text]
    ),
    findall(Word, ( member(words(Some), Message), member(Word, Some) ), Named),
    sort(Named, Words),
    marked(Node, Marked).

% A late principle names the head or trace itself.
node_of(Reason, Where, SS, Node) :-
    (   nonvar(Where)
    ->  Node = Where
    ;   compound(Reason),
        arg(1, Reason, Part),
        subtree(SS, Node),
        (   Part = head(_, word(Place, _)),
            Node = head(_, word(Same, _), _),
            Same == Place
        ;   Part == Node
        )
    ->  true
    ;   Node = SS
    ).

marked(node(_, Relation, _, _, Sister), Sister) :-
    Relation \= specifier(c(_), _),
    !.
marked(Node, Node).

subtree(Tree, Tree).
subtree(bar(_, Daughter), Tree) :-
    subtree(Daughter, Tree).
subtree(node(_, _, _, Head, Sister), Tree) :-
    ( subtree(Head, Tree) ; subtree(Sister, Tree) ).

filled(SS, Node, Part, Filled) :-
    (   string(Part)
    ->  Filled = Part
    ;   once(( part(Part, SS, Node, Words), Words \== [] )),
        Filled = words(Words)
    ).

part(whole, SS, Node, Words) :-
    heard(SS, Node, Words).
part(head, _, Node, [Position]) :-
    head_of(Node, head(_, Word, Motion)),
    ( Motion = hosts(_, word(at(_, Position, _), _)) ; Word = word(at(_, Position, _), _) ).
part(sister, SS, node(_, _, _, _, Sister), Words) :-
    heard(SS, Sister, Words).
part(rest, _, node(_, _, _, Head, _), Words) :-
    words_of(Head, Words).
part(subject, SS, node(_, Relation, _, _, Sister), Words) :-
    (   Relation = complement(_, Category),
        memberchk(Category, [i, pred]),
        on_spine(Sister, node(_, specifier(_, _), _, _, Subject))
    ->  heard(SS, Subject, Words)
    ;   heard(SS, Sister, Words)
    ).
part(inner_head, SS, node(_, complement(_, i), _, _, Sister), Words) :-
    part(head, SS, Sister, Words).
part(infl, SS, Node, Words) :-
    (   part(head, SS, Node, Words)
    ;   on_spine(Node, node(_, complement(i, v), _, _, Verb)),
        part(head, SS, Verb, Words)
    ).
part(operator, SS, Node, Words) :-
    subtree(Node, Trace),
    Trace = trace(_, a_bar, _),
    heard(SS, Trace, Words),
    words_of(Node, Inside),
    \+ ( member(Word, Words), memberchk(Word, Inside) ).
part(before, SS, node(_, _, _, Head, _), [Before]) :-
    words_of(Head, [First|_]),
    words_of(SS, All),
    findall(Word, ( member(Word, All), Word < First ), Earlier),
    last(Earlier, Before).

on_spine(Tree, Tree).
on_spine(bar(_, Daughter), Tree) :-
    on_spine(Daughter, Tree).
on_spine(node(_, _, _, Head, _), Tree) :-
    on_spine(Head, Tree).

head_of(Tree, Head) :-
    Head = head(_, _, _),
    once(on_spine(Tree, Head)).

heard(SS, Tree, Words) :-
    (   Tree = trace(_, _, chain(Identity, _, _, _, _, _))
    ->  once(( subtree(SS, node(_, _, Marks, _, Moved)),
               Moved \= trace(_, _, _),
               arg(1, Marks, moved(_, chain(Same, _, _, _, _, _))),
               Same == Identity
             )),
        words_of(Moved, Words)
    ;   words_of(Tree, Words)
    ).

%   message(+Reason, -Template) gives the fuller message first.

message(participle, ["the participle in ", whole, " has the wrong gender or number"]).
message(wrong_ending, [sister, " lacks the Case ending or particle that its place calls for"]).
message(verb_third, ["the finite verb must come second, and ", sister, " is one phrase too many before it"]).
message(unmoved_clitic, [sister, " is a clitic, and must move to the inflected verb"]).
message(inverted_over_noun, ["the verb has moved past ", sister, ", which is not a subject clitic"]).
message(subject_intervenes, [sister, " stands between the question word and the verb"]).
message(postverbal_subject, [sister, " has no Case after the verb"]).
message(missing_complement, [head, " has a role to give to a complement, and nothing to give it to"]).
message(missing_subject, [head, " has a role for its subject, and no subject to take it"]).
message(extra_complement, [sister, " has no theta role: ", head, " has none to give it"]).
message(subject_without_role, [sister, " has no theta role: ", head, " gives none to its subject"]).
message(subject_without_role, [sister, " has no theta role"]).
message(expletive_with_role, [sister, " is an expletive, and cannot take the role that ", rest, " has for its subject"]).
message(nothing_to_absorb, [head, " cannot be passive: it has no external role to absorb"]).
message(intransitive_passive, [head, " cannot be passive: it has no object to promote"]).
message(wrong_form, [head, " is not the form or word that its position calls for"]).
message(wrong_category, [head, " does not take a complement such as ", sister]).
message(no_case, [subject, " has no Case: ", head, " assigns none, and neither does ", inner_head]).
message(no_case, [subject, " has no Case: ", head, " assigns none"]).
message(no_case, [subject, " has no Case: nothing governs it, and ", inner_head, " assigns none"]).
message(no_case, [subject, " has no Case"]).
message(passive_case, [subject, " has no Case: the passive ", head, " assigns none"]).
message(not_adjacent, [subject, " has no Case: it is not next to ", head, ", which assigns it"]).
message(wrong_case, [subject, " does not show the Case that ", infl, " gives it"]).
message(wrong_case, [subject, " does not show the Case of its position"]).
message(ungoverned_subject, [sister, " has no Case: nothing governs the subject of ", rest]).
message(no_subject, ["the clause ", whole, " has no subject"]).
message(no_subject, ["a clause has no subject"]).
message(governed_pro, ["the silent subject of ", rest, " is governed, so it cannot be PRO"]).
message(wrong_controller, ["the silent subject of ", sister, " does not match the controller that ", head, " chooses"]).
message(ungoverned_trace, ["the trace of ", sister, " is a subject after ", before, ", which does not properly govern it"]).
message(ungoverned_trace, ["the trace of the subject of ", rest, " is not properly governed"]).
message(first_object, ["the trace of ", sister, " is the first of two objects, where it is not properly governed"]).
message(left_branch, [sister, " has left its noun phrase, and nothing properly governs its trace beside ", rest]).
message(stranded, [head, " does not properly govern the trace of ", sister]).
message(superiority, [sister, " is a subject in situ, whose trace at LF is not properly governed"]).
message(Island, [operator, " has moved out of ", Part, Text]) :-
    island(Island, Part, Text).
message(Island, ["a phrase has moved out of ", Part, Text]) :-
    island(Island, Part, Text).
message(skipped_head, ["a verb has moved past ", head, ", the next head up"]).
message(cannot_raise, [head, " has raised, but this kind of verb stays in its VP"]).
message(must_raise, [head, " must raise to Infl"]).
message(negation_blocks, [sister, " stands between Infl and ", head, ", which cannot get its tense"]).
message(no_inversion, ["in a direct question the finite verb or auxiliary must precede the subject, ", sister]).
message(no_operator, ["the question ", whole, " has no question word in Comp"]).
message(doubly_filled, ["Comp is doubly filled, by ", sister, " and ", head]).
message(doubly_filled, [sister, " does not match its Comp"]).
message(subject_verb, [sister, " does not agree with ", infl]).
message(determiner_noun, [head, " does not agree with ", sister]).
message(determiner_noun, [sister, " is a singular count noun, and needs a determiner"]).
message(adjective_noun, [sister, " does not agree with ", head]).
message(floating, [sister, " does not agree with the subject"]).
message(predicate, [rest, " does not agree with ", sister]).
message(relative, ["the clause ", sister, " does not agree with ", rest]).
message(definite_associate, [sister, " is definite, and cannot be the associate of the expletive"]).
message(unbound_anaphor, [whole, " is an anaphor, with no matching antecedent that c-commands it in its own clause"]).
message(nominative_anaphor, [whole, " is an anaphor, and as the subject of a finite clause it has no antecedent there"]).
message(bound_pronoun(_), [whole, " is a pronoun, and is bound within its own clause"]).
message(bound_name(_), [whole, " must be free, but a phrase with the same index c-commands it"]).
message(crossover(_), ["the trace of ", whole, " is bound by a pronoun that it has crossed"]).
message(unlicensed(averse), [whole, " is a positive polarity item, in the scope of a negative quantifier"]).
message(unlicensed(_), [whole, " is not c-commanded by a negative, a question or another licenser"]).
message(not_animate, [head, " asks for something animate, and ", sister, " is not"]).
message(not_animate, [rest, " is said of something animate, and ", sister, " is not"]).
message(not_human, [head, " asks for a person, and ", sister, " is not one"]).
message(not_human, [rest, " is said of a person, and ", sister, " is not one"]).
message(not_inanimate, [head, " asks for a thing, and ", sister, " is not one"]).
message(not_abstract, [head, " asks for something abstract, and ", sister, " is not"]).
message(not_abstract, [rest, " is said of something abstract, and ", sister, " is not"]).
message(not_concrete, [rest, " is said of something concrete, and ", sister, " is not"]).
message(not_concrete, [head, " asks for something concrete, and ", sister, " is not"]).

island(wh_island, whole, ", a clause whose Comp is taken").
island(complex_np_island, whole, ", a complex noun phrase").
island(possessed_island, whole, ", a noun phrase with a possessor").
island(adjunct_island, whole, ", where it stood in an adjunct clause").
island(subject_island, sister, ", a subject").
island(coordinate_structure, whole, ", from one conjunct alone").
