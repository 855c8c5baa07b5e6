"""The work that a server does by itself: the daily run, the outbox, and uploaded imports.

Each thread starts inside Granian's worker. So no thread is ever forked, a replaced worker brings a new one,
and it ends with the server. A spawned worker imports this before Django is ready, hence the late imports.
"""

import logging
import traceback
from collections.abc import Callable
from threading import Event, Thread
from time import monotonic
from typing import Any

from django.db import connections

logger = logging.getLogger(__name__)
PAUSE = 30
PAUSE_BETWEEN_JOBS = 1
SHORTEST_REST = 3
# A look through a large catalogue is long, and each copied record is an import.
REST_PER_SECOND = 4


def application() -> Any:
    from config import wsgi

    Thread(target=work, args=[Event()], name="background", daemon=True).start()
    Thread(target=work_on_imports, args=[Event()], name="imports", daemon=True).start()
    return wsgi.application


def work(stop: Event) -> None:
    from circulation import daily, outbox

    def daily_work() -> None:
        if not daily.is_done():
            daily.run()

    while True:
        _attempt(daily_work)
        _attempt(outbox.send_due)
        if stop.wait(PAUSE):
            return


def work_on_imports(stop: Event) -> None:
    """In a thread of its own, since one import may take many minutes."""
    from exchange.uploads import aftermath, jobs

    def imports() -> None:
        rest_until = 0.0
        while not stop.is_set():  # on one connection, as opening one each second would cost more than asking
            if jobs.run_next():
                continue
            if (start := monotonic()) >= rest_until:
                aftermath.review_new_imports()
                aftermath.stamp_changes()
                rest_until = monotonic() + max(SHORTEST_REST, (monotonic() - start) * REST_PER_SECOND)
            stop.wait(PAUSE_BETWEEN_JOBS)

    while not stop.is_set():
        _attempt(imports)
        stop.wait(PAUSE)


def _attempt(job: Callable[[], object]) -> None:
    try:
        try:
            job()
        finally:
            connections.close_all()  # the next job must not inherit a broken connection
    except Exception as error:
        # Without the error's own message: a database quotes the row, and with it a reader's name.
        place = "".join(traceback.format_tb(error.__traceback__)).rstrip()
        logger.error(
            "%s failed with %s and will be tried again.\n%s", job.__name__, type(error).__name__, place
        )
