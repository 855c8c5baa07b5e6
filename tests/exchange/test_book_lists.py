import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command

from catalog.models import Item, Manifestation, Work
from core.text import fold
from entities.models import Identifier, ImportBatch
from exchange.imports.undoing.undo import undo_import
from exchange.imports.uploads import jobs
from exchange.imports.uploads.rejected import rejected_file
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.models import ImportProblem, SourceRecord
from exchange.tables.books.editions import BookList
from exchange.tables.export import csv_chunks
from exchange.tables.kinds import recognised_list
from tests.exchange.marc import counts, roles
from tests.exchange.test_table_reading import save_workbook
from tests.exchange.test_uploads import cataloguer, page, upload  # noqa: F401

HEADER = "Inv. č.;NÁZEV;Autor;Rok vydání;ISBN;Jazyk;Počet ks;Cena (Kč);Vazba"
ROWS = [
    "7;Válka s mloky;Karel Čapek;1986.0;;česky;;120,-;pevná",
    "9;Válka s mloky;ČAPEK Karel;1986;;cs;;;",
    ';Emma;Austen, Jane;2006;="0141026162";English;2;;',
]


def take(library, *lines):
    return library.take_bytes("\r\n".join(lines).encode())


def copies():
    return sorted(Item.objects.values_list("manifestation__label", "accession_number"))


def problems(report, code):
    return [(one["position"], one["reason"]) for one in report["problems"] if one["code"] == code]


def test_rows_become_editions_with_copies(library):
    report = take(library, "Soupis knih", HEADER, *ROWS, "", "11;;Neruda, Jan;;;;;;")
    assert counts(report) == {"created": 2, "rejected": 1}
    assert copies() == [("Emma", ""), ("Emma", ""), ("Válka s mloky", "7"), ("Válka s mloky", "9")]
    assert roles(Work.objects.get(label="Válka s mloky")) == [("author_of", "Čapek, Karel")]
    assert Item.objects.filter(price=120, staff_note="Vazba: pevná").count() == 1
    assert Identifier.objects.filter(value="9780141026169", is_valid=True).exists()
    assert [line for line, _reason in problems(report, "no_title")] == [7]
    assert "3–4" in problems(report, "same_edition")[0][1]
    extension, content = rejected_file(ImportBatch.objects.get())
    assert (extension, b"".join(content).decode().splitlines()[1]) == ("csv", '11,,"Neruda, Jan",,,,,,')


def test_importing_again_changes_only_what_changed(library):
    take(library, HEADER, *ROWS)
    assert counts(take(library, HEADER.lower(), *reversed(ROWS))) == {"unchanged": 2}
    corrected = [row.replace("1986", "1987") for row in ROWS]
    assert counts(take(library, HEADER, "8;Válka s mloky;Karel Čapek;1987;;cze;;;", *corrected)) == {
        "updated": 1,
        "unchanged": 1,
    }
    take(library, HEADER, "3;Válka s mloky;Karel Čapek;1987;;cze;;;", corrected[0])
    assert [number for _title, number in copies()] == ["", "", "3", "7", "8", "9"]


def test_a_list_can_be_undone_and_taken_again(library):
    take(library, HEADER, *ROWS)
    undo_import(ImportBatch.objects.get(), lambda share: None)
    assert (Work.objects.count(), copies()) == (0, [])
    assert counts(take(library, HEADER, *ROWS)) == {"created": 2}


def test_a_workbook_gives_what_its_csv_gives(library):
    take(library, "Název;Autor;ISBN;Rok", "Emma;Jane Austen;0-14-102616-2;2006")
    rows = [["Název", "Autor", "ISBN", "Rok"], ["Emma", "Jane Austen", 141026162, 2006.0]]
    save_workbook(library.path, Knihy=rows)
    assert counts(library.take_bytes(library.path.read_bytes())) == {"unchanged": 1}


def test_personal_data_is_stored_nowhere(library):
    report = take(
        library,
        "Název;Půjčeno komu;X;Poznámka;Půjčená",
        "Máj;Tajná Eva;tajna@example.org;ohmataná;ano",
        ";Tajná Eva;tajna@example.org;bez obálky;ne",
        "Kytice;;;dar;ne",
        "Babička;;;volat tajné 777 123 456;ne",
        "Bílá;nemoc;Tajná Eva;;;ne",
    )
    kept = [
        *SourceRecord.objects.values_list("data"),
        *(
            (reason, bytes(data).decode())
            for reason, data in ImportProblem.objects.values_list("reason", "data")
        ),
    ]
    assert "tajn" not in str(kept).lower()
    assert Item.objects.get(manifestation__label="Máj").staff_note == "Poznámka: ohmataná; Půjčená: ano"
    (_file, columns), (line, _cell) = problems(report, "personal_data")
    assert ("Půjčeno komu, X" in columns, line) == (True, 5)


