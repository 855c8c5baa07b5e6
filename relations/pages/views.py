"""All that is stated about an entity and all that follows, each inferred statement with its premises."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from core.paging import page_of
from entities.models import Entity
from entities.pages import captions
from relations.ontology import Ontology, ontology
from relations.reasoning.inference import Basis, Statement, statements_about

STATEMENTS_ON_A_PAGE = 100


def statements_page(request: HttpRequest, digits: str) -> HttpResponse:
    entity = get_object_or_404(Entity, pk=int(digits))
    book = ontology()
    statements = sorted(statements_about(entity), key=lambda one: (Basis.values.index(one.basis), one.type))
    page = page_of(request, statements, STATEMENTS_ON_A_PAGE)
    ids = {end for statement in page for edge in statement.premises for end in (edge.subject, edge.object)}
    entities = Entity.objects.in_bulk([entity.pk, *ids])
    names = captions(entities.values())
    named = {
        pk: {"url": one.get_absolute_url(), "name": names[pk], "kind": one.get_kind_display()}
        for pk, one in entities.items()
    }
    context = {"entity": named[entity.pk], "page": page, "rows": [_row(book, one, named) for one in page]}
    return render(request, "relations/statements.html", context)


def _row(book: Ontology, statement: Statement, named: dict[int, dict[str, str]]) -> dict[str, Any]:
    kind = book.types[statement.type]
    return {
        "phrase": kind.forward if statement.is_forward else kind.inverse or f"← {kind.forward}",
        "other": named[statement.other],
        "is_inferred": statement.is_inferred,
        "basis": statement.basis.label,
        "premises": [
            (named[edge.subject], book.types[edge.type].forward, named[edge.object])
            for edge in statement.premises
        ],
    }
