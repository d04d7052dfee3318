:- module(gb_interface,
          [ reading/2,                  % +Derivation, -Reading
            violations/4,               % +SStructure, +Blames, -Violations, -Tree
            markedness/3,               % +Strained, +Natural, -Violation
            probe/1,                    % -Entry
            probed/3                    % +SStructure, -Phrase, -Cost
          ]).
:- reexport(interface/records, [entry_record/3]).
:- reexport(interface/indexing, [open_indices/3, typed_index/2, indices_agree/1]).
:- reexport(interface/usage, [entry_strain/2, readable/2, relieves/1]).
:- reexport(interface/wants, [wants/3, supplies/3]).
:- reexport(interface/display, [node_label/2]).
:- use_module(interface/display).
:- use_module(interface/interpretation).
:- autoload('interface/explanations', [explained/4]).
:- autoload('interface/markedness', [strain_in_words/3]).
:- autoload('interface/phrases', [probe_entry/1, probed_phrase/3]).
:- autoload(library(apply), [maplist/4]).

/** <module> What the rest of PAD asks of the gb theory

This is ordinary Prolog, outside the axioms.
*/

%!  reading(+Derivation, -Reading) is det.
%
%   Reading is reading(DS, SS, LF, Scope, Roles), ready to show.

reading(derivation(DS, SS, LF, _), reading(ShownDS, ShownSS, ShownLF, Scope, Roles)) :-
    interpretation(LF, Indices, Scope, Roles),
    displayed(LF, Indices, [], ShownLF),
    (   SS == LF
    ->  ShownSS = ShownLF
    ;   displayed(SS, Indices, [], ShownSS)
    ),
    displayed(DS, Indices, [], ShownDS).

%!  violations(+SStructure, +Blames, -Violations, -Tree) is det.
%
%   Each blame(Constraint, Reason, Node) is put into words, and marked on Tree.

violations(SS, Blames, Violations, Tree) :-
    maplist(explained(SS), Blames, Violations, Marked),
    interpretation(SS, Indices, _, _),
    displayed(SS, Indices, Marked, Tree).

%!  markedness(+Strained, +Natural, -Violation) is semidet.
%
%   Violation says what the S-structure Strained takes, and Natural does not.

markedness(Strained, Natural, Violation) :-
    strain_in_words(Strained, Natural, Violation).

%!  probe(-Entry) is multi.
%!  probed(+SStructure, -Phrase, -Cost) is semidet.
%
%   How to tell whether some words make a phrase; see phrases.pl.

probe(Entry) :-
    probe_entry(Entry).

probed(SS, Phrase, Cost) :-
    probed_phrase(SS, Phrase, Cost).
