from collections.abc import Iterator

from django.conf import settings
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from filelock import Timeout

from entities.doctor import Finding, examines, finding_about
from entities.models import Entity, Kind
from search import documents
from search.indexes import checksums, index, indexing
from search.models import QueueEntry, Replica
from search.querying.finder import Finder
from search.querying.matching import term


@examines(gettext_lazy("Search index"), order=90)
def search_index() -> Iterator[Finding]:
    try:
        with indexing.writing(indexing.PATIENCE_SECONDS), index.guarded():
            findings = list(_examine(index.current_replica()))
    except Timeout:
        findings = [Finding(_("The index is being written."), _("Examine it again later."), is_advice=True)]
    except index.Damaged:
        findings = [_unusable()]
    yield from findings


def _unusable() -> Finding:
    return Finding(_("The index is missing, unfinished or damaged."), mend=indexing.rebuild)


def _examine(replica: str) -> Iterator[Finding]:
    """Nothing writes the index meanwhile, so it may differ from the database only by what is queued."""
    opened = index.open_whole(replica) if Replica.objects.filter(pk=replica).exists() else None
    if not (opened and checksums.is_sound(settings.INDEX_DIR / replica)):
        if Entity.objects.filter(kind__in=list(documents.builders)).exists():
            yield _unusable()
        return
    waiting = QueueEntry.objects.filter(replica=replica)
    if (length := waiting.count()) > indexing.SHORT_QUEUE:
        problem = _("Changes that wait for the index: %(count)d") % {"count": length}
        yield Finding(problem, mend=lambda: indexing.catch_up(wait=True), is_advice=True)
        return
    finder, works = Finder(opened), Entity.objects.filter(kind=Kind.WORK)
    if finder.count(term("kinds", Kind.WORK)) != works.count():
        differing = finder.every_id(term("kinds", Kind.WORK))
        differing.symmetric_difference_update(works.values_list("pk", flat=True).iterator())
        queued = set(waiting.values_list("document_id", flat=True))
        differing -= queued.union(*(find(queued) for find in documents.holders))
        yield from finding_about(
            (f"/id/{pk}" for pk in sorted(differing)),
            _("Works that are only in the database or only in the index"),
            mend=indexing.rebuild,
        )
