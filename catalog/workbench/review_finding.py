"""Looks for probable duplicates and doubtful groupings. A record meets only its neighbours in some order."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import Any, NamedTuple

from django.db import transaction
from rapidfuzz import fuzz
from rapidfuzz.distance import OSA

from catalog.decisions import Suggestion
from catalog.grouping.titles import is_generic, title_key
from catalog.models import Manifestation, Placement, Work, WorkKey
from entities.batches import grouped, rows_where
from entities.headings import ids_differ, is_vague, same_life, spelling
from entities.locks import lock
from entities.models import Entity, EntityLanguage, Identifier, Kind
from entities.records import IdentifierFact
from entities.text import fold
from relations.models import Relation

Reason = Suggestion.Reason
NEIGHBOURS = 4
ALIKE, UNLIKE = 85, 45  # per cent
_NUMBER = re.compile(r"\d+|\b[ivx]+\b")
_NUMBERED_SERIES = re.compile(r"(.*\w)\s*;\D*(\d+)")


class Row(NamedTuple):
    key: str
    id: int
    label: str
    dates: str = ""


class Book(NamedTuple):
    id: int
    expression: int
    label: str
    subtitle: str
    series: str
    is_placed_by_hand: bool
    placed_by: str


def look_again() -> None:
    pairs = _not_known_as_two([*_agents(), *_concepts(), *_works(), *_editions()])
    found = [*pairs, *_doubts()]
    with transaction.atomic():
        lock("review")
        Suggestion.objects.all().delete()
        Suggestion.objects.bulk_create(found, batch_size=500)


def _neighbours(rows: list[Row]) -> Iterator[tuple[Row, Row]]:
    """Sorted forwards and backwards, so that a slip at either end is found. The newer record comes first."""
    seen = set()
    orders: list[Callable[[Row], Any]] = [lambda row: (row.key, row.dates), lambda row: row.key[::-1]]
    for order in orders if len(rows) > 1 else ():
        ordered = sorted(rows, key=order)
        for place, one in enumerate(ordered):
            for other in ordered[place + 1 : place + 1 + NEIGHBOURS]:
                pair = (one, other) if one.id > other.id else (other, one)
                if fuzz.ratio(one.key, other.key, score_cutoff=75) and pair not in seen:
                    seen.add(pair)
                    yield pair


def _is_slip(one: str, other: str) -> bool:
    """One letter wrong in a long word, or only the spaces. A short word that differs is another word."""
    if one.replace(" ", "") == other.replace(" ", ""):
        return True
    mine, theirs = one.split(), other.split()
    if len(mine) != len(theirs) or _NUMBER.findall(one) != _NUMBER.findall(other):
        return False
    differing = [pair for pair in zip(mine, theirs, strict=True) if pair[0] != pair[1]]
    return len(differing) == 1 and max(map(len, differing[0])) > 5 and OSA.distance(*differing[0]) == 1


def _headings(kind: str) -> Iterable[tuple[int, str, str, str]]:
    rows = Entity.objects.filter(kind=kind).order_by("pk")
    return rows.values_list("pk", "entity_class_id", "label", "date_text").iterator()


def _agents() -> Iterator[Suggestion]:
    classes = defaultdict(list)
    for pk, entity_class, label, dates in _headings(Kind.AGENT):
        classes[entity_class].append(Row(fold(label), pk, label, dates))
    for entity_class, rows in classes.items():
        for one, other in _neighbours(rows):
            life = same_life(one.dates, other.dates)
            if life is False or (not life and is_vague(entity_class, one.label)):
                continue
            is_alike = life and fuzz.ratio(one.key, other.key) >= ALIKE and entity_class == "person"
            if one.key == other.key or is_alike or _is_slip(one.key, other.key):
                reason = Reason.SAME_NAME if one.key == other.key else Reason.SIMILAR_NAME
                gone, kept = (other, one) if len(one.dates) > len(other.dates) else (one, other)
                yield Suggestion(
                    reason=reason, one=gone.id, other=kept.id, evidence={"dates_agree": bool(life)}
                )


def _concepts() -> Iterator[Suggestion]:
    first: dict[tuple[str, str, str], int] = {}
    classes = set(Entity.objects.filter(as_concept__notation__gt="").values_list("pk", flat=True))
    for pk, entity_class, label, dates in _headings(Kind.CONCEPT):
        # Classes of a classification share captions such as "General".
        if pk not in classes and (term := spelling(Kind.CONCEPT, label)):
            kept = first.setdefault((entity_class, term, dates), pk)
            if kept != pk:
                yield Suggestion(reason=Reason.SAME_TERM, one=pk, other=kept)


def _works() -> Iterator[Suggestion]:
    roles = Relation.objects.filter(type__role_level="work").order_by("-position", "-pk")
    creators = {work: rest for work, *rest in roles.values_list("object_id", "subject_id", "subject__label")}
    # A record that names an author but is not filed under one is mostly a retelling or a score.
    unfiled = set(
        WorkKey.objects.filter(creator=None, basis=WorkKey.Basis.OWN).values_list("work_id", flat=True)
    )
    unfiled -= set(WorkKey.objects.exclude(creator=None).values_list("work_id", flat=True))
    blocks = defaultdict(list)
    for pk, label, type_id in Work.objects.values_list("pk", "label", "type_id").iterator():
        if pk in creators and not is_generic(label):
            blocks[*creators[pk], type_id or "work_type.text", pk in unfiled].append(
                Row(title_key(label), pk, label)
            )
    for (_creator, name, *_kind), rows in blocks.items():
        first: dict[str, Row] = {}
        twins = [(row, first[row.key]) for row in sorted(rows) if first.setdefault(row.key, row) != row]
        slips = (pair for pair in _neighbours(list(first.values())) if _is_slip(pair[0].key, pair[1].key))
        for one, other in chain(twins, slips):
            yield Suggestion(
                reason=Reason.SIMILAR_TITLE, one=one.id, other=other.id, evidence={"creator": name}
            )


def _editions() -> Iterator[Suggestion]:
    """Reprints and the volumes of a set share a number too, so the year and the title must agree."""
    numbers = Identifier.objects.filter(
        scheme="identifier.isbn", is_valid=True, entity__kind=Kind.MANIFESTATION
    )
    rows = numbers.order_by("entity_id").values_list(
        "value", "entity__first_year", "entity_id", "entity__label"
    )
    earlier: dict[str, list[tuple[int | None, int, str]]] = defaultdict(list)
    for isbn, year, pk, label in rows.iterator():
        key = title_key(label)
        for its_year, other, its_key in earlier[isbn][-NEIGHBOURS:]:
            is_alike = fuzz.ratio(key, its_key) >= ALIKE and _NUMBER.findall(key) == _NUMBER.findall(its_key)
            if other != pk and is_alike and (year == its_year or not year or not its_year):
                yield Suggestion(reason=Reason.SAME_ISBN, one=pk, other=other, evidence={"isbn": isbn})
                break
        else:
            earlier[isbn].append((year, pk, key))


def _not_known_as_two(found: list[Suggestion]) -> list[Suggestion]:
    ids = {pk for one in found for pk in (one.one, one.other)}
    ends = rows_where(Relation.objects.all(), "subject_id", ids, "subject_id", "object_id")
    seen = {frozenset(pair) for pair in ends}
    of_headings = Identifier.objects.filter(is_valid=True, entity__kind__in=[Kind.AGENT, Kind.CONCEPT])
    numbers = grouped(of_headings, "entity_id", ids, *IdentifierFact._fields)
    kept = []
    for one in found:
        mine, theirs = ([IdentifierFact(*row) for row in numbers[pk]] for pk in (one.one, one.other))
        if (pair := frozenset((one.one, one.other))) not in seen and not ids_differ(mine, theirs):
            seen.add(pair)
            kept.append(one)
    return kept


def _doubts() -> Iterator[Suggestion]:
    languages = defaultdict(set)
    spoken = EntityLanguage.objects.filter(entity__kind=Kind.EXPRESSION)
    for expression, language in spoken.values_list("entity_id", "language_id").iterator():
        languages[expression].add(language)
    blocks = defaultdict(list)
    rows = Manifestation.objects.order_by("pk").values_list("expression__work", "pk", *Book._fields[1:])
    for work, *columns in rows.iterator():
        book = Book(*columns)
        blocks[work, frozenset(languages[book.expression])].append(book)
    for books in blocks.values():
        if len(books) > 1:
            taken: set[int] = set()
            for reason, doubted, usual, evidence in chain(
                _translated(books), _titled(books), _numbered(books)
            ):
                ids = [book.id for book in doubted]
                if taken.isdisjoint(ids) and not any(book.is_placed_by_hand for book in doubted):
                    taken.update(ids)
                    yield Suggestion(
                        reason=reason, one=ids[0], other=usual.id, editions=ids, evidence=evidence
                    )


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
