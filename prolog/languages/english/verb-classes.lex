format 1
# Verb classes of English, after Levin's English Verb Classes and Alternations (1993).
# Model-written. verbs.lex gives each verb its classes; their frames add up, the first preferred.
#
# A frame is a theta grid and a subcategorisation in one: [SUBJECT _ COMPLEMENT...].
# A subject `-` has no role, so something must move there or an expletive fill it.
# Passives follow from the theory, and optional phrases of place, time, manner and instrument
# are adjuncts: neither has a frame. Two frames of a verb that cover one string give two readings.

# ---- One argument

# An act of a person or an animal, or a transitive verb without its object: Mary laughed. Mary ate.
class unergative [agent/animate _]
# Something that a thing can do too: The lamp glowed. The engine works.
class emission [agent _]
# The subject is an underlying object: The vase fell.
class unaccusative [- _ theme]
# Existence and appearance, where the theme may stay in place: There arose a problem.
class presentational unaccusative +there
# A state of mind: Mary despaired.
class feeling [experiencer/animate _]
# No argument at all: It rained.
class weather [it _]

# It takes several, or a group: The lovers embraced. The crowd gathered.
class reciprocal [agent/plural _]

# ---- A direct object

# Only a person or an animal does it: Mary devoured the cake.
class transitive [agent/animate _ theme]
# The subject may be a thing or an event: The storm destroyed the barn.
class causative [agent _ theme]
# The object may be left understood, or is oneself or each other: Mary ate (the cake). They kissed.
class object-drop transitive unergative
# The same, with any subject: The medicine helped (Mary).
class causative-drop causative emission
# It takes language, money or an office, which no animal has: Mary criticised John.
class social [agent/human _ theme]
# What a person does in words, a text does too: The essay discusses syntax.
class expository social [agent/abstract _ theme]
# An act of language or office, with the object left understood: Mary preached (a sermon).
class social-drop social [agent/human _]
# It takes a body, which no institution has: Mary slapped John.
class bodily [agent/creature _ theme]
# The same, with the object left understood: Mary ate (the cake).
class bodily-drop bodily [agent/creature _]
# Done by someone, or by a circumstance, but not by a mere object: The storm brought rain.
class effect transitive [agent/abstract _ theme]
# The object names a text, a sound or a deed, never a creature: Mary muttered an apology.
class cognate [agent/animate _ theme/inanimate]
# The same, with the object left understood: Mary drank (the tea).
class cognate-drop cognate unergative
# A gesture says something: Mary nodded her agreement.
class express [agent/animate _ theme/abstract]
# The causative alternation: Mary broke the vase. The vase broke.
class change-of-state causative unaccusative
# The object is the subject, and an adverb says how it takes the action: The book reads well.
class mediopassive [- _ theme/inanimate -:adv]
# The subject has the feeling or the perception: Mary admires the painting.
class subject-experiencer [experiencer/animate _ theme]
# The object has the feeling: The noise distracted Mary.
class object-experiencer [theme _ experiencer/animate]
# The same, with a clause that may be extraposed: It amused Mary that John left.
class amuse object-experiencer [- _ experiencer/animate proposition:c.overt|for|to]
# A whole and its part: The box contains a ring.
class contain [location _ theme]
# A relation between things or facts: Lunch precedes the talk.
class relation [theme _ goal]
# A relation with no passive: Mary resembles John. *John is resembled by Mary.
class middle relation passive=no
# The object says by how much: The price fell ten percent. *Ten percent was fallen.
class extent [theme _ goal:d.measure] passive=no
# The same, of a journey: Mary swam a mile.
class distance [agent _ goal:d.measure] passive=no

# ---- Transfer

# Mary donated the book to the library. *Mary donated the library the book.
class to-dative [agent _ theme recipient:p.to]
# The first object comes to have the second, and so is animate: The job earned Mary a fortune.
class double-object [agent _ recipient/animate theme]
# The same, where a thing can have it too: Mary gave the door a kick.
class confer double-object [agent _ recipient/inanimate theme/inanimate]
# The dative alternation: Mary handed the book to John. Mary handed John the book.
class dative to-dative [agent/animate _ recipient/animate theme]
# Mary baked John a cake. The paraphrase with `for` is an adjunct.
class benefactive [agent/human _ recipient/animate theme]
# Mary gave John back his book. Mary gave John his book back.
class double-object-back [agent _ recipient/animate -:prt.back theme:d.heavy] [agent _ recipient/animate theme -:prt.back]

# ---- Place and motion

