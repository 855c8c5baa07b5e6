# The languages of ISO 639-2, keyed by the bibliographic code that MARC uses.
# `terminology_code` is the ISO 639-2/T code and `short_code` the ISO 639-1 code.
# Codes and names come from the iso-codes project and its Czech translators (LGPL 2.1 or later),
# https://salsa.debian.org/iso-codes-team/iso-codes. Of several names the first is kept, and some are corrected or reworded.

aar: {label: {cs: afarština, en: Afar}, terminology_code: aar, short_code: aa}
abk: {label: {cs: abchazština, en: Abkhazian}, terminology_code: abk, short_code: ab}
ace: {label: {cs: atěžština, en: Achinese}, terminology_code: ace}
ach: {label: {cs: ačolština, en: Acoli}, terminology_code: ach}
ada: {label: {cs: adangmeština, en: Adangme}, terminology_code: ada}
ady: {label: {cs: adygejština, en: Adyghe}, terminology_code: ady}
afa: {label: {cs: afroasijské jazyky, en: Afro-Asiatic languages}, terminology_code: afa}
afh: {label: {cs: afrihilijština, en: Afrihili}, terminology_code: afh}
afr: {label: {cs: afrikánština, en: Afrikaans}, terminology_code: afr, short_code: af}
ain: {label: {cs: ajnština, en: Ainu}, terminology_code: ain}
aka: {label: {cs: akanština, en: Akan}, terminology_code: aka, short_code: ak}
akk: {label: {cs: akkadština, en: Akkadian}, terminology_code: akk}
alb: {label: {cs: albánština, en: Albanian}, terminology_code: sqi, short_code: sq}
ale: {label: {cs: aleutština, en: Aleut}, terminology_code: ale}
alg: {label: {cs: algonkinské jazyky, en: Algonquian languages}, terminology_code: alg}
alt: {label: {cs: jižní altajština, en: Southern Altai}, terminology_code: alt}
amh: {label: {cs: amharština, en: Amharic}, terminology_code: amh, short_code: am}
ang: {label: {cs: stará angličtina (asi 450–1100), en: Old English (ca. 450–1100)}, terminology_code: ang}
anp: {label: {cs: angika, en: Angika}, terminology_code: anp}
apa: {label: {cs: apačské jazyky, en: Apache languages}, terminology_code: apa}
ara: {label: {cs: arabština, en: Arabic}, terminology_code: ara, short_code: ar}
arc: {label: {cs: říšská aramejština (700–300 př. n. l.), en: Official Aramaic (700-300 BCE)}, terminology_code: arc}
arg: {label: {cs: aragonština, en: Aragonese}, terminology_code: arg, short_code: an}
arm: {label: {cs: arménština, en: Armenian}, terminology_code: hye, short_code: hy}
arn: {label: {cs: mapudungun, en: Mapudungun}, terminology_code: arn}
arp: {label: {cs: arapaho, en: Arapaho}, terminology_code: arp}
art: {label: {cs: umělé jazyky, en: Artificial languages}, terminology_code: art}
arw: {label: {cs: arawačtina, en: Arawak}, terminology_code: arw}
asm: {label: {cs: ásámština, en: Assamese}, terminology_code: asm, short_code: as}
ast: {label: {cs: asturština, en: Asturian}, terminology_code: ast}
ath: {label: {cs: athapaskánské jazyky, en: Athapascan languages}, terminology_code: ath}
aus: {label: {cs: australské jazyky, en: Australian languages}, terminology_code: aus}
ava: {label: {cs: avarština, en: Avaric}, terminology_code: ava, short_code: av}
ave: {label: {cs: avestština, en: Avestan}, terminology_code: ave, short_code: ae}
awa: {label: {cs: avadhština (avadhí), en: Awadhi}, terminology_code: awa}
aym: {label: {cs: ajmarština, en: Aymara}, terminology_code: aym, short_code: ay}
aze: {label: {cs: ázerbájdžánština, en: Azerbaijani}, terminology_code: aze, short_code: az}
bad: {label: {cs: bandské jazyky, en: Banda languages}, terminology_code: bad}
bai: {label: {cs: bamilecké jazyky, en: Bamileke languages}, terminology_code: bai}
bak: {label: {cs: baškirština, en: Bashkir}, terminology_code: bak, short_code: ba}
bal: {label: {cs: balúčština, en: Baluchi}, terminology_code: bal}
bam: {label: {cs: bambarština, en: Bambara}, terminology_code: bam, short_code: bm}
ban: {label: {cs: balijština, en: Balinese}, terminology_code: ban}
baq: {label: {cs: baskičtina, en: Basque}, terminology_code: eus, short_code: eu}
bas: {label: {cs: basa, en: Basa}, terminology_code: bas}
bat: {label: {cs: baltské jazyky, en: Baltic languages}, terminology_code: bat}
bej: {label: {cs: bedža, en: Beja}, terminology_code: bej}
bel: {label: {cs: běloruština, en: Belarusian}, terminology_code: bel, short_code: be}
bem: {label: {cs: bembština, en: Bemba}, terminology_code: bem}
ben: {label: {cs: bengálština, en: Bengali}, terminology_code: ben, short_code: bn}
ber: {label: {cs: berberské jazyky, en: Berber languages}, terminology_code: ber}
bho: {label: {cs: bhódžpurština, en: Bhojpuri}, terminology_code: bho}
bih: {label: {cs: bihárské jazyky, en: Bihari languages}, terminology_code: bih, short_code: bh}
bik: {label: {cs: bikolština, en: Bikol}, terminology_code: bik}
bin: {label: {cs: bini, en: Bini}, terminology_code: bin}
bis: {label: {cs: bislámština, en: Bislama}, terminology_code: bis, short_code: bi}
bla: {label: {cs: siksika, en: Siksika}, terminology_code: bla}
bnt: {label: {cs: bantuské jazyky (ostatní), en: Bantu (Other)}, terminology_code: bnt}
bos: {label: {cs: bosenština, en: Bosnian}, terminology_code: bos, short_code: bs}
bra: {label: {cs: bradžština, en: Braj}, terminology_code: bra}
bre: {label: {cs: bretonština, en: Breton}, terminology_code: bre, short_code: br}
btk: {label: {cs: batacké jazyky, en: Batak languages}, terminology_code: btk}
bua: {label: {cs: burjatština, en: Buriat}, terminology_code: bua}
bug: {label: {cs: bugiština, en: Buginese}, terminology_code: bug}
bul: {label: {cs: bulharština, en: Bulgarian}, terminology_code: bul, short_code: bg}
bur: {label: {cs: barmština, en: Burmese}, terminology_code: mya, short_code: my}
byn: {label: {cs: blin, en: Blin}, terminology_code: byn}
cad: {label: {cs: caddo, en: Caddo}, terminology_code: cad}
cai: {label: {cs: indiánské jazyky střední Ameriky, en: Central American Indian languages}, terminology_code: cai}
car: {label: {cs: karibština (galibi carib), en: Galibi Carib}, terminology_code: car}
cat: {label: {cs: katalánština, en: Catalan}, terminology_code: cat, short_code: ca}
cau: {label: {cs: kavkazské jazyky, en: Caucasian languages}, terminology_code: cau}
ceb: {label: {cs: cebuánština, en: Cebuano}, terminology_code: ceb}
cel: {label: {cs: keltské jazyky, en: Celtic languages}, terminology_code: cel}
cha: {label: {cs: čamoro, en: Chamorro}, terminology_code: cha, short_code: ch}
chb: {label: {cs: čibča, en: Chibcha}, terminology_code: chb}
che: {label: {cs: čečenština, en: Chechen}, terminology_code: che, short_code: ce}
chg: {label: {cs: čagatajština, en: Chagatai}, terminology_code: chg}
chi: {label: {cs: čínština, en: Chinese}, terminology_code: zho, short_code: zh}
chk: {label: {cs: chuukština, en: Chuukese}, terminology_code: chk}
chm: {label: {cs: marijština, en: Mari}, terminology_code: chm}
chn: {label: {cs: činuk pidžin, en: Chinook jargon}, terminology_code: chn}
cho: {label: {cs: choctawština, en: Choctaw}, terminology_code: cho}
chp: {label: {cs: chipewyan, en: Chipewyan}, terminology_code: chp}
chr: {label: {cs: čerokézština, en: Cherokee}, terminology_code: chr}
chu: {label: {cs: církevní slověnština, en: Church Slavic}, terminology_code: chu, short_code: cu}
chv: {label: {cs: čuvaština, en: Chuvash}, terminology_code: chv, short_code: cv}
chy: {label: {cs: čejenština, en: Cheyenne}, terminology_code: chy}
cmc: {label: {cs: čamské jazyky, en: Chamic languages}, terminology_code: cmc}
cnr: {label: {cs: černohorština, en: Montenegrin}, terminology_code: cnr}
cop: {label: {cs: koptština, en: Coptic}, terminology_code: cop}
cor: {label: {cs: kornština, en: Cornish}, terminology_code: cor, short_code: kw}
cos: {label: {cs: korsičtina, en: Corsican}, terminology_code: cos, short_code: co}
cpe: {label: {cs: kreolština a jiné pidginy na základě angličtiny, en: "Creoles and pidgins, English based"}, terminology_code: cpe}
cpf: {label: {cs: kreolština a jiné pidginy na základě francouzštiny, en: "Creoles and pidgins, French-based"}, terminology_code: cpf}
cpp: {label: {cs: kreolština a jiné pidginy na základě portugalštiny, en: "Creoles and pidgins, Portuguese-based"}, terminology_code: cpp}
cre: {label: {cs: krí, en: Cree}, terminology_code: cre, short_code: cr}
crh: {label: {cs: krymská tatarština, en: Crimean Tatar}, terminology_code: crh}
crp: {label: {cs: kreolština a jiné pidginy, en: Creoles and pidgins}, terminology_code: crp}
csb: {label: {cs: kašubština, en: Kashubian}, terminology_code: csb}
cus: {label: {cs: kušitské jazyky, en: Cushitic languages}, terminology_code: cus}
cze: {label: {cs: čeština, en: Czech}, terminology_code: ces, short_code: cs}
dak: {label: {cs: dakotština, en: Dakota}, terminology_code: dak}
dan: {label: {cs: dánština, en: Danish}, terminology_code: dan, short_code: da}
dar: {label: {cs: dargwa, en: Dargwa}, terminology_code: dar}
day: {label: {cs: dajácké jazyky, en: Land Dayak languages}, terminology_code: day}
del: {label: {cs: delawarština, en: Delaware}, terminology_code: del}
den: {label: {cs: slavejština, en: Slave (Athapascan)}, terminology_code: den}
dgr: {label: {cs: dogrib, en: Dogrib}, terminology_code: dgr}
din: {label: {cs: dinkština, en: Dinka}, terminology_code: din}
div: {label: {cs: divehi, en: Divehi}, terminology_code: div, short_code: dv}
doi: {label: {cs: dógrí, en: Dogri}, terminology_code: doi}
dra: {label: {cs: drávidské jazyky, en: Dravidian languages}, terminology_code: dra}
dsb: {label: {cs: dolnolužická srbština, en: Lower Sorbian}, terminology_code: dsb}
dua: {label: {cs: dualština, en: Duala}, terminology_code: dua}
dum: {label: {cs: střední nizozemština (asi 1050–1350), en: Middle Dutch (ca. 1050–1350)}, terminology_code: dum}
dut: {label: {cs: nizozemština, en: Dutch}, terminology_code: nld, short_code: nl}
dyu: {label: {cs: djula, en: Dyula}, terminology_code: dyu}
dzo: {label: {cs: bhútánština, en: Dzongkha}, terminology_code: dzo, short_code: dz}
efi: {label: {cs: efik, en: Efik}, terminology_code: efi}
egy: {label: {cs: egyptština (starověká), en: Egyptian (Ancient)}, terminology_code: egy}
eka: {label: {cs: ekajuk, en: Ekajuk}, terminology_code: eka}
elx: {label: {cs: elamština, en: Elamite}, terminology_code: elx}
eng: {label: {cs: angličtina, en: English}, terminology_code: eng, short_code: en}
enm: {label: {cs: střední angličtina (1100–1500), en: Middle English (1100–1500)}, terminology_code: enm}
epo: {label: {cs: esperanto, en: Esperanto}, terminology_code: epo, short_code: eo}
est: {label: {cs: estonština, en: Estonian}, terminology_code: est, short_code: et}
ewe: {label: {cs: eweština, en: Ewe}, terminology_code: ewe, short_code: ee}
ewo: {label: {cs: ewondo, en: Ewondo}, terminology_code: ewo}
fan: {label: {cs: fang, en: Fang}, terminology_code: fan}
fao: {label: {cs: faerština, en: Faroese}, terminology_code: fao, short_code: fo}
fat: {label: {cs: fantiština, en: Fanti}, terminology_code: fat}
fij: {label: {cs: fidžijština, en: Fijian}, terminology_code: fij, short_code: fj}
fil: {label: {cs: filipínština, en: Filipino}, terminology_code: fil}
fin: {label: {cs: finština, en: Finnish}, terminology_code: fin, short_code: fi}
fiu: {label: {cs: ugrofinské jazyky, en: Finno-Ugrian languages}, terminology_code: fiu}
fon: {label: {cs: fonština, en: Fon}, terminology_code: fon}
fre: {label: {cs: francouzština, en: French}, terminology_code: fra, short_code: fr}
frm: {label: {cs: střední francouzština (asi 1400–1600), en: Middle French (ca. 1400–1600)}, terminology_code: frm}
fro: {label: {cs: stará francouzština (842–asi 1400), en: Old French (842–ca. 1400)}, terminology_code: fro}
frr: {label: {cs: severofríština, en: Northern Frisian}, terminology_code: frr}
frs: {label: {cs: východofríština, en: Eastern Frisian}, terminology_code: frs}
fry: {label: {cs: západofríština, en: Western Frisian}, terminology_code: fry, short_code: fy}
ful: {label: {cs: fulahština, en: Fulah}, terminology_code: ful, short_code: ff}
fur: {label: {cs: furlanština, en: Friulian}, terminology_code: fur}
gaa: {label: {cs: ga, en: Ga}, terminology_code: gaa}
gay: {label: {cs: gayo, en: Gayo}, terminology_code: gay}
gba: {label: {cs: gbaya, en: Gbaya}, terminology_code: gba}
gem: {label: {cs: germánské jazyky, en: Germanic languages}, terminology_code: gem}
geo: {label: {cs: gruzínština, en: Georgian}, terminology_code: kat, short_code: ka}
ger: {label: {cs: němčina, en: German}, terminology_code: deu, short_code: de}
gez: {label: {cs: klasická etiopština, en: Geez}, terminology_code: gez}
gil: {label: {cs: kiribatština, en: Gilbertese}, terminology_code: gil}
gla: {label: {cs: gaelština, en: Gaelic}, terminology_code: gla, short_code: gd}
gle: {label: {cs: irština, en: Irish}, terminology_code: gle, short_code: ga}
glg: {label: {cs: galicijština, en: Galician}, terminology_code: glg, short_code: gl}
glv: {label: {cs: manština, en: Manx}, terminology_code: glv, short_code: gv}
gmh: {label: {cs: střední horní němčina (asi 1050–1500), en: Middle High German (ca. 1050–1500)}, terminology_code: gmh}
goh: {label: {cs: stará horní němčina (asi 750–1050), en: Old High German (ca. 750–1050)}, terminology_code: goh}
gon: {label: {cs: góndština, en: Gondi}, terminology_code: gon}
gor: {label: {cs: gorontalo, en: Gorontalo}, terminology_code: gor}
got: {label: {cs: gótština, en: Gothic}, terminology_code: got}
grb: {label: {cs: grebo, en: Grebo}, terminology_code: grb}
grc: {label: {cs: stará řečtina, en: Ancient Greek}, terminology_code: grc}
gre: {label: {cs: novořečtina, en: Modern Greek}, terminology_code: ell, short_code: el}
grn: {label: {cs: guaranština, en: Guarani}, terminology_code: grn, short_code: gn}
gsw: {label: {cs: švýcarská němčina, en: Swiss German}, terminology_code: gsw}
guj: {label: {cs: gudžarátština, en: Gujarati}, terminology_code: guj, short_code: gu}
gwi: {label: {cs: gwich'in, en: Gwich'in}, terminology_code: gwi}
hai: {label: {cs: haida, en: Haida}, terminology_code: hai}
hat: {label: {cs: haitská kreolština, en: Haitian}, terminology_code: hat, short_code: ht}
hau: {label: {cs: hauština, en: Hausa}, terminology_code: hau, short_code: ha}
haw: {label: {cs: havajština, en: Hawaiian}, terminology_code: haw}
heb: {label: {cs: hebrejština, en: Hebrew}, terminology_code: heb, short_code: he}
her: {label: {cs: herero, en: Herero}, terminology_code: her, short_code: hz}
hil: {label: {cs: hiligayonština, en: Hiligaynon}, terminology_code: hil}
him: {label: {cs: himáčalské jazyky, en: Himachali languages}, terminology_code: him}
hin: {label: {cs: hindština, en: Hindi}, terminology_code: hin, short_code: hi}
hit: {label: {cs: chetitština, en: Hittite}, terminology_code: hit}
hmn: {label: {cs: hmongština, en: Hmong}, terminology_code: hmn}
hmo: {label: {cs: hiri motu, en: Hiri Motu}, terminology_code: hmo, short_code: ho}
hrv: {label: {cs: chorvatština, en: Croatian}, terminology_code: hrv, short_code: hr}
hsb: {label: {cs: hornolužická srbština, en: Upper Sorbian}, terminology_code: hsb}
hun: {label: {cs: maďarština, en: Hungarian}, terminology_code: hun, short_code: hu}
hup: {label: {cs: hupa, en: Hupa}, terminology_code: hup}
iba: {label: {cs: iban, en: Iban}, terminology_code: iba}
ibo: {label: {cs: igbo, en: Igbo}, terminology_code: ibo, short_code: ig}
ice: {label: {cs: islandština, en: Icelandic}, terminology_code: isl, short_code: is}
ido: {label: {cs: ido, en: Ido}, terminology_code: ido, short_code: io}
iii: {label: {cs: sečuánská iština, en: Sichuan Yi}, terminology_code: iii, short_code: ii}
ijo: {label: {cs: idžské jazyky, en: Ijo languages}, terminology_code: ijo}
iku: {label: {cs: inuktitut, en: Inuktitut}, terminology_code: iku, short_code: iu}
ile: {label: {cs: interlingue, en: Interlingue}, terminology_code: ile, short_code: ie}
ilo: {label: {cs: ilokánština, en: Iloko}, terminology_code: ilo}
ina: {label: {cs: interlingua, en: Interlingua}, terminology_code: ina, short_code: ia}
inc: {label: {cs: indické jazyky, en: Indic languages}, terminology_code: inc}
ind: {label: {cs: indonéština, en: Indonesian}, terminology_code: ind, short_code: id}
ine: {label: {cs: indoevropské jazyky, en: Indo-European languages}, terminology_code: ine}
inh: {label: {cs: inguština, en: Ingush}, terminology_code: inh}
ipk: {label: {cs: inupiak, en: Inupiaq}, terminology_code: ipk, short_code: ik}
ira: {label: {cs: íránské jazyky, en: Iranian languages}, terminology_code: ira}
iro: {label: {cs: irokézské jazyky, en: Iroquoian languages}, terminology_code: iro}
ita: {label: {cs: italština, en: Italian}, terminology_code: ita, short_code: it}
jav: {label: {cs: jávština, en: Javanese}, terminology_code: jav, short_code: jv}
jbo: {label: {cs: lojban, en: Lojban}, terminology_code: jbo}
jpn: {label: {cs: japonština, en: Japanese}, terminology_code: jpn, short_code: ja}
jpr: {label: {cs: judeo-perština, en: Judeo-Persian}, terminology_code: jpr}
jrb: {label: {cs: judeo-arabština, en: Judeo-Arabic}, terminology_code: jrb}
kaa: {label: {cs: karakalpačtina, en: Kara-Kalpak}, terminology_code: kaa}
kab: {label: {cs: kabylština, en: Kabyle}, terminology_code: kab}
kac: {label: {cs: kačjinština, en: Kachin}, terminology_code: kac}
kal: {label: {cs: grónština, en: Kalaallisut}, terminology_code: kal, short_code: kl}
kam: {label: {cs: kambština, en: Kamba}, terminology_code: kam}
kan: {label: {cs: kannadština, en: Kannada}, terminology_code: kan, short_code: kn}
kar: {label: {cs: karenské jazyky, en: Karen languages}, terminology_code: kar}
kas: {label: {cs: kašmírština, en: Kashmiri}, terminology_code: kas, short_code: ks}
kau: {label: {cs: kanuri, en: Kanuri}, terminology_code: kau, short_code: kr}
kaw: {label: {cs: kawi, en: Kawi}, terminology_code: kaw}
kaz: {label: {cs: kazaština, en: Kazakh}, terminology_code: kaz, short_code: kk}
kbd: {label: {cs: kabardština, en: Kabardian}, terminology_code: kbd}
kha: {label: {cs: khásí, en: Khasi}, terminology_code: kha}
khi: {label: {cs: khoisanské jazyky, en: Khoisan languages}, terminology_code: khi}
khm: {label: {cs: khmerština, en: Khmer}, terminology_code: khm, short_code: km}
kho: {label: {cs: chotánština, en: Khotanese}, terminology_code: kho}
kik: {label: {cs: kikujština, en: Kikuyu}, terminology_code: kik, short_code: ki}
kin: {label: {cs: rwandština, en: Kinyarwanda}, terminology_code: kin, short_code: rw}
kir: {label: {cs: kyrgyzština, en: Kirghiz}, terminology_code: kir, short_code: ky}
kmb: {label: {cs: kimbundština, en: Kimbundu}, terminology_code: kmb}
kok: {label: {cs: kónkánština, en: Konkani}, terminology_code: kok}
kom: {label: {cs: komijština, en: Komi}, terminology_code: kom, short_code: kv}
kon: {label: {cs: konžština, en: Kongo}, terminology_code: kon, short_code: kg}
kor: {label: {cs: korejština, en: Korean}, terminology_code: kor, short_code: ko}
kos: {label: {cs: kosrajština, en: Kosraean}, terminology_code: kos}
kpe: {label: {cs: kpelle, en: Kpelle}, terminology_code: kpe}
krc: {label: {cs: karačajsko-balkarština, en: Karachay-Balkar}, terminology_code: krc}
krl: {label: {cs: karelština, en: Karelian}, terminology_code: krl}
kro: {label: {cs: kruské jazyky, en: Kru languages}, terminology_code: kro}
kru: {label: {cs: kurukh, en: Kurukh}, terminology_code: kru}
kua: {label: {cs: kuaňamština, en: Kuanyama}, terminology_code: kua, short_code: kj}
kum: {label: {cs: kumyčtina, en: Kumyk}, terminology_code: kum}
kur: {label: {cs: kurdština, en: Kurdish}, terminology_code: kur, short_code: ku}
kut: {label: {cs: kutenai, en: Kutenai}, terminology_code: kut}
lad: {label: {cs: ladino, en: Ladino}, terminology_code: lad}
lah: {label: {cs: lahndština, en: Lahnda}, terminology_code: lah}
lam: {label: {cs: lambština, en: Lamba}, terminology_code: lam}
lao: {label: {cs: laoština, en: Lao}, terminology_code: lao, short_code: lo}
lat: {label: {cs: latina, en: Latin}, terminology_code: lat, short_code: la}
lav: {label: {cs: lotyština, en: Latvian}, terminology_code: lav, short_code: lv}
lez: {label: {cs: lezgiština, en: Lezghian}, terminology_code: lez}
lim: {label: {cs: limburština, en: Limburgan}, terminology_code: lim, short_code: li}
lin: {label: {cs: lingalština, en: Lingala}, terminology_code: lin, short_code: ln}
lit: {label: {cs: litevština, en: Lithuanian}, terminology_code: lit, short_code: lt}
lol: {label: {cs: mongština, en: Mongo}, terminology_code: lol}
loz: {label: {cs: lozština, en: Lozi}, terminology_code: loz}
ltz: {label: {cs: lucemburština, en: Luxembourgish}, terminology_code: ltz, short_code: lb}
lua: {label: {cs: luba-luluaština, en: Luba-Lulua}, terminology_code: lua}
lub: {label: {cs: lubu-katanžština, en: Luba-Katanga}, terminology_code: lub, short_code: lu}
lug: {label: {cs: ganda, en: Ganda}, terminology_code: lug, short_code: lg}
lui: {label: {cs: luiseňo, en: Luiseno}, terminology_code: lui}
lun: {label: {cs: lundština, en: Lunda}, terminology_code: lun}
luo: {label: {cs: luoština (Keňa a Tanzanie), en: Luo (Kenya and Tanzania)}, terminology_code: luo}
lus: {label: {cs: lušáí, en: Lushai}, terminology_code: lus}
mac: {label: {cs: makedonština, en: Macedonian}, terminology_code: mkd, short_code: mk}
mad: {label: {cs: madurština, en: Madurese}, terminology_code: mad}
mag: {label: {cs: magahština, en: Magahi}, terminology_code: mag}
mah: {label: {cs: maršalština, en: Marshallese}, terminology_code: mah, short_code: mh}
mai: {label: {cs: maithilština, en: Maithili}, terminology_code: mai}
mak: {label: {cs: makasarština, en: Makasar}, terminology_code: mak}
mal: {label: {cs: malajálamština, en: Malayalam}, terminology_code: mal, short_code: ml}
man: {label: {cs: mandingština, en: Mandingo}, terminology_code: man}
mao: {label: {cs: maorština, en: Maori}, terminology_code: mri, short_code: mi}
map: {label: {cs: austronéské jazyky, en: Austronesian languages}, terminology_code: map}
mar: {label: {cs: maráthština, en: Marathi}, terminology_code: mar, short_code: mr}
mas: {label: {cs: masajština, en: Masai}, terminology_code: mas}
may: {label: {cs: malajština, en: Malay}, terminology_code: msa, short_code: ms}
mdf: {label: {cs: mokšanština, en: Moksha}, terminology_code: mdf}
mdr: {label: {cs: mandarština, en: Mandar}, terminology_code: mdr}
men: {label: {cs: mende, en: Mende}, terminology_code: men}
mga: {label: {cs: střední irština (900–1200), en: Middle Irish (900–1200)}, terminology_code: mga}
mic: {label: {cs: micmac, en: Mi'kmaq}, terminology_code: mic}
min: {label: {cs: minangkabau, en: Minangkabau}, terminology_code: min}
mis: {label: {cs: jazyky bez kódu, en: Uncoded languages}, terminology_code: mis}
mkh: {label: {cs: mon-khmerské jazyky, en: Mon-Khmer languages}, terminology_code: mkh}
mlg: {label: {cs: malgaština, en: Malagasy}, terminology_code: mlg, short_code: mg}
mlt: {label: {cs: maltština, en: Maltese}, terminology_code: mlt, short_code: mt}
mnc: {label: {cs: mandžuština, en: Manchu}, terminology_code: mnc}
mni: {label: {cs: manipurština, en: Manipuri}, terminology_code: mni}
mno: {label: {cs: manobské jazyky, en: Manobo languages}, terminology_code: mno}
moh: {label: {cs: mohawk, en: Mohawk}, terminology_code: moh}
mon: {label: {cs: mongolština, en: Mongolian}, terminology_code: mon, short_code: mn}
mos: {label: {cs: mosi, en: Mossi}, terminology_code: mos}
mul: {label: {cs: více jazyků, en: Multiple languages}, terminology_code: mul}
mun: {label: {cs: mundské jazyky, en: Munda languages}, terminology_code: mun}
mus: {label: {cs: krík, en: Creek}, terminology_code: mus}
mwl: {label: {cs: mirandština, en: Mirandese}, terminology_code: mwl}
mwr: {label: {cs: márvárština, en: Marwari}, terminology_code: mwr}
myn: {label: {cs: mayské jazyky, en: Mayan languages}, terminology_code: myn}
myv: {label: {cs: erzjanština, en: Erzya}, terminology_code: myv}
nah: {label: {cs: nahuatlské jazyky, en: Nahuatl languages}, terminology_code: nah}
nai: {label: {cs: severoamerické indiánské jazyky, en: North American Indian languages}, terminology_code: nai}
nap: {label: {cs: neapolština, en: Neapolitan}, terminology_code: nap}
nau: {label: {cs: naurština, en: Nauru}, terminology_code: nau, short_code: na}
nav: {label: {cs: navajština, en: Navajo}, terminology_code: nav, short_code: nv}
nbl: {label: {cs: jižní ndebelština, en: South Ndebele}, terminology_code: nbl, short_code: nr}
nde: {label: {cs: severní ndebelština, en: North Ndebele}, terminology_code: nde, short_code: nd}
ndo: {label: {cs: ndondština, en: Ndonga}, terminology_code: ndo, short_code: ng}
nds: {label: {cs: dolní němčina, en: Low German}, terminology_code: nds}
nep: {label: {cs: nepálština, en: Nepali}, terminology_code: nep, short_code: ne}
new: {label: {cs: névárština, en: Nepal Bhasa}, terminology_code: new}
nia: {label: {cs: nias, en: Nias}, terminology_code: nia}
nic: {label: {cs: nigersko-konžské jazyky, en: Niger-Kordofanian languages}, terminology_code: nic}
niu: {label: {cs: niue, en: Niuean}, terminology_code: niu}
nno: {label: {cs: norština (nynorsk), en: Norwegian Nynorsk}, terminology_code: nno, short_code: nn}
nob: {label: {cs: norština (bokmål), en: Norwegian Bokmål}, terminology_code: nob, short_code: nb}
nog: {label: {cs: nogai, en: Nogai}, terminology_code: nog}
non: {label: {cs: stará severština, en: Old Norse}, terminology_code: non}
nor: {label: {cs: norština, en: Norwegian}, terminology_code: nor, short_code: "no"}
nqo: {label: {cs: n'ko, en: N'Ko}, terminology_code: nqo}
nso: {label: {cs: pedi, en: Pedi}, terminology_code: nso}
nub: {label: {cs: núbijské jazyky, en: Nubian languages}, terminology_code: nub}
nwc: {label: {cs: klasická névárština, en: Classical Newari}, terminology_code: nwc}
nya: {label: {cs: čičevština, en: Chichewa}, terminology_code: nya, short_code: ny}
nym: {label: {cs: ňamwežština, en: Nyamwezi}, terminology_code: nym}
nyn: {label: {cs: nyankolština, en: Nyankole}, terminology_code: nyn}
nyo: {label: {cs: nyorština, en: Nyoro}, terminology_code: nyo}
nzi: {label: {cs: nzima, en: Nzima}, terminology_code: nzi}
oci: {label: {cs: okcitánština (po 1500), en: Occitan (post 1500)}, terminology_code: oci, short_code: oc}
oji: {label: {cs: odžibwejština, en: Ojibwa}, terminology_code: oji, short_code: oj}
ori: {label: {cs: orija, en: Oriya}, terminology_code: ori, short_code: or}
orm: {label: {cs: oromština, en: Oromo}, terminology_code: orm, short_code: om}
osa: {label: {cs: osagština, en: Osage}, terminology_code: osa}
oss: {label: {cs: osečtina, en: Ossetian}, terminology_code: oss, short_code: os}
ota: {label: {cs: osmanská turečtina (1500–1928), en: Ottoman Turkish (1500–1928)}, terminology_code: ota}
oto: {label: {cs: otomijské jazyky, en: Otomian languages}, terminology_code: oto}
paa: {label: {cs: papuánské jazyky, en: Papuan languages}, terminology_code: paa}
pag: {label: {cs: pangasinanština, en: Pangasinan}, terminology_code: pag}
pal: {label: {cs: pahlaví (střední perština), en: Pahlavi}, terminology_code: pal}
pam: {label: {cs: pampangau, en: Pampanga}, terminology_code: pam}
pan: {label: {cs: paňdžábština, en: Panjabi}, terminology_code: pan, short_code: pa}
pap: {label: {cs: papiamento, en: Papiamento}, terminology_code: pap}
pau: {label: {cs: palauština, en: Palauan}, terminology_code: pau}
peo: {label: {cs: stará perština (asi 600–400 př. n. l.), en: Old Persian (ca. 600–400 BCE)}, terminology_code: peo}
per: {label: {cs: perština, en: Persian}, terminology_code: fas, short_code: fa}
phi: {label: {cs: filipínské jazyky, en: Philippine languages}, terminology_code: phi}
phn: {label: {cs: féničtina, en: Phoenician}, terminology_code: phn}
pli: {label: {cs: páli, en: Pali}, terminology_code: pli, short_code: pi}
pol: {label: {cs: polština, en: Polish}, terminology_code: pol, short_code: pl}
pon: {label: {cs: pohnpeiština, en: Pohnpeian}, terminology_code: pon}
por: {label: {cs: portugalština, en: Portuguese}, terminology_code: por, short_code: pt}
pra: {label: {cs: prákrtské jazyky, en: Prakrit languages}, terminology_code: pra}
pro: {label: {cs: stará provensálština (do 1500), en: Old Provençal (to 1500)}, terminology_code: pro}
pus: {label: {cs: pašto, en: Pushto}, terminology_code: pus, short_code: ps}
que: {label: {cs: kečuánština, en: Quechua}, terminology_code: que, short_code: qu}
raj: {label: {cs: rádžasthánština, en: Rajasthani}, terminology_code: raj}
rap: {label: {cs: rapanuiština, en: Rapanui}, terminology_code: rap}
rar: {label: {cs: rarotongština, en: Rarotongan}, terminology_code: rar}
roa: {label: {cs: románské jazyky, en: Romance languages}, terminology_code: roa}
roh: {label: {cs: rétorománština, en: Romansh}, terminology_code: roh, short_code: rm}
rom: {label: {cs: romština, en: Romany}, terminology_code: rom}
rum: {label: {cs: rumunština, en: Romanian}, terminology_code: ron, short_code: ro}
run: {label: {cs: rundština, en: Rundi}, terminology_code: run, short_code: rn}
rup: {label: {cs: arománština, en: Aromanian}, terminology_code: rup}
rus: {label: {cs: ruština, en: Russian}, terminology_code: rus, short_code: ru}
sad: {label: {cs: sandawština, en: Sandawe}, terminology_code: sad}
sag: {label: {cs: sangština, en: Sango}, terminology_code: sag, short_code: sg}
sah: {label: {cs: jakutština, en: Yakut}, terminology_code: sah}
sai: {label: {cs: jihoamerické indiánské jazyky (ostatní), en: South American Indian (Other)}, terminology_code: sai}
sal: {label: {cs: salishské jazyky, en: Salishan languages}, terminology_code: sal}
sam: {label: {cs: samaritánská aramejština, en: Samaritan Aramaic}, terminology_code: sam}
san: {label: {cs: sanskrt, en: Sanskrit}, terminology_code: san, short_code: sa}
sas: {label: {cs: sasakština, en: Sasak}, terminology_code: sas}
sat: {label: {cs: santálí, en: Santali}, terminology_code: sat}
scn: {label: {cs: sicilština, en: Sicilian}, terminology_code: scn}
sco: {label: {cs: skotština, en: Scots}, terminology_code: sco}
sel: {label: {cs: selkupština, en: Selkup}, terminology_code: sel}
sem: {label: {cs: semitské jazyky, en: Semitic languages}, terminology_code: sem}
sga: {label: {cs: stará irština (do 900), en: Old Irish (to 900)}, terminology_code: sga}
sgn: {label: {cs: znakové jazyky, en: Sign Languages}, terminology_code: sgn}
shn: {label: {cs: šanština, en: Shan}, terminology_code: shn}
sid: {label: {cs: sidamo, en: Sidamo}, terminology_code: sid}
sin: {label: {cs: sinhálština, en: Sinhala}, terminology_code: sin, short_code: si}
sio: {label: {cs: siouxské jazyky, en: Siouan languages}, terminology_code: sio}
sit: {label: {cs: sinotibetské jazyky, en: Sino-Tibetan languages}, terminology_code: sit}
sla: {label: {cs: slovanské jazyky, en: Slavic languages}, terminology_code: sla}
slo: {label: {cs: slovenština, en: Slovak}, terminology_code: slk, short_code: sk}
slv: {label: {cs: slovinština, en: Slovenian}, terminology_code: slv, short_code: sl}
sma: {label: {cs: jižní sámština, en: Southern Sami}, terminology_code: sma}
sme: {label: {cs: severní sámština, en: Northern Sami}, terminology_code: sme, short_code: se}
smi: {label: {cs: sámské jazyky, en: Sami languages}, terminology_code: smi}
smj: {label: {cs: lulejská sámština, en: Lule Sami}, terminology_code: smj}
smn: {label: {cs: inarijská sámština, en: Inari Sami}, terminology_code: smn}
smo: {label: {cs: samojština, en: Samoan}, terminology_code: smo, short_code: sm}
sms: {label: {cs: skoltská sámština, en: Skolt Sami}, terminology_code: sms}
sna: {label: {cs: šonština, en: Shona}, terminology_code: sna, short_code: sn}
snd: {label: {cs: sindhština, en: Sindhi}, terminology_code: snd, short_code: sd}
snk: {label: {cs: soninkština, en: Soninke}, terminology_code: snk}
sog: {label: {cs: sogdijština, en: Sogdian}, terminology_code: sog}
som: {label: {cs: somálština, en: Somali}, terminology_code: som, short_code: so}
son: {label: {cs: songhajské jazyky, en: Songhai languages}, terminology_code: son}
sot: {label: {cs: jižní sothoština, en: Southern Sotho}, terminology_code: sot, short_code: st}
spa: {label: {cs: španělština, en: Spanish}, terminology_code: spa, short_code: es}
srd: {label: {cs: sardinština, en: Sardinian}, terminology_code: srd, short_code: sc}
srn: {label: {cs: sranan tongo, en: Sranan Tongo}, terminology_code: srn}
srp: {label: {cs: srbština, en: Serbian}, terminology_code: srp, short_code: sr}
srr: {label: {cs: serer, en: Serer}, terminology_code: srr}
ssa: {label: {cs: nilsko-saharské jazyky, en: Nilo-Saharan languages}, terminology_code: ssa}
ssw: {label: {cs: svatština, en: Swati}, terminology_code: ssw, short_code: ss}
suk: {label: {cs: sukuma, en: Sukuma}, terminology_code: suk}
sun: {label: {cs: sundština, en: Sundanese}, terminology_code: sun, short_code: su}
sus: {label: {cs: susu, en: Susu}, terminology_code: sus}
sux: {label: {cs: sumerština, en: Sumerian}, terminology_code: sux}
swa: {label: {cs: svahilština, en: Swahili}, terminology_code: swa, short_code: sw}
swe: {label: {cs: švédština, en: Swedish}, terminology_code: swe, short_code: sv}
syc: {label: {cs: klasická syrština, en: Classical Syriac}, terminology_code: syc}
syr: {label: {cs: syrština, en: Syriac}, terminology_code: syr}
tah: {label: {cs: tahitština, en: Tahitian}, terminology_code: tah, short_code: ty}
tai: {label: {cs: thajské jazyky, en: Tai languages}, terminology_code: tai}
tam: {label: {cs: tamilština, en: Tamil}, terminology_code: tam, short_code: ta}
tat: {label: {cs: tatarština, en: Tatar}, terminology_code: tat, short_code: tt}
tel: {label: {cs: telugu, en: Telugu}, terminology_code: tel, short_code: te}
tem: {label: {cs: temne, en: Timne}, terminology_code: tem}
ter: {label: {cs: tereno, en: Tereno}, terminology_code: ter}
tet: {label: {cs: tetumština, en: Tetum}, terminology_code: tet}
tgk: {label: {cs: tadžičtina, en: Tajik}, terminology_code: tgk, short_code: tg}
tgl: {label: {cs: tagalština, en: Tagalog}, terminology_code: tgl, short_code: tl}
tha: {label: {cs: thajština, en: Thai}, terminology_code: tha, short_code: th}
tib: {label: {cs: tibetština, en: Tibetan}, terminology_code: bod, short_code: bo}
tig: {label: {cs: tigrejština, en: Tigre}, terminology_code: tig}
tir: {label: {cs: tigriňa, en: Tigrinya}, terminology_code: tir, short_code: ti}
tiv: {label: {cs: tivština, en: Tiv}, terminology_code: tiv}
tkl: {label: {cs: tokelauština, en: Tokelau}, terminology_code: tkl}
tlh: {label: {cs: klingonština, en: Klingon}, terminology_code: tlh}
tli: {label: {cs: tlingit, en: Tlingit}, terminology_code: tli}
tmh: {label: {cs: tamašek, en: Tamashek}, terminology_code: tmh}
tog: {label: {cs: tongština (nyasa), en: Tonga (Nyasa)}, terminology_code: tog}
ton: {label: {cs: tongština (tonžské ostrovy), en: Tonga (Tonga Islands)}, terminology_code: ton, short_code: to}
tpi: {label: {cs: tok pisin, en: Tok Pisin}, terminology_code: tpi}
tsi: {label: {cs: tsimšjanština, en: Tsimshian}, terminology_code: tsi}
tsn: {label: {cs: tswanština (čwanština), en: Tswana}, terminology_code: tsn, short_code: tn}
tso: {label: {cs: tsongština, en: Tsonga}, terminology_code: tso, short_code: ts}
tuk: {label: {cs: turkmenština, en: Turkmen}, terminology_code: tuk, short_code: tk}
tum: {label: {cs: tumbukština, en: Tumbuka}, terminology_code: tum}
tup: {label: {cs: tupi jazyky, en: Tupi languages}, terminology_code: tup}
tur: {label: {cs: turečtina, en: Turkish}, terminology_code: tur, short_code: tr}
tut: {label: {cs: altajské jazyky, en: Altaic languages}, terminology_code: tut}
tvl: {label: {cs: tuvalština, en: Tuvalu}, terminology_code: tvl}
twi: {label: {cs: twi, en: Twi}, terminology_code: twi, short_code: tw}
tyv: {label: {cs: tuvština, en: Tuvinian}, terminology_code: tyv}
udm: {label: {cs: udmurtština, en: Udmurt}, terminology_code: udm}
uga: {label: {cs: ugaritština, en: Ugaritic}, terminology_code: uga}
uig: {label: {cs: ujgurština, en: Uighur}, terminology_code: uig, short_code: ug}
ukr: {label: {cs: ukrajinština, en: Ukrainian}, terminology_code: ukr, short_code: uk}
umb: {label: {cs: umbundu, en: Umbundu}, terminology_code: umb}
und: {label: {cs: neurčený jazyk, en: Undetermined}, terminology_code: und}
urd: {label: {cs: urdština, en: Urdu}, terminology_code: urd, short_code: ur}
uzb: {label: {cs: uzbečtina, en: Uzbek}, terminology_code: uzb, short_code: uz}
vai: {label: {cs: vai, en: Vai}, terminology_code: vai}
ven: {label: {cs: vendština, en: Venda}, terminology_code: ven, short_code: ve}
vie: {label: {cs: vietnamština, en: Vietnamese}, terminology_code: vie, short_code: vi}
vol: {label: {cs: volapük, en: Volapük}, terminology_code: vol, short_code: vo}
vot: {label: {cs: votština, en: Votic}, terminology_code: vot}
wak: {label: {cs: wakashské jazyky, en: Wakashan languages}, terminology_code: wak}
wal: {label: {cs: walamština, en: Walamo}, terminology_code: wal}
war: {label: {cs: waray, en: Waray}, terminology_code: war}
was: {label: {cs: washo, en: Washo}, terminology_code: was}
wel: {label: {cs: velština, en: Welsh}, terminology_code: cym, short_code: cy}
wen: {label: {cs: lužická srbština, en: Sorbian languages}, terminology_code: wen}
wln: {label: {cs: valonština, en: Walloon}, terminology_code: wln, short_code: wa}
wol: {label: {cs: wolofština, en: Wolof}, terminology_code: wol, short_code: wo}
xal: {label: {cs: kalmyčtina, en: Kalmyk}, terminology_code: xal}
xho: {label: {cs: xhosština, en: Xhosa}, terminology_code: xho, short_code: xh}
yao: {label: {cs: jaoština, en: Yao}, terminology_code: yao}
yap: {label: {cs: japština, en: Yapese}, terminology_code: yap}
yid: {label: {cs: jidiš, en: Yiddish}, terminology_code: yid, short_code: yi}
yor: {label: {cs: jorubština, en: Yoruba}, terminology_code: yor, short_code: yo}
ypk: {label: {cs: yupik, en: Yupik languages}, terminology_code: ypk}
zap: {label: {cs: zapotéčtina, en: Zapotec}, terminology_code: zap}
zbl: {label: {cs: blissymboly, en: Blissymbols}, terminology_code: zbl}
zen: {label: {cs: zenaga, en: Zenaga}, terminology_code: zen}
zgh: {label: {cs: standardní marocký tamazight, en: Standard Moroccan Tamazight}, terminology_code: zgh}
zha: {label: {cs: čuangština, en: Zhuang}, terminology_code: zha, short_code: za}
znd: {label: {cs: zandské jazyky, en: Zande languages}, terminology_code: znd}
zul: {label: {cs: zuluština, en: Zulu}, terminology_code: zul, short_code: zu}
zun: {label: {cs: zunijština, en: Zuni}, terminology_code: zun}
zxx: {label: {cs: bez jazykového obsahu, en: No linguistic content}, terminology_code: zxx}
zza: {label: {cs: zaza, en: Zaza}, terminology_code: zza}
