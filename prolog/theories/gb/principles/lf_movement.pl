:- module(gb_lf_movement, [lf_movement/2]).     % ?SStructure, ?LF
:- use_module(lf_ecp).
:- use_module(polarity_scope).
:- use_module('../vocabulary/operators').
:- use_module('../vocabulary/scope_positions').
:- use_module('../vocabulary/structure').

/** <module> LF-movement

A quantifier takes scope by adjoining to a clause, or to the sister of a negation
or a modal, and leaves a variable. It does not leave a finite clause or an island.
A subject may instead be lowered to any such place that its A-chain has crossed.
A question word in situ adjoins to a question. A universal that c-commands the
trace of a question word may adjoin to that question, which then asks for a list.

Source: May (1977, 1985)

Good: Everyone didn't leave.
Good: A unicorn seems to be in the garden.
Good: What did everyone buy?

Negation and modals stay where they are. A small clause is no domain of scope
(Williams 1983), and a conjunct is one. A quantifier inside another takes scope
within it, or just over it (inverse linking). Each order of the operators has one
LF, and the order of the surface comes first. What limits the orders is in
lf_ecp.pl and polarity_scope.pl.

A phrase passes up its force, and pending(Items, Places). The Items are in the
order of the string, as operators.pl lists them. Places is `none` unless the
phrase holds the trace of a subject. Then it has a place(Site, Above, Below) for
each point over that trace where the subject could be lowered. Above is open in
the tree until the subject is met.
*/

%!  lf_movement(?SStructure, ?LF) is nondet.

lf_movement(SS, LF) :-
    lf_movement(SS, LF, _, Pending),
    in_situ(Pending).

lf_movement(head(Category, Word, Motion), head(Category, Word, Motion), Force, pending(Items, none)) :-
    head_force(Motion, Category, Word, Force, Items).
lf_movement(bar(Label, S), LF, Force, Pending) :-
    lf_movement(S, Daughter, Force, Inside),
    projected(Inside, Label, bar(Label, Daughter), LF, Pending).
lf_movement(node(Label, Relation, Marks, S1, S2), LF, Force, Pending) :-
    lf_movement(S1, Projection, OfHead, InHead),
    lf_movement(S2, Phrase, OfSister, InSister),
    position(Relation, Marks, OfHead, OfSister, Position),
    sister(Position, OfSister, Marks, Phrase, InSister, Sister, FromSister),
    beside(Position, Projection, InHead, Head, FromHead),
    mark(side, Marks, Side),
    together(Side, Position, FromHead, FromSister, Inside),
    landed(Position, node(Label, Relation, Marks, Head, Sister), Inside, LF, Pending),
    force(OfHead, OfSister, Relation, Force).
lf_movement(trace(Label, Kind, Chain), trace(Label, Kind, Chain), none, Pending) :-
    left_behind(Kind, Label, Pending).

left_behind(a, _, pending([], [])).
left_behind(a_bar, x(Category, _), pending([gap(Category)], none)).

%   sister(+Position, +Force, +Marks, +Phrase, +Inside, -Sister, -Pending)

sister(other, _, _, Phrase, Pending, Phrase, Pending).
sister(operator(_), _, _, Phrase, Pending, Phrase, Pending).
sister(periphery, _, _, Phrase, Pending, Phrase, Pending).
sister(oblique(Place), Force, Marks, Phrase, pending(Inside, Places), Sister, pending(Items, Places)) :-
    leaves(Force, Place, Marks, Phrase, Inside, Sister, Gaps),
    under_preposition(Gaps, Items).
sister(argument(Place), Force, Marks, Phrase, pending(Inside, Places), Sister, pending(Items, Places)) :-
    leaves(Force, Place, Marks, Phrase, Inside, Sister, Items).
sister(subject(Place, _, _), Force, Marks, Phrase, pending(Inside, Places), Sister, pending(Items, Places)) :-
    leaves(Force, Place, Marks, Phrase, Inside, Sister, Items).
