"""What the desk's views share: an action posts, redirects and leaves a verdict, and a page shows it."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django import forms
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.text import capfirst
from django.views.decorators.http import require_POST

from circulation.access import View, staff_page
from circulation.desk.verdicts import Verdict, take_verdict
from circulation.operations import Actor
from core.db.prepared import LARGEST_INTEGER
from core.errors import Refused

ROWS_ON_A_PAGE = 50


def row(rows: Any, pk: int) -> Any:
    if pk > LARGEST_INTEGER:
        raise Http404
    return get_object_or_404(rows, pk=pk)


def show(request: HttpRequest, template: str, **context: Any) -> HttpResponse:
    context = {"verdict": take_verdict(request), "back": request.get_full_path(), "mode": "lend"} | context
    return render(request, f"desk/{template}.html", context)


def way_back(request: HttpRequest) -> str:
    """The page that the form was on, if it is one of the desk's."""
    back, home = request.POST.get("back", ""), reverse("desk:home")
    return back if back.startswith(home) and back.isprintable() and len(back) < 500 else home


def action(*operations: str) -> Callable[[Callable[..., str | None]], View]:
    """The view gets the Actor and a Verdict to fill in. It may return an address to go on to."""

    def decorate(view: Callable[..., str | None]) -> View:
        @wraps(view)
        def acting(request: HttpRequest, by: Actor, **arguments: Any) -> HttpResponse:
            verdict, address = Verdict(), None
            try:
                address = view(request, by, verdict, **arguments)
            except Refused as refusal:
                verdict.refuse(refusal)
            verdict.keep(request)
            return redirect(address or way_back(request))

        return staff_page(*operations)(require_POST(acting))

    return decorate


def posted(request: HttpRequest, **fields: forms.Field) -> dict[str, Any]:
    """The values of these fields, or a refusal that names each bad one."""
    form = forms.Form(request.POST)
    form.fields.update(fields)
    if not form.is_valid():
        faults = (
            f"{capfirst(form[name].label)}: {error}" for name in form.errors for error in form.errors[name]
        )
        raise Refused("bad_input", " ".join(faults))
    return form.cleaned_data


def override_of(request: HttpRequest) -> str | None:
    reason = request.POST.get("override")
    return None if reason is None else reason.replace("\0", "")
