"""Takes a MARC file into the catalogue, a batch in each transaction."""

import logging
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any, TypeVar

from django.db import transaction
from django.utils.translation import gettext as _

from catalog.importing.entries import Entry
from catalog.importing.limits import refuse_long_facts, refuse_long_heading, refuse_long_texts
from catalog.importing.writer import write_editions
from catalog.records import Edition
from core import limits
from core.db.batches import among, rows_where
from core.db.locks import Lock, lock
from core.db.planning import refresh_statistics
from core.errors import Invalid
from entities.log.context import unlogged
from entities.models import ImportBatch
from entities.writing.bulk import BulkWriter
from exchange.imports.pacing import in_turns
from exchange.imports.report import Report, Tally
from exchange.marc.accounting import MarcAccount
from exchange.marc.authorities.batch import AuthorityBatch
from exchange.marc.authorities.census import Census
from exchange.marc.authorities.mapping import authority_of
from exchange.marc.authorities.values import AuthorityEntry
from exchange.marc.bases.levels import levels_of
from exchange.marc.bases.reading import bases_by, bases_in, bases_of
from exchange.marc.bases.values import Base, authority_as_text, edition_as_text
from exchange.marc.deletions import as_deletion, report_deletions
from exchange.marc.identity import Incoming, Run, in_rounds, is_authority
from exchange.marc.linking import note_references, settle_references
from exchange.marc.mapping.bibliographic import edition_of
from exchange.marc.mapping.titles import stand_in_title
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.marc.readers.file import MarcFile
from exchange.marc.record import Deletion, Reading, Record, Unreadable
from exchange.models import SourceRecord

MOST_REGROUPINGS = 3
FIRST_STATISTICS_AT, GROWTH_BETWEEN_STATISTICS = 1000, 6
T = TypeVar("T")
logger = logging.getLogger(__name__)


