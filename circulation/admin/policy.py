"""The library's settings, calendar, loan rules and notice templates."""

from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.db.models import F
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.utils.html import format_html_join
from django.utils.translation import gettext_lazy as _

from catalog.admin.holdings import BranchAdmin
from catalog.models import Branch
from circulation.lending.settings import is_default, save_policy
from circulation.models import (
    Closure,
    LoanRule,
    NoticeTemplate,
    OpeningHours,
    OverduePlan,
    OverdueStep,
    Policy,
    ReaderCategory,
)
from circulation.notices import PLACEHOLDERS
from entities.admin import BaseAdmin, CodedAdmin, OwnedInline
from entities.admin.base import admin_url

NAMES = ["code", "label_cs", "label_en"]


@admin.register(Policy)
class PolicyAdmin(BaseAdmin):
    fieldsets = [
        (None, {"fields": ["name", "holiday_country", "hold_days"]}),
        (_("Notices"), {"fields": ["email", "due_soon_days", "expiry_notice_days"]}),
        (_("Money"), {"fields": ["currency", "iban", "refund_days", "refunds_loss_fee"]}),
        (_("Readers"), {"fields": ["allows_preregistration", "retention_days"]}),
    ]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def get_object(self, request: HttpRequest, object_id: str, from_field: Any = None) -> Policy:
        return Policy.current()

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        if not self.has_view_or_change_permission(request):
            raise PermissionDenied
        return HttpResponseRedirect(admin_url(Policy, "change", 1))

    def write(self, request: HttpRequest, obj: Policy, form: Any) -> None:
        save_policy(obj)


class OpeningHoursInline(OwnedInline):
    model = OpeningHours


admin.site.unregister(Branch)
admin.site.register(Branch, BranchAdmin, inlines=[OpeningHoursInline])


@admin.register(Closure)
class ClosureAdmin(BaseAdmin):
    select_fields = ["branch"]
    COLUMNS = ("first_day", "last_day", "reason", "branch", "is_yearly", "is_opening")
    fields = [*COLUMNS]
    list_display = [*COLUMNS]
    list_filter = ["branch", "is_yearly", "is_opening"]
    list_select_related = ["branch"]
    search_fields = ["reason"]
    ordering = ["-is_yearly", "-first_day"]


@admin.register(LoanRule)
class LoanRuleAdmin(BaseAdmin):
    conditions = ["type", "category", "branch"]
    select_fields = ["category", "branch", "plan"]
    change_list_template = "admin/circulation/loan_rules.html"
    fieldsets = [
        (
            _("Applies to"),
            {
                "fields": [*conditions],
                "description": _(
                    "An empty condition fits everything. Of the rules that fit, one wins whole: "
                    "the type of document counts most, then the category, then the branch."
                ),
            },
        ),
        (
            _("Loans"),
            {"fields": ["allows_loans", "loan_days", "renewal_days", "most_renewals", "most_loans", "plan"]},
        ),
        (_("Holds"), {"fields": ["allows_holds", "pickup_days"]}),
    ]
    list_display = ["__str__", "allows_loans", "loan_days", "most_renewals", "allows_holds", "plan"]
    list_filter = ["category", "branch"]
    list_select_related = [*conditions, "plan"]
    ordering = [F(name).asc(nulls_first=True) for name in ("type__lft", "category_id", "branch_id")]

    def get_object(self, request: HttpRequest, object_id: str, from_field: Any = None) -> Any:
        rule = super().get_object(request, object_id, from_field)
        # Asked now, because a form that is being validated writes its own conditions into the rule.
        vars(request)["edits_default_rule"] = is_default(rule)
        return rule

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        return self.conditions if vars(request).get("edits_default_rule") else []

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return not is_default(obj) and super().has_delete_permission(request, obj)


class OverdueStepInline(OwnedInline):
    model = OverdueStep
    select_fields = ["document_fee", "reader_fee", "template"]


@admin.register(OverduePlan)
class OverduePlanAdmin(CodedAdmin):
    inlines = [OverdueStepInline]
    select_fields = ["rate", "handling_fee"]
    fieldsets = [
        (
            None,
            {
                "fields": [*NAMES],
                "description": _("Each fee is a service. Enter its amount as that service's price."),
            },
        ),
        (_("Rate"), {"fields": ["rate", "period", "grace_days", "charges_grace_days", "cap"]}),
        (
            _("Reminders"),
            {"fields": ["steps_start", "steps_add_up", "one_series_per_reader", "handling_fee"]},
        ),
    ]


@admin.register(ReaderCategory)
class ReaderCategoryAdmin(CodedAdmin):
    keeps_shipped = False
    list_display: Any = ["label_cs", "period", "most_loans", "most_holds", "debt_limit", "needs_guardian"]
    fields = [*NAMES, *list_display[1:]]


MEANINGS = {
    "name": _("the reader's name"),
    "titles": _("the titles concerned, one on each line"),
    "date": _("the due date, or the last day of a pickup or a registration; empty in a reminder"),
    "branch": _("the pickup branch, or else the reader's home branch"),
    "debt": _("what the reader owes"),
    "library": _("name of the library"),
    "url": _("the address of the reader's account"),
}


@admin.register(NoticeTemplate)
class NoticeTemplateAdmin(CodedAdmin):
    long_fields = ["body_cs", "body_en"]
    list_display = ["label_cs", "subject_cs", "code"]
    fields = [*NAMES, "placeholders", "subject_cs", "body_cs", "subject_en", "body_en"]
    readonly_fields = ["placeholders"]

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        field = super().formfield_for_dbfield(db_field, request, **kwargs)
        if db_field.name in self.long_fields:
            field.widget.attrs |= {"rows": 12, "cols": 80}
        return field

    @admin.display(description=_("placeholders"))
    def placeholders(self, template: NoticeTemplate) -> str:
        rows = ((name, MEANINGS[name]) for name in PLACEHOLDERS)
        return format_html_join("", "<div><code>{{{}}}</code> – {}</div>", rows)
