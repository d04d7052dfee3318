format 1
# Italian verbs, model-written.

class active [agent/animate _]
class emitting [theme _]
class unaccusative [- _ theme]
class weather [it _]
class acts [agent/animate _ theme]
class handles [agent/animate _ theme/concrete]
class causes [agent _ theme]
class feels [experiencer/animate _ theme]
class stirs [theme _ experiencer/animate]
class addresses [agent/animate _ recipient:p.a]
class pleases [theme _ experiencer:p.a/animate]
class gives [agent/animate _ theme recipient:p.a]
class puts [agent/animate _ theme location:p.place]
class goes [- _ theme] [- _ theme goal:p.path]
class stays [- _ theme] [- _ theme location:p.place]
class lives [agent/animate _ location:p.place]
class talks [agent/animate _ theme:p.di] [agent/animate _ recipient:p.a theme:p.di]
class thinks [experiencer/animate _ proposition:c.that|subjunctive]
class knows [experiencer/animate _ proposition:c.that] [experiencer/animate _ proposition:c.q]
class wishes [experiencer/animate _ proposition:c.subjunctive]
class says [agent/animate _ proposition:c.that] [agent/animate _ proposition:c.q]
class tells [agent/animate _ recipient:p.a proposition:c.that]
class asks [agent/animate _ proposition:c.q] [agent/animate _ goal:p.a proposition:c.q]
class wants [experiencer/animate _ proposition:c.to>subject]
class tries [agent/animate _ proposition:c.di>subject]
class learns [agent/animate _ proposition:c.a>subject]
class promises [agent/animate _ recipient:p.a proposition:c.di>subject]
class orders [agent/animate _ goal:p.a proposition:c.di>object]
class raises [- _ proposition:i.to]
class seems raises [- _ proposition:pred.a] [- _ proposition:c.that|subjunctive]
class becomes [- _ proposition:pred.a|d]
class considers [experiencer/animate _ proposition:pred.a]

