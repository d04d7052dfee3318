format 1
# The closed classes of French, model-written.

class determiner type=determiner person=3 takes=n.determined|q
class article determiner +article
class some type=determiner person=3 takes=n.determined force=existential definite=no
class every force=universal licenses=restrictor
class no force=negative licenses=quantifier definite=no
class asking wh=question definite=no
class subject type=pronoun clitic=subject case=nom
class object type=pronoun clitic=object case=acc
class reflexive type=anaphor clitic=object case=acc
class dative type=selected as=à clitic=object
class stressed type=strong kind=person case=obl
class someone type=indefinite person=3 number=sg kind=person gender=m
class something type=indefinite person=3 number=sg kind=thing gender=m
class numeral type=numeral force=existential person=3
class preposition takes=d assigns=obl
class locative preposition type=selected|place|path
class pointing preposition type=selected|location|path|modifier|predicative
class general preposition type=selected|modifier|nominal|predicative
class subordinator type=modifier takes=i.finite
class day type=modifier|predicative

form le le d article gender=m number=sg means=nothing
form la le d article gender=f number=sg means=nothing
form les le d article number=pl means=nothing
form l' le d article number=sg means=nothing
form un un d some gender=m number=sg
form une un d some gender=f number=sg
form des un d some number=pl
form du du d some gender=m number=sg
form de_la du d some gender=f number=sg
form de_l' du d some number=sg
form de de d some needs=strict
form d' de d some needs=strict
form ce ce d article gender=m number=sg
form cette ce d article gender=f number=sg
form ces ce d article number=pl
form cet ce d article gender=m number=sg
form mon mon d article number=sg
form ma mon d article gender=f number=sg
form mes mon d article number=pl
form ton ton d article number=sg
form ta ton d article gender=f number=sg
form tes ton d article number=pl
form son son d article number=sg
form sa son d article gender=f number=sg
form ses son d article number=pl
form notre notre d article number=sg
form nos notre d article number=pl
form votre votre d article number=sg
form vos votre d article number=pl
form leur leur d article number=sg
form leurs leur d article number=pl
form quel quel d determiner asking gender=m number=sg +linked
form quelle quel d determiner asking gender=f number=sg +linked
form quels quel d determiner asking gender=m number=pl +linked
form quelles quel d determiner asking gender=f number=pl +linked
form tout tout d determiner every takes=d.article gender=m number=sg
form toute tout d determiner every takes=d.article gender=f number=sg
form tous tout d determiner every takes=d.article gender=m number=pl
form toutes tout d determiner every takes=d.article gender=f number=pl
form aucun aucun d determiner no gender=m number=sg
form aucune aucun d determiner no gender=f number=sg
form chaque chaque d determiner every number=sg
form beaucoup_de beaucoup_de d determiner definite=no force=many
form beaucoup_d' beaucoup_de d determiner definite=no force=many
form combien_de combien_de d determiner definite=no asking
form combien_d' combien_de d determiner definite=no asking

form deux deux q numeral number=pl takes=n.determined
form trois trois q numeral number=pl takes=n.determined
form quatre quatre q numeral number=pl takes=n.determined
form cinq cinq q numeral number=pl takes=n.determined
form six six q numeral number=pl takes=n.determined
form sept sept q numeral number=pl takes=n.determined
form huit huit q numeral number=pl takes=n.determined
form neuf neuf q numeral number=pl takes=n.determined
form dix dix q numeral number=pl takes=n.determined
form plusieurs plusieurs q numeral number=pl takes=n.determined
form quelques quelques q numeral number=pl takes=n.determined

