format 1
# Fixed phrases and interjections of English. Model-written.
# A phrase is listed only if the principles do not build it from its words. `rarity=4` keeps a
# use out of sight wherever the words also read in the ordinary way: No dogs bark.

class interjection type=interjection +peripheral
class connective adv-sentence +peripheral
class final adv-final +peripheral
class fixed-place type=place +peripheral
class joining type=initial +peripheral
class complex-preposition general-preposition takes=d.unmoved +peripheral
class complex-subordinator subordinator +peripheral
class directional type=prepositional +peripheral
class measuring determiner bare=yes weak force=many +peripheral

# Interjections, at either edge of a root clause.
ah adv interjection
aha adv interjection
ahem adv interjection
alas adv interjection
all_right adv interjection rarity=4
alright adv interjection
anyways adv interjection
argh adv interjection
aw adv interjection
aww adv interjection
boo adv interjection
boy adv interjection
btw adv interjection
bye adv interjection
bye-bye adv interjection
cheers adv interjection
come_on adv interjection rarity=4
cool adv interjection
damn adv interjection
darn adv interjection
dear adv interjection
duh adv interjection
eek adv interjection
eh adv interjection
er adv interjection
erm adv interjection
ew adv interjection
excuse_me adv interjection rarity=4
fyi adv interjection
gee adv interjection
geez adv interjection
golly adv interjection
good_morning adv interjection
good_night adv interjection
goodbye adv interjection
goodness adv interjection
gosh adv interjection
great adv interjection
ha adv interjection
haha adv interjection
heck adv interjection
heh adv interjection
hello adv interjection
hey adv interjection
hi adv interjection
hm adv interjection
hmm adv interjection
hooray adv interjection
huh adv interjection
hurray adv interjection
jeez adv interjection
listen adv type=initial +peripheral
lol adv interjection
look adv type=initial +peripheral
man adv interjection
mhm adv interjection
mm adv interjection
mmm adv interjection
nah adv interjection
no adv interjection rarity=5 +functional
no_problem adv interjection rarity=4
no_way adv interjection rarity=4
nope adv interjection
of_course_not adv interjection
oh adv interjection
oh_my adv interjection rarity=4
oh_my_god adv interjection
oh_my_goodness adv interjection
oh_my_gosh adv interjection
ok adv interjection
okay adv interjection
okey-dokey adv interjection
omg adv interjection
ooh adv interjection
oops adv interjection
oopsie adv interjection
ouch adv interjection
ow adv interjection
P.S. adv interjection
pardon_me adv interjection rarity=4
phew adv interjection
right adv interjection rarity=4
see adv type=initial +peripheral
sh adv interjection
shh adv interjection
sorry adv interjection
sure adv interjection rarity=4
thank_god adv interjection
thank_goodness adv interjection
thank_you adv interjection rarity=4
thanks adv interjection
ugh adv interjection
uh adv interjection
uh-huh adv interjection
uh-oh adv interjection
uh-uh adv interjection
uhhuh adv interjection
uhoh adv interjection
uhuh adv interjection
um adv interjection
umm adv interjection
voila adv interjection
wait adv interjection
well adv interjection rarity=4
whee adv interjection
whew adv interjection
whoa adv interjection
whoops adv interjection
wow adv interjection
yay adv interjection
yea adv interjection
yeah adv interjection
yep adv interjection
yikes adv interjection
yo adv interjection
yuck adv interjection
yum adv interjection
yup adv interjection

