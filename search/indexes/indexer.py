"""Long work on the index, in a process of its own: it has a second core, and gives its memory back."""

import logging
import os
import sys
from contextlib import suppress
from threading import Event

from filelock import Timeout

from core.memory import with_rare_collections
from core.processes import join_parent

PAUSE_SECONDS = 1
SECONDS_BETWEEN_COMMITS = 3
# With few cores, the pages and the import come first.
NICENESS = 5


def main() -> None:
    """It works until its input is closed, also by its parent's death, and its queue is empty."""
    is_over = Event()
    join_parent(is_over.set)
    if hasattr(os, "nice"):
        os.nice(NICENESS)
    from search.indexes import indexing  # only now is Django ready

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
