"""Copies, and the tables that say where and in what state they are."""

from typing import Any

from django.contrib import admin
from django.db.models import Q, QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from catalog.adding.stock import stock
from catalog.admin.levels import LowerLevelAdmin
from catalog.models import Branch, Item, ItemState
from catalog.services.branches import main_branch
from catalog.services.copies import add_copies, edit_copy
from entities.admin import BaseAdmin, CodedAdmin
from entities.admin.details import DETAILS
from entities.forms.finding import czech_order, entity_matches
from entities.forms.pickers import dotted


@admin.register(Item)
class ItemAdmin(LowerLevelAdmin):
    quiet_fields = ["state"]
    parent = "manifestation"
    inlines = DETAILS  # a preferred name would replace the derived label
    select_fields = [*LowerLevelAdmin.select_fields, "branch", "state"]
    long_fields = ["staff_note"]
    main_fields = ["manifestation", "barcode", "shelf_mark", "accession_number", "state", "is_lendable"]
    further_fieldsets = [
        (_("Where it is kept"), {"fields": ["branch", "department", "location", "collection"]}),
        (_("Part of a serial or set"), {"fields": ["description", "year", "volume", "issue"]}),
        (_("Further details"), {"fields": ["price", "date_text", "staff_note", "type", "entity_class"]}),
    ]
    list_display = ["copy", "manifestation", "shelf_mark", "branch", "state", "is_lendable"]
    list_select_related = ["manifestation", "branch", "state"]
    list_filter = ["branch", "state", "is_lendable"]
    sortable_by = ["copy"]
    described_with = ["branch", "state"]

    def describe(self, row: Item) -> str:
        return dotted(*dict.fromkeys([row.label, row.shelf_mark]), row.branch, row.state)

    def also_matching(self, text: str) -> list[QuerySet[Any]]:
        numbers = Q(barcode__iexact=text) | Q(accession_number__iexact=text) | Q(shelf_mark__istartswith=text)
        return [Item.objects.filter(numbers), Item.objects.filter(entity_matches(text, "manifestation"))]

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        branch = stock().branch(request) or main_branch()
        return {"branch": branch.pk} | super().get_changeform_initial_data(request)

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        main, *further = super().get_fieldsets(request, obj)
        asked = [] if obj else list(stock().fields(request))
        return [main, *([(_("Accession"), {"fields": asked})] if asked else []), *further]

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        if obj is None:
            kwargs["form"] = type("NewItemForm", (self.form,), stock().fields(request))
            hint = _("Leave it empty for the next free one.")
            kwargs["help_texts"] = {"barcode": hint, "accession_number": hint}
        return super().get_form(request, obj, change, **kwargs)

    def write(self, request: HttpRequest, obj: Item, form: Any) -> None:
        if obj.pk:
            edit_copy(obj)
        else:
            add_copies([obj], receipt=stock().receipt(request, form.cleaned_data))

    @admin.display(description=_("item"), ordering="sort_key")
    def copy(self, item: Item) -> str:
        return item.label


@admin.register(Branch)
class BranchAdmin(BaseAdmin):
    list_display = ["__str__", "code", "address"]
    search_fields = ["name", "code"]
    long_fields = ["address"]

    def get_ordering(self, request: HttpRequest) -> Any:
        return [czech_order(Branch.objects.values_list("pk", "name")).asc()]


admin.site.register(ItemState, CodedAdmin, fields=["code", "label_cs", "label_en"])
