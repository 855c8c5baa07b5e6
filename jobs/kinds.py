"""What jobs there are. An app declares its kinds and adds them in its `hooks.py`."""

from datetime import timedelta
from enum import StrEnum
from typing import Any, NamedTuple


class Lane(StrEnum):
    """Of each lane one job runs at a time, among all the workers of a database."""

    IMPORTS = "imports"
    ROUTINE = "routine"  # short work, so that no notice waits for an import or a backup
    BACKUPS = "backups"


class JobKind(NamedTuple):
    """Functions are named by dotted paths, so that an idle server imports only what it needs."""

    name: str
    title: Any
    task: str  # called with the payload as keyword arguments
    lane: Lane = Lane.ROUTINE
    attempts: int = 1  # more only for a task that is safe to repeat
    can_be_retried: bool = True  # by a person, once it has failed
    in_subprocess: bool = False  # for long work, which then holds up no page and gives its memory back
    on_progress: str = ""  # called with the percentage and the payload, at each sign of life
    # The schedule. With `is_due`, which must only read, `every` is how often that is asked.
    every: timedelta | None = None
    is_due: str = ""
    rest: float = 0  # after a run, the schedule waits so many times its length


KINDS: dict[str, JobKind] = {}


def add(*kinds: JobKind) -> None:
    KINDS.update({kind.name: kind for kind in kinds})


def in_lane(lane: str) -> list[JobKind]:
    return [kind for kind in KINDS.values() if kind.lane == lane]
