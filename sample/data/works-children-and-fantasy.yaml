# Sample data: children's books and fantasy.
# The library's copies are invented.

works:
  maly-princ:
    title: Le Petit Prince
    nonfiling: 3
    titles: {cze: Malý princ, eng: The Little Prince}
    language: fre
    date: "1943"
    form: fairy_tale
    roles: {author_of: [saint-exupery-antoine-de]}
    genres: [pohadky, knihy-pro-deti]
    subjects: [pratelstvi, laska, samota]
    summary: Letec ztroskotaný na Sahaře potká chlapce z malé planetky, který ho naučí dívat se srdcem.
    expressions:
      - key: maly-princ-fre
        language: fre
        roles: {illustrator_of: [saint-exupery-antoine-de]}
        editions:
          - {place: New York, publisher: Reynal & Hitchcock, date: "1943", copies: 0, in_house: 1}
          - {place: Paris, publisher: Gallimard, date: "1999", series: Folio, copies: 1}
      - key: maly-princ-cze-stavinohova
        title: Malý princ
        language: cze
        roles: {translator_of: [stavinohova-zdenka]}
        editions:
          - {place: Praha, publisher: Státní nakladatelství dětské knihy, date: "1959", copies: 1}
          - {place: Praha, publisher: Albatros, copies: 3}
      - key: maly-princ-eng-woods
        title: The Little Prince
        nonfiling: 4
        language: eng
        roles: {translator_of: [woods-katherine]}
        editions:
          - {place: New York, publisher: Reynal & Hitchcock, date: "1943", copies: 2}
      - key: maly-princ-eng-howard
        title: The Little Prince
        nonfiling: 4
        language: eng
        roles: {translator_of: [howard-richard]}
        editions:
          - {place: San Diego, publisher: Harcourt, date: "2000", copies: 2}

  alenka:
    title: Alice's Adventures in Wonderland
    titles: {cze: Alenka v kraji divů}
    language: eng
    date: "1865"
    form: fairy_tale
    roles: {author_of: [carroll-lewis]}
    genres: [pohadky, knihy-pro-deti]
    subjects: [sny, detstvi]
    summary: Alenka spadne králičí norou do světa, kde neplatí logika ani dobré vychování.
    expressions:
      - key: alenka-eng
        language: eng
        roles: {illustrator_of: [tenniel-john]}
        editions:
          - {place: London, publisher: Macmillan, date: "1865", copies: 0, in_house: 1}
      - key: alenka-cze-cisar
        title: Alenčina dobrodružství v říši divů
        language: cze
        roles: {translator_of: [cisar-jaroslav]}
        editions:
          - {place: Praha, publisher: Fr. Borový, date: "1931", copies: 2}
      - key: alenka-cze-skoumal
        title: Alenka v kraji divů
        language: cze
        roles: {translator_of: [skoumal-aloys, skoumalova-hana]}
        editions:
          - {title: Alenka v kraji divů a za zrcadlem, place: Praha, publisher: Státní nakladatelství dětské knihy, date: "1961", copies: 2}

  hobit:
    title: The Hobbit
    nonfiling: 4
    titles: {cze: Hobit}
    language: eng
    date: "1937"
    form: novel
    roles: {author_of: [tolkien-j-r-r]}
    genres: [fantasy, knihy-pro-deti]
    subjects: [draci, stredozem]
    summary: Pohodlný Bilbo Pytlík se vydá s trpaslíky pro poklad, který hlídá drak Šmak, a cestou najde podivný prsten.
    expressions:
      - key: hobit-1937
        language: eng
        version: původní znění
        date: "1937"
        editions:
          - {place: London, publisher: George Allen & Unwin, date: "1937", copies: 0, in_house: 1}
      - key: hobit-revised
        language: eng
        version: přepracované znění
        editions:
          - {edition: 2nd edition, place: London, publisher: George Allen & Unwin, date: "1951", copies: 1}
      - key: hobit-cze-vrba
        title: Hobit aneb Cesta tam a zase zpátky
        language: cze
        roles: {translator_of: [vrba-frantisek]}
        editions:
          - {place: Praha, publisher: Odeon, date: "1979", copies: 3}

  pan-prstenu:
    title: The Lord of the Rings
    nonfiling: 4
    titles: {cze: Pán prstenů}
    language: eng
    date: "1954-1955"
    form: novel
    roles: {author_of: [tolkien-j-r-r]}
    genres: [fantasy]
    subjects: [stredozem, valka, pratelstvi]
    summary: Hobit Frodo nese Prsten moci do Mordoru, aby ho zničil, zatímco svobodné národy Středozemě čelí Sauronovi.
    expressions:
      - key: pan-prstenu-eng
        language: eng
        roles: {illustrator_of: [lee-alan]}
        editions:
          - {place: London, publisher: HarperCollins, date: "1991", copies: 1}
      - key: pan-prstenu-cze-posustova
        title: Pán prstenů
        language: cze
        roles: {translator_of: [posustova-stanislava]}
        editions:
          - {place: Praha, publisher: Mladá fronta, date: "1990-1992", extent: 3 svazky, copies: 2}

  spolecenstvo-prstenu:
    title: The Fellowship of the Ring
    nonfiling: 4
    titles: {cze: Společenstvo Prstenu}
    language: eng
    date: "1954"
    form: novel
    roles: {author_of: [tolkien-j-r-r]}
    genres: [fantasy]
    subjects: [stredozem, pratelstvi]
    summary: Frodo opouští Kraj a v Roklince získává osm druhů pro cestu k Hoře osudu.
    expressions:
      - key: spolecenstvo-prstenu-eng
        language: eng
        editions:
          - {place: London, publisher: George Allen & Unwin, date: "1954", copies: 1}
      - key: spolecenstvo-prstenu-cze-posustova
        title: Společenstvo Prstenu
        language: cze
        roles: {translator_of: [posustova-stanislava]}
        editions:
          - {place: Praha, publisher: Mladá fronta, date: "1990", copies: 3}

  dve-veze:
    title: The Two Towers
    nonfiling: 4
    titles: {cze: Dvě věže}
    language: eng
    date: "1954"
    form: novel
    roles: {author_of: [tolkien-j-r-r]}
    genres: [fantasy]
    subjects: [stredozem, valka]
    summary: Společenstvo se rozpadlo. Rohan bojuje se Sarumanem a Froda se Samem vede k Mordoru Glum.
    expressions:
      - key: dve-veze-eng
        language: eng
        editions:
          - {place: London, publisher: George Allen & Unwin, date: "1954", copies: 1}
      - key: dve-veze-cze-posustova
        title: Dvě věže
        language: cze
        roles: {translator_of: [posustova-stanislava]}
        editions:
          - {place: Praha, publisher: Mladá fronta, date: "1991", copies: 2}

  navrat-krale:
    title: The Return of the King
    nonfiling: 4
    titles: {cze: Návrat krále}
    language: eng
    date: "1955"
    form: novel
    roles: {author_of: [tolkien-j-r-r]}
    genres: [fantasy]
    subjects: [stredozem, valka]
    summary: Válka o Prsten vrcholí před branami Minas Tirith a Frodo z posledních sil stoupá na Horu osudu.
    expressions:
      - key: navrat-krale-eng
        language: eng
        editions:
          - {place: London, publisher: George Allen & Unwin, date: "1955", copies: 2}
      - key: navrat-krale-cze-posustova
        title: Návrat krále
        language: cze
        roles: {translator_of: [posustova-stanislava]}
        editions:
          - {place: Praha, publisher: Mladá fronta, date: "1992", copies: 2}

  harry-potter-1:
    title: Harry Potter and the Philosopher's Stone
    titles: {cze: Harry Potter a Kámen mudrců}
    language: eng
    date: "1997"
    form: novel
    roles: {author_of: [rowling-j-k]}
    genres: [fantasy, knihy-pro-deti]
    subjects: [carodejove, skoly, pratelstvi]
    summary: Sirotek Harry se v jedenácti letech dozví, že je kouzelník, a nastoupí do školy v Bradavicích.
    expressions:
      - key: harry-potter-1-eng
        language: eng
        editions:
          - {place: London, publisher: Bloomsbury, date: "1997", copies: 1}
      - key: harry-potter-1-cze-medek
        title: Harry Potter a Kámen mudrců
        language: cze
        roles: {translator_of: [medek-vladimir]}
        editions:
          - {place: Praha, publisher: Albatros, date: "2000", copies: 3}
      - key: harry-potter-1-ger-fritz
        title: Harry Potter und der Stein der Weisen
        language: ger
        roles: {translator_of: [fritz-klaus]}
        editions:
          - {place: Hamburg, publisher: Carlsen, date: "1998", copies: 2}
      - language: eng
        type: spoken_word
        roles: {narrator_of: [fry-stephen]}
        editions:
          - {place: London, publisher: Bloomsbury, type: audiobook, medium: audio_cd, copies: 1}

  harry-potter-2:
    title: Harry Potter and the Chamber of Secrets
    titles: {cze: Harry Potter a Tajemná komnata}
    language: eng
    date: "1998"
    form: novel
    roles: {author_of: [rowling-j-k]}
    genres: [fantasy, knihy-pro-deti]
    subjects: [carodejove, skoly]
    summary: V Bradavicích někdo otevřel Tajemnou komnatu a na chodbách přibývá zkamenělých žáků.
    expressions:
      - key: harry-potter-2-eng
        language: eng
        editions:
          - {place: London, publisher: Bloomsbury, date: "1998", copies: 1}
      - key: harry-potter-2-cze-medek
        title: Harry Potter a Tajemná komnata
        language: cze
        roles: {translator_of: [medek-vladimir]}
        editions:
          - {place: Praha, publisher: Albatros, date: "2000", copies: 3}

  pipi:
    title: Pippi Långstrump
    titles: {cze: Pipi Dlouhá punčocha, eng: Pippi Longstocking}
    language: swe
    date: "1945"
    form: novel
    roles: {author_of: [lindgren-astrid]}
    genres: [knihy-pro-deti]
    subjects: [detstvi, pratelstvi]
    summary: Nejsilnější holčička na světě bydlí sama s koněm a opičkou a z pravidel dospělých si nic nedělá.
    expressions:
      - key: pipi-swe
        language: swe
        editions:
          - {place: Stockholm, publisher: Rabén & Sjögren, date: "1945", copies: 2}
      - key: pipi-cze-vohryzek
        title: Pipi Dlouhá punčocha
        language: cze
        roles: {translator_of: [vohryzek-josef]}
        editions:
          - {place: Praha, publisher: Albatros, copies: 3}
      - key: pipi-eng-lamborn
        title: Pippi Longstocking
        language: eng
        roles: {translator_of: [lamborn-florence]}
        editions:
          - {place: New York, publisher: Viking Press, date: "1950", copies: 1}

  medvidek-pu:
    title: Winnie-the-Pooh
    titles: {cze: Medvídek Pú}
    language: eng
    date: "1926"
    form: fairy_tale
    roles: {author_of: [milne-a-a]}
    genres: [pohadky, knihy-pro-deti]
    subjects: [hracky, pratelstvi]
    summary: Příhody medvídka s malým rozumem a velkou chutí na med, Prasátka, Ijáčka a Kryštůfka Robina.
    expressions:
      - key: medvidek-pu-eng
        language: eng
        roles: {illustrator_of: [shepard-ernest-h]}
        editions:
          - {place: London, publisher: Methuen, date: "1926", copies: 1}
      - key: medvidek-pu-cze-skoumalova
        title: Medvídek Pú
        language: cze
        roles: {translator_of: [skoumalova-hana]}
        editions:
          - {place: Praha, publisher: Albatros, copies: 3}
      - key: medvidek-pu-lat-lenard
        title: Winnie ille Pu
        language: lat
        roles: {translator_of: [lenard-alexander]}
        editions:
          - {place: New York, publisher: E. P. Dutton, date: "1960", copies: 2}

  robinson-crusoe:
    title: Robinson Crusoe
    language: eng
    date: "1719"
    form: novel
    roles: {author_of: [defoe-daniel]}
    genres: [dobrodruzne-romany]
    subjects: [moreplavba, samota]
    summary: Trosečník stráví osmadvacet let na pustém ostrově a vlastníma rukama si tam vybuduje domov.
    expressions:
      - language: eng
        editions:
          - {place: London, publisher: W. Taylor, date: "1719", type: old_print, copies: 0, in_house: 1}
          - {place: London, publisher: Penguin Books, series: Penguin Classics, copies: 1}

  robinson-crusoe-pleva:
    title: Robinson Crusoe
    language: cze
    date: "1956"
    form: novel
    roles: {author_of: [pleva-josef-veromir]}
    genres: [dobrodruzne-romany, knihy-pro-deti]
    subjects: [moreplavba, samota]
    summary: Volné převyprávění Defoeova románu pro děti, které zdůrazňuje trosečníkovu vynalézavost a práci.
    expressions:
      - language: cze
        roles: {illustrator_of: [burian-zdenek]}
        editions:
          - {place: Praha, publisher: Státní nakladatelství dětské knihy, date: "1956", copies: 3}

