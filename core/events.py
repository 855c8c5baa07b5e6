"""Named things that have happened, published inside the transaction that made them happen.

A subscriber writes in that transaction, and so its rows stand or fall with the change. What is slow or talks
to the outside belongs in a job that the subscriber enqueues.
"""

from typing import Any

from django.dispatch import Signal

EVENTS: dict[str, "Event"] = {}


class Event(Signal):
    """Subscribe with `connect`. A subscriber gets the event as `signal`, and the details by keyword."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.name = name
        EVENTS[name] = self

    def publish(self, **details: Any) -> None:
        self.send(None, **details)
