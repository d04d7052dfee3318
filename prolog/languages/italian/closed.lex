format 1
# The closed classes of Italian, model-written.

class determiner type=determiner person=3 takes=n.determined|q
class article determiner +article
class some type=determiner person=3 takes=n.determined force=existential definite=no
class every force=universal licenses=restrictor
class no force=negative definite=no
class asking wh=question definite=no
class stressed type=pronoun kind=person
class object type=pronoun clitic=object case=acc
class reflexive type=anaphor clitic=object case=acc
class dative type=selected as=a clitic=object
class someone type=indefinite person=3 number=sg kind=person gender=m
class something type=indefinite person=3 number=sg kind=thing gender=m
class what type=operator person=3 number=sg kind=thing gender=m asking
class numeral type=numeral force=existential person=3
class preposition takes=d assigns=obl
class locative preposition type=selected|place|path
class pointing preposition type=selected|location|path|modifier|predicative
class general preposition type=selected|modifier|nominal|predicative
class subordinator type=modifier takes=i.finite
class day type=modifier|predicative

form il il d article gender=m number=sg means=nothing
form lo il d article gender=m number=sg means=nothing
form la il d article gender=f number=sg means=nothing
form l' il d article number=sg means=nothing
form i il d article gender=m number=pl means=nothing
form gli il d article gender=m number=pl means=nothing
form le il d article gender=f number=pl means=nothing
form un uno d some gender=m number=sg
form uno uno d some gender=m number=sg
form una uno d some gender=f number=sg
form un' uno d some gender=f number=sg
form del del d some gender=m number=sg
form della del d some gender=f number=sg
form dei del d some gender=m number=pl
form degli del d some gender=m number=pl
form delle del d some gender=f number=pl
form questo questo d article gender=m number=sg
form questa questo d article gender=f number=sg
form quest' questo d article number=sg
form questi questo d article gender=m number=pl
form queste questo d article gender=f number=pl
form quel quello d article gender=m number=sg
form quello quello d article gender=m number=sg
form quella quello d article gender=f number=sg
form quell' quello d article number=sg
form quei quello d article gender=m number=pl
form quegli quello d article gender=m number=pl
form quelle quello d article gender=f number=pl
form quanto quanto d determiner asking gender=m number=sg
form quanta quanto d determiner asking gender=f number=sg
form quanti quanto d determiner asking gender=m number=pl
form quante quanto d determiner asking gender=f number=pl
form tutto tutto d determiner every takes=d.article gender=m number=sg
form tutta tutto d determiner every takes=d.article gender=f number=sg
form tutti tutto d determiner every takes=d.article gender=m number=pl
form tutte tutto d determiner every takes=d.article gender=f number=pl
form molto molto d some force=many gender=m number=sg
form molta molto d some force=many gender=f number=sg
form molti molto d some force=many gender=m number=pl
form molte molto d some force=many gender=f number=pl
form alcuni alcuni d some gender=m number=pl
form alcune alcuni d some gender=f number=pl
form quale quale d determiner asking number=sg +linked
form quali quale d determiner asking number=pl +linked
form che che d determiner asking +rare
form ogni ogni d determiner every number=sg
form qualche qualche d some number=sg
# A possessive does without the article before a word for kin: mio padre.
form mio mio d determiner takes=n.determined kind=person gender=m number=sg
form mia mio d determiner takes=n.determined kind=person gender=f number=sg
form tuo tuo d determiner takes=n.determined kind=person gender=m number=sg
form tua tuo d determiner takes=n.determined kind=person gender=f number=sg
form suo suo d determiner takes=n.determined kind=person gender=m number=sg
form sua suo d determiner takes=n.determined kind=person gender=f number=sg

form due due q numeral number=pl takes=n.determined
form tre tre q numeral number=pl takes=n.determined
form quattro quattro q numeral number=pl takes=n.determined
form cinque cinque q numeral number=pl takes=n.determined
form sette sette q numeral number=pl takes=n.determined
form otto otto q numeral number=pl takes=n.determined
form nove nove q numeral number=pl takes=n.determined
form dieci dieci q numeral number=pl takes=n.determined

form io io d stressed person=1 number=sg case=nom
form me io d stressed person=1 number=sg case=acc|obl
form tu tu d stressed person=2 number=sg case=nom
form te tu d stressed person=2 number=sg case=acc|obl
form lui lui d stressed person=3 gender=m number=sg
form lei lei d stressed person=3 gender=f number=sg
form noi noi d stressed person=1 number=pl
form voi voi d stressed person=2 number=pl
form loro loro d stressed person=3 number=pl
form questo questo d type=strong person=3 kind=thing gender=m number=sg

