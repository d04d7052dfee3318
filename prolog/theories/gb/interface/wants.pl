:- module(gb_wants,
          [ wants/3,                    % +Lexeme, -Options, -Bond
            supplies/3                  % +Category, +Lexeme, -Option
          ]).
:- use_module('../../../grammar/primitives').
:- use_module('../vocabulary/lexeme').
:- use_module('../vocabulary/structure').

/** <module> What a word needs of the rest of the sentence

This follows from the principles, and only spares the chart some work. Every
complement is present, with a head of the form asked for, and no preposition or
particle is silent. Nor is the Infl of an infinitive, where the language has a marker,
nor the expletive "there".
*/

%!  wants(+Lexeme, -Options, -Bond) is nondet.
%
%   Lexeme has a complement that needs a word with one of these Category:Form Options.

wants(Lexeme, [d:there], idiomatic) :-
    once(feature(subject, word(_, Lexeme), Subject)),
    Subject == there.
wants(Lexeme, Needs, Bond) :-
    once(feature(complements, word(_, Lexeme), Complements)),
    among(Argument, Complements),
    argument(options, Argument, Options),
    is_list(Options),
    overt(Options, Needs),
    (   Needs = [prt:_|_]
    ->  Bond = idiomatic
    ;   Needs = [_|_],
        Bond = answerable
    ).

overt([], []).
overt([Option|Options], [Need|Needs]) :-
    ground(Option),
    heard_as(Option, Need),
    !,
    overt(Options, Needs).

heard_as(p:Form, p:Form).
heard_as(prt:Form, prt:Form).
heard_as(Clause, i:to) :-
    memberchk(Clause, [i:to, i:bare, c(declarative):to, c(declarative):for]),
    parameter(infinitive_marker, yes).

%!  supplies(+Category, +Lexeme, -Option) is nondet.

supplies(Category, Lexeme, Category:Form) :-
    memberchk(Category, [p, prt, i]),
    once(feature(forms, word(_, Lexeme), Forms)),
    among(Form, Forms).
supplies(d, Lexeme, d:there) :-
    once(feature(subject, word(_, Lexeme), Subject)),
    Subject == expletive(there).
