"""Does one claimed job, and shows meanwhile that its worker is alive."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from threading import Event, Thread

from django.db import DatabaseError, connections
from django.utils.module_loading import import_string

from core.errors import Refused
from jobs import child, queue
from jobs.kinds import KINDS
from jobs.models import REFUSED, WORKER_DIED, Job

logger = logging.getLogger(__name__)
SECONDS_BETWEEN_BEATS = 2
_current: ContextVar[Job | None] = ContextVar("job", default=None)


def run(job: Job) -> None:
    if not KINDS[job.kind].in_subprocess:
        execute(job)
        return
    try:
        child.see_through(f"{__name__}.execute_claimed", str(job.pk), str(job.attempts))
    except OSError as error:
        logger.error("The process of the job %s (%s) failed: %s", job.pk, job.kind, str(error))
        queue.fail(job, WORKER_DIED)


def execute_claimed(pk: str, attempt: str) -> None:
    if job := Job.objects.filter(pk=int(pk), attempts=int(attempt), state=Job.State.RUNNING).first():
        execute(job)


def execute(job: Job) -> None:
    """In this process, whatever its kind says."""
    token = _current.set(job)
    try:
        with _heartbeat(job):
            import_string(KINDS[job.kind].task)(**job.payload)
    except Refused as refusal:
        queue.fail(job, REFUSED, str(refusal))
    except Exception as error:
        logger.exception("The job %s (%s) failed.", job.pk, job.kind)
        queue.fail(job, type(error).__name__)
    else:
        queue.finish(job)
    finally:
        _current.reset(token)


def report_progress(share: float) -> None:
    """From 0 to 1. It is stored with the next sign of life, so a task may call it as often as it likes."""
    if job := _current.get():
        job.percent = min(int(share * 100), 99)


@contextmanager
def _heartbeat(job: Job) -> Iterator[None]:
    """On a connection of its own, so that progress shows while a long transaction is open."""
    stop, on_progress = Event(), KINDS[job.kind].on_progress

    def beat() -> None:
        while not stop.wait(SECONDS_BETWEEN_BEATS):
            try:
                queue.beat(job)
                if on_progress:
                    import_string(on_progress)(job.percent, **job.payload)
            except DatabaseError:  # SQLite has one writer, and the job may be it
                with suppress(DatabaseError):
                    connections.close_all()
        connections.close_all()

    thread = Thread(target=beat, name="heartbeat", daemon=True)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()
