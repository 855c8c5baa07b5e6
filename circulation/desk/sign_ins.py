"""The desk may open the way to a reader's sign-in, but never to a colleague's."""

from django.utils.translation import gettext as _

from circulation.account.passwords import password_link
from circulation.models import Reader
from circulation.operations import Actor, authorise, fresh, operation, record
from circulation.readers import save_reader
from circulation.roles import READER
from entities.errors import Refused


def has_staff_role(reader: Reader) -> bool:
    user = reader.user
    return user is not None and (
        user.is_staff
        or user.is_superuser
        or hasattr(user, "employee")
        or user.groups.exclude(name=READER).exists()
        or user.user_permissions.exists()
    )


@operation
def hand_out_link(reader: Reader, *, by: Actor) -> str:
    authorise(by, "edit_reader")
    reader = fresh(reader)
    if has_staff_role(reader):
        raise Refused(
            "staff_sign_in", _("This sign-in has a staff role. Only an administrator can set it up.")
        )
    if reader.user is None:
        save_reader(reader, by=by)
    record("edit_reader", by, reader=reader, note=_("A link for setting a password was handed out."))
    return password_link(reader)
