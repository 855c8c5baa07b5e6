"""What happens to entities, by kind. Each event carries `ids`, since an import changes many at once."""

from collections import defaultdict
from collections.abc import Collection
from typing import Any

from core.db.batches import rows_where
from core.events import Event
from entities.models import Entity, Kind

# Made or changed, itself or in a part such as a name or a relation. Lending a copy is not a change.
CHANGED = {kind: Event(f"{kind}.changed") for kind in Kind.values}
# Also the duplicate of a merge.
DELETED = {kind: Event(f"{kind}.deleted") for kind in Kind.values}


def publish_changed(ids: Collection[int], is_routine: bool = False, **kwargs: Any) -> None:
    if not is_routine and any(event.receivers for event in CHANGED.values()):
        publish_by_kind(CHANGED, rows_where(Entity.objects.all(), "pk", ids, "pk", "kind"))


def publish_by_kind(events: dict[str, Event], entities: Any) -> None:
    """Takes ids with their kinds."""
    by_kind = defaultdict(list)
    for pk, kind in entities:
        by_kind[kind].append(pk)
    for kind, ids in by_kind.items():
        events[kind].publish(ids=ids)
