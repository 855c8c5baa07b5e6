"""Long work on the index, in a process of its own: it has a second core, and gives its memory back."""

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from threading import Event, Lock, Thread

import django
from django.conf import settings
from django.db import connection
from filelock import Timeout

PAUSE_SECONDS = 1
_starting = Lock()


def _spawn() -> subprocess.Popen[str]:
    """It works until its input is closed, also by this process's death, and its queue is empty."""
    process = subprocess.Popen([sys.executable, "-P", "-m", __name__], stdin=subprocess.PIPE, text=True)
    assert process.stdin
    process.stdin.write(json.dumps([str(connection.settings_dict["NAME"]), str(settings.INDEX_DIR)]) + "\n")
    process.stdin.flush()
    return process


def start() -> None:
    """Returns at once. Does nothing while the last one that this process started is at work."""

    def see_through() -> None:
        try:
            _spawn().communicate()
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
    process = _spawn()
    try:
        yield
    except BaseException:
        process.terminate()  # an index that is cut short stays sound, and its queue stays
        raise
    finally:
        process.communicate()


def main() -> None:
    database, folder = json.loads(sys.stdin.readline())
    settings.DATABASES["default"]["NAME"], settings.INDEX_DIR = database, Path(folder)
    django.setup()
    from search import indexing

    is_over = Event()

    def listen() -> None:
        sys.stdin.read()
        is_over.set()

    Thread(target=listen, daemon=True).start()
    with suppress(Timeout, KeyboardInterrupt), indexing.long_work(timeout=PAUSE_SECONDS):
        while not is_over.is_set():
            indexing.write_all()
            is_over.wait(PAUSE_SECONDS)
        indexing.write_all()


if __name__ == "__main__":
    main()
