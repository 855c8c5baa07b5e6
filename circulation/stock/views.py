"""The stock's first page, accessions and withdrawals."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from circulation.access import staff_page
from circulation.inventory import lists
from circulation.inventory.codes import find_copy
from circulation.models import Accession, Withdrawal
from circulation.operations import Actor
from circulation.stock.forms import AccessionForm, WithdrawalForm
from core.errors import Refused

RECENT = 10


@staff_page("accession", "withdraw", "stocktaking", "print_labels")
def index(request: HttpRequest, by: Actor) -> HttpResponse:
    return render(request, "stock/index.html")


@staff_page("accession")
def accession(request: HttpRequest, by: Actor) -> HttpResponse:
    form = AccessionForm(request.POST or None)
    context: dict[str, Any] = {}
    if form.is_valid():
        data = form.cleaned_data
        kept = {"way": data["way"], "note": data["note"]}
        try:
            item = find_copy(data["code"])
            context["entry"] = lists.accession(item, by=by, price=data["price"], **kept)
        except Refused as refusal:
            context["refusal"], kept["price"] = str(refusal), data["price"]
        form = AccessionForm(initial=kept)
    context |= {"form": form, "recent": Accession.objects.order_by("-pk")[:RECENT]}
    return render(request, "stock/accession.html", context)


@staff_page("withdraw")
def withdraw(request: HttpRequest, by: Actor) -> HttpResponse:
    """It cannot be undone, so a copy is shown first. Enter, or a second scan of it, withdraws it."""
    form = WithdrawalForm(request.POST or None)
    context: dict[str, Any] = {}
    if form.is_valid():
        data = form.cleaned_data
        kept = {"ground": data["ground"], "note": data["note"]}
        try:
            pending = find_copy(data["pending"]) if data["pending"] else None
            item = find_copy(data["code"]) if data["code"] else pending
            if item and item == pending:
                context["done"] = lists.withdraw(item, by=by, **kept)
            elif item:
                lists.check_withdrawal(item)
                context["pending"], kept["pending"] = item, data["code"]
        except Refused as refusal:
            context["refusal"] = str(refusal)
        form = WithdrawalForm(initial=kept)
    context |= {"form": form, "recent": Withdrawal.objects.order_by("-pk")[:RECENT]}
    return render(request, "stock/withdraw.html", context)
