:- module(pad_commentary,
          [ with_commentary/2           % +Descent, -Commented
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, foldl/5, maplist/3]).
:- use_module(library(lists), [append/3, member/2, same_length/2]).
:- use_module('../grammar/loader').
:- use_module('../grammar/recursion', [indicator/2]).
:- use_module('../prover/narration').
:- use_module('../prover/phrases').
:- use_module('../prover/waiting', [exhausted/3, guarded_axioms/2, proved/4]).
:- use_module(descent).
:- use_module(fusion).
:- use_module(programs).
:- use_module('../progress').

/** <module> A top-down program that tells what it is doing

Its rules are the derived ones with a commentary, and are compiled in the same way. Each
phrase says when it is tried, found, backtracked into and given up.

Most of what the principles say has become unification, which fails without a name. So
here a daughter is found first and matched afterwards. If that or a condition fails, the
axioms are asked which principle rejects the node as it stands.
*/

:- public sought/4, at_node/1, matches/4, passes/1, accepted/3.

%!  with_commentary(+Descent, -Commented) is det.
%
%   Commented is like the Descent of prepare_descent/5. It keeps all its trees.

with_commentary(descent(_, Recipe), descent(Module, Recipe)) :-
    Recipe = recipe(Grammar, Late, _, Waivable),
    off_the_clock(derived_module(Grammar, commentary(Late, Waivable), compiled(Recipe), Module)).

compiled(recipe(Grammar, Late, _, Waivable), Module, Clauses) :-
    fused_program(Grammar, Late, Waivable, program(Start, Versions, Conditions)),
    Start = start(PF, Derivation, goal(Name, From, To, In, Out), After),
    same_length(Out, Found),
    maplist(commented_test(Module), After, Tests),
    Root = start(PF, Derivation, goal(Name, From, To, In, Found),
                 [test(pad_commentary:accepted(Grammar, Found, Out))|Tests]),
    maplist(commented_version(Grammar, Late, Module), Versions, Commented),
    descent_clauses(program(Root, Commented, Conditions), Compiled),
    setup_call_cleanup(
        trie_new(Names),
        ( maplist(announcer(Grammar, Module, Names), Versions, Announcers),
          maplist(behind_announcer(Module, Names), Compiled, Renamed)
        ),
        trie_destroy(Names)),
    append(Announcers, Renamed, Clauses).

commented_version(Grammar, Late, Module, version(Name, Key, Roles, Rules), version(Name, Key, Roles, Commented)) :-
    maplist(commented_rule(Grammar, Late, Module, Key), Rules, Commented).

%   A rule that begins with a call must go on doing so, to be factored as it was.

commented_rule(Grammar, Late, Module, Key, rule(Goal, Steps), rule(Goal, Commented)) :-
    Goal = goal(_, _, _, _, [DS, SS|_]),
    copy_term(Key, Own),
    Node = test(pad_commentary:at_node(node(Grammar, Late, Own, DS, SS))),
    foldl(commented_step(Module), Steps, Told, []),
    (   Told = [call(First)|Later]
    ->  Commented = [call(First), Node|Later]
    ;   Commented = [Node|Told]
    ).

commented_step(_, call(goal(Name, From, To, In, [DS, SS|Wanted])), Steps, Later) :-
    !,
    same_length(Wanted, Found),
    Steps = [ call(goal(Name, From, To, In, [D, S|Found])),
              test(pad_commentary:matches(D-S, DS-SS, Found, Wanted))
            | Later
            ].
commented_step(Module, Step, [Commented|Later], Later) :-
    commented_test(Module, Step, Commented).

commented_test(Module, Step, Commented) :-
    (   Step =.. [Kind, Goal]
    ->  Commented =.. [Kind, pad_commentary:passes(Module:Goal)]
    ;   Commented = Step
    ).

%   A version's predicate has two places, a limit and the masks before its own arguments.

announcer(Grammar, Module, Names, Version, (Head :- pad_commentary:sought(Label, From, To, Module:Proper))) :-
    Version = version(Name, _, _, Rules),
    (   Rules = [rule(goal(_, _, _, In, Out), _)|_]
    ->  append(In, Out, Own)
    ;   Own = []
    ),
    same_length(Own, Arguments),
    version_label(Grammar, Version, Label),
    Head =.. [Name, From, To, _, _|Arguments],
    trie_insert(Names, Name, version),
    proper(Head, Proper).

