format 1
# The closed classes of German, model-written.

class determiner type=determiner person=3 takes=n.determined|q
class article determiner +article declension=weak
class relative type=operator wh=relative
class possessive ein-word singular-endings plural-endings determiner
class asking wh=question definite=no
class no force=negative licenses=quantifier definite=no
class someone type=indefinite person=3 number=sg kind=person
class something type=indefinite person=3 number=sg gender=n case=nom|acc|dat
class numeral type=numeral force=existential person=3
class modal modal-present weak-past +auxiliary takes=v.bare
class where type=selected|place takes=d assigns=dat
class whither type=selected|path takes=d assigns=acc
class general type=selected|modifier|nominal|predicative takes=d
class subordinator type=extraposed takes=i.finite
class cited clause=root as=any takes=i.finite +rare

form der der d article number=sg gender=m case=nom means=nothing
form den der d article number=sg gender=m case=acc means=nothing
form dem der d article number=sg gender=m|n case=dat means=nothing
form das der d article number=sg gender=n case=nom|acc means=nothing
form die der d article number=sg gender=f case=nom|acc means=nothing
form der der d article number=sg gender=f case=dat|gen means=nothing
form die der d article number=pl case=nom|acc means=nothing
form den der d article number=pl case=dat means=nothing
form des der d article number=sg gender=m|n case=gen means=nothing
form der der d article number=pl case=gen means=nothing

form der der d relative number=sg gender=m case=nom
form den der d relative number=sg gender=m case=acc
form dem der d relative number=sg gender=m|n case=dat
form das der d relative number=sg gender=n case=nom|acc
form die der d relative number=sg gender=f case=nom|acc
form der der d relative number=sg gender=f case=dat
form die der d relative number=pl case=nom|acc
form denen der d relative number=pl case=dat
form dessen der d relative number=sg gender=m|n case=gen +possessor
form deren der d relative number=sg gender=f case=gen +possessor
form deren der d relative number=pl case=gen +possessor

alle d plural-endings stem=all determiner force=universal licenses=restrictor
dein d possessive
dieser d der-word singular-endings plural-endings determiner
ein d ein-word singular-endings determiner takes=n.determined force=existential definite=no
ihre d possessive stem=ihr
jeder d der-word singular-endings determiner takes=n.determined force=universal licenses=restrictor
kein d ein-word singular-endings plural-endings determiner no
mein d possessive
sein d possessive
unser d possessive
welcher d der-word singular-endings plural-endings determiner asking +linked

form ich ich d type=pronoun person=1 number=sg kind=person case=nom
form mich ich d type=pronoun person=1 number=sg kind=person case=acc
form mir ich d type=pronoun person=1 number=sg kind=person case=dat
form mich sich d type=anaphor person=1 number=sg case=acc
form mir sich d type=anaphor person=1 number=sg case=dat
form du du d type=pronoun person=2 number=sg kind=person case=nom
form dich du d type=pronoun person=2 number=sg kind=person case=acc
form dir du d type=pronoun person=2 number=sg kind=person case=dat
form dich sich d type=anaphor person=2 number=sg case=acc
form dir sich d type=anaphor person=2 number=sg case=dat
form er er d type=pronoun person=3 number=sg gender=m case=nom
form ihn er d type=pronoun person=3 number=sg gender=m case=acc
form ihm er d type=pronoun person=3 number=sg gender=m case=dat
form sie sie d type=pronoun person=3 number=sg gender=f case=nom|acc
form ihr sie d type=pronoun person=3 number=sg gender=f case=dat
form es es d type=pronoun person=3 number=sg gender=n case=nom|acc
form wir wir d type=pronoun person=1 number=pl kind=person case=nom
form uns wir d type=pronoun person=1 number=pl kind=person case=acc|dat
form uns sich d type=anaphor person=1 number=pl case=acc|dat
form ihr ihr d type=pronoun person=2 number=pl kind=person case=nom
form euch ihr d type=pronoun person=2 number=pl kind=person case=acc|dat
form euch sich d type=anaphor person=2 number=pl case=acc|dat
form sie sie d type=pronoun person=3 number=pl case=nom|acc
form ihnen sie d type=pronoun person=3 number=pl case=dat

form sich sich d type=anaphor person=3 case=acc|dat
form einander einander d type=anaphor number=pl case=acc|dat
form es es d type=expletive person=3 number=sg case=nom
form das das d type=strong person=3 number=sg gender=n case=nom|acc +rare
form man man d someone case=nom
form wer wer d type=operator person=3 number=sg kind=animate case=nom asking
form wen wer d type=operator person=3 number=sg kind=animate case=acc asking
form wem wer d type=operator person=3 number=sg kind=animate case=dat asking
form wessen wer d type=operator case=gen +possessor asking
form was was d type=operator person=3 number=sg kind=thing case=nom|acc asking
form jeder jedermann d someone force=universal case=nom
form jeden jedermann d someone force=universal case=acc
form jedem jedermann d someone force=universal case=dat
form alle all d someone number=pl force=universal case=nom|acc
form jemand jemand d someone force=existential case=nom|acc|dat
form jemanden jemand d someone force=existential case=acc
form jemandem jemand d someone force=existential case=dat
form niemand niemand d someone no case=nom|acc|dat
form niemanden niemand d someone no case=acc
form niemandem niemand d someone no case=dat
form etwas etwas d something force=existential
form nichts nichts d something no
form alles alles d something force=universal case=nom|acc

