% What control may know about the gb theory. Nothing here is an axiom.

principle(x_bar/1, "X-bar theory: every phrase is the projection of a head").
principle(theta/1, "Theta theory: one role for each argument, one argument for each role").
principle(subcategorization/1, "Subcategorization: dependents have the category and form asked for").
principle(comparison/1, "Comparison: a standard or a result clause goes with its degree word").
principle(move_alpha/2, "Move-alpha: heads, A-chains and A-bar chains, within subjacency").
principle(empty_categories/1, "Recoverability: where silent heads and empty phrases may stand").
principle(ellipsis/1, "Ellipsis: what is elided has a parallel antecedent").
principle(epp/1, "The Extended Projection Principle: a clause has a subject").
principle(head_movement/1, "Head movement: which verbs raise, and when Infl moves to Comp").
principle(ecp/1, "The Empty Category Principle: traces are properly governed").
principle(inversion/1, "Inversion: a subject follows its verb only where Comp or the language allows").
principle(wh_criterion/1, "The wh-criterion: a Comp and its operator match").
principle(economy/1, "Economy: no two structures differ only in what cannot be heard").
principle(root_condition/1, "The root condition: topics belong to main clauses, and those like them").
principle(coordinated/1, "Coordination: commas and correlatives go with a conjunction").
principle(head_final/1, "The Head-Final Filter: a modifier before a noun ends in its head").
principle(heavy_shift/1, "Heavy shift: only what is heavy stands late").
principle(freezing/1, "Freezing: nothing is extracted from a displaced phrase").
principle(case_resistance/1, "Case resistance: a clause does not stay where Case is assigned").
principle(sandhi/1, "Sandhi: contraction, and the form of an article").
principle(case_filter/1, "The Case Filter: every overt noun phrase has Case, and shows it").
principle(agreement/1, "Agreement: person, number and gender match").
principle(definiteness/1, "The definiteness effect: the associate of `there` is indefinite").
principle(control/1, "Control and predication: PRO is ungoverned, and it and modifying clauses find their antecedent").
principle(anaphors/1, "Principle A: an anaphor is bound in its governing category").
principle(polarity/1, "Polarity: a polarity item is c-commanded by a licenser").
principle(selection/1, "Selection: an argument is of the semantic kind asked for").
principle(aspect/1, "Aspect: infinitives, the progressive and some adverbs select a state or an event").
principle(preference/2, "Preference: the order of readings; it rules nothing out").
principle(phonology/2, "Phonology: PF is the yield of S-structure").
principle(lf_movement/2, "LF-movement: quantifiers and question words in situ take scope").
principle(disjoint_reference/1, "Principles B and C: pronouns are locally free, and names are free").
principle(bound_variables/1, "Bound variables: a pronoun is in the scope of the quantifier that binds it").
principle(weak_crossover/1, "Weak crossover: a variable is not the antecedent of a pronoun to its left").
principle(coreference/1, "Coreference: phrases with one index agree").
principle(resumption/1, "Resumption: a pronoun stands for a dislocated phrase").

% In order of blame: the more a waiver lets through, the later it comes.

constraint('binding-b', "a pronoun is free in its governing category").
constraint('binding-c', "a name is free").
constraint('weak-crossover', "a variable is not the antecedent of a pronoun to its left").
constraint('bound-variable', "a pronoun is in the scope of the quantifier that binds it").
constraint(allomorphy, "an article has the form that the next sound calls for").
constraint(contraction, "nothing contracts before a gap, or across a variable").
constraint(coordination, "commas and correlatives go with a conjunction, and conjuncts are alike").
constraint(definiteness, "the associate of expletive `there` is indefinite").
constraint(polarity, "a polarity item is in the scope of a licenser").
constraint('binding-a', "an anaphor is bound in its governing category").
constraint(agreement, "person, number and gender match").
constraint(ecp, "traces are properly governed").
constraint(subjacency, "movement leaves no island").
constraint(freezing, "nothing is extracted from a displaced phrase").
constraint('case-resistance', "a clause does not stay where Case is assigned").
constraint('head-final', "a modifier before a noun ends in its head, and a lone adjective does not follow").
constraint(comparison, "a standard of comparison goes with its degree word").
constraint(ellipsis, "what is elided has a parallel antecedent").
constraint(inversion, "only a full subject of a plain intransitive verb is inverted").
constraint('root-condition', "a topic belongs to a main clause, or one like it").
constraint('heavy-shift', "only what is heavy stands late").
constraint('case-filter', "every overt noun phrase has Case, and shows the right one").
constraint('head-movement', "a head moves to the next head, where the language lets it").
constraint('wh-criterion', "operators and interrogative Comps match; no doubly filled Comp").
constraint(epp, "a clause has a subject").
constraint(control, "PRO is ungoverned and finds its controller").
constraint('theta-criterion', "one role for each argument, one argument for each role").
constraint(subcategorization, "complements have the category and form that the head asks for").
constraint('empty-categories', "a silent head or phrase stands only where it can be recovered").
constraint(selection, "an argument is of the semantic kind asked for").
constraint(markedness, "no reading is far less likely than another analysis of the same words").

