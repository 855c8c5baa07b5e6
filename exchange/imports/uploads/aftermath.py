"""What is brought up to date after imports."""

from datetime import datetime, timedelta

from django.db.models import Max, Q
from django.utils import timezone

from entities.models import ImportBatch
from exchange.harvest import datestamps
from exchange.harvest.models import PendingChange
from exchange.imports.pacing import is_desk_waiting
from exchange.imports.uploads import waiting
from exchange.imports.uploads.models import ReviewClock
from exchange.tables.lending import CIRCULATION
from jobs import child

# With no change for so long, an import is taken to be over.
LULL = timedelta(seconds=10)


def _unreviewed() -> tuple[datetime | None, datetime] | None:
    """When the last import that was reviewed ended, and when the latest did."""
    batches = ImportBatch.objects.filter(Q(created__gt=0) | Q(updated__gt=0))
    times = batches.exclude(file_format__endswith=CIRCULATION).aggregate(Max("finished_at"), Max("undone_at"))
    if not (latest := max(filter(None, times.values()), default=None)):
        return None
    seen = ReviewClock.objects.get_or_create(pk=1)[0].at
    return None if seen and seen >= latest else (seen, latest)


def is_review_due() -> bool:
    return _unreviewed() is not None


def review_new_imports() -> bool:
    """False if no import has changed the catalogue since the last look."""
    from catalog.services.review_finding import look_again  # not for the idle server

    if not (times := _unreviewed()):
        return False
    look_again()
    ReviewClock.objects.update(at=times[1])
    return True


def is_stamping_due() -> bool:
    last = PendingChange.objects.order_by("-pk").values_list("at", flat=True).first()
    return last is not None and not timedelta() <= timezone.now() - last < LULL


def stamp_changes() -> None:
    """So that a harvester's request finds little left to do."""
    if not is_stamping_due():
        return
    if datestamps.is_far_behind():
        child.see_through(f"{__name__}.stamp_backlog")
    else:
        datestamps.catch_up(timezone.now())


def stamp_backlog() -> None:
    """It breaks off for an uploaded file, which would otherwise wait for it."""
    while not waiting.has_work():
        length = datestamps.SHORT_TURN if is_desk_waiting() else datestamps.LONG_TURN
        if not datestamps.take_a_turn(timezone.now(), length):
            return
