"""Lists of books that other programs wrote, or that a spreadsheet spoiled."""

from decimal import Decimal

import pytest

from agents.models import Agent
from catalog.models import Item, Manifestation, Work
from entities.models import Identifier, ImportBatch
from exchange.tables.books import values
from tests.exchange.marc import counts, record
from tests.exchange.test_book_lists import take
from tests.exchange.test_uploads import cataloguer, page  # noqa: F401

GOODREADS = "Book Id,Title,Author,Publisher,Exclusive Shelf"


def labels(model, column="label"):
    return sorted(model.objects.values_list(column, flat=True))


def codes(report):
    return [one["code"] for one in report["problems"] if one["position"]]


def test_a_subtitle_after_a_colon_meets_its_marc_record(library):
    take(library, GOODREADS, "1,Tin Bridges: A Short History,Ada Wren,Reed &amp; Sons,read")
    library.take(record("001 1", "100 1_ $aWren, Ada.", "245 10 $aTin bridges :$ba short history"))
    assert labels(Work) == ["Tin Bridges"]
    assert Manifestation.objects.filter(subtitle="A Short History", publisher="Reed & Sons").count() == 1


def test_the_parts_of_a_series_stay_two_works(library):
    take(
        library, GOODREADS, "1,Ember: The First Night,Ada Wren,,read", "2,Ember: The Cold Well,Ada Wren,,read"
    )
    assert labels(Work) == ["Ember: The Cold Well", "Ember: The First Night"]


@pytest.mark.parametrize(
    ("cell", "names"),
    [
        ("Dubová Borová Marie", ["Dubová Borová, Marie"]),
        ("Hrabě z Hory a Dolu Jan", ["Hrabě z Hory a Dolu, Jan"]),
        ("Jan Hrabě z Hory a Dolu", ["Hrabě z Hory a Dolu, Jan"]),
        ("Jan Hrabě z Hory a Karel Dub", ["Dub, Karel", "Hrabě z Hory, Jan"]),
    ],
)
def test_double_surnames_and_nobles(library, cell, names):
    take(library, "Název;Autor", f"Rady;{cell}")
    assert labels(Agent) == names


def test_calibres_sort_names_and_identifiers(library):
    row = '"Sanz Mora, Eva & Wren, Ada",Eva Sanz Mora & Ada Wren,"goodreads:7,isbn:9780306406157",Mar,u1'
    report = take(library, "author_sort,authors,identifiers,title,uuid", row, "Wren,Wren,goodreads:8,Sol,u2")
    assert labels(Agent) == ["Sanz Mora, Eva", "Wren", "Wren, Ada"]
    assert (labels(Identifier, "value"), codes(report)) == (["9780306406157"], [])


def test_slims_writes_several_values_in_angle_brackets(library):
    take(library, "title,gmd_name,authors,item_code", 'Moss,Text,"<Wren, Ada><Reed, Tom>",<B1><B2>')
    assert (labels(Agent), labels(Item, "barcode")) == (["Reed, Tom", "Wren, Ada"], ["B1", "B2"])


def test_bookwyrms_shelf_is_no_location_and_its_review_is_not_quoted(library):
    report = take(
        library, "title,author_text,remote_id,shelf,review_content", "Moss,Ada Wren,b/1,to-read,Secret"
    )
    assert (labels(Agent), Item.objects.count()) == (["Wren, Ada"], 0)
    assert [(one["name"], one["count"]) for one in report["unread"]] == [("review_content", 1), ("shelf", 1)]
    assert "Secret" not in str(report)


@pytest.mark.parametrize(
    ("cell", "barcodes", "reported"),
    [
        ("2,610,000,001", ["2610000001"], []),
        ("2 610 000 001", ["2610000001"], []),
        ("261,000,001", ["261000001"], []),
        ("2.610000001E+09", ["2610000001"], []),
        ("101,102,103", ["101", "102", "103"], []),
        ("24.001", ["24.001"], []),
        ("7001, 7002", ["7001", "7002"], []),
        ("2,61E+11", [""], ["rounded_number"]),
        ("nemá kód", [""], ["bad_number"]),
    ],
)
def test_barcodes_that_a_spreadsheet_took_for_numbers(library, cell, barcodes, reported):
    report = take(library, "Název;Čárový kód", f"Krakatit;{cell}")
    assert (labels(Item, "barcode"), codes(report)) == (barcodes, reported)


@pytest.mark.parametrize("header", ["Čárový kód", "Přírůstkové číslo"])
def test_a_number_that_an_earlier_release_stored_in_groups_is_the_same_copy(library, monkeypatch, header):
    lines = [f"Název;{header}", "Krakatit;2 610 001"]
    with monkeypatch.context() as earlier:
        earlier.setattr(values, "codes_in", values.parts_of)
        take(library, *lines)
    assert (counts(take(library, *lines)), Item.objects.count()) == ({"unchanged": 1}, 1)


def test_an_isbn_and_a_price_in_a_spreadsheets_number_formats(library):
    report = take(library, "Název;ISBN;Cena", "A;9 780 306 406 157;2.4950E+02", "B;;-50", "C;;12.500000")
    assert labels(Identifier, "value") == ["9780306406157"]
    assert [one.price for one in Item.objects.order_by("pk")] == [Decimal("249.50"), None, Decimal("12.50")]
    assert codes(report) == ["bad_price"]


def test_an_accession_number_that_the_library_has_is_reported_but_not_ones_own(library):
    first = ["Název;Přírůstkové číslo", "Krakatit;1"]
    take(library, *first)
    again = take(library, *first)
    assert (counts(again), codes(again)) == ({"unchanged": 1}, [])
    [problem] = [one for one in take(library, first[0], "Babička;1")["problems"] if one["position"]]
    assert (problem["code"], "Krakatit" in problem["reason"]) == ("accession_number_taken", True)


def test_the_summary_comes_first_however_many_rows_are_rejected(library, cataloguer):  # noqa: F811
    take(library, "Název;Autor;Rok", "Krakatit;;1924", *[";;1999"] * 60)
    text = page(cataloguer, f"/admin/import/{ImportBatch.objects.get().pk}/").text_content()
    assert text.index("Rows: 61") < text.index("The row has no title")
