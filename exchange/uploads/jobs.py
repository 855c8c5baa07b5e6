"""Runs imports and undos in the background, one at a time among all the servers of a database."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from threading import Event, Thread
from typing import Any

from django.contrib.auth.models import AnonymousUser
from django.db import DatabaseError, connections, transaction
from django.db.models import Q
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from core.db.locks import Lock, lock
from core.errors import Refused
from entities.log.context import changing
from entities.models import ImportBatch
from exchange.importing import import_files
from exchange.tables.columns import Choices
from exchange.undoing.undo import refuse_if_undone, undo_import
from exchange.uploads import files, waiting
from exchange.uploads.models import ACTIVE, LONGEST_SILENCE, Chunk, Job

logger = logging.getLogger(__name__)
State = Job.State
PICKED_UP_WITHIN = timedelta(seconds=10)
SECONDS_BETWEEN_BEATS = 2


def start_import(job: Job, encoding: str, choices: Choices) -> None:
    """A second click changes nothing."""
    Job.objects.filter(pk=job.pk, state=State.UPLOADED).update(
        state=State.WAITING,
        encoding=encoding,
        kind=choices.kind,
        mapping=choices.mapping,
        heard_at=timezone.now(),
    )


@transaction.atomic
def start_undo(batch: ImportBatch, user: Any) -> Job:
    lock(Lock.JOBS)
    refuse_if_undone(batch)
    return Job.objects.filter(batch=batch, is_undo=True, state__in=ACTIVE).first() or Job.objects.create(
        is_undo=True,
        state=State.WAITING,
        batch=batch,
        user=user,
        language=translation.get_language() or "",
        file_name=batch.file_name,
    )


def lacks_a_worker(job: Job) -> bool:
    now = timezone.now()
    if not job.is_active or job.heard_at > now - PICKED_UP_WITHIN:
        return False
    at_work = Q(state=State.RUNNING, heard_at__gt=now - LONGEST_SILENCE)
    just_done = Q(state__in=[State.DONE, State.FAILED], heard_at__gt=now - PICKED_UP_WITHIN)
    return not Job.objects.filter(at_work | just_done).exists()


def run_next() -> bool:
    """False if there was nothing to do."""
    if (job := _claim()) is None:
        return False
    failure = ""
    with translation.override(job.language), changing(user_id=job.user_id):
        try:
            with _heartbeat(job):
                (_undo if job.is_undo else _import)(job)
        except Refused as refusal:
            failure = str(refusal)
        except Exception as error:
            logger.exception("The job for %s failed", job.file_name)
            failure = _("An unexpected error stopped the work (%(error)s). The server's log has the details.")
            failure %= {"error": type(error).__name__}
    _finish(job, failure)
    return True


def _claim() -> Job | None:
    if not waiting.has_work():
        return None
    now = timezone.now()
    dead = Job.objects.filter(waiting.dead(now - LONGEST_SILENCE))
    abandoned = Job.objects.filter(waiting.abandoned(now - waiting.ABANDONED_AFTER))
    queue, running = (Job.objects.filter(state=state) for state in (State.WAITING, State.RUNNING))
    with transaction.atomic():
        lock(Lock.JOBS)
        Chunk.objects.filter(job__in=abandoned).delete()
        abandoned.delete()
        for one in dead:
            with translation.override(one.language):
                _finish(one, _("The server stopped before the work was finished."))
        job = None if running.exists() else queue.order_by("heard_at", "pk").first()
        if job:
            job.state, job.heard_at = State.RUNNING, timezone.now()
            job.save(update_fields=["state", "heard_at"])
        return job


@transaction.atomic
def _finish(job: Job, failure: str) -> None:
    job.chunks.all().delete()
    state = State.FAILED if failure else State.DONE
    Job.objects.filter(pk=job.pk).update(state=state, failure=failure, heard_at=timezone.now())


@contextmanager
def _heartbeat(job: Job) -> Iterator[None]:
    """On a connection of its own, so that progress shows while a long transaction is open."""
    stop = Event()

    def beat() -> None:
        while not stop.wait(SECONDS_BETWEEN_BEATS):
            with suppress(DatabaseError):  # SQLite has one writer, and the job may be it
                Job.objects.filter(pk=job.pk).update(percent=job.percent, heard_at=timezone.now())
        connections.close_all()

    thread = Thread(target=beat, name="heartbeat", daemon=True)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()


def _note_progress(job: Job, share: float) -> None:
    job.percent = min(int(share * 100), 99)


def _import(job: Job) -> None:
    def progress(name: str, size: int) -> Callable[[int], None]:
        """Each file of an archive counts from nothing."""
        read = 0

        def advance(count: int) -> None:
            nonlocal read
            read += count
            _note_progress(job, read / size)

        return advance

    with files.on_disk(job) as path:
        import_files(
            [path],
            encoding=job.encoding or None,
            choices=Choices(job.kind, job.mapping, job.user or AnonymousUser()),
            progress=progress,
            started=lambda batch: Job.objects.filter(pk=job.pk).update(batch=batch),
        )


def _undo(job: Job) -> None:
    undo_import(ImportBatch.objects.get(pk=job.batch_id or 0), lambda share: _note_progress(job, share))
