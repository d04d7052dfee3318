:- module(gb1_interface,
          [ entry_record/3,             % +Entry, -Category, -Lexeme
            readable/2,                 % +Entries, -Readable
            node_label/2,               % +Node, -Name
            reading/2,                  % +Derivation, -Reading
            violations/4                % +SStructure, +Blames, -Violations, -Tree
          ]).
:- use_module(library(terms), [mapsubterms/3]).
:- use_module(library(apply), [exclude/3, maplist/2, maplist/3, maplist/4]).
:- use_module(library(lists), [append/2, append/3, last/2, member/2, select/3, select/4]).
:- set_prolog_flag(optimise, true).

/** <module> What the rest of PAD asks of the frozen axioms

The lexemes, trees and explanations that go with theory.pl, and as frozen as it
is. The code is explained where it lives on, in ../gb/interface.
*/

%!  readable(+Entries, -Readable) is det.
%
%   The lexicon has grown. Its later entries count only for a word that has no other.

readable(Entries, Readable) :-
    exclude(later, Entries, Kept),
    maplist(as_released, Kept, Adapted),
    mapsubterms(coarser, Adapted, Earlier),
    ( memberchk(entry(_, _, _, _, _), Earlier) -> Readable = Earlier ; Readable = Entries ).

% Some frames now ask for a reflexive or a plural, where they took any noun phrase.
coarser(arg(Role, d, [anaphor], Kind, Case, Controller), arg(Role, d, [], Kind, Case, Controller)).
coarser(arg(Role, d, Forms, plural, Case, Controller), arg(Role, d, Forms, animate, Case, Controller)).
coarser(arg(Role, Category, Forms, Kind, Case, Controller), arg(Role, Category, Forms, none, Case, Controller)) :-
    memberchk(Kind, [action, state]).
coarser(licenses=Force, licenses=restrictor) :-
    memberchk(Force, [universal, conditional]).
coarser(type=Types, type=Earlier) :-
    is_list(Types),
    select(directional, Types, nominal, Earlier).
coarser(needs=Need, Need=yes) :-
    memberchk(Need, [asserted, unlinked]).

% A preposition asked only for something inanimate, and a clitic governed no ellipsis.
as_released(entry(Number, Lemma, p, Features, Frame), entry(Number, Lemma, p, [kind=inanimate|Rest], Frame)) :-
    select(kind=Kind, Features, Rest),
    memberchk(Kind, [thing, measure]),
    !.
as_released(entry(Number, Lemma, p, Features, Frame), entry(Number, Lemma, p, [kind=animate|Rest], Frame)) :-
    select(kind=institution, Features, Rest),
    !.
as_released(entry(Number, Lemma, Category, Features, Frame), entry(Number, Lemma, Category, [takes=Overt|Rest], Frame)) :-
    memberchk(leans=clitic, Features),
    select(takes=Takes, Features, Rest),
    is_list(Takes),
    select('ellipsis.v', Takes, Overt),
    !.
as_released(Entry, Entry).

later(entry(_, _, _, Features, _)) :-
    ( memberchk(source=wordnet, Features) -> true ; memberchk(peripheral=yes, Features) ).

%!  entry_record(+Entry, -Category, -Lexeme) is nondet.
%!  reading(+Derivation, -Reading) is det.
%!  violations(+SStructure, +Blames, -Violations, -Tree) is det.

% interface
reading(derivation(DS, SS, LF, _), reading(ShownDS, ShownSS, ShownLF, Scope, Roles)) :-
    interpretation(LF, Indices, Scope, Roles), displayed(LF, Indices, [], ShownLF), ( SS == LF
    -> ShownSS = ShownLF ; displayed(SS, Indices, [], ShownSS) ), displayed(DS, Indices, [], ShownDS).
violations(SS, Blames, Violations, Tree) :- maplist(explained(SS), Blames, Violations, Marked),
    interpretation(SS, Indices, _, _), displayed(SS, Indices, Marked, Tree).

% display
displayed(Tree, Indices, Violations, Shown) :- ( var(Tree) -> Shown = none
    ; shown(Tree, [], Indices-Violations, Shown) ).
shown(Tree, Marks0, Context, Shown) :- ( Context = _-Violations, Violations \== [],
    member(Marked-Constraint, Violations), same_term(Marked, Tree)
    -> drawn(Tree, [violation(Constraint)|Marks0], Context, Shown) ; drawn(Tree, Marks0, Context, Shown) ).
drawn(head(Category, Word), Marks, _, t(Name, [Sound|Marks], [])) :- label(Category, 0, Name),
    sound(Word, Sound).
drawn(head(Category, Word, Motion), Marks0, Indices-_, t(Name, Marks, [])) :- label(Category, 0, Name),
    ( ( Motion = hosts(_, Heard) -> true ; Motion == stays, Heard = Word ), Heard = word(_, Lexeme),
    force(Lexeme, Force) -> Marks1 = [force(Force)|Marks0] ; Marks1 = Marks0 ),
    head_marks(Motion, Word, Indices, Marks, Marks1).
drawn(bar(x(Category, Bar), Daughter), Marks, Context, t(Name, Marks, [Shown])) :- label(Category, Bar, Name),
    shown(Daughter, [], Context, Shown).
drawn(node(x(Category, Bar), Relation, Written, Head, Sister), Marks, Context, t(Name, Marks, Children)) :-
    label(Category, Bar, Name), sister_marks(Relation, Written, Sister, Context, SisterMarks),
    ( Relation = complement(_, _), Head = bar(_, Lower) -> true ; Lower = Head ),
    shown(Lower, [], Context, ShownHead), shown(Sister, SisterMarks, Context, ShownSister),
    ( arg(7, Written, left) -> Children = [ShownSister, ShownHead] ; Children = [ShownHead, ShownSister] ).
drawn(vacant(x(Category, Bar)), Marks, _, t(Name, [empty(e)|Marks], [])) :- label(Category, Bar, Name).
drawn(trace(x(Category, Bar), Kind, chain(Identity, _, _, _, _, _)), Marks, Indices-_,
    t(Name, [empty(t), movement(Movement)|Chained], [])) :- label(Category, Bar, Name),
    movement(Kind, Movement), chained(Identity, Indices, Marks, Chained).
drawn(variable(_), Marks, _, t('DP', [empty(t), movement('A-bar')|Marks], [])).
drawn(raised(Force, Written, Phrase, Scope), Marks, Context, t(Name, Marks, [Operator, Below])) :-
    Written = marks(Origin, _, _, _, index(Referent, _, _), _, _), Context = Indices-_,
    ( Origin = moved(_, chain(Identity, _, _, _, _, _)) -> true ; Identity = Referent ),
    indexed(Referent, Indices, [force(Force)], Indexed), chained(Identity, Indices, Indexed, Chained),
    shown(Phrase, Chained, Context, Operator), shown(Scope, [], Context, Below), arg(1, Below, Name).
