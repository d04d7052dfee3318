:- module(pad_corners, [corner_clauses/2]).     % +Program, -Clauses
:- use_module(library(apply), [foldl/4, maplist/3, partition/4]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2, put_assoc/4]).
:- use_module(library(lists), [append/2, append/3, member/2, nth0/3]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module('../grammar/recursion').
:- use_module(lookahead).

/** <module> Running a fused program bottom-up, from the left corner

To find a phrase, read a word, and climb from it: take a rule that the thing in
hand can begin, find that rule's other daughters in the same way, and go on from
its mother until the phrase sought is reached. Prediction keeps the climb to the
versions that can begin that phrase. They are its Link, a set of bits.

The corner of a rule is its first daughter that has a word. Empty daughters before
it are proved top-down, once the corner is in hand. So every phrase sought starts
by consuming a word, and left recursion, even behind a trace, needs no bound.

The climb does not depend on what the phrase inherits, so the phrases of one
version at one place are found once, and remembered whole, as in Alpino.

Each version V gives up to three predicates, and shift/8 starts each climb:

  | find_V  | V lies between two places                                      |
  | empty_V | V has no word                                                  |
  | climb_V | V ends here, and is the left corner of what is sought, or that |
*/

%!  corner_clauses(+Program, -Clauses) is det.
%
%   Clauses define solve(Input, PF, Derivation) and width(Versions), where Input is
%   input(Masks, Memory) and Memory has Versions slots for each place.

corner_clauses(program(start(PF, Derivation, Goal, Steps), Versions, Conditions), Clauses) :-
    lookahead(Versions, Lookahead),
    category_bits(Lookahead, Bits),
    findall(Name-Number, nth0(Number, Versions, version(Name, _, _, _)), Numbered),
    list_to_assoc(Numbered, Numbers),
    links(Versions, Lookahead, Numbers, Links),
    Tables = tables(Lookahead, Numbers, Links, Width),
    length(Versions, Width),
    (   Versions = [version(_, _, _, [])]
    ->  Goals = [fail]
    ;   goals([call(Goal)|Steps], Input, Goals, [])
    ),
    comma_list(Body, Goals),
    maplist(head_and_goals, Conditions, Axioms),
    call_graph(Axioms, Graph),
    findall(Clause,
            (   member(Version, Versions),
                version_clause(Version, Tables, Clause)
            ;   member(version(_, _, _, Rules), Versions),
                member(Stated, Rules),
                patient(Graph, Stated, Rule),
                rule_clause(Rule, Tables, Clause)
            ),
            Compiled),
    append([[(solve(Input, PF, Derivation) :- Body), width(Width)], Bits, Compiled, Conditions],
           Clauses).

head_and_goals(Clause, Head-Goals) :-
    (   Clause = (Head :- Body)
    ->  comma_list(Body, Goals)
    ;   Head-Goals = Clause-[]
    ).

%   Bottom-up, nothing is inherited yet. A recursive test might never end on a
%   value that it was to inherit, so it waits for the daughter that has the value.

patient(Graph, rule(Mother, Stated), rule(Mother, Steps)) :-
    Mother = goal(_, _, _, In, _),
    (   append(_, [Step|Later], Stated),
        is_test(Step),
        arg(1, Step, Test),
        indicator(Test, Predicate),
        reaches(Graph, Predicate, Reached),
        recursive(Graph, Reached),
        term_variables(Test, Variables),
        member(Variable, Variables),
        occurs_in(Variable, In),
        member(call(Call), Later),
        occurs_in(Variable, Call)
    ->  partition(is_test, Stated, Tests, Readers),
        append(Readers, Tests, Steps)
    ;   Steps = Stated
    ).

is_test(test(_)).
is_test(waiver(_)).

%   corner(+Steps, +Lookahead, -Before, -Corner, -After): Before can be silent.

corner([Step|Steps], Lookahead, Before, Corner, After) :-
    (   ( Step = call(_) ; Step = word(_, _, _, _, _) ),
        Before-Corner-After = []-Step-Steps
    ;   least_words(Lookahead, [Step], 0),
        Before = [Step|Earlier],
        corner(Steps, Lookahead, Earlier, Corner, After)
    ).

links(Versions, Lookahead, Numbers, Links) :-
    findall(Name-Bit,
            ( member(version(Name, _, _, _), Versions),
              get_assoc(Name, Numbers, Number),
              Bit is 1 << Number
            ),
            Own),
    list_to_assoc(Own, Reflexive),
    findall(Mother-Daughter,
            ( member(version(Mother, _, _, Rules), Versions),
              member(rule(_, Steps), Rules),
              corner(Steps, Lookahead, _, call(goal(Daughter, _, _, _, _)), _)
            ),
            Found),
    sort(0, @>, Found, Corners),
    closed(Corners, Reflexive, Links).

closed(Corners, Links0, Links) :-
    foldl(linked, Corners, Links0-same, Links1-State),
    (   State == same
    ->  Links = Links1
    ;   closed(Corners, Links1, Links)
    ).

linked(Mother-Daughter, Links0-State0, Links-State) :-
    get_assoc(Mother, Links0, Old),
    get_assoc(Daughter, Links0, Below),
    New is Old \/ Below,
    (   New =:= Old
    ->  Links-State = Links0-State0
    ;   put_assoc(Mother, Links0, New, Links),
        State = grown
    ).

predicate(Prefix, goal(Name, _, _, In, Out), Control, Goal) :-
    atom_concat(Prefix, Name, Functor),
    append([Control, In, Out], Arguments),
    Goal =.. [Functor|Arguments].

version_clause(version(Name, _, _, [rule(goal(_, _, _, In0, Out0), _)|_]), Tables, Clause) :-
    Tables = tables(Lookahead, Numbers, Links, Width),
    maplist(unbound_copy, [In0, Out0, In0, Out0], [In, Out, AnyIn, AnyOut]),
    Goal = goal(Name, _, _, In, Out),
    predicate('', Goal, [], Sought),
    (   least_words(Lookahead, [call(Goal)], 0),
        predicate(find_, Goal, [Here, Here, _], Head),
        predicate(empty_, Goal, [], Empty),
        Clause = (Head :- Empty)
    ;   get_assoc(Name, Links, Link),
        get_assoc(Name, Numbers, Number),
        first_mask(Lookahead, [call(Goal)], First),
        Opening is First /\ \1,
        predicate(find_, Goal, [From, To, Input], Head),
        predicate('', goal(Name, _, _, AnyIn, AnyOut), [], Any),
        looks_ahead(Opening, From, Input, Goals, Found),
        Found = [ Input = input(_, Memory),
                  Slot is From * Width + Number + 1,
                  arg(Slot, Memory, Known),
                  (   var(Known)
                  ->  findall(End-Any,
                              ( word(Category, Record, Place, From, Here),
                                shift(Category, Record, Place, Here, Any, Link, End, Input)
                              ),
                              Phrases),
                      nb_setarg(Slot, Memory, Phrases)
                  ;   Phrases = Known
                  ),
                  lists:member(Phrase, Phrases),
                  \+ Phrase \= To-Sought,
                  copy_term(Phrase, To-Sought)
                ],
        comma_list(Body, Goals),
        Clause = (Head :- Body)
    ;   predicate(climb_, Goal, [Here, Sought, _, Here, _], Clause)
    ).

looks_ahead(First, Here, Input, Goals, Later) :-
    (   First /\ 1 =:= 1
    ->  Goals = Later
    ;   Goals = [ Input = input(Masks, _), Slot is Here + 1, arg(Slot, Masks, Mask),
                  Mask /\ First =\= 0
                | Later
                ]
    ).

unbound_copy(List, Variables) :-
    length(List, Length),
    length(Variables, Length).

rule_clause(rule(Mother, Steps), tables(Lookahead, _, _, _), (Head :- Body)) :-
    least_words(Lookahead, Steps, 0),
    predicate(empty_, Mother, [], Head),
    silent(Steps, Goals, [true]),
    comma_list(Body, Goals).
rule_clause(rule(Mother, Steps), tables(Lookahead, Numbers, _, _), (Head :- Body)) :-
    corner(Steps, Lookahead, Before, Corner, After),
    Mother = goal(Name, _, End, _, _),
    Search = [Sought, Link, To, Input],
    (   Corner = word(Category, Record, Place, _, Here)
    ->  Head = shift(Category, Record, Place, Here, Sought, Link, To, Input)
    ;   Corner = call(Daughter),
        arg(3, Daughter, Here),
        predicate(climb_, Daughter, [Here|Search], Head)
    ),
    get_assoc(Name, Numbers, Number),
    first_mask(Lookahead, After, First),
    looks_ahead(First, Here, Input, Goals, Proof),
    silent(Before, Proof, Later),
    predicate(climb_, Mother, [End|Search], Climb),
    goals(After, Input, Later, [Climb]),
    comma_list(Body, [getbit(Link, Number) =:= 1|Goals]).

silent([], Goals, Goals).
silent([Step|Steps], [Goal|Goals], Later) :-
    (   Step = call(Call)
    ->  predicate(empty_, Call, [], Goal)
    ;   arg(1, Step, Goal)
    ),
    silent(Steps, Goals, Later).

goals([], _, Goals, Goals).
goals([Step|Steps], Input, [Goal|Goals], Later) :-
    (   Step = call(Call)
    ->  Call = goal(_, From, To, _, _),
        predicate(find_, Call, [From, To, Input], Goal)
    ;   Step = word(_, _, _, _, _)
    ->  Goal = Step
    ;   arg(1, Step, Goal)
    ),
    goals(Steps, Input, Goals, Later).
