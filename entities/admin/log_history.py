"""What the change log adds to the pages of every model: a history, and a way back after saving."""

from typing import Any

from django.contrib import admin, messages
from django.contrib.admin.utils import unquote
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.utils.html import format_html
from django.utils.translation import gettext as _

from entities.admin.log_groups import group_url, listing
from entities.admin.pages import show
from entities.log.context import current
from entities.log.reverting import why_not_revertible
from entities.log.scope import of_record, visible_to
from entities.models import Change, Entity


def with_undo(request: HttpRequest, message: Any) -> Any:
    """The message, with a link to what this request has changed."""
    group = current().group
    if not (group and request.user.has_perm("entities.view_change")):
        return message
    if not visible_to(request.user).filter(group=group).exists():
        return message
    kinds = Change.objects.filter(group=group).values("group", "source", "table").distinct()
    is_final = why_not_revertible([Change(**one) for one in kinds])
    may_undo = not is_final and request.user.has_perm("entities.revert_change")
    text = _("Review or undo") if may_undo else _("Show the change")
    return format_html('{} <a href="{}">{}</a>', message, group_url(group), text)


class WithHistory(admin.ModelAdmin):
    def history_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> HttpResponse:
        record = self.get_object(request, unquote(object_id))
        if not self.has_view_or_change_permission(request, record):
            raise PermissionDenied
        if record is None:
            return self._get_obj_does_not_exist_redirect(request, self.opts, object_id)  # type: ignore[attr-defined]
        return show(
            request,
            "admin/log/history.html",
            _("History of “%(name)s”") % {"name": record},
            opts=self.opts,
            record=record,
            batch=record.batch if isinstance(record, Entity) else None,
            **listing(request, of_record(record)),
        )

    def message_user(
        self, request: HttpRequest, message: Any, level: Any = messages.INFO, *args: Any, **kwargs: Any
    ) -> None:
        if level == messages.SUCCESS:
            message = with_undo(request, message)
        super().message_user(request, message, level, *args, **kwargs)
