format 1
# Japanese nouns and names, model-written. A bare noun is `obl`: only a particle or a
# postposition can follow it.

class person kind=person
class animal kind=animal
class thing kind=thing
class place kind=place
class abstract kind=abstract
class common noun case=obl count=no
class somebody addressed person case=obl article=optional
class man somebody gender=m
class woman somebody gender=f

akachan n common person plural
akatyan n common person plural
ame n common thing
ane n common person plural
ani n common person plural
basu n common thing
biiru n common thing
booru n common thing
byooin n common place
chichi n common person plural
chichioya n common person plural
daigaku n common place
densha n common thing
densya n common thing
doa n common thing
doroboo n common person plural
dorobou n common person plural
e n common thing
eiga n common abstract
eigo n common abstract
eki n common place
enpitsu n common thing
enpitu n common thing
fuku n common thing
gakkoo n common place
gakkou n common place
gakusei n common person plural
gakusha n common person plural
gakusya n common person plural
gengogaku n common abstract
gohan n common thing
haha n common person plural
hahaoya n common person plural
hako n common thing
hana n common thing
hanashi n common abstract
hanasi n common abstract
heya n common place
himitsu n common abstract
himitu n common abstract
hito n common person plural
hon n common thing
huku n common thing
ie n common place
imooto n common person plural
inu n common animal
isha n common person plural
isu n common thing
isya n common person plural
jijitsu n common abstract [- _] [- _ proposition:c.toiu]
jisho n common thing
jitensha n common thing
kaban n common thing
kabin n common thing
kagi n common thing
kaigi n common abstract
kaisha n common place
kaisya n common place
kasa n common thing
kawa n common place
keeki n common thing
keikan n common person plural
ki n common thing
ko n common person plural
kodomo n common person plural
kooen n common place
koohii n common thing
kotae n common abstract
koto n common abstract [- _ proposition:c.null]
kouen n common place
kuruma n common thing
kyaku n common person plural
kyoositu n common place
machi n common place
mado n common thing
mati n common place
miruku n common thing
mise n common place
mizu n common thing
mondai n common abstract
musuko n common person plural
musume n common person plural
naifu n common thing
naihu n common thing
namae n common abstract
neko n common animal
nezumi n common animal
nihongo n common abstract
nihonjin n common person plural
nihonzin n common person plural
niku n common thing
niwa n common place
ocha n common thing
okaasan n common person plural
okane n common thing
ongaku n common abstract
onna n common person plural
onnanoko n common person plural
otoko n common person plural
otokonoko n common person plural
otoosan n common person plural
otooto n common person plural
otya n common thing
paatii n common abstract
pan n common thing
pen n common thing
piano n common thing
piza n common thing
purezento n common thing
raamen n common thing
resutoran n common place
ringo n common thing
riyuu n common abstract
ronbun n common thing
sakana n common animal
sake n common thing
sakka n common person plural
saru n common animal
sensei n common person plural
shachoo n common person plural
shashin n common thing
shigoto n common abstract
shinbun n common thing
shitsumon n common abstract
shoojo n common person plural
shoonen n common person plural
shukudai n common abstract
sigoto n common abstract
sinbun n common thing
situmon n common abstract
sushi n common thing
susi n common thing
suugaku n common abstract
syasin n common thing
syatyoo n common person plural
syoonen n common person plural
syoozyo n common person plural
syukudai n common abstract
tamago n common thing
tegami n common thing
tenki n common abstract
terebi n common thing
titi n common person plural
titioya n common person plural
tokei n common thing
tomodachi n common person plural
tomodati n common person plural
tori n common animal
toshokan n common place
tosyokan n common place
tsukue n common thing
tukue n common thing
uchi n common place
uma n common animal
umi n common place
ushi n common animal
usi n common animal
uta n common abstract
uti n common place
uwasa n common abstract [- _] [- _ proposition:c.toiu]
yama n common place
yasai n common thing
yuki n common thing
zasshi n common thing
zassi n common thing
zisyo n common thing
zitensya n common thing
zizitu n common abstract [- _] [- _ proposition:c.toiu]

Akiko name woman
Akira name man
Amerika name place case=obl
Bill name man
Hanako name woman
Hiroshi name man
Hirosi name man
Jiro name man
Jiroo name man
Jirou name man
Jirō name man
John name man
Keiko name woman
Ken name man
Koobe name place case=obl
Kyooto name place case=obl
Kyoto name place case=obl
Mari name woman
Mary name woman
Masao name man
Mearii name woman
Naomi name woman
Nihon name place case=obl
Oosaka name place case=obl
Osaka name place case=obl
Sato name somebody
Satoo name somebody
Sue name woman
Suzuki name somebody
Takashi name man
Takasi name man
Tanaka name somebody
Taro name man
Taroo name man
Tarou name man
Tarô name man
Tarō name man
Tokyo name place case=obl
Tom name man
Tookyoo name place case=obl
Tōkyō name place case=obl
Yamada name somebody
Yoko name woman
Yooko name woman
Yumi name woman
Ziro name man
Ziroo name man
Zyon name man
