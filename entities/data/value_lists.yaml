# Value lists. Each root is a list, and a term's code is `<list>.<term>` however deep it sits.
# A label in `name_relation` reads "A <label> B".

name:
  label: {cs: Typ označení, en: Name type}
  children:
    name.title: {label: {cs: název, en: title}, mappings: [bf:Title]}
    name.original_title: {label: {cs: název originálu, en: original title}}
    name.uniform_title: {label: {cs: unifikovaný název, en: uniform title}}
    name.parallel_title: {label: {cs: souběžný název, en: parallel title}, mappings: [bf:ParallelTitle]}
    name.variant_title: {label: {cs: variantní název, en: variant title}, mappings: [bf:VariantTitle]}
    name.former_title: {label: {cs: dřívější název, en: former title}}
    name.key_title: {label: {cs: klíčový název, en: key title}, mappings: [bf:KeyTitle]}
    name.collective_title: {label: {cs: souborný název, en: collective title}, mappings: [bf:CollectiveTitle]}
    name.part_title: {label: {cs: název části, en: title of a part}}
    name.creator_title: {label: {cs: jméno tvůrce s názvem, en: creator and title}}
    name.personal_name: {label: {cs: osobní jméno, en: personal name}, mappings: [frad:C1012]}
    name.real_name: {label: {cs: skutečné jméno, en: real name}}
    name.fuller_name: {label: {cs: rozepsané jméno, en: fuller form of name}}
    name.forename: {label: {cs: křestní jméno, en: forename}}
    name.surname: {label: {cs: příjmení, en: surname}}
    name.birth_name: {label: {cs: rodné jméno, en: birth name}}
    name.married_name: {label: {cs: jméno po sňatku, en: married name}}
    name.patronymic: {label: {cs: jméno po otci, en: patronymic}}
    name.matronymic: {label: {cs: jméno po matce, en: matronymic}}
    name.religious_name: {label: {cs: řeholní jméno, en: religious name}}
    name.regnal_name: {label: {cs: panovnické nebo papežské jméno, en: regnal name}}
    name.nickname: {label: {cs: přezdívka, en: nickname}}
    name.initials: {label: {cs: iniciály, en: initials}}
    name.pseudonym: {label: {cs: pseudonym, en: pseudonym}}
    name.family_name: {label: {cs: jméno rodiny, en: name of a family}, mappings: [frad:C1013]}
    name.dynastic_name: {label: {cs: jméno dynastie, en: dynastic name}}
    name.corporate_name: {label: {cs: jméno korporace, en: corporate name}, mappings: [frad:C1011]}
    name.meeting_name: {label: {cs: jméno akce, en: meeting name}}
    name.trade_name: {label: {cs: obchodní jméno, en: trade name}}
    name.geographic_name: {label: {cs: zeměpisné jméno, en: geographic name}}
    name.former_name: {label: {cs: dřívější jméno, en: former name}}
    name.variant_name: {label: {cs: variantní jméno, en: variant name}}
    name.term: {label: {cs: termín, en: term}}
    name.hidden_term:
      label: {cs: skrytý termín, en: hidden term}
      definition: {cs: Slouží jen k vyhledávání a nezobrazuje se., en: Used only for searching and never shown.}
      mappings: [skos:hiddenLabel]
    name.abbreviation: {label: {cs: zkratka, en: abbreviation}}
    name.other_script: {label: {cs: zápis v jiném písmu, en: form in another script}}

