"""The exports of other programs, where their headers mean something of their own."""

from typing import NamedTuple

from exchange.tables.columns import IGNORE, header_key
from exchange.tables.file import Table


class Program(NamedTuple):
    name: str
    marks: str  # headers that only its export has together
    fields: dict[str, str]  # a field, and the headers that hold it
    lists_holdings: bool = True  # else a row is a reference or a file, and no copy

    def field_of(self, header: str) -> str | None:
        return next(
            (name for name, headers in self.fields.items() if header_key(header) in _keys(headers)), None
        )


GOODREADS = Program(
    "Goodreads",
    "Title,Exclusive Shelf",
    {
        "record_id": "Book Id",
        "contributor": "Additional Authors",
        "subject": "Bookshelves",
        IGNORE: "Author l-f,Average Rating,Bookshelves with positions,Exclusive Shelf,Spoiler,Read Count,"
        "Date Read,Date Added,My Rating",
    },
)
LIBRARYTHING = Program(
    "LibraryThing",
    "Primary Author,Publication",
    {
        "record_id": "Book Id",
        "year": "Date",
        "publisher": "Publication",
        IGNORE: "Sort Character,Summary,Primary Author Role,Work id,Entry Date,Date Started,Date Read,Source,"
        "Dewey Wording,Height,Thickness,Length",
    },
)
CALIBRE = Program(
    "Calibre",
    "authors,author_sort",
    {
        "record_id": "uuid",
        "summary": "comments",
        IGNORE: "id,author_sort,title_sort,cover,size,timestamp,library_name,ondevice,last_modified,rating",
    },
    lists_holdings=False,
)
ZOTERO = Program(
    "Zotero",
    "Key,Item Type,Publication Title",
    {
        "record_id": "Key",
        "staff_note": "Notes",
        "type": "Item Type",
        "other": "Book Author,Type",
        IGNORE: "Date,Date Added,Date Modified,Access Date,File Attachments,Library Catalog,Short Title,"
        "Journal Abbreviation",
    },
    lists_holdings=False,
)
BIBLIOGRAF = Program(
    "Bibliograf",
    "work_id,expression_id,manifestation_id",
    {"record_id": "manifestation_id", IGNORE: "work_id,expression_id,control_number"},
)
ANY_LIST = Program("", "", {IGNORE: "#,pořadové číslo,poř č,pořadí,p č"})


def _keys(headers: str) -> set[str]:
    return set(map(header_key, headers.split(",")))


def program_of(table: Table) -> Program:
    headers = {header_key(column.name) for column in table.columns}
    known = (GOODREADS, LIBRARYTHING, CALIBRE, ZOTERO, BIBLIOGRAF)
    return next((one for one in known if _keys(one.marks) <= headers), ANY_LIST)
