"""A record that still names the old agent or concept does not give it back what was split off."""

from collections import defaultdict
from collections.abc import Collection, Iterable

from catalog.importing.entries import Statement
from core.db.batches import among, rows_where
from entities.models import KeptApart
from relations.models import Relation
from relations.statements.writing import Tie


class Splits:
    def __init__(self, statements: Iterable[list[Statement]], stored: Collection[int]) -> None:
        named = (value.other for some in statements for _level, value in some if isinstance(value, Tie))
        origins = defaultdict(list)
        for old, new in rows_where(KeptApart.objects.all(), "one_id", named, "one_id", "other_id"):
            origins[new].append(old)
        # By a work or an expression and a tie to the old record: the new record that has taken its place.
        self._replaced: dict[tuple[int, str, int], int] = {}
        for near, far in (("subject_id", "object_id"), ("object_id", "subject_id")):
            ties = rows_where(among(Relation.objects.all(), far, stored), near, origins, near, "type_id", far)
            for new, type_id, owner in ties:
                self._replaced |= {(owner, type_id, old): new for old in origins[new]}

    def respected(self, statements: list[Statement], owners: dict[str, int]) -> list[Statement]:
        """A record that names both knows that they are two, and is believed."""
        if not self._replaced:
            return statements
        named = {value.other for _level, value in statements if isinstance(value, Tie)}
        return [
            Statement(level, value)
            for level, value in statements
            if not isinstance(value, Tie)
            or self._replaced.get((owners[level], value.type_id, value.other), value.other) in named
        ]
