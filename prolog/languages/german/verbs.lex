format 1
# German verbs, model-written. A frame lists first what stands nearest the final verb.

class active [agent/animate _]
class emitting [theme _]
class unaccusative [- _ theme]
class weather [it _]
class acts [agent/animate _ theme]
class handles [agent/animate _ theme/concrete]
class causes [agent _ theme]
class feels [experiencer/animate _ theme]
class stirs [theme _ experiencer/animate]
class helps [agent/animate _ recipient@dat]
class answers [agent/animate _ recipient/animate@dat]
class meets [agent/animate _ theme@dat]
class pleases [theme _ experiencer/animate@dat]
class gives [agent/animate _ theme recipient/animate@dat]
class puts [agent/animate _ goal:p.path theme]
class goes [- _ theme] [- _ theme goal:p.path]
class stays [- _ theme location:p.place]
class talks [agent/animate _ theme:p.über|von]
class thinks [experiencer/animate _ proposition:c.that]
class wonders [experiencer/animate _ proposition:c.q]
class says [agent/animate _ proposition:c.that] [agent/animate _ proposition:c.q]
class tells [agent/animate _ recipient/animate@dat proposition:c.that] [agent/animate _ recipient/animate@dat proposition:c.q]
class asks [agent/animate _ proposition:c.q] [agent/animate _ goal/animate proposition:c.q]
class tries [agent/animate _ proposition:c.to>subject]
class promises [agent/animate _ recipient/animate@dat proposition:c.to>subject]
class persuades [agent/animate _ theme/animate proposition:c.to>object]
class seems [- _ proposition:i.to] [- _ proposition:c.that]
class considers [experiencer/animate _ proposition:pred.a]
class perceives [experiencer/animate _ proposition:pred.base]

