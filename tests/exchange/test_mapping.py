from decimal import Decimal

import pytest

from agents.models import Agent
from catalog.models import Item, Manifestation, Work
from concepts.models import Concept
from core.text import sort_key
from exchange.marc.mapping.punctuation import clean
from tests.exchange.marc import fixed, record, related, roles

pytestmark = pytest.mark.once

TITLE = "245 10 $aKniha"


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("Praha :", "Praha"),
        ("Válka s mloky /", "Válka s mloky"),
        ("Krakatit.", "Krakatit"),
        ("1991-^^^^", "1991-"),
        ("R.U.R.", "R.U.R."),
        ("157 s. :", "157 s."),
        ("2. vyd.", "2. vyd."),
        ("Karel IV.", "Karel IV."),
        ("Jazyk C++ /", "Jazyk C++"),
        ("A pak...", "A pak..."),
        ("[S.l. :", "S.l."),
        ("[1936?].", "[1936?]"),
        ("<<Der >>Engel schwieg", "Der Engel schwieg"),
    ],
)
def test_isbd_punctuation_comes_off(written, meant):
    assert clean(written) == meant


def test_description(library):
    library.take(
        record(
            fixed("eng"),
            "015 __ $acnb000123456",
            "020 __ $a0-306-40615-2 (brož.) :$cKč 75,00",
            "020 __ $z9780306406158",
            "022 __ $a03178471",
            "245 14 $aThe history.$nPart 2,$pRome :$ba survey = Dějiny /$cAnn Example.",
            "250 __ $a2nd ed.",
            "264 _4 $c©1997",
            "264 _1 $aLondon ;$aNew York :$bPress,$c[1998?]",
            "300 __ $a157 p. :$bill. ;$c21 cm.",
            "338 __ $bnc",
            "490 1_ $aSurveys ;$vvol. 5",
            "520 __ $aAbout Rome.",
            "856 40 $uhttps://example.org/a$yFull text",
            "856 42 $ujavascript:alert(1)",
            "880 10 $6245-01$aИстория",
        )
    )
    edition = Manifestation.objects.get()
    assert (edition.label, edition.subtitle) == ("The history. Part 2, Rome", "a survey")
    assert bytes(edition.sort_key) == sort_key("history. Part 2, Rome")
    assert [name.text for name in edition.names.all()[1:]] == ["Dějiny", "История"]
    assert (edition.place, edition.publisher, edition.edition) == ("London; New York", "Press", "2nd ed.")
    assert (edition.date_text, edition.first_year, edition.dates.get().first_year) == ("[1998?]", 1998, 1997)
    assert (edition.extent, edition.dimensions) == ("157 p., ill.", "21 cm")
    assert (edition.series, edition.medium_id) == ("Surveys, vol. 5", "medium.volume")
    assert set(edition.identifiers.values_list("scheme", "value", "qualifier", "is_valid")) == {
        ("identifier.isbn", "9780306406157", "brož.", True),
        ("identifier.isbn", "9780306406158", "", False),
        ("identifier.issn", "0317-8471", "", True),
        ("identifier.cnb", "cnb000123456", "", True),
    }
    assert list(edition.notes.values_list("type", "text")) == [("note.summary", "About Rome.")]
    assert list(edition.links.values_list("url", "is_resource")) == [("https://example.org/a", True)]
    assert [language.code for language in edition.expression.languages.all()] == ["eng"]


@pytest.mark.parametrize(
    ("kind", "types"),
    [
        ("im", ("text", "spoken_word", "audiobook")),
        ("cm", ("music", "notated_music", "score")),
        ("as", ("serial", "serial_text", "serial")),
        ("gm", ("moving_image", "moving_image", "film")),
    ],
)
def test_the_leader_gives_the_types(library, kind, types):
    library.take(record(TITLE, kind=kind))
    edition = Manifestation.objects.get()
    levels = (edition.expression.work, edition.expression, edition)
    assert tuple(level.type_id.partition(".")[2] for level in levels) == types


def test_roles_go_to_their_levels_by_code_term_or_statement(library):
    library.take(
        record(
            "100 1_ $aPrvní, Adam,$d1900-1980",
            "245 10 $aKniha /$cAdam První, Bára Druhá ; z němčiny přeložil Cyril Třetí",
            "700 1_ $aDruhá, Bára",
            "700 1_ $aTřetí, Cyril",
            "700 1_ $aČtvrtý, Dan,$eillustrator.",
            "700 1_ $aPátá, Eva$4aft",
            "700 12 $aŠestý, Filip.$tJiná kniha",
        )
    )
    edition = Manifestation.objects.get()
    assert roles(edition.expression.work) == [("author_of", "První, Adam"), ("author_of", "Druhá, Bára")]
    assert roles(edition.expression) == [("translator_of", "Třetí, Cyril")]
    assert roles(edition) == [("illustrator_of", "Čtvrtý, Dan"), ("afterword_author_of", "Pátá, Eva")]