soft(selection).
soft(markedness).

% One movement may cross several barriers, and one word disagree with several.

counts_once(subjacency).
counts_once(agreement).

% Points of strain, as in strain.pl. A breach costs more where its waiver lets more through.

strain_margin(3).
strain_limit(7, 0.25).
breach_cost(epp, 4).
breach_cost('theta-criterion', 4).
breach_cost(subcategorization, 4).
breach_cost('head-movement', embedded_inversion, 1).
breach_cost(subjacency, complex_np_island, 1).
breach_cost(subjacency, adjunct_island, 1).
breach_cost(subjacency, subject_island, 1).
breach_cost(subjacency, coordinate_structure, 1).
breach_cost(subjacency, raised_from_clause, 1).
breach_cost(subjacency, wh_island, 1).
breach_cost(subjacency, right_roof, 5).
breach_cost(inversion, no_presentation, 3).
breach_cost('wh-criterion', doubly_filled, 2).
breach_cost('wh-criterion', unpiped, 1).
breach_cost(control, implicit_controller, 2).
breach_cost('binding-a', unbound_anaphor, 1).
breach_cost('theta-criterion', agent_of_change, 1).
breach_cost('theta-criterion', silent_expletive, 2).
breach_cost('theta-criterion', no_associate, 3).
breach_cost('theta-criterion', extra_pronoun, 3).
breach_cost('case-filter', unraised_subject, 1).
breach_cost('empty-categories', unlicensed_ellipsis, 4).
breach_cost('empty-categories', verbless, 4).
breach_cost('wh-criterion', no_operator, 4).
breach_cost(subcategorization, wrong_clause, 3).
breach_cost(subcategorization, marked_infinitive, 1).
breach_cost(subcategorization, stranded_quantifier, 1).
breach_cost(subcategorization, unmarked_infinitive, 2).
breach_cost(subcategorization, adjective_for_adverb, 4).
breach_cost(subcategorization, bare_passive, 5).
breach_cost(subcategorization, wrong_use, 5).
breach_cost(comparison, graded_twice, 2).
breach_cost(ellipsis, not_maximal, 2).
breach_cost(polarity, wrong_echo, 1).
breach_cost(subcategorization, gerund_for_infinitive, 1).
breach_cost('root-condition', embedded_topic, 4).
breach_cost('theta-criterion', expletive_object, 3).
breach_cost(definiteness, pronoun_as_predicate, 4).
breach_cost(agreement, determiner_noun, 4).
breach_cost(agreement, emphatic, 5).
breach_cost(coordination, no_conjunction, 5).
breach_cost('theta-criterion', extra_clause, 5).

parameter_values(head_first, [yes, no], "whether a head precedes its complements").
parameter_values(verb_final, [yes, no], "whether verbs come last even where other heads come first").
parameter_values(specifier_first, [yes, no], "whether a specifier precedes its head").
parameter_values(verb_raising, [none, auxiliaries, all], "which finite verbs raise to Infl").
parameter_values(verb_second, [yes, no], "whether a root Comp attracts the verb, and a phrase before it").
parameter_values(inversion, [yes, pronouns, no], "whether a root question moves Infl to Comp, or does so only over a pronoun").
parameter_values(wh_movement, [yes, no], "whether question words move overtly").
parameter_values(scrambling, [no, topics, free], "whether an argument may adjoin to IP, and whether arguments may change places too").
parameter_values(null_subject, [yes, no], "whether subjects may be silent, follow the verb, and leave a trace after `that`").
parameter_values(null_object, [yes, no], "whether objects may be silent").
parameter_values(null_complementizer, [yes, no], "whether a finite clause may do without `that`").
parameter_values(infinitive_marker, [yes, no], "whether infinitives need a word such as `to`").
parameter_values(preposition_stranding, [yes, no], "whether a preposition properly governs a trace").
parameter_values(case_adjacency, [yes, no], "whether a verb and its object must be adjacent").
parameter_values(postnominal_adjectives, [yes, no], "whether a lone adjective may follow its noun").
parameter_values(postnominal_genitives, [no, yes], "whether a genitive may follow its noun").
parameter_values(noun_compounds, [yes, no], "whether nouns side by side form a compound").
parameter_values(object_clitics, [no, yes], "whether weak objects adjoin to Infl").
parameter_values(subjunctive_mood, [no, yes], "whether finite verbs inflect for the subjunctive").
parameter_values(periphery, [no, yes], "whether marked constructions lie beyond the core: rightward movement, gapping, asides and more").
parameter_values(predicate_case, [any, nom, obl], "the Case of a predicate nominal").

