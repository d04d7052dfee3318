:- module(gb_silent_heads, [silent_head/2]).    % ?Category, ?Lexeme
:- use_module('../../../grammar/primitives').
:- use_module(lexeme).
:- use_module(structure).

/** <module> The silent part of the lexicon

Every language draws on one stock of silent heads; its parameters say which it has.
*/

%!  silent_head(?Category, ?Lexeme) is nondet.

silent_head(Category, Lexeme) :-
    silent(Category, Options, Features),
    grid(Options, Complements),
    described([complements=Complements|Features], Lexeme).
silent_head(Category, Lexeme) :-
    parameter(periphery, yes),
    peripheral(Category, Grid, Features),
    grids(Grid, Complements),
    described([complements=Complements|Features], Lexeme).

grids([], []).
grids([Options|Grid], [Complement|Complements]) :-
    grid(Options, [Complement]),
    grids(Grid, Complements).

grid([], []).
grid([Option|Options], [arg(none, [Option|Options], none, none, none)]).

%   silent(?Category, ?Complement, ?Features)

silent(c(root), [i:finite], [operator=comp(none)]) :-
    parameter(verb_second, no).
% Under verb second the subject comes first, or at some cost another phrase does.
silent(c(root), [i:finite], [entry=entry(none, Cost), operator=comp(topic), governor=Governor]) :-
    parameter(verb_second, yes),
    among(Governor-Cost, [agreeing-0, weak-300]).
silent(c(root), [i:imperative], [operator=comp(none), governor=addressee]).
% "Has John left?"
silent(c(root), [i:finite],
       [operator=comp(inverted), governor=Governor, polarity=licenses(restrictor)]) :-
    parameter(inversion, Inversion),
    parameter(verb_second, VerbSecond),
    inverted_governor(Inversion, VerbSecond, Governor).
% "Dove va Gianni?", "Que mange Jean?": the subject is silent, or comes last.
silent(c(root), [i:finite],
       [ entry=entry(none, 300), operator=comp(question), governor=postposing,
         polarity=licenses(restrictor)
       ]) :-
    parameter(wh_movement, yes),
    parameter(inversion, Inversion),
    parameter(null_subject, Null),
    among(Inversion-Null, [no-yes, pronouns-_]).
% "Who left?": the subject's own Infl satisfies the wh-criterion.
silent(c(root), [i:finite],
       [operator=comp(question), governor=agreeing, polarity=licenses(restrictor)]) :-
    parameter(wh_movement, yes),
    parameter(verb_second, no).
silent(c(declarative), [i:finite], [forms=[null], operator=comp(none), governor=proper]) :-
    parameter(null_complementizer, yes).
silent(c(declarative), [i:to],
       [forms=[to], operator=comp(none), governor=none, degree=correlate(to)]).
silent(c(declarative), [i:purpose], [forms=[purpose], operator=comp(none), governor=none]).
silent(c(interrogative), [i:finite],
       [forms=[any, subject], operator=comp(question), governor=proper, polarity=licenses(restrictor)]) :-
    parameter(wh_movement, yes).
silent(c(interrogative), [i:to], [forms=[any, subject], operator=comp(question), governor=none]) :-
    parameter(wh_movement, yes).
silent(c(relative), [i:finite],
       [forms=[finite, overt, appositive], operator=comp(relative), governor=proper]).
silent(c(relative), [i:finite],
       [entry=marked(1, 'a relative clause with no `that`'), forms=[finite], type=abstracting, operator=comp(null)]) :-
    parameter(null_complementizer, yes).
silent(c(relative), [i:finite], [forms=[free], type=abstracting, operator=comp(null), governor=proper]).
silent(c(relative), [i:to],
       [ entry=marked(2, 'an infinitive with a gap'), forms=[to], type=abstracting, operator=comp(null),
         governor=none, degree=correlate(to)
       ]) :-
    parameter(infinitive_marker, yes).
% "A knife with which to cut it".
silent(c(relative), [i:to], [forms=[to], operator=comp(piped), governor=none]) :-
    parameter(periphery, yes).

silent(i, [v:finite], [type=tense, forms=[finite], case=assigns(nom)]).
silent(i, [v:base], [forms=[subjunctive], case=assigns(nom), name=mood]).
silent(i, [v:base], [forms=[imperative], case=assigns(voc), name=mood, polarity=licenses(modal)]).
silent(i, [v:subjunctive], [type=tense, forms=[subjunctive], case=assigns(nom)]) :-
    parameter(subjunctive_mood, yes).
