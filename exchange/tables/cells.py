"""What a cell says, whichever program saved it."""

import re
import unicodedata
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Any

from core.spreadsheets import FORMULA_STARTS
from core.text import fold

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f\xad\u200b\ufeff]|_x000D_")
_TEXT_FORMULA = re.compile(r'="((?:[^"]|"")*)"')
_WHOLE = re.compile(r"(\d+)[.,]0")
_ISO_DATE = re.compile(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ].*)?")
_CZECH_DATE = re.compile(r"(\d\d?)\. ?(\d\d?)\. ?(\d{4})(?: .*)?")
_SLASHED_DATE = re.compile(r"(\d\d?)[/-](\d\d?)[/-](\d{4})(?: .*)?")
_AMOUNT = re.compile(r"\D{0,4}?(\d{1,3}(?:[ .,']\d{3})+|\d+)(?:[.,](\d\d?))?(?:[.,]-+)?\D{0,6}")
_SERIAL_DAYS_START = date(1899, 12, 30)
TRUTH = {
    **dict.fromkeys(("ano", "a", "yes", "y", "true", "pravda", "1", "x"), True),
    **dict.fromkeys(("ne", "n", "no", "false", "nepravda", "0"), False),
}


def text_of(value: Any) -> str:
    """One line of NFC text. Dates are ISO 8601, and whole numbers have no decimals."""
    if value == "":
        return ""
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() else f"{value:.15g}"
    if isinstance(value, datetime) and value.time() == time():
        value = value.date()
    text = " ".join(_INVISIBLE.sub("", str(value)).split())
    if found := _TEXT_FORMULA.fullmatch(text):
        text = found[1].replace('""', '"').strip()
    elif text[:1] == "'" and (text[1:].startswith(FORMULA_STARTS) or text[1:].isdecimal()):
        text = text[1:]
    elif found := _WHOLE.fullmatch(text):
        text = found[1]
    return unicodedata.normalize("NFC", text)


def date_of(text: str, *, day_first: bool | None = None) -> date | None:
    """None also for 01/02/2024, unless the caller knows the order."""
    if re.fullmatch(r"\d{5}", text):  # a date that lost its format
        return _SERIAL_DAYS_START + timedelta(int(text))
    if found := _ISO_DATE.fullmatch(text):
        year, month, day = map(int, found.groups())
    elif found := _CZECH_DATE.fullmatch(text):
        day, month, year = map(int, found.groups())
    elif found := _SLASHED_DATE.fullmatch(text):
        day, month, year = map(int, found.groups())
        if day != month and max(day, month) <= 12 and day_first is None:
            return None
        if month > 12 or (day <= 12 and day_first is False):
            day, month = month, day
    else:
        return None
    try:
        return date(year, month, day)
    except ValueError:
        return None


def amount_of(text: str) -> Decimal | None:
    """`1 250,50 Kč`, `$1,250.50` or `120,-`."""
    found = _AMOUNT.fullmatch(text)
    if not found or text.startswith("-"):
        return None
    whole = re.sub(r"\D", "", found[1])
    return Decimal(f"{whole}.{(found[2] or '').ljust(2, '0')}")


def truth_of(text: str) -> bool | None:
    return TRUTH.get(fold(text))
