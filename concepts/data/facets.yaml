# The four categories of concepts (the roots) and the ten facets under them.
# Relation types name the categories in `subject_category` and `object_category`.

entity:
  label: {cs: Entita, en: Entity}
  definition: {cs: Co existuje a o čem lze něco vypovídat., en: What exists and can be spoken of.}
  children:
    subject:
      label: {cs: předmět, en: subject}
      notation: "01"
      definition: {cs: "Věci, s nimiž se pracuje nebo které se zkoumají.", en: Things that are worked on or studied.}
    tool:
      label: {cs: nástroj, en: tool}
      notation: "02"
      definition: {cs: "Prostředky, jimiž se činnost vykonává.", en: The means by which an activity is carried out.}
    method:
      label: {cs: metoda, en: method}
      notation: "03"
      definition: {cs: Ustálené postupy a zásady práce., en: Established procedures and principles of work.}
    format:
      label: {cs: formát, en: format}
      notation: "04"
      definition: {cs: Způsoby zápisu a uspořádání dat., en: Ways of writing down and arranging data.}
    agent:
      label: {cs: agent, en: agent}
      notation: "05"
      definition:
        cs: Lidé a organizace jako původci činností.
        en: People and organizations as the doers of activities.
    viewpoint:
      label: {cs: hledisko, en: viewpoint}
      notation: "06"
      definition: {cs: "Obory a rámce, v nichž pojmy platí.", en: The fields and frameworks within which concepts hold.}

process:
  label: {cs: Proces, en: Process}
  definition: {cs: Co probíhá v čase., en: What unfolds in time.}
  children:
    processes:
      label: {cs: procesy, en: processes}
      notation: "07"
      definition: {cs: Činnosti a děje chápané obecně., en: Activities and operations taken in general.}
    event:
      label: {cs: událost/akce, en: event}
      notation: "10"
      definition: {cs: Druhy událostí a pořádaných akcí., en: Kinds of events and organized occasions.}

property:
  label: {cs: Vlastnost, en: Property}
  definition: {cs: Čím se něco vyznačuje., en: What characterizes something.}
  children:
    properties:
      label: {cs: vlastnost, en: property}
      notation: "08"
      definition: {cs: Znaky a kvality entit i procesů., en: The traits and qualities of entities and processes.}

relation:
  label: {cs: Vztah, en: Relation}
  definition: {cs: Co spojuje jednu věc s druhou., en: What joins one thing to another.}
  children:
    relations:
      label: {cs: vztah, en: relation}
      notation: "09"
      definition:
        cs: "Druhy vazeb mezi entitami, procesy a vlastnostmi."
        en: "Kinds of links among entities, processes and properties."
