"""Writes the relation map as SVG and as a list. A template takes ten times as long over so many numbers."""

from html import escape

from django.utils.safestring import SafeString, mark_safe
from django.utils.text import capfirst

from relations.maps.drawing import BOX_HEIGHT, LINE_HEIGHT, TEXT_INSET, Box, Branch, Centre, Drawing
from relations.maps.neighbourhood import Group, Node


def as_svg(drawing: Drawing, label: str) -> SafeString:
    lines = "".join(f'<path d="{box.line}"/>' for branch in drawing.branches for box in branch.boxes)
    return mark_safe(
        f'<svg class="{drawing.shape}" viewBox="0 0 {drawing.width} {drawing.height}"'
        f' role="group" aria-label="{escape(label)}">\n<g class="lines" aria-hidden="true">{lines}</g>\n'
        f"{_centre(drawing.centre)}{''.join(map(_branch, drawing.branches))}</svg>\n"
    )


def as_list(groups: list[Group]) -> SafeString:
    return mark_safe(f"<ul>{''.join(map(_group, groups))}</ul>")


def _centre(centre: Centre) -> str:
    lines = (
        f'<tspan x="{centre.middle}" dy="{LINE_HEIGHT}">{escape(line)} </tspan>' for line in centre.lines
    )
    return (
        f'<g class="centre">'
        f'<rect x="{centre.x}" y="{centre.y}" width="{centre.width}" height="{centre.height}" rx="8"/>'
        f'<text y="{centre.y + 7}">{"".join(lines)}</text></g>\n'
    )


def _branch(branch: Branch) -> str:
    return (
        f'<g role="group" aria-label="{escape(capfirst(branch.phrase))}">'
        f'<text class="phrase" x="{branch.x + 2}" y="{branch.y}" aria-hidden="true">'
        f"{escape(branch.text)}</text>\n{''.join(map(_box, branch.boxes))}</g>\n"
    )


def _box(box: Box) -> str:
    node, text, x, y, width, line = box
    return (
        f'<a class="to-{escape(node.kind)}" {_target(node)}><title>{escape(node.name)}</title>'
        f'<path d="{line}"/><rect x="{x}" y="{y}" width="{width}" height="{BOX_HEIGHT}" rx="6"/>'
        f'<circle cx="{x + 14}" cy="{y + BOX_HEIGHT // 2}" r="4"/>'
        f'<text x="{x + TEXT_INSET}" y="{y + 20}">{escape(text)}</text></a>\n'
    )


def _group(group: Group) -> str:
    links = (f'<li><a {_target(node)} dir="auto">{escape(node.name)}</a></li>' for node in group.nodes)
    return f'<li><span class="muted">{escape(capfirst(group.phrase))}</span> <ul>{"".join(links)}</ul></li>\n'


def _target(node: Node) -> str:
    return f'href="{escape(node.url)}"' + (' rel="nofollow"' if node.kind == "rest" else "")
