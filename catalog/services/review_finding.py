"""Fills the review queue. To find probable duplicates, a record meets only its neighbours in some order."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, groupby
from operator import itemgetter
from typing import Any, NamedTuple

from django.db import transaction
from django.db.models import CharField, Exists, OuterRef, Subquery, Value
from django.db.models.functions import Coalesce
from rapidfuzz import fuzz
from rapidfuzz.distance import OSA

from catalog.decisions import Suggestion
from catalog.grouping.titles import is_generic, title_key
from catalog.models import Work, WorkKey
from catalog.services.review_doubts import doubtful_groupings
from core.db.batches import grouped, rows_where
from core.db.keyed import row_of
from core.db.locks import Lock, lock
from core.text import fold
from entities.models import Entity, Identifier, Kind
from entities.writing.headings import ids_differ, is_vague, same_life, spelling
from entities.writing.records import IdentifierFact
from relations.models import Relation

Reason = Suggestion.Reason
NEIGHBOURS = 4
ALIKE = 85  # per cent
_NUMBER = re.compile(r"\d+|\b[ivx]+\b")


class Row(NamedTuple):
    key: str
    id: int
    label: str
    dates: str = ""


def look_again() -> None:
    pairs = _not_known_as_two([*_agents(), *_concepts(), *_works(), *_editions()])
    found = [*pairs, *doubtful_groupings()]
    with transaction.atomic():
        lock(Lock.REVIEW)
        Suggestion.objects.all().delete()
        Suggestion.objects.bulk_create(found, batch_size=500)


def _neighbours(rows: list[Row]) -> Iterator[tuple[Row, Row]]:
    """Sorted forwards and backwards, so that a slip at either end is found. The newer record comes first.

    A pair may come twice.
    """
    orders: list[Callable[[Row], Any]] = [lambda row: (row.key, row.dates), lambda row: row.key[::-1]]
    for order in orders if len(rows) > 1 else ():
        ordered = sorted(rows, key=order)
        for place, one in enumerate(ordered):
            for other in ordered[place + 1 : place + 1 + NEIGHBOURS]:
                if fuzz.ratio(one.key, other.key, score_cutoff=75):
                    yield (one, other) if one.id > other.id else (other, one)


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
    first_role = Relation.objects.filter(object=OuterRef("pk"), type__role_level="work").order_by(
        "position", "pk"
    )
    keys = WorkKey.objects.filter(work=OuterRef("pk"))
    works = Work.objects.annotate(
        creator=Subquery(first_role.values("subject_id")[:1]),
        nature=Coalesce("type_id", Value("work_type.text"), output_field=CharField()),
        # A record that names an author but is not filed under one is mostly a retelling or a score.
        is_unfiled=Exists(keys.filter(creator=None, basis=WorkKey.Basis.OWN))
        & ~Exists(keys.exclude(creator=None)),
    )
    block = ("creator", "nature", "is_unfiled")
    found = works.order_by(*block, "pk").values_list(*block, "pk", "label").iterator()
    for (creator, *_kind), some in groupby(found, itemgetter(0, 1, 2)):
        if creator is None or len(titled := list(some)) == 1:
            continue
        rows = [Row(title_key(label), pk, label) for *_block, pk, label in titled if not is_generic(label)]
        first: dict[str, Row] = {}
        twins = [(row, first[row.key]) for row in sorted(rows) if first.setdefault(row.key, row) != row]
        slips = (pair for pair in _neighbours(list(first.values())) if _is_slip(pair[0].key, pair[1].key))
        for one, other in chain(twins, slips):
            name = row_of(Entity, creator).label
            yield Suggestion(
                reason=Reason.SIMILAR_TITLE, one=one.id, other=other.id, evidence={"creator": name}
            )


def _editions() -> Iterator[Suggestion]:
    """Reprints and the volumes of a set share a number too, so the year and the title must agree."""
    numbers = Identifier.objects.filter(
        scheme="identifier.isbn", is_valid=True, entity__kind=Kind.MANIFESTATION
    )
    rows = numbers.order_by("value", "entity_id").values_list(
        "value", "entity__first_year", "entity_id", "entity__label"
    )
    for isbn, group in groupby(rows.iterator(), itemgetter(0)):
        if len(editions := list(group)) > 1:
            yield from _twins(isbn, editions)


def _twins(isbn: str, editions: list[Any]) -> Iterator[Suggestion]:
    earlier: list[tuple[int | None, int, str]] = []
    for _isbn, year, pk, label in editions:
        key = title_key(label)
        for its_year, other, its_key in earlier[-NEIGHBOURS:]:
            is_alike = fuzz.ratio(key, its_key) >= ALIKE and _NUMBER.findall(key) == _NUMBER.findall(its_key)
            if other != pk and is_alike and (year == its_year or not year or not its_year):
                yield Suggestion(reason=Reason.SAME_ISBN, one=pk, other=other, evidence={"isbn": isbn})
                break
        else:
            earlier.append((year, pk, key))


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
