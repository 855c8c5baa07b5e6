"""Starts the process of `indexer`."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Lock, Thread

from django.db import connection

from core.processes import spawn

INDEXER = "search.indexes.indexer"
_starting = Lock()


def start() -> None:
    """Returns at once. Does nothing while the last one that this process started is at work."""

    def see_through() -> None:
        try:
            spawn(INDEXER).communicate()
        finally:
            _starting.release()

    if _starting.acquire(blocking=False):
        Thread(target=see_through, name="indexer", daemon=True).start()


@contextmanager
def alongside() -> Iterator[None]:
    """Indexes what the block commits while it runs. The caller catches up with what may be left."""
    if connection.in_atomic_block or (os.cpu_count() or 1) < 2:
        yield
        return
    process = spawn(INDEXER)
    try:
        yield
    except BaseException:
        process.terminate()  # an index that is cut short stays sound, and its queue stays
        raise
    finally:
        process.communicate()
