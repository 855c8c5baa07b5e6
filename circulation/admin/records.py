"""What circulation has written. It can be searched and read here, and changed only by an operation."""

from typing import Any

from django.contrib import admin
from django.db.models import Q, QuerySet
from django.http import HttpRequest
from django.utils import timezone
from django.utils.formats import number_format
from django.utils.translation import gettext_lazy as _

from catalog.models import Item
from circulation.admin.discretion import PostedSearch, readers_matching
from circulation.admin.periods import WithPeriods
from circulation.admin.staff import staff_users
from circulation.models import Hold, LedgerEntry, Loan, Notice, OperationRecord
from circulation.notices.outbox import error_in_words
from entities.admin import ReadOnlyAdmin
from entities.models import Language, Term

OBSTACLES = {
    "blocked": _("blocked card"),
    "debt": _("debt over the limit"),
    "registration_expired": _("expired registration"),
    "loan_limit": _("limit of loans"),
    "hold_limit": _("limit of holds"),
    "renewal_limit": _("limit of renewals"),
    "rule_forbids": _("loan rule"),
    "in_house_only": _("copy for use in the library only"),
    "set_aside": _("copy set aside for another reader"),
    "wanted": _("another reader waiting"),
}


def _filter(name: str, heading: Any, choices: dict[str, tuple[Any, Any]]) -> Any:
    """Each choice has a label and a function that gives its condition."""

    class Filter(admin.SimpleListFilter):
        title, parameter_name = heading, name

        def lookups(self, request: HttpRequest, model_admin: Any) -> Any:
            return [(value, label) for value, (label, _condition) in choices.items()]

        def queryset(self, request: HttpRequest, queryset: Any) -> Any:
            chosen = choices.get(self.value() or "")
            return queryset.filter(chosen[1]()) if chosen else queryset

    return Filter


class StaffFilter(admin.RelatedFieldListFilter):
    def field_choices(self, field: Any, request: HttpRequest, model_admin: Any) -> Any:
        return [(user.pk, user.get_full_name() or user.username) for user in staff_users()]

    def has_output(self) -> bool:
        return True


class RecordAdmin(PostedSearch, ReadOnlyAdmin):
    ordering = ["-pk"]
    search_help_text = _("A reader's name or card number, or a copy's barcode.")
    reader_path, item_path = "reader", "item"

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        return WithPeriods(self.model, super().get_queryset(request).query)

    def matching(self, rows: QuerySet[Any], text: str) -> QuerySet[Any]:
        found = Q(**{f"{self.reader_path}__in": readers_matching(text)})
        if self.item_path:
            found |= Q(**{f"{self.item_path}__in": Item.objects.filter(barcode=text)})
        return rows.filter(found)


@admin.register(Loan)
class LoanAdmin(RecordAdmin):
    list_display: Any = ["title", "item", "reader", "branch", "lent_on", "due_on", "ended_on"]
    fields = [*list_display, "renewals", "is_lost", "category", "plan"]
    list_select_related = ["item__manifestation", "reader", "branch"]
    date_hierarchy = "lent_on"
    list_filter = [
        _filter(
            "state",
            _("state"),
            {
                "open": (_("not returned"), lambda: Q(ended_on=None)),
                "late": (_("overdue"), lambda: Q(ended_on=None, due_on__lt=timezone.localdate())),
                "returned": (_("returned"), lambda: Q(ended_on__isnull=False, is_lost=False)),
                "lost": (_("lost"), lambda: Q(is_lost=True)),
            },
        ),
        "branch",
        "category",
    ]

    @admin.display(description=_("title"))
    def title(self, loan: Loan) -> str:
        return loan.item.manifestation.label


@admin.register(Hold)
class HoldAdmin(RecordAdmin):
    list_display: Any = ["target", "reader", "state", "branch", "placed_at", "item"]
    fields = [*list_display, "accepts", "needed_until", "suspended_until", "pick_up_by", "ended_on"]
    list_select_related = ["target", "reader", "branch", "item"]
    list_filter = ["state", "branch"]
    date_hierarchy = "placed_at"

    @admin.display(description=_("accepted languages and types"))
    def accepts(self, hold: Hold) -> str:
        rows = [*Language.objects.filter(pk__in=hold.languages), *Term.objects.filter(pk__in=hold.types)]
        return ", ".join(map(str, rows)) or self.get_empty_value_display()


@admin.register(LedgerEntry)
class LedgerEntryAdmin(RecordAdmin):
    reader_path, item_path = "account__reader", "record__item"
    list_display: Any = ["day", "reader", "kind", "service", "signed_amount", "method", "employee"]
    fields = [*list_display, "quantity", "loan", "note"]
    list_select_related = ["account__reader", "service", "record__user"]
    list_filter = ["kind", "method", ("record__user", StaffFilter), "record__branch", "service"]
    date_hierarchy = "day"

    @admin.display(description=_("reader"))
    def reader(self, entry: LedgerEntry) -> Any:
        return getattr(entry.account, "reader", self.get_empty_value_display())

    @admin.display(description=_("amount"))
    def signed_amount(self, entry: LedgerEntry) -> str:
        return number_format(entry.amount, 2, force_grouping=True)

    @admin.display(description=_("done by"))
    def employee(self, entry: LedgerEntry) -> str:
        return _doer(entry.record)


@admin.register(Notice)
class NoticeAdmin(RecordAdmin):
    item_path = ""
    search_help_text = _("Name, card number or e-mail.")
    list_display: Any = ["created_at", "reader", "template", "state", "attempts", "last_error"]
    fields = [*list_display, "address", "subject", "body"]
    list_select_related = ["reader", "template"]
    list_filter = ["state", "template"]
    date_hierarchy = "created_at"

    @admin.display(description=_("last error"))
    def last_error(self, notice: Notice) -> str:
        return error_in_words(notice)


def _doer(record: OperationRecord) -> str:
    return (record.user.get_full_name() or record.user.username) if record.user else record.get_doer_display()


@admin.register(OperationRecord)
class OperationRecordAdmin(RecordAdmin):
    list_display: Any = ["at", "operation", "who", "reader", "item", "branch", "overrides"]
    fields = [*list_display, "note", "loan", "hold"]
    list_select_related = ["operation", "user", "reader", "item", "branch"]
    date_hierarchy = "at"
    list_filter = [
        _filter(
            "override",
            _("overridden"),
            {"yes": (_("yes"), lambda: ~Q(overridden="")), "no": (_("no"), lambda: Q(overridden=""))},
        ),
        "doer",
        ("user", StaffFilter),
        "branch",
        "operation",
    ]

    @admin.display(description=_("done by"))
    def who(self, record: OperationRecord) -> str:
        return _doer(record)

    @admin.display(description=_("overridden"))
    def overrides(self, record: OperationRecord) -> str:
        return ", ".join(str(OBSTACLES.get(code, code)) for code in record.overridden.split())
