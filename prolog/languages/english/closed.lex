format 1

# The closed classes of English, model-written. The features are explained in docs/theory.md.

class determiner type=determiner person=3 takes=n.determined
class counting determiner takes=n.determined|q
class standing determiner takes=n.determined|q|ellipsis.n
class singular number=sg bare=no
class pronoun type=pronoun
class anaphor type=anaphor case=acc|nom
class someone type=indefinite person=3 number=sg kind=person bare=general
class something type=indefinite person=3 number=sg gender=n
class weak definite=no
class some weak force=existential
class every force=universal licenses=universal
class no weak force=negative licenses=quantifier +inverts
class any weak force=existential needs=weak
class asking wh=question weak
class numeral type=numeral force=existential person=3
class vague type=vague person=3
class ordinal [theme _] +ordinal
class modal takes=v.base|ellipsis.v|v.remnant|v.emptied licenses=modal
class modal-not takes=v.base|ellipsis.v|v.remnant|v.emptied licenses=negative
class modal-clitic modal
class do takes=v.bare|ellipsis.v|v.remnant|v.emptied means=nothing
class do-not do
class perfect +auxiliary takes=v.en|ellipsis.v|v.remnant|v.emptied aspect=perfect
class progressive +auxiliary takes=v.ing|v.passive|ellipsis.v aspect=progressive
class perfect-clitic perfect
class progressive-clitic progressive
class copula auxiliary=copula [- _ proposition:pred.a|d|p|c]
class existential auxiliary=copula there=only [- _ theme]
class cleft auxiliary=copula [- _ -:c.cleft]
class destined auxiliary=copula +rare [- _ proposition:i.to] means=be_to
class third person=3 number=sg
class place type=selected|place takes=d
class place-and-path type=selected|place|path takes=d
class direction type=selected|path|directional|predicative takes=d
class general-preposition type=selected|modifier|nominal|predicative takes=d
class time type=selected|modifier|nominal|predicative takes=d.unmoved|i.finite +locative +temporal
class subordinator type=modifier takes=i.finite
class somewhere type=place|path