# Adverbials that stand where `probably` does.
all_along adv connective
all_in_all adv connective
all_of_a_sudden adv connective
all_the_same adv connective
all_year_round adv connective
as_agreed adv connective
as_described adv connective
as_discussed adv connective
as_ever adv connective
as_expected adv connective
as_follows adv connective
as_it_is adv connective
as_of_now adv connective
as_planned adv connective
as_promised adv connective
as_requested adv connective
as_such adv connective
as_usual adv connective
aside_from_that adv connective
at_any_rate adv connective
at_best adv connective
at_first adv connective
at_last adv connective
at_long_last adv connective
at_once adv connective
at_present adv connective
at_worst adv connective
back_then adv connective
best_of_all adv connective
bit_by_bit adv connective
broadly_speaking adv connective
by_and_large adv connective
by_far adv connective
by_now adv connective
by_then adv connective
earlier_on adv connective
early_on adv connective
either_way adv connective
even_so adv connective
ever_since adv connective
every_now_and_again adv connective
every_now_and_then adv connective
every_so_often adv connective
first_of_all adv connective
for_certain adv connective
for_ever adv connective
for_good adv connective
for_long adv connective
for_now adv connective
for_sure adv connective
for_the_most_part adv connective
for_the_time_being adv connective
frankly_speaking adv connective
from_now_on adv connective
from_then_on adv connective
generally_speaking adv connective
if_anything adv connective
if_at_all adv connective
if_necessary adv connective
if_needed adv connective
if_not adv connective
if_possible adv connective
if_so adv connective
if_you_like adv connective rarity=4
if_you_want adv connective rarity=4
if_you_wish adv connective rarity=4
in_any_case adv connective
in_any_event adv connective
in_brief adv connective
in_conclusion adv connective
in_future adv connective
in_general adv connective
in_particular adv connective
in_short adv connective
in_sum adv connective
in_summary adv connective
last_but_not_least adv connective
later_on adv connective
little_by_little adv connective
long_ago adv connective
more_often_than_not adv connective
most_of_all adv connective
needless_to_say adv connective
no_doubt adv connective
no_matter_what adv connective
not_long_ago adv connective
of_late adv connective
on_the_contrary adv connective
on_the_whole adv connective
once_in_a_while adv connective
one_by_one adv connective
one_day adv type=time rarity=4 +peripheral
one_of_these_days adv connective
one_way_or_another adv connective
over_and_over adv connective
over_and_over_again adv connective
overall adv connective
right_away adv connective
roughly_speaking adv connective
since_then adv connective
so_far adv connective
so_to_speak adv connective
some_day adv type=time rarity=4 +peripheral
sooner_or_later adv connective
step_by_step adv connective
straight_away adv connective
strictly_speaking adv connective
thus_far adv connective
till_now adv connective
time_and_again adv connective
to_begin_with adv connective
to_start_with adv connective
until_now adv connective
until_then adv connective
up_to_now adv connective
worst_of_all adv connective
year_after_year adv connective

# Adverbials that only follow the verb.
a_good_deal adv final
a_great_deal adv final
a_little_bit adv final
a_while adv final rarity=4
a_whole_lot adv final
all_alone adv final
all_over adv final
all_over_again adv final
all_the_way adv final
and_so_forth adv final
and_so_on adv final
any_place adv final
any_time adv final
anyplace adv final
arm_in_arm adv final
around_and_around adv final
as_is adv final rarity=4
as_much_as_possible adv final
as_necessary adv final
as_needed adv final
as_soon_as_possible adv final
ASAP adv final
at_random adv final
at_will adv final
back_and_forth adv final
big_time adv final
by_hand adv final
day_in_and_day_out adv final
et_cetera adv final
face_to_face adv final
far_and_wide adv final
first_thing adv final rarity=4
for_free adv final
from_scratch adv final
hand_in_hand adv final
head_over_heels adv final
in_and_out adv final
in_anger adv final
in_common adv final
in_earnest adv final
in_full adv final
in_jest adv final
in_part adv final
in_secret adv final
in_total adv final
in_vain adv final
inside_out adv final
lots adv final rarity=4
no_end adv final rarity=4
off_and_on adv final
on_and_off adv final
on_and_on adv final
on_time adv final
or_anything adv final rarity=4
or_not adv final
or_so adv final
or_something adv final rarity=4
or_what adv final rarity=4
or_whatever adv final rarity=4
out_loud adv final
out_of_hand adv final
per_annum adv final
per_se adv final
round_and_round adv final
side_by_side adv final
that_much adv final rarity=4
that_way adv final
the_best adv final rarity=4
the_hard_way adv final
the_most adv final rarity=4
the_other_way adv final
the_right_way adv final
the_same_way adv final
the_wrong_way adv final
this_way adv final
though adv final
to_and_fro adv final
tons adv final rarity=4
up_and_down adv final
upon_request adv final
vice_versa adv final

