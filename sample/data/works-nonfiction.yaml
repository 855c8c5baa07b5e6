# Sample data: non-fiction, maps and serials.
# The library's copies are invented.

works:
  ddc:
    title: Dewey Decimal Classification
    titles: {cze: Deweyho desetinné třídění}
    language: eng
    date: "1876"
    form: classification
    roles: {concept_author_of: [dewey-melvil]}
    genres: [klasifikacni-schemata]
    subjects: [klasifikace, knihovny]
    summary: Univerzální knihovnické třídění, které dělí poznání do deseti hlavních tříd a každou z nich dále po deseti.
    expressions:
      - key: ddc-1876
        title: A Classification and Subject Index for Cataloguing and Arranging the Books and Pamphlets of a Library
        nonfiling: 2
        language: eng
        version: původní znění
        date: "1876"
        editions:
          - {key: ddc-amherst-1876, place: Amherst, date: "1876", copies: 0, in_house: 1}
          - {key: ddc-facsimile-1976, edition: Facsimile reprint, publisher: Forest Press, date: "1976", copies: 1}
      - key: ddc-full
        title: Dewey Decimal Classification and Relative Index
        language: eng
        version: úplné vydání
        roles: {editor_of: [mitchell-joan-s, panzer-michael]}
        editions:
          - {key: ddc-23, edition: Ed. 23, place: Dublin (Ohio), publisher: OCLC, date: "2011", extent: 4 svazky, copies: 1, in_house: 1}
          - {key: webdewey, title: WebDewey, place: Dublin (Ohio), publisher: OCLC, type: ebook, medium: online, copies: 0}
      - key: ddc-abridged
        title: Abridged Dewey Decimal Classification and Relative Index
        language: eng
        version: zkrácené vydání
        roles: {editor_of: [mitchell-joan-s, panzer-michael]}
        editions:
          - {key: ddc-abridged-15, edition: Ed. 15, place: Dublin (Ohio), publisher: OCLC, date: "2012", extent: "lxxvii, 1228 s.", copies: 2}
      - key: ddc-ger
        title: Dewey-Dezimalklassifikation und Register
        language: ger
        version: úplné vydání
        editions:
          - {edition: DDC 22, place: München, publisher: K. G. Saur, date: "2005", extent: 4 svazky, copies: 1}

  udc:
    title: Classification décimale universelle
    titles: {cze: Mezinárodní desetinné třídění, eng: Universal Decimal Classification}
    language: fre
    date: "1905"
    form: classification
    roles: {concept_author_of: [otlet-paul, la-fontaine-henri]}
    genres: [klasifikacni-schemata]
    subjects: [klasifikace, knihovny]
    summary: Třídění odvozené z Deweyho soustavy a doplněné o pomocné znaky, jimiž lze skládat i složitá témata.
    expressions:
      - key: udc-fre
        language: fre
        editions:
          - {title: Manuel du répertoire bibliographique universel, place: Bruxelles, publisher: Institut international de bibliographie, date: "1905", copies: 0, in_house: 1}
      - key: udc-eng
        title: Universal Decimal Classification
        language: eng
        editions:
          - {place: London, publisher: British Standards Institution, date: "2005", copies: 1}
      - key: udc-cze
        title: Mezinárodní desetinné třídění
        language: cze
        editions:
          - {place: Praha, publisher: Národní knihovna České republiky, type: ebook, medium: online, copies: 0}

  dewey-beginnings:
    title: Decimal Classification Beginnings
    language: eng
    date: "1920"
    form: essay
    roles: {author_of: [dewey-melvil]}
    genres: [eseje]
    subjects: [ddc, klasifikace]
    summary: Autor po letech vzpomíná, jak ho v Amherstu napadlo řadit knihy podle desetinných čísel.
    expressions:
      - language: eng
        editions:
          - {key: dewey-beginnings-1920, date: "1920", series: Library Journal, copies: 0}
          - {key: dewey-beginnings-1990, date: "1990", series: Library Journal, copies: 1}

  frbr:
    title: Functional Requirements for Bibliographic Records
    titles: {cze: Funkční požadavky na bibliografické záznamy}
    language: eng
    date: "1998"
    form: monograph
    roles: {author_of: [ifla]}
    genres: [odborna-literatura]
    subjects: [katalogizace]
    summary: Studie, která do katalogizace zavedla rozlišení díla, vyjádření, provedení a jednotky.
    expressions:
      - key: frbr-eng
        language: eng
        editions:
          - {subtitle: final report, place: München, publisher: K. G. Saur, date: "1998", copies: 1}
      - key: frbr-cze-celbova
        title: Funkční požadavky na bibliografické záznamy
        language: cze
        roles: {translator_of: [celbova-ludmila]}
        editions:
          - {place: Praha, publisher: Národní knihovna České republiky, type: ebook, medium: online, copies: 0}

  o-vzniku-druhu:
    title: On the Origin of Species
    titles: {cze: O vzniku druhů přírodním výběrem}
    language: eng
    date: "1859"
    form: monograph
    roles: {author_of: [darwin-charles]}
    genres: [odborna-literatura]
    subjects: [evoluce]
    summary: Darwin dokládá, že druhy nejsou neměnné a že je postupně utváří přírodní výběr.
    expressions:
      - key: o-vzniku-druhu-eng
        language: eng
        editions:
          - {key: origin-1859, place: London, publisher: John Murray, date: "1859", copies: 0, in_house: 1}
          - {key: origin-1964, subtitle: a facsimile of the first edition, place: Cambridge (Massachusetts), publisher: Harvard University Press, date: "1964", copies: 1}
      - key: o-vzniku-druhu-cze-hadac
        title: O vzniku druhů přírodním výběrem
        language: cze
        roles: {translator_of: [hadac-emil, hadacova-alena]}
        editions:
          - {place: Praha, publisher: Academia, date: "2007", copies: 2}

  strucna-historie-casu:
    title: A Brief History of Time
    nonfiling: 2
    titles: {cze: Stručná historie času}
    language: eng
    date: "1988"
    form: monograph
    roles: {author_of: [hawking-stephen]}
    genres: [popularne-naucna-literatura]
    subjects: [kosmologie]
    summary: Výklad o velkém třesku, černých dírách a povaze času, který se obejde téměř bez rovnic.
    expressions:
      - key: strucna-historie-casu-eng
        language: eng
        editions:
          - {place: New York, publisher: Bantam Books, date: "1988", copies: 1}
      - key: strucna-historie-casu-cze-karas
        title: Stručná historie času
        language: cze
        roles: {translator_of: [karas-vladimir]}
        editions:
          - {place: Praha, publisher: Mladá fronta, date: "1991", series: Kolumbus, copies: 1}

  pribeh-umeni:
    title: The Story of Art
    nonfiling: 4
    titles: {cze: Příběh umění}
    language: eng
    date: "1950"
    form: monograph
    roles: {author_of: [gombrich-ernst-hans]}
    genres: [popularne-naucna-literatura]
    subjects: [malirstvi, architektura]
    summary: Dějiny výtvarného umění od jeskynních maleb po modernu, psané pro čtenáře bez předchozích znalostí.
    expressions:
      - key: pribeh-umeni-eng
        language: eng
        editions:
          - {place: London, publisher: Phaidon, date: "1950", copies: 1}
          - {edition: 16th edition, place: London, publisher: Phaidon, date: "1995", copies: 2}
      - key: pribeh-umeni-cze-tumova
        title: Příběh umění
        language: cze
        roles: {translator_of: [tumova-miroslava]}
        editions:
          - {place: Praha, publisher: Odeon, date: "1989", copies: 2, in_house: 1}

  denik-anne-frankove:
    title: Het Achterhuis
    nonfiling: 4
    titles: {cze: Deník Anne Frankové, eng: The Diary of a Young Girl}
    language: dut
    date: "1942-1944"
    form: biography
    roles: {author_of: [frank-anne]}
    genres: [deniky]
    subjects: [holokaust, dospivani, frank-anne]
    summary: Zápisky židovské dívky, která se s rodinou dva roky skrývala v zadním traktu amsterdamského domu.
    expressions:
      - key: denik-anne-frankove-dut
        language: dut
        roles: {editor_of: [frank-otto]}
        editions:
          - {place: Amsterdam, publisher: Contact, date: "1947", copies: 1}
      - key: denik-anne-frankove-cze-drapal
        title: Deník
        language: cze
        roles: {translator_of: [drapal-miroslav]}
        editions:
          - {place: Praha, publisher: Triáda, copies: 3}
      - key: denik-anne-frankove-eng-mooyaart
        title: The Diary of a Young Girl
        nonfiling: 4
        language: eng
        roles: {translator_of: [mooyaart-doubleday-barbara]}
        editions:
          - {place: Garden City, publisher: Doubleday, date: "1952", copies: 1}

  hovory-s-tgm:
    title: Hovory s T. G. Masarykem
    titles: {eng: Talks with T. G. Masaryk}
    language: cze
    date: "1928-1935"
    form: biography
    roles: {author_of: [capek-karel, masaryk-tomas-garrigue]}
    genres: [zivotopisy]
    subjects: [masaryk-tomas-garrigue, demokracie, ceske-dejiny]
    summary: První československý prezident vypráví o svém životě a vykládá své názory na filozofii, víru a politiku.
    expressions:
      - language: cze
        editions:
          - {place: Praha, publisher: Československý spisovatel, date: "1990", copies: 2}

  brod-franz-kafka:
    title: Franz Kafka
    language: ger
    date: "1937"
    form: biography
    roles: {author_of: [brod-max]}
    genres: [zivotopisy]
    subjects: [kafka-franz, praha, proces]
    summary: Kafkův životopis od přítele, který navzdory jeho přání nespálil pozůstalé rukopisy.
    expressions:
      - language: ger
        editions:
          - {subtitle: eine Biographie, place: Prag, publisher: Heinrich Mercy Sohn, date: "1937", copies: 2}

  orbis-pictus:
    title: Orbis sensualium pictus
    titles: {cze: Svět v obrazech}
    language: lat
    date: "1658"
    form: textbook
    roles: {author_of: [komensky-jan-amos]}
    genres: [ucebnice, knihy-pro-deti]
    subjects: [nazorne-vyucovani]
    summary: Obrázková učebnice, v níž se děti učí jazyk zároveň s věcmi, které slova označují.
    expressions:
      - key: orbis-pictus-lat
        language: lat
        editions:
          - {place: Norimberk, publisher: Michael Endter, date: "1658", type: old_print, copies: 0, in_house: 1}
      - key: orbis-pictus-eng-hoole
        title: Visible World
        language: eng
        roles: {translator_of: [hoole-charles]}
        editions:
          - {place: London, publisher: J. Kirton, date: "1659", type: old_print, copies: 0, in_house: 1}

  domaci-kucharka:
    title: Domácí kuchařka
    language: cze
    date: "1826"
    form: monograph
    roles: {author_of: [rettigova-magdalena-dobromila]}
    genres: [kucharky]
    subjects: [vareni, 19-stoleti]
    summary: Recepty na masitá i postní jídla, podle nichž vařilo několik generací českých měšťanských domácností.
    expressions:
      - language: cze
        editions:
          - {place: Hradec Králové, publisher: Jan Hostivít Pospíšil, date: "1826", copies: 0, in_house: 1}

  jolivet-gaules:
    title: Vraie description des Gaules
    language: fre
    date: "1570"
    type: cartographic
    form: map
    roles: {cartographer_of: [jolivet-jean]}
    genres: [mapy]
    subjects: [francie]
    summary: Renesanční mapa Francie a přilehlých zemí.
    expressions:
      - language: fre
        type: cartographic_image
        editions:
          - {key: jolivet-1570, date: "1570", type: map, medium: sheet, copies: 0, in_house: 1}
          - {key: jolivet-1974, publisher: Hier et demain, date: "1974", type: map, medium: sheet, copies: 2}

  mullerova-mapa-cech:
    title: Mappa geographica regni Bohemiae
    titles: {cze: Müllerova mapa Čech}
    language: lat
    date: "1720"
    type: cartographic
    form: map
    roles: {cartographer_of: [muller-jan-krystof]}
    genres: [mapy]
    subjects: [cechy]
    summary: Podrobná barokní mapa Českého království na pětadvaceti listech.
    expressions:
      - language: lat
        type: cartographic_image
        editions:
          - {date: "1720", extent: 25 listů, type: map, medium: sheet, copies: 0, in_house: 1}

  wall-street-journal:
    title: The Wall Street Journal
    nonfiling: 4
    language: eng
    date: "1889-"
    type: serial
    genres: [noviny]
    subjects: [ekonomika, spojene-staty]
    summary: Americký deník zaměřený na hospodářství a finanční trhy.
    expressions:
      - language: eng
        version: východní vydání
        editions:
          - {place: New York, publisher: Dow Jones, type: serial, copies: 0, in_house: 1}
          - {type: microform, medium: microfilm, copies: 0, in_house: 1}
      - language: eng
        version: západní vydání
        editions:
          - {publisher: Dow Jones, type: serial, copies: 0}
          - {type: microform, medium: microfilm, copies: 0, in_house: 1}

  casopis-vesmir:
    title: Vesmír
    language: cze
    date: "1871-"
    type: serial
    genres: [casopisy]
    subjects: [prirodni-vedy]
    summary: Přírodovědecký časopis, v němž badatelé představují své obory širší veřejnosti.
    expressions:
      - language: cze
        editions:
          - {place: Praha, publisher: Vesmír, type: serial, copies: 2, in_house: 1}

