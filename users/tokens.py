"""API tokens. Only a digest is stored, which is enough: a token is too long to guess."""

import secrets
from hashlib import sha256

from django.db.models import QuerySet
from django.utils import timezone

from users.models import Token, User

PREFIX = "bg_"
SHOWN_LENGTH = 9


def issue(user: User, *, label: str = "", is_read_only: bool = False) -> tuple[Token, str]:
    """The row and the token itself, which nobody can learn later."""
    secret = PREFIX + secrets.token_urlsafe(32)
    token = Token.objects.create(
        user=user,
        digest=digest_of(secret),
        start=secret[:SHOWN_LENGTH],
        label=label,
        is_read_only=is_read_only,
    )
    return token, secret


def in_force(digest: str) -> QuerySet[Token]:
    return Token.objects.filter(digest=digest, revoked_at=None, user__is_active=True)


def revoke(token: Token) -> None:
    token.revoked_at = token.revoked_at or timezone.now()
    token.save(update_fields=["revoked_at"])


def digest_of(secret: str) -> str:
    return sha256(secret.encode()).hexdigest()
