import re
import shutil
import subprocess
from contextlib import suppress

import pytest
from django.db import connection
from django.test import Client
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from oaipmh_scythe import Scythe

from catalog.models import Manifestation
from exchange.sources.client import look_up
from exchange.sources.models import SruSource
from protocols.sru.cql import Boolean, Clause, parse
from protocols.sru.diagnostics import Diagnostic
from protocols.sru.indexes import query_of
from tests.exchange.marc import fixed, record
from tests.exchange.protocols import BOOKS, CAPEK, texts, valid


def search(query, **more):
    given = {"operation": "searchRetrieve", "version": "1.2", "query": query} | more
    return valid(Client().get("/sru", given))


def initials(query, **more):
    root = search(query, recordSchema="dc", **more)
    assert texts(root, "uri") == [], query
    return "".join(one.findtext("{*}title")[0] for one in root.iter("{*}dc"))


@pytest.fixture
def books(library):
    library.take(*BOOKS)


def test_queries_find_their_editions(books):
    krakatit = Manifestation.objects.get(label="Krakatit")
    cases = {
        "capek": "CKV",
        '"karel mloky"': "V",
        "978-80-7203-311-9": "V",
        "cql.allRecords=1": "CKV",
        'dc.title="válka s"': "V",
        'title adj "s válka"': "",
        'title all "mloky válka"': "V",
        'title any "mloky cats"': "CV",
        'title == "válka"': "",
        'DC.TITLE exact "valka s mloky"': "V",
        "title=krak*": "K",
        'title="valka s ml*"': "V",
        r'title="krak\*"': "",
        r'title="\"Cats\" & <dogs>\?"': "C",
        'creator="Karel Čapek"': "KV",
        "dc.contributor=capek": "C",
        "bath.name=capek not title=krakatit": "CV",
        "title=cats or title=krakatit and date=1924": "K",
        "title=cats or (title=krakatit and date=1924)": "CK",
        "subject=mloci": "V",
        "publisher=aventinum": "K",
        "date<1936": "K",
        "date<=1936": "KV",
        "date>1936": "C",
        "date>=1936": "CV",
        "date<>1936": "CK",
        'date within "1924 1936"': "KV",
        'date within "1936 1924"': "",
        "language=eng": "C",
        "type=book": "KV",
        "bath.isbn=9788072033119": "V",
        "isbn=80-7203*": "V",
        "dc.identifier=urn:isbn:8072033115": "V",
        f'dc.identifier="{krakatit.uri}"': "K",
        f"rec.id={krakatit.pk}": "K",
        '> x="info:srw/cql-context-set/1/dc-v1.1" x.title =/relevant cats': "C",
    }
    assert {query: "".join(sorted(initials(query))) for query in cases} == cases


def test_each_edition_of_a_work_is_a_record_and_records_can_be_sorted(books, library):
    library.take(
        record("001 d", fixed(year="2000"), CAPEK, "245 10 $aKrakatit", "260 __ $c2000"),
        record("001 e", fixed(year="uuuu"), CAPEK, "245 10 $aHordubal"),
    )
    assert initials("capek sortBy dc.date") == "KVCKH"
    assert initials("capek sortBy date/sort.descending") == initials("capek", sortKeys="date,,0") == "KCVKH"
    assert initials("capek sortBy title", startRecord=2) == "HKKV"
    both = search("krakatit sortBy title date/descending", recordSchema="info:srw/schema/1/dc-v1.1")
    assert texts(both, "date") == ["2000", "1924"]


def test_results_come_in_pages(books):
    page = search("capek", startRecord=2, maximumRecords=1, version="1.1")
    names = ("version", "numberOfRecords", "recordPosition", "nextRecordPosition", "query")
    assert [texts(page, name) for name in names] == [["1.1", "1.1"], ["3"], ["2"], ["3"], ["capek"]]
    assert texts(search("capek", startRecord=3), "nextRecordPosition") == []
    counted = search("capek", maximumRecords=0)
    assert (texts(counted, "numberOfRecords"), texts(counted, "record")) == (["3"], [])
    packed = valid(
        Client(enforce_csrf_checks=True).post("/sru", {"query": "cats", "recordPacking": "string"})
    )
    assert "Cats & <dogs>" in texts(etree.fromstring(texts(packed, "recordData")[0]), "subfield")


