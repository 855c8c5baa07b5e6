# The roles of agents. Each runs from the agent to what the agent worked on; ontology.yaml explains the common fields.
#   role_level     where an import attaches the role. Editions of one text differ in their editors and illustrators,
#                  so those go to the manifestation
#   relators       MARC relator codes ($4); the first is the one exported
#   relator_terms  words of MARC $e, in lower case and without a final dot

agent_role:
  parent: syntagmatic_relation
  label: {cs: role agenta, en: agent role}
  forward: {cs: má vztah k entitě v roli, en: has a role in}
  inverse: {cs: má vztah k agentovi v roli, en: has an agent in a role}
  inverse_code: has_agent_in_role
  definition:
    cs: "Sdružuje způsoby, jimiž se agent na něčem podílí."
    en: Groups the ways in which an agent takes part in something.
  pairs: [[agent, metaclass]]
  is_grouping: true
  uri: http://ko.cuni.cz/taxonomy/term/5608
  inverse_uri: http://ko.cuni.cz/taxonomy/term/5607
  children:
    author_of:
      label: {cs: autor, en: author}
      forward: {cs: je autorem, en: is author of}
      inverse: {cs: má autora, en: has author}
      inverse_code: has_author
      definition: {cs: Vytvořil obsah díla nebo jeho znění., en: Created the content of a work or its wording.}
      pairs: [[agent, work], [agent, expression], [agent, concept], [agent, named_entity], [agent, category]]
      role_level: work
      relators: [aut, cre]
      relator_terms: [author, joint author, co-author, coauthor, creator, auth, aut, autor, autorka, spoluautor,
        spoluautorka, tvůrce, verfasser, verfasserin, verf, forfatter, forf, medforfatter]
      inverse_uri: http://ko.cuni.cz/taxonomy/term/5638
      mappings: [foaf:made, frbrer:P2010, frbrer:P2008, frad:P2021]
      inverse_mappings: [relators:aut, dcterms:creator, dc:creator, foaf:maker, schema:author, frbrer:P2009,
        frbrer:P2007, frad:P2020]

    concept_author_of:
      label: {cs: autor koncepce, en: concept author}
      forward: {cs: je autorem koncepce, en: is concept author of}
      inverse: {cs: má autora koncepce, en: has concept author}
      inverse_code: has_concept_author
      definition:
        cs: "Přišel s myšlenkou, na které výtvor stojí."
        en: Came up with the idea on which a creation rests.
      pairs: [[agent, metaclass]]
      role_level: work
      relators: [ccp]
      relator_terms: [conceptor, autor koncepce, autor námětu, námět]
      uri: http://ko.cuni.cz/taxonomy/term/5640
      inverse_uri: http://ko.cuni.cz/taxonomy/term/5641
      inverse_mappings: [relators:ccp]

    antecedent_author_of:
      label: {cs: autor předlohy, en: antecedent author}
      forward: {cs: je autorem předlohy, en: is antecedent author of}
      inverse: {cs: má autora předlohy, en: has antecedent author}
      inverse_code: has_antecedent_author
      definition:
        cs: "Napsal starší dílo, z něhož toto vychází."
        en: Wrote the earlier work from which this one derives.
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [ant]
      relator_terms: [bibliographic antecedent, autor předlohy, bibliografický předchůdce, bibliografický antecedent]
      inverse_mappings: [relators:ant]

    attributed_author_of:
      label: {cs: domnělý autor, en: attributed author}
      forward: {cs: je domnělým autorem, en: is attributed author of}
      inverse: {cs: má domnělého autora, en: has attributed author}
      inverse_code: has_attributed_author
      definition:
        cs: "Dílo se mu připisuje, ale jisté to není."
        en: "Is credited with the work, though without certainty."
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [att, dub]
      relator_terms: [attributed name, dubious author, supposed author, domnělý autor, pochybný autor]
      inverse_mappings: [relators:att]

    composer_of:
      label: {cs: skladatel, en: composer}
      forward: {cs: je skladatelem, en: is composer of}
      inverse: {cs: má skladatele, en: has composer}
      inverse_code: has_composer
      definition: {cs: Složil hudbu., en: Wrote the music.}
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [cmp]
      relator_terms: [composer, skladatel, skladatelka, hudba, komponist, komponistin]
      inverse_mappings: [relators:cmp, schema:composer]

    librettist_of:
      label: {cs: libretista, en: librettist}
      forward: {cs: je libretistou, en: is librettist of}
      inverse: {cs: má libretistu, en: has librettist}
      inverse_code: has_librettist
      definition:
        cs: Napsal text opery nebo jiného hudebního dramatu.
        en: Wrote the words of an opera or other musical drama.
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [lbt]
      relator_terms: [librettist, libretista, libretistka, autor libreta]
      inverse_mappings: [relators:lbt]

    lyricist_of:
      label: {cs: textař, en: lyricist}
      forward: {cs: je textařem, en: is lyricist of}
      inverse: {cs: má textaře, en: has lyricist}
      inverse_code: has_lyricist
      definition: {cs: Napsal slova písní., en: Wrote the words of songs.}
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [lyr]
      relator_terms: [lyricist, textař, textařka, textdichter, tekstforfatter, tekstforf]
      inverse_mappings: [relators:lyr, schema:lyricist]

    director_of:
      label: {cs: režisér, en: director}
      forward: {cs: je režisérem, en: is director of}
      inverse: {cs: má režiséra, en: has director}
      inverse_code: has_director
      definition:
        cs: "Umělecky vedl vznik filmu, pořadu nebo inscenace."
        en: "Led the making of a film, programme or stage production."
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [drt, fmd, tld, rdd, sgd, fmk]
      relator_terms: [director, film director, television director, radio director, stage director, filmmaker, dir,
        režisér, režisérka, režie, regisseur, regisseurin, regie, regissør, regi]
      inverse_mappings: [relators:drt, schema:director]

    screenwriter_of:
      label: {cs: scenárista, en: screenwriter}
      forward: {cs: je scenáristou, en: is screenwriter of}
      inverse: {cs: má scenáristu, en: has screenwriter}
      inverse_code: has_screenwriter
      definition: {cs: Napsal scénář., en: Wrote the script.}
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [aus, sce, aud]
      relator_terms: [screenwriter, author of screenplay, scenarist, author of dialog, scenárista, scenáristka,
        autor scénáře, drehbuchautor, manusforfatter]
      inverse_mappings: [relators:aus]

    choreographer_of:
      label: {cs: choreograf, en: choreographer}
      forward: {cs: je choreografem, en: is choreographer of}
      inverse: {cs: má choreografa, en: has choreographer}
      inverse_code: has_choreographer
      definition: {cs: Vytvořil taneční nebo pohybovou složku., en: Devised the dance or movement.}
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [chr]
      relator_terms: [choreographer, choreograf, choreografka, koreograf]
      inverse_mappings: [relators:chr]

    cartographer_of:
      label: {cs: kartograf, en: cartographer}
      forward: {cs: je kartografem, en: is cartographer of}
      inverse: {cs: má kartografa, en: has cartographer}
      inverse_code: has_cartographer
      definition: {cs: "Vytvořil mapu, atlas nebo glóbus.", en: "Made a map, atlas or globe."}
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [ctg]
      relator_terms: [cartographer, kartograf, kartografka, kartograph]
      inverse_mappings: [relators:ctg]

    photographer_of:
      label: {cs: fotograf, en: photographer}
      forward: {cs: je fotografem, en: is photographer of}
      inverse: {cs: má fotografa, en: has photographer}
      inverse_code: has_photographer
      definition: {cs: Pořídil fotografie., en: Took the photographs.}
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [pht]
      relator_terms: [photographer, phot, photo, fotograf, fotografka, fotografin, fot, foto]
      inverse_mappings: [relators:pht]

    artist_of:
      label: {cs: výtvarník, en: artist}
      forward: {cs: je výtvarníkem, en: is artist of}
      inverse: {cs: má výtvarníka, en: has artist}
      inverse_code: has_artist
      definition: {cs: Vytvořil výtvarné dílo., en: Made a work of visual art.}
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [art]
      relator_terms: [artist, výtvarník, výtvarnice, umělec, malíř, künstler, kunstner]
      inverse_mappings: [relators:art]

    sculptor_of:
      label: {cs: sochař, en: sculptor}
      forward: {cs: je sochařem, en: is sculptor of}
      inverse: {cs: má sochaře, en: has sculptor}
      inverse_code: has_sculptor
      definition: {cs: Vytvořil sochu nebo plastiku., en: Made a sculpture.}
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [scl]
      relator_terms: [sculptor, sochař, sochařka, bildhauer]
      inverse_mappings: [relators:scl]

    architect_of:
      label: {cs: architekt, en: architect}
      forward: {cs: je architektem, en: is architect of}
      inverse: {cs: má architekta, en: has architect}
      inverse_code: has_architect
      definition: {cs: Navrhl stavbu nebo krajinnou úpravu., en: Designed a building or a landscape.}
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [arc, lsa]
      relator_terms: [architect, landscape architect, architekt, architektka, arkitekt]
      inverse_mappings: [relators:arc]

    designer_of:
      label: {cs: návrhář, en: designer}
      forward: {cs: je návrhářem, en: is designer of}
      inverse: {cs: má návrháře, en: has designer}
      inverse_code: has_designer
      definition: {cs: Navrhl podobu předmětu., en: Worked out the form of an object.}
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [dsr]
      relator_terms: [designer, návrhář, návrhářka, designér]
      inverse_mappings: [relators:dsr]

    compiler_of:
      label: {cs: sestavitel, en: compiler}
      forward: {cs: je sestavitelem, en: is compiler of}
      inverse: {cs: má sestavitele, en: has compiler}
      inverse_code: has_compiler
      definition:
        cs: Vybral a uspořádal údaje nebo texty v nový celek.
        en: Chose and ordered data or texts into a new whole.
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [com]
      relator_terms: [compiler, comp, joint comp, joint compiler, sestavitel, sestavitelka, kompilátor, sest,
        zusammenstellender, kompilator]
      inverse_mappings: [relators:com]

    programmer_of:
      label: {cs: programátor, en: programmer}
      forward: {cs: je programátorem, en: is programmer of}
      inverse: {cs: má programátora, en: has programmer}
      inverse_code: has_programmer
      definition: {cs: Napsal počítačový program., en: Wrote a computer program.}
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [prg]
      relator_terms: [programmer, programátor, programátorka]
      inverse_mappings: [relators:prg]

    inventor_of:
      label: {cs: vynálezce, en: inventor}
      forward: {cs: je vynálezcem, en: is inventor of}
      inverse: {cs: má vynálezce, en: has inventor}
      inverse_code: has_inventor
      definition: {cs: Vymyslel popsané zařízení nebo postup., en: Devised the device or process described.}
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [inv]
      relator_terms: [inventor, vynálezce, erfinder]
      inverse_mappings: [relators:inv]

    dissertant_of:
      label: {cs: disertant, en: dissertant}
      forward: {cs: je disertantem, en: is dissertant of}
      inverse: {cs: má disertanta, en: has dissertant}
      inverse_code: has_dissertant
      definition: {cs: Předložil práci k získání akademického titulu., en: Submitted the thesis for a degree.}
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [dis]
      relator_terms: [dissertant, disertant]
      inverse_mappings: [relators:dis]

    interviewee_of:
      label: {cs: dotazovaný, en: interviewee}
      forward: {cs: je dotazovaným, en: is interviewee of}
      inverse: {cs: má dotazovaného, en: has interviewee}
      inverse_code: has_interviewee
      definition: {cs: Odpovídá v rozhovoru., en: Answers the questions in an interview.}
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [ive]
      relator_terms: [interviewee, dotazovaný, dotazovaná, účastník interview, interviewter, intervjuobjekt]
      inverse_mappings: [relators:ive]

    interviewer_of:
      label: {cs: tazatel, en: interviewer}
      forward: {cs: je tazatelem, en: is interviewer of}
      inverse: {cs: má tazatele, en: has interviewer}
      inverse_code: has_interviewer
      definition: {cs: Klade otázky v rozhovoru., en: Asks the questions in an interview.}
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [ivr]
      relator_terms: [interviewer, tazatel, tazatelka, dotazující, intervjuer]
      inverse_mappings: [relators:ivr]

    correspondent_of:
      label: {cs: pisatel dopisů, en: correspondent}
      forward: {cs: je pisatelem dopisů, en: is correspondent of}
      inverse: {cs: má pisatele dopisů, en: has correspondent}
      inverse_code: has_correspondent
      definition: {cs: "Psal dopisy, které dílo obsahuje.", en: Wrote letters that the work contains.}
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [crp]
      relator_terms: [correspondent, korespondent, pisatel dopisů]
      inverse_mappings: [relators:crp]

    enacting_jurisdiction_of:
      label: {cs: zákonodárce, en: enacting jurisdiction}
      forward: {cs: je zákonodárcem, en: is enacting jurisdiction of}
      inverse: {cs: má zákonodárce, en: has enacting jurisdiction}
      inverse_code: has_enacting_jurisdiction
      definition: {cs: "Stát nebo obec, která předpis přijala.", en: The state or municipality that passed the law.}
      pairs: [[agent, work], [agent, expression]]
      role_level: work
      relators: [enj]
      relator_terms: [enacting jurisdiction, zákonodárce]
      inverse_mappings: [relators:enj]

    translator_of:
      label: {cs: překladatel, en: translator}
      forward: {cs: je překladatel, en: is translator of}
      inverse: {cs: má překladatele, en: has translator}
      inverse_code: has_translator
      definition: {cs: Převedl text do jiného jazyka., en: Put the text into another language.}
      pairs: [[agent, bibliographic_entity]]
      role_level: expression
      relators: [trl]
      relator_terms: [translator, tr, trans, transl, trl, joint tr, joint translator, ed. and tr, joint ed. and tr,
        trad, tł, překladatel, překladatelka, překlad, přel, překl, übersetzer, übersetzerin, übers, oversetter, overs]
      inverse_mappings: [relators:trl, schema:translator]

    editor_of:
      label: {cs: editor, en: editor}
      forward: {cs: je editorem, en: is editor of}
      inverse: {cs: má editora, en: has editor}
      inverse_code: has_editor
      definition: {cs: Připravil cizí obsah ke zveřejnění., en: Prepared the content of others for release.}
      pairs: [[agent, metaclass]]
      role_level: manifestation
      relators: [edt, edc, red]
      relator_terms: [editor, ed, eds, edt, joint ed, joint editor, editor of compilation, editorka, redaktor,
        redaktorka, pořadatel, herausgeber, herausgeberin, hrsg, hg, redaktør, red]
      uri: http://ko.cuni.cz/taxonomy/term/5645
      inverse_uri: http://ko.cuni.cz/taxonomy/term/5646
      inverse_mappings: [relators:edt, schema:editor]

    realizer_of:
      label: {cs: realizátor, en: realizer}
      forward: {cs: je realizátor, en: is realizer of}
      inverse: {cs: má realizátora, en: has realizer}
      inverse_code: has_realizer
      definition: {cs: Dal dílu určité znění nebo podání., en: Gave a work one particular wording or rendering.}
      pairs: [[agent, bibliographic_entity]]
      role_level: expression
      relator_terms: [realizer, realizátor, realizátorka]
      uri: http://ko.cuni.cz/taxonomy/term/5660
      inverse_uri: http://ko.cuni.cz/taxonomy/term/5661
      mappings: [frbrer:P2014, frbrer:P2012, frad:P2027]
      inverse_mappings: [frbrer:P2013, frbrer:P2011, frad:P2026]

    illustrator_of:
      label: {cs: ilustrátor, en: illustrator}
      forward: {cs: je ilustrátorem, en: is illustrator of}
      inverse: {cs: má ilustrátora, en: has illustrator}
      inverse_code: has_illustrator
      definition: {cs: Doprovodil text obrazy., en: Added pictures to the text.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: manifestation
      relators: [ill, ilu]
      relator_terms: [illustrator, illuminator, ill, illus, illustr, ilustrátor, ilustrátorka, iluminátor, il, ilustr,
        illustratorin, illustratør]
      inverse_mappings: [relators:ill, schema:illustrator]

    adapter_of:
      label: {cs: autor adaptace, en: adapter}
      forward: {cs: je autorem adaptace, en: is adapter of}
      inverse: {cs: má autora adaptace, en: has adapter}
      inverse_code: has_adapter
      definition:
        cs: Přepracoval dílo pro jiné publikum nebo médium.
        en: Reworked a work for another audience or medium.
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [adp]
      relator_terms: [adapter, adaptor, adapt, autor adaptace, upravovatel, úpravce, bearbeiter, bearbeiterin, bearb,
        bearbeider]
      inverse_mappings: [relators:adp]

    abridger_of:
      label: {cs: autor zkrácení, en: abridger}
      forward: {cs: je autorem zkrácení, en: is abridger of}
      inverse: {cs: má autora zkrácení, en: has abridger}
      inverse_code: has_abridger
      definition: {cs: "Dílo zkrátil, aniž změnil jeho smysl.", en: Shortened a work without changing its sense.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [abr]
      relator_terms: [abridger, autor zkrácení]
      inverse_mappings: [relators:abr]

    arranger_of:
      label: {cs: aranžér, en: arranger}
      forward: {cs: je aranžérem, en: is arranger of}
      inverse: {cs: má aranžéra, en: has arranger}
      inverse_code: has_arranger
      definition: {cs: Upravil skladbu pro jiné obsazení., en: Rewrote a piece of music for other forces.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [arr]
      relator_terms: [arranger, arranger of music, arr, aranžér, aranžérka, arrangeur, arrangør]
      inverse_mappings: [relators:arr]

    transcriber_of:
      label: {cs: autor přepisu, en: transcriber}
      forward: {cs: je autorem přepisu, en: is transcriber of}
      inverse: {cs: má autora přepisu, en: has transcriber}
      inverse_code: has_transcriber
      definition: {cs: Převedl obsah do jiného způsobu zápisu., en: Put the content into another notation.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [trc]
      relator_terms: [transcriber, autor přepisu]
      inverse_mappings: [relators:trc]

    commentator_of:
      label: {cs: komentátor, en: commentator}
      forward: {cs: je komentátorem, en: is commentator of}
      inverse: {cs: má komentátora, en: has commentator}
      inverse_code: has_commentator
      definition: {cs: Opatřil dílo výkladem nebo poznámkami., en: Added an explanation or notes to a work.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: manifestation
      relators: [cwt, wac, cmm, ann]
      relator_terms: [commentator, commentator for written text, writer of added commentary, annotator, komentátor,
        autor komentáře, autor poznámek, anotátor, kommentator]
      inverse_mappings: [relators:cwt]

    reviewer_of:
      label: {cs: recenzent, en: reviewer}
      forward: {cs: je recenzentem, en: is reviewer of}
      inverse: {cs: má recenzenta, en: has reviewer}
      inverse_code: has_reviewer
      definition: {cs: Dílo odborně posoudil., en: Gave an expert opinion of the work.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: manifestation
      relators: [rev]
      relator_terms: [reviewer, recenzent, recenzentka, rezensent, anmelder]
      inverse_mappings: [relators:rev]

    consultant_of:
      label: {cs: odborný poradce, en: consultant}
      forward: {cs: je odborným poradcem, en: is consultant of}
      inverse: {cs: má odborného poradce, en: has consultant}
      inverse_code: has_consultant
      definition: {cs: Radil tvůrcům v odborných otázkách., en: Advised the creators on matters of expertise.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: manifestation
      relators: [csl, sad, csp]
      relator_terms: [consultant, scientific advisor, konzultant, odborný poradce]
      inverse_mappings: [relators:csl]

    narrator_of:
      label: {cs: vypravěč, en: narrator}
      forward: {cs: je vypravěčem, en: is narrator of}
      inverse: {cs: má vypravěče, en: has narrator}
      inverse_code: has_narrator
      definition: {cs: Text čte nebo vypráví nahlas., en: Reads or tells the text aloud.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [nrt, stl]
      relator_terms: [narrator, storyteller, reader, vypravěč, vypravěčka, čte, erzähler, sprecher, sprecherin,
        innleser, forteller, talestemme]
      inverse_mappings: [relators:nrt, schema:readBy]

    performer_of:
      label: {cs: interpret, en: performer}
      forward: {cs: je interpretem, en: is performer of}
      inverse: {cs: má interpreta, en: has performer}
      inverse_code: has_performer
      definition: {cs: Dílo předvádí jako výkonný umělec., en: Presents the work as a performing artist.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [prf]
      relator_terms: [performer, perf, interpret, interpretka, účinkující, ausführender, utøver]
      inverse_mappings: [relators:prf, schema:performer]

    actor_in:
      label: {cs: herec, en: actor}
      forward: {cs: hraje v, en: acts in}
      inverse: {cs: má herce, en: has actor}
      inverse_code: has_actor
      definition: {cs: Ztvárňuje postavu., en: Plays a character.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [act, vac]
      relator_terms: [actor, actress, voice actor, herec, herečka, schauspieler, schauspielerin, skuespiller]
      inverse_mappings: [relators:act, schema:actor]

    conductor_of:
      label: {cs: dirigent, en: conductor}
      forward: {cs: je dirigentem, en: is conductor of}
      inverse: {cs: má dirigenta, en: has conductor}
      inverse_code: has_conductor
      definition: {cs: Řídí orchestr nebo sbor., en: Leads an orchestra or a choir.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [cnd, msd]
      relator_terms: [conductor, musical director, cond, dirigent, dirigentka, sbormistr]
      inverse_mappings: [relators:cnd]

    singer_of:
      label: {cs: zpěvák, en: singer}
      forward: {cs: je zpěvákem, en: is singer of}
      inverse: {cs: má zpěváka, en: has singer}
      inverse_code: has_singer
      definition: {cs: Provádí vokální part., en: Performs a vocal part.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [sng, voc]
      relator_terms: [singer, vocalist, zpěvák, zpěvačka, zpěv, sänger, sängerin, sanger, sang, sopran, tenor, baryton,
        bassbaryton]
      inverse_mappings: [relators:sng]

    musician_of:
      label: {cs: hudebník, en: musician}
      forward: {cs: je hudebníkem, en: is musician of}
      inverse: {cs: má hudebníka, en: has musician}
      inverse_code: has_musician
      definition: {cs: Hraje na hudební nástroj., en: Plays a musical instrument.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [mus, itr]
      relator_terms: [musician, instrumentalist, hudebník, hudebnice, instrumentalista, musiker, gitar, klaver, fiolin,
        kontrabass, trommer, trompet, trekkspill, slagverk, hardingfele, hardangerfele]
      inverse_mappings: [relators:mus]

    dancer_of:
      label: {cs: tanečník, en: dancer}
      forward: {cs: je tanečníkem, en: is dancer of}
      inverse: {cs: má tanečníka, en: has dancer}
      inverse_code: has_dancer
      definition: {cs: Účinkuje tancem., en: Performs by dancing.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [dnc]
      relator_terms: [dancer, tanečník, tanečnice, tänzer, danser]
      inverse_mappings: [relators:dnc]

    speaker_of:
      label: {cs: řečník, en: speaker}
      forward: {cs: je řečníkem, en: is speaker of}
      inverse: {cs: má řečníka, en: has speaker}
      inverse_code: has_speaker
      definition: {cs: Pronáší přednášku nebo projev., en: Delivers a lecture or a speech.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [spk, pan]
      relator_terms: [speaker, panelist, řečník, mluvčí, přednášející]
      inverse_mappings: [relators:spk]

    presenter_of:
      label: {cs: moderátor, en: presenter}
      forward: {cs: je moderátorem, en: is presenter of}
      inverse: {cs: má moderátora, en: has presenter}
      inverse_code: has_presenter
      definition: {cs: Provází pořadem nebo vede diskusi., en: Hosts a programme or chairs a discussion.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [mod, hst, osp]
      relator_terms: [moderator, host, onscreen presenter, moderátor, moderátorka, programleder]
      inverse_mappings: [relators:mod]

    cinematographer_of:
      label: {cs: kameraman, en: cinematographer}
      forward: {cs: je kameramanem, en: is cinematographer of}
      inverse: {cs: má kameramana, en: has cinematographer}
      inverse_code: has_cinematographer
      definition: {cs: Odpovídá za snímání obrazu., en: Is in charge of shooting the picture.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [cng, vdg]
      relator_terms: [cinematographer, director of photography, videographer, kameraman, kamera]
      inverse_mappings: [relators:cng]

    film_editor_of:
      label: {cs: střihač, en: film editor}
      forward: {cs: je střihačem, en: is film editor of}
      inverse: {cs: má střihače, en: has film editor}
      inverse_code: has_film_editor
      definition: {cs: Sestavil natočené záběry v celek., en: Cut the footage into a whole.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [flm, edm]
      relator_terms: [film editor, editor of moving image work, střihač, střihačka, střih]
      inverse_mappings: [relators:flm]

    animator_of:
      label: {cs: animátor, en: animator}
      forward: {cs: je animátorem, en: is animator of}
      inverse: {cs: má animátora, en: has animator}
      inverse_code: has_animator
      definition: {cs: Rozpohyboval kresby nebo loutky., en: Set drawings or puppets in motion.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [anm]
      relator_terms: [animator, animátor, animátorka]
      inverse_mappings: [relators:anm]

    set_designer_of:
      label: {cs: scénograf, en: set designer}
      forward: {cs: je scénografem, en: is set designer of}
      inverse: {cs: má scénografa, en: has set designer}
      inverse_code: has_set_designer
      definition: {cs: Navrhl výpravu scény., en: Designed the scenery.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [std, prs]
      relator_terms: [set designer, production designer, scénograf, scénografka]
      inverse_mappings: [relators:std]

    costume_designer_of:
      label: {cs: kostýmní výtvarník, en: costume designer}
      forward: {cs: je kostýmním výtvarníkem, en: is costume designer of}
      inverse: {cs: má kostýmního výtvarníka, en: has costume designer}
      inverse_code: has_costume_designer
      definition: {cs: Navrhl kostýmy., en: Designed the costumes.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [cst]
      relator_terms: [costume designer, kostýmní výtvarník, kostýmní výtvarnice]
      inverse_mappings: [relators:cst]

    sound_engineer_of:
      label: {cs: zvukař, en: sound engineer}
      forward: {cs: je zvukařem, en: is sound engineer of}
      inverse: {cs: má zvukaře, en: has sound engineer}
      inverse_code: has_sound_engineer
      definition: {cs: Pořídil a zpracoval zvukový záznam., en: Captured and processed the sound.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [rce, rcd, sds]
      relator_terms: [recording engineer, recordist, sound designer, zvukař, mistr zvuku]
      inverse_mappings: [relators:rce]

    producer_of:
      label: {cs: producent, en: producer}
      forward: {cs: je producent, en: is producer of}
      inverse: {cs: má producenta, en: has producer}
      inverse_code: has_producer
      definition:
        cs: Zajistil vznik po stránce organizační a finanční.
        en: Saw to the organization and funding of the making.
      pairs: [[agent, metaclass]]
      role_level: expression
      relators: [pro, fmp, tlp, rpc, prn]
      relator_terms: [producer, film producer, television producer, radio producer, production company, prod,
        producent, producentka, produzent, produsent]
      inverse_mappings: [relators:pro, schema:producer]

    thesis_advisor_of:
      label: {cs: vedoucí práce, en: thesis advisor}
      forward: {cs: je vedoucím práce, en: is thesis advisor of}
      inverse: {cs: má vedoucího práce, en: has thesis advisor}
      inverse_code: has_thesis_advisor
      definition: {cs: Vedl autora kvalifikační práce., en: Supervised the author of a thesis.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [ths, dgs]
      relator_terms: [thesis advisor, degree supervisor, vedoucí práce, školitel, školitelka, veileder]
      inverse_mappings: [relators:ths]

    opponent_of:
      label: {cs: oponent, en: opponent}
      forward: {cs: je oponentem, en: is opponent of}
      inverse: {cs: má oponenta, en: has opponent}
      inverse_code: has_opponent
      definition: {cs: Posuzoval práci při obhajobě., en: Examined a thesis at its defence.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [opn]
      relator_terms: [opponent, oponent, oponentka]
      inverse_mappings: [relators:opn]

    degree_grantor_of:
      label: {cs: instituce udělující titul, en: degree-granting institution}
      forward: {cs: je institucí udělující titul za, en: is degree-granting institution of}
      inverse: {cs: má instituci udělující titul, en: has degree-granting institution}
      inverse_code: has_degree_grantor
      definition: {cs: "Škola, na níž byla práce obhájena.", en: The school at which a thesis was defended.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [dgg]
      relator_terms: [degree granting institution, degree grantor, instituce udělující titul]
      inverse_mappings: [relators:dgg]

    addressee_of:
      label: {cs: adresát, en: addressee}
      forward: {cs: je adresátem, en: is addressee of}
      inverse: {cs: má adresáta, en: has addressee}
      inverse_code: has_addressee
      definition: {cs: Dopisy byly určeny jemu., en: Is the one to whom the letters were written.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [rcp]
      relator_terms: [addressee, recipient, adresát, adresátka]
      inverse_mappings: [relators:rcp]

    honoree_of:
      label: {cs: oslavenec, en: honoree}
      forward: {cs: je poctěn v, en: is honoured by}
      inverse: {cs: má oslavence, en: has honoree}
      inverse_code: has_honoree
      definition: {cs: Dílo vyšlo k jeho poctě., en: Is the one in whose honour the work appeared.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [hnr]
      relator_terms: [honoree, honouree, oslavenec, jubilant, gefeierter]
      inverse_mappings: [relators:hnr]

    dedicatee_of:
      label: {cs: adresát věnování, en: dedicatee}
      forward: {cs: je adresátem věnování v, en: is dedicatee of}
      inverse: {cs: má adresáta věnování, en: has dedicatee}
      inverse_code: has_dedicatee
      definition: {cs: Dílo je mu věnováno., en: Is the one to whom the work is dedicated.}
      pairs: [[agent, work], [agent, expression], [agent, manifestation]]
      role_level: expression
      relators: [dte]
      relator_terms: [dedicatee, adresát věnování]
      inverse_mappings: [relators:dte]

    contributor_to:
      label: {cs: přispěvatel, en: contributor}
      forward: {cs: přispěl k, en: contributed to}
      inverse: {cs: má přispěvatele, en: has contributor}
      inverse_code: has_contributor
      definition:
        cs: "Podílel se způsobem, který není blíže určen."
        en: Took part in a way that is not further specified.
      pairs: [[agent, bibliographic_entity]]
      role_level: manifestation
      relators: [ctb, oth, clb]
      relator_terms: [contributor, collaborator, other, contrib, přispěvatel, spolupracovník, spolupráce, mitwirkender,
        mitarb, bidragsyter, medarbeider, medarb]
      inverse_mappings: [relators:ctb, dcterms:contributor, dc:contributor, schema:contributor]

    foreword_author_of:
      label: {cs: autor předmluvy, en: foreword author}
      forward: {cs: je autorem předmluvy, en: is foreword author of}
      inverse: {cs: má autora předmluvy, en: has foreword author}
      inverse_code: has_foreword_author
      definition:
        cs: Napsal předmluvu nebo úvod k cizímu dílu.
        en: Wrote a preface or introduction to another's work.
      pairs: [[agent, expression], [agent, manifestation]]
      role_level: manifestation
      relators: [aui, wpr, win, wfw]
      relator_terms: [author of introduction, writer of introduction, writer of preface, writer of foreword, introd,
        pref, autor předmluvy, autor úvodu, předmluva, verfasser eines vorworts, vorwort, forord]
      inverse_mappings: [relators:aui]

    afterword_author_of:
      label: {cs: autor doslovu, en: afterword author}
      forward: {cs: je autorem doslovu, en: is afterword author of}
      inverse: {cs: má autora doslovu, en: has afterword author}
      inverse_code: has_afterword_author
      definition: {cs: Napsal doslov k cizímu dílu., en: Wrote an afterword to another's work.}
      pairs: [[agent, expression], [agent, manifestation]]
      role_level: manifestation
      relators: [aft]
      relator_terms: [author of afterword, writer of afterword, autor doslovu, doslov, verfasser eines nachworts,
        nachwort, etterord]
      inverse_mappings: [relators:aft]

    added_text_author_of:
      label: {cs: autor doprovodného textu, en: author of added text}
      forward: {cs: je autorem doprovodného textu, en: is author of added text of}
      inverse: {cs: má autora doprovodného textu, en: has author of added text}
      inverse_code: has_added_text_author
      definition: {cs: "Napsal text, který hlavní obsah doprovází.", en: Wrote text that accompanies the main content.}
      pairs: [[agent, expression], [agent, manifestation]]
      role_level: manifestation
      relators: [wst, wat, wam]
      relator_terms: [writer of supplementary textual content, writer of added text, writer of accompanying material,
        autor doprovodného textu]
      inverse_mappings: [relators:wst]

    publisher_of:
      label: {cs: vydavatel, en: publisher}
      forward: {cs: je vydavatelem, en: is publisher of}
      inverse: {cs: má vydavatele, en: has publisher}
      inverse_code: has_publisher
      definition: {cs: Dokument vydal a uvedl na veřejnost., en: Brought the resource out and made it public.}
      pairs: [[agent, bibliographic_entity]]
      role_level: manifestation
      relators: [pbl]
      relator_terms: [publisher, pub, publ, vydavatel, nakladatel, nakladatelství, verlag, verleger, forlag, utgiver]
      inverse_mappings: [relators:pbl, dcterms:publisher, dc:publisher, schema:publisher]

    issuer_of:
      label: {cs: vydávající instituce, en: issuing body}
      forward: {cs: je vydávající institucí, en: is issuing body of}
      inverse: {cs: má vydávající instituci, en: has issuing body}
      inverse_code: has_issuer
      definition: {cs: Dokument vychází jejím jménem., en: Is the body in whose name the resource appears.}
      pairs: [[agent, bibliographic_entity]]
      role_level: manifestation
      relators: [isb]
      relator_terms: [issuing body, issuer, vydávající instituce, vydávající korporace, herausgebendes organ]
      inverse_mappings: [relators:isb]

    printer_of:
      label: {cs: tiskař, en: printer}
      forward: {cs: je tiskařem, en: is printer of}
      inverse: {cs: má tiskaře, en: has printer}
      inverse_code: has_printer
      definition: {cs: Vydání vytiskl., en: Printed the edition.}
      pairs: [[agent, manifestation]]
      role_level: manifestation
      relators: [prt]
      relator_terms: [printer, pr, tiskař, tiskárna, drucker, trykker]
      inverse_mappings: [relators:prt]

    manufacturer_of:
      label: {cs: výrobce, en: manufacturer}
      forward: {cs: je výrobcem, en: is manufacturer of}
      inverse: {cs: má výrobce, en: has manufacturer}
      inverse_code: has_manufacturer
      definition: {cs: Vyrobil nosiče., en: Made the carriers.}
      pairs: [[agent, manifestation]]
      role_level: manifestation
      relators: [mfr]
      relator_terms: [manufacturer, výrobce, hersteller]
      mappings: [frbrer:P2018, frbrer:P2016, frad:P2025]
      inverse_mappings: [relators:mfr, frbrer:P2017, frbrer:P2015, frad:P2024]

    distributor_of:
      label: {cs: distributor, en: distributor}
      forward: {cs: je distributorem, en: is distributor of}
      inverse: {cs: má distributora, en: has distributor}
      inverse_code: has_distributor
      definition: {cs: Dodává vydání na trh., en: Supplies the edition to the market.}
      pairs: [[agent, manifestation]]
      role_level: manifestation
      relators: [dst, fds]
      relator_terms: [distributor, film distributor, video distributor, distr, distributør]
      inverse_mappings: [relators:dst]

    bookseller_of:
      label: {cs: knihkupec, en: bookseller}
      forward: {cs: je knihkupcem, en: is bookseller of}
      inverse: {cs: má knihkupce, en: has bookseller}
      inverse_code: has_bookseller
      definition: {cs: Vydání prodával., en: Sold the edition.}
      pairs: [[agent, manifestation]]
      role_level: manifestation
      relators: [bsl]
      relator_terms: [bookseller, knihkupec, buchhändler]
      inverse_mappings: [relators:bsl]

    broadcaster_of:
      label: {cs: vysílatel, en: broadcaster}
      forward: {cs: je vysílatelem, en: is broadcaster of}
      inverse: {cs: má vysílatele, en: has broadcaster}
      inverse_code: has_broadcaster
      definition: {cs: Odvysílal pořad v rozhlase nebo televizi., en: Aired the programme on radio or television.}
      pairs: [[agent, expression], [agent, manifestation]]
      role_level: manifestation
      relators: [brd]
      relator_terms: [broadcaster, vysílatel]
      inverse_mappings: [relators:brd]

    book_designer_of:
      label: {cs: grafický úpravce, en: book designer}
      forward: {cs: je grafickým úpravcem, en: is book designer of}
      inverse: {cs: má grafického úpravce, en: has book designer}
      inverse_code: has_book_designer
      definition: {cs: Navrhl sazbu a vzhled knihy., en: Designed the typography and look of a book.}
      pairs: [[agent, expression], [agent, manifestation]]
      role_level: manifestation
      relators: [bkd, tyg]
      relator_terms: [book designer, typographer, grafická úprava, knižní grafik, typograf]
      inverse_mappings: [relators:bkd]

    cover_designer_of:
      label: {cs: autor obálky, en: cover designer}
      forward: {cs: je autorem obálky, en: is cover designer of}
      inverse: {cs: má autora obálky, en: has cover designer}
      inverse_code: has_cover_designer
      definition: {cs: Navrhl obálku nebo přebal., en: Designed the cover or jacket.}
      pairs: [[agent, expression], [agent, manifestation]]
      role_level: manifestation
      relators: [cov, bjd]
      relator_terms: [cover designer, bookjacket designer, autor obálky, obálka]
      inverse_mappings: [relators:cov]

    engraver_of:
      label: {cs: rytec, en: engraver}
      forward: {cs: je rytcem, en: is engraver of}
      inverse: {cs: má rytce, en: has engraver}
      inverse_code: has_engraver
      definition: {cs: Zhotovil tiskovou desku nebo štoček., en: Made the printing plate or block.}
      pairs: [[agent, expression], [agent, manifestation]]
      role_level: manifestation
      relators: [egr, etr, wde, wdc, mte]
      relator_terms: [engraver, etcher, wood engraver, woodcutter, engr, rytec, stecher]
      inverse_mappings: [relators:egr]

    lithographer_of:
      label: {cs: litograf, en: lithographer}
      forward: {cs: je litografem, en: is lithographer of}
      inverse: {cs: má litografa, en: has lithographer}
      inverse_code: has_lithographer
      definition:
        cs: Připravil kámen nebo desku pro tisk z plochy.
        en: Prepared the stone or plate for flat printing.
      pairs: [[agent, expression], [agent, manifestation]]
      role_level: manifestation
      relators: [ltg]
      relator_terms: [lithographer, lith, litograf]
      inverse_mappings: [relators:ltg]

    scribe_of:
      label: {cs: písař, en: scribe}
      forward: {cs: je písařem, en: is scribe of}
      inverse: {cs: má písaře, en: has scribe}
      inverse_code: has_scribe
      definition: {cs: Text ručně opsal., en: Copied the text by hand.}
      pairs: [[agent, expression], [agent, manifestation]]
      role_level: manifestation
      relators: [scr, cll]
      relator_terms: [scribe, calligrapher, písař, kaligraf, schreiber]
      inverse_mappings: [relators:scr]

    grantor_of:
      label: {cs: grantor, en: grantor}
      forward: {cs: je grantorem, en: is grantor of}
      inverse: {cs: má grantora, en: has grantor}
      inverse_code: has_grantor
      definition: {cs: Podpořil vznik grantem., en: Supported the making with a grant.}
      pairs: [[agent, metaclass]]
      role_level: manifestation
      relators: [fnd]
      relator_terms: [funder, grantor, poskytovatel grantu]
      inverse_mappings: [relators:fnd, schema:funder]

    sponsor_of:
      label: {cs: sponzor, en: sponsor}
      forward: {cs: je sponzorem, en: is sponsor of}
      inverse: {cs: má sponzora, en: has sponsor}
      inverse_code: has_sponsor
      definition: {cs: Vznik podpořil nebo zaštítil., en: Backed the making or lent it patronage.}
      pairs: [[agent, domain_class]]
      role_level: manifestation
      relators: [spn, pat]
      relator_terms: [sponsor, sponsoring body, patron, sponzor, mecenáš]
      inverse_mappings: [relators:spn, schema:sponsor]

    organizer_of:
      label: {cs: organizátor, en: organizer}
      forward: {cs: je organizátorem, en: is organizer of}
      inverse: {cs: má organizátora, en: has organizer}
      inverse_code: has_organizer
      definition:
        cs: "Uspořádal nebo hostil akci, z níž dokument vzešel."
        en: Held or hosted the event from which the resource came.
      pairs: [[agent, domain_class]]
      role_level: manifestation
      relators: [orm, his, sht]
      relator_terms: [organizer, organiser, host institution, organizátor, pořadatel akce, hostitelská instituce,
        veranstalter]
      inverse_mappings: [relators:orm, schema:organizer]

    provider_of:
      label: {cs: provozovatel/poskytovatel, en: provider}
      forward: {cs: provozuje/poskytuje, en: operates or provides}
      inverse: {cs: má provozovatele/poskytovatele, en: has provider}
      inverse_code: has_provider
      definition: {cs: Udržuje zdroj v chodu a zpřístupňuje jej., en: Keeps a resource running and gives access to it.}
      pairs: [[agent, metaclass]]
      role_level: manifestation
      relators: [prv]
      relator_terms: [provider, provozovatel, poskytovatel]
      inverse_mappings: [relators:prv, schema:provider]

    copyright_holder_of:
      label: {cs: copyright, en: copyright holder}
      forward: {cs: má copyright, en: holds the copyright of}
      inverse: {cs: má držitele copyrightu, en: has copyright holder}
      inverse_code: has_copyright_holder
      definition: {cs: Náležejí mu majetková autorská práva., en: Has the economic rights to the resource.}
      pairs: [[agent, metaclass]]
      role_level: manifestation
      relators: [cph, cpc]
      relator_terms: [copyright holder, copyright claimant, držitel copyrightu, držitel autorských práv]
      mappings: [crm:P105i_has_right_on]
      inverse_mappings: [relators:cph, dcterms:rightsHolder, schema:copyrightHolder, crm:P105_right_held_by]

    owner_of:
      label: {cs: vlastník, en: owner}
      forward: {cs: je vlastníkem, en: is owner of}
      inverse: {cs: má vlastníka, en: has owner}
      inverse_code: has_owner
      definition: {cs: Věc mu nyní patří., en: Is the one to whom the thing now belongs.}
      pairs: [[agent, metaclass]]
      role_level: item
      relators: [own]
      relator_terms: [owner, current owner, vlastník, majitel, eigentümer, eier]
      mappings: [frbrer:P2022, frbrer:P2020, frad:P2023, crm:P52i_is_current_owner_of]
      inverse_mappings: [relators:own, frbrer:P2021, frbrer:P2019, frad:P2022, crm:P52_has_current_owner]

    former_owner_of:
      label: {cs: dřívější vlastník, en: former owner}
      forward: {cs: je dřívějším vlastníkem, en: is former owner of}
      inverse: {cs: má dřívějšího vlastníka, en: has former owner}
      inverse_code: has_former_owner
      definition: {cs: Exemplář mu kdysi patřil., en: Once owned the copy.}
      pairs: [[agent, item], [agent, manifestation]]
      role_level: item
      relators: [fmo]
      relator_terms: [former owner, dřívější vlastník, bývalý vlastník, dřívější majitel, vorbesitzer,
        früherer eigentümer, tidligere eier]
      mappings: [crm:P51i_is_former_or_current_owner_of]
      inverse_mappings: [relators:fmo, crm:P51_has_former_or_current_owner]

    donor_of:
      label: {cs: dárce, en: donor}
      forward: {cs: je dárcem, en: is donor of}
      inverse: {cs: má dárce, en: has donor}
      inverse_code: has_donor
      definition: {cs: Exemplář daroval., en: Gave the copy as a gift.}
      pairs: [[agent, item], [agent, manifestation]]
      role_level: item
      relators: [dnr]
      relator_terms: [donor, dárce, dárkyně, giver]
      inverse_mappings: [relators:dnr]

    collector_of:
      label: {cs: sběratel, en: collector}
      forward: {cs: je sběratelem, en: is collector of}
      inverse: {cs: má sběratele, en: has collector}
      inverse_code: has_collector
      definition: {cs: Shromáždil materiál do sbírky., en: Brought the material together as a collection.}
      pairs: [[agent, item], [agent, manifestation]]
      role_level: item
      relators: [col]
      relator_terms: [collector, sběratel, sběratelka, sammler, samler]
      inverse_mappings: [relators:col]

    binder_of:
      label: {cs: knihvazač, en: binder}
      forward: {cs: je knihvazačem, en: is binder of}
      inverse: {cs: má knihvazače, en: has binder}
      inverse_code: has_binder
      definition: {cs: Exemplář svázal., en: Bound the copy.}
      pairs: [[agent, item], [agent, manifestation]]
      role_level: item
      relators: [bnd]
      relator_terms: [binder, knihvazač, knihař, buchbinder]
      inverse_mappings: [relators:bnd]

    inscriber_of:
      label: {cs: autor vpisku, en: inscriber}
      forward: {cs: je autorem vpisku v, en: is inscriber of}
      inverse: {cs: má autora vpisku, en: has inscriber}
      inverse_code: has_inscriber
      definition: {cs: Exemplář podepsal nebo do něj vepsal věnování., en: Signed the copy or wrote a dedication in it.}
      pairs: [[agent, item], [agent, manifestation]]
      role_level: item
      relators: [ins, ato, sgn]
      relator_terms: [inscriber, autographer, signer, autor vpisku, autor podpisu]
      inverse_mappings: [relators:ins]

    restorer_of:
      label: {cs: restaurátor, en: restorer}
      forward: {cs: je restaurátorem, en: is restorer of}
      inverse: {cs: má restaurátora, en: has restorer}
      inverse_code: has_restorer
      definition: {cs: Exemplář opravil nebo konzervoval., en: Repaired or conserved the copy.}
      pairs: [[agent, item], [agent, manifestation]]
      role_level: item
      relators: [rsr, con]
      relator_terms: [restorationist, conservator, restaurátor, konzervátor]
      inverse_mappings: [relators:rsr]
