from collections.abc import Sequence
from typing import Any

from django.contrib import admin
from django.contrib.admin.utils import NestedObjects
from django.db import DEFAULT_DB_ALIAS
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from entities.admin.attributes import AttributesAdmin
from entities.admin.details import DETAILS, NameInline
from entities.admin.entity_form import EntityForm, with_standard_term
from entities.admin.panels import Level
from entities.forms.finding import entity_matches
from entities.forms.pickers import describe
from entities.models import Entity, EntityClass


class ClassFilter(admin.SimpleListFilter):
    title = _("class")
    parameter_name = "class"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [(row.code, row.label) for row in EntityClass.objects.filter(kind=model_admin.model.KIND)]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        return queryset.filter(entity_class=self.value()) if self.value() else queryset


class EntityAdmin(AttributesAdmin):
    form = EntityForm
    change_form_template = "admin/entity_change_form.html"
    inlines = [NameInline, *DETAILS]
    ordering = ["sort_key", "pk"]
    search_fields = ["label"]
    sortable_by = ["heading", "date"]
    list_display = ["heading", "date", "entity_class"]
    list_select_related = ["entity_class"]
    show_full_result_count = False
    select_fields: Sequence[str] = ["entity_class", "type"]

    main_fields: Sequence[Any] = ["label", "entity_class", "type", "date_text", "in_languages"]
    further_fieldsets: Sequence[Any] = ()
    label_caption: Any = _("Title")

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        # The kind leads the index that holds the alphabet.
        rows = super().get_queryset(request).filter(kind=self.model.KIND)
        return rows.prefetch_related(*self.described_with)

    def get_paginator(self, request: HttpRequest, queryset: Any, *args: Any, **kwargs: Any) -> Any:
        paginator = super().get_paginator(request, queryset, *args, **kwargs)
        if queryset.query.where == self.get_queryset(request).query.where:
            paginator.count = self.model.objects.count()  # with no join, which takes a second for a million
        return paginator

    def matching(self, rows: QuerySet[Any], text: str) -> QuerySet[Any]:
        return rows.filter(entity_matches(text, also=self.also_matching(text)))

    def also_matching(self, text: str) -> list[QuerySet[Any]]:
        """Besides those that have such a name or identifier."""
        return []

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        root = EntityClass.objects.filter(code=self.model.KIND).first()
        return [(root and with_standard_term(root), {"fields": self.main_fields}), *self.further_fieldsets]

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if db_field.name == "label":
            kwargs["label"] = self.label_caption
        return super().formfield_for_dbfield(db_field, request, **kwargs)

    def view_on_site(self, obj: Entity) -> str:
        return obj.get_absolute_url()

    def place(self, request: HttpRequest, entity: Any) -> list[Level]:
        return []

    def mirrored_relations(self, entity: Entity) -> list[tuple[str, int, str]]:
        """Relations that are fields of the form too, which must follow the editor: field, id and label."""
        return []

    def render_change_form(
        self, request: HttpRequest, context: Any, *args: Any, **kwargs: Any
    ) -> HttpResponse:
        if (entity := kwargs.get("obj")) and not context["is_popup"]:
            context |= {"has_panels": True, "levels": self.place(request, entity)}
        return super().render_change_form(request, context, *args, **kwargs)

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        form.save_lists()
        form.instance.refresh_from_db(fields=["label"])  # a name may have changed it

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """What goes with an entity is part of it, so it needs no further permission."""
        collector: Any = NestedObjects(using=DEFAULT_DB_ALIAS, origin=objs)
        collector.collect(objs)
        # Django's own describes every row, and a genre may have thousands of relations.
        protected = super().get_deleted_objects(objs, request)[3] if collector.protected else []
        counts = {model._meta.verbose_name_plural: len(rows) for model, rows in collector.model_objs.items()}
        # Tables of mere bookkeeping have no translated name.
        shown: dict[Any, int] = {name: count for name, count in counts.items() if isinstance(name, Promise)}
        shown.pop(Entity._meta.verbose_name_plural, None)
        return describe(list(objs)), shown, set(), protected

    @admin.display(description=_("name"), ordering="sort_key")
    def heading(self, entity: Entity) -> str:
        return entity.label

    @admin.display(description=_("date"), ordering="first_year")
    def date(self, entity: Entity) -> str:
        return entity.date_text

    @admin.display(description=_("Languages"))
    def in_languages(self, entity: Entity) -> str:
        return ", ".join(map(str, entity.languages.all()))
