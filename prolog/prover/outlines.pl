:- module(pad_outlines,
          [ memory/4,                   % +Team, +Axioms, +Waivable, -Memory
            remembered/4,               % ?Memory, ?Team, ?Axioms, ?Waivable
            memorised/2,                % +Memory, :Goal
            phrase_kind/3,              % +Memory, +Phrase, -Kind
            foreseen/2,                 % +Memory, +Roots
            opening/3,                  % +Kind, -First, -Opening
            continuation/3,             % +Opening, -Others, -Outline
            leads/3,                    % +Outline, -Position, -Lead
            hands_down/3,               % +Lead, ?Store, -FirstStore
            has_leaf/1,                 % +Kind
            leaf_span/4,                % +Kind, -From, -To, -Outline
            kind_nodes/2,               % +Kind, -Nodes
            has_whole_rule/1,           % +Outline
            whole_rule/2                % +Outline, -Rule
          ]).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3, maplist/4, partition/4]).
:- use_module(library(lists), [append/3, member/2, nth1/3, select/3]).
:- use_module(library(terms), [mapargs/3, term_subsumer/3]).
:- use_module('../cache').
:- use_module('../grammar/loader').
:- use_module('../progress').
:- use_module(lockstep).
:- use_module(waiting).
:- set_prolog_flag(optimise, true).

/** <module> What the interpreter remembers from one sentence to the next

Phrases are of one kind if their static arguments and stores agree, apart from
what is inside opaque terms. There are finitely many kinds. The first step of
resolution on a phrase depends on its kind and not on the input, so it is taken
once, as far as the daughters' kinds and order: that is an outline. The other
principles take their step when a sentence first has a place for the outline.

Outlines whose leftmost daughters are of one kind share an opening. Those that hand the
same store to the daughter that is read first share a lead, and are given up together
if it is not there. Kinds, outlines, openings and leads are numbered, each memory's in
a range of its own, so that a memory can be kept in the cache.
*/

:- meta_predicate memorised(+, 0).

:- dynamic
    remembered/4,
    opaque/3,                           % Name, Arity, Memory
    kind_named/2,                       % Digest, Kind
    kind/3,                             % Kind, Memory, Static
    expanded/1,                         % Kind
    opens/3,                            % Kind, First, Opening
    leads/3,
    lead_named/2,                       % Digest, Lead
    hands_down/3,
    continuation/3,
    unmoved/2,                          % Kind, Memory
    leaf/2,                             % Kind, Outline
    outline/5,                          % Outline, Memory, Phrase, Daughters, Conditions
    movable/2,                          % Memory, Deep
    completed/2,                        % Outline, how many whole rules it has
    whole/2.                            % Outline, Rule

%!  memory(+Team, +Axioms, +Waivable, -Memory) is det.
%!  remembered(?Memory, ?Team, ?Axioms, ?Waivable) is nondet.
%
%   Memory names what is remembered of the Team's steps on the guarded Axioms, for
%   proofs that waive no constraint but the Waivable ones.

memory(Team, Axioms, Waivable, Memory) :-
    variant_sha1(Team-Waivable, Memory),
    (   remembered(Memory, _, _, _)
    ->  true
    ;   Team = team(Grammar, _),
        forall(( declared(Grammar, opaque(Name/Arity)) ; declared(Grammar, carrier(Name/Arity)) ),
               assertz(opaque(Name, Arity, Memory))),
        assertz(remembered(Memory, Team, Axioms, Waivable))
    ).

numbered(Memory, Number) :-
    flag(Memory, Count, Count + 1),
    first_number(Memory, First),
    Number is First + Count.

first_number(Memory, First) :-
    sub_atom(Memory, 0, 8, _, Digits),
    atom_concat('0x', Digits, Text),
    atom_number(Text, Range),
    First is Range << 22.

%!  memorised(+Memory, :Goal) is det.
%
%   Memory has all that Goal would add to it, from the cache if that has it.

memorised(Memory, Goal) :-
    remembered(Memory, team(Grammar, _), _, _),
    (   flag(Memory, 0, 0),
        from_cache(Grammar, outlines(Memory), Bytes)
    ->  expanded(Bytes, Count-Each),
        maplist(fast_term_serialized, Facts, Each),
        sig_atomic(( maplist(assertz, Facts), flag(Memory, _, Count) ))
    ;   movable(Memory, _)
    ->  true
    ;   once(Goal),
        flag(Memory, Count, Count),
        first_number(Memory, First),
        Last is First + Count - 1,
        findall(Fact, ( stored(Fact, Memory, Number), call(Fact), between(First, Last, Number) ), Facts0),
        findall(movable(Memory, Common), movable(Memory, Common), Facts, Facts0),
        maplist(fast_term_serialized, Facts, Each),     % which compresses better, as in packs.pl
        compressed(Count-Each, Bytes),
        to_cache(Grammar, outlines(Memory), Bytes)
    ).

