:- module(pad_chart_clauses,
          [ recognising/3,              % +Context, +Name-Rules, -Clauses
            start_clauses/4,            % +Context, +Width, +Root, -Clauses
            hashed_slots/1              % -Width
          ]).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3]).
:- use_module(library(assoc), [get_assoc/3]).
:- use_module(library(lists), [append/3, member/2, nth0/4, nth1/3, same_length/2]).
:- use_module(library(pairs), [map_list_to_pairs/3, pairs_values/2]).
:- use_module('../transform/arguments').
:- use_module('../transform/factoring').
:- use_module('../transform/lookahead').
:- use_module(replay, [answer/2]).
:- set_prolog_flag(optimise, true).

/** <module> The clauses that fill a table

A rule is tag(Toll, Items, Prices, Edge)-rule(Goal, Steps), with no trees and no measures.
Its clause ends by adding Edge, which has one of Items for each call, and one of Prices for
the waivers of each node. The first node is the rule's own, and a step of another is
waiver(Node, Goal). A balance goes from step to step, and pays as allowance.pl says.

A version is compiled in a context(Lookahead, Access), which is what is known
of the others. In a whole program, one without daughters is called and the rest have
a slot each. A version that is compiled alone finds the others' slots by hashing their
names, and has no lookahead.
*/

%!  hashed_slots(-Width) is det.

hashed_slots(2039).

access(context(_, Access), Name, Own, How) :-
    (   Access == hashed
    ->  hashed_slots(Width),
        term_hash(Name, Hash),
        Own = Name,
        How is Hash mod Width + 1
    ;   get_assoc(Name, Access, Own-How)
    ).

%!  start_clauses(+Context, +Width, +Root, -Clauses) is det.
%
%   Clauses define width/1, and recognised/5, which asks for the goal Root.

start_clauses(Context, Width, Top, [width(Width), (Head :- Body)]) :-
    Top = goal(_, From, To, _, _),
    answer(Top, Answer),
    fetch(Context, Top, Mask, Chart-Caller, Balance, Items, Fetch),
    Head = recognised(From-To, Chart, Caller, Balance, Spanning),
    Body = ( mask_at(Chart, From, Mask), Fetch, spanning(Items, To, Answer, Spanning) ).

%!  recognising(+Context, +Version, -Clauses) is det.
%
%   The cheaper rules come first, so that a table is first asked for with the most to spend.

recognising(Context, Name-Rules, Clauses) :-
    map_list_to_pairs(toll, Rules, Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Ordered),
    factored(Ordered, Seeds, Growths),
    access(Context, Name, Own, How),
    findall(Clause, version_clause(Context, How, Name-Own, Seeds, Growths, Clause), Clauses).

toll(tag(Toll, _, _, _)-_, Toll).

key(Name, In, Key) :-
    Key =.. [Name|In].

version_clause(_, How, _-Own, [], _, (Head :- fail)) :-
    How \== leaf,
    functor(Head, Own, 6).
version_clause(Context, How, Name-Own, Seeds, _, Clause) :-
    nth1(Number, Seeds, Seed),
    (   How == leaf
    ->  leaf_clause(Seed, Context, Own, Clause)
    ;   seed_clause(Seed, Context, Name-Own, Number, Clause)
    ).
version_clause(Context, _, _-Own, _, [Growth|Growths], Clause) :-
    atom_concat(Own, '_grow', Grow),
    (   continuations(Context, [Growth|Growths], Next),
        Head =.. [Own, _, _, _, Chart, Table, _],
        Clause = (Head :- grow(Next, Grow, Chart, Table))
    ;   member(Rule, [Growth|Growths]),
        continuing_clause(Context, Grow, [], [], Rule, Clause)
    ).

leaf_clause(alone(Tag-rule(Goal, Steps)), Context, Own, (Head :- Body)) :-
    Goal = goal(_, From, To, _, _),
    answer(Goal, Answer),
    Head =.. [Own, From, To, Answer, Item, Chart, Opening, Closing],
    paying(Tag, Chart, Opening, Paid, Goals, Later),
    body(Steps, Context, Chart-_, unknown, Tag, [], Edge, Paid-Left, Later, [Item = leaf(To, Edge), Closing = Left]),
    conjunction(Goals, Body).

