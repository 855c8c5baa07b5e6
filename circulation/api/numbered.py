"""Pages of a computed table, whose rows have no key to follow."""

from typing import Any

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.utils.urls import replace_query_param

from entities.api.paging import LARGEST_SIZE, checked_parameter, page_size

PAGING = ("page", "limit")
LAST_PAGE = 10**7

paged = extend_schema(parameters=[OpenApiParameter(name, int) for name in PAGING])


class NumberedPage(serializers.Serializer):
    next = serializers.URLField(allow_null=True)


def numbered_page(request: Request, source: Any) -> tuple[list[Any], str | None]:
    """The rows, and the address of the next page."""
    number = checked_parameter(request, "page", serializers.IntegerField(min_value=1, max_value=LAST_PAGE), 1)
    size = page_size(request, LARGEST_SIZE)
    rows = list(source[(number - 1) * size : number * size + 1])
    following = replace_query_param(request.build_absolute_uri(), "page", number + 1)
    return rows[:size], following if len(rows) > size else None