silent(i, [v:infinitive], [forms=[to]]) :-
    parameter(infinitive_marker, no).

silent(pred, [a:predicative], [forms=[a]]).
silent(pred, [d:any], [forms=[d]]).
silent(pred, [p:predicative], [forms=[p]]).
silent(pred, [c(declarative):that, c(declarative):to, c(interrogative):subject],
       [entry=entry(none, 900), forms=[c]]).
silent(pred, [v:bare, v:copular], [entry=entry(none, 600), forms=[base], name=base]).
silent(pred, [v:ing, v:gerund], [entry=entry(none, 300), forms=[ing]]).
silent(pred, [v:passive], [entry=entry(none, 900), forms=[passive]]).

% "Dogs", "water", "John".
silent(d, [n:bare],
       [ forms=[d(heavy, bare)], index=index(_, phi(_, _, _, _, yes), _), case=bears(_),
         definiteness=inherited
       ]).
% "Three dogs".
silent(d, [q:any],
       [forms=[d(heavy, bare)], case=bears(_), definiteness=inherited, force=inherited]).
% "His dog".
silent(d, [n:determined, n:named, q:any],
       [ type=possessive, forms=[d(heavy, article)], case=bears(_),
         subject=arg(none, [], none, gen, none)
       ]).
silent(d, [pred:ing], [type=possessive, entry=entry(none, 600), forms=[d(heavy, bare)],
                       case=bears(_), governor=none, index=Index,
                       subject=arg(none, [], none, gen, none)]) :-
    proposition(Index).
% "[That John left] surprised Mary", "without [him leaving]".
silent(d, Clauses,
       [ type=clausal, entry=marked(Points, 'a clause as a noun phrase'),
         forms=[d(heavy, bare)], index=Index, case=bears(_), governor=Governor
       ]) :-
    among(Clauses-Governor-Points, [ [pred:ing]-none-1, [pred:ing]-weak-3, [c(interrogative):subject]-none-3,
                                     [c(declarative):that, c(declarative):for, c(declarative):to]-none-2
                                   ]),
    proposition(Index).
silent(d, [], [type='PRO', forms=[d(light, bare)], case=null]).
silent(d, [], [type=pro, entry=entry(none, 300), forms=[d(light, bare)], case=bears(_)]).
silent(d, [], [type=pro, entry=entry(none, 300), forms=[d(light, bare)], case=bears(_),
               subject=expletive(it), index=index(_, phi(yes, 3, sg, _, _), _)]).
silent(d, [], [type=addressee, entry=marked(2, 'a command'), forms=[d(light, bare)], case=null,
               index=index(addressee, phi(no, 2, _, _, _), kind(yes(_), yes, no, literal(pronoun)))]).
silent(d, [], [type='Op', forms=[d(heavy, bare)], case=bears(_), operator=null]).

% "I like these", "three of them".
silent(n, Partitive, [type=ellipsis, entry=Entry, forms=Forms,
               index=index(_, phi(_, 3, _, _, _), kind(_, _, no, literal(common))), definiteness=indefinite]) :-
    among(Partitive-Forms-Entry, [ []-[elided]-marked(4, 'an elided noun'), []-[counted]-marked(2, 'an elided noun'),
                                   [p:of]-[elided, counted]-entry(none, 1500)
                                 ]).
silent(v, [], [type=ellipsis, entry=marked(2, 'an elided verb phrase'), forms=[elided],
               subject=elided]).

%   peripheral(?Category, ?Complements, ?Features): the heads of marked constructions.

% "Into the room walked a stranger".
peripheral(c(root), [[i:finite]],
           [ entry=marked(2, 'a subject after its verb'), forms=[any, embedded], operator=comp(locative),
             governor=presenting
           ]).
% "You be quiet", "Nobody move!": the subject of a command is of the second person.
peripheral(c(root), [[i:imperative]],
           [ entry=marked(3, 'a command with a subject'), operator=comp(none),
             index=index(_, phi(_, 2, _, _, _), _)
           ]).
peripheral(c(root), [[i:finite]], [operator=comp(exclamative)]).
peripheral(c(root), [[i:finite]], [forms=[any, embedded], operator=comp(correlative), governor=proper]).
peripheral(c(root), [[i:finite]], [forms=[tag, embedded], operator=comp(inverted)]).
% "I suggest he leave".
peripheral(c(declarative), [[i:subjunctive]],
           [entry=marked(2, 'a subjunctive with no `that`'), forms=[subjunctive], operator=comp(none)]) :-
    parameter(null_complementizer, yes).
