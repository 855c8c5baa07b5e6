"""The pages of this app's own tables."""

from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from entities.admin.base import BaseAdmin, OwnedInline
from entities.admin.finding import names_matching
from entities.admin.forms import DistinctRowsFormSet
from entities.admin.vocabulary import CodedAdmin, TreeAdmin
from entities.models import Attribute, AttributeUse, EntityClass, Language, NameRelation, Term


@admin.register(EntityClass)
class EntityClassAdmin(TreeAdmin):
    list_display = ["indented", "standard_term", "label_en", "code"]
    search_fields = [*TreeAdmin.search_fields, "standard_term"]
    fields = [*TreeAdmin.fields, "standard_term"]


class ValueListFilter(admin.SimpleListFilter):
    title = _("value list")
    parameter_name = "list"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [(root.code, root.label) for root in Term.objects.filter(parent=None)]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        return queryset.filter(code__startswith=f"{self.value()}.") if self.value() else queryset


@admin.register(Term)
class TermAdmin(TreeAdmin):
    list_filter = [ValueListFilter]


@admin.register(Language)
class LanguageAdmin(CodedAdmin):
    search_fields = [*CodedAdmin.search_fields, "terminology_code"]
    fields = ["code", "label_cs", "label_en", "terminology_code", "short_code"]


class AttributeUseInline(OwnedInline):
    model = AttributeUse
    formset = DistinctRowsFormSet


@admin.register(Attribute)
class AttributeAdmin(CodedAdmin):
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
