"""A reader on one screen, with their registration, card, blocks and erasure."""

from typing import Any
from uuid import uuid4

import segno
from django import forms
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.services.branches import branches
from circulation import readers
from circulation.access import staff_page
from circulation.desk import fields
from circulation.desk.money import entries_in
from circulation.desk.pages import action, posted, row, show
from circulation.desk.till import chosen_day
from circulation.desk.verdicts import Verdict
from circulation.lending.demand import places_in_queue
from circulation.lending.standing import blocks_in_force, obstacles_of
from circulation.models import Block, Hold, HoldState, LedgerEntry, Loan, Operation, Reader
from circulation.money.ledger import PriceList
from circulation.operations import Actor
from circulation.readers import privacy
from circulation.readers.sign_ins import hand_out_link, has_staff_role
from circulation.wording import short_date
from core.db.keyed import row_of
from core.db.prepared import prepared
from core.errors import Refused
from entities.vocabularies.attributes import definitions

RECENT_ENTRIES = 4


@prepared
def _loans(reader: Reader) -> Any:
    loans = Loan.objects.open().filter(reader=reader)
    return loans.select_related("item__manifestation").order_by("due_on", "pk")


@prepared
def _holds(reader: Reader) -> Any:
    holds = Hold.objects.open().filter(reader=reader)
    return holds.select_related("target__as_item__manifestation", "branch", "item")


_wards = prepared(lambda reader: Reader.objects.filter(guardian=reader).order_by("sort_key"))
_recent_entries = prepared(lambda account: entries_in(account)[:RECENT_ENTRIES])
_services = prepared(lambda: Operation.objects.filter(is_sold=True))


@staff_page("see_readers")
def reader_page(request: HttpRequest, by: Actor, pk: int) -> HttpResponse:
    reader = row_of(Reader, pk, "category", "account", "branch", "guardian", "user")
    if reader is None:
        raise Http404
    today, prices = timezone.localdate(), PriceList()
    holds = sorted(_holds(reader), key=lambda hold: hold.state != HoldState.READY)
    places = places_in_queue(holds)
    return show(
        request,
        "reader",
        reader=reader,
        day=chosen_day(request),
        obstacles=list(obstacles_of(reader)),
        loans=_loans(reader),
        card_number=reader.card_number,
        holds=[(hold, places.get(hold)) for hold in holds],
        ready=[hold for hold in holds if hold.state == HoldState.READY],
        blocks=blocks_in_force(reader),
        wards=_wards(reader),
        attributes=definitions().filled(reader),
        entries=_recent_entries(reader.account_id),
        services=[
            (service, prices.price(service.code, reader.category_id, today)) for service in _services()
        ],
        methods=LedgerEntry.Method.choices,
        branches=list(branches().values()),
        can_register=reader.expires_on and reader.expires_on <= today + readers.EARLIEST_RENEWAL,
        has_staff_role=has_staff_role(reader),
        key=uuid4().hex,
    )


@action("registration")
def register(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    registration = readers.register(row(Reader, pk), by=by)
    verdict.title = _("Registered until %(date)s") % {"date": short_date(registration.ends_on)}


@action("issue_card")
def issue_card(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    reader = row(Reader, pk)
    number = posted(request, number=forms.CharField(label=_("card number"), max_length=100, required=False))
    # A form that is sent twice must not issue, and charge, two cards.
    if request.POST.get("replaces", "") != reader.card_number:
        raise Refused("card_changed", _("A new card has just been issued to this reader."))
    readers.issue_card(reader, number["number"], by=by)
    verdict.title = _("The new card is issued")


@action("block")
def block(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    reader, sent = row(Reader, pk), posted(request, reason=fields.reason(), day=fields.day())
    if sent["day"] and sent["day"] < timezone.localdate():
        raise Refused("past_date", _("This date has already passed."))
    readers.block(reader, sent["reason"], by=by, until=sent["day"])
    verdict.title = _("The reader is blocked")


@action("unblock")
def unblock(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    readers.unblock(row(Block, pk), by=by)
    verdict.title = _("The block is lifted")


@action("erase")
def erase(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> str:
    reader = row(Reader, pk)
    if not request.POST.get("confirmed"):
        raise Refused("unconfirmed", _("Confirm that the reader is to be erased for good."))
    privacy.erase(reader, by=by)
    verdict.title = _("The reader is erased")
    return reverse("desk:home")


@staff_page("edit_reader")
@require_POST
def sign_in_link(request: HttpRequest, by: Actor, pk: int) -> HttpResponse:
    """Answered without a redirect, so that the link is stored nowhere."""
    reader, verdict = row(Reader, pk), Verdict()
    try:
        link = hand_out_link(reader, by=by)
    except Refused as refusal:
        verdict.refuse(refusal)
        verdict.keep(request)
        return redirect("desk:reader", pk)
    qr = segno.make_qr(link).svg_data_uri(scale=4, light="#fff")
    return show(request, "slips/sign_in", reader=reader, link=link, qr=qr)
