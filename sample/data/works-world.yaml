# Sample data: world classics.
# The library's copies are invented.

works:
  bozska-komedie:
    title: La Divina Commedia
    nonfiling: 3
    titles: {cze: Božská komedie, eng: The Divine Comedy}
    language: ita
    date: "1307-1321"
    form: epic
    roles: {author_of: [dante-alighieri]}
    genres: [eposy, alegorie]
    subjects: [peklo, ocistec, raj]
    summary: Básník putuje s Vergiliem peklem a očistcem a s Beatricí stoupá do ráje. Cestou potkává postavy dávných dějin i své současníky.
    expressions:
      - key: bozska-komedie-ita
        language: ita
        editions:
          - {place: Foligno, publisher: Johann Numeister, date: "1472", type: old_print, copies: 0, in_house: 1}
      - title: La Commedia secondo l'antica vulgata
        nonfiling: 3
        language: ita
        version: kritické vydání
        roles: {editor_of: [petrocchi-giorgio]}
        editions:
          - {place: Milano, publisher: Mondadori, date: "1966-1967", extent: 4 svazky, copies: 1}
      - key: bozska-komedie-cze-mikes
        title: Božská komedie
        language: cze
        roles: {translator_of: [mikes-vladimir]}
        editions:
          - {key: bozska-komedie-academia-2009, place: Praha, publisher: Academia, date: "2009", copies: 3, in_house: 1}
      - key: bozska-komedie-cze-babler
        title: Božská komedie
        language: cze
        roles: {translator_of: [babler-otto-frantisek, zahradnicek-jan]}
        editions:
          - {place: Praha, publisher: Vyšehrad, date: "1952", copies: 1}
          - {place: Praha, publisher: Odeon, date: "1989", copies: 1}
      - key: bozska-komedie-cze-vrchlicky
        title: Božská komedie
        language: cze
        date: "1879-1882"
        roles: {translator_of: [vrchlicky-jaroslav]}
        editions:
          - {place: Praha, publisher: J. Otto, copies: 1}
      - key: bozska-komedie-eng-longfellow
        title: The Divine Comedy
        nonfiling: 4
        language: eng
        roles: {translator_of: [longfellow-henry-wadsworth]}
        editions:
          - {place: Boston, publisher: Ticknor and Fields, date: "1867", copies: 1}

  dante-peklo:
    title: Inferno
    titles: {cze: Peklo}
    language: ita
    date: 14. století
    form: epic
    roles: {author_of: [dante-alighieri]}
    genres: [eposy]
    subjects: [peklo, vina]
    summary: 'První část Božské komedie: sestup devíti kruhy pekla, kde trest každého hříšníka odpovídá jeho vině.'
    expressions:
      - key: dante-peklo-ita
        language: ita
      - key: dante-peklo-cze-mikes
        title: Peklo
        language: cze
        roles: {translator_of: [mikes-vladimir]}
        editions:
          - {place: Praha, copies: 2}
      - key: dante-peklo-eng-pinsky
        title: The Inferno of Dante
        nonfiling: 4
        language: eng
        roles: {translator_of: [pinsky-robert]}
        editions:
          - {place: New York, publisher: "Farrar, Straus and Giroux", date: "1994", copies: 2}

  romeo-and-juliet:
    title: Romeo and Juliet
    titles: {cze: Romeo a Julie}
    language: eng
    date: "asi 1595"
    form: play
    roles: {author_of: [shakespeare-william]}
    genres: [tragedie]
    subjects: [laska, verona, rodina, smrt]
    summary: Děti dvou znepřátelených veronských rodů se do sebe zamilují a tajně se vezmou. Rodiče usmíří až jejich smrt.
    expressions:
      - key: romeo-and-juliet-eng
        language: eng
        roles: {editor_of: [weis-rene]}
        editions:
          - {place: London, publisher: Bloomsbury, date: "2012", series: The Arden Shakespeare, copies: 1}
      - key: romeo-and-juliet-cze-sladek
        title: Romeo a Julie
        language: cze
        roles: {translator_of: [sladek-josef-vaclav]}
        editions:
          - {place: Praha, publisher: J. Otto, copies: 1}
          - {place: Praha, publisher: Městská knihovna v Praze, type: ebook, medium: online, copies: 0}
      - key: romeo-and-juliet-cze-saudek
        title: Romeo a Julie
        language: cze
        roles: {translator_of: [saudek-erik-adolf]}
        editions:
          - {place: Praha, copies: 1}
      - key: romeo-and-juliet-cze-topol
        title: Romeo a Julie
        language: cze
        date: "1963"
        roles: {translator_of: [topol-josef]}
        editions:
          - {place: Praha, publisher: Orbis, date: "1964", copies: 1}
      - key: romeo-and-juliet-cze-hilsky
        title: Romeo a Julie
        language: cze
        roles: {translator_of: [hilsky-martin]}
        editions:
          - {place: Brno, publisher: Atlantis, copies: 3}
      - key: romeo-and-juliet-cze-josek
        title: Romeo a Julie
        language: cze
        roles: {translator_of: [josek-jiri]}
        editions:
          - {place: Praha, publisher: Romeo, copies: 2}
      - key: romeo-and-juliet-ger-schlegel
        title: Romeo und Julia
        language: ger
        date: "1797"
        roles: {translator_of: [schlegel-august-wilhelm]}
        editions:
          - {place: Stuttgart, publisher: Reclam, copies: 1}

  hamlet:
    title: Hamlet
    language: eng
    date: "asi 1600"
    form: play
    roles: {author_of: [shakespeare-william]}
    genres: [tragedie]
    subjects: [pomsta, smrt]
    summary: Dánský princ se od ducha dozví, že jeho otce zavraždil strýc Claudius, a váhá, zda a jak se pomstít.
    expressions:
      - key: hamlet-eng
        language: eng
        roles: {editor_of: [jenkins-harold]}
        editions:
          - {place: London, publisher: Methuen, date: "1982", series: The Arden Shakespeare, copies: 2}
      - key: hamlet-cze-hilsky
        language: cze
        roles: {translator_of: [hilsky-martin]}
        editions:
          - {place: Brno, publisher: Atlantis, copies: 1}
      - key: hamlet-cze-josek
        language: cze
        roles: {translator_of: [josek-jiri]}
        editions:
          - {place: Praha, publisher: Romeo, date: "1999", copies: 1}

  odysseia:
    title: Odysseia
    titles: {eng: The Odyssey}
    language: grc
    date: 8. století př. Kr.
    form: epic
    roles: {author_of: [homer]}
    genres: [eposy]
    subjects: [recka-mytologie, moreplavba, starovek]
    summary: Ithacký král se deset let vrací z trojské války domů, kde se zatím nápadníci ucházejí o jeho ženu.
    expressions:
      - key: odysseia-grc
        language: grc
      - key: odysseia-cze-vanorny
        language: cze
        roles: {translator_of: [vanorny-otmar]}
        editions:
          - {place: Praha, publisher: Jan Laichter, copies: 1}
      - key: odysseia-cze-mertlik
        title: Odyssea
        language: cze
        roles: {translator_of: [mertlik-rudolf]}
        editions:
          - {place: Praha, publisher: Odeon, date: "1984", copies: 1}
      - key: odysseia-eng-fagles
        title: The Odyssey
        nonfiling: 4
        language: eng
        roles: {translator_of: [fagles-robert]}
        editions:
          - {place: New York, publisher: Viking, date: "1996", copies: 1}

  ulysses:
    title: Ulysses
    titles: {cze: Odysseus}
    language: eng
    date: "1922"
    form: novel
    roles: {author_of: [joyce-james]}
    genres: [romany]
    subjects: [dublin, rodina]
    summary: Jediný červnový den Leopolda Blooma v Dublinu, vyprávěný mnoha styly jako novodobá odysea.
    expressions:
      - key: ulysses-eng
        language: eng
        editions:
          - {place: Paris, publisher: Shakespeare and Company, date: "1922", copies: 0, in_house: 1}
      - key: ulysses-cze-skoumal
        title: Odysseus
        language: cze
        roles: {translator_of: [skoumal-aloys]}
        editions:
          - {place: Praha, publisher: Odeon, date: "1976", copies: 1}
          - {place: Praha, publisher: Argo, date: "1993", copies: 1}

  don-quijote:
    title: El ingenioso hidalgo don Quijote de la Mancha
    nonfiling: 3
    titles: {cze: Důmyslný rytíř don Quijote de la Mancha, eng: Don Quixote}
    language: spa
    date: "1605-1615"
    form: novel
    roles: {author_of: [cervantes-saavedra-miguel-de]}
    genres: [romany, satiry]
    subjects: [rytiri, spanelsko, knihy]
    summary: Zchudlý šlechtic se pomátne z četby rytířských románů a vyjede se Sanchem Panzou napravovat křivdy.
    expressions:
      - key: don-quijote-spa
        language: spa
        roles: {editor_of: [rico-francisco]}
        editions:
          - {title: Don Quijote de la Mancha, place: Madrid, publisher: Alfaguara, date: "2004", copies: 1}
      - key: don-quijote-cze-smid
        title: Důmyslný rytíř don Quijote de la Mancha
        language: cze
        roles: {translator_of: [smid-zdenek]}
        editions:
          - {place: Praha, copies: 1}
      - key: don-quijote-eng-grossman
        title: Don Quixote
        language: eng
        roles: {translator_of: [grossman-edith]}
        editions:
          - {place: New York, publisher: Ecco, date: "2003", copies: 1}

  proces:
    title: Der Process
    nonfiling: 4
    titles: {cze: Proces, eng: The Trial}
    language: ger
    date: "1914-1915"
    form: novel
    roles: {author_of: [kafka-franz]}
    genres: [romany]
    subjects: [soudni-procesy, vina, byrokracie]
    summary: Josef K. je jednoho rána zatčen a až do konce se nedozví, z čeho ho nedostupný soud viní.
    expressions:
      - key: proces-ger
        title: Der Prozess
        nonfiling: 4
        language: ger
        roles: {editor_of: [brod-max]}
        editions:
          - {place: Berlin, publisher: Die Schmiede, date: "1925", copies: 2}
      - key: proces-cze-eisner
        title: Proces
        language: cze
        roles: {translator_of: [eisner-pavel]}
        editions:
          - {place: Praha, publisher: Československý spisovatel, date: "1958", copies: 3}
      - key: proces-eng-muir
        title: The Trial
        nonfiling: 4
        language: eng
        roles: {translator_of: [muir-willa, muir-edwin]}
        editions:
          - {place: London, publisher: Victor Gollancz, date: "1937", copies: 2}

  zlocin-a-trest:
    title: Prestuplenije i nakazanije
    titles: {cze: Zločin a trest, eng: Crime and Punishment}
    language: rus
    date: "1866"
    form: novel
    roles: {author_of: [dostojevskij-fjodor-michajlovic]}
    genres: [romany]
    subjects: [vrazdy, vina, petrohrad, chudoba]
    summary: Chudý student Raskolnikov zabije lichvářku, aby si dokázal svou výjimečnost, ale svědomí ho dovede k přiznání.
    expressions:
      - key: zlocin-a-trest-rus
        language: rus
      - key: zlocin-a-trest-cze-hulak
        title: Zločin a trest
        language: cze
        roles: {translator_of: [hulak-jaroslav]}
        editions:
          - {place: Praha, copies: 3}
      - key: zlocin-a-trest-eng-garnett
        title: Crime and Punishment
        language: eng
        roles: {translator_of: [garnett-constance]}
        editions:
          - {place: London, publisher: William Heinemann, date: "1914", copies: 1}

  mistr-a-marketka:
    title: Master i Margarita
    titles: {cze: Mistr a Markétka, eng: The Master and Margarita}
    language: rus
    date: "1928-1940"
    form: novel
    roles: {author_of: [bulgakov-michail-afanasjevic]}
    genres: [romany, satiry]
    subjects: [moskva, dabel, laska]
    summary: Do sovětské Moskvy zavítá ďábel se svou družinou a ujme se spisovatele, kterého zničil román o Pilátovi.
    expressions:
      - key: mistr-a-marketka-rus
        language: rus
      - key: mistr-a-marketka-cze-moravkova
        title: Mistr a Markétka
        language: cze
        roles: {translator_of: [moravkova-alena]}
        editions:
          - {place: Praha, publisher: Odeon, date: "1969", copies: 2}
      - key: mistr-a-marketka-cze-dvorak
        title: Mistr a Markétka
        language: cze
        roles: {translator_of: [dvorak-libor]}
        editions:
          - {place: Praha, publisher: Odeon, copies: 2}

  pride-and-prejudice:
    title: Pride and Prejudice
    titles: {cze: Pýcha a předsudek}
    language: eng
    date: "1813"
    form: novel
    roles: {author_of: [austen-jane]}
    genres: [romany]
    subjects: [laska, rodina, anglie]
    summary: Bystrá Elizabeth Bennetová a odměřený pan Darcy musejí oba překonat první dojem, než k sobě najdou cestu.
    expressions:
      - key: pride-and-prejudice-eng
        language: eng
        editions:
          - {place: London, publisher: T. Egerton, date: "1813", copies: 0, in_house: 1}
          - {place: London, publisher: Penguin Books, date: "2003", series: Penguin Classics, copies: 1}
      - key: pride-and-prejudice-cze-kondrysova
        title: Pýcha a předsudek
        language: cze
        roles: {translator_of: [kondrysova-eva]}
        editions:
          - {place: Praha, publisher: Academia, copies: 3}

  pride-and-prejudice-and-zombies:
    title: Pride and Prejudice and Zombies
    titles: {cze: "Pýcha, předsudek a zombie"}
    language: eng
    date: "2009"
    form: novel
    roles: {author_of: [grahame-smith-seth, austen-jane]}
    genres: [parodie, horory]
    subjects: [nadprirozene-bytosti, anglie]
    summary: Sestry Bennetovy mezi plesy a námluvami kosí nemrtvé, kteří zaplavili anglický venkov.
    expressions:
      - language: eng
        editions:
          - {place: Philadelphia, publisher: Quirk Books, date: "2009", copies: 2}

  nineteen-eighty-four:
    title: Nineteen Eighty-Four
    titles: {cze: "1984"}
    language: eng
    date: "1949"
    form: novel
    roles: {author_of: [orwell-george]}
    genres: [antiutopie]
    subjects: [totalitarismus, cenzura, londyn]
    summary: Winston Smith přepisuje ve službách Strany minulost a pokusí se o vzpouru, která začíná deníkem a láskou.
    expressions:
      - key: nineteen-eighty-four-eng
        language: eng
        editions:
          - {place: London, publisher: Secker & Warburg, date: "1949", copies: 1}
      - key: nineteen-eighty-four-cze-simeckova
        title: "1984"
        language: cze
        roles: {translator_of: [simeckova-eva]}
        editions:
          - {place: Köln, publisher: Index, date: "1984", copies: 1}
          - {place: Praha, publisher: Naše vojsko, date: "1991", copies: 3}

  animal-farm:
    title: Animal Farm
    titles: {cze: Farma zvířat}
    language: eng
    date: "1945"
    form: novel
    roles: {author_of: [orwell-george]}
    genres: [satiry, alegorie]
    subjects: [totalitarismus, zvirata]
    summary: Zvířata vyženou farmáře a chtějí žít v rovnosti. Vlády se však chopí prasata.
    expressions:
      - key: animal-farm-eng
        language: eng
        editions:
          - {place: London, publisher: Secker & Warburg, date: "1945", copies: 1}
      - key: animal-farm-cze-gossel
        title: Farma zvířat
        language: cze
        roles: {translator_of: [gossel-gabriel]}
        editions:
          - {place: Praha, publisher: Práce, date: "1991", copies: 3}

  sto-roku-samoty:
    title: Cien años de soledad
    titles: {cze: Sto roků samoty, eng: One Hundred Years of Solitude}
    language: spa
    date: "1967"
    form: novel
    roles: {author_of: [garcia-marquez-gabriel]}
    genres: [romany]
    subjects: [rodina, samota]
    summary: Kronika rodu Buendíů a městečka Maconda, kde jsou zázraky stejně všední jako občanské války.
    expressions:
      - key: sto-roku-samoty-spa
        language: spa
        editions:
          - {place: Buenos Aires, publisher: Sudamericana, date: "1967", copies: 1}
      - key: sto-roku-samoty-cze-medek
        title: Sto roků samoty
        language: cze
        roles: {translator_of: [medek-vladimir]}
        editions:
          - {place: Praha, publisher: Odeon, date: "1971", copies: 2}
      - key: sto-roku-samoty-eng-rabassa
        title: One Hundred Years of Solitude
        language: eng
        roles: {translator_of: [rabassa-gregory]}
        editions:
          - {place: New York, publisher: Harper & Row, date: "1970", copies: 1}

  schweyk-im-zweiten-weltkrieg:
    title: Schweyk im Zweiten Weltkrieg
    titles: {cze: Švejk za druhé světové války}
    language: ger
    date: "1943"
    form: play
    roles: {author_of: [brecht-bertolt]}
    genres: [komedie, satiry]
    subjects: [druha-svetova-valka, vojaci, praha]
    summary: Haškův hrdina se ocitá v okupované Praze a nakonec i ve sněhu na cestě ke Stalingradu.
    expressions:
      - language: ger
        editions:
          - {place: Frankfurt am Main, publisher: Suhrkamp, copies: 0}

