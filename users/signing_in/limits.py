"""Limits on how often something is tried. They are counted in the database, and so across all servers."""

from datetime import timedelta
from ipaddress import IPv6Address, ip_address, ip_network
from math import ceil
from typing import Any, NamedTuple

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.http import HttpResponse
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import ngettext
from rest_framework.throttling import BaseThrottle

from users.models import Attempt


class Limit(NamedTuple):
    name: str
    times: int
    minutes: int


class TooOften(ValidationError):
    def __init__(self, wait: timedelta) -> None:
        self.seconds = max(1, ceil(wait.total_seconds()))
        minutes = ceil(self.seconds / 60)
        message = ngettext(
            "There have been too many attempts. Try again in %(minutes)d minute.",
            "There have been too many attempts. Try again in %(minutes)d minutes.",
            minutes,
        )
        super().__init__(message % {"minutes": minutes}, "too_often")


def with_wait(response: HttpResponse, form: Any) -> HttpResponse:
    """Tells programs what the form's page tells people."""
    for error in form.non_field_errors().as_data() if form else ():
        if isinstance(error, TooOften):
            response.status_code, response["Retry-After"] = 429, str(error.seconds)
    return response


def digest(*parts: str) -> str:
    """Keyed, since a plain hash of an address or a card number is undone by trying them all."""
    return salted_hmac("users.limits", ascii(parts), algorithm="sha256").hexdigest()


def network_of(request: Any) -> str:
    """The caller's address. With IPv6 it is the /64, all of which one caller has."""
    text = BaseThrottle().get_ident(request) or ""
    if text.startswith("[") or text.count(":") == 1:  # some proxies add the port
        text = text.rpartition(":")[0].strip("[]")
    try:
        address = ip_address(text)
    except ValueError:
        return text
    if isinstance(address, IPv6Address):
        return str(address.ipv4_mapped or ip_network((int(address), 64), strict=False))
    return str(address)


def attempt(subjects: dict[Limit, str]) -> QuerySet[Attempt]:
    """Count one attempt under each limit, or raise TooOften. Deleting what it returns takes it back.

    A refused attempt is not counted, so the wait never grows.
    """
    limits = {digest(limit.name, subject): limit for limit, subject in subjects.items()}
    _refuse_if_spent(limits, [])
    now = timezone.now()
    rows = [Attempt(key=key, expires_at=now + timedelta(minutes=one.minutes)) for key, one in limits.items()]
    ids = [row.pk for row in Attempt.objects.bulk_create(rows)]
    counted = Attempt.objects.filter(pk__in=ids)
    try:
        _refuse_if_spent(limits, ids)  # attempts made at the same moment see each other only now
    except TooOften:
        counted.delete()
        raise
    return counted


def _refuse_if_spent(limits: dict[str, Limit], own: list[int]) -> None:
    now = timezone.now()
    live = Attempt.objects.filter(expires_at__gt=now).exclude(pk__in=own).order_by("-expires_at")
    ends = [
        end
        for key, limit in limits.items()
        for end in live.filter(key=key).values_list("expires_at", flat=True)[limit.times - 1 : limit.times]
    ]
    if ends:
        raise TooOften(max(ends) - now)


def forgive(limit: Limit, subject: str) -> None:
    Attempt.objects.filter(key=digest(limit.name, subject)).delete()


def old_attempts() -> QuerySet[Attempt]:
    return Attempt.objects.filter(expires_at__lte=timezone.now())


def forget_old_attempts() -> None:
    old = old_attempts()
    if old.exists():  # an idle server never writes
        old.delete()
