theory(gb).

parameter(head_first, yes).
parameter(verb_final, no).
parameter(specifier_first, yes).
parameter(verb_raising, auxiliaries).
parameter(verb_second, no).
parameter(inversion, yes).
parameter(wh_movement, yes).
parameter(scrambling, topics).
parameter(null_subject, no).
parameter(null_object, no).
parameter(null_complementizer, yes).
parameter(infinitive_marker, yes).
parameter(preposition_stranding, yes).
parameter(case_adjacency, yes).
parameter(postnominal_adjectives, no).
parameter(postnominal_genitives, no).
parameter(noun_compounds, yes).
parameter(object_clitics, no).
parameter(subjunctive_mood, no).
parameter(predicate_case, any).
parameter(periphery, yes).
