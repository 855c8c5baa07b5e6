"""Employees and sign-ins. Only who may change users decides who signs in, how, and in which roles."""

from typing import Any

from django import forms
from django.contrib import admin
from django.contrib.admin.utils import flatten_fieldsets
from django.contrib.auth import password_validation, update_session_auth_hash
from django.contrib.auth.admin import UserAdmin
from django.contrib.auth.models import Group
from django.core.exceptions import ValidationError
from django.db.models import Q, QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalog.services.branches import main_branch
from circulation.admin.discretion import NamelessLog
from circulation.admin.roles import RolesField, manages_users, settle_staff_status
from circulation.models import Employee
from circulation.staff.roles import READER, role_name
from entities.admin import BaseAdmin
from entities.admin.finding import czech_order
from entities.admin.forms import BaseForm
from entities.admin.log_history import WithHistory
from users.models import User

ONLY_READS = Q(reader__isnull=False, employee=None, is_staff=False, is_superuser=False)
JOB = ["branch", "position", "started_on", "left_on", "agent"]


def staff_users() -> QuerySet[User]:
    return User.objects.exclude(ONLY_READS).order_by("username")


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
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
        help_text=_("Leave it empty to keep the present one."),
    )
    roles = RolesField(Group.objects.exclude(name=READER).order_by("pk"), label=_("Roles"), required=False)

    DETAILS = ("username", "first_name", "last_name", "email", "is_active")

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk:
            user = self.instance.user
            self.initial.update({name: getattr(user, name) for name in self.DETAILS})
            self.initial["roles"] = list(user.groups.exclude(name=READER))

    def clean(self) -> Any:
        data = self.cleaned_data
        self.user = (
            User.objects.get(pk=self.instance.user_id) if self.instance.pk else data.get("sign_in") or User()
        )
        for name in self.DETAILS:
            if name in data and (data[name] or not data.get("sign_in")):
                setattr(self.user, name, data[name])
        if "username" in data:
            self._check_username()
        if data.get("password"):
            try:
                password_validation.validate_password(data["password"], self.user)
            except ValidationError as error:
                self.add_error("password", error)
        if data.get("started_on") and data.get("left_on") and data["left_on"] < data["started_on"]:
            self.add_error("left_on", gettext("The last day cannot be before the first."))
        return super().clean()

    def _check_username(self) -> None:
        name = self.user.username = User.normalize_username(self.user.username)
        try:
            User._meta.get_field("username").clean(name, self.user)
        except ValidationError as error:
            self.add_error("username", error)
        else:
            if User.objects.filter(username__iexact=name).exclude(pk=self.user.pk).exists():
                self.add_error("username", gettext("Somebody already has this user name."))

    def save_user(self) -> User:
        user, data = self.user, self.cleaned_data
        if data.get("password") or not user.pk:
            user.set_password(data.get("password") or None)
        user.save()
        if "roles" in data:
            kept = user.groups.all() if data.get("sign_in") else user.groups.filter(name=READER)
            user.groups.set([*kept, *data["roles"]])
            settle_staff_status([user])
        return user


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
        if manages_users(request):
            sign_in = [*([] if obj else ["sign_in"]), "username", "email", "password", "is_active", "roles"]
        else:
            sign_in = ["user_name", "role_names"] if obj else ["username"]
        return [(None, {"fields": ["first_name", "last_name", *JOB]}), (_("Sign-in"), {"fields": sign_in})]

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        # The last day shuts the person out, which nobody may do to one above them.
        is_above = obj and not manages_users(request) and obj.user.has_perm("users.change_user")
        return ["user_name", "role_names", *(["left_on"] if is_above else [])]

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        form = super().get_form(request, obj, change, **kwargs)
        shown = flatten_fieldsets(self.get_fieldsets(request, obj))
        form.base_fields = {name: field for name, field in form.base_fields.items() if name in shown}
        return form

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        return {"branch": main_branch().pk}

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        obj.user = form.save_user()
        super().save_model(request, obj, form, change)
        if obj.user == request.user and form.cleaned_data.get("password"):
            update_session_auth_hash(request, obj.user)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        """Without the row, one who has left would have their roles back."""
        return manages_users(request) and super().has_delete_permission(request, obj)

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
class SignInAdmin(NamelessLog, WithHistory, UserAdmin):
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