def test_authors_under_the_title_header_are_changed_over(library):
    swapped = [
        "Neruda, Jan;Arabesky",
        "Čapek, Karel;Hordubal, Povětroň",
        "Hašek, Jaroslav;Švejk",
        "Lada, Josef;Mikeš",
    ]
    take(library, "Název;Autor", "Já, Claudius;Graves, Robert", *swapped)
    titles = {"Já, Claudius", "Arabesky", "Hordubal, Povětroň", "Švejk", "Mikeš"}
    assert set(Manifestation.objects.values_list("label", flat=True)) == titles


@pytest.mark.parametrize(
    ("header", "row", "count"),
    [
        (
            "Book Id,Title,Author,Author l-f,Publisher,Year Published,Exclusive Shelf,Owned Copies",
            '5,"Dune (Dune, #1)",Frank Herbert,"Herbert, Frank",Ace,1990,read,2',
            2,
        ),
        (
            "Book Id\tTitle\tPrimary Author\tPublication\tDate\tLending Patron",
            "5\tDune\tHerbert, Frank\tAce (1990), Paperback, 535 pages\t1990\tEve",
            1,
        ),
        (
            "author_sort,authors,pubdate,publisher,title",
            "x,Frank Herbert,1990-09-01T00:00:00+02:00,Ace,Dune",
            0,
        ),
        (
            "Key,Item Type,Publication Year,Author,Title,Publication Title,Publisher,Type",
            'AB12,book,1990,"Herbert, Frank",Dune,,Ace,',
            0,
        ),
    ],
    ids=["Goodreads", "LibraryThing", "Calibre", "Zotero"],
)
def test_the_exports_of_other_programs(library, header, row, count):
    take(library, header, row)
    assert Manifestation.objects.values_list("label", "publisher", "first_year").get() == (
        "Dune",
        "Ace",
        1990,
    )
    assert (roles(Work.objects.get()), Item.objects.count()) == ([("author_of", "Herbert, Frank")], count)


def test_the_catalogues_own_export_adds_nothing(library):
    take(library, HEADER, *ROWS, "1;@A1;;;;;;;")
    assert counts(library.take_bytes(b"".join(csv_chunks()))) == {"unchanged": 3}


def test_the_command_takes_a_mapping_and_names_what_is_wrong(library):
    library.path.write_text("Buch;Verfasser\nDer Process;Franz Kafka\n")
    for mapping, told in ([], "Buch, Verfasser"), (["Buch=titel"], "shelf_mark"), (["Bch=title"], "Bch"):
        with pytest.raises(CommandError, match=told):
            call_command("import", library.path, map=mapping)
    call_command("import", library.path, "--map", "buch=title", "--map", "2=author")
    assert roles(Work.objects.get(label="Der Process")) == [("author_of", "Kafka, Franz")]


def test_an_upload_shows_its_columns_for_correction(cataloguer):  # noqa: F811
    url = upload(cataloguer, "Název;Regálek\nMáj;A1\n".encode("cp1250"), "knihy.csv").url
    shown = page(cataloguer, url)
    assert shown.xpath("//select[@name='map']/option[@selected]/text()") == ["title", "keep as a note"]
    assert shown.xpath("//span[@class='samples']/text()") == ["Máj", "A1"]
    form = {"shown": "books ", "kind": "books", "start": ""}
    assert cataloguer.post(url, form | {"map": ["Název=ignore", ""]}).status_code == 200
    cataloguer.post(url, form | {"map": ["", "Regálek=shelf_mark"]})
    assert jobs.run_next()
    assert Item.objects.get().shelf_mark == "A1"


def test_the_api_takes_a_mapping_and_gives_excel_its_mark(admin_client):
    form = {"file": SimpleUploadedFile("a.csv", b"Buch;Nr\n@A1;5\n"), "map": ["Buch=title", "Nr=barcode"]}
    assert admin_client.post("/api/v1/import-jobs/", form).status_code == 202
    assert jobs.run_next()
    assert Item.objects.get().barcode == "5"
    exported = b"".join(admin_client.get("/api/v1/exports/csv/").streaming_content).decode()
    assert (exported[0], ",'@A1," in exported) == ("\ufeff", True)


def test_the_school_list_is_one_catalogue_in_both_its_forms(db, corpus):
    records = []
    for name in ("school_knihy.csv", "school_knihy.xlsx"):
        books = BookList(recognised_list(corpus / "lists" / name, None), Vocabulary())
        assert sum(len(one.rows) for one in books.editions.values()) + len(books.rejections) == 3529
        records.append({fold(one.record(one.copies).data) for one in books.editions.values()})
    assert records[0] == records[1]
