format 1
# Entries for the words that the other files lack. Model-written.

class guessed-verb [agent _] [agent _ theme] [agent _ proposition:c.overt]
# Nothing says that a verb lacks these frames, but most verbs do.
class guessed-frames rarity=4 [agent _ recipient/animate theme] [agent _ goal:p.path] [agent _ theme goal:p.path] [agent _ proposition:c.q] [agent _ proposition:c.to>subject] [agent _ theme proposition:c.to>object] guessed-particle
class guessed-particle [agent _ -:prt.away|back|down|in|off|on|out|over|up] [agent _ theme -:prt.away|back|down|in|off|on|out|over|up] [agent _ -:prt.away|back|down|in|off|on|out|over|up theme:d.heavy]
class guessed-causative [agent _ theme] [- _ theme]
class guessed-noun count=both
class guessed-person count=yes kind=person
class guessed-abstraction count=both kind=abstract
class guessed-adjective [theme _]

# A capitalised word, which may be a family if it ends in -s (a decade is alike); a year or a time of day.
guess capital name
guess capital-s name number=pl +article
guess year name kind=time

# A letter, as the name of itself; an acronym, which may also modify a noun.
guess acronym name kind=group concrete=no
guess letter n count=both kind=inanimate

# A word that lemminflect lists, unless its ending says more.
guess listed a guessed-adjective
guess listed adv type=manner|sentence
guess listed n guessed-noun
guess listed v guessed-verb
guess listed v guessed-frames

# Derivation from a word that is listed, here or by lemminflect.
guess a+ly adv type=manner|sentence|degree
guess a+ness n guessed-abstraction
guess v+able a guessed-adjective
guess v+er n count=yes
guess co+n n
guess co+v v
guess de+v v
guess mis+v v
guess non+a a
guess non+n n
guess out+v v
guess over+a a
guess over+v v
guess pre+v v
guess re+v v
guess un+a a
guess un+en a guessed-adjective [theme _ source:p.by]
guess un+v v
guess under+v v

# A word of reserve.txt.
guess reserve-a a guessed-adjective
guess reserve-abstract n guessed-abstraction
guess reserve-adv adv type=manner|sentence
guess reserve-animal n count=yes kind=animal
guess reserve-event n count=both kind=event
guess reserve-group n count=yes kind=group
guess reserve-person n guessed-person
guess reserve-place n count=yes kind=place
guess reserve-substance n count=both kind=substance
guess reserve-thing n count=both kind=thing
guess reserve-time n count=yes kind=time
guess reserve-v v guessed-verb
guess reserve-v v guessed-frames

# Hyphenated modifiers: blue-eyed, well-known.
guess compound a guessed-adjective

# Inflectional endings on a stem that nothing lists.
guess -ed v guessed-verb
guess -ed v guessed-frames
guess -ing v guessed-verb
guess -ing v guessed-frames
guess -s n count=yes
guess -s v guessed-verb
guess -s v guessed-frames

# Derivational endings. The longest one counts.
guess -able a guessed-adjective
guess -al a guessed-adjective
guess -ance n guessed-abstraction
guess -ence n guessed-abstraction
guess -esque a guessed-adjective
guess -ful a guessed-adjective
guess -hood n guessed-abstraction
guess -ian a guessed-adjective
guess -ian n guessed-person
guess -ible a guessed-adjective
guess -ic a guessed-adjective
guess -ify v guessed-causative
guess -ify v guessed-frames
guess -ise v guessed-causative
guess -ise v guessed-frames
guess -ish a guessed-adjective
guess -ism n guessed-abstraction
guess -ist n guessed-person
guess -ity n guessed-abstraction
guess -ive a guessed-adjective
guess -ize v guessed-causative
guess -ize v guessed-frames
guess -less a guessed-adjective
guess -like a guessed-adjective
guess -logy n guessed-abstraction
guess -ly adv type=manner|sentence|degree
guess -ment n guessed-noun
guess -ness n guessed-abstraction
guess -ous a guessed-adjective
guess -ship n guessed-noun
guess -sion n guessed-noun
guess -tion n guessed-noun
