# FRAD's relationships among agents, among works and around access points; ontology.yaml explains the fields.
# Its other relationships of works are there: equivalent_to, based_on, describes, has_part and has_successor.
# Those between two names or two access points are the value list `name_relation`.

related_agent:
  parent: associated_with
  label: {cs: související agent, en: related agent}
  forward: {cs: souvisí s, en: is related to}
  definition: {cs: Dva agenti k sobě mají blíže neurčený vztah., en: Two agents are connected in some unspecified way.}
  pairs: [[agent, agent]]
  is_symmetric: true
  children:
    has_pseudonym:
      label: {cs: pseudonym, en: pseudonym}
      forward: {cs: má pseudonym, en: has pseudonym}
      inverse: {cs: je pseudonymem, en: is a pseudonym of}
      inverse_code: pseudonym_of
      definition:
        cs: Skutečná osoba vystupuje pod smyšlenou identitou.
        en: A real person appears under an invented identity.
      pairs: [[person, person]]
      mappings: [frad:P4035]
      inverse_mappings: [frad:P4036]

    has_secular_identity:
      label: {cs: světská identita, en: secular identity}
      forward: {cs: má světskou identitu, en: has secular identity}
      inverse: {cs: je světskou identitou, en: is the secular identity of}
      inverse_code: secular_identity_of
      definition:
        cs: Duchovní osoba je známa i pod občanským jménem.
        en: A religious figure is also known under a lay name.
      pairs: [[person, person]]
      mappings: [frad:P4037]
      inverse_mappings: [frad:P4038]

    has_religious_identity:
      label: {cs: náboženská identita, en: religious identity}
      forward: {cs: má náboženskou identitu, en: has religious identity}
      inverse: {cs: je náboženskou identitou, en: is the religious identity of}
      inverse_code: religious_identity_of
      definition: {cs: Osoba přijala v duchovním životě jiné jméno., en: A person took another name in religious life.}
      pairs: [[person, person]]
      mappings: [frad:P4039]
      inverse_mappings: [frad:P4040]

    has_official_identity:
      label: {cs: úřední identita, en: official identity}
      forward: {cs: má úřední identitu, en: has official identity}
      inverse: {cs: je úřední identitou, en: is the official identity of}
      inverse_code: official_identity_of
      definition: {cs: Osoba vystupuje i jako nositel úřadu., en: A person also appears as the holder of an office.}
      pairs: [[person, person], [person, corporate_body]]
      mappings: [frad:P4041]
      inverse_mappings: [frad:P4042]

    has_works_attributed_to:
      label: {cs: připsání autorství, en: attribution}
      forward: {cs: má díla připisovaná osobě, en: has works attributed to}
      inverse: {cs: má připsána díla osoby, en: is credited with works of}
      inverse_code: has_attributed_works_from
      definition:
        cs: Díla jedné osoby se mylně či klamně připisují jiné.
        en: One person's works are wrongly or falsely credited to another.
      pairs: [[person, person]]
      mappings: [frad:P4052]
      inverse_mappings: [frad:P4044]

    collaborates_with:
      label: {cs: spolupráce, en: collaboration}
      forward: {cs: spolupracuje s, en: collaborates with}
      definition: {cs: Dvě osoby tvoří společně., en: Two persons create together.}
      pairs: [[person, person]]
      is_symmetric: true
      mappings: [frad:P4045, schema:colleague]

    sibling_of:
      label: {cs: sourozenec, en: sibling}
      forward: {cs: je sourozencem, en: is a sibling of}
      definition: {cs: Dvě osoby mají společného rodiče., en: Two persons have a parent in common.}
      pairs: [[person, person]]
      is_symmetric: true
      mappings: [frad:P4050, schema:sibling]

    spouse_of:
      label: {cs: manželství, en: marriage}
      forward: {cs: je v manželství s, en: is a spouse of}
      definition: {cs: Dvě osoby jsou nebo byly manžely., en: Two persons are or were married.}
      pairs: [[person, person]]
      is_symmetric: true
      mappings: [schema:spouse]

    ancestor_of:
      label: {cs: předek, en: ancestor}
      forward: {cs: je předkem, en: is an ancestor of}
      inverse: {cs: je potomkem, en: is a descendant of}
      inverse_code: descendant_of
      definition: {cs: Osoba nebo rodina pochází z jiné., en: A person or family descends from another.}
      pairs: [[person, person], [family, family]]
      is_transitive: true
      children:
        parent_of:
          label: {cs: rodič, en: parent}
          forward: {cs: je rodičem, en: is a parent of}
          inverse: {cs: je dítětem, en: is a child of}
          inverse_code: child_of
          definition: {cs: Osoba je matkou nebo otcem druhé., en: A person is the mother or father of another.}
          pairs: [[person, person]]
          mappings: [frad:P4049, crm:P152i_is_parent_of, schema:children]
          inverse_mappings: [frad:P4051, crm:P152_has_parent, schema:parent]

        has_descendant_family:
          label: {cs: genealogický vztah, en: genealogical relation}
          forward: {cs: má odvozenou rodinu, en: has descendant family}
          inverse: {cs: pochází z rodiny, en: descends from the family}
          inverse_code: descends_from_family
          definition: {cs: Z jedné rodiny vzešla druhá., en: One family sprang from another.}
          pairs: [[family, family]]
          is_transitive: true
          mappings: [frad:P4008]
          inverse_mappings: [frad:P4009]

    member_of:
      label: {cs: členství, en: membership}
      forward: {cs: je členem, en: is a member of}
      inverse: {cs: má člena, en: has member}
      inverse_code: has_agent_member
      definition: {cs: Agent patří k rodině nebo ke korporaci., en: An agent belongs to a family or a corporate body.}
      pairs: [[person, family], [person, corporate_body], [corporate_body, corporate_body]]
      mappings: [frad:P4005, frad:P4007, crm:P107i_is_current_or_former_member_of, schema:memberOf]
      inverse_mappings: [frad:P4004, frad:P4006, crm:P107_has_current_or_former_member, foaf:member, schema:member]

    founder_of:
      label: {cs: zakladatel, en: founder}
      forward: {cs: je zakladatelem, en: is a founder of}
      inverse: {cs: má zakladatele, en: was founded by}
      inverse_code: founded_by
      definition: {cs: Rodina nebo osoba korporaci založila., en: A family or person set a corporate body up.}
      pairs: [[family, corporate_body], [person, corporate_body]]
      mappings: [frad:P4010]
      inverse_mappings: [frad:P4011, schema:founder]

    owns_body:
      label: {cs: vlastnictví korporace, en: ownership of a body}
      forward: {cs: vlastní korporaci, en: owns}
      inverse: {cs: je ve vlastnictví, en: is owned by}
      inverse_code: body_owned_by
      definition: {cs: Korporace patří rodině nebo osobě., en: A corporate body belongs to a family or person.}
      pairs: [[family, corporate_body], [person, corporate_body]]
      mappings: [frad:P4012]
      inverse_mappings: [frad:P4013]

    has_subordinate_body:
      label: {cs: hierarchie korporací, en: corporate hierarchy}
      forward: {cs: má podřízenou korporaci, en: has subordinate body}
      inverse: {cs: je podřízena korporaci, en: is subordinate to}
      inverse_code: subordinate_body_of
      definition:
        cs: Jedna korporace je složkou druhé nebo jí podléhá.
        en: One body is a unit of another or answers to it.
      pairs: [[corporate_body, corporate_body]]
      is_transitive: true
      is_hierarchy: true
      mappings: [frad:P4014, schema:subOrganization]
      inverse_mappings: [frad:P4015, schema:parentOrganization]

    succeeded_by:
      label: {cs: nástupnictví, en: succession}
      forward: {cs: má nástupce, en: is succeeded by}
      inverse: {cs: má předchůdce, en: is preceded by}
      inverse_code: preceded_by
      definition:
        cs: "Korporace po přejmenování, sloučení či rozdělení pokračuje v jiné."
        en: "A body lives on in another after a renaming, merger or split."
      pairs: [[corporate_body, corporate_body]]
      mappings: [frad:P4016]
      inverse_mappings: [frad:P4017]

