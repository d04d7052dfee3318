format 1
# English adjectives. Model-written. The classes are in adjective-classes.lex.

abandoned a a-property
ablaze a a-property use=predicative
able a a-feeling a-control
abnormal a a-property
about a a-raising use=predicative
above a a-attributive
abrupt a a-property
absent a a-property a-from
absolute a a-property
abstract a a-property
absurd a a-property a-evaluative
abundant a a-property a-in
abusive a a-property
academic a a-property
acceptable a a-property a-evaluative a-to
accessible a a-property a-to
accidental a a-property
accommodating a a-property
accompanying a a-attributive
accomplished a a-property
accountable a a-property a-to
accurate a a-property
accustomed a a-feeling-to use=predicative
acidic a a-property
acquainted a a-property a-with
acting a a-attributive
active a a-property a-in
actual a a-property
acute a a-property
adamant a a-feeling a-that a-mandative
adaptable a a-property
addicted a a-to
addictive a a-property
additional a a-property +ordinal
adept a a-property a-at
adequate a a-property a-disposition a-infinitive-subject a-to
adjacent a a-property a-to
administrative a a-property
admirable a a-property a-evaluative
adolescent a a-property
adorable a a-property
adrift a a-property use=predicative
adult a a-property
advance a a-attributive
advanced a a-property
advantageous a a-property a-infinitive-subject
adventurous a a-property
adverse a a-property a-to
advisable a a-property a-evaluative a-subjunctive
aesthetic a a-property
affectionate a a-property
affiliated a a-property a-with
affluent a a-property
affordable a a-property a-infinitive-subject a-tough
afloat a a-property use=predicative
aforementioned a a-attributive
afraid a a-feeling-predicative a-control a-that a-feeling-of
African a a-property
aged a a-property
aggravated a a-feeling
aggressive a a-property a-towards
aggrieved a a-feeling
aghast a a-feeling-predicative
agile a a-property
agitated a a-feeling
agreeable a a-property a-to
agricultural a a-property
ajar a a-property use=predicative
akin a a-to use=predicative
alarmed a a-feeling a-that a-feeling-at
alarming a a-property a-evaluative
alcoholic a a-property
alert a a-property
alien a a-property a-to
alight a a-property use=predicative
alike a a-property use=predicative
alive a a-property use=predicative
all_done a a-property use=predicative
all_gone a a-property use=predicative
all_right a a-property use=predicative
all_set a a-property use=predicative
alleged a a-attributive
allergic a a-property a-to
alone a a-property use=predicative
aloof a a-property
alright a a-property a-with
alternate a a-property
alternative a a-property
amateur a a-property
amazed a a-feeling a-control a-that a-feeling-at a-question licenses=restrictor
amazing a a-property a-evaluative a-question-subject a-tough a-at
ambiguous a a-property a-question-subject
ambitious a a-property
American a a-property
amiable a a-property
amiss a a-property use=predicative
amphibian a a-property
ample a a-property
amused a a-feeling a-control a-that a-feeling-at
amusing a a-property a-tough a-evaluative a-to-perceiver
analgesic a a-property
analogous a a-property a-to
ancient a a-property
angry a a-feeling a-that a-feeling-with a-feeling-about a-feeling-at +graded
animate a a-property
animated a a-property
annoyed a a-feeling a-control a-that a-feeling-with a-feeling-about a-feeling-at
annoying a a-property a-tough a-evaluative a-to-perceiver
annual a a-property
anonymous a a-property
answerable a a-property a-to
anticlimactic a a-property
antique a a-property
anxious a a-feeling a-control a-for-clause a-that a-feeling-about a-mandative
appalled a a-feeling a-that a-feeling-at a-control
appalling a a-property a-evaluative
apparent a a-property a-that-subject a-question-subject a-to-experiencer
appealing a a-property a-to-perceiver
appetizing a a-property
applicable a a-property a-to
appreciative a a-feeling a-feeling-of a-that
apprehensive a a-feeling a-feeling-about
appropriate a a-property a-evaluative a-subjunctive a-for a-to
approved a a-property
approximate a a-property
apt a a-raising use=predicative
Arab a a-property
Arabic a a-property
arbitrary a a-property
architectural a a-property
arduous a a-property
Argentinian a a-property
arguable a a-property a-that-subject a-question-subject
arid a a-property
armed a a-property
Armenian a a-property
aromatic a a-property
arrogant a a-property a-infinitive-subject a-of-agent
articulate a a-property
artificial a a-property
artistic a a-property
ashamed a a-feeling a-control a-that a-feeling-of
Asian a a-property
asleep a a-feeling-predicative
assertive a a-property
assistant a a-attributive
associate a a-attributive
associated a a-property a-with
assured a a-property
astonished a a-feeling a-control a-that a-feeling-at licenses=restrictor
astonishing a a-property a-evaluative a-question-subject
astounded a a-feeling a-that
astounding a a-property a-evaluative
at_ease a a-property use=predicative
at_fault a a-property use=predicative
at_hand a a-property use=predicative
at_risk a a-property use=predicative
at_stake a a-property use=predicative
athletic a a-property
atomic a a-property
atrocious a a-property
attached a a-property a-to
attentive a a-property a-to
attractive a a-property a-to-perceiver
audible a a-property
austere a a-property
Australian a a-property
Austrian a a-property
authentic a a-property
automatic a a-property
autonomous a a-property
available a a-property a-gap a-to a-for
average a a-property
averse a a-feeling-to use=predicative
avid a a-property
awake a a-feeling-predicative
aware a a-feeling a-that a-question a-feeling-of
awesome a a-property a-evaluative a-tough
awful a a-property a-tough a-evaluative a-of-agent a-at
awkward a a-property a-tough a-evaluative
bad a a-property a-tough a-evaluative a-for a-at +graded comparative=worse superlative=worst a-of-agent
baffled a a-feeling
balanced a a-property
bald a a-property +graded
Balkan a a-property
bankrupt a a-property
barbaric a a-property
bare a a-property
barefoot a a-property
barren a a-property
base a a-property
based a a-on
bashful a a-property
basic a a-property
bearded a a-property
beaten a a-property
beautiful a a-property a-gap a-evaluative
beholden a a-to
beige a a-property
Belgian a a-property
believable a a-property a-evaluative
beloved a a-property
beneficial a a-property a-infinitive-subject a-to
benevolent a a-property
bent a a-on
bereft a a-of
bewildered a a-feeling
biased a a-property a-towards
big a a-property +graded a-on
biological a a-property
bitter a a-property +graded a-that
bizarre a a-property a-evaluative
black a a-property +graded
bland a a-property +graded
blank a a-property
blatant a a-property
bleak a a-property +graded
bleary a a-property
blessed a a-property a-that a-control a-with
blind a a-property a-to +graded
blissful a a-property
blond a a-property +graded
blonde a a-property
bloody a a-property +graded
blue a a-property +graded comparative=bluer superlative=bluest
blue-eyed a a-property
blunt a a-property +graded
blurred a a-property
blurry a a-property
boastful a a-property
bogus a a-property
bold a a-property +graded a-infinitive-subject a-of-agent
boned a a-property
bonkers a a-property
booked a a-property
bored a a-feeling a-feeling-with
boring a a-property a-tough a-evaluative a-to-perceiver
bossy a a-property +graded
botanical a a-property
bothered a a-property a-that
bothersome a a-property a-evaluative
bound a a-raising use=predicative
bountiful a a-property
brand-new a a-property
brave a a-property a-conduct a-infinitive-subject +graded
Brazilian a a-property
breathless a a-property
breathtaking a a-property
brief a a-property +graded
bright a a-property a-weather +graded
brilliant a a-property a-at a-evaluative
brisk a a-property +graded
British a a-property
brittle a a-property
broad a a-property +graded +measured
broke a a-property use=predicative
broken a a-property
brown a a-property +graded
brutal a a-property
Buddhist a a-property
bulky a a-property +graded
bummed a a-property a-that
bumpy a a-property +graded
buoyant a a-property
burgeoning a a-property
buried a a-property
burnt a a-property
burnt-out a a-property
busy a a-property a-with +graded
callous a a-property
calm a a-property +graded
Canadian a a-property
candid a a-property
capable a a-property a-of
capitalist a a-property
captive a a-property
carefree a a-property
careful a a-property a-control a-question a-with a-about
careless a a-property a-conduct a-infinitive-subject
caring a a-property
casual a a-property
catastrophic a a-property
Catholic a a-property
cautious a a-property
central a a-property a-to
ceremonial a a-property
certain a a-property a-raising a-that-subject a-question-subject a-that a-question a-of a-about
challenging a a-property a-tough a-infinitive-subject
chance a a-attributive
changed a a-property
chaotic a a-property
characteristic a a-property a-of
charitable a a-property
charming a a-property
chatty a a-property +graded
cheap a a-property a-tough a-infinitive-subject +graded
cheeky a a-property +graded
cheerful a a-property
cheesy a a-property +graded
chemical a a-property
chief a a-attributive
childish a a-property a-of-agent
chilly a a-property a-weather +graded
Chinese a a-property
choice a a-attributive
Christian a a-property
chronic a a-property
chubby a a-property +graded
chunky a a-property +graded
circular a a-property
civil a a-property
civilian a a-property
civilized a a-property
clad a a-property
classic a a-property
classical a a-property
classified a a-property
classy a a-property +graded
clean a a-property +graded
clear a a-property a-that-subject a-question-subject a-to-experiencer a-to +graded a-that a-of
cleared a a-property
clever a a-property a-conduct a-infinitive-subject a-at +graded
clinical a a-property
close a a-property a-to +graded
closed a a-property
cloudy a a-property a-weather +graded
clueless a a-property
clumsy a a-property +graded
cluttered a a-property
coarse a a-property +graded
coastal a a-property
cocky a a-property +graded
cognitive a a-property
cognizant a a-that a-of
coherent a a-property
cold a a-property a-weather +graded
collective a a-property
colloquial a a-property
colonial a a-property
colored a a-property
colorful a a-property
colorless a a-property
colossal a a-property
coloured a a-property
colourful a a-property
colourless a a-property
comfortable a a-property a-tough a-infinitive-subject a-with
comforting a a-property a-evaluative
comfy a a-property +graded
comic a a-property
comical a a-property a-evaluative
coming a a-attributive
commendable a a-property a-evaluative
commensurate a a-with
commercial a a-property
committed a a-property a-to
common a a-property a-evaluative a-to +graded
communist a a-property
compact a a-property
comparable a a-property a-to
comparative a a-property
compassionate a a-property
compatible a a-property a-with
compelling a a-property
competent a a-property a-disposition
competitive a a-property
complacent a a-feeling
complementary a a-property a-to
complete a a-property
complex a a-property
complicated a a-property a-infinitive-subject a-tough
composed a a-property
compound a a-property
comprehensible a a-property
comprehensive a a-property
compulsory a a-property a-infinitive-subject
conceivable a a-property a-that-subject
concentrated a a-property
concerned a a-feeling a-that a-feeling-with a-feeling-about a-mandative a-question
concise a a-property
conclusive a a-property
concrete a a-property
conditional a a-property a-on
conducive a a-to
confident a a-feeling a-that a-feeling-of a-feeling-about a-feeling-in
confidential a a-property
confirmed a a-property
confused a a-feeling a-feeling-about a-question
confusing a a-property a-tough a-evaluative a-to-perceiver
conjunct a a-property
connected a a-property a-to
conscientious a a-property
conscious a a-feeling a-that a-feeling-of
consecutive a a-property
conservative a a-property
considerable a a-property
considerate a a-property a-conduct a-infinitive-subject a-of
consistent a a-property a-with
conspicuous a a-property
constant a a-property
constitutional a a-property
constructive a a-property
contagious a a-property
contemporary a a-property
contemptuous a a-property a-of
content a a-feeling a-control a-that a-feeling-with
contented a a-feeling
contingent a a-on
continuous a a-property
contradictory a a-property
contrary a a-property a-to
controlled a a-property
controversial a a-property
convenient a a-property a-tough a-evaluative a-for
conventional a a-property
convinced a a-feeling a-that a-feeling-of
convincing a a-property
cool a a-property a-evaluative a-weather +graded a-tough
cooperative a a-property
cordial a a-property
corporate a a-property
correct a a-property a-infinitive-subject
corresponding a a-attributive
corrupt a a-property
cosmetic a a-property
cosmic a a-property
cost-effective a a-property
costly a a-property +graded a-infinitive-subject a-tough
cosy a a-property +graded
courageous a a-property a-conduct a-infinitive-subject
courteous a a-property
covered a a-property
covert a a-property
cowardly a a-property a-infinitive-subject a-of-agent
cozy a a-property +graded
crafty a a-property +graded
cramped a a-property
cranky a a-feeling
crappy a a-property
crazy a a-property a-conduct a-evaluative a-about +graded a-question-subject
creamy a a-property +graded
creative a a-property
credible a a-property
creepy a a-property +graded
criminal a a-property a-evaluative
crimson a a-property
crisp a a-property +graded
critical a a-property a-evaluative a-subjunctive a-of a-to
crooked a a-property
cross a a-property
crowded a a-property a-with
crucial a a-property a-evaluative a-subjunctive a-to
crude a a-property +graded
cruel a a-property a-conduct a-infinitive-subject a-to +graded comparative=crueler|crueller superlative=cruelest|cruellest [- _ proposition:c.that]
crunchy a a-property +graded
crusty a a-property +graded
cryptic a a-property
Cuban a a-property
cuckoo a a-property
cultural a a-property
cumbersome a a-property a-tough
cunning a a-property
curious a a-feeling a-control a-that-subject a-question a-feeling-about [- _ proposition:c.for|to] a-question-subject
curly a a-property +graded
current a a-property
curved a a-property
cushy a a-property
custom a a-attributive
customary a a-property a-infinitive-subject
cute a a-property +graded a-evaluative
cynical a a-property
Czech a a-property
daily a a-property
dainty a a-property +graded
damaged a a-property
damaging a a-property
damp a a-property +graded
dangerous a a-property a-tough a-infinitive-subject a-to
Danish a a-property
daring a a-property
dark a a-property a-weather +graded
dashing a a-property
dastardly a a-property
dazed a a-property
dazzling a a-property
dead a a-property
deadly a a-property +graded
deaf a a-property +graded a-to
deafening a a-property
dear a a-property a-to +graded
deathly a a-property
debatable a a-property a-question-subject a-that-subject
decent a a-property a-infinitive-subject a-of-agent
deceptive a a-property
decisive a a-property
decorative a a-property
dedicated a a-feeling a-feeling-to
deep a a-property +graded +measured
defective a a-property
defensive a a-property
defiant a a-property
deficient a a-property a-in
defined a a-property
definite a a-property a-that
definitive a a-property
dejected a a-feeling
deliberate a a-property
delicate a a-property
delicious a a-property a-gap
delighted a a-feeling a-control a-that a-feeling-with
delightful a a-property a-tough a-evaluative
demanding a a-property
democratic a a-property
demonstrable a a-property a-that-subject
dense a a-property +graded
dental a a-property
departmental a a-property
dependable a a-property
dependent a a-property a-on
deplorable a a-property a-evaluative
depressed a a-feeling
depressing a a-property a-tough a-evaluative
derived a a-from
descended a a-from
descriptive a a-property a-of
deserted a a-property
deserved a a-property
deserving a a-property a-of
designer a a-attributive
desirable a a-property a-evaluative a-subjunctive
desirous a a-of
desperate a a-feeling a-control a-for-clause a-feeling-for
despondent a a-feeling a-that
destined a a-control
destructive a a-property
detached a a-property a-from
detailed a a-property
determined a a-feeling a-control a-that a-mandative
detrimental a a-property a-to a-infinitive-subject
devastated a a-feeling a-that
devastating a a-property a-evaluative
developed a a-property
devious a a-property
devoid a a-of use=predicative
devoted a a-feeling a-feeling-to
devout a a-property
different a a-property a-from
difficult a a-property a-tough a-infinitive-subject
digital a a-property
dignified a a-property
diligent a a-property
dim a a-property +graded
dimensional a a-property
dingy a a-property +graded
diplomatic a a-property
dire a a-property
direct a a-property
dirty a a-property +graded
disabled a a-property
disappointed a a-feeling a-control a-that a-feeling-with a-feeling-in a-feeling-at
disappointing a a-property a-evaluative
disastrous a a-property
disconcerting a a-property a-evaluative
discouraged a a-feeling
discouraging a a-property a-evaluative
discreet a a-property
discriminating a a-property
disdainful a a-property a-of
disgraceful a a-property a-evaluative
disgruntled a a-feeling
disgusted a a-feeling a-that a-feeling-with a-control a-feeling-at
disgusting a a-property a-evaluative
disheartened a a-feeling a-that
disheartening a a-property a-evaluative
dishonest a a-property a-infinitive-subject
disillusioned a a-feeling
dismal a a-property
dismayed a a-feeling a-control a-that a-feeling-at
dismissive a a-property a-of
disobedient a a-property
disorganized a a-property
displeased a a-feeling a-control a-that a-feeling-with
disposable a a-property
disrespectful a a-property a-infinitive-subject a-to
disruptive a a-property
dissatisfied a a-feeling a-feeling-with
distant a a-property a-from +measured
distinct a a-property a-from
distinctive a a-property
distinguished a a-property
distracted a a-feeling
distraught a a-feeling
distressed a a-feeling a-that
distressing a a-property a-evaluative
disturbed a a-feeling a-that
disturbing a a-property a-evaluative
diverse a a-property
diversified a a-property
divided a a-property
divine a a-property
divorced a a-property a-from
dizzy a a-feeling +graded
docile a a-property
dodgy a a-property
domestic a a-property
dominant a a-property
done a a-property a-with
dormant a a-property
double a a-property
doubtful a a-property a-that-subject a-question-subject a-that a-question a-about licenses=restrictor
down_to_earth a a-property
downscale a a-property
downtown a a-property
downward a a-attributive
drab a a-property
dramatic a a-property
drastic a a-property
drawn a a-property
dreadful a a-property a-tough a-evaluative
dreamy a a-property
dreary a a-property +graded
drenched a a-property
dressed a a-property
dressed_up a a-property use=predicative
driven a a-property
drowsy a a-feeling +graded
drunk a a-property +graded
drunken a a-attributive
dry a a-property +graded comparative=drier|dryer superlative=driest
dual a a-property
dubious a a-property a-that
due a a-property a-raising a-to
dull a a-property +graded a-infinitive-subject a-tough
dumb a a-property +graded a-evaluative a-of-agent
durable a a-property
dusty a a-property +graded
Dutch a a-property
dying a a-property
dynamic a a-property
eager a a-feeling a-control a-for-clause a-feeling-for a-mandative
early a a-property a-weather +graded +measured
earnest a a-property
earthy a a-property
east a a-property
eastern a a-property
easy a a-property a-tough a-infinitive-subject +graded
eccentric a a-property
ecological a a-property
economic a a-property
economical a a-property a-infinitive-subject
ecstatic a a-feeling a-control a-that
edible a a-property
educated a a-property
educational a a-property
eerie a a-property
effective a a-property a-infinitive-subject
efficient a a-property a-infinitive-subject a-tough
effortless a a-property
Egyptian a a-property
elaborate a a-property
elastic a a-property
elated a a-feeling a-that
elder a a-attributive
elderly a a-property
eldest a a-attributive
electoral a a-property
electric a a-property
electrical a a-property
electronic a a-property
elegant a a-property
elementary a a-property
elevated a a-property
eligible a a-property a-disposition a-for
eloquent a a-property
elusive a a-property
embarrassed a a-feeling a-control a-that a-feeling-about
embarrassing a a-property a-tough a-evaluative a-to-perceiver
eminent a a-property
emotional a a-property
emphatic a a-property
empirical a a-property
employed a a-property
empty a a-property +graded a-of
enamored a a-of
enchanting a a-property
encouraged a a-property a-that
encouraging a a-property a-evaluative
endless a a-property
energetic a a-property
engaged a a-property a-to a-in
English a a-property
engrossed a a-property a-in
enigmatic a a-property
enjoyable a a-property a-tough a-infinitive-subject
enlightened a a-property
enlightening a a-property a-infinitive-subject
enormous a a-property
enraged a a-feeling
ensuing a a-attributive
entertaining a a-property a-tough a-evaluative
enthusiastic a a-feeling a-feeling-about
entire a a-attributive
entitled a a-property a-control
enviable a a-property
envious a a-feeling a-feeling-of a-that
environmental a a-property
epic a a-property
equal a a-property a-to
equipped a a-property a-disposition
equivalent a a-property a-to
erect a a-property
erratic a a-property
essential a a-property a-evaluative a-subjunctive a-to a-for
established a a-property a-that-subject
estranged a a-property a-from
eternal a a-property
ethical a a-property a-infinitive-subject
ethnic a a-property
European a a-property
even a a-property
eventual a a-attributive
everyday a a-attributive
evident a a-property a-that-subject a-question-subject a-to-experiencer
evil a a-property
exact a a-property
exaggerated a a-property
exasperated a a-feeling
exasperating a a-property a-evaluative
excellent a a-property a-evaluative a-at a-tough
exceptional a a-property
excessive a a-property
excited a a-feeling a-control a-that a-feeling-about
exciting a a-property a-tough a-evaluative a-to-perceiver
exclusive a a-property a-to a-of
executive a a-attributive
exemplary a a-property
exempt a a-property a-from
exhausted a a-feeling a-feeling-from
exhausting a a-property a-tough a-infinitive-subject
exhaustive a a-property
existing a a-attributive
exotic a a-property
expedient a a-property a-infinitive-subject
expensive a a-property a-tough a-infinitive-subject
experienced a a-property a-in
experimental a a-property
expert a a-property
expired a a-property
explicit a a-property a-that-subject
explosive a a-property
exposed a a-property a-to
expressive a a-property a-of
exquisite a a-property
extended a a-property
extensive a a-property
external a a-property
extinct a a-property
extra a a-property +ordinal
extraordinary a a-property a-evaluative
extravagant a a-property
extreme a a-property
extremist a a-attributive
exuberant a a-property
fab a a-property
fabulous a a-property a-evaluative
factual a a-property
faded a a-property
faint a a-property +graded
fair a a-property a-evaluative +graded a-to
faithful a a-property a-to
fake a a-property
fallen a a-property
false a a-property a-that-subject
familiar a a-property a-to a-with
famous a a-property a-for
fanciful a a-property
fancy a a-property +graded
fantastic a a-property a-evaluative a-tough a-at
far a a-property a-from +graded comparative=farther|further superlative=farthest|furthest
fascinated a a-feeling a-feeling-with a-control
fascinating a a-property a-tough a-evaluative a-to-perceiver a-question-subject
fascist a a-property
fashionable a a-property a-infinitive-subject
fast a a-property +graded a-infinitive-subject
fat a a-property +graded
fatal a a-property a-to
fateful a a-property
faulty a a-property
favorable a a-property
favorite a a-attributive
favourable a a-property
favourite a a-attributive
fearful a a-feeling a-that a-feeling-of
fearless a a-property
feasible a a-property a-infinitive-subject
fed_up a a-property use=predicative
federal a a-property
feeble a a-property +graded
fellow a a-attributive
female a a-property
feminine a a-property
feminist a a-property
ferocious a a-property
fertile a a-property
festive a a-property
fickle a a-property
fictional a a-property
fierce a a-property +graded
fiery a a-property
filthy a a-property +graded
final a a-property +ordinal
financial a a-property
fine a a-property a-tough a-evaluative +graded a-with
finished a a-property a-with
finite a a-property
Finnish a a-property
firm a a-property +graded
first-rate a a-property
fiscal a a-property
fishy a a-property +graded
fit a a-property a-disposition a-gap a-for +graded a-infinitive-subject a-subjunctive
fitting a a-property a-evaluative a-subjunctive
fixed a a-property
flabbergasted a a-property a-that
flamboyant a a-property
flaming a a-property
flashy a a-property +graded
flat a a-property +graded
flattered a a-feeling a-that a-control
flavored a a-property
flawed a a-property
flawless a a-property
fleeting a a-property
flexible a a-property
flimsy a a-property +graded
fluent a a-property a-in
fluffy a a-property +graded
fluid a a-property
flush a a-property
flustered a a-feeling
focused a a-property a-on
foggy a a-property a-weather +graded
following a a-attributive +ordinal
fond a a-feeling-of use=predicative +graded
fond a a-attributive +graded
foolish a a-property a-conduct a-infinitive-subject
for_real a a-property use=predicative
for_sale a a-property use=predicative
forbidden a a-property
forced a a-property
forceful a a-property
foregoing a a-attributive
foreign a a-property a-to
foremost a a-attributive
forgetful a a-property a-of
forgotten a a-attributive
forlorn a a-feeling
formal a a-property
former a a-attributive +ordinal
formidable a a-property
forthcoming a a-property
fortunate a a-property a-control a-that-subject a-that [- _ proposition:c.for|to] a-in
foster a a-attributive
foul a a-property +graded
fragile a a-property
fragrant a a-property
frail a a-property +graded
frank a a-property +rare
frantic a a-feeling
fraudulent a a-property
fraught a a-with
free a a-property a-disposition a-gap a-of a-from +graded comparative=freer superlative=freest a-infinitive-subject
freelance a a-property
French a a-property
frequent a a-property
fresh a a-property +graded
fried a a-property
friendly a a-property a-to a-with +graded a-tough a-towards
frightened a a-feeling a-control a-that a-feeling-of
frightening a a-property a-tough a-evaluative a-to-perceiver
frivolous a a-property
front a a-attributive
frosty a a-property a-weather
frozen a a-property
frugal a a-property
fruitful a a-property
fruitless a a-property
frustrated a a-feeling a-that a-feeling-with a-feeling-at
frustrating a a-property a-tough a-evaluative
full a a-property a-of +graded
full-fledged a a-property
full-time a a-property
fun a a-property a-tough a-infinitive-subject
functional a a-property
fundamental a a-property a-to
funky a a-property
funny a a-property a-evaluative +graded a-question-subject
furious a a-feeling a-that a-feeling-with a-feeling-about
furry a a-property +graded
fussy a a-property +graded
futile a a-property a-infinitive-subject
future a a-attributive
fuzzy a a-property +graded
gallant a a-property
garish a a-property
gaudy a a-property +graded
gay a a-property
general a a-property
generative a a-property
generous a a-property a-conduct a-infinitive-subject a-to a-with
genetic a a-property
gentle a a-property a-with +graded
genuine a a-property
geographical a a-property
German a a-property
ghastly a a-property
giant a a-attributive
giddy a a-feeling +graded
gifted a a-property
gigantic a a-property
glad a a-feeling a-control a-for-clause a-that a-feeling-about
glamorous a a-property
glaring a a-property
global a a-property
gloomy a a-property +graded
glorious a a-property
glossy a a-property +graded
glowing a a-property
glum a a-feeling
gluten-free a a-property
go-to a a-attributive
gold a a-property
golden a a-property
gone a a-property
good a a-property a-of-agent a-tough a-evaluative a-to a-for a-at +graded comparative=better superlative=best
good-looking a a-property
gooey a a-property
goofy a a-property +graded
gorgeous a a-property
graceful a a-property
gracious a a-property a-of-agent a-to
gradual a a-property
grammatical a a-property
grand a a-property +graded
granted a a-property
graphic a a-property
grassy a a-property
grateful a a-feeling a-control a-that a-feeling-to a-feeling-for
gratifying a a-property a-evaluative
grave a a-property +graded
gray a a-property +graded
greasy a a-property +graded
great a a-property a-tough a-evaluative a-at +graded a-of-agent
greedy a a-property +graded
Greek a a-property
green a a-property +graded
grey a a-property +graded
grim a a-property +graded
grimy a a-property +graded
gripping a a-property
groovy a a-property
gross a a-property +graded a-evaluative
grotesque a a-property
grown a a-property
grown-up a a-attributive
grown_up a a-property use=predicative
grubby a a-property
gruesome a a-property
gruff a a-property
grumpy a a-feeling +graded
guaranteed a a-raising
guilty a a-property a-of a-about +graded
gullible a a-property
habitual a a-property
hairy a a-property +graded
handheld a a-property
handicapped a a-property
hands-on a a-property
handsome a a-property +graded
handy a a-property +graded a-infinitive-subject a-tough
haphazard a a-property
happy a a-feeling a-control a-for-clause a-that a-feeling-with a-feeling-about +graded
hard a a-property a-tough a-infinitive-subject +graded a-on
hard-working a a-property
hardy a a-property +graded
harmful a a-property a-infinitive-subject a-to a-tough
harmless a a-property
harsh a a-property +graded
hasty a a-property +graded
haughty a a-property
haunted a a-property
haunting a a-property
hazardous a a-property
hazy a a-property +graded
healthy a a-property a-infinitive-subject +graded a-tough
heartbreaking a a-property a-evaluative
heartbroken a a-feeling a-that
heartening a a-property a-evaluative
heartless a a-property
hearty a a-property +graded
heated a a-property
heavenly a a-property
heavy a a-property +graded
hectic a a-property
hefty a a-property +graded
helpful a a-property a-evaluative a-to
helpless a a-property a-control
hereditary a a-property
heroic a a-property
hesitant a a-feeling a-control a-feeling-about
hidden a a-property
hideous a a-property
high a a-property +graded +measured
high-level a a-property
hilarious a a-property a-evaluative
Hindu a a-property
hip a a-property
historic a a-property
historical a a-property
hoarse a a-property +graded
hollow a a-property
holy a a-property +graded
homeless a a-property
homely a a-property
homemade a a-property
homesick a a-feeling
honest a a-property a-with a-about a-infinitive-subject a-of-agent a-to
honorable a a-property a-infinitive-subject
honored a a-property a-that a-control
honourable a a-property
honoured a a-property a-that a-control
hooked a a-property a-on
hopeful a a-feeling a-that a-feeling-about
hopeless a a-property a-at a-infinitive-subject
horizontal a a-property
horrible a a-property a-tough a-evaluative
horrid a a-property
horrific a a-property
horrified a a-feeling a-control a-that a-feeling-at
horrifying a a-property a-evaluative
hospitable a a-property
hostile a a-property a-to a-towards
hot a a-property a-weather +graded
hourly a a-property
huge a a-property
human a a-property
humane a a-property
humble a a-property +graded
humid a a-property a-weather
humiliated a a-property
humiliating a a-property a-evaluative
humorous a a-property
Hungarian a a-property
hungry a a-feeling a-feeling-for +graded a-control
hurried a a-property
hurt a a-property a-that
hurtful a a-property a-infinitive-subject
hypothetical a a-property
hysterical a a-feeling
Icelandic a a-property
icky a a-property
icy a a-property +graded
ideal a a-property a-for a-evaluative
identical a a-property a-to
idiotic a a-property
idle a a-property
ignorant a a-property a-of
ill a a-feeling
ill-formed a a-property
illegal a a-property a-infinitive-subject
illegible a a-property
illicit a a-property
illiterate a a-property
illogical a a-property a-evaluative
illuminating a a-property
illustrative a a-of
imaginary a a-property
imaginative a a-property
immaculate a a-property
immaterial a a-property a-question-subject
immature a a-property a-infinitive-subject
immediate a a-property
immense a a-property
imminent a a-property
immoral a a-property a-infinitive-subject
immortal a a-property
immune a a-property a-to a-from
impaired a a-property
impartial a a-property
impatient a a-feeling a-control a-for-clause a-feeling-with
impeccable a a-property
imperative a a-property a-evaluative a-subjunctive
imperfect a a-property
imperial a a-property
impersonal a a-property
impervious a a-to
implausible a a-property a-that-subject
implicit a a-property a-that-subject a-in
impolite a a-property a-conduct a-infinitive-subject
important a a-property a-tough a-evaluative a-subjunctive a-question-subject a-to-experiencer a-to
imposing a a-property
impossible a a-property a-tough a-evaluative licenses=restrictor
impractical a a-property a-infinitive-subject
impressed a a-feeling a-that a-feeling-with
impressive a a-property a-evaluative
improbable a a-property a-that-subject
improper a a-property a-infinitive-subject
improved a a-property
impulsive a a-property
impure a a-property
in-house a a-property
in_charge a a-property use=predicative
in_love a a-property use=predicative
in_order a a-property use=predicative
in_stock a a-property use=predicative
in_touch a a-property use=predicative
in_trouble a a-property use=predicative
in_vain a a-property use=predicative
inaccurate a a-property
inactive a a-property
inadequate a a-property
inanimate a a-property
inappropriate a a-property a-evaluative
incapable a a-property a-of
incidental a a-property a-to
inclined a a-disposition use=predicative
inclusive a a-property a-of
incoherent a a-property
incoming a a-attributive
incompatible a a-property a-with
incompetent a a-property
incomplete a a-property
incomprehensible a a-property
inconceivable a a-property a-that-subject [- _ proposition:c.for|to]
inconclusive a a-property
inconsiderate a a-property a-of
inconsistent a a-property a-with
inconvenient a a-property a-tough a-evaluative
incorrect a a-property a-infinitive-subject
incredible a a-property a-evaluative a-question-subject
indebted a a-property a-to
indecent a a-property
indecisive a a-property
indefinite a a-property
independent a a-property a-of
Indian a a-property
indicative a a-of
indie a a-property
indifferent a a-feeling a-feeling-to
indigenous a a-property a-to
indignant a a-feeling a-that a-feeling-at
indirect a a-property
indispensable a a-property a-to
indisputable a a-property a-that-subject
indistinguishable a a-property a-from
individual a a-property
Indonesian a a-property
indoor a a-attributive
industrial a a-property
industrious a a-property
inedible a a-property
ineffective a a-property a-infinitive-subject
inefficient a a-property a-infinitive-subject
ineligible a a-property a-disposition
inept a a-property
inescapable a a-property a-that-subject
inevitable a a-property a-that-subject
inexcusable a a-property a-evaluative
inexpensive a a-property a-infinitive-subject a-tough
inexperienced a a-property
infamous a a-property
infectious a a-property
inferior a a-property a-to
infinite a a-property
inflexible a a-property
influential a a-property
informal a a-property
informative a a-property
informed a a-property
infuriated a a-feeling
infuriating a a-property a-evaluative
ingenious a a-property
inherent a a-property a-in a-to
initial a a-property +ordinal
injured a a-property
inland a a-attributive
innate a a-property
inner a a-attributive
innocent a a-property a-of
innovative a a-property
inoffensive a a-property
inquisitive a a-property
insane a a-property a-evaluative
insecure a a-property
insensible a a-property
insensitive a a-property a-to
inseparable a a-property a-from
insightful a a-property
insignificant a a-property
insincere a a-property
insistent a a-property a-that a-mandative
insolent a a-property
inspiring a a-property a-evaluative
instant a a-property
instructive a a-property a-tough a-infinitive-subject
instrumental a a-property a-in
insufficient a a-property
insulting a a-property a-evaluative
intact a a-property
integral a a-property a-to
integrated a a-property
intellectual a a-property
intelligent a a-property
intended a a-property
intense a a-property
intensive a a-property
intent a a-on
intentional a a-property
interactive a a-property
interested a a-feeling a-control a-feeling-in
interesting a a-property a-tough a-evaluative a-to-experiencer a-to-perceiver
interior a a-attributive
internal a a-property
international a a-property
intimate a a-property
intolerable a a-property a-evaluative
intolerant a a-property a-of
intransitive a a-property
intrepid a a-property
intricate a a-property
intrigued a a-feeling a-that a-control
intriguing a a-property a-evaluative
intrinsic a a-property a-to
intuitive a a-property a-tough
inured a a-to
invalid a a-property
invaluable a a-property
invasive a a-property
invincible a a-property
invisible a a-property a-to
inviting a a-property
involuntary a a-property
involved a a-property a-in
inward a a-attributive
Iranian a a-property
Iraqi a a-property
irate a a-property a-that
Irish a a-property
ironic a a-property a-that-subject [- _ proposition:c.for|to]
irrational a a-property a-infinitive-subject
irregular a a-property
irrelevant a a-property a-that-subject a-question-subject a-to
irresistible a a-property
irrespective a a-of
irresponsible a a-property a-conduct a-infinitive-subject
irreversible a a-property
irritable a a-feeling
irritated a a-feeling a-that a-feeling-with a-feeling-at
irritating a a-property a-tough a-evaluative a-to-perceiver
Islamic a a-property
isolated a a-property a-from
Israeli a a-property
Italian a a-property
itsy-bitsy a a-property
jagged a a-property
Japanese a a-property
jealous a a-feeling a-that a-feeling-of
Jewish a a-property
joint a a-attributive
jolly a a-property +graded
joyful a a-feeling a-that
joyous a a-property
jubilant a a-feeling
judicial a a-property
juicy a a-property +graded
junior a a-property
just a a-property
keen a a-feeling a-control a-for-clause a-feeling-on +graded a-mandative
Kenyan a a-property
key a a-property a-to
kind a a-property a-conduct a-infinitive-subject a-to +graded
kindly a a-property
knowing a a-property
knowledgeable a a-property
known a a-attributive a-question-subject
known a a-that-subject a-to a-for use=predicative
Korean a a-property
lacking a a-in
laid-back a a-property
lame a a-property +graded a-evaluative
lanky a a-property
large a a-property +graded
last a a-attributive +ordinal
lasting a a-property
late a a-property a-weather a-for +graded +measured
Latin a a-property
latter a a-attributive +ordinal
laughable a a-property a-evaluative
lavish a a-property
lax a a-property
lay a a-attributive
lazy a a-property +graded a-infinitive-subject
leading a a-attributive
leafy a a-property
leaky a a-property
lean a a-property +graded
learned a a-property
left a a-property
left-hand a a-attributive
left-handed a a-property
legal a a-property a-infinitive-subject
legendary a a-property
legible a a-property
legislative a a-property
legit a a-property
legitimate a a-property a-infinitive-subject
leisurely a a-property
lengthy a a-property +graded
lenient a a-property
lesbian a a-property
lethal a a-property
level a a-property a-with
lexical a a-property
liable a a-property a-raising a-for
liberal a a-property
licensed a a-property
lifeless a a-property
light a a-property +graded
likable a a-property
likely a a-property a-raising a-that-subject +graded [- _ proposition:c.for]
limited a a-property a-to
limp a a-property
linear a a-property
linguistic a a-property
linked a a-property a-to
liquid a a-property
literal a a-property
literary a a-property
literate a a-property
little a a-property
live a a-attributive
lively a a-property +graded
livid a a-feeling a-that
living a a-property
loaded a a-property
loath a a-control use=predicative
local a a-property
lofty a a-property +graded
logical a a-property a-evaluative
lone a a-attributive
lonely a a-feeling +graded
long a a-property +graded +measured
long-term a a-property
longtime a a-property
loose a a-property +graded
lost a a-property
loud a a-property +graded
lousy a a-property +graded a-at
lovable a a-property
lovely a a-property a-tough a-evaluative +graded a-of-agent
loving a a-property
low a a-property +graded
lower a a-attributive
loyal a a-property a-to
lucky a a-property a-control a-that-subject a-that +graded [- _ proposition:c.for|to] a-in
lucrative a a-property
ludicrous a a-property a-evaluative
lukewarm a a-property
luminous a a-property
lumpy a a-property +graded
lunar a a-property
lurid a a-property
luscious a a-property
lush a a-property
luxurious a a-property
mad a a-feeling a-that a-feeling-about a-feeling-at +graded
maddening a a-property a-evaluative
magic a a-property
magical a a-property
magnetic a a-property
magnificent a a-property
maiden a a-attributive
main a a-attributive
majestic a a-property
major a a-property
male a a-property
malicious a a-property
man-made a a-property
manageable a a-property
mandatory a a-property a-evaluative a-subjunctive
manifest a a-property a-that-subject
manual a a-property
marginal a a-property
marine a a-property
marked a a-property
maroon a a-property
married a a-property a-to
martial a a-property
marvellous a a-property a-evaluative
marvelous a a-property a-evaluative
masculine a a-property
mass a a-attributive
massive a a-property
master a a-attributive
maternal a a-property
mathematical a a-property
mature a a-property +graded
mauve a a-property
maximum a a-attributive
meager a a-property
mealy a a-property
mean a a-property a-of-agent a-to +graded a-infinitive-subject
meaningful a a-property
meaningless a a-property
meant a a-raising
measured a a-property
mechanical a a-property
medical a a-property
medieval a a-property
mediocre a a-property
medium a a-property
melancholy a a-property
mellow a a-property +graded
melodic a a-property
memorable a a-property
mental a a-property
merciful a a-property
merciless a a-property
mere a a-attributive
merry a a-property +graded
messed_up a a-property use=predicative
messy a a-property +graded a-infinitive-subject a-tough
metallic a a-property
metaphorical a a-property
meticulous a a-property
Mexican a a-property
microscopic a a-property
middle a a-attributive
middle-aged a a-property
mighty a a-property +graded
mild a a-property +graded
militant a a-attributive
military a a-property
mindful a a-feeling a-feeling-of a-that
mindless a a-property
miniature a a-property
minimal a a-property
minimum a a-attributive
minor a a-property
miraculous a a-property a-evaluative
mischievous a a-property
miserable a a-feeling a-that
misleading a a-property a-infinitive-subject
misplaced a a-property
missing a a-property a-from
mistaken a a-property
misty a a-property a-weather
mixed a a-property
mixed_up a a-property use=predicative
mobile a a-property
mock a a-attributive
moderate a a-property
modern a a-property
modest a a-property
moist a a-property +graded
moldy a a-property
molecular a a-property
monotonous a a-property
monstrous a a-property
monthly a a-property
monumental a a-property
moody a a-property +graded
moral a a-property a-infinitive-subject
morbid a a-property
mortal a a-property
mortified a a-feeling a-that
motionless a a-property
motivated a a-feeling a-control
moving a a-property
muddy a a-property +graded
muffled a a-property
mundane a a-property
municipal a a-property
murky a a-property +graded
muscular a a-property
mushy a a-property +graded
musical a a-property
Muslim a a-property
musty a a-property +graded
mute a a-property
mutual a a-property
mysterious a a-property
mystified a a-feeling
mythical a a-property
naive a a-property a-conduct a-infinitive-subject
naked a a-property
nameless a a-property
narrow a a-property +graded
nasty a a-property +graded a-infinitive-subject a-tough a-to
national a a-property
native a a-property a-to
natural a a-property a-evaluative
naughty a a-property +graded a-of-agent
nauseous a a-feeling
nautical a a-property
naval a a-property
nearby a a-attributive
neat a a-property +graded a-evaluative
necessary a a-property a-evaluative a-subjunctive a-for a-to
needy a a-property +graded
negative a a-property
neglected a a-property
neglectful a a-property a-of
negligent a a-property
negligible a a-property
nervous a a-feeling a-that a-feeling-about a-control
net a a-attributive
neutral a a-property
new a a-property +graded a-to
next a a-attributive +ordinal
nice a a-property a-of-agent a-tough a-evaluative a-to +graded
Nigerian a a-property
nimble a a-property +graded
no_fun a a-property use=predicative
no_good a a-property use=predicative
no_problem a a-property use=predicative
no_use a a-property use=predicative
noble a a-property +graded a-infinitive-subject a-of-agent
nocturnal a a-property
noisy a a-property +graded
nominal a a-property
non-stop a a-property
nonexistent a a-property
nonsensical a a-property
nonstop a a-property
Nordic a a-property
normal a a-property a-evaluative
north a a-property
northern a a-property
Norwegian a a-property
nostalgic a a-feeling
nosy a a-property +graded
notable a a-property a-that-subject
noted a a-property
noteworthy a a-property a-evaluative
noticeable a a-property a-that-subject
notorious a a-property a-for
novel a a-property
nuclear a a-property
numb a a-property
numerical a a-property
numerous a a-property
nutritious a a-property
nuts a a-property
obedient a a-property a-to
obese a a-property
objectionable a a-property a-evaluative
objective a a-property
obligated a a-control
obligatory a a-property a-infinitive-subject
obliged a a-control
oblivious a a-property a-to a-of
obnoxious a a-property
obscene a a-property
obscure a a-property
observant a a-property
obsessed a a-property a-with
obsessive a a-property
obsolete a a-property
obstinate a a-property
obvious a a-property a-that-subject a-question-subject a-to-experiencer a-to
occasional a a-property
occupied a a-property
odd a a-property a-evaluative +graded a-question-subject a-of-agent
off-line a a-property
offended a a-feeling a-that
offensive a a-property a-to-perceiver a-evaluative
official a a-property
offline a a-property
offshore a a-attributive
oily a a-property +graded
OK a a-property a-tough a-evaluative a-with
ok a a-property a-tough a-evaluative a-with
okay a a-property a-tough a-evaluative a-with
old a a-property +graded +measured
old-fashioned a a-property
Olympic a a-property
ominous a a-property
omnipotent a a-property
on-line a a-property
on_board a a-property use=predicative
on_sale a a-property use=predicative
on_time a a-property use=predicative
onboard a a-property
one-way a a-attributive
ongoing a a-attributive
online a a-attributive
opaque a a-property
open a a-property a-to
opening a a-attributive
operational a a-property
opposed a a-to
opposing a a-attributive
opposite a a-property
oppressed a a-property
oppressive a a-property
optimal a a-property
optimistic a a-feeling a-that a-feeling-about
optional a a-property a-infinitive-subject
oral a a-property
orange a a-property
orderly a a-property
ordinary a a-property
organic a a-property
organised a a-property
organized a a-property
original a a-property
ornate a a-property
orthodox a a-property
other a a-attributive +ordinal
out_in_the_open a a-property
out_of_control a a-property use=predicative
out_of_date a a-property
out_of_hand a a-property use=predicative
out_of_luck a a-property use=predicative
out_of_order a a-property
out_of_stock a a-property use=predicative
outdated a a-property
outdoor a a-attributive
outer a a-attributive
outgoing a a-property
outlying a a-property
outraged a a-feeling a-that a-feeling-at
outrageous a a-property a-evaluative
outright a a-property
outspoken a a-property
outstanding a a-property
outward a a-attributive
oval a a-property
over_the_top a a-property
overall a a-attributive
overcast a a-property
overcooked a a-property
overcrowded a a-property
overdue a a-property +measured
overgrown a a-property
overhead a a-attributive
overjoyed a a-feeling a-control a-that
overnight a a-attributive
overpriced a a-property
overrated a a-property
overseas a a-attributive
overt a a-property
overweight a a-property
overwhelmed a a-feeling
overwhelming a a-property
own a a-attributive
packed a a-property
painful a a-property a-tough a-evaluative a-to-perceiver
painless a a-property a-tough
painstaking a a-property
Pakistani a a-property
pale a a-property +graded
Palestinian a a-property
paradoxical a a-property a-that-subject
parallel a a-property a-to
paranoid a a-property a-that
parental a a-property
parliamentary a a-property
part-time a a-property
partial a a-property a-to
particular a a-property
passing a a-attributive
passionate a a-property a-about
passive a a-property
paternal a a-property
pathetic a a-property a-evaluative
patient a a-property a-with
patriotic a a-property
peaceful a a-property
peaked a a-property
peculiar a a-property a-evaluative a-to
penniless a a-property
peppy a a-property
perceptive a a-property
perfect a a-property a-for a-evaluative
perilous a a-property
periodic a a-property
permanent a a-property
permissible a a-property a-infinitive-subject
perpendicular a a-property a-to
perpetual a a-property
perplexed a a-feeling
perplexing a a-property a-evaluative
Persian a a-property
persistent a a-property
personable a a-property
personal a a-property
persuasive a a-property
pertinent a a-property a-to
perverse a a-property
pessimistic a a-feeling a-feeling-about a-that
petty a a-property +graded
philosophical a a-property
phonological a a-property
phony a a-property
physical a a-property
picky a a-property +graded
picturesque a a-property
pink a a-property +graded
pious a a-property
pissed a a-property a-feeling-at
pitiful a a-property
placid a a-property
plain a a-property a-that-subject a-to-experiencer +graded
plastic a a-property
plausible a a-property a-that-subject
playful a a-property
pleasant a a-property a-tough a-evaluative +graded a-to-perceiver
pleased a a-feeling a-control a-that a-feeling-with a-feeling-at
pleasing a a-property a-evaluative a-tough
plentiful a a-property
plucky a a-property
plump a a-property +graded
plural a a-property
poetic a a-property
poignant a a-property
pointed a a-property
pointless a a-property a-infinitive-subject
poised a a-control
poisonous a a-property
polar a a-property
Polish a a-property
polished a a-property
polite a a-property a-conduct a-infinitive-subject a-to +graded
political a a-property
pompous a a-property
poopy a a-property
poor a a-property +graded a-in
popular a a-property a-with a-infinitive-subject
portable a a-property
Portuguese a a-property
positive a a-property a-that a-question
possessive a a-property a-of
possible a a-property a-evaluative
postal a a-property
potent a a-property
potential a a-property
powerful a a-property
powerless a a-property a-control
practical a a-property a-infinitive-subject
pragmatic a a-property
preceding a a-attributive
precious a a-property a-to
precise a a-property
predictable a a-property a-that-subject
predictive a a-property a-of
preferable a a-property a-evaluative a-subjunctive a-to
preferred a a-property
pregnant a a-property +measured
prejudiced a a-property
preliminary a a-property
premature a a-property a-infinitive-subject
premier a a-attributive
preoccupied a a-property a-with
prepared a a-feeling a-control a-feeling-for
preposterous a a-property a-evaluative
present a a-property
presidential a a-property
pressing a a-property
prestigious a a-property
pretentious a a-property
pretty a a-property a-gap +graded
prevalent a a-property
previous a a-attributive +ordinal
priceless a a-property
pricey a a-property +graded
prickly a a-property
pricy a a-property
primary a a-property
prime a a-attributive
primitive a a-property
principal a a-attributive
prior a a-property a-to
pristine a a-property
private a a-property a-to
privileged a a-property a-control
prize a a-attributive
probable a a-property a-that-subject
problematic a a-property a-evaluative
productive a a-property a-infinitive-subject a-of
professional a a-property
proficient a a-property a-at a-in
profitable a a-property a-infinitive-subject
profound a a-property
progressive a a-property
prolific a a-property
prominent a a-property a-in
promiscuous a a-property
promising a a-property
prompt a a-property
prone a a-property a-disposition a-to
pronounced a a-property
proper a a-property a-evaluative a-subjunctive
proportional a a-property a-to
prospective a a-attributive
prosperous a a-property
protective a a-property a-of
Protestant a a-property
proud a a-feeling a-control a-that a-feeling-of +graded
provincial a a-property
provisional a a-property
provocative a a-property
prudent a a-property a-infinitive-subject
prudish a a-property
psychic a a-property
psychological a a-property
public a a-property
punctual a a-property
puny a a-property +graded
pure a a-property +graded
purple a a-property
puzzled a a-feeling a-that a-control
puzzling a a-property a-evaluative a-question-subject
quaint a a-property
qualified a a-property a-disposition a-for
quality a a-attributive
questionable a a-property a-that-subject a-question-subject
quick a a-property a-disposition +graded a-infinitive-subject a-at
quiet a a-property +graded
quirky a a-property +graded
racial a a-property
radiant a a-property
radical a a-property
radioactive a a-property
ragged a a-property
rainy a a-property a-weather +graded
random a a-property
rapid a a-property
rare a a-property a-evaluative +graded
rash a a-property a-of-agent
rational a a-property a-infinitive-subject
ravenous a a-property
raw a a-property
readable a a-property
ready a a-property a-disposition a-for-clause a-gap a-for
real a a-property
realistic a a-property a-infinitive-subject
rear a a-attributive
reasonable a a-property a-evaluative
reassuring a a-property a-evaluative
rebellious a a-property
recent a a-property
receptive a a-property a-to
reckless a a-property a-conduct a-infinitive-subject
rectangular a a-property
recursive a a-property
red a a-property +graded
redheaded a a-property
redundant a a-property
refined a a-property
refreshed a a-property
refreshing a a-property a-evaluative
regal a a-property
regional a a-property
regrettable a a-property a-that-subject [- _ proposition:c.for|to]
regular a a-property
related a a-property a-to
relative a a-property
relaxed a a-feeling
relaxing a a-property a-infinitive-subject a-tough
relentless a a-property
relevant a a-property a-that-subject a-question-subject a-to
reliable a a-property
reliant a a-on
relieved a a-feeling a-control a-that
religious a a-property
reluctant a a-feeling a-control a-for-clause licenses=restrictor
remaining a a-attributive +ordinal
remarkable a a-property a-evaluative a-question-subject
reminiscent a a-property a-of
remorseful a a-feeling
remote a a-property a-from +graded
removed a a-from
renowned a a-property a-for
repetitive a a-property
representative a a-property a-of
repulsive a a-property
reputable a a-property
resentful a a-feeling a-feeling-of a-that
reserved a a-property
resident a a-attributive
residential a a-property
residual a a-property
resigned a a-property a-to
resilient a a-property
resistant a a-property a-to
resolved a a-property
resourceful a a-property
respectable a a-property
respected a a-property
respectful a a-property a-of a-infinitive-subject a-to a-towards
respective a a-attributive
responsible a a-property a-for
responsive a a-property a-to
restless a a-feeling
restrained a a-property
restricted a a-property a-to
restrictive a a-property
retired a a-property
retro a a-property
revealing a a-property a-that-subject
reverse a a-property
reversible a a-property
revolutionary a a-property
rewarding a a-property a-tough a-infinitive-subject
rich a a-property a-in +graded
rid a a-of
riddled a a-with
ridiculous a a-property a-evaluative a-question-subject
rife a a-with
right a a-property a-conduct a-evaluative a-about a-subjunctive
right-hand a a-attributive
right-handed a a-property
righteous a a-property
rigid a a-property
rigorous a a-property
ripe a a-property +graded
risky a a-property a-tough a-infinitive-subject +graded
rival a a-property
robust a a-property
rocky a a-property +graded
Roman a a-property
romantic a a-property a-infinitive-subject
rosy a a-property +graded
rotten a a-property
rough a a-property +graded
round a a-property +graded
rounded a a-property
routine a a-property
rowdy a a-property +graded
royal a a-property
rude a a-property a-conduct a-infinitive-subject a-to +graded [- _ proposition:c.that]
rugged a a-property
ruined a a-property
run-down a a-property
rural a a-property
Russian a a-property
rustic a a-property
rusty a a-property +graded
ruthless a a-property
sacred a a-property a-to
sad a a-feeling a-control a-evaluative a-that a-feeling-about +graded a-question-subject
saddened a a-property a-control
safe a a-property a-tough a-infinitive-subject a-from +graded
said a a-attributive
salty a a-property +graded
same a a-property +ordinal
sandy a a-property +graded
sane a a-property +graded
sarcastic a a-property
satisfactory a a-property
satisfied a a-feeling a-that a-feeling-with a-control
satisfying a a-property a-tough a-infinitive-subject [- _ proposition:c.that]
saturated a a-property
savage a a-property
scandalous a a-property a-evaluative
Scandinavian a a-property
scant a a-property
scarce a a-property +graded
scared a a-feeling a-control a-that a-feeling-of
scarlet a a-property
scary a a-property a-tough a-evaluative +graded a-question-subject
scattered a a-property
scenic a a-property
sceptical a a-feeling a-that a-feeling-of a-feeling-about
scheduled a a-raising
scientific a a-property
scornful a a-property a-of
Scottish a a-property
scrawny a a-property
screwed_up a a-property use=predicative
scruffy a a-property +graded
seasonal a a-property
seated a a-property
secondary a a-property a-to
secret a a-property
secular a a-property
secure a a-property
seductive a a-property
selective a a-property
selfish a a-property a-conduct a-infinitive-subject
selfless a a-property
semantic a a-property
senior a a-property
sensational a a-property
senseless a a-property
sensible a a-property a-conduct a-infinitive-subject
sensitive a a-property a-to
sentimental a a-property
separate a a-property a-from
serene a a-property
serious a a-property a-about
set a a-raising
settled a a-property
severe a a-property +graded
sexual a a-property
sexy a a-property +graded
shabby a a-property +graded
shady a a-property +graded
shaggy a a-property
shaky a a-property +graded
shallow a a-property +graded
shameful a a-property a-evaluative
shameless a a-property
shapeless a a-property
sharp a a-property +graded
sheer a a-attributive
sheltered a a-property
shiny a a-property +graded
shitty a a-property
shocked a a-feeling a-control a-that a-feeling-at a-question licenses=restrictor
shocking a a-property a-evaluative a-question-subject
short a a-property a-of +graded a-on
short-term a a-property
shrewd a a-property +graded
shrill a a-property
shut a a-property
shy a a-property +graded comparative=shyer|shier superlative=shyest|shiest a-of
sick a a-property a-of +graded
sickening a a-property a-evaluative
sickly a a-property
side a a-attributive
significant a a-property a-that-subject
silent a a-property
silky a a-property +graded
silly a a-property a-conduct a-evaluative +graded
silver a a-property
similar a a-property a-to
simple a a-property a-tough a-infinitive-subject +graded
simultaneous a a-property
sincere a a-property +graded
sinful a a-property a-infinitive-subject
single a a-property
singular a a-property
sinister a a-property
situated a a-property
sizable a a-property
skeptical a a-feeling a-that a-feeling-of a-feeling-about
sketchy a a-property
skilful a a-property
skilled a a-property a-at a-in
skillful a a-property
skimpy a a-property
skinny a a-property +graded
slated a a-raising
sleek a a-property +graded
sleepy a a-feeling +graded
slender a a-property
slick a a-property +graded
slight a a-property +graded
slim a a-property +graded
slimy a a-property +graded
slippery a a-property
sloppy a a-property +graded
slow a a-property a-disposition +graded a-infinitive-subject a-at
sluggish a a-property
sly a a-property +graded comparative=slyer superlative=slyest
small a a-property +graded
smart a a-property a-conduct a-infinitive-subject +graded
smelly a a-property +graded
smitten a a-property
smoky a a-property
smooth a a-property +graded
smug a a-property
sneaky a a-property +graded a-of-agent
snowy a a-property a-weather
snug a a-property
so-called a a-attributive
so-so a a-property
soaked a a-property
sober a a-property
sociable a a-property
social a a-property
socialist a a-property
soft a a-property +graded a-on
soggy a a-property +graded
solar a a-property
sold_out a a-property
sole a a-attributive
solemn a a-property
solid a a-property
solitary a a-property
solo a a-property
sometime a a-attributive
soon a a-raising use=predicative
soothing a a-property
sophisticated a a-property
sore a a-property +graded
sorry a a-feeling a-control a-that a-feeling-about a-feeling-for +graded licenses=restrictor
sound a a-property
sour a a-property +graded
south a a-property
southern a a-property
spacious a a-property
Spanish a a-property
spare a a-property
sparkling a a-property
sparse a a-property +graded
special a a-property a-to
specialized a a-property
specific a a-property a-to
spectacular a a-property
speechless a a-feeling
speedy a a-property +graded
spicy a a-property +graded
spiritual a a-property
spiteful a a-property
splendid a a-property a-evaluative
spoiled a a-property
spoilt a a-property
spontaneous a a-property
spooky a a-property +graded
sporadic a a-property
spotless a a-property
spotty a a-property
spunky a a-property
square a a-property +measured
squishy a a-property
stable a a-property
stale a a-property +graded
standard a a-property a-infinitive-subject
staple a a-attributive
stark a a-property
startled a a-feeling
startling a a-property a-evaluative
state-of-the-art a a-property
static a a-property
stationary a a-property
statistical a a-property
steady a a-property +graded
steep a a-property +graded
steeped a a-in
stellar a a-property
sterile a a-property
stern a a-property +graded
sticky a a-property +graded
stiff a a-property +graded
stimulating a a-property
stingy a a-property +graded
stinky a a-property +graded
stodgy a a-property
stoked a a-property a-that a-control
stoned a a-property
stormy a a-property a-weather +graded
stout a a-property +graded
straight a a-property +graded
straightforward a a-property a-tough a-infinitive-subject
strained a a-property
strange a a-property a-evaluative +graded a-to-perceiver a-question-subject a-tough a-of-agent
strategic a a-property
stray a a-attributive
strenuous a a-property
stressed a a-property
stressed_out a a-property use=predicative
stressful a a-property a-tough a-infinitive-subject
strict a a-property a-with +graded
striking a a-property a-that-subject
striped a a-property
strong a a-property +graded +measured a-in
structural a a-property
structured a a-property
stubborn a a-property
stuck a a-property a-with
studious a a-property
stuffy a a-property +graded
stunned a a-feeling a-that a-control
stunning a a-property a-evaluative
stupid a a-property a-conduct a-evaluative +graded
sturdy a a-property +graded
stylish a a-property
subdued a a-property
subject a a-to
subjective a a-property
sublime a a-property
subordinate a a-property a-to
subsequent a a-property a-to
substantial a a-property
subtle a a-property +graded
suburban a a-property
succeeding a a-attributive
successful a a-property a-in
succinct a a-property
sudden a a-property
sufficient a a-property a-evaluative a-for a-disposition
sugary a a-property
suggestive a a-property a-of
suitable a a-property a-for
suited a a-disposition a-to
sullen a a-property
sunny a a-property a-weather +graded
super a a-property
superb a a-property
superficial a a-property
superfluous a a-property
superior a a-property a-to
supernatural a a-property
superstitious a a-property
supplementary a a-property a-to
supportive a a-property a-of
supposed a a-raising use=predicative
supreme a a-property
sure a a-feeling a-raising a-that a-question a-feeling-of a-feeling-about +graded
surgical a a-property
surplus a a-attributive
surprised a a-feeling a-control a-that a-feeling-at a-question licenses=restrictor
surprising a a-property a-evaluative a-question-subject a-to-experiencer a-to-perceiver
surreal a a-property
surrounding a a-attributive
susceptible a a-property a-to
suspect a a-property
suspicious a a-feeling a-that a-feeling-of a-evaluative
sustainable a a-property
sweaty a a-property +graded
Swedish a a-property
sweet a a-property a-of-agent +graded a-evaluative a-tough
swell a a-property
swift a a-property +graded
Swiss a a-property
swollen a a-property
symbolic a a-property a-of
symmetric a a-property
symmetrical a a-property
sympathetic a a-feeling a-feeling-to a-towards
symptomatic a a-property a-of
synonymous a a-with
syntactic a a-property
synthetic a a-property
systematic a a-property
taboo a a-property
tacky a a-property +graded a-infinitive-subject
tactful a a-property
tactical a a-property
taken a a-property
talented a a-property a-at
talkative a a-property
tall a a-property +graded +measured
tame a a-property +graded
tan a a-property
tangible a a-property
tangled a a-property
tanned a a-property
tantamount a a-to
tasteless a a-property
tasty a a-property +graded a-tough
tattered a a-property
technical a a-property
technological a a-property
tedious a a-property a-tough a-infinitive-subject
teensy a a-property
teeny a a-property
telling a a-property a-that-subject
temporary a a-property
tempted a a-property a-control
tempting a a-property a-infinitive-subject
tenacious a a-property
tender a a-property +graded
tense a a-property +graded
tentative a a-property
terminal a a-property
terrible a a-property a-tough a-evaluative a-at
terrific a a-property a-evaluative
terrified a a-feeling a-that a-feeling-of a-control
terrifying a a-property a-evaluative
Thai a a-property
thankful a a-feeling a-control a-that a-feeling-for
then a a-attributive
theoretical a a-property
thermal a a-property
thick a a-property +graded +measured
thin a a-property +graded
thirsty a a-feeling +graded
thorny a a-property
thorough a a-property
thoughtful a a-property a-conduct a-infinitive-subject
thoughtless a a-property a-conduct
threadbare a a-property
threatening a a-property
thrifty a a-property
thrilled a a-feeling a-control a-that a-feeling-with
thrilling a a-property a-evaluative a-tough
thriving a a-property
ticked a a-property a-that
tidy a a-property +graded
tight a a-property +graded
timely a a-property
timid a a-property
tiny a a-property +graded
tipsy a a-property
tired a a-feeling a-feeling-of
tired_out a a-property use=predicative
tireless a a-property
tiresome a a-property a-tough a-evaluative
tiring a a-property a-tough a-infinitive-subject
token a a-attributive
tolerable a a-property
tolerant a a-property a-of
top a a-attributive +ordinal
top-notch a a-property
tops a a-property
torn a a-property
total a a-property
touched a a-property
touching a a-property a-evaluative
tough a a-property a-tough a-infinitive-subject +graded a-on
toxic a a-property
traditional a a-property a-infinitive-subject
tragic a a-property a-evaluative
trained a a-property
tranquil a a-property
transitive a a-property
transparent a a-property
trashy a a-property
treacherous a a-property
tremendous a a-property
trendy a a-property +graded
triangular a a-property
tribal a a-property
tricky a a-property a-tough a-infinitive-subject +graded
trim a a-property
triple a a-property
trivial a a-property
tropical a a-property
troubled a a-feeling a-that
troublesome a a-property
troubling a a-property a-evaluative
true a a-property a-that-subject a-to +graded comparative=truer superlative=truest a-of
trustworthy a a-property
trusty a a-property
truthful a a-property
trying a a-property
turbulent a a-property
Turkish a a-property
turquoise a a-property
twin a a-attributive
twisted a a-property
two-way a a-attributive
typical a a-property a-of-agent a-evaluative a-of
ugly a a-property +graded
Ukrainian a a-property
ultimate a a-property
unable a a-disposition use=predicative licenses=restrictor
unacceptable a a-property a-evaluative a-to
unaffected a a-property [theme _ source:p.by]
unafraid a a-feeling a-feeling-of
unambiguous a a-property
unanimous a a-property
unanswered a a-property [theme _ source:p.by]
unattractive a a-property
unavailable a a-property a-to
unavoidable a a-property a-that-subject
unaware a a-feeling a-that a-question a-feeling-of licenses=restrictor
unbearable a a-property a-tough
unbelievable a a-property a-that-subject [- _ proposition:c.for|to]
unbiased a a-property
uncanny a a-property
uncertain a a-property a-question-subject a-that a-question a-of a-about
unchanged a a-property [theme _ source:p.by]
uncharacteristic a a-property a-of
unclean a a-property
unclear a a-property a-question-subject a-question
uncomfortable a a-property a-tough a-infinitive-subject a-with
uncommon a a-property a-evaluative
unconcerned a a-feeling
unconscious a a-feeling
unconventional a a-property
unconvinced a a-feeling a-that [theme _ source:p.by]
undaunted a a-feeling [theme _ source:p.by]
undecided a a-property a-question-subject a-question
undeniable a a-property a-that-subject
under_way a a-property use=predicative
undercooked a a-property
underground a a-property
underlying a a-property
underrated a a-property
understandable a a-property a-that-subject [- _ proposition:c.for|to]
understanding a a-property
underwater a a-attributive
underway a a-property use=predicative
undesirable a a-property
undisciplined a a-property
undone a a-property
uneasy a a-feeling a-feeling-about a-that
uneducated a a-property
unemotional a a-property
unemployed a a-property
unending a a-property
unequal a a-property a-to
unethical a a-property a-infinitive-subject
uneven a a-property
uneventful a a-property
unexpected a a-property a-that-subject
unfair a a-property a-of-agent a-evaluative a-to
unfaithful a a-property a-to
unfamiliar a a-property a-with
unfavorable a a-property
unfinished a a-property
unfit a a-property a-disposition a-for
unflattering a a-property
unforgettable a a-property
unforgivable a a-property a-evaluative
unfortunate a a-property a-evaluative
unfounded a a-property
unfriendly a a-property
ungainly a a-property
ungrammatical a a-property
ungrateful a a-feeling
unhappy a a-feeling a-control a-that a-feeling-with a-feeling-about +graded
unharmed a a-property [theme _ source:p.by]
unhealthy a a-property a-infinitive-subject
unheard a a-property
unheard-of a a-property a-evaluative
unhelpful a a-property a-infinitive-subject
unidentified a a-property
unified a a-property
uniform a a-property
unimaginable a a-property a-evaluative
unimportant a a-property a-evaluative a-question-subject
unimpressed a a-feeling [theme _ source:p.by]
uninhabited a a-property [theme _ source:p.by]
unintelligible a a-property
uninterested a a-feeling a-feeling-in
uninteresting a a-property a-tough a-evaluative
uninvited a a-property [theme _ source:p.by]
unique a a-property a-to
unisex a a-property
united a a-property
universal a a-property
unjust a a-property a-evaluative
unkind a a-property a-conduct a-infinitive-subject a-to
unknown a a-property a-question-subject a-to
unlawful a a-property a-infinitive-subject
unlikely a a-property a-raising a-that-subject licenses=restrictor [- _ proposition:c.for]
unlimited a a-property
unlocked a a-property
unlucky a a-property a-control a-that-subject +graded
unmade a a-property
unmarried a a-property
unmistakable a a-property a-that-subject
unnatural a a-property a-evaluative
unnecessary a a-property a-evaluative
unnerving a a-property a-evaluative
unnoticed a a-property [theme _ source:p.by]
unoccupied a a-property [theme _ source:p.by]
unofficial a a-property
unopened a a-property
unpaid a a-property
unpleasant a a-property a-tough a-evaluative a-to-perceiver
unpopular a a-property
unprecedented a a-property
unpredictable a a-property
unprepared a a-feeling a-control a-feeling-for
unprofessional a a-property a-infinitive-subject
unqualified a a-property a-disposition
unquestionable a a-property a-that-subject
unread a a-property
unreadable a a-property
unrealistic a a-property a-infinitive-subject
unreasonable a a-property a-evaluative a-of-agent
unrelated a a-property a-to
unreliable a a-property
unreported a a-property [theme _ source:p.by]
unripe a a-property
unruly a a-property
unsafe a a-property a-tough a-infinitive-subject
unsalted a a-property
unsatisfactory a a-property
unscrupulous a a-property
unseen a a-property
unsettling a a-property a-evaluative
unsightly a a-property
unskilled a a-property
unsolved a a-property
unspoken a a-property
unstable a a-property
unsteady a a-property
unsuccessful a a-property
unsuitable a a-property a-for
unsure a a-feeling a-that a-question a-feeling-of a-feeling-about a-question-subject
unsurprising a a-property a-evaluative
untenable a a-property
unthinkable a a-property a-evaluative
untidy a a-property
untouched a a-property [theme _ source:p.by]
untrue a a-property a-that-subject
unusable a a-property
unused a a-property [theme _ source:p.by]
unusual a a-property a-evaluative
unwanted a a-property [theme _ source:p.by]
unwelcome a a-property
unwell a a-feeling-predicative
unwieldy a a-property
unwilling a a-feeling a-control a-for-clause licenses=restrictor
unwise a a-property a-conduct a-infinitive-subject
unworthy a a-property a-of a-disposition
unwritten a a-property
up_to_date a a-property
upcoming a a-attributive
uplifting a a-property a-evaluative
upper a a-attributive
upright a a-property
upscale a a-property
upset a a-feeling a-control a-that a-feeling-with a-feeling-about
upsetting a a-property a-evaluative
upside-down a a-property
upward a a-attributive
urban a a-property
urgent a a-property a-evaluative a-subjunctive
usable a a-property
used a a-property
used a a-feeling-to use=predicative
useful a a-property a-tough a-evaluative a-to a-for
useless a a-property a-infinitive-subject a-to a-at
user-friendly a a-property
usual a a-property a-evaluative
utmost a a-attributive
utter a a-attributive
vacant a a-property
vague a a-property +graded comparative=vaguer superlative=vaguest
vain a a-property
valiant a a-property
valid a a-property
valuable a a-property a-infinitive-subject a-tough a-to
valued a a-property
variable a a-property
varied a a-property
various a a-attributive
vast a a-property
vegan a a-property
vegetarian a a-property
vengeful a a-property
venomous a a-property
verbal a a-property
versatile a a-property
versed a a-in
vertical a a-property
veteran a a-attributive
viable a a-property
vibrant a a-property
vicious a a-property
Victorian a a-property
victorious a a-property
Vietnamese a a-property
vigilant a a-property
vigorous a a-property
vile a a-property
vintage a a-property
violent a a-property
violet a a-property
virtual a a-property
virtuous a a-property
visible a a-property a-to
visual a a-property
vital a a-property a-evaluative a-subjunctive a-to
vivacious a a-property
vivid a a-property
vocal a a-property
void a a-property a-of
volatile a a-property
voluntary a a-property
vulgar a a-property
vulnerable a a-property a-to
wacky a a-property +graded
warm a a-property a-weather +graded
wary a a-feeling a-feeling-of a-that
waste a a-property
wasted a a-property
wasteful a a-property a-infinitive-subject
watchful a a-property
waterproof a a-property
watery a a-property
weak a a-property +graded a-in
wealthy a a-property +graded
weary a a-feeling a-feeling-of +graded
wee a a-property
weekly a a-property
weeny a a-property
weird a a-property a-evaluative +graded a-question-subject a-tough
welcome a a-property a-disposition a-to
welcoming a a-property
well a a-feeling-predicative
well-formed a a-property
well-known a a-property a-that-subject
well-made a a-property
well_made a a-property
well_off a a-property
Welsh a a-property
west a a-property
western a a-property
wet a a-property +graded
whimsical a a-property
white a a-property +graded
whole a a-property
wholesome a a-property
wicked a a-property a-of-agent
wide a a-property +graded +measured
widespread a a-property
wild a a-property +graded
willing a a-feeling a-control a-for-clause
windy a a-property a-weather +graded
wintry a a-property
wired a a-property
wireless a a-property
wiry a a-property
wise a a-property a-conduct a-infinitive-subject +graded
withdrawn a a-property
witty a a-property +graded
wobbly a a-property
wonderful a a-property a-tough a-evaluative a-of-agent
wooden a a-property
woolen a a-property
woollen a a-property
working a a-attributive
worldwide a a-property
worn a a-attributive
worn-out a a-property
worn_out a a-property use=predicative
worried a a-feeling a-that a-feeling-about a-control a-question
worrisome a a-property a-evaluative
worrying a a-property a-evaluative
worth a a-nominal use=predicative
worthless a a-property a-infinitive-subject a-to
worthwhile a a-property a-infinitive-subject a-tough
worthy a a-property a-of +graded a-disposition
would-be a a-attributive
wounded a a-property
wretched a a-property
wrinkled a a-property
wrong a a-property a-conduct a-evaluative a-about
wry a a-property
yearly a a-property
yellow a a-property +graded
young a a-property +graded +measured
youthful a a-property
yucky a a-property +graded
yummy a a-property +graded
zealous a a-property
