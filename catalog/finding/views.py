from typing import Any

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.finding import offers
from catalog.finding.criteria import Criteria
from catalog.finding.facets import FIELD_LABELS, Choice, Wording, entities_named
from catalog.finding.hits import brief_hits, creators_of, full_hits
from catalog.finding.results import EVERY_VALUE, find_works
from catalog.services.branches import branches
from core.paging import asked_page
from core.text import sort_key
from entities.models import Kind
from entities.pages import captions_by_id
from entities.vocabularies.vocabulary import labels
from relations.subjects import UNCLASSIFIED
from search.indexes.index import ENTITY_FACETS
from search.query import current_finder, of_kind, quick_finder
from search.querying.finder import Finder
from search.querying.matching import matching
from search.querying.spelling import beginning_with

HITS_ON_A_PAGE = 20
ALSO_FOUND = 3
SUGGESTED_WORKS = 6
SHORTEST_BEGINNING = 2
SORT_LABELS = {
    "relevance": gettext_lazy("Best match"),
    "newest": gettext_lazy("Newest"),
    "oldest": gettext_lazy("Oldest"),
    "title": gettext_lazy("Title"),
    "rating": gettext_lazy("Best rated"),
}


def results(request: HttpRequest) -> HttpResponse:
    criteria = Criteria.read(request.GET)
    if not (finder := current_finder()):
        context = {"query": criteria.get("q"), "is_rebuilding": True}
        return render(request, "catalog/finding/results.html", context)
    offset = (asked_page(request) - 1) * HITS_ON_A_PAGE
    found = find_works(finder, criteria, offset=offset, limit=HITS_ON_A_PAGE)
    criteria = found.criteria
    also = _also_found(finder, criteria.get("q")) if not found.offset else []
    names = captions_by_id({*creators_of(found.works), *entities_named(found), *also})
    words = labels()
    wording = Wording(found, names, words)
    return render(
        request,
        "catalog/finding/results.html",
        {
            "query": criteria.get("q"),
            "typed": found.typed,
            "page": Paginator(range(found.count), HITS_ON_A_PAGE).page(found.offset // HITS_ON_A_PAGE + 1),
            "works": full_hits(found.works, found.matched_editions, names, words),
            "also": [(one, names[one]) for one in also if names.get(one, UNCLASSIFIED) != UNCLASSIFIED],
            "facets": wording.facets(),
            "filters": wording.filters(),
            "sorts": _sorts(criteria),
            "criteria": criteria,
        },
    )


def _also_found(finder: Finder, text: str) -> list[int]:
    if not text:
        return []
    query = matching(text, ["titles"])
    kinds = (Kind.AGENT, Kind.CONCEPT)
    return [
        one for kind in kinds for one in finder.find(of_kind(kind, query), limit=ALSO_FOUND, count=False).ids
    ]


def _sorts(criteria: Criteria) -> list[Choice]:
    chosen = criteria.get("sort") or "relevance"
    names = SORT_LABELS | ({} if criteria.has_words else {"relevance": _("Last added")})
    return [
        Choice(str(label), f"?{criteria.having('sort', code).query_string}", is_chosen=code == chosen)
        for code, label in names.items()
    ]


def advanced(request: HttpRequest) -> HttpResponse:
    """Offers only the languages and types that the catalogue has."""
    criteria, finder, words = Criteria.read(request.GET), current_finder(), labels()
    held = offers.counts(
        finder.tally(of_kind(Kind.WORK), {"offer": EVERY_VALUE})["offer"] if finder else {}, {}
    )
    places = [(str(pk), str(branch)) for pk, branch in branches().items()]
    lists = [
        ("type", _("Type"), [(code, words.term(code)) for code in held["type"]]),
        ("language", _("Language"), [(code, words.language(code)) for code in held["language"]]),
        ("branch", _("Branch"), places if len(places) > 1 else []),
    ]
    context = {
        "fields": [(name, label, criteria.get(name)) for name, label in FIELD_LABELS.items()],
        "lists": [
            (name, label, sorted(options, key=lambda option: sort_key(option[1])), criteria.get(name))
            for name, label, options in lists
            if options
        ],
        "values": dict(criteria.pairs),
        "kept": [pair for pair in criteria.pairs if pair[0] in (*ENTITY_FACETS, "sort")],
    }
    return render(request, "catalog/finding/advanced.html", context)


def suggestions(request: HttpRequest) -> JsonResponse:
    text, finder = Criteria.read(request.GET).get("q"), quick_finder()
    found: list[dict[str, Any]] = []
    if finder and len(text) >= SHORTEST_BEGINNING:
        by_name = beginning_with(finder, text, ["titles"])
        named = {
            one: detail
            for kind, detail in (
                (Kind.AGENT, _("person or organisation")),
                (Kind.CONCEPT, _("topic or genre")),
            )
            for one in finder.find(of_kind(kind, by_name), limit=2, count=False).ids
        }
        by_title = of_kind(Kind.WORK, beginning_with(finder, text, ["titles", "creators"]))
        works = finder.find(by_title, limit=SUGGESTED_WORKS, count=False).hits
        names = captions_by_id({*named, *creators_of(works)})
        found = [
            {"label": hit.title, "detail": hit.byline, "url": hit.url} for hit in brief_hits(works, names)
        ]
        found += [
            {"label": names[one], "detail": detail, "url": f"/id/{one}"}
            for one, detail in named.items()
            if names.get(one, UNCLASSIFIED) != UNCLASSIFIED
        ]
    return JsonResponse({"results": found})
