"""The work that a server does by itself: the daily run, the outbox, uploaded imports and backups.

Each thread starts inside Granian's worker. So no thread is ever forked, a replaced worker brings a new one,
and it ends with the server. A spawned worker imports this before Django is ready, hence the late imports.
"""

import logging
from collections.abc import Callable
from threading import Event, Thread
from time import monotonic
from typing import Any

from django.db import connections

from core import memory

logger = logging.getLogger(__name__)
PAUSE = 30
PAUSE_BETWEEN_JOBS = 1
PAUSE_BETWEEN_BACKUP_ATTEMPTS = 600
SHORTEST_REST = 3
# A look through a large catalogue is long, and each copied record is an import.
REST_PER_SECOND = 4


def application() -> Any:
    memory.tune()
    from config import wsgi

    Thread(target=work, args=[Event()], name="background", daemon=True).start()
    Thread(target=work_on_imports, args=[Event()], name="imports", daemon=True).start()
    Thread(target=work_on_backups, args=[Event()], name="backups", daemon=True).start()
    return wsgi.application


def work(stop: Event) -> None:
    from circulation import daily
    from circulation.notices import outbox
    from search.indexing import look_after_index
    from users.limits import forget_old_attempts

    def daily_work() -> None:
        if not daily.is_done():
            daily.run()

    while True:
        _attempt(look_after_index)
        _attempt(daily_work)
        _attempt(outbox.send_due)
        _attempt(forget_old_attempts)
        memory.give_back()
        if stop.wait(PAUSE):
            return


def work_on_imports(stop: Event) -> None:
    """In a thread of its own, since one import may take many minutes. It only asks, and waits for a child."""
    from exchange.uploads import aftermath, waiting, worker

    def imports() -> None:
        rest_until = 0.0
        while not stop.is_set():  # on one connection, as opening one each second would cost more than asking
            if waiting.has_work():
                worker.see_through(worker.JOB)
                continue
            if (start := monotonic()) >= rest_until:
                if aftermath.is_review_due():
                    worker.see_through(worker.REVIEW)
                rest_until = monotonic() + max(SHORTEST_REST, (monotonic() - start) * REST_PER_SECOND)
            aftermath.stamp_changes()
            stop.wait(PAUSE_BETWEEN_JOBS)

    while not stop.is_set():
        _attempt(imports)
        stop.wait(PAUSE)


def work_on_backups(stop: Event) -> None:
    """In a thread of its own, so that no notice waits for a large library to be copied."""
    from config.backup import automatic

    if automatic.is_daily():
        pause = automatic.delay_after_start()
        while not stop.wait(pause):
            _attempt(automatic.daily)
            pause = PAUSE_BETWEEN_BACKUP_ATTEMPTS


def _attempt(job: Callable[[], object]) -> None:
    try:
        try:
            job()
        finally:
            connections.close_all()  # the next job must not inherit a broken connection
    except Exception:
        logger.exception("%s failed and will be tried again.", job.__name__)