form the the d counting takes=n.determined|q|n.substantive +article definite=article means=nothing
form a a d determiner singular some before=consonant
form an a d determiner singular some before=vowel
form this this d counting number=sg +article
form that that d counting number=sg +article named=no
form this this d type=strong third kind=inanimate +rare
form that that d type=strong third kind=inanimate +rare
form these this d standing number=pl +article
form those that d standing number=pl +article
form every every d determiner singular every
form each each d determiner singular every takes=n.determined|ellipsis.n named=no
form some some d determiner some +positive takes=n.determined|ellipsis.n
form any any d standing any
form no no d counting no
form none none d determiner no takes=ellipsis.n
form all all d determiner bare=yes every licenses=restrictor takes=n.determined|q|ellipsis.n named=no
form all all d determiner every licenses=restrictor takes=d.article
form half half d determiner takes=d.article|ellipsis.n
form both both d determiner number=pl force=universal takes=n.determined|d.article|ellipsis.n named=no
form most most d determiner bare=yes force=most takes=n.determined|ellipsis.n
form either either d determiner singular takes=n.determined|ellipsis.n named=no
form neither neither d determiner singular no takes=n.determined|ellipsis.n named=no
form another another d determiner singular some takes=n.determined|ellipsis.n means=other
form such_a such_a d determiner singular weak calls=that before=consonant
form such_an such_an d determiner singular weak calls=that before=vowel
form quite_a quite_a d determiner singular weak before=consonant
form quite_an quite_an d determiner singular weak before=vowel
form many_a many_a d determiner singular weak before=consonant
form a_lot_of a_lot_of d determiner bare=yes weak force=many
form lots_of lots_of d determiner bare=yes weak force=many
form plenty_of plenty_of d determiner bare=yes weak force=many
form a_couple_of a_couple_of d determiner number=pl some
form a_number_of a_number_of d determiner number=pl some
form a_lot a_lot d type=strong person=3 weak
form plenty plenty d type=strong person=3 weak
form last last d determiner number=sg kind=time
form next next d determiner number=sg kind=time
form enough enough d determiner bare=yes weak calls=to takes=n.determined|ellipsis.n
form enough enough d determiner bare=yes weak calls=that rarity=4 +peripheral
form 's 's d type=possessive person=3 +article takes=n.determined|q|ellipsis.n|pred.ing
form ' 's d type=possessive person=3 +article takes=n.determined|q|ellipsis.n|pred.ing
form which which d standing asking +linked
form what what d determiner asking named=no
form whichever whichever d determiner
form whatever whatever d determiner
form who who d type=operator third kind=animate asking
form whom who d type=operator third kind=animate case=acc asking
form what what d type=operator third asking kind=inanimate
# What bit you?
form what what d type=operator third asking kind=animal case=nom
form whose whose d type=operator case=gen +possessor asking
form who who d type=operator kind=animate wh=relative piped=no
form whom who d type=operator kind=animate case=acc wh=relative
form which which d type=operator gender=n wh=relative
form whose whose d type=operator case=gen +possessor wh=relative
form what what d type=determiner third kind=inanimate weak +rare takes=c.relative.free
form whatever whatever d type=determiner third kind=inanimate weak +rare takes=c.relative.free
form whoever whoever d type=determiner third kind=person takes=c.relative.free
form I I d pronoun person=1 number=sg kind=person case=nom clitic=subject
form me I d pronoun person=1 number=sg kind=person case=acc
form my I d pronoun person=1 number=sg kind=person case=gen +possessor
form mine mine d type=strong person=3
form myself myself d anaphor person=1 number=sg
form we we d pronoun person=1 number=pl kind=person case=nom clitic=subject
form us we d pronoun person=1 number=pl kind=person case=acc
form our we d pronoun person=1 number=pl kind=person case=gen +possessor
form ours ours d type=strong person=3
form ourselves ourselves d anaphor person=1 number=pl
form he he d pronoun third gender=m kind=person case=nom clitic=subject bare=no
form him he d pronoun third gender=m kind=person case=acc bare=no
form his he d pronoun third gender=m kind=person case=gen +possessor
form his his d type=strong person=3
form himself himself d anaphor third gender=m
form she she d pronoun third gender=f kind=person case=nom clitic=subject bare=no
form her she d pronoun third gender=f kind=person case=acc bare=no
form her she d pronoun third gender=f kind=person case=gen +possessor
form hers hers d type=strong person=3
form herself herself d anaphor third gender=f
form they they d pronoun person=3 number=pl case=nom clitic=subject
form them they d pronoun person=3 number=pl case=acc
form their they d pronoun person=3 number=pl case=gen +possessor
form theirs theirs d type=strong person=3
form themselves themselves d anaphor person=3 number=pl
form you you d pronoun person=2 number=pl kind=person clitic=subject
form your you d pronoun person=2 number=pl kind=person case=gen +possessor
form yours yours d type=strong person=3
form yourself yourself d anaphor person=2
form yourselves yourselves d anaphor person=2
form it it d pronoun third kind=inanimate clitic=subject
form it it d pronoun third kind=animate gender=n clitic=subject rarity=4
form its it d pronoun third gender=n case=gen +possessor
form itself itself d anaphor third gender=n
form it it d type=expletive third gender=n clitic=subject
form there there d type=expletive adverbial=there clitic=subject
form oneself oneself d anaphor third
form each_other each_other d type=anaphor number=pl case=acc|nom|possessive means=reciprocal
form one_another one_another d type=anaphor number=pl case=acc|nom|possessive means=reciprocal
form somebody somebody d someone some +positive
form somebody_else somebody_else d someone some +positive means=other
form someone someone d someone some +positive
form someone_else someone_else d someone some +positive means=other
form something something d something some +positive
form something_else something_else d something some +positive means=other
form everybody everybody d someone every
form everybody_else everybody_else d someone every means=other
form everyone everyone d someone every
form everyone_else everyone_else d someone every means=other
form everything everything d something every
form everything_else everything_else d something every means=other
form anybody anybody d someone any
form anybody_else anybody_else d someone any means=other
form anyone anyone d someone any
form anyone_else anyone_else d someone any means=other
form anything anything d something any
form anything_else anything_else d something any means=other
form nobody nobody d someone no
form nobody_else nobody_else d someone no means=other
form no_one no_one d someone no
form no_one_else no_one_else d someone no means=other
form nothing nothing d something no
form nothing_else nothing_else d something no means=other
form how_much how_much d type=operator third kind=inanimate asking rarity=2 +peripheral
form who_else who_else d type=operator third kind=animate asking means=other
form what_else what_else d type=operator third asking means=other
form one one n number=sg count=yes +rare
form ones one n number=pl
form others other n number=pl
form one one q numeral singular
form zero zero q numeral number=pl
form two two q numeral number=pl
form three three q numeral number=pl
form four four q numeral number=pl
form five five q numeral number=pl
form six six q numeral number=pl
form seven seven q numeral number=pl
form eight eight q numeral number=pl
form nine nine q numeral number=pl
form ten ten q numeral number=pl
form eleven eleven q numeral number=pl
form twelve twelve q numeral number=pl
form thirteen thirteen q numeral number=pl
form fourteen fourteen q numeral number=pl
form fifteen fifteen q numeral number=pl
form sixteen sixteen q numeral number=pl
form seventeen seventeen q numeral number=pl
form eighteen eighteen q numeral number=pl
form nineteen nineteen q numeral number=pl
form twenty twenty q numeral number=pl
form thirty thirty q numeral number=pl
form forty forty q numeral number=pl
form fifty fifty q numeral number=pl
form sixty sixty q numeral number=pl
form seventy seventy q numeral number=pl
form eighty eighty q numeral number=pl
form ninety ninety q numeral number=pl
form hundred hundred q numeral number=pl
form thousand thousand q numeral number=pl
form million million q numeral number=pl
form billion billion q numeral number=pl
form dozen dozen q numeral number=pl
form a_hundred a_hundred q numeral number=pl
form a_thousand a_thousand q numeral number=pl
form a_million a_million q numeral number=pl
form a_billion a_billion q numeral number=pl
form a_dozen a_dozen q numeral number=pl
form many many q vague number=pl force=many
form few few q vague number=pl force=few licenses=negative +inverts
form several several q vague number=pl force=existential
form a_few a_few q vague number=pl force=existential
form much much q vague number=sg bare=yes
form little little q vague number=sg bare=yes
form a_little a_little q vague number=sg bare=yes
form more more q type=comparative person=3 bare=yes degree=comparative
form less less q type=comparative person=3 bare=yes degree=comparative
form fewer fewer q type=comparative person=3 number=pl degree=comparative
form first first a ordinal licenses=negative
form second second a ordinal licenses=negative
form third third a ordinal licenses=negative
form fourth fourth a ordinal licenses=negative
form fifth fifth a ordinal licenses=negative
form sixth sixth a ordinal licenses=negative
form seventh seventh a ordinal licenses=negative
form eighth eighth a ordinal licenses=negative
form ninth ninth a ordinal licenses=negative
form tenth tenth a ordinal licenses=negative
form eleventh eleventh a ordinal licenses=negative
form twelfth twelfth a ordinal licenses=negative
form twentieth twentieth a ordinal licenses=negative
form hundredth hundredth a ordinal licenses=negative
form only only a [theme _] use=attributive licenses=negative +ordinal
form very very a [theme _] use=attributive definite=only +rare
form such such a [theme _] use=attributive calls=that
form more_than more_than adv type=numeral
form less_than less_than adv type=numeral
form fewer_than fewer_than adv type=numeral
form about about adv type=numeral
form approximately approximately adv type=numeral
form exactly exactly adv type=numeral
form over over adv type=numeral
form nearly nearly adv type=numeral
form at_least at_least adv type=numeral needs=averse
form at_most at_most adv type=numeral needs=averse
form at_least at_least adv type=sentence +rare
form very very adv type=intensifier
form quite quite adv type=intensifier
form pretty pretty adv type=intensifier
form quite quite adv type=preverbal +rare
form so so adv type=intensifier calls=that
form too too adv type=intensifier calls=to
form as as adv type=intensifier calls=as +functional
form more more adv type=intensifier|postverbal degree=comparative
form less less adv type=intensifier|postverbal degree=comparative
form most most adv type=intensifier degree=superlative
form most most adv type=postverbal degree=superlative +rare rarity=3
form least least adv type=intensifier|postverbal degree=superlative
form enough enough adv type=enough|postverbal calls=to
form much much adv type=differential
form far far adv type=differential
form even even adv type=differential
form no no adv type=differential
form any any adv type=differential
form a_lot a_lot adv type=differential
form a_bit a_bit adv type=differential
form a_bit a_bit adv type=intensifier
form a_little a_little adv type=intensifier
form much much adv type=postverbal
form a_lot a_lot adv type=postverbal
form a_little a_little adv type=postverbal
form a_bit a_bit adv type=postverbal
form how how adv type=intensifier asking means=degree calls=how
form how how adv type=manner asking means=manner aspect=means
form why why adv type=postverbal asking means=reason
form why why adv type=postverbal wh=relative means=reason
form how how a [theme _] use=predicative asking
form only only adv type=focus|preverbal|prepositional|numeral licenses=negative
form only only adv type=prepositional +inverts licenses=negative rarity=2 +peripheral +functional
form even even adv type=focus|preverbal|prepositional
form just just adv type=focus|prepositional +rare
form almost almost adv type=focus|prepositional +rare
form nearly nearly adv type=focus|prepositional +rare
form right right adv type=prepositional
form straight straight adv type=prepositional
form not not adv type=numeral +rare licenses=negative
form not_one not_one d determiner singular no +peripheral
form not_a_single not_a_single d determiner singular no +peripheral
form not_every not_every d determiner singular force=not_every licenses=negative
form not_all not_all d standing bare=yes force=not_every licenses=negative
form not_everyone not_everyone d someone force=not_every licenses=negative
form not_everybody not_everybody d someone force=not_every licenses=negative
form also also adv type=sentence
form too too adv type=postverbal
form either either adv type=postverbal needs=strict
form as_well as_well adv type=postverbal
form please please adv type=initial|postverbal|preverbal +functional
form but but adv type=initial rarity=2 +functional +opens
form and and adv type=initial rarity=2 +functional +opens
form so so adv type=initial +rare +functional
form yes yes adv type=initial +rare +functional +opens
form never never adv type=preverbal|postverbal|initial +negative means=not
form ever ever adv type=preverbal needs=strict means=nothing
form at_all at_all adv type=postverbal needs=strict
form no_longer no_longer adv type=preverbal +negative
form all all adv type=preverbal +floats +rare
form both both adv type=preverbal +floats +rare
form each each adv type=preverbal +floats +rare
form both both adv type=correlative means=nothing pairs=and +functional
form either either adv type=correlative means=nothing pairs=or +functional
form neither neither adv type=correlative means=nothing pairs=nor +functional
form not_only not_only adv type=correlative means=nothing pairs=but +functional
form now now adv type=time
form then then adv type=time
form of_course of_course adv type=sentence
form in_fact in_fact adv type=sentence
form for_example for_example adv type=sentence
form before before adv type=postverbal +rare
form not not neg
form can can i modal negation=outside
form could could i modal negation=outside
form may may i modal
form might might i modal
form must must i modal
form shall shall i modal +future
form will will i modal +future negation=outside
form would would i modal negation=outside
form should should i modal clause=finite|subjunctive raising=conditional
form can't can i modal-not negation=outside
form cannot can i modal-not negation=outside
form couldn't could i modal-not negation=outside
form mightn't might i modal-not
form mustn't must i modal-not
form shan't shall i modal-not
form shouldn't should i modal-not
form won't will i modal-not negation=outside
form wouldn't would i modal-not negation=outside
form needn't need i modal-not negation=outside
form 'll will i modal-clitic +future negation=outside leans=clitic
form 'd would i modal-clitic negation=outside leans=clitic
form ought_to ought_to i modal
form had_better had_better i modal
form do do i do agreement=plain tense=present
form don't do i do-not agreement=plain licenses=negative tense=present
form does do i do third tense=present
form doesn't do i do-not third licenses=negative tense=present
form did do i do tense=past
form didn't do i do-not licenses=negative tense=past
form do do i clause=imperative takes=v.base means=nothing
form don't do i clause=imperative takes=v.base|ellipsis.v licenses=negative means=nothing
form let's let i clause=imperative takes=v.base means=let_us
form to to i clause=to takes=v.base|ellipsis.v
form to to i clause=purpose takes=v.base
form in_order_to in_order_to i clause=purpose takes=v.base
form have have v perfect form=base
form have have v perfect form=present agreement=plain
form has have v perfect form=present third
form had have v perfect form=past raising=conditional
form having have v perfect form=gerund
form haven't have v perfect form=present agreement=plain licenses=negative
form hasn't have v perfect form=present third licenses=negative
form hadn't have v perfect form=past licenses=negative
form 've have v perfect-clitic form=present agreement=plain leans=clitic
form 've have v perfect-clitic form=base leans=clitic
form 's have v perfect-clitic form=present third leans=clitic
form 'd have v perfect-clitic form=past leans=clitic
form be be v progressive form=base
form be be v copula form=base
form be be v existential form=base
form be be v cleft form=base
form being be v +auxiliary takes=v.passive form=ing
form being be v copula form=ing
form being be v existential form=ing
form been be v progressive form=en
form been be v copula form=en
form been be v existential form=en
form been be v cleft form=en
form am be v progressive form=present person=1 number=sg
form am be v copula form=present person=1 number=sg
form am be v destined form=present person=1 number=sg
form is be v progressive form=present third
form is be v copula form=present third
form is be v existential form=present third
form is be v cleft form=present third
form is be v destined form=present third
form are be v progressive form=present number=pl
form are be v copula form=present number=pl
form are be v existential form=present number=pl
form are be v destined form=present number=pl
form was be v progressive form=past number=sg
form was be v copula form=past number=sg
form was be v existential form=past number=sg
form was be v cleft form=past number=sg
form was be v destined form=past number=sg
form were be v progressive form=past number=pl raising=conditional
form were be v copula form=past number=pl raising=conditional
form were be v existential form=past number=pl raising=conditional
form were be v destined form=past number=pl raising=conditional
form isn't be v progressive form=present third licenses=negative
form isn't be v copula form=present third licenses=negative
form isn't be v existential form=present third licenses=negative
form isn't be v cleft form=present third licenses=negative
form isn't be v destined form=present third licenses=negative
form aren't be v progressive form=present number=pl licenses=negative
form aren't be v copula form=present number=pl licenses=negative
form aren't be v existential form=present number=pl licenses=negative
form aren't be v destined form=present number=pl licenses=negative
form wasn't be v progressive form=past number=sg licenses=negative
form wasn't be v copula form=past number=sg licenses=negative
form wasn't be v existential form=past number=sg licenses=negative
form wasn't be v cleft form=past number=sg licenses=negative
form wasn't be v destined form=past number=sg licenses=negative
form weren't be v progressive form=past number=pl licenses=negative
form weren't be v copula form=past number=pl licenses=negative
form weren't be v existential form=past number=pl licenses=negative
form weren't be v destined form=past number=pl licenses=negative
form 'm be v progressive-clitic form=present person=1 number=sg leans=clitic
form 'm be v copula form=present person=1 number=sg leans=clitic
form 'm be v destined form=present person=1 number=sg leans=clitic
form 's be v progressive-clitic form=present third leans=clitic
form 's be v copula form=present third leans=clitic
form 's be v existential form=present third leans=clitic
form 's be v cleft form=present third leans=clitic
form 's be v destined form=present third leans=clitic
form 're be v progressive-clitic form=present number=pl leans=clitic
form 're be v copula form=present number=pl leans=clitic
form 're be v existential form=present number=pl leans=clitic
form 're be v destined form=present number=pl leans=clitic
form that that c takes=i.finite answers=that
form that that c as=subjunctive takes=i.subjunctive
form that that c clause=relative as=finite comp=null governor=proper takes=i.finite
form that that c clause=interrogative as=any comp=filled takes=i.finite
form that that c clause=cleft as=any comp=focus governor=proper takes=i.finite
form who who c clause=cleft as=any comp=focus governor=proper takes=i.finite
form which which c clause=cleft as=any comp=focus governor=proper takes=i.finite
form for for c assigns=acc takes=i.to answers=to
form for for c clause=relative as=to comp=null assigns=acc takes=i.to answers=to
form if if c clause=interrogative as=any comp=closed licenses=restrictor takes=i.finite
form whether whether c clause=interrogative as=any|subject comp=closed licenses=restrictor takes=i.finite
form whether whether c clause=interrogative as=any|subject comp=closed governor=none takes=i.to
form whether_or_not whether_or_not c clause=interrogative as=any|subject comp=closed governor=none takes=i.to
form whether_or_not whether_or_not c clause=interrogative as=any comp=closed licenses=restrictor takes=i.finite
form as as pred takes=a.predicative|d|v.ing
form at at p place locative=no attaches=high
form in in p place
form on on p place
form upon upon p place
form beside beside p place
form near near p place
form next_to next_to p place
form in_front_of in_front_of p place
form on_top_of on_top_of p place
form among among p place
form amongst amongst p place
form between between p place
form above above p place
form below below p place
form beneath beneath p place
form within within p place
form opposite opposite p place
form close_to close_to p place
form throughout throughout p place
form under under p place-and-path
form behind behind p place-and-path
form inside inside p place-and-path
form outside outside p place-and-path
form over over p place-and-path
form around around p place-and-path
form round round p place-and-path
form across across p place-and-path
form along along p place-and-path
form through through p place-and-path
form past past p place-and-path
form beyond beyond p place-and-path
form against against p place-and-path
form underneath underneath p place-and-path
form alongside alongside p place-and-path
form off off p direction type=selected|path|nominal|predicative
form up up p direction type=selected|path|nominal|predicative
form down down p direction type=selected|path|nominal|predicative
form off off p type=place takes=d rarity=4 +peripheral
form up up p type=place takes=d rarity=4 +peripheral
form down down p type=place takes=d rarity=4 +peripheral
form off_of off_of p type=path takes=d +rare
form out out p type=path takes=d +rare
form to to p direction means=nothing
form into into p direction
form onto onto p direction
form toward toward p direction
form towards towards p direction
form out_of out_of p direction type=selected|path|nominal|predicative
form away_from away_from p direction type=selected|path|nominal|predicative
form via via p direction type=selected|path|nominal|predicative
form from from p type=selected|path|active|nominal|predicative takes=d|p.place
form from from p type=oblique takes=d|p.place kind=inanimate
form from from p type=oblique takes=d kind=institution
form from from p type=path|modifier|nominal takes=pred.p rarity=4 +peripheral
form after after p type=selected takes=d +rare
form of of p type=selected|nominal takes=d means=nothing
form of of p type=predicative takes=d +rare means=nothing
form with with p general-preposition locative=object attaches=high
form for for p general-preposition
form about about p type=selected|nominal|predicative takes=d
form about about p type=modifier takes=d.unmoved +rare
form like like p general-preposition
form unlike unlike p general-preposition takes=d.unmoved
form during during p general-preposition takes=d.unmoved +temporal
form despite despite p general-preposition takes=d.unmoved
form except except p general-preposition takes=d.unmoved
form besides besides p general-preposition takes=d.unmoved
form regarding regarding p general-preposition takes=d.unmoved
form concerning concerning p general-preposition takes=d.unmoved
form because_of because_of p general-preposition takes=d.unmoved
form instead_of instead_of p general-preposition takes=d.unmoved
form according_to according_to p general-preposition takes=d.unmoved
form in_spite_of in_spite_of p general-preposition takes=d.unmoved
form due_to due_to p general-preposition takes=d.unmoved
form per per p general-preposition takes=d.unmoved
form without without p general-preposition takes=d.unmoved licenses=restrictor
form before before p time licenses=restrictor
form after after p time
form since since p time
form until until p time
form till till p time
form by by p type=selected|location|nominal|predicative takes=d
form by by p type=active takes=d kind=thing
form by by p type=active takes=d kind=time
form by by p type=active takes=d kind=measure
form by by p type=active governor=none takes=pred.ing
form by by p type=active takes=d kind=abstract rarity=3
form by by p type=agentive takes=d
form by by p type=oblique takes=d kind=time
form because because p subordinator
form although although p subordinator
form though though p subordinator
form whereas whereas p subordinator
form once once p subordinator
form as_if as_if p subordinator licenses=conditional
form as_though as_though p subordinator licenses=conditional
form so_that so_that p subordinator
form even_though even_though p subordinator
form as_soon_as as_soon_as p subordinator
form as_long_as as_long_as p subordinator
form now_that now_that p subordinator
form whenever whenever p subordinator
form wherever wherever p subordinator
form when when p subordinator
form if if p subordinator licenses=conditional means=if
form unless unless p subordinator licenses=conditional means=unless
form even_if even_if p subordinator licenses=conditional
form while while p subordinator
form while while p type=modifier governor=none takes=pred.ing
form when when p type=modifier governor=none takes=pred.ing
form as as p type=modifier takes=i.finite|d +rare
form than than p type=standard answers=than licenses=restrictor takes=d|i.finite|p.modifier|c.relative.comment|a.predicative|c.declarative.that|c.declarative.to
form than than p type=modifier answers=than licenses=restrictor takes=d|i.finite|p.modifier|c.relative.free|adv.postverbal|a.predicative
form as as p type=standard answers=as takes=d|i.finite|c.relative.comment
form as as p type=modifier answers=as takes=d|i.finite|c.relative.free
form here here p somewhere
form there there p type=location|path|modifier|predicative governor=clitic
form there there p type=nominal rarity=5
form somewhere somewhere p somewhere
form everywhere everywhere p somewhere
form elsewhere elsewhere p somewhere
form upstairs upstairs p somewhere
form downstairs downstairs p somewhere
form outside outside p somewhere
form inside inside p somewhere
form abroad abroad p somewhere
form home home p type=path|predicative|location
form anywhere anywhere p somewhere needs=weak
form nowhere nowhere p somewhere licenses=negative
form today today adv type=postverbal|initial
form yesterday yesterday adv type=postverbal|initial
form tomorrow tomorrow adv type=postverbal|initial
form tonight tonight adv type=postverbal|initial
form today today p type=predicative +rare
form yesterday yesterday p type=predicative +rare
form tomorrow tomorrow p type=predicative +rare
form tonight tonight p type=predicative +rare
form today today p type=nominal +rare
form yesterday yesterday p type=nominal +rare
form tomorrow tomorrow p type=nominal +rare
form tonight tonight p type=nominal +rare
form today today d type=strong third gender=n +rare
form yesterday yesterday d type=strong third gender=n +rare
form tomorrow tomorrow d type=strong third gender=n +rare
form where where p type=place|path asking means=place
form where where p type=modifier|location wh=relative means=place
form when when p type=modifier|location wh=relative means=time
form when when p type=modifier|predicative asking means=time
form what_time what_time p type=modifier asking means=time +peripheral
form about about prt
form ahead ahead prt
form along along prt
form apart apart prt
form around around prt
form aside aside prt
form away away prt
form back back prt
form by by prt
form down down prt
form forward forward prt
form in in prt
form off off prt
form on on prt
form out out prt
form over over prt
form together together prt
form up up prt
form through through prt
form away away p type=predicative +rare
form back back p type=predicative +rare
form out out p type=predicative +rare
form over over p type=predicative +rare
form up up p type=predicative +rare
form down down p type=predicative +rare
form off off p type=predicative +rare
form in in p type=predicative +rare
form on on p type=predicative +rare
form around around p type=predicative +rare
form o'clock o'clock n number=pl kind=time
form a.m. a.m. n number=pl kind=time
form p.m. p.m. n number=pl kind=time
form ago ago p type=nominal
form hundred hundred n number=sg +rare
form thousand thousand n number=sg +rare
form million million n number=sg +rare
form billion billion n number=sg +rare
form dozen dozen n number=sg +rare
form hundreds hundreds n number=pl
form thousands thousands n number=pl
form millions millions n number=pl
form billions billions n number=pl
form dozens dozens n number=pl
form and and conj number=pl
form as_well_as as_well_as conj
form or or conj means=or
form nor nor conj means=nor type=paired
form but but conj type=paired
form so so conj type=paratactic rarity=3 +peripheral
form yet yet conj type=paratactic rarity=5 +peripheral
form , , conj type=comma number=pl

form -na to i clause=to takes=v.base|ellipsis.v leans=suffix
spell gonna = going -na
spell wanna = want -na
