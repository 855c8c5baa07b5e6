"""Two people editing one record: neither overwrites the other, and neither loses what they typed.

A form carries the position of the log when it was loaded, and a digest of each value. The digests say
which fields changed, however the change was made. The log says who changed them, and from what.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from copy import copy
from typing import Any

from django.contrib import admin, messages
from django.contrib.admin.options import TO_FIELD_VAR
from django.contrib.admin.utils import flatten_fieldsets, unquote
from django.db import transaction
from django.db.models import Q
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.urls import reverse
from django.utils import translation
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from core.db.locks import lock_for
from core.errors import Refused
from entities.admin.log_groups import page_of_groups, position
from entities.admin.pages import show
from entities.forms.form_state import controls, digests
from entities.forms.rebasing import Rebased, posted_rows
from entities.forms.versions import FIELD, Version, log_position
from entities.log.scope import of_entity, of_record
from entities.models import Entity, Redirect


class GuardedEditing(admin.ModelAdmin):
    # Fields that daily work changes. An untouched one takes its new value without a word.
    quiet_fields: Sequence[str] = ()

    def changeform_view(
        self, request: HttpRequest, object_id: Any = None, form_url: str = "", extra_context: Any = None
    ) -> HttpResponse:
        is_new = object_id is None or "_saveasnew" in request.POST
        if request.method != "POST":
            if not is_new:
                vars(request)["log_position"] = log_position()
            return super().changeform_view(request, object_id, form_url, extra_context)
        with self._locked_if(is_writing=True):
            if not is_new and FIELD in request.POST:
                record = self._stored(request, unquote(object_id))
                if self.has_change_permission(request, record):
                    if record is None:
                        return self._gone(request, unquote(object_id))
                    self._compare(request, record)
            return super().changeform_view(request, object_id, form_url, extra_context)

    def delete_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        return self._refusable(request, request.method == "POST", super().delete_view, *args, **kwargs)

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        return self._refusable(request, "action" in request.POST, super().changelist_view, extra_context)

    def _refusable(self, request: HttpRequest, is_writing: bool, view: Any, *args: Any, **kwargs: Any) -> Any:
        try:
            with self._locked_if(is_writing):
                return view(request, *args, **kwargs)
        except Refused as refusal:
            messages.error(request, str(refusal))
            return HttpResponseRedirect(
                reverse(f"admin:{self.opts.app_label}_{self.opts.model_name}_changelist")
            )

    @contextmanager
    def _locked_if(self, is_writing: bool) -> Iterator[None]:
        with transaction.atomic() if is_writing else nullcontext():
            if is_writing:
                lock_for(self.model)
            yield

    def _stored(self, request: HttpRequest, key: str) -> Any:
        to_field = request.POST.get(TO_FIELD_VAR, request.GET.get(TO_FIELD_VAR))
        if not to_field or not self.to_field_allowed(request, to_field):
            to_field = None
        return self.get_object(request, key, to_field)

    def _unbound(self, request: HttpRequest, record: Any) -> tuple[Any, Any]:
        loading = copy(request)
        loading.method = "GET"
        fields = flatten_fieldsets(self.get_fieldsets(loading, record))
        form = self.get_form(loading, record, change=record is not None, fields=fields)(instance=record)
        return form, self._create_formsets(loading, form.instance, record is not None)[0]  # type: ignore[attr-defined]

    def _compare(self, request: HttpRequest, record: Any) -> None:
        loaded = Version.posted(request)
        with translation.override(loaded.language):
            form, formsets = self._unbound(request, record)
            stored = digests(form, formsets)
            if stored == loaded.digests:
                return
            rebased = Rebased(request.POST, loaded.digests, form, formsets)
        rebased.data[FIELD] = Version(log_position(), loaded.language, stored).signed()
        request.POST = rebased.data  # type: ignore[assignment]
        noticed = [one for one in rebased.theirs if one.bound.html_name not in self.quiet_fields]
        if noticed or rebased.rows_differ or rebased.marks:
            vars(request)["conflict"] = {
                "groups": page_of_groups(request.user, of_record(record) & Q(pk__gt=loaded.position))[0],
                "fields": [(one.label, one.in_words(one.texts)) for one in rebased.theirs],
                "marks": rebased.marks,
            }

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        form = super().get_form(request, obj, change=change, **kwargs)
        if "conflict" not in vars(request):
            return form
        return type(form.__name__, (form,), {"is_valid": lambda self: form.is_valid(self) and False})

    def render_change_form(
        self, request: HttpRequest, context: Any, *args: Any, **kwargs: Any
    ) -> HttpResponse:
        form = context["adminform"].form
        formsets = [inline.formset for inline in context["inline_admin_formsets"]]
        if form.is_bound:
            context["version"] = request.POST.get(FIELD)
        elif "log_position" in vars(request) and self.has_change_permission(request, form.instance):
            loaded = Version(
                vars(request)["log_position"], translation.get_language(), digests(form, formsets)
            )
            context["version"] = loaded.signed()
        if conflict := vars(request).get("conflict"):
            context["conflict"] = conflict
            rows = {"": form} | {row.prefix: row for formset in formsets for row in formset.forms}
            for mark in conflict["marks"]:
                rows[mark.prefix].add_error(mark.field, mark.message)
        return super().render_change_form(request, context, *args, **kwargs)

    def _gone(self, request: HttpRequest, key: str) -> HttpResponse:
        """There is no form to come back to, so what was typed is shown as text."""
        entity_id = position(key) if issubclass(self.model, Entity) else None
        redirect = Redirect.objects.filter(pk=entity_id).first() if entity_id else None
        rows = of_entity(entity_id) if entity_id else Q(table=self.opts.db_table, row=key)
        since = Q(pk__gt=Version.posted(request).position)
        change_page = f"admin:{self.opts.app_label}_{self.opts.model_name}_change"
        return show(
            request,
            "admin/log/gone.html",
            _("Nothing was saved"),
            survivor=redirect and redirect.target,
            survivor_url=redirect and reverse(change_page, args=[redirect.target_id]),
            groups=page_of_groups(request.user, rows & since)[0],
            typed=self._typed(request),
        )

    def _typed(self, request: HttpRequest) -> list[tuple[str, list[tuple[str, str]]]]:
        form, formsets = self._unbound(request, None)
        parts = [(self.opts, form, "")] + [
            (formset.model._meta, formset.empty_form, f"{prefix}-")
            for formset in formsets
            for prefix in posted_rows(request.POST, formset)
        ]
        typed = []
        for meta, row, prefix in parts:
            posted = ((one, request.POST.getlist(prefix + one.name)) for one in controls(row))
            if lines := [(one.label, one.in_words(texts)) for one, texts in posted if one.digest(texts)]:
                typed.append((capfirst(meta.verbose_name), lines))
        return typed
