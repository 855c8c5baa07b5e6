"""The pages of this app's own tables."""

from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from entities.admin.base import BaseAdmin, OwnedInline
from entities.admin.vocabulary import CodedAdmin, TreeAdmin
from entities.forms.base import DistinctRowsFormSet
from entities.forms.finding import names_matching
from entities.forms.pickers import WithAddButton
from entities.models import Attribute, AttributeUse, EntityClass, Language, NameRelation, Term
from entities.vocabularies.attribute_guards import some_users


class AttributeUseInline(OwnedInline):
    model = AttributeUse
    formset = DistinctRowsFormSet


class OwnAttributesInline(AttributeUseInline):
    """On the page of a class or a type."""

    fields = ["attribute", "position"]
    verbose_name = _("attribute")
    verbose_name_plural = _("attributes")

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        field = super().formfield_for_dbfield(db_field, request, **kwargs)
        if db_field.name == "attribute" and self.admin_site.get_model_admin(Attribute).has_add_permission(
            request
        ):
            field.widget = WithAddButton(field.widget, Attribute)
        return field


class KeptWhileUsed(CodedAdmin):
    """No foreign key protects what attribute values name, so the delete pages are told here."""

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        tree, counts, lacking, protected = super().get_deleted_objects(objs, request)
        users = [f"{row} – {definition}" for definition in objs for row in some_users(definition)]
        return tree, counts, lacking, [*protected, *users]


@admin.register(EntityClass)
class EntityClassAdmin(TreeAdmin):
    list_display = ["indented", "standard_term", "label_en", "code"]
    search_fields = [*TreeAdmin.search_fields, "standard_term"]
    fields = [*TreeAdmin.fields, "standard_term"]
    inlines = [OwnAttributesInline]


class ValueListFilter(admin.SimpleListFilter):
    title = _("value list")
    parameter_name = "list"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [(root.code, root.label) for root in Term.objects.filter(parent=None)]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        return queryset.filter(code__startswith=f"{self.value()}.") if self.value() else queryset


@admin.register(Term)
class TermAdmin(KeptWhileUsed, TreeAdmin):
    list_filter = [ValueListFilter]
    inlines = [OwnAttributesInline]

    def get_inlines(self, request: HttpRequest, obj: Any) -> Any:
        return self.inlines if obj is None or obj.value_list.endswith("_type") else []


@admin.register(Language)
class LanguageAdmin(CodedAdmin):
    search_fields = [*CodedAdmin.search_fields, "terminology_code"]
    fields = ["code", "label_cs", "label_en", "terminology_code", "short_code"]


@admin.register(Attribute)
class AttributeAdmin(KeptWhileUsed):
    keeps_shipped = False
    list_display = ["label_cs", "label_en", "data_type", "code"]
    list_filter = ["data_type"]
    fields = ["code", "label_cs", "label_en", "data_type", "value_list", "is_repeatable", "mappings"]
    inlines = [AttributeUseInline]


@admin.register(NameRelation)
class NameRelationAdmin(BaseAdmin):
    list_display = ["subject", "type", "object"]
    list_select_related = ["subject", "type", "object"]
    search_fields = ["subject__key", "object__key"]
    ordering = ["subject__entity__sort_key", "pk"]

    def matching(self, rows: QuerySet[Any], text: str) -> QuerySet[Any]:
        names = names_matching(text)
        return rows.filter(subject__in=names) | rows.filter(object__in=names)
