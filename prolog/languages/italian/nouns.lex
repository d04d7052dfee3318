format 1
# Italian nouns and names, model-written.

class person kind=person
class animal kind=animal
class thing kind=thing
class place kind=place
class abstract kind=abstract
class time kind=time
class substance kind=substance count=both

acqua n a-noun gender=f substance
albero n o-noun gender=m thing
amica n a-noun stem.plural=amich gender=f person
amico n o-noun gender=m person
animale n e-noun gender=m animal
anno n o-noun gender=m time
articolo n o-noun gender=m thing
attore n e-noun gender=m person
attrice n e-noun gender=f person
autore n e-noun gender=m person
bambina n a-noun gender=f person
bambino n o-noun gender=m person
biblioteca n a-noun stem.plural=bibliotech gender=f place +bare
bicchiere n e-noun gender=m thing
bicicletta n a-noun gender=f thing
birra n a-noun gender=f substance
borsa n a-noun gender=f thing
bosco n o-noun stem.plural=bosch gender=m place
bottiglia n a-noun gender=f thing
caffè n unchanging gender=m substance
camera n a-noun gender=f place
cane n e-noun gender=m animal
canzone n e-noun gender=f abstract
cappello n o-noun gender=m thing
carne n e-noun gender=f substance
casa n a-noun gender=f place +bare
cavallo n o-noun gender=m animal
chiave n e-noun gender=f thing
chiesa n a-noun gender=f place +bare
cinema n unchanging gender=m place
città n unchanging gender=f place +bare
coltello n o-noun gender=m thing
computer n unchanging gender=m thing
coniglio n o-noun stem.plural=conigl gender=m animal
cucina n a-noun gender=f place +bare
denaro n o-noun gender=m substance
domanda n a-noun gender=f abstract
donna n a-noun gender=f person
dottore n e-noun gender=m person
esame n e-noun gender=m abstract
fame n e-noun gender=f abstract count=both
fatto n o-noun gender=m abstract [- _] [- _ proposition:c.that|subjunctive]
festa n a-noun gender=f abstract
figlia n a-noun gender=f person
figlio n o-noun stem.plural=figl gender=m person
film n unchanging gender=m abstract
finestra n a-noun gender=f thing
fiore n e-noun gender=m thing
formaggio n o-noun stem.plural=formagg gender=m substance
foto n unchanging gender=f thing
frase n e-noun gender=f abstract
fratello n o-noun gender=m person
gatto n o-noun gender=m animal
gelato n o-noun gender=m thing
giardino n o-noun gender=m place +bare
giornale n e-noun gender=m thing
giorno n o-noun gender=m time
idea n a-noun gender=f abstract
inglese n e-noun gender=m abstract count=both
italiano n o-noun gender=m abstract count=both
ladro n o-noun gender=m person
latte n e-noun gender=m substance
lavoro n o-noun gender=m abstract
leone n e-noun gender=m animal
lettera n a-noun gender=f thing
letto n o-noun gender=m thing
lezione n e-noun gender=f abstract
libro n o-noun gender=m thing
lingua n a-noun gender=f abstract
linguista n a-i-noun gender=m person
linguistica n a-noun gender=f abstract count=both
lupo n o-noun gender=m animal
macchina n a-noun gender=f thing
madre n e-noun gender=f person
maestra n a-noun gender=f person
maestro n o-noun gender=m person
mamma n a-noun gender=f person
mano n o-noun gender=f thing
mare n e-noun gender=m place
marito n o-noun gender=m person
mattina n a-noun gender=f time
medico n o-noun gender=m person
mela n a-noun gender=f thing
mercato n o-noun gender=m place
moglie n e-noun stem.plural=mogl gender=f person
montagna n a-noun gender=f place +bare
mucca n a-noun stem.plural=mucch gender=f animal
musica n a-noun gender=f abstract count=both
nave n e-noun gender=f thing
negozio n o-noun stem.plural=negoz gender=m place
nome n e-noun gender=m abstract
notte n e-noun gender=f time
orologio n o-noun stem.plural=orolog gender=m thing
padre n e-noun gender=m person
paese n e-noun gender=m place
palla n a-noun gender=f thing
pane n e-noun gender=m substance
parco n o-noun stem.plural=parch gender=m place
parola n a-noun gender=f abstract
pasta n a-noun gender=f substance
penna n a-noun gender=f thing
persona n a-noun gender=f person
pesce n e-noun gender=m animal
pizza n a-noun gender=f thing
poesia n a-noun gender=f abstract
poliziotto n o-noun gender=m person
porta n a-noun gender=f thing
presidente n e-noun gender=m person
problema n a-i-noun gender=m abstract
professore n e-noun gender=m person
professoressa n a-noun gender=f person
quadro n o-noun gender=m thing
ragazza n a-noun gender=f person
ragazzo n o-noun gender=m person
re n unchanging gender=m person
regalo n o-noun gender=m thing
regina n a-noun gender=f person
risposta n a-noun gender=f abstract
ristorante n e-noun gender=m place
romanzo n o-noun gender=m thing
rosa n a-noun gender=f thing
scuola n a-noun gender=f place +bare
sedia n a-noun gender=f thing
sera n a-noun gender=f time
settimana n a-noun gender=f time
signora n a-noun gender=f person
signore n e-noun gender=m person
soldato n o-noun gender=m person
sole n e-noun gender=m thing
sorella n a-noun gender=f person
stazione n e-noun gender=f place
storia n a-noun gender=f abstract
strada n a-noun gender=f place
studente n e-noun gender=m person
studentessa n a-noun gender=f person
tavolo n o-noun gender=m thing
teoria n a-noun gender=f abstract
topo n o-noun gender=m animal
torta n a-noun gender=f thing
treno n o-noun gender=m thing
tè n unchanging gender=m substance
uccello n o-noun gender=m animal
ufficio n o-noun stem.plural=uffic gender=m place +bare
università n unchanging gender=f place
uomo n o-noun stem.plural=uomin gender=m person
vaso n o-noun gender=m thing
verità n unchanging gender=f abstract
vestito n o-noun gender=m thing
vicino n o-noun gender=m person
vino n o-noun gender=m substance
voce n e-noun gender=f abstract [- _] [- _ proposition:c.that|subjunctive]
zia n a-noun gender=f person
zio n o-noun gender=m person

Anna name person gender=f
Carla name person gender=f
Carlo name person gender=m
Elena name person gender=f
Firenze name place gender=f
Francesca name person gender=f
Francia name place gender=f article=optional
Franco name person gender=m
Germania name place gender=f article=optional
Gianni name person gender=m
Giorgio name person gender=m
Giovanni name person gender=m
Giulia name person gender=f
Italia name place gender=f article=optional
Laura name person gender=f
Leo name person gender=m
Luca name person gender=m
Lucia name person gender=f
Luigi name person gender=m
Marco name person gender=m
Maria name person gender=f
Mario name person gender=m
Milano name place gender=f
Napoli name place gender=f
Paola name person gender=f
Paolo name person gender=m
Parigi name place gender=f
Piero name person gender=m
Pietro name person gender=m
Roma name place gender=f
Sara name person gender=f
Torino name place gender=f
Venezia name place gender=f