form se_stesso se_stesso d type=anaphor person=3 case=acc|obl gender=m number=sg
form se_stessa se_stesso d type=anaphor person=3 case=acc|obl gender=f number=sg
form se_stessi se_stesso d type=anaphor person=3 case=acc|obl gender=m number=pl
form se_stesse se_stesso d type=anaphor person=3 case=acc|obl gender=f number=pl
form sé_stesso se_stesso d type=anaphor person=3 case=acc|obl gender=m number=sg
form sé_stessa se_stesso d type=anaphor person=3 case=acc|obl gender=f number=sg
form sé_stessi se_stesso d type=anaphor person=3 case=acc|obl gender=m number=pl
form sé_stesse se_stesso d type=anaphor person=3 case=acc|obl gender=f number=pl
form mi io d object kind=person person=1 number=sg
form mi si d reflexive person=1 number=sg
form mi io p dative
form ti tu d object kind=person person=2 number=sg
form ti si d reflexive person=2 number=sg
form ti tu p dative
form ci noi d object kind=person person=1 number=pl
form ci si d reflexive person=1 number=pl
form ci noi p dative
form vi voi d object kind=person person=2 number=pl
form vi si d reflexive person=2 number=pl
form vi voi p dative
form lo lo d object person=3 gender=m number=sg
form la lo d object person=3 gender=f number=sg
form li lo d object person=3 gender=m number=pl
form le lo d object person=3 gender=f number=pl
form l' lo d object person=3 number=sg
form si si d reflexive person=3
form gli gli p dative
form le le p dative
form ci ci p type=location|path clitic=object
form c' ci p type=location|path clitic=object

form chi chi d type=operator person=3 number=sg kind=animate asking
form che che d what +rare
form cosa cosa d what
form che_cosa che_cosa d what
form cui cui d type=operator case=obl wh=relative
form qualcuno qualcuno d someone force=existential definite=no
form ognuno ognuno d someone every
form tutti tutti d someone every number=pl
form qualcosa qualcosa d something force=existential definite=no
form tutto tutto d something every
# A negative word needs `non` unless it is the subject.
form nessuno nessuno d someone no licenses=quantifier case=nom
form nessuno nessuno d someone no needs=strict case=acc|obl
form niente niente d something no licenses=quantifier case=nom
form niente niente d something no needs=strict case=acc|obl

avere v ere rò stem.back=abbi stem.future=av +auxiliary takes=v.en
avere v ere rò uto-avere stem.back=abbi stem.future=av [experiencer _ theme]
dovere v ere rò stem.back=debb stem.future=dov +auxiliary takes=v.infinitive
essere v ere rò stem.future=sa +auxiliary takes=v.en_be
essere v ere rò with-essere stem.participle=stat stem.future=sa +auxiliary takes=v.passive
essere v ere rò with-essere stem.participle=stat stem.future=sa auxiliary=copula [- _ proposition:pred.a|d|p]
potere v ere rò stem.back=poss stem.future=pot +auxiliary takes=v.infinitive
stare v are rò stem.future=sta +auxiliary takes=v.gerund

