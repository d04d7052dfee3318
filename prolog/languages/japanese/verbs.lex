format 1
# Japanese verbs, model-written. An object may be silent, so no frame leaves one out.

class active [agent/animate _]
class emitting [theme _]
class unaccusative [- _ theme]
class weather [it _]
class acts [agent/animate _ theme]
class handles [agent/animate _ theme/concrete]
class causes [agent _ theme]
class feels [experiencer/animate _ theme]
class stirs [theme _ experiencer/animate]
class startled [experiencer/animate _]
class addresses [agent/animate _ goal@dat]
class boards [agent/animate _ goal:p.ni]
class marries [agent/animate _ theme:p.to]
class gives [agent/animate _ theme recipient/animate@dat]
class receives [agent/animate _ theme source:p.kara|ni]
class puts [agent/animate _ theme location:p.ni]
class goes [- _ theme] [- _ theme goal:p.ni|e|made]
class leaves [- _ theme] [- _ theme source:p.kara]
class stays [- _ theme] [- _ theme location:p.ni]
class lives [agent/animate _ location:p.ni]
class understands [experiencer/animate _ theme@nom]
class thinks [experiencer/animate _ proposition:c.overt]
class wonders [experiencer/animate _ proposition:c.q]
class says [agent/animate _ proposition:c.overt]
class tells [agent/animate _ proposition:c.overt recipient:d.overt/animate@dat] [agent/animate _ proposition:c.q recipient:d.overt/animate@dat]
class asks [agent/animate _ proposition:c.q] [agent/animate _ proposition:c.q goal:d.overt/animate@dat]

