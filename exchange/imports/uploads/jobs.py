"""Puts imports and undos into the queue, and does them when their turn comes."""

from collections.abc import Callable
from typing import Any

from django.contrib.auth.models import AnonymousUser
from django.db import transaction
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from core.db.locks import Lock, lock
from core.errors import Refused
from entities.log.context import changing
from entities.models import ImportBatch
from exchange.imports.pipeline import import_files
from exchange.imports.undoing.undo import refuse_if_undone, undo_import
from exchange.imports.uploads import files, waiting
from exchange.imports.uploads.kinds import IMPORT, UNDO
from exchange.imports.uploads.models import ACTIVE, Chunk, Job
from exchange.tables.columns import Choices
from jobs import queue, running

State = Job.State


@transaction.atomic
def start_import(job: Job, encoding: str, choices: Choices) -> None:
    """A second click changes nothing."""
    if Job.objects.filter(pk=job.pk, state=State.UPLOADED).update(
        state=State.WAITING,
        encoding=encoding,
        kind=choices.kind,
        mapping=choices.mapping,
        heard_at=timezone.now(),
    ):
        _enqueue(job)


@transaction.atomic
def start_undo(batch: ImportBatch, user: Any) -> Job:
    lock(Lock.JOBS)
    refuse_if_undone(batch)
    if started := Job.objects.filter(batch=batch, is_undo=True, state__in=ACTIVE).first():
        return started
    job = Job.objects.create(
        is_undo=True,
        state=State.WAITING,
        batch=batch,
        user=user,
        language=translation.get_language() or "",
        file_name=batch.file_name,
    )
    _enqueue(job)
    return job


def _enqueue(job: Job) -> None:
    queue.enqueue(UNDO if job.is_undo else IMPORT, key=str(job.pk), label=job.file_name, upload=job.pk)


def lacks_a_worker(job: Job) -> bool:
    has_waited = job.is_active and job.heard_at <= timezone.now() - queue.PICKED_UP_WITHIN
    return has_waited and not queue.is_attended(IMPORT.lane)


def run_next() -> bool:
    """Do the next import or undo in this process. False if there was nothing to do."""
    queue.recover(IMPORT.lane)
    tidy()
    if job := queue.claim(IMPORT.lane, among=[IMPORT, UNDO]):
        running.execute(job)
    return job is not None


def run_upload(upload: int) -> None:
    waits = Job.objects.filter(pk=upload, state=State.WAITING)
    if not waits.update(state=State.RUNNING, heard_at=timezone.now()):
        return
    job = Job.objects.get(pk=upload)
    with translation.override(job.language), changing(user_id=job.user_id):
        try:
            (_undo if job.is_undo else _import)(job)
        except Refused as refusal:
            _finish(job, str(refusal))
            raise
        except Exception as error:
            failure = _("An unexpected error stopped the work (%(error)s). The server's log has the details.")
            _finish(job, failure % {"error": type(error).__name__})
            raise
    _finish(job, "")


def show_progress(percent: int, upload: int) -> None:
    Job.objects.filter(pk=upload, state=State.RUNNING).update(percent=percent, heard_at=timezone.now())


@transaction.atomic
def tidy() -> None:
    lock(Lock.JOBS)
    abandoned = Job.objects.filter(waiting.abandoned(timezone.now() - waiting.ABANDONED_AFTER))
    Chunk.objects.filter(job__in=abandoned).delete()
    abandoned.delete()
    for job in waiting.strays().order_by("heard_at", "pk"):
        if job.state == State.WAITING:
            _enqueue(job)
        else:
            with translation.override(job.language):
                _finish(job, _("The server stopped before the work was finished."))


@transaction.atomic
def _finish(job: Job, failure: str) -> None:
    job.chunks.all().delete()
    state = State.FAILED if failure else State.DONE
    Job.objects.filter(pk=job.pk).update(state=state, failure=failure, heard_at=timezone.now())


def _import(job: Job) -> None:
    def progress(name: str, size: int) -> Callable[[int], None]:
        """Each file of an archive counts from nothing."""
        read = 0

        def advance(count: int) -> None:
            nonlocal read
            read += count
            running.report_progress(read / size)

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
    undo_import(ImportBatch.objects.get(pk=job.batch_id or 0), running.report_progress)
