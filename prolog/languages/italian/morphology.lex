format 1
# Italian inflection, model-written. `past` is the imperfect, and `finite` the conditional.

# `front` is the stem before i (mang-i, gioch-i), and `back` that before o and a (veng-o).
paradigm are -are form=infinitive
paradigm are -ando form=gerund
paradigm are -o form=present person=1 number=sg
paradigm are front:-i form=present person=2 number=sg
paradigm are -a form=present person=3 number=sg
paradigm are front:-iamo form=present person=1 number=pl
paradigm are -ate form=present person=2 number=pl
paradigm are -ano form=present person=3 number=pl
paradigm are -avo form=past person=1 number=sg
paradigm are -avi form=past person=2 number=sg
paradigm are -ava form=past person=3 number=sg
paradigm are -avamo form=past person=1 number=pl
paradigm are -avate form=past person=2 number=pl
paradigm are -avano form=past person=3 number=pl
paradigm are front:-i form=subjunctive number=sg
paradigm are front:-iamo form=subjunctive person=1 number=pl
paradigm are front:-iate form=subjunctive person=2 number=pl
paradigm are front:-ino form=subjunctive person=3 number=pl
paradigm are -assi form=subjunctive tense=past person=1 number=sg
paradigm are -assi form=subjunctive tense=past person=2 number=sg
paradigm are -asse form=subjunctive tense=past person=3 number=sg
paradigm are -assimo form=subjunctive tense=past person=1 number=pl
paradigm are -aste form=subjunctive tense=past person=2 number=pl
paradigm are -assero form=subjunctive tense=past person=3 number=pl

paradigm ere -ere form=infinitive
paradigm ere -endo form=gerund
paradigm ere back:-o form=present person=1 number=sg
paradigm ere -i form=present person=2 number=sg
paradigm ere -e form=present person=3 number=sg
paradigm ere -iamo form=present person=1 number=pl
paradigm ere -ete form=present person=2 number=pl
paradigm ere back:-ono form=present person=3 number=pl
paradigm ere -evo form=past person=1 number=sg
paradigm ere -evi form=past person=2 number=sg
paradigm ere -eva form=past person=3 number=sg
paradigm ere -evamo form=past person=1 number=pl
paradigm ere -evate form=past person=2 number=pl
paradigm ere -evano form=past person=3 number=pl
paradigm ere back:-a form=subjunctive number=sg
paradigm ere -iamo form=subjunctive person=1 number=pl
paradigm ere -iate form=subjunctive person=2 number=pl
paradigm ere back:-ano form=subjunctive person=3 number=pl
paradigm ere -essi form=subjunctive tense=past person=1 number=sg
paradigm ere -essi form=subjunctive tense=past person=2 number=sg
paradigm ere -esse form=subjunctive tense=past person=3 number=sg
paradigm ere -essimo form=subjunctive tense=past person=1 number=pl
paradigm ere -este form=subjunctive tense=past person=2 number=pl
paradigm ere -essero form=subjunctive tense=past person=3 number=pl

paradigm ire -ire form=infinitive
paradigm ire -endo form=gerund
paradigm ire back:-o form=present person=1 number=sg
paradigm ire -i form=present person=2 number=sg
paradigm ire -e form=present person=3 number=sg
paradigm ire -iamo form=present person=1 number=pl
paradigm ire -ite form=present person=2 number=pl
paradigm ire back:-ono form=present person=3 number=pl
paradigm ire -ivo form=past person=1 number=sg
paradigm ire -ivi form=past person=2 number=sg
paradigm ire -iva form=past person=3 number=sg
paradigm ire -ivamo form=past person=1 number=pl
paradigm ire -ivate form=past person=2 number=pl
paradigm ire -ivano form=past person=3 number=pl
paradigm ire back:-a form=subjunctive number=sg
paradigm ire -iamo form=subjunctive person=1 number=pl
paradigm ire -iate form=subjunctive person=2 number=pl
paradigm ire back:-ano form=subjunctive person=3 number=pl
paradigm ire -issi form=subjunctive tense=past person=1 number=sg
paradigm ire -issi form=subjunctive tense=past person=2 number=sg
paradigm ire -isse form=subjunctive tense=past person=3 number=sg
paradigm ire -issimo form=subjunctive tense=past person=1 number=pl
paradigm ire -iste form=subjunctive tense=past person=2 number=pl
paradigm ire -issero form=subjunctive tense=past person=3 number=pl

