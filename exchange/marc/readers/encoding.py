"""Decodes records by what their bytes are, because leaders are often wrong about it."""

import codecs
import re
from collections.abc import Callable
from functools import cached_property
from itertools import pairwise

from django.utils.translation import gettext as _

from core.errors import Refused
from exchange.marc.readers.marc8 import from_marc8
from exchange.marc.record import Unreadable
from exchange.marc.unimarc.character_sets import ISO_5426, guess_character_set, names_its_sets

MARC8 = "marc-8"
UTF8 = "utf-8"
CODE_PAGES = ("cp1250", "iso-8859-2", "cp1251", "cp1252", "cp852")  # the likeliest first: it wins a tie
CLEAR_LEAD = 15  # over the next best reading: five letters
FEW_LETTERS = 5
WORDS_SHOWN = 6
_CZECH_LETTERS = set("áčďéěíňóřšťúůýž")
_OTHER_LETTERS = set("äĺľôöüąćęłńśźżőűßàâçèêëîïñõãåæøœ„“”‘’–—…°©§")
_HIGH_WORD = re.compile(rb"(?<![A-Za-z])[A-Za-z]*+[\x80-\xff][A-Za-z\x80-\xff]*")
_MARC8_LETTER = re.compile(rb"\xeb.{1,3}\xec.|[\xe0-\xfe]+.?|[\x80-\xdf\xff]", re.DOTALL)
_MARC8_TEXT = re.compile(rb"(?<![^\x1e\x1f])[^\x1e\x1f\x1b\x80-\xff]*+[\x1b\x80-\xff][^\x1e\x1f]*+")
_SECOND_HALVES = b"\xec\xfb"  # of an accent over two letters
_MARC8_ESCAPE = re.compile(rb"\x1b[$(,)-]")
# What MARC-8 would read as a sign inside a word, or as an accent that no language gives that consonant.
_STRAYS = {
    ISO_5426: re.compile(rb"[A-Za-z][\xc1-\xc3\xc8\xcf][aeiouy]"),
    "cp1252": re.compile(rb"[a-zA-Z](?:\xe4[b-df-hj-mp-tv-x]|[\xe5\xf6][bfjmprvw]|\xfc)|[\xc9\xd6\xdc][a-z]"),
}


def known_encoding(name: str) -> str:
    if re.fullmatch(r"marc-?8", name, re.IGNORECASE):
        return MARC8
    try:
        b"A".decode(name, "ignore")  # refuses codecs that are not for text
        return codecs.lookup(name).name
    except (LookupError, ValueError):
        message = _("The encoding “%(name)s” is unknown. Try utf-8, cp1250, iso-8859-2, cp1251 or marc-8.")
        raise Refused("unknown_encoding", message % {"name": name}) from None


def is_utf8(data: bytes) -> bool:
    """A few broken bytes among sound letters are damage, not another encoding."""
    text = data.decode(UTF8, "replace")
    broken = text.count("\ufffd") - data.count("\ufffd".encode())
    return broken * 3 <= len(text) - len(text.encode("ascii", "ignore"))


def wide_encoding(start: bytes) -> str | None:
    """Without a byte-order mark, UTF-16 shows in the zero beside each ASCII character."""
    if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def guess_legacy(sample: bytes) -> tuple[str, bool]:
    """The encoding, and whether it is doubtful."""
    text = b" ".join(_words(sample))
    letters = sum(byte > 0x7F for byte in text)
    if (share := _marc8_share(text)) > 0.7:
        return MARC8, share < 0.9 or 0 < letters < FEW_LETTERS
    best = guess_code_page(text, CODE_PAGES)
    reading, score = text.decode(best, "replace"), _score(text, best)
    rivals = [_score(text, page) for page in CODE_PAGES if text.decode(page, "replace") != reading]
    return best, score - max(rivals, default=0) < CLEAR_LEAD or score < 2 * letters