# Words that only open a clause.
besides adv joining
first adv joining
firstly adv joining
lastly adv joining
next adv joining
or adv joining
plus adv joining
second adv joining
secondly adv joining
that_is adv joining rarity=4
third adv joining
thirdly adv joining

# Prepositional phrases with no article or no object: the data is on file, the room below.
above p fixed-place
at_issue p fixed-place
at_large p fixed-place
behind p fixed-place
below p fixed-place
by_subway p fixed-place
close_by p fixed-place
far_away p fixed-place
far_off p fixed-place
in_person p fixed-place
in_place p fixed-place
in_private p fixed-place
in_public p fixed-place
in_question p fixed-place
in_tune p fixed-place
in_view p fixed-place
next_door p fixed-place
off_road p fixed-place
on_call p fixed-place
on_edge p fixed-place
on_file p fixed-place
on_loan p fixed-place
on_offer p fixed-place
on_request p fixed-place
on_site p fixed-place
on_tap p fixed-place
on_topic p fixed-place
out_back p fixed-place
out_front p fixed-place
out_of_bounds p fixed-place
out_of_place p fixed-place
out_of_tune p fixed-place
under_oath p fixed-place
underneath p fixed-place

# A direction before a prepositional phrase: over there, back to work, high in the hills.
all adv directional rarity=4
all_the_way adv directional rarity=4
away adv directional rarity=4
back adv directional rarity=4
deep adv directional
directly adv directional rarity=4
down adv directional rarity=4
early adv directional rarity=4
far adv directional rarity=4
halfway adv directional rarity=4
high adv directional
immediately adv directional rarity=4
late adv directional rarity=4
long adv directional rarity=4
off adv directional rarity=4
out adv directional rarity=4
over adv directional rarity=4
shortly adv directional rarity=4
soon adv directional rarity=4
up adv directional rarity=4
way adv directional
well adv directional rarity=4

# Prepositions.
aboard p place +peripheral
across_from p place +peripheral
ahead_of p place +peripheral
along_with p complex-preposition
amid p place +peripheral
amidst p place +peripheral
apart_from p complex-preposition
as_for p complex-preposition
as_of p complex-preposition
as_opposed_to p complex-preposition
as_per p complex-preposition
as_to p complex-preposition
aside_from p complex-preposition
atop p place +peripheral
barring p complex-preposition rarity=4
before_and_after p complex-preposition
before_or_after p complex-preposition
by_means_of p complex-preposition
by_way_of p complex-preposition
compared_to p complex-preposition rarity=4
compared_with p complex-preposition rarity=4
considering p complex-preposition rarity=4
contrary_to p complex-preposition
courtesy_of p complex-preposition rarity=4
depending_on p complex-preposition rarity=4
depending_upon p complex-preposition rarity=4
except_for p complex-preposition
excluding p complex-preposition rarity=4
following p complex-preposition rarity=4
for_or_against p complex-preposition
form but but p type=nominal takes=d.unmoved +rare +peripheral
form on_to onto p direction +rare +peripheral
form thru through p place-and-path +peripheral
given p complex-preposition rarity=4
in_addition_to p complex-preposition
in_and_out_of p complex-preposition
in_back_of p place +peripheral rarity=4
in_between p place +peripheral
in_case_of p complex-preposition
in_favor_of p complex-preposition
in_favour_of p complex-preposition
in_lieu_of p complex-preposition
in_light_of p complex-preposition
in_place_of p complex-preposition
in_regard_to p complex-preposition
in_terms_of p complex-preposition
in_view_of p complex-preposition
including p complex-preposition rarity=4
inside_of p place +peripheral rarity=4
irrespective_of p complex-preposition
minus p complex-preposition
near_to p place +peripheral rarity=4
notwithstanding p complex-preposition
on_account_of p complex-preposition
on_behalf_of p complex-preposition
on_or_before p complex-preposition
other_than p complex-preposition
outside_of p place +peripheral rarity=4
owing_to p complex-preposition
pending p complex-preposition rarity=4
plus p complex-preposition
prior_to p complex-preposition
pursuant_to p complex-preposition
rather_than p complex-preposition
re p complex-preposition
regardless_of p complex-preposition
such_as p complex-preposition
thanks_to p complex-preposition rarity=4
to_and_from p complex-preposition
together_with p complex-preposition
up_and_down p complex-preposition
up_until p complex-preposition
versus p complex-preposition
vs. p complex-preposition
with_or_without p complex-preposition
with_regard_to p complex-preposition
with_respect_to p complex-preposition

