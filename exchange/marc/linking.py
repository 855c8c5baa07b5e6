"""Turns references into relations, whether the target came before the record or comes after it."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from django.db import transaction
from django.db.models import Exists, OuterRef, Q

from catalog.importing.entries import Entry
from catalog.models import Manifestation, WorkKey
from core.db.batches import among, grouped, in_batches, rows_where
from core.db.locks import Lock, lock
from entities.models import Identifier, ImportBatch, Kind, Name
from entities.writing.bulk import BulkWriter
from exchange.imports.report import Report, Tally
from exchange.marc.identity import Incoming
from exchange.marc.mapping.references import Mention, mentions_of
from exchange.models import Reference, SourceRecord
from relations.models import Relation
from relations.ontology import ontology
from relations.reasoning.graph import Edge
from relations.reasoning.guard import relate_many

LEVELS = ["manifestation", "expression", "work"]
# Both records state these, each from its own side, and one relation is enough.
MUTUAL = {"has_alternate", "accompanied_by"}
# These refusals only mean that there is nothing to add.
HARMLESS = {"duplicate", "self_relation"}
EDITION_NUMBERS = Identifier.objects.filter(is_valid=True, entity__kind=Kind.MANIFESTATION).order_by()


def note_references(entries: dict[Incoming, Entry], batch: ImportBatch) -> None:
    """A reference that a changed record has dropped takes its relation with it."""
    revised = (entry.manifestation for entry in entries.values() if entry.previous)
    stored = grouped(Reference.objects.all(), "manifestation_id", revised, "pk", *Mention._fields)
    writer, types = BulkWriter(), ontology().types
    dropped: list[int] = []
    for one, entry in entries.items():
        entity = entry.manifestation
        known = {Mention(*values): pk for pk, *values in stored[entity]}
        for mention in mentions_of(one.record, entry.edition):
            if known.pop(mention, None) is None and mention.type_id in types:
                writer.add(
                    Reference,
                    manifestation_id=entity,
                    position=one.position,
                    batch_id=batch.pk,
                    **mention._asdict(),
                )
        dropped += known.values()
    writer.flush()
    if dropped:
        gone = among(Reference.objects.all(), "pk", dropped)
        relations = list(gone.exclude(relation=None).values_list("relation_id", flat=True))
        gone.delete()
        Relation.objects.filter(
            ~Exists(Reference.objects.filter(relation=OuterRef("pk"))), pk__in=relations
        ).delete()


def settle_references(report: Report, batch: ImportBatch) -> None:
    value = OuterRef("value")
    has_target = (
        Q(Exists(EDITION_NUMBERS.filter(value=value, scheme=OuterRef("scope"))), by=Reference.By.IDENTIFIER)
        | Q(Exists(SourceRecord.objects.filter(identity=value)), by=Reference.By.RECORD)
        | Q(Exists(WorkKey.objects.filter(title=value)), by=Reference.By.TITLE)
    )
    waiting = Reference.objects.filter(is_settled=False).order_by("pk")
    for ids in in_batches(list(waiting.filter(has_target).values_list("pk", flat=True)), 1000):
        with transaction.atomic():
            lock(Lock.CATALOGUE)
            tally = Tally(report, batch)
            _settle(list(among(waiting, "pk", ids)), tally)
            tally.save()


def _settle(references: list[Reference], tally: Tally) -> None:
    targets = _targets(references)
    own = _levels(reference.manifestation_id for reference in references)
    edges = {}
    for reference in references:
        here = own[reference.manifestation_id][reference.level]
        found = targets[reference.by, reference.scope, reference.value]
        others = {levels[reference.level] for levels in found} - {here}
        if len(others) == 1:  # a number or title that several have identifies none
            ends = [others.pop(), here] if reference.is_incoming else [here, others.pop()]
            subject, target = sorted(ends) if reference.type_id in MUTUAL else ends
            edges[reference] = Edge(subject, reference.type_id, target)
    distinct = list(dict.fromkeys(edges.values()))
    answers = dict(zip(distinct, relate_many(distinct), strict=True))
    _remember_relations(edges, {edge for edge, refusal in answers.items() if refusal is None})
    for edge, reference in {edge: reference for reference, edge in edges.items()}.items():
        if (refusal := answers[edge]) and refusal.code not in HARMLESS:
            position = reference.position if reference.batch_id == tally.batch.pk else 0
            tally.caution(position, "", "link_refused", str(refusal))


def _remember_relations(edges: dict[Reference, Edge], created: set[Edge]) -> None:
    """A reference shares a relation that another one made, but never owns one that was stated by hand."""
    stored = among(Relation.objects.all(), "object_id", (edge.object for edge in edges.values()))
    rows = rows_where(
        stored,
        "subject_id",
        (edge.subject for edge in edges.values()),
        "subject_id",
        "type_id",
        "object_id",
        "pk",
    )
    ids = {Edge(*row[:3]): row[3] for row in rows}
    imported = {
        row[0] for row in rows_where(Reference.objects.all(), "relation_id", ids.values(), "relation_id")
    }
    for reference, edge in edges.items():
        reference.is_settled = True
        reference.relation_id = ids[edge] if edge in created or ids.get(edge) in imported else None
    Reference.objects.bulk_update(list(edges), ["is_settled", "relation"], batch_size=200)


def _levels(manifestations: Iterable[int]) -> dict[int, dict[str, int]]:
    rows = rows_where(
        Manifestation.objects.all(), "pk", manifestations, "pk", "expression_id", "expression__work_id"
    )
    return {row[0]: dict(zip(LEVELS, row, strict=True)) for row in rows}


def _targets(references: list[Reference]) -> dict[tuple[str, str, str], list[dict[str, int]]]:
    values = {by: {one.value for one in references if one.by == by} for by in Reference.By.values}
    numbers = rows_where(EDITION_NUMBERS, "value", values["identifier"], "scheme_id", "value", "entity_id")
    records = rows_where(SourceRecord.objects.all(), "identity", values["record"], "identity", "entity_id")
    editions: list[Any] = [
        *(("identifier", *row) for row in numbers),
        *(("record", "", *row) for row in records),
    ]
    levels = _levels(row[3] for row in editions)
    found = defaultdict(list)
    for by, scope, value, edition in editions:
        found[by, scope, value].append(levels[edition])
    keys = list(rows_where(WorkKey.objects.all(), "title", values["title"], "title", "creator_id", "work_id"))
    names = grouped(Name.objects.order_by(), "entity_id", (row[1] for row in keys if row[1]), "key")
    for title, creator, work in keys:
        for name in names[creator] if creator else [""]:
            found["title", name, title].append({"work": work})
    return found
