"""Callers of the circulation resources, who also hold each answer to the schema."""

import re
from functools import cache

import jsonschema
import pytest
from drf_spectacular.generators import SchemaGenerator

from tests.api.calling import Caller
from tests.circulation.library import clock, library  # noqa: F401


def _with_nulls(node):
    """OpenAPI 3.0's `nullable` in the words of JSON Schema."""
    if isinstance(node, list):
        return [_with_nulls(one) for one in node]
    if not isinstance(node, dict):
        return node
    inner = {name: _with_nulls(value) for name, value in node.items()}
    return {"anyOf": [inner, {"type": "null"}]} if node.get("nullable") is True else inner


@cache
def schema():
    return _with_nulls(SchemaGenerator().get_schema(public=True))


class Checked(Caller):
    def send(self, method, path, data=None, status=200, **headers):
        answer = super().send(method, path, data, status, **headers)
        if status in {200, 201}:
            paths, address = schema()["paths"], self.last.request["PATH_INFO"]
            fitting = (one for one in paths if re.fullmatch(re.sub(r"{\w+}", "[^/]+", one), address))
            response = paths[address if address in paths else next(fitting)][method]["responses"][str(status)]
            shape = response["content"]["application/json"]["schema"]
            whole = {"allOf": [shape], "components": schema()["components"]}
            jsonschema.Draft7Validator(
                whole, format_checker=jsonschema.FormatChecker(["email", "date"])
            ).validate(answer)
        return answer

    def refusal(self, path, data=None, status=409, **headers):
        return self.post(path, data, status, **headers)["code"]


@pytest.fixture
def desk(library):  # noqa: F811
    return Checked(library.desk.user)


@pytest.fixture
def manager(library):  # noqa: F811
    return Checked(library.manager.user)


def lending(reader, copy, **more):
    return {"reader": reader.card_number, "item": copy.barcode, **more}
