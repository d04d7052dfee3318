format 1

# The words of English's marked constructions, model-written. See docs/theory.md.

# ---- What a comma sets apart

class aside +peripheral
form , , par aside as=apposition takes=d|pred.a
form , , par aside as=vocative takes=n.bare
form , , par aside as=tag takes=c.root.tag
form , , par aside as=comment takes=c.relative.comment|c.declarative.conditional|c.declarative.correlative|c.declarative.concessive
form , , par aside as=interruption takes=p.modifier rarity=3
form , , par aside as=supplement takes=pred.ing|pred.passive|pred.a
form , , par aside as=quotation takes=c.root.any
form , , par aside as=address
form , , par aside as=dislocation rarity=2
form , , par aside as=afterthought takes=d.heavy rarity=5
form , , par aside as=absolute rarity=4
form , , par aside as=supplement takes=pred.ing|pred.passive|pred.a governor=weak rarity=2
form , , conj type=paratactic rarity=12 +peripheral

# A semicolon, a colon or a dash joins whole clauses, which a comma can hardly do.
form ; , conj type=paratactic +peripheral
form ; , conj type=comma number=pl
form ; , par aside as=apposition takes=d|pred.a
form ; , par aside as=comment takes=c.relative.comment
form ; , par aside as=quotation takes=c.root.any

# ---- Pro-forms of a clause, and of a deed: I think so, do so, what Ann did was leave

class propositional type=strong third gender=n idiom=proposition +peripheral
class deed third gender=n idiom=deed +peripheral
form so so d propositional case=none
form not not d propositional case=none +rare
form what what d propositional type=operator asking rarity=4
form so so d deed type=strong case=none repeats=do
form what what d deed type=determiner weak takes=c.relative.free
form all all d deed type=determiner takes=c.relative.finite
do v [agent _ theme:d.deed] [agent _ theme:d.deed goal:p.to] passive=no +peripheral
# With no object, a finite `do` is the auxiliary: that will do.
do v [theme/inanimate _] form=base +rare +peripheral
form all all d type=determiner third kind=inanimate takes=c.relative.finite rarity=2 +peripheral
form whose whose d type=operator person=3 kind=inanimate asking rarity=5 +peripheral
form where where p type=location|path|predicative takes=i.finite rarity=3 +peripheral
form where where p type=modifier takes=i.finite rarity=5 +peripheral
form wherever wherever p type=location|path takes=i.finite +peripheral
form as as p type=modifier takes=c.relative.comment +peripheral
form so so adv type=postverbal pairs=positive +inverts rarity=4 +peripheral +functional
form neither neither adv type=postverbal pairs=negative +inverts rarity=4 +peripheral +functional
form nor nor adv type=postverbal +inverts rarity=4 +peripheral +functional
form not_only not_only adv type=postverbal +inverts rarity=4 +peripheral +functional
form only_then only_then adv type=postverbal +inverts rarity=4 +peripheral +functional
form only_later only_later adv type=postverbal +inverts rarity=4 +peripheral +functional
form only_once only_once adv type=postverbal +inverts rarity=4 +peripheral +functional
form only_now only_now adv type=postverbal +inverts rarity=4 +peripheral +functional
form only_recently only_recently adv type=postverbal +inverts rarity=4 +peripheral +functional
form only_rarely only_rarely adv type=postverbal +inverts rarity=4 +peripheral +functional
form no_sooner no_sooner adv type=postverbal +inverts calls=than rarity=2 +peripheral +functional
form never_again never_again adv type=preverbal|postverbal|initial +negative rarity=2 +peripheral
form never_before never_before adv type=preverbal|postverbal|initial +negative rarity=2 +peripheral
form not_once not_once adv type=postverbal +inverts licenses=negative rarity=2 +peripheral +functional
form not_until not_until p time +inverts rarity=2 +peripheral
form not_since not_since p time +inverts rarity=2 +peripheral
form so so adv type=intensifier calls=that +inverts rarity=4 +peripheral
form little little adv type=postverbal +inverts rarity=4 +peripheral +functional

# ---- A pronoun as a determiner: we linguists

class personal type=personal number=pl kind=person takes=n.determined|q named=no rarity=4 +peripheral
form we we d personal person=1 case=nom rarity=2
form us we d personal person=1 case=acc
form you you d personal person=2

# ---- An `it` that holds the place of an object clause: I hate it that he left