seed_clause(alone(Rule), Context, Name-Own, _, (Head :- Body)) :-
    Rule = _-rule(goal(_, From, _, In, _), _),
    Head =.. [Own, Mask, Given, From, Chart, Table, Balance],
    key(Name, In, Key),
    rest_of_rule(Context, Rule, Chart-Table, From-Mask, Balance, [Given = Key], [], Body).
seed_clause(shared(In, Callee, CallIn, Rules), Context, Name-Own, Number, Clause) :-
    atomic_list_concat([Own, after, Number], '_', After),
    Rules = [Cheapest-rule(_, [call(goal(_, _, _, _, Out0))|_])|_],
    (   Head =.. [Own, Mask, Given, From, Chart, Table, Balance],
        key(Name, In, Key),
        length(Out0, Length),
        length(Out, Length),
        Call = goal(Callee, From, To, CallIn, Out),
        continuations(Context, Rules, Next),
        daughter(Context, Call, Chart-Table, Mask, Next, Item, Then, Answer, Balance-Left, First),
        Continue =.. [After, Then, Answer, To, Item, Chart, Table, Left, Given],
        Cheapest = tag(toll(Least, _), _, _, _),
        paying(tag(toll(Least, Least), _, _, _), Chart, Balance, _, Goals, [Given = Key, First, Continue]),
        opening(Context, [call(Call)], Opening),
        ( Opening /\ 1 =:= 0, Next /\ 1 =:= 0 -> Later = [Next] ; Later = [] ),
        guards(Opening, Later, Chart-From, Mask, Guarded, Goals),
        conjunction(Guarded, Body),
        Clause = (Head :- Body)
    ;   member(Rule, Rules),
        Rule = _-rule(goal(_, _, _, OwnIn, _), _),
        key(Name, OwnIn, Key),
        continuing_clause(Context, After, [Given], [Given = Key], Rule, Clause)
    ).

% The rest of a rule, once its first daughter is found.
continuing_clause(Context, Name, Extra, Matches, Tag-rule(Goal, [call(First)|Steps]), (Head :- Body)) :-
    First = goal(_, _, Middle, _, _),
    Head =.. [Name, Mask, Found, Middle, Item, Chart, Table, Balance|Extra],
    answer(First, Expected),
    rest_of_rule(Context, Tag-rule(Goal, Steps), Chart-Table, Middle-Mask, Balance, [Found = Expected|Matches], [Item],
                 Body).

rest_of_rule(Context, Tag-rule(Goal, Steps), Chart-Table, Here-Mask, Balance, Matches, Earlier, Body) :-
    Goal = goal(_, _, To, _, _),
    answer(Goal, Answer),
    guarded(Context, Steps, Chart-Here, Mask, Guarded, Paying),
    paying(Tag, Chart, Balance, Paid, Paying, Matching),
    append(Matches, Goals, Matching),
    body(Steps, Context, Chart-Table, Mask, Tag, Earlier, Edge, Paid-Left, Goals,
         [add_item(Table, Chart, To, Answer, Edge, Left)]),
    conjunction(Guarded, Body).

paying(tag(toll(Relieved, Full), _, _, _), Chart, Balance0, Balance, Paying, Goals) :-
    (   Full =:= 0
    ->  Balance = Balance0,
        Paying = Goals
    ;   Paying = [pay(Chart, Relieved, Full, Balance0, Balance)|Goals]
    ).

opening(context(Lookahead, _), Steps, Mask) :-
    ( Lookahead == none -> Mask = 1 ; first_mask(Lookahead, Steps, Mask) ).

continuations(Context, Rules, Mask) :-
    foldl(continuation(Context), Rules, 0, Mask).

continuation(Context, _-rule(_, [_|Steps]), Mask0, Mask) :-
    opening(Context, Steps, First),
    Mask is Mask0 \/ First.

guarded(Context, Steps, Where, Mask, Guarded, Goals) :-
    opening(Context, Steps, First),
    Context = context(Lookahead, _),
    ( Lookahead == none -> Later = [] ; later_masks(Lookahead, Steps, Later) ),
    guards(First, Later, Where, Mask, Guarded, Goals).

% The next word can begin the steps, and the words after it have what else they need.
guards(First, Later, Chart-Here, Mask, Guarded, Goals) :-
    ( First /\ 1 =:= 1 -> Guarded = Looking ; Guarded = [Mask /\ First =\= 0|Looking] ),
    (   Later == []
    ->  Looking = Goals
    ;   Looking = [mask_after(Chart, Here, Ahead)|Tests],
        foldl(meeting(Ahead), Later, Tests, Goals)
    ).

