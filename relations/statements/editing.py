"""One end's relations of one type, edited as a list."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from django.db.models import QuerySet

from relations.models import Relation
from relations.subjects import GENRE


class RelatedList(NamedTuple):
    type: str
    near: str
    far: str

    def stored(self, entity_id: int) -> QuerySet[Relation, Any]:
        return self._rows(entity_id).order_by("position", "pk").values_list(self.far, flat=True)

    def replace(self, entity_id: int, chosen: Sequence[int]) -> None:
        if list(self.stored(entity_id)) == list(chosen):
            return
        self._rows(entity_id).exclude(**{f"{self.far}__in": chosen}).delete()
        for position, other in enumerate(dict.fromkeys(chosen)):
            ends: dict[str, Any] = {f"{self.near}_id": entity_id, f"{self.far}_id": other}
            Relation.objects.update_or_create(type_id=self.type, defaults={"position": position}, **ends)

    def _rows(self, entity_id: int) -> QuerySet[Relation]:
        return Relation.objects.filter(type=self.type, **{self.near: entity_id})


AUTHORS = RelatedList("author_of", near="object", far="subject")
GENRES = RelatedList(GENRE, near="subject", far="object")