force(Lexeme, Force) :- arg(10, Lexeme, Stated), ( Stated == wh -> Force = wh ; Stated = quantifier(Force) ).
force(Lexeme, negative) :- arg(2, Lexeme, auxiliary), arg(11, Lexeme, licenses(negative)).
movement(a, 'A').
movement(a_bar, 'A-bar').
sound(word(at(Token, _, _), Lexeme), word(Token, Number)) :- arg(1, Lexeme, entry(Number, _)).
sound(silent(Lexeme), empty(Text)) :- arg(2, Lexeme, Type), ( silent_text(Type, Known) -> Text = Known
    ; Text = '\u2205' ).
silent_text('PRO', 'PRO').
silent_text('Op', 'Op').
silent_text(pro, pro).
silent_text(addressee, pro).
silent_text(ellipsis, e).
head_marks(stays, Word, _, [Sound|Marks], Rest) :- sound(Word, Sound), ( Word = word(_, Lexeme),
    arg(8, Lexeme, passive), arg(4, Lexeme, arg(Absorbed, _, _, _, _)) -> Marks = [role(Absorbed)|Rest]
    ; Marks = Rest ).
head_marks(hosts(_, Word), _, Indices, [Sound|Marks], Rest) :- sound(Word, Sound),
    head_chain(Word, Indices, Rest, Marks).
head_marks(leaves(_, Word), _, Indices, [empty(t), movement(head)|Marks], Rest) :-
    head_chain(Word, Indices, Rest, Marks).
head_marks(passes(_, Word), _, Indices, [empty(t), movement(head)|Marks], Rest) :-
    head_chain(Word, Indices, Rest, Marks).
head_chain(word(at(Token, _, _), _), Indices, Marks0, Marks) :- indexed(head(Token), Indices, Marks0, Marks1),
    chained(head(Token), Indices, Marks1, Marks).
sister_marks(Relation, marks(Origin, Content, Argument, _, index(Referent, _, _), Case, _), Sister, Indices-_, Marks) :-
    ( nonvar(Argument), Argument = arg(Role, _, _, _, _), Role \== none -> Marks1 = [role(Role)] ; Marks1 = []
    ), ( case_name(Case, Name), Sister \= vacant(_) -> Marks2 = [case(Name)|Marks1] ; Marks2 = Marks1 ),
    ( Sister = vacant(_) -> Marks = Marks2 ; Origin = moved(_, chain(Identity, _, _, _, _, _))
    -> indexed(Referent, Indices, Marks2, Marks3),
    ( Content == trace -> Marks = Marks3 ; chained(Identity, Indices, Marks3, Marks) ) ; Sister = variable(_)
    -> indexed(Referent, Indices, Marks2, Marks3), chained(Referent, Indices, Marks3, Marks)
    ; ( Content == trace ; Relation = complement(Of, d), Of \== d ; Relation = specifier(_, d) )
    -> indexed(Referent, Indices, Marks2, Marks) ; Marks = Marks2 ).
case_name(Case, Name) :- nonvar(Case), ( Case = case(Short) -> true ; Case = outside(bears(Short)) ),
    atom(Short), long_case(Short, Name).
long_case(nom, nominative).
long_case(acc, accusative).
long_case(dat, dative).
long_case(gen, genitive).
indexed(Key, Indices, Marks0, Marks) :- ( nonvar(Key), memberchk(Key-Number, Indices)
    -> Marks = [index(Number)|Marks0] ; Marks = Marks0 ).
chained(Identity, Indices, Marks0, Marks) :- ( memberchk(chain(Identity)-Number, Indices)
    -> Marks = [chain(Number)|Marks0] ; Marks = Marks0 ).
label(Category, Bar, Name) :- ( Bar = joined(_) -> Name = 'ConjP' ; names(Category, Head, Middle, Phrase),
    ( Bar == 2 -> Name = Phrase ; Bar == 1 -> Name = Middle ; Name = Head ) ).
names(c(_), 'C', 'C\'', 'CP').
names(i, 'I', 'I\'', 'IP').
names(v, 'V', 'V\'', 'VP').
names(pred, 'Pred', 'Pred\'', 'PredP').
names(d, 'D', 'D\'', 'DP').
names(q, 'Q', 'Q\'', 'QP').
names(n, 'N', 'N\'', 'NP').
names(a, 'A', 'A\'', 'AP').
names(p, 'P', 'P\'', 'PP').
names(adv, 'Adv', 'Adv\'', 'AdvP').
names(prt, 'Prt', 'Prt\'', 'PrtP').
names(neg, 'Neg', 'Neg\'', 'NegP').
names(conj, 'Conj', 'Conj\'', 'ConjP').

% interpretation
interpretation(Tree, Indices, Scope, Roles) :- walk(Tree, _, Notes, []),
    sorted_out(Notes, Keys, Antecedents, Assigned, Scope), term_variables(Keys-Antecedents, Unnamed),
    named(Unnamed, 1), numbered(Keys, 1, 1, [], Indices), findall(role(Name, Predicate, Argument),
    ( member(role(Name, Assigners, Bearers), Assigned), member(Predicate, Assigners), integer(Predicate),
    bearer(Bearers, Antecedents, [], Argument) ), Found), sort(Found, Distinct),
    in_string_order(Distinct, Roles).
in_string_order(Roles, Ordered) :- sort(3, @=<, Roles, ByArgument), sort(2, @=<, ByArgument, Ordered).
sorted_out([], [], [], [], []).
sorted_out([Note|Notes], Keys, Antecedents, Roles, Scope) :-
    noted(Note, Keys, Antecedents, Roles, Scope, Keys1, Antecedents1, Roles1, Scope1),
    sorted_out(Notes, Keys1, Antecedents1, Roles1, Scope1).
noted(index(Key), [index(Key)|K], A, R, S, K, A, R, S).
noted(shown(Key), [shown(Key)|K], A, R, S, K, A, R, S).
noted(chain(Key), [chain(Key)|K], A, R, S, K, A, R, S).
noted(stands(Key, Heads), K, [Key-Heads|A], R, S, K, A, R, S).
noted(role(Name, By, To), K, A, [role(Name, By, To)|R], S, K, A, R, S).
noted(scope(Position), K, A, R, [Position|S], K, A, R, S).
named([], _).
named([Variable|Variables], Number) :- del_attrs(Variable), Variable = unnamed(Number), Next is Number + 1,
    named(Variables, Next).
numbered([], _, _, Indices, Indices).
numbered([Note|Notes], Index, Chain, Known, Indices) :- arg(1, Note, Key), ( Note = chain(_)
    -> ( memberchk(Note-_, Known) -> numbered(Notes, Index, Chain, Known, Indices) ; Next is Chain + 1,
    numbered(Notes, Index, Next, [Note-Chain|Known], Indices) ) ; \+ memberchk(Key-_, Known),
    ( Note = shown(_) ; Key = typed(_) ; memberchk(shown(Key), Notes) ; memberchk(Note, Notes) )
    -> Next is Index + 1, numbered(Notes, Next, Chain, [Key-Index|Known], Indices)
    ; numbered(Notes, Index, Chain, Known, Indices) ).