stored(kind_named(_, Kind), _, Kind).
stored(kind(Kind, Memory, _), Memory, Kind).
stored(expanded(Kind), _, Kind).
stored(opens(Kind, _, _), _, Kind).
stored(leads(Outline, _, _), _, Outline).
stored(lead_named(_, Lead), _, Lead).
stored(hands_down(Lead, _, _), _, Lead).
stored(continuation(Opening, _, _), _, Opening).
stored(unmoved(Kind, Memory), Memory, Kind).
stored(leaf(Kind, _), _, Kind).
stored(outline(Outline, Memory, _, _, _), Memory, Outline).

%!  phrase_kind(+Memory, +Phrase, -Kind) is det.

phrase_kind(Memory, Phrase, Kind) :-
    part(static, Phrase, Static),
    visible(Memory, Static, Visible),
    variant_sha1(Memory-Visible, Digest),
    (   kind_named(Digest, Kind)
    ->  true
    ;   numbered(Memory, Kind),
        assertz(kind(Kind, Memory, Visible)),
        assertz(kind_named(Digest, Kind))
    ).

visible(Memory, Term, Visible) :-
    (   var(Term)
    ->  true
    ;   atomic(Term)
    ->  Visible = Term
    ;   functor(Term, Name, Arity),
        opaque(Name, Arity, Memory)
    ->  functor(Visible, Name, Arity)
    ;   mapargs(visible(Memory), Term, Visible)
    ).

unknown(Memory, Terms, Variables) :-
    visible_variables(Terms, Memory, Variables, []).

visible_variables([], _, Variables, Variables).
visible_variables([Term|Terms], Memory, Variables, Rest) :-
    (   var(Term)
    ->  Variables = [Term|Others]
    ;   ground(Term)
    ->  Variables = Others
    ;   functor(Term, Name, Arity),
        opaque(Name, Arity, Memory)
    ->  Variables = Others
    ;   Term =.. [_|Arguments],
        visible_variables(Arguments, Memory, Variables, Others)
    ),
    visible_variables(Terms, Memory, Others, Rest).

%!  foreseen(+Memory, +Roots) is det.
%
%   Remember the outlines of all that phrases of the kinds Roots can contain. Then it is
%   known what all traces ask, such as a maximal projection, so nothing else need land.

foreseen(Memory, Roots) :-
    announce("collecting the kinds of phrase that the axioms allow, once for this grammar"),
    setup_call_cleanup(trie_new(Seen), maplist(visited(Seen), Roots), trie_destroy(Seen)),
    findall(Deep, asked_at_trace(Memory, Deep), Asked),
    (   Asked = [First|Others]
    ->  foldl(term_subsumer, Others, First, Common)
    ;   true
    ),
    assertz(movable(Memory, Common)).

visited(Seen, Kind) :-
    (   trie_insert(Seen, Kind)
    ->  trie_property(Seen, value_count(Done)),
        working("collecting kinds of phrase", Done, unknown),
        forall(( opening(Kind, First, Opening),
                 continuation(Opening, Others, _),
                 member(Daughter, [First|Others])
               ),
               visited(Seen, Daughter))
    ;   true
    ).

asked_at_trace(Memory, Deep) :-
    remembered(Memory, Team, _, _),
    unmoved(Kind, Memory),
    leaf(Kind, Outline),
    outline(Outline, _, Phrase, _, _),
    deep_goals(Team, Phrase, Deep),
    Deep = Tree-_,
    var(Tree).

%!  opening(+Kind, -First, -Opening) is nondet.
%!  continuation(+Opening, -Others, -Outline) is nondet.
%
%   By this Outline, a phrase of Kind has a daughter of the kind First, and then
%   daughters of the kinds Others.

opening(Kind, First, Opening) :-
    expand(Kind),
    opens(Kind, First, Opening).

expand(Kind) :-
    (   expanded(Kind)
    ->  true
    ;   kind(Kind, Memory, Static),
        remembered(Memory, Team, Axioms, Waivable),
        findall(Found, in_advance(Waivable, outline_of(Static, Memory, Team, Axioms, Found)), All),
        sig_atomic(( forall(member(Found, All), remember(Kind, Memory, Found)),
                     assertz(expanded(Kind))
                   ))
    ).

remember(Kind, Memory, found(Phrase, Daughters, Conditions, Kinds)) :-
    numbered(Memory, Outline),
    assertz(outline(Outline, Memory, Phrase, Daughters, Conditions)),
    (   Kinds = [First|Others]
    ->  shared_opening(Memory, Kind, First, Opening),
        assertz(continuation(Opening, Others, Outline)),
        maplist(note_unmoved(Memory, Phrase), Daughters, Kinds),
        once(read_first(Memory, Phrase, Daughters, Position)),
        nth1(Position, Daughters, Daughter),
        shared_lead(Memory, Phrase, Daughter, Lead),
        assertz(leads(Outline, Position, Lead))
    ;   assertz(leaf(Kind, Outline))
    ).

note_unmoved(Memory, Mother, Daughter, Kind) :-
    (   ( unmoved(Kind, _) ; moved_into(Mother, Daughter) )
    ->  true
    ;   assertz(unmoved(Kind, Memory))
    ).

