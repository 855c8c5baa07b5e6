"""Lending, renewing and returning at the desk."""

from datetime import date

from django import forms
from django.http import HttpRequest
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.models import Item
from circulation.desk import fields
from circulation.desk.pages import action, override_of, posted, row
from circulation.desk.verdicts import WARNING, Verdict, name_of
from circulation.lending import loans, returns, states
from circulation.models import Loan, Reader
from circulation.operations import Actor, Obstructed
from circulation.wording import short_date
from core.errors import Refused


def _warn(verdict: Verdict, granted: loans.Granted) -> None:
    if granted.warnings:
        verdict.lines += [warning for warning in granted.warnings if warning not in verdict.lines]
        verdict.hours_of = granted.loan.branch_id


def lend_copy(
    item: Item, reader: Reader, by: Actor, verdict: Verdict, day: date | None, override: str | None = None
) -> None:
    verdict.lines.insert(0, name_of(item))
    verdict.reader_id = reader.pk
    verdict.retry_by("desk:lend", item.pk, reader=reader.pk, day=day)
    try:
        granted = loans.check_out(item, reader, by=by, due_on=day, override=override)
    except Refused as refusal:
        if refusal.code == "unavailable":
            verdict.link(_("Open the copy"), "desk:copy", item.pk)
        raise
    verdict.title = _("Lent until %(date)s") % {"date": short_date(granted.loan.due_on)}
    verdict.routes.clear()  # wherever a return just before would have sent it
    _warn(verdict, granted)
    for outcome in granted.released:
        verdict.route(outcome, from_shelf=True)


def take_back(item: Item, by: Actor, verdict: Verdict, day: date | None = None) -> None:
    verdict.lines.append(name_of(item))
    verdict.link(_("Open the copy"), "desk:copy", item.pk)
    outcome = returns.check_in(item, by=by, on=day)
    if outcome.loan:
        verdict.title = _("Returned as of %(date)s") % {"date": short_date(day)} if day else _("Returned")
        if late := outcome.loan.days_late:
            verdict.lines.append(ngettext("%(days)d day late", "%(days)d days late", late) % {"days": late})
    elif item.state_id in {states.LOST, states.MISSING}:
        verdict.title = _("The copy is found")
    else:
        verdict.title = _("Received") if item.state_id == states.IN_TRANSIT else _("The copy was not on loan")
    verdict.charged(outcome)
    verdict.route(outcome)
    if not verdict.routes:
        verdict.lines.append(f"{_('Put it back on its shelf.')} {item.shelf_mark}".strip())


@action("check_out")
def lend(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    """`ending` is another reader's loan of the copy. Its return stands even if the new loan is refused."""
    item = row(Item, pk)
    sent = posted(
        request,
        reader=forms.ModelChoiceField(Reader.objects.all(), label=_("reader")),
        ending=forms.ModelChoiceField(Loan.objects.filter(item=item), label=_("loan"), required=False),
        day=fields.day(),
    )
    if sent["ending"] and not sent["ending"].ended_on:
        outcome = returns.check_in(item, by=by)
        verdict.lines.append(_("The other reader's loan has ended."))
        verdict.charged(outcome)
        verdict.route(outcome)
    lend_copy(item, sent["reader"], by, verdict, sent["day"], override_of(request))


@action("check_in")
def check_in(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    take_back(row(Item, pk), by, verdict)


@action("renew")
def renew(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    """The chosen loans, or all. Each stands or falls by itself."""
    reader = row(Reader, pk)
    day, chosen = posted(request, day=fields.day())["day"], request.POST.getlist("loans")
    own = reader.loans.open().select_related("item__manifestation").order_by("due_on", "pk")
    asked, renewed, to_override = [loan for loan in own if not chosen or str(loan.pk) in chosen], 0, []
    if not asked:
        raise Refused(
            "no_loans", _("This loan has already ended.") if chosen else _("The reader has no loans.")
        )
    verdict.reader_id = reader.pk
    for loan in asked:
        try:
            granted = loans.renew(loan, by=by, due_on=day, override=override_of(request))
        except Refused as refusal:
            verdict.refuse(refusal, name_of(loan.item))
            if refusal.code == "reason_needed" or (isinstance(refusal, Obstructed) and refusal.can_override):
                to_override.append(loan.pk)
        else:
            renewed += 1
            until = _("Renewed until %(date)s") % {"date": short_date(granted.loan.due_on)}
            verdict.lines.append(f"{name_of(loan.item)}: {until}")
            _warn(verdict, granted)
    verdict.can_override = bool(to_override)
    verdict.retry_by("desk:renew", reader.pk, loans=to_override, day=day)
    if renewed == len(asked):
        verdict.title = _("Renewed")
    elif renewed:
        verdict.title = _("Renewed %(some)d of %(all)d") % {"some": renewed, "all": len(asked)}
        verdict.tone = WARNING
