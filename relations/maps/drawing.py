"""Lays out the relation map: a fan for wide screens, and a tree for narrow ones, where a fan is illegible."""

import unicodedata
from bisect import bisect_right
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from django.utils.text import capfirst

from relations.maps.neighbourhood import Group, Node

FAN_WIDTH, FAN_BOX, FAN_CENTRE = 880, 270, 190
TREE_WIDTH, TREE_INDENT, TRUNK = 328, 36, 14
BOX_HEIGHT, ROW, HEADING, GAP, MARGIN = 30, 36, 24, 12, 4
LINE_HEIGHT, CENTRE_LINES = 20, 3
TEXT_INSET = 26


class Box(NamedTuple):
    node: Node
    text: str
    x: int
    y: int
    width: int
    # The line that leads to it, as SVG path data.
    line: str


class Branch(NamedTuple):
    phrase: str
    text: str
    x: int
    y: int
    boxes: list[Box]


class Centre(NamedTuple):
    lines: list[str]
    x: int
    y: int
    width: int
    height: int

    @property
    def middle(self) -> int:
        return self.x + self.width // 2


@dataclass
class Drawing:
    shape: str
    width: int
    height: int
    centre: Centre
    branches: list[Branch] = field(default_factory=list)


def fan(name: str, groups: list[Group]) -> Drawing:
    """The entity in the middle, and its groups in two columns of about the same height."""
    cut = min(range(len(groups) + 1), key=lambda at: max(_height(groups[:at]), _height(groups[at:])))
    left, right = groups[:cut], groups[cut:]
    centre = _centre(name, (FAN_WIDTH - FAN_CENTRE) // 2, FAN_CENTRE)
    height = max(_height(left), _height(right), centre.height + HEADING) + 2 * MARGIN
    middle = (height + HEADING - GAP) // 2
    drawing = Drawing("fan", FAN_WIDTH, height, centre._replace(y=middle - centre.height // 2))
    far = FAN_WIDTH - FAN_BOX - MARGIN
    sides = [(left, MARGIN, centre.x, MARGIN + FAN_BOX), (right, far, centre.x + FAN_CENTRE, far)]
    for column, x, start, end in sides:
        bend = (start + end) // 2
        line = f"M{start} {middle}C{bend} {middle} {bend} {{y}} {end} {{y}}"
        drawing.branches += _column(column, x, (height - _height(column)) // 2, FAN_BOX, line)
    return drawing


def tree(name: str, groups: list[Group]) -> Drawing:
    centre = _centre(name, MARGIN, TREE_WIDTH - 2 * MARGIN)
    foot = centre.y + centre.height
    line = f"M{TRUNK} {foot}V{{y}}H{TREE_INDENT}"
    branches = _column(groups, TREE_INDENT, foot + GAP, TREE_WIDTH - TREE_INDENT - MARGIN, line)
    return Drawing("tree", TREE_WIDTH, foot + GAP + _height(groups), centre, branches)


def _height(groups: list[Group]) -> int:
    return sum(HEADING + ROW * len(group.nodes) + GAP for group in groups)


def _column(groups: list[Group], x: int, y: int, width: int, line: str) -> list[Branch]:
    branches = []
    for group in groups:
        branch = Branch(group.phrase, shortened(capfirst(group.phrase), width), x, y + HEADING - 8, [])
        y += HEADING
        for node in group.nodes:
            text = shortened(node.name, width - TEXT_INSET - 6)
            branch.boxes.append(Box(node, text, x, y, width, line.format(y=y + BOX_HEIGHT // 2)))
            y += ROW
        y += GAP
        branches.append(branch)
    return branches


def _centre(name: str, x: int, width: int) -> Centre:
    room = (width - 16) * 0.85  # its letters are larger and bold
    lines: list[str] = []
    for word in name.split():
        if lines and (len(lines) == CENTRE_LINES or _width(f"{lines[-1]} {word}") <= room):
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return Centre([shortened(line, room) for line in lines], x, MARGIN, width, len(lines) * LINE_HEIGHT + 24)


def shortened(text: str, room: float) -> str:
    """SVG neither wraps nor cuts text."""
    fitting = bisect_right(list(accumulate(map(_letter_width, text))), room)
    return text if fitting == len(text) else text[: max(fitting - 2, 1)].rstrip(" ,.:;") + "…"


def _width(text: str) -> float:
    """A generous guess at 14 px, since the server does not know the reader's font."""
    return sum(map(_letter_width, text))


@lru_cache(maxsize=4096)
def _letter_width(letter: str) -> float:
    if unicodedata.combining(letter):
        return 0
    if letter in "mwMW" or unicodedata.east_asian_width(letter) in "WF":
        return 14
    return 10.5 if letter.isupper() else 4.8 if letter in " .,:;'()iíjlftrř" else 8.6