shared_opening(Memory, Kind, First, Opening) :-
    (   opens(Kind, First, Opening)
    ->  true
    ;   numbered(Memory, Opening),
        assertz(opens(Kind, First, Opening))
    ).

%!  leads(+Outline, -Position, -Lead) is det.
%!  hands_down(+Lead, ?Store, -FirstStore) is semidet.
%
%   The daughter at this Position is read first. If its mother has this Store, it
%   has FirstStore. One that has moved here is first, since it tells what its trace is.

read_first(_, Mother, Daughters, Position) :-
    nth1(Position, Daughters, Daughter),
    moved_into(Mother, Daughter).
read_first(Memory, _, Daughters, Last) :-
    remembered(Memory, team(Grammar, _), _, _),
    declared(Grammar, right_to_left(Parameter, Value)),
    Grammar:parameter(Parameter, Value),
    length(Daughters, Last).
read_first(_, _, _, 1).

shared_lead(Memory, Phrase, Daughter, Lead) :-
    part(store, Phrase, Store),
    part(store, Daughter, FirstStore),
    variant_sha1(Memory-Store-FirstStore, Digest),
    (   lead_named(Digest, Lead)
    ->  true
    ;   numbered(Memory, Lead),
        assertz(hands_down(Lead, Store, FirstStore)),
        assertz(lead_named(Digest, Lead))
    ).

outline_of(Static, Memory, Team, Axioms, found(Phrase, Daughters, Conditions, Kinds)) :-
    part(static, Phrase, Static),
    part(span, Phrase, From-To),
    outlined(Team, Phrase, Named, Stated),
    settled(Axioms, Stated, Open),
    maplist(part(static), Named, Statics),
    maplist(part(span), Named, Spans),
    decided(Axioms, unknown(Memory), [From-To, Spans|Statics], Open, Conditions),
    in_order(Named, From, To, Daughters),
    maplist(phrase_kind(Memory), Daughters, Kinds).

in_order([], _, _, []).
in_order([First|Rest], From, To, InOrder) :-
    (   chained([First|Rest], From, To, InOrder)
    ->  true
    ;   throw(pad_error(grammar, "constituents can be remembered only if a phrase is \c
                                  pronounced as its daughters are, one after the other"))
    ).

chained([], From, To, []) :-
    From == To.
chained(Daughters, From, To, [Next|InOrder]) :-
    select(Next, Daughters, Others),
    part(span, Next, Start-End),
    Start == From,
    chained(Others, End, To, InOrder).

%!  has_leaf(+Kind) is semidet.

has_leaf(Kind) :-
    expand(Kind),
    once(leaf(Kind, _)).

%!  leaf_span(+Kind, -From, -To, -Outline) is nondet.
%
%   As far as outlines tell, the input has a phrase of Kind with no daughters here.
%   If it is silent, From and To are one variable.

leaf_span(Kind, From, To, Outline) :-
    expand(Kind),
    leaf(Kind, Outline),
    outline(Outline, Memory, Phrase, _, Conditions),
    remembered(Memory, _, Axioms, _),
    part(span, Phrase, From-To),
    decided(Axioms, term_variables, From-To, Conditions, Open),
    once(exhausted(Axioms, Open, _)).

%!  kind_nodes(+Kind, -Nodes) is det.
%
%   Nodes are some that a phrase of Kind may have at the top of its S-structure.

kind_nodes(Kind, Nodes) :-
    findall(Node,
            ( (   once(( opening(Kind, _, Opening), continuation(Opening, _, Outline) ))
              ;   leaf(Kind, Outline)
              ),
              outline(Outline, _, Phrase, _, _),
              part(structure, Phrase, trees(_, Node)-_)
            ),
            Nodes).

%!  whole_rule(+Outline, -Rule) is nondet.
%!  has_whole_rule(+Outline) is semidet.
%
%   Rule is rule(Phrase, Daughters, Landed, Conditions): the step of all the team that
%   fills in Outline. See filled_in/5. The conditions that read the input come first.

whole_rule(Outline, Rule) :-
    has_whole_rule(Outline),
    whole(Outline, Rule).

has_whole_rule(Outline) :-
    (   completed(Outline, Count)
    ->  true
    ;   findall(Found, rule_of(Outline, Found), All),
        length(All, Count),
        sig_atomic(( forall(member(Found, All), assertz(whole(Outline, Found))),
                     assertz(completed(Outline, Count))
                   ))
    ),
    Count > 0.

rule_of(Outline, rule(Phrase, Daughters, Landed, Conditions)) :-
    outline(Outline, Memory, Phrase, Daughters, Held),
    remembered(Memory, Team, Axioms, Waivable),
    filled_in(Team, Phrase, Daughters, Stated, Landed),
    maplist(may_move(Memory), Landed),
    append(Held, Stated, All),
    in_advance(Waivable, settled(Axioms, All, Open)),
    partition(reads_input, Open, Words, Others),
    append(Words, Others, Conditions).

may_move(Memory, Deep) :-
    (   movable(Memory, Common)
    ->  Deep = Common
    ;   true
    ).