form it it d type=pronoun third gender=n idiom=it +peripheral
class placeholding [experiencer/animate _ -:d.it proposition:c.overt] passive=no +peripheral
appreciate v placeholding
believe v placeholding
deny v placeholding
dislike v placeholding
doubt v placeholding
explain v [agent _ -:d.it recipient:p.to proposition:c.overt] passive=no +peripheral
figure v [agent _ -:d.it -:prt.out proposition:c.overt] passive=no +peripheral
hate v placeholding
leave v [agent _ -:d.it recipient:p.to proposition:c.to>object] passive=no +peripheral
like v placeholding
love v placeholding
mention v placeholding
owe v [agent _ -:d.it recipient:p.to proposition:c.to>subject] passive=no +peripheral
prefer v placeholding
regret v placeholding
resent v placeholding
take v placeholding
take v [agent _ -:d.it -:prt.for_granted proposition:c.that] [agent _ theme -:prt.for_granted] [agent _ -:prt.for_granted theme:d.heavy] [agent _ -:prt.for_granted proposition:c.that] +peripheral
form for_granted for_granted prt +peripheral
see v [agent _ -:prt.to_it proposition:c.that] passive=no +peripheral
form to_it to_it prt +peripheral

# ---- Singular `they`, which only a general pronoun binds: nobody hurt themselves

form themselves themselves d anaphor third kind=person bare=general +peripheral

# ---- The subject of a command is addressed: Nobody move! Don't you dare.

class addressed type=indefinite person=2 kind=person case=voc +peripheral
form everybody everybody d addressed every
form everyone everyone d addressed every
form somebody somebody d addressed some
form someone someone d addressed some
form nobody nobody d addressed no
form no_one no_one d addressed no
form anybody anybody d addressed any
form anyone anyone d addressed any
form don't do c clause=root as=any takes=i.imperative person=2 licenses=negative rarity=3 +peripheral

# ---- Emphatic reflexives: Ann herself. After some prepositions they stand alone: a man like yourself

class logophoric type=nominal|modifier takes=d.unmoved kind=emphatic rarity=2 +peripheral
form like like p logophoric
form unlike unlike p logophoric
form as_for as_for p logophoric
form apart_from apart_from p logophoric
form besides besides p logophoric
form except except p logophoric
form including including p logophoric
form such_as such_as p logophoric

class emphatic type=emphatic idiom=emphatic +peripheral
form myself myself d emphatic person=1 number=sg
form ourselves ourselves d emphatic person=1 number=pl
form yourself yourself d emphatic person=2
form yourselves yourselves d emphatic person=2
form himself himself d emphatic third gender=m
form herself herself d emphatic third gender=f
form itself itself d emphatic third gender=n
form themselves themselves d emphatic person=3 number=pl

# ---- Degree: what a fool, the more the better, too big a house, a mile wide

class exclaiming wh=exclamative +peripheral
form what_a what_a d determiner singular weak exclaiming before=consonant
form what_an what_an d determiner singular weak exclaiming before=vowel
form how how adv type=intensifier calls=how exclaiming rarity=5 +functional
form the the adv type=differential wh=correlative rarity=2 +peripheral +functional
class conceding wh=concessive +peripheral
form whatever whatever d type=operator third conceding
form whatever whatever d determiner conceding
form whichever whichever d standing conceding
form whoever whoever d type=operator third kind=animate conceding
form however however adv type=intensifier conceding +functional
form what what d determiner bare=yes weak exclaiming named=no rarity=3
form that that c clause=root as=any comp=correlative governor=proper takes=i.finite rarity=3 +peripheral
form that that c as=correlative comp=correlative governor=proper takes=i.finite rarity=3 +peripheral
form though though c as=conditional comp=focus takes=i.finite +peripheral
form as as c as=conditional comp=focus takes=i.finite rarity=4 +peripheral
form the_most most adv type=intensifier rarity=3 +peripheral +functional
form the_least least adv type=intensifier rarity=3 +peripheral +functional
form a a d determiner singular some type=degree before=consonant +peripheral
form an a d determiner singular some type=degree before=vowel +peripheral
form a a q type=vague singular person=3 takes=n.determined idiom=measure before=consonant +peripheral
form an a q type=vague singular person=3 takes=n.determined idiom=measure before=vowel +peripheral
form that that adv type=extent calls=that rarity=5 +peripheral +functional
form this this adv type=extent calls=that rarity=5 +peripheral +functional
form many many adv type=differential +rare +peripheral +functional

# ---- Nouns that classify, and nouns that modify a verb by themselves: this kind of man, that way

class classifier [- _ theme:p.sort] +peripheral
form of of p type=selected as=sort takes=n.determined means=nothing +peripheral
kind n classifier
sort n classifier
type n classifier

place n kind=adverbial +rare +peripheral
reason n kind=adverbial +rare +peripheral
way n kind=adverbial +peripheral

# ---- A path after a concrete noun: the key to the door

