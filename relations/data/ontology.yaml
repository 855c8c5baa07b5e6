# The core relation types of the knowledge base, with those of Dublin Core and SKOS.
# The other files of this folder hang their types under these with `parent`.
#
# A code names the direction from subject to object, and a subtype runs the same way as its parent.
#   pairs             allowed [domain, range] classes; without it, those of the nearest ancestor
#   is_*, needs_*     logical properties and rules; a subtype does not inherit them
#   subject_category  the category that the subject must be in, if it is a concept (likewise object_category)
#   dependence        whether the object needs the subject to make sense (referential) or stands alone (autonomous)
#   stored_in         the part of the schema that holds the statement in place of a relation row
#   is_attribute      a predicate with a literal value; each of its pairs has only a domain
#   mappings          outside properties for the forward direction; one with a narrower domain or range than the type,
#                     as IFLA's have, applies only to statements that fit it

paradigmatic_relation:
  label: {cs: paradigmatický vztah, en: paradigmatic relation}
  forward: {cs: má paradigmatický vztah k, en: is paradigmatically related to}
  definition:
    cs: "Sdružuje vztahy, které platí v každém kontextu."
    en: Groups the relations that hold in any context.
  is_grouping: true
  children:
    associated_with:
      label: {cs: asociace, en: association}
      forward: {cs: má asociovanou entitu, en: is associated with}
      definition:
        cs: Dvě entity spolu souvisejí blíže neurčeným způsobem.
        en: Two entities are connected in some unspecified way.
      pairs: [[metaclass, metaclass]]
      is_symmetric: true
      uri: http://ko.cuni.cz/taxonomy/term/15
      mappings: [skos:related, dcterms:relation, bf:relatedTo]
      children:
        symmetric_association:
          label: {cs: symetrická asociace, en: symmetric association}
          forward: {cs: je symetricky asociován s, en: is symmetrically associated with}
          definition:
            cs: "Sdružuje asociace, jejichž strany lze zaměnit."
            en: Groups the associations whose two ends can be swapped.
          is_grouping: true
          is_symmetric: true
          children:
            shares_property_with:
              label: {cs: průnik vlastností, en: shared properties}
              forward: {cs: sdílí vlastnost s, en: shares a property with}
              definition: {cs: Dva pojmy se v některém znaku shodují., en: Two concepts agree in some trait.}
              pairs: [[concept, concept]]
              is_symmetric: true
              uri: http://ko.cuni.cz/taxonomy/term/5587

        asymmetric_association:
          label: {cs: asymetrická asociace, en: asymmetric association}
          forward: {cs: je asymetricky asociován s, en: is asymmetrically associated with}
          definition:
            cs: "Sdružuje asociace, u nichž záleží na směru."
            en: Groups the associations in which direction matters.
          is_grouping: true
          children:
            bibliographic_relation:
              label: {cs: vztahy bibliografických entit, en: bibliographic relation}
              forward: {cs: má bibliografický vztah k, en: is bibliographically related to}
              definition:
                cs: "Sdružuje vazby mezi díly, ztvárněními, vyjádřeními a exempláři."
                en: "Groups the links among works, expressions, manifestations and items."
              pairs: [[bibliographic_entity, bibliographic_entity]]
              is_grouping: true
              children:
                exemplified_by:
                  label: {cs: exemplifikace, en: exemplification}
                  forward: {cs: má exemplář, en: is exemplified by}
                  inverse: {cs: je exemplářem, en: is an exemplar of}
                  inverse_code: exemplar_of
                  definition:
                    cs: Exemplář je jedním z kusů daného vydání.
                    en: An item is one of the copies of an edition.
                  pairs: [[manifestation, item]]
                  stored_in: exemplification
                  mappings: [frbrer:P2005, frbroo:R7i_has_example, bf:hasItem]
                  inverse_mappings: [frbrer:P2006, frbroo:R7_is_example_of, bf:itemOf]

                references:
                  label: {cs: odkaz, en: reference}
                  forward: {cs: odkazuje na, en: references}
                  inverse: {cs: je odkazováno z, en: is referenced by}
                  inverse_code: referenced_by
                  definition:
                    cs: Jeden zdroj druhý cituje nebo se o něm zmiňuje.
                    en: One resource cites or mentions another.
                  pairs: [[bibliographic_entity, bibliographic_entity]]
                  mappings: [dcterms:references, bf:references, schema:citation]
                  inverse_mappings: [dcterms:isReferencedBy, bf:referencedBy]

                requires:
                  label: {cs: závislost, en: requirement}
                  forward: {cs: vyžaduje, en: requires}
                  inverse: {cs: je vyžadováno pro, en: is required by}
                  inverse_code: required_by
                  definition:
                    cs: Jeden zdroj nelze bez druhého použít.
                    en: One resource cannot be used without another.
                  pairs: [[bibliographic_entity, bibliographic_entity]]
                  mappings: [dcterms:requires]
                  inverse_mappings: [dcterms:isRequiredBy]

            realized_through:
              label: {cs: realizace, en: realization}
              forward: {cs: má realizaci, en: is realized through}
              inverse: {cs: je realizací, en: is a realization of}
              inverse_code: realization_of
              definition:
                cs: Ztvárnění dává dílu určité znění.
                en: An expression gives a work one particular wording.
              pairs: [[work, expression]]
              is_transitive: true
              stored_in: realization
              uri: http://ko.cuni.cz/taxonomy/term/5630
              inverse_uri: http://ko.cuni.cz/taxonomy/term/5631
              mappings: [frbrer:P2001, frbroo:R3_is_realised_in, bf:hasExpression, schema:workExample]
              inverse_mappings: [frbrer:P2002, frbroo:R3i_realises, bf:expressionOf, schema:exampleOfWork]

            embodied_in:
              label: {cs: ztělesnění, en: embodiment}
              forward: {cs: má ztělesnění, en: is embodied in}
              inverse: {cs: je ztělesněním, en: is an embodiment of}
              inverse_code: embodiment_of
              definition: {cs: Vydání obsahuje dané ztvárnění., en: An edition carries the given expression.}
              pairs: [[expression, manifestation]]
              is_transitive: true
              uri: http://ko.cuni.cz/taxonomy/term/5633
              inverse_uri: http://ko.cuni.cz/taxonomy/term/5634
              mappings: [frbrer:P2003, frbroo:R4_carriers_provided_by, bf:hasInstance, schema:workExample]
              inverse_mappings: [frbrer:P2004, frbroo:R4i_comprises_carriers_of, bf:instanceOf, schema:exampleOfWork]

            based_on:
              label: {cs: odvození, en: derivation}
              forward: {cs: je založeno na, en: is based on}
              inverse: {cs: je základem pro, en: is the basis for}
              inverse_code: basis_for
              definition: {cs: Novější výtvor čerpá ze staršího., en: A newer creation draws on an older one.}
              pairs: [[work, work], [expression, expression], [work, expression], [expression, work]]
              uri: http://ko.cuni.cz/taxonomy/term/22
              inverse_uri: http://ko.cuni.cz/taxonomy/term/5538
              mappings: [dcterms:source, frad:P2018, frbroo:R2_is_derivative_of, bf:derivativeOf, schema:isBasedOn,
                nkos:basedOn]
              inverse_mappings: [dcterms:relation, frad:P2017, frbroo:R2i_has_derivative, bf:hasDerivative]

            has_adaptation:
              label: {cs: adaptace, en: adaptation}
              forward: {cs: má adaptaci, en: has adaptation}
              inverse: {cs: je adaptací, en: is an adaptation of}
              inverse_code: adaptation_of
              definition:
                cs: Předloha byla přepracována v nové dílo pro jiný účel či publikum.
                en: A source was reworked into a new work for another purpose or audience.
              pairs: [[work, work], [expression, expression], [work, expression], [expression, work]]
              needs_different_works: true
              dependence: autonomous
              uri: http://ko.cuni.cz/taxonomy/term/17
              inverse_uri: http://ko.cuni.cz/taxonomy/term/5529
              mappings: [frbrer:P2051, frbrer:P2073, frbrer:P2103, frbroo:R2i_has_derivative, bf:hasDerivative]
              inverse_mappings: [frbrer:P2052, frbrer:P2074, frbrer:P2104, frbroo:R2_is_derivative_of, bf:derivativeOf,
                dcterms:source, schema:isBasedOn]

            has_summary:
              label: {cs: sumarizace, en: summarization}
              forward: {cs: má sumarizaci, en: has summary}
              inverse: {cs: je sumarizací, en: is a summary of}
              inverse_code: summary_of
              definition:
                cs: Nové dílo stručně podává obsah jiného.
                en: A new work gives the content of another in brief.
              pairs: [[work, work], [expression, expression], [work, expression], [expression, work]]
              needs_different_works: true
              dependence: autonomous
              uri: http://ko.cuni.cz/taxonomy/term/21
              inverse_uri: http://ko.cuni.cz/taxonomy/term/5539
              mappings: [frbrer:P2049, frbrer:P2071, frbrer:P2101]
              inverse_mappings: [frbrer:P2050, frbrer:P2072, frbrer:P2102]

            has_subject:
              label: {cs: předmět, en: subject}
              forward: {cs: má předmět, en: has subject}
              inverse: {cs: je předmětem, en: is the subject of}
              inverse_code: subject_of
              definition: {cs: Zdroj o dané entitě pojednává., en: A resource is about the given entity.}
              pairs: [[domain_class, domain_class]]
              uri: http://ko.cuni.cz/taxonomy/term/19
              inverse_uri: http://ko.cuni.cz/taxonomy/term/5531
              mappings: [dcterms:subject, dc:subject, foaf:topic, foaf:primaryTopic, frsad:P2001, crm:P129_is_about,
                bf:subject, schema:about, frbrer:P2023, frbrer:P2025, frbrer:P2027, frbrer:P2029, frbrer:P2031,
                frbrer:P2033, frbrer:P2035, frbrer:P2037, frbrer:P2039, frbrer:P2041, frad:P4046]
              inverse_mappings: [frsad:P2002, crm:P129i_is_subject_of, bf:subjectOf, schema:subjectOf, frbrer:P2024,
                frbrer:P2026, frbrer:P2028, frbrer:P2030, frbrer:P2032, frbrer:P2034, frbrer:P2036, frbrer:P2038,
                frbrer:P2040, frbrer:P2042]
              children:
                has_genre:
                  label: {cs: žánr, en: genre}
                  forward: {cs: má žánr, en: has genre}
                  inverse: {cs: je žánrem, en: is the genre of}
                  inverse_code: genre_of
                  definition: {cs: Dílo náleží k danému žánru., en: A work belongs to the given genre.}
                  pairs: [[work, genre], [work, concept]]
                  mappings: [bf:genreForm, schema:genre, dcterms:type, crm:P2_has_type]
                  inverse_mappings: [crm:P2i_is_type_of]

                classified_as:
                  label: {cs: klasifikace, en: classification}
                  forward: {cs: patří do třídy, en: is classed under}
                  inverse: {cs: zahrnuje, en: classifies}
                  inverse_code: classifies
                  definition:
                    cs: Entita je zařazena do třídy některého třídění.
                    en: An entity is placed in a class of some scheme.
                  pairs: [[domain_class, classification_class]]
                  mappings: [bf:classification, dcterms:subject]

            describes:
              label: {cs: popis, en: description}
              forward: {cs: popisuje, en: describes}
              inverse: {cs: má popis, en: is described by}
              inverse_code: described_by
              definition:
                cs: Dílo nebo záznam podává zprávu o jiné entitě.
                en: A work or record gives an account of another entity.
              pairs: [[domain_class, domain_class]]
              uri: http://ko.cuni.cz/taxonomy/term/20
              inverse_uri: http://ko.cuni.cz/taxonomy/term/5524
              mappings: [frad:P2036]
              inverse_mappings: [frad:P2035]

            has_goal:
              label: {cs: cíl, en: goal}
              forward: {cs: má cíl, en: has goal}
              inverse: {cs: je cílem, en: is the goal of}
              inverse_code: goal_of
              definition:
                cs: Jeden pojem směřuje k druhému jako ke svému účelu.
                en: One concept aims at another as its purpose.
              pairs: [[concept, concept]]
              uri: http://ko.cuni.cz/taxonomy/term/18
              inverse_uri: http://ko.cuni.cz/taxonomy/term/5530

            has_function:
              label: {cs: funkce, en: function}
              forward: {cs: má funkci, en: has function}
              inverse: {cs: je funkcí, en: is a function of}
              inverse_code: function_of
              definition: {cs: Entita slouží k danému procesu., en: An entity serves the given process.}
              pairs: [[concept, concept]]
              subject_category: entity
              object_category: process
              uri: http://ko.cuni.cz/taxonomy/term/5532
              inverse_uri: http://ko.cuni.cz/taxonomy/term/5533

            has_tool:
              label: {cs: nástroj, en: tool}
              forward: {cs: má nástroj, en: has tool}
              inverse: {cs: je nástrojem, en: is a tool of}
              inverse_code: tool_of
              definition:
                cs: Proces se uskutečňuje pomocí dané entity.
                en: A process is carried out by means of the given entity.
              pairs: [[concept, concept]]
              subject_category: process
              object_category: entity
              uri: http://ko.cuni.cz/taxonomy/term/5534
              inverse_uri: http://ko.cuni.cz/taxonomy/term/5535

            has_object:
              label: {cs: objekt, en: object}
              forward: {cs: má objekt, en: has object}
              inverse: {cs: je objektem, en: is the object of}
              inverse_code: object_of
              definition:
                cs: Činnost nebo obor se danou věcí zabývá.
                en: An activity or field deals with the given thing.
              pairs: [[concept, concept]]
              uri: http://ko.cuni.cz/taxonomy/term/5536
              inverse_uri: http://ko.cuni.cz/taxonomy/term/5537

            has_result:
              label: {cs: výsledek/produkt, en: result}
              forward: {cs: má výsledek, en: has result}
              inverse: {cs: je výsledkem, en: is a result of}
              inverse_code: result_of
              definition:
                cs: Z procesu nebo z práce agenta něco vzešlo.
                en: Something came out of a process or of an agent's work.
              pairs: [[concept, concept], [agent, work]]
              subject_category: process
              object_category: entity
              uri: http://ko.cuni.cz/taxonomy/term/5594
              inverse_uri: http://ko.cuni.cz/taxonomy/term/5595

            has_member:
              label: {cs: členství v kolekci, en: collection membership}
              forward: {cs: má v kolekci, en: has member}
              inverse: {cs: patří do kolekce, en: is in collection}
              inverse_code: in_collection
              definition:
                cs: Kolekce obsahuje pojem nebo jinou kolekci.
                en: A collection holds a concept or another collection.
              pairs: [[collection, concept], [collection, collection], [collection, classification_class],
                [collection, event], [collection, place], [collection, object]]
              mappings: [skos:member]

            has_name:
              label: {cs: označení (vztah), en: naming}
              forward: {cs: má označení, en: has name}
              inverse: {cs: označuje, en: is a name of}
              inverse_code: name_of
              definition: {cs: Entita je známa pod daným označením., en: An entity is known by the given name.}
              pairs: [[domain_class, name], [domain_class, identifier]]
              stored_in: name
              uri: http://ko.cuni.cz/taxonomy/term/5572
              inverse_uri: http://ko.cuni.cz/taxonomy/term/5573
              mappings: [frad:P2013, frsad:P2003, crm:P1_is_identified_by]
              inverse_mappings: [frad:P2014, frsad:P2004, crm:P1i_identifies]

            has_note:
              label: {cs: poznámka (vztah), en: annotation}
              forward: {cs: má poznámku, en: has note}
              inverse: {cs: je poznámkou k, en: is a note on}
              inverse_code: note_on
              definition: {cs: K entitě je připojena poznámka., en: A note is attached to an entity.}
              pairs: [[metaclass, note]]
              stored_in: note
              mappings: [skos:note, crm:P3_has_note, bf:note]
              inverse_mappings: [bf:noteFor]

            has_date:
              label: {cs: časový údaj (vztah), en: dating}
              forward: {cs: má časový údaj, en: has date}
              inverse: {cs: je časovým údajem pro, en: is a date of}
              inverse_code: date_of
              definition: {cs: K entitě se váže okamžik nebo období., en: A moment or a period belongs to an entity.}
              pairs: [[metaclass, date]]
              stored_in: date
              mappings: [dcterms:date, bf:date]

            in_language:
              label: {cs: jazyk (vztah), en: language}
              forward: {cs: je v jazyce, en: is in language}
              inverse: {cs: je jazykem, en: is the language of}
              inverse_code: language_of
              definition: {cs: Obsah nebo označení užívá daný jazyk., en: Content or a name uses the given language.}
              pairs: [[domain_class, language], [name, language]]
              stored_in: language
              mappings: [dcterms:language, frbrer:P3011, crm:P72_has_language, bf:language, schema:inLanguage]
              inverse_mappings: [crm:P72i_is_language_of]

        related_match:
          label: {cs: příbuzná shoda, en: related match}
          forward: {cs: má příbuzný pojem v jiném slovníku, en: has related match}
          definition:
            cs: Pojmy ze dvou slovníků spolu významově souvisejí.
            en: Concepts of two vocabularies are related in meaning.
          pairs: [[concept, concept], [concept, named_entity], [named_entity, concept], [named_entity, named_entity],
            [concept, classification_class], [classification_class, concept],
            [classification_class, classification_class], [named_entity, classification_class],
            [classification_class, named_entity]]
          is_symmetric: true
          mappings: [skos:relatedMatch]

        broad_match:
          label: {cs: širší shoda, en: broad match}
          forward: {cs: má širší pojem v jiném slovníku, en: has broader match}
          inverse: {cs: má užší pojem v jiném slovníku, en: has narrower match}
          inverse_code: narrow_match
          definition:
            cs: Pojmu odpovídá v jiném slovníku jen pojem obecnější.
            en: Another vocabulary has only a more general concept for this one.
          pairs: [[concept, concept], [concept, named_entity], [named_entity, concept], [named_entity, named_entity],
            [concept, classification_class], [classification_class, concept],
            [classification_class, classification_class], [named_entity, classification_class],
            [classification_class, named_entity]]
          mappings: [skos:broadMatch]
          inverse_mappings: [skos:narrowMatch]

    equivalent_to:
      label: {cs: ekvivalence, en: equivalence}
      forward: {cs: má ekvivalentní entitu, en: is equivalent to}
      definition:
        cs: Dvě entity se mohou v podstatném ohledu zastoupit.
        en: Two entities can stand in for each other in some essential respect.
      pairs: [[metaclass, metaclass]]
      is_symmetric: true
      uri: http://ko.cuni.cz/taxonomy/term/5596
      mappings: [bf:hasEquivalent, frad:P2019, frad:P2037]
      children:
        has_antonym:
          label: {cs: antonymie, en: antonymy}
          forward: {cs: má antonymum, en: has antonym}
          definition: {cs: Dva pojmy mají opačný význam., en: Two concepts have opposite meanings.}
          pairs: [[concept, concept]]
          is_symmetric: true
          uri: http://ko.cuni.cz/taxonomy/term/27

        mapped_to:
          label: {cs: mapování, en: mapping}
          forward: {cs: je mapováno s, en: is mapped to}
          definition:
            cs: Prvkům jednoho slovníku jsou přiřazeny prvky druhého.
            en: The entries of one vocabulary are matched to those of another.
          pairs: [[expression, expression]]
          is_transitive: true
          allows_cycles: true
          uri: http://ko.cuni.cz/taxonomy/term/29

        close_match:
          label: {cs: blízká shoda, en: close match}
          forward: {cs: téměř se shoduje s, en: closely matches}
          definition:
            cs: Pojmy ze dvou slovníků lze při hledání většinou zaměnit.
            en: Concepts of two vocabularies can mostly be swapped in a search.
          pairs: [[concept, concept], [concept, named_entity], [named_entity, concept], [named_entity, named_entity],
            [concept, classification_class], [classification_class, concept],
            [classification_class, classification_class], [named_entity, classification_class],
            [classification_class, named_entity]]
          is_symmetric: true
          mappings: [skos:closeMatch]
          children:
            exact_match:
              label: {cs: přesná shoda, en: exact match}
              forward: {cs: přesně se shoduje s, en: exactly matches}
              definition: {cs: Pojmy ze dvou slovníků znamenají totéž., en: Concepts of two vocabularies mean the same.}
              is_symmetric: true
              is_transitive: true
              mappings: [skos:exactMatch]

        has_preferred_term:
          label: {cs: preference označení, en: name preference}
          forward: {cs: má preferovaný termín, en: has preferred term}
          inverse: {cs: má nepreferovaný termín, en: has non-preferred term}
          inverse_code: has_non_preferred_term
          definition:
            cs: "Vedlejší označení odkazuje na to, kterému se dává přednost."
            en: A secondary name points to the one that is favoured.
          pairs: [[name, name]]
          stored_in: preferred_name
          uri: http://ko.cuni.cz/taxonomy/term/34
          inverse_uri: http://ko.cuni.cz/taxonomy/term/33
          mappings: [skos:prefLabel]
          inverse_mappings: [skos:altLabel]

        has_translation:
          label: {cs: překlad, en: translation}
          forward: {cs: má překlad, en: has translation}
          inverse: {cs: je překladem, en: is a translation of}
          inverse_code: translation_of
          definition:
            cs: Totéž dílo bylo převedeno do jiného jazyka.
            en: The same work was put into another language.
          pairs: [[expression, expression]]
          needs_same_work: true
          dependence: autonomous
          uri: http://ko.cuni.cz/taxonomy/term/5589
          inverse_uri: http://ko.cuni.cz/taxonomy/term/5590
          mappings: [frbrer:P2063, crm:P73_has_translation, bf:translation, schema:workTranslation]
          inverse_mappings: [frbrer:P2064, crm:P73i_is_translation_of, bf:translationOf, schema:translationOfWork,
            dcterms:source]

        has_format:
          label: {cs: jiný formát, en: other format}
          forward: {cs: má jiný formát, en: has format}
          inverse: {cs: je jiným formátem, en: is a format of}
          inverse_code: format_of
          definition:
            cs: Týž obsah existuje i v jiné technické podobě.
            en: The same content also exists in another technical form.
          pairs: [[manifestation, manifestation], [item, manifestation], [item, item]]
          mappings: [dcterms:hasFormat]
          inverse_mappings: [dcterms:isFormatOf]

    has_narrower:
      label: {cs: hierarchie, en: hierarchy}
      forward: {cs: má podřazenou entitu, en: has narrower entity}
      inverse: {cs: má nadřazenou entitu, en: has broader entity}
      inverse_code: has_broader
      definition: {cs: Širší entita stojí nad užší., en: A broader entity stands above a narrower one.}
      pairs: [[metaclass, metaclass]]
      is_hierarchy: true
      uri: http://ko.cuni.cz/taxonomy/term/41
      inverse_uri: http://ko.cuni.cz/taxonomy/term/49
      mappings: [skos:narrower, crm:P127i_has_narrower_term]
      inverse_mappings: [skos:broader, crm:P127_has_broader_term]
      children:
        has_kind:
          label: {cs: generický vztah, en: generic relation}
          forward: {cs: má druh, en: has kind}
          inverse: {cs: je druhem, en: is a kind of}
          inverse_code: kind_of
          definition:
            cs: "Vše, co spadá pod užší pojem, spadá i pod širší."
            en: Whatever falls under the narrower concept also falls under the broader.
          pairs: [[metaclass, metaclass]]
          is_transitive: true
          needs_same_facet: true
          uri: http://ko.cuni.cz/taxonomy/term/53
          inverse_uri: http://ko.cuni.cz/taxonomy/term/54
          mappings: [isothes:narrowerGeneric]
          inverse_mappings: [isothes:broaderGeneric]
          children:
            has_instance:
              label: {cs: instanční vztah, en: instance relation}
              forward: {cs: má instanci, en: has instance}
              inverse: {cs: je instancí, en: is an instance of}
              inverse_code: instance_of
              definition:
                cs: Jednotlivina je případem obecného pojmu.
                en: An individual is a case of a general concept.
              pairs: [[concept, concept], [concept, work], [concept, named_entity]]
              uri: http://ko.cuni.cz/taxonomy/term/5583
              inverse_uri: http://ko.cuni.cz/taxonomy/term/5584
              mappings: [isothes:narrowerInstantial]
              inverse_mappings: [isothes:broaderInstantial]
              children:
                has_value:
                  label: {cs: element–hodnota, en: element and value}
                  forward: {cs: má hodnotu, en: has value}
                  inverse: {cs: je hodnotou, en: is a value of}
                  inverse_code: value_of
                  definition:
                    cs: Prvek nebo vlastnost může nabýt dané hodnoty.
                    en: An element or property can take the given value.
                  pairs: [[metaclass, metaclass]]
                  uri: http://ko.cuni.cz/taxonomy/term/5578
                  inverse_uri: http://ko.cuni.cz/taxonomy/term/5577

                type_of:
                  label: {cs: typ (vztah), en: typing}
                  forward: {cs: je typ, en: is the type of}
                  inverse: {cs: má typ, en: has type}
                  inverse_code: has_type
                  definition:
                    cs: "Hodnota z číselníku určuje, jakého druhu entita je."
                    en: A term of a value list says what sort an entity is.
                  pairs: [[type, metaclass]]
                  stored_in: type
                  uri: http://ko.cuni.cz/taxonomy/term/5599
                  inverse_uri: http://ko.cuni.cz/taxonomy/term/5600
                  mappings: [crm:P2i_is_type_of]
                  inverse_mappings: [dcterms:type, crm:P2_has_type]
                  children:
                    date_type_of:
                      label: {cs: typ časového údaje (vztah), en: date typing}
                      forward: {cs: je typ časového údaje, en: is the date type of}
                      inverse: {cs: má typ časového údaje, en: has date type}
                      inverse_code: has_date_type
                      definition:
                        cs: "Typ říká, co se v dané době stalo."
                        en: The type says what happened at the given time.
                      pairs: [[type, date]]
                      stored_in: type

                    name_type_of:
                      label: {cs: typ označení (vztah), en: name typing}
                      forward: {cs: je typ označení, en: is the name type of}
                      inverse: {cs: má typ označení, en: has name type}
                      inverse_code: has_name_type
                      definition:
                        cs: "Typ říká, o jaké jméno či identifikátor jde."
                        en: The type says what sort of name or identifier it is.
                      pairs: [[type, name], [type, identifier]]
                      stored_in: type
                      inverse_mappings: [frad:P3022, frad:P3021]

                    note_type_of:
                      label: {cs: typ poznámky (vztah), en: note typing}
                      forward: {cs: je typ poznámky, en: is the note type of}
                      inverse: {cs: má typ poznámky, en: has note type}
                      inverse_code: has_note_type
                      definition: {cs: "Typ říká, čeho se poznámka týká.", en: The type says what a note deals with.}
                      pairs: [[type, note]]
                      stored_in: type
                      inverse_mappings: [bf:noteType]

        has_part:
          label: {cs: partitivní vztah, en: whole and part}
          forward: {cs: má část, en: has part}
          inverse: {cs: je částí, en: is part of}
          inverse_code: part_of
          definition: {cs: Celek obsahuje danou část., en: A whole includes the given part.}
          pairs: [[metaclass, metaclass]]
          is_transitive: true
          dependence: either
          uri: http://ko.cuni.cz/taxonomy/term/5585
          inverse_uri: http://ko.cuni.cz/taxonomy/term/5586
          mappings: [dcterms:hasPart, isothes:narrowerPartitive, bf:hasPart, schema:hasPart, frbrer:P2057,
            frbrer:P2079, frbrer:P2085, frbrer:P2091, crm:P46_is_composed_of,
            crm:P89i_contains, crm:P148_has_component, schema:containsPlace]
          inverse_mappings: [dcterms:isPartOf, isothes:broaderPartitive, bf:partOf, schema:isPartOf, frbrer:P2058,
            frbrer:P2080, frbrer:P2086, frbrer:P2092, crm:P46i_forms_part_of,
            crm:P89_falls_within, crm:P148i_is_component_of, schema:containedInPlace]
          children:
            has_complement:
              label: {cs: doplněk, en: complement}
              forward: {cs: má doplněk, en: has complement}
              inverse: {cs: je doplňkem, en: is a complement of}
              inverse_code: complement_of
              definition:
                cs: "Dílo je určeno k tomu, aby se s jiným spojilo v celek."
                en: A work is meant to join another and form a whole with it.
              pairs: [[work, work], [expression, expression], [work, expression], [expression, work]]
              needs_different_works: true
              dependence: either
              uri: http://ko.cuni.cz/taxonomy/term/5575
              inverse_uri: http://ko.cuni.cz/taxonomy/term/5576
              mappings: [frbrer:P2047, frbrer:P2069, frbrer:P2099]
              inverse_mappings: [frbrer:P2048, frbrer:P2070, frbrer:P2100]

            has_sample:
              label: {cs: ukázka, en: sample}
              forward: {cs: má ukázku, en: has sample}
              inverse: {cs: je ukázkou, en: is a sample of}
              inverse_code: sample_of
              definition:
                cs: Zveřejněný výsek dává představu o celku.
                en: A published extract gives an idea of the whole.
              pairs: [[bibliographic_entity, manifestation]]
              uri: http://ko.cuni.cz/taxonomy/term/5601
              inverse_uri: http://ko.cuni.cz/taxonomy/term/5602

            contains_concept:
              label: {cs: faseta/kategorie, en: facet or category}
              forward: {cs: obsahuje pojem, en: contains concept}
              inverse: {cs: patří do fasety, en: belongs to facet}
              inverse_code: in_facet
              definition:
                cs: Pojem je zařazen do fasety a ta do kategorie.
                en: "A concept is placed in a facet, and the facet in a category."
              pairs: [[facet, concept], [category, concept], [category, facet], [category, event], [category, place],
                [category, object], [category, category]]
              stored_in: facet
              uri: http://ko.cuni.cz/taxonomy/term/5582
              inverse_uri: http://ko.cuni.cz/taxonomy/term/47
              mappings: [skos:member, skos:memberList]