paradigm isc -ire form=infinitive
paradigm isc -endo form=gerund
paradigm isc -isco form=present person=1 number=sg
paradigm isc -isci form=present person=2 number=sg
paradigm isc -isce form=present person=3 number=sg
paradigm isc -iamo form=present person=1 number=pl
paradigm isc -ite form=present person=2 number=pl
paradigm isc -iscono form=present person=3 number=pl
paradigm isc -ivo form=past person=1 number=sg
paradigm isc -ivi form=past person=2 number=sg
paradigm isc -iva form=past person=3 number=sg
paradigm isc -ivamo form=past person=1 number=pl
paradigm isc -ivate form=past person=2 number=pl
paradigm isc -ivano form=past person=3 number=pl
paradigm isc -isca form=subjunctive number=sg
paradigm isc -iamo form=subjunctive person=1 number=pl
paradigm isc -iate form=subjunctive person=2 number=pl
paradigm isc -iscano form=subjunctive person=3 number=pl
paradigm isc -issi form=subjunctive tense=past person=1 number=sg
paradigm isc -issi form=subjunctive tense=past person=2 number=sg
paradigm isc -isse form=subjunctive tense=past person=3 number=sg
paradigm isc -issimo form=subjunctive tense=past person=1 number=pl
paradigm isc -iste form=subjunctive tense=past person=2 number=pl
paradigm isc -issero form=subjunctive tense=past person=3 number=pl

paradigm erò future:-erò form=future person=1 number=sg
paradigm erò future:-erai form=future person=2 number=sg
paradigm erò future:-erà form=future person=3 number=sg
paradigm erò future:-eremo form=future person=1 number=pl
paradigm erò future:-erete form=future person=2 number=pl
paradigm erò future:-eranno form=future person=3 number=pl
paradigm erò future:-erei form=finite person=1 number=sg
paradigm erò future:-eresti form=finite person=2 number=sg
paradigm erò future:-erebbe form=finite person=3 number=sg
paradigm erò future:-eremmo form=finite person=1 number=pl
paradigm erò future:-ereste form=finite person=2 number=pl
paradigm erò future:-erebbero form=finite person=3 number=pl

paradigm irò -irò form=future person=1 number=sg
paradigm irò -irai form=future person=2 number=sg
paradigm irò -irà form=future person=3 number=sg
paradigm irò -iremo form=future person=1 number=pl
paradigm irò -irete form=future person=2 number=pl
paradigm irò -iranno form=future person=3 number=pl
paradigm irò -irei form=finite person=1 number=sg
paradigm irò -iresti form=finite person=2 number=sg
paradigm irò -irebbe form=finite person=3 number=sg
paradigm irò -iremmo form=finite person=1 number=pl
paradigm irò -ireste form=finite person=2 number=pl
paradigm irò -irebbero form=finite person=3 number=pl

paradigm rò future:-rò form=future person=1 number=sg
paradigm rò future:-rai form=future person=2 number=sg
paradigm rò future:-rà form=future person=3 number=sg
paradigm rò future:-remo form=future person=1 number=pl
paradigm rò future:-rete form=future person=2 number=pl
paradigm rò future:-ranno form=future person=3 number=pl
paradigm rò future:-rei form=finite person=1 number=sg
paradigm rò future:-resti form=finite person=2 number=sg
paradigm rò future:-rebbe form=finite person=3 number=sg
paradigm rò future:-remmo form=finite person=1 number=pl
paradigm rò future:-reste form=finite person=2 number=pl
paradigm rò future:-rebbero form=finite person=3 number=pl

# A participle chooses its auxiliary: `perfect=be` takes essere. It agrees with the
# subject there and in the passive, and otherwise only with an object that has moved.
class with-be form=en passive=no perfect=be

paradigm ato-avere -ato form=en passive=no
paradigm ato-avere -ato form=en passive=only gender=m number=sg
paradigm ato-avere -ata form=en passive=only gender=f number=sg
paradigm ato-avere -ati form=en passive=only gender=m number=pl
paradigm ato-avere -ate form=en passive=only gender=f number=pl
paradigm ato-avere -ata form=en passive=no object=moved gender=f number=sg
paradigm ato-avere -ati form=en passive=no object=moved gender=m number=pl
paradigm ato-avere -ate form=en passive=no object=moved gender=f number=pl
paradigm ato-avere -ato with-be object=reflexive gender=m number=sg
paradigm ato-avere -ata with-be object=reflexive gender=f number=sg
paradigm ato-avere -ati with-be object=reflexive gender=m number=pl
paradigm ato-avere -ate with-be object=reflexive gender=f number=pl
paradigm ato-essere -ato with-be gender=m number=sg
paradigm ato-essere -ata with-be gender=f number=sg
paradigm ato-essere -ati with-be gender=m number=pl
paradigm ato-essere -ate with-be gender=f number=pl

