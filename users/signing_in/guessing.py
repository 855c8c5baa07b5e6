"""Slows down the guessing of passwords. Only failures count, whether or not the name exists.

A browser that has proved a name before has an allowance of its own for it. So strangers cannot keep its owner
out, not even from the same address.
"""

import secrets
from collections.abc import Callable, Iterable
from datetime import timedelta
from functools import wraps
from typing import Any

from django.conf import settings
from django.contrib.auth.forms import AuthenticationForm
from django.http import HttpRequest, HttpResponse
from django.utils.crypto import constant_time_compare

from users.signing_in.limits import Limit, attempt, digest, forgive, network_of, with_wait

NAME_IN_ITS_BROWSER = Limit("sign-in: name and browser", 5, minutes=15)
NAME_AT_AN_ADDRESS = Limit("sign-in: name and address", 5, minutes=15)
# Also bounds what can be gained by collecting proofs, as by entering another's e-mail as one's own.
NAME_IN_KNOWN_BROWSERS = Limit("sign-in: name in known browsers", 30, minutes=60)
NAME = Limit("sign-in: name", 30, minutes=60)
# A whole library or school may be one address. It takes forty names to reach this.
ADDRESS = Limit("sign-in: address", 200, minutes=10)

COOKIE = "known_browser"
NAMES_REMEMBERED = 20
HALF = 16  # a proof is a random half and a signed half


def _proof(name: str, salt: str) -> str:
    return salt + digest(COOKIE, salt, name.upper())[:HALF]


def _proofs(request: HttpRequest) -> list[str]:
    found = request.COOKIES.get(COOKIE, "").split(".")[:NAMES_REMEMBERED]
    return [one for one in found if len(one) == 2 * HALF and one.isascii() and one.isalnum()]


def _proof_shown(request: HttpRequest, name: str) -> str:
    return next((one for one in _proofs(request) if constant_time_compare(one, _proof(name, one[:HALF]))), "")


def remember_browser(request: HttpRequest, response: HttpResponse, names: Iterable[str]) -> None:
    """The cookie opens no account, and no name can be read from it."""
    fresh = {
        _proof_shown(request, name) or name: _proof(name, secrets.token_hex(HALF // 2)) for name in names
    }
    proofs = [*fresh.values(), *(one for one in _proofs(request) if one not in fresh)]
    response.set_cookie(
        COOKIE,
        ".".join(proofs[:NAMES_REMEMBERED]),
        max_age=timedelta(days=365),
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )


class LimitedSignIn(AuthenticationForm):
    def clean(self) -> dict[str, Any]:
        name = self.cleaned_data.get("username")
        if self.request is None or not name or not self.cleaned_data.get("password"):
            return super().clean()
        network = network_of(self.request)
        if proof := _proof_shown(self.request, name):
            own, shared = (NAME_IN_ITS_BROWSER, proof), {NAME_IN_KNOWN_BROWSERS: name.upper()}
        else:
            own = NAME_AT_AN_ADDRESS, f"{network} {name.upper()}"
            shared = {NAME: name.upper(), ADDRESS: network}
        counted = attempt(dict([own]) | shared)
        cleaned = super().clean()
        counted.delete()
        forgive(*own)
        return cleaned


def sign_in_page(view: Callable[..., Any]) -> Callable[..., HttpResponse]:
    """For a LoginView whose form is a LimitedSignIn."""

    @wraps(view)
    def page(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        response = view(request, *args, **kwargs)
        if request.method == "POST" and response.status_code == 302:
            name = AuthenticationForm.base_fields["username"].to_python(request.POST["username"])
            remember_browser(request, response, [str(name)])
        return with_wait(response, getattr(response, "context_data", {}).get("form"))

    return page