# Subordinators.
as_far_as p complex-subordinator
assuming p complex-subordinator rarity=4
assuming_that p complex-subordinator rarity=4
considering_that p complex-subordinator rarity=4
even_when p complex-subordinator rarity=4
everytime p complex-subordinator
except_that p complex-subordinator rarity=4
given_that p complex-subordinator rarity=4
in_case p complex-subordinator
in_order_that p complex-subordinator
in_that p complex-subordinator rarity=4
inasmuch_as p complex-subordinator
insofar_as p complex-subordinator
just_in_case p complex-subordinator
lest p complex-subordinator
on_condition_that p complex-subordinator
on_the_grounds_that p complex-subordinator
provided p complex-subordinator rarity=4
provided_that p complex-subordinator
providing p complex-subordinator rarity=4
seeing_as p complex-subordinator
seeing_that p complex-subordinator
so_long_as p complex-subordinator
such_that p complex-subordinator rarity=4
supposing p complex-subordinator rarity=4
the_way p complex-subordinator rarity=4
whereby p complex-subordinator
whilst p complex-subordinator

# After a verb of seeming, these are selected as `like` is: it looks as if it will rain.
form like like p type=selected|modifier takes=i.finite +peripheral
form as_if as_if p type=selected|predicative as=like takes=i.finite +peripheral licenses=conditional
form as_though as_though p type=selected|predicative as=like takes=i.finite +peripheral licenses=conditional

# Quantities.
form a_bunch_of a_bunch_of d measuring
form a_good_deal_of a_good_deal_of d measuring
form a_great_deal_of a_great_deal_of d measuring
form a_little_bit_of a_little_bit_of d measuring
form a_ton_of a_ton_of d measuring
form a_whole_lot_of a_whole_lot_of d measuring
form alot_of alot_of d measuring
form loads_of loads_of d measuring
form quite_a_lot_of quite_a_lot_of d measuring
form tons_of tons_of d measuring
form a_couple a_couple q vague number=pl force=existential +peripheral
form quite_a_few quite_a_few q vague number=pl force=existential +peripheral
form a_good_many a_good_many q vague number=pl force=existential +peripheral
form a_great_many a_great_many q vague number=pl force=existential +peripheral
form a_little_bit a_little_bit adv type=intensifier|differential +peripheral
form lots lots adv type=differential +peripheral
form all_that all_that adv type=intensifier needs=strict +peripheral

# Particles, some of them adjectives: kick open the gate.
across prt +peripheral
behind prt +peripheral
clean prt +peripheral
free prt +peripheral
loose prt +peripheral
open prt +peripheral
short prt +peripheral
shut prt +peripheral
sure prt +peripheral

# A preposition before `here` or `there`.
form around_here around_here p somewhere +peripheral
form around_there around_there p somewhere +peripheral
form in_here in_here p somewhere +peripheral
form in_there in_there p somewhere +peripheral
form inside_here inside_here p somewhere +peripheral
form inside_there inside_there p somewhere +peripheral
form near_here near_here p somewhere +peripheral
form near_there near_there p somewhere +peripheral
form on_here on_here p somewhere +peripheral
form on_there on_there p somewhere +peripheral
form through_here through_here p somewhere +peripheral
form through_there through_there p somewhere +peripheral
form under_here under_here p somewhere +peripheral
form under_there under_there p somewhere +peripheral
form from_here from_here p type=path|modifier|nominal|predicative +peripheral
form from_there from_there p type=path|modifier|nominal|predicative +peripheral

