"""The shipped facets and schemes."""

from collections.abc import Iterator
from pathlib import Path

from concepts.models import Facet, Scheme
from entities.vocabularies.shipped import Row, coded_rows


def rows(folder: Path) -> Iterator[Row]:
    yield from coded_rows(Facet, folder / "facets.yaml")
    yield from coded_rows(Scheme, folder / "schemes.yaml")