bearer(Heads, Antecedents, Seen, Position) :- member(Head, Heads), ( integer(Head) -> Position = Head
    ; Head = key(Key), \+ memberchk(Key, Seen), memberchk(Key-Higher, Antecedents),
    bearer(Higher, Antecedents, [Key|Seen], Position) ).
walk(head(Category, Word, Motion), Heads) --> moving(Motion), { lexical_head(Word, Category, Heads) }.
walk(bar(_, Daughter), Heads) --> walk(Daughter, Heads).
walk(node(Label, Relation, Marks, Head, Sister), Heads) -->
    { Marks = marks(Origin, _, Argument, _, index(Referent, _, _), _, Side) }, ( { Side == left }
    -> sister(Relation, Origin, Referent, Sister, OfSister), walk(Head, OfHead) ; walk(Head, OfHead),
    sister(Relation, Origin, Referent, Sister, OfSister) ), assigned(Argument, Relation, OfHead, OfSister),
    predicated(Label, Relation, Marks, OfHead), { heads(Relation, Head, OfHead, OfSister, Heads) }.
walk(trace(_, _, chain(Identity, _, _, _, _, _)), [key(chain(Identity))]) --> [].
walk(raised(_, Marks, Phrase, Scope), Heads) -->
    { Marks = marks(Origin, _, _, _, index(Referent, _, _), _, _), words_of(Phrase, [First|_]),
    ( Origin = moved(_, chain(Identity, _, _, _, _, _)) -> true ; Identity = Referent ) },
    [scope(First), shown(Referent), chain(Identity), stands(raised(First), Own)], walk(Phrase, Own),
    walk(Scope, Heads).
walk(variable(Phrase), [key(raised(First))]) --> { words_of(Phrase, [First|_]) }.
moving(stays) --> [].
moving(leaves(_, word(at(Token, _, _), _))) --> [shown(head(Token)), chain(head(Token))].
moving(hosts(_, word(at(Token, _, _), _))) --> [shown(head(Token)), chain(head(Token))].
moving(passes(_, _)) --> [].
lexical_head(word(at(_, Position, _), Lexeme), Category, Heads) :- ( Category == d,
    arg(9, Lexeme, wh(relative)) -> arg(6, Lexeme, index(Referent, _, _)), Heads = [key(Referent)]
    ; Heads = [Position] ).
lexical_head(silent(Lexeme), Category, Heads) :- ( Category == d, arg(5, Lexeme, [])
    -> arg(6, Lexeme, index(Referent, _, _)), Heads = [key(Referent)] ; Heads = [] ).
sister(Relation, Origin, Referent, Sister, Heads) --> ( { Origin = moved(_, chain(Identity, _, _, _, _, _)) }
    -> [shown(Referent), chain(Identity)], ( { Sister = trace(_, _, _) } -> []
    ; [stands(chain(Identity), Heads)], fronted(Relation, Sister) )
    ; { arg(_, Relation, d), Relation \= complement(d, _), Sister \= trace(_, _, _),
    Relation \= conjunct(_), Relation \= coordinator(_) } -> [index(Referent)] ; [] ), walk(Sister, Heads),
    referring(Relation, Referent, Heads).
fronted(specifier(c(Force), _), Phrase) --> { ( Force == root ; Force == interrogative ), asks(Phrase),
    words_of(Phrase, [First|_]) }, !, [scope(First)].
fronted(_, _) --> [].
asks(head(_, word(_, Lexeme), _)) :- arg(9, Lexeme, wh(question)).
asks(bar(_, Daughter)) :- asks(Daughter).
asks(node(_, _, _, Head, Sister)) :- ( asks(Head) ; asks(Sister) ).
referring(Relation, Referent, Heads) --> ( { ( Relation = specifier(_, d) ; Relation = complement(_, d) ),
    Heads = [First|_], ( integer(First) ; First = key(raised(_)) ) } -> [stands(Referent, Heads)] ; [] ).
predicated(x(Category, _), adjunct(after, _, Sister), marks(_, _, _, index(Referent, _, _), _, _, _), Heads) -->
    { ( Category == n ; Category == d ), ( Sister = c(_) ; Sister == pred ) }, !,
    [index(Referent), stands(Referent, Heads)].
predicated(_, _, _, _) --> [].
assigned(Argument, Relation, Assigners, Bearers) --> ( { nonvar(Argument), Argument = arg(Name, _, _, _, _),
    Name \== none, Relation \= specifier(d, _) } -> [role(Name, Assigners, Bearers)] ; [] ).
heads(complement(Category, Sister), Head, OfHead, OfSister, Heads) :- ( OfSister \== [],
    extends(Category, Sister, Head) -> Heads = OfSister ; Heads = OfHead ).
heads(conjunct(_), _, OfHead, OfSister, Heads) :- append(OfHead, OfSister, Heads).
heads(specifier(_, _), _, Heads, _, Heads).
heads(adjunct(_, _, _), _, Heads, _, Heads).
heads(coordinator(_), _, Heads, _, Heads).
extends(c(_), _, _).
extends(i, _, _).
extends(pred, _, _).
extends(d, Sister, Head) :- ( Sister == c(relative) -> Head = head(_, silent(_), _) ; true ).
extends(q, _, _).
extends(p, _, _).
extends(v, v, _).
words_of(Tree, Positions) :- pronounced(Tree, Found, []), sort(Found, Positions).
pronounced(head(_, Word, Motion)) --> ( { Motion = hosts(_, word(at(_, Position, _), _)) } -> [Position]
    ; { Motion == stays, Word = word(at(_, Position, _), _) } -> [Position] ; [] ).
pronounced(bar(_, Daughter)) --> pronounced(Daughter).
pronounced(node(_, _, _, Head, Sister)) --> pronounced(Head), pronounced(Sister).
pronounced(trace(_, _, _)) --> [].
pronounced(raised(_, _, _, Scope)) --> pronounced(Scope).
pronounced(variable(Phrase)) --> pronounced(Phrase).

% explanations
explained(SS, blame(Constraint, Reason, Where), violation(Constraint, Words, Message), Marked-Constraint) :-
    node_of(Reason, Where, SS, Node), ( nonvar(Reason), message(Reason, Template),
    maplist(filled(SS, Node), Template, Message) -> true
    ; once(( member(Part, [Node, SS]), words_of(Part, Whole), Whole \== [] )),
    format(string(Text), " breaks ~w", [Constraint]), Message = [words(Whole), Text] ),
    findall(Word, ( member(words(Some), Message), member(Word, Some) ), Named), sort(Named, Words),
    marked(Node, Marked).
node_of(Reason, Where, SS, Node) :- ( nonvar(Where) -> Node = Where ; compound(Reason), arg(1, Reason, Part),
    subtree(SS, Node), ( Part = head(_, word(Place, _)), Node = head(_, word(Same, _), _), Same == Place
    ; Part == Node ) -> true ; Node = SS ).
