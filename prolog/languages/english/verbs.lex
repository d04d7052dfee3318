format 1
# The verbs of English, sorted by lemma. Model-written. The classes are in verb-classes.lex.
# A verb has a second line where a feature holds of only some of its frames.
# Forms are given only where the inflector and inflection.lex fall short.
# `Be` and the auxiliaries are in closed.lex.

abandon v transitive
abate v unaccusative
abbreviate v social
abduct v transitive
abhor v subject-experiencer
abide v [agent/animate _ theme:p.by]
abolish v social
abound v unaccusative swarm
abridge v social
absorb v causative
abstain v unergative act-from
abstract v causative
abuse v transitive
abut v relation
accelerate v change-of-state
accentuate v causative
accept v transitive belief characterise
access v transitive
acclaim v social
accommodate v causative
accompany v causative caused-path
accomplish v causative
accord v to-dative confer
accost v transitive
account v [theme _ goal:p.for]
accumulate v change-of-state
accuse v social object-of
ache v emission desire
achieve v causative
acknowledge v transitive that-clause that-to-hearer ecm characterise
acquaint v object-with
acquiesce v unergative
acquire v transitive
acquit v social deprive
act v emission [- _ proposition:pred.as] linking act-on transitive-out unergative-up
activate v causative
adapt v change-of-state act-to object-to
add v causative-drop overt-that relate-to object-to transitive-up unaccusative-up
address v causative to-dative
adhere v act-to
adjoin v causative
adjudicate v social
adjust v change-of-state act-to object-to
administer v social to-dative
admire v subject-experiencer factive
admit v transitive to-dative report gerund act-to
admonish v social object-control
adopt v object-drop
adore v subject-experiencer gerund-attitude
adorn v causative with-locatum
advance v change-of-state to-dative
advertise v social-drop
advise v social inform mandative object-control [agent _ theme goal:p.about] act-against
advocate v expository mandative gerund
affect v causative question
affirm v social that-clause
affix v causative object-to
afflict v object-experiencer
afford v causative confer subject-control
age v change-of-state
aggravate v amuse
agitate v object-experiencer
agonise v feeling act-about
agonize v feeling act-about
agree v unergative that-clause subject-control [agent/animate _ goal:p.with theme:p.about] [agent/animate _ goal:p.with proposition:c.that] [agent/animate _ theme:p.about|on|upon|to|with]
aid v causative
aim v unergative subject-control [agent/animate _ theme:p.at|for]
air v change-of-state
alarm v amuse
alert v causative object-to
alienate v object-experiencer
align v causative
allay v transitive
allege v social that-clause ecm
alleviate v causative
allocate v social to-dative confer
allot v social to-dative confer
allow v causative confer ecm [theme _ goal:p.for]
allude v act-to
alter v change-of-state
alternate v emission relate-with object-with
amass v causative
amaze v amuse
amble v self-motion
ambush v transitive
amend v social
amount v relate-to
amplify v causative
amputate v transitive
amuse v amuse [- _ theme -:adv]
analyse v transitive question characterise
analyze v transitive question characterise
anchor v causative
anger v amuse
animate v causative
anneal v change-of-state
annex v social
annotate v social
announce v transitive to-dative report
annoy v amuse
annul v social
answer v causative-drop overt-that
antagonise v object-experiencer
antagonize v object-experiencer
anticipate v subject-experiencer knowledge ecm-belief gerund-attitude
apologise v unergative [agent/animate _ theme:p.for|to]
apologize v unergative [agent/animate _ theme:p.for|to]
appall v amuse
appeal v unergative [agent/animate _ recipient:p.to proposition:c.to>object] act-for relate-to
appear v presentational raising impression [- _ proposition:c.that] [- _ experiencer:p.to/animate proposition:i.to] [- _ experiencer:p.to/animate proposition:c.that] [theme _ source:p.out_of]
appease v object-experiencer
applaud v object-drop
apply v causative-drop subject-control act-for relate-to object-to
appoint v social object-control appoint characterise object-to
apportion v transitive
appraise v social
appreciate v subject-experiencer factive gerund-attitude
apprehend v transitive
approach v causative-drop
appropriate v transitive
approve v object-drop act-of
approximate v causative
arch v change-of-state
argue v unergative that-clause question [agent/human _ goal:p.with theme:p.about] [agent/human _ theme:p.about|against|for|over|with]
arise v presentational relate-from [theme _ source:p.out_of]
arm v causative with-locatum
arouse v object-experiencer
arrange v transitive subject-control for-infinitive
arrest v social
arrive v presentational [- _ theme/animate proposition:c.purpose>subject] [- _ theme/animate location:p.place proposition:c.purpose>subject]
form arrived arrive v form=en passive=only [agent/animate _ theme:p.at]
articulate v social
ascend v directed [agent/creature _ theme/inanimate] emission
ascertain v transitive knowledge ecm-belief
ascribe v to-dative
ask v object-drop question [agent/animate _ recipient/animate proposition:c.q] [agent/animate _ recipient/animate proposition:c.to>object] subject-control mandative benefactive [agent/animate _ theme:p.about|for] [agent/animate _ recipient/animate theme:p.about|for] [agent/animate _ theme source:p.of] transitive-out
aspire v subject-control act-to
assail v transitive
assassinate v social
assault v transitive
assemble v change-of-state
assert v transitive that-clause
assess v transitive question
assign v causative to-dative confer object-control
assimilate v causative
assist v causative-drop object-control
associate v act-with object-with
assuage v transitive
assume v transitive belief ecm-belief
assure v transitive inform object-of
astonish v amuse
astound v amuse
atone v act-for
atrophy v unaccusative
attach v causative relate-to object-to
attack v object-drop
attain v causative
attempt v transitive subject-control gerund
attend v object-drop act-to
attenuate v causative
attest v relate-to
attract v causative object-to
attribute v to-dative
auction v social
audit v social
audition v social-drop
augment v causative
author v transitive
authorise v social object-control
authorize v social object-control
automate v causative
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
babble v unergative
babysit v object-drop past=babysat en=babysat
back v causative transitive-up [agent _ -:prt.down|off|up] directed
backtrack v unergative
badger v transitive object-control
baffle v amuse
bag v transitive
bail v transitive-out unergative-out
bait v transitive
bake v object-drop unaccusative benefactive
balance v change-of-state
balloon v unaccusative
ban v social from-source
bandage v transitive
bang v caused-path transitive-up [agent _ goal:p.against|into|on] causative
banish v social caused-path
bank v act-on
bankrupt v transitive
baptise v social
baptize v social
bar v transitive from-source
barbecue v transitive
bare v transitive
bargain v unergative [agent/animate _ theme:p.for|with]
barge v self-motion
bark v unergative act-at
barricade v transitive
barter v social
base v object-on
bash v transitive
bask v unergative
bat v object-drop
bathe v bodily-drop
batter v causative
battle v object-drop act-with
bawl v unergative
beach v change-of-state +rare
beam v sound-motion
bear v causative relate-on en=borne
form born bear v form=en passive=only causative
beat v transitive resultative transitive-up caused-path
beautify v causative
beckon v object-drop
become v copular
beep v emission
befall v relation
befit v middle
befriend v transitive
beg v object-drop mandative subject-control object-control act-for object-for
begin v change-of-state raising aspectual act-with
beguile v object-experiencer
behave v object-drop
behead v transitive
behold v subject-experiencer
belch v unergative
believe v belief subject-experiencer ecm-belief [experiencer/animate _ theme:p.in] [experiencer/animate _ proposition:pred.a]
belittle v transitive
bellow v manner-of-speaking
belong v unaccusative relate-to
bemuse v object-experiencer
bend v change-of-state [agent _ -:prt.down|over] directed object-into
benefit v change-of-state relate-from
bequeath v social dative
berate v social
beseech v object-control transitive
beset v transitive
besiege v transitive
bestow v transitive object-on
bet v unergative double-object belief inform act-on
betray v causative
form beware beware v form=base act-of transitive
bewilder v amuse
bewitch v object-experiencer
bicker v unergative [agent/animate _ theme:p.about|with]
bicycle v self-motion
bid v cognate-drop act-for
bike v self-motion
bill v social dative
bind v causative object-to
bite v causative-drop act-into
blab v manner-of-speaking
blacken v change-of-state
blackmail v social
blame v transitive [agent _ theme goal:p.for|on|upon]
blanket v causative
blare v emission
blast v causative caused-path
blaze v emission
bleach v change-of-state resultative
bleat v unergative
bleed v emission causative relate-to
blend v change-of-state relate-with object-with
bless v transitive
blight v causative
blind v causative
blindfold v transitive
blink v emission act-at cognate
blister v unaccusative
block v causative transitive-out
blog v social-drop past=blogged en=blogged ing=blogging s=blogs
bloody v causative
bloom v unaccusative
blossom v unaccusative
blot v causative transitive-out
blow v change-of-state drift caused-path caused-particle end-state
bludgeon v transitive
bluff v object-drop
blunder v unergative
blunt v causative
blur v change-of-state
blurt v transitive-out
blush v unergative
board v object-drop
boast v [agent/human _] overt-that that-to-hearer [agent/human _ recipient:p.to theme:p.about] [agent/human _ theme:p.about|of]
boil v change-of-state benefactive resultative transitive-up [- _ theme -:prt.over]
bolster v causative
bolt v motion transitive
bomb v causative
bombard v causative with-locatum
bond v change-of-state
bone v transitive +rare
boogie v unergative
book v social benefactive
bookmark v transitive
boom v emission
boost v causative
border v causative relate-on
bore v amuse
borrow v object-drop from-source act-from
boss v transitive [agent _ theme -:prt.around] [agent _ -:prt.around theme:d.heavy]
botch v transitive
bother v amuse feeling subject-control
bottle v transitive transitive-up
bounce v change-of-state drift to-dative sent-path
bound v self-motion
bow v unergative act-to
bowl v unergative
box v object-drop
boycott v social
brace v transitive
bracket v causative
brag v unergative overt-that that-to-hearer act-about
braid v transitive
brainstorm v unergative
brainwash v transitive
brake v unergative
branch v change-of-state
brand v consider characterise transitive
brandish v transitive
brave v transitive
brawl v unergative
breach v causative
break v change-of-state end-state [agent/animate _ -:prt.up theme:p.with] act-into object-into [agent _ theme -:prt.down|in|off|up] [agent _ -:prt.down|in|off|up theme:d.heavy] [agent _ -:prt.in] [- _ theme -:prt.apart|down|off|out|up] [agent _ theme -:prt.apart] [agent _ -:prt.apart theme:d.heavy]
breakfast v unergative
breathe v cognate-drop
breed v causative
breeze v self-motion
brew v change-of-state
bribe v social object-control [- _ theme -:adv]
bridge v causative
brief v social
brighten v change-of-state transitive-up unaccusative-up
bring v effect to-dative confer caused-particle sent-path [agent _ theme -:prt.together] [agent _ -:prt.together theme:d.heavy] [agent/animate _ theme -:prt.back|down|in|out|over|up recipient:p.to]
bristle v emission swarm
broadcast v cognate-drop to-dative past=broadcast|broadcasted
broaden v change-of-state
broil v transitive
broker v transitive
brood v unergative act-about
brown v change-of-state +rare
browse v object-drop [agent/animate _ theme:p.through]
bruise v change-of-state
brush v causative caused-path transitive-off resultative
bubble v emission drift
buckle v change-of-state
budge v change-of-state
budget v cognate-drop
bug v amuse
build v causative benefactive transitive-up unaccusative-up [agent/animate _ theme source:p.of] [agent/animate _ theme source:p.out_of]
bulge v unaccusative
bully v transitive
bump v causative act-into [agent _ goal:p.against|into|on]
bunch v change-of-state
bundle v transitive-up
burden v causative with-locatum
burgle v transitive
burn v change-of-state resultative [agent _ theme -:prt.down|up] [agent _ -:prt.down|up theme:d.heavy] [- _ theme -:prt.down|out|up] relate-to
burp v unergative
burrow v unergative [agent/animate _ goal:p.path]
burst v change-of-state end-state drift
bury v transitive
bus v transitive +rare
butcher v transitive
butter v transitive transitive-up
button v transitive transitive-up
buy v social benefactive from-source [agent _ theme -:prt.back|up] [agent _ -:prt.back|up theme:d.heavy]
buzz v sound-motion swarm cognate
bypass v causative
cable v transitive dative
cackle v unergative
cage v causative
cajole v transitive
calculate v cognate-drop knowledge
calibrate v causative
call v object-drop [agent/animate _ proposition:pred.a|d] [agent/animate _ theme:p.on|upon proposition:c.to>object] [agent/animate _ theme:p.for|on|upon] [agent _ theme -:prt.back|off|out|up] [agent _ -:prt.back|off|out|up theme:d.heavy] [agent _ -:prt.back]
calm v change-of-state transitive-down unaccusative-down
camp v unergative unergative-out
campaign v unergative [agent/animate _ theme:p.against|for]
cancel v causative transitive-out
canoe v self-motion
canter v self-motion
canvass v social
cap v causative
capitalise v act-on
capitalize v act-on
capitulate v unergative
capsize v change-of-state
captain v transitive
captivate v object-experiencer
capture v causative
care v feeling [experiencer/animate _ theme:p.about|for] [experiencer/animate _ proposition:c.overt|q] [experiencer/animate _ proposition:c.to>subject]
caress v bodily
carry v carry [agent _ -:prt.on]
cart v carry
carve v causative-drop benefactive object-into transitive-out mediopassive [agent/animate _ theme source:p.out_of]
cascade v unaccusative drift
cash v transitive-in
cast v causative caused-path characterise
castigate v social
catalog v social
catalogue v social
catch v causative benefactive [agent/animate _ proposition:pred.ing] [agent/animate _ -:prt.up theme:p.with] [agent _ -:prt.on|up]
categorise v transitive characterise
categorize v transitive characterise
cater v act-to
cause v causative confer ecm
caution v object-control transitive act-against
cease v change-of-state raising aspectual
cede v dative
celebrate v object-drop
cement v causative
censor v social
censure v social
centralise v causative
centralize v causative
certify v social overt-that ecm characterise
chafe v change-of-state
chain v causative object-to transitive-up
chair v social
chalk v transitive +rare
challenge v causative object-control
champion v transitive
change v change-of-state relate-into object-into
chant v manner-of-speaking
chaperone v transitive
char v change-of-state
characterise v causative characterise
characterize v causative characterise
charge v motion causative double-object object-with object-control
charm v object-experiencer
chart v transitive
charter v social
chase v transitive caused-path caused-particle [agent/animate _ theme:p.after]
chastise v social
chat v unergative [agent/animate _ recipient:p.to|with theme:p.about] [agent/animate _ theme:p.about|to|with]
chatter v unergative act-about
cheat v object-drop deprive act-on
check v causative-drop knowledge [agent _ theme -:prt.in|out|over] [agent _ -:prt.in|out|over theme:d.heavy] [agent _ -:prt.in|out]
cheer v amuse unergative [agent _ theme -:prt.on|up] [agent _ -:prt.on|up theme:d.heavy] unergative-up
cherish v subject-experiencer
chew v bodily-drop transitive-up act-on
chicken v unergative-out
chide v social object-for
chill v change-of-state
chime v emission
chip v change-of-state [agent _ -:prt.in]
chirp v unergative
chisel v transitive
choke v change-of-state
choose v object-drop benefactive question subject-control compel characterise
chop v transitive object-into [agent _ theme -:prt.down|off|up] [agent _ -:prt.down|off|up theme:d.heavy] resultative unergative
christen v appoint social
chronicle v transitive
chuckle v unergative act-at
circle v causative
circulate v change-of-state
circumvent v causative
cite v transitive characterise
claim v transitive that-clause subject-control
clamber v self-motion
clamp v transitive
clang v emission
clank v sound-motion
clap v unergative [agent _ theme/inanimate]
clarify v causative question
clash v emission relate-with
clasp v bodily
class v characterise
classify v causative characterise
clatter v sound-motion
claw v act-at
clean v bodily-drop [agent _ theme -:prt.out|up] [agent _ -:prt.out|up theme:d.heavy] unergative-up mediopassive
cleanse v causative deprive
clear v change-of-state deprive [agent _ theme -:prt.away|out|up] [agent _ -:prt.away|out|up theme:d.heavy] unaccusative-up
clench v transitive
clerk v unergative +rare
click v causative-drop
climb v self-motion [agent/creature _ theme/inanimate] [- _ theme/inanimate]
cling v relate-to
clink v emission
clip v causative unergative
cliticise v causative
cliticize v causative
cloak v causative
clobber v transitive
clog v change-of-state with-locatum transitive-up
clone v transitive
close v change-of-state transitive-down unaccusative-down
clot v change-of-state
clothe v causative
cloud v change-of-state
clown v unergative
club v transitive +rare
cluck v unergative
cluster v change-of-state
clutch v bodily act-at
clutter v causative with-locatum
coach v social-drop
coagulate v change-of-state
coast v unaccusative drift
coat v causative with-locatum
coax v transitive object-control
coddle v transitive
code v transitive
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
collect v causative from-source
collide v emission relate-with
colonise v transitive
colonize v transitive
color v causative resultative
colour v causative
comb v transitive resultative search
combat v causative
combine v change-of-state relate-with object-with
come v presentational drift raising [- _ theme -:prt.about|apart|forward|on] [agent _ -:prt.up theme:p.with] [- _ theme -:prt.back|down|out|over|up goal:p.to] errand
comfort v amuse
command v transitive mandative object-control
commandeer v transitive
commemorate v social
commence v change-of-state
commend v social object-for
comment v unergative overt-that [agent/animate _ theme:p.about|on|upon]
commercialise v causative
commercialize v causative
commiserate v unergative act-with
commission v social object-control
commit v transitive object-to
communicate v cognate-drop [agent/animate _ theme/inanimate recipient:p.to] act-with
commute v unergative directed
compact v causative
compare v transitive [agent _ theme goal:p.to|with]
compel v object-control
compensate v causative [theme _ goal:p.for] object-for
compete v unergative [agent/animate _ theme:p.against|for|with]
compile v transitive
complain v unergative overt-that that-to-hearer [agent/human _ recipient:p.to theme:p.about] [agent/human _ theme:p.about|of|to]
complement v causative
complete v causative
complicate v causative
compliment v social object-on
comply v emission relate-with
compose v cognate-drop
compound v causative
comprehend v subject-experiencer factive
compress v causative
comprise v contain
compromise v unergative [agent _ theme/inanimate] act-with
compute v transitive
conceal v causative from-source that-clause question
concede v cognate-drop dative that-clause that-to-hearer
conceive v transitive belief act-of
concentrate v unergative act-on object-on
concern v amuse
conclude v change-of-state belief
concoct v transitive
concur v unergative act-with
condemn v transitive object-control characterise object-to
condense v change-of-state
condescend v subject-control
condition v causative
condone v transitive
conduct v transitive
confer v unergative act-with object-on
confess v cognate-drop [agent/animate _ theme/inanimate recipient:p.to] report act-to
confide v transitive to-dative overt-that that-to-hearer act-in
confine v causative object-to
confirm v causative that-clause question entail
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
connect v change-of-state relate-to [agent _ theme goal:p.to|with]
conquer v object-drop
consecrate v causative
consent v unergative subject-control act-to
conserve v transitive
consider v transitive consider ecm-belief gerund knowledge characterise
consist v relate-in [theme _ source:p.of]
console v object-experiencer
consolidate v causative
conspire v unergative subject-control [agent/animate _ theme:p.against|with]
constitute v relation
constrain v causative compel
constrict v causative
construct v transitive [agent/animate _ theme source:p.of] [agent/animate _ theme source:p.out_of]
construe v transitive characterise
consult v object-drop act-with
consume v causative
contact v transitive
contain v contain
contaminate v causative with-locatum
contemplate v transitive question gerund
contend v that-clause
content v object-experiencer
contest v transitive
continue v change-of-state raising aspectual
contract v change-of-state
contradict v causative
contrast v emission relate-with object-with
contribute v causative-drop to-dative relate-to
contrive v transitive subject-control
control v causative question past=controlled en=controlled ing=controlling
convene v transitive
converge v unaccusative relate-on
converse v unergative act-with
convert v change-of-state [agent _ theme goal:p.into|to]
convey v causative to-dative
convict v social object-of
convince v inform causative object-control object-of
coo v unergative
cook v object-drop unaccusative benefactive transitive-up
cool v change-of-state [agent _ theme -:prt.down|off] [agent _ -:prt.down|off theme:d.heavy] [- _ theme -:prt.down|off]
cooperate v unergative act-with
coordinate v transitive
cope v unergative act-with
copy v object-drop transitive-down
copyright v social
cork v transitive
corner v transitive
correct v causative
correlate v emission relate-with
correspond v emission [theme _ goal:p.to|with]
corrode v change-of-state
corrupt v causative
cost v middle [theme _ experiencer/animate goal]
cough v unergative exertion
counsel v social object-control
count v causative-drop characterise [agent/animate _ theme:p.on|upon proposition:c.to>object] act-on transitive-up
counter v transitive overt-that
counteract v causative
couple v transitive
court v transitive
cover v causative with-locatum transitive-up
covet v subject-experiencer
cower v unergative
crack v change-of-state end-state
crackle v emission
cradle v bodily
craft v transitive
cram v transitive caused-path with-locatum
crane v transitive
crash v change-of-state relate-into drift
crave v subject-experiencer desire
crawl v motion swarm
creak v sound-motion
crease v change-of-state
create v causative
credit v transitive object-with
creep v motion transitive-out
cremate v transitive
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
crochet v cognate-drop
crop v unaccusative transitive unaccusative-up
cross v causative transitive-out
crouch v unergative [agent _ -:prt.down]
crow v unergative
crowd v causative [agent/animate _ goal:p.path]
crown v transitive appoint
crucify v transitive
cruise v motion
crumble v change-of-state
crumple v change-of-state transitive-up
crush v causative resultative
cry v unergative act-about unergative-out exertion
crystallise v change-of-state
crystallize v change-of-state
cuddle v bodily-drop
cue v transitive
cuff v transitive
culminate v unaccusative relate-in
cultivate v transitive
curate v social
curb v causative
curdle v change-of-state
cure v effect deprive
curl v change-of-state unaccusative-up
curry v transitive
curse v object-drop
curtail v causative
curtsy v unergative
curve v change-of-state
cushion v causative
customise v transitive
customize v transitive
cut v causative benefactive resultative act-at object-into [agent _ theme -:prt.down|off|out|up] [agent _ -:prt.down|off|out|up theme:d.heavy] [agent _ theme -:prt.apart] [agent _ -:prt.apart theme:d.heavy] mediopassive [agent/animate _ theme:p.across|through] emission
cycle v self-motion
dab v transitive caused-path with-locatum
dabble v unergative act-in
dam v causative
damage v causative
dampen v change-of-state
dance v self-motion cognate escort resultative
dangle v change-of-state
dare v object-control subject-control
darken v change-of-state
dart v motion
dash v motion
date v object-drop
daub v spray-load
daunt v object-experiencer
dawdle v unergative
dawn v unaccusative relate-on
daydream v feeling act-about
daze v object-experiencer
dazzle v object-experiencer
deactivate v causative
deafen v causative
deal v object-drop dative relate-with
debate v social-drop question act-about
debit v social
debrief v social
debunk v transitive
decapitate v transitive
decay v unaccusative
deceive v transitive
decelerate v change-of-state
decentralise v causative
decentralize v causative
decide v unergative knowledge subject-control [agent/animate _ theme:p.against|on|upon]
decimate v causative
decipher v transitive
deck v transitive
declare v transitive to-dative report ecm consider
decline v unaccusative subject-control cognate
decode v transitive
decompose v change-of-state
decorate v transitive with-locatum
decrease v change-of-state
decree v social overt-that
decry v social
dedicate v transitive to-dative
deduce v transitive from-source knowledge
deduct v transitive from-source
deem v consider
deepen v change-of-state
deface v causative
defame v social
defeat v causative
defect v unergative directed
defend v causative
defer v transitive
define v causative characterise
deflate v change-of-state
deflect v causative
deform v causative
defraud v social deprive
defrost v change-of-state
defuse v causative
defy v causative
degenerate v unaccusative relate-into
degrade v change-of-state
dehydrate v causative
deign v subject-control
delay v causative gerund
delegate v transitive to-dative
delete v causative from-source
deliberate v unergative
delight v amuse act-in
delimit v causative
delineate v causative
deliver v causative to-dative
delve v act-into
demand v transitive from-source mandative subject-control
demarcate v causative
demolish v causative
demonise v transitive
demonize v transitive
demonstrate v unergative causative to-dative report entail ecm
demoralise v object-experiencer
demoralize v object-experiencer
demote v transitive
denigrate v causative
denote v relation
denounce v expository characterise
dent v causative
deny v transitive to-dative confer
deny v that-clause gerund +negative
depart v unaccusative relate-from
depend v [theme _ source:p.on|upon]
depict v causative characterise
deplete v causative
deplore v subject-experiencer factive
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
describe v effect to-dative question characterise
desecrate v causative
desert v transitive
deserve v relation subject-control
design v transitive benefactive
designate v transitive characterise
desire v subject-experiencer desire
desist v act-from
despair v feeling act-of
despise v subject-experiencer
destabilise v causative
destabilize v causative
destroy v causative
detach v change-of-state from-source relate-from
detail v transitive
detain v transitive
detect v causative
deter v causative from-source
deteriorate v unaccusative
determine v causative knowledge ecm
detest v subject-experiencer gerund-attitude
dethrone v transitive
detonate v change-of-state
detract v relate-from
devalue v causative
devastate v causative
develop v change-of-state relate-into +there [theme _ source:p.out_of]
deviate v relate-from
devise v transitive
devote v transitive to-dative
devour v bodily
diagnose v social characterise
dial v cognate-drop en=dialed|dialled
dice v transitive
dictate v causative-drop to-dative
die v unaccusative [theme _ source:p.of] [- _ theme -:prt.away|down|out]
diet v unergative
differ v unaccusative relate-from
differentiate v causative from-source
diffuse v change-of-state
dig v object-drop [agent _ theme -:prt.out|up] [agent _ -:prt.out|up theme:d.heavy] caused-path
digest v causative
digitise v transitive
digitize v transitive
dilate v change-of-state
dilute v causative
dim v change-of-state
diminish v change-of-state
dine v unergative
dip v causative caused-path drift
direct v object-drop caused-path object-control
dirty v causative
disable v causative
disadvantage v causative
disagree v unergative [agent/human _ goal:p.with theme:p.about] [agent/human _ theme:p.about] relate-with
disallow v causative
disambiguate v causative
disappear v unaccusative relate-from relate-into drift
disappoint v amuse
disapprove v unergative act-of
disarm v transitive
disavow v transitive
disband v change-of-state
disbelieve v subject-experiencer
discard v transitive
discern v subject-experiencer knowledge
discharge v transitive
discipline v transitive
disclose v transitive to-dative report
discolor v change-of-state
disconcert v amuse
disconnect v change-of-state from-source
discontinue v transitive
discount v causative
discourage v amuse from-source
discover v transitive knowledge ecm-belief
discredit v transitive
discriminate v act-against unergative
discuss v expository question gerund object-with
disdain v subject-experiencer
disentangle v causative from-source
disfigure v causative
disgrace v causative
disguise v transitive characterise
disgust v amuse
dish v transitive-out
dishearten v amuse
disillusion v object-experiencer
disinfect v causative
disinherit v social
disintegrate v change-of-state
dislike v subject-experiencer gerund-attitude
dislocate v change-of-state
dislodge v causative
dismantle v transitive
dismay v amuse
dismiss v transitive from-source characterise
disobey v object-drop
disown v transitive
disparage v transitive
dispatch v transitive to-dative
dispel v causative
dispense v transitive to-dative act-with
disperse v change-of-state
displace v causative
display v causative to-dative
displease v amuse
dispose v compel act-of
dispossess v transitive
disprove v transitive
dispute v transitive overt-that
disqualify v transitive
disregard v transitive
disrupt v causative
dissatisfy v object-experiencer
dissect v transitive
disseminate v transitive
dissent v unergative act-from
dissipate v change-of-state
dissociate v causative from-source
dissolve v change-of-state relate-into
dissuade v transitive from-source
distance v transitive
distill v transitive
distinguish v causative from-source
distort v causative
distract v object-experiencer
distress v amuse
distribute v transitive to-dative
distrust v subject-experiencer
disturb v amuse
ditch v transitive
dive v self-motion en=dived
diverge v unaccusative relate-from
diversify v causative
divert v causative caused-path
divest v deprive
divide v change-of-state relate-into object-into transitive-up
divorce v social-drop
divulge v transitive to-dative report
do v causative-drop [agent _ theme goal:p.to] [agent _ theme:p.without] [agent _ -:prt.away theme:p.with]
dock v change-of-state
doctor v transitive +rare
document v causative
dodge v transitive [agent/animate _ goal:p.path]
dog v causative +rare
dole v transitive-out
dominate v causative
don v bodily
donate v cognate-drop [agent/animate _ theme/inanimate recipient:p.to]
doodle v cognate-drop
dose v transitive
double v change-of-state
doubt v subject-experiencer
doubt v knowledge +negative
douse v causative with-locatum
down v transitive +rare
download v transitive from-source
doze v unergative unergative-off
draft v social
drag v carry
drain v change-of-state deprive resultative
dramatise v causative
dramatize v causative
drape v spray-load
draw v object-drop benefactive transitive-up
dread v subject-experiencer gerund-attitude
dream v feeling belief subject-control [agent/animate _ theme:p.about|of] transitive-up express
drench v causative with-locatum
dress v bodily-drop transitive-up unergative-up
dribble v caused-path
drift v unaccusative drift
drill v transitive
drink v cognate-drop transitive-up resultative
drip v change-of-state drift
drive v self-motion bodily [agent/animate _ theme goal:p.path] [agent/abstract _ theme goal:p.path] [agent/animate _ theme -:prt.around|away|back|in|off|out] [agent/animate _ -:prt.away|back|in|off|out theme:d.heavy] [agent _ theme -:prt.down|up] [agent _ -:prt.down|up theme:d.heavy] [agent/animate _ theme/animate proposition:c.to>object] [agent/abstract _ theme/animate proposition:c.to>object] resultative mediopassive +infinitival [- _ theme/inanimate -:prt.away|back|by|in|off|out|up]
drizzle v weather
drool v unergative
droop v unaccusative
drop v change-of-state [- _ theme goal:p.path] [- _ theme -:prt.away|back|down|off|out] [agent/animate _ -:prt.by|in] caused-path [agent/animate _ -:prt.out theme:p.of] [agent/animate _ theme:p.by] transitive-off
drown v change-of-state transitive-out
drug v transitive
drum v emission
dry v change-of-state [agent _ theme -:prt.out|up] [agent _ -:prt.out|up theme:d.heavy] [- _ theme -:prt.out|up]
dub v transitive appoint
duck v unergative [agent/animate _ goal:p.path]
duel v unergative en=dueled|duelled
dull v change-of-state
dumbfound v object-experiencer
dump v transitive caused-path
dupe v transitive
duplicate v transitive
dust v object-drop transitive-off
dwarf v causative
dwell v presentational act-on
dwindle v unaccusative
dye v causative resultative
e-mail v transitive
earn v causative double-object from-source
ease v change-of-state
eat v bodily-drop transitive-up unergative-out resultative
eavesdrop v act-on
ebb v unaccusative unaccusative-away
echo v sound-motion transitive
eclipse v causative
edge v self-motion
edit v social-drop
educate v transitive
effect v causative
eject v transitive caused-path
elaborate v object-drop act-on
elapse v unaccusative
elate v object-experiencer
elect v social subject-control object-control appoint object-to
electrify v object-experiencer
elevate v causative
elicit v causative
elide v causative
eliminate v causative from-source
elope v unergative
elucidate v causative
elude v causative
email v social dative
emanate v relate-from
emancipate v transitive
embark v act-on
embarrass v amuse
embed v causative object-in
embellish v causative with-locatum
embezzle v social
embody v contain
embolden v object-experiencer
emboss v transitive
embrace v object-drop
embroider v cognate-drop
emerge v presentational [- _ proposition:pred.as] [- _ proposition:c.overt] relate-from [theme _ source:p.out_of]
emigrate v unergative directed
emit v causative
empathise v act-with
empathize v act-with
emphasise v causative that-clause
emphasize v causative that-clause
employ v social compel characterise
empower v causative object-control
empty v change-of-state deprive transitive-out caused-path
emulate v transitive
enable v causative ecm
enact v transitive
encapsulate v causative
encase v transitive
enchant v object-experiencer
encircle v causative
enclose v causative
encode v causative
encompass v contain
encounter v causative
encourage v amuse object-control
encroach v relate-on
encrypt v causative
end v change-of-state [- _ -:prt.up proposition:pred.a|ing] unaccusative-up
endanger v causative
endeavor v subject-control
endorse v transitive
endow v with-locatum
endure v causative-drop
energise v object-experiencer
energize v object-experiencer
enforce v causative
engage v causative act-in object-in
engender v causative
engineer v transitive
engrave v transitive
engross v object-experiencer
engulf v causative
enhance v causative
enjoin v object-control
enjoy v subject-experiencer gerund-attitude
enlarge v change-of-state
enlighten v object-experiencer
enlist v object-drop object-control act-in
enliven v causative
enquire v unergative question [agent/animate _ source:p.of proposition:c.q] act-about
enrage v amuse
enrich v causative
enroll v object-drop act-in
enshrine v transitive
enslave v transitive
ensue v presentational
ensure v causative that-clause
entail v relation that-clause entail
entangle v causative
enter v causative-drop
entertain v object-drop
enthrall v object-experiencer
entice v object-experiencer object-control
entitle v object-control
entomb v transitive
entrance v object-experiencer
entreat v transitive object-control
entrust v transitive to-dative with-locatum
enumerate v transitive
envelop v causative past=enveloped en=enveloped ing=enveloping
envisage v subject-experiencer
envision v subject-experiencer
envy v subject-experiencer double-object
equal v middle en=equaled|equalled
equalise v causative
equalize v causative
equate v object-with
equip v transitive with-locatum
eradicate v causative
erase v causative from-source
erect v transitive
erode v change-of-state
erupt v unaccusative
escalate v change-of-state
escape v self-motion transitive [agent/abstract _ theme/animate] [- _ theme/inanimate] [- _ theme/inanimate source:p.from|into|through/inanimate] gerund
eschew v transitive
escort v transitive caused-path caused-particle
espouse v transitive
establish v causative that-clause question characterise
esteem v subject-experiencer
estimate v object-drop knowledge ecm-belief
etch v transitive
evacuate v object-drop
evade v causative
evaluate v transitive question
evaporate v change-of-state
even v transitive-out +rare
evict v social from-source
evoke v causative
evolve v change-of-state relate-from relate-into [theme _ source:p.out_of]
exacerbate v causative
exaggerate v object-drop
examine v expository question
exasperate v amuse
excavate v transitive
exceed v causative
excel v unergative [agent/animate _ theme:p.at|in]
exchange v transitive [agent _ theme goal:p.for|with]
excite v amuse
exclaim v overt-that unergative
exclude v causative from-source
excommunicate v social
excrete v causative
excuse v causative from-source
execute v transitive
exemplify v relation
exempt v from-source causative
exercise v object-drop
exert v causative
exhale v cognate-drop
exhaust v causative
exhibit v causative
exhilarate v object-experiencer
exhort v object-control transitive
exile v transitive
exist v presentational
exit v object-drop
exonerate v transitive
expand v change-of-state
expect v belief subject-experiencer ecm-belief [experiencer/animate _ proposition:c.to>subject] [experiencer/animate _ theme source:p.of|from]
expedite v causative
expel v transitive from-source
experience v subject-experiencer
experiment v unergative [agent/animate _ theme:p.on|upon|with]
expire v unaccusative
explain v causative-drop to-dative report
explicate v causative
explode v change-of-state
exploit v transitive
explore v object-drop question
export v transitive to-dative
expose v causative object-to
express v causative to-dative
extend v change-of-state to-dative
exterminate v causative
extinguish v causative
extol v transitive
extort v transitive from-source
extract v causative from-source
extradite v social
extrapolate v causative
extrapose v causative
extricate v transitive from-source
exude v causative
exult v feeling
eye v transitive
fabricate v transitive
face v causative
facilitate v causative
factor v causative
fade v change-of-state [- _ theme -:prt.away|out]
fail v causative-drop raising
faint v unaccusative
fake v transitive
fall v unaccusative drift linking [- _ theme -:prt.apart]
falsify v transitive
falter v unaccusative
fan v transitive +rare
fancy v subject-experiencer belief gerund-attitude
fantasise v feeling act-about
fantasize v feeling act-about
fare v unaccusative
farm v object-drop
fascinate v amuse
fashion v transitive [agent/animate _ theme source:p.out_of]
fast v unergative
fasten v change-of-state object-to
father v transitive +rare
fathom v transitive
fatigue v causative
fatten v change-of-state
fault v transitive
favor v subject-experiencer
favour v subject-experiencer
fax v social dative
faze v object-experiencer
fear v subject-experiencer belief gerund-attitude subject-control
feast v unergative act-on
feature v contain
feed v causative dative act-on
feel v subject-experiencer impression belief perception ecm-belief [- _ theme goal:p.like]
feign v transitive
fell v transitive +rare
fence v transitive
fend v transitive-off
ferment v change-of-state
ferry v causative caused-path
fertilise v causative
fertilize v causative
fester v unaccusative
fetch v transitive benefactive
feud v unergative act-with
fiddle v act-with
fidget v unergative
field v transitive
fight v object-drop subject-control [agent/animate _ theme:p.about|against|for|with] transitive-off [agent _ -:prt.back]
figure v knowledge [agent/animate _ -:prt.out proposition:c.that|q] transitive-out
file v transitive transitive-away
fill v change-of-state with-locatum [agent _ theme -:prt.in|out|up] [agent _ -:prt.in|out|up theme:d.heavy] unaccusative-up resultative
film v social-drop
filter v causative
finance v social
find v transitive knowledge [experiencer/animate _ proposition:pred.a|ing] ecm-belief benefactive [agent/animate _ -:prt.out proposition:c.that|q] [agent/animate _ -:prt.out theme:p.about] transitive-out unergative-out
fine v social double-object
finger v transitive +rare
finish v change-of-state gerund [agent _ theme -:prt.off|up] [agent _ -:prt.off|up theme:d.heavy]
fire v social
fish v unergative act-for search cognate
fit v causative-drop transitive-in [theme _ goal:p.in|into]
fix v social benefactive transitive-up
fizz v emission
fizzle v unaccusative unaccusative-out
flabbergast v object-experiencer
flag v transitive
flame v emission
flank v causative
flap v change-of-state
flare v emission unaccusative-up
flash v causative-drop
flatten v change-of-state transitive-out
flatter v amuse
flaunt v transitive
flavor v causative
flay v transitive
flee v self-motion [agent/creature _ theme/inanimate]
flesh v transitive-out
flex v transitive
flick v transitive dative caused-particle sent-path
flicker v emission
flinch v unergative
fling v transitive dative caused-particle sent-path
fling v end-state resultative
flip v change-of-state to-dative sent-path [- _ theme -:prt.over]
flirt v unergative act-with
float v change-of-state drift caused-path
flock v self-motion
flog v transitive
flood v change-of-state with-locatum
flop v unaccusative drift
flourish v unaccusative
flout v transitive
flow v unaccusative drift
flower v unaccusative
fluctuate v unaccusative
flunk v transitive
flush v causative
fluster v object-experiencer
flutter v sound-motion causative
fly v motion causative caused-path end-state
foam v emission
focus v causative act-on object-on
fog v change-of-state
foil v causative
fold v change-of-state object-into transitive-up
follow v change-of-state [- _ proposition:c.overt] [- _ theme source:p.from] caused-path transitive-up
fondle v bodily
fool v transitive unergative-around
forage v unergative
forbid v causative
forbid v object-control +negative
force v causative caused-path compel
forecast v causative that-clause past=forecast|forecasted
foreground v causative
foresee v subject-experiencer knowledge
foreshadow v causative
forestall v causative
foretell v transitive that-clause
forfeit v transitive unergative
forge v transitive
forget v subject-experiencer feeling knowledge subject-control gerund-attitude act-about
forgive v object-drop double-object object-for
fork v transitive +rare
form v change-of-state
formalise v causative
formalize v causative
format v transitive
formulate v transitive
forsake v transitive
fortify v causative
forward v transitive dative
foster v causative
found v transitive
fracture v change-of-state
frame v transitive
fray v change-of-state
freak v unergative-out transitive-out
free v causative from-source transitive-up
freeze v change-of-state resultative unaccusative-up end-state relate-to
frequent v transitive
freshen v change-of-state unergative-up
fret v feeling factive act-about
frighten v amuse transitive-away [- _ theme -:adv]
frisk v transitive
frolic v unergative
frost v change-of-state
froth v emission
frown v unergative act-at
frustrate v amuse
fry v change-of-state benefactive resultative
fuel v causative
fulfil v causative
fulfill v causative
fumble v unergative
function v emission [- _ proposition:pred.as]
fund v transitive
funnel v causative caused-path
furnish v transitive with-locatum
further v causative
fuse v change-of-state
fuss v unergative act-about
gag v transitive
gain v causative
gall v amuse
gallop v self-motion
gamble v social-drop act-on
gape v unergative act-at
garden v object-drop
gargle v cognate-drop
garner v transitive
garnish v transitive with-locatum
gasp v unergative act-at
gather v change-of-state belief transitive-up
gauge v transitive
gawk v unergative act-at
gaze v unergative act-at [agent/animate _ goal:p.path]
gear v transitive
generalise v unergative causative
generalize v unergative causative
generate v causative
germinate v unaccusative
gesticulate v unergative
gesture v unergative
get v [agent _ theme] [- _ proposition:pred.a|passive] [agent _ goal:p.path|place] [agent _ -:prt.along|around|away|back|by|down|in|off|on|out|together|up] benefactive caused-path subject-control compel [agent _ proposition:pred.a|passive|ing] caused-particle
gift v transitive +rare
giggle v unergative act-at
give v to-dative confer causative [agent/animate _ -:prt.up proposition:pred.ing>subject] [agent _ theme -:prt.away|back|out|up] [agent _ -:prt.away|back|out|up theme:d.heavy] [agent _ -:prt.in|up] [agent _ recipient:p.to] [agent/animate _ theme -:prt.back|down|in|out|over|up recipient:p.to]
gladden v amuse
glance v unergative act-at [agent/animate _ goal:p.path]
glare v unergative act-at
gleam v emission
glide v unaccusative drift
glimmer v emission
glimpse v subject-experiencer
glint v emission
glisten v emission
glitter v emission
gloat v unergative overt-that act-about
glorify v causative
glow v emission
glower v unergative act-at
glue v transitive object-to
go v unaccusative drift linking [agent/animate _ proposition:pred.ing>subject] [- _ theme -:prt.on|ahead] [agent _ -:prt.on proposition:pred.ing>subject] [theme _ goal:p.without] [agent _ -:prt.back|down|off|out|over|up goal:p.to] errand [- _ theme/animate proposition:c.purpose>subject]
form going go v form=ing raising
form gone go v form=en passive=only [agent/animate _ theme:p.into|over|through|to]
goad v object-control transitive
gobble v bodily transitive-up transitive-down
golf v unergative
google v transitive
gossip v unergative act-about
gouge v transitive
govern v causative-drop
grab v transitive benefactive act-at
grace v transitive
grade v transitive
graduate v unergative act-from
grant v causative to-dative confer
grapple v transitive act-with
grasp v transitive
grate v transitive
gratify v amuse
graze v object-drop act-on
grease v causative
greet v transitive
grieve v feeling factive [agent/animate _ theme:p.about|for]
grill v transitive unergative
grimace v unergative
grin v unergative act-at express
grind v causative transitive-up object-into
grip v causative
gripe v unergative act-about
groan v manner-of-speaking
groom v transitive
ground v causative
group v change-of-state
grovel v unergative
grow v change-of-state linking relate-into unaccusative-up
growl v unergative act-at
grumble v manner-of-speaking
grunt v unergative
guarantee v causative to-dative confer that-clause subject-control
guard v causative act-against
guess v object-drop knowledge act-at
guffaw v unergative
guide v causative caused-path
gulp v bodily transitive-down
gurgle v sound-motion
gush v unaccusative drift causative
gut v transitive
hack v act-at
haggle v unergative [agent/animate _ theme:p.about|with]
hail v transitive weather characterise
hallucinate v feeling
halt v change-of-state
halve v causative
hammer v transitive caused-path resultative unergative
hamper v causative
hand v dative [agent _ theme -:prt.back|down|in|out|over] [agent _ -:prt.back|down|in|out|over theme:d.heavy] [agent/animate _ theme -:prt.back|down|in|out|over|up recipient:p.to]
handcuff v transitive
handicap v transitive
handle v causative mediopassive
hang v change-of-state [agent/animate _ -:prt.out theme:p.with] [agent _ theme -:prt.out|up] [agent _ -:prt.out|up theme:d.heavy] [agent _ -:prt.around|on|out|up]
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
hasten v change-of-state subject-control
hatch v change-of-state
hate v subject-experiencer desire gerund-attitude factive
hate v ecm-wish
haul v carry
haunt v object-experiencer
have v contain passive=no raising [agent _ proposition:pred.base|passive|ing] [agent _ theme -:prt.on|back|over] [agent _ -:prt.on theme:d.heavy]
head v directed causative
heal v effect unaccusative unaccusative-up
heap v spray-load
hear v subject-experiencer knowledge perception feeling [experiencer/animate _ theme:p.about|of|from] [experiencer/animate _ proposition:pred.passive]
form heard hear v ecm-passive
hearten v object-experiencer
heat v change-of-state transitive-up unaccusative-up
heave v carry
heckle v transitive
heed v transitive
heighten v change-of-state
help v causative-drop object-control [agent _ proposition:c.to>subject] [agent _ proposition:pred.base] [agent _ proposition:pred.base>subject] object-with transitive-out unergative-out
herald v causative
herd v transitive caused-path unergative
hesitate v unergative subject-control
hibernate v unergative
hiccup v unergative
hide v causative unergative from-source act-from transitive-away [agent _ -:prt.away] question overt-that
highlight v causative
hijack v transitive
hike v self-motion cognate
hinder v causative
hinge v relate-on
hint v that-clause that-to-hearer act-at
hire v social object-control characterise
hiss v sound-motion
hit v causative caused-path act-at
hitchhike v self-motion
hoard v transitive
hobble v self-motion
hoe v transitive
hog v transitive
hoist v transitive caused-path
hold v causative overt-that resultative [agent _ theme -:prt.back|down|off|out|up] [agent _ -:prt.back|down|off|out|up theme:d.heavy] [agent _ -:prt.on|out]
holiday v unergative
holler v manner-of-speaking
honeymoon v unergative
honk v transitive
honor v transitive
honour v transitive
hook v causative transitive-up
hoot v sound-motion
hop v self-motion
hope v belief desire [experiencer/animate _ theme:p.for] feeling
horrify v amuse
hose v transitive +rare
hospitalise v transitive
hospitalize v transitive
host v causative
hound v transitive
house v contain
hover v emission
howl v emission
huddle v unergative
hug v bodily-drop
hum v sound-motion cognate
humble v object-experiencer
humiliate v amuse
humor v transitive
humour v transitive
hunt v object-drop act-for transitive-down search
hurl v transitive dative caused-particle sent-path
hurry v self-motion causative
hurt v change-of-state
hurtle v motion
hush v transitive transitive-up
hypnotise v object-experiencer
hypnotize v object-experiencer
hypothesise v transitive overt-that
hypothesize v transitive overt-that
ice v transitive
idealise v transitive
idealize v transitive
identify v causative characterise act-with
idle v unergative
idolise v subject-experiencer
idolize v subject-experiencer
ignite v change-of-state
ignore v causative
illuminate v causative
illustrate v causative question
imagine v subject-experiencer knowledge ecm-belief gerund-attitude characterise [agent/animate _ proposition:pred.ing]
imbibe v transitive
imitate v object-drop
immerse v causative caused-path
immigrate v unergative directed
immobilise v causative
immobilize v causative
immunise v transitive
immunize v transitive
impact v causative
impair v causative
impale v transitive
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
implore v transitive object-control
imply v relation that-clause entail
import v transitive from-source
impose v causative object-on
impound v transitive
impoverish v causative
impress v amuse
imprint v transitive
imprison v transitive
improve v change-of-state
improvise v cognate-drop
inaugurate v transitive
incapacitate v causative
incarcerate v transitive
inch v self-motion
incinerate v causative
incite v causative object-control
incline v change-of-state compel
include v contain
inconvenience v object-experiencer
incorporate v causative object-into
increase v change-of-state
incriminate v transitive
incur v causative
indent v transitive
index v causative
indicate v causative report entail
indict v social
indoctrinate v transitive
induce v causative compel
indulge v transitive act-in
industrialise v causative
industrialize v causative
infect v causative with-locatum
infer v transitive from-source belief
infest v causative
infiltrate v causative
inflame v causative
inflate v change-of-state
inflect v causative
inflict v transitive object-on
influence v causative question object-control
inform v transitive inform object-of [agent _ theme goal:p.about]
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
inquire v unergative question [agent/animate _ source:p.of proposition:c.q] [agent/animate _ theme:p.about|into]
inscribe v transitive
insert v transitive caused-path
insist v unergative that-clause mandative act-on
inspect v transitive
inspire v object-experiencer object-control
install v transitive
instantiate v causative
instigate v causative
instill v causative
institute v transitive
instruct v transitive object-control
insulate v causative
insult v transitive
insure v transitive
integrate v causative object-into
intend v desire ecm-belief characterise
intensify v change-of-state
interact v emission relate-with
intercede v unergative
intercept v transitive
interconnect v change-of-state
interest v amuse object-in
interfere v emission relate-with
intermarry v unergative
interpose v causative
interpret v object-drop characterise
interrogate v social
interrupt v causative-drop
intersect v change-of-state
intervene v unergative act-in
interview v social
intimidate v object-experiencer
intone v transitive overt-that
intoxicate v object-experiencer
intrigue v amuse
introduce v causative to-dative
intrude v unergative act-on
inundate v causative with-locatum
invade v causative
invalidate v causative
invent v transitive
invert v causative
invest v social-drop act-in object-in
investigate v social-drop question
invigorate v object-experiencer
invite v causative caused-path object-control
invoice v social
invoke v causative
involve v relation object-in
irk v amuse
iron v cognate-drop transitive-out resultative mediopassive
irrigate v causative
irritate v amuse
isolate v causative from-source
issue v causative dative
itch v emission desire causative
itemise v transitive
itemize v transitive
jab v bodily
jail v transitive
jam v change-of-state
jangle v emission
jeer v unergative act-at
jeopardise v causative
jeopardize v causative
jerk v causative
jest v unergative
jet v self-motion
jettison v transitive
jiggle v change-of-state
jilt v transitive
jingle v emission
jog v self-motion
join v change-of-state [agent _ -:prt.in]
joke v unergative overt-that [agent/animate _ theme:p.about|with] unergative-around
jolt v causative
jot v transitive transitive-down
journey v self-motion
judge v object-drop question ecm-belief consider
juggle v object-drop
jump v motion causative escort
justify v causative gerund
juxtapose v causative
kayak v self-motion
keep v causative aspectual [agent _ proposition:pred.a|ing] linking from-source [agent _ -:prt.on proposition:pred.ing>subject] [agent/animate _ -:prt.up theme:p.with] [agent _ theme -:prt.away|down|out|up] [agent _ -:prt.away|down|out|up theme:d.heavy] unergative-up
key v transitive +rare
kick v bodily-drop dative caused-particle sent-path resultative act-at
kid v object-drop unergative-around +rare
kidnap v transitive
kill v causative-drop transitive-off
kindle v change-of-state
kiss v bodily-drop
knead v bodily unergative
kneel v unergative [agent _ -:prt.down] en=knelt|kneeled
knight v social
knit v cognate-drop benefactive object-into
knock v unergative carry resultative act-on [agent _ goal:p.against|into|on]
know v subject-experiencer knowledge feeling ecm-belief [experiencer/animate _ theme:p.about|of] characterise
label v causative consider characterise
labor v unergative
lace v transitive
lack v contain passive=no
ladle v transitive caused-path
lambaste v transitive
lament v subject-experiencer factive
land v causative-drop
languish v unaccusative
lap v transitive +rare
lapse v unaccusative
lash v transitive unergative-out
lasso v transitive
last v unaccusative middle
laud v transitive
laugh v unergative [agent/animate _ theme:p.about|at] exertion
launch v causative caused-path
launder v transitive
lavish v object-on
lay v causative put [agent _ theme -:prt.down|off|out] [agent _ -:prt.down|off|out theme:d.heavy]
layer v transitive
lead v causative-drop caused-path caused-particle compel relate-to
leaf v [agent/animate _ theme:p.through]
leak v change-of-state drift
lean v change-of-state directed en=leaned|leant
leap v motion
learn v cognate-drop from-source knowledge subject-control [agent/animate _ source:p.from proposition:c.that|q] [agent/animate _ theme:p.about|from|of]
lease v social dative
leash v transitive
leave v causative-drop [agent _ proposition:pred.a|ing] to-dative [agent _ recipient/animate theme/inanimate] transitive-out
lecture v social-drop [agent/animate _ theme:p.about|on|upon]
leer v unergative act-at
legalise v social
legalize v social
legitimise v causative
legitimize v causative
lend v transitive to-dative confer
lengthen v change-of-state
lessen v change-of-state
let v [agent _ proposition:pred.base] passive=no [agent _ theme -:prt.down|in|out] [agent _ -:prt.down|in|out theme:d.heavy]
let v caused-path
level v causative
libel v social
liberate v transitive
license v transitive
lick v bodily resultative
lie v presentational [agent _ -:prt.down] past=lay en=lain
lie v [agent/animate _ theme:p.about|to] [agent/animate _ recipient:p.to theme:p.about] unergative past=lied en=lied
lift v bodily [agent/animate _ theme goal:p.path] [agent/animate _ theme -:prt.down|off|out|up] [agent/animate _ -:prt.down|off|out|up theme:d.heavy]
light v change-of-state transitive-up unaccusative-up
lighten v change-of-state
like v subject-experiencer desire gerund-attitude factive
like v ecm-wish
liken v object-to
limit v causative object-to
limp v self-motion
line v causative with-locatum transitive-up unergative-up
linger v presentational
link v causative [agent _ theme goal:p.to|with]
liquefy v change-of-state
liquidate v transitive
lisp v unergative
list v causative characterise
listen v unergative act-to
litter v unergative with-locatum
live v presentational [agent/animate _ theme] act-with
load v spray-load
loaf v unergative
loan v social dative
loathe v subject-experiencer gerund-attitude
lobby v unergative [agent/animate _ theme:p.against|for]
locate v causative
lock v change-of-state [agent _ theme -:prt.away|in|out|up] [agent _ -:prt.away|in|out|up theme:d.heavy]
lodge v causative unergative
log v transitive [agent _ -:prt.in|off|on]
loiter v unergative
long v desire act-for
look v unergative impression [agent/animate _ theme:p.at|for|after|into|through|to|toward|towards] [- _ theme goal:p.like] raising [agent/animate _ -:prt.forward|up theme:p.to] [agent/animate _ -:prt.down theme:p.on] [agent _ theme -:prt.over|up] [agent _ -:prt.over|up theme:d.heavy] [agent _ -:prt.around|away|back|down|out|up]
loom v presentational
loop v change-of-state
loosen v change-of-state transitive-up
loot v transitive
lose v causative-drop to-dative
lounge v unergative
love v subject-experiencer desire gerund-attitude factive feeling
lower v causative caused-path
lubricate v causative
lug v carry
lumber v motion
lunch v unergative
lunge v self-motion
lurch v motion
lure v carry object-control
lurk v presentational
lynch v transitive
machine v transitive
madden v object-experiencer
magnify v change-of-state
mail v social dative
maim v causative
maintain v causative that-clause
major v act-in +rare
make v causative [agent _ proposition:pred.a|d|base] benefactive [agent _ theme goal:p.into] [agent _ theme source:p.of|from] [proposition:c.overt|for|to _ proposition:pred.a|d|base] [agent _ theme -:prt.out|up] [agent _ -:prt.out|up theme:d.heavy] unergative-up [agent/animate _ theme source:p.out_of]
form made make v ecm-passive
malfunction v unaccusative
maltreat v transitive
man v transitive +rare
manage v object-drop subject-control
mandate v mandative transitive
maneuver v object-drop
mangle v causative
manifest v causative
manipulate v transitive
manufacture v transitive
map v causative transitive-out
mar v causative
march v self-motion escort
marginalise v causative
marginalize v causative
mark v causative transitive-off
market v social
marry v social-drop object-to
marvel v feeling factive act-at
mash v transitive
mask v causative
massacre v transitive
massage v transitive
master v transitive
match v causative-drop
materialise v unaccusative
materialize v unaccusative
matter v unaccusative [- _ theme experiencer:p.to/animate] [- _ proposition:c.overt|q]
mature v change-of-state
maul v transitive
maximise v causative
maximize v causative
mean v causative that-clause subject-control ecm for-infinitive entail [agent _ theme experiencer:p.to] [agent/animate _ -:adv]
meander v motion
measure v causative
meddle v unergative [agent/animate _ theme:p.in|with]
mediate v causative
medicate v transitive
meditate v unergative act-on
meet v object-drop [agent/animate _ -:prt.up theme:p.with] act-with
mellow v change-of-state
melt v change-of-state unaccusative-away relate-to drift
memorialise v transitive
memorialize v transitive
memorise v transitive
memorize v transitive
mend v change-of-state
mention v transitive to-dative report gerund
mentor v social
meow v unergative
merge v change-of-state relate-with object-with
merit v relation
mesmerise v object-experiencer
mesmerize v object-experiencer
mess v [agent/animate _ theme -:prt.up] [agent/animate _ -:prt.up theme:d.heavy] [agent/abstract _ theme -:prt.up] [agent/abstract _ -:prt.up theme:d.heavy] [agent/animate _ -:prt.around|up] act-with
microwave v transitive
migrate v motion
milk v transitive
mimic v transitive
mince v transitive
mind v subject-experiencer feeling gerund-attitude [experiencer/animate _ proposition:c.overt|q]
mine v cognate-drop
mingle v unergative act-with
minimise v causative
minimize v causative
mirror v causative
misbehave v unergative
misinform v causative
misinterpret v subject-experiencer
misjudge v subject-experiencer
mislay v transitive
mislead v causative
misplace v transitive
mispronounce v transitive
misquote v transitive
misread v transitive
misrepresent v causative
miss v subject-experiencer gerund-attitude
misspell v transitive en=misspelled|misspelt
mistake v transitive object-for
mistreat v transitive
mistrust v subject-experiencer
misunderstand v subject-experiencer feeling
misuse v transitive
mitigate v causative
mix v change-of-state benefactive relate-with object-with transitive-up
moan v manner-of-speaking
mobilise v transitive
mobilize v transitive
mock v transitive
model v causative
moderate v causative
modernise v change-of-state
modernize v change-of-state
modify v causative
modulate v causative
moisten v change-of-state
mold v transitive object-into
molest v transitive
mollify v object-experiencer
monitor v causative
monopolise v causative
monopolize v causative
moo v unergative
mop v cognate-drop transitive-up
mope v unergative
mortgage v transitive
mortify v amuse
mother v transitive +rare
motivate v causative object-control
mount v transitive
mourn v subject-experiencer feeling act-for
move v change-of-state drift caused-path caused-particle errand
mow v cognate-drop transitive-down
muddy v causative
muffle v causative
mug v transitive
mull v [agent/animate _ theme:p.over] [agent _ theme -:prt.over] [agent _ -:prt.over theme:d.heavy]
multiply v change-of-state
mumble v manner-of-speaking
munch v bodily [agent/animate _ theme:p.at|on]
murder v transitive
murmur v manner-of-speaking
muse v unergative act-about
mushroom v unaccusative
muster v transitive
mutate v unaccusative relate-into
mute v causative
mutilate v transitive
mutiny v unergative
mutter v manner-of-speaking
muzzle v transitive
mystify v amuse
nab v transitive
nag v transitive object-control
nail v transitive object-to transitive-down
name v transitive appoint
nap v unergative
narrate v transitive to-dative
narrow v change-of-state transitive-down
nationalise v transitive
nationalize v transitive
nauseate v object-experiencer
navigate v object-drop
necessitate v relation
need v [experiencer _ theme] [experiencer _ proposition:c.to>subject]
need v ecm-wish
negate v causative
neglect v transitive subject-control
negotiate v cognate-drop act-with
neigh v unergative
nest v unergative
net v transitive
network v unergative
neuter v transitive
neutralise v change-of-state
neutralize v change-of-state
nibble v bodily-drop act-at act-on
nickname v transitive appoint
nod v unergative [agent/animate _ theme:p.at|to] unergative-off cognate
nominalise v causative
nominalize v causative
nominate v social object-control characterise
normalise v change-of-state
normalize v change-of-state
note v transitive that-clause question transitive-down
notice v subject-experiencer feeling knowledge perception
notify v transitive inform object-of
nourish v causative
nudge v transitive
nullify v causative
numb v causative
number v transitive
nurse v object-drop
nurture v transitive
nuzzle v bodily
obey v object-drop
obfuscate v causative
object v unergative overt-that act-to
obligate v object-control
oblige v object-drop object-control
obliterate v causative
obscure v causative
observe v object-drop knowledge ecm-belief perception
obsess v object-experiencer
obstruct v causative
obtain v transitive from-source
obviate v causative
occupy v causative
occur v presentational [- _ theme experiencer:p.to/animate] [- _ experiencer:p.to/animate proposition:c.overt|to] past=occurred en=occurred ing=occurring
offend v amuse
offer v causative to-dative confer subject-control
offset v causative past=offset en=offset
oil v causative
omit v transitive from-source
ooze v unaccusative drift causative
open v change-of-state transitive-up unaccusative-up
operate v change-of-state act-on
oppose v transitive
oppress v transitive
opt v unergative subject-control act-for unergative-out
optimise v causative
optimize v causative
orate v unergative
orbit v causative
orchestrate v transitive
ordain v transitive
order v object-drop benefactive mandative object-control
organise v transitive
organize v transitive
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
outline v causative
outlive v causative
outnumber v relation
outperform v causative
outrage v amuse
outrun v causative
outshine v causative
outsmart v transitive
outvote v transitive
outweigh v relation
outwit v transitive
overawe v object-experiencer
overcharge v transitive
overcome v causative past=overcame en=overcome
overeat v unergative
overestimate v subject-experiencer
overflow v change-of-state swarm
overhaul v transitive
overhear v subject-experiencer perception
overheat v change-of-state
overlap v change-of-state relate-with
overload v causative
overlook v causative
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
overwhelm v object-experiencer
owe v to-dative confer causative
own v transitive unergative-up
oxidise v change-of-state
oxidize v change-of-state
pace v self-motion
pacify v object-experiencer
pack v object-drop caused-path with-locatum [agent _ theme -:prt.away|up] [agent _ -:prt.away|up theme:d.heavy] unergative-up
package v transitive
pad v transitive +rare
paddle v self-motion bodily
padlock v transitive
page v transitive
pain v amuse
paint v object-drop benefactive resultative
pair v transitive object-with transitive-up +rare
pamper v transitive
panic v unergative
pant v unergative
parachute v self-motion
parade v self-motion
parallel v relation
paralyse v causative
paralyze v causative
paraphrase v transitive
parcel v transitive
pardon v social
park v object-drop
parody v transitive
parse v transitive
part v change-of-state
partake v act-in
participate v emission act-in
partition v causative
party v unergative
pass v directed causative-drop dative [agent _ theme -:prt.on|out] [agent _ -:prt.on|out theme:d.heavy] unergative-out unaccusative-away [agent/animate _ theme -:prt.back|down|in|out|over|up recipient:p.to]
passivise v causative
passivize v causative
pat v bodily resultative
patch v transitive-up
patent v social
patrol v transitive
patronise v transitive
patronize v transitive
pause v emission
pave v transitive
pawn v social
pay v object-drop dative object-control act-for object-for [agent _ theme -:prt.back|off] [agent _ -:prt.back|off theme:d.heavy] unergative-up [- _ theme -:prt.off]
peak v unaccusative
peck v bodily-drop act-at
pedal v self-motion bodily
peddle v transitive
peek v unergative act-at [agent/animate _ goal:p.path]
peel v change-of-state transitive-off [- _ theme -:prt.off]
peep v unergative act-at [agent/animate _ goal:p.path]
peer v unergative act-at [agent/animate _ goal:p.path]
peeve v object-experiencer
peg v transitive
pelt v transitive with-locatum
pen v transitive
penalise v transitive
penalize v transitive
pencil v transitive +rare
penetrate v causative-drop
pepper v transitive +rare
perceive v subject-experiencer knowledge ecm-belief characterise
perch v unergative
percolate v unaccusative
perfect v causative
perforate v causative
perform v object-drop
perfume v causative
perish v unaccusative
perjure v transitive
permeate v causative
permit v causative confer ecm
permute v causative
perpetuate v causative
perplex v amuse
persecute v transitive
persevere v unergative
persist v presentational act-in
personalise v causative
personalize v causative
perspire v unergative
persuade v transitive inform object-control object-of
pertain v relate-to
perturb v amuse
peruse v transitive
pervade v causative
pester v transitive object-control
pet v bodily
peter v unaccusative-out
petition v social object-control
petrify v object-experiencer
phase v transitive-out
philosophise v unergative
philosophize v unergative
phone v social-drop
photocopy v social
photograph v social mediopassive
phrase v transitive
pick v transitive benefactive act-on [agent _ theme -:prt.out|up] [agent _ -:prt.out|up theme:d.heavy]
pickle v transitive
picnic v unergative
picture v characterise transitive [agent/animate _ proposition:pred.ing]
piece v [agent _ theme -:prt.together] [agent _ -:prt.together theme:d.heavy]
pierce v causative
pile v spray-load transitive-up unaccusative-up resultative
pilfer v transitive
pillage v transitive
pilot v transitive
pin v causative object-to [agent _ theme -:prt.down|up] [agent _ -:prt.down|up theme:d.heavy]
pinch v bodily
pine v act-for
ping v emission
pioneer v transitive
pirate v transitive
pit v transitive +rare
pitch v object-drop dative sent-path
pity v subject-experiencer
placate v object-experiencer
place v causative put
plagiarise v social
plagiarize v social
plague v causative
plan v cognate-drop subject-control for-infinitive act-for
plant v transitive
plaster v transitive caused-path with-locatum
play v cognate-drop [agent/human _ theme/animate] benefactive act-with unergative-around
plead v unergative overt-that for-infinitive [agent/animate _ recipient:p.with proposition:c.to>object] [agent/animate _ theme:p.for|with]
please v amuse
pledge v subject-control transitive
plod v self-motion
plot v cognate-drop subject-control act-against
plough v cognate-drop
plow v cognate-drop
pluck v transitive resultative caused-path
plug v causative transitive-in
plumb v transitive
plummet v unaccusative drift
plunder v transitive
plunge v unaccusative drift caused-path
poach v transitive
pocket v transitive
point v [agent/animate _ -:prt.out proposition:c.that|q] relate-to [theme _ location:p.at] transitive-out directed
poison v causative
poke v bodily act-at
polarise v causative
polarize v causative
police v transitive
polish v transitive [agent _ theme -:prt.off|up] [agent _ -:prt.off|up theme:d.heavy] resultative unergative mediopassive
poll v transitive
pollute v causative
ponder v object-drop question
pontificate v unergative
pool v transitive
pop v change-of-state unaccusative-up drift end-state
popularise v causative
popularize v causative
populate v causative
portion v transitive
portray v causative characterise
pose v unergative [agent _ theme/inanimate] [- _ proposition:pred.as]
posit v transitive overt-that
position v causative put
possess v contain
post v transitive dative
postdate v causative
postpone v transitive gerund
postpose v causative
postulate v transitive overt-that
pounce v self-motion
pound v causative resultative caused-path unaccusative
pour v change-of-state drift weather benefactive caused-path caused-particle
pout v unergative
powder v transitive
power v causative
practice v cognate-drop gerund
practise v cognate-drop gerund
praise v expository object-for
prance v self-motion
prattle v unergative
pray v unergative overt-that subject-control for-infinitive [agent/animate _ theme:p.for|to]
preach v social-drop to-dative overt-that
precede v relation
preclude v causative
predate v relation
predict v causative knowledge ecm-belief
preempt v causative
preface v transitive
prefer v subject-experiencer desire gerund-attitude belief [experiencer/animate _ theme goal:p.to]
prefer v ecm-wish
prejudice v causative
preoccupy v object-experiencer
prepare v causative benefactive subject-control act-for object-for
prepose v causative
prescribe v transitive
present v causative to-dative with-locatum characterise
preserve v causative
preside v [agent/animate _ theme:p.over]
press v causative caused-path object-control
pressure v causative object-control
presume v belief subject-control ecm-belief consider
presuppose v relation that-clause
pretend v unergative belief subject-control
prevail v presentational [agent/animate _ theme:p.on|upon proposition:c.to>object]
prevent v causative from-source
prey v act-on
price v transitive
prick v causative
pride v [agent/animate _ theme goal:p.on] +rare
prime v transitive
print v causative-drop transitive-out
prioritise v transitive
prioritize v transitive
privatise v transitive
privatize v transitive
prize v subject-experiencer
probe v causative
proceed v emission directed subject-control
process v causative
proclaim v transitive that-clause ecm consider
procrastinate v unergative
procreate v unergative
procure v transitive
prod v transitive object-control
produce v causative
profess v transitive overt-that subject-control
proffer v transitive
profile v transitive
profit v unergative act-from
program v transitive
programme v transitive
progress v unaccusative
prohibit v causative from-source
project v causative
proliferate v unaccusative
prolong v causative
promise v dative object-drop subject-control that-clause inform [agent/animate _ recipient/animate proposition:c.to>subject] raising
promote v causative object-to
prompt v causative object-control
pronominalise v causative
pronominalize v causative
pronounce v transitive consider
proofread v social-drop
prop v causative transitive-up
propagate v causative
propel v causative caused-path
propose v transitive to-dative that-clause that-to-hearer mandative subject-control gerund
prosecute v social
prosper v unaccusative
protect v causative from-source
protest v object-drop overt-that [agent/animate _ theme:p.about|against]
protrude v unaccusative
prove v causative [agent _ proposition:c.that|q] that-to-hearer to-dative raising copular ecm resultative entail
provide v causative to-dative with-locatum [theme _ goal:p.for]
provoke v causative object-control
prowl v self-motion
prune v transitive
pry v unergative act-into [agent _ theme -:prt.apart] [agent _ -:prt.apart theme:d.heavy] resultative
publicise v transitive
publicize v transitive
publish v social-drop
puff v unergative
pull v causative-drop caused-path caused-particle resultative act-at [agent _ theme -:prt.apart] [agent _ -:prt.apart theme:d.heavy]
pulsate v emission
pulse v emission
pulverise v causative
pulverize v causative
pummel v transitive
pump v carry
punch v bodily
puncture v causative
punish v transitive object-for
punt v object-drop
purchase v social from-source
purge v transitive deprive
purify v causative
purloin v transitive
purport v subject-control
purr v unergative
pursue v transitive
push v causative-drop caused-path caused-particle compel resultative
put v put caused-particle [agent _ -:prt.up theme:p.with] [agent _ theme -:prt.together] [agent _ -:prt.together theme:d.heavy]
puzzle v amuse
quack v unergative
quadruple v change-of-state
quake v emission
qualify v causative-drop [- _ proposition:pred.as] [theme _ goal:p.for]
quantify v causative
quarantine v transitive
quarrel v unergative [agent/animate _ theme:p.about|over|with]
quarter v transitive
quash v causative
quell v causative
quench v causative
query v transitive
question v expository question [agent _ theme goal:p.about]
quibble v unergative act-about
quicken v change-of-state
quiet v change-of-state unaccusative-down
quip v overt-that
quit v cognate-drop gerund
quiver v emission
quiz v social
quote v transitive dative
race v motion causative escort
radiate v sound-motion cognate causative
radio v transitive
rage v emission act-about
raid v transitive
rain v weather
raise v causative caused-path
rake v cognate-drop
rally v unergative
rally v change-of-state
ram v causative caused-path
ramble v motion
range v [theme _ source:p.from goal:p.to] [theme _ goal:p.between|over]
rank v transitive characterise
ransack v transitive
ransom v transitive
rant v unergative act-about
rape v transitive
rate v transitive consider
ratify v social
rationalise v causative
rationalize v causative
rattle v change-of-state transitive-off drift
ravage v causative
rave v unergative act-about
raze v causative
reach v causative act-for unergative-out directed
react v emission act-against relate-to
reactivate v causative
read v object-drop dative that-clause [agent/animate _ theme:p.about|to] transitive-out mediopassive
reaffirm v causative
realise v subject-experiencer knowledge
realize v subject-experiencer knowledge
reanalyse v transitive
reanalyze v transitive
reap v causative
reappear v unaccusative
rear v transitive +rare
rearrange v transitive
reason v unergative overt-that act-with
reassess v transitive
reassign v transitive
reassure v amuse inform
rebel v unergative act-against
rebound v unaccusative drift
rebuild v transitive
rebuke v social
rebut v transitive
recall v subject-experiencer feeling knowledge gerund-attitude
recapture v transitive
recede v unaccusative drift
receive v causative from-source
recheck v transitive
reciprocate v object-drop
recite v cognate-drop [agent/animate _ theme/inanimate recipient:p.to]
reckon v belief ecm-belief
reclaim v transitive
recline v unergative
recognise v subject-experiencer knowledge ecm-belief characterise
recognize v subject-experiencer knowledge ecm-belief characterise
recoil v unaccusative
recollect v subject-experiencer knowledge
recommend v transitive to-dative mandative gerund characterise
reconcile v causative object-with
reconfigure v causative
reconsider v transitive question
reconstruct v transitive
reconvene v unergative
record v causative-drop
recount v transitive to-dative
recover v change-of-state from-source act-from
recreate v causative
recruit v social object-control
rectify v transitive
recur v unaccusative
recycle v object-drop
redden v change-of-state
redecorate v transitive
redeem v transitive
redefine v causative
redesign v transitive
redirect v causative
rediscover v transitive
redistribute v causative
redo v transitive
redouble v change-of-state
redraw v transitive
reduce v causative object-to
reek v emission [theme _ source:p.of]
reel v transitive-off
reelect v transitive
reestablish v causative
reevaluate v transitive
reexamine v transitive
refer v to-dative causative relate-to past=referred en=referred ing=referring
referee v transitive
reference v expository
refill v transitive
refine v causative
reflect v unergative causative act-on
reform v change-of-state
reformulate v transitive
refrain v unergative act-from
refresh v causative
refund v social dative
refurbish v transitive
refuse v object-drop double-object
refuse v subject-control +negative
refute v causative
regain v causative
regard v transitive characterise
regenerate v change-of-state
register v object-drop act-for
regret v subject-experiencer
regret v belief gerund-attitude +negative
regulate v causative
rehabilitate v transitive
rehearse v cognate-drop
reheat v transitive
rehire v social
reign v presentational
reimburse v social
rein v transitive-in
reinforce v causative
reinstate v transitive
reinterpret v transitive
reintroduce v transitive
reinvent v transitive
reiterate v transitive overt-that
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
release v causative to-dative from-source
relent v unergative
relieve v causative deprive
relinquish v transitive to-dative
relish v subject-experiencer gerund-attitude
reload v transitive
relocate v transitive
rely v [agent/animate _ theme:p.on|upon proposition:c.to>object] act-on
remain v presentational copular [- _ theme/animate proposition:c.purpose>subject] [- _ theme/animate location:p.place proposition:c.purpose>subject]
remake v transitive
remark v overt-that that-to-hearer act-on
remarry v social-drop
remedy v causative
remember v subject-experiencer feeling knowledge subject-control gerund-attitude characterise [agent/animate _ proposition:pred.ing]
remind v inform causative object-control object-of [agent _ theme goal:p.about]
reminisce v unergative act-about
remodel v transitive
remove v causative from-source
rename v transitive
render v causative resultative
renew v transitive
renounce v transitive
renovate v transitive
rent v social dative transitive-out
reopen v change-of-state
reorder v causative
reorganise v transitive
reorganize v transitive
repaint v transitive
repair v social
repay v transitive dative
repeal v social
repeat v causative to-dative overt-that that-to-hearer
repel v causative
repent v unergative
rephrase v transitive
replace v causative object-with
replay v transitive
replenish v causative
replicate v change-of-state
reply v unergative overt-that that-to-hearer act-to
report v transitive to-dative report ecm gerund act-on
repossess v transitive
represent v causative characterise
repress v causative
reprimand v social object-for
reprint v transitive
reproach v transitive
reproduce v causative
repudiate v transitive
repulse v object-experiencer
form reputed repute v ecm-passive
request v transitive mandative object-control
require v causative mandative ecm
requisition v transitive
reread v transitive
reschedule v transitive
rescind v transitive
rescue v transitive from-source
research v social-drop question
resell v transitive
resemble v middle
resent v subject-experiencer factive gerund-attitude
reserve v transitive benefactive
reset v transitive
reshape v causative
reside v dwell
resign v unergative act-from
resist v causative-drop gerund
resolve v causative subject-control
resonate v emission
resort v act-to
resound v sound-motion
respect v subject-experiencer factive
respond v emission overt-that relate-to
rest v change-of-state relate-on
restart v change-of-state
restate v transitive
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
retaliate v unergative act-against
retard v causative
retell v transitive
rethink v transitive
retire v unergative act-from
retort v overt-that
retrace v transitive
retract v transitive
retreat v motion
retrieve v transitive from-source
return v change-of-state dative relate-from relate-to errand [- _ theme/animate proposition:c.purpose>subject]
reunite v change-of-state
reuse v transitive
revamp v transitive
reveal v effect to-dative report ecm
revel v act-in
reverberate v sound-motion
revere v subject-experiencer
reverse v change-of-state
revert v relate-to
review v social-drop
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
rewrite v transitive
rhyme v emission relate-with
rid v deprive
ride v self-motion bodily caused-path transitive-out
ridicule v expository
rifle v transitive
rig v transitive
ring v change-of-state
rinse v object-drop transitive-out
riot v unergative
rip v change-of-state [agent _ theme -:prt.off|out|up] [agent _ -:prt.off|out|up theme:d.heavy] [agent _ theme -:prt.apart] [agent _ -:prt.apart theme:d.heavy] caused-path
ripen v change-of-state
ripple v emission
rise v unaccusative drift
risk v causative gerund
rival v relation
rivet v transitive
roam v self-motion
roar v sound-motion
roast v change-of-state benefactive
rob v transitive deprive
rock v change-of-state resultative
rocket v unaccusative
roil v causative
roll v change-of-state drift dative caused-particle sent-path
roost v unergative
root v transitive-out act-for
rope v transitive +rare
rot v unaccusative
rotate v change-of-state
round v [agent _ theme -:prt.off|up] [agent _ -:prt.off|up theme:d.heavy]
rouse v causative
route v transitive
row v self-motion bodily caused-path
rub v causative-drop caused-path resultative transitive-out
ruffle v transitive unaccusative
ruin v causative
rule v object-drop overt-that transitive-out
rumble v sound-motion
rummage v unergative [agent/animate _ theme:p.through]
form rumored rumor v ecm-passive that-clause
form rumoured rumour v ecm-passive that-clause
rumple v change-of-state
run v motion causative [agent/animate _ -:prt.out theme:p.of] [agent _ theme -:prt.down|over] [agent _ -:prt.down|over theme:d.heavy] caused-path resultative
rupture v change-of-state
rush v motion causative caused-path
rust v unaccusative
rustle v emission
sabotage v transitive
sack v transitive
sacrifice v transitive to-dative
sadden v amuse
saddle v transitive
safeguard v causative
sag v unaccusative
sail v motion transitive caused-path
salivate v unergative
salt v transitive
salute v object-drop
salvage v transitive
sample v transitive
sanction v transitive
sand v transitive resultative
sandwich v transitive
sanitise v transitive
sanitize v transitive
satisfy v causative
saturate v causative with-locatum
saunter v self-motion
saute v transitive past=sauteed en=sauteed ing=sauteing
savage v transitive
save v causative-drop confer from-source transitive-up
savor v subject-experiencer
saw v transitive
say v causative report to-dative [agent _ proposition:c.for|to]
form said say v ecm-passive
scald v causative
scale v transitive
scalp v transitive
scamper v self-motion
scan v transitive
scandalise v object-experiencer
scandalize v object-experiencer
scar v causative
scare v amuse [agent _ theme -:prt.away|off] [agent _ -:prt.away|off theme:d.heavy] [- _ theme -:adv]
scatter v change-of-state caused-path with-locatum
schedule v transitive
scheme v subject-control unergative
school v transitive +rare
scoff v unergative act-at
scold v social object-for
scoop v transitive caused-path transitive-up
scoot v self-motion
scorch v change-of-state
score v object-drop
scorn v transitive
scour v transitive search
scout v transitive
scowl v unergative act-at
scramble v self-motion
scrap v transitive
scrape v causative caused-path resultative
scratch v object-drop act-at
scream v manner-of-speaking resultative
screech v sound-motion
screen v causative
screw v causative transitive-up
scribble v cognate-drop
scrub v bodily-drop resultative transitive-out
scrutinise v transitive
scrutinize v transitive
scuff v transitive
sculpt v object-drop
scurry v self-motion
scuttle v self-motion
seal v causative [agent _ theme -:prt.off|up] [agent _ -:prt.off|up theme:d.heavy]
sear v causative
search v transitive act-for object-for unergative search
season v transitive with-locatum
seat v causative
secede v unergative act-from
secrete v causative
secure v causative
sedate v transitive
seduce v transitive
see v subject-experiencer knowledge perception feeling characterise [experiencer/animate _ proposition:pred.passive] [agent/animate _ theme:p.into|through]
form seen see v ecm-passive
seed v causative
seek v transitive subject-control transitive-out
seem v raising copular [- _ proposition:c.that] [- _ experiencer:p.to/animate proposition:i.to] [- _ experiencer:p.to/animate proposition:c.that] [- _ proposition:pred.a experiencer:p.to/animate] [- _ theme goal:p.like]
seep v unaccusative drift
seethe v unergative
segment v causative
segregate v causative
seize v causative
select v transitive compel characterise
sell v social unaccusative to-dative [agent/animate _ recipient/animate theme] [agent/human _ theme -:prt.off|out] [agent/human _ -:prt.off|out theme:d.heavy] unaccusative-out
send v causative dative caused-particle sent-path [agent/animate _ theme -:prt.back|down|in|out|over|up recipient:p.to]
sense v subject-experiencer knowledge
sentence v social object-control object-to
separate v change-of-state from-source relate-from
sequester v transitive
serenade v transitive
serve v causative-drop dative [- _ proposition:pred.as]
service v transitive
set v change-of-state caused-path resultative [agent _ theme -:prt.back|down|off|up] [agent _ -:prt.back|down|off|up theme:d.heavy] unergative-off unergative-out
settle v change-of-state [agent/animate _ theme:p.for|on|upon] [agent _ -:prt.down]
sever v causative
sew v cognate-drop benefactive transitive-up object-into
shackle v transitive
shade v causative
shadow v transitive
shake v change-of-state caused-path resultative [agent _ theme -:prt.off|up] [agent _ -:prt.off|up theme:d.heavy] end-state
shame v amuse
shampoo v bodily
shape v causative object-into
share v causative-drop object-with
sharpen v change-of-state
shatter v change-of-state
shave v bodily-drop
shear v transitive
shed v causative
shell v transitive
shelter v causative
shelve v transitive
shepherd v transitive
shield v causative from-source
shift v change-of-state caused-path drift
shimmer v emission
shine v causative-drop
ship v transitive dative caused-particle sent-path
shiver v unergative
shock v amuse
shoot v object-drop caused-path resultative act-at transitive-down
shop v unergative act-for unergative-around
shoplift v transitive unergative
shorten v change-of-state
shoulder v transitive +rare
shout v manner-of-speaking [agent/animate _ recipient:p.to proposition:c.to>object] transitive-out resultative
shove v carry
shovel v transitive caused-path unergative
show v causative dative [agent _ proposition:c.that|q] [agent _ recipient/animate proposition:c.that|q] ecm entail [agent _ theme -:prt.around|off] [agent _ -:prt.around|off theme:d.heavy] [agent _ -:prt.off|up]
shower v object-drop caused-path with-locatum
shred v transitive
shriek v manner-of-speaking
shrink v change-of-state relate-to past=shrank
shrivel v change-of-state unaccusative-up
shroud v causative
shrug v unergative transitive-off cognate
shudder v unaccusative
shuffle v self-motion
shun v transitive
shut v change-of-state [agent _ theme -:prt.down|off|out|up] [agent _ -:prt.down|off|out|up theme:d.heavy] unergative-up unaccusative-down
shuttle v self-motion
sicken v amuse
side v act-with
sift v transitive [agent/animate _ theme:p.through]
sigh v unergative
sight v transitive +rare
sign v object-drop transitive-up [agent _ -:prt.off|up]
signal v causative-drop to-dative overt-that that-to-hearer for-infinitive object-control [agent/animate _ recipient:p.to proposition:c.to>object]
signify v causative that-clause
silence v causative
simmer v change-of-state
simplify v causative
simulate v causative
sin v unergative
sing v manner-of-speaking double-object resultative
singe v causative
single v transitive-out
sink v change-of-state drift caused-path past=sank
sip v cognate-drop
sit v emission transitive-down [agent _ -:prt.around|down|up] transitive-out
site v transitive
situate v causative put
size v transitive-up
sizzle v emission
skate v self-motion escort
skateboard v self-motion
sketch v object-drop transitive-out
skew v causative
skewer v transitive
ski v self-motion
skid v unaccusative drift
skim v transitive
skin v transitive
skip v motion causative
skirt v causative +rare
skyrocket v unaccusative
slacken v change-of-state
slam v change-of-state resultative end-state [agent _ goal:p.against|into|on]
slander v social
slap v bodily
slash v causative act-at
slaughter v transitive
slay v transitive
sled v self-motion
sleep v unergative [agent _ -:prt.in] act-with
sleet v weather
slice v transitive transitive-up resultative mediopassive
slide v change-of-state drift dative caused-particle sent-path end-state
slight v transitive +rare
slim v change-of-state
slink v self-motion
slip v unaccusative drift dative sent-path
slit v causative
slither v self-motion
slope v change-of-state
slouch v unergative
slow v change-of-state transitive-down unaccusative-down
slug v transitive
slumber v unergative
slump v unaccusative [- _ theme -:prt.back|down|forward|over] drift
smack v transitive
smash v change-of-state transitive-up resultative
smear v spray-load
smell v impression subject-experiencer emission [- _ theme goal:p.like|of] en=smelled|smelt
smile v unergative act-at express
smirk v unergative act-at
smite v transitive
smoke v cognate-drop
smolder v emission
smooth v causative transitive-out
smother v causative
smudge v causative
smuggle v transitive dative caused-particle sent-path
snack v unergative
snag v transitive
snap v change-of-state act-at transitive-up end-state
snare v transitive
snarl v unergative act-at
snatch v transitive from-source caused-path
sneak v self-motion dative sent-path
sneer v unergative act-at
sneeze v unergative exertion
snicker v unergative
sniff v unergative
sniffle v unergative
snigger v unergative
snip v transitive
snoop v unergative
snooze v unergative
snore v unergative exertion
snorkel v self-motion
snort v unergative
snow v weather
snowball v unaccusative
snub v transitive
snuggle v unergative
soak v change-of-state with-locatum transitive-up
soar v unaccusative drift
sob v unergative
socialise v unergative act-with
socialize v unergative act-with
soften v change-of-state
soil v causative
solder v transitive
solicit v transitive
solidify v change-of-state
solve v causative
soothe v object-experiencer
sort v causative transitive-out
sound v impression [- _ theme goal:p.like] unaccusative [agent _ theme/inanimate]
sour v change-of-state
sow v cognate-drop
span v relation
spank v bodily
spare v transitive confer
spark v causative
sparkle v emission
spatter v spray-load unaccusative
spawn v causative
speak v cognate-drop [agent/animate _ recipient:p.to|with theme:p.about] [agent/animate _ theme:p.about recipient:p.to|with] [agent/animate _ theme:p.about|of|to|with] [agent _ -:prt.out|up] [agent/animate _ theme/inanimate recipient:p.to]
spear v transitive
specialise v unergative act-in
specialize v unergative act-in
specify v causative that-clause question
speculate v unergative overt-that question act-about
speed v motion transitive-up
spell v cognate-drop transitive-out en=spelled|spelt
spend v transitive object-on
spice v transitive +rare
spike v transitive
spill v change-of-state drift caused-path
spin v change-of-state drift [agent _ theme -:prt.around] [agent _ -:prt.around theme:d.heavy]
spit v unergative transitive transitive-out [agent/animate _ goal:p.path]
splash v change-of-state caused-path with-locatum drift
splatter v spray-load unaccusative
splinter v change-of-state
split v change-of-state relate-into object-into transitive-up unaccusative-up
spoil v change-of-state resultative en=spoiled|spoilt
sponge v transitive +rare
sponsor v social
spook v object-experiencer
spot v transitive
sprain v transitive
sprawl v unergative
spray v spray-load unaccusative
spread v change-of-state caused-path with-locatum relate-to transitive-out unaccusative-out drift
spring v unaccusative end-state drift
sprinkle v spray-load unaccusative
sprint v self-motion
sprout v change-of-state
spruce v transitive-up unergative-up
spur v causative object-control
spurn v transitive
sputter v sound-motion
spy v unergative act-on
squabble v unergative [agent/animate _ theme:p.about|with]
squander v transitive
squash v causative resultative
squat v unergative
squeak v sound-motion
squeal v manner-of-speaking
squeeze v causative caused-path transitive-out directed
squint v unergative act-at [agent/animate _ goal:p.path]
squirm v unergative [agent/animate _ goal:p.path]
squirt v spray-load unaccusative
stab v bodily act-at
stabilise v change-of-state
stabilize v change-of-state
stack v transitive caused-path with-locatum transitive-up unaccusative-up
staff v causative with-locatum
stage v transitive
stagger v self-motion causative
stagnate v unaccusative
stain v causative with-locatum resultative
stake v transitive
stalk v self-motion transitive search
stall v change-of-state
stammer v manner-of-speaking
stamp v transitive transitive-out
stampede v self-motion
stand v presentational [agent/animate _ theme] [theme _ goal:p.for] transitive-up [agent _ -:prt.around|out|up]
standardise v causative
standardize v causative
staple v transitive object-to
star v act-in contain +rare
starch v transitive
stare v unergative act-at [agent/animate _ goal:p.path]
start v change-of-state raising aspectual act-with
startle v amuse
starve v change-of-state relate-to
stash v transitive transitive-away
state v causative that-clause question
station v transitive
stay v unaccusative linking [agent _ -:prt.away|in|out|up] [- _ theme/animate proposition:c.purpose>subject] [- _ theme/animate location:p.place proposition:c.purpose>subject] s=stays
steady v change-of-state
steal v object-drop from-source act-from
steam v change-of-state
steep v change-of-state
steer v causative-drop caused-path
stem v transitive relate-from
step v self-motion
stereotype v transitive
sterilise v transitive
sterilize v transitive
stew v transitive
stick v change-of-state caused-path relate-to unergative-around unaccusative-out
stiffen v change-of-state
stifle v causative
stigmatise v causative
stigmatize v causative
stimulate v causative
sting v causative-drop
stink v emission
stipulate v transitive that-clause
stir v change-of-state transitive-up caused-path
stitch v object-drop
stock v causative with-locatum
stomach v transitive
stomp v self-motion
stone v transitive
stoop v unergative [agent/animate _ goal:p.path]
stop v change-of-state aspectual from-source [agent/animate _ theme:p.by] [agent _ proposition:pred.ing]
store v causative transitive-away
storm v weather
stow v transitive transitive-away
straddle v causative
straighten v change-of-state transitive-out
strain v causative
strand v causative
strangle v bodily
strap v transitive
stray v motion
stream v unaccusative drift
streamline v causative
strengthen v change-of-state
stress v causative that-clause
stretch v change-of-state transitive-out unaccusative-out
strew v spray-load
stride v self-motion
strike v causative-drop [- _ experiencer/animate proposition:c.overt] [- _ experiencer/animate proposition:pred.as] act-at en=struck
string v transitive
strip v causative deprive unergative resultative
strive v unergative subject-control act-for
stroke v bodily
stroll v self-motion
structure v causative
struggle v unergative subject-control [agent/animate _ theme:p.against|for|with]
strut v self-motion
study v object-drop question
stuff v spray-load
stumble v self-motion [agent/animate _ theme:p.across|upon]
stump v transitive
stun v amuse
stunt v causative
stupefy v object-experiencer
stutter v manner-of-speaking
style v transitive
subcategorise v causative
subcategorize v causative
subdivide v change-of-state
subdue v causative
subject v object-to
subjugate v transitive
submerge v change-of-state
submit v to-dative causative act-to
subordinate v causative object-to
subpoena v social
subscribe v act-to
subside v unaccusative
subsidise v transitive
subsidize v transitive
subsist v unaccusative
substantiate v causative
substitute v causative object-for
subsume v causative
subtract v cognate-drop from-source
subvert v causative
succeed v emission act-in
succumb v unaccusative act-to
suck v bodily-drop [- _ proposition:c.overt]
sue v social unergative
suffer v [experiencer/animate _ theme/inanimate] feeling act-from
suffice v unaccusative
suffocate v change-of-state
sugar v transitive +rare
suggest v causative to-dative report mandative entail gerund
suit v middle
sulk v unergative
sully v causative
sum v transitive-up
summarise v causative
summarize v causative
summer v [agent/animate _ location:p.place] +rare
summon v transitive object-control
sunbathe v unergative
supersede v causative
supervise v transitive
supplant v causative
supplement v causative
supply v causative to-dative with-locatum
support v causative overt-that
suppose v belief ecm-belief
suppress v causative
surf v self-motion transitive
surface v unaccusative
surge v unaccusative drift
surmise v transitive belief
surmount v causative
surpass v causative
surprise v amuse
surrender v object-drop to-dative act-to
surround v causative with-locatum
survey v transitive
survive v causative-drop
suspect v subject-experiencer belief ecm-belief object-of
suspend v transitive
sustain v causative
swaddle v transitive
swagger v self-motion
swallow v bodily-drop transitive-down
swamp v causative
swap v transitive object-for
swarm v sound-motion swarm
swat v transitive act-at
sway v change-of-state object-control
swear v cognate-drop that-clause that-to-hearer subject-control
sweat v unergative
sweep v object-drop caused-path caused-particle resultative
sweeten v change-of-state
swell v change-of-state unaccusative-up
swerve v motion
swig v bodily
swim v self-motion cognate
swindle v transitive
swing v change-of-state drift caused-path end-state
swipe v transitive
swirl v change-of-state drift
switch v causative [agent _ theme -:prt.off|on] [agent _ -:prt.off|on theme:d.heavy]
swivel v change-of-state
swoon v unaccusative
swoop v motion
symbolise v causative
symbolize v causative
sympathise v unergative act-with
sympathize v unergative act-with
synchronise v causative
synchronize v causative
synthesise v causative
synthesize v causative
systematise v causative
systematize v causative
tabulate v transitive
tack v transitive
tackle v transitive
tag v transitive
tail v transitive
tailor v transitive object-to
taint v causative
take v effect caused-path caused-particle benefactive characterise ecm [agent _ theme -:prt.apart] [agent _ -:prt.apart theme:d.heavy] [theme _ goal:p.after] [- _ theme proposition:c.for|to] [- _ experiencer/animate theme proposition:c.to>object] [agent _ -:prt.off|over]
talk v unergative [agent/human _ recipient:p.to|with theme:p.about] [agent/human _ theme:p.about recipient:p.to|with] [agent/human _ theme:p.about|of|to|with] object-into [agent _ theme -:prt.over] [agent _ -:prt.over theme:d.heavy]
tally v transitive
tame v transitive
tamper v act-with
tan v change-of-state
tangle v change-of-state
tango v unergative
tantalise v object-experiencer
tantalize v object-experiencer
tap v transitive
tape v transitive object-to
taper v causative
target v causative past=targeted en=targeted ing=targeting
tarnish v causative
tarry v unergative
taste v impression subject-experiencer [- _ theme goal:p.like|of]
tattoo v transitive
taunt v transitive
tauten v change-of-state
tax v social
teach v object-drop dative [agent _ recipient/animate proposition:c.that|q] [agent _ recipient/animate proposition:c.to>object] overt-that
team v unergative-up
tear v change-of-state [agent _ theme -:prt.away|down|off|out|up] [agent _ -:prt.away|down|off|out|up theme:d.heavy] [agent _ theme -:prt.apart] [agent _ -:prt.apart theme:d.heavy] caused-path
tease v transitive
teem v emission swarm
telegraph v dative
telephone v social-drop
televise v transitive
tell v [agent _ recipient proposition:c.that|q] [agent _ recipient/animate proposition:c.to>object] dative causative [agent _ recipient/animate theme:p.about|of] [agent _ proposition:c.q] transitive-off
temper v causative
tempt v object-experiencer object-control
tend v transitive raising act-to
tense v change-of-state
term v transitive consider
terminate v change-of-state
terrify v amuse
test v causative question transitive-out
testify v unergative overt-that [agent/animate _ theme:p.about|against|to]
tether v causative
text v social-drop dative
thank v social object-for
thaw v change-of-state
theorise v unergative overt-that act-about
theorize v unergative overt-that act-about
thicken v change-of-state
thin v change-of-state
think v belief feeling [experiencer/animate _ theme:p.about|of] ecm-belief consider [agent _ theme -:prt.over|up] [agent _ -:prt.over|up theme:d.heavy]
thrash v transitive
thread v transitive
threaten v causative raising overt-that
thrill v amuse
thrive v unaccusative
throb v emission
throttle v transitive
throw v causative dative caused-particle sent-path unergative-up
thrust v causative caused-path
thud v sound-motion
thump v transitive
thunder v sound-motion weather
thwart v causative
tick v sound-motion
tickle v causative
tidy v transitive-up unergative-up
tie v causative resultative object-to [agent _ theme -:prt.down|together|up] [agent _ -:prt.down|together|up theme:d.heavy] ing=tying
tighten v change-of-state transitive-up
tile v transitive +rare
tilt v change-of-state
time v transitive
tingle v emission
tinker v unergative act-with
tinkle v emission
tint v causative
tip v change-of-state caused-path [agent _ theme -:prt.off|over] [agent _ -:prt.off|over theme:d.heavy] [- _ theme -:prt.over] drift
tiptoe v self-motion
tire v change-of-state transitive-out
title v transitive +rare
toast v transitive
toddle v self-motion
toil v unergative
tolerate v subject-experiencer factive gerund-attitude
tone v transitive-down
toot v transitive
top v transitive
topicalise v causative
topicalize v causative
topple v change-of-state [- _ theme -:prt.over] drift
torment v object-experiencer
torture v transitive
toss v transitive dative caused-particle sent-path
total v middle
tote v transitive
totter v motion
touch v causative transitive-off
toughen v change-of-state transitive-up
tour v social-drop
tow v carry
tower v emission
toy v act-with
trace v transitive
track v causative transitive-down
trade v object-drop dative object-for transitive-in
trail v causative
train v object-drop compel
tramp v self-motion
trample v transitive
transcend v causative
transcribe v transitive
transfer v causative to-dative
transform v change-of-state relate-into object-into
translate v social-drop object-into mediopassive
transmit v causative to-dative
transpire v unaccusative [- _ proposition:c.overt]
transplant v transitive
transport v causative caused-path
trap v causative
trash v transitive
traumatise v object-experiencer
traumatize v object-experiencer
travel v motion
traverse v causative
tread v transitive act-on
treasure v subject-experiencer
treat v causative characterise
trek v self-motion
tremble v emission
trespass v unergative
trick v transitive object-into
trickle v unaccusative drift
trigger v causative
trim v transitive
trip v self-motion causative
triple v change-of-state
triumph v unergative
trivialise v causative
trivialize v causative
trot v self-motion
trouble v amuse
trounce v transitive
trudge v self-motion
truncate v causative
trust v subject-experiencer belief object-control act-in object-with
try v object-drop subject-control gerund [agent _ theme -:prt.on|out] [agent _ -:prt.on|out theme:d.heavy]
tuck v transitive caused-path [agent _ theme -:prt.away|in] [agent _ -:prt.away|in theme:d.heavy]
tug v carry act-at
tumble v unaccusative drift
tune v causative [agent _ -:prt.in]
tunnel v self-motion
turn v change-of-state linking resultative [- _ theme goal:p.into|to] [agent _ theme goal:p.into|to] [- _ -:prt.out proposition:i.to] [- _ -:prt.out proposition:c.that] [agent _ theme -:prt.around|away|back|down|in|off|on|out|over|up] [agent _ -:prt.around|away|back|down|in|off|on|out|over|up theme:d.heavy] [- _ theme -:prt.around|over|up] [agent/animate _ theme -:prt.back|down|in|out|over|up recipient:p.to]
tutor v social-drop
tweak v transitive
tweet v object-drop
twinkle v emission
twirl v change-of-state [- _ theme -:prt.around]
twist v change-of-state object-into
twitch v emission
twitter v unergative
type v social-drop
typify v relation
umpire v transitive
unblock v causative
unbuckle v transitive
unbutton v transitive
uncork v transitive
uncover v causative
undercut v causative
underestimate v subject-experiencer
undergo v causative
underlie v relation
underline v transitive
undermine v causative
underpay v transitive
underpin v causative
underscore v causative
understand v subject-experiencer feeling knowledge ecm-belief
understate v transitive
undertake v transitive subject-control
undo v transitive
undress v bodily-drop
unearth v transitive
unfasten v transitive
unfold v change-of-state
unfreeze v change-of-state
unfurl v change-of-state
unhinge v object-experiencer
unhook v transitive
unify v causative
unite v change-of-state
unleash v causative
unload v transitive
unlock v change-of-state
unmask v transitive
unnerve v amuse
unpack v cognate-drop
unplug v transitive
unravel v change-of-state
unroll v change-of-state
unseat v transitive
unsettle v amuse
untie v transitive
unveil v transitive
unwind v change-of-state
unwrap v transitive
unzip v transitive
update v causative
upgrade v transitive
uphold v transitive
upload v transitive
uproot v causative
upset v amuse
urge v transitive mandative object-control
urinate v unergative [agent/animate _ goal:p.path]
use v causative compel characterise transitive-up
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
value v subject-experiencer factive
vandalise v transitive
vandalize v transitive
vanish v unaccusative relate-from relate-into drift
vanquish v transitive
vaporise v change-of-state
vaporize v change-of-state
varnish v transitive
vary v change-of-state
veer v motion
veil v causative
venerate v subject-experiencer
ventilate v causative
venture v self-motion subject-control
verge v relate-on
verify v causative knowledge
vet v transitive
veto v social
vex v amuse
vibrate v change-of-state
videotape v transitive
vie v act-for
view v transitive characterise
vilify v transitive
vindicate v transitive
violate v causative
visit v object-drop
visualise v subject-experiencer
visualize v subject-experiencer
voice v transitive
volunteer v object-drop subject-control act-for
vomit v unergative
vote v unergative subject-control appoint [agent/animate _ theme:p.against|for]
vouch v act-for
vow v transitive that-clause subject-control
voyage v self-motion
wad v transitive +rare
waddle v self-motion
wade v self-motion
wag v transitive
wage v transitive
wager v transitive overt-that
wail v unergative
wait v emission [agent _ theme:p.for|on] for-infinitive subject-control transitive-out
waive v transitive
wake v change-of-state transitive-up unaccusative-up
waken v change-of-state
walk v self-motion [agent/animate _ theme] escort resultative
wallop v transitive
wallow v act-in
waltz v self-motion escort
wander v motion
wane v unaccusative
want v subject-experiencer desire
want v ecm-wish [experiencer/animate _ proposition:pred.a|passive]
warble v unergative
ward v transitive-off
warm v change-of-state transitive-up unaccusative-up
warn v causative that-clause inform object-control object-of [agent _ theme goal:p.about] act-against
warp v change-of-state
warrant v relation
wash v object-drop caused-path caused-particle resultative unergative-up mediopassive
waste v causative object-on unaccusative-away
watch v object-drop question perception unergative-out
water v causative transitive-down resultative
wave v cognate-drop [agent/animate _ theme:p.at|to] emission
waver v unergative
wax v transitive
waylay v transitive
weaken v change-of-state
wear v bodily [agent _ theme -:prt.down|out] [agent _ -:prt.down|out theme:d.heavy] [- _ theme -:prt.off|out]
weather v causative
weave v cognate-drop benefactive object-into
wed v social-drop past=wed|wedded en=wed|wedded
wedge v causative caused-path
weed v object-drop transitive-out
weep v unergative exertion
weigh v middle transitive-down
weigh v transitive
welcome v transitive caused-path
weld v transitive
wet v causative en=wet|wetted
whack v transitive
wheel v carry
wheeze v unergative
whimper v unergative
whine v emission overt-that act-about
whip v transitive caused-path object-into
whir v sound-motion
whirl v change-of-state drift
whisk v transitive caused-path
whisper v manner-of-speaking
whistle v sound-motion cognate
whiten v change-of-state
whitewash v transitive
whittle v object-drop
widen v change-of-state
wield v transitive
wiggle v change-of-state directed
wilt v change-of-state
win v causative-drop benefactive transitive-back
wince v unergative
wind v change-of-state [- _ -:prt.up proposition:pred.a|ing] transitive-up unaccusative-up
wink v unergative act-at cognate
winter v [agent/animate _ location:p.place] +rare
wipe v transitive caused-path resultative [agent _ theme -:prt.away|off|out|up] [agent _ -:prt.away|off|out|up theme:d.heavy] unergative
wire v transitive dative
wish v belief desire [experiencer/animate _ theme:p.for] benefactive feeling
wish v ecm-wish
withdraw v object-drop from-source act-from
wither v change-of-state unaccusative-away
withhold v transitive from-source
withstand v causative
witness v transitive perception
wobble v sound-motion
wonder v [experiencer/animate _ proposition:c.q] feeling [experiencer/animate _ theme:p.about|at]
woo v transitive
word v [agent/animate _ theme -:adv]
work v emission [agent/animate _ -:prt.out proposition:c.that|q] [agent/animate _ theme:p.for|on|upon|with] transitive-out [agent _ -:prt.out|together]
worry v amuse feeling [experiencer/animate _ theme:p.about] belief resultative
worsen v change-of-state
worship v transitive
wound v causative
wrap v transitive caused-path with-locatum transitive-up
wreck v causative
wrench v causative
wrest v transitive
wrestle v bodily-drop act-with
wriggle v self-motion resultative end-state
wring v causative transitive-out resultative
wrinkle v change-of-state
write v object-drop dative that-clause that-to-hearer [agent/animate _ recipient:p.to theme:p.about] [agent/animate _ theme:p.about|to] [agent _ theme -:prt.down|off|out|up] [agent _ -:prt.down|off|out|up theme:d.heavy] [agent _ -:prt.back]
writhe v unergative
wrong v transitive +rare
yank v carry
yap v unergative
yawn v unergative exertion
yearn v desire act-for
yell v manner-of-speaking [agent/animate _ recipient:p.to proposition:c.to>object] resultative
yellow v unaccusative +rare
yelp v unergative
yield v causative-drop to-dative act-to
yodel v unergative
zigzag v motion
zip v transitive transitive-up
zoom v motion
