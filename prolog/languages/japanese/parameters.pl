theory(gb).

parameter(head_first, no).
parameter(verb_final, no).
parameter(specifier_first, yes).
parameter(verb_raising, none).
parameter(verb_second, no).
parameter(inversion, no).
parameter(wh_movement, no).
parameter(scrambling, free).
parameter(null_subject, yes).
parameter(null_object, yes).
parameter(null_complementizer, yes).
parameter(infinitive_marker, no).
parameter(preposition_stranding, no).
parameter(case_adjacency, no).
parameter(postnominal_adjectives, no).
parameter(postnominal_genitives, no).
parameter(noun_compounds, no).
parameter(object_clitics, no).
parameter(subjunctive_mood, no).
parameter(predicate_case, obl).
parameter(periphery, no).