antworten v weak ge-haben stem.high=antworte stem.long=antworte stem.past=antworte active answers
arbeiten v weak ge-haben stem.high=arbeite stem.long=arbeite stem.past=arbeite active
bauen v weak ge-haben acts
beantworten v weak with-haben stem.high=beantworte stem.long=beantworte stem.past=beantworte stem.participle=beantwortet acts
begegnen v weak with-sein stem.high=begegne stem.long=begegne stem.past=begegne stem.participle=begegnet meets
behaupten v weak with-haben stem.high=behaupte stem.long=behaupte stem.past=behaupte stem.participle=behauptet acts says
beißen v strong with-haben stem.past=biss stem.participle=gebissen acts
bekommen v strong with-haben stem.past=bekam stem.participle=bekommen acts
bellen v weak ge-haben active
beneiden v weak with-haben stem.high=beneide stem.long=beneide stem.past=beneide stem.participle=beneidet feels
beobachten v weak with-haben stem.high=beobachte stem.long=beobachte stem.past=beobachte stem.participle=beobachtet acts
besuchen v weak with-haben stem.participle=besucht acts
bezahlen v weak with-haben stem.participle=bezahlt active acts
bitten v strong with-haben stem.high=bitte stem.long=bitte stem.past=bat stem.participle=gebeten persuades
bleiben v strong with-sein stem.past=blieb stem.participle=geblieben unaccusative stays
brauchen v weak ge-haben feels
bringen v weak ge-haben stem.past=brach acts gives puts
bringen v weak ge-haben stem.past=brach [agent/animate _ -:prt.mit theme]
danken v weak ge-haben helps
denken v weak ge-haben stem.past=dach thinks [experiencer/animate _ theme:p.an]
empfehlen v strong with-haben stem.high=empfiehl stem.past=empfahl stem.participle=empfohlen acts gives
erklären v weak with-haben stem.participle=erklärt acts gives says
erzählen v weak with-haben stem.participle=erzählt acts gives says tells
essen v strong with-haben stem.high=iss stem.past=aß stem.participle=gegessen active handles
fahren v strong with-sein stem.high=fähr stem.past=fuhr stem.participle=gefahren goes
fahren v strong with-sein stem.high=fähr stem.past=fuhr stem.participle=gefahren [- _ -:prt.ab theme]
fallen v strong with-sein stem.high=fäll stem.past=fiel stem.participle=gefallen goes
fangen v strong with-haben stem.high=fäng stem.past=fing stem.participle=gefangen handles
finden v strong with-haben stem.high=finde stem.long=finde stem.past=fand stem.participle=gefunden feels considers
fliegen v strong with-sein stem.past=flog stem.participle=geflogen goes
folgen v weak ge-sein helps
fragen v weak ge-haben acts asks
fürchten v weak ge-haben stem.high=fürchte stem.long=fürchte stem.past=fürchte feels thinks
geben v strong with-haben stem.high=gib stem.past=gab stem.participle=gegeben gives [it _ theme@acc]
gefallen v strong with-haben stem.high=gefäll stem.past=gefiel stem.participle=gefallen pleases
gehen v strong with-sein stem.past=ging stem.participle=gegangen goes
gehören v weak with-haben stem.participle=gehört [theme _ recipient@dat]
gewinnen v strong with-haben stem.past=gewann stem.participle=gewonnen active acts
glauben v weak ge-haben feels thinks [experiencer/animate _ source/animate@dat]
gratulieren v weak with-haben stem.participle=gratuliert helps
grüßen v weak ge-haben acts
hassen v weak ge-haben feels
heiraten v weak ge-haben stem.high=heirate stem.long=heirate stem.past=heirate active acts
helfen v strong with-haben stem.high=hilf stem.past=half stem.participle=geholfen active helps
hoffen v weak ge-haben thinks tries
holen v weak ge-haben acts
holen v weak ge-haben [agent/animate _ -:prt.ab theme]
hören v weak ge-haben feels thinks perceives
jagen v weak ge-haben acts
kaufen v weak ge-haben acts gives
kaufen v weak ge-haben [agent/animate _ -:prt.ein] [agent/animate _ -:prt.ein theme]
kennen v weak ge-haben stem.past=kann feels
kochen v weak ge-haben active handles
kommen v strong with-sein stem.past=kam stem.participle=gekommen goes
kommen v strong with-sein stem.past=kam stem.participle=gekommen [- _ -:prt.an theme]
kritisieren v weak with-haben stem.participle=kritisiert acts
küssen v weak ge-haben acts
lachen v weak ge-haben active
laden v strong with-haben stem.high=läd stem.long=lade stem.past=lud stem.participle=geladen [agent/animate _ -:prt.ein theme]
lassen v strong with-haben stem.high=läss stem.past=ließ stem.participle=gelassen [agent _ proposition:pred.base]
laufen v strong with-sein stem.high=läuf stem.past=lief stem.participle=gelaufen active [agent/animate _ goal:p.path]
leben v weak ge-haben active
legen v weak ge-haben puts
leihen v strong with-haben stem.past=lieh stem.participle=geliehen gives
lernen v weak ge-haben active acts tries
lesen v strong with-haben stem.high=lies stem.past=las stem.participle=gelesen active acts
lieben v weak ge-haben feels
liegen v strong with-haben stem.past=lag stem.participle=gelegen stays
loben v weak ge-haben acts
machen v weak ge-haben causes
machen v weak ge-haben [agent _ -:prt.auf theme]
machen v weak ge-haben [agent _ -:prt.zu theme]
malen v weak ge-haben active acts
meinen v weak ge-haben thinks
mögen v modal-present weak-past ge-haben stem.high=mag stem.past=moch feels
nehmen v strong with-haben stem.high=nimm stem.past=nahm stem.participle=genommen acts
rasieren v weak with-haben stem.participle=rasiert acts
rauchen v weak ge-haben active handles
reden v weak ge-haben stem.high=rede stem.long=rede stem.past=rede active talks
regnen v weak ge-haben stem.high=regne stem.long=regne stem.past=regne weather
reisen v weak ge-sein goes
rennen v weak ge-sein stem.past=rann active
reparieren v weak with-haben stem.participle=repariert handles
rufen v strong with-haben stem.past=rief stem.participle=gerufen active acts
rufen v strong with-haben stem.past=rief stem.participle=gerufen [agent/animate _ -:prt.an] [agent/animate _ -:prt.an theme]
sagen v weak ge-haben acts gives says tells
scheinen v strong with-haben stem.past=schien stem.participle=geschienen emitting seems
schenken v weak ge-haben gives
schicken v weak ge-haben acts gives
schlafen v strong with-haben stem.high=schläf stem.past=schlief stem.participle=geschlafen active
schlafen v strong with-sein stem.high=schläf stem.past=schlief stem.participle=geschlafen [- _ -:prt.ein theme]
schlagen v strong with-haben stem.high=schläg stem.past=schlug stem.participle=geschlagen acts
schließen v strong with-haben stem.past=schloss stem.participle=geschlossen causes
schneien v weak ge-haben weather
schreiben v strong with-haben stem.past=schrieb stem.participle=geschrieben active acts gives
schwimmen v strong with-sein stem.past=schwamm stem.participle=geschwommen active
sehen v strong with-haben stem.high=sieh stem.past=sah stem.participle=gesehen feels thinks perceives
singen v strong with-haben stem.past=sang stem.participle=gesungen active acts
sitzen v strong with-haben stem.past=saß stem.participle=gesessen stays
spielen v weak ge-haben active acts
sprechen v strong with-haben stem.high=sprich stem.past=sprach stem.participle=gesprochen active acts talks
stehen v strong with-haben stem.past=stand stem.participle=gestanden stays
stehen v strong with-sein stem.past=stand stem.participle=gestanden [- _ -:prt.auf theme]
stehlen v strong with-haben stem.high=stiehl stem.past=stahl stem.participle=gestohlen acts
stellen v weak ge-haben puts
stellen v weak ge-haben [agent/animate _ -:prt.vor theme recipient/animate@dat]
sterben v strong with-sein stem.high=stirb stem.past=starb stem.participle=gestorben unaccusative
studieren v weak with-haben stem.participle=studiert active acts
suchen v weak ge-haben acts
tanzen v weak ge-haben active
tragen v strong with-haben stem.high=träg stem.past=trug stem.participle=getragen handles
treffen v strong with-haben stem.high=triff stem.past=traf stem.participle=getroffen acts
trinken v strong with-haben stem.past=trank stem.participle=getrunken active handles
töten v weak ge-haben stem.high=töte stem.long=töte stem.past=töte causes
vergessen v strong with-haben stem.high=vergiss stem.past=vergaß stem.participle=vergessen feels thinks tries
verkaufen v weak with-haben stem.participle=verkauft acts gives
verlieren v strong with-haben stem.past=verlor stem.participle=verloren active acts
verschwinden v strong with-sein stem.high=verschwinde stem.long=verschwinde stem.past=verschwand stem.participle=verschwunden unaccusative
versprechen v strong with-haben stem.high=versprich stem.past=versprach stem.participle=versprochen gives says tries promises
verstehen v strong with-haben stem.past=verstand stem.participle=verstanden feels wonders
versuchen v weak with-haben stem.participle=versucht tries
vertrauen v weak with-haben stem.participle=vertraut helps
warten v weak ge-haben stem.high=warte stem.long=warte stem.past=warte active [agent/animate _ theme:p.auf]
waschen v strong with-haben stem.high=wäsch stem.past=wusch stem.participle=gewaschen handles
weinen v weak ge-haben active
werfen v strong with-haben stem.high=wirf stem.past=warf stem.participle=geworfen handles puts
wissen v modal-present weak-past ge-haben stem.high=weiß stem.past=wuss feels thinks wonders
wohnen v weak ge-haben [agent/animate _ location:p.place]
zeigen v weak ge-haben acts gives
zerstören v weak with-haben stem.participle=zerstört causes
öffnen v weak ge-haben stem.high=öffne stem.long=öffne stem.past=öffne causes
überreden v weak with-haben stem.high=überrede stem.long=überrede stem.past=überrede stem.participle=überredet persuades

