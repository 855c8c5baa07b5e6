from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from concepts.hierarchy import NARROWER
from concepts.models import Concept, Facet, Scheme, SchemeMembership
from entities.admin import CodedAdmin, EntityAdmin, EntityForm, TreeAdmin
from entities.admin.entity import ClassFilter
from entities.forms.finding import asked_id
from entities.forms.pickers import SeveralField
from relations.models import Relation


class ConceptForm(EntityForm):
    in_schemes = SeveralField(Scheme.objects.all(), label=_("Schemes"), required=False)
    broader = SeveralField(Concept.objects.all(), label=_("Broader concepts"), required=False)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk:
            self.fields.pop("broader", None)  # from then on, they are in the relation editor

    def stored_lists(self) -> dict[str, QuerySet[Any, Any]]:
        schemes = self.instance.memberships.order_by("pk").values_list("scheme", flat=True)
        return super().stored_lists() | {"in_schemes": schemes}

    def save_lists(self) -> None:
        super().save_lists()
        if (schemes := self.changed_list("in_schemes")) is not None:
            self.instance.memberships.exclude(scheme__in=schemes).delete()
            for code in schemes:
                SchemeMembership.objects.get_or_create(concept=self.instance, scheme_id=code)
        for parent in self.cleaned_data.get("broader", []):
            Relation.objects.create(subject_id=parent, type_id=NARROWER, object_id=self.instance.pk)


@admin.register(Concept)
class ConceptAdmin(EntityAdmin):
    form = ConceptForm
    label_caption = _("Term")
    main_fields = [
        "label",
        "entity_class",
        "type",
        "facet",
        "in_schemes",
        "notation",
        "date_text",
        "in_languages",
    ]
    list_display = ["heading", "notation", "entity_class", "facet"]
    list_select_related = ["entity_class", "facet"]
    list_filter = [ClassFilter, "facet"]
    change_list_template = "admin/concepts/change_list.html"

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        (title, main), *further = super().get_fieldsets(request, obj)
        label, *others = main["fields"]
        return [(title, {"fields": [label, *([] if obj else ["broader"]), *others]}), *further]

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        """A narrower concept starts in its parent's class, facet and schemes."""
        initial: dict[str, Any] = super().get_changeform_initial_data(request)
        key = initial.pop("broader", "")
        if key and (parent := Concept.objects.filter(pk=asked_id(key)).first()):
            schemes = list(parent.memberships.values_list("scheme", flat=True))
            initial |= {"broader": [parent.pk], "in_schemes": schemes}
            initial |= {"entity_class": parent.entity_class_id, "facet": parent.facet_id}
        return initial

    def also_matching(self, text: str) -> list[QuerySet[Any]]:
        return [Concept.objects.filter(notation__startswith=text)]

    @admin.display(description=_("Schemes"))
    def in_schemes(self, concept: Concept) -> str:
        return ", ".join(map(str, concept.schemes.all()))


@admin.register(Facet)
class FacetAdmin(TreeAdmin):
    keeps_shipped = False
    list_display = ["indented", "notation", "label_en", "code"]
    search_fields = [*TreeAdmin.search_fields, "notation"]
    fields = [*TreeAdmin.fields, "notation"]


@admin.register(Scheme)
class SchemeAdmin(CodedAdmin):
    keeps_shipped = False
    order_field = "label"
    list_display = ["label", "code", "is_classification"]
    search_fields = ["label", "code"]
    fields = ["code", "label", "is_classification"]
