:- use_module(library(plunit)).
:- use_module(pad(grammar/loader)).

%   The bound on gb's paths supposes that silent heads select one another in no cycle,
%   and that at most eight stand in a row. Any noun phrase is taken to suit any other.

silent(Grammar, head(Category, Forms, Options)) :-
    Grammar:silent_head(Category, Lexeme),
    Grammar:feature(forms, silent(Lexeme), Forms),
    Grammar:feature(complements, silent(Lexeme), Arguments),
    findall(Option,
            ( member(Argument, Arguments),
              Grammar:argument(options, Argument, Listed),
              member(Option, Listed)
            ),
            Options).

selects(head(_, _, Options), head(Category, Forms, _)) :-
    \+ \+ ( member(Category:Form, Options), ( Category == d ; memberchk(Form, Forms) ) ).

in_a_row(Heads, Count) :-
    length(Row, Count),
    row(Row, Heads, Heads).

%   Each of Possible can stand below as many heads as have been passed.

row([], _, _).
row([_|Row], Possible, Heads) :-
    Possible \== [],
    findall(Lower, ( member(Lower, Heads), once(( member(Head, Possible), selects(Head, Lower) )) ), Next),
    row(Row, Next, Heads).

:- begin_tests(silence).

test(few_silent_heads_in_a_row, forall(member(Name, [english, japanese, german, french, italian]))) :-
    load_grammar(Name, [], Grammar),
    findall(Head, silent(Grammar, Head), Heads),
    assertion(in_a_row(Heads, 2)),
    assertion(\+ in_a_row(Heads, 9)).

test(a_cycle_would_be_seen) :-
    in_a_row([head(d, [bare], [pred:d]), head(pred, [d], [d:any])], 9).

:- end_tests(silence).
