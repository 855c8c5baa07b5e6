"""Decodes records by what their bytes are, because leaders are often wrong about it."""

import codecs
import re
import unicodedata
from collections.abc import Callable
from contextlib import redirect_stderr
from functools import cached_property
from io import StringIO

from django.utils.translation import gettext as _
from pymarc.marc8 import MARC8ToUnicode

from entities.errors import Refused
from exchange.marc.record import Unreadable
from exchange.marc.unimarc.character_sets import guess_character_set, names_its_sets

MARC8 = "marc-8"
UTF8 = "utf-8"
CODE_PAGES = ("cp1250", "iso-8859-2", "cp1251", "cp1252")  # the likeliest first, since it wins a tie
_CZECH_LETTERS = set("áčďéěíňóřšťúůýž")
_OTHER_LETTERS = set("äĺľôöüąćęłńśźżőűßàâçèêëîïñõãåæøœ„“”‘’–—…°©§")
_HIGH_WORD = re.compile(rb"[A-Za-z]*[\x80-\xff][A-Za-z\x80-\xff]*")
_MARC8_LETTER = re.compile(rb"\xeb.{1,3}\xec.|[\xe0-\xfe]+.?|[\x80-\xdf\xff]", re.DOTALL)
_MARC8_TEXT = re.compile(rb"[^\x1e\x1f]*[\x1b\x80-\xff][^\x1e\x1f]*")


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


def guess_legacy(sample: bytes) -> str:
    words = _HIGH_WORD.findall(re.sub(rb"\x1f.", b" ", sample))[:5000]
    if _marc8_share(b" ".join(words)) > 0.7:
        return MARC8
    return guess_code_page(b" ".join(words), CODE_PAGES)


def guess_code_page(sample: bytes, pages: tuple[str, ...]) -> str:
    words = _HIGH_WORD.findall(sample)[:5000]
    return max(pages, key=lambda page: sum(_plausible(word.decode(page, "replace")) for word in words))


def _marc8_share(data: bytes) -> float:
    letters = _MARC8_LETTER.findall(data)
    sound = sum(
        (letter[0] == 0xEB and len(letter) > 3) or (len(text := _marc8(letter)) == 1 and text != " ")
        for letter in letters
    )
    return sound / len(letters) if letters else 1


def _plausible(word: str) -> int:
    foreign = [letter for letter in word.lower() if not letter.isascii()]
    if len(foreign) == len(word) > 2:
        return 3 * sum("а" <= letter <= "ґ" for letter in foreign)
    return sum(3 * (letter in _CZECH_LETTERS) + 2 * (letter in _OTHER_LETTERS) for letter in foreign)


def _marc8(data: bytes) -> str:
    try:
        with redirect_stderr(StringIO()):  # pymarc prints about a cut-off character even when quiet
            return unicodedata.normalize("NFC", MARC8ToUnicode(quiet=True).translate(data))
    except (TypeError, IndexError):  # it ends inside an escape sequence
        return _marc8(data[: data.rfind(b"\x1b")])


def _decode_marc8(data: bytes) -> str:
    """Each subfield starts again in the default character set."""
    return _MARC8_TEXT.sub(lambda text: _marc8(text[0]).encode(), data).decode()


class Decoder:
    def __init__(self, encoding: str | None, legacy_sample: Callable[[], bytes]) -> None:
        self.forced = encoding
        self.used: set[str] = set()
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
        self._legacy = self._legacy or guess_legacy(self._legacy_sample() or data)
        return self._legacy