marked(node(_, Relation, _, _, Sister), Sister) :- Relation \= specifier(c(_), _), !.
marked(Node, Node).
subtree(Tree, Tree).
subtree(bar(_, Daughter), Tree) :- subtree(Daughter, Tree).
subtree(node(_, _, _, Head, Sister), Tree) :- ( subtree(Head, Tree) ; subtree(Sister, Tree) ).
filled(SS, Node, Part, Filled) :- ( string(Part) -> Filled = Part
    ; once(( part(Part, SS, Node, Words), Words \== [] )), Filled = words(Words) ).
part(whole, SS, Node, Words) :- heard(SS, Node, Words).
part(head, _, Node, [Position]) :- head_of(Node, head(_, Word, Motion)),
    ( Motion = hosts(_, word(at(_, Position, _), _)) ; Word = word(at(_, Position, _), _) ).
part(sister, SS, node(_, _, _, _, Sister), Words) :- heard(SS, Sister, Words).
part(rest, _, node(_, _, _, Head, _), Words) :- words_of(Head, Words).
part(subject, SS, node(_, Relation, _, _, Sister), Words) :- ( Relation = complement(_, Category),
    memberchk(Category, [i, pred]), on_spine(Sister, node(_, specifier(_, _), _, _, Subject))
    -> heard(SS, Subject, Words) ; heard(SS, Sister, Words) ).
part(inner_head, SS, node(_, complement(_, i), _, _, Sister), Words) :- part(head, SS, Sister, Words).
part(infl, SS, Node, Words) :- ( part(head, SS, Node, Words)
    ; on_spine(Node, node(_, complement(i, v), _, _, Verb)), part(head, SS, Verb, Words) ).
part(operator, SS, Node, Words) :- subtree(Node, Trace), Trace = trace(_, a_bar, _), heard(SS, Trace, Words),
    words_of(Node, Inside), \+ ( member(Word, Words), memberchk(Word, Inside) ).
part(before, SS, node(_, _, _, Head, _), [Before]) :- words_of(Head, [First|_]), words_of(SS, All),
    findall(Word, ( member(Word, All), Word < First ), Earlier), last(Earlier, Before).
on_spine(Tree, Tree).
on_spine(bar(_, Daughter), Tree) :- on_spine(Daughter, Tree).
on_spine(node(_, _, _, Head, _), Tree) :- on_spine(Head, Tree).
head_of(Tree, Head) :- Head = head(_, _, _), once(on_spine(Tree, Head)).
heard(SS, Tree, Words) :- ( Tree = trace(_, _, chain(Identity, _, _, _, _, _))
    -> once(( subtree(SS, node(_, _, Marks, _, Moved)), Moved \= trace(_, _, _),
    arg(1, Marks, moved(_, chain(Same, _, _, _, _, _))), Same == Identity )), words_of(Moved, Words)
    ; words_of(Tree, Words) ).
message(participle, ["the participle in ", whole, " has the wrong gender or number"]).
message(wrong_ending, [sister, " lacks the Case ending or particle that its place calls for"]).
message(verb_third, ["the finite verb must come second, and ", sister, " is one phrase too many before it"]).
message(unmoved_clitic, [sister, " is a clitic, and must move to the inflected verb"]).
message(inverted_over_noun, ["the verb has moved past ", sister, ", which is not a subject clitic"]).
message(subject_intervenes, [sister, " stands between the question word and the verb"]).
message(postverbal_subject, [sister, " has no Case after the verb"]).
message(missing_complement, [head, " has a role to give to a complement, and nothing to give it to"]).
message(missing_subject, [head, " has a role for its subject, and no subject to take it"]).
message(extra_complement, [sister, " has no theta role: ", head, " has none to give it"]).
message(subject_without_role, [sister, " has no theta role: ", head, " gives none to its subject"]).
message(subject_without_role, [sister, " has no theta role"]).
message(expletive_with_role, [sister, " is an expletive, and cannot take the role that ", rest, " has for its subject"]).
message(nothing_to_absorb, [head, " cannot be passive: it has no external role to absorb"]).
message(intransitive_passive, [head, " cannot be passive: it has no object to promote"]).
message(wrong_form, [head, " is not the form or word that its position calls for"]).
message(wrong_category, [head, " does not take a complement such as ", sister]).
message(no_case, [subject, " has no Case: ", head, " assigns none, and neither does ", inner_head]).
message(no_case, [subject, " has no Case: ", head, " assigns none"]).
message(no_case, [subject, " has no Case: nothing governs it, and ", inner_head, " assigns none"]).
message(no_case, [subject, " has no Case"]).
message(passive_case, [subject, " has no Case: the passive ", head, " assigns none"]).
message(not_adjacent, [subject, " has no Case: it is not next to ", head, ", which assigns it"]).
message(wrong_case, [subject, " does not show the Case that ", infl, " gives it"]).
message(wrong_case, [subject, " does not show the Case of its position"]).
message(ungoverned_subject, [sister, " has no Case: nothing governs the subject of ", rest]).
message(no_subject, ["the clause ", whole, " has no subject"]).
message(no_subject, ["a clause has no subject"]).
message(governed_pro, ["the silent subject of ", rest, " is governed, so it cannot be PRO"]).
message(wrong_controller, ["the silent subject of ", sister, " does not match the controller that ", head, " chooses"]).
message(ungoverned_trace, ["the trace of ", sister, " is a subject after ", before, ", which does not properly govern it"]).
message(ungoverned_trace, ["the trace of the subject of ", rest, " is not properly governed"]).
message(first_object, ["the trace of ", sister, " is the first of two objects, where it is not properly governed"]).
message(left_branch, [sister, " has left its noun phrase, and nothing properly governs its trace beside ", rest]).
message(stranded, [head, " does not properly govern the trace of ", sister]).
message(superiority, [sister, " is a subject in situ, whose trace at LF is not properly governed"]).
message(Island, [operator, " has moved out of ", Part, Text]) :- island(Island, Part, Text).
message(Island, ["a phrase has moved out of ", Part, Text]) :- island(Island, Part, Text).
message(skipped_head, ["a verb has moved past ", head, ", the next head up"]).
message(cannot_raise, [head, " has raised, but this kind of verb stays in its VP"]).
message(must_raise, [head, " must raise to Infl"]).
message(negation_blocks, [sister, " stands between Infl and ", head, ", which cannot get its tense"]).
message(no_inversion, ["in a direct question the finite verb or auxiliary must precede the subject, ", sister]).
message(no_operator, ["the question ", whole, " has no question word in Comp"]).
message(doubly_filled, ["Comp is doubly filled, by ", sister, " and ", head]).
message(doubly_filled, [sister, " does not match its Comp"]).
message(subject_verb, [sister, " does not agree with ", infl]).
message(determiner_noun, [head, " does not agree with ", sister]).
message(determiner_noun, [sister, " is a singular count noun, and needs a determiner"]).
message(adjective_noun, [sister, " does not agree with ", head]).
message(floating, [sister, " does not agree with the subject"]).
message(predicate, [rest, " does not agree with ", sister]).
message(relative, ["the clause ", sister, " does not agree with ", rest]).
message(definite_associate, [sister, " is definite, and cannot be the associate of the expletive"]).
message(unbound_anaphor, [whole, " is an anaphor, with no matching antecedent that c-commands it in its own clause"]).
message(nominative_anaphor, [whole, " is an anaphor, and as the subject of a finite clause it has no antecedent there"]).
message(bound_pronoun(_), [whole, " is a pronoun, and is bound within its own clause"]).
message(bound_name(_), [whole, " must be free, but a phrase with the same index c-commands it"]).
message(crossover(_), ["the trace of ", whole, " is bound by a pronoun that it has crossed"]).
message(unlicensed(averse), [whole, " is a positive polarity item, in the scope of a negative quantifier"]).
message(unlicensed(_), [whole, " is not c-commanded by a negative, a question or another licenser"]).
message(not_animate, [head, " asks for something animate, and ", sister, " is not"]).
message(not_animate, [rest, " is said of something animate, and ", sister, " is not"]).
message(not_human, [head, " asks for a person, and ", sister, " is not one"]).
message(not_human, [rest, " is said of a person, and ", sister, " is not one"]).
message(not_inanimate, [head, " asks for a thing, and ", sister, " is not one"]).
message(not_abstract, [head, " asks for something abstract, and ", sister, " is not"]).
message(not_abstract, [rest, " is said of something abstract, and ", sister, " is not"]).
message(not_concrete, [rest, " is said of something concrete, and ", sister, " is not"]).
message(not_concrete, [head, " asks for something concrete, and ", sister, " is not"]).
island(wh_island, whole, ", a clause whose Comp is taken").
island(complex_np_island, whole, ", a complex noun phrase").
island(possessed_island, whole, ", a noun phrase with a possessor").
island(adjunct_island, whole, ", where it stood in an adjunct clause").
island(subject_island, sister, ", a subject").
island(coordinate_structure, whole, ", from one conjunct alone").

