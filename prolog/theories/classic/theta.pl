:- module(classic_theta, [theta/1]).    % ?DStructure

/** <module> Theta theory

At D-structure every role goes to one argument, and every argument gets one
role. A verb marks its sister. Its external role passes through Infl to the
subject, and where it has none the subject position is vacant.

A node is one of:

  - argument(Kind), of the Kind `nominal` or clause(Tense)
  - verb(Form, External, Internal), each role being role(Name, Kind), or `none`
    if there is none left to assign, or absorbed(Name) if the verb's suffix took it
  - infl(Tense, Form), which takes a verb of that Form
  - predicate(Tense, External)
  - `vacant`
*/

%!  theta(?DStructure) is nondet.
%
%   DStructure is a finite clause that meets the theta criterion.

theta(DS) :-
    theta(argument(clause(finite)), DS).

theta(Mother, branch(_, Left, Right)) :-
    theta_sisters(Mother, OfLeft, OfRight),
    theta(OfLeft, Left),
    theta(OfRight, Right).
theta(Property, stem(_, Daughter)) :-
    theta(Property, Daughter).
theta(Property, leaf(_, record(_, Property, _, _), _)).
theta(vacant, vacant(_)).

theta_sisters(Mother, Left, Right) :-
    theta_marking(Mother, Left, Right).
theta_sisters(Mother, Left, Right) :-
    theta_marking(Mother, Right, Left).

%   theta_marking(?Mother, ?Marker, ?Sister)

theta_marking(verb(Form, External, none), verb(Form, External, role(_, Kind)), argument(Kind)).
theta_marking(predicate(Tense, External), infl(Tense, Form), verb(Form, External, none)).
theta_marking(argument(clause(Tense)), predicate(Tense, External), Subject) :-
    subject(External, Subject).

subject(role(_, Kind), argument(Kind)).
subject(none, vacant).
subject(absorbed(_), vacant).
