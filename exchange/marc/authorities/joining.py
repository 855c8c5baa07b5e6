"""Merges two entities that a record shows to be one, and what was kept apart only because they were two."""

from collections import defaultdict
from contextlib import suppress

from django.db import transaction
from django.db.models import Q
from django.utils.translation import gettext as _

from catalog.grouping.expressions import Signature, join_works, stored_signatures
from catalog.grouping.works import ALIAS, STATED
from catalog.models import Expression, WorkKey
from core.db.batches import rows_where
from core.errors import Refused
from entities.models import Entity
from entities.writing.merging import merge
from relations.models import Relation


@transaction.atomic
def join(duplicate: int, survivor: int) -> None:
    _refuse_if_related(duplicate, survivor)
    keys = list(
        WorkKey.objects.filter(creator__in=[duplicate, survivor])
        .order_by("work_id")
        .values_list("title", "creator_id", "work_id", "basis")
    )
    _merge(duplicate, survivor)
    _join_works(keys)
    _join_expressions(survivor)


def _refuse_if_related(one: int, other: int) -> None:
    if Relation.objects.filter(Q(subject=one, object=other) | Q(subject=other, object=one)).exists():
        raise Refused("related", _("A relation between them says that they are two."))


def _merge(duplicate: int, survivor: int) -> None:
    entities = Entity.objects.in_bulk([duplicate, survivor])
    merge(entities[duplicate], entities[survivor])


def _join_works(keys: list[tuple[str, int, int, str]]) -> None:
    stated = {work for _title, _creator, work, basis in keys if basis == STATED}
    by_title = defaultdict(list)
    for title, creator, work, basis in keys:
        by_title[title].append((creator, work, basis))
    moved: dict[int, int] = {}
    for title, rows in by_title.items():
        # As in grouping: a stated title leads, and a translated one counts only if a single work has it.
        translated = [row for row in rows if row[2] == ALIAS]
        named = sorted((row for row in rows if row[2] != ALIAS), key=lambda row: row[2] != STATED)
        if len({row[1] for row in translated}) == 1 and not any(row[1] in stated for row in named):
            named.insert(0, translated[0])
        for creator, work, _basis in named[1:]:
            duplicate, survivor = final(moved, work), final(moved, named[0][1])
            if creator != named[0][0] and duplicate != survivor:
                with suppress(Refused), transaction.atomic():
                    _refuse_if_related(duplicate, survivor)
                    join_works(duplicate, survivor, title if named[0][2] == ALIAS else "")
                    moved[duplicate] = survivor


def _join_expressions(agent: int) -> None:
    made = Relation.objects.filter(subject=agent).values_list("object_id", flat=True)
    works = {row[0] for row in rows_where(Expression.objects.all(), "pk", made, "work_id")}
    first: dict[Signature, int] = {}
    for one, found in list(stored_signatures(works)):
        if agent in found.makers and first.setdefault(found, one) != one:
            with suppress(Refused), transaction.atomic():
                _refuse_if_related(one, first[found])
                _merge(one, first[found])


def final(moved: dict[int, int], entity: int) -> int:
    while entity in moved:
        entity = moved[entity]
    return entity
