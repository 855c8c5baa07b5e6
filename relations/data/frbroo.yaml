# The properties of FRBRoo and CIDOC CRM; ontology.yaml explains the fields.
# R1, R2, R3, R4 and R7 are mappings there, of has_successor, based_on, realized_through, embodied_in and exemplified_by.

event_relation:
  parent: asymmetric_association
  label: {cs: vztahy událostí, en: event relation}
  forward: {cs: má jako událost vztah k, en: "is, as an event, related to"}
  definition:
    cs: "Sdružuje vazby událostí na místa, aktéry a výsledky."
    en: "Groups the links of events to places, actors and results."
  pairs: [[event, metaclass]]
  is_grouping: true
  children:
    took_place_at:
      label: {cs: místo konání, en: venue}
      forward: {cs: se konala na, en: took place at}
      inverse: {cs: bylo dějištěm, en: witnessed}
      inverse_code: witnessed
      definition: {cs: Událost se odehrála na daném místě., en: An event happened at the given place.}
      pairs: [[event, place]]
      mappings: [crm:P7_took_place_at, schema:location, bf:place]
      inverse_mappings: [crm:P7i_witnessed]

    carried_out_by:
      label: {cs: aktér, en: actor}
      forward: {cs: byla provedena, en: was carried out by}
      inverse: {cs: provedl, en: carried out}
      inverse_code: carried_out
      definition: {cs: Akci uskutečnil daný agent., en: The given agent brought an activity about.}
      pairs: [[activity, agent]]
      mappings: [crm:P14_carried_out_by]
      inverse_mappings: [crm:P14i_performed]

    has_time_span:
      label: {cs: doba, en: time-span}
      forward: {cs: má dobu, en: has time-span}
      inverse: {cs: je dobou, en: is the time-span of}
      inverse_code: time_span_of
      definition: {cs: Událost proběhla v dané době., en: An event ran its course in the given time.}
      pairs: [[event, date]]
      stored_in: derived
      mappings: [crm:P4_has_time-span]
      inverse_mappings: [crm:P4i_is_time-span_of]

    initiated:
      label: {cs: iniciace díla, en: initiation of a work}
      forward: {cs: iniciovala, en: initiated}
      inverse: {cs: bylo iniciováno, en: was initiated by}
      inverse_code: initiated_by
      definition: {cs: Koncepcí začalo dílo existovat., en: A work began to exist with its conception.}
      pairs: [[work_conception, work]]
      mappings: [frbroo:R16_initiated]
      inverse_mappings: [frbroo:R16i_was_initiated_by]

    created_expression:
      label: {cs: vytvoření ztvárnění, en: creation of an expression}
      forward: {cs: vytvořila, en: created}
      inverse: {cs: bylo vytvořeno, en: was created by}
      inverse_code: expression_created_by
      definition: {cs: Z tvorby vzešlo dané ztvárnění., en: The given expression came out of the creation.}
      pairs: [[expression_creation, expression]]
      mappings: [frbroo:R17_created]
      inverse_mappings: [frbroo:R17i_was_created_by]
      children:
        created_recording:
          label: {cs: vytvoření nahrávky, en: creation of a recording}
          forward: {cs: vytvořil nahrávku, en: created the recording}
          inverse: {cs: byla vytvořena, en: was created through}
          inverse_code: recording_created_by
          definition: {cs: Z nahrávání vzešla daná nahrávka., en: The given recording came out of the recording event.}
          pairs: [[recording_event, recording]]
          mappings: [frbroo:R21_created]
          inverse_mappings: [frbroo:R21i_was_created_through]

        created_publication:
          label: {cs: vytvoření publikace, en: creation of a publication}
          forward: {cs: vytvořil publikaci, en: created the publication}
          inverse: {cs: bylo vytvořeno, en: was created through}
          inverse_code: publication_created_by
          definition:
            cs: Z přípravy vydání vzešel obsah a úprava publikace.
            en: A publication's content and layout came out of its preparation.
          pairs: [[publication_event, publication_expression]]
          mappings: [frbroo:R24_created]
          inverse_mappings: [frbroo:R24i_was_created_through]

    created_singleton:
      label: {cs: vytvoření unikátu, en: creation of a singleton}
      forward: {cs: vytvořila unikát, en: created the singleton}
      inverse: {cs: bylo vytvořeno, en: was created by}
      inverse_code: singleton_created_by
      definition:
        cs: "Při tvorbě vznikl první nosič, například rukopis."
        en: "The creation left a first carrier, such as a manuscript."
      pairs: [[expression_creation, manifestation_singleton]]
      mappings: [frbroo:R18_created]
      inverse_mappings: [frbroo:R18i_was_created_by]

    created_realization_of:
      label: {cs: vytvoření realizace, en: creation of a realization}
      forward: {cs: vytvořila realizaci, en: created a realization of}
      inverse: {cs: bylo realizováno, en: was realized through}
      inverse_code: realized_by_event
      definition: {cs: Tvorba dala danému dílu jedno z jeho znění., en: The creation gave the work one of its wordings.}
      pairs: [[expression_creation, work]]
      mappings: [frbroo:R19_created_a_realization_of]
      inverse_mappings: [frbroo:R19i_was_realised_through]
      children:
        realized_recording_work:
          label: {cs: realizace nahraného díla, en: realization of a recording work}
          forward: {cs: realizoval nahrané dílo, en: realized the recording work}
          inverse: {cs: bylo realizováno nahráváním, en: was realized through the recording event}
          inverse_code: realized_by_recording
          definition:
            cs: Nahrávání uskutečnilo záměr nahraného díla.
            en: The recording event carried out the idea of a recording work.
          pairs: [[recording_event, recording_work]]
          mappings: [frbroo:R22_created_a_realization_of]
          inverse_mappings: [frbroo:R22i_was_realised_through]

        realized_publication_work:
          label: {cs: realizace publikačního díla, en: realization of a publication work}
          forward: {cs: realizoval publikační dílo, en: realized the publication work}
          inverse: {cs: bylo realizováno vydáním, en: was realized through the publication event}
          inverse_code: realized_by_publication
          definition:
            cs: Příprava vydání uskutečnila nakladatelův záměr.
            en: The publication event carried out the publisher's idea.
          pairs: [[publication_event, publication_work]]
          mappings: [frbroo:R23_created_a_realization_of]
          inverse_mappings: [frbroo:R23i_was_realised_through]

    recorded:
      label: {cs: nahrání, en: recording}
      forward: {cs: nahrál, en: recorded}
      inverse: {cs: byla nahrána, en: was recorded through}
      inverse_code: recorded_through
      definition: {cs: Nahrávání zachytilo danou událost., en: A recording event captured the given event.}
      pairs: [[recording_event, event]]
      mappings: [frbroo:R20_recorded]
      inverse_mappings: [frbroo:R20i_was_recorded_through]

    performed:
      label: {cs: provedení plánu, en: performing}
      forward: {cs: provedlo, en: performed}
      inverse: {cs: byl proveden v, en: was performed in}
      inverse_code: performed_in
      definition: {cs: Představení se hrálo podle daného plánu., en: A performance followed the given plan.}
      pairs: [[performance, performance_plan]]
      mappings: [frbroo:R25_performed]
      inverse_mappings: [frbroo:R25i_was_performed_in]

    produced:
      label: {cs: výroba exempláře, en: production of an item}
      forward: {cs: vyrobil, en: produced}
      inverse: {cs: byla vyrobena, en: was produced by}
      inverse_code: produced_by
      definition: {cs: Při výrobě vznikl daný exemplář., en: The given item was made in the production run.}
      pairs: [[carrier_production_event, item]]
      mappings: [frbroo:R28_produced]
      inverse_mappings: [frbroo:R28i_was_produced_by]

    produced_things_of_type:
      label: {cs: výroba nákladu, en: production of an edition}
      forward: {cs: vyrobil exempláře vydání, en: produced copies of}
      inverse: {cs: bylo vyrobeno, en: had copies produced by}
      inverse_code: type_produced_by
      definition:
        cs: Při výrobě vznikly exempláře daného vydání.
        en: Copies of the given edition were made in the production run.
      pairs: [[carrier_production_event, manifestation]]
      mappings: [frbroo:R26_produced_things_of_type]
      inverse_mappings: [frbroo:R26i_was_produced_by]

