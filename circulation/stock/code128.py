"""Code 128 as an SVG path.

Only the table of bars is python-barcode's: its encoder drops a leading 99, taking it for a change of set.
"""

import re
from typing import NamedTuple

from barcode.charsets.code128 import CODES, STOP
from django.utils.translation import gettext as _

from core.errors import Refused

START = {"B": 104, "C": 105}
SWITCH = {"B": 100, "C": 99}
QUIET_ZONE = 10  # modules on each side
# A module's width in millimetres. Office printers blur thinner bars.
THINNEST, WIDEST = 0.19, 0.38


class Symbol(NamedTuple):
    modules: int
    width: str
    path: str


def values_of(text: str) -> list[int]:
    """Runs of digits go in pairs, in set C, and all else in set B. The last value is the check."""
    values: list[int] = []
    for index, run in enumerate(re.split(r"((?:[0-9]{2}){2,})", text)):
        if run:
            values.append((SWITCH if values else START)["C" if index % 2 else "B"])
            values += map(int, re.findall("..", run)) if index % 2 else (ord(one) - 32 for one in run)
    return [*values, sum(max(1, position) * value for position, value in enumerate(values)) % 103]


def symbol(text: str, room: float) -> Symbol:
    """`room` is the greatest width, in millimetres."""
    if not (text and text.isascii() and text.isprintable()):
        message = _("“%(code)s” cannot be printed: Code 128 holds only unaccented letters, digits and signs.")
        raise Refused("not_code_128", message % {"code": text})
    bars = "".join(CODES[value] for value in values_of(text)) + STOP + "11"
    modules = len(bars) + 2 * QUIET_ZONE
    if modules * THINNEST > room:
        message = _("“%(code)s” is too long to be scanned from a label of this size.")
        raise Refused("too_long", message % {"code": text})
    path = "".join(
        f"M{QUIET_ZONE + bar.start()} 0h{len(bar[0])}v1h-{len(bar[0])}z" for bar in re.finditer("1+", bars)
    )
    return Symbol(modules, f"{min(room, modules * WIDEST):.2f}mm", path)