% records
entry_record(entry(Number, Lemma, Listed, Features, Frame), Category, Lexeme) :-
    use(Listed, Lemma, Features, Frame, Category, Specific), ending(Listed, Features, Ending),
    general(Features, General), weight(Number, Features, Specific, Weight),
    append([[entry=entry(Number, Weight)], Specific, Ending, General], Description),
    described_once(Description, Lexeme).
described_once(Description, Lexeme) :- functor(Lexeme, lexeme, 14), defaults(Defaults),
    maplist(settled(Description, Lexeme), Defaults).
settled(Description, Lexeme, Name=Default) :- value(Name, Description, Default, Value),
    once(feature(Name, silent(Lexeme), Value)).
weight(Number, Features, Specific, Weight) :-
    ( memberchk(guessed=yes, Features) -> Guess = 3000 ; Guess = 0 ),
    ( memberchk(rare=yes, Features) -> Rare = 1500 ; Rare = 0 ),
    ( memberchk(derived=Derived, Specific) -> true ; Derived = 0 ), Weight is Number + Guess + Rare + Derived.
general(Features, Description) :- findall(Name=Value, general(Features, Name, Value), Description).
general(Features, operator, wh(Use)) :- memberchk(wh=Use, Features).
general(Features, operator, clitic) :- memberchk(clitic=object, Features).
general(Features, governor, clitic) :- memberchk(clitic=subject, Features).
general(Features, force, inherited) :- memberchk(particle=yes, Features).
general(Features, force, wh) :- memberchk(wh=question, Features).
general(Features, force, quantifier(Force)) :- memberchk(force=Force, Features).
general(Features, polarity, needs(Strength)) :- memberchk(needs=Strength, Features).
general(Features, polarity, licenses(Force)) :- memberchk(licenses=Force, Features).
general(Features, operator, negative) :- memberchk(inverts=yes, Features).
general(Features, degree, degree(than)) :- memberchk(degree=comparative, Features).
general(Features, polarity, licenses(negative)) :- memberchk(degree=superlative, Features).
general(Features, degree, degree(Word)) :- memberchk(calls=Word, Features).
general(Features, degree, correlate(Word)) :- memberchk(answers=Word, Features).
general(Features, definiteness, indefinite) :- memberchk(definite=no, Features).
use(v, _, Features, Frame, v, Description) :- memberchk(form=Form, Features),
    verb_grid(Features, Frame, Subject, Listed), verb_type(Features, Type, Index, Listed, Unmarked),
    ( memberchk(marker=Marker, Features) -> Complements = [arg(none, [prt:Marker], none, none, none)|Unmarked]
    ; Complements = Unmarked ), verb_form(Form, Type, Features, Subject, Forms, Inflection),
    ( memberchk(negative=yes, Features) -> Polarity = [polarity=licenses(restrictor)] ; Polarity = [] ),
    Description = [ type=Type, index=Index, forms=Forms, inflection=Inflection, subject=Subject,
    complements=Complements | Polarity ].
use(v, _, Features, frame(Subject, Complements), a,
    [ type=positive, forms=[attributive], subject=arg(theme, [], none, none, none), derived=800 ]) :-
    \+ memberchk(auxiliary=_, Features), \+ memberchk(passive=only, Features), memberchk(form=Form, Features),
    participle(Form, Features, Subject, Complements).
use(i, _, Features, _, i, [type=Type, forms=Forms, inflection=Inflection, case=Case|Grid]) :-
    values(clause, Features, finite, Forms), takes(Features, Grid), ( memberchk(to, Forms)
    -> Type = to, Inflection = none, Case = lacks ; memberchk(purpose, Forms)
    -> Type = to, Inflection = none, Case = lacks ; memberchk(finite, Forms)
    -> Type = auxiliary, Inflection = finite(Phi), Case = assigns(nom), verb_phi(Features, Phi)
    ; Type = auxiliary, Inflection = none, Case = assigns(nom) ).
use(c, Lemma, Features, _, c(Force), [forms=Forms, operator=comp(Comp), governor=Governor, case=Case|Grid]) :-
    value(clause, Features, declarative, Force), ( memberchk(named=yes, Features) -> Forms = [named(Lemma)]
    ; values(as, Features, Lemma, Forms) ), value(comp, Features, none, Comp),
    value(governor, Features, weak, Governor),
    ( memberchk(assigns=Assigned, Features) -> Case = assigns(Assigned) ; Case = lacks ),
    takes(Features, Grid).
