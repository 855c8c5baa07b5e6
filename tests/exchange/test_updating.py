from catalog.models import Expression, Item, Manifestation, Work
from entities.models import Entity, Note, Redirect
from relations.models import Relation
from search.query import search
from tests.exchange.marc import counts, fixed, record, related, roles

AUTHOR = "100 1_ $aČapek, Karel"


def book(*lines, number="1", title="Krakatit", source="CZ PrNK"):
    return record(
        f"001 {number}", *([f"003 {source}"] if source else []), fixed(), AUTHOR, f"245 10 $a{title}", *lines
    )


def snapshot():
    return list(Entity.objects.order_by("pk").values()), list(Relation.objects.order_by("pk").values())


def test_importing_again_changes_nothing(library):
    records = [
        book("996 __ $b1001"),
        record("245 00 $aBez čísla"),
        book("500 __ $aLater"),
        book(title="Jiná kniha"),
    ]
    report = library.take(*records)
    assert counts(report) == {"created": 3, "updated": 1}
    assert {"repeated", "shared_number"} <= {one["code"] for one in report["problems"]}
    before = snapshot()
    assert counts(library.take(*records)) == {"unchanged": 4}
    assert snapshot() == before


def test_a_changed_record_updates_its_manifestation(library):
    library.take(book("260 __ $bAventinum$c1924", "500 __ $aOld", "650 07 $achemie", "996 __ $b1001$cA 1"))
    edition, copy = Manifestation.objects.get().pk, Item.objects.get().pk
    changed = book(
        "260 __ $bBorový$c1925",
        "500 __ $aNew",
        "650 07 $avýbušniny",
        "996 __ $b1001$cB 2",
        "996 __ $b1002",
        source="CZ-PrNK",
    )
    assert counts(library.take(changed)) == {"updated": 1}
    assert Manifestation.objects.values_list("pk", "publisher", "first_year").get() == (
        edition,
        "Borový",
        1925,
    )
    assert [note.text for note in Note.objects.all()] == ["New"]
    assert related(Work.objects.get(), "has_subject") == ["výbušniny"]
    assert (Item.objects.get(pk=copy).shelf_mark, Item.objects.count()) == ("B 2", 2)
    assert (search("borovy", "work").count, search("aventinum", "work").count) == (1, 0)


def test_an_edit_by_hand_survives_an_update(library):
    library.take(book("260 __ $aPraha$bAventinum", "996 __ $b1001$sA"))
    edition = Manifestation.objects.get()
    edition.publisher = "Štorch-Marien"
    edition.save()
    Note.objects.create(entity=edition, text="Ours")
    Item.objects.update(state="on_loan")
    library.take(book("260 __ $aBrno$bBorový", "996 __ $b1001$sN"))
    assert Manifestation.objects.values_list("place", "publisher", "notes__text").get() == (
        "Brno",
        "Štorch-Marien",
        "Ours",
    )
    assert Item.objects.get().state_id == "on_loan"


def test_a_subject_stays_while_another_record_gives_it(library):
    library.take(book("650 07 $achemie"), book("650 07 $achemie", number="2"))
    library.take(book())
    assert related(Work.objects.get(), "has_subject") == ["chemie"]
    library.take(book(number="2"))
    assert related(Work.objects.get(), "has_subject") == []


def test_a_corrected_title_moves_the_edition_and_the_old_work_redirects(library):
    library.take(book(title="Krakatot"), book(number="2"))
    misspelt = Work.objects.get(label="Krakatot").pk
    library.take(book())
    work = Work.objects.get()
    assert [name.text for name in work.names.all()] == ["Krakatit"]
    assert Expression.objects.get().manifestations.count() == 2
    assert Redirect.objects.get(old_id=misspelt).target_id == work.pk


def test_corrected_accents_reach_the_work(library):
    library.take(book(title="Valka s mloky"))
    work = Work.objects.get().pk
    library.take(book(title="Válka s mloky"))
    assert Work.objects.values_list("pk", "label").get() == (work, "Válka s mloky")


def test_a_changed_translator_leaves_no_trace_of_the_old_one(library):
    library.take(book("700 1_ $aPrvní, Adam$4trl"))
    library.take(book("700 1_ $aDruhá, Bára$4trl"))
    assert roles(Expression.objects.get()) == [("translator_of", "Druhá, Bára")]


def test_a_copy_that_is_no_longer_listed_stays_and_is_reported(library):
    library.take(book("996 __ $b1001", "996 __ $cA 1$sA"))
    report = library.take(book("996 __ $cA 2$sA"))
    assert sorted(Item.objects.values_list("label", flat=True)) == ["1001", "A 2"]
    assert [one["code"] for one in report["problems"]] == ["copy_not_listed"]


def test_one_number_from_two_sources_is_two_records(library):
    assert counts(library.take(book(), book(source="CZ BrMZK"))) == {"created": 2}


def test_without_a_source_an_unrelated_record_replaces_nothing(library):
    library.take(book(source=""))
    assert counts(library.take(record("001 1", "245 00 $aAtlas hub"))) == {"created": 1}


def test_attributes_follow_the_record_but_not_over_an_edit(library):
    def serial(frequency, numbering):
        return record("001 s", "245 00 $aVesmír", f"310 __ $a{frequency}", f"362 0_ $a{numbering}", kind="as")

    def values():
        return sorted(value for row in Entity.objects.all() for value in row.attributes.values())

    library.take(serial("12x ročně", "Roč. 1"))
    assert values() == ["12x ročně", "Roč. 1"]
    edition = Manifestation.objects.get()
    edition.attributes = {code: one.replace("Roč. 1", "Ours") for code, one in edition.attributes.items()}
    edition.save()
    library.take(serial("11x ročně", "Roč. 2"))
    assert values() == ["11x ročně", "Ours"]


def test_a_record_does_not_withdraw_or_renumber_a_stored_copy(library):
    library.take(book("952 __ $aCPL$p1001$i17$oA 1"))
    report = library.take(book("952 __ $01$aCPL$p1001$i18$oB 2"))
    assert Item.objects.values_list("state", "accession_number", "shelf_mark").get() == (
        "available",
        "17",
        "B 2",
    )
    assert [one["code"] for one in report["problems"]] == ["copy_frozen"]


def test_the_only_edition_of_a_work_keeps_it_under_a_corrected_title(library):
    library.take(book(title="Krakatyt"))
    levels = Manifestation.objects.values_list("expression", "expression__work").get()
    library.take(book(), book(number="2"))
    assert set(Manifestation.objects.values_list("expression", "expression__work")) == {levels}
    assert (Work.objects.get().label, Expression.objects.get().label) == ("Krakatit", "Krakatit")
    assert not Redirect.objects.exists()


def test_a_work_s_title_by_hand_survives_a_corrected_record(library):
    library.take(book(title="Krakatyt"))
    work = Work.objects.get()
    work.label = "Krakatit (román)"
    work.save()
    library.take(book())
    assert Work.objects.get().label == "Krakatit (román)"
