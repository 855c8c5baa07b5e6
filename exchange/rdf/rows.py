"""A table's row as triples, and back."""

import json
from base64 import b64decode, b64encode
from collections.abc import Callable, Mapping
from datetime import UTC, datetime
from decimal import Decimal
from typing import Any
from urllib.parse import unquote

from django.db.models import JSONField

from catalog.models import Branch
from entities.models import Entity, ImportBatch
from exchange.models import SourceRecord
from exchange.rdf.terms import Column, columns_of, row_uri, term_uri
from exchange.rdf.triples import XSD, Text, Triple, entity_uri

Value = str | Text
Properties = dict[str, list[Value]]
_TRUTHS = {"true": True, "1": True, "false": False, "0": False}


def _moment(text: str) -> datetime:
    moment = datetime.fromisoformat(text)
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)


# For a datatype: how a value is written, and how it is read.
_LEXICAL: dict[str | None, tuple[Callable[[Any], str], Callable[[str], Any]]] = {
    XSD + "boolean": (lambda value: "true" if value else "false", _TRUTHS.__getitem__),
    XSD + "integer": (str, int),
    XSD + "decimal": (lambda value: format(value, "f"), Decimal),
    XSD + "dateTime": (datetime.isoformat, _moment),
    XSD + "base64Binary": (lambda value: b64encode(value).decode(), b64decode),
}


def typed(value: Any, datatype: str) -> Text:
    return Text(_LEXICAL[XSD + datatype][0](value), "", XSD + datatype)


def as_json(value: Any) -> Text:
    """PostgreSQL does not keep the order of keys."""
    return Text(json.dumps(value, ensure_ascii=False, sort_keys=True))


def literal(node: Properties, predicate: str) -> str:
    return next((one.value for one in node.get(predicate, ()) if isinstance(one, Text)), "")


def id_in(uri: Value) -> int:
    return int(str(uri).removeprefix(entity_uri(0)[:-1]))


def code_in(model: Any, uri: Value) -> str:
    code = unquote(str(uri).rpartition("#")[2].rpartition("/")[2])
    for candidate in (code, code.partition(".")[2]):
        if row_uri(model, candidate) == uri:
            return candidate
    raise ValueError(uri)


def _is_json(field: Any) -> bool:
    """A source record must stay whole, with the control characters that XML cannot carry."""
    return isinstance(field, JSONField) or (field.model is SourceRecord and field.name == "data")


class Rows:
    """Serves one batch, or one import."""

    def __init__(self, batch: ImportBatch | None = None) -> None:
        self.batch_id = batch.pk if batch else None
        self._branches: dict[int, str] = {}
        self._writers: dict[Any, list[Any]] = {}
        self._readers: dict[Any, list[Any]] = {}

    def triples(self, model: Any, uri: str, values: Mapping[str, Any]) -> list[Triple]:
        """A column that is empty, or not among the values, is not stated."""
        if model not in self._writers:
            self._writers[model] = [
                (one.field.attname, term_uri(one.term), self._writer(one), _blank(one.field))
                for one in columns_of(model)
            ]
        return [
            (uri, predicate, write(value))
            for name, predicate, write, blank in self._writers[model]
            if (value := values.get(name)) is not None and value != blank
        ]

    def values(self, model: Any, properties: Properties) -> dict[str, Any]:
        if model not in self._readers:
            self._readers[model] = [
                (one.field.attname, term_uri(one.term), self._reader(one), _blank(one.field))
                for one in columns_of(model)
            ]
        found = {}
        for name, predicate, read, blank in self._readers[model]:
            stated = properties.get(predicate)
            try:
                found[name] = read(stated[0]) if stated else blank
            except (ValueError, LookupError, ArithmeticError, AttributeError, RecursionError):
                raise ValueError(predicate) from None
        return found

    def branches(self) -> dict[int, str]:
        """Their ids differ between installations, so their codes stand for them."""
        self._branches = self._branches or dict(Branch.objects.values_list("pk", "code"))
        return self._branches

    def _writer(self, column: Column) -> Callable[[Any], Value]:
        target, datatype = column.field.related_model, column.datatype
        if datatype in _LEXICAL:
            write = _LEXICAL[datatype][0]
            return lambda value: Text(write(value), "", datatype or "")
        if datatype:
            return as_json if _is_json(column.field) else Text
        if issubclass(target, Entity):
            return entity_uri
        uris: dict[Any, str] = {}

        def uri_of(key: Any) -> str:
            if key not in uris:
                uris[key] = row_uri(target, self.branches()[key] if target is Branch else key)
            return uris[key]

        return uri_of

    def _reader(self, column: Column) -> Callable[[Any], Any]:
        target, datatype = column.field.related_model, column.datatype
        if target is ImportBatch:
            return lambda text: self.batch_id
        if datatype in _LEXICAL:
            read = _LEXICAL[datatype][1]
            return lambda text: read(text.value)
        if datatype:
            return (
                (lambda text: json.loads(text.value)) if _is_json(column.field) else lambda text: text.value
            )
        if issubclass(target, Entity):
            return id_in
        keys: dict[Any, Any] = {}

        def key_of(uri: Value) -> Any:
            if uri not in keys:
                code = code_in(target, uri)
                keys[uri] = {v: k for k, v in self.branches().items()}[code] if target is Branch else code
            return keys[uri]

        return key_of


def _blank(field: Any) -> Any:
    """What a column holds when nothing is stated."""
    if field.null or field.is_relation:
        return None
    default = field.get_default()
    return default if default in ("", 0, [], {}) else None
