:- module(pad_primitives,
          [ parameter/2,                % ?Name, ?Value
            waived/2,                   % +Constraint, ?Reason
            enforced/1,                 % +Constraint
            word/5,                     % ?Category, ?Record, ?Place, ?From, ?To
            lexical/3,                  % ?Category, ?Record, ?Place
            with_waivers/2,             % +Names, :Goal
            with_trial/3,               % +Names, +OnTrial, :Goal
            on_trial/1,                 % -Names
            waiver_log/1,               % -Log
            current_waivers/1,          % -Names
            waivers_used/1,             % -Log
            with_input/2,               % +Tokens, :Goal
            mirrored/1,                 % :Goal
            with_keys/2,                % +Renamed, :Goal
            in_any_order/2,             % +Words, :Goal
            input_token/4,              % ?From, ?To, ?Key, ?Place
            input_end/1,                % -End
            define_word/3,              % +Grammar, +Key, +Entries
            store_senses/2,             % +Senses, -Key
            sense/3,                    % ?Key, ?Category, ?Record
            word_note/3,                % ?Key, ?Name, ?Value
            note_word/3,                % +Key, +Name, +Value
            forget_words/0,
            with_grammar/2,             % +Grammar, :Goal
            interface/2                 % +Grammar, +Goal
          ]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(allowance, [afford/2]).
:- set_prolog_flag(optimise, true).

/** <module> The hypotheses of a proof

A theory's axioms prove things from these kinds of hypothesis: parameter/2, waived/2,
enforced/1, word/5 and lexical/3. The rest of this module sets them.

The input and the waivers live in backtrackable global variables. Setting them
compiles nothing, and a failure, a timeout or an error leaves nothing behind.
*/

:- meta_predicate
    with_waivers(+, 0),
    with_trial(+, +, 0),
    mirrored(0),
    with_keys(+, 0),
    with_input(+, 0),
    in_any_order(+, 0),
    with_grammar(+, 0).

:- dynamic sense/3, word_note/3.

:- multifile user:exception/3.

user:exception(undefined_global_variable, Name, retry) :-
    initially(Name, Value),
    nb_setval(Name, Value).

initially(pad_waivers, []).
initially(pad_on_trial, []).
initially(pad_waivers_used, []).
initially(pad_input, lattice([])).
initially(pad_grammar, none).

assuming(Name, Value, Goal) :-
    b_getval(Name, Before),
    b_setval(Name, Value),
    call(Goal),
    b_setval(Name, Before).

%!  parameter(?Name, ?Value) is nondet.
%
%   The grammar of the enclosing with_grammar/2 or interface/2 gives Name this
%   Value. A loaded grammar has parameter/2 facts of its own for its axioms.

parameter(Name, Value) :-
    b_getval(pad_grammar, Grammar),
    Grammar \== none,
    Grammar:parameter(Name, Value).

%!  with_grammar(+Grammar, :Goal) is nondet.
%
%   Prove Goal with parameter/2 answering for Grammar.

with_grammar(Grammar, Goal) :-
    assuming(pad_grammar, Grammar, Goal).

%!  interface(+Grammar, +Goal) is nondet.
%
%   Prove Goal in the interface.pl of Grammar's theory.

interface(Grammar, Goal) :-
    Grammar:pad_interface(Module),
    with_grammar(Grammar, Module:Goal).

%!  waived(+Constraint, ?Reason) is semidet.
%
%   Constraint is waived in this proof. The use is logged, with its Reason.

waived(Constraint, Reason) :-
    b_getval(pad_waivers, Names),
    Names \== [],
    afford(Constraint, Reason),
    memberchk(Constraint, Names),
    b_getval(pad_waivers_used, Log),
    b_setval(pad_waivers_used, [Constraint-Reason|Log]).

%!  enforced(+Constraint) is semidet.
%
%   Constraint is not switched off. A clause that a waiver would subsume asks
%   this, so that a waived constraint does not prove each structure twice.

enforced(Constraint) :-
    b_getval(pad_waivers, Names),
    (   memberchk(Constraint, Names)
    ->  b_getval(pad_on_trial, OnTrial),
        memberchk(Constraint, OnTrial)
    ;   true
    ).

%!  with_trial(+Names, +OnTrial, :Goal) is nondet.
%
%   As with_waivers/2. Those of Names that are OnTrial are enforced as well, so
%   that a proof may keep them at one node and waive them at another.

with_trial(Names, OnTrial, Goal) :-
    assuming(pad_on_trial, OnTrial, with_waivers(Names, Goal)).

%!  on_trial(-Names) is det.

on_trial(Names) :-
    b_getval(pad_on_trial, Names).

%!  waiver_log(-Log) is det.
%
%   Log is as for waivers_used/1, newest first. Later logs have it as their tail.

waiver_log(Log) :-
    b_getval(pad_waivers_used, Log).

%!  with_waivers(+Names, :Goal) is nondet.
%
%   Prove Goal with just these constraints waived, starting from an empty log.

with_waivers(Names, Goal) :-
    b_setval(pad_waivers_used, []),
    assuming(pad_waivers, Names, Goal).

%!  current_waivers(-Names) is det.
%
%   Names are the constraints that are waived in this proof.

current_waivers(Names) :-
    b_getval(pad_waivers, Names).

%!  waivers_used(-Log) is det.
%
%   Log has a Constraint-Reason for each waiver in the proof so far, oldest first.

waivers_used(Log) :-
    b_getval(pad_waivers_used, Newest),
    reverse(Newest, Log).

%!  word(?Category, ?Record, ?Place, ?From, ?To) is nondet.
%
%   The input has a word of this Category and Record between two of its nodes.

word(Category, Record, Place, From, To) :-
    b_getval(pad_input, Lattice),
    (   integer(From)
    ->  Slot is From + 1
    ;   true
    ),
    arg(Slot, Lattice, [Token|Tokens]),
    among(Tokens, Token, token(From, To, Key, Place)),
    sense(Key, Category, Record).

%!  lexical(?Category, ?Record, ?Place) is nondet.
%
%   The input has a word of this Category and Record somewhere.

lexical(Category, Record, Place) :-
    b_getval(pad_input, Lattice),
    (   functor(Lattice, any_order, _)
    ->  Slot = 1
    ;   true
    ),
    arg(Slot, Lattice, [Token|Tokens]),
    among(Tokens, Token, token(_, _, Key, Place)),
    sense(Key, Category, Record).

%!  input_token(?From, ?To, ?Key, ?Place) is nondet.
%
%   The input has a token between two of its nodes, whose senses are under Key.

input_token(From, To, Key, Place) :-
    b_getval(pad_input, Lattice),
    (   integer(From)
    ->  Slot is From + 1
    ;   true
    ),
    arg(Slot, Lattice, [Token|Tokens]),
    among(Tokens, Token, token(From, To, Key, Place)).

among([], Token, Token).
among([Next|Tokens], First, Token) :-
    (   Token = First
    ;   among(Tokens, Next, Token)
    ).

%!  input_end(-End) is det.
%
%   End is the last node of the input.

input_end(End) :-
    b_getval(pad_input, Lattice),
    functor(Lattice, _, Nodes),
    End is Nodes - 1.

%!  with_input(+Tokens, :Goal) is nondet.
%
%   Prove Goal of the input Tokens: token(From, To, Key, Place), sorted by From.

with_input(Tokens, Goal) :-
    last_node(Tokens, 0, End),
    by_node(0, End, Tokens, Slots),
    Lattice =.. [lattice|Slots],
    assuming(pad_input, Lattice, Goal).

%!  in_any_order(+Words, :Goal) is nondet.
%
%   Prove Goal of an input that has any of Words, a list of Key-Place, at each of
%   as many positions as there are Words.

in_any_order(Words, Goal) :-
    length(Words, End),
    findall(Leaving,
            ( between(1, End, To),
              From is To - 1,
              findall(token(From, To, Key, Place), member(Key-Place, Words), Leaving)
            ),
            Slots, [[]]),
    Lattice =.. [any_order|Slots],
    assuming(pad_input, Lattice, Goal).

%!  mirrored(:Goal) is nondet.
%
%   Prove Goal of the input read from right to left.

mirrored(Goal) :-
    b_getval(pad_input, Lattice),
    functor(Lattice, Kind, Nodes),
    End is Nodes - 1,
    findall(token(First, Last, Key, Place),
            ( input_token(From, To, Key, Place), First is End - To, Last is End - From ),
            Tokens),
    sort(1, @=<, Tokens, Sorted),
    by_node(0, End, Sorted, Slots),
    Mirror =.. [Kind|Slots],
    assuming(pad_input, Mirror, Goal).

%!  with_keys(+Renamed, :Goal) is nondet.
%
%   Prove Goal of the input with the key New in place of Old, for each Old-New in Renamed.

with_keys([], Goal) :-
    call(Goal).
with_keys([Pair|Pairs], Goal) :-
    b_getval(pad_input, Lattice),
    Lattice =.. [Kind|Slots],
    renamed(Slots, [Pair|Pairs], NewSlots),
    New =.. [Kind|NewSlots],
    assuming(pad_input, New, Goal).

renamed([], _, []).
renamed([First|Others], Pairs, [Own|Rest]) :-
    (   First = token(From, To, Old, Place)
    ->  ( memberchk(Old-New, Pairs) -> Own = token(From, To, New, Place) ; Own = First )
    ;   renamed(First, Pairs, Own)
    ),
    renamed(Others, Pairs, Rest).

last_node([], End, End).
last_node([token(_, To, _, _)|Tokens], End0, End) :-
    End1 is max(End0, To),
    last_node(Tokens, End1, End).

by_node(End, End, _, [[]]) :-
    !.
by_node(Node, End, Tokens, [Leaving|Slots]) :-
    leaving(Tokens, Node, Leaving, Later),
    Next is Node + 1,
    by_node(Next, End, Later, Slots).

leaving([Token|Tokens], Node, [Token|Leaving], Later) :-
    arg(1, Token, Node),
    !,
    leaving(Tokens, Node, Leaving, Later).
leaving(Later, _, [], Later).

%!  sense(?Key, ?Category, ?Record) is nondet.
%
%   The word stored under Key has this Category and Record.

%!  word_note(?Key, ?Name, ?Value) is nondet.
%!  note_word(+Key, +Name, +Value) is det.
%
%   What a strategy has worked out about a stored word, and goes when the word does.

note_word(Key, Name, Value) :-
    assertz(word_note(Key, Name, Value)).

%!  define_word(+Grammar, +Key, +Entries) is det.
%
%   Store under Key the records that Grammar's theory makes of lexical Entries.
%   These may include text(Spelling), and are kept as the note `entries`.

define_word(Grammar, Key, Entries) :-
    retractall(sense(Key, _, _)),
    retractall(word_note(Key, _, _)),
    note_word(Key, entries, Entries),
    Grammar:pad_interface(Module),
    (   current_predicate(Module:readable/2)
    ->  interface(Grammar, readable(Entries, Readable))
    ;   Readable = Entries
    ),
    forall(( member(Entry, Readable),
             interface(Grammar, entry_record(Entry, Category, Record))
           ),
           assertz(sense(Key, Category, Record))).

%!  store_senses(+Senses, -Key) is det.
%
%   Store each Category-Record of Senses under a new Key, which no defined word has.

store_senses(Senses, Key) :-
    flag(pad_stored_senses, Count, Count + 1),
    Key is -1 - Count,
    forall(member(Category-Record, Senses), assertz(sense(Key, Category, Record))).

%!  forget_words is det.
%
%   Drop every stored word.

forget_words :-
    retractall(sense(_, _, _)),
    retractall(word_note(_, _, _)).