# A pronoun with a word that stays beside it.
form it_all it_all d type=strong third gender=n case=acc rarity=4 +peripheral
form them_all them_all d type=strong person=3 number=pl case=acc rarity=4 +peripheral
form us_all us_all d type=strong person=1 number=pl kind=person case=acc rarity=4 +peripheral
form you_all you_all d type=strong person=2 number=pl kind=person rarity=4 +peripheral
form you_guys you d pronoun person=2 number=pl kind=person +peripheral

# Thanks have the shape of a command.
form thank_you thank v form=imperative [agent _] [agent _ theme:p.for] rarity=2 +peripheral
form thanks thank v form=imperative [agent _ theme:p.for] rarity=2 +peripheral +functional

# Questions with feeling.
form who_the_hell who d type=operator third kind=animate asking +peripheral needs=unlinked +fixed
form what_the_hell what d type=operator third asking +peripheral needs=unlinked +fixed
form where_the_hell where p type=place|path asking +peripheral needs=unlinked +fixed
form why_the_hell why adv type=postverbal asking +functional +peripheral needs=unlinked +fixed
form how_the_hell how adv type=manner asking +functional +peripheral needs=unlinked +fixed
form who_the_heck who d type=operator third kind=animate asking +peripheral needs=unlinked +fixed
form what_the_heck what d type=operator third asking +peripheral needs=unlinked +fixed
form where_the_heck where p type=place|path asking +peripheral needs=unlinked +fixed
form why_the_heck why adv type=postverbal asking +functional +peripheral needs=unlinked +fixed
form how_the_heck how adv type=manner asking +functional +peripheral needs=unlinked +fixed
form who_on_earth who d type=operator third kind=animate asking +peripheral needs=unlinked
form what_on_earth what d type=operator third asking +peripheral needs=unlinked
form where_on_earth where p type=place|path asking +peripheral needs=unlinked
form why_on_earth why adv type=postverbal asking +functional +peripheral needs=unlinked
form how_on_earth how adv type=manner asking +functional +peripheral needs=unlinked

