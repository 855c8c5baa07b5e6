"""One password, under a card number, an e-mail address or a user name."""

from typing import Any

from django.contrib.auth.hashers import make_password
from django.http import HttpRequest

from circulation.staff.permissions import RoleBackend
from users.models import User


def users_with(name: str, password: str) -> list[User]:
    """A family shares an address, so the password decides. It may fit several."""
    active = User.objects.filter(is_active=True)
    found = {
        *active.filter(username=name),
        *active.filter(reader__cards__number__iexact=name, reader__cards__is_valid=True),
    }
    if "@" in name:
        found |= {*active.filter(reader__email=name.lower()), *active.filter(email__iexact=name)}
    candidates = [user for user in found if user.has_usable_password()]
    if not candidates:
        make_password(password)  # an unknown name takes as long as a wrong password
    return [user for user in candidates if user.check_password(password)]


class LibraryBackend(RoleBackend):
    def authenticate(
        self,
        request: HttpRequest | None,
        username: str | None = None,
        password: str | None = None,
        **kwargs: Any,
    ) -> User | None:
        if not username or password is None:
            return None
        users = users_with(username, password)
        # Nobody can lock out the owner of a user name by taking it as an address or a card number.
        users = [user for user in users if user.username == username] or users
        return users[0] if len(users) == 1 else None
