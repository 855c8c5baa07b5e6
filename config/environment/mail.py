"""Turns EMAIL_URL into Django's e-mail settings."""

from typing import Any
from urllib.parse import urlsplit

import environ
from django.core.exceptions import ImproperlyConfigured

PORTS = {"smtp": 25, "smtp+tls": 587, "smtps": 587, "smtp+ssl": 465}
TIMEOUT = 20
# It never repeats the address, which may hold a password.
MALFORMED = "EMAIL_URL must look like smtp+tls://user:password@host:587 (or smtp://, smtp+ssl://)."


def mail_settings(url: str, public_host: str) -> dict[str, Any]:
    found = _parsed(url) if url else {"EMAIL_BACKEND": "django.core.mail.backends.dummy.EmailBackend"}
    user = found.get("EMAIL_HOST_USER", "")
    sender = user if "@" in user else f"library@{public_host}"
    return found | {"EMAIL_TIMEOUT": TIMEOUT, "DEFAULT_FROM_EMAIL": sender}


def _parsed(url: str) -> dict[str, Any]:
    try:
        parts, found = urlsplit(url), environ.Env.email_url_config(url)
        (parts.hostname or "").encode("idna")
    except (ValueError, ImproperlyConfigured) as error:
        raise ImproperlyConfigured(MALFORMED) from error
    if parts.scheme not in PORTS or not parts.hostname or parts.path.strip("/") or parts.query:
        raise ImproperlyConfigured(MALFORMED)
    return {"EMAIL_PORT": PORTS[parts.scheme]} | {name: value for name, value in found.items() if value}