relations:
  - [bozska-komedie-ita, has_translation, bozska-komedie-cze-mikes]
  - [bozska-komedie-ita, has_translation, bozska-komedie-cze-babler]
  - [bozska-komedie-ita, has_translation, bozska-komedie-cze-vrchlicky]
  - [bozska-komedie-ita, has_translation, bozska-komedie-eng-longfellow]
  - [dante-peklo-ita, has_translation, dante-peklo-cze-mikes]
  - [dante-peklo-ita, has_translation, dante-peklo-eng-pinsky]
  - [romeo-and-juliet-eng, has_translation, romeo-and-juliet-cze-sladek]
  - [romeo-and-juliet-eng, has_translation, romeo-and-juliet-cze-saudek]
  - [romeo-and-juliet-eng, has_translation, romeo-and-juliet-cze-topol]
  - [romeo-and-juliet-eng, has_translation, romeo-and-juliet-cze-hilsky]
  - [romeo-and-juliet-eng, has_translation, romeo-and-juliet-cze-josek]
  - [romeo-and-juliet-eng, has_translation, romeo-and-juliet-ger-schlegel]
  - [hamlet-eng, has_translation, hamlet-cze-hilsky]
  - [hamlet-eng, has_translation, hamlet-cze-josek]
  - [odysseia-grc, has_translation, odysseia-cze-vanorny]
  - [odysseia-grc, has_translation, odysseia-cze-mertlik]
  - [odysseia-grc, has_translation, odysseia-eng-fagles]
  - [ulysses-eng, has_translation, ulysses-cze-skoumal]
  - [don-quijote-spa, has_translation, don-quijote-cze-smid]
  - [don-quijote-spa, has_translation, don-quijote-eng-grossman]
  - [proces-ger, has_translation, proces-cze-eisner]
  - [proces-ger, has_translation, proces-eng-muir]
  - [zlocin-a-trest-rus, has_translation, zlocin-a-trest-cze-hulak]
  - [zlocin-a-trest-rus, has_translation, zlocin-a-trest-eng-garnett]
  - [mistr-a-marketka-rus, has_translation, mistr-a-marketka-cze-moravkova]
  - [mistr-a-marketka-rus, has_translation, mistr-a-marketka-cze-dvorak]
  - [pride-and-prejudice-eng, has_translation, pride-and-prejudice-cze-kondrysova]
  - [nineteen-eighty-four-eng, has_translation, nineteen-eighty-four-cze-simeckova]
  - [animal-farm-eng, has_translation, animal-farm-cze-gossel]
  - [sto-roku-samoty-spa, has_translation, sto-roku-samoty-cze-medek]
  - [sto-roku-samoty-spa, has_translation, sto-roku-samoty-eng-rabassa]
  - [bozska-komedie, has_part, dante-peklo]
  - [academia, publisher_of, bozska-komedie-academia-2009]
  - [frida-emil, has_pseudonym, vrchlicky-jaroslav]
  - [blair-eric-arthur, has_pseudonym, orwell-george]
  - [ulysses, based_on, odysseia]
  - [pride-and-prejudice, has_parody, pride-and-prejudice-and-zombies]
  - [svejk, has_dramatization, schweyk-im-zweiten-weltkrieg]
