"""Authors, titles, genres and subjects from A to Ž."""

from collections.abc import Collection
from typing import Any, NamedTuple

from django.db.models import Exists, F, OuterRef
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from catalog.browse.alphabet import LETTERS, Page, Rows, page_of
from catalog.browse.arrivals import recent_works
from catalog.models import Expression, Manifestation
from catalog.pages.credits import credits_of, each_agent_once
from entities.models import Entity, Kind
from entities.pages import preferred_names
from relations.models import Level, Relation
from relations.ontology import ontology
from relations.subjects import GENRE, SUBJECT, UNCLASSIFIED

NAMES_IN_A_BYLINE = 3


class Line(NamedTuple):
    """The label is the form that the list is sorted by, which is not always the reader's."""

    label: str
    address: str
    remark: str = ""
    work_title: str = ""
    narrower: str = ""


def show(request: HttpRequest, template: str, page: Page, lines: list[Line], **context: Any) -> HttpResponse:
    context |= {"page": page, "lines": lines, "letters": LETTERS}
    return render(request, f"browse/{template}.html", context)


def authors(request: HttpRequest) -> HttpResponse:
    roles = [code for code, one in ontology().types.items() if one.role_level not in {"", Level.ITEM}]
    credited = Relation.objects.filter(subject=OuterRef("pk"), type__in=roles)
    page = page_of(request, Entity.objects.filter(Exists(credited), kind=Kind.AGENT))
    lines = [Line(one.label, one.get_absolute_url(), one.date_text) for one in page.entities]
    return show(request, "authors", page, lines)


def titles(request: HttpRequest) -> HttpResponse:
    page = page_of(request, *_titles())
    credited = credits_of({one.work_id for one in page.entities})
    lines = []
    for one in page.entities:
        names = [credit.name for credit in each_agent_once(credited[one.work_id])]
        byline = ", ".join(names[:NAMES_IN_A_BYLINE]) + ("…" if names[NAMES_IN_A_BYLINE:] else "")
        work_title = one.work_title if one.work_title != one.label else ""
        lines.append(Line(one.label, one.get_absolute_url(), byline, work_title))
    return show(request, "titles", page, lines)


def _titles() -> list[Rows]:
    """Each work under its own title, and once under each other title of its versions and editions."""
    same_title = {"sort_key": OuterRef("sort_key")}
    versions = Expression.objects.filter(work=OuterRef("work_id"), **same_title)
    editions = Manifestation.objects.filter(expression__work=OuterRef("work_id"), **same_title)

    def retitled(kind: str, work: str) -> Rows:
        rows = Entity.objects.filter(kind=kind).annotate(work_id=F(work), work_title=F(f"{work}__label"))
        return rows.alias(work_key=F(f"{work}__sort_key")).exclude(sort_key=F("work_key"))

    return [
        Entity.objects.filter(kind=Kind.WORK).annotate(work_id=F("pk"), work_title=F("label")),
        retitled(Kind.EXPRESSION, "as_expression__work").exclude(
            Exists(versions.filter(pk__lt=OuterRef("pk")))
        ),
        retitled(Kind.MANIFESTATION, "as_manifestation__expression__work")
        .exclude(Exists(versions))
        .exclude(Exists(editions.filter(pk__lt=OuterRef("pk")))),
    ]


def genres(request: HttpRequest) -> HttpResponse:
    book = ontology()
    types = book.family(GENRE)
    classes = [code for code, lineage in book.class_lineage.items() if "genre" in lineage]
    proper = _concepts_used_as(types).filter(entity_class__in=classes).exclude(label=UNCLASSIFIED)
    # Any other concept may serve as a genre too, but to find them all would mean to try every one.
    lately = Relation.objects.filter(subject__in=recent_works(), type__in=types).values("object")
    page = page_of(request, proper, Entity.objects.filter(pk__in=lately).exclude(entity_class__in=classes))
    lines = [
        line._replace(address=works_of_genre(one))
        for one, line in zip(page.entities, concept_lines(page.entities), strict=True)
    ]
    return show(request, "genres", page, lines)


def subjects(request: HttpRequest) -> HttpResponse:
    book = ontology()
    page = page_of(request, _concepts_used_as(set(book.family(SUBJECT)) - set(book.family(GENRE))))
    return show(request, "subjects", page, concept_lines(page.entities))


def works_of_genre(genre: Entity) -> str:
    return f"{reverse('search')}?genre={genre.pk}"


def concept_lines(concepts: Collection[Entity]) -> list[Line]:
    local = preferred_names([one.pk for one in concepts])
    return [
        Line(
            one.label,
            one.get_absolute_url(),
            local[one.pk] if local.get(one.pk, one.label) != one.label else "",
        )
        for one in concepts
    ]


def _concepts_used_as(types: Collection[str]) -> Rows:
    uses = Relation.objects.filter(object=OuterRef("pk"), type__in=types)
    return Entity.objects.filter(Exists(uses), kind=Kind.CONCEPT)
