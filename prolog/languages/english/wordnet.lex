format 1
# The uses of words that WordNet 3.0 records and the other files lack. Written by
# tools/audit_lexicon.py: to correct a use, list it in another file and run that again.
#
# WordNet 3.0 Copyright 2006 by Princeton University. All rights reserved.
#
# This software and database is being provided to you, the LICENSEE, by Princeton University under
# the following license. By obtaining, using and/or copying this software and database, you agree
# that you have read, understood, and will comply with these terms and conditions.:
#
# Permission to use, copy, modify and distribute this software and database and its documentation
# for any purpose and without fee or royalty is hereby granted, provided that you agree to comply
# with the following copyright notice and statements, including the disclaimer, and that the same
# appear on ALL copies of the software, database and documentation, including modifications that
# you make for internal use or for distribution.
#
# THIS SOFTWARE AND DATABASE IS PROVIDED "AS IS" AND PRINCETON UNIVERSITY MAKES NO REPRESENTATIONS
# OR WARRANTIES, EXPRESS OR IMPLIED. BY WAY OF EXAMPLE, BUT NOT LIMITATION, PRINCETON UNIVERSITY
# MAKES NO REPRESENTATIONS OR WARRANTIES OF MERCHANT-ABILITY OR FITNESS FOR ANY PARTICULAR PURPOSE
# OR THAT THE USE OF THE LICENSED SOFTWARE, DATABASE OR DOCUMENTATION WILL NOT INFRINGE ANY THIRD
# PARTY PATENTS, COPYRIGHTS, TRADEMARKS OR OTHER RIGHTS.
#
# The name of Princeton University or Princeton may not be used in advertising or publicity
# pertaining to distribution of the software and/or database. Title to copyright in this software,
# database and any associated documentation shall at all times remain with Princeton University and
# LICENSEE agrees to preserve same.

