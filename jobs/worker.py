"""Takes jobs until it is told to stop. Each lane has a thread, since one job may take many minutes."""

import logging
from contextlib import suppress
from threading import Event, Thread

from django.db import DatabaseError, connections

from jobs import queue, running
from jobs.kinds import Lane
from jobs.schedule import Schedule

logger = logging.getLogger(__name__)
PAUSE = 1
PAUSE_AFTER_AN_OUTAGE = 30


def start(stop: Event) -> None:
    for lane in Lane:
        Thread(target=work_on, args=[lane, stop], name=f"jobs-{lane}", daemon=True).start()


def work_on(lane: str, stop: Event) -> None:
    schedule = Schedule(lane)
    while True:
        pause = PAUSE
        try:
            schedule.enqueue_due()
            while run_next(lane):
                connections.close_all()  # the next job must not inherit a broken connection
                schedule.enqueue_due()
        except Exception:
            logger.exception("The queue cannot be used. It will be tried again.")
            pause = PAUSE_AFTER_AN_OUTAGE
            with suppress(DatabaseError):
                connections.close_all()
        if stop.wait(pause):
            return


def run_next(lane: str) -> bool:
    """False if there was nothing to do."""
    if not queue.has_work(lane):
        return False
    queue.recover(lane)
    if job := queue.claim(lane):
        running.run(job)
    return job is not None
