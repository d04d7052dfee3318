:- module(gb_reasons,
          [ message/2,                  % +Reason, -Template
            category_name/2,            % +Category, -Name
            form_name/2                 % +Option, -Name
          ]).

/** <module> The wording of reasons

A Template is a list of strings and of the parts that parts.pl names. The first
message whose parts all have words is used, so the fuller one comes first. A reason
with no message is worded by the statement of its constraint.
*/

%!  message(+Reason, -Template) is nondet.

message(participle, ["the participle in ", whole, " has the wrong gender or number"]).
message(wrong_ending, [sister, " lacks the Case ending or particle that its place calls for"]).
message(verb_third, ["the finite verb must come second, and ", sister, " is one phrase too many before it"]).
message(unmoved_clitic, [sister, " is a clitic, and must move to the inflected verb"]).
message(inverted_over_noun, ["the verb has moved past ", sister, ", which is not a subject clitic"]).
message(subject_intervenes, [sister, " stands between the question word and the verb"]).
message(postverbal_subject, [sister, " has no Case after the verb"]).
message(loaded_predicate, [sister, " follows ", rest, ", but only a plain verb with no object or `do` is inverted so"]).
message(inverted_pronoun, [sister, " is a pronoun, and stays before its verb"]).
message(no_presentation, ["unstressed ", sister, " goes only with a verb of existence or appearance, and ", rest, " has none"]).
message(inverted_form, [head, " goes with this subject only when it is inverted"]).
message(clitic_before_negation, [sister, " is a clitic, and must follow the negation"]).
message(embedded_sentential_subject, [subject, " is a clause, and can be a subject only at the front of a main statement"]).
message(clause_after_preposition, [sister, " is a clause, and cannot take the Case that ", head, " assigns"]).
message(extended_prenominal, [sister, " does not end in its adjective, and so cannot precede ", rest]).
message(lone_postnominal, [sister, " ends in its adjective, and so must precede ", rest]).
message(frozen, [operator, " has moved out of ", sister, ", which is displaced beyond an adjunct or a clause"]).
message(frozen, ["a phrase has moved out of ", sister, ", which is displaced beyond an adjunct or a clause"]).
message(late_pronoun, [sister, " is a weak pronoun, and must stand next to ", head]).
message(late_particle, [sister, " must precede the object in ", rest, ", which holds a clause"]).
message(late_complement, [sister, " is an adjunct, and stands between ", head, " and a complement that cannot shift"]).
message(late_bare_clause, [sister, " has no complementiser, and so must stand next to the word that it depends on"]).
message(complement_after_emphatic, [sister, " must precede the emphatic reflexive in ", rest]).
message(complement_after_stranded, [sister, " is a complement, and must precede the stranded preposition in ", rest]).
message(not_plural, [rest, " is said of several, and ", sister, " is one"]).
message(not_plural, [rest, " is said of several, and its subject is one"]).
message(object_after_clause, [sister, " is an object, and must precede the clause in ", rest]).
message(predicate_after_clause, [sister, " must precede the clause in ", rest, ", or be set off by a comma"]).
message(light_shifted, [sister, " is not heavy enough to move to the right"]).
message(shifted_from_preposition, [sister, " has moved to the right, and left its preposition behind"]).
message(right_roof, [sister, " is further to the right than its own clause reaches"]).
message(embedded_topic, [sister, " is fronted, and this kind of clause has no place for it"]).
message(no_subject_crossed, [sister, " is fronted in a clause that has no overt subject for it to precede"]).
message(no_conjunction, ["a comma joins ", rest, " to what precedes, and no conjunction follows"]).
message(unlike_conjuncts, [rest, " is a noun phrase, and is joined to a clause in ", sister]).
message(wrong_conjunction, [sister, " does not go with the conjunction in ", rest]).
message(no_correlative, ["the conjunction in ", sister, " joins noun phrases only after its correlative, such as `neither` or `not`"]).
message(question_and_statement, ["the question ", rest, " is joined to a statement, ", sister]).
message(before_gap, ["the auxiliary in ", whole, " is contracted, but what should follow it has moved or is elided"]).
message(across_trace, ["`to` has contracted with its verb across the trace of ", sister]).
message(wrong_article, [head, " is not the form of the article that the first sound of ", sister, " calls for"]).
message(no_antecedent, ["nothing in the sentence matches what is elided after ", head]).
message(no_antecedent, ["nothing in the sentence matches what ", whole, " stands for"]).
message(not_maximal, [sister, " adds nothing new to its question, and must be elided whole"]).
message(modifier_after_gap, [sister, " modifies a higher verb across something that is elided"]).
message(manner_after_gap, [sister, " says how something is done, and cannot be left behind by an elided verb"]).
message(unmatched_gap, ["the verb that is missing in ", sister, " would not take what is left there"]).
message(subordinate_gap, ["the verb is missing in ", sister, ", and a verb is gapped only after a conjunction"]).
message(wrong_tag, ["the tag ", sister, " does not repeat the auxiliary of its clause"]).
message(tag_without_pronoun, ["the subject of the tag ", sister, " is not a pronoun"]).
message(negative_tag, ["the tag ", sister, " is negative, and so is its clause"]).
message(heavy_remnant, [sister, " holds a clause, and is too heavy to stand for an elided question"]).
message(no_degree(than), [sister, " needs a comparative, and ", rest, " has none"]).
message(no_degree(_), [sister, " needs a matching degree word, and ", rest, " has none"]).
message(unlicensed_ellipsis, [head, " needs a noun, and does not license a silent one"]).
message(verbless, [sister, " has no verb, and one is left out only after a conjunction"]).
message(null_complementizer, [sister, " is a clause in a noun phrase's place, and needs a complementiser such as `that`"]).
message(infinitival_root, [sister, " is an infinitive, and a main clause needs a finite verb"]).
message(agent_without_passive, [sister, " names an agent, but ", head, " is not passive, and has no role to pass to it"]).
message(agent_of_change, Template) :-
    message(agent_without_passive, Template).