syntagmatic_relation:
  label: {cs: syntagmatický vztah, en: syntagmatic relation}
  forward: {cs: má syntagmatický vztah k, en: is syntagmatically related to}
  definition:
    cs: "Sdružuje vztahy, které platí jen v určitém kontextu."
    en: Groups the relations that hold only in a given context.
  is_grouping: true
  children:
    has_viewpoint:
      label: {cs: hledisko/doména, en: viewpoint or domain}
      forward: {cs: má hledisko/doménu, en: has viewpoint or domain}
      inverse: {cs: je hlediskem/doménou pro, en: is the viewpoint or domain of}
      inverse_code: viewpoint_of
      definition:
        cs: "Pojem se chápe tak, jak mu rozumí daný obor."
        en: A concept is taken as the given field understands it.
      pairs: [[concept, concept]]
      uri: http://ko.cuni.cz/taxonomy/term/5604
      inverse_uri: http://ko.cuni.cz/taxonomy/term/5605

    has_successor:
      label: {cs: pokračování, en: successor}
      forward: {cs: má pokračování, en: has successor}
      inverse: {cs: je pokračováním, en: is a successor to}
      inverse_code: successor_of
      definition:
        cs: "Pozdější dílo navazuje tam, kde dřívější skončilo."
        en: A later work takes up where an earlier one left off.
      pairs: [[work, work], [expression, expression], [work, expression], [expression, work]]
      is_transitive: true
      needs_different_works: true
      dependence: either
      uri: http://ko.cuni.cz/taxonomy/term/5579
      inverse_uri: http://ko.cuni.cz/taxonomy/term/5580
      mappings: [frbrer:P2043, frbrer:P2067, frbrer:P2095, frbroo:R1i_has_successor, bf:succeededBy]
      inverse_mappings: [frbrer:P2044, frbrer:P2068, frbrer:P2096, frbroo:R1_is_logical_successor_of, bf:precededBy]

    has_version:
      label: {cs: verze, en: version}
      forward: {cs: má verzi, en: has version}
      inverse: {cs: je verzí, en: is a version of}
      inverse_code: version_of
      definition:
        cs: Jedno ztvárnění je pozměněnou podobou druhého.
        en: One expression is an altered state of another.
      pairs: [[expression, expression]]
      uri: http://ko.cuni.cz/taxonomy/term/51
      inverse_uri: http://ko.cuni.cz/taxonomy/term/5603
      mappings: [dcterms:hasVersion]
      inverse_mappings: [dcterms:isVersionOf]

