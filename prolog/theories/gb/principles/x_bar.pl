:- module(gb_x_bar,
          [ x_bar/1,                    % ?DStructure
            projects/2,                 % ?Label, ?DaughterLabel
            daughters/4                 % ?Label, ?Relation, ?HeadLabel, ?SisterLabel
          ]).
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/silent_heads').
:- use_module('../vocabulary/structure').
:- use_module('../vocabulary/typology').

/** <module> X-bar theory

Every phrase is the projection of a head. The head and its complements make X', and
X' and its specifier XP. An adjunct leaves the level as it is, and so does joining two
phrases of one category.

Source: Chomsky (1970, 1986); Jackendoff (1977)

Good: The tall student of physics admires her teacher.

    XP -> (Specifier) X'
    X' -> X (Complement)       functional heads and P take one complement
    X' -> X' Complement        V, A and N take any number
    Xn -> Xn Adjunct
    Xn -> Xn [Conj Xn]

The category c(Force) is a complementiser of that clause type. Pred heads small
clauses, Q numerals and words such as "many", and Par what a comma sets apart.
*/

%!  x_bar(?DStructure) is nondet.
%
%   DStructure is a root clause.

x_bar(DS) :-
    x_bar(DS, x(c(root), 2)).

x_bar(head(Category, Word), x(Category, Bar)) :-
    among(Bar, [0, stem]),
    in_lexicon(Word, Category).
x_bar(bar(Label, Daughter), Label) :-
    projects(Label, Lower),
    x_bar(Daughter, Lower).
x_bar(node(Label, Relation, _, Head, Sister), Label) :-
    daughters(Label, Relation, HeadLabel, SisterLabel),
    x_bar(Head, HeadLabel),
    x_bar(Sister, SisterLabel).
x_bar(vacant(Label), Label).

in_lexicon(word(Place, Lexeme), Category) :-
    lexical(Category, Lexeme, Place).
in_lexicon(silent(Lexeme), Category) :-
    silent_head(Category, Lexeme).

%!  projects(?Label, ?DaughterLabel) is nondet.

projects(x(Category, 2), x(Category, 1)).
projects(x(Category, 1), x(Category, 0)) :-
    available(Category, [v, n, a, p, d, adv, prt, neg, par, marked(c(interrogative))]).

%!  daughters(?Label, ?Relation, ?HeadLabel, ?SisterLabel) is nondet.

daughters(x(Category, 2), specifier(Category, Sister), x(Category, 1), x(Sister, 2)) :-
    specifiers(Category, Sisters),
    available(Sister, Sisters).
daughters(x(Category, 1), complement(Category, Sister), x(Category, Bar), x(Sister, 2)) :-
    complements(Category, Bar, Sisters),
    available(Sister, Sisters).
daughters(Label, adjunct(Side, Label, Sister), Label, x(Sister, 2)) :-
    adjuncts(Label, Side, Sisters),
    available(Sister, Sisters).
% A compound: "grocery store", "Winston Churchill".
daughters(x(n, 0), adjunct(before, x(n, 0), n), x(n, 0), x(n, stem)) :-
    parameter(noun_compounds, yes).
% "Hand made", "sun dried".
daughters(x(a, 2), adjunct(before, x(a, 2), n), x(a, 2), x(n, stem)) :-
    parameter(periphery, yes).
daughters(x(Category, Bar), conjunct(Category), x(Category, Bar), x(Category, joined(Bar))) :-
    available(x(Category, Bar), [ x(c(_), 2), x(i, 2), x(i, 1), x(v, 2), x(d, 2), x(n, 1), x(a, 2),
                                  x(p, 2), x(adv, 2), marked(x(pred, 1)), marked(x(pred, 2)),
                                  marked(x(n, stem))
                                ]).
% Conjuncts are alike in function: "slowly and with care".
daughters(x(adv, 2), conjunct(adv), x(adv, 2), x(p, joined(2))) :-
    parameter(periphery, yes).
daughters(x(Category, joined(Bar)), coordinator(Category), x(Category, Bar), x(conj, 0)).

% What is marked belongs to the periphery, which a language may do without.
available(Item, [Listed|_]) :-
    in_language(Listed, Item).
available(Item, [_, Next|Items]) :-
    available(Item, [Next|Items]).

in_language(marked(Item), Item) :-
    parameter(periphery, yes).
in_language(x(Category, Bar), x(Category, Bar)).
in_language(Category, Category) :-
    among(Category, [c(_), i, pred, v, d, q, n, a, p, adv, prt, neg, par]).

specifiers(c(_), [d, p, a, adv]).
specifiers(i, [d]).
specifiers(v, [d]).
specifiers(pred, [d]).
specifiers(d, [d, marked(a)]).
specifiers(par, [n, d, pred]).

complements(c(Force), 0, [i|Recursive]) :-
    either(Force, declarative, [marked(c(root))], [], Recursive).
complements(i, 0, [v]).
complements(pred, 0, [v, a, d, p, c(declarative), c(interrogative), marked(pred)]).
complements(d, 0, [n, q, d, pred, c(declarative), c(interrogative), c(relative)]).
complements(q, 0, [n]).
complements(p, 0, [ d, p, i, pred, c(relative), marked(n), marked(a), marked(adv),
                    marked(c(declarative)), marked(c(root))
                  ]).
complements(v, 1, [ d, p, v, i, pred, prt, adv, c(declarative), c(interrogative), c(cleft),
                    marked(par)
                  ]).
complements(a, 1, [d, p, i, c(declarative), c(interrogative), c(relative)]).
complements(n, 1, [p, c(declarative), c(interrogative)]).
complements(par, 0, [d, n, p, pred, c(root), c(relative), c(declarative)]).

adjuncts(x(c(root), 2), before, [p, adv, marked(par), marked(c(declarative))]).
adjuncts(x(c(root), 2), after, [marked(par), marked(adv)]).
adjuncts(x(i, 2), before, [p, adv, d, a, pred, c(declarative)]).
adjuncts(x(i, 2), after, Sisters) :-            % "dass er geht, weil ..."
    headedness(Order),
    either(Order, mixed, [p], [marked(d)], Sisters).
adjuncts(x(i, 1), before, [neg, marked(par)|Sisters]) :-
    parameter(verb_raising, Raising),           % *"Jean souvent embrasse Marie"
    either(Raising, all, Clitics, [adv|Clitics], Sisters),
    parameter(object_clitics, Weak),
    either(Weak, yes, [d, p], [], Clitics).
adjuncts(x(pred, 1), before, [adv, neg]).
adjuncts(x(v, 2), before, [adv, neg, marked(par)]).
adjuncts(x(v, 1), after, [ p, adv, d, pred, c(declarative), marked(a), marked(c(relative)),
                           marked(c(interrogative)), marked(par)
                         ]).
adjuncts(x(d, 2), before, [adv]).
adjuncts(x(d, 2), after, [p, pred, c(relative), marked(d), marked(par)]).
adjuncts(x(q, 2), before, [adv, marked(a)]).
adjuncts(x(n, 2), after, [p, d, pred, c(relative)|Adjectives]) :-
    parameter(postnominal_adjectives, Answer),
    either(Answer, yes, [a], [], Adjectives).
adjuncts(x(n, 1), before, [a]).
adjuncts(x(n, 1), after, [marked(n)]).
adjuncts(x(a, 2), before, [adv, marked(q)]).
adjuncts(x(a, 2), after, [p, adv, c(declarative), c(relative)]).
adjuncts(x(adv, 2), before, [adv, marked(q)]).
adjuncts(x(p, 2), before, [adv, marked(q)]).
