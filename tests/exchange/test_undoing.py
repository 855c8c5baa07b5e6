import pytest
from django.apps import apps

from agents.models import Agent
from catalog.models import Item, Manifestation, Work
from circulation.models import Rating, Transfer
from core.errors import Refused
from entities.log.context import unlogged
from entities.models import Entity, ImportBatch, Redirect
from exchange.imports.undoing import undo
from exchange.imports.undoing.undo import forecast, undo_import
from relations.models import Relation
from search.indexes.indexing import catch_up
from tests.exchange.marc import counts, fixed, record
from tests.exchange.test_authorities import authority
from tests.exchange.test_skos import PREFIXES, TREES

APPS = {"entities", "catalog", "agents", "concepts", "relations", "exchange"}
NOT_CATALOGUE = {
    "deletion",
    "editmark",
    "pendingchange",
    "change",
    "importbatch",
    "fieldcount",
    "importproblem",
    "revision",
    "sparedrecord",
}
CAPEK = "100 1_ $aČapek, Karel,$d1890-1938"


def tables():
    found = {}
    for model in apps.get_models():
        if model._meta.app_label in APPS and model._meta.model_name not in NOT_CATALOGUE:
            columns = [one.attname for one in model._meta.local_concrete_fields if one.name != "updated_at"]
            found[model._meta.label] = list(model._base_manager.order_by("pk").values_list(*columns))
    return found


def book(number, title, *lines, language="cze"):
    return record(f"001 {number}", "003 X", fixed(language), f"245 10 $a{title}", *lines)


def last():
    return ImportBatch.objects.latest("pk")


def spared(batch):
    return {(row.kind, row.label): row.reason for row in batch.spared.all()}


KRAKATIT = book(1, "Krakatit", CAPEK, "650 _7 $avýbušniny$2czenas", "996 __ $b1001$lPobočka", "996 __ $b1002")
BABICKA = book(2, "Babička", "100 1_ $aNěmcová, Božena", "650 _7 $avenkov$2czenas", "996 __ $b2001")
REVISED = [
    book(
        1,
        "Krakatit",
        CAPEK,
        "250 __ $a2. vyd.",
        "650 _7 $achemie$2czenas",
        "996 __ $b1001$cA 1",
        "996 __ $b1003",
    ),
    book(
        2,
        "Babička :$bobrazy",
        "100 1_ $aNěmcová, Božena",
        "700 1_ $aKašpar, Adolf$4ill",
        "500 __ $aIlustrace",
    ),
]
AUTHORITIES = [
    authority("jk1", CAPEK, "400 1_ $aVašek, Karel", "500 1_ $aČapek, Josef", "670 __ $aSlovník"),
    authority("ph1", "150 __ $avenkov", "450 __ $avesnice", "550 __ $wg$asídla"),
]
TRANSLATION = book(3, "An atomic phantasy", CAPEK, "041 1_ $aeng$hcze", language="eng")
BRIDGE = book(4, "An atomic phantasy", CAPEK, "041 1_ $aeng$hcze", "240 10 $aKrakatit", language="eng")
PSEUDONYM = book(5, "Povídky", "100 1_ $aVašek, Karel,$d1890-1938")
SAME_MAN = authority("jk1", CAPEK, "400 1_ $aVašek, Karel,$d1890-1938")
SEQUEL = book(6, "Pokračování", "780 00 $tKrakatit$w(X)1")
CASES = {
    "new": ([], [KRAKATIT, BABICKA, TRANSLATION, BRIDGE, SEQUEL]),
    "updating": ([KRAKATIT, BABICKA], REVISED),
    "repeated": ([KRAKATIT], [REVISED[0], BABICKA, REVISED[1]]),
    "authorities": ([], AUTHORITIES),
    "authorities after books": ([KRAKATIT, BABICKA], AUTHORITIES),
    "books after authorities": (AUTHORITIES, [KRAKATIT, BABICKA]),
    "merging older works": ([KRAKATIT, TRANSLATION], [BRIDGE]),
    "merging a new work": ([TRANSLATION], [KRAKATIT, BRIDGE]),
    "merging agents": ([KRAKATIT, PSEUDONYM], [SAME_MAN]),
    "settling a reference": ([SEQUEL], [KRAKATIT]),
}