behind_announcer(Module, Names, Clause, Renamed) :-
    (   Clause = (class_bit(Category, Record, Bit) :- Tests)       % looking ahead is no step
    ->  Renamed = (class_bit(Category, Record, Bit) :- pad_narration:quietly(Module:Tests))
    ;   Clause = (Head :- Body),
        functor(Head, Name, _),
        trie_lookup(Names, Name, _)
    ->  proper(Head, Proper),
        Renamed = (Proper :- Body)
    ;   Renamed = Clause
    ).

proper(Goal, Proper) :-
    Goal =.. [Name|Arguments],
    atom_concat(Name, '_proper', Own),
    Proper =.. [Own|Arguments].

%   What the commented program calls.

sought(Label, From, To, Goal) :-
    phrase(word_at(From), Where),
    note(parse, tries, [Label|Where]),
    ( nb_current(pad_node, Mother) -> true ; Mother = none ),
    (   deeper(Goal),
        b_setval(pad_node, Mother),
        phrase(words_between(From, To), Words),
        (   note(parse, finds, [Label, ": "|Words])
        ;   note(parse, backtracks, ["into ", Label|Where]),
            fail
        )
    ;   note(parse, 'gives up', [Label|Where]),
        fail
    ).

at_node(Node) :-
    b_setval(pad_node, Node).

matches(Trees, WantedTrees, Found, Wanted) :-
    (   Trees-Found = WantedTrees-Wanted
    ->  true
    ;   ignore(Trees = WantedTrees),
        rejected([])
    ).

accepted(Grammar, Found, Wanted) :-
    (   Found = [DS, SS|_]
    ->  at_node(sentence(Grammar, DS, SS))
    ;   true
    ),
    (   Found = Wanted
    ->  true
    ;   rejected([])
    ).

%   A condition is named after its axiom, and numbered.

passes(Module:Goal) :-
    (   \+ is_listening
    ->  call(Module:Goal)
    ;   quietly(Module:Goal)
    *-> true
    ;   functor(Goal, Numbered, _),
        atomic_list_concat(Parts, '_', Numbered),
        findall(Name, ( append(Words, [_], Parts), atomic_list_concat(Words, '_', Name) ), Names),
        rejected(Names)
    ).

rejected(Conditions) :-
    b_getval(pad_node, Node),
    arg(1, Node, Grammar),
    functor(Node, _, Last),
    arg(Last, Node, SS),
    ( node_name(Grammar, SS, Label) -> true ; Label = phrase ),
    (   Conditions = [Name],
        sole_owner(Grammar, Name, Principle)
    ->  reject(Principle, ["this ", Label, ", by ", Name])
    ;   quietly(blamed(Node, Goal)),
        indicator(Goal, Predicate),
        owner(Grammar, Predicate, Principle)
    ->  reject(Principle, ["this ", Label])
    ;   reject(parse, ["this ", Label, ", which does not fit the phrase around it"])
    ).

%   Goal is the first that fails by itself or, failing that, with those before it.

blamed(Node, Goal) :-
    arg(1, Node, Grammar),
    guarded_axioms(Grammar, Axioms),
    principles(Node, All),
    exclude(shapes_the_search(Grammar), All, Goals),
    (   member(Goal, Goals),
        refuted(Axioms, [Goal])
    ;   append(Before, [Goal|_], Goals),
        refuted(Axioms, [Goal|Before])
    ),
    !.

refuted(Axioms, Goals) :-
    call_with_inference_limit(\+ ( foldl(proved(Axioms), Goals, [], Left), exhausted(Axioms, Left, _) ),
                              200_000, Result),
    Result \== inference_limit_exceeded.

principles(sentence(Grammar, DS, SS), Goals) :-
    top(Grammar, _, derivation(DS, SS, _, _), Goals).
principles(node(Grammar, Late, Key, DS, SS), Goals) :-
    definition(Grammar, Late, Head, Roles, Goals),
    Head =.. [_|Arguments],
    Arguments = [DS, SS|_],
    foldl(keyed, Roles, Arguments, Key, []).

:- table definition/5.

definition(Grammar, Late, Head, Roles, Goals) :-
    fused_definition(Grammar, Late, Head, Roles, Goals).

keyed(Role, Argument, Key, Rest) :-
    (   memberchk(Role, [static, store])
    ->  Key = [Argument|Rest]
    ;   Key = Rest
    ).

%   The order of the words and the paths of the traces hold of any node that was built.

shapes_the_search(Grammar, Goal) :-
    indicator(Goal, Predicate),
    owner(Grammar, Predicate, Principle),
    ( declared(Grammar, skeleton(Shaping)) ; declared(Grammar, string(Shaping, _, _)) ),
    owner(Grammar, Shaping, Principle),
    !.
