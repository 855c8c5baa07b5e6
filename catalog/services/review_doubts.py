"""Finds editions that may have been put into the wrong work."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, groupby
from operator import itemgetter
from typing import Any, NamedTuple

from rapidfuzz import fuzz

from catalog.decisions import Suggestion
from catalog.grouping.titles import title_key
from catalog.models import Manifestation, Placement
from core.db.batches import grouped, in_batches
from core.text import fold
from entities.models import EntityLanguage

Reason = Suggestion.Reason
UNLIKE = 45  # per cent
WORKS_AT_ONCE = 200
_NUMBERED_SERIES = re.compile(r"(.*\w)\s*;\D*(\d+)")


class Book(NamedTuple):
    id: int
    expression: int
    label: str
    subtitle: str
    series: str
    is_placed_by_hand: bool
    placed_by: str


def doubtful_groupings() -> Iterator[Suggestion]:
    for books in _editions_in_one_language():
        taken: set[int] = set()
        for reason, doubted, usual, evidence in chain(_translated(books), _titled(books), _numbered(books)):
            ids = [book.id for book in doubted]
            if taken.isdisjoint(ids) and not any(book.is_placed_by_hand for book in doubted):
                taken.update(ids)
                yield Suggestion(reason=reason, one=ids[0], other=usual.id, editions=ids, evidence=evidence)


def _editions_in_one_language() -> Iterator[list[Book]]:
    """Of one work, where it has several. Only a few works are in memory at a time."""
    rows = Manifestation.objects.order_by("expression__work_id", "pk")
    found = rows.values_list("expression__work", "pk", *Book._fields[1:]).iterator()
    works = ([Book(*row[1:]) for row in editions] for _work, editions in groupby(found, itemgetter(0)))
    for some in in_batches((books for books in works if len(books) > 1), WORKS_AT_ONCE):
        versions = (book.expression for books in some for book in books)
        languages = grouped(EntityLanguage.objects.order_by(), "entity_id", versions, "language_id")
        for books in some:
            alike = defaultdict(list)
            for book in books:
                alike[frozenset(languages[book.expression])].append(book)
            yield from (group for group in alike.values() if len(group) > 1)


Doubt = tuple[str, list[Book], Book, dict[str, str]]


def _by(books: Iterable[Book], key: Callable[[Book], Any]) -> list[list[Book]]:
    """The largest group first."""
    groups = defaultdict(list)
    for book in books:
        groups[key(book)].append(book)
    return sorted(groups.values(), key=len, reverse=True)


def _translated(books: list[Book]) -> Iterator[Doubt]:
    """The same translator as in an edition that names the original is evidence enough."""
    if sure := next((book for book in books if book.placed_by != Placement.TRANSLATED_TITLE), None):
        for group in _by(books, lambda book: book.expression):
            if all(book.placed_by == Placement.TRANSLATED_TITLE for book in group):
                yield Reason.TRANSLATED_TITLE, group, sure, {}


def _titled(books: list[Book]) -> Iterator[Doubt]:
    """Another translator may choose another title, and a title that several editions bear is no slip."""
    for same_text in _by(books, lambda book: book.expression):
        usual, *others = _by(same_text, lambda book: title_key(book.label))
        for group in others:
            titles = (title_key(f"{book.label} {book.subtitle}") for book in (usual[0], group[0]))
            is_unlike = fuzz.token_set_ratio(*titles) < UNLIKE
            if len(group) == 1 and is_unlike and title_key(usual[0].label) not in title_key(group[0].label):
                yield Reason.OTHER_TITLE, group, usual[0], {}


def _numbered(books: list[Book]) -> Iterator[Doubt]:
    """Publishers number a reissue anew, so the title or the subtitle must differ as well."""
    series: dict[str, dict[str, list[Book]]] = defaultdict(lambda: defaultdict(list))
    names = {}
    for book in books:
        for name, number in _NUMBERED_SERIES.findall(book.series):
            series[fold(name)][number].append(book)
            names[fold(name)] = name
    for key, volumes in series.items():
        (usual, kept), *others = sorted(volumes.items(), key=lambda pair: -len(pair[1]))
        for number, group in others:
            titles = [title_key(f"{book.label} {book.subtitle}") for book in (kept[0], group[0])]
            if fuzz.token_set_ratio(*titles) < 100 and set(group).isdisjoint(kept):
                yield (
                    Reason.OTHER_NUMBER,
                    group,
                    kept[0],
                    {"series": names[key], "number": number, "usual": usual},
                )
