"""A row as MARC 21 fields: those of its edition, and a 996 for each of its copies."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from hashlib import blake2b
from itertools import zip_longest

from django.utils.translation import gettext as _

from catalog.models import Branch
from core.text import fold
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.marc.record import SUBFIELD
from exchange.tables.books import values
from exchange.tables.books.fields import OTHER, ROLES
from exchange.tables.books.names import Name, NameReader
from exchange.tables.books.programs import BIBLIOGRAF, CALIBRE, GOODREADS, LIBRARYTHING, Program
from exchange.tables.cells import amount_of
from exchange.tables.file import Row

# A field of the list, and the tag, indicators and subfield that each of its cells goes to.
PLAIN = {"edition": "250  a", "note": "500  a", "summary": "520  a", "url": "85640u"}
LISTED = {"issn": "022  a", "udc": "080  a", "ddc": "08204a", "subject": "653  a", "genre": "655 4a"}
OF_A_COPY = {"shelf_mark": "c", "department": "l", "location": "h", "collection": "r"}
# Beginnings of words for a type of document, and the leader's type and level.
TYPES = {
    r"journalart|magazineart|newspaperart|conferencepaper|booksection|article|clanek": "aa",
    r"casopis|periodi|magazine|journal|serial": "as",
    r"audiobook|audiokn|zvukova kn": "im",
    r"audiorec|cd$|hudba|music": "jm",
    r"film|video|dvd": "gm",
    r"map": "em",
    r"noty|hudebnin|score": "cm",
}
# Beginnings of words for a copy's state, and the subfields that say it.
STATES = {
    r"ztrac|ztrat|lost": [("s", "N"), ("x", "state=lost")],
    r"chybi|nezvest|missing": [("s", "N"), ("x", "state=missing")],
    r"poskoz|damaged": [("s", "N"), ("x", "state=damaged")],
    r"vyraz|odeps|withdrawn|discarded": [("s", "N")],
    r"prezenc|reference|in house": [("s", "P")],
}
LANGUAGE_HABITS = {
    "cz": "cze",
    "cj": "cze",
    "aj": "eng",
    "nj": "ger",
    "fj": "fre",
    "rj": "rus",
    "deutsch": "ger",
}
LONGEST_CODE = 100
_SERIES_IN_TITLE = re.compile(r"(.+) \(([^()#]+?),? #([\d.-]+)\)")


def marc_field(start: str, *subfields: tuple[str, str]) -> str:
    """`start` is the tag with its indicators. With no values there is no field."""
    content = "".join(
        f"{SUBFIELD}{code}{values.without_entities(value)}" for code, value in subfields if value
    )
    return content and start + content


@dataclass
class Described:
    row: Row
    number: str = ""  # the same for all rows of one edition
    type: str = "am"
    fields: list[str] = field(default_factory=list)
    copies: list[str] = field(default_factory=list)
    cautions: list[tuple[str, str]] = field(default_factory=list)


class Describer:
    def __init__(self, rows: list[Row], program: Program, vocabulary: Vocabulary) -> None:
        self.program, self.vocabulary = program, vocabulary
        named = (*ROLES, "author_given_name")
        self.names = NameReader(text for row in rows for one, text in row.cells if one.field in named)
        self._subtitles = defaultdict(set)
        for row in rows if program.joins_subtitles else ():
            main, _colon, rest = _SERIES_IN_TITLE.sub(r"\1", row.get("title")).partition(": ")
            self._subtitles[fold(main)].add(fold(rest))
        branches = Branch.objects.values_list("code", "name")
        self.branches = {fold(text): code for code, name in branches for text in (name, code) if text}

    def _titles(self, title: str, subtitle: str) -> tuple[str, str]:
        """A beginning that several titles share names a series, and must not make them one work."""
        main, _colon, rest = title.partition(": ")
        is_subtitle = rest and not subtitle and len(self._subtitles.get(fold(main), set()) - {""}) == 1
        return (main, rest) if is_subtitle and fold(main) else (title, subtitle)

    def describe(self, row: Row) -> Described:
        found = Described(row)
        kind = fold(row.get("type"))
        found.type = next((code for words, code in TYPES.items() if re.match(words, kind)), "am")
        people, isbns = self._people(row), self._isbns(found)
        languages = self._languages(found, "language")
        title, series, number = row.get("title"), row.get("series"), row.get("series_number")
        if self.program is GOODREADS and (parts := _SERIES_IN_TITLE.fullmatch(title)):
            title, series, number = parts.groups()
        year, publisher, pages = values.year_in(row.get("year")), row.get("publisher"), row.get("pages")
        if self.program is LIBRARYTHING:  # `Penguin (2003), Edition: 1st, Paperback, 480 pages`
            publisher = re.split(r" ?\(\d{4}\)|, (?:\d{4}|Edition:|Paperback|Hardcover)", publisher)[0]
        is_part = found.type == "aa"
        volume, original = "" if is_part else row.get("volume"), row.get("original_title")
        article = re.match(r"(?:The|An?) " if languages == ["eng"] else "The ", title)
        main_title, subtitle = self._titles(title, row.get("subtitle"))
        found.fields += [
            marc_field(
                "041  ",
                *(("a", code) for code in languages),
                *(
                    ("h", code)
                    for code in self._languages(found, "original_language")
                    if code not in languages
                ),
            ),
            marc_field("0247 ", ("a", row.get("doi")), ("2", row.get("doi") and "doi")),
            *_name_fields(people),
            marc_field("24010", ("a", original if fold(original) != fold(title) else "")),
            marc_field(
                f"245{int(bool(people))}{article.end() if article else 0}",
                ("a", main_title),
                ("n", volume),
                ("b", subtitle),
            ),
            marc_field("264 1", ("a", row.get("place")), ("b", publisher), ("c", year)),
            marc_field("300  ", ("a", "" if is_part else f"{pages} s." if pages.isdecimal() else pages)),
            marc_field("4900 ", ("a", series), ("v", series and number)),
            *_simple_fields(row, is_part),
        ]
        self._add_copies(found)
        found.fields = list(filter(None, found.fields))
        author = sorted(fold(people[0].text).split()) if people else []
        translators = sorted(word for one in people if one.role == "trl" for word in fold(one.text).split())
        imprint = isbns[:1] or [publisher, row.get("place"), row.get("edition"), row.get("subtitle")]
        key = [title, volume, year, found.type, row.get("host"), *author, *translators, *languages, *imprint]
        # C, C++ and C# are different books.
        text = "|".join(map(fold, key)) + "".join(re.findall(r"(?<=\w)[+#]+", title))
        if own := row.get("record_id"):
            text = f"{self.program.name}|{own}|{fold(title) if self.program is BIBLIOGRAF else ''}"
        found.number = blake2b(text.encode(), digest_size=8).hexdigest()
        return found

    def _people(self, row: Row) -> list[Name]:
        cells = [(role, text) for name, role in ROLES.items() for text in row.all(name)]
        if self.program is CALIBRE:
            cells = [cell for cell in cells if cell[1] != _spare_in_calibre(row)]
        if split := ", ".join(filter(None, [row.get("author_surname"), row.get("author_given_name")])):
            cells.insert(0, ("aut", split))
        roles = iter(row.get("contributor_role").split("|"))
        people = []
        for role, text in cells:
            for name in self.names.names(values.without_entities(text)):
                stated = next(roles, "").strip() if role == "ctb" else ""
                people.append(name._replace(role=name.role or stated or role))
        return list(dict.fromkeys(people))

    def _isbns(self, found: Described) -> list[str]:
        cells = [values.isbns_in(text) for text in found.row.all("isbn")]
        sound = sorted({number for numbers, _wrong in cells for number in numbers})
        found.fields += [marc_field("020  ", ("a", number)) for number in sound]
        for wrong in (wrong for _numbers, wrong in cells if fold(wrong)):
            if values.is_rounded(wrong):
                reason = _("The spreadsheet rounded the ISBN to %(text)s. Format that column as text.")
            else:
                reason = _("“%(text)s” is not a valid ISBN.")
                found.fields.append(marc_field("020  ", ("z", wrong)))
            found.cautions.append(("bad_isbn", reason % {"text": wrong}))
        return sound

    def _languages(self, found: Described, name: str) -> list[str]:
        known, codes = self.vocabulary.languages, []
        for text in values.parts_of(re.sub(r"/|\+| a | and ", ",", found.row.get(name))):
            word = fold(re.sub(r"(?<=^\w\w)[-_]\w\w$", "", text))
            # `česky`, `anglický jazyk` and `CZ` beside `čeština`, `angličtina` and `cs`.
            noun = re.sub(r"ck[ya]$", "ctina", re.sub(r"sk[ya]$", "stina", word.removesuffix(" jazyk")))
            code = known.get(word) or known.get(noun) or known.get(LANGUAGE_HABITS.get(word, ""))
            if code:
                codes.append(code)
            elif word not in {"und", "zxx"}:
                found.fields.append(marc_field("546  ", ("a", text)))
                reason = _("The language “%(text)s” is unknown, and was kept as a note.")
                found.cautions.append(("unknown_language", reason % {"text": text}))
        return list(dict.fromkeys(codes))

    def _add_copies(self, found: Described) -> None:
        row = found.row
        notes = [(one.name, text) for one, text in row.cells if one.field in {OTHER, "staff_note", "state"}]
        barcodes, numbers = (self._codes(found, name, notes) for name in ("barcode", "accession_number"))
        count = values.count_in(row.get("copies"))
        if count is None and row.get("copies"):
            reason = _("“%(text)s” is no number of copies from 0 to %(most)d, and was ignored.")
            found.cautions.append(
                ("bad_count", reason % {"text": row.get("copies"), "most": values.MOST_COPIES})
            )
        if count is None:
            count = int(self.program.lists_holdings or bool(row.get("shelf_mark")))
        price = amount_of(row.get("price"))
        if row.get("price") and (price is None or not 0 <= price < 10**8):
            price = None
            reason = _("“%(text)s” is no price, and was kept as a note for staff.")
            found.cautions.append(("bad_price", reason % {"text": row.get("price")}))
            notes += [(one.name, text) for one, text in row.cells if one.field == "price"]
        state = fold(row.get("state"))
        branch = self.branches.get(fold(row.get("branch")), row.get("branch"))
        shared = [
            *((code, row.get(name)) for name, code in OF_A_COPY.items()),
            *(("p", _labelled(*note)) for note in sorted(notes, key=lambda note: fold(note[0]))),
            *next((said for words, said in STATES.items() if re.match(words, state)), [("s", "A")]),
            ("x", branch and f"branch={branch}"),
            ("x", "" if price is None else f"price={price}"),
            ("x", "lendable=yes"),  # marks even a bare field as a copy
        ]
        for barcode, number, _place in zip_longest(barcodes, numbers, [""] * count, fillvalue=""):
            own = [("b", barcode), ("x", number and f"accession_number={number}")]
            found.copies.append(marc_field("996  ", *own, *shared))
        if not found.copies:  # 955 is never shown to the public
            starts = {OTHER: "500  ", "staff_note": "955  "}
            found.fields += sorted(
                marc_field(starts[one.field], ("a", _labelled(one.name, text)))
                for one, text in row.cells
                if one.field in starts
            )

    def _codes(self, found: Described, name: str, notes: list[tuple[str, str]]) -> list[str]:
        """A word in the place of a number is a remark."""
        row = found.row
        codes = values.codes_in(row.get(name))
        if codes is None:
            reason = _(
                "Excel has shortened the number to %(text)s, so the copy was taken without it. Export the "
                "list again, and do not save it in Excel unless that column is text."
            )
            found.cautions.append(("rounded_number", reason % {"text": row.get(name)}))
        elif all(re.search(r"\d", code) and len(code) <= LONGEST_CODE for code in codes):
            if len(codes) > values.MOST_COPIES:
                reason = _("A row takes at most %(most)d copies. The rest were left out.")
                found.cautions.append(("bad_count", reason % {"most": values.MOST_COPIES}))
            return codes[: values.MOST_COPIES]
        else:
            reason = _("“%(text)s” is no barcode or accession number, and was kept as a note for staff.")
            found.cautions.append(("bad_number", reason % {"text": row.get(name)[:LONGEST_CODE]}))
        notes += [(one.name, text) for one, text in row.cells if one.field == name]
        return []


def _spare_in_calibre(row: Row) -> str:
    """It has the authors twice. The sort name tells where a surname begins, unless it was rewritten."""
    cells = {column.name: text for column, text in row.cells}
    shown, for_sorting = cells.get("authors", ""), cells.get("author_sort", "")
    if not shown or shown == for_sorting:
        return ""
    return shown if sorted(fold(shown).split()) == sorted(fold(for_sorting).split()) else for_sorting


def _labelled(header: str, text: str) -> str:
    return text if header.isdecimal() else f"{header.replace('_', ' ').rstrip(':')}: {text}"


def _name_fields(people: list[Name]) -> Iterator[str]:
    for place, name in enumerate(people):
        tag = "1" if place == 0 and name.role == "aut" else "7"
        start = f"{tag}102 " if name.is_body else f"{tag}00{int(',' in name.text)} "
        yield marc_field(
            start, ("a", name.text), ("d", name.dates), ("4" if len(name.role) == 3 else "e", name.role)
        )


def _simple_fields(row: Row, is_part: bool) -> Iterator[str]:
    for name, place in PLAIN.items():
        yield from (marc_field(place[:5], (place[5], values.without_markup(text))) for text in row.all(name))
    for name, place in LISTED.items():
        if not (name == "issn" and is_part):
            parts = (part for text in row.all(name) for part in values.parts_of(text))
            yield from sorted(marc_field(place[:5], (place[5], part)) for part in parts)
    if host := row.get("host"):
        where = ", ".join(filter(None, [row.get("volume"), row.get("pages")]))
        yield marc_field(
            "7730 ", ("t", host), ("g", where), *(("x", one) for one in values.parts_of(row.get("issn")))
        )