abbaiare v are erò ato-avere stem.front=abba active
abbracciare v are erò ato-avere stem.front=abbracc stem.future=abbracc acts
abitare v are erò ato-avere lives
accettare v are erò ato-avere acts tries
affondare v are erò ato-avere causes
affondare v are erò ato-essere unaccusative
aiutare v are erò ato-avere acts
amare v are erò ato-avere feels wants
ammirare v are erò ato-avere feels
andare v are rò ato-essere stem.future=and goes [agent/animate _ proposition:c.a>subject]
aprire v ire irò with-avere stem.participle=apert causes
arrivare v are erò ato-essere goes
ascoltare v are erò ato-avere active acts
aspettare v are erò ato-avere active acts
baciare v are erò ato-avere stem.front=bac stem.future=bac acts
ballare v are erò ato-avere active
bere v ere rò uto-avere stem=bev stem.future=ber active handles
cadere v ere rò uto-essere stem.future=cad goes
camminare v are erò ato-avere active
cantare v are erò ato-avere active acts
capire v isc irò ito-avere [experiencer/animate _] feels knows
cenare v are erò ato-avere active
cercare v are erò ato-avere stem.front=cerch stem.future=cerch acts tries
chiamare v are erò ato-avere acts
chiedere v ere erò with-avere stem.participle=chiest gives asks orders
chiudere v ere erò with-avere stem.participle=chius causes
colpire v isc irò ito-avere causes
cominciare v are erò ato-avere stem.front=cominc stem.future=cominc emitting acts learns
comprare v are erò ato-avere acts gives
conoscere v ere erò with-avere stem.participle=conosciut feels
convincere v ere erò with-avere stem.participle=convint [agent _ theme/animate proposition:c.a>object]
correre v ere erò with-avere stem.participle=cors active
costruire v isc irò ito-avere acts
credere v ere erò uto-avere feels thinks tries considers
criticare v are erò ato-avere stem.front=critich stem.future=critich acts
cucinare v are erò ato-avere active handles
dare v are rò ato-avere stem.future=da acts gives
decidere v ere erò with-avere stem.participle=decis tries
desiderare v are erò ato-avere feels wants wishes
dimenticare v are erò ato-avere stem.front=dimentich stem.future=dimentich feels knows tries
dire v ere rò with-avere stem=dic stem.participle=dett stem.future=di acts gives says tells orders
distruggere v ere erò with-avere stem.participle=distrutt causes
diventare v are erò ato-essere becomes
domandare v are erò ato-avere asks
dormire v ire irò ito-avere active
entrare v are erò ato-essere goes
fare v ere rò with-avere stem=fac stem.back=facci stem.participle=fatt stem.future=fa causes
finire v isc irò ito-avere active acts tries
fumare v are erò ato-avere active handles
giocare v are erò ato-avere stem.front=gioch stem.future=gioch active
guardare v are erò ato-avere acts
guidare v are erò ato-avere active handles
imparare v are erò ato-avere acts learns
incontrare v are erò ato-avere acts
insegnare v are erò ato-avere active acts gives
invitare v are erò ato-avere acts
lasciare v are erò ato-avere stem.front=lasc stem.future=lasc acts
lavare v are erò ato-avere handles
lavorare v are erò ato-avere active
leggere v ere erò with-avere stem.participle=lett active acts
mandare v are erò ato-avere acts gives
mangiare v are erò ato-avere stem.front=mang stem.future=mang active handles
mettere v ere erò with-avere stem.participle=mess puts
mordere v ere erò with-avere stem.participle=mors acts
morire v ire irò with-essere stem.back=muoi stem.participle=mort unaccusative
mostrare v are erò ato-avere acts gives
nascere v ere erò with-essere stem.participle=nat unaccusative
nevicare v are erò ato-avere stem.front=nevich stem.future=nevich weather
nuotare v are erò ato-avere active
odiare v are erò ato-avere stem.front=od feels
offrire v ire irò with-avere stem.participle=offert acts gives
ordinare v are erò ato-avere acts orders
pagare v are erò ato-avere stem.front=pagh stem.future=pagh active acts
parlare v are erò ato-avere active addresses talks [agent/animate _ theme:d.heavy]
partire v ire irò ito-essere goes
pensare v are erò ato-avere thinks tries [experiencer/animate _ theme:p.a]
perdere v ere erò with-avere stem.participle=pers active acts
piacere v ere erò with-essere stem.back=piacci stem.participle=piaciut pleases
piangere v ere erò with-avere stem.participle=piant active
picchiare v are erò ato-avere stem.front=picch acts
piovere v ere erò uto-avere weather
piovere v ere erò uto-essere weather
portare v are erò ato-avere acts gives
preferire v isc irò ito-avere feels wants wishes
prendere v ere erò with-avere stem.participle=pres acts
preoccupare v are erò ato-avere stirs
preparare v are erò ato-avere acts
presentare v are erò ato-avere acts gives
prestare v are erò ato-avere gives
promettere v ere erò with-avere stem.participle=promess gives tries promises tells
provare v are erò ato-avere acts learns
pulire v isc irò ito-avere handles
raccontare v are erò ato-avere acts gives tells
regalare v are erò ato-avere gives
restare v are erò ato-essere stays
ricevere v ere erò uto-avere acts
ridere v ere erò with-avere stem.participle=ris active
rimanere v ere rò with-essere stem.back=rimang stem.participle=rimast stem.future=rimar stays
riparare v are erò ato-avere handles
risolvere v ere erò with-avere stem.participle=risolt acts
rispondere v ere erò with-avere stem.participle=rispost active addresses
rompere v ere erò with-avere stem.participle=rott causes
rubare v are erò ato-avere acts
salutare v are erò ato-avere acts
sapere v ere rò uto-avere stem.back=sappi stem.future=sap feels knows wants
scrivere v ere erò with-avere stem.participle=scritt active acts gives addresses
seguire v ire irò ito-avere acts
sembrare v are erò ato-essere seems
sentire v ire irò ito-avere feels knows
sparire v isc irò ito-essere unaccusative
spaventare v are erò ato-avere stirs
spedire v isc irò ito-avere acts gives
sperare v are erò ato-avere thinks tries
spiegare v are erò ato-avere stem.front=spiegh stem.future=spiegh acts gives says
sposare v are erò ato-avere acts
studiare v are erò ato-avere stem.front=stud active acts
suonare v are erò ato-avere active acts
svegliare v are erò ato-avere stem.front=svegl causes
telefonare v are erò ato-avere active addresses
temere v ere erò uto-avere feels wishes
tornare v are erò ato-essere goes
trovare v are erò ato-avere feels considers
uccidere v ere erò with-avere stem.participle=uccis causes
uscire v ire irò ito-essere stem.back=esc goes
vedere v ere rò with-avere stem.participle=vist|vedut stem.future=ved feels knows
vendere v ere erò uto-avere acts gives
venire v ire rò with-essere stem.back=veng stem.participle=venut stem.future=ver goes
viaggiare v are erò ato-avere stem.front=viagg stem.future=viagg active
vincere v ere erò with-avere stem.participle=vint active acts
visitare v are erò ato-avere acts
vivere v ere rò with-avere stem.participle=vissut stem.future=viv active
volere v ere rò uto-avere stem.back=vogli stem.future=vor feels wants wishes