paradigm uto-avere -uto form=en passive=no
paradigm uto-avere -uto form=en passive=only gender=m number=sg
paradigm uto-avere -uta form=en passive=only gender=f number=sg
paradigm uto-avere -uti form=en passive=only gender=m number=pl
paradigm uto-avere -ute form=en passive=only gender=f number=pl
paradigm uto-avere -uta form=en passive=no object=moved gender=f number=sg
paradigm uto-avere -uti form=en passive=no object=moved gender=m number=pl
paradigm uto-avere -ute form=en passive=no object=moved gender=f number=pl
paradigm uto-avere -uto with-be object=reflexive gender=m number=sg
paradigm uto-avere -uta with-be object=reflexive gender=f number=sg
paradigm uto-avere -uti with-be object=reflexive gender=m number=pl
paradigm uto-avere -ute with-be object=reflexive gender=f number=pl
paradigm uto-essere -uto with-be gender=m number=sg
paradigm uto-essere -uta with-be gender=f number=sg
paradigm uto-essere -uti with-be gender=m number=pl
paradigm uto-essere -ute with-be gender=f number=pl

paradigm ito-avere -ito form=en passive=no
paradigm ito-avere -ito form=en passive=only gender=m number=sg
paradigm ito-avere -ita form=en passive=only gender=f number=sg
paradigm ito-avere -iti form=en passive=only gender=m number=pl
paradigm ito-avere -ite form=en passive=only gender=f number=pl
paradigm ito-avere -ita form=en passive=no object=moved gender=f number=sg
paradigm ito-avere -iti form=en passive=no object=moved gender=m number=pl
paradigm ito-avere -ite form=en passive=no object=moved gender=f number=pl
paradigm ito-avere -ito with-be object=reflexive gender=m number=sg
paradigm ito-avere -ita with-be object=reflexive gender=f number=sg
paradigm ito-avere -iti with-be object=reflexive gender=m number=pl
paradigm ito-avere -ite with-be object=reflexive gender=f number=pl
paradigm ito-essere -ito with-be gender=m number=sg
paradigm ito-essere -ita with-be gender=f number=sg
paradigm ito-essere -iti with-be gender=m number=pl
paradigm ito-essere -ite with-be gender=f number=pl

paradigm with-avere participle:-o form=en passive=no
paradigm with-avere participle:-o form=en passive=only gender=m number=sg
paradigm with-avere participle:-a form=en passive=only gender=f number=sg
paradigm with-avere participle:-i form=en passive=only gender=m number=pl
paradigm with-avere participle:-e form=en passive=only gender=f number=pl
paradigm with-avere participle:-a form=en passive=no object=moved gender=f number=sg
paradigm with-avere participle:-i form=en passive=no object=moved gender=m number=pl
paradigm with-avere participle:-e form=en passive=no object=moved gender=f number=pl
paradigm with-avere participle:-o with-be object=reflexive gender=m number=sg
paradigm with-avere participle:-a with-be object=reflexive gender=f number=sg
paradigm with-avere participle:-i with-be object=reflexive gender=m number=pl
paradigm with-avere participle:-e with-be object=reflexive gender=f number=pl
paradigm with-essere participle:-o with-be gender=m number=sg
paradigm with-essere participle:-a with-be gender=f number=sg
paradigm with-essere participle:-i with-be gender=m number=pl
paradigm with-essere participle:-e with-be gender=f number=pl

paradigm o-noun -o number=sg
paradigm o-noun plural:-i number=pl

paradigm a-noun -a number=sg
paradigm a-noun plural:-e number=pl

paradigm e-noun -e number=sg
paradigm e-noun plural:-i number=pl

paradigm a-i-noun -a number=sg
paradigm a-i-noun plural:-i number=pl

paradigm unchanging - number=sg
paradigm unchanging - number=pl

paradigm o-adjective -o gender=m number=sg
paradigm o-adjective -a gender=f number=sg
paradigm o-adjective masculine:-i gender=m number=pl
paradigm o-adjective feminine:-e gender=f number=pl
paradigm e-adjective -e number=sg
paradigm e-adjective -i number=pl
