:- module(classic_theory, [parse/2]).   % ?PF, ?LF
:- use_module(x_bar).
:- use_module(theta).
:- use_module(move_alpha).
:- use_module(case_filter).
:- use_module(phonology).
:- use_module(lf_movement).

/** <module> The fragment of GB in Johnson (1988)

Trees are built of these nodes. A Label is x(Category, BarLevel).

  | branch(Label, Left, Right)  | two daughters                            |
  | stem(Label, Daughter)       | one daughter                             |
  | leaf(Label, Record, Place)  | a word, and its place in the input       |
  | vacant(Label)               | an empty position, at D-structure        |
  | trace(Label)                | what Move-alpha leaves, from S-structure |
  | variable(Label, Place)      | what LF-movement leaves, at LF           |
  | raised(Record, Place, Tree) | a quantifier and its scope, at LF        |

A Record is record(Entry, ThetaProperty, CaseProperty, Force).
*/

%!  parse(?PF, ?LF) is nondet.
%
%   Some D-structure and S-structure make PF and LF a well-formed utterance.

parse(PF, LF) :-
    x_bar(DS),
    theta(DS),
    move_alpha(DS, SS),
    case_filter(SS),
    phonology(PF, SS),
    lf_movement(SS, LF).