form ho avere v form=present person=1 number=sg
form hai avere v form=present person=2 number=sg
form ha avere v form=present person=3 number=sg
form abbiamo avere v form=present person=1 number=pl
form hanno avere v form=present person=3 number=pl
form abbiamo avere v form=subjunctive person=1 number=pl
form abbiate avere v form=subjunctive person=2 number=pl
form devo dovere v form=present person=1 number=sg
form devi dovere v form=present person=2 number=sg
form deve dovere v form=present person=3 number=sg
form dobbiamo dovere v form=present person=1 number=pl
form devono dovere v form=present person=3 number=pl
form dobbiamo dovere v form=subjunctive person=1 number=pl
form dobbiate dovere v form=subjunctive person=2 number=pl
form puoi potere v form=present person=2 number=sg
form può potere v form=present person=3 number=sg
form possiamo potere v form=present person=1 number=pl
form possiamo potere v form=subjunctive person=1 number=pl
form possiate potere v form=subjunctive person=2 number=pl
form stai stare v form=present person=2 number=sg
form stanno stare v form=present person=3 number=pl
form stia stare v form=subjunctive number=sg
form stiano stare v form=subjunctive person=3 number=pl
form sono essere v form=present person=1 number=sg
form sei essere v form=present person=2 number=sg
form è essere v form=present person=3 number=sg
form siamo essere v form=present person=1 number=pl
form siete essere v form=present person=2 number=pl
form sono essere v form=present person=3 number=pl
form ero essere v form=past person=1 number=sg
form eri essere v form=past person=2 number=sg
form era essere v form=past person=3 number=sg
form eravamo essere v form=past person=1 number=pl
form eravate essere v form=past person=2 number=pl
form erano essere v form=past person=3 number=pl
form sia essere v form=subjunctive number=sg
form siamo essere v form=subjunctive person=1 number=pl
form siate essere v form=subjunctive person=2 number=pl
form siano essere v form=subjunctive person=3 number=pl
form fossi essere v form=subjunctive tense=past person=1 number=sg
form fossi essere v form=subjunctive tense=past person=2 number=sg
form fosse essere v form=subjunctive tense=past person=3 number=sg
form fossimo essere v form=subjunctive tense=past person=1 number=pl
form foste essere v form=subjunctive tense=past person=2 number=pl
form fossero essere v form=subjunctive tense=past person=3 number=pl
form stessi stare v form=subjunctive tense=past person=1 number=sg
form stessi stare v form=subjunctive tense=past person=2 number=sg
form stesse stare v form=subjunctive tense=past person=3 number=sg
form stessimo stare v form=subjunctive tense=past person=1 number=pl
form steste stare v form=subjunctive tense=past person=2 number=pl
form stessero stare v form=subjunctive tense=past person=3 number=pl
form dovuto dovere v form=en
form potuto potere v form=en
form aver avere v form=infinitive

form non non neg +clitic licenses=negative
form mai mai adv type=preverbal needs=strict
form più più adv type=preverbal needs=strict
form mica mica adv type=preverbal needs=strict
form come come adv type=postverbal asking
form solo solo adv type=focus
form anche anche adv type=focus

form che che c as=that takes=i.finite
form che che c as=subjunctive takes=i.subjunctive
form che che c clause=relative as=finite|appositive comp=null takes=i.finite
form se se c clause=interrogative as=any comp=closed licenses=restrictor takes=i.finite|i.subjunctive
form di di c +named governor=none takes=i.to
form a a c +named governor=none takes=i.to
form per per c as=purpose governor=none takes=i.to
# `perché` alone among question words lets the subject follow it.
form perché perché c clause=root as=any comp=closed takes=i.finite
form perché perché c clause=interrogative as=any comp=closed takes=i.finite

form in in p locative
form su su p locative
form sotto sotto p locative
form dietro dietro p locative
form a a p pointing
form ad a p pointing
form verso verso p preposition type=path
form di di p preposition type=selected|nominal|predicative
form da da p preposition type=selected|path
form da da p preposition type=agentive
form con con p general
form senza senza p general
form per per p general
form contro contro p general
form dopo dopo p general
form durante durante p general
form perché perché p subordinator
form quando quando p subordinator
form se se p subordinator means=if
form mentre mentre p subordinator
form prima_che prima_che p type=modifier takes=i.subjunctive
form benché benché p type=modifier takes=i.subjunctive
form ieri ieri p day
form oggi oggi p day
form domani domani p day
form adesso adesso p day
form ora ora p day
form stasera stasera p day
form qui qui p type=place|path
form lì lì p type=place|path
form là là p type=place|path
form dove dove p type=place|path asking
form dov' dove p type=place|path asking
form quando quando p day asking
form dove dove p type=modifier|location|path wh=relative

form e e conj number=pl
form ed e conj number=pl
form o o conj means=or
form ma ma conj

spell al = a il
spell allo = a lo
spell alla = a la
spell all' = a l'
spell ai = a i
spell agli = a gli
spell alle = a le
spell dal = da il
spell dallo = da lo
spell dalla = da la
spell dall' = da l'
spell dai = da i
spell dagli = da gli
spell dalle = da le
spell del = di il
spell dello = di lo
spell della = di la
spell dell' = di l'
spell dei = di i
spell degli = di gli
spell delle = di le
spell nel = in il
spell nello = in lo
spell nella = in la
spell nell' = in l'
spell nei = in i
spell negli = in gli
spell nelle = in le
spell sul = su il
spell sullo = su lo
spell sulla = su la
spell sull' = su l'
spell sui = su i
spell sugli = su gli
spell sulle = su le
