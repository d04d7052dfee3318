format 1
# English words are inflected from lemminflect's tables. These lines correct the tables where
# they are wrong, archaic or silent, for listed and guessed words alike. Model-written.

inflection english

inflect abide v past=abided en=abided
inflect awake v past=awoke en=awoken
inflect awe v ing=awing
inflect bear v past=bore en=borne|born
inflect bend v past=bent en=bent
inflect bereave v past=bereaved en=bereaved|bereft
inflect bestride v past=bestrode en=bestridden
inflect bet v past=bet en=bet
inflect bid v past=bid|bade en=bid|bidden
inflect bide v past=bided en=bided
inflect bleed v past=bled en=bled
inflect blend v past=blended en=blended
inflect bless v past=blessed en=blessed
inflect breed v past=bred en=bred
inflect broadcast v past=broadcast en=broadcast
inflect burn v past=burned|burnt en=burned|burnt
inflect bust v past=busted|bust en=busted|bust
inflect chide v past=chided en=chided
inflect cleave v past=cleaved|cleft en=cleaved|cleft|cloven
inflect cost v past=cost en=cost
inflect crow v past=crowed en=crowed
inflect dare v past=dared en=dared s=dares ing=daring
inflect disprove v past=disproved en=disproved|disproven
inflect dream v past=dreamed|dreamt en=dreamed|dreamt
inflect feed v past=fed en=fed
inflect fit v past=fit|fitted en=fit|fitted
inflect flee v past=fled en=fled
inflect fly v past=flew en=flown
inflect forbid v past=forbade en=forbidden
inflect forecast v past=forecast en=forecast
inflect get v past=got en=got|gotten
inflect grind v past=ground en=ground
inflect hang v past=hung|hanged en=hung|hanged
inflect heave v past=heaved en=heaved
inflect hew v past=hewed en=hewn|hewed
inflect knit v past=knitted|knit en=knitted|knit
inflect lasso v s=lassoes past=lassoed en=lassoed
inflect lead v past=led en=led
inflect leap v past=leaped|leapt en=leaped|leapt
inflect learn v past=learned|learnt en=learned|learnt
inflect lie v past=lay|lied en=lain|lied
inflect light v past=lit|lighted en=lit|lighted
inflect mislead v past=misled en=misled
inflect mow v past=mowed en=mowed|mown
inflect okay v past=okayed en=okayed
inflect pay v past=paid en=paid
inflect plead v past=pleaded|pled en=pleaded|pled
inflect prove v past=proved en=proved|proven
inflect quit v past=quit en=quit
inflect relay v past=relayed en=relayed
inflect rid v past=rid en=rid
inflect saw v past=sawed en=sawed|sawn
inflect sew v past=sewed en=sewn|sewed
inflect shave v past=shaved en=shaved|shaven
inflect shear v past=sheared en=sheared|shorn
inflect shed v past=shed en=shed
inflect shine v past=shone|shined en=shone|shined
inflect shrink v past=shrank|shrunk en=shrunk
inflect ski v past=skied en=skied ing=skiing
inflect sneak v past=sneaked|snuck en=sneaked|snuck
inflect sow v past=sowed en=sown|sowed
inflect speed v past=sped|speeded en=sped|speeded
inflect spill v past=spilled|spilt en=spilled|spilt
inflect spit v past=spat|spit en=spat|spit
inflect spring v past=sprang en=sprung
inflect stave v past=staved en=staved
inflect stay v past=stayed en=stayed
inflect sting v ing=stinging
inflect strew v past=strewed en=strewn|strewed
inflect strive v past=strove|strived en=striven|strived
inflect tear v past=tore en=torn
inflect thrive v past=thrived en=thrived
inflect wake v past=woke en=woken
inflect weave v past=wove|weaved en=woven|weaved
inflect whir v s=whirs
inflect wind v past=wound en=wound

inflect abdomen n plural=abdomens
inflect aircraft n plural=aircraft
inflect antelope n plural=antelope|antelopes
inflect antenna n plural=antennas|antennae
inflect apparatus n plural=apparatuses
inflect appendix n plural=appendices|appendixes
inflect arch n plural=arches
inflect bacterium n plural=bacteria
inflect bison n plural=bison
inflect buffalo n plural=buffalo|buffaloes
inflect campus n plural=campuses
inflect cod n plural=cod
inflect criterion n plural=criteria
inflect datum n plural=data
inflect deer n plural=deer
inflect die n plural=dice|dies
inflect elk n plural=elk
inflect embryo n plural=embryos
inflect fish n plural=fish|fishes
inflect formula n plural=formulas|formulae
inflect fungus n plural=fungi|funguses
inflect gecko n plural=geckos
inflect genius n plural=geniuses
inflect goldfish n plural=goldfish
inflect index n plural=indexes|indices
inflect lemma n plural=lemmas|lemmata
inflect liquor n plural=liquors
inflect louse n plural=lice
inflect moose n plural=moose
inflect offspring n plural=offspring
inflect opus n plural=opuses
inflect ottoman n plural=ottomans
inflect ox n plural=oxen
inflect pendulum n plural=pendulums
inflect penny n plural=pennies|pence
inflect person n plural=people|persons
inflect phenomenon n plural=phenomena
inflect plateau n plural=plateaus|plateaux
inflect reindeer n plural=reindeer
inflect salmon n plural=salmon
inflect schema n plural=schemas|schemata
inflect series n plural=series
inflect sheep n plural=sheep
inflect shellfish n plural=shellfish
inflect shrimp n plural=shrimp|shrimps
inflect ski n plural=skis
inflect spacecraft n plural=spacecraft
inflect species n plural=species
inflect squid n plural=squid|squids
inflect stratum n plural=strata
inflect swine n plural=swine
inflect taxi n plural=taxis
inflect torso n plural=torsos
inflect trout n plural=trout
inflect tuna n plural=tuna|tunas
inflect tuxedo n plural=tuxedos
inflect vacuum n plural=vacuums
inflect vertebra n plural=vertebrae

inflect bad a comparative=worse superlative=worst
inflect little a comparative=littler superlative=littlest
inflect old a comparative=older superlative=oldest