@pytest.mark.parametrize("together", [True, False])
@pytest.mark.parametrize(
    ("headings", "agents"),
    [
        (["$aNovák, Jan,$d1900-1980", "$aNovak, Jan$d1900-1980."], 1),
        (["$aNovák, Jan,$d1900-", "$aNovák, Jan,$d1900-1980"], 1),
        (["$aNovák, Jan", "$aNovák, Jan,$d1900-1980"], 1),
        (["$aNovák, J.$7jk01000001", "$aNovák, Jan$0(CZ-PrNK)jk01000001"], 1),
        (["$aNovák, J.$0(DLC)n 79021164", "$aNovák, Jan$0https://id.loc.gov/authorities/names/n79021164"], 1),
        (["$aNovák, Jan,$d1900-1980", "$aNovák, Jan,$d1950-"], 2),
        (["$aNovák, Jan$7jk01000001", "$aNovák, Jan$7jk01000002"], 2),
        (["$aNovák, Jan,$d1900-1980", "$aNovák, Jan,$d1950-", "$aNovák, Jan", "$aNovák, Jan."], 3),
    ],
)
def test_one_person_is_one_agent_and_namesakes_are_two(library, headings, agents, together):
    records = [record(f"001 {n}", f"100 1_ {heading}", TITLE) for n, heading in enumerate(headings)]
    for some in [records] if together else [[one] for one in records]:
        library.take(*some)
    assert Agent.objects.count() == agents


def test_an_agent_learns_a_year_of_death(library):
    library.take(record("001 1", "100 1_ $aNovák, Jan,$d1900-", TITLE))
    library.take(record("001 2", "100 1_ $aNovák, Jan,$d1900-1980", TITLE))
    assert Agent.objects.values_list("date_text", "last_year").get() == ("1900-1980", 1980)


def test_subjects_genres_and_classes(library):
    library.take(
        record(
            "072 _7 $a821.162.3-3$xČeská próza$2Konspekt",
            "080 __ $a94(437.3)",
            "082 04 $a891.8/635",
            TITLE,
            "600 17 $aHus, Jan,$dasi 1371-1415",
            "650 07 $abyt$7ph100001$zČesko$y20. století$2czenas",
            "650 07 $abýt$2czenas",
            "655 _7 $aromány$2czenas",
        )
    )
    work = Work.objects.get()
    assert related(work, "has_subject") == ["Hus, Jan", "byt", "Česko", "20. století", "být"]
    assert related(work, "has_genre") == ["romány"]
    assert Concept.objects.get(label="Česko").entity_class_id == "place"
    classes = Concept.objects.exclude(notation="").values_list("schemes", "notation", "label")
    assert set(classes) == {
        ("konspekt", "821.162.3-3", "Česká próza"),
        ("udc", "94(437.3)", "94(437.3)"),
        ("ddc", "891.8635", "891.8635"),
    }


def test_a_work_is_unclassified_until_a_record_brings_a_genre(library):
    author = "100 1_ $aNovák, Jan"
    library.take(record("001 1", author, TITLE))
    assert related(Work.objects.get(), "has_genre") == ["nezařazeno"]
    library.take(record("001 2", author, TITLE, "655 _7 $aromány"))
    assert related(Work.objects.get(), "has_genre") == ["romány"]


def test_czech_copies(library):
    library.take(
        record(
            TITLE,
            "996 __ $b1001$cA 12$lDospělí$hSklad$rBeletrie$d1994 28$y1994$v28$i1-4$pdar$sP",
            "996 __ $b1002$sA",
            "996 __ $b1003$sA$q0",
            "996 __ $b1004$sN",
        )
    )
    columns = "shelf_mark department location collection description year volume issue staff_note"
    assert Item.objects.values_list(*columns.split()).get(barcode="1001") == (
        "A 12", "Dospělí", "Sklad", "Beletrie", "1994 28", "1994", "28", "1-4", "dar",
    )  # fmt: skip
    assert list(Item.objects.order_by("pk").values_list("barcode", "is_lendable", "state")) == [
        ("1001", False, "available"),
        ("1002", True, "available"),
        ("1004", True, "unavailable"),
    ]


def test_koha_and_standard_copies(library):
    library.take(
        record("001 1", TITLE, "952 __ $00$11$71$aCPL$oFIC NOV$p39999001$g250.50$yBK", "852 __ $hFIC NOV"),
        record("001 2", TITLE, "852 __ $bMAIN$cStacks$hPG5038$i.C3$p777001"),
    )
    koha, standard = Item.objects.order_by("pk")
    assert (koha.branch.code, koha.shelf_mark, koha.price) == ("CPL", "FIC NOV", Decimal("250.50"))
    assert (koha.state_id, koha.is_lendable) == ("lost", False)
    assert (standard.barcode, standard.shelf_mark, standard.location) == ("777001", "PG5038 .C3", "Stacks")


@pytest.mark.parametrize(
    "field",
    ["996 __ $aSKC01-000995692", "996 __ $bold system", "952 __ $aLibrary has 2 copies.", "852 __ $c32$bN"],
)
def test_other_uses_of_the_fields_make_no_copies(library, field):
    assert library.take(record(TITLE, field))["created"] == 1
    assert not Item.objects.exists()


def test_a_barcode_in_use_is_reported_and_the_copy_kept(library):
    report = library.take(*(record(f"001 {n}", TITLE, f"996 __ $b1001$cA {n}") for n in (1, 2)))
    assert list(Item.objects.order_by("pk").values_list("barcode", "shelf_mark")) == [
        ("1001", "A 1"),
        ("", "A 2"),
    ]
    assert [(one["position"], one["code"]) for one in report["problems"]] == [(2, "barcode_taken")]