use(pred, Lemma, Features, _, pred, [forms=[Lemma]|Grid]) :- takes(Features, Grid).
use(d, Lemma, Features, _, d, [type=Type, forms=[d(Weight, Article)], index=Index, case=Case, subject=Subject|Grid]) :-
    value(type, Features, determiner, Class), nominal_index(Features, Index),
    ( memberchk(takes=_, Features) -> true ; Index = index(_, _, Kind), untimed(Features, Kind) ),
    determiner(Class, Lemma, Index, Listed, Usual, Subject),
    ( Class == anaphor, memberchk(clitic=object, Features) -> Weight = reflexive ; Weight = Usual ),
    ( memberchk(article=yes, Features) -> Article = article ; Article = bare ), choice(case, Features, Shown),
    ( Listed-Shown == anaphor-nom -> Type = nominative_anaphor ; Type = Listed ),
    ( memberchk(possessor=yes, Features) -> Case = genitive ; Case = bears(Shown) ), takes(Features, Plain),
    declining(Features, Shown, Plain, Stated), ( Class == possessive -> Grid = [governor=none|Stated]
    ; Grid = Stated ).
use(q, _, Features, _, q, [type=Type, index=Index, definiteness=indefinite|Grid]) :-
    value(type, Features, numeral, Type), nominal_index(Features, Index),
    value(takes, Features, ['n.determined', 'ellipsis.n'], Names), takes([takes=Names], Grid).
use(n, _, Features, Frame, n, [type=common, forms=Forms, index=Index, definiteness=indefinite, complements=Complements]) :-
    noun_index(Features, Index), ( Frame = frame(_, Arguments)
    -> maplist(grid_argument, Arguments, Complements) ; Complements = [] ), ( memberchk(article=yes, Features)
    -> Forms = [determined] ; Complements == [], memberchk(number=sg, Features)
    -> Forms = [bare, determined, stem(_)] ; Forms = [bare, determined] ).
use(n, _, Features, _, n, [type=title, forms=[stem(_)]]) :- memberchk(title=yes, Features),
    memberchk(number=sg, Features).
use(name, _, Features, _, n, [type=name(Class), forms=Forms, index=index(_, Phi, Kind)]) :-
    name_class(Features, Class), value(number, Features, sg, Number), untimed(Features, Kind),
    kind(Features, Kind, Gender), ( memberchk(guessed=yes, Features) -> true ; Bare = yes ),
    phi(3, Number, Gender, Bare, Phi), ( memberchk(article=yes, Features) -> Forms = [determined]
    ; Class == place -> Forms = [bare, determined, stem(_)]
    ; ( memberchk(guessed=yes, Features) ; memberchk(article=optional, Features) )
    -> Forms = [bare, determined, stem(_)] ; Forms = [bare, stem(_)] ).
use(a, _, Features, Frame, a, [type=Degree, forms=Forms, index=index(_, Phi, _), subject=Subject, complements=Complements]) :-
    value(degree, Features, positive, Degree), adjective_grid(Frame, Subject, Complements),
    adjective_forms(Features, Subject, Complements, Forms), choice(number, Features, Number),
    choice(gender, Features, Stated), gender(Stated, Gender), Phi = phi(_, _, Number, Gender, _).
use(adv, _, Features, _, adv, [type=Type, forms=Forms, index=Index|Negative]) :-
    ( memberchk(floats=yes, Features) -> Index = index(_, phi(_, _, pl, _, _), kind(_, _, no))
    ; Index = index(_, _, _) ), values(type, Features, manner, Classes),
    findall(Form, ( member(Class, Classes), adverb_form(Class, Form) ), Found), sort(Found, Forms),
    ( memberchk(correlative, Classes) -> Type = correlative ; value(degree, Features, positive, Type) ),
    ( memberchk(negative=yes, Features) -> Negative = [polarity=licenses(negative), operator=negative]
    ; Negative = [] ).
use(p, Lemma, Features, _, p, [forms=Forms, case=Case, governor=Governor, complements=Complements]) :-
    value(governor, Features, weak, Governor), values(type, Features, [], Classes),
    value(as, Features, Lemma, Name),
    findall(Form, ( member(Class, Classes), preposition_form(Class, Name, Form) ), Found), sort(Found, Forms),
    takes(Features, [complements=Plain]), ( memberchk(kind=Kind, Features),
    Plain = [arg(Role, Options, _, _, _)] -> Complements = [arg(Role, Options, Kind, none, none)]
    ; Complements = Plain ), values(assigns, Features, acc, Cases), member(Assigned, Cases),
    Case = assigns(Assigned).
use(prt, Lemma, _, _, prt, [forms=[Lemma]]).
use(neg, _, Features, _, neg, [forms=[Form]|Force]) :- ( memberchk(clitic=yes, Features)
    -> Form = clitic, Force = [] ; Form = any, Force = [polarity=licenses(negative)] ).
use(conj, _, Features, _, conj, [type=Type, index=index(_, Phi, _)]) :-
    value(type, Features, functional, Stated),
    ( Stated == comma -> Type = comma ; Type = functional ),  % a later type is plain
    ( memberchk(number=Number, Features) -> phi(_, Number, _, _, Phi)
    ; true ).
ending(Listed, Features, [case=declined(Case, Declension)]) :- memberchk(Listed, [n, name, a]),
    memberchk(case=_, Features), !, choice(case, Features, Case), choice(declension, Features, Declension).
ending(_, _, []).
declining(Features, Shown, [complements=[arg(Role, Options, Kind, none, Controller)]],
    [complements=[arg(Role, Options, Kind, Asked, Controller)]]) :- ( memberchk(particle=yes, Features)
    -> Asked = declined(obl, _) ; memberchk(declension=Declension, Features)
    -> Asked = declined(Shown, Declension) ), !.
declining(_, _, Grid, Grid).
takes(Features, [complements=Complements]) :- values(takes, Features, [], Names),
    functional_grid(Names, Complements).
verb_type(Features, main, index(_, _, _), [Object|Rest], [Moved|Rest]) :- memberchk(object=moved, Features),
    !, Object = arg(Role, [d:_], Kind, none, Controller),
    Moved = arg(Role, [d:moved], Kind, agreeing(Phi), Controller), verb_phi(Features, Phi).
verb_type(Features, participle, index(_, Phi, _), Listed, Complements) :- memberchk(form=en, Features),
    memberchk(gender=_, Features), !, verb_phi(Features, Phi), ( memberchk(object=reflexive, Features)
    -> Listed = [arg(Role, [d:_], Kind, none, Controller)|Rest],
    Complements = [arg(Role, [d:reflexive], Kind, none, Controller)|Rest] ; Complements = Listed ).
verb_type(Features, Type, index(_, _, _), Complements, Complements) :- ( memberchk(auxiliary=_, Features)
    -> Type = auxiliary ; Type = main ).
participle(en, Features, arg(_, _, _, _, _, _), [arg(_, d, [], _, _, _)]) :-
    \+ memberchk(passive=no, Features).
participle(ing, _, arg(_, d, _, _, _, _), []).
participle(ing, _, none, [arg(theme, d, [], _, _, _)]).
determiner(determiner, _, _, functional, heavy, none).
determiner(possessive, _, _, functional, heavy, arg(none, [], none, possessive, none)).
determiner(expletive, Lemma, _, functional, light, expletive(Which)) :-
    ( Lemma == there -> Which = there ; Which = it ).
