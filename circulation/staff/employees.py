"""Adding, editing and removing employees. Only who may change users decides who signs in, and as what."""

from collections.abc import Mapping
from typing import Any

from django.contrib.auth import password_validation
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from circulation.models import Employee
from circulation.staff.roles import READER, manages_users, refuse_changing, settle_staff_status, staff_users
from core.db.locks import lock_for
from core.errors import Invalid, Refused
from users.models import User
from users.signing_in.sessions import sign_out_everywhere

JOB = ["branch", "position", "started_on", "left_on", "agent"]
DETAILS = ("username", "first_name", "last_name", "email", "is_active")


def fixed_fields(employee: Employee | None, by: User | None) -> set[str]:
    """What this person may not change of a stored employee, or give to a new one. The system may all."""
    if by is None or manages_users(by):
        return {"sign_in"} if employee else set()
    fixed = {"sign_in", "email", "password", "is_active", "roles"}
    if employee:
        # The last day shuts the person out, which nobody may do to one above them.
        fixed |= {"username", "left_on"} if manages_users(employee.user) else {"username"}
    return fixed


@transaction.atomic
def save_employee(employee: Employee, sign_in: Mapping[str, Any], *, by: User | None) -> Employee:
    """A new one, or changes. `sign_in` has any of DETAILS, a `password` and `roles`.

    For a new one, its `sign_in` may be an existing user, who keeps their roles and gains these.
    """
    lock_for(Employee)
    stored = Employee.objects.select_related("user").filter(pk=employee.pk).first()
    existing = sign_in.get("sign_in")
    user = stored.user if stored else existing or User()
    changes = _changes(user, sign_in)
    is_ended = stored is not None and stored.left_on != employee.left_on
    refuse_changing({*changes, *(["left_on"] if is_ended else [])} & fixed_fields(stored, by))
    if existing and not staff_users().filter(pk=existing.pk, employee=None).exists():
        raise Invalid("sign_in", "invalid_choice", _("There is no such record."))
    if employee.started_on and employee.left_on and employee.left_on < employee.started_on:
        raise Invalid("left_on", "invalid", _("The last day cannot be before the first."))
    _save_user(user, changes)
    if "roles" in changes:
        kept = user.groups.all() if existing else user.groups.filter(name=READER)
        user.groups.set([*kept, *changes["roles"]])
    if existing or "roles" in changes:
        settle_staff_status([user])
    employee.user = user
    employee.save()
    return employee


def _changes(user: User, asked: Mapping[str, Any]) -> dict[str, Any]:
    """An existing sign-in that is taken over keeps each detail that is left empty."""
    changes = {
        name: asked[name]
        for name in DETAILS
        if name in asked and asked[name] != getattr(user, name) and (asked[name] or not asked.get("sign_in"))
    }
    changes |= {name: asked[name] for name in ("sign_in", "password") if asked.get(name)}
    held = set(user.groups.exclude(name=READER)) if user.pk else set()
    if "roles" in asked and set(asked["roles"]) != held:
        changes["roles"] = asked["roles"]
    return changes


def _save_user(user: User, changes: Mapping[str, Any]) -> None:
    vars(user).update({name: changes[name] for name in DETAILS if name in changes})
    user.username = User.normalize_username(user.username)
    for name in (name for name in DETAILS if name in changes or not user.pk):
        field: Any = User._meta.get_field(name)
        _as_invalid(name, field.clean, getattr(user, name), user)
    is_renamed = "username" in changes
    if is_renamed and User.objects.filter(username__iexact=user.username).exclude(pk=user.pk).exists():
        raise Invalid("username", "invalid", _("Somebody already has this user name."))
    if password := changes.get("password"):
        _as_invalid("password", password_validation.validate_password, password, user)
    if password or not user.pk:
        user.set_password(password)
    user.save()


def _as_invalid(field: str, check: Any, *arguments: Any) -> None:
    try:
        check(*arguments)
    except ValidationError as error:
        raise Invalid(field, error.error_list[0].code or "invalid", "\n".join(error.messages)) from None


@transaction.atomic
def remove_employee(employee: Employee, *, by: User | None) -> None:
    """The sign-in stays, since records name it, but opens nothing more than a reader's own account."""
    lock_for(Employee)
    if by and not manages_users(by):
        raise Refused("forbidden", _("Your role does not allow this."))
    user = User.objects.get(pk=employee.user_id)
    others = User.objects.filter(is_superuser=True, is_active=True).exclude(pk=user.pk)
    if user == by or (user.is_superuser and not others.exists()):
        raise Refused("needed", _("You cannot remove yourself, or the last administrator."))
    employee.delete()
    user.groups.remove(*user.groups.exclude(name=READER))
    user.user_permissions.clear()
    user.is_staff = user.is_superuser = False
    user.is_active = user.is_active and hasattr(user, "reader")
    user.save()
    sign_out_everywhere(user)
