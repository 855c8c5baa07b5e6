"""A reader's loans, fees, history and ratings."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST

from catalog.models import Expression
from circulation.account.access import Visit, reader_page
from circulation.account.titles import title_of_copy, titles_of
from circulation.lending import loans
from circulation.lending.demand import places_in_queue
from circulation.lending.loans import prospects
from circulation.lending.standing import obstacles_of
from circulation.models import Policy
from circulation.money import payments
from circulation.money.ledger import PriceList
from circulation.readers import ratings
from circulation.wording import short_date
from core.errors import Refused
from core.paging import page_of

ROWS_ON_A_PAGE = 50


@reader_page
def home(visit: Visit) -> HttpResponse:
    reader = visit.reader
    lent = reader.loans.open().select_related("item__manifestation").order_by("due_on", "pk")
    page = page_of(visit.request, lent, ROWS_ON_A_PAGE)
    renewals = prospects(reader, list(page))
    obstacles = list(obstacles_of(reader))
    holds = list(reader.holds.open().select_related("branch"))
    holds.sort(key=lambda hold: hold.pick_up_by is None)
    places, titles = places_in_queue(holds), titles_of([hold.target_id for hold in holds])
    return visit.render(
        "home",
        page=page,
        obstacles=obstacles,
        loans=[(loan, title_of_copy(loan.item), renewals[loan]) for loan in page],
        can_renew=not obstacles and any(not one.obstacles for one in renewals.values()),
        renewal_price=PriceList().price("renew", reader.category_id, timezone.localdate()),
        holds=[(hold, titles[hold.target_id], places.get(hold)) for hold in holds],
    )


@require_POST
@reader_page
def renew(visit: Visit, pk: str) -> HttpResponse:
    with visit.showing_refusal():
        loan = loans.renew(get_object_or_404(visit.reader.loans, pk=pk), by=visit.by).loan
        values = {
            "title": loan.item.manifestation.label,
            "date": short_date(loan.due_on),
        }
        messages.success(visit.request, _("“%(title)s” is renewed until %(date)s.") % values)
    return visit.go_to("home")


@require_POST
@reader_page
def renew_all(visit: Visit) -> HttpResponse:
    renewed, reasons = 0, []
    for loan in visit.reader.loans.open().order_by("due_on", "pk"):
        try:
            loans.renew(loan, by=visit.by)
            renewed += 1
        except Refused as refusal:
            reasons.append(str(refusal))
    if renewed:
        text = ngettext("%(count)d loan was renewed.", "%(count)d loans were renewed.", renewed)
        messages.success(visit.request, text % {"count": renewed})
    if reasons:
        text = ngettext("%(count)d loan was not renewed.", "%(count)d loans were not renewed.", len(reasons))
        messages.warning(visit.request, " ".join([text % {"count": len(reasons)}, *dict.fromkeys(reasons)]))
    return visit.go_to("home")


@reader_page
def fees(visit: Visit) -> HttpResponse:
    reader = visit.reader
    entries = reader.account.entries.select_related("service", "loan__item__manifestation").order_by("-pk")
    return visit.render(
        "fees",
        page=page_of(visit.request, entries, ROWS_ON_A_PAGE),
        qr_code=payments.qr_code(reader),
        symbol=payments.variable_symbol(reader),
        policy=Policy.current(),
    )


@reader_page
def history(visit: Visit) -> HttpResponse:
    reader = visit.reader
    ended = reader.loans.exclude(ended_on=None).select_related("item__manifestation")
    page = page_of(
        visit.request, ended.order_by("-ended_on", "-pk") if reader.keeps_history else [], ROWS_ON_A_PAGE
    )
    return visit.render(
        "history",
        page=page,
        loans=[(loan, title_of_copy(loan.item)) for loan in page],
        policy=Policy.current(),
    )


@reader_page
def rated(visit: Visit) -> HttpResponse:
    page = page_of(visit.request, visit.reader.ratings.order_by("expression__sort_key", "pk"), ROWS_ON_A_PAGE)
    titles = titles_of([rating.expression_id for rating in page])
    return visit.render("ratings", page=page, ratings=[(one, titles[one.expression_id]) for one in page])


@require_POST
@reader_page
def rate(visit: Visit, pk: str) -> HttpResponse:
    expression, answer = get_object_or_404(Expression, pk=pk), visit.request.POST.get("stars", "")
    with visit.showing_refusal():
        if answer == "remove":
            ratings.remove_rating(visit.reader, expression, by=visit.by)
        else:
            stars = {str(number): number for number in ratings.STARS}.get(answer, 0)
            ratings.rate(visit.reader, expression, stars, by=visit.by)
        if "in_account" not in visit.request.POST:
            return redirect(expression.get_absolute_url())
    return visit.go_to("ratings")
