# Sample data: crime and science fiction.
# The library's copies are invented.

works:
  pes-baskervillsky:
    title: The Hound of the Baskervilles
    nonfiling: 4
    titles: {cze: Pes baskervillský}
    language: eng
    date: "1902"
    form: novel
    roles: {author_of: [doyle-arthur-conan]}
    genres: [detektivky]
    subjects: [detektivove, psi, anglie]
    summary: Sherlock Holmes a doktor Watson zjišťují, kdo stojí za přízračným psem z dartmoorských blat.
    expressions:
      - key: pes-baskervillsky-eng
        language: eng
        editions:
          - {place: London, publisher: George Newnes, date: "1902", copies: 1}
      - key: pes-baskervillsky-cze-gel
        title: Pes baskervillský
        language: cze
        roles: {translator_of: [gel-frantisek]}
        editions:
          - {place: Praha, publisher: Mladá fronta, copies: 3}

  vrazda-v-orient-expresu:
    title: Murder on the Orient Express
    titles: {cze: Vražda v Orient-expresu}
    language: eng
    date: "1934"
    form: novel
    roles: {author_of: [christie-agatha]}
    genres: [detektivky]
    subjects: [vrazdy, detektivove, zeleznice, pomsta]
    summary: Ve vlaku uvázlém v závějích je ubodán cestující. Hercule Poirot má plný vagon podezřelých a každý z nich má alibi.
    expressions:
      - key: vrazda-v-orient-expresu-eng
        language: eng
        editions:
          - {place: London, publisher: Collins Crime Club, date: "1934", copies: 1}
      - key: vrazda-v-orient-expresu-cze
        title: Vražda v Orient-expresu
        language: cze
        editions:
          - {place: Praha, publisher: Knižní klub, copies: 3}

  jmeno-ruze:
    title: Il nome della rosa
    nonfiling: 3
    titles: {cze: Jméno růže, eng: The Name of the Rose}
    language: ita
    date: "1980"
    form: novel
    roles: {author_of: [eco-umberto]}
    genres: [historicke-romany, detektivky]
    subjects: [klastery, knihovny, vrazdy, stredovek]
    summary: Františkán Vilém z Baskervillu vyšetřuje v opatství řadu úmrtí. Všechny stopy vedou do knihovny, kam se nesmí.
    expressions:
      - key: jmeno-ruze-ita
        language: ita
        editions:
          - {place: Milano, publisher: Bompiani, date: "1980", copies: 1}
      - key: jmeno-ruze-cze-frybort
        title: Jméno růže
        language: cze
        roles: {translator_of: [frybort-zdenek]}
        editions:
          - {place: Praha, publisher: Odeon, date: "1985", copies: 3}
      - key: jmeno-ruze-eng-weaver
        title: The Name of the Rose
        nonfiling: 4
        language: eng
        roles: {translator_of: [weaver-william]}
        editions:
          - {place: San Diego, publisher: Harcourt Brace Jovanovich, date: "1983", copies: 1}
      - key: jmeno-ruze-ger-kroeber
        title: Der Name der Rose
        nonfiling: 4
        language: ger
        roles: {translator_of: [kroeber-burkhart]}
        editions:
          - {place: München, publisher: Carl Hanser, date: "1982", copies: 1}

  volani-kukacky:
    title: The Cuckoo's Calling
    nonfiling: 4
    titles: {cze: Volání Kukačky}
    language: eng
    date: "2013"
    form: novel
    roles: {author_of: [galbraith-robert]}
    genres: [detektivky]
    subjects: [detektivove, vrazdy, londyn]
    summary: Válečný veterán a soukromý detektiv Cormoran Strike prověřuje, zda slavná modelka skutečně skočila z balkonu sama.
    expressions:
      - key: volani-kukacky-eng
        language: eng
        editions:
          - {place: London, publisher: Sphere, date: "2013", copies: 2}
      - key: volani-kukacky-cze-senkyrik
        title: Volání Kukačky
        language: cze
        roles: {translator_of: [senkyrik-ladislav]}
        editions:
          - {place: Praha, publisher: Plus, date: "2014", copies: 2}

  solaris:
    title: Solaris
    language: pol
    date: "1961"
    form: novel
    roles: {author_of: [lem-stanislaw]}
    genres: [romany, science-fiction]
    subjects: [mimozemsky-zivot, kosmicke-lety, vina]
    summary: Myslící oceán na cizí planetě zhmotňuje nejbolestnější vzpomínky vědců, kteří ho přiletěli zkoumat.
    expressions:
      - key: solaris-pol
        language: pol
        editions:
          - {place: Warszawa, publisher: Wydawnictwo Ministerstwa Obrony Narodowej, date: "1961", copies: 1}
      - key: solaris-fre
        language: fre
        roles: {translator_of: [jasienko-jean-michel]}
        editions:
          - {place: Paris, publisher: Denoël, date: "1966", copies: 2}
      - key: solaris-eng-kilmartin
        language: eng
        version: přeloženo z francouzštiny
        roles: {translator_of: [kilmartin-joanna, cox-steve]}
        editions:
          - {place: New York, publisher: Walker, date: "1970", copies: 1}

  fahrenheit-451:
    title: Fahrenheit 451
    titles: {cze: 451 stupňů Fahrenheita}
    language: eng
    date: "1953"
    form: novel
    roles: {author_of: [bradbury-ray]}
    genres: [antiutopie]
    subjects: [cenzura, knihy]
    summary: "Požárník Montag má za úkol pálit knihy, dokud je sám nezačne číst."
    expressions:
      - key: fahrenheit-451-eng
        language: eng
        editions:
          - {place: New York, publisher: Ballantine Books, date: "1953", copies: 1}
      - key: fahrenheit-451-cze-emmerova
        title: 451 stupňů Fahrenheita
        language: cze
        roles: {translator_of: [emmerova-jarmila, skvorecky-josef]}
        editions:
          - {place: Praha, date: "1957", copies: 2}

  duna:
    title: Dune
    titles: {cze: Duna}
    language: eng
    date: "1965"
    form: novel
    roles: {author_of: [herbert-frank]}
    genres: [romany, science-fiction]
    subjects: [ekologie, nabozenstvi, politika]
    summary: Mladý Paul Atreides přežije zkázu svého rodu a postaví se do čela obyvatel pouštní planety, jediného zdroje vzácného koření.
    expressions:
      - key: duna-eng
        language: eng
        editions:
          - {place: Philadelphia, publisher: Chilton Books, date: "1965", copies: 2}
      - key: duna-cze-blazek
        title: Duna
        language: cze
        roles: {translator_of: [blazek-karel]}
        editions:
          - {place: Praha, publisher: Svoboda, date: "1988", copies: 3}

  ja-robot:
    title: "I, Robot"
    titles: {cze: "Já, robot"}
    language: eng
    date: "1950"
    form: short_story
    roles: {author_of: [asimov-isaac]}
    genres: [povidky, science-fiction]
    subjects: [roboti, etika]
    summary: Povídky o tom, k jakým nečekaným důsledkům vedou tři zdánlivě jasné zákony robotiky.
    expressions:
      - key: ja-robot-eng
        language: eng
        editions:
          - {place: New York, publisher: Gnome Press, date: "1950", copies: 2}
      - key: ja-robot-cze-cerny
        title: "Já, robot"
        language: cze
        roles: {translator_of: [cerny-oldrich]}
        editions:
          - {place: Praha, publisher: Odeon, date: "1981", copies: 1}

  stoparuv-pruvodce:
    title: The Hitchhiker's Guide to the Galaxy
    nonfiling: 4
    titles: {cze: Stopařův průvodce Galaxií}
    language: eng
    date: "1979"
    form: novel
    roles: {author_of: [adams-douglas]}
    genres: [humoristicke-romany, science-fiction]
    subjects: [kosmicke-lety, mimozemsky-zivot, roboti]
    summary: Země musí ustoupit hyperprostorové dálnici a Arthur Dent se nedobrovolně vydává stopem do vesmíru.
    expressions:
      - key: stoparuv-pruvodce-eng
        language: eng
        editions:
          - {place: London, publisher: Pan Books, date: "1979", copies: 2}
      - key: stoparuv-pruvodce-cze-hollanova
        title: Stopařův průvodce Galaxií
        language: cze
        roles: {translator_of: [hollanova-jana]}
        editions:
          - {place: Praha, publisher: Argo, copies: 2}

relations:
  - [pes-baskervillsky-eng, has_translation, pes-baskervillsky-cze-gel]
  - [vrazda-v-orient-expresu-eng, has_translation, vrazda-v-orient-expresu-cze]
  - [jmeno-ruze-ita, has_translation, jmeno-ruze-cze-frybort]
  - [jmeno-ruze-ita, has_translation, jmeno-ruze-eng-weaver]
  - [jmeno-ruze-ita, has_translation, jmeno-ruze-ger-kroeber]
  - [volani-kukacky-eng, has_translation, volani-kukacky-cze-senkyrik]
  - [solaris-pol, has_translation, solaris-fre]
  - [solaris-fre, has_translation, solaris-eng-kilmartin]
  - [fahrenheit-451-eng, has_translation, fahrenheit-451-cze-emmerova]
  - [duna-eng, has_translation, duna-cze-blazek]
  - [ja-robot-eng, has_translation, ja-robot-cze-cerny]
  - [stoparuv-pruvodce-eng, has_translation, stoparuv-pruvodce-cze-hollanova]
  - [rowling-j-k, has_pseudonym, galbraith-robert]