class leading type=nominal takes=d.unmoved rarity=4 +peripheral
form to to p leading means=nothing
form into into p leading
form onto onto p leading
form toward toward p leading
form towards towards p leading

# ---- Peoples, named by their adjective: the French

class nation n-person number=pl +article +peripheral
British n nation
Chinese n nation
Danish n nation
Dutch n nation
English n nation
French n nation
Irish n nation
Japanese n nation
Portuguese n nation
Spanish n nation
Swedish n nation
Swiss n nation
Vietnamese n nation
Welsh n nation

# ---- Plurals that begin compounds: the sports page

class compounding number=pl kind=abstract +compounding +peripheral
form accounts account n compounding
form admissions admission n compounding
form arms arm n compounding
form arts art n compounding
form awards award n compounding
form cattle cattle n compounding
form benefits benefit n compounding
form clothes clothes n compounding
form communications communication n compounding
form customs custom n compounding
form drugs drug n compounding
form earnings earning n compounding
form futures future n compounding
form goods goods n compounding
form materials material n compounding
form operations operation n compounding
form parks park n compounding
form people people n compounding
form police police n compounding
form records record n compounding
form rights right n compounding
form sales sale n compounding
form savings saving n compounding
form services service n compounding
form skills skill n compounding
form sports sport n compounding
form systems system n compounding
form weapons weapon n compounding

# ---- A PP away from its noun: a review appeared of the book

form of of p type=detached takes=d.unmoved means=nothing +peripheral
form about about p type=detached takes=d.unmoved +peripheral

# ---- Passing states, which an adjective can add to a verb: arrived drunk, ate it raw

class transient [theme _] use=transient +peripheral
absent a transient
afraid a transient
alive a transient
alone a transient
angry a transient
asleep a transient
available a transient
awake a transient
bare a transient
barefoot a transient
black a transient
breathless a transient
broke a transient
clean a transient
cold a transient
dead a transient
dirty a transient
drunk a transient
dry a transient
empty a transient
empty-handed a transient
excited a transient
exhausted a transient
free a transient
fresh a transient
frozen a transient
full a transient
happy a transient
hot a transient
hungry a transient
ill a transient
intact a transient
live a transient
missing a transient
naked a transient
neat a transient
nervous a transient
new a transient
nude a transient
open a transient
penniless a transient
poor a transient
present a transient
rare a transient
raw a transient
ready a transient
rich a transient
sad a transient
safe a transient
satisfied a transient
sick a transient
sober a transient
thirsty a transient
tired a transient
unarmed a transient
unaware a transient
unharmed a transient
unhurt a transient
unnoticed a transient
upset a transient
warm a transient
wet a transient
whole a transient
young a transient

# ---- Stressed `there`, which is no expletive: There goes the bus

form there there p type=selected as=yonder +peripheral
come v [- _ theme goal:p.yonder] rarity=2 +peripheral
go v [- _ theme goal:p.yonder] rarity=2 +peripheral

# ---- Auxiliaries

form aren't be v progressive form=present person=1 number=sg licenses=negative raising=inverted +peripheral
form aren't be v copula form=present person=1 number=sg licenses=negative raising=inverted +peripheral
class irrealis form=past number=sg needs=irrealis raising=conditional +peripheral
form were be v progressive irrealis
form were be v copula irrealis
form were be v existential irrealis
form were be v destined irrealis
form weren't be v progressive irrealis
form weren't be v copula irrealis
form need_not need i modal-not +peripheral
form ought_not_to ought_to i modal-not +peripheral
form dare_not dare i modal-not +peripheral
form better had_better i takes=v.base|ellipsis.v rarity=4 +peripheral
form 'd_better had_better i modal +peripheral

# ---- A main clause under an asserting Comp: She swore that never again would she go

form that that c takes=c.root.embedded rarity=4 +peripheral
form because because p type=modifier takes=c.root.embedded rarity=4 +peripheral
form when when p type=modifier takes=c.root.embedded rarity=4 +peripheral
form whether whether c as=conditional takes=i.finite rarity=3 +peripheral
form whether_or_not whether_or_not c as=conditional takes=i.finite rarity=3 +peripheral
form whatever whatever p type=modifier takes=d.article rarity=4 +peripheral

# ---- `Why` before a bare verb: Why wait?

class suggesting clause=root as=any takes=i.imperative governor=addressee wh=question licenses=restrictor means=question rarity=2 +peripheral
form why why c suggesting
form why_not why_not c suggesting

# ---- A result that gives its verb an object: sang the baby to sleep, sneezed it off the table

