"""The works of an agent, and the works about anything."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any

from django.db.models import Case, Count, F, OuterRef, QuerySet, Subquery, When
from django.db.models.functions import Coalesce

from catalog.models import Expression, Manifestation
from core.db.batches import among
from entities.models import Entity, Kind
from relations.models import Level, Relation
from relations.ontology import Ontology
from relations.subjects import SUBJECT_TYPES

# A publisher or a genre can have a good part of the catalogue. Past these, a page leaves it to the search.
MOST_CREDITS = 10_000
MOST_ABOUT = 5_000
MOST_SHARED = 500


@dataclass
class Credited:
    """`by_role` has each work once, in alphabetical order, with the year of the agent's first part in it."""

    by_role: dict[str, dict[int, int | None]] = field(default_factory=dict)
    # The works, versions and editions that credit the agent.
    records: set[int] = field(default_factory=set)
    is_cut: bool = False

    def years(self) -> dict[int, int]:
        first: dict[int, int] = {}
        for works in self.by_role.values():
            for work, year in works.items():
                if year is not None:
                    first[work] = min(year, first.get(work, year))
        return first


def works_about(subjects: Collection[int], book: Ontology) -> tuple[list[int], bool]:
    """In alphabetical order, and whether there were more."""
    types = {code for root in SUBJECT_TYPES for code in book.family(root)}
    uses = among(Relation.objects.filter(type__in=types), "object", subjects)
    # Not distinct ones, for which the database would read all before it gave the first.
    found = uses.values_list("subject__sort_key", "subject_id", "subject__kind")[: MOST_ABOUT + 1]
    works = [pk for _key, pk, kind in sorted({*found}) if kind == Kind.WORK]
    return works[:MOST_ABOUT], len(found) > MOST_ABOUT


def credited_works(agent: Entity, book: Ontology) -> Credited:
    """Creators' roles come first. A role lower down leads to its work."""
    roles = [kind for kind in book.types.values() if kind.role_level]
    roles.sort(key=lambda role: (Level.values.index(role.role_level), role.lft, role.code))
    stated = Relation.objects.filter(subject=agent.pk, type__among=[role.code for role in roles])
    rows = list(
        Relation.objects.filter(pk__in=stated.values("pk")[: MOST_CREDITS + 1])
        .annotate(work=_work_of_the_object(), year=_year_of_the_object())
        .order_by("object__sort_key", "pk")
        .values_list("type_id", "object_id", "work", "year")
    )
    credited = Credited(is_cut=len(rows) > MOST_CREDITS)
    found: dict[str, dict[int, int | None]] = defaultdict(dict)
    for role, record, work, year in rows[:MOST_CREDITS]:
        if work is not None:
            credited.records.add(record)
            found[role][work] = min(filter(None, [year, found[role].get(work)]), default=None)
    credited.by_role = {role.code: found[role.code] for role in roles if role.code in found}
    return credited


def colleagues(agent: Entity, credited: Credited, limit: int) -> list[Entity]:
    """Those credited most often on the same titles: co-authors, an author's translators, and the reverse."""
    records = sorted(credited.records)[-MOST_SHARED:]
    # An author meets everybody who worked on the book. A translator does not meet the other translators.
    versions = among(Expression.objects.all(), "work", records).values_list("pk", flat=True)
    works = among(Expression.objects.all(), "pk", records).values_list("work", flat=True)
    shared = [*records, *versions, *works]
    others = among(Relation.objects.exclude(subject=agent.pk).exclude(type__role_level=""), "object", shared)
    counted = others.values_list("subject").annotate(titles=Count("object", distinct=True))
    ids = [pk for pk, _titles in counted.order_by("-titles", "subject")[:limit]]
    found = Entity.objects.in_bulk(ids)
    return [found[pk] for pk in ids if pk in found]


def _work_of_the_object() -> Coalesce:
    return Coalesce(
        "object__as_work__pk",
        "object__as_expression__work_id",
        "object__as_manifestation__expression__work_id",
    )


def _year_of_the_object() -> Coalesce:
    """Its own year, or else that of its earliest edition."""

    def earliest(path: str) -> Subquery:
        editions: QuerySet[Any] = Manifestation.objects.filter(**{path: OuterRef("object")})
        return Subquery(editions.exclude(first_year=None).order_by("first_year").values("first_year")[:1])

    of_a_work = When(object__kind=Kind.WORK, then=earliest("expression__work"))
    return Coalesce(F("object__first_year"), Case(of_a_work, default=earliest("expression")))
