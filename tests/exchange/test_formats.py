"""The readers alone, without a database."""

from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exchange.marc.readers import aleph, file, iso2709, lines, marcjson, marcxml, mrk
from exchange.marc.readers.encoding import Decoder
from exchange.marc.readers.marc8 import from_marc8
from exchange.marc.record import Record, Unreadable
from tests.exchange.forms import FORMS, book, read
from tests.exchange.marc import as_iso, as_xml, record

pytestmark = pytest.mark.once

CZECH = "Příliš žluťoučký kůň šíleně úpěl"
READERS = {"iso2709": iso2709, "aleph": aleph, "mrk": mrk} | dict.fromkeys(["lines", "arl", "yaz"], lines)
READERS |= dict.fromkeys(["json array", "json lines"], marcjson)
TEXTS = st.text("abcčřžЖ漢 <>&\"'", min_size=1).map(str.strip).filter(bool)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "export.dat"


def titles(results):
    return [one.values("245", "a")[0] if isinstance(one, Record) else one.code for one in results]


def parsed(form, chunks):
    reader, records = READERS.get(form, marcxml), []
    for piece in reader.split(chunks, 10**6):
        with suppress(Unreadable):
            records.append(reader.parse(piece, Decoder(None, bytes)))
    return records


@pytest.mark.parametrize("form", FORMS)
def test_each_form_is_recognised_in_each_encoding(path, form):
    text = FORMS[form](book(1, CZECH), book(2, "Žert")).decode()
    for encoding in (
        "utf-8",
        "utf-8-sig",
        "utf-16",
        "utf-16-le",
        "utf-16-be",
        "cp1250",
        "iso-8859-2",
        "cp852",
    ):
        _file, records = read(path, text.encode(encoding))
        assert (titles(records), records[1].control_number) == ([CZECH, "Žert"], "2"), encoding


@pytest.mark.parametrize("form", FORMS)
@settings(max_examples=25)
@given(st.lists(TEXTS, min_size=1, max_size=4), st.integers(1, 200))
def test_records_read_back_wherever_the_chunks_end(form, texts, size):
    data = FORMS[form](*(book(number, text) for number, text in enumerate(texts)))
    assert titles(parsed(form, (data[at : at + size] for at in range(0, len(data), size)))) == texts


@pytest.mark.parametrize("form", FORMS)
@settings(max_examples=25)
@given(st.integers(0, 250), st.binary(max_size=5))
def test_damage_raises_nothing_and_spares_a_later_record(form, at, noise):
    data = FORMS[form](book(1, CZECH * 6), book(2), book(3, "Sound"))
    assert titles(parsed(form, [data[:at] + noise + data[at + 3 :]])[-1:]) == ["Sound"]


@given(
    st.lists(
        st.sampled_from([b"\x1b", b"$", b"(", b"1", b"N", b"&#x", b"D800;", b"\xe2"]) | st.binary(max_size=2)
    )
)
def test_any_bytes_read_as_marc8_can_be_stored(parts):
    from_marc8(b"".join(parts)).encode()


@pytest.mark.parametrize(
    ("data", "title"),
    [
        (b"\x1b(NmIR\x1b(B", "Мир"),
        (b"\x1b)N\xed\xc9\xd2\x1b)!E \xe2a", "Мир á"),
        (b"\x1b(SAkjpa :", "Αθηνα :"),
        (b"\x1b(2ylem\x1b(B", "שלום"),
        (b"\x1b$1!04K7o !04\x1b(B.", "中国 中."),
        (b"H\x1bb2\x1bsO", "H₂O"),
        (b"\xebt\xecsar", "t\u0361sar"),
        (b"&#x0397; \xe2&#x03B1;", "Η ά"),
        (b"&#x8ECA;", "車"),
    ],
)
def test_marc8_in_other_scripts(path, data, title):
    marc = as_iso(book(1, "TITLE")).replace(b"TITLE", data)
    assert titles(read(path, marc[:9] + b" " + marc[10:])[1]) == [title]


