"""Loans, readers and money over time. No figure depends on a link that privacy cuts."""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from datetime import datetime, time, timedelta
from decimal import Decimal
from itertools import groupby
from operator import itemgetter
from typing import Any

from django.db.models import CharField, Count, Exists, OuterRef, Subquery, Sum
from django.db.models.functions import Coalesce, TruncDate
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.models import Branch
from circulation.models import LedgerEntry, Loan, OperationRecord, ReaderCategory, Registration
from circulation.models.money import ZERO
from circulation.statistics.charts import Bars, Columns
from circulation.statistics.frame import Period, Question, Table
from core.text import sort_key
from users.models import User

# By the period's index and the category's code.
Counts = Counter[tuple[int, str | None]]


def _by_period(periods: list[Period], measures: dict[str, Counts]) -> Table:
    """The first measure is drawn."""
    names: dict[str | None, str] = {row.pk: str(row) for row in ReaderCategory.objects.all()}
    names = dict(sorted(names.items(), key=lambda pair: sort_key(pair[1]))) | {None: _("no reader")}
    rows = [
        [period.label, name, *figures]
        for index, period in enumerate(periods)
        for code, name in names.items()
        if any(figures := [counts[index, code] for counts in measures.values()])
    ]
    title, drawn = next(iter(measures.items()))
    series = {
        name: figures
        for code, name in names.items()
        if any(figures := [drawn[index, code] for index in range(len(periods))])
    }
    table = Table([_("period"), _("reader category"), *measures], rows)
    if series and len(periods) > 1:
        table.charts = [Columns(title, [period.label for period in periods], series)]
    elif series:
        table.charts = [Bars(title, [(name, figures[0]) for name, figures in series.items()])]
    return table


def loans(question: Question) -> Table:
    periods = list(question.periods())
    ends = [period.last for period in periods]

    def counted(rows: Any, *columns: str) -> Counts:
        counts: Counts = Counter()
        for day, *category, number in question.at_branch(rows).values_list(*columns).annotate(n=Count("pk")):
            counts[bisect_left(ends, day), category[0] if category else None] += number
        return counts

    since, until = (
        datetime.combine(day, time.min, timezone.get_current_timezone())
        for day in (question.first, question.last + timedelta(1))
    )
    records = OperationRecord.objects.filter(at__gte=since, at__lt=until).annotate(day=TruncDate("at"))
    # A renewal that was charged for loses its loan in time, so its category always comes from the account.
    payer = Registration.objects.filter(
        account__entries__record=OuterRef("pk"), starts_on__lte=OuterRef("day")
    )
    category = Coalesce(
        Subquery(payer.order_by("-starts_on").values("category")[:1]),
        "loan__category",
        output_field=CharField(),
    )
    lent = Loan.objects.filter(lent_on__range=(question.first, question.last))
    measures = {
        _("loans"): counted(lent, "lent_on", "category"),
        _("renewals"): counted(records.filter(operation="renew").annotate(kind=category), "day", "kind"),
        _("in-house uses"): counted(records.filter(operation="in_house_use"), "day"),
    }
    table = _by_period(periods, measures)
    table.total = [_("Total"), "", *(counts.total() for counts in measures.values())]
    return table


def readers(question: Question) -> Table:
    """An account counts once in a period, with the category and branch of its last registration in it."""
    periods = list(question.periods())
    starts, ends = [period.first for period in periods], [period.last for period in periods]
    earlier = Registration.objects.filter(account=OuterRef("account"), starts_on__lt=OuterRef("starts_on"))
    valid = Registration.objects.filter(starts_on__lte=question.last, ends_on__gte=question.first)
    rows = valid.annotate(is_renewal=Exists(earlier)).order_by("account_id", "starts_on", "pk")
    registered: Counts = Counter()
    new: Counts = Counter()
    everyone = newcomers = 0
    columns = ("account", "starts_on", "ends_on", "category", "branch", "is_renewal")
    for _account, registrations in groupby(rows.values_list(*columns).iterator(), itemgetter(0)):
        latest, joined = {}, None
        for _same, first, last, category, branch, is_renewal in registrations:
            is_here = question.branch is None or question.branch.pk == branch
            for index in range(bisect_left(ends, first), bisect_right(starts, last)):
                latest[index] = category if is_here else None
            if not is_renewal and first >= question.first:
                joined = bisect_left(ends, first)
        registered.update(key for key in latest.items() if key[1])
        new.update(key for key in latest.items() if key[1] and key[0] == joined)
        everyone += is_here
        newcomers += is_here and joined is not None
    table = _by_period(periods, {_("registered readers"): registered, _("of them new"): new})
    table.total = [_("Whole period, each reader once"), "", everyone, newcomers]
    return table


def cash(question: Question) -> Table:
    entries = LedgerEntry.objects.filter(day__range=(question.first, question.last)).exclude(method="")
    if question.branch:
        entries = entries.filter(record__branch=question.branch)
    tills: dict[Any, dict[str, Decimal]] = defaultdict(dict)
    sums = entries.order_by().values_list("method", "record__branch", "record__user", "kind")
    for method, branch, user, kind, amount in sums.annotate(total=Sum("amount")):
        tills[method, branch, user][kind] = amount
    branches = {branch.pk: str(branch) for branch in Branch.objects.all()}
    users = User.objects.filter(pk__in={till[2] for till in tills})
    names = {user.pk: user.get_full_name() or user.get_username() for user in users}
    kinds = (LedgerEntry.Kind.PAYMENT, LedgerEntry.Kind.PAYOUT, LedgerEntry.Kind.REVERSAL)
    rows: list[list[Any]] = [
        [
            str(LedgerEntry.Method(method).label),
            branches.get(branch, ""),
            names.get(user, _("the system")),
            *(amounts.get(kind, ZERO) for kind in kinds),
            sum(amounts.values(), ZERO),
        ]
        for (method, branch, user), amounts in tills.items()
    ]
    rows.sort(key=lambda row: [sort_key(text) for text in row[:3]])
    by_method = [(method, sum(row[-1] for row in same)) for method, same in groupby(rows, itemgetter(0))]
    return Table(
        [
            _("paid"),
            _("branch"),
            _("employee"),
            _("received"),
            _("paid out"),
            _("reversed"),
            _("net takings"),
        ],
        rows,
        total=[_("Total"), "", "", *(sum((row[index] for row in rows), ZERO) for index in range(3, 7))],
        charts=[Bars(_("net takings"), by_method)],
    )