class MarcImporter:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.run = Run()
        self.vocabulary = Vocabulary()
        self._next_refresh = FIRST_STATISTICS_AT
        self._editions: dict[Incoming, Edition] = {}
        self._bases: dict[int, Base] = {}

    def take(self, file: MarcFile, batch: ImportBatch, advance: Callable[[int], None]) -> None:
        account = MarcAccount()

        def counted() -> Iterator[Reading]:
            for data, parsed in file.read(advance):
                result = (as_deletion(parsed) or parsed) if isinstance(parsed, Record) else parsed
                if isinstance(result, Record):
                    account.count(result)
                yield Reading(data, result)

        self.take_readings(enumerate(counted(), 1), batch, Census(file, self.vocabulary))
        tally = Tally(self.report, batch)
        account.save(tally)
        for doubt in getattr(file, "doubts", ()):
            tally.caution(0, "", "doubtful_encoding", doubt)
        tally.save()

    def take_readings(
        self, placed: Iterable[tuple[int, Reading]], batch: ImportBatch, census: Census | None = None
    ) -> None:
        """Each with its position. Only authority records need a census."""
        self.run.batches.add(batch.pk)
        for readings in in_turns(placed):
            tally, incoming, deletions = Tally(self.report, batch), [], {}
            for position, (data, result) in readings:
                if isinstance(result, Record):
                    incoming.append(Incoming(position, data, result))
                elif isinstance(result, Deletion):
                    deletions[position] = result
                else:
                    tally.reject(position, "", result.code, str(result), data)
            self._map_ahead(incoming)
            with transaction.atomic():
                lock(Lock.CATALOGUE)
                for some in in_rounds(incoming):
                    changed = self.run.sift(some)
                    tally.count("unchanged", len(some) - len(changed) - len(self.run.outdated))
                    self.write(changed + self.run.outdated, census, tally)
                report_deletions(deletions, tally)
                tally.save()
            self._refresh_statistics_when_grown()
        settle_references(self.report, batch)

    def write(self, incoming: list[Incoming], census: Census | None, tally: Tally) -> None:
        """New records, new versions of stored ones, and stored ones to map again. It needs the lock."""
        stored = (one.replaces for one in incoming if one.replaces)
        self._bases = bases_in((row.pk, row.mapped, row.mapping_version) for row in stored)
        self._write_authorities([one for one in incoming if is_authority(one.record)], census, tally)
        self._write_editions([one for one in incoming if not is_authority(one.record)], tally)

    def _refresh_statistics_when_grown(self) -> None:
        if (created := self.report.total("created")) >= self._next_refresh:
            refresh_statistics()
            self._next_refresh = created * GROWTH_BETWEEN_STATISTICS

    def _map_ahead(self, incoming: list[Incoming]) -> None:
        """A third of the work needs no lock, and other writers get their turn meanwhile."""
        identities = (one.identity for one in incoming)
        known = {row[0] for row in rows_where(SourceRecord.objects.all(), "identity", identities, "digest")}
        self._editions = {}
        for one in incoming:
            if one.record.digest not in known and not is_authority(one.record):
                with suppress(Exception):  # it will fail again, where it is reported
                    self._editions[one] = edition_of(one.record, self.vocabulary)

    def _write_authorities(self, incoming: list[Incoming], census: Census | None, tally: Tally) -> None:
        entries = {one: entry for one in incoming if (entry := self._mapped(self._authority, one, tally))}
        alike = {
            one
            for one, entry in entries.items()
            if one.is_stored and entry.previous == replace(entry.authority, cautions=[])
        }
        self._confirm(alike, tally)
        entries = {one: entry for one, entry in entries.items() if one not in alike}
        if not entries or census is None:
            return
        batch = AuthorityBatch(list(entries.values()), tally.batch, census, self.vocabulary)
        batch.write_entities()
        self._keep_sources(
            {one: (entry.entity, authority_as_text(entry.authority)) for one, entry in entries.items()}, tally
        )
        batch.write_relations()
        for one, entry in entries.items():
            for code, reason in entry.cautions:
                tally.caution(one.position, one.record.control_number, code, reason)

    def _authority(self, one: Incoming) -> AuthorityEntry:
        entry = AuthorityEntry(
            authority_of(one.record, self.vocabulary, own_number=not one.shares_its_number)
        )
        if _may_be_too_long(one):
            refuse_long_heading(entry.authority.heading)
            refuse_long_facts(entry.authority.facts)
        if one.replaces:
            entry.previous = self._bases[one.replaces.pk].authority
            entry.entity = one.replaces.entity_id
            if entry.previous.heading.kind != entry.authority.heading.kind:
                reason = _("The record changed from an agent to a concept or back; the stored version stays.")
                raise Unreadable("changed_kind", reason)
        return entry

    def _write_editions(self, incoming: list[Incoming], tally: Tally) -> None:
        entries = {one: entry for one in incoming if (entry := self._mapped(self._entry, one, tally))}
        alike = {
            one
            for one, entry in entries.items()
            if one.is_stored and entry.edition.says_the_same(entry.previous)
        }
        self._confirm(alike, tally)
        written = {one: entry for one, entry in entries.items() if one not in alike}
        displaced = write_editions(list(written.values()), tally.batch, self._siblings)
        for one, entry in written.items():
            for code, reason in [*entry.cautions, *_guesses_about(one.record)]:
                tally.caution(one.position, one.record.control_number, code, reason)
        self._keep_sources(self._with_bases(written), tally)
        note_references(entries, tally.batch)
        self._regroup(displaced, tally.batch)

    def _confirm(self, alike: Collection[Incoming], tally: Tally) -> None:
        """Today's mapping reads these records as their bases have them."""
        if not alike:
            return
        tally.count("unchanged", len(alike))
        writer = BulkWriter()
        for pk in (one.replaces.pk for one in alike if one.replaces):
            writer.update_row(
                SourceRecord, pk, mapped=self._bases[pk].text, mapping_version=self.vocabulary.version
            )
        with unlogged():
            writer.flush()

    def _with_bases(self, entries: dict[Incoming, Entry]) -> dict[Incoming, tuple[int, str]]:
        now, found = levels_of([entry.manifestation for entry in entries.values()]), {}
        for one, entry in entries.items():
            levels = now[entry.manifestation]
            # An edition that was not grouped anew keeps what it first saw, so that edits since still show.
            if one.replaces and not entry.is_grouped:
                levels = self._bases[one.replaces.pk].levels
            found[one] = entry.manifestation, edition_as_text(entry.edition, entry.heading_ids, levels)
        return found

    def _regroup(self, displaced: set[int], batch: ImportBatch) -> None:
        """What one move shows may displace others."""
        for _round in range(MOST_REGROUPINGS):
            bases = dict(
                bases_by("entity_id", among(SourceRecord.objects.order_by("-pk"), "entity_id", displaced))
            )
            entries = [Entry(base.edition, base.edition, pk, is_displaced=True) for pk, base in bases.items()]
            if not (displaced := write_editions(entries, batch, self._siblings) if entries else set()):
                return

    def _entry(self, one: Incoming) -> Entry:
        entry = Entry(self._editions.get(one) or edition_of(one.record, self.vocabulary))
        if _may_be_too_long(one):
            refuse_long_texts(entry.edition)
        if one.replaces:
            entry.previous = self._bases[one.replaces.pk].edition
            entry.manifestation, entry.record = one.replaces.entity_id, one.replaces.pk
        return entry

    def _mapped(self, mapping: Callable[[Incoming], T], one: Incoming, tally: Tally) -> T | None:
        try:
            return mapping(one)
        except Unreadable as problem:
            tally.reject(one.position, one.record.control_number, problem.code, str(problem), one.data)
        except Invalid as problem:
            tally.reject(one.position, one.record.control_number, "too_long", str(problem), one.data)
        except Exception as error:  # a fault in the mapping must not cost the library its other records
            logger.exception("Record %s of %s could not be mapped", one.position, tally.batch.file_name)
            reason = _("The record could not be read (%(error)r).") % {"error": error}
            tally.reject(one.position, one.record.control_number, "unexpected", reason, one.data)
        return None

    def _siblings(self, work: int, manifestation: int) -> Iterator[Edition]:
        sources = SourceRecord.objects.filter(entity__as_manifestation__expression__work=work).exclude(
            entity=manifestation
        )
        return (base.edition for base in bases_of(sources).values())

    def _keep_sources(self, written: dict[Incoming, tuple[int, str]], tally: Tally) -> None:
        """Takes the entity and the base of each."""
        writer = BulkWriter()
        for one, (entity, base) in written.items():
            record, old = one.record, one.replaces
            tally.count("updated" if old else "created")
            values: dict[str, Any] = {"mapped": base, "mapping_version": self.vocabulary.version}
            if old and one.is_stored:
                writer.update_row(SourceRecord, old.pk, **values)
                continue
            if damaged := [raw[:3] for raw in record.raw_fields if "\N{REPLACEMENT CHARACTER}" in raw]:
                reason = _("Some characters could not be read, in the fields %(tags)s. Check the encoding.")
                reason %= {"tags": ", ".join(dict.fromkeys(damaged))}
                tally.caution(one.position, record.control_number, "damaged_text", reason)
            values |= {"data": record.original, "digest": record.digest, "batch_id": tally.batch.pk}
            values["identity"] = one.identity
            if old:
                is_repeat = self.run.has_met(old)
                earlier = f"{old.earlier_digests} {old.digest}" if is_repeat else ""
                writer.update_row(SourceRecord, old.pk, earlier_digests=earlier, **values)
                if is_repeat:
                    reason = _("This record came earlier with other content; the later version was taken.")
                    tally.caution(one.position, record.control_number, "repeated", reason)
                continue
            number = record.control_number
            writer.add(
                SourceRecord,
                entity_id=entity,
                source=record.source,
                control_number=number,
                **values,
            )
            if one.shares_its_number:
                reason = _("A different record has the same control number; both are kept.")
                tally.caution(one.position, number, "shared_number", reason)
        writer.flush()


def _guesses_about(record: Record) -> Iterator[tuple[str, str]]:
    if field := stand_in_title(record):
        reason = _("The record has no title in 245, and was taken under the title in %(tag)s.")
        yield "other_title", reason % {"tag": field.tag}
    if record.leader[5] == "d":
        yield (
            "deleted_with_copies",
            _("The source has deleted this record. It was taken, since it has copies."),
        )


def _may_be_too_long(one: Incoming) -> bool:
    """A record that was taken before there were limits can still be mapped again."""
    return len(one.record.data) > limits.LINE and not one.is_stored
