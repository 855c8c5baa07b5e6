"""Who made a work, a version or an edition."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from typing import Any, NamedTuple

from core.db.prepared import prepared
from entities.models import Entity
from entities.pages import local_name, spoken
from relations.models import Relation, RelationType
from relations.ontology import ontology

EDITOR_ROLES = {"editor_of", "compiler_of"}


class Credit(NamedTuple):
    role: RelationType
    agent: Entity
    name: str


@prepared
def _credits(ids: list[int]) -> Any:
    roles = Relation.objects.filter(object_id__among=ids).exclude(type__role_level="")
    agent = ["subject_id", "subject__label", "subject__kind", "subject__entity_class"]
    return roles.order_by("position", "id").values_list(
        "object_id", "type_id", *agent, local_name("subject__")
    )


def credits_of(ids: Collection[int]) -> dict[int, list[Credit]]:
    roles = ontology().types
    agents: dict[int, tuple[Entity, str]] = {}
    found = defaultdict(list)
    for credited, role, pk, label, kind, class_code, name in _credits(ids):
        if pk not in agents:
            agent = Entity(id=pk, label=label, kind=kind, entity_class_id=class_code)
            agents[pk] = agent, spoken(name, class_code)
        found[credited].append(Credit(roles[role], *agents[pk]))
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
