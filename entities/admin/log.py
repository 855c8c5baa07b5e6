"""The pages of the change log: the list, one group, and its revert."""

from typing import Any

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.urls import URLPattern, path
from django.utils.translation import gettext as _

from core.errors import Refused
from entities.admin.base import ReadOnlyAdmin
from entities.admin.log_filters import LogFilter
from entities.admin.log_groups import group_url, listing, position, standing_reverts
from entities.admin.pages import admin_page, show
from entities.log.reverting import revert, why_not_revertible
from entities.log.scope import ENTITIES, REDIRECTS, may_revert, visible_to
from entities.log.wording import Wording
from entities.models import Change

ROWS_ON_A_PAGE = 500
for_viewers = admin_page("entities.view_change")


@for_viewers
def log_page(request: HttpRequest) -> HttpResponse:
    form = LogFilter(request.GET, request.user)
    found = listing(request, form.wanted()) if form.is_valid() else {}
    return show(request, "admin/log/list.html", _("Change log"), form=form, **found)


def _told(request: HttpRequest, *, backwards: bool = False, **which: Any) -> dict[str, Any]:
    """A group, or one change that has none. A long group comes in pages."""
    visible = visible_to(request.user).filter(**which).order_by("pk")
    after = position(request.GET.get("after", "")) or 0
    rows = list(visible.filter(pk__gt=after)[: ROWS_ON_A_PAGE + 1])
    if not rows:
        raise Http404
    page = rows[:ROWS_ON_A_PAGE]
    leading = list(visible.filter(table__in=[ENTITIES, REDIRECTS])[:ROWS_ON_A_PAGE])
    words = Wording(page + leading)
    return {
        "change": page[0],
        "headline": words.headline(sorted({*page, *leading}, key=lambda one: one.pk)),
        "entries": words.entries(page, backwards=backwards),
        "further": page[-1].pk if len(rows) > ROWS_ON_A_PAGE else None,
    }


def _obstacle(request: HttpRequest, first: Change) -> tuple[str, bool]:
    """Why it cannot be reverted, and whether that is for want of a permission."""
    if reason := why_not_revertible([first]):  # spares reading all of an import
        return reason, False
    changes = list(Change.objects.filter(group=first.group).order_by("pk"))
    if reason := why_not_revertible(changes):
        return reason, False
    if not may_revert(request.user, changes):
        return _("To revert it you need the permission to revert, and to change all that it touches."), True
    return "", False


@for_viewers
def group_page(request: HttpRequest, **which: Any) -> HttpResponse:
    told = _told(request, **which)
    change = told["change"]
    reverted_by = standing_reverts([change.group]).get(change.group)
    return show(
        request,
        "admin/log/group.html",
        told["headline"],
        revert=reverted_by and Change.objects.filter(group=reverted_by).first(),
        obstacle=_obstacle(request, change)[0],
        **told,
    )


@admin_page("entities.view_change", "entities.revert_change")
def revert_page(request: HttpRequest, group: str) -> HttpResponse:
    told = _told(request, backwards=True, group=group)
    refusal, is_forbidden = _obstacle(request, told["change"])
    if is_forbidden:
        raise PermissionDenied
    if request.method == "POST" and not refusal:
        try:
            own_group = revert(group)
        except Refused as error:
            refusal = str(error)
        else:
            messages.success(request, _("The change was reverted."))
            return HttpResponseRedirect(group_url(own_group))
    return show(request, "admin/log/revert.html", _("Revert this change?"), refusal=refusal, **told)


@admin.register(Change)
class ChangeAdmin(ReadOnlyAdmin):
    def get_urls(self) -> list[URLPattern]:
        """None of Django's own pages, which would show raw rows to anybody who may open the log."""
        return [
            path("", log_page, name="entities_change_changelist"),
            path("group/<slug:group>/", group_page, name="entities_change_group"),
            path("group/<slug:group>/revert/", revert_page, name="entities_change_revert"),
            path("<int:pk>/change/", group_page, name="entities_change_change"),
        ]