relations:
  - [maly-princ-fre, has_translation, maly-princ-cze-stavinohova]
  - [maly-princ-fre, has_translation, maly-princ-eng-woods]
  - [maly-princ-fre, has_translation, maly-princ-eng-howard]
  - [alenka-eng, has_translation, alenka-cze-cisar]
  - [alenka-eng, has_translation, alenka-cze-skoumal]
  - [hobit-revised, has_translation, hobit-cze-vrba]
  - [pan-prstenu-eng, has_translation, pan-prstenu-cze-posustova]
  - [spolecenstvo-prstenu-eng, has_translation, spolecenstvo-prstenu-cze-posustova]
  - [dve-veze-eng, has_translation, dve-veze-cze-posustova]
  - [navrat-krale-eng, has_translation, navrat-krale-cze-posustova]
  - [harry-potter-1-eng, has_translation, harry-potter-1-cze-medek]
  - [harry-potter-1-eng, has_translation, harry-potter-1-ger-fritz]
  - [harry-potter-2-eng, has_translation, harry-potter-2-cze-medek]
  - [pipi-swe, has_translation, pipi-cze-vohryzek]
  - [pipi-swe, has_translation, pipi-eng-lamborn]
  - [medvidek-pu-eng, has_translation, medvidek-pu-cze-skoumalova]
  - [medvidek-pu-eng, has_translation, medvidek-pu-lat-lenard]
  - [dodgson-charles-lutwidge, has_pseudonym, carroll-lewis]
  - [hobit-1937, has_revision, hobit-revised]
  - [hobit, has_successor, pan-prstenu]
  - [pan-prstenu, has_part, spolecenstvo-prstenu]
  - [pan-prstenu, has_part, dve-veze]
  - [pan-prstenu, has_part, navrat-krale]
  - [spolecenstvo-prstenu, has_successor, dve-veze]
  - [dve-veze, has_successor, navrat-krale]
  - [harry-potter-1, has_successor, harry-potter-2]
  - [robinson-crusoe, has_adaptation, robinson-crusoe-pleva]
