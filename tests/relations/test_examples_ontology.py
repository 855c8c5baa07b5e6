"""The example statements and values of the knowledge-base ontology."""

import pytest

from concepts.models import Concept, Facet
from entities.models import Entity, EntityDate, Identifier, Language, Link, Name, Note, Term
from tests.relations.examples import assert_read_from_both_ends, make, read, state

pytestmark = [pytest.mark.django_db, pytest.mark.once]

# "class/facet label". Two expressions marked with = belong to one work.
STATEMENTS = """
work RVM | adaptation_of | work LCSH
work RVM | has_adaptation | work RAMEAU
concept/processes analýza | has_antonym | concept/processes syntéza
concept/tool indexační jazyk | associated_with | concept/processes indexace
work Wand a Weber: odpověď | associated_with | work Wyssusek: On ontological foundations
person Kovář, Blahoslav | author_of | work Obsahová analýza dokumentu
person Kovář, Blahoslav | author_of | work Věcné pořádání informací a selekční jazyky
work Semantic web for the working ontologist | has_author | person Allemang, Dean
work Semantic web for the working ontologist | has_author | person Hendler, James
person Dewey, Melvil | concept_author_of | work DDC
concept/processes organizace | has_goal | concept/properties struktura
corporate_body OCLC | copyright_holder_of | work DDC
work Canadian Subject Headings | complement_of | work LCSH
work Multi-entity models: článek | has_complement | work Multi-entity models: zpráva
person Panzer, Michael | editor_of | work DDC
manifestation Decimal Classification beginnings, 1920 | equivalent_to | manifestation přetisk, 1990
concept/tool identifikátor | has_value | concept/format URI
classification_class 31 | classifies | concept/processes indexace
classification_class 31 | has_part | concept/processes indexace
concept/tool identifikátor | has_function | concept/processes identifikace
concept/subject abstrakt | kind_of | concept/subject redukovaný text
concept/relations ekvivalence | has_kind | concept/relations synonymie
event International UDC Seminar 2015 | has_broader | event International UDC Seminar
concept/subject dílo (autorský zákon) | has_viewpoint | concept/viewpoint právo
concept/viewpoint FRBR | viewpoint_of | concept/subject dílo (informační věda)
work AGROVOC | instance_of | concept/tool tezaurus
concept/agent agent | has_instance | person Kovář, Blahoslav
expression AGROVOC | mapped_to | expression DDC
concept/processes organizace znalostí | has_tool | concept/tool systém organizace znalostí
concept/method ekvivalence | tool_of | concept/processes organizace
concept/processes bibliografická kontrola | has_object | concept/subject informační zdroj
concept/subject doména | object_of | concept/method doménová analýza
work DK5 | based_on | work DDC
work DDC | basis_for | work MDT
manifestation WebDewey | has_part | manifestation DDC 23
manifestation Český pedagogický tezaurus | part_of | manifestation Národní knihovna
work Ontological modeling 14 | has_successor | work Ontological modeling 15
work K otázkám metadatového popisu | successor_of | work Systémy organizace znalostí a jejich typologie
work Hjørland: DK5 | describes | work Decimalklassedeling
work DDC | described_by | information_object záznam o DDC
concept/tool homogenní systém | shares_property_with | concept/properties homogenita
work ČSN ISO 214 | has_subject | concept/subject abstrakt
work životopis | has_subject | person Dewey, Melvil
event konference | subject_of | work sborník
concept/viewpoint umělá inteligence | subject_of | work Wikipedie: Umělá inteligence
expression DDC německy | translation_of | = DDC anglicky
person Dewey, Melvil | realizer_of | expression DDC anglicky
manifestation DDC Linked Data | sample_of | manifestation DDC 23
manifestation DDC Linked Data | sample_of | expression DDC, 23. úplné vydání
manifestation Abridged DDC 15 | has_publisher | corporate_body OCLC
work Bibliografické třídění 2 | result_of | corporate_body Classification Research Group
""".strip().splitlines()


def entity(words, first=None):
    kind, label = words.split(" ", 1)
    if kind == "=":
        return make("expression", label, above=first.work)
    entity_class, _slash, facet = kind.partition("/")
    return make(entity_class, label, **({"facet_id": facet} if facet else {}))


@pytest.mark.parametrize("row", STATEMENTS)
def test_a_statement_is_stored_and_read_from_both_ends(row):
    one, code, other = row.split(" | ")
    first = entity(one)
    state(first, code, entity(other, first))


@pytest.mark.parametrize("label", ["UDC Summary", "České MDT online"])
def test_a_realization_is_the_work_of_an_expression(label):
    work = make("work", "Universal Decimal Classification")
    assert_read_from_both_ends(work, "realized_through", make("expression", label, above=work))


def test_an_embodiment_is_the_expression_of_a_manifestation():
    abridged = make("expression", "DDC, zkráceně", date_text="1895")
    edition = make("manifestation", "Abridged DDC 15", above=abridged, date_text="2012")
    assert_read_from_both_ends(abridged, "embodied_in", edition)