accompanied_by:
  parent: bibliographic_relation
  label: {cs: doprovod, en: accompaniment}
  forward: {cs: má doprovod, en: is accompanied by}
  inverse: {cs: doprovází, en: accompanies}
  inverse_code: accompanies
  definition:
    cs: Jeden zdroj vychází nebo se užívá spolu s druhým.
    en: One resource is issued or used together with another.
  pairs: [[work, work], [expression, expression], [manifestation, manifestation], [item, item]]
  mappings: [frad:P2030, bf:accompaniedBy]
  inverse_mappings: [bf:accompanies]

shares_characteristic_with:
  parent: symmetric_association
  label: {cs: společný znak, en: shared characteristic}
  forward: {cs: má společný znak s, en: shares a characteristic with}
  definition:
    cs: Jinak nesouvisející zdroje se v něčem shodují.
    en: Otherwise unrelated resources have something in common.
  pairs: [[work, work], [expression, expression], [manifestation, manifestation], [item, item]]
  is_symmetric: true
  mappings: [frad:P2031, frad:P2032, frad:P2033, frad:P2034]

has_identifier:
  parent: has_name
  label: {cs: přidělený identifikátor, en: assigned identifier}
  forward: {cs: má identifikátor, en: has identifier}
  inverse: {cs: identifikuje, en: identifies}
  inverse_code: identifier_of
  definition: {cs: Entitě byl přidělen daný kód., en: The given code was assigned to an entity.}
  pairs: [[domain_class, identifier]]
  stored_in: derived
  mappings: [frad:P2015, bf:identifiedBy]
  inverse_mappings: [frad:P2016, bf:identifies]

