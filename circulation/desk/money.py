"""A reader's account at the desk."""

from uuid import uuid4

from django import forms
from django.db.models import QuerySet, Sum
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from circulation.access import staff_page
from circulation.desk import fields
from circulation.desk.pages import ROWS_ON_A_PAGE, action, posted, row, show
from circulation.desk.verdicts import Verdict
from circulation.models import LedgerEntry, Operation, Reader
from circulation.money import ledger
from circulation.money.amounts import in_words
from circulation.operations import Actor
from core.paging import page_of


def entries_in(account_id: int) -> QuerySet[LedgerEntry]:
    entries = LedgerEntry.objects.filter(account=account_id).order_by("-pk")
    return entries.select_related("service", "loan__item__manifestation", "record__user")


@staff_page("see_readers")
def ledger_page(request: HttpRequest, by: Actor, pk: int) -> HttpResponse:
    reader = row(Reader.objects.select_related("account"), pk)
    page = page_of(request, entries_in(reader.account_id), ROWS_ON_A_PAGE)
    corrections = LedgerEntry.objects.filter(corrects__in=[entry.pk for entry in page]).order_by()
    corrected = dict(corrections.values_list("corrects").annotate(Sum("amount")))
    for entry in page:
        entry.left = 0 if entry.corrects_id else abs(entry.amount + corrected.get(entry.pk, 0))
    return show(request, "ledger", reader=reader, page=page, key=uuid4().hex)


def _taken(verdict: Verdict, words: str, entry: LedgerEntry) -> None:
    verdict.title = words % {"amount": in_words(abs(entry.amount))}
    if entry.method:
        verdict.link(_("Print the receipt"), "desk:receipt", entry.pk)


@action("payment", "deposit")
def pay(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    reader = row(Reader, pk)
    sent = posted(request, amount=fields.AmountField(), method=fields.method(), key=fields.key())
    _taken(verdict, _("Received %(amount)s"), ledger.pay(reader, by=by, **sent))


@action("payout")
def pay_out(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    reader = row(Reader, pk)
    sent = posted(request, amount=fields.AmountField(), method=fields.method(), key=fields.key())
    _taken(verdict, _("Paid out %(amount)s"), ledger.pay_out(reader, by=by, **sent))


@action("charge")
def sell(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    reader = row(Reader, pk)
    sent = posted(
        request,
        service=forms.ModelChoiceField(Operation.objects.filter(is_sold=True), label=_("service")),
        quantity=forms.IntegerField(label=_("quantity"), min_value=1, max_value=100_000),
        price=fields.AmountField(required=False),
        key=fields.key(),
    )
    _taken(verdict, _("Charged %(amount)s"), ledger.sell(reader, by=by, **sent))


@action("waive")
def waive_debt(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    reader = row(Reader, pk)
    sent = posted(request, amount=fields.AmountField(), reason=fields.reason(), key=fields.key())
    ledger.waive_debt(reader, by=by, **sent)
    verdict.title = _("Waived %(amount)s") % {"amount": in_words(sent["amount"])}


@action("waive")
def waive(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    entry = row(LedgerEntry, pk)
    sent = posted(request, amount=fields.AmountField(), reason=fields.reason(), key=fields.key())
    _taken(verdict, _("Waived %(amount)s"), ledger.waive(entry, by=by, **sent))


@action("reverse")
def reverse_entry(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    entry, sent = row(LedgerEntry, pk), posted(request, reason=fields.reason())
    _taken(verdict, _("Reversed %(amount)s"), ledger.reverse(entry, by=by, **sent))