# Mary strolled to the station.
class directed [agent _ goal:p.path]
# Mary strolled away.
class directed-particle [agent _ -:prt.about|along|around|away|back|by|down|in|off|on|out|over|up]
# A manner of moving oneself: Mary strolled (to the station, away).
class self-motion [agent/creature _] [agent/creature _ goal:p.path] [agent/creature _ -:prt.about|along|around|away|back|by|down|in|off|on|out|over|up]
# The same, of a vehicle or a missile too: The ship sailed (into the bay, away).
class motion emission directed directed-particle
# Motion that the subject undergoes: The leaf drifted to the ground. The leaf drifted away.
class drift [- _ theme goal:p.path] [- _ theme -:prt.along|around|away|back|by|down|in|off|out|over|up]
# A journey has a purpose, though its subject is a theme: Mary went (to the shop) PRO to buy milk.
class errand [- _ theme/animate goal:p.path proposition:c.purpose>subject]
# A sound that goes with motion: The truck rumbled into the yard.
class sound-motion emission directed
# Mary dragged the box into the hall.
class caused-path [agent _ theme goal:p.path]
# Both move, and one leads: Mary walked the guest to the door.
class escort [agent/animate _ theme/animate goal:p.path]
# Caused motion, for a verb whose `to` marks a recipient: Mary threw the ball over the wall.
class sent-path [agent _ theme goal:p.across|against|around|at|down|into|off|onto|out_of|over|past|through|toward|towards|up]
# Mary dragged the box away. Mary dragged away the box. *Mary dragged away it.
class caused-particle [agent _ theme -:prt.along|around|aside|away|back|down|in|off|on|out|over|up] [agent _ -:prt.along|around|aside|away|back|down|in|off|on|out|over|up theme:d.heavy]
# Mary dragged the box (into the hall, away).
class carry causative caused-path caused-particle
# The place is an argument: Mary put the book on the shelf.
class put [agent _ theme location:p.place|into|onto|through|across|down|up]
# Mary resides in Paris.
class dwell [theme _ location:p.place]
# Mary put the book there, and it is so placed: Mary stood the lamp on the table.
class posture [agent/animate _ theme/inanimate location:p.place]
# Mary hunted the woods for game.
class search [agent/animate _ location theme:p.for]
# Mary filled the jug with water.
class with-locatum [agent _ goal theme:p.with]
# The locative alternation: Mary loaded hay onto the cart. Mary loaded the cart with hay.
class spray-load causative caused-path with-locatum
# The garden swarms with bees.
class swarm [location _ theme:p.with]
# Mary removed the stain from the shirt.
class from-source [agent _ theme source:p.from]
# Mary robbed John of his watch.
class deprive [agent _ source theme:p.of]

# ---- Finite clauses and questions

# Mary claimed (that) John left.
class that-clause [agent _ proposition:c.that]
# Manner of speaking and other verbs that keep `that`: Mary whispered that John left.
class overt-that [agent/animate _ proposition:c.overt]
# Mary explained to John that it was late.
class that-to-hearer [agent _ recipient:p.to/animate proposition:c.overt]
# Mary asked who left. Mary asked what to do.
class question [agent _ proposition:c.q]
# A statement or a question, with or without a hearer: Mary revealed (to John) who left.
class report [agent _ proposition:c.that|q] [agent _ recipient:p.to/animate proposition:c.overt|q]
# Mary muttered (an apology (to John)). Mary muttered (to John) that it was late.
class manner-of-speaking express unergative [agent/animate _ theme/abstract recipient:p.to] overt-that that-to-hearer [agent/animate _ theme:p.about|at|to]
# Mary assured John (that) it was safe.
class inform [agent _ recipient/animate proposition:c.that]
# Mary thinks (that) John left. *Mary supposes who left.
class belief [experiencer/animate _ proposition:c.that]
# Mary knows (that) John left. Mary knows who left.
class knowledge [experiencer/animate _ proposition:c.that|q]
# An attitude to a fact: Mary resents that John left.
class factive [experiencer/animate _ proposition:c.overt]
# Mary demanded that John leave.
class mandative [agent _ proposition:c.subjunctive]
# One fact bears on another: That John left proves that he knew.
class entail [proposition:c.overt _ proposition:c.that]
# The clause is the subject, or is extraposed: It helps that Mary can drive.
class that-subject [- _ proposition:c.overt]
# The same, with an infinitive: It helps (for Mary) to drive.
class infinitive-subject [- _ proposition:c.for|to]
# It looks as if it will rain. Mary sounds like she is tired.
class semblance [- _ theme goal:p.like]

# ---- Infinitives, gerunds and small clauses