message(idiom_chunk, [sister, " is part of an idiom, and cannot take the role that it is given here"]).
message(inverted_exclamative, [sister, " exclaims, and an exclamation does not invert its auxiliary"]).
message(tag, ["the subject of the tag ", sister, " does not agree with that of its clause"]).
message(apposition, [sister, " does not agree with ", rest]).
message(emphatic, [sister, " does not agree with the phrase that it stresses"]).
message(singular_predicate, [sister, " names one person, and its subject is plural"]).
message(plural_predicate, [sister, " is plural, and its subject is singular"]).
message(missing_complement, [head, " has a role to give to a complement, and nothing to give it to", frames]).
message(missing_complement, ["the silent verb in ", whole, " has a role to give to a complement, and nothing to give it to"]).
message(missing_subject, [head, " has a role for its subject, and no subject to take it"]).
message(extra_complement, [sister, " has no theta role: ", head, " has none to give it", frames]).
message(extra_complement, [head, " has no role to give to the gap after it", frames]).
message(extra_pronoun, Template) :-
    message(extra_complement, Template).
message(extra_clause, Template) :-
    message(extra_complement, Template).
message(pronoun_as_predicate, [sister, " has a pronoun for its predicate, which cannot be said of a question word"]).
message(relativized_predicate, ["the gap in ", whole, " is a predicate, and this kind of operator stands only for an individual"]).
message(unresumed(_), [whole, " has no theta role, and no pronoun in the clause resumes it"]).
message(silent_expletive, [head, " has no role for its subject, so that must be the expletive `it`, and not PRO or a word that refers"]).
message(silent_expletive, [rest, " has no role for its subject, so that must be the expletive `it`, and not PRO or a word that refers"]).
message(no_associate, [sister, " stands for a noun phrase after the verb, and ", rest, " has none"]).
message(subject_without_role, [sister, " has no theta role: ", head, " gives none to its subject", frames]).
message(subject_without_role, [sister, " has no theta role"]).
message(expletive_with_role, [sister, " is an expletive, and cannot take the role that ", rest, " has for its subject"]).
message(expletive_object, [sister, " is an expletive, and cannot take the role that ", head, " has for its object"]).
message(nothing_to_absorb, [head, " cannot be passive: it has no external role to absorb", frames]).
message(intransitive_passive, [head, " cannot be passive: it has no object to promote", frames]).
message(wrong_form, [modal, " is a modal, and has no form but the finite one"]).
message(wrong_form, [passiveless, " has no passive"]).
message(wrong_form, [supporter, " supports only a main verb, and ", head, " is an auxiliary"]).
message(wrong_form, [selector, " takes ", expected, ", and ", head, " is not one"]).
message(wrong_form, [head, " stands where ", expected, " is called for"]).
message(wrong_form, [maximal, " cannot be a modifier in this position"]).
message(wrong_category, [head, " takes ", takes, ", and ", sister, " is not one", frames]).
message(wrong_category, [head, " does not take a complement such as ", sister, frames]).
message(wrong_clause, Template) :-
    message(wrong_category, Template).
