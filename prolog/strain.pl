:- module(pad_strain,
          [ strain/2,                   % ?Cost, -Points
            point/1,                    % -Cost
            margin/3,                   % +Grammar, +Disabled, -Points
            breach_cost/3,              % +Grammar, +Constraint, -Points
            least_breach/2,             % +Grammar, -Points
            mildest_breach/3,           % +Grammar, ?Constraint, -Points
            natural_limit/2,            % +Grammar, -Points
            suspect/3                   % +Grammar, +Disabled, +Points
          ]).
:- use_module(grammar/loader, [declared/2]).
:- use_module(grammar/primitives, [input_end/1]).
:- autoload(library(aggregate), [aggregate_all/3]).
:- set_prolog_flag(optimise, true).

/** <module> The scale that readings and breaches share

The cost of a derivation holds its points of strain, at 10^12 each, and below them
whatever else orders readings. A theory may declare:

  | strain_margin(Points)                   | this much more strain hides a reading  |
  | strain_limit(Points, PerWord)           | an analysis with more is not named     |
  | breach_cost(Constraint, Points)         | the strain of a breach, if it is not 3 |
  | breach_cost(Constraint, Reason, Points) | the same, for one of its reasons       |
*/

%!  point(-Cost) is det.

point(1_000_000_000_000).

%!  strain(?Cost, -Points) is det.
%
%   Cost is an expression, or is unbound if the strategy does not measure.

strain(Cost, Points) :-
    (   var(Cost)
    ->  Points = 0
    ;   point(Point),
        Points is (Cost + Point // 2) div Point
    ).

%!  margin(+Grammar, +Disabled, -Points) is semidet.
%
%   A reading is strained beside a reading with this many Points fewer. Fails if
%   no reading is ever strained.

margin(Grammar, Disabled, Points) :-
    declared(Grammar, strain_margin(Points)),
    \+ memberchk(markedness, Disabled),
    !.

%!  breach_cost(+Grammar, +Constraint, -Points) is det.

breach_cost(Grammar, Constraint, Points) :-
    (   declared(Grammar, breach_cost(Constraint, Own))
    ->  Points = Own
    ;   Points = 3
    ).

%!  least_breach(+Grammar, -Points) is det.
%
%   No constraint that rules a sentence out has a lower cost.

least_breach(Grammar, Points) :-
    (   aggregate_all(min(Cost), hard_cost(Grammar, _, Cost), Least)
    ->  Points = Least
    ;   Points = 0
    ).

%!  mildest_breach(+Grammar, ?Constraint, -Points) is semidet.
%
%   No breach of Constraint, or of any if it is unbound, costs less for any reason.

mildest_breach(Grammar, Constraint, Points) :-
    aggregate_all(min(Cost),
                  ( hard_cost(Grammar, Constraint, Cost) ; declared(Grammar, breach_cost(Constraint, _, Cost)) ),
                  Points).

hard_cost(Grammar, Constraint, Cost) :-
    declared(Grammar, constraint(Constraint, _)),
    \+ declared(Grammar, soft(Constraint)),
    breach_cost(Grammar, Constraint, Cost).

%!  natural_limit(+Grammar, -Points) is det.
%
%   An analysis of the input with more strain is not worth naming.

natural_limit(Grammar, Points) :-
    (   declared(Grammar, strain_limit(Base, PerWord))
    ->  input_end(Words),
        Points is round(Base + PerWord * Words)
    ;   current_prolog_flag(max_tagged_integer, Points)
    ).

%!  suspect(+Grammar, +Disabled, +Points) is semidet.
%
%   A reading with this strain may lose to an analysis that has a breach.

suspect(Grammar, Disabled, Points) :-
    Points > 0,
    margin(Grammar, Disabled, _),
    mildest_breach(Grammar, _, Breach),
    Points > Breach.