form beißt beißen v form=present person=2 number=sg
form bissest beißen v form=past person=2 number=sg
form batest bitten v form=past person=2 number=sg
form batet bitten v form=past person=2 number=pl
form isst essen v form=present person=2 number=sg
form aßest essen v form=past person=2 number=sg
form fandest finden v form=past person=2 number=sg
form fandet finden v form=past person=2 number=pl
form grüßt grüßen v form=present person=2 number=sg
form hasst hassen v form=present person=2 number=sg
form küsst küssen v form=present person=2 number=sg
form ludest laden v form=past person=2 number=sg
form ludet laden v form=past person=2 number=pl
form lässt lassen v form=present person=2 number=sg
form ließest lassen v form=past person=2 number=sg
form liest lesen v form=present person=2 number=sg
form lasest lesen v form=past person=2 number=sg
form reist reisen v form=present person=2 number=sg
form schließt schließen v form=present person=2 number=sg
form schlossest schließen v form=past person=2 number=sg
form sitzt sitzen v form=present person=2 number=sg
form saßest sitzen v form=past person=2 number=sg
form standest stehen v form=past person=2 number=sg
form standet stehen v form=past person=2 number=pl
form tanzt tanzen v form=present person=2 number=sg
form vergisst vergessen v form=present person=2 number=sg
form vergaßest vergessen v form=past person=2 number=sg
form verschwandest verschwinden v form=past person=2 number=sg
form verschwandet verschwinden v form=past person=2 number=pl
form verstandest verstehen v form=past person=2 number=sg
form verstandet verstehen v form=past person=2 number=pl
form weißt wissen v form=present person=2 number=sg

