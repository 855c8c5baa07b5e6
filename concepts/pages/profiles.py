"""How the page of a concept differs for a genre, a place, an event and an object."""

from typing import Any, NamedTuple

from django.utils.translation import gettext_lazy as _


class Profile(NamedTuple):
    works: Any
    paths: Any = _("Comes under")
    siblings: Any = _("Neighbouring terms")
    with_narrower: Any = _("Including narrower terms")
    search_filter: str = "subject"
    events: Any = _("Timeline")
    # Relation types that say what it is, and so stand under its name, with the words for each.
    lead: tuple[tuple[str, Any], ...] = ()


TOPIC = Profile(_("Titles on this topic"))
# By class. A class that is not here has the profile of the nearest one above it.
PROFILES = {
    "genre": Profile(
        _("Titles in this genre"),
        siblings=_("Neighbouring genres"),
        with_narrower=_("Including narrower genres"),
        search_filter="genre",
    ),
    "place": Profile(
        _("Titles about this place"),
        paths=_("Lies in"),
        siblings=_("Other places in the same area"),
        with_narrower=_("Including the places within it"),
        events=_("What happened here"),
    ),
    "event": Profile(
        _("Titles about this event"),
        siblings=_("Related events"),
        with_narrower=_("Including its parts"),
        events=_("The course of events"),
        lead=(("took_place_at", _("Where")), ("carried_out_by", _("Who took part"))),
    ),
    "object": Profile(
        _("Titles about this object"),
        siblings=_("Related objects"),
        with_narrower=_("Including its parts"),
        lead=(("carries", _("What it bears")),),
    ),
    "period": Profile(_("Titles about this period"), with_narrower=_("Including its parts")),
    "category": Profile(_("Titles in this class")),
}


def profile_of(lineage: list[str]) -> Profile:
    return next((PROFILES[code] for code in lineage if code in PROFILES), TOPIC)
