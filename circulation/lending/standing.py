"""What stands between a reader and any service."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from circulation.models import Account, Block, Reader
from circulation.money.amounts import in_words
from circulation.operations import Obstacle
from circulation.wording import short_date
from core.db.keyed import row_of
from core.db.prepared import prepared


@prepared
def _blocks(reader: Reader, day: date) -> Any:
    return Block.objects.filter(Q(ends_on=None) | Q(ends_on__gte=day), reader=reader)


def blocks_in_force(reader: Reader) -> list[Block]:
    return _blocks(reader, timezone.localdate())


def obstacles_of(reader: Reader) -> Iterator[Obstacle]:
    if reader.expires_on is None:
        yield Obstacle("not_registered", _("The registration has not been completed at the desk."), False)
    elif reader.expires_on < timezone.localdate():
        day = short_date(reader.expires_on)
        yield Obstacle("registration_expired", _("The registration ended on %(date)s.") % {"date": day})
    for block in blocks_in_force(reader):
        yield Obstacle("blocked", _("The card is blocked: %(reason)s") % {"reason": block.reason})
    limit = reader.category.debt_limit
    if limit is not None and (debt := row_of(Account, reader.account_id).debt) > limit:
        amounts = {"debt": in_words(debt), "limit": in_words(limit)}
        yield Obstacle("debt", _("The debt of %(debt)s is over the limit of %(limit)s.") % amounts)
