"""Numbers, years and lists as people type them and spreadsheets spoil them."""

import re
from html import unescape

from django.utils.html import strip_tags

from core.text import fold
from entities.values.isbns import as_isbn13
from exchange.tables.cells import code_of, date_of

MOST_COPIES = 1000
_NOTHING = re.compile(r"[-–—?.]+|n/a|#n/a|null|nen[íi]|nem[áa]|neuveden[oa]?|none|unknown", re.IGNORECASE)
# A formula's error, and a divider of the alphabet such as `- A -`.
_NO_TITLE = re.compile(r"#[^\W\d]+(?:/0)?[!?]|#N/A|#NENÍ_K_DISPOZICI|[-–—] ?\w\w? ?[-–—]|[-–— /:;=,+]*")
_ISBN = re.compile(r"(?<!\d)(?:97[89](?:[- ]?\d){10}|\d(?:[- ]?\d){8}[- ]?[\dXx])(?!\d)")
_EXPONENT = re.compile(r"\d(?:[.,](\d+))?E\+?(\d\d?)", re.IGNORECASE)
_ENTITY = re.compile(r"&(?:amp|lt|gt|quot|apos|nbsp|#\d{2,5}|#x[\da-fA-F]{2,4});")
_COUNT = re.compile(r"(\d{1,4}) ?(?:x|×|ks\.?|kus\w*|pcs\.?|cop\w+|ex\.?|výt\w*\.?)?", re.IGNORECASE)


def is_nothing(text: str) -> bool:
    return bool(_NOTHING.fullmatch(text))


def is_title(text: str) -> bool:
    return not _NO_TITLE.fullmatch(text)


def without_entities(text: str) -> str:
    """`Lark &amp; Wren`, as web services export it. A bare ampersand stays."""
    return _ENTITY.sub(lambda found: one if (one := unescape(found[0])).isprintable() else " ", text)


def codes_in(text: str) -> list[str] | None:
    """The barcodes or accession numbers of a cell. None if a spreadsheet has rounded the number."""
    if (code := code_of(text)) is None:
        return None
    # 101,102,103 are three numbers, and 261,000,001 is one.
    groups = [int(part) for part in re.split(r"[ ,]", text) if len(part) == 3 and part.isdecimal()]
    is_series = len(groups) * 4 - 1 == len(text) and min(groups) >= 100 > max(groups) - min(groups)
    if is_series:
        return list(map(str, groups))
    return [code] if code != text else [code_of(part) or part for part in parts_of(text)]


def isbns_in(text: str) -> tuple[list[str], str]:
    """The sound ones as 13 digits, and the cell itself if it has none."""
    text = re.sub("[‐-―−]", "-", text)
    text = code_of(text) or text
    # A spreadsheet takes the zeros off the front of a number.
    numbers = [text.zfill(10)] if re.fullmatch(r"\d{7,9}", text) else _ISBN.findall(text)
    sound = set(filter(None, map(as_isbn13, numbers)))
    return sorted(sound), "" if sound else text


def is_rounded(text: str) -> bool:
    """As in 9.78807E+12."""
    return bool(_EXPONENT.fullmatch(text))


def year_in(text: str) -> str:
    """A full date gives its year. What a cataloguer might write, as `[1936?]`, stays."""
    if text.startswith("0101-") or text == "0":  # Calibre's date for none, and a formula's
        return ""
    if re.fullmatch(r"[12][ ,.]\d{3}|\d{4}[.,]0+", text):
        return re.sub(r"\D", "", text)[:4]
    if date := date_of(text, day_first=True):
        return str(date.year)
    return text[:4] if re.fullmatch(r"\d{4}-(?:0\d|1[0-2])", text) else text


def count_in(text: str) -> int | None:
    found = _COUNT.fullmatch(re.sub(r"[.,]0+$", "", text))
    return int(found[1]) if found and int(found[1]) <= MOST_COPIES else None


def parts_of(text: str, separators: str = ";|,") -> list[str]:
    """Split at the first of the separators that it has."""
    separator = next((one for one in separators if one in text), separators[0])
    return [part.strip() for part in text.split(separator) if fold(part)]


def without_markup(text: str) -> str:
    if not re.search(r"</(?:p|div|span|i|b)>|<br ?/?>", text):
        return text
    return " ".join(unescape(strip_tags(re.sub(r"</p>|<br ?/?>", " ", text))).split())
