"""Who made a work, a version or an edition."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from typing import NamedTuple

from entities.models import Entity
from entities.pages import captions
from relations.models import Relation, RelationType


class Credit(NamedTuple):
    role: RelationType
    agent: Entity
    name: str


def credits_of(ids: Collection[int]) -> dict[int, list[Credit]]:
    roles = Relation.objects.filter(object__in=ids).exclude(type__role_level="")
    rows = list(roles.select_related("subject", "type").order_by("position", "id"))
    names = captions(row.subject for row in rows)
    found = defaultdict(list)
    for row in rows:
        found[row.object_id].append(Credit(row.type, row.subject, names[row.subject_id]))
    return found


def by_role(credited: Iterable[Credit]) -> list[tuple[RelationType, list[Credit]]]:
    groups = defaultdict(list)
    for credit in credited:
        groups[credit.role].append(credit)
    return list(groups.items())


def each_agent_once(credited: Iterable[Credit]) -> list[Credit]:
    first: dict[int, Credit] = {}
    for credit in credited:
        first.setdefault(credit.agent.pk, credit)
    return list(first.values())
