"""Adds to the OpenAPI schema what all resources share."""

import inspect
import json
from functools import cache
from typing import Any

from django.utils import translation
from drf_spectacular.authentication import TokenScheme
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.openapi import AutoSchema

from entities.api.problems import MEDIA_TYPE

_TEXT = {"type": "string"}
PROBLEM = {
    "type": "object",
    "required": ["type", "title", "status", "code", "detail"],
    "properties": {
        "type": _TEXT,
        "title": _TEXT,
        "status": {"type": "integer"},
        "code": _TEXT | {"description": "Stable, unlike `detail`."},
        "detail": _TEXT,
        "errors": {
            "type": "array",
            "items": {"type": "object", "properties": {"field": _TEXT, "code": _TEXT, "detail": _TEXT}},
        },
    },
}
RDF_TYPES = ["text/turtle", "application/ld+json", "application/rdf+xml", "application/n-triples"]


class Tokens(TokenScheme):
    target_class = "entities.api.access.TokenAuthentication"
    priority = 1


class Described(AutoSchema):
    def get_auth(self) -> list[Any]:
        is_open = getattr(self.view, "is_public", False) and self.method == "GET"
        return [*super().get_auth(), *([{}] if is_open else [])]

    def _is_list_view(self, serializer: Any = None) -> bool:
        return not getattr(self.view, "is_one_answer", False) and super()._is_list_view(serializer)

    def get_description(self) -> str:  # type: ignore[override]
        """A handler's own words: the docstrings of classes are written for those who change the code."""
        view: Any = self.view
        return inspect.cleandoc(getattr(view, view.action).__doc__ or "")

    def get_operation(self, *args: Any, **kwargs: Any) -> Any:
        if operation := super().get_operation(*args, **kwargs):
            responses, parameters = operation["responses"], operation.setdefault("parameters", [])
            refusal = {MEDIA_TYPE: {"schema": {"$ref": "#/components/schemas/Problem"}}}
            responses["4XX"] = {"description": "A refusal.", "content": refusal}
            view: Any = self.view
            if self.method == "GET":
                responses["304"] = {"description": "The ETag in If-None-Match still holds."}
            elif view.detail:
                parameters.append({"name": "If-Match", "in": "header", "schema": _TEXT})
            if view.action == "retrieve" and "format" in view.parameters.get("retrieve", ()):
                responses["200"]["content"] |= {name: {} for name in RDF_TYPES}
                responses["301"] = {"description": "It was merged into another record."}
                parameters += [
                    {"name": name, "in": "query", "schema": _TEXT} for name in ("format", "vocabulary")
                ]
        return operation


class GeneratedOnce(SchemaGenerator):
    """It takes seconds, and is the same for everybody."""

    def get_schema(self, request: Any = None, public: bool = False) -> Any:
        return _whole_schema()


@cache
def _whole_schema() -> Any:
    with translation.override("en"):
        return json.loads(json.dumps(SchemaGenerator().get_schema(public=True), default=str))


def add_problem(result: dict[str, Any], **kwargs: Any) -> dict[str, Any]:
    result["components"]["schemas"]["Problem"] = PROBLEM
    return result
