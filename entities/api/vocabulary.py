"""Classes, value lists, languages and attributes, and the base of every table whose key is a code."""

from typing import Any

from django.contrib import admin
from django.utils.translation import gettext as _
from rest_framework import serializers

from core.errors import Refused
from entities.api.resources import CODE, Editable, resource
from entities.api.serializers import Part, Row, Texts
from entities.models import Attribute, AttributeUse, EntityClass, Language, NameRelation, Term
from entities.vocabularies import tree_edits
from entities.vocabularies.shipped import is_shipped

TREE_COLUMNS = ["lft", "rght", "tree_id", "level"]


class CodedSerializer(Row):
    label: Any = serializers.CharField(read_only=True, help_text="In the language of `Accept-Language`.")


class TreeSerializer(CodedSerializer):
    mappings = Texts(required=False)

    def update(self, instance: Any, validated_data: dict[str, Any]) -> Any:
        parent = validated_data.get("parent", instance.parent)
        if not instance._state.adding and parent != instance.parent:
            instance = tree_edits.move(type(instance), instance.pk, parent.pk if parent else "")
            del validated_data["parent"]
        return super().update(instance, validated_data)


class Coded(Editable):
    is_public = True
    lookup_value_regex = CODE
    orderings = {"code": "pk"}

    def perform_destroy(self, instance: Any) -> None:
        pages: Any = admin.site.get_model_admin(type(instance))
        if pages.keeps_shipped and is_shipped(instance):
            raise Refused("shipped", _("The program relies on this code, so it cannot be deleted."))
        instance.delete()


class ClassSerializer(TreeSerializer):
    class Meta:
        model = EntityClass
        exclude = TREE_COLUMNS


class TermSerializer(TreeSerializer):
    class Meta:
        model = Term
        exclude = TREE_COLUMNS


class LanguageSerializer(CodedSerializer):
    class Meta:
        model = Language
        fields = "__all__"


class AttributeUseSerializer(Part):
    class Meta:
        model = AttributeUse
        exclude = ["attribute"]


class AttributeSerializer(CodedSerializer):
    mappings = Texts(required=False)
    uses = AttributeUseSerializer(many=True, required=False)

    class Meta:
        model = Attribute
        fields = "__all__"


class NameRelationSerializer(Row):
    class Meta:
        model = NameRelation
        fields = "__all__"


@resource("classes")
class Classes(Coded):
    queryset = EntityClass.objects.all()
    serializer_class = ClassSerializer
    filterset_fields = ["parent", "kind"]


@resource("terms")
class Terms(Coded):
    queryset = Term.objects.all()
    serializer_class = TermSerializer
    filterset_fields = {"parent": ["exact"], "code": ["startswith"]}


@resource("languages")
class Languages(Coded):
    queryset = Language.objects.all()
    serializer_class = LanguageSerializer
    filterset_fields = ["short_code"]


@resource("attributes")
class Attributes(Coded):
    queryset = Attribute.objects.prefetch_related("uses")
    serializer_class = AttributeSerializer
    filterset_fields = ["data_type"]


@resource("name-relations")
class NameRelations(Editable):
    is_public = True
    queryset = NameRelation.objects.all()
    serializer_class = NameRelationSerializer
    filterset_fields = ["subject", "type", "object"]
