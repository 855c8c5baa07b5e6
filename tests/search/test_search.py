import shutil
import unicodedata

import pytest
from django.db import transaction
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from agents.models import Agent
from catalog.models import Expression, Item, Manifestation, Work
from entities.forms.finding import names_matching
from entities.models import Entity, Identifier
from search.indexes.indexing import SmallOnly, catch_up
from search.models import QueueEntry
from search.query import of_kind, quick_finder, search
from search.querying.matching import matching
from tests.catalog.shelves import book


def found(text, kind="work"):
    return [Entity.objects.get(pk=one).label for one in search(text, kind).ids]


def test_spelling_does_not_matter(sample):
    for text in [
        "valka s mloky",
        "VÁLKA S MLOKY",
        "válkou s mloky",
        "čapek mloci válka",
        "War with the Newts",
    ]:
        assert found(text)[0] == "Válka s mloky", text
    for text in ["capek karel", "Čapka", unicodedata.normalize("NFD", "Čapek")]:
        assert "Čapek, Karel" in found(text, "agent"), text


def test_an_ending_without_its_accent(db):
    Work.objects.create(label="Kniha")
    assert found("knihach") == ["Kniha"]


def test_signs_belong_to_a_language_name(db):
    for title in ("Jazyk C", "Jazyk C++"):
        Work.objects.create(label=title)
    assert found("C++") == ["Jazyk C++"]


def test_numbers_find_their_work(sample):
    edition = Manifestation.objects.filter(expression__work=sample["krakatit"], items__isnull=False).first()
    Identifier.objects.create(entity=edition, scheme_id="identifier.isbn", value="9780306406157")
    for text in ["0-306-40615-2", "978-0-306-40615-7", edition.items.first().barcode]:
        assert found(text) == ["Krakatit"], text


def test_edits_are_found_at_once(sample):
    assert found("xylofon") == []
    author = Agent.objects.get(label="Hašek, Jaroslav")
    author.label = "Xylofon, Jaroslav"
    author.save()
    assert any("Švejk" in title for title in found("xylofon"))
    copy = Item.objects.first()
    assert len(found(copy.barcode)) == 1
    copy.delete()
    assert found(copy.barcode) == []
    assert not QueueEntry.objects.exists()


def test_a_moved_edition_leaves_its_old_work(db):
    first, second = (
        Expression.objects.create(label=t, work=Work.objects.create(label=t)) for t in ("A", "B")
    )
    edition = Manifestation.objects.create(label="Zebra", expression=first)
    assert found("zebra") == ["A"]
    edition.expression = second
    edition.save()
    assert found("zebra") == ["B"]


def test_a_change_that_is_rolled_back_is_not_found(db):
    assert found("zebra") == []
    with transaction.atomic():
        Work.objects.create(label="Zebra")
        transaction.set_rollback(True)
    assert search("zebra", "work").count == 0


def test_a_deleted_index_rebuilds_itself(db, settings):
    Work.objects.create(label="Zebra")
    assert found("zebra") == ["Zebra"]
    shutil.rmtree(settings.INDEX_DIR)
    assert found("zebra") == ["Zebra"]


def test_each_server_drains_its_own_queue(db, settings, tmp_path):
    servers = [tmp_path / "one", tmp_path / "two"]
    for settings.INDEX_DIR in servers:
        assert found("zebra") == []
    Work.objects.create(label="Zebra")
    for settings.INDEX_DIR in servers:
        assert found("zebra") == ["Zebra"]


@pytest.mark.django_db
@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.text())
def test_no_query_is_an_error(text):
    assert search(text, "work").ids == []


def test_the_admin_of_a_large_catalogue_asks_the_index(db, monkeypatch):
    for name in ("Čapek, Karel", "Čapek, Josef", "Kačapek, Karel"):
        Agent.objects.create(label=name)
    assert [name.text for name in names_matching("kar cap")] == ["Čapek, Karel", "Kačapek, Karel"]
    monkeypatch.setattr("entities.forms.finding.MOST_NAMES_READ", 0)
    assert [name.text for name in names_matching("kar cap")] == ["Čapek, Karel"]


def test_during_an_import_a_work_with_many_editions_waits_and_is_not_forgotten(db):
    small, large = (book(title).expression.work for title in ("Mapa", "Atlas"))
    for _ in range(4):
        book("Atlas", work=large)
    catch_up()
    arrivals = SmallOnly()
    for title in ("Zebra", "Žirafa"):
        book(title, work=large)
        book(f"Nová {title}")
        book("Lev", work=small)
        arrivals.write()
    assert list(QueueEntry.objects.values_list("document_id", flat=True)) == [large.pk]
    assert [quick_finder().count(of_kind("work", matching(word))) for word in ("zebra", "lev")] == [1, 1]
    assert sorted(found("zirafa")) == ["Atlas", "Nová Žirafa"]
