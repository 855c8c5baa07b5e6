"""The shipped states of a copy."""

from collections.abc import Iterator
from pathlib import Path

from catalog.models import ItemState
from entities.vocabularies.shipped import Row, coded_rows


def rows(folder: Path) -> Iterator[Row]:
    yield from coded_rows(ItemState, folder / "item_states.yaml")
