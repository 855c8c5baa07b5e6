"""Reads what a reader typed: words, "phrases" and -exclusions. Nothing is a syntax error."""

import re
from typing import NamedTuple

from search import analysis

MOST_WORDS = 30
_QUOTES = str.maketrans(dict.fromkeys("„“”«»", '"'))
_CLAUSE = re.compile(r'(?:(?<!\S)(-))?(?:"([^"]*)"|([^\s"]+))')


class Clause(NamedTuple):
    typed: str
    words: list[str]
    is_phrase: bool = False
    is_excluded: bool = False


def clauses(text: str) -> list[Clause]:
    found, room = [], MOST_WORDS
    for minus, quoted, bare in _CLAUSE.findall(text.translate(_QUOTES)):
        typed = quoted or bare
        if words := [word for word in analysis.words(typed) if analysis.plain(word)][:room]:
            # Two hyphens are a dash, as in the headings of a catalogue.
            found.append(Clause(typed, words, bool(quoted), bool(minus) and not bare.startswith("-")))
            room -= len(words)
    return found


def wanted_words(found: list[Clause]) -> list[str]:
    return [word for clause in found if not clause.is_excluded for word in clause.words]
