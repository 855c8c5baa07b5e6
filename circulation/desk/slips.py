"""Slips for receipt paper."""

from django.db.models import Sum
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404

from catalog.models import Item
from circulation.access import staff_page
from circulation.desk.pages import row, show
from circulation.models import Hold, HoldState, LedgerEntry, Policy, Reader, Transfer
from circulation.money.payments import qr_code
from circulation.operations import Actor


def shelf_code(reader: Reader) -> str:
    """Enough for the reader to find a copy on an open shelf, and too little for a neighbour."""
    initials = "".join(name[:1].upper() for name in (reader.name, reader.given_name))
    return f"{initials} {reader.card_number[-4:]}".strip()


@staff_page("see_readers")
def loans(request: HttpRequest, by: Actor, pk: int) -> HttpResponse:
    reader = row(Reader, pk)
    rows = reader.loans.open().select_related("item__manifestation").order_by("due_on", "pk")
    return show(
        request, "slips/loans", library=Policy.current(), reader=reader, loans=rows, qr=qr_code(reader)
    )


@staff_page("see_readers")
def hold(request: HttpRequest, by: Actor, pk: int) -> HttpResponse:
    ready = row(Hold.objects.filter(state=HoldState.READY), pk)
    return show(request, "slips/hold", library=Policy.current(), hold=ready, code=shelf_code(ready.reader))


@staff_page("see_readers")
def transfer(request: HttpRequest, by: Actor, pk: int) -> HttpResponse:
    journey = get_object_or_404(Transfer, item=row(Item, pk), ended_at=None)
    is_held = Hold.objects.filter(item=pk, state=HoldState.IN_TRANSIT).exists()
    return show(request, "slips/transfer", library=Policy.current(), transfer=journey, is_held=is_held)


@staff_page("see_readers")
def receipt(request: HttpRequest, by: Actor, pk: int) -> HttpResponse:
    entry = row(LedgerEntry.objects.exclude(method=""), pk)
    until_then = LedgerEntry.objects.filter(account=entry.account_id, pk__lte=pk)
    return show(
        request,
        "slips/receipt",
        library=Policy.current(),
        entry=entry,
        amount=abs(entry.amount),
        reader=Reader.objects.filter(account=entry.account_id).first(),
        balance=until_then.aggregate(total=Sum("amount"))["total"],
    )
