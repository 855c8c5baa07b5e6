from typing import Any

from django.db.models import Q, QuerySet
from django.utils.translation import gettext_lazy as _

from agents.models import Agent
from concepts.models import Concept
from entities.admin import EntityForm
from entities.forms.pickers import SeveralField
from entities.models import EntityClass
from relations.statements.editing import AUTHORS, GENRES

GENRE_CLASS = "genre"
LISTS = {"authors": AUTHORS, "genres": GENRES}


class WorkForm(EntityForm):
    """Authors and genres are relations, but no work should be saved without a thought for them."""

    authors = SeveralField(Agent.objects.all(), label=_("Authors"), required=False)
    genres = SeveralField(Concept.objects.all(), label=_("Genres"))

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        classes = EntityClass.objects.get(code=GENRE_CLASS).get_descendants(include_self=True)
        # A relation may have made any concept the genre, and that must not block other edits.
        stated = self.initial.get("genres", []) if self.instance.pk else []
        field: Any = self.fields["genres"]
        field.queryset = Concept.objects.filter(Q(entity_class__in=classes) | Q(pk__in=stated))

    def stored_lists(self) -> dict[str, QuerySet[Any, Any]]:
        return super().stored_lists() | {name: one.stored(self.instance.pk) for name, one in LISTS.items()}

    def save_lists(self) -> None:
        super().save_lists()
        for name, related in LISTS.items():
            if (chosen := self.changed_list(name)) is not None:
                related.replace(self.instance.pk, chosen)
