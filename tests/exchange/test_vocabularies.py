"""What a consumer of each outside vocabulary finds, and the ontology in OWL."""

import pytest
from rdflib import OWL, RDF, RDFS, Graph, Literal, Namespace, URIRef
from rdflib.collection import Collection

from catalog.models import Manifestation
from entities.models import Note
from exchange.rdf.negotiation import rdf_response
from exchange.rdf.statements import describe, whole_catalogue
from exchange.rdf.triples import outside
from exchange.rdf.vocabularies import VOCABULARIES
from relations.models import ClassPair, RelationType
from tests.exchange.marc import fixed, record
from tests.relations.builders import relate, works

pytestmark = pytest.mark.once

OUTSIDE = ["frbr", "frbroo", "bibframe", "dc", "schema"]
TITLE, AUTHOR, TRANSLATOR = "Hobit", "Tolkien, J. R. R.", "Vrba, František"
EVENT = "frbroo:CLR6_should_carry ^frbroo:R24_created"
CONCEPTION = "frbroo:R19_created_a_realization_of ^frbroo:R16_initiated"
CREATION = "frbroo:R4i_comprises_carriers_of ^frbroo:R17_created"
# From the edition, a path of properties and a text at its end.
PATHS = {
    "frbr": [
        ("frbrer:P3020", TITLE),
        ("frbrer:P3056", "Odeon"),
        ("frbrer:P2004 frbrer:P2013 frbrer:P3039", TRANSLATOR),
        ("frbrer:P2004 frbrer:P2002 frbrer:P2009 frad:P2013 frad:P3023", AUTHOR),
        ("frbrer:P2004 frbrer:P3016", "Cesta tam a zpět."),
    ],
    "frbroo": [
        (f"{EVENT} crm:P7_took_place_at rdfs:label", "Praha"),
        (f"{EVENT} crm:P4_has_time-span crm:P82_at_some_time_within", "1979"),
        (f"{CREATION} crm:P14_carried_out_by rdfs:label", TRANSLATOR),
        (f"{CREATION} crm:P9_consists_of crm:P2_has_type rdfs:label", "translator"),
        (f"{CREATION} crm:P14_carried_out_by ^crm:P100_was_death_of crm:P4_has_time-span rdfs:label", "1985"),
        (
            f"{CREATION} {CONCEPTION} crm:P14_carried_out_by rdfs:label",
            AUTHOR,
        ),
    ],
    "bibframe": [
        ("bf:title bf:mainTitle", TITLE),
        ("bf:identifiedBy rdf:value", "9788020711618"),
        ("bf:provisionActivity bf:place rdfs:label", "Praha"),
        ("bf:instanceOf bf:contribution bf:agent rdfs:label", AUTHOR),
        ("bf:instanceOf bf:contribution bf:role rdfs:label", "translator"),
        ("bf:instanceOf bf:subject rdfs:label", "draci"),
    ],
    "dc": [
        ("dc:creator", AUTHOR),
        ("relators:trl rdfs:label", TRANSLATOR),
        ("dc:subject", "draci"),
        ("dcterms:issued", "1979"),
        ("dcterms:language rdfs:label", "Czech"),
        ("dcterms:identifier", "urn:isbn:9788020711618"),
    ],
    "schema": [
        ("schema:isbn", "9788020711618"),
        ("schema:author schema:name", AUTHOR),
        ("schema:translator schema:birthDate", "1920"),
        ("schema:inLanguage", "cs"),
        ("schema:publisher schema:name", "Odeon"),
    ],
}


def exported(name):
    triples = [triple for batch in whole_catalogue() for triple in VOCABULARIES[name](batch)]
    return Graph().parse(data=rdf_response("ntriples", triples).content, format="nt")


def follow(graph, start, path):
    nodes = {URIRef(start)}
    for step in path.split():
        verb = URIRef(outside(step.lstrip("^")))
        nodes = {found for one in nodes for found in graph.objects(one, ~verb if step[0] == "^" else verb)}
    return {str(one) for one in nodes}


@pytest.fixture
def edition(library):
    library.take(
        record(
            "001 1",
            fixed(year="1979"),
            "020 __ $a9788020711618",
            f"100 1_ $a{AUTHOR}$4aut",
            f"245 10 $a{TITLE}",
            "260 __ $aPraha :$bOdeon,$c1979",
            "520 __ $aCesta tam a zpět.",
            "650 07 $adraci$2czenas",
            f"700 1_ $a{TRANSLATOR},$d1920-1985$4trl",
        )
    )
    return Manifestation.objects.get()


