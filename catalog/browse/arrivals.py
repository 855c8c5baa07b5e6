"""What is new in the library, as a page and as an Atom feed."""

import re
from datetime import datetime
from typing import NamedTuple

from django.conf import settings
from django.db.models import Exists, OuterRef, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.feedgenerator import Atom1Feed
from django.utils.html import escape
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from catalog.models import Manifestation, Work
from catalog.pages.outline import Outline, outlines
from core.text import NOT_IN_XML

PAGE_SIZE = 20
FEED_SIZE = 50
RECENT_WORKS = 2000


class Arrival(NamedTuple):
    edition: Manifestation
    work: Outline

    @property
    def came_at(self) -> datetime:
        return self.edition.created_at


def newest(limit: int, before: int | None = None) -> list[Arrival]:
    """A new edition of an old work is an arrival too. A work comes once, with its newest edition."""
    later = Manifestation.objects.filter(expression__work=OuterRef("expression__work"), pk__gt=OuterRef("pk"))
    rows = Manifestation.objects.exclude(Exists(later)).select_related("expression").order_by("-pk")
    editions = list((rows.filter(pk__lt=before) if before else rows)[:limit])
    works = {work.record.pk: work for work in outlines([one.expression.work_id for one in editions])}
    return [
        Arrival(one, works[one.expression.work_id]) for one in editions if one.expression.work_id in works
    ]


def recent_works() -> QuerySet[Work, int]:
    """A sample for what would otherwise read all works, so that it costs the same in any catalogue."""
    return Work.objects.order_by("-pk").values_list("pk", flat=True)[:RECENT_WORKS]


def page(request: HttpRequest) -> HttpResponse:
    asked = request.GET.get("before", "")
    before = int(asked) if re.fullmatch("[0-9]{1,18}", asked) else None
    arrivals = newest(PAGE_SIZE + 1, before)
    older = arrivals[PAGE_SIZE - 1].edition.pk if len(arrivals) > PAGE_SIZE else None
    context = {"arrivals": arrivals[:PAGE_SIZE], "older": older, "before": before}
    return render(request, "browse/arrivals.html", context)


def feed(request: HttpRequest) -> HttpResponse:
    library = _in_xml(render_to_string("browse/library_name.txt", request=request).strip())
    atom = Atom1Feed(
        title=f"{_('New in the library')} · {library}",
        link=settings.PUBLIC_URL + reverse("browse:arrivals"),
        description="",
        language=get_language(),
        author_name=library,
        feed_url=settings.PUBLIC_URL + reverse("browse:feed"),
    )
    for edition, work in newest(FEED_SIZE):
        facts = [work.byline, edition.publisher, edition.date_text]
        atom.add_item(
            title=_in_xml(edition.label),
            link=work.record.uri,
            # Feed readers take the summary for HTML.
            description=escape(_in_xml(" · ".join(filter(None, facts)))),
            author_name=_in_xml(work.byline) or None,
            unique_id=edition.uri,
            pubdate=edition.created_at,
            updateddate=edition.updated_at,
        )
    return HttpResponse(atom.writeString("utf-8"), content_type=atom.content_type)


def _in_xml(text: str) -> str:
    return NOT_IN_XML.sub("", text)
