# FRBR's relationships among works, expressions, manifestations and items, with their subtypes.
# Successor, complement, summary, adaptation, translation and whole/part are in ontology.yaml, which explains the fields.
# A subtype that FRBR names as it names the type (adaptation, imitation, supplement) is that type.

has_sequel:
  parent: has_successor
  label: {cs: dějové pokračování, en: sequel}
  forward: {cs: má dějové pokračování, en: has sequel}
  inverse: {cs: je dějovým pokračováním, en: is a sequel of}
  inverse_code: sequel_of
  definition: {cs: Dílo dál rozvíjí příběh předchozího., en: A work carries on the story of the one before.}
  is_transitive: true
  needs_different_works: true
  dependence: either

has_succeeding_work:
  parent: has_successor
  label: {cs: následující dílo, en: succeeding work}
  forward: {cs: má následující dílo, en: has succeeding work}
  inverse: {cs: je následujícím dílem po, en: is a succeeding work of}
  inverse_code: succeeding_work_of
  definition:
    cs: "Samostatné dílo nastupuje po jiném, třeba po změně názvu časopisu."
    en: "A work of its own follows another, as when a journal changes its title."
  is_transitive: true
  needs_different_works: true
  dependence: autonomous
  mappings: [bf:continuedBy]
  inverse_mappings: [bf:continues]

