format 1
# French verbs, model-written.

class active [agent/animate _]
class emitting [theme _]
class unaccusative [- _ theme]
class weather [it _]
class acts [agent/animate _ theme]
class handles [agent/animate _ theme/concrete]
class causes [agent _ theme]
class feels [experiencer/animate _ theme]
class stirs [theme _ experiencer/animate]
class addresses [agent/animate _ recipient:p.à]
class pleases [theme _ experiencer:p.à/animate]
class gives [agent/animate _ theme recipient:p.à]
class puts [agent/animate _ theme location:p.place]
class goes [- _ theme] [- _ theme goal:p.path]
class stays [- _ theme] [- _ theme location:p.place]
class lives [agent/animate _ location:p.place]
class talks [agent/animate _ theme:p.de] [agent/animate _ recipient:p.à theme:p.de]
class thinks [experiencer/animate _ proposition:c.that]
class knows [experiencer/animate _ proposition:c.that] [experiencer/animate _ proposition:c.q]
class wishes [experiencer/animate _ proposition:c.subjunctive]
class says [agent/animate _ proposition:c.that] [agent/animate _ proposition:c.q]
class tells [agent/animate _ recipient:p.à proposition:c.that]
class asks [agent/animate _ proposition:c.q] [agent/animate _ goal:p.à proposition:c.q]
class wants [experiencer/animate _ proposition:c.to>subject]
class tries [agent/animate _ proposition:c.de>subject]
class learns [agent/animate _ proposition:c.à>subject]
class promises [agent/animate _ recipient:p.à proposition:c.de>subject]
class orders [agent/animate _ goal:p.à proposition:c.de>object]
class raises [- _ proposition:i.to]
class seems raises [- _ proposition:pred.a] [- _ proposition:c.that|subjunctive]
class becomes [- _ proposition:pred.a|d]
class considers [experiencer/animate _ proposition:pred.a]

