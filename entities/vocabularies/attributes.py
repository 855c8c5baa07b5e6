"""Which attributes a class and a type have, and the check of their values on every save."""

from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from django.apps import apps
from django.db.models.signals import pre_save
from django.utils.formats import number_format
from django.utils.translation import gettext as _

from core.errors import Refused
from entities.models import Attribute, AttributeUse, EntityClass, Term
from entities.vocabularies.attribute_values import as_list, clean_value, is_blank, refusal
from entities.vocabularies.revision import until_edited

# Where each attribute stands, by its code: the position, and the id of the use to settle a tie.
Places = dict[str, tuple[int, int]]

holders: list[Any] = []  # the models that store values


class Definitions:
    """All attributes and their uses. No method makes a query."""

    def __init__(self) -> None:
        self.attributes = Attribute.objects.in_bulk()
        self.terms = {term.code: term for term in Term.objects.order_by("tree_id", "lft")}
        uses = list(AttributeUse.objects.all())
        classes = dict(EntityClass.objects.values_list("code", "parent"))
        self.by_class = _inherited(classes, uses, "entity_class_id")
        self.by_type = _inherited(
            {code: term.parent_id for code, term in self.terms.items()}, uses, "type_id"
        )

    def of(self, class_code: str | None, type_code: str | None) -> list[Attribute]:
        """The attributes of the class, the type and all above them, in order."""
        places = self.by_class.get(class_code, {}) | self.by_type.get(type_code, {})
        return [self.attributes[code] for code in sorted(places, key=places.__getitem__)]

    def applies(self, code: str, class_code: str | None, type_code: str | None) -> bool:
        return code in self.by_class.get(class_code, ()) or code in self.by_type.get(type_code, ())

    def get(self, code: str) -> Attribute:
        """A value written past the checks may have no definition, and must still be seen and cleared."""
        return self.attributes.get(code) or Attribute(code=code, label_cs=code)

    def clean_one(self, code: str, value: Any, class_code: str | None, type_code: str | None) -> Any:
        """A new value as it is stored, None if it is blank. Raises Refused."""
        if is_blank(value):
            return None
        if code not in self.attributes:
            raise Refused("unknown_attribute", _("There is no attribute “%(code)s”.") % {"code": code})
        if not self.applies(code, class_code, type_code):
            cause = _("A record of this class and type does not have this attribute.")
            raise refusal("attribute_does_not_apply", self.attributes[code], cause)
        return clean_value(self.attributes[code], value, self.terms)

    def clean(
        self, values: Any, class_code: str | None, type_code: str | None, stored: Mapping[str, Any]
    ) -> dict[str, Any]:
        """What is already stored passes as it is, so a change of type loses nothing."""
        if not isinstance(values, dict):
            raise Refused("invalid_attribute", _("Attributes must be pairs of a code and a value."))
        cleaned = {
            code: stored[code]
            if code in stored and stored[code] == value
            else self.clean_one(code, value, class_code, type_code)
            for code, value in values.items()
        }
        return {code: value for code, value in cleaned.items() if value is not None}

    def valid_only(
        self, values: Mapping[str, Any], class_code: str | None, type_code: str | None
    ) -> dict[str, Any]:
        """For imports: the normalised values that such a record can have. Never raises."""
        valid = {}
        for code, value in values.items():
            if self.applies(code, class_code, type_code):
                attribute, fitting = self.attributes[code], []
                for one in as_list(value):
                    with suppress(Refused):
                        fitting += as_list(clean_value(attribute, one, self.terms))
                if fitting := [one for one in dict.fromkeys(fitting) if one is not None]:
                    valid[code] = fitting if attribute.is_repeatable else fitting[0]
        return valid

    def filled(self, row: Any) -> list[tuple[Attribute, list[str]]]:
        """The row's values in words and in order. Those that no longer apply come last."""
        codes = [attribute.code for attribute in self.of(*class_and_type(row))]
        return [
            (attribute, [self._in_words(attribute, one) for one in as_list(value)])
            for attribute in map(self.get, dict.fromkeys([*codes, *sorted(row.attributes)]))
            if not is_blank(value := row.attributes.get(attribute.code))
        ]

    def _in_words(self, attribute: Attribute, value: Any) -> str:
        if isinstance(value, bool):
            return _("yes") if value else _("no")
        if attribute.data_type == Attribute.DataType.DECIMAL:
            return number_format(str(value))
        return str(self.terms.get(str(value), value) if attribute.value_list_id else value)


def _inherited(parents: Mapping[str, Any], uses: list[AttributeUse], owner: str) -> dict[str | None, Places]:
    own: dict[str, Places] = defaultdict(dict)
    for use in uses:
        own[getattr(use, owner)][use.attribute_id] = (use.position, use.pk)

    def places(code: str | None) -> Places:
        return places(parents[code]) | own[code] if code else {}

    return {code: found for code in parents if (found := places(code))}


@until_edited
def definitions() -> Definitions:
    return Definitions()


def class_and_type(row: Any) -> tuple[str | None, str | None]:
    return getattr(row, "entity_class_id", None), row.type_id


def holds_attributes(base: Any) -> None:
    """Register a model that has a `type` Term and an `attributes` JSON field. Call it in `ready`."""
    holders.append(base)
    for model in apps.get_models():
        if issubclass(model, base):
            pre_save.connect(_clean_before_saving, model)


def _clean_before_saving(sender: Any, instance: Any, raw: bool, update_fields: Any, **kwargs: Any) -> None:
    if raw or (update_fields is not None and "attributes" not in update_fields) or instance.attributes == {}:
        return
    stored = sender._base_manager.filter(pk=instance.pk).values_list("attributes", flat=True)
    before = stored.first() if instance.pk else None
    if instance.attributes != before or before is None:
        instance.attributes = definitions().clean(
            instance.attributes, *class_and_type(instance), before or {}
        )
