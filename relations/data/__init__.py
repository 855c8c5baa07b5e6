"""The shipped relation types."""

from collections.abc import Iterator
from pathlib import Path

from entities.vocabularies.shipped import Row, flatten, read_yaml
from relations.models import ClassPair, RelationType

FILES = ["ontology", "frbr", "frad", "frbroo", "roles"]


def rows(folder: Path) -> Iterator[Row]:
    for name in FILES:
        for code, fields in flatten(read_yaml(folder / f"{name}.yaml")):
            pairs = fields.pop("pairs", [])
            yield Row(RelationType, {"code": code}, fields)
            for domain, *range_ in pairs:
                identity = {"type_id": code, "domain_id": domain, "range_id": range_[0] if range_ else None}
                yield Row(ClassPair, identity, {})