peripheral(c(declarative), [[i:finite]], [forms=[correlative], operator=comp(correlative), governor=proper]).
peripheral(c(declarative), [[i:finite]],
           [ entry=marked(2, 'an inverted conditional'), forms=[conditional], operator=comp(conditional),
             polarity=licenses(conditional)
           ]).
% "Whatever you say, I will go".
peripheral(c(declarative), [[i:finite]], [forms=[concessive], operator=comp(concessive), governor=proper]).
% "It was Ann I saw".
peripheral(c(cleft), [[i:finite]], [entry=marked(3, 'a cleft with no `that`'), operator=comp(focus)]).
% "Someone left, but I forget who".
peripheral(c(interrogative), [],
           [entry=marked(3, 'an elided question'), type=sluice, forms=[any], operator=comp(question)]).
% "Tom, Op it seems t, will win": the operator of a clause needs no Case.
peripheral(d, [],
           [ entry=marked(3, 'a comment with no subject of its own'), type='Op', forms=[d(heavy, bare)],
             case=neutral, operator=null, index=index(_, _, kind(_, _, no, idiom(proposition)))
           ]).
% "Tom will win, Op I suppose t", "Op said t Ann".
peripheral(c(relative), [[i:finite]],
           [ type=abstracting, forms=[comment], operator=comp(null), governor=Governor,
             index=index(_, _, kind(_, _, no, idiom(proposition)))
           ]) :-
    among(Governor, [weak, presenting]).
% "The first man Op t to arrive".
peripheral(c(relative), [[i:to]],
           [ entry=marked(1, 'an infinitive with a gap'), forms=[to], type=abstracting, operator=comp(null),
             governor=agreeing, case=assigns(acc), definiteness=ranking
           ]).
% "Tom won, which is good".
peripheral(c(relative), [[i:finite]],
           [ entry=marked(3, 'a relative clause about the whole statement'), forms=[comment],
             operator=comp(relative), governor=proper, index=Index
           ]) :-
    proposition(Index).
% "John ate an apple and Mary a pear", "gave Tom a book and Ann a pen".
peripheral(i, [[v:Form]], [entry=marked(3, 'a gapped verb'), forms=[Form], case=assigns(nom)]) :-
    among(Form, [gapped, shell]).
peripheral(v, Remnants,
           [type=gapped, forms=[Form], name=do, subject=arg(none, [], none, none, none)]) :-
    Last = [d:overt, p:_, pred:a, adv:manner],
    among(Form-Remnants, [gapped-[Last], shell-[[d:overt], Last]]).
% "The food was good and the service friendly".
peripheral(v, [[pred:a, pred:d, pred:p]], [type=gapped, forms=[gapped], name=be]).
% "Ann has read more plays than Tom has novels", "everything that she could".
peripheral(v, [Remnants],
           [ entry=marked(Points, 'a verb gapped after an auxiliary'), type=gapped, forms=[Form], name=do,
             subject=arg(none, [], none, none, none)
           ]) :-
    among(Form-Remnants-Points, [remnant-[d:unmoved, p:_]-4, emptied-[d:moved]-3]).
% "What Ann did was devour the roses".
peripheral(pred, [[pred:base]], [entry=marked(1, 'a bare infinitive as a predicate'), forms=[deed]]).
% "The trouble is he left".
peripheral(pred, [[c(declarative):null]],
           [ entry=marked(3, 'a predicate clause with no `that`'), forms=[c],
             index=index(_, _, kind(_, _, _, literal(common)))
           ]).
% Speech, and casual writing, have no commas: "it is late isn't it", "come here honey".
peripheral(par, [[c(root):tag]],
           [entry=marked(2, 'a tag question with no comma'), type=tag, forms=[tag], name=tag]).
peripheral(par, [[n:bare]],
           [ entry=marked(7, 'a term of address with no comma'), type=vocative, forms=[vocative],
             index=index(_, _, kind(_, _, _, idiom(vocative)))
           ]).

inverted_governor(yes, no, weak).
inverted_governor(yes, yes, proper).
inverted_governor(pronouns, _, pronominal).

proposition(index(_, phi(yes, 3, sg, n, _), kind(no, no, no, literal(clause)))).
