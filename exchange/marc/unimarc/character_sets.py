"""ISO 5426 and ISO 6937 as Python codecs. Both write an accent before its letter."""

import codecs
import re
import unicodedata
from functools import partial
from typing import Any, NoReturn

ISO_5426, ISO_6937 = "iso-5426", "iso-6937"
_GAP = "\ufffd"


def _table(*rows: str) -> str:
    """From 0xA0 on, with _ for a gap. Of the control characters, only the non-sorting marks are in use."""
    controls = "".join(chr(code) if code in {0x88, 0x89, 0x98, 0x9C} else _GAP for code in range(0x80, 0xA0))
    return "".join(map(chr, range(0x80))) + controls + "".join(rows).replace("_", _GAP)


TABLES = {
    ISO_5426: _table(
        "\xa0¡„£$¥†§′‘“«♭©℗®",
        "ʻʼ‚___‡·″’”»♯ʹʺ¿",
        "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0313\u030b\u031b\u030c",
        "\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332\u0333\u0329\u032d_\u0360__",
        "_ÆĐ___Ĳ_ŁØŒ_Þ___",
        "_æđð_ıĳ_łøœßþ___",
    ),
    ISO_6937: _table(
        "\xa0¡¢£$¥#§¤‘“«←↑→↓",
        "°±²³×µ¶·÷’”»¼½¾¿",
        "_\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308_\u030a\u0327_\u030b\u0328\u030c",
        "—¹®©™♪¬¦____⅛⅜⅝⅞",
        "ΩÆĐªĦ_ĲĿŁØŒºÞŦŊŉ",
        "ĸæđðħıĳŀłøœßþŧŋ\xad",
    ),
}
_ACCENTED = re.compile("([\u0300-\u036f]+)([^\x00-\x1f\u0300-\u036f])")
_UNUSUAL = re.compile(r"[^\x00-\x7f]")
# A gap, an accent that fits no letter, or a capital inside a word: what a code page looks like in these sets.
_UNSOUND = re.compile("[\ufffd\u0300-\u036f]|(?<=[^\\W\\dA-Z_])[ΩÆĐªĦĲĿŁØŒºÞŦŊ]")
_CHARACTER_SETS = re.compile(rb"(?:[\x1f$]a ?|\"a\">)\d{8}[a-z |][ -~]{17}([ -~]{4})")
SOUND_SHARE = 0.9
TELLING_LETTERS = 5


def _decode(name: str, data: Any, errors: str = "strict") -> tuple[str, int]:
    text = codecs.charmap_decode(bytes(data), errors, TABLES[name])[0]
    return unicodedata.normalize("NFC", _ACCENTED.sub(r"\2\1", text)), len(data)


def _encode(text: str, errors: str = "strict") -> NoReturn:
    raise UnicodeError("ISO 5426 and ISO 6937 are only read")


def _codec(asked: str) -> codecs.CodecInfo | None:
    name = re.sub(r"^iso\W?_?", "iso-", asked)
    return codecs.CodecInfo(_encode, partial(_decode, name), name=name) if name in TABLES else None


codecs.register(_codec)


def names_its_sets(data: bytes) -> bool:
    return bool(_CHARACTER_SETS.search(data))


def guess_character_set(sample: bytes) -> str | None:
    """Field 100 is a hint: Czech systems name ISO 5426 and write a code page, and ISO 6937 has no code."""
    is_named = any(b"03" in (sets[:2], sets[2:]) for sets in _CHARACTER_SETS.findall(sample))
    texts = {name: _decode(name, sample)[0] for name in TABLES}
    faults = {name: len(_UNSOUND.findall(text)) for name, text in texts.items()}
    best = min(faults, key=faults.__getitem__)
    letters = len(_UNUSUAL.findall(texts[best]))
    is_sound = faults[best] <= letters * (1 - SOUND_SHARE)
    return best if is_sound and (is_named or letters >= TELLING_LETTERS) else None