meeting(Ahead, Mask, [Ahead /\ Mask =\= 0|Goals], Goals).

body(Steps, Context, Where, Mask, tag(_, Items, Prices, Edge), Earlier, Edge, Balance0-Balance, Goals, Last) :-
    append(Earlier, Later, Items),
    same_length(Prices, Nothing),
    maplist(=(0), Nothing),
    steps(Steps, Context, Where, Mask, Later, Nothing-Balance0, Prices-Balance, Goals, Last).

%   Where is Chart-Table. Mask is the variable that holds the mask of the current
%   place, or `unknown`. An account is the price of each node's waivers and the balance.

steps([], _, _, _, [], Account, Account, Goals, Goals).
steps([Step|Steps], Context, Where, Mask0, Items0, Prices0-Balance0, Account, Goals0, Last) :-
    Where = Chart-_,
    (   Step = test(Goal)
    ->  Goals0 = [Goal|Goals],
        steps(Steps, Context, Where, Mask0, Items0, Prices0-Balance0, Account, Goals, Last)
    ;   waiver(Step, Node, Goal)
    ->  Goals0 = [waiving(Balance0, Log), Goal|Tests],
        tests(Steps, Node, Later, Tests, [waivers_since(Log, Before, After, Balance)|Goals]),
        nth0(Node, Prices0, Before, Others),
        nth0(Node, Prices, After, Others),
        steps(Later, Context, Where, Mask0, Items0, Prices-Balance, Account, Goals, Last)
    ;   Step = call(Call)
    ->  (   Mask0 == unknown
        ->  arg(2, Call, From),
            Goals0 = [mask_at(Chart, From, Mask), Daughter|Goals]
        ;   Mask = Mask0,
            Goals0 = [Daughter|Goals]
        ),
        Items0 = [Item|Items],
        opening(Context, Steps, Next),
        answer(Call, Answer),
        daughter(Context, Call, Where, Mask, Next, Item, Then, Answer, Balance0-Balance, Daughter),
        steps(Steps, Context, Where, Then, Items, Prices0-Balance, Account, Goals, Last)
    ;   Step = word(Category, Record, Place, From, To),
        Goals0 = [heard(Chart, Category, Record, Place, From, To, Balance0, Balance)|Goals],
        steps(Steps, Context, Where, unknown, Items0, Prices0-Balance, Account, Goals, Last)
    ).

waiver(waiver(Goal), 0, Goal).
waiver(waiver(Node, Goal), Node, Goal).

% The waivers of one node's tests in a row are counted together.
tests(Steps, Node, Later, Goals, Rest) :-
    (   Steps = [Step|Others],
        ( Step = test(Goal) ; waiver(Step, Node, Goal) )
    ->  Goals = [Goal|More],
        tests(Others, Node, Later, More, Rest)
    ;   Later = Steps,
        Goals = Rest
    ).

daughter(Context, Call, Where, Mask, Next, Item, Then, Answer, Balance0-Balance, Goal) :-
    Call = goal(Name, From, To, _, _),
    (   fetch(Context, Call, Mask, Where, Balance0, Items, Fetch)
    ->  (   var(Answer)
        ->  Goal = (Fetch, item(Items, From, Next, Item, To, Then, Answer, Balance0, Balance))
        ;   Goal = (Fetch, item(Items, From, Next, Item, To, Then, Stored, Balance0, Balance), Stored = Answer)
        )
    ;   answer(Call, Asked),
        Where = Chart-_,
        access(Context, Name, Own, _),
        Direct =.. [Own, From, To, Answer, Item, Chart, Balance0, Balance],
        Found = (Direct, mask_at(Chart, To, Then), Then /\ Next =\= 0),
        (   var(Answer)
        ->  Goal = (Answer = Asked, Found)
        ;   Goal = Found
        )
    ).

fetch(Context, goal(Name, From, _, In, _), Mask, Chart-Table, Balance, Items,
      items(Chart, Table, Slot, Name, From, Mask, Key, Balance, Items)) :-
    access(Context, Name, _, Slot),
    Slot \== leaf,
    key(Name, In, Key).
