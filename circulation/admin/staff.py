"""The pages of employees and sign-ins."""

from typing import Any

from django import forms
from django.contrib import admin
from django.contrib.admin.utils import flatten_fieldsets
from django.contrib.auth import update_session_auth_hash
from django.contrib.auth.admin import UserAdmin
from django.contrib.auth.models import Group
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from catalog.services.branches import main_branch
from circulation.admin.discretion import NamelessLog
from circulation.admin.roles import RolesField, manages_users, settle_staff_status
from circulation.models import Employee
from circulation.staff import employees
from circulation.staff.employees import JOB
from circulation.staff.roles import ONLY_READS, READER, role_name, staff_users
from core import limits
from entities.admin import BaseAdmin
from entities.admin.concurrency import GuardedEditing
from entities.admin.log_history import WithHistory
from entities.forms.base import BaseForm
from entities.forms.finding import czech_order
from users.models import User

SIGN_IN = ["sign_in", "username", "email", "password", "is_active", "roles"]


def _user_field(name: str, **options: Any) -> Any:
    field: Any = User._meta.get_field(name)
    return field.formfield(**options)


class EmployeeForm(BaseForm):
    """Its own fields are those of the sign-in. The admin takes away the ones that are not allowed."""

    sign_in = forms.ModelChoiceField(
        staff_users().filter(employee=None),
        label=_("Existing sign-in"),
        required=False,
        help_text=_("Leave it empty to create one. An existing one keeps its roles and gains those below."),
    )
    username = _user_field("username", required=False)
    first_name = _user_field("first_name")
    last_name = _user_field("last_name")
    email = _user_field("email")
    is_active = _user_field("is_active")
    password = forms.CharField(
        label=_("New password"),
        required=False,
        strip=False,
        max_length=limits.PASSWORD,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
        help_text=_("Leave it empty to keep the present one."),
    )
    roles = RolesField(Group.objects.exclude(name=READER).order_by("pk"), label=_("Roles"), required=False)

    DETAILS = employees.DETAILS

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk:
            user = self.instance.user
            self.initial.update({name: getattr(user, name) for name in self.DETAILS})
            self.initial["roles"] = list(user.groups.exclude(name=READER))


@admin.register(Employee)
class EmployeeAdmin(NamelessLog, BaseAdmin):
    form = EmployeeForm
    select_fields = ["branch"]
    list_display = ["__str__", "user_name", "role_names", "branch", "position", "left_on"]
    list_filter = ["branch"]
    search_fields = ["user__username", "user__first_name", "user__last_name", "position"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Employee]:
        return Employee.objects.select_related("user", "branch").prefetch_related("user__groups")

    def get_ordering(self, request: HttpRequest) -> Any:
        names = Employee.objects.values_list("pk", "user__last_name", "user__first_name", "user__username")
        return [czech_order((pk, " ".join(parts).strip()) for pk, *parts in names).asc()]

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        if obj and not self.has_change_permission(request, obj):
            return [(None, {"fields": ["user_name", "role_names", *JOB]})]
        fixed = self._fixed(request, obj)
        offered = [name for name in SIGN_IN if name not in fixed]
        sign_in = offered or ["user_name", "role_names"]
        return [(None, {"fields": ["first_name", "last_name", *JOB]}), (_("Sign-in"), {"fields": sign_in})]

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        return ["user_name", "role_names", *self._fixed(request, obj) & {"left_on"}]

    def _fixed(self, request: Any, employee: Employee | None) -> set[str]:
        return employees.fixed_fields(employee, request.user)

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        form = super().get_form(request, obj, change, **kwargs)
        shown = flatten_fieldsets(self.get_fieldsets(request, obj))
        form.base_fields = {name: field for name, field in form.base_fields.items() if name in shown}
        return form

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        return {"branch": main_branch().pk}

    def write(self, request: Any, obj: Employee, form: Any) -> None:
        employees.save_employee(obj, form.cleaned_data, by=request.user)
        if obj.user == request.user and form.cleaned_data.get("password"):
            update_session_auth_hash(request, obj.user)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return manages_users(request) and super().has_delete_permission(request, obj)

    def delete_model(self, request: Any, obj: Employee) -> None:
        employees.remove_employee(obj, by=request.user)

    def delete_queryset(self, request: HttpRequest, queryset: Any) -> None:
        for employee in queryset:
            self.delete_model(request, employee)

    @admin.display(description=_("sign-in"))
    def user_name(self, employee: Employee) -> str:
        return employee.user.username

    @admin.display(description=_("roles"))
    def role_names(self, employee: Employee) -> str:
        return ", ".join(role_name(role) for role in employee.user.groups.all())


class WhoseSignIn(admin.SimpleListFilter):
    title = _("sign-in")
    parameter_name = "of"

    def lookups(self, request: HttpRequest, model_admin: Any) -> Any:
        return [("readers", _("Readers"))]

    def choices(self, changelist: Any) -> Any:
        default, *others = super().choices(changelist)
        return [{**default, "display": _("Staff")}, *others]

    def queryset(self, request: HttpRequest, queryset: Any) -> Any:
        return queryset.filter(ONLY_READS) if self.value() == "readers" else queryset.exclude(ONLY_READS)


admin.site.unregister(User)


@admin.register(User)
class SignInAdmin(NamelessLog, GuardedEditing, WithHistory, UserAdmin):
    list_filter = [WhoseSignIn, "is_active", "is_staff", "is_superuser"]
    readonly_fields = ["is_staff", "last_login", "date_joined"]
    filter_horizontal = ["user_permissions"]
    show_facets = admin.ShowFacets.NEVER
    show_full_result_count = False

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if db_field.name == "groups":
            return RolesField(Group.objects.order_by("pk"), label=_("Roles"), required=False)
        return super().formfield_for_dbfield(db_field, request, **kwargs)

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        settle_staff_status([form.instance])
