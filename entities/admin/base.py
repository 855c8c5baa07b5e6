"""The behaviour of every admin page and inline."""

from collections.abc import Sequence
from copy import deepcopy
from typing import Any

from django import forms
from django.contrib import admin
from django.contrib.admin.options import BaseModelAdmin, InlineModelAdmin
from django.core.exceptions import PermissionDenied
from django.db import IntegrityError, models
from django.http import Http404, HttpRequest, HttpResponse
from django.urls import URLPattern, path, reverse
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from core.db.checks import as_one_change, before_commit, postponed
from core.errors import Refused
from entities.admin.concurrency import GuardedEditing
from entities.admin.log_history import WithHistory
from entities.forms.base import BaseForm, LinesField, picker_of
from entities.forms.finding import small_table_matches
from entities.forms.pickers import Picker, offer
from entities.models import Entity
from users.submissions import is_final


def admin_url(model: Any, page: str, *args: Any) -> str:
    return reverse(f"admin:{model._meta.app_label}_{model._meta.model_name}_{page}", args=args)


class Fields(BaseModelAdmin):
    """A foreign key gets a picker and a text gets one line, unless it is named here."""

    select_fields: Sequence[str] = ()
    long_fields: Sequence[str] = ()

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if isinstance(db_field, models.JSONField):
            return LinesField(capfirst(db_field.verbose_name))
        if isinstance(db_field, models.TextField):
            is_long = db_field.name in self.long_fields
            kwargs["widget"] = forms.Textarea({"rows": 3}) if is_long else forms.TextInput({"class": "wide"})
        if isinstance(db_field, models.URLField):
            kwargs["assume_scheme"] = "https"
        if not db_field.is_relation:
            return super().formfield_for_dbfield(db_field, request, **kwargs)
        if db_field.name not in self.select_fields:
            kwargs |= {"widget": Picker, "queryset": db_field.related_model._default_manager.all()}
        # Django's buttons for editing the chosen row are worth their room only beside an entity.
        if Entity in db_field.related_model.__bases__:
            return super().formfield_for_dbfield(db_field, request, **kwargs)
        return self.formfield_for_foreignkey(db_field, request, **kwargs)

    def connect_pickers(self, form: Any, owner: Any) -> None:
        form.base_fields = deepcopy(form.base_fields)  # declared fields are shared between admins
        for name, field in form.base_fields.items():
            if picker := picker_of(field):
                picker.attrs["data-ajax--url"] = admin_url(owner, "choices", self.opts.model_name, name)


class BaseAdmin(Fields, GuardedEditing, WithHistory):
    form = BaseForm
    list_per_page = 50
    show_facets = admin.ShowFacets.NEVER
    sortable_by = []  # the database's own order is not Czech
    described_with: Sequence[str] = ()

    def describe(self, row: Any) -> str:
        """The row in a picker. What this reads from other tables belongs in `described_with`."""
        return str(row)

    def matching(self, rows: models.QuerySet[Any], text: str) -> models.QuerySet[Any]:
        """A large table overrides this."""
        return small_table_matches(rows, self.search_fields, text)

    def get_search_results(self, request: HttpRequest, queryset: Any, search_term: str) -> tuple[Any, bool]:
        text = search_term.replace("\0", "").strip()
        return (self.matching(queryset, text) if text else queryset), False

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        form = super().get_form(request, obj, change, **kwargs)
        self.connect_pickers(form, self.model)
        form.refusal = vars(request).get("refusal")
        return form

    def get_urls(self) -> list[URLPattern]:
        name = f"{self.opts.app_label}_{self.opts.model_name}_choices"
        view = self.admin_site.admin_view(self.choices_view)
        return [
            path("choices/<slug:model_name>/<slug:field_name>.json", view, name=name),
            *super().get_urls(),
        ]

    def choices_view(self, request: HttpRequest, model_name: str, field_name: str) -> HttpResponse:
        """Whoever may fill in a form may use its pickers."""
        if not (self.has_add_permission(request) or self.has_change_permission(request)):
            raise PermissionDenied
        inlines = {inline.opts.model_name: inline for inline in self.get_inline_instances(request)}
        inline = inlines.get(model_name)
        form = inline.get_formset(request).form if inline else self.get_form(request)
        field: Any = form().fields.get(field_name)
        if field is None or not picker_of(field):
            raise Http404
        return offer(request, field.queryset)

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        title = capfirst(self.opts.verbose_name_plural)
        return super().changelist_view(request, {"title": title} | (extra_context or {}))

    def changeform_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        try:
            return super().changeform_view(request, *args, **kwargs)
        except Refused as error:
            refusal = error
        except IntegrityError:
            # Valid forms can still collide: two people at once, or two rows that swap their values.
            refusal = Refused(
                "conflict", _("Nothing was saved, because it clashes with what is stored. Try again.")
            )
        # The form comes back as it was typed, with the reason.
        vars(request)["refusal"] = refusal
        return super().changeform_view(request, *args, **kwargs)

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        with postponed() as form.checks:
            self.write(request, obj, form)

    def write(self, request: HttpRequest, obj: Any, form: Any) -> None:
        """A row that has a service is given to that."""
        obj.save()

    def response_add(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        return is_final(super().response_add(request, *args, **kwargs))  # a popup's is no redirect

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        """A page is one change: what it did to the row and to the inlines is checked together."""
        with as_one_change():
            for check in vars(form).get("checks", ()):
                before_commit(check)
            super().save_related(request, form, formsets, change)


class ReadOnlyAdmin(BaseAdmin):
    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


class OwnedInline(Fields, InlineModelAdmin):
    """Rows that are part of their parent, and so need no permissions of their own."""

    template = "admin/edit_inline/tabular.html"
    form = BaseForm
    extra = 0

    def get_queryset(self, request: HttpRequest) -> models.QuerySet[Any]:
        related = [field.name for field in self.opts.fields if field.is_relation]
        return super().get_queryset(request).select_related(*related)

    def get_formset(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> Any:
        formset = super().get_formset(request, obj, **kwargs)
        self.connect_pickers(formset.form, self.parent_model)
        return formset

    def has_view_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return True

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        parent = self.admin_site.get_model_admin(self.parent_model)
        return parent.has_change_permission(request, obj) or (
            obj is None and parent.has_add_permission(request)
        )

    has_add_permission = has_delete_permission = has_change_permission
