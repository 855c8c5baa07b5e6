"""One entry of the review queue at a time."""

from typing import Any

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.decisions import Suggestion
from catalog.services.review import decide, open_count, open_suggestions, records_of
from catalog.services.review_finding import look_again
from catalog.workbench.merging_pages import announce, card, may, merged_message
from catalog.workbench.merging_preview import compare
from core.errors import Refused
from entities.admin.pages import admin_page, show

EVIDENCE = {
    "same_name": gettext_lazy("They have the same name, and their dates do not conflict."),
    "similar_name": gettext_lazy("Their names are nearly the same, and their dates do not conflict."),
    "same_term": gettext_lazy("They are concepts of one class with the same term."),
    "similar_title": gettext_lazy("Both are by %(creator)s, and their titles are the same or nearly so."),
    "same_isbn": gettext_lazy("Both have the ISBN %(isbn)s, and their titles and years do not conflict."),
    "translated_title": gettext_lazy(
        "The first edition names no original. Only its translated title put it in this work."
    ),
    "other_title": gettext_lazy("They are in one work and one language, but their titles differ widely."),
    "other_number": gettext_lazy(
        "They are in one work, but are numbers %(number)s and %(usual)s of the series “%(series)s”."
    ),
}


def _number(text: str) -> int:
    return int(text) if text.isdecimal() and len(text) < 19 else 0


def _decide(request: HttpRequest, entry: Suggestion, is_accepted: bool) -> None:
    one, other = records_of(entry)
    if not may(request, one.kind, "add", "change", "delete"):
        raise PermissionDenied
    source = one.expression.work if entry.is_doubt else None
    outcome = decide(entry, is_accepted=is_accepted, despite_holds="despite_holds" in request.POST)
    if not is_accepted:
        text = _("Dismissed. It will not be proposed again.")
    elif entry.is_doubt:
        text = _("“%(name)s” was split off from “%(source)s”.") % {"name": outcome.result, "source": source}
    else:
        text = merged_message(one, other)
    announce(request, text, outcome.group)


@admin_page("catalog.change_work")
def review_queue(request: HttpRequest) -> HttpResponse:
    refusal, start = None, _number(request.GET.get("from", ""))
    if request.method == "POST":
        decision = request.POST.get("decision")
        if decision == "look":
            look_again()
            messages.info(request, _("The whole catalogue was looked through."))
            return redirect("review_queue")
        start = _number(request.POST.get("entry", ""))
        entry = open_suggestions().filter(pk=start).first()
        try:
            if entry and decision in {"accept", "dismiss"}:
                _decide(request, entry, decision == "accept")
            else:
                messages.warning(request, _("That entry is no longer open. Here is the next one."))
            return redirect(f"{reverse('review_queue')}?from={start}")
        except Refused as error:
            refusal = error
    context: dict[str, Any] = {"refusal": refusal, "count": open_count()}
    if entry := open_suggestions().filter(pk__gte=start).first() or open_suggestions().first():
        one, other = records_of(entry)
        context |= {
            "entry": entry,
            "evidence": str(EVIDENCE[entry.reason]) % entry.evidence,
            "one": card(one),
            "other": card(other),
            "lines": compare(one, other),
            "work": entry.is_doubt and one.expression.work,
        }
    return show(request, "admin/merging/review.html", _("Review queue"), **context)
