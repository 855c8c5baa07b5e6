"""Comparing the shelves with the catalogue, while the library goes on lending."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from django.db.models import Exists, OuterRef, QuerySet
from django.db.models.functions import Left
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.models import Branch, Item, ItemState
from circulation.inventory.codes import LONGEST_CODE, copies_by_code, readings
from circulation.lending import states
from circulation.lending.returns import change_state
from circulation.lending.scanning import as_new_number
from circulation.models import Card, Finding, OperationRecord, Scan, Stocktake
from circulation.operations import Actor, authorise, fresh, operation, record
from core.db.batches import among
from core.errors import Refused
from core.text import sort_key

Kind = Finding.Kind
NOT_EXPECTED = {*states.IN_CIRCULATION, states.LOST, states.WITHDRAWN}
AWAY = {*NOT_EXPECTED, states.MISSING}
# After one of these, a copy may have been off its shelf just when the shelf was scanned.
HANDLED = ["check_out", "check_in", "in_house_use", "transfer", "set_aside", "expire_hold", "cancel_hold"]


@dataclass
class Scanned:
    new: list[Scan] = field(default_factory=list)
    repeated: int = 0
    # Readers' cards, which must not reach a download, and text too long to be a barcode.
    left_out: int = 0


def in_scope(stocktake: Stocktake) -> QuerySet[Item]:
    places = {"department": stocktake.department, "location": stocktake.location}
    items = Item.objects.filter(
        branch=stocktake.branch_id, **{key: text for key, text in places.items() if text}
    )
    if stocktake.prefix:  # `startswith` ignores case in SQLite only
        return items.alias(start=Left("shelf_mark", len(stocktake.prefix))).filter(start=stocktake.prefix)
    return items


@operation
def start(
    branch: Branch, *, by: Actor, department: str = "", location: str = "", prefix: str = ""
) -> Stocktake:
    authorise(by, "stocktaking")
    stocktake = Stocktake(branch=branch, department=department, location=location, prefix=prefix)
    if not in_scope(stocktake).exists():
        raise Refused("no_copies", _("No copy is kept there. Check the department, location and shelf mark."))
    stocktake.save()
    record("stocktaking", by, branch=branch, note=str(stocktake))
    return stocktake


def _still_open(stocktake: Stocktake, by: Actor) -> Stocktake:
    authorise(by, "stocktaking")
    stocktake = fresh(stocktake, "branch")
    if stocktake.closed_at:
        raise Refused("closed", _("This stocktaking is closed. Start a new one."))
    return stocktake


@operation
def scan(stocktake: Stocktake, codes: Iterable[str], *, by: Actor) -> Scanned:
    stocktake, result = _still_open(stocktake, by), Scanned()
    codes = [code.strip() for code in codes if code.strip()]
    copies = copies_by_code(codes)
    strange = (reading for code in codes if code not in copies for reading in readings(code))
    cards = set(among(Card.objects.all(), "number", strange).values_list("number", flat=True))
    scans = []
    for code in codes:
        if item := copies.get(code):
            scans.append(Scan(stocktake=stocktake, code=item.barcode, item=item, state=item.state_id))
        elif len(code) > LONGEST_CODE or cards.intersection(readings(code)):
            result.left_out += 1
        else:
            scans.append(Scan(stocktake=stocktake, code=as_new_number(code)))
    earlier = among(stocktake.scans.all(), "code", (one.code for one in scans))
    # A barcode that was unknown may have been catalogued since.
    among(earlier.filter(item=None), "code", (item.barcode for item in copies.values())).delete()
    seen = set(earlier.values_list("code", flat=True))
    for one in scans:
        if one.code in seen:
            result.repeated += 1
        else:
            seen.add(one.code)
            result.new.append(one)
    Scan.objects.bulk_create(result.new, batch_size=1000)
    return result


def _finding(stocktake: Stocktake, kind: str, item: Item) -> Finding:
    return Finding(
        stocktake=stocktake,
        kind=kind,
        item=item,
        barcode=item.barcode,
        title=item.manifestation.label,
        shelf_mark=item.shelf_mark,
        home=" · ".join(filter(None, [str(item.branch), item.department, item.location])),
        state=item.state_id,
    )


def findings_in(stocktake: Stocktake, scans: QuerySet[Scan]) -> Iterator[Finding]:
    """What is wrong with copies that were on the shelves."""
    known = scans.exclude(item=None).select_related("item__manifestation", "item__branch")
    since = OperationRecord.objects.filter(
        item=OuterRef("item"), at__gt=OuterRef("at"), operation__in=HANDLED
    )
    away = known.filter(~Exists(since), state__in=AWAY)
    misplaced = known.filter(~Exists(in_scope(stocktake).filter(pk=OuterRef("item"))))
    for kind, rows in ((Kind.MISPLACED, misplaced), (Kind.FOUND, away)):
        for one in rows:
            if one.item and (kind == Kind.MISPLACED or one.item.state_id == one.state):
                yield _finding(stocktake, kind, one.item)
    catalogued = Item.objects.exclude(barcode="").filter(barcode=OuterRef("code"))
    for code in scans.filter(~Exists(catalogued), item=None).values_list("code", flat=True):
        yield Finding(stocktake=stocktake, kind=Kind.UNKNOWN, barcode=code)


def not_found(stocktake: Stocktake) -> QuerySet[Item]:
    handled = OperationRecord.objects.filter(at__gte=stocktake.started_at, operation__in=HANDLED)
    return (
        in_scope(stocktake)
        .filter(created_at__lte=stocktake.started_at)
        .exclude(state__in=NOT_EXPECTED)
        .filter(
            ~Exists(stocktake.scans.filter(item=OuterRef("pk"))),
            ~Exists(stocktake.scans.filter(code=OuterRef("barcode"))),
        )
        .exclude(pk__in=handled.exclude(item=None).values("item"))
        .exclude(pk__in=handled.filter(hold__item__isnull=False).values("hold__item"))
    )


def findings(stocktake: Stocktake) -> list[Finding]:
    """By kind, and then in the order of the shelves."""
    if stocktake.closed_at:
        return list(stocktake.findings.order_by("pk"))
    missing = not_found(stocktake).select_related("manifestation", "branch").iterator(2000)
    found = [
        *(_finding(stocktake, Kind.MISSING, item) for item in missing),
        *findings_in(stocktake, stocktake.scans.all()),
    ]
    kinds = Kind.values
    return sorted(found, key=lambda one: (kinds.index(one.kind), sort_key(one.shelf_mark), one.barcode))


@operation
def close(stocktake: Stocktake, *, by: Actor, mark_missing: bool = False) -> int:
    """Returns how many copies were marked: free ones only, and none that had no barcode to be scanned by."""
    stocktake = _still_open(stocktake, by)
    Finding.objects.bulk_create(findings(stocktake), batch_size=500)
    marked = []
    if mark_missing:
        authorise(by, "change_state")
        marked = list(not_found(stocktake).filter(state=states.AVAILABLE).exclude(barcode=""))
        missing = ItemState.objects.get(pk=states.MISSING)
        for item in marked:
            change_state(item, missing, by=by)
    Stocktake.objects.filter(pk=stocktake.pk).update(closed_at=timezone.now())
    record("stocktaking", by, branch=stocktake.branch, note=str(stocktake))
    return len(marked)
