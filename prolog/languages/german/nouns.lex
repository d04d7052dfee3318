format 1
# German nouns and names, model-written.

class person kind=person
class animal kind=animal
class thing kind=thing
class place kind=place
class abstract kind=abstract
class substance kind=substance count=both
class man person gender=m case=nom|acc|dat article=optional
class woman person gender=f case=nom|acc|dat article=optional
class owner type=strong person=3 number=sg kind=person case=gen +possessor

Abend n s-genitive n-dative stem.plural=Abende gender=m abstract
Antwort n unchanging plural stem.plural=Antworten gender=f abstract
Apfel n s-genitive n-dative stem.plural=Äpfel gender=m thing
Arbeit n unchanging plural stem.plural=Arbeiten gender=f abstract
Arzt n es-genitive n-dative stem.plural=Ärzte gender=m person
Aufsatz n es-genitive n-dative stem.plural=Aufsätze gender=m thing
Auto n s-genitive plural stem.plural=Autos gender=n thing
Autor n s-genitive plural stem.plural=Autoren gender=m person
Bahnhof n s-genitive n-dative stem.plural=Bahnhöfe gender=m place
Ball n es-genitive n-dative stem.plural=Bälle gender=m thing
Bauer n n-declension stem.oblique=Bauern plural stem.plural=Bauern gender=m person
Baum n es-genitive n-dative stem.plural=Bäume gender=m thing
Behauptung n unchanging plural stem.plural=Behauptungen gender=f abstract [- _] [- _ proposition:c.that]
Berg n es-genitive n-dative stem.plural=Berge gender=m place
Bett n es-genitive plural stem.plural=Betten gender=n thing
Bibliothek n unchanging plural stem.plural=Bibliotheken gender=f place
Bier n es-genitive n-dative stem.plural=Biere gender=n substance
Bild n es-genitive n-dative stem.plural=Bilder gender=n thing
Blume n unchanging plural stem.plural=Blumen gender=f thing
Brief n es-genitive n-dative stem.plural=Briefe gender=m thing
Brot n es-genitive n-dative stem.plural=Brote gender=n substance
Bruder n s-genitive n-dative stem.plural=Brüder gender=m person
Buch n es-genitive n-dative stem.plural=Bücher gender=n thing
Bär n n-declension stem.oblique=Bären plural stem.plural=Bären gender=m animal
Büro n s-genitive plural stem.plural=Büros gender=n place
Computer n s-genitive n-dative stem.plural=Computer gender=m thing
Dame n unchanging plural stem.plural=Damen gender=f person
Deutsch n es-genitive gender=n abstract count=no
Dieb n es-genitive n-dative stem.plural=Diebe gender=m person
Dorf n es-genitive n-dative stem.plural=Dörfer gender=n place
Ei n es-genitive n-dative stem.plural=Eier gender=n thing
Englisch n s-genitive gender=n abstract count=no
Fahrrad n s-genitive n-dative stem.plural=Fahrräder gender=n thing
Fenster n s-genitive n-dative stem.plural=Fenster gender=n thing
Fernglas n es-genitive n-dative stem.plural=Ferngläser gender=n thing
Film n es-genitive n-dative stem.plural=Filme gender=m abstract
Fisch n es-genitive n-dative stem.plural=Fische gender=m animal
Flasche n unchanging plural stem.plural=Flaschen gender=f thing
Fleisch n es-genitive gender=n substance
Frage n unchanging plural stem.plural=Fragen gender=f abstract
Frau n unchanging plural stem.plural=Frauen gender=f person
Freund n es-genitive n-dative stem.plural=Freunde gender=m person
Freundin n unchanging plural stem.plural=Freundinnen gender=f person
Fuchs n es-genitive n-dative stem.plural=Füchse gender=m animal
Fußball n s-genitive gender=m abstract count=no
Garten n s-genitive plural stem.plural=Gärten gender=m place
Gast n es-genitive n-dative stem.plural=Gäste gender=m person
Gedicht n s-genitive n-dative stem.plural=Gedichte gender=n abstract
Geld n es-genitive gender=n substance
Gerücht n s-genitive n-dative stem.plural=Gerüchte gender=n abstract [- _] [- _ proposition:c.that]
Geschenk n s-genitive n-dative stem.plural=Geschenke gender=n thing
Geschichte n unchanging plural stem.plural=Geschichten gender=f abstract
Glas n es-genitive n-dative stem.plural=Gläser gender=n thing
Hand n unchanging n-dative stem.plural=Hände gender=f thing
Hase n n-declension stem.oblique=Hasen plural stem.plural=Hasen gender=m animal
Haus n es-genitive n-dative stem.plural=Häuser gender=n place
Hund n es-genitive n-dative stem.plural=Hunde gender=m animal
Hunger n s-genitive gender=m abstract count=no
Hut n es-genitive n-dative stem.plural=Hüte gender=m thing
Idee n unchanging plural stem.plural=Ideen gender=f abstract
Jahr n es-genitive n-dative stem.plural=Jahre gender=n abstract
Junge n n-declension stem.oblique=Jungen plural stem.plural=Jungen gender=m person
Jäger n s-genitive n-dative stem.plural=Jäger gender=m person
Kaffee n s-genitive gender=m substance
Katze n unchanging plural stem.plural=Katzen gender=f animal
Kind n es-genitive n-dative stem.plural=Kinder gender=n person
Kino n s-genitive plural stem.plural=Kinos gender=n place
Kirche n unchanging plural stem.plural=Kirchen gender=f place
Kleid n es-genitive n-dative stem.plural=Kleider gender=n thing
Knochen n s-genitive plural stem.plural=Knochen gender=m thing
Koch n es-genitive n-dative stem.plural=Köche gender=m person
Kollege n n-declension stem.oblique=Kollegen plural stem.plural=Kollegen gender=m person
Kuchen n s-genitive plural stem.plural=Kuchen gender=m thing
Kuh n unchanging n-dative stem.plural=Kühe gender=f animal
Käse n s-genitive gender=m substance
König n s-genitive n-dative stem.plural=Könige gender=m person
Königin n unchanging plural stem.plural=Königinnen gender=f person
Küche n unchanging plural stem.plural=Küchen gender=f place
Land n es-genitive n-dative stem.plural=Länder gender=n place
Lehrer n s-genitive n-dative stem.plural=Lehrer gender=m person
Lehrerin n unchanging plural stem.plural=Lehrerinnen gender=f person
Lied n es-genitive n-dative stem.plural=Lieder gender=n abstract
Linguist n n-declension stem.oblique=Linguisten plural stem.plural=Linguisten gender=m person
Linguistik n unchanging gender=f abstract count=no
Löwe n n-declension stem.oblique=Löwen plural stem.plural=Löwen gender=m animal
Mann n es-genitive n-dative stem.plural=Männer gender=m person
Maus n unchanging n-dative stem.plural=Mäuse gender=f animal
Mensch n n-declension stem.oblique=Menschen plural stem.plural=Menschen gender=m person
Messer n s-genitive n-dative stem.plural=Messer gender=n thing
Milch n unchanging gender=f substance
Musik n unchanging gender=f abstract count=no
Mutter n unchanging n-dative stem.plural=Mütter gender=f person
Mädchen n s-genitive plural stem.plural=Mädchen gender=n person
Nachbar n n-declension stem.oblique=Nachbarn plural stem.plural=Nachbarn gender=m person
Nacht n unchanging n-dative stem.plural=Nächte gender=f abstract
Onkel n s-genitive n-dative stem.plural=Onkel gender=m person
Park n es-genitive plural stem.plural=Parks gender=m place
Pferd n es-genitive n-dative stem.plural=Pferde gender=n animal
Pizza n unchanging plural stem.plural=Pizzas gender=f thing
Polizist n n-declension stem.oblique=Polizisten plural stem.plural=Polizisten gender=m person
Problem n s-genitive n-dative stem.plural=Probleme gender=n abstract
Professor n s-genitive plural stem.plural=Professoren gender=m person
Präsident n n-declension stem.oblique=Präsidenten plural stem.plural=Präsidenten gender=m person
Regal n s-genitive n-dative stem.plural=Regale gender=n thing
Ring n es-genitive n-dative stem.plural=Ringe gender=m thing
Roman n s-genitive n-dative stem.plural=Romane gender=m thing
Rose n unchanging plural stem.plural=Rosen gender=f thing
Satz n es-genitive n-dative stem.plural=Sätze gender=m abstract
Schlüssel n s-genitive n-dative stem.plural=Schlüssel gender=m thing
Schule n unchanging plural stem.plural=Schulen gender=f place
Schwester n unchanging plural stem.plural=Schwestern gender=f person
Schüler n s-genitive n-dative stem.plural=Schüler gender=m person
Sohn n es-genitive n-dative stem.plural=Söhne gender=m person
Sonne n unchanging plural stem.plural=Sonnen gender=f thing
Sprache n unchanging plural stem.plural=Sprachen gender=f abstract
Stadt n unchanging n-dative stem.plural=Städte gender=f place
Straße n unchanging plural stem.plural=Straßen gender=f place
Student n n-declension stem.oblique=Studenten plural stem.plural=Studenten gender=m person
Studentin n unchanging plural stem.plural=Studentinnen gender=f person
Stuhl n es-genitive n-dative stem.plural=Stühle gender=m thing
Suppe n unchanging plural stem.plural=Suppen gender=f substance
Tag n es-genitive n-dative stem.plural=Tage gender=m abstract
Tante n unchanging plural stem.plural=Tanten gender=f person
Tasche n unchanging plural stem.plural=Taschen gender=f thing
Tatsache n unchanging plural stem.plural=Tatsachen gender=f abstract [- _] [- _ proposition:c.that]
Tee n s-genitive gender=m substance
Theorie n unchanging plural stem.plural=Theorien gender=f abstract
Tier n es-genitive n-dative stem.plural=Tiere gender=n animal
Tisch n es-genitive n-dative stem.plural=Tische gender=m thing
Tochter n unchanging n-dative stem.plural=Töchter gender=f person
Tür n unchanging plural stem.plural=Türen gender=f thing
Uhr n unchanging plural stem.plural=Uhren gender=f thing
Universität n unchanging plural stem.plural=Universitäten gender=f place
Vater n s-genitive n-dative stem.plural=Väter gender=m person
Vogel n s-genitive n-dative stem.plural=Vögel gender=m animal
Wagen n s-genitive plural stem.plural=Wagen gender=m thing
Wahrheit n unchanging plural stem.plural=Wahrheiten gender=f abstract
Wald n es-genitive n-dative stem.plural=Wälder gender=m place
Wasser n s-genitive gender=n substance
Weg n es-genitive n-dative stem.plural=Wege gender=m abstract
Wein n es-genitive n-dative stem.plural=Weine gender=m substance
Wetter n s-genitive gender=n abstract
Woche n unchanging plural stem.plural=Wochen gender=f abstract
Wort n es-genitive n-dative stem.plural=Wörter gender=n abstract
Zeit n unchanging gender=f abstract count=no
Zeitung n unchanging plural stem.plural=Zeitungen gender=f thing
Zimmer n s-genitive n-dative stem.plural=Zimmer gender=n place
Zug n es-genitive n-dative stem.plural=Züge gender=m thing
Ärztin n unchanging plural stem.plural=Ärztinnen gender=f person

