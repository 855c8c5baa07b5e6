"""A move or a split can take away all the copies that a hold was waiting for."""

from collections import Counter
from collections.abc import Callable, Collection
from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from catalog.models import Expression
from catalog.services.merging import Outcome
from core.errors import Refused

# Given records, each returns the open holds on them that no copy can serve: the hold's id and its title.
unserved_holds: list[Callable[[Collection[int]], dict[int, str]]] = []


@transaction.atomic
def minding_holds(entity: Any, change: Callable[[], Outcome], *, despite_holds: bool) -> Outcome:
    """Refused if it would leave holds with no copy, until the cataloguer has seen that."""
    stranded = holds_without_copies(entity)
    outcome = change()
    if not despite_holds and (titles := stranded()):
        listed = ", ".join(f"{title} ({count}×)" for title, count in Counter(titles).items())
        message = _("Nothing was changed yet, because these holds would be left with no copy: %(holds)s.")
        raise Refused("strands_holds", message % {"holds": listed})
    return outcome


def holds_without_copies(entity: Any) -> Callable[[], list[str]]:
    """Call it before a change. What it returns then names each hold that has lost its copies."""
    targets = [entity.pk]
    for level in ("expression", "work"):
        entity = getattr(entity, level, entity)
        targets.append(entity.pk)
    targets += Expression.objects.filter(work=targets[0]).values_list("pk", flat=True)

    def unserved() -> dict[int, str]:
        return {hold: title for find in unserved_holds for hold, title in find(targets).items()}

    before = unserved()
    return lambda: [title for hold, title in unserved().items() if hold not in before]
