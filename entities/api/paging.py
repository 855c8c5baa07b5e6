"""Pages that follow a key, not an offset: as cheap at the end as at the start, and stable under edits."""

import json
from base64 import urlsafe_b64decode, urlsafe_b64encode
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _
from rest_framework import serializers
from rest_framework.pagination import BasePagination
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

from entities.api.problems import Problem

USUAL_SIZE, LARGEST_SIZE = 50, 500


def checked_parameter(request: Request, name: str, field: serializers.Field, default: Any) -> Any:
    if name not in request.query_params:
        return default
    try:
        return field.run_validation(request.query_params[name])
    except serializers.ValidationError as error:
        raise serializers.ValidationError({name: error.detail}) from error


def page_size(request: Request, usual: int = USUAL_SIZE, largest: int = LARGEST_SIZE) -> int:
    return checked_parameter(
        request, "limit", serializers.IntegerField(min_value=1, max_value=largest), usual
    )


def orderings_of(view: Any) -> list[str]:
    return [f"{sign}{name}" for name in view.orderings for sign in ("", "-")]


class KeysetPaging(BasePagination):
    """The view's `orderings` name columns that are never null. The first is the default."""

    parameters = ("cursor", "limit", "ordering")

    def paginate_queryset(self, queryset: Any, request: Request, view: Any = None) -> list[Any]:
        choices = orderings_of(view)
        ordering = checked_parameter(request, "ordering", serializers.ChoiceField(choices), choices[0])
        column, is_descending = view.orderings[ordering.lstrip("-")], ordering.startswith("-")
        meta = queryset.model._meta
        keys = [meta.pk if name == "pk" else meta.get_field(name) for name in dict.fromkeys([column, "pk"])]
        rows = queryset.order_by(*(("-" if is_descending else "") + key.attname for key in keys))
        if cursor := request.query_params.get("cursor"):
            rows = _after(rows, keys, _decoded(cursor, ordering, keys), "lt" if is_descending else "gt")
        size = page_size(request)
        found = list(rows[: size + 1])
        self.next = None
        if len(found) > size:
            position = json.dumps([ordering, *(key.value_to_string(found[size - 1]) for key in keys)])
            cursor = urlsafe_b64encode(position.encode()).decode().rstrip("=")
            self.next = replace_query_param(request.build_absolute_uri(), "cursor", cursor)
        return found[:size]

    def get_paginated_response(self, data: Any) -> Response:
        return Response({"results": data, "next": self.next})

    def get_paginated_response_schema(self, schema: Any) -> dict[str, Any]:
        properties = {"results": schema, "next": {"type": "string", "format": "uri", "nullable": True}}
        return {"type": "object", "required": list(properties), "properties": properties}

    def get_schema_operation_parameters(self, view: Any) -> list[dict[str, Any]]:
        schemas = {
            "cursor": {"type": "string", "description": "Taken from `next`."},
            "limit": {"type": "integer", "minimum": 1, "maximum": LARGEST_SIZE, "default": USUAL_SIZE},
            "ordering": {"type": "string", "enum": orderings_of(view)},
        }
        return [
            {"name": name, "in": "query", "required": False, "schema": one} for name, one in schemas.items()
        ]


def _decoded(cursor: str, ordering: str, keys: list[Any]) -> list[Any]:
    try:
        made_for, *texts = json.loads(urlsafe_b64decode(cursor + "=="))
        if made_for == ordering and all(isinstance(text, str) and "\0" not in text for text in texts):
            return [key.to_python(text) for key, text in zip(keys, texts, strict=True)]
    except (ValueError, TypeError, ValidationError):
        pass
    raise Problem(400, "bad_cursor", _("This cursor does not come from this list and ordering."))


def _after(rows: QuerySet[Any], keys: list[Any], values: list[Any], beyond: str) -> QuerySet[Any]:
    further = [Q(**{f"{key.attname}__{beyond}": value}) for key, value in zip(keys, values, strict=True)]
    if len(keys) == 1:
        return rows.filter(further[0])
    # The first condition alone lets the database start in the middle of its index.
    return rows.filter(further[0] | further[1], **{f"{keys[0].attname}__{beyond}e": values[0]})
