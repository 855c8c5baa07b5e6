"""The reports that there are. An entry here gets its page, its filter and its downloads."""

from django.utils.translation import gettext_lazy as _

from circulation.statistics import activity, holdings
from circulation.statistics.frame import Report

REPORTS = [
    Report(
        "cash",
        _("Cash summary"),
        _("Money that changed hands, by method, branch and employee."),
        activity.cash,
        period="today",
        operations=("cash_summary",),
    ),
    Report(
        "loans",
        _("Loans by period"),
        _("Loans, renewals and in-house uses, by reader category."),
        activity.loans,
        groupings=("month", "day", "year", "whole"),
    ),
    Report(
        "readers",
        _("Readers by period"),
        _("Readers whose registration was valid on any day of the period, each counted once."),
        activity.readers,
        groupings=("month", "year", "whole"),
    ),
    Report(
        "overdue",
        _("Overdue loans"),
        _("What should have been returned by now. Downloads name no readers."),
        holdings.overdue,
        period="",
    ),
    Report(
        "wanted",
        _("Most wanted"),
        _("Works that readers are waiting for, the scarcest first."),
        holdings.most_wanted,
        period="",
    ),
    Report("most_lent", _("Most lent"), _("Works by the loans of all their editions."), holdings.most_lent),
    Report(
        "never_lent",
        _("Never lent"),
        _("Copies that can be taken home and have no loan on record."),
        holdings.never_lent,
        period="",
    ),
    Report(
        "accessions",
        _("Accession list"),
        _("Copies as they were described on the day of their accession."),
        holdings.accessions,
        operations=("see_reports", "accession"),
    ),
    Report(
        "withdrawals",
        _("Withdrawal list"),
        _("Copies that have left the stock, and why."),
        holdings.withdrawals,
        operations=("see_reports", "withdraw"),
    ),
]