has_supplement:
  parent: has_part
  label: {cs: suplement, en: supplement}
  forward: {cs: má suplement, en: has supplement}
  inverse: {cs: je suplementem, en: is a supplement of}
  inverse_code: supplement_of
  definition: {cs: Dílo rozšiřuje jiné a užívá se spolu s ním., en: A work adds to another and is used alongside it.}
  pairs: [[work, work], [expression, expression], [work, expression], [expression, work]]
  needs_different_works: true
  dependence: either
  mappings: [frbrer:P2045, frbrer:P2109, frbrer:P2097, bf:supplement]
  inverse_mappings: [frbrer:P2046, frbrer:P2110, frbrer:P2098, bf:supplementTo]
  children:
    has_index:
      label: {cs: rejstřík, en: index}
      forward: {cs: má rejstřík, en: has index}
      inverse: {cs: je rejstříkem k, en: is an index of}
      inverse_code: index_of
      definition:
        cs: "Seznam hesel ukazuje, kde se o nich v díle píše."
        en: A list of headings shows where a work deals with each.
      needs_different_works: true
      dependence: referential
      mappings: [bf:index]
      inverse_mappings: [bf:indexOf]

    has_concordance:
      label: {cs: konkordance, en: concordance}
      forward: {cs: má konkordanci, en: has concordance}
      inverse: {cs: je konkordancí k, en: is a concordance of}
      inverse_code: concordance_of
      definition:
        cs: Soupis uvádí slova díla se všemi místy výskytu.
        en: A list gives a work's words with every place they occur.
      needs_different_works: true
      dependence: referential

    has_teachers_guide:
      label: {cs: návod pro učitele, en: teacher's guide}
      forward: {cs: má návod pro učitele, en: has teacher's guide}
      inverse: {cs: je návodem pro učitele k, en: is a teacher's guide of}
      inverse_code: teachers_guide_of
      definition: {cs: "Příručka radí, jak podle díla vyučovat.", en: A manual advises on teaching from a work.}
      needs_different_works: true
      dependence: referential

    has_gloss:
      label: {cs: vysvětlivky, en: gloss}
      forward: {cs: má vysvětlivky, en: has gloss}
      inverse: {cs: je souborem vysvětlivek k, en: is a gloss of}
      inverse_code: gloss_of
      definition: {cs: Poznámky objasňují obtížná místa díla., en: Notes clear up a work's difficult passages.}
      needs_different_works: true
      dependence: referential

    has_appendix:
      label: {cs: dodatek, en: appendix}
      forward: {cs: má dodatek, en: has appendix}
      inverse: {cs: je dodatkem k, en: is an appendix of}
      inverse_code: appendix_of
      definition: {cs: Další látka je k dílu připojena navíc., en: Further matter is attached to a work.}
      needs_different_works: true
      dependence: either

has_cadenza:
  parent: has_complement
  label: {cs: kadence, en: cadenza}
  forward: {cs: má kadenci, en: has cadenza}
  inverse: {cs: je kadencí k, en: is a cadenza of}
  inverse_code: cadenza_of
  definition: {cs: Sólová pasáž je napsána k vložení do koncertu., en: A solo passage is written to go into a concerto.}
  needs_different_works: true
  dependence: referential

has_libretto:
  parent: has_complement
  label: {cs: libreto, en: libretto}
  forward: {cs: má libreto, en: has libretto}
  inverse: {cs: je libretem k, en: is a libretto of}
  inverse_code: libretto_of
  definition: {cs: Text tvoří slovní složku hudebního dramatu., en: A text supplies the words of a musical drama.}
  needs_different_works: true
  dependence: referential

has_choreography:
  parent: has_complement
  label: {cs: choreografie, en: choreography}
  forward: {cs: má choreografii, en: has choreography}
  inverse: {cs: je choreografií k, en: is a choreography of}
  inverse_code: choreography_of
  definition: {cs: Tanec je vytvořen k danému dílu., en: A dance is devised for the given work.}
  needs_different_works: true
  dependence: referential

has_ending:
  parent: has_complement
  label: {cs: dokončení nedokončeného díla, en: ending}
  forward: {cs: má dokončení, en: has ending}
  inverse: {cs: je dokončením, en: is an ending of}
  inverse_code: ending_of
  definition: {cs: "Někdo dopsal, co tvůrce zanechal nehotové.", en: Someone finished what the creator left incomplete.}
  needs_different_works: true
  dependence: referential

has_incidental_music:
  parent: has_complement
  label: {cs: doprovodná hudba, en: incidental music}
  forward: {cs: má doprovodnou hudbu, en: has incidental music}
  inverse: {cs: je doprovodnou hudbou k, en: is incidental music of}
  inverse_code: incidental_music_of
  definition: {cs: Hudba je složena ke hře nebo k filmu., en: Music is composed for a play or a film.}
  needs_different_works: true
  dependence: autonomous

has_musical_setting:
  parent: has_complement
  label: {cs: zhudebnění textu, en: musical setting}
  forward: {cs: má zhudebnění, en: has musical setting}
  inverse: {cs: je zhudebněním, en: is a musical setting of}
  inverse_code: musical_setting_of
  definition: {cs: Na hotový text byla složena hudba., en: An existing text was set to music.}
  needs_different_works: true
  dependence: autonomous

has_pendant:
  parent: has_complement
  label: {cs: pandán, en: pendant}
  forward: {cs: má pandán, en: has pendant}
  inverse: {cs: je pandánem k, en: is a pendant of}
  inverse_code: pendant_of
  definition: {cs: Dílo vzniklo jako protějšek jiného., en: A work was made as the companion piece of another.}
  needs_different_works: true
  dependence: autonomous

has_digest:
  parent: has_summary
  label: {cs: výběr, en: digest}
  forward: {cs: má výběr, en: has digest}
  inverse: {cs: je výběrem z, en: is a digest of}
  inverse_code: digest_of
  definition:
    cs: To hlavní z díla je vybráno do kratšího celku.
    en: The main matter of a work is gathered into a shorter whole.
  needs_different_works: true
  dependence: autonomous

has_abstract:
  parent: has_summary
  label: {cs: anotace, en: abstract}
  forward: {cs: má anotaci, en: has abstract}
  inverse: {cs: je anotací, en: is an abstract of}
  inverse_code: abstract_of
  definition: {cs: "Několik vět vystihuje, o čem dílo je.", en: A few sentences say what a work is about.}
  needs_different_works: true
  dependence: autonomous

has_paraphrase:
  parent: has_adaptation
  label: {cs: parafráze, en: paraphrase}
  forward: {cs: má parafrázi, en: has paraphrase}
  inverse: {cs: je parafrází, en: is a paraphrase of}
  inverse_code: paraphrase_of
  definition: {cs: Obsah je převyprávěn jinými slovy., en: The content is retold in other words.}
  needs_different_works: true
  dependence: autonomous

has_free_translation:
  parent: has_adaptation
  label: {cs: volný překlad, en: free translation}
  forward: {cs: má volný překlad, en: has free translation}
  inverse: {cs: je volným překladem, en: is a free translation of}
  inverse_code: free_translation_of
  definition:
    cs: "Překlad se od předlohy vzdálil natolik, že je novým dílem."
    en: A translation strays so far that it is a new work.
  needs_different_works: true
  dependence: autonomous

has_variation:
  parent: has_adaptation
  label: {cs: variace (hudba), en: variation}
  forward: {cs: má variaci, en: has variation}
  inverse: {cs: je variací na, en: is a variation of}
  inverse_code: variation_of
  definition: {cs: Skladba obměňuje převzaté téma., en: A piece varies a borrowed theme.}
  needs_different_works: true
  dependence: autonomous

has_harmonization:
  parent: has_adaptation
  label: {cs: harmonizace (hudba), en: harmonization}
  forward: {cs: má harmonizaci, en: has harmonization}
  inverse: {cs: je harmonizací, en: is a harmonization of}
  inverse_code: harmonization_of
  definition:
    cs: K převzaté melodii jsou přidány akordy či další hlasy.
    en: Chords or further voices are added to a borrowed melody.
  needs_different_works: true
  dependence: autonomous

has_fantasy:
  parent: has_adaptation
  label: {cs: fantazie (hudba), en: fantasy}
  forward: {cs: má fantazii, en: has fantasy}
  inverse: {cs: je fantazií na, en: is a fantasy of}
  inverse_code: fantasy_of
  definition: {cs: Skladba volně zpracovává motivy jiné., en: A piece treats the motifs of another freely.}
  needs_different_works: true
  dependence: autonomous

has_transformation:
  parent: bibliographic_relation
  label: {cs: transformace, en: transformation}
  forward: {cs: má transformaci, en: has transformation}
  inverse: {cs: je transformací, en: is a transformation of}
  inverse_code: transformation_of
  definition:
    cs: Dílo bylo převedeno do jiného literárního druhu či formy.
    en: A work was turned into another literary kind or form.
  pairs: [[work, work], [expression, expression], [work, expression], [expression, work]]
  needs_different_works: true
  dependence: autonomous
  mappings: [frbrer:P2053, frbrer:P2075, frbrer:P2105, frbroo:R2i_has_derivative, bf:hasDerivative]
  inverse_mappings: [frbrer:P2054, frbrer:P2076, frbrer:P2106, frbroo:R2_is_derivative_of, bf:derivativeOf,
    dcterms:source, schema:isBasedOn]
  children:
    has_dramatization:
      label: {cs: dramatizace, en: dramatization}
      forward: {cs: má dramatizaci, en: has dramatization}
      inverse: {cs: je dramatizací, en: is a dramatization of}
      inverse_code: dramatization_of
      definition: {cs: Z předlohy vznikla hra., en: A source was made into a play.}
      needs_different_works: true
      dependence: autonomous

    has_novelization:
      label: {cs: novelizace, en: novelization}
      forward: {cs: má novelizaci, en: has novelization}
      inverse: {cs: je novelizací, en: is a novelization of}
      inverse_code: novelization_of
      definition: {cs: Z filmu nebo hry vznikl román., en: A film or play was made into a novel.}
      needs_different_works: true
      dependence: autonomous

    has_versification:
      label: {cs: zveršování, en: versification}
      forward: {cs: má zveršování, en: has versification}
      inverse: {cs: je zveršováním, en: is a versification of}
      inverse_code: versification_of
      definition: {cs: Próza byla převedena do veršů., en: Prose was put into verse.}
      needs_different_works: true
      dependence: autonomous

    has_screenplay:
      label: {cs: scénář, en: screenplay}
      forward: {cs: má scénář, en: has screenplay}
      inverse: {cs: je scénářem podle, en: is a screenplay of}
      inverse_code: screenplay_of
      definition: {cs: Podle předlohy byl napsán filmový scénář., en: A film script was written from a source.}
      needs_different_works: true
      dependence: autonomous

has_imitation:
  parent: bibliographic_relation
  label: {cs: imitace, en: imitation}
  forward: {cs: má imitaci, en: has imitation}
  inverse: {cs: je imitací, en: is an imitation of}
  inverse_code: imitation_of
  definition: {cs: Dílo napodobuje styl nebo obsah jiného., en: A work copies the style or content of another.}
  pairs: [[work, work], [expression, expression], [work, expression], [expression, work]]
  needs_different_works: true
  dependence: autonomous
  mappings: [frbrer:P2055, frbrer:P2077, frbrer:P2107, frbroo:R2i_has_derivative, bf:hasDerivative]
  inverse_mappings: [frbrer:P2056, frbrer:P2078, frbrer:P2108, frbroo:R2_is_derivative_of, bf:derivativeOf,
    dcterms:source, schema:isBasedOn]
  children:
    has_parody:
      label: {cs: parodie, en: parody}
      forward: {cs: má parodii, en: has parody}
      inverse: {cs: je parodií na, en: is a parody of}
      inverse_code: parody_of
      definition: {cs: Nápodoba předlohu zesměšňuje přeháněním., en: An imitation mocks its source by exaggeration.}
      needs_different_works: true
      dependence: autonomous

    has_travesty:
      label: {cs: travestie, en: travesty}
      forward: {cs: má travestii, en: has travesty}
      inverse: {cs: je travestií, en: is a travesty of}
      inverse_code: travesty_of
      definition:
        cs: "Vážná látka je podána nízkým, komickým stylem."
        en: "Serious matter is told in a low, comic style."
      needs_different_works: true
      dependence: autonomous

has_abridgement:
  parent: has_version
  label: {cs: zkrácení, en: abridgement}
  forward: {cs: má zkrácení, en: has abridgement}
  inverse: {cs: je zkrácením, en: is an abridgement of}
  inverse_code: abridgement_of
  definition: {cs: Z téhož díla byly vypuštěny některé pasáže., en: Some passages were left out of the same work.}
  needs_same_work: true
  dependence: autonomous
  mappings: [frbrer:P2059]
  inverse_mappings: [frbrer:P2060]
  children:
    has_condensation:
      label: {cs: zestručnění, en: condensation}
      forward: {cs: má zestručnění, en: has condensation}
      inverse: {cs: je zestručněním, en: is a condensation of}
      inverse_code: condensation_of
      definition: {cs: Totéž dílo je podáno úsporněji., en: The same work is told in fewer words.}
      needs_same_work: true
      dependence: autonomous

    has_expurgation:
      label: {cs: zcenzurování, en: expurgation}
      forward: {cs: má zcenzurovanou verzi, en: has expurgation}
      inverse: {cs: je zcenzurovanou verzí, en: is an expurgation of}
      inverse_code: expurgation_of
      definition:
        cs: Z díla byla odstraněna místa pokládaná za závadná.
        en: Passages thought objectionable were removed from a work.
      needs_same_work: true
      dependence: autonomous

has_revision:
  parent: has_version
  label: {cs: revize, en: revision}
  forward: {cs: má revizi, en: has revision}
  inverse: {cs: je revizí, en: is a revision of}
  inverse_code: revision_of
  definition: {cs: Totéž dílo bylo opraveno nebo aktualizováno., en: The same work was corrected or brought up to date.}
  needs_same_work: true
  dependence: autonomous
  mappings: [frbrer:P2061]
  inverse_mappings: [frbrer:P2062]
  children:
    has_revised_edition:
      label: {cs: revidované vydání, en: revised edition}
      forward: {cs: má revidované vydání, en: has revised edition}
      inverse: {cs: je revidovaným vydáním, en: is a revised edition of}
      inverse_code: revised_edition_of
      definition:
        cs: Text byl pro nové vydání přehlédnut a upraven.
        en: The text was gone over and changed for a new edition.
      needs_same_work: true
      dependence: autonomous

    has_enlarged_edition:
      label: {cs: rozšířené vydání, en: enlarged edition}
      forward: {cs: má rozšířené vydání, en: has enlarged edition}
      inverse: {cs: je rozšířeným vydáním, en: is an enlarged edition of}
      inverse_code: enlarged_edition_of
      definition: {cs: Text byl pro nové vydání doplněn., en: The text was added to for a new edition.}
      needs_same_work: true
      dependence: autonomous

    has_graphic_state:
      label: {cs: stav (grafika), en: later state}
      forward: {cs: má další stav, en: has later state}
      inverse: {cs: je dalším stavem, en: is a later state of}
      inverse_code: graphic_state_of
      definition: {cs: Grafický list byl otištěn z pozměněné desky., en: A print was pulled from an altered plate.}
      needs_same_work: true
      dependence: autonomous

has_literal_translation:
  parent: has_translation
  label: {cs: doslovný překlad, en: literal translation}
  forward: {cs: má doslovný překlad, en: has literal translation}
  inverse: {cs: je doslovným překladem, en: is a literal translation of}
  inverse_code: literal_translation_of
  definition: {cs: Překlad se těsně drží původního znění., en: A translation keeps close to the original wording.}
  needs_same_work: true
  dependence: autonomous

has_transcription:
  parent: has_translation
  label: {cs: přepis (hudba), en: transcription}
  forward: {cs: má přepis, en: has transcription}
  inverse: {cs: je přepisem, en: is a transcription of}
  inverse_code: transcription_of
  definition: {cs: Skladba je zapsána v jiné notaci., en: A piece is written out in another notation.}
  needs_same_work: true
  dependence: autonomous

has_arrangement:
  parent: has_version
  label: {cs: úprava (hudba), en: arrangement}
  forward: {cs: má úpravu, en: has arrangement}
  inverse: {cs: je úpravou, en: is an arrangement of}
  inverse_code: arrangement_of
  definition: {cs: Táž skladba je přepsána pro jiné obsazení., en: The same piece is rewritten for other forces.}
  needs_same_work: true
  dependence: autonomous
  mappings: [frbrer:P2065, bf:arrangement]
  inverse_mappings: [frbrer:P2066, bf:arrangementOf]

has_reproduction:
  parent: has_format
  label: {cs: reprodukce, en: reproduction}
  forward: {cs: má reprodukci, en: has reproduction}
  inverse: {cs: je reprodukcí, en: is a reproduction of}
  inverse_code: reproduction_of
  definition: {cs: Vydání nebo exemplář byl věrně zkopírován., en: An edition or a copy was faithfully duplicated.}
  pairs: [[manifestation, manifestation], [item, manifestation], [item, item]]
  mappings: [frbrer:P2081, frbrer:P2093, frbrer:P2089, dcterms:hasFormat, bf:hasReproduction]
  inverse_mappings: [frbrer:P2082, frbrer:P2094, frbrer:P2090, dcterms:isFormatOf, bf:reproductionOf]
  children:
    has_microreproduction:
      label: {cs: mikroreprodukce, en: microreproduction}
      forward: {cs: má mikroreprodukci, en: has microreproduction}
      inverse: {cs: je mikroreprodukcí, en: is a microreproduction of}
      inverse_code: microreproduction_of
      definition: {cs: Kopie je zmenšena na film nebo fiš., en: A copy is reduced onto film or fiche.}

    has_macroreproduction:
      label: {cs: makroreprodukce, en: macroreproduction}
      forward: {cs: má makroreprodukci, en: has macroreproduction}
      inverse: {cs: je makroreprodukcí, en: is a macroreproduction of}
      inverse_code: macroreproduction_of
      definition: {cs: Kopii lze číst pouhým okem., en: A copy can be read with the naked eye.}

    has_reprint:
      label: {cs: dotisk, en: reprint}
      forward: {cs: má dotisk, en: has reprint}
      inverse: {cs: je dotiskem, en: is a reprint of}
      inverse_code: reprint_of
      definition: {cs: Další náklad vyšel beze změny., en: A further run came out unchanged.}
      pairs: [[manifestation, manifestation], [item, manifestation]]

    has_offset_reprint:
      label: {cs: přetisk, en: photo-offset reprint}
      forward: {cs: má přetisk, en: has photo-offset reprint}
      inverse: {cs: je přetiskem, en: is a photo-offset reprint of}
      inverse_code: offset_reprint_of
      definition:
        cs: Nové vydání je vytištěno ze snímků starších stran.
        en: A new edition is printed from pictures of the older pages.
      pairs: [[manifestation, manifestation], [item, manifestation]]

    has_facsimile:
      label: {cs: faksimile, en: facsimile}
      forward: {cs: má faksimile, en: has facsimile}
      inverse: {cs: je faksimile, en: is a facsimile of}
      inverse_code: facsimile_of
      definition: {cs: Kopie napodobuje i vzhled předlohy., en: A copy imitates even the look of its original.}

    has_mirror_site:
      label: {cs: zrcadlová stránka, en: mirror site}
      forward: {cs: má zrcadlovou stránku, en: has mirror site}
      inverse: {cs: je zrcadlovou stránkou, en: is a mirror site of}
      inverse_code: mirror_site_of
      definition: {cs: Týž web běží i na jiné adrese., en: The same website also runs at another address.}
      pairs: [[manifestation, manifestation]]

has_alternate:
  parent: has_format
  label: {cs: alternativa, en: alternate}
  forward: {cs: má alternativu, en: has alternate}
  inverse: {cs: je alternativou, en: is an alternate of}
  inverse_code: alternate_of
  definition: {cs: Jedno vydání může posloužit místo druhého., en: One edition can serve in place of another.}
  pairs: [[manifestation, manifestation]]
  mappings: [frbrer:P2083, dcterms:hasFormat]
  inverse_mappings: [frbrer:P2083, dcterms:isFormatOf]
  children:
    has_alternate_format:
      label: {cs: alternativní formát, en: alternate format}
      forward: {cs: má alternativní formát, en: has alternate format}
      inverse: {cs: je alternativním formátem, en: is an alternate format of}
      inverse_code: alternate_format_of
      definition: {cs: Týž obsah vyšel i na jiném nosiči., en: The same content also came out on another carrier.}
      mappings: [bf:otherPhysicalFormat]
      inverse_mappings: [bf:otherPhysicalFormat]

    has_simultaneous_edition:
      label: {cs: souběžné vydání, en: simultaneous edition}
      forward: {cs: má souběžné vydání, en: has simultaneous edition}
      inverse: {cs: je souběžným vydáním, en: is a simultaneous edition of}
      inverse_code: simultaneous_edition_of
      definition: {cs: Týž obsah vyšel zároveň jinde., en: The same content came out elsewhere at the same time.}

has_reconfiguration:
  parent: bibliographic_relation
  label: {cs: rekonfigurace, en: reconfiguration}
  forward: {cs: má rekonfiguraci, en: has reconfiguration}
  inverse: {cs: je rekonfigurací, en: is a reconfiguration of}
  inverse_code: reconfiguration_of
  definition:
    cs: Exemplář vznikl spojením nebo rozdělením jiných.
    en: An item came about by joining or dividing others.
  pairs: [[item, item]]
  mappings: [frbrer:P2087]
  inverse_mappings: [frbrer:P2088]
  children:
    bound_with:
      label: {cs: svázání, en: binding together}
      forward: {cs: je svázáno s, en: is bound with}
      definition: {cs: Dva exempláře mají společnou vazbu., en: Two items share one binding.}
      is_symmetric: true

    split_into:
      label: {cs: rozdělení, en: split}
      forward: {cs: je rozděleno do, en: is split into}
      inverse: {cs: vzniklo rozdělením, en: is split from}
      inverse_code: split_from
      definition: {cs: Z jednoho exempláře se stalo několik., en: One item became several.}

    has_extract:
      label: {cs: výtah, en: extract}
      forward: {cs: má výtah, en: has extract}
      inverse: {cs: je výtahem z, en: is extracted from}
      inverse_code: extracted_from
      definition:
        cs: Část byla z exempláře vyjmuta a uložena zvlášť.
        en: A portion was taken out of an item and kept apart.

has_dependent_part:
  parent: has_part
  label: {cs: závislá část, en: dependent part}
  forward: {cs: má závislou část, en: has dependent part}
  inverse: {cs: je závislou částí, en: is a dependent part of}
  inverse_code: dependent_part_of
  definition:
    cs: Část nemá vlastní název a určuje se podle celku.
    en: A part has no title of its own and is known through the whole.
  pairs: [[work, work], [expression, expression]]
  dependence: referential
  children:
    has_segmental_part:
      label: {cs: úseková část, en: segmental part}
      forward: {cs: má úsekovou část, en: has segmental part}
      inverse: {cs: je úsekovou částí, en: is a segmental part of}
      inverse_code: segmental_part_of
      definition:
        cs: "Část tvoří souvislý, zřetelně ohraničený úsek."
        en: "A part is one unbroken, clearly bounded stretch."
      dependence: referential
      children:
        has_chapter:
          label: {cs: kapitola nebo oddíl, en: chapter}
          forward: {cs: má kapitolu, en: has chapter}
          inverse: {cs: je kapitolou, en: is a chapter of}
          inverse_code: chapter_of
          definition:
            cs: "Text se člení na kapitoly, oddíly či odstavce."
            en: "A text is divided into chapters, sections or paragraphs."
          dependence: referential

        has_issue:
          label: {cs: svazek nebo číslo seriálu, en: issue}
          forward: {cs: má číslo, en: has issue}
          inverse: {cs: je číslem, en: is an issue of}
          inverse_code: issue_of
          definition: {cs: Seriál vychází po ročnících a číslech., en: A serial appears in volumes and issues.}
          dependence: referential

        has_table_of_contents:
          label: {cs: obsah, en: table of contents}
          forward: {cs: má obsah, en: has table of contents}
          inverse: {cs: je obsahem, en: is a table of contents of}
          inverse_code: table_of_contents_of
          definition:
            cs: Přehled uvádí části textu v jejich pořadí.
            en: A list gives the parts of a text in their order.
          pairs: [[expression, expression]]
          dependence: referential

        has_amendment:
          label: {cs: oprava, en: amendment}
          forward: {cs: má opravu, en: has amendment}
          inverse: {cs: je opravou, en: is an amendment of}
          inverse_code: amendment_of
          definition:
            cs: Připojený text mění nebo napravuje původní znění.
            en: An attached text changes or corrects the original wording.
          pairs: [[expression, expression]]
          dependence: referential

    has_systemic_part:
      label: {cs: systematická část, en: systemic part}
      forward: {cs: má systematickou část, en: has systemic part}
      inverse: {cs: je systematickou částí, en: is a systemic part of}
      inverse_code: systemic_part_of
      definition:
        cs: Část prostupuje celkem a nelze ji snadno oddělit.
        en: A part runs through the whole and is hard to separate.
      dependence: referential
      children:
        has_illustration:
          label: {cs: ilustrace k textu, en: illustration}
          forward: {cs: má ilustraci, en: has illustration}
          inverse: {cs: je ilustrací k, en: is an illustration of}
          inverse_code: illustration_of
          definition: {cs: Obrazy patří k danému textu., en: Pictures belong to the given text.}
          dependence: referential

        has_sound_aspect:
          label: {cs: zvukový aspekt filmu, en: sound aspect}
          forward: {cs: má zvukovou složku, en: has sound aspect}
          inverse: {cs: je zvukovou složkou, en: is a sound aspect of}
          inverse_code: sound_aspect_of
          definition:
            cs: "Dialogy, hudba a ruchy patří k danému filmu."
            en: "Dialogue, music and effects belong to the given film."
          dependence: referential

has_independent_part:
  parent: has_part
  label: {cs: nezávislá část, en: independent part}
  forward: {cs: má nezávislou část, en: has independent part}
  inverse: {cs: je nezávislou částí, en: is an independent part of}
  inverse_code: independent_part_of
  definition: {cs: Část má vlastní název a obstojí i sama., en: A part has its own title and can stand alone.}
  pairs: [[work, work], [expression, expression]]
  dependence: autonomous
  children:
    has_series_monograph:
      label: {cs: monografie v edici, en: monograph in a series}
      forward: {cs: má v edici, en: has in its series}
      inverse: {cs: vychází v edici, en: is in series}
      inverse_code: in_series
      definition: {cs: Samostatná kniha patří do ediční řady., en: A book of its own belongs to a series.}
      dependence: autonomous
      mappings: [bf:seriesOf]
      inverse_mappings: [bf:hasSeries]

    has_article:
      label: {cs: článek v časopise, en: journal article}
      forward: {cs: má článek, en: has article}
      inverse: {cs: je článkem v, en: is an article in}
      inverse_code: article_in
      definition: {cs: Časopis otiskl daný článek., en: A journal carried the given article.}
      dependence: autonomous

has_intellectual_part:
  parent: has_part
  label: {cs: intelektuální část vícedílného díla, en: intellectual part}
  forward: {cs: má díl, en: has intellectual part}
  inverse: {cs: je dílem vícedílného celku, en: is an intellectual part of}
  inverse_code: intellectual_part_of
  definition: {cs: Dílo se obsahově skládá z několika dílů., en: The content of a work falls into several parts.}
  pairs: [[work, work], [expression, expression]]
  dependence: either

has_volume:
  parent: has_part
  label: {cs: svazek vícesvazkového vydání, en: volume}
  forward: {cs: má svazek, en: has volume}
  inverse: {cs: je svazkem, en: is a volume of}
  inverse_code: volume_of
  definition: {cs: Vydání je rozděleno do několika svazků., en: An edition is spread over several volumes.}
  pairs: [[manifestation, manifestation]]

has_separate_soundtrack:
  parent: has_part
  label: {cs: zvuková stopa na samostatném nosiči, en: separate soundtrack}
  forward: {cs: má samostatnou zvukovou stopu, en: has separate soundtrack}
  inverse: {cs: je samostatnou zvukovou stopou, en: is a separate soundtrack of}
  inverse_code: separate_soundtrack_of
  definition: {cs: Zvuk filmu je na jiném nosiči než obraz., en: A film's sound is on another carrier than its picture.}
  pairs: [[manifestation, manifestation]]

has_embedded_soundtrack:
  parent: has_part
  label: {cs: zvuková stopa na nosiči filmu, en: embedded soundtrack}
  forward: {cs: má vloženou zvukovou stopu, en: has embedded soundtrack}
  inverse: {cs: je vloženou zvukovou stopou, en: is an embedded soundtrack of}
  inverse_code: embedded_soundtrack_of
  definition:
    cs: Zvuk filmu je na stejném nosiči jako obraz.
    en: A film's sound is on the same carrier as its picture.
  pairs: [[manifestation, manifestation]]

has_physical_component:
  parent: has_part
  label: {cs: fyzická složka výtisku, en: physical component}
  forward: {cs: má fyzickou složku, en: has physical component}
  inverse: {cs: je fyzickou složkou, en: is a physical component of}
  inverse_code: physical_component_of
  definition: {cs: Exemplář se skládá z několika kusů., en: An item is made up of several pieces.}
  pairs: [[item, item]]

has_binding:
  parent: has_part
  label: {cs: vazba knihy, en: binding}
  forward: {cs: má vazbu, en: has binding}
  inverse: {cs: je vazbou, en: is a binding of}
  inverse_code: binding_of
  definition:
    cs: Vazba výtisku je popsána jako samostatná věc.
    en: The binding of a copy is described as a thing of its own.
  pairs: [[item, item]]
