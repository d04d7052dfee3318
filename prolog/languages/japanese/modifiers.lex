format 1
# Japanese adjectives that need the copula, and adverbs. Model-written.

baka a na-adjective [theme _]
benri a na-adjective [theme _]
genki a na-adjective [theme _]
heta a [experiencer/animate _ theme@nom]
hima a na-adjective [theme _]
joozu a [experiencer/animate _ theme@nom]
kantan a na-adjective [theme _]
kirai a [experiencer/animate _ theme@nom]
kirei a na-adjective [theme _]
rikoo a na-adjective [theme _]
shinsetsu a na-adjective [theme _]
shizuka a na-adjective [theme _]
sinsetu a na-adjective [theme _]
sizuka a na-adjective [theme _]
suki a [experiencer/animate _ theme@nom]
taisetsu a na-adjective [theme _]
taisetu a na-adjective [theme _]
yuumei a na-adjective [theme _]
zyoozu a [experiencer/animate _ theme@nom]

ashita adv type=postverbal|initial
asita adv type=postverbal|initial
hayaku adv type=postverbal
ima adv type=postverbal|initial
isoide adv type=postverbal
isshoni adv type=postverbal
issyoni adv type=postverbal
itsumo adv type=postverbal|initial
itumo adv type=postverbal|initial
kesa adv type=postverbal|initial
kinoo adv type=postverbal|initial
kinou adv type=postverbal|initial
kinō adv type=postverbal|initial
kossori adv type=postverbal
kyonen adv type=postverbal|initial
kyoo adv type=postverbal|initial
kyou adv type=postverbal|initial
kyō adv type=postverbal|initial
mada adv type=postverbal
mainichi adv type=postverbal|initial
mainiti adv type=postverbal|initial
mata adv type=postverbal
moo adv type=postverbal
mou adv type=postverbal
senshuu adv type=postverbal|initial
sensyuu adv type=postverbal|initial
sugu adv type=postverbal
sukoshi adv type=postverbal
sukosi adv type=postverbal
tabun adv type=postverbal|initial
takusan adv type=postverbal
tokidoki adv type=postverbal|initial
totemo adv type=postverbal
yoku adv type=postverbal
yukkuri adv type=postverbal
yuube adv type=postverbal|initial
