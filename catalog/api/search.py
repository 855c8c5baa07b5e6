from typing import Any

from django.conf import settings
from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

from catalog.finding.criteria import PARAMETERS, SORTS, Criteria
from catalog.finding.facets import Wording, entities_named
from catalog.finding.hits import creators_of, full_hits
from catalog.finding.results import find_works
from catalog.models import Work
from entities.api.paging import checked_parameter, page_size
from entities.api.problems import Problem
from entities.api.resources import Resource, resource
from entities.pages import captions_by_id
from entities.vocabularies.vocabulary import labels
from search.indexes.index import ENTITY_FACETS
from search.query import current_finder

DEEPEST = 10_000
_TYPES = {"sort": {"enum": SORTS}, "available": {"enum": ["1"]}} | {
    name: {"many": True} for name in ENTITY_FACETS
}


class HitSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    uri = serializers.URLField()
    label = serializers.CharField(help_text="The title in the language of `Accept-Language`.")  # type: ignore[assignment]
    original_title = serializers.CharField()
    byline = serializers.CharField(allow_blank=True)
    creators = serializers.ListField(child=serializers.IntegerField())
    languages = serializers.ListField(child=serializers.CharField())
    types = serializers.ListField(child=serializers.CharField())
    editions = serializers.IntegerField()
    matched_edition = serializers.IntegerField(allow_null=True)
    copies = serializers.IntegerField()
    copies_to_borrow = serializers.IntegerField()
    availability = serializers.ChoiceField(["available", "in-house", "online", "out", "none"])


class FacetValueSerializer(serializers.Serializer):
    value = serializers.CharField()
    label = serializers.CharField(allow_blank=True)  # type: ignore[assignment]
    count = serializers.IntegerField()


class SearchSerializer(serializers.Serializer):
    count = serializers.IntegerField()
    corrected_query = serializers.CharField(allow_null=True, help_text="Set if `q` as typed found nothing.")
    results = HitSerializer(many=True)
    facets = serializers.DictField(child=FacetValueSerializer(many=True))
    next = serializers.URLField(allow_null=True)


@resource("search")
class Search(Resource):
    is_public = True
    queryset = Work.objects.none()
    serializer_class = SearchSerializer
    pagination_class = None
    filter_backends: list[Any] = []
    is_one_answer = True
    parameters = {"list": [*PARAMETERS, "limit", "offset"]}

    @extend_schema(
        parameters=[
            *(OpenApiParameter(name, str, **_TYPES.get(name, {})) for name in PARAMETERS),  # type: ignore[arg-type]
            OpenApiParameter("limit", {"type": "integer", "minimum": 1, "maximum": 100}),
            OpenApiParameter("offset", {"type": "integer", "minimum": 0, "maximum": DEEPEST}),
        ]
    )
    def list(self, request: Request) -> Response:
        """One hit for each work, with facets. The parameters are those of the public search."""
        parameters = request.query_params.copy()
        if parameters.get("available") == "true":
            parameters["available"] = "1"
        criteria, limit = Criteria.read(parameters), page_size(request, usual=20, largest=100)
        if criteria.ignored:
            raise serializers.ValidationError(
                dict.fromkeys(criteria.ignored, _("This value makes no sense here."))
            )
        offset = checked_parameter(
            request, "offset", serializers.IntegerField(min_value=0, max_value=DEEPEST), 0
        )
        if not (finder := current_finder()):
            raise Problem(
                503, "rebuilding", _("The search index is being built. Try again in a few minutes.")
            )
        found = find_works(finder, criteria, offset=offset, limit=limit)
        works = found.works if offset < found.count else []
        names, words = captions_by_id({*creators_of(works), *entities_named(found)}), labels()
        wording = Wording(found, names, words)
        further = replace_query_param(request.build_absolute_uri(), "offset", offset + limit)
        answer = {
            "count": found.count,
            "corrected_query": found.criteria.get("q") if found.typed else None,
            "results": [
                {
                    "id": hit.id,
                    "uri": settings.PUBLIC_URL + hit.url,
                    "label": hit.title,
                    "original_title": hit.original_title or hit.title,
                    "byline": hit.byline,
                    **{name: work.card[name] for name in ("creators", "languages", "types")},
                    "editions": hit.edition_count,
                    "matched_edition": hit.matched.id if hit.matched else work.part or None,
                    "copies": hit.stock.total,
                    "copies_to_borrow": hit.stock.lendable,
                    "availability": hit.stock.verdict.code,
                }
                for work, hit in zip(
                    works, full_hits(works, found.matched_editions, names, words), strict=True
                )
            ],
            "facets": {
                name: [
                    {"value": one, "label": wording.label(name, one), "count": count}
                    for one, count in counts.items()
                ]
                for name, counts in found.facets.items()
            },
            "next": further if offset + limit < min(found.count, DEEPEST + 1) else None,
        }
        return Response(answer)
