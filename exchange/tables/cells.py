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
_SHORT_DATE = re.compile(r"(\d\d?[./] ?\d\d?[./] ?)(\d\d)((?: .*)?)")  # 26-11-20 may begin with its year
_DAY_AND_WORD = re.compile(r"(\d\d?)(?:st|nd|rd|th)? ?([a-z]{3,9}) ?(\d{4}|\d\d)(?: \d\d? \d\d.*)?")
_WORD_AND_DAY = re.compile(r"([a-z]{3,9}) (\d\d?)(?:st|nd|rd|th)? (\d{4})(?: \d\d? \d\d.*)?")
# Each month's names, without accents: English, then Czech in both cases, then its abbreviation.
_MONTH_NAMES = (
    "january jan leden ledna led,february feb unor unora uno,march mar brezen brezna bre,"
    "april apr duben dubna dub,may kveten kvetna kve,june jun cerven cervna cvn,"
    "july jul cervenec cervence cvc,august aug srpen srpna srp,september sep sept zari zar,"
    "october oct rijen rijna rij,november nov listopad listopadu lis,december dec prosinec prosince pro"
)
MONTHS = {name: month for month, names in enumerate(_MONTH_NAMES.split(","), 1) for name in names.split()}
_EXPONENT = re.compile(r"(\d)(?:[.,](\d{1,20}))?E([+-]?\d\d?)", re.IGNORECASE)
# Not 24.001, which may be a year and a number.
_GROUPED = re.compile(r"(?!\d+\.\d+$)[1-9]\d{0,2}([ ,.'])\d{3}(?:\1\d{3})*")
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


def has_short_year(text: str) -> bool:
    return bool(_SHORT_DATE.fullmatch(_with_month_as_number(text)))


def _with_month_as_number(text: str) -> str:
    """`6. května 2027`, `4 Mar 1985` and `March 4, 1985` as `6.5.2027`. Anything else stays."""
    words = fold(re.sub(r"[-/.,:]", " ", text))
    if (found := _DAY_AND_WORD.fullmatch(words)) and found[2] in MONTHS:
        return f"{found[1]}.{MONTHS[found[2]]}.{found[3]}"
    if (found := _WORD_AND_DAY.fullmatch(words)) and found[1] in MONTHS:
        return f"{found[2]}.{MONTHS[found[1]]}.{found[3]}"
    return text


def date_of(text: str, *, day_first: bool | None = None, latest_year: int | None = None) -> date | None:
    """None also for 01/02/2024, unless the caller knows the order.

    A year of two digits is read only with `latest_year`, as the last one that is not after it.
    """
    text = _with_month_as_number(text)
    if latest_year and (found := _SHORT_DATE.fullmatch(text)):
        text = f"{found[1]}{latest_year - (latest_year - int(found[2])) % 100}{found[3]}"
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
    """`1 250,50 Kč`, `$1,250.50`, `120,-` or `2.4950E+02`."""
    if _EXPONENT.fullmatch(text):
        amount = Decimal(text.replace(",", "."))
        return amount.quantize(Decimal("0.01")) if amount < 10**12 else None
    text = re.sub(r"(?<=\d\.\d\d)0{2,}$", "", text)  # Koha writes six decimals
    found = _AMOUNT.fullmatch(text)
    if not found or text.startswith("-"):
        return None
    whole = re.sub(r"\D", "", found[1])
    return Decimal(f"{whole}.{(found[2] or '').ljust(2, '0')}")


def code_of(text: str) -> str | None:
    """A barcode or a card as it was before a spreadsheet made a number of it. None if digits are lost."""
    if found := _EXPONENT.fullmatch(text):
        digits = found[1] + (found[2] or "")
        exponent = int(found[3])
        if exponent == len(digits) - 1 or (
            0 <= exponent < len(digits) and not digits[exponent + 1 :].strip("0")
        ):
            return digits[: exponent + 1]
        # 1E12 may well be a code, and no spreadsheet writes a number so.
        return None if found[2] or not found[3].isdecimal() else text
    return re.sub(r"\D", "", text) if _GROUPED.fullmatch(text) else text


def truth_of(text: str) -> bool | None:
    return TRUTH.get(fold(text))