has_member_work:
  parent: bibliographic_relation
  label: {cs: člen komplexního díla, en: member of a complex work}
  forward: {cs: má člena, en: has member work}
  inverse: {cs: je členem, en: is a member work of}
  inverse_code: member_work_of
  definition: {cs: Komplexní dílo sdružuje dané dílo s dalšími., en: A complex work gathers the given work with others.}
  pairs: [[complex_work, work]]
  is_transitive: true
  mappings: [frbroo:R10_has_member]
  inverse_mappings: [frbroo:R10i_is_member_of]

has_component:
  parent: has_part
  label: {cs: složka ztvárnění, en: component of an expression}
  forward: {cs: má složku, en: has component}
  inverse: {cs: je složkou, en: is a component of}
  inverse_code: component_of
  definition: {cs: Část ztvárnění je sama úplným celkem., en: A part of an expression is a complete whole in itself.}
  pairs: [[expression, self_contained_expression]]
  is_transitive: true
  mappings: [frbroo:R5_has_component]
  inverse_mappings: [frbroo:R5i_is_component_of]

has_fragment:
  parent: has_part
  label: {cs: fragment, en: fragment}
  forward: {cs: má fragment, en: has fragment}
  inverse: {cs: je fragmentem, en: is a fragment of}
  inverse_code: fragment_of
  definition: {cs: Zlomek pochází z daného ztvárnění., en: A fragment comes from the given expression.}
  pairs: [[expression, expression_fragment]]
  mappings: [frbroo:R15_has_fragment]
  inverse_mappings: [frbroo:R15i_is_fragment_of]

