# Sample data: music and film.
# The library's copies are invented.

works:
  bach-cello-suites:
    title: Suites a violoncello solo senza basso
    titles: {cze: Šest suit pro sólové violoncello, eng: Six Suites for Unaccompanied Cello}
    date: "asi 1720"
    type: music
    form: suite
    roles: {composer_of: [bach-johann-sebastian]}
    genres: [komorni-hudba]
    subjects: [violoncello, baroko]
    summary: Šest tanečních suit (BWV 1007-1012), v nichž jediný nástroj obstará melodii i doprovod.
    expressions:
      - title: Sechs Suiten für Violoncello solo
        language: zxx
        type: notated_music
        roles: {editor_of: [wenzinger-august]}
        editions:
          - {place: Kassel, publisher: Bärenreiter, date: "1950", type: score, copies: 1}
      - title: Suites for Unaccompanied Cello
        language: zxx
        type: performed_music
        date: "1963-1965"
        roles: {performer_of: [starker-janos]}
        editions:
          - {key: bach-starker-lp, publisher: Mercury, date: "1965", type: sound, medium: vinyl, copies: 1}
          - {key: bach-starker-cd, publisher: Mercury, date: "1991", type: sound, medium: audio_cd, copies: 1}
      - title: The Six Unaccompanied Cello Suites
        nonfiling: 4
        language: zxx
        type: performed_music
        date: "1983"
        roles: {performer_of: [ma-yo-yo]}
        editions:
          - {key: bach-ma-lp, publisher: CBS Records, date: "1983", type: sound, medium: vinyl, copies: 1}
          - {key: bach-ma-cd, publisher: CBS Records, date: "1992", type: sound, medium: audio_cd, copies: 1}

  rusalka:
    title: Rusalka
    language: cze
    date: "1900"
    type: music
    form: opera
    roles: {composer_of: [dvorak-antonin], librettist_of: [kvapil-jaroslav]}
    genres: [opery]
    subjects: [nadprirozene-bytosti, laska]
    summary: Vodní víla se z lásky k princi vzdá hlasu a stane se člověkem. Jeho nevěra zahubí oba.
    expressions:
      - language: cze
        type: notated_music
        version: klavírní výtah
        editions:
          - {place: Praha, type: score, copies: 1}
      - language: cze
        type: performed_music
        roles: {conductor_of: [neumann-vaclav], performer_of: [benackova-gabriela, ceska-filharmonie]}
        editions:
          - {place: Praha, publisher: Supraphon, type: sound, medium: vinyl, copies: 2}
          - {place: Praha, publisher: Supraphon, type: sound, medium: audio_cd, copies: 1}
      - language: cze
        type: performed_music
        date: "1998"
        roles: {conductor_of: [mackerras-charles], performer_of: [fleming-renee, heppner-ben, ceska-filharmonie]}
        editions:
          - {place: London, publisher: Decca, date: "1998", type: sound, medium: audio_cd, copies: 1}

  rusalka-libreto:
    title: Rusalka
    language: cze
    date: "1899"
    form: play
    roles: {author_of: [kvapil-jaroslav]}
    genres: [libreta]
    subjects: [nadprirozene-bytosti, laska]
    summary: Veršované libreto lyrické pohádky o třech dějstvích, inspirované Andersenem a Erbenovými baladami.
    expressions:
      - language: cze
        editions:
          - {place: Praha, date: "1901", copies: 1}

  ma-vlast:
    title: Má vlast
    titles: {eng: My Country}
    date: "1874-1879"
    type: music
    roles: {composer_of: [smetana-bedrich]}
    genres: [symfonicke-basne]
    subjects: [cechy, ceske-dejiny, husitstvi]
    summary: Cyklus šesti symfonických básní o české krajině, pověstech a dějinách, od Vyšehradu po Blaník.
    expressions:
      - language: zxx
        type: notated_music
        version: partitura
        editions:
          - {place: Praha, publisher: Fr. A. Urbánek, type: score, copies: 1}
      - language: zxx
        type: performed_music
        date: "1954"
        roles: {conductor_of: [talich-vaclav], performer_of: [ceska-filharmonie]}
        editions:
          - {place: Praha, publisher: Supraphon, type: sound, medium: vinyl, copies: 2}
      - language: zxx
        type: performed_music
        date: "1963"
        roles: {conductor_of: [ancerl-karel], performer_of: [ceska-filharmonie]}
        editions:
          - {place: Praha, publisher: Supraphon, date: "2002", series: Ančerl Gold Edition, type: sound, medium: audio_cd, copies: 1}
      - language: zxx
        type: performed_music
        version: živá nahrávka z Pražského jara
        date: "1990"
        roles: {conductor_of: [kubelik-rafael], performer_of: [ceska-filharmonie]}
        editions:
          - {place: Praha, publisher: Supraphon, date: "1990", type: sound, medium: audio_cd, copies: 3}

  vltava:
    title: Vltava
    titles: {eng: The Moldau}
    date: "1874"
    type: music
    roles: {composer_of: [smetana-bedrich]}
    genres: [symfonicke-basne]
    subjects: [reka-vltava]
    summary: Druhá báseň Mé vlasti sleduje řeku od pramenů přes Svatojánské proudy až k Praze.
    expressions:
      - language: zxx
        type: notated_music
        version: partitura
        editions:
          - {place: Praha, publisher: Fr. A. Urbánek, date: "1880", type: score, copies: 2}
      - title: Die Moldau
        nonfiling: 4
        language: zxx
        type: performed_music
        date: "1960"
        roles: {conductor_of: [fricsay-ferenc], performer_of: [berliner-philharmoniker]}
        editions:
          - {place: Hamburg, publisher: Deutsche Grammophon, type: sound, medium: vinyl, copies: 1}

  prodana-nevesta:
    title: Prodaná nevěsta
    titles: {eng: The Bartered Bride}
    language: cze
    date: "1866"
    type: music
    form: opera
    roles: {composer_of: [smetana-bedrich], librettist_of: [sabina-karel]}
    genres: [opery]
    subjects: [venkov, laska]
    summary: Jeník naoko prodá svou Mařenku dohazovači Kecalovi, ale smlouvu sepíše tak, aby ji dostal sám.
    expressions:
      - language: cze
        type: performed_music
        roles: {conductor_of: [kosler-zdenek], performer_of: [benackova-gabriela, dvorsky-peter, ceska-filharmonie]}
        editions:
          - {place: Praha, publisher: Supraphon, type: sound, medium: audio_cd, copies: 1}

  novosvetska:
    title: Symfonie č. 9 e moll „Z Nového světa“
    titles: {eng: Symphony No. 9 “From the New World”}
    date: "1893"
    type: music
    form: symphony
    roles: {composer_of: [dvorak-antonin]}
    genres: [symfonie]
    subjects: [spojene-staty]
    summary: Poslední Dvořákova symfonie vznikla v New Yorku a spojuje americké dojmy se steskem po domově.
    expressions:
      - title: Aus der neuen Welt
        language: zxx
        type: notated_music
        version: partitura
        editions:
          - {place: Berlin, publisher: N. Simrock, date: "1894", type: score, copies: 2}
      - language: zxx
        type: performed_music
        date: "1961"
        roles: {conductor_of: [ancerl-karel], performer_of: [ceska-filharmonie]}
        editions:
          - {place: Praha, publisher: Supraphon, type: sound, medium: vinyl, copies: 1}
          - {place: Praha, publisher: Supraphon, date: "2002", series: Ančerl Gold Edition, type: sound, medium: audio_cd, copies: 1}

  vec-makropulos-opera:
    title: Věc Makropulos
    titles: {eng: The Makropulos Affair}
    language: cze
    date: "1923-1925"
    type: music
    form: opera
    roles: {composer_of: [janacek-leos], librettist_of: [janacek-leos]}
    genres: [opery]
    subjects: [nesmrtelnost]
    summary: Janáček proměnil Čapkovu komedii v tragédii ženy, které příliš dlouhý život vzal schopnost cokoli cítit.
    expressions:
      - language: cze
        type: performed_music
        date: "1978"
        roles: {conductor_of: [mackerras-charles], performer_of: [soderstrom-elisabeth, wiener-philharmoniker]}
        editions:
          - {place: London, publisher: Decca, date: "1979", type: sound, medium: vinyl, copies: 2}

  romeo-and-juliet-prokofjev:
    title: Romeo i Džuljetta
    titles: {cze: Romeo a Julie, eng: Romeo and Juliet}
    date: "1935"
    type: music
    roles: {composer_of: [prokofjev-sergej-sergejevic]}
    genres: [balety]
    subjects: [laska, verona]
    summary: Celovečerní balet podle Shakespearovy tragédie, poprvé uvedený roku 1938 v Brně.
    expressions:
      - title: Romeo and Juliet
        language: zxx
        type: performed_music
        date: "1973"
        roles: {conductor_of: [maazel-lorin], performer_of: [cleveland-orchestra]}
        editions:
          - {place: London, publisher: Decca, date: "1973", type: sound, medium: vinyl, copies: 2}
      - title: Romeo and Juliet
        language: zxx
        type: performed_music
        date: "1973"
        roles: {conductor_of: [previn-andre], performer_of: [london-symphony-orchestra]}
        editions:
          - {place: London, publisher: EMI, type: sound, medium: audio_cd, copies: 1}

  west-side-story:
    title: West Side Story
    language: eng
    date: "1957"
    type: music
    roles: {composer_of: [bernstein-leonard], librettist_of: [laurents-arthur, sondheim-stephen]}
    genres: [muzikaly]
    subjects: [laska, new-york]
    summary: Muzikál přenáší příběh Romea a Julie mezi dva soupeřící newyorské gangy.
    expressions:
      - language: eng
        type: performed_music
        version: původní broadwayské obsazení
        date: "1957"
        roles: {performer_of: [kert-larry, lawrence-carol]}
        editions:
          - {place: New York, publisher: Columbia, date: "1957", type: sound, medium: vinyl, copies: 1}
      - language: eng
        type: performed_music
        date: "1984"
        roles: {conductor_of: [bernstein-leonard], performer_of: [te-kanawa-kiri, carreras-jose]}
        editions:
          - {place: Hamburg, publisher: Deutsche Grammophon, date: "1985", type: sound, medium: audio_cd, copies: 1}

  obrazky-z-vystavy:
    title: Kartinki s vystavki
    titles: {cze: Obrázky z výstavy, eng: Pictures at an Exhibition}
    date: "1874"
    type: music
    form: suite
    roles: {composer_of: [musorgskij-modest-petrovic]}
    genres: [klavirni-hudba]
    subjects: [malirstvi]
    summary: Deset klavírních obrazů spojených promenádou, které skladatel napsal na památku přítele Viktora Hartmanna.
    expressions:
      - key: obrazky-klavir
        language: zxx
        type: notated_music
        version: pro klavír
        editions:
          - {place: Sankt-Peterburg, publisher: V. Bessel, date: "1886", type: score, copies: 2}
      - key: obrazky-ravel
        title: Tableaux d'une exposition
        language: zxx
        type: notated_music
        version: pro orchestr
        date: "1922"
        roles: {arranger_of: [ravel-maurice]}
        editions:
          - {place: London, publisher: Boosey & Hawkes, type: score, copies: 1}
      - title: Pictures at an Exhibition
        language: zxx
        type: performed_music
        date: "1957"
        roles: {arranger_of: [ravel-maurice], conductor_of: [reiner-fritz], performer_of: [chicago-symphony-orchestra]}
        editions:
          - {publisher: RCA Victor, date: "1958", type: sound, medium: vinyl, copies: 1}

  abbey-road:
    title: Abbey Road
    language: eng
    date: "1969"
    type: music
    roles: {composer_of: [lennon-john, mccartney-paul, harrison-george, starr-ringo]}
    genres: [rockova-hudba]
    summary: Album, které Beatles natočili v létě 1969. Jeho druhá strana vrcholí dlouhou směsí krátkých písní.
    expressions:
      - language: eng
        type: performed_music
        date: "1969"
        roles: {performer_of: [beatles]}
        editions:
          - {place: London, publisher: Apple Records, date: "1969", type: sound, medium: vinyl, copies: 2}
          - {publisher: Parlophone, date: "1987", type: sound, medium: audio_cd, copies: 1}

  romeo-and-juliet-zeffirelli:
    title: Romeo and Juliet
    titles: {cze: Romeo a Julie}
    language: eng
    date: "1968"
    type: moving_image
    form: film
    roles: {director_of: [zeffirelli-franco], composer_of: [rota-nino]}
    genres: [hrane-filmy]
    subjects: [laska, verona]
    summary: Výpravný přepis tragédie natočený v italských městech, s dospívajícími herci v hlavních rolích.
    expressions:
      - language: eng
        type: moving_image
        roles: {actor_in: [whiting-leonard, hussey-olivia]}
        editions:
          - {publisher: Paramount, date: "2000", type: film, medium: dvd, copies: 1}
          - {place: New York, publisher: The Criterion Collection, date: "2023", type: film, medium: blu_ray, copies: 2}

  romeo-and-juliet-luhrmann:
    title: William Shakespeare's Romeo + Juliet
    titles: {cze: Romeo a Julie}
    language: eng
    date: "1996"
    type: moving_image
    form: film
    roles: {director_of: [luhrmann-baz], screenwriter_of: [luhrmann-baz, pearce-craig]}
    genres: [hrane-filmy]
    subjects: [laska]
    summary: Shakespearovy verše znějí v moderním velkoměstě Verona Beach, kde kordy nahradily pistole.
    expressions:
      - language: eng
        type: moving_image
        roles: {actor_in: [dicaprio-leonardo, danes-claire]}
        editions:
          - {publisher: 20th Century Fox Home Entertainment, date: "2002", type: film, medium: dvd, copies: 2}
          - {publisher: 20th Century Fox Home Entertainment, date: "2010", type: film, medium: blu_ray, copies: 1}

  west-side-story-film:
    title: West Side Story
    language: eng
    date: "1961"
    type: moving_image
    form: film
    roles: {director_of: [wise-robert, robbins-jerome], composer_of: [bernstein-leonard]}
    genres: [hrane-filmy, muzikaly]
    subjects: [laska, new-york]
    summary: Filmová podoba muzikálu o lásce Tonyho a Marie, oceněná deseti Oscary.
    expressions:
      - language: eng
        type: moving_image
        roles: {actor_in: [wood-natalie, moreno-rita]}
        editions:
          - {publisher: MGM Home Entertainment, date: "2003", type: film, medium: dvd, copies: 1}

  krakatit-film:
    title: Krakatit
    language: cze
    date: "1948"
    type: moving_image
    form: film
    roles: {director_of: [vavra-otakar]}
    genres: [hrane-filmy, science-fiction]
    subjects: [vybusniny, vynalezy]
    summary: Čapkův román převyprávěný jako horečnatý sen a varování před atomovou zbraní.
    expressions:
      - language: cze
        type: moving_image
        roles: {actor_in: [hoger-karel, marly-florence]}
        editions:
          - {type: film, medium: dvd, copies: 2}

  bila-nemoc-film:
    title: Bílá nemoc
    titles: {eng: Skeleton on Horseback}
    language: cze
    date: "1937"
    type: moving_image
    form: film
    roles: {director_of: [haas-hugo]}
    genres: [hrane-filmy]
    subjects: [epidemie, valka]
    summary: Protiválečné drama natočené v roce divadelní premiéry, s režisérem v roli doktora Galéna.
    expressions:
      - language: cze
        type: moving_image
        roles: {actor_in: [haas-hugo, stepanek-zdenek]}
        editions:
          - {place: Praha, publisher: Národní filmový archiv, type: film, medium: dvd, copies: 2}

  svejk-film:
    title: Dobrý voják Švejk
    titles: {eng: The Good Soldier Schweik}
    language: cze
    date: "1956"
    type: moving_image
    form: film
    roles: {director_of: [stekly-karel]}
    genres: [hrane-filmy]
    subjects: [prvni-svetova-valka, vojaci]
    summary: Švejkova cesta od zatčení v hospodě U Kalicha po službu u feldkuráta Katze a nadporučíka Lukáše.
    expressions:
      - language: cze
        type: moving_image
        roles: {actor_in: [hrusinsky-rudolf, kopecky-milos, benes-svatopluk]}
        editions:
          - {type: film, medium: dvd, copies: 2}

  babicka-film:
    title: Babička
    language: cze
    date: "1971"
    type: moving_image
    form: film
    roles: {director_of: [moskalyk-antonin], screenwriter_of: [pavlicek-frantisek]}
    genres: [hrane-filmy]
    subjects: [venkov, rodina]
    summary: Dvoudílný televizní film, který život na Starém bělidle ukazuje očima dospívající Barunky.
    expressions:
      - language: cze
        type: moving_image
        roles: {actor_in: [kurandova-jarmila, safrankova-libuse]}
        editions:
          - {place: Praha, publisher: Česká televize, type: film, medium: dvd, copies: 1}

  ostre-sledovane-vlaky-film:
    title: Ostře sledované vlaky
    titles: {eng: Closely Watched Trains}
    language: cze
    date: "1966"
    type: moving_image
    form: film
    roles: {director_of: [menzel-jiri], screenwriter_of: [hrabal-bohumil, menzel-jiri]}
    genres: [hrane-filmy]
    subjects: [zeleznice, dospivani, druha-svetova-valka]
    summary: Tragikomedie z protektorátního nádraží, která získala Oscara za nejlepší cizojazyčný film.
    expressions:
      - language: cze
        type: moving_image
        roles: {actor_in: [neckar-vaclav, somr-josef]}
        editions:
          - {type: film, medium: dvd, copies: 2}
      - title: Closely Watched Trains
        language: cze
        type: moving_image
        version: s anglickými titulky
        roles: {actor_in: [neckar-vaclav, somr-josef]}
        editions:
          - {place: New York, publisher: The Criterion Collection, date: "2001", type: film, medium: dvd, copies: 2}

  spalovac-mrtvol-film:
    title: Spalovač mrtvol
    titles: {eng: The Cremator}
    language: cze
    date: "1968"
    type: moving_image
    form: film
    roles: {director_of: [herz-juraj], screenwriter_of: [fuks-ladislav, herz-juraj], composer_of: [liska-zdenek]}
    genres: [hrane-filmy, horory]
    subjects: [nacismus, smrt]
    summary: Černobílá hororová groteska o proměně vlídného pana Kopfrkingla ve vraha.
    expressions:
      - title: The Cremator
        nonfiling: 4
        language: cze
        type: moving_image
        version: s anglickými titulky
        roles: {actor_in: [hrusinsky-rudolf, chramostova-vlasta]}
        editions:
          - {place: London, publisher: Second Run, date: "2006", type: film, medium: dvd, copies: 1}
          - {place: New York, publisher: The Criterion Collection, date: "2020", type: film, medium: blu_ray, copies: 2}

  solaris-film:
    title: Soljaris
    titles: {cze: Solaris, eng: Solaris}
    language: rus
    date: "1972"
    type: moving_image
    form: film
    roles: {director_of: [tarkovskij-andrej-arsenjevic]}
    genres: [hrane-filmy, science-fiction]
    subjects: [mimozemsky-zivot, vina]
    summary: Psycholog Kelvin se na vesmírné stanici setkává se svou mrtvou ženou. Pomalý film o svědomí a stesku po Zemi.
    expressions:
      - title: Solaris
        language: rus
        type: moving_image
        version: s anglickými titulky
        roles: {actor_in: [banionis-donatas]}
        editions:
          - {place: New York, publisher: The Criterion Collection, date: "2011", type: film, medium: blu_ray, copies: 1}

  jmeno-ruze-film:
    title: The Name of the Rose
    nonfiling: 4
    titles: {cze: Jméno růže}
    language: eng
    date: "1986"
    type: moving_image
    form: film
    roles: {director_of: [annaud-jean-jacques]}
    genres: [hrane-filmy, detektivky]
    subjects: [klastery, vrazdy, stredovek]
    summary: Ponurá středověká detektivka podle Ecova románu.
    expressions:
      - language: eng
        type: moving_image
        roles: {actor_in: [connery-sean, slater-christian]}
        editions:
          - {publisher: Warner Home Video, date: "2004", type: film, medium: dvd, copies: 1}

