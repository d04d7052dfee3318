:- module(gb_display,
          [ displayed/4,                % ?Tree, +Indices, +Violations, -Shown
            node_label/2                % +Node, -Name
          ]).
:- use_module(library(lists), [member/2]).
:- set_prolog_flag(optimise, true).

/** <module> Trees as a syntactician draws them

The theory's trees are put in the order of the string, and given textbook labels.
*/

%!  displayed(?Tree, +Indices, +Violations, -Shown) is det.
%
%   Shown is t(Label, Marks, Children), or `none` for a level that was not built.
%   Violations is a list of Subtree-Constraint, to be marked.

displayed(Tree, Indices, Violations, Shown) :-
    (   var(Tree)
    ->  Shown = none
    ;   shown(Tree, [], Indices-Violations, Shown)
    ).

shown(Tree, Marks0, Context, Shown) :-
    (   Context = _-Violations,
        Violations \== [],
        member(Marked-Constraint, Violations),
        same_term(Marked, Tree)
    ->  drawn(Tree, [violation(Constraint)|Marks0], Context, Shown)
    ;   drawn(Tree, Marks0, Context, Shown)
    ).

drawn(head(Category, Word), Marks, _, t(Name, [Sound|Marks], [])) :-
    label(Category, 0, Name),
    sound(Word, Sound).
drawn(head(Category, Word, Motion), Marks0, Indices-_, t(Name, Marks, [])) :-
    label(Category, 0, Name),
    (   ( Motion = hosts(_, Heard) -> true ; Motion == stays, Heard = Word ),
        Heard = word(_, Lexeme),
        force(Lexeme, Force)
    ->  Marks1 = [force(Force)|Marks0]
    ;   Marks1 = Marks0
    ),
    head_marks(Motion, Word, Indices, Marks, Marks1).
drawn(bar(x(Category, Bar), Daughter), Marks, Context, t(Name, Marks, [Shown])) :-
    label(Category, Bar, Name),
    shown(Daughter, [], Context, Shown).
drawn(node(x(Category, Bar), Relation, Written, Head, Sister), Marks, Context, t(Name, Marks, Children)) :-
    label(Category, Bar, Name),
    sister_marks(Relation, Written, Sister, Context, SisterMarks),
    lowest(Relation, Head, Projection),
    shown(Projection, [], Context, ShownHead),
    shown(Sister, SisterMarks, Context, ShownSister),
    (   arg(7, Written, left)
    ->  Children = [ShownSister, ShownHead]
    ;   Children = [ShownHead, ShownSister]
    ).
drawn(vacant(x(Category, Bar)), Marks, _, t(Name, [empty(e)|Marks], [])) :-
    label(Category, Bar, Name).
drawn(trace(x(Category, Bar), Kind, chain(Identity, _, _, _, _, _)), Marks, Indices-_,
      t(Name, [empty(t), movement(Movement)|Chained], [])) :-
    label(Category, Bar, Name),
    movement(Kind, Movement),
    chained(Identity, Indices, Marks, Chained).
drawn(variable(Phrase), Marks, _, t(Name, [empty(t), movement('A-bar')|Marks], [])) :-
    phrase_name(Phrase, Name).
drawn(vacated(Phrase), Marks, _, t(Name, [empty(e)|Marks], [])) :-
    phrase_name(Phrase, Name).
drawn(raised(Height, Written, Phrase, Scope), Marks, Context, t(Name, Marks, [Operator, Below])) :-
    arg(1, Height, Force),
    Written = marks(Origin, _, _, _, index(Referent, _, _), _, _),
    Context = Indices-_,
    ( Origin = moved(_, chain(Identity, _, _, _, _, _)) -> true ; Identity = Referent ),
    indexed(Referent, Indices, [force(Force)], Indexed),
    chained(Identity, Indices, Indexed, Chained),
    shown(Phrase, Chained, Context, Operator),
    shown(Scope, [], Context, Below),
    arg(1, Below, Name).

% A first complement is the sister of its head.
lowest(Relation, Head, Projection) :-
    (   Relation = complement(_, _),
        Head = bar(x(_, 1), Word)
    ->  Projection = Word
    ;   Projection = Head
    ).

phrase_name(Phrase, Name) :-
    (   Phrase = raised(_, _, _, Scope)
    ->  phrase_name(Scope, Name)
    ;   arg(1, Phrase, x(Category, Bar)),
        label(Category, Bar, Name)
    ).