sister(site(Site), _, _, Phrase, Inside, Sister, Pending) :-
    scope_site(Site, Phrase, Inside, Sister, Pending).
sister(conjunct(Bound), _, _, Phrase, Inside, Sister, Pending) :-
    bounded(Bound, Phrase, Inside, Sister, Pending).
sister(bound(Bound), _, _, Phrase, Inside, Sister, Pending) :-
    bounded(Bound, Phrase, Inside, Sister, Pending).
% What is fronted has taken its scope.
sister(fronted(Comp), Force, _, Phrase, pending(Inside, Places), Phrase, pending([], none)) :-
    asking(Force, Inside, Comp),
    in_situ(pending(Inside, Places)).

leaves(none, _, _, Phrase, Items, Phrase, Items).
leaves(inherited, _, _, Phrase, Items, Phrase, Items).
leaves(fixed(_), _, _, Phrase, Items, Phrase, Items).
leaves(asks(Word), Place, Marks, Phrase, Inside, Sister,
       [question(Place, Word, operator(wide(wh), Marks, Phrase, Sister))]) :-
    in_situ(pending(Inside, none)).
leaves(quantifier(Force, Word), Place, Marks, Phrase, Inside, Sister, [quantifier(Trait, Block)|Items]) :-
    trait(Place, Word, Inside, Trait),
    parted(Inside, clause, free, Inner, Others),
    beyond_quantifier(Others, Trait, Items),
    nested(Inner, Word, operator(wide(Force), Marks, Phrase, Sister), Block).

% "A picture of everyone": the inner quantifier is within the outer, or just over it.
nested([], _, Operator, [Operator]).
nested([First|Others], _, operator(Force, Marks, Phrase, Sister), [operator(Force, Marks, Scope, Sister)]) :-
    ordered([First|Others], [], Operators),
    adjoined(Operators, Phrase, Scope).
nested([First|Others], Word, Operator, Block) :-
    may_link([First|Others], Word),
    ordered([First|Others], [Operator], Block).

under_preposition([], []).
under_preposition([Item|Items], [Oblique|Rest]) :-
    oblique(Item, Oblique),
    under_preposition(Items, Rest).

oblique(gap(_), gap(p)).
oblique(need, need).
oblique(quantifier(Trait, Block), quantifier(Trait, Block)).
oblique(question(Place, Word, Operator), question(Place, Word, Operator)).

%   beside(+Position, +Projection, +Inside, -Head, -Pending): what the sister does to the head.

beside(other, Head, Pending, Head, Pending).
beside(periphery, Head, Pending, Head, Pending).
beside(oblique(_), Head, Pending, Head, Pending).
beside(argument(_), Head, Pending, Head, Pending).
beside(subject(_, _, _), Head, Pending, Head, Pending).
beside(site(_), Head, Pending, Head, Pending).
beside(bound(_), Head, Pending, Head, Pending).
beside(fronted(_), Head, Pending, Head, Pending).
beside(operator(Site), Projection, Inside, Head, Pending) :-
    scope_site(Site, Projection, Inside, Head, Pending).
beside(conjunct(Bound), Projection, Inside, Head, Pending) :-
    bounded(Bound, Projection, Inside, Head, Pending).

%   A site is a negation, a modal or an infinitive. Any of the quantifiers may land there.

scope_site(Site, Tree, pending(Items, Lower), LF, pending(Rising, Places)) :-
    parted(Items, Site, free, Staying, Rising),
    ordered(Staying, [], Operators),
    narrow(Operators, Narrow),
    opened(Lower, Site, Narrow, Tree, LF, Places).

narrow([], []).
narrow([operator(wide(Force), Marks, Phrase, Sister)|Wide],
       [operator(narrow(Force), Marks, Phrase, Sister)|Narrow]) :-
    narrow(Wide, Narrow).

opened(none, _, Operators, Tree, LF, none) :-
    adjoined(Operators, Tree, LF).
