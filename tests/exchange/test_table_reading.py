import csv
import zipfile
from datetime import date, datetime
from decimal import Decimal
from io import StringIO

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook
from stdnum import isbn

from core.errors import Refused
from exchange.tables import sheets
from exchange.tables.books.names import NameReader
from exchange.tables.books.privacy import is_personal
from exchange.tables.books.values import isbns_in, year_in
from exchange.tables.cells import amount_of, date_of, text_of
from exchange.tables.kinds import recognised_list

seeded = settings(derandomize=True, max_examples=40, deadline=None, database=None)
ROWS = [["Název", "Autor", "Rok"], ["Příliš žluťoučký kůň; šťastný", "Čapek, Karel", "1986"]]


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("lists") / "list.dat"


def as_text(rows, separator=","):
    text = StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue()


def save_workbook(path, **tables):
    book = Workbook()
    for name, rows in tables.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)


def read(path):
    return [
        (row.line, row.get("title"), row.get("author"), row.get("year"))
        for row in recognised_list(path, None).rows()
    ]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1250", "iso-8859-2", "cp852"]
)
@pytest.mark.parametrize("separator", ",;\t|")
def test_any_usual_encoding_and_separator(path, encoding, separator):
    path.write_bytes(
        f"sep={separator}\r\nKnihy, stav 2024\r\n\r\n{as_text(ROWS, separator)}".encode(encoding)
    )
    assert read(path) == [(5, *ROWS[1])]


def test_a_workbook_keeps_its_line_numbers_and_skips_other_sheets(path):
    save_workbook(
        path,
        Info=[["Sepsáno v lednu"]],
        Knihy=[[], [None, "Soupis"], [None, *ROWS[0]], [], [None, 1984, "Orwell", 1986.0]],
    )
    assert read(path) == [(5, "1984", "Orwell", "1986")]
    assert recognised_list(path, None).skipped_sheets == ["Info"]


def test_a_stray_quotation_mark_swallows_no_rows(path):
    path.write_text('Title;Author\n"Open;A\nNext;B\n"Two\nlines";C\nLast;D\n')
    assert [row[:2] for row in read(path)] == [(2, '"Open'), (3, "Next"), (4, "Two lines"), (6, "Last")]


def test_an_open_document_spreadsheet(path):
    spaces = " ".join(
        f'xmlns:{one}="urn:oasis:names:tc:opendocument:xmlns:{one}:1.0"'
        for one in ("office", "table", "text")
    )
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    rows = "".join(f"<table:table-row>{''.join(map(cell.format, row))}</table:table-row>" for row in ROWS)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="A">'
            f"{rows}</table:table></office:spreadsheet></office:body></office:document-content>",
        )
    assert read(path) == [(2, *ROWS[1])]


def test_a_huge_workbook_is_refused_unread(path, monkeypatch):
    book = Workbook()
    book.active["A1"], book.active["ZZ900000"] = "Název", "x"
    book.save(path)
    with pytest.raises(Refused, match=r"list\.dat") as refusal:
        read(path)
    assert refusal.value.code == "too_large"
    save_workbook(path, Knihy=ROWS)
    monkeypatch.setattr(sheets, "LARGEST_UNPACKED", 1000)
    with pytest.raises(Refused):
        read(path)


@pytest.mark.parametrize(
    "text",
    [
        "Dear reader, this is a letter.\nIt has commas, as letters do.\nYours, the author\n",
        "<html><table><tr><td>Title,Author</td></tr></table>\n",
        "%PDF-1.4\nTitle,Author\na,b\n",
        "just some words\n",
    ],
)
def test_other_text_is_no_list(path, text):
    path.write_text(text)
    assert recognised_list(path, None) is None


@seeded
@given(
    st.lists(
        st.tuples(*[st.from_regex(r'[A-Zč][a-zř,;"| ]{0,12}ž', fullmatch=True)] * 2), min_size=1, max_size=4
    ),
    st.sampled_from(",;\t|"),
)
def test_what_is_written_is_read(path, rows, separator):
    path.write_bytes(as_text([ROWS[0][:2], *rows], separator).encode())
    assert [row[1:3] for row in read(path)] == [tuple(" ".join(cell.split()) for cell in row) for row in rows]


@seeded
@given(
    st.sampled_from([b"", b"Title;Author\n", b"PK\x03\x04", b"\xff\xfe", b"\xd0\xcf\x11\xe0B\0o\0o\0k\0"]),
    st.binary(),
)
def test_any_bytes_are_read_or_refused(path, start, rest):
    path.write_bytes(start + rest)
    try:
        if file := recognised_list(path, None):
            list(file.rows())
    except Refused as refusal:
        message = str(refusal)
    else:
        message = "list.dat"
    assert "list.dat" in message


@seeded
@given(st.text(), st.text("Aa Žž,.;&()-1/", max_size=20))
def test_no_cell_breaks_a_parser(text, name):
    cell = text_of(text)
    for parser in (date_of, amount_of, isbns_in, year_in, is_personal):
        parser(cell)
    for one in (cell, text_of(name)):
        assert all(found.text.strip() for found in NameReader([one]).names(one))


@seeded
@given(st.integers(10**5, 10**9 - 1))
def test_an_isbn_survives_being_a_number(start):
    digits = f"{start:09}"
    check = sum(place * int(digit) for place, digit in enumerate(digits, 1)) % 11
    number = digits + "0123456789X"[check]
    for cell in (f'="{number}"', float(number) if check < 10 else number):
        assert isbns_in(text_of(cell)) == ([isbn.to_isbn13(number)], "")


@seeded
@given(st.dates(date(1900, 1, 1), date(2100, 1, 1)), st.integers(0, 10**8))
def test_dates_and_amounts_in_czech_and_english(day, cents):
    for cell in (f"{day.day}. {day.month}. {day.year}", datetime.combine(day, datetime.min.time())):
        assert date_of(text_of(cell)) == day
    english = f"{Decimal(cents) / 100:,.2f}"
    czech = english.replace(",", " ").replace(".", ",")
    assert amount_of(f"${english}") == amount_of(f"{czech} Kč") == Decimal(cents) / 100


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        *(
            (one, "Čapek, Karel")
            for one in ("Karel Čapek", "ČAPEK Karel", "Čapek Karel", "Čapek,Karel a kol.")
        ),
        *(
            (one, "Čapek, Karel; Čapek, Josef")
            for one in (
                "Karel Čapek, Josef Čapek",
                "Čapek, Karel + Čapek, Josef",
                "Karel a Josef Čapek",
                "Čapek, Karel, Čapek, Josef",
            )
        ),
        ("J.R.R. Tolkien & Ursula K. Le Guin", "Tolkien, J. R. R.; Le Guin, Ursula K."),
        ("García Márquez, Gabriel José", "García Márquez, Gabriel José"),
        ("Čapek, Karel, 1890-1938", "Čapek, Karel"),
        ("Ludwig van Beethoven", "Beethoven, Ludwig van"),
        ("Ústav pro jazyk český", "Ústav pro jazyk český"),
        ("kolektiv autorů", ""),
    ],
)
def test_names(cell, expected):
    assert "; ".join(name.text for name in NameReader([cell]).names(cell)) == expected


def test_the_column_decides_the_order_of_a_doubtful_name():
    assert NameReader(["Neruda Jan", "Pavel Ota"]).names("Pavel Ota")[0].text == "Pavel, Ota"
    assert NameReader(["Jan Neruda", "Ota Pavel"]).names("Ota Pavel")[0].text == "Pavel, Ota"