message(wrong_use, [head, " stands only before a noun, and is no predicate of ", selector]).
message(wrong_use, [head, " is only a predicate, and does not stand before a noun"]).
message(stranded_quantifier, [sister, " has floated off the subject, and can stand only before ", rest]).
message(degree_of_verb, [sister, " grades an adjective or an adverb, and ", rest, " is a verb phrase"]).
message(adjective_for_adverb, [sister, " is an adjective, and ", rest, " is modified by an adverb"]).
message(unmarked_infinitive, [head, " takes an infinitive with `to` here, and ", sister, " has none"]).
message(bare_passive, [head, " is a passive participle, and has no auxiliary"]).
message(two_determiners, [head, " takes a noun, and ", sister, " already has a determiner"]).
message(graded_twice, [rest, " is already graded, and ", sister, " does not grade it again"]).
message(gerund_for_infinitive, [head, " takes an infinitive, and ", sister, " is in -ing", frames]).
message(marked_infinitive, [head, " takes a bare infinitive, and ", sister, " has `to`"]).
message(no_case, [subject, " has no Case: ", head, " assigns none, and neither does ", inner_head]).
message(no_case, [subject, " has no Case: ", head, " assigns none"]).
message(no_case, [subject, " has no Case: nothing governs it, and ", inner_head, " assigns none"]).
message(no_case, [subject, " has no Case"]).
message(unraised_subject, Template) :-
    message(no_case, Template).
message(passive_case, [subject, " has no Case: the passive ", head, " assigns none"]).
message(not_adjacent, [subject, " has no Case: it is not next to ", head, ", which assigns it"]).
message(wrong_case, [subject, " does not show the nominative, which the tense of ", tense, " gives it"]).
message(wrong_case, [subject, " does not show the Case that ", head, " gives it"]).
message(wrong_case, [subject, " does not show the Case of its position"]).
message(ungoverned_subject, [sister, " has no Case: nothing governs the subject of ", rest]).
message(no_subject, ["the clause ", whole, " has no subject"]).
message(no_subject, ["a clause has no subject"]).
message(governed_pro, ["the silent subject of ", rest, " is governed, so it cannot be PRO"]).
message(wrong_controller, ["the silent subject of ", sister, " does not match the controller that ", head, " chooses"]).
message(no_intention, [sister, " states a purpose, and ", head, " has no agent to control it"]).
message(implicit_controller, [head, " is passive, and so has no subject to control ", sister]).
message(ungoverned_trace, ["the trace of ", sister, " is a subject after ", before, ", which does not properly govern it"]).
message(ungoverned_trace, ["the trace of the subject of ", rest, " is not properly governed"]).
message(first_object, ["the trace of ", sister, " is the first of two objects, where it is not properly governed"]).
message(left_branch, [sister, " has left its noun phrase, and nothing properly governs its trace beside ", rest]).
message(stranded, [head, " does not properly govern the trace of ", sister]).
message(subject_in_situ(_), [whole, " is a subject in situ, whose trace at LF is not properly governed"]).
message(adjunct_in_situ(_), [whole, " is an adjunct in situ, whose trace at LF is not properly governed"]).
message(superiority(_), [whole, " is in situ, and superior to the question word that has moved"]).
message(Island, [operator, " has moved out of ", Part, Text]) :-
    island(Island, Part, Text).
