format 1
# Classes of English nouns and names. Model-written.
#
# A noun takes one class for its kind, which also gives its usual countability. Its own line adds
# count=both where the mass use is as ordinary as the count use, count=no where it has only the
# mass use, and number=pl where it has no singular.

class n-person kind=person count=yes              # teacher, actor: of either gender
class n-man n-person gender=m                     # king, nephew
class n-woman n-person gender=f                   # actress, niece
class n-animal kind=animal count=yes              # dog
class n-group kind=group count=yes                # crew, family: people who act together
class n-institution n-group concrete=no           # school, company: it can act, but not walk
class n-thing kind=thing count=yes                # table
class n-medium kind=inanimate count=yes           # book, drug: an object, and what it says or does
class n-place kind=place count=yes                # kitchen
class n-substance kind=substance count=no         # water
class n-abstract kind=abstract count=yes          # idea
class n-event kind=event count=yes                # wedding
class n-time kind=time count=yes                  # week, Monday
class n-title n-person number=sg +title           # Mr, Dr
class n-measure n-abstract +measure               # mile, dollar

# Clausal complements. They are never required, so each of these goes with n-clausal.
class n-clausal [- _]                                 # the fact
class n-that [- _ proposition:c.overt]                # the fact that it rained
class n-subjunctive [- _ proposition:c.subjunctive]   # the demand that he leave
class n-to [- _ proposition:c.to|for]                 # the plan (for Mary) to leave
class n-question [- _ proposition:c.q]                # the question whether it rained

# Names.
class name-person kind=person                     # Kim, Smith: of either gender
class name-man name-person gender=m               # John
class name-woman name-person gender=f             # Mary
class name-family kind=person number=pl +article  # the Smiths
class name-animal kind=animal                     # Fido
class name-polity kind=group concrete=no          # France: a country can act
class name-organisation kind=group concrete=no    # Harvard
class name-place kind=place                       # Paris
class name-time kind=time                         # January
class name-work kind=thing +article               # the Iliad
