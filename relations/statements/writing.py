"""Adds facts and relations in bulk, each only once, and takes them back."""

from collections import Counter
from collections.abc import Collection
from typing import Any, NamedTuple

from core.db.batches import rows_where
from entities.writing.bulk import BulkWriter
from entities.writing.records import FACT_MODELS, Fact, LanguageFact, NameFact
from relations.models import Relation


class Tie(NamedTuple):
    """A relation as one of its ends sees it."""

    type_id: str
    other: int
    is_incoming: bool = False

    def ends(self, entity: int) -> tuple[int, int]:
        return (self.other, entity) if self.is_incoming else (entity, self.other)


def _identity(entity: int, value: Fact | Tie) -> tuple[Any, ...]:
    if isinstance(value, Tie):
        return (Tie, value.type_id, *value.ends(entity))
    return (NameFact, entity, value.text) if isinstance(value, NameFact) else (type(value), entity, *value)


class StatementWriter:
    def __init__(self, writer: BulkWriter, stored: Collection[int]) -> None:
        """`stored` are the entities already in the database that will get statements."""
        self.writer = writer
        self.with_language: set[int] = set()
        self._known: set[tuple[Any, ...]] = set()
        self._positions: Counter[tuple[int, bool]] = Counter()
        for entity, name in writer.created.items():
            if name:
                self._note(entity, name)
        for fact_type, model in FACT_MODELS.items():
            for entity, *values in rows_where(
                model.objects.order_by(), "entity_id", stored, "entity_id", *fact_type._fields
            ):
                self._note(entity, fact_type(*values))
        for own, other in (("subject_id", "object_id"), ("object_id", "subject_id")):
            for entity, *values in rows_where(Relation.objects.all(), own, stored, own, "type_id", other):
                self._note(entity, Tie(values[0], values[1], own == "object_id"))

    def _note(self, entity: int, value: Fact | Tie) -> bool:
        """Take it as written. False if it already was."""
        identity = _identity(entity, value)
        if identity in self._known:
            return False
        self._known.add(identity)
        if isinstance(value, Tie):
            self._positions[entity, value.is_incoming] += 1
        elif isinstance(value, LanguageFact):
            self.with_language.add(entity)
        return True

    def add(self, entity: int, value: Fact | Tie) -> None:
        if not self._note(entity, value):
            return
        if isinstance(value, Tie):
            subject, target = value.ends(entity)
            position = self._positions[entity, value.is_incoming]
            self.writer.add(
                Relation, subject_id=subject, type_id=value.type_id, object_id=target, position=position
            )
            self.writer.touch(entity)
        else:
            self.writer.add_fact(entity, value)


def retract(entity: int, value: Fact | Tie) -> None:
    if isinstance(value, Tie):
        subject, target = value.ends(entity)
        Relation.objects.filter(subject=subject, type=value.type_id, object=target).delete()
    else:
        FACT_MODELS[type(value)].objects.filter(entity=entity, **value._asdict()).delete()