aboyer v er é-avoir stem.stressed=aboi stem.future=aboi active
accepter v er é-avoir acts tries
acheter v er é-avoir stem.stressed=achèt stem.future=achèt acts gives
admirer v er é-avoir feels
adorer v er é-avoir feels wants
aider v er é-avoir acts
aimer v er é-avoir feels wants
aller v irregular stem.singular=- stem.plural=all stem.stressed=aill stem.future=ir with-être stem.participle=allé stem.participles=allés goes
aller v irregular stem.singular=- stem.plural=all stem.stressed=aill stem.future=- raises
amuser v er é-avoir stirs
appeler v er é-avoir stem.stressed=appell stem.future=appell acts
applaudir v ir i-avoir active acts
apporter v er é-avoir acts gives
apprendre v irregular stem.singular=apprend stem.plural=appren stem.stressed=apprenn stem.future=apprendr with-avoir stem.participle=appris stem.participles=appris acts knows learns
arriver v er é-être goes
attendre v irregular stem.singular=attend stem.plural=attend stem.stressed=attend stem.future=attendr with-avoir stem.participle=attendu stem.participles=attendus active acts
attraper v er é-avoir handles
boire v irregular stem.singular=boi stem.plural=buv stem.stressed=boiv stem.future=boir with-avoir stem.participle=bu stem.participles=bus active handles
casser v er é-avoir causes
chanter v er é-avoir active acts
chasser v er é-avoir acts
chercher v er é-avoir acts
choisir v ir i-avoir acts
commencer v er é-avoir stem.soft=commenç emitting acts learns
comprendre v irregular stem.singular=comprend stem.plural=compren stem.stressed=comprenn stem.future=comprendr with-avoir stem.participle=compris stem.participles=compris [experiencer/animate _] feels knows
conduire v irregular stem.singular=condui stem.plural=conduis stem.stressed=conduis stem.future=conduir with-avoir stem.participle=conduit stem.participles=conduits active handles
connaître v irregular stem.singular=connai stem.plural=connaiss stem.stressed=connaiss stem.future=connaîtr with-avoir stem.participle=connu stem.participles=connus feels
construire v irregular stem.singular=construi stem.plural=construis stem.stressed=construis stem.future=construir with-avoir stem.participle=construit stem.participles=construits acts
courir v irregular stem.singular=cour stem.plural=cour stem.stressed=cour stem.future=courr with-avoir stem.participle=couru stem.participles=courus active
critiquer v er é-avoir acts
croire v irregular stem.singular=croi stem.plural=croy stem.stressed=croi stem.future=croir with-avoir stem.participle=cru stem.participles=crus feels thinks wants considers
danser v er é-avoir active
demander v er é-avoir gives asks orders
descendre v irregular stem.singular=descend stem.plural=descend stem.stressed=descend stem.future=descendr with-être stem.participle=descendu stem.participles=descendus goes
dessiner v er é-avoir active acts
devenir v irregular stem.singular=devien stem.plural=deven stem.stressed=devienn stem.future=deviendr with-être stem.participle=devenu stem.participles=devenus becomes
devoir v irregular stem.singular=doi stem.plural=dev stem.stressed=doiv stem.future=devr invariable stem.participle=dû raises
dire v irregular stem.singular=di stem.plural=dis stem.stressed=dis stem.future=dir with-avoir stem.participle=dit stem.participles=dits acts gives says tells orders
donner v er é-avoir acts gives
dormir v irregular stem.singular=dor stem.plural=dorm stem.stressed=dorm stem.future=dormir with-avoir stem.participle=dormi stem.participles=dormis active
décider v er é-avoir tries
déjeuner v er é-avoir active
désirer v er é-avoir feels wants wishes
détester v er é-avoir feels wants
détruire v irregular stem.singular=détrui stem.plural=détruis stem.stressed=détruis stem.future=détruir with-avoir stem.participle=détruit stem.participles=détruits causes
dîner v er é-avoir active
embrasser v er é-avoir acts
entendre v irregular stem.singular=entend stem.plural=entend stem.stressed=entend stem.future=entendr with-avoir stem.participle=entendu stem.participles=entendus feels
entrer v er é-être goes
envoyer v er é-avoir stem.stressed=envoi stem.future=- acts gives
espérer v er é-avoir stem.stressed=espèr thinks wants
essayer v er é-avoir stem.stressed=essai|essay stem.future=essai|essay acts tries
expliquer v er é-avoir acts gives says
faire v irregular stem.singular=fai stem.plural=fais stem.stressed=fass stem.future=fer with-avoir stem.participle=fait stem.participles=faits causes
fermer v er é-avoir causes
finir v ir i-avoir active acts tries
frapper v er é-avoir acts
fumer v er é-avoir active handles
gagner v er é-avoir active acts
habiter v er é-avoir lives
inviter v er é-avoir acts
jouer v er é-avoir active acts
laver v er é-avoir handles
lire v irregular stem.singular=li stem.plural=lis stem.stressed=lis stem.future=lir with-avoir stem.participle=lu stem.participles=lus active acts gives
manger v er é-avoir stem.soft=mange active handles
marcher v er é-avoir active
mentir v irregular stem.singular=men stem.plural=ment stem.stressed=ment stem.future=mentir with-avoir stem.participle=menti stem.participles=mentis active addresses
mettre v irregular stem.singular=met stem.plural=mett stem.stressed=mett stem.future=mettr with-avoir stem.participle=mis stem.participles=mis handles puts
monter v er é-être goes
montrer v er é-avoir acts gives
mordre v irregular stem.singular=mord stem.plural=mord stem.stressed=mord stem.future=mordr with-avoir stem.participle=mordu stem.participles=mordus acts
mourir v irregular stem.singular=meur stem.plural=mour stem.stressed=meur stem.future=mourr with-être stem.participle=mort stem.participles=morts unaccusative
nager v er é-avoir stem.soft=nage active
naître v irregular stem.singular=nai stem.plural=naiss stem.stressed=naiss stem.future=naîtr with-être stem.participle=né stem.participles=nés unaccusative
neiger v er é-avoir stem.soft=neige weather
obéir v ir i-avoir active addresses
offrir v irregular stem.singular=- stem.plural=offr stem.stressed=offr stem.future=offrir with-avoir stem.participle=offert stem.participles=offerts acts gives
oublier v er é-avoir feels knows tries
ouvrir v irregular stem.singular=- stem.plural=ouvr stem.stressed=ouvr stem.future=ouvrir with-avoir stem.participle=ouvert stem.participles=ouverts causes
parler v er é-avoir active addresses talks [agent/animate _ theme:d.heavy]
partir v irregular stem.singular=par stem.plural=part stem.stressed=part stem.future=partir with-être stem.participle=parti stem.participles=partis goes
penser v er é-avoir thinks wants [experiencer/animate _ theme:p.à]
perdre v irregular stem.singular=perd stem.plural=perd stem.stressed=perd stem.future=perdr with-avoir stem.participle=perdu stem.participles=perdus active acts
permettre v irregular stem.singular=permet stem.plural=permett stem.stressed=permett stem.future=permettr with-avoir stem.participle=permis stem.participles=permis orders
persuader v er é-avoir [agent _ theme/animate proposition:c.de>object]
plaire v irregular stem.singular=plai stem.plural=plais stem.stressed=plais stem.future=plair with-avoir stem.participle=plu stem.participles=plus pleases
pleurer v er é-avoir active
porter v er é-avoir handles
pouvoir v irregular stem.singular=- stem.plural=pouv stem.stressed=puiss stem.future=pourr invariable stem.participle=pu raises
prendre v irregular stem.singular=prend stem.plural=pren stem.stressed=prenn stem.future=prendr with-avoir stem.participle=pris stem.participles=pris acts
promettre v irregular stem.singular=promet stem.plural=promett stem.stressed=promett stem.future=promettr with-avoir stem.participle=promis stem.participles=promis gives tries promises tells
préférer v er é-avoir stem.stressed=préfèr feels wants wishes
préparer v er é-avoir acts
présenter v er é-avoir acts gives
prêter v er é-avoir gives
punir v ir i-avoir acts
quitter v er é-avoir acts
raconter v er é-avoir acts gives tells
raser v er é-avoir acts
recevoir v irregular stem.singular=reçoi stem.plural=recev stem.stressed=reçoiv stem.future=recevr with-avoir stem.participle=reçu stem.participles=reçus acts
refuser v er é-avoir acts tries
regarder v er é-avoir acts
regretter v er é-avoir feels wishes
remplir v ir i-avoir causes
rencontrer v er é-avoir acts
rentrer v er é-être goes
rester v er é-être stays
revenir v irregular stem.singular=revien stem.plural=reven stem.stressed=revienn stem.future=reviendr with-être stem.participle=revenu stem.participles=revenus goes
rire v irregular stem.singular=ri stem.plural=ri stem.stressed=ri stem.future=rir with-avoir stem.participle=ri stem.participles=ris active
rougir v ir i-avoir emitting
réfléchir v ir i-avoir active
réparer v er é-avoir handles
répondre v irregular stem.singular=répond stem.plural=répond stem.stressed=répond stem.future=répondr with-avoir stem.participle=répondu stem.participles=répondus active addresses
réussir v ir i-avoir active learns
réveiller v er é-avoir causes
savoir v irregular stem.singular=sai stem.plural=sav stem.stressed=sach stem.future=saur with-avoir stem.participle=su stem.participles=sus feels knows wants
sembler v er é-avoir seems
sortir v irregular stem.singular=sor stem.plural=sort stem.stressed=sort stem.future=sortir with-être stem.participle=sorti stem.participles=sortis goes
souhaiter v er é-avoir wants wishes
suivre v irregular stem.singular=sui stem.plural=suiv stem.stressed=suiv stem.future=suivr with-avoir stem.participle=suivi stem.participles=suivis acts
tomber v er é-être goes
travailler v er é-avoir active
trouver v er é-avoir feels thinks considers
tuer v er é-avoir causes
téléphoner v er é-avoir active addresses
vendre v irregular stem.singular=vend stem.plural=vend stem.stressed=vend stem.future=vendr with-avoir stem.participle=vendu stem.participles=vendus acts gives
venir v irregular stem.singular=vien stem.plural=ven stem.stressed=vienn stem.future=viendr with-être stem.participle=venu stem.participles=venus goes
visiter v er é-avoir acts
vivre v irregular stem.singular=vi stem.plural=viv stem.stressed=viv stem.future=vivr with-avoir stem.participle=vécu stem.participles=vécus active
voir v irregular stem.singular=voi stem.plural=voy stem.stressed=voi stem.future=verr with-avoir stem.participle=vu stem.participles=vus feels knows
voler v er é-avoir active acts
vouloir v irregular stem.singular=- stem.plural=voul stem.stressed=veuill stem.future=voudr with-avoir stem.participle=voulu stem.participles=voulus feels wants wishes
voyager v er é-avoir stem.soft=voyage active
écouter v er é-avoir active acts
écrire v irregular stem.singular=écri stem.plural=écriv stem.stressed=écriv stem.future=écrir with-avoir stem.participle=écrit stem.participles=écrits active acts gives addresses
épouser v er é-avoir acts
étonner v er é-avoir stirs
étudier v er é-avoir active acts

