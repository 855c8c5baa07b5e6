"""What has changed and what is gone, for those who keep a copy of the catalogue."""

from django.db.models import OuterRef, Subquery
from django_filters import rest_framework as filters
from rest_framework import mixins, serializers

from entities.api.entities import EntitySummary
from entities.api.filters import Filters
from entities.api.resources import Resource, resource
from entities.models import Deletion, Entity, Kind, Redirect


class ChangedEntitySerializer(EntitySummary):
    class Meta:
        model = Entity
        fields = [*EntitySummary.Meta.fields, "created_at", "updated_at"]


class DeletionSerializer(serializers.ModelSerializer):
    merged_into = serializers.IntegerField(allow_null=True)

    class Meta:
        model = Deletion
        fields = ["id", "kind", "deleted_at", "merged_into"]


class ChangeFilters(Filters):
    since = filters.IsoDateTimeFilter("updated_at", "gte")
    kind = filters.ChoiceFilter(choices=Kind.choices)


class DeletionFilters(ChangeFilters):
    since = filters.IsoDateTimeFilter("deleted_at", "gte")


@resource("changes")
class Changes(mixins.ListModelMixin, Resource):
    is_public = True
    queryset = Entity.objects.all()
    serializer_class = ChangedEntitySerializer
    filterset_class = ChangeFilters
    orderings = {"updated_at": "updated_at"}


@resource("deletions")
class Deletions(mixins.ListModelMixin, Resource):
    is_public = True
    queryset = Deletion.objects.annotate(
        merged_into=Subquery(Redirect.objects.filter(old_id=OuterRef("id")).values("target"))
    )
    serializer_class = DeletionSerializer
    filterset_class = DeletionFilters
    orderings = {"deleted_at": "deleted_at"}