def guess_code_page(sample: bytes, pages: tuple[str, ...]) -> str:
    text = b" ".join(_HIGH_WORD.findall(sample)[:5000])
    return max(pages, key=lambda page: _score(text, page))


def _words(data: bytes) -> list[bytes]:
    return _HIGH_WORD.findall(re.sub(rb"\x1f.|[\xe0-\xfe]+&#", b" ", data))[:5000]


def _score(words: bytes, page: str) -> int:
    return sum(map(_plausible, words.decode(page, "replace").split(" ")))


def _marc8_share(data: bytes) -> float:
    letters = _MARC8_LETTER.findall(data)
    sound = sum(
        (letter[0] == 0xEB and len(letter) > 3)
        or (letter[0] not in _SECOND_HALVES and _is_one_letter(from_marc8(letter)))
        for letter in letters
    )
    return sound / len(letters) if letters else 1


def _is_one_letter(text: str) -> bool:
    return len(text) == 1 and text != "\ufffd" and not "\u0300" <= text <= "\u036f"


def _plausible(word: str) -> int:
    if any(one.islower() and two.isupper() and not two.isascii() for one, two in pairwise(word)):
        return 0
    foreign = [letter for letter in word.lower() if not letter.isascii()]
    if len(foreign) == len(word) > 2:
        return 3 * sum("а" <= letter <= "ґ" for letter in foreign)
    return sum(3 * (letter in _CZECH_LETTERS) + 2 * (letter in _OTHER_LETTERS) for letter in foreign)


def _decode_marc8(data: bytes) -> str:
    """Each subfield starts again in the default character set."""
    return _MARC8_TEXT.sub(lambda text: from_marc8(text[0]).encode(), data).decode()


class Decoder:
    def __init__(self, encoding: str | None, legacy_sample: Callable[[], bytes]) -> None:
        self.forced = encoding
        self.used: set[str] = set()
        # Words as they were read, under each encoding that is only a guess.
        self.doubts: dict[str, str] = {}
        self._legacy_sample = legacy_sample
        self._legacy: str | None = None

    def decode(self, data: bytes) -> str:
        if data.isascii() and b"\x1b" not in data:
            return data.decode("ascii")
        encoding = self.forced or self._detect(data)
        self.used.add(encoding)
        if encoding == MARC8:
            return _decode_marc8(data)
        try:
            return data.decode(encoding, "strict" if self.forced else "replace")
        except UnicodeError:
            reason = _("The record is not in the encoding %(name)s.") % {"name": encoding}
            raise Unreadable("wrong_encoding", reason) from None

    @cached_property
    def _unimarc_set(self) -> str | None:
        return guess_character_set(self._legacy_sample())

    def _detect(self, data: bytes) -> str:
        if data.isascii():
            return MARC8
        if is_utf8(data):
            return UTF8
        if names_its_sets(data) and self._unimarc_set:
            return self._unimarc_set
        if _MARC8_ESCAPE.search(data):
            return MARC8
        if not self._legacy:
            sample = self._legacy_sample() or data
            self._legacy, is_doubtful = guess_legacy(sample)
            if is_doubtful:
                self._doubt(self._legacy, sample)
        return self._among_marc8(data) if self._legacy == MARC8 else self._legacy

    def _among_marc8(self, data: bytes) -> str:
        """Union catalogues pass on other libraries' records unconverted among their own."""
        text = re.sub(rb"\x1f.", b" ", data)
        for encoding, sign in _STRAYS.items():
            if 2 * len(sign.findall(text)) >= len(re.findall(rb"[\x80-\xff]", text)) > 0:
                self._doubt(encoding, data)
                return encoding
        return MARC8

    def _doubt(self, encoding: str, data: bytes) -> None:
        if encoding not in self.doubts:
            words = b", ".join(word[:40] for word in list(dict.fromkeys(_words(data)))[:WORDS_SHOWN])
            self.doubts[encoding] = (
                from_marc8(words) if encoding == MARC8 else words.decode(encoding, "replace")
            )
