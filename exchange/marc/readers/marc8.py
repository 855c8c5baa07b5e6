"""MARC-8, which puts an accent before its letter and changes scripts by escape sequences.

The tables are pymarc's. Its decoder is not used: it turns what it cannot read into spaces without
a word, and loses its place in CJK text and after two escape sequences in a row.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from pymarc.marc8_mapping import CODESETS, ODD_MAP

Character = tuple[str, bool]  # and whether it waits for its letter
ASCII, ANSEL, CJK = 0x42, 0x45, 0x31
UNKNOWN = ("\N{REPLACEMENT CHARACTER}", False)
_ESCAPE = re.compile(rb"\x1b(?:([gbps])|(?:\$?([(,)-])|\$)!?([0-~]))")
_PUNCTUATION = re.compile(rb"[!-@[\]]+(?![!-~])|[\d-]")
_REFERENCE = r"&#(?:[xX]([0-9A-Fa-f]{2,6})|(\d{3,7}));"
_BYTE_REFERENCE = re.compile(_REFERENCE.encode())
# Unicode spans two letters with one mark, where MARC-8 has two halves. Non-filing marks are dropped.
_REVISED = {0xEB: "\u0361", 0xEC: "", 0xFA: "\u0360", 0xFB: ""}
_CONTROLS = {0x88: "", 0x89: "", 0x8D: "\u200d", 0x8E: "\u200c"}


def from_marc8(data: bytes) -> str:
    """One subfield, since each starts again in the default character sets."""
    return _with_accents_after(_characters(data))


def without_references(text: str) -> str:
    """`&#x0397;` is how MARC-8 writes a character that it lacks."""
    return re.sub(_REFERENCE, lambda found: _referred(found[1], found[2]), text)


def _referred(hexadecimal: str | bytes | None, decimal: str | bytes) -> str:
    number = int(hexadecimal, 16) if hexadecimal else int(decimal)
    return chr(number) if 0x20 <= number < 0xD800 or 0xE000 <= number <= 0x10FFFF else UNKNOWN[0]


def _with_accents_after(characters: Iterable[Character]) -> str:
    text, accents = [], ""
    for character, is_accent in characters:
        if is_accent:
            accents += character
        elif character:
            text.append(character + accents)
            accents = ""
    return unicodedata.normalize("NFC", "".join(text) + accents)


def _characters(data: bytes) -> Iterator[Character]:
    sets, at = [ASCII, ANSEL], 0
    while at < len(data):
        byte = data[at]
        charset = sets[byte >> 7]
        if byte == 0x1B and (escape := _ESCAPE.match(data, at)):
            name = (escape[1] or escape[3])[0]
            sets[escape[2] in (b")", b"-")] = ASCII if escape[1] == b"s" else name
            at = escape.end()
        elif byte == 0x26 and charset == ASCII and (reference := _BYTE_REFERENCE.match(data, at)):
            yield _referred(reference[1], reference[2]), False
            at = reference.end()
        elif charset == CJK and byte > 0x20 and (ideograph := _ideograph(data[at : at + 3])):
            yield ideograph, False
            at += 3
        else:
            character = _character(byte, charset)
            # Exports forget to return to ASCII for the digits and punctuation that a script lacks.
            is_plain = character is UNKNOWN and _PUNCTUATION.match(data, at)
            yield (chr(byte), False) if is_plain else character
            at += 1


def _ideograph(data: bytes) -> str:
    code = int.from_bytes(data) & 0x7F7F7F
    number = CODESETS[CJK][code][0] if code in CODESETS[CJK] else ODD_MAP.get(code)
    return chr(number) if number else ""


def _character(byte: int, charset: int) -> Character:
    if byte <= 0x20 or (charset == ASCII and byte < 0x80):
        return chr(byte), False
    if byte in _CONTROLS:
        return _CONTROLS[byte], False
    if charset == ANSEL and byte | 0x80 in _REVISED:
        return _REVISED[byte | 0x80], True
    table = CODESETS.get(charset, {})
    found = table.get(byte) or table.get(byte ^ 0x80)  # a set may be called into either half
    return (chr(found[0]), bool(found[1])) if found and found[0] >= 0x20 else UNKNOWN
