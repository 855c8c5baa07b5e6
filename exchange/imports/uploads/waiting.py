"""Which uploads need a worker."""

from datetime import datetime, timedelta

from django.db.models import CharField, Exists, OuterRef, Q, QuerySet
from django.db.models.functions import Cast
from django.utils import timezone

from exchange.imports.uploads.kinds import IMPORT, UNDO
from exchange.imports.uploads.models import ACTIVE, Job
from jobs import queue

ABANDONED_AFTER = timedelta(days=1)


def dead(before: datetime) -> Q:
    return Q(state=Job.State.RUNNING, heard_at__lt=before)


def abandoned(before: datetime) -> Q:
    return Q(state=Job.State.UPLOADED, heard_at__lt=before)


def strays() -> QuerySet[Job]:
    """Started, but not in the queue: its process died, or it was stored by a release that had no queue."""
    queued = queue.active(IMPORT, UNDO).filter(key=Cast(OuterRef("pk"), CharField()))
    return Job.objects.filter(~Exists(queued), state__in=ACTIVE)


def needs_tidying() -> bool:
    return strays().exists() or Job.objects.filter(abandoned(timezone.now() - ABANDONED_AFTER)).exists()


def has_work() -> bool:
    return Job.objects.filter(state=Job.State.WAITING).exists()
