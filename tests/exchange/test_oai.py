from datetime import UTC, datetime, timedelta

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

from agents.models import Agent
from catalog.models import Branch, Item, Manifestation, Work
from circulation.lending import states
from concepts.models import Concept
from entities.log.context import changing
from entities.log.reverting import revert
from entities.models import Change
from entities.writing.bulk import BulkWriter
from entities.writing.changes import touch
from entities.writing.merging import merge
from exchange.harvest import datestamps
from exchange.harvest.models import PendingChange
from relations.models import Relation
from tests.exchange.marc import fixed, record
from tests.exchange.protocols import BOOKS, texts, valid

NEWTS, KRAKATIT, CATS = "Válka s mloky", "Krakatit", "Cats & <dogs>"


def ask(query):
    return valid(Client().get(f"/oai?{query}"))


def headers(more=""):
    return ask(f"verb=ListIdentifiers&metadataPrefix=oai_dc{more}")


def errors(root):
    return {one.get("code") for one in root.iter("{*}error")}


def name(edition):
    return f"oai:bibliograf.localhost:{edition}"


def edition(title):
    return Manifestation.objects.get(label=title)


@pytest.fixture
def books(library, time_machine):
    time_machine.move_to(datetime(2030, 3, 1, 23, 59, 59, 500, UTC), tick=False)
    library.take(*BOOKS)
    time_machine.shift(timedelta(days=1))
    return {name(pk): label for pk, label in Manifestation.objects.values_list("pk", "label")}


def test_the_repository_describes_itself(books):
    about = valid(Client(enforce_csrf_checks=True).post("/oai", {"verb": "Identify"}))
    assert texts(about, "earliestDatestamp") == ["2030-03-01T23:59:59Z"]
    formats = ask(f"verb=ListMetadataFormats&identifier={min(books)}")
    assert texts(formats, "metadataPrefix") == ["oai_dc", "marc21"]
    branch = f"branch_{Branch.objects.get().pk}"
    assert {"type_book", branch} <= set(texts(ask("verb=ListSets"), "setSpec"))
    for spec, titles in {branch: {NEWTS}, "type_book": {NEWTS, KRAKATIT}}.items():
        assert {books[one] for one in texts(headers(f"&set={spec}"), "identifier")} == titles


def test_a_record_comes_in_both_formats(books):
    pk = edition(NEWTS).pk
    dc = ask(f"verb=GetRecord&metadataPrefix=oai_dc&identifier={name(pk)}").find(".//{*}dc")
    assert {(one.tag.partition("}")[2], one.text) for one in dc} == {
        ("identifier", f"http://127.0.0.1:8000/id/{pk}"),
        ("identifier", "urn:isbn:80-7203-311-5"),
        ("title", NEWTS),
        ("creator", "Čapek, Karel, 1890-1938"),
        ("publisher", "Borový"),
        ("date", "1936"),
        ("subject", "mloci"),
        ("language", "cze"),
        ("type", "Text"),
    }
    marc = ask("verb=ListRecords&metadataPrefix=marc21")
    assert marc.findtext(".//{*}datafield[@tag='996']/{*}subfield[@code='b']") == "1001"
    assert CATS in texts(marc, "subfield")


