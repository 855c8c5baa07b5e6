"""What every operation shares: who may do it, one lock, overrides, and its record."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import wraps
from typing import Any, NamedTuple, ParamSpec, TypeVar

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.models import Branch
from circulation.models import Operation, OperationRecord, Reader
from core import limits
from core.db.keyed import insert_row, row_of
from core.db.locks import Lock, lock
from core.errors import Refused
from entities.vocabularies.revision import look_again
from users.models import User

P = ParamSpec("P")
T = TypeVar("T")

RECENT_OPERATIONS = 15  # of a copy's history, the desk sees only so many
# What a reader needs in order to do these for themselves or for a ward.
SELF_SERVICE = {
    "renew": "own_renewal",
    "place_hold": "own_hold",
    "change_hold": "own_hold",
    "cancel_hold": "own_hold",
    "edit_reader": "own_details",
    "rate": "rate",
}


@dataclass(frozen=True)
class Actor:
    """Staff at a branch, a reader in their own account, or, with no user, the system."""

    user: User | None = None
    branch: Branch | None = None
    reader: Reader | None = None

    @classmethod
    def of_reader(cls, reader: Reader) -> "Actor":
        return cls(reader.user, reader=reader)


SYSTEM = Actor()


class Obstacle(NamedTuple):
    code: str
    message: str
    can_override: bool = True


class Obstructed(Refused):
    """Carries every reason, so that the desk can show them all and offer an override."""

    def __init__(self, obstacles: list[Obstacle]) -> None:
        self.obstacles = sorted(obstacles, key=lambda obstacle: obstacle.can_override)
        self.can_override = self.obstacles[0].can_override
        super().__init__(self.obstacles[0].code, " ".join(obstacle.message for obstacle in self.obstacles))

    @property
    def details(self) -> dict[str, Any]:
        obstacles = [
            {"code": code, "detail": message, "can_override": can_override}
            for code, message, can_override in self.obstacles
        ]
        return {"obstacles": obstacles, "can_override": self.can_override}


def operation(function: Callable[P, T]) -> Callable[P, T]:
    """One transaction under one lock. A queue spans copies, readers and branches, and an operation is short.

    Whatever was read before the lock may be stale, so an operation reads its arguments again.
    """

    @wraps(function)
    def locked(*args: P.args, **kwargs: P.kwargs) -> T:
        with transaction.atomic():
            lock(Lock.CIRCULATION)
            look_again()
            return function(*args, **kwargs)

    return locked


def fresh(row: Any, *related: str) -> Any:
    if found := row_of(type(row), row.pk, *related):
        return found
    raise Refused("gone", _("This record no longer exists."))


def may(user: Any, code: str) -> bool:
    employee = getattr(user, "employee", None)
    has_left = (
        employee is not None and employee.left_on is not None and employee.left_on < timezone.localdate()
    )
    is_barred = has_left and code not in SELF_SERVICE.values()
    return not is_barred and user.has_perm(f"circulation.{Operation.codename(code)}")


def authorise(by: Actor, code: str, reader: Reader | None = None) -> None:
    if by.reader:
        is_own = reader is not None and by.reader.pk in {reader.pk, reader.guardian_id}
        is_allowed = (
            is_own and by.user is not None and code in SELF_SERVICE and may(by.user, SELF_SERVICE[code])
        )
    else:
        is_allowed = by.user is None or may(by.user, code)
    if not is_allowed:
        name = Operation.objects.filter(pk=code).first() or code
        raise Refused("forbidden", _("Your role does not allow this: %(operation)s.") % {"operation": name})


def given_reason(reason: str) -> str:
    if not reason.strip():
        raise Refused("reason_needed", _("Give a reason."))
    limits.refuse_if_long(reason, limits.REASON, _("reason"), "reason")
    return reason.strip()


def overcome(obstacles: Iterable[Obstacle], by: Actor, override: str | None) -> dict[str, str]:
    """Raise Obstructed unless a reason overrides them all. Returns what the record must say about it."""
    found = list(obstacles)
    if not found:
        return {}
    if override is None or not all(obstacle.can_override for obstacle in found):
        raise Obstructed(found)
    authorise(by, "override")
    if not override.strip():
        raise Refused("reason_needed", _("An override needs a reason."))
    limits.refuse_if_long(override, limits.REASON, _("reason"), "override")
    return {"overridden": " ".join(obstacle.code for obstacle in found), "note": override.strip()}


def record(code: str, by: Actor, **about: Any) -> OperationRecord:
    doer = OperationRecord.Doer
    who = doer.READER if by.reader else doer.STAFF if by.user else doer.SYSTEM
    if "branch_id" not in about:
        about.setdefault("branch", by.branch)
    return insert_row(
        OperationRecord(operation_id=code, doer=who, user=None if by.reader else by.user, **about)
    )
