"""Editing a copy cannot go round the accession and withdrawal lists."""

from typing import Any

from django.utils.translation import gettext as _

from catalog.models import Item
from circulation.lending import states
from core.db.locks import Lock, lock
from core.errors import Refused


def guard_lists(instance: Item, **kwargs: Any) -> None:
    if not instance.pk:
        return
    lock(Lock.CIRCULATION)
    stored = Item.objects.filter(pk=instance.pk).values_list("state_id", "accession__number").first()
    if stored is None:
        return
    state, number = stored
    if instance.state_id == states.WITHDRAWN != state:
        message = _("Withdraw the copy at the desk, under Stock, so that it enters the withdrawal list.")
        raise Refused("withdraw_at_the_desk", message)
    if number and instance.accession_number != number:
        message = _("This copy is in the accession list, so its number stays %(number)s.")
        raise Refused("number_is_fixed", message % {"number": number})
