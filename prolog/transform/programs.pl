:- module(pad_programs,
          [ waivable/3,                 % +Grammar, +Options, -Names
            derived_module/4,           % +Grammar, +Recipe, :Compiler, -Module
            fused_program/4,            % +Grammar, +Late, +Waivable, -Program
            prepare_descent/5,          % +Grammar, +Late, +Levels, +Options, -Prepared
            descend/3,                  % +Prepared, +PF, -Derivation
            show_fused/1,               % +Prepared
            show_descent/1,             % +Prepared
            input_masks/2,              % +Module, -Masks
            word_mask/3                 % +Module, +Key, -Bits
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../grammar/loader').
:- use_module('../grammar/primitives').
:- use_module('../cache').
:- autoload(derive, [derive/4]).
:- autoload(descent, [descent_clauses/2]).
:- use_module(direction).
:- use_module(packs).
:- use_module('../progress').
:- autoload(erasure, [erased/3]).
:- autoload(listing, [list_fused/3, list_program/2]).
:- set_prolog_flag(optimise, true).

/** <module> The derived programs, as strategies use them

The transformer itself is loaded only when the cache lacks what is asked for.
*/

:- meta_predicate derived_module(+, +, 2, -).

:- dynamic installed/1.                 % Module

%!  waivable(+Grammar, +Options, -Names) is det.
%
%   Names are the constraints that a program for these Options can waive: the
%   soft ones alone, or else all, so that two programs serve every choice.

waivable(Grammar, Options, Names) :-
    (   memberchk(waivable(Asked), Options),
        member(Name, Asked),
        \+ declared(Grammar, soft(Name))
    ->  findall(Constraint, declared(Grammar, constraint(Constraint, _)), Names)
    ;   findall(Constraint, declared(Grammar, soft(Constraint)), Names)
    ).

%!  derived_module(+Grammar, +Recipe, :Compiler, -Module) is det.
%
%   Module holds the clauses that call(Compiler, Module, Clauses) gives.

derived_module(Grammar, Recipe, Compiler, Module) :-
    module_name(Grammar, Recipe, Module),
    (   installed(Module)
    ->  true
    ;   (   from_cache(Grammar, Recipe, Crates)
        ->  true
        ;   once(call(Compiler, Module, Clauses)),
            packs(Clauses, Packs),
            crates(Packs, Crates),
            to_cache(Grammar, Recipe, Crates)
        ),
        sig_atomic(( open_module(Module), add_crates(Module, Crates), assertz(installed(Module)) ))
    ).

%!  fused_program(+Grammar, +Late, +Waivable, -Program) is det.
%
%   Program is as for derive/4, and comes from the cache if it can.

fused_program(Grammar, Late, Waivable, Program) :-
    cached(Grammar, fused(Late, Waivable), announced(Grammar, Late, Waivable), Program).

announced(Grammar, Late, Waivable, Program) :-
    announce("deriving the parser from the axioms, once for this grammar"),
    derive(Grammar, Late, Waivable, Program).

%!  prepare_descent(+Grammar, +Late, +Levels, +Options, -Prepared) is det.
%
%   Prepared is the fused program that builds just these Levels, run top-down.

prepare_descent(Grammar, Late, Levels, Options, descent(Module, Recipe)) :-
    waivable(Grammar, Options, Waivable),
    Recipe = recipe(Grammar, Late, Levels, Waivable),
    derived_module(Grammar, descent(Late, Levels, Waivable), compiled(Recipe), Module).

compiled(Recipe, _, Clauses) :-
    building(Recipe, Program),
    working("compiling the derived rules"),
    descent_clauses(Program, Clauses).

building(recipe(Grammar, Late, Levels, Waivable), program(start(PF, Wanted, Goal, Steps), Versions, Conditions)) :-
    fused_program(Grammar, Late, Waivable, Program),
    working("erasing what is not wanted"),
    Program = program(start(_, derivation(DS, SS, LF, Cost), _, _), _, _),
    Wanted = derivation(BuiltDS, BuiltSS, LF, Cost),
    built(d_structure, Levels, DS, BuiltDS),
    built(s_structure, Levels, SS, BuiltSS),
    erased(Program, Wanted, program(start(PF, _, Goal, Steps), Versions, Conditions)).

built(Level, Levels, Tree, Built) :-
    (   memberchk(Level, Levels)
    ->  Built = Tree
    ;   true
    ).

%!  descend(+Prepared, +PF, -Derivation) is nondet.

descend(descent(Module, recipe(Grammar, _, _, _)), PF, Derivation) :-
    in_direction(Grammar, PF, Read, descended(Module, Read, Derivation)).

descended(Module, PF, Derivation) :-
    input_masks(Module, Masks),
    Module:solve(Masks, PF, Derivation).

%!  show_fused(+Prepared) is det.
%!  show_descent(+Prepared) is det.
%
%   Print the one fused predicate, or the program that is specialised from it.

show_fused(descent(_, recipe(Grammar, Late, Levels, _))) :-
    list_fused(Grammar, Late, Levels).

show_descent(descent(_, Recipe)) :-
    building(Recipe, Program),
    arg(1, Recipe, Grammar),
    list_program(Grammar, Program).

%!  input_masks(+Module, -Masks) is det.
%
%   Argument N+1 of Masks has the bits of the words that start at place N.

input_masks(Module, Masks) :-
    input_end(End),
    Places is End + 1,
    functor(Masks, masks, Places),
    cleared(Places, Masks),
    (   input_token(From, _, Key, _),
        word_mask(Module, Key, Bits),
        Slot is From + 1,
        arg(Slot, Masks, Old),
        New is Old \/ Bits,
        nb_setarg(Slot, Masks, New),
        fail
    ;   true
    ).

%!  word_mask(+Module, +Key, -Bits) is det.
%
%   Bits are those of the classes of a word, under the waivers of this proof.

word_mask(Module, Key, Bits) :-
    current_waivers(Waivers),
    on_trial(OnTrial),
    (   OnTrial == [],
        word_note(Key, Module-Waivers, Known)
    ->  Bits = Known
    ;   findall(Bit, ( sense(Key, Category, Record), Module:class_bit(Category, Record, Bit) ), Found),
        union_of(Found, 0, Bits),
        (   OnTrial == []
        ->  note_word(Key, Module-Waivers, Bits)
        ;   true
        )
    ).

union_of([], Bits, Bits).
union_of([Bit|Found], Bits0, Bits) :-
    Bits1 is Bits0 \/ Bit,
    union_of(Found, Bits1, Bits).

cleared(0, _) :-
    !.
cleared(Slot, Masks) :-
    arg(Slot, Masks, 1),
    Next is Slot - 1,
    cleared(Next, Masks).
