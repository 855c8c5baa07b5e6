"""UNIMARC is read as MARC 21, and stored as it came."""

import pytest

from catalog.models import Item, Manifestation, Work
from exchange.marc.export.records import records_of
from exchange.marc.readers.file import MarcFile
from exchange.marc.record import Record
from exchange.models import SourceRecord
from tests.exchange.marc import as_iso, counts, fixed, record, roles

GENERAL = "100 __ $a19990827d1993    m  y0czey0103    ba"
HOBBIT = [
    "001 u1",
    "010 __ $a0-306-40615-2$bbrož.",
    GENERAL,
    "101 1_ $acze$ceng",
    "102 __ $aCZ",
    "105 __ $aa   z   001ay",
    "200 1_ $a\x88Ten \x89hobit$eaneb Cesta tam$fJ.R.R. Tolkien$gpřeložil František Vrba",
    "205 __ $a2. vyd.",
    "210 __ $aPraha$cOdeon$d1993",
    "215 __ $a250 s.$cil.$d21 cm",
    "225 2_ $aKlub čtenářů$v12",
    "330 __ $aO cestě.",
    "454 _1 $12001 $aThe hobbit",
    "606 __ $adraci$3ph119615$yAnglie$z20. století$2czenas",
    "675 __ $a821.111",
    "700 _1 $aTolkien$bJ. R. R.$f1892-1973$3jn19990008559$4070",
    "702 _1 $aVrba$bFrantišek$4730",
    "801 _0 $aCZ$bABA001",
    "995 __ $f2600001$kR TOL$oc$udar od Nováka",
]


def converted(*lines):
    fields = [
        line[:3] + (line[4:] if line < "010" else line[4:6].replace("_", " ") + line[7:]) for line in lines
    ]
    one = Record("\x1e".join(["00000nam0 2200000   450 ", *fields]).replace("$", "\x1f"))
    return [raw.replace("\x1f", "$") for raw in one.raw_fields]


def test_the_fields_of_a_book():
    assert converted(*HOBBIT) == [
        "001u1",
        "008990827s1993    xr a   g      001 1 cze d",
        "020  $a0-306-40615-2$qbrož.",
        "040  $aABA001$bcze",
        "0411 $acze$heng",
        "044  $ccz",
        "080  $a821.111",
        "1001 $aTolkien, J. R. R.,$d1892-1973$7jn19990008559$4aut",
        "24514$aTen hobit :$baneb Cesta tam /$cJ.R.R. Tolkien ; přeložil František Vrba",
        "250  $a2. vyd.",
        "264 1$aPraha :$bOdeon,$c1993",
        "300  $a250 s. :$bil. ;$c21 cm",
        "4900 $aKlub čtenářů ;$v12",
        "520  $aO cestě.",
        "650 7$adraci$7ph119615$zAnglie$y20. století$2czenas",
        "7001 $aVrba, František$4trl",
        "7650 $tThe hobbit",
        "996  $b2600001$cR TOL$pdar od Nováka$sP",
    ]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["500 10 $a<<The >>Bible$mČesky"], ["1304 $aThe Bible$lČesky"]),
        (["710 12 $aSjezd$d3.$f1990$ePraha"], ["1112 $aSjezd$n3.$d1990$cPraha"]),
        (["463 _1 $1001x9$12001 $aVesmír$vs. 5"], ["7730 $tVesmír$gs. 5$wx9"]),
        (["604 __ $1700 1$aČapek$bKarel$150010$aMatka"], ["60014$aČapek, Karel$tMatka"]),
        (["910 __ $aABA001$bK 12"], ["910  $aABA001$bK 12", "996  $cK 12$sA"]),
        (["910 __ $aABA001$bK 12", "910 __ $aBOA001$b7"], ["910  $aABA001$bK 12", "910  $aBOA001$b7"]),
    ],
)
def test_single_fields(lines, expected):
    assert [
        raw for raw in converted(GENERAL, "200 1_ $aX", *lines) if raw[:3] not in "008 040 245"
    ] == expected


def test_it_joins_marc_21_is_updated_and_leaves_as_marc_21(library):
    english = record("001 m1", fixed("eng"), "100 1_ $aTolkien, J. R. R.,$d1892-1973", "245 14 $aThe hobbit")
    assert counts(library.take(record(*HOBBIT), english)) == {"created": 2}
    edition = Manifestation.objects.get(label="Ten hobit")
    assert Work.objects.count() == 1
    assert roles(edition.expression) == [("translator_of", "Vrba, František")]
    assert not Item.objects.get(barcode="2600001").is_lendable
    assert "\x1e2001 \x1fa\x88Ten " in SourceRecord.objects.get(control_number="u1").data
    assert counts(library.take(record(*HOBBIT))) == {"unchanged": 1}
    assert counts(library.take(record(*(line.replace("Odeon", "Argo") for line in HOBBIT)))) == {"updated": 1}
    exported = records_of([edition.pk], is_public=True)[edition.pk]
    assert (exported.values("264", "b"), exported.has("200", "101", "995")) == (["Argo,"], False)
    assert "Nováka" not in exported.original


def test_what_cannot_be_a_book_is_rejected_as_unimarc(library):
    report = library.take(
        record("001 1", GENERAL, "210 __ $aPraha"),
        record("001 2", "100 __ $a19990827aczey0103    ba", "200 _1 $aČapek$bKarel", kind="x "),
        record("001 3", "100 __ $a19990827aczey0103    ba", "250 __ $adraci", kind="z "),
        record("001 4", fixed(), "200 __ $alocal", "245 10 $aMatka"),
    )
    assert [(one["control_number"], one["code"]) for one in report["problems"]] == [
        (number, "unimarc") for number in "123"
    ]
    assert Manifestation.objects.get().label == "Matka"


@pytest.mark.parametrize(
    ("title", "expected", "encoding"),
    [
        (b"\xcfZlut\xc2y k\xcau\xcfn, \xf8\xd3aka, gar\xd0con", "Žlutý kůň, łąka, garçon", "iso-5426"),
        (b"\xcfZlut\xc2y k\xcau\xcfn, \xf8\xceaka, gar\xcbcon", "Žlutý kůň, łąka, garçon", "iso-6937"),
        ("Čapkova válka s mloky".encode("cp1250"), "Čapkova válka s mloky", "cp1250"),
        ("Žlutý kůň".encode().decode("latin-1").encode(), "Žlutý kůň", "utf-8"),
    ],
)
def test_character_sets(tmp_path, title, expected, encoding):
    filler = "x" * len(title)
    path = tmp_path / "export.iso"
    path.write_bytes(as_iso(record(GENERAL, f"200 1_ $a{filler}")).replace(filler.encode(), title))
    file = MarcFile(path)
    assert [one.result.values("245", "a") for one in file.read(lambda count: None)] == [[expected]]
    assert file.encoding == encoding


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("short.bnr.1993.mrc", 10),
        ("testunimarc.dat", 1),
        ("not_unimarc_errors_3.mrc", 0),
        ("pride-and-prejudice-fixed.mrc", 17),
        ("pride-and-prejudice-with-many-errors.mrc", 17),
    ],
)
def test_it_is_recognised_record_by_record(corpus, name, expected):
    records = [one.result for one in MarcFile(corpus / "marc/odd" / name).read(lambda count: None)]
    found = [one for one in records if isinstance(one, Record) and one.is_converted]
    assert [(one.has("245"), len(one.control("008"))) for one in found] == [(True, 40)] * expected
