"""Labels for copies, and readers' cards. Printing changes nothing."""

from string import digits
from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _

from catalog.models import Item
from circulation.access import staff_page
from circulation.inventory.codes import copies_by_code, no_such_copy
from circulation.models import Card, Policy, Reader
from circulation.operations import Actor, may
from circulation.stock.forms import BlankCardsForm, CardForm, LabelsForm, SheetForm
from circulation.stock.sheets import Label, lay_out
from core.db.batches import rows_where

# Below the numbers that the desk gives out by itself.
FIRST_BLANK_NUMBER = 8_000_001


def _page(
    request: HttpRequest, title: str, form: SheetForm, labels: list[Label], problems: list[str]
) -> HttpResponse:
    chosen: dict[str, Any] = {"size": next(iter(form.sizes)), "position": 1}
    chosen |= form.cleaned_data if form.is_valid() else {}
    sheets, unprintable = lay_out(labels, form.sizes[chosen["size"]], chosen["position"])
    context = {"title": title, "form": form, "sheets": sheets, "size": chosen["size"]}
    return render(request, "stock/sheets.html", context | {"problems": problems + unprintable})


@staff_page("print_labels")
def labels(request: HttpRequest, by: Actor) -> HttpResponse:
    form = LabelsForm(request.POST or None)
    form.fields["codes"].widget.attrs["autofocus"] = not form.is_bound
    items, problems = [], []
    if form.is_valid() and (codes := form.cleaned_data["codes"]):
        known = copies_by_code(codes)
        items = [known[code] for code in codes if code in known]
        problems = [no_such_copy(code) for code in codes if code not in known]
    elif form.is_valid():
        here = Item.objects.filter(branch=by.branch).exclude(barcode="").exclude(state="withdrawn")
        items = list(here.select_related("manifestation").order_by("-pk")[: form.cleaned_data["newest"]])[
            ::-1
        ]
        problems = [] if items else [_("No copy at this branch has a barcode.")]
    printed = [Label(item.barcode, item.manifestation.label, item.shelf_mark) for item in items]
    return _page(request, _("Barcode labels"), form, printed, problems)


@staff_page("print_labels", "issue_card")
def cards(request: HttpRequest, by: Actor) -> HttpResponse:
    library = Policy.current().name or _("Library card")
    if "reader" in request.GET:
        return _card_of_reader(request, by, library)
    issued = Card.objects.filter(number__regex=r"^8[0-9]{6}$").order_by("number").last()
    first = int(issued.number) + 1 if issued else FIRST_BLANK_NUMBER
    form = BlankCardsForm(request.POST or None, initial={"first": first})
    form.order_fields(["first", "count"])
    numbers = _run(form.cleaned_data["first"], form.cleaned_data["count"]) if form.is_valid() else []
    taken = {
        row[0]
        for rows, name in ((Card.objects.all(), "number"), (Item.objects.all(), "barcode"))
        for row in rows_where(rows, name, numbers, name)
    }
    message = _("The number %(number)s is in use, and was left out.")
    problems = [message % {"number": number} for number in sorted(taken)]
    blank = [Label(number, library, "") for number in numbers if number not in taken]
    return _page(request, _("Readers' cards"), form, blank, problems)


def _run(first: str, count: int) -> list[str]:
    prefix = first.rstrip(digits)
    start = first.removeprefix(prefix)
    return [prefix + str(int(start) + step).zfill(len(start)) for step in range(count)]


def _card_of_reader(request: HttpRequest, by: Actor, library: str) -> HttpResponse:
    if not may(by.user, "see_readers"):
        raise PermissionDenied
    pk = request.GET["reader"]
    if not (pk.isdecimal() and len(pk) < 19):
        raise Http404
    reader = get_object_or_404(Reader, pk=int(pk))
    form, number = CardForm(request.POST or None), reader.card_number
    problems = [] if number else [_("This reader has no valid card. Issue one first.")]
    card = [Label(number, library, str(reader))] if number and not form.errors else []
    return _page(request, _("Library card"), form, card, problems)
