"""What a form remembers of the record as it was loaded, so that a second editor overwrites nothing."""

from collections.abc import Callable
from typing import Any, NamedTuple

from django.core import signing
from django.db.models import Max
from django.http import HttpRequest
from django.utils import translation
from django.utils.translation import gettext as _

from entities.forms.form_state import Control, digests
from entities.forms.rebasing import Mark, Rebased
from entities.models import Change

FIELD = "_version"


class Version(NamedTuple):
    position: int
    language: str | None  # dates and numbers are written in it
    digests: dict[str, dict[str, str]]

    def signed(self) -> str:
        return signing.dumps(self, salt=FIELD, compress=True)

    @classmethod
    def posted(cls, request: HttpRequest) -> "Version":
        try:
            return cls(*signing.loads(request.POST.get(FIELD, ""), salt=FIELD))
        except signing.BadSignature:
            # Nothing is known of what was loaded, so whatever differs from the stored record is a clash.
            return cls(log_position(), translation.get_language(), {})


def log_position() -> int:
    return Change.objects.aggregate(last=Max("pk"))["last"] or 0


class SecondEditor:
    """The same guard for a form outside the admin's pages, which shows `version` as the input `_version`.

    `make` gives the form for posted data, or for None. To save, hold the lock since before the row was read.
    """

    def __init__(self, request: HttpRequest, make: Callable[[Any], Any]) -> None:
        is_guarded = FIELD in request.POST
        loaded = Version.posted(request) if is_guarded else Version(0, translation.get_language(), {})
        with translation.override(loaded.language):
            self.form = make(None)
            stored = digests(self.form, [])
            rebased = Rebased(request.POST, loaded.digests, self.form, []) if is_guarded else None
            theirs = [(one, one.in_words(one.texts)) for one in rebased.theirs] if rebased else []
        self.version = Version(0, loaded.language, stored).signed()
        if request.method == "POST":
            self.form = make(rebased.data if rebased else request.POST)
        if rebased and theirs:
            self._stop(theirs, rebased.marks)

    def _stop(self, theirs: list[tuple[Control, str]], marks: list[Mark]) -> None:
        heading = _("Nothing was saved yet: somebody changed this record while you were editing it")
        advice = _(
            "The form below has all that you typed, and their changes wherever you changed nothing. "
            "Check it and save again."
        )
        self.form.add_error(None, f"{heading}. {advice}")
        changed = _("Somebody has changed this to “%(value)s”.")
        notes: dict[str | None, str] = {
            one.bound.name: changed % {"value": value or "—"} for one, value in theirs
        }
        for name, message in (notes | {mark.field: mark.message for mark in marks}).items():
            self.form.add_error(name, message)
