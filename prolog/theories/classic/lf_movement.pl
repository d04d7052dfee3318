:- module(classic_lf_movement, [lf_movement/2]).        % ?SStructure, ?LF

/** <module> LF-movement

Every quantifier leaves a variable behind and adjoins to the sentence. They may
do so in any order, and each order is a reading.
*/

%!  lf_movement(?SStructure, ?LF) is nondet.

lf_movement(SS, LF) :-
    lf_movement(SS, Nucleus, Quantifiers, []),
    scoped(Quantifiers, Nucleus, LF).

lf_movement(branch(Label, S1, S2), branch(Label, L1, L2), Quantifiers, Rest) :-
    lf_movement(S1, L1, Quantifiers, Later),
    lf_movement(S2, L2, Later, Rest).
lf_movement(stem(Label, S), stem(Label, L), Quantifiers, Rest) :-
    lf_movement(S, L, Quantifiers, Rest).
lf_movement(leaf(Label, Record, Place), Leaf, Quantifiers, Rest) :-
    left_at_lf(Record, Label, Place, Leaf, Quantifiers, Rest).
lf_movement(trace(Label), trace(Label), Rest, Rest).

left_at_lf(Record, Label, Place, leaf(Label, Record, Place), Rest, Rest) :-
    force(Record, none).
left_at_lf(Record, Label, Place, variable(Label, Place), [Record-Place|Rest], Rest) :-
    force(Record, quantifier(_)).

force(record(_, _, _, Force), Force).

scoped([], Nucleus, Nucleus).
scoped([First|Others], Nucleus, raised(Record, Place, Scope)) :-
    widest(Record-Place, [First|Others], Narrower),
    scoped(Narrower, Nucleus, Scope).

widest(Quantifier, [Quantifier|Others], Others).
widest(Quantifier, [Other|Quantifiers], [Other|Others]) :-
    widest(Quantifier, Quantifiers, Others).
