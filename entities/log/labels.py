"""Names for the ids and codes in logged rows, also for those that no longer exist."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from django.contrib import admin
from django.contrib.admin.utils import quote
from django.urls import reverse
from django.utils.translation import gettext as _

from core.db.batches import among
from entities.log.scope import REDIRECTS, kind_models
from entities.log.tables import logged_tables
from entities.models import Change, Entity
from entities.models.vocabulary import in_user_language

NAMING_COLUMNS = ["label", "name", "username", "text", "value", "url", "uri", "number", "reason", "date_text"]


def own_name(values: dict[str, Any]) -> str:
    """What a logged row calls itself. Empty for one that only links others."""
    if "label_cs" in values:
        return in_user_language(values["label_cs"], values.get("label_en", ""))
    return str(next(filter(None, map(values.get, NAMING_COLUMNS)), ""))


def _root(model: Any) -> Any:
    return Entity if issubclass(model, Entity) else model._meta.concrete_model


class Labels:
    """Reads all that the changes point to, with two queries for each table at most."""

    def __init__(self, changes: Iterable[Change]) -> None:
        self.stored: dict[tuple[Any, str], Any] = {}
        self.deleted: dict[tuple[Any, str], dict[str, Any]] = {}
        for model, keys in self._wanted(changes).items():
            rows = model._base_manager.all() if model is Entity else model._base_manager.select_related()
            self.stored |= {(model, str(row.pk)): row for row in among(rows, "pk", list(keys))}
            if missing := [str(key) for key in keys if (model, str(key)) not in self.stored]:
                ends = Change.objects.filter(table=model._meta.db_table, new__isnull=True).order_by("pk")
                self.deleted |= {(model, one.row): one.old for one in among(ends, "row", missing)}

    @staticmethod
    def _wanted(changes: Iterable[Change]) -> dict[Any, set[Any]]:
        wanted = defaultdict(set)
        for change in changes:
            table = logged_tables()[change.table]
            if change.entity_id:
                wanted[Entity].add(change.entity_id)
            if change.table == REDIRECTS:
                wanted[Entity].add(int(change.row))
            elif not table.owners and admin.site.is_registered(table.model):
                wanted[table.model].add(table.model._meta.pk.to_python(change.row))
            for values in (change.old or {}, change.new or {}):
                for column, field in table.fields.items():
                    if field.is_relation and values.get(column) is not None:
                        wanted[_root(field.related_model)].add(values[column])
        return wanted

    def name(self, model: Any, key: Any) -> str:
        place = (_root(model), str(key))
        if row := self.stored.get(place):
            return row.label if isinstance(row, Entity) else str(row)
        return own_name(self.deleted.get(place, {})) or _("(deleted)")

    def model_of(self, entity_id: Any) -> Any:
        place = (Entity, str(entity_id))
        kind = self.stored[place].kind if place in self.stored else self.deleted.get(place, {}).get("kind")
        return kind_models().get(kind or "", Entity)

    def url(self, model: Any, key: Any) -> str:
        if (_root(model), str(key)) not in self.stored:
            return ""
        meta = (self.model_of(key) if issubclass(model, Entity) else model)._meta
        return reverse(f"admin:{meta.app_label}_{meta.model_name}_change", args=[quote(key)])
