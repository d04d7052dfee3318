:- module(gb_labels,
          [ category/2,                 % ?Category, ?Kind
            category_name/2,            % ?Name, ?Category
            phrase_name/2               % ?Name, ?Label
          ]).

/** <module> The labels of printed trees, for constraints on trees and for typed brackets
*/

%!  category(?Category, ?Kind) is nondet.
%
%   A `lexical` head takes arguments, and a `clausal` one has a subject.

category('V', lexical).
category('P', lexical).
category('A', lexical).
category('N', lexical).
category('Pred', lexical).
category('Pred', clausal).
category('I', clausal).
category('C', comp).
category('D', determiner).

%!  category_name(?Name, ?Category) is nondet.
%!  phrase_name(?Name, ?Label) is nondet.
%
%   Textbooks also write Name for Category at any bar level, or for that one Label.

category_name('T', 'I').
category_name('Infl', 'I').
category_name('INFL', 'I').
category_name('Aux', 'I').
category_name('Aux', 'V').
category_name('Comp', 'C').
category_name('COMP', 'C').
category_name('Det', 'D').
category_name('Adj', 'A').
category_name('Num', 'Q').
category_name(v, 'V').

phrase_name('S', 'IP').
phrase_name('S\'', 'CP').
phrase_name('NP', 'DP').
phrase_name('N\'', 'NP').
phrase_name('SC', 'PredP').
