theory(gb).

parameter(head_first, yes).
parameter(verb_final, no).
parameter(specifier_first, yes).
parameter(verb_raising, all).
parameter(verb_second, no).
parameter(inversion, no).
parameter(wh_movement, yes).
parameter(scrambling, no).
parameter(null_subject, yes).
parameter(null_object, no).
parameter(null_complementizer, no).
parameter(infinitive_marker, no).
parameter(preposition_stranding, no).
parameter(case_adjacency, yes).
parameter(postnominal_adjectives, yes).
parameter(postnominal_genitives, no).
parameter(noun_compounds, no).
parameter(object_clitics, yes).
parameter(subjunctive_mood, yes).
parameter(predicate_case, any).
parameter(periphery, no).