form vais aller v form=present person=1 number=sg
form vas aller v form=present person=2 number=sg
form va aller v form=present person=3 number=sg
form vont aller v form=present person=3 number=pl
form apprend apprendre v form=present person=3 number=sg
form attend attendre v form=present person=3 number=sg
form comprend comprendre v form=present person=3 number=sg
form connaît connaître v form=present person=3 number=sg
form descend descendre v form=present person=3 number=sg
form dites dire v form=present person=2 number=pl
form entend entendre v form=present person=3 number=sg
form enverrai envoyer v form=future person=1 number=sg
form enverras envoyer v form=future person=2 number=sg
form enverra envoyer v form=future person=3 number=sg
form enverrons envoyer v form=future person=1 number=pl
form enverrez envoyer v form=future person=2 number=pl
form enverront envoyer v form=future person=3 number=pl
form faites faire v form=present person=2 number=pl
form font faire v form=present person=3 number=pl
form fassions faire v form=subjunctive person=1 number=pl
form fassiez faire v form=subjunctive person=2 number=pl
form met mettre v form=present person=3 number=sg
form mord mordre v form=present person=3 number=sg
form naît naître v form=present person=3 number=sg
form offre offrir v form=present person=1 number=sg
form offres offrir v form=present person=2 number=sg
form offre offrir v form=present person=3 number=sg
form ouvre ouvrir v form=present person=1 number=sg
form ouvres ouvrir v form=present person=2 number=sg
form ouvre ouvrir v form=present person=3 number=sg
form perd perdre v form=present person=3 number=sg
form permet permettre v form=present person=3 number=sg
form plaît plaire v form=present person=3 number=sg
form peux pouvoir v form=present person=1 number=sg
form peux pouvoir v form=present person=2 number=sg
form peut pouvoir v form=present person=3 number=sg
form peuvent pouvoir v form=present person=3 number=pl
form puissions pouvoir v form=subjunctive person=1 number=pl
form puissiez pouvoir v form=subjunctive person=2 number=pl
form prend prendre v form=present person=3 number=sg
form promet promettre v form=present person=3 number=sg
form répond répondre v form=present person=3 number=sg
form savent savoir v form=present person=3 number=pl
form sachions savoir v form=subjunctive person=1 number=pl
form sachiez savoir v form=subjunctive person=2 number=pl
form vend vendre v form=present person=3 number=sg
form veux vouloir v form=present person=1 number=sg
form veux vouloir v form=present person=2 number=sg
form veut vouloir v form=present person=3 number=sg
form veulent vouloir v form=present person=3 number=pl

form pleuvoir pleuvoir v form=infinitive weather
form pleut pleuvoir v form=present person=3 number=sg weather
form pleuvait pleuvoir v form=past person=3 number=sg weather
form pleuvra pleuvoir v form=future person=3 number=sg weather
form pleuve pleuvoir v form=subjunctive person=3 number=sg weather
form plu pleuvoir v form=en passive=no weather
form falloir falloir v form=infinitive [it _ proposition:c.subjunctive|to]
form faut falloir v form=present person=3 number=sg [it _ proposition:c.subjunctive|to]
form fallait falloir v form=past person=3 number=sg [it _ proposition:c.subjunctive|to]
form faudra falloir v form=future person=3 number=sg [it _ proposition:c.subjunctive|to]
form faille falloir v form=subjunctive person=3 number=sg [it _ proposition:c.subjunctive|to]
form fallu falloir v form=en passive=no [it _ proposition:c.subjunctive|to]
form y_a y_avoir v form=present person=3 number=sg [it _ theme@acc]
form y_avait y_avoir v form=past person=3 number=sg [it _ theme@acc]
form y_aura y_avoir v form=future person=3 number=sg [it _ theme@acc]