% What a grammar file may amend, and what else its axioms may call. Stored files rely on these.

amendable(specifiers/2).
amendable(complements/3).
amendable(adjuncts/3).
amendable(subject/2).
usable(among/2).
usable(feature/3).
usable(mark/3).

% How the principles recurse, for the transformer.

recursion(x_bar/2, [1]).
recursion(theta/3, [1]).
recursion(subcategorization/3, [1]).
recursion(comparison/2, [1]).
recursion(move_alpha/4, [1, 2]).
recursion(empty_categories/2, [1]).
recursion(ellipsis/3, [1]).
recursion(inversion/3, [1]).
recursion(root_condition/3, [1]).
recursion(coordinated/2, [1]).
recursion(head_final/2, [1]).
recursion(heavy_shift/2, [1]).
recursion(freezing/2, [1]).
recursion(case_resistance/2, [1]).
recursion(sandhi/3, [1]).
recursion(has_subjects/1, [1]).
recursion(head_movement/2, [1]).
recursion(ecp/3, [1]).
recursion(wh_criterion/2, [1]).
recursion(economy/3, [1]).
recursion(case_filter/2, [1]).
recursion(agreement/3, [1]).
recursion(definiteness/2, [1]).
recursion(control/2, [1]).
recursion(anaphors/4, [1]).
recursion(polarity/3, [1]).
recursion(selected/1, [1]).
recursion(aspect/2, [1]).
recursion(preference/6, [1]).
recursion(phonology/3, [1]).
recursion(lf_movement/4, [1, 2]).
recursion(free/3, [1]).
recursion(in_scope/4, [1]).
recursion(leftness/3, [1]).
recursion(coindexed/4, [1]).

skeleton(move_alpha/4).
carrier(moved/1).
inherited(move_alpha/4, 4).
static(x_bar/2, 2).
static(move_alpha/4, 3).
static(empty_categories/2, 2).
static(subcategorization/3, 2).
static(ecp/3, 2).
static(inversion/3, 2).
static(root_condition/3, 2).
unversioned(ecp/3, 2).
unversioned(inversion/3, 2).
unversioned(root_condition/3, 2).
fine(subcategorization/3, 2).
opaque(lexical/1).
opaque(chain/6).
opaque(word/2).
weakened(chain/6, 2).
measure(preference/6, 2).
measure(preference/6, 3).
measure(preference/6, 4).
measure(preference/6, 5).
measure(preference/6, 6).
relief(preference/6, 4).
string(phonology/3, 2, 3).
right_to_left(head_first, no).
late(lf_movement/2).
late(disjoint_reference/1).
late(bound_variables/1).
late(weak_crossover/1).
late(coreference/1).
late(resumption/1).

% For pad1. No path of D-structure or S-structure has more than 100 nodes over the same
% words. Along such a stretch each step is to a lower bar level or a silent head's
% complement, or passes a silent sister. But silent heads select one another in no cycle,
% so at most 8 stand in a row, and each silent sister uses up a specifier, a place in a
% grid or a slot of the store. A path over N words has at most N + 1 such stretches.

size_bound(path, 100, 100).

% For pad2, which would otherwise prove each constituent in too many contexts.

remembers(constituents).

% For generation: where to look for the S-structure of an LF. The axioms check it.

lowers(raised(_, _, _, Scope), Scope).
lowers(variable(Phrase), Phrase).
lowers(vacated(Phrase), Phrase).
