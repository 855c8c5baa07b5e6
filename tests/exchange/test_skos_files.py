import json
from http.server import BaseHTTPRequestHandler, HTTPServer
from threading import Thread

import pytest

from concepts.models import Concept
from core.errors import Refused
from entities.models import ImportBatch
from exchange.imports.pipeline import import_files
from tests.exchange.marc import as_xml, counts, record

pytestmark = pytest.mark.once

SKOS = "http://www.w3.org/2004/02/skos/core#"


@pytest.fixture
def server():
    """Its address. A request to it fails the test."""
    requests = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Handler) as mock:
        Thread(target=mock.serve_forever, args=[0.01], daemon=True).start()
        yield f"http://127.0.0.1:{mock.server_port}/"
        mock.shutdown()
    assert requests == []


def xml(doctype="", label="oak", uri="http://example.org/a"):
    return f"""{doctype}<!-- a note -->
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="{SKOS}">
<Concept rdf:about="{uri}"><prefLabel>{label}</prefLabel></Concept></rdf:RDF>"""


def refusal(library, text):
    with pytest.raises(Refused) as caught:
        library.take_bytes(text.encode())
    return caught.value


def test_an_outside_context_is_refused(library, server, tmp_path):
    (tmp_path / "context").write_text('{"@context": {}}')
    for address in (server, (tmp_path / "context").as_uri(), "context"):
        for document in (
            {"@context": address},
            {"@context": [{}, [address]]},
            {"@context": {"@import": address}},
            {"@context": {"p": {"@id": SKOS + "broader", "@context": address}}, "p": {"@id": "a"}},
            [{"@graph": [{"@context": address, "@id": "a"}]}],
        ):
            assert refusal(library, json.dumps(document)).code == "remote_context"


def test_an_own_context_and_a_named_graph_are_read(library):
    concept = {"@id": "http://example.org/a", "@type": "Concept", "prefLabel": {"cs": "dub"}}
    context = {"@vocab": SKOS, "prefLabel": {"@container": "@language"}}
    library.take_bytes(json.dumps({"@context": context, "@id": "urn:x:g", "@graph": [concept]}).encode())
    assert Concept.objects.get().label == "dub"


def test_external_entities_are_refused(library, server, tmp_path):
    (tmp_path / "entity").write_text("text")
    for address in (server, (tmp_path / "entity").as_uri()):
        for rest in (
            f'[<!ENTITY e SYSTEM "{address}">]',
            f'[<!ENTITY % e SYSTEM "{address}"> %e;]',
            f'SYSTEM "{address}"',
        ):
            assert refusal(library, xml(f"<!DOCTYPE rdf:RDF {rest}>", "&e;")).code == "external_entity"


def test_imports_and_mappings_are_not_followed(library, server):
    text = f"""<{server}v> <http://www.w3.org/2002/07/owl#imports> <{server}other> .
        <{server}a> a <{SKOS}Concept>; <{SKOS}exactMatch> <{server}b> ."""
    assert counts(library.take_bytes(text.encode())) == {"created": 1}


def test_internal_entities_work(library):
    doctype = '<!DOCTYPE rdf:RDF [<!ENTITY v "&host;v#"> <!ENTITY host "http://example.org/">]>'
    library.take_bytes(xml(doctype, uri="&v;a").encode())
    assert Concept.objects.get().identifiers.get().value == "http://example.org/v#a"


@pytest.mark.parametrize(
    ("entities", "label"),
    [
        ('<!ENTITY e0 "ha">' + "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9)), "&e9;"),
        (f'<!ENTITY e "{"a" * 9000}">', "&e;" * 9000),
        ('<!ENTITY e "&e;">', "&e;"),
    ],
    ids=["nested", "repeated", "endless"],
)
def test_an_expansion_bomb_is_refused(library, entities, label):
    assert refusal(library, xml(f"<!DOCTYPE rdf:RDF [{entities}]>", label)).code == "entity_expansion"


@pytest.mark.parametrize(
    "text",
    [
        "@prefix : <http://example.org/> .\n:a :b :c .\n:a x:b :c .\n:a :b :c .",
        '@prefix : <http://example.org/> .\n:a :b :c .\n:a :b "cut',
        "@prefix : <http://example.org/> .\n:a :b :c .\n:a :b",
        xml(label="<b>"),
        xml().replace("rdf:about", 'rdf:ID="x" rdf:about'),
        '{\n"@id": "a",\n]',
    ],
)
def test_a_syntax_error_is_one_line_with_its_position(library, text):
    message = str(refusal(library, text))
    assert message.startswith("export.dat, line 3, column ")
    assert "\n" not in message


def test_a_broken_file_stops_the_import_before_any_is_written(db, tmp_path):
    (tmp_path / "a").write_text(xml())
    (tmp_path / "b").write_text(xml()[:-3])
    with pytest.raises(Refused):
        import_files([tmp_path / "a", tmp_path / "b"])
    assert not ImportBatch.objects.exists()


@pytest.mark.parametrize("encoding", ["utf-16", "windows-1250"])
def test_xml_is_read_in_its_own_encoding(library, encoding):
    library.take_bytes(xml(f'<?xml version="1.0" encoding="{encoding}"?>', "šťovík").encode(encoding))
    assert Concept.objects.get().label == "šťovík"


def test_marcxml_that_mentions_rdf_is_still_marc(library):
    report = library.take_bytes(b"<!-- <rdf:RDF > -->" + as_xml(record("001 1", "245 00 $aRDF")))
    assert (counts(report), report["files"][0]["format"]) == ({"created": 1}, "MARCXML")


def test_rdf_without_concepts_says_so(library):
    report = library.take_bytes(b'<http://example.org/a> <http://example.org/b> "c" .')
    assert [problem["code"] for problem in report["problems"]] == ["no_concepts"]
