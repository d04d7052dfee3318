:- module(gb_categories, [major/2]).    % ?Category, ?Major
:- use_module(structure).

/** <module> Classes of category, for principles that have a default
*/

%!  major(?Category, ?Major) is nondet.
%
%   Major is c, i, pred, v, d, p or adv. Every other Category is `other`.

major(c(root), c).
major(c(declarative), c).
major(c(interrogative), c).
major(c(relative), c).
major(c(cleft), c).
major(i, i).
major(pred, pred).
major(v, v).
major(d, d).
major(p, p).
major(adv, adv).
major(n, other).
major(Category, other) :-
    outside(Category, [ v, d, n, i, p, c(root), c(declarative), c(interrogative), c(relative), c(cleft), pred, adv
            ]).
