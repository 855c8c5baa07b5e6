# Sample data: subjects, genres, places, events and periods.
# The library's copies are invented.

concepts:
  priroda: {cs: příroda, en: nature, facet: "01"}
  zvirata: {cs: zvířata, en: animals, facet: "01", broader: [priroda], variants: [živočichové]}
  domaci-zvirata: {cs: domácí zvířata, en: domestic animals, facet: "01", broader: [zvirata]}
  psi: {cs: psi, en: dogs, facet: "01", broader: [domaci-zvirata]}
  kocky: {cs: kočky, en: cats, facet: "01", broader: [domaci-zvirata]}
  mloci: {cs: mloci, en: salamanders, facet: "01", broader: [zvirata]}
  hmyz: {cs: hmyz, en: insects, facet: "01", broader: [zvirata]}
  mimozemsky-zivot: {cs: mimozemský život, en: extraterrestrial life, facet: "01", broader: [priroda], variants: [mimozemšťané]}
  veda: {cs: věda, en: science, facet: "06"}
  prirodni-vedy: {cs: přírodní vědy, en: natural sciences, facet: "06", broader: [veda], variants: [přírodověda]}
  kosmologie: {cs: kosmologie, en: cosmology, facet: "06", broader: [prirodni-vedy]}
  biologie: {cs: biologie, en: biology, facet: "06", broader: [prirodni-vedy]}
  ekologie: {cs: ekologie, en: ecology, facet: "06", broader: [biologie]}
  evoluce: {cs: evoluce, en: evolution, facet: "07", variants: [vývoj druhů], definition: Postupná proměna dědičných znaků organismů v průběhu generací.}
  etika: {cs: etika, en: ethics, facet: "06", variants: [morálka]}
  technika: {cs: technika, en: technology, facet: "01"}
  stroje: {cs: stroje, en: machines, facet: "01", broader: [technika]}
  roboti: {cs: roboti, en: robots, facet: "01", broader: [stroje], variants: [automaty], definition: "Stroje nebo umělé bytosti, které samostatně pracují místo člověka."}
  vynalezy: {cs: vynálezy, en: inventions, facet: "01", broader: [technika]}
  vybusniny: {cs: výbušniny, en: explosives, facet: "01", broader: [technika], variants: [třaskaviny]}
  hracky: {cs: hračky, en: toys, facet: "01"}
  doprava: {cs: doprava, en: transport, facet: "07"}
  zeleznice: {cs: železnice, en: rail transport, facet: "07", broader: [doprava], variants: [železniční doprava, vlaky]}
  moreplavba: {cs: mořeplavba, en: seafaring, facet: "07", broader: [doprava]}
  kosmicke-lety: {cs: kosmické lety, en: space flight, facet: "07", broader: [doprava], variants: [kosmonautika]}
  spolecnost: {cs: společnost, en: society, facet: "01"}
  rodina: {cs: rodina, en: family, facet: "01", broader: [spolecnost]}
  venkov: {cs: venkov, en: rural life, facet: "01", broader: [spolecnost], variants: [vesnice]}
  lidove-zvyky: {cs: lidové zvyky, en: folk customs, facet: "01", broader: [spolecnost]}
  ekonomika: {cs: ekonomika, en: economy, facet: "01", broader: [spolecnost], variants: [hospodářství]}
  politika: {cs: politika, en: politics, facet: "01", broader: [spolecnost]}
  demokracie: {cs: demokracie, en: democracy, facet: "01", broader: [politika]}
  totalitarismus: {cs: totalitarismus, en: totalitarianism, facet: "01", broader: [politika], variants: [totalita], definition: 'Způsob vlády, při němž stát usiluje o kontrolu veřejného i soukromého života.'}
  nacismus: {cs: nacismus, en: Nazism, facet: "01", broader: [totalitarismus], variants: [národní socialismus]}
  kolonialismus: {cs: kolonialismus, en: colonialism, facet: "01", broader: [politika]}
  byrokracie: {cs: byrokracie, en: bureaucracy, facet: "01", broader: [politika]}
  spolecenske-procesy: {cs: společenské procesy, en: social processes, facet: "07"}
  nasili: {cs: násilí, en: violence, facet: "07", broader: [spolecenske-procesy]}
  valka: {cs: válka, en: war, facet: "07", broader: [nasili], variants: [ozbrojený konflikt]}
  zlocin: {cs: zločin, en: crime, facet: "07", broader: [spolecenske-procesy], variants: [kriminalita]}
  vrazdy: {cs: vraždy, en: murder, facet: "07", broader: [zlocin, nasili]}
  pomsta: {cs: pomsta, en: revenge, facet: "07", broader: [spolecenske-procesy], variants: [msta]}
  soudni-procesy: {cs: soudní procesy, en: trials, facet: "07", broader: [spolecenske-procesy]}
  cenzura: {cs: cenzura, en: censorship, facet: "07", broader: [spolecenske-procesy]}
  emigrace: {cs: emigrace, en: emigration, facet: "07", broader: [spolecenske-procesy], variants: [exil]}
  epidemie: {cs: epidemie, en: epidemics, facet: "07"}
  lidsky-zivot: {cs: lidský život, en: human life, facet: "07"}
  detstvi: {cs: dětství, en: childhood, facet: "07", broader: [lidsky-zivot]}
  dospivani: {cs: dospívání, en: adolescence, facet: "07", broader: [lidsky-zivot]}
  stari: {cs: stáří, en: old age, facet: "07", broader: [lidsky-zivot]}
  smrt: {cs: smrt, en: death, facet: "07", broader: [lidsky-zivot]}
  sny: {cs: sny, en: dreams, facet: "07"}
  vareni: {cs: vaření, en: cooking, facet: "07"}
  mezilidske-vztahy: {cs: mezilidské vztahy, en: interpersonal relations, facet: "09"}
  laska: {cs: láska, en: love, facet: "09", broader: [mezilidske-vztahy]}
  pratelstvi: {cs: přátelství, en: friendship, facet: "09", broader: [mezilidske-vztahy], variants: [kamarádství]}
  samota: {cs: samota, en: solitude, facet: "08", variants: [osamělost]}
  vina: {cs: vina, en: guilt, facet: "08"}
  chudoba: {cs: chudoba, en: poverty, facet: "08", variants: [bída]}
  spravedlnost: {cs: spravedlnost, en: justice, facet: "08"}
  nesmrtelnost: {cs: nesmrtelnost, en: immortality, facet: "08"}
  lide: {cs: lidé, en: people, facet: "05"}
  vojaci: {cs: vojáci, en: soldiers, facet: "05", broader: [lide]}
  rytiri: {cs: rytíři, en: knights, facet: "05", broader: [vojaci]}
  detektivove: {cs: detektivové, en: detectives, facet: "05", broader: [lide]}
  instituce: {cs: instituce, en: institutions, facet: "05"}
  knihovny: {cs: knihovny, en: libraries, facet: "05", broader: [instituce], definition: "Instituce, které shromažďují, pořádají a zpřístupňují dokumenty."}
  skoly: {cs: školy, en: schools, facet: "05", broader: [instituce]}
  klastery: {cs: kláštery, en: monasteries, facet: "05", broader: [instituce]}
  nabozenstvi: {cs: náboženství, en: religion, facet: "01", broader: [spolecnost]}
  krestanstvi: {cs: křesťanství, en: Christianity, facet: "01", broader: [nabozenstvi]}
  posmrtny-zivot: {cs: posmrtný život, en: afterlife, facet: "01", broader: [nabozenstvi], variants: [zásvětí]}
  peklo: {cs: peklo, en: hell, facet: "01", broader: [posmrtny-zivot]}
  ocistec: {cs: očistec, en: purgatory, facet: "01", broader: [posmrtny-zivot, krestanstvi]}
  raj: {cs: ráj, en: paradise, facet: "01", broader: [posmrtny-zivot], variants: [nebe]}
  mytologie: {cs: mytologie, en: mythology, facet: "01"}
  recka-mytologie: {cs: řecká mytologie, en: Greek mythology, facet: "01", broader: [mytologie, nabozenstvi]}
  nadprirozene-bytosti: {cs: nadpřirozené bytosti, en: supernatural beings, facet: "01", broader: [mytologie]}
  draci: {cs: draci, en: dragons, facet: "01", broader: [nadprirozene-bytosti]}
  carodejove: {cs: čarodějové, en: wizards, facet: "01", broader: [nadprirozene-bytosti], variants: [kouzelníci]}
  dabel: {cs: ďábel, en: devil, facet: "01", broader: [nadprirozene-bytosti, krestanstvi], variants: [satan]}
  umeni: {cs: umění, en: art, facet: "01"}
  malirstvi: {cs: malířství, en: painting, facet: "01", broader: [umeni]}
  architektura: {cs: architektura, en: architecture, facet: "01", broader: [umeni, technika]}
  hudebni-nastroje: {cs: hudební nástroje, en: musical instruments, facet: "02"}
  violoncello: {cs: violoncello, en: cello, facet: "02", broader: [hudebni-nastroje], variants: [čelo]}
  knihy: {cs: knihy, en: books, facet: "04"}
  organizace-znalosti: {cs: organizace znalostí, en: knowledge organization, facet: "07", variants: [pořádání informací]}
  katalogizace: {cs: katalogizace, en: cataloguing, facet: "07", broader: [organizace-znalosti], definition: "Popis dokumentů, podle něhož je lze v katalogu najít a rozlišit."}
  klasifikace: {cs: klasifikace, en: classification, facet: "07", broader: [organizace-znalosti], variants: [třídění], definition: Zařazování dokumentů do tříd podle jejich obsahu.}
  nazorne-vyucovani: {cs: názorné vyučování, en: visual instruction, facet: "03"}
  ceske-dejiny: {cs: české dějiny, en: Czech history, variants: [dějiny českých zemí]}
  husitstvi: {cs: husitství, en: Hussite movement, broader: [ceske-dejiny]}
  proza: {cs: próza, en: fiction, class: genre}
  romany: {cs: romány, en: novels, class: genre, broader: [proza]}
  humoristicke-romany: {cs: humoristické romány, en: humorous novels, class: genre, broader: [romany, humor]}
  historicke-romany: {cs: historické romány, en: historical novels, class: genre, broader: [romany]}
  dobrodruzne-romany: {cs: dobrodružné romány, en: adventure novels, class: genre, broader: [romany]}
  novely: {cs: novely, en: novellas, class: genre, broader: [proza]}
  povidky: {cs: povídky, en: short stories, class: genre, broader: [proza]}
  detektivky: {cs: detektivky, en: detective stories, class: genre, variants: [krimi]}
  fantastika: {cs: fantastika, en: speculative fiction, class: genre}
  science-fiction: {cs: science fiction, en: science fiction, class: genre, broader: [fantastika], variants: [sci-fi, vědeckofantastická literatura]}
  antiutopie: {cs: antiutopie, en: dystopias, class: genre, broader: [science-fiction], variants: [dystopie]}
  fantasy: {cs: fantasy, en: fantasy, class: genre, broader: [fantastika]}
  horory: {cs: horory, en: horror, class: genre, broader: [fantastika]}
  pohadky: {cs: pohádky, en: fairy tales, class: genre, broader: [proza]}
  knihy-pro-deti: {cs: knihy pro děti, en: children's books, class: genre, variants: [dětská literatura]}
  humor: {cs: humor, en: humour, class: genre}
  satiry: {cs: satiry, en: satires, class: genre, broader: [humor]}
  parodie: {cs: parodie, en: parodies, class: genre, broader: [humor]}
  alegorie: {cs: alegorie, en: allegories, class: genre}
  poezie: {cs: poezie, en: poetry, class: genre, variants: [básně]}
  eposy: {cs: eposy, en: epics, class: genre, broader: [poezie]}
  balady: {cs: balady, en: ballads, class: genre, broader: [poezie]}
  divadelni-hry: {cs: divadelní hry, en: plays, class: genre, variants: [dramata]}
  tragedie: {cs: tragédie, en: tragedies, class: genre, broader: [divadelni-hry]}
  komedie: {cs: komedie, en: comedies, class: genre, broader: [divadelni-hry, humor]}
  libreta: {cs: libreta, en: librettos, class: genre, broader: [divadelni-hry]}
  hudba: {cs: hudba, en: music, class: genre}
  hudebni-divadlo: {cs: hudební divadlo, en: music theatre, class: genre, broader: [hudba]}
  opery: {cs: opery, en: operas, class: genre, broader: [hudebni-divadlo]}
  balety: {cs: balety, en: ballets, class: genre, broader: [hudebni-divadlo]}
  muzikaly: {cs: muzikály, en: musicals, class: genre, broader: [hudebni-divadlo]}
  symfonie: {cs: symfonie, en: symphonies, class: genre, broader: [hudba]}
  symfonicke-basne: {cs: symfonické básně, en: symphonic poems, class: genre, broader: [hudba]}
  komorni-hudba: {cs: komorní hudba, en: chamber music, class: genre, broader: [hudba]}
  klavirni-hudba: {cs: klavírní hudba, en: piano music, class: genre, broader: [hudba]}
  rockova-hudba: {cs: rocková hudba, en: rock music, class: genre, broader: [hudba]}
  hrane-filmy: {cs: hrané filmy, en: feature films, class: genre}
  naucna-literatura: {cs: naučná literatura, en: non-fiction, class: genre}
  odborna-literatura: {cs: odborná literatura, en: scholarly works, class: genre, broader: [naucna-literatura]}
  popularne-naucna-literatura: {cs: populárně-naučná literatura, en: popular non-fiction, class: genre, broader: [naucna-literatura]}
  klasifikacni-schemata: {cs: klasifikační schémata, en: classification schemes, class: genre, broader: [odborna-literatura]}
  eseje: {cs: eseje, en: essays, class: genre, broader: [naucna-literatura]}
  zivotopisy: {cs: životopisy, en: biographies, class: genre, broader: [naucna-literatura], variants: [biografie]}
  deniky: {cs: deníky, en: diaries, class: genre, broader: [naucna-literatura]}
  ucebnice: {cs: učebnice, en: textbooks, class: genre, broader: [naucna-literatura]}
  kucharky: {cs: kuchařky, en: cookbooks, class: genre, broader: [naucna-literatura]}
  mapy: {cs: mapy, en: maps, class: genre}
  periodika: {cs: periodika, en: periodicals, class: genre}
  noviny: {cs: noviny, en: newspapers, class: genre, broader: [periodika]}
  casopisy: {cs: časopisy, en: magazines, class: genre, broader: [periodika]}
  evropa: {cs: Evropa, en: Europe, class: place}
  cesko: {cs: Česko, en: Czechia, class: place, broader: [evropa], variants: [Česká republika]}
  cechy: {cs: Čechy, en: Bohemia, class: place, broader: [cesko]}
  slezsko: {cs: Slezsko, en: Silesia, class: place, broader: [evropa]}
  praha: {cs: Praha, en: Prague, class: place, broader: [cechy]}
  mala-strana: {cs: Malá Strana, en: Lesser Town of Prague, class: place, broader: [praha]}
  reka-vltava: {cs: Vltava (řeka), en: Vltava River, class: place, broader: [cechy]}
  rakousko-uhersko: {cs: Rakousko-Uhersko, en: Austria-Hungary, class: place, broader: [evropa]}
  italie: {cs: Itálie, en: Italy, class: place, broader: [evropa]}
  verona: {cs: Verona, en: Verona, class: place, broader: [italie]}
  francie: {cs: Francie, en: France, class: place, broader: [evropa]}
  spanelsko: {cs: Španělsko, en: Spain, class: place, broader: [evropa]}
  anglie: {cs: Anglie, en: England, class: place, broader: [evropa]}
  londyn: {cs: Londýn, en: London, class: place, broader: [anglie]}
  dublin: {cs: Dublin, en: Dublin, class: place, broader: [evropa]}
  rusko: {cs: Rusko, en: Russia, class: place}
  moskva: {cs: Moskva, en: Moscow, class: place, broader: [rusko]}
  petrohrad: {cs: Petrohrad, en: Saint Petersburg, class: place, broader: [rusko]}
  spojene-staty: {cs: Spojené státy, en: United States, class: place, variants: [USA]}
  new-york: {cs: New York, en: New York, class: place, broader: [spojene-staty]}
  stredozem: {cs: Středozem, en: Middle-earth, class: place, definition: Smyšlený svět příběhů J. R. R. Tolkiena.}
  prvni-svetova-valka: {cs: první světová válka, en: World War I, class: event, facet: "10", variants: [Velká válka], dates: "1914-1918"}
  druha-svetova-valka: {cs: druhá světová válka, en: World War II, class: event, facet: "10", dates: "1939-1945"}
  holokaust: {cs: holokaust, en: Holocaust, class: event, facet: "10", variants: [šoa, holocaust]}
  prazske-jaro: {cs: pražské jaro 1968, en: Prague Spring, class: event, facet: "10", dates: "1968"}
  starovek: {cs: starověk, en: antiquity, class: period}
  stredovek: {cs: středověk, en: Middle Ages, class: period}
  novovek: {cs: novověk, en: modern era, class: period}
  baroko: {cs: baroko, en: Baroque, class: period, broader: [novovek]}
  19-stoleti: {cs: 19. století, en: 19th century, class: period, broader: [novovek]}
relations:
  - [valka, associated_with, vojaci]
  - [zlocin, associated_with, detektivove]
  - [knihovny, associated_with, knihy]
  - [knihovny, associated_with, katalogizace]
  - [evoluce, associated_with, biologie]
  - [cenzura, associated_with, totalitarismus]
  - [smrt, associated_with, posmrtny-zivot]
  - [nacismus, associated_with, holokaust]
  - [skoly, associated_with, nazorne-vyucovani]
  - [soudni-procesy, associated_with, spravedlnost]
