"""A MARC import says what became of every field, and takes the exports of other systems as they are."""

from contextlib import suppress
from decimal import Decimal
from pathlib import Path

import pytest

from catalog.models import Item, Manifestation, Work
from concepts.models import Concept
from entities.models import Identifier, ImportBatch, Link
from exchange.imports import accounting
from exchange.imports.pipeline import remap
from exchange.marc import record as records
from exchange.marc.authorities.mapping import authority_of
from exchange.marc.export.records import records_of
from exchange.marc.mapping import tags, versions
from exchange.marc.mapping.bibliographic import edition_of
from exchange.marc.mapping.references import mentions_of
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.marc.readers.file import MarcFile
from exchange.marc.unimarc.fields import Source
from exchange.models import SourceRecord
from tests.exchange.marc import counts, record, roles
from tests.exchange.test_uploads import cataloguer, page  # noqa: F401

TITLE = "245 00 $aTin bridges"
EVERGREEN = "852 4_ $bEAST$bEAST$cAdult$j624 WRE$gBOOK$p3100000001$y9.50"


def unread(report):
    return {one["name"]: one["count"] for one in report["unread"]}


def warnings(report):
    return [one["reason"] for one in report["problems"] if one["code"] == "unread_warning"]


def mrk(library, leader, *lines):
    return library.take_bytes("\n".join([f"=LDR  {leader}", *(f"={line}" for line in lines), ""]).encode())


def exported():
    [found] = records_of(Manifestation.objects.values_list("pk", flat=True), is_public=False).values()
    return found


def test_fields_and_subfields_of_copies_are_counted_with_examples(library, cataloguer):  # noqa: F811
    copy = "952 __ $aMAIN$p3900$yBK$xDarovala Tajemná$eTajemná"
    report = library.take(
        record("001 1", TITLE, "043 __ $ae-xr---", copy, "996 __ $aMZK", "541 __ $aTajemná")
    )
    assert unread(report) == {"043": 1, "541": 1, "952 $e": 1, "952 $y": 1, "996": 1}
    fields = {one["name"]: (one["fate"], one["example"]) for one in report["fields"]}
    assert (fields["952 $p"], fields["043"]) == (("used", "3900"), ("kept", "$ae-xr---"))
    assert ("Tajemná" in str(report), warnings(report)) == (False, [])
    text = page(cataloguer, f"/admin/import/{ImportBatch.objects.get().pk}/").text_content()
    assert text.index("not read") < text.index("952 $y") < text.index("were used") < text.index("952 $p")
    assert len(cataloguer.get("/api/v1/import-fields/?fate=kept").json()["results"]) == 5


@pytest.mark.parametrize(
    ("field", "words"),
    [
        ("949 __ $a624 WRE$i31000000000045", "949 seems to hold copies"),
        ("980 __ $b421000000029", "980 seems to hold copies"),
        ("952 __ $aMAIN$p3900$q2027-01-20", "on loan: 1"),
        (f"{EVERGREEN}$zChecked out", "on loan: 1"),
        ("942 __ $cBK$n1", "hides from the public: 1"),
    ],
)
def test_an_unread_copy_loan_or_hiding_is_a_warning_at_the_top(library, field, words):
    report = library.take(record("001 0"), record("001 1", TITLE, field, "960 __ $d20240131"), dry_run=True)
    assert [words in reason for reason in warnings(report)] == [True]
    assert report["problems"][0]["code"] == "unread_warning"


def test_countless_tags_are_counted_together(library, monkeypatch):
    monkeypatch.setattr(accounting, "MOST_NAMES", 3)
    report = library.take(record("001 1", TITLE, *(f"90{n} __ $ax" for n in range(5))))
    assert unread(report) == {"900": 1, "…": 4}


