from typing import Any

from concepts.models import Concept, SchemeMembership
from entities.writing.merging import drop_repeated


def drop_repeated_memberships(duplicate: Concept, survivor: Concept, **kwargs: Any) -> None:
    drop_repeated(SchemeMembership, "concept", ("scheme_id",), duplicate, survivor)