abbot n n-person source=wordnet
abdomen n n-thing source=wordnet
abdominal a a-property source=wordnet
abdominal n n-thing source=wordnet
abet v [agent _ theme] source=wordnet
abide v [agent _ -:prt.by] source=wordnet rarity=4
abject a a-property source=wordnet
ablation n n-event count=both source=wordnet
abode n n-thing source=wordnet
abolitionist n n-person source=wordnet
abominable a a-property source=wordnet
abortion n n-event count=both source=wordnet
abound v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=4
about-face n n-event count=both source=wordnet
about-face v [agent _] source=wordnet
abscess n n-abstract count=both source=wordnet
absent v [agent _ theme] source=wordnet
absentminded a a-property source=wordnet
absentmindedly adv adv-manner source=wordnet
absorption n n-event count=both source=wordnet
absurd n n-abstract count=yes source=wordnet rarity=6
absurdity n n-abstract count=both source=wordnet
abyss n n-thing source=wordnet
academically adv adv-manner source=wordnet
acceleration n n-event count=both source=wordnet
accelerator n n-thing source=wordnet
accent v [agent _ proposition:c.overt] [agent _ theme] source=wordnet rarity=6
accessory a a-property source=wordnet
accessory n n-thing source=wordnet
accidental n n-abstract count=yes source=wordnet rarity=6
accompaniment n n-abstract count=both source=wordnet
accordance n n-abstract count=both source=wordnet
accredit v [agent _ theme] source=wordnet
accreditation n n-event count=both source=wordnet
accretion n n-event count=both source=wordnet
accrue v [agent _] source=wordnet
accrue v [agent _ theme] source=wordnet rarity=2
accumulation n n-event count=both source=wordnet
acetone n n-substance count=both source=wordnet
acetonemia n n-abstract count=both source=wordnet
acquiescence n n-abstract count=both source=wordnet
acreage n n-abstract count=both source=wordnet
action v [agent _ theme] source=wordnet rarity=6
active n n-substance count=yes source=wordnet
activism n n-abstract count=both source=wordnet
actuality n n-abstract count=both source=wordnet
actuate v [agent _ theme] source=wordnet
actuate v [agent _ theme/animate proposition:c.to>object] source=wordnet rarity=2
acute n n-abstract count=yes source=wordnet rarity=6
acutely adv adv-manner source=wordnet
adamant n n-substance count=yes source=wordnet rarity=6
add v [agent _ -:prt.together] source=wordnet rarity=8
additive a a-property source=wordnet
additive n n-thing source=wordnet
adept n n-person source=wordnet rarity=6
adequacy n n-abstract count=both source=wordnet
adherence n n-event count=both source=wordnet
adherent a a-property source=wordnet
adherent n n-person source=wordnet
adhesive a a-property source=wordnet
adhesive n n-substance count=both source=wordnet
adjectival a a-property source=wordnet
adjourn v [agent _ theme] [agent _] source=wordnet
adjournment n n-event count=both source=wordnet
admonition n n-abstract count=both source=wordnet
adulterer n n-person source=wordnet
advantage v [agent _ theme] source=wordnet rarity=6
adventure v [agent _ proposition:c.overt] [agent _ theme] source=wordnet rarity=6
aerated a a-property source=wordnet
aeration n n-event count=both source=wordnet
aerator n n-thing source=wordnet
aerial a a-property source=wordnet
aerial n n-event count=both source=wordnet
aerosol n n-abstract count=both source=wordnet
aerosolize v [agent _ theme] source=wordnet
aerosolize v [agent _] source=wordnet rarity=2
aesthetic n n-abstract count=yes source=wordnet rarity=6
afar adv adv-flat source=wordnet
affect n n-abstract count=yes source=wordnet rarity=6
affiliation n n-event count=both source=wordnet
affluent n n-thing source=wordnet rarity=6
aflame a a-property source=wordnet
aflare a a-property source=wordnet
aforesaid a a-attributive source=wordnet
agglomerate a a-property source=wordnet
agglomerate n n-group source=wordnet
agglomerate v [agent _ theme] [agent _] source=wordnet
agglomeration n n-group source=wordnet
agglutination n n-event count=both source=wordnet
agglutinin n n-substance count=both source=wordnet
aggregate a a-property source=wordnet
aggregate n n-thing source=wordnet
aggregate v [agent _ theme] source=wordnet
aggressiveness n n-abstract count=both source=wordnet
aggressor n n-person source=wordnet
ahem n n-abstract count=both source=wordnet rarity=6
ailing a a-property source=wordnet
ailment n n-abstract count=both source=wordnet
aimless a a-property source=wordnet
airborne a a-property source=wordnet
airspeed n n-time source=wordnet
airway n n-thing source=wordnet
airy a a-property source=wordnet
alabaster a a-property source=wordnet
alabaster n n-substance count=both source=wordnet
albumin n n-substance count=both source=wordnet
alert n n-abstract count=yes source=wordnet rarity=6
algae n n-animal source=wordnet
algebraically adv adv-manner source=wordnet
alibi v [agent _ theme] source=wordnet rarity=6
alien v [agent _ theme] source=wordnet rarity=6
alienation n n-abstract count=both source=wordnet
alight v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
alignment n n-abstract count=both source=wordnet
alkali n n-substance count=both source=wordnet
alkaline a a-property source=wordnet
all-important a a-attributive source=wordnet
all-out a a-property source=wordnet
allegory n n-abstract count=both source=wordnet
alligator v [agent _] source=wordnet rarity=6
allocable a a-property source=wordnet
allotment n n-abstract count=both source=wordnet
allow v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=6
allowable a a-property source=wordnet
allowance v [agent _ recipient/animate theme] source=wordnet rarity=6
aloes n n-thing source=wordnet
alternate n n-person source=wordnet rarity=6
alternately adv adv-manner source=wordnet
altitude n n-abstract count=both source=wordnet
altogether n n-abstract count=both source=wordnet rarity=6
alveolar a a-property source=wordnet
alveolar n n-abstract count=both source=wordnet
alveolus n n-thing source=wordnet
ambition v [agent _ proposition:c.to>subject] source=wordnet rarity=6
ambivalent a a-property source=wordnet
amble n n-event count=yes source=wordnet rarity=6
amenable a a-property source=wordnet
ammo n n-thing source=wordnet
amorphous a a-property source=wordnet
amp n n-abstract count=both source=wordnet
amplitude n n-event count=both source=wordnet
amply adv adv-manner source=wordnet
anachronism n n-thing source=wordnet
anaconda n n-animal source=wordnet
analeptic a a-property source=wordnet
analeptic n n-thing source=wordnet
analgesic n n-thing source=wordnet rarity=6
analytic a a-property source=wordnet
anastomosis n n-thing source=wordnet
anatomical a a-property source=wordnet
anatomical n n-abstract count=both source=wordnet
anatomically adv adv-manner source=wordnet
ancestral a a-property source=wordnet
ancestry n n-group source=wordnet
ancient n n-person source=wordnet rarity=6
andrena n n-animal source=wordnet
anemia n n-abstract count=both source=wordnet
anew adv adv-flat source=wordnet
angelic a a-property source=wordnet
angst n n-abstract count=both source=wordnet
anguish v [agent _ theme] [agent _] source=wordnet rarity=6
angular a a-property source=wordnet
anion n n-thing source=wordnet
anionic a a-property source=wordnet
anionic n n-substance count=both source=wordnet
annihilating a a-property source=wordnet
annihilation n n-event count=both source=wordnet
annual n n-abstract count=yes source=wordnet rarity=6
anode n n-thing source=wordnet
antagonist n n-person source=wordnet
antagonistic a a-property source=wordnet
ante n n-abstract count=yes source=wordnet rarity=6
ante v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] [agent _ theme] source=wordnet rarity=4
anterior a a-property source=wordnet
anterior n n-thing source=wordnet
anti a a-property source=wordnet
anti n n-person source=wordnet
anti-semitic a a-property source=wordnet
antibody n n-substance count=both source=wordnet
antigen n n-substance count=both source=wordnet
antipathy n n-abstract count=both source=wordnet
antique v [agent _ theme] [agent _] source=wordnet rarity=6
antiserum n n-thing source=wordnet
antithyroid a a-property source=wordnet
aorta n n-thing source=wordnet
ape v [agent _ theme] source=wordnet rarity=6
apex n n-place source=wordnet
apiece adv adv-flat source=wordnet
apologetically adv adv-manner source=wordnet
apostolic a a-property source=wordnet
apothecary n n-person source=wordnet
applicability n n-abstract count=both source=wordnet
appreciable a a-property source=wordnet
apprehension n n-abstract count=both source=wordnet
approachable a a-property source=wordnet
appropriation n n-abstract count=both source=wordnet
approvingly adv adv-manner source=wordnet
aptitude n n-abstract count=both source=wordnet
aqueous a a-property source=wordnet
arc n n-abstract count=both source=wordnet
arc v [agent _ theme] [agent _] source=wordnet
arch v [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.over] source=wordnet rarity=4
ardent a a-property source=wordnet
ardor n n-abstract count=both source=wordnet
argon n n-substance count=both source=wordnet
arianist n n-person source=wordnet
aristocracy n n-group source=wordnet
armadillo n n-animal source=wordnet
armor v [agent _ theme] source=wordnet rarity=6
armored a a-property source=wordnet
armour v [agent _ theme] source=wordnet rarity=6
arraign v [agent _ theme] source=wordnet
array v [agent _ theme goal:p.path] [agent _ theme] source=wordnet rarity=6
arrive v [agent _ theme:p.at] source=wordnet rarity=4
arroyo n n-thing source=wordnet
arterial a a-property source=wordnet
arteriolar a a-property source=wordnet
arteriole n n-thing source=wordnet
arteriolosclerosis n n-abstract count=both source=wordnet
article v [agent _ theme] source=wordnet rarity=6
ash v [agent _ theme] source=wordnet rarity=6
ashen a a-property source=wordnet
ask v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=9
asphalt v [agent _ theme] source=wordnet rarity=6
assemblage n n-group source=wordnet
assent n n-abstract count=yes source=wordnet
assessor n n-person source=wordnet
assignee n n-person source=wordnet
assorted a a-property source=wordnet
assuredly adv adv-manner source=wordnet
asterisk n n-abstract count=both source=wordnet
asterisk v [agent _ theme] source=wordnet
astride adv adv-flat source=wordnet
astringent a a-property source=wordnet
astringent n n-thing source=wordnet
astronomical a a-property source=wordnet
asymmetric a a-property source=wordnet
asymmetrically adv adv-manner source=wordnet
asynchrony n n-abstract count=both source=wordnet
atmosphere n n-abstract count=both source=wordnet
atrophic a a-property source=wordnet
atrophy n n-abstract count=yes source=wordnet
attainment n n-event count=both source=wordnet
attenuate a a-property source=wordnet rarity=6
attire n n-thing source=wordnet
attire v [agent _ theme] source=wordnet
attributable a a-property source=wordnet
atypical a a-property source=wordnet
auctioneer v [agent _ theme] source=wordnet rarity=6
audacious a a-property source=wordnet
audacity n n-abstract count=both source=wordnet
audible n n-event count=yes source=wordnet rarity=6
aurally adv adv-manner source=wordnet
authoritarian a a-property source=wordnet
authoritarian n n-person source=wordnet
authoritative a a-property source=wordnet
auto n n-thing source=wordnet
autofluorescence n n-abstract count=both source=wordnet
automatic n n-thing source=wordnet rarity=6
automation n n-event count=both source=wordnet
automobile v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
automotive a a-property source=wordnet
autonomic a a-property source=wordnet
auxiliary a a-property source=wordnet
auxiliary n n-person source=wordnet
avail n n-abstract count=yes source=wordnet
avalanche v [agent _] source=wordnet rarity=6
average v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
avoidance n n-event count=both source=wordnet
awestruck a a-property source=wordnet
awry a a-property use=predicative source=wordnet
awry adv adv-flat source=wordnet
baa n n-event count=yes source=wordnet rarity=6
babble n n-abstract count=yes source=wordnet rarity=6
babble v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.out] [agent _ theme -:prt.out] source=wordnet rarity=4
babe n n-person source=wordnet
bachelor v [agent _] source=wordnet rarity=6
back v [agent _ theme:p.on] source=wordnet rarity=5
backbend n n-event count=both source=wordnet
backer n n-person source=wordnet
background v [agent _ theme] source=wordnet rarity=6
backlash v [agent _] source=wordnet rarity=6
backstage a a-property source=wordnet rarity=6
backstage n n-thing source=wordnet
backstitch n n-thing source=wordnet
backstitch v [agent _ theme] [agent _] source=wordnet
backward a a-property source=wordnet
backwoods n n-place source=wordnet
bacterial a a-property source=wordnet
bad n n-abstract count=yes source=wordnet
badge v [agent _ theme] source=wordnet rarity=6
badness n n-abstract count=both source=wordnet
baffle n n-thing source=wordnet rarity=6
bail v [agent _ theme] source=wordnet rarity=4
bald v [agent _] source=wordnet rarity=6
baleful a a-property source=wordnet
balk n n-event count=yes source=wordnet rarity=6
ball v [agent _ -:prt.over theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.over] [agent _ theme] source=wordnet rarity=4
ballot v [agent _] source=wordnet rarity=6
ballplayer n n-person source=wordnet
balustrade n n-thing source=wordnet
band v [agent _ -:prt.together] [agent _ theme] source=wordnet rarity=4
bang adv adv-flat source=wordnet rarity=6
bang v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
banging n n-event count=yes source=wordnet
bankrupt n n-person source=wordnet rarity=6
bankruptcy n n-abstract count=both source=wordnet
banshee n n-person source=wordnet
banter n n-abstract count=both source=wordnet
banter v [agent _] source=wordnet
barbed a a-property source=wordnet
barbell n n-thing source=wordnet
barber v [agent _] source=wordnet rarity=6
barf n n-substance count=yes source=wordnet rarity=6
bargain v [agent _ -:prt.down theme:d.heavy] [agent _ theme -:prt.down] source=wordnet rarity=4
barrage n n-abstract count=both source=wordnet
barrage v [agent _ theme] source=wordnet
barren n n-place source=wordnet rarity=6
barter n n-event count=yes source=wordnet rarity=6
barter v [agent _ -:prt.away theme:d.heavy] [agent _ theme -:prt.away] source=wordnet rarity=4
basophilic a a-property source=wordnet
bass a a-property source=wordnet
bass n n-abstract count=both source=wordnet
baste n n-thing source=wordnet rarity=6
batch v [agent _ theme] source=wordnet rarity=6
bath v [agent _ theme] [agent _] source=wordnet rarity=6
bathe n n-event count=yes source=wordnet rarity=6
bathing n n-event count=yes source=wordnet
bathrobe n n-thing source=wordnet
batten n n-thing source=wordnet rarity=6
batten v [agent _ theme] source=wordnet rarity=4
batter n n-person source=wordnet
batting n n-event count=yes source=wordnet
battleful a a-property source=wordnet
bay v [agent _ theme] [agent _] source=wordnet rarity=6
bayonet n n-thing source=wordnet
bayonet v [agent _ theme] source=wordnet
beachhead n n-place source=wordnet
beacon v [agent _ theme] [agent _] source=wordnet rarity=6
bead v [agent _ theme] [agent _] source=wordnet rarity=6
beady a a-property source=wordnet
beak v [agent _ theme goal:p.path] [agent _ theme] source=wordnet rarity=6
bean v [agent _ theme] source=wordnet rarity=6
bear v [agent _ -:prt.down theme:d.heavy] [agent _ -:prt.down theme:p.on] [agent _ -:prt.up] [agent _ theme -:prt.down] source=wordnet rarity=5
bear v [agent _ -:prt.away theme:d.heavy] [agent _ -:prt.down theme:p.upon] [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.away] [agent _ theme -:prt.off] source=wordnet rarity=6
beard v [agent _ theme] source=wordnet rarity=6
bearer n n-person source=wordnet
beat v [agent _ -:prt.about] [agent _ -:prt.down] [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=6
beaver v [agent _ -:prt.away] [agent _] source=wordnet rarity=6
bed v [agent _ -:prt.down] [agent _ theme] [agent _] source=wordnet rarity=6
bedraggled a a-property source=wordnet
beebread n n-substance count=both source=wordnet
beech n n-thing source=wordnet
beef v [agent _ proposition:c.overt] [agent _] source=wordnet rarity=4
beetle v [agent _ -:prt.off] [agent _ goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=6
beforehand a a-property use=predicative source=wordnet rarity=6
beg v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=4
beget v [agent _ theme] source=wordnet
beggar v [agent _ theme] source=wordnet rarity=6
behalf n n-event count=both source=wordnet
belabor v [agent _ theme] source=wordnet
belching n n-event count=yes source=wordnet
belie v [agent _ theme] source=wordnet
bell v [agent _ theme] source=wordnet rarity=6
belligerent a a-property source=wordnet
belligerent n n-person source=wordnet
belly v [agent _ -:prt.out] [agent _] source=wordnet rarity=6
beloved n n-person source=wordnet rarity=6
belowground a a-property source=wordnet
belt v [agent _ -:prt.along] [agent _ -:prt.down theme:d.heavy] [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.down] [agent _ theme -:prt.out] source=wordnet rarity=4
bemoan v [agent _ theme] source=wordnet
bench v [agent _ theme] source=wordnet
bended a a-property source=wordnet
bent n n-abstract count=yes source=wordnet
bequest n n-abstract count=both source=wordnet
bereavement n n-abstract count=both source=wordnet
berry v [agent _] source=wordnet rarity=6
berth n n-event count=both source=wordnet
berth v [agent _ theme] [agent _] source=wordnet
besieger n n-person source=wordnet
besmirch v [agent _ theme] source=wordnet
bespectacled a a-property source=wordnet
best n n-event count=yes source=wordnet
bethink v [agent _ theme] source=wordnet
bethink v [agent _ proposition:c.q] source=wordnet rarity=1
betrayal n n-event count=both source=wordnet
bevel n n-thing source=wordnet
bevel v [agent _ theme] source=wordnet
bevy n n-group source=wordnet
bewhiskered a a-property source=wordnet
bib v [agent _] source=wordnet rarity=6
biblical a a-property source=wordnet
biceps n n-thing source=wordnet
bicker n n-abstract count=yes source=wordnet rarity=6
bilateral a a-property source=wordnet
bin v [agent _ theme] source=wordnet rarity=6
bind n n-abstract count=yes source=wordnet rarity=6
bind v [agent _ -:prt.off theme:d.heavy] [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.off] [agent _ theme -:prt.over] source=wordnet rarity=4
binomial a a-property source=wordnet
binomial n n-abstract count=both source=wordnet
bioassay n n-abstract count=both source=wordnet
bioassay v [agent _ theme] source=wordnet
biomedicine n n-abstract count=both source=wordnet
biopsy n n-abstract count=both source=wordnet
birch v [agent _ theme] source=wordnet rarity=6
bird v [agent _] source=wordnet rarity=6
birdie v [agent _] source=wordnet
birefringence n n-abstract count=both source=wordnet
birth v [agent _ theme] source=wordnet rarity=6
bite v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
bitter n n-abstract count=yes source=wordnet rarity=6
bitter v [agent _ theme] source=wordnet rarity=6
bittersweet a a-property source=wordnet
bittersweet n n-thing source=wordnet
blab v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.out] [agent _ theme -:prt.out] source=wordnet rarity=4
black v [agent _ theme] [agent _] source=wordnet rarity=4
blackberry v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
blacken v [agent _ -:prt.out] source=wordnet rarity=4
blackjack v [agent _ theme] source=wordnet rarity=6
blackmailer n n-person source=wordnet
blackness n n-abstract count=both source=wordnet
blandly adv adv-manner source=wordnet
blank v [agent _ theme] source=wordnet rarity=4
blare n n-event count=yes source=wordnet rarity=6
blare v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
blasphemous a a-property source=wordnet
blast v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=4
blaze v [agent _ -:prt.away] [agent _ -:prt.out] [agent _ -:prt.up] source=wordnet rarity=4
bleach v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
bleakly adv adv-manner source=wordnet
blemish v [agent _ theme] source=wordnet rarity=6
blend v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=4
blindness n n-abstract count=both source=wordnet
blink v [agent _ -:prt.away theme:d.heavy] [agent _ theme -:prt.away] source=wordnet rarity=4
blithe a a-property source=wordnet
blithely adv adv-manner source=wordnet
bloat n n-abstract count=yes source=wordnet
blob n n-thing source=wordnet
blob v [agent _ theme] source=wordnet
block v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=4
blockade n n-event count=both source=wordnet
blockade v [agent _ theme] source=wordnet
blockading a a-property source=wordnet
blood v [agent _ theme] source=wordnet rarity=6
bloodhound n n-animal source=wordnet
bloodless a a-property source=wordnet
bloodshed n n-event count=both source=wordnet
bloodstream n n-thing source=wordnet
bloodsucking a a-property source=wordnet
bloom n n-event count=yes source=wordnet
blooming n n-event count=yes source=wordnet
blossom v [agent _ -:prt.out] source=wordnet rarity=4
blower n n-thing source=wordnet
blowing n n-event count=yes source=wordnet
bludgeon n n-thing source=wordnet
blue-collar a a-property source=wordnet
blues n n-abstract count=both source=wordnet
bluff v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.out] [agent _ theme -:prt.out] source=wordnet rarity=4
blunder v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
blurt v [agent _ proposition:c.overt] [agent _ theme] source=wordnet rarity=4
bluster n n-abstract count=both source=wordnet
bluster v [agent _ proposition:c.overt] [agent _ recipient:p.to] [agent _] source=wordnet rarity=1
blustery a a-property source=wordnet
board v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
boarding n n-event count=yes source=wordnet
boat v [agent _] source=wordnet rarity=6
boating n n-event count=both source=wordnet
boatswain n n-person source=wordnet
bob n n-event count=yes source=wordnet rarity=6
bob v [agent _ -:prt.about] [agent _ -:prt.around] [agent _ -:prt.up] source=wordnet rarity=4
bodily a a-property source=wordnet
bodily adv adv-manner source=wordnet
body v [agent _ theme] source=wordnet rarity=6
bodybuilder n n-person source=wordnet
bog v [agent _ -:prt.down theme:d.heavy] [agent _ theme -:prt.down] [agent _ theme] [agent _] source=wordnet rarity=4
bogey n n-person source=wordnet
bogey v [agent _] source=wordnet
boisterous a a-property source=wordnet
bold n n-abstract count=yes source=wordnet rarity=6
bolster n n-thing source=wordnet rarity=6
bolster v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
bolt adv adv-flat source=wordnet rarity=6
bolt v [agent _ -:prt.down theme:d.heavy] [agent _ theme -:prt.down] source=wordnet rarity=4
bomb v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.out] [agent _ theme -:prt.up] source=wordnet rarity=4
bombard n n-thing source=wordnet rarity=6
bomber n n-thing source=wordnet
bombproof a a-property source=wordnet
bombproof n n-thing source=wordnet
bombproof v [agent _ theme] source=wordnet
bone v [agent _ -:prt.up] source=wordnet rarity=4
bonnet v [agent _ theme] source=wordnet rarity=6
bony a a-property source=wordnet
boo n n-abstract count=yes source=wordnet rarity=6
boogie n n-abstract count=yes source=wordnet rarity=6
book v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
booker n n-person source=wordnet
boom v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
boost v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
boot v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.out] [agent _ theme -:prt.out] source=wordnet rarity=4
bootlegger n n-person source=wordnet
booze v [agent _] source=wordnet rarity=6
bop n n-abstract count=yes source=wordnet rarity=6
borough n n-place source=wordnet
bosom n n-event count=both source=wordnet
bosom v [agent _ theme] [agent _] source=wordnet
botanical n n-thing source=wordnet rarity=6
botch n n-event count=yes source=wordnet rarity=6
botch v [agent _ -:prt.up theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.up] source=wordnet rarity=4
bottom v [agent _ proposition:c.overt] [agent _ theme] [agent _] source=wordnet rarity=4
bottomless a a-property source=wordnet
bounce v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
bouncing n n-event count=yes source=wordnet
bovine a a-property source=wordnet
bovine n n-animal source=wordnet
bow v [agent _ -:prt.down theme:d.heavy] [agent _ -:prt.down] [agent _ theme -:prt.down] source=wordnet rarity=4
box v [agent _ -:prt.in theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme -:prt.up] [agent _ theme:p.in] source=wordnet rarity=4
boxcar n n-thing source=wordnet
boyhood n n-time source=wordnet
boyish a a-property source=wordnet
brace v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
bracing n n-thing source=wordnet
bracket v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
brackish a a-property source=wordnet
brag a a-property source=wordnet rarity=6
brag n n-abstract count=yes source=wordnet rarity=6
brain v [agent _ theme] source=wordnet rarity=6
brainstorm n n-abstract count=yes source=wordnet rarity=6
bramble n n-thing source=wordnet
branch v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
brandish n n-abstract count=yes source=wordnet rarity=6
bravado n n-abstract count=both source=wordnet
brave v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
brazen a a-property source=wordnet
brazen v [agent _ theme] source=wordnet
breadth n n-abstract count=both source=wordnet
break v [agent _ -:prt.through theme:d.heavy] [agent _ theme -:prt.through] [agent _ theme:p.with] source=wordnet rarity=5
break v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=6
breakup n n-event count=both source=wordnet
breakwater n n-thing source=wordnet
breast v [agent _ theme] [agent _] source=wordnet rarity=6
breathe v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.out] [agent _ theme -:prt.out] source=wordnet rarity=5
breeze v [agent _ -:prt.through theme:d.heavy] [agent _ theme -:prt.through] source=wordnet rarity=4
brevity n n-abstract count=both source=wordnet
bricklaying n n-event count=both source=wordnet
bridge v [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.over] source=wordnet rarity=4
bridle n n-thing source=wordnet
bridle v [agent _ -:prt.up theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.up] [agent _ theme:p.at] [agent _ theme] [agent _] source=wordnet
brier n n-thing source=wordnet
brigade v [agent _ theme] [agent _] source=wordnet rarity=6
brigadier n n-person source=wordnet
brightness n n-abstract count=both source=wordnet
brilliance n n-abstract count=both source=wordnet
brim v [agent _ -:prt.over] [agent _ theme] source=wordnet rarity=6
brindle a a-property source=wordnet
bring v [agent _ -:prt.through theme:d.heavy] [agent _ theme -:prt.through] [agent _ theme:p.through] [agent _ theme:p.to] source=wordnet rarity=8
brisk v [agent _ -:prt.up] [agent _] source=wordnet rarity=6
bristle n n-thing source=wordnet
bristle v [agent _ -:prt.up theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.up] source=wordnet rarity=4
brittle n n-substance count=yes source=wordnet rarity=6
broad n n-person source=wordnet rarity=6
broadening n n-event count=yes source=wordnet
broil n n-event count=yes source=wordnet rarity=6
broken-backed a a-property source=wordnet
broken-down a a-property source=wordnet
bronc n n-animal source=wordnet
bronchial a a-property source=wordnet
bronchiole n n-thing source=wordnet
bronchus n n-thing source=wordnet
bronze v [agent _ theme] [agent _] source=wordnet rarity=6
bronzed a a-property source=wordnet
brooch v [agent _ theme] source=wordnet rarity=6
brood n n-group source=wordnet
brooding n n-abstract count=yes source=wordnet
brook v [agent _ theme] source=wordnet rarity=6
broom v [agent _ goal:p.path] [agent _ theme] source=wordnet rarity=6
brothel n n-thing source=wordnet
brotherhood n n-abstract count=both source=wordnet
browse n n-event count=yes source=wordnet rarity=6
brush v [agent _ -:prt.down theme:d.heavy] [agent _ theme -:prt.down] source=wordnet rarity=5
brushing n n-event count=yes source=wordnet
brushy a a-property source=wordnet
buck v [agent _ -:prt.up] [agent _ theme] source=wordnet rarity=1
buck v [agent _ goal:p.path] [agent _] source=wordnet rarity=2
buckboard n n-thing source=wordnet
bucket v [agent _ -:prt.along] [agent _ theme] source=wordnet rarity=6
buckskin n n-animal source=wordnet
buff a a-property source=wordnet
buff n n-person source=wordnet
buff v [agent _ theme] source=wordnet
buffalo v [agent _ theme] source=wordnet rarity=6
buffer n n-substance count=both source=wordnet
buffer v [agent _ theme] source=wordnet
buffet v [agent _ theme] source=wordnet
bug v [agent _ -:prt.out] source=wordnet rarity=4
buggy a a-property source=wordnet
buggy n n-thing source=wordnet
bugle n n-thing source=wordnet
bugle v [agent _ theme] source=wordnet
build v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=7
buildup n n-event count=both source=wordnet
built-in a a-property source=wordnet
bulge v [agent _ -:prt.out] source=wordnet rarity=4
bulk v [agent _ theme] [agent _] source=wordnet rarity=4
bull v [agent _ -:prt.through] [agent _ theme:p.on] [agent _ theme] [agent _] source=wordnet rarity=6
bulldog v [agent _ theme] source=wordnet rarity=6
bulletin v [agent _ proposition:c.overt] [agent _ theme] source=wordnet
bully v [agent _ -:prt.off] source=wordnet rarity=4
bum v [agent _ -:prt.about] [agent _ -:prt.around] [agent _ theme] [agent _] source=wordnet rarity=4
bump v [agent _ -:prt.around theme:d.heavy] [agent _ -:prt.off theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.around] [agent _ theme -:prt.off] [agent _ theme -:prt.up] source=wordnet rarity=4
bunch v [agent _ -:prt.together] [agent _ -:prt.up theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.up] source=wordnet rarity=4
bundle v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] [agent _ theme goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=4
bungle n n-event count=yes source=wordnet rarity=6
bunk v [agent _ -:prt.down] [agent _ -:prt.off] [agent _ goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=6
bunker v [agent _ theme] source=wordnet rarity=6
bunkmate n n-person source=wordnet
bunt n n-event count=yes source=wordnet rarity=6
buoy v [agent _ -:prt.up theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.up] [agent _ theme] [agent _] source=wordnet rarity=6
bureaucracy n n-group source=wordnet
bureaucratic a a-property source=wordnet
burgeon v [agent _] source=wordnet
burly a a-property source=wordnet
burn v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=4
burr n n-thing source=wordnet
burr v [agent _ theme] source=wordnet
burst v [agent _ -:prt.in theme:p.on] [agent _ theme:p.upon] source=wordnet rarity=5
busboy n n-person source=wordnet
bush v [agent _ -:prt.out] [agent _ theme] source=wordnet rarity=6
bushel n n-abstract count=both source=wordnet
bushel v [agent _ theme] source=wordnet
bushy a a-property source=wordnet
businesslike a a-property source=wordnet
bustle n n-event count=both source=wordnet
bustle v [agent _] source=wordnet
bustle v [agent _ -:prt.about] source=wordnet rarity=1
bustling a a-property source=wordnet
busy v [agent _ theme] source=wordnet rarity=6
butt v [agent _ -:prt.on theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme:p.against] [agent _ theme:p.on] [agent _ theme] source=wordnet rarity=4
butterfly v [agent _ theme] [agent _] source=wordnet rarity=6
button v [agent _ -:prt.up] source=wordnet rarity=4
button-down a a-property source=wordnet
buy v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.at] [agent _ theme:p.in] source=wordnet rarity=7
buzz v [agent _ -:prt.off] source=wordnet rarity=4
bye n n-abstract count=both source=wordnet rarity=6
bye-bye n n-abstract count=both source=wordnet rarity=6
cab v [agent _] source=wordnet rarity=6
cabana n n-thing source=wordnet
cabbage v [agent _ theme] source=wordnet rarity=6
cabin v [agent _ theme] source=wordnet rarity=6
cadenza n n-abstract count=both source=wordnet
cadre n n-group source=wordnet
cage v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=4
cagey a a-property source=wordnet
cake v [agent _ theme] source=wordnet rarity=6
calendar v [agent _ theme] source=wordnet rarity=6
caliber n n-abstract count=both source=wordnet
calibration n n-event count=both source=wordnet
call v [agent _ -:prt.down theme:d.heavy] [agent _ -:prt.off] [agent _ theme -:prt.down] [agent _ theme:p.at] source=wordnet rarity=8
callous v [agent _ theme] source=wordnet rarity=6
calloused a a-property source=wordnet
calmness n n-abstract count=both source=wordnet
calving n n-event count=both source=wordnet
camp v [agent _ -:prt.down] source=wordnet rarity=4
canal v [agent _ theme] source=wordnet rarity=6
cancel n n-abstract count=yes source=wordnet rarity=6
cancellation n n-event count=both source=wordnet
candle v [agent _ theme] source=wordnet rarity=6
candy v [agent _ theme] source=wordnet rarity=6
cane v [agent _ theme] source=wordnet rarity=6
cannon v [agent _] source=wordnet rarity=6
canon n n-abstract count=both source=wordnet
canonist a a-property source=wordnet
canonist n n-person source=wordnet
canopy v [agent _ theme] source=wordnet rarity=6
canteen n n-thing source=wordnet
canter n n-event count=yes source=wordnet rarity=6
canvas v [agent _ theme] source=wordnet rarity=6
canvass n n-thing source=wordnet rarity=6
capacitor n n-thing source=wordnet
capillary a a-property source=wordnet
capillary n n-thing source=wordnet
capsule v [agent _ theme] source=wordnet rarity=6
captivity n n-abstract count=both source=wordnet
caravan v [agent _] source=wordnet rarity=6
carbine n n-thing source=wordnet
card v [agent _ theme] source=wordnet rarity=6
career v [agent _ goal:p.path] source=wordnet
carelessness n n-event count=both source=wordnet
caricature v [agent _ theme] source=wordnet rarity=6
carnal a a-property source=wordnet
carpenter v [agent _] source=wordnet rarity=6
carpentry n n-event count=both source=wordnet
carpet v [agent _ theme] source=wordnet rarity=6
carpeted a a-property source=wordnet
carrier n n-thing source=wordnet
carry v [agent _ -:prt.over] source=wordnet rarity=5
cartoon v [agent _ theme] source=wordnet rarity=6
cartwheel n n-event count=both source=wordnet
cartwheel v [agent _] source=wordnet
carve v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
carven a a-property source=wordnet
cascade n n-event count=yes source=wordnet rarity=6
case v [agent _ theme goal:p.path] [agent _ theme] source=wordnet rarity=6
cashier v [agent _ theme] source=wordnet rarity=6
casket v [agent _ theme] source=wordnet rarity=6
cast v [agent _ -:prt.about] [agent _ -:prt.around] [agent _ -:prt.on theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme:p.on] source=wordnet rarity=4
castle v [agent _ theme] source=wordnet rarity=6
cat v [agent _ theme] [agent _] source=wordnet rarity=6
catastrophically adv adv-manner source=wordnet
catcall n n-abstract count=both source=wordnet
catcall v [agent _ theme] source=wordnet
catch v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=7
catharsis n n-event count=both source=wordnet
catheter n n-thing source=wordnet
cathode n n-thing source=wordnet
catkin n n-thing source=wordnet
cattleman n n-person source=wordnet
caucus v [agent _] source=wordnet rarity=6
causal a a-property source=wordnet
cautious n n-group source=wordnet rarity=6
cavalryman n n-person source=wordnet
cavern v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] [agent _ theme] source=wordnet rarity=6
cavort v [agent _ goal:p.path] source=wordnet
cease n n-time source=wordnet rarity=6
ceaseless a a-property source=wordnet
celebrant n n-person source=wordnet
celestial a a-property source=wordnet
cell-free a a-property source=wordnet
cellulose n n-substance count=both source=wordnet
census v [agent _ theme] source=wordnet rarity=6
centerfield n n-thing source=wordnet
central n n-thing source=wordnet rarity=6
centrally adv adv-manner source=wordnet
centrifugation n n-event count=both source=wordnet
centrifuge n n-thing source=wordnet
centrifuge v [agent _ theme goal:p.path] [agent _ theme] source=wordnet
cerebral a a-property source=wordnet
ceremonial n n-event count=yes source=wordnet rarity=6
certificate v [agent _ proposition:c.overt] [agent _ theme] source=wordnet rarity=6
certification n n-event count=both source=wordnet
chafe n n-abstract count=yes source=wordnet rarity=6
chagrin n n-abstract count=both source=wordnet
chagrin v [agent _ theme] source=wordnet
chairman v [agent _ theme] source=wordnet rarity=6
chalk v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.out] source=wordnet rarity=4
chamber v [agent _ theme] source=wordnet rarity=6
chambermaid n n-person source=wordnet
chance v [agent _ -:prt.on theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme:p.on] [agent _ theme:p.upon] source=wordnet rarity=4
change v [agent _ -:prt.over theme:d.heavy] [agent _ -:prt.over] [agent _ theme -:prt.over] source=wordnet rarity=6
chap v [agent _] source=wordnet rarity=6
char n n-animal source=wordnet rarity=6
character v [agent _ theme] source=wordnet rarity=6
characteristically adv adv-manner source=wordnet
characterization n n-abstract count=both source=wordnet
charcoal v [agent _ theme] source=wordnet rarity=6
chariot v [agent _ theme] [agent _] source=wordnet rarity=6
chat v [agent _ -:prt.up] source=wordnet rarity=4
chauffeur v [agent _ theme goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=6
checklist n n-abstract count=both source=wordnet
cheek v [agent _ theme] source=wordnet rarity=6
cheering n n-abstract count=yes source=wordnet
cheery a a-property source=wordnet
cheese v [agent _ theme] source=wordnet rarity=6
chemically adv adv-manner source=wordnet
cheque v [agent _ theme] source=wordnet rarity=6
chevy v [agent _ theme] source=wordnet rarity=6
chew n n-event count=yes source=wordnet rarity=6
chew v [agent _ -:prt.over theme:d.heavy] [agent _ -:prt.over] [agent _ theme -:prt.over] source=wordnet rarity=4
chieftain n n-person source=wordnet
childishly adv adv-manner source=wordnet
childlike a a-property source=wordnet
chilly n n-substance count=yes source=wordnet rarity=6
chime n n-thing source=wordnet rarity=6
chin v [agent _] source=wordnet
chin v [agent _ -:prt.up] source=wordnet rarity=1
chin-up n n-event count=both source=wordnet
chinless a a-property source=wordnet
chip v [agent _ -:prt.away theme:p.at] [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=4
chisel v [agent _ -:prt.in] source=wordnet rarity=4
chloride n n-substance count=both source=wordnet
chlorothiazide n n-thing source=wordnet
choir v [agent _] source=wordnet rarity=6
choke n n-thing source=wordnet rarity=6
choke v [agent _ -:prt.back theme:d.heavy] [agent _ -:prt.down theme:d.heavy] [agent _ -:prt.off theme:d.heavy] [agent _ -:prt.off] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.back] [agent _ theme -:prt.down] [agent _ theme -:prt.off] [agent _ theme -:prt.up] [agent _ theme:p.on] source=wordnet rarity=4
choose v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=6
chord v [agent _ theme] source=wordnet rarity=6
choreograph v [agent _ theme] [agent _] source=wordnet
choreography n n-event count=both source=wordnet
chorine n n-person source=wordnet
chortle n n-abstract count=yes source=wordnet rarity=6
chorus v [agent _ theme] [agent _] source=wordnet rarity=6
chosen n n-person source=wordnet
chromatographic a a-property source=wordnet
chromatography n n-event count=both source=wordnet
chrome n n-substance count=both source=wordnet
chrome v [agent _ theme] source=wordnet
chromium n n-substance count=both source=wordnet
chuck n n-substance count=yes source=wordnet rarity=6
chuck v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
chunk v [agent _ theme goal:p.path] [agent _ theme] source=wordnet rarity=6
church v [agent _ theme] source=wordnet rarity=6
churchgoing a a-property source=wordnet
churn n n-thing source=wordnet rarity=6
chute n n-thing source=wordnet
chute v [agent _] source=wordnet
cinch n n-event count=both source=wordnet
cinch v [agent _ theme] source=wordnet
cinematic a a-property source=wordnet
circle v [agent _ -:prt.around theme:d.heavy] [agent _ theme -:prt.around] source=wordnet rarity=4
circuit v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
circular n n-abstract count=yes source=wordnet rarity=6
circulation n n-abstract count=both source=wordnet
circumscribe v [agent _ theme] source=wordnet
cite n n-abstract count=yes source=wordnet rarity=6
civic a a-property source=wordnet
claimant n n-person source=wordnet
clam v [agent _ goal:p.path] [agent _] source=wordnet rarity=4
clamber n n-event count=yes source=wordnet rarity=6
clammy a a-property source=wordnet
clamp v [agent _ -:prt.down theme:d.heavy] [agent _ theme -:prt.down] source=wordnet rarity=4
clamshell n n-animal source=wordnet
clangor n n-event count=both source=wordnet
clangor v [agent _ theme] [agent _] source=wordnet
clannish a a-property source=wordnet
clap v [agent _ -:prt.on theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme -:prt.up] [agent _ theme:p.on] source=wordnet rarity=4
clapping n n-abstract count=yes source=wordnet
clash v [agent _ theme:p.on] source=wordnet rarity=4
classical n n-abstract count=yes source=wordnet rarity=6
cleanly a a-property source=wordnet rarity=6
clear n n-place source=wordnet rarity=6
clear-cut a a-property source=wordnet
clear-cut v [agent _ theme] source=wordnet
clearness n n-abstract count=both source=wordnet
cleft a a-property source=wordnet
cleft n n-thing source=wordnet
clench n n-event count=yes source=wordnet rarity=6
clerical a a-property source=wordnet
cliche n n-abstract count=both source=wordnet
click v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=4
climax n n-abstract count=both source=wordnet
climb v [agent _ -:prt.on theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme -:prt.up] [agent _ theme:p.on] source=wordnet rarity=4
clinch n n-event count=yes source=wordnet rarity=6
cling n n-substance count=yes source=wordnet rarity=6
clobber n n-abstract count=yes source=wordnet rarity=6
clock v [agent _ -:prt.on] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] [agent _ theme] source=wordnet rarity=4
clod n n-group source=wordnet
close n n-time source=wordnet
close v [agent _ -:prt.in theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme -:prt.up] source=wordnet rarity=6
closet v [agent _ theme] source=wordnet rarity=6
closeup n n-thing source=wordnet
clot n n-thing source=wordnet rarity=6
clotheshorse n n-thing source=wordnet
cloud v [agent _ -:prt.over] source=wordnet rarity=4
clubhouse n n-thing source=wordnet
cluck n n-event count=yes source=wordnet
clue v [agent _ theme] [agent _] source=wordnet rarity=4
clump n n-group source=wordnet
clump v [agent _ goal:p.path] [agent _ theme goal:p.path] [agent _ theme] [agent _] source=wordnet
coagulate a a-property source=wordnet rarity=6
coal v [agent _ theme] source=wordnet rarity=6
coal-black a a-property source=wordnet
coalesce v [agent _] source=wordnet
coalesce v [agent _ theme] source=wordnet rarity=1
coax n n-thing source=wordnet rarity=6
cobble n n-thing source=wordnet rarity=6
cobble v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] [agent _ theme] source=wordnet rarity=4
cock n n-animal source=wordnet
cock v [agent _ theme] source=wordnet
cock v [agent _ -:prt.up theme:d.heavy] [agent _ goal:p.path] [agent _ theme -:prt.up] source=wordnet rarity=2
cockeyed a a-property source=wordnet
cockpit n n-thing source=wordnet
cod v [agent _ theme] source=wordnet rarity=6
codification n n-event count=both source=wordnet
coefficient n n-abstract count=both source=wordnet
coexistence n n-abstract count=both source=wordnet
coffin v [agent _ theme] source=wordnet rarity=6
cohesive a a-property source=wordnet
coke v [agent _] source=wordnet rarity=6
cold-blooded a a-property source=wordnet
coldness n n-abstract count=both source=wordnet
collaboration n n-event count=both source=wordnet
collage n n-thing source=wordnet
collect a a-property source=wordnet rarity=6
collect adv adv-flat source=wordnet rarity=6
collect n n-abstract count=yes source=wordnet rarity=6
collective n n-group source=wordnet rarity=6
colloidal a a-property source=wordnet
collusion n n-abstract count=both source=wordnet
colon n n-thing source=wordnet
colonial n n-person source=wordnet rarity=6
combine n n-thing source=wordnet rarity=6
combustion n n-event count=both source=wordnet
come n n-thing source=wordnet rarity=6
come v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] source=wordnet rarity=4
come v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] [agent _ theme:p.upon] source=wordnet rarity=6
come v [agent _ -:prt.on theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme:p.with] source=wordnet rarity=7
come v [agent _ -:prt.in theme:p.for] [agent _ theme:p.after] source=wordnet rarity=8
come v [agent _ -:prt.down theme:d.heavy] [agent _ theme -:prt.down] source=wordnet rarity=9
comeback n n-abstract count=both source=wordnet
commando n n-person source=wordnet
commercially adv adv-manner source=wordnet
committeeman n n-person source=wordnet
common n n-place source=wordnet rarity=6
commonplace a a-property source=wordnet
commonplace n n-abstract count=both source=wordnet
commonsense a a-property source=wordnet
commonwealth n n-group source=wordnet
commotion n n-abstract count=both source=wordnet
communal a a-property source=wordnet
commune n n-place source=wordnet
commune v [agent _ theme] source=wordnet
commune v [agent _] source=wordnet rarity=2
communicational a a-property source=wordnet
communicative a a-property source=wordnet
communion n n-abstract count=both source=wordnet
commute n n-event count=yes source=wordnet rarity=6
commuting n n-event count=yes source=wordnet
companion v [agent _ theme] source=wordnet rarity=6
company v [agent _ theme] source=wordnet rarity=6
comparative n n-abstract count=yes source=wordnet rarity=6
compass v [agent _ proposition:c.overt] [agent _ theme] source=wordnet rarity=6
compassionate v [agent _ theme] source=wordnet rarity=6
complementary n n-abstract count=yes source=wordnet rarity=6
completeness n n-abstract count=both source=wordnet
complexion v [agent _ theme] source=wordnet rarity=6
complicity n n-abstract count=both source=wordnet
complimentary a a-property source=wordnet
composite a a-property source=wordnet
composite n n-abstract count=both source=wordnet
compost v [agent _ theme] [agent _] source=wordnet rarity=6
comprehensive n n-abstract count=yes source=wordnet rarity=6
comprehensively adv adv-manner source=wordnet
compress n n-thing source=wordnet
compulsion n n-abstract count=both source=wordnet
compulsive a a-property source=wordnet
compulsive n n-person source=wordnet
compulsivity n n-abstract count=both source=wordnet
computation n n-event count=both source=wordnet
con adv adv-flat source=wordnet rarity=6
con n n-abstract count=yes source=wordnet rarity=6
concave a a-property source=wordnet
conception n n-abstract count=both source=wordnet
conceptuality n n-abstract count=both source=wordnet
concert v [agent _ theme] source=wordnet rarity=6
concessionaire n n-person source=wordnet
concierge n n-person source=wordnet
concordant a a-property source=wordnet
concrete v [agent _ theme] source=wordnet rarity=6
concretistic a a-property source=wordnet
concur v [agent _ theme:p.on] source=wordnet rarity=4
concurrence n n-event count=both source=wordnet
concurrent a a-property source=wordnet
concussion n n-event count=both source=wordnet
condemnation n n-event count=both source=wordnet
condensation n n-abstract count=both source=wordnet
condescension n n-abstract count=both source=wordnet
conduction n n-abstract count=both source=wordnet
conductivity n n-abstract count=both source=wordnet
cone v [agent _ theme] source=wordnet rarity=6
confederate a a-property source=wordnet
confederate n n-person source=wordnet
confederate v [agent _] source=wordnet
confidant n n-person source=wordnet
confidentially adv adv-manner source=wordnet
confinement n n-event count=both source=wordnet
confiscate a a-property source=wordnet rarity=6
conformity n n-event count=both source=wordnet
congestion n n-abstract count=both source=wordnet
conglomerate v [agent _] source=wordnet rarity=6
congratulation n n-abstract count=both source=wordnet
congregate v [agent _ goal:p.path] [agent _] source=wordnet
congregational a a-property source=wordnet
congressional a a-property source=wordnet
conjugal a a-property source=wordnet
conjugate a a-property source=wordnet rarity=6
conjugate n n-substance count=yes source=wordnet
conjunction n n-abstract count=both source=wordnet
conjure v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
conk n n-thing source=wordnet rarity=6
conk v [agent _ theme] [agent _] source=wordnet rarity=4
connective a a-property source=wordnet
connective n n-thing source=wordnet
connote v [agent _ proposition:c.overt] [agent _ theme] source=wordnet
consecrate a a-property source=wordnet rarity=6
consequent a a-property source=wordnet
conservatism n n-abstract count=both source=wordnet
conserve n n-substance count=yes source=wordnet rarity=6
considerately adv adv-manner source=wordnet
consign v [agent _ theme recipient:p.to] source=wordnet rarity=1
consign v [agent _ theme] source=wordnet rarity=2
consolidation n n-event count=both source=wordnet
consonantal a a-property source=wordnet
consort n n-group source=wordnet
consort v [agent _ goal:p.path] [agent _] source=wordnet rarity=2
conspicuously adv adv-manner source=wordnet
consternation n n-abstract count=both source=wordnet
constitutional n n-event count=yes source=wordnet rarity=6
constructively adv adv-manner source=wordnet
construe v [agent _ theme:p.with] source=wordnet rarity=4
consultation n n-abstract count=both source=wordnet
consummate a a-property source=wordnet
consummate v [agent _ theme] source=wordnet
consumptive a a-property source=wordnet
consumptive n n-person source=wordnet
contamination n n-abstract count=both source=wordnet
contemplation n n-event count=both source=wordnet
contiguous a a-property source=wordnet
contingent n n-group source=wordnet rarity=6
continual a a-property source=wordnet
continuance n n-event count=both source=wordnet
continuation n n-event count=both source=wordnet
contortion n n-event count=both source=wordnet
contour n n-abstract count=both source=wordnet
contour v [agent _ theme] source=wordnet
contraception n n-event count=both source=wordnet
contraceptive a a-property source=wordnet
contraceptive n n-thing source=wordnet
contract v [agent _ -:prt.in] [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.out] [agent _ theme -:prt.out] source=wordnet rarity=4
contractual a a-property source=wordnet
contradictory n n-abstract count=yes source=wordnet rarity=6
contributory a a-property source=wordnet
contrivance n n-thing source=wordnet
controller n n-person source=wordnet
convection n n-event count=both source=wordnet
converse a a-property source=wordnet rarity=6
converse n n-abstract count=yes source=wordnet rarity=6
conversion n n-event count=both source=wordnet
conveyor n n-thing source=wordnet
convulse v [agent _ theme] [agent _] source=wordnet rarity=1
convulsive a a-property source=wordnet
convulsively adv adv-manner source=wordnet
cook v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.out] [agent _ theme -:prt.out] source=wordnet rarity=5
coolant n n-substance count=both source=wordnet
coolness n n-abstract count=both source=wordnet
coop n n-thing source=wordnet
cop v [agent _ theme] source=wordnet rarity=4
cope n n-thing source=wordnet rarity=6
copper v [agent _ theme] source=wordnet rarity=6
copy v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
coquette n n-person source=wordnet
coquette v [agent _] source=wordnet
cord v [agent _ theme] source=wordnet rarity=6
cordial n n-substance count=yes source=wordnet rarity=6
core n n-group source=wordnet
core v [agent _ theme] source=wordnet
core v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=1
cork v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
corkscrew v [agent _] source=wordnet rarity=6
corn v [agent _ theme] source=wordnet rarity=6
corporal a a-property source=wordnet
corporal n n-person source=wordnet
corporeal a a-property source=wordnet
corral n n-thing source=wordnet
corral v [agent _ theme] source=wordnet
correctness n n-abstract count=both source=wordnet
correlate a a-property source=wordnet rarity=6
correlate n n-abstract count=yes source=wordnet rarity=6
corroborate v [agent _ proposition:c.overt] [agent _ theme] source=wordnet
corrosive a a-property source=wordnet
corrosive n n-substance count=both source=wordnet
corset v [agent _ theme] source=wordnet rarity=6
cortex n n-thing source=wordnet
cortical a a-property source=wordnet
cortico-hypothalamic a a-property source=wordnet
corticofugal a a-property source=wordnet
cosponsor v [agent _ theme] source=wordnet
costume v [agent _ theme] [agent _] source=wordnet rarity=6
cosy n n-thing source=wordnet rarity=6
cotton v [agent _ -:prt.on] [agent _ -:prt.up] source=wordnet rarity=6
cough v [agent _ -:prt.out] source=wordnet rarity=4
countenance n n-abstract count=both source=wordnet
countenance v [agent _ theme/animate proposition:c.to>object] [agent _ theme] source=wordnet
counter adv adv-flat source=wordnet rarity=6
counterpoint n n-abstract count=both source=wordnet
counterpoint v [agent _] source=wordnet
counterpoint v [agent _ theme] source=wordnet rarity=1
countersign n n-abstract count=yes source=wordnet rarity=6
countless a a-property source=wordnet
countryman n n-person source=wordnet
couple v [agent _ -:prt.on theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme -:prt.up] [agent _ theme:p.on] source=wordnet rarity=4
course adv adv-flat source=wordnet rarity=6
course v [agent _ goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=6
cover v [agent _ theme:p.for] source=wordnet rarity=7
covert n n-thing source=wordnet rarity=6
covertly adv adv-manner source=wordnet
cow v [agent _ theme] source=wordnet rarity=6
coyness n n-abstract count=both source=wordnet
cozy n n-thing source=wordnet rarity=6
cps n n-time source=wordnet
crab v [agent _ goal:p.path] [agent _ proposition:c.overt] [agent _ theme] [agent _] source=wordnet rarity=6
crack v [agent _ -:prt.down theme:d.heavy] [agent _ theme -:prt.down] source=wordnet rarity=4
cracking n n-event count=yes source=wordnet
crayon v [agent _ theme] source=wordnet rarity=6
crazily adv adv-manner source=wordnet
crazy n n-person source=wordnet rarity=6
cream v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=4
credo n n-abstract count=both source=wordnet
creed n n-abstract count=both source=wordnet
crest n n-place source=wordnet
crest v [agent _ goal:p.path] [agent _ theme] [agent _] source=wordnet
crib v [agent _ theme] [agent _] source=wordnet rarity=6
cricket v [agent _] source=wordnet rarity=6
criminality n n-abstract count=both source=wordnet
crinkle n n-thing source=wordnet rarity=6
cripple n n-person source=wordnet rarity=6
crisp n n-substance count=yes source=wordnet rarity=6
crispness n n-abstract count=both source=wordnet
crisscrossed a a-property source=wordnet
critically adv adv-manner source=wordnet
crochet n n-thing source=wordnet rarity=6
crook v [agent _ theme] [agent _] source=wordnet rarity=6
croon v [agent _ theme] [agent _] source=wordnet
crop v [agent _ -:prt.out] source=wordnet rarity=4
cross-sectional a a-property source=wordnet
crowd v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.together] [agent _ theme -:prt.out] source=wordnet rarity=4
crude n n-substance count=yes source=wordnet rarity=6
crudity n n-abstract count=both source=wordnet
crumb v [agent _ theme] source=wordnet rarity=6
crummy a a-property source=wordnet
crush v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
crusher n n-thing source=wordnet
crust v [agent _] source=wordnet rarity=6
crusted a a-property source=wordnet
cry v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.out theme:p.for] [agent _ theme -:prt.out] source=wordnet rarity=4
cry v [agent _ theme:p.for] source=wordnet rarity=5
cub v [agent _] source=wordnet rarity=6
cube v [agent _ theme] source=wordnet rarity=6
cubism n n-group source=wordnet
cubist a a-property source=wordnet
cubist n n-person source=wordnet
cuckoo v [agent _ theme] source=wordnet rarity=6
culmination n n-time source=wordnet
cultist n n-person source=wordnet
cultivation n n-event count=both source=wordnet
culturally adv adv-manner source=wordnet
cumulative a a-property source=wordnet
cunning n n-abstract count=yes source=wordnet rarity=6
curate n n-person source=wordnet rarity=6
curbside n n-thing source=wordnet
cure-all n n-thing source=wordnet
curio n n-thing source=wordnet
curtain v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] [agent _ theme] source=wordnet rarity=6
cuss n n-person source=wordnet
cuss v [agent _] source=wordnet
cut v [agent _ -:prt.off] source=wordnet rarity=4
cut v [agent _ -:prt.away] [agent _ -:prt.through] source=wordnet rarity=5
cut v [agent _ -:prt.in theme:d.heavy] [agent _ -:prt.in] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=6
cylindrical a a-property source=wordnet
cyst n n-abstract count=both source=wordnet
cytoplasm n n-thing source=wordnet
daily n n-abstract count=yes source=wordnet rarity=6
dainty n n-substance count=yes source=wordnet rarity=6
dam v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
damn v [agent _ theme] source=wordnet
damnation n n-abstract count=both source=wordnet
damned a a-property source=wordnet
damned adv adv-flat source=wordnet
damned n n-group source=wordnet
damp v [agent _ theme] [agent _] source=wordnet rarity=6
dapper a a-property source=wordnet
daring n n-abstract count=yes source=wordnet
dark-blue a a-property source=wordnet
dark-haired a a-property source=wordnet
dark-skinned a a-property source=wordnet
darn v [agent _ theme] source=wordnet rarity=6
darned a a-property source=wordnet
dash v [agent _ -:prt.down theme:d.heavy] [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.down] [agent _ theme -:prt.off] source=wordnet rarity=4
date v [agent _ -:prt.back theme:d.heavy] [agent _ theme -:prt.back] source=wordnet rarity=4
daub n n-thing source=wordnet rarity=6
dazzle n n-abstract count=yes source=wordnet rarity=6
deacon n n-person source=wordnet
deadened a a-property source=wordnet
deadlock n n-abstract count=both source=wordnet
deaf v [agent _ theme] source=wordnet rarity=6
dear n n-person source=wordnet
dearly adv adv-manner source=wordnet
deathbed n n-time source=wordnet
deathlike a a-property source=wordnet
debilitating a a-property source=wordnet
debility n n-abstract count=both source=wordnet
deceased a a-property source=wordnet
deceased n n-person source=wordnet
decedent n n-person source=wordnet
deceleration n n-abstract count=both source=wordnet
deck v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.out] [agent _ theme -:prt.up] source=wordnet rarity=4
declaim v [agent _ theme] [agent _] source=wordnet
decomposition n n-abstract count=both source=wordnet
decorator n n-person source=wordnet
decoy v [agent _ theme] source=wordnet rarity=6
decrement n n-abstract count=both source=wordnet
deductible a a-property source=wordnet
deductible n n-abstract count=both source=wordnet
deep n n-thing source=wordnet rarity=6
deep-set a a-property source=wordnet
default v [agent _ -:prt.on] source=wordnet rarity=4
defensive n n-abstract count=yes source=wordnet rarity=6
deformation n n-event count=both source=wordnet
defray v [agent _ theme] source=wordnet
degenerate a a-property source=wordnet rarity=6
degenerate n n-person source=wordnet rarity=6
dejection n n-abstract count=both source=wordnet
deliberation n n-abstract count=both source=wordnet
delicacy n n-abstract count=both source=wordnet
delightfully adv adv-manner source=wordnet
delineate a a-property source=wordnet rarity=6
delirium n n-abstract count=both source=wordnet
deltoid a a-property source=wordnet
deltoid n n-thing source=wordnet
demarcation n n-place source=wordnet
demeanor n n-abstract count=both source=wordnet
democratize v [agent _ theme] [agent _] source=wordnet rarity=1
demur n n-abstract count=yes source=wordnet rarity=6
demure a a-property source=wordnet
demythologization n n-abstract count=both source=wordnet
demythologize v [agent _ theme] source=wordnet
demythologized a a-property source=wordnet
denomination n n-group source=wordnet
denominational a a-property source=wordnet
dental n n-abstract count=yes source=wordnet rarity=6
denunciation n n-abstract count=both source=wordnet
dependency n n-abstract count=both source=wordnet
depletion n n-event count=both source=wordnet
deportee n n-person source=wordnet
depravity n n-abstract count=both source=wordnet
deprecatory a a-property source=wordnet
depreciation n n-event count=both source=wordnet
depredation n n-event count=both source=wordnet
deranged a a-property source=wordnet
dereliction n n-event count=both source=wordnet
derision n n-abstract count=both source=wordnet
descent n n-abstract count=both source=wordnet
desertion n n-event count=both source=wordnet
designate a a-property use=predicative source=wordnet rarity=6
designation n n-abstract count=both source=wordnet
desolate a a-property source=wordnet
desolate v [agent _ theme] source=wordnet
despatch n n-event count=both source=wordnet
despatch v [agent _ theme goal:p.path] [agent _ theme] source=wordnet
desperate n n-person source=wordnet rarity=6
despotism n n-abstract count=both source=wordnet
destine v [agent _ theme/animate proposition:c.to>object] source=wordnet
detachment n n-event count=both source=wordnet
detectable a a-property source=wordnet
detection n n-abstract count=both source=wordnet
detector n n-thing source=wordnet
detergency n n-abstract count=both source=wordnet
determinant a a-property source=wordnet
determinant n n-abstract count=both source=wordnet
developmental a a-property source=wordnet
deviate a a-property source=wordnet rarity=6
deviate n n-person source=wordnet rarity=6
devil v [agent _ theme] source=wordnet rarity=6
devilish a a-property source=wordnet
devilish adv adv-flat source=wordnet
devise n n-abstract count=yes source=wordnet rarity=6
dexamethasone n n-substance count=both source=wordnet
dextrous a a-property source=wordnet
diabetic a a-property source=wordnet
diabetic n n-person source=wordnet
diagonal a a-property source=wordnet
diagonal n n-abstract count=both source=wordnet
diagonalizable a a-property source=wordnet
dialectic a a-property source=wordnet
dialectic n n-abstract count=both source=wordnet
dialysis n n-event count=both source=wordnet
dialyze v [agent _ theme] source=wordnet
diam n n-abstract count=both source=wordnet
diaphragm n n-thing source=wordnet
diaphyseal a a-property source=wordnet
diarrhea n n-abstract count=both source=wordnet
diarrhoea n n-abstract count=both source=wordnet
diatomic a a-property source=wordnet
dickens n n-abstract count=both source=wordnet
dictate n n-abstract count=yes source=wordnet
dictatorship n n-group source=wordnet
dictum n n-abstract count=both source=wordnet
die n n-thing source=wordnet
die v [agent _ -:prt.back] source=wordnet rarity=7
dietary a a-property source=wordnet
dietary n n-substance count=both source=wordnet
diethylstilbestrol n n-substance count=both source=wordnet
differentiable a a-property source=wordnet
differentiation n n-abstract count=both source=wordnet
diffident a a-property source=wordnet
diffuse a a-property source=wordnet
diffusion n n-event count=both source=wordnet
dig v [agent _ -:prt.in theme:d.heavy] [agent _ -:prt.out] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=4
dilapidated a a-property source=wordnet
dilute a a-property source=wordnet rarity=6
dilution n n-substance count=both source=wordnet
dimension v [agent _ theme] source=wordnet rarity=6
dimensioning a a-property source=wordnet
dimethylglyoxime n n-substance count=both source=wordnet
diminutive a a-property source=wordnet
diminutive n n-abstract count=both source=wordnet
dimple v [agent _ theme] [agent _] source=wordnet rarity=6
din n n-event count=both source=wordnet
din v [agent _ theme] [agent _] source=wordnet rarity=1
dine v [agent _ -:prt.in] source=wordnet rarity=4
dipole n n-thing source=wordnet
dipper n n-thing source=wordnet
dirge n n-abstract count=both source=wordnet
disabuse v [agent _ theme source:p.of] source=wordnet
disagree v [agent _ theme:p.on] source=wordnet rarity=4
discard n n-event count=yes source=wordnet rarity=6
discernible a a-property source=wordnet
disconnect n n-abstract count=yes source=wordnet rarity=6
discontent a a-property source=wordnet
discontent n n-abstract count=both source=wordnet
discontent v [agent _ theme] source=wordnet
discontinuity n n-abstract count=both source=wordnet
discourse n n-abstract count=both source=wordnet
discourse v [agent _ theme:p.on] [agent _ theme] [agent _] source=wordnet
discourteous a a-property source=wordnet
discredit n n-abstract count=yes source=wordnet rarity=6
discrete a a-property source=wordnet
discretion n n-abstract count=both source=wordnet
discretionary a a-property source=wordnet
discriminate a a-property source=wordnet rarity=6
disenfranchisement n n-event count=both source=wordnet
dish v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] [agent _ theme] source=wordnet rarity=4
dishonor n n-abstract count=both source=wordnet
dishonor v [agent _ theme] source=wordnet
disillusion n n-abstract count=yes source=wordnet rarity=6
disintegration n n-abstract count=both source=wordnet
disjointed a a-property source=wordnet
disk v [agent _ theme] [agent _] source=wordnet rarity=6
dislocation n n-event count=both source=wordnet
disloyalty n n-abstract count=both source=wordnet
dismally adv adv-manner source=wordnet
dismount n n-event count=both source=wordnet
dismount v [agent _] source=wordnet
disorder v [agent _ theme] source=wordnet rarity=6
disordered a a-property source=wordnet
disorderly a a-property source=wordnet
disparate a a-property source=wordnet
dispassionately adv adv-manner source=wordnet
displacement n n-event count=both source=wordnet
displeasure n n-abstract count=both source=wordnet
disposable n n-thing source=wordnet rarity=6
disposal n n-abstract count=both source=wordnet
disproportionate a a-property source=wordnet
disputable a a-property source=wordnet
disrepair n n-abstract count=both source=wordnet
dissatisfaction n n-abstract count=both source=wordnet
dissection n n-event count=both source=wordnet
dissociation n n-event count=both source=wordnet
dissolve n n-abstract count=yes source=wordnet rarity=6
distal a a-property source=wordnet
distaste n n-abstract count=both source=wordnet
distillation n n-event count=both source=wordnet
distinctively adv adv-manner source=wordnet
distinguishable a a-property source=wordnet
distributor n n-person source=wordnet
district v [agent _ theme] source=wordnet rarity=6
disturbance n n-event count=both source=wordnet
divan n n-thing source=wordnet
divergent a a-property source=wordnet
divestiture n n-abstract count=both source=wordnet
divine n n-person source=wordnet rarity=6
divine v [agent _ proposition:c.overt] [agent _ theme] [agent _] source=wordnet rarity=6
divinely adv adv-manner source=wordnet
divinity n n-person source=wordnet
divisive a a-property source=wordnet
dizzy v [agent _ theme] source=wordnet rarity=6
doctor v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
doctrinaire a a-property source=wordnet
doctrinaire n n-person source=wordnet
doggedly adv adv-manner source=wordnet
dogmatically adv adv-manner source=wordnet
dole n n-event count=yes source=wordnet rarity=6
doleful a a-property source=wordnet
domestic n n-person source=wordnet rarity=6
dominant n n-thing source=wordnet rarity=6
domination n n-event count=both source=wordnet
dominion n n-abstract count=both source=wordnet
don n n-person source=wordnet rarity=6
doodle n n-thing source=wordnet rarity=6
doom n n-event count=both source=wordnet
doom v [agent _ theme/animate proposition:c.to>object] source=wordnet
doom v [agent _ theme] source=wordnet rarity=3
doomed a a-property source=wordnet
doomed n n-group source=wordnet
dooryard n n-thing source=wordnet
doped a a-property source=wordnet
dosage n n-abstract count=both source=wordnet
dot n n-thing source=wordnet
dot v [agent _ theme] source=wordnet
dot v [agent _ theme goal:p.path] [agent _] source=wordnet rarity=2
dotted a a-property source=wordnet
double v [agent _ -:prt.back] [agent _ -:prt.over] [agent _ -:prt.up] source=wordnet rarity=4
downcast a a-property source=wordnet
downcast n n-thing source=wordnet
downgrade n n-abstract count=yes source=wordnet rarity=6
downhill a a-property source=wordnet rarity=6
downhill n n-event count=both source=wordnet rarity=6
downright a a-property source=wordnet
downright adv adv-flat source=wordnet
downstream a a-property source=wordnet rarity=6
downwind a a-property source=wordnet
downwind adv adv-flat source=wordnet
dowry n n-abstract count=both source=wordnet
drab n n-abstract count=yes source=wordnet rarity=6
drafting n n-event count=yes source=wordnet
drag v [agent _ -:prt.out] source=wordnet rarity=4
drainage n n-event count=both source=wordnet
dramatist n n-person source=wordnet
drapery n n-thing source=wordnet
draught n n-substance count=both source=wordnet
draught v [agent _ theme] source=wordnet
draw v [agent _ -:prt.back] source=wordnet rarity=4
draw v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=6
draw v [agent _ -:prt.away theme:d.heavy] [agent _ -:prt.away] [agent _ -:prt.in] [agent _ -:prt.off] [agent _ -:prt.up] [agent _ theme -:prt.away] source=wordnet rarity=7
drearily adv adv-manner source=wordnet
dregs n n-thing source=wordnet
dress v [agent _ -:prt.down] [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=5
dressy a a-property source=wordnet
dribble n n-event count=yes source=wordnet rarity=6
drill v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=5
drink v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=5
drive v [agent _ -:prt.around theme:d.heavy] source=wordnet rarity=6
drool n n-thing source=wordnet rarity=6
drool v [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.over] source=wordnet rarity=4
droop n n-thing source=wordnet rarity=6
droplet n n-abstract count=both source=wordnet
drum v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.out] [agent _ theme -:prt.out] source=wordnet rarity=4
drunkenly adv adv-manner source=wordnet
dry n n-person source=wordnet rarity=6
drygoods n n-thing source=wordnet
dub n n-abstract count=yes source=wordnet rarity=6
duct n n-thing source=wordnet
duffer n n-person source=wordnet
dugout n n-thing source=wordnet
dully adv adv-manner source=wordnet
duly adv adv-manner source=wordnet
dumbbell n n-thing source=wordnet
dung n n-substance count=both source=wordnet
dung v [agent _ theme] [agent _] source=wordnet
dunk n n-event count=yes source=wordnet rarity=6
duplicate a a-property source=wordnet rarity=6
duplicate n n-thing source=wordnet rarity=6
duplication n n-event count=both source=wordnet
duration n n-time source=wordnet
dusk v [agent _] source=wordnet rarity=6
dusky a a-property source=wordnet
dweller n n-person source=wordnet
dwindle v [agent _ -:prt.away] [agent _ -:prt.down] source=wordnet rarity=4
dynamic n n-abstract count=yes source=wordnet rarity=6
eager n n-event count=yes source=wordnet rarity=6
eagle v [agent _ theme] [agent _] source=wordnet rarity=6
eared a a-property source=wordnet
earmark n n-abstract count=yes source=wordnet rarity=6
earnest n n-abstract count=yes source=wordnet rarity=6
earth v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] [agent _ theme] [agent _] source=wordnet rarity=6
earthbound a a-property source=wordnet
earthlike a a-property source=wordnet
earthman n n-person source=wordnet
earthshaking a a-property source=wordnet
ease v [agent _ -:prt.off theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.off] [agent _ theme -:prt.up] source=wordnet rarity=4
eastward a a-property source=wordnet rarity=6
eastward n n-abstract count=both source=wordnet rarity=6
eat v [agent _ -:prt.on theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme:p.on] source=wordnet rarity=5
eat v [agent _ -:prt.in] [agent _ theme:p.into] source=wordnet rarity=6
eating n n-event count=yes source=wordnet
ebb v [agent _ -:prt.down] [agent _ -:prt.off] [agent _ -:prt.out] source=wordnet rarity=4
eccentricity n n-abstract count=both source=wordnet
ecclesiastical a a-property source=wordnet
eclectic a a-property source=wordnet
eclectic n n-person source=wordnet
ecliptic n n-place source=wordnet
economically adv adv-manner source=wordnet
economize v [agent _ theme] source=wordnet
economize v [agent _] source=wordnet rarity=2
ecstasy n n-abstract count=both source=wordnet
edema n n-abstract count=both source=wordnet
edgy a a-property source=wordnet
edible n n-substance count=yes source=wordnet rarity=6
edifice n n-thing source=wordnet
efface v [agent _ theme] source=wordnet
effectuate v [agent _ theme] source=wordnet
efficacy n n-abstract count=both source=wordnet
effluent a a-property source=wordnet
effluent n n-substance count=both source=wordnet
egalitarianism n n-abstract count=both source=wordnet
egg v [agent _ theme] source=wordnet rarity=4
ego n n-abstract count=both source=wordnet
egotism n n-abstract count=both source=wordnet
egotist n n-person source=wordnet
eighteenth a a-property source=wordnet
eighteenth n n-abstract count=both source=wordnet
ejaculate n n-thing source=wordnet
ejaculate v [agent _ proposition:c.overt] [agent _ theme] source=wordnet
ejaculate v [agent _] source=wordnet rarity=2
ejection n n-event count=both source=wordnet
elaboration n n-event count=both source=wordnet
elastic n n-thing source=wordnet rarity=6
elasticity n n-abstract count=both source=wordnet
eldest n n-person source=wordnet rarity=6
elect a a-property source=wordnet rarity=6
elect n n-group source=wordnet rarity=6
electric n n-thing source=wordnet rarity=6
electrocardiograph n n-thing source=wordnet
electronics n n-abstract count=both source=wordnet
electroshock n n-event count=both source=wordnet
electrostatic a a-property source=wordnet
elemental a a-property source=wordnet
elevation n n-event count=both source=wordnet
eleventh n n-abstract count=yes source=wordnet rarity=6
elfin a a-property source=wordnet
elimination n n-event count=both source=wordnet
elite a a-property source=wordnet
elite n n-group source=wordnet
ellipsoid a a-property source=wordnet
ellipsoid n n-thing source=wordnet
elongated a a-property source=wordnet
eluate n n-substance count=both source=wordnet
elution n n-event count=both source=wordnet
emaciated a a-property source=wordnet
emanation n n-event count=both source=wordnet
embankment n n-thing source=wordnet
embargo v [agent _ theme] source=wordnet rarity=6
emblematic a a-property source=wordnet
emergence n n-event count=both source=wordnet
emergent a a-property source=wordnet
emission n n-event count=both source=wordnet
emotionalism n n-abstract count=both source=wordnet
emphysema n n-abstract count=both source=wordnet
empirically adv adv-manner source=wordnet
employ n n-abstract count=yes source=wordnet rarity=6
empty n n-thing source=wordnet rarity=6
enactment n n-event count=both source=wordnet
encamp v [agent _] source=wordnet
enclosure n n-thing source=wordnet
encroachment n n-event count=both source=wordnet
endlessly adv adv-manner source=wordnet
enforcement n n-event count=both source=wordnet
engagement n n-event count=both source=wordnet
enlargement n n-event count=both source=wordnet
enmesh v [agent _ theme goal:p.path] [agent _ theme] source=wordnet
enrol v [agent _ theme] [agent _] source=wordnet
entail n n-event count=yes source=wordnet rarity=6
entanglement n n-thing source=wordnet
enter v [agent _ theme:p.upon] source=wordnet rarity=7
enterprising a a-property source=wordnet
enthalpy n n-abstract count=both source=wordnet
entire n n-animal source=wordnet rarity=6
entirety n n-abstract count=both source=wordnet
enunciate v [agent _ theme] source=wordnet
enzyme n n-substance count=both source=wordnet
epicenter n n-place source=wordnet
epiphany n n-event count=both source=wordnet
epiphyseal a a-property source=wordnet
epiphysis n n-thing source=wordnet
epithet n n-abstract count=both source=wordnet
epitomize v [agent _ theme] source=wordnet
equilibrate v [agent _ theme] source=wordnet
equitable a a-property source=wordnet
equivocal a a-property source=wordnet
erotic a a-property source=wordnet
erotic n n-person source=wordnet
err v [agent _] source=wordnet
err v [agent _ goal:p.path] source=wordnet rarity=1
erudite a a-property source=wordnet
escalation n n-event count=both source=wordnet
escheat n n-abstract count=both source=wordnet
escritoire n n-thing source=wordnet
essay v [agent _ proposition:c.to>subject] [agent _ theme] source=wordnet rarity=6
essence n n-abstract count=both source=wordnet
establishment n n-event count=both source=wordnet
esthetic a a-property source=wordnet
esthetic n n-abstract count=both source=wordnet
etcetera adv adv-flat source=wordnet
etcetera n n-thing source=wordnet
eternity n n-time source=wordnet
ethereal a a-property source=wordnet
ethic n n-abstract count=both source=wordnet
ethnic n n-person source=wordnet rarity=6
ethos n n-abstract count=both source=wordnet
eulogize v [agent _ theme] source=wordnet
evangelical a a-property source=wordnet
evaporation n n-event count=both source=wordnet
evasive a a-property source=wordnet
even n n-time source=wordnet rarity=6
even v [agent _ -:prt.off theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.off] [agent _ theme -:prt.up] [agent _ theme] [agent _] source=wordnet rarity=4
ever-changing a a-property source=wordnet
ever-present a a-property source=wordnet
everlasting a a-property source=wordnet
everlasting n n-thing source=wordnet
everlastingly adv adv-manner source=wordnet
exacerbation n n-event count=both source=wordnet
exalt v [agent _ theme] source=wordnet
exalted a a-property source=wordnet
exasperation n n-abstract count=both source=wordnet
excavation n n-event count=both source=wordnet
excess a a-property source=wordnet
excess n n-abstract count=both source=wordnet
excitability n n-abstract count=both source=wordnet
excitatory a a-property source=wordnet
exclamation n n-abstract count=both source=wordnet
exclusive n n-abstract count=yes source=wordnet rarity=6
exclusiveness n n-abstract count=both source=wordnet
executor n n-person source=wordnet
exertion n n-event count=both source=wordnet
exhortation n n-abstract count=both source=wordnet
exist v [agent _ theme:p.on] source=wordnet rarity=4
existential a a-property source=wordnet
expanse n n-abstract count=both source=wordnet
expansiveness n n-abstract count=both source=wordnet
expectancy n n-abstract count=both source=wordnet
expectant a a-property source=wordnet
expectantly adv adv-manner source=wordnet
expedient n n-event count=yes source=wordnet rarity=6
expend v [agent _ theme] source=wordnet
expendable a a-property source=wordnet
expense v [agent _ theme] source=wordnet rarity=6
experiential a a-property source=wordnet
experimentally adv adv-manner source=wordnet
experimentation n n-abstract count=both source=wordnet
experimenter n n-person source=wordnet
expiration n n-time source=wordnet
exploitation n n-event count=both source=wordnet
expose n n-abstract count=yes source=wordnet rarity=6
exposition n n-abstract count=both source=wordnet
expound v [agent _ theme] [agent _] source=wordnet
express a a-property source=wordnet
express n n-event count=yes source=wordnet rarity=6
expressionless a a-property source=wordnet
expressiveness n n-abstract count=both source=wordnet
extenuate v [agent _ theme] source=wordnet
exterior a a-property source=wordnet
exterior n n-place source=wordnet
external n n-abstract count=yes source=wordnet rarity=6
extirpate v [agent _ theme] source=wordnet
extraneous a a-property source=wordnet
extrapolation n n-abstract count=both source=wordnet
extraterrestrial a a-property source=wordnet
extraterrestrial n n-person source=wordnet
exultant a a-property source=wordnet
exultation n n-abstract count=both source=wordnet
eyeball v [agent _ theme] source=wordnet rarity=6
eyesight n n-abstract count=both source=wordnet
eyewitness v [agent _ theme] source=wordnet rarity=6
fabled a a-property source=wordnet
facade n n-thing source=wordnet
face v [agent _ -:prt.up theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.up] source=wordnet rarity=5
face-to-face a a-property source=wordnet
face-to-face adv adv-flat source=wordnet
facet n n-abstract count=both source=wordnet
facing n n-thing source=wordnet
factor v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
faint n n-event count=yes source=wordnet rarity=6
fair n n-event count=yes source=wordnet rarity=6
fair v [agent _ theme] source=wordnet rarity=6
fairway n n-place source=wordnet
fairytale n n-abstract count=both source=wordnet
fake v [agent _ theme:p.on] source=wordnet rarity=4
falcon v [agent _] source=wordnet rarity=6
fall v [agent _ -:prt.back theme:d.heavy] [agent _ theme -:prt.back] [agent _ theme:p.upon] source=wordnet rarity=7
falloff n n-event count=both source=wordnet
fallout n n-substance count=both source=wordnet
fallow a a-property source=wordnet
fallow n n-thing source=wordnet
falsity n n-abstract count=both source=wordnet
falter n n-event count=yes source=wordnet rarity=6
famed a a-property source=wordnet
familiar n n-person source=wordnet rarity=6
familiarity n n-abstract count=both source=wordnet
fanaticism n n-abstract count=both source=wordnet
fancy v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
fantasy v [agent _ proposition:c.overt] [agent _] source=wordnet rarity=6
far-off a a-property source=wordnet
faraway a a-property source=wordnet
farce n n-abstract count=both source=wordnet
farce v [agent _ theme] source=wordnet
farewell n n-abstract count=both source=wordnet
farm v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
fascism n n-abstract count=both source=wordnet
fast n n-event count=yes source=wordnet rarity=6
fastball n n-event count=both source=wordnet
fasten v [agent _ -:prt.on] source=wordnet rarity=4
fastidious a a-property source=wordnet
fat v [agent _ theme] source=wordnet rarity=6
fate v [agent _ theme/animate proposition:c.to>object] source=wordnet rarity=6
fathom n n-abstract count=yes source=wordnet rarity=6
fatten v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
favorably adv adv-manner source=wordnet
fawn v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
fearfully adv adv-manner source=wordnet
feasibility n n-abstract count=both source=wordnet
feather v [agent _ theme] [agent _] source=wordnet rarity=6
feathered a a-property source=wordnet
fecund a a-property source=wordnet
fee v [agent _ recipient/animate theme] [agent _ theme] source=wordnet rarity=6
feed v [agent _ -:prt.back theme:d.heavy] [agent _ theme -:prt.back] source=wordnet rarity=5
feedlot n n-thing source=wordnet
feel v [agent _ theme:p.for] source=wordnet rarity=8
feel v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=9
feline a a-property source=wordnet
feline n n-animal source=wordnet
fellowship n n-group source=wordnet
feminine n n-abstract count=yes source=wordnet rarity=6
fend v [agent _ theme:p.for] [agent _ theme] source=wordnet rarity=4
fermentation n n-event count=both source=wordnet
ferret v [agent _ proposition:c.overt] [agent _ theme] [agent _] source=wordnet rarity=4
ferromagnetic a a-property source=wordnet
fervent a a-property source=wordnet
fester n n-abstract count=yes source=wordnet rarity=6
festivity n n-event count=both source=wordnet
fetch n n-event count=yes source=wordnet rarity=6
fete n n-event count=both source=wordnet
fete v [agent _ theme] [agent _] source=wordnet
feverish a a-property source=wordnet
fiat n n-abstract count=both source=wordnet
fibrin n n-substance count=both source=wordnet
fibrosis n n-abstract count=both source=wordnet
fictive a a-property source=wordnet
fidget n n-abstract count=yes source=wordnet rarity=6
fiend n n-person source=wordnet
fifteenth a a-property source=wordnet
fifteenth n n-abstract count=both source=wordnet
fifties n n-time source=wordnet
fight v [agent _ -:prt.down theme:d.heavy] [agent _ -:prt.down] [agent _ theme -:prt.down] source=wordnet rarity=6
figurative a a-property source=wordnet
file v [agent _ -:prt.out] source=wordnet rarity=4
file v [agent _ -:prt.in] source=wordnet rarity=6
fill-in n n-person source=wordnet
film v [agent _ -:prt.over] source=wordnet rarity=4
fin v [agent _ theme] [agent _] source=wordnet rarity=6
finale n n-abstract count=both source=wordnet
finely adv adv-manner source=wordnet
finish v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=6
fire v [agent _ -:prt.up theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.up] source=wordnet rarity=6
firearm n n-thing source=wordnet
firecracker n n-thing source=wordnet
firelight n n-abstract count=both source=wordnet
firm v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] [agent _ theme] [agent _] source=wordnet rarity=4
firmness n n-abstract count=both source=wordnet
first n n-abstract count=yes source=wordnet
firsthand a a-property source=wordnet
fizz n n-substance count=yes source=wordnet rarity=6
fizzle n n-event count=yes source=wordnet rarity=6
flamboyant n n-thing source=wordnet rarity=6
flame v [agent _ -:prt.up] source=wordnet rarity=4
flannel n n-thing source=wordnet
flare v [agent _ -:prt.out] source=wordnet rarity=4
flash v [agent _ -:prt.back] source=wordnet rarity=5
flat n n-thing source=wordnet
flat-bottomed a a-property source=wordnet
flat-footed a a-property source=wordnet
flatness n n-abstract count=both source=wordnet
flattery n n-abstract count=both source=wordnet
flatus n n-event count=both source=wordnet
flaunt n n-abstract count=yes source=wordnet rarity=6
flautist n n-person source=wordnet
flaw v [agent _ theme] source=wordnet rarity=6
fledgling a a-property source=wordnet
fledgling n n-person source=wordnet
fleet v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
flesh v [agent _ -:prt.out] [agent _ theme] source=wordnet rarity=4
flex n n-event count=yes source=wordnet rarity=6
flight v [agent _ theme] [agent _] source=wordnet rarity=6
flimsy n n-substance count=yes source=wordnet rarity=6
flinch n n-event count=yes source=wordnet rarity=6
flip-flop v [agent _ theme] [agent _] source=wordnet rarity=6
floc n n-substance count=both source=wordnet
flood v [agent _ -:prt.in] [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
flop adv adv-flat source=wordnet rarity=6
florid a a-property source=wordnet
flounder n n-animal source=wordnet
flounder v [agent _] source=wordnet
flounder v [agent _ goal:p.path] source=wordnet rarity=1
flourish n n-abstract count=yes source=wordnet rarity=6
flowering n n-event count=yes source=wordnet
flunk n n-event count=yes source=wordnet rarity=6
fluorescein n n-substance count=both source=wordnet
fluorescence n n-abstract count=both source=wordnet
fluorescent a a-property source=wordnet
fluorescent n n-thing source=wordnet
fluoride n n-substance count=both source=wordnet
flurry n n-event count=both source=wordnet
flurry v [agent _ goal:p.path] [agent _] source=wordnet
flurry v [agent _ theme] source=wordnet rarity=2
flush n n-abstract count=yes source=wordnet
flush v [agent _ -:prt.down] source=wordnet rarity=4
fluster n n-abstract count=yes source=wordnet rarity=6
flute v [agent _ theme] source=wordnet rarity=6
flux n n-time source=wordnet
flux v [agent _ goal:p.path] [agent _] source=wordnet
foal v [agent _] source=wordnet rarity=6
foamy a a-property source=wordnet
focal a a-property source=wordnet
folksy a a-property source=wordnet
follow v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=8
folly n n-abstract count=both source=wordnet
fool v [agent _ -:prt.away theme:d.heavy] [agent _ theme -:prt.away] source=wordnet rarity=4
foot v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
footnote v [agent _ theme] source=wordnet rarity=6
footstep n n-event count=both source=wordnet
forage n n-event count=yes source=wordnet rarity=6
ford v [agent _ theme] source=wordnet rarity=6
forearm v [agent _ theme] [agent _] source=wordnet rarity=6
foreclose v [agent _ theme] source=wordnet
forefinger n n-thing source=wordnet
forego v [agent _ theme] source=wordnet
foreground n n-abstract count=yes source=wordnet
forensic a a-property source=wordnet
forerunner n n-abstract count=both source=wordnet
forest v [agent _ theme] source=wordnet rarity=6
forfeit a a-property source=wordnet rarity=6
forfeit n n-event count=yes source=wordnet rarity=6
forgetfulness n n-abstract count=both source=wordnet
fork v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
formal n n-thing source=wordnet rarity=6
formalism n n-abstract count=both source=wordnet
formation n n-group source=wordnet
former n n-abstract count=yes source=wordnet rarity=6
fort v [agent _ -:prt.up] [agent _ goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=6
forth adv adv-flat source=wordnet
forthright a a-property source=wordnet
forthright adv adv-flat source=wordnet
fortitude n n-abstract count=both source=wordnet
foul v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.out] [agent _ theme -:prt.up] source=wordnet rarity=4
foul-smelling a a-property source=wordnet
founder v [agent _] source=wordnet rarity=6
fox v [agent _ theme] [agent _] source=wordnet rarity=6
fracas n n-abstract count=both source=wordnet
fraction v [agent _] source=wordnet rarity=6
fractionate v [agent _ theme] source=wordnet
fractionation n n-event count=both source=wordnet
fragmentary a a-property source=wordnet
frail n n-thing source=wordnet rarity=6
frame v [agent _ -:prt.in theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme -:prt.up] [agent _ theme:p.in] source=wordnet rarity=4
franchise n n-abstract count=both source=wordnet
franchise v [agent _ theme] source=wordnet
frank n n-substance count=yes source=wordnet rarity=6
frank v [agent _ theme] source=wordnet rarity=6
fraternize v [agent _] source=wordnet
fray n n-event count=yes source=wordnet rarity=6
freak v [agent _] source=wordnet rarity=4
free-swimming a a-property source=wordnet
freehand a a-property source=wordnet
freelance n n-person source=wordnet rarity=6
freeman n n-person source=wordnet
freewheeling a a-property source=wordnet
freeze v [agent _ -:prt.down theme:d.heavy] [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.down] [agent _ theme -:prt.off] source=wordnet rarity=4
freight v [agent _ theme] source=wordnet rarity=6
frenzied a a-property source=wordnet
frenziedly adv adv-manner source=wordnet
fresco v [agent _ theme] source=wordnet rarity=6
freshness n n-abstract count=both source=wordnet
fret n n-thing source=wordnet rarity=6
friable a a-property source=wordnet
friendly n n-group source=wordnet rarity=6
frieze n n-thing source=wordnet
fright n n-abstract count=both source=wordnet
fright v [agent _ theme] source=wordnet
frighten v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=4
frightful a a-property source=wordnet
frigid a a-property source=wordnet
fringe n n-thing source=wordnet
fringe v [agent _ theme] source=wordnet
fringed a a-property source=wordnet
frisk n n-event count=yes source=wordnet rarity=6
fritter n n-substance count=yes source=wordnet rarity=6
fritter v [agent _ theme] source=wordnet rarity=4
frog v [agent _ theme] source=wordnet rarity=6
frontage n n-abstract count=both source=wordnet
frost v [agent _ -:prt.over] source=wordnet rarity=4
frostbitten a a-property source=wordnet
frown v [agent _ -:prt.on theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme:p.on] [agent _ theme:p.upon] source=wordnet rarity=4
fruit v [agent _ theme] [agent _] source=wordnet rarity=6
fudge v [agent _ -:prt.together theme:d.heavy] [agent _ theme -:prt.together] source=wordnet rarity=4
fulfillment n n-abstract count=both source=wordnet
full n n-time source=wordnet rarity=6
full v [agent _ theme] [agent _] source=wordnet rarity=6
full-grown a a-property source=wordnet
fullback n n-person source=wordnet
fullback v [agent _] source=wordnet
fullness n n-abstract count=both source=wordnet
fume n n-abstract count=both source=wordnet
fume v [agent _] source=wordnet
fume v [agent _ theme] source=wordnet rarity=2
funny n n-abstract count=yes source=wordnet rarity=6
furor n n-abstract count=both source=wordnet
furtive a a-property source=wordnet
fusion n n-event count=both source=wordnet
futility n n-abstract count=both source=wordnet
gadfly n n-person source=wordnet
gag v [agent _ theme:p.on] source=wordnet rarity=4
gage n n-thing source=wordnet
gage v [agent _ theme:p.on] [agent _ theme] source=wordnet
gaiety n n-abstract count=both source=wordnet
gaily adv adv-manner source=wordnet
gall n n-abstract count=yes source=wordnet rarity=6
gallant n n-person source=wordnet rarity=6
game v [agent _ theme:p.on] [agent _ theme] source=wordnet rarity=6
gamut n n-abstract count=both source=wordnet
gang v [agent _ -:prt.up theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.up] [agent _ theme] source=wordnet rarity=4
gap v [agent _ theme] source=wordnet rarity=6
gape n n-event count=yes source=wordnet rarity=6
garage v [agent _ theme] source=wordnet
gargle n n-event count=yes source=wordnet rarity=6
garment v [agent _ theme] source=wordnet rarity=6
garner n n-thing source=wordnet rarity=6
garrison n n-thing source=wordnet
garrison v [agent _ theme] source=wordnet
gas v [agent _ proposition:c.overt] [agent _ recipient:p.to] [agent _ theme] [agent _] source=wordnet rarity=4
gassing n n-event count=yes source=wordnet
gastrocnemius n n-thing source=wordnet
gastrointestinal a a-property source=wordnet
gate v [agent _ theme] source=wordnet rarity=6
gatepost n n-thing source=wordnet
gather n n-event count=yes source=wordnet rarity=6
gather v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=5
gaudy n n-group source=wordnet rarity=6
gaunt a a-property source=wordnet
gauss n n-abstract count=both source=wordnet
gawk n n-person source=wordnet rarity=6
gay n n-person source=wordnet rarity=6
gear v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
gee n n-abstract count=both source=wordnet
gee v [agent _] source=wordnet rarity=6
gelding n n-animal source=wordnet
gender n n-abstract count=both source=wordnet
general v [agent _ theme] source=wordnet rarity=6
generalist n n-person source=wordnet
genesis n n-event count=both source=wordnet
genial a a-property source=wordnet
gentile a a-property source=wordnet
gentile n n-person source=wordnet
gentle v [agent _ theme] source=wordnet rarity=6
geographically adv adv-manner source=wordnet
geological a a-property source=wordnet
geometric a a-property source=wordnet
germanium n n-substance count=both source=wordnet
gerundial a a-property source=wordnet
get n n-event count=yes source=wordnet rarity=6
get v [agent _ -:prt.around theme:p.to] [agent _ -:prt.over] source=wordnet rarity=7
get v [agent _ -:prt.about] [agent _ theme:p.at] [agent _ theme:p.by] source=wordnet rarity=9
ghost v [agent _ theme] [agent _] source=wordnet rarity=6
ghoul n n-person source=wordnet
gilded a a-property source=wordnet
gilt a a-property source=wordnet
gilt n n-thing source=wordnet
gin v [agent _ theme] source=wordnet rarity=6
ginger v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] [agent _ theme] source=wordnet rarity=6
gingerly a a-property source=wordnet rarity=6
gingham n n-thing source=wordnet
ginmill n n-thing source=wordnet
girlish a a-property source=wordnet
girlishly adv adv-manner source=wordnet
give n n-abstract count=yes source=wordnet rarity=6
glad n n-thing source=wordnet rarity=6
glamour v [agent _ theme] source=wordnet rarity=6
glance v [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.over] source=wordnet rarity=5
glass v [agent _ -:prt.in theme:d.heavy] [agent _ -:prt.over] [agent _ theme -:prt.in] [agent _ theme:p.in] [agent _ theme] [agent _] source=wordnet rarity=6
glassy a a-property source=wordnet
glaze n n-abstract count=both source=wordnet
glaze v [agent _ theme] source=wordnet
glaze v [agent _] source=wordnet rarity=2
glaze v [agent _ -:prt.over] source=wordnet rarity=3
glazed a a-property source=wordnet
gleaming n n-abstract count=yes source=wordnet
glean v [agent _ theme] source=wordnet
glee n n-abstract count=both source=wordnet
gleeful a a-property source=wordnet
glibly adv adv-manner source=wordnet
glisten n n-abstract count=yes source=wordnet rarity=6
gloat n n-abstract count=yes source=wordnet rarity=6
globulin n n-substance count=both source=wordnet
glomerular a a-property source=wordnet
glory v [agent _] source=wordnet rarity=6
glossy n n-thing source=wordnet rarity=6
glottochronological a a-property source=wordnet
glower n n-event count=yes source=wordnet rarity=6
glycerine n n-substance count=both source=wordnet
glycerol n n-substance count=both source=wordnet
gnash v [agent _ theme] source=wordnet
goad n n-thing source=wordnet rarity=6
gobble n n-event count=yes source=wordnet rarity=6
goddam a a-property source=wordnet
goddam adv adv-flat source=wordnet
goddamn a a-property source=wordnet
goddamn adv adv-flat source=wordnet
goddamned a a-property source=wordnet
goddamned adv adv-flat source=wordnet
godlike a a-property source=wordnet
goitre n n-abstract count=both source=wordnet
goitrogen n n-substance count=both source=wordnet
good-bye n n-abstract count=both source=wordnet
goof n n-person source=wordnet rarity=6
goof v [agent _] source=wordnet rarity=4
goose v [agent _ theme] source=wordnet rarity=6
gossamer a a-property source=wordnet
gossamer n n-thing source=wordnet
gouge n n-event count=yes source=wordnet rarity=6
gouge v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
governed n n-group source=wordnet
gown v [agent _ theme] source=wordnet rarity=6
gradient n n-abstract count=both source=wordnet
gradual n n-abstract count=yes source=wordnet rarity=6
grain v [agent _ theme] [agent _] source=wordnet rarity=6
grammatic a a-property source=wordnet
grand n n-thing source=wordnet rarity=6
grandeur n n-abstract count=both source=wordnet
grandiose a a-property source=wordnet
granular a a-property source=wordnet
grapevine n n-abstract count=both source=wordnet
graph v [agent _ theme] source=wordnet rarity=6
graphic n n-thing source=wordnet rarity=6
graphite n n-substance count=both source=wordnet
grapple n n-event count=yes source=wordnet rarity=6
grappling n n-event count=yes source=wordnet
grass v [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.over] [agent _ theme] source=wordnet rarity=6
grassroots a a-property source=wordnet
gratification n n-abstract count=both source=wordnet
grating n n-thing source=wordnet
gratuitous a a-property source=wordnet
grave v [agent _ theme goal:p.path] [agent _ theme] source=wordnet rarity=6
gravel v [agent _ theme] source=wordnet rarity=6
gravid a a-property source=wordnet
gray-haired a a-property source=wordnet
graze n n-event count=yes source=wordnet rarity=6
great n n-person source=wordnet rarity=6
greatcoat n n-thing source=wordnet
gregarious a a-property source=wordnet
grievous a a-property source=wordnet
grime v [agent _ theme] source=wordnet rarity=6
grind v [agent _ -:prt.away] [agent _ -:prt.down theme:d.heavy] [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.down] [agent _ theme -:prt.out] source=wordnet rarity=4
grinding n n-event count=yes source=wordnet
grinning n n-abstract count=yes source=wordnet
gritty a a-property source=wordnet
groove n n-event count=both source=wordnet
groove v [agent _ theme] source=wordnet
grope n n-event count=both source=wordnet
grope v [agent _ goal:p.path] [agent _] source=wordnet
grope v [agent _ proposition:c.to>subject] [agent _ theme:p.for] source=wordnet rarity=2
grope v [agent _ theme] source=wordnet rarity=3
gross v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.out] [agent _ theme -:prt.out] [agent _ theme] source=wordnet rarity=4
grotesque n n-thing source=wordnet rarity=6
ground v [agent _ -:prt.out] source=wordnet rarity=4
grow v [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.over] source=wordnet rarity=8
growing n n-event count=yes source=wordnet
grownup a a-property source=wordnet
grownup n n-person source=wordnet
grub n n-animal source=wordnet
grub v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ goal:p.path] [agent _ theme -:prt.out] [agent _ theme -:prt.up] [agent _ theme] [agent _] source=wordnet
grubby n n-animal source=wordnet rarity=6
grudge v [agent _ theme] [agent _] source=wordnet rarity=6
grumbling n n-abstract count=yes source=wordnet
guide v [agent _ -:prt.on theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme:p.on] source=wordnet rarity=4
gull v [agent _ theme] source=wordnet
gulping n n-event count=yes source=wordnet
gum v [agent _ theme] [agent _] source=wordnet rarity=4
gunfire n n-event count=both source=wordnet
gunner n n-person source=wordnet
gust n n-abstract count=both source=wordnet
gutter v [agent _ goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=6
guy v [agent _ theme] source=wordnet rarity=6
gymnast n n-person source=wordnet
gymnastic a a-property source=wordnet
habit v [agent _ theme] source=wordnet rarity=6
hack v [agent _ -:prt.on theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme:p.on] source=wordnet rarity=4
haggard a a-property source=wordnet
haggle n n-abstract count=yes source=wordnet rarity=6
haircut n n-thing source=wordnet
haired a a-property source=wordnet
half-breed a a-property source=wordnet
half-breed n n-person source=wordnet
half-hour n n-time source=wordnet
half-intensity n n-abstract count=both source=wordnet
halfback n n-person source=wordnet
halfway a a-property source=wordnet
hallmark n n-abstract count=both source=wordnet
halo n n-abstract count=both source=wordnet
halogen n n-substance count=both source=wordnet
ham v [agent _ theme] [agent _] source=wordnet rarity=6
hammer v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=4
hand-to-hand a a-property source=wordnet
handless a a-property source=wordnet
handmade a a-property source=wordnet
handspike n n-thing source=wordnet
handstand n n-event count=both source=wordnet
handwriting n n-abstract count=both source=wordnet
hang n n-event count=yes source=wordnet rarity=6
hang v [agent _ -:prt.on theme:d.heavy] [agent _ theme -:prt.on] source=wordnet rarity=4
hang v [agent _ -:prt.back] [agent _ -:prt.in] [agent _ -:prt.together] source=wordnet rarity=5
happen v [agent _ theme:p.upon] source=wordnet rarity=7
harangue n n-abstract count=yes source=wordnet rarity=6
hard-boiled a a-property source=wordnet
hardtack n n-substance count=both source=wordnet
hare v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
harmonious a a-property source=wordnet
harp v [agent _] source=wordnet rarity=6
harrow n n-thing source=wordnet
harrow v [agent _ theme] [agent _] source=wordnet
hash v [agent _ -:prt.out] [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.over] source=wordnet rarity=4
hat v [agent _ theme] [agent _] source=wordnet rarity=6
hatching n n-event count=yes source=wordnet
hatchway n n-thing source=wordnet
hateful a a-property source=wordnet
hatless a a-property source=wordnet
haul v [agent _ -:prt.up] source=wordnet rarity=4
haunch n n-animal source=wordnet
haunt n n-place source=wordnet
haversack n n-thing source=wordnet
hawk v [agent _ theme] source=wordnet
hawk v [agent _] source=wordnet rarity=2
hay v [agent _ theme] source=wordnet rarity=6
haze n n-abstract count=both source=wordnet
haze v [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.over] [agent _ theme] [agent _] source=wordnet
head v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
headland n n-thing source=wordnet
headless a a-property source=wordnet
headlong a a-property source=wordnet
headlong adv adv-flat source=wordnet
headstand n n-event count=both source=wordnet
healthful a a-property source=wordnet
heap v [agent _ -:prt.up theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.up] source=wordnet rarity=4
heartbeat n n-event count=both source=wordnet
heave n n-event count=yes source=wordnet rarity=6
heaver n n-thing source=wordnet
heaviness n n-abstract count=both source=wordnet
heavy n n-abstract count=yes source=wordnet rarity=6
heavy-handed a a-property source=wordnet
hebephrenic a a-property source=wordnet
heckle n n-thing source=wordnet rarity=6
hedge v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] [agent _ theme] source=wordnet rarity=6
heedless a a-property source=wordnet
heel v [agent _ goal:p.path] [agent _ theme] source=wordnet rarity=6
helm v [agent _] source=wordnet rarity=6
helper n n-person source=wordnet
helpfully adv adv-manner source=wordnet
hemoglobin n n-substance count=both source=wordnet
hemorrhage n n-abstract count=both source=wordnet
hemorrhage v [agent _] source=wordnet
hemosiderin n n-substance count=both source=wordnet
henceforth adv adv-flat source=wordnet
herald n n-person source=wordnet rarity=6
herculean a a-property source=wordnet
hereafter adv adv-flat source=wordnet
hereafter n n-time source=wordnet
hereinafter adv adv-flat source=wordnet
heretofore adv adv-flat source=wordnet
heroic n n-abstract count=yes source=wordnet rarity=6
heroism n n-abstract count=both source=wordnet
herpetologist n n-person source=wordnet
heterogeneous a a-property source=wordnet
heterozygous a a-property source=wordnet
high-pitched a a-property source=wordnet
high-powered a a-property source=wordnet
high-priced a a-property source=wordnet
high-speed a a-property source=wordnet
high-spirited a a-property source=wordnet
highroad n n-thing source=wordnet
highwayman n n-person source=wordnet
hijack n n-event count=yes source=wordnet rarity=6
hilar a a-property source=wordnet
hill v [agent _ theme] source=wordnet rarity=6
hillock n n-thing source=wordnet
hilum n n-thing source=wordnet
hinder a a-attributive source=wordnet rarity=6
hire v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=5
hissing n n-event count=yes source=wordnet
hit-and-run a a-property source=wordnet
hitch n n-time source=wordnet
hitch v [agent _ -:prt.up theme:d.heavy] [agent _ goal:p.path] [agent _ theme -:prt.up] [agent _ theme goal:p.path] [agent _] source=wordnet rarity=1
hither adv adv-flat source=wordnet
hitherto adv adv-flat source=wordnet
hitter n n-person source=wordnet
hive n n-thing source=wordnet
hive v [agent _ -:prt.away theme:d.heavy] [agent _ -:prt.off theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.away] [agent _ theme -:prt.off] [agent _ theme -:prt.up] [agent _ theme] [agent _] source=wordnet
hoax v [agent _ theme] source=wordnet rarity=6
hobble n n-event count=yes source=wordnet rarity=6
hoist n n-thing source=wordnet rarity=6
hold v [agent _ -:prt.on theme:d.heavy] [agent _ theme -:prt.on] source=wordnet rarity=6
hold v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=7
hold v [agent _ -:prt.over] source=wordnet rarity=8
holder n n-thing source=wordnet
hole v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.out] [agent _ -:prt.up] [agent _ theme -:prt.out] [agent _ theme] [agent _] source=wordnet rarity=6
holler n n-abstract count=yes source=wordnet rarity=6
holler v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
hollering n n-abstract count=yes source=wordnet
hollow v [agent _ theme] source=wordnet rarity=4
hollyhock n n-thing source=wordnet
holster n n-thing source=wordnet
holy n n-place source=wordnet rarity=6
homer n n-event count=both source=wordnet
homesteader n n-person source=wordnet
homogenate n n-substance count=both source=wordnet
homogeneity n n-abstract count=both source=wordnet
homogeneous a a-property source=wordnet
homozygous a a-property source=wordnet
honey v [agent _ theme] source=wordnet rarity=6
honeybee n n-animal source=wordnet
honorably adv adv-manner source=wordnet
hood v [agent _ theme] source=wordnet rarity=6
hoof v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
hook v [agent _ -:prt.on] source=wordnet rarity=4
hoop v [agent _ theme] source=wordnet rarity=6
hooray n n-abstract count=both source=wordnet rarity=6
hop v [agent _ -:prt.on theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme -:prt.up] [agent _ theme:p.on] source=wordnet rarity=4
horde n n-group source=wordnet
horizontal n n-abstract count=yes source=wordnet rarity=6
hormone n n-thing source=wordnet
horn v [agent _ -:prt.in] [agent _ theme] source=wordnet rarity=6
horror-stricken a a-property source=wordnet
horse v [agent _ theme] source=wordnet rarity=4
horseback adv adv-flat source=wordnet rarity=6
horseshoe v [agent _ theme] source=wordnet rarity=6
hostile n n-group source=wordnet rarity=6
householder n n-person source=wordnet
housekeeping n n-event count=both source=wordnet
hub n n-thing source=wordnet
huckster n n-person source=wordnet
huckster v [agent _ theme] source=wordnet
huckster v [agent _] source=wordnet rarity=1
huddle n n-abstract count=yes source=wordnet
huddle v [agent _ -:prt.together] source=wordnet rarity=4
hue n n-abstract count=both source=wordnet
hue v [agent _ theme] [agent _] source=wordnet
hulk n n-thing source=wordnet
hulk v [agent _] source=wordnet
hull v [agent _ theme] source=wordnet rarity=6
humanism n n-abstract count=both source=wordnet
humming n n-event count=yes source=wordnet
humorist n n-person source=wordnet
hunch v [agent _ -:prt.forward] [agent _] source=wordnet rarity=4
hunker v [agent _ goal:p.path] [agent _] source=wordnet rarity=4
hunt v [agent _ -:prt.down] source=wordnet rarity=4
hurdle v [agent _ theme] source=wordnet
hurl n n-event count=yes source=wordnet rarity=6
hurler n n-person source=wordnet
husband v [agent _ theme] source=wordnet rarity=6
husky a a-property source=wordnet
husky n n-animal source=wordnet
hustle n n-event count=both source=wordnet
hustle v [agent _ theme] source=wordnet
hustle v [agent _] source=wordnet rarity=1
hutment n n-thing source=wordnet
hydride n n-substance count=both source=wordnet
hydrocarbon n n-substance count=both source=wordnet
hydrophilic a a-property source=wordnet
hydrophobic a a-property source=wordnet
hymn v [agent _ theme] [agent _] source=wordnet rarity=6
hyperbolic a a-property source=wordnet
hyperemia n n-abstract count=both source=wordnet
hyperemic a a-property source=wordnet
hypertrophy n n-abstract count=both source=wordnet
hypertrophy v [agent _] source=wordnet
hyphen v [agent _ theme] source=wordnet rarity=6
hypothalamic a a-property source=wordnet
hypothalamus n n-thing source=wordnet
hypothetical n n-abstract count=yes source=wordnet rarity=6
ice v [agent _ -:prt.over] source=wordnet rarity=4
icebox n n-thing source=wordnet
idealist n n-person source=wordnet
identification n n-event count=both source=wordnet
idiosyncrasy n n-abstract count=both source=wordnet
idiotically adv adv-manner source=wordnet
idle n n-abstract count=yes source=wordnet rarity=6
idleness n n-event count=both source=wordnet
idler n n-person source=wordnet
idyllic a a-property source=wordnet
ill n n-abstract count=yes source=wordnet rarity=6
ill-starred a a-property source=wordnet
illegitimate a a-property source=wordnet
illegitimate n n-person source=wordnet
illiterate n n-person source=wordnet rarity=6
illumination n n-abstract count=both source=wordnet
illumine v [agent _ theme] source=wordnet
illustrious a a-property source=wordnet
image v [agent _ proposition:c.overt] [agent _ theme] source=wordnet rarity=6
imagery n n-abstract count=both source=wordnet
imaginary n n-abstract count=yes source=wordnet rarity=6
imbecile a a-property source=wordnet
imbecile n n-person source=wordnet
imbed v [agent _ theme goal:p.path] [agent _ theme] source=wordnet
imitative a a-property source=wordnet
immediacy n n-abstract count=both source=wordnet
immortal n n-person source=wordnet rarity=6
immortality n n-abstract count=both source=wordnet
immune n n-person source=wordnet rarity=6
impasse n n-abstract count=both source=wordnet
impassioned a a-property source=wordnet
impeccably adv adv-manner source=wordnet
impending a a-property source=wordnet
imperfect n n-abstract count=yes source=wordnet rarity=6
imperfectly adv adv-manner source=wordnet
imperial n n-thing source=wordnet rarity=6
imperialism n n-abstract count=both source=wordnet
impetuous a a-property source=wordnet
impetus n n-abstract count=both source=wordnet
impinging n n-event count=yes source=wordnet
impious a a-property source=wordnet
implacable a a-property source=wordnet
implement n n-thing source=wordnet
implementation n n-event count=both source=wordnet
implike a a-property source=wordnet
impossible n n-abstract count=yes source=wordnet rarity=6
impotent a a-property source=wordnet
imprecation n n-abstract count=both source=wordnet
impregnable a a-property source=wordnet
impress n n-event count=yes source=wordnet rarity=6
imprint n n-abstract count=yes source=wordnet rarity=6
imprisonment n n-event count=both source=wordnet
impudent a a-property source=wordnet
impurity n n-substance count=both source=wordnet
impute v [agent _ theme recipient:p.to] source=wordnet
inadvisable a a-property source=wordnet
inaudible a a-property source=wordnet
inaugural a a-property source=wordnet
inaugural n n-abstract count=both source=wordnet
incandescent a a-property source=wordnet
incarnate a a-property source=wordnet
incarnate v [agent _ theme] source=wordnet
inception n n-event count=both source=wordnet
incidence n n-abstract count=both source=wordnet
incidental n n-abstract count=yes source=wordnet rarity=6
incipiency n n-time source=wordnet
incisive a a-property source=wordnet
incitement n n-event count=both source=wordnet
incline n n-thing source=wordnet
incoming n n-event count=yes source=wordnet rarity=6
incompletely adv adv-manner source=wordnet
inconsequential a a-property source=wordnet
incorporate a a-property source=wordnet rarity=6
incubate v [agent _] source=wordnet
incurable a a-property source=wordnet
incurable n n-person source=wordnet
indecision n n-abstract count=both source=wordnet
indefensible a a-property source=wordnet
indefinable a a-property source=wordnet
indelicate a a-property source=wordnet
indent n n-abstract count=yes source=wordnet rarity=6
indicative n n-abstract count=yes source=wordnet rarity=6
indie n n-group source=wordnet rarity=6
indiscriminate a a-property source=wordnet
individualism n n-abstract count=both source=wordnet
individualist a a-property source=wordnet
individualist n n-person source=wordnet
individualistic a a-property source=wordnet
individualized a a-property source=wordnet
indolent a a-property source=wordnet
induct v [agent _ theme] source=wordnet
induction n n-event count=both source=wordnet
indulgent a a-property source=wordnet
industrialization n n-event count=both source=wordnet
ineffable a a-property source=wordnet
inert a a-property source=wordnet
inevitable n n-event count=yes source=wordnet rarity=6
inexhaustible a a-property source=wordnet
inexorable a a-property source=wordnet
inexperience n n-abstract count=both source=wordnet
inexplicable a a-property source=wordnet
infantile a a-property source=wordnet
infantryman n n-person source=wordnet
infatuation n n-abstract count=both source=wordnet
infective a a-property source=wordnet
inferential a a-property source=wordnet
inferiority n n-abstract count=both source=wordnet
infernal a a-property source=wordnet
infernal n n-person source=wordnet
infield n n-thing source=wordnet
infiltration n n-event count=both source=wordnet
infinite n n-abstract count=yes source=wordnet rarity=6
inflammatory a a-property source=wordnet
infliction n n-event count=both source=wordnet
influent a a-property source=wordnet
infrared a a-property source=wordnet
infrared n n-abstract count=both source=wordnet
infrequent a a-property source=wordnet
inglorious a a-property source=wordnet
inhibition n n-event count=both source=wordnet
inhibitory a a-property source=wordnet
inhuman a a-property source=wordnet
inhumane a a-property source=wordnet
initial v [agent _ theme] source=wordnet rarity=6
initiate n n-group source=wordnet rarity=6
initiation n n-event count=both source=wordnet
inlet n n-thing source=wordnet
inning n n-time source=wordnet
inoculation n n-event count=both source=wordnet
inoperable a a-property source=wordnet
inorganic a a-property source=wordnet
insanely adv adv-manner source=wordnet
insidiously adv adv-manner source=wordnet
insofar adv adv-flat source=wordnet
insolence n n-abstract count=both source=wordnet
insolently adv adv-manner source=wordnet
insoluble a a-property source=wordnet
instal v [agent _ theme goal:p.path] [agent _ theme] source=wordnet
instance v [agent _ theme] source=wordnet rarity=6
institutional a a-property source=wordnet
institutionalized a a-property source=wordnet
instrument v [agent _ theme] source=wordnet rarity=6
instrumentality n n-abstract count=both source=wordnet
instrumentation n n-thing source=wordnet
insubstantial a a-property source=wordnet
insuperable a a-property source=wordnet
insurrection n n-event count=both source=wordnet
intake n n-event count=both source=wordnet
integer n n-abstract count=both source=wordnet
integral n n-abstract count=yes source=wordnet rarity=6
integration n n-event count=both source=wordnet
intellect n n-abstract count=both source=wordnet
intellectually adv adv-manner source=wordnet
intelligible a a-property source=wordnet
intensification n n-event count=both source=wordnet
intensive n n-abstract count=yes source=wordnet rarity=6
intercept n n-abstract count=yes source=wordnet rarity=6
interchange n n-thing source=wordnet
interchange v [agent _ theme] [agent _] source=wordnet
interchangeable a a-property source=wordnet
intercontinental a a-property source=wordnet
interdependence n n-abstract count=both source=wordnet
interdependent a a-property source=wordnet
interface n n-thing source=wordnet
interference n n-event count=both source=wordnet
interferometer n n-thing source=wordnet
interim a a-property source=wordnet
interim n n-time source=wordnet
interject v [agent _ proposition:c.overt] [agent _ theme] source=wordnet
interlace v [agent _ theme] source=wordnet
interlace v [agent _ theme goal:p.path] source=wordnet rarity=2
interlayer n n-thing source=wordnet
interlobular a a-property source=wordnet
interlocking a a-property source=wordnet
interlocking n n-event count=both source=wordnet
interlude n n-time source=wordnet
interlude v [agent _] source=wordnet
intermediate a a-property source=wordnet
intermediate n n-substance count=both source=wordnet
intermediate v [agent _] source=wordnet
intermeshed a a-property source=wordnet
interminable a a-property source=wordnet
intermittent a a-property source=wordnet
internalize v [agent _ theme] source=wordnet
internally adv adv-manner source=wordnet
internationally adv adv-manner source=wordnet
interplay n n-event count=both source=wordnet
interrelated a a-property source=wordnet
interrelation n n-abstract count=both source=wordnet
interrupt n n-abstract count=yes source=wordnet rarity=6
interspecies a a-property source=wordnet
interstellar a a-property source=wordnet
interstitial a a-property source=wordnet
intertwine v [agent _ theme] source=wordnet
intertwine v [agent _] source=wordnet rarity=2
interweave v [agent _ theme] [agent _] source=wordnet
interwoven a a-property source=wordnet
intima n n-thing source=wordnet
intimate n n-person source=wordnet rarity=6
intimate v [agent _ proposition:c.overt] source=wordnet
intimate v [agent _ theme] source=wordnet rarity=1
intimidation n n-event count=both source=wordnet
intractable a a-property source=wordnet
intransitive n n-abstract count=yes source=wordnet rarity=6
intrenchment n n-thing source=wordnet
intrinsically adv adv-manner source=wordnet
introductory a a-property source=wordnet
introject n n-abstract count=both source=wordnet
introject v [agent _] source=wordnet
intrusion n n-event count=both source=wordnet
inure v [agent _ theme] source=wordnet
invalid v [agent _ theme] source=wordnet rarity=6
invariant a a-property source=wordnet
invariant n n-abstract count=both source=wordnet
inverse a a-property source=wordnet
inverse n n-abstract count=both source=wordnet
inversely adv adv-manner source=wordnet
inveterate a a-property source=wordnet
inveterate adv adv-flat source=wordnet
inviolate a a-property source=wordnet
invite v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=5
inwardly adv adv-manner source=wordnet
iodide n n-substance count=both source=wordnet
iodinate v [agent _ theme] source=wordnet
iodinated a a-property source=wordnet
iodinating a a-property source=wordnet
iodination n n-event count=both source=wordnet
iodine n n-substance count=both source=wordnet
ionic a a-property source=wordnet
ionized a a-property source=wordnet
ironical a a-property source=wordnet
irrational n n-abstract count=yes source=wordnet rarity=6
irregular n n-thing source=wordnet rarity=6
irregularity n n-event count=both source=wordnet
irregularly adv adv-manner source=wordnet
irreparable a a-property source=wordnet
irreproducibility n n-abstract count=both source=wordnet
irrigation n n-event count=both source=wordnet
ism n n-abstract count=both source=wordnet
isopleth n n-place source=wordnet
isotonic a a-property source=wordnet
isotropic a a-property source=wordnet
item adv adv-flat source=wordnet rarity=6
jabber n n-abstract count=both source=wordnet
jabber v [agent _] source=wordnet
jack v [agent _ -:prt.off theme:d.heavy] [agent _ -:prt.off] [agent _ theme -:prt.off] [agent _ theme] [agent _] source=wordnet rarity=4
jackass n n-person source=wordnet
jacket v [agent _ theme] source=wordnet rarity=6
jade n n-substance count=both source=wordnet
jaded a a-property source=wordnet
jangle n n-event count=yes source=wordnet rarity=6
jar v [agent _] source=wordnet
jar v [agent _ theme] source=wordnet rarity=1
jar v [agent _ theme:p.against] source=wordnet rarity=2
jaunty a a-property source=wordnet
jaw v [agent _] source=wordnet
jaw v [agent _ theme] source=wordnet rarity=2
jazz v [agent _ -:prt.around] [agent _ theme] [agent _] source=wordnet rarity=4
jazzy a a-property source=wordnet
jeer n n-abstract count=yes source=wordnet rarity=6
jejunum n n-thing source=wordnet
jelly v [agent _ theme] source=wordnet rarity=6
jerk v [agent _ -:prt.off theme:d.heavy] [agent _ -:prt.off] [agent _ theme -:prt.off] source=wordnet rarity=4
jerky a a-property source=wordnet
jerky n n-substance count=both source=wordnet
jest n n-abstract count=yes source=wordnet rarity=6
jest v [agent _ theme:p.at] source=wordnet rarity=4
jewel v [agent _ theme] source=wordnet rarity=6
jeweled a a-property source=wordnet
jig v [agent _] source=wordnet rarity=6
jiggle n n-event count=yes source=wordnet rarity=6
jilt n n-person source=wordnet rarity=6
jimdandy n n-person source=wordnet
jimhickey n n-person source=wordnet
job v [agent _ theme recipient:p.to] [agent _ theme] [agent _] source=wordnet rarity=6
jockey v [agent _ theme] [agent _] source=wordnet rarity=6
jocular a a-property source=wordnet
jocular adv adv-flat source=wordnet
john n n-thing source=wordnet
join n n-group source=wordnet rarity=6
joint v [agent _ theme] [agent _] source=wordnet rarity=6
jolly n n-thing source=wordnet rarity=6
jolly v [agent _ -:prt.along theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.along] [agent _ theme -:prt.up] [agent _] source=wordnet rarity=6
jot n n-abstract count=yes source=wordnet rarity=6
journalese n n-abstract count=both source=wordnet
jovial a a-property source=wordnet
jowl n n-thing source=wordnet
joy v [agent _ theme] [agent _] source=wordnet rarity=6
jug v [agent _ theme] source=wordnet rarity=6
juggle n n-event count=yes source=wordnet rarity=6
jumble n n-abstract count=both source=wordnet
jumble v [agent _] source=wordnet
jumble v [agent _ theme] source=wordnet rarity=1
jumbled a a-property source=wordnet
jump v [agent _ -:prt.on theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme:p.on] source=wordnet rarity=4
jumpstart n n-event count=yes source=wordnet rarity=6
jumpy a a-property source=wordnet
junk v [agent _ theme] source=wordnet rarity=6
jurisdiction n n-abstract count=both source=wordnet
jurisprudence n n-abstract count=both source=wordnet
justifiably adv adv-manner source=wordnet
justly adv adv-manner source=wordnet
jut n n-event count=yes source=wordnet rarity=6
jut v [agent _] source=wordnet rarity=4
keel v [agent _ goal:p.path] [agent _] source=wordnet rarity=4
keen n n-abstract count=yes source=wordnet rarity=6
keen v [agent _ theme] source=wordnet rarity=6
keep n n-thing source=wordnet rarity=6
keep v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=7
keep v [agent _ -:prt.off theme:d.heavy] [agent _ -:prt.out] [agent _ theme -:prt.off] source=wordnet rarity=8
ken n n-abstract count=both source=wordnet
kennel v [agent _ theme] source=wordnet rarity=6
kerygma n n-abstract count=both source=wordnet
ketosis n n-abstract count=both source=wordnet
key v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
keynote n n-abstract count=both source=wordnet
keynote v [agent _ theme] source=wordnet
kick v [agent _ -:prt.about] [agent _ -:prt.around] [agent _ -:prt.out] source=wordnet rarity=5
kickoff n n-event count=both source=wordnet
kindred a a-property source=wordnet
kindred n n-group source=wordnet
kinesthetic a a-property source=wordnet
kinetic a a-property source=wordnet
kinship n n-abstract count=both source=wordnet
kissing n n-event count=yes source=wordnet
kit v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.out] [agent _ theme -:prt.up] [agent _ theme] source=wordnet rarity=6
kitchenette n n-thing source=wordnet
kite v [agent _ theme] [agent _] source=wordnet rarity=6
kitten v [agent _] source=wordnet rarity=6
kneel n n-event count=yes source=wordnet rarity=6
knifelike a a-property source=wordnet
knight-errant n n-person source=wordnet
knightly a a-property source=wordnet
knit n n-thing source=wordnet rarity=6
knock v [agent _ -:prt.about] [agent _ theme:p.about] source=wordnet rarity=4
knotty a a-property source=wordnet
know n n-abstract count=yes source=wordnet rarity=6
know v [agent _ -:prt.apart theme:d.heavy] [agent _ theme -:prt.apart] source=wordnet rarity=10
knuckle v [agent _ theme] [agent _] source=wordnet rarity=4
kosher a a-property source=wordnet
kosher n n-substance count=both source=wordnet
labile a a-property source=wordnet
lace v [agent _ theme:p.into] source=wordnet rarity=4
lacerate a a-property source=wordnet
lacerate v [agent _ theme] source=wordnet
lactating a a-property source=wordnet
lacy a a-property source=wordnet
ladder v [agent _] source=wordnet rarity=6
laden a a-property source=wordnet
laden v [agent _ theme goal:p.path] [agent _ theme] [agent _] source=wordnet
laissez-faire a a-attributive source=wordnet
laity n n-group source=wordnet
lam n n-event count=both source=wordnet
lam v [agent _ goal:p.path] [agent _] source=wordnet
lam v [agent _ theme] source=wordnet rarity=1
lam v [agent _ theme:p.into] source=wordnet rarity=2
lamb v [agent _] source=wordnet rarity=6
lame n n-thing source=wordnet rarity=6
lame v [agent _ theme] source=wordnet rarity=6
lamentation n n-abstract count=both source=wordnet
lamplight n n-abstract count=both source=wordnet
lance v [agent _ goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=6
land v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=5
landmass n n-thing source=wordnet
languid a a-property source=wordnet
lard v [agent _ theme] source=wordnet rarity=6
large n n-abstract count=yes source=wordnet rarity=6
large-scale a a-property source=wordnet
lark v [agent _ -:prt.about] [agent _ goal:p.path] source=wordnet rarity=6
lash v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.together theme:d.heavy] [agent _ theme -:prt.out] [agent _ theme -:prt.together] source=wordnet rarity=4
last v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=5
lat n n-thing source=wordnet
latch v [agent _ -:prt.on theme:d.heavy] [agent _ -:prt.on] [agent _ theme -:prt.on] [agent _ theme:p.on] source=wordnet rarity=4
latent a a-property source=wordnet
lather n n-thing source=wordnet
lather v [agent _ theme] [agent _] source=wordnet
latitude n n-place source=wordnet
latter n n-abstract count=yes source=wordnet rarity=6
laugh v [agent _ -:prt.away theme:d.heavy] [agent _ theme -:prt.away] source=wordnet rarity=6
laurels n n-abstract count=both source=wordnet
lavatory n n-thing source=wordnet
lavender a a-property source=wordnet
lavender n n-abstract count=both source=wordnet
lawless a a-property source=wordnet
lawman n n-person source=wordnet
lay v [agent _ -:prt.over theme:d.heavy] [agent _ -:prt.over] [agent _ theme -:prt.over] source=wordnet rarity=5
lay v [agent _ -:prt.away theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.away] [agent _ theme -:prt.up] [agent _ theme:p.into] source=wordnet rarity=6
laying n n-event count=yes source=wordnet
layman n n-person source=wordnet
leaded a a-property source=wordnet
leaden a a-property source=wordnet
league v [agent _ -:prt.together] [agent _] source=wordnet rarity=6
lean n n-abstract count=yes source=wordnet rarity=6
leap v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=5
leapfrog n n-event count=both source=wordnet
leapfrog v [agent _] source=wordnet
least a a-attributive source=wordnet
least n n-abstract count=both source=wordnet rarity=6
leather v [agent _ theme] source=wordnet rarity=6
leave v [agent _ -:prt.off theme:d.heavy] [agent _ -:prt.off] [agent _ theme -:prt.off] source=wordnet rarity=7
ledger n n-abstract count=both source=wordnet
leer n n-abstract count=yes source=wordnet rarity=6
left n n-place source=wordnet
left-hander n n-person source=wordnet
leftfield n n-thing source=wordnet
lefty n n-person source=wordnet
legation n n-event count=both source=wordnet
legitimate v [agent _ theme] source=wordnet rarity=6
lesion n n-abstract count=both source=wordnet
lessening n n-event count=yes source=wordnet
lesser a a-property source=wordnet
let n n-event count=yes source=wordnet rarity=6
let v [agent _ -:prt.on theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.on] [agent _ theme -:prt.up] [agent _ theme:p.on] source=wordnet rarity=7
let v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=8
lethargy n n-abstract count=both source=wordnet
letterman n n-person source=wordnet
lever v [agent _ theme goal:p.path] [agent _ theme] source=wordnet rarity=6
levy n n-event count=both source=wordnet
levy v [agent _ theme] source=wordnet
lewd a a-property source=wordnet
lexicostatistics n n-abstract count=both source=wordnet
liaison n n-abstract count=both source=wordnet
licence v [agent _ theme/animate proposition:c.to>object] [agent _ theme] source=wordnet rarity=6
licking n n-event count=yes source=wordnet
lie v [agent _ -:prt.in] source=wordnet rarity=4
lie v [agent _ -:prt.about] [agent _ theme:p.with] source=wordnet rarity=8
life-size a a-property source=wordnet
lifelike a a-property source=wordnet
lifter n n-person source=wordnet
light v [agent _ theme:p.upon] source=wordnet rarity=5
light-footed a a-property source=wordnet
light-green a a-property source=wordnet
light-headed a a-property source=wordnet
lighten v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
lightweight a a-property source=wordnet
lightweight n n-person source=wordnet
lignite n n-substance count=both source=wordnet
like-minded a a-property source=wordnet
lilac a a-property source=wordnet
lilac n n-thing source=wordnet
lime v [agent _ theme goal:p.path] [agent _ theme] source=wordnet rarity=6
limitless a a-property source=wordnet
lineage n n-group source=wordnet
linearly adv adv-manner source=wordnet
linger v [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.over] source=wordnet rarity=4
lionize v [agent _ theme] source=wordnet
lipstick v [agent _ theme] [agent _] source=wordnet rarity=6
liquidation n n-event count=both source=wordnet
listless a a-property source=wordnet
literal n n-abstract count=yes source=wordnet rarity=6
literalness n n-abstract count=both source=wordnet
literate n n-person source=wordnet rarity=6
live v [agent _ -:prt.in] source=wordnet rarity=7
live v [agent _ -:prt.down theme:d.heavy] [agent _ -:prt.out] [agent _ -:prt.over theme:d.heavy] [agent _ -:prt.together] [agent _ theme -:prt.down] [agent _ theme -:prt.over] source=wordnet rarity=8
load v [agent _ -:prt.down theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.down] source=wordnet rarity=4
loathsome a a-property source=wordnet
lob n n-event count=yes source=wordnet rarity=6
lobe n n-thing source=wordnet
lobscuse n n-substance count=both source=wordnet
lobule n n-thing source=wordnet
locale n n-place source=wordnet
locality n n-place source=wordnet
localization n n-event count=both source=wordnet
lockup n n-thing source=wordnet
locust n n-animal source=wordnet
lodge v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=4
loft v [agent _ theme goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=6
log v [agent _ -:prt.out] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
long-range a a-property source=wordnet
long-run a a-property source=wordnet
look v [agent _ theme:p.upon] source=wordnet rarity=5
look v [agent _ -:prt.back theme:d.heavy] [agent _ theme -:prt.back] source=wordnet rarity=6
look v [agent _ -:prt.on] source=wordnet rarity=7
look v [agent _ -:prt.on theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme:p.on] source=wordnet rarity=8
lookup n n-event count=both source=wordnet
loon n n-animal source=wordnet
lord v [agent _ theme] source=wordnet rarity=6
lordly a a-property source=wordnet
lore n n-abstract count=both source=wordnet
lot v [agent _ theme recipient:p.to] [agent _ theme] source=wordnet rarity=6
lounge v [agent _ -:prt.about] source=wordnet rarity=4
loveliness n n-abstract count=both source=wordnet
lovely n n-person source=wordnet rarity=6
low v [agent _] source=wordnet rarity=6
low-class a a-property source=wordnet
low-cost a a-property source=wordnet
low-down a a-property source=wordnet
low-down n n-abstract count=both source=wordnet
low-level a a-property source=wordnet
low-lying a a-property source=wordnet
low-pitched a a-property source=wordnet
low-toned a a-property source=wordnet
lower-class a a-property source=wordnet
lower-middle-class a a-property source=wordnet
lowly a a-property source=wordnet
lucid a a-property source=wordnet
lug n n-animal source=wordnet rarity=6
lump v [agent _ theme goal:p.path] [agent _ theme] source=wordnet rarity=4
lunation n n-time source=wordnet
lunkhead n n-person source=wordnet
lush n n-person source=wordnet rarity=6
lust n n-event count=yes source=wordnet
luster n n-abstract count=both source=wordnet
lusty a a-property source=wordnet
lyric v [agent _ theme] source=wordnet rarity=6
lyrical a a-property source=wordnet
lyricist n n-person source=wordnet
machinist n n-person source=wordnet
madman n n-person source=wordnet
madrigal v [agent _ theme] source=wordnet rarity=6
magnetism n n-abstract count=both source=wordnet
magnetize v [agent _ theme] source=wordnet
magnificently adv adv-manner source=wordnet
magnitude n n-abstract count=both source=wordnet
main n n-thing source=wordnet rarity=6
major-general n n-person source=wordnet
make v [agent _ -:prt.out] source=wordnet rarity=10
malady n n-abstract count=both source=wordnet
malaise n n-abstract count=both source=wordnet
malign a a-property source=wordnet
malign v [agent _ theme] source=wordnet
mamma n n-person source=wordnet
mammalian a a-property source=wordnet
mammalian n n-animal source=wordnet
mandatory n n-place source=wordnet rarity=6
mangle n n-thing source=wordnet rarity=6
manhood n n-abstract count=both source=wordnet
mania n n-abstract count=both source=wordnet
maniacal a a-property source=wordnet
manic a a-property source=wordnet
manifold a a-property source=wordnet
manifold n n-thing source=wordnet
manifold v [agent _ theme] [agent _] source=wordnet
manometer n n-thing source=wordnet
manpower n n-group source=wordnet
manufacture n n-event count=yes source=wordnet
manure v [agent _ theme goal:p.path] [agent _ theme] source=wordnet rarity=6
manzanita n n-thing source=wordnet
mar n n-abstract count=yes source=wordnet rarity=6
marginality n n-abstract count=both source=wordnet
marital a a-property source=wordnet
markedly adv adv-manner source=wordnet
marketable a a-property source=wordnet
marksman n n-person source=wordnet
marksmanship n n-abstract count=both source=wordnet
marrow n n-thing source=wordnet
marshal n n-person source=wordnet
marshal v [agent _ theme] source=wordnet
marshal v [agent _ theme goal:p.path] source=wordnet rarity=2
martyr v [agent _ theme] source=wordnet rarity=6
masculine n n-abstract count=yes source=wordnet rarity=6
masonry n n-thing source=wordnet
masquerade n n-event count=both source=wordnet
masquerade v [agent _ theme] source=wordnet
mass v [agent _ goal:p.path] [agent _] source=wordnet
masseur n n-person source=wordnet
mat v [agent _ -:prt.up] [agent _ theme] [agent _] source=wordnet rarity=6
materialism n n-abstract count=both source=wordnet
mathematically adv adv-manner source=wordnet
mating n n-event count=yes source=wordnet
matriculate n n-person source=wordnet
matriculate v [agent _] source=wordnet
matted a a-property source=wordnet
maturation n n-event count=both source=wordnet
maul n n-thing source=wordnet rarity=6
max n n-thing source=wordnet rarity=6
maximal a a-property source=wordnet
mean n n-abstract count=yes source=wordnet
meander n n-event count=yes source=wordnet rarity=6
meanwhile n n-time source=wordnet rarity=6
measurable a a-property source=wordnet
measuring n n-event count=yes source=wordnet
meaty a a-property source=wordnet
mechanized a a-property source=wordnet
median a a-property source=wordnet
median n n-abstract count=both source=wordnet
mediate a a-property source=wordnet rarity=6
medicine v [agent _ theme] source=wordnet rarity=6
melee n n-event count=both source=wordnet
mellow v [agent _ -:prt.out] source=wordnet rarity=4
melt n n-event count=yes source=wordnet rarity=6
melt v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=4
membership n n-group source=wordnet
menace n n-abstract count=both source=wordnet
menace v [agent _ theme] source=wordnet
menace v [agent _] source=wordnet rarity=2
menarche n n-event count=both source=wordnet
mend n n-event count=yes source=wordnet rarity=6
mendacious a a-property source=wordnet
mentality n n-abstract count=both source=wordnet
meq n n-abstract count=both source=wordnet
merchandise v [agent _ theme] source=wordnet rarity=6
merchandising n n-event count=both source=wordnet
mere n n-thing source=wordnet rarity=6
merriment n n-abstract count=both source=wordnet
mesh n n-abstract count=both source=wordnet
mesh v [agent _ theme] source=wordnet
mesh v [agent _ goal:p.path] [agent _] source=wordnet rarity=1
mesh v [agent _ theme goal:p.path] source=wordnet rarity=2
mess v [agent _ -:prt.about] source=wordnet rarity=4
metal v [agent _ theme] source=wordnet rarity=6
metallic n n-thing source=wordnet rarity=6
metaphysical a a-property source=wordnet
mete n n-place source=wordnet rarity=6
meteorite n n-thing source=wordnet
meteoritic a a-property source=wordnet
meter v [agent _ theme] source=wordnet rarity=6
methodical a a-property source=wordnet
metropolis n n-place source=wordnet
metropolitan a a-property source=wordnet
metropolitan n n-person source=wordnet
micelle n n-thing source=wordnet
micrometeorite n n-thing source=wordnet
micrometeoritic a a-property source=wordnet
micron n n-abstract count=both source=wordnet
microorganism n n-animal source=wordnet
microscopically adv adv-manner source=wordnet
microsecond n n-time source=wordnet
mid a a-attributive source=wordnet
mid-fifties n n-time source=wordnet
middle v [agent _ theme] source=wordnet rarity=6
middle-class a a-property source=wordnet
midshipman n n-person source=wordnet
midst n n-place source=wordnet
midway a a-property source=wordnet
midway adv adv-flat source=wordnet
midway n n-place source=wordnet
midwestern a a-property source=wordnet
mill v [agent _ -:prt.about] [agent _ -:prt.around] source=wordnet rarity=4
milliampere n n-abstract count=both source=wordnet
millidegree n n-abstract count=both source=wordnet
mimesis n n-abstract count=both source=wordnet
mimetic a a-property source=wordnet
mimic a a-property source=wordnet rarity=6
mimic n n-person source=wordnet rarity=6
mince n n-substance count=yes source=wordnet rarity=6
miraculously adv adv-manner source=wordnet
misbehavior n n-event count=both source=wordnet
miscalculation n n-event count=both source=wordnet
miscellaneous a a-property source=wordnet
misconstruction n n-abstract count=both source=wordnet
misconstrue v [agent _ theme] source=wordnet
misdeed n n-event count=both source=wordnet
misguided a a-property source=wordnet
misquote n n-abstract count=yes source=wordnet rarity=6
mist v [agent _ -:prt.over] [agent _ theme] [agent _] source=wordnet rarity=6
mite n n-abstract count=both source=wordnet
mixing n n-event count=yes source=wordnet
moblike a a-property source=wordnet
mock n n-event count=yes source=wordnet rarity=6
mock v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
modal a a-property source=wordnet
modal n n-abstract count=both source=wordnet
modern n n-person source=wordnet
modernism n n-thing source=wordnet
modernity n n-abstract count=both source=wordnet
modernization n n-event count=both source=wordnet
modulation n n-abstract count=both source=wordnet
molal a a-property source=wordnet
molten a a-property source=wordnet
momentary a a-property source=wordnet
monastic a a-property source=wordnet
monastic n n-person source=wordnet
monkey v [agent _ -:prt.around] source=wordnet rarity=4
mono-iodotyrosine n n-substance count=both source=wordnet
monocle n n-thing source=wordnet
monophonic a a-property source=wordnet
monosyllable n n-abstract count=both source=wordnet
monotone a a-property source=wordnet
monotone n n-abstract count=both source=wordnet
monotony n n-abstract count=both source=wordnet
monsoon n n-abstract count=both source=wordnet
monstrosity n n-event count=both source=wordnet
monthly n n-abstract count=yes source=wordnet rarity=6
moon v [agent _ -:prt.about] [agent _ -:prt.around] [agent _ -:prt.on] [agent _ theme] [agent _] source=wordnet rarity=6
mope n n-person source=wordnet rarity=6
mope v [agent _ -:prt.around] source=wordnet rarity=4
moral n n-abstract count=yes source=wordnet
morals n n-abstract count=both source=wordnet
morose a a-property source=wordnet
morphophonemic a a-property source=wordnet
morphophonemics n n-abstract count=both source=wordnet
morrow n n-time source=wordnet
morsel n n-substance count=both source=wordnet
mortar v [agent _ theme] source=wordnet
mosaic n n-thing source=wordnet
motorbike v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
motorcycle v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
mottle n n-abstract count=both source=wordnet
mottle v [agent _ theme] source=wordnet
mound v [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.over] [agent _ theme] source=wordnet rarity=6
mount v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
mountainous a a-property source=wordnet
mournful a a-property source=wordnet
mournfully adv adv-manner source=wordnet
mouse v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
mousy a a-property source=wordnet
mouth v [agent _ theme] [agent _] source=wordnet rarity=4
mouthpiece n n-thing source=wordnet
move v [agent _ -:prt.in theme:p.on] source=wordnet rarity=7
move v [agent _ -:prt.through] source=wordnet rarity=8
mow n n-thing source=wordnet rarity=6
muck v [agent _ -:prt.about] [agent _ -:prt.around] [agent _ -:prt.up] [agent _ theme goal:p.path] [agent _ theme] source=wordnet rarity=4
mucosa n n-thing source=wordnet
mucus n n-thing source=wordnet
mud v [agent _ theme] source=wordnet rarity=6
muddy v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
muffle n n-thing source=wordnet rarity=6
muffler n n-thing source=wordnet
mug v [agent _ -:prt.up] source=wordnet rarity=4
mull n n-thing source=wordnet rarity=6
mull v [agent _ -:prt.over] source=wordnet rarity=4
multiple a a-property source=wordnet
multiple n n-abstract count=both source=wordnet
multiplicity n n-abstract count=both source=wordnet
multiply adv adv-manner source=wordnet rarity=6
munch n n-event count=yes source=wordnet rarity=6
muscle v [agent _ goal:p.path] source=wordnet rarity=6
musicianship n n-abstract count=both source=wordnet
musket n n-thing source=wordnet
musketry n n-group source=wordnet
muster n n-event count=yes source=wordnet rarity=6
muster v [agent _ -:prt.in theme:d.heavy] [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme -:prt.out] [agent _ theme -:prt.up] [agent _ theme:p.in] source=wordnet rarity=4
mute n n-thing source=wordnet rarity=6
mutely adv adv-manner source=wordnet
myocardial a a-property source=wordnet
myofibrilla n n-thing source=wordnet
myriad a a-property source=wordnet
myriad n n-abstract count=both source=wordnet
mystic a a-property source=wordnet
mystic n n-person source=wordnet
mystique n n-abstract count=both source=wordnet
mythological a a-property source=wordnet
nadir n n-abstract count=both source=wordnet
namely adv adv-manner source=wordnet
narrow n n-thing source=wordnet rarity=6
narrow v [agent _ -:prt.down] source=wordnet rarity=4
nasal a a-property source=wordnet
nasal n n-thing source=wordnet
nationalistic a a-property source=wordnet
nationally adv adv-manner source=wordnet
nationwide a a-property source=wordnet
nationwide adv adv-flat source=wordnet
nausea n n-abstract count=both source=wordnet
navel n n-thing source=wordnet
nebulous a a-property source=wordnet
necessary n n-thing source=wordnet rarity=6
neck v [agent _ theme] source=wordnet rarity=6
necrosis n n-abstract count=both source=wordnet
needless a a-property source=wordnet
negative v [agent _ theme] source=wordnet rarity=6
negro a a-property source=wordnet
neighbor v [agent _ theme] [agent _] source=wordnet rarity=6
neighboring a a-attributive source=wordnet
neighbour v [agent _ theme] [agent _] source=wordnet rarity=6
neo a a-property source=wordnet
neocortex n n-thing source=wordnet
neocortical a a-property source=wordnet
nerve v [agent _ theme] source=wordnet rarity=6
nerveless a a-property source=wordnet
nestle n n-event count=both source=wordnet
nestle v [agent _ goal:p.path] [agent _] source=wordnet
nestle v [agent _ theme] source=wordnet rarity=3
nettlesome a a-property source=wordnet
neuropsychiatric a a-property source=wordnet
neurotic a a-property source=wordnet
neurotic n n-person source=wordnet
neuter a a-property source=wordnet rarity=6
neuter n n-abstract count=yes source=wordnet rarity=6
neutral n n-person source=wordnet rarity=6
neutralism n n-abstract count=both source=wordnet
neutralist n n-person source=wordnet
neutralization n n-event count=both source=wordnet
neutrophil n n-thing source=wordnet
newborn a a-property source=wordnet
newborn n n-person source=wordnet
newsboy n n-person source=wordnet
newsman n n-person source=wordnet
next-to-last a a-property source=wordnet
nick v [agent _ theme] [agent _] source=wordnet rarity=6
nickel v [agent _ theme] source=wordnet rarity=6
nigger n n-person source=wordnet
nilpotent a a-property source=wordnet
nineteenth a a-property source=wordnet
nineteenth n n-abstract count=both source=wordnet
nip v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=4
nix n n-abstract count=yes source=wordnet rarity=6
nobility n n-abstract count=both source=wordnet
nociceptive a a-property source=wordnet
noise v [agent _] source=wordnet rarity=6
noisemaker n n-thing source=wordnet
nomia n n-animal source=wordnet
nominal n n-abstract count=yes source=wordnet rarity=6
nominally adv adv-manner source=wordnet
nomination n n-event count=both source=wordnet
nonfiction n n-abstract count=both source=wordnet
nonlinguistic a a-property source=wordnet
nonmetallic a a-property source=wordnet
nonresident a a-property source=wordnet
nonresident n n-person source=wordnet
nonspecific a a-property source=wordnet
nonspecifically adv adv-manner source=wordnet
nonstop n n-event count=yes source=wordnet rarity=6
nonverbal a a-property source=wordnet
northeast adv adv-flat source=wordnet rarity=6
northward a a-property source=wordnet rarity=6
northward n n-abstract count=both source=wordnet rarity=6
northwest adv adv-flat source=wordnet rarity=6
nose v [agent _ theme] source=wordnet rarity=1
nose v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] [agent _] source=wordnet rarity=2
notable n n-person source=wordnet rarity=6
notation n n-abstract count=both source=wordnet
novelty n n-abstract count=both source=wordnet
now n n-time source=wordnet
nowadays n n-time source=wordnet rarity=6
nowise adv adv-flat source=wordnet
nuance n n-abstract count=both source=wordnet
nucleolus n n-thing source=wordnet
nude n n-thing source=wordnet
nut v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
nymph n n-animal source=wordnet
nymphomaniac a a-property source=wordnet
nymphomaniac n n-person source=wordnet
obdurate a a-property source=wordnet
objectification n n-event count=both source=wordnet
objectivity n n-abstract count=both source=wordnet
obligate a a-property source=wordnet rarity=6
oblique a a-property source=wordnet
oblique n n-thing source=wordnet
obliterate a a-property source=wordnet rarity=6
obliteration n n-event count=both source=wordnet
obsequious a a-property source=wordnet
obsessive n n-person source=wordnet rarity=6
obstinate v [agent _] source=wordnet rarity=6
obstinately adv adv-manner source=wordnet
obstruction n n-thing source=wordnet
obtainable a a-property source=wordnet
occluded a a-property source=wordnet
occupational a a-property source=wordnet
officer v [agent _ theme] source=wordnet rarity=6
officiate v [agent _] source=wordnet
ogle v [agent _ theme] source=wordnet
oilfield n n-place source=wordnet
okay n n-abstract count=yes source=wordnet rarity=6
old n n-time source=wordnet rarity=6
oldster n n-person source=wordnet
oleophilic a a-property source=wordnet
omen v [agent _ theme] source=wordnet rarity=6
ominously adv adv-manner source=wordnet
one-eighth n n-abstract count=both source=wordnet
one-fifth n n-abstract count=both source=wordnet
one-half n n-abstract count=both source=wordnet
one-man a a-attributive source=wordnet
one-third n n-abstract count=both source=wordnet
oneness n n-abstract count=both source=wordnet
onetime a a-attributive source=wordnet
onrush n n-event count=both source=wordnet
onset n n-event count=both source=wordnet
onslaught n n-event count=both source=wordnet
ooh v [agent _] source=wordnet rarity=6
ooze v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.through] [agent _ theme -:prt.out] source=wordnet rarity=4
open-ended a a-property source=wordnet
opener n n-event count=both source=wordnet
openmouthed a a-property source=wordnet
operatic a a-property source=wordnet
operative a a-property source=wordnet
operative n n-person source=wordnet
operetta n n-abstract count=both source=wordnet
opium n n-thing source=wordnet
optical a a-property source=wordnet
optimum a a-property source=wordnet
optimum n n-abstract count=both source=wordnet
opus n n-abstract count=both source=wordnet
oral n n-abstract count=yes source=wordnet rarity=6
oratorical a a-property source=wordnet
orb n n-thing source=wordnet
orb v [agent _ goal:p.path] [agent _ theme] source=wordnet
orbital a a-property source=wordnet
orchestration n n-abstract count=both source=wordnet
orderly n n-person source=wordnet
ordinary n n-person source=wordnet
ore n n-substance count=both source=wordnet
organic n n-substance count=yes source=wordnet rarity=6
organically adv adv-manner source=wordnet
organification n n-event count=both source=wordnet
organizational a a-property source=wordnet
orgy n n-event count=both source=wordnet
orient n n-place source=wordnet
orient v [agent _ theme] source=wordnet rarity=1
oriental a a-property source=wordnet
oriented a a-property source=wordnet
orifice n n-thing source=wordnet
originality n n-abstract count=both source=wordnet
originate v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=4
ornament v [agent _ theme] source=wordnet rarity=6
ornery a a-property source=wordnet
orthographic a a-property source=wordnet
orthography n n-abstract count=both source=wordnet
oscillation n n-event count=both source=wordnet
osseous a a-property source=wordnet
ossification n n-event count=both source=wordnet
ostentatious a a-property source=wordnet
otherwise a a-property source=wordnet rarity=6
out-of-bounds a a-property source=wordnet
out-of-the-way a a-property source=wordnet
out-of-town a a-property source=wordnet
outcry v [agent _ proposition:c.overt] [agent _ theme] source=wordnet rarity=6
outdistance v [agent _ theme] source=wordnet
outdoors n n-place source=wordnet rarity=6
outface v [agent _ theme] source=wordnet
outfield n n-thing source=wordnet
outfielder n n-person source=wordnet
outlet n n-thing source=wordnet
outpost n n-thing source=wordnet
outreach n n-event count=both source=wordnet
outset n n-time source=wordnet
outstandingly adv adv-manner source=wordnet
overachievement n n-event count=both source=wordnet
overachiever n n-person source=wordnet
overbearing a a-property source=wordnet
overcast n n-abstract count=yes source=wordnet
overcast v [agent _ theme] source=wordnet rarity=6
overcharge n n-abstract count=yes source=wordnet rarity=6
overdone a a-property source=wordnet
overemphasize v [agent _ proposition:c.overt] [agent _ theme] source=wordnet
overestimate n n-abstract count=yes source=wordnet rarity=6
overhand a a-property source=wordnet
overload n n-thing source=wordnet rarity=6
overlook n n-place source=wordnet rarity=6
overnighter n n-person source=wordnet
overpayment n n-abstract count=both source=wordnet
overreach v [agent _ theme] [agent _] source=wordnet
overrun n n-event count=yes source=wordnet rarity=6
overshoot n n-event count=both source=wordnet
overshoot v [agent _ theme] source=wordnet
oversized a a-property source=wordnet
overture n n-abstract count=both source=wordnet
overturn n n-event count=yes source=wordnet rarity=6
overuse n n-event count=yes source=wordnet rarity=6
overweight n n-abstract count=yes source=wordnet rarity=6
overwhelmingly adv adv-manner source=wordnet
oxidation n n-event count=both source=wordnet
oxytetracycline n n-thing source=wordnet
oyabun n n-person source=wordnet
oyster v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
pacing n n-event count=yes source=wordnet
pack v [agent _ -:prt.on theme:d.heavy] [agent _ -:prt.together theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme -:prt.together] [agent _ theme:p.on] source=wordnet rarity=4
paean n n-abstract count=both source=wordnet
pal v [agent _ -:prt.up] [agent _] source=wordnet rarity=6
pale n n-thing source=wordnet rarity=6
pale v [agent _] source=wordnet rarity=6
palette n n-thing source=wordnet
pallid a a-property source=wordnet
pallor n n-abstract count=both source=wordnet
palpable a a-property source=wordnet
pan v [agent _ -:prt.off theme:d.heavy] [agent _ -:prt.out theme:d.heavy] [agent _ goal:p.path] [agent _ theme -:prt.off] [agent _ theme -:prt.out] [agent _ theme] [agent _] source=wordnet rarity=4
paneling n n-thing source=wordnet
pansy n n-thing source=wordnet
pant n n-event count=yes source=wordnet rarity=6
paper v [agent _ theme] source=wordnet rarity=6
par n n-abstract count=both source=wordnet
par v [agent _ theme] source=wordnet
paradoxically adv adv-manner source=wordnet
paragraph v [agent _ theme] [agent _] source=wordnet rarity=6
parallelism n n-abstract count=both source=wordnet
paramagnetic a a-property source=wordnet
parametric a a-property source=wordnet
paramount a a-property source=wordnet
paranoid n n-person source=wordnet rarity=6
parasympathetic a a-property source=wordnet
parasympathetic n n-thing source=wordnet
parcel v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
parched a a-property source=wordnet
pardner n n-person source=wordnet
parenchyma n n-thing source=wordnet
parenthood n n-abstract count=both source=wordnet
parimutuel n n-event count=both source=wordnet
parochial a a-property source=wordnet
parrot v [agent _ proposition:c.overt] [agent _ theme] source=wordnet rarity=6
parson n n-person source=wordnet
part adv adv-flat source=wordnet
partial n n-abstract count=yes source=wordnet rarity=6
particular n n-abstract count=yes source=wordnet
particulate a a-property source=wordnet
particulate n n-substance count=both source=wordnet
partition v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=4
partner v [agent _ -:prt.off] source=wordnet rarity=4
pass v [agent _ -:prt.through theme:d.heavy] [agent _ -:prt.through] [agent _ theme -:prt.through] source=wordnet rarity=4
pass v [agent _ theme:p.by] source=wordnet rarity=5
pass v [agent _ -:prt.off] [agent _ -:prt.on] [agent _ -:prt.over] source=wordnet rarity=6
passageway n n-thing source=wordnet
passively adv adv-manner source=wordnet
pastel a a-property source=wordnet
pastel n n-abstract count=both source=wordnet
pasture v [agent _ theme] [agent _] source=wordnet rarity=6
pasty a a-property source=wordnet
pasty n n-thing source=wordnet
pat adv adv-flat source=wordnet rarity=6
patch v [agent _ -:prt.up] [agent _ theme] source=wordnet rarity=4
pathogenic a a-property source=wordnet
pathological a a-property source=wordnet
pathology n n-abstract count=both source=wordnet
patristic a a-property source=wordnet
patrolman n n-person source=wordnet
patronage n n-event count=both source=wordnet
patronage v [agent _ theme] source=wordnet
patronne n n-person source=wordnet
patter n n-abstract count=both source=wordnet
patter v [agent _] source=wordnet
pave n n-thing source=wordnet rarity=6
pay v [agent _ theme:p.on] source=wordnet rarity=7
payable a a-property source=wordnet
payable n n-abstract count=both source=wordnet
payday n n-time source=wordnet
peaceable a a-property source=wordnet
peach v [agent _] source=wordnet rarity=6
pearl v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
pecs n n-thing source=wordnet
pectoral a a-property source=wordnet
pectoral n n-thing source=wordnet
peculiarity n n-abstract count=both source=wordnet
peculiarly adv adv-manner source=wordnet
peddler n n-person source=wordnet
pedigree a a-attributive source=wordnet
pedigree n n-group source=wordnet
peel n n-substance count=yes source=wordnet rarity=6
peeve n n-abstract count=yes source=wordnet rarity=6
peg v [agent _ -:prt.away] [agent _ -:prt.down theme:d.heavy] [agent _ theme -:prt.down] source=wordnet rarity=4
pegboard n n-thing source=wordnet
pelt v [agent _ -:prt.along] source=wordnet rarity=4
pelvic a a-property source=wordnet
pen v [agent _ -:prt.up] source=wordnet rarity=4
penance n n-event count=both source=wordnet
penetration n n-event count=both source=wordnet
pennant n n-abstract count=both source=wordnet
pension v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] [agent _ theme] source=wordnet rarity=6
pensive a a-property source=wordnet
peony n n-thing source=wordnet
people v [agent _ theme] source=wordnet rarity=6
perceptible a a-property source=wordnet
perceptual a a-property source=wordnet
perchance adv adv-flat source=wordnet
percolate n n-substance count=yes source=wordnet rarity=6
percussion n n-event count=both source=wordnet
percussive a a-property source=wordnet
peremptory a a-property source=wordnet
perennial a a-property source=wordnet
perennial n n-thing source=wordnet
perfect n n-abstract count=yes source=wordnet rarity=6
perforate a a-property source=wordnet rarity=6
perfunctorily adv adv-manner source=wordnet
perfunctory a a-property source=wordnet
periodical a a-property source=wordnet
periodical n n-abstract count=both source=wordnet
peripheral a a-property source=wordnet
peripheral n n-thing source=wordnet
peripherally adv adv-manner source=wordnet
periphery n n-thing source=wordnet
perk v [agent _] source=wordnet rarity=4
perky a a-property source=wordnet
peroxide v [agent _ theme] source=wordnet rarity=6
perpendicular n n-thing source=wordnet rarity=6
perpetrate v [agent _ theme] source=wordnet
perpetuation n n-event count=both source=wordnet
persecution n n-event count=both source=wordnet
persistency n n-abstract count=both source=wordnet
personify v [agent _ theme] source=wordnet
perspiration n n-thing source=wordnet
perturbation n n-abstract count=both source=wordnet
pervasive a a-property source=wordnet
perversely adv adv-manner source=wordnet
peter n n-thing source=wordnet rarity=6
petitioner n n-person source=wordnet
petty n n-event count=yes source=wordnet rarity=6
phalanx n n-thing source=wordnet
phantom a a-property source=wordnet
phantom n n-person source=wordnet
phase v [agent _ theme] source=wordnet rarity=4
phenothiazine n n-substance count=both source=wordnet
philosophic a a-property source=wordnet
phonemic a a-property source=wordnet
phonemic adv adv-flat source=wordnet
phonemics n n-abstract count=both source=wordnet
phonetic a a-property source=wordnet
phonologic a a-property source=wordnet
phony n n-person source=wordnet rarity=6
phosphate n n-substance count=both source=wordnet
photographic a a-property source=wordnet
physiognomy n n-thing source=wordnet
physiological a a-property source=wordnet
physique n n-abstract count=both source=wordnet
piano adv adv-flat source=wordnet rarity=6
pick v [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.over] source=wordnet rarity=5
picket n n-group source=wordnet
picket v [agent _ theme goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=1
pickup n n-thing source=wordnet
pictorial a a-property source=wordnet
pictorial n n-abstract count=both source=wordnet
picturing n n-event count=yes source=wordnet
piece v [agent _ theme] source=wordnet rarity=4
piezoelectric a a-property source=wordnet
pig v [agent _ theme] [agent _] source=wordnet rarity=4
pigment n n-substance count=both source=wordnet
pigment v [agent _ theme] [agent _] source=wordnet
pillage n n-event count=yes source=wordnet rarity=6
pillow v [agent _ theme goal:p.path] source=wordnet rarity=6
pimp n n-person source=wordnet
pimp v [agent _] source=wordnet
pine v [agent _ -:prt.away] source=wordnet rarity=4
pinpoint n n-abstract count=both source=wordnet
pinpoint v [agent _ theme] source=wordnet
pipe v [agent _ -:prt.down] [agent _ -:prt.up theme:d.heavy] [agent _ proposition:c.overt] [agent _ theme -:prt.up] [agent _ theme goal:p.path] [agent _ theme recipient:p.to] [agent _ theme] [agent _] source=wordnet rarity=4
piss v [agent _] source=wordnet rarity=4
pitch v [agent _ theme:p.into] source=wordnet rarity=4
pitching n n-event count=yes source=wordnet
piteous a a-property source=wordnet
pitiable a a-property source=wordnet
pitiless a a-property source=wordnet
pituitary a a-property source=wordnet
pituitary n n-thing source=wordnet
place v [agent _ -:prt.down theme:d.heavy] [agent _ theme -:prt.down] source=wordnet rarity=7
place-kicking n n-event count=both source=wordnet
placement n n-abstract count=both source=wordnet
plain v [agent _ proposition:c.overt] [agent _] source=wordnet rarity=6
plainclothesman n n-person source=wordnet
planar a a-property source=wordnet
plane v [agent _ theme] source=wordnet
plane v [agent _ goal:p.path] source=wordnet rarity=2
planetary a a-property source=wordnet
plank v [agent _ theme] source=wordnet
plank v [agent _ -:prt.down theme:d.heavy] [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.down] [agent _ theme -:prt.over] [agent _ theme goal:p.path] source=wordnet rarity=2
plantation n n-abstract count=both source=wordnet
planter n n-person source=wordnet
plasma n n-thing source=wordnet
plaster v [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.over] source=wordnet rarity=4
plasticity n n-abstract count=both source=wordnet
plate v [agent _ theme] source=wordnet rarity=6
play v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=7
play v [agent _ -:prt.along theme:d.heavy] [agent _ -:prt.around theme:d.heavy] [agent _ -:prt.off theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.along] [agent _ theme -:prt.around] [agent _ theme -:prt.off] source=wordnet rarity=8
pleura n n-thing source=wordnet
pleural a a-property source=wordnet
pliant a a-property source=wordnet
plight v [agent _ proposition:c.overt] [agent _ theme] source=wordnet rarity=6
plod n n-event count=yes source=wordnet rarity=6
plough v [agent _ -:prt.on] source=wordnet rarity=4
plowing n n-event count=yes source=wordnet
plowshare n n-thing source=wordnet
pluck n n-abstract count=yes source=wordnet rarity=6
plug v [agent _ -:prt.away] [agent _ theme:p.into] source=wordnet rarity=4
plug-ugly n n-person source=wordnet
plum adv adv-flat source=wordnet
plumb a a-property source=wordnet rarity=6
plumb adv adv-flat source=wordnet
plumb n n-thing source=wordnet rarity=6
plummet n n-thing source=wordnet rarity=6
plump n n-event count=yes source=wordnet rarity=6
plump v [agent _ -:prt.down theme:d.heavy] [agent _ -:prt.in] [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.out] [agent _ -:prt.up theme:d.heavy] [agent _ goal:p.path] [agent _ theme -:prt.down] [agent _ theme -:prt.out] [agent _ theme -:prt.up] [agent _ theme goal:p.path] [agent _ theme:p.for] [agent _ theme] [agent _] source=wordnet rarity=6
plumpness n n-abstract count=both source=wordnet
plunk adv adv-flat source=wordnet
plunk n n-event count=both source=wordnet
plunk v [agent _ theme goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=1
plunk v [agent _ -:prt.down theme:d.heavy] [agent _ goal:p.path] [agent _ theme -:prt.down] [agent _ theme:p.for] source=wordnet rarity=2
pod v [agent _ theme] [agent _] source=wordnet rarity=6
podcast v [agent _ theme] [agent _] source=wordnet rarity=6
point v [agent _ -:prt.out] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
point-blank a a-property source=wordnet
point-blank adv adv-flat source=wordnet
poise n n-abstract count=both source=wordnet
poise v [agent _ goal:p.path] [agent _ theme] source=wordnet rarity=1
poise v [agent _ theme goal:p.path] source=wordnet rarity=2
poke v [agent _ -:prt.out] source=wordnet rarity=4
polarization n n-abstract count=both source=wordnet
pole v [agent _ theme] source=wordnet
politic a a-property source=wordnet
polybutene n n-substance count=both source=wordnet
polycrystalline a a-property source=wordnet
polyethylene n n-substance count=both source=wordnet
polymerization n n-event count=both source=wordnet
polyphosphate n n-substance count=both source=wordnet
pompously adv adv-manner source=wordnet
poncho n n-thing source=wordnet
ponderous a a-property source=wordnet
pontificate n n-group source=wordnet rarity=6
pooch v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] [agent _ theme] source=wordnet rarity=6
poorly a a-property use=predicative source=wordnet rarity=6
pop adv adv-flat source=wordnet rarity=6
popping n n-event count=yes source=wordnet
populace n n-group source=wordnet
popularly adv adv-manner source=wordnet
populous a a-property source=wordnet
pore v [agent _ theme:p.on] source=wordnet rarity=4
porous a a-property source=wordnet
port v [agent _ theme] [agent _] source=wordnet rarity=6
portal n n-thing source=wordnet
portentous a a-property source=wordnet
porter v [agent _ theme] [agent _] source=wordnet rarity=6
portfolio n n-thing source=wordnet
portion v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
portrayal n n-event count=both source=wordnet
portwatcher n n-person source=wordnet
posit n n-abstract count=yes source=wordnet rarity=6
positivism n n-abstract count=both source=wordnet
positivist a a-property source=wordnet
positivist n n-person source=wordnet
posse n n-group source=wordnet
posseman n n-person source=wordnet
possession n n-event count=both source=wordnet
possible n n-abstract count=yes source=wordnet rarity=6
possum n n-animal source=wordnet
posterior a a-property source=wordnet
posterior n n-thing source=wordnet
posture v [agent _] source=wordnet rarity=6
postwar a a-property source=wordnet
pot v [agent _ theme] source=wordnet rarity=6
potassium n n-substance count=both source=wordnet
potency n n-abstract count=both source=wordnet
potentiality n n-abstract count=both source=wordnet
pothole n n-thing source=wordnet
potter n n-person source=wordnet
potter v [agent _ goal:p.path] [agent _] source=wordnet
potter v [agent _ -:prt.around] source=wordnet rarity=1
pouch v [agent _ theme] [agent _] source=wordnet rarity=6
pounce n n-event count=yes source=wordnet rarity=6
pound v [agent _ -:prt.off theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.off] [agent _ theme -:prt.up] source=wordnet rarity=4
pounding n n-event count=yes source=wordnet
powdery a a-property source=wordnet
practicable a a-property source=wordnet
pragmatic n n-abstract count=yes source=wordnet rarity=6
prance n n-event count=yes source=wordnet rarity=6
prattle n n-abstract count=yes source=wordnet rarity=6
prawn v [agent _] source=wordnet rarity=6
preach v [agent _ theme:p.on] source=wordnet rarity=4
preaching n n-abstract count=yes source=wordnet
precarious a a-property source=wordnet
precedence n n-abstract count=both source=wordnet
precipitate a a-property source=wordnet
precipitate n n-substance count=both source=wordnet
precipitate v [agent _ theme] [agent _] source=wordnet rarity=1
precipitate v [agent _ goal:p.path] source=wordnet rarity=3
precocious a a-property source=wordnet
precondition n n-abstract count=both source=wordnet
precondition v [agent _ theme] source=wordnet
predicate v [agent _ proposition:c.overt] [agent _ theme] source=wordnet rarity=6
predicator n n-abstract count=both source=wordnet
prednisone n n-substance count=both source=wordnet
predominantly adv adv-manner source=wordnet
predominate a a-property source=wordnet
predominate v [agent _] source=wordnet
preempt n n-abstract count=yes source=wordnet rarity=6
preferably adv adv-manner source=wordnet
preferentially adv adv-manner source=wordnet
prehistoric a a-property source=wordnet
preliterate a a-property source=wordnet
premier v [agent _ theme] [agent _] source=wordnet rarity=6
premix n n-substance count=both source=wordnet
preoccupation n n-abstract count=both source=wordnet
prepositional a a-property source=wordnet
present-day a a-attributive source=wordnet
presentable a a-property source=wordnet
press v [agent _ -:prt.down theme:p.on] [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=5
press v [agent _ -:prt.down theme:d.heavy] [agent _ theme -:prt.down] source=wordnet rarity=6
pretend a a-property source=wordnet rarity=6
pretend n n-event count=yes source=wordnet rarity=6
preventive a a-property source=wordnet
preventive n n-thing source=wordnet
prevision n n-abstract count=both source=wordnet
prewar a a-property source=wordnet
prick v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
primeval a a-property source=wordnet
primitive n n-abstract count=yes source=wordnet rarity=6
principally adv adv-manner source=wordnet
print v [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.over] source=wordnet rarity=4
prior n n-person source=wordnet rarity=6
privy a a-property source=wordnet
privy n n-thing source=wordnet
pro a a-property source=wordnet
pro adv adv-flat source=wordnet
pro n n-person source=wordnet
probable n n-person source=wordnet rarity=6
procedural a a-property source=wordnet
proceedings n n-event count=both source=wordnet
proclamation n n-abstract count=both source=wordnet
procreation n n-event count=both source=wordnet
procurement n n-event count=both source=wordnet
prodigious a a-property source=wordnet
profane a a-property source=wordnet
profane v [agent _ theme] source=wordnet
professedly adv adv-manner source=wordnet
proffer n n-abstract count=yes source=wordnet rarity=6
profit-maximizing a a-property source=wordnet
profitably adv adv-manner source=wordnet
profundity n n-abstract count=both source=wordnet
progress v [agent _ theme:p.to] source=wordnet rarity=4
progression n n-group source=wordnet
progressively adv adv-manner source=wordnet
progressivism n n-abstract count=both source=wordnet
prohibition n n-abstract count=both source=wordnet
projectile a a-property source=wordnet
projectile n n-thing source=wordnet
proliferation n n-event count=both source=wordnet
prominence n n-abstract count=both source=wordnet
promotional a a-property source=wordnet
promulgate v [agent _ theme] source=wordnet
promulgate v [agent _ proposition:c.overt] source=wordnet rarity=1
proof v [agent _ theme] [agent _] source=wordnet rarity=6
propagandist a a-property source=wordnet
propagandist n n-person source=wordnet
propagandistic a a-property source=wordnet
propagation n n-event count=both source=wordnet
prophetic a a-property source=wordnet
prophetically adv adv-manner source=wordnet
proportion v [agent _ theme] source=wordnet rarity=6
proportional n n-abstract count=yes source=wordnet rarity=6
proportionate a a-property source=wordnet
proportionately adv adv-manner source=wordnet
proprietorship n n-abstract count=both source=wordnet
proscribe v [agent _ theme/animate proposition:c.to>object] [agent _ theme] source=wordnet
prosecution n n-event count=both source=wordnet
prospect v [agent _ theme] [agent _] source=wordnet rarity=6
prostitution n n-event count=both source=wordnet
prostrate a a-property source=wordnet
prostrate v [agent _ theme] source=wordnet
protease n n-substance count=both source=wordnet
proteolysis n n-event count=both source=wordnet
protestation n n-abstract count=both source=wordnet
proto a a-attributive source=wordnet
protogeometric a a-property source=wordnet
prototype n n-abstract count=both source=wordnet
providence n n-event count=both source=wordnet
providential a a-property source=wordnet
provincial n n-person source=wordnet rarity=6
provincialism n n-abstract count=both source=wordnet
provision v [agent _ theme] source=wordnet rarity=6
prowess n n-abstract count=both source=wordnet
prowl n n-event count=yes source=wordnet rarity=6
proximal a a-property source=wordnet
proximate a a-property source=wordnet
pry n n-thing source=wordnet rarity=6
pseudo a a-property source=wordnet
pseudo n n-person source=wordnet
pseudophloem n n-thing source=wordnet
psyche n n-abstract count=both source=wordnet
psychical a a-property source=wordnet
psychically adv adv-manner source=wordnet
psychotherapy n n-abstract count=both source=wordnet
pubescent a a-property source=wordnet
pucker n n-thing source=wordnet
pucker v [agent _ theme] [agent _] source=wordnet
puddle v [agent _ goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=6
puff v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.out] [agent _ -:prt.up theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.out] [agent _ theme -:prt.up] source=wordnet rarity=4
pulmonary a a-property source=wordnet
pulp n n-thing source=wordnet
pulp v [agent _ theme] source=wordnet
pulpit n n-thing source=wordnet
pumped-up a a-attributive source=wordnet
pun v [agent _] source=wordnet rarity=6
puncher n n-person source=wordnet
pungent a a-property source=wordnet
punishable a a-property source=wordnet
punt v [agent _ theme:p.on] source=wordnet rarity=4
pup v [agent _] source=wordnet rarity=6
pupate v [agent _] source=wordnet
puree n n-substance count=yes source=wordnet rarity=6
purification n n-event count=both source=wordnet
purl n n-thing source=wordnet
purl v [agent _] source=wordnet
purl v [agent _ theme] source=wordnet rarity=2
purport n n-abstract count=yes source=wordnet rarity=6
purpose v [agent _ proposition:c.overt] [agent _ proposition:c.to>subject] source=wordnet rarity=6
purposeful a a-property source=wordnet
pursuant a a-property use=predicative source=wordnet
pursuer n n-person source=wordnet
push v [agent _ -:prt.through] source=wordnet rarity=5
push v [agent _ -:prt.up] source=wordnet rarity=6
pushup n n-event count=both source=wordnet
pussy a a-property source=wordnet
pussy n n-thing source=wordnet
put n n-event count=yes source=wordnet rarity=6
put v [agent _ -:prt.in] source=wordnet rarity=6
put v [agent _ -:prt.up] source=wordnet rarity=7
put v [agent _ -:prt.forward] [agent _ -:prt.on] [agent _ -:prt.out] source=wordnet rarity=8
puzzle v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
pyknotic a a-property source=wordnet
pyramid v [agent _ theme] [agent _] source=wordnet rarity=6
pyrometer n n-thing source=wordnet
quackery n n-event count=both source=wordnet
quadruple a a-property source=wordnet rarity=6
quadruple n n-abstract count=yes source=wordnet rarity=6
quail v [agent _ goal:p.path] [agent _ theme:p.at] [agent _] source=wordnet rarity=6
qualitative a a-property source=wordnet
quantitative a a-property source=wordnet
quantitatively adv adv-manner source=wordnet
quarry v [agent _ theme] source=wordnet rarity=6
quarter-century n n-time source=wordnet
quarterback v [agent _] source=wordnet rarity=6
quasi a a-attributive source=wordnet
quavering a a-property source=wordnet
queen v [agent _ theme] [agent _] source=wordnet rarity=6
queer a a-property source=wordnet
queer n n-person source=wordnet
queer v [agent _ theme] source=wordnet
querulous a a-property source=wordnet
quest v [agent _ theme:p.after] [agent _ theme:p.for] [agent _ theme] [agent _] source=wordnet rarity=6
quibble n n-abstract count=yes source=wordnet rarity=6
quick n n-thing source=wordnet rarity=6
quiescent a a-property source=wordnet
quietness n n-abstract count=both source=wordnet
quill n n-animal source=wordnet
quirt n n-thing source=wordnet
quixotic a a-property source=wordnet
rabbit v [agent _ -:prt.on] [agent _] source=wordnet rarity=6
rack v [agent _ -:prt.up] [agent _ theme] [agent _] source=wordnet rarity=4
racket v [agent _ theme] [agent _] source=wordnet rarity=6
racketeer n n-person source=wordnet
racketeer v [agent _] source=wordnet
racy a a-property source=wordnet
radar n n-thing source=wordnet
radial a a-property source=wordnet
radial n n-thing source=wordnet
radiance n n-abstract count=both source=wordnet
radiate a a-property source=wordnet rarity=6
radicalism n n-abstract count=both source=wordnet
radiochlorine n n-substance count=both source=wordnet
raft v [agent _ goal:p.path] [agent _ theme goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=6
rag v [agent _ theme] source=wordnet rarity=6
rail v [agent _ -:prt.in theme:d.heavy] [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme -:prt.off] [agent _ theme:p.in] source=wordnet rarity=4
rain v [agent _ -:prt.down theme:d.heavy] [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.down] [agent _ theme -:prt.out] source=wordnet rarity=4
rainbow n n-thing source=wordnet
raise v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=5
rake v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=4
rampant a a-property source=wordnet
rampart n n-thing source=wordnet
ramrod n n-thing source=wordnet
ranch v [agent _] source=wordnet rarity=6
range v [agent _ -:prt.in] source=wordnet rarity=5
rangy a a-property source=wordnet
rapid n n-thing source=wordnet rarity=6
rapture n n-abstract count=both source=wordnet
rarified a a-property source=wordnet
rash n n-group source=wordnet rarity=6
rat v [agent _ theme] [agent _] source=wordnet rarity=4
ration n n-substance count=both source=wordnet
ration v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] [agent _ theme recipient:p.to] [agent _ theme] source=wordnet
rational n n-abstract count=yes source=wordnet rarity=6
rationalise v [agent _ -:prt.away theme:d.heavy] [agent _ theme -:prt.away] source=wordnet rarity=4
rationalism n n-abstract count=both source=wordnet
rationalize v [agent _ -:prt.away theme:d.heavy] [agent _ theme -:prt.away] source=wordnet rarity=4
rationing n n-event count=both source=wordnet
rattle v [agent _ -:prt.down theme:d.heavy] [agent _ -:prt.on] [agent _ theme -:prt.down] source=wordnet rarity=4
rattler n n-animal source=wordnet
rattling n n-event count=yes source=wordnet
raucous a a-property source=wordnet
ravage n n-event count=yes source=wordnet rarity=6
rave n n-abstract count=yes source=wordnet rarity=6
raven v [agent _ theme] [agent _] source=wordnet rarity=6
raw n n-abstract count=yes source=wordnet rarity=6
ray n n-abstract count=both source=wordnet
razor v [agent _ theme] source=wordnet rarity=6
razor-sharp a a-property source=wordnet
reactant n n-substance count=both source=wordnet
reactionary a a-property source=wordnet
reactionary n n-person source=wordnet
reactivity n n-abstract count=both source=wordnet
readjust v [agent _] source=wordnet
readjust v [agent _ theme] source=wordnet rarity=2
ready n n-abstract count=yes source=wordnet
ready v [agent _ theme] source=wordnet
ready v [agent _ proposition:c.to>subject] source=wordnet rarity=1
ready-made a a-property source=wordnet
ready-made n n-thing source=wordnet
reagent n n-substance count=both source=wordnet
real n n-abstract count=yes source=wordnet rarity=6
realistically adv adv-manner source=wordnet
realm n n-abstract count=both source=wordnet
rear v [agent _ -:prt.back] source=wordnet rarity=4
rearing n n-event count=yes source=wordnet
rearward a a-property source=wordnet
rearward adv adv-flat source=wordnet
rearward n n-place source=wordnet
reassemble v [agent _ theme] source=wordnet
reassert v [agent _ proposition:c.overt] [agent _ theme] source=wordnet
rebuff n n-event count=both source=wordnet
rebuff v [agent _ theme] source=wordnet
rebuilding n n-event count=yes source=wordnet
recapture n n-event count=yes source=wordnet rarity=6
receipt v [agent _ theme recipient:p.to] [agent _ theme] source=wordnet rarity=6
recess n n-event count=both source=wordnet
recess v [agent _ theme] source=wordnet
recess v [agent _] source=wordnet rarity=2
reciprocal a a-property source=wordnet
reciprocal n n-event count=both source=wordnet
recklessness n n-abstract count=both source=wordnet
reclassify v [agent _ theme] source=wordnet
recognizable a a-property source=wordnet
recoil n n-event count=yes source=wordnet rarity=6
recourse n n-event count=both source=wordnet
recreational a a-property source=wordnet
recrimination n n-abstract count=both source=wordnet
recruitment n n-event count=both source=wordnet
rectifier n n-thing source=wordnet
recurrent a a-property source=wordnet
red-faced a a-property source=wordnet
redcoat n n-person source=wordnet
reddish a a-property source=wordnet
redefinition n n-abstract count=both source=wordnet
redeposition n n-event count=both source=wordnet
redoubtable a a-property source=wordnet
redundancy n n-abstract count=both source=wordnet
reef v [agent _ theme] [agent _] source=wordnet rarity=6
reek n n-abstract count=yes source=wordnet rarity=6
reel v [agent _ goal:p.path] [agent _ theme goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=4
reenact v [agent _ theme] source=wordnet
refinement n n-event count=both source=wordnet
reflective a a-property source=wordnet
reflector n n-thing source=wordnet
reflex a a-attributive source=wordnet
reflex n n-event count=both source=wordnet
reflexly adv adv-manner source=wordnet
refractory a a-property source=wordnet
refractory n n-thing source=wordnet
refrigeration n n-event count=both source=wordnet
refuel v [agent _ theme] source=wordnet
refuel v [agent _] source=wordnet rarity=1
regardless a a-property source=wordnet
regardless adv adv-flat source=wordnet
regenerate a a-property source=wordnet rarity=6
regiment v [agent _ theme] source=wordnet rarity=6
regimental a a-property source=wordnet
registrant n n-person source=wordnet
regularity n n-abstract count=both source=wordnet
rehabilitation n n-event count=both source=wordnet
rein v [agent _ -:prt.in] [agent _ goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=4
reinforcement n n-event count=both source=wordnet
reissue n n-abstract count=yes source=wordnet rarity=6
rejoicing n n-abstract count=yes source=wordnet
relegate v [agent _ theme recipient:p.to] source=wordnet
relegate v [agent _ theme] source=wordnet rarity=1
relentlessness n n-abstract count=both source=wordnet
relevancy n n-abstract count=both source=wordnet
religious n n-person source=wordnet rarity=6
religiously adv adv-manner source=wordnet
reliving n n-abstract count=both source=wordnet
remain v [agent _ -:prt.down] source=wordnet rarity=8
remainder v [agent _ theme] source=wordnet rarity=6
remand n n-event count=both source=wordnet
remand v [agent _ theme recipient:p.to] [agent _ theme] source=wordnet
remedial a a-property source=wordnet
remembrance n n-abstract count=both source=wordnet
remit n n-event count=yes source=wordnet rarity=6
remonstrance n n-abstract count=both source=wordnet
remonstrate v [agent _ theme] source=wordnet rarity=2
remove n n-abstract count=yes source=wordnet rarity=6
remunerative a a-property source=wordnet
rend v [agent _ theme] [agent _] source=wordnet
render n n-substance count=yes source=wordnet rarity=6
rendezvous n n-event count=both source=wordnet
rendezvous v [agent _] source=wordnet
rending a a-property source=wordnet
rendition n n-abstract count=both source=wordnet
renewal n n-event count=both source=wordnet
reorder n n-abstract count=yes source=wordnet rarity=6
repeal n n-event count=yes source=wordnet rarity=6
repertory n n-thing source=wordnet
repetitious a a-property source=wordnet
report v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=6
repose n n-event count=both source=wordnet
repose v [agent _ -:prt.on theme:d.heavy] [agent _ goal:p.path] [agent _ theme -:prt.on] [agent _ theme goal:p.path] [agent _ theme:p.on] [agent _] source=wordnet rarity=1
repository n n-thing source=wordnet
representational a a-property source=wordnet
reprisal n n-event count=both source=wordnet
reproducibility n n-abstract count=both source=wordnet
reproducible a a-property source=wordnet
repulse n n-abstract count=yes source=wordnet rarity=6
repulsion n n-abstract count=both source=wordnet
repute n n-abstract count=both source=wordnet
repute v [agent _ theme] source=wordnet
requisition n n-abstract count=yes source=wordnet rarity=6
residual n n-abstract count=yes source=wordnet rarity=6
residue n n-substance count=both source=wordnet
resistor n n-thing source=wordnet
resolute a a-property source=wordnet
resonance n n-abstract count=both source=wordnet
resonant a a-property source=wordnet
resorcinol n n-substance count=both source=wordnet
respectively adv adv-manner source=wordnet
respiratory a a-property source=wordnet
respite n n-event count=both source=wordnet
respite v [agent _ theme] source=wordnet
responsiveness n n-abstract count=both source=wordnet
restatement n n-abstract count=both source=wordnet
restive a a-property source=wordnet
restoration n n-event count=both source=wordnet
resultant a a-property source=wordnet
resultant n n-abstract count=both source=wordnet
resuspend v [agent _ theme] source=wordnet
retailing n n-event count=both source=wordnet
retake n n-event count=yes source=wordnet rarity=6
retaliation n n-event count=both source=wordnet
retard n n-person source=wordnet rarity=6
retention n n-event count=both source=wordnet
retentive a a-property source=wordnet
rethink n n-abstract count=yes source=wordnet rarity=6
reticulate a a-property source=wordnet
reticulate v [agent _ theme] [agent _] source=wordnet
retinal a a-property source=wordnet
retinal n n-substance count=both source=wordnet
retribution n n-event count=both source=wordnet
retro n n-abstract count=yes source=wordnet rarity=6
revel n n-event count=yes source=wordnet rarity=6
revenge v [agent _ theme] source=wordnet rarity=6
reverberation n n-abstract count=both source=wordnet
revere n n-thing source=wordnet rarity=6
reverence v [agent _ theme] source=wordnet rarity=6
reverie n n-abstract count=both source=wordnet
reversible n n-thing source=wordnet rarity=6
revise n n-abstract count=yes source=wordnet rarity=6
revoke n n-event count=yes source=wordnet rarity=6
revolve v [agent _ -:prt.around theme:d.heavy] [agent _ theme -:prt.around] [agent _ theme:p.about] source=wordnet rarity=4
revulsion n n-abstract count=both source=wordnet
rheumatism n n-abstract count=both source=wordnet
rhinotracheitis n n-abstract count=both source=wordnet
rhythmic a a-property source=wordnet
rice v [agent _ theme] source=wordnet rarity=6
richness n n-abstract count=both source=wordnet
rickety a a-property source=wordnet
rid v [agent _ theme:p.of] source=wordnet rarity=4
riddle v [agent _ theme] source=wordnet
riddle v [agent _] source=wordnet rarity=1
ridge v [agent _ theme] [agent _] source=wordnet rarity=6
rifleman n n-person source=wordnet
rig v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.out] [agent _ theme -:prt.up] source=wordnet rarity=4
rigger n n-thing source=wordnet
right v [agent _ theme] [agent _] source=wordnet rarity=6
right-hander n n-person source=wordnet
rightfield n n-thing source=wordnet
rightful a a-attributive source=wordnet
rightfully adv adv-manner source=wordnet
rigidly adv adv-manner source=wordnet
rigor n n-abstract count=both source=wordnet
rim v [agent _ goal:p.path] [agent _ theme] source=wordnet rarity=6
ringing n n-abstract count=yes source=wordnet
rinse v [agent _ -:prt.off] source=wordnet rarity=4
riotous a a-property source=wordnet
rip v [agent _ -:prt.off] [agent _ -:prt.out] [agent _ -:prt.up] source=wordnet rarity=4
rite n n-event count=both source=wordnet
rivet v [agent _ theme:p.on] source=wordnet rarity=4
roadway n n-thing source=wordnet
roar v [agent _ -:prt.off] source=wordnet rarity=4
roaring n n-event count=yes source=wordnet
robe v [agent _ theme] source=wordnet rarity=6
rocklike a a-property source=wordnet
rodeo n n-event count=both source=wordnet
roleplaying n n-event count=both source=wordnet
romance v [agent _ theme] [agent _] source=wordnet rarity=6
romanticize v [agent _ theme] source=wordnet
romanticize v [agent _] source=wordnet rarity=2
romp n n-event count=both source=wordnet
romp v [agent _ goal:p.path] source=wordnet
romp v [agent _] source=wordnet rarity=2
roost n n-thing source=wordnet rarity=6
root v [agent _ -:prt.on theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme:p.on] source=wordnet rarity=4
rooting n n-event count=yes source=wordnet
rope v [agent _ -:prt.down] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
roster n n-abstract count=both source=wordnet
rotation n n-event count=both source=wordnet
rotor n n-thing source=wordnet
rough n n-place source=wordnet rarity=6
rough v [agent _ -:prt.in theme:d.heavy] [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme -:prt.out] [agent _ theme:p.in] [agent _ theme] source=wordnet rarity=4
roughness n n-abstract count=both source=wordnet
round v [agent _ -:prt.down theme:d.heavy] [agent _ theme -:prt.down] [agent _ theme] [agent _] source=wordnet rarity=4
roundabout a a-property source=wordnet
roundabout n n-thing source=wordnet
roundhouse n n-event count=both source=wordnet
roundup n n-event count=both source=wordnet
rove v [agent _ goal:p.path] [agent _ theme] [agent _] source=wordnet
rowdy n n-person source=wordnet rarity=6
royalty n n-abstract count=both source=wordnet
rpm n n-time source=wordnet
rub v [agent _ -:prt.along] source=wordnet rarity=4
rubber v [agent _ theme] source=wordnet rarity=6
rubbery a a-property source=wordnet
rubbish v [agent _ theme] source=wordnet rarity=6
ruddy a a-property source=wordnet
rudimentary a a-property source=wordnet
ruefully adv adv-manner source=wordnet
ruffle v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
ruinous a a-property source=wordnet
rule v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=4
rummage n n-event count=yes source=wordnet rarity=6
rumor v [agent _ proposition:c.overt] [agent _] source=wordnet rarity=6
rumour v [agent _ proposition:c.overt] [agent _] source=wordnet rarity=6
run v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=6
run v [agent _ -:prt.along theme:d.heavy] [agent _ theme -:prt.along] source=wordnet rarity=7
runaway a a-property source=wordnet
runaway n n-event count=both source=wordnet
runner-up n n-person source=wordnet
runoff n n-event count=both source=wordnet
rupture n n-event count=yes source=wordnet rarity=6
rush v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
rushing n n-event count=yes source=wordnet
rustic n n-person source=wordnet rarity=6
rustler n n-person source=wordnet
rustling n n-event count=yes source=wordnet
rut n n-event count=both source=wordnet
rut v [agent _ theme] [agent _] source=wordnet
sable a a-property source=wordnet
sable n n-thing source=wordnet
sack v [agent _ -:prt.out] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
sacrilege n n-event count=both source=wordnet
saddlebag n n-thing source=wordnet
sadism n n-abstract count=both source=wordnet
sag n n-thing source=wordnet rarity=6
sag v [agent _ -:prt.down theme:d.heavy] [agent _ theme -:prt.down] source=wordnet rarity=4
sagacious a a-property source=wordnet
sail v [agent _ -:prt.through theme:d.heavy] [agent _ theme -:prt.through] source=wordnet rarity=4
saint v [agent _ theme] source=wordnet rarity=6
sake n n-abstract count=both source=wordnet
salacious a a-property source=wordnet
saleslady n n-person source=wordnet
salesmanship n n-abstract count=both source=wordnet
salient a a-property source=wordnet
salient n n-place source=wordnet
saline a a-property source=wordnet
saline n n-substance count=both source=wordnet
salt v [agent _ -:prt.away theme:d.heavy] [agent _ theme -:prt.away] source=wordnet rarity=4
salve n n-event count=both source=wordnet
salve v [agent _ theme] source=wordnet
salvo n n-event count=both source=wordnet
sameness n n-abstract count=both source=wordnet
sanctity n n-abstract count=both source=wordnet
sandpaper v [agent _ theme] source=wordnet rarity=6
sanitation n n-event count=both source=wordnet
sap v [agent _ theme] source=wordnet rarity=6
sash n n-thing source=wordnet
satellite v [agent _ theme] source=wordnet rarity=6
satisfactorily adv adv-manner source=wordnet
saturation n n-event count=both source=wordnet
sauce v [agent _ theme] source=wordnet rarity=6
saunter n n-event count=yes source=wordnet rarity=6
saute a a-property source=wordnet rarity=6
saute n n-substance count=yes source=wordnet rarity=6
savor n n-abstract count=yes source=wordnet rarity=6
savory a a-property source=wordnet
savory n n-substance count=both source=wordnet
say n n-abstract count=yes source=wordnet rarity=6
scaffold n n-thing source=wordnet
scaffold v [agent _ theme] source=wordnet
scald n n-event count=yes source=wordnet rarity=6
scamper n n-event count=yes source=wordnet rarity=6
scant v [agent _ theme] [agent _] source=wordnet rarity=6
scarf v [agent _ -:prt.out] [agent _ theme] [agent _] source=wordnet rarity=6
scatter n n-event count=yes source=wordnet rarity=6
scent v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] [agent _ theme] source=wordnet rarity=6
scented a a-property source=wordnet
schematic a a-property source=wordnet
schematic n n-thing source=wordnet
schizophrenic a a-property source=wordnet
schizophrenic n n-person source=wordnet
scholarly a a-property source=wordnet
scholastic a a-property source=wordnet
scholastic n n-person source=wordnet
schooldays n n-time source=wordnet
schoolmate n n-person source=wordnet
schoolroom n n-thing source=wordnet
sciatica n n-abstract count=both source=wordnet
scientifically adv adv-manner source=wordnet
scimitar n n-thing source=wordnet
scoff n n-abstract count=yes source=wordnet rarity=6
scoffing n n-abstract count=yes source=wordnet
scold n n-person source=wordnet rarity=6
scorch n n-abstract count=yes source=wordnet rarity=6
score v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=5
scoreless a a-property source=wordnet
scornfully adv adv-manner source=wordnet
scour n n-place source=wordnet rarity=6
scouring n n-event count=yes source=wordnet
scours n n-abstract count=yes source=wordnet
scrape v [agent _ -:prt.along] [agent _ -:prt.by] source=wordnet rarity=4
scraping n n-event count=yes source=wordnet
scratch v [agent _ -:prt.along] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
scratchy a a-property source=wordnet
screen v [agent _ -:prt.off theme:d.heavy] [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.off] [agent _ theme -:prt.out] source=wordnet rarity=4
scribe v [agent _ theme] source=wordnet
scrimmage n n-event count=both source=wordnet
scrimmage v [agent _] source=wordnet
scriptural a a-property source=wordnet
scrub v [agent _ -:prt.up] source=wordnet rarity=4
scrunch n n-event count=yes source=wordnet rarity=6
scrunch v [agent _ -:prt.up] source=wordnet rarity=4
scuff n n-event count=yes source=wordnet rarity=6
scuffle v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
sculptural a a-property source=wordnet
scurry n n-event count=yes source=wordnet rarity=6
scuttle n n-thing source=wordnet rarity=6
seal v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=4
seam n n-thing source=wordnet
seam v [agent _ theme] source=wordnet
sear a a-property source=wordnet rarity=6
searchlight n n-thing source=wordnet
seasonal n n-person source=wordnet rarity=6
second v [agent _ theme] source=wordnet rarity=6
secondarily adv adv-manner source=wordnet
secondary n n-thing source=wordnet rarity=6
secondhand a a-property source=wordnet
secondhand adv adv-flat source=wordnet
secretion n n-event count=both source=wordnet
secular n n-person source=wordnet rarity=6
sedan n n-thing source=wordnet
sedate a a-property source=wordnet
sediment v [agent _ goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=6
sedimentation n n-abstract count=both source=wordnet
see n n-place source=wordnet rarity=6
seedbed n n-thing source=wordnet
seek n n-event count=yes source=wordnet rarity=6
seesaw v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
segmental a a-property source=wordnet
segregate n n-person source=wordnet rarity=6
seismograph n n-thing source=wordnet
seize v [agent _ -:prt.on] source=wordnet rarity=5
seizure n n-abstract count=both source=wordnet
select a a-property source=wordnet
self a a-property source=wordnet
self n n-abstract count=both source=wordnet
self-assertive a a-property source=wordnet
self-confidence n n-abstract count=both source=wordnet
self-confident a a-property source=wordnet
self-conscious a a-property source=wordnet
self-consciousness n n-abstract count=both source=wordnet
self-contained a a-property source=wordnet
self-deception n n-abstract count=both source=wordnet
self-determination n n-abstract count=both source=wordnet
self-esteem n n-abstract count=both source=wordnet
self-evident a a-property source=wordnet
self-government n n-abstract count=both source=wordnet
self-respect n n-abstract count=both source=wordnet
self-satisfaction n n-abstract count=both source=wordnet
self-sufficient a a-property source=wordnet
self-sustaining a a-property source=wordnet
self-will n n-abstract count=both source=wordnet
sell n n-event count=yes source=wordnet rarity=6
sell v [agent _ -:prt.up theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.up] source=wordnet rarity=7
semantically adv adv-manner source=wordnet
semiliterate a a-property source=wordnet
seminary n n-group source=wordnet
sending n n-event count=yes source=wordnet
sensing n n-abstract count=yes source=wordnet
sensitive n n-person source=wordnet rarity=6
sensitize v [agent _ theme] source=wordnet
sensory a a-property source=wordnet
sensual a a-property source=wordnet
sensuality n n-abstract count=both source=wordnet
sentient a a-property source=wordnet
separable a a-property source=wordnet
separate n n-thing source=wordnet rarity=6
separate v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
separate v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=6
septic a a-property source=wordnet
septum n n-thing source=wordnet
serenade n n-abstract count=yes source=wordnet rarity=6
serial a a-property source=wordnet
serial n n-abstract count=both source=wordnet
seriousness n n-abstract count=both source=wordnet
serratus n n-thing source=wordnet
serum n n-thing source=wordnet
serviceable a a-property source=wordnet
servile a a-property source=wordnet
set v [agent _ -:prt.down] [agent _ theme:p.about] source=wordnet rarity=6
set v [agent _ -:prt.about] [agent _ -:prt.on theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme:p.upon] source=wordnet rarity=7
settle n n-thing source=wordnet rarity=6
settle v [agent _ -:prt.on] source=wordnet rarity=5
seventeenth a a-property source=wordnet
seventeenth n n-abstract count=both source=wordnet
sew v [agent _ -:prt.together] source=wordnet rarity=4
sex v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] [agent _ theme] source=wordnet rarity=6
sexually adv adv-manner source=wordnet
shack v [agent _ -:prt.up] [agent _ goal:p.path] [agent _] source=wordnet rarity=6
shade v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=4
shading n n-event count=yes source=wordnet
shaft v [agent _ theme] source=wordnet rarity=6
shaking n n-event count=yes source=wordnet
shallow n n-thing source=wordnet rarity=6
shallow v [agent _ theme] [agent _] source=wordnet rarity=6
sham a a-property source=wordnet
sham n n-thing source=wordnet
sham v [agent _ proposition:c.overt] [agent _ proposition:c.to>subject] [agent _ theme] source=wordnet
shamble n n-event count=both source=wordnet
shamble v [agent _ goal:p.path] source=wordnet
shark v [agent _] source=wordnet rarity=6
sharp n n-thing source=wordnet rarity=6
shear n n-abstract count=yes source=wordnet
sheath n n-thing source=wordnet
sheeplike a a-property source=wordnet
sheer v [agent _ goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=6
sheet v [agent _ theme] source=wordnet rarity=6
shenanigan n n-event count=both source=wordnet
sherry n n-substance count=both source=wordnet
shibboleth n n-abstract count=both source=wordnet
shielding n n-event count=yes source=wordnet
shimmy n n-event count=both source=wordnet
shimmy v [agent _] source=wordnet
shin v [agent _ goal:p.path] source=wordnet rarity=6
shine v [agent _ -:prt.up] [agent _ theme:p.at] source=wordnet rarity=5
shirk v [agent _ theme] source=wordnet
shirt v [agent _ theme] source=wordnet rarity=6
shit n n-abstract count=both source=wordnet
shit v [agent _ theme] [agent _] source=wordnet
shivery a a-property source=wordnet
shod a a-property source=wordnet
shoe v [agent _ theme] source=wordnet rarity=6
shoo v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] [agent _ theme] source=wordnet rarity=4
shoot v [agent _ -:prt.up] source=wordnet rarity=5
shoot v [agent _ -:prt.down] source=wordnet rarity=6
shoot v [agent _ theme:p.for] source=wordnet rarity=7
shoot-down n n-event count=both source=wordnet
shop v [agent _ theme:p.at] source=wordnet rarity=4
shore v [agent _ theme goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=4
short-lived a a-property source=wordnet
short-range a a-property source=wordnet
short-run a a-property source=wordnet
shortsighted a a-property source=wordnet
shoulder v [agent _ -:prt.in] source=wordnet rarity=4
shouting n n-abstract count=yes source=wordnet
shove v [agent _ -:prt.along] source=wordnet rarity=4
shovel v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=4
showy a a-property source=wordnet
shrill v [agent _ proposition:c.overt] [agent _ theme] [agent _] source=wordnet
shrilly adv adv-manner source=wordnet
shrimp v [agent _] source=wordnet rarity=6
shrine v [agent _ theme] source=wordnet rarity=6
shrink v [agent _ -:prt.back] [agent _ theme:p.from] source=wordnet rarity=4
shrubbery n n-group source=wordnet
shunt n n-thing source=wordnet
shunt v [agent _ theme] source=wordnet
shut v [agent _ -:prt.away theme:d.heavy] [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.away] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=4
shutdown n n-event count=both source=wordnet
shutter v [agent _ theme] source=wordnet rarity=6
shy n n-event count=yes source=wordnet rarity=6
shy v [agent _ -:prt.away theme:p.from] [agent _ theme] [agent _] source=wordnet rarity=4
sic adv adv-flat source=wordnet
sick v [agent _] source=wordnet rarity=6
sidelong a a-property source=wordnet
sidelong adv adv-flat source=wordnet
sidestep n n-event count=both source=wordnet
sidestep v [agent _ theme] source=wordnet
sideways a a-property source=wordnet rarity=6
sidewise adv adv-flat source=wordnet
sidle v [agent _ goal:p.path] source=wordnet
sidle v [agent _ -:prt.up] source=wordnet rarity=2
sign v [agent _ -:prt.on theme:d.heavy] [agent _ theme -:prt.on] source=wordnet rarity=5
signpost v [agent _ theme] source=wordnet rarity=6
silhouette n n-place source=wordnet
silhouette v [agent _ theme] source=wordnet
sill n n-thing source=wordnet
silly n n-person source=wordnet rarity=6
silvery a a-property source=wordnet
similitude n n-abstract count=both source=wordnet
simmer n n-abstract count=yes source=wordnet rarity=6
simple n n-person source=wordnet rarity=6
simple-minded a a-property source=wordnet
simplex a a-property source=wordnet
simplistic a a-property source=wordnet
sinewy a a-property source=wordnet
sinfulness n n-abstract count=both source=wordnet
singe n n-abstract count=yes source=wordnet rarity=6
single v [agent _] source=wordnet rarity=4
singular n n-abstract count=yes source=wordnet rarity=6
sinusoid n n-thing source=wordnet
sire n n-animal source=wordnet
sire v [agent _ theme] source=wordnet
sit v [agent _ -:prt.by] source=wordnet rarity=7
sixteenth a a-property source=wordnet
sixteenth n n-abstract count=both source=wordnet
sixties n n-time source=wordnet
size v [agent _ theme] source=wordnet rarity=4
skate v [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.over] source=wordnet rarity=4
skedaddle n n-event count=both source=wordnet
skedaddle v [agent _] source=wordnet
skeletal a a-property source=wordnet
skew a a-property source=wordnet rarity=6
skiff n n-thing source=wordnet
skim a a-property source=wordnet rarity=6
skim n n-abstract count=yes source=wordnet rarity=6
skim v [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.over] source=wordnet rarity=4
skinny n n-abstract count=yes source=wordnet rarity=6
skip v [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.over] source=wordnet rarity=4
skirmish v [agent _] source=wordnet rarity=6
skirmisher n n-person source=wordnet
skunk v [agent _ theme] source=wordnet rarity=6
sky v [agent _ theme goal:p.path] [agent _ theme] source=wordnet rarity=6
skyrocket n n-thing source=wordnet rarity=6
slack v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
slacken v [agent _ -:prt.off] source=wordnet rarity=4
slang v [agent _ theme] [agent _] source=wordnet rarity=6
slant n n-abstract count=both source=wordnet
slant v [agent _ theme] source=wordnet rarity=1
slant v [agent _ goal:p.path] [agent _] source=wordnet rarity=2
slanted a a-property source=wordnet
slanting a a-property source=wordnet
slap adv adv-flat source=wordnet rarity=6
slap v [agent _ -:prt.on theme:d.heavy] [agent _ -:prt.together theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme -:prt.together] [agent _ theme:p.on] source=wordnet rarity=4
slat n n-thing source=wordnet
slat v [agent _ theme] source=wordnet
slate n n-thing source=wordnet
slate v [agent _ theme/animate proposition:c.to>object] [agent _ theme] source=wordnet
slave v [agent _] source=wordnet rarity=4
sledge v [agent _ goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=6
sleek v [agent _ -:prt.down theme:d.heavy] [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.down] [agent _ theme -:prt.over] [agent _ theme] source=wordnet rarity=6
sleep v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=5
sleep v [agent _ -:prt.around] [agent _ -:prt.out] [agent _ -:prt.together] source=wordnet rarity=6
sleigh v [agent _] source=wordnet rarity=6
slice v [agent _ -:prt.through theme:d.heavy] [agent _ theme -:prt.through] [agent _ theme:p.into] [agent _ theme:p.through] source=wordnet rarity=4
slick n n-abstract count=yes source=wordnet rarity=6
slick v [agent _ -:prt.down theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.down] [agent _ theme -:prt.up] [agent _ theme] source=wordnet rarity=6
slight n n-event count=yes source=wordnet
slime v [agent _ theme] source=wordnet rarity=6
sling n n-thing source=wordnet
sling v [agent _ theme goal:p.path] [agent _ theme] source=wordnet
slip v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=5
slob n n-person source=wordnet
sloe n n-thing source=wordnet
slop n n-substance count=both source=wordnet
slop v [agent _ theme goal:p.path] [agent _ theme] source=wordnet
slop v [agent _ goal:p.path] [agent _] source=wordnet rarity=1
slot n n-abstract count=both source=wordnet
slot v [agent _ theme] source=wordnet
slovenly a a-property source=wordnet
slow v [agent _ -:prt.up] source=wordnet rarity=4
slowing n n-abstract count=yes source=wordnet
slowness n n-abstract count=both source=wordnet
slugger n n-person source=wordnet
sluice n n-thing source=wordnet
sluice v [agent _ theme] [agent _] source=wordnet rarity=1
sluice v [agent _ -:prt.down] source=wordnet rarity=2
slum v [agent _ theme] source=wordnet rarity=6
slush v [agent _ -:prt.around] [agent _] source=wordnet rarity=6
smack adv adv-flat source=wordnet rarity=6
small n n-thing source=wordnet rarity=6
small-arm n n-thing source=wordnet
small-scale a a-property source=wordnet
smallness n n-abstract count=both source=wordnet
smart n n-abstract count=yes source=wordnet rarity=6
smart v [agent _] source=wordnet rarity=6
smash adv adv-flat source=wordnet rarity=6
smell v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.out] [agent _ theme -:prt.up] source=wordnet rarity=5
smokehouse n n-thing source=wordnet
smolder n n-event count=yes source=wordnet rarity=6
smooth n n-event count=yes source=wordnet rarity=6
smooth v [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.over] source=wordnet rarity=4
smoothness n n-abstract count=both source=wordnet
smother n n-abstract count=yes source=wordnet rarity=6
snail v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
snake v [agent _ goal:p.path] source=wordnet
snap v [agent _ -:prt.back] source=wordnet rarity=5
snappy a a-property source=wordnet
snarl v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
snatch n n-event count=yes source=wordnet rarity=6
snatch v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
sneak v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=4
snicker n n-abstract count=yes source=wordnet rarity=6
snigger n n-abstract count=yes source=wordnet rarity=6
snip n n-thing source=wordnet rarity=6
snitch n n-person source=wordnet rarity=6
snoop n n-person source=wordnet rarity=6
snoring n n-event count=yes source=wordnet
snowboard n n-thing source=wordnet rarity=6
snowmobile v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
snuff a a-property source=wordnet rarity=6
snuff n n-event count=yes source=wordnet rarity=6
snug n n-thing source=wordnet rarity=6
snugly adv adv-manner source=wordnet
soak v [agent _ -:prt.through] source=wordnet rarity=4
soar n n-event count=yes source=wordnet rarity=6
sober v [agent _ theme] [agent _] source=wordnet rarity=4
soberly adv adv-manner source=wordnet
sociable n n-group source=wordnet rarity=6
social n n-group source=wordnet rarity=6
socialistic a a-property source=wordnet
socioeconomic a a-property source=wordnet
sociological a a-property source=wordnet
sock v [agent _ theme] source=wordnet
sod n n-thing source=wordnet
sod v [agent _ theme] source=wordnet
sodden a a-property source=wordnet
softness n n-abstract count=both source=wordnet
solace v [agent _ theme] source=wordnet
sold-out a a-property source=wordnet
solder n n-substance count=yes source=wordnet rarity=6
soldier v [agent _] source=wordnet rarity=4
soldiery n n-group source=wordnet
sole v [agent _ theme] source=wordnet rarity=6
solicitude n n-abstract count=both source=wordnet
solid-state a a-property source=wordnet
solidity n n-abstract count=both source=wordnet
solidly adv adv-manner source=wordnet
solitary n n-person source=wordnet rarity=6
solo n n-event count=yes source=wordnet rarity=6
solo v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
somatic a a-property source=wordnet
somber a a-property source=wordnet
sombre a a-property source=wordnet
somehow adv adv-flat source=wordnet
somersault n n-event count=both source=wordnet
somersault v [agent _] source=wordnet
somnolent a a-property source=wordnet
sonar n n-thing source=wordnet
songwriter n n-person source=wordnet
sonnet v [agent _ theme] [agent _] source=wordnet rarity=6
sonny n n-person source=wordnet
soot v [agent _ theme] source=wordnet rarity=6
soothingly adv adv-manner source=wordnet
sooty a a-property source=wordnet
sorb n n-substance count=both source=wordnet
sorb v [agent _ theme] source=wordnet
sorbed a a-property source=wordnet
sordid a a-property source=wordnet
sore n n-abstract count=yes source=wordnet rarity=6
sorely adv adv-manner source=wordnet
sorption n n-event count=both source=wordnet
sorrow v [agent _] source=wordnet rarity=6
sorrowful a a-property source=wordnet
soundtrack n n-thing source=wordnet
soup v [agent _ theme] source=wordnet rarity=4
sour n n-abstract count=yes source=wordnet rarity=6
south-central a a-property source=wordnet
southeast adv adv-flat source=wordnet
southeastern a a-property source=wordnet
southpaw n n-person source=wordnet
southward a a-property source=wordnet rarity=6
southward n n-abstract count=both source=wordnet rarity=6
southwest adv adv-flat source=wordnet rarity=6
sovereign a a-property source=wordnet
sovereign n n-person source=wordnet
sow n n-animal source=wordnet rarity=6
sow v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=4
spaciousness n n-abstract count=both source=wordnet
spade v [agent _ theme] [agent _] source=wordnet rarity=6
spank n n-event count=yes source=wordnet rarity=6
spare n n-event count=yes source=wordnet rarity=6
spark v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=4
spasmodic a a-property source=wordnet
spatial a a-property source=wordnet
spatially adv adv-manner source=wordnet
spatter n n-event count=yes source=wordnet
spawn n n-animal source=wordnet rarity=6
speak v [agent _ theme:p.for] source=wordnet rarity=5
spear v [agent _ -:prt.up] source=wordnet rarity=4
spearhead n n-thing source=wordnet rarity=6
specialization n n-event count=both source=wordnet
specially adv adv-manner source=wordnet
specificity n n-abstract count=both source=wordnet
speck n n-abstract count=both source=wordnet
speck v [agent _ theme] source=wordnet
spectacular n n-abstract count=yes source=wordnet rarity=6
spectacularly adv adv-manner source=wordnet
specter n n-abstract count=both source=wordnet
spectral a a-property source=wordnet
spectrometer n n-thing source=wordnet
spectroscopy n n-event count=both source=wordnet
speculative a a-property source=wordnet
spellbound a a-property source=wordnet
spherical a a-property source=wordnet
spike v [agent _ -:prt.out] source=wordnet rarity=4
spineless a a-property source=wordnet
spire n n-thing source=wordnet
spirit v [agent _ -:prt.away theme:d.heavy] [agent _ -:prt.off theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.away] [agent _ theme -:prt.off] [agent _ theme -:prt.up] [agent _ theme] source=wordnet rarity=6
spirited a a-property source=wordnet
spiritual n n-abstract count=yes source=wordnet
spiritually adv adv-manner source=wordnet
spit v [agent _ -:prt.out] [agent _ -:prt.up] source=wordnet rarity=4
spite v [agent _ theme] source=wordnet rarity=6
splatter n n-event count=yes source=wordnet rarity=6
spleen n n-thing source=wordnet
splendor n n-abstract count=both source=wordnet
splice n n-thing source=wordnet rarity=6
spoil n n-event count=yes source=wordnet rarity=6
sponge v [agent _ -:prt.down theme:d.heavy] [agent _ -:prt.down] [agent _ -:prt.off theme:d.heavy] [agent _ -:prt.on theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.down] [agent _ theme -:prt.off] [agent _ theme -:prt.on] [agent _ theme -:prt.up] [agent _ theme:p.on] source=wordnet rarity=4
spongy a a-property source=wordnet
sponsorship n n-event count=both source=wordnet
spontaneity n n-abstract count=both source=wordnet
spook n n-abstract count=yes source=wordnet rarity=6
spool v [agent _ theme] source=wordnet rarity=6
spore n n-thing source=wordnet
spout n n-thing source=wordnet
spout v [agent _] source=wordnet
spout v [agent _ goal:p.path] source=wordnet rarity=1
sprawl n n-abstract count=yes source=wordnet rarity=6
spraying n n-event count=yes source=wordnet
spread v [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.over] source=wordnet rarity=4
spread-out a a-attributive source=wordnet
spree n n-event count=both source=wordnet
spree v [agent _] source=wordnet
sprinkling n n-abstract count=yes source=wordnet
sprinter n n-person source=wordnet
spruce v [agent _ theme] [agent _] source=wordnet rarity=4
spur n n-abstract count=yes source=wordnet
sputnik n n-thing source=wordnet
sputter n n-abstract count=yes source=wordnet rarity=6
squadron n n-group source=wordnet
squall n n-abstract count=both source=wordnet
squall v [agent _] source=wordnet
square v [agent _ -:prt.away theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.away] [agent _ theme -:prt.up] source=wordnet rarity=4
squarely adv adv-manner source=wordnet
squat a a-property source=wordnet
squat n n-event count=yes source=wordnet rarity=6
squatting n n-event count=yes source=wordnet
squawk n n-abstract count=both source=wordnet
squawk v [agent _] source=wordnet
squawk v [agent _ proposition:c.overt] source=wordnet rarity=2
squeak v [agent _ -:prt.by] [agent _ -:prt.through theme:d.heavy] [agent _ theme -:prt.through] [agent _ theme:p.by] source=wordnet rarity=4
squeeze v [agent _ -:prt.by] [agent _ -:prt.out] source=wordnet rarity=4
squint a a-property source=wordnet rarity=6
squint n n-event count=yes source=wordnet rarity=6
squire n n-person source=wordnet
squire v [agent _ theme] source=wordnet
squirm n n-event count=yes source=wordnet rarity=6
squish n n-event count=yes source=wordnet rarity=6
stabilization n n-event count=both source=wordnet
stable v [agent _ theme] source=wordnet rarity=6
stack v [agent _ -:prt.away theme:d.heavy] [agent _ theme -:prt.away] source=wordnet rarity=4
staggeringly adv adv-manner source=wordnet
stagnant a a-property source=wordnet
staining n n-event count=yes source=wordnet
stake v [agent _ theme:p.on] source=wordnet rarity=4
stale v [agent _] source=wordnet rarity=6
staminate a a-property source=wordnet
stamp v [agent _ -:prt.down theme:d.heavy] [agent _ theme -:prt.down] source=wordnet rarity=4
stand v [agent _ -:prt.in] source=wordnet rarity=7
start v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=5
starting n n-event count=yes source=wordnet
startle n n-event count=yes source=wordnet rarity=6
stately a a-property source=wordnet
statistically adv adv-manner source=wordnet
stature n n-abstract count=both source=wordnet
statutory a a-property source=wordnet
staunch a a-property source=wordnet
staunch v [agent _ theme] source=wordnet
stave n n-thing source=wordnet rarity=6
stave v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] [agent _ theme] source=wordnet rarity=4
stay v [agent _ theme:p.at] source=wordnet rarity=5
stay v [agent _ -:prt.together] source=wordnet rarity=6
stay v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=7
stead n n-event count=both source=wordnet
steadfastly adv adv-manner source=wordnet
steady n n-person source=wordnet rarity=6
steady v [agent _ -:prt.down] source=wordnet rarity=4
steal v [agent _ -:prt.away] source=wordnet rarity=4
steamer v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
steel v [agent _ theme] source=wordnet rarity=6
steep n n-thing source=wordnet rarity=6
step v [agent _ -:prt.on theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme:p.on] source=wordnet rarity=4
step v [agent _ -:prt.down theme:d.heavy] [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.down] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=5
stepwise a a-property source=wordnet
stepwise adv adv-flat source=wordnet
steroid n n-substance count=both source=wordnet
stick v [agent _ -:prt.about] [agent _ -:prt.together] [agent _ -:prt.up theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.up] [agent _ theme:p.by] source=wordnet rarity=4
stiff n n-person source=wordnet
stiffness n n-abstract count=both source=wordnet
stifle n n-animal source=wordnet rarity=6
still a a-property source=wordnet
still n n-thing source=wordnet
still v [agent _ theme] source=wordnet
stillness n n-abstract count=both source=wordnet
stimulant a a-property source=wordnet
stimulant n n-thing source=wordnet
stimulation n n-event count=both source=wordnet
stink n n-abstract count=yes source=wordnet rarity=6
stink v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.out] [agent _ theme -:prt.up] source=wordnet rarity=4
stir v [agent _ -:prt.up] source=wordnet rarity=4
stirrup n n-thing source=wordnet
stockholder n n-person source=wordnet
stoic a a-property source=wordnet
stoic n n-person source=wordnet
stoicism n n-abstract count=both source=wordnet
stolid a a-property source=wordnet
stolidly adv adv-manner source=wordnet
stomp n n-event count=yes source=wordnet rarity=6
stool v [agent _ theme] [agent _] source=wordnet rarity=6
stop v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=7
storefront n n-thing source=wordnet
storehouse n n-thing source=wordnet
storied a a-property source=wordnet
storyline n n-abstract count=both source=wordnet
stout n n-abstract count=yes source=wordnet rarity=6
stow v [agent _ -:prt.away] source=wordnet rarity=4
straddle n n-event count=yes source=wordnet rarity=6
straggle n n-group source=wordnet
straggle v [agent _ goal:p.path] [agent _] source=wordnet
straggler n n-person source=wordnet
straight n n-thing source=wordnet rarity=6
straighten v [agent _ -:prt.out] source=wordnet rarity=4
strait a a-property source=wordnet
strait n n-thing source=wordnet
strangle v [agent _ theme:p.on] source=wordnet rarity=4
stratify v [agent _ theme] source=wordnet
stratify v [agent _] source=wordnet rarity=1
straw v [agent _ theme goal:p.path] [agent _ theme] source=wordnet rarity=6
stray n n-animal source=wordnet rarity=6
stretch v [agent _ -:prt.along] source=wordnet rarity=5
striation n n-thing source=wordnet
stricken a a-property source=wordnet
strife n n-event count=both source=wordnet
strike v [agent _ -:prt.up] source=wordnet rarity=4
strike v [agent _ -:prt.off theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.off] [agent _ theme -:prt.up] source=wordnet rarity=6
strikingly adv adv-manner source=wordnet
string v [agent _ -:prt.along] [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
stringy a a-property source=wordnet
strip v [agent _ -:prt.down] source=wordnet rarity=4
stripe v [agent _ theme] source=wordnet rarity=6
striving n n-event count=yes source=wordnet
strop n n-thing source=wordnet
strop v [agent _ theme] source=wordnet
structurally adv adv-manner source=wordnet
strum n n-event count=both source=wordnet
strum v [agent _ theme] source=wordnet
strut n n-event count=yes source=wordnet
strychnine n n-substance count=both source=wordnet
stucco n n-substance count=both source=wordnet
stucco v [agent _ theme] source=wordnet
stud n n-event count=both source=wordnet
stud v [agent _ theme] source=wordnet
stud v [agent _ theme goal:p.path] source=wordnet rarity=2
studiously adv adv-manner source=wordnet
stupendous a a-property source=wordnet
stupid n n-person source=wordnet rarity=6
stylization n n-event count=both source=wordnet
suave a a-property source=wordnet
sub v [agent _] source=wordnet rarity=6
sub-interval n n-abstract count=both source=wordnet
sub-test n n-event count=both source=wordnet
subcontract n n-abstract count=yes source=wordnet rarity=6
subdivision n n-event count=both source=wordnet
subgross a a-property source=wordnet
subhuman a a-property source=wordnet
subjectivist n n-person source=wordnet
sublime v [agent _ theme] [agent _] source=wordnet rarity=6
submarine v [agent _ theme goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=6
submission n n-abstract count=both source=wordnet
submissive a a-property source=wordnet
submucosa n n-thing source=wordnet
subpoena n n-abstract count=yes source=wordnet rarity=6
subsection n n-thing source=wordnet
subservient a a-property source=wordnet
subsist v [agent _ theme:p.on] source=wordnet rarity=4
subsistence n n-abstract count=both source=wordnet
subspace n n-group source=wordnet
subspecies n n-group source=wordnet
substantive a a-property source=wordnet
substantive n n-abstract count=both source=wordnet
substrate n n-substance count=both source=wordnet
subsystem n n-group source=wordnet
subtend v [agent _ theme] source=wordnet
subtlety n n-abstract count=both source=wordnet
suburbanite n n-person source=wordnet
succession n n-abstract count=both source=wordnet
successive a a-property source=wordnet
succor n n-event count=both source=wordnet
succor v [agent _ theme] source=wordnet
suck n n-event count=yes source=wordnet rarity=6
suck v [agent _ -:prt.up] source=wordnet rarity=4
suds n n-thing source=wordnet
suds v [agent _ theme] [agent _] source=wordnet
sufferer n n-person source=wordnet
suffix v [agent _ theme goal:p.path] [agent _ theme] source=wordnet rarity=6
suffocate v [agent _ theme:p.on] source=wordnet rarity=4
suffuse v [agent _ theme] source=wordnet
suffuse v [agent _] source=wordnet rarity=2
suitably adv adv-manner source=wordnet
sulfur v [agent _ theme] source=wordnet rarity=6
sulkily adv adv-manner source=wordnet
sulky a a-property source=wordnet
sulky n n-thing source=wordnet
sullenly adv adv-manner source=wordnet
sultry a a-property source=wordnet
sum v [agent _ -:prt.up] [agent _ theme] source=wordnet rarity=4
summit v [agent _ theme] [agent _] source=wordnet rarity=6
sumptuous a a-property source=wordnet
sun v [agent _ theme] [agent _] source=wordnet rarity=6
sunbaked a a-property source=wordnet
sundry a a-attributive source=wordnet
sunken a a-property source=wordnet
sunray n n-abstract count=both source=wordnet
sunshade n n-thing source=wordnet
super n n-person source=wordnet rarity=6
supercilious a a-property source=wordnet
superimpose v [agent _ theme] source=wordnet
superimposed a a-property source=wordnet
superiority n n-abstract count=both source=wordnet
supernatural n n-person source=wordnet
supernaturalism n n-abstract count=both source=wordnet
supersonic a a-property source=wordnet
supine a a-property source=wordnet
supplemental a a-property source=wordnet
supplicate v [agent _ theme] source=wordnet
supplicate v [agent _ proposition:pred.ing>subject] [agent _] source=wordnet rarity=2
supra adv adv-flat source=wordnet
surfactant n n-substance count=both source=wordnet
surfboard v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
surmise n n-abstract count=yes source=wordnet rarity=6
surveyor n n-person source=wordnet
survive v [agent _ theme:p.on] source=wordnet rarity=4
susceptibility n n-abstract count=both source=wordnet
suspension n n-substance count=both source=wordnet
sustenance n n-substance count=both source=wordnet
swab v [agent _ theme] source=wordnet rarity=6
swagger a a-property source=wordnet rarity=6
swagger n n-event count=yes source=wordnet rarity=6
swallow v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
swan v [agent _ goal:p.path] [agent _ proposition:c.overt] [agent _ theme] [agent _] source=wordnet rarity=6
sward n n-thing source=wordnet
swat n n-event count=yes source=wordnet rarity=6
swatch n n-thing source=wordnet
swear v [agent _ -:prt.off theme:d.heavy] [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.off] [agent _ theme -:prt.out] source=wordnet rarity=4
sweat v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=4
sweep v [agent _ -:prt.through theme:d.heavy] [agent _ theme -:prt.through] [agent _ theme:p.through] source=wordnet rarity=4
swerve n n-event count=yes source=wordnet rarity=6
swift n n-animal source=wordnet rarity=6
swindle n n-event count=yes source=wordnet rarity=6
swing v [agent _ -:prt.about] [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.out] [agent _ theme -:prt.over] source=wordnet rarity=6
swivel n n-thing source=wordnet rarity=6
swoon n n-event count=yes source=wordnet rarity=6
swoop n n-abstract count=yes source=wordnet rarity=6
swoop v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
symbolically adv adv-manner source=wordnet
symbolism n n-event count=both source=wordnet
symphonic a a-property source=wordnet
synchrony n n-abstract count=both source=wordnet
syndicate v [agent _ theme] [agent _] source=wordnet rarity=6
synergistic a a-property source=wordnet
synthetic n n-substance count=yes source=wordnet rarity=6
syringe v [agent _ theme] source=wordnet rarity=6
syrupy a a-property source=wordnet
systematization n n-event count=both source=wordnet
tableau n n-abstract count=both source=wordnet
taboo v [agent _ theme] source=wordnet rarity=6
tack v [agent _ -:prt.together theme:d.heavy] [agent _ theme -:prt.together] source=wordnet rarity=4
tactile a a-property source=wordnet
tactual a a-property source=wordnet
taffy n n-substance count=both source=wordnet
tag v [agent _ -:prt.on theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme:p.on] source=wordnet rarity=4
taint n n-abstract count=yes source=wordnet rarity=6
take v [agent _ -:prt.up] [agent _ theme:p.to] source=wordnet rarity=7
take v [agent _ -:prt.out] source=wordnet rarity=10
talk v [agent _ -:prt.over] source=wordnet rarity=6
talk v [agent _ -:prt.out theme:p.of] [agent _ theme:p.on] source=wordnet rarity=7
tall n n-abstract count=yes source=wordnet rarity=6
tamper n n-thing source=wordnet rarity=6
tangent n n-thing source=wordnet
tank v [agent _ theme] [agent _] source=wordnet rarity=6
tap v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
taper n n-thing source=wordnet rarity=6
tapping n n-event count=yes source=wordnet
tar v [agent _ theme] source=wordnet rarity=6
tariff v [agent _ theme] source=wordnet rarity=6
tarnish n n-abstract count=yes source=wordnet rarity=6
tarry a a-property source=wordnet rarity=6
tattle n n-abstract count=yes source=wordnet rarity=6
taut a a-property source=wordnet
tawdry a a-property source=wordnet
teacart n n-thing source=wordnet
teamster n n-person source=wordnet
teat n n-thing source=wordnet
technical n n-event count=yes source=wordnet rarity=6
tee v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] [agent _ theme] source=wordnet rarity=4
teem v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=4
teenage a a-property source=wordnet
teeter n n-thing source=wordnet
teeter v [agent _ goal:p.path] source=wordnet
telegrapher n n-person source=wordnet
telegraphic a a-property source=wordnet
telescope v [agent _ theme] [agent _] source=wordnet rarity=6
temerity n n-abstract count=both source=wordnet
tempo n n-time source=wordnet
temporal a a-property source=wordnet
temporal n n-abstract count=both source=wordnet
temporary n n-person source=wordnet rarity=6
tenancy n n-event count=both source=wordnet
tenant v [agent _ theme] source=wordnet rarity=6
tender n n-thing source=wordnet rarity=6
tendon n n-thing source=wordnet
tenement n n-thing source=wordnet
tense v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
tensely adv adv-manner source=wordnet
tent v [agent _] source=wordnet rarity=6
tenuous a a-property source=wordnet
tenure n n-time source=wordnet
tenure v [agent _ theme] source=wordnet
tepid a a-property source=wordnet
termination n n-time source=wordnet
terminology n n-abstract count=both source=wordnet
terrace v [agent _ theme] source=wordnet rarity=6
terrestrial a a-property source=wordnet
territorial a a-property source=wordnet
territorial n n-group source=wordnet
testicle n n-thing source=wordnet
testimonial a a-property source=wordnet
testimonial n n-abstract count=both source=wordnet
textile a a-property source=wordnet
textile n n-thing source=wordnet
theatrical a a-property source=wordnet
theatrical n n-abstract count=both source=wordnet
theatrically adv adv-manner source=wordnet
theme v [agent _ theme] source=wordnet rarity=6
then n n-time source=wordnet
theologian n n-person source=wordnet
theological a a-property source=wordnet
therapeutic a a-property source=wordnet
therapeutic n n-thing source=wordnet
therefrom adv adv-flat source=wordnet
therein adv adv-flat source=wordnet
thereof adv adv-flat source=wordnet
thereto adv adv-flat source=wordnet
theretofore adv adv-flat source=wordnet
therewith adv adv-flat source=wordnet
thermal n n-abstract count=yes source=wordnet rarity=6
thermocouple n n-thing source=wordnet
thermodynamic a a-property source=wordnet
thermodynamically adv adv-manner source=wordnet
thermometry n n-event count=both source=wordnet
thermostat v [agent _ theme] source=wordnet rarity=6
thick n n-place source=wordnet rarity=6
thicket n n-group source=wordnet
thickly adv adv-manner source=wordnet
thickspread a a-property source=wordnet
thieving a a-attributive source=wordnet
thieving n n-event count=both source=wordnet
thin v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
think n n-abstract count=yes source=wordnet rarity=6
think v [agent _ -:prt.over] source=wordnet rarity=7
think v [agent _ -:prt.back theme:d.heavy] [agent _ theme -:prt.back] source=wordnet rarity=8
thinness n n-abstract count=both source=wordnet
thiouracil n n-substance count=both source=wordnet
third-dimensional a a-property source=wordnet
thirst v [agent _] source=wordnet rarity=6
thither adv adv-flat source=wordnet
thoroughfare n n-thing source=wordnet
thoroughgoing a a-property source=wordnet
thrash n n-event count=yes source=wordnet rarity=6
thrash v [agent _ -:prt.about] source=wordnet rarity=4
three-dimensional a a-property source=wordnet
three-dimensionality n n-abstract count=both source=wordnet
throne v [agent _ theme] [agent _] source=wordnet rarity=6
throng n n-group source=wordnet
throng v [agent _ goal:p.path] source=wordnet
throttle n n-thing source=wordnet
throw v [agent _ -:prt.in] [agent _ -:prt.out] source=wordnet rarity=6
thrust v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
thumbtack v [agent _ theme goal:p.path] [agent _ theme] source=wordnet rarity=6
thump v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
thumping n n-event count=yes source=wordnet
thunderous a a-property source=wordnet
thus n n-substance count=both source=wordnet rarity=6
thwack n n-event count=yes source=wordnet rarity=6
thwart n n-thing source=wordnet rarity=6
thyroglobulin n n-substance count=both source=wordnet
thyroid a a-property source=wordnet
thyroid n n-thing source=wordnet
thyroxine n n-thing source=wordnet
tick v [agent _ -:prt.over] source=wordnet rarity=4
tide v [agent _ -:prt.over theme:d.heavy] [agent _ goal:p.path] [agent _ theme -:prt.over] [agent _ theme] [agent _] source=wordnet rarity=6
tidings n n-abstract count=both source=wordnet
tidy n n-thing source=wordnet rarity=6
tie v [agent _ -:prt.in] source=wordnet rarity=4
timbered a a-property source=wordnet
timbre n n-abstract count=both source=wordnet
timid n n-group source=wordnet rarity=6
tin v [agent _ theme] source=wordnet rarity=6
tine n n-thing source=wordnet
tinker n n-animal source=wordnet rarity=6
tinkle n n-event count=yes source=wordnet rarity=6
tiptoe a a-property source=wordnet rarity=6
tiptoe adv adv-flat source=wordnet rarity=6
tiptoe n n-thing source=wordnet rarity=6
tissue v [agent _ theme] source=wordnet rarity=6
tit n n-thing source=wordnet
titer n n-abstract count=both source=wordnet
titter n n-abstract count=yes source=wordnet rarity=6
toe v [agent _ theme] [agent _] source=wordnet rarity=6
toll v [agent _ theme] source=wordnet rarity=6
tonal a a-property source=wordnet
tone v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] [agent _ theme] source=wordnet rarity=4
tongue v [agent _ theme] [agent _] source=wordnet rarity=6
tongue-in-cheek a a-property source=wordnet
tongue-in-cheek adv adv-flat source=wordnet
tongued a a-property source=wordnet
tool v [agent _ goal:p.path] [agent _] source=wordnet
tool v [agent _ -:prt.around] source=wordnet rarity=1
tool v [agent _ theme] source=wordnet rarity=2
top v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=4
topical a a-property source=wordnet
topography n n-abstract count=both source=wordnet
tormentor n n-person source=wordnet
torpid a a-property source=wordnet
torrent n n-event count=both source=wordnet
tortuous a a-property source=wordnet
tote n n-thing source=wordnet rarity=6
tote v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
touchdown n n-event count=both source=wordnet
tough n n-person source=wordnet rarity=6
tousled a a-property source=wordnet
tow n n-event count=yes source=wordnet rarity=6
traceable a a-property source=wordnet
trachea n n-thing source=wordnet
tracing n n-event count=yes source=wordnet
track v [agent _ -:prt.down] source=wordnet rarity=4
tract n n-thing source=wordnet
trademark n n-abstract count=both source=wordnet
trademark v [agent _ theme] source=wordnet
traditionalism n n-event count=both source=wordnet
traditionalist a a-property source=wordnet
traditionalist n n-person source=wordnet
traffic v [agent _ theme] [agent _] source=wordnet rarity=6
tragicomic a a-property source=wordnet
tram v [agent _] source=wordnet rarity=6
tramp v [agent _ -:prt.down theme:d.heavy] [agent _ theme -:prt.down] source=wordnet rarity=4
trample n n-event count=yes source=wordnet rarity=6
trance n n-abstract count=both source=wordnet
trance v [agent _ theme] source=wordnet
tranquilizer n n-thing source=wordnet
tranquilly adv adv-manner source=wordnet
transcendent a a-property source=wordnet
transcendental a a-property source=wordnet
transducer n n-thing source=wordnet
transit n n-thing source=wordnet
transit v [agent _ goal:p.path] [agent _ theme] [agent _] source=wordnet
transitional a a-property source=wordnet
transitive n n-abstract count=yes source=wordnet rarity=6
translucent a a-property source=wordnet
transmutation n n-event count=both source=wordnet
transmute v [agent _] source=wordnet
transmute v [agent _ theme] source=wordnet rarity=1
transpiration n n-event count=both source=wordnet
transpose n n-group source=wordnet
transpose v [agent _ theme] source=wordnet
transpose v [agent _] source=wordnet rarity=1
transverse a a-property source=wordnet
trapper n n-person source=wordnet
travel v [agent _ -:prt.along theme:d.heavy] [agent _ theme -:prt.along] source=wordnet rarity=5
travel v [agent _ theme:p.by] source=wordnet rarity=6
traverse n n-event count=yes source=wordnet rarity=6
travesty v [agent _ theme] source=wordnet rarity=6
tread n n-event count=yes source=wordnet
tread v [agent _ -:prt.down theme:d.heavy] [agent _ theme -:prt.down] source=wordnet rarity=4
treason n n-event count=both source=wordnet
treasury n n-abstract count=both source=wordnet
treble a a-property source=wordnet
treble n n-abstract count=both source=wordnet
treble v [agent _ theme] [agent _] source=wordnet
tree v [agent _ theme] source=wordnet rarity=6
treetop n n-thing source=wordnet
tremor n n-event count=both source=wordnet
tremor v [agent _] source=wordnet
trench v [agent _ theme] [agent _] source=wordnet rarity=6
trespass n n-event count=yes source=wordnet rarity=6
tri-iodothyronine n n-substance count=both source=wordnet
triamcinolone n n-substance count=both source=wordnet
trick v [agent _ -:prt.out theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.out] [agent _ theme -:prt.up] source=wordnet rarity=4
trigger v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=4
trigger-happy a a-property source=wordnet
trill n n-abstract count=both source=wordnet
trill v [agent _ theme] [agent _] source=wordnet
trim v [agent _ -:prt.back theme:d.heavy] [agent _ theme -:prt.back] source=wordnet rarity=4
trip v [agent _ theme:p.on] source=wordnet rarity=4
triple n n-event count=yes source=wordnet
triumphant a a-property source=wordnet
troop v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
trouser n n-thing source=wordnet
trudge n n-event count=yes source=wordnet rarity=6
true n n-abstract count=yes source=wordnet rarity=6
true v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] [agent _ theme] source=wordnet rarity=6
trumpet v [agent _ theme] [agent _] source=wordnet rarity=6
truncate a a-property source=wordnet rarity=6
trundle n n-thing source=wordnet
trundle v [agent _ goal:p.path] source=wordnet
trusty n n-person source=wordnet rarity=6
tube v [agent _ goal:p.path] [agent _ theme] [agent _] source=wordnet rarity=6
tuberculosis n n-abstract count=both source=wordnet
tubing n n-thing source=wordnet
tug-of-war n n-event count=both source=wordnet
tularemia n n-abstract count=both source=wordnet
tumbler n n-thing source=wordnet
tumult n n-abstract count=both source=wordnet
tune v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=4
tungsten n n-substance count=both source=wordnet
turban n n-thing source=wordnet
turf v [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] [agent _ theme] source=wordnet rarity=6
turn v [agent _ -:prt.down] source=wordnet rarity=8
turnover n n-abstract count=both source=wordnet
turtle v [agent _] source=wordnet rarity=6
tusk v [agent _ theme] source=wordnet rarity=6
tweed n n-thing source=wordnet
tweedy a a-property source=wordnet
twenties n n-time source=wordnet
twentieth n n-abstract count=yes source=wordnet rarity=6
twenty-eighth a a-property source=wordnet
twenty-fifth a a-property source=wordnet
twenty-first a a-property source=wordnet
twenty-five a a-property source=wordnet
twenty-five n n-abstract count=both source=wordnet
twenty-four a a-property source=wordnet
twenty-four n n-abstract count=both source=wordnet
twenty-one a a-property source=wordnet
twenty-one n n-abstract count=both source=wordnet
twenty-three a a-property source=wordnet
twenty-three n n-abstract count=both source=wordnet
twig v [agent _] source=wordnet rarity=6
twin v [agent _ theme] [agent _] source=wordnet rarity=6
twine n n-thing source=wordnet
twine v [agent _ theme] source=wordnet
twine v [agent _ theme goal:p.path] [agent _] source=wordnet rarity=3
twinge v [agent _ theme] [agent _] source=wordnet rarity=6
twirler n n-person source=wordnet
twist v [agent _ -:prt.around theme:d.heavy] [agent _ theme -:prt.around] source=wordnet rarity=5
twitter n n-event count=yes source=wordnet rarity=6
two-by-four n n-thing source=wordnet
two-thirds n n-abstract count=both source=wordnet
twofold a a-property source=wordnet
twofold adv adv-flat source=wordnet
typhus n n-abstract count=both source=wordnet
typography n n-event count=both source=wordnet
tyrosine n n-substance count=both source=wordnet
ulcer n n-abstract count=both source=wordnet
ultimate n n-abstract count=yes source=wordnet rarity=6
ultracentrifugation n n-event count=both source=wordnet
ultracentrifuge n n-thing source=wordnet
ultracentrifuge v [agent _ theme goal:p.path] [agent _ theme] source=wordnet
ultrasonic a a-property source=wordnet
ultraviolet a a-property source=wordnet
ultraviolet n n-abstract count=both source=wordnet
unaccompanied a a-property source=wordnet
unaccompanied adv adv-flat source=wordnet
unaccountable a a-property source=wordnet
unadjusted a a-property source=wordnet
unalterable a a-property source=wordnet
unambiguously adv adv-manner source=wordnet
unasked a a-property source=wordnet
unassisted a a-property source=wordnet
unattached a a-property source=wordnet
unauthorized a a-property source=wordnet
unawareness n n-abstract count=both source=wordnet
unbroken a a-property source=wordnet
uncertainly adv adv-manner source=wordnet
uncharged a a-property source=wordnet
unclouded a a-property source=wordnet
unconcernedly adv adv-manner source=wordnet
unconditional a a-property source=wordnet
unconnected a a-property source=wordnet
unconquerable a a-property source=wordnet
unconscious n n-abstract count=yes source=wordnet rarity=6
uncontrollable a a-property source=wordnet
unconvincing a a-property source=wordnet
uncooperative a a-property source=wordnet
undepicted a a-property source=wordnet
underachievement n n-event count=both source=wordnet
underachiever n n-person source=wordnet
underbrush n n-group source=wordnet
undercut n n-event count=yes source=wordnet rarity=6
underdeveloped a a-property source=wordnet
underestimate n n-abstract count=yes source=wordnet rarity=6
underfoot adv adv-flat source=wordnet
underground n n-thing source=wordnet rarity=6
underhanded a a-property source=wordnet
underline n n-abstract count=yes source=wordnet rarity=6
underscore n n-abstract count=yes source=wordnet rarity=6
undershirt n n-thing source=wordnet
understandingly adv adv-manner source=wordnet
underwrite v [agent _ theme] source=wordnet
undesirable n n-person source=wordnet rarity=6
undeveloped a a-property source=wordnet
undigested a a-property source=wordnet
undiminished a a-property source=wordnet
undress n n-abstract count=yes source=wordnet rarity=6
undue a a-property source=wordnet
uneasiness n n-abstract count=both source=wordnet
uneconomical a a-property source=wordnet
unendurable a a-property source=wordnet
unequally adv adv-manner source=wordnet
unequivocally adv adv-manner source=wordnet
unexplained a a-property source=wordnet
unexplored a a-property source=wordnet
unfit v [agent _ theme] source=wordnet rarity=6
unfitting a a-property source=wordnet
unfixed a a-property source=wordnet
unfortunate n n-person source=wordnet rarity=6
ungodly a a-property source=wordnet
unheeding a a-property source=wordnet
unhesitatingly adv adv-manner source=wordnet
unhitch v [agent _ theme goal:p.path] [agent _ theme] source=wordnet
unholy a a-property source=wordnet
unhurried a a-property source=wordnet
unhurriedly adv adv-manner source=wordnet
unicycle v [agent _ goal:p.path] [agent _] source=wordnet rarity=6
uniform v [agent _ theme] source=wordnet rarity=6
uniformed a a-property source=wordnet
uniformity n n-abstract count=both source=wordnet
uniformly adv adv-manner source=wordnet
unilateral a a-property source=wordnet
unimaginative a a-property source=wordnet
unimpeachable a a-property source=wordnet
uninterrupted a a-property source=wordnet
uninvolved a a-property source=wordnet
uniqueness n n-abstract count=both source=wordnet
universality n n-abstract count=both source=wordnet
unlined a a-property source=wordnet
unloading n n-event count=yes source=wordnet
unmated a a-property source=wordnet
unmistakably adv adv-manner source=wordnet
unmixed a a-property source=wordnet
unmolested a a-property source=wordnet
unmoved a a-property source=wordnet
unnecessarily adv adv-manner source=wordnet
unobtainable a a-property source=wordnet
unorthodox a a-property source=wordnet
unpaired a a-property source=wordnet
unpremeditated a a-property source=wordnet
unpretentious a a-property source=wordnet
unrecognized a a-property source=wordnet
unreconstructed a a-property source=wordnet
unresponsive a a-property source=wordnet
unrestricted a a-property source=wordnet
unsaturated a a-property source=wordnet
unscientific a a-property source=wordnet
unscrew v [agent _ theme goal:p.path] [agent _ theme] source=wordnet
unseeing a a-property source=wordnet
unseen n n-abstract count=yes source=wordnet rarity=6
unselfish a a-property source=wordnet
unshakable a a-property source=wordnet
unsmiling a a-property source=wordnet
unspeakable a a-property source=wordnet
unstained a a-property source=wordnet
unsteadily adv adv-manner source=wordnet
unstressed a a-property source=wordnet
unstructured a a-property source=wordnet
unsung a a-property source=wordnet
unsympathetic a a-property source=wordnet
untested a a-property source=wordnet
unthinking a a-property source=wordnet
unthinking adv adv-flat source=wordnet
untoward a a-property source=wordnet
untried a a-property source=wordnet
unvarying a a-property source=wordnet
unwarranted a a-property source=wordnet
unwavering a a-property source=wordnet
unwire v [agent _ theme] source=wordnet
unwitting a a-property source=wordnet
uphill a a-property source=wordnet rarity=6
uphill n n-thing source=wordnet rarity=6
upkeep n n-event count=both source=wordnet
uplifting n n-event count=yes source=wordnet
upper n n-thing source=wordnet rarity=6
upraised a a-property source=wordnet
upset n n-event count=yes source=wordnet
upstream a a-property source=wordnet rarity=6
uptake n n-event count=both source=wordnet
uptown a a-property source=wordnet
uptown adv adv-flat source=wordnet
uptown n n-place source=wordnet
urbanized a a-property source=wordnet
urging n n-event count=yes source=wordnet
usage n n-event count=both source=wordnet
useable a a-property source=wordnet
utilitarian a a-property source=wordnet
utilitarian n n-person source=wordnet
utility a a-attributive source=wordnet
utility n n-group source=wordnet
utilization n n-event count=both source=wordnet
utmost n n-abstract count=yes source=wordnet rarity=6
utopian a a-property source=wordnet
vacuolization n n-abstract count=both source=wordnet
valet v [agent _ theme] source=wordnet rarity=6
valor n n-abstract count=both source=wordnet
valuation n n-abstract count=both source=wordnet
value-system n n-abstract count=both source=wordnet
variability n n-abstract count=both source=wordnet
variously adv adv-manner source=wordnet
vascular a a-property source=wordnet
vaudeville n n-abstract count=both source=wordnet
vector n n-abstract count=both source=wordnet
vehement a a-property source=wordnet
vein v [agent _ theme] source=wordnet rarity=6
velocity n n-time source=wordnet
velvety a a-property source=wordnet
venerable a a-property source=wordnet
vent n n-thing source=wordnet
vent v [agent _ theme] source=wordnet
ventilation n n-event count=both source=wordnet
verbena n n-thing source=wordnet
verge n n-abstract count=yes source=wordnet
veritable a a-property source=wordnet
vernal a a-property source=wordnet
verse v [agent _ theme] [agent _] source=wordnet rarity=6
vertebral a a-property source=wordnet
vertex n n-abstract count=both source=wordnet
verve n n-abstract count=both source=wordnet
vest v [agent _ theme] source=wordnet
vest v [agent _] source=wordnet rarity=2
vestibule n n-thing source=wordnet
vicarious a a-property source=wordnet
victimize v [agent _ theme] source=wordnet
vindication n n-event count=both source=wordnet
vindictive a a-property source=wordnet
virile a a-property source=wordnet
virulent a a-property source=wordnet
visa v [agent _ theme] source=wordnet rarity=6
visage n n-abstract count=both source=wordnet
viscoelastic a a-property source=wordnet
viscosity n n-abstract count=both source=wordnet
visually adv adv-manner source=wordnet
vitally adv adv-manner source=wordnet
vitals n n-thing source=wordnet
vivify v [agent _ theme] source=wordnet
vocal n n-abstract count=yes source=wordnet rarity=6
vocation n n-event count=both source=wordnet
vocational a a-property source=wordnet
vociferous a a-property source=wordnet
volatile n n-substance count=yes source=wordnet rarity=6
volley n n-event count=both source=wordnet
volley v [agent _ goal:p.path] [agent _ theme] [agent _] source=wordnet
voltage n n-abstract count=both source=wordnet
voltaic a a-property source=wordnet
voluminous a a-property source=wordnet
voluntary n n-abstract count=yes source=wordnet rarity=6
voluptuous a a-property source=wordnet
vomit v [agent _ -:prt.up theme:d.heavy] [agent _ -:prt.up] [agent _ theme -:prt.up] source=wordnet rarity=4
vote v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme:p.in] source=wordnet rarity=4
vote v [agent _ -:prt.down] [agent _ -:prt.out theme:d.heavy] [agent _ theme -:prt.out] source=wordnet rarity=5
vulnerability n n-abstract count=both source=wordnet
waddle n n-event count=yes source=wordnet rarity=6
waitress v [agent _] source=wordnet rarity=6
wakeful a a-property source=wordnet
wakefulness n n-abstract count=both source=wordnet
walk v [agent _ -:prt.around theme:d.heavy] [agent _ -:prt.out theme:p.of] [agent _ theme -:prt.around] source=wordnet rarity=6
walk v [agent _ -:prt.over theme:d.heavy] [agent _ -:prt.through theme:d.heavy] [agent _ theme -:prt.over] [agent _ theme -:prt.through] source=wordnet rarity=8
walk-up a a-property source=wordnet
walk-up n n-thing source=wordnet
wall v [agent _ -:prt.in theme:d.heavy] [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme -:prt.up] [agent _ theme:p.in] [agent _ theme] source=wordnet rarity=6
wallop n n-event count=yes source=wordnet rarity=6
wallow n n-event count=yes source=wordnet rarity=6
wan a a-property source=wordnet
wan v [agent _] source=wordnet
wane n n-event count=yes source=wordnet rarity=6
want n n-abstract count=yes source=wordnet
warble n n-animal source=wordnet rarity=6
ward v [agent _ theme] source=wordnet rarity=4
ward-heeler n n-person source=wordnet
warehouse v [agent _ theme] source=wordnet rarity=6
warlike a a-property source=wordnet
warm v [agent _ theme:p.to] source=wordnet rarity=4
wash v [agent _ -:prt.down] source=wordnet rarity=4
wasteland n n-place source=wordnet
wastewater n n-substance count=both source=wordnet
watching n n-event count=yes source=wordnet
water-cooled a a-property source=wordnet
watercolor n n-thing source=wordnet
watercolor v [agent _ theme] source=wordnet
watercolorist n n-person source=wordnet
waterproof n n-thing source=wordnet rarity=6
wattle n n-thing source=wordnet
wattle v [agent _ theme] source=wordnet
wavelength n n-abstract count=both source=wordnet
waver n n-event count=yes source=wordnet rarity=6
wavy a a-property source=wordnet
wayward a a-property source=wordnet
weakly a a-property source=wordnet rarity=6
wear v [agent _ -:prt.on] source=wordnet rarity=5
wear v [agent _ theme:p.upon] source=wordnet rarity=7
weariness n n-abstract count=both source=wordnet
weather-beaten a a-property source=wordnet
weave n n-thing source=wordnet
web v [agent _ theme] source=wordnet rarity=6
wee n n-time source=wordnet rarity=6
wee v [agent _] source=wordnet rarity=6
weekend v [agent _] source=wordnet rarity=6
weekly n n-abstract count=yes source=wordnet
weigh v [agent _ -:prt.on theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme:p.on] source=wordnet rarity=5
weight v [agent _ theme] source=wordnet
weight v [agent _ -:prt.down theme:d.heavy] [agent _ theme -:prt.down] source=wordnet rarity=1
weighted a a-property source=wordnet
weightlessness n n-abstract count=both source=wordnet
weir n n-thing source=wordnet
weld n n-thing source=wordnet rarity=6
well v [agent _ -:prt.out] [agent _ -:prt.over] [agent _ goal:p.path] source=wordnet rarity=4
well-balanced a a-property source=wordnet
well-being n n-abstract count=both source=wordnet
well-defined a a-property source=wordnet
well-educated a a-property source=wordnet
well-fed a a-property source=wordnet
well-informed a a-property source=wordnet
well-kept a a-property source=wordnet
well-meaning a a-property source=wordnet
well-read a a-property source=wordnet
welsh v [agent _] source=wordnet rarity=6
welter n n-abstract count=both source=wordnet
welter v [agent _ goal:p.path] [agent _] source=wordnet
wend v [agent _ theme goal:p.path] source=wordnet
western n n-substance count=yes source=wordnet rarity=6
westward a a-property source=wordnet rarity=6
westward n n-abstract count=both source=wordnet rarity=6
wet n n-abstract count=yes source=wordnet rarity=6
whale v [agent _] source=wordnet rarity=6
wharf v [agent _ theme] [agent _] source=wordnet rarity=6
wheel v [agent _ -:prt.around] source=wordnet rarity=4
wheelbarrow v [agent _ theme] source=wordnet rarity=6
whinny n n-event count=both source=wordnet
whinny v [agent _] source=wordnet
whip v [agent _ -:prt.through theme:d.heavy] [agent _ theme -:prt.through] [agent _ theme:p.through] source=wordnet rarity=4
whir n n-event count=yes source=wordnet rarity=6
whirring n n-event count=yes source=wordnet
whisk v [agent _ -:prt.by] [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=4
whisker v [agent _ theme] source=wordnet rarity=6
whistling n n-event count=yes source=wordnet
white v [agent _ theme] [agent _] source=wordnet rarity=4
white-collar a a-property source=wordnet
whiteface n n-animal source=wordnet
whitewash n n-event count=yes source=wordnet rarity=6
whittle v [agent _ -:prt.away theme:d.heavy] [agent _ -:prt.down theme:d.heavy] [agent _ theme -:prt.away] [agent _ theme -:prt.down] source=wordnet rarity=4
whiz n n-person source=wordnet
whiz v [agent _] source=wordnet
whoop n n-abstract count=both source=wordnet
whoop v [agent _ theme] [agent _] source=wordnet
whore n n-person source=wordnet
whore v [agent _] source=wordnet
wicker n n-substance count=both source=wordnet
wide-open a a-property source=wordnet
wide-ranging a a-property source=wordnet
widow v [agent _ theme] source=wordnet rarity=6
widowed a a-property source=wordnet
wigmaker n n-person source=wordnet
wild n n-place source=wordnet rarity=6
wild-eyed a a-property source=wordnet
wildcat a a-property source=wordnet
wildcat n n-thing source=wordnet
wildness n n-abstract count=both source=wordnet
willful a a-property source=wordnet
willing n n-event count=yes source=wordnet rarity=6
willy-nilly adv adv-manner source=wordnet
wilt n n-event count=yes source=wordnet rarity=6
wind v [agent _ -:prt.off theme:d.heavy] [agent _ theme -:prt.off] source=wordnet rarity=4
windowpane n n-thing source=wordnet
wine v [agent _ theme] [agent _] source=wordnet rarity=6
wing v [agent _ goal:p.path] [agent _] source=wordnet
wingman n n-person source=wordnet
winless a a-property source=wordnet
wisecrack n n-abstract count=both source=wordnet
wisecrack v [agent _] source=wordnet
witch v [agent _ theme] source=wordnet rarity=6
withholding n n-event count=yes source=wordnet
woe n n-abstract count=both source=wordnet
woeful a a-property source=wordnet
wolf v [agent _ theme] source=wordnet rarity=4
wondrous a a-property source=wordnet
wondrous adv adv-flat source=wordnet
wondrously adv adv-manner source=wordnet
woodenly adv adv-manner source=wordnet
woodwork n n-thing source=wordnet
woolen n n-thing source=wordnet rarity=6
woollen n n-thing source=wordnet rarity=6
woolly a a-property source=wordnet
work v [agent _ theme:p.at] source=wordnet rarity=5
work v [agent _ -:prt.up] source=wordnet rarity=6
work v [agent _ -:prt.over theme:d.heavy] [agent _ theme -:prt.over] source=wordnet rarity=8
workable a a-property source=wordnet
workbench n n-thing source=wordnet
working-class a a-property source=wordnet
worldly a a-property source=wordnet
worm v [agent _] source=wordnet rarity=6
worst n n-event count=yes source=wordnet
worthy n n-person source=wordnet rarity=6
wow n n-abstract count=both source=wordnet rarity=6
wow v [agent _ theme] source=wordnet rarity=6
wraithlike a a-property source=wordnet
wrangle n n-abstract count=both source=wordnet
wrangle v [agent _] source=wordnet
wrangle v [agent _ theme] source=wordnet rarity=2
wrathful a a-property source=wordnet
wrestle n n-event count=yes source=wordnet rarity=6
wretch n n-person source=wordnet
wriggle n n-event count=yes source=wordnet rarity=6
wring n n-event count=yes source=wordnet rarity=6
wring v [agent _ theme:p.from] source=wordnet rarity=4
writ n n-abstract count=both source=wordnet
write v [agent _ -:prt.on theme:d.heavy] [agent _ theme -:prt.on] [agent _ theme:p.on] source=wordnet rarity=6
wryly adv adv-manner source=wordnet
xylem n n-thing source=wordnet
yak v [agent _] source=wordnet rarity=6
yap n n-thing source=wordnet rarity=6
yap v [agent _ -:prt.away] source=wordnet rarity=4
yardage n n-abstract count=both source=wordnet
yarn v [agent _] source=wordnet rarity=6
yea n n-abstract count=both source=wordnet rarity=6
yearly n n-abstract count=yes source=wordnet rarity=6
yellow-green a a-property source=wordnet
yield v [agent _ -:prt.up theme:d.heavy] [agent _ theme -:prt.up] source=wordnet rarity=4
yodel n n-abstract count=yes source=wordnet rarity=6
yokel n n-person source=wordnet
zap n n-event count=yes source=wordnet rarity=6
zero v [agent _ -:prt.in theme:d.heavy] [agent _ theme -:prt.in] [agent _ theme] source=wordnet rarity=4
zigzag adv adv-flat source=wordnet rarity=6
zinc v [agent _ theme] source=wordnet rarity=6
zip v [agent _ -:prt.by] source=wordnet rarity=4
zipper v [agent _ theme] source=wordnet rarity=6
zone v [agent _ theme] source=wordnet rarity=4
