format 1
# The entries of dates, times, labels and measures, which are found by their patterns. Model-written.
# Numbers take the classes `numeral` and `ordinal`.

class figure-time kind=time +peripheral                                # Oct. 3, 5 pm, Monday morning
class figure-label kind=inanimate +peripheral                          # chapter 3, plan B
class figure-name rarity=4 +peripheral                                 # Apollo 11, Henry VIII
class figure-measure [theme _] use=attributive rarity=4 +peripheral    # a ten year old girl, a $5 bill
