"""Letters to print, and the e-mails that are stuck in the outbox."""

from typing import Any

from django.conf import settings
from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from circulation.access import staff_page
from circulation.models import Notice, Policy
from circulation.notices import addressee, outbox
from circulation.operations import Actor
from core.paging import page_of

PAGE_SIZE = 50
State = Notice.State


def _in_order(notices: QuerySet[Notice]) -> QuerySet[Notice]:
    related = notices.select_related("template", "reader__guardian", "reader__category")
    return related.order_by("reader__sort_key", "reader_id", "pk")


def _chosen(sent: QueryDict) -> list[int]:
    return [int(text) for text in sent.getlist("notice") if text.isdecimal() and len(text) < 18][:PAGE_SIZE]


def _row(notice: Notice) -> dict[str, Any]:
    to, address = addressee(notice.reader)
    return {"notice": notice, "to": to, "address": address, "error": outbox.error_in_words(notice)}


@require_safe
@staff_page("print_notices")
def notices(request: HttpRequest, by: Actor) -> HttpResponse:
    lists = {
        "letters": _in_order(Notice.objects.filter(state=State.TO_PRINT)),
        "stuck": _in_order(outbox.stuck()),
        "printed": _in_order(Notice.objects.filter(state=State.PRINTED)).order_by("-pk"),
    }
    shown = request.GET.get("show", "")
    shown = shown if shown in lists else "letters"
    page = page_of(request, lists[shown], PAGE_SIZE)
    context = {
        "shown": shown,
        "page": page,
        "rows": [_row(notice) for notice in page],
        "counts": {name: lists[name].count() for name in ("letters", "stuck")},
        "sends_mail": settings.SENDS_MAIL,
    }
    return render(request, "desk/notices.html", context)


@require_safe
@staff_page("print_notices")
def letters(request: HttpRequest, by: Actor) -> HttpResponse:
    chosen = Notice.objects.filter(pk__in=_chosen(request.GET), state__in=[State.TO_PRINT, State.PRINTED])
    if not (rows := [_row(notice) for notice in _in_order(chosen)]):
        messages.warning(request, _("Tick the letters to print."))
        return redirect("desk:notices")
    return render(
        request, "desk/letters.html", {"rows": rows, "library": Policy.current(), "branch": by.branch}
    )


@require_POST
@staff_page("print_notices")
def settle(request: HttpRequest, by: Actor) -> HttpResponse:
    actions = {
        "printed": (outbox.mark_printed, _("Letters marked as printed: %(count)d")),
        "again": (outbox.try_again, _("E-mails that will be tried again in a moment: %(count)d")),
        "print": (outbox.print_instead, _("E-mails turned into letters: %(count)d")),
    }
    if chosen := actions.get(request.POST.get("do", "")):
        action, message = chosen
        count = action(_chosen(request.POST), by=by)
        messages.add_message(
            request, messages.SUCCESS if count else messages.WARNING, message % {"count": count}
        )
    return redirect("desk:notices")