should_be_composed_of:
  parent: has_part
  label: {cs: předepsaná součást, en: intended component}
  forward: {cs: měl by být složen z, en: should be composed of}
  inverse: {cs: měl by představovat část z, en: may form part of}
  inverse_code: may_form_part_of
  definition:
    cs: Každý úplný exemplář vydání má mít danou součást.
    en: Every complete copy of an edition ought to have the given component.
  pairs: [[manifestation, manifestation]]
  is_transitive: true
  mappings: [frbroo:CLP46_should_be_composed_of]
  inverse_mappings: [frbroo:CLP46i_may_form_part_of]

incorporates:
  parent: bibliographic_relation
  label: {cs: zahrnutí, en: incorporation}
  forward: {cs: zahrnuje, en: incorporates}
  inverse: {cs: je zahrnuto v, en: is incorporated in}
  inverse_code: incorporated_in
  definition:
    cs: Ztvárnění do sebe přejímá ztvárnění jiného díla.
    en: An expression takes in the expression of another work.
  pairs: [[self_contained_expression, expression]]
  mappings: [crm:P165_incorporates]
  inverse_mappings: [crm:P165i_is_incorporated_in]

has_issuing_rule:
  parent: asymmetric_association
  label: {cs: pravidlo vycházení, en: issuing rule}
  forward: {cs: má pravidlo vycházení, en: has issuing rule}
  inverse: {cs: je pravidlem vycházení, en: is the issuing rule of}
  inverse_code: issuing_rule_of
  definition: {cs: Seriál vychází podle daného plánu., en: A serial appears according to the given plan.}
  pairs: [[serial_work, design_or_procedure]]
  mappings: [frbroo:R11_has_issuing_rule]
  inverse_mappings: [frbroo:R11i_is_issuing_rule_of]

carries:
  parent: asymmetric_association
  label: {cs: nesený obsah, en: carried content}
  forward: {cs: nese, en: carries}
  inverse: {cs: je na nosiči, en: is carried by}
  inverse_code: carried_by
  definition: {cs: Na hmotné věci je zaznamenán daný obsah., en: The given content is recorded on a physical thing.}
  pairs: [[man_made_thing, expression], [man_made_thing, information_object], [manifestation_singleton, expression],
    [manifestation_singleton, information_object], [item, expression], [item, information_object]]
  mappings: [crm:P128_carries]
  inverse_mappings: [crm:P128i_is_carried_by]

should_carry:
  parent: bibliographic_relation
  label: {cs: předepsaný obsah, en: intended content}
  forward: {cs: měl by nést, en: should carry}
  inverse: {cs: měl by být nesen, en: should be carried by}
  inverse_code: should_be_carried_by
  definition:
    cs: Každý exemplář vydání má obsahovat dané publikační ztvárnění.
    en: Every copy of an edition ought to hold the given publication expression.
  pairs: [[manifestation, publication_expression]]
  mappings: [frbroo:CLR6_should_carry]
  inverse_mappings: [frbroo:CLR6i_should_be_carried_by]

should_consist_of:
  parent: asymmetric_association
  label: {cs: předepsaný materiál, en: intended material}
  forward: {cs: měl by sestávat z, en: should consist of}
  inverse: {cs: měl by být vtělen do, en: should be incorporated in}
  inverse_code: should_be_incorporated_in
  definition:
    cs: Exempláře vydání se vyrábějí z daného materiálu.
    en: The copies of an edition are made of the given material.
  pairs: [[manifestation, material]]
  mappings: [frbroo:CLP45_should_consist_of]
  inverse_mappings: [frbroo:CLP45i_should_be_incorporated_in]

