"""What the catalogue already has of the book in hand."""

from dataclasses import dataclass
from typing import Any

from django.db.models import Count, Prefetch, QuerySet

from catalog.admin.levels import WITH_ROLES
from catalog.models import Expression, Manifestation, Work
from catalog.services.numbers import isbn13, isbn_forms, looks_like_isbn
from entities.models import Identifier, Kind
from search.query import search

ISBN = "identifier.isbn"
MOST_WORKS = 8
LONGEST_TEXT = 300


@dataclass
class Found:
    text: str
    isbn: str = ""
    is_number: bool = False
    works: Any = ()
    more: int = 0
    is_ready: bool = True
    with_isbn: Any = ()
    chosen: int | None = None

    @property
    def title(self) -> str:
        """For the form. Words that found something were a search, and seldom spell the title well."""
        return "" if self.is_number or self.works else self.text


def editions_with(number: str) -> QuerySet[Manifestation]:
    numbers = Identifier.objects.filter(scheme=ISBN, value__in=isbn_forms(number))
    return Manifestation.objects.filter(pk__in=numbers.values("entity")).order_by("pk")


def work_of(target: Any) -> int:
    if isinstance(target, Manifestation):
        return target.expression.work_id
    return int(target.work_id if isinstance(target, Expression) else target.pk)


def look_up(text: str, target: Any = None) -> Found:
    """The work of a `target` that is already chosen is listed whatever the text finds."""
    found = Found(" ".join(text.replace("\0", "").split())[:LONGEST_TEXT])
    ids: list[int] = []
    if looks_like_isbn(found.text):
        found.is_number, found.isbn = True, isbn13(found.text) or ""
        editions = dict(editions_with(found.text).values_list("pk", "expression__work")[:MOST_WORKS])
        found.with_isbn, ids = list(editions), list(editions.values())
        found.chosen = found.with_isbn[0] if len(editions) == 1 else None
    elif found.text:
        hits = search(found.text, Kind.WORK, limit=MOST_WORKS)
        ids, found.more, found.is_ready = hits.ids, hits.count - len(hits.ids), hits.is_ready
    if target:
        found.chosen = target.pk
        ids = ids if work_of(target) in ids else [work_of(target), *ids]
    found.works = _trees(ids, {found.chosen, *found.with_isbn})
    return found


def _trees(ids: list[int], marked: set[int | None]) -> list[Any]:
    editions = Manifestation.objects.select_related("type").annotate(copies=Count("items"))
    numbers = Prefetch("identifiers", Identifier.objects.filter(scheme=ISBN), to_attr="isbns")
    editions = editions.prefetch_related(numbers).order_by("-first_year", "-pk")
    versions = Expression.objects.select_related("type").order_by("pk")
    versions = versions.prefetch_related(
        "languages", WITH_ROLES, Prefetch("manifestations", editions, "editions")
    )
    rows = Work.objects.prefetch_related(WITH_ROLES, Prefetch("expressions", versions, "versions"))
    works: dict[int, Any] = rows.in_bulk(ids)
    for work in works.values():
        for version in work.versions:
            version.editions.sort(key=lambda edition: edition.pk not in marked)
        # What is marked comes first, since the end of a long list is folded away.
        work.versions.sort(key=lambda one: not marked & {one.pk, *(edition.pk for edition in one.editions)})
    return [works[pk] for pk in dict.fromkeys(ids) if pk in works]
