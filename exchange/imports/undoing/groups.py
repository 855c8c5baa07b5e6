"""Sorts what an import changed on older records into groups of rows that stand or fall together."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from catalog.models import Item
from core.db.batches import rows_where
from entities.log.tables import logged_tables
from entities.models import Change, Entity, ImportBatch, Kind, Name, NameRelation
from relations.models import Relation

UNDO = "undo_import"
# The order of work: a level can go only after those below it, and agents and concepts after all of them.
ORDER = [Kind.ITEM, Kind.MANIFESTATION, Kind.EXPRESSION, Kind.WORK, Kind.AGENT, Kind.CONCEPT]
ENTITIES, NAMES = Entity._meta.db_table, Name._meta.db_table


@dataclass
class Group:
    changes: list[Change] = field(default_factory=list)
    entities: set[int] = field(default_factory=set)  # none for a branch, a scheme and the like
    rank: int = len(ORDER)


def groups_of(batch: ImportBatch, own: set[int]) -> list[Group]:
    """Without those that an interrupted undo has already taken back."""
    logged = Change.objects.filter(batch_id=batch.pk, table__in=list(logged_tables()))
    done = set(logged.filter(action=UNDO).values_list("table", "row"))
    groups = _Sorter(batch, own, list(logged.exclude(action=UNDO).order_by("pk"))).groups()
    return [one for one in groups if not any((row.table, row.row) in done for row in one.changes)]


def _links(change: Change) -> Iterator[tuple[Any, Any, Any]]:
    """For each foreign key of the row: the model that it points to, its old value and its new one."""
    for column, link in logged_tables()[change.table].fields.items():
        if link.is_relation:
            yield link.related_model, (change.old or {}).get(column), (change.new or {}).get(column)


class _Sorter:
    def __init__(self, batch: ImportBatch, own: set[int], changes: list[Change]) -> None:
        self.changes = changes
        self.deleted = {
            int(one.row): one.old or {} for one in changes if one.table == ENTITIES and not one.new
        }
        self.own = own | {pk for pk, row in self.deleted.items() if row["batch_id"] == batch.pk}
        named = {pk for one in changes for pk in (one.entity_id, one.other_id) if pk}
        self.kinds = dict(rows_where(Entity.objects.all(), "pk", named, "pk", "kind"))
        self.kinds |= {pk: row["kind"] for pk, row in self.deleted.items()}
        self.editions = dict(rows_where(Item.objects.all(), "pk", named, "pk", "manifestation_id"))
        self.editions |= {one.entity_id: one.other_id for one in changes if one.table == Item._meta.db_table}
        names = {pk for one in changes for pk in self._names(one)}
        self.named = dict(rows_where(Name.objects.all(), "pk", names, "pk", "entity_id"))
        self.named |= {int(one.row): one.entity_id for one in changes if one.table == NAMES}
        self.leaders: dict[Any, Any] = {}

    def _names(self, change: Change) -> list[int]:
        row = change.new or change.old or {}
        return [row["subject_id"], row["object_id"]] if change.table == NameRelation._meta.db_table else []

    def _rank(self, entity: int) -> int:
        return ORDER.index(self.kinds.get(entity, Kind.CONCEPT))

    def _ends(self, change: Change) -> list[int]:
        ends = [change.entity_id, change.other_id, *map(self.named.get, self._names(change))]
        return [one for one in ends if one]

    def _goes_with_its_entity(self, change: Change) -> bool:
        """A row of the import's own entity matters only if a merge may have moved or dropped it."""
        if change.old is None:
            return not self.own.isdisjoint(self._ends(change))
        is_moved = any(old != new for _model, old, new in _links(change))
        return change.new is not None and change.entity_id in self.own and not is_moved

    def _members(self, change: Change) -> set[int]:
        """Not every entity that the row names, or one common subject would tie all records together."""
        ends = self._ends(change)
        if change.table == Relation._meta.db_table:
            ends.sort(key=lambda end: (end not in self.own, self._rank(end)))
        members = set(ends[:1])
        if ends and (edition := self.editions.get(ends[0])):
            members.add(edition)
        for model, old, new in _links(change):
            if issubclass(model, Entity) and {old, new} & self.deleted.keys():
                members |= {old, new} - {None}
        return members

    def _leader(self, node: Any) -> Any:
        while (above := self.leaders.setdefault(node, node)) != node:
            self.leaders[node] = self.leaders[above]
            node = self.leaders[node]
        return node

    def groups(self) -> list[Group]:
        changes = [(one, self._members(one)) for one in self.changes if not self._goes_with_its_entity(one)]
        for change, members in changes:
            rows = [
                (model._meta.db_table, str(pk))
                for model, *values in _links(change)
                if model in (Name, Relation)
                for pk in values
                if pk
            ]
            for node in (*members, *rows):
                self.leaders[self._leader(node)] = self._leader((change.table, change.row))
        groups: dict[Any, Group] = defaultdict(Group)
        older = set()
        for change, members in changes:
            group = groups[leader := self._leader((change.table, change.row))]
            group.changes.append(change)
            group.entities |= members
            group.rank = min([group.rank, *map(self._rank, members)])
            was_older = change.old and change.new and self._came_from_older(change)
            if not members or members - self.own or was_older:
                older.add(leader)
        return sorted((groups[one] for one in older), key=lambda one: (one.rank, -one.changes[-1].pk))

    def _came_from_older(self, change: Change) -> bool:
        moves = (old for model, old, new in _links(change) if issubclass(model, Entity) and old != new)
        return any(old and old not in self.own for old in moves)
