"""A release that reads more of a record. Here, the first mapping is made to know no dimensions."""

from dataclasses import replace
from decimal import Decimal
from io import StringIO

import pytest
from django.core.management import call_command

from agents.models import Agent
from catalog.models import Item, Manifestation
from entities.models import ImportBatch, Note
from entities.writing.records import NoteFact
from exchange.imports.pipeline import remap
from exchange.imports.undoing.undo import undo_import
from exchange.marc import importer
from exchange.marc.export import records, revising
from exchange.marc.mapping import bibliographic, columns, versions
from exchange.models import SourceRecord
from tests.exchange.marc import counts, record, related, roles
from tests.exchange.test_authorities import authority
from tests.exchange.test_marc_export import MLOCI, edit, lines

BOOK = [*MLOCI, "521 8_ $aPro mládež", "996 __ $b1001$xprice=90.00", "996 __ $b1002"]
PLAIN = ["001 p1", "245 10 $aKrakatit"]


def edition_of(source, vocabulary):
    """Before the second version, it misses something of every kind."""
    edition = bibliographic.edition_of(source, vocabulary)
    if vocabulary.version > 1:
        return edition
    return replace(
        edition,
        facts=[fact for fact in edition.facts if not isinstance(fact, NoteFact)],
        credits=edition.credits[:1],
        subjects=[],
        attributes={},
        copies=[copy._replace(price=None) for copy in edition.copies[:1]],
    )


@pytest.fixture
def book(library, monkeypatch):
    """Imported by the earlier release, and now in the later one."""
    place = [one.column for one in columns.COLUMNS].index("dimensions")
    monkeypatch.setattr(
        "exchange.marc.mapping.description.COLUMNS",
        [*columns.COLUMNS[:place], columns.COLUMNS[place]._replace(since=2), *columns.COLUMNS[place + 1 :]],
    )
    for module in (importer, revising, records):
        monkeypatch.setattr(module, "edition_of", edition_of)
    monkeypatch.setattr(versions, "CURRENT", 1)
    library.take(record(*BOOK), record(*PLAIN), authority("001 a1", "100 1_ $aČapek, Josef"))
    monkeypatch.setattr(versions, "CURRENT", 2)
    edition = Manifestation.objects.get(label="Válka s mloky")
    assert (edition.dimensions, edition.items.count(), Note.objects.count()) == ("", 1, 0)
    return edition


def assert_filled(edition):
    edition.refresh_from_db()
    work = edition.expression.work
    assert (edition.dimensions, Note.objects.get().text) == ("21 cm", "Doslov")
    assert (related(work, "has_subject")[0], work.attributes) == (
        "mloci",
        {"intended_audience": ["Pro mládež"]},
    )
    assert ("illustrator_of", "Rotrekl, Teodor") in roles(edition) + roles(edition.expression)
    assert list(Item.objects.order_by("barcode").values_list("price", flat=True)) == [Decimal(90), None]
    assert set(SourceRecord.objects.values_list("mapping_version", flat=True)) == {2}


def test_the_same_file_again_fills_what_is_newly_mapped(library, book):
    assert counts(
        library.take(record(*BOOK), record(*PLAIN), authority("001 a1", "100 1_ $aČapek, Josef"))
    ) == {
        "updated": 1,
        "unchanged": 2,
    }
    assert_filled(book)
    assert counts(library.take(record(*BOOK))) == {"unchanged": 1}
    edit(book, publisher="Argo")
    assert [line[:3] for line in BOOK if line not in lines(book)] == ["260"]


def test_the_export_drops_nothing_before_the_records_are_mapped_again(book):
    assert lines(book) == BOOK
    edit(book, publisher="Argo")
    edit(book.expression.work, date_text="1936")
    Agent.objects.get(label="Čapek, Karel").outgoing.all().delete()
    assert [line[:3] for line in BOOK if line not in lines(book)] == ["100", "245", "260"]


def test_remap_fills_what_is_newly_mapped_and_keeps_edits(book):
    edit(book, publisher="Argo")
    assert counts(remap().as_json()) == {"updated": 1, "unchanged": 2}
    assert_filled(book)
    assert book.publisher == "Argo"
    assert SourceRecord.objects.filter(batch=ImportBatch.objects.earliest("pk")).count() == 3
    assert remap().batches == []


def test_a_value_typed_into_the_new_column_stays(book):
    edit(book, dimensions="22 cm")
    remap()
    assert "300 __ $a250 s. :$bil. ;$c22 cm" in lines(book)


def test_a_remap_can_be_undone_and_made_again(book):
    undo_import(remap().batches[0])
    book.refresh_from_db()
    assert (book.dimensions, Note.objects.count(), Item.objects.count()) == ("", 0, 1)
    assert remap().total("updated") == 1
    assert_filled(book)


def test_the_command_and_its_dry_run(book):
    def said(*words):
        call_command(*words, stdout=(output := StringIO()))
        return output.getvalue()

    assert "older mapping: 3" in said("doctor")
    assert "updated 1, unchanged 2, rejected 0\nThis was a dry run" in said("remap", "--dry-run")
    assert Manifestation.objects.get(pk=book.pk).dimensions == ""
    assert "updated 1, unchanged 2" in said("remap")
    assert "Every stored record has today's mapping" in said("remap")
