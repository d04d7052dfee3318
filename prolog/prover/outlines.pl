:- module(pad_outlines,
          [ memory/4,                   % +Team, +Axioms, +Waivable, -Memory
            remembered/4,               % ?Memory, ?Team, ?Axioms, ?Waivable
            phrase_kind/3,              % +Memory, +Phrase, -Kind
            foreseen/1,                 % +Kind
            opening/3,                  % +Kind, -First, -Opening
            hands_down/3,               % +Opening, ?Store, -FirstStore
            continuation/3,             % +Opening, -Others, -Outline
            leaf_span/4,                % +Kind, -From, -To, -Outline
            whole_rule/2                % +Outline, -Rule
          ]).
:- use_module(library(apply), [maplist/3, partition/4]).
:- use_module(library(lists), [append/3, member/2, select/3]).
:- use_module(library(terms), [mapargs/3]).
:- use_module('../grammar/loader').
:- use_module(lockstep).
:- use_module(waiting).
:- set_prolog_flag(optimise, true).

/** <module> What the interpreter remembers from one sentence to the next

Phrases are of one kind if their static arguments and stores agree, apart from
what is inside opaque terms. There are finitely many kinds. The first step of
resolution on a phrase depends on its kind and not on the input, so it is taken
once, as far as the daughters' kinds and order: that is an outline. The other
principles take their step when a sentence first has a place for the outline.

Outlines that begin alike share an opening, so that all are given up together if the
first daughter is not there. Kinds, openings and outlines are numbered.
*/

:- dynamic
    remembered/4,
    opaque/3,                           % Name, Arity, Memory
    kind_named/2,                       % Digest, Kind
    kind/3,                             % Kind, Memory, Static
    expanded/1,                         % Kind
    opens/3,                            % Kind, First, Opening
    hands_down/3,
    continuation/3,
    leaf/2,                             % Kind, Outline
    outline/5,                          % Outline, Memory, Phrase, Daughters, Conditions
    completed/1,                        % Outline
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

%!  phrase_kind(+Memory, +Phrase, -Kind) is det.

phrase_kind(Memory, Phrase, Kind) :-
    part(static, Phrase, Static),
    visible(Memory, Static, Visible),
    variant_sha1(Memory-Visible, Digest),
    (   kind_named(Digest, Kind)
    ->  true
    ;   flag(pad_kinds, Kind, Kind + 1),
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

%!  foreseen(+Kind) is det.
%
%   The outlines of Kind are remembered, and those of every kind that it can contain.

foreseen(Kind) :-
    (   expanded(Kind)
    ->  true
    ;   forall(( opening(Kind, First, Opening),
                 continuation(Opening, Others, _),
                 member(Daughter, [First|Others])
               ),
               foreseen(Daughter))
    ).

%!  opening(+Kind, -First, -Opening) is nondet.
%!  hands_down(+Opening, ?Store, -FirstStore) is semidet.
%!  continuation(+Opening, -Others, -Outline) is nondet.
%
%   By this Outline, a phrase of Kind has a daughter of the kind First, and then
%   daughters of the kinds Others. If it has this Store, the first has FirstStore.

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

remember(Kind, Memory, found(Kinds, Phrase, Daughters, Conditions)) :-
    flag(pad_outlines, Outline, Outline + 1),
    assertz(outline(Outline, Memory, Phrase, Daughters, Conditions)),
    (   Kinds = [First|Others]
    ->  Daughters = [Daughter|_],
        part(store, Phrase, Store),
        part(store, Daughter, FirstStore),
        shared_opening(Kind, First, Store-FirstStore, Opening),
        assertz(continuation(Opening, Others, Outline))
    ;   assertz(leaf(Kind, Outline))
    ).

shared_opening(Kind, First, Store-FirstStore, Opening) :-
    (   opens(Kind, First, Opening),
        hands_down(Opening, Same, SameFirst),
        Same-SameFirst =@= Store-FirstStore
    ->  true
    ;   flag(pad_openings, Opening, Opening + 1),
        assertz(opens(Kind, First, Opening)),
        assertz(hands_down(Opening, Store, FirstStore))
    ).

outline_of(Static, Memory, Team, Axioms, found(Kinds, Phrase, InOrder, Conditions)) :-
    part(static, Phrase, Static),
    part(span, Phrase, From-To),
    outlined(Team, Phrase, Daughters, Stated),
    settled(Axioms, Stated, Open),
    maplist(part(static), Daughters, Statics),
    maplist(part(span), Daughters, Spans),
    decided(Axioms, unknown(Memory), [From-To, Spans|Statics], Open, Conditions),
    in_order(Daughters, From, To, InOrder),
    maplist(phrase_kind(Memory), InOrder, Kinds).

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

%!  whole_rule(+Outline, -Rule) is nondet.
%
%   Rule is rule(Phrase, Daughters, Landed, Conditions): the step of all the team that
%   fills in Outline. See filled_in/5. The conditions that read the input come first.

whole_rule(Outline, Rule) :-
    (   completed(Outline)
    ->  true
    ;   findall(Found, rule_of(Outline, Found), All),
        sig_atomic(( forall(member(Found, All), assertz(whole(Outline, Found))),
                     assertz(completed(Outline))
                   ))
    ),
    whole(Outline, Rule).

rule_of(Outline, rule(Phrase, Daughters, Landed, Conditions)) :-
    outline(Outline, Memory, Phrase, Daughters, Held),
    remembered(Memory, Team, Axioms, Waivable),
    filled_in(Team, Phrase, Daughters, Stated, Landed),
    append(Held, Stated, All),
    in_advance(Waivable, settled(Axioms, All, Open)),
    partition(reads_input, Open, Words, Others),
    append(Words, Others, Conditions).
