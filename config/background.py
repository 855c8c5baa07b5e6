"""What a server does beside serving: it is a worker of the queue, and it looks after its own search index.

Each thread starts inside Granian's worker. So no thread is ever forked, a replaced worker brings a new one,
and it ends with the server. A spawned worker imports this before Django is ready, hence the late imports.
"""

import logging
from threading import Event, Thread
from typing import Any

from django.db import connections

from core import memory
from jobs.kinds import Lane

logger = logging.getLogger(__name__)
PAUSE = 30


def application() -> Any:
    memory.tune()
    from config import wsgi  # it sets Django up, so it comes first
    from jobs import worker

    Thread(target=look_after_this_server, args=[Event()], name="upkeep", daemon=True).start()
    worker.start(Event())
    return wsgi.application


def look_after_this_server(stop: Event) -> None:
    """Not a job, since each server has an index and memory of its own."""
    from search.indexes.indexing import look_after_index

    while True:
        try:
            try:
                look_after_index()
            finally:
                connections.close_all()
        except Exception:
            logger.exception("look_after_index failed and will be tried again.")
        memory.give_back()
        if stop.wait(PAUSE):
            return


def work(stop: Event, lane: Lane = Lane.ROUTINE) -> None:
    from jobs import worker

    worker.work_on(lane, stop)


def work_on_imports(stop: Event) -> None:
    work(stop, Lane.IMPORTS)


def work_on_backups(stop: Event) -> None:
    work(stop, Lane.BACKUPS)
