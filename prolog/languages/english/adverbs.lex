format 1
# English adverbs. Model-written. The classes are in adjective-classes.lex.

aboard adv adv-place
abruptly adv adv-manner
absently adv adv-manner
absolutely adv adv-manner-degree
abundantly adv adv-manner
accidentally adv adv-manner
accordingly adv adv-sentence
accurately adv adv-manner
actively adv adv-manner
actually adv adv-sentence
adamantly adv adv-manner
additionally adv adv-sentence
adequately adv adv-manner
admirably adv adv-manner
admittedly adv adv-sentence needs=asserted
affectionately adv adv-manner
afterward adv adv-time
afterwards adv adv-time
again adv adv-frequency
aggressively adv adv-manner
ahead adv adv-place
alike adv adv-flat
all adv type=extent rarity=5
allegedly adv adv-sentence
almost adv adv-preverbal
alone adv adv-flat
aloud adv adv-flat
already adv adv-time type=time|frequency
alright adv adv-flat
alternatively adv adv-sentence
altogether adv adv-manner-degree
always adv adv-frequency
amazingly adv adv-degree
amicably adv adv-manner
amiss adv adv-flat
angrily adv adv-manner
annually adv adv-frequency
anonymously adv adv-manner
anxiously adv adv-manner
anyhow adv adv-sentence
anymore adv adv-time
anyway adv adv-sentence
apparently adv adv-sentence
appreciably adv adv-degree +rare
appropriately adv adv-manner
approximately adv adv-degree
arbitrarily adv adv-manner
arguably adv adv-sentence
arrogantly adv adv-manner
artificially adv adv-manner
ashore adv adv-place
astonishingly adv adv-degree
astray adv adv-place
attentively adv adv-manner
audibly adv adv-manner
automatically adv adv-manner
awful adv adv-degree +rare
awfully adv adv-degree
awkwardly adv adv-manner
backstage adv adv-place
backward adv adv-place
backwards adv adv-place
bad adv adv-flat rarity=3
badly adv adv-manner-degree
form worse badly adv adv-flat degree=comparative
barefoot adv adv-flat
barely adv adv-negative type=frequency|degree
bashfully adv adv-manner
basically adv adv-sentence
beautifully adv adv-manner +core
beautifully adv adv-result
beautifully adv adv-of-state
beforehand adv adv-time
big adv adv-flat rarity=3
bitterly adv adv-manner-degree
blatantly adv adv-manner
blindly adv adv-manner
blissfully adv adv-manner
bloody adv adv-degree +rare
bluntly adv adv-manner
boldly adv adv-manner
brand adv adv-degree +rare
bravely adv adv-manner
breathlessly adv adv-manner
briefly adv adv-manner
bright adv type=intensifier +rare
brightly adv adv-manner
brilliantly adv adv-manner
briskly adv adv-manner
broadly adv adv-manner
brutally adv adv-manner
busily adv adv-manner
calmly adv adv-manner
carefully adv adv-manner
carelessly adv adv-manner
casually adv adv-manner
cautiously adv adv-manner
certainly adv adv-sentence
certainly adv type=focus|prepositional +rare
cheap adv adv-flat
cheaply adv adv-manner
cheerfully adv adv-manner
chiefly adv adv-preverbal
chiefly adv type=focus|prepositional +rare
cleanly adv adv-manner
clear adv adv-flat rarity=3
clearly adv adv-sentence type=sentence|manner
cleverly adv adv-manner
close adv adv-flat
closely adv adv-manner
closer adv adv-flat
clumsily adv adv-manner
coherently adv adv-manner
coldly adv adv-manner
collectively adv adv-manner
comfortably adv adv-manner
commonly adv adv-frequency
comparatively adv adv-degree
competently adv adv-manner
completely adv adv-manner-degree
compulsively adv adv-manner
conceivably adv adv-sentence
concisely adv adv-manner
conclusively adv adv-manner
confidently adv adv-manner
consciously adv adv-manner
consequently adv adv-sentence
considerably adv adv-manner-degree
consistently adv adv-manner
constantly adv adv-frequency
continually adv adv-frequency
continuously adv adv-manner
conveniently adv adv-manner
conversely adv adv-sentence
convincingly adv adv-manner
coolly adv adv-manner
cordially adv adv-manner
correctly adv adv-manner
correspondingly adv adv-degree
courageously adv adv-manner
courteously adv adv-manner
creatively adv adv-manner
cruelly adv adv-manner
cunningly adv adv-manner
curiously adv adv-sentence type=sentence|manner
currently adv adv-time type=time|frequency
customarily adv adv-frequency
daily adv adv-frequency
damn adv adv-degree +rare
dangerously adv adv-manner-degree
dark adv type=intensifier +rare
darn adv adv-degree +rare
dead adv adv-degree +rare
deathly adv adv-degree +rare
decidedly adv adv-degree
decisively adv adv-manner
deep adv adv-flat
deep adv type=intensifier +rare
deeply adv adv-manner-degree
defiantly adv adv-manner
definitely adv adv-sentence
definitely adv type=focus|prepositional +rare
deftly adv adv-manner
deliberately adv adv-volitional
delicately adv adv-manner
deliciously adv adv-degree
desperately adv adv-manner
devoutly adv adv-manner
differently adv adv-manner
diligently adv adv-manner
dimly adv adv-manner
direct adv adv-flat
directly adv adv-manner
discreetly adv adv-manner
discretely adv adv-manner
dishonestly adv adv-manner
distinctly adv adv-manner
double adv adv-flat
doubtless adv adv-sentence
downhill adv adv-place
downstream adv adv-place
downtown adv adv-place
downward adv adv-place
downwards adv adv-place
dramatically adv adv-manner
drastically adv adv-manner
dreadfully adv adv-manner-degree
dreamily adv adv-manner
drily adv adv-manner
dryly adv adv-manner
dutifully adv adv-manner
eagerly adv adv-manner
form earlier early adv adv-time degree=comparative
early adv adv-time
earnestly adv adv-manner
easily adv adv-manner
east adv adv-place
eastward adv adv-place
easy adv adv-flat rarity=3
effectively adv adv-manner
efficiently adv adv-manner
effortlessly adv adv-manner
electronically adv adv-manner
elegantly adv adv-manner
eloquently adv adv-manner
emotionally adv adv-manner-degree
emphatically adv adv-manner
energetically adv adv-manner
enormously adv adv-manner-degree
enthusiastically adv adv-manner
entirely adv adv-manner-degree
equally adv adv-manner-degree
erratically adv adv-manner
especially adv adv-degree
especially adv type=focus|prepositional +rare
essentially adv adv-sentence
evenly adv adv-manner
eventually adv adv-time type=time|frequency
ever_so adv adv-degree +rare
everyday adv adv-frequency rarity=3
evidently adv adv-sentence needs=asserted
exactly adv adv-manner-degree
exceedingly adv adv-degree
exceptionally adv adv-degree
excessively adv adv-manner-degree
excitedly adv adv-manner
exclusively adv adv-manner
exclusively adv type=focus|prepositional +rare
expertly adv adv-manner
explicitly adv adv-manner
express adv adv-flat
expressly adv adv-manner
extensively adv adv-manner
extra adv adv-degree +rare
extraordinarily adv adv-degree
extremely adv adv-degree
face_down adv adv-flat
face_up adv adv-flat
faintly adv adv-manner-degree
fairly adv adv-degree
fairly adv adv-flat
faithfully adv adv-manner
falsely adv adv-manner
far adv adv-degree
form farther far adv adv-place degree=comparative
form further far adv adv-flat degree=comparative
far adv adv-flat
fast adv adv-flat
form faster fast adv adv-flat degree=comparative
form fastest fast adv adv-flat degree=superlative
fearlessly adv adv-manner
feebly adv adv-manner
ferociously adv adv-manner
fervently adv adv-manner
feverishly adv adv-manner
fiercely adv adv-manner
finally adv adv-time type=time|frequency
financially adv adv-manner-degree
fine adv adv-flat
firmly adv adv-manner
first adv adv-flat
firsthand adv adv-flat
flat adv adv-flat rarity=3
flatly adv adv-manner
flawlessly adv adv-manner
fluently adv adv-manner
fondly adv adv-manner
foolishly adv adv-manner
forcefully adv adv-manner
forcibly adv adv-manner
forever adv adv-time
formally adv adv-manner
formerly adv adv-time type=time|frequency
fortunately adv adv-sentence needs=asserted
forward adv adv-place
forward adv adv-flat
forwards adv adv-place
frankly adv adv-sentence type=sentence|manner needs=asserted
frantically adv adv-manner
free adv adv-flat
freely adv adv-manner
frequently adv adv-frequency
fresh adv adv-flat rarity=3
freshly adv adv-degree
freshly adv type=preverbal
frugally adv adv-manner
full-time adv adv-flat
fully adv adv-manner-degree
fundamentally adv adv-degree
furiously adv adv-manner
furthermore adv adv-sentence
generally adv adv-frequency
generously adv adv-manner
gently adv adv-manner
genuinely adv adv-preverbal
gingerly adv adv-manner
gladly adv adv-manner
gleefully adv adv-manner
gloomily adv adv-manner
good adv adv-flat rarity=3
gracefully adv adv-manner
graciously adv adv-manner
gradually adv adv-manner
gratefully adv adv-manner
gravely adv adv-manner
great adv adv-flat rarity=3
greatly adv adv-manner-degree
greedily adv adv-manner
grimly adv adv-manner
gruffly adv adv-manner
habitually adv adv-frequency
half adv adv-degree +rare
halfway adv adv-place
handsomely adv adv-manner
happily adv adv-manner
hard adv adv-flat
form harder hard adv adv-flat degree=comparative
form hardest hard adv adv-flat degree=superlative
hardly adv adv-negative type=frequency|degree
harshly adv adv-manner
hastily adv adv-manner
heartily adv adv-manner
heavily adv adv-manner
helplessly adv adv-manner
hence adv adv-sentence
hereby adv adv-sentence
heroically adv adv-manner
hesitantly adv adv-manner
high adv adv-flat
highly adv adv-degree
highly adv type=preverbal
highly adv adv-flat
historically adv adv-sentence
hoarsely adv adv-manner
honestly adv adv-sentence type=sentence|manner
hopefully adv adv-sentence
hopelessly adv adv-manner-degree
horribly adv adv-manner-degree
hourly adv adv-frequency
however adv adv-sentence
hugely adv adv-degree
humbly adv adv-manner
hungrily adv adv-manner
hurriedly adv adv-manner
hysterically adv adv-manner
ideally adv adv-sentence
idly adv adv-manner
ill adv adv-degree +rare
illegally adv adv-manner
immediately adv adv-time type=time|frequency
immensely adv adv-manner-degree
impatiently adv adv-manner
implicitly adv adv-manner
improperly adv adv-manner
impulsively adv adv-manner
inadvertently adv adv-manner
incessantly adv adv-manner
incidentally adv adv-sentence
incorrectly adv adv-manner
increasingly adv adv-preverbal
incredibly adv adv-degree
indeed adv adv-sentence
indefinitely adv adv-time
independently adv adv-manner
indignantly adv adv-manner
indirectly adv adv-manner
individually adv adv-manner
indoors adv adv-place
inevitably adv adv-sentence
infinitely adv adv-degree
informally adv adv-manner
infrequently adv adv-frequency
inherently adv adv-degree
initially adv adv-time type=time|frequency
inland adv adv-place
innocently adv adv-manner
instantly adv adv-time type=time|frequency
instead adv adv-sentence
instinctively adv adv-manner
intelligently adv adv-manner
intensely adv adv-manner-degree
intentionally adv adv-volitional
intently adv adv-manner
interestingly adv adv-sentence
intimately adv adv-manner +core
intimately adv adv-result
intimately adv adv-of-state
invariably adv adv-frequency
ironically adv adv-sentence
irritably adv adv-manner
jealously adv adv-manner
jointly adv adv-manner
jokingly adv adv-manner
joyfully adv adv-manner
just adv adv-preverbal
keenly adv adv-manner
kind_of adv adv-preverbal
kind_of adv type=preverbal
kinda adv adv-degree +rare adv-preverbal
kinda adv type=preverbal
kindly adv adv-manner
knowingly adv adv-volitional
largely adv adv-preverbal
largely adv type=focus|prepositional +rare
last adv adv-flat
last adv type=preverbal +peripheral
late adv adv-time
form later late adv adv-time type=time|frequency degree=comparative
lately adv adv-time type=time|frequency
lavishly adv adv-manner
lazily adv adv-manner
legally adv adv-manner
leisurely adv adv-flat
light adv type=intensifier +rare
lightly adv adv-manner
likewise adv adv-sentence
literally adv adv-sentence type=sentence|manner
little adv adv-flat
live adv adv-flat
locally adv adv-manner
logically adv adv-manner
long adv adv-time
form longer long adv adv-time degree=comparative
long_since adv adv-time
longingly adv adv-manner
loose adv adv-flat rarity=3
loosely adv adv-manner
loud adv adv-flat
form louder loudly adv adv-flat degree=comparative
loudly adv adv-manner
lovingly adv adv-manner
low adv adv-flat
loyally adv adv-manner
luckily adv adv-sentence needs=asserted
madly adv adv-manner
mainly adv adv-preverbal
mainly adv type=focus|prepositional +rare
maliciously adv adv-manner
manually adv adv-manner
marginally adv adv-degree
maybe adv adv-sentence needs=asserted
maybe adv type=focus|prepositional +rare
meantime adv adv-sentence
meanwhile adv adv-sentence
mechanically adv adv-manner
meekly adv adv-manner
menacingly adv adv-manner
mentally adv adv-manner-degree
mercilessly adv adv-manner
merely adv adv-preverbal
merrily adv adv-manner
methodically adv adv-manner
meticulously adv adv-manner
mighty adv adv-degree +rare
mildly adv adv-manner-degree
mindlessly adv adv-manner
miserably adv adv-manner
mistakenly adv adv-manner
moderately adv adv-degree
moderately adv adv-flat
modestly adv adv-manner
momentarily adv adv-time type=time|frequency
monthly adv adv-frequency
morally adv adv-manner-degree
moreover adv adv-sentence
mostly adv adv-preverbal
mostly adv type=focus|prepositional +rare
much adv adv-degree +rare rarity=8 +core
much adv type=preverbal degree=absolute aspect=gradient rarity=4 +peripheral +functional
mutually adv adv-degree
mysteriously adv adv-manner
narrowly adv adv-manner-degree
naturally adv adv-sentence type=sentence|manner
near adv adv-flat
near adv adv-degree +rare
nearby adv adv-place
nearer adv adv-flat
nearly adv adv-preverbal
neatly adv adv-manner
necessarily adv adv-sentence
nervously adv adv-manner
nevertheless adv adv-sentence
newly adv adv-degree
newly adv type=preverbal
next adv adv-flat
nicely adv adv-manner
nimbly adv adv-manner
no_longer adv adv-time type=time|frequency
noisily adv adv-manner
nonetheless adv adv-sentence
nonstop adv adv-flat
normally adv adv-frequency
north adv adv-place
northward adv adv-place
notably adv type=focus|prepositional +rare
noticeably adv adv-degree
nowadays adv adv-time
obediently adv adv-manner
objectively adv adv-manner
obviously adv adv-sentence
occasionally adv adv-frequency
oddly adv adv-sentence type=sentence|manner
of_course adv adv-sentence
officially adv adv-sentence
offshore adv adv-place
often adv adv-frequency
OK adv adv-flat
ok adv adv-flat
okay adv adv-flat
once adv adv-frequency
online adv adv-place
onward adv adv-place
openly adv adv-manner
orally adv adv-manner
ordinarily adv adv-frequency
originally adv adv-time type=time|frequency
ostensibly adv adv-sentence
otherwise adv adv-sentence
outdoors adv adv-place
outright adv adv-degree +rare
overboard adv adv-place
overhead adv adv-place
overly adv adv-degree
overnight adv adv-time
overseas adv adv-place
overtime adv adv-flat
painfully adv adv-manner-degree
painstakingly adv adv-manner
pale adv type=intensifier +rare
part-time adv adv-flat
partially adv adv-manner-degree
particularly adv adv-degree
particularly adv type=focus|prepositional +rare
partly adv adv-manner-degree
partway adv adv-place
passionately adv adv-manner
patiently adv adv-manner
peacefully adv adv-manner
perfectly adv adv-manner-degree +core
perfectly adv adv-result
perfectly adv adv-of-state
perhaps adv adv-sentence
perhaps adv type=focus|prepositional +rare
periodically adv adv-frequency
permanently adv adv-manner
persistently adv adv-manner
personally adv adv-manner
physically adv adv-manner-degree
plain adv adv-degree +rare
plainly adv adv-sentence type=sentence|manner
playfully adv adv-manner
pleasantly adv adv-manner-degree
plenty adv adv-degree +rare
pointedly adv adv-manner
politely adv adv-manner
politically adv adv-manner-degree
poorly adv adv-manner +core
poorly adv adv-result
poorly adv adv-of-state
positively adv adv-manner
possibly adv adv-sentence
possibly adv type=focus|prepositional +rare
potentially adv adv-sentence type=sentence|degree
powerfully adv adv-manner
practically adv adv-preverbal
precisely adv adv-manner-degree
precisely adv type=focus|prepositional +rare
prematurely adv adv-manner
presently adv adv-time type=time|frequency
presumably adv adv-sentence needs=asserted
pretty adv adv-degree
previously adv adv-time type=time|frequency
primarily adv adv-preverbal
primarily adv type=focus|prepositional +rare
privately adv adv-manner
probably adv adv-sentence needs=asserted
probably adv type=focus|prepositional +rare
professionally adv adv-manner
profoundly adv adv-manner-degree
profusely adv adv-manner
prominently adv adv-manner
promptly adv adv-manner
properly adv adv-manner
proudly adv adv-manner
publicly adv adv-manner
punctually adv adv-manner
purely adv adv-preverbal
purposely adv adv-volitional
quick adv adv-flat
quickly adv adv-manner
quietly adv adv-manner
radically adv adv-degree +rare
randomly adv adv-manner
rapidly adv adv-manner
rarely adv adv-negative
rather adv adv-preverbal
rationally adv adv-manner
readily adv adv-manner
real adv adv-degree +rare
really adv adv-preverbal
reasonably adv adv-degree
reasonably adv adv-flat
recently adv adv-time type=time|frequency
recklessly adv adv-manner
regrettably adv adv-sentence needs=asserted
regularly adv adv-frequency
relatively adv adv-degree
relentlessly adv adv-manner
reliably adv adv-manner
reluctantly adv adv-volitional
remarkably adv adv-degree
repeatedly adv adv-frequency
reportedly adv adv-sentence
resolutely adv adv-manner
respectfully adv adv-manner
responsibly adv adv-manner
restlessly adv adv-manner
ridiculously adv adv-degree
right adv adv-flat
rightly adv adv-manner
rigorously adv adv-manner
rough adv adv-flat rarity=3
roughly adv adv-manner-degree
routinely adv adv-frequency
rudely adv adv-manner
ruthlessly adv adv-manner
sadly adv adv-sentence type=sentence|manner
safely adv adv-manner
sarcastically adv adv-manner
savagely adv adv-manner
scarcely adv adv-negative type=frequency|degree
secretly adv adv-manner
securely adv adv-manner
seemingly adv adv-sentence
seldom adv adv-negative
selfishly adv adv-manner
sensibly adv adv-manner
sensitively adv adv-manner
separately adv adv-manner
serenely adv adv-manner
seriously adv adv-sentence type=sentence|manner
severely adv adv-manner-degree
shamelessly adv adv-manner
sharp adv adv-flat rarity=3
sharply adv adv-manner
sheepishly adv adv-manner
short adv adv-flat rarity=3
shortly adv adv-time type=time|frequency
shrewdly adv adv-manner
shyly adv adv-manner
sideways adv adv-place
significantly adv adv-manner-degree
silently adv adv-manner
similarly adv adv-sentence type=sentence|manner
simply adv adv-preverbal
simultaneously adv adv-manner
sincerely adv adv-manner
single-handedly adv adv-manner
skilfully adv adv-manner
skillfully adv adv-manner
sleepily adv adv-manner
slightly adv adv-manner-degree
sloppily adv adv-manner
slow adv adv-flat
slowly adv adv-manner
slyly adv adv-manner
smoothly adv adv-manner
socially adv adv-manner-degree
softly adv adv-manner
solely adv adv-preverbal
solemnly adv adv-manner
solo adv adv-flat
someday adv adv-time
sometime adv adv-time
sometimes adv adv-frequency
somewhat adv adv-manner-degree
soon adv adv-time type=time|frequency
form sooner soon adv adv-time degree=comparative
sort_of adv adv-preverbal
sort_of adv type=preverbal
sorta adv adv-degree +rare adv-preverbal
sorta adv type=preverbal
soundly adv adv-manner
south adv adv-place
southward adv adv-place
sparingly adv adv-manner
specifically adv adv-sentence type=sentence|manner
specifically adv type=focus|prepositional +rare
speedily adv adv-manner
splendidly adv adv-manner
spontaneously adv adv-manner
stark adv adv-degree +rare
steadily adv adv-manner
steady adv adv-flat rarity=3
stealthily adv adv-manner
sternly adv adv-manner
stiffly adv adv-manner
still adv adv-time type=time|frequency
stoutly adv adv-manner
straight adv adv-flat
strangely adv adv-sentence type=sentence|manner
strategically adv adv-manner
strictly adv adv-manner-degree
strongly adv adv-manner-degree
stubbornly adv adv-manner
stupidly adv adv-manner
subsequently adv adv-time type=time|frequency
substantially adv adv-manner-degree
subtly adv adv-manner
successfully adv adv-manner
suddenly adv adv-manner
sufficiently adv adv-manner-degree
super adv adv-degree +rare
superbly adv adv-manner
supposedly adv adv-sentence
sure adv adv-preverbal
surely adv adv-sentence
surprisingly adv adv-sentence type=sentence|degree
suspiciously adv adv-manner
sweetly adv adv-manner
swiftly adv adv-manner
sympathetically adv adv-manner
systematically adv adv-manner
tactfully adv adv-manner
technically adv adv-sentence
temporarily adv adv-time type=time|frequency
tenderly adv adv-manner
tentatively adv adv-manner
terribly adv adv-manner-degree
tersely adv adv-manner
thankfully adv adv-sentence needs=asserted
thence adv adv-sentence
theoretically adv adv-sentence
thereafter adv adv-time
thereby adv adv-sentence
therefore adv adv-sentence
thin adv adv-flat rarity=3
thinly adv adv-manner
thoroughly adv adv-manner-degree
thoughtfully adv adv-manner
thus adv adv-sentence
tidily adv adv-manner
tight adv adv-flat
tightly adv adv-manner
timidly adv adv-manner
tirelessly adv adv-manner
together adv adv-flat
totally adv adv-manner-degree
traditionally adv adv-sentence
tremendously adv adv-manner-degree
triumphantly adv adv-manner
truly adv adv-preverbal
truthfully adv adv-manner
twice adv adv-frequency
typically adv adv-frequency
ultimately adv adv-sentence
unanimously adv adv-manner
unbelievably adv adv-degree
unconsciously adv adv-manner
underground adv adv-place
understandably adv adv-sentence
underwater adv adv-place
undoubtedly adv adv-sentence needs=asserted
uneasily adv adv-manner
unexpectedly adv adv-manner
unfairly adv adv-manner
unfortunately adv adv-sentence needs=asserted
unhappily adv adv-manner
unintentionally adv adv-manner
uniquely adv adv-degree
uniquely adv adv-flat
universally adv adv-degree
universally adv type=preverbal
unknowingly adv adv-manner
unquestionably adv adv-sentence
unsuccessfully adv adv-manner
unusually adv adv-degree
unusually adv adv-flat
unwillingly adv adv-manner
unwittingly adv adv-manner
uphill adv adv-place
upright adv adv-flat
upside-down adv adv-place
upside_down adv adv-flat
upstream adv adv-place
upward adv adv-place
upwards adv adv-place
urgently adv adv-manner
usually adv adv-frequency
utterly adv adv-manner-degree
vaguely adv adv-manner-degree
valiantly adv adv-manner
vastly adv adv-degree
verbally adv adv-manner
very_much adv adv-degree +rare
viciously adv adv-manner
vigorously adv adv-manner
violently adv adv-manner
virtually adv adv-preverbal
visibly adv adv-manner
vividly adv adv-manner
voluntarily adv adv-volitional
warily adv adv-manner
warmly adv adv-manner
way adv adv-degree +rare
weakly adv adv-manner
wearily adv adv-manner
weekly adv adv-frequency
form best well adv adv-manner degree=superlative
form better well adv adv-manner degree=comparative
well adv adv-manner-degree
west adv adv-place
westward adv adv-place
wholeheartedly adv adv-manner
wholly adv adv-degree
wide adv adv-flat
wide adv adv-degree +rare
widely adv adv-manner-degree
wild adv adv-flat rarity=3
wildly adv adv-manner
willingly adv adv-volitional
wisely adv adv-manner
wistfully adv adv-manner
wonderfully adv adv-manner-degree
worldwide adv adv-place
wrong adv adv-flat
wrongly adv adv-manner
yearly adv adv-frequency
yet adv adv-time rarity=6
yet adv type=postverbal needs=strict +peripheral
yet adv type=preverbal|initial|differential +peripheral
