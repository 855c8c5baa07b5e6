from entities.forms import finding
from entities.writing.changes import changed
from search import queue, shortlist


def register() -> None:
    changed.connect(queue.queue_changed)
    finding.shortlists.append(shortlist.by_beginnings)
