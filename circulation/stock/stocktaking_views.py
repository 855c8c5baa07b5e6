from collections import Counter
from collections.abc import Iterator

from django.contrib import messages
from django.db.models import Count
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.models import Item, ItemState
from circulation.access import staff_page
from circulation.inventory import stocktaking
from circulation.inventory.codes import no_such_copy
from circulation.models import Finding, Stocktake
from circulation.operations import Actor
from circulation.statistics.charts import Bars
from circulation.statistics.downloads import FORMATS, download
from circulation.statistics.frame import Link, Row, Table
from circulation.statistics.pages import shown
from circulation.stock.forms import ScanForm, StartForm
from core.errors import Refused
from core.paging import page_of
from core.text import sort_key

MOST_SUGGESTIONS = 200


@staff_page("stocktaking")
def stocktakes(request: HttpRequest, by: Actor) -> HttpResponseBase:
    form = StartForm(request.POST or None, initial={"branch": by.branch and by.branch.pk})
    if form.is_valid():
        try:
            return redirect("stock:stocktake", stocktaking.start(by=by, **form.cleaned_data).pk)
        except Refused as refusal:
            form.add_error(None, refusal)
    rows = Stocktake.objects.select_related("branch").annotate(scanned=Count("scans")).order_by("-pk")
    page = page_of(request, rows, 25)
    places = {
        name: sorted(
            Item.objects.exclude(**{name: ""}).values_list(name, flat=True).distinct()[:MOST_SUGGESTIONS],
            key=sort_key,
        )
        for name in ("department", "location")
    }
    numbers = page.paginator.get_elided_page_range(page.number)
    context = {"form": form, "places": places, "page": page, "numbers": numbers, "query": request.GET}
    return render(request, "stock/stocktakes.html", context)


def _verdicts(stocktake: Stocktake, scanned: stocktaking.Scanned) -> Iterator[tuple[str, str]]:
    """What the librarian hears about a scan, with the level of each message."""
    if scanned.left_out:
        yield "error", _("Left out as readers' cards or too long: %(count)d.") % {"count": scanned.left_out}
    if len(scanned.new) != 1 or scanned.repeated:
        counts = {"new": len(scanned.new), "repeated": scanned.repeated}
        yield "info", _("Added: %(new)d. Scanned before: %(repeated)d.") % counts
        return
    item, code = scanned.new[0].item, scanned.new[0].code
    if item is None:
        yield "error", no_such_copy(code)
        return
    problems = list(stocktaking.findings_in(stocktake, stocktake.scans.filter(code=code)))
    for problem in problems:
        detail = problem.home if problem.kind == Finding.Kind.MISPLACED else item.state
        yield "warning", f"{problem.title}: {problem.get_kind_display()} ({detail})"
    if not problems:
        yield "success", _("“%(title)s” is in its place.") % {"title": item.manifestation.label}


@staff_page("stocktaking")
def stocktake(request: HttpRequest, by: Actor, pk: int) -> HttpResponseBase:
    row = get_object_or_404(Stocktake, pk=pk)
    form, verdicts = ScanForm(request.POST), []
    if request.method != "POST" and row.closed_at:
        return redirect("stock:result", pk)
    if request.method == "POST" and form.is_valid():
        try:
            verdicts = list(_verdicts(row, stocktaking.scan(row, form.cleaned_data["codes"], by=by)))
        except Refused as refusal:
            verdicts = [("error", str(refusal))]
    elif request.method == "POST":
        verdicts = [("error", str(error)) for error in form.errors["codes"]]
    context = {
        "stocktake": row,
        "verdicts": verdicts,
        "scanned": row.scans.count(),
        "recent": row.scans.select_related("item__manifestation").order_by("-pk")[:10],
    }
    return render(request, "stock/stocktake.html", context)


def _table(findings: list[Finding]) -> Table:
    states = {state.pk: str(state) for state in ItemState.objects.all()}

    def convert(some: list[Finding]) -> Iterator[Row]:
        for one in some:
            title = Link(one.title, f"/id/{one.item_id}") if one.item_id else one.title
            state = states.get(one.state, one.state)
            yield [one.get_kind_display(), one.barcode, title, one.shelf_mark, one.home, state]

    counts = Counter(one.kind for one in findings)
    chart = Bars(_("findings"), [(str(label), counts[kind]) for kind, label in Finding.Kind.choices])
    columns = [_("finding"), _("barcode"), _("title"), _("shelf mark"), _("belongs in"), _("state")]
    return Table(columns, findings, convert, charts=[chart])


@staff_page("stocktaking")
def result(request: HttpRequest, by: Actor, pk: int) -> HttpResponseBase:
    row = get_object_or_404(Stocktake, pk=pk)
    table = _table(stocktaking.findings(row))
    if (extension := request.GET.get("format", "")) in FORMATS:
        return download(table, f"stocktaking_{timezone.localdate(row.started_at)}", extension)
    context = {"stocktake": row, "scanned": row.scans.count()}
    return render(request, "stock/result.html", context | shown(request, table))


@staff_page("stocktaking")
@require_POST
def close(request: HttpRequest, by: Actor, pk: int) -> HttpResponseBase:
    row = get_object_or_404(Stocktake, pk=pk)
    try:
        marked = stocktaking.close(row, by=by, mark_missing="mark_missing" in request.POST)
        message = _("The stocktaking is closed. Copies marked as missing: %(count)d.")
        messages.success(request, message % {"count": marked})
    except Refused as refusal:
        messages.error(request, str(refusal))
    return redirect("stock:result", pk)
