"""Placing and changing a reader's holds at the desk."""

from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.translation import gettext as _

from catalog.levels import LEVELS
from catalog.models import Branch, Item
from catalog.pages.outline import Outline, outlines
from circulation.access import staff_page
from circulation.desk import fields
from circulation.desk.pages import action, override_of, posted, row, show
from circulation.desk.verdicts import Verdict
from circulation.lending import holds
from circulation.lending.demand import places_in_queue
from circulation.lending.scanning import find_copy
from circulation.models import Hold, Reader
from circulation.operations import Actor
from core.errors import Refused
from entities.models import Entity, Kind, Language, Term
from search.query import search

TITLES_IN_SESSION = "desk_titles"
MOST_TITLES = 10


@action("place_hold")
def find_title(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> str:
    reader = row(Reader, pk)
    text = posted(request, text=forms.CharField(label=_("Barcode or title"), max_length=500))["text"]
    if item := find_copy(text):
        found: dict[str, Any] = {"works": [item.manifestation.expression.work_id], "item": item.pk}
    else:
        hits = search(text, Kind.WORK, limit=MOST_TITLES)
        if not hits.is_ready:
            raise Refused(
                "not_ready", _("The search index is being built. Scan a barcode, or try again soon.")
            )
        found = {"works": hits.ids, "is_cut": hits.count > MOST_TITLES}
    if not found["works"]:
        raise Refused("unknown", _("No copy or title matches. Try fewer words."))
    request.session[TITLES_IN_SESSION] = found
    return reverse("desk:choose_hold", args=[reader.pk])


def _options(work: Outline, item: Item | None) -> dict[str, Any]:
    """The language and type of the scanned copy, or else the first on offer, are ticked."""
    pairs = [(version, edition) for version in work.versions for edition in version.editions]
    owned = [(version, edition) for version, edition in pairs if edition.stock.total]
    scanned = [pair for pair in owned if item and pair[1].record.pk == item.manifestation_id]
    ticked: list[str | None] = []
    for version, edition in (scanned or owned)[:1]:
        ticked = [edition.record.type_id, *(language.pk for language in version.languages)]
    languages = dict.fromkeys(language for version, _edition in owned for language in version.languages)
    types = dict.fromkeys(edition.record.type for _version, edition in owned if edition.record.type)
    return {"work": work, "languages": list(languages), "types": list(types), "ticked": ticked}


@staff_page("place_hold")
def choose(request: HttpRequest, by: Actor, pk: int) -> HttpResponse:
    reader, found = row(Reader, pk), request.session.get(TITLES_IN_SESSION, {})
    item = Item.objects.filter(pk=found.get("item")).first()
    return show(
        request,
        "choose_hold",
        reader=reader,
        item=item,
        titles=[_options(work, item) for work in outlines(found.get("works", []))],
        is_cut=found.get("is_cut"),
        branches=Branch.objects.all(),
        back=reverse("desk:reader", args=[reader.pk]),
    )


@action("place_hold")
def place(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    reader = row(Reader, pk)
    sent = posted(
        request,
        target=forms.ModelChoiceField(Entity.objects.filter(kind__in=LEVELS), label=_("hold")),
        languages=forms.ModelMultipleChoiceField(Language.objects.all(), label=_("language"), required=False),
        types=forms.ModelMultipleChoiceField(Term.objects.all(), label=_("type"), required=False),
        branch=fields.branch(),
        day=fields.day(),
    )
    target, branch = sent["target"], sent["branch"]
    # The ticks belong to the choice of any copy of the work.
    accepted: dict[str, Any] = {
        name: [one.pk for one in sent[name]] for name in ("languages", "types") if target.kind == Kind.WORK
    }
    verdict.reader_id = reader.pk
    verdict.lines.append(target.label)
    verdict.retry_by("desk:place_hold", pk, target=target.pk, branch=branch.pk, day=sent["day"], **accepted)
    hold = holds.place_hold(
        reader,
        target,
        by=by,
        branch=branch,
        needed_until=sent["day"],
        override=override_of(request),
        **accepted,
    )
    request.session.pop(TITLES_IN_SESSION, None)
    number, count = places_in_queue([hold]).get(hold, (1, 1))
    verdict.title = _("Hold placed: number %(place)d of %(count)d in the queue") % {
        "place": number,
        "count": count,
    }


@action("change_hold")
def change_pickup(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    hold, branch = row(Hold, pk), posted(request, branch=fields.branch())["branch"]
    verdict.route(holds.change_pickup(hold, branch, by=by), from_shelf=True)
    verdict.title = _("The pickup branch is changed")


@action("change_hold")
def suspend(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    hold, until = row(Hold, pk), posted(request, day=fields.day())["day"]
    holds.suspend(hold, until, by=by)
    verdict.title = _("The hold is suspended") if until else _("The hold is active again")


@action("change_hold")
def requeue(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    verdict.route(holds.requeue(row(Hold, pk), by=by), from_shelf=True)
    verdict.title = _("The hold is back in the queue")


@action("cancel_hold")
def cancel(request: HttpRequest, by: Actor, verdict: Verdict, pk: int) -> None:
    verdict.route(holds.cancel_hold(row(Hold, pk), by=by), from_shelf=True)
    verdict.title = _("The hold is cancelled")
