"""The day's lists for one branch."""

from datetime import timedelta

from django.db.models import F, Q
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from catalog.models import Branch, Item
from circulation.access import staff_page
from circulation.desk.pages import ROWS_ON_A_PAGE, show
from circulation.lending.demand import copies_to_fetch
from circulation.lending.shelf import left_on_shelf
from circulation.models import Hold, HoldState, Reader, Transfer
from circulation.operations import Actor
from core.db.batches import among
from core.paging import page_of
from core.text import sort_key

# The list looks no further back, or it would read every hold that the library has ever served.
LONGEST_ON_SHELF = timedelta(days=365)


@staff_page("see_readers")
def fetch(request: HttpRequest, by: Actor) -> HttpResponse:
    assert by.branch
    holds = {copy.id: hold for hold, copy in copies_to_fetch().items() if copy.branch == by.branch.pk}
    items = sorted(
        among(Item.objects.select_related("manifestation"), "pk", holds),
        key=lambda item: (sort_key(item.shelf_mark), item.pk),
    )
    branches = Branch.objects.in_bulk()
    rows = [(item, branches[holds[item.pk].branch_id]) for item in items]
    return show(request, "lists/fetch", page=page_of(request, rows, ROWS_ON_A_PAGE))


@staff_page("see_readers")
def shelf(request: HttpRequest, by: Actor) -> HttpResponse:
    holds = Hold.objects.filter(state=HoldState.READY, branch=by.branch).order_by("reader__sort_key", "pk")
    holds = holds.select_related("reader", "item__manifestation")
    return show(request, "lists/shelf", page=page_of(request, holds, ROWS_ON_A_PAGE))


@staff_page("see_readers")
def clear(request: HttpRequest, by: Actor) -> HttpResponse:
    recent = left_on_shelf(by.branch).filter(at__gte=timezone.now() - LONGEST_ON_SHELF)
    items = Item.objects.filter(pk__in=recent.values("item"))
    items = items.select_related("manifestation", "state").order_by("manifestation__sort_key", "pk")
    return show(request, "lists/clear", page=page_of(request, items, ROWS_ON_A_PAGE))


@staff_page("see_readers")
def transfers(request: HttpRequest, by: Actor) -> HttpResponse:
    rows = Transfer.objects.filter(Q(origin=by.branch) | Q(destination=by.branch), ended_at=None)
    rows = rows.select_related("item__manifestation", "origin", "destination")
    ordered = rows.annotate(is_coming=Q(destination=by.branch)).order_by(
        F("is_coming").desc(), "sent_at", "pk"
    )
    return show(request, "lists/transfers", page=page_of(request, ordered, ROWS_ON_A_PAGE))


@staff_page("see_readers")
def preregistered(request: HttpRequest, by: Actor) -> HttpResponse:
    readers = Reader.objects.filter(expires_on=None, branch=by.branch).order_by("sort_key", "pk")
    readers = readers.select_related("category").prefetch_related("cards")
    return show(request, "lists/preregistered", page=page_of(request, readers, ROWS_ON_A_PAGE))
