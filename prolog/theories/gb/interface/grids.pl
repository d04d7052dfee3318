:- module(gb_grids,
          [ verb_grid/4,                % +Features, +Frame, -Subject, -Complements
            presenting_grid/2,          % +Frame, -Complements
            passive_grid/2,             % +Active, -Passive
            adjective_grid/3,           % +Frame, -Subject, -Complements
            functional_grid/2,          % +Names, -Complements
            grid_argument/2             % +Listed, -Argument
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(features, [idiom/2]).

/** <module> From the lexicon's frames to theta grids
*/

%!  verb_grid(+Features, +Frame, -Subject, -Complements) is nondet.

verb_grid(Features, _, closed, Complements) :-
    memberchk(auxiliary=yes, Features),
    !,
    memberchk(takes=Takes, Features),
    ( is_list(Takes) -> Names = Takes ; Names = [Takes] ),
    functional_grid(Names, Complements).
verb_grid(Features, frame(Listed, Arguments), Subject, Complements) :-
    maplist(grid_argument, Arguments, Listed0),
    maplist(reporting(Features), Listed0, Reported),
    maplist(specifying(Features), Reported, Stated),
    subject(Listed, Plain0),
    with_purpose(Plain0, Features, Stated, External),
    (   \+ memberchk(there=only, Features),
        Subject = External,
        with_objects(External, Stated, Plain),
        elidable(Features, Plain, Complements)
    ;   memberchk(there=_, Features),
        Stated = [arg(Role, Options, Kind, _, Controller)|Rest],
        Options = [d:_|_],
        External == none,
        Subject = there,
        Complements = [arg(Role, Options, Kind, partitive, Controller)|Rest]
    ).

%!  presenting_grid(+Frame, -Complements) is semidet.
%
%   What moves along a path can be presented after it: "there ran into the room a dog".

presenting_grid(frame(Subject, Arguments), [Path, arg(theme, [d:any], Kind, partitive, none)]) :-
    (   Subject = arg(agent, d, _, Kind, _, _)
    ->  Arguments = [Goal]
    ;   Arguments = [arg(theme, d, _, Kind, _, _), Goal]
    ),
    Goal = arg(goal, p, [path], _, _, _),
    grid_argument(Goal, Path).

% What takes a clause without "that" takes its pro-forms too: "so", "what", a quotation's operator.
reporting(Features, arg(proposition, Clauses, none, Case, none), arg(proposition, Options, Kind, Case, none)) :-
    (   memberchk(reports=yes, Features),
        ( memberchk(c(declarative):that, Clauses) ; memberchk(c(interrogative):any, Clauses) )
    ->  append(Clauses, [d:overt, par:quotation], Options)
    ;   memberchk(c(declarative):null, Clauses),
        append(Clauses, [d:overt], Options)
    ),
    !,
    Kind = idiom(proposition).
reporting(_, Argument, Argument).

% The copula also says what a deed is: "what Ann did was leave".
specifying(Features, arg(Role, Listed, Kind, Case, Controller), arg(Role, Options, Kind, Case, Controller)) :-
    (   memberchk(auxiliary=copula, Features),
        memberchk(pred:c, Listed)
    ->  append(Listed, [pred:deed], Options)
    ;   Options = Listed
    ).

subject(none, none).
subject(it, none).
subject(arg(Role, _, _, Kind, _, _), arg(Role, [], Kind, none, none)).

% An agent can control a purpose clause, unless that would be heard as the verb's own infinitive.
with_purpose(arg(agent, Options, Kind, Case, _), Features, Complements, arg(agent, Options, Kind, Case, subject)) :-
    (   memberchk(infinitival=yes, Features)
    ->  memberchk(arg(_, [prt:_|_], _, _, _), Complements)
    ;   true
    ),
    !.
with_purpose(Subject, _, _, Subject).

% An experiencer has Case even from a verb with no subject: "it surprised her that".
% Of two objects with structural Case, the first is marked as such, and so is an
% object that controls as the subject it becomes: "Ann went to buy milk".
with_objects(none, [arg(experiencer, [d:Form], Kind, none, Controller), Clause],
                   [arg(experiencer, [d:Form], Kind, acc, Controller), Clause]) :-
    !.
with_objects(_, [arg(Role, [d:any], Kind, none, none), Second],
                   [arg(Role, [d:any], Kind, none, first_object), Second]) :-
    Second = arg(_, [d:_], _, none, _),
    !.
with_objects(none, [arg(Role, [d:any], Kind, none, none)|Later], [arg(Role, [d:any], Kind, none, promoted)|Later]) :-
    memberchk(arg(_, _, _, _, subject), Later),
    !.
with_objects(_, Complements, Complements).

elidable(Features, [arg(Role, Options, Kind, Case, Controller)],
         [arg(Role, [ellipsis(v)|Options], Kind, Case, Controller)]) :-
    memberchk(elides=yes, Features),
    !.
elidable(_, Complements, Complements).

%!  passive_grid(+Active, -Passive) is multi.
%
%   A passive verb takes "to" where the active takes a bare infinitive: "was seen to leave".
%   If its object is promoted, its subject is only an implicit controller. An idiom chunk
%   may keep its Case, and let the object of a preposition be promoted: "was taken care of".

passive_grid([Object, arg(Role, [c(declarative):to], Kind, Case, subject)],
             [Object, arg(Role, [c(declarative):to], Kind, Case, implicit)]) :-
    Object = arg(_, [d:_], _, _, _),
    !.
passive_grid([arg(Role, Options, Chunk, none, none), Phrase], [arg(Role, Options, Chunk, acc, none), Phrase]) :-
    Chunk = idiom(chunk(_)).
passive_grid(Active, Passive) :-
    maplist(marked_infinitive, Active, Passive).

marked_infinitive(arg(Role, Listed, Kind, Case, Controller), arg(Role, Options, Kind, Case, Controller)) :-
    (   append(Before, [pred:base|After], Listed)
    ->  append(Before, [i:to|After], Options)
    ;   Options = Listed
    ).

%!  adjective_grid(+Frame, -Subject, -Complements) is det.

adjective_grid(none, arg(theme, [], none, none, none), []).
adjective_grid(frame(Listed, Arguments), Subject, Complements) :-
    subject(Listed, Subject),
    maplist(grid_argument, Arguments, Stated),
    maplist(oblique_object, Stated, Complements).

% "Worth the money".
oblique_object(arg(Role, [d:Form], Kind, none, Controller), arg(Role, [d:Form], Kind, acc, Controller)) :-
    !.
% "Of" is there only to give Case, so the bare object is selected too: *"proud it".
oblique_object(arg(Role, [p:of], Kind, Case, Controller), arg(Role, [p:of, d:overt], Kind, Case, Controller)) :-
    !.
oblique_object(Argument, Argument).

%!  grid_argument(+Listed, -Argument) is det.

% A form that the theory does not know names the idiom that a noun phrase belongs to.
grid_argument(arg(Role, d, [Name], _, Case, _), arg(Role, [d:any], Kind, Case, none)) :-
    \+ memberchk(Name, [any, unmoved, overt, moved, reflexive, heavy, anaphor, article]),
    !,
    idiom(Name, Kind).
grid_argument(arg(Role, Category, Forms, Kind, Case, Stated), arg(Role, Options, Kind, Case, Controller)) :-
    findall(Option, option(Category, Forms, Option), Found),
    sort(Found, Options),
    (   Category-Forms == c-[gap]
    ->  Controller = subject
    ;   Controller = Stated
    ).

option(Category, [], Category:Form) :-
    usual_form(Category, Form).
option(c, Forms, Option) :-
    member(Form, Forms),
    clause_option(Form, Option).
option(Category, Forms, Category:Form) :-
    Category \== c,
    member(Form, Forms).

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
% Any other form names a complementiser: "essayer de".
clause_option(Form, c(declarative):named(Form)) :-
    \+ memberchk(Form, [that, overt, null, subjunctive, for, to, purpose, q, gap, cleft]).

%!  functional_grid(+Names, -Complements) is det.
%
%   Names are the alternatives for one complement, each written Category.Form.

functional_grid([], []).
functional_grid([First|Others], [arg(none, Options, none, none, none)]) :-
    maplist(named_option, [First|Others], Options).

named_option(Name, Option) :-
    atomic_list_concat(Parts, '.', Name),
    (   Parts = [ellipsis, Category]
    ->  Option = ellipsis(Category)
    ;   Parts = [c, Force, Form]
    ->  Option = c(Force):Form
    ;   Parts = [Category, Form]
    ->  Option = Category:Form
    ;   Option = Name:any
    ).
