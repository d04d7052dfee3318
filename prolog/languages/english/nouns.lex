format 1
# English nouns, one line a sense. Model-written. The classes are in noun-classes.lex.

aardvark n n-animal
abandon n n-abstract count=both
abandonment n n-abstract count=no
abbey n n-place
abbreviation n n-abstract
abduction n n-event count=both
ability n n-abstract n-clausal n-to count=both
absence n n-abstract count=both
absolute n n-abstract
abstract n n-abstract
abstraction n n-abstract count=both
abundance n n-abstract count=no
abuse n n-event count=both
academic n n-person
academy n n-institution
accent n n-abstract count=both
acceptance n n-abstract count=no
access n n-abstract count=no
accident n n-event +bare
acclaim n n-abstract count=no
accommodation n n-abstract count=both
accomplice n n-person
accomplishment n n-abstract count=both
accord n n-abstract count=both
accordion n n-thing
account n n-abstract
accountability n n-abstract count=no
accountant n n-person
accounting n n-abstract count=no
accuracy n n-abstract count=no
accusation n n-abstract n-clausal n-that
ace n n-thing
ache n n-event
achievement n n-abstract count=both
acid n n-substance count=both
acknowledgement n n-abstract n-clausal n-that count=both
acknowledgment n n-abstract n-clausal n-that count=both
acorn n n-thing
acquaintance n n-person
acquisition n n-abstract count=both
acquittal n n-event
acre n n-abstract +measure
acrobat n n-person
acronym n n-abstract
act n n-event +label
acting n n-abstract
action n n-abstract count=both
activist n n-person
activity n n-abstract count=both
actor n n-person +title
actress n n-woman +title
ad n n-abstract
adaptation n n-abstract count=both
addict n n-person
addition n n-abstract count=both
address n n-abstract
addressee n n-person
adjective n n-abstract
adjunct n n-abstract
adjustment n n-abstract count=both
admin n n-person
administration n n-institution count=both
administrator n n-person
admiral n n-person +title
admiration n n-abstract count=both
admirer n n-person
admission n n-abstract n-clausal n-that count=both
adolescence n n-abstract count=no
adolescent n n-person
adoptee n n-person
adoption n n-event count=both
adoration n n-abstract count=no
adult n n-person
adulthood n n-abstract count=no
advance n n-abstract count=both
advantage n n-abstract count=both n-clausal n-that
adventure n n-event count=both
adventurer n n-person
adverb n n-abstract
adversary n n-person
adversity n n-abstract count=no
advertisement n n-abstract
advertising n n-abstract count=no
advice n n-abstract count=no n-clausal n-subjunctive n-to
adviser n n-person +title +office
advisor n n-person +title +office
advocate n n-person
aeroplane n n-thing
affair n n-abstract
affection n n-abstract count=both
affix n n-abstract
affluence n n-abstract count=no
African n n-person
aftermath n n-time plural=aftermaths
afternoon n n-time
age n n-abstract count=both +label
agency n n-institution count=both
agenda n n-abstract
agent n n-person +title
aggression n n-abstract count=no
agony n n-abstract count=both
agreement n n-abstract n-clausal n-that n-to count=both
agriculture n n-abstract count=no
aid n n-abstract count=both
aide n n-person
aim n n-abstract count=both n-clausal n-to
air n n-substance count=both
air_conditioning n n-abstract count=no
aircraft n n-thing plural=aircraft
airfare n n-abstract count=both
airfield n n-place
airline n n-institution
airplane n n-thing
airport n n-place
aisle n n-place
alarm n n-thing count=both
album n n-thing
alcohol n n-substance count=both
alcoholic n n-person
ale n n-substance count=both
alertness n n-abstract count=no
algebra n n-abstract count=no
algorithm n n-abstract
alibi n n-abstract
alien n n-person
allegation n n-abstract n-clausal n-that
allergy n n-abstract
alley n n-place
alleyway n n-place
alliance n n-institution
alligator n n-animal
allocation n n-abstract count=both
allowance n n-abstract
allusion n n-abstract
ally n n-person
almond n n-thing
alphabet n n-abstract
altar n n-thing
alteration n n-abstract count=both
altercation n n-event
alternative n n-abstract
altruism n n-abstract count=no
aluminium n n-substance
aluminum n n-substance
alumna n n-woman plural=alumnae
alumnus n n-person plural=alumni
amateur n n-person
amazement n n-abstract count=no
ambassador n n-person +office +title
ambiguity n n-abstract count=both
ambition n n-abstract n-clausal n-to count=both
ambulance n n-thing
ambush n n-event count=both
amendment n n-abstract
American n n-person
ammunition n n-thing count=no
amnesia n n-abstract count=no
amoeba n n-animal plural=amoebas|amoebae
amount n n-abstract
amphibian n n-animal
amusement n n-abstract count=both
analogy n n-abstract count=both
analysis n n-abstract count=both plural=analyses
analyst n n-person +title
anaphor n n-abstract
anarchy n n-abstract count=no
anatomy n n-abstract count=both
ancestor n n-person
anchor n n-thing +bare
anecdote n n-abstract
angel n n-person
anger n n-abstract count=no
angle n n-abstract
anguish n n-abstract count=no
animal n n-animal
animosity n n-abstract count=no
ankle n n-thing
annex n n-abstract
anniversary n n-time
annotation n n-abstract count=both
announcement n n-abstract n-clausal n-that
announcer n n-person
annoyance n n-abstract count=both
anomaly n n-abstract
answer n n-abstract n-clausal n-that
ant n n-animal
antecedent n n-abstract
antelope n n-animal plural=antelopes|antelope
antenna n n-thing plural=antennas|antennae
anthem n n-abstract
anthropologist n n-person
anthropology n n-abstract count=no
antibiotic n n-medium
anticipation n n-abstract count=no
antics n n-abstract number=pl
antique n n-thing
antiseptic n n-substance count=both
antithesis n n-abstract plural=antitheses
anvil n n-thing
anxiety n n-abstract count=both n-clausal n-that
apartment n n-place +label
apathy n n-abstract count=no
ape n n-animal
apology n n-abstract
apoplexy n n-abstract count=no
apostrophe n n-abstract
app n n-abstract
apparatus n n-thing
appeal n n-abstract count=both n-clausal n-to
appearance n n-abstract count=both n-clausal n-that
appendix n n-abstract plural=appendices|appendixes +label
appetite n n-abstract count=both
appetizer n n-thing
applause n n-abstract count=no
apple n n-thing
appliance n n-thing
applicant n n-person
application n n-abstract n-clausal n-to
appointee n n-person
appointment n n-event
appraisal n n-abstract count=both
appreciation n n-abstract count=no
apprentice n n-person
approach n n-abstract
approval n n-abstract count=no n-clausal n-that n-to
approximation n n-abstract count=both
apricot n n-thing count=both
apron n n-thing
aquarium n n-thing
aqueduct n n-place
aquifer n n-place
Arab n n-person
Arabic n n-abstract count=no
arch n n-thing
archaeologist n n-person
archaeology n n-abstract count=no
archbishop n n-person
archer n n-person
archery n n-event count=no
archetype n n-abstract
architect n n-person +title
architecture n n-abstract count=both
archive n n-place
area n n-place
arena n n-place
Argentinian n n-person
argument n n-abstract n-clausal n-that count=both
aria n n-abstract
aristocrat n n-person
arithmetic n n-abstract count=no
arm n n-thing
armchair n n-thing
Armenian n n-person
armor n n-thing count=no
armour n n-thing count=no
armpit n n-thing
army n n-group
aroma n n-abstract
arrangement n n-abstract count=both n-clausal n-to
array n n-abstract
arrest n n-event count=both
arrival n n-event count=both
arrogance n n-abstract count=no
arrow n n-thing
arson n n-event count=no
art n n-abstract count=both
artery n n-thing
arthritis n n-abstract count=no
artichoke n n-thing
article n n-abstract +label
artifact n n-thing
artillery n n-thing count=no
artisan n n-person
artist n n-person +title
artwork n n-thing count=both
ash n n-thing count=both
ashtray n n-thing
Asian n n-person
asparagus n n-substance
aspect n n-abstract
asphalt n n-substance
aspiration n n-abstract n-clausal n-to
aspirin n n-thing count=both
ass n n-animal
assassin n n-person
assassination n n-event count=both
assault n n-event count=both
assembly n n-group count=both
assertion n n-abstract n-clausal n-that
assessment n n-abstract count=both n-clausal n-that
asset n n-abstract
assignment n n-abstract
assist n n-event
assistance n n-abstract count=no
assistant n n-person
associate n n-person
association n n-institution count=both
assortment n n-abstract
assumption n n-abstract n-clausal n-that
assurance n n-abstract n-clausal n-that count=both
asteroid n n-thing
asthma n n-abstract count=no
astonishment n n-abstract count=no
astrology n n-abstract count=no
astronaut n n-person +title
astronomer n n-person
astronomy n n-abstract count=no
atheist n n-person
athlete n n-person
atlas n n-thing
atom n n-thing
attachment n n-abstract count=both
attack n n-event
attacker n n-person
attempt n n-event n-clausal n-to
attendance n n-abstract count=no
attendant n n-person
attendee n n-person
attention n n-abstract count=no
attentiveness n n-abstract count=no
attic n n-place
attitude n n-abstract n-clausal n-that
attorney n n-person +title
attraction n n-abstract count=both
attribute n n-abstract
auction n n-event count=both
auctioneer n n-person
audience n n-group
audio n n-abstract count=no
audit n n-event count=both
audition n n-event
auditor n n-person
auditorium n n-place
aunt n n-woman +title +vocative
auntie n n-woman +title
aunty n n-woman
Australian n n-person
Austrian n n-person
authenticity n n-abstract count=no
author n n-person +office +title
authorisation n n-abstract count=both n-clausal n-to
authority n n-institution n-clausal n-to count=both
authorization n n-abstract count=both n-clausal n-to
autobiography n n-abstract
automobile n n-thing
autonomy n n-abstract count=no
autumn n n-time count=both
availability n n-abstract count=no
avalanche n n-event
avenue n n-place
average n n-abstract +bare
aversion n n-abstract
avocado n n-thing count=both
award n n-abstract
awareness n n-abstract n-clausal n-that count=no
awe n n-abstract count=no
ax n n-thing
axe n n-thing
axiom n n-abstract
axis n n-abstract plural=axes
axle n n-thing
baboon n n-animal
baby n n-person +vocative
babysitter n n-person
bachelor n n-man
back n n-place
backboard n n-thing
backbone n n-thing
backflip n n-thing
background n n-abstract
backing n n-abstract
backlash n n-event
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
bail n n-abstract count=both
bait n n-substance count=both
baker n n-person
bakery n n-place
baking n n-abstract +article number=sg count=no
balance n n-abstract count=both
balcony n n-place
ball n n-thing
ballad n n-abstract
ballerina n n-woman
ballet n n-event count=both
balloon n n-thing
ballot n n-abstract
ballpoint n n-thing
ballroom n n-place
bamboo n n-substance count=both
ban n n-abstract
banana n n-thing count=both
band n n-group
bandage n n-thing
bandana n n-thing
bandit n n-person
bang n n-event
banister n n-thing
banjo n n-thing
bank n n-institution
banker n n-person
banking n n-abstract count=no rarity=4
banner n n-thing
banquet n n-event
bar n n-thing
barbecue n n-event count=both
barber n n-person
bargain n n-abstract
barge n n-thing
barista n n-person
bark n n-substance count=both
barley n n-substance
barmaid n n-woman
barman n n-man plural=barmen
barn n n-place
barnyard n n-place
baron n n-man +title
baroness n n-woman
barracks n n-place plural=barracks
barrel n n-thing
barricade n n-thing
barrier n n-thing
barrister n n-person
bartender n n-person
base n n-abstract
baseball n n-thing count=both
baseman n n-man plural=basemen
basement n n-place
bash n n-event
basic n n-abstract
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
battle n n-event count=both n-clausal n-to
battlefield n n-place
bay n n-place
bazaar n n-place
beach n n-place
beacon n n-thing
bead n n-thing
beagle n n-animal
beak n n-thing
beaker n n-thing
beam n n-thing
bean n n-thing
bear n n-animal
beard n n-thing
bearing n n-abstract
beast n n-animal
beat n n-event count=both
beauty n n-abstract count=both
beaver n n-animal
bed n n-thing +bare
bedding n n-thing count=no
bedroom n n-place
bedtime n n-time count=both
bee n n-animal
beef n n-substance
beep n n-event
beer n n-substance count=both
beet n n-thing
beetle n n-animal
beggar n n-person
beginner n n-person
beginning n n-abstract
behavior n n-abstract count=both
behaviour n n-abstract count=both
being n n-abstract
belch n n-event
Belgian n n-person
belief n n-abstract n-clausal n-that count=both
believer n n-person
bell n n-thing
bellow n n-event
belly n n-thing
belongings n n-thing number=pl
belt n n-thing
bench n n-thing
benchmark n n-abstract
bend n n-event
benefactor n n-person
beneficiary n n-person
benefit n n-abstract count=both
beret n n-thing
berry n n-thing
best-seller n n-thing
bestseller n n-thing
bet n n-abstract
beverage n n-thing
bias n n-abstract count=both
bib n n-thing
bible n n-thing
bibliography n n-abstract
bicycle n n-thing +bare
bid n n-abstract n-clausal n-to
bidder n n-person
bike n n-thing +bare
bikini n n-thing
bill n n-abstract
billboard n n-thing
billiards n n-event count=no
billing n n-abstract count=no rarity=4
billionaire n n-person
bin n n-thing
binder n n-thing
binding n n-abstract
binky n n-thing
binoculars n n-thing number=pl
biographer n n-person
biography n n-abstract count=both
biologist n n-person
biology n n-abstract count=no
birch n n-thing count=both
bird n n-animal
birdie n n-animal
birth n n-event count=both
birthday n n-time
biscuit n n-thing
bishop n n-person +title +office
bison n n-animal plural=bison
bit n n-abstract
bitch n n-abstract
bite n n-thing
bitterness n n-abstract count=both
blackberry n n-thing count=both
blackboard n n-thing
blackjack n n-event count=no
blacklist n n-abstract
blackmail n n-abstract count=no
blackout n n-event
blacksmith n n-person
bladder n n-thing
blade n n-thing
blame n n-abstract count=no
blank n n-abstract
blanket n n-thing
blankie n n-thing
blast n n-event
blaze n n-event
blazer n n-thing
bleach n n-substance count=both
bleat n n-event
blemish n n-thing
blend n n-thing
blender n n-thing
blessing n n-abstract
blight n n-abstract count=both
blind n n-person number=pl +article
blindfold n n-thing
blink n n-event
bliss n n-abstract count=no
blister n n-thing
blizzard n n-event
block n n-thing +measure
blockage n n-event count=both
blog n n-abstract
blogger n n-person
bloke n n-man
blond n n-person
blonde n n-person
blood n n-substance
blossom n n-thing count=both
blot n n-thing
blouse n n-thing
blow n n-event
blueberry n n-thing count=both
blueprint n n-abstract
bluff n n-abstract
blunder n n-abstract
blur n n-event
blush n n-event
BMW n n-thing
boar n n-animal
board n n-institution +bare
boast n n-event n-clausal n-that
boat n n-thing +bare
body n n-thing
bodyguard n n-person
bog n n-thing
boil n n-event
bolt n n-thing
bomb n n-thing
bombing n n-event count=both
bond n n-abstract
bone n n-thing count=both
bonfire n n-thing
bonnet n n-thing
bonus n n-abstract
boo-boo n n-thing
book n n-medium +label
bookcase n n-thing
booking n n-abstract
bookkeeper n n-person
booklet n n-medium
bookmark n n-thing
bookshelf n n-thing plural=bookshelves
bookshop n n-place
bookstore n n-place
boom n n-abstract
boor n n-person
boost n n-abstract
boot n n-thing
booth n n-place
booze n n-substance
border n n-place
bore n n-person
boredom n n-abstract count=no
borrower n n-person
boss n n-person +office +vocative
botanist n n-person
botany n n-abstract count=no
bother n n-event
bottle n n-thing
bottom n n-place
bough n n-thing
boulder n n-thing
boulevard n n-place
bounce n n-event
boundary n n-place
bouquet n n-thing
boutique n n-place
bow n n-thing
bowl n n-thing
bowling n n-event count=no
box n n-thing
boxer n n-person
boxing n n-event count=no
boy n n-man +vocative
boycott n n-event count=both
boyfriend n n-man
bra n n-thing
brace n n-thing
bracelet n n-thing
bracket n n-thing
braid n n-thing
brain n n-thing
brake n n-thing
branch n n-thing
brand n n-abstract
brandy n n-substance count=both
brass n n-substance
brat n n-person
brave n n-person number=pl +article
bravery n n-abstract count=no
brawl n n-event
Brazilian n n-person
breach n n-abstract count=both
bread n n-substance count=both
break n n-event
breakdown n n-event count=both
breakfast n n-event count=both
breakthrough n n-event
breast n n-thing
breath n n-event count=both
breathing n n-abstract count=both
breed n n-abstract
breeze n n-event
brew n n-event
bribe n n-abstract
brick n n-thing count=both
bricklayer n n-person
bride n n-woman
bridegroom n n-man
bridesmaid n n-woman
bridge n n-place
brief n n-abstract
briefcase n n-thing
briefing n n-event
brigade n n-group
brim n n-thing
Briton n n-person
bro n n-person
broadcast n n-abstract
broadcasting n n-abstract count=both
broccoli n n-substance
brochure n n-medium
broker n n-person
bronze n n-substance count=both
brooch n n-thing
brook n n-place
broom n n-thing
broomstick n n-thing
broth n n-substance count=both
brother n n-man +title +vocative
brother-in-law n n-man plural=brothers-in-law
brow n n-thing
brownie n n-thing
bruise n n-thing
brunch n n-event count=both
brush n n-thing
brutality n n-abstract count=no
brute n n-person
bubble n n-thing
buck n n-abstract +measure
bucket n n-thing
buckle n n-thing
bud n n-thing
Buddhist n n-person
buddy n n-person +vocative
budget n n-abstract
budgie n n-animal
buffalo n n-animal plural=buffalo|buffaloes count=both
buffet n n-place
bug n n-animal
build n n-event
builder n n-person
building n n-place +label
bulb n n-thing
bulge n n-event
bulk n n-abstract number=pl rarity=4 +bare
bull n n-animal
bulldog n n-animal
bulldozer n n-thing
bullet n n-thing
bulletin n n-thing
bully n n-person
bum n n-thing
bumblebee n n-animal
bump n n-thing
bumper n n-thing
bun n n-thing
bunch n n-thing
bundle n n-thing
bungalow n n-place
bunk n n-thing
bunker n n-place
bunny n n-animal
buoy n n-thing
burden n n-abstract
bureau n n-institution
bureaucrat n n-person
burger n n-thing
burglar n n-person
burglary n n-event count=both
burial n n-event count=both
burlap n n-substance
burn n n-thing
burner n n-thing
burp n n-event
burrito n n-thing
burrow n n-place
burst n n-event
bus n n-thing +bare +label
bush n n-thing
business n n-institution count=both
businessman n n-man plural=businessmen
businesswoman n n-woman plural=businesswomen
butcher n n-person
butler n n-person
butt n n-thing
butter n n-substance count=both
butterfly n n-animal
button n n-thing
buy n n-event
buy-out n n-abstract
buyer n n-person
buying n n-abstract
buyout n n-abstract
buzz n n-event
bypass n n-event
bystander n n-person
byte n n-measure
cab n n-thing
cabbage n n-thing count=both
cabin n n-place
cabinet n n-group
cable n n-thing
cackle n n-event
cactus n n-thing plural=cacti|cactuses
cadet n n-person
Cadillac n n-thing
cafe n n-place
cafeteria n n-place
caffeine n n-substance
café n n-place
cage n n-thing
cake n n-thing count=both
calamity n n-abstract count=both
calcium n n-substance
calculation n n-event count=both
calculator n n-thing
calculus n n-abstract count=no
calendar n n-thing
calf n n-animal plural=calves
Californian n n-person
call n n-event n-clausal n-to
caller n n-person
calligraphy n n-abstract count=no
calm n n-abstract count=both
calorie n n-abstract +measure
camcorder n n-thing
camel n n-animal
camera n n-thing
cameraman n n-man plural=cameramen
camp n n-place +bare count=both
campaign n n-event n-clausal n-to
camper n n-person
campfire n n-thing
camping n n-abstract +article number=sg count=no
campsite n n-place
campus n n-place +bare
can n n-thing
Canadian n n-person
canal n n-place
canary n n-animal
cancer n n-abstract count=both
candidate n n-person +title
candle n n-thing
candlestick n n-thing
candy n n-thing count=both
cane n n-thing
canister n n-thing
cannon n n-thing
canoe n n-thing
canopy n n-thing
canvas n n-thing count=both
canyon n n-place
cap n n-thing
capability n n-abstract count=both n-clausal n-to
capacity n n-abstract n-clausal n-to count=both
cape n n-thing
capital n n-abstract count=both n-clausal n-to
capital n n-place
capitalism n n-abstract count=no
capitalist n n-person
capsule n n-thing
captain n n-person +title +office +vocative
caption n n-abstract
captive n n-person
capture n n-event count=both
car n n-thing +bare
caravan n n-thing
carbon n n-substance
carcass n n-thing
card n n-thing
cardboard n n-substance
cardigan n n-thing
cardinal n n-person +title
cardiologist n n-person
care n n-abstract count=both
career n n-abstract
caress n n-event
caretaker n n-person
cargo n n-thing count=both plural=cargoes
caricature n n-abstract
carnation n n-thing
carnival n n-event
carol n n-abstract
carpenter n n-person
carpet n n-thing count=both
carriage n n-thing
carrot n n-thing count=both
carry n n-event
cart n n-thing
cartel n n-institution
carton n n-thing
cartoon n n-abstract
cartoonist n n-person
cartridge n n-thing
carving n n-abstract
case n n-abstract +bare +label n-clausal n-that
cash n n-thing count=no
cashier n n-person
casino n n-place plural=casinos
casket n n-thing
casserole n n-thing count=both
cassette n n-thing
cast n n-group
castle n n-place
cat n n-animal
catalog n n-medium
catalogue n n-medium
catapult n n-thing
catastrophe n n-event count=both
catch n n-event count=both
catcher n n-person
category n n-abstract +label
caterer n n-person
catering n n-abstract count=no rarity=4
caterpillar n n-animal
cathedral n n-place
Catholic n n-person
catnip n n-substance
cattle n n-animal number=pl
caucus n n-group
cauldron n n-thing
cauliflower n n-thing count=both
cause n n-abstract count=both n-clausal n-to
caution n n-abstract count=both
cavalry n n-group count=no
cave n n-place
caveat n n-abstract n-clausal n-that
caveman n n-man plural=cavemen
cavern n n-place
caviar n n-substance
CD n n-thing plural=CDs
cedar n n-thing count=both
ceiling n n-thing
celebration n n-event count=both
celebrity n n-person
celery n n-substance
cell n n-thing
cellar n n-place
cellist n n-person
cello n n-thing
cellophane n n-substance
cellphone n n-thing
cement n n-substance count=both
cemetery n n-place
censor n n-person
censorship n n-abstract count=no
censure n n-abstract count=both
census n n-event
cent n n-abstract +measure
centaur n n-person
center n n-place
centimeter n n-abstract +measure
centimetre n n-abstract +measure
centipede n n-animal
centre n n-place
century n n-time +measure
CEO n n-person plural=CEOs +office +title
cereal n n-substance count=both
ceremony n n-event count=both
certainty n n-abstract n-clausal n-that count=both
certificate n n-abstract
CFO n n-person +office
chain n n-thing
chainsaw n n-thing
chair n n-thing +office
chairman n n-person +title plural=chairmen +office
chairperson n n-person plural=chairpersons +office
chairwoman n n-woman plural=chairwomen +office +title
chalice n n-thing
chalk n n-substance count=both
challenge n n-abstract n-clausal n-to
challenger n n-person
chamber n n-place
chameleon n n-animal
champagne n n-substance count=both
champion n n-person +office
championship n n-event
chance n n-abstract n-clausal n-that n-to count=both [- _ proposition:c.null]
chancellor n n-person +title +office
chandelier n n-thing
change n n-abstract count=both
channel n n-place +label
chant n n-event
chaos n n-abstract count=no
chap n n-man
chapel n n-place
chaperone n n-person
chaplain n n-person
chapter n n-abstract +label
character n n-person count=both
characteristic n n-abstract
charcoal n n-substance count=both
charge n n-abstract n-clausal n-that count=both
charger n n-thing
chariot n n-thing
charity n n-institution count=both
charm n n-abstract count=both
chart n n-medium
charter n n-abstract
chase n n-event
chat n n-event count=both
chatter n n-event count=both
chauffeur n n-person
cheat n n-person
check n n-thing count=both
checkbook n n-thing
checkers n n-event count=no
checkout n n-abstract
cheek n n-thing
cheer n n-event count=both
cheerleader n n-person
cheese n n-substance count=both
cheeseburger n n-thing
cheesecake n n-thing count=both
cheetah n n-animal
chef n n-person +title
chemical n n-thing
chemist n n-person
chemistry n n-abstract count=no
cheque n n-thing
cherry n n-thing count=both
chess n n-event count=no
chessboard n n-thing
chest n n-thing
chestnut n n-thing
Chevy n n-thing
chick n n-animal
chicken n n-animal count=both
chief n n-person +title +office
chihuahua n n-animal
child n n-person plural=children +vocative
childcare n n-abstract count=no
childhood n n-time count=both
chili n n-substance count=both
chill n n-event
chimney n n-thing
chimp n n-animal
chimpanzee n n-animal
chin n n-thing
china n n-substance
Chinese n n-abstract count=no
chip n n-thing
chipmunk n n-animal
chiropractor n n-person
chirp n n-event
chisel n n-thing
chlorine n n-substance
chocolate n n-thing count=both
choice n n-abstract n-clausal n-to count=both n-question
choir n n-group
cholesterol n n-substance
choo-choo n n-thing
chop n n-event
chopper n n-thing
chord n n-abstract
chore n n-abstract
choreographer n n-person
chorus n n-group count=both
Christian n n-person
chromosome n n-thing
chronicle n n-abstract
chuckle n n-event
chunk n n-thing
church n n-institution +bare
churchyard n n-place
cichlid n n-animal
cider n n-substance count=both
cigar n n-thing
cigarette n n-thing
cilantro n n-substance
cinema n n-place count=both
cinnamon n n-substance
circle n n-abstract
circuit n n-abstract
circumstance n n-abstract count=both
circus n n-place
citation n n-abstract count=both
citizen n n-person
citizenship n n-abstract count=no
city n n-institution
civilian n n-person
civilisation n n-abstract count=both
civility n n-abstract count=no
civilization n n-abstract count=both
claim n n-abstract n-clausal n-that
clam n n-animal
clamor n n-abstract count=both
clamour n n-abstract count=both
clamp n n-thing
clan n n-group
clang n n-event
clank n n-event
clap n n-event
clarinet n n-thing
clarity n n-abstract count=no
clash n n-abstract
clasp n n-thing
form class class n n-group +bare number=sg +label
form classes class n n-group +bare number=pl
classic n n-abstract
classification n n-abstract count=both
classmate n n-person
classroom n n-place
clatter n n-event
clause n n-abstract
claw n n-thing
clay n n-substance count=both
cleaner n n-person
cleaning n n-abstract +article number=sg count=no
cleanliness n n-abstract count=no
clearing n n-place
cleaver n n-thing
clergy n n-person number=pl
clergyman n n-man plural=clergymen
cleric n n-person
clerk n n-person
cleverness n n-abstract count=no
click n n-event
client n n-person
cliff n n-place
climate n n-abstract count=both
climb n n-event
climber n n-person
clinic n n-institution
clink n n-event
clip n n-thing
clipboard n n-thing
clippers n n-thing number=pl
clipping n n-abstract
cloak n n-thing
clock n n-thing
clog n n-thing
clone n n-person
closet n n-place
closing n n-abstract
cloth n n-thing count=both
clothes n n-thing number=pl
clothespin n n-thing
clothing n n-thing count=no
cloud n n-thing count=both
clove n n-thing
clown n n-person
club n n-group
clue n n-abstract n-clausal n-question n-that
cluster n n-abstract
clutch n n-thing
clutter n n-substance
cm n n-measure plural=cm
co-worker n n-person
coach n n-person +title +office +vocative
coal n n-substance count=both
coalition n n-institution
coast n n-place
coaster n n-thing
coastline n n-place
coat n n-thing
cobbler n n-person
cobra n n-animal
cobweb n n-thing
cocaine n n-substance
cockatiel n n-animal
cockroach n n-animal
cocktail n n-thing
cocoa n n-substance count=both
coconut n n-thing count=both
cod n n-animal count=both plural=cod
code n n-abstract count=both
coffee n n-substance count=both
coffeepot n n-thing
coffin n n-thing
coherence n n-abstract count=no
cohesion n n-abstract count=no
coil n n-thing
coin n n-thing
coincidence n n-abstract n-clausal n-that count=both
coke n n-substance count=both
Coke n n-thing
cola n n-substance count=both
cold n n-abstract count=both
collaborator n n-person
collapse n n-event count=both
collar n n-thing
collarbone n n-thing
colleague n n-person
collection n n-abstract
collector n n-person
college n n-institution +bare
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
combination n n-abstract count=both
comedian n n-person
comedy n n-abstract count=both
comet n n-thing
comfort n n-abstract count=both n-clausal n-that
comic n n-thing
coming n n-abstract
comma n n-abstract
command n n-abstract n-clausal n-to count=both n-subjunctive
commander n n-person +title +office
commandment n n-abstract
comment n n-abstract n-clausal n-that count=both
commentary n n-abstract count=both
commentator n n-person
commenter n n-person
commerce n n-abstract count=no
commercial n n-abstract
commission n n-institution count=both
commissioner n n-person +office +title
commitment n n-abstract n-clausal n-to count=both
committee n n-institution
commodity n n-abstract
communication n n-abstract count=both
communism n n-abstract count=no
communist n n-person
community n n-group count=both
commuter n n-person
compact n n-abstract
companion n n-person
company n n-institution count=both
compare n n-event
comparison n n-abstract count=both
compartment n n-place
compass n n-thing
compassion n n-abstract count=no
compensation n n-abstract count=both
competence n n-abstract count=no n-clausal n-to
competition n n-abstract count=both
competitor n n-person
complaint n n-abstract n-clausal n-that
complement n n-abstract
completion n n-event count=both
complex n n-abstract
complexion n n-abstract
complexity n n-abstract count=both
compliance n n-abstract count=no
complication n n-abstract count=both
compliment n n-abstract
component n n-thing
composer n n-person +title
composition n n-abstract count=both
compost n n-substance count=both
composure n n-abstract count=no
compound n n-thing
comprehension n n-abstract count=both
compromise n n-abstract count=both
computer n n-thing
computer n n-institution rarity=4 +peripheral
comrade n n-person
concentrate n n-abstract
concentration n n-abstract count=both
concept n n-abstract
concern n n-abstract n-clausal n-that count=both n-question
concert n n-event +bare
concerto n n-abstract
concession n n-abstract count=both
conclusion n n-abstract n-clausal n-that
concrete n n-substance
condition n n-abstract n-clausal n-that n-subjunctive +label count=both
conditioning n n-abstract
condo n n-place
conduct n n-abstract count=no
conductor n n-person +office
cone n n-thing
conference n n-event
confession n n-abstract n-clausal n-that count=both
confidence n n-abstract n-clausal n-that count=no n-to
confidentiality n n-abstract count=no
configuration n n-abstract count=both
confirmation n n-abstract n-clausal n-that count=both
conflict n n-abstract count=both
confrontation n n-event count=both
confusion n n-abstract count=both n-clausal n-question
conglomerate n n-institution
congratulations n n-abstract number=pl
congregation n n-group
congress n n-institution +bare
congressman n n-man plural=congressmen
congressperson n n-person
congresswoman n n-woman plural=congresswomen
conjecture n n-abstract n-clausal n-that count=both
connection n n-abstract count=both
connoisseur n n-person
connotation n n-abstract
conqueror n n-person
conquest n n-event count=both
conscience n n-abstract count=both
consciousness n n-abstract count=both
consensus n n-abstract n-clausal n-that count=both
consent n n-abstract count=both n-clausal n-to
consequence n n-abstract count=both n-clausal n-that
conservation n n-abstract count=no
conservative n n-person
consideration n n-abstract count=both
consistency n n-abstract count=both
consolation n n-abstract count=both n-clausal n-that
console n n-abstract
consonant n n-abstract
consortium n n-institution
conspiracy n n-abstract count=both n-clausal n-to
conspirator n n-person
constable n n-person
constant n n-abstract
constellation n n-thing
constituency n n-group
constituent n n-abstract
constitution n n-abstract
constraint n n-abstract count=both
construct n n-abstract
construction n n-abstract count=both
consul n n-person
consultant n n-person +office
consumer n n-person
consumption n n-abstract count=no
contact n n-abstract count=both
container n n-thing
contaminant n n-thing
contemporary n n-person
contempt n n-abstract count=no
content n n-abstract count=both
contention n n-abstract n-clausal n-that count=both
contentment n n-abstract count=no
contest n n-event
contestant n n-person
context n n-abstract count=both
continent n n-place
continuity n n-abstract count=no
continuum n n-abstract plural=continua|continuums
contract n n-abstract n-clausal n-to
contraction n n-abstract count=both
contractor n n-person
contradiction n n-abstract count=both
contraption n n-thing
contrary n n-abstract
contrast n n-abstract count=both
contribution n n-abstract count=both
contributor n n-person
control n n-abstract count=both
controversy n n-abstract count=both
convenience n n-abstract count=both
convent n n-place
convention n n-abstract count=both
conversation n n-event count=both
convert n n-person
convertible n n-thing
convict n n-person
conviction n n-abstract n-clausal n-that count=both
coo n n-event
cook n n-person
cookbook n n-thing
cooker n n-thing
cookie n n-thing
cooking n n-abstract +article number=sg count=no
cool n n-abstract count=both rarity=3
cooler n n-thing
cooling n n-abstract
cooperation n n-abstract count=no
cooperative n n-institution
coordinate n n-abstract
coordination n n-abstract count=both
coordinator n n-person
cop n n-person
copper n n-substance
copy n n-thing count=both
copyright n n-abstract count=both
cord n n-thing count=both
cordon n n-thing
cork n n-thing count=both
corkscrew n n-thing
corn n n-substance count=both
corner n n-place
coronation n n-event
coroner n n-person
corporation n n-institution
corps n n-group plural=corps
corpse n n-thing
corpus n n-abstract plural=corpora
correction n n-event count=both
correlation n n-abstract count=both
correspondence n n-abstract count=both
correspondent n n-person
corridor n n-place
corruption n n-abstract count=both
corset n n-thing
cosmetic n n-substance count=both
cost n n-abstract count=both
costume n n-thing
cot n n-thing
cottage n n-place
cotton n n-substance count=both
couch n n-thing
cougar n n-animal
cough n n-event
council n n-institution
councillor n n-person
councilor n n-person
counsel n n-abstract count=both
counseling n n-abstract count=no rarity=4
counselling n n-abstract count=no rarity=4
counsellor n n-person
counselor n n-person
count n n-abstract
countdown n n-event
counter n n-thing
counterexample n n-abstract
counterpart n n-person
counterparty n n-person
countess n n-woman
counting n n-abstract
country n n-institution
countryside n n-place count=no
county n n-institution
coup n n-event
couple n n-group
coupling n n-abstract
coupon n n-thing
courage n n-abstract n-clausal n-to count=no
courier n n-person
course n n-abstract
court n n-group +bare
courtesy n n-abstract count=both
courthouse n n-place
courtier n n-person
courtroom n n-place
courtyard n n-place
cousin n n-person +title
cover n n-thing count=both
coverage n n-abstract count=no
cow n n-animal
coward n n-person
cowardice n n-abstract count=no
cowboy n n-man
coworker n n-person
coyote n n-animal
crab n n-animal count=both
crack n n-thing
crackdown n n-event
cracker n n-thing
crackle n n-event
cradle n n-thing
craft n n-abstract count=both
craftsman n n-person plural=craftsmen
crane n n-thing
crank n n-thing
crash n n-event
crate n n-thing
crater n n-place
crawl n n-event
crayon n n-thing
creak n n-event
cream n n-substance count=both
crease n n-thing
creation n n-abstract count=both
creativity n n-abstract count=no
creator n n-person
creature n n-animal
credential n n-abstract
credibility n n-abstract count=no
credit n n-abstract count=both
creditor n n-person
creek n n-place
creep n n-thing
creeps n n-abstract number=pl
crew n n-group
crew n n-person number=pl +rare
crib n n-thing
cricket n n-animal count=both
cricket n n-event count=both
crime n n-abstract count=both n-clausal n-to
criminal n n-person
crisis n n-event plural=crises count=both
criterion n n-abstract plural=criteria
critic n n-person
criticism n n-abstract count=both n-clausal n-that
critique n n-abstract
critter n n-animal
croak n n-event
crockery n n-thing count=no
crocodile n n-animal
croissant n n-thing
crook n n-person
crop n n-thing
cross n n-thing
crossing n n-place
crossroads n n-place plural=crossroads
crosswalk n n-place
crouch n n-event
crow n n-animal
crowd n n-group
crown n n-thing
cruelty n n-abstract count=both
cruise n n-event
crumb n n-thing
crusade n n-event
crush n n-event
crust n n-thing
crutch n n-thing
cry n n-event
crystal n n-thing count=both
cub n n-animal
Cuban n n-person
cube n n-thing
cuckoo n n-animal
cucumber n n-thing count=both
cuddle n n-event
cue n n-abstract n-clausal n-to
cuff n n-thing
culprit n n-person
cult n n-group
culture n n-abstract count=both
cuneiform n n-abstract count=no
cup n n-thing +measure
cupboard n n-thing
cupcake n n-thing
cupful n n-abstract
curator n n-person +office
curb n n-thing
cure n n-abstract
curiosity n n-abstract count=both
curl n n-event
currency n n-abstract count=both
current n n-abstract
curriculum n n-abstract plural=curricula|curriculums
curry n n-substance count=both
curse n n-abstract
curtain n n-thing
curtsy n n-event
curve n n-abstract
cushion n n-thing
custard n n-substance count=both
custody n n-abstract count=no
custom n n-abstract count=both
customer n n-person
cut n n-thing
cutlery n n-thing count=no
cutting n n-abstract
cycle n n-abstract
cyclist n n-person
cylinder n n-thing
cynicism n n-abstract count=no
Czech n n-person plural=Czechs
dab n n-event
dachshund n n-animal
dad n n-man +vocative
dada n n-man
daddy n n-man +vocative +bare
daffodil n n-thing
dagger n n-thing
daisy n n-thing
dam n n-place
damage n n-abstract count=both
damn n n-abstract count=both
damp n n-abstract count=both rarity=3
damsel n n-woman
dance n n-event count=both
dancer n n-person
dancing n n-abstract +article number=sg count=no
dandelion n n-thing
dandruff n n-substance
Dane n n-person
danger n n-abstract n-clausal n-that count=both
Danish n n-abstract count=no
dare n n-event
dark n n-abstract count=both rarity=3
darkness n n-abstract count=no
darling n n-person +vocative
darn n n-abstract count=both
dart n n-thing
dash n n-event
dashboard n n-thing
database n n-abstract
date n n-time +bare
datum n n-abstract plural=data
daughter n n-woman
daughter-in-law n n-woman plural=daughters-in-law
dawn n n-time count=both
day n n-time count=both +measure +label
daybreak n n-time count=no
daycare n n-abstract count=no
daydream n n-event
daylight n n-abstract count=no
daytime n n-time count=no
daze n n-event
dead n n-person number=pl +article
deadline n n-event
deaf n n-person number=pl +article
deal n n-abstract n-clausal n-to
dealer n n-person
dean n n-person +title +office
death n n-event count=both
debate n n-event count=both n-clausal n-question
debit n n-abstract
debris n n-substance
debt n n-abstract count=both
debtor n n-person
debut n n-event
decade n n-time +measure
decay n n-abstract count=no
deceit n n-abstract count=no
decency n n-abstract count=no n-clausal n-to
deception n n-abstract count=both
decibel n n-measure
decision n n-abstract n-clausal n-that n-to n-question
deck n n-place +bare
deckchair n n-thing
declaration n n-abstract n-clausal n-that count=both
decline n n-event count=both
decoration n n-thing count=both
decoy n n-thing
decrease n n-event
decree n n-abstract count=both n-clausal n-that n-subjunctive
dedication n n-abstract count=both
deduction n n-abstract count=both
deed n n-abstract
deer n n-animal plural=deer
default n n-abstract count=both
defeat n n-event count=both
defect n n-abstract
defence n n-abstract count=both n-clausal n-that
defendant n n-person
defender n n-person
defense n n-abstract count=both n-clausal n-that
defiance n n-abstract count=no
deficiency n n-abstract count=both
deficit n n-abstract
definition n n-abstract count=both
degree n n-abstract count=both +measure
deity n n-person
delay n n-event count=both
delegate n n-person
delegation n n-group count=both
deletion n n-abstract count=both
delight n n-abstract count=both
delivery n n-event count=both
delusion n n-abstract n-clausal n-that count=both
demand n n-abstract n-clausal n-that n-subjunctive count=both n-to
dementia n n-abstract count=no
demo n n-abstract
democracy n n-abstract count=both
Democrat n n-person
democrat n n-person
demon n n-person
demonstration n n-event
demonstrator n n-person
den n n-place
denial n n-event n-clausal n-that count=both
denim n n-substance
density n n-abstract count=both
dent n n-thing
dentist n n-person
deodorant n n-substance count=both
department n n-institution
departure n n-event count=both
dependence n n-abstract count=no
dependent n n-person
depiction n n-abstract
deposit n n-abstract
depot n n-place
depression n n-abstract count=both
deprivation n n-abstract count=both
depth n n-abstract count=both
deputy n n-person +office
derivation n n-abstract count=both
dermatologist n n-person
descendant n n-person
description n n-abstract count=both
desert n n-place count=both
design n n-abstract count=both
designer n n-person +title
desire n n-abstract n-clausal n-to count=both n-subjunctive
desk n n-thing
despair n n-abstract count=no
desperation n n-abstract count=no
dessert n n-thing count=both
destination n n-place
destiny n n-abstract count=both
destruction n n-abstract count=no
detail n n-abstract count=both
detainee n n-person
detective n n-person +title
detergent n n-substance count=both
determination n n-abstract n-clausal n-to count=both
determiner n n-abstract
detour n n-event
developer n n-person
development n n-abstract count=both
deviation n n-abstract
device n n-thing
devil n n-person
devotee n n-person
devotion n n-abstract count=both
dew n n-substance
diabetes n n-abstract count=no
diagnosis n n-abstract plural=diagnoses count=both
diagram n n-medium
dial n n-thing
dialect n n-abstract count=both
dialog n n-abstract count=both
dialogue n n-abstract count=both
diameter n n-abstract count=both
diamond n n-thing count=both
diaper n n-thing
diary n n-medium
dice n n-thing number=pl
dictator n n-person +office
dictionary n n-medium
diesel n n-substance
diet n n-abstract count=both
difference n n-abstract count=both n-clausal n-that
difficulty n n-abstract count=both
dig n n-event
digest n n-thing
digit n n-abstract
dignity n n-abstract count=both
dilemma n n-abstract
diligence n n-abstract count=no
dill n n-substance
dime n n-thing +measure
dimension n n-abstract
dimple n n-thing
diner n n-place
dining n n-abstract count=no rarity=4
dinner n n-event count=both
dinnertime n n-time count=both
dino n n-animal
dinosaur n n-animal
dip n n-event
diploma n n-thing
diplomacy n n-abstract count=no
diplomat n n-person
direction n n-abstract count=both
directive n n-abstract
director n n-person +office +title
directorate n n-institution
dirt n n-substance
disability n n-abstract count=both
disabled n n-person number=pl +article
disadvantage n n-abstract count=both n-clausal n-that
disagreement n n-abstract count=both
disappearance n n-event
disappointment n n-abstract count=both n-clausal n-that
disapproval n n-abstract count=no
disaster n n-event count=both
disbelief n n-abstract count=no
disc n n-thing
discharge n n-event count=both
disciple n n-person
discipline n n-abstract count=both
disclosure n n-abstract count=both n-clausal n-that
discomfort n n-abstract count=both
discount n n-abstract count=both
discovery n n-abstract n-clausal n-that count=both
discrepancy n n-abstract
discrimination n n-abstract count=no
discussion n n-event count=both n-clausal n-question
disdain n n-abstract count=both
disease n n-abstract count=both
disgrace n n-abstract plural=disgraces count=both
disguise n n-abstract count=both
disgust n n-abstract count=no
dish n n-thing
dishonesty n n-abstract count=no
dishwasher n n-thing
disk n n-thing
dislike n n-abstract count=both
dismay n n-abstract count=no
dismissal n n-event count=both
disobedience n n-abstract count=no
disorder n n-abstract count=both
dispatch n n-event
display n n-thing +bare count=both
disposition n n-abstract
dispute n n-abstract count=both n-clausal n-question
disregard n n-abstract count=no
dissent n n-abstract count=no
dissertation n n-abstract
dissident n n-person
distance n n-abstract count=both
distinction n n-abstract count=both
distortion n n-abstract count=both
distraction n n-abstract count=both
distress n n-abstract count=no
distribution n n-abstract count=both
district n n-place +label
distrust n n-abstract count=no
ditch n n-place
dive n n-event
diver n n-person
diversion n n-abstract count=both
diversity n n-abstract count=both
divide n n-event
dividend n n-abstract
division n n-abstract count=both
divorce n n-event count=both
DNA n n-substance
dock n n-place
doctor n n-person +title +vocative
doctrine n n-abstract count=both n-clausal n-that
document n n-medium
documentary n n-abstract
dodge n n-event
dog n n-animal
doggie n n-animal
doggy n n-animal
dogma n n-abstract count=both
doll n n-thing
dollar n n-abstract +measure
dollie n n-thing
dolly n n-thing
dolphin n n-animal
domain n n-abstract
dome n n-thing
dominance n n-abstract count=no
donation n n-abstract count=both
donkey n n-animal
donor n n-person
donut n n-thing
door n n-thing
doorbell n n-thing
doorknob n n-thing
doorman n n-man plural=doormen
doormat n n-thing
doorstep n n-place
doorway n n-place
dorm n n-place
dormitory n n-place
dose n n-abstract
double n n-thing
doubt n n-abstract n-clausal n-that n-question count=both [- _ proposition:c.null]
dough n n-substance count=both
doughnut n n-thing
dove n n-animal
downfall n n-abstract
download n n-event count=both
downpour n n-event
downside n n-abstract
downtime n n-abstract
downtown n n-place
doze n n-event
Dr n n-title
draft n n-abstract
drag n n-event
dragon n n-animal
dragonfly n n-animal
drain n n-thing
drama n n-abstract count=both
drape n n-thing
draw n n-abstract
drawback n n-abstract
drawer n n-thing
drawing n n-thing
dread n n-abstract count=no
dream n n-abstract n-clausal n-that
dress n n-thing
dresser n n-thing
drift n n-event
drill n n-thing
drink n n-thing count=both
drinking n n-abstract +article number=sg count=no
drip n n-event
drive n n-event n-clausal n-to
driver n n-person +vocative
driveway n n-place
drizzle n n-substance
drone n n-thing
drop n n-thing
drought n n-event count=both
drug n n-medium
drugstore n n-place
druid n n-person
drum n n-thing
drummer n n-person
drumstick n n-thing
drunk n n-person
drunkard n n-person
dry_cleaning n n-abstract count=no
dryer n n-thing
duchess n n-woman
duck n n-animal count=both
duckie n n-animal
ducky n n-animal
dude n n-man +vocative
due n n-abstract
duel n n-event
duke n n-man +title
dump n n-place
dumpling n n-thing
dumpster n n-thing
dune n n-place
dungeon n n-place
dupe n n-person
dusk n n-time count=no
dust n n-substance
dustpan n n-thing
Dutch n n-abstract count=no
Dutchman n n-man plural=Dutchmen
duty n n-abstract n-clausal n-to count=both
DVD n n-thing plural=DVDs
dwarf n n-person plural=dwarfs|dwarves
dwelling n n-abstract
dye n n-substance count=both
dynamite n n-substance
dynasty n n-group
e-mail n n-abstract count=both plural=e-mails
eagerness n n-abstract n-clausal n-to count=no
eagle n n-animal
ear n n-thing
earbud n n-thing
earl n n-man
earnings n n-thing number=pl
earplug n n-thing
earring n n-thing
earth n n-substance count=both
earthquake n n-event
ease n n-abstract count=no
easel n n-thing
east n n-place count=no
ebb n n-event
eccentric n n-person
echo n n-abstract plural=echoes count=both
eclipse n n-event
ecology n n-abstract count=no
economics n n-abstract count=no
economist n n-person +title
economy n n-abstract count=both
edge n n-place
edition n n-abstract
editor n n-person +office +title
editor-in-chief n n-person +office
editorial n n-abstract
education n n-abstract count=both
educator n n-person
eel n n-animal
effect n n-abstract count=both n-clausal n-that
effectiveness n n-abstract count=no
efficiency n n-abstract count=both
effort n n-abstract n-clausal n-to count=both
egg n n-thing count=both
eggplant n n-thing count=both
Egyptian n n-person
eighth n n-abstract
elation n n-abstract count=no
elbow n n-thing
elder n n-person
elderly n n-person number=pl +article
election n n-event
electorate n n-group
electrician n n-person
electricity n n-substance
electrode n n-thing
electron n n-thing
elegance n n-abstract count=no
element n n-abstract
elephant n n-animal
elevator n n-thing
elf n n-person plural=elves
elk n n-animal plural=elk|elks
ellipsis n n-abstract plural=ellipses count=both
elm n n-thing
eloquence n n-abstract count=no
email n n-abstract count=both
embargo n n-abstract plural=embargoes
embarrassment n n-abstract count=both
embassy n n-institution
emblem n n-abstract
embrace n n-event
embryo n n-thing
emerald n n-thing
emergency n n-event count=both
emigrant n n-person
emoji n n-abstract
emotion n n-abstract count=both
empathy n n-abstract count=no
emperor n n-man +title +office
emphasis n n-abstract count=both plural=emphases
empire n n-institution count=both
employee n n-person
employer n n-person
employment n n-abstract count=no
empress n n-woman +office
emu n n-animal
encounter n n-event
encouragement n n-abstract count=both n-clausal n-to
encyclopedia n n-medium
end n n-abstract +bare
endeavor n n-abstract n-clausal n-to
endeavour n n-abstract n-clausal n-to
ending n n-abstract
endorsement n n-abstract count=both
endurance n n-abstract count=no
enemy n n-person
energy n n-abstract count=both n-clausal n-to
engine n n-thing
engineer n n-person +title
engineering n n-abstract count=no
English n n-abstract count=no
Englishman n n-man plural=Englishmen
Englishwoman n n-woman plural=Englishwomen
enigma n n-abstract
enjoyment n n-abstract count=no
enquiry n n-event count=both
ensemble n n-group
enterprise n n-institution count=both
entertainer n n-person
entertainment n n-abstract count=both
enthusiasm n n-abstract count=both
enthusiast n n-person
entity n n-abstract
entrance n n-place
entrant n n-person
entree n n-thing
entrepreneur n n-person
entry n n-abstract count=both
envelope n n-thing
environment n n-abstract count=both
environmentalist n n-person
envoy n n-person
envy n n-abstract count=no
epic n n-abstract
epidemic n n-event
epilogue n n-abstract
episode n n-abstract +label
epoch n n-time plural=epochs
equal n n-person
equality n n-abstract count=both
equation n n-abstract +label
equator n n-place
equilibrium n n-abstract plural=equilibria count=both
equipment n n-thing count=no
equity n n-abstract count=both
equivalent n n-abstract
era n n-time
eraser n n-thing
errand n n-event
error n n-abstract count=both
eruption n n-event
escalator n n-thing
escape n n-event count=both
escort n n-person
espresso n n-substance count=both
essay n n-abstract
essential n n-abstract
estate n n-place
esteem n n-abstract count=no
estimate n n-abstract n-clausal n-that
ETA n n-abstract
ethics n n-abstract count=no
etiquette n n-abstract count=no
euphoria n n-abstract count=no
euro n n-abstract +measure
European n n-person
evacuation n n-event count=both
evaluation n n-event count=both
evangelist n n-person
eve n n-time
evening n n-time count=both
event n n-event
eviction n n-event count=both
evidence n n-abstract n-clausal n-that count=no
evil n n-abstract count=both
evolution n n-abstract count=both
ewe n n-animal
ex n n-person
ex-boyfriend n n-man
ex-girlfriend n n-woman
ex-husband n n-man
ex-wife n n-woman plural=ex-wives
exaggeration n n-abstract count=both
exam n n-event
examination n n-event count=both
examiner n n-person
example n n-abstract +bare +label
excellence n n-abstract count=no
exception n n-abstract count=both
excerpt n n-abstract
exchange n n-event count=both
excitement n n-abstract count=both
excursion n n-event
excuse n n-abstract n-clausal n-that n-to
execution n n-event count=both
executioner n n-person
executive n n-person +title
exemption n n-abstract count=both
exercise n n-event count=both +label
exhaust n n-abstract count=both
exhaustion n n-abstract count=no
exhibit n n-event +label
exhibition n n-event
exile n n-event count=both
existence n n-abstract count=both
exit n n-place
expansion n n-event count=both
expectation n n-abstract n-clausal n-that count=both
expedition n n-event
expenditure n n-abstract count=both
expense n n-abstract count=both
experience n n-abstract count=both
experiment n n-event
expert n n-person
expertise n n-abstract count=no
explanation n n-abstract n-clausal n-that n-question
exploit n n-abstract
exploration n n-event count=both
explorer n n-person
explosion n n-event
explosive n n-thing
export n n-abstract count=both
exposure n n-abstract count=both
expression n n-abstract count=both
extension n n-abstract count=both
extent n n-abstract
exterminator n n-person
extinguisher n n-thing
extra n n-abstract
extract n n-abstract count=both
extraction n n-abstract count=both
extreme n n-abstract
extremist n n-person
eye n n-thing
eyeball n n-thing
eyebrow n n-thing
eyeglasses n n-thing number=pl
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
faculty n n-group count=both
fad n n-abstract
fade n n-event
failure n n-abstract n-clausal n-to count=both
fairness n n-abstract count=no
fairy n n-person
faith n n-abstract count=both n-clausal n-that
faithful n n-person number=pl +article
fake n n-thing
falcon n n-animal
fall n n-time count=both
fallacy n n-abstract count=both
fame n n-abstract count=no
family n n-group count=both
famine n n-event count=both
fan n n-person
fan n n-thing
fanatic n n-person
fancy n n-abstract count=both rarity=3
fantasy n n-abstract count=both n-clausal n-that
FAQ n n-abstract
fare n n-abstract count=both
farm n n-place
farmer n n-person
farmhouse n n-place
farming n n-abstract
fart n n-event
fascination n n-abstract count=both
fascist n n-person
fashion n n-abstract count=both
fat n n-substance count=both
fate n n-abstract count=both
father n n-man +title +office +vocative
father-in-law n n-man plural=fathers-in-law
fatigue n n-abstract count=both
faucet n n-thing
fault n n-abstract count=both
fave n n-thing
favor n n-abstract count=both
favorite n n-person
favour n n-abstract count=both
favourite n n-person
fawn n n-animal
fax n n-thing count=both
fear n n-abstract n-clausal n-that count=both
feast n n-event
feat n n-event
feather n n-thing
feature n n-abstract
federation n n-institution
fedora n n-thing
fee n n-abstract
feed n n-thing count=both
feedback n n-abstract count=no
feeding n n-abstract
feel n n-event
feeling n n-abstract n-clausal n-that count=both [- _ proposition:c.null]
fella n n-man
fellow n n-person
female n n-person
feminism n n-abstract count=no
feminist n n-person
fence n n-thing
fencing n n-abstract
ferment n n-abstract count=both
fern n n-thing
Ferrari n n-thing
ferret n n-animal
ferry n n-thing
fertility n n-abstract count=no
fertilizer n n-substance count=both
festival n n-event
feud n n-event
fever n n-abstract count=both
fiance n n-man
fiancee n n-woman
fiancé n n-man
fiancée n n-woman
fiasco n n-event plural=fiascos|fiascoes
fiber n n-thing count=both
fibre n n-thing count=both
fiction n n-abstract count=both
fiddle n n-thing
fidelity n n-abstract count=no
field n n-place
fifth n n-abstract
fig n n-thing
fight n n-event count=both n-clausal n-to
fighter n n-person
fighting n n-abstract
figure n n-abstract +label
file n n-thing
filing n n-abstract
fill n n-event
filling n n-abstract
film n n-thing count=both
filter n n-thing
fin n n-thing
final n n-abstract
finalist n n-person
finance n n-abstract count=both
finances n n-abstract number=pl
financing n n-abstract count=both
finch n n-animal
find n n-abstract
finding n n-abstract n-clausal n-that
fine n n-abstract
finger n n-thing
fingernail n n-thing
fingerprint n n-thing
fingertip n n-thing
finish n n-event count=both
Finn n n-person
Finnish n n-abstract count=no
fir n n-thing
fire n n-thing count=both
firefighter n n-person
firefly n n-animal
fireman n n-man plural=firemen
fireplace n n-thing
firewood n n-thing count=no
firework n n-thing
firing n n-abstract
firm n n-institution
fish n n-animal count=both plural=fish|fishes
fisher n n-person
fisherman n n-person plural=fishermen
fishing n n-abstract +article number=sg count=no
fishy n n-animal
fist n n-thing
fit n n-abstract count=both
fitness n n-abstract count=no
fix n n-abstract
fixture n n-thing
flag n n-thing
flagpole n n-thing
flair n n-abstract count=both
flake n n-thing
flame n n-thing count=both
flamingo n n-animal plural=flamingos|flamingoes
flank n n-thing
flap n n-thing
flare n n-thing
flash n n-event
flashback n n-abstract
flashlight n n-thing
flask n n-thing
flavor n n-abstract count=both
flavour n n-abstract count=both
flaw n n-abstract
flea n n-animal
fleet n n-group
flesh n n-substance
flexibility n n-abstract count=no
flick n n-event
flicker n n-event
flight n n-event +label
fling n n-event
flip n n-event
flip-flop n n-thing
flirt n n-person
float n n-thing
flock n n-group
flood n n-event count=both
floor n n-place +measure +label
flop n n-event
florist n n-person
floss n n-abstract count=both
flour n n-substance count=both
flow n n-abstract count=both
flower n n-thing
flowerpot n n-thing
flu n n-abstract count=no
fluency n n-abstract count=no
fluff n n-substance
fluid n n-substance count=both
flute n n-thing
flutter n n-event
fly n n-animal
flyer n n-thing
flywheel n n-thing
foal n n-animal
foam n n-substance count=both
focus n n-abstract plural=foci|focuses count=both
foe n n-person
fog n n-substance count=both
foil n n-substance count=both
fold n n-thing
folder n n-thing
foliage n n-substance
folk n n-person number=pl
folklore n n-abstract count=no
folks n n-person number=pl +vocative
follower n n-person
fondness n n-abstract count=both
food n n-substance count=both
foodie n n-person
fool n n-person
foolishness n n-abstract count=no
foot n n-thing +bare plural=feet +measure
football n n-thing count=both
footballer n n-person
footnote n n-abstract +label
footpath n n-place
footprint n n-thing
footstool n n-thing
footwear n n-thing count=no
force n n-abstract count=both
Ford n n-thing
forearm n n-thing
forecast n n-abstract n-clausal n-that
forehead n n-thing
foreigner n n-person
foreman n n-man plural=foremen
foresight n n-abstract count=no
forest n n-place
forge n n-thing
forger n n-person
forgery n n-abstract count=both
forgiveness n n-abstract count=no
fork n n-thing
form form form n n-abstract number=sg
form forms form n n-abstract number=pl
form format format n n-abstract number=sg
form formats format n n-abstract number=pl
format n n-abstract count=both
formula n n-abstract plural=formulas|formulae
formulation n n-abstract count=both
fort n n-place
fortnight n n-time +measure
fortress n n-place
fortune n n-abstract count=both
fossil n n-thing
foul n n-event
foundation n n-institution
founder n n-person +office +title
founding n n-abstract
fountain n n-thing
fourth n n-abstract
fox n n-animal
foyer n n-place
fraction n n-abstract
fracture n n-abstract
fragility n n-abstract count=no
fragment n n-thing
frame n n-thing
framework n n-abstract
franc n n-abstract +measure
fraternity n n-group
fraud n n-abstract count=both
freak n n-person
free-for-all n n-abstract
freebie n n-abstract
freedom n n-abstract n-clausal n-to count=both
freelancer n n-person
freeway n n-place
freeze n n-event
freezer n n-thing
freight n n-thing count=no
freighter n n-thing
French n n-abstract count=no
Frenchman n n-man plural=Frenchmen
Frenchwoman n n-woman plural=Frenchwomen
frenzy n n-abstract
frequency n n-abstract count=both
fresco n n-thing plural=frescoes|frescos
freshman n n-person plural=freshmen
friar n n-man
friction n n-abstract count=no
Friday n n-time count=both
fridge n n-thing
friend n n-person +vocative
friendliness n n-abstract count=no
friendship n n-abstract count=both
fries n n-thing number=pl
frisbee n n-thing
frog n n-animal
froggy n n-animal
frolic n n-event
front n n-place +bare
frontier n n-place
frost n n-substance count=both
frosting n n-substance
froth n n-substance count=both
frown n n-abstract
frugality n n-abstract count=no
fruit n n-thing count=both
frustration n n-abstract count=both
fry n n-event
fudge n n-substance count=both
fuel n n-substance count=both
fugitive n n-person
fumble n n-event
fumes n n-thing number=pl
fun n n-abstract count=no
function n n-abstract count=both
fund n n-abstract
fundamental n n-abstract
funding n n-abstract count=no
fundraiser n n-abstract
funeral n n-event
fungus n n-thing plural=fungi|funguses
funnel n n-thing
fur n n-substance count=both
furnace n n-thing
furniture n n-thing count=no
fury n n-abstract count=both
fuse n n-thing
fuss n n-event plural=fusses count=both
future n n-time
fuzz n n-substance
gadget n n-thing
gag n n-event
gain n n-abstract count=both
gal n n-woman
galaxy n n-place
gale n n-event
galleon n n-thing
gallery n n-place
gallon n n-abstract +measure
gallop n n-event
gamble n n-event
gambler n n-person
gambling n n-abstract +article number=sg count=no
game n n-event count=both +label
gamer n n-person
gang n n-group
gangster n n-person
gap n n-abstract
garage n n-place
garbage n n-substance
garden n n-place
gardener n n-person
gardening n n-abstract count=no rarity=4
garlic n n-substance
garment n n-thing
garnish n n-abstract count=both
gas n n-substance count=both
gasoline n n-substance
gasp n n-event
gate n n-thing +label
gateway n n-place
gathering n n-event
gauge n n-thing
gaze n n-event
gazelle n n-animal
gear n n-thing count=both
gearbox n n-thing
gecko n n-animal
geek n n-person
geezer n n-person
gem n n-thing
gene n n-thing
general n n-person +title
generalisation n n-abstract count=both n-clausal n-that
generalization n n-abstract count=both n-clausal n-that
generation n n-group count=both +measure
generator n n-thing
generosity n n-abstract count=no
geneticist n n-person
genetics n n-abstract count=no
genius n n-person
genre n n-abstract
gentleman n n-man plural=gentlemen +vocative
gentleness n n-abstract count=no
genus n n-abstract plural=genera
geography n n-abstract count=no
geologist n n-person
geology n n-abstract count=no
geometry n n-abstract count=no
gerbil n n-animal
germ n n-animal
German n n-person count=both plural=Germans
gesture n n-abstract
getaway n n-event
ghetto n n-place
ghost n n-person
giant n n-person
gift n n-thing
gigabyte n n-measure
giggle n n-event
gin n n-substance count=both
ginger n n-substance
giraffe n n-animal
girder n n-thing
girl n n-woman +vocative
girlfriend n n-woman
gist n n-abstract
gizmo n n-thing
glacier n n-place
gladiator n n-person
glamour n n-abstract count=no
glance n n-abstract
gland n n-thing
glare n n-event count=both
glass n n-thing count=both
gleam n n-event
glen n n-thing
glide n n-event
glider n n-thing
glimmer n n-event
glimpse n n-abstract
glint n n-event
glitch n n-abstract
glitter n n-event
globe n n-thing
gloom n n-abstract count=no
glory n n-abstract count=both
gloss n n-abstract count=both
glossary n n-abstract
glove n n-thing
glow n n-event
glue n n-substance count=both
glutton n n-person
gnat n n-animal
gnome n n-person
goal n n-abstract n-clausal n-to
goalie n n-person
goalkeeper n n-person +office +title
goat n n-animal
goblet n n-thing
goblin n n-person
god n n-person
goddess n n-woman
godfather n n-man
godmother n n-woman
godsend n n-abstract
goggles n n-thing number=pl
goings-on n n-abstract number=pl
gold n n-substance
goldfish n n-animal plural=goldfish
golf n n-event count=no
golfer n n-person
goner n n-person
goo n n-substance
good n n-abstract count=both rarity=3
goodbye n n-abstract count=both
goodness n n-abstract count=no
goods n n-thing number=pl
goodwill n n-abstract count=no
goose n n-animal plural=geese
gopher n n-animal
gorge n n-place
gorilla n n-animal
gossip n n-abstract count=both
gourmet n n-person
governess n n-woman
government n n-institution count=both
governor n n-person +title +office
gown n n-thing
grab n n-event
grace n n-abstract count=both
grade n n-abstract +measure +label
graduate n n-person
graduation n n-event count=both
grain n n-substance count=both
gram n n-abstract +measure
grammar n n-abstract count=both
grammarian n n-person
grammaticality n n-abstract count=no
gramps n n-man
grandad n n-man
grandchild n n-person plural=grandchildren
granddad n n-man
granddaughter n n-woman
grandfather n n-man
grandma n n-woman +title +vocative +bare
grandmom n n-woman
grandmother n n-woman
grandpa n n-man +title +vocative +bare
grandparent n n-person
grandson n n-man
granite n n-substance
granny n n-woman +vocative +title
grant n n-abstract
grape n n-thing count=both
grapefruit n n-thing count=both
graph n n-abstract
grasp n n-abstract
grass n n-substance count=both
grasshopper n n-animal
grate n n-thing
gratitude n n-abstract count=no
grave n n-place
gravel n n-substance
gravestone n n-thing
graveyard n n-place
gravity n n-abstract count=no
gravy n n-substance count=both
grease n n-substance count=both
greatness n n-abstract count=no
greed n n-abstract count=no
Greek n n-person count=both
greenhouse n n-place
greeting n n-abstract
grenade n n-thing
greyhound n n-animal
grief n n-abstract count=both
grievance n n-abstract
grill n n-thing
grimace n n-event
grime n n-substance
grin n n-abstract
grind n n-event
grip n n-abstract
gripe n n-event
groan n n-event
grocer n n-person
groceries n n-thing number=pl
grocery n n-place
groom n n-man
grooming n n-abstract count=no rarity=4
gross n n-abstract
ground n n-place count=both
grounds n n-abstract number=pl
group n n-group +label
grouping n n-abstract
grove n n-place
growl n n-event
grown-up n n-person
growth n n-abstract count=both
grudge n n-abstract
grumble n n-event
grunt n n-event
guacamole n n-substance
guarantee n n-abstract n-clausal n-that
guard n n-person +bare
guardian n n-person
guerilla n n-person
guerrilla n n-person
guess n n-abstract n-clausal n-that
guest n n-person
guesthouse n n-place
guffaw n n-event
guidance n n-abstract count=no
guide n n-person
guideline n n-abstract
guild n n-institution
guilt n n-abstract count=no
guitar n n-thing
guitarist n n-person
gulf n n-place
gull n n-animal
gulp n n-event
gum n n-substance count=both
gumball n n-thing
gun n n-thing
gunk n n-substance
gunman n n-man plural=gunmen
gunpowder n n-substance
guppy n n-animal
gurgle n n-event
gush n n-event
gusto n n-abstract count=no
gut n n-thing
guts n n-abstract number=pl
gutter n n-place
guy n n-man +vocative
gym n n-place
gymnasium n n-place
gymnastics n n-event count=no
habit n n-abstract count=both
habitat n n-place count=both
hack n n-event
hacker n n-person
hail n n-substance
hailstorm n n-event
hair n n-thing count=both
hairbrush n n-thing
hairdresser n n-person
hairstylist n n-person
half n n-abstract plural=halves
hall n n-place
hallway n n-place
halt n n-event
ham n n-substance count=both
hamburger n n-thing
hamlet n n-thing
hammer n n-thing
hammock n n-thing
hamper n n-thing
hamster n n-animal
hand n n-thing +bare
handbag n n-thing
handbook n n-medium
handcuff n n-thing
handful n n-abstract
handgun n n-thing
handicap n n-abstract
handkerchief n n-thing
handle n n-thing
handling n n-abstract count=both
handout n n-thing
handyman n n-man plural=handymen
hangar n n-place
hanger n n-thing
hangman n n-man plural=hangmen
happening n n-abstract
happiness n n-abstract count=no
harassment n n-abstract count=no
harbor n n-place
harbour n n-place
hard_drive n n-thing
hardship n n-abstract count=both
hardware n n-thing count=no
hare n n-animal
harm n n-abstract count=both
harmonica n n-thing
harmony n n-abstract count=both
harness n n-thing
harp n n-thing
harpoon n n-thing
harvest n n-event count=both
hash n n-abstract
hashtag n n-abstract
haste n n-abstract count=no
hat n n-thing
hatch n n-thing
hatchet n n-thing
hate n n-abstract count=both
hatred n n-abstract count=both
haul n n-event
havoc n n-abstract count=no
hawk n n-animal
hay n n-substance
haystack n n-thing
hazard n n-abstract
head n n-thing +office +measure
headache n n-abstract count=both
heading n n-abstract
headlight n n-thing
headline n n-abstract
headmaster n n-man
headmistress n n-woman
headphone n n-thing
headphones n n-thing number=pl
headquarters n n-place plural=headquarters
headset n n-thing
headteacher n n-person
health n n-abstract count=no
healthcare n n-abstract count=no
heap n n-thing
hearing n n-event count=both
heart n n-thing +bare
hearth n n-thing
heat n n-abstract count=both
heater n n-thing
heath n n-thing
heating n n-abstract count=no rarity=4
heaven n n-place count=both
Hebrew n n-abstract count=no
hectare n n-measure
hedge n n-thing
hedgehog n n-animal
heel n n-thing
height n n-abstract count=both
heir n n-person +office
heiress n n-woman
helicopter n n-thing
helium n n-substance
hell n n-place count=both
hello n n-abstract count=both
helm n n-thing
helmet n n-thing
helmsman n n-man plural=helmsmen
help n n-abstract count=no
helplessness n n-abstract count=no
hem n n-thing
hemisphere n n-place
hen n n-animal
herb n n-thing
herd n n-group
heretic n n-person
heritage n n-abstract count=both
hermit n n-person
hero n n-person plural=heroes
heroin n n-substance
heroine n n-woman
heron n n-animal
herring n n-animal count=both
hesitation n n-abstract count=both
heyday n n-time
hiccup n n-event
hide n n-thing
hideout n n-place
hiding n n-abstract
hierarchy n n-abstract count=both
high n n-abstract
highchair n n-thing
highlight n n-abstract
highway n n-place +label
hijacker n n-person
hike n n-event
hiker n n-person
hiking n n-abstract +article number=sg count=no
hill n n-place
hillside n n-place
Hindi n n-abstract count=no
hindsight n n-abstract count=no
Hindu n n-person
hinge n n-thing
hint n n-abstract n-clausal n-that
hip n n-thing
hippie n n-person
hippo n n-animal
hippopotamus n n-animal plural=hippopotamuses|hippopotami
hipster n n-person
hire n n-event
hiss n n-event
historian n n-person +title
history n n-abstract count=both
hit n n-abstract
hoard n n-thing
hoax n n-abstract
hobby n n-abstract
hockey n n-event count=no
hoe n n-thing
hog n n-animal
hold n n-abstract count=both
hole n n-place
holiday n n-time +bare
hollow n n-thing
holocaust n n-event
home n n-place +bare +office
homeland n n-place
homeless n n-person number=pl +article
homeowner n n-person
hometown n n-place
homework n n-abstract count=no
homonym n n-abstract
Honda n n-thing
honesty n n-abstract count=no
honey n n-substance count=both +vocative
honeymoon n n-event
honk n n-event
honor n n-abstract count=both n-clausal n-to
honour n n-abstract count=both n-clausal n-to
hood n n-thing
hoodie n n-thing
hoof n n-thing plural=hooves|hoofs
hook n n-thing
hoop n n-thing
hoot n n-event
hop n n-event
hope n n-abstract n-clausal n-that count=both [- _ proposition:c.null]
hopeful n n-person
horizon n n-place
horn n n-thing
hornet n n-animal
horror n n-abstract count=both
horse n n-animal
horseback n n-abstract count=both
horseman n n-man plural=horsemen
horseshoe n n-thing
horsey n n-animal
horsie n n-animal
hose n n-thing
hospital n n-institution +bare
hospitality n n-abstract count=no
host n n-person +office
hostage n n-person
hostel n n-place
hostess n n-woman
hostility n n-abstract count=both
hotdog n n-thing
hotel n n-place
hound n n-animal
hour n n-time +measure
house n n-place
household n n-group
housekeeper n n-person
housemate n n-person
housewife n n-woman plural=housewives
housework n n-abstract count=no
housing n n-place count=no
howl n n-event
hubby n n-man
hug n n-event
hull n n-thing
hum n n-event
human n n-person
humanity n n-group count=no
humidity n n-abstract count=both
humiliation n n-abstract count=both
humility n n-abstract count=no
hummingbird n n-animal
hummus n n-substance
humor n n-abstract count=both
humour n n-abstract count=both
hunch n n-abstract n-clausal n-that [- _ proposition:c.null]
hundredth n n-abstract
Hungarian n n-person
hunger n n-abstract count=both
hungry n n-person number=pl +article
hunt n n-event
hunter n n-person
hunting n n-abstract +article number=sg count=no
hurdle n n-abstract
hurricane n n-event
hurry n n-event n-clausal n-to plural=hurries
hurt n n-abstract count=both rarity=3
husband n n-man +office
hush n n-event
hut n n-place
hydrogen n n-substance
hyena n n-animal
hygiene n n-abstract count=no
hymn n n-abstract
hyphen n n-abstract
hypocrisy n n-abstract count=no
hypocrite n n-person
hypothesis n n-abstract n-clausal n-that plural=hypotheses
hysteria n n-abstract count=no
ice n n-substance
iceberg n n-thing
Icelandic n n-abstract count=no
icicle n n-thing
icing n n-substance
icon n n-abstract
ID n n-abstract
idea n n-abstract n-clausal n-that n-question
ideal n n-abstract
idealism n n-abstract count=no
identity n n-abstract count=both
ideology n n-abstract count=both
idiom n n-abstract
idiot n n-person
idol n n-person
ignorance n n-abstract count=no
iguana n n-animal
illiteracy n n-abstract count=no
illness n n-abstract count=both
illusion n n-abstract n-clausal n-that count=both
illustration n n-abstract count=both
illustrator n n-person
image n n-abstract
imagination n n-abstract count=both
imitation n n-abstract count=both
immigrant n n-person
immigration n n-abstract count=no
immunity n n-abstract count=both
impact n n-abstract count=both
impatience n n-abstract count=no
imperative n n-abstract
implant n n-thing
implication n n-abstract n-clausal n-that count=both
import n n-abstract count=both
importance n n-abstract count=both
imposition n n-abstract
imposter n n-person
impression n n-abstract n-clausal n-that [- _ proposition:c.null]
Impressionist n n-person
impressionist n n-person
improvement n n-abstract count=both
impulse n n-abstract n-clausal n-to count=both
inability n n-abstract n-clausal n-to count=both
inaction n n-abstract count=no
inauguration n n-event plural=inaugurations
incarnation n n-abstract
incentive n n-abstract n-clausal n-to
inch n n-abstract +measure
incident n n-event
inclination n n-abstract n-clausal n-to count=both
income n n-abstract count=both
incompetence n n-abstract count=no
incompetent n n-person
inconsistency n n-abstract count=both
inconvenience n n-abstract count=both
increase n n-event count=both
independence n n-abstract count=no
independent n n-person
index n n-abstract plural=indices|indexes
Indian n n-person
indication n n-abstract n-clausal n-that count=both n-question
indicator n n-abstract
indictment n n-abstract
indifference n n-abstract count=no
indignation n n-abstract count=no
indiscretion n n-abstract
individual n n-person
Indonesian n n-person
industrialist n n-person
industry n n-institution count=both
inequality n n-abstract count=both
infancy n n-abstract count=no
infant n n-person
infantry n n-group count=no
infection n n-abstract count=both
inference n n-abstract n-clausal n-that count=both
inferior n n-person
infidelity n n-abstract count=both
inflammation n n-abstract count=both
inflation n n-abstract count=no
inflection n n-abstract count=both
influence n n-abstract count=both
info n n-abstract count=no
informant n n-person
information n n-abstract count=no n-clausal n-that n-question
informer n n-person
ingenuity n n-abstract count=no
ingredient n n-thing
inhabitant n n-person
inheritance n n-abstract count=both
initial n n-abstract
initiative n n-abstract count=both n-clausal n-to
injection n n-event count=both
injunction n n-abstract
injured n n-person number=pl +article
injury n n-abstract count=both
injustice n n-abstract count=both
ink n n-substance count=both
inkling n n-abstract n-clausal n-that
inmate n n-person
inn n n-place
innkeeper n n-person
innocence n n-abstract count=no
innocent n n-person
innocent n n-person number=pl +article
innovation n n-abstract count=both
innuendo n n-abstract count=both
input n n-abstract count=both
inquiry n n-event count=both
insanity n n-abstract count=no
inscription n n-abstract
insect n n-animal
insert n n-event
insertion n n-abstract count=both
insider n n-person
insight n n-abstract count=both n-clausal n-that
insinuation n n-abstract n-clausal n-that
insistence n n-abstract n-clausal n-that n-subjunctive count=both
insomnia n n-abstract count=no
inspection n n-event count=both
inspector n n-person +title
inspiration n n-abstract count=both n-clausal n-to
instability n n-abstract count=no
installation n n-event count=both
installer n n-person
installment n n-abstract
instance n n-abstract +bare
instant n n-time
instinct n n-abstract count=both
institute n n-institution
institution n n-institution
instruction n n-abstract n-clausal n-to count=both n-subjunctive
instructor n n-person
instrument n n-thing
insulin n n-substance
insult n n-abstract count=both
insurance n n-abstract count=no
insurgent n n-person
integrity n n-abstract count=no
intellectual n n-person
intelligence n n-abstract count=both
intensity n n-abstract count=both
intent n n-abstract n-clausal n-to count=both
intention n n-abstract n-clausal n-to count=both
interaction n n-abstract count=both
interest n n-abstract count=both
interior n n-place
intern n n-person
Internet n n-abstract count=no
internet n n-abstract count=no
interpretation n n-abstract count=both
interpreter n n-person
interrogation n n-event count=both
interruption n n-event count=both
intersection n n-place
interval n n-time
intervention n n-abstract count=both
interview n n-event
interviewee n n-person
interviewer n n-person
intestine n n-thing
intimacy n n-abstract count=both
intolerance n n-abstract count=both
intonation n n-abstract count=both
intrigue n n-abstract count=both
introduction n n-abstract
intruder n n-person
intuition n n-abstract n-clausal n-that count=both
invader n n-person
invalid n n-abstract
invasion n n-event count=both
invention n n-abstract count=both
inventor n n-person
inventory n n-abstract count=both
inversion n n-abstract count=both
investigation n n-event count=both
investigator n n-person
investment n n-abstract count=both
investor n n-person
invitation n n-abstract n-clausal n-to
invite n n-event
invitee n n-person
invoice n n-abstract
involvement n n-abstract count=both
ion n n-thing
iPad n n-thing
iPhone n n-thing
iPod n n-thing
Iranian n n-person
Iraqi n n-person
iris n n-thing
Irishman n n-man plural=Irishmen
iron n n-thing count=both
irony n n-abstract count=both n-clausal n-that
irritation n n-abstract count=both
island n n-place
isle n n-place
isolation n n-abstract count=no
Israeli n n-person
issue n n-abstract n-clausal n-question +label count=both
Italian n n-person count=both
itch n n-abstract
item n n-thing +label
itinerary n n-abstract
ivory n n-substance
ivy n n-substance
jab n n-event
jack n n-thing
jacket n n-thing
jaguar n n-animal
jail n n-place +bare
jam n n-substance count=both
jammies n n-thing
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
jeopardy n n-abstract count=no
jerk n n-person
jersey n n-thing
jester n n-person
jet n n-thing
Jew n n-person
jewel n n-thing
jeweler n n-person
jeweller n n-person
jewellery n n-thing count=no
jewelry n n-thing count=no
jig n n-abstract
jigsaw n n-thing
jingle n n-event
job n n-abstract
jockey n n-person
jog n n-event
jogger n n-person
jogging n n-abstract +article number=sg count=no
joint n n-thing
joke n n-abstract
jolt n n-event
journal n n-medium
journalism n n-abstract count=no
journalist n n-person +title
journey n n-event
joy n n-abstract count=both
judge n n-person +title +office
judgement n n-abstract count=both n-clausal n-that
judgment n n-abstract count=both n-clausal n-that
jug n n-thing
juggler n n-person
juice n n-substance count=both
jukebox n n-thing
jump n n-event
junction n n-place
jungle n n-place
junior n n-person
junk n n-substance
junkyard n n-place
jurist n n-person
juror n n-person
jury n n-group
justice n n-abstract count=both
justification n n-abstract n-clausal n-that count=both
kangaroo n n-animal
karate n n-event count=no
kayak n n-thing
keel n n-thing
keenness n n-abstract count=both n-clausal n-to
keeping n n-abstract
kennel n n-place
Kenyan n n-person
ketchup n n-substance count=both
kettle n n-thing
key n n-thing
keyboard n n-thing
keyhole n n-thing
keypad n n-thing
kg n n-measure plural=kg
kick n n-event
kid n n-person +vocative
kiddo n n-person
kidnapper n n-person
kidney n n-thing
kill n n-event
killer n n-person
killing n n-event count=both
kilo n n-abstract +measure
kilobyte n n-measure
kilogram n n-abstract +measure
kilometer n n-abstract +measure
kilometre n n-abstract +measure
kilowatt n n-measure
kin n n-person number=pl
kind n n-abstract
kindergarten n n-place +bare
kindness n n-abstract count=both
king n n-man +title +office
kingdom n n-institution
kiosk n n-place
kiss n n-event
kit n n-thing
kitchen n n-place
kite n n-thing
kitten n n-animal
kitty n n-animal
kiwi n n-thing
Kleenex n n-thing
km n n-measure plural=km
knack n n-abstract
knapsack n n-thing
knee n n-thing
knife n n-thing plural=knives
knight n n-man
knob n n-thing
knock n n-event
knocker n n-thing
knot n n-thing
know-how n n-abstract count=both
knowledge n n-abstract n-clausal n-that count=both n-question
knuckle n n-thing
koala n n-animal
Korean n n-person count=both
lab n n-place
label n n-thing
labor n n-abstract count=both
laboratory n n-place
laborer n n-person
labour n n-abstract count=both
labourer n n-person
labyrinth n n-place
lace n n-substance count=both
lack n n-abstract count=both
lad n n-man
ladder n n-thing
ladle n n-thing
lady n n-woman +title +vocative
ladybird n n-animal
ladybug n n-animal
lag n n-event
lager n n-substance count=both
lagoon n n-place
lair n n-place
lake n n-place
lamb n n-animal count=both
lament n n-event
lamp n n-thing
lamppost n n-thing
lampshade n n-thing
lance n n-thing
land n n-place count=both
landing n n-event
landlady n n-woman
landlord n n-man
landmark n n-place
landowner n n-person
landscape n n-place count=both
landscaping n n-abstract count=no rarity=4
landslide n n-event
lane n n-place
language n n-abstract count=both
lantern n n-thing
lap n n-thing +measure
lapse n n-abstract
laptop n n-thing
lard n n-substance
lark n n-animal
larva n n-animal plural=larvae
lasagna n n-thing count=both plural=lasagnas
laser n n-thing
lash n n-thing
lass n n-woman
lasso n n-thing
latch n n-thing
Latin n n-abstract count=no
latte n n-thing
laugh n n-event
laughter n n-abstract count=no
launch n n-event
laundry n n-thing count=no
lava n n-substance
law n n-abstract count=both n-clausal n-that
lawmaker n n-person
lawn n n-place
lawnmower n n-thing
lawsuit n n-abstract
lawyer n n-person +title
layer n n-abstract
layoff n n-event
layout n n-abstract
laziness n n-abstract count=no
lead n n-substance count=both
leader n n-person +office +title
leadership n n-group count=both
leaf n n-thing plural=leaves
leaflet n n-medium
league n n-institution
leak n n-thing
leap n n-event
learner n n-person
learning n n-abstract +article number=sg count=no
lease n n-abstract
leash n n-thing
leather n n-substance count=both
leave n n-abstract count=both
lecture n n-event
lecturer n n-person
ledge n n-thing
leek n n-thing
leftovers n n-thing number=pl
leg n n-thing
legacy n n-abstract
legend n n-abstract count=both
leggings n n-thing number=pl
legislation n n-abstract count=no
legislator n n-person
legislature n n-institution
legitimacy n n-abstract count=no
lego n n-thing
leisure n n-abstract count=no
lemma n n-abstract plural=lemmas|lemmata +label
lemming n n-animal
lemon n n-thing count=both
lemonade n n-substance count=both plural=lemonades
lemur n n-animal
lender n n-person
lending n n-abstract +article number=sg count=no
length n n-abstract count=both
lens n n-thing
lentil n n-thing
leopard n n-animal
lesbian n n-woman
lesson n n-abstract +label n-clausal n-that
letter n n-medium
lettering n n-abstract count=no
lettuce n n-thing count=both
level n n-abstract count=both +label
lever n n-thing
lexicon n n-abstract
liability n n-abstract count=both
liar n n-person
libel n n-abstract count=both
liberal n n-person
liberalism n n-abstract count=no
liberty n n-abstract count=both n-clausal n-to
librarian n n-person
library n n-institution
licence n n-abstract n-clausal n-to count=both
license n n-abstract n-clausal n-to count=both
lick n n-event
lid n n-thing
lie n n-abstract n-clausal n-that
lieutenant n n-person +title
life n n-abstract count=both plural=lives
lifeboat n n-thing
lifeguard n n-person
lifejacket n n-thing
lifeline n n-abstract
lifesaver n n-thing
lifestyle n n-abstract
lifetime n n-time
lift n n-thing
light n n-thing count=both
light-year n n-measure
lightbulb n n-thing
lighter n n-thing
lighthouse n n-place
lighting n n-abstract count=no rarity=4
lightning n n-substance
likelihood n n-abstract n-clausal n-that count=both
liking n n-abstract
lily n n-thing
limb n n-thing
lime n n-thing count=both
limit n n-abstract
limitation n n-abstract count=both
limousine n n-thing
limp n n-event
line n n-abstract +bare +label
linebacker n n-person
linen n n-substance count=both
liner n n-thing
lineup n n-abstract
linguist n n-person +title
linguistics n n-abstract count=no
link n n-abstract
lint n n-substance
lion n n-animal
lioness n n-animal
lip n n-thing
lipstick n n-thing count=both
liquid n n-substance count=both
liquor n n-substance count=both
lisp n n-abstract
list n n-abstract
listener n n-person
liter n n-abstract +measure
literacy n n-abstract count=no
literature n n-abstract count=both
litigation n n-abstract count=no
litre n n-abstract +measure
litter n n-substance count=both
liver n n-thing
livestock n n-animal count=no
living n n-abstract
living n n-person number=pl +article
lizard n n-animal
llama n n-animal
load n n-thing
loading n n-abstract
loaf n n-thing plural=loaves
loan n n-abstract
lobby n n-place
lobbyist n n-person
lobster n n-animal count=both
local n n-person
location n n-place count=both
lock n n-thing
locker n n-thing
locket n n-thing
locksmith n n-person
locomotive n n-thing
lodge n n-place
lodger n n-person
lodging n n-abstract
loft n n-place
log n n-thing
logic n n-abstract count=both
logician n n-person
login n n-abstract
lollipop n n-thing
Londoner n n-person
loneliness n n-abstract count=no
loner n n-person
longevity n n-abstract count=no
longing n n-abstract n-clausal n-to
look n n-abstract
loom n n-thing
loop n n-event
loophole n n-abstract
loot n n-substance
lord n n-man +title
lorry n n-thing +bare
loser n n-person
loss n n-abstract count=both
lot n n-place +rare
form lots lot n n-abstract number=pl
lotion n n-substance count=both
lottery n n-event
loudspeaker n n-thing
lounge n n-place
louse n n-animal plural=lice
love n n-abstract count=both +vocative
lover n n-person
low n n-abstract
loyalty n n-abstract count=both
lubricant n n-substance count=both
luck n n-abstract count=no n-clausal n-to
luggage n n-thing count=no
lull n n-event
lullaby n n-abstract
lumber n n-substance
lump n n-thing
lunatic n n-person
lunch n n-event count=both
lunchtime n n-time count=both plural=lunchtimes
lung n n-thing
lunge n n-event
lurch n n-event
lure n n-thing
Lutheran n n-person
luxury n n-abstract count=both
lynx n n-animal
lyric n n-abstract count=both
mac n n-thing
macaroni n n-substance
machete n n-thing
machine n n-thing
machine n n-institution rarity=4 +peripheral
machinery n n-thing count=no
madam n n-woman +vocative +title
madness n n-abstract count=no
madrigal n n-abstract
magazine n n-medium
maggot n n-animal
magic n n-abstract count=no
magician n n-person
magistrate n n-person
magnate n n-person
magnet n n-thing
magpie n n-animal
mahogany n n-substance
maid n n-woman
maiden n n-woman
mail n n-thing count=no
mailbox n n-thing
mailman n n-man plural=mailmen
mainland n n-place
maintenance n n-abstract count=no
major n n-abstract
major n n-person +peripheral
majority n n-group count=both
majority n n-abstract number=pl rarity=4
majors n n-abstract number=pl
make n n-event
maker n n-person
makeup n n-thing count=no
making n n-abstract
malaria n n-abstract count=no
male n n-person
malfunction n n-event
malice n n-abstract count=no
mall n n-place
mallet n n-thing
mama n n-woman +vocative +bare
mammal n n-animal
mammoth n n-animal
man n n-man plural=men +vocative
management n n-group count=both
manager n n-person +office +title
mandarin n n-thing
mandate n n-abstract count=both n-clausal n-to
maneuver n n-event
mango n n-thing plural=mangoes|mangos count=both
maniac n n-person
manifest n n-abstract
manifestation n n-abstract
manifesto n n-abstract
mankind n n-group count=no
manner n n-abstract
manor n n-place
mansion n n-place
mantel n n-thing
manual n n-medium
manufacturer n n-person
manufacturing n n-abstract count=both
manure n n-substance
manuscript n n-medium
map n n-medium
maple n n-thing count=both
marathon n n-event
marble n n-thing count=both
march n n-event
mare n n-animal
margarine n n-substance
margarita n n-thing
margin n n-abstract
marijuana n n-substance
marina n n-place
marine n n-person
mark n n-abstract
marker n n-thing
market n n-place +bare
marketing n n-abstract count=no
marketplace n n-place
marking n n-abstract
marmalade n n-substance count=both
marriage n n-event count=both
marsh n n-place
marshmallow n n-thing
Martian n n-person
martini n n-thing
martyr n n-person
marvel n n-abstract
Marxist n n-person
mash n n-abstract count=both
mask n n-thing
mason n n-person
mass n n-abstract count=both
massacre n n-event
massage n n-event count=both
mast n n-thing
master n n-person +office
masterpiece n n-abstract
mastery n n-abstract count=no
mat n n-thing
match n n-event
matchbox n n-thing
mate n n-person +vocative
material n n-substance count=both
math n n-abstract count=no
mathematician n n-person
mathematics n n-abstract count=no
maths n n-abstract count=no
matrix n n-abstract plural=matrices
matron n n-woman
matter n n-abstract count=both
mattress n n-thing
maturity n n-abstract count=no
maxim n n-abstract
maximum n n-abstract plural=maxima|maximums
mayonnaise n n-substance
mayor n n-person +title +office
maze n n-place
MBA n n-abstract
meadow n n-place
meal n n-event
meaning n n-abstract count=both
means n n-abstract plural=means n-clausal n-to
meantime n n-time
measles n n-abstract count=no
measure n n-abstract count=both
measurement n n-abstract count=both
meat n n-substance count=both
meatball n n-thing
mechanic n n-person
mechanism n n-abstract
medal n n-thing
mediator n n-person
medical n n-abstract
medication n n-medium count=both
medicine n n-medium count=both
medium n n-abstract plural=media|mediums
meek n n-person number=pl +article
meet n n-event
meeting n n-event
meetup n n-abstract
megabyte n n-measure
megaphone n n-thing
megapixel n n-measure
megawatt n n-measure
melancholy n n-abstract count=both rarity=3
melody n n-abstract count=both
melon n n-thing count=both
member n n-person
membrane n n-thing
meme n n-abstract
memo n n-medium
memoir n n-abstract
memorabilia n n-abstract count=no
memorandum n n-abstract plural=memoranda|memorandums
memory n n-abstract count=both n-clausal n-that
mentee n n-person
mention n n-abstract count=both
mentor n n-person
menu n n-thing
meow n n-event
Mercedes n n-thing
mercenary n n-person
merchandise n n-thing count=no
merchant n n-person
mercury n n-substance
mercy n n-abstract count=both
merger n n-event
merit n n-abstract count=both
mermaid n n-woman
mess n n-abstract
message n n-abstract n-clausal n-that
messenger n n-person
metal n n-substance count=both
metaphor n n-abstract count=both
meteor n n-thing
meteorology n n-abstract count=no
meter n n-abstract +measure
method n n-abstract count=both
metre n n-abstract +measure
metric n n-abstract
Mexican n n-person
microbe n n-animal
microchip n n-thing
microphone n n-thing
microscope n n-thing
microwave n n-thing
midday n n-time count=no
middle n n-place
midnight n n-time count=both plural=midnights
midwife n n-woman plural=midwives
migrant n n-person
migration n n-event count=both
mike n n-thing
mile n n-abstract +measure
milestone n n-abstract
militant n n-person
military n n-group count=both
militia n n-group
milk n n-substance count=both
milkmaid n n-woman
milkman n n-man plural=milkmen
milkshake n n-thing
mill n n-place
millennium n n-time plural=millennia +measure
miller n n-person
milligram n n-measure
milliliter n n-measure
millilitre n n-measure
millimeter n n-abstract +measure
millimetre n n-measure
millionaire n n-person
millisecond n n-measure
mind n n-abstract count=both
mindset n n-abstract
mine n n-place
miner n n-person
mineral n n-thing
miniature n n-thing
minibus n n-thing
minimum n n-abstract plural=minima|minimums
mining n n-abstract
minister n n-person +title +office
ministry n n-institution
minivan n n-thing
mink n n-animal
minor n n-person
minority n n-group
minority n n-abstract number=pl rarity=4
mint n n-substance count=both
minute n n-time +measure
miracle n n-event n-clausal n-that
mirror n n-thing
mischief n n-abstract count=both
misconception n n-abstract n-clausal n-that
miser n n-person
misery n n-abstract count=both
misfortune n n-abstract count=both
misgiving n n-abstract
mishap n n-event
misinterpretation n n-abstract count=both
Miss n n-title gender=f
missile n n-thing
mission n n-abstract n-clausal n-to
missionary n n-person
missus n n-woman
mist n n-substance count=both
mistake n n-abstract +bare
Mister n n-title gender=m
mistress n n-woman +office
mistrust n n-abstract count=no
misunderstanding n n-abstract count=both
misuse n n-event count=both
mitten n n-thing
mix n n-abstract count=both
mixer n n-thing
mixture n n-abstract count=both
mm n n-measure plural=mm
moan n n-event
moat n n-place
mob n n-group
mobile n n-thing
mobility n n-abstract count=no
mode n n-abstract count=both
model n n-person +label
model n n-thing
modem n n-thing
moderate n n-person
moderator n n-person
modesty n n-abstract count=no
modification n n-abstract count=both
modifier n n-abstract
moisture n n-substance
mold n n-substance count=both
mole n n-animal
molecule n n-thing
mom n n-woman +vocative
moment n n-time
momentum n n-abstract count=no
momma n n-woman
mommy n n-woman +vocative +bare
monarch n n-person plural=monarchs +office
monastery n n-place
Monday n n-time count=both
money n n-thing count=no n-clausal n-to
Mongol n n-person
monitor n n-thing
monitoring n n-abstract
monk n n-man
monkey n n-animal
monologue n n-abstract
monopoly n n-abstract count=both
monster n n-person
month n n-time +measure
monument n n-thing
moo n n-event
mood n n-abstract count=both
moon n n-thing
moonlight n n-substance
moose n n-animal plural=moose
mop n n-thing
morale n n-abstract count=no
morality n n-abstract count=both
morn n n-time
morning n n-time
moron n n-person
morpheme n n-abstract
morphology n n-abstract count=no
mortal n n-person
mortality n n-abstract count=no
mortar n n-substance
mortgage n n-abstract
mosque n n-place
mosquito n n-animal plural=mosquitoes|mosquitos
moss n n-substance count=both
motel n n-place
moth n n-animal
mother n n-woman +office +vocative
mother-in-law n n-woman plural=mothers-in-law
motherboard n n-thing
motif n n-abstract
motion n n-abstract count=both n-clausal n-subjunctive n-to
motivation n n-abstract n-clausal n-to count=both
motive n n-abstract count=both n-clausal n-to
motor n n-thing
motorbike n n-thing
motorcycle n n-thing
motorist n n-person
motorway n n-place
motto n n-abstract plural=mottoes|mottos
mould n n-substance count=both
mound n n-thing
mount n n-event
mountain n n-place
mountainside n n-place
mourner n n-person
mouse n n-animal plural=mice
mousetrap n n-thing
moustache n n-thing
mouth n n-thing
mouthful n n-abstract
move n n-event n-clausal n-to
movement n n-abstract count=both n-clausal n-to
mover n n-person
movie n n-abstract
mph n n-measure plural=mph
Mr n n-title gender=m
Mrs n n-title gender=f
Ms n n-title gender=f
muck n n-abstract count=both
mud n n-substance
muffin n n-thing
mug n n-thing
mulch n n-substance
mule n n-animal
mum n n-woman +vocative
mumble n n-event
mummy n n-woman +vocative +bare
mural n n-thing
murder n n-event count=both
murderer n n-person
murmur n n-event plural=murmurs
muscle n n-thing count=both
muse n n-thing
museum n n-institution
mush n n-substance
mushroom n n-thing count=both
music n n-abstract count=no
musical n n-abstract
musician n n-person
Muslim n n-person
mussel n n-animal
mustache n n-thing
mustard n n-substance count=both
mutation n n-abstract count=both
mutiny n n-event count=both
mutter n n-event
mutton n n-substance
muzzle n n-thing
mystery n n-abstract count=both n-clausal n-question
myth n n-abstract n-clausal n-that count=both
mythology n n-abstract count=both
nag n n-event
nail n n-thing
name n n-abstract +bare
nana n n-woman +title
nanny n n-woman
nap n n-event
napkin n n-thing
nappy n n-thing
narration n n-abstract count=both
narrative n n-abstract count=both
narrator n n-person
nation n n-group
national n n-person
nationalism n n-abstract count=no
native n n-person
natural n n-person
nature n n-abstract count=both
navigator n n-person
navy n n-group
Nazi n n-person
necessity n n-abstract count=both n-clausal n-to
neck n n-thing
necklace n n-thing
necktie n n-thing
nectar n n-substance
need n n-abstract n-clausal n-to count=both
needle n n-thing
needy n n-person number=pl +article
negation n n-abstract count=both
negative n n-abstract
neglect n n-abstract count=no
negligence n n-abstract count=no
negotiation n n-event count=both
negotiator n n-person
neigh n n-event
neighbor n n-person
neighborhood n n-place
neighbour n n-person
neighbourhood n n-place
nephew n n-man
nerd n n-person
nerve n n-thing count=both n-clausal n-to
nervousness n n-abstract count=no
nest n n-thing
net n n-thing
network n n-abstract
network n n-institution
neurologist n n-person
neuron n n-thing
neurosis n n-abstract plural=neuroses
neurosurgeon n n-person
neutrality n n-abstract count=no
newbie n n-person
newcomer n n-person
newlywed n n-person
news n n-abstract n-clausal n-that count=no
newsletter n n-thing
newspaper n n-institution
nibble n n-event
niche n n-abstract
nick n n-thing
nickel n n-thing +measure
nickname n n-abstract
nicotine n n-substance
niece n n-woman
Nigerian n n-person
night n n-time count=both +measure
nightclub n n-place
nightfall n n-time count=no
nightgown n n-thing
nightingale n n-animal
nightmare n n-abstract n-clausal n-that
nighttime n n-time count=no
ninth n n-abstract
nip n n-event
nitrogen n n-substance
noble n n-person
nobleman n n-man plural=noblemen
nod n n-event
noise n n-abstract count=both
nomad n n-person
nominee n n-person
nonsense n n-abstract count=no
noodle n n-thing
noon n n-time count=no
norm n n-abstract
normal n n-abstract
north n n-place count=no
northeast n n-place count=no
northwest n n-place count=no
Norwegian n n-person count=both
nose n n-thing
nostalgia n n-abstract count=no
nostril n n-thing
notch n n-abstract
note n n-abstract +label n-clausal n-that
notebook n n-thing
notepad n n-thing
notice n n-abstract count=both n-clausal n-that
notion n n-abstract n-clausal n-that n-question
noun n n-abstract
nourishment n n-abstract count=no
novel n n-thing
novelist n n-person +title
novice n n-person
nozzle n n-thing
nucleus n n-thing plural=nuclei
nudge n n-event
nugget n n-thing
nuisance n n-abstract
nuke n n-thing
number n n-abstract +label count=both
numbering n n-abstract
nun n n-woman
nurse n n-person +title +vocative
nursery n n-place
nurture n n-abstract count=no
nut n n-thing
nutmeg n n-substance
nutrition n n-abstract count=no
nylon n n-substance count=both
oak n n-thing count=both
oar n n-thing
oasis n n-place plural=oases
oath n n-abstract
oatmeal n n-substance
oats n n-thing number=pl
obedience n n-abstract count=no
obesity n n-abstract count=no
obituary n n-abstract
object n n-thing
objection n n-abstract n-clausal n-that count=both
objective n n-abstract
obligation n n-abstract n-clausal n-to count=both
oboe n n-thing
obscurity n n-abstract count=both
observation n n-abstract n-clausal n-that count=both
observatory n n-place
observer n n-person
obsession n n-abstract count=both
obstacle n n-abstract
occasion n n-time count=both n-clausal n-to
occupant n n-person
occupation n n-abstract count=both
occurrence n n-event
ocean n n-place
octopus n n-animal plural=octopuses|octopi count=both
odds n n-abstract number=pl n-clausal n-that
ode n n-abstract
odor n n-abstract count=both
odour n n-abstract count=both
offence n n-abstract count=both
offender n n-person
offense n n-abstract count=both
offensive n n-abstract
offer n n-abstract n-clausal n-to
office n n-place +bare
officer n n-person +title +vocative
official n n-person
offset n n-abstract
offspring n kind=animate count=yes plural=offspring
ogre n n-person
oil n n-substance count=both
oink n n-event
ointment n n-medium count=both
olive n n-thing
omelet n n-thing
omelette n n-thing
omen n n-abstract plural=omens
omission n n-abstract count=both
oncologist n n-person
onesie n n-thing
onion n n-thing count=both
onlooker n n-person
ooze n n-abstract count=both
opening n n-event
openness n n-abstract count=no
opera n n-abstract count=both
operation n n-event count=both
operator n n-person
opinion n n-abstract n-clausal n-that count=both
opponent n n-person
opportunity n n-abstract n-clausal n-to count=both
opposite n n-abstract
opposition n n-group count=both
oppression n n-abstract count=no
optician n n-person
optimism n n-abstract count=no
optimist n n-person
option n n-abstract +label n-clausal n-to
optometrist n n-person
orange n n-thing count=both
orangutan n n-animal
oration n n-abstract
orator n n-person
orbit n n-abstract count=both
orchard n n-place
orchestra n n-group
orchid n n-thing
ordeal n n-event
order n n-abstract n-clausal n-to n-subjunctive
order n n-abstract count=no rarity=3
ordering n n-abstract
oregano n n-substance
organ n n-thing
organisation n n-institution
organiser n n-person
organism n n-animal
organization n n-institution
organizer n n-person
orientation n n-abstract count=both
origin n n-abstract count=both
original n n-abstract
ornament n n-thing
orphan n n-person
orphanage n n-place
orthodontist n n-person
ostrich n n-animal
otter n n-animal
ottoman n n-thing plural=ottomen
ounce n n-abstract +measure
outage n n-event
outbreak n n-event
outburst n n-event
outcast n n-person
outcome n n-abstract
outcry n n-event
outfit n n-thing
outing n n-event
outlaw n n-person
outline n n-abstract
outlook n n-abstract
output n n-abstract count=both
outrage n n-abstract count=both
outsider n n-person
outskirts n n-place number=pl
oval n n-thing
oven n n-thing
overall n n-thing
overalls n n-thing number=pl
overcoat n n-thing
overflow n n-event
overhaul n n-event
overhead n n-abstract count=both
overlap n n-event count=both
overpass n n-place
override n n-event
overthrow n n-event
overtime n n-abstract count=both
overview n n-abstract
owie n n-thing
owl n n-animal
owner n n-person +office +title
ownership n n-abstract count=no
ox n n-animal plural=oxen
oxygen n n-substance
oyster n n-animal
ozone n n-substance
pace n n-abstract count=both
pacifier n n-thing
pack n n-thing
package n n-thing
packaging n n-thing count=no
packet n n-thing
packing n n-abstract
pact n n-abstract
pad n n-thing
paddle n n-thing
padlock n n-thing
page n n-medium +measure +label
pageant n n-event
pail n n-thing
pain n n-abstract count=both
paint n n-substance count=both
painter n n-person +title
painting n n-thing count=both
pair n n-abstract
pajamas n n-thing number=pl
Pakistani n n-person
pal n n-person +vocative
palace n n-place
Palestinian n n-person
palm n n-thing
pamphlet n n-medium
pan n n-thing
pancake n n-thing
panda n n-animal
pandemic n n-event
pane n n-thing
panel n n-group
panic n n-abstract count=both
panther n n-animal
panties n n-thing number=pl
pantry n n-place
pants n n-thing number=pl
papa n n-man +vocative +bare
papaya n n-thing
paper n n-medium count=both
paperback n n-medium
paperweight n n-thing
paperwork n n-abstract count=no
parable n n-abstract
parachute n n-thing
parade n n-event
paradigm n n-abstract
paradise n n-place count=both
paradox n n-abstract count=both n-clausal n-that
paragraph n n-abstract +label
parakeet n n-animal
paralegal n n-person
parallel n n-abstract
paralysis n n-abstract count=both plural=paralyses
paramedic n n-person
parameter n n-abstract
paranoia n n-abstract count=no
paraphrase n n-abstract
parasite n n-animal
parasol n n-thing
parcel n n-thing
pardon n n-abstract count=both
parent n n-person
parenthesis n n-abstract plural=parentheses
parenting n n-abstract count=no rarity=4
parish n n-place
Parisian n n-person
park n n-place
parking n n-place count=no
parking_lot n n-place
parliament n n-institution +bare
parlor n n-place
parody n n-abstract
parrot n n-animal
parsley n n-substance
part n n-abstract count=both +office +label
participant n n-person
participation n n-abstract count=no
particle n n-thing
parting n n-abstract
partition n n-thing
partner n n-person +office
partnership n n-institution count=both
party n n-group +office
party n n-event rarity=2 +peripheral
pass n n-abstract
passage n n-place count=both
passenger n n-person
passerby n n-person plural=passersby
passing n n-abstract
passion n n-abstract count=both
passive n n-abstract
passport n n-thing
password n n-abstract
past n n-time count=both
pasta n n-substance count=both
paste n n-substance count=both
pastime n n-abstract
pastor n n-person +title
pastry n n-thing count=both
pasture n n-place count=both
pat n n-event
patch n n-thing
patent n n-abstract
path n n-place
pathologist n n-person
pathway n n-place
patience n n-abstract n-clausal n-to count=no
patient n n-person
patio n n-place
patriarch n n-man plural=patriarchs
patriot n n-person
patriotism n n-abstract count=no
patrol n n-event +bare
patron n n-person
pattern n n-abstract count=both
pause n n-event
pavement n n-place count=both
pavilion n n-place
paw n n-thing
pawn n n-thing
pay n n-abstract count=no
paycheck n n-thing
payee n n-person
payer n n-person
payment n n-abstract count=both
payoff n n-abstract
pdf n n-abstract
pea n n-thing
peace n n-abstract count=both
peach n n-thing count=both
peacock n n-animal
peak n n-place
peanut n n-thing count=both
pear n n-thing count=both
pearl n n-thing count=both
peasant n n-person
pebble n n-thing
peck n n-event
pedal n n-thing
pedestal n n-thing
pedestrian n n-person
pediatrician n n-person
pee n n-substance
peek n n-event
peep n n-event
peer n n-person
peg n n-thing
pelican n n-animal
pellet n n-thing
pelt n n-thing
pen n n-thing
penalty n n-abstract
pencil n n-thing
pendant n n-thing
pendulum n n-thing
penguin n n-animal
penicillin n n-substance
peninsula n n-place
penny n n-thing plural=pennies|pence +measure
pension n n-abstract
pensioner n n-person
penthouse n n-place
pepper n n-thing count=both
Pepsi n n-thing
percent n n-abstract plural=percent +measure
percentage n n-abstract
percentage_point n n-measure
perception n n-abstract n-clausal n-that count=both
perch n n-thing
perfection n n-abstract count=both
performance n n-event count=both
performer n n-person
perfume n n-substance count=both
period n n-time
perk n n-abstract
permanent n n-abstract
permission n n-abstract n-clausal n-to count=both
permit n n-abstract
peroxide n n-substance
perseverance n n-abstract count=no
persistence n n-abstract count=no
person n n-person plural=people|persons
personage n n-person
personal n n-abstract
personality n n-abstract count=both
personnel n n-person number=pl
perspective n n-abstract count=both
persuasion n n-abstract count=both
peso n n-abstract +measure
pessimism n n-abstract count=no
pessimist n n-person
pest n n-animal
pesticide n n-substance count=both
pesto n n-substance
pet n n-animal
petal n n-thing
petition n n-abstract n-clausal n-to
petrol n n-substance
petroleum n n-substance
pharmacist n n-person
pharmacy n n-place count=both
phase n n-abstract count=both +label
PhD n n-abstract
pheasant n n-animal
phenomenon n n-abstract plural=phenomena
philosopher n n-person +title
philosophy n n-abstract count=both
phobia n n-abstract
phoenix n n-animal
phone n n-thing +bare
phoneme n n-abstract
phonetics n n-abstract count=no
phonologist n n-person
phonology n n-abstract count=no
photo n n-medium
photocopier n n-thing
photocopy n n-thing
photograph n n-medium
photographer n n-person
photography n n-abstract count=no
phrase n n-abstract
physical n n-abstract
physician n n-person
physicist n n-person +title
physics n n-abstract count=no
pianist n n-person
piano n n-thing
pic n n-thing
pick n n-event
pickle n n-thing count=both
pickpocket n n-person
picnic n n-event
picture n n-medium
pie n n-thing count=both
piece n n-thing
pier n n-place
pig n n-animal
pigeon n n-animal
piggie n n-animal
piggy n n-animal
piglet n n-animal
pile n n-thing
pilgrim n n-person
pilgrimage n n-event
pill n n-medium
pillar n n-thing
pillow n n-thing
pillowcase n n-thing
pilot n n-person +title
pin n n-thing
pinch n n-event
pine n n-thing count=both
pineapple n n-thing count=both
pinecone n n-thing
ping n n-event
pint n n-abstract +measure
pioneer n n-person
pipe n n-thing
pipeline n n-thing
pirate n n-person
piss n n-abstract count=both
pistol n n-thing
piston n n-thing
pit n n-place
pitch n n-event count=both
pitcher n n-thing +title
pitchfork n n-thing
pitfall n n-abstract
pity n n-abstract n-clausal n-that count=both plural=pities
pixel n n-measure
pizza n n-thing count=both
place n n-place n-clausal n-to
placemat n n-thing
plagiarism n n-abstract count=no
plague n n-event count=both
plain n n-abstract
plaintiff n n-person
plan n n-abstract n-clausal n-to +label
plane n n-thing +bare
planet n n-thing
plank n n-thing
planner n n-person
planning n n-abstract count=both
plant n n-thing
planting n n-abstract
plaque n n-thing count=both
plaster n n-substance count=both
plastic n n-substance count=both
plate n n-thing
plateau n n-place
platform n n-place +label
platinum n n-substance
platoon n n-group
platter n n-thing
platypus n n-animal
play n n-event count=both
play-dough n n-substance
playdough n n-substance
player n n-person
playground n n-place
playing n n-abstract
playmate n n-person
playoff n n-event
playpen n n-thing
playroom n n-place
playwright n n-person
plaza n n-place
plea n n-abstract n-clausal n-subjunctive n-to
pleasure n n-abstract count=both n-clausal n-to
pledge n n-abstract n-clausal n-to n-that
pliers n n-thing number=pl
plight n n-abstract
plot n n-abstract n-clausal n-to
plough n n-thing
plow n n-thing
ploy n n-abstract
plug n n-thing
plum n n-thing
plumber n n-person
plumbing n n-abstract count=no rarity=4
plunder n n-abstract count=both
plunge n n-event
plunger n n-thing
plural n n-abstract
plywood n n-substance
pneumonia n n-abstract count=no
poacher n n-person
pocket n n-thing
pod n n-thing
podcast n n-abstract
podiatrist n n-person
podium n n-thing
poem n n-abstract
poet n n-person +title
poetry n n-abstract count=no
point n n-abstract +measure +label n-clausal n-that
poison n n-substance count=both
poke n n-event
poker n n-event count=no
polarity n n-abstract count=both
Pole n n-person
pole n n-thing
police n n-person number=pl
policeman n n-man plural=policemen
policewoman n n-woman plural=policewomen
policy n n-abstract count=both n-clausal n-that n-to
Polish n n-abstract count=no
polish n n-substance count=both
politeness n n-abstract count=no
politician n n-person
politics n n-abstract count=no
poll n n-abstract
pollen n n-substance count=both
pollution n n-abstract count=no
polyester n n-substance
polynomial n n-abstract
pomegranate n n-thing
pond n n-place
pony n n-animal
poo n n-substance
pooch n n-animal
poodle n n-animal
pool n n-place
poop n n-substance
poor n n-person number=pl +article
pop n n-event
popcorn n n-substance count=both
pope n n-person +title +office
poppy n n-thing
popsicle n n-thing
popularity n n-abstract count=both
population n n-group count=both
porcelain n n-substance count=both
porch n n-place
porcupine n n-animal
pore n n-thing
pork n n-substance
porridge n n-substance count=both
Porsche n n-thing
port n n-place
portable n n-thing
porter n n-person
portion n n-abstract
portrait n n-thing
Portuguese n n-abstract count=no
pose n n-abstract
position n n-abstract +label n-clausal n-that n-to
positive n n-abstract
possessive n n-abstract
possibility n n-abstract n-clausal n-that count=both
post n n-thing count=both
postcard n n-medium
poster n n-medium
postman n n-man plural=postmen
postulate n n-abstract
posture n n-abstract count=both
pot n n-thing
potato n n-thing count=both plural=potatoes
potential n n-abstract n-clausal n-to count=both
potion n n-substance count=both
pottery n n-thing count=no
potty n n-thing
pouch n n-thing
poultry n n-animal count=no
pound n n-abstract +measure
pout n n-event
poverty n n-abstract count=no
powder n n-substance count=both
power n n-abstract n-clausal n-to count=both
powerful n n-person number=pl +article
practice n n-abstract count=both
practitioner n n-person
prairie n n-place
praise n n-abstract count=both
prank n n-abstract
prawn n n-animal
prayer n n-abstract count=both
preacher n n-person
precaution n n-abstract
precedent n n-abstract count=both
precinct n n-place
precision n n-abstract count=no
predator n n-animal
predecessor n n-person
predicament n n-abstract
predicate n n-abstract
prediction n n-abstract n-clausal n-that count=both
preface n n-abstract
preference n n-abstract count=both n-clausal n-subjunctive n-to
prefix n n-abstract
pregnancy n n-event count=both
prejudice n n-abstract count=both
preliminary n n-abstract
premier n n-person +office +title
premiere n n-event
premise n n-abstract n-clausal n-that
premonition n n-abstract n-clausal n-that
preparation n n-event count=both n-clausal n-to
preposition n n-abstract
prerequisite n n-abstract
preschooler n n-person
prescription n n-abstract
presence n n-abstract count=both
present n n-thing
presentation n n-event count=both
presenter n n-person
preserve n n-thing
president n n-person +title +office
press n n-group count=both
press_secretary n n-person +office
pressure n n-abstract n-clausal n-to count=both
prestige n n-abstract count=no
presumption n n-abstract n-clausal n-that
presupposition n n-abstract count=both n-clausal n-that
pretence n n-abstract count=both n-clausal n-that
pretense n n-abstract count=both n-clausal n-that
pretzel n n-thing
prevention n n-abstract count=no
prey n n-animal count=no
price n n-abstract count=both
pricing n n-abstract count=no rarity=4
prick n n-thing
pride n n-abstract count=both
priest n n-person +title
priestess n n-woman
primary n n-abstract
primate n n-animal
prime n n-abstract
prime_minister n n-person +office +title
prince n n-man +title
princess n n-woman +title
principal n n-person +office
principle n n-abstract n-clausal n-that count=both +label
print n n-thing count=both
printer n n-thing
printing n n-abstract
priority n n-abstract count=both
prison n n-place +bare
prisoner n n-person
privacy n n-abstract count=no
private n n-person
privilege n n-abstract count=both n-clausal n-to
prize n n-thing
probability n n-abstract n-clausal n-that count=both
probe n n-thing
problem n n-abstract n-clausal n-question +label
procedure n n-abstract count=both
proceeds n n-abstract number=pl
process n n-event count=both
processing n n-abstract
procession n n-event
processor n n-thing
proctor n n-person
prod n n-event
prodigy n n-person
produce n n-substance
producer n n-person +title
product n n-thing
production n n-abstract count=both
productivity n n-abstract count=no
Prof n n-title
profession n n-abstract count=both
professional n n-person
professor n n-person +title +office +vocative
proficiency n n-abstract count=no
profile n n-abstract
profit n n-abstract count=both
program n n-abstract n-clausal n-to
program n n-institution rarity=4 +peripheral
programme n n-abstract
programmer n n-person
programming n n-abstract count=no rarity=4
progress n n-abstract count=no
progressive n n-abstract
project n n-abstract n-clausal n-to
projection n n-abstract count=both
projector n n-thing
prologue n n-abstract
promise n n-abstract n-clausal n-that n-to count=both
promo n n-abstract
promoter n n-person
promotion n n-abstract count=both
prompt n n-abstract
pronoun n n-abstract
pronouncement n n-abstract
pronunciation n n-abstract count=both
proof n n-abstract n-clausal n-that count=both
prop n n-thing
propaganda n n-abstract count=no
propane n n-substance
propeller n n-thing
propensity n n-abstract n-clausal n-to
property n n-place count=both
prophecy n n-abstract n-clausal n-that count=both
prophet n n-person
proportion n n-abstract count=both
proposal n n-abstract n-clausal n-that n-subjunctive n-to
proposition n n-abstract n-clausal n-that
proprietor n n-person
prose n n-abstract count=no
prosecutor n n-person +office
prospect n n-abstract n-clausal n-that
prosperity n n-abstract count=no
protagonist n n-person
protection n n-abstract count=both
protein n n-substance count=both
protest n n-event count=both n-clausal n-that
Protestant n n-person
protester n n-person
protocol n n-abstract count=both
proton n n-thing
proverb n n-abstract
province n n-place
provision n n-abstract count=both n-clausal n-that n-subjunctive
provocation n n-abstract count=both
proximity n n-abstract count=no
prudence n n-abstract count=no
prune n n-thing
psychiatrist n n-person
psychic n n-person
psychologist n n-person
psychology n n-abstract count=no
pub n n-place
public n n-group
publication n n-event count=both
publicity n n-abstract count=no
publisher n n-person
pudding n n-thing count=both
puddle n n-place
puff n n-event
puke n n-event
pull n n-event
pulley n n-thing
pulse n n-abstract
puma n n-animal plural=pumas
pump n n-thing
pumpkin n n-thing count=both
pun n n-abstract
punch n n-event
punchline n n-abstract
punctuality n n-abstract count=no
punctuation n n-abstract count=no
puncture n n-event
punishment n n-abstract count=both
punt n n-event
pup n n-animal
pupil n n-person
puppet n n-thing
puppy n n-animal
purchase n n-event count=both
purge n n-event
puritan n n-person
purity n n-abstract count=no
purpose n n-abstract count=both
purr n n-event
purse n n-thing
pursuit n n-abstract count=both
pus n n-substance
push n n-event n-clausal n-to
pussycat n n-animal
putt n n-thing
puzzle n n-abstract n-clausal n-question
pyjamas n n-thing number=pl
pyramid n n-thing
python n n-animal
quack n n-event
quail n n-animal plural=quail|quails
quake n n-event
qualification n n-abstract count=both
quality n n-abstract count=both
quantifier n n-abstract
quantity n n-abstract count=both
quarantine n n-abstract count=both
quarrel n n-event
quarry n n-place
quart n n-abstract +measure
quarter n n-abstract
quarterback n n-person +office +title
quartet n n-group
queen n n-woman +title +office
query n n-abstract
quest n n-event n-clausal n-to
question n n-abstract n-clausal n-question +label
questioning n n-abstract
questionnaire n n-abstract
queue n n-thing
quiche n n-thing count=both
quiet n n-abstract count=both rarity=3
quilt n n-thing
quip n n-event
quiver n n-event
quiz n n-event plural=quizzes
quota n n-abstract
quotation n n-abstract count=both
quote n n-abstract
rabbi n n-person +title
rabbit n n-animal
raccoon n n-animal
race n n-event n-clausal n-to
racetrack n n-place
racism n n-abstract count=no
rack n n-thing
racket n n-thing
radiation n n-abstract count=both
radiator n n-thing
radical n n-person
radio n n-thing count=both
radish n n-thing
radius n n-abstract plural=radii|radiuses
raft n n-thing
rag n n-thing
rage n n-abstract count=both
raid n n-event
rail n n-thing count=both
railing n n-thing
railroad n n-place
railway n n-place
rain n n-substance count=both
raincoat n n-thing
raindrop n n-thing
rainforest n n-place
raise n n-abstract
raisin n n-thing
rake n n-thing
rally n n-event
ram n n-animal
ramble n n-event
ramen n n-substance
ramification n n-abstract
ramp n n-place
rampage n n-event
ranch n n-place
rancher n n-person
range n n-abstract count=both
ranger n n-person
rank n n-abstract count=both +label
ransom n n-abstract count=both
rant n n-event
rap n n-abstract count=both
rape n n-event count=both
rapper n n-person
rascal n n-person
raspberry n n-thing count=both
rat n n-animal
rate n n-abstract count=both
rating n n-abstract
ratio n n-abstract
rationale n n-abstract
rattle n n-event
rattlesnake n n-animal
raven n n-animal
ravine n n-place
razor n n-thing
reach n n-abstract count=both
reaction n n-abstract count=both
read n n-event
reader n n-person
readership n n-group
readiness n n-abstract n-clausal n-to count=no
reading n n-event count=both
realisation n n-abstract n-clausal n-that count=both
realism n n-abstract count=no
reality n n-abstract count=both
realization n n-abstract n-clausal n-that count=both
realtor n n-person
rear n n-place
reason n n-abstract n-clausal n-to count=both n-question
reasoning n n-abstract count=no
reassurance n n-abstract n-clausal n-that count=both
rebel n n-person
rebellion n n-event count=both
rebound n n-event
rebuke n n-abstract
rebuttal n n-abstract
recall n n-event count=both
receipt n n-thing count=both
receiver n n-thing
reception n n-event count=both
receptionist n n-person
recession n n-event count=both
recipe n n-abstract
recipient n n-person
recital n n-event
recognition n n-abstract n-clausal n-that count=both
recollection n n-abstract count=both n-clausal n-that
recommendation n n-abstract n-clausal n-that n-subjunctive count=both n-to
reconstruction n n-abstract count=both
record n n-abstract +bare
recorder n n-thing
recording n n-event count=both
recount n n-event
recovery n n-event count=both
recreation n n-abstract count=no
recruit n n-person
rectangle n n-abstract
redemption n n-abstract count=no
reduction n n-event count=both
reed n n-thing
reef n n-place
reel n n-thing
referee n n-person
reference n n-abstract count=both
referendum n n-event plural=referendums|referenda
refill n n-event
reflection n n-abstract count=both
reform n n-event count=both
reformer n n-person
refrain n n-event
refrigerator n n-thing
refuge n n-place count=both
refugee n n-person
refund n n-abstract
refusal n n-event n-clausal n-to count=both
refuse n n-substance
regard n n-abstract count=both plural=regards
regime n n-institution
regiment n n-group
region n n-place
register n n-thing
registration n n-abstract count=both
regret n n-abstract n-clausal n-that count=both
regular n n-person
regulation n n-abstract count=both
rehearsal n n-event count=both
reign n n-event
rein n n-thing
reindeer n n-animal plural=reindeer
reject n n-abstract
rejection n n-event count=both
relapse n n-event
relation n n-abstract count=both
relationship n n-abstract
relative n n-person
relaxation n n-abstract count=no
relay n n-event
release n n-abstract count=both
relevance n n-abstract count=no
reliability n n-abstract count=no
reliance n n-abstract count=both
relic n n-thing
relief n n-abstract count=both n-clausal n-that
religion n n-abstract count=both
relish n n-abstract count=both
reluctance n n-abstract n-clausal n-to count=both
remainder n n-abstract
remainder n n-abstract number=pl rarity=4
remains n n-thing number=pl
remake n n-event
remark n n-abstract n-clausal n-that
remedy n n-abstract count=both
reminder n n-abstract n-clausal n-that n-to
remnant n n-abstract
remorse n n-abstract count=no
remote n n-thing
removal n n-event count=both
rendering n n-abstract
renovation n n-event count=both
rent n n-abstract count=both
repair n n-event count=both
repairman n n-man plural=repairmen
repeat n n-event
repetition n n-abstract count=both
replacement n n-abstract count=both
replay n n-event
replica n n-thing
reply n n-abstract n-clausal n-that
report n n-abstract n-clausal n-that
reporter n n-person +title
representation n n-abstract count=both
representative n n-person
repression n n-abstract count=both
reprimand n n-abstract
reprint n n-thing
reproach n n-event
reptile n n-animal
republic n n-institution
Republican n n-person
republican n n-person
reputation n n-abstract count=both
request n n-abstract n-clausal n-that n-subjunctive n-to
requirement n n-abstract n-clausal n-that n-subjunctive
rescue n n-event count=both
research n n-abstract count=no
researcher n n-person
resemblance n n-abstract count=both
resentment n n-abstract count=both
reservation n n-abstract count=both
reserve n n-abstract count=both
reservoir n n-place
reset n n-event
residence n n-place count=both
resident n n-person
resignation n n-event count=both
resilience n n-abstract count=no
resin n n-substance count=both
resistance n n-abstract count=both
resolution n n-abstract count=both n-clausal n-subjunctive n-to
resolve n n-abstract count=both n-clausal n-to
resort n n-place
resource n n-abstract
respect n n-abstract count=both
respondent n n-person
response n n-abstract count=both n-clausal n-that
responsibility n n-abstract n-clausal n-to count=both
rest n n-event count=both
rest n n-abstract number=pl rarity=4
restaurant n n-place
restraint n n-abstract count=both
restriction n n-abstract count=both
restroom n n-place
result n n-abstract n-clausal n-that
resume n n-abstract
retailer n n-person
retiree n n-person
retirement n n-event count=both
retort n n-abstract
retreat n n-event count=both
return n n-event count=both
reunion n n-event
revelation n n-abstract n-clausal n-that
revenge n n-abstract count=no
revenue n n-abstract count=both
reverence n n-abstract count=no
reverse n n-abstract
review n n-abstract count=both
reviewer n n-person
revision n n-abstract count=both
revolt n n-event count=both
revolution n n-event count=both
revolutionary n n-person
revolver n n-thing
reward n n-abstract count=both
rewrite n n-event
rhetoric n n-abstract count=no
rhino n n-animal
rhinoceros n n-animal plural=rhinoceroses
rhubarb n n-substance
rhyme n n-abstract count=both
rhythm n n-abstract count=both
rib n n-thing
ribbon n n-thing count=both
ribcage n n-thing
rice n n-substance count=both
rich n n-person number=pl +article
riches n n-abstract number=pl
riddle n n-abstract
ride n n-event
rider n n-person
ridge n n-place
ridicule n n-abstract count=no
rifle n n-thing
rig n n-thing
right n n-abstract n-clausal n-to
righteousness n n-abstract count=no
rim n n-thing
ring n n-thing
rink n n-place
rinse n n-event
riot n n-event
rioter n n-person
rip n n-event
rip-off n n-abstract
ripple n n-thing
rise n n-event
risk n n-abstract n-clausal n-that count=both
ritual n n-event count=both
rival n n-person
river n n-place
riverbank n n-place
rivet n n-thing
road n n-place
roadside n n-place
roar n n-event
roast n n-thing
robber n n-person
robbery n n-event count=both
robe n n-thing
robin n n-animal
robot n n-thing
rock n n-thing count=both
rocket n n-thing
rod n n-thing
rodent n n-animal
rogue n n-person
role n n-abstract
Rolex n n-thing
roll n n-thing
rollercoaster n n-thing
rollout n n-abstract
Roman n n-person plural=Romans
romance n n-abstract count=both
romantic n n-person
roof n n-thing
rooftop n n-place
rookie n n-person
room n n-place count=both +label n-clausal n-to
roommate n n-person
rooster n n-animal
root n n-thing
rope n n-thing count=both
rose n n-thing
rot n n-abstract count=both
round n n-event +label
route n n-place +label
router n n-thing
routine n n-abstract count=both
row n n-abstract +label
royal n n-person
RSVP n n-abstract
rub n n-event
rubber n n-substance count=both
rubbish n n-substance
rubble n n-substance
ruby n n-thing
rucksack n n-thing
rudder n n-thing
rudeness n n-abstract count=no
ruffle n n-thing
rug n n-thing
rugby n n-event count=no
ruin n n-place count=both
rule n n-abstract +label n-clausal n-that n-subjunctive n-to
ruler n n-thing +office
ruling n n-abstract n-clausal n-that
rum n n-substance count=both
rumble n n-event
rumor n n-abstract n-clausal n-that count=both
rumour n n-abstract n-clausal n-that count=both
run n n-event
runner n n-person
running n n-abstract
runway n n-place
rupee n n-measure
rush n n-abstract n-clausal n-to
rush_hour n n-time count=both
Russian n n-person count=both
rust n n-substance
rustle n n-event
rye n n-substance
résumé n n-abstract
sabotage n n-event count=no
sack n n-thing
sacrifice n n-abstract count=both
saddle n n-thing
sadness n n-abstract count=both
safari n n-event
safe n n-thing
safeguard n n-abstract
safety n n-abstract count=both
saga n n-abstract
sage n n-person
sail n n-thing
sailboat n n-thing
sailing n n-abstract
sailor n n-person
saint n n-person +title
salad n n-thing count=both
salamander n n-animal
salary n n-abstract
sale n n-event +bare
salesman n n-man plural=salesmen
salesperson n n-person plural=salespeople|salespersons
saleswoman n n-woman plural=saleswomen
saliva n n-substance
salmon n n-animal count=both plural=salmon
salon n n-place
saloon n n-place
salsa n n-substance count=both
salt n n-substance count=both
salute n n-event
salvage n n-abstract count=both
salvation n n-abstract count=no
sample n n-abstract
sampling n n-abstract
sanction n n-abstract
sanctuary n n-place count=both
sand n n-substance count=both
sandal n n-thing
sandbox n n-thing
sandcastle n n-thing
sandpaper n n-substance
sandwich n n-thing
sanity n n-abstract count=no
sap n n-substance
sapling n n-thing
sarcasm n n-abstract count=no
sardine n n-animal
satchel n n-thing
satellite n n-thing
satin n n-substance
satire n n-abstract count=both
satisfaction n n-abstract count=both
Saturday n n-time count=both
sauce n n-substance count=both
saucepan n n-thing
saucer n n-thing
sauna n n-place
sausage n n-thing count=both
savage n n-person
save n n-event
saving n n-abstract
savings n n-thing number=pl
savior n n-person
saviour n n-person
saw n n-thing
sawdust n n-substance
saxophone n n-thing
saying n n-abstract n-clausal n-that
scale n n-thing count=both
scalp n n-thing
scalpel n n-thing
scam n n-event
scan n n-event
scandal n n-abstract count=both
Scandinavian n n-person
scanner n n-thing
scar n n-thing
scare n n-event
scarecrow n n-thing
scarf n n-thing plural=scarves|scarfs
scarring n n-abstract count=no rarity=4
scenario n n-abstract
scene n n-abstract +label
scenery n n-place count=no
scent n n-abstract count=both
sceptic n n-person
scepticism n n-abstract count=no
schedule n n-abstract +bare +label
schema n n-abstract plural=schemas|schemata
scheme n n-abstract n-clausal n-to
scholar n n-person
scholarship n n-abstract count=both
school n n-institution +bare
schoolboy n n-man
schoolchild n n-person plural=schoolchildren
schoolgirl n n-woman
schoolhouse n n-place
schooling n n-abstract count=no
schoolteacher n n-person
science n n-abstract count=both
scientist n n-person +title
scissors n n-thing number=pl
scolding n n-event
scone n n-thing
scoop n n-thing
scooter n n-thing
scope n n-abstract count=both
score n n-abstract
scorn n n-abstract count=no
scorpion n n-animal
Scot n n-person
Scotsman n n-man plural=Scotsmen
scoundrel n n-person
scout n n-person
scowl n n-event
scramble n n-event
scrap n n-thing count=both
scrape n n-event
scratch n n-thing
scream n n-event
screech n n-event
screen n n-thing count=both
screenplay n n-abstract
screw n n-thing
screwdriver n n-thing
scribble n n-event
scribe n n-person
script n n-abstract
scroll n n-thing
scrub n n-event
scrutiny n n-abstract count=no
scuffle n n-event
sculptor n n-person +title
sculpture n n-thing count=both
sea n n-place +bare
seafood n n-substance
seagull n n-animal
seal n n-animal
seaman n n-man plural=seamen
seamstress n n-woman
search n n-event
seashell n n-thing
seashore n n-place
seaside n n-place count=no
season n n-time count=both +measure +label
seasoning n n-substance count=both
seat n n-thing +label
seatbelt n n-thing
seating n n-abstract count=no rarity=4
seaweed n n-substance
second n n-time +measure
secrecy n n-abstract count=no
secret n n-abstract n-clausal n-that
secretary n n-person +title +office
secretary_general n n-person +office
sect n n-group
section n n-abstract +label
sector n n-abstract
security n n-abstract count=both
sediment n n-substance count=both
seed n n-thing count=both
seesaw n n-thing
segment n n-abstract
selection n n-abstract count=both
selfie n n-thing
selfishness n n-abstract count=no
seller n n-person
selling n n-abstract
semanticist n n-person
semantics n n-abstract count=no
semester n n-time +measure
semicolon n n-abstract
seminar n n-event
senate n n-institution
senator n n-person +title +office
senior n n-person
sensation n n-abstract count=both n-clausal n-that
sense n n-abstract n-clausal n-that count=both n-to n-question
sensibility n n-abstract
sensitivity n n-abstract count=both
sensor n n-thing
sentence n n-abstract +label
sentiment n n-abstract count=both n-clausal n-that
sentry n n-person
separation n n-event count=both
sequel n n-abstract
sequence n n-abstract count=both
serenity n n-abstract count=no
sergeant n n-person +title
series n n-abstract plural=series
sermon n n-abstract
serpent n n-animal
servant n n-person
serve n n-event
server n n-thing
service n n-abstract count=both
serving n n-abstract
session n n-event
set n n-abstract
setback n n-abstract
setting n n-abstract
settlement n n-place count=both
settler n n-person
setup n n-abstract count=both
seventh n n-abstract
severity n n-abstract count=no
sewage n n-substance
sewer n n-place
sex n n-abstract count=both
shack n n-place
shackle n n-thing
shade n n-abstract count=both
shadow n n-thing count=both
shaft n n-thing
shake n n-event
shame n n-abstract n-clausal n-that count=both plural=shames
shampoo n n-substance count=both
shape n n-abstract count=both
shard n n-thing
share n n-abstract
shareholder n n-person
shark n n-animal
shave n n-event
shaving n n-abstract
shawl n n-thing
sheaf n n-thing plural=sheaves
shears n n-thing number=pl
shed n n-place
sheep n n-animal plural=sheep
sheet n n-thing
sheikh n n-person
shelf n n-thing plural=shelves
shell n n-thing
shelter n n-place count=both
shepherd n n-person
sheriff n n-person +title +office
shield n n-thing
shift n n-event
shimmer n n-event
shin n n-thing
shine n n-abstract count=both
ship n n-thing +bare
shipment n n-thing count=both
shipping n n-abstract count=no rarity=4
shipyard n n-place
shirt n n-thing
shitload n n-abstract
shiver n n-event
shock n n-abstract count=both
shoe n n-thing
shoebox n n-thing
shoelace n n-thing
shoemaker n n-person
shoot n n-event
shooter n n-person
shooting n n-event
shop n n-place
shopkeeper n n-person
shoplifter n n-person
shopper n n-person
shopping n n-event count=no
shore n n-place
shortage n n-abstract
shortcoming n n-abstract
shortcut n n-abstract
shortlist n n-abstract
shorts n n-thing number=pl
shortstop n n-person
shot n n-event
shotgun n n-thing
shoulder n n-thing
shout n n-event
shove n n-event
shovel n n-thing
show n n-event
showcase n n-thing
showdown n n-event
shower n n-event
showing n n-event
showroom n n-place
shrapnel n n-substance
shred n n-thing
shriek n n-event
shrimp n n-animal count=both plural=shrimp|shrimps
shrine n n-place
shrink n n-person
shroud n n-thing
shrub n n-thing
shrug n n-event
shudder n n-event
shuffle n n-event
shutter n n-thing
shuttle n n-thing
shyness n n-abstract count=no
sibling n n-person
sick n n-person number=pl +article
sickness n n-abstract count=both
side n n-place
sidekick n n-person
sidewalk n n-place
siege n n-event +bare
sigh n n-event
sight n n-thing +bare
sightseeing n n-abstract
sign n n-thing n-clausal n-that
signal n n-abstract n-clausal n-that n-to
signature n n-abstract
significance n n-abstract count=both
signpost n n-thing
signup n n-abstract
silence n n-abstract count=both
silk n n-substance count=both
silo n n-thing
silver n n-substance
silversmith n n-person
silverware n n-thing count=no
similarity n n-abstract count=both
simplicity n n-abstract count=no
simulation n n-abstract count=both
sin n n-abstract count=both
sincerity n n-abstract count=no
singer n n-person +title
singing n n-abstract +article number=sg count=no
single n n-thing
sink n n-thing
sinking n n-event
sinner n n-person
sip n n-event
sippy_cup n n-thing
Sir n n-title gender=m
sir n n-man +vocative
siren n n-thing
sister n n-woman +title +vocative
sister-in-law n n-woman plural=sisters-in-law
sitcom n n-abstract
site n n-place
sitting n n-abstract
situation n n-abstract
sixth n n-abstract
size n n-abstract count=both +measure +label
sizzle n n-event
skate n n-thing
skateboard n n-thing
skateboarder n n-person
skater n n-person
skating n n-abstract +article number=sg count=no
skeleton n n-thing
skeptic n n-person
skepticism n n-abstract count=no
sketch n n-thing
skewer n n-thing
ski n n-thing
skid n n-event
skier n n-person
skiing n n-abstract +article number=sg count=no
skill n n-abstract count=both n-clausal n-to
skillet n n-thing
skin n n-thing count=both
skip n n-event
skirmish n n-event
skirt n n-thing
skull n n-thing
skunk n n-animal
sky n n-place
skylight n n-thing
skyscraper n n-place
slab n n-thing
slack n n-abstract count=both rarity=3
slacks n n-thing number=pl
slam n n-event
slander n n-abstract count=both
slang n n-abstract count=no
slap n n-event
slash n n-thing
slaughter n n-event count=both
slave n n-person
slavery n n-abstract count=no
sled n n-thing
sledge n n-thing
sleep n n-event count=both +bare
sleepover n n-event
sleet n n-substance
sleeve n n-thing
sleigh n n-thing
slice n n-thing
slicker n n-thing
slide n n-thing +label
slime n n-substance
slingshot n n-thing
slip n n-thing
slipper n n-thing
slit n n-thing
slogan n n-abstract
slope n n-place
sloth n n-animal
slouch n n-event
sludge n n-substance
slug n n-animal
slum n n-place
slumber n n-abstract count=both
slump n n-event
slush n n-substance
smack n n-event
smartphone n n-thing
smash n n-event
smear n n-thing
smell n n-abstract count=both
smile n n-abstract
smirk n n-event
smith n n-person
smog n n-substance
smoke n n-substance count=both
smoker n n-person
smoking n n-abstract +article number=sg count=no
smooch n n-event
smoothie n n-thing
smudge n n-thing
smuggler n n-person
snack n n-thing
snag n n-event
snail n n-animal
snake n n-animal
snap n n-event
snare n n-thing
snarl n n-event
sneak n n-person
sneaker n n-thing
sneer n n-event
sneeze n n-event
sniff n n-event
sniffle n n-event
sniper n n-person
snob n n-person plural=snobs
snooze n n-event
snore n n-event
snorkel n n-thing
snort n n-event
snow n n-substance count=both
snowball n n-thing
snowboarder n n-person
snowflake n n-thing
snowman n n-thing plural=snowmen
snowmobile n n-thing
snowplow n n-thing
snowstorm n n-event
snub n n-event
snuggle n n-event
soak n n-event
soap n n-substance count=both
sob n n-event
soccer n n-event count=no
socialism n n-abstract count=no
socialist n n-person
society n n-institution count=both
sociologist n n-person
sociology n n-abstract count=no
sock n n-thing
socket n n-thing
soda n n-substance count=both
sodium n n-substance
sofa n n-thing
softball n n-event count=both
software n n-abstract count=no
soil n n-substance count=both
solace n n-abstract count=no
soldier n n-person
sole n n-thing
solicitor n n-person
solid n n-thing
solidarity n n-abstract count=no
solitude n n-abstract count=no
soloist n n-person
solution n n-abstract
son n n-man +vocative
son-in-law n n-man plural=sons-in-law
sonata n n-abstract
song n n-abstract count=both
sonnet n n-abstract
soot n n-substance
sophistication n n-abstract count=no
sophomore n n-person
soprano n n-person
sorcerer n n-person
sorceress n n-woman
sorority n n-group
sorrow n n-abstract count=both
sort n n-abstract
soul n n-abstract count=both
sound n n-abstract count=both
soundness n n-abstract count=no
soundscape n n-abstract
soup n n-substance count=both
source n n-abstract
south n n-place count=no
southeast n n-place count=no
southwest n n-place count=no
souvenir n n-thing
sovereignty n n-abstract count=no
soy n n-substance
spa n n-place
space n n-place count=both n-clausal n-to
spacecraft n n-thing plural=spacecraft
spaceman n n-man plural=spacemen
spaceship n n-thing
spacesuit n n-thing
spacing n n-abstract
spade n n-thing
spaghetti n n-substance
spam n n-abstract count=no
spammer n n-person
span n n-abstract
Spaniard n n-person
spaniel n n-animal
Spanish n n-abstract count=no
spark n n-thing
sparkle n n-event
sparrow n n-animal
spatula n n-thing
speaker n n-person +office
spear n n-thing
special n n-abstract
specialist n n-person
specialty n n-abstract
species n n-group plural=species
specific n n-abstract
specification n n-abstract
specimen n n-thing
spectacle n n-abstract
spectacles n n-thing number=pl
spectator n n-person
spectrum n n-abstract plural=spectra
speculation n n-abstract n-clausal n-that count=both
speech n n-abstract count=both
speed n n-abstract count=both
form spell spell n n-abstract number=sg
form spells spell n n-abstract number=pl
best_friend n n-person plural=best_friends rarity=4 +peripheral
best_seller n n-medium plural=best_sellers rarity=4 +peripheral
inside n n-place +peripheral
outside n n-place +peripheral
spelling n n-abstract count=both
spending n n-abstract +article number=sg count=no
sphere n n-thing
spice n n-substance count=both
spider n n-animal
spike n n-thing
spill n n-event
spin n n-event count=both
spinach n n-substance
spine n n-thing
spiral n n-event
spirit n n-abstract count=both
spit n n-abstract count=both
spite n n-abstract count=no
splash n n-thing
splinter n n-thing
split n n-event
spoke n n-thing
spokesman n n-man plural=spokesmen +office +title
spokesperson n n-person plural=spokespersons|spokespeople +title
spokeswoman n n-woman plural=spokeswomen +office +title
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
sprain n n-event
spray n n-substance count=both
spread n n-event
spreadsheet n n-abstract
spring n n-time count=both
springtime n n-time count=no
sprinkle n n-thing
sprinkler n n-thing
sprint n n-event
sprout n n-thing
spruce n n-thing
spy n n-person
squabble n n-event
squad n n-group
square n n-place
squash n n-thing count=both
squatter n n-person
squeak n n-event
squeal n n-event
squeeze n n-event
squid n n-animal count=both plural=squid|squids
squirrel n n-animal
squirt n n-event
St n n-title
stab n n-event
stability n n-abstract count=no
stable n n-place
stack n n-thing
stadium n n-place
staff n n-group count=both
staff n n-person number=pl +rare
staffing n n-abstract count=no rarity=4
stage n n-place +bare +label count=both
stagger n n-event
stain n n-thing
stair n n-place
staircase n n-thing
stairway n n-place
stairwell n n-place
stake n n-thing +bare
stakeholder n n-person
stalk n n-thing
stall n n-place
stallion n n-animal
stamina n n-abstract count=no
stammer n n-event
stamp n n-thing
stampede n n-event
stance n n-abstract
stand n n-thing
standard n n-abstract
standing n n-abstract
standpoint n n-abstract
staple n n-thing
stapler n n-thing
star n n-thing
starch n n-substance count=both
stare n n-event
starfish n n-animal plural=starfish
start n n-event
startup n n-abstract
starvation n n-abstract count=no
stash n n-thing
state n n-institution
statement n n-abstract n-clausal n-that
statesman n n-man plural=statesmen
static n n-abstract count=both rarity=3
station n n-place
stationery n n-thing count=no
statistic n n-abstract
statistician n n-person
statue n n-thing
status n n-abstract count=both
statute n n-abstract
stay n n-event
steak n n-thing count=both
steal n n-event
steam n n-substance
steamer n n-thing
steel n n-substance count=both
steeple n n-thing
steer n n-thing
stem n n-thing
step n n-abstract +measure +label n-clausal n-to
stepbrother n n-man
stepchild n n-person plural=stepchildren
stepdad n n-man
stepdaughter n n-woman
stepfather n n-man
stepmother n n-woman
stepsister n n-woman
stepson n n-man
stereo n n-thing count=both
stereotype n n-abstract n-clausal n-that
stern n n-thing
stethoscope n n-thing
stew n n-thing count=both
stewardess n n-woman
stick n n-thing
sticker n n-thing
stigma n n-abstract count=both
stimulus n n-abstract plural=stimuli count=both
sting n n-abstract
stipulation n n-abstract n-clausal n-that n-subjunctive
stir n n-event
stitch n n-thing
stock n n-abstract count=both
stockbroker n n-person
stocking n n-thing
stomach n n-thing plural=stomachs
stone n n-thing count=both +measure
stool n n-thing
stoop n n-thing
stop n n-event
stopwatch n n-thing
storage n n-abstract count=no
store n n-place
storeroom n n-place
storey n n-measure
stork n n-animal
storm n n-event
story n n-abstract n-clausal n-that +measure
storyteller n n-person
stove n n-thing
strain n n-abstract count=both
strand n n-thing
stranger n n-person
strap n n-thing
strategist n n-person
strategy n n-abstract count=both n-clausal n-to
stratum n n-abstract plural=strata
straw n n-thing count=both
strawberry n n-thing count=both
streak n n-abstract
stream n n-place
street n n-place
streetcar n n-thing
streetlight n n-thing
strength n n-abstract n-clausal n-to count=both
stress n n-abstract count=both
stretch n n-event
stretcher n n-thing
stride n n-event
strike n n-event +bare
striker n n-person +title
string n n-thing count=both
strip n n-thing
stripe n n-thing
stroke n n-event
stroll n n-event
stroller n n-thing
structure n n-abstract count=both
struggle n n-event n-clausal n-to count=both
stubbornness n n-abstract count=no
student n n-person
studio n n-place
study n n-abstract count=both
stuff n n-substance
stumble n n-event
stump n n-thing
stunt n n-event
stupidity n n-abstract count=no
stupor n n-abstract
stutter n n-event
style n n-abstract count=both
stylist n n-person
sub n n-thing
subcategorization n n-abstract count=no
subject n n-abstract
submarine n n-thing
subordinate n n-person
subscriber n n-person
subscription n n-abstract count=both
subset n n-abstract
subsidiary n n-institution
subsidy n n-abstract count=both
substance n n-substance count=both
substitute n n-abstract
substitution n n-abstract count=both
subtitle n n-abstract
suburb n n-place
subway n n-place
success n n-abstract count=both
successor n n-person +office
suede n n-substance
suffering n n-abstract count=both
suffix n n-abstract
sugar n n-substance count=both
suggestion n n-abstract n-clausal n-that n-subjunctive
suicide n n-event count=both
suit n n-thing
suitcase n n-thing
suite n n-place +label
suitor n n-person
sulfur n n-substance
sulk n n-event
sultan n n-man
sum n n-abstract
summary n n-abstract
summer n n-time count=both
summertime n n-time count=no
summit n n-place
sun n n-thing
sunbather n n-person
sundae n n-thing
Sunday n n-time count=both
sundown n n-time count=no
sunflower n n-thing
sunglasses n n-thing number=pl
sunlight n n-substance
sunrise n n-time count=both
sunscreen n n-substance count=both
sunset n n-time count=both
sunshine n n-substance
superhero n n-person plural=superheroes
superintendent n n-person +office
superior n n-person
supermarket n n-place
superstar n n-person
superstition n n-abstract n-clausal n-that
supervision n n-abstract count=no
supervisor n n-person +office
supper n n-event count=both
supplement n n-abstract
supplier n n-person
supply n n-abstract count=both
support n n-abstract count=both
supporter n n-person
supposition n n-abstract n-clausal n-that
suppression n n-abstract count=both
supremacy n n-abstract count=no
surf n n-abstract count=both
surface n n-place
surfboard n n-thing
surfer n n-person
surge n n-event
surgeon n n-person
surgery n n-event count=both
surname n n-abstract
surplus n n-abstract count=both
surprise n n-abstract n-clausal n-that count=both
surrender n n-event count=both
surround n n-event
surroundings n n-place number=pl
surveillance n n-abstract count=no
survey n n-event
survival n n-abstract count=no
survivor n n-person
sushi n n-substance
suspect n n-person
suspense n n-abstract count=no
suspicion n n-abstract n-clausal n-that count=both
swab n n-thing
Swahili n n-abstract count=no
swallow n n-event
swamp n n-place
swan n n-animal
swap n n-event
swarm n n-group
sway n n-event
sweat n n-substance count=both
sweater n n-thing
sweatshirt n n-thing
Swede n n-person
Swedish n n-abstract count=no
sweep n n-event
sweet n n-thing
sweetcorn n n-substance count=both
sweetheart n n-person +vocative
sweetie n n-person
sweetness n n-abstract count=no
swell n n-event
swelling n n-abstract
swig n n-event
swim n n-event
swimmer n n-person
swimming n n-abstract +article number=sg count=no
swimsuit n n-thing
swindler n n-person
swing n n-thing
swinger n n-person
swipe n n-event
swirl n n-event
switch n n-thing
sword n n-thing
syllable n n-abstract
syllabus n n-abstract plural=syllabi|syllabuses
symbol n n-abstract
symmetry n n-abstract count=both
sympathy n n-abstract count=both
symphony n n-abstract
symposium n n-event plural=symposia|symposiums
symptom n n-abstract
synagogue n n-place
syndicate n n-institution
syndrome n n-abstract
synonym n n-abstract
synopsis n n-abstract plural=synopses
syntactician n n-person
syntax n n-abstract count=both
synthesis n n-abstract plural=syntheses count=both
syringe n n-thing
syrup n n-substance count=both
system n n-abstract
T-shirt n n-thing
tab n n-thing
table n n-thing +label
tablecloth n n-thing
tablespoon n n-thing +measure
tablet n n-medium
tabletop n n-thing
tabloid n n-thing
taboo n n-abstract
tack n n-thing
tackle n n-event
taco n n-thing
tact n n-abstract count=no
tactic n n-abstract
tadpole n n-animal
tag n n-thing
Tagalog n n-abstract count=no
tail n n-thing
tailgate n n-thing
tailor n n-person
take n n-event
takeoff n n-event
takeover n n-event
tale n n-abstract
talent n n-abstract count=both
talisman n n-thing plural=talismans
talk n n-event
tally n n-abstract
tambourine n n-thing
tangerine n n-thing
tangle n n-thing
tango n n-event
tank n n-thing
tanker n n-thing
tantrum n n-event
tap n n-thing
tape n n-thing count=both
tapestry n n-thing
tar n n-substance count=both
target n n-abstract +bare
tariff n n-abstract
tarpaulin n n-thing
tart n n-thing
task n n-abstract n-clausal n-to
taste n n-abstract count=both
tattoo n n-thing
taunt n n-event
tavern n n-place
tax n n-abstract count=both
taxi n n-thing +bare
taxpayer n n-person
tea n n-substance count=both
teacher n n-person +vocative
teaching n n-abstract count=both
teacup n n-thing
team n n-group
teammate n n-person
teapot n n-thing
tear n n-thing
tease n n-event
teaspoon n n-thing +measure
techie n n-person
technician n n-person
technique n n-abstract count=both
technology n n-abstract count=both
teddy n n-thing
teddy_bear n n-thing
tee n n-thing
teen n n-person
teenager n n-person
telegram n n-medium
telegraph n n-thing
telephone n n-thing +bare
telescope n n-thing
television n n-thing count=both
teller n n-person
temper n n-abstract count=both
temperature n n-abstract count=both
template n n-abstract
temple n n-place
temptation n n-abstract n-clausal n-to count=both
tenant n n-person
tendency n n-abstract n-clausal n-to
tenderloin n n-thing
tenderness n n-abstract count=no
tennis n n-event count=no
tenor n n-person
tense n n-abstract count=both
tension n n-abstract count=both
tent n n-place
tentacle n n-thing
tenth n n-abstract
terabyte n n-measure
term n n-abstract count=both
terminal n n-place +label
termite n n-animal
terrace n n-place
terrain n n-place count=both
terrier n n-animal
territory n n-place count=both
terror n n-abstract count=both
terrorism n n-abstract count=no
terrorist n n-person
test n n-event
testament n n-abstract
tester n n-person
testimony n n-abstract n-clausal n-that count=both
testing n n-abstract +article number=sg count=no
tether n n-thing
Texan n n-person
text n n-abstract count=both
textbook n n-medium
texture n n-abstract count=both
thanks n n-abstract number=pl
thaw n n-event
theater n n-place count=both
theatre n n-place count=both
theft n n-event count=both
theme n n-abstract
theology n n-abstract count=no
theorem n n-abstract +label
theorist n n-person
theory n n-abstract n-clausal n-that count=both
therapist n n-person
therapy n n-event count=both
thermometer n n-thing
thermos n n-thing
thermostat n n-thing
thesis n n-abstract n-clausal n-that plural=theses
thickness n n-abstract count=both
thief n n-person plural=thieves
thigh n n-thing
thimble n n-thing
thing n n-thing
thinker n n-person
thinking n n-abstract +article number=sg count=no
third n n-abstract
thirst n n-abstract count=both
thorn n n-thing
thought n n-abstract n-clausal n-that count=both
thousandth n n-abstract
thread n n-thing count=both
threat n n-abstract n-clausal n-that n-to count=both
threshold n n-abstract
thrill n n-event
thriller n n-abstract
throat n n-thing
throb n n-event
throne n n-thing
throw n n-event
thrust n n-event
thud n n-event
thug n n-person
thumb n n-thing
thumbtack n n-thing
thump n n-event
thunder n n-abstract count=no
thunderstorm n n-event
Thursday n n-time count=both
thyme n n-substance
tiara n n-thing
tick n n-event
ticket n n-thing
tickle n n-event
tide n n-event
tie n n-thing
tier n n-abstract +label
tiger n n-animal
tights n n-thing number=pl
tile n n-thing
tilt n n-event
timber n n-substance count=both
time n n-time n-clausal n-to count=both +measure
timeframe n n-time
timesheet n n-thing
timetable n n-abstract
timing n n-abstract count=no rarity=4
tin n n-substance count=both
tingle n n-event
tint n n-abstract
tip n n-abstract
tire n n-thing
tiredness n n-abstract count=no
tissue n n-thing count=both
title n n-abstract
TNT n n-substance
toad n n-animal
toast n n-substance count=both
toaster n n-thing
tobacco n n-substance count=both
toddler n n-person
toe n n-thing
tofu n n-substance
toggle n n-thing
toil n n-abstract count=both
toilet n n-thing
token n n-thing
tolerance n n-abstract count=both
toll n n-abstract
tomato n n-thing count=both plural=tomatoes
tomb n n-place
tombstone n n-thing
ton n n-abstract +measure
tone n n-abstract count=both
tongs n n-thing number=pl
tongue n n-thing
tonne n n-abstract +measure
tool n n-thing
toolbar n n-thing
toolbox n n-thing
toot n n-event
tooth n n-thing plural=teeth
toothbrush n n-thing
toothpaste n n-substance count=both
toothpick n n-thing
top n n-place +bare
topic n n-abstract
torch n n-thing
torment n n-abstract count=both
tornado n n-event plural=tornadoes|tornados
torpedo n n-thing plural=torpedoes
torso n n-thing
tortilla n n-thing
tortoise n n-animal
torture n n-event count=both
toss n n-event
toss-up n n-abstract
total n n-abstract
toucan n n-animal
touch n n-event count=both
touchscreen n n-thing
tour n n-event +bare
tourism n n-abstract count=no
tourist n n-person
tournament n n-event
towel n n-thing
tower n n-place
town n n-group +bare
town_hall n n-place
townspeople n n-person number=pl
toy n n-thing
Toyota n n-thing
trace n n-abstract
track n n-place +bare +label
tractor n n-thing
trade n n-event count=both
trader n n-person
trading n n-abstract count=no rarity=4
tradition n n-abstract count=both n-clausal n-that
traffic n n-abstract count=both
tragedy n n-abstract count=both
trail n n-place
trailer n n-thing
train n n-thing +bare
trainee n n-person
trainer n n-person
training n n-event count=both
trait n n-abstract
traitor n n-person
tram n n-thing
tramp n n-person
trampoline n n-thing
transaction n n-event
transcript n n-abstract
transfer n n-event count=both
transformation n n-abstract count=both
transition n n-event count=both
translation n n-abstract count=both
translator n n-person
transmission n n-abstract count=both
transmitter n n-thing
transparency n n-abstract count=both
transplant n n-abstract
transport n n-abstract count=both
transportation n n-abstract count=no
trap n n-thing
trash n n-substance
travel n n-event count=both plural=travels
traveler n n-person
traveller n n-person
travesty n n-abstract
tray n n-thing
treadmill n n-thing
treasure n n-thing count=both
treasurer n n-person +office
treat n n-abstract
treatment n n-abstract count=both
treaty n n-abstract
tree n n-thing
trek n n-event
tremble n n-event
trench n n-place
trend n n-abstract
trial n n-event +bare
triangle n n-abstract
tribe n n-group
tribunal n n-institution
tribute n n-abstract count=both
trick n n-abstract
trickle n n-event
tricycle n n-thing
trigger n n-thing
trilogy n n-abstract
trim n n-event
trinket n n-thing
trio n n-group
trip n n-event
tripod n n-thing
triumph n n-event count=both
troll n n-person
trolley n n-thing
trombone n n-thing
troop n n-group
trooper n n-person
troops n n-person number=pl
trophy n n-thing
tropics n n-place number=pl
trot n n-event
trouble n n-abstract count=both n-clausal n-that
trough n n-thing
troupe n n-group
trousers n n-thing number=pl
trout n n-animal count=both plural=trout
trove n n-thing
truck n n-thing
trucker n n-person
truffle n n-thing count=both
trumpet n n-thing
trunk n n-thing
trust n n-abstract count=both
trustee n n-person
truth n n-abstract count=both n-clausal n-that
try n n-event
tsar n n-man
tsunami n n-event
tub n n-thing
tuba n n-thing plural=tubas
tube n n-thing
tuck n n-event
Tuesday n n-time count=both
tug n n-event
tugboat n n-thing
tuition n n-abstract count=no
tulip n n-thing
tumble n n-event
tummy n n-thing
tumor n n-thing
tumour n n-thing
tuna n n-animal count=both plural=tuna
tundra n n-place plural=tundras
tune n n-abstract
tuning n n-abstract
tunnel n n-place
turbine n n-thing
turf n n-substance count=both
Turk n n-person
turkey n n-animal count=both
Turkish n n-abstract count=no
turmoil n n-abstract count=no
turn n n-event +bare
turning n n-abstract
turnip n n-thing
turtle n n-animal
turtleneck n n-thing
tusk n n-thing
tutor n n-person
tutorial n n-event
tutoring n n-abstract count=no rarity=4
tuxedo n n-thing
TV n n-thing count=both plural=TVs
tweak n n-event
tween n n-person
tweet n n-event
tweezers n n-thing number=pl
twelfth n n-abstract
twig n n-thing
twilight n n-time count=both
twin n n-person
twinge n n-abstract
twinkle n n-event
twirl n n-event
twist n n-abstract
twister n n-thing
twitch n n-event
tycoon n n-person
type n n-abstract +label
typewriter n n-thing
typhoon n n-event
typing n n-abstract count=both
typist n n-person
typo n n-abstract
tyranny n n-abstract count=both
tyrant n n-person
tyre n n-thing
ugliness n n-abstract count=no
Ukrainian n n-person
ultimatum n n-abstract
umbrella n n-thing
umpire n n-person
uncertainty n n-abstract count=both n-clausal n-question
uncle n n-man +title +vocative
undergraduate n n-person
underpants n n-thing number=pl
underpass n n-place
understanding n n-abstract n-clausal n-that count=both n-question
undertaker n n-person
undertaking n n-abstract
underwear n n-thing count=no
undies n n-thing
unemployed n n-person number=pl +article
unemployment n n-abstract count=no
unhappiness n n-abstract count=no
unicorn n n-animal
unicycle n n-thing
uniform n n-thing +bare
union n n-institution
unit n n-abstract +label
unity n n-abstract count=both
universal n n-abstract
universe n n-place
university n n-institution +bare
unknown n n-abstract
unwillingness n n-abstract n-clausal n-to count=both
upbringing n n-abstract
update n n-abstract
upgrade n n-abstract
upheaval n n-event count=both
upright n n-thing
uprising n n-event
uproar n n-event plural=uproars
ups_and_downs n n-abstract number=pl
upside n n-place
uranium n n-substance
urge n n-abstract n-clausal n-to
urgency n n-abstract count=no
URL n n-abstract
urn n n-thing
use n n-abstract count=both
usefulness n n-abstract count=no
user n n-person
username n n-abstract
usher n n-person
utensil n n-thing
utterance n n-abstract
vacancy n n-abstract count=both
vacation n n-event +bare
vaccine n n-medium count=both
vacuum n n-thing
valentine n n-thing
valet n n-person
validity n n-abstract count=no
valley n n-place
valuable n n-abstract
valuables n n-thing number=pl
value n n-abstract count=both
valve n n-thing
vampire n n-person
van n n-thing
vanilla n n-substance
vanity n n-abstract count=both
vapor n n-substance count=both
vapour n n-substance count=both
variable n n-abstract
variant n n-abstract
variation n n-abstract count=both
variety n n-abstract count=both
varnish n n-substance count=both
vase n n-thing
vault n n-place
veal n n-substance
veg n n-abstract count=both
vegan n n-person
vegetable n n-thing
vegetarian n n-person
vegetation n n-substance
veggie n n-person
vehicle n n-thing
veil n n-thing
vein n n-thing
velvet n n-substance
vendor n n-person
vengeance n n-abstract count=no
venison n n-substance
venom n n-substance count=both
ventriloquist n n-person
venture n n-event
venue n n-place
veranda n n-place
verb n n-abstract
verdict n n-abstract n-clausal n-that
vermin n n-animal number=pl
verse n n-abstract count=both +label
version n n-abstract +label
vertebra n n-thing plural=vertebrae
vertical n n-abstract
vessel n n-thing
vest n n-thing
vet n n-person
veteran n n-person +title
veterinarian n n-person
veto n n-abstract plural=vetoes
vial n n-thing
vicar n n-person
vice n n-abstract count=both
vice-president n n-person +office +title
vice_president n n-person +office +title
vicinity n n-place count=no
victim n n-person
victor n n-person
victory n n-event count=both
video n n-thing count=both
videotape n n-thing
view n n-abstract n-clausal n-that count=both
viewer n n-person
viewpoint n n-abstract
vigil n n-event
vigilance n n-abstract count=no
Viking n n-person
villa n n-place
village n n-group
villager n n-person
villain n n-person
vine n n-thing
vinegar n n-substance count=both
vineyard n n-place
vintage n n-abstract
vinyl n n-substance count=both
viola n n-thing
violation n n-abstract count=both
violence n n-abstract count=no
violet n n-thing
violin n n-thing
violinist n n-person
viper n n-animal
virgin n n-person
virtue n n-abstract count=both
virulence n n-abstract count=no
virus n n-thing
visa n n-thing
visibility n n-abstract count=both
vision n n-abstract count=both n-clausal n-that
visit n n-event
visitor n n-person
vitality n n-abstract count=no
vitamin n n-thing +label
vlogger n n-person
vocabulary n n-abstract count=both
vocalist n n-person
vodka n n-substance count=both plural=vodkas
vogue n n-abstract count=no
voice n n-abstract count=both
void n n-abstract
volcano n n-place plural=volcanoes|volcanos
Volkswagen n n-thing
volleyball n n-thing count=both
volt n n-abstract +measure
volume n n-abstract count=both +label
volunteer n n-person
Volvo n n-thing
vomit n n-substance
vote n n-abstract n-clausal n-to
voter n n-person
voting n n-abstract count=both
vow n n-abstract n-clausal n-to
vowel n n-abstract
voyage n n-event
vulture n n-animal
wad n n-thing
waffle n n-thing
wag n n-event
wage n n-abstract count=both
wager n n-abstract
wagon n n-thing
wail n n-event
waist n n-thing
waistcoat n n-thing
wait n n-event
waiter n n-person +vocative
waiting n n-abstract
waitress n n-woman
wake n n-event
walk n n-event
walker n n-person
walkway n n-place
wall n n-thing
wallet n n-thing
wallpaper n n-substance count=both
walnut n n-thing
walrus n n-animal
waltz n n-event
wand n n-thing
wanderer n n-person
war n n-event count=both
ward n n-place +label
warden n n-person
wardrobe n n-thing
warehouse n n-place
warfare n n-event count=no
warmth n n-abstract count=both
warning n n-abstract n-clausal n-that n-to
warp n n-event
warrant n n-abstract
warranty n n-abstract count=both
warrior n n-person
warship n n-thing
wash n n-event
washer n n-thing
washing n n-abstract
washroom n n-place
wasp n n-animal
waste n n-substance count=both
wastebasket n n-thing
watch n n-thing
watchman n n-man plural=watchmen
water n n-substance count=both
waterfall n n-place
watermelon n n-thing count=both
waterway n n-place
watt n n-abstract +measure
wave n n-thing
wax n n-substance count=both
way n n-abstract n-clausal n-to
weak n n-person number=pl +article
weakling n n-person
weakness n n-abstract count=both
wealth n n-abstract count=both
wealthy n n-person number=pl +article
weapon n n-thing
weaponry n n-thing count=no
wear n n-abstract count=both
weasel n n-animal
weather n n-abstract count=no
weatherman n n-man plural=weathermen
weaver n n-person
web n n-thing
webcam n n-thing
webinar n n-abstract
website n n-abstract
wedding n n-event
wedge n n-thing
Wednesday n n-time count=both
weed n n-thing
week n n-time +measure +label
weekday n n-time
weekend n n-time
weeknight n n-time
weight n n-abstract count=both
weirdo n n-person
welcome n n-abstract count=both
welder n n-person
welfare n n-abstract count=no
well n n-thing
wellbeing n n-abstract count=no
Welsh n n-abstract count=no
werewolf n n-person plural=werewolves
west n n-place count=no
wetland n n-place
whack n n-event
whale n n-animal
wharf n n-place plural=wharves|wharfs
wheat n n-substance
wheel n n-thing
wheelbarrow n n-thing
wheelchair n n-thing
wheeze n n-event
whereabouts n n-place number=pl
while n n-time number=sg
whim n n-abstract
whimper n n-event
whine n n-event
whip n n-thing
whirl n n-event
whisk n n-thing
whisker n n-thing
whiskey n n-substance count=both
whisky n n-substance count=both
whisper n n-event
whistle n n-thing
whistleblower n n-person
white n n-thing rarity=2
whiteboard n n-thing
whole n n-abstract
wi-fi n n-abstract count=no
wick n n-thing
wicked n n-person number=pl +article
wickedness n n-abstract count=no
widow n n-woman
widower n n-man
width n n-abstract count=both
wife n n-woman plural=wives +office
wifi n n-abstract count=no
wig n n-thing
wiggle n n-event
wilderness n n-place count=both
wildlife n n-animal count=no
will n n-abstract n-clausal n-to
willingness n n-abstract n-clausal n-to count=both
willow n n-thing
wimp n n-person
win n n-event
wince n n-event
wind n n-event count=both
windmill n n-thing
window n n-thing
windowsill n n-thing
windshield n n-thing
wine n n-substance count=both
wineglass n n-thing
wing n n-thing
wink n n-event
winner n n-person +office
winter n n-time count=both
wintertime n n-time count=no
wipe n n-event
wire n n-thing count=both
wireless n n-thing
wiring n n-abstract count=no rarity=4
wisdom n n-abstract count=both n-clausal n-to
wish n n-abstract n-clausal n-that n-to n-subjunctive
wit n n-abstract count=both
witch n n-woman
withdrawal n n-event count=both
witness n n-person
wizard n n-man
wobble n n-event
wolf n n-animal plural=wolves
woman n n-woman plural=women
wombat n n-animal
wonder n n-abstract n-clausal n-that count=both
wood n n-substance count=both
woodland n n-place count=both
woodpecker n n-animal
woof n n-event
wool n n-substance count=both
word n n-abstract n-clausal n-that count=both
work n n-abstract count=both +bare
workaround n n-abstract
workday n n-time
worker n n-person
workforce n n-group
workman n n-man plural=workmen
workout n n-event
workplace n n-place
workshop n n-place
world n n-place
world n n-group rarity=2
worm n n-animal
worry n n-abstract n-clausal n-that count=both
worship n n-abstract count=no
worth n n-abstract count=no
wound n n-event
wounded n n-person number=pl +article
wrap n n-thing
wrapper n n-thing
wrath n n-abstract count=no
wreath n n-thing
wreck n n-thing
wren n n-animal
wrench n n-thing
wrestler n n-person
wrestling n n-event count=no
wrinkle n n-thing
wrist n n-thing
wristwatch n n-thing
writer n n-person +title
writing n n-abstract count=both plural=writings
wrong n n-abstract count=both rarity=3
wrongdoing n n-abstract count=both
xylophone n n-thing
yacht n n-thing
yak n n-animal
yam n n-thing
yard n n-place +measure
yarn n n-substance count=both
yawn n n-event
year n n-time +measure +label
yearbook n n-thing
yearning n n-abstract n-clausal n-to
yeast n n-substance count=both
yell n n-event
yelp n n-event
yen n n-abstract plural=yen +measure
yes n n-abstract
yield n n-abstract count=both
yoga n n-event count=no
yoghurt n n-substance count=both plural=yoghurts
yogurt n n-substance count=both
yolk n n-thing count=both
young n n-person number=pl +article
youngster n n-person
youth n n-abstract count=both
youth n n-person
yuan n n-measure plural=yuan
zeal n n-abstract count=no
zebra n n-animal
zigzag n n-event
zinc n n-substance
zip n n-thing
zipper n n-thing
zombie n n-person
zone n n-place +label
zoo n n-place
zoologist n n-person
zoom n n-event
zucchini n n-thing count=both plural=zucchinis
