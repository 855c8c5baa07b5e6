"""A copy enters the accession list, and leaves the stock by the withdrawal list."""

from collections.abc import Collection
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from django.db.models import CharField, F, Func, Max, QuerySet, Value
from django.db.models.functions import Length
from django.utils.translation import gettext as _

from catalog.models import Item
from circulation.lending import states
from circulation.lending.demand import copies_under, copy_of, serves, waiting_for
from circulation.lending.rules import Rules
from circulation.models import Accession, Hold, Withdrawal
from circulation.models.money import CENT
from circulation.operations import Actor, authorise, fresh, operation, record
from core.db.batches import grouped
from core.errors import Refused
from entities.writing.changes import touch
from relations.models import Relation

HIGHEST_PRICE = Decimal("99999999.99")  # what Item.price holds


@dataclass
class Withdrawn:
    entry: Withdrawal
    # They stay in the queue, for the librarian to cancel or to buy another copy for.
    stranded: list[Hold]


def authors_of(works: Collection[int]) -> dict[int, str]:
    roles = Relation.objects.filter(type__role_level="work").order_by("position", "pk")
    names = grouped(roles, "object_id", works, "subject__label")
    return {work: "; ".join(dict.fromkeys(labels)) for work, labels in names.items()}


def _description(item: Item) -> dict[str, Any]:
    edition = item.manifestation
    work = edition.expression.work_id
    part = item.description or " ".join(filter(None, [item.year, item.volume, item.issue]))
    return {
        "item": item,
        "branch_id": item.branch_id,
        "barcode": item.barcode,
        "author": authors_of([work]).get(work, ""),
        "title": f"{edition.label} ({part})" if part else edition.label,
        "place": edition.place,
        "year": edition.date_text,
        "price": item.price,
    }


def _highest(rows: QuerySet[Any], field: str) -> int:
    """Of the values that are all digits. Trimming is far quicker than a regular expression in SQLite."""

    def without(characters: str) -> Func:
        return Func(F(field), Value(characters), function="LTRIM", output_field=CharField())

    numbers = rows.alias(rest=without("0123456789")).filter(rest="").annotate(digits=without("0"))
    return int(
        numbers.order_by(Length("digits").desc(), "-digits").values_list("digits", flat=True).first() or 0
    )


def next_accession_number() -> str:
    """It continues after the numbers that copies brought from an earlier system."""
    numbered = Item.objects.exclude(accession_number="")
    return str(1 + max(_highest(numbered, "accession_number"), _highest(Accession.objects.all(), "number")))


@operation
def accession(item: Item, way: str, *, by: Actor, price: Decimal | None = None, note: str = "") -> Accession:
    """A copy that has a number keeps it. `price` also becomes the copy's own."""
    authorise(by, "accession")
    item = fresh(item, "manifestation__expression")
    if way not in Accession.Way.values:
        raise Refused("bad_way", _("Choose the way of acquisition."))
    if price is not None and not (
        price.is_finite() and 0 <= price <= HIGHEST_PRICE and price == price.quantize(CENT)
    ):
        raise Refused("bad_amount", _("Enter a price of zero or more, with at most two decimal places."))
    if earlier := Accession.objects.filter(item=item).first():
        message = _("This copy is already in the accession list, under the number %(number)s.")
        raise Refused("already_accessioned", message % {"number": earlier.number})
    if item.state_id == states.WITHDRAWN:
        raise Refused("already_withdrawn", _("This copy has already been withdrawn."))
    item.accession_number = item.accession_number.strip() or next_accession_number()
    if Accession.objects.filter(number=item.accession_number).exists():
        message = _(
            "The accession number %(number)s belongs to another copy. Correct or clear it on this one."
        )
        raise Refused("number_taken", message % {"number": item.accession_number})
    item.price = item.price if price is None else price
    Item.objects.filter(pk=item.pk).update(accession_number=item.accession_number, price=item.price)
    touch([item.pk])
    record("accession", by, item=item)
    return Accession.objects.create(number=item.accession_number, way=way, note=note, **_description(item))


def check_withdrawal(item: Item) -> None:
    if item.state_id == states.WITHDRAWN:
        raise Refused("already_withdrawn", _("This copy has already been withdrawn."))
    if item.state_id in states.IN_CIRCULATION:
        message = _("This copy is “%(state)s”, so it cannot be withdrawn. Deal with it at the desk first.")
        raise Refused("in_circulation", message % {"state": item.state})


@operation
def withdraw(item: Item, ground: str, *, by: Actor, note: str = "") -> Withdrawn:
    authorise(by, "withdraw")
    item = fresh(item, "manifestation__expression")
    if ground not in Withdrawal.Ground.values:
        raise Refused("bad_ground", _("Choose the ground for withdrawal."))
    check_withdrawal(item)
    states.move(item, states.WITHDRAWN)
    record("withdraw", by, item=item)
    entry = Withdrawal.objects.create(
        number=1 + (Withdrawal.objects.aggregate(last=Max("number"))["last"] or 0),
        accession_number=item.accession_number,
        ground=ground,
        note=note,
        **_description(item),
    )
    return Withdrawn(entry, _stranded_without(item))


def _stranded_without(item: Item) -> list[Hold]:
    gone, rules = copy_of(item), Rules()
    holds = [hold for hold in waiting_for([gone]) if serves(gone, hold, rules)]
    left = [copy for copy in copies_under({hold.target_id for hold in holds}) if copy.state != states.MISSING]
    return [hold for hold in holds if not any(serves(copy, hold, rules) for copy in left)]
