"""The pages of “Add a book”."""

from hashlib import sha256
from typing import Any
from uuid import uuid4

from django.db import IntegrityError, transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from catalog.adding.book import Addition, find_target
from catalog.adding.forms import TranslationPart, WorkPart
from catalog.adding.lookup import look_up
from catalog.adding.stock import stock
from catalog.models import Item, Manifestation
from core.db.checks import as_one_change
from core.db.locks import Lock, lock
from core.errors import Refused
from entities.admin.pages import admin_page, show
from entities.forms.base import picker_of
from entities.forms.pickers import offer
from entities.log.context import changing
from entities.models import Change

for_cataloguers = admin_page(
    *(f"catalog.add_{name}" for name in ("work", "expression", "manifestation", "item"))
)
HALF = 16  # of the length of a group's id


def _digest(*values: Any) -> str:
    return sha256(ascii(values).encode()).hexdigest()[:HALF]


def _save(request: HttpRequest, addition: Addition) -> str | None:
    """The group in the change log, or None for a form with errors.

    Its id is made of the form's token and of what was typed, so the log knows a form that comes again.
    """
    form = _digest(request.user.pk, request.POST.get("token") or uuid4().hex)
    group = form + _digest(sorted(one for one in request.POST.lists() if one[0] != "csrfmiddlewaretoken"))
    with changing(group=group), transaction.atomic():
        lock(Lock.CATALOGUE)
        earlier = Change.objects.filter(group__range=(form + "0" * HALF, form + "f" * HALF))
        if sent := earlier.values_list("group", flat=True).first():
            if sent == group:
                return group
            message = _(
                "This form has already been saved once, with other values. "
                "Save it again only if you mean to add another book."
            )
            raise Refused("sent_before", message)
        target = find_target(request.POST.get("target", ""))
        if not addition.is_valid(target):
            return None
        with as_one_change():
            addition.save(target)
    return group


@for_cataloguers
def add_book(request: HttpRequest) -> HttpResponse:
    is_posted = request.method == "POST"
    sent = request.POST if is_posted else request.GET
    is_saving = is_posted and "look" not in sent
    token, refusal, target = request.POST.get("token") or uuid4().hex, "", None
    addition = Addition(request, request.POST) if is_saving else None
    try:
        if addition and (group := _save(request, addition)):
            return redirect("book_added", group)
    except Refused as error:
        refusal = str(error)
        token = uuid4().hex if error.code == "sent_before" else token
    except IntegrityError:
        refusal = _("Nothing was saved, because it clashes with what is stored. Try again.")
    try:
        # A choice belongs to the text that found it.
        is_new_text = "look" in sent and sent.get("q", "").split() != sent.get("looked_for", "").split()
        target = None if is_new_text else find_target(sent.get("target", ""))
    except Refused as error:
        refusal = str(error)
    found = look_up(sent.get("q", ""), target)
    if is_saving and not target:
        found.chosen = None
    offered = {"label": found.title, "isbn": found.isbn}
    if is_posted and not is_saving:
        typed = request.POST.copy()
        for name, value in offered.items():
            typed[name] = typed.get(name) or value
        addition = Addition(request, typed)
    addition = addition or Addition(request, None, **offered)
    return show(
        request,
        "admin/adding/add.html",
        _("Add a book"),
        addition=addition,
        found=found,
        token=token,
        refusal=refusal,
        has_errors=any(part.errors for part in addition.parts),
        media=addition.work.media + addition.edition.media,
    )


@for_cataloguers
@require_safe
def found(request: HttpRequest) -> HttpResponse:
    return render(request, "admin/adding/found.html", {"found": look_up(request.GET.get("q", ""))})


@for_cataloguers
@require_safe
def choices(request: HttpRequest, name: str) -> HttpResponse:
    field: Any = (WorkPart(request).fields | TranslationPart(request).fields).get(name)
    if field is None or not picker_of(field):
        raise Http404
    return offer(request, field.queryset)


@for_cataloguers
@require_safe
def added(request: HttpRequest, group: str) -> HttpResponse:
    changes = Change.objects.filter(group=group, user=request.user.pk)
    if not changes.exists():
        raise Http404

    def made(model: Any) -> Any:
        keys = changes.filter(table=model._meta.db_table).values_list("row", flat=True)
        return model.objects.filter(pk__in=list(keys)).order_by("pk")

    items = list(made(Item).select_related("branch", "manifestation"))
    return show(
        request,
        "admin/adding/added.html",
        _("Add a book"),
        edition=items[0].manifestation if items else made(Manifestation).first(),
        items=items,
        labels=stock().labels(request, [item.barcode for item in items]),
    )