ageru v vowel-stem gives
aisuru v like-suru stem=ais|ai_s feels
akai v i-adjective emitting
akeru v vowel-stem handles
aoi v i-adjective emitting
arau v w-stem handles
aru v r-stem stays
aruku v k-stem active
asobu v b-stem active
atarashii v i-adjective emitting
atarasii v i-adjective emitting
atsui v i-adjective emitting
atui v i-adjective emitting
au v w-stem addresses
benkyoosuru v like-suru stem=benkyoos|benkyoo_s active acts
benkyousuru v like-suru stem=benkyous|benkyou_s active acts
chiisai v i-adjective emitting
dasu v s-stem acts
dekiru v vowel-stem understands
denwasuru v like-suru stem=denwas|denwa_s addresses
deru v vowel-stem leaves
erabu v b-stem acts
furu v r-stem unaccusative
furui v i-adjective emitting
hairu v r-stem goes
hajimaru v r-stem unaccusative
hakkensuru v like-suru stem=hakkens|hakken_s acts
hakobu v b-stem handles
hanasu v s-stem active acts tells
harau v w-stem acts
hashiru v r-stem active
hasiru v r-stem active
hataraku v k-stem active
hayai v i-adjective emitting
hazimaru v r-stem unaccusative
hihansuru v like-suru stem=hihans|hihan_s acts
hiku v k-stem acts
hirou v w-stem handles
homeru v vowel-stem acts
hoshii v i-adjective understands
hosii v i-adjective understands
huru v r-stem unaccusative
hurui v i-adjective emitting
ijimeru v vowel-stem acts
iku v like-iku goes
ireru v vowel-stem puts
iru v vowel-stem stays
isogashii v i-adjective emitting
isogasii v i-adjective emitting
isogu v g-stem active
iu v w-stem acts says tells
izimeru v vowel-stem acts
kaeru v r-stem goes
kaesu v s-stem gives
kaku v k-stem acts
kamu v m-stem handles
kangaeru v vowel-stem acts thinks
kariru v vowel-stem acts
kashikoi v i-adjective emitting
kasikoi v i-adjective emitting
kasu v s-stem gives
katu v t-stem active
kau v w-stem acts
kawaii v i-adjective emitting
kekkonsuru v like-suru stem=kekkons|kekkon_s active marries
keru v r-stem handles
kesu v s-stem acts
kiku v k-stem feels thinks asks
kirau v w-stem feels
kisusuru v like-suru stem=kisus|kisu_s addresses
korosu v s-stem acts
kotaeru v vowel-stem active addresses
kowai v i-adjective understands
kowareru v vowel-stem unaccusative
kowasu v s-stem causes
kureru v vowel-stem gives
kuroi v i-adjective emitting
kuru v like-kuru goes
manabu v b-stem acts
maneku v k-stem acts
matu v t-stem acts
mieru v vowel-stem unaccusative
miru v vowel-stem feels
miseru v vowel-stem gives
mitsukeru v vowel-stem acts
mitukeru v vowel-stem acts
morau v w-stem acts receives
motu v t-stem acts
muzukashii v i-adjective emitting
muzukasii v i-adjective emitting
nagai v i-adjective emitting
naguru v r-stem handles
naku v k-stem active
nakusu v s-stem acts
naosu v s-stem acts
narau v w-stem acts
neru v vowel-stem active
nigeru v vowel-stem active
nikumu v m-stem feels
nomu v m-stem handles
noru v r-stem boards
nugu v g-stem handles
nusumu v m-stem acts
oboeru v vowel-stem feels wonders
ochiru v vowel-stem unaccusative
odoroku v k-stem startled
odoru v r-stem active
oikakeru v vowel-stem acts
oishii v i-adjective emitting
oisii v i-adjective emitting
okiru v vowel-stem unaccusative
oku v k-stem puts
okuru v r-stem gives
omoshiroi v i-adjective emitting
omosiroi v i-adjective emitting
omou v w-stem thinks
ookii v i-adjective emitting
oshieru v vowel-stem gives tells
osieru v vowel-stem gives tells
osu v s-stem handles
otiru v vowel-stem unaccusative
otosu v s-stem handles
owaru v r-stem unaccusative
oyogu v g-stem active
ryoorisuru v like-suru stem=ryooris|ryoori_s active acts
sagasu v s-stem acts
saku v k-stem unaccusative
samui v i-adjective emitting
sanposuru v like-suru stem=sanpos|sanpo_s active
sasou v w-stem acts
semeru v vowel-stem acts
setsumeisuru v like-suru stem=setsumeis|setsumei_s acts tells
setumeisuru v like-suru stem=setumeis|setumei_s acts tells
shikaru v r-stem acts
shimeru v vowel-stem handles
shinjiru v vowel-stem feels thinks
shinu v n-stem unaccusative
shiraberu v vowel-stem acts wonders
shiroi v i-adjective emitting
shiru v r-stem feels thinks wonders
shookaisuru v like-suru stem=shookais|shookai_s gives
shootaisuru v like-suru stem=shootais|shootai_s acts
shoukaisuru v like-suru stem=shoukais|shoukai_s gives
shuchoosuru v like-suru stem=shuchoos|shuchoo_s says
sikaru v r-stem acts
simeru v vowel-stem handles
sinu v n-stem unaccusative
sinziru v vowel-stem feels thinks
siraberu v vowel-stem acts wonders
siroi v i-adjective emitting
siru v r-stem feels thinks wonders
sonkeisuru v like-suru stem=sonkeis|sonkei_s feels
suisensuru v like-suru stem=suisens|suisen_s acts
sumu v m-stem lives
suru v like-suru acts
suteru v vowel-stem handles
suwaru v r-stem active
syookaisuru v like-suru stem=syookais|syookai_s gives
syootaisuru v like-suru stem=syootais|syootai_s acts
syutyoosuru v like-suru stem=syutyoos|syutyoo_s says
taberu v vowel-stem handles
takai v i-adjective emitting
tanomu v m-stem gives
taoreru v vowel-stem unaccusative
tasukeru v vowel-stem acts
tataku v k-stem handles
tateru v vowel-stem handles
tatu v t-stem active
tazuneru v vowel-stem acts asks
tetsudau v w-stem acts
tetudau v w-stem acts
tiisai v i-adjective emitting
tobu v b-stem active
toochakusuru v like-suru stem=toochakus|toochaku_s goes
tootyakusuru v like-suru stem=tootyakus|tootyaku_s goes
toru v r-stem acts
tsukamaeru v vowel-stem acts
tsukau v w-stem acts
tsuku v k-stem goes
tsukuru v r-stem acts
tsuyoi v i-adjective emitting
tukamaeru v vowel-stem acts
tukau v w-stem acts
tuku v k-stem goes
tukuru v r-stem acts
tutaeru v vowel-stem gives tells
tuyoi v i-adjective emitting
umareru v vowel-stem unaccusative
uru v r-stem acts
utau v w-stem active acts
utsukushii v i-adjective emitting
utu v t-stem handles
utukusii v i-adjective emitting
wakai v i-adjective emitting
wakaru v r-stem understands wonders
warau v w-stem active
waru v r-stem causes
warui v i-adjective emitting
wasureru v vowel-stem feels wonders
watasu v s-stem gives
yakusokusuru v like-suru stem=yakusokus|yakusoku_s says tells
yaru v r-stem gives
yasashii v i-adjective emitting
yasasii v i-adjective emitting
yasui v i-adjective emitting
yasumu v m-stem active
yobu v b-stem acts
yoi v i-adjective emitting
yomu v m-stem acts
