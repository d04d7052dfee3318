:- module(pad_lookahead,
          [ lookahead/2,                % +Versions, -Lookahead
            first_mask/3,               % +Lookahead, +Steps, -Mask
            least_words/3,              % +Lookahead, +Steps, -Words
            category_bits/2             % +Lookahead, -Facts
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, put_assoc/4]).
:- use_module(library(lists), [member/2, nth1/3]).

/** <module> What a sequence of steps can begin with

Each category of word gets a bit, and a place in the input has the bits of the
words that start there. A mask has the bits that some steps can begin with. Bit 0
is set at every place, and in the mask of steps that can succeed without a word.
*/

%!  lookahead(+Versions, -Lookahead) is det.

lookahead(Versions, lookahead(Categories, Known)) :-
    findall(Category,
            ( member(version(_, _, _, Rules), Versions),
              member(rule(_, Steps), Rules),
              member(word(Category, _, _, _, _), Steps),
              ground(Category)
            ),
            Found),
    sort(Found, Categories),
    empty_assoc(None),
    settled(Versions, Categories, None, Known).

settled(Versions, Categories, Known0, Known) :-
    foldl(version_start(Categories), Versions, Known0-same, Known1-State),
    (   State == same
    ->  Known = Known1
    ;   settled(Versions, Categories, Known1, Known)
    ).

version_start(Categories, version(Name, _, _, Rules), State0, State) :-
    foldl(rule_start(Categories, Name), Rules, State0, State).

rule_start(Categories, Name, rule(_, Steps), Known0-State0, Known-State) :-
    (   start(Steps, lookahead(Categories, Known0), Mask, Words),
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
    step_start(Step, Lookahead, First, Own),
    start(Steps, Lookahead, Next, Later),
    Words is Own + Later,
    (   Own =:= 0,
        First =\= -1
    ->  Mask is (First /\ \1) \/ Next
    ;   Mask = First
    ).

step_start(word(Category, _, _, _, _), lookahead(Categories, _), Mask, 1) :-
    (   ground(Category),
        nth1(Bit, Categories, Category)
    ->  Mask is 1 << Bit
    ;   Mask = -1
    ).
step_start(call(goal(Name, _, _, _, _)), lookahead(_, Known), Mask, Words) :-
    get_assoc(Name, Known, Mask-Words).
step_start(test(_), _, 1, 0).
step_start(waiver(_), _, 1, 0).

%!  first_mask(+Lookahead, +Steps, -Mask) is det.

first_mask(Lookahead, Steps, Mask) :-
    start(Steps, Lookahead, Mask, _).

%!  least_words(+Lookahead, +Steps, -Words) is det.

least_words(Lookahead, Steps, Words) :-
    start(Steps, Lookahead, _, Words).

%!  category_bits(+Lookahead, -Facts) is det.
%
%   Facts define category_bit(Category, Bit), for input_masks/2.

category_bits(lookahead(Categories, _), Facts) :-
    findall(category_bit(Category, Mask),
            ( nth1(Bit, Categories, Category), Mask is 1 << Bit ),
            Facts).