message(Island, ["a phrase has moved out of ", Part, Text]) :-
    island(Island, Part, Text).
message(raised_from_clause, ["a subject has raised out of ", sister, ", and only an infinitive with no Comp lets one out"]).
message(embedded_inversion, [head, " has moved before its subject, as it does only in a direct question"]).
message(skipped_head, ["a verb has moved past ", head, ", the next head up"]).
message(out_of_subject, ["the auxiliary has moved out of the subject ", sister, ", and only that of the main clause is next to Comp"]).
message(cannot_raise, [head, " has raised, but this kind of verb stays in its VP"]).
message(must_raise, [head, " must raise to Infl"]).
message(negation_blocks, [sister, " stands between Infl and ", head, ", which cannot get its tense"]).
message(negation_over_infl, [sister, " stands above Infl, and must follow ", head]).
message(no_inversion, ["in a direct question the finite verb or auxiliary must precede the subject, ", sister]).
message(negative_uninverted, [sister, " is negative, and so the auxiliary must come between it and the subject"]).
message(unpiped, [sister, " cannot bring ", head, " along to Comp, as `whom` can"]).
message(question_for_relative, [sister, " is a question word, and a relative clause needs a relative pronoun"]).
message(no_operator, ["the question ", whole, " has no question word in Comp"]).
message(doubly_filled, ["Comp is doubly filled, by ", sister, " and ", head]).
message(doubly_filled, [sister, " does not match its Comp"]).
message(subject_verb, [infl, " does not agree with ", associate, ", for which ", sister, " stands"]).
message(subject_verb, [sister, " does not agree with ", infl]).
message(determiner_noun, [head, " does not agree with ", sister]).
message(determiner_noun, [sister, " is a singular count noun, and needs a determiner"]).
message(adjective_noun, [sister, " does not agree with ", head]).
message(floating, [sister, " does not agree with the subject"]).
message(predicate, [rest, " does not agree with ", sister]).
message(relative, ["the clause ", sister, " does not agree with ", rest]).
message(determined_name, [sister, " is a name, and takes ", head, " only if a modifier restricts it"]).
message(indefinite_superlative, [sister, " picks out one referent, as a superlative does, and so needs a definite determiner"]).
message(degree_inside, [sister, " begins with a degree word that must stand before the article, as in `too big a house`"]).
message(definite_associate, [sister, " is definite, and cannot be the associate of the expletive"]).
message(unbound_anaphor, [whole, " is an anaphor, with no matching antecedent that c-commands it in its own clause"]).
message(nominative_anaphor, [whole, " is an anaphor, and as the subject of a finite clause it has no antecedent there"]).
message(bound_pronoun(_), [whole, " is a pronoun, and is bound within its own clause"]).
message(bound_name(_), [whole, " must be free, but a phrase with the same index c-commands it"]).
message(reconstructed_name(_), [whole, " must be free, but a phrase with the same index c-commands the trace of the phrase that holds it"]).
message(crossed_pronoun(_), [whole, " is to the left of the variable that would be its antecedent"]).
message(outside_scope(_), [whole, " is outside the scope of the operator whose index it has"]).
message(coindexed(_), [whole, " does not agree with an earlier phrase that has the same index"]).
message(outscopes_licenser(_), [whole, " is a polarity item, and takes scope over its licenser"]).
message(lowered_licenser(_), [whole, " takes scope below a polarity item that it licenses"]).
message(negated_positive(_), [whole, " is a positive polarity item, just under a negation"]).
message(wide_associate(_), [whole, " is the associate of the expletive, and cannot take wide scope"]).
message(crossover(_), ["the trace of ", whole, " is bound by a pronoun that it has crossed"]).
message(unlicensed(averse), [whole, " is a positive polarity item, in the scope of a negative quantifier"]).
message(unlicensed(unlinked), [whole, " must be fronted, in a question whose answer is not known"]).
message(unlicensed(asserted), [whole, " gives the speaker's view of a statement, and a condition states nothing"]).
message(unlicensed(_), [whole, " is not in the immediate scope of a negative, a question or another licenser"]).
message(wrong_echo, [sister, " does not repeat the polarity of ", rest, ": `so` follows a positive clause, and `neither` a negative one"]).
message(not_ahead, [sister, " is a perfect, and ", rest, " calls for something that is still to be done"]).
message(graded_deed, [sister, " stands before a verb only to grade a state, and ", rest, " names a deed"]).
message(not_state, [sister, " names a single deed, and ", head, " calls for a state"]).
message(progressive_state, [sister, " names a state, and a state has no progressive"]).
message(no_actor, [whole, " is said of someone who acts, and its subject is not animate"]).
message(not_animate, [head, " asks for something animate, and ", sister, " is not"]).
message(not_animate, [rest, " is said of something animate, and ", sister, " is not"]).
message(not_animate, [rest, " is said of something animate, and its subject is not"]).
message(not_human, [head, " asks for a person, and ", sister, " is not one"]).
message(not_human, [rest, " is said of a person, and ", sister, " is not one"]).
message(not_inanimate, [head, " asks for a thing, and ", sister, " is not one"]).
message(not_abstract, [head, " asks for something abstract, and ", sister, " is not"]).
message(not_abstract, [rest, " is said of something abstract, and ", sister, " is not"]).
message(not_concrete, [rest, " is said of something concrete, and ", sister, " is not"]).
message(not_concrete, [head, " asks for something concrete, and ", sister, " is not"]).

