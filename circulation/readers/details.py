"""What a reader's details must satisfy, whoever enters them."""

from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from circulation.lending.scanning import find_card
from circulation.models import Reader
from circulation.operations import Actor
from circulation.readers.passwords import has_staff_role
from circulation.staff.roles import manages_users, refuse_changing, staff_users
from core.errors import Invalid, Refused
from core.text import match_key
from users.models import User

USUAL_CATEGORY = "adult"
MOST_DUPLICATES = 10
# What a reader may change in their own account, or a guardian in a ward's.
OWN_DETAILS = {"email", "phone", "address", "language", "keeps_history"}
# A guardian is chosen by their card.
GUARDIAN = "guardian_card"


def check_details(reader: Reader, stored: Reader | None, by: Actor) -> None:
    """Only what has changed is checked, so that an old fault does not stand in the way of another edit."""

    def is_changed(*names: str) -> bool:
        return stored is None or any(getattr(reader, name) != getattr(stored, name) for name in names)

    if is_changed("born_on") and reader.born_on and reader.born_on > timezone.localdate():
        raise Invalid("born_on", "unborn", _("The date of birth cannot be in the future."))

    if is_changed("category_id", "guardian_id"):
        _check_guardianship(reader)
    if by.user and not by.reader and not manages_users(by.user):
        fixed = {"user"} if reader.user_id != (stored.user_id if stored else None) else set()
        # Whoever sets the address can reset the password.
        if (
            stored
            and stored.user
            and stored.email != reader.email.strip().lower()
            and has_staff_role(stored.user)
        ):
            fixed.add("email")
        refuse_changing(fixed)
    is_joining = by.user and reader.user_id and is_changed("user_id")
    if is_joining and not staff_users().filter(pk=reader.user_id or 0, reader=None).exists():
        raise Invalid("user", "does_not_exist", _("There is no such record."))


def _check_guardianship(reader: Reader) -> None:
    if reader.guardian:
        _check_guardian(reader.guardian, reader)
    if reader.category.needs_guardian:
        if not reader.guardian:
            raise Invalid(GUARDIAN, "guardian_needed", _("A reader in this category needs a guardian."))
        if reader.pk and reader.wards.filter(category__needs_guardian=True).exists():
            raise Invalid("category", "guardian_is_ward", _("A reader who needs a guardian cannot be one."))


def _check_guardian(guardian: Reader, ward: Reader) -> None:
    if guardian.pk == ward.pk:
        raise Refused("own_guardian", _("A reader cannot be their own guardian."))
    if guardian.category.needs_guardian:
        raise Refused("guardian_is_ward", _("A reader who needs a guardian cannot be one."))


def guardian_with_card(number: str, ward: Reader) -> Reader | None:
    if not number:
        return None
    card = find_card(number)
    if not (card and card.is_valid):
        raise Refused("unknown", _("No valid card has this number. Register the guardian first."))
    _check_guardian(card.reader, ward)
    return card.reader


def check_password_for_email(user: User, password: str) -> None:
    """The address can reset the password, so a browser left signed in must not be enough to change it."""
    if not user.check_password(password):
        raise Invalid("password", "invalid", _("Enter your present password to change the e-mail."))


def probable_duplicates(reader: Reader) -> list[Reader]:
    """The same name unless the dates of birth differ, or the same e-mail outside the guardian's family."""
    orders = [f"{reader.name} {reader.given_name}", f"{reader.given_name} {reader.name}"]
    same = Q(key__in=[match_key(name) for name in orders])
    if reader.born_on:
        same &= Q(born_on=reader.born_on) | Q(born_on=None)
    if reader.email and not reader.guardian_id:
        same |= Q(email=reader.email.lower(), guardian=None)
    found = Reader.objects.filter(same).exclude(pk=reader.pk).select_related("category")
    return list(found.prefetch_related("cards").order_by("sort_key")[:MOST_DUPLICATES])