name_value:
  label: {cs: označení, en: name}
  forward: {cs: má znění, en: reads}
  definition:
    cs: "Samotný text jména, názvu nebo identifikátoru."
    en: "The very text of a name, title or identifier."
  pairs: [[name], [identifier]]
  is_attribute: true
  stored_in: name
  mappings: [rdfs:label, foaf:name, frad:P3023, skosxl:literalForm]

note_value:
  label: {cs: poznámka, en: note}
  forward: {cs: má text, en: has text}
  definition: {cs: Samotný text poznámky., en: The very text of a note.}
  pairs: [[note]]
  is_attribute: true
  stored_in: note
  mappings: [rdfs:comment]

date_value:
  label: {cs: časový údaj, en: date}
  forward: {cs: má časovou hodnotu, en: has date value}
  definition: {cs: "Datum nebo rozmezí tak, jak bylo zapsáno.", en: A date or range as it was written down.}
  pairs: [[date]]
  is_attribute: true
  stored_in: date

language_code:
  label: {cs: kód jazyka, en: language code}
  forward: {cs: má kód jazyka, en: has language code}
  definition:
    cs: "Tři písmena, jimiž jazyk označuje ISO 639-2."
    en: The three letters that ISO 639-2 gives a language.
  pairs: [[language]]
  is_attribute: true
  stored_in: language
  mappings: [skos:notation]

