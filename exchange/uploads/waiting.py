"""Whether a job needs a worker. An idle server asks this every second, so it is one query and no write."""

from datetime import datetime, timedelta
from typing import Any

from django.db.models import Exists, Q
from django.utils import timezone

from core.db.prepared import prepared
from exchange.uploads.models import LONGEST_SILENCE, Job

ABANDONED_AFTER = timedelta(days=1)


def dead(before: datetime) -> Q:
    return Q(state=Job.State.RUNNING, heard_at__lt=before)


def abandoned(before: datetime) -> Q:
    return Q(state=Job.State.UPLOADED, heard_at__lt=before)


@prepared
def _due(dead_before: datetime, abandoned_before: datetime) -> Any:
    is_next = Q(state=Job.State.WAITING) & ~Exists(Job.objects.filter(state=Job.State.RUNNING))
    return Job.objects.filter(is_next | dead(dead_before) | abandoned(abandoned_before)).values_list("pk")[:1]


def has_work() -> bool:
    now = timezone.now()
    return bool(_due(now - LONGEST_SILENCE, now - ABANDONED_AFTER))
