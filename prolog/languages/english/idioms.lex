format 1
# Idioms of English whose noun phrase may move: Advantage was taken of John. Model-written.
# The noun names its idiom, and the verb selects it as `d.NAME`. It bears no other role.

class chunk number=sg kind=abstract +peripheral

advantage n chunk idiom=advantage
aim n chunk idiom=aim
attention n chunk idiom=attention rarity=4
care n chunk idiom=care
charge n chunk idiom=charge
exception n chunk idiom=exception
fault n chunk idiom=fault
fun n chunk idiom=fun
headway n chunk idiom=headway
heed n chunk idiom=heed
hold n chunk idiom=hold
homage n chunk idiom=homage
issue n chunk idiom=issue
light n chunk idiom=light
lip_service n chunk idiom=lip_service
note n chunk idiom=note
objection n chunk idiom=objection
offence n chunk idiom=offence
offense n chunk idiom=offense
part n chunk idiom=part
place n chunk idiom=place
sense n chunk idiom=sense
sight n chunk idiom=sight
stock n chunk idiom=stock
tabs n chunk number=pl idiom=tabs
track n chunk idiom=track
umbrage n chunk idiom=umbrage
use n chunk idiom=use
wind n chunk idiom=wind

catch v [agent _ theme:d.hold goal:p.of] [agent _ theme:d.sight goal:p.of] [agent _ theme:d.wind goal:p.of] +peripheral
find v [agent _ theme:d.fault goal:p.with] +peripheral
get v [agent _ theme:d.hold goal:p.of] [agent _ theme:d.wind goal:p.of] +peripheral
grab v [agent _ theme:d.hold goal:p.of] +peripheral
keep v [agent _ theme:d.tabs goal:p.on] [agent _ theme:d.track goal:p.of] +peripheral
lose v [agent _ theme:d.sight goal:p.of] [agent _ theme:d.track goal:p.of] +peripheral
make v [agent _ theme:d.headway] [agent _ theme:d.fun goal:p.of] [agent _ theme:d.light goal:p.of] [agent _ theme:d.sense goal:p.of] [agent _ theme:d.use goal:p.of] +peripheral
pay v [agent _ theme:d.attention goal:p.to] [agent _ theme:d.heed] [agent _ theme:d.heed goal:p.to] [agent _ theme:d.homage goal:p.to] [agent _ theme:d.lip_service goal:p.to] +peripheral
poke v [agent _ theme:d.fun goal:p.at] +peripheral
take v [agent _ theme:d.advantage goal:p.of] [agent _ theme:d.care goal:p.of] [agent _ theme:d.charge goal:p.of] [agent _ theme:d.heed goal:p.of] [agent _ theme:d.hold goal:p.of] [agent _ theme:d.note goal:p.of] [agent _ theme:d.stock goal:p.of] [agent _ theme:d.aim goal:p.at] [agent _ theme:d.offence goal:p.at] [agent _ theme:d.offense goal:p.at] [agent _ theme:d.umbrage goal:p.at] [agent _ theme:d.exception goal:p.to] [agent _ theme:d.objection goal:p.to] [agent _ theme:d.issue goal:p.with] [agent _ theme:d.heed] [agent _ theme:d.umbrage] +peripheral
take v [theme _ goal:d.place] [agent _ theme:d.part goal:p.in] passive=no +peripheral
