% The parameter values that each language had under the frozen axioms.

language(english,
    [ head_first=yes, verb_final=no, specifier_first=yes, verb_raising=auxiliaries, verb_second=no,
      inversion=yes, wh_movement=yes, scrambling=topics, null_subject=no, null_object=no,
      null_complementizer=yes, infinitive_marker=yes, preposition_stranding=yes, case_adjacency=yes,
      postnominal_adjectives=no, postnominal_genitives=no, noun_compounds=yes, object_clitics=no,
      subjunctive_mood=no, predicate_case=any ]).
language(french,
    [ head_first=yes, verb_final=no, specifier_first=yes, verb_raising=all, verb_second=no,
      inversion=pronouns, wh_movement=yes, scrambling=no, null_subject=no, null_object=no,
      null_complementizer=no, infinitive_marker=no, preposition_stranding=no, case_adjacency=yes,
      postnominal_adjectives=yes, postnominal_genitives=no, noun_compounds=no, object_clitics=yes,
      subjunctive_mood=yes, predicate_case=any ]).
language(german,
    [ head_first=yes, verb_final=yes, specifier_first=yes, verb_raising=none, verb_second=yes, inversion=yes,
      wh_movement=yes, scrambling=free, null_subject=no, null_object=no, null_complementizer=no,
      infinitive_marker=no, preposition_stranding=no, case_adjacency=no, postnominal_adjectives=no,
      postnominal_genitives=yes, noun_compounds=no, object_clitics=no, subjunctive_mood=no,
      predicate_case=nom ]).
language(italian,
    [ head_first=yes, verb_final=no, specifier_first=yes, verb_raising=all, verb_second=no, inversion=no,
      wh_movement=yes, scrambling=no, null_subject=yes, null_object=no, null_complementizer=no,
      infinitive_marker=no, preposition_stranding=no, case_adjacency=yes, postnominal_adjectives=yes,
      postnominal_genitives=no, noun_compounds=no, object_clitics=yes, subjunctive_mood=yes,
      predicate_case=any ]).
language(japanese,
    [ head_first=no, verb_final=no, specifier_first=yes, verb_raising=none, verb_second=no, inversion=no,
      wh_movement=no, scrambling=free, null_subject=yes, null_object=yes, null_complementizer=yes,
      infinitive_marker=no, preposition_stranding=no, case_adjacency=no, postnominal_adjectives=no,
      postnominal_genitives=no, noun_compounds=no, object_clitics=no, subjunctive_mood=no,
      predicate_case=obl ]).