island(wh_island, whole, ", a clause whose Comp is taken").
island(complex_np_island, whole, ", a complex noun phrase").
island(predicate_island, whole, ", a clause that is a predicate").
island(possessed_island, whole, ", a noun phrase with a possessor").
island(adjunct_island, whole, ", where it stood in an adjunct clause").
island(subject_island, sister, ", a subject").
island(coordinate_structure, whole, ", from one conjunct alone").

%!  category_name(+Category, -Name) is det.

category_name(Category, Name) :-
    (   memberchk(Category-Known,
                  [ n-"a noun", v-"a verb", a-"an adjective", adv-"an adverb", p-"a preposition",
                    d-"a determiner", q-"a quantifier", prt-"a particle", i-"an auxiliary",
                    c(_)-"a complementiser", conj-"a conjunction"
                  ])
    ->  Name = Known
    ;   Name = "a function word"
    ).

%!  form_name(+Option, -Name) is nondet.
%
%   Option is a Category:Form that a head may ask for. The first Name is the closest.

form_name(v:finite, "a finite verb").
form_name(v:Form, "a bare infinitive") :-
    memberchk(Form, [base, bare, copular]).
form_name(v:infinitive, "an infinitive").
form_name(v:Form, "a past participle") :-
    memberchk(Form, [en, en_be]).
form_name(v:Form, "a verb in -ing") :-
    memberchk(Form, [ing, gerund]).
form_name(v:passive, "a passive participle").
form_name(v:subjunctive, "a subjunctive").
form_name(d:_, "a noun phrase").
form_name(p:place, "a phrase of place").
form_name(p:path, "a phrase of direction").
form_name(p:predicative, "a prepositional predicate").
form_name(p:Form, "a prepositional phrase") :-
    memberchk(Form, [any, modifier, oblique, nominal, detached]).
form_name(p:sort, "a phrase with `of`").
form_name(p:agentive, "a phrase with `by`").
form_name(p:Word, Name) :-
    format(string(Name), "a phrase with `~w`", [Word]).
form_name(i:to, "an infinitive").
form_name(i:_, "a finite clause").
form_name(c(declarative):Form, "a finite clause") :-
    memberchk(Form, [that, null]).
form_name(c(declarative):subjunctive, "a subjunctive clause").
form_name(c(declarative):for, "a clause with `for`").
form_name(c(declarative):named(Word), Name) :-
    format(string(Name), "a clause with `~w`", [Word]).
form_name(c(declarative):_, "an infinitive").
form_name(c(interrogative):_, "a question").
form_name(c(_):_, "a clause with a gap").
form_name(pred:ing, "a verb in -ing").
form_name(pred:base, "a bare infinitive").
form_name(pred:_, "a predicate").
form_name(prt:Word, Name) :-
    format(string(Name), "the particle `~w`", [Word]).
form_name(adv:_, "an adverb").
form_name(a:_, "an adjective").
