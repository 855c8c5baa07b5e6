"""Writes a batch of editions with a number of queries that does not grow with the batch."""

from contextlib import suppress

from django.db import transaction
from django.utils.translation import gettext as _

from agents.models import Agent
from catalog.grouping.expressions import ExpressionFinder, Signature, join_works, signature
from catalog.grouping.keys import Keys, keys_of
from catalog.grouping.works import Placed, WorkFinder
from catalog.importing import revisions
from catalog.importing.attributes import AttributeWriter
from catalog.importing.copies import CopyWriter
from catalog.importing.entries import Caution, Entry, Statement, statements_of
from catalog.importing.genres import file_unclassified
from catalog.importing.splits import Splits
from catalog.models import Manifestation
from catalog.records import Edition
from concepts.models import Concept
from concepts.schemes import add_memberships
from core.db.batches import rows_where
from core.db.locks import Lock, lock
from core.errors import Refused
from entities.models import ImportBatch, Kind
from entities.writing.bulk import BulkWriter
from entities.writing.headings import HeadingMatcher
from entities.writing.records import Heading, LanguageFact
from relations.ontology import ontology
from relations.statements.writing import StatementWriter, Tie

HEADING_MODELS = {Kind.AGENT.value: Agent, Kind.CONCEPT.value: Concept}


@transaction.atomic(savepoint=False)  # under a savepoint, SQLite would journal every page once more
def write_editions(entries: list[Entry], batch: ImportBatch, siblings: revisions.Siblings) -> set[int]:
    """Sets each entry's `manifestation` and `cautions`. Returns the editions that must be grouped again."""
    lock(Lock.CATALOGUE)
    if not entries:
        return set()
    revisions.mute_absorbed(entries)
    return _Batch(entries, batch, siblings).write()


