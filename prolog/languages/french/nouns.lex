format 1
# French nouns and names, model-written. A common noun needs a determiner, unless it names a language.

class person kind=person
class animal kind=animal
class thing kind=thing
class place kind=place
class abstract kind=abstract
class time kind=time
class masculine gender=m +article count=both
class feminine gender=f +article count=both

acteur n noun masculine person
actrice n noun feminine person
ami n noun masculine person
amie n noun feminine person
anglais n other-noun stem.plural=anglais masculine abstract article=no
animal n other-noun stem.plural=animaux masculine animal
année n noun feminine time
arbre n noun masculine thing
argent n noun masculine thing
article n noun masculine thing
auteur n noun masculine person
balle n noun feminine thing
ballon n noun masculine thing
bibliothèque n noun feminine place
bière n noun feminine thing
bouteille n noun feminine thing
bureau n other-noun stem.plural=bureaux masculine place
bébé n noun masculine person
cadeau n other-noun stem.plural=cadeaux masculine thing
café n noun masculine thing
chaise n noun feminine thing
chambre n noun feminine place
chanson n noun feminine abstract
chapeau n other-noun stem.plural=chapeaux masculine thing
chat n noun masculine animal
cheval n other-noun stem.plural=chevaux masculine animal
chien n noun masculine animal
chocolat n noun masculine thing
cinéma n noun masculine place
clé n noun feminine thing
couteau n other-noun stem.plural=couteaux masculine thing
cuisine n noun feminine place
dame n noun feminine person
directeur n noun masculine person
eau n other-noun stem.plural=eaux feminine thing
enfant n noun masculine person
facteur n noun masculine person
fait n noun masculine abstract [- _] [- _ proposition:c.that|subjunctive]
femme n noun feminine person
fenêtre n noun feminine thing
fille n noun feminine person
film n noun masculine abstract
fils n other-noun stem.plural=fils masculine person
fleur n noun feminine thing
forêt n noun feminine place
français n other-noun stem.plural=français masculine abstract article=no
fromage n noun masculine thing
frère n noun masculine person
gare n noun feminine place
garçon n noun masculine person
gâteau n other-noun stem.plural=gâteaux masculine thing
histoire n noun feminine abstract
homme n noun masculine person
idée n noun feminine abstract
jardin n noun masculine place
jour n noun masculine time
journal n other-noun stem.plural=journaux masculine thing
lait n noun masculine thing
langue n noun feminine abstract
lapin n noun masculine animal
lettre n noun feminine thing
leçon n noun feminine abstract
linguiste n noun masculine person
linguistique n noun feminine abstract
lion n noun masculine animal
lit n noun masculine thing
livre n noun masculine thing
loup n noun masculine animal
magasin n noun masculine place
main n noun feminine thing
maison n noun feminine place
marché n noun masculine place
mari n noun masculine person
matin n noun masculine time
mer n noun feminine place
montagne n noun feminine place
montre n noun feminine thing
mot n noun masculine abstract
musique n noun feminine abstract
mère n noun feminine person
médecin n noun masculine person
nom n noun masculine abstract
nuit n noun feminine time
oiseau n other-noun stem.plural=oiseaux masculine animal
oncle n noun masculine person
orange n noun feminine thing
ordinateur n noun masculine thing
pain n noun masculine thing
parc n noun masculine place
parent n noun masculine person
pays n other-noun stem.plural=pays masculine place
photo n noun feminine thing
phrase n noun feminine abstract
pizza n noun feminine thing
poisson n noun masculine animal
policier n noun masculine person
pomme n noun feminine thing
porte n noun feminine thing
poème n noun masculine abstract
problème n noun masculine abstract
professeur n noun masculine person
président n noun masculine person
père n noun masculine person
question n noun feminine abstract
reine n noun feminine person
restaurant n noun masculine place
robe n noun feminine thing
roi n noun masculine person
roman n noun masculine thing
rose n noun feminine thing
rue n noun feminine place
rumeur n noun feminine abstract [- _] [- _ proposition:c.that|subjunctive]
réponse n noun feminine abstract
sac n noun masculine thing
semaine n noun feminine time
soeur n noun feminine person
soir n noun masculine time
soldat n noun masculine person
soleil n noun masculine thing
soupe n noun feminine thing
souris n other-noun stem.plural=souris feminine animal
stylo n noun masculine thing
sœur n noun feminine person
table n noun feminine thing
tableau n other-noun stem.plural=tableaux masculine thing
tante n noun feminine person
thé n noun masculine thing
théorie n noun feminine abstract
train n noun masculine thing
travail n other-noun stem.plural=travaux masculine abstract
télescope n noun masculine thing
télévision n noun feminine thing
tête n noun feminine abstract
université n noun feminine place
vache n noun feminine animal
verre n noun masculine thing
viande n noun feminine thing
village n noun masculine place
ville n noun feminine place
vin n noun masculine thing
voisin n noun masculine person
voisine n noun feminine person
voiture n noun feminine thing
voleur n noun masculine person
vélo n noun masculine thing
vérité n noun feminine abstract
école n noun feminine place
église n noun feminine place
élève n noun masculine person
étudiant n noun masculine person
étudiante n noun feminine person

Allemagne name place gender=f article=optional
Anne name person gender=f
Berlin name place gender=m
Claire name person gender=f
France name place gender=f article=optional
François name person gender=m
Henri name person gender=m
Hélène name person gender=f
Italie name place gender=f article=optional
Jacques name person gender=m
Jean name person gender=m
Jeanne name person gender=f
Julie name person gender=f
Londres name place gender=m
Louis name person gender=m
Luc name person gender=m
Lucie name person gender=f
Lyon name place gender=m
Léa name person gender=f
Marc name person gender=m
Marie name person gender=f
Marseille name place gender=m
Max name person gender=m
Michel name person gender=m
Paris name place gender=m
Paul name person gender=m
Philippe name person gender=m
Pierre name person gender=m
Rome name place gender=m
Sophie name person gender=f
Sylvie name person gender=f
