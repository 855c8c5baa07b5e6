"""Reads what lies one step from an entity: in one query, or in three if it has countless relations."""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

from django.db.models import Exists, OuterRef, Q, QuerySet, Value

from core.db.batches import union_all
from core.db.prepared import Reader, prepared
from entities.models import Entity, Kind
from relations.models import Relation, RelationType
from relations.subjects import UNCLASSIFIED

# A genre can have a hundred thousand works, so reading stops here.
MOST_READ = 1001
MOST_TYPES = 40
# The ways to a neighbour. Those of the schema are numbered from 0.
OUTGOING, INCOMING, BORROWED = RELATED = range(-3, 0)

Ids = QuerySet[Any, Any]


class Surroundings(NamedTuple):
    """What the schema, and not a relation, joins to an entity. The querysets are made from its id."""

    by_phrase: Sequence[tuple[Any, Callable[[int], Ids]]] = ()
    # Entities whose credits are this one's too, as a translation's are its edition's.
    credited: Callable[[int], Ids] | None = None
    # Where all of these are listed.
    url: Callable[[Entity], str] = lambda _entity: ""


# Higher apps fill these in for their kinds.
surroundings: dict[str, Surroundings] = {}


class Neighbour(NamedTuple):
    way: int
    type: str  # of the relation, if it is one
    pk: int
    kind: str
    sort_key: bytes
    first_year: int | None
    is_placeholder: bool


def surroundings_of(kind: str) -> Surroundings:
    return surroundings.get(kind, Surroundings())


def neighbours(entity: Entity) -> list[Neighbour]:
    """At most MOST_READ for each way and type."""
    found = list(map(Neighbour._make, _reader(entity.kind)(entity.pk)))
    counts = Counter(one.way for one in found)
    if crowded := [way for way in RELATED if counts[way] >= MOST_READ]:
        found = [one for one in found if one.way not in crowded] + _type_by_type(entity, crowded)
    return [one for one in found if one.kind != Kind.ITEM and not one.is_placeholder]


@cache
def _reader(kind: str) -> Reader:
    @prepared
    def read(pk: int) -> Any:
        parts = [_related(way, rows) for way, rows in _relations(kind, pk).items()]
        for way, (_phrase, ids) in enumerate(surroundings_of(kind).by_phrase):
            joined = Entity.objects.filter(pk__in=ids(pk)[:MOST_READ])
            parts.append(joined.values_list(Value(way), Value(""), *_columns("")))
        return union_all(*parts)

    return read


def _type_by_type(entity: Entity, ways: list[int]) -> list[Neighbour]:
    """So that a huge group does not crowd out the small ones."""
    relations = _relations(entity.kind, entity.pk)
    # Asking each type whether it occurs reads one index entry, where DISTINCT would read them all.
    occurring = [
        RelationType.objects.filter(Exists(relations[way].filter(type=OuterRef("pk")))).values_list(
            Value(way), "pk", "role_level"
        )
        for way in ways
    ]
    types = sorted(union_all(*occurring), key=lambda row: not row[2])[:MOST_TYPES]
    parts = [_related(way, relations[way].filter(type=code)) for way, code, _level in types]
    return list(map(Neighbour._make, union_all(*parts))) if parts else []


def _relations(kind: str, pk: int) -> dict[int, QuerySet[Relation]]:
    ways = {OUTGOING: Relation.objects.filter(subject=pk), INCOMING: Relation.objects.filter(object=pk)}
    if credited := surroundings_of(kind).credited:
        ways[BORROWED] = Relation.objects.filter(object__in=credited(pk)).exclude(type__role_level="")
    return ways


def _related(way: int, relations: QuerySet[Relation]) -> Ids:
    first = Relation.objects.filter(pk__in=relations.values("pk")[:MOST_READ])
    return first.values_list(Value(way), "type_id", *_columns("object__" if way == OUTGOING else "subject__"))


def _columns(path: str) -> list[Any]:
    is_placeholder = Q((f"{path}kind", Kind.CONCEPT), (f"{path}label", UNCLASSIFIED))
    return [*(path + name for name in ("id", "kind", "sort_key", "first_year")), is_placeholder]