# Mary tried PRO to leave.
class subject-control [agent/animate _ proposition:c.to>subject] +infinitival
# The same, of something still to be done: *Mary tried to have left.
class endeavour [agent/animate _ proposition:c.to/action>subject] +infinitival
# Mary longs PRO to leave. Mary longs for John to leave.
class desire [experiencer/animate _ proposition:c.to>subject] [experiencer/animate _ proposition:c.for] +infinitival
# Mary arranged for John to leave.
class for-infinitive [agent/animate _ proposition:c.for]
# Mary persuaded John PRO to leave. *Mary persuaded there to be a party.
class object-control [agent _ theme/animate proposition:c.to/action>object] +infinitival
# The same, where a thing can be made to do it: The wind forced the door to open.
class compel [agent _ theme proposition:c.to>object] +infinitival
# There tends to be a queue.
class raising [- _ proposition:i.to] +raises
# Exceptional Case marking: Mary declared there to be a quorum.
class ecm [agent _ proposition:i.to] +infinitival
# The same, of a state of mind: Mary believes him to be honest.
class ecm-belief [experiencer/animate _ proposition:i.to/state] +infinitival
# The same, of what is to come: Mary expects him to win the race.
class ecm-prospect [experiencer/animate _ proposition:i.to] +infinitival
# The same, with no passive: Mary wants him to leave. *He is wanted to leave.
class ecm-wish ecm-prospect passive=no
# The same, only in the passive: He is said to be rich. *They say him to be rich.
class ecm-passive ecm form=en passive=only
# Mary avoided PRO meeting John.
class gerund [agent/animate _ proposition:pred.ing>subject]
# Mary enjoys PRO swimming.
class gerund-attitude [experiencer/animate _ proposition:pred.ing>subject]
# It kept raining.
class aspectual [- _ proposition:pred.ing]
# Mary cried herself hoarse. Mary cried herself into a stupor.
class exertion [agent/animate _ proposition:pred.a|p]
# The object is there only to bear the result: Mary cried herself hoarse, herself to sleep.
class fake-object [agent/animate _ proposition:pred.a] [agent/animate _ theme:d.anaphor goal:p.to|into|out_of] passive=no
# The soup tastes good.
class linking [- _ proposition:pred.a]
# The soup tastes good to Mary.
class impression linking [- _ proposition:pred.a experiencer:p.to/animate]
# Mary became famous. Mary became a doctor.
class copular [- _ proposition:pred.a|d]
# Mary deems John honest. Mary deems John a fool.
class consider [agent/animate _ proposition:pred.a|d]
# They elected Mary president.
class appoint [agent/human _ proposition:pred.d]
# Mary regards John as a friend.
class characterise [agent _ proposition:pred.as]
# Mary saw John leave. Mary saw John leaving.
class perception [experiencer/animate _ proposition:pred.base|ing]
# The subject ends in a state: The river froze solid. The door swung open.
class end-state [- _ proposition:pred.a]
# Mary hammered the metal flat.
class resultative [agent _ proposition:pred.a]
# The result stands before the object, as a particle does: Mary kicked open the gate.
class result-particle [agent _ -:prt.open|shut|free|loose|clean theme:d.heavy]
# Mary spent the day PRO cooking.
class occupation [agent/animate _ theme/inanimate proposition:pred.ing>subject]
# Mary works as a nurse.
class serve-as [- _ proposition:pred.as]

# ---- A selected preposition, after the act of a person or an animal

# Mary gossiped about John.
class act-about [agent/human _ theme:p.about]
# Mary rebelled against the rule.
class act-against [agent/animate _ theme:p.against]
# Mary stared at John. Also the conative alternation: Mary kicked at the door.
class act-at [agent/animate _ theme:p.at]
# Mary yearned for a holiday.
class act-for [agent/animate _ theme:p.for]
# Mary abstained from meat.
class act-from [agent/animate _ theme:p.from]
# Mary participated in the game.
class act-in [agent/animate _ theme:p.in]
# Mary delved into the matter.
class act-into [agent/animate _ theme:p.into]
# Mary disapproves of John.
class act-of [agent/animate _ theme:p.of]
# Mary insisted on a refund.
class act-on [agent/animate _ theme:p.on|upon]
# Mary fretted over the bill.
class act-over [agent/animate _ theme:p.over]
# Mary leafed through the book.
class act-through [agent/animate _ theme:p.through]
# Mary listened to John.
class act-to [agent/animate _ theme:p.to]
# Mary collaborated with John.
class act-with [agent/animate _ theme:p.with]

# ---- A selected preposition, with any subject

