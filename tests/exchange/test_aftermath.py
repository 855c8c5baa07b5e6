"""What a server does by itself after an import."""

from threading import Event

from django.utils.module_loading import import_string

from catalog.decisions import Suggestion
from config import background
from exchange.oai.models import Listing
from exchange.uploads import worker
from exchange.uploads.aftermath import review_new_imports
from tests.exchange.marc import record


class OneRound(Event):
    def wait(self, timeout=None):
        self.set()


def test_the_review_queue_is_made_again_once_after_an_import(library, monkeypatch):
    monkeypatch.setattr(background.connections, "close_all", lambda: None)  # the test's transaction needs it
    monkeypatch.setattr(worker, "see_through", lambda task: import_string(task)())
    assert not review_new_imports()
    library.take(
        record("001 1", "100 1_ $aDostojevskij, Fjodor", "245 10 $aIdiot"),
        record("001 2", "100 1_ $aDostojevskyj, Fjodor", "245 10 $aBěsi"),
    )
    background.work_on_imports(OneRound())
    assert Suggestion.objects.get().reason == "similar_name"
    assert Listing.objects.values("edition").distinct().count() == 2
    assert not review_new_imports()
    library.take(record("001 3", "245 10 $aHráč"))
    assert review_new_imports()
