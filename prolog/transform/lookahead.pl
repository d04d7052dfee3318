:- module(pad_lookahead,
          [ lookahead/2,                % +Versions, -Lookahead
            narrower/3,                 % +Lookahead, +Versions, -Narrower
            first_mask/3,               % +Lookahead, +Steps, -Mask
            later_masks/3,              % +Lookahead, +Steps, -Masks
            least_words/3,              % +Lookahead, +Steps, -Words
            category_bits/2             % +Lookahead, -Clauses
          ]).
:- use_module(library(lists), [member/2, min_list/2, reverse/2]).
:- use_module('../grammar/recursion', [occurs_in/2]).
:- use_module(arguments).
:- set_prolog_flag(optimise, true).

/** <module> What a sequence of steps can begin with

A class of words is those that pass one word step and the tests just after it. Each
class gets a bit, and a place in the input has the bits of the words that start
there. A mask has the bits that some steps can begin with. Bit 0
is set at every place, and in the mask of steps that can succeed without a word.
*/

%!  lookahead(+Versions, -Lookahead) is det.
%!  narrower(+Lookahead, +Fewer, -Narrower) is det.
%
%   Narrower is for a program with only some of the rules, and has the same bits.

lookahead(Versions, Lookahead) :-
    trie_new(Classes),
    narrower(lookahead(Classes, _), Versions, Lookahead),
    trie_insert(Classes, closed, 0).

narrower(lookahead(Classes, _), Versions, lookahead(Classes, Known)) :-
    trie_new(Known),
    reverse(Versions, BottomUp),
    findall(Name-Outlines,
            ( member(version(Name, _, _, Rules), BottomUp),
              findall(Outline, ( member(rule(_, Steps), Rules), outline(Steps, Classes, Outline) ), Found),
              sort(Found, Outlines)
            ),
            Grammar),
    settled(Grammar, Known).

% An outline has the bit of each word and the name of each daughter.
outline([], _, []).
outline([Step|Steps], Classes, Outline) :-
    (   Step = call(Goal)
    ->  arg(1, Goal, Name),
        Outline = [Name|Rest]
    ;   Step = word(_, _, _, _, _)
    ->  word_class([Step|Steps], Class),
        class_bit(Classes, Class, Bit),
        Outline = [Bit|Rest]
    ;   Outline = Rest
    ),
    outline(Steps, Classes, Rest).

class_bit(Classes, Class, Bit) :-
    (   trie_lookup(Classes, Class, Bit)
    ->  true
    ;   trie_lookup(Classes, closed, _)
    ->  Bit = -1
    ;   trie_property(Classes, value_count(Count)),
        new_bit(Classes, Count, Class, Bit),
        trie_insert(Classes, Class, Bit)
    ).

% A mask is to be a tagged integer. When the bits run out, classes of one category share.
new_bit(Classes, Count, class(Category, _, _), Bit) :-
    (   Count >= 55,
        findall(Shared, ( trie_gen(Classes, class(Other, _, _), Shared), \+ Other \= Category ), Bits),
        min_list(Bits, Bit)
    ->  true
    ;   Bit is 2 << (Count mod 55)
    ).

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

settled(Grammar, Known) :-
    findall(Name, ( member(Name-Outlines, Grammar), member(Outline, Outlines), widened(Name, Outline, Known) ), Changed),
    (   Changed == []
    ->  true
    ;   settled(Grammar, Known)
    ).

widened(Name, Outline, Known) :-
    start(Outline, Known, Mask, Words),
    (   trie_lookup(Known, Name, Mask0-Words0)
    ->  Mask1 is Mask0 \/ Mask,
        Words1 is min(Words0, Words),
        Mask1-Words1 \== Mask0-Words0
    ;   Mask1-Words1 = Mask-Words
    ),
    trie_update(Known, Name, Mask1-Words1).

start([], _, 1, 0).
start([Part|Outline], Known, Mask, Words) :-
    (   integer(Part)
    ->  First-Own = Part-1
    ;   trie_lookup(Known, Part, First-Own)
    ),
    start(Outline, Known, Next, Later),
    Words is Own + Later,
    (   Own =:= 0
    ->  Mask is (First /\ \1) \/ Next
    ;   Mask = First
    ).

%!  first_mask(+Lookahead, +Steps, -Mask) is det.

first_mask(lookahead(Classes, Known), Steps, Mask) :-
    outline(Steps, Classes, Outline),
    start(Outline, Known, Mask, _).

%!  later_masks(+Lookahead, +Steps, -Masks) is det.
%
%   Each of Masks meets the bits of some place after the one where Steps begin.

later_masks(lookahead(Classes, Known), Steps, Masks) :-
    outline(Steps, Classes, Outline),
    findall(Mask, ( member(Part, Outline), start([Part], Known, Mask, Words), Words > 0 ), Heard),
    ( Heard = [_|Later] -> sort(Later, Masks) ; Masks = [] ).

%!  least_words(+Lookahead, +Steps, -Words) is det.

least_words(lookahead(Classes, Known), Steps, Words) :-
    outline(Steps, Classes, Outline),
    start(Outline, Known, _, Words).

%!  category_bits(+Lookahead, -Clauses) is det.
%
%   Clauses define class_bit(Category, Record, Bit), for input_masks/2.

category_bits(lookahead(Classes, _), Clauses) :-
    findall((class_bit(Category, Record, Bit) :- Body),
            ( trie_gen(Classes, class(Category, Record, Tests), Bit),
              conjunction([true|Tests], Body)
            ),
            Found),
    (   Found == []
    ->  Clauses = [(class_bit(_, _, _) :- fail)]
    ;   Clauses = Found
    ).
