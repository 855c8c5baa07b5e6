"""Copies that lie on the pickup shelf for nobody."""

from django.db.models import Exists, OuterRef, Q, QuerySet

from catalog.models import Branch
from circulation.models import Hold, HoldState, OperationRecord

# Operations that show that somebody has had the copy in their hand, or has looked for it.
HANDLING = ["check_in", "check_out", "declare_lost", "report_damage", "change_state", "withdraw"]


def left_on_shelf(branch: Branch | None) -> QuerySet[OperationRecord]:
    """The records of setting aside here whose hold has let the copy go with nobody at this desk to see it."""
    told_here = Q(
        operation__in=["cancel_hold", "change_hold"], doer=OperationRecord.Doer.STAFF, branch=branch
    )
    later = OperationRecord.objects.filter(item=OuterRef("item"), pk__gt=OuterRef("pk"))
    still_waits = Hold.objects.filter(
        pk=OuterRef("hold"), state=HoldState.READY, item=OuterRef("item"), branch=branch
    )
    return OperationRecord.objects.filter(
        ~Exists(later.filter(Q(operation__in=HANDLING) | told_here)),
        ~Exists(still_waits),
        operation="set_aside",
        branch=branch,
        item__isnull=False,
    )
