"""The leader, and the coded fields 100 to 110 as 007, 008, 040, 041 and 044."""

import re
from collections.abc import Iterator

from exchange.marc.unimarc.fields import Source, renamed, written

RECORD_TYPES = {**{code: code for code in "acdefgijkr"}, "b": "t", "l": "m", "m": "o"}
ENCODING_LEVELS = {" ": " ", "1": "1", "2": "8", "3": "7"}
DATE_TYPES = {
    "a": "c", "b": "d", "c": "u", "d": "s", "e": "r", "f": "q", "g": "m", "h": "t", "i": "p", "j": "e",
    "u": "n",
}  # fmt: skip
AUDIENCES = {"a": "j", "b": "a", "c": "b", "d": "c", "e": "d", "k": "e", "m": "g"}
GOVERNMENTS = {"a": "f", "b": "s", "c": "l", "d": "l", "e": "c", "f": "i", "g": "z", "h": "o", "z": "z"}
ILLUSTRATIONS = {**{code: code for code in "abcdefghijklm"}, "o": "p"}
CONTENTS = {
    "a": "b", "b": "c", "c": "i", "d": "a", "e": "d", "f": "e", "g": "r", "i": "s", "j": "p", "k": "j",
    "l": "u", "m": "m", "n": "l", "p": "t",
}  # fmt: skip
LITERARY_FORMS = {"a": "1", "b": "d", "c": "e", "d": "h", "e": "i", "f": "j", "g": "p", "h": "s", "z": "m"}
BIOGRAPHIES = {code: code for code in "abcd"}
FORMS = {"d": "d", "f": "f"}  # large print and braille, in 106
SERIAL_TYPES = {"a": "p", "b": "m", "c": "n"}
FREQUENCIES = {
    "a": "d", "b": "c", "c": "w", "d": "e", "e": "s", "f": "m", "g": "b", "h": "q", "i": "t", "j": "f",
    "k": "a", "l": "g", "m": "h", "n": "i", "o": "j", "u": "u", "z": "z",
}  # fmt: skip
# ISO 3166 as MARC's codes. Any country is also kept in 044 $c.
COUNTRIES = {
    "AT": "au", "AU": "at", "BE": "be", "BG": "bu", "BR": "bl", "CA": "xxc", "CH": "sz", "CN": "cc",
    "CZ": "xr", "DE": "gw", "DK": "dk", "ES": "sp", "FI": "fi", "FR": "fr", "GB": "xxk", "GR": "gr",
    "HR": "ci", "HU": "hu", "IE": "ie", "IT": "it", "JP": "ja", "LT": "li", "NL": "ne", "NO": "no",
    "PL": "pl", "PT": "po", "RO": "rm", "RS": "rb", "RU": "ru", "SE": "sw", "SI": "xv", "SK": "xo",
    "TR": "tu", "TW": "ch", "UA": "un", "US": "xxu",
}  # fmt: skip
LANGUAGE_CODES = "aa bk ch db ef he ig jj"
CATALOGUERS = {"0": "a", "1": "c", "2": "d"}  # by the second indicator of 801


def leader_of(leader: str) -> str:
    status = leader[5] if leader[5] in "cdnp" else "n"
    level = leader[7] if leader[7] in "acims" else "m"
    encoding = ENCODING_LEVELS.get(leader[17], "u")
    return f"00000{status}{RECORD_TYPES.get(leader[6], 'a')}{level} a2200000{encoding}i 4500"


def coded_fields(source: Source, leader: str) -> Iterator[str]:
    """`leader` is the converted one."""
    general = source.coded.get("100", "").ljust(36)
    if source.coded.get("135", "")[1:2] == "r":
        yield "007cr |||||||||||"
    languages = [
        (code, value[:3].lower())
        for field in source.fields("101")
        for code, value in renamed(field, LANGUAGE_CODES)
        if re.match(r"[A-Za-z]{3}", value)
    ]
    countries = [value[:2].upper() for value in source.values("102", "a")]
    entered = general[2:8] if general[2:8].isdecimal() else "000000"
    place = COUNTRIES.get(countries[0], "xx") if countries else "xx"
    language = next((value for code, value in languages if code == "a"), "und")
    yield f"008{entered}{_dates(general)}{place:3}{_material(source, leader, general)}{language} d"
    yield _cataloguers(source, general[22:25])
    is_translation = any(field.first in "12" for field in source.fields("101"))
    yield written("041", "1 " if is_translation else "0 ", languages)
    yield written("044", "  ", (("c", country.lower()) for country in countries))


def _dates(general: str) -> str:
    first, second = (re.sub(r"[^0-9]", "u", general[start : start + 4]) for start in (9, 13))
    kind = DATE_TYPES.get(general[8], "n" if first == "uuuu" else "s")
    return kind + first + ("    " if kind == "s" else second)


def _material(source: Source, leader: str, general: str) -> str:
    """Positions 18 to 34, whose meaning depends on the type of record."""
    audience, government = AUDIENCES.get(general[17], " "), GOVERNMENTS.get(general[20], " ")
    form = FORMS.get(source.coded.get("106", "")[:1], " ")
    if leader[6] not in "at":
        return f"||||{'|' if leader[6] in 'ef' else audience}{'|' * 12}"
    if leader[7] in "is":
        serial = source.coded.get("110", "").ljust(2)
        kind, frequency = SERIAL_TYPES.get(serial[0], " "), FREQUENCIES.get(serial[1], "|")
        return f"{frequency}| {kind} {form}    {government}|   ||"
    text = source.coded.get("105", "").ljust(13)
    pictures, contents = (
        "".join(table.get(code, "") for code in codes)
        for table, codes in ((ILLUSTRATIONS, text[:4]), (CONTENTS, text[4:8]))
    )
    flags = "".join(flag if flag in "01" else "|" for flag in text[8:11])
    literature = LITERARY_FORMS.get(text[11], "0" if text[11] == "y" else "|")
    biography = BIOGRAPHIES.get(text[12], " ")
    return f"{pictures:4}{audience}{form}{contents:4}{government}{flags} {literature}{biography}"


def _cataloguers(source: Source, language: str) -> str:
    named = [(CATALOGUERS.get(field.second, "d"), field.get("b")) for field in source.fields("801")]
    subfields = [*{code: name for code, name in reversed(named) if code != "d" and name}.items()]
    subfields += dict.fromkeys(one for one in named if one[0] == "d")
    if re.fullmatch(r"[a-z]{3}", language):
        subfields.append(("b", language))
    return written("040", "  ", sorted(subfields, key=lambda one: one[0]))
