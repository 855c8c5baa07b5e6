"""Staff follow their role's operations. A reader has only their own rows and their wards'."""

from collections.abc import Callable, Collection
from functools import cached_property, wraps
from typing import Any

from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.response import Response

from circulation.api import idempotency
from circulation.api.reuse import validated
from circulation.lending.scanning import find_card
from circulation.models import Reader
from circulation.operations import Actor, may
from core.db.keyed import row_of
from core.db.locks import Lock, lock
from core.errors import Refused
from entities.api.access import FollowsRoles, has_model_permission
from entities.api.problems import Problem
from entities.api.resources import Resource


class FollowsOperations(FollowsRoles):
    def has_permission(self, request: Request, view: Any) -> bool:
        if not request.user.is_authenticated:
            return False
        return view.is_staff or (view.demand("for_readers") and hasattr(request.user, "reader"))


class Served(Resource):
    """`operations` and `for_readers` say who may read. A handler can have its own: see `takes`."""

    permission_classes = [FollowsOperations]
    operations: Collection[str] = ("see_readers",)
    for_readers = False
    reader_path = "reader"

    @property
    def user(self) -> Any:
        return self.request.user

    def lock(self) -> None:
        """The desk's work on a copy never waits for the catalogue."""
        if self.detail:
            lock(Lock.CIRCULATION)

    def demand(self, name: str) -> Any:
        return getattr(getattr(self, self.action), name, getattr(self, name))

    @cached_property
    def sees_all(self) -> bool:
        """The admin's page of this table shows more than the desk does."""
        rows: Any = self.queryset
        return rows is not None and has_model_permission(self.user, rows.model, "view")

    @cached_property
    def is_staff(self) -> bool:
        operations = self.demand("operations")
        is_plain_read = self.request.method in SAFE_METHODS and operations is self.operations
        return any(may(self.user, code) for code in operations) or (is_plain_read and self.sees_all)

    def family(self) -> QuerySet[Reader]:
        own = self.user.reader.pk
        return Reader.objects.filter(Q(pk=own) | Q(guardian=own))

    def own_rows(self) -> Q:
        return Q(**{f"{self.reader_path}__in": self.family() if hasattr(self.user, "reader") else []})

    def get_queryset(self) -> QuerySet[Any]:
        rows = super().get_queryset()
        is_whole = getattr(self, "swagger_fake_view", False) or self.is_staff
        return rows if is_whole else rows.filter(self.own_rows())

    def actor(self, asked: dict[str, Any] | None = None, name: str = "branch") -> Actor:
        """Takes the desk's branch out of the request. Who is no employee works wherever the copy is."""
        branch = (asked or {}).pop(name, None)
        if not self.is_staff:
            return Actor.of_reader(self.user.reader)
        return Actor(
            self.user, branch or (self.user.employee.branch if hasattr(self.user, "employee") else None)
        )

    def reader_in(self, asked: dict[str, Any]) -> Reader:
        """Takes the reader out of the request. To a reader, a stranger's card is an unknown one."""
        number, pk = asked.pop("reader", None), asked.pop("reader_id", None)
        if number is None and pk is None and self.demand("for_readers") and hasattr(self.user, "reader"):
            return self.user.reader
        if (number is None) == (pk is None):
            raise Problem(400, "reader_needed", _("Give either “reader” (a card number) or “reader_id”."))
        card = find_card(number) if number else None
        pk = card.reader_id if card else pk
        reader = row_of(Reader, pk) if self.is_staff else self.family().filter(pk=pk).first()
        if reader is None and number:
            raise Problem(400, "unknown_card", _("No reader has this card."))
        if reader is None:
            raise Problem(400, "unknown_reader", _("There is no such record."))
        if card and not card.is_valid:
            raise Refused("card_replaced", _("This card has been replaced and is no longer valid."))
        return reader

    def shown(self, row: Any) -> dict[str, Any]:
        """A row that the caller has just written, read again."""
        rows: Any = self.queryset
        return dict(self.representation(rows.get(pk=row.pk)))


class WithHistory(Served):
    """The desk shows no reading history, and the account only one that the reader keeps."""

    for_readers = True

    def get_queryset(self) -> QuerySet[Any]:
        rows = super().get_queryset()
        if (
            getattr(self, "swagger_fake_view", False)
            or self.request.method not in SAFE_METHODS
            or self.sees_all
        ):
            return rows
        visible = Q(ended_on=None) | Q(ended_on=timezone.localdate())
        if hasattr(self.user, "reader"):
            visible |= Q(reader__in=self.family().filter(keeps_history=True))
        return rows.filter(visible)


def takes(
    question: Any,
    answer: Any,
    *operations: str,
    status: int = 200,
    for_readers: bool = False,
    is_keyed: bool = False,
) -> Callable[[Any], Any]:
    """For those who may do any of the operations. The handler gets checked values and returns the data."""

    def decorate(handle: Any) -> Any:
        @wraps(handle)
        def handler(view: Any, request: Request, **kwargs: Any) -> Response:
            def run() -> Any:
                if question is None:
                    return handle(view)
                return handle(view, validated(question, request.data))

            return idempotency.once(request, run, status) if is_keyed else Response(run(), status)

        vars(handler).update(operations=operations, for_readers=for_readers)
        parameters = [idempotency.PARAMETER] if is_keyed else []
        return extend_schema(request=question, responses={status: answer}, parameters=parameters)(handler)

    return decorate


def route(method: Any, *, detail: bool = True, **options: Any) -> Callable[[Any], Any]:
    """Like `action`, which would drop the schema that `takes` has left on the handler."""
    return lambda handler: action([method], detail, **handler.kwargs, **options)(handler)
