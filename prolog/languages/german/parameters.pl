theory(gb).

parameter(head_first, yes).
parameter(verb_final, yes).
parameter(specifier_first, yes).
parameter(verb_raising, none).
parameter(verb_second, yes).
parameter(inversion, yes).
parameter(wh_movement, yes).
parameter(scrambling, free).
parameter(null_subject, no).
parameter(null_object, no).
parameter(null_complementizer, no).
parameter(infinitive_marker, no).
parameter(preposition_stranding, no).
parameter(case_adjacency, no).
parameter(postnominal_adjectives, no).
parameter(postnominal_genitives, yes).
parameter(noun_compounds, no).
parameter(object_clitics, no).
parameter(subjunctive_mood, no).
parameter(predicate_case, nom).
parameter(periphery, no).