@pytest.mark.once
def test_the_lists_of_tags_are_those_that_the_mapping_asks_for(db, corpus, monkeypatch):
    asked, seen = {"marc": set(), "authority": set(), "unimarc": set()}, set()
    for owner, name in [(records.Record, "fields"), (records.Record, "control"), (Source, "fields")]:

        def noting(self, *wanted, real=getattr(owner, name)):  # noqa: B008
            (asked["unimarc"] if isinstance(self, Source) else seen).update(wanted)
            return real(self, *wanted)

        monkeypatch.setattr(owner, name, noting)
    vocabulary = Vocabulary()
    for path in [*Path(corpus, "marc").glob("[cm]*/*.mrc"), *Path(corpus, "marc").glob("authorities/*.mrc")]:
        for _data, one in MarcFile(path).read(lambda count: None):
            seen.clear()
            with suppress(records.Unreadable):
                if isinstance(one, records.Record) and one.leader[6] == "z":
                    authority_of(one, vocabulary)
                    asked["authority"] |= {tag for tag in seen if tag[0] not in tags.AUTHORITY_BLOCKS}
                elif isinstance(one, records.Record):
                    mentions_of(one, edition_of(one, vocabulary))
                    asked["marc"] |= seen
    records.Record("00000nam0 2200000   450 \x1e101  \x1facze\x1e2001 \x1faT")
    for main in ("1001 \x1faWren, Ada", "1102 \x1faReed Press", "150  \x1famosty"):
        seen.clear()
        rest = (f"{tag}  \x1fax" for tag in sorted(tags.AUTHORITY))
        authority_of(records.Record("\x1e".join(["00000nz  a2200000n  4500", main, *rest])), vocabulary)
        asked["authority"] |= {tag for tag in seen if tag[0] not in tags.AUTHORITY_BLOCKS}
    assert asked["marc"] | {"001", "088", "336"} == tags.BIBLIOGRAPHIC
    assert asked["authority"] == tags.AUTHORITY
    assert asked["unimarc"] | {"001", "003", "100", "105", "106", "110", "135"} == tags.UNIMARC


@pytest.mark.parametrize("key", [["999 __ $c77$d77"], []], ids=["by Koha's number", "by a barcode"])
def test_a_second_export_without_001_doubles_nothing(library, key):
    exports = [record(TITLE, f"952 __ $aMAIN$p3900$r2026-0{month}-05", *key) for month in (1, 2, 2)]
    assert [counts(library.take(one)) for one in exports] == [
        {"created": 1},
        {"updated": 1},
        {"unchanged": 1},
    ]
    assert (Manifestation.objects.count(), Item.objects.count()) == (1, 1)


def test_kohas_number_alone_identifies_a_record_also_one_stored_under_its_digest(library):
    library.take(first := record(TITLE, "999 __ $c77$d77"))
    assert counts(library.take(record(TITLE, "250 __ $a2nd ed.", "999 __ $c77$d77"))) == {"updated": 1}
    library.take(first)
    SourceRecord.objects.update(identity=SourceRecord.objects.get().digest)
    assert counts(library.take(first)) == {"unchanged": 1}


def test_a_copy_that_koha_moved_does_not_take_its_old_record_along(library):
    for number in (77, 78):
        library.take(record(TITLE, "952 __ $aMAIN$p3900", f"999 __ $c{number}"))
    assert Manifestation.objects.count() == 2


def test_a_barcode_does_not_make_another_book_the_same(library):
    library.take(record(TITLE, "952 __ $aMAIN$p3900"))
    library.take(record("245 00 $aVálka s mloky", "952 __ $aMAIN$p3900"))
    assert Manifestation.objects.count() == 2


@pytest.mark.parametrize(
    ("more", "state", "is_lendable"),
    [
        ("$zLost", "lost", True),
        ("$xnoncirculating$zAvailable", "available", False),
        ("$xnonreference$xcirculating$zReshelving", "available", True),
        ("$zBindery", "unavailable", True),
    ],
)
def test_evergreens_copies_keep_their_state_and_price(library, more, state, is_lendable):
    library.take(record("001 1", TITLE, EVERGREEN + more))
    item = Item.objects.get()
    assert (item.state_id, item.is_lendable, item.price) == (state, is_lendable, Decimal("9.50"))
    assert exported().data == SourceRecord.objects.get().data


def test_remap_gives_an_earlier_import_its_states_and_the_export_loses_nothing_meanwhile(
    library, monkeypatch
):
    with monkeypatch.context() as earlier:
        earlier.setattr(versions, "CURRENT", versions.FIRST)
        library.take(record("001 1", TITLE, EVERGREEN + "$zLost"))
    assert (Item.objects.get().state_id, exported().data) == ("available", SourceRecord.objects.get().data)
    remap()
    assert (Item.objects.get().state_id, Item.objects.get().price) == ("lost", Decimal("9.50"))


@pytest.mark.parametrize("title", [r"245  00$aGone", r"200  1\$aGone"], ids=["MARC 21", "UNIMARC"])
def test_a_record_that_its_leader_calls_deleted_is_a_deletion(library, title):
    report = mrk(library, "00000dam a2200000 a 4500", "001  1", title)
    assert (report["deletions"], Manifestation.objects.count()) == (1, 0)


