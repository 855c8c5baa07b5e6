"""The whole catalogue as batches of triples. The native vocabulary adds all that an import needs."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from django.conf import settings

from catalog.covers.models import Cover, CoverPicture
from catalog.decisions import AbsorbedRecord, FormerSignature
from catalog.models import Branch, ItemState, WorkKey
from concepts.models import ConceptSource, Facet, Scheme
from entities import models
from entities.vocabularies import shipped
from exchange.models import Reference, SourceRecord
from exchange.rdf.rows import Rows, typed
from exchange.rdf.statements import BATCH_SIZE, whole_catalogue
from exchange.rdf.terms import CATALOGUE, NODES, row_uri, term_uri
from exchange.rdf.triples import TYPE, Text, Triple
from exchange.rdf.vocabularies import VOCABULARIES
from relations.models import ClassPair, RelationType

# Tables whose rows have a code, each after those that it points to.
LISTS: list[Any] = [
    models.EntityClass,
    models.Term,
    models.Language,
    models.Attribute,
    RelationType,
    Facet,
    Scheme,
    Branch,
    ItemState,
]
# Rows that belong to a row of a list, with the column that says to which.
SETTINGS: dict[Any, str] = {models.AttributeUse: "attribute", ClassPair: "type"}
HOUSEKEEPING: list[Any] = [
    WorkKey,
    SourceRecord,
    ConceptSource,
    Reference,
    AbsorbedRecord,
    FormerSignature,
    models.FormerHeading,
    models.KeptApart,
    models.Redirect,
    models.Deletion,
    models.EditMark,
    Cover,
    CoverPicture,
]
PICTURES_AT_ONCE = 20


def catalogue_uri() -> str:
    return f"{settings.PUBLIC_URL}/#catalogue"


def housekeeping_prefix(model: Any) -> str:
    return f"{settings.PUBLIC_URL}/#{NODES[model].type[1:]}-"


def shipped_digest() -> str:
    digests = models.ShippedRow.objects.filter(key=shipped.DIGEST).values_list("values", flat=True)
    return "".join(digests.first() or [])


def has_order(model: Any) -> bool:
    return model is Branch or issubclass(model, models.TreeNode)


def batches(vocabulary: str, *, public: bool = False) -> Iterator[list[Triple]]:
    is_native, count = vocabulary == "native", 0
    if is_native:
        yield [
            (catalogue_uri(), TYPE, term_uri(CATALOGUE)),
            (catalogue_uri(), term_uri("#shipped_digest"), Text(shipped_digest())),
        ]
        yield from (list(_list(model)) for model in LISTS)
        yield from (list(_settings(model, owner)) for model, owner in SETTINGS.items())
    for batch in whole_catalogue(public=public):
        count += len(batch)
        yield list(VOCABULARIES[vocabulary](batch))
    if is_native:
        for model in [] if public else HOUSEKEEPING:
            yield from _housekeeping(model)
        # It comes last, so a file that was cut short lacks it.
        yield [(catalogue_uri(), term_uri("#entity_count"), typed(count, "integer"))]


def _list(model: Any) -> Iterator[Triple]:
    rows = Rows()
    table = model.objects.all() if has_order(model) else model.objects.order_by("pk")
    for order, values in enumerate(table.values()):
        uri = row_uri(model, values["code"])
        yield uri, TYPE, term_uri(NODES[model].type)
        yield from rows.triples(model, uri, values)
        if has_order(model):
            yield uri, term_uri("#order"), typed(order, "integer")


def _settings(model: Any, owner: str) -> Iterator[Triple]:
    rows, numbers = Rows(), Counter[str]()
    for values in model.objects.order_by("pk").values():
        code = values[f"{owner}_id"]
        numbers[code] += 1
        uri = term_uri(f"{NODES[model].type}.{code}-{numbers[code]}")
        yield uri, TYPE, term_uri(NODES[model].type)
        yield uri, term_uri("#order"), typed(numbers[code], "integer")
        yield from rows.triples(model, uri, values)


def _housekeeping(model: Any) -> Iterator[list[Triple]]:
    rows, table, key = Rows(), model.objects.order_by("pk").values(), model._meta.pk.attname
    size = PICTURES_AT_ONCE if model is CoverPicture else BATCH_SIZE
    prefix, node_type, batch = housekeeping_prefix(model), term_uri(NODES[model].type), list(table[:size])
    while batch:
        triples: list[Triple] = []
        for values in batch:
            uri = f"{prefix}{values[key]}"
            triples += [(uri, TYPE, node_type), *rows.triples(model, uri, values)]
        yield triples
        batch = list(table.filter(pk__gt=batch[-1][key])[:size])
