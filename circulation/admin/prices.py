"""Operations and services, with their dated prices."""

from datetime import date
from typing import Any

from django import forms
from django.contrib import admin
from django.core.exceptions import PermissionDenied, ValidationError
from django.http import HttpRequest, HttpResponse
from django.template.response import TemplateResponse
from django.urls import URLPattern, path
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from circulation.admin.policy import NAMES
from circulation.lending.settings import REFUSABLE, in_force
from circulation.models import Operation, OperationType, Policy, Price
from circulation.money.amounts import in_words
from entities.admin import CodedAdmin, OwnedInline
from entities.forms.base import BaseForm
from entities.vocabularies.shipped import is_shipped


class PriceForm(BaseForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.has_started = bool(self.instance.pk) and self.instance.valid_from <= timezone.localdate()
        for field in self.fields.values():
            field.disabled = self.has_started

    def clean_valid_from(self) -> date:
        day = self.cleaned_data["valid_from"]
        if not self.has_started and day < timezone.localdate():
            raise ValidationError(gettext("A new price cannot start in the past."))
        return day


class PriceFormSet(forms.BaseInlineFormSet):
    def add_fields(self, form: Any, index: int | None) -> None:
        super().add_fields(form, index)
        if "DELETE" in form.fields:
            form.fields["DELETE"].disabled = form.has_started


class PriceInline(OwnedInline):
    model = Price
    form = PriceForm
    formset = PriceFormSet
    select_fields = ["category"]
    fields = ["amount", "category", "valid_from"]
    verbose_name_plural = _("Prices (one that has come into force stays; add a new one to replace it)")


class DayForm(forms.Form):
    day = forms.DateField(label=_("In force on"), widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"))


@admin.register(OperationType)
class OperationTypeAdmin(CodedAdmin):
    fields = [*NAMES, "position"]

    def get_ordering(self, request: HttpRequest) -> Any:
        return ["position", "code"]


@admin.register(Operation)
class OperationAdmin(CodedAdmin):
    """What a library adds is always a service: only the program can bring a new kind of operation."""

    select_fields = ["type"]
    change_list_template = "admin/circulation/operations.html"
    list_display = ["__str__", "type", "is_service", "prices_today"]
    list_filter = ["type", "is_service"]
    list_select_related = ["type"]
    list_per_page = 200

    def get_ordering(self, request: HttpRequest) -> Any:
        return ["type__position", "type_id", *super().get_ordering(request)]

    def get_changelist_instance(self, request: HttpRequest) -> Any:
        listing = super().get_changelist_instance(request)
        prices, currency = in_force(Price.objects.all(), timezone.localdate()), Policy.current().currency
        for row in listing.result_list:
            own = (
                (one.category, in_words(one.amount, currency)) for one in prices if one.service_id == row.pk
            )
            row.price_text = "; ".join(f"{category}: {text}" if category else text for category, text in own)
        return listing

    @admin.display(description=_("price today"))
    def prices_today(self, row: Any) -> str:
        return row.price_text

    def get_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        is_own = obj is None or not is_shipped(obj)
        on_copies = ["not_offered_for"] if obj and obj.code in REFUSABLE else []
        return [*NAMES, "type", *(["is_sold"] if is_own else []), *on_copies]

    def get_inlines(self, request: HttpRequest, obj: Any = None) -> Any:
        return [PriceInline] if obj is None or obj.is_service else []

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        return {"type": "services", "is_sold": True} | super().get_changeform_initial_data(request)

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if not db_field.many_to_many:
            return super().formfield_for_dbfield(db_field, request, **kwargs)
        field = db_field.formfield(widget=forms.CheckboxSelectMultiple)
        field.label_from_instance = lambda term: "\N{EM SPACE}" * (term.level - 1) + term.label
        return field

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        if "is_sold" in form.fields:
            obj.is_service, obj.is_automatic = True, not obj.is_sold
        super().save_model(request, obj, form, change)

    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view(self.price_list_view)
        return [path("price-list/", view, name="circulation_operation_price_list"), *super().get_urls()]

    def price_list_view(self, request: HttpRequest) -> HttpResponse:
        if not self.has_view_or_change_permission(request):
            raise PermissionDenied
        form = DayForm({"day": request.GET.get("day") or timezone.localdate()})
        prices = in_force(Price.objects.all(), form.cleaned_data["day"]) if form.is_valid() else []
        services = Operation.objects.select_related("type").order_by(*self.get_ordering(request))
        rows = [
            (service, price) for service in services for price in prices if price.service_id == service.pk
        ]
        context = {"title": _("Price list"), "opts": self.opts, "form": form, "rows": rows}
        return TemplateResponse(
            request, "admin/circulation/price_list.html", self.admin_site.each_context(request) | context
        )