def test_every_fault_has_its_code(books):
    records = "verb=ListRecords&metadataPrefix=oai_dc"
    cases = {
        "badVerb": ["", "verb=identify", "verb=Identify&verb=Identify"],
        "badArgument": [
            "verb=Identify&a%00<=1",
            "verb=ListRecords",
            "verb=GetRecord&metadataPrefix=oai_dc",
            "verb=GetRecord&metadataPrefix=oai_dc&identifier=a%22%25",
            f"{records}&metadataPrefix=oai_dc",
            f"{records}&resumptionToken=x",
            f"{records}&set=a b",
            f"{records}&from=2030-02-30",
            f"{records}&from=2030-01-01T00:00:00",
            f"{records}&from=2030-01-01&until=2031-01-01T00:00:00Z",
            f"{records}&from=2031-01-01&until=2030-01-01",
        ],
        "badResumptionToken": [
            "verb=ListSets&resumptionToken=x",
            "verb=ListRecords&resumptionToken=%01x",
            "verb=ListRecords&resumptionToken=mods,,,1,1,1",
            "verb=ListRecords&resumptionToken=oai_dc,,2030-13-01,1,1,1",
        ],
        "cannotDisseminateFormat": [
            "verb=ListIdentifiers&metadataPrefix=mods",
            f"verb=GetRecord&metadataPrefix=mods&identifier={min(books)}",
        ],
        "idDoesNotExist": [
            f"verb=GetRecord&metadataPrefix=oai_dc&identifier={name(Work.objects.first().pk)}",
            f"verb=ListMetadataFormats&identifier={name('9' * 30)}",
        ],
        "noRecordsMatch": [
            f"{records}&set=none",
            f"{records}&until=0001-01-01",
            f"{records}&from=9999-12-31",
        ],
    }
    for code, queries in cases.items():
        for query in queries:
            root = ask(query)
            assert errors(root) == {code}, query
            assert bool(root.find("{*}request").attrib) == (code not in {"badVerb", "badArgument"})


def test_both_bounds_are_included(books):
    for bounds, count in {
        "&from=2030-03-01&until=2030-03-01": 3,
        "&from=2030-03-01T23:59:59Z&until=2030-03-01T23:59:59Z": 3,
        "&from=0001-01-01&until=9999-12-31": 3,
        "&until=2030-03-01T23:59:58Z": 0,
        "&from=2030-03-02": 0,
    }.items():
        assert len(texts(headers(bounds), "identifier")) == count, bounds


def test_200_records_are_two_pages_and_an_edit_between_them_skips_nothing(library):
    library.take(BOOKS[2], *(record(f"001 {n}", fixed(), f"245 00 $aBook {n}") for n in range(200)))
    first = headers("&set=type_book")
    resumed = f"resumptionToken={texts(first, 'resumptionToken')[0]}"
    with CaptureQueriesContext(connection) as queries:
        second = ask(f"verb=ListIdentifiers&{resumed}")
    assert len(queries) <= 12
    seen, rest = texts(first, "identifier"), texts(second, "identifier")
    assert (len(seen), len(rest), len({*seen, *rest})) == (100, 100, 200)
    assert [(one.text, one.get("cursor")) for one in second.iter("{*}resumptionToken")] == [(None, "100")]

    touch([int(one.rpartition(":")[2]) for one in (seen[0], rest[0])])
    library.take(BOOKS[1])
    second = ask(f"verb=ListIdentifiers&{resumed}")
    third = ask(f"verb=ListIdentifiers&resumptionToken={texts(second, 'resumptionToken')[0]}")
    later = texts(second, "identifier") + texts(third, "identifier")
    assert sorted(later) == sorted([seen[0], *rest, name(edition(KRAKATIT).pk)])


def test_a_datestamp_moves_with_what_the_record_shows(books, time_machine):
    def restamped(change):
        time_machine.shift(timedelta(minutes=1))
        since = texts(headers(), "responseDate")[0]
        change()
        return {books[one] for one in texts(headers(f"&from={since}"), "identifier")}

    def redate():
        writer = BulkWriter()
        writer.update(Agent, capek.pk, date_text="1890-1939")
        writer.flush()

    copy, capek = Item.objects.get(), Agent.objects.get(label__contains="Karel")
    newts, krakatit = Concept.objects.get(label="mloci"), edition(KRAKATIT).expression
    assert restamped(lambda: states.move(copy, states.ON_LOAN)) == set()
    assert restamped(lambda: states.move(copy, states.AVAILABLE)) == set()
    assert restamped(lambda: states.move(copy, states.LOST)) == {NEWTS}
    copy.manifestation = edition(CATS)
    assert restamped(copy.save) == {NEWTS, CATS}
    assert restamped(copy.delete) == {CATS}
    added = Item(manifestation=edition(CATS), branch=Branch.objects.get(), barcode="2")
    assert restamped(added.save) == {CATS}
    assert restamped(krakatit.save) == restamped(krakatit.work.save) == {KRAKATIT}
    subject = Relation(subject=krakatit.work, type_id="has_subject", object=newts)
    assert restamped(subject.save) == {KRAKATIT}
    newts.label, capek.label = "ocasatí", "Čapek, K."
    assert restamped(newts.save) == restamped(capek.save) == restamped(redate) == {NEWTS, KRAKATIT}
    other = Agent.objects.create(label="Hillová, Anna", entity_class_id="person")
    assert restamped(lambda: merge(Agent.objects.get(label="Hill, Ann"), other)) == {CATS}


