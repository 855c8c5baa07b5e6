"""The shipped classes and relation types against the models that they come from."""

import re
from collections import Counter

import pytest
from rdflib import Dataset, URIRef

from concepts.models import Facet
from core.errors import Refused
from entities.models import Attribute, EntityClass, Term
from relations.models import RelationType
from relations.namespaces import NAMESPACES, web_address
from relations.ontology import ontology
from tests.relations.examples import make, state

pytestmark = [pytest.mark.django_db, pytest.mark.once]

# Czech label | parent's | Grouping, Symmetric, Transitive | numbers of the ko.cuni.cz terms, forward first.
PREDICATES = """
paradigmatický vztah | | G |
syntagmatický vztah | | G |
asociace | paradigmatický vztah | S | 15
ekvivalence | paradigmatický vztah | S | 5596
hierarchie | paradigmatický vztah | | 41 49
symetrická asociace | asociace | GS |
asymetrická asociace | asociace | G |
průnik vlastností | symetrická asociace | S | 5587
vztahy bibliografických entit | asymetrická asociace | G |
adaptace | asymetrická asociace | | 17 5529
cíl | asymetrická asociace | | 18 5530
předmět | asymetrická asociace | | 19 5531
popis | asymetrická asociace | | 20 5524
sumarizace | asymetrická asociace | | 21 5539
odvození | asymetrická asociace | | 22 5538
funkce | asymetrická asociace | | 5532 5533
nástroj | asymetrická asociace | | 5534 5535
objekt | asymetrická asociace | | 5536 5537
výsledek/produkt | asymetrická asociace | | 5594 5595
realizace | asymetrická asociace | T | 5630 5631
ztělesnění | asymetrická asociace | T | 5633 5634
označení (vztah) | asymetrická asociace | | 5572 5573
časový údaj (vztah) | asymetrická asociace | |
jazyk (vztah) | asymetrická asociace | |
poznámka (vztah) | asymetrická asociace | |
antonymie | ekvivalence | S | 27
mapování | ekvivalence | T | 29
preference označení | ekvivalence | | 34 33
překlad | ekvivalence | | 5589 5590
generický vztah | hierarchie | T | 53 54
partitivní vztah | hierarchie | T | 5585 5586
instanční vztah | generický vztah | | 5583 5584
element–hodnota | instanční vztah | | 5578 5577
typ (vztah) | instanční vztah | | 5599 5600
typ časového údaje (vztah) | typ (vztah) | |
typ označení (vztah) | typ (vztah) | |
typ poznámky (vztah) | typ (vztah) | |
doplněk | partitivní vztah | | 5575 5576
faseta/kategorie | partitivní vztah | | 5582 47
ukázka | partitivní vztah | | 5601 5602
hledisko/doména | syntagmatický vztah | | 5604 5605
pokračování | syntagmatický vztah | T | 5579 5580
verze | syntagmatický vztah | | 51 5603
role agenta | syntagmatický vztah | G | 5608 5607
autor | role agenta | | 5638
autor koncepce | role agenta | | 5640 5641
editor | role agenta | | 5645 5646
realizátor | role agenta | | 5660 5661
copyright | role agenta | |
grantor | role agenta | |
producent | role agenta | |
provozovatel/poskytovatel | role agenta | |
překladatel | role agenta | |
vlastník | role agenta | |
vydavatel | role agenta | |
""".strip().splitlines()
CLASSES = {
    "Metatřída": ["Doménová třída", "Pomocná třída", "Typ"],
    "Doménová třída": ["Bibliografické entity", "Pojmenované entity", "Pojem", "Kategorie"],
    "Bibliografické entity": ["Dílo", "Ztvárnění", "Vyjádření", "Exemplář"],
    "Pojmenované entity": ["Agent", "Událost / Akce"],
    "Agent": ["Osoba", "Rodina", "Korporace"],
    "Pomocná třída": ["Označení", "Poznámka", "Časový údaj", "Jazyk"],
}
DUBLIN_CORE = {
    "has_part": ("hasPart", "isPartOf"),
    "has_version": ("hasVersion", "isVersionOf"),
    "has_format": ("hasFormat", "isFormatOf"),
    "references": ("references", "isReferencedBy"),
    "requires": ("requires", "isRequiredBy"),
    "based_on": ("source", "relation"),
}
FRBROO = (
    "CLP2 CLP43 CLP45 CLP46 CLP57 CLP104 CLP105 CLR6 P4 P7 P14 P128 P165 R1 R2 R3 R4 R4i R5 R7 R9 R10 R11 "
    "R12 R13 R15i R16 R17 R18 R19 R20 R21 R22 R23 R24 R25 R28"
)
# The corpus has no NKOS, and its copy of the relators lacks the code for a writer of a foreword.
UNCHECKED = {"nkos:basedOn", "relators:wfw"}


def all_mappings():
    for model in (EntityClass, RelationType, Term, Attribute, Facet):
        for row in model.objects.all():
            yield from row.mappings + getattr(row, "inverse_mappings", [])
            yield from (f"relators:{code}" for code in getattr(row, "relators", []))


def test_each_predicate_has_its_parent_its_properties_and_its_uris():
    for line in PREDICATES:
        label, parent, flags, numbers = (part.strip() for part in line.split("|"))
        row = RelationType.objects.get(label_cs=label)
        found = "G" * row.is_grouping + "S" * row.is_symmetric + "T" * row.is_transitive
        assert (label, row.parent.label_cs if row.parent else "", found) == (label, parent, flags)
        uris = [f"http://ko.cuni.cz/taxonomy/term/{number}" for number in numbers.split()]
        assert [uri for uri in (row.uri, row.inverse_uri) if uri] == uris


