from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from core.db.batches import union_all
from entities.admin import BaseAdmin, OwnedInline, TreeAdmin
from entities.forms.base import BaseForm, DistinctRowsFormSet
from entities.forms.finding import asked_text, entity_matches
from entities.forms.pickers import dotted
from relations.models import ClassPair, Relation, RelationType


class ClassPairForm(BaseForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk and self.instance.range_id is None and "range" in self.fields:
            self.fields["range"].required = False  # an attribute's range is a literal


class ClassPairInline(OwnedInline):
    model = ClassPair
    form = ClassPairForm
    formset = DistinctRowsFormSet


@admin.register(RelationType)
class RelationTypeAdmin(TreeAdmin):
    list_display = ["indented", "forward_cs", "inverse_cs", "code"]
    search_fields = [*TreeAdmin.search_fields, "forward_cs", "forward_en", "inverse_cs", "inverse_en"]
    inlines = [ClassPairInline]
    quick_fields = ["label_cs", "label_en", "forward_cs", "inverse_cs", "code"]
    fields = None  # type: ignore[assignment]
    fieldsets = [
        (None, {"fields": ["code", "parent", "label_cs", "label_en", "definition_cs", "definition_en"]}),
        (
            _("How it reads"),
            {"fields": ["forward_cs", "inverse_cs", "forward_en", "inverse_en", "inverse_code"]},
        ),
        (
            _("Logical properties"),
            {"fields": ["is_grouping", "is_symmetric", "is_transitive", "is_hierarchy", "allows_cycles"]},
        ),
        (
            _("What it may join"),
            {
                "fields": [
                    "needs_same_work",
                    "needs_different_works",
                    "needs_same_facet",
                    "subject_category",
                    "object_category",
                    "dependence",
                ]
            },
        ),
        (
            _("Import and export"),
            {
                "classes": ["collapse"],
                "fields": [
                    "role_level",
                    "relators",
                    "relator_terms",
                    "uri",
                    "inverse_uri",
                    "mappings",
                    "inverse_mappings",
                ],
            },
        ),
    ]

    def describe(self, row: RelationType) -> str:
        return dotted(*dict.fromkeys([row.forward, row.label]))


class RelationForm(BaseForm):
    """The rules themselves belong to the model, so that every way in has them."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        fields: dict[str, Any] = self.fields
        if "type" in fields:
            fields["type"].queryset = RelationType.objects.filter(is_grouping=False, stored_in="")

    def clean_position(self) -> int:
        return self.cleaned_data["position"] or 0


@admin.register(Relation)
class RelationAdmin(BaseAdmin):
    form = RelationForm
    long_fields = ["note"]
    list_display = ["subject", "phrase", "object"]
    list_select_related = ["subject", "type", "object"]
    search_fields = ["subject__label", "object__label"]
    show_full_result_count = False

    def get_ordering(self, request: HttpRequest) -> Any:
        """Only what a search has found is few enough to be sorted by name."""
        return ["subject__sort_key", "pk"] if asked_text(request) else ["-pk"]

    def matching(self, rows: QuerySet[Any], text: str) -> QuerySet[Any]:
        ends = (Relation.objects.filter(entity_matches(text, end)) for end in ("subject", "object"))
        return rows.filter(pk__in=union_all(*(one.values("pk") for one in ends)))

    @admin.display(description=_("relation"))
    def phrase(self, relation: Relation) -> str:
        return relation.type.forward
