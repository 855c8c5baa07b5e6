import signal
from threading import Event
from typing import Any

from django.db import connections
from django.utils.translation import gettext as _

from core import memory
from entities.command import LibraryCommand
from jobs import worker

SECONDS_BETWEEN_TRIMS = 30


class Command(LibraryCommand):
    help = "Do the background work without serving: imports, the daily run, notices and backups."

    def run(self, **options: Any) -> None:
        stop = Event()
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_arguments: stop.set())
        connections.close_all()
        memory.tune()
        worker.start(stop)
        self.stdout.write(_("Waiting for jobs. Stop with Ctrl+C."))
        self.stdout.flush()
        while not stop.wait(SECONDS_BETWEEN_TRIMS):
            memory.give_back()
