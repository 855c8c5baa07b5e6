"""Does one long task in a process of its own, which never holds up a request and gives its memory back."""

import logging
import os
import sys
from contextlib import suppress

from django.utils.module_loading import import_string

from core.processes import join_parent, spawn


def see_through(task: str, *arguments: str) -> None:
    """Takes the dotted path of a function."""
    process = spawn(__name__, task, *arguments)
    assert process.stdin
    with process.stdin:
        if status := process.wait():
            raise ChildProcessError(f"{task} ended with the status {status}.")


def main() -> None:
    # It ends with the server, and at once: what a job has not committed is simply not there.
    task, *arguments = join_parent(lambda: os._exit(1))
    import_string(task)(*arguments)


if __name__ == "__main__":
    try:
        with suppress(KeyboardInterrupt):
            main()
    except Exception:
        logging.getLogger("jobs.child").exception("A background task failed.")
        sys.exit(1)