determiner(anaphor, _, _, anaphor, heavy, none).
determiner(indefinite, _, _, indefinite_pronoun, heavy, none).
determiner(operator, _, _, functional, heavy, none).
determiner(strong, _, _, pronoun, heavy, none).
determiner(pronoun, _, index(_, phi(_, Person, Number, _, _), _), Type, light, none) :- ( Person == 2
    -> Type = participant(addressee) ; Person == 1
    -> ( Number == sg -> Type = participant(speaker) ; Type = participant(speakers) ) ; Type = pronoun ).
name_class(Features, Class) :- value(kind, Features, person, Kind), ( \+ memberchk(Kind, [person, animal])
    -> Class = place ; memberchk(gender=_, Features) -> Class = given ; Class = family ).

% features
value(Name, Features, Default, Value) :- ( memberchk(Name=Stated, Features) -> Value = Stated
    ; Value = Default ).
values(Name, Features, Default, Values) :- value(Name, Features, Default, Value), ( is_list(Value)
    -> Values = Value ; Values = [Value] ).
choice(Name, Features, Value) :- ( memberchk(Name=_, Features) -> values(Name, Features, [], Values),
    member(Value, Values) ; true ).
verb_phi(Features, Phi) :- ( memberchk(agreement=plain, Features) -> Phi = phi(no, _, _, _, _)
    ; \+ memberchk(person=_, Features), \+ memberchk(number=_, Features) -> Phi = invariant
    ; choice(person, Features, Person), choice(number, Features, Number), choice(gender, Features, Stated),
    gender(Stated, Gender), phi(Person, Number, Gender, _, Phi) ).
nominal_index(Features, index(_, Phi, Kind)) :- choice(person, Features, Person),
    choice(number, Features, Number), value(bare, Features, _, Bare), kind(Features, Kind, Gender),
    phi(Person, Number, Gender, Bare, Phi).
untimed(Features, Kind) :- ( memberchk(type=expletive, Features) -> Kind = kind(_, _, expletive)
    ; ( memberchk(kind=_, Features) ; memberchk(wh=relative, Features) ) -> true ; Kind = kind(_, _, no) ).
noun_index(Features, index(_, Phi, Kind)) :- untimed(Features, Kind), value(number, Features, sg, Stated),
    ( is_list(Stated) -> true ; Number = Stated ), value(count, Features, yes, Count),
    ( ( Number == pl ; Count == no ) -> Bare = yes
    ; ( Count == both ; memberchk(bare=yes, Features) ; var(Number) ) -> true ; Bare = no ),
    kind(Features, Kind, Gender), phi(3, Number, Gender, Bare, Phi).
phi(Stated, Number, Gender, Bare, phi(ThirdSingular, Person, Number, Gender, Bare)) :-
    ( atom(Stated) -> atom_number(Stated, Person) ; Person = Stated ), ( Person == 3, Number == sg
    -> ThirdSingular = yes ; ( Number == pl ; Person == 1 ; Person == 2 ) -> ThirdSingular = no ; true ).
kind(Features, Kind, Gender) :- value(kind, Features, unknown, Class), ( kind_gender(Class, Kind, Natural)
    -> true ; true ), ( memberchk(concrete=no, Features) -> Kind = kind(_, no, _) ; true ),
    ( memberchk(gender=_, Features) -> choice(gender, Features, Stated), gender(Stated, Gender)
    ; Gender = Natural ).
kind_gender(person, kind(yes(human), yes, no), sexed(_)).
kind_gender(animate, kind(yes(_), _, no), _).
kind_gender(animal, kind(yes(animal), yes, no), _).
kind_gender(group, kind(yes(human), _, no), n).
kind_gender(inanimate, kind(no, _, no), n).
kind_gender(thing, kind(no, yes, no), n).
kind_gender(place, kind(no, yes, no), n).
kind_gender(substance, kind(no, yes, no), n).
kind_gender(abstract, kind(no, no, no), n).
kind_gender(event, kind(no, no, no), n).
kind_gender(time, kind(no, no, yes), n).
gender(Stated, Gender) :- ( var(Stated) -> true ; Stated == n -> Gender = n ; Gender = sexed(Stated) ).

% forms
verb_form(base, main, _, _, [base, bare], none).
verb_form(base, auxiliary, _, _, [base, copular], none).
verb_form(infinitive, _, _, _, [infinitive], none).
verb_form(imperative, _, _, _, [base], none).
verb_form(Tense, _, Features, _, [finite], finite(Phi)) :- memberchk(Tense, [present, past, future, finite]),
    \+ memberchk(passive=only, Features), verb_phi(Features, Phi).
verb_form(finite, _, Features, _, [finite], passive) :- memberchk(passive=only, Features).
verb_form(subjunctive, _, Features, _, [subjunctive], finite(Phi)) :- verb_phi(Features, Phi).
verb_form(Form, _, _, _, [Form], none) :- memberchk(Form, [bare, gerund]).
verb_form(ing, _, _, _, [ing], none).
verb_form(en, _, Features, _, [Form], none) :- \+ memberchk(passive=only, Features),
    ( memberchk(perfect=be, Features) -> Form = en_be ; Form = en ).
verb_form(en, Type, Features, Subject, [passive], passive) :- Type \== auxiliary,
    \+ memberchk(passive=no, Features), Subject \== there.
adjective_forms(Features, Subject, Complements, Forms) :- ( Complements == [], Subject = arg(_, _, _, _, _)
    -> values(use, Features, [attributive, predicative], Forms) ; Forms = [predicative] ).
adverb_form(manner, Form) :- member(Form, [preverbal, postverbal, initial, manner]).
adverb_form(flat, Form) :- member(Form, [postverbal, manner]).
adverb_form(frequency, Form) :- member(Form, [preverbal, postverbal, initial]).
adverb_form(sentence, Form) :- member(Form, [preverbal, initial, postverbal]).
adverb_form(time, Form) :- member(Form, [preverbal, postverbal, initial]).
adverb_form(place, Form) :- member(Form, [postverbal, initial]).
adverb_form(degree, Form) :- member(Form, [degree(_), quantity(numeral)]).
adverb_form(intensifier, Form) :- member(Form, [degree(positive), quantity(vague)]).
adverb_form(differential, Form) :- member(Form, [degree(comparative), quantity(comparative)]).
adverb_form(numeral, quantity(_)).
adverb_form(correlative, Form) :- member(Form, [focus, preverbal, prepositional, degree(_)]).
adverb_form(Form, Form) :- memberchk(Form, [preverbal, postverbal, initial, focus, prepositional, enough]).
preposition_form(selected, Lemma, Lemma).
preposition_form(place, _, Form) :- member(Form, [place, modifier, oblique, nominal, predicative]).
preposition_form(path, _, path).
preposition_form(modifier, _, Form) :- member(Form, [modifier, oblique]).
preposition_form(active, _, modifier).
preposition_form(location, _, place).
preposition_form(Form, _, Form) :-
    memberchk(Form, [nominal, predicative, agentive, oblique, standard, extraposed]).