form je je d subject kind=person person=1 number=sg
form j' je d subject kind=person person=1 number=sg
form tu tu d subject kind=person person=2 number=sg
form il il d subject person=3 gender=m number=sg
form elle elle d subject person=3 gender=f number=sg
form on on d subject kind=person person=3 number=sg
form nous nous d subject kind=person person=1 number=pl
form vous vous d subject kind=person person=2 number=pl
form ils il d subject person=3 gender=m number=pl
form elles elle d subject person=3 gender=f number=pl
form c' ce d subject person=3 gender=m number=sg
form il il d type=expletive clitic=subject case=nom person=3 gender=m number=sg
form ça ça d type=strong person=3 gender=m number=sg
form cela cela d type=strong person=3 gender=m number=sg
form moi moi d stressed person=1 number=sg
form toi toi d stressed person=2 number=sg
form lui lui d stressed person=3 gender=m number=sg
form elle elle d stressed person=3 gender=f number=sg
form nous nous d stressed person=1 number=pl
form vous vous d stressed person=2 number=pl
form eux lui d stressed person=3 gender=m number=pl
form elles elle d stressed person=3 gender=f number=pl

form me je d object kind=person person=1 number=sg
form me se d reflexive person=1 number=sg
form me je p dative
form m' je d object kind=person person=1 number=sg
form m' se d reflexive person=1 number=sg
form m' je p dative
form te tu d object kind=person person=2 number=sg
form te se d reflexive person=2 number=sg
form te tu p dative
form t' tu d object kind=person person=2 number=sg
form t' se d reflexive person=2 number=sg
form t' tu p dative
form nous nous d object kind=person person=1 number=pl
form nous se d reflexive person=1 number=pl
form nous nous p dative
form vous vous d object kind=person person=2 number=pl
form vous se d reflexive person=2 number=pl
form vous vous p dative
form le il d object person=3 gender=m number=sg
form la elle d object person=3 gender=f number=sg
form l' il d object person=3 number=sg
form les il d object person=3 number=pl
form se se d reflexive person=3
form s' se d reflexive person=3
form lui lui p dative
form leur leur p dative
form y y p type=location|path clitic=object

form qui qui d type=operator person=3 number=sg kind=animate asking
form que que d type=operator person=3 number=sg kind=thing gender=m case=acc asking
form qu' que d type=operator person=3 number=sg kind=thing gender=m case=acc asking
form quoi que d type=operator person=3 number=sg kind=thing gender=m case=obl asking
form qu'_est_ce_qui que d type=operator person=3 number=sg kind=thing gender=m case=nom asking
form qui qui d type=operator kind=animate case=obl wh=relative
form lequel lequel d type=operator gender=m number=sg case=obl wh=relative
form laquelle lequel d type=operator gender=f number=sg case=obl wh=relative
form quelqu'un quelqu'un d someone force=existential definite=no
form tout_le_monde tout_le_monde d someone every
form chacun chacun d someone every
form personne personne d someone no
form quelque_chose quelque_chose d something force=existential definite=no
form rien rien d something no type=operator
form tout tout d something every

avoir v irregular stem.singular=- stem.plural=av stem.stressed=- stem.future=aur +auxiliary takes=v.en
avoir v irregular stem.singular=- stem.plural=av stem.stressed=- stem.future=aur invariable stem.participle=eu [experiencer _ theme]
être v irregular stem.singular=- stem.plural=ét stem.stressed=- stem.future=ser +auxiliary takes=v.en_be
être v irregular stem.singular=- stem.plural=ét stem.stressed=- stem.future=ser invariable stem.participle=été +auxiliary takes=v.passive
être v irregular stem.singular=- stem.plural=ét stem.stressed=- stem.future=ser invariable stem.participle=été auxiliary=copula [- _ proposition:pred.a|d|p]

form ai avoir v form=present person=1 number=sg
form as avoir v form=present person=2 number=sg
form a avoir v form=present person=3 number=sg
form ont avoir v form=present person=3 number=pl
form aie avoir v form=subjunctive person=1 number=sg
form aies avoir v form=subjunctive person=2 number=sg
form ait avoir v form=subjunctive person=3 number=sg
form ayons avoir v form=subjunctive person=1 number=pl
form ayez avoir v form=subjunctive person=2 number=pl
form aient avoir v form=subjunctive person=3 number=pl
form suis être v form=present person=1 number=sg
form es être v form=present person=2 number=sg
form est être v form=present person=3 number=sg
form sommes être v form=present person=1 number=pl
form êtes être v form=present person=2 number=pl
form sont être v form=present person=3 number=pl
form sois être v form=subjunctive person=1 number=sg
form sois être v form=subjunctive person=2 number=sg
form soit être v form=subjunctive person=3 number=sg
form soyons être v form=subjunctive person=1 number=pl
form soyez être v form=subjunctive person=2 number=pl
form soient être v form=subjunctive person=3 number=pl

