"""Long work on the index, in a process of its own: it has a second core, and gives its memory back."""

import logging
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from threading import Event, Lock, Thread

from django.db import connection
from filelock import Timeout

from core.memory import with_rare_collections
from core.processes import join_parent, spawn

PAUSE_SECONDS = 1
SECONDS_BETWEEN_COMMITS = 3
# With few cores, the pages and the import come first.
NICENESS = 5
_starting = Lock()


def start() -> None:
    """Returns at once. Does nothing while the last one that this process started is at work."""

    def see_through() -> None:
        try:
            spawn(__name__).communicate()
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
    process = spawn(__name__)
    try:
        yield
    except BaseException:
        process.terminate()  # an index that is cut short stays sound, and its queue stays
        raise
    finally:
        process.communicate()


def main() -> None:
    """It works until its input is closed, also by its parent's death, and its queue is empty."""
    is_over = Event()
    join_parent(is_over.set)
    if hasattr(os, "nice"):
        os.nice(NICENESS)
    from search.indexes import indexing

    with (
        with_rare_collections(),
        suppress(Timeout, KeyboardInterrupt),
        indexing.long_work(timeout=PAUSE_SECONDS),
    ):
        indexing.write_all()
        arrivals = indexing.SmallOnly()
        while not is_over.is_set():
            if not arrivals.write():
                is_over.wait(SECONDS_BETWEEN_COMMITS)
        indexing.write_all()


if __name__ == "__main__":
    try:
        main()
    except Exception:
        logging.getLogger("search.indexes.indexer").exception("Indexing failed and will be tried again.")
        sys.exit(1)
