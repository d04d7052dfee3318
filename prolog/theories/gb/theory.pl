:- module(gb_theory, [parse/2]).        % ?PF, ?LF
:- use_module(agreement).
:- use_module(anaphors).
:- use_module(case_filter).
:- use_module(comparison).
:- use_module(control).
:- use_module(definiteness).
:- use_module(disjoint_reference).
:- use_module(economy).
:- use_module(ecp).
:- use_module(ellipsis).
:- use_module(empty_categories).
:- use_module(epp).
:- use_module(head_movement).
:- use_module(lf_movement).
:- use_module(move_alpha).
:- use_module(phonology).
:- use_module(polarity).
:- use_module(preference).
:- use_module(selection).
:- use_module(subcategorization).
:- use_module(theta).
:- use_module(wh_criterion).
:- use_module(x_bar).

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
    ellipsis(SS),
    epp(SS),
    head_movement(SS),
    ecp(SS),
    wh_criterion(SS),
    economy(SS),
    case_filter(SS),
    agreement(SS),
    definiteness(SS),
    control(SS),
    anaphors(SS),
    polarity(SS),
    selection(DS),
    preference(SS, _Cost),
    phonology(PF, SS),
    lf_movement(SS, LF),
    disjoint_reference(LF).
