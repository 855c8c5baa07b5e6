import json
from decimal import Decimal

import pytest
from django.core.management import CommandError, call_command
from rdflib import FOAF, RDF, RDFS, SKOS, Graph, Literal, URIRef

from agents.models import Agent
from catalog.models import Expression, Item, Manifestation, Work
from catalog.services.branches import main_branch
from concepts.models import Concept
from entities.models import Entity, Name, Note
from exchange import exporting
from exchange.rdf.serializers import SERIALIZERS
from exchange.rdf.statements import describe
from exchange.rdf.triples import Text
from relations.models import Relation

pytestmark = pytest.mark.django_db
PARSERS = {"turtle": "turtle", "ntriples": "nt", "jsonld": "json-ld", "rdfxml": "xml"}
BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"


def graph_of(client, entity):
    return Graph().parse(data=client.get(f"/id/{entity.pk}?format=turtle").content)


@pytest.fixture
def author():
    return Agent.objects.create(label="Čapek, Karel")


@pytest.fixture
def copy():
    expression = Expression.objects.create(label="Krakatit", work=Work.objects.create(label="Krakatit"))
    edition = Manifestation.objects.create(label="Krakatit", expression=expression)
    secrets = {"price": Decimal("731.55"), "staff_note": "hush-1", "accession_number": "hush-2"}
    copy = Item.objects.create(manifestation=edition, branch=main_branch(), barcode="B17", **secrets)
    Note.objects.create(entity=copy, type_id="note.editorial", text="hush-3")
    return copy


def test_the_best_acceptable_type_is_served(client, author):
    expected = {
        BROWSER: "text/html",
        "*/*": "text/html",
        "image/png": "text/html",
        "text/turtle;q=0": "text/html",
        "text/turtle;q=0.5, text/html": "text/html",
        "text/turtle, */*": "text/turtle",
        "text/html;q=0.2, application/rdf+xml;q=0.9, text/turtle;q=0.5": "application/rdf+xml",
        'application/ld+json;profile="http://www.w3.org/ns/json-ld#compacted"': "application/ld+json",
        "application/n-triples;q=oops": "application/n-triples",
    }
    for accept, media_type in expected.items():
        response = client.get(f"/id/{author.pk}", headers={"Accept": accept})
        assert response["Content-Type"].partition(";")[0] == media_type, accept
        assert "Accept" in response["Vary"].split(", ")


def test_the_api_answers_with_rdf_too(client, author):
    address = f"/api/v1/agents/{author.pk}/"
    for response in (
        client.get(address, headers={"Accept": "text/turtle"}),
        client.get(address + "?format=turtle"),
    ):
        assert response["Access-Control-Allow-Origin"] == "*"
        assert (URIRef(author.uri), FOAF.name, Literal("Čapek, Karel")) in Graph().parse(
            data=response.content
        )


@pytest.mark.parametrize(("name", "offered"), [("format", "jsonld"), ("vocabulary", "native")])
def test_an_unknown_choice_is_answered_with_the_known_ones(client, author, name, offered):
    response = client.get(f"/id/{author.pk}?{name}=nope")
    problem = json.loads(response.content)
    assert (response.status_code, problem["code"]) == (400, f"unknown_{name}")
    assert offered in problem["detail"]


def test_concepts_are_skos_and_agents_are_foaf(client, author, copy):
    animals, newts = (Concept.objects.create(label=label) for label in ("zvířata", "mloci"))
    Name.objects.create(entity=newts, text="newts", type_id="name.term", language_id="eng", is_preferred=True)
    Relation.objects.create(subject=animals, type_id="has_kind", object=newts)
    work = copy.manifestation.expression.work
    Relation.objects.create(subject=author, type_id="author_of", object=work)
    assert set(graph_of(client, newts).predicate_objects(URIRef(newts.uri))) >= {
        (RDF.type, SKOS.Concept),
        (SKOS.prefLabel, Literal("newts", lang="en")),
        (SKOS.broader, URIRef(animals.uri)),
    }
    graph = graph_of(client, author)
    assert set(graph.predicate_objects(URIRef(author.uri))) >= {
        (RDF.type, FOAF.Person),
        (FOAF.made, URIRef(work.uri)),
    }
    assert graph.value(URIRef(work.uri), RDFS.label) == Literal("Krakatit")


def test_what_is_for_staff_is_only_in_the_commands_export(admin_client, copy, tmp_path):
    call_command("export", "--format", "turtle", "--output", tmp_path / "all.ttl")
    whole = (tmp_path / "all.ttl").read_bytes()
    answer = admin_client.get(f"/id/{copy.pk}?format=turtle").content
    stream = b"".join(exporting.FORMATS["turtle"].chunks(exporting.Options(public=True)))
    assert b"B17" in answer
    assert b"B17" in stream
    for secret in (b'"731.55"', b"hush-1", b"hush-2", b"hush-3"):
        assert secret in whole
        assert secret not in answer + stream


def test_a_batch_costs_a_fixed_number_of_queries(sample, django_assert_max_num_queries):
    ids = list(Entity.objects.values_list("pk", flat=True))
    with django_assert_max_num_queries(23):
        assert len(describe(ids, in_export=True)) == len(ids) > 1000


@pytest.mark.parametrize("name", PARSERS)
def test_any_text_and_any_address_can_be_written(name):
    subject, predicate = "http://example.org/s", "http://example.org/odd/1st.term"
    values = {
        Text(' "a"\\\r\n\t<&]]>\u2028\x85😀 '): Literal(' "a"\\\r\n\t<&]]>\u2028\x85😀 '),
        Text("a\x00\x1b\ud800\uffff"): Literal("a" + "\ufffd" * 4),
        Text("ahoj", "cs"): Literal("ahoj", lang="cs"),
        Text("x", 'no" tag'): Literal("x"),
        'http://[bad/a b<"c">%?d&e': URIRef("http://%5Bbad/a%20b%3C%22c%22%3E%25?d&e"),
        "www.example.org": Literal("www.example.org"),
        "dc:title": Literal("dc:title"),
    }
    data = b"".join(SERIALIZERS[name]().chunks([[], *([(subject, predicate, one)] for one in values), []]))
    expected = {(URIRef(subject), URIRef(predicate), value) for value in values.values()}
    assert set(Graph().parse(data=data, format=PARSERS[name])) == expected


def test_a_vocabulary_goes_only_with_rdf():
    with pytest.raises(CommandError, match="only with") as failure:
        call_command("export", "--format", "marc", "--vocabulary", "native")
    assert failure.value.returncode == 2


def test_a_failed_export_leaves_the_old_file(tmp_path, monkeypatch):
    def full_disk(options):
        yield b"half"
        raise OSError(28, "No space left on device")

    monkeypatch.setitem(exporting.FORMATS, "turtle", exporting.FORMATS["turtle"]._replace(chunks=full_disk))
    (folder := tmp_path / "exports").mkdir()
    (folder / "all.ttl").write_text("old")
    with pytest.raises(CommandError, match=r"all\.ttl: No space"):
        call_command("export", "--format", "turtle", "--output", folder / "all.ttl")
    assert [path.read_text() for path in folder.iterdir()] == ["old"]


def test_the_four_syntaxes_give_one_graph(client, sample):
    work = Work.objects.get(label="Pride and Prejudice")
    first, *others = (
        set(Graph().parse(data=client.get(f"/id/{work.pk}?format={name}").content, format=parser))
        for name, parser in PARSERS.items()
    )
    assert (URIRef(work.uri), RDFS.label, Literal("Pride and Prejudice")) in first
    assert others == [first] * 3
