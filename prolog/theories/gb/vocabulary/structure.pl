:- module(gb_structure,
          [ mark/3,                     % ?Name, ?Marks, ?Value
            chain/3,                    % ?Name, ?Chain, ?Value
            argument/3,                 % ?Name, ?Argument, ?Value
            dependent/1,                % ?Relation
            coordination/1,             % ?Relation
            c_commands/2,               % ?Relation, ?Daughter
            governs/3,                  % ?Relation, ?Category, ?SisterCategory
            unshifted/1,                % ?Landing
            either/5,                   % ?Item, ?Value, ?Then, ?Else, ?Result
            outside/2,                  % ?Item, +List
            among/2,                    % ?Item, +List
            taken/3                     % ?Item, ?List, ?Rest
          ]).

/** <module> The configurations that principles speak of

The sister of a projecting daughter stands to it in one of these relations:

  | complement(Category, SisterCategory)  |                                      |
  | specifier(Category, SisterCategory)   |                                      |
  | adjunct(Side, Label, SisterCategory)  | Side is `before` or `after`          |
  | conjunct(Category)                    | the sister is "and Mary"             |
  | coordinator(Category)                 | the sister is "and"                  |

A node's marks are what the theory writes on a tree: indices, roles and Case.
*/

%!  mark(?Name, ?Marks, ?Value) is nondet.
%
%     | origin   | `base`, or moved(Kind, Chain) at a landing site            |
%     | content  | of the sister: phrase, clausal, gapped, trace, empty(Type) |
%     | argument | the place in the head's grid that the sister fills, or how |
%     |          | an adjunct is construed: see theta.pl                      |
%     | own      | the index of the head                                      |
%     | index    | the index of the sister                                    |
%     | case     | case(Case) where the position has one                      |
%     | side     | where the sister is pronounced: left or right              |

mark(origin,   marks(Origin, _, _, _, _, _, _), Origin).
mark(content,  marks(_, Content, _, _, _, _, _), Content).
mark(argument, marks(_, _, Argument, _, _, _, _), Argument).
mark(own,      marks(_, _, _, Index, _, _, _), Index).
mark(index,    marks(_, _, _, _, Index, _, _), Index).
mark(case,     marks(_, _, _, _, _, Case, _), Case).
mark(side,     marks(_, _, _, _, _, _, Side), Side).

%!  chain(?Name, ?Chain, ?Value) is nondet.
%
%   What a moved phrase shares with its trace.

chain(identity, chain(Identity, _, _, _, _, _), Identity).
chain(index,    chain(_, Index, _, _, _, _), Index).
chain(case,     chain(_, _, Case, _, _, _), Case).
chain(anaphor,  chain(_, _, _, Need, _, _), Need).
chain(landing,  chain(_, _, _, _, Landing, _), Landing).
chain(label,    chain(_, _, _, _, _, Label), Label).

%!  argument(?Name, ?Argument, ?Value) is nondet.
%
%   The parts of a place in a grid. Its options are a list of Category:Form.

argument(role,       arg(Role, _, _, _, _), Role).
argument(options,    arg(_, Options, _, _, _), Options).
argument(kind,       arg(_, _, Kind, _, _), Kind).
argument(case,       arg(_, _, _, Case, _), Case).
argument(controller, arg(_, _, _, _, Controller), Controller).

%!  dependent(?Relation) is nondet.

dependent(complement(_, _)).
dependent(specifier(_, _)).
dependent(adjunct(_, _, _)).

%!  coordination(?Relation) is nondet.

coordination(conjunct(_)).
coordination(coordinator(_)).

%!  c_commands(?Relation, ?Daughter) is nondet.
%
%   The overt material of Daughter, `head` or `sister`, asymmetrically
%   c-commands what the other daughter contains. Later dependents count as
%   lower, as in a VP shell: "showed nobody anything".

c_commands(complement(_, _), head).
c_commands(adjunct(after, _, _), head).
c_commands(adjunct(before, _, _), sister).
c_commands(specifier(_, _), sister).

%!  governs(?Relation, ?Category, ?SisterCategory) is nondet.
%
%   A head governs its complement. CP is a barrier, but IP and PredP are not,
%   so their subjects are governed along with them: "believe [him to sleep]".

governs(complement(Category, Sister), Category, Sister).

%!  unshifted(?Landing) is nondet.
%
%   A chain lands on the left, and is not `shifted` to the right.

unshifted(Landing) :-
    among(Landing, [subject, operator, topic, clitic]).

%!  either(?Item, ?Value, ?Then, ?Else, ?Result) is nondet.
%
%   Result is Then if Item is Value, and otherwise Else.

either(Value, Value, Then, _, Then).
either(Item, Value, _, Else, Else) :-
    dif(Item, Value).

%!  outside(?Item, +List) is nondet.

outside(_, []).
outside(Item, [Other|Others]) :-
    dif(Item, Other),
    outside(Item, Others).

%!  among(?Item, +List) is nondet.

among(Item, [Item|_]).
among(Item, [_, Next|Items]) :-
    among(Item, [Next|Items]).

%!  taken(?Item, ?List, ?Rest) is nondet.

taken(Item, [Item|Rest], Rest).
taken(Item, [First, Next|Items], [First|Rest]) :-
    taken(Item, [Next|Items], Rest).
