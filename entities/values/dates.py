"""Reads dates as catalogues write them. The text is kept; this gives the years for sorting and filtering."""

import re
from functools import lru_cache
from typing import NamedTuple

from core.text import fold


class Years(NamedTuple):
    """Both ends are included, years before Christ are negative, and an open end is None."""

    first: int | None = None
    last: int | None = None


UNKNOWN = Years()
LATEST = 2200  # a higher number is a shelf mark or a year of another calendar
CALENDAR_GAP = 200  # two dates further apart than this are not of one calendar

_BEFORE_CHRIST = re.compile(r"\b(pr ?kr|pr ?n ?l|pred (kristem|nasim)|b ?c( ?e)?|v ?chr|f ?kr)\b")
_AFTER_CHRIST = re.compile(r"\b(po kr|n ?l|a ?d|c ?e)\b")
_CENTURY = re.compile(r"\b(stol\w*|st$|cent\w*|jh|jahrhundert)\b")
_ENDS = re.compile(r"^(d(?! ?l\b)|died|zemr\w*|pred|before|do|not after|ne po)\b")
_STARTS = re.compile(r"^(b|born|nar\w*|po|after|since|od|not before|ne pred)\b")
_CORRECTION = re.compile(r"\d*[ ,.?]*\[(?:i\. ?e\.|tj\.|spr\.|správně|=)([^\]]*)\]?")
_SECOND_DATE = re.compile(r"\D*(\d{1,4})[^\[]*(\[[^\]\d]*(\d{4}).*)")
# What looks like a year or a range and is none.
_NOISE = re.compile(
    r"(?<=\.) --$"  # the dash between areas of a description
    r"|(?<=\d{4}-\d{4}) \[\d{4}-\d{4}\]"  # the years of a reprint's original
    r"|(?<=[\d\]?-]), ?[cp©℗] ?\d{4}.*"  # a copyright date after the date of publication
    r"|\b(?:vols?|sv|roč)\. ?\d{1,3}(?:-\d{1,3})?\b"
    r"|\b\d\d?\.\d\d?\.\d\d\b"  # a day with no century
)
_VOLUME = re.compile(r"\b\d{1,3}\.(?=\d{4}\b)")
_LETTER_FOR_ONE = re.compile(r"(?<![abd-z])l(?=\d{3}\b)")  # typewriters had no 1
_SHORT_ALTERNATIVE = re.compile(r"\b(\d{4}) (?:or|nebo) (\d\d?)\b")
_VAGUE_START = re.compile(r"^([12]\d\d?)[-ux? ]*-(?= ?(\d{4}))")
_HUNDREDS = re.compile(r"\b(\d\d)00-tall?et")
_ISO_DAY = re.compile(r"\b(\d{4})-(?:0\d|1[0-2])-[0-3]\d\b|\b(\d{4})-0\d\b")
_CZECH_DAY = re.compile(r"\b[0-3]?\d\. ?[01]?\d\. ?(?=\d{3,4}\b)")
_UNKNOWN_DIGITS = re.compile(r"(?<![\d-])([12]\d\d[ux?](?!\w)|[12]\d[-ux?]{2}|(?:1[4-9]|20)\d-(?!\s*\d))")
_DECADE = re.compile(r"\b(\d0)\. l[ée]t\w* (\d\d)\. st|\b(\d{3}0)s\b")
_HALF = re.compile(r"\b([12])\. pol\w*\.? (\d\d?)\. st")
_SHORT_END = re.compile(r"\b(\d\d)(\d\d)[-/](\d\d)\b")
_RANGE = re.compile(r"-|\baž\b|\bto\b|\band\b|\ba\b|\bnebo\b|\b(?:or|og|und|bis|et)\b")
_SIGNED = re.compile(r"(-[0-9]{1,4})-(-?[0-9]{1,4})")
_ROMAN_YEAR = re.compile(r"\bM[. ]?[MDC][. ]*[MDCLXVI][MDCLXVI. ]*\b|^M[MDC]\b")
_ROMAN_DIGITS = {"M": 1000, "D": 500, "C": 100, "L": 50, "X": 10, "V": 5, "I": 1}
_NUMBER = re.compile(r"(?<![0-9])[0-9]{1,4}(?![0-9])")


