"""What is brought up to date after imports, by whichever server comes first."""

from django.db.models import Max, Q
from django.utils import timezone

from catalog.workbench.review_finding import look_again
from entities.models import ImportBatch
from exchange.oai import datestamps
from exchange.oai.models import PendingChange
from exchange.tables.lending.rows import CIRCULATION
from exchange.uploads.models import ReviewClock


def review_new_imports() -> bool:
    """False if no import has changed the catalogue since the last look, or another server is looking."""
    batches = ImportBatch.objects.filter(Q(created__gt=0) | Q(updated__gt=0))
    times = batches.exclude(file_format__endswith=CIRCULATION).aggregate(Max("finished_at"), Max("undone_at"))
    if not (latest := max(filter(None, times.values()), default=None)):
        return False
    seen = ReviewClock.objects.get_or_create(pk=1)[0].at
    if (seen and seen >= latest) or not ReviewClock.objects.filter(at=seen).update(at=latest):
        return False
    try:
        look_again()
    except Exception:
        ReviewClock.objects.filter(at=latest).update(at=seen)
        raise
    return True


def stamp_changes() -> None:
    """So that a harvester's request finds little left to do. An idle server never writes."""
    if PendingChange.objects.exists():
        datestamps.catch_up(timezone.now())
