"""The exports of other programs, where their headers mean something of their own."""

import re
from typing import NamedTuple

from exchange.tables.columns import IGNORE, header_key
from exchange.tables.file import Table


class Program(NamedTuple):
    name: str
    marks: str  # headers that only its export has together
    fields: dict[str, str]  # a field, and the headers that hold it
    lists_holdings: bool = True  # else a row is a reference or a file, and no copy
    joins_subtitles: bool = False  # to the title, after a colon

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
    joins_subtitles=True,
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
    joins_subtitles=True,
)
CALIBRE = Program(
    "Calibre",
    "authors,author_sort",
    {
        "record_id": "uuid",
        "summary": "comments",
        "author": "authors,author_sort",
        "isbn": "identifiers",
        IGNORE: "id,title_sort,cover,size,timestamp,library_name,ondevice,last_modified,rating",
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
SLIMS = Program(
    "SLiMS",
    "gmd_name,item_code",
    {
        "type": "gmd_name",
        "publisher": "publisher_name",
        "year": "publish_year",
        "pages": "collation",
        "language": "language_name",
        "place": "place_name",
        "ddc": "classification",
        "note": "notes",
        "subject": "topics",
        "barcode": "item_code",
        IGNORE: "image",
    },
)
BOOKWYRM = Program(
    "BookWyrm",
    "author_text,remote_id",
    {
        "record_id": "remote_id",
        "author": "author_text",
        IGNORE: "openlibrary_key,finna_key,inventaire_id,librarything_key,goodreads_key,bnf_id,viaf,wikidata,"
        "asin,aasin,isfdb,oclc_number,start_date,finish_date,stopped_date,rating,review_name,review_cw,"
        "review_content,review_published,shelf,shelf_name,shelf_date",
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


def plain_cell(program: Program, header: str, text: str) -> str:
    """Without the program's own way of writing several values."""
    if program is SLIMS and text.startswith("<") and text.endswith(">"):
        return text[1:-1].replace("><", "; ")
    if program is CALIBRE and header == "identifiers":
        return ", ".join(re.findall(r"\bisbn:([^,]+)", text))
    return text


def program_of(table: Table) -> Program:
    headers = {header_key(column.name) for column in table.columns}
    known = (GOODREADS, LIBRARYTHING, CALIBRE, ZOTERO, SLIMS, BOOKWYRM, BIBLIOGRAF)
    return next((one for one in known if _keys(one.marks) <= headers), ANY_LIST)
