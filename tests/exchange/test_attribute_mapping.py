import pytest

from entities.vocabularies.attribute_values import clean_value
from entities.vocabularies.attributes import definitions
from exchange.marc.mapping.attributes import CARRIER_CODES, SOURCES, attributes_of
from exchange.marc.readers.file import MarcFile
from exchange.marc.record import FIELD_END, SUBFIELD, Record

pytestmark = pytest.mark.once


def mapped(*lines, kind="am"):
    fields = [
        line[:3] + line[4:].replace(" $", "$", 1).replace("$", SUBFIELD).replace("_", " ") for line in lines
    ]
    return attributes_of(Record(FIELD_END.join([f"00000n{kind} a2200000   4500", *fields])))


def test_a_plain_book_has_none():
    found = mapped("245 10 $aKniha", "020 __ $a8012345678", "007 t", "264 _1 $bOdeon")
    assert found == {"work": {}, "expression": {}, "manifestation": {}}


def test_a_map_prefers_words_to_codes():
    coded = "034 1_ $aa$b50000$dE0140000$eE0150000$fN0503000$gN0500000"
    found = mapped(coded, "255 __ $aMěřítko 1:50 000 ;$bkuželové zobrazení$c(E 14°--E 15°/N 51°--N 50°).")
    assert found["expression"] == {"scale": "1:50 000", "projection": "kuželové zobrazení"}
    assert found["work"] == {"coordinates": "E 14°--E 15°/N 51°--N 50°"}
    assert mapped(coded)["expression"] == {"scale": "1:50000"}
    assert mapped("255 __ $aScale not given.")["expression"] == {"scale": "Scale not given"}


def test_an_arrangement_keeps_the_medium_and_key_of_its_work():
    found = mapped(
        "240 10 $aSonáty,$mklavír,$nop. 27,$rcis moll;$oupr.",
        "382 01 $ahousle$n2$pflétna$n2$aviola$n1",
        "384 1_ $ad moll",
        "008 " + "_" * 20 + "b",
        kind="cm",
    )
    assert found["work"] == {
        "medium_of_performance": "klavír",
        "numeric_designation": "op. 27",
        "key": "cis moll",
    }
    assert found["expression"] == {
        "expression_medium_of_performance": "housle (2), viola",
        "score_type": "score_type.study_score",
    }


@pytest.mark.parametrize(
    ("line", "values"),
    [
        ("007 sd_bs", {"playing_speed": "33 1/3 rpm", "kind_of_sound": "sound.stereo"}),
        (
            "007 he_bmb024b",
            {"polarity": "polarity.negative", "reduction_ratio": "24x", "colour": "colour.black_and_white"},
        ),
        (
            "344 __ $c78 rpm$dcoarse groove",
            {"playing_speed": "78 rpm", "groove_width": "groove_width.coarse"},
        ),
        ("306 __ $a010203$a000459$along", {"playing_time": "1:02:03, 0:04:59"}),
        ("310 __ $aMěsíčně,$b1990-", {"frequency": "Měsíčně, 1990-"}),
        ("362 0_ $aRoč. 1 (1990)-", {"numbering": "Roč. 1 (1990)-"}),
        ("020 __ $a8012345678 :$cKč 120,00", {"terms_of_availability": "Kč 120,00"}),
        ("538 __ $aMode of access: Internet.", {"mode_of_access": "Internet"}),
        ("538 __ $aDVD player.", {}),
    ],
)
def test_the_carrier(line, values):
    assert mapped(line)["manifestation"] == values


def test_a_bare_grade_is_no_audience():
    assert mapped("521 0_ $a3.1", "521 __ $aPro děti.")["work"] == {"intended_audience": ["Pro děti"]}


def test_the_tables_name_shipped_attributes_and_terms(db):
    known = definitions()
    assert {source.code for source in SOURCES} <= set(known.attributes)
    for _position, code, values in (row for rows in CARRIER_CODES.values() for row in rows):
        if known.attributes[code].value_list_id:
            assert set(values.values()) <= set(known.terms)


def test_all_that_the_media_records_give_is_a_valid_value(db, corpus):
    known, seen = definitions(), set()
    for path in (corpus / "marc/media").iterdir():
        for reading in MarcFile(path).read(lambda _size: None):
            for values in attributes_of(reading.result).values():
                seen |= set(values)
                for code, value in values.items():
                    assert clean_value(known.attributes[code], value, known.terms) is not None
    assert {"scale", "coordinates", "kind_of_sound", "colour", "score_type"} <= seen
