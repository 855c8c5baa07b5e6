"""Turns text into the words that the index holds and that a query looks for."""

import re
import threading
import unicodedata
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

import Stemmer

from core.text import fold

LONGEST_WORD = 60
# `C++` and `C#` are words of their own, and each Chinese or Japanese character is one.
_IDEOGRAPHS = "\u3040-\u30ff\u3400-\u9fff"
_WORD = re.compile(
    rf"[{_IDEOGRAPHS}]|(?:[^\W_{_IDEOGRAPHS}]++|[\u0300-\u036f\u0900-\u0dff\ufe20-\ufe2f])++(?:\+\+|#)?"
)
# The Czech stemmer knows an ending only by its accents, which people leave out.
_ENDINGS = (
    "ách", "ích", "ých", "ám", "ím", "ým", "ém", "ům", "ů",
    "ého", "ému", "ího", "ímu", "ými", "ími", "ové", "ěmi",
)  # fmt: skip
_ACCENTED_ENDINGS = [(fold(ending), ending) for ending in _ENDINGS]

_stemmers = [Stemmer.Stemmer("czech", 0), Stemmer.Stemmer("english", 0)]
_stemming = threading.Lock()  # a stemmer keeps its state between calls


def words(text: str) -> list[str]:
    """Lower case, still with accents."""
    return _WORD.findall(unicodedata.normalize("NFC", text).lower())


@lru_cache(maxsize=50_000)
def plain(word: str) -> str:
    suffix = "++" if word.endswith("++") else "#" if word.endswith("#") else ""
    return (fold(word).replace(" ", "") + suffix)[:LONGEST_WORD]


@lru_cache(maxsize=50_000)
def stems(word: str) -> frozenset[str]:
    with _stemming:
        return frozenset(plain(stemmer.stemWord(word)) for stemmer in _stemmers)


def query_stems(word: str) -> frozenset[str]:
    spellings = [
        word.removesuffix(bare) + ending for bare, ending in _ACCENTED_ENDINGS if word.endswith(bare)
    ]
    return stems(word).union(*map(stems, spellings))


class Forms(NamedTuple):
    written: str
    plain: str
    stems: frozenset[str]


@lru_cache(maxsize=5000)
def forms(text: str) -> Forms:
    """Remembered, because names, subjects and publishers repeat from record to record."""
    found = words(text)
    return Forms(" ".join(found), " ".join(map(plain, found)), frozenset().union(*map(stems, found)))


def respelt(text: str, corrections: Mapping[str, str]) -> str:
    def correct(match: re.Match[str]) -> str:
        better = corrections.get(match[0].lower())
        return match[0] if not better else better.capitalize() if match[0][0].isupper() else better

    return _WORD.sub(correct, unicodedata.normalize("NFC", text))


def code(text: str) -> str:
    """A number or mark without its spaces and punctuation."""
    return fold(text).replace(" ", "")[:LONGEST_WORD]
