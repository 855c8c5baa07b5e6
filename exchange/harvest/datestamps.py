"""Keeps the records' datestamps.

A writer only notes what it changed, in one row. Datestamps are given later, under a lock and in rising order,
so a transaction that commits late cannot slip in behind a harvester's back.
"""

import json
import time
from collections import defaultdict
from collections.abc import Collection
from datetime import UTC, datetime, timedelta
from itertools import accumulate, groupby
from typing import Any
from zlib import crc32

from django.db import transaction
from django.db.models import Max, Q, QuerySet
from django.utils import timezone

from catalog.documents import mentioning
from catalog.models import Expression, Item, Manifestation
from core.db.batches import among, grouped, in_batches, rows_where
from core.db.bulk_tables import Table
from core.db.locks import Lock, lock
from entities.models import Deletion, Entity, Identifier, Kind
from exchange.harvest.models import HarvestClock, HeadingDigest, Listing, PendingChange
from exchange.harvest.sets import sets_of
from relations.models import Relation
from relations.reasoning.rules import EMBODIED_IN

EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
TICK = timedelta(microseconds=1)
CHANGES_AT_ONCE = 25
LONG_BACKLOG = 100
# Editions in a transaction, for which SQLite's desk waits. A renamed genre changes much of the catalogue.
SHORT_TURN, LONG_TURN = 500, 5000
IDS_FOR_AN_EDITION = 5
# Long enough for another writer to get SQLite's lock.
PAUSE_SECONDS = 0.003
SECONDS = 3


def note_change(ids: Collection[int], renamed: bool, is_routine: bool = False, **kwargs: Any) -> None:
    if ids and not is_routine:
        PendingChange.objects.create(at=timezone.now(), ids=list(ids), renamed=renamed)


def catch_up(now: datetime) -> bool:
    """False when time ran out. What still waits will then be stamped later than all that is listed."""
    deadline = time.monotonic() + SECONDS
    while take_a_turn(now, SHORT_TURN):
        if time.monotonic() > deadline:
            return False
    return True


def take_a_turn(now: datetime, length: int) -> bool:
    """False if there was nothing to do."""
    if has_worked := _stamp_some(now, length):
        time.sleep(PAUSE_SECONDS)
    return has_worked


def is_far_behind() -> bool:
    return PendingChange.objects.all()[LONG_BACKLOG:].exists()


@transaction.atomic
def _stamp_some(now: datetime, room: int) -> bool:
    lock(Lock.DATESTAMPS)
    clock = HarvestClock.objects.get_or_create(pk=1, defaults={"at": EPOCH})[0]
    PendingChange.objects.filter(seen_at=None).update(seen_at=clock.at)
    waiting = PendingChange.objects.exclude(seen_at=None).order_by("pk")
    changes = _first_of(waiting, room * IDS_FOR_AN_EDITION)
    if is_far_behind():
        # An import changes a popular work in every batch. One late datestamp answers all those changes.
        clock.at = max(clock.at, waiting.aggregate(last=Max("at", default=EPOCH))["last"])
    start = clock.at
    for _second, group in groupby(changes, lambda change: max(start, change.at).replace(microsecond=0)):
        together = list(group)
        clock.at = max(together[-1].at, clock.at + TICK)
        editions = sorted(_out_of_date(together))
        _stamp(editions[:room], clock.at)
        PendingChange.objects.bulk_create(
            PendingChange(at=clock.at, ids=some, renamed=False)
            for some in in_batches(editions[room:], SHORT_TURN)
        )
        among(PendingChange.objects.all(), "pk", (change.pk for change in together)).delete()
        if (room := room - len(editions)) <= 0:
            break
    if not changes:
        clock.at = max(clock.at, now)
    clock.save()
    return bool(changes)


def _first_of(waiting: QuerySet[PendingChange], most_ids: int) -> list[PendingChange]:
    """At least one."""
    changes = list(waiting[:CHANGES_AT_ONCE])
    fitting = sum(total <= most_ids for total in accumulate(len(change.ids) for change in changes))
    return changes[: max(fitting, 1)]


def _out_of_date(changes: list[PendingChange]) -> set[int]:
    ids = {one for change in changes for one in change.ids}
    renamed = {one for change in changes if change.renamed for one in change.ids}
    editions = _editions_showing(ids, renamed)
    since = max(max(change.at, (change.seen_at or change.at) + TICK) for change in changes)
    stamped = Listing.objects.annotate(is_later=Q(at__gte=since))
    return editions - {
        pk for pk, is_later in rows_where(stamped, "edition", editions, "edition", "is_later") if is_later
    }


def _editions_showing(ids: set[int], renamed: set[int]) -> set[int]:
    kinds = _by_kind(ids)
    renamed = renamed | _with_another_heading(kinds[Kind.AGENT] | kinds[Kind.CONCEPT])
    for kind, naming in _by_kind(set(mentioning(renamed))).items():
        kinds[kind] |= naming
    versions = kinds[Kind.EXPRESSION] | _column(Expression.objects.all(), "work_id", kinds[Kind.WORK], "pk")
    return (
        kinds[Kind.MANIFESTATION]
        | _column(Item.objects.all(), "pk", kinds[Kind.ITEM], "manifestation_id")
        | _column(Manifestation.objects.all(), "expression_id", versions, "pk")
        | {
            anthology
            for code, anthology in rows_where(
                Relation.objects.order_by(), "subject_id", versions, "type_id", "object_id"
            )
            if code == EMBODIED_IN
        }
    )


def _by_kind(ids: set[int]) -> dict[str, set[int]]:
    kinds = defaultdict(set)
    for model in (Entity, Deletion):
        for pk, kind in rows_where(model.objects.all(), "pk", ids, "pk", "kind"):
            kinds[kind].add(pk)
    return kinds


def _column(rows: Any, field: str, values: set[int], column: str) -> set[int]:
    return {row[0] for row in rows_where(rows, field, values, column)}


def _with_another_heading(ids: set[int]) -> set[int]:
    """Dates and authority numbers are part of a heading, though changing them is no renaming."""
    known = dict(rows_where(HeadingDigest.objects.all(), "pk", ids, "pk", "digest"))
    numbers = grouped(Identifier.objects.order_by("pk"), "entity_id", ids, "value")
    rows = rows_where(Entity.objects.all(), "pk", ids, "pk", "label", "date_text", "entity_class_id")
    digests = {row[0]: crc32(json.dumps([row, numbers[row[0]]]).encode()) for row in rows}
    new = {pk: digest for pk, digest in digests.items() if known.get(pk) != digest}
    among(HeadingDigest.objects.all(), "pk", altered := new.keys() & known).delete()
    Table(HeadingDigest).write([{"id": pk, "digest": digest} for pk, digest in new.items()])
    return altered


def _stamp(editions: list[int], at: datetime) -> None:
    sets = sets_of(editions)
    # A deleted record stays in its last sets, so that their harvesters hear of it.
    former = grouped(Listing.objects.all(), "edition", set(editions) - sets.keys(), "set_spec")
    among(Listing.objects.all(), "edition", editions).delete()
    rows = [
        {"edition": edition, "set_spec": spec}
        for edition in editions
        for spec in sets.get(edition) or former[edition] or [Listing.EVERYTHING]
    ]
    Table(Listing, at=at).write(rows)
