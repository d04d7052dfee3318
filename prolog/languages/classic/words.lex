format 1
# The words of Johnson (1988), and a few more. Model-written.

# Infl is a word of its own, as in the paper: harry -s love mary, harry be loved.
form -ed -ed i takes=base
form -s -s i takes=base
form be be i takes=en means=nothing
form to to i takes=base finite=no means=nothing
form to_be to_be i takes=en finite=no means=nothing
form was be i takes=en means=nothing
form will will i takes=base
spell is = be

form Bill Bill name
form Harry Harry name
form John John name
form Mary Mary name
form Sally Sally name
form Sue Sue name

form everybody everybody d force=universal means=person
form everyone everyone d force=universal means=person
form everything everything d force=universal
form nobody nobody d force=negative means=person
form somebody somebody d force=existential means=person
form someone someone d force=existential means=person
form something something d force=existential

# A verb's frame is its theta grid. Whether it assigns Case follows from that.
class feeling [experiencer _ theme]
class transitive [agent _ theme]
class intransitive [agent _]
class unaccusative [- _ theme]
class raising [- _ proposition:i.to]
class believing [experiencer _ proposition:i] [experiencer _ proposition:i.to]
class saying [agent _ proposition:i]

form admire admire v feeling form=base
form admired admire v feeling form=en
spell admired = -ed admire
spell admires = -s admire

form arrive arrive v unaccusative form=base
spell arrived = -ed arrive
spell arrives = -s arrive

form believe believe v believing form=base
form believed believe v believing form=en
spell believed = -ed believe
spell believes = -s believe

form claim claim v saying form=base
spell claimed = -ed claim
spell claims = -s claim

form expect expect v believing form=base
form expected expect v believing form=en
spell expected = -ed expect
spell expects = -s expect

form hate hate v feeling form=base
form hated hate v feeling form=en
spell hated = -ed hate
spell hates = -s hate

form help help v transitive form=base
form helped help v transitive form=en
spell helped = -ed help
spell helps = -s help

form kiss kiss v transitive form=base
form kissed kiss v transitive form=en
spell kissed = -ed kiss
spell kisses = -s kiss

form laugh laugh v intransitive form=base
spell laughed = -ed laugh
spell laughs = -s laugh

form like like v feeling form=base
form liked like v feeling form=en
spell liked = -ed like
spell likes = -s like

form love love v feeling form=base
form loved love v feeling form=en
spell loved = -ed love
spell loves = -s love

form seem seem v raising form=base
spell seemed = -ed seem
spell seems = -s seem

form smile smile v intransitive form=base
spell smiled = -ed smile
spell smiles = -s smile