subject_to_right:
  parent: asymmetric_association
  label: {cs: právní omezení, en: applicable right}
  forward: {cs: je předmětem práva, en: is subject to}
  inverse: {cs: vztahuje se na, en: applies to}
  inverse_code: right_applies_to
  definition: {cs: Na vydání se vztahuje dané právo., en: The given right covers an edition.}
  pairs: [[manifestation, right]]
  mappings: [frbroo:CLP104_subject_to]
  inverse_mappings: [frbroo:CLP104i_applies_to]

right_held_by:
  parent: asymmetric_association
  label: {cs: držitel práv, en: right holder}
  forward: {cs: právně podléhá, en: has rights held by}
  inverse: {cs: má právo na, en: has a right on}
  inverse_code: has_right_on
  definition: {cs: Práva k vydání náležejí danému agentovi., en: The rights to an edition belong to the given agent.}
  pairs: [[manifestation, agent]]
  mappings: [frbroo:CLP105_right_held_by]
  inverse_mappings: [frbroo:CLP105i_right_on]

should_have_type:
  parent: asymmetric_association
  label: {cs: předepsaný typ, en: intended type}
  forward: {cs: měl by být typu, en: should have type}
  inverse: {cs: měl by být typem, en: should be the type of}
  inverse_code: should_be_type_of
  definition: {cs: Typ vydání platí pro všechny jeho exempláře., en: The type of an edition holds for all its copies.}
  pairs: [[manifestation, type]]
  stored_in: derived
  mappings: [frbroo:CLP2_should_have_type]
  inverse_mappings: [frbroo:CLP2i_should_be_type_of]

should_have_dimension:
  parent: asymmetric_association
  label: {cs: předepsaný rozměr, en: intended dimension}
  forward: {cs: měl by mít rozměr, en: should have dimension}
  inverse: {cs: měl by být rozměrem, en: should be a dimension of}
  inverse_code: should_be_dimension_of
  definition:
    cs: Rozměry vydání platí pro všechny jeho exempláře.
    en: The dimensions of an edition hold for all its copies.
  pairs: [[manifestation, dimension]]
  stored_in: derived
  mappings: [frbroo:CLP43_should_have_dimension]
  inverse_mappings: [frbroo:CLP43i_should_be_dimension_of]

should_have_number_of_parts:
  parent: asymmetric_association
  label: {cs: předepsaný počet částí, en: intended number of parts}
  forward: {cs: měl by mít počet částí, en: should have number of parts}
  inverse: {cs: měl by být počtem částí, en: should be the number of parts of}
  inverse_code: should_be_number_of_parts_of
  definition:
    cs: Úplný exemplář vydání má daný počet kusů.
    en: A complete copy of an edition has the given number of pieces.
  pairs: [[manifestation, number]]
  stored_in: derived
  mappings: [frbroo:CLP57_should_have_number_of_parts]

individual_work_realized_in:
  parent: realized_through
  label: {cs: realizace individuálního díla, en: realization of an individual work}
  forward: {cs: je realizováno v, en: is realized in}
  inverse: {cs: realizuje, en: realizes}
  inverse_code: realizes_individual_work
  definition:
    cs: Individuální dílo má právě toto úplné ztvárnění.
    en: An individual work has just this complete expression.
  pairs: [[individual_work, self_contained_expression]]
  stored_in: derived
  mappings: [frbroo:R9_is_realised_in]
  inverse_mappings: [frbroo:R9i_realises]

performance_work_realized_in:
  parent: realized_through
  label: {cs: realizace plánem představení, en: realization in a performance plan}
  forward: {cs: je realizováno v, en: is realized in}
  inverse: {cs: realizuje, en: realizes}
  inverse_code: realizes_performance_work
  definition:
    cs: Inscenační pojetí je rozpracováno v plánu představení.
    en: A staging idea is worked out in a performance plan.
  pairs: [[performance_work, performance_plan]]
  stored_in: derived
  mappings: [frbroo:R12_is_realised_in]
  inverse_mappings: [frbroo:R12i_realises]

recording_work_realized_in:
  parent: realized_through
  label: {cs: realizace nahrávkou, en: realization in a recording}
  forward: {cs: je realizováno v, en: is realized in}
  inverse: {cs: realizuje, en: realizes}
  inverse_code: realizes_recording_work
  definition:
    cs: Záměr nahraného díla je naplněn v nahrávce.
    en: The idea of a recording work is fulfilled in a recording.
  pairs: [[recording_work, recording]]
  stored_in: derived
  mappings: [frbroo:R13_is_realised_in]
  inverse_mappings: [frbroo:R13i_realises]
