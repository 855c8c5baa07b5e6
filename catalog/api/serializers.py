from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from agents.models import Agent
from catalog.importing.genres import file_unclassified
from catalog.models import Branch, Expression, Item, ItemState, Manifestation, Work
from catalog.services.branches import main_branch
from concepts.models import Concept
from entities.api.entities import ENTITY_FIELDS, EntitySerializer
from entities.api.serializers import Key, Keys, Row
from entities.api.vocabulary import CodedSerializer
from entities.bulk import BulkWriter
from relations.editing import AUTHORS, GENRES

IN_HOUSE = "in_house"


class CreditSerializer(serializers.Serializer):
    agent = serializers.IntegerField(source="subject_id")
    label = serializers.CharField(source="subject.label")  # type: ignore[assignment]
    role = serializers.CharField(source="type_id")


class LevelSerializer(EntitySerializer):
    credits = CreditSerializer(many=True, read_only=True, help_text="Written as relations.")


class WorkSerializer(LevelSerializer):
    authors = Keys(
        Agent.objects.all(),
        lambda work: (one.subject_id for one in work.credits if one.type_id == AUTHORS.type),
    )
    genres = Keys(
        Concept.objects.all(),
        lambda work: (one.object_id for one in work.genres),
        help_text="A work with none is filed as unclassified.",
    )

    class Meta:
        model = Work
        fields = [*ENTITY_FIELDS, "form", "authors", "genres", "credits"]

    def create(self, validated_data: dict[str, Any]) -> Work:
        return super().create({"genres": []} | validated_data)

    def write_authors(self, work: Work, agents: list[int]) -> None:
        AUTHORS.replace(work.pk, agents)

    def write_genres(self, work: Work, genres: list[int]) -> None:
        GENRES.replace(work.pk, genres)
        writer = BulkWriter()
        file_unclassified(writer, [work.pk])
        writer.flush()


class ExpressionSerializer(LevelSerializer):
    class Meta:
        model = Expression
        fields = [*ENTITY_FIELDS, "work", "version", "credits"]


class ManifestationSerializer(LevelSerializer):
    grouping_reason = serializers.CharField(read_only=True, help_text="Why it is in its work.")

    class Meta:
        model = Manifestation
        fields = [
            *ENTITY_FIELDS, "expression", "subtitle", "responsibility", "edition", "place", "publisher",
            "series", "extent", "dimensions", "medium", "format", "structure", "credits", "grouping_reason",
        ]  # fmt: skip


class ItemSerializer(EntitySerializer):
    names = None  # type: ignore[assignment]  # a copy's label is its barcode
    branch = Key(queryset=Branch.objects.all(), required=False)
    status = serializers.SerializerMethodField()
    staff_fields = ("accession_number", "price", "staff_note")

    class Meta:
        model = Item
        fields = [
            *(name for name in ENTITY_FIELDS if name != "names"),
            "manifestation", "barcode", "shelf_mark", "status", "state", "is_lendable", "branch",
            "department", "location", "collection", "description", "year", "volume", "issue",
            "accession_number", "price", "staff_note",
        ]  # fmt: skip
        read_only_fields = ["label"]

    @extend_schema_field(serializers.CharField(help_text="The state, or `in_house` if it is not lent."))
    def get_status(self, item: Item) -> str:
        return IN_HOUSE if item.state_id == ItemState.AVAILABLE and not item.is_lendable else item.state_id

    def create(self, validated_data: dict[str, Any]) -> Item:
        return super().create({"branch": validated_data.get("branch") or main_branch()} | validated_data)


class EditionTreeSerializer(ManifestationSerializer):
    items = ItemSerializer(many=True, read_only=True)

    class Meta:
        model = Manifestation
        fields = [*ManifestationSerializer.Meta.fields, "items"]


class VersionTreeSerializer(ExpressionSerializer):
    manifestations = EditionTreeSerializer(many=True, read_only=True)

    class Meta:
        model = Expression
        fields = [*ExpressionSerializer.Meta.fields, "manifestations"]


class WorkTreeSerializer(WorkSerializer):
    expressions = VersionTreeSerializer(many=True, read_only=True)

    class Meta:
        model = Work
        fields = [*WorkSerializer.Meta.fields, "expressions"]


class BranchSerializer(Row):
    fixed_fields = ()
    label = serializers.CharField(source="__str__", read_only=True)  # type: ignore[assignment]

    class Meta:
        model = Branch
        fields = "__all__"


class ItemStateSerializer(CodedSerializer):
    class Meta:
        model = ItemState
        fields = "__all__"
