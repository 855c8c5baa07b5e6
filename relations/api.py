"""Relations, their types, and the statements about any entity."""

from typing import Any

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

from core.db.batches import among
from entities.api.entities import EntitySerializer, EntitySummary, ReadOnlyEntities
from entities.api.paging import checked_parameter, page_size
from entities.api.resources import Editable, resource
from entities.api.serializers import Part, Row, Texts
from entities.api.vocabulary import TREE_COLUMNS, Coded, TreeSerializer
from entities.models import Entity
from relations.models import ClassPair, Relation, RelationType
from relations.reasoning.inference import Basis, statements_about


class RelationSerializer(Row):
    class Meta:
        model = Relation
        fields = ["id", "subject", "type", "object", "position", "dependence", "note"]
        validators: list[Any] = []

    def store(self, instance: Relation) -> None:
        instance.save()  # the relation's rules know all that its constraints do, and say it better


class ClassPairSerializer(Part):
    class Meta:
        model = ClassPair
        exclude = ["type"]


class RelationTypeSerializer(TreeSerializer):
    pairs = ClassPairSerializer(many=True, required=False)
    relators = Texts(required=False)
    relator_terms = Texts(required=False)
    inverse_mappings = Texts(required=False)
    uri, inverse_uri = (
        serializers.CharField(
            required=False, allow_blank=True, max_length=field.max_length, validators=field.validators
        )
        for field in (RelationType.uri.field, RelationType.inverse_uri.field)
    )

    class Meta:
        model = RelationType
        exclude = TREE_COLUMNS


class PremiseSerializer(serializers.Serializer):
    subject = serializers.IntegerField()
    type = serializers.CharField()
    object = serializers.IntegerField()
    relation = serializers.IntegerField(source="id", allow_null=True)


class StatementSerializer(serializers.Serializer):
    subject = EntitySummary()
    type = serializers.CharField()
    object = EntitySummary()
    is_inferred = serializers.BooleanField()
    basis = serializers.ChoiceField(Basis.choices)
    premises = PremiseSerializer(many=True)


class StatementPageSerializer(serializers.Serializer):
    results = StatementSerializer(many=True)
    next = serializers.URLField(allow_null=True)


@resource("relations")
class Relations(Editable):
    is_public = True
    queryset = Relation.objects.all()
    serializer_class = RelationSerializer
    filterset_fields = ["subject", "type", "object"]


@resource("relation-types")
class RelationTypes(Coded):
    queryset = RelationType.objects.prefetch_related("pairs")
    serializer_class = RelationTypeSerializer
    filterset_fields = ["parent", "is_grouping", "is_symmetric", "is_transitive", "role_level"]


class WithStatements(ReadOnlyEntities):
    parameters = ReadOnlyEntities.parameters | {"statements": ["inferred", "limit", "offset"]}

    @extend_schema(
        parameters=[
            OpenApiParameter(
                "inferred", bool, description="Only the inferred ones, or only the stated ones."
            ),
            OpenApiParameter("limit", int),
            OpenApiParameter("offset", int),
        ],
        responses=StatementPageSerializer,
    )
    @action(detail=True)
    def statements(self, request: Request, pk: str) -> Response:
        """What is stated about it and what follows, each inferred statement with its premises."""
        entity, size = self.get_object(), page_size(request, usual=200)
        inferred = checked_parameter(request, "inferred", serializers.BooleanField(), None)
        start = checked_parameter(request, "offset", serializers.IntegerField(min_value=0), 0)
        found = [one for one in statements_about(entity) if inferred in {None, one.is_inferred}]
        page = found[start : start + size]
        others = among(Entity.objects.all(), "pk", (one.other for one in page)).in_bulk()
        results = [
            {
                **one._asdict(),
                "subject": entity if one.is_forward else others[one.other],
                "object": others[one.other] if one.is_forward else entity,
                "is_inferred": one.is_inferred,
            }
            for one in page
        ]
        further = replace_query_param(request.build_absolute_uri(), "offset", start + size)
        answer = {"results": results, "next": further if found[start + size :] else None}
        return Response(StatementPageSerializer(answer).data)


@resource("entities")
class Entities(WithStatements):
    queryset = Entity.objects.all()
    serializer_class = EntitySerializer
    orderings = {"id": "pk", "updated_at": "updated_at"}


class EditableEntities(WithStatements, Editable):
    pass
