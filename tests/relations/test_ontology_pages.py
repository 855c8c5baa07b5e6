import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from lxml import html

from entities.models import Attribute, AttributeUse, EntityClass, Term
from relations.models import RelationType

pytestmark = [pytest.mark.django_db, pytest.mark.once]


def page(client, path, language="en"):
    response = client.get(path, headers={"accept-language": language})
    assert response.status_code == 200
    return html.fromstring(response.text).find(".//main")


def text(element):
    return " ".join(element.text_content().split())


def links(element):
    return element.xpath(".//a/@href")


def test_the_overview_links_every_class_type_and_list(client):
    assert set(links(page(client, "/ontology"))) >= {
        *(f"/ontology/class/{row.code}" for row in EntityClass.objects.all()),
        *(f"/ontology/relation/{row.code}" for row in RelationType.objects.all()),
        *(f"/ontology/list/{row.code}" for row in Term.objects.filter(parent=None)),
    }


def test_every_page_opens_with_a_heading(client):
    for path in links(page(client, "/ontology")):
        if path.startswith("/"):
            assert text(page(client, path, "cs").find(".//h1")), path


def test_the_footer_leads_there_and_a_trailing_slash_does_too(client):
    assert 'href="/ontology"' in client.get("/").text
    assert client.get("/ontology/").url == "/ontology"


@pytest.mark.parametrize(
    "path", ["class/nothing", "relation/work", "list/form.novel", "class/%00", "list/%00"]
)
def test_an_unknown_code_is_not_found(client, path):
    assert client.get(f"/ontology/{path}").status_code == 404


def test_the_standard_term_stands_beside_the_czech_one(client):
    czech = page(client, "/ontology/class/manifestation", "cs")
    assert text(czech.find(".//h1")) == "Vyjádření (FRBR: Provedení)"
    assert "Ztvárnění (FRBR: Vyjádření)" in text(page(client, "/ontology", "cs"))
    assert text(page(client, "/ontology/class/manifestation").find(".//h1")) == "Manifestation"


def test_a_class_lists_the_types_that_it_can_start_and_end(client):
    person = page(client, "/ontology/class/person")
    starts, ends = (links(person.get_element_by_id(name)) for name in ("starts", "ends"))
    assert {"/ontology/relation/has_pseudonym", "/ontology/relation/author_of"} <= set(starts)
    assert "/ontology/relation/has_subject" in ends
    assert not {"/ontology/relation/has_translation", "/ontology/relation/agent_role"} & {*starts, *ends}
    assert "Inherited from the class Agent" in text(person)


def test_a_class_lists_its_attributes_in_order_with_the_inherited(client):
    own = Attribute.objects.create(code="isil", label_cs="sigla", label_en="library code")
    AttributeUse.objects.create(attribute=own, entity_class_id="serial_work", position=1)
    section = page(client, "/ontology/class/serial_work").get_element_by_id("attributes")
    first, second, *_rest = map(text, section.iter("li"))
    assert first == "library code text"
    assert second.startswith("Intended audience")
    assert second.endswith("inherited from the class Work")
    assert "Equinox" in text(section)


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("has_adaptation", "A → Bmá adaptacihas adaptation B → Aje adaptacíis an adaptation of"),
        ("has_adaptation", "must belong to different works"),
        ("has_libretto", "Inherited from the type complement."),
        ("has_libretto", "Referential:"),
        ("has_instance", "No cycle may form among the relations of the type “hierarchy”"),
        ("has_antonym", "Symmetric:"),
        ("mapped_to", "cycles are allowed"),
        ("mapped_to", "no phrase from the other end"),
        ("has_tool", "at its start must be in a facet of the category “process”"),
        ("agent_role", "only groups other types"),
        ("realized_through", "As the work that an expression belongs to."),
        ("medium", "a plain value"),
    ],
)
def test_a_type_is_put_into_words(client, code, words):
    assert words in text(page(client, f"/ontology/relation/{code}"))


def test_outside_terms_are_links(client):
    assert set(links(page(client, "/ontology/relation/editor_of"))) >= {
        "http://ko.cuni.cz/taxonomy/term/5645",
        "http://ko.cuni.cz/taxonomy/term/5646",
        "http://id.loc.gov/vocabulary/relators/edt",
    }
    assert "http://purl.org/dc/terms/isPartOf" in links(page(client, "/ontology/relation/has_part"))


def test_a_librarys_own_type_appears_and_its_text_stays_text(client):
    page(client, "/ontology")
    RelationType.objects.create(
        code="local.homage",
        label_cs="<b>pocta</b>",
        parent=RelationType.objects.get(code="has_imitation"),
        uri="ftp://example.org/homage",
        mappings=["javascript:alert(1)", "own:homage", "https://example.org/homage", 7],
        inverse_mappings="skos:related",
    )
    assert "<b>pocta</b>" in text(page(client, "/ontology"))
    assert "/ontology/relation/local.homage" in links(page(client, "/ontology/class/work"))
    own = page(client, "/ontology/relation/local.homage")
    assert [address for address in links(own) if not address.startswith("/")] == [
        "https://example.org/homage",
        "http://www.w3.org/2004/02/skos/core#related",
    ]
    assert all(
        term in text(own) for term in ["javascript:alert(1)", "own:homage", "ftp://example.org/homage"]
    )


def test_a_list_shows_its_values_in_both_languages(client):
    row = page(client, "/ontology/list/medium").get_element_by_id("medium.cd_rom")
    assert "under “computer disc”" in text(row)
    assert text(page(client, "/ontology/languages").get_element_by_id("language.ger")) == "němčinaGermanger"


@pytest.mark.parametrize(
    ("path", "queries"),
    [("", 2), ("/class/manifestation", 4), ("/relation/agent_role", 2), ("/list/form", 1), ("/languages", 1)],
)
def test_a_page_takes_a_few_queries(client, path, queries):
    page(client, f"/ontology{path}")
    with CaptureQueriesContext(connection) as made:
        page(client, f"/ontology{path}")
    assert len(made) <= queries + 1  # the library’s name