form ne ne neg +clitic
form n' ne neg +clitic
form pas pas neg
form plus plus neg
form jamais jamais neg
form guère guère neg
form comment comment adv type=postverbal asking
form pourquoi pourquoi adv type=postverbal asking
form tous tous adv type=preverbal +floats
form toutes tous adv type=preverbal +floats
form seulement seulement adv type=focus

# Before the trace of a subject, `que` becomes `qui`.
form que que c as=that takes=i.finite
form que que c as=subjunctive takes=i.subjunctive
form que que c clause=relative as=finite|appositive comp=null takes=i.finite
form que que c clause=relative as=finite|appositive comp=null governor=postposing takes=i.finite +rare
form qu' que c as=that takes=i.finite
form qu' que c as=subjunctive takes=i.subjunctive
form qu' que c clause=relative as=finite|appositive comp=null takes=i.finite
form qu' que c clause=relative as=finite|appositive comp=null governor=postposing takes=i.finite +rare
form qui que c as=that governor=agreeing takes=i.finite
form qui que c clause=relative as=finite|appositive comp=null governor=agreeing takes=i.finite
form est_ce_que est_ce_que c clause=root as=any comp=closed licenses=restrictor takes=i.finite
form est_ce_que est_ce_que c clause=root as=any comp=question licenses=restrictor takes=i.finite
form est_ce_qu' est_ce_que c clause=root as=any comp=closed licenses=restrictor takes=i.finite
form est_ce_qu' est_ce_que c clause=root as=any comp=question licenses=restrictor takes=i.finite
form est_ce_qui est_ce_que c clause=root as=any comp=question governor=agreeing takes=i.finite
form si si c clause=interrogative as=any comp=closed licenses=restrictor takes=i.finite
form s' si c clause=interrogative as=any comp=closed licenses=restrictor takes=i.finite
form de de c +named governor=none takes=i.to
form d' de c +named governor=none takes=i.to
form à à c +named governor=none takes=i.to
form pour pour c as=purpose governor=none takes=i.to

form dans dans p locative
form en en p locative
form sur sur p locative
form sous sous p locative
form chez chez p locative
form devant devant p locative
form derrière derrière p locative
form à à p pointing
form vers vers p preposition type=path
form de de p preposition type=selected|path|nominal
form d' de p preposition type=selected|path|nominal
form avec avec p general
form sans sans p general
form pour pour p general
form contre contre p general
form avant avant p general
form après après p general
form pendant pendant p general
form par par p preposition type=agentive
form parce_que parce_que p subordinator
form parce_qu' parce_que p subordinator
form quand quand p subordinator
form lorsque lorsque p subordinator
form si si p subordinator means=if
form s' si p subordinator means=if
form avant_que avant_que p type=modifier takes=i.subjunctive
form avant_qu' avant_que p type=modifier takes=i.subjunctive
form bien_que bien_que p type=modifier takes=i.subjunctive
form bien_qu' bien_que p type=modifier takes=i.subjunctive
form pour_que pour_que p type=modifier takes=i.subjunctive
form pour_qu' pour_que p type=modifier takes=i.subjunctive
form hier hier p day
form aujourd'hui aujourd'hui p day
form demain demain p day
form maintenant maintenant p day
form ici ici p type=place|path
form là là p type=place|path
form où où p type=place|path asking
form quand quand p day asking
form où où p type=modifier|location|path wh=relative

form et et conj number=pl
form ou ou conj means=or
form mais mais conj

spell au = à le
spell aux = à les
spell du = de le
spell des = de les
spell t-il = il
spell t-elle = elle
spell t-on = on