relations:
  - [rusalka, has_libretto, rusalka-libreto]
  - [ma-vlast, has_part, vltava]
  - [vec-makropulos, has_musical_setting, vec-makropulos-opera]
  - [obrazky-klavir, has_arrangement, obrazky-ravel]
  - [romeo-and-juliet, has_adaptation, romeo-and-juliet-zeffirelli]
  - [romeo-and-juliet, has_adaptation, romeo-and-juliet-luhrmann]
  - [romeo-and-juliet, has_adaptation, romeo-and-juliet-prokofjev]
  - [romeo-and-juliet, has_adaptation, west-side-story]
  - [west-side-story, has_adaptation, west-side-story-film]
  - [krakatit, has_adaptation, krakatit-film]
  - [bila-nemoc, has_adaptation, bila-nemoc-film]
  - [svejk, has_adaptation, svejk-film]
  - [babicka, has_adaptation, babicka-film]
  - [ostre-sledovane-vlaky, has_adaptation, ostre-sledovane-vlaky-film]
  - [spalovac-mrtvol, has_adaptation, spalovac-mrtvol-film]
  - [solaris, has_adaptation, solaris-film]
  - [jmeno-ruze, has_adaptation, jmeno-ruze-film]
  - [lennon-john, member_of, beatles]
  - [mccartney-paul, member_of, beatles]
  - [harrison-george, member_of, beatles]
  - [starr-ringo, member_of, beatles]
  - [lennon-john, collaborates_with, mccartney-paul]
  - [hrabal-bohumil, collaborates_with, menzel-jiri]
  - [kubelik-jan, parent_of, kubelik-rafael]