def test_the_predicates_with_plain_values_are_there():
    labels = set(RelationType.objects.filter(is_attribute=True).values_list("label_cs", flat=True))
    assert labels == {
        *["časový údaj", "dostupnost", "forma", "formát", "kód jazyka", "médium", "název jazyka", "označení"],
        *["poznámka", "struktura", "typ", "typ agenta", "typ časového údaje", "typ dostupnosti"],
        *["typ označení", "typ poznámky"],
    }


def test_each_class_is_under_its_parent():
    for parent, children in CLASSES.items():
        below = EntityClass.objects.filter(parent__label_cs=parent).values_list("label_cs", flat=True)
        assert set(children) <= set(below)


def test_the_levels_have_both_czech_names():
    rows = EntityClass.objects.filter(parent="bibliographic_entity")
    assert [(row.label_cs, row.standard_term) for row in rows] == [
        ("Dílo", ""),
        ("Ztvárnění", "Vyjádření"),
        ("Vyjádření", "Provedení"),
        ("Exemplář", "Jednotka"),
    ]


@pytest.mark.parametrize("model", [EntityClass, RelationType])
def test_all_is_labelled_and_defined_in_both_languages(model):
    fields = ["label_cs", "label_en", "definition_cs", "definition_en"]
    assert [row.code for row in model.objects.all() if not all(getattr(row, name) for name in fields)] == []


def test_only_mapping_lacks_an_inverse():
    directed = RelationType.objects.filter(is_symmetric=False, is_grouping=False, is_attribute=False)
    lacking = [row.code for row in directed if not (row.inverse_cs and row.inverse_en and row.inverse_code)]
    assert lacking == ["mapped_to"]


def test_no_code_and_no_uri_is_given_twice():
    rows = RelationType.objects.values_list("code", "inverse_code", "uri", "inverse_uri")
    counts = Counter(value for row in rows for value in row if value)
    assert [value for value, count in counts.items() if count > 1] == []
    assert RelationType.objects.get(code="author_of").uri == ""


def test_the_scanning_slips_are_mended():
    types = ontology().types
    assert (types["has_complement"].forward_cs, types["has_sample"].forward_cs) == ("má doplněk", "má ukázku")


def test_what_the_schema_holds_is_no_relation_row():
    codes = (
        "has_name has_preferred_term has_note has_date in_language type_of contains_concept realized_through"
    )
    assert all(ontology().types[code].stored_in for code in codes.split())


def test_hierarchies_and_transitive_types_admit_no_cycle_but_mapping_does():
    book = ontology()
    assert {book.acyclic_root(code) for code in ["has_instance", "has_sample", "has_kind"]} == {
        "has_narrower"
    }
    assert book.acyclic_root("has_sequel") == "has_successor"
    assert book.acyclic_root("mapped_to") is None


def test_the_types_that_name_categories_ask_for_them():
    types = ontology().types
    asked = {
        code: (row.subject_category, row.object_category)
        for code, row in types.items()
        if row.subject_category
    }
    assert asked == {
        "has_function": ("entity", "process"),
        "has_tool": ("process", "entity"),
        "has_result": ("process", "entity"),
    }
    assert types["has_kind"].needs_same_facet


def test_roles_run_from_the_agent_and_a_manifestation_has_no_author():
    book = ontology()
    assert {domain for code in book.family("agent_role") for domain, _range in book.pairs(code)} == {"agent"}
    with pytest.raises(Refused, match="cannot lead from"):
        state(make("person", "A"), "author_of", make("manifestation", "B"))


def test_the_facets_are_under_their_categories():
    facets = Facet.objects.exclude(parent=None).order_by("notation")
    assert [f"{row.parent.label_cs} {row.notation} {row.label_cs}" for row in facets] == [
        *[
            "Entita 01 předmět",
            "Entita 02 nástroj",
            "Entita 03 metoda",
            "Entita 04 formát",
            "Entita 05 agent",
        ],
        *["Entita 06 hledisko", "Proces 07 procesy", "Vlastnost 08 vlastnost", "Vztah 09 vztah"],
        "Proces 10 událost/akce",
    ]


@pytest.mark.parametrize("code", DUBLIN_CORE)
def test_a_dublin_core_relation_is_a_mapping(code):
    row, (forward, inverse) = ontology().types[code], DUBLIN_CORE[code]
    assert f"dcterms:{forward}" in row.mappings
    assert f"dcterms:{inverse}" in row.inverse_mappings


def test_the_frbroo_classes_can_be_chosen_and_its_properties_are_mapped():
    def numbers(terms):
        return {found[1] for term in terms if (found := re.match(r"(?:frbroo|crm):([^_]+)", term))}

    chosen = numbers(term for row in EntityClass.objects.exclude(kind="") for term in row.mappings)
    assert {f"F{number}" for number in [*range(1, 6), *range(14, 33)]} <= chosen
    assert set(FRBROO.split()) <= numbers(all_mappings())


def test_every_mapping_has_a_known_prefix():
    assert {term.partition(":")[0] for term in all_mappings()} <= set(NAMESPACES)


def test_every_mapping_is_a_term_of_its_vocabulary(corpus):
    defined = set()
    for path in (corpus / "ontologies").iterdir():
        vocabulary = Dataset()
        vocabulary.parse(path)
        defined |= {quad[0] for quad in vocabulary.quads()}
    terms = set(all_mappings()) - UNCHECKED
    assert sorted(term for term in terms if URIRef(web_address(term)) not in defined) == []
