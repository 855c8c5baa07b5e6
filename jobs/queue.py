"""Every change of a job's state. Constraints and conditional updates decide races, so no lock is taken."""

import logging
from collections.abc import Collection
from datetime import datetime, timedelta
from typing import Any

from django.db import IntegrityError, transaction
from django.db.models import Exists, F, Q, QuerySet
from django.utils import timezone

from core.db.prepared import prepared
from jobs.kinds import KINDS, JobKind, in_lane
from jobs.models import ACTIVE, ENDED, WORKER_DIED, Job

logger = logging.getLogger(__name__)
State = Job.State

LONGEST_SILENCE = timedelta(minutes=2)
PICKED_UP_WITHIN = timedelta(seconds=10)
FIRST_DELAY = timedelta(seconds=30)
LONGEST_DELAY = timedelta(hours=2)
KEPT_FOR = timedelta(days=30)


def enqueue(kind: JobKind, *, key: str = "", label: str = "", **payload: Any) -> None:
    """In the caller's transaction. The label is shown to staff, so it must not name a reader."""
    job = Job(kind=kind.name, lane=kind.lane, key=key, label=label, payload=payload)
    Job.objects.bulk_create([job], ignore_conflicts=True)


def active(*kinds: JobKind) -> QuerySet[Job]:
    return Job.objects.filter(kind__in=[kind.name for kind in kinds], state__in=ACTIVE)


@prepared
def _work(lane: str, now: datetime, silent_since: datetime) -> Any:
    jobs = Job.objects.filter(lane=lane)
    is_next = Q(state=State.WAITING, run_at__lte=now) & ~Exists(jobs.filter(state=State.RUNNING))
    return jobs.filter(is_next | Q(state=State.RUNNING, heard_at__lt=silent_since)).values_list("pk")[:1]


def has_work(lane: str) -> bool:
    """An idle worker asks this every second, so it is one query and no write."""
    now = timezone.now()
    return bool(_work(str(lane), now, now - LONGEST_SILENCE))


def is_attended(lane: str) -> bool:
    now = timezone.now()
    at_work = Q(state=State.RUNNING, heard_at__gt=now - LONGEST_SILENCE)
    just_ended = Q(state__in=ENDED, heard_at__gt=now - PICKED_UP_WITHIN)
    return Job.objects.filter(at_work | just_ended, lane=lane).exists()


def claim(lane: str, among: Collection[JobKind] = ()) -> Job | None:
    """The job that has waited longest, unless one of its lane runs. A kind unknown here is left to others."""
    names, now = [kind.name for kind in among or in_lane(lane)], timezone.now()
    due = Job.objects.filter(lane=lane, kind__in=names, state=State.WAITING, run_at__lte=now)
    if (job := due.order_by("run_at", "pk").first()) is None:
        return None
    try:
        with transaction.atomic():
            is_mine = due.filter(pk=job.pk, attempts=job.attempts).update(
                state=State.RUNNING, attempts=F("attempts") + 1, percent=0, started_at=now, heard_at=now
            )
    except IntegrityError:
        return None
    job.state, job.attempts, job.percent, job.started_at = State.RUNNING, job.attempts + 1, 0, now
    return job if is_mine else None


def _this_attempt(job: Job) -> QuerySet[Job]:
    """A worker that was given up for dead must not write over the next attempt."""
    return Job.objects.filter(pk=job.pk, attempts=job.attempts)


def beat(job: Job) -> None:
    _this_attempt(job).filter(state=State.RUNNING).update(percent=job.percent, heard_at=timezone.now())


@transaction.atomic
def finish(job: Job) -> None:
    if _this_attempt(job).update(
        state=State.DONE, percent=100, error="", refusal="", heard_at=timezone.now()
    ):
        _forget_earlier(job)


@transaction.atomic
def fail(job: Job, error: str, refusal: str = "", *, silent_since: datetime | None = None) -> None:
    """It is tried again later while it has attempts left. A refusal would only be repeated."""
    now, running = timezone.now(), _this_attempt(job).filter(state=State.RUNNING)
    if silent_since:
        running = running.filter(heard_at__lt=silent_since)
    outcome = {"error": error[:100], "refusal": refusal, "heard_at": now}
    if not refusal and job.kind in KINDS and job.attempts < KINDS[job.kind].attempts:
        delay = min(FIRST_DELAY * 2 ** min(job.attempts - 1, 10), LONGEST_DELAY)
        running.update(state=State.WAITING, run_at=now + delay, **outcome)
    elif running.update(state=State.FAILED, **outcome):
        _forget_earlier(job)


def _forget_earlier(job: Job) -> None:
    """Of what repeats, the last run is kept."""
    ended = Job.objects.filter(state__in=ENDED, lane=job.lane).exclude(pk=job.pk)
    ended.filter(kind=job.kind, key=job.key).delete()
    ended.filter(run_at__lt=timezone.now() - KEPT_FOR).exclude(key="").delete()


def recover(lane: str) -> None:
    """Frees the lane from a job whose worker has stopped."""
    silent_since = timezone.now() - LONGEST_SILENCE
    for job in Job.objects.filter(lane=lane, state=State.RUNNING, heard_at__lt=silent_since):
        logger.error("The worker of the job %s (%s) has stopped.", job.pk, job.kind)
        fail(job, WORKER_DIED, silent_since=silent_since)


def retry(job: Job) -> bool:
    """One more attempt, now. False if there is nothing to try again, as after a second click."""
    stalled = _this_attempt(job).filter(
        Q(state=State.FAILED) | Q(state=State.WAITING, run_at__gt=timezone.now())
    )
    return job.can_be_retried and bool(stalled.update(state=State.WAITING, run_at=timezone.now()))