form to_death to_death prt +peripheral
form to_pieces to_pieces prt +peripheral
form to_sleep to_sleep prt +peripheral
form to_tears to_tears prt +peripheral
class outcome [agent _ theme -:prt.to_death|to_pieces|to_sleep|to_tears] +peripheral
class dislodge [agent/animate _ theme goal:p.off|out_of] rarity=4 +peripheral
beat v outcome
boo v dislodge
bore v outcome
burn v outcome
choke v outcome
cough v dislodge
cry v outcome
cut v outcome
dance v outcome
dance v dislodge
drink v outcome
eat v outcome
frighten v outcome
howl v dislodge
laugh v outcome
laugh v dislodge
nurse v outcome
read v outcome
rock v outcome
scare v outcome
shout v dislodge
sing v outcome
smash v outcome
smoke v outcome
sneeze v dislodge
stab v outcome
stare v dislodge
starve v outcome
stone v outcome
talk v outcome
tear v outcome
torture v outcome
walk v dislodge
whistle v dislodge
work v outcome
worry v outcome

# ---- A raising adjective that is fronted takes PRO (Lasnik and Saito 1992): How likely to win is he?

class prospect a-disposition rarity=4 +peripheral
certain a prospect
likely a prospect
sure a prospect
unlikely a prospect

# ---- Adjectives that name a class of people: the famous

class people n-person number=pl +article +peripheral
brave n people
downtrodden n people
faithful n people
famous n people
gifted n people
guilty n people
healthy n people
hungry n people
ignorant n people
innocent n people
lonely n people
meek n people
mighty n people
needy n people
oppressed n people
powerful n people
privileged n people
strong n people
underprivileged n people
weak n people
wealthy n people
wicked n people
wise n people

# ---- Possessive `have` as an auxiliary: Have you any wool?

class owning auxiliary=copula [location _ theme] passive=no rarity=4 +peripheral
form have have v owning form=present agreement=plain
form has have v owning form=present third
form haven't have v owning form=present agreement=plain licenses=negative
form hasn't have v owning form=present third licenses=negative

# ---- Others

class duration type=strong third kind=abstract idiom=measure +peripheral
form long long d duration
form longer long d duration degree=comparative
form how_long how_long d duration type=operator asking
form so_long so_long d duration calls=that
form too_long too_long d duration calls=to
take v extent [- _ theme:d.measure@acc proposition:c.for|to] [- _ experiencer/animate@acc theme:d.measure@acc proposition:c.to] +peripheral
class way type=directional rarity=4 +peripheral
form back back p way
form home home p way
form in in p way
form out out p way
form whoever_else whoever_else d type=determiner third kind=person takes=c.relative.free +peripheral
form whatever_else whatever_else d type=determiner third kind=inanimate weak takes=c.relative.free +peripheral
form some_more some_more q vague bare=yes +peripheral
form rather rather v form=base [experiencer/animate _ proposition:c.null] +peripheral
form but but p type=nominal governor=none takes=pred.base|c.declarative.to rarity=4 +peripheral
form rather_than rather_than p type=modifier governor=none takes=pred.base +peripheral
form than than p type=standard answers=than takes=adv.circumstance rarity=2 +peripheral
form but_not but_not p type=modifier takes=d.unmoved|p.modifier rarity=4 +peripheral
class grading type=determiner singular takes=d weak rarity=5 +peripheral
form more more d grading degree=comparative
form less less d grading degree=comparative
form as_much as_much d grading calls=as
class scarce weak force=few licenses=negative +inverts +peripheral
form hardly_any hardly_any d standing scarce
form scarcely_any scarcely_any d standing scarce
form hardly_anybody hardly_anybody d someone scarce
form hardly_anyone hardly_anyone d someone scarce
form scarcely_anyone scarcely_anyone d someone scarce
form hardly_anything hardly_anything d something scarce
form scarcely_anything scarcely_anything d something scarce
form dare dare i modal needs=strict rarity=3 +peripheral
form need need i modal needs=strict rarity=3 +peripheral

form to_be to_be pred as=due takes=v.passive means=nothing +peripheral
form not not adv type=correlative pairs=but +peripheral +functional
form but_also but conj type=paired +peripheral
form as as p type=modifier|nominal takes=d kind=office rarity=2 +peripheral
form with with p type=modifier takes=pred.p|pred.ing|pred.passive rarity=4 +peripheral
form with with p type=modifier takes=pred.a rarity=2 +peripheral
# These negate only their own phrase, and so invert nothing: With no warning, Tom left.
form with_no with_no p type=modifier takes=n.determined rarity=4 +peripheral
form for_no for_no p type=modifier takes=n.determined rarity=4 +peripheral
form in_order_for in_order_for c as=purpose assigns=acc takes=i.to +peripheral
form how_come how_come adv type=initial +peripheral +functional