opened([], Site, Operators, Tree, LF, Places) :-
    places(Operators, Site, Tree, LF, [], Places).
opened([Place|Lower], Site, Operators, Tree, LF, Places) :-
    places(Operators, Site, Tree, LF, [Place|Lower], Places).

places([], Site, Tree, Above, Lower, [place(Site, Above, Tree)|Lower]).
places([Operator|Operators], Site, Tree, Above, Lower, [place(Site, Above, Below)|Places]) :-
    adjoined([Operator], Next, Below),
    places(Operators, Site, Tree, Next, Lower, Places).

%   No quantifier gets out of a bounding phrase. A CP has none, if they stayed in its IP.

bounded(Bound, Tree, pending(Items, Places), LF, pending(Left, Open)) :-
    parted(Items, Bound, free, Staying, Left),
    ordered(Staying, [], Operators),
    adjoined(Operators, Tree, LF),
    closed(Places, Open).

closed(none, none).
closed([], []).
closed([place(_, Tree, Tree)|Places], []) :-
    closed(Places, _).

%   parted(+Items, +Site, +Context, -Staying, -Rising)

parted([], _, _, [], []).
parted([Item|Items], Site, Context, Staying, Rising) :-
    part(Item, Site, Context, Below, Staying, Stay, Rising, Rise),
    parted(Items, Site, Below, Stay, Rise).

part(quantifier(Trait, Block), Site, Context, Below, [quantifier(Trait, Block)|Stay], Stay, Rise, Rise) :-
    dif(Site, island),
    may_stay(Trait, Site, Context, Below).
part(quantifier(Trait, Block), Site, Context, Context, Stay, Stay, [quantifier(Trait, Block)|Rise], Rise) :-
    among(Site, [negative, modal, inverted(_), infinitive]),
    may_rise(Trait, Site, Context).
part(need, Site, Context, Context, Stay, Stay, Rising, Rise) :-
    still_needed(Site, Rising, Rise).
part(gap(Category), _, Context, Context, Stay, Stay, [gap(Category)|Rise], Rise).
part(question(Place, Word, Operator), _, Context, Context, Stay, Stay, [question(Place, Word, Operator)|Rise], Rise).
part(list(Operator), question, Context, Context, Stay, Stay, [list(Operator)|Rise], Rise).

%   together(+Side, +Position, +Head, +Sister, -Pending)

together(Side, Position, pending(InHead, OfHead), pending(InSister, OfSister), pending(Items, Places)) :-
    chain_met(OfHead, Position, OfSister, InHead, InSister, Left, Places),
    in_order(Side, InHead, Left, Items).

in_order(left, InHead, InSister, Items) :-
    joined(InSister, InHead, Items).
in_order(right, InHead, InSister, Items) :-
    joined(InHead, InSister, Items).

%   chain_met(+Places, +Position, +SisterPlaces, +InHead, +InSister, -Left, -Open)

chain_met(none, _, Places, _, Items, Items, Places).
chain_met([], Position, OfSister, _, Items, Items, Places) :-
    chain_part(Position, OfSister, Part),
    passed_up(Part, [], Places).
chain_met([Place|Places], Position, OfSister, InHead, Items, Left, Open) :-
    chain_part(Position, OfSister, Part),
    passed_up(Part, [Place|Places], Open),
    reconstructed(Part, [Place|Places], InHead, Items, Left).

% An A-chain ends at a phrase that has moved, unless that is a trace too.
chain_part(subject(_, Origin, Force), OfSister, Part) :-
    subject_part(OfSister, Origin, Force, Part).
chain_part(Position, OfSister, way(OfSister)) :-
    among(Position, [ other, argument(_), oblique(_), site(_), operator(_), bound(_), conjunct(_), periphery,
                      fronted(_)
                    ]).

subject_part(none, base, _, way(none)).
subject_part(none, moved(_, _), Force, end(Force)).
subject_part([], _, _, way([])).
subject_part([Place|Places], _, _, way([Place|Places])).

