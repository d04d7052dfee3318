format 1
# German adjectives and adverbs, model-written. An adverb stands anywhere among a verb's
# complements, and an `initial` one before the subject too.

alt a adjective [theme _]
arm a adjective [theme _]
Arzt a [theme _] use=predicative number=sg
berühmt a adjective [theme _]
billig a adjective [theme _]
blau a adjective [theme _]
böse a adjective stem.inflected=bös [theme _]
dick a adjective [theme _]
dumm a adjective [theme _]
faul a adjective [theme _]
fleißig a adjective [theme _]
freundlich a adjective [theme _]
froh a adjective [theme _] [experiencer/animate _ proposition:c.that]
glücklich a adjective [theme _]
groß a adjective [theme _]
grün a adjective [theme _]
gut a adjective [theme _]
hungrig a adjective [theme _]
intelligent a adjective [theme _]
interessant a adjective [theme _]
jung a adjective [theme _]
kalt a adjective [theme _]
klar a adjective [theme _] [- _ proposition:c.that|to]
klein a adjective [theme _]
klug a adjective [theme _]
krank a adjective [theme _]
kurz a adjective [theme _]
lang a adjective [theme _]
langsam a adjective [theme _]
Lehrer a [theme _] use=predicative number=sg
Lehrerin a [theme _] use=predicative number=sg
Linguist a [theme _] use=predicative number=sg
möglich a adjective [theme _] [- _ proposition:c.that|to]
müde a adjective stem.inflected=müd [theme _]
nett a adjective [theme _]
neu a adjective [theme _]
Professor a [theme _] use=predicative number=sg
reich a adjective [theme _]
rot a adjective [theme _]
schlecht a adjective [theme _]
schnell a adjective [theme _]
schwarz a adjective [theme _]
schwer a adjective [theme _]
schön a adjective [theme _]
spannend a adjective [theme _]
stark a adjective [theme _]
stolz a adjective [theme _] [experiencer/animate _ theme:p.auf]
Student a [theme _] use=predicative number=sg
Studentin a [theme _] use=predicative number=sg
teuer a adjective stem.inflected=teur [theme _]
traurig a adjective [theme _]
wahr a adjective [theme _] [- _ proposition:c.that|to]
wahrscheinlich a adjective [theme _] [- _ proposition:c.that|to]
warm a adjective [theme _]
weiß a adjective [theme _]
wichtig a adjective [theme _]
Ärztin a [theme _] use=predicative number=sg

auch adv type=postverbal
bald adv type=postverbal|initial
damals adv type=postverbal|initial
dann adv type=postverbal|initial
deshalb adv type=postverbal|initial
ganz adv type=intensifier
gerade adv type=postverbal|initial
gern adv type=postverbal
gerne adv type=postverbal
gestern adv type=postverbal|initial
gestern_Abend adv type=postverbal|initial
gut adv type=postverbal
heute adv type=postverbal|initial
heute_Abend adv type=postverbal|initial
immer adv type=postverbal|initial
jeden_Tag adv type=postverbal|initial
jetzt adv type=postverbal|initial
langsam adv type=postverbal
laut adv type=postverbal
leider adv type=postverbal|initial
leise adv type=postverbal
letzte_Woche adv type=postverbal|initial
letztes_Jahr adv type=postverbal|initial
manchmal adv type=postverbal|initial
morgen adv type=postverbal|initial
noch adv type=postverbal
oft adv type=postverbal|initial
schnell adv type=postverbal
schon adv type=postverbal
sehr adv type=postverbal
sehr adv type=intensifier
selten adv type=postverbal|initial
sicher adv type=postverbal|initial
sorgfältig adv type=postverbal
viel adv type=postverbal
vielleicht adv type=postverbal|initial
wahrscheinlich adv type=postverbal|initial
wieder adv type=postverbal
wohl adv type=postverbal|initial
ziemlich adv type=intensifier
zusammen adv type=postverbal
