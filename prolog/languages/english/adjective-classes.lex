format 1
# Classes of English adjectives and adverbs. Model-written.
#
# An adjective takes one class for its use without a complement (none, if it needs one: fond, apt)
# and one more for each complement. No two classes on a line give the same frame.

class a-property [theme _]                                # red; the subject may be a clause: true
class a-attributive a-property use=attributive            # the former king, *the king is former
class a-feeling [experiencer _]                           # a happy child, a happy ending
class a-feeling-predicative [experiencer/animate _] use=predicative   # *the asleep child

# The subject is raised from the complement, or controls its subject, or binds a gap in it.
class a-raising [- _ proposition:i.to]                                # there is likely to be a riot
class a-control [experiencer/animate _ proposition:c.to>subject]      # John is eager to please
class a-disposition [theme _ proposition:c.to>subject]                # the wound was slow to heal
class a-conduct [agent/animate _ proposition:c.to>subject] a-of-agent # John was wise to leave
class a-gap [theme _ proposition:c.gap]                               # the soup is ready to eat
class a-tough a-gap [theme _ experiencer:p.for proposition:c.gap]     # John is easy (for us) to please

# The clause is extraposed, and the subject is expletive.
class a-that-subject [- _ proposition:c.that]                         # it is true that she left
class a-infinitive-subject [- _ proposition:c.for|to]                 # it is hard (for her) to leave
class a-evaluative [- _ proposition:c.that|for|to]                    # it is odd that she left, odd to leave
class a-subjunctive [- _ proposition:c.subjunctive]                   # it is vital that she leave
class a-question-subject [- _ proposition:c.q]                        # it is unclear who left
class a-to-experiencer [- _ experiencer:p.to proposition:c.that]      # it is clear to me that she left
class a-of-agent [- _ agent:p.of proposition:c.to>object]             # it was nice of her to leave
class a-weather [it _]                                                # it is foggy

# The subject holds an attitude to the clause.
class a-that [experiencer/animate _ proposition:c.that]               # I am glad that she left
class a-for-clause [experiencer/animate _ proposition:c.for]          # I am eager for her to leave
class a-question [experiencer/animate _ proposition:c.q]              # I am unsure who left
class a-mandative [experiencer/animate _ proposition:c.subjunctive]   # I am insistent that she leave

# A selected preposition, with a property.
class a-about [theme _ goal:p.about]              # right about
class a-at [theme _ goal:p.at]                    # good at
class a-for [theme _ goal:p.for]                  # famous for
class a-from [theme _ source:p.from]              # different from
class a-in [theme _ location:p.in]                # rich in
class a-of [theme _ source:p.of]                  # full of
class a-on [theme _ goal:p.on|upon]               # dependent on
class a-to [theme _ goal:p.to]                    # similar to
class a-with [theme _ goal:p.with]                # compatible with
class a-towards [theme _ goal:p.toward|towards]   # hostile towards

# A selected preposition, with a feeling.
class a-feeling-about [experiencer/animate _ theme:p.about]   # worried about
class a-feeling-at [experiencer/animate _ theme:p.at]         # amazed at
class a-feeling-for [experiencer/animate _ theme:p.for]       # grateful for
class a-feeling-from [experiencer/animate _ source:p.from]    # exhausted from
class a-feeling-in [experiencer/animate _ theme:p.in]         # interested in
class a-feeling-of [experiencer/animate _ theme:p.of]         # proud of
class a-feeling-on [experiencer/animate _ theme:p.on]         # keen on
class a-feeling-to [experiencer/animate _ theme:p.to]         # devoted to
class a-feeling-with [experiencer/animate _ theme:p.with]     # pleased with

class a-to-perceiver [theme _ experiencer:p.to/animate]   # amusing to children
class a-nominal [theme _ goal]                    # worth a fortune

# Adverbs.
class adv-manner type=manner                      # speak softly
class adv-flat type=flat                          # work hard, *hard work: only after the verb
class adv-result type=flat|degree +peripheral     # fits perfectly, was perfectly cooked, *perfectly cooked it
class adv-of-state type=preverbal aspect=gradient +peripheral # perfectly understands
class adv-degree type=degree                      # extremely tall
class adv-manner-degree type=manner|degree        # fail completely, completely wrong
class adv-frequency type=frequency                # often sings
class adv-negative adv-frequency +negative        # rarely says anything
class adv-preverbal type=preverbal|degree         # almost fell, almost dry, *fell almost
class adv-volitional adv-manner aspect=volitional # left deliberately
class adv-sentence type=sentence                  # probably left
class adv-time type=time                          # leave tonight
class adv-place type=place                        # live abroad
class adv-final type=postverbal                   # fell by accident
