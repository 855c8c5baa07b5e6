"""The home page, and the page that lists the ways to browse."""

from django.db.models import Count, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from catalog.browse.alphabet import LETTERS
from catalog.browse.arrivals import newest, recent_works
from catalog.browse.lists import works_of_genre
from catalog.models import Work
from entities.models import Entity
from entities.pages import captioned
from relations.models import Level, Relation
from relations.subjects import GENRE, UNCLASSIFIED

ARRIVALS = 12
CHIPS = 16


def home(request: HttpRequest) -> HttpResponse:
    context = {
        "has_works": Work.objects.exists(),
        "arrivals": [arrival.work for arrival in newest(ARRIVALS)],
        "genres": _common_genres(),
        "creators": _common_creators(),
    }
    return render(request, "catalog/home.html", context)


def overview(request: HttpRequest) -> HttpResponse:
    return render(request, "browse/overview.html", {"letters": LETTERS, "genres": _common_genres()})


def _common_genres() -> list[tuple[str, str]]:
    rows = Relation.objects.filter(subject__in=recent_works(), type=GENRE).exclude(object__label=UNCLASSIFIED)
    return [(works_of_genre(genre), name) for genre, name in _commonest(rows, "object_id")]


def _common_creators() -> list[tuple[Entity, str]]:
    rows = Relation.objects.filter(object__in=recent_works(), type__role_level=Level.WORK)
    return _commonest(rows, "subject_id")


def _commonest(relations: QuerySet[Relation], end: str) -> list[tuple[Entity, str]]:
    counted = relations.values_list(end).annotate(uses=Count("pk")).order_by("-uses", end)
    return captioned(Entity.objects.filter(pk__in=[pk for pk, _uses in counted[:CHIPS]]).order_by("sort_key"))
