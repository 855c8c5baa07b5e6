"""Bases for tables whose key is a code."""

from typing import Any

from django.contrib import admin
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.urls import URLPattern, path
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from entities.admin.base import BaseAdmin
from entities.admin.tree_editor import tree_page
from entities.forms.base import BaseForm
from entities.forms.finding import czech_order
from entities.vocabularies.shipped import is_shipped


class CodedAdmin(BaseAdmin):
    list_display = ["label_cs", "label_en", "code"]
    search_fields = ["label_cs", "label_en", "code"]
    order_field = "label_cs"
    keeps_shipped = True  # the program relies on their codes

    def get_ordering(self, request: HttpRequest) -> Any:
        return [czech_order(self.model.objects.values_list("pk", self.order_field)).asc()]

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        return [*super().get_readonly_fields(request, obj), *(["code"] if obj else [])]

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        is_kept = obj is not None and self.keeps_shipped and is_shipped(obj)
        return not is_kept and super().has_delete_permission(request, obj)


class TreeForm(BaseForm):
    def clean_parent(self) -> Any:
        parent, node = self.cleaned_data["parent"], self.instance
        if parent and not node._state.adding and parent.is_descendant_of(node, include_self=True):
            raise ValidationError(_("It cannot be placed under itself or under anything below it."))
        return parent


class TreeAdmin(CodedAdmin):
    form = TreeForm
    list_display = ["indented", "label_en", "code"]
    list_per_page = 500
    long_fields = ["definition_cs", "definition_en"]
    fields = ["code", "parent", "label_cs", "label_en", "definition_cs", "definition_en", "mappings"]
    quick_fields = ["label_cs", "label_en", "code"]  # of a node added in the tree editor; the code is last
    change_list_template = "admin/trees/change_list.html"

    def get_urls(self) -> list[URLPattern]:
        name = f"{self.opts.app_label}_{self.opts.model_name}_tree"
        return [path("tree/", self.admin_site.admin_view(self.tree_view), name=name), *super().get_urls()]

    def tree_view(self, request: HttpRequest) -> HttpResponse:
        return tree_page(request, self)

    def get_ordering(self, request: HttpRequest) -> Any:
        return ["tree_id", "lft"]

    @admin.display(description=_("Czech label"))
    def indented(self, node: Any) -> str:
        return format_html('<span class="indent">{}</span>{}', "\N{EM SPACE}" * node.level, node.label_cs)

    def delete_queryset(self, request: HttpRequest, queryset: Any) -> None:
        # Only a node's own delete closes the gap in the tree's numbering.
        for node in queryset:
            node.delete()