passed_up(end(_), _, none).
passed_up(way(OfSister), Places, Places) :-
    closed(OfSister, _).

reconstructed(way(_), _, _, Items, Items).
reconstructed(end(Force), Places, _, Items, Items) :-
    among(Force, [none, inherited, asks(_), fixed(_)]),
    closed(Places, _).
reconstructed(end(quantifier(_, _)), Places, InHead, [quantifier(Trait, Block)|Items], Left) :-
    Places = [place(Site, _, _)|_],
    surface_first(Site, Height),
    subject_scope(Height, quantifier(Trait, Block), Places, InHead, Items, Left).

% An inverted auxiliary is over the subject: "Didn't everyone leave?"
surface_first(inverted(_), Height) :-
    among(Height, [low, high(inverted)]).
surface_first(Site, Height) :-
    among(Site, [negative, modal, infinitive]),
    among(Height, [high(plain), low]).

subject_scope(high(Order), quantifier(Trait, Block), Places, _, Items, [quantifier(Trait, Block)|Items]) :-
    may_stay_high(Order, Trait),
    closed(Places, _).
subject_scope(low, quantifier(Trait, Block), Places, InHead, Items, Items) :-
    taken(place(Site, Above, Below), Places, Others),
    Places = [place(Highest, _, _)|_],
    may_lower(Trait, Highest, Site, InHead),
    closed(Others, _),
    lowered(Block, Below, Above).

lowered([operator(wide(Force), Marks, Phrase, vacated(Phrase))], Tree,
        raised(narrow(Force), Marks, Phrase, Tree)).
lowered([operator(wide(Force), Marks, Phrase, variable(Phrase)), Next|Operators], Tree,
        raised(narrow(Force), Marks, Phrase, Scope)) :-
    lowered([Next|Operators], Tree, Scope).

%   landed(+Position, +Tree, +Inside, -LF, -Pending)

landed(other, Tree, Pending, Tree, Pending).
landed(argument(_), Tree, Pending, Tree, Pending).
landed(oblique(_), Tree, Pending, Tree, Pending).
landed(site(_), Tree, Pending, Tree, Pending).
landed(operator(_), Tree, Pending, Tree, Pending).
landed(bound(_), Tree, Pending, Tree, Pending).
landed(conjunct(_), Tree, Pending, Tree, Pending).
landed(periphery, Tree, Inside, LF, Pending) :-
    bounded(clause, Tree, Inside, LF, Pending).
landed(subject(Place, _, _), Tree, Inside, LF, Pending) :-
    clause_scope(Place, Tree, Inside, LF, Pending).
landed(fronted(Comp), node(Label, Relation, Marks, Head, Operator), pending(Inside, Places), LF,
       pending(Items, Places)) :-
    listed(Inside, Comp, node(Label, Relation, Marks, Scope, Operator), LF, Asked),
    questioned(Label, Comp, Asked, Head, Scope, Open),
    gaps_filled(Open, Items).

clause_scope(object, Tree, Pending, Tree, Pending).
clause_scope(infinitival_subject, Tree, Pending, Tree, Pending).
clause_scope(finite_subject, Tree, Inside, LF, Pending) :-
    bounded(clause, Tree, Inside, LF, Pending).
clause_scope(finite_subject, Tree, pending(Inside, Places), LF, pending([list(Universal)|Items], Open)) :-
    over_gap(Inside, Universal, Others),
    bounded(clause, Tree, pending(Others, Places), LF, pending(Items, Open)).

% The paths of the two operators nest: "What did everyone buy?", but not "Who bought everything?"
over_gap([quantifier(plain, [Operator])|Items], Operator, Items) :-
    Operator = operator(wide(universal), _, _, _),
    holds(Items, gap, yes).
over_gap([Item|Items], Operator, [Item|Others]) :-
    over_gap(Items, Operator, Others).

