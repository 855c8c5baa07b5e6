"""Lists of records that lack something."""

from typing import Any

from django.db.models import Exists, OuterRef, QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from agents.models import Agent
from catalog.models import Expression, Manifestation, Work
from catalog.workbench.merging_pages import page_of_record
from concepts.models import Concept
from core.db.batches import among, grouped
from core.paging import page_of
from entities.admin.pages import admin_page, show
from entities.forms.pickers import describe, dotted
from entities.models import Identifier
from entities.values.isbns import as_isbn13
from relations.models import Relation
from relations.reasoning.rules import EMBODIED_IN
from relations.subjects import GENRE, UNCLASSIFIED

PAGE_SIZE = 50
ISBNS = Identifier.objects.filter(scheme="identifier.isbn")


def _wrong_isbns() -> QuerySet[Identifier]:
    """Those marked so, but for sound numbers that only belong to another edition."""
    marked = ISBNS.filter(is_valid=False).values_list("pk", "value")
    # An import checks what it writes, but a number typed by hand may be marked wrongly.
    typed = ISBNS.filter(is_valid=True, entity__batch=None).values_list("pk", "value")
    return among(ISBNS.all(), "pk", (pk for pk, value in [*marked, *typed] if not as_isbn13(value)))


def lists(wrong: QuerySet[Identifier]) -> dict[str, tuple[str, str, Any]]:
    """By code: the caption, what to do, and the records."""
    outgoing, incoming = (Relation.objects.filter(**{end: OuterRef("pk")}) for end in ("subject", "object"))
    unused = (~Exists(outgoing), ~Exists(incoming))
    genres = outgoing.filter(type=GENRE).exclude(object__label=UNCLASSIFIED)
    orphan = _("Open each, and add what is missing, merge it or delete it.")
    return {
        "genre": (
            _("Works with no genre"),
            _("Open a work and choose its genre."),
            Work.objects.filter(~Exists(genres)),
        ),
        "facet": (
            _("Concepts with no facet"),
            _("Open a concept and choose its facet."),
            Concept.objects.filter(facet=None),
        ),
        "isbn": (
            _("Editions with an invalid ISBN"),
            _("Compare it with the book. If it is misprinted there too, leave it marked as not valid."),
            Manifestation.objects.filter(pk__in=wrong.values("entity")),
        ),
        "works": (_("Works with no expression"), orphan, Work.objects.filter(expressions=None)),
        "expressions": (
            _("Expressions with no edition"),
            orphan,
            Expression.objects.filter(~Exists(outgoing.filter(type=EMBODIED_IN)), manifestations=None),
        ),
        "agents": (_("Agents that nothing uses"), orphan, Agent.objects.filter(*unused)),
        "concepts": (_("Concepts that nothing uses"), orphan, Concept.objects.filter(*unused)),
    }


@admin_page("catalog.view_work", "agents.view_agent", "concepts.view_concept")
def quality_lists(request: HttpRequest) -> HttpResponse:
    wrong = _wrong_isbns()
    known = lists(wrong)
    code = asked if (asked := request.GET.get("list", "")) in known else next(iter(known))
    caption, advice, records = known[code]
    page = page_of(request, records.order_by("sort_key", "pk"), PAGE_SIZE)
    shown = list(page)
    numbers = grouped(wrong, "entity_id", [row.pk for row in shown if code == "isbn"], "value")
    rows = [
        (dotted(text, *numbers[row.pk]), page_of_record(row))
        for row, text in zip(shown, describe(shown), strict=True)
    ]
    tabs = [(key, name, found.count()) for key, (name, _advice, found) in known.items()]
    context = {"tabs": tabs, "code": code, "caption": caption, "advice": advice, "rows": rows, "page": page}
    return show(request, "admin/merging/quality.html", _("Quality lists"), **context)