def test_a_concept_is_in_a_facet_and_the_facet_in_a_category():
    indexing = make("concept", "indexace", facet_id="processes")
    facet = Concept.objects.get(pk=indexing.pk).facet
    assert (facet.notation, facet.label_cs, facet.parent.label_cs) == ("07", "procesy", "Proces")
    assert list(Facet.objects.get(code="process").children.get(notation="07").concepts.all()) == [indexing]


def test_an_instance_of_a_concept_is_also_below_it():
    thesaurus, agrovoc = make("concept", "tezaurus"), make("work", "AGROVOC")
    state(agrovoc, "instance_of", thesaurus)
    assert {row[0] for row in read(thesaurus)} == {"has_instance", "has_kind", "has_narrower"}


@pytest.mark.parametrize(
    ("entity_class", "text", "kind", "language"),
    [
        ("concept", "SOZ", "name.abbreviation", "cze"),
        ("concept", "KOS", "name.abbreviation", "eng"),
        ("concept", "systém organizace znalostí", "name.term", "cze"),
        ("concept", "knowledge organization system", "name.term", "eng"),
        ("work", "Obsahová analýza dokumentu", "name.title", "cze"),
        ("work", "Dewey Decimal Classification", "name.title", "eng"),
        ("corporate_body", "OCLC", "name.corporate_name", "und"),
        ("person", "Dewey, Melvil", "name.personal_name", "und"),
    ],
)
def test_a_name_has_a_type_and_a_language(entity_class, text, kind, language):
    named = make(entity_class, "x")
    Name.objects.create(entity=named, text=text, type_id=kind, language_id=language).full_clean()
    assert (text, kind, language) in named.names.values_list("text", "type", "language")
    assert Name.objects.get(text=text).entity_id == named.pk


def test_one_of_the_synonyms_is_preferred():
    concept = make("concept", "systém organizace znalostí")
    # The label is already its preferred name.
    for text in ["systém pořádání informací", "SOZ"]:
        Name.objects.create(entity=concept, text=text, type_id="name.term", language_id="cze")
    synonyms = Name.objects.get(text="systém pořádání informací").entity.names
    assert synonyms.get(is_preferred=True).text == "systém organizace znalostí"
    assert [name.text for name in synonyms.filter(is_preferred=False)] == ["systém pořádání informací", "SOZ"]


@pytest.mark.parametrize(
    ("value", "scheme", "label"),
    [
        ("http://viaf.org/viaf/122310895", "identifier.viaf", "VIAF ID"),
        ("http://ko.cuni.cz", "identifier.uri", "URI"),
    ],
)
def test_an_identifier_is_a_name_with_a_type(value, scheme, label):
    named = make("corporate_body", "x")
    Identifier.objects.create(entity=named, scheme_id=scheme, value=value)
    assert named.identifiers.get().scheme.label_cs == label
    assert Entity.objects.get(identifiers__scheme=scheme).pk == named.pk


def test_an_expression_is_in_a_language():
    german = make("expression", "Dezimal-Klassifikation")
    german.languages.add(Language.objects.get(label_cs="němčina"))
    assert german.languages.get().code == "ger"
    assert Entity.objects.get(languages="ger").pk == german.pk


@pytest.mark.parametrize(
    ("text", "label", "year"), [("1876", "datum vytvoření", 1876), ("2015-07-12", "začátek", 2015)]
)
def test_a_date_has_a_type(text, label, year):
    work = make("work", "DDC")
    kind = Term.objects.get(parent="date", label_cs=label)
    EntityDate.objects.create(entity=work, date_text=text, type=kind)
    assert work.dates.values_list("date_text", "first_year", "last_year").get() == (text, year, year)
    assert Entity.objects.get(dates__type=kind).pk == work.pk


def test_a_note_is_long_text_with_a_type():
    work, text = make("work", "DDC"), "Poprvé vyšlo roku 1876. " * 50
    Note.objects.create(entity=work, type_id="note.history", text=text)
    assert work.notes.get().text == text
    assert Entity.objects.get(notes__type="note.history").pk == work.pk


@pytest.mark.parametrize(
    ("entity_class", "field", "code", "label"),
    [
        ("work", "form", "form.monograph", "monografie"),
        ("work", "form", "form.journal_article", "článek z časopisu"),
        ("work", "form", "form.ontology", "ontologie"),
        ("manifestation", "format", "format.application_rdf_xml", "application/rdf+xml"),
        ("manifestation", "medium", "medium.cd_rom", "CD-ROM"),
        ("manifestation", "structure", "structure.skos", "SKOS"),
    ],
)
def test_a_value_is_in_its_list(entity_class, field, code, label):
    row = make(entity_class, "x", **{f"{field}_id": code})
    assert getattr(type(row).objects.get(pk=row.pk), field).label_cs == label


def test_availability_is_a_link_with_a_type():
    edition, url = make("manifestation", "DDC"), "http://catalog.hathitrust.org/Record/001163285"
    Link.objects.create(
        entity=edition, url=url, availability_id="availability.online_unlicensed"
    ).full_clean()
    link = edition.links.get()
    assert (link.url, link.availability.label_cs) == (url, "online komerční bez licence")
