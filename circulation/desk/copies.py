"""A copy's page, and what takes a copy out of circulation or to another branch."""

from django import forms
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from catalog.models import Branch, Item, ItemState
from circulation.access import staff_page
from circulation.desk import fields
from circulation.desk.pages import action, posted, row, show
from circulation.desk.verdicts import Verdict, name_of
from circulation.lending import returns, states
from circulation.lending.demand import copy_of, serves, waiting_for
from circulation.lending.routing import hold_served_by
from circulation.lending.rules import Rules
from circulation.models import Loan, OperationRecord, Transfer
from circulation.operations import RECENT_OPERATIONS, Actor


def _states_set_by_hand() -> QuerySet[ItemState]:
    return ItemState.objects.exclude(pk__in=[*states.IN_CIRCULATION, states.LOST, states.WITHDRAWN])


@staff_page("see_readers")
def copy_page(request: HttpRequest, by: Actor, pk: int) -> HttpResponse:
    item = row(Item.objects.select_related("manifestation", "state", "branch"), pk)
    copy, rules = copy_of(item), Rules()
    records = OperationRecord.objects.filter(item=item).select_related(
        "operation", "user", "branch", "reader"
    )
    return show(
        request,
        "copy",
        item=item,
        loan=Loan.objects.open().filter(item=item).select_related("reader").first(),
        served=hold_served_by(item),
        transfer=Transfer.objects.filter(item=item, ended_at=None).first(),
        queue=[hold for hold in waiting_for([copy]) if serves(copy, hold, rules)],
        records=records.order_by("-pk")[:RECENT_OPERATIONS],
        states=_states_set_by_hand().exclude(pk=item.state_id),
        branches=Branch.objects.exclude(pk=item.branch_id),
        can_check_in=item.state_id in returns.ENDED_BY_A_SCAN,
    )


@action("declare_lost")
def lost(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    item, price = row(Item, pk), posted(request, amount=fields.AmountField(required=False))["amount"]
    verdict.lines.append(name_of(item))
    verdict.charged(returns.declare_lost(item, by=by, price=price))
    verdict.title = _("Recorded as lost")


@action("report_damage")
def damaged(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    item, charge = row(Item, pk), posted(request, amount=fields.AmountField(required=False))["amount"]
    verdict.lines.append(name_of(item))
    verdict.charged(returns.report_damage(item, by=by, charge=charge))
    verdict.title = _("Recorded as damaged")


@action("change_state")
def change_state(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    item = row(Item, pk)
    state = posted(request, state=forms.ModelChoiceField(_states_set_by_hand(), label=_("state")))["state"]
    verdict.route(returns.change_state(item, state, by=by))
    verdict.title = _("The state is changed")


@action("transfer")
def transfer(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    item, branch = row(Item, pk), posted(request, branch=fields.branch())["branch"]
    verdict.route(returns.transfer(item, branch, by=by))
    verdict.title = _("The copy now belongs to: %(branch)s") % {"branch": branch}