# Others.
form a_bit_of_a a_bit_of_a d determiner singular weak before=consonant +peripheral
form a_bit_of_an a_bit_of_an d determiner singular weak before=vowel +peripheral
form what_if what_if adv type=initial +functional +peripheral
form through through p type=predicative +rare +peripheral
form all_the all_the adv type=differential rarity=4 +peripheral
form because because p type=predicative takes=i.finite +rare +peripheral
form out out p type=selected as=out_of takes=d +rare +peripheral
form per per p type=modifier|nominal takes=n.determined +peripheral
form when when p type=modifier governor=none takes=pred.a|pred.p|pred.passive +rare +peripheral
form while while p type=modifier governor=none takes=pred.a|pred.p|pred.passive +rare +peripheral
class abridged type=modifier governor=none takes=pred.a|pred.p|pred.passive +rare +peripheral
form if if p abridged licenses=conditional
form unless unless p abridged licenses=conditional
form once once p abridged takes=pred.a|pred.p|pred.passive
form until until p abridged takes=pred.a|pred.passive
form though though p abridged
form although although p abridged takes=pred.a|pred.p|pred.passive|pred.ing
form whenever whenever p abridged takes=pred.a|pred.passive
form as as p abridged takes=pred.passive
form as_if as_if p abridged takes=pred.a|pred.p|pred.passive|pred.ing
form except except p type=modifier|nominal takes=p.modifier|c.declarative.that rarity=3 +peripheral
form rather_than rather_than p type=modifier takes=p.modifier rarity=3 +peripheral
form instead_of instead_of p type=modifier takes=p.modifier rarity=3 +peripheral
form no_matter no_matter p type=modifier takes=d.unmoved +peripheral
form whether_or_not whether_or_not p complex-subordinator rarity=3
form as_possible as_possible p type=standard|modifier answers=as +peripheral
form as_usual as_usual p type=standard|modifier answers=as +peripheral
form than_usual than_usual p type=standard|modifier answers=than +peripheral
form than_expected than_expected p type=standard|modifier answers=than +peripheral
form more_than more_than adv type=preverbal|intensifier rarity=4 +peripheral +functional
form up_to up_to adv type=numeral rarity=3 +peripheral +functional
form as_many_as as_many_as adv type=numeral rarity=3 +peripheral +functional
form absolutely absolutely adv type=focus rarity=4 +peripheral +functional
form simply simply adv type=prepositional rarity=3 +peripheral +functional
form or_so or_so adv type=postverbal rarity=3 +peripheral +functional
class both-ways type=place|path takes=d.unmoved +peripheral
form to_and_from to_and_from p both-ways
form up_and_down up_and_down p both-ways
form in_and_out_of in_and_out_of p both-ways
form in_and_around in_and_around p both-ways
form before_and_after before_and_after p time +peripheral
form before_or_after before_or_after p time +peripheral
form on_or_before on_or_before p complex-preposition
form with_or_without with_or_without p complex-preposition
form for_and_against for_and_against p complex-preposition
form for_or_against for_or_against p complex-preposition
form if_only if_only adv type=initial licenses=conditional rarity=3 +functional +peripheral
form and_a_half and_a_half p type=nominal +peripheral
class multitude type=vague person=3 number=pl takes=n.determined kind=time rarity=2 +peripheral
form dozens_of dozens_of q multitude
form hundreds_of hundreds_of q multitude
form thousands_of thousands_of q multitude
form millions_of millions_of q multitude
form billions_of billions_of q multitude
form twice_as twice_as adv type=intensifier calls=as +peripheral +functional
form half_as half_as adv type=intensifier calls=as +peripheral +functional
form just just adv type=intensifier rarity=3 +peripheral +functional
form deadly deadly adv type=intensifier rarity=3 +peripheral +functional
form pretty_much pretty_much adv type=preverbal|degree +peripheral +functional
form well_behaved well_behaved a a-property +peripheral
form duty_free duty_free a a-property +peripheral
form for_real for_real p type=predicative|modifier +peripheral
form on_schedule on_schedule p fixed-place
form re re p complex-preposition rarity=4
form further_to further_to p complex-preposition rarity=4
form out_of out_of p type=modifier takes=d.unmoved rarity=4 +peripheral
form for_one for_one p type=nominal|modifier rarity=4 +peripheral
form anytime anytime adv final
form a_while a_while d type=strong third kind=time definite=no +peripheral
form each each adv type=postverbal +floats rarity=3 +peripheral
form yet_to to i clause=to takes=v.base +peripheral
form yet_another another d determiner singular some +peripheral
form in_connection_with in_connection_with p complex-preposition
form first first adv type=preverbal +peripheral +functional
form every every d determiner every number=pl kind=time takes=q +peripheral
form half_a half_a q type=vague singular person=3 takes=n.determined idiom=measure before=consonant +peripheral
form half_an half_an q type=vague singular person=3 takes=n.determined idiom=measure before=vowel +peripheral
form a_long_way a_long_way adv directional rarity=3
form in_the_event_that in_the_event_that p complex-subordinator licenses=conditional
form most most adv type=intensifier rarity=4 +peripheral +functional
form so_called so_called a a-attributive +peripheral
form until_after until_after p time +peripheral
form since_before since_before p time +peripheral
form he he d someone gender=m case=nom rarity=5 +peripheral
form so_as_to so_as_to i clause=purpose takes=v.base +peripheral
form toward toward p type=modifier takes=d kind=time +peripheral
form towards towards p type=modifier takes=d kind=time +peripheral
form and/or and/or conj +peripheral

# The shade of a colour: dark green.
class shade type=intensifier rarity=3 +functional +peripheral
form bright bright adv shade
form dark dark adv shade
form deep deep adv shade
form light light adv shade
form pale pale adv shade

# The name of a colour is a whole noun phrase, and an object: dressed in red, *the barn red.
class colour pronoun third case=acc kind=abstract rarity=4 +peripheral

amber d colour
beige d colour
black d colour
blue d colour
brown d colour
crimson d colour
gray d colour
green d colour
grey d colour
maroon d colour
mauve d colour
pink d colour
purple d colour
red d colour
scarlet d colour
tan d colour
turquoise d colour
white d colour
yellow d colour
