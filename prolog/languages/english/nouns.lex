format 1
# English nouns, one line a sense. Model-written. The classes are in noun-classes.lex.

aardvark n n-animal
abbey n n-place
ability n n-abstract n-clausal n-to count=both
absence n n-abstract count=both
abundance n n-abstract count=no
abuse n n-event count=both
academic n n-person
academy n n-group
accent n n-abstract
acceptance n n-abstract count=no
access n n-abstract count=no
accident n n-event +bare
accommodation n n-abstract count=no
accomplice n n-person
accordion n n-thing
account n n-abstract
accountant n n-person
accuracy n n-abstract count=no
accusation n n-abstract n-clausal n-that
achievement n n-abstract
acid n n-substance count=both
acorn n n-thing
acquaintance n n-person
acquisition n n-abstract count=both
acre n n-abstract
acrobat n n-person
acronym n n-abstract
act n n-event
action n n-abstract count=both
activist n n-person
activity n n-abstract count=both
actor n n-person
actress n n-woman
ad n n-abstract
addict n n-person
addition n n-abstract count=both
address n n-abstract
adjective n n-abstract
adjunct n n-abstract
adjustment n n-abstract count=both
administration n n-group
administrator n n-person
admiral n n-person +title
admiration n n-abstract count=no
admirer n n-person
admission n n-abstract n-clausal n-that
adolescence n n-abstract count=no
adolescent n n-person
adoption n n-event count=both
adult n n-person
adulthood n n-abstract count=no
advantage n n-abstract
adventure n n-event
adverb n n-abstract
adversary n n-person
advertisement n n-abstract
advertising n n-abstract count=no
advice n n-abstract count=no
adviser n n-person
advisor n n-person
advocate n n-person
aeroplane n n-thing
affair n n-abstract
affection n n-abstract count=both
affluence n n-abstract count=no
African n n-person
afternoon n n-time
age n n-abstract count=both
agency n n-group
agenda n n-abstract
agent n n-person +title
aggression n n-abstract count=no
agony n n-abstract count=no
agreement n n-abstract n-clausal n-that n-to count=both
agriculture n n-abstract count=no
aid n n-abstract count=no
aide n n-person
aim n n-abstract
air n n-substance
aircraft n n-thing plural=aircraft
airline n n-group
airplane n n-thing
airport n n-place
aisle n n-place
alarm n n-thing
album n n-thing
alcohol n n-substance count=both
ale n n-substance count=both
algebra n n-abstract count=no
algorithm n n-abstract
alibi n n-abstract
alien n n-person
allegation n n-abstract n-clausal n-that
allergy n n-abstract
alley n n-place
alliance n n-group
alligator n n-animal
allowance n n-abstract
ally n n-person
almond n n-thing
alphabet n n-abstract
altar n n-thing
alternative n n-abstract
aluminium n n-substance
aluminum n n-substance
alumna n n-woman plural=alumnae
alumnus n n-person plural=alumni
amateur n n-person
amazement n n-abstract count=no
ambassador n n-person
ambiguity n n-abstract count=both
ambition n n-abstract n-clausal n-to count=both
ambulance n n-thing
ambush n n-event
amendment n n-abstract
American n n-person
ammunition n n-thing count=no
amount n n-abstract
amphibian n n-animal
amusement n n-abstract count=no
analysis n n-abstract count=both plural=analyses
analyst n n-person
anaphor n n-abstract
anatomy n n-abstract count=no
ancestor n n-person
anchor n n-thing
anecdote n n-abstract
angel n n-person
anger n n-abstract count=no
angle n n-abstract
anguish n n-abstract count=no
animal n n-animal
ankle n n-thing
anniversary n n-time
announcement n n-abstract n-clausal n-that
announcer n n-person
annoyance n n-abstract count=no
anomaly n n-abstract
answer n n-abstract
ant n n-animal
antecedent n n-abstract
antelope n n-animal plural=antelopes
antenna n n-thing plural=antennas|antennae
anthem n n-abstract
anthropologist n n-person
anthropology n n-abstract count=no
antibiotic n n-thing
anticipation n n-abstract count=no
antique n n-thing
antithesis n n-abstract plural=antitheses
anvil n n-thing
anxiety n n-abstract count=both
apartment n n-place
apathy n n-abstract count=no
ape n n-animal
apology n n-abstract
app n n-abstract
apparatus n n-thing
appeal n n-abstract count=both
appearance n n-abstract count=both
appendix n n-abstract plural=appendices|appendixes
appetite n n-abstract count=both
applause n n-abstract count=no
apple n n-thing
appliance n n-thing
applicant n n-person
application n n-abstract
appointment n n-event
appreciation n n-abstract count=no
apprentice n n-person
approach n n-abstract
approval n n-abstract count=no
apricot n n-thing
apron n n-thing
aquarium n n-thing
aquifer n n-place
Arab n n-person
Arabic n n-abstract count=no
arch n n-thing
archaeologist n n-person
archaeology n n-abstract count=no
archbishop n n-person
archer n n-person
architect n n-person
architecture n n-abstract count=no
area n n-place
arena n n-place
Argentinian n n-person
argument n n-abstract n-clausal n-that count=both
arithmetic n n-abstract count=no
arm n n-thing
armchair n n-thing
armor n n-thing count=no
armour n n-thing count=no
army n n-group
aroma n n-abstract
arrangement n n-abstract count=both
array n n-abstract
arrest n n-event
arrival n n-event
arrogance n n-abstract count=no
arrow n n-thing
art n n-abstract count=both
artery n n-thing
arthritis n n-abstract count=no
artichoke n n-thing
article n n-abstract
artifact n n-thing
artillery n n-thing count=no
artist n n-person
artwork n n-thing count=no
ash n n-thing count=both
ashtray n n-thing
Asian n n-person
asparagus n n-substance
aspect n n-abstract
asphalt n n-substance
aspirin n n-thing count=both
assassin n n-person
assassination n n-event
assault n n-event
assembly n n-group
assertion n n-abstract n-clausal n-that
assessment n n-abstract count=both
asset n n-abstract
assignment n n-abstract
assistance n n-abstract count=no
assistant n n-person
associate n n-person
association n n-group
assumption n n-abstract n-clausal n-that
assurance n n-abstract n-clausal n-that count=both
asteroid n n-thing
asthma n n-abstract count=no
astonishment n n-abstract count=no
astronaut n n-person
astronomer n n-person
astronomy n n-abstract count=no
atheist n n-person
athlete n n-person
atlas n n-thing
atom n n-thing
attack n n-event
attacker n n-person
attempt n n-event n-clausal n-to
attendance n n-abstract count=no
attendant n n-person
attention n n-abstract count=no
attic n n-place
attitude n n-abstract
attorney n n-person
attraction n n-abstract count=both
attribute n n-abstract
auction n n-event
audience n n-group
audition n n-event
auditor n n-person
auditorium n n-place
aunt n n-woman +title
Australian n n-person
Austrian n n-person
author n n-person
authority n n-group n-clausal n-to count=both
autobiography n n-abstract
automobile n n-thing
autonomy n n-abstract count=no
autumn n n-time count=both
avalanche n n-event
avenue n n-place
average n n-abstract +bare
avocado n n-thing
award n n-abstract
awareness n n-abstract n-clausal n-that count=no
awe n n-abstract count=no
ax n n-thing
axe n n-thing
axiom n n-abstract
axis n n-abstract plural=axes
axle n n-thing
baboon n n-animal
baby n n-person
babysitter n n-person
bachelor n n-man
back n n-place
background n n-abstract
backpack n n-thing
backyard n n-place
bacon n n-substance
bacterium n n-animal plural=bacteria
badge n n-thing
badger n n-animal
badminton n n-event count=no
bag n n-thing
bagel n n-thing
baggage n n-thing count=no
baker n n-person
bakery n n-place
balance n n-abstract
balcony n n-place
ball n n-thing
ballad n n-abstract
ballerina n n-woman
ballet n n-event
balloon n n-thing
ballot n n-abstract
ballroom n n-place
bamboo n n-substance
ban n n-abstract
banana n n-thing
band n n-group
bandage n n-thing
bandit n n-person
banjo n n-thing
bank n n-group
banker n n-person
banner n n-thing
banquet n n-event
bar n n-thing
barbecue n n-event
barber n n-person
bargain n n-abstract
barge n n-thing
bark n n-substance
barley n n-substance
barn n n-place
baron n n-man +title
baroness n n-woman
barracks n n-place plural=barracks
barrel n n-thing
barrier n n-thing
barrister n n-person
bartender n n-person
base n n-abstract
baseball n n-thing count=both
basement n n-place
basics n n-abstract number=pl
basil n n-substance
basin n n-thing
basis n n-abstract plural=bases
basket n n-thing
basketball n n-thing count=both
bastard n n-person
bat n n-animal
batch n n-abstract
bath n n-event
bathroom n n-place
bathtub n n-thing
baton n n-thing
battalion n n-group
battery n n-thing
battle n n-event
battlefield n n-place
bay n n-place
beach n n-place
bead n n-thing
beagle n n-animal
beak n n-thing
beam n n-thing
bean n n-thing
bear n n-animal
beard n n-thing
beast n n-animal
beauty n n-abstract count=both
beaver n n-animal
bed n n-thing +bare
bedding n n-thing count=no
bedroom n n-place
bedtime n n-time count=both
bee n n-animal
beef n n-substance
beer n n-substance count=both
beet n n-thing
beetle n n-animal
beggar n n-person
beginner n n-person
beginning n n-abstract
behavior n n-abstract count=both
behaviour n n-abstract count=both
Belgian n n-person
belief n n-abstract n-clausal n-that count=both
believer n n-person
bell n n-thing
belly n n-thing
belongings n n-thing number=pl
belt n n-thing
bench n n-thing
beneficiary n n-person
benefit n n-abstract
berry n n-thing
bet n n-abstract
beverage n n-thing
bias n n-abstract count=both
bib n n-thing
bible n n-thing
bicycle n n-thing +bare
bid n n-abstract n-clausal n-to
bike n n-thing +bare
bill n n-abstract
billboard n n-thing
billiards n n-event count=no
billionaire n n-person
bin n n-thing
binoculars n n-thing number=pl
biographer n n-person
biography n n-abstract
biologist n n-person
biology n n-abstract count=no
birch n n-thing count=both
bird n n-animal
birth n n-event count=both
birthday n n-time
biscuit n n-thing
bishop n n-person +title
bison n n-animal plural=bison
bit n n-abstract
bitterness n n-abstract count=no
blackberry n n-thing
blackboard n n-thing
blacksmith n n-person
blade n n-thing
blame n n-abstract count=no
blanket n n-thing
blast n n-event
blazer n n-thing
blender n n-thing
blessing n n-abstract
bliss n n-abstract count=no
blister n n-thing
blizzard n n-event
block n n-thing
blog n n-abstract
bloke n n-man
blood n n-substance
blossom n n-thing
blouse n n-thing
blow n n-event
blueberry n n-thing
blueprint n n-abstract
blunder n n-abstract
boar n n-animal
board n n-group +bare
boat n n-thing +bare
body n n-thing
bodyguard n n-person
bolt n n-thing
bomb n n-thing
bond n n-abstract
bone n n-thing count=both
bonnet n n-thing
bonus n n-abstract
book n n-thing
bookcase n n-thing
booklet n n-thing
bookshelf n n-thing plural=bookshelves
bookshop n n-place
bookstore n n-place
boom n n-abstract
boot n n-thing
booth n n-place
border n n-place
boredom n n-abstract count=no
boss n n-person
botanist n n-person
botany n n-abstract count=no
bottle n n-thing
bottom n n-place
boulder n n-thing
boulevard n n-place
boundary n n-place
bouquet n n-thing
bow n n-thing
bowl n n-thing
box n n-thing
boxer n n-person
boy n n-man
boyfriend n n-man
bra n n-thing
bracelet n n-thing
bracket n n-thing
brain n n-thing
brake n n-thing
branch n n-thing
brand n n-abstract
brandy n n-substance count=both
brass n n-substance
brat n n-person
bravery n n-abstract count=no
Brazilian n n-person
bread n n-substance
break n n-event
breakdown n n-event
breakfast n n-event count=both
breakthrough n n-event
breast n n-thing
breath n n-event count=both
breeze n n-event
bribe n n-abstract
brick n n-thing count=both
bride n n-woman
bridegroom n n-man
bridesmaid n n-woman
bridge n n-place
briefcase n n-thing
brigade n n-group
Briton n n-person
broccoli n n-substance
brochure n n-thing
broker n n-person
bronze n n-substance
brooch n n-thing
brook n n-place
broom n n-thing
broth n n-substance
brother n n-man +title
brother-in-law n n-man plural=brothers-in-law
brow n n-thing
brownie n n-thing
bruise n n-thing
brunch n n-event count=both
brush n n-thing
brute n n-person
bubble n n-thing
buck n n-abstract
bucket n n-thing
buckle n n-thing
bud n n-thing
Buddhist n n-person
buddy n n-person
budget n n-abstract
buffalo n n-animal plural=buffalo|buffaloes
bug n n-animal
builder n n-person
building n n-place
bulb n n-thing
bull n n-animal
bulldog n n-animal
bulldozer n n-thing
bullet n n-thing
bulletin n n-abstract
bully n n-person
bumper n n-thing
bun n n-thing
bunch n n-thing
bundle n n-thing
bungalow n n-place
bunker n n-place
bunny n n-animal
burden n n-abstract
bureau n n-group
bureaucrat n n-person
burger n n-thing
burglar n n-person
burglary n n-event
burial n n-event
burrito n n-thing
bus n n-thing +bare
bush n n-thing
business n n-group count=both
businessman n n-man plural=businessmen
businesswoman n n-woman plural=businesswomen
butcher n n-person
butler n n-person
butter n n-substance
butterfly n n-animal
button n n-thing
buyer n n-person
bystander n n-person
cab n n-thing
cabbage n n-thing count=both
cabin n n-place
cabinet n n-group
cable n n-thing
cactus n n-thing plural=cacti|cactuses
cadet n n-person
cafe n n-place
cafeteria n n-place
caffeine n n-substance
café n n-place
cage n n-thing
cake n n-thing count=both
calcium n n-substance
calculation n n-event count=both
calculator n n-thing
calculus n n-abstract count=no
calendar n n-thing
calf n n-animal plural=calves
Californian n n-person
call n n-event
caller n n-person
calorie n n-abstract
camel n n-animal
camera n n-thing
cameraman n n-man plural=cameramen
camp n n-place +bare
campaign n n-event n-clausal n-to
camper n n-person
campsite n n-place
campus n n-place +bare
can n n-thing
Canadian n n-person
canal n n-place
canary n n-animal
cancer n n-abstract count=both
candidate n n-person
candle n n-thing
candy n n-thing count=both
cane n n-thing
cannon n n-thing
canoe n n-thing
canvas n n-thing count=both
canyon n n-place
cap n n-thing
capability n n-abstract
capacity n n-abstract n-clausal n-to count=both
cape n n-thing
capital n n-abstract count=both
capitalism n n-abstract count=no
capitalist n n-person
capsule n n-thing
captain n n-person +title
caption n n-abstract
captive n n-person
car n n-thing +bare
caravan n n-thing
carbon n n-substance
card n n-thing
cardboard n n-substance
cardigan n n-thing
cardinal n n-person +title
cardiologist n n-person
care n n-abstract count=no
career n n-abstract
caretaker n n-person
cargo n n-thing count=both plural=cargoes
carnival n n-event
carpenter n n-person
carpet n n-thing count=both
carriage n n-thing
carrot n n-thing
cart n n-thing
carton n n-thing
cartoon n n-abstract
cartridge n n-thing
case n n-abstract +bare
cash n n-thing count=no
cashier n n-person
casino n n-place plural=casinos
casket n n-thing
casserole n n-thing
cassette n n-thing
cast n n-group
castle n n-place
cat n n-animal
catalog n n-thing
catalogue n n-thing
catastrophe n n-event
catcher n n-person
category n n-abstract
caterpillar n n-animal
cathedral n n-place
Catholic n n-person
cattle n n-animal number=pl
cauldron n n-thing
cauliflower n n-thing count=both
cause n n-abstract
caution n n-abstract count=no
cavalry n n-group count=no
cave n n-place
cavern n n-place
caviar n n-substance
CD n n-thing plural=CDs
ceiling n n-thing
celebration n n-event
celebrity n n-person
celery n n-substance
cell n n-thing
cellar n n-place
cellist n n-person
cello n n-thing
cellphone n n-thing
cement n n-substance
cemetery n n-place
census n n-event
cent n n-abstract
center n n-place
centimeter n n-abstract
centimetre n n-abstract
centre n n-place
century n n-time
CEO n n-person plural=CEOs
cereal n n-substance count=both
ceremony n n-event
certainty n n-abstract n-clausal n-that count=both
certificate n n-abstract
chain n n-thing
chair n n-thing
chairman n n-person +title plural=chairmen
chairperson n n-person
chairwoman n n-woman plural=chairwomen
chalk n n-substance
challenge n n-abstract
chamber n n-place
champagne n n-substance
champion n n-person
championship n n-event
chance n n-abstract n-clausal n-that n-to count=both
chancellor n n-person +title
chandelier n n-thing
change n n-abstract count=both
channel n n-place
chaos n n-abstract count=no
chap n n-man
chapel n n-place
chaplain n n-person
chapter n n-abstract
character n n-person
characteristic n n-abstract
charcoal n n-substance
charge n n-abstract n-clausal n-that
chariot n n-thing
charity n n-group
charm n n-abstract count=both
chart n n-thing
charter n n-abstract
chase n n-event
chat n n-event
chauffeur n n-person
check n n-thing
cheek n n-thing
cheerleader n n-person
cheese n n-substance count=both
cheetah n n-animal
chef n n-person
chemical n n-thing
chemist n n-person
chemistry n n-abstract count=no
cheque n n-thing
cherry n n-thing
chess n n-event count=no
chest n n-thing
chestnut n n-thing
chick n n-animal
chicken n n-animal count=both
chief n n-person +title
child n n-person plural=children
childhood n n-time count=both
chili n n-substance
chimney n n-thing
chimp n n-animal
chimpanzee n n-animal
chin n n-thing
china n n-substance
Chinese n n-abstract count=no
chip n n-thing
chipmunk n n-animal
chisel n n-thing
chlorine n n-substance
chocolate n n-thing count=both
choice n n-abstract n-clausal n-to count=both
choir n n-group
chord n n-abstract
chore n n-abstract
chorus n n-group
Christian n n-person
chromosome n n-thing
chunk n n-thing
church n n-group +bare
cider n n-substance count=both
cigar n n-thing
cigarette n n-thing
cilantro n n-substance
cinema n n-place
cinnamon n n-substance
circle n n-abstract
circuit n n-abstract
circumstance n n-abstract
circus n n-place
citizen n n-person
city n n-group
civilian n n-person
civilisation n n-abstract count=both
civilization n n-abstract count=both
claim n n-abstract n-clausal n-that
clam n n-animal
clan n n-group
clarinet n n-thing
clarity n n-abstract count=no
clash n n-abstract
form class class n n-group +bare number=sg
form classes class n n-group +bare number=pl
classmate n n-person
classroom n n-place
clause n n-abstract
claw n n-thing
clay n n-substance
cleaner n n-person
clergy n n-person number=pl
clergyman n n-man plural=clergymen
clerk n n-person
client n n-person
cliff n n-place
climate n n-abstract
climber n n-person
clinic n n-group
clip n n-thing
cloak n n-thing
clock n n-thing
closet n n-place
cloth n n-thing count=both
clothes n n-thing number=pl
clothing n n-thing count=no
cloud n n-thing
clown n n-person
club n n-group
clue n n-abstract n-clausal n-question
cluster n n-abstract
co-worker n n-person
coach n n-person +title
coal n n-substance
coalition n n-group
coast n n-place
coaster n n-thing
coat n n-thing
cobra n n-animal
cocaine n n-substance
cockroach n n-animal
cocktail n n-thing
cocoa n n-substance
coconut n n-thing count=both
cod n n-animal count=both plural=cod
code n n-abstract
coffee n n-substance count=both
coffin n n-thing
coin n n-thing
coincidence n n-abstract n-clausal n-that
coke n n-substance count=both
cola n n-substance count=both
cold n n-abstract count=both
collaborator n n-person
collapse n n-event
collar n n-thing
colleague n n-person
collection n n-abstract
collector n n-person
college n n-group +bare
collision n n-event
colonel n n-person +title
colony n n-group
color n n-abstract count=both
colour n n-abstract count=both
colt n n-animal
column n n-thing
columnist n n-person
comb n n-thing
combat n n-event count=no
combination n n-abstract
comedian n n-person
comedy n n-abstract count=both
comet n n-thing
comfort n n-abstract count=both
comic n n-thing
command n n-abstract n-clausal n-to
commander n n-person +title
comment n n-abstract n-clausal n-that
commentary n n-abstract
commentator n n-person
commerce n n-abstract count=no
commission n n-group
commissioner n n-person
commitment n n-abstract n-clausal n-to count=both
committee n n-group
commodity n n-abstract
communication n n-abstract count=both
communism n n-abstract count=no
communist n n-person
community n n-group
commuter n n-person
companion n n-person
company n n-group
comparison n n-abstract
compartment n n-place
compass n n-thing
compassion n n-abstract count=no
compensation n n-abstract count=no
competence n n-abstract count=no
competition n n-abstract count=both
competitor n n-person
complaint n n-abstract n-clausal n-that
complement n n-abstract
completion n n-event count=both
complexity n n-abstract count=both
compliance n n-abstract count=no
complication n n-abstract
compliment n n-abstract
component n n-thing
composer n n-person
composition n n-abstract count=both
comprehension n n-abstract count=no
compromise n n-abstract count=both
computer n n-thing
comrade n n-person
concentration n n-abstract count=no
concept n n-abstract
concern n n-abstract n-clausal n-that count=both
concert n n-event
concerto n n-abstract
conclusion n n-abstract n-clausal n-that
concrete n n-substance
condition n n-abstract n-clausal n-that n-subjunctive
condo n n-place
conduct n n-abstract count=no
conductor n n-person
cone n n-thing
conference n n-event
confession n n-abstract n-clausal n-that
confidence n n-abstract n-clausal n-that count=no
confirmation n n-abstract n-clausal n-that count=both
conflict n n-abstract count=both
confrontation n n-event
confusion n n-abstract count=no
congratulations n n-abstract number=pl
congregation n n-group
congress n n-group +bare
congressman n n-man plural=congressmen
congressperson n n-person
congresswoman n n-woman plural=congresswomen
conjecture n n-abstract n-clausal n-that
connection n n-abstract
conquest n n-event
conscience n n-abstract count=both
consciousness n n-abstract count=no
consensus n n-abstract n-clausal n-that count=no
consent n n-abstract count=no
consequence n n-abstract
conservation n n-abstract count=no
conservative n n-person
consideration n n-abstract count=both
consistency n n-abstract count=no
consonant n n-abstract
conspiracy n n-abstract count=both
conspirator n n-person
constable n n-person
constituent n n-abstract
constitution n n-abstract
constraint n n-abstract
construction n n-abstract count=both
consultant n n-person
consumer n n-person
consumption n n-abstract count=no
container n n-thing
contempt n n-abstract count=no
content n n-abstract count=both
contention n n-abstract n-clausal n-that
contentment n n-abstract count=no
contest n n-event
contestant n n-person
context n n-abstract count=both
continent n n-place
contract n n-abstract
contractor n n-person
contradiction n n-abstract count=both
contraption n n-thing
contrast n n-abstract count=both
contribution n n-abstract
contributor n n-person
control n n-abstract count=both
controversy n n-abstract count=both
convenience n n-abstract count=no
convent n n-place
convention n n-abstract
conversation n n-event count=both
convertible n n-thing
convict n n-person
conviction n n-abstract n-clausal n-that
cook n n-person
cookbook n n-thing
cookie n n-thing
cooperation n n-abstract count=no
coordinator n n-person
cop n n-person
copper n n-substance
copy n n-thing
cord n n-thing
cork n n-thing count=both
corn n n-substance
corner n n-place
coroner n n-person
corporation n n-group
corps n n-group plural=corps
corpse n n-thing
corpus n n-abstract plural=corpora
correction n n-event count=both
correlation n n-abstract
correspondence n n-abstract count=no
correspondent n n-person
corridor n n-place
corruption n n-abstract count=no
cost n n-abstract
costume n n-thing
cot n n-thing
cottage n n-place
cotton n n-substance
couch n n-thing
cough n n-event
council n n-group
councillor n n-person
councilor n n-person
counsellor n n-person
counselor n n-person
counter n n-thing
countess n n-woman
country n n-group
countryside n n-place count=no
county n n-group
coup n n-event
couple n n-group
coupon n n-thing
courage n n-abstract n-clausal n-to count=no
courier n n-person
course n n-abstract
court n n-group +bare
courtesy n n-abstract count=no
courthouse n n-place
courtroom n n-place
courtyard n n-place
cousin n n-person +title
cover n n-thing
coverage n n-abstract count=no
cow n n-animal
coward n n-person
cowardice n n-abstract count=no
cowboy n n-man
coworker n n-person
coyote n n-animal
crab n n-animal
cracker n n-thing
cradle n n-thing
craftsman n n-person plural=craftsmen
crane n n-thing
crash n n-event
crate n n-thing
crater n n-place
crayon n n-thing
cream n n-substance count=both
creation n n-abstract count=both
creativity n n-abstract count=no
creator n n-person
creature n n-animal
credibility n n-abstract count=no
credit n n-abstract count=both
creditor n n-person
creek n n-place
crew n n-group
crib n n-thing
cricket n n-event count=no
crime n n-abstract count=both
criminal n n-person
crisis n n-event plural=crises
criterion n n-abstract plural=criteria
critic n n-person
criticism n n-abstract count=both
crockery n n-thing count=no
crocodile n n-animal
croissant n n-thing
crook n n-person
crop n n-thing
cross n n-thing
crossroads n n-place plural=crossroads
crow n n-animal
crowd n n-group
crown n n-thing
cruelty n n-abstract count=no
cruise n n-event
crumb n n-thing
crusade n n-event
crust n n-thing
crutch n n-thing
cry n n-event
crystal n n-thing count=both
cub n n-animal
Cuban n n-person
cube n n-thing
cucumber n n-thing
cue n n-abstract
culprit n n-person
cult n n-group
culture n n-abstract count=both
cup n n-thing
cupboard n n-thing
cupcake n n-thing
cupful n n-abstract
curator n n-person
cure n n-abstract
curiosity n n-abstract count=no
currency n n-abstract count=both
curriculum n n-abstract plural=curricula|curriculums
curry n n-substance count=both
curse n n-abstract
curtain n n-thing
curve n n-abstract
cushion n n-thing
custard n n-substance
custody n n-abstract count=no
custom n n-abstract
customer n n-person
cutlery n n-thing count=no
cycle n n-abstract
cyclist n n-person
cylinder n n-thing
dad n n-man
daddy n n-man
daffodil n n-thing
dagger n n-thing
daisy n n-thing
dam n n-place
damage n n-abstract count=no
dance n n-event
dancer n n-person
Dane n n-person
danger n n-abstract n-clausal n-that count=both
Danish n n-abstract count=no
darkness n n-abstract count=no
darling n n-person
dart n n-thing
dashboard n n-thing
database n n-abstract
date n n-time +bare
datum n n-abstract plural=data
daughter n n-woman
daughter-in-law n n-woman plural=daughters-in-law
dawn n n-time count=both
day n n-time count=both
daybreak n n-time count=both plural=daybreaks
daylight n n-abstract count=no
daytime n n-time count=both plural=daytimes
deadline n n-time
deal n n-abstract
dealer n n-person
dean n n-person +title
death n n-event count=both
debate n n-event count=both
debris n n-substance
debt n n-abstract count=both
decade n n-time
deceit n n-abstract count=no
decency n n-abstract count=no
decision n n-abstract n-clausal n-that n-to n-question
deck n n-place +bare
declaration n n-abstract n-clausal n-that
decline n n-event
decrease n n-event
decree n n-abstract
dedication n n-abstract count=no
deed n n-abstract
deer n n-animal plural=deer
defeat n n-event
defect n n-abstract
defence n n-abstract count=both
defendant n n-person
defender n n-person
defense n n-abstract count=both
deficit n n-abstract
definition n n-abstract
degree n n-abstract
deity n n-person
delay n n-event
delegate n n-person
delegation n n-group
delight n n-abstract count=both
delivery n n-event
demand n n-abstract n-clausal n-that n-subjunctive count=both
democracy n n-abstract count=both
Democrat n n-person
democrat n n-person
demon n n-person
demonstration n n-event
demonstrator n n-person
den n n-place
denial n n-event n-clausal n-that
denim n n-substance
dent n n-thing
dentist n n-person
department n n-group
departure n n-event
dependence n n-abstract count=no
deposit n n-abstract
depot n n-place
depression n n-abstract count=no
depth n n-abstract count=both
deputy n n-person
derivation n n-abstract
dermatologist n n-person
descendant n n-person
description n n-abstract
desert n n-place
design n n-abstract count=both
designer n n-person
desire n n-abstract n-clausal n-to count=both
desk n n-thing
despair n n-abstract count=no
dessert n n-thing count=both
destination n n-place
destiny n n-abstract count=both
destruction n n-abstract count=no
detail n n-abstract count=both
detective n n-person +title
detergent n n-substance count=both
determination n n-abstract n-clausal n-to count=no
detour n n-event
developer n n-person
development n n-abstract count=both
device n n-thing
devil n n-person
devotion n n-abstract count=no
dew n n-substance
diabetes n n-abstract count=no
diagnosis n n-abstract plural=diagnoses
diagram n n-thing
dial n n-thing
dialect n n-abstract
dialog n n-abstract count=both
dialogue n n-abstract count=both
diameter n n-abstract
diamond n n-thing
diaper n n-thing
diary n n-thing
dice n n-thing number=pl
dictator n n-person
dictionary n n-thing
diesel n n-substance
diet n n-abstract
difference n n-abstract count=both
difficulty n n-abstract count=both
digit n n-abstract
dignity n n-abstract count=no
dilemma n n-abstract
dime n n-thing
dimension n n-abstract
diner n n-place
dinner n n-event count=both
dinosaur n n-animal
diploma n n-thing
diplomacy n n-abstract count=no
diplomat n n-person
direction n n-abstract count=both
director n n-person
dirt n n-substance
disability n n-abstract
disadvantage n n-abstract
disagreement n n-abstract count=both
disappearance n n-event
disappointment n n-abstract count=both
disapproval n n-abstract count=no
disaster n n-event
disbelief n n-abstract count=no
disc n n-thing
discharge n n-event
disciple n n-person
discipline n n-abstract count=both
discomfort n n-abstract count=no
discount n n-abstract
discovery n n-abstract n-clausal n-that
discrimination n n-abstract count=no
discussion n n-event count=both
disease n n-abstract count=both
disgust n n-abstract count=no
dish n n-thing
dishonesty n n-abstract count=no
dishwasher n n-thing
disk n n-thing
dismay n n-abstract count=no
dismissal n n-event
disorder n n-abstract count=both
dispute n n-abstract
dissertation n n-abstract
distance n n-abstract count=both
distinction n n-abstract
distress n n-abstract count=no
distribution n n-abstract count=both
district n n-place
ditch n n-place
diver n n-person
diversity n n-abstract count=no
division n n-abstract count=both
divorce n n-event count=both
DNA n n-substance
dock n n-place
doctor n n-person +title
doctrine n n-abstract
document n n-thing
documentary n n-abstract
dog n n-animal
doll n n-thing
dollar n n-abstract
dolphin n n-animal
domain n n-abstract
dome n n-thing
donation n n-abstract
donkey n n-animal
donor n n-person
donut n n-thing
door n n-thing
doorbell n n-thing
doorknob n n-thing
doorman n n-man plural=doormen
doorstep n n-place
doorway n n-place
dorm n n-place
dormitory n n-place
dose n n-abstract
doubt n n-abstract n-clausal n-that n-question count=both
dough n n-substance
doughnut n n-thing
dove n n-animal
downfall n n-abstract
Dr n n-title
draft n n-abstract
dragon n n-animal
dragonfly n n-animal
drain n n-thing
drama n n-abstract count=both
drape n n-thing
drawback n n-abstract
drawer n n-thing
drawing n n-thing
dream n n-abstract n-clausal n-that
dress n n-thing
dresser n n-thing
drill n n-thing
drink n n-thing count=both
driver n n-person
driveway n n-place
drone n n-thing
drop n n-thing
drought n n-event
drug n n-thing
drugstore n n-place
drum n n-thing
drummer n n-person
dryer n n-thing
duchess n n-woman
duck n n-animal count=both
dude n n-man
duel n n-event
duke n n-man +title
dump n n-place
dumpling n n-thing
dumpster n n-thing
dune n n-place
dungeon n n-place
dusk n n-time count=both plural=dusks
dust n n-substance
Dutch n n-abstract count=no
Dutchman n n-man plural=Dutchmen
duty n n-abstract n-clausal n-to count=both
DVD n n-thing plural=DVDs
dwarf n n-person plural=dwarfs|dwarves
dye n n-substance count=both
dynamite n n-substance
dynasty n n-group
e-mail n n-abstract count=both plural=e-mails
eagerness n n-abstract n-clausal n-to count=no
eagle n n-animal
ear n n-thing
earl n n-man
earnings n n-thing number=pl
earring n n-thing
earth n n-substance
earthquake n n-event
ease n n-abstract count=no
easel n n-thing
east n n-place count=no
eclipse n n-event
ecology n n-abstract count=no
economics n n-abstract count=no
economist n n-person
economy n n-abstract
edge n n-place
edition n n-abstract
editor n n-person
editorial n n-abstract
education n n-abstract count=both
educator n n-person
eel n n-animal
effect n n-abstract
efficiency n n-abstract count=no
effort n n-abstract n-clausal n-to count=both
egg n n-thing count=both
eggplant n n-thing count=both
Egyptian n n-person
elbow n n-thing
elder n n-person
election n n-event
electorate n n-group
electrician n n-person
electricity n n-substance
electron n n-thing
elegance n n-abstract count=no
element n n-abstract
elephant n n-animal
elevator n n-thing
elf n n-person plural=elves
elk n n-animal plural=elk|elks
ellipsis n n-abstract plural=ellipses
email n n-abstract count=both
embarrassment n n-abstract count=both
embassy n n-group
emblem n n-abstract
embryo n n-thing
emerald n n-thing
emergency n n-event
emotion n n-abstract count=both
empathy n n-abstract count=no
emperor n n-man +title
emphasis n n-abstract count=both plural=emphases
empire n n-group
employee n n-person
employer n n-person
employment n n-abstract count=no
empress n n-woman
encounter n n-event
encouragement n n-abstract count=no
encyclopedia n n-thing
end n n-abstract +bare
ending n n-abstract
endurance n n-abstract count=no
enemy n n-person
energy n n-abstract count=both
engine n n-thing
engineer n n-person
engineering n n-abstract count=no
English n n-abstract count=no
Englishman n n-man plural=Englishmen
Englishwoman n n-woman plural=Englishwomen
enigma n n-abstract
enjoyment n n-abstract count=no
enquiry n n-event
ensemble n n-group
entertainer n n-person
entertainment n n-abstract count=no
enthusiasm n n-abstract count=no
enthusiast n n-person
entity n n-abstract
entrance n n-place
entrepreneur n n-person
entry n n-abstract
envelope n n-thing
environment n n-abstract count=both
environmentalist n n-person
envoy n n-person
envy n n-abstract count=no
epic n n-abstract
epidemic n n-event
episode n n-abstract
epoch n n-time plural=epochs
equality n n-abstract count=no
equation n n-abstract
equator n n-place
equipment n n-thing count=no
equivalent n n-abstract
era n n-time
eraser n n-thing
errand n n-event
error n n-abstract count=both
eruption n n-event
escalator n n-thing
escape n n-event
espresso n n-substance count=both
essay n n-abstract
estate n n-place
estimate n n-abstract
ethics n n-abstract count=no
euro n n-abstract
European n n-person
evaluation n n-event count=both
eve n n-time
evening n n-time count=both
event n n-event
evidence n n-abstract n-clausal n-that count=no
evil n n-abstract count=both
evolution n n-abstract count=no
ex-boyfriend n n-man
ex-girlfriend n n-woman
ex-husband n n-man
ex-wife n n-woman plural=ex-wives
exam n n-event
examination n n-event
examiner n n-person
example n n-abstract +bare
excellence n n-abstract count=no
exception n n-abstract
excerpt n n-abstract
exchange n n-event
excitement n n-abstract count=no
excursion n n-event
excuse n n-abstract n-clausal n-that n-to
execution n n-event
executive n n-person
exercise n n-event count=both
exhaustion n n-abstract count=no
exhibit n n-event
exhibition n n-event
existence n n-abstract count=no
exit n n-place
expansion n n-event count=both
expectation n n-abstract n-clausal n-that
expedition n n-event
expense n n-abstract count=both
experience n n-abstract count=both
experiment n n-event
expert n n-person
expertise n n-abstract count=both plural=expertises
explanation n n-abstract
exploration n n-event count=both
explorer n n-person
explosion n n-event
exposure n n-abstract count=both
expression n n-abstract
extension n n-abstract
extent n n-abstract
eye n n-thing
eyebrow n n-thing
eyelash n n-thing
eyelid n n-thing
eyewitness n n-person
fable n n-abstract
fabric n n-thing count=both
face n n-thing
facility n n-place
fact n n-abstract n-clausal n-that +bare
faction n n-group
factor n n-abstract
factory n n-place
faculty n n-group
fad n n-abstract
failure n n-abstract n-clausal n-to count=both
fairness n n-abstract count=no
fairy n n-person
faith n n-abstract count=both
falcon n n-animal
fall n n-time count=both
fallacy n n-abstract
fame n n-abstract count=no
family n n-group
famine n n-event
fan n n-thing
fanatic n n-person
fantasy n n-abstract
fare n n-abstract
farm n n-place
farmer n n-person
farmhouse n n-place
fashion n n-abstract count=both
fat n n-substance count=both
fate n n-abstract
father n n-man +title
father-in-law n n-man plural=fathers-in-law
fatigue n n-abstract count=no
faucet n n-thing
fault n n-abstract count=both
favor n n-abstract count=both
favour n n-abstract count=both
fawn n n-animal
fear n n-abstract n-clausal n-that count=both
feast n n-event
feat n n-event
feather n n-thing
feature n n-abstract
federation n n-group
fee n n-abstract
feedback n n-abstract count=no
feeling n n-abstract n-clausal n-that
fellow n n-person
feminist n n-person
fence n n-thing
fern n n-thing
ferret n n-animal
ferry n n-thing
fertilizer n n-substance count=both
festival n n-event
feud n n-event
fever n n-abstract count=both
fiance n n-man
fiancee n n-woman
fiber n n-thing count=both
fibre n n-thing count=both
fiction n n-abstract count=both
fiddle n n-thing
field n n-place
fig n n-thing
fight n n-event
fighter n n-person
figure n n-abstract
file n n-thing
film n n-thing count=both
filter n n-thing
fin n n-thing
finance n n-abstract count=no
finances n n-abstract number=pl
finch n n-animal
finding n n-abstract n-clausal n-that
finger n n-thing
fingernail n n-thing
fingerprint n n-thing
Finn n n-person
Finnish n n-abstract count=no
fire n n-thing count=both
firefighter n n-person
fireman n n-man plural=firemen
fireplace n n-thing
firewood n n-thing count=no
firework n n-thing
firm n n-group
fish n n-animal count=both plural=fish|fishes
fisherman n n-person plural=fishermen
fist n n-thing
fitness n n-abstract count=no
flag n n-thing
flake n n-thing
flame n n-thing
flamingo n n-animal plural=flamingos|flamingoes
flap n n-thing
flash n n-event
flashlight n n-thing
flask n n-thing
flavor n n-abstract
flavour n n-abstract
flaw n n-abstract
flea n n-animal
fleet n n-group
flesh n n-substance
flexibility n n-abstract count=no
flight n n-event
flock n n-group
flood n n-event
floor n n-place
florist n n-person
flour n n-substance
flower n n-thing
flu n n-abstract count=no
fluid n n-substance count=both
flute n n-thing
fly n n-animal
flyer n n-thing
foal n n-animal
foam n n-substance
focus n n-abstract plural=foci|focuses
foe n n-person
fog n n-substance
foil n n-substance
folder n n-thing
foliage n n-substance
folk n n-person number=pl
folklore n n-abstract count=no
folks n n-person number=pl
follower n n-person
food n n-substance count=both
fool n n-person
foot n n-thing +bare plural=feet
football n n-thing count=both
footballer n n-person
footnote n n-abstract
footprint n n-thing
footwear n n-thing count=no
force n n-abstract count=both
forecast n n-abstract
forehead n n-thing
foreigner n n-person
foreman n n-man plural=foremen
forest n n-place
forgiveness n n-abstract count=no
fork n n-thing
form form form n n-abstract number=sg
form format format n n-abstract number=sg
form formats format n n-abstract number=pl
form forms form n n-abstract number=pl
formula n n-abstract plural=formulas|formulae
fort n n-place
fortnight n n-time
fortress n n-place
fortune n n-abstract
fossil n n-thing
foundation n n-group
founder n n-person
fountain n n-thing
fox n n-animal
fraction n n-abstract
fragment n n-thing
frame n n-thing
framework n n-abstract
franc n n-abstract
fraternity n n-group
fraud n n-abstract count=no
freedom n n-abstract n-clausal n-to count=both
freeway n n-place
freezer n n-thing
freight n n-thing count=no
French n n-abstract count=no
Frenchman n n-man plural=Frenchmen
Frenchwoman n n-woman plural=Frenchwomen
frequency n n-abstract count=both
freshman n n-person plural=freshmen
friction n n-abstract count=no
Friday n n-time count=both
fridge n n-thing
friend n n-person
friendship n n-abstract count=both
fries n n-thing number=pl
frisbee n n-thing
frog n n-animal
front n n-place +bare
frontier n n-place
frost n n-substance
frosting n n-substance
frown n n-abstract
fruit n n-thing count=both
frustration n n-abstract count=both
fudge n n-substance
fuel n n-substance count=both
fugitive n n-person
fun n n-abstract count=no
function n n-abstract
fund n n-abstract
funding n n-abstract count=no
funeral n n-event
fungus n n-thing plural=fungi|funguses
fur n n-substance
furnace n n-thing
furniture n n-thing count=no
fury n n-abstract count=no
future n n-time
gadget n n-thing
galaxy n n-place
gale n n-event
gallery n n-place
gallon n n-abstract
gambler n n-person
game n n-event
gang n n-group
gangster n n-person
gap n n-abstract
garage n n-place
garbage n n-substance
garden n n-place
gardener n n-person
garlic n n-substance
garment n n-thing
gas n n-substance count=both
gasoline n n-substance
gate n n-thing
gathering n n-event
gazelle n n-animal
gear n n-thing count=both
gem n n-thing
gene n n-thing
general n n-person +title
generalisation n n-abstract
generalization n n-abstract
generation n n-group
generator n n-thing
generosity n n-abstract count=no
genetics n n-abstract count=no
genius n n-person
genre n n-abstract
gentleman n n-man plural=gentlemen
genus n n-abstract plural=genera
geography n n-abstract count=no
geologist n n-person
geology n n-abstract count=no
geometry n n-abstract count=no
gerbil n n-animal
German n n-person count=both
gesture n n-abstract
ghetto n n-place
ghost n n-person
giant n n-person
gift n n-thing
gin n n-substance
ginger n n-substance
giraffe n n-animal
girl n n-woman
girlfriend n n-woman
gist n n-abstract
glacier n n-place
glance n n-abstract
gland n n-thing
glass n n-thing count=both
globe n n-thing
glory n n-abstract count=no
glove n n-thing
glue n n-substance
gnat n n-animal
gnome n n-person
goal n n-abstract
goalkeeper n n-person
goat n n-animal
goblin n n-person
god n n-person
goddess n n-woman
godfather n n-man
godmother n n-woman
goggles n n-thing number=pl
goings-on n n-abstract number=pl
gold n n-substance
goldfish n n-animal plural=goldfish
golf n n-event count=no
golfer n n-person
goodness n n-abstract count=no
goods n n-thing number=pl
goodwill n n-abstract count=no
goose n n-animal plural=geese
gopher n n-animal
gorge n n-place
gorilla n n-animal
gossip n n-abstract count=no
governess n n-woman
government n n-group
governor n n-person +title
gown n n-thing
grace n n-abstract count=no
grade n n-abstract
graduate n n-person
graduation n n-event
grain n n-substance count=both
gram n n-abstract
grammar n n-abstract count=both
grammarian n n-person
grandchild n n-person plural=grandchildren
granddaughter n n-woman
grandfather n n-man
grandma n n-woman +title
grandmother n n-woman
grandpa n n-man +title
grandparent n n-person
grandson n n-man
granite n n-substance
granny n n-woman
grant n n-abstract
grape n n-thing
grapefruit n n-thing
graph n n-abstract
grass n n-substance count=both
grasshopper n n-animal
gratitude n n-abstract count=no
grave n n-place
gravel n n-substance
graveyard n n-place
gravity n n-abstract count=no
gravy n n-substance
grease n n-substance
greatness n n-abstract count=no
greed n n-abstract count=no
Greek n n-person count=both
greenhouse n n-place
greeting n n-abstract
grenade n n-thing
grief n n-abstract count=no
grievance n n-abstract
grill n n-thing
grin n n-abstract
grocer n n-person
groceries n n-thing number=pl
grocery n n-place
groom n n-man
ground n n-place count=both
group n n-group
grove n n-place
growth n n-abstract count=no
grudge n n-abstract
guarantee n n-abstract n-clausal n-that
guard n n-person
guardian n n-person
guess n n-abstract n-clausal n-that
guest n n-person
guidance n n-abstract count=no
guide n n-person
guideline n n-abstract
guild n n-group
guilt n n-abstract count=no
guitar n n-thing
guitarist n n-person
gulf n n-place
gull n n-animal
gum n n-substance
gumball n n-thing
gun n n-thing
gunman n n-man plural=gunmen
gunpowder n n-substance
gutter n n-place
guy n n-man
gym n n-place
gymnasium n n-place
gymnastics n n-event count=no
habit n n-abstract
habitat n n-place
hacker n n-person
hair n n-thing count=both
hairdresser n n-person
half n n-abstract plural=halves
hall n n-place
hallway n n-place
ham n n-substance
hamburger n n-thing
hammer n n-thing
hammock n n-thing
hamster n n-animal
hand n n-thing +bare
handbag n n-thing
handbook n n-thing
handful n n-abstract
handkerchief n n-thing
handle n n-thing
handout n n-thing
handyman n n-man plural=handymen
happiness n n-abstract count=no
harbor n n-place
harbour n n-place
hardware n n-thing count=no
hare n n-animal
harm n n-abstract count=no
harmonica n n-thing
harmony n n-abstract count=both
harp n n-thing
haste n n-abstract count=no
hat n n-thing
hatchet n n-thing
hatred n n-abstract count=no
havoc n n-abstract count=no
hawk n n-animal
hay n n-substance
haystack n n-thing
hazard n n-abstract
head n n-thing
headache n n-abstract count=both
headlight n n-thing
headline n n-abstract
headmaster n n-man
headmistress n n-woman
headphones n n-thing number=pl
headquarters n n-place plural=headquarters
headway n n-abstract count=no
health n n-abstract count=no
heap n n-thing
hearing n n-event
heart n n-thing +bare
heat n n-abstract count=no
heater n n-thing
heaven n n-place count=both
Hebrew n n-abstract count=no
hedge n n-thing
hedgehog n n-animal
heed n n-abstract count=no
heel n n-thing
height n n-abstract
heir n n-person
heiress n n-woman
helicopter n n-thing
helium n n-substance
hell n n-place count=both
helmet n n-thing
help n n-abstract count=no
hemisphere n n-place
hen n n-animal
herb n n-thing
herd n n-group
heritage n n-abstract count=no
hermit n n-person
hero n n-person plural=heroes
heroin n n-substance
heroine n n-woman
heron n n-animal
herring n n-animal count=both
hierarchy n n-abstract
highway n n-place
hike n n-event
hiker n n-person
hill n n-place
hillside n n-place
Hindi n n-abstract count=no
Hindu n n-person
hinge n n-thing
hint n n-abstract n-clausal n-that
hip n n-thing
hippie n n-person
hippo n n-animal
hippopotamus n n-animal plural=hippopotamuses|hippopotami
historian n n-person
history n n-abstract count=both
hobby n n-abstract
hockey n n-event count=no
hog n n-animal
hole n n-place
holiday n n-time +bare
home n n-place +bare
homeland n n-place
homeowner n n-person
homework n n-abstract count=no
honesty n n-abstract count=no
honey n n-substance
honeymoon n n-event
honor n n-abstract count=both
honour n n-abstract count=both
hood n n-thing
hoof n n-thing plural=hooves|hoofs
hook n n-thing
hoop n n-thing
hope n n-abstract n-clausal n-that count=both
horizon n n-place
horn n n-thing
hornet n n-animal
horror n n-abstract count=both
horse n n-animal
horseman n n-man plural=horsemen
hose n n-thing
hospital n n-group +bare
hospitality n n-abstract count=no
host n n-person
hostage n n-person
hostel n n-place
hostess n n-woman
hostility n n-abstract count=no
hotdog n n-thing
hotel n n-place
hound n n-animal
hour n n-time
house n n-place
household n n-group
housekeeper n n-person
housewife n n-woman plural=housewives
housework n n-abstract count=no
housing n n-place count=no
hug n n-event
hull n n-thing
human n n-person
humanity n n-group count=no
humidity n n-abstract count=no
humility n n-abstract count=no
humor n n-abstract count=no
humour n n-abstract count=no
hunch n n-abstract n-clausal n-that
Hungarian n n-person
hunger n n-abstract count=no
hunt n n-event
hunter n n-person
hurdle n n-abstract
hurricane n n-event
hurry n n-event n-clausal n-to plural=hurries
husband n n-man
hut n n-place
hydrogen n n-substance
hyena n n-animal
hygiene n n-abstract count=no
hymn n n-abstract
hypocrite n n-person
hypothesis n n-abstract n-clausal n-that plural=hypotheses
ice n n-substance
iceberg n n-thing
Icelandic n n-abstract count=no
icicle n n-thing
icing n n-substance
icon n n-abstract
idea n n-abstract n-clausal n-that n-question
ideal n n-abstract
identity n n-abstract
ideology n n-abstract
idiom n n-abstract
idiot n n-person
idol n n-person
ignorance n n-abstract count=no
illness n n-abstract count=both
illusion n n-abstract n-clausal n-that
illustration n n-abstract
image n n-abstract
imagination n n-abstract count=both
imitation n n-abstract count=no
immigrant n n-person
immigration n n-abstract count=no
immunity n n-abstract count=no
impact n n-abstract
impatience n n-abstract count=no
implication n n-abstract n-clausal n-that
importance n n-abstract count=both
imposter n n-person
impression n n-abstract n-clausal n-that
Impressionist n n-person
impressionist n n-person
improvement n n-abstract count=both
impulse n n-abstract n-clausal n-to
inability n n-abstract n-clausal n-to count=no
incentive n n-abstract n-clausal n-to
inch n n-abstract
incident n n-event
inclination n n-abstract n-clausal n-to
income n n-abstract count=both
inconvenience n n-abstract count=both
increase n n-event
independence n n-abstract count=no
index n n-abstract plural=indices|indexes
Indian n n-person
indication n n-abstract n-clausal n-that
indicator n n-abstract
indifference n n-abstract count=no
individual n n-person
industry n n-group count=both
inequality n n-abstract count=both
infant n n-person
infantry n n-group count=no
infection n n-abstract count=both
inference n n-abstract n-clausal n-that
inflation n n-abstract count=no
influence n n-abstract count=both
informant n n-person
information n n-abstract count=no
ingredient n n-thing
inhabitant n n-person
initiative n n-abstract
injection n n-event
injury n n-abstract count=both
injustice n n-abstract count=both
ink n n-substance
inmate n n-person
inn n n-place
innocence n n-abstract count=no
innovation n n-abstract
input n n-abstract count=both
inquiry n n-event
insanity n n-abstract count=no
inscription n n-abstract
insect n n-animal
insight n n-abstract
insistence n n-abstract n-clausal n-that n-subjunctive count=no
insomnia n n-abstract count=no
inspection n n-event
inspector n n-person +title
inspiration n n-abstract count=both
installation n n-event count=both
instance n n-abstract +bare
instant n n-time
instinct n n-abstract count=both
institute n n-group
institution n n-group
instruction n n-abstract n-clausal n-to
instructor n n-person
instrument n n-thing
insult n n-abstract
insurance n n-abstract count=no
integrity n n-abstract count=no
intellectual n n-person
intelligence n n-abstract count=no
intensity n n-abstract count=no
intent n n-abstract n-clausal n-to count=both
intention n n-abstract n-clausal n-to
interaction n n-abstract count=both
interest n n-abstract count=both
interior n n-place
intern n n-person
Internet n n-abstract count=no
internet n n-abstract count=no
interpretation n n-abstract
interpreter n n-person
interruption n n-event
intersection n n-place
interval n n-time
interview n n-event
interviewer n n-person
introduction n n-abstract
intruder n n-person
intuition n n-abstract n-clausal n-that
invader n n-person
invasion n n-event
invention n n-abstract
inventor n n-person
inventory n n-abstract
investigation n n-event
investigator n n-person
investment n n-abstract count=both
investor n n-person
invitation n n-abstract n-clausal n-to
invoice n n-abstract
involvement n n-abstract count=no
Iranian n n-person
Iraqi n n-person
Irishman n n-man plural=Irishmen
iron n n-thing count=both
irony n n-abstract count=both
island n n-place
isle n n-place
isolation n n-abstract count=no
Israeli n n-person
issue n n-abstract n-clausal n-question
Italian n n-person count=both
item n n-thing
ivory n n-substance
ivy n n-substance
jacket n n-thing
jaguar n n-animal
jail n n-place +bare
jam n n-substance count=both
janitor n n-person
Japanese n n-abstract count=no
jar n n-thing
jaw n n-thing
jazz n n-abstract count=no
jealousy n n-abstract count=no
jeans n n-thing number=pl
jeep n n-thing
jelly n n-substance count=both
jellyfish n n-animal plural=jellyfish
jerk n n-person
jersey n n-thing
jet n n-thing
Jew n n-person
jewel n n-thing
jeweler n n-person
jeweller n n-person
jewellery n n-thing count=no
jewelry n n-thing count=no
jigsaw n n-thing
job n n-abstract
jockey n n-person
jogger n n-person
joint n n-thing
joke n n-abstract
journal n n-thing
journalism n n-abstract count=no
journalist n n-person
journey n n-event
joy n n-abstract count=both
judge n n-person +title
judgement n n-abstract count=both
judgment n n-abstract count=both
jug n n-thing
juggler n n-person
juice n n-substance count=both
jungle n n-place
junk n n-substance
juror n n-person
jury n n-group
justice n n-abstract count=no
kangaroo n n-animal
karate n n-event count=no
kayak n n-thing
kennel n n-place
Kenyan n n-person
ketchup n n-substance
kettle n n-thing
key n n-thing
keyboard n n-thing
kick n n-event
kid n n-person
kidnapper n n-person
kidney n n-thing
killer n n-person
killing n n-event
kilo n n-abstract
kilogram n n-abstract
kilometer n n-abstract
kilometre n n-abstract
kin n n-person number=pl
kind n n-abstract
kindergarten n n-place +bare
kindness n n-abstract count=both
king n n-man +title
kingdom n n-group
kiosk n n-place
kiss n n-event
kit n n-thing
kitchen n n-place
kite n n-thing
kitten n n-animal
kitty n n-animal
knapsack n n-thing
knee n n-thing
knife n n-thing plural=knives
knight n n-man
knob n n-thing
knot n n-thing
knowledge n n-abstract n-clausal n-that count=no
knuckle n n-thing
koala n n-animal
Korean n n-person count=both
lab n n-place
label n n-thing
labor n n-abstract count=no
laboratory n n-place
laborer n n-person
labour n n-abstract count=no
labourer n n-person
lace n n-substance
lad n n-man
ladder n n-thing
ladle n n-thing
lady n n-woman +title
ladybug n n-animal
lager n n-substance count=both
lagoon n n-place
lake n n-place
lamb n n-animal count=both
lamp n n-thing
land n n-place count=both
landing n n-event
landlady n n-woman
landlord n n-man
landmark n n-place
landowner n n-person
landscape n n-place
landslide n n-event
lane n n-place
language n n-abstract count=both
lantern n n-thing
lap n n-thing
lapse n n-abstract
laptop n n-thing
lard n n-substance
larva n n-animal plural=larvae
laser n n-thing
lass n n-woman
latch n n-thing
Latin n n-abstract count=no
laugh n n-event
laughter n n-abstract count=no
launch n n-event
laundry n n-thing count=no
lava n n-substance
law n n-abstract count=both
lawmaker n n-person
lawn n n-place
lawnmower n n-thing
lawsuit n n-abstract
lawyer n n-person
layer n n-abstract
layout n n-abstract
laziness n n-abstract count=no
lead n n-substance
leader n n-person
leadership n n-group count=both
leaf n n-thing plural=leaves
leaflet n n-thing
league n n-group
learner n n-person
leash n n-thing
leather n n-substance
lecture n n-event
lecturer n n-person
ledge n n-thing
leftovers n n-thing number=pl
leg n n-thing
legacy n n-abstract
legend n n-abstract
legislation n n-abstract count=no
legislator n n-person
legislature n n-group
leisure n n-abstract count=no
lemma n n-abstract plural=lemmas
lemon n n-thing
lemonade n n-substance count=both plural=lemonades
length n n-abstract count=both
lens n n-thing
lentil n n-thing
leopard n n-animal
lesson n n-abstract
letter n n-thing
lettuce n n-thing count=both
level n n-abstract
lever n n-thing
lexicon n n-abstract
liability n n-abstract count=both
liar n n-person
liberal n n-person
liberty n n-abstract count=both
librarian n n-person
library n n-group
licence n n-abstract n-clausal n-to
license n n-abstract n-clausal n-to
lid n n-thing
lie n n-abstract
lieutenant n n-person +title
life n n-abstract count=both plural=lives
lifeboat n n-thing
lifeguard n n-person
lifestyle n n-abstract
lifetime n n-time
light n n-thing count=both
lightbulb n n-thing
lighthouse n n-place
lightning n n-substance
likelihood n n-abstract n-clausal n-that count=both
lily n n-thing
limb n n-thing
lime n n-thing
limit n n-abstract
limitation n n-abstract count=both
limousine n n-thing
line n n-abstract +bare
linebacker n n-person
linen n n-substance
linguist n n-person
linguistics n n-abstract count=no
link n n-abstract
lion n n-animal
lioness n n-animal
lip n n-thing
lipstick n n-thing count=both
liquid n n-substance count=both
liquor n n-substance count=both
list n n-abstract
listener n n-person
liter n n-abstract
literacy n n-abstract count=no
literature n n-abstract count=both
litre n n-abstract
litter n n-substance
liver n n-thing
livestock n n-animal count=no
lizard n n-animal
llama n n-animal
load n n-thing
loaf n n-thing plural=loaves
loan n n-abstract
lobby n n-place
lobbyist n n-person
lobster n n-animal count=both
location n n-place
lock n n-thing
locker n n-thing
locket n n-thing
locksmith n n-person
locomotive n n-thing
lodge n n-place
lodger n n-person
loft n n-place
log n n-thing
logic n n-abstract count=both
logician n n-person
lollipop n n-thing
loneliness n n-abstract count=no
look n n-abstract
loophole n n-abstract
lord n n-man +title
lorry n n-thing
loser n n-person
loss n n-abstract
lot n n-abstract
lotion n n-substance count=both
lottery n n-event
lounge n n-place
louse n n-animal plural=lice
love n n-abstract count=both
lover n n-person
loyalty n n-abstract count=both
luck n n-abstract count=no
luggage n n-thing count=no
lullaby n n-abstract
lumber n n-substance
lump n n-thing
lunatic n n-person
lunch n n-event count=both
lunchtime n n-time count=both plural=lunchtimes
lung n n-thing
Lutheran n n-person
luxury n n-abstract count=both
lyric n n-abstract
macaroni n n-substance
machine n n-thing
machinery n n-thing count=no
madam n n-woman
madness n n-abstract count=no
magazine n n-thing
magic n n-abstract count=no
magician n n-person
magistrate n n-person
magnet n n-thing
maid n n-woman
maiden n n-woman
mail n n-thing count=no
mailbox n n-thing
mailman n n-man plural=mailmen
maintenance n n-abstract count=no
majority n n-group
maker n n-person
makeup n n-thing count=no
malaria n n-abstract count=no
malice n n-abstract count=no
mall n n-place
mallet n n-thing
mama n n-woman
mammal n n-animal
mammoth n n-animal
man n n-man plural=men
management n n-group count=both
manager n n-person
mandarin n n-thing
mandate n n-abstract
mango n n-thing plural=mangoes|mangos
maniac n n-person
mankind n n-group count=no
manner n n-abstract
manor n n-place
mansion n n-place
mantel n n-thing
manual n n-thing
manufacturer n n-person
manure n n-substance
manuscript n n-thing
map n n-thing
maple n n-thing count=both
marathon n n-event
marble n n-thing count=both
march n n-event
mare n n-animal
margarine n n-substance
margin n n-abstract
marijuana n n-substance
mark n n-abstract
marker n n-thing
market n n-place +bare
marketing n n-abstract count=no
marketplace n n-place
marmalade n n-substance
marriage n n-event count=both
marsh n n-place
Martian n n-person
martyr n n-person
mask n n-thing
mass n n-abstract count=both
massacre n n-event
mast n n-thing
master n n-person
masterpiece n n-abstract
mat n n-thing
match n n-event
mate n n-person
material n n-substance count=both
math n n-abstract count=no
mathematician n n-person
mathematics n n-abstract count=no
maths n n-abstract count=no
matrix n n-abstract plural=matrices
matter n n-abstract count=both
mattress n n-thing
maturity n n-abstract count=no
maximum n n-abstract plural=maxima|maximums
mayonnaise n n-substance
mayor n n-person +title
maze n n-place
meadow n n-place
meal n n-event
meaning n n-abstract count=both
means n n-abstract plural=means
measles n n-abstract count=no
measure n n-abstract
measurement n n-abstract
meat n n-substance count=both
meatball n n-thing
mechanic n n-person
mechanism n n-abstract
medal n n-thing
mediator n n-person
medication n n-thing count=both
medicine n n-substance count=both
medium n n-abstract plural=media|mediums
meeting n n-event
melody n n-abstract
melon n n-thing
member n n-person
membrane n n-thing
memo n n-thing
memoir n n-abstract
memorandum n n-abstract plural=memoranda|memorandums
memory n n-abstract count=both
mentee n n-person
mentor n n-person
menu n n-thing
merchandise n n-thing count=no
merchant n n-person
mercury n n-substance
mercy n n-abstract count=both
merit n n-abstract
mermaid n n-woman
mess n n-abstract
message n n-abstract n-clausal n-that
messenger n n-person
metal n n-substance count=both
metaphor n n-abstract
meteor n n-thing
meter n n-abstract
method n n-abstract
metre n n-abstract
Mexican n n-person
microbe n n-animal
microphone n n-thing
microscope n n-thing
microwave n n-thing
midday n n-time count=both plural=middays
middle n n-place
midnight n n-time count=both plural=midnights
midwife n n-woman plural=midwives
migrant n n-person
migration n n-event count=both
mile n n-abstract
milestone n n-abstract
military n n-group count=no
militia n n-group
milk n n-substance
milkman n n-man plural=milkmen
mill n n-place
millennium n n-time plural=millennia
millionaire n n-person
mind n n-abstract count=both
mindset n n-abstract
miner n n-person
mineral n n-thing
minimum n n-abstract plural=minima|minimums
minister n n-person +title
ministry n n-group
minority n n-group
mint n n-substance
minute n n-time
miracle n n-event n-clausal n-that
mirror n n-thing
mischief n n-abstract count=no
misconception n n-abstract n-clausal n-that
miser n n-person
misery n n-abstract count=no
misfortune n n-abstract
Miss n n-title gender=f
missile n n-thing
mission n n-abstract
missionary n n-person
mist n n-substance
mistake n n-abstract +bare
Mister n n-title gender=m
mistress n n-woman
misunderstanding n n-abstract
mitten n n-thing
mixer n n-thing
mixture n n-abstract
mob n n-group
mode n n-abstract
model n n-thing
modem n n-thing
modesty n n-abstract count=no
modification n n-abstract count=both
moisture n n-substance
mold n n-substance
mole n n-animal
molecule n n-thing
mom n n-woman
moment n n-time
momentum n n-abstract count=no
mommy n n-woman
monarch n n-person plural=monarchs
monastery n n-place
Monday n n-time count=both
money n n-thing count=no
monitor n n-thing
monk n n-man
monkey n n-animal
monster n n-person
month n n-time
monument n n-thing
mood n n-abstract
moon n n-thing
moonlight n n-substance
moose n n-animal plural=moose
mop n n-thing
morale n n-abstract count=no
morality n n-abstract count=both
morning n n-time
moron n n-person
morpheme n n-abstract
morphology n n-abstract count=no
mortgage n n-abstract
mosque n n-place
mosquito n n-animal plural=mosquitoes|mosquitos
moss n n-substance
motel n n-place
moth n n-animal
mother n n-woman
mother-in-law n n-woman plural=mothers-in-law
motion n n-abstract count=both
motivation n n-abstract n-clausal n-to count=both
motive n n-abstract
motor n n-thing
motorbike n n-thing
motorcycle n n-thing
motorist n n-person
motorway n n-place
motto n n-abstract plural=mottoes|mottos
mould n n-substance
mound n n-thing
mountain n n-place
mourner n n-person
mouse n n-animal plural=mice
moustache n n-thing
mouth n n-thing
mouthful n n-abstract
move n n-event
movement n n-abstract count=both
movie n n-abstract
Mr n n-title gender=m
Mrs n n-title gender=f
Ms n n-title gender=f
mud n n-substance
muffin n n-thing
mug n n-thing
mule n n-animal
mum n n-woman
mural n n-thing
murder n n-event count=both
murderer n n-person
muscle n n-thing count=both
museum n n-group
mushroom n n-thing
music n n-abstract count=no
musical n n-abstract
musician n n-person
Muslim n n-person
mussel n n-animal
mustache n n-thing
mustard n n-substance
mutton n n-substance
mystery n n-abstract count=both
myth n n-abstract n-clausal n-that
nail n n-thing
name n n-abstract +bare
nanny n n-woman
nap n n-event
napkin n n-thing
narrative n n-abstract
narrator n n-person
nation n n-group
nationalism n n-abstract count=no
native n n-person
nature n n-abstract count=no
navigator n n-person
navy n n-group
necessity n n-abstract count=both
neck n n-thing
necklace n n-thing
necktie n n-thing
nectar n n-substance
need n n-abstract n-clausal n-to count=both
needle n n-thing
negligence n n-abstract count=no
negotiation n n-event
negotiator n n-person
neighbor n n-person
neighborhood n n-place
neighbour n n-person
neighbourhood n n-place
nephew n n-man
nerve n n-thing
nest n n-thing
net n n-thing
network n n-abstract
neurologist n n-person
neuron n n-thing
newcomer n n-person
news n n-abstract n-clausal n-that count=no
newsletter n n-thing
newspaper n n-group
niche n n-abstract
nickel n n-thing
nickname n n-abstract
niece n n-woman
Nigerian n n-person
night n n-time count=both
nightclub n n-place
nightmare n n-abstract
nitrogen n n-substance
nobleman n n-man plural=noblemen
nod n n-event
noise n n-abstract count=both
nominee n n-person
nonsense n n-abstract count=no
noodle n n-thing
noon n n-time count=both plural=noons
norm n n-abstract
north n n-place count=no
northeast n n-place count=no
northwest n n-place count=no
Norwegian n n-person count=both
nose n n-thing
nostalgia n n-abstract count=no
nostril n n-thing
note n n-abstract
notebook n n-thing
notice n n-abstract count=both
notion n n-abstract n-clausal n-that
noun n n-abstract
novel n n-thing
novelist n n-person
novice n n-person
nucleus n n-thing plural=nuclei
nuisance n n-abstract
number n n-abstract
nun n n-woman
nurse n n-person +title
nursery n n-place
nut n n-thing
nutrition n n-abstract count=no
nylon n n-substance
oak n n-thing count=both
oar n n-thing
oasis n n-place plural=oases
oath n n-abstract
oatmeal n n-substance
oats n n-thing number=pl
obedience n n-abstract count=no
obesity n n-abstract count=no
object n n-thing
objection n n-abstract n-clausal n-that
objective n n-abstract
obligation n n-abstract n-clausal n-to
observation n n-abstract n-clausal n-that count=both
observer n n-person
obstacle n n-abstract
occasion n n-time
occupant n n-person
occupation n n-abstract
occurrence n n-event
ocean n n-place
octopus n n-animal plural=octopuses|octopi
odds n n-abstract number=pl
odor n n-abstract
odour n n-abstract
offence n n-abstract
offender n n-person
offense n n-abstract
offer n n-abstract n-clausal n-to
office n n-place +bare
officer n n-person +title
official n n-person
offspring n n-animal plural=offspring
ogre n n-person
oil n n-substance count=both
ointment n n-substance count=both
olive n n-thing
omelet n n-thing
omelette n n-thing
omen n n-abstract plural=omens
oncologist n n-person
onion n n-thing count=both
opening n n-event
opera n n-abstract count=both
operation n n-event
operator n n-abstract
opinion n n-abstract n-clausal n-that
opponent n n-person
opportunity n n-abstract n-clausal n-to count=both
opposition n n-group count=both
optician n n-person
optimism n n-abstract count=no
optimist n n-person
option n n-abstract
orange n n-thing
orchard n n-place
orchestra n n-group
orchid n n-thing
ordeal n n-event
order n n-abstract n-clausal n-to +bare
organ n n-thing
organisation n n-group
organiser n n-person
organism n n-animal
organization n n-group
organizer n n-person
origin n n-abstract
ornament n n-thing
orphan n n-person
orphanage n n-place
ostrich n n-animal
otter n n-animal
ottoman n n-thing plural=ottomen
ounce n n-abstract
outbreak n n-event
outburst n n-event
outcome n n-abstract
outcry n n-event
outfit n n-thing
outing n n-event
outlaw n n-person
outline n n-abstract
outlook n n-abstract
output n n-abstract count=both
outrage n n-abstract
outsider n n-person
outskirts n n-place number=pl
oven n n-thing
overcoat n n-thing
owl n n-animal
owner n n-person
ownership n n-abstract count=no
ox n n-animal plural=oxen
oxygen n n-substance
oyster n n-animal
package n n-thing
packaging n n-thing count=no
packet n n-thing
pact n n-abstract
pad n n-thing
paddle n n-thing
padlock n n-thing
page n n-thing
pail n n-thing
pain n n-abstract count=both
paint n n-substance count=both
painter n n-person
painting n n-thing
pair n n-abstract
pajamas n n-thing number=pl
Pakistani n n-person
pal n n-person
palace n n-place
palm n n-thing
pamphlet n n-thing
pan n n-thing
pancake n n-thing
panda n n-animal
pane n n-thing
panel n n-group
panic n n-abstract count=no
panther n n-animal
pantry n n-place
pants n n-thing number=pl
papa n n-man
paper n n-thing count=both
paperback n n-thing
paperweight n n-thing
paperwork n n-abstract count=no
parachute n n-thing
parade n n-event
paradigm n n-abstract
paradise n n-place count=both
paradox n n-abstract
paragraph n n-abstract
paralegal n n-person
paralysis n n-abstract count=both plural=paralyses
paramedic n n-person
parameter n n-abstract
parasite n n-animal
parcel n n-thing
parent n n-person
parenthesis n n-abstract plural=parentheses
parish n n-place
park n n-place
parking n n-place count=no
parliament n n-group +bare
parlor n n-place
parrot n n-animal
parsley n n-substance
part n n-abstract count=both
participant n n-person
participation n n-abstract count=no
particle n n-thing
partner n n-person
party n n-group
passage n n-place
passenger n n-person
passerby n n-person plural=passersby
passion n n-abstract count=both
passport n n-thing
password n n-abstract
past n n-time count=no
pasta n n-substance
paste n n-substance
pastor n n-person
pastry n n-thing count=both
pasture n n-place
patch n n-thing
patent n n-abstract
path n n-place
patience n n-abstract n-clausal n-to count=no
patient n n-person
patio n n-place
patriarch n n-man plural=patriarchs
patriot n n-person
patriotism n n-abstract count=no
patron n n-person
pattern n n-abstract
pause n n-event
pavement n n-place
pavilion n n-place
paw n n-thing
payment n n-abstract count=both
pea n n-thing
peace n n-abstract count=no
peach n n-thing
peacock n n-animal
peak n n-place
peanut n n-thing
pear n n-thing
pearl n n-thing
peasant n n-person
pebble n n-thing
pedal n n-thing
pedestal n n-thing
pedestrian n n-person
pediatrician n n-person
peer n n-person
peg n n-thing
pelican n n-animal
pellet n n-thing
pen n n-thing
penalty n n-abstract
pencil n n-thing
pendulum n n-thing
penguin n n-animal
peninsula n n-place
penny n n-thing plural=pennies|pence
pension n n-abstract
pensioner n n-person
penthouse n n-place
pepper n n-thing count=both
percent n n-abstract plural=percent
percentage n n-abstract
perception n n-abstract n-clausal n-that count=both
perfection n n-abstract count=no
performance n n-event
performer n n-person
perfume n n-substance count=both
period n n-time
permission n n-abstract n-clausal n-to count=no
permit n n-abstract
persistence n n-abstract count=no
person n n-person plural=people|persons
personality n n-abstract
personnel n n-person number=pl
perspective n n-abstract
peso n n-abstract
pessimism n n-abstract count=no
pessimist n n-person
pet n n-animal
petal n n-thing
petition n n-abstract
petrol n n-substance
petroleum n n-substance
pharmacist n n-person
pharmacy n n-place
phase n n-abstract
pheasant n n-animal
phenomenon n n-abstract plural=phenomena
philosopher n n-person
philosophy n n-abstract count=both
phone n n-thing +bare
phoneme n n-abstract
phonetics n n-abstract count=no
phonologist n n-person
phonology n n-abstract count=no
photo n n-thing
photocopy n n-thing
photograph n n-thing
photographer n n-person
photography n n-abstract count=no
phrase n n-abstract
physician n n-person
physicist n n-person
physics n n-abstract count=no
pianist n n-person
piano n n-thing
pickle n n-thing
picnic n n-event
picture n n-thing
pie n n-thing count=both
piece n n-thing
pier n n-place
pig n n-animal
pigeon n n-animal
piglet n n-animal
pile n n-thing
pilgrim n n-person
pill n n-thing
pillar n n-thing
pillow n n-thing
pilot n n-person
pin n n-thing
pine n n-thing count=both
pineapple n n-thing count=both
pint n n-abstract
pioneer n n-person
pipe n n-thing
pirate n n-person
pistol n n-thing
pit n n-place
pitcher n n-thing
pity n n-abstract n-clausal n-that count=both plural=pities
pizza n n-thing count=both
place n n-place
plague n n-event
plan n n-abstract n-clausal n-to
plane n n-thing +bare
planet n n-thing
plank n n-thing
planner n n-person
plant n n-thing
plaque n n-thing
plaster n n-substance
plastic n n-substance count=both
plate n n-thing
plateau n n-place
platform n n-place
platinum n n-substance
platoon n n-group
platter n n-thing
play n n-event count=both
player n n-person
playground n n-place
playwright n n-person
plaza n n-place
plea n n-abstract
pleasure n n-abstract count=both
pledge n n-abstract n-clausal n-to
pliers n n-thing number=pl
plot n n-abstract n-clausal n-to
plough n n-thing
plow n n-thing
plug n n-thing
plum n n-thing
plumber n n-person
plywood n n-substance
pneumonia n n-abstract count=no
pocket n n-thing
pod n n-thing
podiatrist n n-person
podium n n-thing
poem n n-abstract
poet n n-person
poetry n n-abstract count=no
point n n-abstract
poison n n-substance count=both
poker n n-event count=no
Pole n n-person
pole n n-thing
police n n-person number=pl
policeman n n-man plural=policemen
policewoman n n-woman plural=policewomen
policy n n-abstract
Polish n n-abstract count=no
politeness n n-abstract count=no
politician n n-person
politics n n-abstract count=no
poll n n-abstract
pollen n n-substance
pollution n n-abstract count=no
pond n n-place
pony n n-animal
poodle n n-animal
pool n n-place
popcorn n n-substance
pope n n-person +title
poppy n n-thing
popsicle n n-thing
popularity n n-abstract count=both
population n n-group
porcelain n n-substance
porch n n-place
porcupine n n-animal
pork n n-substance
porridge n n-substance
port n n-place
porter n n-person
portion n n-abstract
portrait n n-thing
Portuguese n n-abstract count=no
position n n-abstract
possibility n n-abstract n-clausal n-that
post n n-thing
postcard n n-thing
poster n n-thing
postman n n-man plural=postmen
posture n n-abstract
pot n n-thing
potato n n-thing count=both plural=potatoes
potential n n-abstract n-clausal n-to count=both
pottery n n-thing count=no
pouch n n-thing
poultry n n-animal count=no
pound n n-abstract
poverty n n-abstract count=no
powder n n-substance count=both
power n n-abstract n-clausal n-to count=both
practice n n-abstract count=both
practitioner n n-person
prairie n n-place
praise n n-abstract count=no
prayer n n-abstract count=both
preacher n n-person
precaution n n-abstract
precedent n n-abstract
precision n n-abstract count=no
predator n n-animal
predecessor n n-person
predicate n n-abstract
prediction n n-abstract n-clausal n-that
preface n n-abstract
preference n n-abstract
prefix n n-abstract
pregnancy n n-event count=both
prejudice n n-abstract count=both
premise n n-abstract n-clausal n-that
premonition n n-abstract n-clausal n-that
preparation n n-event count=both
preposition n n-abstract
prerequisite n n-abstract
prescription n n-abstract
presence n n-abstract count=both
present n n-thing
presentation n n-event
president n n-person +title
pressure n n-abstract n-clausal n-to count=both
presumption n n-abstract n-clausal n-that
pretzel n n-thing
prey n n-animal count=no
price n n-abstract
pride n n-abstract count=no
priest n n-person
priestess n n-woman
primate n n-animal
prince n n-man +title
princess n n-woman +title
principal n n-person
principle n n-abstract n-clausal n-that
printer n n-thing
priority n n-abstract
prison n n-place +bare
prisoner n n-person
privacy n n-abstract count=no
privilege n n-abstract
prize n n-thing
probability n n-abstract n-clausal n-that count=both
probe n n-thing
problem n n-abstract n-clausal n-question
procedure n n-abstract
proceeds n n-abstract number=pl
process n n-event
procession n n-event
producer n n-person
product n n-thing
production n n-abstract count=both
productivity n n-abstract count=no
Prof n n-title
profession n n-abstract
professional n n-person
professor n n-person +title
profile n n-abstract
profit n n-abstract count=both
program n n-abstract
programme n n-abstract
programmer n n-person
progress n n-abstract count=no
project n n-abstract
projector n n-thing
promise n n-abstract n-clausal n-that n-to
promoter n n-person
promotion n n-abstract count=both
pronoun n n-abstract
pronouncement n n-abstract
pronunciation n n-abstract count=both
proof n n-abstract n-clausal n-that count=both
propaganda n n-abstract count=no
propeller n n-thing
property n n-place count=both
prophecy n n-abstract n-clausal n-that
prophet n n-person
proportion n n-abstract
proposal n n-abstract n-clausal n-that n-subjunctive n-to
proposition n n-abstract n-clausal n-that
proprietor n n-person
prose n n-abstract count=no
prosecutor n n-person
prospect n n-abstract
prosperity n n-abstract count=no
protection n n-abstract count=both
protein n n-substance count=both
protest n n-event
Protestant n n-person
protester n n-person
proton n n-thing
proverb n n-abstract
province n n-place
provision n n-abstract
psychiatrist n n-person
psychologist n n-person
psychology n n-abstract count=no
pub n n-place
public n n-group
publication n n-event
publicity n n-abstract count=no
publisher n n-person
pudding n n-thing count=both
puddle n n-place
pump n n-thing
pumpkin n n-thing count=both
punishment n n-abstract count=both
pup n n-animal
pupil n n-person
puppet n n-thing
puppy n n-animal
purchase n n-event
purity n n-abstract count=no
purpose n n-abstract count=both
purse n n-thing
puzzle n n-abstract
pyjamas n n-thing number=pl
pyramid n n-thing
python n n-animal
qualification n n-abstract
quality n n-abstract count=both
quantifier n n-abstract
quantity n n-abstract
quarrel n n-event
quarry n n-place
quart n n-abstract
quarter n n-abstract
quarterback n n-person
queen n n-woman +title
query n n-abstract
quest n n-event
question n n-abstract n-clausal n-question
questionnaire n n-abstract
quilt n n-thing
quiz n n-event plural=quizzes
quota n n-abstract
quotation n n-abstract
quote n n-abstract
rabbi n n-person +title
rabbit n n-animal
raccoon n n-animal
race n n-event
racism n n-abstract count=no
rack n n-thing
racket n n-thing
radiation n n-abstract count=no
radiator n n-thing
radio n n-thing count=both
radish n n-thing
radius n n-abstract plural=radii|radiuses
raft n n-thing
rag n n-thing
rage n n-abstract count=no
raid n n-event
rail n n-thing
railing n n-thing
railroad n n-place
railway n n-place
rain n n-substance
raincoat n n-thing
rainforest n n-place
raisin n n-thing
rake n n-thing
rally n n-event
ramp n n-place
ranch n n-place
rancher n n-person
range n n-abstract
ranger n n-person
rank n n-abstract
rascal n n-person
raspberry n n-thing
rat n n-animal
rate n n-abstract
rating n n-abstract
ratio n n-abstract
raven n n-animal
ravine n n-place
razor n n-thing
reaction n n-abstract count=both
reader n n-person
readiness n n-abstract n-clausal n-to count=no
reading n n-event count=both
realisation n n-abstract n-clausal n-that
realism n n-abstract count=no
reality n n-abstract count=both
realization n n-abstract n-clausal n-that
realtor n n-person
rear n n-place
reason n n-abstract n-clausal n-to count=both
reasoning n n-abstract count=no
rebel n n-person
rebellion n n-event
receipt n n-thing
receiver n n-thing
reception n n-event
receptionist n n-person
recession n n-event
recipe n n-abstract
recipient n n-person
recital n n-event
recognition n n-abstract n-clausal n-that count=no
recollection n n-abstract
recommendation n n-abstract n-clausal n-that n-subjunctive
record n n-abstract +bare
recorder n n-thing
recording n n-event
recovery n n-event count=both
recreation n n-abstract count=no
recruit n n-person
rectangle n n-abstract
reduction n n-event count=both
reef n n-place
referee n n-person
reference n n-abstract
referendum n n-event plural=referendums|referenda
reflection n n-abstract count=both
reform n n-event count=both
refrigerator n n-thing
refugee n n-person
refusal n n-event n-clausal n-to
regard n n-abstract count=both plural=regards
regime n n-group
regiment n n-group
region n n-place
regret n n-abstract n-clausal n-that count=both
regulation n n-abstract
rehearsal n n-event
reindeer n n-animal plural=reindeer
rejection n n-event
relation n n-abstract
relationship n n-abstract
relative n n-person
relevance n n-abstract count=no
reliability n n-abstract count=no
relic n n-thing
relief n n-abstract count=no
religion n n-abstract count=both
reluctance n n-abstract n-clausal n-to count=no
remainder n n-abstract
remains n n-thing number=pl
remark n n-abstract n-clausal n-that
remedy n n-abstract
reminder n n-abstract n-clausal n-that
remorse n n-abstract count=no
removal n n-event
renovation n n-event
rent n n-abstract count=both
repair n n-event
repairman n n-man plural=repairmen
repetition n n-abstract count=both
reply n n-abstract
report n n-abstract n-clausal n-that
reporter n n-person
representation n n-abstract
representative n n-person
reptile n n-animal
republic n n-group
Republican n n-person
republican n n-person
reputation n n-abstract
request n n-abstract n-clausal n-that n-subjunctive n-to
requirement n n-abstract n-clausal n-that n-subjunctive
rescue n n-event
research n n-abstract count=no
researcher n n-person
resemblance n n-abstract count=both
resentment n n-abstract count=no
reservation n n-abstract
reservoir n n-place
residence n n-place
resident n n-person
resignation n n-event
resin n n-substance count=both
resistance n n-abstract count=no
resolution n n-abstract
resort n n-place
resource n n-abstract
respect n n-abstract count=no
response n n-abstract
responsibility n n-abstract n-clausal n-to count=both
rest n n-event count=both
restaurant n n-place
restriction n n-abstract
restroom n n-place
result n n-abstract
retirement n n-event count=both
return n n-event
reunion n n-event
revelation n n-abstract n-clausal n-that
revenge n n-abstract count=no
revenue n n-abstract count=both
review n n-abstract
reviewer n n-person
revolt n n-event
revolution n n-event
revolver n n-thing
reward n n-abstract
rhetoric n n-abstract count=no
rhino n n-animal
rhinoceros n n-animal plural=rhinoceroses
rhyme n n-abstract
rhythm n n-abstract count=both
rib n n-thing
ribbon n n-thing
rice n n-substance
riches n n-abstract number=pl
riddle n n-abstract
ride n n-event
rider n n-person
ridge n n-place
rifle n n-thing
right n n-abstract n-clausal n-to
rim n n-thing
ring n n-thing
riot n n-event
rise n n-event
risk n n-abstract n-clausal n-that count=both
ritual n n-event
rival n n-person
river n n-place
road n n-place
robber n n-person
robbery n n-event
robe n n-thing
robin n n-animal
robot n n-thing
rock n n-thing count=both
rocket n n-thing
rod n n-thing
rodent n n-animal
rogue n n-person
role n n-abstract
roll n n-thing
Roman n n-person
romance n n-abstract count=both
roof n n-thing
rooftop n n-place
rookie n n-person
room n n-place count=both
roommate n n-person
rooster n n-animal
root n n-thing
rope n n-thing count=both
rose n n-thing
round n n-event
route n n-place
routine n n-abstract
row n n-abstract
rubber n n-substance
rubbish n n-substance
rubble n n-substance
ruby n n-thing
rudeness n n-abstract count=no
rug n n-thing
rugby n n-event count=no
ruin n n-place
rule n n-abstract
ruler n n-thing
rum n n-substance
rumor n n-abstract n-clausal n-that
rumour n n-abstract n-clausal n-that
runner n n-person
runway n n-place
Russian n n-person count=both
rust n n-substance
sack n n-thing
sacrifice n n-abstract count=both
saddle n n-thing
sadness n n-abstract count=no
safety n n-abstract count=no
sail n n-thing
sailor n n-person
saint n n-person +title
salad n n-thing count=both
salary n n-abstract
sale n n-event +bare
salesman n n-man plural=salesmen
salesperson n n-person plural=salespersons
saleswoman n n-woman plural=saleswomen
saliva n n-substance
salmon n n-animal count=both plural=salmon
salon n n-place
saloon n n-place
salsa n n-substance
salt n n-substance
salvation n n-abstract count=no
sample n n-abstract
sanction n n-abstract
sanctuary n n-place
sand n n-substance
sandal n n-thing
sandwich n n-thing
sanity n n-abstract count=no
sap n n-substance
sapling n n-thing
sarcasm n n-abstract count=no
satchel n n-thing
satellite n n-thing
satisfaction n n-abstract count=both
Saturday n n-time count=both
sauce n n-substance count=both
saucepan n n-thing
saucer n n-thing
sausage n n-thing count=both
savior n n-person
saviour n n-person
sawdust n n-substance
saxophone n n-thing
scale n n-thing
scalpel n n-thing
scandal n n-abstract
scanner n n-thing
scar n n-thing
scarf n n-thing plural=scarves|scarfs
scenario n n-abstract
scene n n-abstract
scenery n n-place count=no
scent n n-abstract
sceptic n n-person
schedule n n-abstract +bare
schema n n-abstract plural=schemas|schemata
scheme n n-abstract
scholar n n-person
school n n-group +bare
schoolboy n n-man
schoolchild n n-person plural=schoolchildren
schoolgirl n n-woman
schoolteacher n n-person
science n n-abstract count=both
scientist n n-person
scissors n n-thing number=pl
scooter n n-thing
scope n n-abstract count=both
score n n-abstract
scorpion n n-animal
Scot n n-person
Scotsman n n-man plural=Scotsmen
scoundrel n n-person
scout n n-person
scrap n n-thing
scream n n-event
screen n n-thing
screw n n-thing
screwdriver n n-thing
script n n-abstract
scroll n n-thing
sculptor n n-person
sculpture n n-thing count=both
sea n n-place +bare
seafood n n-substance
seagull n n-animal
seal n n-animal
seaman n n-man plural=seamen
seamstress n n-woman
search n n-event
seashore n n-place
seaside n n-place count=no
season n n-time
seat n n-thing
seaweed n n-substance
second n n-time
secrecy n n-abstract count=no
secret n n-abstract
secretary n n-person +title
sect n n-group
section n n-abstract
sector n n-abstract
security n n-abstract count=no
seed n n-thing count=both
segment n n-abstract
selection n n-abstract
seller n n-person
semanticist n n-person
semantics n n-abstract count=no
semester n n-time
seminar n n-event
senate n n-group
senator n n-person +title
sensation n n-abstract
sense n n-abstract n-clausal n-that count=both
sensor n n-thing
sentence n n-abstract
sentiment n n-abstract count=both
separation n n-event count=both
sequel n n-abstract
sequence n n-abstract
sergeant n n-person +title
series n n-abstract plural=series
sermon n n-abstract
servant n n-person
service n n-abstract count=both
session n n-event
set n n-abstract
setback n n-abstract
setting n n-abstract
settler n n-person
sewage n n-substance
sex n n-abstract count=no
shack n n-place
shade n n-abstract count=both
shadow n n-thing count=both
shaft n n-thing
shame n n-abstract n-clausal n-that count=both plural=shames
shampoo n n-substance count=both
shape n n-abstract
shard n n-thing
share n n-abstract
shareholder n n-person
shark n n-animal
shawl n n-thing
sheaf n n-thing plural=sheaves
shed n n-place
sheep n n-animal plural=sheep
sheet n n-thing
shelf n n-thing plural=shelves
shell n n-thing
shelter n n-place count=both
shepherd n n-person
sheriff n n-person +title
shield n n-thing
shift n n-event
ship n n-thing +bare
shipment n n-thing
shirt n n-thing
shock n n-abstract
shoe n n-thing
shoebox n n-thing
shoelace n n-thing
shoemaker n n-person
shooting n n-event
shop n n-place
shopkeeper n n-person
shopper n n-person
shopping n n-event count=no
shore n n-place
shortage n n-abstract
shortcut n n-abstract
shorts n n-thing number=pl
shot n n-event
shotgun n n-thing
shoulder n n-thing
shout n n-event
shovel n n-thing
show n n-event
shower n n-event
showing n n-event
shrimp n n-animal count=both plural=shrimp|shrimps
shrine n n-place
shrub n n-thing
shutter n n-thing
shuttle n n-thing
sibling n n-person
sickness n n-abstract count=both
side n n-place
sidewalk n n-place
siege n n-event
sigh n n-event
sign n n-thing n-clausal n-that
signal n n-abstract n-clausal n-that
signature n n-abstract
significance n n-abstract count=both
silence n n-abstract count=no
silk n n-substance
silver n n-substance
silverware n n-thing count=no
similarity n n-abstract count=both
simplicity n n-abstract count=no
sin n n-abstract count=both
sincerity n n-abstract count=no
singer n n-person
sink n n-thing
sinner n n-person
Sir n n-title gender=m
sir n n-man
siren n n-thing
sister n n-woman +title
sister-in-law n n-woman plural=sisters-in-law
sitcom n n-abstract
site n n-place
situation n n-abstract
size n n-abstract
skate n n-thing
skateboard n n-thing
skater n n-person
skeleton n n-thing
skeptic n n-person
sketch n n-thing
ski n n-thing
skier n n-person
skill n n-abstract count=both
skillet n n-thing
skin n n-thing count=both
skirt n n-thing
skull n n-thing
skunk n n-animal
sky n n-place
skyscraper n n-place
slab n n-thing
slacks n n-thing number=pl
slang n n-abstract count=no
slave n n-person
slavery n n-abstract count=no
sled n n-thing
sledge n n-thing
sleep n n-event count=no
sleet n n-substance
sleeve n n-thing
sleigh n n-thing
slice n n-thing
slime n n-substance
slipper n n-thing
slogan n n-abstract
slope n n-place
slug n n-animal
slum n n-place
smartphone n n-thing
smell n n-abstract
smile n n-abstract
smog n n-substance
smoke n n-substance
smoker n n-person
smuggler n n-person
snack n n-thing
snail n n-animal
snake n n-animal
sneaker n n-thing
sneeze n n-event
sniper n n-person
snob n n-person plural=snobs
snow n n-substance
snowball n n-thing
snowflake n n-thing
snowman n n-thing plural=snowmen
snowstorm n n-event
soap n n-substance count=both
soccer n n-event count=no
socialism n n-abstract count=no
socialist n n-person
society n n-group count=both
sociologist n n-person
sociology n n-abstract count=no
sock n n-thing
socket n n-thing
soda n n-substance count=both
sodium n n-substance
sofa n n-thing
software n n-abstract count=no
soil n n-substance count=both
soldier n n-person
solicitor n n-person
solidarity n n-abstract count=no
solitude n n-abstract count=no
solution n n-abstract
son n n-man
son-in-law n n-man plural=sons-in-law
sonata n n-abstract
song n n-abstract
sonnet n n-abstract
soot n n-substance
sophomore n n-person
sorrow n n-abstract count=both
sort n n-abstract
soul n n-abstract count=both
sound n n-abstract count=both
soup n n-substance count=both
source n n-abstract
south n n-place count=no
southeast n n-place count=no
southwest n n-place count=no
souvenir n n-thing
space n n-place count=both
spacecraft n n-thing plural=spacecraft
spaceship n n-thing
spade n n-thing
spaghetti n n-substance
Spaniard n n-person
spaniel n n-animal
Spanish n n-abstract count=no
spark n n-thing
sparrow n n-animal
spatula n n-thing
speaker n n-person
spear n n-thing
specialist n n-person
species n n-group plural=species
specimen n n-thing
spectacles n n-thing number=pl
spectator n n-person
spectrum n n-abstract plural=spectra
speculation n n-abstract n-clausal n-that count=both
speech n n-abstract count=both
speed n n-abstract count=both
form spell spell n n-abstract number=sg
spelling n n-abstract count=both
form spells spell n n-abstract number=pl
sphere n n-thing
spice n n-substance count=both
spider n n-animal
spike n n-thing
spinach n n-substance
spine n n-thing
spirit n n-abstract count=both
spite n n-abstract count=no
splinter n n-thing
spokesman n n-man plural=spokesmen
spokesperson n n-person
spokeswoman n n-woman plural=spokeswomen
sponge n n-thing
sponsor n n-person
spool n n-thing
spoon n n-thing
spoonful n n-abstract
sport n n-abstract count=both
sportsman n n-man plural=sportsmen
spot n n-place
spotlight n n-thing
spouse n n-person
spreadsheet n n-abstract
spring n n-time count=both
spy n n-person
squad n n-group
square n n-place
squid n n-animal count=both plural=squid|squids
squirrel n n-animal
St n n-title
stability n n-abstract count=no
stable n n-place
stack n n-thing
stadium n n-place
staff n n-group count=both
stage n n-place +bare
stain n n-thing
stair n n-place
staircase n n-thing
stake n n-thing
stall n n-place
stallion n n-animal
stamina n n-abstract count=no
stamp n n-thing
stampede n n-event
stance n n-abstract
standard n n-abstract
standpoint n n-abstract
stapler n n-thing
star n n-thing
starch n n-substance
start n n-event
starvation n n-abstract count=no
state n n-group
statement n n-abstract n-clausal n-that
statesman n n-man plural=statesmen
station n n-place
stationery n n-thing count=no
statistic n n-abstract
statue n n-thing
status n n-abstract count=both
statute n n-abstract
stay n n-event
steak n n-thing count=both
steam n n-substance
steel n n-substance
stem n n-thing
step n n-abstract
stepbrother n n-man
stepdaughter n n-woman
stepfather n n-man
stepmother n n-woman
stepsister n n-woman
stepson n n-man
stereo n n-thing
stereotype n n-abstract
stew n n-thing count=both
stewardess n n-woman
stick n n-thing
sticker n n-thing
stimulus n n-abstract plural=stimuli
stipulation n n-abstract n-clausal n-that n-subjunctive
stock n n-abstract count=both
stocking n n-thing
stomach n n-thing plural=stomachs
stone n n-thing count=both
stool n n-thing
stop n n-event
storage n n-abstract count=no
store n n-place
stork n n-animal
storm n n-event
story n n-abstract n-clausal n-that
stove n n-thing
strain n n-abstract count=both
strand n n-thing
stranger n n-person
strap n n-thing
strategy n n-abstract
stratum n n-abstract plural=strata
straw n n-thing count=both
strawberry n n-thing
streak n n-abstract
stream n n-place
street n n-place
strength n n-abstract n-clausal n-to count=both
stress n n-abstract count=both
stretcher n n-thing
strike n n-event +bare
string n n-thing count=both
strip n n-thing
stripe n n-thing
stroke n n-event
stroll n n-event
structure n n-abstract count=both
struggle n n-event n-clausal n-to
student n n-person
studio n n-place
study n n-abstract count=both
stuff n n-substance
stump n n-thing
stunt n n-event
stupidity n n-abstract count=no
style n n-abstract count=both
subject n n-abstract
submarine n n-thing
subordinate n n-person
subscriber n n-person
subscription n n-abstract
subsidy n n-abstract
substance n n-substance count=both
substitute n n-abstract
suburb n n-place
subway n n-place
success n n-abstract count=both
successor n n-person
suffering n n-abstract count=no
suffix n n-abstract
sugar n n-substance count=both
suggestion n n-abstract n-clausal n-that n-subjunctive
suicide n n-event count=both
suit n n-thing
suitcase n n-thing
suite n n-place
suitor n n-person
sulfur n n-substance
sultan n n-man
sum n n-abstract
summary n n-abstract
summer n n-time count=both
summit n n-place
sun n n-thing
Sunday n n-time count=both
sunflower n n-thing
sunglasses n n-thing number=pl
sunlight n n-substance
sunrise n n-time count=both
sunset n n-time count=both
sunshine n n-substance
superhero n n-person plural=superheroes
superintendent n n-person
supermarket n n-place
superstar n n-person
supervision n n-abstract count=no
supervisor n n-person
supper n n-event count=both
supplier n n-person
supply n n-abstract
support n n-abstract count=no
supporter n n-person
supposition n n-abstract n-clausal n-that
surface n n-place
surfboard n n-thing
surfer n n-person
surgeon n n-person
surgery n n-event count=both
surname n n-abstract
surplus n n-abstract
surprise n n-abstract n-clausal n-that count=both
surroundings n n-place number=pl
survey n n-event
survival n n-abstract count=no
survivor n n-person
sushi n n-substance
suspect n n-person
suspense n n-abstract count=no
suspicion n n-abstract n-clausal n-that count=both
Swahili n n-abstract count=no
swamp n n-place
swan n n-animal
swarm n n-group
sweat n n-substance
sweater n n-thing
sweatshirt n n-thing
Swede n n-person
Swedish n n-abstract count=no
sweet n n-thing
sweetcorn n n-substance
sweetheart n n-person
swim n n-event
swimmer n n-person
switch n n-thing
sword n n-thing
syllable n n-abstract
syllabus n n-abstract plural=syllabi|syllabuses
symbol n n-abstract
sympathy n n-abstract count=both
symphony n n-abstract
symposium n n-event plural=symposia|symposiums
symptom n n-abstract
synagogue n n-place
syndicate n n-group
syndrome n n-abstract
synopsis n n-abstract plural=synopses
syntactician n n-person
syntax n n-abstract count=no
synthesis n n-abstract plural=syntheses
syringe n n-thing
syrup n n-substance count=both
system n n-abstract
T-shirt n n-thing
table n n-thing
tablecloth n n-thing
tablespoon n n-thing
tablet n n-thing
taco n n-thing
tactic n n-abstract
tag n n-thing
tail n n-thing
tailor n n-person
tale n n-abstract
talent n n-abstract count=both
talk n n-event
tambourine n n-thing
tangerine n n-thing
tank n n-thing
tanker n n-thing
tantrum n n-event
tap n n-thing
tape n n-thing count=both
tapestry n n-thing
tar n n-substance
target n n-abstract +bare
tariff n n-abstract
tart n n-thing
task n n-abstract
taste n n-abstract count=both
tavern n n-place
tax n n-abstract count=both
taxi n n-thing +bare
taxpayer n n-person
tea n n-substance count=both
teacher n n-person
teacup n n-thing
team n n-group
teammate n n-person
teapot n n-thing
teaspoon n n-thing
technician n n-person
technique n n-abstract
technology n n-abstract count=both
teen n n-person
teenager n n-person
telegram n n-thing
telephone n n-thing +bare
telescope n n-thing
television n n-thing count=both
teller n n-person
temper n n-abstract count=both
temperature n n-abstract count=both
temple n n-place
temptation n n-abstract n-clausal n-to count=both
tenant n n-person
tendency n n-abstract n-clausal n-to
tennis n n-event count=no
tenor n n-person
tense n n-abstract count=both
tension n n-abstract count=both
tent n n-place
term n n-abstract
terminal n n-place
termite n n-animal
terrace n n-place
terrain n n-place count=no
terrier n n-animal
territory n n-place count=both
terror n n-abstract count=both
terrorism n n-abstract count=no
terrorist n n-person
test n n-event
testimony n n-abstract n-clausal n-that count=both
Texan n n-person
text n n-abstract count=both
textbook n n-thing
texture n n-abstract count=both
thanks n n-abstract number=pl
theater n n-place count=both
theatre n n-place count=both
theft n n-event count=both
theme n n-abstract
theology n n-abstract count=no
theorem n n-abstract
theorist n n-person
theory n n-abstract n-clausal n-that count=both
therapist n n-person
therapy n n-event count=both
thermometer n n-thing
thermos n n-thing
thermostat n n-thing
thesis n n-abstract n-clausal n-that plural=theses
thief n n-person plural=thieves
thigh n n-thing
thimble n n-thing
thing n n-thing
thinker n n-person
thirst n n-abstract count=no
thorn n n-thing
thought n n-abstract n-clausal n-that count=both
thread n n-thing count=both
threat n n-abstract n-clausal n-that n-to
threshold n n-abstract
thriller n n-abstract
throat n n-thing
throne n n-thing
thug n n-person
thumb n n-thing
thunder n n-abstract count=no
thunderstorm n n-event
Thursday n n-time count=both
ticket n n-thing
tide n n-event
tie n n-thing
tiger n n-animal
tights n n-thing number=pl
tile n n-thing
timber n n-substance count=both
time n n-time n-clausal n-to count=both
tin n n-substance
tip n n-abstract
tire n n-thing
tissue n n-thing count=both
title n n-abstract
toad n n-animal
toast n n-substance
toaster n n-thing
tobacco n n-substance
toddler n n-person
toe n n-thing
tofu n n-substance
toilet n n-thing
token n n-thing
tolerance n n-abstract count=no
tomato n n-thing count=both plural=tomatoes
tomb n n-place
ton n n-abstract
tone n n-abstract
tongs n n-thing number=pl
tongue n n-thing
tonne n n-abstract
tool n n-thing
toolbox n n-thing
tooth n n-thing plural=teeth
toothbrush n n-thing
toothpaste n n-substance
toothpick n n-thing
top n n-place +bare
topic n n-abstract
torch n n-thing
tornado n n-event plural=tornadoes|tornados
torpedo n n-thing plural=torpedoes
torso n n-thing
tortoise n n-animal
total n n-abstract
touch n n-event
tour n n-event +bare
tourism n n-abstract count=no
tourist n n-person
tournament n n-event
towel n n-thing
tower n n-place
town n n-group +bare
townspeople n n-person number=pl
toy n n-thing
trace n n-abstract
track n n-place +bare
tractor n n-thing
trade n n-event count=both
trader n n-person
tradition n n-abstract count=both
traffic n n-abstract count=no
tragedy n n-abstract count=both
trail n n-place
trailer n n-thing
train n n-thing +bare
trainee n n-person
trainer n n-person
training n n-event count=no
trait n n-abstract
traitor n n-person
tram n n-thing
trampoline n n-thing
transaction n n-event
transcript n n-abstract
transfer n n-event
transformation n n-abstract count=both
transition n n-event
translation n n-abstract count=both
translator n n-person
transport n n-abstract count=no
transportation n n-abstract count=no
trap n n-thing
trash n n-substance
travel n n-event count=both plural=travels
traveler n n-person
traveller n n-person
tray n n-thing
treasure n n-thing count=both
treasurer n n-person
treat n n-abstract
treatment n n-abstract count=both
treaty n n-abstract
tree n n-thing
trench n n-place
trend n n-abstract
trial n n-event +bare
triangle n n-abstract
tribe n n-group
tribunal n n-group
trick n n-abstract
tricycle n n-thing
trigger n n-thing
trilogy n n-abstract
trinket n n-thing
trio n n-group
trip n n-event
tripod n n-thing
triumph n n-event
troll n n-person
trolley n n-thing
trombone n n-thing
troop n n-group
trooper n n-person
troops n n-person number=pl
trophy n n-thing
tropics n n-place number=pl
trouble n n-abstract count=both
trough n n-thing
troupe n n-group
trousers n n-thing number=pl
trout n n-animal count=both plural=trout
truck n n-thing
trumpet n n-thing
trunk n n-thing
trust n n-abstract count=no
trustee n n-person
truth n n-abstract count=both
tsar n n-man
tub n n-thing
tuba n n-thing plural=tubas
tube n n-thing
Tuesday n n-time count=both
tuition n n-abstract count=no
tulip n n-thing
tumor n n-thing
tumour n n-thing
tuna n n-animal count=both plural=tuna
tune n n-abstract
tunnel n n-place
Turk n n-person
turkey n n-animal count=both
Turkish n n-abstract count=no
turn n n-event +bare
turnip n n-thing
turtle n n-animal
tusk n n-thing
tutor n n-person
tutorial n n-event
tuxedo n n-thing
TV n n-thing count=both plural=TVs
tweezers n n-thing number=pl
twig n n-thing
twilight n n-time count=both
twin n n-person
tycoon n n-person
type n n-abstract
typewriter n n-thing
typist n n-person
tyrant n n-person
tyre n n-thing
ultimatum n n-abstract
umbrella n n-thing
umpire n n-person
uncertainty n n-abstract count=both
uncle n n-man +title
undergraduate n n-person
understanding n n-abstract n-clausal n-that count=both
underwear n n-thing count=no
unemployment n n-abstract count=no
unhappiness n n-abstract count=no
unicorn n n-animal
unicycle n n-thing
uniform n n-thing
union n n-group
unit n n-abstract
unity n n-abstract count=no
universe n n-place
university n n-group +bare
unwillingness n n-abstract n-clausal n-to count=no
uprising n n-event
uranium n n-substance
urge n n-abstract n-clausal n-to
urgency n n-abstract count=no
urn n n-thing
use n n-abstract count=both
user n n-person
utensil n n-thing
utterance n n-abstract
vacation n n-event +bare
vaccine n n-substance count=both
validity n n-abstract count=no
valley n n-place
valuables n n-thing number=pl
value n n-abstract count=both
valve n n-thing
vampire n n-person
van n n-thing
vanilla n n-substance
vanity n n-abstract count=no
vapor n n-substance count=both
vapour n n-substance count=both
variable n n-abstract
variant n n-abstract
variation n n-abstract count=both
variety n n-abstract count=both
varnish n n-substance
vase n n-thing
vault n n-place
veal n n-substance
vegan n n-person
vegetable n n-thing
vegetarian n n-person
vegetation n n-substance
vehicle n n-thing
veil n n-thing
vein n n-thing
velvet n n-substance
vendor n n-person
vengeance n n-abstract count=no
venison n n-substance
venture n n-event
venue n n-place
veranda n n-place
verb n n-abstract
verdict n n-abstract
vermin n n-animal number=pl
verse n n-abstract
version n n-abstract
vertebra n n-thing plural=vertebrae
vessel n n-thing
vest n n-thing
vet n n-person
veteran n n-person
veterinarian n n-person
vial n n-thing
vicar n n-person
vice n n-abstract count=both
vicinity n n-place count=no
victim n n-person
victor n n-person
victory n n-event count=both
video n n-thing count=both
view n n-abstract n-clausal n-that
viewer n n-person
viewpoint n n-abstract
Viking n n-person
villa n n-place
village n n-group
villager n n-person
villain n n-person
vine n n-thing
vinegar n n-substance
vineyard n n-place
violence n n-abstract count=no
violin n n-thing
violinist n n-person
virtue n n-abstract
virus n n-thing
vision n n-abstract count=both
visit n n-event
visitor n n-person
vitamin n n-thing
vocabulary n n-abstract
vocalist n n-person
vodka n n-substance count=both plural=vodkas
voice n n-abstract
volcano n n-place plural=volcanoes|volcanos
volleyball n n-thing count=both
volume n n-abstract count=both
volunteer n n-person
vote n n-abstract
voter n n-person
vow n n-abstract n-clausal n-to
vowel n n-abstract
voyage n n-event
vulture n n-animal
waffle n n-thing
wage n n-abstract
wagon n n-thing
waist n n-thing
waiter n n-person
waitress n n-woman
walk n n-event
walker n n-person
wall n n-thing
wallet n n-thing
wallpaper n n-substance
walnut n n-thing
walrus n n-animal
wand n n-thing
war n n-event count=both
ward n n-place
warden n n-person
wardrobe n n-thing
warehouse n n-place
warfare n n-event count=no
warmth n n-abstract count=no
warning n n-abstract n-clausal n-that
warrant n n-abstract
warrior n n-person
washer n n-thing
wasp n n-animal
waste n n-substance
watch n n-thing
watchman n n-man plural=watchmen
water n n-substance
waterfall n n-place
watermelon n n-thing count=both
wave n n-thing
wax n n-substance
way n n-abstract n-clausal n-to
weakness n n-abstract count=both
wealth n n-abstract count=no
weapon n n-thing
weaponry n n-thing count=no
weasel n n-animal
weather n n-abstract count=no
weaver n n-person
web n n-thing
website n n-abstract
wedding n n-event
wedge n n-thing
Wednesday n n-time count=both
weed n n-thing
week n n-time
weekday n n-time
weekend n n-time
weight n n-abstract count=both
welfare n n-abstract count=no
well n n-thing
Welsh n n-abstract count=no
west n n-place count=no
whale n n-animal
wharf n n-place plural=wharves|wharfs
wheat n n-substance
wheel n n-thing
wheelbarrow n n-thing
wheelchair n n-thing
whereabouts n n-place number=pl
whim n n-abstract
whip n n-thing
whisker n n-thing
whiskey n n-substance count=both
whisky n n-substance count=both
whisper n n-event
whistle n n-thing
whiteboard n n-thing
wick n n-thing
widow n n-woman
widower n n-man
width n n-abstract count=both
wife n n-woman plural=wives
wig n n-thing
wilderness n n-place count=no
wildlife n n-animal count=no
will n n-abstract n-clausal n-to
willingness n n-abstract n-clausal n-to count=no
willow n n-thing
wind n n-event count=both
windmill n n-thing
window n n-thing
windowsill n n-thing
windshield n n-thing
wine n n-substance count=both
wing n n-thing
winner n n-person
winter n n-time count=both
wire n n-thing count=both
wisdom n n-abstract count=no
wish n n-abstract n-clausal n-that n-to
wit n n-abstract count=no
witch n n-woman
withdrawal n n-event
witness n n-person
wizard n n-man
wolf n n-animal plural=wolves
woman n n-woman plural=women
wombat n n-animal
wonder n n-abstract n-clausal n-that
wood n n-substance count=both
woodpecker n n-animal
wool n n-substance
word n n-abstract
work n n-abstract count=both
worker n n-person
workforce n n-group
workman n n-man plural=workmen
workout n n-event
workplace n n-place
workshop n n-place
world n n-place
worm n n-animal
worry n n-abstract n-clausal n-that
worth n n-abstract count=no
wound n n-event
wrapper n n-thing
wrath n n-abstract count=no
wreath n n-thing
wreck n n-thing
wrench n n-thing
wrestler n n-person
wrist n n-thing
writer n n-person
writing n n-abstract count=both plural=writings
yacht n n-thing
yak n n-animal
yard n n-place
yarn n n-substance
yawn n n-event
year n n-time
yeast n n-substance
yen n n-abstract plural=yen
yoga n n-event count=no
yoghurt n n-substance count=both plural=yoghurts
yogurt n n-substance count=both
youngster n n-person
youth n n-abstract count=both
zeal n n-abstract count=no
zebra n n-animal
zinc n n-substance
zipper n n-thing
zombie n n-person
zone n n-place
zoo n n-place
zoologist n n-person
zucchini n n-thing count=both plural=zucchinis