listed([list(Universal)|Items], filled, Tree, LF, Items) :-
    adjoined([Universal], Tree, LF).
listed(Items, _, Tree, Tree, Items) :-
    holds(Items, list, no).

gaps_filled([], []).
gaps_filled([Item|Items], Open) :-
    unless_gap(Item, Open, Rest),
    gaps_filled(Items, Rest).

unless_gap(gap(_), Items, Items).
unless_gap(need, [need|Items], Items).
unless_gap(quantifier(Trait, Block), [quantifier(Trait, Block)|Items], Items).
unless_gap(question(Place, Word, Operator), [question(Place, Word, Operator)|Items], Items).

projected(pending([], Places), _, Tree, Tree, pending([], Places)).
projected(pending([Item|Items], Places), Label, Tree, LF, pending(Left, Places)) :-
    questioned(Label, empty, [Item|Items], Tree, LF, Left).

questioned(x(Category, Bar), Comp, Items, Tree, LF, Left) :-
    question_type(Bar, Category, Type),
    asked(Type, Comp, Items, Tree, LF, Left).

question_type(2, c(root), direct).
question_type(2, c(interrogative), indirect).
question_type(2, Category, none) :-
    dif(Category, c(root)),
    dif(Category, c(interrogative)).
question_type(Bar, _, none) :-
    dif(Bar, 2).

asked(none, _, Items, Tree, Tree, Items).
asked(direct, Comp, Items, Tree, LF, Left) :-
    questions(Items, direct, Comp, Operators, Left),
    adjoined(Operators, Tree, LF).
asked(indirect, Comp, Items, Tree, LF, Left) :-
    questions(Items, indirect, Comp, Operators, Left),
    adjoined(Operators, Tree, LF).

questions([], _, _, [], []).
questions([question(Place, Word, Operator)|Items], Type, Comp, [Operator|Operators], Left) :-
    properly_governed(Place, Word, Comp, Items),
    questions(Items, Type, Comp, Operators, Left).
% "Who wonders where we bought what?" may ask for the thing too (Baker 1970).
questions([question(Place, Word, Operator)|Items], indirect, Comp, Operators,
          [question(distant, Word, Operator)|Left]) :-
    among(Place, [object, distant]),
    properly_governed(object, Word, Comp, Items),
    questions(Items, indirect, Comp, Operators, Left).
questions([Item|Items], Type, Comp, Operators, [Item|Left]) :-
    among(Item, [gap(_), need, quantifier(_, _)]),
    questions(Items, Type, Comp, Operators, Left).

%   ordered(+Quantifiers, +Last, -Operators) gives each order, that of the string first.

ordered([], Last, Last).
ordered([First|Others], Last, Operators) :-
    widest([First|Others], quantifier(_, Block), Narrower),
    joined(Block, Rest, Operators),
    ordered(Narrower, Last, Rest).

widest([Quantifier|Others], Quantifier, Others).
widest([quantifier(Passed, Block), Next|Later], quantifier(Trait, Wide), [quantifier(Passed, Block)|Others]) :-
    widest([Next|Later], quantifier(Trait, Wide), Others),
    may_outscope(Trait, Passed).

adjoined([], Tree, Tree).
adjoined([operator(Force, Marks, Phrase, variable(Phrase))|Narrower], Tree,
         raised(Force, Marks, Phrase, Scope)) :-
    adjoined(Narrower, Tree, Scope).

in_situ(pending(Items, Places)) :-
    closed(Places, _),
    unmoved(Items).

unmoved([]).
unmoved([Item|Items]) :-
    stays(Item),
    unmoved(Items).

stays(need).
stays(gap(_)).
stays(quantifier(_, [])).
stays(quantifier(Trait, [operator(_, _, Phrase, Phrase)|Operators])) :-
    stays(quantifier(Trait, Operators)).
stays(question(Place, Word, operator(_, _, Phrase, Phrase))) :-
    properly_governed(Place, Word, empty, []).