@pytest.mark.parametrize("name", OUTSIDE)
def test_a_translation_is_described_as_the_vocabulary_expects(edition, name):
    Note.objects.create(entity=edition, type_id="note.editorial", text="For the staff")
    graph = exported(name)
    assert [(path, text) for path, text in PATHS[name] if text not in follow(graph, edition.uri, path)] == []
    assert "For the staff" not in graph.serialize(format="nt")


def test_a_batch_costs_a_fixed_number_of_queries(sample, django_assert_max_num_queries):
    batch = next(whole_catalogue())
    for name in OUTSIDE:
        VOCABULARIES[name](batch[:1])
        with django_assert_max_num_queries(6):
            VOCABULARIES[name](batch)


def test_a_librarys_own_type_takes_its_own_mapping_or_its_parents(db):
    RelationType.objects.create(
        code="has_comic", label_cs="komiks", parent_id="has_adaptation", mappings=[outside("bf:otherEdition")]
    )
    novel, comic = works(["novel", "comic"])
    relate(novel, "has_comic", comic)
    for name, term in (("bibframe", "bf:otherEdition"), ("frbr", "frbrer:P2051")):
        assert (novel.uri, outside(term), comic.uri) in VOCABULARIES[name](describe([novel.pk]))


def owl_at(client, path, media_type="text/turtle"):
    response = client.get(path, headers={"Accept": media_type})
    assert response["Content-Type"].startswith(media_type)
    assert "Accept" in response["Vary"]
    return Graph().parse(data=response.content, format=media_type)


def test_the_ontology_is_owl_with_a_librarys_edits(client, db, settings):
    own, classes = (Namespace(f"{settings.PUBLIC_URL}/ontology/{one}/") for one in ("relation", "class"))
    phrases = {"forward_cs": "inspiruje", "inverse_en": "is inspired by", "inverse_code": "inspired_by"}
    RelationType.objects.create(code="inspires", label_cs="inspirace", parent_id="associated_with", **phrases)
    for code in ("person", "work"):
        ClassPair.objects.create(type_id="inspires", domain_id=code, range_id="work")
    graph = owl_at(client, "/ontology", "application/n-triples")
    for triple in [
        (own.inspires, RDFS.label, Literal("inspiruje", "cs")),
        (own.inspired_by, RDFS.label, Literal("is inspired by", "en")),
        (own.inspires, OWL.inverseOf, own.inspired_by),
        (own.inspired_by, RDFS.subPropertyOf, own.associated_with),
        (own.inspired_by, RDFS.domain, classes.work),
        (own.sibling_of, RDF.type, OWL.SymmetricProperty),
        (own.descendant_of, RDF.type, OWL.TransitiveProperty),
        (classes.person, RDFS.subClassOf, classes.agent),
        (classes.person, None, URIRef(outside("foaf:Person"))),
    ]:
        assert triple in graph
    union = graph.value(graph.value(own.inspires, RDFS.domain), OWL.unionOf)
    assert list(Collection(graph, union)) == [classes.person, classes.work]
    assert graph.value(own.in_facet, OWL.equivalentProperty) == URIRef("http://ko.cuni.cz/taxonomy/term/47")


@pytest.mark.parametrize(
    ("path", "fragment", "media_type", "label"),
    [
        ("class/work", "", "text/turtle", "Dílo"),
        ("relation/author_of", "", "application/ld+json", "je autorem"),
        ("relation/child_of", "", "application/rdf+xml", "je dítětem"),
        ("list/script", "#script.latn", "text/turtle", "latinka"),
        ("languages", "#cze", "application/n-triples", "čeština"),
    ],
)
def test_a_term_answers_at_its_own_uri(client, db, settings, path, fragment, media_type, label):
    term = URIRef(f"{settings.PUBLIC_URL}/ontology/{path}{fragment}")
    assert (term, RDFS.label, Literal(label, "cs")) in owl_at(client, f"/ontology/{path}", media_type)


def test_a_browser_gets_the_page_unless_it_names_a_format(client, db):
    browser = {"Accept": "text/html,application/xml;q=0.9,*/*;q=0.8"}
    page = client.get("/ontology/class/work", headers=browser)
    assert page["Content-Type"].startswith("text/html")
    assert "Accept" in page["Vary"]
    assert client.get("/ontology/relation/child_of", headers=browser).url == "/ontology/relation/parent_of"
    assert client.get("/ontology/class/work?format=jsonld", headers=browser).json()["@graph"]
    assert client.get("/ontology?format=pdf").json()["code"] == "unknown_format"
    assert client.get("/ontology/class/nothing?format=turtle").status_code == 404
