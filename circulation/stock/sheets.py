"""Labels and cards laid out on A4 sheets."""

from collections.abc import Iterable
from typing import NamedTuple

from circulation.stock.code128 import Symbol, symbol
from core.db.batches import in_batches
from core.errors import Refused


class Size(NamedTuple):
    name: str
    places: int
    # For the barcode, in millimetres. At the paper's edge, a printer needs more of a margin.
    room: float


# The key names a class in labels.css, which has the grid.
LABEL_SIZES = {
    "70x36": Size("70 × 36 mm (3 × 8)", 24, 62),
    "70x37": Size("70 × 37 mm (3 × 8)", 24, 62),
    "63x38": Size("63.5 × 38.1 mm (3 × 7)", 21, 60),
    "52x30": Size("52.5 × 29.7 mm (4 × 10)", 40, 45),
    "48x25": Size("48.5 × 25.4 mm (4 × 10)", 40, 46),
    "38x21": Size("38.1 × 21.2 mm (5 × 13)", 65, 36),
}
CARD_SIZES = {"85x54": Size("85 × 54 mm (2 × 5)", 10, 75), **LABEL_SIZES}


class Label(NamedTuple):
    code: str
    heading: str
    line: str


Place = tuple[Label, Symbol] | tuple[None, None]


def lay_out(labels: Iterable[Label], size: Size, position: int) -> tuple[list[list[Place]], list[str]]:
    """The sheets, whose first label is at `position`, and why any label was left out."""
    places: list[Place] = []
    problems = []
    for label in labels:
        try:
            places.append((label, symbol(label.code, size.room)))
        except Refused as refusal:
            problems.append(str(refusal))
    used: list[Place] = [(None, None)] * (position - 1) if places else []
    return list(in_batches(used + places, size.places)), problems
