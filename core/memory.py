"""How a process treats its memory."""

import ctypes
import gc
import platform
from collections.abc import Iterator
from contextlib import contextmanager

M_ARENA_MAX = -8
_glibc = ctypes.CDLL(None) if platform.libc_ver()[0] == "glibc" else None


def tune() -> None:
    """At the start of a process."""
    # At Python's own pace, the collector takes a sixth of the time in walking Django's objects again.
    gc.set_threshold(30_000, 10, 20)
    if _glibc:
        # Each of Tantivy's passing threads would leave a heap of its own behind.
        _glibc.mallopt(M_ARENA_MAX, 1)


@contextmanager
def with_rare_collections() -> Iterator[None]:
    """For batches of many small objects with no cycles, which the collector would walk again and again."""
    usual = gc.get_threshold()
    gc.set_threshold(200_000)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def give_back() -> None:
    """What has been freed, which glibc would keep."""
    if _glibc:
        _glibc.malloc_trim(0)
