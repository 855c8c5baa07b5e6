"""Walks stored relations with recursive SQL."""

from collections import defaultdict, deque
from collections.abc import Collection, Iterable
from enum import Enum
from typing import NamedTuple

from django.db import connection

from core.db.batches import among, as_array
from entities.models import Entity
from relations.models import Relation


class Edge(NamedTuple):
    subject: int
    type: str
    object: int
    # None for a relation that is not stored yet, and for one that the schema holds.
    id: int | None = None


class Direction(Enum):
    FORWARD = ("subject_id",)
    BACKWARD = ("object_id",)
    BOTH = ("subject_id", "object_id")


def edges_from(starts: Collection[int], types: Collection[str], direction: Direction) -> list[Edge]:
    """Every relation of these types that a walk from the starts passes. One query, and safe on cycles."""
    if not starts or not types:
        return []
    first, parameters = among(Entity.objects.all(), "pk", starts).values("id").query.sql_with_params()
    step, wanted = _step(direction), as_array(list(types), connection.vendor)
    with connection.cursor() as cursor:
        cursor.execute(
            f"WITH RECURSIVE walk(node) AS ({first} UNION"
            f" SELECT CASE WHEN r.subject_id = w.node THEN r.object_id ELSE r.subject_id END FROM {step})"
            f" SELECT DISTINCT r.subject_id, r.type_id, r.object_id, r.id FROM {step}",
            [*parameters, wanted, wanted],
        )
        # Sorted here, because ORDER BY makes SQLite scan the whole table.
        return [Edge(*row) for row in sorted(cursor.fetchall(), key=lambda row: row[3])]


def _step(direction: Direction) -> str:
    """From each node `w` to its relations `r`. Left to choose, both databases may scan all relations."""
    table = Relation._meta.db_table
    leaves = " OR ".join(f"r.{column} = w.node" for column in direction.value)
    if connection.vendor == "sqlite":  # it keeps the order of a CROSS JOIN
        types = "SELECT value FROM json_each(%s)"
        return f"walk w CROSS JOIN {table} r WHERE ({leaves}) AND r.type_id IN ({types})"
    # OFFSET keeps the subquery apart, so that it is one look into an index.
    return (
        "walk w, unnest(%s::text[]) t(code),"
        f" LATERAL (SELECT * FROM {table} r WHERE ({leaves}) AND r.type_id = t.code OFFSET 0) r"
    )


class Graph:
    """Edges in memory, to be followed in one direction."""

    def __init__(self, edges: Iterable[Edge], direction: Direction) -> None:
        self.direction = direction
        self._steps: dict[int, list[tuple[int, Edge]]] = defaultdict(list)
        for edge in edges:
            self.add(edge)

    def add(self, edge: Edge) -> None:
        if self.direction is not Direction.BACKWARD:
            self._steps[edge.subject].append((edge.object, edge))
        if self.direction is not Direction.FORWARD:
            self._steps[edge.object].append((edge.subject, edge))

    def paths_from(self, start: int) -> dict[int, tuple[Edge, ...]]:
        """A shortest path to each node that can be reached, nearest first."""
        paths: dict[int, tuple[Edge, ...]] = {start: ()}
        waiting = deque([start])
        while waiting:
            node = waiting.popleft()
            for neighbour, edge in self._steps.get(node, ()):
                if neighbour not in paths:
                    paths[neighbour] = (*paths[node], edge)
                    waiting.append(neighbour)
        del paths[start]
        return paths
