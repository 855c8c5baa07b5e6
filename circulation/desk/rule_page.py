"""Explains which loan rule applies to a case, and what follows from it."""

from collections.abc import Iterator
from datetime import date, timedelta
from typing import Any, NamedTuple

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext, ngettext
from django.utils.translation import gettext_lazy as _

from catalog.models import Branch, Item
from circulation.access import staff_page
from circulation.lending.loans import due_date
from circulation.lending.opening import Calendar, covers
from circulation.lending.rules import Rules
from circulation.models import Card, LoanRule, OverduePlan, Policy, ReaderCategory
from circulation.money.amounts import in_words
from circulation.money.ledger import PriceList
from circulation.operations import Actor
from entities.models import Term


class Case(NamedTuple):
    type: Term | None
    category: ReaderCategory
    branch: Branch
    item: Item | None


class CaseForm(forms.Form):
    category = forms.ModelChoiceField(
        ReaderCategory.objects.all(), label=_("Reader category"), required=False
    )
    card = forms.CharField(label=_("or a reader's card"), required=False, max_length=100)
    type: Any = forms.ModelChoiceField(
        Term.objects.filter(code__startswith="manifestation_type."),
        label=_("Type of document"),
        required=False,
    )
    barcode = forms.CharField(label=_("or a copy's barcode"), required=False, max_length=100)
    branch = forms.ModelChoiceField(Branch.objects.all(), label=_("Branch that lends"), empty_label=None)

    def clean(self) -> Any:
        data = self.cleaned_data
        if number := data.get("card"):
            if card := Card.objects.filter(number__iexact=number).first():
                data["category"] = card.reader.category
            else:
                self.add_error("card", gettext("No reader has this card."))
        elif not data.get("category") and not self.errors:
            self.add_error("category", gettext("Choose a category, or enter a card."))
        if barcode := data.get("barcode"):
            if item := Item.objects.filter(barcode=barcode).first():
                data |= {"item": item, "type": item.manifestation.type}
            else:
                self.add_error("barcode", gettext("No copy has this barcode."))
        return data


@staff_page("see_readers")
def explain(request: HttpRequest, by: Actor) -> HttpResponse:
    """The case is posted, because a card's number does not belong in an address."""
    form = CaseForm(request.POST if request.method == "POST" else None, initial={"branch": by.branch})
    context: dict[str, Any] = {"form": form}
    if form.is_valid():
        context |= _explanation(Case._make(form.cleaned_data.get(name) for name in Case._fields))
    return render(request, "desk/rules.html", context)


def _explanation(case: Case) -> dict[str, Any]:
    rules, type_code = Rules(), case.type.pk if case.type else None
    rules.rules = list(LoanRule.objects.select_related("type", "category", "branch").order_by("pk"))
    fitting = rules.fitting(type_code, case.category.pk, case.branch.pk)
    rule = rules.rule_for(type_code, case.category.pk, case.branch.pk)
    due_on, warnings = due_date(case.branch.pk, rule.loan_days)
    lineage = rules.lineage(type_code)
    return {
        "case": case,
        "rule": rule,
        "beaten": [(other, _why_beaten(other, rule)) for other in fitting[1:]],
        "unfit": [(one, " ".join(_misfits(one, case, lineage))) for one in rules.rules if one not in fitting],
        "is_lent": rules.offers("check_out", type_code),
        "is_renewed": rules.offers("renew", type_code) and rule.most_renewals,
        "is_held": rule.allows_holds
        and all(rules.offers(one, type_code) for one in ("check_out", "place_hold")),
        "due_on": due_on,
        "warnings": warnings,
        "skipped": list(_closed_days(case.branch, timezone.localdate() + timedelta(rule.loan_days), due_on)),
        "plan": list(_PlanInWords(rule.plan, case.category).sentences()) if rule.plan else [],
    }


