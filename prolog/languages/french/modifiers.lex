format 1
# French adjectives and adverbs, model-written.

class before [theme _] use=attributive|predicative
class after [theme _] use=postnominal|predicative

autre a epicene before
beau a other-adjective stem.feminine=bell stem.plural=beaux before
blanc a adjective stem.feminine=blanch after
bleu a adjective after
bon a adjective stem.feminine=bonn before
certain a adjective after [- _ proposition:c.that]
chaud a adjective after
cher a adjective stem.feminine=chèr after
content a adjective after [experiencer/animate _ theme:p.de] [experiencer/animate _ proposition:c.subjunctive] [experiencer/animate _ proposition:c.de>subject]
célèbre a epicene after
difficile a epicene after [- _ proposition:c.subjunctive|de]
facile a epicene after [- _ proposition:c.subjunctive|de]
fatigué a adjective after
fier a adjective stem.feminine=fièr after [experiencer/animate _ theme:p.de]
fou a adjective stem.feminine=foll after
français a other-adjective stem.plural=français after
froid a adjective after
gentil a adjective stem.feminine=gentill after
grand a adjective before
gros a other-adjective stem.feminine=gross stem.plural=gros before
heureux a other-adjective stem.feminine=heureus stem.plural=heureux after
important a adjective after [- _ proposition:c.subjunctive|de]
intelligent a adjective after
intéressant a adjective after
italien a adjective stem.feminine=italienn after
jaune a epicene after
jeune a epicene before
joli a adjective before
lent a adjective after
linguiste a epicene [theme _] use=predicative
long a adjective stem.feminine=longu before
malade a epicene after
mauvais a other-adjective stem.plural=mauvais before
méchant a adjective after
médecin a epicene [theme _] use=predicative
noir a adjective after
nouveau a other-adjective stem.feminine=nouvell stem.plural=nouveaux before
pauvre a epicene before
petit a adjective before
possible a epicene after [- _ proposition:c.subjunctive|de]
probable a epicene after [- _ proposition:c.that]
professeur a epicene [theme _] use=predicative
rapide a epicene after
riche a epicene after
rouge a epicene after
stupide a epicene after
triste a epicene after
vert a adjective after
vieux a other-adjective stem.feminine=vieill stem.plural=vieux before
vrai a adjective after [- _ proposition:c.that]
étudiant a adjective [theme _] use=predicative
évident a adjective after [- _ proposition:c.that]

form bel beau a [theme _] use=attributive gender=m number=sg
form nouvel nouveau a [theme _] use=attributive gender=m number=sg
form vieil vieux a [theme _] use=attributive gender=m number=sg

assez adv type=intensifier
attentivement adv type=preverbal|postverbal
aussi adv type=preverbal|postverbal
beaucoup adv type=preverbal
bien adv type=preverbal
certainement adv type=preverbal|initial
complètement adv type=preverbal|postverbal
doucement adv type=preverbal|postverbal
déjà adv type=preverbal
encore adv type=preverbal
ensemble adv type=preverbal|postverbal
heureusement adv type=preverbal|initial
lentement adv type=preverbal|postverbal
mal adv type=preverbal
parfois adv type=frequency
passionnément adv type=preverbal|postverbal
peut_être adv type=preverbal|initial
presque adv type=preverbal
probablement adv type=preverbal|initial
quelquefois adv type=frequency
rapidement adv type=preverbal|postverbal
rarement adv type=frequency
si adv type=intensifier
soigneusement adv type=preverbal|postverbal
souvent adv type=frequency
tard adv type=preverbal|postverbal
toujours adv type=preverbal
trop adv type=preverbal
trop adv type=intensifier
très adv type=intensifier
tôt adv type=preverbal|postverbal
vite adv type=preverbal|postverbal
vraiment adv type=preverbal|initial
à_peine adv type=preverbal
évidemment adv type=preverbal|initial