def test_the_bare_address_explains_the_server(db):
    root = valid(Client().get("/sru"))
    assert {"title", "isbn", "serverChoice"} <= set(texts(root, "name"))
    assert [one.get("name") for one in root.iter("{*}schema")] == ["marcxml", "dc"]


def test_every_fault_has_its_diagnostic(books):
    queries = {
        "": 7, "a and": 10, "two words": 10, "a" * 4001: 12, "(a": 13, "a)": 13, "(" * 999: 13, '"a\0': 14,
        "x.title=a": 15, "dc.colour=a": 16, "title near a": 19, "title =/fuzzy a": 20, "title<a": 22,
        'title=""': 27, "a?c": 28, "a*": 29, "ab* or " * 11 + "a": 30, "^a": 31, "date=soon": 36,
        "a or " * 101 + "a": 38, "a prox b": 39, "a and/x b": 46, "*ab": 49, "a sortBy date/x": 80,
        "a sortBy subject": 88,
    }  # fmt: skip
    parameters = [
        ("operation", "scan", 4), ("operation", "x", 4), ("version", "2.0", 5), ("startRecord", "0", 6),
        ("maximumRecords", "-1", 6), ("colour", "x", 8), ("startRecord", "4", 61), ("recordSchema", "x", 66),
        ("startRecord", "9" * 18, 61), ("recordPacking", "x", 71), ("recordXPath", "/", 72),
        ("stylesheet", "x", 110),
    ]  # fmt: skip
    for query, number in queries.items():
        assert texts(search(query), "uri") == [f"info:srw/diagnostic/1/{number}"], query
    for name, value, number in parameters:
        assert texts(search("capek", **{name: value}), "uri") == [f"info:srw/diagnostic/1/{number}"], name


def written(tree):
    if isinstance(tree, Clause):
        return f'{tree.field} {tree.relation} "{tree.term}"'
    return f"{written(tree.left)} {tree.operator.upper()} ({written(tree.right)})"


TERMS = st.text(max_size=8).map(lambda text: re.sub(r'["\\]', r"\\\g<0>", text))
NONE = st.just(())
RELATIONS = st.sampled_from(["=", "any", "<="])
CLAUSES = st.builds(Clause, st.sampled_from(["dc.title", "date"]), RELATIONS, TERMS, NONE)
OPERATORS = st.sampled_from(["and", "or", "not"])


@given(st.recursive(CLAUSES, lambda inner: st.builds(Boolean, OPERATORS, inner, inner, NONE), max_leaves=6))
def test_a_written_query_is_read_back(tree):
    assert parse(written(tree)) == (tree, [])


@given(st.lists(st.sampled_from([*'()"\\/=<>*? ', " and ", " sortby ", "title=", "isbn=", "c++", "čá", "1"])))
def test_any_text_is_a_query_or_a_diagnostic(pieces):
    with suppress(Diagnostic):
        query_of(parse("".join(pieces))[0])


@pytest.mark.skipif(connection.vendor != "sqlite", reason="clients do not depend on the database")
def test_real_clients_work(transactional_db, live_server, books, monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    monkeypatch.setattr("protocols.oai.verbs.PAGE", 2)
    with Scythe(f"{live_server.url}/oai") as harvester:
        titles = [one.metadata["title"][0] for one in harvester.list_records(metadata_prefix="oai_dc")]
    assert sorted(titles) == ["Cats & <dogs>", "Krakatit", "Válka s mloky"]

    source = SruSource(url=f"{live_server.url}/sru")
    for asked in (("Válka s mloky", "Karel Čapek"), ("8072033115", "")):
        [answer] = look_up([source], *asked)
        assert [one.values("245", "a") for one in answer.records] == [["Válka s mloky /"]]

    if not shutil.which("yaz-client"):
        pytest.skip("yaz-client is not on PATH")
    for way in ("get 1.2", "post 1.1"):
        script = (
            f"sru {way}\nopen {source.url}\nquerytype cql\nfind dc.title=krakatit\nshow 1\nexplain\nquit\n"
        )
        shown = subprocess.run(
            ["yaz-client"], input=script, capture_output=True, text=True, timeout=20
        ).stdout
        assert all(text in shown for text in ("Number of hits: 1", "Aventinum", "<serverInfo")), shown