class _Batch:
    def __init__(self, entries: list[Entry], batch: ImportBatch, siblings: revisions.Siblings) -> None:
        self.entries = entries
        self.siblings = siblings
        self.writer = BulkWriter(batch)
        self.book = ontology()
        self.levels = {code: row.role_level for code, row in self.book.types.items()}
        editions = [edition for entry in entries for edition in (entry.edition, entry.previous) if edition]
        self.matcher = HeadingMatcher(
            self.writer, HEADING_MODELS, (one for e in editions for one in e.headings())
        )
        revised = [entry.manifestation for entry in entries if entry.previous]
        self.stored = Manifestation.objects.select_related("expression").in_bulk(revised)
        self.statements: dict[Entry, list[Statement]] = {}
        self.places: dict[Entry, tuple[int, int]] = {}  # work and expression
        self.vacant: dict[Entry, int] = {}
        self.placements: dict[Entry, Placed] = {}
        self.translated: dict[int, str] = {}
        self.stranded: set[int] = set()

    def write(self) -> set[int]:
        self._resolve_headings()
        for entry in self.entries:
            if entry.previous:
                self._revise(entry, entry.previous)
        finder = self._group([entry for entry in self.entries if entry not in self.places])
        copies = CopyWriter(self.writer, self.entries)
        self._write_manifestations(copies)
        self.writer.flush()
        # A relation that somebody stated between two records outranks the evidence that they are one.
        for duplicate, survivor in finder.duplicates.items():
            with suppress(Refused), transaction.atomic():
                join_works(duplicate, survivor, self.translated.get(duplicate, ""))
        for entry in self.entries:
            if (
                entry.previous
                and (former := self.stored[entry.manifestation].expression_id) != self.places[entry][1]
            ):
                with suppress(Refused), transaction.atomic():
                    revisions.close_gaps(entry, former)
        written = (entry.manifestation for entry in self.entries)
        works = rows_where(Manifestation.objects.all(), "pk", written, "expression__work")
        file_unclassified(self.writer, {row[0] for row in works})
        copies.revise_stored()
        self.writer.flush()
        return finder.displaced() | (self.stranded - self.stored.keys())

    def _resolve_headings(self) -> None:
        headings = dict.fromkeys(heading for entry in self.entries for heading in entry.edition.headings())
        # The best-identified first, so that a bare name meets all its possible owners.
        for heading in sorted(headings, key=lambda heading: (not heading.identifiers, not heading.dates)):
            self.matcher.resolve(heading)
        add_memberships(
            self.writer, {(self.matcher.resolve(one), one.scheme) for one in headings if one.scheme}
        )
        for entry in self.entries:
            allowed = self.statements[entry] = []
            for statement in statements_of(entry.edition, self.levels, self.matcher.resolve):
                if not isinstance(tie := statement.value, Tie):
                    allowed.append(statement)
                elif self._is_allowed(entry, statement.level, tie):
                    allowed.append(statement)
                    entry.heading_ids.append(tie.other)
                else:
                    entry.heading_ids.append(None)

    def _is_allowed(self, entry: Entry, level: str, tie: Tie) -> bool:
        """Roles and subjects join different kinds, so classes are the only rule that they can break."""
        classes = (str(level), self.matcher.classes[tie.other])
        subject, target = classes[::-1] if tie.is_incoming else classes
        if not self.book.types[tie.type_id].is_grouping and self.book.allows(subject, tie.type_id, target):
            return True
        reason = _("The relation “%(type)s” was left out, because the ontology does not allow it here.")
        entry.cautions.append(
            Caution("relation_refused", reason % {"type": self.book.types[tie.type_id].label})
        )
        return False

    def _stated_before(self, edition: Edition, matcher: HeadingMatcher | None = None) -> set[Statement]:
        matcher = matcher or HeadingMatcher(self.writer, HEADING_MODELS, edition.headings())
        return set(statements_of(edition, self.levels, matcher.find_id))

    def _revise(self, entry: Entry, previous: Edition) -> None:
        stored = self.stored[entry.manifestation]
        before, now = self._stated_before(previous, self.matcher), self.statements[entry]
        if entry.is_displaced:
            above = {one for one in before if one.level == Kind.WORK}
            revisions.take_back(stored, above, self.siblings, self._stated_before)
            self.stranded |= revisions.free_translated_title(stored, previous, self.siblings)
            self.statements[entry] = [one for one in now if one.level != Kind.MANIFESTATION]
            return
        revisions.update_columns(self.writer, stored, previous, entry.edition)
        revisions.take_back(stored, before - set(now), self.siblings, self._stated_before)
        work_before, work_now = self._work_evidence(previous), self._work_evidence(entry.edition)
        is_same = work_before == work_now and _signature(0, previous, before) == _signature(
            0, entry.edition, now
        )
        if is_same or stored.is_placed_by_hand:
            self.places[entry] = stored.expression.work_id, stored.expression_id
            self.statements[entry] = [statement for statement in now if statement not in before]
        else:
            is_alone = work_before != work_now and revisions.free_keys(stored)
            if is_alone and _nature(previous) == _nature(entry.edition):
                self.vacant[entry] = stored.expression.work_id
            self.statements[entry] = [
                one for one in now if one.level != Kind.MANIFESTATION or one not in before
            ]

    def _work_evidence(self, edition: Edition) -> tuple[int | None, Keys]:
        return self._creator(edition.creator), keys_of(edition)

    def _creator(self, heading: Heading | None) -> int | None:
        return self.matcher.find_id(heading) if heading else None

    def _group(self, entries: list[Entry]) -> WorkFinder:
        keys = {entry: keys_of(entry.edition) for entry in entries}
        creators = {entry: self._creator(entry.edition.creator) for entry in entries}
        works = WorkFinder(self.writer, ((creators[entry], keys[entry]) for entry in entries))
        expressions = ExpressionFinder(self.writer, {*works.stored, *self.vacant.values()})

        def place(entry: Entry) -> None:
            edition = entry.edition
            placed = works.place(edition, creators[entry], keys[entry], self.vacant.get(entry))
            if entry.previous and placed.work == self.vacant.get(entry):
                revisions.retitle_levels_above(self.stored[entry.manifestation], entry.previous, edition)
            expression = expressions.place(edition, _signature(placed.work, edition, self.statements[entry]))
            self.placements[entry], self.places[entry] = placed, (placed.work, expression)
            entry.is_grouped = True

        # Those that tell most go first, so that few must be moved afterwards.
        entries = sorted(entries, key=lambda entry: bool(keys[entry].form))
        for entry in (entry for entry in entries if keys[entry].stated):
            place(entry)
        self.translated = works.join_translations()
        for entry in (entry for entry in entries if not keys[entry].stated):
            place(entry)
        return works

    def _write_manifestations(self, copies: CopyWriter) -> None:
        stored = {one for place in self.places.values() for one in place} - self.writer.created.keys()
        statements = StatementWriter(self.writer, stored | self.stored.keys())
        attributes = AttributeWriter(self.writer, stored | self.stored.keys())
        splits = Splits(self.statements.values(), stored)
        for entry in self.entries:
            edition, (work, expression) = entry.edition, self.places[entry]
            if entry.previous is None:
                entry.manifestation = self.writer.add_named(
                    Manifestation,
                    edition.title,
                    expression_id=expression,
                    **self.placements[entry].columns,
                    **edition.columns,
                )
                self.writer.touch(work)
            elif entry in self.placements:
                self.writer.update(
                    Manifestation,
                    entry.manifestation,
                    expression_id=expression,
                    **self.placements[entry].columns,
                )
                self.writer.touch(self.stored[entry.manifestation].expression_id)
            owners: dict[str, int] = {
                Kind.WORK: work,
                Kind.EXPRESSION: expression,
                Kind.MANIFESTATION: entry.manifestation,
            }
            for level, value in splits.respected(self.statements[entry], owners):
                statements.add(owners[level], value)
            if work not in statements.with_language:
                for language in edition.work_languages():
                    statements.add(work, LanguageFact(language))
            attributes.write(entry, owners)
            copies.write(entry)


def _nature(edition: Edition) -> tuple[str, tuple[str, ...]]:
    return edition.work_type, edition.work_languages()


def _signature(work: int, edition: Edition, statements: list[Statement] | set[Statement]) -> Signature:
    roles = (
        (value.type_id, value.other)
        for level, value in statements
        if level == Kind.EXPRESSION and isinstance(value, Tie)
    )
    return signature(work, edition.expression_type, edition.languages, roles)
