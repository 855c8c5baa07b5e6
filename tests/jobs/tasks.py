import time
from threading import Event

from core.errors import Refused
from jobs.models import Job
from jobs.running import report_progress

READER = "Vomáčka"
calls = []


class OneRound(Event):
    def wait(self, timeout=None):
        return True


def note(**payload):
    calls.append(payload)


def note_alone(number):
    calls.append((number, Job.objects.filter(state="running").count()))


def crash(**payload):
    calls.append(payload)
    raise ValueError(READER)


def refuse():
    raise Refused("no_room", "There is no room.")


def wait_until_progress_shows():
    report_progress(0.42)
    deadline = time.monotonic() + 30
    while not Job.objects.filter(percent=42).exists() and time.monotonic() < deadline:
        time.sleep(0.01)
    calls.append(Job.objects.get().percent)


def has_not_run():
    return not calls