language_name:
  label: {cs: název jazyka, en: language name}
  forward: {cs: má název jazyka, en: has language name}
  definition: {cs: Jméno jazyka vypsané slovy., en: The name of a language in words.}
  pairs: [[language]]
  is_attribute: true
  stored_in: language
  mappings: [rdfs:label]

form:
  label: {cs: forma, en: form}
  forward: {cs: má formu, en: has form}
  definition:
    cs: Útvar díla nebo výrazový prostředek ztvárnění.
    en: "The form of a work, or the means by which an expression conveys it."
  pairs: [[work], [expression]]
  is_attribute: true
  stored_in: attribute
  mappings: [frbrer:P3002, frbrer:P3009]

medium:
  label: {cs: médium, en: medium}
  forward: {cs: má médium, en: has medium}
  definition: {cs: "Druh nosiče, na němž vydání vyšlo.", en: The sort of carrier on which an edition came out.}
  pairs: [[manifestation]]
  is_attribute: true
  stored_in: attribute
  mappings: [frbrer:P3023, dcterms:medium, bf:carrier]

format:
  label: {cs: formát, en: format}
  forward: {cs: má formát, en: has file format}
  definition: {cs: Typ MIME digitálního vydání., en: The MIME type of a digital edition.}
  pairs: [[manifestation]]
  is_attribute: true
  stored_in: attribute
  mappings: [dcterms:format, schema:encodingFormat]

