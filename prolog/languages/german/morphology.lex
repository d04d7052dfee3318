format 1
# German inflection, model-written.

# `high` is the stem of du and er (siehst, arbeitest), and `long` that of ihr (arbeitet).
paradigm present -en form=bare
paradigm present -en form=infinitive marker=zu
paradigm present -e form=present person=1 number=sg
paradigm present high:-st form=present person=2 number=sg
paradigm present high:-t form=present person=3 number=sg
paradigm present -en form=present person=1|3 number=pl
paradigm present long:-t form=present person=2 number=pl

paradigm modal-present -en form=bare
paradigm modal-present -en form=infinitive marker=zu
paradigm modal-present high:- form=present person=1|3 number=sg
paradigm modal-present high:-st form=present person=2 number=sg
paradigm modal-present -en form=present person=1|3 number=pl
paradigm modal-present -t form=present person=2 number=pl

paradigm weak-past past:-te form=past person=1|3 number=sg
paradigm weak-past past:-test form=past person=2 number=sg
paradigm weak-past past:-ten form=past person=1|3 number=pl
paradigm weak-past past:-tet form=past person=2 number=pl

paradigm strong-past past:- form=past person=1|3 number=sg
paradigm strong-past past:-st form=past person=2 number=sg
paradigm strong-past past:-en form=past person=1|3 number=pl
paradigm strong-past past:-t form=past person=2 number=pl

# A participle chooses its auxiliary: `perfect=be` takes sein.
paradigm ge-haben past:ge-t form=en passive=no
paradigm ge-haben past:ge-t form=en passive=only
paradigm ge-sein past:ge-t form=en passive=no perfect=be
paradigm with-haben participle:- form=en passive=no
paradigm with-haben participle:- form=en passive=only
paradigm with-sein participle:- form=en passive=no perfect=be

class weak present weak-past
class strong present strong-past

paradigm s-genitive - number=sg case=nom|acc|dat
paradigm s-genitive -s number=sg case=gen
paradigm es-genitive - number=sg case=nom|acc|dat
paradigm es-genitive -es number=sg case=gen
paradigm unchanging - number=sg case=nom|acc|dat|gen
paradigm n-declension - number=sg case=nom
paradigm n-declension oblique:- number=sg case=acc|dat|gen
paradigm plural plural:- number=pl case=nom|acc|dat|gen
paradigm n-dative plural:- number=pl case=nom|acc|gen
paradigm n-dative plural:-n number=pl case=dat

class weak-ending use=attributive declension=weak
class strong-ending use=attributive declension=strong
paradigm adjective - use=predicative
paradigm adjective inflected:-e weak-ending number=sg case=nom
paradigm adjective inflected:-e weak-ending number=sg case=acc gender=f|n
paradigm adjective inflected:-en weak-ending number=sg case=acc gender=m
paradigm adjective inflected:-en weak-ending number=sg case=dat|gen
paradigm adjective inflected:-en weak-ending number=pl case=nom|acc|dat|gen
paradigm adjective inflected:-er strong-ending number=sg case=nom gender=m
paradigm adjective inflected:-en strong-ending number=sg case=acc gender=m
paradigm adjective inflected:-es strong-ending number=sg case=nom|acc gender=n
paradigm adjective inflected:-em strong-ending number=sg case=dat gender=m|n
paradigm adjective inflected:-en strong-ending number=sg case=gen gender=m|n
paradigm adjective inflected:-e strong-ending number=sg case=nom|acc gender=f
paradigm adjective inflected:-er strong-ending number=sg case=dat|gen gender=f
paradigm adjective inflected:-e strong-ending number=pl case=nom|acc
paradigm adjective inflected:-en strong-ending number=pl case=dat
paradigm adjective inflected:-er strong-ending number=pl case=gen

# A determiner with an ending leaves the adjective a weak one.
paradigm der-word -er number=sg gender=m case=nom declension=weak
paradigm der-word -es number=sg gender=n case=nom|acc declension=weak
paradigm ein-word - number=sg gender=m case=nom
paradigm ein-word - number=sg gender=n case=nom|acc
paradigm singular-endings -en number=sg gender=m case=acc declension=weak
paradigm singular-endings -em number=sg gender=m|n case=dat declension=weak
paradigm singular-endings -es number=sg gender=m|n case=gen declension=weak
paradigm singular-endings -e number=sg gender=f case=nom|acc declension=weak
paradigm singular-endings -er number=sg gender=f case=dat|gen declension=weak
paradigm plural-endings -e number=pl case=nom|acc declension=weak
paradigm plural-endings -en number=pl case=dat declension=weak
paradigm plural-endings -er number=pl case=gen declension=weak