def test_a_deleted_record_that_still_has_copies_is_taken_and_reported(library):
    report = mrk(library, "00000dam a2200000 a 4500", "001  1", "245  00$aGone", r"996  \\$b1001$sA")
    assert ([one["code"] for one in report["problems"]], Item.objects.count()) == (["deleted_with_copies"], 1)


@pytest.mark.parametrize(
    "field", ["240 14 $aThe mill", "130 4_ $aThe mill", "246 3_ $aThe mill", "740 42 $aThe mill"]
)
def test_a_record_without_a_title_proper_is_taken_under_another(library, field):
    report = library.take(record("001 1", field, "245 00 $cAda Wren"))
    assert (Manifestation.objects.get().label, report["problems"][0]["code"]) == ("The mill", "other_title")
    assert exported().data == SourceRecord.objects.get().data


def test_an_isbn_with_typographic_hyphens(library):
    library.take(record("001 1", TITLE, "020 __ $a978\u20100\u2010306\u201040615\u20107"))
    assert list(Identifier.objects.values_list("value", "is_valid")) == [("9780306406157", True)]


@pytest.mark.parametrize(
    ("fields", "is_online"),
    [
        (["856 41 $3Plný text$uhttps://example.org/a"], True),
        (["856 41 $3Fulltekst$uhttps://example.org/a"], True),
        (["338 __ $bcr", "856 4_ $uhttps://example.org/a"], True),
        (["856 4_ $uhttps://example.org/a"], False),
        (["856 41 $3Table of contents$uhttps://example.org/a"], False),
        (["856 40 $3Obálka$uhttps://example.org/a"], False),
        (["338 __ $bcr", "856 42 $uhttps://example.org/a"], False),
    ],
)
def test_a_full_text_is_the_book_and_a_cover_is_not(library, fields, is_online):
    library.take(record("001 1", TITLE, *fields))
    assert Link.objects.get().is_resource == is_online


def test_unimarcs_e_book_and_languages_of_librettos(library):
    fields = ["001  1", r"101  0\$aita$hcze$ieng", r"135  \\$adrcn", r"200  1\$aLibro"]
    mrk(library, "00000nlm0 2200000   450 ", *fields)
    assert Manifestation.objects.get().type_id == "manifestation_type.ebook"
    assert exported().field("041").subfields == [("a", "ita"), ("e", "cze"), ("g", "eng")]


@pytest.mark.parametrize(
    ("statement", "is_author"),
    [("Suom. Eino Mäki", False), ("Eino Mäki", False), ("Ada Wren, Eino Mäki", True)],
)
def test_whom_a_translation_names_without_its_author_is_no_author(library, statement, is_author):
    people = ["100 1_ $aWren, Ada.", f"245 10 $aSillat /$c{statement}", "700 1_ $aMäki, Eino."]
    library.take(record("001 1", "041 1_ $afin$heng", *people))
    assert (("author_of", "Mäki, Eino") in roles(Work.objects.get())) == is_author


THESAURUS = """@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
<http://example.org/t/1> a skos:Concept ; skos:prefLabel "Betting"@en , "Wetten"@de .
<http://example.org/t/2> a skos:Concept ; skos:prefLabel "Legislation"@en .
"""


def heading(library, *fields):
    return mrk(library, "00000nz  a2200000n  4500", "001  a1", *fields)


def names():
    return sorted(sorted(one.names.values_list("text", "language_id")) for one in Concept.objects.all())


@pytest.mark.parametrize("order", [1, -1])
def test_a_word_of_another_language_joins_no_concept_of_a_thesaurus(library, order):
    fields = [r"150  \\$aWetgeving", r"450  \\$aWetten", r"450  \\$aLegislation"]
    for step in [lambda: library.take_bytes(THESAURUS.encode()), lambda: heading(library, *fields)][::order]:
        step()
    assert names() == [
        [("Betting", "eng"), ("Wetten", "ger")],
        [("Legislation", "eng")],
        [("Legislation", "und"), ("Wetgeving", "und"), ("Wetten", "und")],
    ]


def test_an_id_joins_a_concept_of_a_thesaurus_but_never_two(library):
    library.take_bytes(THESAURUS.replace("\n", "\r").encode())  # as an old Mac ends its lines
    heading(library, r"150  \\$aWetgeving", *(rf"024  7\$ahttp://example.org/t/{n}$2uri" for n in (2, 1)))
    assert Concept.objects.count() == 2
