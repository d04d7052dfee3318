format 1
# The closed classes of Japanese, model-written.

class particle +particle takes=n.determined|q
class pronoun cased topical type=pronoun kind=person
class pointing cased topical type=strong person=3 number=sg
class asking wh=question definite=no
class postposition takes=d assigns=obl
class copula auxiliary=copula [- _ proposition:pred.a|d]
class counting takes=n.determined person=3
class counted counting force=existential
class prenominal [theme _] use=attributive
class concord type=postverbal needs=strict

# A Case particle is a head-final D.
form ga ga d particle case=nom
form o o d particle case=acc
form wo o d particle case=acc
form ni ni d particle case=dat
form wa wa d particle case=nom|acc
form mo mo d particle case=nom|acc
form ni_wa ni d particle case=dat

anata d pronoun person=2 number=sg
boku d pronoun person=1 number=sg
kanojo d pronoun person=3 number=sg gender=f
kanozyo d pronoun person=3 number=sg gender=f
kare d pronoun person=3 number=sg gender=m
karera d pronoun person=3 number=pl
kimi d pronoun person=2 number=sg
watashi d pronoun person=1 number=sg
watashitachi d pronoun person=1 number=pl
watasi d pronoun person=1 number=sg
watasitati d pronoun person=1 number=pl

are d pointing kind=thing
kore d pointing kind=thing
sore d pointing kind=thing

jibun d cased type=anaphor
jibunjishin d cased type=anaphor stem=jibunjishin|jibun_jishin
otagai d cased type=anaphor number=pl
zibun d cased type=anaphor
zibunzisin d cased type=anaphor stem=zibunzisin|zibun_zisin

dare d cased type=operator person=3 kind=person asking
doko d cased type=operator person=3 kind=place asking
dore d cased type=operator person=3 kind=thing asking
nani d cased type=operator person=3 gender=n asking

dareka d cased type=indefinite person=3 kind=person force=existential definite=no
minna d cased topical type=indefinite person=3 kind=person force=universal
nanika d cased type=indefinite person=3 gender=n force=existential definite=no
form daremo_ga daremo d type=indefinite person=3 kind=person force=universal case=nom
form daremo_o daremo d type=indefinite person=3 kind=person force=universal case=acc
form dareka dareka d type=indefinite person=3 kind=person force=existential case=nom|acc
form nanika nanika d type=indefinite person=3 gender=n force=existential case=acc

form koko koko d type=strong person=3 kind=place case=obl
form soko soko d type=strong person=3 kind=place case=obl
form asoko asoko d type=strong person=3 kind=place case=obl

form kono kono a prenominal
form sono sono a prenominal
form ano ano a prenominal
form dono dono a prenominal wh=question
form donna donna a prenominal wh=question
form subete_no subete a prenominal
form takusan_no takusan a prenominal
form hitori_no hitori a prenominal
form hutari_no hutari a prenominal
form futari_no futari a prenominal
form sannin_no sannin a prenominal
form san_nin_no sannin a prenominal
form sansatu_no sansatu a prenominal
form san_satu_no sansatu a prenominal

# A quantifier that heads its phrase follows the noun: hon san-satu-o.
form subete subete q counting force=universal
form hitori hitori q counted
form hutari hutari q counted
form futari hutari q counted
form sannin sannin q counted
form san_nin sannin q counted
form sansatu sansatu q counted
form san_satu sansatu q counted

# A negative quantifier floats beside a silent argument.
form daremo daremo adv concord
form dare_mo daremo adv concord
form nanimo nanimo adv concord
form nani_mo nanimo adv concord
form zenzen zenzen adv concord
form kessite kessite adv concord
form kesshite kessite adv concord
form naze naze adv type=postverbal|initial asking
form doosite doosite adv type=postverbal|initial asking
form doushite doosite adv type=postverbal|initial asking
form itu itu adv type=postverbal|initial asking
form itsu itu adv type=postverbal|initial asking
form doo doo adv type=postverbal asking

form ni ni p postposition type=selected|agentive
form ni_yotte niyotte p postposition type=agentive
form niyotte niyotte p postposition type=agentive
form e e p postposition type=selected
form made made p postposition type=selected
form kara kara p postposition type=selected
form de de p postposition type=modifier
form to to p postposition type=selected|modifier
form no no p postposition type=nominal
form no_tame_ni tame p postposition type=modifier
form ni_tuite nituite p postposition type=modifier
form ni_tsuite nituite p postposition type=modifier
form kara kara p type=modifier takes=i.finite
form node node p type=modifier takes=i.finite
form toki toki p type=modifier takes=i.finite
form mae_ni mae p type=modifier takes=i.finite
form ato_de ato p type=modifier takes=i.finite

form to to c as=that takes=i.finite governor=proper
form to_iu toiu c +named takes=i.finite
form ka ka c clause=interrogative as=any comp=closed takes=i.finite
form no_ka ka c clause=interrogative as=any comp=closed takes=i.finite
form kadooka kadooka c clause=interrogative as=any comp=closed takes=i.finite
form ka_dooka kadooka c clause=interrogative as=any comp=closed takes=i.finite
form ka_doo_ka kadooka c clause=interrogative as=any comp=closed takes=i.finite
form ka_douka kadooka c clause=interrogative as=any comp=closed takes=i.finite
form ka ka c clause=root as=any comp=closed takes=i.finite
form no no c clause=root as=any comp=closed takes=i.finite
form no_desu_ka ka c clause=root as=any comp=closed takes=i.finite
form yo yo c clause=root as=any takes=i.finite
form ne ne c clause=root as=any takes=i.finite
# Examples are often cited under `koto`, to do without a topic.
form koto koto c clause=root as=any takes=i.finite +rare

iru v vowel-stem +auxiliary takes=v.bare
form da da v copula form=present
form desu da v copula form=present
form datta da v copula form=past
form desita da v copula form=past
form deshita da v copula form=past
form de_aru da v copula form=present
form de_wa_nai da v copula form=present negated
form dewa_nai da v copula form=present negated
form zya_nai da v copula form=present negated
form ja_nai da v copula form=present negated
form dewa_arimasen da v copula form=present negated
form nai aru v form=present negated
form nakatta aru v form=past negated

form to to conj number=pl
