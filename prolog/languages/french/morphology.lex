format 1
# French inflection, model-written. `past` is the imperfect, and `finite` the conditional.

# `stressed` is the stem of achète, `soft` that of mangeons, and `future` that of achèterai.
paradigm er -er form=infinitive
paradigm er stressed:-e form=present person=1 number=sg
paradigm er stressed:-es form=present person=2 number=sg
paradigm er stressed:-e form=present person=3 number=sg
paradigm er soft:-ons form=present person=1 number=pl
paradigm er -ez form=present person=2 number=pl
paradigm er stressed:-ent form=present person=3 number=pl
paradigm er soft:-ais form=past person=1 number=sg
paradigm er soft:-ais form=past person=2 number=sg
paradigm er soft:-ait form=past person=3 number=sg
paradigm er -ions form=past person=1 number=pl
paradigm er -iez form=past person=2 number=pl
paradigm er soft:-aient form=past person=3 number=pl
paradigm er future:-erai form=future person=1 number=sg
paradigm er future:-eras form=future person=2 number=sg
paradigm er future:-era form=future person=3 number=sg
paradigm er future:-erons form=future person=1 number=pl
paradigm er future:-erez form=future person=2 number=pl
paradigm er future:-eront form=future person=3 number=pl
paradigm er future:-erais form=finite person=1 number=sg
paradigm er future:-erais form=finite person=2 number=sg
paradigm er future:-erait form=finite person=3 number=sg
paradigm er future:-erions form=finite person=1 number=pl
paradigm er future:-eriez form=finite person=2 number=pl
paradigm er future:-eraient form=finite person=3 number=pl
paradigm er stressed:-e form=subjunctive person=1 number=sg
paradigm er stressed:-es form=subjunctive person=2 number=sg
paradigm er stressed:-e form=subjunctive person=3 number=sg
paradigm er -ions form=subjunctive person=1 number=pl
paradigm er -iez form=subjunctive person=2 number=pl
paradigm er stressed:-ent form=subjunctive person=3 number=pl

paradigm ir -ir form=infinitive
paradigm ir -is form=present person=1 number=sg
paradigm ir -is form=present person=2 number=sg
paradigm ir -it form=present person=3 number=sg
paradigm ir -issons form=present person=1 number=pl
paradigm ir -issez form=present person=2 number=pl
paradigm ir -issent form=present person=3 number=pl
paradigm ir -issais form=past person=1 number=sg
paradigm ir -issais form=past person=2 number=sg
paradigm ir -issait form=past person=3 number=sg
paradigm ir -issions form=past person=1 number=pl
paradigm ir -issiez form=past person=2 number=pl
paradigm ir -issaient form=past person=3 number=pl
paradigm ir -irai form=future person=1 number=sg
paradigm ir -iras form=future person=2 number=sg
paradigm ir -ira form=future person=3 number=sg
paradigm ir -irons form=future person=1 number=pl
paradigm ir -irez form=future person=2 number=pl
paradigm ir -iront form=future person=3 number=pl
paradigm ir -irais form=finite person=1 number=sg
paradigm ir -irais form=finite person=2 number=sg
paradigm ir -irait form=finite person=3 number=sg
paradigm ir -irions form=finite person=1 number=pl
paradigm ir -iriez form=finite person=2 number=pl
paradigm ir -iraient form=finite person=3 number=pl
paradigm ir -isse form=subjunctive person=1 number=sg
paradigm ir -isses form=subjunctive person=2 number=sg
paradigm ir -isse form=subjunctive person=3 number=sg
paradigm ir -issions form=subjunctive person=1 number=pl
paradigm ir -issiez form=subjunctive person=2 number=pl
paradigm ir -issent form=subjunctive person=3 number=pl

# Other verbs give their stems: boi-s, buv-ons, boiv-ent, boir-ai.
paradigm irregular - form=infinitive
paradigm irregular singular:-s form=present person=1 number=sg
paradigm irregular singular:-s form=present person=2 number=sg
paradigm irregular singular:-t form=present person=3 number=sg
paradigm irregular plural:-ons form=present person=1 number=pl
paradigm irregular plural:-ez form=present person=2 number=pl
paradigm irregular stressed:-ent form=present person=3 number=pl
paradigm irregular plural:-ais form=past person=1 number=sg
paradigm irregular plural:-ais form=past person=2 number=sg
paradigm irregular plural:-ait form=past person=3 number=sg
paradigm irregular plural:-ions form=past person=1 number=pl
paradigm irregular plural:-iez form=past person=2 number=pl
paradigm irregular plural:-aient form=past person=3 number=pl
paradigm irregular future:-ai form=future person=1 number=sg
paradigm irregular future:-as form=future person=2 number=sg
paradigm irregular future:-a form=future person=3 number=sg
paradigm irregular future:-ons form=future person=1 number=pl
paradigm irregular future:-ez form=future person=2 number=pl
paradigm irregular future:-ont form=future person=3 number=pl
paradigm irregular future:-ais form=finite person=1 number=sg
paradigm irregular future:-ais form=finite person=2 number=sg
paradigm irregular future:-ait form=finite person=3 number=sg
paradigm irregular future:-ions form=finite person=1 number=pl
paradigm irregular future:-iez form=finite person=2 number=pl
paradigm irregular future:-aient form=finite person=3 number=pl
paradigm irregular stressed:-e form=subjunctive person=1 number=sg
paradigm irregular stressed:-es form=subjunctive person=2 number=sg
paradigm irregular stressed:-e form=subjunctive person=3 number=sg
paradigm irregular plural:-ions form=subjunctive person=1 number=pl
paradigm irregular plural:-iez form=subjunctive person=2 number=pl
paradigm irregular stressed:-ent form=subjunctive person=3 number=pl

