format 1
# The verbs of English, sorted by lemma. Model-written. The classes are in verb-classes.lex.
# A verb has a second line where a feature holds of only some of its frames.
# Forms are given only where the inflector and inflection.lex fall short.
# `Be` and the auxiliaries are in closed.lex.

abandon v effect
abate v unaccusative
abbreviate v social
abduct v transitive
abhor v subject-experiencer
abide v [agent/animate _ theme:p.by]
abolish v expository
abound v unaccusative swarm
abridge v expository
absolve v object-of transitive
absorb v causative
abstain v unergative act-from
abstract v causative
abuse v transitive
abut v relation
accelerate v change-of-state
accentuate v causative
accept v belief characterise [agent/human _] causative from-source
access v transitive
acclaim v social
acclimate v object-to unergative
accommodate v causative
accompany v causative caused-path
accomplish v causative
accord v to-dative confer
accost v transitive
account v [theme _ goal:p.for]
accumulate v change-of-state
accuse v social object-of
accustom v object-to
ace v transitive
ache v emission desire
achieve v causative
acknowledge v transitive that-clause that-to-hearer ecm characterise to-dative +reports
acquaint v object-with
acquiesce v unergative
acquire v causative from-source
acquit v social deprive
act v emission [- _ proposition:pred.as] linking act-on transitive-out unergative-up semblance unergative-out
act v cognate +rare
activate v causative
adapt v change-of-state act-to object-to from-source
add v causative-drop overt-that relate-to object-to transitive-up unaccusative-up transitive-on transitive-back transitive-together [agent/animate _ -:prt.up theme:p.to] +reports
address v causative to-dative characterise
adhere v act-to
adjoin v causative
adjudicate v social
adjust v change-of-state act-to object-to
administer v social to-dative
admire v subject-experiencer factive
admit v effect to-dative report gerund act-to +reports
admit v ecm-passive
admonish v social object-control
adopt v object-drop characterise from-source
adore v subject-experiencer gerund-attitude factive
adorn v causative with-locatum
advance v change-of-state to-dative [agent/animate _ recipient/animate theme]
advertise v social-drop to-dative characterise
advise v social inform mandative object-control [agent _ theme goal:p.about] act-against [agent _ recipient/animate proposition:c.q] that-clause [agent _ proposition:pred.ing>subject] object-of +reports
advocate v expository mandative gerund
affect v causative question
affirm v expository that-clause
affix v causative object-to
afflict v object-experiencer
afford v causative confer subject-control
age v change-of-state
aggravate v amuse
agitate v object-experiencer
agonise v feeling act-about act-over
agonize v feeling act-about act-over
agree v unergative that-clause subject-control [agent/animate _ goal:p.with theme:p.about] [agent/animate _ goal:p.with proposition:c.that] [agent/animate _ theme:p.about|on|upon|to|with] question mandative +reports relate-with
agree v ecm-passive
aid v causative
aim v unergative subject-control [agent/animate _ theme:p.at|for] for-infinitive [agent _ theme goal:p.at] caused-path
air v change-of-state transitive-out
alarm v amuse
alert v causative object-to inform object-about
alienate v object-experiencer
align v causative unaccusative object-to
allay v transitive
allege v expository that-clause ecm
alleviate v causative
allocate v social to-dative confer
allot v social to-dative confer
allow v causative confer ecm [theme _ goal:p.for] [agent _ proposition:pred.ing>subject]
allude v act-to
ally v unergative act-with
alter v change-of-state
alternate v emission relate-with object-with
amass v causative
amaze v amuse
amble v self-motion
ambush v transitive
amend v expository
amount v relate-to
amplify v causative
amputate v transitive
amuse v amuse [- _ theme -:adv] [agent/inanimate _]
analyse v question characterise [agent/human _] causative
analyze v question characterise [agent/human _] causative
anchor v causative emission
anger v amuse
angle v act-for
animate v causative
anneal v change-of-state
annex v social
annotate v social
announce v to-dative report causative characterise +reports
annoy v amuse
annul v social
anoint v appoint transitive
answer v causative-drop overt-that act-for unergative-back +reports
antagonise v object-experiencer
antagonize v object-experiencer
ante v unergative-up
anticipate v subject-experiencer knowledge ecm-prospect gerund-attitude
apologise v unergative [agent/animate _ theme:p.for|to]
apologize v unergative [agent/animate _ theme:p.for|to]
appall v amuse
appeal v unergative [agent/animate _ recipient:p.to proposition:c.to>object] act-for relate-to cognate
appear v presentational raising impression [- _ proposition:c.that] [- _ experiencer:p.to/animate proposition:i.to] [- _ experiencer:p.to/animate proposition:c.that] [theme _ source:p.out_of] [- _ proposition:pred.passive] semblance +reports
appease v object-experiencer
applaud v object-drop factive
apply v causative-drop subject-control act-for relate-to object-to
appoint v social object-control appoint characterise object-to
apportion v transitive
appraise v social
appreciate v subject-experiencer factive gerund-attitude belief question [agent/animate _ proposition:pred.ing]
apprehend v transitive
apprentice v transitive
apprise v object-of
approach v causative-drop
appropriate v transitive
approve v object-drop act-of +infinitival
approximate v causative
arch v change-of-state
archive v transitive
argue v unergative that-clause question [agent/human _ goal:p.with theme:p.about] [agent/human _ theme:p.about|against|for|over|with] that-to-hearer +reports
argue v ecm-passive
arise v presentational relate-from [theme _ source:p.out_of]
arm v causative with-locatum
arouse v object-experiencer
arrange v transitive subject-control for-infinitive benefactive question mandative object-into act-for
arrest v expository
arrive v presentational
arrive v [- _ theme/animate proposition:c.purpose>subject] [- _ theme/animate location:p.place proposition:c.purpose>subject] +core
form arrived arrive v form=en passive=only [agent/animate _ theme:p.at]
articulate v social to-dative
ascend v directed [agent/creature _ theme/inanimate] emission
ascertain v transitive knowledge ecm-belief
ascribe v to-dative
ask v object-drop [agent/animate _ recipient/human proposition:c.q>subject] [agent/animate _ recipient/animate proposition:c.to/action>object] endeavour mandative benefactive [agent/animate _ theme:p.about|for] [agent/animate _ recipient/animate theme:p.about|for] [agent/animate _ theme source:p.of] transitive-out [agent/animate _ recipient/animate proposition:c.subjunctive] for-infinitive transitive-over unergative-around [agent/animate _ theme:p.after] +reports escort
ask v question licenses=restrictor +reports
aspire v subject-control act-to
assail v effect
assassinate v social
assault v effect
assemble v change-of-state benefactive object-into
assent v unergative act-to
assert v that-clause causative that-to-hearer +reports
assert v ecm-passive
assess v question causative
assign v causative to-dative confer object-control
assimilate v causative
assist v causative-drop object-control
associate v act-with object-with
assuage v transitive
assume v effect belief ecm-belief +reports
assure v transitive inform object-of
astonish v amuse
astound v amuse
atone v act-for
atrophy v unaccusative
attach v causative relate-to object-to
attack v effect unergative
attain v causative
attempt v transitive endeavour gerund
attend v object-drop act-to
attenuate v causative
attest v relate-to
attract v causative object-to
attribute v to-dative
auction v social transitive-off
audit v social [agent/human _]
audition v social-drop
augment v causative
author v transitive
authorise v social object-control
authorize v expository object-control
automate v causative
avail v [agent/animate _ theme:d.anaphor source:p.of]
avenge v transitive
average v middle
avert v causative
avoid v causative gerund
await v relation
awake v change-of-state
awaken v change-of-state
award v transitive to-dative confer
awe v object-experiencer
ax v transitive
axe v transitive
baa v unergative
babble v unergative cognate unergative-on
baby v transitive
babyproof v transitive
babysit v object-drop past=babysat en=babysat
back v causative transitive-up [agent _ -:prt.down|off|up] directed transitive-out transitive-down transitive-off unergative-out unergative-away
backdate v transitive
backpack v unergative
backtrack v unergative
badger v transitive object-control
baffle v amuse
bag v transitive
bail v transitive-out unergative-out
bait v transitive
bake v object-drop unaccusative benefactive object-into
bake v [agent/inanimate _ theme/inanimate] rarity=3 +peripheral
balance v change-of-state object-against
balk v act-at unergative
ball v transitive-up +rare
balloon v unaccusative
ban v expository from-source [agent _ proposition:pred.ing>subject]
band v transitive-together +rare
bandage v transitive transitive-up
bang v caused-path transitive-up [agent _ goal:p.against|into|on] causative end-state transitive-together
banish v expository caused-path
bank v act-on
bankrupt v effect
banquet v unergative
baptise v social appoint
baptize v social appoint
bar v effect from-source
barbecue v transitive benefactive
bare v transitive
barf v unergative
bargain v unergative [agent/animate _ theme:p.for|with] subject-control
barge v self-motion
bark v unergative act-at cognate
bark v fake-object
barrel v directed
barricade v effect
barter v social
base v object-on
bash v transitive transitive-up
bask v unergative
baste v transitive
bat v object-drop dative act-at
bathe v bodily-drop
batten v transitive-down
batter v causative
battle v object-drop act-with subject-control act-against
bawl v unergative transitive-out
beach v change-of-state +rare
beam v sound-motion
bear v causative relate-on en=borne gerund act-with transitive-out unergative-down
form born bear v form=en passive=only causative
beat v effect resultative transitive-up caused-path transitive-out transitive-down transitive-back
beautify v causative
beckon v object-drop object-control
become v copular
beef v transitive-up
beep v emission cognate
befall v relation
befit v middle
befriend v transitive
beg v object-drop mandative endeavour object-control act-for object-for [agent/animate _ recipient/animate proposition:c.subjunctive] for-infinitive +reports from-source
begin v change-of-state raising aspectual act-with serve-as +reports
begrudge v double-object gerund transitive
beguile v object-experiencer
behave v unergative [agent/animate _ theme:d.anaphor] semblance
behead v transitive
behold v subject-experiencer
belch v unergative
believe v belief subject-experiencer ecm-belief [experiencer/animate _ theme:p.in] [experiencer/animate _ proposition:pred.a] +reports
belittle v transitive
bellow v manner-of-speaking +reports
belong v unaccusative relate-to +stative
belt v transitive
bemuse v object-experiencer [- _ experiencer/animate proposition:c.overt|for|to]
bend v change-of-state [agent _ -:prt.down|over] directed object-into caused-path transitive-over
benefit v change-of-state relate-from [- _ experiencer/animate proposition:c.overt|for|to]
bequeath v social dative
berate v social
beseech v object-control transitive
beset v effect
besiege v transitive
best v transitive
bestow v transitive object-on
bet v unergative double-object belief inform act-on [agent/animate _ recipient/animate theme proposition:c.that] +reports
betray v causative
better v effect
form beware beware v form=base act-of effect
beware v act-of
bewilder v amuse
bewitch v object-experiencer
bias v transitive
bicker v unergative [agent/animate _ theme:p.about|with]
bicycle v self-motion
bicycle v distance
bid v cognate-drop act-for double-object
bike v self-motion
bike v distance
bill v social dative characterise
bind v causative object-to transitive-together
bitch v act-about unergative
bite v causative-drop act-into that-subject resultative act-at transitive-off
blab v manner-of-speaking
black v transitive-out unergative-out +rare
blacken v change-of-state
blacklist v transitive
blackmail v social object-into
blame v effect [agent _ theme goal:p.for|on|upon]
blank v transitive-out unergative-out +rare
blanket v causative with-locatum
blare v emission
blast v causative caused-path unergative-off [agent/inanimate _]
blaze v emission
bleach v change-of-state resultative
bleat v unergative
bleed v emission causative relate-to unaccusative-out
blend v change-of-state relate-with object-with benefactive object-into transitive-together unergative-in
bless v transitive
blight v causative
blind v causative
blindfold v transitive
blink v emission act-at cognate
blister v unaccusative
bloat v unaccusative
block v causative transitive-out unergative from-source transitive-up
blog v social-drop past=blogged en=blogged ing=blogging s=blogs that-clause act-about
bloody v causative
bloom v unaccusative
blossom v unaccusative relate-into
blot v causative transitive-out
blow v change-of-state drift caused-path caused-particle end-state benefactive resultative result-particle transitive-apart
bludgeon v transitive
blueprint v transitive
bluff v object-drop
blunder v unergative directed
blunt v causative
blur v change-of-state
blurt v transitive-out
blush v unergative act-at
board v object-drop
boast v [agent/human _] overt-that that-to-hearer [agent/human _ recipient:p.to theme:p.about] [agent/human _ theme:p.about|of] +reports
bob v unergative directed
bog v unaccusative-down
boil v change-of-state benefactive resultative transitive-up [- _ theme -:prt.over] transitive-down unaccusative-up unaccusative-down [- _ theme -:prt.down goal:p.to]
bolster v causative
bolt v motion effect resultative object-to
bomb v causative
bombard v causative with-locatum
bond v change-of-state
bone v transitive +rare
bonk v transitive
boo v unergative transitive
boogie v unergative
book v social benefactive characterise
bookmark v transitive
boom v emission
boop v transitive
boost v causative
boot v transitive-up unergative-up transitive
bop v transitive
border v causative relate-on
bore v amuse resultative object-to
borrow v object-drop from-source act-from
boss v transitive [agent _ theme -:prt.around] [agent _ -:prt.around theme:d.heavy]
botch v transitive
bother v amuse feeling endeavour gerund
bottle v transitive transitive-up
bottle-feed v transitive
bottom v transitive-out unergative-out +rare
bounce v change-of-state drift to-dative sent-path [agent/animate _ recipient/animate theme] caused-path
bound v self-motion
bow v unergative act-to unergative-out
bow v cognate +rare
bowl v unergative cognate transitive-over
box v object-drop
boycott v social
brace v effect
bracket v causative
brag v unergative overt-that that-to-hearer act-about +reports
braid v transitive
brainstorm v unergative
brainwash v transitive
brake v unergative
branch v change-of-state directed unergative-out unergative-off
brand v consider characterise transitive
brandish v transitive
brave v effect
brawl v unergative
breach v causative
bread v transitive
break v change-of-state end-state [agent/animate _ -:prt.up theme:p.with] act-into object-into [agent _ theme -:prt.down|in|off|up] [agent _ -:prt.down|in|off|up theme:d.heavy] [agent _ -:prt.in] [- _ theme -:prt.apart|down|off|out|up] [agent _ theme -:prt.apart] [agent _ -:prt.apart theme:d.heavy] resultative result-particle directed [theme _ source:p.off_of] unergative-away [agent _ -:prt.through]
breakfast v unergative
breastfeed v transitive
breathe v cognate-drop directed transitive-in unergative-in
breed v causative
breeze v self-motion
brew v change-of-state benefactive
bribe v social object-control [- _ theme -:adv] object-into
bridge v causative
brief v social object-control object-about
brighten v change-of-state transitive-up unaccusative-up
bring v effect to-dative confer caused-particle sent-path [agent _ theme -:prt.together] [agent _ -:prt.together theme:d.heavy] [agent/animate _ theme -:prt.back|down|in|out|over|up recipient:p.to] double-object-back [agent _ theme -:prt.forward] [agent _ -:prt.forward theme:d.heavy] [agent _ theme -:prt.about] [agent _ -:prt.about theme:d.heavy]
bristle v emission swarm act-at
broadcast v cognate-drop to-dative past=broadcast|broadcasted
broaden v change-of-state
broil v transitive benefactive
broker v transitive
brood v unergative act-about act-over
brown v change-of-state +rare
browse v object-drop [agent/animate _ theme:p.through]
bruise v change-of-state
brunch v unergative
brush v causative caused-path transitive-off resultative act-on transitive-up transitive-away transitive-aside unergative-up [agent/animate _ -:prt.up theme:p.on]
bubble v emission drift
buckle v change-of-state transitive-up transitive-in unergative-up unergative-down
bud v unergative
budge v change-of-state
budget v cognate-drop act-for
bug v amuse object-about
build v causative benefactive transitive-up unaccusative-up [agent/animate _ theme source:p.of] [agent/animate _ theme source:p.out_of] object-into act-on
build v unergative rarity=3 +peripheral
bulge v unaccusative
bulk v transitive-up
bulldoze v transitive
bully v transitive object-control [agent _ theme goal:p.out_of] object-into
bum v [- _ experiencer/animate@acc -:prt.out|off proposition:c.overt|for|to]
bump v causative act-into [agent _ goal:p.against|into|on] caused-path
bunch v change-of-state
bundle v transitive-up unergative-up
bungle v transitive
bunt v dative transitive
burden v causative with-locatum
burgle v transitive
burn v change-of-state resultative [agent _ theme -:prt.down|up] [agent _ -:prt.down|up theme:d.heavy] [- _ theme -:prt.down|out|up] relate-to object-to unaccusative-off unaccusative-away
burp v unergative
burrow v unergative [agent/animate _ goal:p.path]
burst v change-of-state end-state drift unaccusative-apart
bury v effect
bus v transitive +rare
butcher v transitive
butt v unergative-in
butter v transitive transitive-up
button v transitive transitive-up
buy v social benefactive from-source [agent _ theme -:prt.back|up] [agent _ -:prt.back|up theme:d.heavy] [agent/human _] act-into transitive-out transitive-off [agent/abstract _ theme] [agent/abstract _ recipient/animate theme]
buzz v sound-motion swarm cognate
bypass v causative
cable v transitive dative for-infinitive
cackle v unergative
cage v causative
cajole v transitive object-control object-into
calculate v knowledge ecm causative-drop
calibrate v causative
call v effect unergative [agent/animate _ proposition:pred.a|d] [agent/animate _ theme:p.on|upon proposition:c.to>object] [agent/animate _ theme:p.for|on|upon] [agent _ theme -:prt.back|off|out|up] [agent _ -:prt.back|off|out|up theme:d.heavy] [agent _ -:prt.back] [agent/animate _ recipient:p.to proposition:c.to>object] [agent _ -:prt.in proposition:pred.a>subject] for-infinitive caused-path transitive-in unergative-up unergative-out unergative-in unergative-around [agent _ -:prt.by] +reports
calm v change-of-state transitive-down unaccusative-down [- _ experiencer/animate proposition:c.overt|for|to]
camp v unergative unergative-out
campaign v unergative [agent/animate _ theme:p.against|for] subject-control for-infinitive
cancel v causative transitive-out [agent/human _]
canoe v self-motion
canter v self-motion
canvass v social
cap v causative transitive-off
capitalise v act-on
capitalize v act-on
capitulate v unergative
capsize v change-of-state
captain v transitive
caption v transitive
captivate v object-experiencer
capture v causative from-source
care v feeling [experiencer/animate _ theme:p.about|for] [experiencer/animate _ proposition:c.overt|q] [experiencer/animate _ proposition:c.to>subject]
caress v bodily
carol v unergative
carpool v unergative
carry v carry [agent _ -:prt.on] [agent _ -:prt.on proposition:pred.ing>subject] transitive-through [agent _ theme -:prt.forward] [agent _ -:prt.forward theme:d.heavy] [agent/animate _ -:prt.along|on|away|ahead|through theme:p.with] [agent/animate _ theme -:adv]
cart v carry
carve v causative-drop benefactive object-into transitive-out mediopassive [agent/animate _ theme source:p.out_of]
cascade v unaccusative drift
cash v transitive-in benefactive unergative-out unergative-in [agent/animate _ -:prt.in theme:p.on]
cast v causative caused-path characterise transitive-out transitive-down transitive-off transitive-away transitive-aside
castigate v social
catalog v social
catalogue v social
catapult v dative transitive
catch v causative benefactive [agent/animate _ proposition:pred.ing] [agent/animate _ -:prt.up theme:p.with] [agent _ -:prt.on|up] [agent/animate _ -:prt.up theme:p.on] from-source
categorise v transitive characterise
categorize v transitive characterise object-into
cater v act-to act-for
cause v causative confer ecm
caution v object-control effect act-against inform that-clause object-about +reports
cave v unergative-in unergative
cease v change-of-state raising aspectual
cede v dative
celebrate v object-drop factive gerund
cement v causative
censor v social
censure v social
center v effect act-on
centralise v causative
centralize v causative
centre v transitive act-on
certify v expository overt-that ecm characterise consider
chafe v change-of-state
chain v causative object-to transitive-up
chair v social [agent/human _]
chalk v transitive +rare transitive-up
challenge v causative object-control
champion v transitive
chance v raising +rare
change v change-of-state relate-into object-into [theme _ source:p.from goal:p.to|into] [agent _ theme source:p.from goal:p.to|into] object-to transitive-back
channel v transitive
chant v manner-of-speaking +reports
chaperone v transitive
char v change-of-state
characterise v causative characterise
characterize v causative characterise
charge v motion causative double-object object-with object-control that-clause transitive-up caused-path
charm v object-experiencer
chart v transitive
charter v social
chase v effect caused-path caused-particle [agent/animate _ theme:p.after]
chastise v social
chat v unergative [agent/animate _ recipient:p.to|with theme:p.about] [agent/animate _ theme:p.about|to|with] transitive-up unergative-away
chatter v unergative act-about unergative-on
cheat v object-drop deprive act-on [agent _ theme goal:p.out_of]
check v causative-drop knowledge [agent _ theme -:prt.in|out|over] [agent _ -:prt.in|out|over theme:d.heavy] [agent _ -:prt.in|out] act-on act-for act-with act-into object-against transitive-up transitive-off unergative-up unergative-back unergative-over [agent/animate _ -:prt.up theme:p.on]
cheer v amuse unergative [agent _ theme -:prt.on|up] [agent _ -:prt.on|up theme:d.heavy] unergative-up
cherish v subject-experiencer
chew v bodily-drop transitive-up act-on resultative act-at transitive-out
chicken v unergative-out
chide v social object-for
chill v change-of-state unergative-out
chime v emission unergative-in
chip v change-of-state [agent _ -:prt.in] act-at [theme _ source:p.off|off_of] transitive-away unergative-away unaccusative-off
chirp v unergative
chisel v transitive
choke v change-of-state object-to
choose v object-drop benefactive question endeavour compel characterise
chop v transitive object-into [agent _ theme -:prt.down|off|up] [agent _ -:prt.down|off|up theme:d.heavy] resultative unergative
chortle v unergative
christen v appoint social
chronicle v transitive
chuck v dative transitive
chuckle v unergative act-at +reports
churn v transitive-up transitive-out transitive
circle v causative
circulate v change-of-state
circumvent v causative
cite v characterise causative dative
claim v that-clause subject-control causative that-to-hearer +reports
clam v unergative-up
clamber v self-motion
clamor v subject-control act-for [agent/animate _ theme/abstract] unergative
clamour v subject-control act-for unergative
clamp v transitive unergative-down [agent/animate _ -:prt.back|down theme:p.on]
clang v emission
clank v sound-motion
clap v unergative [agent _ theme/inanimate] transitive-together
clarify v causative question [agent/human _] to-dative
clash v emission relate-with
clasp v bodily
class v characterise
classify v causative characterise object-into
clatter v sound-motion
claw v act-at transitive-back
clean v bodily-drop [agent _ theme -:prt.out|up] [agent _ -:prt.out|up theme:d.heavy] unergative-up mediopassive transitive-off
cleanse v causative deprive [agent/inanimate _]
clear v change-of-state deprive [agent _ theme -:prt.away|out|up] [agent _ -:prt.away|out|up theme:d.heavy] unaccusative-up benefactive [theme _ source:p.of] transitive-off unergative-out
clench v transitive
clerk v unergative +rare
click v causative-drop
climb v self-motion [agent/creature _ theme/inanimate] [- _ theme/inanimate]
clinch v caused-path transitive
cling v relate-to unergative-on [agent/animate _ theme:p.on_to|onto]
clink v emission
clip v causative unergative
cliticise v causative
cliticize v causative
cloak v causative
clobber v transitive
clock v transitive-in unergative-out unergative-off unergative-in
clog v change-of-state with-locatum transitive-up unaccusative-up
clone v transitive
close v change-of-state transitive-down unaccusative-down act-on transitive-out transitive-off unergative-up unergative-in [agent/animate _ -:prt.in theme:p.on]
clot v change-of-state
clothe v causative
cloud v change-of-state unaccusative-up
clown v unergative unergative-around
club v transitive +rare
cluck v unergative
clue v transitive-in
cluster v change-of-state
clutch v bodily act-at
clutter v causative with-locatum transitive-up
coach v social-drop object-control
coagulate v change-of-state
coast v unaccusative drift
coat v causative with-locatum
coax v transitive object-control [agent _ theme goal:p.out_of]
cobble v transitive-together
coddle v transitive
code v transitive [agent/human _]
codify v causative
coerce v transitive object-control object-into
coexist v unaccusative relate-with
cohere v emission
coil v change-of-state
coin v social
coincide v unaccusative relate-with
coindex v causative
collaborate v unergative act-with
collapse v change-of-state drift
collar v transitive
collate v transitive
collect v causative from-source [agent/human _]
collide v emission relate-with
colonise v transitive
colonize v transitive
color v causative resultative [agent/human _] [agent/animate _ theme proposition:pred.d>object] transitive-in
colour v causative [agent/human _] resultative [agent/animate _ theme proposition:pred.d>object] transitive-in
comb v transitive resultative search act-through transitive-out
combat v causative
combine v change-of-state relate-with object-with
come v presentational drift raising [- _ theme -:prt.about|apart|forward|on] [agent _ -:prt.up theme:p.with] [- _ theme -:prt.back|down|out|over|up goal:p.to] [- _ experiencer:p.to/animate proposition:c.overt] [- _ -:prt.out proposition:pred.a|d|ing] [- _ -:prt.up proposition:pred.a] [- _ -:prt.across|off proposition:pred.as] [agent/animate _ proposition:pred.ing>subject] [agent/animate _ proposition:pred.base>subject] linking [agent _ -:prt.through] [- _ theme -:prt.together] [- _ proposition:pred.passive]
come v errand +core
comfort v amuse
command v effect mandative object-control [agent/human _] +reports
commandeer v transitive
commemorate v social
commence v change-of-state raising gerund
commend v expository object-for
comment v unergative overt-that [agent/animate _ theme:p.about|on|upon] that-to-hearer +reports
commercialise v causative
commercialize v causative
commiserate v unergative act-with
commission v social object-control
commit v transitive object-to [agent/human _] act-to object-control
communicate v cognate-drop [agent/animate _ theme/inanimate recipient:p.to] act-with
commute v unergative directed
commute v distance
compact v causative object-into
compare v effect [agent _ theme goal:p.to|with] [agent/human _]
compel v object-control
compensate v causative [theme _ goal:p.for] object-for
compete v unergative [agent/animate _ theme:p.against|for|with] subject-control
compile v transitive emission object-into
complain v unergative overt-that that-to-hearer [agent/human _ recipient:p.to theme:p.about] [agent/human _ theme:p.about|of|to] +reports
complement v causative
complete v causative
complicate v causative
compliment v social object-on
comply v emission relate-with
compose v cognate-drop benefactive
compound v causative
comprehend v subject-experiencer factive
compress v causative unaccusative object-into
comprise v contain +stative
compromise v unergative [agent _ theme/inanimate] act-with
compute v causative question
con v [agent _ theme goal:p.out_of] object-into transitive
conceal v causative from-source that-clause question
concede v cognate-drop dative that-clause that-to-hearer +reports
conceive v transitive belief act-of
concentrate v unergative act-on object-on
concern v amuse
conclude v change-of-state belief +reports
conclude v ecm-passive
concoct v transitive
concur v unergative act-with
condemn v effect object-control characterise object-to
condense v change-of-state object-into relate-into
condescend v endeavour
condition v causative object-control
condone v transitive
conduct v effect caused-path
confer v unergative act-with object-on
confess v cognate-drop [agent/animate _ theme/inanimate recipient:p.to] report act-to [agent/animate _ proposition:pred.a] +reports
confess v [agent/animate _ proposition:pred.d] rarity=5
confide v transitive to-dative overt-that that-to-hearer act-in
confine v causative object-to
confirm v causative that-clause question entail [agent/human _] to-dative that-to-hearer ecm characterise
confiscate v social
conflate v transitive
conflict v emission relate-with
conform v emission relate-to
confound v object-experiencer
confront v causative object-with
confuse v amuse object-with
congeal v change-of-state
congratulate v social object-on
conjecture v overt-that
conjoin v causative
conjugate v transitive
conjure v transitive
conk v unergative-out
connect v change-of-state relate-to [agent _ theme goal:p.to|with] act-with
conquer v effect unergative
consecrate v causative
consent v unergative endeavour act-to
conserve v transitive
consider v transitive consider ecm-belief gerund knowledge characterise
consist v relate-in [theme _ source:p.of] +stative
console v object-experiencer
consolidate v causative unaccusative
conspire v unergative subject-control [agent/animate _ theme:p.against|with]
constitute v relation
constrain v causative compel
constrict v causative
construct v effect [agent/animate _ theme source:p.of] [agent/animate _ theme source:p.out_of]
construe v transitive characterise
consult v object-drop act-with object-about
consume v causative
contact v effect
contain v contain +stative
contaminate v causative with-locatum
contemplate v transitive question gerund
contend v that-clause +reports
contend v ecm-passive
content v object-experiencer
contest v transitive
continue v change-of-state raising aspectual serve-as act-with +reports
contract v change-of-state subject-control object-control
contradict v causative
contrast v emission relate-with object-with
contribute v causative-drop to-dative relate-to
contrive v transitive subject-control
control v causative question past=controlled en=controlled ing=controlling
convene v transitive
converge v unaccusative relate-on
converse v unergative act-with
convert v change-of-state [agent _ theme goal:p.into|to] relate-to relate-into [theme _ source:p.from goal:p.to|into] [agent _ theme source:p.from goal:p.to|into]
convey v causative to-dative
convict v social object-of
convince v inform causative object-control object-of
coo v unergative
cook v object-drop unaccusative benefactive transitive-up
cook v [agent/inanimate _ theme/inanimate] rarity=3 +peripheral
cool v change-of-state [agent _ theme -:prt.down|off] [agent _ -:prt.down|off theme:d.heavy] [- _ theme -:prt.down|off]
cooperate v unergative act-with
coordinate v effect
cop v unergative-out
cope v unergative act-with
copy v object-drop transitive-down benefactive caused-path from-source
copyright v social
cordon v transitive-off
cork v transitive
corner v transitive
correct v causative
correlate v emission relate-with
correspond v emission [theme _ goal:p.to|with]
corrode v change-of-state
corrupt v causative
cost v middle [theme _ experiencer/animate goal]
cost v [- _ theme/inanimate@acc proposition:c.for|to] [- _ experiencer/animate@acc theme@acc proposition:c.to] +peripheral
cost v [- _ theme/inanimate proposition:c.for|to] [- _ experiencer/animate theme proposition:c.to>object] +core
cough v unergative directed transitive-up unergative-up
cough v fake-object
counsel v social object-control
count v causative-drop characterise [agent/animate _ theme:p.on|upon proposition:c.to>object] act-on transitive-up that-subject serve-as consider transitive-out transitive-off transitive-in unergative-down
counter v transitive overt-that +reports
counteract v causative
countersign v transitive
couple v transitive caused-path
court v effect
cover v causative with-locatum transitive-up unergative-up
covet v subject-experiencer
cower v unergative
crack v change-of-state end-state resultative result-particle transitive-up unergative-up unergative-down unaccusative-apart [agent/animate _ -:prt.back|down theme:p.on]
crackle v emission
cradle v bodily
craft v transitive
cram v transitive caused-path with-locatum
crane v transitive
crank v transitive-up transitive-out transitive
crash v change-of-state relate-into drift
crate v transitive
crave v subject-experiencer desire
crawl v motion swarm
crawl v distance
creak v sound-motion end-state
cream v transitive
crease v change-of-state
create v causative [agent/human _] [agent/animate _ theme source:p.out_of]
credit v effect object-with characterise
creep v motion transitive-out [- _ experiencer/animate@acc -:prt.out|off proposition:c.overt|for|to]
cremate v transitive
crew v transitive
criminalise v causative
criminalize v causative
cringe v unergative
crinkle v change-of-state
cripple v causative
crisp v change-of-state
criticise v expository object-for
criticize v expository object-for
critique v expository
croak v unergative
crochet v cognate-drop benefactive
crop v unaccusative transitive unaccusative-up
cross v causative transitive-out directed transitive-off unergative-over
crouch v unergative [agent _ -:prt.down]
crow v unergative
crowd v causative [agent/animate _ goal:p.path] with-locatum
crowdsource v transitive
crown v effect appoint
crucify v transitive
cruise v motion cognate
crumble v change-of-state
crumple v change-of-state transitive-up
crusade v unergative
crush v causative resultative object-into object-to
cry v unergative act-about unergative-out +reports
cry v fake-object
crystallise v change-of-state relate-into
crystallize v change-of-state relate-into
cuddle v bodily-drop unergative-up
cue v transitive
cuff v transitive
culminate v unaccusative relate-in
cultivate v transitive
culture v transitive
cup v transitive
curate v social
curb v causative
curdle v change-of-state
cure v effect deprive
curl v change-of-state unaccusative-up
curry v transitive
curse v object-drop
curtail v causative
curtsy v unergative
curve v change-of-state directed
cushion v causative
customise v transitive
customize v transitive
cut v causative benefactive resultative act-at object-into [agent _ theme -:prt.down|off|out|up] [agent _ -:prt.down|off|out|up theme:d.heavy] [agent _ theme -:prt.apart] [agent _ -:prt.apart theme:d.heavy] mediopassive [agent/animate _ theme:p.across|through] emission result-particle caused-path directed [agent _ theme source:p.from goal:p.to|into] transitive-back transitive-away unergative-out unergative-back unergative-down [agent/animate _ -:prt.back|down theme:p.on] [agent _ -:prt.short theme:d.heavy]
cycle v self-motion
cycle v distance
dab v transitive caused-path with-locatum act-at
dabble v unergative act-in
dam v causative
damage v causative
dampen v change-of-state
dance v self-motion cognate escort resultative transitive-away
dangle v change-of-state caused-path
dare v object-control endeavour [agent/animate _ theme/animate] [agent/animate _ proposition:pred.base>subject]
dare v unergative +rare
darken v change-of-state
dart v motion
dash v motion
date v object-drop relate-to relate-from
daub v spray-load
daunt v object-experiencer
dawdle v unergative
dawn v unaccusative relate-on [- _ experiencer:p.on|upon/animate proposition:c.overt]
daydream v feeling act-about
daze v object-experiencer
dazzle v object-experiencer
deactivate v causative
deafen v causative
deal v effect unergative dative relate-with transitive-out
debate v social-drop question act-about
debit v social
debrief v social
debug v transitive
debunk v transitive
debut v unaccusative
decapitate v transitive
decay v unaccusative
deceive v effect object-into
decelerate v change-of-state
decentralise v causative
decentralize v causative
decide v unergative knowledge endeavour [agent/animate _ theme:p.against|on|upon] cognate +reports
decimate v causative
decipher v transitive
deck v transitive with-locatum
declare v to-dative report ecm [agent/animate _ proposition:pred.a] causative +reports
declare v [agent/animate _ proposition:pred.d] rarity=5
decline v unaccusative endeavour cognate
declutter v transitive
decode v transitive
decompose v change-of-state
decorate v transitive with-locatum
decrease v change-of-state [theme _ source:p.from goal:p.to|into] object-to
decree v social overt-that mandative
decry v expository
dedicate v transitive to-dative
deduce v transitive from-source knowledge
deduct v transitive from-source
deed v dative +rare
deem v consider ecm
deep-fry v transitive
deepen v change-of-state
deface v causative
defame v social
default v unaccusative relate-to
defeat v causative
defect v unergative directed
defend v causative unergative gerund act-against object-against
defer v transitive gerund
define v causative characterise question
deflate v change-of-state
deflect v causative
defog v change-of-state
deform v causative unaccusative
defraud v social deprive
defrost v change-of-state
defuse v causative
defy v causative
degenerate v unaccusative relate-into
degrade v change-of-state
dehumidify v change-of-state
dehydrate v causative
deign v endeavour
delay v causative gerund
delegate v transitive to-dative
delete v causative from-source
deliberate v unergative
delight v amuse act-in
delimit v causative
delineate v causative
deliver v causative to-dative [agent/inanimate _] caused-path
delve v act-into
demand v from-source mandative subject-control causative object-of +reports
demarcate v causative
demo v transitive
demolish v causative
demonise v transitive
demonize v transitive
demonstrate v unergative causative to-dative report entail ecm
demoralise v object-experiencer
demoralize v object-experiencer
demote v transitive
demur v unergative
denigrate v causative
denote v relation that-clause
denounce v expository characterise
dent v causative unaccusative
deny v transitive confer
deny v that-clause gerund +negative
depart v unaccusative relate-from
depend v [theme _ source:p.on|upon]
depict v causative characterise [agent/animate _ proposition:pred.ing]
deplete v causative
deplore v subject-experiencer factive gerund
deploy v transitive
deport v social caused-path
depose v transitive
deposit v transitive
depress v amuse
deprive v deprive
derail v change-of-state
deregulate v causative
deride v transitive
derive v causative from-source relate-from
descend v directed [agent/creature _ theme/inanimate] emission
describe v effect to-dative question characterise gerund [agent/animate _ proposition:pred.ing]
desecrate v causative
desert v effect unergative
deserve v relation subject-control
deserve v [theme _ theme:d.treatment] passive=no +peripheral
design v transitive benefactive [agent/human _] [agent _ theme proposition:c.to>object]
designate v effect characterise appoint
desire v subject-experiencer desire mandative
desist v act-from
despair v feeling act-of
despise v subject-experiencer factive gerund
destabilise v causative
destabilize v causative
destroy v causative
detach v change-of-state from-source relate-from
detail v causative question
detain v transitive
detect v causative
deter v causative from-source
deteriorate v unaccusative
determine v causative knowledge ecm
detest v subject-experiencer gerund-attitude factive
dethrone v transitive
detonate v change-of-state
detour v unergative directed
detract v relate-from
devalue v causative
devastate v causative
develop v change-of-state relate-into +there [theme _ source:p.out_of] object-into [theme _ source:p.from goal:p.to|into]
deviate v relate-from
devise v transitive
devote v transitive to-dative
devour v bodily
diagnose v social characterise [agent/human _]
diagram v transitive
dial v cognate-drop en=dialed|dialled transitive-in
diaper v transitive
dice v transitive object-into
dictate v causative-drop to-dative question mandative
die v unaccusative [theme _ source:p.of] [- _ theme -:prt.away|down|out] unaccusative-off
diet v unergative
differ v unaccusative relate-from
differentiate v causative from-source
diffuse v change-of-state
dig v object-drop [agent _ theme -:prt.out|up] [agent _ -:prt.out|up theme:d.heavy] caused-path benefactive directed unergative-in
digest v causative
digitise v transitive
digitize v transitive
dilate v change-of-state
dilly-dally v unergative
dilute v causative
dim v change-of-state
diminish v change-of-state
dine v unergative unergative-out
dip v causative caused-path drift [agent _ theme location:p.in]
direct v effect unergative caused-path object-control mandative [agent _ theme goal:p.at]
dirty v causative
disable v causative
disadvantage v causative
disagree v unergative [agent/human _ goal:p.with theme:p.about] [agent/human _ theme:p.about] relate-with
disallow v causative
disambiguate v causative
disappear v unaccusative relate-from relate-into drift
disappoint v amuse [agent/inanimate _]
disapprove v unergative act-of +infinitival
disarm v transitive
disavow v transitive
disband v change-of-state
disbelieve v subject-experiencer
disburse v to-dative transitive
discard v transitive
discern v subject-experiencer knowledge
discharge v effect
discipline v transitive
disclose v effect to-dative report
discolor v change-of-state
disconcert v amuse
disconnect v change-of-state from-source
discontinue v effect gerund
discount v causative
discourage v amuse from-source [agent _ proposition:pred.ing>subject]
discover v transitive knowledge ecm-belief [agent/animate _ proposition:pred.ing]
discredit v transitive
discriminate v act-against unergative
discuss v expository question gerund object-with
disdain v subject-experiencer
disengage v unaccusative from-source transitive
disentangle v causative from-source
disfigure v causative
disgrace v causative
disguise v effect characterise
disgust v amuse
dish v transitive-out
dishearten v amuse
disillusion v object-experiencer
disinfect v causative
disinherit v social
disintegrate v change-of-state
dislike v subject-experiencer gerund-attitude factive
dislocate v change-of-state
dislodge v causative unaccusative
dismantle v transitive
dismay v amuse
dismiss v transitive from-source characterise
disobey v object-drop
disown v transitive
disparage v transitive
dispatch v transitive to-dative
dispel v causative
dispense v effect to-dative act-with
disperse v change-of-state
displace v causative
display v causative to-dative
displease v amuse
dispose v compel act-of
dispossess v transitive
disprove v effect
dispute v transitive overt-that
disqualify v effect from-source
disregard v causative
disrupt v causative
diss v transitive
dissatisfy v object-experiencer
dissect v transitive
disseminate v transitive
dissent v unergative act-from
dissipate v change-of-state
dissociate v causative from-source
dissolve v change-of-state relate-into
dissuade v transitive from-source
distance v transitive
distill v effect
distinguish v causative from-source
distort v causative unaccusative
distract v object-experiencer [- _ experiencer/animate proposition:c.overt|for|to]
distress v amuse
distribute v effect to-dative
distrust v subject-experiencer
disturb v amuse
ditch v transitive
dive v self-motion en=dived
dive v distance
diverge v unaccusative relate-from
diversify v causative
divert v causative caused-path
divest v deprive
divide v change-of-state relate-into object-into transitive-up
divorce v social-drop
divulge v effect to-dative report
do v [agent _ theme/inanimate] [agent _ -:adv] [agent _ theme goal:p.to] [agent _ theme:p.without] [agent _ -:prt.away theme:p.with] transitive-up transitive-over
dock v change-of-state double-object
doctor v transitive +rare
document v causative that-clause question
dodge v transitive [agent/animate _ goal:p.path]
dog v causative +rare
dole v transitive-out
dominate v causative
don v bodily
donate v cognate-drop [agent/animate _ theme/inanimate recipient:p.to] act-to
doodle v cognate-drop
dose v transitive
double v change-of-state serve-as transitive-up
double-check v transitive
doubt v subject-experiencer
doubt v knowledge +negative
douse v causative with-locatum
down v effect +rare
downgrade v object-to transitive
download v from-source [agent/human _] causative caused-path
doze v unergative unergative-off
draft v social object-control
drag v carry unergative-on
drain v change-of-state deprive resultative caused-path [theme _ source:p.of] transitive-off unaccusative-off unaccusative-away
dramatise v causative
dramatize v causative
drape v spray-load
draw v effect unergative benefactive transitive-up caused-path act-on relate-from transitive-out transitive-in transitive-back transitive-together directed linking
dread v subject-experiencer gerund-attitude
dream v feeling belief subject-control [agent/animate _ theme:p.about|of] transitive-up express transitive-away unergative-on
drench v causative with-locatum
dress v bodily-drop transitive-up unergative-up serve-as characterise transitive-down
dribble v caused-path unergative transitive
drift v unaccusative drift [agent _ -:prt.apart]
drift v distance
drill v effect unergative caused-path directed
drink v cognate-drop transitive-up resultative transitive-down unergative-up
drip v change-of-state drift caused-path
drive v self-motion bodily [agent/animate _ theme goal:p.path] [agent/abstract _ theme goal:p.path] [agent/animate _ theme -:prt.around|away|back|in|off|out] [agent/animate _ -:prt.away|back|in|off|out theme:d.heavy] [agent _ theme -:prt.down|up] [agent _ -:prt.down|up theme:d.heavy] [agent/animate _ theme/animate proposition:c.to>object] [agent/abstract _ theme/animate proposition:c.to>object] resultative mediopassive +infinitival [- _ theme/inanimate -:prt.away|back|by|in|off|out|up]
drizzle v weather
drone v unergative-on unergative
drool v unergative
droop v unaccusative
drop v change-of-state [- _ theme goal:p.path] [- _ theme -:prt.away|back|down|off|out] [agent/animate _ -:prt.by|in] caused-path [agent/animate _ -:prt.out theme:p.of] [agent/animate _ theme:p.by] transitive-off [theme _ source:p.from goal:p.to|into] transitive-out
drown v change-of-state transitive-out
drug v transitive
drum v emission transitive-up
dry v change-of-state [agent _ theme -:prt.out|up] [agent _ -:prt.out|up theme:d.heavy] [- _ theme -:prt.out|up] resultative transitive-off unergative-off
dub v transitive appoint [agent/animate _ proposition:pred.a]
duck v unergative [agent/animate _ goal:p.path] unergative-down
duel v unergative en=dueled|duelled
dull v change-of-state
dumb v transitive-down +rare
dumbfound v object-experiencer [- _ experiencer/animate proposition:c.overt|for|to]
dump v caused-path causative transitive-out
dunk v transitive
dupe v transitive object-into
duplicate v transitive
dust v object-drop transitive-off with-locatum
dwarf v causative
dwell v presentational act-on
dwindle v unaccusative
dye v causative resultative [agent/animate _ theme proposition:pred.d>object]
dynamite v transitive
e-mail v transitive dative [agent/animate _ recipient/animate proposition:c.that|q]
earmark v transitive
earn v causative double-object from-source
ease v change-of-state caused-path unergative-off
eat v bodily-drop transitive-up unergative-out resultative transitive-out transitive-away unergative-up
eavesdrop v act-on
ebb v unaccusative unaccusative-away
echo v sound-motion effect
eclipse v causative
edge v self-motion
edit v social-drop transitive-out transitive-together
educate v transitive object-control object-about
effect v causative
egg v transitive-on +rare
eject v effect caused-path
elaborate v effect unergative act-on
elapse v unaccusative
elate v object-experiencer [- _ experiencer/animate proposition:c.overt|for|to]
elbow v transitive
elect v social subject-control object-control appoint object-to characterise
electrify v object-experiencer
elevate v causative object-to
elicit v causative
elide v causative
eliminate v causative from-source
elope v unergative
elucidate v causative
elude v causative
email v social dative [agent/human _] [agent/animate _ recipient/animate proposition:c.that|q] transitive-back unergative-back
emanate v relate-from
emancipate v effect
embark v act-on
embarrass v amuse object-into
embed v causative object-in
embellish v causative with-locatum
embezzle v social
embody v contain
embolden v object-experiencer object-control
emboss v transitive
embrace v transitive reciprocal
embroider v cognate-drop benefactive
emerge v presentational [- _ proposition:pred.as] [- _ proposition:c.overt] relate-from [theme _ source:p.out_of] directed
emigrate v unergative directed
emit v causative
empathise v act-with
empathize v act-with
emphasise v causative that-clause to-dative that-to-hearer question +reports
emphasize v causative that-clause to-dative that-to-hearer question +reports
employ v social compel characterise
empower v causative object-control
empty v change-of-state deprive transitive-out caused-path [theme _ source:p.of] unaccusative-out
emulate v transitive
enable v causative ecm
enact v transitive
encapsulate v causative
encase v transitive
enchant v object-experiencer
encircle v causative
enclose v causative
encode v causative object-into
encompass v contain
encounter v causative
encourage v amuse object-control [agent _ proposition:pred.ing>subject]
encroach v relate-on
encrypt v causative
end v change-of-state [- _ -:prt.up proposition:pred.a|ing] unaccusative-up [- _ -:prt.up proposition:pred.d|p|passive] serve-as [agent/animate _ -:prt.up theme:p.with]
endanger v causative
endeavor v endeavour
endeavour v endeavour
endorse v transitive
endow v with-locatum
endure v causative-drop gerund
energise v object-experiencer
energize v object-experiencer
enforce v causative
engage v causative act-in object-in object-control act-with
engender v causative
engineer v transitive
engrave v effect
engross v object-experiencer
engulf v causative
enhance v causative
enjoin v object-control
enjoy v subject-experiencer gerund-attitude factive
enlarge v change-of-state
enlighten v object-experiencer
enlist v object-drop object-control act-in serve-as characterise
enliven v causative
enquire v unergative question [agent/animate _ source:p.of proposition:c.q] act-about +reports
enrage v amuse
enrich v causative
enroll v object-drop act-in characterise [agent _ theme location:p.in|into]
enshrine v transitive
enslave v transitive
ensue v presentational
ensure v causative that-clause
entail v relation that-clause entail [agent _ proposition:pred.ing>subject]
entangle v causative
enter v causative-drop act-into
entertain v object-drop
enthrall v object-experiencer
entice v object-experiencer object-control
entitle v object-control appoint
entomb v transitive
entrance v object-experiencer
entreat v transitive object-control
entrust v transitive to-dative with-locatum object-control
enumerate v effect
envelop v causative past=enveloped en=enveloped ing=enveloping
envisage v subject-experiencer belief gerund [agent/animate _ proposition:pred.ing] characterise
envision v subject-experiencer belief gerund [agent/animate _ proposition:pred.ing] characterise
envy v subject-experiencer double-object
equal v middle en=equaled|equalled
equalise v causative
equalize v causative
equate v object-with object-to
equip v effect with-locatum object-control
eradicate v causative
erase v causative from-source
erect v transitive
erode v change-of-state
erupt v unaccusative relate-into
escalate v change-of-state
escape v self-motion transitive [agent/abstract _ theme/animate] [- _ theme/inanimate] [- _ theme/inanimate source:p.from|into|through/inanimate] gerund
eschew v transitive
escort v transitive caused-path caused-particle
espouse v transitive
establish v causative that-clause question characterise
esteem v subject-experiencer
estimate v object-drop knowledge ecm-belief
etch v transitive
evacuate v effect unergative caused-path
evade v causative gerund
evaluate v question [agent/human _] causative
evaporate v change-of-state
even v transitive-out +rare unergative-out
evict v social from-source
evidence v effect relation
evoke v causative
evolve v change-of-state relate-from relate-into [theme _ source:p.out_of] [theme _ source:p.from goal:p.to|into]
exacerbate v causative
exact v transitive
exaggerate v object-drop
examine v expository question
exasperate v amuse
excavate v transitive
exceed v causative
excel v unergative [agent/animate _ theme:p.at|in]
excerpt v transitive
exchange v transitive [agent _ theme goal:p.for|with]
excite v amuse
exclaim v overt-that unergative +reports
exclude v causative from-source
excommunicate v expository
excrete v causative
excuse v causative from-source [agent/animate _ proposition:pred.ing]
execute v [agent/human _] causative
exemplify v relation
exempt v from-source causative
exercise v effect unergative
exert v causative
exhale v cognate-drop
exhaust v causative [- _ experiencer/animate proposition:c.overt|for|to]
exhibit v causative to-dative
exhilarate v object-experiencer [- _ experiencer/animate proposition:c.overt|for|to]
exhort v object-control transitive
exile v transitive
exist v presentational
exit v object-drop directed
exonerate v transitive
expand v change-of-state act-on relate-into
expect v belief subject-experiencer ecm-prospect [experiencer/animate _ proposition:c.to>subject] [experiencer/animate _ theme source:p.of|from] +reports
expedite v causative
expel v transitive from-source caused-path
experience v subject-experiencer characterise
experiment v unergative [agent/animate _ theme:p.on|upon|with]
expire v unaccusative
explain v causative-drop to-dative report transitive-away +reports +infinitival
explicate v causative
explode v change-of-state
exploit v causative
explore v object-drop question
export v transitive to-dative [agent/human _]
expose v causative object-to question
express v causative to-dative characterise
extend v change-of-state to-dative caused-path directed [theme _ source:p.from goal:p.to|into]
exterminate v causative
extinguish v causative
extol v transitive
extort v transitive from-source
extract v causative from-source
extradite v social
extrapolate v causative
extrapose v causative
extricate v effect from-source
exude v causative
exult v feeling
eye v transitive
fabricate v transitive
face v causative with-locatum unergative-off [agent/animate _ -:prt.up theme:p.to]
facilitate v causative [agent/human _] [agent _ proposition:pred.ing>subject]
factor v causative object-into transitive-in
fade v change-of-state [- _ theme -:prt.away|out] directed
fail v causative-drop raising
faint v unaccusative
fake v transitive
fall v unaccusative drift linking [- _ theme -:prt.apart] act-for [theme _ source:p.from goal:p.to|into] [agent _ -:prt.through] [agent _ -:prt.behind] [agent/animate _ -:prt.back|down theme:p.on]
fall v extent
falsify v transitive
falter v unaccusative
fan v effect +rare transitive-out unergative-out
fancy v subject-experiencer belief gerund-attitude [agent/animate _ proposition:pred.a]
fancy v [agent/animate _ proposition:pred.d] rarity=5
fantasise v feeling act-about
fantasize v feeling act-about
fare v unaccusative
farm v object-drop
fart v unergative
fascinate v amuse
fashion v transitive [agent/animate _ theme source:p.out_of] benefactive object-into
fast v unergative
fasten v change-of-state object-to
father v transitive +rare
fathom v transitive
fatigue v causative
fatten v change-of-state transitive-up
fault v effect
favor v subject-experiencer gerund
favour v subject-experiencer gerund
fax v social dative [agent/human _]
faze v object-experiencer
fear v subject-experiencer belief gerund-attitude subject-control +reports
fear v ecm-passive
feast v unergative act-on
feature v contain
feed v causative dative act-on [theme _ source:p.off|off_of]
feel v subject-experiencer impression belief perception ecm-belief [- _ theme goal:p.like] [- _ proposition:pred.passive] [agent/animate _ -:adv theme:p.of|about] +reports unergative-around
feign v transitive that-clause
fell v effect +rare
fence v effect transitive-off transitive-in
fend v transitive-off
ferment v change-of-state
ferret v transitive-out
ferry v causative caused-path
fertilise v causative
fertilize v causative
fester v unaccusative
fetch v transitive benefactive caused-path
feud v unergative act-with
fiddle v act-with
fidget v unergative
field v transitive
fight v object-drop subject-control [agent/animate _ theme:p.about|against|for|with] transitive-off [agent _ -:prt.back] act-over transitive-out transitive-back
figure v knowledge [agent/animate _ -:prt.out proposition:c.that|q] transitive-out that-subject ecm +reports
file v transitive transitive-away act-for directed
fill v change-of-state with-locatum [agent _ theme -:prt.in|out|up] [agent _ -:prt.in|out|up theme:d.heavy] unaccusative-up resultative benefactive unergative-out unergative-in
film v social-drop [agent/animate _ proposition:pred.ing]
filter v causative transitive-out
finance v social
find v transitive knowledge [experiencer/animate _ proposition:pred.a|ing] ecm-belief benefactive [agent/animate _ -:prt.out proposition:c.that|q] [agent/animate _ -:prt.out theme:p.about] transitive-out unergative-out [agent/animate _ proposition:pred.passive] [agent _ proposition:pred.d] +reports
fine v social double-object
fine-tune v transitive
finger v transitive +rare
fingerprint v transitive
finish v change-of-state gerund [agent _ theme -:prt.off|up] [agent _ -:prt.off|up theme:d.heavy] serve-as act-with unergative-off
fire v social act-at [agent _ theme goal:p.at] transitive-off unergative-away [agent/inanimate _]
firm v unaccusative-up +rare
fish v unergative act-for search cognate transitive-out
fit v causative-drop transitive-in [theme _ goal:p.in|into] caused-path with-locatum transitive-out transitive-together unergative-in
fix v social benefactive transitive-up object-to
fizz v emission
fizzle v unaccusative unaccusative-out
flabbergast v object-experiencer
flag v transitive characterise transitive-up transitive-down
flake v unaccusative unergative-out unaccusative-off
flame v emission
flank v causative
flap v change-of-state
flare v emission unaccusative-up
flash v causative-drop directed
flatten v change-of-state transitive-out unaccusative-out
flatter v amuse
flaunt v transitive
flavor v causative with-locatum
flavour v transitive
flay v transitive
flee v self-motion [agent/creature _ theme/inanimate]
flesh v transitive-out
flex v transitive
flick v transitive dative caused-particle sent-path act-through
flicker v emission
flinch v unergative
fling v transitive dative caused-particle sent-path result-particle
fling v end-state resultative
flip v change-of-state to-dative sent-path [- _ theme -:prt.over] [agent/animate _ recipient/animate theme] end-state caused-path directed transitive-over unergative-out
flirt v unergative act-with
float v change-of-state drift caused-path [agent/animate _ recipient/animate theme]
flock v self-motion
flog v transitive
flood v change-of-state with-locatum directed
floor v transitive
flop v unaccusative drift
floss v unergative
flour v transitive
flourish v unaccusative
flout v transitive
flow v unaccusative drift
flower v unaccusative
fluctuate v unaccusative
fluff v unaccusative transitive-up
flunk v transitive
flush v causative emission transitive-out
fluster v object-experiencer [- _ experiencer/animate proposition:c.overt|for|to]
flutter v sound-motion causative
fly v motion causative caused-path end-state
foam v emission
focus v causative act-on object-on [agent/human _]
fog v change-of-state unaccusative-up
foil v causative
fold v change-of-state object-into transitive-up benefactive resultative caused-path directed transitive-out transitive-back unaccusative-up
follow v change-of-state [- _ proposition:c.overt] [- _ theme source:p.from] caused-path transitive-up transitive-around transitive-through unergative-up unergative-along [agent _ -:prt.through] [agent/animate _ -:prt.up theme:p.with] [agent/animate _ -:prt.up theme:p.on] [agent/animate _ -:prt.along|on|away|ahead|through theme:p.with]
fondle v bodily
fool v transitive unergative-around object-into
foot v transitive
forage v unergative
forbid v causative [agent _ proposition:pred.ing>subject]
forbid v object-control +negative
force v causative caused-path compel resultative result-particle transitive-out transitive-down transitive-back
forecast v causative that-clause past=forecast|forecasted
forecast v ecm-passive
foreground v causative
foresee v subject-experiencer knowledge
foreshadow v causative
forestall v causative
foretell v transitive that-clause
forfeit v transitive unergative
forge v transitive benefactive object-into [agent/animate _ theme source:p.out_of] [agent _ -:prt.forward|ahead]
forget v subject-experiencer feeling knowledge endeavour gerund-attitude act-about
forgive v object-drop double-object object-for factive
forgo v gerund transitive
fork v transitive +rare transitive-out transitive-over
form v change-of-state object-into [agent/animate _ theme source:p.out_of]
formalise v causative
formalize v causative
format v transitive
formulate v transitive
forsake v effect
fortify v causative
forward v transitive dative
foster v causative
foul v effect unergative
found v transitive
fracture v change-of-state
fragment v transitive
frame v effect characterise with-locatum
fray v change-of-state
freak v unergative-out transitive-out [- _ experiencer/animate@acc -:prt.out|off proposition:c.overt|for|to]
free v causative from-source transitive-up
freelance v unergative
freeze v change-of-state resultative unaccusative-up end-state relate-to transitive-out
frequent v transitive
freshen v change-of-state unergative-up transitive-up
fret v feeling factive act-about act-over
friend v transitive +rare
frighten v amuse transitive-away [- _ theme -:adv] resultative caused-path
frisk v transitive
fritter v transitive-away
frolic v unergative
front v effect
frost v change-of-state
froth v emission
frown v unergative act-at
frustrate v amuse
fry v change-of-state benefactive resultative transitive-up
fudge v transitive
fuel v causative
fulfil v causative
fulfill v causative
fumble v unergative transitive
function v emission [- _ proposition:pred.as]
fund v transitive
funnel v causative caused-path
furnish v effect with-locatum
further v causative
fuse v change-of-state
fuss v unergative act-about act-over
gag v transitive
gain v causative double-object from-source
gall v amuse
gallop v self-motion
gallop v distance
gamble v social-drop act-on transitive-away
gang v [agent/animate _ -:prt.up theme:p.on] +rare
gape v unergative act-at
garden v object-drop
gargle v cognate-drop
garner v transitive
garnish v transitive with-locatum
gas v transitive-up +rare
gasp v unergative act-at cognate +reports
gather v change-of-state belief transitive-up benefactive transitive-together unergative-around +reports from-source
gauge v transitive
gawk v unergative act-at
gaze v unergative act-at [agent/animate _ goal:p.path]
gear v transitive unergative-up
generalise v unergative causative
generalize v unergative causative
generate v causative
germinate v unaccusative
gesticulate v unergative
gesture v unergative [agent/animate _ recipient:p.to proposition:c.to>object] for-infinitive [agent/animate _ theme/abstract]
get v [agent _ theme] [- _ proposition:pred.a|passive] [agent _ goal:p.path|place] [agent _ -:prt.along|around|away|back|by|down|in|off|on|out|together|up] benefactive caused-path subject-control compel [agent _ proposition:pred.a|passive|ing] caused-particle question transitive-together transitive-through [agent _ theme -:prt.across] [agent _ -:prt.forward|ahead] [agent _ -:prt.through] [agent/animate _ -:prt.along|on|away|ahead|through theme:p.with] from-source
gift v transitive +rare dative
giggle v unergative act-at +reports
giggle v fake-object
give v to-dative confer [agent/animate _ -:prt.up proposition:pred.ing>subject] [agent _ theme -:prt.away|back|out|up] [agent _ -:prt.away|back|out|up theme:d.heavy] [agent _ -:prt.in|up] [agent _ recipient:p.to] [agent/animate _ theme -:prt.back|down|in|out|over|up recipient:p.to] [agent/human _] double-object-back [agent/animate _ theme -:prt.along|off|on|away recipient:p.to] [agent/animate _ -:prt.back|down|in|out|over|on|along|away theme:d.heavy recipient:p.to] transitive-off unergative-out [agent/animate _ -:prt.up theme:p.on]
give v [agent _ theme/inanimate] +peripheral
give v causative +core
gladden v amuse
glance v unergative act-at [agent/animate _ goal:p.path]
glare v unergative act-at
gleam v emission
glide v unaccusative drift
glimmer v emission
glimpse v subject-experiencer [agent/animate _ proposition:pred.ing]
glint v emission
glisten v emission
glitter v emission
gloat v unergative overt-that act-about
glorify v causative
gloss v act-over
glow v emission
glower v unergative act-at
glue v transitive object-to resultative transitive-on transitive-together
gnaw v act-at act-on transitive
go v unaccusative drift linking [agent/animate _ proposition:pred.ing>subject] [- _ theme -:prt.on|ahead] [agent _ -:prt.on proposition:pred.ing>subject] [theme _ goal:p.without] [agent _ -:prt.back|down|off|out|over|up goal:p.to] [agent/animate _ -:prt.out|on|up proposition:c.to>subject] [agent/animate _ proposition:pred.base>subject] [- _ proposition:pred.passive] act-for [theme _ source:p.from goal:p.to|into] [agent _ -:prt.through] [agent/animate _ -:prt.along|on|away|ahead|through theme:p.with]
go v errand [- _ theme/animate proposition:c.purpose>subject] +core
form going go v form=ing raising
form gone go v form=en passive=only [agent/animate _ theme:p.into|over|through|to]
goad v object-control effect
gobble v bodily transitive-up transitive-down
golf v unergative
goof v unergative-off unergative-around
google v transitive
gossip v unergative act-about
gouge v effect
govern v causative-drop question
grab v effect benefactive act-at
grace v effect
grade v transitive
graduate v unergative act-from transitive act-to
grant v causative to-dative confer
grapple v transitive act-with
grasp v effect act-at
grate v transitive
gratify v amuse
graze v effect unergative act-on
grease v causative
greet v effect with-locatum
grieve v feeling factive [agent/animate _ theme:p.about|for] act-over
grill v transitive unergative benefactive object-about
grimace v unergative
grin v unergative act-at express
grind v causative transitive-up object-into unergative benefactive resultative
grip v causative
gripe v unergative act-about
groan v manner-of-speaking +reports
groom v transitive
gross v [- _ experiencer/animate@acc -:prt.out|off proposition:c.overt|for|to] +rare
ground v causative
group v change-of-state object-into transitive-together
grovel v unergative
grow v change-of-state linking relate-into unaccusative-up raising [- _ -:prt.up proposition:pred.a] [theme _ source:p.from goal:p.to|into] [agent _ -:prt.apart]
growl v unergative act-at express +reports
grumble v manner-of-speaking +reports
grunt v unergative cognate +reports
guarantee v causative to-dative confer that-clause subject-control inform that-to-hearer ecm
guard v causative act-against object-against
guess v object-drop knowledge act-at ecm +reports
guffaw v unergative
guide v causative caused-path object-control
gulp v bodily transitive-down unergative
gum v transitive-up unaccusative-up +rare
gun v transitive-down transitive
gurgle v sound-motion
gush v unaccusative drift causative
gut v transitive
hack v act-at effect resultative act-into transitive-apart
haggle v unergative [agent/animate _ theme:p.about|with] act-over
hail v transitive weather characterise relate-from
hallucinate v feeling
halt v change-of-state gerund
halve v causative
hammer v transitive caused-path resultative unergative benefactive act-at transitive-out unergative-away
hamper v causative
hand v dative [agent _ theme -:prt.back|down|in|out|over] [agent _ -:prt.back|down|in|out|over theme:d.heavy] [agent/animate _ theme -:prt.back|down|in|out|over|up recipient:p.to] double-object-back [agent/animate _ theme -:prt.along|off|on|away recipient:p.to] [agent/animate _ -:prt.back|down|in|out|over|on|along|away theme:d.heavy recipient:p.to] transitive-off transitive-on
handcuff v transitive
handicap v effect
handle v causative mediopassive
hang v change-of-state [agent/animate _ -:prt.out theme:p.with] [agent _ theme -:prt.out|up] [agent _ -:prt.out|up theme:d.heavy] [agent _ -:prt.around|on|out|up] caused-path [agent/animate _ -:prt.on theme:p.to] [agent/animate _ theme:p.on_to|onto]
hang v [agent _ theme location:p.place] +peripheral
hanker v act-for
happen v unaccusative raising [- _ proposition:c.overt] [- _ theme goal:p.to] +there
harangue v transitive
harass v transitive
harbor v contain
harbour v transitive
harden v change-of-state
harm v causative
harness v transitive
harpoon v transitive
harvest v cognate-drop
hash v transitive-out transitive
hashtag v transitive
hasten v change-of-state endeavour
hatch v change-of-state
hate v subject-experiencer desire gerund-attitude factive [agent/animate _ proposition:pred.ing]
hate v ecm-wish
haul v carry
haunt v object-experiencer [- _ experiencer/animate proposition:c.overt|for|to]
have v contain passive=no raising [agent _ theme -:prt.on|back|over] [agent _ -:prt.on theme:d.heavy] [agent/animate _ theme/abstract proposition:pred.ing>subject] characterise
have v [agent _ proposition:pred.a|base|passive|ing] passive=no rarity=3
hazard v transitive
head v directed causative act-for transitive-off unergative-off
headbutt v transitive
headline v effect
heal v effect unaccusative unaccusative-up
heap v spray-load
hear v subject-experiencer knowledge perception feeling [experiencer/animate _ theme:p.about|of|from] [experiencer/animate _ proposition:pred.passive] [experiencer/animate _ theme/inanimate source:p.about|of] transitive-out unergative-back +reports from-source
form heard hear v ecm-passive
hearten v object-experiencer
heat v change-of-state transitive-up unaccusative-up
heave v carry
heckle v transitive
heed v transitive
heighten v change-of-state
help v causative-drop object-control [agent _ proposition:c.to>subject] [agent _ proposition:pred.base] [agent _ proposition:pred.base>subject] object-with transitive-out unergative-out that-subject infinitive-subject [- _ experiencer/animate proposition:c.overt|for|to] caused-path act-with [agent _ theme -:prt.along] [agent _ -:prt.along theme:d.heavy] [agent/animate _ proposition:pred.ing>subject]
hem v transitive-in transitive
herald v causative
herd v transitive caused-path unergative
hesitate v unergative endeavour
hibernate v unergative
hiccup v unergative
hide v causative unergative from-source act-from transitive-away [agent _ -:prt.away] question overt-that unergative-out
hide v [agent _ theme location:p.place] +peripheral
highlight v causative question
hijack v transitive
hike v self-motion cognate transitive-up
hinder v causative
hinge v relate-on
hint v that-clause that-to-hearer act-at to-dative
hire v social object-control characterise [agent/human _]
hiss v sound-motion +reports
hit v causative caused-path act-at [- _ experiencer/animate proposition:c.overt|for|to] transitive-up transitive-off unergative-back
hitchhike v self-motion
hoard v transitive
hobble v self-motion
hoe v transitive
hog v transitive
hoist v effect caused-path
hold v causative resultative [agent _ theme -:prt.back|down|off|out|up] [agent _ -:prt.back|down|off|out|up theme:d.heavy] [agent _ -:prt.on|out] emission that-clause ecm linking result-particle transitive-over transitive-together unergative-up unergative-off unergative-back [agent/animate _ -:prt.out theme:p.for] [agent/animate _ -:prt.on theme:p.to] [agent/animate _ theme:p.on_to|onto]
holiday v unergative
holler v manner-of-speaking +reports
hollow v transitive-out
honeymoon v unergative
honk v transitive unergative act-at
honor v effect
honour v effect
hook v causative transitive-up caused-path transitive-together unergative-up [agent/animate _ -:prt.up theme:p.with]
hoot v sound-motion
hop v self-motion
hop v distance
hope v belief desire [experiencer/animate _ theme:p.for] feeling +reports
horrify v amuse
horse v unergative-around +rare
hose v transitive +rare transitive-down
hospitalise v transitive
hospitalize v transitive
host v causative [agent/human _]
hound v transitive object-control
house v contain
hover v emission
howl v emission
howl v fake-object
huddle v unergative
hug v bodily reciprocal
hum v sound-motion cognate benefactive unergative-along
humble v object-experiencer [- _ experiencer/animate proposition:c.overt|for|to]
humiliate v amuse
humor v effect
humour v transitive
hunch v unergative-over
hunger v act-on unergative
hunker v unergative-down
hunt v object-drop act-for transitive-down search transitive-out
hurl v transitive dative caused-particle sent-path
hurry v self-motion causative caused-path
hurt v change-of-state that-subject infinitive-subject [- _ experiencer/animate proposition:c.overt|for|to]
hurtle v motion
hush v transitive transitive-up
hypnotise v object-experiencer
hypnotize v object-experiencer
hypothesise v transitive overt-that
hypothesize v transitive overt-that
hypothesize v ecm-passive
ice v transitive unaccusative-up
idealise v transitive
idealize v transitive
identify v causative characterise act-with question serve-as
idle v unergative
idolise v subject-experiencer
idolize v subject-experiencer
ignite v change-of-state
ignore v causative factive question
illuminate v causative
illustrate v causative question [agent/human _]
imagine v subject-experiencer knowledge ecm-belief gerund-attitude characterise [agent/animate _ proposition:pred.ing] [agent/animate _ proposition:pred.a] +reports
imagine v [agent/animate _ proposition:pred.d] rarity=5
imbibe v transitive
imitate v object-drop
immerse v causative caused-path [agent _ theme location:p.in]
immigrate v unergative directed
immobilise v causative
immobilize v causative
immunise v transitive
immunize v transitive
impact v causative
impair v causative
impale v effect
impart v causative to-dative
impeach v social
impede v causative
impel v object-control
imperil v causative
impersonate v transitive
impinge v relate-on
implant v causative
implement v causative
implicate v causative object-in
implore v transitive object-control mandative
imply v relation that-clause entail
import v transitive from-source [agent/human _] caused-path
impose v causative object-on
impound v transitive
impoverish v causative
impress v amuse [agent/inanimate _] [- _ experiencer/animate proposition:pred.as]
imprint v transitive
imprison v transitive
improve v change-of-state act-on
improvise v cognate-drop
inaugurate v effect
incapacitate v causative
incarcerate v transitive
inch v self-motion
incinerate v causative
incite v causative object-control
incline v change-of-state compel act-to
include v contain [agent _ proposition:pred.ing>subject] characterise [agent _ theme location:p.in|into]
inconvenience v object-experiencer
incorporate v causative object-into
increase v change-of-state [theme _ source:p.from goal:p.to|into] [agent _ theme source:p.from goal:p.to|into] object-to
incriminate v transitive
incur v causative
indent v transitive
index v causative
indicate v causative report entail to-dative
indict v social
indoctrinate v transitive
induce v causative compel
indulge v effect act-in
industrialise v causative
industrialize v causative
infect v causative with-locatum
infer v transitive from-source belief question
infest v causative with-locatum
infiltrate v causative
inflame v causative
inflate v change-of-state
inflect v causative
inflict v transitive object-on
influence v causative question object-control
inform v transitive inform object-of [agent _ theme goal:p.about] [agent _ recipient/animate proposition:c.q]
infuriate v amuse
infuse v causative with-locatum
ingest v transitive
inhabit v causative
inhale v cognate-drop
inherit v transitive from-source
inhibit v causative
initiate v causative
inject v transitive caused-path with-locatum
injure v causative
ink v transitive +rare
input v transitive
inquire v unergative question [agent/animate _ source:p.of proposition:c.q] [agent/animate _ theme:p.about|into] [agent/animate _ theme:p.after] +reports
inscribe v effect
insert v effect caused-path
insist v unergative that-clause mandative act-on that-to-hearer +reports +infinitival
inspect v causative
inspire v object-experiencer object-control [- _ experiencer/animate proposition:c.overt|for|to]
install v [agent/human _] causative characterise
instantiate v causative
instigate v causative
instill v causative
institute v transitive
instruct v effect object-control inform [agent _ recipient/animate proposition:c.q] mandative
insulate v causative
insult v transitive
insure v effect that-clause act-against object-against
integrate v causative object-into
intend v desire ecm-prospect characterise mandative
intensify v change-of-state
interact v emission relate-with
intercede v unergative
intercept v transitive
interconnect v change-of-state
interest v amuse object-in
interfere v emission relate-with
intermarry v unergative
intern v unergative
interpose v causative
interpret v effect unergative characterise
interrogate v social object-about
interrupt v causative-drop +reports
intersect v change-of-state
intervene v unergative act-in
interview v social [agent/human _] object-about
intimidate v object-experiencer object-into
intone v transitive overt-that
intoxicate v object-experiencer
intrigue v amuse
introduce v causative to-dative characterise
intrude v unergative act-on
inundate v causative with-locatum
invade v causative [agent/human _]
invalidate v causative
invent v transitive [agent/human _]
inventory v transitive
invert v causative
invest v social-drop act-in object-in [agent _ theme location:p.into]
investigate v social-drop question
invigorate v object-experiencer
invite v causative caused-path object-control transitive-in transitive-over
invoice v social
invoke v causative
involve v relation object-in [agent _ proposition:pred.ing>subject]
irk v amuse
iron v cognate-drop transitive-out resultative mediopassive benefactive
irrigate v causative
irritate v amuse
isolate v causative from-source
issue v causative dative
itch v emission desire causative
itemise v transitive
itemize v effect
jab v bodily caused-path act-at
jack v transitive-up +rare
jail v transitive
jam v change-of-state caused-path directed
jangle v emission
jazz v transitive-up +rare
jeer v unergative act-at
jeopardise v causative
jeopardize v causative
jerk v causative resultative result-particle end-state caused-path
jest v unergative
jet v self-motion
jettison v transitive
jiggle v change-of-state
jilt v transitive
jingle v emission
jog v self-motion
jog v distance
join v change-of-state [agent _ -:prt.in] transitive-up transitive-together unergative-up
joke v unergative overt-that [agent/animate _ theme:p.about|with] unergative-around +reports
jolt v causative
jot v transitive transitive-down
journey v self-motion
journey v distance
judge v object-drop question ecm-belief consider
juggle v object-drop
jump v motion causative escort
jumpstart v transitive
justify v causative gerund to-dative [agent/animate _ proposition:pred.ing]
jut v unaccusative-out
juxtapose v causative
kayak v self-motion
keel v unergative-over
keep v causative aspectual [agent _ proposition:pred.a|ing] linking from-source [agent _ -:prt.on proposition:pred.ing>subject] [agent/animate _ -:prt.up theme:p.with] [agent _ theme -:prt.away|down|out|up] [agent _ -:prt.away|down|out|up theme:d.heavy] unergative-up [agent/animate _ proposition:pred.passive] [agent _ proposition:pred.d] characterise transitive-on transitive-back transitive-apart transitive-together unergative-away unergative-down act-to
keep v [agent _ theme location:p.place] +peripheral
key v effect +rare transitive-in
kick v bodily-drop dative caused-particle sent-path resultative act-at result-particle unergative-off unergative-in unergative-back
kickstart v transitive
kid v object-drop unergative-around +rare act-about
kidnap v transitive
kill v causative-drop transitive-off [- _ experiencer/animate proposition:c.overt|for|to]
kindle v change-of-state
kiss v bodily reciprocal
knead v bodily unergative
kneel v unergative [agent _ -:prt.down] en=knelt|kneeled
knife v transitive
knight v social
knit v cognate-drop benefactive object-into transitive-together
knock v unergative carry resultative act-on [agent _ goal:p.against|into|on] result-particle transitive-apart unergative-off
knot v transitive
know v subject-experiencer knowledge feeling ecm-belief [experiencer/animate _ theme:p.about|of] characterise [experiencer/animate _ theme/inanimate source:p.about|of] +reports +stative
knuckle v unergative-down
label v causative consider characterise
labor v unergative subject-control
labour v subject-control unergative
lace v transitive with-locatum transitive-up
lack v contain passive=no
ladle v transitive caused-path
lag v [agent _ -:prt.behind] unergative
lambaste v transitive
lament v subject-experiencer factive +reports
land v causative-drop benefactive
landscape v transitive
languish v unaccusative
lap v transitive +rare transitive-up
lapse v unaccusative
lash v transitive unergative-out act-at
lasso v transitive
last v unaccusative middle [theme _ experiencer/animate goal/inanimate] [theme _ source:p.from goal:p.to|into]
latch v unaccusative transitive
laud v transitive
laugh v unergative [agent/animate _ theme:p.about|at] express transitive-off +reports
laugh v fake-object
launch v causative caused-path unaccusative act-into
launder v transitive
lavish v object-on
lay v causative put [agent _ theme -:prt.down|off|out] [agent _ -:prt.down|off|out theme:d.heavy] resultative result-particle caused-path transitive-in transitive-back transitive-aside unergative-off unergative-down
layer v effect with-locatum
lead v causative-drop caused-path caused-particle compel relate-to directed [agent/animate _ -:prt.up theme:p.to]
leaf v [agent/animate _ theme:p.through]
leak v change-of-state drift to-dative
lean v change-of-state directed en=leaned|leant caused-path act-on posture unergative-back unergative-over unergative-down [agent _ -:prt.forward|ahead] [agent _ -:prt.up]
leap v motion
leap v distance
learn v cognate-drop from-source knowledge endeavour [agent/animate _ source:p.from proposition:c.that|q] [agent/animate _ theme:p.about|from|of] [experiencer/animate _ theme/inanimate source:p.about|of]
lease v social dative from-source
leash v transitive
leave v causative-drop [agent _ proposition:pred.a|ing] to-dative [agent _ recipient/animate theme/inanimate] transitive-out [agent/animate _ proposition:pred.passive] [agent _ proposition:pred.d] transitive-on [agent _ theme -:prt.behind] [agent _ -:prt.behind theme:d.heavy]
leave v [agent _ theme location:p.place] +peripheral
lecture v social-drop [agent/animate _ theme:p.about|on|upon] object-about
leer v unergative act-at
legalise v social
legalize v social
legitimise v causative
legitimize v causative
lend v effect to-dative confer [agent/human _] transitive-out
lengthen v change-of-state
lessen v change-of-state
let v [agent _ proposition:pred.base] passive=no [agent _ theme -:prt.down|in|out] [agent _ -:prt.down|in|out theme:d.heavy] result-particle transitive-through
let v caused-path
letter v transitive
level v causative [agent _ theme goal:p.at] transitive-out transitive-off unergative-out unergative-off
libel v social
liberate v effect
license v transitive to-dative object-control
lick v bodily resultative act-at transitive-off
lie v presentational [agent _ -:prt.down] past=lay en=lain linking unergative-back unergative-around
lie v [agent/animate _ theme:p.about|to] [agent/animate _ recipient:p.to theme:p.about] unergative past=lied en=lied
lift v bodily [agent/animate _ theme goal:p.path] [agent/animate _ theme -:prt.down|off|out|up] [agent/animate _ -:prt.down|off|out|up theme:d.heavy] unergative-off unaccusative
light v change-of-state transitive-up unaccusative-up benefactive
lighten v change-of-state unergative-up
like v subject-experiencer desire gerund-attitude factive [agent/animate _ proposition:pred.ing] [experiencer/animate _ proposition:pred.a|passive]
like v ecm-wish
liken v object-to
limit v causative object-to
limp v self-motion
limp v distance
line v causative with-locatum transitive-up unergative-up
linger v presentational unergative-on
link v causative [agent _ theme goal:p.to|with] transitive-up transitive-together unergative-up [agent/animate _ -:prt.up theme:p.with]
liquefy v change-of-state
liquidate v transitive
lisp v unergative
list v causative characterise question
listen v unergative act-to unergative-up unergative-in [agent/animate _ -:prt.in theme:p.on]
litter v unergative with-locatum
live v presentational [agent/animate _ theme] act-with act-on act-through [theme _ source:p.off|off_of] transitive-out unergative-up unergative-on [agent _ -:prt.apart] [agent/animate _ -:prt.up theme:p.to] [agent/animate _ location:p.in]
livestream v transitive
load v spray-load [agent/human _] transitive-up transitive-out
loaf v unergative
loan v social dative
loathe v subject-experiencer gerund-attitude
lob v dative transitive
lobby v unergative [agent/animate _ theme:p.against|for] social subject-control for-infinitive
locate v causative put
lock v change-of-state [agent _ theme -:prt.away|in|out|up] [agent _ -:prt.away|in|out|up theme:d.heavy] resultative caused-path transitive-down
lodge v causative unergative
log v transitive [agent _ -:prt.in|off|on] directed transitive-out transitive-in transitive-on
loiter v unergative
long v desire act-for
look v unergative impression [agent/animate _ theme:p.at|for|after|into|through|to|toward|towards] [- _ theme goal:p.like] raising [agent/animate _ -:prt.forward|up theme:p.to] [agent/animate _ -:prt.down theme:p.on] [agent _ theme -:prt.over|up] [agent _ -:prt.over|up theme:d.heavy] [agent _ -:prt.around|away|back|down|out|up] question [- _ proposition:pred.passive] [agent _ -:prt.forward|ahead] [agent/animate _ -:prt.out theme:p.for] [agent/animate _ theme:p.down|under|behind|around|inside|out|in|across] [agent _ theme:p.onto|out_of]
loom v presentational linking
loop v change-of-state directed
loosen v change-of-state transitive-up unergative-up
loot v transitive
lop v transitive-off transitive
lose v causative-drop to-dative double-object unergative-out [agent/animate _ -:prt.out theme:p.on]
lounge v unergative unergative-around
love v subject-experiencer desire gerund-attitude factive ecm-prospect [agent/animate _ proposition:pred.ing]
lower v causative caused-path [agent _ theme source:p.from goal:p.to|into]
lubricate v causative
luck v unergative-out +rare
lug v carry
lull v [agent/animate _ theme/animate goal:p.to] transitive
lumber v motion
lump v transitive-together
lunch v unergative
lunge v self-motion act-at
lurch v motion
lure v carry object-control
lurk v presentational
lust v [agent/animate _ theme:p.after]
lynch v transitive
machine v transitive
madden v object-experiencer
magnify v change-of-state
mail v social dative [agent/human _] transitive-out transitive-off transitive-in transitive-back
maim v causative
maintain v causative that-clause that-to-hearer +reports
maintain v ecm-passive
major v act-in +rare
make v [agent _ theme/inanimate] [agent _ proposition:pred.a|d|base] benefactive [agent _ theme goal:p.into] [agent _ theme source:p.of|from] [proposition:c.overt|for|to _ proposition:pred.a|d|base] [agent _ theme -:prt.out|up] [agent _ -:prt.out|up theme:d.heavy] unergative-up [agent/animate _ theme source:p.out_of] [theme _ goal:p.for] transitive-over unergative-off [agent/animate _ -:prt.up theme:p.with] [agent/animate _ -:prt.up theme:p.for] [agent/animate _ -:prt.sure proposition:c.that|q] [agent/animate _ -:prt.sure theme:p.of]
make v [agent _ theme/animate] rarity=2
form made make v ecm-passive
malfunction v unaccusative
maltreat v transitive
man v transitive +rare unergative-up
manage v object-drop subject-control
mandate v mandative transitive
maneuver v object-drop
mangle v causative
manifest v causative
manipulate v transitive object-into
manufacture v effect
map v causative transitive-out object-to
mar v causative
marble v transitive
march v self-motion escort
march v distance
marginalise v causative
marginalize v causative
marinate v transitive
mark v causative transitive-off characterise transitive-up transitive-out transitive-down
market v social to-dative characterise
marry v social-drop object-to transitive-off
marvel v feeling factive act-at
mash v transitive transitive-up
mask v causative
massacre v transitive
massage v transitive
master v effect
match v causative-drop object-to transitive-up
mate v act-with unergative
materialise v unaccusative
materialize v unaccusative
matter v unaccusative [- _ theme experiencer:p.to/animate] [- _ proposition:c.overt|q] question [- _ experiencer:p.to/animate proposition:c.overt]
mature v change-of-state relate-into
maul v transitive
max v unergative-out
maximise v causative
maximize v causative
mean v causative that-clause subject-control ecm for-infinitive entail [agent _ theme experiencer:p.to] [agent/animate _ -:adv] [agent _ proposition:pred.ing>subject] +reports
meander v motion
measure v causative [agent/human _] question object-against transitive-out unergative-up [agent/animate _ -:prt.up theme:p.to] transitive-off
meddle v unergative [agent/animate _ theme:p.in|with]
mediate v causative
medicate v transitive
meditate v unergative act-on
meet v transitive reciprocal [agent/animate _ -:prt.up theme:p.with] act-with unergative-up
mellow v change-of-state
melt v change-of-state unaccusative-away relate-to drift object-into transitive-down
memorialise v transitive
memorialize v transitive
memorise v transitive
memorize v transitive
mend v change-of-state
mention v transitive to-dative report gerund characterise
mentor v social [agent/human _]
meow v unergative
merge v change-of-state relate-with object-with object-into relate-into
merit v relation
mesmerise v object-experiencer
mesmerize v object-experiencer
mess v [agent/animate _ theme -:prt.up] [agent/animate _ -:prt.up theme:d.heavy] [agent/abstract _ theme -:prt.up] [agent/abstract _ -:prt.up theme:d.heavy] [agent/animate _ -:prt.around|up] act-with
message v [agent/human _] transitive dative [agent/animate _ recipient/animate proposition:c.that|q]
mete v transitive-out
microchip v transitive
microwave v transitive
migrate v motion
milk v transitive
mill v effect
mimic v transitive
mince v causative
mind v subject-experiencer feeling gerund-attitude [experiencer/animate _ proposition:c.overt|q] [agent/animate _ proposition:pred.ing]
mine v cognate-drop
mingle v unergative act-with
minimise v causative
minimize v causative
minister v transitive
mint v transitive
mirror v causative
misbehave v unergative
misinform v causative
misinterpret v subject-experiencer
misjudge v subject-experiencer
mislay v transitive
mislead v causative object-into
misplace v transitive
mispronounce v transitive
misquote v transitive
misread v transitive
misrepresent v causative
miss v subject-experiencer gerund-attitude [agent/animate _ proposition:pred.ing] unergative-out [agent/animate _ -:prt.out theme:p.on]
misspell v transitive en=misspelled|misspelt
mistake v transitive object-for
mistreat v transitive
mistrust v subject-experiencer
misunderstand v subject-experiencer feeling
misuse v transitive
mitigate v causative
mix v change-of-state benefactive relate-with object-with transitive-up object-into transitive-in transitive-together unergative-up
moan v manner-of-speaking +reports
mob v transitive
mobilise v transitive
mobilize v transitive
mock v effect
model v causative
moderate v causative [agent/human _]
modernise v change-of-state
modernize v change-of-state
modify v causative
modulate v causative
moisten v change-of-state
mold v effect object-into benefactive [agent/animate _ theme source:p.out_of]
molest v transitive
mollify v object-experiencer
monitor v causative question
monkey v unergative act-with
monopolise v causative
monopolize v causative
moo v unergative
moonlight v unergative
mop v cognate-drop transitive-up resultative
mope v unergative
morph v relate-into unergative
mortgage v transitive
mortify v amuse
mother v transitive +rare
motion v [agent/animate _ recipient:p.to proposition:c.to>object] for-infinitive unergative
motivate v causative object-control
motor v unergative directed
mould v transitive
mount v effect unaccusative-up
mourn v subject-experiencer feeling act-for factive
mouth v unergative-off
move v change-of-state drift caused-path caused-particle mandative [- _ experiencer/animate proposition:c.overt|for|to] object-control [theme _ source:p.from goal:p.to|into] [agent _ theme source:p.from goal:p.to|into] transitive-apart [agent _ theme -:prt.forward] [agent _ -:prt.forward theme:d.heavy] unergative-on [agent _ -:prt.aside] [agent _ -:prt.forward|ahead] [agent _ -:prt.apart] [agent/animate _ -:prt.on theme:p.to]
move v errand +core
mow v cognate-drop transitive-down
muck v transitive-up
muddy v causative
muffle v causative
mug v transitive
mulch v transitive
mull v [agent/animate _ theme:p.over] [agent _ theme -:prt.over] [agent _ -:prt.over theme:d.heavy]
multiply v change-of-state
multitask v unergative
mumble v manner-of-speaking +reports
munch v bodily [agent/animate _ theme:p.at|on]
murder v transitive
murmur v manner-of-speaking +reports
muse v unergative act-about act-over +reports
mush v transitive
mushroom v unaccusative
muster v transitive
mutate v unaccusative relate-into
mute v causative
mutilate v effect
mutiny v unergative
mutter v manner-of-speaking +reports
muzzle v transitive
mystify v amuse
nab v transitive
nag v transitive object-control [agent/human _] object-about
nail v transitive object-to transitive-down resultative transitive-together
name v effect appoint object-control characterise
nap v unergative
narrate v transitive to-dative
narrow v change-of-state transitive-down
nationalise v transitive
nationalize v transitive
nauseate v object-experiencer [- _ experiencer/animate proposition:c.overt|for|to]
navigate v object-drop
necessitate v relation [agent _ proposition:pred.ing>subject]
need v [experiencer _ theme] [experiencer _ proposition:c.to>subject] [agent/animate _ proposition:pred.ing] [experiencer/animate _ proposition:pred.a|p|passive]
need v [theme _ theme:d.treatment] passive=no +peripheral
need v ecm-wish
needle v effect
negate v causative
neglect v transitive endeavour
negotiate v cognate-drop act-with question subject-control
neigh v unergative
nest v unergative
net v transitive double-object
network v unergative
neuter v transitive
neutralise v change-of-state
neutralize v change-of-state
nibble v bodily-drop act-at act-on
nickname v transitive appoint
nip v act-at transitive
nix v transitive
nod v unergative [agent/animate _ theme:p.at|to] unergative-off cognate
nominalise v causative
nominalize v causative
nominate v social object-control characterise appoint
normalise v change-of-state
normalize v change-of-state
notarize v transitive
notch v effect
note v transitive that-clause question transitive-down that-to-hearer +reports
note v ecm-passive
notice v subject-experiencer feeling knowledge perception
notify v effect inform object-of object-about
nourish v causative
nudge v effect object-control resultative caused-path
nuke v transitive
nullify v causative
numb v causative
number v effect
nurse v object-drop
nurture v effect
nuzzle v bodily unergative
obey v object-drop
obfuscate v causative
object v unergative overt-that act-to +infinitival
obligate v object-control
oblige v effect unergative object-control
obliterate v causative
obscure v causative
observe v object-drop knowledge ecm-belief perception that-to-hearer +reports
obsess v object-experiencer act-over act-about
obstruct v causative
obtain v from-source causative
obviate v causative
occasion v effect
occupy v causative
occur v presentational [- _ theme experiencer:p.to/animate] [- _ experiencer:p.to/animate proposition:c.overt|to] past=occurred en=occurred ing=occurring
offend v amuse [agent/inanimate _]
offer v causative to-dative confer endeavour [agent/human _] characterise transitive-up +reports
offset v causative past=offset en=offset
oil v causative
oink v unergative
okay v transitive
omit v from-source causative endeavour
ooze v unaccusative drift causative
open v change-of-state transitive-up unaccusative-up relate-to [agent/animate _ -:prt.up theme:p.to]
operate v change-of-state act-on serve-as
opine v unergative
oppose v effect [agent _ proposition:pred.ing>subject]
oppress v effect
opt v unergative subject-control act-for unergative-out
optimise v causative
optimize v causative
orate v unergative
orbit v causative
orchestrate v transitive
ordain v transitive appoint
order v object-drop benefactive mandative object-control [agent/animate _ proposition:pred.passive] caused-path transitive-around +reports
organise v transitive [agent/human _] object-into
organize v transitive [agent/human _] object-into
originate v unaccusative relate-from
orphan v transitive
oscillate v emission
ossify v change-of-state
ostracise v transitive
ostracize v transitive
oust v transitive
outbid v transitive
outdo v causative
outfit v transitive
outgrow v causative
outlast v causative
outlaw v transitive
outline v causative to-dative question
outlive v causative
outnumber v relation
outperform v causative
output v effect
outrage v amuse
outrun v causative
outshine v causative
outsmart v transitive
outsource v to-dative transitive
outvote v transitive
outweigh v relation
outwit v transitive
overawe v object-experiencer
overbook v transitive
overcharge v transitive double-object
overcome v causative past=overcame en=overcome
overeat v unergative
overestimate v subject-experiencer
overflow v change-of-state swarm
overhaul v effect
overhear v subject-experiencer perception
overheat v change-of-state
overlap v change-of-state relate-with
overload v causative
overlook v causative factive
overpay v transitive
overpower v causative
overreact v unergative
override v causative
overrule v transitive
overrun v causative
oversee v transitive
overshadow v causative
oversleep v unergative
overstate v transitive
overtake v causative
overthrow v transitive
overturn v change-of-state
overuse v causative
overwhelm v object-experiencer [- _ experiencer/animate proposition:c.overt|for|to]
owe v to-dative confer causative object-for act-for
own v transitive unergative-up [agent/animate _ -:prt.up theme:p.to] +stative
oxidise v change-of-state
oxidize v change-of-state
pace v self-motion cognate
pacify v object-experiencer
pack v object-drop caused-path with-locatum [agent _ theme -:prt.away|up] [agent _ -:prt.away|up theme:d.heavy] unergative-up benefactive resultative transitive-in
package v transitive
pad v transitive +rare
paddle v self-motion bodily
padlock v transitive
page v transitive act-through
pain v amuse
paint v object-drop benefactive resultative characterise [agent/animate _ theme proposition:pred.d>object] transitive-over
pair v transitive object-with transitive-up +rare transitive-off unergative-up unergative-off
palm v transitive-off transitive
pamper v transitive
pan v unergative-out
panel v transitive
panic v unergative
pant v unergative
parachute v self-motion
parade v self-motion
parallel v relation
paralyse v causative
paralyze v causative
paraphrase v transitive
parcel v transitive
pardon v expository
pare v transitive-down transitive
parent v transitive unergative
park v object-drop
parody v transitive
parse v transitive
part v change-of-state act-with
partake v act-in act-of
participate v emission act-in
partition v causative object-into
partner v unergative act-with
party v unergative
pass v directed causative-drop dative [agent _ theme -:prt.on|out] [agent _ -:prt.on|out theme:d.heavy] unergative-out unaccusative-away [agent/animate _ theme -:prt.back|down|in|out|over|up recipient:p.to] [agent/animate _ theme -:prt.along|off|on|away recipient:p.to] [agent/animate _ -:prt.back|down|in|out|over|on|along|away theme:d.heavy recipient:p.to] occupation serve-as caused-path [theme _ goal:p.for] transitive-up transitive-down transitive-off transitive-over transitive-around [agent _ theme -:prt.along] [agent _ -:prt.along theme:d.heavy] [agent _ -:prt.by]
passivise v causative
passivize v causative
paste v caused-path transitive-in transitive-on transitive
pat v bodily resultative transitive-down
patch v transitive-up transitive-together
patent v social
patrol v transitive
patronise v transitive
patronize v transitive
pattern v transitive
pause v emission transitive
pave v transitive with-locatum
paw v act-at transitive
pawn v social
pay v object-drop dative confer object-control act-for object-for [agent _ theme -:prt.back|off] [agent _ -:prt.back|off theme:d.heavy] unergative-up [- _ theme -:prt.off] double-object-back infinitive-subject for-infinitive transitive-up transitive-out transitive-down transitive-in
peak v unaccusative
peck v bodily-drop act-at
pedal v self-motion bodily
peddle v transitive
pee v unergative
peek v unergative act-at [agent/animate _ goal:p.path]
peel v change-of-state transitive-off [- _ theme -:prt.off] benefactive caused-path directed [theme _ source:p.off_of] transitive-back
peep v unergative act-at [agent/animate _ goal:p.path]
peer v unergative act-at [agent/animate _ goal:p.path]
peeve v object-experiencer [- _ experiencer/animate proposition:c.overt|for|to]
peg v transitive
pelt v transitive with-locatum
pen v transitive
penalise v transitive
penalize v transitive
pencil v transitive +rare transitive-in
penetrate v causative-drop
pepper v transitive +rare with-locatum
perceive v subject-experiencer knowledge ecm-belief characterise
perch v unergative posture
percolate v unaccusative
perfect v causative
perforate v causative
perform v object-drop
perfume v causative
perish v unaccusative
perjure v [agent/human _ theme:d.anaphor]
perk v transitive-up unergative-up
permeate v causative
permit v causative confer ecm [agent _ proposition:pred.ing>subject]
permute v causative
perpetuate v causative
perplex v amuse
persecute v transitive
persevere v unergative
persist v presentational act-in +infinitival
personalise v causative
personalize v causative
perspire v unergative
persuade v transitive inform object-control object-of
pertain v relate-to
perturb v amuse
peruse v transitive
pervade v causative
pester v transitive object-control object-about
pet v bodily
peter v unaccusative-out
petition v social object-control mandative subject-control
petrify v object-experiencer
phase v transitive-out transitive-in
philosophise v unergative
philosophize v unergative
phone v social-drop dative for-infinitive transitive-back unergative-in unergative-back
photocopy v social benefactive
photograph v social mediopassive [agent/animate _ proposition:pred.ing]
photoshop v transitive
phrase v transitive [agent/animate _ theme -:adv]
pick v effect benefactive act-on [agent _ theme -:prt.out|up] [agent _ -:prt.out|up theme:d.heavy] question object-control characterise act-at transitive-off transitive-apart unergative-up [agent/animate _ -:prt.up theme:p.on]
pickle v transitive
picnic v unergative
picture v characterise transitive [agent/animate _ proposition:pred.ing] belief gerund [agent/animate _ proposition:pred.a]
picture v [agent/animate _ proposition:pred.d] rarity=5
piece v [agent _ theme -:prt.together] [agent _ -:prt.together theme:d.heavy]
pierce v causative
pig v unergative-out +rare
pile v spray-load transitive-up unaccusative-up resultative unaccusative directed transitive-on
pilfer v transitive
pillage v transitive
pilot v transitive
pin v causative object-to [agent _ theme -:prt.down|up] [agent _ -:prt.down|up theme:d.heavy] resultative caused-path transitive-back
pinch v bodily act-at
pine v act-for
ping v emission effect
pioneer v transitive
pipe v transitive-in unergative-up
pirate v transitive
piss v [- _ experiencer/animate@acc -:prt.out|off proposition:c.overt|for|to] transitive-off
pit v effect +rare object-against
pitch v object-drop dative sent-path unergative-in
pitchfork v transitive
pity v subject-experiencer
placate v object-experiencer
place v causative put
plagiarise v social
plagiarize v social
plague v causative
plan v cognate-drop subject-control for-infinitive act-for question act-on transitive-out [agent _ -:prt.forward|ahead]
plant v transitive caused-path with-locatum
plaster v transitive caused-path with-locatum
play v cognate-drop [agent/human _ theme/animate] benefactive act-with unergative-around transitive-out transitive-down transitive-back unergative-out unergative-on unergative-along
plead v unergative overt-that for-infinitive [agent/animate _ recipient:p.with proposition:c.to>object] [agent/animate _ theme:p.for|with] mandative linking +reports
please v amuse [agent/inanimate _]
pledge v subject-control transitive double-object [agent/animate _ recipient:p.to proposition:c.to>subject] that-to-hearer that-clause
plod v self-motion
plot v cognate-drop subject-control act-against
plough v cognate-drop directed
plow v cognate-drop directed
pluck v effect resultative caused-path benefactive act-at transitive-out
plug v causative transitive-in caused-path with-locatum transitive-up
plumb v transitive
plummet v unaccusative drift
plummet v extent
plunder v transitive
plunge v unaccusative drift caused-path
plunge v extent
poach v transitive benefactive
pocket v transitive
point v [agent/animate _ -:prt.out proposition:c.that|q] relate-to [theme _ location:p.at] transitive-out directed [agent/animate _ -:prt.out recipient:p.to proposition:c.that|q] [agent _ theme goal:p.at]
poison v causative
poke v bodily act-at unergative caused-path directed unergative-around
polarise v causative
polarize v causative
police v transitive
polish v transitive [agent _ theme -:prt.off|up] [agent _ -:prt.off|up theme:d.heavy] resultative unergative mediopassive
poll v transitive
pollute v causative
ponder v object-drop question act-over
pontificate v unergative
poo v unergative
pool v transitive
poop v unergative
pop v change-of-state unaccusative-up drift end-state caused-path transitive-in
popularise v causative
popularize v causative
populate v causative
pore v act-over
portion v transitive
portray v causative characterise
pose v unergative [agent _ theme/inanimate] [- _ proposition:pred.as] dative
posit v transitive overt-that
posit v ecm-passive
position v causative put
possess v contain +stative
post v transitive dative [agent/human _] that-clause caused-path act-about
postdate v causative
postpone v transitive gerund
postpose v causative
postulate v effect overt-that
postulate v ecm-passive
potty-train v transitive
pounce v self-motion
pound v causative resultative caused-path unaccusative act-at
pour v change-of-state drift weather benefactive caused-path caused-particle
pout v unergative
powder v transitive
power v causative unergative-down
practice v cognate-drop gerund
practise v cognate-drop gerund
praise v expository object-for characterise
prance v self-motion
prank v transitive
prattle v unergative unergative-on
pray v unergative subject-control for-infinitive [agent/animate _ theme:p.for|to] that-clause mandative
preach v social-drop to-dative overt-that
precede v relation
preclude v causative
predate v relation
predict v causative knowledge ecm-prospect +reports
predispose v object-control
preempt v causative
preface v transitive
prefer v subject-experiencer desire gerund-attitude belief [experiencer/animate _ theme goal:p.to] mandative [experiencer/animate _ proposition:pred.a|passive]
prefer v ecm-wish
prefix v transitive
preheat v transitive
prejudice v causative
premiere v unaccusative
premise v transitive
preoccupy v object-experiencer
preorder v transitive
prepare v causative benefactive endeavour act-for object-for [agent/human _] object-control
prepay v transitive
prepose v causative
prescribe v transitive [agent/human _] mandative
present v causative to-dative with-locatum characterise [agent/human _]
preserve v causative
preside v [agent/animate _ theme:p.over]
press v causative caused-path object-control for-infinitive directed act-on act-for transitive-together unergative-on [agent _ -:prt.forward|ahead]
pressure v causative object-control object-into
presume v belief subject-control ecm-belief [agent/animate _ proposition:pred.a] +reports
presume v [agent/animate _ proposition:pred.d] rarity=5
presuppose v relation that-clause
pretend v unergative belief subject-control
prevail v presentational [agent/animate _ theme:p.on|upon proposition:c.to>object]
prevent v causative from-source [agent/animate _ proposition:pred.ing]
prey v act-on
price v transitive
prick v causative
pride v [agent/animate _ theme:d.anaphor goal:p.on] +rare
prime v effect
print v causative-drop transitive-out benefactive transitive-off
prioritise v transitive
prioritize v transitive
prise v resultative result-particle
privatise v transitive
privatize v transitive
privilege v transitive
prize v subject-experiencer
probe v causative
proceed v emission directed endeavour act-with
process v causative object-into directed
proclaim v transitive that-clause ecm [agent/animate _ proposition:pred.a] that-to-hearer characterise
proclaim v [agent/animate _ proposition:pred.d] rarity=5
procrastinate v unergative
procreate v unergative
proctor v transitive
procure v transitive benefactive
prod v effect object-control act-at
produce v causative [agent/human _]
profess v transitive overt-that subject-control consider
proffer v transitive
profile v transitive
profit v unergative act-from
program v transitive [agent/human _] object-control
programme v transitive object-control
progress v unaccusative
prohibit v causative from-source [agent _ proposition:pred.ing>subject]
project v causative that-clause ecm
proliferate v unaccusative
prolong v causative
promise v dative effect unergative subject-control that-clause inform [agent/animate _ recipient/animate proposition:c.to>subject] +reports
promise v raising rarity=4 +peripheral
promise v rarity=4
promote v causative object-to characterise
prompt v causative object-control
pronominalise v causative
pronominalize v causative
pronounce v transitive consider ecm
proofread v social-drop
prop v causative transitive-up resultative result-particle object-against
propagate v causative
propel v causative caused-path
propose v to-dative that-clause that-to-hearer mandative subject-control gerund causative characterise act-to +reports
proposition v transitive
prosecute v social
prosper v unaccusative
protect v causative from-source [agent/inanimate _] act-against object-against
protest v object-drop overt-that [agent/animate _ theme:p.about|against] +reports
protrude v unaccusative relate-from
prove v causative [agent _ proposition:c.that|q] that-to-hearer to-dative raising copular ecm resultative entail
provide v causative to-dative with-locatum [theme _ goal:p.for] that-clause mandative
provoke v causative object-control object-into
prowl v self-motion cognate
prune v transitive
pry v unergative act-into [agent _ theme -:prt.apart] [agent _ -:prt.apart theme:d.heavy] resultative result-particle
publicise v transitive
publicize v effect
publish v social-drop
puff v unergative cognate
puke v unergative
pull v causative-drop caused-path caused-particle resultative act-at [agent _ theme -:prt.apart] [agent _ -:prt.apart theme:d.heavy] benefactive result-particle end-state directed act-on transitive-together transitive-through unergative-up unergative-out unergative-off unergative-in unergative-back unergative-away unergative-over [agent _ -:prt.through] [agent _ -:prt.apart]
pulsate v emission
pulse v emission
pulverise v causative
pulverize v causative
pummel v transitive
pump v carry unergative
punch v bodily unergative act-at transitive-out transitive-in unergative-out unergative-in
puncture v causative
punish v transitive object-for
punt v object-drop
purchase v social from-source
puree v transitive
purge v transitive deprive
purify v causative
purloin v transitive
purport v subject-control
purr v unergative
purse v transitive
pursue v effect
push v causative-drop caused-path caused-particle compel resultative [agent/animate _ recipient/animate theme] for-infinitive result-particle directed act-at act-for transitive-apart transitive-together transitive-through [agent _ theme -:prt.forward] [agent _ -:prt.forward theme:d.heavy] unergative-on unergative-back [agent _ -:prt.forward|ahead]
put v put caused-particle [agent _ -:prt.up theme:p.with] [agent _ theme -:prt.together] [agent _ -:prt.together theme:d.heavy] transitive-through [agent _ theme -:prt.forward] [agent _ -:prt.forward theme:d.heavy] [agent _ theme -:prt.across] [agent/animate _ theme -:adv]
putt v caused-path transitive unergative
puzzle v amuse act-over
quack v unergative
quadruple v change-of-state
quake v emission
qualify v causative-drop [- _ proposition:pred.as] [theme _ goal:p.for] subject-control object-control
quantify v causative
quarantine v transitive
quarrel v unergative [agent/animate _ theme:p.about|over|with]
quarter v transitive
quash v causative
quell v causative
quench v causative
query v transitive question
question v expository question [agent _ theme goal:p.about]
queue v transitive-up unergative-up transitive unergative
quibble v unergative act-about act-over
quicken v change-of-state
quiet v change-of-state unaccusative-down transitive-down
quilt v transitive
quip v overt-that +reports
quit v gerund object-drop
quiver v emission
quiz v social object-about
quote v transitive dative characterise
race v motion causative escort
rack v transitive-up
radiate v sound-motion cognate causative
radio v transitive for-infinitive
rage v emission act-about
raid v transitive
rail v act-at act-against unergative
railroad v transitive
rain v weather
raise v causative caused-path object-control [agent _ theme source:p.from goal:p.to|into]
rake v cognate-drop transitive-up transitive-in
rally v unergative object-control
rally v change-of-state
ram v causative caused-path directed transitive-down
ramble v motion
ramp v transitive-up transitive
rampage v unergative
range v [theme _ source:p.from goal:p.to] [theme _ goal:p.between|over] relate-from
rank v effect characterise serve-as consider
rankle v that-subject transitive
ransack v transitive
ransom v transitive
rant v unergative act-about
rap v transitive
rape v transitive
rat v transitive-out
rate v effect consider serve-as [agent/animate _ theme -:adv]
ratify v social
rationalise v causative
rationalize v causative
rattle v change-of-state transitive-off drift
ravage v causative
rave v unergative act-about
raze v causative
reach v causative act-for unergative-out directed caused-path [agent _ -:prt.up] [agent/animate _ -:prt.out theme:p.to]
react v emission act-against relate-to
reactivate v causative
read v object-drop dative that-clause [agent/animate _ theme:p.about|to] transitive-out mediopassive question characterise act-through act-of transitive-off transitive-over transitive-back transitive-through unergative-up unergative-on unergative-along [agent/animate _ -:prt.up theme:p.on] +reports
reaffirm v causative
realise v subject-experiencer knowledge +reports
realize v subject-experiencer knowledge +reports
reanalyse v transitive
reanalyze v transitive
reap v causative
reappear v unaccusative
rear v transitive +rare unergative
rearrange v effect
reason v unergative overt-that act-with +reports
reassess v transitive
reassign v transitive
reassure v amuse inform
rebel v unergative act-against
rebook v transitive
reboot v emission transitive
rebound v unaccusative drift
rebuild v transitive
rebuke v social
rebut v effect
recalculate v transitive
recall v subject-experiencer feeling knowledge gerund-attitude [agent/animate _ proposition:pred.ing] characterise +reports
recapture v effect
recede v unaccusative drift
receive v causative from-source [agent/human _] characterise
recharge v unaccusative transitive
recheck v transitive
reciprocate v object-drop
recite v cognate-drop [agent/animate _ theme/inanimate recipient:p.to] benefactive
reckon v belief ecm-belief act-with +reports
reclaim v transitive
recline v unergative
recognise v subject-experiencer knowledge ecm-belief characterise
recognize v subject-experiencer knowledge ecm-belief characterise
recoil v unaccusative
recollect v subject-experiencer knowledge gerund [agent/animate _ proposition:pred.ing]
recommend v to-dative mandative gerund characterise causative that-to-hearer object-control +infinitival
recompute v transitive
reconcile v causative object-with
reconfigure v causative
reconnect v unaccusative transitive
reconsider v transitive question [agent/human _]
reconstruct v transitive
reconvene v unergative
record v causative-drop that-clause question characterise
recount v effect to-dative
recover v change-of-state from-source act-from
recreate v causative
recruit v social object-control [agent/human _] characterise
rectify v transitive
recur v unaccusative
recycle v object-drop
redden v change-of-state
redecorate v transitive
redeem v effect
redefine v causative
redesign v transitive
redirect v causative caused-path
rediscover v transitive
redistribute v causative
redline v transitive
redo v transitive
redouble v change-of-state
redraw v transitive
reduce v causative object-to [agent _ theme source:p.from goal:p.to|into]
reek v emission [theme _ source:p.of]
reel v transitive-off transitive-in
reelect v transitive
reestablish v causative
reevaluate v transitive
reexamine v transitive
refer v to-dative causative relate-to past=referred en=referred ing=referring
referee v transitive
reference v expository
refill v effect
refine v causative
reflect v unergative causative act-on question +reports
reform v change-of-state
reformat v transitive
reformulate v transitive
refrain v unergative act-from +infinitival
refresh v causative [agent/inanimate _]
refund v social dative
refurbish v transitive
refuse v effect unergative double-object
refuse v endeavour +negative
refute v causative
regain v causative
regard v effect characterise
regenerate v change-of-state
register v effect unergative act-for subject-control serve-as characterise act-with
regret v subject-experiencer
regret v belief gerund-attitude +negative
regulate v causative
rehabilitate v transitive
rehearse v cognate-drop
reheat v transitive
rehire v social
reign v presentational act-over
reignite v unaccusative transitive
reimburse v social
rein v transitive-in
reinforce v causative
reinstall v transitive
reinstate v transitive characterise
reinterpret v transitive
reintroduce v transitive
reinvent v transitive
reissue v to-dative transitive
reiterate v [agent _ theme/abstract] overt-that to-dative
reject v causative characterise
rejoice v feeling factive
rejoin v causative
rejuvenate v causative
relapse v unaccusative
relate v causative to-dative relate-to
relativise v causative
relativize v causative
relax v change-of-state
relay v causative to-dative
release v causative to-dative from-source characterise
relent v unergative
relieve v causative deprive
relinquish v transitive to-dative
relish v subject-experiencer gerund-attitude
reload v transitive [agent/human _]
relocate v transitive caused-path directed
rely v [agent/animate _ theme:p.on|upon proposition:c.to>object] act-on
remain v presentational copular [- _ theme proposition:c.overt] infinitive-subject [- _ proposition:pred.passive] serve-as [agent _ -:prt.behind]
remain v raising rarity=3 +peripheral
remain v [- _ theme/animate proposition:c.purpose>subject] [- _ theme/animate location:p.place proposition:c.purpose>subject] +core
remake v transitive
remark v overt-that that-to-hearer act-on +reports
remarry v social-drop
remedy v causative
remember v subject-experiencer feeling knowledge endeavour gerund-attitude characterise [agent/animate _ proposition:pred.ing] +reports
remind v inform causative object-control object-of [agent _ theme goal:p.about] [agent _ recipient/animate proposition:c.q]
reminisce v unergative act-about
remit v to-dative transitive
remodel v transitive
remove v causative from-source
rename v transitive appoint
render v causative resultative
renew v effect [agent/human _]
renounce v transitive
renovate v effect
rent v social dative transitive-out from-source
reopen v change-of-state
reorder v causative [agent/human _]
reorganise v transitive
reorganize v transitive
repaint v transitive
repair v expository
repay v transitive dative
repeal v expository
repeat v causative to-dative overt-that that-to-hearer +reports
repel v causative
repent v unergative act-of
rephrase v transitive
replace v causative object-with
replay v transitive
replenish v causative
replicate v change-of-state
reply v unergative overt-that that-to-hearer act-to +reports
report v transitive to-dative report ecm gerund act-on [agent/human _] [agent/animate _ proposition:pred.ing] [agent/animate _ proposition:pred.a] [agent/animate _ proposition:pred.passive] characterise act-to transitive-back unergative-back +reports
report v [agent/animate _ proposition:pred.d] rarity=5
repossess v transitive
represent v causative characterise
repress v causative
reprimand v social object-for
reprint v transitive
reproach v transitive
reproduce v causative
repudiate v effect
repulse v object-experiencer
form reputed repute v ecm-passive
request v transitive mandative object-control from-source
require v causative mandative ecm [- _ theme/inanimate proposition:c.for|to] [agent _ proposition:pred.ing>subject] object-of from-source
require v [theme _ theme:d.treatment] passive=no +peripheral
requisition v transitive
reread v transitive
reroute v caused-path transitive
reschedule v transitive [agent/human _]
rescind v effect
rescue v effect from-source
research v social-drop question
resell v transitive
resemble v middle
resend v to-dative transitive
resent v subject-experiencer factive gerund-attitude [agent/animate _ proposition:pred.ing]
reserve v transitive benefactive
reset v transitive emission
reshape v causative
reside v dwell
resign v unergative act-from
resist v causative-drop gerund
resize v transitive
resolve v causative subject-control unaccusative mandative
resonate v emission
resort v act-to
resound v sound-motion
respect v subject-experiencer factive
respond v emission overt-that relate-to +reports
rest v change-of-state relate-on posture unergative-up
restart v change-of-state
restate v effect
restock v transitive
restore v causative to-dative
restrain v causative from-source
restrict v causative object-to
restructure v causative
resubmit v transitive
result v unaccusative relate-from relate-in
resume v change-of-state gerund
resurface v unaccusative
resurrect v causative
resuscitate v transitive
retain v causative
retake v transitive
retaliate v unergative act-against
retard v causative
retell v transitive
rethink v transitive
retire v unergative act-from transitive serve-as directed
retort v overt-that +reports
retrace v transitive
retract v transitive
retrain v transitive
retreat v motion distance
retrieve v transitive from-source
retry v [agent/human _]
return v change-of-state dative relate-from relate-to directed
return v errand [- _ theme/animate proposition:c.purpose>subject] +core
retype v transitive
reunite v causative reciprocal act-with
reuse v transitive
revalue v transitive
revamp v transitive
reveal v effect to-dative report ecm characterise
revel v act-in
reverberate v sound-motion
revere v subject-experiencer
reverse v change-of-state
revert v relate-to
review v social-drop question
revile v transitive
revise v social-drop
revisit v transitive
revitalise v causative
revitalize v causative
revive v change-of-state
revoke v transitive
revolt v unergative act-against
revolutionise v causative
revolutionize v causative
revolve v unaccusative
reward v causative with-locatum
rewind v transitive
rewire v transitive
rework v transitive
rewrite v transitive
rhyme v emission relate-with
rib v transitive
ribbit v unergative
rid v deprive
ride v self-motion bodily caused-path transitive-out relate-on
ridicule v expository
rifle v transitive act-through
rig v transitive
rile v [- _ experiencer/animate proposition:c.overt|for|to] transitive
ring v change-of-state linking transitive-up transitive-in transitive-back unergative-off unergative-back unaccusative-out
rinse v object-drop transitive-out resultative transitive-off transitive-away
riot v unergative
rip v change-of-state [agent _ theme -:prt.off|out|up] [agent _ -:prt.off|out|up theme:d.heavy] [agent _ theme -:prt.apart] [agent _ -:prt.apart theme:d.heavy] caused-path resultative result-particle end-state directed [theme _ source:p.off_of] unaccusative-apart
ripen v change-of-state
ripple v emission
rise v unaccusative drift [theme _ source:p.from goal:p.to|into]
rise v extent
risk v causative gerund [agent/animate _ proposition:pred.ing]
rival v relation
rivet v transitive
roam v self-motion cognate
roar v sound-motion express +reports
roast v change-of-state benefactive
roast v [agent/inanimate _ theme/inanimate] rarity=3 +peripheral
rob v transitive deprive
rock v change-of-state resultative unergative-out
rocket v unaccusative
roil v causative
roll v change-of-state drift dative caused-particle sent-path resultative end-state caused-path unergative-on
roof v transitive
roost v unergative
root v transitive-out act-for unergative-around
rope v transitive +rare transitive-off transitive-in
rot v unaccusative unaccusative-away
rotate v change-of-state
rough v transitive-up +rare
round v [agent _ theme -:prt.off|up] [agent _ -:prt.off|up theme:d.heavy] transitive-out
rouse v causative
route v transitive caused-path
row v self-motion bodily caused-path
rub v causative-drop caused-path resultative transitive-out act-at transitive-down transitive-off transitive-in transitive-together unergative-off
ruffle v effect unaccusative
ruin v causative
rule v object-drop transitive-out that-clause mandative ecm [agent/animate _ proposition:pred.a] act-over act-against +reports
rule v [agent/animate _ proposition:pred.d] rarity=5
rumble v sound-motion
rummage v unergative [agent/animate _ theme:p.through]
form rumored rumor v ecm-passive that-clause
form rumoured rumour v ecm-passive that-clause
rumple v change-of-state
run v motion causative [agent/animate _ -:prt.out theme:p.of] [agent _ theme -:prt.down|over] [agent _ -:prt.down|over theme:d.heavy] caused-path resultative linking act-for [theme _ source:p.from goal:p.to|into] transitive-out transitive-off transitive-through
rupture v change-of-state
rush v motion causative caused-path
rust v unaccusative
rustle v emission
sabotage v transitive
sack v transitive
sacrifice v transitive to-dative
sadden v amuse
saddle v effect with-locatum unergative-up
safeguard v causative
sag v unaccusative
sail v motion [agent/animate _ theme/inanimate] caused-path
salivate v unergative
salt v transitive
salute v object-drop
salvage v causative
sample v causative
sanction v transitive
sand v transitive resultative transitive-down
sandwich v transitive
sanitise v transitive
sanitize v transitive
satisfy v causative [agent/inanimate _] inform [- _ experiencer/animate proposition:c.overt|for|to]
saturate v causative with-locatum
saunter v self-motion
saute v transitive past=sauteed en=sauteed ing=sauteing
savage v transitive
save v causative-drop confer from-source transitive-up characterise object-to unergative-up
savor v subject-experiencer
saw v transitive unergative transitive-off
say v causative report to-dative [agent _ proposition:c.for|to] [agent/animate _ recipient:p.to proposition:c.to>object] [experiencer/animate _ theme/inanimate source:p.about|of] +reports
form said say v ecm-passive
scald v causative
scale v effect transitive-up transitive-down transitive-back
scalp v transitive
scam v transitive
scamper v self-motion
scan v [agent/human _] act-through transitive
scandalise v object-experiencer
scandalize v object-experiencer
scar v causative unaccusative
scare v amuse [agent _ theme -:prt.away|off] [agent _ -:prt.away|off theme:d.heavy] [- _ theme -:adv] resultative caused-path transitive-up
scatter v change-of-state caused-path with-locatum
schedule v transitive object-control
scheme v subject-control unergative
school v transitive +rare
scoff v unergative act-at
scold v social object-for
scoop v transitive caused-path transitive-up transitive-out
scoot v self-motion caused-path
scope v transitive-out
scorch v change-of-state
score v effect unergative benefactive
scorn v transitive
scour v effect search
scout v transitive act-for transitive-out
scowl v unergative act-at
scramble v self-motion benefactive subject-control
scrap v transitive
scrape v causative caused-path resultative act-at transitive-up transitive-out transitive-off transitive-together
scratch v effect unergative act-at transitive-out transitive-off
scream v manner-of-speaking resultative [agent/animate _ recipient:p.to proposition:c.to>object] directed transitive-out +reports
screech v sound-motion
screen v causative
screenshot v transitive
screw v causative transitive-up caused-path transitive-on transitive-together unergative-up
scribble v cognate-drop transitive-down
script v transitive
scroll v unergative-down [agent _ -:prt.up] unergative
scrub v bodily-drop resultative transitive-out result-particle caused-path transitive-down
scrunch v unaccusative transitive-up
scrutinise v transitive
scrutinize v transitive
scuff v transitive
sculpt v object-drop benefactive object-into [agent/animate _ theme source:p.out_of]
sculpture v transitive
scurry v self-motion
scuttle v self-motion
seal v causative [agent _ theme -:prt.off|up] [agent _ -:prt.off|up theme:d.heavy]
sear v causative
search v transitive act-for object-for unergative search act-through unergative-around
season v transitive with-locatum
seat v causative
secede v unergative act-from
secrete v causative
section v transitive
secure v causative benefactive
sedate v transitive
seduce v transitive object-into
see v subject-experiencer knowledge perception feeling characterise [experiencer/animate _ proposition:pred.passive] [agent/animate _ theme:p.into|through] act-about transitive-off transitive-through [agent _ -:prt.through] +reports
form seen see v ecm-passive
seed v causative
seek v transitive subject-control transitive-out
seem v raising copular [- _ proposition:c.that] [- _ experiencer:p.to/animate proposition:i.to] [- _ experiencer:p.to/animate proposition:c.that] [- _ proposition:pred.a experiencer:p.to/animate] [- _ theme goal:p.like] [- _ proposition:pred.passive] +reports
seep v unaccusative drift
seethe v unergative
segment v causative object-into
segregate v causative
seize v causative unaccusative-up from-source
select v compel characterise causative question
sell v social unaccusative to-dative [agent/animate _ recipient/animate theme] [agent/human _ theme -:prt.off|out] [agent/human _ -:prt.off|out theme:d.heavy] unaccusative-out characterise
send v causative dative caused-particle sent-path [agent/animate _ theme -:prt.back|down|in|out|over|up recipient:p.to] double-object-back [agent/animate _ theme -:prt.along|off|on|away recipient:p.to] [agent/animate _ -:prt.back|down|in|out|over|on|along|away theme:d.heavy recipient:p.to] object-control [agent/animate _ proposition:pred.ing] characterise act-for
sense v subject-experiencer knowledge
sentence v social object-control object-to
separate v change-of-state from-source relate-from object-into
sequence v transitive
sequester v transitive
serenade v transitive
serve v causative-drop dative [- _ proposition:pred.as] raising characterise transitive-up
service v effect
set v change-of-state caused-path resultative [agent _ theme -:prt.back|down|off|up] [agent _ -:prt.back|down|off|up theme:d.heavy] unergative-off unergative-out benefactive [agent/animate _ -:prt.out|on|up proposition:c.to>subject] [agent/animate _ proposition:pred.ing] result-particle transitive-out transitive-apart transitive-aside unergative-up unergative-in
settle v change-of-state [agent/animate _ theme:p.for|on|upon] [agent _ -:prt.down] transitive-down unergative-up unergative-in unergative-back
sever v causative
sew v cognate-drop benefactive transitive-up object-into resultative object-to transitive-on transitive-together
shackle v transitive
shade v causative
shadow v effect
shake v change-of-state caused-path resultative [agent _ theme -:prt.off|up] [agent _ -:prt.off|up theme:d.heavy] end-state result-particle
shame v amuse [agent _ theme goal:p.out_of] object-into
shampoo v bodily unergative
shape v causative object-into benefactive question [agent/animate _ theme source:p.out_of] transitive-up unergative-up
share v causative-drop object-with transitive-out
sharpen v change-of-state
shatter v change-of-state
shave v bodily-drop transitive-off
shear v transitive
shed v causative
shell v transitive transitive-out
shelter v causative from-source
shelve v transitive
shepherd v transitive
shield v causative from-source
shift v change-of-state caused-path drift [theme _ source:p.from goal:p.to|into]
shimmer v emission
shine v causative-drop caused-path directed linking
ship v transitive dative caused-particle sent-path unaccusative unergative-out
shiver v unergative
shock v amuse resultative object-into
shoo v transitive-away
shoot v object-drop caused-path resultative act-at transitive-down benefactive directed [agent _ theme goal:p.at]
shop v unergative act-for unergative-around transitive-around
shoplift v transitive unergative
shore v transitive-up
shorten v change-of-state
shortlist v transitive
shoulder v transitive +rare
shout v manner-of-speaking [agent/animate _ recipient:p.to proposition:c.to>object] transitive-out resultative for-infinitive directed transitive-down unergative-out +reports +infinitival
shove v carry resultative unergative-off unergative
shovel v transitive caused-path unergative
show v causative dative [agent _ proposition:c.that|q] [agent _ recipient/animate proposition:c.that|q] ecm entail [agent _ theme -:prt.around|off] [agent _ -:prt.around|off theme:d.heavy] [agent _ -:prt.off|up] emission that-subject [- _ -:prt.up proposition:pred.a] [agent/animate _ proposition:pred.ing] characterise caused-path
showcase v transitive
shower v object-drop caused-path with-locatum
shred v causative
shriek v manner-of-speaking +reports
shrink v change-of-state relate-to past=shrank
shrivel v change-of-state unaccusative-up
shroud v causative
shrug v unergative transitive-off cognate
shudder v unaccusative
shuffle v self-motion caused-path transitive-around
shun v transitive gerund
shut v change-of-state [agent _ theme -:prt.down|off|out|up] [agent _ -:prt.down|off|out|up theme:d.heavy] unergative-up unaccusative-down unergative-off
shuttle v self-motion caused-path
shy v unergative-away +rare
sicken v amuse
side v act-with act-against
sift v [agent/animate _ theme:p.through] causative caused-path
sigh v unergative express +reports
sight v transitive +rare
sightsee v unergative
sign v object-drop transitive-up [agent _ -:prt.off|up] [agent/animate _ -:prt.out|on|up proposition:c.to>subject] characterise transitive-out transitive-off transitive-in transitive-over transitive-away unergative-out unergative-on unergative-in [agent/animate _ -:prt.up theme:p.for]
signal v causative-drop to-dative overt-that that-to-hearer for-infinitive object-control [agent/animate _ recipient:p.to proposition:c.to>object]
signify v causative that-clause
silence v causative
silver v transitive
simmer v change-of-state unergative-down
simplify v causative [agent/human _]
simulate v causative
sin v unergative
sing v manner-of-speaking double-object resultative unergative-along +reports
singe v causative
single v transitive-out
sink v change-of-state drift caused-path past=sank
sip v cognate-drop act-at act-on
sit v emission transitive-down [agent _ -:prt.around|down|up] transitive-out [agent/animate _ proposition:pred.ing>subject] linking act-through posture unergative-out unergative-in unergative-back [agent/animate _ -:prt.in theme:p.on]
site v transitive
situate v causative put
size v transitive-up
sizzle v emission
skate v self-motion escort cognate
skateboard v self-motion
sketch v object-drop transitive-out
skew v causative
skewer v transitive
ski v self-motion cognate
skid v unaccusative drift
skim v causative act-through transitive-off
skin v transitive
skip v motion causative gerund
skirt v causative +rare
skyrocket v unaccusative
skyrocket v extent
slack v unergative-off unergative
slacken v change-of-state
slam v change-of-state resultative end-state [agent _ goal:p.against|into|on] result-particle caused-path directed transitive-down
slander v social
slap v bodily caused-path act-at
slash v causative act-at
slaughter v transitive
slave v unergative-away +rare
slay v transitive
sled v self-motion
sleep v unergative [agent _ -:prt.in] act-with act-through transitive-away unergative-over
sleet v weather
slice v transitive transitive-up resultative mediopassive benefactive object-into transitive-off
slide v change-of-state drift dative caused-particle sent-path end-state resultative result-particle
slight v transitive +rare
slim v change-of-state transitive-down unergative-down
slink v self-motion
slip v unaccusative drift dative sent-path caused-path transitive-in transitive-on
slip v extent
slit v causative resultative result-particle
slither v self-motion
slope v change-of-state directed
slouch v unergative
slow v change-of-state transitive-down unaccusative-down transitive-up
slug v transitive
slumber v unergative
slump v unaccusative [- _ theme -:prt.back|down|forward|over] drift
slurp v unergative
smack v transitive [theme _ source:p.of]
smarten v unergative-up
smash v change-of-state transitive-up resultative caused-path directed transitive-apart unaccusative-apart
smear v spray-load
smell v impression subject-experiencer emission [- _ theme goal:p.like|of] en=smelled|smelt [agent/animate _ proposition:pred.ing]
smile v unergative act-at express unergative-back
smile v fake-object
smirk v unergative act-at
smite v effect
smoke v cognate-drop transitive-out
smolder v emission
smooch v transitive
smooth v causative transitive-out
smother v causative
smudge v causative unaccusative
smuggle v transitive dative caused-particle sent-path caused-path
smush v transitive
snack v unergative act-on
snag v effect unaccusative benefactive
snap v change-of-state act-at transitive-up end-state resultative result-particle caused-path [theme _ source:p.off|off_of] transitive-off unaccusative-off unaccusative-apart +reports
snare v transitive
snarl v unergative act-at express +reports
snatch v transitive from-source caused-path act-at transitive-away
sneak v self-motion dative sent-path caused-path [agent/animate _ -:prt.up theme:p.on]
sneer v unergative act-at +reports
sneeze v unergative directed
sneeze v fake-object
snicker v unergative
sniff v unergative transitive act-at transitive-out unergative-around
sniffle v unergative
snigger v unergative
snip v transitive transitive-off
snitch v transitive
snoop v unergative unergative-around
snooze v unergative
snore v unergative
snore v fake-object
snorkel v self-motion
snort v unergative [agent/animate _ theme/abstract]
snow v weather
snowball v unaccusative
snowboard v unergative
snub v transitive
snuff v transitive-out transitive
snuggle v unergative unergative-up directed
soak v change-of-state with-locatum transitive-up directed [agent _ theme location:p.in|into]
soap v transitive
soar v unaccusative drift
soar v extent
sob v unergative +reports
sob v fake-object
sober v unergative-up
socialise v unergative act-with
socialize v unergative act-with
soften v change-of-state transitive-up
soil v causative
solder v transitive
soldier v unergative-on +rare
solicit v transitive
solidify v change-of-state
solve v causative
soothe v object-experiencer [agent/inanimate _] [- _ experiencer/animate proposition:c.overt|for|to]
sort v causative transitive-out object-into act-through
sound v impression [- _ theme goal:p.like] unaccusative [agent _ theme/inanimate] [- _ proposition:pred.passive] transitive-out unergative-off
soup v transitive-up
sour v change-of-state
source v transitive
sow v cognate-drop
space v transitive-out unergative-out +rare transitive
spam v transitive
span v relation
spank v bodily
spare v effect confer from-source
spark v causative
sparkle v emission
spatter v spray-load unaccusative
spawn v causative
spay v transitive
speak v cognate-drop [agent/animate _ recipient:p.to|with theme:p.about] [agent/animate _ theme:p.about recipient:p.to|with] [agent/animate _ theme:p.about|of] [agent/animate _ recipient:p.to|with/animate] [agent _ -:prt.out|up] [agent/animate _ theme/inanimate recipient:p.to] act-against [agent/animate _ -:adv theme:p.of|about]
spear v transitive
spearhead v transitive
specialise v unergative act-in
specialize v unergative act-in
specify v causative that-clause question [agent/human _] to-dative mandative
speculate v unergative overt-that question act-about act-on +reports
speed v motion transitive-up
spell v cognate-drop transitive-out en=spelled|spelt
spend v transitive object-on [agent/human _] occupation
spice v effect +rare transitive-up
spike v transitive
spill v change-of-state drift caused-path transitive-out
spin v change-of-state drift [agent _ theme -:prt.around] [agent _ -:prt.around theme:d.heavy] benefactive object-into transitive-off
spiral v directed unergative
spit v unergative transitive transitive-out [agent/animate _ goal:p.path] caused-path transitive-up
splash v change-of-state caused-path with-locatum drift
splatter v spray-load unaccusative
splice v transitive-together transitive
splinter v change-of-state
split v change-of-state relate-into object-into transitive-up unaccusative-up result-particle end-state [theme _ source:p.off|off_of] transitive-apart unergative-off unaccusative-apart
spoil v change-of-state resultative en=spoiled|spoilt
sponge v transitive +rare
sponsor v expository
spook v object-experiencer
spoon v caused-path transitive
spoon-feed v transitive
sport v effect unergative
spot v transitive [agent/animate _ proposition:pred.ing]
spotlight v effect
sprain v transitive
sprawl v unergative
spray v spray-load unaccusative resultative
spread v change-of-state caused-path with-locatum relate-to transitive-out unaccusative-out drift transitive-around
spring v unaccusative end-state drift
sprinkle v spray-load unaccusative
sprint v self-motion
sprint v distance
sprout v change-of-state
spruce v transitive-up unergative-up
spur v causative object-control transitive-on
spurn v transitive
sputter v sound-motion
spy v unergative act-on
squabble v unergative [agent/animate _ theme:p.about|with] act-over
squander v transitive
square v transitive-off unergative-off +rare transitive
squash v causative resultative
squat v unergative unergative-down
squeak v sound-motion +reports
squeal v manner-of-speaking +reports
squeeze v causative caused-path transitive-out directed unergative transitive-in
squint v unergative act-at [agent/animate _ goal:p.path]
squirm v unergative [agent/animate _ goal:p.path] end-state
squirt v spray-load unaccusative
squish v transitive
stab v bodily act-at object-to
stabilise v change-of-state
stabilize v change-of-state
stack v transitive caused-path with-locatum transitive-up unaccusative-up unaccusative
staff v causative with-locatum
stage v transitive
stagger v self-motion causative
stagnate v unaccusative
stain v causative with-locatum resultative unaccusative [agent/animate _ theme proposition:pred.d>object]
stake v transitive transitive-out
stalk v self-motion transitive search
stall v change-of-state
stammer v manner-of-speaking +reports
stamp v effect transitive-out caused-path
stampede v self-motion
stand v presentational [agent/animate _ theme] [theme _ goal:p.for] transitive-up [agent _ -:prt.around|out|up] raising gerund [agent/animate _ proposition:pred.ing] linking posture unergative-back unergative-down [agent _ -:prt.by] [agent _ -:prt.aside] [agent _ -:prt.apart] [agent/animate _ -:prt.up theme:p.to] [agent/animate _ -:prt.up theme:p.for] [agent/animate _ theme:p.by] [- _ proposition:pred.passive]
standardise v causative
standardize v causative
staple v transitive object-to transitive-together
star v act-in contain +rare
starch v transitive
stare v unergative act-at [agent/animate _ goal:p.path] transitive-down
start v change-of-state raising aspectual act-with [- _ -:prt.out|off proposition:pred.ing] [agent/animate _ proposition:pred.ing] serve-as transitive-up transitive-over unergative-up unergative-out unergative-off unergative-over
startle v amuse
starve v change-of-state relate-to object-to
stash v transitive transitive-away
state v causative that-clause question that-to-hearer +reports
state v ecm-passive
station v transitive
stave v transitive-off
stay v unaccusative linking [agent _ -:prt.away|in|out|up] s=stays [- _ proposition:pred.passive] serve-as act-with unergative-on unergative-back unergative-around unergative-over unergative-down [agent _ -:prt.behind] [- _ theme location:p.place]
stay v [- _ theme/animate proposition:c.purpose>subject] [- _ theme/animate location:p.place proposition:c.purpose>subject] +core
steady v change-of-state
steal v object-drop from-source act-from transitive-away
steam v change-of-state benefactive unaccusative-up
steep v change-of-state [agent _ theme location:p.in|into]
steer v causative-drop caused-path
stem v effect relate-from
step v self-motion transitive-up [agent _ -:prt.aside] [agent _ -:prt.forward|ahead]
stereotype v transitive characterise
sterilise v transitive
sterilize v transitive
stew v transitive
stick v change-of-state caused-path relate-to unergative-around unaccusative-out directed act-with transitive-out transitive-in transitive-on transitive-together [agent/animate _ -:prt.up theme:p.for]
stiffen v change-of-state
stifle v causative
stigmatise v causative
stigmatize v causative
stimulate v causative object-control
sting v causative-drop that-subject [- _ experiencer/animate proposition:c.overt|for|to]
stink v emission that-subject [theme _ source:p.of]
stipulate v effect that-clause mandative
stir v change-of-state transitive-up caused-path transitive-in
stir-fry v transitive
stitch v object-drop benefactive transitive-up transitive-together
stock v causative with-locatum transitive-up unergative-up [agent/animate _ -:prt.up theme:p.on]
stomach v transitive
stomp v self-motion cognate act-on
stone v transitive
stoop v unergative [agent/animate _ goal:p.path] unergative-down
stop v change-of-state aspectual from-source [agent/animate _ theme:p.by] [agent _ proposition:pred.ing] unergative-off unergative-in unergative-over [agent _ -:prt.by]
store v causative transitive-away transitive-up
store v [agent _ theme location:p.place] +peripheral
storm v weather transitive unergative-off
stow v transitive transitive-away
straddle v causative
straighten v change-of-state transitive-out transitive-up unergative-up
strain v causative subject-control
strand v causative
strangle v bodily
strap v transitive caused-path transitive-down transitive-in transitive-on
stray v motion
streak v unaccusative
stream v unaccusative drift effect
streamline v causative
strengthen v change-of-state
stress v causative that-clause to-dative that-to-hearer question transitive-out unergative-out +reports
stretch v change-of-state transitive-out unaccusative-out resultative directed [theme _ source:p.from goal:p.to|into]
strew v spray-load
stride v self-motion
strike v causative-drop [- _ experiencer/animate proposition:c.overt] [- _ experiencer/animate proposition:pred.as] act-at en=struck resultative directed transitive-out transitive-down unergative-out unergative-back
string v transitive transitive-up transitive-together
strip v causative deprive unergative resultative transitive-down transitive-off
strive v unergative endeavour act-for
stroke v bodily
stroll v self-motion
stroll v distance
structure v causative
struggle v unergative endeavour [agent/animate _ theme:p.against|for|with] unergative-on
strut v self-motion
study v object-drop question
stuff v spray-load resultative
stumble v self-motion [agent/animate _ theme:p.across|upon]
stump v effect
stun v amuse
stunt v causative
stupefy v object-experiencer
stutter v manner-of-speaking +reports
style v transitive consider
subcategorise v causative
subcategorize v causative
subcontract v to-dative transitive
subdivide v change-of-state object-into
subdue v causative
subject v object-to
subjugate v effect
submerge v change-of-state
submit v to-dative causative act-to [agent/human _] characterise that-clause that-to-hearer
subordinate v causative object-to
subpoena v social
subscribe v act-to
subside v unaccusative directed
subsidise v transitive
subsidize v transitive
subsist v unaccusative
substantiate v causative
substitute v causative object-for act-for
subsume v causative
subtitle v transitive
subtract v cognate-drop from-source
subvert v causative
succeed v emission act-in +infinitival
succumb v unaccusative act-to
suck v bodily-drop [- _ proposition:c.overt] infinitive-subject caused-path act-at act-on transitive-up transitive-out transitive-in
sue v social unergative
suffer v [experiencer/animate _ theme/inanimate] feeling act-from
suffice v unaccusative infinitive-subject
suffocate v change-of-state
sugar v transitive +rare
suggest v causative to-dative report mandative entail gerund characterise +reports +infinitival
suit v middle [- _ experiencer/animate proposition:c.overt|for|to] unergative-up
sulk v unergative
sully v causative
sum v transitive-up
summarise v causative [agent/human _] to-dative question
summarize v causative [agent/human _] to-dative question
summer v [agent/animate _ location:p.place] +rare
summon v effect object-control caused-path
sunbathe v unergative
supersede v causative
supervise v transitive [agent/human _]
supplant v causative
supplement v causative
supply v causative to-dative with-locatum
support v causative overt-that [agent _ proposition:pred.ing>subject]
suppose v belief ecm-belief [agent/animate _ proposition:pred.a] +reports
suppose v [agent/animate _ proposition:pred.d] rarity=5
suppress v causative
surf v self-motion transitive
surface v unaccusative
surge v unaccusative drift
surge v extent
surmise v transitive belief ecm
surmount v causative
surpass v causative
surprise v amuse
surrender v object-drop to-dative act-to
surround v causative with-locatum
survey v causative
survive v causative-drop
suspect v subject-experiencer belief ecm-belief object-of +reports
suspend v effect gerund
sustain v causative
swaddle v transitive
swagger v self-motion
swallow v bodily-drop transitive-down
swamp v causative
swap v transitive object-for unergative transitive-out
swarm v sound-motion swarm transitive
swat v transitive act-at caused-path
sway v change-of-state object-control
swear v cognate-drop that-clause that-to-hearer subject-control [agent/animate _ recipient:p.to proposition:c.to>subject] transitive-in [agent/animate _ theme:p.by] +reports
sweat v unergative
sweep v effect unergative caused-path caused-particle resultative result-particle
sweeten v change-of-state
swell v change-of-state unaccusative-up relate-to
swerve v motion
swig v bodily
swim v self-motion distance
swim v cognate rarity=4
swindle v transitive [agent _ theme goal:p.out_of]
swing v change-of-state drift caused-path end-state resultative result-particle act-at transitive-around [agent/animate _ theme:p.by]
swipe v transitive caused-path act-at
swirl v change-of-state drift transitive-around
switch v causative [agent _ theme -:prt.off|on] [agent _ -:prt.off|on theme:d.heavy] unergative directed [theme _ source:p.from goal:p.to|into] [agent _ theme source:p.from goal:p.to|into] object-to transitive-out transitive-over transitive-back unergative-off unergative-on unergative-back unergative-over
swivel v change-of-state
swoon v unaccusative
swoop v motion
symbolise v causative
symbolize v causative
sympathise v unergative act-with
sympathize v unergative act-with
sync v emission transitive
synchronise v causative
synchronize v causative
synthesise v causative
synthesize v causative
systematise v causative
systematize v causative
table v transitive
tabulate v transitive
tack v transitive object-to transitive-on
tackle v causative
tag v transitive appoint characterise unergative-along
tail v transitive
tailgate v unergative
tailor v transitive object-to
taint v causative
take v effect caused-path caused-particle benefactive characterise ecm [agent _ theme -:prt.apart] [agent _ -:prt.apart theme:d.heavy] [theme _ goal:p.after] [agent _ -:prt.off|over] [theme _ goal/inanimate proposition:c.to>subject] [agent _ theme goal:p.for] [agent/animate _ theme -:adv] from-source
take v [- _ theme@acc proposition:c.for|to] [- _ experiencer/animate@acc theme@acc proposition:c.to] +peripheral
take v [- _ theme proposition:c.for|to] [- _ experiencer/animate theme proposition:c.to>object] +core
talk v unergative [agent/human _ recipient:p.to|with theme:p.about] [agent/human _ theme:p.about recipient:p.to|with] [agent/human _ theme:p.about|of] [agent/human _ recipient:p.to|with/animate] object-into [agent _ theme -:prt.over] [agent _ -:prt.over theme:d.heavy] resultative [agent _ theme goal:p.out_of] act-through transitive-up transitive-out transitive-down transitive-through unergative-on unergative-back [agent/animate _ -:adv theme:p.of|about]
talk v cognate +rare
tally v transitive transitive-up
tame v effect
tamper v act-with
tan v change-of-state
tangle v change-of-state transitive-up unaccusative-up
tango v unergative
tantalise v object-experiencer
tantalize v object-experiencer
tap v effect unergative object-control caused-path act-at act-into unergative-out
tape v transitive object-to resultative transitive-up transitive-together
taper v causative unergative-off
target v causative past=targeted en=targeted ing=targeting [agent _ theme goal:p.at]
tarnish v causative
tarry v unergative
tase v transitive
task v transitive
taste v impression subject-experiencer [- _ theme goal:p.like|of]
tattle v unergative
tattoo v transitive
taunt v transitive
tauten v change-of-state
tax v social double-object
taxi v unergative directed
teach v object-drop dative [agent _ recipient/animate proposition:c.that|q] [agent _ recipient/animate proposition:c.to>object] overt-that question object-about
team v unergative-up [agent/animate _ -:prt.up theme:p.with]
tear v change-of-state [agent _ theme -:prt.away|down|off|out|up] [agent _ -:prt.away|down|off|out|up theme:d.heavy] [agent _ theme -:prt.apart] [agent _ -:prt.apart theme:d.heavy] caused-path resultative result-particle end-state directed act-at [theme _ source:p.off_of] unaccusative-up unaccusative-apart
tease v transitive [agent/human _] object-about transitive-out transitive-apart
tee v unergative-off
teem v emission swarm
telegraph v dative
telephone v social-drop dative for-infinitive
televise v causative
tell v [agent _ recipient proposition:c.that|q] [agent _ recipient/animate proposition:c.to/action>object] dative causative [agent _ recipient/animate theme:p.about|of] [agent _ proposition:c.q] transitive-off act-on act-of from-source transitive-apart +reports +infinitival
temper v causative
tempt v object-experiencer object-control object-into
tend v [agent/animate _ theme/concrete] raising act-to
tender v transitive
tense v change-of-state unergative-up
term v transitive consider
terminate v change-of-state
terrify v amuse
test v causative question transitive-out linking
testify v unergative overt-that [agent/animate _ theme:p.about|against|to] +reports
tether v causative object-to
text v social-drop dative [agent/animate _ recipient/animate proposition:c.that|q] that-clause transitive-back unergative-back
thank v social object-for
thaw v change-of-state transitive-out unaccusative-out
theorise v unergative overt-that act-about
theorize v unergative overt-that act-about
thicken v change-of-state
thin v change-of-state unergative-out
think v belief feeling [experiencer/animate _ theme:p.about|of] ecm-belief [agent/animate _ proposition:pred.a] [agent _ theme -:prt.over|up] [agent _ -:prt.over|up theme:d.heavy] characterise act-through [agent/animate _ theme source:p.of] [agent/animate _ -:adv theme:p.of|about] [experiencer/animate _ theme/inanimate source:p.about] transitive-out transitive-through unergative-back [agent _ -:prt.forward|ahead] +reports
think v [agent/animate _ proposition:pred.d] rarity=5
thrash v transitive transitive-out directed unergative-around
thread v transitive caused-path
threaten v causative overt-that subject-control
threaten v raising rarity=3 +peripheral
threaten v rarity=4
thrill v amuse
thrive v unaccusative
throb v emission
throttle v effect
throw v causative dative caused-particle sent-path unergative-up resultative result-particle transitive-together
thrust v causative caused-path
thud v sound-motion
thumb v act-through transitive
thump v transitive
thunder v sound-motion weather
thwack v transitive
thwart v causative
tick v sound-motion transitive [- _ experiencer/animate@acc -:prt.out|off proposition:c.overt|for|to] transitive-off
ticket v transitive
tickle v causative [- _ experiencer/animate proposition:c.overt|for|to]
tidy v transitive-up unergative-up unergative
tie v causative resultative object-to [agent _ theme -:prt.down|together|up] [agent _ -:prt.down|together|up theme:d.heavy] ing=tying caused-path transitive-off transitive-on transitive-back
tighten v change-of-state transitive-up
tile v transitive +rare
tilt v change-of-state caused-path
time v effect unergative-out
tingle v emission
tinker v unergative act-with
tinkle v emission
tint v causative resultative
tip v change-of-state caused-path [agent _ theme -:prt.off|over] [agent _ -:prt.off|over theme:d.heavy] [- _ theme -:prt.over] drift double-object
tiptoe v self-motion
tire v change-of-state transitive-out [- _ experiencer/animate proposition:c.overt|for|to] act-of unergative-out
title v transitive +rare appoint
titter v unergative
toast v causative benefactive
toddle v self-motion
toggle v change-of-state
toil v unergative
tolerate v subject-experiencer factive gerund-attitude [agent/animate _ proposition:pred.ing]
tone v transitive-down
toot v transitive unergative
top v effect with-locatum transitive-up transitive-off unergative-out
topicalise v causative
topicalize v causative
topple v change-of-state [- _ theme -:prt.over] drift transitive-over
torch v transitive
torment v object-experiencer [- _ experiencer/animate proposition:c.overt|for|to]
torpedo v transitive
torture v transitive
toss v transitive dative caused-particle sent-path
total v middle transitive-up
tote v transitive
totter v motion
touch v causative transitive-off [- _ experiencer/animate proposition:c.overt|for|to] act-on transitive-up unergative-down
touch v reciprocal rarity=3 +peripheral
toughen v change-of-state transitive-up unergative-up
tour v social-drop
tow v carry
towel v transitive
tower v emission
toy v act-with
trace v causative caused-path transitive-back
track v causative transitive-down question caused-path
trade v object-drop dative object-for transitive-in transitive-off transitive-away
trail v causative unergative-out unergative-off
train v object-drop compel serve-as characterise subject-control
tramp v self-motion
trample v effect act-on directed
transcend v causative
transcribe v transitive [agent/human _]
transfer v causative to-dative unaccusative caused-path directed [agent _ theme source:p.from goal:p.to|into]
transform v change-of-state relate-into object-into [theme _ source:p.from goal:p.to|into] [agent _ theme source:p.from goal:p.to|into]
transition v unergative directed
translate v social-drop object-into mediopassive relate-to relate-into [agent _ theme source:p.from goal:p.to|into]
transmit v causative to-dative
transpire v unaccusative [- _ proposition:c.overt]
transplant v transitive
transport v causative caused-path
trap v causative
trash v transitive
traumatise v object-experiencer
traumatize v object-experiencer
travel v motion cognate
traverse v causative
tread v transitive act-on
treasure v subject-experiencer
treat v causative characterise object-to [agent/animate _ theme -:adv]
trek v self-motion
trek v distance
tremble v emission
trend v unergative
trespass v unergative
trick v transitive object-into [agent _ theme goal:p.out_of]
trickle v unaccusative drift
trigger v causative
trim v causative with-locatum transitive-down
trip v self-motion causative transitive-up
triple v change-of-state
triumph v unergative act-over
trivialise v causative
trivialize v causative
troll v transitive
trot v self-motion transitive-out
trouble v amuse subject-control
trounce v transitive
truck v transitive
trudge v self-motion
trudge v distance
truncate v causative
trust v subject-experiencer belief object-control act-in object-with +reports
try v object-drop endeavour gerund [agent _ theme -:prt.on|out] [agent _ -:prt.on|out theme:d.heavy] act-for unergative-out
tuck v transitive caused-path [agent _ theme -:prt.away|in] [agent _ -:prt.away|in theme:d.heavy]
tug v carry act-at resultative act-on
tumble v unaccusative drift
tumble v extent
tune v causative [agent _ -:prt.in] directed transitive-up transitive-out unergative-up unergative-out
tunnel v self-motion
turn v change-of-state linking resultative [- _ theme goal:p.into|to] [agent _ theme goal:p.into|to] [- _ -:prt.out proposition:i.to] [- _ -:prt.out proposition:c.that] [agent _ theme -:prt.around|away|back|down|in|off|on|out|over|up] [agent _ -:prt.around|away|back|down|in|off|on|out|over|up theme:d.heavy] [- _ theme -:prt.around|over|up] [agent/animate _ theme -:prt.back|down|in|out|over|up recipient:p.to] [- _ -:prt.out proposition:pred.a|d] [- _ proposition:pred.d] caused-path directed [theme _ source:p.from goal:p.to|into] [agent _ theme source:p.from goal:p.to|into] unergative-out unergative-off unergative-on unergative-in unergative-back unergative-away [agent _ -:prt.aside]
tutor v social-drop
tweak v transitive
tweet v object-drop dative that-clause act-about +reports
twinkle v emission
twirl v change-of-state [- _ theme -:prt.around]
twist v change-of-state object-into resultative caused-path directed
twitch v emission
twitter v unergative
type v social-drop caused-path transitive-up transitive-out transitive-in
typify v relation
umpire v transitive
unblock v causative
unbuckle v transitive
unbutton v transitive
unclog v change-of-state
uncork v transitive
uncover v causative question
undercut v causative
underestimate v subject-experiencer
undergo v causative
underlie v relation
underline v effect
undermine v causative
underpay v transitive
underpin v causative
underscore v causative
understand v subject-experiencer feeling knowledge ecm-belief [agent/animate _ proposition:pred.ing] +reports
understate v transitive
undertake v transitive subject-control
undo v transitive
undress v bodily-drop
unearth v transitive
unfasten v transitive
unfold v change-of-state
unfollow v transitive
unfreeze v change-of-state
unfriend v transitive
unfurl v change-of-state
unhinge v object-experiencer
unhook v transitive
unify v causative
uninstall v transitive
unite v change-of-state
unleash v causative
unload v transitive [agent/human _]
unlock v change-of-state
unmask v effect
unmute v transitive
unnerve v amuse
unpack v cognate-drop
unplug v transitive
unravel v change-of-state
unroll v change-of-state
unseat v transitive
unsettle v amuse
unsubscribe v [agent/human _]
untie v transitive
unveil v effect
unwind v change-of-state
unwrap v transitive
unzip v transitive unaccusative
update v causative [agent/human _]
upgrade v transitive [agent/human _] act-to object-to
uphold v effect
upload v [agent/human _] causative caused-path
uproot v causative
upsell v transitive
upset v amuse
urge v effect mandative object-control transitive-on +reports
urinate v unergative [agent/animate _ goal:p.path]
use v causative compel characterise transitive-up
use v raising form=base rarity=4 +peripheral
form used use v form=past raising
usher v transitive caused-path caused-particle
usurp v transitive
utilise v causative
utilize v causative
utter v transitive
vacate v transitive
vacation v unergative
vaccinate v transitive
vacuum v cognate-drop
validate v causative
value v subject-experiencer factive gerund characterise
vandalise v transitive
vandalize v transitive
vanish v unaccusative relate-from relate-into drift
vanquish v effect
vape v unergative
vaporise v change-of-state
vaporize v change-of-state
varnish v transitive resultative
vary v change-of-state [theme _ source:p.from goal:p.to|into]
vault v unergative directed
veer v motion
veg v unergative-out
veil v causative
venerate v subject-experiencer
ventilate v causative
venture v self-motion endeavour
verge v relate-on
verify v causative knowledge ecm
vet v transitive
veto v social
vex v amuse
vibrate v change-of-state
videotape v transitive
vie v act-for
view v transitive characterise
vilify v transitive
vindicate v effect
violate v causative
visit v object-drop act-with
visualise v subject-experiencer belief
visualize v subject-experiencer belief characterise
voice v effect to-dative
void v transitive
volunteer v object-drop endeavour act-for serve-as +reports
vomit v unergative
vote v unergative subject-control appoint [agent/animate _ theme:p.against|for] that-clause mandative for-infinitive [agent/animate _ proposition:pred.a] caused-path act-on transitive-down
vouch v act-for
vow v transitive that-clause subject-control [agent/animate _ recipient:p.to proposition:c.to>subject] +reports
voyage v self-motion
wad v transitive +rare
waddle v self-motion
wade v self-motion
wade v distance
waffle v unergative
wag v transitive unergative
wage v transitive
wager v transitive double-object [agent/animate _ recipient/animate theme proposition:c.that] that-clause
wail v unergative cognate +reports
wait v emission [agent _ theme:p.for|on] for-infinitive subject-control transitive-out [agent/animate _ theme:p.upon] unergative-up unergative-out unergative-around
waive v transitive
wake v change-of-state transitive-up unaccusative-up [- _ -:prt.up proposition:pred.a]
waken v change-of-state
walk v self-motion [agent/animate _ theme/creature] escort resultative [agent/animate _ -:prt.out theme:p.on] [agent/animate _ -:prt.in theme:p.on]
walk v distance
walk v cognate rarity=4
wallop v effect
wallow v act-in
wallpaper v transitive
waltz v self-motion escort
wander v motion cognate
wane v unaccusative
want v subject-experiencer desire [agent/animate _ proposition:pred.ing] characterise transitive-back unergative-out
want v [theme _ theme:d.treatment] passive=no +peripheral
want v ecm-wish [experiencer/animate _ proposition:pred.a|p|passive]
war v unergative
warble v unergative
ward v transitive-off
warm v change-of-state transitive-up unaccusative-up
warn v causative that-clause inform object-control object-of [agent _ theme goal:p.about] act-against [agent _ recipient/animate proposition:c.q] act-of act-about object-against +reports [agent/inanimate _ theme:p.against|of|about]
warp v change-of-state
warrant v relation
wash v object-drop caused-path caused-particle resultative unergative-up mediopassive unaccusative-out unaccusative-off unaccusative-away
waste v causative object-on unaccusative-away occupation
watch v object-drop question perception unergative-out act-over act-for [agent/animate _ -:prt.out theme:p.for]
water v causative transitive-down resultative
waterproof v transitive
wave v cognate-drop [agent/animate _ theme:p.at|to] emission for-infinitive caused-path directed transitive-down transitive-off transitive-in transitive-away transitive-around unergative-back
waver v unergative
wax v transitive
waylay v transitive
weaken v change-of-state
wean v transitive
wear v bodily [agent _ theme -:prt.down|out] [agent _ -:prt.down|out theme:d.heavy] [- _ theme -:prt.off|out] linking transitive-off transitive-away unaccusative-down unaccusative-away
weary v [- _ experiencer/animate proposition:c.overt|for|to] act-of +rare transitive
weather v causative
weave v cognate-drop benefactive object-into [agent/animate _ theme source:p.out_of] transitive-together
wed v social-drop past=wed|wedded en=wed|wedded
wedge v causative caused-path unaccusative resultative
weed v object-drop transitive-out
weep v unergative
weep v fake-object
weigh v middle transitive-down object-against transitive-up transitive-out unergative-in
weigh v effect
weird v [- _ experiencer/animate@acc -:prt.out|off proposition:c.overt|for|to] +rare
welcome v caused-path causative factive gerund transitive-back
weld v transitive unergative object-to transitive-together
well v unaccusative-up +rare
wet v causative en=wet|wetted
whack v transitive act-at
wheel v carry
wheeze v unergative
while v transitive-away +rare
whimper v unergative +reports
whine v emission overt-that act-about +reports
whip v effect caused-path object-into transitive-up transitive-off
whir v sound-motion
whirl v change-of-state drift
whisk v transitive caused-path transitive-away
whisper v manner-of-speaking [agent/animate _ recipient:p.to proposition:c.to>object] +reports
whistle v sound-motion cognate benefactive
white v transitive-out +rare
whitelist v transitive
whiten v change-of-state
whitewash v transitive
whittle v object-drop benefactive object-into
widen v change-of-state
wield v transitive
wig v unergative-out +rare
wiggle v change-of-state directed
wilt v change-of-state
win v causative-drop benefactive transitive-back transitive-over unergative-out from-source
wince v unergative
wind v change-of-state [- _ -:prt.up proposition:pred.a|ing] transitive-up unaccusative-up [- _ -:prt.up proposition:pred.d|p|passive] caused-path directed transitive-down unergative-down
window-shop v unergative
wink v unergative act-at cognate
winter v [agent/animate _ location:p.place] +rare
wipe v transitive caused-path resultative [agent _ theme -:prt.away|off|out|up] [agent _ -:prt.away|off|out|up theme:d.heavy] unergative result-particle transitive-down
wire v transitive dative for-infinitive
wise v unergative-up +rare
wish v desire [experiencer/animate _ theme:p.for] benefactive feeling
wish v belief licenses=conditional
wish v ecm-wish
withdraw v effect unergative from-source act-from directed
wither v change-of-state unaccusative-away unaccusative-up
withhold v transitive from-source
withstand v causative
witness v transitive perception
wobble v sound-motion
wolf v transitive-down
wonder v [experiencer/animate _ proposition:c.q] licenses=restrictor +reports aspect=musing
wonder v feeling [experiencer/animate _ theme:p.about|at] +reports
woo v transitive
woof v unergative
word v [agent/animate _ theme -:adv]
work v emission [agent/animate _ -:prt.out proposition:c.that|q] [agent/animate _ theme:p.for|on|upon|with] transitive-out [agent _ -:prt.out|together] serve-as object-into act-through transitive-up transitive-off unergative-away [agent/animate _ theme/abstract]
work v transitive-in rarity=3
work v +rare
worry v amuse feeling [experiencer/animate _ theme:p.about] belief resultative act-over
worsen v change-of-state
worship v transitive
wound v causative
wrap v effect caused-path with-locatum transitive-up transitive-around unergative-up
wreck v causative
wrench v causative resultative result-particle caused-path
wrest v transitive
wrestle v bodily-drop act-with
wriggle v self-motion resultative end-state
wring v causative transitive-out resultative caused-path
wrinkle v change-of-state
write v object-drop dative that-clause that-to-hearer [agent/animate _ recipient:p.to theme:p.about] [agent/animate _ theme:p.about|to] [agent _ theme -:prt.down|off|out|up] [agent _ -:prt.down|off|out|up theme:d.heavy] [agent _ -:prt.back] [agent/animate _ recipient/animate proposition:c.that|q] question characterise act-of transitive-in transitive-over transitive-back unergative-in +reports
writhe v unergative
wrong v transitive +rare
yacht v unergative
yank v carry resultative result-particle act-at
yap v unergative
yawn v unergative
yawn v fake-object
yearn v desire act-for
yell v manner-of-speaking [agent/animate _ recipient:p.to proposition:c.to>object] resultative for-infinitive directed transitive-out unergative-out +reports +infinitival
yellow v unaccusative +rare
yelp v unergative
yield v causative-drop to-dative act-to
yodel v unergative
zap v transitive
zero v unergative-in [agent/animate _ -:prt.in theme:p.on]
zigzag v motion
zip v transitive transitive-up unaccusative caused-path directed transitive-off unergative-up
zone v unergative-out +rare
zoom v motion
