from typing import Any

from django.db.models import Q, QuerySet
from django.utils.translation import gettext_lazy as _

from agents.models import Agent
from concepts.models import Concept
from entities.admin import EntityForm
from entities.admin.pickers import SeveralField
from entities.models import EntityClass
from relations.models import Relation

AUTHOR_OF = "author_of"
HAS_GENRE = "has_genre"
GENRE = "genre"


class WorkForm(EntityForm):
    """Authors and genres are relations, but no work should be saved without a thought for them."""

    authors = SeveralField(Agent.objects.all(), label=_("Authors"), required=False)
    genres = SeveralField(Concept.objects.all(), label=_("Genres"))

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        classes = EntityClass.objects.get(code=GENRE).get_descendants(include_self=True)
        # A relation may have made any concept the genre, and that must not block other edits.
        stated = self.initial.get("genres", []) if self.instance.pk else []
        field: Any = self.fields["genres"]
        field.queryset = Concept.objects.filter(Q(entity_class__in=classes) | Q(pk__in=stated))

    def stored_lists(self) -> dict[str, QuerySet[Any, Any]]:
        return super().stored_lists() | {
            "authors": self._relations(AUTHOR_OF, "object").values_list("subject", flat=True),
            "genres": self._relations(HAS_GENRE, "subject").values_list("object", flat=True),
        }

    def save_lists(self) -> None:
        super().save_lists()
        self._relate(self.changed_list("authors"), AUTHOR_OF, near="object", far="subject")
        self._relate(self.changed_list("genres"), HAS_GENRE, near="subject", far="object")

    def _relations(self, code: str, near: str) -> QuerySet[Relation]:
        return Relation.objects.filter(type=code, **{near: self.instance.pk}).order_by("position", "pk")

    def _relate(self, chosen: list[int] | None, code: str, *, near: str, far: str) -> None:
        if chosen is None:
            return
        self._relations(code, near).exclude(**{f"{far}__in": chosen}).delete()
        for position, other in enumerate(chosen):
            ends: dict[str, Any] = {f"{near}_id": self.instance.pk, f"{far}_id": other}
            Relation.objects.update_or_create(type_id=code, defaults={"position": position}, **ends)
