"""What a server does by itself after an import."""

import pytest
from django.utils import timezone
from django.utils.module_loading import import_string

from catalog.decisions import Suggestion
from config import background
from exchange.harvest import datestamps
from exchange.harvest.models import Listing
from exchange.imports.uploads import waiting
from exchange.imports.uploads.aftermath import LULL, review_new_imports, stamp_changes
from jobs import child
from jobs.models import Job
from tests.exchange.marc import record
from tests.jobs.tasks import OneRound


@pytest.fixture
def children(monkeypatch):
    """The tasks that were given to a child process. They run here, in the test's transaction."""
    tasks = []
    monkeypatch.setattr(background.connections, "close_all", lambda: None)

    def see_through(task, *arguments):
        tasks.append(Job.objects.get(pk=arguments[0]).kind if arguments else task.rpartition(".")[2])
        import_string(task)(*arguments)

    monkeypatch.setattr(child, "see_through", see_through)
    return tasks


def stamped():
    return Listing.objects.values("edition").distinct().count()


def test_the_review_queue_is_made_again_once_after_an_import(library, children):
    assert not review_new_imports()
    library.take(
        record("001 1", "100 1_ $aDostojevskij, Fjodor", "245 10 $aIdiot"),
        record("001 2", "100 1_ $aDostojevskyj, Fjodor", "245 10 $aBěsi"),
    )
    background.work_on_imports(OneRound())
    assert Suggestion.objects.get().reason == "similar_name"
    assert not review_new_imports()
    library.take(record("001 3", "245 10 $aHráč"))
    assert review_new_imports()


def test_datestamps_wait_for_a_lull_in_the_changes(library, children, time_machine):
    time_machine.move_to(timezone.now(), tick=False)
    library.take(record("001 1", "245 10 $aIdiot"), record("001 2", "245 10 $aBěsi"))
    background.work_on_imports(OneRound())
    assert stamped() == 0
    time_machine.shift(LULL)
    background.work_on_imports(OneRound())
    assert (stamped(), children) == (2, ["review"])


def test_a_child_stamps_a_long_backlog_after_any_upload(library, children, time_machine, monkeypatch):
    monkeypatch.setattr(datestamps, "LONG_BACKLOG", 0)
    library.take(record("001 1", "245 10 $aIdiot"), record("001 2", "245 10 $aBěsi"))
    time_machine.move_to(timezone.now() + LULL)
    with monkeypatch.context() as patch:
        patch.setattr(waiting, "has_work", lambda: True)
        stamp_changes()
    assert stamped() == 0
    stamp_changes()
    assert (stamped(), children) == (2, ["stamp_backlog"] * 2)