% grids
verb_grid(Features, _, closed, Complements) :- memberchk(auxiliary=yes, Features), !,
    memberchk(takes=Takes, Features), ( is_list(Takes) -> Names = Takes ; Names = [Takes] ),
    functional_grid(Names, Complements).
verb_grid(Features, frame(Listed, Arguments), Subject, Complements) :-
    maplist(grid_argument, Arguments, Stated), subject(Listed, Plain0),
    with_purpose(Plain0, Features, External), ( \+ memberchk(there=only, Features), Subject = External,
    with_objects(External, Stated, Plain), elidable(Features, Plain, Complements)
    ; memberchk(there=_, Features), Stated = [arg(Role, Options, Kind, _, Controller)|Rest],
    Options = [d:_|_], External == none, Subject = there,
    Complements = [arg(Role, Options, Kind, partitive, Controller)|Rest] ).
subject(none, none).
subject(it, none).
subject(arg(Role, _, _, Kind, _, _), arg(Role, [], Kind, none, none)).
with_purpose(arg(agent, Options, Kind, Case, _), Features, arg(agent, Options, Kind, Case, subject)) :-
    \+ memberchk(infinitival=yes, Features), !.
with_purpose(Subject, _, Subject).
with_objects(none, [arg(experiencer, [d:Form], Kind, none, Controller), Clause],
    [arg(experiencer, [d:Form], Kind, acc, Controller), Clause]) :- !.
with_objects(_, [arg(Role, [d:any], Kind, none, none), Second],
    [arg(Role, [d:any], Kind, none, first_object), Second]) :- Second = arg(_, [d:_], _, none, _), !.
with_objects(none, [arg(Role, [d:any], Kind, none, none)|Later], [arg(Role, [d:any], Kind, none, promoted)|Later]) :-
    memberchk(arg(_, _, _, _, subject), Later), !.
with_objects(_, Complements, Complements).
elidable(Features, [arg(Role, Options, Kind, Case, Controller)],
    [arg(Role, [ellipsis(v)|Options], Kind, Case, Controller)]) :- memberchk(elides=yes, Features), !.
elidable(_, Complements, Complements).
adjective_grid(none, arg(theme, [], none, none, none), []).
adjective_grid(frame(Listed, Arguments), Subject, Complements) :- subject(Listed, Subject),
    maplist(grid_argument, Arguments, Stated), maplist(oblique_object, Stated, Complements).
oblique_object(arg(Role, [d:Form], Kind, none, Controller), arg(Role, [d:Form], Kind, acc, Controller)) :- !.
oblique_object(arg(Role, [p:of], Kind, Case, Controller), arg(Role, [p:of, d:overt], Kind, Case, Controller)) :-
    !.
oblique_object(Argument, Argument).
grid_argument(arg(Role, Category, Forms, Kind, Case, Stated), arg(Role, Options, Kind, Case, Controller)) :-
    findall(Option, option(Category, Forms, Option), Found), sort(Found, Options), ( Category-Forms == c-[gap]
    -> Controller = subject ; Controller = Stated ).
option(Category, [], Category:Form) :- usual_form(Category, Form).
option(c, Forms, Option) :- member(Form, Forms), clause_option(Form, Option).
option(Category, Forms, Category:Form) :- Category \== c, member(Form, Forms).
usual_form(d, any).
usual_form(adv, manner).
usual_form(p, place).
clause_option(that, c(declarative):that).
clause_option(that, c(declarative):null).
clause_option(overt, c(declarative):that).
clause_option(subjunctive, c(declarative):subjunctive).
clause_option(for, c(declarative):for).
clause_option(to, c(declarative):to).
clause_option(purpose, c(declarative):purpose).
clause_option(q, c(interrogative):any).
clause_option(gap, c(relative):to).
clause_option(cleft, c(cleft):any).
clause_option(null, c(declarative):null).
clause_option(Form, c(declarative):named(Form)) :-
    \+ memberchk(Form, [that, overt, null, subjunctive, for, to, purpose, q, gap, cleft]).
functional_grid([], []).
functional_grid([First|Others], [arg(none, Options, none, none, none)]) :-
    maplist(named_option, [First|Others], Options).
named_option(Name, Option) :- atomic_list_concat(Parts, '.', Name), ( Parts = [ellipsis, Category]
    -> Option = ellipsis(Category) ; Parts = [c, Force, Form] -> Option = c(Force):Form
    ; Parts = [Category, Form] -> Option = Category:Form ; Option = Name:any ).

% lexeme
feature(Name, word(_, Lexeme), Value) :- field(Name, Lexeme, Value).
feature(Name, silent(Lexeme), Value) :- field(Name, Lexeme, Value).
field(entry, lexeme(X, _, _, _, _, _, _, _, _, _, _, _, _, _), X).
field(type, lexeme(_, X, _, _, _, _, _, _, _, _, _, _, _, _), X).
field(forms, lexeme(_, _, X, _, _, _, _, _, _, _, _, _, _, _), X).
field(subject, lexeme(_, _, _, X, _, _, _, _, _, _, _, _, _, _), X).
field(complements, lexeme(_, _, _, _, X, _, _, _, _, _, _, _, _, _), X).
field(index, lexeme(_, _, _, _, _, X, _, _, _, _, _, _, _, _), X).
field(case, lexeme(_, _, _, _, _, _, X, _, _, _, _, _, _, _), X).
field(inflection, lexeme(_, _, _, _, _, _, _, X, _, _, _, _, _, _), X).
field(operator, lexeme(_, _, _, _, _, _, _, _, X, _, _, _, _, _), X).
field(force, lexeme(_, _, _, _, _, _, _, _, _, X, _, _, _, _), X).
field(polarity, lexeme(_, _, _, _, _, _, _, _, _, _, X, _, _, _), X).
field(degree, lexeme(_, _, _, _, _, _, _, _, _, _, _, X, _, _), X).
field(definiteness, lexeme(_, _, _, _, _, _, _, _, _, _, _, _, X, _), X).
field(governor, lexeme(_, _, _, _, _, _, _, _, _, _, _, _, _, X), X).
defaults([ entry=entry(none, 0), type=functional, forms=[any], subject=none, complements=[],
    index=index(_, _, _), case=lacks, inflection=none, operator=none, force=none,
    polarity=plain, degree=none, definiteness=definite, governor=weak ]).

%!  node_label(+Node, -Name) is semidet.
%
%   Name is the label of a Node that may be unfinished, if that is known yet.

node_label(Node, Name) :-
    arg(1, Node, Label),
    nonvar(Label),
    (   Label = x(Category, Bar)
    ->  nonvar(Category),
        nonvar(Bar),
        label(Category, Bar, Name)
    ;   label(Label, 0, Name)
    ).
