from typing import Any

from django.db.models import QuerySet
from django.utils.text import capfirst
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from entities.forms.attributes import AttributesForm
from entities.forms.pickers import SeveralField
from entities.models import EntityClass, Language, Term
from entities.writing.editing import set_languages


def with_standard_term(entity_class: EntityClass) -> str:
    """Czech has two sets of names for the FRBR levels; English has one."""
    if entity_class.standard_term and (get_language() or "cs").startswith("cs"):
        return f"{entity_class.label} (FRBR: {entity_class.standard_term})"
    return capfirst(entity_class.label)


class EntityForm(AttributesForm):
    """A subclass with fields that are rows of other tables extends `stored_lists` and `save_lists`."""

    in_languages = SeveralField(Language.objects.all(), label=_("Languages"), required=False)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk:
            self.initial.update({name: list(keys) for name, keys in self.stored_lists().items()})
        elif not self.initial.get("entity_class"):
            self.initial["entity_class"] = self.instance.DEFAULT_CLASS

    def limit_choices(self) -> None:
        kind = self.instance.KIND
        fields: dict[str, Any] = self.fields
        if "entity_class" in fields:
            fields["entity_class"].queryset = EntityClass.objects.filter(kind=kind)
            fields["entity_class"].label_from_instance = with_standard_term
            fields["entity_class"].empty_label = None
        if "type" in fields:
            fields["type"].queryset = Term.objects.filter(code__startswith=f"{kind}_type.")

    def stored_lists(self) -> dict[str, QuerySet[Any, Any]]:
        return {"in_languages": self.instance.language_rows.values_list("language", flat=True)}

    def changed_list(self, name: str) -> list[Any] | None:
        """Unlike `changed_data`, this minds the order."""
        chosen = self.cleaned_data.get(name)
        return None if chosen == self.initial.get(name, []) else chosen

    def save_lists(self) -> None:
        if (languages := self.changed_list("in_languages")) is not None:
            set_languages(self.instance, languages)