def test_mnemonics_are_spelled_out(path):
    data = b"=001  1\\\n=245  1\\$a{caron}Capek, {Lstrok}{oacute}d{acute}z {dollar}5 {lcub}x{rcub} {other}"
    [found] = read(path, data)[1]
    assert (titles([found]), found.field("245").second) == (["Čapek, Łódź $5 {x} {other}"], " ")


def test_a_price_is_no_subfield_where_codes_stand_between_spaces(path):
    assert titles(read(path, b"001 1\n245 10 $a For $12 a day $c Me\n")[1]) == ["For $12 a day"]


def test_aleph_blanks_own_tags_long_fields_and_system_numbers(path):
    rows = ["FMT   L BK", "LDR   L -----nam^a22------a-4500", "008   L 950101s1991----xr^", "245-0 L $$aOne"]
    data = "".join(f"000000007 {row}\n" for row in [*rows, "245-0 L $$9^^$$atwo"])
    [found] = read(path, data.encode())[1]
    assert (found.leader, found.control("008")) == ("     nam a22      a 4500", "950101s1991    xr ")
    assert (found.control_number, titles([found]), found.field("245").first) == (
        "000000007",
        ["One two"],
        " ",
    )


def test_a_collapsed_leader_in_iso_2709(path):
    [found] = read(path, as_iso(book(1)).replace(b"   4500", b" 4500"))[1]
    assert (found.leader[5:8], titles([found])) == ("nam", ["Krakatit"])


def test_a_record_whose_lengths_overflow_their_digits(path):
    data = as_iso(record("001 1", *["500 __ $a" + "x" * 12_000] * 10, "245 10 $aLong"))
    [found] = read(path, b"99999" + data[6:])[1]
    assert (titles([found]), len(found.fields("500"))) == (["Long"], 10)


def test_control_characters_in_xml_are_dropped(path):
    assert titles(read(path, as_xml(book(1, "A_B")).replace(b"_", b"\x0b&#x1F;&#2;"))[1]) == ["AB"]


@pytest.mark.parametrize(("form", "code"), [("marcxml", "truncated"), ("json array", "bad_json")])
def test_a_truncated_end_costs_one_record(path, form, code):
    assert titles(read(path, FORMS[form](book(1), book(2))[:-40])[1]) == ["Krakatit", code]


@pytest.mark.parametrize("form", ["iso2709", "marcxml", "aleph", "mrk", "lines", "json lines"])
def test_a_record_over_the_limit_is_rejected_once(path, monkeypatch, form):
    monkeypatch.setattr(file, "LONGEST_RECORD", 1000)
    monkeypatch.setattr(file, "CHUNK", 400)
    data = FORMS[form](book(1, "A"), book(2, "x" * 9000), book(3, "C"))
    assert titles(read(path, data)[1]) == ["A", "too_long", "C"]


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (b"<record><leader/>" + b"<a>" * 300 + b"</a>" * 300 + b"</record>", "bad_xml"),
        (b'{"fields":' + b"[" * 100_000, "bad_json"),
        (
            b'<!DOCTYPE r [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><record><leader>&b;</leader></record>',
            "bad_xml",
        ),
    ],
    ids=["xml", "json", "entities"],
)
def test_deep_nesting_and_entities_are_rejected(path, data, code):
    assert titles(read(path, data)[1]) == [code]


def test_a_doubtful_encoding_comes_with_a_sample_and_a_clear_one_without(path):
    doubtful = as_iso(book(1, "Válka s mloky, děti")).decode().encode("cp1250")
    assert read(path, doubtful)[0].decoder.doubts == {"cp1250": "Válka, děti"}
    assert not read(path, doubtful, "cp1250")[0].doubts
    assert not read(path, as_iso(book(1, f"{CZECH} " * 5)).decode().encode("cp1250"))[0].doubts
