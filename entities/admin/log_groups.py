"""The log as a list of groups, newest first. It is paged by position, so it is never counted."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

from django.db.models import Exists, OuterRef, Q, QuerySet, Window
from django.db.models.functions import RowNumber
from django.http import HttpRequest
from django.urls import reverse

from entities.log.scope import ENTITIES, REDIRECTS, is_bookkeeping, visible_to
from entities.log.tables import logged_tables
from entities.log.wording import Entry, Wording
from entities.models import Change

PAGE_SIZE = 25
ROWS_READ = 40  # of each group in a list
ENTRIES_SHOWN = 6


class Group(NamedTuple):
    change: Change  # any of its changes: who and how are the same in all
    headline: str
    entries: list[Entry]
    has_more: bool
    reverted_by: str

    @property
    def url(self) -> str:
        if self.change.group:
            return group_url(self.change.group)
        return reverse("admin:entities_change_change", args=[self.change.pk])


def group_url(group: str) -> str:
    return reverse("admin:entities_change_group", args=[group])


def position(text: str) -> int | None:
    return int(text) if text.isdecimal() and len(text) < 19 else None


def standing_reverts(groups: Sequence[str]) -> dict[str, str]:
    """The revert of each group that has one, unless that was itself reverted."""
    if not groups:
        return {}
    reverts = Change.objects.exclude(reverts="").filter(reverts__in=groups)
    pairs = list(reverts.values_list("reverts", "group").distinct())
    undone = standing_reverts([revert for _group, revert in pairs])
    return {group: revert for group, revert in pairs if revert not in undone}


def _first_rows(changes: QuerySet[Change], groups: Sequence[str]) -> dict[str, list[Change]]:
    numbered = changes.filter(group__in=groups).annotate(place=Window(RowNumber(), "group", "pk"))
    keys = list(numbered.filter(place__lte=ROWS_READ).values_list("pk", flat=True))
    rows = defaultdict(list)
    for change in Change.objects.filter(pk__in=keys).order_by("pk"):
        rows[change.group].append(change)
    return rows


def page_of_groups(user: Any, wanted: Q, before: int | None = None) -> tuple[list[Group], int | None]:
    """Each group with its wanted changes, and the position at which the next page starts."""
    folded = [name for name, table in logged_tables().items() if is_bookkeeping(table) and name != REDIRECTS]
    visible = visible_to(user).exclude(table__in=folded)
    matching = visible.filter(wanted)
    later = matching.filter(group=OuterRef("group"), pk__gt=OuterRef("pk"))
    ends = matching.filter(Q(group="") | ~Exists(later), Q(pk__lt=before) if before else Q())
    found = list(ends.prefetch_related("user").order_by("-pk")[: PAGE_SIZE + 1])
    page = found[:PAGE_SIZE]
    ids = [one.group for one in page if one.group]
    rows = _first_rows(matching, ids)
    # A headline speaks of the whole group, whatever the filter leaves of it.
    leading = _first_rows(visible.filter(table__in=[ENTITIES, REDIRECTS]), ids)
    words = Wording([*page, *(one for some in (*rows.values(), *leading.values()) for one in some)])
    reverts, groups = standing_reverts(ids), []
    for last in page:
        own = rows.get(last.group, [last])
        entries = words.entries(own)
        headline = words.headline(sorted({*own, *leading.get(last.group, ())}, key=lambda one: one.pk))
        has_more = len(entries) > ENTRIES_SHOWN or len(own) == ROWS_READ
        groups.append(Group(last, headline, entries[:ENTRIES_SHOWN], has_more, reverts.get(last.group, "")))
    return groups, page[-1].pk if len(found) > PAGE_SIZE else None


def listing(request: HttpRequest, wanted: Q) -> dict[str, Any]:
    """What `admin/log/groups.html` shows."""
    before = position(request.GET.get("before", ""))
    groups, older = page_of_groups(request.user, wanted, before)
    return {"groups": groups, "before": before, "older": older}
