"""Gives a base to the records that were stored before records had one.

They are mapped with the first version of the mapping. The change log, which was the only witness of edits
then, tells what their headings were called and how their work and expression looked.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import Any

from django.db import transaction

from catalog.models import Expression, Manifestation
from catalog.records import Edition
from core.db.batches import among, grouped, rows_where
from core.db.locks import Lock, lock
from entities.log.context import unlogged
from entities.models import Change, Entity, EntityLanguage, Identifier, Name
from entities.writing.bulk import BulkWriter
from entities.writing.headings import spelling
from entities.writing.records import Heading
from exchange.marc.authorities.mapping import authority_of
from exchange.marc.bases.levels import levels_of
from exchange.marc.bases.values import UNKNOWN, Levels, authority_as_text, edition_as_text
from exchange.marc.identity import is_authority
from exchange.marc.mapping.bibliographic import edition_of
from exchange.marc.mapping.versions import FIRST
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.marc.record import Record
from exchange.models import SourceRecord
from relations.models import Relation

RECORDS_PER_TRANSACTION = 500


def backfill() -> None:
    """One query when there is nothing to do. If it is interrupted, the next run goes on."""
    waiting = SourceRecord.objects.filter(mapping_version=0).order_by("pk").values_list("pk", flat=True)
    while waiting.exists():
        with unlogged(), transaction.atomic():
            lock(Lock.CATALOGUE)
            writer = BulkWriter()
            for pk, text in reconstructed(list(waiting[:RECORDS_PER_TRANSACTION])).items():
                writer.update_row(SourceRecord, pk, mapped=text, mapping_version=FIRST)
            writer.flush()


def restore_versions(changes: Sequence[Change], **kwargs: Any) -> None:
    """A record that is taken back gets the version of its old base, or none if it had no base then."""
    with unlogged():
        for change in reversed(changes):
            if change.table == SourceRecord._meta.db_table and change.old and change.new:
                old, new = change.old, change.new
                if (old["digest"], old.get("mapped")) != (new["digest"], new.get("mapped")):
                    version = old.get("mapping_version", 0)
                    SourceRecord.objects.filter(pk=change.row).update(mapping_version=version)


def reconstructed(ids: Collection[int]) -> dict[int, str]:
    """The bases of these source records, as they are stored."""
    if not ids:
        return {}
    vocabulary, found, editions = Vocabulary(FIRST), {}, {}
    for pk, entity, data in rows_where(SourceRecord.objects.all(), "pk", ids, "pk", "entity_id", "data"):
        if is_authority(record := Record(data)):
            found[pk] = authority_as_text(authority_of(record, vocabulary))
        else:
            editions[pk] = entity, edition_of(record, vocabulary)
    history = _History({entity for entity, _edition in editions.values()})
    for pk, (entity, edition) in editions.items():
        found[pk] = edition_as_text(edition, history.heading_ids(entity, edition), history.levels(entity))
    return found


class _History:
    def __init__(self, editions: set[int]) -> None:
        self.now = levels_of(editions)
        levels = editions.union(*(one[:2] for one in self.now.values()))
        self.related: dict[int, list[tuple[str, int]]] = defaultdict(list)
        for near, far in (("subject_id", "object_id"), ("object_id", "subject_id")):
            for level, *relation in rows_where(Relation.objects.all(), near, levels, near, "type_id", far):
                self.related[level].append((relation[0], relation[1]))
        headings = {other for relations in self.related.values() for _type, other in relations} - levels
        self.edits: dict[tuple[Any, int], list[Change]] = defaultdict(list)
        by_hand = Change.objects.filter(batch_id=None).order_by("pk")
        for column in ("entity_id", "other_id"):
            for change in among(by_hand, column, levels):
                if column == "entity_id" or change.table == Relation._meta.db_table:
                    self.edits[change.table, getattr(change, column)].append(change)
        self.names = grouped(Name.objects.order_by(), "entity_id", headings, "text")
        self.numbers = grouped(Identifier.objects.order_by(), "entity_id", headings, "value")
        named = [model._meta.db_table for model in (Entity, Name, Identifier)]
        for entity, table, old in rows_where(
            Change.objects.all(), "entity_id", headings, "entity_id", "table", "old"
        ):
            if old and table in named:
                self.names[entity].append(old.get("label") or old.get("text", ""))
                self.numbers[entity].append(old.get("value"))

    def _edits(self, model: Any, entity: int) -> list[Change]:
        return self.edits.get((model._meta.db_table, entity), [])

    def _original(self, model: Any, entity: int, column: str, current: Any) -> Any:
        return next((edit.old[column] for edit in self._edits(model, entity) if edit.old), current)

    def levels(self, edition: int) -> Levels:
        now = self.now[edition]
        languages = list(now.work_languages)
        for edit in reversed(self._edits(EntityLanguage, now.work)):
            languages = [code for code in languages if code != (edit.new or {}).get("language_id")]
            languages += [edit.old["language_id"]] if edit.old else []
        return Levels(
            self._original(Expression, now.expression, "work_id", now.work),
            self._original(Manifestation, edition, "expression_id", now.expression),
            self._original(Entity, now.work, "label", now.work_label),
            languages,
            self._original(Entity, now.work, "attributes", now.work_attributes),
            self._original(Entity, now.expression, "type_id", now.expression_type),
            self._original(Entity, now.expression, "attributes", now.expression_attributes),
        )

    def heading_ids(self, pk: int, edition: Edition) -> list[int | None]:
        levels = (*self.now[pk][:2], pk)
        related = [relation for level in levels for relation in self.related[level]]
        may_have_lost = self.levels(pk)[:2] != levels[:2] or any(
            edit.old for level in levels for edit in self._edits(Relation, level)
        )
        types = [*(one.role for one in edition.credits), *(one.relation for one in edition.subjects)]

        def found(type_id: str, heading: Heading) -> int | None:
            of_type = (other for code, other in related if code == type_id and self._is(other, heading))
            others = (other for _code, other in related if may_have_lost and self._is(other, heading))
            return next(of_type, None) or next(others, UNKNOWN if may_have_lost else None)

        return list(map(found, types, edition.headings()))

    def _is(self, entity: int, heading: Heading) -> bool:
        wanted = spelling(heading.kind, heading.text)
        return any(one.value in self.numbers[entity] for one in heading.identifiers) or any(
            spelling(heading.kind, text) == wanted for text in self.names[entity]
        )