form vado andare v form=present person=1 number=sg
form vai andare v form=present person=2 number=sg
form va andare v form=present person=3 number=sg
form vanno andare v form=present person=3 number=pl
form vada andare v form=subjunctive number=sg
form vadano andare v form=subjunctive person=3 number=pl
form bere bere v form=infinitive
form dai dare v form=present person=2 number=sg
form dà dare v form=present person=3 number=sg
form danno dare v form=present person=3 number=pl
form dia dare v form=subjunctive number=sg
form diano dare v form=subjunctive person=3 number=pl
form dire dire v form=infinitive
form dite dire v form=present person=2 number=pl
form fare fare v form=infinitive
form fai fare v form=present person=2 number=sg
form fa fare v form=present person=3 number=sg
form facciamo fare v form=present person=1 number=pl
form fate fare v form=present person=2 number=pl
form fanno fare v form=present person=3 number=pl
form facciamo fare v form=subjunctive person=1 number=pl
form facciate fare v form=subjunctive person=2 number=pl
form muori morire v form=present person=2 number=sg
form muore morire v form=present person=3 number=sg
form piacciamo piacere v form=present person=1 number=pl
form so sapere v form=present person=1 number=sg
form sai sapere v form=present person=2 number=sg
form sa sapere v form=present person=3 number=sg
form sappiamo sapere v form=present person=1 number=pl
form sanno sapere v form=present person=3 number=pl
form sappiamo sapere v form=subjunctive person=1 number=pl
form sappiate sapere v form=subjunctive person=2 number=pl
form esci uscire v form=present person=2 number=sg
form esce uscire v form=present person=3 number=sg
form vieni venire v form=present person=2 number=sg
form viene venire v form=present person=3 number=sg
form vuoi volere v form=present person=2 number=sg
form vuole volere v form=present person=3 number=sg
form vogliamo volere v form=present person=1 number=pl
form vogliamo volere v form=subjunctive person=1 number=pl
form vogliate volere v form=subjunctive person=2 number=pl
form dessi dare v form=subjunctive tense=past person=1 number=sg
form dessi dare v form=subjunctive tense=past person=2 number=sg
form desse dare v form=subjunctive tense=past person=3 number=sg
form dessimo dare v form=subjunctive tense=past person=1 number=pl
form deste dare v form=subjunctive tense=past person=2 number=pl
form dessero dare v form=subjunctive tense=past person=3 number=pl
form c'_è esserci v form=present [it _ theme@nom]
form ci_sono esserci v form=present [it _ theme@nom]
form c'_era esserci v form=past [it _ theme@nom]
form c'_erano esserci v form=past [it _ theme@nom]
