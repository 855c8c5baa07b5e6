"""Django's groups, shown as roles."""

from collections import defaultdict
from typing import Any

from django import forms
from django.contrib import admin
from django.contrib.admin.widgets import FilteredSelectMultiple
from django.contrib.auth import admin as auth_admin  # noqa: F401  It registers what is replaced here.
from django.contrib.auth.models import Group, Permission
from django.db.models import Count, QuerySet
from django.forms.renderers import TemplatesSetting
from django.http import HttpRequest
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _

from circulation.models import Operation
from circulation.staff import roles
from circulation.staff.roles import OF_OPERATIONS, READER, ROLE_NAMES, role_name, settle_staff_status
from core.text import fold, sort_key
from entities.admin import BaseAdmin
from entities.forms.base import BaseForm
from entities.forms.finding import czech_order
from users.models import User

ACTIONS = {"view": _("viewing"), "add": _("adding"), "change": _("changing"), "delete": _("deleting")}

# A proxy model would bring permissions of its own, which would open the same table a second way.
Group._meta.verbose_name, Group._meta.verbose_name_plural = _("role"), _("roles")
admin.site.unregister(Group)


def manages_users(request: HttpRequest) -> bool:
    return roles.manages_users(request.user)


class RolesField(forms.ModelMultipleChoiceField):
    widget = forms.CheckboxSelectMultiple

    def label_from_instance(self, obj: Any) -> str:
        return role_name(obj)


def _operation_choices(role: Group) -> list[Any]:
    """Services that are sold need none: whoever may charge may charge for each."""
    operations = Operation.objects.filter(is_automatic=False, is_sold=False).select_related("type")
    if role.name == READER:  # anybody who pre-registers gets this role
        operations = operations.filter(type="self_service")
    ids = dict(Permission.objects.filter(OF_OPERATIONS).values_list("codename", "pk"))
    by_type = defaultdict(list)
    for one in sorted(operations, key=lambda one: (one.type.position, sort_key(one.label))):
        by_type[one.type.label].append((ids[Operation.codename(one.code)], one.label))
    return list(by_type.items())


def _page_choices() -> list[tuple[int, str]]:
    choices = []
    for permission in Permission.objects.exclude(OF_OPERATIONS).select_related("content_type"):
        model = permission.content_type.model_class()
        if model and admin.site.is_registered(model):
            action = ACTIONS.get(permission.codename.partition("_")[0], permission.name)
            choices.append((permission.pk, f"{capfirst(model._meta.verbose_name_plural)}: {action}"))
    return sorted(choices, key=lambda choice: sort_key(choice[1]))


class GroupedCheckboxes(forms.CheckboxSelectMultiple):
    template_name = "admin/circulation/grouped_checkboxes.html"

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> Any:
        # The default renderer does not look in the project's templates.
        return super().render(name, value, attrs, TemplatesSetting())


class RoleForm(BaseForm):
    operations = forms.TypedMultipleChoiceField(
        label=_("Operations"), coerce=int, required=False, widget=GroupedCheckboxes
    )
    pages = forms.TypedMultipleChoiceField(
        label=_("Pages of the administration"),
        coerce=int,
        required=False,
        widget=FilteredSelectMultiple(_("permissions"), False),
        help_text=_("Whoever may change users can give themselves any role."),
    )

    class Media:
        css = {"all": ["roles.css"]}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        operations = _operation_choices(self.instance)
        pages = [] if self.instance.name == READER else _page_choices()
        held = set(self.instance.permissions.values_list("pk", flat=True)) if self.instance.pk else set()
        in_groups = [choice for _type, choices in operations for choice in choices]
        for name, choices, flat in (("operations", operations, in_groups), ("pages", pages, pages)):
            field: Any = self.fields[name]
            field.choices, field.initial = choices, [pk for pk, _label in flat if pk in held]

    def save_grants(self) -> None:
        """What the form does not show, it leaves alone."""
        for name in ("operations", "pages"):
            before, after = set(self.fields[name].initial), set(self.cleaned_data[name])
            self.instance.permissions.remove(*before - after)
            self.instance.permissions.add(*after - before)


@admin.register(Group)
class RoleAdmin(BaseAdmin):
    form = RoleForm
    list_display = ["role", "members"]
    search_fields = ["name"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Group]:
        return Group.objects.annotate(member_count=Count("user"))

    def get_ordering(self, request: HttpRequest) -> Any:
        return [czech_order((role.pk, role_name(role)) for role in Group.objects.all()).asc()]

    def matching(self, rows: QuerySet[Any], text: str) -> QuerySet[Any]:
        return rows.filter(pk__in=[role.pk for role in rows if fold(text) in fold(role_name(role))])

    def get_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        if obj and not self.has_change_permission(request, obj):
            return ["role", "granted"]
        # A shipped role's name is its code.
        name = "role" if obj and vars(obj).setdefault("is_shipped", obj.name in ROLE_NAMES) else "name"
        return [name, "operations", *([] if obj and obj.name == READER else ["pages"])]

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        return ["role", "granted"]

    def render_change_form(self, request: HttpRequest, context: Any, *args: Any, **kwargs: Any) -> Any:
        if role := kwargs.get("obj"):
            context["subtitle"] = role_name(role)
        return super().render_change_form(request, context, *args, **kwargs)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return manages_users(request) and super().has_add_permission(request)

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return manages_users(request) and super().has_change_permission(request, obj)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        is_kept = obj is not None and obj.name in ROLE_NAMES
        return not is_kept and manages_users(request) and super().has_delete_permission(request, obj)

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        form.save_grants()
        if "pages" in form.changed_data:
            settle_staff_status(form.instance.user_set.all())

    def delete_model(self, request: HttpRequest, obj: Group) -> None:
        self.delete_queryset(request, Group.objects.filter(pk=obj.pk))

    def delete_queryset(self, request: HttpRequest, queryset: Any) -> None:
        members = list(User.objects.filter(groups__in=list(queryset)))
        queryset.delete()
        settle_staff_status(members)

    @admin.display(description=_("role"))
    def role(self, role: Group) -> str:
        return role_name(role)

    @admin.display(description=_("members"))
    def members(self, role: Any) -> int:
        return role.member_count

    @admin.display(description=_("permissions"))
    def granted(self, role: Group) -> str:
        held = set(role.permissions.values_list("pk", flat=True))
        operations = [choice for _type, choices in _operation_choices(role) for choice in choices]
        return "\n".join(label for pk, label in [*operations, *_page_choices()] if pk in held)
