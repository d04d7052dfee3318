:- module(gb_explanations,
          [ explained/4,                % +SStructure, +Blame, -Violation, -Marked
            violation/3                 % +Constraint, +Message, -Violation
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(parts).
:- use_module(reasons, [message/2]).

/** <module> Violations in words

Each waiver in the axioms gives a reason, and the prover says at which node it was
used. The reason's message in reasons.pl is filled in with parts of that node.
*/

%!  explained(+SStructure, +Blame, -Violation, -Marked) is det.
%
%   Marked is Subtree-Constraint, for the part of SStructure at fault.

explained(SS, blame(Constraint, Reason, Where), Violation, Marked-Constraint) :-
    node_of(Reason, Where, SS, Node),
    (   nonvar(Reason),
        message(Reason, Template),
        maplist(filled(SS, Node), Template, Message)
    ->  true
    ;   once(( member(Name-Tree, [whole-Node, maximal-Node, whole-SS]), part(Name, SS, Tree, Whole) )),
        format(string(Text), " breaks ~w", [Constraint]),
        Message = [Whole, Text, statement]
    ),
    violation(Constraint, Message, Violation),
    marked(Node, Marked).

%!  violation(+Constraint, +Message, -Violation) is det.
%
%   Violation involves the words that Message quotes.

violation(Constraint, Message, violation(Constraint, Words, Message)) :-
    findall(Word, ( member(tokens(Places), Message), member(at(_, Word, _), Places) ), Named),
    sort(Named, Words).

% The prover's node may be a copy, and a mark must go on the tree's own. A late
% principle names the head or trace itself.
node_of(Reason, Where, SS, Node) :-
    (   nonvar(Where)
    ->  ( subtree(SS, Node), Node == Where -> true ; Node = Where )
    ;   compound(Reason),
        arg(1, Reason, Part),
        subtree(SS, Node),
        (   Part = head(_, word(Place, _)),
            Node = head(_, word(Same, _), _),
            Same == Place
        ;   Part == Node
        )
    ->  true
    ;   Node = SS
    ).

marked(node(_, Relation, _, _, Sister), Sister) :-
    Relation \= specifier(c(_), _),
    !.
marked(Node, Node).

filled(SS, Node, Part, Filled) :-
    (   string(Part)
    ->  Filled = Part
    ;   once(part(Part, SS, Node, Filled))
    ).
