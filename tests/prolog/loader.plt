:- use_module(library(plunit)).
:- use_module(pad(grammar/loader)).
:- use_module(pad(grammar/modules)).
:- use_module(pad(grammar/namespace)).
:- use_module(pad(grammar/primitives)).

%   flat(+Files, -Axioms): the axioms of a theory whose first file loads the others.

flat(Files, Axioms) :-
    tmp_file(theory, Folder),
    setup_call_cleanup(
        make_directory(Folder),
        ( forall(member(Name-Text, Files), written(Folder, Name, Text)),
          Files = [First-_|_],
          directory_file_path(Folder, First, Top),
          read_modules(Top, test_syntax, Modules),
          flat_axioms(Modules, Clauses),
          findall(Head-Goals, member(clause(Head, Goals, _, _), Clauses), Axioms)
        ),
        delete_directory_and_contents(Folder)).

written(Folder, Name, Text) :-
    directory_file_path(Folder, Name, File),
    setup_call_cleanup(open(File, write, Out), write(Out, Text), close(Out)).

refusal(Files, Message) :-
    catch(( flat(Files, _), Message = "" ), pad_error(grammar, Message), true).

:- begin_tests(loader).

test(private_names_are_kept_apart, Axioms == [top-[own, other], own-[], other-[b_own], b_own-[]]) :-
    flat([ 'a.pl'-":- module(a, [top/0]). :- use_module(b). top :- own, other. own.",
           'b.pl'-":- module(b, [other/0]). other :- own. own."
         ], Axioms).

test(a_private_name_is_out_of_reach) :-
    refusal([ 'a.pl'-":- module(a, []). :- use_module(b).\ntop :- own.",
              'b.pl'-":- module(b, []). own."
            ], Message),
    once(sub_string(Message, _, _, _, "a.pl:2: own/0")).

test(an_impure_clause_is_refused_at_its_line,
     forall(member(Body, [ "!", "\\+ top(X)", "(top(X) ; true)", "(top(X) -> true)", "var(X)",
                           "X is 1", "assertz(X)", "X", "call(X)", "lists:append(X, X, X)"
                         ]))) :-
    format(string(Text), ":- module(a, []).~n~ntop(X) :-~n    ~w.", [Body]),
    refusal(['a.pl'-Text], Message),
    once(sub_string(Message, _, _, _, "a.pl:3: impure clause")).

test(a_library_is_refused) :-
    refusal(['a.pl'-":- module(a, []).\n:- use_module(library(lists))."], Message),
    once(sub_string(Message, _, _, _, "a.pl:2: axioms may not load")).

test(the_top_clause_names_its_levels) :-
    load_grammar(classic, [], Grammar),
    top(Grammar, PF, derivation(DS, SS, LF, Cost), Goals),
    Goals-Cost == [ x_bar(DS), theta(DS), move_alpha(DS, SS), case_filter(SS),
                    phonology(PF, SS), lf_movement(SS, LF)
                  ]-0.

test(the_hash_follows_the_parameter_values) :-
    maplist([Settings, Hash]>>( load_grammar(classic, Settings, Grammar),
                                grammar_hash(Grammar, Hash)
                              ),
            [[], [head=first], [head=last]], [Default, Same, Other]),
    Default == Same,
    Default \== Other.

test(a_wrong_value_is_refused, throws(pad_error(input, _))) :-
    load_grammar(classic, [head=middle], _).

test(every_goal_of_parse_is_a_declared_principle,
     forall(( grammar_names(Names), member(Name, Names) ))) :-
    load_grammar(Name, [], Grammar),
    top(Grammar, _, _, Goals),
    forall(( member(Goal, Goals), functor(Goal, Functor, Arity) ),
           declared(Grammar, principle(Functor/Arity, _))).

:- end_tests(loader).

:- begin_tests(primitives).

test(a_waiver_is_undone_on_backtracking, Log == [a-kept]) :-
    with_waivers([a], ( waived(a, dropped), waived(b, _) ; waived(a, kept) )),
    waivers_used(Log).

test(nothing_is_waived_afterwards, fail) :-
    with_waivers([a], true),
    waived(a, _).

test(words_are_found_by_node_or_anywhere, Found == [[n-1, n-2], [0, 0, 1], 2]) :-
    load_grammar(classic, [], Grammar),
    define_word(Grammar, 7, [entry(0, harry, name, [], none)]),
    with_input([token(0, 1, 7, at(0, 0, none)), token(0, 2, 7, at(1, 0, none)),
                token(1, 2, 7, at(2, 1, none))],
               ( findall(Category-To, word(Category, _, _, 0, To), Leaving),
                 findall(Word, lexical(n, _, at(_, Word, _)), Anywhere),
                 input_end(End)
               )),
    Found = [Leaving, Anywhere, End].

:- end_tests(primitives).
