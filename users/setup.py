"""A new installation has no password. Whoever can read its terminal creates the administrator."""

import secrets
from hashlib import sha256

from django.db.models import QuerySet
from django.urls import reverse

from users.models import SetupLink, User


def new_setup_path() -> str | None:
    """Replace any earlier link; there is none once an administrator exists."""
    SetupLink.objects.all().delete()
    if _has_administrator():
        return None
    token = secrets.token_urlsafe(24)
    SetupLink.objects.create(digest=_digest(token))
    return reverse("setup", args=[token])


def open_links(token: str) -> QuerySet[SetupLink]:
    links = SetupLink.objects.filter(digest=_digest(token))
    return links.none() if _has_administrator() else links


def _has_administrator() -> bool:
    return User.objects.filter(is_superuser=True, is_active=True).exists()


def _digest(token: str) -> str:
    return sha256(token.encode()).hexdigest()
