"""Publication, extent, series, notes and links."""

import re
from collections.abc import Iterator

from core.text import fold
from entities.models.details import LINK_SCHEMES
from entities.writing.records import DateFact, LinkFact, NoteFact
from exchange.marc.mapping import versions
from exchange.marc.mapping.columns import COLUMNS, IMPRINT, joined
from exchange.marc.mapping.material import carrier_of
from exchange.marc.mapping.punctuation import clean
from exchange.marc.mapping.titles import with_parts
from exchange.marc.mapping.versions import CURRENT, SECOND
from exchange.marc.record import Field, Record

NOTE_FIELDS = {
    "500": "general", "501": "with", "502": "thesis", "504": "bibliography", "505": "contents",
    "506": "access", "508": "credits", "511": "performers", "515": "general", "518": "history",
    "520": "summary", "521": "audience", "525": "general", "530": "general", "533": "reproduction",
    "534": "original_version", "538": "system_requirements", "540": "access", "545": "biography",
    "546": "language", "550": "general", "580": "general", "586": "awards", "588": "source",
    "773": "general",
}  # fmt: skip
NOTE_CODES = "3abcdefgimnoprtz"
HOST_CODES = "iatdg"  # of 773
OTHER_DATES = {"3": "date.manufacture", "4": "date.copyright"}  # by the second indicator of 264


def _imprint(record: Record) -> Field:
    fields = record.fields("264", "260")
    fields.sort(key=lambda field: field.tag == "264" and field.second != "1")
    return fields[0] if fields else Field("260", "")


def date_of(record: Record) -> str:
    written = clean(_imprint(record).get("c")) or joined(record.values("264", "c")[:1])
    coded = record.control("008")[7:11]
    if not re.search(r"\d", written) and re.fullmatch(r"[12]\d[\du][\du]", coded):
        return coded.replace("u", "-")
    return written[:200]


def columns_of(record: Record, version: int | None = None) -> dict[str, str]:
    imprint, version = [_imprint(record)], version or versions.CURRENT
    columns = {
        one.column: one.read(imprint if one.tag == IMPRINT else record.fields(one.tag))
        for one in COLUMNS
        if one.since <= version
    }
    return columns | {"date_text": date_of(record), "series": "\n".join(dict.fromkeys(series_of(record)))}


def series_of(record: Record) -> Iterator[str]:
    for field in record.fields("490", "440") or record.fields("830"):
        if title := with_parts(field):
            yield joined([title, *field.all("v")], ", ")


def notes_of(record: Record) -> Iterator[NoteFact]:
    for field in record.fields(*NOTE_FIELDS):
        codes = HOST_CODES if field.tag == "773" else NOTE_CODES
        # A plain statement of audience is the work's attribute.
        if (field.tag != "521" or field.first not in " 8") and (text := field.text(codes)):
            yield NoteFact(
                f"note.{NOTE_FIELDS[field.tag]}",
                f"In: {text}" if field.tag == "773" and not field.get("i") else text,
            )


def dates_of(record: Record) -> Iterator[DateFact]:
    for field in record.fields("264"):
        if field.second in OTHER_DATES and (text := clean(field.get("c"))):
            yield DateFact(OTHER_DATES[field.second], text[:200])


_WHOLE_TEXT = re.compile(r"\b(?:plny text|full ?te(?:xt|kst)|volltext|texte integral|e ?(?:kniha|book))\b")
_ABOUT_IT = re.compile(
    r"\b(?:obsah|obalka|anotace|ukazka|recenze|cover|contents|toc|description|review|sample|excerpt|summary"
    r"|abstract|thumbnail|omslag\w*|innhold\w*|inhalt\w*|sommaire|couverture)\b"
)


def _is_the_resource(field: Field, record: Record, version: int) -> bool:
    # $3 on a version of the resource names the part that is online, such as a table of contents.
    is_coded_so = field.second == "0" or (field.second == "1" and not field.get("3"))
    if version < SECOND or field.second == "2":
        return is_coded_so
    words = fold(field.text("3yz"))
    if _ABOUT_IT.search(fold(field.text("3y"))):
        return is_coded_so and bool(_WHOLE_TEXT.search(words))
    if is_coded_so or _WHOLE_TEXT.search(words):
        return True
    return not field.get("3") and not _ABOUT_IT.search(words) and carrier_of(record) == "online"


def links_of(record: Record, version: int = CURRENT) -> Iterator[LinkFact]:
    for field in record.fields("856"):
        text = clean(field.get("y") or field.get("3") or field.get("z"))
        is_resource = _is_the_resource(field, record, version)
        for url in field.all("u"):
            if url.partition("://")[0].lower() in LINK_SCHEMES:
                yield LinkFact(url, text, is_resource)
