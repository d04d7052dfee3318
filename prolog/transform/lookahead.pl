:- module(pad_lookahead,
          [ lookahead/2,                % +Versions, -Lookahead
            first_mask/3,               % +Lookahead, +Steps, -Mask
            least_words/3,              % +Lookahead, +Steps, -Words
            category_bits/2             % +Lookahead, -Clauses
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, put_assoc/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module('../grammar/recursion', [occurs_in/2]).

/** <module> What a sequence of steps can begin with

A class of words is those that pass one word step and the tests just after it. Each
class gets a bit, and a place in the input has the bits of the words that start
there. A mask has the bits that some steps can begin with. Bit 0
is set at every place, and in the mask of steps that can succeed without a word.
*/

%!  lookahead(+Versions, -Lookahead) is det.

lookahead(Versions, lookahead(Classes, Known)) :-
    trie_new(Classes),
    forall(( member(version(_, _, _, Rules), Versions),
             member(rule(_, Steps), Rules),
             append(_, [word(C, R, P, F, T)|Later], Steps),
             word_class([word(C, R, P, F, T)|Later], Class),
             \+ trie_lookup(Classes, Class, _)
           ),
           ( trie_property(Classes, value_count(Count)),
             Bit is 2 << (Count mod 55),        % within a tagged integer
             trie_insert(Classes, Class, Bit)
           )),
    empty_assoc(None),
    settled(Versions, Classes, None, Known).

% Of the tests after a word, the class keeps those that read only the word.
word_class([word(Category, Record, _, _, _)|Steps], class(Category, Record, Tests)) :-
    word_tests(Steps, Record, Tests).

word_tests([Step|Steps], Record, Tests) :-
    ( Step = test(Test) ; Step = waiver(Test) ),
    !,
    term_variables(Test, Variables),
    (   forall(member(Variable, Variables), occurs_in(Variable, Record))
    ->  Tests = [Test|Rest]
    ;   Tests = Rest
    ),
    word_tests(Steps, Record, Rest).
word_tests(_, _, []).

settled(Versions, Classes, Known0, Known) :-
    foldl(version_start(Classes), Versions, Known0-same, Known1-State),
    (   State == same
    ->  Known = Known1
    ;   settled(Versions, Classes, Known1, Known)
    ).

version_start(Classes, version(Name, _, _, Rules), State0, State) :-
    foldl(rule_start(Classes, Name), Rules, State0, State).

rule_start(Classes, Name, rule(_, Steps), Known0-State0, Known-State) :-
    (   start(Steps, lookahead(Classes, Known0), Mask, Words),
        (   get_assoc(Name, Known0, Mask0-Words0)
        ->  Mask1 is Mask0 \/ Mask,
            Words1 is min(Words0, Words),
            Mask1-Words1 \== Mask0-Words0
        ;   Mask1-Words1 = Mask-Words
        )
    ->  put_assoc(Name, Known0, Mask1-Words1, Known),
        State = changed
    ;   Known-State = Known0-State0
    ).

start([], _, 1, 0).
start([Step|Steps], Lookahead, Mask, Words) :-
    step_start(Step, Steps, Lookahead, First, Own),
    start(Steps, Lookahead, Next, Later),
    Words is Own + Later,
    (   Own =:= 0
    ->  Mask is (First /\ \1) \/ Next
    ;   Mask = First
    ).

step_start(word(C, R, P, F, T), Later, lookahead(Classes, _), Mask, 1) :-
    word_class([word(C, R, P, F, T)|Later], Class),
    (   trie_lookup(Classes, Class, Bit)
    ->  Mask = Bit
    ;   Mask = -1
    ).
step_start(call(goal(Name, _, _, _, _)), _, lookahead(_, Known), Mask, Words) :-
    get_assoc(Name, Known, Mask-Words).
step_start(test(_), _, _, 1, 0).
step_start(waiver(_), _, _, 1, 0).

%!  first_mask(+Lookahead, +Steps, -Mask) is det.

first_mask(Lookahead, Steps, Mask) :-
    start(Steps, Lookahead, Mask, _).

%!  least_words(+Lookahead, +Steps, -Words) is det.

least_words(Lookahead, Steps, Words) :-
    start(Steps, Lookahead, _, Words).

%!  category_bits(+Lookahead, -Clauses) is det.
%
%   Clauses define class_bit(Category, Record, Bit), for input_masks/2.

category_bits(lookahead(Classes, _), Clauses) :-
    findall((class_bit(Category, Record, Bit) :- Body),
            ( trie_gen(Classes, class(Category, Record, Tests), Bit),
              comma_list(Body, [true|Tests])
            ),
            Clauses).
