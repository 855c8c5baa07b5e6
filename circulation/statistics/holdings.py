"""Reports on copies and titles."""

from collections import Counter
from collections.abc import Iterator
from datetime import timedelta
from decimal import Decimal
from typing import Any

from django.db.models import BigIntegerField, Count, Exists, F, OuterRef, Q, QuerySet, Sum
from django.db.models.functions import Coalesce
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.models import Item, Work
from circulation.inventory.lists import authors_of
from circulation.lending import states
from circulation.lending.demand import copies_under
from circulation.models import Accession, Hold, Loan, Withdrawal
from circulation.models.money import CENT
from circulation.statistics.charts import Bars
from circulation.statistics.frame import Link, Question, Row, Table
from core.db.batches import among
from entities.pages import captions

DRAWN = 10
LATENESS = {"1–7": (1, 7), "8–30": (8, 30), "31–90": (31, 90), "91+": (91, 100_000)}


def _title(item: Item) -> Link:
    return Link(item.manifestation.label, item.manifestation.get_absolute_url())


def overdue(question: Question) -> Table:
    today = timezone.localdate()
    late = question.at_branch(Loan.objects.open().filter(due_on__lt=today))

    def convert(loans: list[Any]) -> Iterator[Row]:
        for loan in loans:
            row = [
                _title(loan.item),
                loan.item.barcode,
                loan.branch,
                loan.lent_on,
                loan.due_on,
                loan.days_late,
            ]
            if question.names_readers:
                row.append(Link(str(loan.reader), reverse("desk:reader", args=[loan.reader_id])))
            yield row

    columns = [_("title"), _("barcode"), _("branch"), _("lent"), _("due"), _("days overdue")]
    bands = [
        (label, late.filter(due_on__range=(today - timedelta(most), today - timedelta(least))).count())
        for label, (least, most) in LATENESS.items()
    ]
    return Table(
        [*columns, _("reader")] if question.names_readers else columns,
        late.select_related("item__manifestation", "branch", "reader").order_by("due_on", "pk"),
        convert,
        charts=[Bars(_("loans by days overdue"), bands)],
    )


def _ranking(columns: list[str], source: Any, drawn: int = 0) -> Table:
    """Each row of the source is a work's id and its figures."""

    def convert(rows: list[Any]) -> Iterator[Row]:
        works = among(Work.objects.all(), "pk", (row[0] for row in rows)).in_bulk()
        titles, authors = captions(works.values()), authors_of(works)
        for pk, *figures in rows:
            yield [Link(titles[pk], works[pk].get_absolute_url()), authors.get(pk, ""), *figures]

    best = [(row[0].text, row[2 + drawn]) for row in convert(list(source[:DRAWN]))]
    return Table([_("title"), _("author"), *columns], source, convert, charts=[Bars(columns[drawn], best)])


def most_wanted(question: Question) -> Table:
    """Holds at every level count for their work. Copies at all branches count, since they travel."""
    work = Coalesce(
        "target__as_item__manifestation__expression__work",
        "target__as_manifestation__expression__work",
        "target__as_expression__work",
        "target",
        output_field=BigIntegerField(),
    )
    holds = Counter(question.at_branch(Hold.objects.waiting()).values_list(work, flat=True))
    copies = Counter(
        target
        for copy in copies_under(holds.keys())
        if copy.is_lendable and copy.state in {states.AVAILABLE, *states.IN_CIRCULATION}
        for target in copy.targets
    )
    rows = [
        (pk, count, copies[pk], (Decimal(count) / copies[pk]).quantize(CENT) if copies[pk] else None)
        for pk, count in holds.items()
    ]
    rows.sort(key=lambda row: (row[3] is not None, -(row[3] or 0), -row[1], row[0]))
    return _ranking([_("waiting holds"), _("copies in circulation"), _("holds for each copy")], rows)


def most_lent(question: Question) -> Table:
    loans = question.at_branch(Loan.objects.filter(lent_on__range=(question.first, question.last)))
    works = loans.values(work=F("item__manifestation__expression__work"))
    counted = works.annotate(count=Count("pk"), copies=Count("item", distinct=True)).order_by(
        "-count", "work"
    )
    return _ranking([_("loans"), _("copies that were lent")], counted.values_list("work", "count", "copies"))


def never_lent(question: Question) -> Table:
    idle = question.at_branch(Item.objects.filter(~Exists(Loan.objects.filter(item=OuterRef("pk")))))
    idle = idle.filter(Q(is_lendable=True) & ~Q(state__in=[states.LOST, states.WITHDRAWN]))

    def convert(items: list[Any]) -> Iterator[Row]:
        authors = authors_of({item.manifestation.expression.work_id for item in items})
        for item in items:
            edition, added = item.manifestation, timezone.localdate(item.created_at)
            author = authors.get(edition.expression.work_id, "")
            yield [_title(item), author, edition.date_text, item.barcode, item.shelf_mark, item.branch, added]

    years = idle.values_list("created_at__year").annotate(count=Count("pk")).order_by("created_at__year")
    return Table(
        [_("title"), _("author"), _("year"), _("barcode"), _("shelf mark"), _("branch"), _("catalogued on")],
        idle.select_related("manifestation__expression", "branch").order_by("manifestation__sort_key", "pk"),
        convert,
        charts=[Bars(_("copies by the year of cataloguing"), [(str(year), count) for year, count in years])],
    )


def _stock_list(question: Question, entries: QuerySet[Any], numbers: list[str], reason: str) -> Table:
    names = [
        "day",
        *numbers,
        reason,
        "author",
        "title",
        "place",
        "year",
        "price",
        "barcode",
        "branch",
        "note",
    ]
    fields = {name: entries.model._meta.get_field(name) for name in names}
    reasons = dict(fields[reason].choices)
    entries = question.at_branch(entries.filter(day__range=(question.first, question.last)))
    counts = dict(entries.values_list(reason).annotate(count=Count("pk")))
    totals = {"day": _("Total"), "price": entries.aggregate(total=Sum("price"))["total"]}
    return Table(
        [str(field.verbose_name) for field in fields.values()],
        entries.select_related("branch").order_by("pk"),
        lambda rows: (
            [reasons[getattr(row, name)] if name == reason else getattr(row, name) for name in names]
            for row in rows
        ),
        total=[totals.get(name, "") for name in names],
        charts=[
            Bars(
                str(fields[reason].verbose_name),
                [(str(label), counts[code]) for code, label in reasons.items() if code in counts],
            )
        ],
    )


def accessions(question: Question) -> Table:
    return _stock_list(question, Accession.objects.all(), ["number"], "way")


def withdrawals(question: Question) -> Table:
    return _stock_list(question, Withdrawal.objects.all(), ["number", "accession_number"], "ground")