access_point_based_on:
  parent: asymmetric_association
  label: {cs: základ selekčního údaje, en: basis of an access point}
  forward: {cs: je utvořen z, en: is formed from}
  inverse: {cs: je základem selekčního údaje, en: is the basis of the access point}
  inverse_code: basis_of_access_point
  definition:
    cs: Selekční údaj vychází ze jména nebo z identifikátoru.
    en: An access point is built on a name or an identifier.
  pairs: [[access_point, name], [access_point, identifier]]
  stored_in: derived
  mappings: [frad:P2010, frad:P2012]
  inverse_mappings: [frad:P2009, frad:P2011]

governed_by:
  parent: asymmetric_association
  label: {cs: pravidla selekčního údaje, en: rules of an access point}
  forward: {cs: se řídí, en: is governed by}
  inverse: {cs: řídí, en: govern}
  inverse_code: governs
  definition:
    cs: Podobu selekčního údaje určují daná pravidla.
    en: The given rules decide the form of an access point.
  pairs: [[access_point, rules]]
  stored_in: derived
  mappings: [frad:P2003]
  inverse_mappings: [frad:P2004]

established_by:
  parent: asymmetric_association
  label: {cs: agentura selekčního údaje, en: agency of an access point}
  forward: {cs: byl vytvořen agenturou, en: was established by}
  inverse: {cs: vytvořila selekční údaj, en: established}
  inverse_code: established
  definition: {cs: Za selekční údaj odpovídá daná agentura., en: The given agency answers for an access point.}
  pairs: [[access_point, agency]]
  stored_in: derived
  mappings: [frad:P2005]
  inverse_mappings: [frad:P2006]

applied_by:
  parent: asymmetric_association
  label: {cs: užití pravidel, en: application of rules}
  forward: {cs: jsou užívána agenturou, en: are applied by}
  inverse: {cs: užívá pravidla, en: applies}
  inverse_code: applies_rules
  definition: {cs: Agentura katalogizuje podle daných pravidel., en: An agency catalogues by the given rules.}
  pairs: [[rules, agency]]
  stored_in: derived
  mappings: [frad:P2001]
  inverse_mappings: [frad:P2002]
