format 1
# Symbols that stand for words. Beside a number, a symbol is read after it: $5 is 5 dollars.

spell $ = dollar
spell $ = dollars
spell % = percent
spell £ = pound
spell £ = pounds
spell € = euro
spell € = euros
spell USD = dollars
spell ° = degrees
spell & = and
spell + = plus
spell @ = at
