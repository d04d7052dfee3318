format 1
# Italian adjectives and adverbs, model-written.

class either [theme _] use=attributive|postnominal|predicative
class after [theme _] use=postnominal|predicative

alto a o-adjective after
altro a o-adjective [theme _] use=attributive
bello a o-adjective either
bianco a o-adjective stem.masculine=bianch stem.feminine=bianch after
bravo a o-adjective either
brutto a o-adjective either
buono a o-adjective either
caldo a o-adjective after
caro a o-adjective either
cattivo a o-adjective either
chiaro a o-adjective after [- _ proposition:c.that]
contento a o-adjective after [experiencer/animate _ theme:p.di] [experiencer/animate _ proposition:c.subjunctive] [experiencer/animate _ proposition:c.di>subject]
difficile a e-adjective after [- _ proposition:c.subjunctive|to]
facile a e-adjective after [- _ proposition:c.subjunctive|to]
famoso a o-adjective after
felice a e-adjective after
francese a e-adjective after
freddo a o-adjective after
gentile a e-adjective after
giallo a o-adjective after
giovane a e-adjective either
grande a e-adjective either
importante a e-adjective after [- _ proposition:c.subjunctive|to]
intelligente a e-adjective after
interessante a e-adjective after
italiano a o-adjective after
lento a o-adjective after
linguista a [theme _] use=predicative number=sg
lungo a o-adjective stem.masculine=lungh stem.feminine=lungh either
malato a o-adjective after
medico a [theme _] use=predicative number=sg
mio a o-adjective stem.masculine=mie [theme _] use=attributive
nero a o-adjective after
nostro a o-adjective [theme _] use=attributive
nuovo a o-adjective either
orgoglioso a o-adjective after [experiencer/animate _ theme:p.di]
piccolo a o-adjective either
possibile a e-adjective after [- _ proposition:c.subjunctive|to]
povero a o-adjective either
probabile a e-adjective after [- _ proposition:c.subjunctive|to]
professore a [theme _] use=predicative number=sg
professoressa a [theme _] use=predicative number=sg
ricco a o-adjective stem.masculine=ricch stem.feminine=ricch after
rosso a o-adjective after
simpatico a o-adjective stem.feminine=simpatich after
stanco a o-adjective stem.masculine=stanch stem.feminine=stanch after
studente a [theme _] use=predicative number=sg
studentessa a [theme _] use=predicative number=sg
stupido a o-adjective after
suo a o-adjective stem.masculine=suo [theme _] use=attributive
triste a e-adjective after
tuo a o-adjective stem.masculine=tuo [theme _] use=attributive
vecchio a o-adjective stem.masculine=vecch either
veloce a e-adjective after
verde a e-adjective after
vero a o-adjective after [- _ proposition:c.that]
vostro a o-adjective [theme _] use=attributive

form bel bello a [theme _] use=attributive gender=m number=sg
form bei bello a [theme _] use=attributive gender=m number=pl
form buon buono a [theme _] use=attributive gender=m number=sg

abbastanza adv type=intensifier
ancora adv type=preverbal|postverbal
attentamente adv type=preverbal|postverbal
bene adv type=preverbal|postverbal
certamente adv type=preverbal|initial
completamente adv type=preverbal|postverbal
così adv type=intensifier
forse adv type=preverbal|initial
fortunatamente adv type=preverbal|initial
già adv type=preverbal|postverbal
insieme adv type=preverbal|postverbal
lentamente adv type=preverbal|postverbal
male adv type=preverbal|postverbal
molto adv type=preverbal|postverbal
molto adv type=intensifier
poco adv type=preverbal|postverbal
presto adv type=preverbal|postverbal
probabilmente adv type=preverbal|initial
purtroppo adv type=preverbal|initial
rapidamente adv type=preverbal|postverbal
raramente adv type=frequency
sempre adv type=preverbal|postverbal
spesso adv type=frequency
subito adv type=preverbal|postverbal
talvolta adv type=frequency
tardi adv type=preverbal|postverbal
troppo adv type=preverbal|postverbal
troppo adv type=intensifier
velocemente adv type=preverbal|postverbal
volentieri adv type=preverbal|postverbal
