"""A record fills the attributes that are empty, and a changed one replaces the values that it gave before."""

from collections import defaultdict
from collections.abc import Collection
from typing import Any

from catalog.importing.entries import Entry
from core.db.batches import rows_where
from entities.models import Entity
from entities.vocabularies.attributes import definitions
from entities.writing.bulk import BulkWriter


class AttributeWriter:
    def __init__(self, writer: BulkWriter, stored: Collection[int]) -> None:
        self.writer = writer
        self.known = definitions()
        self._values: dict[int, dict[str, Any]] = defaultdict(dict)
        self._values.update(rows_where(Entity.objects.all(), "pk", stored, "pk", "attributes"))

    def write(self, entry: Entry, owners: dict[str, int]) -> None:
        for level, entity in owners.items():
            before, now = (
                self.known.valid_only(one.attributes.get(level, {}), level, one.type_of(level)) if one else {}
                for one in (entry.previous, entry.edition)
            )
            values = self._values[entity]
            changes = {
                code: now.get(code)
                for code in before | now
                if values.get(code) == before.get(code) != now.get(code)
            }
            if changes:
                values = self._values[entity] = {
                    code: one for code, one in (values | changes).items() if one is not None
                }
                self.writer.update(Entity, entity, attributes=values)