@pytest.mark.parametrize("case", CASES)
def test_undo_restores_every_table_and_the_file_imports_as_the_first_time(library, case):
    earlier, records = CASES[case]
    if earlier:
        library.take(*earlier)
    before = tables()
    first = counts(library.take(*records))
    assert tables() != before
    assert case != "merging older works" or Redirect.objects.exists()
    undo_import(batch := last())
    assert spared(batch) == {}
    assert tables() == before
    assert counts(library.take(*records)) == first


def test_a_vocabulary_and_its_new_version_are_undone_in_turn(library):
    states = []
    for text in (
        TREES,
        TREES.replace('"strom"', '"stromek"').replace("s:related :elm;", "")
        + ':ash s:prefLabel "ash"; s:broader :tree .',
    ):
        before = tables()
        library.take_bytes((PREFIXES + text).encode())
        states.append((last(), before))
    for batch, before in reversed(states):
        undo_import(batch)
        assert tables() == before


def test_a_used_copy_stays_with_what_it_needs_and_the_index_follows(library):
    library.take(KRAKATIT, BABICKA)
    copy = Item.objects.get(barcode="1001")
    Transfer.objects.create(item=copy, origin=copy.branch, destination=copy.branch)
    documents = catch_up(wait=True).searcher().num_docs
    expected = forecast(batch := last())
    undo_import(batch)
    assert sorted(Item.objects.values_list("barcode", flat=True)) == ["1001", "1002"]
    assert set(Entity.objects.exclude(kind="item").values_list("label", flat=True)) == {
        "Krakatit", "Čapek, Karel", "výbušniny", "nezařazeno"
    }  # fmt: skip
    assert (batch.spared.first().entity_id, batch.spared.first().reason) == (copy.pk, "used")
    assert expected.deleted == dict.fromkeys(
        ["work", "expression", "manifestation", "item", "agent", "concept"], 1
    )
    assert documents - catch_up(wait=True).searcher().num_docs == 3  # a work, its author and its subject


def test_edited_and_rated_records_stay(library):
    library.take(KRAKATIT, BABICKA)
    author = Agent.objects.get(label="Čapek, Karel")
    author.date_text = "1890-"
    author.save()
    Rating.objects.create(expression=Manifestation.objects.get(label="Babička").expression, stars=5)
    undo_import(batch := last())
    reasons = spared(batch)
    assert (reasons["agent", "Čapek, Karel"], reasons["expression", "Babička"]) == ("edited", "used")
    assert [one.label for one in Manifestation.objects.all()] == ["Babička"]


def test_what_a_later_import_built_on_stays(library):
    library.take(KRAKATIT, BABICKA)
    batch = last()
    library.take(book(7, "Krakatit", CAPEK, "250 __ $a9. vyd."), book(8, "Jiná", "650 _7 $avenkov$2czenas"))
    undo_import(batch)
    assert sorted(Manifestation.objects.values_list("label", flat=True)) == ["Jiná", "Krakatit"]
    assert spared(batch)["concept", "venkov"] == "later"
    assert Relation.objects.filter(subject__label="Čapek, Karel").exists()
    assert not Item.objects.exists()


def test_an_edit_of_one_updated_record_spares_only_that_one(library):
    library.take(KRAKATIT, BABICKA)
    library.take(*REVISED)
    edition = Manifestation.objects.get(label="Krakatit")
    edition.edition = "3. vyd."
    edition.save()
    undo_import(batch := last())
    assert spared(batch)["manifestation", "Krakatit"] == "edited"
    assert counts(library.take(REVISED[0], BABICKA)) == {"unchanged": 2}
    assert Entity.objects.filter(label="chemie").exists()
    assert not Entity.objects.filter(label="Kašpar, Adolf").exists()


def test_a_conflict_spares_only_its_record(library):
    library.take(KRAKATIT, BABICKA)
    library.take(*REVISED)
    with unlogged():
        Manifestation.objects.filter(label="Krakatit").update(edition="3. vyd.")
    undo_import(batch := last())
    assert spared(batch)["manifestation", "Krakatit"] == "conflict"
    assert counts(library.take(REVISED[0], BABICKA)) == {"unchanged": 2}


def test_an_interrupted_undo_is_finished_by_the_next_and_a_third_is_refused(library, monkeypatch):
    library.take(KRAKATIT, TRANSLATION)
    before = tables()
    library.take(BRIDGE, REVISED[0])
    with monkeypatch.context() as patch:
        patch.setattr(undo, "_delete", lambda *arguments: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            undo_import(last())
    undo_import(last())
    assert (tables(), Work.objects.count()) == (before, 2)
    with pytest.raises(Refused, match=r"already|už"):
        undo_import(last())
