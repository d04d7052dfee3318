:- module(classic_labels,
          [ category/2,                 % ?Category, ?Kind
            category_name/2,            % ?Name, ?Category
            phrase_name/2               % ?Name, ?Label
          ]).

/** <module> The labels of printed trees, as notation/labels.pl describes them
*/

%!  category(?Category, ?Kind) is nondet.

category('V', lexical).
category('N', lexical).
category('I', clausal).

%!  category_name(?Name, ?Category) is nondet.
%!  phrase_name(?Name, ?Label) is nondet.

category_name('T', 'I').
category_name('Infl', 'I').
category_name('INFL', 'I').
category_name('Aux', 'I').
category_name(v, 'V').

phrase_name('S', 'IP').
phrase_name('N\'', 'NP').