structure:
  label: {cs: struktura, en: structure}
  forward: {cs: má strukturu, en: has structure}
  definition:
    cs: "Datový model, podle něhož je obsah uspořádán."
    en: The data model by which the content is arranged.
  pairs: [[manifestation]]
  is_attribute: true
  stored_in: attribute
  mappings: [dcterms:conformsTo]

availability:
  label: {cs: dostupnost, en: availability}
  forward: {cs: je dostupné z, en: is available at}
  definition: {cs: "Adresa nebo místo, kde lze zdroj získat.", en: The address or place where a resource can be had.}
  pairs: [[manifestation]]
  is_attribute: true
  stored_in: attribute
  mappings: [frbrer:P3096, bf:electronicLocator, schema:url]

type_value:
  label: {cs: typ, en: type}
  forward: {cs: má název typu, en: has type label}
  definition: {cs: Slovní označení hodnoty z číselníku., en: The wording of a term in a value list.}
  pairs: [[type]]
  is_attribute: true
  stored_in: type
  children:
    date_type:
      label: {cs: typ časového údaje, en: date type}
      forward: {cs: má druh data, en: has kind of date}
      definition:
        cs: "Význam data, například narození nebo vydání."
        en: "What a date marks, such as a birth or a publication."
      pairs: [[date]]
      is_attribute: true
      stored_in: type

    availability_type:
      label: {cs: typ dostupnosti, en: availability type}
      forward: {cs: má typ dostupnosti, en: has availability type}
      definition: {cs: "Podmínky, za nichž je zdroj přístupný.", en: The terms on which a resource can be reached.}
      pairs: [[manifestation]]
      is_attribute: true
      stored_in: type

    name_type:
      label: {cs: typ označení, en: name type}
      forward: {cs: má druh označení, en: has kind of name}
      definition:
        cs: "Povaha označení, například název nebo termín."
        en: "The nature of a name, such as a title or a term."
      pairs: [[name], [identifier]]
      is_attribute: true
      stored_in: type

    note_type:
      label: {cs: typ poznámky, en: note type}
      forward: {cs: má druh poznámky, en: has kind of note}
      definition:
        cs: "Účel poznámky, například definice nebo anotace."
        en: "The purpose of a note, such as a definition or a summary."
      pairs: [[note]]
      is_attribute: true
      stored_in: type

    agent_type:
      label: {cs: typ agenta, en: agent type}
      forward: {cs: má typ agenta, en: has agent type}
      definition:
        cs: "Druh agenta, například knihovna nebo nakladatelství."
        en: "The sort of agent, such as a library or a publisher."
      pairs: [[agent]]
      is_attribute: true
      stored_in: type
