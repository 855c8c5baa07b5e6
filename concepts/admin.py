from typing import Any

from django.contrib import admin
from django.db.models import Q, QuerySet
from django.utils.translation import gettext_lazy as _

from concepts.models import Concept, Facet, Scheme, SchemeMembership
from entities.admin import CodedAdmin, EntityAdmin, EntityForm, TreeAdmin
from entities.admin.entity import ClassFilter
from entities.admin.pickers import SeveralField


class ConceptForm(EntityForm):
    in_schemes = SeveralField(Scheme.objects.all(), label=_("Schemes"), required=False)

    def stored_lists(self) -> dict[str, QuerySet[Any, Any]]:
        schemes = self.instance.memberships.order_by("pk").values_list("scheme", flat=True)
        return super().stored_lists() | {"in_schemes": schemes}

    def save_lists(self) -> None:
        super().save_lists()
        if (schemes := self.changed_list("in_schemes")) is not None:
            self.instance.memberships.exclude(scheme__in=schemes).delete()
            for code in schemes:
                SchemeMembership.objects.get_or_create(concept=self.instance, scheme_id=code)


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

    def matches(self, text: str) -> Q:
        return super().matches(text) | Q(notation__startswith=text)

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
