"""The pages on which a reader places and changes holds."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.levels import LEVELS
from circulation.account.access import Visit, reader_page
from circulation.account.choices import choices_for, language_labels, type_labels
from circulation.account.forms import HoldForm, PickupForm, SuspensionForm
from circulation.account.titles import titles_of
from circulation.lending import holds
from circulation.lending.rules import Rules
from circulation.lending.standing import obstacles_of
from circulation.models import Hold
from circulation.money.ledger import PriceList
from core.errors import Refused
from entities.models import Entity, Kind


@reader_page
def place(visit: Visit, pk: str) -> HttpResponse:
    request, reader = visit.request, visit.reader
    target = get_object_or_404(Entity, pk=pk, kind__in=LEVELS)
    choices = choices_for(Hold(reader=reader, target=target))
    data = request.POST if request.method == "POST" else None
    form = HoldForm(data, choices, reader, target.kind == Kind.WORK)
    if form.is_valid():
        try:
            holds.place_hold(reader, target, by=visit.by, **form.cleaned_data)
        except Refused as refusal:
            form.add_error(None, refusal)
        else:
            messages.success(request, _("The hold is placed. This page will show when it is ready."))
            return visit.go_to("home")
    return visit.render(
        "place_hold",
        form=form,
        target=target,
        title=titles_of([target.pk])[target.pk],
        can_be_held=bool(choices.branches),
        is_held=reader.holds.open().filter(target=target).exists(),
        obstacles=list(obstacles_of(reader)),
        price=PriceList().price("place_hold", reader.category_id, timezone.localdate()),
    )


@reader_page
def change(visit: Visit, pk: str) -> HttpResponse:
    request, hold = visit.request, get_object_or_404(visit.reader.holds, pk=pk)
    if hold.ended_on:
        messages.info(request, _("This hold has already ended."))
        return visit.go_to("home")
    action = request.POST.get("action")
    pickup = PickupForm(request.POST if action == "pickup" else None, choices_for(hold), hold.branch_id)
    suspension = SuspensionForm(request.POST if action == "suspend" else None)
    if pickup.is_valid() or suspension.is_valid() or action == "resume":
        with visit.showing_refusal():
            if action == "pickup":
                holds.change_pickup(hold, pickup.cleaned_data["branch"], by=visit.by)
            else:
                holds.suspend(
                    hold, None if action == "resume" else suspension.cleaned_data["until"], by=visit.by
                )
            messages.success(request, _("The hold has been changed."))
            return visit.go_to("home")
    return visit.render(
        "hold",
        hold=hold,
        title=titles_of([hold.target_id])[hold.target_id],
        accepts=[
            *language_labels(set(hold.languages)).values(),
            *type_labels(set(hold.types), Rules()).values(),
        ],
        pickup=pickup,
        suspension=suspension,
    )


@require_POST
@reader_page
def cancel(visit: Visit, pk: str) -> HttpResponse:
    with visit.showing_refusal():
        holds.cancel_hold(get_object_or_404(visit.reader.holds, pk=pk), by=visit.by)
        messages.success(visit.request, _("The hold has been cancelled."))
    return visit.go_to("home")
