"""Writes the entities of a native export under the ids that they had."""

import json
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from django.db import connection
from django.db.models import AutoField, Max

from catalog.covers.models import CoverPicture
from concepts.models import OutsideLink, Scheme, SchemeMembership
from core.db.batches import in_batches
from core.text import match_key, sort_key
from entities import models
from entities.writing.bulk import BulkWriter
from entities.writing.changes import changed
from exchange.rdf.restoring.stage import Stage
from exchange.rdf.rows import Properties, Rows, Value, code_in, id_in, literal
from exchange.rdf.statements import BATCH_SIZE, MODELS
from exchange.rdf.terms import row_uri, term_uri
from exchange.rdf.triples import entity_uri
from exchange.rdf.vocabularies.native import PARTS, qualifier_uri
from exchange.rdf.whole import HOUSEKEEPING, PICTURES_AT_ONCE, housekeeping_prefix
from relations.models import Relation, RelationType
from relations.reasoning.rules import EMBODIED_IN

# Their ids are in URIs.
_KEEPING_IDS = [
    *(model for model, _fragment, _link in PARTS.values() if model is not OutsideLink),
    *(model for model in HOUSEKEEPING if isinstance(model._meta.pk, AutoField)),
]


def _number_in(uri: Value) -> int:
    return int(str(uri).rpartition("-")[2])


class EntityRestorer:
    def __init__(self, stage: Stage, batch: models.ImportBatch) -> None:
        self.stage, self.rows, self.writer = stage, Rows(batch), BulkWriter()
        self.current = ""  # for the message, if it cannot be read
        types = RelationType.objects.filter(stored_in="").values_list("code", flat=True)
        self.relation_types = {row_uri(RelationType, code): code for code in types}
        terms = models.Term.objects.filter(code__startswith="name_relation.").values_list("code", flat=True)
        self.name_relations = {row_uri(models.Term, code): code for code in terms}

    def entities(self) -> Iterator[int]:
        """Yields the number written, batch by batch."""
        subjects = groupby(self.stage.under(entity_uri(0)[:-1]), lambda node: node[0].partition("#")[0])
        for batch in in_batches(((uri, dict(nodes)) for uri, nodes in subjects), BATCH_SIZE):
            ids = [self._entity(uri, nodes) for uri, nodes in batch]
            self.writer.flush()
            changed.send(models.Entity, ids=ids, renamed=False)
            yield len(ids)

    def housekeeping(self) -> None:
        for model in HOUSEKEEPING:
            model.objects.all().delete()  # what entities that are gone have left behind
            size = PICTURES_AT_ONCE if model is CoverPicture else BATCH_SIZE
            for batch in in_batches(self.stage.under(housekeeping_prefix(model)), size):
                for self.current, node in batch:
                    key = {"id": _number_in(self.current)} if model in _KEEPING_IDS else {}
                    self.writer.add(model, **self.rows.values(model, node), **key)
                self.writer.flush()
        _continue_numbering()

    def _entity(self, uri: str, nodes: dict[str, Properties]) -> int:
        self.current = uri
        pk, node, add = id_in(uri), nodes[uri], self.writer.add
        values = self.rows.values(models.Entity, node)
        model = MODELS[values["kind"]]
        attributes = json.loads(literal(node, term_uri("#attribute_values")) or "{}")
        if not isinstance(attributes, dict):
            raise ValueError(attributes)
        key = sort_key(values["label"], self._parts(pk, node, nodes))
        add(models.Entity, **values, id=pk, attributes=attributes, sort_key=key)
        add(model, **self.rows.values(model, node), entity_id=pk)
        for language in node.get(term_uri("relation/in_language"), ()):
            add(models.EntityLanguage, entity_id=pk, language_id=code_in(models.Language, language))
        for scheme in node.get(term_uri("#in_scheme"), ()):
            is_top = scheme in node.get(term_uri("#top_of_scheme"), ())
            add(SchemeMembership, concept_id=pk, scheme_id=code_in(Scheme, scheme), is_top=is_top)
        for predicate, targets in node.items():
            if code := self.relation_types.get(predicate):
                for target in targets:
                    self._relation(pk, code, id_in(target), nodes)
        return pk

    def _parts(self, pk: int, node: Properties, nodes: dict[str, Properties]) -> int:
        """Returns how many characters of the label sorting skips."""
        skipped = []
        for model, _fragment, link in PARTS.values():
            for uri in sorted(node.get(term_uri(link), ()), key=_number_in):
                part = nodes[str(uri)]
                values = self.rows.values(model, part)
                values |= (
                    {"concept_id": pk} if model is OutsideLink else {"entity_id": pk, "id": _number_in(uri)}
                )
                if model is models.Name:
                    values["key"] = match_key(values["text"])
                    skipped += [values["nonfiling"]] if values["is_preferred"] else []
                    self._name_relations(values["id"], part)
                self.writer.add(model, **values)
        return skipped[0] if skipped else 0

    def _name_relations(self, pk: int, part: Properties) -> None:
        for predicate, targets in part.items():
            if code := self.name_relations.get(predicate):
                for target in targets:
                    self.writer.add(
                        models.NameRelation, subject_id=pk, type_id=code, object_id=_number_in(target)
                    )

    def _relation(self, pk: int, code: str, target: int, nodes: dict[str, Properties]) -> None:
        if code == EMBODIED_IN:  # only an anthology's further expressions are relations
            main = self.stage.about(entity_uri(target)).get(term_uri("#main_expression"))
            if main == [entity_uri(pk)]:
                return
        values = self.rows.values(Relation, nodes.get(qualifier_uri(pk, code, target), {}))
        self.writer.add(Relation, **values | {"subject_id": pk, "type_id": code, "object_id": target})


def _highest(model: Any) -> int:
    return model.objects.aggregate(highest=Max("pk"))["highest"] or 0


def _continue_numbering() -> None:
    """No new entity may get the URI of one that was merged or deleted."""
    highest = {model: _highest(model) for model in _KEEPING_IDS}
    highest[models.Entity] = max(map(_highest, (models.Entity, models.Redirect, models.Deletion)))
    with connection.cursor() as cursor:
        for model, last in highest.items():
            table = model._meta.db_table
            if connection.vendor == "postgresql":
                sequence = "pg_get_serial_sequence(%s, 'id')"
                cursor.execute(
                    f"SELECT setval({sequence}, greatest(nextval({sequence}), %s))", [table, table, last]
                )
            else:
                cursor.execute("UPDATE sqlite_sequence SET seq = max(seq, %s) WHERE name = %s", [last, table])
