% The English of Johnson (1988): the four parameter settings in its list (1).

theory(classic).

parameter(head, first).
parameter(specifier, first).
parameter(moves, np).
parameter(case, rightward).
