"""Who may open a staff page, and at which branch they work."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponseBase
from django.views.decorators.cache import never_cache

from catalog.models import Branch
from catalog.services.branches import main_branch
from circulation.operations import Actor, may
from core.db.keyed import row_of

BRANCH_IN_SESSION = "branch"
View = Callable[..., HttpResponseBase]


def staff_actor(request: HttpRequest) -> Actor:
    """The branch that was chosen at this desk, else the employee's usual one."""
    user: Any = request.user
    branch = row_of(Branch, request.session.get(BRANCH_IN_SESSION))
    return Actor(user, branch or (user.employee.branch if hasattr(user, "employee") else main_branch()))


def staff_page(*operations: str) -> Callable[[View], View]:
    """For those who may do any of the operations. The view gets the Actor after the request."""

    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            if not any(may(request.user, code) for code in operations):
                raise PermissionDenied
            by = vars(request)["actor"] = staff_actor(request)
            return view(request, by, *args, **kwargs)

        vars(guarded)["operations"] = operations
        return never_cache(login_required(guarded))

    return decorate