identifier:
  label: {cs: Typ identifikátoru, en: Identifier type}
  children:
    identifier.isbn: {label: {cs: ISBN, en: ISBN}, mappings: [bf:Isbn]}
    identifier.issn: {label: {cs: ISSN, en: ISSN}, mappings: [bf:Issn]}
    identifier.issn_l: {label: {cs: ISSN-L, en: ISSN-L}, mappings: [bf:IssnL]}
    identifier.ismn: {label: {cs: ISMN, en: ISMN}, mappings: [bf:Ismn]}
    identifier.ean: {label: {cs: EAN, en: EAN}, mappings: [bf:Ean]}
    identifier.upc: {label: {cs: UPC, en: UPC}, mappings: [bf:Upc]}
    identifier.cnb:
      label: {cs: číslo České národní bibliografie, en: Czech National Bibliography number}
      mappings: [bf:Nbn]
    identifier.nbn: {label: {cs: číslo národní bibliografie, en: national bibliography number}, mappings: [bf:Nbn]}
    identifier.oclc: {label: {cs: číslo OCLC, en: OCLC number}, mappings: [bf:OclcNumber]}
    identifier.lccn: {label: {cs: LCCN, en: LCCN}, mappings: [bf:Lccn]}
    identifier.doi: {label: {cs: DOI, en: DOI}, mappings: [bf:Doi]}
    identifier.urn: {label: {cs: URN, en: URN}, mappings: [bf:Urn]}
    identifier.handle: {label: {cs: Handle, en: Handle}, mappings: [bf:Hdl]}
    identifier.isrc: {label: {cs: ISRC, en: ISRC}, mappings: [bf:Isrc]}
    identifier.iswc: {label: {cs: ISWC, en: ISWC}, mappings: [bf:Iswc]}
    identifier.isan: {label: {cs: ISAN, en: ISAN}, mappings: [bf:Isan]}
    identifier.publisher_number:
      label: {cs: nakladatelské číslo, en: publisher's number}
      mappings: [bf:PublisherNumber]
    identifier.uri: {label: {cs: URI, en: URI}}
    identifier.nkc: {label: {cs: číslo národní autority ČR, en: Czech national authority number}}
    identifier.lc: {label: {cs: číslo autority Kongresové knihovny, en: Library of Congress authority number}}
    identifier.viaf: {label: {cs: VIAF ID, en: VIAF ID}}
    identifier.isni: {label: {cs: ISNI, en: ISNI}, mappings: [bf:Isni]}
    identifier.orcid: {label: {cs: ORCID, en: ORCID}}
    identifier.gnd: {label: {cs: GND, en: GND}}
    identifier.wikidata: {label: {cs: Wikidata, en: Wikidata}}
    identifier.fast: {label: {cs: FAST, en: FAST}}
    identifier.mesh: {label: {cs: MeSH, en: MeSH}}
    identifier.bibsys: {label: {cs: číslo autority BIBSYS, en: BIBSYS authority number}}
    identifier.authority: {label: {cs: jiné číslo autority, en: other authority number}}
    identifier.notation: {label: {cs: notace, en: notation}, mappings: [skos:notation]}
    identifier.thematic_index: {label: {cs: číslo tematického katalogu, en: thematic index number}}
    identifier.catalogue_raisonne: {label: {cs: číslo v soupisu díla, en: catalogue raisonné number}}
    identifier.business_number: {label: {cs: identifikační číslo organizace, en: business registration number}}
    identifier.isbn_prefix: {label: {cs: prefix nakladatele v ISBN, en: ISBN publisher prefix}}
    identifier.isil: {label: {cs: ISIL nebo sigla, en: ISIL or library code}}
    identifier.trademark: {label: {cs: ochranná známka, en: registered trademark}}
    identifier.accession_number: {label: {cs: přírůstkové číslo, en: accession number}, mappings: [bf:AccessionNumber]}
    identifier.other: {label: {cs: jiný identifikátor, en: other identifier}}

note:
  label: {cs: Typ poznámky, en: Note type}
  children:
    note.general: {label: {cs: poznámka, en: note}, mappings: [skos:note]}
    note.bibliography:
      label: {cs: bibliografie a rejstříky, en: bibliography and indexes}
      mappings: [bf:supplementaryContent]
    note.contents: {label: {cs: obsah, en: contents}, mappings: [dcterms:tableOfContents, bf:tableOfContents]}
    note.summary:
      label: {cs: anotace, en: summary}
      mappings: [dcterms:abstract, frbrer:P3016, bf:summary, schema:abstract]
    note.language: {label: {cs: poznámka o jazyce, en: language note}}
    note.audience: {label: {cs: čtenářské určení, en: audience}, mappings: [bf:intendedAudience]}
    note.performers: {label: {cs: účinkující, en: performers}}
    note.credits: {label: {cs: realizátoři, en: credits}, mappings: [bf:credits]}
    note.thesis: {label: {cs: kvalifikační práce, en: thesis}, mappings: [bf:dissertation]}
    note.reproduction: {label: {cs: poznámka o reprodukci, en: reproduction note}}
    note.system_requirements:
      label: {cs: požadavky na systém, en: system requirements}
      mappings: [frbrer:P3093, bf:systemRequirement]
    note.history:
      label: {cs: historie, en: history}
      mappings: [skos:historyNote, frad:P3046, frad:P3043, frad:P3005]
    note.biography: {label: {cs: životopis, en: biography}, mappings: [frad:P3039]}
    note.definition: {label: {cs: definice, en: definition}, mappings: [skos:definition]}
    note.scope: {label: {cs: poznámka o rozsahu, en: scope note}, mappings: [skos:scopeNote, frsad:P3002]}
    note.example: {label: {cs: příklad, en: example}, mappings: [skos:example]}
    note.editorial: {label: {cs: redakční poznámka, en: editorial note}, mappings: [skos:editorialNote]}
    note.change: {label: {cs: poznámka o změně, en: change note}, mappings: [skos:changeNote]}
    note.source: {label: {cs: zdroj údajů, en: source of data}}
    note.original_version: {label: {cs: původní verze, en: original version}}
    note.with: {label: {cs: společně s, en: with}}
    note.awards: {label: {cs: ocenění, en: awards}, mappings: [bf:awards, schema:award]}
    note.access: {label: {cs: podmínky přístupu, en: access conditions}, mappings: [dcterms:accessRights]}
    note.local: {label: {cs: místní poznámka, en: local note}}

date:
  label: {cs: Typ časového údaje, en: Date type}
  children:
    date.creation:
      label: {cs: datum vytvoření, en: date of creation}
      mappings: [dcterms:created, schema:dateCreated]
    date.publication:
      label: {cs: datum vydání, en: date of publication}
      mappings: [dcterms:issued, frbrer:P3055, schema:datePublished]
    date.copyright:
      label: {cs: datum copyrightu, en: copyright date}
      mappings: [dcterms:dateCopyrighted, bf:copyrightDate]
    date.manufacture: {label: {cs: datum výroby, en: date of manufacture}}
    date.birth: {label: {cs: datum narození, en: date of birth}, mappings: [schema:birthDate]}
    date.death: {label: {cs: datum úmrtí, en: date of death}, mappings: [schema:deathDate]}
    date.activity: {label: {cs: doba působení, en: period of activity}}
    date.founding: {label: {cs: datum založení, en: date of founding}, mappings: [schema:foundingDate]}
    date.dissolution: {label: {cs: datum zániku, en: date of dissolution}, mappings: [schema:dissolutionDate]}
    date.start: {label: {cs: začátek, en: start}, mappings: [schema:startDate]}
    date.end: {label: {cs: konec, en: end}, mappings: [schema:endDate]}
    date.recording: {label: {cs: datum nahrání, en: date of recording}}
    date.performance: {label: {cs: datum představení, en: date of performance}}
    date.update:
      label: {cs: datum aktualizace, en: date of update}
      mappings: [dcterms:modified, schema:dateModified]

work_type:
  label: {cs: Typ díla, en: Work type}
  children:
    work_type.text: {label: {cs: textové dílo, en: textual work}}
    work_type.music: {label: {cs: hudební dílo, en: musical work}, mappings: [schema:MusicComposition]}
    work_type.cartographic: {label: {cs: kartografické dílo, en: cartographic work}, mappings: [schema:Map]}
    work_type.moving_image: {label: {cs: filmové dílo, en: moving image work}, mappings: [schema:Movie]}
    work_type.still_image: {label: {cs: obrazové dílo, en: still image work}, mappings: [schema:VisualArtwork]}
    work_type.software: {label: {cs: počítačový program, en: software}, mappings: [schema:SoftwareApplication]}
    work_type.object: {label: {cs: trojrozměrné dílo, en: three-dimensional work}}
    work_type.serial: {label: {cs: seriál, en: serial}, mappings: [schema:Periodical]}

expression_type:
  label: {cs: Typ ztvárnění, en: Expression type}
  mappings: [frbrer:P3009]
  children:
    expression_type.text:
      label: {cs: text, en: text}
      mappings: [bf:Text, dcmitype:Text]
      children:
        expression_type.serial_text:
          label: {cs: text seriálu, en: text of a serial}
          mappings: [bf:Text, dcmitype:Text]
    expression_type.spoken_word:
      label: {cs: mluvené slovo, en: spoken word}
      mappings: [bf:NonMusicAudio, dcmitype:Sound]
    expression_type.notated_music: {label: {cs: notový zápis, en: notated music}, mappings: [bf:NotatedMusic]}
    expression_type.performed_music:
      label: {cs: hraná hudba, en: performed music}
      mappings: [bf:MusicAudio, dcmitype:Sound]
    expression_type.sounds: {label: {cs: zvuky, en: sounds}, mappings: [bf:Audio, dcmitype:Sound]}
    expression_type.moving_image:
      label: {cs: pohyblivý obraz, en: moving image}
      mappings: [bf:MovingImage, dcmitype:MovingImage]
    expression_type.still_image:
      label: {cs: statický obraz, en: still image}
      mappings: [bf:StillImage, dcmitype:StillImage]
    expression_type.cartographic_image:
      label: {cs: kartografický obraz, en: cartographic image}
      mappings: [bf:Cartography, dcmitype:Image]
    expression_type.cartographic_object:
      label: {cs: kartografický objekt, en: cartographic object}
      mappings: [bf:Cartography, dcmitype:PhysicalObject]
    expression_type.remote_sensing_image:
      label: {cs: snímek dálkového průzkumu, en: remote sensing image}
      mappings: [bf:Cartography, dcmitype:Image]
    expression_type.dataset: {label: {cs: datový soubor, en: dataset}, mappings: [bf:Dataset, dcmitype:Dataset]}
    expression_type.software:
      label: {cs: počítačový program, en: computer program}
      mappings: [bf:Multimedia, dcmitype:Software]
    expression_type.object:
      label: {cs: trojrozměrná forma, en: three-dimensional form}
      mappings: [bf:Object, dcmitype:PhysicalObject]
    expression_type.tactile_text: {label: {cs: hmatový text, en: tactile text}, mappings: [bf:Text, dcmitype:Text]}
    expression_type.notated_movement: {label: {cs: zápis pohybu, en: notated movement}, mappings: [bf:NotatedMovement]}
    expression_type.dance: {label: {cs: tanec, en: dance}}
    expression_type.mime: {label: {cs: pantomima, en: mime}}
    expression_type.mixed: {label: {cs: smíšená forma, en: mixed form}, mappings: [bf:MixedMaterial]}

manifestation_type:
  label: {cs: Typ vyjádření, en: Manifestation type}
  children:
    manifestation_type.book: {label: {cs: kniha, en: book}, mappings: [bf:Print, schema:Book]}
    manifestation_type.old_print: {label: {cs: starý tisk, en: early printed book}, mappings: [bf:Print, schema:Book]}
    manifestation_type.manuscript: {label: {cs: rukopis, en: manuscript}, mappings: [schema:Manuscript]}
    manifestation_type.serial: {label: {cs: periodikum, en: periodical}, mappings: [schema:Periodical]}
    manifestation_type.article: {label: {cs: článek, en: article}, mappings: [schema:Article]}
    manifestation_type.score: {label: {cs: hudebnina, en: score}, mappings: [schema:SheetMusic]}
    manifestation_type.map: {label: {cs: mapa, en: map}, mappings: [schema:Map]}
    manifestation_type.sound: {label: {cs: zvukový záznam, en: sound recording}, mappings: [schema:AudioObject]}
    manifestation_type.audiobook: {label: {cs: audiokniha, en: audiobook}, mappings: [schema:Audiobook]}
    manifestation_type.film: {label: {cs: film, en: film}, mappings: [schema:Movie]}
    manifestation_type.microform: {label: {cs: mikrodokument, en: microform}, mappings: [bf:Microform]}
    manifestation_type.electronic:
      label: {cs: elektronický zdroj, en: electronic resource}
      mappings: [bf:Electronic, schema:DigitalDocument]
    manifestation_type.ebook: {label: {cs: e-kniha, en: e-book}, mappings: [bf:Electronic, schema:Book]}
    manifestation_type.graphic: {label: {cs: obrazový dokument, en: picture}, mappings: [schema:VisualArtwork]}
    manifestation_type.object: {label: {cs: předmět, en: object}}
    manifestation_type.kit: {label: {cs: smíšený dokument, en: kit}}

item_type:
  label: {cs: Typ exempláře, en: Item type}
  children:
    item_type.regular: {label: {cs: běžný exemplář, en: regular copy}}
    item_type.reference: {label: {cs: prezenční exemplář, en: reference copy}}
    item_type.archival: {label: {cs: archivní exemplář, en: archival copy}}
    item_type.rare: {label: {cs: vzácný exemplář, en: rare copy}}
    item_type.bound_volume: {label: {cs: svázaný ročník, en: bound volume}}
    item_type.digital: {label: {cs: digitální kopie, en: digital copy}}

agent_type:
  label: {cs: Typ agenta, en: Agent type}
  children:
    agent_type.conference:
      label: {cs: konference nebo jiná akce, en: conference or other meeting}
      mappings: [bf:Meeting]
    agent_type.publisher: {label: {cs: nakladatelství, en: publisher}}
    agent_type.library: {label: {cs: knihovna, en: library}, mappings: [schema:Library]}
    agent_type.archive: {label: {cs: archiv, en: archive}, mappings: [schema:ArchiveOrganization]}
    agent_type.museum: {label: {cs: muzeum nebo galerie, en: museum or gallery}}
    agent_type.school: {label: {cs: škola, en: school or university}, mappings: [schema:EducationalOrganization]}
    agent_type.research_institute:
      label: {cs: výzkumná instituce, en: research institute}
      mappings: [schema:ResearchOrganization]
    agent_type.company: {label: {cs: firma, en: company}, mappings: [schema:Corporation]}
    agent_type.association: {label: {cs: spolek, en: association}}
    agent_type.government_body: {label: {cs: úřad, en: government body}, mappings: [schema:GovernmentOrganization]}
    agent_type.jurisdiction: {label: {cs: územní celek, en: jurisdiction}, mappings: [bf:Jurisdiction]}
    agent_type.religious_body: {label: {cs: církev nebo náboženská společnost, en: religious body}}
    agent_type.ensemble: {label: {cs: umělecký soubor, en: performing group}, mappings: [schema:PerformingGroup]}
    agent_type.project: {label: {cs: projekt nebo program, en: project or programme}, mappings: [foaf:Project]}
    agent_type.persona: {label: {cs: pseudonymní identita, en: persona}}
    agent_type.fictional: {label: {cs: fiktivní postava, en: fictional character}, mappings: [frbroo:F38_Character]}

concept_type:
  label: {cs: Typ pojmu, en: Concept type}
  children:
    concept_type.topic: {label: {cs: věcné téma, en: topic}}
    concept_type.class: {label: {cs: třída, en: class}}
    concept_type.instance: {label: {cs: instance, en: instance}}
    concept_type.element: {label: {cs: prvek metadat, en: metadata element}}
    concept_type.subdivision: {label: {cs: zpřesnění, en: subdivision}}
    concept_type.node_label: {label: {cs: návěští, en: node label}}

form:
  label: {cs: Forma díla, en: Form of work}
  mappings: [frbrer:P3002]
  children:
    form.novel: {label: {cs: román, en: novel}}
    form.novella: {label: {cs: novela, en: novella}}
    form.short_story: {label: {cs: povídka, en: short story}}
    form.play: {label: {cs: divadelní hra, en: play}}
    form.poem: {label: {cs: báseň, en: poem}}
    form.epic: {label: {cs: epos, en: epic}}
    form.essay: {label: {cs: esej, en: essay}}
    form.biography: {label: {cs: biografie, en: biography}}
    form.memoir: {label: {cs: paměti, en: memoir}}
    form.letters: {label: {cs: korespondence, en: letters}}
    form.speech: {label: {cs: projev, en: speech}}
    form.fairy_tale: {label: {cs: pohádka, en: fairy tale}}
    form.comic: {label: {cs: komiks, en: comic}}
    form.libretto: {label: {cs: libreto, en: libretto}}
    form.screenplay: {label: {cs: scénář, en: screenplay}}
    form.anthology: {label: {cs: antologie, en: anthology}}
    form.monograph: {label: {cs: monografie, en: monograph}}
    form.article:
      label: {cs: článek, en: article}
      children:
        form.journal_article: {label: {cs: článek z časopisu, en: journal article}}
        form.conference_paper: {label: {cs: konferenční příspěvek, en: conference paper}}
    form.proceedings: {label: {cs: sborník, en: proceedings}}
    form.periodical: {label: {cs: periodikum, en: periodical}}
    form.textbook: {label: {cs: učebnice, en: textbook}}
    form.teaching_material: {label: {cs: učební materiál, en: teaching material}}
    form.handbook: {label: {cs: příručka, en: handbook}}
    form.dictionary: {label: {cs: slovník, en: dictionary}}
    form.encyclopedia: {label: {cs: encyklopedie, en: encyclopedia}}
    form.bibliography: {label: {cs: bibliografie, en: bibliography}}
    form.thesis: {label: {cs: kvalifikační práce, en: thesis}}
    form.report: {label: {cs: zpráva, en: report}}
    form.standard: {label: {cs: norma, en: standard}}
    form.legislation: {label: {cs: právní předpis, en: legislation}}
    form.symphony: {label: {cs: symfonie, en: symphony}}
    form.symphonic_poem: {label: {cs: symfonická báseň, en: symphonic poem}}
    form.concerto: {label: {cs: koncert, en: concerto}}
    form.sonata: {label: {cs: sonáta, en: sonata}}
    form.suite: {label: {cs: suita, en: suite}}
    form.fugue: {label: {cs: fuga, en: fugue}}
    form.quartet: {label: {cs: kvartet, en: quartet}}
    form.quintet: {label: {cs: kvintet, en: quintet}}
    form.opera: {label: {cs: opera, en: opera}}
    form.ballet: {label: {cs: balet, en: ballet}}
    form.song: {label: {cs: píseň, en: song}}
    form.film: {label: {cs: film, en: film}}
    form.map: {label: {cs: mapa, en: map}}
    form.atlas: {label: {cs: atlas, en: atlas}}
    form.drawing: {label: {cs: kresba, en: drawing}}
    form.painting: {label: {cs: malba, en: painting}}
    form.photograph: {label: {cs: fotografie, en: photograph}}
    form.sculpture: {label: {cs: socha, en: sculpture}}
    form.game: {label: {cs: hra, en: game}}
    form.database: {label: {cs: databáze, en: database}}
    form.website: {label: {cs: webové sídlo, en: website}}
    form.ontology: {label: {cs: ontologie, en: ontology}}
    form.classification: {label: {cs: klasifikace, en: classification}}
    form.thesaurus: {label: {cs: tezaurus, en: thesaurus}}
    form.subject_headings: {label: {cs: předmětový heslář, en: subject headings}}

medium:
  label: {cs: Médium, en: Medium}
  mappings: [frbrer:P3023, bf:Carrier]
  children:
    medium.volume: {label: {cs: svazek, en: volume}}
    medium.sheet: {label: {cs: list, en: sheet}}
    medium.online: {label: {cs: online zdroj, en: online resource}}
    medium.computer_disc:
      label: {cs: počítačový disk, en: computer disc}
      children:
        medium.cd_rom: {label: {cs: CD-ROM, en: CD-ROM}}
        medium.dvd_rom: {label: {cs: DVD-ROM, en: DVD-ROM}}
        medium.floppy_disk: {label: {cs: disketa, en: floppy disk}}
    medium.flash_drive: {label: {cs: paměťová karta nebo flash disk, en: memory card or flash drive}}
    medium.audio_disc:
      label: {cs: zvukový disk, en: audio disc}
      children:
        medium.audio_cd: {label: {cs: zvukové CD, en: audio CD}}
        medium.vinyl: {label: {cs: gramofonová deska, en: gramophone record}}
    medium.audiocassette: {label: {cs: audiokazeta, en: audiocassette}}
    medium.audiotape_reel: {label: {cs: magnetofonový pásek, en: audiotape reel}}
    medium.videodisc:
      label: {cs: videodisk, en: videodisc}
      children:
        medium.dvd: {label: {cs: DVD, en: DVD}}
        medium.blu_ray: {label: {cs: Blu-ray, en: Blu-ray}}
    medium.videocassette: {label: {cs: videokazeta, en: videocassette}}
    medium.film_reel: {label: {cs: filmový kotouč, en: film reel}}
    medium.filmstrip: {label: {cs: diafilm, en: filmstrip}}
    medium.microfiche: {label: {cs: mikrofiš, en: microfiche}}
    medium.microfilm:
      label: {cs: mikrofilm, en: microfilm}
      children:
        medium.microfilm_cartridge: {label: {cs: mikrofilmová kartridž, en: microfilm cartridge}}
    medium.slide: {label: {cs: diapozitiv, en: slide}}
    medium.transparency: {label: {cs: průsvitka, en: overhead transparency}}
    medium.card: {label: {cs: karta, en: card}}
    medium.roll: {label: {cs: svitek, en: roll}}
    medium.object: {label: {cs: předmět, en: object}}
    medium.other: {label: {cs: jiné médium, en: other medium}}

format:
  label: {cs: Formát, en: Format}
  mappings: [dcterms:MediaType]
  children:
    format.application_epub_zip: {label: {cs: application/epub+zip, en: application/epub+zip}}
    format.application_json: {label: {cs: application/json, en: application/json}}
    format.application_ld_json: {label: {cs: application/ld+json, en: application/ld+json}}
    format.application_marc: {label: {cs: application/marc, en: application/marc}}
    format.application_marcxml_xml: {label: {cs: application/marcxml+xml, en: application/marcxml+xml}}
    format.application_msword: {label: {cs: application/msword, en: application/msword}}
    format.application_n_triples: {label: {cs: application/n-triples, en: application/n-triples}}
    format.application_pdf: {label: {cs: application/pdf, en: application/pdf}}
    format.application_rdf_xml: {label: {cs: application/rdf+xml, en: application/rdf+xml}}
    format.application_vnd_oasis_opendocument_text:
      label: {cs: application/vnd.oasis.opendocument.text, en: application/vnd.oasis.opendocument.text}
    format.application_xhtml_xml: {label: {cs: application/xhtml+xml, en: application/xhtml+xml}}
    format.application_xml: {label: {cs: application/xml, en: application/xml}}
    format.application_zip: {label: {cs: application/zip, en: application/zip}}
    format.audio_flac: {label: {cs: audio/flac, en: audio/flac}}
    format.audio_mpeg: {label: {cs: audio/mpeg, en: audio/mpeg}}
    format.audio_ogg: {label: {cs: audio/ogg, en: audio/ogg}}
    format.image_jp2: {label: {cs: image/jp2, en: image/jp2}}
    format.image_jpeg: {label: {cs: image/jpeg, en: image/jpeg}}
    format.image_png: {label: {cs: image/png, en: image/png}}
    format.image_svg_xml: {label: {cs: image/svg+xml, en: image/svg+xml}}
    format.image_tiff: {label: {cs: image/tiff, en: image/tiff}}
    format.text_csv: {label: {cs: text/csv, en: text/csv}}
    format.text_html: {label: {cs: text/html, en: text/html}}
    format.text_plain: {label: {cs: text/plain, en: text/plain}}
    format.text_turtle: {label: {cs: text/turtle, en: text/turtle}}
    format.video_mp4: {label: {cs: video/mp4, en: video/mp4}}
    format.video_webm: {label: {cs: video/webm, en: video/webm}}

structure:
  label: {cs: Struktura, en: Structure}
  children:
    structure.skos: {label: {cs: SKOS, en: SKOS}}
    structure.skos_xl: {label: {cs: SKOS-XL, en: SKOS-XL}}
    structure.owl: {label: {cs: OWL, en: OWL}}
    structure.rdfs: {label: {cs: RDFS, en: RDFS}}
    structure.marc21: {label: {cs: MARC 21, en: MARC 21}}
    structure.unimarc: {label: {cs: UNIMARC, en: UNIMARC}}
    structure.mods: {label: {cs: MODS, en: MODS}}
    structure.mads: {label: {cs: MADS, en: MADS}}
    structure.dublin_core: {label: {cs: Dublin Core, en: Dublin Core}}
    structure.bibframe: {label: {cs: BIBFRAME, en: BIBFRAME}}
    structure.iso_25964: {label: {cs: ISO 25964, en: ISO 25964}}
    structure.zthes: {label: {cs: Zthes, en: Zthes}}
    structure.topic_maps: {label: {cs: mapy témat, en: topic maps}}
    structure.tei: {label: {cs: TEI, en: TEI}}
    structure.unstructured: {label: {cs: nestrukturovaný text, en: unstructured text}}

availability:
  label: {cs: Typ dostupnosti, en: Availability type}
  children:
    availability.online_free: {label: {cs: online volně, en: "online, free"}}
    availability.online_registration: {label: {cs: online po registraci, en: "online, after registration"}}
    availability.online_commercial:
      label: {cs: online komerční, en: "online, commercial"}
      children:
        availability.online_licensed: {label: {cs: online komerční s licencí, en: "online, commercial, licensed"}}
        availability.online_unlicensed:
          label: {cs: online komerční bez licence, en: "online, commercial, not licensed"}
    availability.on_site: {label: {cs: jen v knihovně, en: in the library only}}
    availability.offline: {label: {cs: offline, en: offline}}
    availability.unavailable: {label: {cs: nedostupné, en: unavailable}}

script:
  label: {cs: Písmo, en: Script}
  mappings: [bf:Script]
  children:
    script.latn: {label: {cs: latinka, en: Latin}}
    script.latf: {label: {cs: fraktura, en: Fraktur}}
    script.cyrl: {label: {cs: cyrilice, en: Cyrillic}}
    script.glag: {label: {cs: hlaholice, en: Glagolitic}}
    script.grek: {label: {cs: řecké písmo, en: Greek}}
    script.hebr: {label: {cs: hebrejské písmo, en: Hebrew}}
    script.arab: {label: {cs: arabské písmo, en: Arabic}}
    script.armn: {label: {cs: arménské písmo, en: Armenian}}
    script.geor: {label: {cs: gruzínské písmo, en: Georgian}}
    script.hani: {label: {cs: čínské znaky, en: Han}}
    script.jpan: {label: {cs: japonské písmo, en: Japanese}}
    script.kore: {label: {cs: korejské písmo, en: Korean}}
    script.deva: {label: {cs: dévanágarí, en: Devanagari}}
    script.thai: {label: {cs: thajské písmo, en: Thai}}
    script.brai: {label: {cs: Braillovo písmo, en: Braille}}

rules:
  label: {cs: Katalogizační pravidla, en: Cataloguing rules}
  mappings: [frad:C1007]
  children:
    rules.rda: {label: {cs: RDA, en: RDA}}
    rules.aacr2: {label: {cs: AACR2, en: AACR2}}
    rules.aacr1: {label: {cs: AACR1, en: AACR1}}
    rules.isbd: {label: {cs: ISBD, en: ISBD}}
    rules.rak: {label: {cs: RAK, en: RAK}}
    rules.earlier: {label: {cs: starší pravidla, en: earlier rules}}
    rules.local: {label: {cs: místní pravidla, en: local rules}}
    rules.other: {label: {cs: jiná pravidla, en: other rules}}

name_relation:
  label: {cs: Vztah mezi označeními, en: Relationship between names}
  children:
    name_relation.earlier_name: {label: {cs: má dřívější jméno, en: has earlier name}, mappings: [frad:P4021]}
    name_relation.later_name: {label: {cs: má pozdější jméno, en: has later name}, mappings: [frad:P4022]}
    name_relation.alternative_linguistic_form:
      label: {cs: má jinou jazykovou podobu, en: has alternative linguistic form}
      mappings: [frad:P4034, frad:P4024, frad:P4025, frad:P4028]
    name_relation.other_variant:
      label: {cs: má jinou variantu, en: has other variant}
      mappings: [frad:P4031, frad:P4032, frad:P4033]
    name_relation.expanded_name: {label: {cs: má rozepsané jméno, en: has expanded name}, mappings: [frad:P4026]}
    name_relation.acronym: {label: {cs: má zkratku, en: has acronym or abbreviation}, mappings: [frad:P4027]}
    name_relation.conventional_name:
      label: {cs: má konvenční název, en: has conventional name}
      mappings: [frad:P4029]
    name_relation.parallel_language:
      label: {cs: má souběžnou podobu v jiném jazyce, en: has parallel language form}
      mappings: [frad:P4001]
    name_relation.alternate_script:
      label: {cs: má podobu v jiném písmu, en: has alternate script form}
      mappings: [frad:P4002]
    name_relation.different_rules:
      label: {cs: má podobu podle jiných pravidel, en: has form under different rules}
      mappings: [frad:P4003]
    name_relation.subject_term:
      label: {cs: má odpovídající předmětové heslo nebo notaci, en: has corresponding subject term or class number}
      mappings: [frad:P4018]
    name_relation.identifier:
      label: {cs: má související identifikátor, en: has related identifier}
      mappings: [frad:P4019]

gender:
  label: {cs: Pohlaví, en: Gender}
  children:
    gender.male: {label: {cs: muž, en: male}}
    gender.female: {label: {cs: žena, en: female}}
    gender.other: {label: {cs: jiné, en: other}}
    gender.unknown: {label: {cs: neznámé, en: unknown}}

family_type:
  label: {cs: Typ rodiny, en: Type of family}
  children:
    family_type.family: {label: {cs: rodina, en: family}}
    family_type.clan: {label: {cs: klan, en: clan}}
    family_type.dynasty: {label: {cs: dynastie, en: dynasty}}
    family_type.noble_house: {label: {cs: šlechtický rod, en: noble house}}

termination:
  label: {cs: Zamýšlené ukončení, en: Intended termination}
  children:
    termination.finite: {label: {cs: ukončené dílo, en: finite}}
    termination.continuing: {label: {cs: dílo na pokračování, en: continuing}}

regularity:
  label: {cs: Pravidelnost vydávání, en: Regularity of issue}
  children:
    regularity.regular: {label: {cs: pravidelně, en: regular}}
    regularity.irregular: {label: {cs: nepravidelně, en: irregular}}
    regularity.unknown: {label: {cs: není známo, en: unknown}}

publication_status:
  label: {cs: Status vydávání, en: Publication status}
  children:
    publication_status.current: {label: {cs: vychází, en: current}}
    publication_status.suspended: {label: {cs: vydávání přerušeno, en: suspended}}
    publication_status.ceased: {label: {cs: vydávání ukončeno, en: ceased}}
    publication_status.unknown: {label: {cs: není známo, en: unknown}}

score_type:
  label: {cs: Typ partitury, en: Type of score}
  children:
    score_type.full_score: {label: {cs: partitura, en: full score}}
    score_type.study_score: {label: {cs: studijní partitura, en: study score}}
    score_type.condensed_score: {label: {cs: particell, en: condensed score}}
    score_type.piano_score: {label: {cs: klavírní výtah, en: piano score}}
    score_type.vocal_score: {label: {cs: klavírní výtah se zpěvem, en: vocal score}}
    score_type.chorus_score: {label: {cs: sborová partitura, en: chorus score}}
    score_type.part: {label: {cs: hlas, en: part}}
    score_type.other: {label: {cs: jiný typ, en: other}}

groove_width:
  label: {cs: Šířka drážky, en: Groove width}
  children:
    groove_width.microgroove: {label: {cs: mikrodrážka, en: microgroove}}
    groove_width.coarse: {label: {cs: standardní drážka, en: coarse groove}}

cutting:
  label: {cs: Způsob drážkování, en: Kind of cutting}
  children:
    cutting.lateral: {label: {cs: stranový záznam, en: lateral}}
    cutting.vertical: {label: {cs: hloubkový záznam, en: vertical}}
    cutting.combined: {label: {cs: kombinovaný záznam, en: combined}}

sound:
  label: {cs: Způsob ozvučení, en: Kind of sound}
  children:
    sound.mono: {label: {cs: mono, en: mono}}
    sound.stereo: {label: {cs: stereo, en: stereo}}
    sound.quadraphonic: {label: {cs: kvadrofonní, en: quadraphonic}}
    sound.surround: {label: {cs: prostorový zvuk, en: surround}}
    sound.silent: {label: {cs: bez zvuku, en: silent}}

colour:
  label: {cs: Barva, en: Colour}
  children:
    colour.black_and_white: {label: {cs: černobílý, en: black and white}}
    colour.monochrome: {label: {cs: jednobarevný, en: monochrome}}
    colour.colour: {label: {cs: barevný, en: colour}}
    colour.hand_coloured: {label: {cs: ručně kolorovaný, en: hand-coloured}}
    colour.mixed: {label: {cs: smíšený, en: mixed}}

polarity:
  label: {cs: Polarita, en: Polarity}
  children:
    polarity.positive: {label: {cs: pozitiv, en: positive}}
    polarity.negative: {label: {cs: negativ, en: negative}}
    polarity.mixed: {label: {cs: smíšená, en: mixed}}

generation:
  label: {cs: Generace, en: Generation}
  children:
    generation.original: {label: {cs: originál, en: original}}
    generation.master: {label: {cs: archivní matrice, en: master}}
    generation.printing_master: {label: {cs: kopírovací matrice, en: printing master}}
    generation.service_copy: {label: {cs: uživatelská kopie, en: service copy}}
    generation.mixed: {label: {cs: smíšená, en: mixed}}
