:- module(gb_government,
          [ power/3,                    % ?Category, ?Word, ?Governor
            subject_order/2,            % ?Word, ?Order
            over_head/3,                % ?Relation, ?Governor, ?OverHead
            over_sister/5               % ?Relation, ?Marks, ?Governor, ?Power, ?OverSister
          ]).
:- use_module(lexeme).
:- use_module(structure).

/** <module> Government of a subject from outside its clause

The head above an IP or a PredP governs its subject, as one of:

  | proper    | a verb or adjective, or a Comp that lets a trace follow |
  | weak      | "that", "for", a preposition, an inverted auxiliary     |
  | addressee | the Comp of an imperative                               |
  | none      |                                                         |

A word's `governor` feature says which, and where that subject stands (inversion.pl).
*/

%!  power(?Category, ?Word, ?Governor) is nondet.

power(Category, _, proper) :-
    among(Category, [v, a]).
power(Category, Word, Governor) :-
    among(Category, [c(_), d, p, par]),
    feature(governor, Word, Feature),
    governs_as(Feature, Governor, _).
power(pred, _, none).
power(Category, _, weak) :-
    among(Category, [i, q, n, adv, prt, neg, conj]).

%!  subject_order(?Word, ?Order) is nondet.

subject_order(Word, Order) :-
    feature(governor, Word, Feature),
    governs_as(Feature, _, Order).

governs_as(Feature, Feature, usual) :-
    among(Feature, [proper, weak, addressee, none]).
governs_as(clitic, weak, usual).
governs_as(agreeing, proper, vacated).
governs_as(pronominal, weak, pronominal).
governs_as(postposing, weak, postposed).
governs_as(presenting, weak, presented).

%!  over_head(?Relation, ?Governor, ?OverHead) is nondet.

over_head(complement(_, _), _, none).
over_head(specifier(_, _), _, none).
over_head(adjunct(_, _, _), Governor, Governor).
over_head(Relation, Governor, Governor) :-
    coordination(Relation).

%!  over_sister(?Relation, ?Marks, ?Governor, ?Power, ?OverSister) is nondet.

over_sister(Relation, Marks, _, Power, Governor) :-
    governs(Relation, Category, Sister),
    among(Sister, [i, pred]),
    mark(argument, Marks, Argument),
    argument(controller, Argument, Controller),
    governor(Category, Governor),
    unless_controlled(Controller, Power, Governor).
over_sister(Relation, _, _, _, none) :-
    governs(Relation, _, Sister),
    among(Sister, [c(_), v, d, q, n, a, p, adv, prt, par]).
over_sister(conjunct(_), _, Governor, _, Governor).
over_sister(specifier(Category, Sister), _, _, _, Governor) :-
    either(Category-Sister, par-pred, weak, none, Governor).
over_sister(Relation, _, _, _, none) :-
    among(Relation, [adjunct(_, _, _), coordinator(_)]).

governor(c(root), Governor) :-
    among(Governor, [weak, proper, addressee]).
governor(c(Force), Governor) :-
    dif(Force, root),
    among(Governor, [weak, proper, none]).
governor(Category, Governor) :-
    among(Category-Governor, [ v-proper, v-none, a-proper, d-weak, d-none, p-weak, p-none,
                               pred-none, par-none, par-weak
                             ]).

% A verb of control does not govern into its small clause: "enjoy [PRO swimming]".
unless_controlled(none, Power, Power).
unless_controlled(subject, _, none).
unless_controlled(object, _, none).