Anna name woman
Berlin name place case=nom|acc|dat
Deutschland name place case=nom|acc|dat
Eva name woman
Frankreich name place case=nom|acc|dat
Fritz name man
Gabi name woman
Hamburg name place case=nom|acc|dat
Hans name man
Inge name woman
Italien name place case=nom|acc|dat
Jan name man
Johann name man
Julia name woman
Karl name man
Klaus name man
Köln name place case=nom|acc|dat
Lisa name woman
Maria name woman
Marie name woman
Martin name man
Max name man
München name place case=nom|acc|dat
Otto name man
Paris name place case=nom|acc|dat
Paul name man
Peter name man
Petra name woman
Rom name place case=nom|acc|dat
Sabine name woman
Stefan name man
Susanne name woman
Thomas name man
Ute name woman
Uwe name man
Wien name place case=nom|acc|dat

form Annas Anna d owner gender=f
form Evas Eva d owner gender=f
form Gabis Gabi d owner gender=f
form Inges Inge d owner gender=f
form Jans Jan d owner gender=m
form Johanns Johann d owner gender=m
form Julias Julia d owner gender=f
form Karls Karl d owner gender=m
form Lisas Lisa d owner gender=f
form Marias Maria d owner gender=f
form Maries Marie d owner gender=f
form Martins Martin d owner gender=m
form Ottos Otto d owner gender=m
form Pauls Paul d owner gender=m
form Peters Peter d owner gender=m
form Petras Petra d owner gender=f
form Sabines Sabine d owner gender=f
form Stefans Stefan d owner gender=m
form Susannes Susanne d owner gender=f
form Utes Ute d owner gender=f
form Uwes Uwe d owner gender=m
