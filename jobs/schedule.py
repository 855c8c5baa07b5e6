"""Enqueues what repeats. Every worker may ask, and the queue keeps one job of a kind."""

import logging
from datetime import datetime, timedelta

from django.db import InterfaceError, OperationalError
from django.utils import timezone
from django.utils.module_loading import import_string

from jobs import queue
from jobs.kinds import JobKind, in_lane
from jobs.models import ACTIVE, Job

logger = logging.getLogger(__name__)
PAUSE_AFTER_FAILURE = timedelta(minutes=10)


class Schedule:
    def __init__(self, lane: str) -> None:
        self.lane = lane
        self.asked: dict[str, tuple[datetime, timedelta]] = {}

    def enqueue_due(self) -> None:
        now = timezone.now()
        for kind in in_lane(self.lane):
            at, pause = self.asked.get(kind.name, (now, timedelta()))
            # A clock that was put back must not stop the schedule.
            if kind.every is None or timedelta() <= now - at < pause:
                continue
            self.asked[kind.name] = now, min(kind.every, PAUSE_AFTER_FAILURE)
            try:
                if is_due(kind, now):
                    queue.enqueue(kind)
            except (OperationalError, InterfaceError):
                raise
            except Exception:  # one kind's fault must not stop the others
                logger.exception("The schedule of %s failed.", kind.name)
                self.asked[kind.name] = now, PAUSE_AFTER_FAILURE


def is_due(kind: JobKind, now: datetime) -> bool:
    if kind.is_due and not import_string(kind.is_due)():
        return False
    jobs = list(Job.objects.filter(kind=kind.name, key=""))
    return not any(
        job.state in ACTIVE or job.heard_at <= now < job.heard_at + _pause(kind, job) for job in jobs
    )


def _pause(kind: JobKind, ended: Job) -> timedelta:
    if ended.state == Job.State.FAILED:
        return PAUSE_AFTER_FAILURE
    rest = (ended.heard_at - (ended.started_at or ended.heard_at)) * kind.rest
    return rest if kind.is_due or not kind.every else max(rest, kind.every)