force(Lexeme, Force) :-
    arg(10, Lexeme, Stated),
    (   compound(Stated)
    ->  arg(1, Stated, Force)
    ;   ( Stated == wh ; Stated == linked )
    ->  Force = wh
    ).

movement(a, 'A').
movement(a_bar, 'A-bar').

sound(word(at(Token, _, _), Lexeme), word(Token, Number)) :-
    arg(1, Lexeme, entry(Number, _)).
sound(silent(Lexeme), empty(Text)) :-
    arg(2, Lexeme, Type),
    (   silent_text(Type, Known)
    ->  Text = Known
    ;   Text = '\u2205'
    ).

silent_text('PRO', 'PRO').
silent_text('Op', 'Op').
silent_text(pro, pro).
silent_text(addressee, pro).
silent_text(ellipsis, e).
silent_text(gapped, e).

head_marks(stays, Word, _, [Sound|Marks], Rest) :-
    sound(Word, Sound),
    (   Word = word(_, Lexeme),
        arg(8, Lexeme, passive),
        arg(4, Lexeme, arg(Absorbed, _, _, _, _))
    ->  Marks = [role(Absorbed)|Rest]
    ;   Marks = Rest
    ).
head_marks(hosts(_, Word), _, Indices, [Sound|Marks], Rest) :-
    sound(Word, Sound),
    head_chain(Word, Indices, Rest, Marks).
head_marks(leaves(_, Word), _, Indices, [empty(t), movement(head)|Marks], Rest) :-
    head_chain(Word, Indices, Rest, Marks).
head_marks(passes(_, Word), _, Indices, [empty(t), movement(head)|Marks], Rest) :-
    head_chain(Word, Indices, Rest, Marks).

head_chain(word(at(Token, _, _), _), Indices, Marks0, Marks) :-
    indexed(head(Token), Indices, Marks0, Marks1),
    chained(head(Token), Indices, Marks1, Marks).

sister_marks(Relation, marks(Origin, Content, Argument, _, index(Referent, _, _), Case, _), Sister, Indices-_, Marks) :-
    (   nonvar(Argument), Argument = arg(Role, _, _, _, _), Role \== none
    ->  Marks1 = [role(Role)]
    ;   Marks1 = []
    ),
    (   case_name(Case, Name), Sister \= vacant(_)
    ->  Marks2 = [case(Name)|Marks1]
    ;   Marks2 = Marks1
    ),
    (   Sister = vacant(_)
    ->  Marks = Marks2
    ;   Origin = moved(_, chain(Identity, _, _, _, _, _))
    ->  indexed(Referent, Indices, Marks2, Marks3),
        ( ( Content == trace ; Sister = vacated(_) ) -> Marks = Marks3 ; chained(Identity, Indices, Marks3, Marks) )
    ;   Sister = variable(_)
    ->  indexed(Referent, Indices, Marks2, Marks3),
        chained(Referent, Indices, Marks3, Marks)
    ;   ( Content == trace ; Relation = complement(Of, d), Of \== d ; Relation = specifier(_, d) )
    ->  indexed(Referent, Indices, Marks2, Marks)
    ;   Marks = Marks2
    ).

case_name(Case, Name) :-
    nonvar(Case),
    (   Case = case(Short)
    ->  true
    ;   Case = outside(bears(Short))
    ),
    atom(Short),
    long_case(Short, Name).

long_case(nom, nominative).
long_case(acc, accusative).
long_case(dat, dative).
long_case(gen, genitive).

indexed(Key, Indices, Marks0, Marks) :-
    (   nonvar(Key),
        memberchk(Key-Number, Indices)
    ->  Marks = [index(Number)|Marks0]
    ;   Marks = Marks0
    ).

chained(Identity, Indices, Marks0, Marks) :-
    (   memberchk(chain(Identity)-Number, Indices)
    ->  Marks = [chain(Number)|Marks0]
    ;   Marks = Marks0
    ).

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

label(Category, Bar, Name) :-
    (   Bar = joined(_)
    ->  Name = 'ConjP'
    ;   names(Category, Head, Middle, Phrase),
        ( Bar == 2 -> Name = Phrase ; Bar == 1 -> Name = Middle ; Name = Head )
    ).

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
names(par, 'Par', 'Par\'', 'ParP').
names(conj, 'Conj', 'Conj\'', 'ConjP').