# The fault stems from the design.
class relate-from [theme _ source:p.from]
# The storm culminated in a flood.
class relate-in [theme _ location:p.in]
# The plan hinges on the weather.
class relate-on [theme _ goal:p.on|upon]
# The book belongs to Mary.
class relate-to [theme _ goal:p.to]
# The talk coincides with lunch.
class relate-with [theme _ goal:p.with]
# The tadpole evolved into a frog.
class relate-into [theme _ goal:p.into]

# ---- An object and a selected preposition

# Mary blamed John for the delay.
class object-for [agent _ theme goal:p.for]
# Mary involved John in the plan.
class object-in [agent _ theme location:p.in]
# Mary converted the barn into a house.
class object-into [agent _ theme goal:p.into]
# Mary accused John of theft.
class object-of [agent _ theme source:p.of]
# Mary based the film on a novel.
class object-on [agent _ theme goal:p.on|upon]
# Mary attached the label to the box.
class object-to [agent _ theme goal:p.to]
# Mary associates summer with rain.
class object-with [agent _ theme goal:p.with]
# Mary questioned John about the theft.
class object-about [agent _ theme goal:p.about]
# Mary weighed the cost against the gain.
class object-against [agent _ theme goal:p.against]

# ---- A particle, before or after the object

# Mary locked the money away.
class transitive-away [agent _ theme -:prt.away] [agent _ -:prt.away theme:d.heavy]
# Mary paid the money back.
class transitive-back [agent _ theme -:prt.back] [agent _ -:prt.back theme:d.heavy]
# Mary jotted the number down.
class transitive-down [agent _ theme -:prt.down] [agent _ -:prt.down theme:d.heavy]
# Mary plugged the lamp in.
class transitive-in [agent _ theme -:prt.in] [agent _ -:prt.in theme:d.heavy]
# Mary fended the dog off.
class transitive-off [agent _ theme -:prt.off] [agent _ -:prt.off theme:d.heavy]
# Mary blurted the answer out.
class transitive-out [agent _ theme -:prt.out] [agent _ -:prt.out theme:d.heavy]
# Mary summed the case up. Mary summed up the case. *Mary summed up it.
class transitive-up [agent _ theme -:prt.up] [agent _ -:prt.up theme:d.heavy]
# Mary tried the coat on.
class transitive-on [agent _ theme -:prt.on] [agent _ -:prt.on theme:d.heavy]
# Mary read the letter over.
class transitive-over [agent _ theme -:prt.over] [agent _ -:prt.over theme:d.heavy]
# Mary took the clock apart.
class transitive-apart [agent _ theme -:prt.apart] [agent _ -:prt.apart theme:d.heavy]
# Mary glued the pieces together.
class transitive-together [agent _ theme -:prt.together] [agent _ -:prt.together theme:d.heavy]
# Mary showed the guests around.
class transitive-around [agent _ theme -:prt.around] [agent _ -:prt.around theme:d.heavy]
# Mary saw the plan through.
class transitive-through [agent _ theme -:prt.through] [agent _ -:prt.through theme:d.heavy]
# Mary brushed the objection aside.
class transitive-aside [agent _ theme -:prt.aside] [agent _ -:prt.aside theme:d.heavy]

# ---- A particle, with an agent alone

# Mary fooled around.
class unergative-around [agent _ -:prt.around]
# Mary dozed off.
class unergative-off [agent _ -:prt.off]
# Mary opted out.
class unergative-out [agent _ -:prt.out]
# Mary owned up.
class unergative-up [agent _ -:prt.up]
# Mary chattered on.
class unergative-on [agent _ -:prt.on]
# Mary chimed in.
class unergative-in [agent _ -:prt.in]
# Mary wrote back.
class unergative-back [agent _ -:prt.back]
# Mary slaved away.
class unergative-away [agent _ -:prt.away]
# Mary sang along.
class unergative-along [agent _ -:prt.along]
# Mary stopped over.
class unergative-over [agent _ -:prt.over]
# Mary knuckled down.
class unergative-down [agent _ -:prt.down]

# ---- A particle, with a theme alone

# The sound ebbed away.
class unaccusative-away [- _ theme -:prt.away]
# The soup cooled down.
class unaccusative-down [- _ theme -:prt.down]
# The fire fizzled out.
class unaccusative-out [- _ theme -:prt.out]
# A problem cropped up.
class unaccusative-up [- _ theme -:prt.up]
# The paint flaked off.
class unaccusative-off [- _ theme -:prt.off]
# The cup smashed apart.
class unaccusative-apart [- _ theme -:prt.apart]
