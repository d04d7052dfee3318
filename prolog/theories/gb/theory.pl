:- module(gb_theory, [parse/2]).        % ?PF, ?LF
:- use_module(principles/agreement).
:- use_module(principles/anaphors).
:- use_module(principles/aspect).
:- use_module(principles/bound_variables).
:- use_module(principles/case_filter).
:- use_module(principles/case_resistance).
:- use_module(principles/comparison).
:- use_module(principles/control).
:- use_module(principles/coordination).
:- use_module(principles/coreference).
:- use_module(principles/definiteness).
:- use_module(principles/disjoint_reference).
:- use_module(principles/economy).
:- use_module(principles/ecp).
:- use_module(principles/ellipsis).
:- use_module(principles/empty_categories).
:- use_module(principles/epp).
:- use_module(principles/freezing).
:- use_module(principles/head_final).
:- use_module(principles/head_movement).
:- use_module(principles/heavy_shift).
:- use_module(principles/inversion).
:- use_module(principles/lf_movement).
:- use_module(principles/move_alpha).
:- use_module(principles/phonology).
:- use_module(principles/polarity).
:- use_module(principles/preference).
:- use_module(principles/resumption).
:- use_module(principles/root_condition).
:- use_module(principles/sandhi).
:- use_module(principles/selection).
:- use_module(principles/subcategorization).
:- use_module(principles/theta).
:- use_module(principles/weak_crossover).
:- use_module(principles/wh_criterion).
:- use_module(principles/x_bar).

/** <module> Government and Binding

Trees state dominance alone; phonology puts their words in order. A Label is
x(Category, Bar), and a Word is word(Place, Lexeme) or silent(Lexeme).

  | node(Label, Relation, Marks, Head, Sister) | Head projects; see structure.pl     |
  | bar(Label, Daughter)                       | a projection that does not branch   |
  | head(Category, Word)                       | a head, at D-structure              |
  | vacant(Label)                              | a landing site, at D-structure      |
  | head(Category, Word, Motion)               | a head, from S-structure on         |
  | trace(Label, Kind, Chain)                  | what Move-alpha leaves of a phrase  |
  | raised(Force, Marks, Phrase, Scope)        | an operator and its scope, at LF    |
  | variable(Phrase)                           | what LF-movement leaves of a Phrase |
  | vacated(Phrase)                            | likewise, if it has been lowered    |
*/

%!  parse(?PF, ?LF) is nondet.
%
%   Some D-structure and S-structure make PF and LF a well-formed utterance.

parse(PF, LF) :-
    x_bar(DS),
    theta(DS),
    subcategorization(DS),
    comparison(DS),
    move_alpha(DS, SS),
    empty_categories(SS),
    epp(SS),
    head_movement(SS),
    ecp(SS),
    inversion(SS),
    wh_criterion(SS),
    economy(SS),
    root_condition(SS),
    coordinated(SS),
    head_final(SS),
    heavy_shift(SS),
    freezing(SS),
    case_filter(SS),
    case_resistance(SS),
    agreement(SS),
    definiteness(SS),
    control(SS),
    anaphors(SS),
    polarity(SS),
    selection(DS),
    aspect(DS),
    ellipsis(SS),
    sandhi(SS),
    preference(SS, _Cost),
    phonology(PF, SS),
    lf_movement(SS, LF),
    disjoint_reference(LF),
    bound_variables(LF),
    weak_crossover(LF),
    coreference(LF),
    resumption(LF).
