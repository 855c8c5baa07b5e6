"""Whose account a page shows. Every id in an address is looked up within the visitor's own family."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import wraps
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Q, Subquery
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render

from circulation.access import View
from circulation.models import Reader
from circulation.operations import Actor
from core.errors import Refused


@dataclass(frozen=True)
class Visit:
    request: HttpRequest
    by: Actor
    # The visitor, then their wards.
    family: list[Reader]
    # The one whom the page is about.
    reader: Reader

    def render(self, template: str, **context: Any) -> HttpResponse:
        shared = {"reader": self.reader, "family": self.family, "is_own": self.reader == self.by.reader}
        return render(self.request, f"account/{template}.html", shared | context)

    def go_to(self, page: str) -> HttpResponse:
        return redirect(f"account:{page}", self.reader.pk)

    @contextmanager
    def showing_refusal(self) -> Iterator[None]:
        try:
            yield
        except Refused as refusal:
            messages.error(self.request, str(refusal))


def reader_page(view: View) -> View:
    """The view gets a Visit. `reader_id` in the address picks a ward; anybody else is not found."""

    @wraps(view)
    def guarded(request: HttpRequest, reader_id: str = "", **kwargs: Any) -> HttpResponseBase:
        user: Any = request.user
        own = Reader.objects.filter(user=user)  # as a join, it would make the database read all readers
        readers = Reader.objects.filter(Q(user=user) | Q(guardian=Subquery(own.values("pk"))))
        family = list(readers.select_related("category", "account", "branch").order_by("sort_key", "pk"))
        family.sort(key=lambda reader: reader.user_id != user.pk)
        if not family:
            is_home = request.path == "/account/"
            return render(request, "account/no_reader.html", status=200 if is_home else 403)
        reader = next((one for one in family if not reader_id or one.pk == int(reader_id)), None)
        if reader is None:
            raise Http404
        return view(Visit(request, Actor(user, reader=family[0]), family, reader), **kwargs)

    return login_required(guarded)