@lru_cache(maxsize=8192)
def parse_years(text: str) -> Years:
    """Never fails: a text with no year in it gives UNKNOWN."""
    text = re.sub("[–—−]", "-", _ROMAN_YEAR.sub(_in_digits, text).casefold())
    if signed := _SIGNED.fullmatch(text):
        return Years(*sorted(map(int, signed.groups())))
    text = _NOISE.sub("", _as_corrected(_LETTER_FOR_ONE.sub("1", text)))
    text = _ISO_DAY.sub(lambda day: day[1] or day[2], _CZECH_DAY.sub("", re.sub(r"[\[\]<>()]", "", text)))
    text = _SHORT_END.sub(_full_range, _VOLUME.sub("", text))
    text = _SHORT_ALTERNATIVE.sub(lambda two: f"{two[1]} or {two[1][: -len(two[2])]}{two[2]}", text)
    text = _VAGUE_START.sub(_earliest_start, _HUNDREDS.sub(r"\g<1>00-\g<1>99", text))
    return _part_of_century(text) or _with_unknown_digits(text) or _span(text)


def _as_corrected(text: str) -> str:
    """Brackets give the year in our calendar, or put right the year before them."""
    both = _SECOND_DATE.match(text)
    if both and abs(int(both[1]) - int(both[3])) > CALENDAR_GAP and "-[" not in text:
        return both[2]
    corrected = _CORRECTION.search(text)
    return corrected[1] if corrected and "-" in corrected[1] else _CORRECTION.sub(r"\1", text)


def _earliest_start(match: re.Match[str]) -> str:
    start = int(match[1].ljust(4, "0"))
    return f"{start}-" if 0 <= int(match[2]) - start < CALENDAR_GAP else match[0]


def _in_digits(match: re.Match[str]) -> str:
    values = [_ROMAN_DIGITS[digit] for digit in match[0] if digit.isalpha()]
    pairs = zip(values, [*values[1:], 0], strict=True)
    return f"{sum(-value if value < following else value for value, following in pairs)} "


def _full_range(match: re.Match[str]) -> str:
    century, start, end = match.groups()
    return f"{century}{start}-{century}{end}" if end > start else century + start


def _part_of_century(text: str) -> Years | None:
    if decade := _DECADE.search(text):
        first = int(decade[3]) if decade[3] else (int(decade[2]) - 1) * 100 + int(decade[1])
        return _in_era(Years(first, first + 9), text)
    if half := _HALF.search(text):
        number, century = int(half[1]), int(half[2])
        if _BEFORE_CHRIST.search(fold(text)):
            number = 3 - number
        first = (century - 1) * 100 + (number - 1) * 50 + 1
        return _in_era(Years(first, first + 49), text)
    return None


def _in_era(years: Years, text: str) -> Years:
    first, last = years
    return Years(-last, -first) if first and last and _BEFORE_CHRIST.search(fold(text)) else years


def _with_unknown_digits(text: str) -> Years | None:
    match = _UNKNOWN_DIGITS.search(text)
    if not match or re.search(r"\d{4}", text) or _BEFORE_CHRIST.search(fold(text)):
        return None
    known = match[1].rstrip("-ux?")
    is_open = text[match.end() :].strip(" ?.") == "-"
    return Years(int(known.ljust(4, "0")), None if is_open else int(known.ljust(4, "9")))


def _span(text: str) -> Years:
    folded = fold(text)
    in_centuries = bool(_CENTURY.search(folded))
    ends_before_christ = bool(_BEFORE_CHRIST.search(folded)) and not _is_after_christ(_RANGE.split(text)[-1])
    # Beside a full year, a short number is a day or a volume.
    has_era = _BEFORE_CHRIST.search(folded) or _AFTER_CHRIST.search(folded)
    shortest = 1
    if re.search(r"\d{4}", text) and not has_era and not in_centuries:
        shortest = 3 if _RANGE.search(text) else 4
    years: list[int] = []
    for part in _RANGE.split(text):
        numbers = [number for number in _NUMBER.findall(part) if len(number) >= shortest and int(number)]
        if numbers:
            negative = ends_before_christ or bool(_BEFORE_CHRIST.search(fold(part)))
            years += _years_of(max(numbers, key=len), in_centuries, negative)
    years = [year for year in years if year <= LATEST]
    if not years:
        return UNKNOWN
    edges = text.strip(" .,;?")
    open_start = edges.startswith("-") or (len(set(years)) == 1 and _ENDS.match(folded))
    open_end = edges.endswith("-") or (len(set(years)) == 1 and _STARTS.match(folded))
    return Years(None if open_start else min(years), None if open_end else max(years))


def _is_after_christ(text: str) -> bool:
    folded = fold(text)
    return not _BEFORE_CHRIST.search(folded) and bool(_AFTER_CHRIST.search(folded))


def _years_of(number: str, in_centuries: bool, negative: bool) -> list[int]:
    value = int(number)
    years = [value * 100 - 99, value * 100] if in_centuries and value < 100 else [value]
    return [-year for year in years] if negative else years
