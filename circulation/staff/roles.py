"""Gives each operation its permission, and ships the roles. A grant is made once, so edits stay."""

from collections.abc import Collection, Iterable
from fnmatch import fnmatch
from pathlib import Path
from typing import Any

from django.apps import apps
from django.contrib.auth.management import create_permissions
from django.contrib.auth.models import Group, Permission
from django.contrib.contenttypes.models import ContentType
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from circulation.models import Operation
from core.db.locks import Lock, lock
from core.errors import Refused
from entities.log.context import unlogged
from entities.models import ShippedRow
from entities.vocabularies import shipped
from users.models import User

READER = "reader"
ROLE_NAMES = {
    READER: _("reader"),
    "desk": _("desk staff"),
    "cataloguer": _("cataloguer"),
    "manager": _("manager"),
    "administrator": _("administrator"),
}


OF_OPERATIONS = Q(content_type__app_label="circulation", codename__startswith=Operation.codename(""))
ONLY_READS = Q(reader__isnull=False, employee=None, is_staff=False, is_superuser=False)


def staff_users() -> QuerySet[User]:
    return User.objects.exclude(ONLY_READS).order_by("username")


def manages_users(user: Any) -> bool:
    return bool(user.has_perm("users.change_user"))


def refuse_changing(names: Collection[str]) -> None:
    if names:
        message = gettext("Your role does not allow changing: %(fields)s.")
        raise Refused("forbidden_field", message % {"fields": ", ".join(sorted(names))})


def settle_staff_status(users: Iterable[User]) -> None:
    """The admin is open to exactly those who have a page in it."""
    pages = Permission.objects.exclude(OF_OPERATIONS)
    for user in users:
        is_staff = user.is_superuser or pages.filter(Q(group__user=user) | Q(user=user)).exists()
        User.objects.filter(pk=user.pk).update(is_staff=is_staff)


def role_name(group: Group) -> str:
    return str(ROLE_NAMES.get(group.name, group.name))


def _permission(operation: Operation) -> Permission:
    return Permission(
        content_type=ContentType.objects.get_for_model(Operation),
        codename=Operation.codename(operation.code),
        name=operation.label_en or operation.label_cs,
    )


def add_permission(instance: Operation, **kwargs: Any) -> None:
    Permission.objects.bulk_create([_permission(instance)], ignore_conflicts=True)


def drop_permission(instance: Operation, **kwargs: Any) -> None:
    Permission.objects.filter(
        content_type__app_label="circulation", codename=Operation.codename(instance.code)
    ).delete()


def install_when_migrated(**kwargs: Any) -> None:
    if shipped.is_migrated():
        with unlogged():
            install()


@transaction.atomic
def install(**kwargs: Any) -> None:
    lock(Lock.SHIPPED)
    ContentType.objects.clear_cache()
    for app in apps.get_app_configs():
        create_permissions(app, verbosity=0)
    operations = list(Operation.objects.filter(is_automatic=False))
    Permission.objects.bulk_create(map(_permission, operations), ignore_conflicts=True)
    ids = {
        f"{app}.{name}": pk
        for pk, app, name in Permission.objects.values_list("pk", "content_type__app_label", "codename")
    }
    pages = [name for name in ids if not name.startswith(f"circulation.{Operation.codename('')}")]
    for role, grants in shipped.read_yaml(Path(__file__).parent.parent / "data/roles.yaml").items():
        wanted = {name for name in pages for pattern in grants.get("pages", []) if fnmatch(name, pattern)}
        wanted -= {name for name in wanted for pattern in grants.get("except", []) if fnmatch(name, pattern)}
        wanted |= {
            f"circulation.{Operation.codename(one.code)}"
            for one in operations
            if {one.code, one.type_id} & set(grants["operations"])
        }
        granted, is_new = ShippedRow.objects.get_or_create(key=f"role {role}", defaults={"values": []})
        group = (
            Group.objects.get_or_create(name=role)[0] if is_new else Group.objects.filter(name=role).first()
        )
        if group and (new := wanted - set(granted.values)):
            group.permissions.add(*(ids[name] for name in new))
            granted.values = sorted({*granted.values, *new})
            granted.save()
