"""What the desk says after an action. It crosses the redirect in the session, so it names nobody."""

from dataclasses import asdict, dataclass, field
from typing import Any

from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext as _

from catalog.models import Item
from circulation.lending.routing import Outcome
from circulation.lending.standing import obstacles_of
from circulation.models import Hold, Reader
from circulation.money.amounts import in_words
from circulation.operations import Obstructed
from core.db.keyed import row_of
from core.errors import Refused

IN_SESSION = "desk_verdict"
SUCCESS, WARNING, ERROR = "success", "warning", "error"


def name_of(item: Item) -> str:
    return item.manifestation.label + (f" ({item.barcode})" if item.barcode else "")


def _form(route: str, pk: int | None, fields: dict[str, Any]) -> dict[str, Any]:
    pairs = [
        (name, str(one))
        for name, value in fields.items()
        for one in (value if isinstance(value, list) else [value])
        if one
    ]
    return {"action": reverse(route, args=[pk] if pk else []), "fields": pairs}


@dataclass
class Verdict:
    title: str = ""
    tone: str = SUCCESS
    lines: list[str] = field(default_factory=list)
    # Copies to set aside or send away.
    routes: list[dict[str, Any]] = field(default_factory=list)
    offers: list[dict[str, Any]] = field(default_factory=list)
    links: list[tuple[str, str]] = field(default_factory=list)
    # The form that would repeat the action, shown only if a reason can overcome the refusal.
    retry: dict[str, Any] | None = None
    can_override: bool = False
    is_blocked: bool = False
    reader_id: int | None = None
    hours_of: int | None = None  # the branch whose opening hours a warning is about

    def ask(self, title: str) -> None:
        self.title, self.tone = title, WARNING

    def offer(self, label: str, route: str, pk: int | None = None, **fields: Any) -> None:
        self.offers.append({"label": label, **_form(route, pk, fields)})

    def link(self, label: str, route: str, *arguments: int) -> None:
        self.links.append((label, reverse(route, args=arguments)))

    def retry_by(self, route: str, pk: int, **fields: Any) -> None:
        self.retry = _form(route, pk, fields)

    def refuse(self, refusal: Refused, about: str = "") -> None:
        self.title, self.tone = _("Refused"), ERROR
        reasons = [str(refusal)]
        self.can_override |= refusal.code == "reason_needed"
        if isinstance(refusal, Obstructed):
            self.can_override |= refusal.can_override
            # The reason for a block is free text about the reader, so it is read again when it is shown.
            self.is_blocked |= any(one.code == "blocked" for one in refusal.obstacles)
            reasons = [one.message for one in refusal.obstacles if one.code != "blocked"]
        self.lines += [f"{about}: {reason}" if about else reason for reason in reasons]

    def charged(self, outcome: Outcome) -> None:
        if outcome.loan:
            self.reader_id = outcome.loan.reader_id
        for entry in outcome.entries:
            words = _("Charged: %(service)s, %(amount)s")
            if entry.amount > 0:
                words = _("Credited: %(service)s, %(amount)s")
            self.lines.append(words % {"service": entry.service, "amount": in_words(abs(entry.amount))})
            self.tone = WARNING

    def route(self, outcome: Outcome | None, *, from_shelf: bool = False) -> None:
        """Say where the copy goes. `from_shelf` is for one that lies on a pickup shelf, not in the hand."""
        if outcome is None:
            return
        if from_shelf:
            self.lines.append(_("Take %(copy)s off the pickup shelf.") % {"copy": name_of(outcome.item)})
        if outcome.hold or outcome.destination:
            destination = str(outcome.destination or "")
            self.routes.append(
                {"item": outcome.item.pk, "hold": outcome.hold and outcome.hold.pk, "to": destination}
            )
        if self.tone == SUCCESS and (from_shelf or self.routes):
            self.tone = WARNING

    def keep(self, request: HttpRequest) -> None:
        if self.title:
            request.session[IN_SESSION] = asdict(self)


def take_verdict(request: HttpRequest) -> dict[str, Any] | None:
    """Once only, with the names filled in."""
    verdict: dict[str, Any] | None = request.session.pop(IN_SESSION, None)
    if verdict is None:
        return None
    reader = verdict["reader"] = row_of(Reader, verdict["reader_id"], "account")
    if reader and verdict["is_blocked"]:
        verdict["lines"] += [one.message for one in obstacles_of(reader) if one.code == "blocked"]
    for route in verdict["routes"]:
        route["hold"] = row_of(Hold, route["hold"], "reader")
    verdict["sound"] = "route" if verdict["routes"] and verdict["tone"] != ERROR else verdict["tone"]
    return verdict
