"""Who is calling, what they may do, and how often."""

from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from rest_framework import authentication, exceptions, permissions
from rest_framework.request import Request

from core.db.keyed import first
from core.db.prepared import prepared
from entities.api.problems import Problem
from users.models import Token, User
from users.tokens import digest_of, in_force

_tokens = prepared(lambda digest: in_force(digest).select_related("user__employee__branch", "user__reader"))


class TokenAuthentication(authentication.TokenAuthentication):
    def authenticate_credentials(self, key: str) -> tuple[User, Token]:
        if token := first(_tokens(digest_of(key))):
            return token.user, token
        raise exceptions.AuthenticationFailed(_("This token is unknown or has been revoked."))


def refuse_writing_with_a_read_only_token(request: Request) -> None:
    if request.method not in permissions.SAFE_METHODS and getattr(request.auth, "is_read_only", False):
        raise Problem(403, "read_only_token", _("This token can only read."))


def has_model_permission(user: Any, model: Any, verb: str) -> bool:
    """As in the admin, whoever may change may also look."""
    meta = model._meta
    verbs = ["view", "change"] if verb == "view" else [verb]
    return (
        any(user.has_perm(f"{meta.app_label}.{one}_{meta.model_name}") for one in verbs) and not user.has_left
    )


class FollowsRoles(permissions.BasePermission):
    """The admin's permissions on the view's model. A public resource needs none to be read."""

    message = gettext_lazy("Your role does not allow this.")

    def has_permission(self, request: Request, view: Any) -> bool:
        if request.method in permissions.SAFE_METHODS:
            return view.is_public or has_model_permission(request.user, view.queryset.model, "view")
        return has_model_permission(request.user, view.queryset.model, view.verbs.get(view.action, "change"))
