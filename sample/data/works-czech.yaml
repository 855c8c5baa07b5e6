# Sample data: Czech literature.
# The library's copies are invented.

works:
  valka-s-mloky:
    title: Válka s mloky
    titles: {eng: War with the Newts}
    language: cze
    date: "1936"
    form: novel
    roles: {author_of: [capek-karel]}
    genres: [romany, science-fiction, satiry]
    subjects: [valka, mloci, kolonialismus]
    summary: Lidé objeví učenlivé mloky a udělají z nich levnou pracovní sílu. Když mlokům přestanou stačit mělčiny, začnou bourat pevniny.
    expressions:
      - key: valka-s-mloky-cze
        language: cze
        editions:
          - {place: Praha, publisher: Fr. Borový, date: "1936", copies: 2, in_house: 1}
          - {place: Praha, publisher: Městská knihovna v Praze, type: ebook, medium: online, copies: 0}
      - key: valka-s-mloky-eng-weatherall
        title: War with the Newts
        language: eng
        roles: {translator_of: [weatherall-marie, weatherall-robert]}
        editions:
          - {place: London, publisher: George Allen & Unwin, date: "1937", copies: 2}
      - key: valka-s-mloky-eng-osers
        title: War with the Newts
        language: eng
        roles: {translator_of: [osers-ewald]}
        editions:
          - {publisher: Catbird Press, date: "1990", copies: 1}
      - key: valka-s-mloky-ger-glaserova
        title: Der Krieg mit den Molchen
        nonfiling: 4
        language: ger
        roles: {translator_of: [glaserova-eliska]}
        editions:
          - {place: Berlin, publisher: Aufbau-Verlag, copies: 1}
      - key: valka-s-mloky-fre-ancelot
        title: La guerre des salamandres
        nonfiling: 3
        language: fre
        roles: {translator_of: [ancelot-claudia]}
        editions:
          - {place: Paris, publisher: Les Éditeurs français réunis, date: "1960", copies: 1}

  krakatit:
    title: Krakatit
    language: cze
    date: "1924"
    form: novel
    roles: {author_of: [capek-karel]}
    genres: [romany, science-fiction]
    subjects: [vybusniny, vynalezy, etika]
    summary: Inženýr Prokop vyrobí třaskavinu nevídané síly a marně se snaží zabránit tomu, aby se jí zmocnili jiní.
    expressions:
      - key: krakatit-cze
        language: cze
        editions:
          - {place: Praha, publisher: Aventinum, date: "1924", copies: 1}
          - {place: Praha, publisher: Městská knihovna v Praze, type: ebook, medium: online, copies: 0}
      - key: krakatit-eng-hyde
        title: Krakatit
        language: eng
        roles: {translator_of: [hyde-lawrence]}
        editions:
          - {place: London, publisher: Geoffrey Bles, date: "1925", copies: 1}
          - {title: An Atomic Phantasy, nonfiling: 3, place: London, publisher: George Allen & Unwin, date: "1948", copies: 1}

  rur:
    title: R.U.R.
    language: cze
    date: "1920"
    form: play
    roles: {author_of: [capek-karel]}
    genres: [divadelni-hry, science-fiction]
    subjects: [roboti, vynalezy, etika]
    summary: Továrna na ostrově chrlí umělé dělníky, kteří se nakonec proti lidem vzbouří. Hra dala světu slovo robot.
    expressions:
      - key: rur-cze
        language: cze
        editions:
          - {subtitle: Rossum's Universal Robots, place: Praha, publisher: Aventinum, date: "1920", copies: 1, in_house: 1}
          - {place: Praha, publisher: Městská knihovna v Praze, type: ebook, medium: online, copies: 0}
      - key: rur-eng-selver
        language: eng
        roles: {translator_of: [selver-paul]}
        editions:
          - {place: Garden City, publisher: "Doubleday, Page & Company", date: "1923", copies: 2}
      - key: rur-eng-novack
        language: eng
        roles: {translator_of: [novack-claudia]}
        editions:
          - {place: New York, publisher: Penguin Books, date: "2004", series: Penguin Classics, copies: 1}
      - key: rur-ger-pick
        title: W.U.R.
        language: ger
        roles: {translator_of: [pick-otto]}
        editions:
          - {subtitle: Werstands Universal Robots, place: Prag, publisher: Orbis, date: "1922", copies: 1}

  bila-nemoc:
    title: Bílá nemoc
    titles: {eng: The White Disease}
    language: cze
    date: "1937"
    form: play
    roles: {author_of: [capek-karel]}
    genres: [divadelni-hry]
    subjects: [epidemie, valka, totalitarismus]
    summary: Doktor Galén zná lék na smrtelnou nákazu, ale mocným ho vydá jen tehdy, když se zřeknou války.
    expressions:
      - language: cze
        editions:
          - {place: Praha, publisher: Fr. Borový, date: "1937", copies: 1}

  vec-makropulos:
    title: Věc Makropulos
    titles: {eng: The Makropulos Affair}
    language: cze
    date: "1922"
    form: play
    roles: {author_of: [capek-karel]}
    genres: [komedie]
    subjects: [nesmrtelnost, soudni-procesy]
    summary: Slavná zpěvačka ví o stoletém dědickém sporu podezřele mnoho. Hledá totiž recept, díky němuž žije už přes tři sta let.
    expressions:
      - language: cze
        editions:
          - {place: Praha, publisher: Aventinum, date: "1922", copies: 2}

  dasenka:
    title: Dášeňka čili Život štěněte
    titles: {eng: "Dashenka, or The Life of a Puppy"}
    language: cze
    date: "1933"
    form: short_story
    roles: {author_of: [capek-karel]}
    genres: [knihy-pro-deti]
    subjects: [psi]
    summary: Vyprávění o tom, jak roste a co všechno rozkouše štěně foxteriéra, s autorovými kresbami a fotografiemi.
    expressions:
      - language: cze
        roles: {illustrator_of: [capek-karel]}
        editions:
          - {place: Praha, publisher: Fr. Borový, date: "1933", copies: 2}
          - {place: Praha, publisher: Albatros, copies: 3}

  povidky-z-jedne-kapsy:
    title: Povídky z jedné kapsy
    titles: {eng: Tales from One Pocket}
    language: cze
    date: "1929"
    form: short_story
    roles: {author_of: [capek-karel]}
    genres: [povidky, detektivky]
    subjects: [zlocin, detektivove, spravedlnost]
    summary: Krátké kriminální příběhy, v nichž na lidské povaze záleží víc než na dopadení pachatele.
    expressions:
      - language: cze
        editions:
          - {place: Praha, publisher: Aventinum, date: "1929", copies: 2}

  povidani-o-pejskovi-a-kocicce:
    title: Povídání o pejskovi a kočičce
    language: cze
    date: "1929"
    form: fairy_tale
    roles: {author_of: [capek-josef]}
    genres: [pohadky, knihy-pro-deti]
    subjects: [psi, kocky, pratelstvi]
    summary: Pejsek s kočičkou spolu hospodaří, myjí podlahu a pečou dort. Všechno chtějí dělat jako velcí lidé.
    expressions:
      - language: cze
        roles: {illustrator_of: [capek-josef]}
        editions:
          - {place: Praha, publisher: Aventinum, date: "1929", copies: 0, in_house: 1}
          - {place: Praha, publisher: Albatros, copies: 3}
      - language: cze
        type: spoken_word
        roles: {narrator_of: [hoger-karel]}
        editions:
          - {place: Praha, publisher: Supraphon, type: audiobook, medium: audio_cd, copies: 2}

  svejk:
    title: Osudy dobrého vojáka Švejka za světové války
    titles: {eng: The Good Soldier Švejk}
    language: cze
    date: "1921-1923"
    form: novel
    roles: {author_of: [hasek-jaroslav]}
    genres: [humoristicke-romany, satiry]
    subjects: [prvni-svetova-valka, vojaci, rakousko-uhersko]
    summary: Pražský obchodník se psy narukuje a plní rozkazy tak horlivě, že tím odhaluje nesmyslnost celé válečné mašinerie.
    expressions:
      - key: svejk-cze
        language: cze
        roles: {illustrator_of: [lada-josef]}
        editions:
          - {place: Praha, publisher: Adolf Synek, date: "1926", copies: 2, in_house: 1}
          - {place: Praha, publisher: Československý spisovatel, copies: 3}
      - key: svejk-eng-selver
        title: The Good Soldier Schweik
        nonfiling: 4
        language: eng
        version: zkrácený překlad
        roles: {translator_of: [selver-paul]}
        editions:
          - {place: London, publisher: William Heinemann, date: "1930", copies: 2}
      - key: svejk-eng-parrott
        title: The Good Soldier Švejk and His Fortunes in the World War
        nonfiling: 4
        language: eng
        roles: {translator_of: [parrott-cecil], illustrator_of: [lada-josef]}
        editions:
          - {place: London, publisher: William Heinemann, date: "1973", copies: 1}
          - {place: Harmondsworth, publisher: Penguin Books, date: "1974", copies: 1}
      - key: svejk-ger-reiner
        title: Die Abenteuer des braven Soldaten Schwejk
        nonfiling: 4
        language: ger
        roles: {translator_of: [reiner-grete]}
        editions:
          - {place: Prag, publisher: Adolf Synek, date: "1926", copies: 1}
      - key: svejk-ger-brousek
        title: Die Abenteuer des guten Soldaten Švejk im Weltkrieg
        nonfiling: 4
        language: ger
        roles: {translator_of: [brousek-antonin]}
        editions:
          - {place: Stuttgart, publisher: Reclam, date: "2014", copies: 1}
      - language: cze
        type: spoken_word
        roles: {narrator_of: [werich-jan]}
        editions:
          - {place: Praha, publisher: Supraphon, type: audiobook, medium: audio_cd, copies: 1}

  babicka:
    title: Babička
    titles: {eng: The Grandmother}
    language: cze
    date: "1855"
    form: novel
    roles: {author_of: [nemcova-bozena]}
    genres: [romany]
    subjects: [venkov, rodina, lidove-zvyky, stari, 19-stoleti]
    summary: Moudrá venkovanka přijíždí za dcerou na Staré bělidlo a provází vnoučata i sousedy během roku, jeho prací a svátků.
    expressions:
      - key: babicka-cze
        language: cze
        editions:
          - {subtitle: obrazy venkovského života, place: Praha, publisher: Jaroslav Pospíšil, date: "1855", copies: 0, in_house: 1}
          - {place: Praha, publisher: Městská knihovna v Praze, type: ebook, medium: online, copies: 0}
      - language: cze
        roles: {illustrator_of: [kaspar-adolf]}
        editions:
          - {place: Praha, publisher: Unie, date: "1903", copies: 3}
      - key: babicka-eng-gregor
        title: The Grandmother
        nonfiling: 4
        language: eng
        roles: {translator_of: [gregor-frances]}
        editions:
          - {place: Chicago, publisher: A. C. McClurg, date: "1891", copies: 1}
      - key: babicka-eng-pargeter
        title: Granny
        language: eng
        roles: {translator_of: [pargeter-edith]}
        editions:
          - {place: Prague, publisher: Artia, date: "1962", copies: 1}

  maj:
    title: Máj
    titles: {eng: May}
    language: cze
    date: "1836"
    form: poem
    roles: {author_of: [macha-karel-hynek]}
    genres: [poezie]
    subjects: [laska, smrt, vina]
    summary: Loupežník Vilém čeká na popravu za vraždu otce, který svedl jeho milou. Jarní příroda kolem zůstává krásná a netečná.
    expressions:
      - key: maj-cze
        language: cze
        editions:
          - {place: Praha, date: "1836", copies: 0, in_house: 1}
          - {place: Praha, publisher: Československý spisovatel, copies: 3}
      - key: maj-eng-sulak
        title: May
        language: eng
        roles: {translator_of: [sulak-marcela]}
        editions:
          - {place: Prague, publisher: Twisted Spoon Press, date: "2005", copies: 1}

  kytice:
    title: Kytice
    titles: {eng: A Bouquet}
    language: cze
    date: "1853"
    form: poem
    roles: {author_of: [erben-karel-jaromir]}
    genres: [balady]
    subjects: [vina, nadprirozene-bytosti, lidove-zvyky]
    summary: Balady na motivy lidových pověstí, v nichž po každém provinění přichází trest.
    expressions:
      - key: kytice-cze
        language: cze
        editions:
          - {title: Kytice z pověstí národních, place: Praha, publisher: Jaroslav Pospíšil, date: "1853", copies: 0, in_house: 1}
          - {place: Praha, publisher: Odeon, copies: 3}
      - key: kytice-eng-sulak
        title: A Bouquet
        nonfiling: 2
        language: eng
        roles: {translator_of: [sulak-marcela]}
        editions:
          - {place: Prague, publisher: Twisted Spoon Press, date: "2012", copies: 1}

  povidky-malostranske:
    title: Povídky malostranské
    titles: {eng: Prague Tales}
    language: cze
    date: "1878"
    form: short_story
    roles: {author_of: [neruda-jan]}
    genres: [povidky]
    subjects: [mala-strana, 19-stoleti]
    summary: Osudy hokynářů, žebráků a hospodských štamgastů ze staré Malé Strany, vyprávěné s ironií i soucitem.
    expressions:
      - key: povidky-malostranske-cze
        language: cze
        editions:
          - {place: Praha, publisher: Grégr a Dattel, date: "1878", copies: 1}
      - key: povidky-malostranske-eng-heim
        title: Prague Tales
        language: eng
        roles: {translator_of: [heim-michael-henry]}
        editions:
          - {place: London, publisher: Chatto & Windus, date: "1993", copies: 2}

  slezske-pisne:
    title: Slezské písně
    titles: {eng: Silesian Songs}
    language: cze
    date: "1909"
    form: poem
    roles: {author_of: [bezruc-petr]}
    genres: [poezie]
    subjects: [slezsko, chudoba]
    summary: Vzdorné verše o bídě a národnostním útlaku slezských horníků a horalů.
    expressions:
      - language: cze
        editions:
          - {place: Praha, publisher: Spolek českých bibliofilů, date: "1909", copies: 2}

  saturnin:
    title: Saturnin
    language: cze
    date: "1942"
    form: novel
    roles: {author_of: [jirotka-zdenek]}
    genres: [humoristicke-romany]
    subjects: [rodina, laska]
    summary: Usedlý mladý muž přijme sluhu, který se postará, aby se ani on, ani teta Kateřina o dovolené nenudili.
    expressions:
      - key: saturnin-cze
        language: cze
        editions:
          - {place: Praha, publisher: Fr. Borový, copies: 3}
      - key: saturnin-eng-corner
        language: eng
        roles: {translator_of: [corner-mark]}
        editions:
          - {place: Prague, publisher: Karolinum, date: "2003", copies: 1}
      - language: cze
        type: spoken_word
        roles: {narrator_of: [benes-svatopluk]}
        editions:
          - {place: Praha, publisher: Supraphon, type: audiobook, medium: audio_cd, copies: 2}

  ostre-sledovane-vlaky:
    title: Ostře sledované vlaky
    titles: {eng: Closely Watched Trains}
    language: cze
    date: "1965"
    form: novel
    roles: {author_of: [hrabal-bohumil]}
    genres: [novely]
    subjects: [zeleznice, dospivani, druha-svetova-valka]
    summary: Nesmělý elév Miloš Hrma dospívá na malém nádraží na sklonku války a odhodlá se k útoku na muniční vlak.
    expressions:
      - key: ostre-sledovane-vlaky-cze
        language: cze
        editions:
          - {place: Praha, publisher: Československý spisovatel, date: "1965", copies: 1}
      - key: ostre-sledovane-vlaky-eng-pargeter
        title: A Close Watch on the Trains
        nonfiling: 2
        language: eng
        roles: {translator_of: [pargeter-edith]}
        editions:
          - {place: London, publisher: Jonathan Cape, date: "1968", copies: 2}

  prilis-hlucna-samota:
    title: Příliš hlučná samota
    titles: {eng: Too Loud a Solitude}
    language: cze
    date: "1976"
    form: novel
    roles: {author_of: [hrabal-bohumil]}
    genres: [novely]
    subjects: [knihy, samota, praha]
    summary: Haňťa pětatřicet let lisuje starý papír a zachraňuje z něj knihy, které ho proti jeho vůli vzdělaly.
    expressions:
      - key: prilis-hlucna-samota-cze
        language: cze
        editions:
          - {place: Praha, publisher: Odeon, date: "1989", copies: 1}
      - key: prilis-hlucna-samota-eng-heim
        title: Too Loud a Solitude
        language: eng
        roles: {translator_of: [heim-michael-henry]}
        editions:
          - {place: San Diego, publisher: Harcourt Brace Jovanovich, date: "1990", copies: 1}

  nesnesitelna-lehkost-byti:
    title: Nesnesitelná lehkost bytí
    titles: {eng: The Unbearable Lightness of Being}
    language: cze
    date: "1984"
    form: novel
    roles: {author_of: [kundera-milan]}
    genres: [romany]
    subjects: [laska, prazske-jaro, emigrace]
    summary: Lásky chirurga Tomáše, Terezy a malířky Sabiny na pozadí roku 1968 jsou podnětem k úvahám o náhodě, věrnosti a kýči.
    expressions:
      - key: nesnesitelna-lehkost-byti-cze
        language: cze
        editions:
          - {place: Toronto, publisher: Sixty-Eight Publishers, date: "1985", copies: 1}
          - {place: Brno, publisher: Atlantis, date: "2006", copies: 3}
      - key: nesnesitelna-lehkost-byti-fre-kerel
        title: L'insoutenable légèreté de l'être
        nonfiling: 2
        language: fre
        roles: {translator_of: [kerel-francois]}
        editions:
          - {place: Paris, publisher: Gallimard, date: "1984", copies: 1}
      - key: nesnesitelna-lehkost-byti-eng-heim
        title: The Unbearable Lightness of Being
        nonfiling: 4
        language: eng
        roles: {translator_of: [heim-michael-henry]}
        editions:
          - {place: New York, publisher: Harper & Row, date: "1984", copies: 1}
      - key: nesnesitelna-lehkost-byti-ger-roth
        title: Die unerträgliche Leichtigkeit des Seins
        nonfiling: 4
        language: ger
        roles: {translator_of: [roth-susanna]}
        editions:
          - {place: München, publisher: Carl Hanser, date: "1984", copies: 1}

  spalovac-mrtvol:
    title: Spalovač mrtvol
    titles: {eng: The Cremator}
    language: cze
    date: "1967"
    form: novel
    roles: {author_of: [fuks-ladislav]}
    genres: [novely, horory]
    subjects: [nacismus, smrt, holokaust]
    summary: Úzkostlivě spořádaný zaměstnanec krematoria podlehne nacistické ideologii a začne vraždit vlastní rodinu.
    expressions:
      - key: spalovac-mrtvol-cze
        language: cze
        editions:
          - {place: Praha, publisher: Československý spisovatel, date: "1967", copies: 2}
      - key: spalovac-mrtvol-eng-kandler
        title: The Cremator
        nonfiling: 4
        language: eng
        roles: {translator_of: [kandler-eva-m]}
        editions:
          - {place: London, publisher: Marion Boyars, date: "1984", copies: 2}

  ferda-mravenec:
    title: Ferda Mravenec
    language: cze
    date: "1936"
    form: fairy_tale
    roles: {author_of: [sekora-ondrej]}
    genres: [pohadky, knihy-pro-deti]
    subjects: [hmyz, pratelstvi]
    summary: Šikovný mravenec s puntíkatým šátkem si poradí s každou prací, jen u slečny Berušky se vděku nedočká.
    expressions:
      - language: cze
        roles: {illustrator_of: [sekora-ondrej]}
        editions:
          - {place: Praha, publisher: Josef Hokr, date: "1936", copies: 1}
          - {place: Praha, publisher: Albatros, copies: 3}

  zahada-hlavolamu:
    title: Záhada hlavolamu
    language: cze
    date: "1941"
    form: novel
    roles: {author_of: [foglar-jaroslav]}
    genres: [dobrodruzne-romany, knihy-pro-deti]
    subjects: [pratelstvi, vynalezy]
    summary: Rychlé šípy se vydávají do Stínadel za tajemstvím ježka v kleci a učně Jana Tleskače.
    expressions:
      - language: cze
        editions:
          - {place: Praha, publisher: Jan Kobes, date: "1941", copies: 2}
          - {place: Praha, publisher: Olympia, copies: 3}

  stinadla-se-bouri:
    title: Stínadla se bouří
    language: cze
    date: "1947"
    form: novel
    roles: {author_of: [foglar-jaroslav]}
    genres: [dobrodruzne-romany, knihy-pro-deti]
    subjects: [pratelstvi]
    summary: Vontové se přou o to, kdo je povede, a Rychlé šípy znovu pátrají po ježkovi v kleci.
    expressions:
      - language: cze
        editions:
          - {place: Praha, publisher: Jan Kobes, date: "1947", copies: 1}

  labyrint-sveta:
    title: Labyrint světa a ráj srdce
    titles: {eng: The Labyrinth of the World and the Paradise of the Heart}
    language: cze
    date: "1623"
    roles: {author_of: [komensky-jan-amos]}
    genres: [alegorie]
    subjects: [krestanstvi, etika]
    summary: Poutník prochází městem, které představuje svět, a všude vidí jen klam. Pokoj najde až ve vlastním srdci.
    expressions:
      - key: labyrint-sveta-cze
        language: cze
        editions:
          - {place: Amsterdam, date: "1663", type: old_print, copies: 0, in_house: 1}
          - {place: Praha, publisher: Městská knihovna v Praze, type: ebook, medium: online, copies: 0}
      - key: labyrint-sveta-eng-louthan
        title: The Labyrinth of the World and the Paradise of the Heart
        nonfiling: 4
        language: eng
        roles: {translator_of: [louthan-howard, sterk-andrea]}
        editions:
          - {place: New York, publisher: Paulist Press, date: "1998", copies: 2}

  hana:
    title: Hana
    language: cze
    date: "2017"
    form: novel
    roles: {author_of: [mornstajnova-alena]}
    genres: [historicke-romany]
    subjects: [holokaust, rodina, epidemie]
    summary: Malá Mira přijde při tyfové epidemii o rodinu a ujme se jí mlčenlivá teta, která přežila Osvětim.
    expressions:
      - key: hana-cze
        language: cze
        editions:
          - {place: Brno, publisher: Host, date: "2017", copies: 3}
      - key: hana-eng-sherwood
        language: eng
        roles: {translator_of: [sherwood-julia, sherwood-peter]}
        editions:
          - {place: Cardigan, publisher: Parthian, date: "2020", copies: 2}

relations:
  - [valka-s-mloky-cze, has_translation, valka-s-mloky-eng-weatherall]
  - [valka-s-mloky-cze, has_translation, valka-s-mloky-eng-osers]
  - [valka-s-mloky-cze, has_translation, valka-s-mloky-ger-glaserova]
  - [valka-s-mloky-cze, has_translation, valka-s-mloky-fre-ancelot]
  - [krakatit-cze, has_translation, krakatit-eng-hyde]
  - [rur-cze, has_translation, rur-eng-selver]
  - [rur-cze, has_translation, rur-eng-novack]
  - [rur-cze, has_translation, rur-ger-pick]
  - [svejk-cze, has_translation, svejk-eng-selver]
  - [svejk-cze, has_translation, svejk-eng-parrott]
  - [svejk-cze, has_translation, svejk-ger-reiner]
  - [svejk-cze, has_translation, svejk-ger-brousek]
  - [babicka-cze, has_translation, babicka-eng-gregor]
  - [babicka-cze, has_translation, babicka-eng-pargeter]
  - [maj-cze, has_translation, maj-eng-sulak]
  - [kytice-cze, has_translation, kytice-eng-sulak]
  - [povidky-malostranske-cze, has_translation, povidky-malostranske-eng-heim]
  - [saturnin-cze, has_translation, saturnin-eng-corner]
  - [ostre-sledovane-vlaky-cze, has_translation, ostre-sledovane-vlaky-eng-pargeter]
  - [prilis-hlucna-samota-cze, has_translation, prilis-hlucna-samota-eng-heim]
  - [nesnesitelna-lehkost-byti-cze, has_translation, nesnesitelna-lehkost-byti-fre-kerel]
  - [nesnesitelna-lehkost-byti-cze, has_translation, nesnesitelna-lehkost-byti-eng-heim]
  - [nesnesitelna-lehkost-byti-cze, has_translation, nesnesitelna-lehkost-byti-ger-roth]
  - [spalovac-mrtvol-cze, has_translation, spalovac-mrtvol-eng-kandler]
  - [labyrint-sveta-cze, has_translation, labyrint-sveta-eng-louthan]
  - [hana-cze, has_translation, hana-eng-sherwood]
  - [capek-karel, sibling_of, capek-josef]
  - [capek-karel, collaborates_with, capek-josef]
  - [vasek-vladimir, has_pseudonym, bezruc-petr]
  - [zahada-hlavolamu, has_successor, stinadla-se-bouri]
