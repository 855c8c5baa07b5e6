# The classes of the ontology, as one tree. Relation types name them as their domains and ranges.
# `kind` is the table that stores a class's instances; a class without it cannot be chosen for an entity.
# `standard_term` is the usual Czech FRBR term, where the interface uses another.

metaclass:
  label: {cs: Metatřída, en: Metaclass}
  definition:
    cs: "Kořen, od něhož se odvozují všechny ostatní třídy."
    en: The root from which every other class descends.
  children:
    domain_class:
      label: {cs: Doménová třída, en: Domain class}
      definition:
        cs: "Vše, co katalog popisuje samostatným záznamem."
        en: Anything that the catalogue describes in a record of its own.
      children:
        bibliographic_entity:
          label: {cs: Bibliografické entity, en: Bibliographic entity}
          definition:
            cs: Výsledek tvůrčí činnosti na kterékoli ze čtyř úrovní popisu.
            en: A product of creative effort at any of the four levels of description.
          children:
            work:
              label: {cs: Dílo, en: Work}
              definition:
                cs: Myšlenkový či umělecký obsah bez ohledu na jazyk a vydání.
                en: "Intellectual or artistic content, whatever its language or edition."
              kind: work
              mappings: [frbrer:C1001, frbroo:F1_Work, bf:Hub, schema:CreativeWork]
              children:
                individual_work:
                  label: {cs: Individuální dílo, en: Individual work}
                  definition:
                    cs: "Dílo, které beze zbytku odpovídá jedinému ztvárnění."
                    en: A work that corresponds wholly to a single expression.
                  kind: work
                  mappings: [frbroo:F14_Individual_Work]
                complex_work:
                  label: {cs: Komplexní dílo, en: Complex work}
                  definition:
                    cs: "Dílo, které sdružuje jiná díla jako své verze nebo části."
                    en: A work that gathers other works as its versions or parts.
                  kind: work
                  mappings: [frbroo:F15_Complex_Work]
                container_work:
                  label: {cs: Obohacené dílo, en: Container work}
                  definition:
                    cs: "Dílo, které cizí obsah vybírá, pořádá nebo rozvíjí."
                    en: "A work that selects, arranges or adds to the content of others."
                  kind: work
                  mappings: [frbroo:F16_Container_Work]
                  children:
                    aggregation_work:
                      label: {cs: Agregační dílo, en: Aggregation work}
                      definition:
                        cs: "Výběr a uspořádání hotových textů či skladeb, například antologie."
                        en: "A selection and ordering of existing pieces, such as an anthology."
                      kind: work
                      mappings: [frbroo:F17_Aggregation_Work]
                    publication_work:
                      label: {cs: Publikační dílo, en: Publication work}
                      definition:
                        cs: Nakladatelova představa o obsahu a úpravě publikace.
                        en: A publisher's idea of the content and design of a publication.
                      kind: work
                      mappings: [frbroo:F19_Publication_Work]
                      children:
                        serial_work:
                          label: {cs: Seriál, en: Serial work}
                          definition:
                            cs: "Dílo, které má vycházet po částech se společnými znaky."
                            en: A work meant to appear in a run of issues with common features.
                          kind: work
                          mappings: [frbroo:F18_Serial_Work, schema:Periodical]
                    performance_work:
                      label: {cs: Předváděné dílo, en: Performance work}
                      definition:
                        cs: Inscenační či interpretační pojetí společné řadě představení.
                        en: The staging or interpretation that a run of performances shares.
                      kind: work
                      mappings: [frbroo:F20_Performance_Work]
                recording_work:
                  label: {cs: Nahrané dílo, en: Recording work}
                  definition:
                    cs: "Tvůrčí pojetí toho, jak určité dění zaznamenat."
                    en: The creative idea of how to capture something that happens.
                  kind: work
                  mappings: [frbroo:F21_Recording_Work]
            expression:
              label: {cs: Ztvárnění, en: Expression}
              standard_term: Vyjádření
              definition:
                cs: "Určité znění či podání díla, například překlad nebo nahrávka."
                en: "One wording or rendering of a work, such as a translation or a recording."
              kind: expression
              mappings: [frbrer:C1002, frbroo:F2_Expression, bf:Work, schema:CreativeWork]
              children:
                self_contained_expression:
                  label: {cs: Samostatné ztvárnění, en: Self-contained expression}
                  standard_term: Samostatné vyjádření
                  definition:
                    cs: "Ztvárnění, které tvůrce pokládal za úplný celek."
                    en: An expression that its creator regarded as complete.
                  kind: expression
                  mappings: [frbroo:F22_Self-Contained_Expression]
                  children:
                    publication_expression:
                      label: {cs: Publikační ztvárnění, en: Publication expression}
                      standard_term: Publikační vyjádření
                      definition:
                        cs: "Celý obsah publikace i s úpravou, kterou mu dal nakladatel."
                        en: The whole content of a publication as its publisher laid it out.
                      kind: expression
                      mappings: [frbroo:F24_Publication_Expression]
                    performance_plan:
                      label: {cs: Plán představení, en: Performance plan}
                      definition:
                        cs: "Souhrn pokynů, podle nichž se představení hraje."
                        en: The directions that a performance follows.
                      kind: expression
                      mappings: [frbroo:F25_Performance_Plan]
                    recording:
                      label: {cs: Nahrávka, en: Recording}
                      definition:
                        cs: Zvuk nebo obraz zachycený při nahrávání.
                        en: The sound or images captured in a recording event.
                      kind: expression
                      mappings: [frbroo:F26_Recording]
                expression_fragment:
                  label: {cs: Fragment ztvárnění, en: Expression fragment}
                  standard_term: Vyjádření fragmentu
                  definition:
                    cs: "Úryvek nebo zlomek, který sám netvoří celek."
                    en: An excerpt or remnant that is not a whole in itself.
                  kind: expression
                  mappings: [frbroo:F23_Expression_Fragment]
            manifestation:
              label: {cs: Vyjádření, en: Manifestation}
              standard_term: Provedení
              definition:
                cs: Vydání nebo jiná hmotná či digitální podoba ztvárnění.
                en: An edition or other physical or digital form of an expression.
              kind: manifestation
              mappings: [frbrer:C1003, frbroo:F3_Manifestation_Product_Type, bf:Instance,
                dcterms:BibliographicResource, schema:CreativeWork]
              children:
                manifestation_product_type:
                  label: {cs: Výrobní typ vyjádření, en: Manifestation product type}
                  standard_term: Výrobní typ provedení
                  definition:
                    cs: Vydání vyrobené ve více shodných exemplářích.
                    en: An edition produced in a number of like copies.
                  kind: manifestation
                  mappings: [frbroo:F3_Manifestation_Product_Type]
                manifestation_singleton:
                  label: {cs: Vyjádření – unikát, en: Manifestation singleton}
                  standard_term: Provedení – unikát
                  definition:
                    cs: "Nosič, který vznikl v jediném kuse, například rukopis."
                    en: "A carrier made as one of a kind, such as a manuscript."
                  kind: manifestation
                  mappings: [frbroo:F4_Manifestation_Singleton]
            item:
              label: {cs: Exemplář, en: Item}
              standard_term: Jednotka
              definition:
                cs: "Jeden určitý kus vydání, i když má více částí."
                en: "One particular copy of an edition, even if in several pieces."
              kind: item
              mappings: [frbrer:C1004, frbroo:F5_Item, bf:Item, schema:IndividualProduct]
        named_entity:
          label: {cs: Pojmenované entity, en: Named entity}
          definition:
            cs: "Jednotlivina, kterou známe pod vlastním jménem."
            en: An individual thing known by a proper name.
          children:
            agent:
              label: {cs: Agent, en: Agent}
              definition:
                cs: "Ten, kdo dokumenty tvoří, vydává nebo vlastní."
                en: "Someone who creates, publishes or owns resources."
              mappings: [foaf:Agent, dcterms:Agent, crm:E39_Actor, bf:Agent]
              children:
                person:
                  label: {cs: Osoba, en: Person}
                  definition:
                    cs: "Člověk nebo identita, pod kterou vystupuje."
                    en: "A human being, or an identity under which one appears."
                  kind: agent
                  mappings: [frbrer:C1005, frbroo:F10_Person, crm:E21_Person, foaf:Person, bf:Person, schema:Person]
                family:
                  label: {cs: Rodina, en: Family}
                  definition:
                    cs: "Lidé spojení příbuzenstvím, kteří vystupují jako celek."
                    en: People joined by kinship who are known as one group.
                  kind: agent
                  mappings: [frad:C1002, frbroo:F39_Family, foaf:Group, bf:Family]
                corporate_body:
                  label: {cs: Korporace, en: Corporate body}
                  definition:
                    cs: Organizace nebo skupina jednající pod společným jménem.
                    en: An organization or group that acts under one name.
                  kind: agent
                  mappings: [frbrer:C1006, frad:C1003, frbroo:F11_Corporate_Body, foaf:Organization, bf:Organization,
                    schema:Organization]
            event:
              label: {cs: Událost / Akce, en: Event}
              definition: {cs: "Něco, co se v určité době odehrálo.", en: Something that happened at a particular time.}
              kind: concept
              mappings: [frbrer:C1009, frbroo:F8_Event, crm:E5_Event, bf:Event, dcmitype:Event, schema:Event]
              children:
                activity:
                  label: {cs: Akce, en: Activity}
                  definition:
                    cs: "Událost, kterou někdo uskutečnil záměrně."
                    en: An event that someone brought about on purpose.
                  kind: concept
                  mappings: [crm:E7_Activity]
                  children:
                    creation:
                      label: {cs: Tvorba, en: Creation}
                      definition:
                        cs: "Činnost, z níž vzejde nehmotný výtvor."
                        en: An activity that gives rise to something immaterial.
                      kind: concept
                      mappings: [crm:E65_Creation]
                      children:
                        work_conception:
                          label: {cs: Koncepce díla, en: Work conception}
                          definition: {cs: Zrod myšlenky díla., en: The birth of the idea of a work.}
                          kind: concept
                          mappings: [frbroo:F27_Work_Conception]
                        expression_creation:
                          label: {cs: Tvorba ztvárnění, en: Expression creation}
                          standard_term: Tvorba vyjádření
                          definition:
                            cs: "Činnost, při níž dílo dostane určité znění a první nosič."
                            en: The activity that gives a work one wording and its first carrier.
                          kind: concept
                          mappings: [frbroo:F28_Expression_Creation]
                          children:
                            recording_event:
                              label: {cs: Proces nahrávání, en: Recording event}
                              definition:
                                cs: Pořízení zvukového nebo obrazového záznamu.
                                en: The making of a sound or picture recording.
                              kind: concept
                              mappings: [frbroo:F29_Recording_Event]
                            publication_event:
                              label: {cs: Publikační proces, en: Publication event}
                              definition:
                                cs: Příprava obsahu a úpravy publikace k vydání.
                                en: The preparing of a publication's content and design for release.
                              kind: concept
                              mappings: [frbroo:F30_Publication_Event, bf:Publication]
                    production:
                      label: {cs: Výroba, en: Production}
                      definition:
                        cs: "Činnost, z níž vzejde hmotná věc."
                        en: An activity that gives rise to a physical thing.
                      kind: concept
                      mappings: [crm:E12_Production]
                      children:
                        carrier_production_event:
                          label: {cs: Proces výroby nosiče, en: Carrier production event}
                          definition:
                            cs: "Tisk, lisování nebo jiná výroba exemplářů."
                            en: "The printing, pressing or other making of copies."
                          kind: concept
                          mappings: [frbroo:F32_Carrier_Production_Event, bf:Manufacture]
                    performance:
                      label: {cs: Představení, en: Performance}
                      definition:
                        cs: Jedno uvedení díla před publikem.
                        en: One presentation of a work to an audience.
                      kind: concept
                      mappings: [frbroo:F31_Performance]
                    attribute_assignment:
                      label: {cs: Přiřazení atributu, en: Attribute assignment}
                      definition:
                        cs: "Úkon, jímž někdo něčemu přisoudí vlastnost."
                        en: An act by which someone ascribes a property to something.
                      kind: concept
                      mappings: [crm:E13_Attribute_Assignment]
            place:
              label: {cs: Místo, en: Place}
              definition: {cs: Území nebo poloha na Zemi i mimo ni., en: "An area or location, on Earth or beyond."}
              kind: concept
              mappings: [frbrer:C1010, frbroo:F9_Place, crm:E53_Place, bf:Place, dcterms:Location, schema:Place]
            object:
              label: {cs: Objekt, en: Object}
              definition:
                cs: "Určitá hmotná věc, přírodní nebo umělá."
                en: "A particular material thing, natural or made."
              kind: concept
              mappings: [frbrer:C1008, frbroo:F7_Object, crm:E18_Physical_Thing, dcmitype:PhysicalObject]
              children:
                man_made_thing:
                  label: {cs: Fyzický umělý výtvor, en: Physical man-made thing}
                  definition:
                    cs: "Hmotná věc zhotovená člověkem, například stavba."
                    en: "A material thing made by people, such as a building."
                  kind: concept
                  mappings: [crm:E24_Physical_Man-Made_Thing]
        concept:
          label: {cs: Pojem, en: Concept}
          definition:
            cs: "Myšlenková jednotka, která slouží jako téma nebo člen výroku."
            en: A unit of thought that serves as a topic or as a term of a statement.
          kind: concept
          mappings: [skos:Concept, frbrer:C1007, frsad:C1001, frbroo:F6_Concept, crm:E28_Conceptual_Object, bf:Topic,
            schema:DefinedTerm]
          children:
            genre:
              label: {cs: Žánr, en: Genre}
              definition:
                cs: "Skupina děl podobných námětem, stylem nebo účelem."
                en: "A group of works alike in theme, style or purpose."
              kind: concept
              mappings: [bf:GenreForm]
            period:
              label: {cs: Období, en: Period}
              definition: {cs: Časový úsek užitý jako téma., en: A stretch of time used as a topic.}
              kind: concept
              mappings: [crm:E4_Period, bf:Temporal, dcterms:PeriodOfTime]
            material:
              label: {cs: Materiál, en: Material}
              definition: {cs: "Látka, z níž se věci zhotovují.", en: A substance of which things are made.}
              kind: concept
              mappings: [crm:E57_Material, bf:Material]
            right:
              label: {cs: Právo, en: Right}
              definition:
                cs: Zákonné oprávnění nakládat s věcí nebo výtvorem.
                en: A legal entitlement to use a thing or a creation.
              kind: concept
              mappings: [crm:E30_Right, dcterms:RightsStatement]
            information_object:
              label: {cs: Informační objekt, en: Information object}
              definition:
                cs: "Sdělení, které není vázáno na jediný nosič."
                en: A message that is not tied to any one carrier.
              kind: concept
              mappings: [crm:E73_Information_Object]
              children:
                design_or_procedure:
                  label: {cs: Návrh / postup, en: Design or procedure}
                  definition:
                    cs: "Zapsaný plán, podle něhož se něco dělá."
                    en: A documented plan for doing something.
                  kind: concept
                  mappings: [crm:E29_Design_or_Procedure]
        category:
          label: {cs: Kategorie, en: Category}
          definition: {cs: "Přihrádka, do které se řadí pojmy.", en: A heading under which concepts are sorted.}
          children:
            facet:
              label: {cs: Faseta, en: Facet}
              definition: {cs: Skupina pojmů téže základní povahy., en: A group of concepts of the same basic nature.}
              mappings: [isothes:ConceptGroup]
            classification_class:
              label: {cs: Třída klasifikace, en: Classification class}
              definition:
                cs: Položka klasifikačního schématu označená notací.
                en: "An entry of a classification scheme, marked by a notation."
              kind: concept
              mappings: [skos:Concept, bf:Classification, schema:CategoryCode]
            collection:
              label: {cs: Kolekce pojmů, en: Concept collection}
              definition:
                cs: Pojmenovaný výběr pojmů mimo jejich hierarchii.
                en: A named set of concepts outside their hierarchy.
              kind: concept
              mappings: [skos:Collection]
    auxiliary_class:
      label: {cs: Pomocná třída, en: Auxiliary class}
      definition:
        cs: "Údaj, který jen upřesňuje popis jiné entity."
        en: A piece of data that only adds to the description of another entity.
      children:
        name:
          label: {cs: Označení, en: Name}
          definition:
            cs: "Jméno, název nebo termín, pod nímž je entita známa."
            en: "A name, title or term by which an entity is known."
          mappings: [frad:C1006, frsad:C1002, frbroo:F12_Nomen, crm:E41_Appellation, skosxl:Label]
          children:
            access_point:
              label: {cs: Řízený selekční údaj, en: Controlled access point}
              definition:
                cs: Autorizovaná nebo variantní podoba označení utvořená podle pravidel.
                en: "An authorized or variant form of a name, built according to rules."
              mappings: [frad:C1001, frbroo:F50_Controlled_Access_Point]
        identifier:
          label: {cs: Identifikátor, en: Identifier}
          definition:
            cs: "Kód, který entitu v určitém systému jednoznačně určuje."
            en: A code that singles out an entity within some system.
          mappings: [frad:C1009, frbroo:F13_Identifier, crm:E42_Identifier, bf:Identifier]
        note:
          label: {cs: Poznámka, en: Note}
          definition: {cs: Volný text připojený k entitě., en: Free text attached to an entity.}
          mappings: [bf:Note]
        date:
          label: {cs: Časový údaj, en: Date}
          definition:
            cs: "Okamžik nebo rozmezí, které se k entitě váže."
            en: A moment or span of time that belongs to an entity.
          mappings: [crm:E52_Time-Span]
        language:
          label: {cs: Jazyk, en: Language}
          definition:
            cs: "Jazyk obsahu, označení nebo poznámky."
            en: "The language of content, of a name or of a note."
          mappings: [crm:E56_Language, dcterms:LinguisticSystem, bf:Language, schema:Language]
        rules:
          label: {cs: Pravidla, en: Rules}
          definition:
            cs: "Předpis, podle něhož se tvoří selekční údaje."
            en: The instructions by which access points are formed.
          mappings: [frad:C1007, frbroo:F43_Identifier_Rule, bf:DescriptionConventions]
        agency:
          label: {cs: Agentura, en: Agency}
          definition:
            cs: "Instituce, která selekční údaje vytváří a udržuje."
            en: An institution that creates and maintains access points.
          mappings: [frad:C1008, frbroo:F44_Bibliographic_Agency]
        dimension:
          label: {cs: Rozměr, en: Dimension}
          definition:
            cs: Měřitelná vlastnost s hodnotou a jednotkou.
            en: A measurable property with a value and a unit.
          mappings: [crm:E54_Dimension]
        number:
          label: {cs: Číslo, en: Number}
          definition: {cs: "Číselná hodnota, například počet částí.", en: "A numeric value, such as a count of parts."}
    type:
      label: {cs: Typ, en: Type}
      definition:
        cs: "Hodnota z číselníku, která entity blíže třídí."
        en: A term from a value list that sorts entities more finely.
      mappings: [crm:E55_Type]
