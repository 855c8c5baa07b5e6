"""Whose business a logged row is: which record it is part of, and who may see it or take it back."""

from collections.abc import Collection, Iterable, Sequence
from typing import Any

from django.contrib import admin
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils.functional import Promise

from core.db.batches import among
from entities.log.tables import Table, logged_tables
from entities.models import Change, Entity, Kind, Redirect

ENTITIES = Entity._meta.db_table
REDIRECTS = Redirect._meta.db_table
BOOKKEEPING = {
    "exchange.sourcerecord",
    "exchange.reference",
    "concepts.conceptsource",
    "entities.formerheading",
    "catalog.formersignature",
    "catalog.absorbedrecord",
}


def kind_models() -> dict[str, Any]:
    return {kind: Entity._meta.get_field(f"as_{kind}").related_model for kind in Kind.values}


def is_bookkeeping(table: Table) -> bool:
    """Rows that nobody types. Most are known by having no translated name."""
    meta = table.model._meta
    is_nameless = bool(table.owners) and not isinstance(meta.verbose_name, Promise)
    return is_nameless or bool(table.only) or meta.label_lower in BOOKKEEPING


def is_part_of_entity(table: Table) -> bool:
    return bool(table.owners) and (is_bookkeeping(table) or not admin.site.is_registered(table.model))


def _wholes(table: Table) -> list[Any]:
    """The models on whose pages these rows are edited."""
    model = table.model
    if admin.site.is_registered(model):
        return [model]
    if model._meta.auto_created:
        return [model._meta.auto_created]
    linked = [field.related_model for field in table.fields.values() if field.is_relation]
    hosts = [one for one in linked if any(inline.model is model for inline in _inlines(one))]
    # A row with no page and no fixed inline, such as a card or a price, names its owner first.
    return hosts or linked[:1] or [model]


def _inlines(model: Any) -> Any:
    return admin.site.get_model_admin(model).inlines if admin.site.is_registered(model) else ()


def _may(user: Any, model: Any, *verbs: str) -> bool:
    return any(user.has_perm(f"{model._meta.app_label}.{verb}_{model._meta.model_name}") for verb in verbs)


def viewable_models(user: Any) -> list[Any]:
    models = (table.model for table in logged_tables().values() if not is_bookkeeping(table))
    return [one for one in models if admin.site.is_registered(one) and _may(user, one, "view", "change")]


def of_models(models: Collection[Any]) -> Q:
    """Changes of their rows, and of the rows that are part of those."""
    tables = logged_tables().values()
    own = [one.name for one in tables if not is_part_of_entity(one) and set(_wholes(one)) & set(models)]
    kinds = {kind: model._meta.db_table for kind, model in kind_models().items() if model in models}
    if not kinds:
        return Q(table__in=own)
    parts = Q(table__in=[one.name for one in tables if is_part_of_entity(one) and not one.only])
    if len(kinds) < len(Kind.values):
        stored = Entity.objects.filter(pk=OuterRef("entity_id"), kind__in=kinds)
        deleted = Change.objects.filter(entity_id=OuterRef("entity_id"), table__in=kinds.values())
        parts &= Q(Exists(stored)) | Q(Exists(deleted))
    return Q(table__in=own) | parts


def visible_to(user: Any) -> QuerySet[Change]:
    # Of a hold or a rating the log knows only that a merge moved it, which is nobody's business.
    return Change.objects.filter(of_models(viewable_models(user)))


def may_revert(user: Any, changes: Sequence[Change]) -> bool:
    if not user.has_perm("entities.revert_change"):
        return False
    owners = set()
    for change in changes:
        table = logged_tables()[change.table]
        if is_part_of_entity(table):
            owners.add(change.entity_id)
        elif not any(_may(user, model, "change") for model in _wholes(table)):
            return False
    return all(_may(user, model, "change") for model in _models_of(one for one in owners if one))


def _models_of(entity_ids: Iterable[int]) -> set[Any]:
    ids, models = list(entity_ids), kind_models()
    kinds = set(among(Entity.objects.all(), "pk", ids).values_list("kind", flat=True))
    deleted = among(Change.objects.filter(table=ENTITIES, new__isnull=True), "entity_id", ids)
    return {models[kind] for kind in kinds | {(one.old or {})["kind"] for one in deleted}}


def of_entities(ids: Any) -> Q:
    """With their details and relations. The level below has a history of its own."""
    levels = [model._meta.db_table for model in kind_models().values()]
    return Q(entity_id__in=ids) | (Q(other_id__in=ids) & ~Q(table__in=levels))


def of_entity(entity_id: int) -> Q:
    """Also all that was merged into it."""
    return of_entities([entity_id, *Redirect.objects.filter(target=entity_id).values_list("pk", flat=True)])


def of_record(record: Any) -> Q:
    if isinstance(record, Entity):
        return of_entity(record.pk)
    model = record._meta.concrete_model
    found = Q(table=model._meta.db_table, row=str(record.pk))
    for table in logged_tables().values():
        if table.model is not model and not is_part_of_entity(table) and model in _wholes(table):
            for column in (column for column, field in table.fields.items() if field.related_model is model):
                names_it = Q(**{f"old__{column}": record.pk}) | Q(**{f"new__{column}": record.pk})
                found |= Q(table=table.name) & names_it
    return found
