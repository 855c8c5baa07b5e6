from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from agents.models import Agent
from catalog.models import Branch, Expression, Item, ItemState, Manifestation, Work
from catalog.services.copies import add_copies, edit_copy
from catalog.services.editions import save_edition, save_expression, set_genres
from catalog.services.stock import Receipt
from concepts.models import Concept
from entities.api.entities import ENTITY_FIELDS, EntitySerializer
from entities.api.serializers import Key, Keys, Row
from entities.api.vocabulary import CodedSerializer
from relations.statements.editing import AUTHORS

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
        set_genres(work, genres)


class ExpressionSerializer(LevelSerializer):
    class Meta:
        model = Expression
        fields = [*ENTITY_FIELDS, "work", "version", "credits"]

    def write(self, instance: Expression) -> None:
        save_expression(instance)


class ManifestationSerializer(LevelSerializer):
    grouping_reason = serializers.CharField(read_only=True, help_text="Why it is in its work.")

    class Meta:
        model = Manifestation
        fields = [
            *ENTITY_FIELDS, "expression", "subtitle", "responsibility", "edition", "place", "publisher",
            "series", "extent", "dimensions", "medium", "format", "structure", "credits", "grouping_reason",
        ]  # fmt: skip

    def write(self, instance: Manifestation) -> None:
        save_edition(instance)


class ItemSerializer(EntitySerializer):
    names = None  # type: ignore[assignment]  # a copy's label is its barcode
    branch = Key(queryset=Branch.objects.all(), required=False)
    status = serializers.SerializerMethodField()
    accession_way = serializers.CharField(
        write_only=True,
        required=False,
        max_length=20,
        help_text="A new copy's way of acquisition, as in `accessions`. The copy then gets the next barcode"
        " and accession number unless it has its own, and is entered in the accession list for good.",
    )

    class Meta:
        model = Item
        fields = [
            *(name for name in ENTITY_FIELDS if name != "names"),
            "manifestation", "barcode", "shelf_mark", "status", "state", "is_lendable", "branch",
            "department", "location", "collection", "description", "year", "volume", "issue",
            "accession_number", "price", "staff_note", "accession_way",
        ]  # fmt: skip
        read_only_fields = ["label"]

    @extend_schema_field(serializers.CharField(help_text="The state, or `in_house` if it is not lent."))
    def get_status(self, item: Item) -> str:
        return IN_HOUSE if item.state_id == ItemState.AVAILABLE and not item.is_lendable else item.state_id

    def write(self, instance: Item) -> None:
        way = vars(instance).pop("accession_way", "")
        if instance.pk and way:
            raise serializers.ValidationError({"accession_way": _("This cannot be changed.")}, "fixed")
        if instance.pk:
            edit_copy(instance)
        else:
            receipt = Receipt(way, self.context["request"].user) if way else None
            add_copies([instance], is_numbered=bool(way), receipt=receipt)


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
