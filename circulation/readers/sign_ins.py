"""The desk may open the way to a reader's sign-in, but never to a colleague's."""

from django.utils.translation import gettext as _

from circulation.models import Reader
from circulation.operations import Actor, authorise, fresh, operation, record
from circulation.readers import passwords, save_reader


def has_staff_role(reader: Reader) -> bool:
    return reader.user is not None and passwords.has_staff_role(reader.user)


@operation
def hand_out_link(reader: Reader, *, by: Actor) -> str:
    authorise(by, "edit_reader")
    reader = fresh(reader)
    if reader.user is None:
        save_reader(reader, by=by)
    record("edit_reader", by, reader=reader, note=_("A link for setting a password was handed out."))
    return passwords.password_link(reader)
