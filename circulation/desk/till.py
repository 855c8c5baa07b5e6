"""The scan field, in its three modes."""

from datetime import date, datetime
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.models import Branch, Item
from circulation.access import BRANCH_IN_SESSION, staff_page
from circulation.desk import fields, lending
from circulation.desk.pages import ROWS_ON_A_PAGE, action, posted, show, way_back
from circulation.desk.verdicts import Verdict, name_of
from circulation.lending import states
from circulation.lending.demand import copy_of, first_in_queue
from circulation.lending.returns import open_loan_of, use_in_house
from circulation.lending.rules import Rules
from circulation.lending.scanning import as_digits, find_card, find_copy, find_readers
from circulation.lending.shelf import left_on_shelf
from circulation.models import OperationRecord, Reader
from circulation.operations import Actor
from core.db.prepared import prepared
from core.errors import Refused
from core.paging import page_of
from users.submissions import repeatable

FOUND_IN_SESSION = "desk_found"
MOST_FOUND = 500
PAGE_OF_MODE = {"lend": "desk:home", "return": "desk:returns", "in_house": "desk:in_house"}
EXPECTED_BACK = {states.ON_LOAN, states.IN_TRANSIT, states.LOST, states.MISSING}


def chosen_day(request: HttpRequest) -> date | None:
    """A back-date or a due date lives in the address, so it ends when the librarian leaves the page."""
    try:
        return date.fromisoformat(request.GET.get("day", ""))
    except ValueError:
        return None


@prepared
def _last_scanned(operation: str, since: datetime, branch: Branch) -> Any:
    records = OperationRecord.objects.filter(operation=operation, at__gte=since, branch=branch)
    records = records.exclude(item=None).select_related("item__manifestation", "item__state")
    return records.order_by("-at", "-pk")[:10]


@staff_page("see_readers")
def home(request: HttpRequest, by: Actor, mode: str = "lend") -> HttpResponse:
    operation = "in_house_use" if mode == "in_house" else "check_in"
    midnight = timezone.localtime().replace(hour=0, minute=0, second=0, microsecond=0)
    day = chosen_day(request) if mode == "return" else None
    return show(request, "home", mode=mode, day=day, recent=_last_scanned(operation, midnight, by.branch))


@repeatable(lambda request: request.POST.get("mode") != "in_house")  # a copy is lent or returned only once
@action("see_readers")
def scan(request: HttpRequest, by: Actor, verdict: Verdict) -> str | None:
    sent = posted(
        request,
        code=forms.CharField(label=_("Card, barcode or name"), max_length=254, required=False),
        mode=forms.ChoiceField(choices=[(mode, mode) for mode in PAGE_OF_MODE], required=False),
        reader=fields.AnyRowField(Reader, label=_("reader"), required=False),
        day=fields.day(),
    )
    mode, reader, day = sent["mode"] or "lend", sent["reader"], sent["day"]
    if mode == "return" and day and day > timezone.localdate():
        raise Refused("bad_return_date", _("A return cannot be dated before the loan or after today."))
    here = way_back(request)
    if reader or mode != "lend":
        here = reverse("desk:reader", args=[reader.pk]) if reader else reverse(PAGE_OF_MODE[mode])
        here += f"?day={day}" if day else ""
    try:
        return (_read(request, by, verdict, sent | {"mode": mode}) if sent["code"] else None) or here
    except Refused as refusal:
        verdict.refuse(refusal)
        return here


def _read(request: HttpRequest, by: Actor, verdict: Verdict, sent: dict[str, Any]) -> str | None:
    text, mode, meant = sent["code"], sent["mode"], request.POST.get("meant")
    item = None if meant == "card" else find_copy(text)
    is_copy = item is not None and (meant == "copy" or mode != "lend")
    card = None if is_copy else find_card(text)
    # Letters that were read as digits can also be a name: Číž is 496.
    may_be_name = not (card or item) or (
        text.isalpha() and as_digits(text) != text and not (meant or is_copy)
    )
    named = list(find_readers(text).values_list("pk", flat=True)[:MOST_FOUND]) if may_be_name else []
    if named:
        request.session[FOUND_IN_SESSION] = named

    if sum(map(bool, (card, item, named))) > 1:
        verdict.ask(_("This can mean more than one thing. Which is it?"))
        again = {"reader": sent["reader"] and sent["reader"].pk, "day": sent["day"], "mode": mode}
        if item:
            label = _("The copy %(copy)s") % {"copy": name_of(item)}
            verdict.offer(label, "desk:scan", code=item.barcode, meant="copy", **again)
        if card:
            verdict.offer(_("The reader's card"), "desk:scan", code=card.number, meant="card", **again)
        if named:
            verdict.link(_("A reader's name"), "desk:found")
        return None
    if item:
        return _take_copy(item, by, verdict, sent)
    if card and not card.is_valid:
        verdict.reader_id = card.reader_id
        raise Refused("card_replaced", _("This card has been replaced and is no longer valid."))
    if card or len(named) == 1:
        return reverse("desk:reader", args=[card.reader_id if card else named[0]])
    if named:
        return reverse("desk:found")
    raise Refused("unknown", _("No card, copy or reader matches. Scan again, or type a part of the name."))


def _take_copy(item: Item, by: Actor, verdict: Verdict, sent: dict[str, Any]) -> str | None:
    reader, day = sent["reader"], sent["day"]
    if sent["mode"] == "in_house":
        verdict.lines.append(name_of(item))
        use_in_house(item, by=by)
        verdict.title = _("In-house use recorded")
    elif sent["mode"] == "return":
        lending.take_back(item, by, verdict, day)
    elif reader:
        _offer_or_lend(item, reader, by, verdict, day)
    elif _has_work(item, by):
        lending.take_back(item, by, verdict)
    else:
        return reverse("desk:copy", args=[item.pk])
    return None


def _offer_or_lend(item: Item, reader: Reader, by: Actor, verdict: Verdict, day: date | None) -> None:
    loan = open_loan_of(item)
    if loan is None:
        lending.lend_copy(item, reader, by, verdict, day)
        return
    verdict.lines.append(name_of(item))
    verdict.reader_id = loan.reader_id
    if loan.reader_id == reader.pk:
        verdict.ask(_("This reader already has this copy."))
        verdict.offer(_("Renew"), "desk:renew", reader.pk, loans=loan.pk, day=day)
        verdict.offer(_("Return"), "desk:check_in", item.pk)
    else:
        verdict.ask(_("This copy is on loan to another reader."))
        verdict.offer(_("Return and lend"), "desk:lend", item.pk, reader=reader.pk, day=day, ending=loan.pk)


def _has_work(item: Item, by: Actor) -> bool:
    if item.state_id in EXPECTED_BACK:
        return True
    if item.state_id == states.AVAILABLE and first_in_queue(copy_of(item), Rules()):
        return True
    return left_on_shelf(by.branch).filter(item=item).exists()


@staff_page("see_readers")
def found(request: HttpRequest, by: Actor) -> HttpResponse:
    ids = request.session.get(FOUND_IN_SESSION, [])
    readers = Reader.objects.filter(pk__in=ids).select_related("category").prefetch_related("cards")
    page = page_of(request, readers.order_by("sort_key", "pk"), ROWS_ON_A_PAGE)
    return show(request, "found", page=page, is_cut=len(ids) == MOST_FOUND)


@action("see_readers", "stocktaking", "print_labels", "accession", "withdraw", "cash_summary", "see_reports")
def switch_branch(request: HttpRequest, by: Actor, verdict: Verdict) -> None:
    request.session[BRANCH_IN_SESSION] = posted(request, branch=fields.branch())["branch"].pk
