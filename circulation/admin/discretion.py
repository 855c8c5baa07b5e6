"""Keeps readers' names out of the admin's log and out of addresses."""

import json
import secrets
from collections.abc import Iterable
from typing import Any

from django.contrib import admin
from django.contrib.admin.models import ADDITION, CHANGE, DELETION, LogEntry
from django.contrib.contenttypes.models import ContentType
from django.core.exceptions import PermissionDenied
from django.db import DataError
from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.utils.text import capfirst

from circulation.models import Card, Reader
from core.text import match_key
from entities.admin import BaseAdmin

SEARCHES = "admin_searches"
SEARCHES_KEPT = 10
LONGEST_SEARCH = 200


def readers_matching(text: str) -> QuerySet[Reader]:
    found = Q(pk__in=Card.objects.filter(number__iexact=text).values("reader")) | Q(email=text.lower())
    if words := match_key(text).split():
        found |= Q(*(Q(key__contains=word) for word in words))
    return Reader.objects.filter(found)


class NamelessLog(admin.ModelAdmin):
    def log_addition(self, request: HttpRequest, obj: Any, message: Any) -> LogEntry:
        return self._log(request, obj, ADDITION, message)

    def log_change(self, request: HttpRequest, obj: Any, message: Any) -> LogEntry:
        return self._log(request, obj, CHANGE, message)

    def log_deletions(self, request: HttpRequest, queryset: Iterable[Any]) -> list[LogEntry]:
        return [self._log(request, row, DELETION, "") for row in queryset]

    def _log(self, request: Any, row: Any, action: int, message: Any) -> LogEntry:
        """The message names fields, never their values."""
        return LogEntry.objects.create(
            user=request.user,
            content_type=ContentType.objects.get_for_model(row),
            object_id=str(row.pk),
            object_repr=f"{capfirst(self.opts.verbose_name)} #{row.pk}",
            action_flag=action,
            change_message=message if isinstance(message, str) else json.dumps(message),
        )


class PostedSearch(BaseAdmin):
    """What is searched for is posted and kept in the session. The address has only a token for it."""

    change_list_template = "admin/circulation/posted_search.html"
    search_fields = ["pk"]  # turns the search on; `matching` does it
    show_full_result_count = False
    actions = None

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        if not self.has_view_or_change_permission(request):
            raise PermissionDenied
        if request.method == "POST":
            return self._remember(request)
        context = {"searched": self._searched(request, request.GET.get("q", ""))} | (extra_context or {})
        try:
            return super().changelist_view(request, context)
        except (OverflowError, DataError):  # a filter's value that the database cannot hold
            return HttpResponseRedirect(request.path)

    def _remember(self, request: HttpRequest) -> HttpResponse:
        query = request.GET.copy()
        for name in ("q", "p"):
            query.pop(name, None)
        if text := request.POST.get("find", "").replace("\0", "").strip()[:LONGEST_SEARCH]:
            token = query["q"] = secrets.token_hex(4)
            request.session[SEARCHES] = [*request.session.get(SEARCHES, []), [token, text]][-SEARCHES_KEPT:]
        return HttpResponseRedirect(f"{request.path}?{query.urlencode()}")

    def _searched(self, request: HttpRequest, token: str) -> str:
        return dict(request.session.get(SEARCHES, [])).get(token, "")

    def get_search_results(self, request: HttpRequest, queryset: Any, search_term: str) -> tuple[Any, bool]:
        text = self._searched(request, search_term)
        if search_term and not text:
            return queryset.none(), False
        return super().get_search_results(request, queryset, text)