relations:
  - [ddc-full, has_translation, ddc-ger]
  - [udc-fre, has_translation, udc-eng]
  - [udc-fre, has_translation, udc-cze]
  - [frbr-eng, has_translation, frbr-cze-celbova]
  - [o-vzniku-druhu-eng, has_translation, o-vzniku-druhu-cze-hadac]
  - [strucna-historie-casu-eng, has_translation, strucna-historie-casu-cze-karas]
  - [pribeh-umeni-eng, has_translation, pribeh-umeni-cze-tumova]
  - [denik-anne-frankove-dut, has_translation, denik-anne-frankove-cze-drapal]
  - [denik-anne-frankove-dut, has_translation, denik-anne-frankove-eng-mooyaart]
  - [orbis-pictus-lat, has_translation, orbis-pictus-eng-hoole]
  - [udc, based_on, ddc]
  - [dewey-beginnings, describes, ddc]
  - [ddc-1876, has_revision, ddc-full]
  - [ddc-full, has_abridgement, ddc-abridged]
  - [ddc-amherst-1876, has_facsimile, ddc-facsimile-1976]
  - [dewey-beginnings-1920, has_reprint, dewey-beginnings-1990]
  - [origin-1859, has_facsimile, origin-1964]
  - [jolivet-1570, has_facsimile, jolivet-1974]
  - [oclc, publisher_of, ddc-23]
  - [oclc, publisher_of, ddc-abridged-15]
  - [oclc, publisher_of, webdewey]
  - [otlet-paul, collaborates_with, la-fontaine-henri]
  - [frank-otto, parent_of, frank-anne]