def _why_beaten(loser: LoanRule, winner: LoanRule) -> str:
    if loser.type_id != winner.type_id:
        if loser.type_id:
            return gettext("The winner names a narrower type of document.")
        return gettext("The winner names the type of document, which counts most.")
    if loser.category_id != winner.category_id:
        return gettext("The winner names the reader's category, which counts more than the branch.")
    return gettext("The winner also names the branch.")


def _misfits(rule: LoanRule, case: Case, lineage: list[str]) -> Iterator[str]:
    if rule.type_id not in {None, *lineage}:
        yield gettext("It is for another type of document.")
    if rule.category_id not in {None, case.category.pk}:
        yield gettext("It is for another category.")
    if rule.branch_id not in {None, case.branch.pk}:
        yield gettext("It is for another branch.")


def _closed_days(branch: Branch, first: date, due_on: date) -> Iterator[tuple[date, str]]:
    calendar = Calendar(branch.pk)
    for day in (first + timedelta(offset) for offset in range((due_on - first).days)):
        if closure := next((one for one in calendar.closures if covers(one, day)), None):
            yield day, closure.reason or gettext("a closure")
        elif calendar.weekdays and day.weekday() not in calendar.weekdays:
            yield day, gettext("no opening hours on this day")
        else:
            yield day, gettext("a public holiday")


class _PlanInWords:
    """With today's prices for the category."""

    def __init__(self, plan: OverduePlan, category: ReaderCategory) -> None:
        self.plan, self.category = plan, category
        self.prices, self.currency = PriceList(), Policy.current().currency

    def price(self, service: str | None) -> str:
        amount = self.prices.price(service, self.category.pk, timezone.localdate())
        return in_words(amount, self.currency) if amount else ""

    def sentences(self) -> Iterator[str]:
        yield from self._rate()
        steps = list(self.plan.steps.select_related("template"))
        for step in steps:
            yield self._step(step)
        if len(steps) > 1:
            yield (
                gettext("The fees of the steps add up.")
                if self.plan.steps_add_up
                else gettext("A step's fee replaces that of the step before.")
            )
        if steps and (fee := self.price(self.plan.handling_fee_id)):
            yield gettext("Each reminder that is sent costs another %(amount)s.") % {"amount": fee}
        if steps and self.plan.one_series_per_reader:
            yield gettext("A loan that becomes late while another still is brings no further reminder.")

    def _rate(self) -> Iterator[str]:
        plan = self.plan
        if not (rate := self.price(plan.rate_id)):
            yield gettext("No running late fee is charged.")
            return
        yield {
            "day": gettext("Each document costs %(amount)s for each day that it is late."),
            "week": gettext("Each document costs %(amount)s for each started week that it is late."),
            "month": gettext("Each document costs %(amount)s for each started month that it is late."),
        }[plan.period] % {"amount": rate}
        if days := plan.grace_days:
            yield ngettext("There is %(days)d day of grace.", "There are %(days)d days of grace.", days) % {
                "days": days
            }
            if plan.charges_grace_days:
                yield gettext("Once the grace is exceeded, the fee counts from the due date.")
        if plan.cap is not None:
            cap = in_words(plan.cap, self.currency)
            yield gettext("This comes to at most %(amount)s for one loan.") % {"amount": cap}

    def _step(self, step: Any) -> str:
        parts = []
        if fee := self.price(step.document_fee_id):
            parts.append(gettext("%(amount)s for each document") % {"amount": fee})
        if fee := self.price(step.reader_fee_id):
            parts.append(gettext("%(amount)s for the reader") % {"amount": fee})
        parts.append(
            gettext("the notice “%(notice)s” is sent") % {"notice": step.template}
            if step.template
            else gettext("no notice is sent")
        )
        sentence = (
            gettext("Day %(day)d from the day of the loan, if it is late: %(what)s.")
            if self.plan.steps_start == OverduePlan.Start.LOAN
            else gettext("Day %(day)d after the due date: %(what)s.")
        )
        return sentence % {"day": step.day, "what": ", ".join(parts)}
