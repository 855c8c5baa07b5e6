"""One-time links that set a password, and who may be given them."""

from django.conf import settings
from django.contrib.auth.tokens import PasswordResetTokenGenerator
from django.core.mail import send_mail
from django.db.models import Q
from django.urls import reverse
from django.utils.http import urlsafe_base64_encode
from django.utils.translation import gettext as _

from circulation.models import Policy, Reader
from circulation.staff.roles import READER
from core.errors import Refused
from users.models import User


def has_staff_role(user: User) -> bool:
    """Anything beyond what every reader has."""
    return (
        user.is_staff
        or user.is_superuser
        or hasattr(user, "employee")
        or user.groups.exclude(name=READER).exists()
        or user.user_permissions.exists()
    )


def reset_address(user: User) -> str:
    """The desk can edit a reader's address, so that address must never open a sign-in of the staff."""
    reader = getattr(user, "reader", None)
    if reader is None or has_staff_role(user):
        return user.email.lower()
    return str(reader.email or (reader.guardian.email if reader.guardian else ""))


class Tokens(PasswordResetTokenGenerator):
    """A link also dies when the address is corrected, or when the reader joins the staff."""

    def _make_hash_value(self, user: User, timestamp: int) -> str:
        state = f"{reset_address(user)} {has_staff_role(user)} {user.is_active}"
        return f"{super()._make_hash_value(user, timestamp)} {state}"


tokens = Tokens()


def _link(user: User) -> str:
    arguments = [urlsafe_base64_encode(str(user.pk).encode()), tokens.make_token(user)]
    return settings.PUBLIC_URL + reverse("account:set_password", args=arguments)


def password_link(reader: Reader) -> str:
    """For the desk to hand over. Raises Refused for a sign-in with a staff role, and for none at all."""
    user = User.objects.filter(reader=reader, is_active=True).first()
    if user is None:
        raise Refused("no_sign_in", _("This reader has no active sign-in."))
    if has_staff_role(user):
        raise Refused(
            "staff_sign_in",
            _("This reader is on the staff. They can reset the password through their work e-mail."),
        )
    return _link(user)


def send_links(address: str) -> None:
    """One message for the whole family. Raises OSError when the mail server fails.

    An unknown address gets a message too, so that neither a failure nor the time taken tells who is a reader.
    """
    address, policy = address.lower(), Policy.current()
    near = Q(email__iexact=address) | Q(reader__email=address) | Q(reader__guardian__email=address)
    users = User.objects.filter(near, is_active=True).select_related("reader__guardian", "employee")
    links = [
        f"{getattr(user, 'reader', None) or user.get_username()}\n{_link(user)}"
        for user in users.order_by("pk")
        if reset_address(user) == address
    ]
    if links:
        opening = _("To set a password, open the link under your name. It works once, within three days.")
    else:
        opening = _("Somebody asked for a password, but no account has this address. The desk can help.")
    closing = _("If you did not ask for this message, ignore it. Nothing has changed.")
    subject = _("%(library)s: your password") % {"library": " ".join(str(policy).split())}
    send_mail(subject, "\n\n".join([opening, *links, closing]), policy.email or None, [address])
