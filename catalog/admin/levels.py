"""Works, expressions and manifestations."""

from typing import Any

from django.contrib import admin
from django.db.models import Prefetch, Q, QuerySet
from django.http import HttpRequest
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from agents.models import Agent
from catalog.admin.place import MODELS, lookup, place
from catalog.admin.work_form import GENRE_CLASS, WorkForm
from catalog.covers.form import CoverForm
from catalog.covers.models import cover_urls
from catalog.models import Expression, Manifestation, Work
from catalog.services.editions import save_edition, save_expression
from concepts.models import Concept
from entities.admin import EntityAdmin
from entities.admin.entity_form import with_standard_term
from entities.admin.panels import Level
from entities.forms.finding import entity_matches
from entities.forms.pickers import WithAddButton, dotted
from entities.models import Entity, EntityClass, Kind
from relations.models import Relation
from relations.statements.editing import AUTHORS, GENRES

ROLES = Relation.objects.filter(subject__kind=Kind.AGENT).select_related("subject").order_by("position", "pk")
WITH_ROLES: Any = Prefetch("incoming", ROLES, to_attr="roles")


class LevelAdmin(EntityAdmin):
    def place(self, request: HttpRequest, entity: Any) -> list[Level]:
        return place(request, entity)


class LowerLevelAdmin(LevelAdmin):
    """A level that has another above it."""

    parent: str

    def lookup_allowed(self, name: str, value: str, request: Any = None) -> bool:
        depth = MODELS.index(self.model)
        is_level_above = name in [lookup(depth, above) for above in range(depth)]
        return is_level_above or super().lookup_allowed(name, value, request)

    def formfield_for_foreignkey(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if db_field.name == self.parent:
            kwargs["label"] = with_standard_term(EntityClass.objects.get(code=self.parent))
        return super().formfield_for_foreignkey(db_field, request, **kwargs)

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        """A record added from its parent's page starts with the parent's title."""
        initial: dict[str, Any] = super().get_changeform_initial_data(request)
        key = initial.get(self.parent, "")
        parents: Any = self.opts.get_field(self.parent).related_model
        if key.isdecimal() and len(key) < 19 and (parent := parents.objects.filter(pk=key).first()):
            initial.setdefault("label", parent.label)
        return initial


@admin.register(Work)
class WorkAdmin(LevelAdmin):
    form = WorkForm
    label_caption = _("Original title")
    main_fields = ["label", "authors", "genres", "in_languages", "date_text", "form", "type", "entity_class"]
    list_display = ["heading", "authors", "date", "type"]
    list_select_related = ["type"]
    described_with = [WITH_ROLES]

    def describe(self, row: Work) -> str:
        return dotted(row, self.authors(row))

    def mirrored_relations(self, entity: Entity) -> list[tuple[str, int, str]]:
        rows = Relation.objects.filter(
            Q(type=AUTHORS.type, object=entity.pk) | Q(type=GENRES.type, subject=entity.pk)
        )
        return [
            ("authors", row.subject_id, str(row.subject))
            if row.type_id == AUTHORS.type
            else ("genres", row.object_id, str(row.object))
            for row in rows.select_related("subject", "object").order_by("position", "pk")
        ]

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        form = super().get_form(request, obj, change, **kwargs)
        for name, model, preset in [
            ("authors", Agent, ""),
            ("genres", Concept, f"entity_class={GENRE_CLASS}"),
        ]:
            if self.admin_site.get_model_admin(model).has_add_permission(request):
                field = form.base_fields[name]
                field.widget = WithAddButton(field.widget, model, preset)
        return form

    @admin.display(description=_("Authors"))
    def authors(self, work: Any) -> str:
        return "; ".join(role.subject.label for role in work.roles if role.type_id == AUTHORS.type)

    @admin.display(description=_("Genres"))
    def genres(self, work: Work) -> str:
        return ", ".join(work.outgoing.filter(type=GENRES.type).values_list("object__label", flat=True))


@admin.register(Expression)
class ExpressionAdmin(LowerLevelAdmin):
    parent = "work"
    main_fields = ["work", "label", "in_languages", "version", "date_text", "type", "entity_class"]
    list_display = ["heading", "in_languages", "contributors", "date", "work"]
    list_select_related = ["work"]
    described_with = ["languages", WITH_ROLES]

    def describe(self, row: Expression) -> str:
        return dotted(row, self.in_languages(row), self.contributors(row), row.version)

    def also_matching(self, text: str) -> list[QuerySet[Any]]:
        return [Expression.objects.filter(entity_matches(text, "work"))]

    def write(self, request: HttpRequest, obj: Expression, form: Any) -> None:
        save_expression(obj)

    @admin.display(description=_("Contributors"))
    def contributors(self, expression: Any) -> str:
        return "; ".join(dict.fromkeys(role.subject.label for role in expression.roles))


@admin.register(Manifestation)
class ManifestationAdmin(LowerLevelAdmin):
    form = CoverForm
    parent = "expression"
    long_fields = ["series"]
    readonly_fields = ["grouping_reason"]
    main_fields = [
        "expression",
        "grouping_reason",
        "label",
        "subtitle",
        "responsibility",
        "in_languages",
        "type",
        "entity_class",
    ]
    further_fieldsets = [
        (_("Publication details"), {"fields": ["edition", "place", "publisher", "date_text", "series"]}),
        (
            _("Physical description"),
            {"fields": ["extent", "dimensions", "medium", "format", "structure", "cover"]},
        ),
    ]
    list_display = ["heading", "responsibility", "publisher", "date", "type"]
    list_select_related = ["type"]

    def describe(self, row: Manifestation) -> str:
        return dotted(row, row.publisher, row.edition)

    def write(self, request: HttpRequest, obj: Manifestation, form: Any) -> None:
        save_edition(obj)

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        *others, (title, last) = super().get_fieldsets(request, obj)
        guarded = ["cover_digest"] if obj and self.has_change_permission(request, obj) else []
        return [*others, (title, {"fields": [*last["fields"], *guarded]})]

    @admin.display(description=_("Why it is in this work"))
    def grouping_reason(self, edition: Manifestation) -> str:
        return edition.grouping_reason

    @admin.display(description=_("Cover"))
    def cover(self, edition: Manifestation) -> str:
        """For those who may only look."""
        url = cover_urls([edition.pk]).get(edition.pk)
        return (
            format_html('<img src="{}" alt="{}" height="180">', url, _("The present cover")) if url else "-"
        )
