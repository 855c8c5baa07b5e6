"""The states of a copy, and the only ways between them."""

from django.utils.translation import gettext as _

from catalog.models import Item, ItemState
from core.db.keyed import update_rows
from core.errors import Refused
from entities.writing.changes import touch

AVAILABLE = "available"
ON_LOAN = "on_loan"
ON_HOLD_SHELF = "on_hold_shelf"
IN_TRANSIT = "in_transit"
LOST = "lost"
MISSING = "missing"
DAMAGED = "damaged"
WITHDRAWN = "withdrawn"
# Stands for every state that is not in the table: damaged, missing, and a library's own.
UNAVAILABLE = "*"

TRANSITIONS = {
    AVAILABLE: {ON_LOAN, ON_HOLD_SHELF, IN_TRANSIT, LOST, UNAVAILABLE, WITHDRAWN},
    ON_LOAN: {AVAILABLE, ON_HOLD_SHELF, IN_TRANSIT, LOST, UNAVAILABLE},
    ON_HOLD_SHELF: {AVAILABLE, ON_LOAN, IN_TRANSIT, LOST, UNAVAILABLE},
    IN_TRANSIT: {AVAILABLE, ON_LOAN, ON_HOLD_SHELF, LOST, UNAVAILABLE},
    LOST: {AVAILABLE, ON_HOLD_SHELF, IN_TRANSIT, UNAVAILABLE, WITHDRAWN},
    UNAVAILABLE: {AVAILABLE, ON_HOLD_SHELF, IN_TRANSIT, LOST, UNAVAILABLE, WITHDRAWN},
    WITHDRAWN: set[str](),
}
# A loan, a hold or a transfer stands behind each of these, so only an operation enters or leaves them.
IN_CIRCULATION = {ON_LOAN, ON_HOLD_SHELF, IN_TRANSIT}


def check_transition(old: str, new: str) -> None:
    start, end = (state if state in TRANSITIONS else UNAVAILABLE for state in (old, new))
    if old != new and end not in TRANSITIONS[start]:
        labels = ItemState.objects.in_bulk([old, new])
        message = _("A copy that is “%(old)s” cannot become “%(new)s”.")
        raise Refused("wrong_state", message % {"old": labels[old], "new": labels[new]})


def move(item: Item, state: str) -> None:
    if item.state_id != state:
        check_transition(item.state_id, state)
        update_rows(Item, [item.pk], state=state)
        touch([item.pk], is_routine={item.state_id, state} <= {AVAILABLE, *IN_CIRCULATION})
        item.state_id = state
