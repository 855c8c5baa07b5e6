"""The admin of any model that `holds_attributes`."""

from typing import Any

from django.http import HttpRequest, HttpResponse

from entities.admin.base import BaseAdmin
from entities.forms.attributes import AttributesForm
from entities.vocabularies.attributes import definitions


class AttributesAdmin(BaseAdmin):
    """A template of its own must extend this one."""

    form = AttributesForm
    change_form_template = "admin/attributes_change_form.html"
    exclude = ["attributes"]

    def render_change_form(
        self, request: HttpRequest, context: Any, *args: Any, **kwargs: Any
    ) -> HttpResponse:
        if (row := kwargs.get("obj")) and not self.has_change_permission(request, row):
            context["attribute_values"] = definitions().filled(row)
        else:
            rows = context["attribute_rows"] = context["adminform"].form.attribute_rows()
            context["shows_attributes"] = any(one.is_shown for one in rows)
        return super().render_change_form(request, context, *args, **kwargs)