# A participle chooses its auxiliary: `perfect=be` takes être. It agrees with the
# subject there and in the passive, and otherwise only with an object that has moved.
class with-be form=en passive=no perfect=be

paradigm é-avoir -é form=en passive=no
paradigm é-avoir -é form=en passive=only gender=m number=sg
paradigm é-avoir -ée form=en passive=only gender=f number=sg
paradigm é-avoir -és form=en passive=only gender=m number=pl
paradigm é-avoir -ées form=en passive=only gender=f number=pl
paradigm é-avoir -ée form=en passive=no object=moved gender=f number=sg
paradigm é-avoir -és form=en passive=no object=moved gender=m number=pl
paradigm é-avoir -ées form=en passive=no object=moved gender=f number=pl
paradigm é-avoir -é with-be object=reflexive gender=m number=sg
paradigm é-avoir -ée with-be object=reflexive gender=f number=sg
paradigm é-avoir -és with-be object=reflexive gender=m number=pl
paradigm é-avoir -ées with-be object=reflexive gender=f number=pl
paradigm é-être -é with-be gender=m number=sg
paradigm é-être -ée with-be gender=f number=sg
paradigm é-être -és with-be gender=m number=pl
paradigm é-être -ées with-be gender=f number=pl

paradigm i-avoir -i form=en passive=no
paradigm i-avoir -i form=en passive=only gender=m number=sg
paradigm i-avoir -ie form=en passive=only gender=f number=sg
paradigm i-avoir -is form=en passive=only gender=m number=pl
paradigm i-avoir -ies form=en passive=only gender=f number=pl
paradigm i-avoir -ie form=en passive=no object=moved gender=f number=sg
paradigm i-avoir -is form=en passive=no object=moved gender=m number=pl
paradigm i-avoir -ies form=en passive=no object=moved gender=f number=pl
paradigm i-avoir -i with-be object=reflexive gender=m number=sg
paradigm i-avoir -ie with-be object=reflexive gender=f number=sg
paradigm i-avoir -is with-be object=reflexive gender=m number=pl
paradigm i-avoir -ies with-be object=reflexive gender=f number=pl

paradigm with-avoir participle:- form=en passive=no
paradigm with-avoir participle:- form=en passive=only gender=m number=sg
paradigm with-avoir participle:-e form=en passive=only gender=f number=sg
paradigm with-avoir participles:- form=en passive=only gender=m number=pl
paradigm with-avoir participle:-es form=en passive=only gender=f number=pl
paradigm with-avoir participle:-e form=en passive=no object=moved gender=f number=sg
paradigm with-avoir participles:- form=en passive=no object=moved gender=m number=pl
paradigm with-avoir participle:-es form=en passive=no object=moved gender=f number=pl
paradigm with-avoir participle:- with-be object=reflexive gender=m number=sg
paradigm with-avoir participle:-e with-be object=reflexive gender=f number=sg
paradigm with-avoir participles:- with-be object=reflexive gender=m number=pl
paradigm with-avoir participle:-es with-be object=reflexive gender=f number=pl
paradigm with-être participle:- with-be gender=m number=sg
paradigm with-être participle:-e with-be gender=f number=sg
paradigm with-être participles:- with-be gender=m number=pl
paradigm with-être participle:-es with-be gender=f number=pl

paradigm invariable participle:- form=en passive=no

paradigm noun - number=sg
paradigm noun -s number=pl
paradigm other-noun - number=sg
paradigm other-noun plural:- number=pl

paradigm adjective - gender=m number=sg
paradigm adjective feminine:-e gender=f number=sg
paradigm adjective -s gender=m number=pl
paradigm adjective feminine:-es gender=f number=pl
paradigm other-adjective - gender=m number=sg
paradigm other-adjective feminine:-e gender=f number=sg
paradigm other-adjective plural:- gender=m number=pl
paradigm other-adjective feminine:-es gender=f number=pl
paradigm epicene - number=sg
paradigm epicene -s number=pl