form zwei zwei q numeral number=pl takes=n.determined
form drei drei q numeral number=pl takes=n.determined
form vier vier q numeral number=pl takes=n.determined
form fünf fünf q numeral number=pl takes=n.determined
form sechs sechs q numeral number=pl takes=n.determined
form sieben sieben q numeral number=pl takes=n.determined
form acht acht q numeral number=pl takes=n.determined
form neun neun q numeral number=pl takes=n.determined
form zehn zehn q numeral number=pl takes=n.determined
form viele viele q type=vague person=3 number=pl force=many takes=n.determined
form vielen viele q type=vague person=3 number=pl force=many takes=n.determined
form einige einige q type=vague person=3 number=pl force=existential takes=n.determined
form einigen einige q type=vague person=3 number=pl force=existential takes=n.determined

dürfen v modal stem.high=darf stem.past=durf
haben v present weak-past stem.high=ha stem.past=hat|hät +auxiliary takes=v.en
haben v present weak-past with-haben stem.high=ha stem.past=hat|hät stem.participle=gehabt [experiencer _ theme]
können v modal stem.high=kann stem.past=konn|könn
möchten v weak-past stem=möch +auxiliary takes=v.bare
müssen v modal stem.high=muss stem.past=muss|müss
sein v strong-past stem.past=war +auxiliary takes=v.en_be
sein v strong-past with-sein stem.past=war stem.participle=gewesen auxiliary=copula [- _ proposition:pred.a|d|p]
sollen v modal
werden v present stem.long=werde +auxiliary takes=v.bare
werden v present with-sein stem.long=werde stem.participle=worden +auxiliary takes=v.passive
werden v present with-sein stem.long=werde stem.participle=geworden [- _ proposition:pred.a|d]
wollen v modal-present weak-past stem.high=will [experiencer/animate _ theme] [experiencer/animate _ proposition:c.that]
wollen v modal stem.high=will

form sein sein v form=bare
form sein sein v form=infinitive marker=zu
form bin sein v form=present person=1 number=sg
form bist sein v form=present person=2 number=sg
form ist sein v form=present person=3 number=sg
form sind sein v form=present person=1|3 number=pl
form seid sein v form=present person=2 number=pl
form wäre sein v form=finite person=1 number=sg
form wärst sein v form=finite person=2 number=sg
form wäre sein v form=finite person=3 number=sg
form wären sein v form=finite person=1|3 number=pl
form wärt sein v form=finite person=2 number=pl
form wirst werden v form=present person=2 number=sg
form wird werden v form=present person=3 number=sg
form wurde werden v form=past person=1 number=sg
form wurdest werden v form=past person=2 number=sg
form wurde werden v form=past person=3 number=sg
form wurden werden v form=past person=1|3 number=pl
form wurdet werden v form=past person=2 number=pl
form würde werden v form=finite person=1 number=sg
form würdest werden v form=finite person=2 number=sg
form würde werden v form=finite person=3 number=sg
form würden werden v form=finite person=1|3 number=pl
form würdet werden v form=finite person=2 number=pl
form musst müssen v form=present person=2 number=sg

form nicht nicht adv type=postverbal licenses=negative means=not
form nie nie adv type=postverbal licenses=negative means=not
form niemals niemals adv type=postverbal licenses=negative means=not
form nur nur adv type=focus
form wann wann adv type=postverbal asking
form warum warum adv type=postverbal asking
form wie wie adv type=postverbal asking
form wie wie adv type=intensifier asking

form dass dass c as=that takes=i.finite
form ob ob c clause=interrogative as=any comp=closed licenses=restrictor takes=i.finite
form um um c as=purpose governor=none takes=i.to
# Examples are often cited as bare subordinate clauses: "dass Hans Maria liebt".
form dass dass c cited
form ob ob c cited
form weil weil c cited

form als als p subordinator
form bevor bevor p subordinator
form nachdem nachdem p subordinator
form obwohl obwohl p subordinator
form während während p subordinator
form weil weil p subordinator
form wenn wenn p subordinator means=if

form an an p where
form an an p whither
form auf auf p where
form auf auf p whither
form hinter hinter p where
form hinter hinter p whither
form in in p where
form in in p whither
form neben neben p where
form neben neben p whither
form über über p where
form über über p whither
form unter unter p where
form unter unter p whither
form vor vor p where
form vor vor p whither
form zwischen zwischen p where
form zwischen zwischen p whither

form aus aus p type=selected|path|nominal|predicative takes=d assigns=dat
form bei bei p where
form nach nach p type=selected|path|nominal takes=d assigns=dat
form zu zu p type=selected|path takes=d assigns=dat
form von von p type=selected|nominal|predicative takes=d assigns=dat
form von von p type=agentive takes=d assigns=dat
form mit mit p general assigns=dat
form seit seit p general assigns=dat
form durch durch p whither
form für für p general
form gegen gegen p general
form ohne ohne p general
form trotz trotz p general assigns=gen
form während während p general assigns=gen
form wegen wegen p general assigns=gen
form hier hier p type=place
form da da p type=place
form dort dort p type=place
form zu_Hause zu_Hause p type=place
form nach_Hause nach_Hause p type=path
form wo wo p type=place asking
form wohin wohin p type=path asking
form woher woher p type=path asking

form ab ab prt
form an an prt
form auf auf prt
form ein ein prt
form mit mit prt
form vor vor prt
form zu zu prt

form und und conj number=pl
form oder oder conj means=or
form aber aber conj

spell am = an dem
spell ans = an das
spell aufs = auf das
spell beim = bei dem
spell im = in dem
spell ins = in das
spell vom = von dem
spell zum = zu dem
spell zur = zu der
