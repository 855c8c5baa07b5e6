"""Readers' details and attributes. Registering and erasing are done at the desk."""

from typing import Any

from django.contrib import admin
from django.db.models import Q, QuerySet
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html, format_html_join
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from circulation.access import staff_actor
from circulation.admin.discretion import NamelessLog, PostedSearch, readers_matching
from circulation.admin.roles import manages_users
from circulation.models import Hold, LedgerEntry, Loan, Notice, OperationRecord, Reader
from circulation.readers import save_reader
from circulation.readers.passwords import has_staff_role
from circulation.staff.roles import staff_users
from entities.admin.attributes import AttributesAdmin
from entities.admin.base import admin_url
from entities.forms.attributes import AttributesForm
from users.models import User


class ReaderForm(AttributesForm):
    def limit_choices(self) -> None:
        field: Any = self.fields.get("user")
        if field:
            free = Q(pk__in=staff_users().filter(reader=None))
            field.queryset = User.objects.filter(free | Q(pk=self.instance.user_id)).order_by("username")
            field.help_text = gettext("An employee who also borrows can use one sign-in for both.")


@admin.register(Reader)
class ReaderAdmin(NamelessLog, PostedSearch, AttributesAdmin):
    form = ReaderForm
    select_fields = ["type", "category", "branch", "user"]
    long_fields = ["address", "staff_note"]
    fieldsets = [
        (
            None,
            {"fields": ["links", "name", "given_name", "type", "category", "branch", "born_on", "guardian"]},
        ),
        (_("Contact"), {"fields": ["email", "phone", "address", "language"]}),
        (
            _("Further details"),
            {"fields": ["card", "expires_on", "keeps_history", "staff_note", "agent", "user"]},
        ),
    ]
    list_display = ["__str__", "card", "category", "branch", "expires_on", "at_the_desk"]
    list_filter = ["category", "branch"]
    search_help_text = _("Name, card number or e-mail. New readers are registered at the desk.")
    ordering = ["sort_key", "pk"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Reader]:
        return Reader.objects.select_related("category", "branch").prefetch_related("cards")

    def matching(self, rows: QuerySet[Any], text: str) -> QuerySet[Any]:
        return rows & readers_matching(text)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        # A picker for the guardian would put names into addresses, and the history is the reader's choice.
        fixed = ["links", "card", "expires_on", "guardian", "keeps_history"]
        if manages_users(request):
            return fixed
        # Whoever sets the e-mail address can have the password reset.
        return [*fixed, "user", *(["email"] if obj and obj.user and has_staff_role(obj.user) else [])]

    def write(self, request: HttpRequest, obj: Reader, form: Any) -> None:
        save_reader(obj, by=staff_actor(request))

    @admin.display(description=_("card"))
    def card(self, reader: Reader) -> str:
        return reader.card_number

    @admin.display(description=_("Desk"))
    def at_the_desk(self, reader: Reader) -> str:
        return format_html(
            '<a href="{}">{}</a>', reverse("desk:reader", args=[reader.pk]), _("Open at the desk")
        )

    @admin.display(description=_("See also"))
    def links(self, reader: Reader) -> str:
        queries: dict[Any, str] = dict.fromkeys((Loan, Hold, Notice, OperationRecord), f"reader={reader.pk}")
        queries[LedgerEntry] = f"account={reader.account_id}"
        links = (
            (admin_url(model, "changelist"), query, model._meta.verbose_name_plural)
            for model, query in queries.items()
        )
        return format_html(
            "{}{}", self.at_the_desk(reader), format_html_join("", ' · <a href="{}?{}">{}</a>', links)
        )