# A separable particle is written with a final verb.
spell anrufen = an rufen
spell anrufe = an rufe
spell anrufst = an rufst
spell anruft = an ruft
spell anrief = an rief
spell anriefst = an riefst
spell anriefen = an riefen
spell anrieft = an rieft
spell angerufen = an gerufen
spell anzurufen = an zu rufen
spell ankommen = an kommen
spell ankomme = an komme
spell ankommst = an kommst
spell ankommt = an kommt
spell ankam = an kam
spell ankamst = an kamst
spell ankamen = an kamen
spell ankamt = an kamt
spell angekommen = an gekommen
spell anzukommen = an zu kommen
spell aufmachen = auf machen
spell aufmache = auf mache
spell aufmachst = auf machst
spell aufmacht = auf macht
spell aufmachte = auf machte
spell aufmachtest = auf machtest
spell aufmachten = auf machten
spell aufmachtet = auf machtet
spell aufgemacht = auf gemacht
spell aufzumachen = auf zu machen
spell zumachen = zu machen
spell zumache = zu mache
spell zumachst = zu machst
spell zumacht = zu macht
spell zumachte = zu machte
spell zumachtest = zu machtest
spell zumachten = zu machten
spell zumachtet = zu machtet
spell zugemacht = zu gemacht
spell zuzumachen = zu zu machen
spell aufstehen = auf stehen
spell aufstehe = auf stehe
spell aufstehst = auf stehst
spell aufsteht = auf steht
spell aufstand = auf stand
spell aufstandest = auf standest
spell aufstanden = auf standen
spell aufstandet = auf standet
spell aufgestanden = auf gestanden
spell aufzustehen = auf zu stehen
spell einladen = ein laden
spell einlade = ein lade
spell einlädst = ein lädst
spell einlädt = ein lädt
spell einladet = ein ladet
spell einlud = ein lud
spell einludest = ein ludest
spell einluden = ein luden
spell einludet = ein ludet
spell eingeladen = ein geladen
spell einzuladen = ein zu laden
spell einschlafen = ein schlafen
spell einschlafe = ein schlafe
spell einschläfst = ein schläfst
spell einschläft = ein schläft
spell einschlaft = ein schlaft
spell einschlief = ein schlief
spell einschliefst = ein schliefst
spell einschliefen = ein schliefen
spell einschlieft = ein schlieft
spell eingeschlafen = ein geschlafen
spell einzuschlafen = ein zu schlafen
spell abfahren = ab fahren
spell abfahre = ab fahre
spell abfährst = ab fährst
spell abfährt = ab fährt
spell abfahrt = ab fahrt
spell abfuhr = ab fuhr
spell abfuhrst = ab fuhrst
spell abfuhren = ab fuhren
spell abfuhrt = ab fuhrt
spell abgefahren = ab gefahren
spell abzufahren = ab zu fahren
spell mitbringen = mit bringen
spell mitbringe = mit bringe
spell mitbringst = mit bringst
spell mitbringt = mit bringt
spell mitbrachte = mit brachte
spell mitbrachtest = mit brachtest
spell mitbrachten = mit brachten
spell mitbrachtet = mit brachtet
spell mitgebracht = mit gebracht
spell mitzubringen = mit zu bringen
spell vorstellen = vor stellen
spell vorstelle = vor stelle
spell vorstellst = vor stellst
spell vorstellt = vor stellt
spell vorstellte = vor stellte
spell vorstelltest = vor stelltest
spell vorstellten = vor stellten
spell vorstelltet = vor stelltet
spell vorgestellt = vor gestellt
spell vorzustellen = vor zu stellen
spell einkaufen = ein kaufen
spell einkaufe = ein kaufe
spell einkaufst = ein kaufst
spell einkauft = ein kauft
spell einkaufte = ein kaufte
spell einkauftest = ein kauftest
spell einkauften = ein kauften
spell einkauftet = ein kauftet
spell eingekauft = ein gekauft
spell einzukaufen = ein zu kaufen
spell abholen = ab holen
spell abhole = ab hole
spell abholst = ab holst
spell abholt = ab holt
spell abholte = ab holte
spell abholtest = ab holtest
spell abholten = ab holten
spell abholtet = ab holtet
spell abgeholt = ab geholt
spell abzuholen = ab zu holen
