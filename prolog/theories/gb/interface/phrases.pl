:- module(gb_phrases,
          [ probe_entry/1,              % -Entry
            probed_phrase/3             % +SStructure, -Phrase, -Cost
          ]).
:- use_module('../principles/preference', [preference/6]).
:- use_module(parts, [places/2, subtree/2]).

/** <module> Whether some words make a phrase

The axioms speak of whole sentences. So words are tested as a syntactician would
test them, in a frame: they are a phrase if they can be the complement of a verb
that takes any one phrase, or the predicate of a pronoun that agrees with anything.
That verb or pronoun is the probe, and its place is at(-1, -1, none).
*/

%!  probe_entry(-Entry) is multi.

probe_entry(entry(0, probe, v, [form=base, licenses=negative], Frame)) :-
    frame(Frame).
probe_entry(entry(0, probe, d, [type=pronoun, case=nom], none)).

frame(frame(arg(agent, d, [], none, none, none), [arg(theme, Category, Forms, none, none, none)])) :-
    complement(Category, Forms).
frame(frame(none, [arg(proposition, pred, [a, ing], none, none, none)])).

complement(d, []).
complement(p, [modifier, place, path, nominal]).
complement(adv, [initial, postverbal]).
complement(c, [overt, for, to, q]).

%!  probed_phrase(+SStructure, -Phrase, -Cost) is semidet.
%
%   All the words of SStructure make one Phrase, but for the probe if it is there.
%   Phrase is phrase(Label, Kind), where Kind is `sentence`, `clause` or `other`.

probed_phrase(SS, Phrase, Cost) :-
    places(SS, All),
    (   All = [at(-1, _, _)|Places]
    ->  subtree(SS, Node),
        beside_probe(Node, Tree, Phrase),
        places(Tree, Places)
    ;   Tree = SS,
        Phrase = phrase('CP', sentence)
    ),
    preference(Tree, Cost, _, _, _, _),
    !.

beside_probe(node(_, specifier(i, d), _, Predicate, Subject), Predicate, phrase('I\'', clause)) :-
    places(Subject, [at(-1, _, _)]).
beside_probe(node(_, complement(v, Category), _, Verb, Complement), Complement, phrase(Label, Kind)) :-
    Verb = bar(_, head(_, word(at(-1, _, _), _), _)),
    (   Category == pred
    ->  once(subtree(Complement, node(_, complement(pred, Inner), _, _, _)))
    ;   Inner = Category
    ),
    (   Inner = c(_)
    ->  Label = 'CP', Kind = clause
    ;   memberchk(Inner-Label, [d-'DP', p-'PP', a-'AP', v-'VP', adv-'AdvP']),
        Kind = other
    ).
