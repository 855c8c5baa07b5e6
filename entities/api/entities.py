"""What works, editions, agents and all other entities have in common."""

from functools import cached_property
from typing import Any

from django.db.models import QuerySet
from django.http import Http404, HttpResponsePermanentRedirect
from django.utils.translation import gettext as _
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from entities import pages
from entities.api.access import has_model_permission
from entities.api.filters import EntityFilters
from entities.api.resources import ReadOnly
from entities.api.serializers import Key, Keys, Part, Row
from entities.models import (
    Entity,
    EntityClass,
    EntityDate,
    Identifier,
    Language,
    Link,
    Name,
    Note,
    Redirect,
    Term,
)
from entities.models.details import STAFF_NOTES
from entities.models.entity import private_columns
from entities.writing.editing import set_languages

DETAILS = ["names", "identifiers", "notes", "dates", "links"]
ENTITY_FIELDS = [
    "id", "uri", "label", "kind", "entity_class", "type", "date_text", "first_year", "last_year",
    "languages", "attributes", *DETAILS, "created_at", "updated_at",
]  # fmt: skip


class NameSerializer(Part):
    class Meta:
        model = Name
        exclude = ["entity", "key"]


class IdentifierSerializer(Part):
    class Meta:
        model = Identifier
        exclude = ["entity"]


class NoteSerializer(Part):
    class Meta:
        model = Note
        exclude = ["entity"]


class DateSerializer(Part):
    class Meta:
        model = EntityDate
        exclude = ["entity"]


class LinkSerializer(Part):
    class Meta:
        model = Link
        exclude = ["entity"]


class EntitySummary(serializers.ModelSerializer):
    uri = serializers.URLField(read_only=True)

    class Meta:
        model = Entity
        fields = ["id", "uri", "label", "kind"]


class EntitySerializer(Row):
    uri = serializers.URLField(read_only=True)
    languages = Keys(
        Language.objects.all(), lambda entity: (row.language_id for row in entity.language_rows.all())
    )
    attributes = serializers.DictField(required=False)
    names = NameSerializer(many=True, required=False)
    identifiers = IdentifierSerializer(many=True, required=False)
    notes = NoteSerializer(many=True, required=False)
    dates = DateSerializer(many=True, required=False)
    links = LinkSerializer(many=True, required=False)

    class Meta:
        model: Any = Entity
        fields = ENTITY_FIELDS

    @cached_property
    def staff_fields(self) -> tuple[str, ...]:
        """Left out for those whose role does not show these records in the admin."""
        private = private_columns(self.Meta.model)
        sources = {name: str(field.source).split(".")[0] for name, field in self.fields.items()}
        return tuple(name for name, source in sources.items() if source.removesuffix("_id") in private)

    def get_fields(self) -> dict[str, Any]:
        fields = super().get_fields()
        if kind := getattr(self.Meta.model, "KIND", ""):
            types = Term.objects.filter(code__startswith=f"{kind}_type.")
            fields["entity_class"] = Key(queryset=EntityClass.objects.filter(kind=kind), required=False)
            fields["type"] = Key(queryset=types, required=False, allow_null=True)
        return fields

    def to_representation(self, instance: Any) -> dict[str, Any]:
        data = super().to_representation(instance)
        known = vars(self.root).setdefault("shows_all", {})
        if (model := self.Meta.model) not in known:
            known[model] = has_model_permission(self.context["request"].user, model, "view")
        if known[model]:
            return data
        data["notes"] = [note for note in data["notes"] if note["type"] not in STAFF_NOTES]
        return {name: value for name, value in data.items() if name not in self.staff_fields}

    def update(self, instance: Any, validated_data: dict[str, Any]) -> Any:
        """The label is the first preferred name. Sent unchanged, it follows the names; changed, it leads."""
        if "names" in validated_data and not instance._state.adding:
            if validated_data.get("label") == instance.label:
                del validated_data["label"]
            self._write_names(instance, validated_data.pop("names"))
            instance.refresh_from_db(fields=["label", "sort_key"])
        return super().update(instance, validated_data)

    def write_names(self, entity: Entity, names: list[dict[str, Any]]) -> None:
        """Of a new entity, whose label has become a name already."""
        own = {"id": Name.objects.get(entity=entity.pk).pk, "is_preferred": True}
        names = [{field: value for field, value in name.items() if field != "id"} for name in names]
        same = next((name for name in names if name["text"] == entity.label), {})
        self._write_names(entity, [same | own, *(name for name in names if name is not same)])

    def _write_names(self, entity: Entity, names: list[dict[str, Any]]) -> None:
        field: Any = self.fields["names"]
        field.child.replace(entity.names, names)
        if not Name.objects.filter(entity=entity.pk, is_preferred=True).exists():
            raise serializers.ValidationError(
                {"names": _("Mark one name as preferred.")}, "no_preferred_name"
            )

    def write_languages(self, entity: Entity, codes: list[str]) -> None:
        set_languages(entity, codes)


def with_details(rows: QuerySet[Any]) -> QuerySet[Any]:
    return rows.prefetch_related(*DETAILS, "language_rows")


class ReadOnlyEntities(ReadOnly):
    is_public = True
    orderings = {"id": "pk", "label": "sort_key", "updated_at": "updated_at"}
    parameters = {"retrieve": ["format", "vocabulary"]}
    filterset_class: Any = EntityFilters

    def get_queryset(self) -> QuerySet[Any]:
        rows = super().get_queryset()
        if "label" in self.request.query_params.get("ordering", "") and hasattr(rows.model, "KIND"):
            rows = rows.filter(kind=rows.model.KIND)  # it leads the index that holds the alphabet
        return with_details(rows) if self.action in {"list", "retrieve"} else rows

    def retrieve(self, request: Request, *args: Any, **kwargs: Any) -> Any:
        """JSON, or RDF by `Accept`. A record that was merged redirects to the one that remains."""
        try:
            entity = self.get_object()
        except Http404:
            if not (merged := Redirect.objects.filter(old_id=kwargs["pk"]).first()):
                raise
            address = request.get_full_path().replace(f"/{kwargs['pk']}/", f"/{merged.target_id}/", 1)
            return HttpResponsePermanentRedirect(address)
        as_rdf = pages.in_another_format(request._request, entity.pk, "application/json")
        return as_rdf or Response(self.representation(entity))