def test_a_change_that_commits_after_a_harvest_is_in_the_next(books):
    since = texts(headers(), "responseDate")[0]
    pk = edition(CATS).pk
    PendingChange.objects.create(at=datetime(2030, 3, 2, tzinfo=UTC), ids=[pk], renamed=False)
    assert texts(headers(f"&from={since}"), "identifier") == [name(pk)]


def test_a_deleted_record_stays_in_its_sets_until_it_is_restored(books):
    headers()
    gone = edition(KRAKATIT)
    identifier = name(gone.pk)
    with changing(source=Change.Source.ADMIN):
        gone.delete()
    root = ask("verb=ListRecords&metadataPrefix=marc21&set=type_book&from=2030-03-02")
    assert [(one.get("status"), one[0].text) for one in root.iter("{*}header")] == [("deleted", identifier)]
    assert texts(root, "metadata") == []
    revert(Change.objects.latest("pk").group)
    assert texts(ask(f"verb=GetRecord&metadataPrefix=oai_dc&identifier={identifier}"), "title") == [KRAKATIT]


def test_a_change_of_many_records_is_stamped_in_several_transactions(books, monkeypatch):
    headers()
    monkeypatch.setattr(datestamps, "SECONDS", -1)
    monkeypatch.setattr(datestamps, "SHORT_TURN", 1)
    touch(list(Work.objects.values_list("pk", flat=True)))
    stamped = [texts(headers("&from=2030-03-02"), "identifier") for _book in books]
    assert [len(names) for names in stamped] == [1, 2, 3]
    assert set(stamped[-1]) == books.keys()


def test_changes_of_different_seconds_share_the_room_in_a_transaction(books, time_machine):
    headers()
    for title in (NEWTS, KRAKATIT, CATS):
        time_machine.shift(timedelta(days=1))
        touch([edition(title).pk])
    datestamps.take_a_turn(datetime.now(UTC), 2)
    assert [change.ids for change in PendingChange.objects.all()] == [[edition(CATS).pk]]


def test_a_long_backlog_stamps_a_record_once_with_its_last_change(books, monkeypatch, time_machine):
    headers()
    monkeypatch.setattr(datestamps, "LONG_BACKLOG", 2)
    monkeypatch.setattr(datestamps, "CHANGES_AT_ONCE", 1)
    for _day in range(4):
        time_machine.shift(timedelta(days=1))
        touch([edition(CATS).pk])
    with CaptureQueriesContext(connection) as queries:
        changed = headers("&from=2030-03-02")
    assert texts(changed, "datestamp") == ["2030-03-06T23:59:59Z"]
    assert sum('DELETE FROM "exchange_listing"' in (query["sql"] or "") for query in queries) == 1


def test_a_backlog_is_never_taken_for_the_end_of_the_list(books, monkeypatch):
    monkeypatch.setattr(datestamps, "SECONDS", -1)
    monkeypatch.setattr(datestamps, "CHANGES_AT_ONCE", 1)
    touch([edition(CATS).pk])
    busy = Client().get("/oai?verb=ListIdentifiers&metadataPrefix=oai_dc&from=2030-03-02")
    assert (busy.status_code, busy["Retry-After"]) == (503, "1")
    assert texts(headers(), "resumptionToken")[0]
