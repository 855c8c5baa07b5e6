"""Forms of a text for comparing and for sorting."""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache

from django.utils.text import Truncator

KEY_LENGTH = 200
SORT_KEY_LENGTH = 120
# A scanner presses keys, and the top row of a Czech keyboard has letters. Capitals come with Caps Lock.
CZECH_DIGITS = str.maketrans("+ěščřžýáíéĚŠČŘŽÝÁÍÉ", "1234567890234567890")

_ONLY_TOP_ROW = re.compile("[+ěščřžýáíé]{4,}")
# Control characters and halves of characters, which PostgreSQL or XML would refuse.
UNSTORABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]")
NOT_IN_XML = re.compile(f"{UNSTORABLE.pattern}|[\ufffe\uffff]")

# Letters that Unicode does not take apart.
_PLAIN = {"ł": "l", "ø": "o", "đ": "d", "ð": "d", "þ": "th", "æ": "ae", "œ": "oe", "ı": "i", "ħ": "h"}
_CH = "\ue000"  # one letter in Czech, so it borrows a private character
_OWN_LETTERS = {"č": "c~", _CH: "h~", "ř": "r~", "š": "s~", "ž": "z~"}
_APOSTROPHES = "'’ʼʹʺʻʾʿ`"


class _CharacterTable(dict[int, str]):
    """A table for str.translate that works each character out once."""

    def __init__(self, convert: Callable[[str], str]) -> None:
        self.convert = convert

    def __missing__(self, code: int) -> str:
        self[code] = self.convert(chr(code))
        return self[code]


def _fold_character(character: str) -> str:
    if character in _APOSTROPHES:
        return ""
    parts = unicodedata.normalize("NFKD", character).casefold()
    kept = (part for part in parts if unicodedata.category(part) not in {"Mn", "Mc", "Cf"})
    return "".join(_PLAIN.get(part, part) if part.isalnum() else " " for part in kept)


_FOLDED = _CharacterTable(_fold_character)
_ALPHABET = _CharacterTable(lambda character: _OWN_LETTERS.get(character) or _fold_character(character))
_NUMBER = re.compile(r"[0-9]+")


@lru_cache(maxsize=20_000)
def fold(text: str) -> str:
    """Lower case, without accents or punctuation: `Čapek, Karel` is `capek karel`."""
    return " ".join(text.translate(_FOLDED).split())


def match_key(text: str) -> str:
    return fold(text)[:KEY_LENGTH]


def sort_key(text: str, nonfiling: int = 0) -> bytes:
    """Bytes that order as a Czech dictionary does, with numbers by their value."""
    lower = unicodedata.normalize("NFC", text[nonfiling:]).lower()
    letters = " ".join(lower.replace("ch", _CH).translate(_ALPHABET).split())
    letters = _NUMBER.sub(lambda number: number[0].zfill(6), letters)
    # Accents only break ties, and every accented letter follows its plain one in Unicode.
    return f"{letters}\0{lower}".encode()[:SORT_KEY_LENGTH]


def truncated(text: str, length: int) -> str:
    """At most so many characters, the last of them an ellipsis if any are left out."""
    text = unicodedata.normalize("NFC", text)
    return text if len(text) <= length else Truncator(text).chars(length)


def unscrambled(code: str) -> str:
    """A number that was scanned into a list on a Czech keyboard. With nobody to ask, only a plain case is."""
    return code.translate(CZECH_DIGITS) if _ONLY_TOP_ROW.fullmatch(code) else code
