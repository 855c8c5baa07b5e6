import pytest
from django.db import transaction

from catalog.models import Manifestation, Work
from exchange.imports.pipeline import import_files
from sample.catalogue import SampleCatalogue
from search.query import search
from tests.admin_queries import busiest_rows, query_counts
from tests.exchange.marc import counts, roles


def test_the_czech_records(db, corpus):
    files = [corpus / "marc/czech/czech.xml"]
    assert counts(import_files(files).as_json()) == {"created": 464}
    work = Work.objects.get(pk=search("andel mlcel", "work").ids[0])
    edition = Manifestation.objects.get(expression__work=work)
    assert (work.label, edition.publisher, edition.first_year) == ("Der Engel schwieg", "Akropolis", 1993)
    assert roles(edition.expression) == [("translator_of", "Veselý, Jiří")]
    assert not edition.items.get().is_lendable
    assert counts(import_files(files).as_json()) == {"unchanged": 464}


@pytest.mark.once
def test_every_bulk_record_is_accounted_for_and_costs_the_admin_no_query(db, corpus, admin_client):
    files = sorted((corpus / "marc/bulk").iterdir())
    with transaction.atomic():
        SampleCatalogue().load()
        few = query_counts(admin_client, busiest_rows())
        transaction.set_rollback(True)
    report = import_files(files).as_json()
    assert (report["read"], report["rejected"]) == (12136, 0)
    assert Manifestation.objects.count() == report["created"]
    many = query_counts(admin_client, busiest_rows())
    # The log reads labels from each table that its page mentions, so the count follows those, not the rows.
    assert many.pop("entities.Change changelist") <= 25
    assert {page: (few[page], count) for page, count in many.items() if count > few.get(page, count)} == {}
    assert counts(import_files(files).as_json()) == {"unchanged": 12136}
