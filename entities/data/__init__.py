"""The shipped classes, value lists, languages and attributes."""

from collections.abc import Iterator
from pathlib import Path

from entities.models import Attribute, AttributeUse, EntityClass, Language, Term
from entities.vocabularies.shipped import Row, coded_rows, flatten, read_yaml


def rows(folder: Path) -> Iterator[Row]:
    yield from coded_rows(EntityClass, folder / "classes.yaml")
    yield from coded_rows(Term, folder / "value_lists.yaml")
    yield from coded_rows(Language, folder / "languages.yaml")
    for number, (code, fields) in enumerate(flatten(read_yaml(folder / "attributes.yaml")), 1):
        users = fields.pop("used_by")
        fields["value_list_id"] = fields.pop("value_list", None)
        yield Row(Attribute, {"code": code}, fields)
        for user in users:
            entity_class, term = (None, user) if "." in user else (user, None)
            identity = {"attribute_id": code, "entity_class_id": entity_class, "type_id": term}
            yield Row(AttributeUse, identity, {"position": number * 10})
